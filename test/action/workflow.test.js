import { spawnSync } from 'node:child_process';
import { parse } from 'yaml';
import { read } from '../support/project.js';
import { ACTION } from '../support/runner.js';
import { ROOT } from '../tools/locations.js';

const workflow = parse(read(ROOT, '.github/workflows/qc.yml'));
const { check, gate } = workflow.jobs;

/** Runs a step's script as the runner does, with its expressions filled in from `contexts`. */
function runStep({ run, env }, contexts) {
  const evaluate = (expression) =>
    /^\$\{\{ (\S+) \}\}$/
      .exec(expression)[1]
      .split('.')
      .reduce((value, key) => value?.[key], contexts) ?? '';
  const variables = Object.fromEntries(
    Object.entries(env).map(([name, expression]) => [name, evaluate(expression)]),
  );
  return spawnSync('bash', ['-eo', 'pipefail', '-c', run], {
    env: { PATH: process.env.PATH, ...variables },
  }).status;
}

test('the gate job has a fixed name, always runs, and waits for every other job', () => {
  expect(gate).toMatchObject({ name: 'gate', if: 'always()' });
  expect([gate.needs, 'gate'].flat()).toEqual(Object.keys(workflow.jobs));
});

test.each([
  ['success', { verdict: 'PASS', passed: 'true' }, 0],
  ['success', { verdict: 'PASS WITH WARNINGS', passed: 'true' }, 0],
  ['success', { verdict: 'FAIL', passed: 'false' }, 1],
  ['success', {}, 1],
  ['failure', { verdict: 'FAIL', passed: 'false' }, 1],
  ['failure', { verdict: 'PASS', passed: 'true' }, 1],
  ['cancelled', {}, 1],
  ['cancelled', { verdict: 'PASS', passed: 'true' }, 1],
  ['skipped', {}, 1],
])('after %s with outputs %j, the gate job exits with %i', (result, outputs, code) => {
  expect(runStep(gate.steps[0], { needs: { check: { result, outputs } } })).toBe(code);
});

test('every input is used, and only inputs and outputs that the Action has are wired to it', () => {
  const text = JSON.stringify(check);
  const step = check.steps.find(({ id }) => id === 'qc');
  expect(
    Object.keys(workflow.on.workflow_call.inputs).filter(
      (name) => !text.includes(`inputs.${name} `),
    ),
  ).toEqual([]);
  expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(Object.keys(step.with)));
  expect(Object.keys(ACTION.outputs)).toEqual(
    expect.arrayContaining(
      [...text.matchAll(/steps\.qc\.outputs\.([\w-]+)/g)].map((match) => match[1]),
    ),
  );
});

test('it asks for no permission of its own', () => {
  expect([workflow, check, gate].map(({ permissions }) => permissions)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
