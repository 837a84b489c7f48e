// Replays what the real tools printed for small samples; the files are named by tool and version.
import { readGoTest } from '../../src/ecosystems/go/test-events.js';
import { readCargoTest } from '../../src/ecosystems/rust/test-output.js';
import { interpret } from '../../src/kit/interpret.js';
import { parseBiome } from '../../src/tools/biome.js';
import { parseClippy } from '../../src/tools/clippy.js';
import { parseEslint } from '../../src/tools/eslint.js';
import { parseGoBuild } from '../../src/tools/go-build.js';
import { parseGoVet } from '../../src/tools/go-vet.js';
import { parseJest } from '../../src/tools/jest.js';
import { parseMypy } from '../../src/tools/mypy.js';
import { parseOxlint } from '../../src/tools/oxlint.js';
import { parsePyright } from '../../src/tools/pyright.js';
import { parsePytest } from '../../src/tools/pytest.js';
import { parseRuff } from '../../src/tools/ruff.js';
import { parseRustfmt } from '../../src/tools/rustfmt.js';
import { parseTsc } from '../../src/tools/tsc.js';
import { newFolder, read, write } from '../support/project.js';
import { ROOT } from './locations.js';

/** Hands a parser `text` both as stdout and as each report file that one might read. */
function replay(parse, text, code = 1) {
  const scratch = write(newFolder(), {
    'junit.xml': text,
    'results.json': text,
    'eslint.json': text,
  });
  return interpret(
    'tool',
    { ran: [0, 1], read: parse },
    { code, stdout: text, stderr: '', command: 'tool' },
    scratch,
  );
}

describe.each([
  ['ruff-0.17.8.json', parseRuff, '/project/app.py:1 F401'],
  ['ruff-0.6.9.json', parseRuff, '/project/bad.py:1 invalid-syntax'],
  ['mypy-2.5.0.txt', parseMypy, 'app.py:8 arg-type'],
  ['pyright-1.1.414.json', parsePyright, '/project/app.py:8 reportArgumentType'],
  ['pytest-9.2.0.xml', parsePytest, 'test_app.py:6 test-failed'],
  ['eslint-10.17.0.json', parseEslint, '/project/a.js:2 no-debugger'],
  ['biome-2.6.11.json', parseBiome, 'a.js:2 lint/suspicious/noDebugger'],
  ['biome-2.1.3.json', parseBiome, 'a.js:2 lint/suspicious/noDebugger'],
  ['oxlint-1.98.0.json', parseOxlint, 'a.js:2 no-debugger'],
  ['tsc-6.0.3.txt', parseTsc, 'a.ts:2 TS2322'],
  ['jest-30.5.2.json', parseJest, '/project/a.test.js:3 test-failed'],
  ['vitest-5.1.2.json', parseJest, '/project/a.test.js:3 test-failed'],
  [
    'cargo-test-1.95.0.txt',
    (output) => readCargoTest(output, '/project', new Map()).parsed,
    '/project/src/lib.rs:6 test-failed',
  ],
  [
    'clippy-1.95.0.json',
    (output) => parseClippy(output, '/project'),
    '/project/src/lib.rs:2 clippy::needless_return',
  ],
  [
    'rustfmt-1.95.0.txt',
    (output) => parseRustfmt(output, 'warning'),
    '/project/src/lib.rs:undefined unformatted',
  ],
  [
    'go-test-1.26.8.json',
    (output) =>
      readGoTest(output, { local: () => '.', locate: () => ({ path: 'calc_test.go', line: 3 }) })
        .parsed,
    'calc_test.go:4 test-failed',
  ],
  [
    'go-vet-1.26.8.txt',
    (output) => parseGoVet({ ...output, code: 0, stderr: output.stdout }),
    '/project/calc.go:3 printf',
  ],
])('%s', (name, parse, first) => {
  const captured = read(ROOT, `test/captured/${name}`);

  test('gives its finding', () => {
    const [{ path, line, rule }] = replay(parse, captured).findings;
    expect(`${path}:${line} ${rule}`).toBe(first);
  });

  test('empty, foreign or cut-off output with exit code 0 is no result', () => {
    for (const text of ['', '\n', 'Segmentation fault', '{}', captured.slice(0, 15)]) {
      expect(() => replay(parse, text, 0)).toThrow('no usable result');
    }
  });
});

test('an exit code that the tool has not declared is no result, however good its output', () => {
  expect(() => replay(parseRuff, '[]', 2)).toThrow('broke with exit code 2');
});

test('failing with no finding is no result', () => {
  expect(() => replay(parseRuff, '[]', 1)).toThrow('reported no failure');
});

test('errors that mypy counts but we cannot read are no result', () => {
  expect(() => replay(parseMypy, 'a.py:1:1: error: x  [y]\nFound 2 errors in 1 file')).toThrow(
    'counts 2 errors, but 1',
  );
});

test('a jest title that is no string is read as one', () => {
  const report = JSON.parse(read(ROOT, 'test/captured/jest-30.5.2.json'));
  report.testResults[0].assertionResults[0].title = ['ok'];
  expect(replay(parseJest, JSON.stringify(report)).cases[0].title).toBe('ok');
});

test('a go build that exits with 0 and shows no sign of work is no result', () => {
  expect(() => replay(parseGoBuild, '', 0)).toThrow('no sign of work');
});
