import fs from 'node:fs';
import path from 'node:path';
import { judgeChange, newPlaces } from '../support/change.js';
import {
  commit,
  git,
  newFolder,
  nodeCommand,
  nodeRepository,
  read,
  repository,
  write,
} from '../support/project.js';
import { check, qc } from '../support/qc.js';

const STATIC = ['--phases=imports,lint,types,files,docs'];
const DEBT = [
  'import os',
  '',
  '',
  'def total(count: int) -> int:',
  '    print(count)',
  '    return "old debt"',
];
const PYTHON = {
  'shop/__init__.py': '',
  'shop/cart.py': DEBT,
  'shop/api.py': ['from shop.cart import total', '', 'VALUE = total(1)'],
  'shop/broken.py': ['from shop.cart import absent', '', 'print(absent)'],
};
const tsconfig = { compilerOptions: { types: [], lib: ['es5'], noUnusedLocals: true } };

test('old debt passes and shows in the overall verdict; a fix is counted', async () => {
  const folder = repository(PYTHON);
  const result = await judgeChange(
    folder,
    { 'shop/cart.py': ['# moved down', ...DEBT.slice(1)] },
    STATIC,
  );
  expect(result).toMatchObject({
    verdict: 'PASS',
    overall_verdict: 'FAIL',
    code: 0,
    config: { gate: 'new' },
    phases: { types: { status: 'pass', errors: 2 } },
  });
  expect(result.base).toEqual({ commit: git(folder, 'rev-parse', 'main'), source: 'computed' });
  expect([newPlaces(result), result.fixed.map(({ rule }) => rule)]).toEqual([[], ['F401']]);
  expect((await check(folder, ['--base=main', '--gate=all', '--phases=types'])).verdict).toBe(
    'FAIL',
  );
});

test('a changed signature is new in the untouched file that it breaks', async () => {
  const result = await judgeChange(
    repository(PYTHON),
    { 'shop/cart.py': DEBT.with(3, 'def total(count: str) -> int:') },
    STATIC,
  );
  expect([result.verdict, newPlaces(result), result.findings[0].change]).toEqual([
    'FAIL',
    ['shop/api.py:3 arg-type'],
    'new',
  ]);
  expect(read(result.output, 'qc-report.md')).toMatch(
    /1 new type error.*### New findings\n\n- ❌ shop\/api.py:3 [^\n]*\n\n/s,
  );
});

test('a deleted function is new in the untouched file that calls it', async () => {
  const files = {
    'tsconfig.json': tsconfig,
    'use.ts': ['oldDebt();', '', 'helper();'],
    'helper.ts': 'function helper() {}',
  };
  const result = await judgeChange(
    nodeRepository({ tools: ['typescript'] }, files),
    { 'helper.ts': null },
    ['--phases=types'],
  );
  expect(newPlaces(result)).toEqual(['use.ts:3 TS2304']);
});

test('a second copy of an old finding is new, and the copy is the one blamed', async () => {
  const result = await judgeChange(
    repository(PYTHON),
    { 'shop/cart.py': DEBT.toSpliced(4, 0, '    print(count)', '    count += 1') },
    ['--phases=lint'],
  );
  expect(newPlaces(result)).toEqual([expect.stringMatching(/^shop\/cart.py:[57] T201$/)]);
});

test('renaming a package, whose name and path are in the messages, makes nothing new', async () => {
  const renamed = Object.entries(PYTHON).map(([file, lines]) => [
    file.replace('shop', 'store'),
    lines && lines.map((line) => line.replace('shop', 'store')),
  ]);
  const result = await judgeChange(
    repository(PYTHON),
    { shop: null, ...Object.fromEntries(renamed) },
    STATIC,
  );
  expect([result.verdict, newPlaces(result), result.fixed]).toEqual(['PASS', [], []]);
  expect(result.findings.map(({ message }) => message)).toContainEqual(
    expect.stringMatching("from 'store.cart' \\(store/cart.py\\)"),
  );
});

