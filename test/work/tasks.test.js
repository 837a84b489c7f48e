import fc from 'fast-check';
import { isBranchName, slugOf } from '../../src/work/branch-name.js';
import { classify, splitTask } from '../../src/work/task.js';
import { newFolder, write } from '../support/project.js';
import { notes, work } from '../support/work.js';

test.each([
  ['Fix the  Login\tbug!', 'fix-the-login-bug'],
  ['"quoted" $(touch x)\n`next` line', 'quoted-touch-x-next-line'],
  ['Café über naïve', 'caf-ber-nave'],
  ['Cafe\u0301', 'caf'],
  ['-- a -- b --', 'a-b'],
  [`${'a'.repeat(49)} b`, 'a'.repeat(49)],
  ['!!! ???', ''],
])('the slug of %j is %j', (task, slug) => expect(slugOf(task)).toBe(slug));

test('git takes every branch name', async () => {
  const folder = newFolder();
  const tasks = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 120 }),
    fc.string({ maxLength: 120, size: 'max' }),
  );
  await fc.assert(
    fc.asyncProperty(tasks, async (task) => {
      expect(slugOf(task)).toMatch(/^(?!.{51})([a-z0-9]+(-[a-z0-9]+)*)?$/);
      expect(await isBranchName(folder, `fix/issue-1-${slugOf(task)}`)).toBe(true);
    }),
    { seed: Number(process.env.QC_SEED ?? 8), numRuns: 200 },
  );
});

test.each([
  ['Why is the cart slow?', 'question'],
  ['How does login work', 'question'],
  ['Can you fix the cart?', 'development'],
  ['Investigate the slow cart', 'investigation'],
  ['Explain how to add a route', 'investigation'],
  ['Investigate and fix the slow cart', 'development'],
  ['Regenerate the lockfile', 'operation'],
  ['Show prices with tax', 'development'],
  ['Login page', 'development'],
  ['!!! ???', 'development'],
])('%j is %s', (task, kind) => expect(classify(task)).toBe(kind));

test.each([
  ['Add a cart and a checkout', ['Add a cart and a checkout <']],
  ['Add a cart, then document it', ['Add a cart <', 'then document it <0']],
  ['If it is empty, then return null', ['If it is empty, then return null <']],
  [
    'Do these:\n1. Add a\n   with care\n2. Add b\n3. Finally add c',
    ['Add a\nwith care <', 'Add b <', 'Finally add c <0,1'],
  ],
  ['- #1: Add a\n- #2 (x/y): Add b after #1', ['Add a <', 'Add b after #1 <0']],
])('%j splits', (text, parts) => {
  const all = splitTask(text, true);
  expect(
    all.map(({ task, needs }) => `${task} <${needs.map((each) => all.indexOf(each))}`),
  ).toEqual(parts);
});

describe('planning', () => {
  let folder;
  beforeAll(() => (folder = notes()));
  const plan = (args, env) => work(folder, ['--dry-run', ...args], env);
  const names = async (...given) => (await plan(...given)).workstreams.map(({ branch }) => branch);
  const fileOf = (content) => `${write(newFolder(), { 'work.json': content })}/work.json`;
  const LIST =
    '--task=- #12 (feat/cart): Add a cart\n- #13: Add a cart\n- Add tax\n- Add tax\n- Why is it slow?';

  test('names each branch once, and a question none', async () => {
    expect(await names([LIST, '--branch-prefix=bot/qc'])).toEqual([
      'feat/cart',
      'bot/qc/issue-13-add-a-cart',
      'bot/qc/issue-0-add-tax',
      'bot/qc/issue-0-add-tax-2',
      null,
    ]);
  });

  test('an empty slug warns without repeating the task', async () => {
    const { workstreams, notices } = await plan(['--task=- %%%\n- 日本語']);
    const unnamed = new Set(
      workstreams.map(({ branch }) => /^fix\/task-unnamed-\d{10}$/.exec(branch)[0]),
    );
    expect([unnamed.size, notices.length]).toEqual([2, 2]);
    expect(notices.join()).not.toMatch(/%%%|日本語/);
  });

  test('--single and a depth of 3 split nothing', async () => {
    expect(await names([LIST, '--single'])).toHaveLength(1);
    expect(await names([LIST], { QC_WORK_DEPTH: '2' })).toHaveLength(5);
    expect(await plan([LIST], { QC_WORK_DEPTH: '3' })).toMatchObject({
      workstreams: [{ kind: 'development' }],
      notices: [expect.stringContaining('nested 3 deep')],
    });
  });

  test.each([
    [
      'JSON',
      '// Ours\n[\n\t{"issue": "#7", "task": "Add a"},\n  {"issue": 8, "task": "Add b", "branch": "b", "after": 7}]',
    ],
    ['UTF-16', Buffer.from('\ufeff- #7: Add a\r\n- #8 (b): Add b after\u00a0#7\r\n', 'utf16le')],
  ])('reads a file in %s', async (_name, content) => {
    expect((await plan([fileOf(content)])).workstreams).toMatchObject([
      { issue: 7, branch: 'fix/issue-7-add-a' },
      { issue: 8, branch: 'b', after: [1] },
    ]);
  });

  test.each([
    ['[{"issue": 1, "task": "a"', /work.json:1: not valid/],
    ['{"task": "a"}', /the file is a section. Write a list/],
    ['[\n{"issue": 1}]', /work.json:2: .*task" is missing/],
    ['[{"issue": 1, "task": "a", "brnach": "b"}]', /Did you mean .*branch/],
    ['[{"issue": 1, "task": "a", "branch": "a..b"}]', /no valid name/],
    ['[{"task": "a", "branch": "b"}, {"task": "c", "branch": "b"}]', /Two workstreams/],
    ['[{"task": "a", "after": 4}]', /no earlier entry/],
    ['[]', /lists no workstream/],
    ['', /lists no workstream/],
  ])('refuses the file %j', (content, message) =>
    expect(plan([fileOf(content)])).rejects.toThrow(message),
  );

  test.each([
    [['--task=a', '--branch-prefix=a b'], 'cannot start a branch'],
    [['--task=a', '--branch-prefix=-x'], 'cannot start a branch'],
    [['--task= '], 'task is empty'],
    [[], 'Name one source'],
    [['--task=a', '--from-audit'], 'Name one source'],
    [['none.json'], 'cannot be read'],
    [['--task=a', '--set=x'], 'key=value'],
    [['--recipe=oxidizer-workflow'], '--set python_package_path='],
    [['--recipe=none'], 'default-workflow'],
  ])('refuses %j', (args, message) => expect(plan(args)).rejects.toThrow(message));
});
