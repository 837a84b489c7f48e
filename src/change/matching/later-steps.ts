import path from 'node:path';
import { CommandParts } from '../guard/command-parts.js';
import { RUNS_TESTS } from '../../declared/commands/beyond-report.js';
import type { CheckRun } from '../../engine/execute.js';

const ONLY_STARTS_ANOTHER =
  /^[@-]?(\$[({]MAKE[)}]|make|just|(npm|pnpm|yarn|bun) (run|test)|(ba)?sh |\S+\.sh\b)/;
const CHECKS_NOTHING =
  /^[@-]?(echo|printf|rm|mv|cp|mkdir|cd|set|exit|true|fi|done|\}|[\w.-]+\s*[:?+]?=\S*$)/;

/** A command's report tells of its tests alone, and its exit code is spent on the old failure. */
export function unseenSteps({ project, evidence }: CheckRun): string | undefined {
  const { scope, commands, path: folder } = project;
  const failed = evidence.findings.filter(({ severity }) => severity === 'error');
  if (!commands.tests?.junit || failed.length === 0) return undefined;
  if (failed.some(({ change }) => change !== 'existing')) return undefined;

  const line = [commands.tests.run].flat().join(' ');
  const found = new CommandParts((file) => scope.read(file)?.split('\n') ?? [], scope.all);
  found.follow(line, folder);
  const rows = [...found.parts.values()].flatMap(({ file, name, rows: own }) => {
    if (/^package\.json$|\.(sh|bash)$/.test(path.posix.basename(file))) return own;
    return name ? own.filter((row) => /^\s/.test(row)) : [];
  });
  const steps = [line, ...rows]
    .flatMap((row) => row.split(/&&|;|\n/))
    .map((step) => step.trim())
    .filter((step) => step && !ONLY_STARTS_ANOTHER.test(step) && !CHECKS_NOTHING.test(step));
  const first = steps.findIndex((step) => RUNS_TESTS.test(step));
  const later = first === -1 ? undefined : steps[first + 1];
  return (
    later &&
    `commands.tests fails as on the base, so qc cannot tell whether its other steps, such as "${later}", ran and passed`
  );
}
