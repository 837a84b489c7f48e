import fs from 'node:fs';
import path from 'node:path';
import { BERRY } from '../../../src/ecosystems/node/toolchain.js';
import {
  leftovers,
  newFolder,
  nodeRepository,
  read,
  repository,
  write,
} from '../../support/project.js';
import { check, expectNoResult, start } from '../../support/qc.js';
import { ROOT } from '../../tools/locations.js';

const [LOOSE, FIXED] = ['let a = 1;\nexport { a };\n', 'const a = 1;\nexport { a };\n'];
const RULES = "export default [{ rules: { 'prefer-const': 'error' } }];";
const fix = (folder) => check(folder, ['--fix', '--phases=lint']);

/** An ESLint project whose config runs `whileFixing`, with `home` as the project's own folder. */
function withEslint(whileFixing, files = {}, manifest = {}) {
  const folder = nodeRepository(
    { type: 'module', tools: ['eslint'], ...manifest },
    { 'a.js': LOOSE, 'b.js': LOOSE, ...files },
  );
  return write(folder, {
    'eslint.config.js': [
      "import fs from 'node:fs';",
      `const home = ${JSON.stringify(folder)};`,
      `if (process.argv.includes('--fix')) { ${whileFixing} }`,
      RULES,
    ],
  });
}

test('a fixer that dies with a file half written changes nothing', async () => {
  const folder = withEslint("fs.writeFileSync('a.js', 'let'); process.kill(process.pid, 9);");
  expectNoResult(await fix(folder), 'lint', /crashed/);
  expect(read(folder, 'a.js')).toBe(LOOSE);
});

test("the next fixer does not take a broken one's leavings for its own", async () => {
  const folder = withEslint("fs.writeFileSync('z.py', ''); process.exit(9);", {
    'pyproject.toml': '[project]\nname = "a"\n',
    'z.py': 'import os\n\nA = 1\n',
    'a.py': 'A=1\n',
  });
  expectNoResult(await fix(folder), 'lint', /exit code 9/);
  expect([read(folder, 'z.py').trim(), read(folder, 'a.py')]).toEqual(['A = 1', 'A = 1\n']);
});

test('a fixer on a full disk changes nothing, though its exit code is a usual one', async () => {
  const folder = withEslint(
    "fs.writeFileSync('a.js', ''); console.error('ENOSPC'); process.exit(1);",
  );
  expectNoResult(await fix(folder), 'lint', /ran out of disk space/);
  expect(read(folder, 'a.js')).toBe(LOOSE);
});

test('an edit that is saved while the fixers run is kept', async () => {
  const folder = withEslint("fs.appendFileSync(home + '/a.js', '// Mine.\\n');");
  const { notices } = await fix(folder);
  expect([read(folder, 'a.js'), read(folder, 'b.js')]).toEqual([`${LOOSE}// Mine.\n`, FIXED]);
  expect(notices).toContain('Not fixed, since they changed while qc ran: a.js');
});

test('a fixed file keeps its mode, others are not touched, and an old draft goes', async () => {
  const folder = withEslint('', { 'b.js': FIXED, '.gitignore': 'node_modules\nout\n' });
  write(folder, { 'out/made.js': LOOSE, '.0123456789ab.qc-draft': 'con' });
  const stat = (name) => fs.statSync(path.join(folder, name));
  fs.chmodSync(path.join(folder, 'a.js'), 0o751);
  const { ino } = stat('b.js');
  await fix(folder);
  expect([read(folder, 'a.js'), read(folder, 'out/made.js')]).toEqual([FIXED, LOOSE]);
  expect([stat('a.js').mode & 0o777, stat('b.js').ino]).toEqual([0o751, ino]);
  expect(leftovers(folder)).toEqual(['M a.js', '?? eslint.config.js', '!! out/']);
});

test("an absolute path in the lint script does not lead the fixer to the user's files", async () => {
  const folder = withEslint(
    "process.on('exit', () => process.kill(process.pid, 9));",
    {},
    { scripts: { lint: 'eslint $SOURCES' } },
  );
  const SOURCES = path.join(folder, 'a.js');
  expectNoResult(await check(folder, ['--fix', '--phases=lint'], { SOURCES }), 'lint', /crashed/);
  expect(read(folder, 'a.js')).toBe(LOOSE);
});

