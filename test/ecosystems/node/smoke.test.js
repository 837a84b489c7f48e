import fs from 'node:fs';
import path from 'node:path';
import { countConnections } from '../../support/loopback.js';
import { failures, probe, probeFiles, skips, twin, twins } from '../../support/probes.js';
import { newFolder, nodeRepository, read, write } from '../../support/project.js';

const manifest = (fields) => JSON.stringify({ name: 'kit', ...fields }, null, 2).split('\n');

const MODULE = {
  'package.json': manifest({
    type: 'module',
    exports: { '.': './index.js', './users': { types: './users.d.ts', import: './users.js' } },
  }),
  'index.js': [
    "import { two } from './two.js';",
    'export function double(number) {',
    '  return number * two;',
    '}',
  ],
  'two.js': ['export const two = 2;'],
  'users.js': [
    'export class UserService {',
    '  constructor() {',
    '    this.names = [];',
    '  }',
    '  async list() {',
    '    return this.names.slice();',
    '  }',
    '}',
  ],
};

const COMMON = {
  'package.json': manifest({ main: 'lib', bin: 'cli.js' }),
  'lib/index.js': ["exports.version = () => require('../package.json').name.trim();"],
  'cli.js': ['#!/usr/bin/env node', "const usage = 'kit [--help]';", 'console.log(usage);'],
};

const OWN = {
  'half.js': ['exports.half = (number) => number / 2;'],
  '.qc/smoke/checks.mjs': [
    "import { half } from '../../half.js';",
    'export const smoke_test_half = () => half(4) === 2;',
  ],
};

test.each([
  [
    'an exported function',
    twin(MODULE, 5, ['index.js', '* two', '* too'], "double('test') failed: ReferenceError"),
  ],
  [
    'a service',
    twin(MODULE, 5, ['users.js', '.slice', '.slcie'], 'new UserService().list() failed: TypeError'),
  ],
  [
    'an import of a missing name',
    twin(MODULE, 5, ['index.js', '{ two }', '{ too }'], "import 'kit' failed: SyntaxError"),
  ],
  [
    'an import of a missing file',
    twin(
      MODULE,
      5,
      ['index.js', './two.js', './too.js'],
      "import 'kit' failed: Error: Cannot find module",
    ),
  ],
  [
    'an export with no file',
    twin(
      MODULE,
      5,
      ['package.json', './users.js', './user.js'],
      "import 'kit/users' failed: package.json names ./user.js",
    ),
  ],
  [
    'CommonJS',
    twin(COMMON, 3, ['lib/index.js', '.name.', '.nmae.'], 'version() failed: TypeError'),
  ],
  [
    'a program',
    twin(COMMON, 3, ['cli.js', 'log(usage)', 'log(usgae)'], 'kit --help failed: ReferenceError'),
  ],
  [
    "the user's own test",
    twin(OWN, 1, ['half.js', '/ 2', '/ two'], 'smoke_test_half() failed: ReferenceError'),
  ],
])('%s', twins('smoke'));

const entries = (sources) => ({
  'package.json': manifest({
    scripts: { build: 'tsc' },
    exports: Object.fromEntries(
      Object.keys(sources).map((name) => [
        `./${name}`,
        name === 'built' ? './dist/index.js' : `./${name}.js`,
      ]),
    ),
  }),
  ...Object.fromEntries(Object.entries(sources).map(([name, source]) => [`${name}.js`, source])),
});
const reasons = (result) => skips(result).map((text) => text.replace(/^\S+ Skipped /, ''));

test('code that hangs, exits, prompts, listens, or needs a browser or a build is reported as that', async () => {
  const result = await probeFiles(
    {
      '.qc-config.yaml': 'timeouts: {probe: 1}',
      ...entries({
        browser: 'window.name;',
        built: '',
        exits: 'process.exit(0);',
        hangs: 'exports.getA = () => { for (;;); };\nexports.getB = () => new Promise(() => {});',
        listens: "require('http').createServer().listen(0, '127.0.0.1');",
        prompts: "require('readline').createInterface(process.stdin).question('Name?', () => {});",
        settings: "const url = process.env.SHOP_URL;\nurl.split(':');",
      }),
    },
    'smoke',
  );
  expect(failures(result)).toEqual([
    'hangs.js:null getA() failed: it was still running after 1 s',
    'hangs.js:null getB() failed: it was still running after 1 s',
  ]);
  expect(reasons(result)).toEqual([
    "import 'kit/browser': it needs a browser or another host",
    "import 'kit/exits': it ends the process with 0",
    "import 'kit/listens': it opens a port",
    "import 'kit/built': it is not built",
    "import 'kit/prompts': it asks for input",
    "import 'kit/settings': it needs the variable SHOP_URL",
  ]);
});

