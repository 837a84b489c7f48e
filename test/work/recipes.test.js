import fs from 'node:fs';
import path from 'node:path';
import { parseCondition } from '../../src/work/recipe/condition.js';
import { git, newFolder, read, write } from '../support/project.js';
import { EDIT, notes, recipeOf, work } from '../support/work.js';

const VALUES = new Map(
  Object.entries({ n: '10', word: 'a and b', off: 'false', 'x.passed': 'true' }),
);

test.each([
  ['n > 9 and not off', true],
  ["{{word}} == 'a and b'", true],
  ["'and' in word && x.passed", true],
  ['off or (n != 10)', false],
  ["'{{n}}' === '10'", true],
  ['not (n == 10)', false],
])('%s is %s', (condition, value) => expect(parseCondition(condition)(VALUES)).toBe(value));

test.each(['missing', 'word > 1', 'n +', 'process.exit(1)', 'n + 1', 'not n == 1'])(
  '%s cannot be evaluated',
  (condition) =>
    expect(() => parseCondition(condition)(VALUES)).toThrow(/cannot be evaluated|no value/),
);

const first = async (folder, args, env) => (await work(folder, args, env)).workstreams[0];

test('a value is never the source of a command, however it is quoted', async () => {
  const [folder, marker] = [notes(), path.join(newFolder(), 'ran')];
  const task = `Add 'a' "b" $(touch ${marker}) \`touch ${marker}\`; * {{issue}} \\n\nnext é`;
  const command = [
    'printf %s {{task}} > bare.txt',
    'printf %s "{{ task }}" > double.txt # it\'s',
    "printf %s '{{task}}' > single.txt",
    'printf %s "$(printf %s {{task}})" > inner.txt',
    'cat > here.txt <<END\n{{task}}\nEND',
  ].join('\n');
  const { branch } = await first(folder, [`--task=${task}`, recipeOf([{ id: 'write', command }])]);
  for (const name of ['bare', 'double', 'single', 'inner', 'here'])
    expect(git(folder, 'show', `${branch}:${name}.txt`)).toBe(task);
  expect(fs.existsSync(marker)).toBe(false);
});

test('outputs, conditions, repetition, --set and nesting', async () => {
  const folder = notes({
    '.qc/recipes/inner.yaml': {
      name: 'inner',
      steps: [
        {
          id: 'add',
          command: 'echo {{word}}{{item}} >> out.txt; wc -l < out.txt',
          output: 'count',
        },
      ],
    },
  });
  const recipe = recipeOf(
    [
      { id: 'list', command: 'echo a; echo b', output: 'letters' },
      { id: 'each', recipe: 'inner', for_each: 'letters' },
      { id: 'more', recipe: 'inner', until: 'count >= 4', max_iterations: 5 },
      { id: 'try', command: 'exit 3', may_fail: true, output: 'tried' },
      { id: 'never', command: 'exit 1', condition: 'tried.passed' },
      { id: 'verify', gate: true },
    ],
    { context: { word: 'default' } },
  );
  const done = await first(folder, [recipe, '--set=word=x=']);
  expect(git(folder, 'show', `${done.branch}:out.txt`)).toBe('x=a\nx=b\nx=b\nx=b');
  expect(read(done.folder, 'log.txt')).toMatch(
    /each\[b\]\/add: passed\n +2\n[^]*try: failed[^]*never: skipped/,
  );
});

test.each([
  [
    { command: 'echo oh no >&2; exit 4' },
    { message: 'The command exited with 4.', output: 'oh no' },
  ],
  [{ command: 'sleep 60', timeout: 0.3 }, { message: expect.stringContaining('timed out') }],
  [{ command: 'true', condition: 'nope' }, { message: expect.stringContaining('no value "nope"') }],
  [
    { command: 'echo {{nope}}', may_fail: true },
    { message: expect.stringContaining('no value "nope"') },
  ],
  [{ command: 'echo $(( {{round}} ))' }, { message: expect.stringContaining('arithmetic') }],
  [
    { command: 'true', until: 'false', max_iterations: 2 },
    { message: expect.stringContaining('after 2 iterations') },
  ],
])(
  'the step %j fails the workstream, though an earlier one made a change',
  async (step, failure) => {
    const done = await first(notes(), [recipeOf([...EDIT, { id: 'bad', ...step }], { rounds: 1 })]);
    expect(done).toMatchObject({ status: 'not_achieved', failure: { step: 'bad', ...failure } });
  },
);

test.each([
  ['steps: [', /mine.yaml:\d: not valid YAML/],
  ['steps: []', /one step or more/],
  ['steps:\n- id: a\n  comand: x', /mine.yaml:4: unknown key .* Did you mean .*command/],
  ['steps:\n- {id: a, command: x, prompt: y}', /mine.yaml:3: .*exactly one/],
  ['steps:\n- {id: a, command: x, until: y}', /both until and max_iterations/],
  ['steps:\n- {id: a, command: x}\n- {id: a, command: x}', /earlier step has this id/],
  ['steps:\n- {id: a, command: x, condition: "a =="}', /step "a".*does not parse/],
  ['steps:\n- {id: a, recipe: mine}', /more than 3 deep/],
  ['steps:\n- {id: a, prompt: x}', /needs an agent/],
])('refuses the recipe %j', async (text, message) => {
  const file = path.join(write(newFolder(), { 'mine.yaml': `name: mine\n${text}` }), 'mine.yaml');
  await expect(work(notes(), [`--recipe=${file}`])).rejects.toThrow(message);
});

test('at most the limit run at once, and the rest in order', async () => {
  const trace = path.join(newFolder(), 'trace');
  const meet = `echo start {{task}} >> ${trace}; until [ $(grep -c start ${trace}) -ge 2 ]; do sleep 0.1; done; echo end >> ${trace}`;
  const recipe = recipeOf([{ id: 'meet', command: meet, timeout: 60 }, ...EDIT]);
  const { code } = await work(notes(), ['--task=- a\n- b\n- c\n- d', recipe], {
    AUDIT_PARALLEL_LIMIT: '2',
  });
  const rows = read(trace, '').trim().split('\n');
  let running = 0;
  const peak = Math.max(...rows.map((row) => (running += row === 'end' ? -1 : 1)));
  expect([code, peak, rows.slice(0, 2).sort()]).toEqual([0, 2, ['start a', 'start b']]);
});

test('too little disk stops the run before any clone', async () => {
  const place = newFolder();
  const run = work(notes(), [recipeOf(EDIT), '--min-free=999999999'], { QC_WORK_DIR: place });
  await expect(run).rejects.toThrow(/Too little disk space: 1 clone of 0.01 MB/);
  expect(fs.readdirSync(place, { recursive: true })).toHaveLength(1);
});
