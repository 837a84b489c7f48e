// Reads the lists and counts that a flag or an input gives as text.
import { CATEGORIES, type Category } from '../model/audit.js';
import { UsageError } from '../model/errors.js';
import { PHASE_NUMBERS, PHASES, type Phase } from '../model/phase.js';

export function parsePhases(list: string): Phase[] {
  const valid = PHASES.map((phase) => `${phase} (${PHASE_NUMBERS[phase]})`).join(', ');
  const words = list
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  if (words.length === 0) throw new UsageError(`No phase is named. Choose from: ${valid}.`);
  return words.map((word) => {
    const phase = PHASES.find((name) => name === word || PHASE_NUMBERS[name] === word);
    if (!phase) throw new UsageError(`There is no phase "${word}". Choose from: ${valid}.`);
    return phase;
  });
}

export function parseCategories(list: string): Category[] {
  const remedy = `Choose from: ${CATEGORIES.join(', ')}.`;
  const words = list.split(/[\s,]+/).filter(Boolean);
  if (words.length === 0) throw new UsageError(`No category is named. ${remedy}`);
  const chosen = words.map((word) => {
    const category = CATEGORIES.find((name) => name === word.toLowerCase().replaceAll('-', '_'));
    if (!category) throw new UsageError(`There is no category "${word}". ${remedy}`);
    return category;
  });
  return CATEGORIES.filter((category) => chosen.includes(category));
}

/** GitHub's limit for a matrix. */
export const MOST_SHARDS = 256;

export function parseShards(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_SHARDS) return Number(text);
  throw new UsageError(`shards is "${text}". Give a whole number from 1 to ${MOST_SHARDS}.`);
}
