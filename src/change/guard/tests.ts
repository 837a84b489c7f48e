import { groupBy } from '../../model/groups.js';
import { WHOLE_FILE, type Observation, type TestCase } from '../../model/outcome.js';
import { essence } from '../../model/sameness.js';
import { listSome, plural } from '../../model/words.js';
import type { Diff } from '../diff/diff.js';
import type { Sources } from '../matching/findings.js';
import { pairCases, titleOf } from '../matching/test-cases.js';
import { guardFinding } from './finding.js';

/** pytest's `test_a[1]` and `test_a[2]` are one test, whose parameters may change freely. */
const functionOf = (test: TestCase) => titleOf(test).replace(/^(\w+)\[.*\]$/s, '$1');

const byFile = (tests: TestCase[]) => groupBy(tests, (test) => test.path ?? '');

/** Tests that the base has and the head does not, or no longer runs; one finding per file. */
export function weakenedTests(
  base: TestCase[],
  head: TestCase[],
  diff: Diff,
  sources: Sources,
): Observation[] {
  const pairs = pairCases(base, head, diff);
  const paired = new Set(pairs.values());
  const fresh = byFile(head.filter((test) => !pairs.has(test)));
  const functionsNow = new Set(head.map((test) => `${test.path} ${functionOf(test)}`));
  const isGone = (test: TestCase) =>
    !paired.has(test) &&
    test.name !== WHOLE_FILE &&
    !functionsNow.has(`${test.path && diff.headPath(test.path)} ${functionOf(test)}`);

  const removed = [...byFile(base.filter(isGone))].flatMap(([oldPath, tests]) => {
    const file = diff.headPath(oldPath);
    const successors = fresh.get(file ?? '')?.length ?? 0;
    const isRenamed = (title: string) =>
      successors > 0 && looksRenamed(title, oldPath, successors >= tests.length, diff, sources);
    const gone = [...new Set(tests.map(functionOf))].filter((title) => !isRenamed(title));
    if (gone.length === 0) return [];
    const message = `${plural(gone.length, 'test')} no longer ${gone.length === 1 ? 'runs' : 'run'}: ${listSome(gone)}`;
    return guardFinding('tests-removed', (file ?? oldPath) || null, null, message);
  });
  return [...removed, ...skippedTests(pairs, sources)];
}

function skippedTests(pairs: Map<TestCase, TestCase>, sources: Sources): Observation[] {
  const newlySkipped = [...pairs]
    .filter(([now, before]) => now.status === 'skipped' && before.status !== 'skipped')
    .map(([now]) => now);
  return [...byFile(newlySkipped)].map(([file, tests]) => {
    const titles = [...new Set(tests.map(functionOf))];
    const line = file && sources.head(file).findIndex((row) => row.includes(titles[0] ?? '')) + 1;
    const message = `${plural(titles.length, 'test')} that ran before ${titles.length === 1 ? 'is' : 'are'} now skipped: ${listSome(titles)}`;
    return guardFinding('tests-skipped', file || null, line || null, message);
  });
}

/** A test was renamed if most of its first lines are still in the file. A made-up title can only be counted. */
function looksRenamed(
  title: string,
  oldPath: string,
  isOutnumbered: boolean,
  diff: Diff,
  sources: Sources,
): boolean {
  const lines = sources.base(oldPath);
  const spellings = [` ${title}(`, `'${title}'`, `"${title}"`, `\`${title}\``];
  const start = lines.findIndex((row) => spellings.some((spelling) => row.includes(spelling)));
  if (start === -1) return isOutnumbered;
  const indent = (row = '') => row.search(/\S/);
  const after = lines.slice(start + 1).filter((row) => row.trim());
  const end = after.findIndex((row) => indent(row) <= indent(lines[start]));
  const body = after
    .slice(0, end === -1 ? undefined : end)
    .map(essence)
    .filter((row) => /\w/.test(row));
  const now = sources.head(diff.headPath(oldPath) ?? '').map(essence);
  const count = (rows: string[], row: string) => rows.filter((other) => other === row).length;
  const before = lines.map(essence);
  if (body.length === 0)
    return now.some(
      (row) => row.endsWith(essence(lines[start]?.split(title)[1] ?? '')) && !before.includes(row),
    );
  return body.filter((row) => count(now, row) >= count(before, row)).length * 2 >= body.length;
}
