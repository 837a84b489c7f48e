import { scriptSteps } from '../../src/declared/package-scripts.js';
import { withoutFlags } from '../../src/kit/step.js';

const commands = (scripts) =>
  scriptSteps(scripts, 'test')?.map(({ program, args }) => [program, ...args].join(' '));

test.each([
  [{ test: 'jest --runInBand || true' }, ['jest --runInBand']],
  [{ test: 'echo "Error: no test specified" && exit 1' }, []],
  [
    { pretest: 'tsc', test: 'npx mocha dist', posttest: 'rimraf dist' },
    ['tsc', 'mocha dist', 'rimraf dist'],
  ],
  [
    { test: 'npm run -s unit -- --silent && yarn lint', unit: 'vitest run', lint: 'eslint .' },
    ['vitest run --silent', 'eslint .'],
  ],
  [
    {
      test: 'run-s test:*',
      'test:a': 'jest a',
      'test:b': 'jest b',
      'test:b:watch': 'jest --watch',
    },
    ['jest a', 'jest b'],
  ],
  [{ test: 'pnpm exec vitest' }, ['vitest']],
  [{ test: 'pnpm run "/^test:.*/"', 'test:a': 'jest', 'test:b': 'tsc' }, ['jest', 'tsc']],
  [{ test: 'bun test' }, ['bun test']],
  [{ test: 'mocha | tap-spec' }, undefined],
  [{ test: 'cd app && jest' }, undefined],
  [{ test: 'mocha $(find test -name "*.js")' }, undefined],
  [{ test: 'npm test' }, undefined],
])('%j', (scripts, expected) => {
  expect(commands(scripts)).toEqual(expected);
});

test('variables, Node flags and coverage wrappers stay with their step', () => {
  const test =
    'cross-env TZ=UTC node --experimental-vm-modules node_modules/jest/bin/jest.js && nyc --all npm run unit';
  expect(scriptSteps({ test, unit: 'mocha test/*.js "spec/**/*.js"' }, 'test')).toMatchObject([
    { program: 'jest', env: { TZ: 'UTC' }, nodeFlags: ['--experimental-vm-modules'] },
    {
      program: 'mocha',
      wrapper: { program: 'nyc', args: ['--all'] },
      args: ['test/*.js', 'spec/**/*.js'],
      globs: ['test/*.js'],
    },
  ]);
});

test('flags are dropped with their values', () => {
  const args = ['--bail', '1', '--reporter', 'dot', 'a.js', '--reporter=tap', '--bail', 'b.js'];
  expect(withoutFlags(args, /^--bail$/, /^--reporter$/)).toEqual(['a.js', 'b.js']);
});

describe('a variable', () => {
  const SET = { GITHUB_TOKEN: 'made-up-token', COPY: 'made-up-token', FLAGS: '-a  -b;c' };
  const before = { ...process.env };
  beforeAll(() => Object.assign(process.env, SET));
  afterAll(() => (process.env = before));

  test.each([
    ['note $GITHUB_TOKEN "${COPY}" x$COPY', ['', 'x']],
    ['jest $FLAGS "$FLAGS" \'$FLAGS\' \\$FLAGS', ['-a', '-b;c', SET.FLAGS, '$FLAGS', '$FLAGS']],
    ['A=$FLAGS jest $CI', ['true']],
    ['cross-env KIND=unit npm run inner', ['unit']],
    ['KIND=unit; jest $KIND', undefined],
  ])('in %s is what the child would see', (test, args) => {
    expect(scriptSteps({ test, inner: 'jest $KIND' }, 'test')?.at(-1).args).toEqual(args);
  });
});
