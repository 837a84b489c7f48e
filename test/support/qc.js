import { spawn } from 'node:child_process';
import path from 'node:path';
import { NPM_CACHE, ROOT, VENV, WHEELS } from '../tools/locations.js';
import { newFolder } from './project.js';

/** No workflow variables, no colours, and installers that reach no network. */
export function testEnvironment(overrides = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(GITHUB_|RUNNER_|ACTIONS_|INPUT_|GH_TOKEN$|AUDIT_|CONDA_|npm_(package|lifecycle|config_local)|VIRTUAL_ENV$|PYTHON|CI$|NODE_(OPTIONS|EXTRA_CA_CERTS)$)/.test(
        name,
      ),
  );
  return {
    ...Object.fromEntries(inherited),
    QC_CACHE_DIR: path.join(process.env.QC_TEST_FOLDER, 'cache'),
    VIRTUAL_ENV: VENV,
    PIP_NO_INDEX: '1',
    PIP_FIND_LINKS: WHEELS,
    CARGO_NET_OFFLINE: 'true',
    GOPROXY: 'off',
    GOTOOLCHAIN: 'local',
    UV_OFFLINE: '1',
    UV_FIND_LINKS: WHEELS,
    UV_CACHE_DIR: path.join(process.env.QC_TEST_FOLDER, 'uv'),
    npm_config_cache: NPM_CACHE,
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
    ...overrides,
  };
}

export function start(argv, { cwd, env }) {
  const child = spawn(argv[0], argv.slice(1), {
    cwd,
    env: testEnvironment(env),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output))
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const finished = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, ...output }));
  });
  return Object.assign(finished, { child });
}

export const CLI = path.join(ROOT, 'dist/cli.js');

/** Starts the built command in a folder. */
export const qc = (cwd, args = [], env = {}) =>
  start([process.execPath, CLI, ...args], { cwd, env });

/** Runs the gate with its reports outside the tree, and gives the result with the exit code. */
export async function check(folder, args = [], env = {}) {
  const output = newFolder();
  const { code, stdout, stderr } = await qc(
    folder,
    ['check', '--format=json', '--output-dir', output, ...args],
    env,
  );
  if (code === 2) throw new Error(`qc could not start: ${stderr}`);
  return { ...JSON.parse(stdout), code, output };
}

/** "path:line rule" for each finding that is no note. */
export function places({ findings }, phase) {
  return findings
    .filter((finding) => finding.severity !== 'note' && (!phase || finding.phase === phase))
    .map(({ path: file, line, rule }) => `${file}:${line} ${rule}`);
}

/** Asserts the promise "green means checked" for one phase, and gives the check that broke. */
export function expectNoResult(result, phase, reason) {
  expect(result).toMatchObject({ verdict: 'FAIL', complete: false, code: 1 });
  expect(result.phases[phase]).toMatchObject({
    status: 'error',
    reason: expect.stringMatching(reason),
  });
  return result.projects
    .flatMap(({ checks }) => checks)
    .find((each) => each.phase === phase && each.status === 'error');
}
