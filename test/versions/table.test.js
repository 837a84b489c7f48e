import { OLDEST } from '../../src/kit/versions.js';
import { read } from '../support/project.js';
import { ROOT } from '../tools/locations.js';

test('the docs give the oldest version of each tool as the messages do', () => {
  const rows = read(ROOT, 'docs/versions.md').matchAll(/^\| (\S.*?) +\| (\d[\d.]*) /gm);
  const stated = Object.fromEntries(
    [...rows].map(([, name, oldest]) => [name.toLowerCase(), oldest]),
  );
  const known = Object.entries(OLDEST).map(([name, oldest]) => [name.toLowerCase(), oldest]);
  expect(stated).toEqual(Object.fromEntries(known));
});
