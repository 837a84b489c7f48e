import fs from 'node:fs';
import path from 'node:path';
import { jest } from '@jest/globals';
import { kindOf } from '../../src/syntax/languages.js';
import { ModuleResolver } from '../../src/syntax/modules.js';
import { SourceFile } from '../../src/syntax/source-file.js';
import { parserFor, parseTree } from '../../src/syntax/tree-sitter.js';
import { readExamples } from '../audit/examples.js';
import { ROOT } from '../tools/locations.js';

const row = (type, field, start, end, children) => [type, field, start, end, ...children];
const ofCopy = (node) =>
  row(node.type, node.field, node.start, node.end, node.children.map(ofCopy));

function ofCursor(cursor) {
  const { nodeType, nodeIsNamed, currentFieldName, startIndex, endIndex } = cursor;
  if (nodeIsNamed && /^((line|block|html)_)?comment$/.test(nodeType)) return [];
  const children = [];
  if (cursor.gotoFirstChild()) {
    do children.push(...ofCursor(cursor));
    while (cursor.gotoNextSibling());
    cursor.gotoParent();
  }
  return nodeIsNamed
    ? [row(nodeType, currentFieldName ?? '', startIndex, endIndex, children)]
    : children;
}

test("a copied tree equals the parser's own, in every grammar, for whole and for cut-off code", async () => {
  const own = [
    '.ci/run',
    'src/helpers/probe_judge.py',
    'src/change/matching/findings.ts',
    'scripts/bundle.js',
  ];
  const samples = [
    ...own.map((file) => [file, fs.readFileSync(path.join(ROOT, file), 'utf8')]),
    ...readExamples().flatMap(({ files }) => Object.entries(files)),
    ['a.tsx', `const a = <b c="${'é😀'.repeat(600)}">{d as E}</b>; // f`],
  ];
  const seen = new Set();
  for (const [file, whole] of samples) {
    const grammar = kindOf(file, whole)?.grammar;
    for (const text of grammar ? [whole, whole.slice(whole.length / 3, -9)] : []) {
      const expected = (await parserFor(grammar))(text, (root) => ofCursor(root.walk()));
      expect([ofCopy((await parseTree(grammar, text)).root)]).toEqual(expected);
      seen.add(grammar);
    }
  }
  expect(seen.size).toBe(9);
});

const parse = (file, text) => SourceFile.parse(file, text, kindOf(file, text));

test.each([
  ['a.py', 'import m.n as o\nclass K:\n  async def f(self, a):\n    o.p.q(1, x=2)', 'm.n.p.q'],
  ['a.ts', "import { p } from 'node:m';\nclass K { f = async (a, b) => p?.q(1, 2); }", 'm.p.q'],
  ['a.vue', '<p>x(</p>\n<script setup>\nclass K { f(a, b) { p.q(1, 2); } }\n</script>', 'p.q'],
  ['a.go', 'package a\nimport h "net/http"\nfunc (k *K) f(a A, b B) { h.q(1, 2) }', 'net/http.q'],
  ['a.rs', 'impl<T> R for K<T> { fn f(&self, a: A) { p::q::<T>(1, 2); } }', 'p.q'],
  ['a.cs', 'class K { void f(A a, B b) { p.q<T>(1, x: 2); } }', 'p.q<T>'],
  ['a.gd', 'class K:\n\tfunc f(a, b):\n\t\tp.r.q(1, 2)\n', 'p.r.q'],
])('functions and calls read the same in %s', async (name, text, qualified) => {
  const file = await parse(name, text);
  const [call] = file.callsNamed('q');
  expect([file.qualifiedName(call), call.args.length]).toEqual([qualified, 2]);
  const { owner, name: own, parameters, isAsync } = file.functionAround(call.node);
  expect([owner, own, parameters.length, isAsync]).toEqual(['K', 'f', 2, text.includes('async')]);
});

test.each([
  ['src/shop/a/b.py', '..', 'c', 'src/shop/c.py'],
  ['src/shop/a/b.py', '..', 'NAME', 'src/shop/__init__.py'],
  ['tests/test_c.py', 'shop.c', 'f', 'src/shop/c.py'],
  ['src/shop/d.py', 'c', '*', undefined],
  ['web/src/a.ts', './b.js', undefined, 'web/src/b.ts'],
  ['web/src/a.ts', '@/lib', undefined, 'web/src/lib/index.ts'],
  ['web/src/a.ts', 'b', undefined, undefined],
  ['game/a/b.gd', 'res://c.gd', undefined, 'game/c.gd'],
])('in %s, %s (%s) is %s', (importer, module, name, expected) => {
  const files = [
    'src/shop/__init__.py',
    'src/shop/c.py',
    'web/src/b.ts',
    'web/src/lib/index.ts',
    'game/c.gd',
  ];
  expect(new ModuleResolver(files).resolve(importer, module, name)).toBe(expected);
});

test('a character of two units is read whole wherever a chunk of the text ends', async () => {
  for (const padding of ['', ' ']) {
    const name = '𐐀'.repeat(5000);
    const tree = await parseTree('python', `x =${padding} ${name}\n`);
    expect([tree.firstErrorLine, tree.ofType('identifier')[1]?.text]).toEqual([null, name]);
  }
});

test('a parse that outlasts its limit is given up, and the next one starts afresh', async () => {
  const long = 'x = [1, 2, 3]\n'.repeat(20_000);
  await parserFor('python');
  let now = 0;
  const clock = jest.spyOn(performance, 'now').mockImplementation(() => (now += 30_000));
  await expect(parseTree('python', long).finally(() => clock.mockRestore())).rejects.toThrow(
    'parsing took more than 20 s',
  );
  expect((await parseTree('python', 'y = 1\n')).root.children.map(({ text }) => text)).toEqual([
    'y = 1',
  ]);
});
