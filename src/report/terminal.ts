import { OUTPUT_FILES } from '../model/output-names.js';
import type { Result, Status, Verdict } from '../model/result.js';
import { firstLine, shorten } from '../model/words.js';
import { auditGaps, categoryRows, describeAgent, isAuditOnly } from './audit.js';
import { describeBacklog, issueLines } from './backlog.js';
import type { Color, Paint } from './colors.js';
import { oneLine } from './escape.js';
import {
  describeOldFailures,
  failureViews,
  fromFolder,
  ONLY_FAILED,
  type FailureView,
} from './failures.js';
import {
  describeBaseline,
  describeChange,
  describeVerdict,
  locationOf,
  nextStep,
  problemsOf,
  reasonLines,
  statusRows,
  type Report,
} from './figures.js';
import { ignoreNotes } from './ignored.js';
import { paragraphs, present } from './layout.js';

const STATUS_COLORS: Record<Status, Color> = {
  pass: 'green',
  warn: 'yellow',
  fail: 'red',
  error: 'red',
  skip: 'dim',
};
const VERDICT_COLORS: Record<Verdict, Color> = {
  PASS: 'green',
  'PASS WITH WARNINGS': 'yellow',
  FAIL: 'red',
};
const MOST_FINDINGS = 20;
const MOST_FAILURES = 10;

const more = (count: number, paint: Paint) =>
  count > 0 && paint('dim', `and ${count} more in ${OUTPUT_FILES.report}`);

function findingLines(result: Result, paint: Paint): string[] {
  const problems = problemsOf(result);
  const lines = problems.slice(0, MOST_FINDINGS).map((finding) => {
    const { severity, level, rule, message } = finding;
    const parts = [
      oneLine(locationOf(finding)),
      paint('dim', oneLine(rule)),
      shorten(firstLine(message), 200),
    ];
    const label = (level ?? severity).padEnd(result.audit ? 8 : 7);
    return `${paint(severity === 'error' ? 'red' : 'yellow', label)} ${parts.filter(Boolean).join('  ')}`;
  });
  return present([...lines, more(problems.length - MOST_FINDINGS, paint)]);
}

function statusLines(report: Report, paint: Paint): string[] {
  const rows = statusRows(report).map(
    ({ title, status, figures }) =>
      `${title.padEnd(8)} ${paint(STATUS_COLORS[status], status.padEnd(6))} ${status === 'skip' ? paint('dim', oneLine(figures)) : oneLine(figures)}`,
  );
  const categories = isAuditOnly(report.result) ? categoryRows(report.result) : [];
  return [...rows, ...categories.map(([name, counts]) => `  ${name.padEnd(21)} ${counts}`)];
}

/** From the folder of the person's shell to one of the repository. */
type WayTo = (folder: string) => string;

function failureLines(view: FailureView, paint: Paint, wayTo: WayTo): string[] {
  const { title, command, tests, output, remedy, failure } = view;
  const offer = (label: string, line?: string) =>
    line && `  ${label}\n    ${fromFolder(wayTo(failure?.folder ?? '.'), line)}`;
  return present([
    paint('red', oneLine(title)),
    ...tests.map((test) => `  - ${oneLine(test)}`),
    command && paint('dim', `  $ ${shorten(oneLine(command), 400)}`),
    ...output.map((line) => `  | ${line}`),
    remedy && `  ${remedy}`,
    offer('Run it again:', failure?.rerun),
    offer(ONLY_FAILED, failure?.rerun_failed),
  ]);
}

/** Ends with the verdict, since the end is what stays on the screen. */
export function renderTerminal(
  { result, baseline }: Report,
  paint: Paint,
  wayTo: WayTo = (folder) => folder,
): string {
  const views = failureViews(result);
  const next = !views.some(({ isBroken }) => isBroken) && nextStep(result);
  const notices = [...auditGaps(result), ...ignoreNotes(result), ...result.notices];
  const notes = [
    ...notices.map((notice) => `Note: ${oneLine(notice)}`),
    describeBaseline(baseline),
    describeAgent(result),
  ];
  return paragraphs([
    findingLines(result, paint),
    ...views.slice(0, MOST_FAILURES).map((view) => failureLines(view, paint, wayTo)),
    more(views.length - MOST_FAILURES, paint),
    statusLines({ result, baseline }, paint),
    oneLine(describeOldFailures(result) ?? ''),
    present([...issueLines(result).map(oneLine), describeBacklog(result)]),
    present(notes).map((note) => paint('dim', note)),
    present([
      paint('bold', paint(VERDICT_COLORS[result.verdict], describeVerdict(result))),
      ...reasonLines(result).map((reason) => `- ${oneLine(reason)}`),
      describeChange(result),
      next && `Next: ${oneLine(next)}`,
    ]),
  ]);
}
