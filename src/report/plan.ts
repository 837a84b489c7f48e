import { PHASES } from '../model/phase.js';
import type { PlanView } from '../model/plan.js';
import { plural } from '../model/words.js';
import type { Paint } from './colors.js';
import { oneLine } from './escape.js';

const INDENT = ' '.repeat(15);

export function renderPlan(plan: PlanView, paint: Paint): string {
  const row = (label: string, text: string) => `  ${label.padEnd(12)} ${text}`;
  const detail = (text: string) => INDENT + paint('dim', oneLine(text));
  const projects = plan.projects.map(
    ({ path, language, reasons, files, environment, checks, skipped }) => [
      `${paint('bold', oneLine(path))} is a ${language} project with ${plural(files, 'file')}: ${oneLine(reasons.join('; '))}`,
      ...(environment
        ? [
            row('environment', oneLine(environment.summary)),
            ...(environment.tried.length > 0
              ? [
                  detail(
                    `looked for: ${environment.tried.map(({ place, found }) => `${place} (${found ? 'found' : 'no'})`).join(', ')}`,
                  ),
                ]
              : []),
            ...environment.install.map((command) => detail(`$ ${command}`)),
          ]
        : []),
      ...PHASES.flatMap((phase) => [
        ...checks
          .filter((check) => check.phase === phase)
          .flatMap(({ tool, reason, commands }) => [
            row(phase, `${tool}: ${oneLine(reason)}`),
            ...commands.map((command) => detail(`$ ${command}`)),
          ]),
        ...skipped
          .filter((skip) => skip.phase === phase)
          .map(({ reason }) => row(phase, paint('dim', `skipped: ${reason}`))),
      ]),
    ],
  );
  const passedOver = plan.passed_over.map(({ path, reason }) =>
    oneLine(`Not a project: ${path} (${reason})`),
  );
  const sections = [
    [
      `Mode ${plan.mode}, gate ${plan.gate}${plan.base ? ` against ${plan.base.slice(0, 7)}` : ''}, with ${plan.config ?? 'the default settings'}`,
      ...plan.notices.map(oneLine),
    ],
    ...projects,
    plan.shards.length > 1
      ? plan.shards.map(({ id, projects: some, seconds }) =>
          oneLine(
            `Shard ${id}: ${some.join(', ')}${seconds === null ? '' : ` (${seconds} s before)`}`,
          ),
        )
      : [],
    passedOver,
  ];
  return `${sections
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