test('a crash fails its probe, and the exports after it are still called', async () => {
  const result = await probeFiles(
    entries({
      aborts: [
        'exports.getA = () => process.abort();',
        'exports.getB = () => process.exit(1);',
        'exports.getC = () => missing;',
      ],
      quits: ['const code = 3;', 'process.exit(code);'],
      script: "console.error('Usage: kit FILE');\nprocess.exit(1);",
    }),
    'smoke',
  );
  expect(failures(result)).toEqual([
    'aborts.js:null getA() failed: it crashed (SIGABRT)',
    'aborts.js:3 getC() failed: ReferenceError: missing is not defined',
    "quits.js:2 import 'kit/quits' failed: it ends the process with 3",
  ]);
  expect(reasons(result)).toEqual([
    'getB(): it ends the process with 1',
    "import 'kit/script': it ends the process with 1",
  ]);
});

test('a call that outlasts the limit of its file fails, and the verdict names what was left', async () => {
  const result = await probeFiles(
    {
      '.qc-config.yaml': 'timeouts: {probe: 0.5, import_module: 3}',
      ...entries({ spins: 'exports.getA = async () => { await 0; for (;;); };' }),
    },
    'smoke',
  );
  expect(failures(result)).toEqual(['spins.js:null getA() failed: it was still running after 5 s']);
  expect(result.reasons.map(({ message }) => message)).toContain(
    '1 file could not be probed: the exports after a call that ended the process',
  );
});

test('nothing is deleted, written, started or sent, and no setting is seen', async () => {
  const outside = write(newFolder(), { 'kept.txt': 'kept' });
  const at = (name) => JSON.stringify(path.join(outside, name));
  const server = await countConnections();
  const result = await probeFiles(
    entries({
      a: `require('fs').rmSync(${at('kept.txt')});`,
      b: `const fs = require('fs'); fs.writeFileSync(${at('kept.txt')}, 'x'); fs.mkdirSync(${at('new')}); fs.appendFileSync(__dirname + '/log', 'x');`,
      c: `exports.get = () => require('util').promisify(require('child_process').execFile)('touch', [${at('new.txt')}]);`,
      d: `exports.get = () => fetch('http://127.0.0.1:${server.port}');`,
      e: 'exports.sendMail = () => missing;',
      f: "if ('DATABASE_URL' in process.env) missing;",
    }),
    'smoke',
    { DATABASE_URL: 'made-up' },
  );
  expect(await server.close()).toBe(0);
  expect([fs.readdirSync(outside), read(outside, 'kept.txt')]).toEqual([['kept.txt'], 'kept']);
  expect(reasons(result)).toEqual([
    "import 'kit/a': it changes files outside its temporary folder",
    'get(): it starts a program',
    'get(): it uses the network',
    'sendMail(…): it could do harm ("send")',
  ]);
  expect(result.verdict).toBe('PASS');
});

test('a program that needs its build is built outside the tree, and its source is blamed', async () => {
  const folder = nodeRepository(
    { tools: ['typescript'], bin: 'dist/cli.js', scripts: { build: 'tsc' } },
    {
      'tsconfig.json': {
        compilerOptions: { rootDir: 'src', outDir: 'dist', sourceMap: true, types: [] },
      },
      'src/cli.ts': [
        'type Usage = { text: string };',
        '',
        "console.log('--help', (JSON.parse('{}') as Usage).text.trim());",
      ],
    },
  );
  expect(failures(await probe(folder, 'smoke'))).toEqual([
    expect.stringMatching(/^src\/cli.ts:3 sample --help failed: TypeError/),
  ]);
});
