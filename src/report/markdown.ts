import { groupBy } from '../model/groups.js';
import { PHASES } from '../model/phase.js';
import type { Finding, Result, Status, Verdict } from '../model/result.js';
import { firstLine, plural, shorten } from '../model/words.js';
import {
  auditGaps,
  categoryRows,
  describeAgent,
  describeAudit,
  isAuditOnly,
  resultFileOf,
} from './audit.js';
import { describeBacklog, issueLines } from './backlog.js';
import { codeBlock, escapeMarkdown as text } from './escape.js';
import { describeOldFailures, failureViews } from './failures.js';
import {
  describeBaseline,
  describeChange,
  describeVerdict,
  locationOf,
  nextStep,
  PHASE_TITLES,
  problemsOf,
  statusRows,
  type Report,
} from './figures.js';
import { describeDrops } from './ignored.js';
import { paragraphs, present, table, tableRow } from './layout.js';
import { failureSection } from './markdown-failure.js';
import { renderTrend } from './trend.js';

export interface MarkdownOptions {
  /** Turns a repository path into a link's target. */
  linkTo?: (path: string) => string;
  /** The report is cut to fit. */
  maxBytes?: number;
  /** Where the reader finds what was cut. */
  rest?: string;
}

const VERDICT_ICONS: Record<Verdict, string> = {
  PASS: '✅',
  'PASS WITH WARNINGS': '⚠️',
  FAIL: '❌',
};
const STATUS_ICONS: Record<Status, string> = {
  pass: '✅',
  warn: '⚠️',
  fail: '❌',
  error: '💥',
  skip: '➖',
};
const SEVERITY_ICONS = { error: '❌', warning: '⚠️', note: 'ℹ️' };
const SHOWN_FIRST = 10;
const MOST_PER_LIST = 500;

/** Shortens every list until the report fits. */
export function renderMarkdown(report: Report, options: MarkdownOptions = {}): string {
  for (let most = MOST_PER_LIST; ; most = Math.floor(most / 2)) {
    const markdown = new Page(report, options, most).render();
    if (most === 0 || Buffer.byteLength(markdown) <= (options.maxBytes ?? Infinity))
      return markdown;
  }
}

