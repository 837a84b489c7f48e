// Whatever a parser is given, it answers with a result of the right shape or with a clear error.
import fc from 'fast-check';
import { parsePatch } from '../src/change/diff/read.js';
import { statementAt } from '../src/change/matching/statement.js';
import { parseConfig } from '../src/config/parse.js';
import { scriptSteps } from '../src/declared/package-scripts.js';
import { conflictLines } from '../src/ecosystems/general/conflict-markers.js';
import { dataProblem } from '../src/ecosystems/general/data-syntax.js';
import { readMarkdown } from '../src/ecosystems/general/markdown.js';
import { readGoTest } from '../src/ecosystems/go/test-events.js';
import { asGodotReadsIt } from '../src/ecosystems/godot/index.js';
import { parseResourceText } from '../src/ecosystems/godot/resource-text.js';
import { parseGodotTests } from '../src/ecosystems/godot/test-framework.js';
import { buildFailure } from '../src/ecosystems/node/build-errors.js';
import { subcommandsIn } from '../src/ecosystems/node/programs.js';
import { iniSection, readRequirements } from '../src/ecosystems/python/requirements.js';
import { readCargoTest } from '../src/ecosystems/rust/test-output.js';
import { parseCobertura, parseLcov } from '../src/formats/coverage.js';
import { parseJunit } from '../src/formats/junit.js';
import { parseSarif } from '../src/formats/sarif.js';
import { testOutcome } from '../src/formats/test-run.js';
import { parseBaseline } from '../src/model/baseline.js';
import { UsageError } from '../src/model/errors.js';
import { decodeText } from '../src/system/text.js';
import { parseBiome } from '../src/tools/biome.js';
import { parseClippy } from '../src/tools/clippy.js';
import { parseEslint } from '../src/tools/eslint.js';
import { parseGdformat } from '../src/tools/gdformat.js';
import { parseGdlint } from '../src/tools/gdlint.js';
import { syntaxFinding } from '../src/tools/gdparse.js';
import { gdUnit } from '../src/tools/gdunit.js';
import { parseGoBuild } from '../src/tools/go-build.js';
import { parseGoVet } from '../src/tools/go-vet.js';
import { parseGofmt } from '../src/tools/gofmt.js';
import { gut } from '../src/tools/gut.js';
import { parseJest } from '../src/tools/jest.js';
import { parseMypy } from '../src/tools/mypy.js';
import { parseOxlint } from '../src/tools/oxlint.js';
import { parsePyright } from '../src/tools/pyright.js';
import { parsePytest } from '../src/tools/pytest.js';
import { parseRuff } from '../src/tools/ruff.js';
import { parseRustfmt } from '../src/tools/rustfmt.js';
import { parseTsc } from '../src/tools/tsc.js';
import { GAME_4 } from './ecosystems/godot/games.js';
import { read } from './support/project.js';
import { ROOT } from './tools/locations.js';

const RUNS = {
  seed: Number(process.env.QC_SEED ?? 1),
  numRuns: Number(process.env.QC_RUNS ?? 300),
};
const captured = (name) => read(ROOT, `test/captured/${name}`);
const MARKS = [
  '',
  '\n',
  '"',
  "'",
  '\\',
  '{',
  '}',
  '[',
  ']',
  '(',
  '<',
  '>',
  ':',
  ',',
  '$',
  '${',
  '*',
  '0',
  '-1',
  'null',
  '\0',
  '1e999',
  '__proto__',
  'constructor',
];

/** Noise, and a real sample with pieces cut out, doubled or replaced. */
function inputsLike(sample) {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(30),
    fc.oneof(
      fc.constantFrom(...MARKS),
      fc.string({ unit: 'binary', maxLength: 4 }),
      fc.constant(null),
    ),
  );
  const apply = (text, [place, length, put]) => {
    const at = place % (text.length + 1);
    return (
      text.slice(0, at) + (put ?? text.slice(at, at + length).repeat(2)) + text.slice(at + length)
    );
  };
  return fc.oneof(
    {
      weight: 6,
      arbitrary: fc.array(edit, { maxLength: 4 }).map((edits) => edits.reduce(apply, sample)),
    },
    fc.nat(sample.length).map((end) => sample.slice(0, end)),
    fc.string({ unit: 'binary' }),
    fc.json(),
  );
}

/** These come of a slip of ours, and tell the user nothing. */
const isUnclear = (error) =>
  /^(Type|Range|Reference|URI)Error$/.test(error.name) || !error.message.trim();

const output = (text) => ({
  code: 1,
  stdout: text,
  stderr: text,
  report: (name) => (/cover/.test(name) ? null : text.trim() || null),
});
const fileRun = (text) => ({ file: 'a.gd', code: 1, output: text, crash: null });
const JUNIT =
  '<testsuites><testsuite name="s"><testcase name="a" file="a.gd" line="2"><failure message="res://a.gd:2">at a.gd:2</failure></testcase></testsuite></testsuites>';
