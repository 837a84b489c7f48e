import { scriptedAgent } from '../support/agent.js';
import { git, repository } from '../support/project.js';
import { branches, work } from '../support/work.js';

const PACKAGE = {
  'pyproject.toml': '[project]\nname = "shapes"\nversion = "1"\n',
  'shapes/__init__.py': '',
  'shapes/area.py': [
    'from shapes.units import double',
    'class Square:',
    '    def __init__(self, side):',
    '        self.side = side',
    '    def perimeter(self):',
    '        return double(double(self.side))',
  ],
  'shapes/units.py': [
    'def double(n):',
    '    return _add(n, n)',
    'def _add(a, b):',
    '    return a + b',
  ],
};
const TESTS = {
  'test_units.py': [
    'import pytest',
    'from shapes.units import double',
    '@pytest.mark.parametrize("n", [1, 2])',
    'def test_double(n):',
    '    assert double(n) == 2 * n',
  ],
  'test_area.py': [
    'from shapes.area import Square',
    'class TestSquare:',
    '    def test_perimeter(self):',
    '        assert Square(2).perimeter() == 8',
  ],
};

const units = (body) =>
  `pub fn double(${body.includes('todo') ? '_' : ''}n: i32) -> i32 {\n    ${body}\n}\n`;
const area = (body) =>
  `pub struct Square(pub i32);\n\nimpl Square {\n    pub fn perimeter(&self) -> i32 {\n        ${body}\n    }\n}\n`;
const twin = (name, check, mark = '') =>
  `#[test]\n${mark}fn ${name}() {\n    assert_eq!(${check});\n}\n`;
const DOUBLE = twin('test_double', 'port::units::double(2), 4');
const PERIMETER = twin('perimeter', 'port::area::Square(2).perimeter(), 8');
const ANSWERS = {
  'port-tests': {
    'src/lib.rs': 'pub mod area;\npub mod units;\n',
    'src/units.rs': units('todo!()'),
    'src/area.rs': area('todo!()'),
    'tests/all.rs': `${DOUBLE}\n${PERIMETER}`,
  },
  'shapes/units.py': { 'src/units.rs': units('n + n') },
  'shapes/area.py': { 'src/area.rs': area('4 * self.0') },
};

async function port(files, answers) {
  const folder = repository(files);
  const agent = scriptedAgent(
    ({ task, prompt, fs, answers }) => {
      const own = answers[/Python module (\S+)/.exec(prompt)?.[1] ?? task] ?? {};
      if (task === 'port-tests') fs.mkdirSync('port/tests', { recursive: true });
      for (const [name, text] of Object.entries(own)) fs.writeFileSync(`port/${name}`, text);
      return 'Done: 100% parity.';
    },
    { answers: { ...ANSWERS, ...answers } },
  );
  const values = ['python_package_path=shapes', 'rust_target_path=port', 'max_iterations=2'];
  const { workstreams } = await work(folder, [
    '--recipe=oxidizer-workflow',
    `--agent=${agent.command}`,
    ...values.map((value) => `--set=${value}`),
  ]);
  const asked = agent
    .calls()
    .map(({ task, prompt }) => /Python module (\S+)/.exec(prompt)?.[1] ?? task);
  return { ...workstreams[0], asked, repository: folder };
}

test('a package becomes a crate at 100% parity, tests first and leaves first', async () => {
  const done = await port({ ...PACKAGE, ...TESTS });
  expect(done).toMatchObject({
    status: 'achieved',
    failure: null,
    asked: ['port-tests', 'shapes/units.py', 'shapes/area.py'],
  });
  expect(done.report).toMatch(
    /^Parity: 100%. 3 of 3 public names .* 2 of 2 tests[^]*area.Square.perimeter` \| `area::Square::perimeter/,
  );
  expect(git(done.repository, 'diff', '--name-only', 'main', done.branch)).not.toContain('target');
});

test('an untested package stops at the coverage gate, after one try', async () => {
  expect(await port(PACKAGE)).toMatchObject({
    status: 'not_achieved',
    asked: ['add-python-tests'],
    failure: { step: 'require-coverage', message: expect.stringContaining('cover 0%') },
  });
});

test.each([
  [
    'a function is missing',
    {
      'shapes/units.py': {
        'src/units.rs': units('n + n').replace(
          'pub fn double',
          'pub use twice as double;\n\npub fn twice',
        ),
      },
    },
    /no Rust item: units.double/,
  ],
  [
    'a test is missing',
    { 'port-tests': { ...ANSWERS['port-tests'], 'tests/all.rs': DOUBLE } },
    /no Rust twin: test_area.py/,
  ],
  [
    'a test is ignored',
    {
      'shapes/area.py': {
        ...ANSWERS['shapes/area.py'],
        'tests/all.rs': `${DOUBLE}\n${PERIMETER.replace('fn', '#[ignore]\nfn')}`,
      },
    },
    /no passing Rust twin: test_area.py/,
  ],
  [
    'clippy warns',
    { 'shapes/units.py': { 'src/units.rs': units('return n + n;') } },
    /clippy.* failed/,
  ],
  [
    'code is unsafe',
    { 'shapes/units.py': { 'src/units.rs': units('unsafe { n.unchecked_add(n) }') } },
    /unexplained-unsafe/,
  ],
])('it does not finish while %s', async (_name, answers, output) => {
  const done = await port({ ...PACKAGE, ...TESTS }, answers);
  expect(done).toMatchObject({
    status: 'not_achieved',
    failure: { output: expect.stringMatching(output) },
  });
  expect(branches(done.repository)).toEqual([]);
});
