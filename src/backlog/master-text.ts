import { OUR_LABEL, type IssueContent } from '../github/issues.js';
import type { Pull } from '../github/pulls.js';
import { groupBy } from '../model/groups.js';
import { listSome, plural, shorten } from '../model/words.js';
import { escapeMarkdown as text } from '../report/escape.js';
import { present, table, type Piece } from '../report/layout.js';
import { kindByName } from '../syntax/languages.js';
import { LONGEST_BODY } from './issue-text.js';
import { markBody, MASTER_ID, type IssueRecord } from './record.js';
import { byPriority, isUpkeep, priorityOf } from './topics.js';

/** An open issue. It has no number yet in a dry run. */
export interface Entry {
  number: number | null;
  record: IssueRecord;
  pulls: Pull[];
}

export interface Overview {
  files: readonly string[];
  entries: Entry[];
  deferred: number;
  hasAgent: boolean;
}

const PRIORITIES = ['P0: now', 'P1: next', 'P2: planned', 'P3: when convenient'];
const MOST_AREAS = 25;
const HOLDER_FOLDERS = /^(src|lib|apps?|packages|crates|services|internal|pkg|cmd)$/;

export function areaOf(file: string): string {
  const folders = file.split('/').slice(0, -1);
  return folders.slice(0, HOLDER_FOLDERS.test(folders[0] ?? '') ? 2 : 1).join('/') || '.';
}

function projectMap({ files, entries }: Overview): Piece[] {
  const code = files.filter((file) => kindByName(file)?.grammar);
  const issues = groupBy(entries, ({ record }) => areaOf(record.path));
  const areas = [...groupBy(code, areaOf)].sort(([, a], [, b]) => b.length - a.length);
  const rows = areas.slice(0, MOST_AREAS).map(([area, own]) => {
    const endings = [...new Set(own.map((file) => file.slice(file.lastIndexOf('.'))))].sort();
    return [text(shorten(area, 100)), own.length, endings.join(' '), issues.get(area)?.length ?? 0];
  });
  return [
    table(['Folder', 'Source files', 'Kinds', 'Open issues'], rows),
    areas.length > MOST_AREAS && `And ${plural(areas.length - MOST_AREAS, 'smaller folder')}.`,
  ];
}

const nameOf = ({ number, record }: Entry) => (number ? `#${number}` : `\`${record.rule}\``);

function entryLine(entry: Entry): string {
  const { number, record, pulls } = entry;
  const fixes = pulls.map((pull) => `#${pull.number} (${pull.state})`);
  const what = `\`${record.rule}\` in ${text(shorten(record.path, 200))}`;
  return `- ${number ? `#${number} ` : ''}${what}${fixes.length > 0 ? `; fix: ${listSome(fixes)}` : ''}`;
}

function plan(entries: Entry[]): string[] {
  return [...groupBy(entries, ({ record }) => PRIORITIES[priorityOf(record)] ?? '')].flatMap(
    ([priority, same]) => [
      `### ${priority}`,
      ...[...groupBy(same, ({ record }) => record.category)].map(
        ([category, own]) => `**\`${category}\`**\n\n${own.map(entryLine).join('\n')}`,
      ),
    ],
  );
}

/** In one file, tests come first so that they guard the rest, then defects, and last what moves code about. */
export const byFixOrder = (a: IssueRecord, b: IssueRecord) =>
  stageOf(a) - stageOf(b) || byPriority(a, b);

function stageOf(record: IssueRecord): number {
  if (record.category === 'test_gaps') return 0;
  if (record.category === 'structural') return 3;
  return isUpkeep(record) ? 2 : 1;
}

function dependencies(entries: Entry[]): string {
  const chains = [...groupBy(entries, ({ record }) => record.path)]
    .filter(([, same]) => same.length > 1)
    .map(([file, same]) => {
      const order = same.toSorted((a, b) => byFixOrder(a.record, b.record));
      return `- ${text(shorten(file, 200))}: ${order.map(nameOf).join(' → ')}`;
    });
  return chains.length === 0
    ? 'No fix depends on another.'
    : `These change the same file, so take them in this order. All others are independent.\n\n${chains.join('\n')}`;
}

/** It names no date or commit, so an audit that changes nothing does not edit it. */
export function writeMaster(overview: Overview): IssueContent {
  const { entries, deferred, hasAgent } = overview;
  const ordered = entries.toSorted((a, b) => byPriority(a.record, b.record));
  const summary = present([
    `${plural(entries.length, 'audit issue')} open.`,
    deferred > 0 && `${deferred} more wait for later runs, which file the most urgent first.`,
    `The last audit ran ${hasAgent ? 'with' : 'without'} an agent.`,
  ]);
  const bodyWith = (shown: Entry[]) =>
    markBody(MASTER_ID, null, [
      summary.join(' '),
      '## The project',
      ...projectMap(overview),
      '## The plan',
      ...(entries.length > 0 ? plan(shown) : ['Nothing is open.']),
      shown.length < entries.length &&
        `And ${entries.length - shown.length} more, under the label \`${OUR_LABEL}\`.`,
      '## Order of fixes',
      dependencies(shown),
    ]);
  let most = ordered.length;
  while (most > 0 && bodyWith(ordered.slice(0, most)).length > LONGEST_BODY)
    most = Math.floor(most * 0.8);
  return { title: 'Audit: the plan', body: bodyWith(ordered.slice(0, most)), labels: [OUR_LABEL] };
}
