// Installs the old and new versions that test/tools/versions runs.
import fs from 'node:fs';
import path from 'node:path';
import {
  INSTALLED,
  NPM_CACHE,
  pythonIn,
  pythonSet,
  TOOLS,
  VENV,
  VERSION_WHEELS,
} from './locations.js';
import { packagesOn, pinOf } from './registry.js';
import { ask, nodeBuild, npmInstall, run, step } from './steps.js';
import {
  NODE_SETS,
  NODES,
  OLD_WHEELS,
  PACKAGE_MANAGERS,
  PYTHON_SETS,
  PYTHONS,
  TOO_OLD_PYTHON,
} from './version-sets.js';

const executableOf = (python, version) =>
  ask(
    python,
    '-c',
    `import ensurepip, sys; assert sys.version.startswith("${version}."); print(sys.executable)`,
  );

/** One that the machine has, else conda-forge's, else the one that uv fetches. */
function obtainPython(version) {
  const pyenv = ask('pyenv', 'prefix', version);
  const found =
    executableOf(`python${version}`, version) ?? (pyenv && executableOf(pythonIn(pyenv), version));
  if (found) return found;
  const folder = path.join(INSTALLED, `interpreter-${version}`);
  fs.rmSync(folder, { recursive: true, force: true });
  if (ask('micromamba', '--version')) {
    const options = ['--quiet', '--yes', '--prefix', folder, '--channel', 'conda-forge'];
    run(TOOLS, 'micromamba', 'create', ...options, `python=${version}`);
    return path.join(folder, process.platform === 'win32' ? 'python.exe' : 'bin/python');
  }
  const uv = path.join(INSTALLED, 'uv');
  pip(VENV, 'install', '--upgrade', '--target', uv, `uv==${pinOf('uv')}`);
  process.env.UV_PYTHON_INSTALL_DIR = folder;
  run(TOOLS, path.join(uv, 'bin/uv'), 'python', 'install', '--no-bin', version);
  return ask(path.join(uv, 'bin/uv'), 'python', 'find', '--managed-python', version);
}

function pip(venv, command, ...args) {
  run(TOOLS, pythonIn(venv), '-m', 'pip', command, '-q', '--disable-pip-version-check', ...args);
}

function addWheels(version, groups) {
  for (const group of groups)
    pip(pythonSet(version), 'wheel', '--use-pep517', '--wheel-dir', VERSION_WHEELS, ...group);
}

for (const [name, set] of Object.entries(NODE_SETS)) {
  step(`node-${name}`, set, () =>
    npmInstall(`node-${name}`, set.packages, `--before=${set.before}`, '--legacy-peer-deps'),
  );
}

step('node-builds', NODES, () => {
  const builds = Object.entries(NODES).map(([name, version]) => [name, nodeBuild(version)]);
  npmInstall('node-builds', Object.fromEntries(builds));
});

step('package-managers', PACKAGE_MANAGERS, () => {
  for (const pin of PACKAGE_MANAGERS)
    npmInstall('scratch', Object.fromEntries([pin]), '--cache', NPM_CACHE);
});

for (const version of [TOO_OLD_PYTHON, ...PYTHONS]) {
  step(`python-${version}`, version, () =>
    run(TOOLS, obtainPython(version), '-m', 'venv', '--clear', pythonSet(version)),
  );
}

for (const [name, packages] of Object.entries(PYTHON_SETS)) {
  step(`python-${name}`, packages, () => {
    run(TOOLS, pythonIn(pythonSet(PYTHONS[0])), '-m', 'venv', '--clear', pythonSet(name));
    pip(pythonSet(name), 'install', ...packages);
  });
}

// This fails when a pin does not install on one of the Pythons.
for (const version of PYTHONS) {
  for (const { name, pin, olderPins } of packagesOn('PyPI')) {
    const requirement = `${name}==${olderPins?.[version] ?? pin}`;
    // The tests run these two on one Python only, and they need many packages.
    const group = /^(poetry|pdm)$/.test(name) ? ['--no-deps', requirement, 'tomli'] : [requirement];
    step(`wheels-${version}-${name}-${pin}`, group, () => addWheels(version, [group]));
  }
}

step('wheels-old', OLD_WHEELS, () => addWheels(PYTHONS[0], OLD_WHEELS));
