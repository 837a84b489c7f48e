// Findings from what tools commonly print, so that a tool needs no parser of its own.
import * as z from 'zod';
import type { Observation, Severity } from '../model/outcome.js';
import { dig, parseJson } from './json.js';

/**
 * One finding for each match of a pattern with the named groups `path`, `line`, `column`,
 * `severity`, `rule` and `message`. Only `message` is required; what is missing comes from `usual`.
 */
export function findingsIn(
  text: string,
  pattern: RegExp,
  usual: Partial<Observation> & { rule: string },
): Observation[] {
  return [...text.matchAll(pattern)].map(({ groups = {} }) => ({
    rule: groups.rule ?? usual.rule,
    severity: groups.severity ? severityOf(groups.severity) : (usual.severity ?? 'error'),
    path: groups.path ?? usual.path ?? null,
    line: Number(groups.line) || null,
    column: Number(groups.column) || null,
    message: groups.message ?? '',
  }));
}

/** What a tool calls the parts of a finding. Each defaults to our own name for it. */
interface JsonFields extends Partial<
  Record<'path' | 'line' | 'column' | 'rule' | 'message', string>
> {
  /** The key of the list, if the output is an object. */
  list?: string;
  /** Without it, each finding is an error. */
  severity?: string;
  /** For a tool that gives its rules as bare numbers. */
  rulePrefix?: string;
}

const entrySchema = z.object({
  path: z.string(),
  line: z.number(),
  column: z.number().nullish(),
  rule: z.union([z.string(), z.number()]),
  message: z.string(),
  severity: z.string().default('error'),
});

/** One finding for each object in a JSON list. Throws when the list or a field is missing. */
export function findingsInJson(
  text: string,
  { list, rulePrefix = '', ...names }: JsonFields,
): Observation[] {
  const fields = {
    path: 'path',
    line: 'line',
    column: 'column',
    rule: 'rule',
    message: 'message',
    ...names,
  };
  const inOurTerms = (entry: unknown) =>
    Object.fromEntries(
      Object.entries(fields).map(([ours, theirs]) => [ours, dig(entry, ...theirs.split('.'))]),
    );
  const entries = z.array(z.preprocess(inOurTerms, entrySchema));
  const schema = z.preprocess((data) => (list ? dig(data, list) : data), entries);
  return parseJson(schema, text, 'output').map(({ rule, severity, ...found }) => ({
    ...found,
    rule: rulePrefix + rule,
    severity: severityOf(severity),
  }));
}

/** Any level below a warning is a note. */
export function severityOf(level: string): Severity {
  return /^(error|fatal)$/.test(level) ? 'error' : level === 'warning' ? 'warning' : 'note';
}
