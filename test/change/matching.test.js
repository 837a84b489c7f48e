// Real git diffs of generated code, with a stand-in linter that flags each call of `fault`.
import fc from 'fast-check';
import { matchFindings } from '../../src/change/matching/findings.js';
import { readDiff } from '../../src/change/diff/read.js';
import { commit, newFolder, repository, write } from '../support/project.js';

const FAULTS = ['fault(a)', 'fault(b)', 'value = fault(a, "text")'];

/** Functions, in files. Faults repeat, so that only their places tell them apart. */
const code = fc.array(
  fc.record({ file: fc.nat(2), faults: fc.array(fc.constantFrom(...FAULTS), { maxLength: 3 }) }),
  { minLength: 1, maxLength: 8 },
);
const edit = fc.oneof(
  fc.record({ kind: fc.constant('move'), from: fc.nat(), to: fc.nat(), file: fc.nat(3) }),
  fc.record({ kind: fc.constant('rename-file'), file: fc.nat(3) }),
  fc.record({ kind: fc.constantFrom('rename-function', 'comment', 'reformat'), from: fc.nat() }),
);

function apply(start, edits) {
  const functions = start.map((each, index) => ({
    ...each,
    id: index,
    name: `step${index}`,
    comments: 0,
  }));
  const names = ['src/a.py', 'src/b.py', 'src/c.py', 'src/d.py'];
  for (const { kind, from, to, file } of edits) {
    const target = functions[from % functions.length];
    if (kind === 'move')
      functions.splice(
        to % functions.length,
        0,
        Object.assign(functions.splice(functions.indexOf(target), 1)[0], { file }),
      );
    if (kind === 'rename-file') names[file] = `moved/${names[file].replace('.py', '_2.py')}`;
    if (kind === 'rename-function') target.name += '_renamed';
    if (kind === 'comment') target.comments++;
    if (kind === 'reformat') target.isReformatted = true;
  }
  const files = {};
  for (const { id, file, name, comments, faults, isReformatted } of functions) {
    const calls = faults.flatMap((call) =>
      isReformatted
        ? `\t${call.replace('(', '(\n\t\t').replace(')', ',\n\t)').replaceAll('"', "'")}`.split(
            '\n',
          )
        : `    ${call}`,
    );
    (files[names[file]] ??= []).push(
      ...Array(comments).fill('# note'),
      `def ${name}():`,
      `    work(${id})`,
      ...calls,
      `    return ${id}`,
      '',
    );
  }
  return files;
}

const lint = (files) =>
  Object.entries(files).flatMap(([path, lines]) =>
    lines.flatMap((text, index) =>
      text.includes('fault(')
        ? {
            rule: 'fault',
            severity: 'error',
            path,
            line: index + 1,
            column: text.indexOf('fault(') + 1,
            message: `Fault on line ${index + 1}`,
          }
        : [],
    ),
  );

async function countNew(folder, before, after) {
  const base = commit(folder, { src: null, moved: null, ...before });
  write(folder, { src: null, ...after });
  const head = lint(after);
  const sources = { base: (file) => before[file], head: (file) => after[file] };
  const { existing, fixed } = matchFindings(
    lint(before),
    head,
    await readDiff(folder, base, () => true, newFolder()),
    sources,
  );
  return { fresh: head.length - existing.size, fixed: fixed.length };
}

const SETTINGS = { seed: 20261220, numRuns: 150 };

test('moving, renaming and reformatting code never makes a finding new', async () => {
  const folder = repository({});
  await fc.assert(
    fc.asyncProperty(code, fc.array(edit, { maxLength: 6 }), async (start, edits) => {
      expect(await countNew(folder, apply(start, []), apply(start, edits))).toEqual({
        fresh: 0,
        fixed: 0,
      });
    }),
    SETTINGS,
  );
});

test('adding a finding always makes one new, whatever else moves', async () => {
  const folder = repository({});
  await fc.assert(
    fc.asyncProperty(
      code,
      fc.array(edit, { maxLength: 6 }),
      fc.nat(),
      fc.constantFrom(...FAULTS),
      async (start, edits, place, fault) => {
        const worse = start.map((each, index) =>
          index === place % start.length ? { ...each, faults: [fault, ...each.faults] } : each,
        );
        expect(await countNew(folder, apply(start, []), apply(worse, edits))).toEqual({
          fresh: 1,
          fixed: 0,
        });
      },
    ),
    SETTINGS,
  );
});

test('fixing one finding does not excuse another elsewhere', async () => {
  const files = (first, second) =>
    apply(
      [
        { file: 0, faults: first },
        { file: 0, faults: second },
      ],
      [],
    );
  expect(await countNew(repository({}), files(['fault(a)'], []), files([], ['fault(b)']))).toEqual({
    fresh: 1,
    fixed: 1,
  });
});
