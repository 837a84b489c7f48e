import { FRAMEWORKS } from '../tools/locations.js';
import { leftovers, repository } from './project.js';
import { check } from './qc.js';

/** Runs one phase, which must leave the tree as it was. */
export async function probe(folder, phase, env = {}) {
  const before = leftovers(folder);
  const result = await check(folder, [`--phases=${phase}`], { VIRTUAL_ENV: FRAMEWORKS, ...env });
  expect(leftovers(folder)).toEqual(before);
  return result;
}

export const probeFiles = (files, phase, env) => probe(repository(files), phase, env);

const ofRule = (wanted) => (result) =>
  result.findings
    .filter(({ rule }) => rule === wanted)
    .map(({ path, line, message }) => `${path}:${line} ${message.split('\n')[0]}`);

export const failures = ofRule('probe-failed');
export const skips = ofRule('probe-skipped');

/** The files with one line replaced, and where that line is. */
export function plant(files, file, healthy, broken) {
  const index = files[file].findIndex((row) => row.includes(healthy));
  expect(index).not.toBe(-1);
  const rows = files[file].with(index, files[file][index].replace(healthy, broken));
  return { files: { ...files, [file]: rows }, place: `${file}:${index + 1}` };
}

export const twin = (files, passed, defect, call) => ({ files, passed, defect, call });

/** A defect is caught at its line, with the call that showed it, and its healthy twin passes. */
export function twins(phase, makeRepository = repository) {
  return async (_name, { files, passed, defect, call }) => {
    const healthy = await probe(makeRepository(files), phase);
    expect(failures(healthy)).toEqual([]);
    expect(healthy).toMatchObject({
      verdict: 'PASS',
      phases: { [phase]: { status: 'pass', passed, total: passed } },
    });

    const planted = plant(files, ...defect);
    const broken = await probe(makeRepository(planted.files), phase);
    const start = `${planted.place} ${call}`;
    expect(failures(broken).map((text) => text.slice(0, start.length))).toEqual([start]);
    expect(broken).toMatchObject({
      verdict: 'PASS WITH WARNINGS',
      phases: { [phase]: { status: 'warn', failed: 1 } },
    });
  };
}
