import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { audit, SWALLOWS } from '../support/audit.js';
import { commit, git, newFolder, repository } from '../support/project.js';
import { check } from '../support/qc.js';

/** It has the base's commit, but neither the base's files nor a remote to get them from. */
function strandedClone() {
  const origin = repository({ 'data.json': '{"old"', 'orders.py': SWALLOWS });
  commit(origin, { 'data.json': '{"older"' });
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  const clone = newFolder();
  git(clone, 'clone', '--quiet', '--filter=blob:none', pathToFileURL(origin).href, '.');
  git(clone, 'remote', 'set-url', 'origin', path.join(origin, 'gone'));
  return clone;
}

test.each([
  ['gate', check, ['--phases=files'], 'data.json'],
  ['audit', audit, ['--fail-on=medium'], 'orders.py'],
])(
  "the %s judges the whole tree when the base's files cannot be had",
  async (_, run, flags, file) => {
    expect(await run(strandedClone(), ['--base=HEAD~1', ...flags])).toMatchObject({
      verdict: 'FAIL',
      findings: expect.arrayContaining([expect.objectContaining({ path: file, change: null })]),
      base: null,
      config: { gate: 'all' },
      notices: [expect.stringMatching(/^There is no base to compare with: git failed/)],
    });
  },
);