test('a fix that needs types finds them, in an ignored file too', async () => {
  const folder = repository({
    'package.json': { type: 'module', devDependencies: { eslint: '*' } },
    '.gitignore': 'node_modules\nmade\n',
    'tsconfig.json': { compilerOptions: { strict: true, types: [], lib: ['es2020'] } },
    'eslint.config.js': [
      "import ts from 'typescript-eslint';",
      'export default [ts.configs.base, {',
      "  files: ['*.ts'],",
      '  languageOptions: { parserOptions: { project: true, tsconfigRootDir: import.meta.dirname } },',
      "  rules: { '@typescript-eslint/no-unnecessary-type-assertion': 'error' },",
      '}];',
    ],
    'a.ts': "import { n } from './made/n';\nexport const m = n as number;\n",
    'made/n.ts': 'export const n: number = 1;\n',
  });
  fs.symlinkSync(path.join(ROOT, 'node_modules'), path.join(folder, 'node_modules'), 'junction');
  await fix(folder);
  expect(read(folder, 'a.ts')).toContain('export const m = n;');
});

test("a fixer under Yarn's Plug'n'Play finds its packages in the global cache", async () => {
  const bin = { prettier: 'cli.js' };
  const folder = repository({
    '.gitignore': '.yarn\n.pnp.*\n',
    '.yarnrc.yml': 'enableImmutableInstalls: false\n',
    'package.json': {
      packageManager: `yarn@${BERRY.package.pin}`,
      devDependencies: { prettier: 'file:./stand-in', word: 'file:./word' },
    },
    '.qc-config.yaml': { exclude: { dirs: ['stand-in', 'word'] } },
    // Yarn gives a package with a peer a path of another form.
    'stand-in/package.json': {
      name: 'prettier',
      version: '3.0.0',
      bin,
      peerDependencies: { word: '*' },
    },
    'stand-in/cli.js':
      "if (process.argv.includes('--write')) require('fs').writeFileSync('a.js', require('word'));",
    'word/package.json': { name: 'word', version: '1.0.0' },
    'word/index.js': "module.exports = '// Fixed.\\n';",
    'a.js': '// Loose.\n',
  });
  const env = {
    YARN_GLOBAL_FOLDER: newFolder(),
    YARN_ENABLE_NETWORK: '0',
    YARN_ENABLE_TELEMETRY: '0',
  };
  const run = async (cwd, ...argv) => {
    const { code, stdout, stderr } = await start(argv, { cwd, env });
    expect(code === 0 || stdout + stderr).toBe(true);
  };
  const dependencies = { '@yarnpkg/cli-dist': BERRY.package.pin };
  const home = write(newFolder(), { 'package.json': { dependencies } });
  await run(home, 'npm', 'install');
  await run(write(folder, { 'yarn.lock': '' }), path.join(home, 'node_modules/.bin/yarn'));
  expect(read(folder, '.pnp.cjs')).toMatch(/__virtual__\/[^/]+\/[1-9]/);
  const { reasons } = await check(folder, ['--fix', '--phases=lint'], env);
  expect([reasons, read(folder, 'a.js')]).toEqual([[], '// Fixed.\n']);
});

test('fixers still find what lies above the repository, and write nothing there', async () => {
  const crate = (name, more = '') =>
    `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n${more}`;
  const untidy = 'pub fn  one() -> u8 {\n    return 1;\n}\n';
  const outer = write(newFolder(), {
    'rustfmt.toml': 'hard_tabs = true\n',
    'shared/Cargo.toml': crate('shared'),
    'shared/src/lib.rs': untidy,
  });
  const folder = path.join(outer, 'shop');
  fs.renameSync(
    repository({
      'Cargo.toml': crate('shop', '[dependencies]\nshared = { path = "../shared" }\n'),
      'src/lib.rs': untidy,
    }),
    folder,
  );
  await fix(folder);
  expect([read(folder, 'src/lib.rs'), read(outer, 'shared/src/lib.rs')]).toEqual([
    'pub fn one() -> u8 {\n\t1\n}\n',
    untidy,
  ]);
});
