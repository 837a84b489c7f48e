import Ajv from 'ajv';
import { parse } from 'yaml';
import { CONFIG_TEMPLATE } from '../../src/cli/init-templates.js';
import { parseConfig } from '../../src/config/parse.js';
import { compileExcludes } from '../../src/scope/excludes.js';
import { read } from '../support/project.js';
import { ROOT } from '../tools/locations.js';

const CODE_QC_FILE = `thresholds:
  test_failure_rate: 0.1
  lint_errors_max: 2
  lint_warnings_max: 70
  type_errors_max: 3
exclude:
  dirs: [générés]
  files: ["*_pb2.py"]
changed_only: false
fail_fast: true
quick_mode: false
languages:
  python:
    min_coverage: 80
    ignore_rules: [T201]
  typescript:
    strict_mode: true
    ignore_rules: [no-console]
  gdscript:
    godot_version: "4.2"
`;

const load = (content) => parseConfig(Buffer.from(content), '.qc-config.yaml');
const utf16 = (text) => Buffer.from(text, 'utf16le');

test('a Code QC file is read unchanged', () => {
  expect(load(CODE_QC_FILE)).toMatchObject(parse(CODE_QC_FILE));
});

test.each([
  ['a BOM', `\ufeff${CODE_QC_FILE}`],
  ['UTF-16', utf16(`\ufeff${CODE_QC_FILE}`)],
  ['UTF-16, big-endian', utf16(`\ufeff${CODE_QC_FILE}`).swap16()],
  ['UTF-16 with no BOM', utf16(CODE_QC_FILE)],
  ['Latin-1', Buffer.from(CODE_QC_FILE, 'latin1')],
  [
    'one Latin-1 byte in UTF-8',
    Buffer.from(Buffer.from(CODE_QC_FILE).toString('latin1').replace('\xc3\xa9', '\xe9'), 'latin1'),
  ],
  [
    'a comment in another code page',
    Buffer.concat([Buffer.from('# \xc9\xe8\xd6\xc3\n', 'latin1'), Buffer.from(CODE_QC_FILE)]),
  ],
  ['a code fence', `\`\`\`yaml\n${CODE_QC_FILE}\`\`\`\n`],
  ['CRLF', CODE_QC_FILE.replaceAll('\n', '\r\n')],
  ['tabs', CODE_QC_FILE.replaceAll('  ', '\t')],
  ['no-break spaces', CODE_QC_FILE.replaceAll(' ', '\u00a0')],
  ['yes and no', CODE_QC_FILE.replaceAll('true', 'Yes').replaceAll('false', 'no')],
  ['percent signs', CODE_QC_FILE.replace('0.1', '10%').replace('80', '80 %')],
  ['a decimal comma', CODE_QC_FILE.replace('0.1', '0,1')],
  ['quoted numbers', CODE_QC_FILE.replace(/: ([\d.]+)$/gm, ': "$1"')],
  ['an unquoted version', CODE_QC_FILE.replace('"4.2"', '4.2')],
  ['single values for lists', CODE_QC_FILE.replace(/[[\]]/g, '')],
])('%s means what the clean file means', (_, content) => {
  expect(load(content)).toEqual(load(CODE_QC_FILE));
});

test.each([
  '\n',
  '# only a comment\n',
  '---\n',
  'thresholds:\n  # lint_errors_max: 1\nexclude:\n  dirs:\n',
  CONFIG_TEMPLATE,
])('%j gives the defaults', (content) => {
  expect(load(content)).toEqual(load(''));
  expect(load(content).thresholds).toEqual({
    test_failure_rate: 0.05,
    lint_errors_max: 0,
    lint_warnings_max: 50,
    type_errors_max: 0,
  });
});

const BOMB = `a: &a [x, x, x, x, x, x]\n${[...'bcdefgh'].map((name, at) => `${name}: &${name} [${`*${'abcdefg'[at]},`.repeat(9)}]`).join('\n')}`;