const folded = (title: string, body: string) =>
  `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;

const brief = (message: string) => text(shorten(firstLine(message), 240));

class Page {
  private readonly result: Result;

  constructor(
    private readonly report: Report,
    private readonly options: MarkdownOptions,
    private readonly most: number,
  ) {
    this.result = report.result;
  }

  render(): string {
    const { verdict, reasons, notices } = this.result;
    const next = nextStep(this.result);
    const problems = problemsOf(this.result);
    const first = problems.slice(0, Math.min(SHOWN_FIRST, this.most));
    return paragraphs([
      `## ${VERDICT_ICONS[verdict]} ${isAuditOnly(this.result) ? 'Audit: ' : ''}${describeVerdict(this.result)}`,
      this.list(
        reasons,
        ({ level, message }) => `- ${level === 'fail' ? '❌' : '⚠️'} ${text(message)}`,
        SHOWN_FIRST,
      ),
      describeChange(this.result),
      describeBacklog(this.result),
      next && `**Next:** ${text(next).replace(/"(qc (?:check|audit)[\w -]+)"/g, '`$1`')}`,
      isAuditOnly(this.result) ? this.categoryTable() : this.phaseTable(),
      text(describeOldFailures(this.result) ?? ''),
      this.list([...auditGaps(this.result), ...notices], (notice) => `> ℹ️ ${text(notice)}\n>`),
      this.list(failureViews(this.result), failureSection, SHOWN_FIRST),
      first.length > 0 &&
        `### ${this.result.base ? 'New findings' : 'Findings'}${problems.length > first.length ? ` (first ${first.length} of ${problems.length})` : ''}`,
      first.map((finding) => this.findingLine(finding)).join('\n'),
      ...[...PHASES, 'guard' as const].map((phase) => this.phaseDetails(phase, first)),
      ...this.auditDetails(),
      this.foldedList('Issues', issueLines(this.result), (line) => `- ${text(line)}`),
      this.fixedDetails(),
      renderTrend(this.result.history),
      this.projectDetails(),
      describeAgent(this.result),
      this.ignoredDetails(),
      this.footer(),
    ]);
  }

  private list<T>(items: T[], line: (item: T) => string, limit = Infinity): string {
    const shown = items.slice(0, Math.min(limit, Math.max(this.most, 1)));
    const cut = items.length - shown.length;
    const rest = this.options.rest ?? `\`${resultFileOf(this.result)}\` has them all`;
    const more = cut > 0 && `\n${cut} more not shown here; ${rest}.`;
    return present([...shown.map(line), more]).join('\n');
  }

  private foldedList<T>(title: string, items: T[], line: (item: T) => string): string {
    return items.length > 0 ? folded(title, this.list(items, line)) : '';
  }

  private phaseTable(): string {
    const rows = statusRows(this.report).map(({ title, status, figures }) => [
      title,
      `${STATUS_ICONS[status]}\u00a0${status}`,
      text(shorten(figures, 300)),
    ]);
    return table(['Phase', 'Status', 'Result'], rows);
  }

  private categoryTable(): string {
    const { audit } = this.result;
    const rows = categoryRows(this.result).map((cells) => cells.map(text));
    const found = audit && `Found ${describeAudit(audit)}.`;
    return present([found, rows.length > 0 && table(['Category', 'Findings'], rows)]).join('\n\n');
  }

  /** By rule, so that each recommendation stands once. */
  private auditDetails(): string[] {
    const findings = problemsOf(this.result).filter(({ phase }) => phase === 'audit');
    return [...groupBy(findings, ({ rule, recommendation }) => rule + recommendation).values()].map(
      (same) =>
        folded(
          `${text(same[0]?.rule ?? '')}: ${plural(same.length, 'finding')}`,
          `${text(same[0]?.recommendation ?? '')}\n\n${this.list(same, (finding) => this.findingLine(finding))}`,
        ),
    );
  }

  private findingLine(finding: Finding): string {
    const { severity, level, path, line, rule, message, change } = finding;
    const { linkTo } = this.options;
    const location = text(locationOf(finding));
    const anchor = line ? `${path?.endsWith('.md') ? '?plain=1' : ''}#L${line}` : '';
    const place = path && linkTo ? `[${location}](${linkTo(path)}${anchor})` : location;
    const marks = [SEVERITY_ICONS[severity], level, change === 'existing' && '(old)'];
    return `- ${present([...marks, place, `**${text(rule)}**`, brief(message)]).join(' ')}`;
  }

  private phaseDetails(phase: Finding['phase'], shownFirst: Finding[]): string {
    const findings = this.result.findings.filter((finding) => finding.phase === phase);
    const hasMore = ({ message }: Finding) => message.includes('\n') || message.length > 240;
    if (findings.every((finding) => shownFirst.includes(finding) && !hasMore(finding))) return '';
    const entry = (finding: Finding) =>
      this.findingLine(finding) +
      (hasMore(finding) ? `\n${codeBlock(finding.message).replace(/^/gm, '  ')}` : '');
    const title = `${PHASE_TITLES[phase]}: ${plural(findings.length, 'finding')}`;
    return this.foldedList(title, findings, entry);
  }

  private fixedDetails(): string {
    const { fixed } = this.result;
    const entry = (finding: (typeof fixed)[number]) =>
      `- ${text(locationOf(finding))} **${text(finding.rule)}** ${brief(finding.message)}`;
    const title = `Fixed by this change: ${plural(fixed.length, 'finding')}`;
    return this.foldedList(title, fixed, entry);
  }

  private projectDetails(): string {
    const { projects } = this.result;
    const rows = this.list(projects, ({ path, language, phases, tools }) => {
      const troubled = PHASES.filter((phase) => !['pass', 'skip'].includes(phases[phase].status));
      const state =
        troubled.map((phase) => `${STATUS_ICONS[phases[phase].status]} ${phase}`).join(' ') || '✅';
      const versions = Object.entries(tools).map((entry) => entry.join(' '));
      return tableRow([text(path), language, state, text(versions.join(', '))]);
    });
    const head = table(['Project', 'Language', 'Status', 'Tools'], []);
    return folded('Projects and tools', `${head}\n${rows}`);
  }

  private ignoredDetails(): string {
    const { ignored } = this.result;
    const idle = ignored.filter(({ matched }) => matched === false).length;
    const title = `Ignored by ${plural(ignored.length, 'rule')}${idle > 0 ? `, of which ${idle} matched nothing` : ''}`;
    return this.foldedList(title, ignored, (entry) => `- ${text(describeDrops(entry))}`);
  }

  private footer(): string {
    const { commit, config, duration } = this.result;
    const none = isAuditOnly(this.result) ? '' : 'No earlier baseline to compare with.';
    const deltas = describeBaseline(this.report.baseline) ?? none;
    const facts = `mode ${config.mode} · gate ${config.gate} · ${duration} s`;
    return `<sub>${commit ? `Commit ${commit.slice(0, 7)} · ` : ''}${facts}. ${deltas}</sub>`;
  }
}
