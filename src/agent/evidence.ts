import { lineAt } from '../system/text.js';
import { escapeRegExp } from '../system/scrub.js';

/** Less than this, such as `}` or `pass`, would be found in any file. */
const FEWEST_CHARACTERS = 6;
const MOST_WORDS = 500;

/** The line on which the quotation starts, the one nearest to the claimed line; null when the text lacks it. */
export function locateEvidence(text: string, evidence: string, claimed: number): number | null {
  const words = evidence.trim().split(/\s+/);
  if (words.join('').length < FEWEST_CHARACTERS || words.length > MOST_WORDS) return null;
  const pattern = new RegExp(words.map(escapeRegExp).join('\\s+'), 'g');
  const lines = [...text.matchAll(pattern)].map(({ index }) => lineAt(text, index));
  return lines.sort((a, b) => Math.abs(a - claimed) - Math.abs(b - claimed))[0] ?? null;
}
