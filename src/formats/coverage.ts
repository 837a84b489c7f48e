import { sumOf } from '../model/groups.js';
import type { FileCoverage } from '../model/outcome.js';
import { shorten } from '../model/words.js';
import { descendants, rootOf, type Element } from './xml.js';

/** Line number to whether it ran, by file. A file listed twice is merged. */
class LineHits {
  private readonly files = new Map<string, Map<number, boolean>>();

  add(file: string, line: number, hits: number): void {
    const lines = this.files.get(file) ?? new Map<number, boolean>();
    this.files.set(file, lines.set(line, hits > 0 || lines.get(line) === true));
  }

  coverage(): FileCoverage[] {
    return [...this.files].map(([path, lines]) => ({
      path,
      covered: [...lines.values()].filter(Boolean).length,
      total: lines.size,
      ran: [...lines.keys()].filter((line) => lines.get(line)),
      missed: [...lines.keys()].filter((line) => !lines.get(line)),
    }));
  }
}

/** Shards, and the modules of one build, each report on the same files. */
export function mergeCoverage(files: FileCoverage[]): FileCoverage[] {
  const hits = new LineHits();
  for (const { path, ran, missed } of files) {
    for (const line of ran) hits.add(path, line, 1);
    for (const line of missed) hits.add(path, line, 0);
  }
  return hits.coverage();
}

// Counters overflow into negative numbers and exponents, and istanbul's into NaN.
const COUNT = /^(-?\d+(\.\d+)?(e\+?\d+)?|NaN)$/i;
const isCounted = (line: string, count: string) => /^\d+$/.test(line) && COUNT.test(count);

export function parseLcov(text: string): FileCoverage[] {
  if (!/^[ \t]*SF:/m.test(text))
    throw new Error(`its coverage report is not lcov${lookalike(text)}`);
  const hits = new LineHits();
  let file: string | null = null;
  const cutShort = () => new Error(`its lcov report is cut short in the record of ${file}`);
  for (const [index, untrimmed] of text.split('\n').entries()) {
    const row = untrimmed.trim();
    if (row === 'end_of_record') file = null;
    else if (row.startsWith('SF:')) {
      if (file !== null) throw cutShort();
      file = row.slice(3).trim();
    } else if (row.startsWith('DA:')) {
      const [line = '', count = ''] = row
        .slice(3)
        .split(',')
        .map((part) => part.trim());
      if (!file || !isCounted(line, count))
        throw new Error(`its lcov report is broken at line ${index + 1} (${shorten(row, 40)})`);
      hits.add(file, Number(line), Number(count));
    }
  }
  if (file !== null) throw cutShort();
  return hits.coverage();
}

function lookalike(text: string): string {
  if (/^mode: \w+$/m.test(text)) return ' but a Go cover profile';
  if (text.trimStart().startsWith('<')) return ' but XML';
  return /^\s*[{[]/.test(text) ? ' but JSON' : '';
}

export interface Cobertura {
  /** The folders that the files' paths start from. */
  sources: string[];
  /** One for each class, since two files in different sources can have one name. */
  files: FileCoverage[];
}

export function parseCobertura(xml: string): Cobertura {
  const root = rootOf(xml, 'Cobertura XML', 'coverage');
  const parts = root.children.map(({ name }) => name);
  const classes = descendants(root, 'class').filter(({ attributes }) => 'filename' in attributes);
  if (parts.includes('project')) throw new Error('its report is not Cobertura XML but Clover XML');
  if (classes.length === 0 && !parts.includes('packages'))
    throw new Error('its report is not Cobertura XML: it has no <packages>');
  if (sumOf(classes, (unit) => descendants(unit, 'line').length) < descendants(root, 'line').length)
    throw new Error('its Cobertura report has lines outside a class with a filename');
  const sources = descendants(root, 'source').map(({ text }) => text.trim());
  return { sources: sources.filter(Boolean), files: classes.map(ofClass) };
}

function ofClass(unit: Element): FileCoverage {
  const { filename = '' } = unit.attributes;
  const hits = new LineHits();
  for (const { attributes } of descendants(unit, 'line')) {
    const { number = '', hits: count = '' } = attributes;
    if (!filename) throw new Error('its Cobertura report has a class with an empty filename');
    if (!isCounted(number, count))
      throw new Error(`its Cobertura report has a line of ${filename} with no number or no hits`);
    hits.add(filename, Number(number), Number(count));
  }
  return hits.coverage()[0] ?? { path: filename, covered: 0, total: 0, ran: [], missed: [] };
}
