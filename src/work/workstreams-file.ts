import fs from 'node:fs';
import * as z from 'zod';
import { listOf, text } from '../config/values.js';
import { parseYaml } from '../config/parse.js';
import { messageOf, UsageError } from '../model/errors.js';
import { decodeText, lineInUnknownEncoding } from '../system/text.js';
import type { Assignment } from './assignment.js';
import { assignmentOf, hasItems, splitTask } from './task.js';

const issue = z.preprocess(
  (value) =>
    typeof value === 'string' && /^#?\d+$/.test(value.trim())
      ? Number(value.replace('#', ''))
      : value,
  z.int("an issue's number").min(0),
);

const entriesSchema = z.array(
  z.strictObject(
    {
      issue: issue.optional(),
      task: text,
      branch: text.optional(),
      description: z.string('a piece of text').optional(),
      recipe: text.optional(),
      after: listOf(issue).default([]),
    },
    'an object such as {"issue": 12, "task": "..."}',
  ),
  'a list such as [{"issue": 12, "task": "..."}]',
);

export function readGiven(file: string, what: string): Buffer {
  try {
    return fs.readFileSync(file);
  } catch (error) {
    throw new UsageError(`${what} cannot be read (${messageOf(error)}). Check its path.`);
  }
}

/** JSON, or the inline form. JSON is read as YAML, whose errors name the line. */
export function readWorkstreams(file: string, shownAs: string): Assignment[] {
  const bytes = readGiven(file, 'The workstreams file');
  const content = decodeText(bytes);
  const isReadable = !lineInUnknownEncoding(bytes);
  if (!/^\s*[[{]/.test(content) && hasItems(content) && isReadable) return splitTask(content, true);
  // Editors allow comment lines in JSON.
  const json = isReadable ? Buffer.from(content.replace(/^[ \t]*\/\/.*/gm, '')) : bytes;
  const entries = content.trim() ? parseYaml(entriesSchema, json, shownAs) : [];
  if (entries.length === 0) throw new UsageError(`${shownAs} lists no workstream. Add one.`);
  const assignments: Assignment[] = [];
  for (const { issue: number, task, after, ...rest } of entries) {
    const unknown = after.find((wanted) => !assignments.some((each) => each.issue === wanted));
    if (unknown !== undefined)
      throw new UsageError(
        `${shownAs}: "after" names #${unknown}, which no earlier entry has. Put that entry first.`,
      );
    const needs = assignments.filter((each) => after.includes(each.issue ?? -1));
    assignments.push({ ...assignmentOf(task, number || null), ...rest, needs });
  }
  return assignments;
}
