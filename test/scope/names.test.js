import { classify } from '../../src/scope/classify.js';
import { judgeChange } from '../support/change.js';
import { nodeCommand, repository, write } from '../support/project.js';
import { check, places } from '../support/qc.js';

const CONFLICT = [`${'<'.repeat(7)} HEAD`, 'a', '='.repeat(7), 'b', `${'>'.repeat(7)} topic`];
const QUICK = ['--phases=tests,files'];
const SHOP = { 'shop/__init__.py': '', 'shop/cart.py': Array(30).fill('A = 1') };
const PASSING = 'def test_a(): pass\n';

test.each([
  ['shop/license_check.py', 'source'],
  ['LICENSE-MIT', 'prose'],
  ['Shop.Tests/CartTests.cs', 'test'],
  ['src/test/java/CartTest.java', 'test'],
  ['third_party/a/a.py', 'vendored'],
  ['api/user_pb2.py', 'generated'],
  ['tests/data/a.json', 'fixture'],
  ['templates/mail.html', 'unknown'],
])('%s is %s', (file, kind) => expect(classify(file).kind).toBe(kind));

test('a result is not reused after a change to code with the name of prose', async () => {
  const folder = repository({ ...SHOP, 'shop/license_check.py': 'A: int = 1\n' });
  expect((await check(folder, ['--phases=types'])).verdict).toBe('PASS');
  write(folder, { 'shop/license_check.py': 'A: int = "1"\n' });
  expect((await check(folder, ['--phases=types'])).verdict).toBe('FAIL');
});

describe('the syntax check', () => {
  test.each([
    ['shop/vendors/acme.py', 'def (', 'syntax-error'],
    ['shop/vendors/notes.txt', CONFLICT, 'conflict-marker'],
    ['shop/vendors/rates.json', '{', 'syntax-error'],
    ['shop/fixtures/seed.py', 'def (', 'syntax-error'],
    ['third_party/six.py', 'def (', 'syntax-error'],
    ['dist/app.js', CONFLICT, 'conflict-marker'],
  ])('fails on %s', async (file, text, rule) => {
    const result = await check(repository({ ...SHOP, [file]: text }), ['--phases=files']);
    expect([result.verdict, places(result)]).toEqual(['FAIL', [`${file}:1 ${rule}`]]);
  });

  test.each([
    ['tests/fixtures/broken.py', 'def ('],
    ['third_party/tool/run.js', 'function ('],
  ])('only notes %s', async (file, text) => {
    expect(await check(repository({ ...SHOP, [file]: text }), ['--phases=files'])).toMatchObject({
      verdict: 'PASS',
      findings: [{ path: file, rule: 'syntax-error', severity: 'note' }],
    });
  });
});

test('a Go module under tools/ is checked', async () => {
  const folder = repository({
    ...SHOP,
    'requirements.txt': '',
    'tools/gen/go.mod': ['module gen', 'go 1.21'],
    'tools/gen/a_test.go': [
      'package gen',
      'import "testing"',
      'func TestA(t *testing.T) { t.Fail() }',
    ],
  });
  expect(await check(folder, QUICK)).toMatchObject({
    verdict: 'FAIL',
    phases: { tests: { failed: 1 } },
  });
});

test.each(['apps/vendors', 'packages/fixtures'])(
  'a project called %s is checked',
  async (place) => {
    const folder = repository({
      [`${place}/requirements.txt`]: '',
      [`${place}/LICENSE`]: '',
      [`${place}/test_a.py`]: 'def test_a(): assert 0\n',
    });
    expect((await check(folder, QUICK)).verdict).toBe('FAIL');
  },
);

describe('code that nothing checked', () => {
  const JAVA = {
    'src/main/Cart.java': ['class Cart {', '', '}'],
    'src/test/CartTest.java': 'class CartTest {}',
  };

  test('is named with its size, and warns when it is most of the repository', async () => {
    expect(await check(repository(JAVA), QUICK)).toMatchObject({
      verdict: 'PASS WITH WARNINGS',
      reasons: [
        { level: 'warn', message: expect.stringMatching('3 lines of java in 2 files under src') },
      ],
      unchecked: [{ language: 'java', path: 'src', files: 2, lines: 3 }],
    });
  });

  test('is not what a command of yours covers', async () => {
    const folder = repository({
      ...JAVA,
      '.qc-config.yaml': { commands: { tests: nodeCommand('') } },
    });
    const { verdict, unchecked } = await check(folder, QUICK);
    expect([verdict, unchecked]).toEqual(['PASS', undefined]);
  });

  test('is only a notice when it is little, unless it is most of the change', async () => {
    const folder = repository({ ...SHOP, 'deploy.sh': 'echo 1\n' });
    expect(await judgeChange(folder, { 'shop/more.py': 'B = 1\n' }, QUICK)).toMatchObject({
      verdict: 'PASS',
      notices: [expect.stringMatching('Not checked: 1 line of shell in deploy.sh')],
    });
    const result = await judgeChange(folder, { 'deploy.sh': ['echo 2', 'echo 3'] }, QUICK);
    expect(result.reasons).toMatchObject([
      { message: expect.stringMatching('Most of the changed code.*2 lines in deploy.sh') },
    ]);
  });

  test('includes a vendored project once a change edits it', async () => {
    const folder = repository({
      ...SHOP,
      'third_party/six/setup.py': '',
      'third_party/six/six.py': 'A = 1\n',
    });
    expect((await check(folder, QUICK)).unchecked).toBeUndefined();
    expect(
      (await judgeChange(folder, { 'third_party/six/six.py': 'A = 2\n' }, QUICK)).verdict,
    ).toBe('PASS WITH WARNINGS');
  });

  test('includes a project that the config leaves out', async () => {
    const folder = repository({
      '.qc-config.yaml': 'projects: [{path: api}]',
      'api/requirements.txt': '',
      'api/test_a.py': PASSING,
      'worker/requirements.txt': '',
      'worker/test_b.py': 'def test_b(): assert 1 + 1 == 3\n',
    });
    expect(await check(folder, QUICK)).toMatchObject({
      verdict: 'PASS WITH WARNINGS',
      notices: [
        expect.stringMatching(/worker\/test_b\.py; its project is not listed under "projects"/),
      ],
    });
  });
});
