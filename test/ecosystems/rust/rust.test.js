import { judgeChange, newPlaces } from '../../support/change.js';
import { git, leftovers, read, repository } from '../../support/project.js';
import { check, expectNoResult, places } from '../../support/qc.js';
import { withCoverageTool } from '../../support/toolchains.js';

const manifest = (name) => [
  '[package]',
  `name = "${name}"`,
  'version = "0.1.0"',
  'edition = "2021"',
];
const ADD = ['pub fn add(a: i32, b: i32) -> i32 {', '    a + b', '}'];
const unitTest = (name, ...body) => [
  '',
  '#[test]',
  `fn ${name}() {`,
  ...body.map((row) => `    ${row}`),
  '}',
];
const ADDS = unitTest('adds', 'assert_eq!(add(1, 2), 3);');
const NEEDLESS_RETURN = ['', 'pub fn one() -> i32 {', '    return 1;', '}'];
const CRATE = { 'Cargo.toml': manifest('calc'), 'src/lib.rs': [...ADD, ...ADDS] };

async function run(files, ...flags) {
  const folder = repository({ ...CRATE, ...files });
  const result = await check(folder, flags);
  expect(leftovers(folder)).toEqual([]);
  return result;
}

test('a healthy workspace is one project, and gets no lockfile or target folder', async () => {
  const documented = ['/// ```', '/// assert_eq!(util::add(1, 1), 2);', '/// ```', ...ADD];
  const result = await run({
    'Cargo.toml': [...manifest('calc'), '[workspace]', 'members = ["util"]'],
    'util/Cargo.toml': manifest('util'),
    'util/src/lib.rs': documented,
  });
  expect(result).toMatchObject({
    verdict: 'PASS',
    projects: [{ language: 'rust' }],
    phases: { tests: { passed: 2 }, lint: { errors: 0, warnings: 0 }, types: { errors: 0 } },
  });
});

test('a failure in one test program does not hide the others', async () => {
  const ignored = unitTest('later', 'todo!();').toSpliced(1, 0, '#[ignore]');
  const result = await run(
    {
      'src/lib.rs': [...ADD, ...unitTest('wrong', 'assert_eq!(add(1, 1), 3);'), ...ignored],
      'tests/api.rs': unitTest('works', 'calc::add(1, 1);'),
    },
    '--phases=tests',
  );
  expect(result.phases.tests).toMatchObject({
    status: 'fail',
    total: 3,
    passed: 1,
    failed: 1,
    skipped: 1,
  });
  expect(result.findings).toMatchObject([
    { path: 'src/lib.rs', line: 7, message: expect.stringMatching(/^wrong: assertion/) },
  ]);
});

test("clippy's warnings count once, though they exit with 0 and repeat for each target", async () => {
  const result = await run(
    { 'src/lib.rs': [...ADD, ...NEEDLESS_RETURN, 'pub  struct A;'] },
    '--phases=lint',
  );
  expect([result.phases.lint.warnings, places(result)]).toEqual([
    2,
    ['src/lib.rs:null unformatted', 'src/lib.rs:6 clippy::needless_return'],
  ]);
});

test('code that does not compile is a type error, and no clean lint or test result', async () => {
  const result = await run({ 'src/lib.rs': ADD.with(1, '    "a"') });
  expect(places(result, 'types')).toEqual(['src/lib.rs:2 E0308']);
  for (const phase of ['lint', 'tests']) expectNoResult(result, phase, /does not compile/);
});

test('a lockfile that is out of date is an error, and is not rewritten', async () => {
  expectNoResult(
    await run({ 'Cargo.lock': 'version = 3\n' }, '--phases=types'),
    'types',
    /Fetching the dependencies/,
  );
});

test('--fix mends and formats', async () => {
  const folder = repository({ ...CRATE, 'src/lib.rs': ['pub  struct A;', ...NEEDLESS_RETURN] });
  expect((await check(folder, ['--fix', '--phases=lint'])).phases.lint).toMatchObject({
    warnings: 0,
    fixed: 2,
  });
  expect(read(folder, 'src/lib.rs')).toBe('pub struct A;\n\npub fn one() -> i32 {\n    1\n}\n');
});

test('--fix leaves excluded files alone', async () => {
  const folder = repository({
    ...CRATE,
    'src/lib.rs': 'pub  mod gen;\n',
    'src/gen.rs': ['pub  struct A;', ...NEEDLESS_RETURN],
    '.qc-config.yaml': 'exclude: {files: gen.rs}',
  });
  await check(folder, ['--fix', '--phases=lint']);
  expect(git(folder, 'diff', '--name-only')).toBe('src/lib.rs');
});

test('a change is judged by what it caused', async () => {
  const old = [...ADDS, ...unitTest('old', 'panic!("old");'), ...NEEDLESS_RETURN];
  const folder = repository({
    ...CRATE,
    'src/lib.rs': [...ADD, ...old, ...unitTest('gone', 'add(0, 0);')],
  });
  const result = await judgeChange(folder, {
    'src/lib.rs': ['#[allow(dead_code)]', ...ADD.with(1, '    a - b'), ...old],
  });
  expect(newPlaces(result)).toEqual([
    'src/lib.rs:8 test-failed',
    'src/lib.rs:null tests-removed',
    'src/lib.rs:1 suppression-added',
  ]);
});

test('cargo-llvm-cov measures the whole workspace and the change, and doc tests still run', async () => {
  const documented = ['/// ```', '/// calc::add(1, 1);', '/// ```', ...ADD, ...ADDS];
  const folder = repository({
    'Cargo.toml': [...manifest('calc'), '[workspace]', 'members = ["util"]'],
    'src/lib.rs': documented,
    'util/Cargo.toml': manifest('util'),
    'util/src/lib.rs': ADD,
  });
  const result = await judgeChange(
    folder,
    { 'src/lib.rs': [...documented, ...NEEDLESS_RETURN] },
    ['--phases=tests'],
    withCoverageTool(),
  );
  expect(result.phases.tests).toMatchObject({ passed: 2, coverage: 50, diff_coverage: 0 });
});

test('docs.require covers public items', async () => {
  const result = await run(
    {
      '.qc-config.yaml': 'docs: {require: [classes, functions]}',
      'src/lib.rs': [
        '/// Told',
        '#[derive(Debug)]',
        'pub struct Told;',
        '// No doc comment',
        'pub enum Untold {}',
        'impl Told {',
        '    pub fn new() {}',
        '    pub(crate) fn inner() {}',
        '}',
        '#[cfg(test)]',
        'mod tests {',
        '    pub fn helper() {}',
        '}',
      ],
    },
    '--phases=docs',
  );
  expect(places(result)).toEqual([
    'src/lib.rs:5 missing-docstring',
    'src/lib.rs:7 missing-docstring',
  ]);
});
