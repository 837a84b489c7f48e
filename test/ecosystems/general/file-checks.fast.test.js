import { conflictLines } from '../../../src/ecosystems/general/conflict-markers.js';
import { dataProblem } from '../../../src/ecosystems/general/data-syntax.js';
import { parseScript } from '../../../src/syntax/javascript.js';

const [START, MIDDLE, END] = ['<', '=', '>'].map((mark) => mark.repeat(7));
const CONFLICT = `${START} HEAD\na\n${MIDDLE}\nb\n${END} topic\n`;

test.each([
  ['tsconfig.json', '{\n  "a": 1,\n}'],
  ['settings.json', '{\n  // why\n  "a": 1,\n}'],
  ['rows.json', '{"a": 1}\n{"a": 2}\n'],
  ['page.json', '{"a": {{ value }}}'],
  ['stack.yaml', 'a: !Ref b\nc: !GetAtt [d, e]\nf: !!python/name:g.h'],
  ['chart.yaml', '{{- if .Values.a }}\na: 1\n{{- end }}'],
  ['many.yaml', 'a: 1\n---\nb: 2\n'],
  ['loose.yml', 'a:\n  b: [\n    1,\n  ]\n  c: "one\n  two"\n'],
  ['empty.yml', ''],
  ['big.toml', 'a = 9223372036854775807'],
])('%s is fine', (file, text) => {
  expect(dataProblem(file, text)).toBeNull();
});

test.each([
  ['data.json', '{\n  "a": 1,\n}', 3],
  ['data.json', '', 1],
  ['package.json', '{\n  // why\n  "a": 1\n}', 2],
  ['data.json', '{\n "a": "{{ quoted }}"\n "b": 1}', 3],
  ['ci.yml', 'a: ${{ secrets.A }}\nb:\n  - c\n d: 1\n', 4],
  ['a.toml', 'a = 1\nb = \n', 2],
])('%s with %j is broken at line %i', (file, text, line) => {
  expect(dataProblem(file, text)).toMatchObject({ line });
});

test.each([
  ['a.js', 'const a = <b>{c}</b>; export default a;'],
  ['a.js', '// @flow\nconst a: number = f<string>(1);'],
  ['a.cjs', '#!/usr/bin/env node\nif (a) return; with (b) { c = 010; }'],
  ['a.mjs', 'import a from "./a.json" with { type: "json" }; await using b = c();'],
  [
    'a.ts',
    'class A<in out T> { constructor(@Inject() private b: T) {} accessor c = <T>this.b; }\nexport type * from "d";',
  ],
  ['a.d.ts', 'export const a: number; export function b(): void;'],
  ['a.tsx', 'const f = <T,>(a: T) => <b>{a satisfies T}</b>;'],
])('%s parses: %s', (file, text) => {
  expect(parseScript(file, text).ok).toBe(true);
});

test.each([
  ['a.js', 'a();\nfunction (', 2],
  ['a.js', 'let a;\nlet a;', 2],
  ['a.ts', '\n\nconst a: = 1;', 3],
  ['a.ts', 'a();\nb c', 2],
])('%s does not parse: %j', (file, text, line) => {
  expect(parseScript(file, text)).toMatchObject({ ok: false, line });
});

test.each([
  ['a.txt', `x\n${CONFLICT}${CONFLICT}`, [2, 7]],
  ['a.py', `x\n${END} topic\n`, [2]],
  ['a.md', CONFLICT, [1]],
  ['a.md', `\`\`\`\n${CONFLICT}\`\`\`\n`, []],
  ['a.rst', `Heading\n${MIDDLE}\n`, []],
  ['a.patch', CONFLICT, []],
])('conflicts in %s', (file, text, lines) => {
  expect(conflictLines(file, text)).toEqual(lines);
});
