import fs from 'node:fs';
import path from 'node:path';
import { CheckError } from '../../src/model/errors.js';
import { ToolCache } from '../../src/system/tool-cache.js';
import { judgeChange, newPlaces } from '../support/change.js';
import { newFolder, nodeRepository, repository, write } from '../support/project.js';
import { check, places } from '../support/qc.js';

const PYTHON = { 'shop/__init__.py': 'PRICE: int = "one"\n' };
const TYPESCRIPT = {
  'tsconfig.json': { compilerOptions: { types: [] } },
  'a.ts': "export const price: number = 'one';\n",
};

function eachFile(folder, harm) {
  for (const name of fs.readdirSync(folder, { recursive: true })) {
    const file = path.join(folder, name);
    if (fs.lstatSync(file).isFile()) harm(file);
  }
}

const cutShort = (file) => fs.truncateSync(file, Math.floor(fs.statSync(file).size / 2));
const makeUnwritable = (file) => {
  fs.rmSync(file);
  fs.mkdirSync(file);
};

describe.each([
  ['cut short', cutShort],
  ['impossible to write', makeUnwritable],
])("a tool's own cache whose files are %s", (_, harm) => {
  test.each([
    ['mypy', () => repository(PYTHON), 'shop/__init__.py:1 assignment'],
    ['tsc', () => nodeRepository({ tools: ['typescript'] }, TYPESCRIPT), 'a.ts:1 TS2322'],
  ])('changes nothing for %s, and is mended', async (_, project, found) => {
    const [folder, env] = [project(), { QC_CACHE_DIR: newFolder() }];
    const run = () => {
      fs.rmSync(path.join(env.QC_CACHE_DIR, 'results'), { recursive: true, force: true });
      return check(folder, ['--phases=types'], env);
    };
    await run();
    eachFile(path.join(env.QC_CACHE_DIR, 'state'), harm);
    const result = await run();
    expect([result.complete, places(result)]).toEqual([true, [found]]);
    expect(await run()).toMatchObject({ complete: true, notices: [] });
  });
});

test("the base does not inherit the damage of the head's mypy cache", async () => {
  const [folder, env] = [repository(PYTHON), { QC_CACHE_DIR: newFolder() }];
  await check(folder, ['--phases=types'], env);
  eachFile(env.QC_CACHE_DIR, cutShort);
  const result = await judgeChange(folder, { 'shop/a.py': 'A = 1\n' }, ['--phases=types'], env);
  expect([result.verdict, newPlaces(result)]).toEqual(['PASS', []]);
});

test('a Rust build whose programs are cut short is made again', async () => {
  const folder = repository({
    'Cargo.toml': '[package]\nname = "shop"\nversion = "0.1.0"\nedition = "2021"\n',
    'src/lib.rs': '#[test]\nfn works() {}\n',
  });
  const env = { QC_CACHE_DIR: newFolder() };
  const run = () => check(folder, ['--phases=tests'], env);
  await run();
  eachFile(
    env.QC_CACHE_DIR,
    (file) => /deps.shop-\w+(\.exe)?$/.test(file) && fs.truncateSync(file, 500),
  );
  const damage = expect.stringMatching('was damaged');
  const result = await run();
  expect([result.phases.tests.passed, result.notices]).toEqual([
    1,
    expect.arrayContaining([damage]),
  ]);
  expect((await run()).notices).not.toContainEqual(damage);
});

describe('a provided tool', () => {
  const lint = (env) =>
    check(repository({ 'requirements-dev.txt': 'ruff<99\n', 'a.py': 'b\n' }), ['--phases=lint'], {
      VIRTUAL_ENV: '',
      ...env,
    });

  test('is installed again when one of its files is cut short', async () => {
    const env = { QC_CACHE_DIR: newFolder() };
    await lint(env);
    eachFile(env.QC_CACHE_DIR, (file) => /bin.ruff(\.exe)?$/.test(file) && cutShort(file));
    const result = await lint(env);
    expect(places(result)).toEqual(['a.py:1 F821']);
    expect(result.notices).toEqual([expect.stringMatching("cache's ruff was damaged")]);
    expect((await lint(env)).notices).toEqual([]);
  });

  test('is installed elsewhere when the cache cannot be written', async () => {
    const result = await lint({ QC_CACHE_DIR: write(newFolder(), { tools: 'A file' }) });
    expect([result.complete, places(result)]).toEqual([true, ['a.py:1 F821']]);
    expect(result.notices).toContainEqual(expect.stringMatching('for this run only'));
  });

  test.each([
    ['OSError: [Errno 28] No space left on device', true],
    ['No matching distribution found', false],
  ])('after "%s", is tried elsewhere: %s', async (output, isRetried) => {
    const spare = new ToolCache(newFolder());
    const cache = new ToolCache(newFolder(), { spare, notify: () => {} });
    const build = async (folder) => {
      if (folder.startsWith(cache.folder)) throw new CheckError('pip failed', { output });
    };
    const folder = await cache.obtain({ name: 'tool', key: [], build }).catch(() => '');
    expect(folder.startsWith(spare.folder)).toBe(isRetried);
  });
});
