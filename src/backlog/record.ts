// The hidden part of an issue's body, by which later runs know the issue. It is a stored format.
import * as z from 'zod';
import { parseJsonLine } from '../formats/json.js';
import type { Issue } from '../github/issues.js';
import { CATEGORIES, LEVELS } from '../model/audit.js';
import { present, type Piece } from '../report/layout.js';

const recordSchema = z.object({
  rule: z.string(),
  category: z.enum(CATEGORIES),
  level: z.enum(LEVELS),
  path: z.string(),
  keywords: z.array(z.string()),
  /** Hashes of the lines at fault, which know them again in a renamed file. */
  marks: z.array(z.string()),
});

export type IssueRecord = z.infer<typeof recordSchema>;

/** An issue of ours. Without a record that can be read, it is still known by its id. */
export interface Tracked extends Issue {
  id: string;
  record: IssueRecord | null;
}

export const MASTER_ID = 'master';

const START = /^<!-- qc-audit id=(\w+)(?: v1=([\w-]+))?[^\n]*-->$/m;
const END = '<!-- qc-audit end -->';

export const isMarked = (body: string) => START.test(body.replaceAll('\r\n', '\n'));

export function markBody(id: string, record: IssueRecord | null, paragraphs: Piece[]): string {
  const text = present(paragraphs).join('\n\n');
  const data = record ? ` v1=${Buffer.from(JSON.stringify(record)).toString('base64url')}` : '';
  // Quoted code must not pass for a marker.
  return `<!-- qc-audit id=${id}${data} -->\n${text.replaceAll('<!--', '<\u200b!--')}\n${END}`;
}

export function toTracked(issue: Issue): Tracked {
  const [, id = '', data = ''] = START.exec(issue.body) ?? [];
  const record = recordSchema.safeParse(parseJsonLine(Buffer.from(data, 'base64url').toString()));
  return { ...issue, id, record: record.data ?? null };
}

/** Replaces our part of a body, and keeps what people wrote above and below it. */
export function withOurPart(body: string, ours: string): string {
  const start = body.search(START);
  const end = body.indexOf(END, start);
  return body.slice(0, start) + ours + (end === -1 ? '' : body.slice(end + END.length));
}
