// Runs every registered tool for real, through the built command, on its samples.
import { TOOLS } from '../../src/tools/all.js';
import { judgeChange } from '../support/change.js';
import { leftovers, nodeRepository, read, repository, write } from '../support/project.js';
import { check, expectNoResult, places } from '../support/qc.js';
import { samples } from './samples.js';

test('every tool has one file of samples, and every such file a tool', () => {
  expect(samples.map(({ tool }) => tool).sort()).toEqual(TOOLS.map(({ name }) => name).sort());
});

const titleOf = ({ tool, standIn }) => (standIn ? `${tool}, with a stand-in for ${standIn}` : tool);

describe.each(samples.map((sample) => [titleOf(sample), sample]))('%s', (_, sample) => {
  const name = sample.tool;
  const { phase, reportedAs = name } = TOOLS.find((tool) => tool.name === name) ?? {};
  const { clean, faulty, crashing, silenced, oldest } = sample;

  function project({ files, modules = sample.modules } = {}) {
    const all = { ...sample.files, ...files };
    return sample.manifest ? nodeRepository(sample.manifest, all, modules) : repository(all);
  }
  const flagsOf = (variant) => [
    `--phases=${phase}`,
    ...(sample.flags ?? []),
    ...(variant.flags ?? []),
  ];
  const variablesOf = (variant) => ({ ...sample.env?.(), ...variant.env?.() });
  const run = (folder, variant) => check(folder, flagsOf(variant), variablesOf(variant));
  const recordOf = ({ projects }) =>
    projects
      .flatMap(({ checks }) => checks)
      .find(({ tool }) => tool === (sample.runsWithin ?? reportedAs));
  const ownPlaces = (result) =>
    places({ findings: result.findings.filter(({ tool }) => tool === recordOf(result).tool) });

  // In one folder and with one cache, so that a result which is wrongly reused shows.
  test('passes the clean sample, and then finds the fault', async () => {
    const folder = project(clean);
    const result = await run(folder, clean);
    expect(result).toMatchObject({ verdict: 'PASS', complete: true });
    expect(recordOf(result).status).toBe('ran');
    clean.verify?.(result, folder);
    expect(leftovers(folder)).toEqual([]);
    if (clean.isReused) expect(recordOf(await run(folder, clean)).reused).toBe(true);

    const edited = leftovers(write(folder, faulty.files));
    const found = await run(folder, faulty);
    if (!flagsOf(faulty).includes('--fix')) expect(leftovers(folder)).toEqual(edited);
    expect(found.complete).toBe(true);
    expect(faulty.finds ?? faulty.verify).toBeDefined();
    if (faulty.finds) expect(ownPlaces(found)).toEqual(faulty.finds);
    faulty.verify?.(found, folder);
  });

  test('does not pass when it crashes', async () => {
    const folder = project(crashing);
    const result = await run(folder, crashing);
    if (crashing.verify) crashing.verify(result, folder);
    else expect(expectNoResult(result, phase, crashing.reason).tool).toBe(recordOf(result).tool);
    expect(leftovers(folder)).toEqual([]);
  });

  if (faulty.fixed) {
    test('mends the fault with --fix', async () => {
      const folder = project(faulty);
      const result = await run(folder, { ...faulty, flags: ['--fix'] });
      expect(result.verdict).toBe('PASS');
      for (const [file, text] of Object.entries(faulty.fixed))
        expect(read(folder, file)).toBe(text);
    });
  }

  if (silenced) {
    test('is known to the guard', async () => {
      const result = await judgeChange(
        project(faulty),
        silenced.files,
        flagsOf(silenced),
        variablesOf(silenced),
      );
      expect(ownPlaces(result)).toEqual([]);
      expect(places(result, 'guard').sort()).toEqual(silenced.finds);
    });
  }

  if (oldest) {
    test('finds the fault in its oldest version', async () => {
      const folder = project({ ...oldest, files: { ...faulty.files, ...oldest.files } });
      const result = await run(folder, oldest);
      const { versions } = TOOLS.find((tool) => tool.name === name);
      expect(recordOf(result).version.slice(0, versions.oldest.length)).toBe(versions.oldest);
      expect(ownPlaces(result)).toEqual(faulty.finds);
    });
  }
});
