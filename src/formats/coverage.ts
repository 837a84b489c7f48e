import type { FileCoverage } from '../model/outcome.js';
import { descendants, parseXml } from './xml.js';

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

export function parseLcov(text: string): FileCoverage[] {
  if (!/^end_of_record\s*$/m.test(text)) throw new Error('its coverage report is not lcov');
  const hits = new LineHits();
  let file = '';
  for (const row of text.split('\n')) {
    if (row.startsWith('SF:')) file = row.slice(3).trim();
    const [, line, count] = /^DA:(\d+),(-?[\d.e+]+)/.exec(row) ?? [];
    if (file && line) hits.add(file, Number(line), Number(count));
  }
  return hits.coverage();
}

export function parseCobertura(xml: string): FileCoverage[] {
  const [root] = parseXml(xml).children;
  if (root?.name !== 'coverage') throw new Error('its coverage report is not Cobertura XML');
  const hits = new LineHits();
  for (const unit of descendants(root, 'class')) {
    for (const { attributes } of descendants(unit, 'line')) {
      hits.add(unit.attributes.filename ?? '', Number(attributes.number), Number(attributes.hits));
    }
  }
  return hits.coverage();
}
