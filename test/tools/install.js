// Installs the real, pinned tools that the tests run. Does nothing while the pins are unchanged.
import path from 'node:path';
import './install-toolchains.js';
import {
  CARGO_TOOLS,
  FRAMEWORKS,
  GO_MODULES,
  goProgramsOf,
  NPM_CACHE,
  pythonIn,
  SYSTEM_PYTHON,
  TOOLS,
  VENV,
  WHEELS,
} from './locations.js';
import { packagesOn, tools } from './registry.js';
import { samples } from './samples.js';
import { nodeBuild, npmInstall, read, run, runWith, step } from './steps.js';

const NODE_VERSIONS = { node20: '20.20.2', node24: '24.21.0' };
const REPORTERS = { 'jest-junit': '17.0.0' };
const COVERAGE_TOOL = 'cargo-llvm-cov@0.9.4';
const SAMPLE_PACKAGES = [
  'six==1.17.0',
  'setuptools==80.9.0',
  'django==5.2.7',
  'flake8-print==5.0.0',
];

/** What qc may provide, and the old versions that the samples ask for. */
const wanted = (registry) => [
  ...packagesOn(registry),
  ...samples.flatMap(({ oldest }) =>
    oldest?.package?.registry === registry ? oldest.package : [],
  ),
];

step('npm', read('test/tools/package-lock.json'), () =>
  run(TOOLS, 'npm', 'ci', '--loglevel=error'),
);

step('node', NODE_VERSIONS, () => {
  npmInstall(
    'node',
    Object.fromEntries(
      Object.entries(NODE_VERSIONS).map(([name, version]) => [name, nodeBuild(version)]),
    ),
  );
});

step('reporters', REPORTERS, () => npmInstall('reporters', REPORTERS));

const npmSets = [
  ...wanted('npm').map((each) => [each]),
  ...tools
    .map(({ packages }) => packages)
    .filter((set) => set.length > 1 && set[0].registry === 'npm'),
];
for (const set of npmSets) {
  const pins = Object.fromEntries(set.map(({ name, pin }) => [name, pin]));
  step(`npm-cache-${Object.keys(pins).join('+').replace(/[@/]/g, '_')}`, pins, () =>
    npmInstall('scratch', pins, '--cache', NPM_CACHE),
  );
}

for (const [folder, list] of [
  [VENV, 'requirements.txt'],
  [FRAMEWORKS, 'frameworks.txt'],
]) {
  step(path.basename(folder), read(`test/tools/${list}`), () => {
    run(TOOLS, SYSTEM_PYTHON, '-m', 'venv', '--clear', folder);
    run(TOOLS, pythonIn(folder), '-m', 'pip', 'install', '--quiet', '-r', list);
  });
}

step('cargo', COVERAGE_TOOL, () =>
  run(TOOLS, 'cargo', 'install', '--quiet', '--debug', '--root', CARGO_TOOLS, COVERAGE_TOOL),
);

const addWheels = (name, requirements) =>
  step(`wheels-${name}`, requirements, () =>
    run(
      TOOLS,
      pythonIn(VENV),
      '-m',
      'pip',
      'wheel',
      '--quiet',
      '--wheel-dir',
      WHEELS,
      ...requirements,
    ),
  );
addWheels('samples', SAMPLE_PACKAGES);
for (const { name, pin, alongside = [] } of wanted('PyPI'))
  addWheels(`${name}-${pin}`, [`${name}==${pin}`, ...alongside]);

for (const { name, pin } of wanted('Go')) {
  step(`go-${path.basename(name)}-${pin}`, pin, () => {
    const env = {
      ...process.env,
      GOMODCACHE: GO_MODULES,
      GOBIN: goProgramsOf(pin),
      GOFLAGS: '-modcacherw',
    };
    runWith(env, TOOLS, 'go', 'install', `${name}@v${pin}`);
  });
}

await import('./install-versions.js');
