import { ECOSYSTEMS } from '../../../src/ecosystems/registry.js';
import { read } from '../../support/project.js';
import { ROOT } from '../locations.js';

// docs/tools.md has the tools' versions, and is generated.
test('the docs give the oldest version of each toolchain as the messages do', () => {
  const rows = read(ROOT, 'docs/versions.md').matchAll(/^\| (\S.*?) +\| (\d[\d.]*) /gm);
  const stated = [...rows].map(([, name, oldest]) => [name, oldest]);
  const known = ECOSYSTEMS.flatMap(({ toolchain }) => toolchain)
    .filter(({ versions }) => versions)
    .map(({ name, versions }) => [name, versions.oldest]);
  expect(Object.fromEntries(stated)).toEqual(Object.fromEntries(known));
});
