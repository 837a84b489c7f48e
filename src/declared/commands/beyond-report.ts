import type { UserCommand } from '../../config/schema.js';
import { groupBy } from '../../model/groups.js';
import { errorAt, NOWHERE, RULES, type Outcome } from '../../model/outcome.js';
import { outputEnd, type Finished } from '../../system/runner.js';

export const RUNS_TESTS = /test|jest|mocha|spec|junit|\bava\b|\btap\b/i;

const MISSED_FLOOR =
  /^.*(Required test coverage of .* not reached|Coverage failure: total|coverage threshold for .* not met|ERROR: Coverage for .* does not meet).*$/m;
const STOPPED_EARLY =
  /^!+ (stopping after \d+ failures?|Interrupted: \d+ errors? during collection)/m;

/** How programs that go on after a failed step name it. The first group tells the program and its depth. */
const FAILED_STEP = [
  /^(g?make(?:\[\d+\])?): \*\*\* \[(?:.*?:\d+: )?(.+)\] Error \d+$/gm,
  /^(ERROR): "(.+)" exited with \d+\.$/gm,
  /^( {2})([\w.-]+): FAIL code \d+/gm,
];

/** One failed step is the tests' own. Where there are more, each stands for itself. */
function failedSteps(printed: string): string[] {
  const marks = FAILED_STEP.flatMap((pattern) => [...printed.matchAll(pattern)]);
  return [...groupBy(marks, ([, program = '']) => program).values()]
    .map((group) => [...new Set(group.map(([, , step = '']) => step))])
    .flatMap((steps) => (steps.length > 1 ? steps : []));
}

/** After `;` a step runs whatever came of the tests, and the shell gives the last one's exit code. */
function lastOwnStep(run: UserCommand['run']): string[] {
  if (typeof run !== 'string' || /\$\?|\bset -\w*e|\b(fi|done|esac)\b/.test(run)) return [];
  const steps = run
    .replace(/\\\n|(?<=&&|\|)\s*\n/g, ' ')
    .match(/(?:'[^']*'|"(?:[^"\\]|\\.)*"|[^;\n])+/g)
    ?.map((step) => step.trim())
    .filter((step) => step && !step.startsWith('#'));
  const last = steps?.pop() ?? '';
  const isAfterTests = steps?.some((step) => RUNS_TESTS.test(step)) && !RUNS_TESTS.test(last);
  return isAfterTests && !/^(exit\b|[)}])/.test(last) ? [last] : [];
}

/** What a failed command printed and its JUnit report cannot say. An old failure must not hide it. */
export function beyondItsReport(run: UserCommand['run'], finished: Finished): Outcome {
  const printed = `${finished.stdout}\n${finished.stderr}`;
  const [floor, stop] = [MISSED_FLOOR.exec(printed)?.[0], STOPPED_EARLY.exec(printed)?.[1]];
  const messages = [
    ...(floor ? [`commands.tests missed its own coverage minimum\n${floor}`] : []),
    ...[...failedSteps(printed), ...lastOwnStep(run)].map(
      (step) => `The step "${step}" of commands.tests failed\n${outputEnd(finished)}`,
    ),
  ];
  return {
    findings: messages.map((message) => errorAt(NOWHERE, RULES.commandFailed, message)),
    caveat:
      stop && `commands.tests did not run all of its tests (${stop}), so the rest went unchecked`,
  };
}
