import { isAlias, parseDocument, visit, type Document } from 'yaml';
import type * as z from 'zod';
import { messageOf, UsageError } from '../model/errors.js';
import { firstLine } from '../model/words.js';
import { decodeText, lineAt, lineInUnknownEncoding } from '../system/text.js';
import { explainIssue, type Problem } from './problems.js';
import { configSchema, type Config } from './schema.js';

const QUOTE_GLOBS = 'Put quotes around a value that starts with *, such as "*.min.js".';
const USUAL_REMEDY = 'Check the indentation, quotes and brackets on this line and the one before.';
const REMEDIES: Record<string, string | undefined> = {
  DUPLICATE_KEY: 'Merge the two entries into one.',
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_ALIAS: QUOTE_GLOBS,
};

export const parseConfig = (bytes: Buffer, source: string): Config =>
  parseYaml(configSchema, bytes, source);

/** For any YAML file that people type. Errors name the line, the key and what to write. */
export function parseYaml<Value>(schema: z.ZodType<Value>, bytes: Buffer, source: string): Value {
  const garbled = lineInUnknownEncoding(bytes);
  if (garbled)
    throw new UsageError(
      `${source}:${garbled}: the text is in a code page that cannot be told for sure. Save the file as UTF-8.`,
    );
  const text = withoutPasteMarks(decodeText(bytes));
  const refuse = (problems: Problem[]) =>
    new UsageError(
      problems
        .sort((a, b) => a.offset - b.offset)
        .map(({ offset, message }) => `${source}:${lineAt(text, offset)}: ${message}`)
        .join('\n'),
    );
  const document = parseDocument(text, { merge: true, prettyErrors: false });
  const [syntaxProblem] = syntaxProblems(document);
  if (syntaxProblem) throw refuse([syntaxProblem]);

  let data: unknown;
  try {
    data = withoutEmptyValues(document.toJS({ maxAliasCount: 100 })) ?? {};
  } catch (error) {
    throw refuse([
      { offset: 0, message: `${messageOf(error)}. Write the values out without aliases.` },
    ]);
  }
  const parsed = schema.safeParse(data, { reportInput: true, jitless: true });
  if (parsed.success) return parsed.data;
  throw refuse(parsed.error.issues.flatMap((issue) => explainIssue(issue, document, schema)));
}

/** Undoes what a web page or an editor adds: code fences, odd spaces, tabs. */
function withoutPasteMarks(text: string): string {
  const indented = text
    .replace(/^```\w*[ \t]*$/gm, '')
    .replaceAll('\u00a0', ' ')
    .replace(/\u200b|\ufeff/g, '');
  // With tabs and spaces mixed, the nesting is a guess, so YAML's own error stands.
  return /^ +\S/m.test(indented)
    ? indented
    : indented.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
}

function syntaxProblems(document: Document): Problem[] {
  const problems = [...document.errors, ...document.warnings].map(({ code, pos, message }) => {
    const remedy = REMEDIES[code] ?? USUAL_REMEDY;
    return { offset: pos[0], message: `not valid YAML: ${firstLine(message)}. ${remedy}` };
  });
  visit(document, {
    Node(_, node) {
      const offset = node.range?.[0] ?? 0;
      if (isAlias(node) && !node.resolve(document)) {
        problems.push({ offset, message: `*${node.source} reads as a YAML alias. ${QUOTE_GLOBS}` });
      } else if ('type' in node && node.type === 'PLAIN' && /^[“”„‘’]/.test(String(node.source))) {
        problems.push({
          offset,
          message: `${node.source} has typographic quotes. Use " or ' instead.`,
        });
      }
    },
  });
  return problems.sort((a, b) => a.offset - b.offset);
}

/** A key with nothing after it, often a section with every line commented out, is not set. */
function withoutEmptyValues(value: unknown): unknown {
  if (Array.isArray(value)) return value.filter((item) => item !== null).map(withoutEmptyValues);
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== null);
  return Object.fromEntries(entries.map(([key, item]) => [key, withoutEmptyValues(item)]));
}