const SARIF = {
  version: '2.1.0',
  runs: [
    {
      tool: { driver: { name: 'a', rules: [{ id: 'r' }] } },
      results: [
        {
          ruleId: 'r',
          level: 'error',
          message: { text: 'a' },
          locations: [
            {
              physicalLocation: { artifactLocation: { uri: 'a%20b.py' }, region: { startLine: 1 } },
            },
          ],
        },
      ],
    },
  ],
};
const ofOutput =
  (parse, ...rest) =>
  (text) =>
    parse(output(text), ...rest).findings;

test.each([
  ['ruff', captured('ruff-0.17.8.json'), ofOutput(parseRuff, true)],
  [
    'mypy',
    captured('mypy-2.5.0.txt'),
    (text) => parseMypy({ ...output(text), stderr: '' }).findings,
  ],
  ['pyright', captured('pyright-1.1.414.json'), ofOutput(parsePyright)],
  ['pytest', captured('pytest-9.2.0.xml'), ofOutput(parsePytest)],
  ['ESLint', captured('eslint-10.17.0.json'), ofOutput(parseEslint)],
  ['Biome', captured('biome-2.6.11.json'), ofOutput(parseBiome)],
  ['older Biome', captured('biome-2.1.3.json'), ofOutput(parseBiome)],
  ['oxlint', captured('oxlint-1.98.0.json'), ofOutput(parseOxlint)],
  ['tsc', captured('tsc-6.0.3.txt'), ofOutput(parseTsc)],
  ['jest', captured('jest-30.5.2.json'), ofOutput(parseJest)],
  [
    'cargo test',
    captured('cargo-test-1.95.0.txt'),
    ofOutput((...args) => readCargoTest(...args).parsed, '/project', new Map()),
  ],
  ['clippy', captured('clippy-1.95.0.json'), ofOutput(parseClippy, '/project')],
  ['rustfmt', captured('rustfmt-1.95.0.txt'), ofOutput(parseRustfmt, 'warning')],
  [
    'go test',
    captured('go-test-1.26.8.json'),
    ofOutput((...args) => readGoTest(...args).parsed, { local: String, locate: () => undefined }),
  ],
  ['go vet', captured('go-vet-1.26.8.txt'), ofOutput(parseGoVet)],
  ['go build', 'WORK=/go-build1\n./a.go:1:2: undefined: a\n', ofOutput(parseGoBuild)],
  ['gofmt', 'qc-canary.go\na.go\nb.go:1:2: expected x\n', ofOutput(parseGofmt)],
  ['GUT', captured('gut-7.4.3.xml'), ofOutput(parseGodotTests, gut, ['a.gd'], () => 'func a():')],
  ['gdUnit4', JUNIT, ofOutput(parseGodotTests, gdUnit, ['a.gd'], () => 'func a():')],
  [
    'gdlint',
    'a.gd:1: Error: Bad (a-rule)\nFailure: 1 problem found\n',
    (text) => parseGdlint([fileRun(text)], 'error').findings,
  ],
  ['gdformat', 'would reformat a.gd\n', (text) => parseGdformat([fileRun(text)], 'error').findings],
  [
    'gdparse',
    "a.gd:\n\nUnexpected token Token('_INDENT', '\\t') at line 2, column 3.",
    (text) => [syntaxFinding(fileRun(text), false, text)],
  ],
  ['JUnit', JUNIT, (text) => testOutcome(parseJunit(text)).findings],
  ['SARIF', JSON.stringify(SARIF), parseSarif],
  [
    'a build',
    'error during build:\nCould not resolve "./b" in src/a.js:1:2\n',
    (text) => [
      buildFailure(
        'build',
        { root: '/copy', path: '.', finished: output(text) },
        { root: '/tree', has: () => true, read: () => text },
      ),
    ],
  ],
])("%s's output gives findings or a clear error", (_name, sample, parse) => {
  expect(parse(sample).length).toBeGreaterThan(0);
  fc.assert(
    fc.property(inputsLike(sample), (text) => {
      let findings;
      try {
        findings = parse(text);
      } catch (error) {
        if (isUnclear(error)) throw error;
        return true;
      }
      return findings.every(
        ({ rule, severity, path, line, message }) =>
          typeof rule === 'string' &&
          typeof message === 'string' &&
          ['error', 'warning', 'note'].includes(severity) &&
          (path === null || typeof path === 'string') &&
          !Number.isNaN(line),
      );
    }),
    RUNS,
  );
});

