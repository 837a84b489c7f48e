import { groupBy, sumOf } from './groups.js';
import type { Result } from './result.js';

type Ignored = Result['ignored'];

/** One entry for each rule, those of `.qaignore` first and in its order. */
export function sumIgnored(entries: Ignored): Ignored {
  const sums = [...groupBy(entries, ({ line, rule }) => `${line} ${rule}`).values()].map((same) => {
    const { rule, line } = same[0] as Ignored[number];
    const ofFile = line !== null && {
      files: sumOf(same, ({ files = 0 }) => files),
      matched: same.some(({ matched }) => matched),
    };
    return { rule, line, count: sumOf(same, ({ count }) => count), ...ofFile };
  });
  return sums.sort((a, b) => (a.line ?? Infinity) - (b.line ?? Infinity) || 0);
}
