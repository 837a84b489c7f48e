import { groupBy } from '../model/groups.js';
import { firstLine, listSome, megabytes, plural, shorten } from '../model/words.js';
import type { Cleanup, Cycle, Leftover, WorkResult, Workstream } from '../model/work.js';
import type { Color, Paint } from './colors.js';
import { codeBlock, escapeMarkdown as text, oneLine } from './escape.js';
import { paragraphs, present, table, type Piece } from './layout.js';

const MOST_LISTED = 200;
const COLORS: Record<Workstream['status'], Color> = {
  achieved: 'green',
  partial: 'yellow',
  not_achieved: 'red',
  planned: 'dim',
};

const statusOf = ({ status }: Workstream) => status.replace('_', ' ');
const titleOf = ({ task }: Workstream) => shorten(oneLine(firstLine(task)), 80);

function describeCleanup({ removed, kept, freed_bytes: bytes }: Cleanup, isDryRun: boolean) {
  const [remove, free] = isDryRun ? ['Would remove', 'free'] : ['Removed', 'freed'];
  return `${remove} ${plural(removed.length, 'clone')} and ${free} ${megabytes(bytes)}; ${kept.length} kept. The logs stay.`;
}

export function workHeadline(result: WorkResult): string {
  const { workstreams, remaining, cleanup, dry_run: isDryRun, agent, error } = result;
  if (cleanup) return describeCleanup(cleanup, isDryRun);
  const achieved = workstreams.filter(({ status }) => status === 'achieved').length;
  const count = plural(workstreams.length, 'workstream');
  const tally = workstreams.length > 0 ? `${achieved} of ${count} achieved` : 'Nothing to work on';
  const done = isDryRun ? `${count} planned` : tally;
  const left = remaining.length > 0 ? `; ${plural(remaining.length, 'finding')} left` : '';
  return `${done} ${agent ? `with an agent (${agent})` : 'without an agent'}${left}.${error ? ` Stopped early: ${error}` : ''}`;
}

const cleanupRows = ({ cleanup }: WorkResult) => [
  ...(cleanup?.removed ?? []).map(
    ({ branch, pull_request: pull, bytes }) => `${branch}: merged in #${pull}, ${megabytes(bytes)}`,
  ),
  ...(cleanup?.kept ?? []).map(({ branch, reason }) => `${branch}: kept, since ${reason}`),
];

const describeCycle = ({ findings, fixed, not_fixed: open, listed }: Cycle, index: number) =>
  `Cycle ${index + 1}: ${plural(findings, 'finding')}; ${fixed} fixed, ${open} not fixed, ${listed} listed`;

const cycleRows = ({ cycles, dry_run: isDryRun }: WorkResult) =>
  isDryRun ? [] : cycles.map(describeCycle);

function terminalRows(workstream: Workstream, paint: Paint): string[] {
  const { status, branch, kind, pull_request: pull, failure, report, folder, after } = workstream;
  const notes = [
    pull && `pull request #${pull}`,
    status === 'planned' && after.length > 0 && `after ${after.join(', ')}`,
  ];
  const details = [
    failure && `${failure.step}: ${failure.message}`,
    failure?.output.split('\n').slice(0, 8).join('\n'),
    failure && folder && `Log and clone: ${folder}`,
    !branch && report,
  ];
  const state = paint(COLORS[status], statusOf(workstream).padEnd(12));
  return [
    [state, branch ?? `${kind}: ${titleOf(workstream)}`, ...notes].filter(Boolean).join('  '),
    ...present(details).flatMap((detail) =>
      detail.split('\n').map((line) => `    ${oneLine(line)}`),
    ),
  ];
}

export function renderWork(result: WorkResult, paint: Paint): string {
  const left = [...groupBy(result.remaining, ({ reason }) => reason)].map(([reason, same]) => {
    const rules = [...groupBy(same, ({ rule }) => rule)].map(
      ([rule, own]) => `${own.length} ${rule}`,
    );
    return `Left, since ${reason}: ${listSome(rules, 6)}`;
  });
  const notes = result.notices.map((note) => (note.startsWith('Warning') ? note : `Note: ${note}`));
  return paragraphs([
    [...result.workstreams.flatMap((each) => terminalRows(each, paint)), ...cleanupRows(result)],
    [...cycleRows(result), ...left, ...notes],
    workHeadline(result),
  ]);
}

function tableOf(workstreams: Workstream[]): string {
  const rows = workstreams.map((each, index) => {
    const { issue, branch, rounds, pull_request: pull, duration, findings } = each;
    const fixed = findings.targeted > 0 ? `${findings.fixed} of ${findings.targeted}` : '';
    return [
      index + 1,
      text(titleOf(each)),
      issue ? `#${issue}` : '',
      statusOf(each),
      text(branch ?? ''),
      fixed,
      rounds,
      pull ? `#${pull}` : '',
      `${duration.toFixed(1)} s`,
    ];
  });
  const heads = ['Task', 'Issue', 'Status', 'Branch', 'Fixed', 'Rounds', 'Pull request', 'Time'];
  return table(['', ...heads], rows);
}

function sectionOf(workstream: Workstream, index: number): Piece[] {
  const { failure, report, branch } = workstream;
  if (!failure && !report) return [];
  return [
    `## ${index + 1}. ${text(titleOf(workstream))}`,
    failure && `Failed at **${text(failure.step)}**. ${text(failure.message)}`,
    failure?.output && codeBlock(shorten(failure.output, 10_000)),
    // An agent's answer may hold any markup; a port's matrix is ours.
    report && (branch ? report : codeBlock(report)),
  ];
}

const leftoverRow = ({ level, path, line, rule, message }: Leftover) =>
  `- ${level} \`${rule}\` ${text(`${path}:${line}: ${message}`)}`;

function leftoverList({ remaining }: WorkResult): Piece[] {
  return [...groupBy(remaining, ({ reason }) => reason)].flatMap(([reason, same]) => {
    const rows = same.slice(0, MOST_LISTED).map(leftoverRow);
    const cut = same.length - rows.length;
    const rest = cut > 0 && `And ${cut} more, in the JSON result.`;
    return [`## Left, since ${text(reason)}`, rows.join('\n'), rest];
  });
}

export function renderWorkReport(result: WorkResult): string {
  const { workstreams, notices, commit } = result;
  const notes = [...cleanupRows(result), ...cycleRows(result), ...notices].map(
    (row) => `- ${text(row)}`,
  );
  return paragraphs([
    '# qc work',
    `${text(workHeadline(result))} Started from \`${commit.slice(0, 7)}\`.`,
    workstreams.length > 0 && tableOf(workstreams),
    notes,
    ...workstreams.flatMap(sectionOf),
    ...leftoverList(result),
  ]);
}