test.each([
  ['lcov', 'SF:a.js\nDA:1,1\nDA:2,0\nend_of_record\n', parseLcov],
  [
    'Cobertura',
    '<coverage><class filename="a"><line number="1" hits="1"/></class></coverage>',
    (text) => parseCobertura(text).files,
  ],
])('%s never covers more than there is', (_name, sample, parse) => {
  fc.assert(
    fc.property(inputsLike(sample), (text) => {
      try {
        return parse(text).every(({ covered, total }) => covered >= 0 && covered <= total);
      } catch (error) {
        return !isUnclear(error);
      }
    }),
    RUNS,
  );
});

test('a config is read, or refused with its line', () => {
  const sample =
    'thresholds:\n  test_failure_rate: 5%\nexclude: {dirs: [a, "*.b"]}\ncommands:\n  tests: {run: [a], junit: b}\nprojects:\n  - path: a\ntimeouts: {tests: 10m}\n';
  fc.assert(
    fc.property(inputsLike(sample), (text) => {
      try {
        return parseConfig(Buffer.from(text), 'config').thresholds.test_failure_rate <= 1;
      } catch (error) {
        if (!(error instanceof UsageError)) throw error;
        return /^config:\d+: \S/.test(error.message);
      }
    }),
    RUNS,
  );
});

test('a baseline is read, or refused clearly', () => {
  fc.assert(
    fc.property(
      inputsLike('{"schema": 1, "phases": {"tests": {"total": 1}}, "projects": [], "history": []}'),
      (text) => {
        try {
          return typeof parseBaseline(text).phases === 'object';
        } catch (error) {
          return !isUnclear(error);
        }
      },
    ),
    RUNS,
  );
});

const isLineOf = (text) => (line) =>
  line === null ||
  (Number.isInteger(line) && line >= 1 && line <= text.split(/\r\n?|\n/).length + 1);
const problemLine = (file) => (text) => [dataProblem(file, text)?.line ?? null];

test.each([
  ['JSON', '{"a": [1, 2,], /* c */ "b": null}', problemLine('a.json')],
  [
    "Godot's JSON",
    '{"a": ["b\nc",],}',
    (text) => problemLine('a.json')(asGodotReadsIt('a.json', text)),
  ],
  ['YAML', 'a: &x [1]\nb: !tag {c: *x}\n---\n- |\n  d\n', problemLine('a.yaml')],
  ['TOML', '[a]\nb = [1, "c"]\n[[d]]\ne = 2020-01-01\n', problemLine('a.toml')],
  ['conflicts', 'a\n<<<<<<< b\n=======\n>>>>>>> c\n', (text) => conflictLines('a.md', text)],
  [
    'Markdown',
    '# A\n\n[b](c.md) `D.md`\n\n```\nTODO\n```\n',
    (text) => readMarkdown(text).links.map(({ line }) => line),
  ],
  [
    'a scene',
    GAME_4['main.tscn'].join('\n'),
    (text) => [
      parseResourceText(text).problem?.line ?? null,
      ...parseResourceText(text).sections.map(({ line }) => line),
    ],
  ],
])('%s of any content names only lines that it has', (_name, sample, linesOf) => {
  fc.assert(
    fc.property(inputsLike(sample), (text) => linesOf(text).every(isLineOf(text))),
    RUNS,
  );
});

test.each([
  [
    'a package script',
    'A=1 npx jest --ci "a b" *.js && pnpm run /lint/ || true; run-s b:*',
    (text) =>
      scriptSteps({ test: text, lint: 'eslint .', 'b:c': 'c' }, 'test')?.map(
        ({ program }) => program,
      ) ?? [],
  ],
  [
    'requirements',
    'a[b]>=1 ; python_version<"4" \\\n --hash=x\n-r other.txt\n',
    (text) => readRequirements('requirements.txt', () => text),
  ],
  ['an INI file', '[a]\nb = c\n  d\n[e]\n', (text) => [...iniSection(text, 'a').values()]],
  [
    'a help text',
    'Commands:\n  kit build <a>  Builds\n  kit user  Users\n',
    (text) => subcommandsIn(text, []),
  ],
  ['a statement', 'call(a, [\n  "b)",\n])\n', (text) => [statementAt(text.split('\n'), 1)]],
  [
    'a patch',
    'diff --git a/a b/a\n--- a/a\n+++ "b/\\303\\251"\n@@ -1 +1,2 @@\n-a\n+b\n+c\n',
    (text) =>
      [...parsePatch(text).values()].flatMap((hunks) => hunks.flatMap(({ added }) => added)),
  ],
])('%s of any content gives words', (_name, sample, wordsOf) => {
  expect(wordsOf(sample).length).toBeGreaterThan(0);
  fc.assert(
    fc.property(inputsLike(sample), (text) =>
      wordsOf(text).every((word) => typeof word === 'string'),
    ),
    RUNS,
  );
});

test('any bytes decode to text with one kind of line end', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => !decodeText(Buffer.from(bytes)).includes('\r')),
    RUNS,
  );
});
