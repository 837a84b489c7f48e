// Small projects that the samples of several tools share.
import { expectNoResult } from '../support/qc.js';

export const GO_MODULE = {
  'go.mod': 'module example.invalid/calc\n\ngo 1.21\n',
  'calc.go': ['package calc', '', 'func Add(a, b int) int {', '\treturn a + b', '}'],
};

export const CRATE = {
  'Cargo.toml': ['[package]', 'name = "calc"', 'version = "0.1.0"', 'edition = "2021"'],
  'src/lib.rs': ['pub fn add(a: i32, b: i32) -> i32 {', '    a + b', '}'],
};
export const TESTED_CRATE = {
  ...CRATE,
  'tests/sums.rs': ['#[test]', 'fn adds() {', '    assert_eq!(calc::add(1, 2), 3);', '}'],
};
export const DYING_BUILD_SCRIPT = {
  'build.rs': ['fn main() {', '    std::process::exit(3);', '}'],
};

export const GAME = {
  'project.godot': 'config_version=5\n',
  'main.gd': ['extends Node', '', 'var score = 0'],
};

export const TESTED_PYTHON = {
  'calc/__init__.py': ['def add(a, b):', '    return a + b'],
  'tests/test_calc.py': ['from calc import add', 'def test_add():', '    assert add(1, 2) == 3'],
};

/** For a runner that gives its tests a global `it`, unless `prelude` does. */
export const testedScript = (prelude = '') => ({
  'calc.js': 'exports.add = (a, b) => a + b;\n',
  'test/calc.test.js': [
    `${prelude}const assert = require('assert');`,
    "const { add } = require('../calc.js');",
    "it('adds', () => assert.equal(add(1, 2), 3));",
  ],
});
export const WRONG_SUM = {
  files: { 'calc.js': 'exports.add = (a, b) => a - b;\n' },
  finds: ['test/calc.test.js:3 test-failed'],
};

export const tsconfig = (options = {}) => ({
  compilerOptions: { types: [], lib: ['es5'], skipLibCheck: true, ...options },
  include: ['src'],
});

/** For the samples of a tool that measures coverage. */
export const wantsFullCoverage = (language) => ({
  '.qc-config.yaml': { languages: { [language]: { min_coverage: 100 } } },
});
export const isFullyCovered = ({ phases }) => expect(phases.tests.coverage).toBe(100);
export const fallsShortAt = (coverage) => (result) =>
  expect(result).toMatchObject({
    verdict: 'FAIL',
    phases: { tests: { failed: 0, coverage } },
    reasons: [{ message: expect.stringContaining(`${coverage}%`) }],
  });

/** For a crash that qc reports under the name of another tool: the output shows whose it was. */
export const breaks = (phase, reason, output) => (result) =>
  expect(expectNoResult(result, phase, reason).output).toMatch(output);

/** A runner that found no test must not count as clean. */
export const passesOneTest = ({ phases }) => expect(phases.tests.passed).toBe(1);
