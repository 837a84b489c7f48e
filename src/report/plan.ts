import { PHASES } from '../model/phase.js';
import type { PlanView, TaskView } from '../model/plan.js';
import { plural } from '../model/words.js';
import type { Paint } from './colors.js';
import { oneLine } from './escape.js';
import { paragraphs } from './layout.js';

const INDENT = ' '.repeat(15);

const row = (label: string, text: string) => `  ${label.padEnd(12)} ${text}`;

function describeTask({ origin, needs }: TaskView): string {
  const from = origin ? `from ${origin.file}:${origin.line}` : "qc's default";
  return needs.length > 0 ? `${from}; needs ${needs.map((id) => `"${id}"`).join(', ')}` : from;
}

function projectLines(
  project: PlanView['projects'][number],
  tasks: Map<string, TaskView>,
  paint: Paint,
): string[] {
  const { path, language, reasons, files, environment, checks, skipped } = project;
  const detail = (text: string) => INDENT + paint('dim', oneLine(text));
  const about = (id: string) =>
    [tasks.get(id) ?? []].flat().map((task) => detail(describeTask(task)));
  const tried =
    environment?.tried.map(({ place, found }) => `${place} (${found ? 'found' : 'no'})`) ?? [];
  const needed = new Set(checks.flatMap(({ id }) => tasks.get(id)?.needs ?? []));
  return [
    `${paint('bold', oneLine(path))} is a ${language} project with ${plural(files, 'file')}: ${oneLine(reasons.join('; '))}`,
    ...(environment ? [row('environment', oneLine(environment.summary))] : []),
    ...(tried.length > 0 ? [detail(`looked for: ${tried.join(', ')}`)] : []),
    ...(environment?.install ?? []).map((command) => detail(`$ ${command}`)),
    ...[...needed].flatMap((id) => [row('task', oneLine(id)), ...about(id)]),
    ...PHASES.flatMap((phase) => [
      ...checks
        .filter((check) => check.phase === phase)
        .flatMap(({ id, tool, reason, commands }) => [
          row(phase, `${tool}: ${oneLine(reason)}`),
          ...commands.map((command) => detail(`$ ${command}`)),
          ...about(id),
        ]),
      ...skipped
        .filter((skip) => skip.phase === phase)
        .map(({ reason }) => row(phase, paint('dim', `skipped: ${reason}`))),
    ]),
  ];
}

export function renderPlan(plan: PlanView, paint: Paint): string {
  const tasks = new Map(plan.tasks.map((task) => [task.id, task]));
  const projects = plan.projects.map((project) => projectLines(project, tasks, paint));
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
  return paragraphs(sections);
}