test.each([
  [
    'thresholds:\n  lint_error_max: 1',
    /^\.qc-config\.yaml:2: unknown key "thresholds.lint_error_max". Did you mean "thresholds.lint_errors_max"/,
  ],
  [
    'thresholds:\nlint_errors_max: 1',
    /:2: .*Did you mean "thresholds.lint_errors_max"\? Check its place and indentation/,
  ],
  ['env: {}', /unknown key "env"\. Valid keys here: .*gate/],
  ['thresholds:\n  speed: 1', /"thresholds.speed"\. Valid keys here/],
  ['gaet: all', /Did you mean "gate"/],
  ['exclude:\n  dir_names: []\n  file: []', /Did you mean "exclude.files"/],
  ['min_coverage: 80', /"languages.python.min_coverage" or "languages\./],
  ['languages:\n  pyhton: {}', /:2: .*"languages.python"/],
  ['projects:\n  - path: a\n    langauge: go', /:3: .*"projects\[0\].language"/],
  [
    '\nthresholds:\n  test_failure_rate: 5',
    /:3: "thresholds.test_failure_rate" is 5. Write a share from 0 to 1.*5%/,
  ],
  ['languages: {python: {min_coverage: 0.8}}', /:1: .*Write a percentage from 0 to 100/],
  ['thresholds: {lint_errors_max: -1}', /is -1. Write a whole number/],
  ['thresholds: {lint_errors_max: "1,000"}', /is "1,000". Write a whole number/],
  ['fail_fast: maybe', /:1: "fail_fast" is "maybe". Write true or false/],
  ['fail_fast: true\nfail_fast: false', /:2: .*Merge the two entries/],
  ['exclude:\n  files:\n    - *.min.js', /:3: .*Put quotes around/],
  ['exclude:\n  dirs: [“build”]', /:2: .*typographic quotes/],
  ['exclude:\n  dirs: [a\nquick_mode: true', /:\d: not valid YAML/],
  ['- a\n- b', /the file is a list/],
  ['commands:\n  tests:\n    junit: a.xml', /:2: "commands.tests.run" is missing/],
  ['commands:\n  tests:\n    run: a\n    junit: ../../etc/x.xml', /:4: .*stays inside/],
  ['projects: [/etc]', /stays inside/],
  [BOMB, /alias/],
  [Buffer.from('exclude: {dirs: g\xa8\xa6n}', 'latin1'), /:1: .*Save the file as UTF-8/],
  [Buffer.from('\nexclude: {dirs: \xc9\xfa\xb3\xc9}', 'latin1'), /:2: .*Save the file as UTF-8/],
])('%j is refused with its line and a remedy', (content, message) => {
  expect(() => load(content)).toThrow(message);
});

test('every mistake is listed at once', () => {
  expect(() => load('quick: true\ngate: old')).toThrow(
    /:1: unknown key "quick".*\n.*:2: "gate" is "old"/,
  );
});

test('a command that YAML reads as a boolean is still a command', () => {
  expect(load('commands: {tests: true, lint: [sleep, 1]}').commands).toEqual({
    tests: { run: 'true' },
    lint: { run: ['sleep', '1'] },
  });
});

test('the published schema agrees with the loader', () => {
  const validate = new Ajv({ strict: false }).compile(
    JSON.parse(read(ROOT, 'docs/config.schema.json')),
  );
  const good = [
    CODE_QC_FILE,
    CONFIG_TEMPLATE,
    'commands: {tests: make test}',
    'projects: [api]',
    'exclude: {dirs: a}',
    'thresholds: {test_failure_rate: 5%}',
  ];
  const bad = [
    'threshold: {}',
    'gate: old',
    'thresholds: {lint_errors_max: -1}',
    'commands: {tests: {junit: a}}',
  ];
  expect(good.filter((text) => !validate(parse(text)))).toEqual([]);
  expect(bad.filter((text) => validate(parse(text)))).toEqual([]);
});

test.each([
  [{ dirs: ['gen'] }, ['gen/a.py', 'x/gen/y/.a.py'], ['gen', 'general/a.py', 'gen.py']],
  [
    { dirs: ['./src/gen/', 'build-*', 'a\\b'] },
    ['src/gen/a.py', 'x/build-1/a', 'a/b/c'],
    ['gen/a.py', 'build-1'],
  ],
  [{ dirs: ['/docs', '[id]'] }, ['docs/a.md', 'app/[id]/page.js'], ['src/docs/a.md']],
  [
    { files: ['*.min.js', 'old/**'] },
    ['a.min.js', 'x/y/a.min.js', 'old/x/a.js'],
    ['a.js', 'older/a.js'],
  ],
])('exclude %j', (exclude, dropped, kept) => {
  const excludes = compileExcludes({ dirs: [], files: [], ...exclude }, '.');
  expect([...dropped, ...kept].filter(excludes)).toEqual(dropped);
});