test('a file moved without git, and not committed, is a rename too', async () => {
  const folder = repository(PYTHON);
  fs.renameSync(
    path.join(folder, 'shop/broken.py'),
    path.join(
      folder,
      'shop/odd "ü" name.py'.replaceAll('"', process.platform === 'win32' ? '' : '"'),
    ),
  );
  const status = git(folder, 'status', '--porcelain');
  expect(newPlaces(await check(folder, ['--base=HEAD', '--phases=lint,docs']))).toEqual([]);
  expect(git(folder, 'status', '--porcelain')).toBe(status);
});

test('reformatting makes nothing new', async () => {
  const long = `def run(first_argument=[], second_argument={}, third_argument='a rather long default value'): print(first_argument, second_argument, third_argument, missing_name, 'and more')`;
  const folder = repository({ 'app.py': ['x=1;y=2', long, 'def f(): pass', 'def f(): pass'] });
  git(folder, 'switch', '--quiet', '--create', 'topic');
  await check(folder, ['--fix', '--phases=lint']);
  expect(read(folder, 'app.py').split('\n').length).toBeGreaterThan(15);
  const result = await judgeChange(folder, {}, ['--phases=lint,types']);
  expect([newPlaces(result), result.fixed]).toEqual([[], []]);
  expect(result.findings.map(({ message }) => message)).toContainEqual(
    expect.stringMatching('already defined on line'),
  );
});

test('a project in a subfolder is compared there, even when the folder is new', async () => {
  const folder = repository({ 'services/api/app.py': DEBT, 'other/bad.json': '{' });
  const result = await judgeChange(
    folder,
    { 'services/api/app.py': [...DEBT, 'missing'], 'services/web/app.py': DEBT },
    ['services/api', '--phases=lint'],
  );
  expect(newPlaces(result)).toEqual(['services/api/app.py:7 F821']);
  expect(newPlaces(await check(folder, ['services/web', '--base=main', '--phases=types']))).toEqual(
    ['services/web/app.py:6 return-value'],
  );
});

test('a diff of 5,000 files', async () => {
  const files = (folder) =>
    Object.fromEntries(
      Array.from({ length: 5000 }, (_, n) => [
        `${folder}/${n}.json`,
        `{"number ${n}": ${n}${n % 100 === 0 ? '' : '}'}`,
      ]),
    );
  const result = await judgeChange(
    repository(files('old')),
    { old: null, ...files('new'), 'new/added.json': '[' },
    ['--phases=files'],
  );
  expect([result.phases.files.syntax_errors, newPlaces(result)]).toEqual([
    51,
    ['new/added.json:1 syntax-error'],
  ]);
});

test('where the base gave no result, what cannot be matched counts, and the report says so', async () => {
  const result = await judgeChange(
    repository({ 'app.py': DEBT, 'bad.py': 'def (\n' }),
    { 'bad.py': '' },
    ['--phases=types'],
  );
  expect(result).toMatchObject({
    verdict: 'FAIL',
    complete: true,
    findings: [{ change: null }],
    notices: [expect.stringMatching('base has no result for types')],
  });
});

test('a command that already failed on the base warns, since it may hide more', async () => {
  const folder = repository({
    '.qc-config.yaml': { commands: { lint: nodeCommand('process.exit(1)') } },
  });
  expect(await judgeChange(folder, { 'a.txt': '' })).toMatchObject({
    verdict: 'PASS WITH WARNINGS',
    reasons: [{ message: expect.stringMatching('as on the base') }],
  });
});

test('fail-fast does not stop at old debt', async () => {
  const result = await judgeChange(repository({ ...PYTHON, 'bad.json': '{' }), { 'a.txt': '' }, [
    '--fail-fast',
    ...STATIC,
  ]);
  expect(result).toMatchObject({
    verdict: 'PASS',
    phases: { types: { status: 'pass' }, imports: { status: 'pass' } },
  });
});

test('a base that cannot be found is said, and the whole tree is judged', async () => {
  const result = await check(repository({ 'bad.json': '{' }), ['--base=nowhere']);
  expect(result).toMatchObject({
    verdict: 'FAIL',
    base: null,
    config: { gate: 'all' },
    notices: [expect.stringMatching('nowhere could not be found')],
  });
});

