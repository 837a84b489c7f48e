// What a workstream does with no agent.
import fs from 'node:fs';
import path from 'node:path';
import { groupBy } from '../model/groups.js';
import { plural } from '../model/words.js';
import type { Assignment } from './assignment.js';
import { whyFailed } from './judge.js';
import { failedStep, failureOf, type StepResult } from './recipe/runner.js';
import { removeImports } from './remove-imports.js';
import type { Workbench } from './workbench.js';

export const FIXABLE_RULE = 'unused-import';

const ABOUT_LINT =
  /\b(lint\w*|(re)?format\w*|ruff|eslint|prettier|biome|clippy|rustfmt|gofmt|unused imports?|auto-?fix\w*|safe fix\w*)\b/i;
const BYTE_ORDER_MARK = '\ufeff';

export const isForFixers = ({ task, targets, kind }: Assignment) =>
  targets.length > 0 || (ABOUT_LINT.test(task) && (kind === 'development' || kind === 'operation'));

async function removeUnusedImports({ due, clone }: Workbench): Promise<StepResult> {
  const findings = due.assignment.targets.flatMap((target) => target.findings);
  const untouched: string[] = [];
  for (const [file, own] of groupBy(findings, (found) => found.path)) {
    const absolute = path.join(clone.root, file);
    const bytes = fs.readFileSync(absolute);
    const text = bytes.toString();
    // Writing it back as UTF-8 would change every other character too.
    if (!Buffer.from(text).equals(bytes)) {
      untouched.push(`${file} is not in UTF-8, and was left as it is.`);
      continue;
    }
    const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
    const places = new Set(own.map(({ line, column }) => `${line}:${column}`));
    fs.writeFileSync(absolute, mark + (await removeImports(file, text.slice(mark.length), places)));
  }
  return { passed: true, text: [plural(findings.length, 'import'), ...untouched].join('\n') };
}

/** The project's own linters and formatter, on the files changed so far or on all. */
async function runLintFixers({ due, clone, runs }: Workbench): Promise<StepResult> {
  const changedOnly = due.assignment.targets.length > 0;
  const scope = changedOnly ? { base: clone.start, changedOnly } : { changedOnly };
  const { result } = await runs.gate({ ...scope, fix: true, phases: ['lint'], gate: 'all' });
  return result.complete
    ? { passed: true, text: `${result.phases.lint.fixed ?? 0} fixed` }
    : failedStep(`The fixers broke: ${whyFailed(result)}.`);
}

/** Where removing imports leaves the files against the project's style, its own fixers mend that. */
export async function runFixers(bench: Workbench, round: number): Promise<void> {
  const isRemoval = bench.due.assignment.targets.length > 0 && round === 1;
  const name = isRemoval ? 'remove-imports' : 'fixers';
  const fixer = isRemoval ? removeUnusedImports : runLintFixers;
  const result = await bench.watch(name, () => fixer(bench));
  if (!result.passed) throw failureOf(name, result);
}
