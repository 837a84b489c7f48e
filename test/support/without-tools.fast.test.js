import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import which from 'which';
import { INSTALLED, NODE_MODULES } from '../tools/locations.js';
import { testEnvironment } from './qc.js';

test.each(['python3', 'go', 'cargo'])('a fast test cannot start %s, nor can its qc', (program) => {
  expect(spawnSync(program, ['--version']).error.code).toBe('ENOENT');
  expect(which.sync(program, { path: testEnvironment().PATH, nothrow: true })).toBeNull();
});

test('a fast test finds none of the installed tools', () => {
  expect([INSTALLED, NODE_MODULES].filter(fs.existsSync)).toEqual([]);
});