describe('a stored result', () => {
  test('gates only when it is passed with --baseline', async () => {
    const folder = repository({ 'app.py': DEBT });
    await qc(folder, ['--phases=types']);
    const stored = path.join(
      write(newFolder(), { 'result.json': read(folder, '.qc-baseline.json') }),
      'result.json',
    );
    expect((await qc(folder, ['--phases=types'])).code).toBe(1);
    commit(folder, { 'app.py': null, 'moved.py': DEBT });
    expect(await check(folder, ['--phases=types', '--baseline', stored])).toMatchObject({
      verdict: 'PASS',
      base: { source: 'file' },
    });
  });

  test('works without its commit, by fingerprint and file', async () => {
    const { output } = await check(write(newFolder(), { 'app.py': DEBT }), ['--phases=lint']);
    const result = await check(
      write(newFolder(), { 'app.py': ['# moved', ...DEBT, '    print(2)'] }),
      ['--phases=lint', '--baseline', path.join(output, '.qc-baseline.json')],
    );
    expect(newPlaces(result)).toEqual(['app.py:8 T201']);
  });
});

test('a deleted caller is new in the untouched file that is now unused', async () => {
  const unused = `const text = fs.readdirSync('.').filter((name) => name.endsWith('.rb')).map((name) => [name, fs.readFileSync(name, 'utf8')]);
    const results = text.filter(([name]) => !text.some(([, code]) => code.includes(name))).map(([name]) => ({
      ruleId: 'unused', level: 'error', message: { text: path.resolve(name) + ' is never loaded' },
      locations: [{ physicalLocation: { artifactLocation: { uri: name }, region: { startLine: 1 } } }] }));
    fs.writeFileSync(process.argv[1], JSON.stringify({ runs: [{ tool: { driver: {} }, results }] }));`;
  const config = {
    commands: { lint: { run: [...nodeCommand(unused), '{tmp}/out'], sarif: '{tmp}/out' } },
  };
  const folder = repository({
    '.qc-config.yaml': config,
    'main.rb': 'load "cart.rb"',
    'cart.rb': 'class Cart; end',
  });
  expect(newPlaces(await judgeChange(folder, { 'main.rb': 'puts 1' }, ['--phases=lint']))).toEqual([
    'cart.rb:1 unused',
  ]);
});

test('an import that was already broken is new once it breaks a module that worked', async () => {
  const folder = repository(PYTHON);
  expect(
    (await judgeChange(folder, { 'shop/added.py': 'import shop.broken\n' }, ['--phases=imports']))
      .verdict,
  ).toBe('PASS');
  expect(
    newPlaces(
      await judgeChange(folder, { 'shop/api.py': 'import shop.broken\n' }, ['--phases=imports']),
    ),
  ).toEqual(['shop/broken.py:1 critical-import']);
});

test('a second bad import in a module that had one fails', async () => {
  const result = await judgeChange(
    repository({ 'package.json': {}, 'a.js': "require('./old');" }),
    { 'a.js': ["require('./old');", "require('./new');"] },
    ['--phases=imports'],
  );
  expect([result.verdict, newPlaces(result)]).toEqual(['FAIL', ['a.js:2 critical-import']]);
});

test('the warning that passes --max-warnings is the only new error', async () => {
  const files = {
    'eslint.config.mjs': "export default [{ rules: { 'no-debugger': 1 } }];",
    'a.js': 'debugger;\n',
  };
  const folder = nodeRepository(
    { tools: ['eslint'], scripts: { lint: 'eslint --max-warnings 1 .' } },
    files,
  );
  const result = await judgeChange(folder, { 'b.js': 'debugger;\n' }, ['--phases=lint']);
  expect([result.verdict, newPlaces(result)]).toEqual(['FAIL', ['b.js:1 no-debugger']]);
});

test('a base whose files git cannot read is a missing base', async () => {
  const folder = repository({ 'a.json': '{"lost"' });
  const blob = git(folder, 'rev-parse', 'HEAD:a.json');
  commit(folder, { 'a.json': '{}' });
  fs.rmSync(path.join(folder, '.git/objects', blob.slice(0, 2), blob.slice(2)));
  expect(await check(folder, ['--base=HEAD~1'])).toMatchObject({
    verdict: 'PASS',
    base: null,
    notices: [expect.stringMatching('no base to compare with: git failed')],
  });
});
