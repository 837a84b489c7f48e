import path from 'node:path';

const isWindows = process.platform === 'win32';

export const ROOT = path.resolve(import.meta.dirname, '../..');
export const TOOLS = path.join(ROOT, 'test/tools');
/** For a fast test, nothing is installed. */
const HOME = process.env.QC_TEST_HIDES_TOOLS ? path.join(TOOLS, 'hidden-from-fast-tests') : TOOLS;
export const INSTALLED = path.join(HOME, '.installed');
export const NODE_MODULES = path.join(HOME, 'node_modules');
export const VENV = path.join(INSTALLED, 'venv');
/** A second environment, with the frameworks that probes are tried on. */
export const FRAMEWORKS = path.join(INSTALLED, 'frameworks');
export const CARGO_TOOLS = path.join(INSTALLED, 'cargo');
/** The tests of `install: auto` install from these two, offline. */
export const WHEELS = path.join(INSTALLED, 'wheels');
export const NPM_CACHE = path.join(INSTALLED, 'npm-cache');
/** Its `cache/download` serves as a GOPROXY. */
export const GO_MODULES = path.join(INSTALLED, 'go-tool-modules');
export const goProgramsOf = (version) => path.join(INSTALLED, 'go-programs', version);
/** What version-sets.js lists. */
export const nodeSet = (name) => path.join(INSTALLED, `node-${name}`, 'node_modules');
export const pythonSet = (name) => path.join(INSTALLED, `python-${name}`);
export const VERSION_WHEELS = path.join(INSTALLED, 'version-wheels');

export const SYSTEM_PYTHON = isWindows ? 'python' : 'python3';
export const pythonIn = (venv) => path.join(venv, isWindows ? 'Scripts/python.exe' : 'bin/python');
export const nodeBinary = (major) =>
  path.join(INSTALLED, 'node/node_modules', `node${major}`, 'bin', isWindows ? 'node.exe' : 'node');
