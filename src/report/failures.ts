import type { CheckRecord, Finding, Result } from '../model/result.js';
import { listSome, placeOf, plural, quoteWord, shorten } from '../model/words.js';
import { brokenChecks, checksOf, PHASE_TITLES } from './figures.js';

export const ONLY_FAILED = 'Or only what failed, which may pass without the other tests:';

const MOST_TESTS = 10;
const MOST_OUTPUT_LINES = 30;

/** What a person needs to know of one check that failed or broke. */
export interface FailureView {
  isBroken: boolean;
  title: string;
  command?: string;
  tests: string[];
  output: string[];
  remedy?: string;
  /** Says how to run it again. */
  failure: CheckRecord['failure'];
}

/** The checks behind the verdict: the broken ones, then those of each phase that fails. */
export function failureViews(result: Result): FailureView[] {
  const isBlocking = ({ status, phase, failure }: CheckRecord) =>
    status !== 'error' && result.phases[phase].status !== 'pass' && (failure?.errors ?? 0) > 0;
  const failed = checksOf(result).filter(isBlocking);
  return [...brokenChecks(result), ...failed].map(viewOf);
}

function viewOf(check: CheckRecord & { project: string }): FailureView {
  const { phase, tool, status, reason, remedy, failure, project } = check;
  const isBroken = status === 'error';
  const { tests = [], failed_tests: count = 0, errors = 0 } = failure ?? {};
  const found = count > 0 ? `${plural(count, 'test')} failed` : plural(errors, 'error');
  const isByExitCode = count === 0 && errors === 1 && failure?.output !== undefined;
  const what = isByExitCode ? `${tool} failed` : tool === 'qc' ? found : `${tool}, ${found}`;
  const shown = tests.slice(0, MOST_TESTS);
  const output = (isBroken ? check.output : failure?.output)?.match(/^.+$/gm) ?? [];
  return {
    isBroken,
    title: isBroken
      ? `${PHASE_TITLES[phase]}: ${reason ?? ''} (in ${placeOf(project)})`
      : `${PHASE_TITLES[phase]} in ${placeOf(project)}: ${what}`,
    // When a tool breaks, qc's own flags may be the cause.
    command: isBroken ? check.commands.at(-1) : failure?.command,
    tests: count > shown.length ? [...shown, `and ${count - shown.length} more`] : shown,
    output: output.slice(isBroken ? 0 : -MOST_OUTPUT_LINES).map((line) => shorten(line, 300)),
    remedy,
    failure,
  };
}

/** The subshell leaves the person where they were, so that the line can be pasted twice. */
export function fromFolder(folder: string, line: string): string {
  if (folder === '.') return line;
  return `(cd ${quoteWord(folder.startsWith('-') ? `./${folder}` : folder)} && ${line})`;
}

/** Why the tests can pass with failures among their figures. */
export function describeOldFailures({ findings }: Result): string | null {
  const nameOf = ({ path, test }: Finding) => [path, test].filter(Boolean).join(': ');
  const old = findings
    .filter(({ phase, severity }) => phase === 'tests' && severity === 'error')
    .filter(({ change }) => change === 'existing')
    .map((found) => shorten(nameOf(found) || found.tool, 160));
  return old.length > 0
    ? `Failing on the base too, so not held against this change: ${listSome(old, 5)}`
    : null;
}
