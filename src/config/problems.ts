import { closest, distance } from 'fastest-levenshtein';
import { isMap, isNode, isScalar, isSeq, type Document } from 'yaml';
import * as z from 'zod';

export interface Problem {
  offset: number;
  message: string;
}

type KeyPath = readonly PropertyKey[];

interface SchemaNode {
  properties?: Record<string, SchemaNode>;
  items?: SchemaNode;
}

/** Turns a validation issue into sentences that name the key and what to write. */
export function explainIssue(
  issue: z.core.$ZodIssue,
  document: Document,
  schema: z.ZodType,
): Problem[] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({
      offset: offsetOf(document, [...issue.path, key]),
      message: `unknown key "${dotted([...issue.path, key])}". ${suggestKey(schema, issue.path, key)}`,
    }));
  }
  const offset = offsetOf(document, issue.path);
  if (issue.code === 'custom' && issue.params?.isSentence)
    return [{ offset, message: issue.message }];
  const subject = issue.path.length > 0 ? `"${dotted(issue.path)}"` : 'the file';
  const found = issue.input === undefined ? 'is missing' : `is ${describe(issue.input)}`;
  return [{ offset, message: `${subject} ${found}. Write ${issue.message}.` }];
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' ? 'a section' : JSON.stringify(value).slice(0, 60);
}

function dotted(path: KeyPath): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .replace(/^\./, '');
}

function suggestKey(schema: z.ZodType, parent: KeyPath, key: string): string {
  const root = z.toJSONSchema(schema) as SchemaNode;
  const section = parent.reduce<SchemaNode | undefined>(
    (node, step) => (typeof step === 'number' ? node?.items : node?.properties?.[String(step)]),
    root,
  );
  const siblings = Object.keys(section?.properties ?? {}).filter((name) => name !== '$schema');
  const elsewhere = keyPaths(root).filter((path) => path.split('.').at(-1) === key);
  if (elsewhere.length > 0) {
    const places = elsewhere.slice(0, 3).map((path) => `"${path}"`);
    const rest = elsewhere.length > places.length ? ', or the like' : '';
    return `Did you mean ${places.join(' or ')}${rest}? Check its place and indentation.`;
  }
  const written = key.toLowerCase();
  const isPartOf = (a: string, b: string) => a.length >= 3 && b.startsWith(a);
  const nearest = closest(written, siblings);
  // One slip in three letters, and a swap of two counts as two.
  const isTypo =
    siblings.length > 0 &&
    (distance(written, nearest) <= Math.max(1, Math.floor(written.length / 3)) ||
      letters(written) === letters(nearest));
  const guess = isTypo
    ? nearest
    : siblings.find((name) => isPartOf(written, name) || isPartOf(name, written));
  const question = guess ? `Did you mean "${dotted([...parent, guess])}"? ` : '';
  return `${question}Valid keys here: ${siblings.join(', ')}.`;
}

const letters = (word: string) => word.split('').sort().join('');

function keyPaths({ properties = {} }: SchemaNode): string[] {
  return Object.entries(properties).flatMap(([name, node]) => [
    name,
    ...keyPaths(node).map((path) => `${name}.${path}`),
  ]);
}

/** Where the deepest part of the path that is in the file starts. */
function offsetOf(document: Document, path: KeyPath): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const step of path) {
    let marker: unknown;
    if (isMap(node) && typeof step !== 'number') {
      const pair = node.items.find(({ key }) => isScalar(key) && String(key.value) === step);
      [marker, node] = [pair?.key, pair?.value];
    } else if (isSeq(node)) {
      marker = node = node.items[Number(step)];
    }
    if (isNode(marker)) offset = marker.range?.[0] ?? offset;
  }
  return offset;
}
