// Release 1.0.0 is a promise. Its data in test/captured is never edited to make these pass.
import fs from 'node:fs';
import path from 'node:path';
import { parse } from 'yaml';
import { readInputs } from '../../src/action/inputs.js';
import { toTracked } from '../../src/backlog/record.js';
import { parseConfig } from '../../src/config/parse.js';
import { readGivenBaseline } from '../../src/gate/baseline.js';
import { git, newFolder, read, write } from '../support/project.js';
import { check, qc } from '../support/qc.js';
import { runAction } from '../support/runner.js';
import { ROOT } from '../tools/locations.js';
import { describeCalls, PHASES, RELEASE, sampleRepository, WORK } from './calls.js';
import { describeInterface, fieldsOf } from './interface.js';

const linesOf = (name) => read(RELEASE, name).trimEnd().split('\n');
const jsonOf = (name) => JSON.parse(read(RELEASE, name));
const without = (lines, others) => lines.filter((line) => !others.includes(line));
const released = linesOf('interface.txt');
const namesIn = (pattern) => released.flatMap((line) => pattern.exec(line)?.[1] ?? []);

describe('inputs, outputs, commands, flags, config keys and result fields', () => {
  let today;
  beforeAll(async () => void (today = await describeInterface(ROOT)));

  test('all are still there, with their values and defaults', () => {
    // By default every category runs, so that list grows with them.
    const kept = released.filter((line) => !line.startsWith('config.audit.categories defaults'));
    expect(without(kept, today)).toEqual([]);
  });

  test('whatever was added to them is optional', () => {
    const parentOf = (line) => line.replace(/(\.[^.]+| \S+) is required$/, '');
    const added = without(today, released).filter((line) => line.endsWith(' is required'));
    const isOld = (name) => released.some((line) => line.startsWith(`${name} `));
    expect(added.filter((line) => isOld(parentOf(line)))).toEqual([]);
  });

  test('no result field takes a new type', () => {
    const typed = without(today, released).filter((line) => /^result\S* may be \w/.test(line));
    const fields = namesIn(/^(result\S*) may be /);
    expect(typed.filter((line) => fields.includes(line.split(' ')[0]))).toEqual([]);
  });
});

test('calls end with the same exit codes, write the same files and print the same fields', async () => {
  expect(without(linesOf('calls.txt'), await describeCalls(qc))).toEqual([]);
});

test('the Action reads every input', () => {
  const [{ env }, asked] = [process, []];
  process.env = new Proxy({}, { get: (_, name) => void asked.push(name) });
  try {
    readInputs(ROOT);
  } finally {
    process.env = env;
  }
  const inputs = namesIn(/^action input (\S+) is optional/);
  expect(inputs).toContain('gate');
  expect(inputs.filter((name) => !asked.includes(`INPUT_${name.toUpperCase()}`))).toEqual([]);
});

test('the Action sets every output', async () => {
  const { outputs } = await runAction(sampleRepository(), { inputs: { phases: 'files' } });
  expect(outputs.verdict).toBe('PASS');
  expect(without(namesIn(/^action output (\S+)/), Object.keys(outputs))).toEqual([]);
});

describe('what the release wrote or read', () => {
  const file = path.join(RELEASE, 'baseline.json');
  const baseline = jsonOf('baseline.json');

  test('its baseline opens whole', async () => {
    expect((await readGivenBaseline(file)).result).toMatchObject(baseline);
  });

  test('its baseline stands for the base where there is no history, and tells old from new', async () => {
    const folder = write(sampleRepository(), { '.git': null, 'broken.json': '{' });
    const result = await check(folder, [PHASES, '--baseline', file]);
    expect(result.base).toEqual({ commit: baseline.commit, source: 'file' });
    const changeOf = ({ fingerprint }) =>
      result.findings.find((found) => found.fingerprint === fingerprint)?.change;
    const old = baseline.findings.filter(({ severity }) => severity !== 'note');
    expect(new Set(old.map(({ phase }) => phase))).toEqual(new Set(['tests', 'lint', 'docs']));
    expect(old.map(changeOf)).toEqual(old.map(() => 'existing'));
    expect(result.findings).toContainEqual(
      expect.objectContaining({ path: 'broken.json', change: 'new' }),
    );
  });

  test('every rule of its .qaignore drops what it dropped', async () => {
    const { ignored } = await check(sampleRepository(), [PHASES]);
    expect(ignored).toMatchObject(baseline.ignored);
  });

  test('a config with every key means what it says', () => {
    const text = read(RELEASE, 'every-key.yaml');
    const keys = namesIn(/^(config\S*\w) may be /).filter(
      (key) => !/projects\.|ts\[\]\.comm/.test(key),
    );
    expect(without(keys, ['config', ...fieldsOf('config', parse(text))])).toEqual([]);
    expect(parseConfig(Buffer.from(text), 'every-key.yaml')).toMatchObject(parse(text));
  });

  test('the config that its init wrote is read', () => {
    const text = read(RELEASE, 'starter.yaml');
    expect(parseConfig(Buffer.from(text), 'starter.yaml')).toMatchObject(parse(text));
  });

  test('its workstream record spares the work a second run', async () => {
    const [folder, record] = [sampleRepository(), jsonOf('workstream.json')];
    const env = { QC_WORK_DIR: newFolder() };
    git(folder, 'branch', record.branch, record.commit);
    await qc(folder, [...WORK, '--dry-run'], env);
    const earlier = path.join(env.QC_WORK_DIR, fs.readdirSync(env.QC_WORK_DIR)[0], 'earlier');
    write(earlier, { 'workstream.json': read(RELEASE, 'workstream.json') });
    const { branch, commit, rounds, report } = record;
    expect(JSON.parse((await qc(folder, WORK, env)).stdout).workstreams).toMatchObject([
      { status: 'achieved', folder: earlier, branch, commit, rounds, report },
    ]);
  });

  test('its issue is known again', async () => {
    const { id, body } = jsonOf('issue.json');
    expect(toTracked({ body })).toMatchObject({ id, record: { path: 'lib/orders.js' } });
    const args = ['audit', '--file-issues', '--dry-run', '--format=json'];
    const { issues } = JSON.parse((await qc(sampleRepository(), args)).stdout);
    expect(issues.map((issue) => issue.id)).toContain(id);
  });
});
