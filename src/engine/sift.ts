import type { IgnoreRule } from '../config/qaignore.js';
import { entryOf, type IgnoreRules } from '../scope/ignore/rules.js';
import { hasFailed, RULES, type Observation, type TestCase } from '../model/outcome.js';
import type { CheckRun } from './execute.js';

/** These stop code that is not ignored from being checked. */
const ALWAYS_SHOWN: string[] = [RULES.testFileBroken, RULES.buildFailed, RULES.commandFailed];

const isAbout = ({ test, path, rule, message }: Observation, each: TestCase) =>
  test === undefined
    ? rule === RULES.probeFailed && message.startsWith(`${each.name} failed: `)
    : test === each.name && path === each.path;

/** The names that a test's function may have, without its parameters and subtests. */
const titlesOf = ({ name, title = name }: TestCase) => [
  title,
  title.replace(/\[.*/s, '').split(/::|\./).at(-1) ?? '',
  name.split('/')[0] ?? '',
];

function ruleOfFinding(found: Observation, ignore: IgnoreRules): IgnoreRule | undefined {
  const { path, line, rule, affects = [] } = found;
  const reachesOthers = ALWAYS_SHOWN.includes(rule) || affects.some((module) => module !== path);
  return path && !reachesOthers ? ignore.droppingLine(path, line) : undefined;
}

/**
 * Drops what `.qaignore` names within files. This comes after the comparison with the base,
 * so that old debt does not turn new when a change makes a function live.
 */
export function sift(run: CheckRun, ignore: IgnoreRules): CheckRun {
  const { evidence } = run;
  const rules = new Map(evidence.findings.map((found) => [found, ruleOfFinding(found, ignore)]));
  const dropped = [...run.dropped];
  const cases = evidence.cases?.filter((test) => {
    const failures = hasFailed(test)
      ? evidence.findings.filter((found) => isAbout(found, test))
      : [];
    const byName =
      evidence.phase === 'tests' && test.path
        ? ignore.droppingTest(test.path, titlesOf(test))
        : undefined;
    const rule = byName ?? failures.map((found) => rules.get(found)).find(Boolean);
    if (!rule) return true;
    for (const found of failures) rules.delete(found);
    dropped.push({ entry: entryOf(rule), rule: test.name });
    return false;
  });
  const findings: Observation[] = [];
  for (const [found, rule] of rules) {
    if (rule) dropped.push({ entry: entryOf(rule), rule: found.rule });
    else findings.push(found);
  }
  const isEmptied = cases?.length === 0 && evidence.cases?.length !== 0 && findings.length === 0;
  const skipped = evidence.skipped ?? (isEmptied ? '.qaignore drops all that ran' : undefined);
  return {
    ...run,
    dropped,
    unsifted: evidence,
    evidence: { ...evidence, findings, cases, skipped },
  };
}
