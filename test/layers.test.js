import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { newFolder, write } from './support/project.js';
import { ROOT } from './tools/locations.js';

const CRUISER = path.join(ROOT, 'node_modules/dependency-cruiser/bin/dependency-cruise.mjs');

const VALUE = 'export const value = 1;\nexport type Shape = number;\n';
const byValue = (from) => `import { value } from '${from}';\nexport const copy = value;\n`;
const byType = (from) => `import type { Shape } from '${from}';\nexport type Copy = Shape;\n`;
const lazily = (from) => `export const load = () => import('${from}');\n`;

const ALLOWED = {
  'src/index.ts': lazily('./cli/down.js'),
  'src/model/value.ts': VALUE,
  'src/cli/value.ts': VALUE,
  'src/cli/down.ts': byValue('../model/value.js'),
  'src/ecosystems/rust/value.ts': VALUE,
  'src/ecosystems/registry.ts': byValue('./rust/value.js'),
  'src/engine/asks-registry.ts': lazily('../ecosystems/registry.js'),
  'src/work/port/crate.ts': byValue('../../ecosystems/rust/value.js'),
};

/** The project's own rules, on a made-up src/. */
function lint(files) {
  const config = path.join(ROOT, '.dependency-cruiser.js');
  const { status, stdout } = spawnSync(process.execPath, [CRUISER, 'src', '--config', config], {
    cwd: write(newFolder(), { ...ALLOWED, ...files }),
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  });
  const errors = [...stdout.matchAll(/error ([\w-]+): (\S+)/g)].map(([, rule, file]) => [
    file,
    rule,
  ]);
  return { passed: status === 0, errors: Object.fromEntries(errors) };
}

test('imports that go down the layers pass', () => {
  expect(lint({})).toEqual({ passed: true, errors: {} });
});

test('an import from a later layer is refused, however it is written', () => {
  expect(
    lint({
      'src/model/static.ts': byValue('../cli/value.js'),
      'src/model/type.ts': byType('../cli/value.js'),
      'src/model/lazy.ts': lazily('../cli/value.js'),
      'src/model/lost.ts': byValue('./gone.js'),
      'src/gate/rust.ts': byType('../ecosystems/rust/value.js'),
    }),
  ).toEqual({
    passed: false,
    errors: {
      'src/model/static.ts': 'layer-order',
      'src/model/type.ts': 'layer-order',
      'src/model/lazy.ts': 'layer-order',
      'src/model/lost.ts': 'unresolved',
      'src/gate/rust.ts': 'no-single-language',
    },
  });
});

test('a cycle is refused, though a type and a lazy import close it', () => {
  expect(
    lint({
      'src/engine/a.ts': VALUE + lazily('./b.js'),
      'src/engine/b.ts': byValue('./c.js'),
      'src/engine/c.ts': VALUE + byType('./a.js'),
    }),
  ).toEqual({ passed: false, errors: { 'src/engine/a.ts': 'no-cycle' } });
});

test('a file in no layer is refused', () => {
  expect(
    lint({
      'src/index.ts': lazily('./extras/used.js'),
      'src/extras/used.ts': VALUE,
      'src/extras/alone.ts': VALUE,
      'src/loose.ts': byValue('./model/value.js'),
    }),
  ).toEqual({
    passed: false,
    errors: {
      'src/index.ts': 'in-no-layer',
      'src/extras/alone.ts': 'in-no-layer',
      'src/loose.ts': 'in-no-layer',
    },
  });
});
