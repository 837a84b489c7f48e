import { audit } from '../../support/audit.js';
import { repository } from '../../support/project.js';

const REMARKS = { py: '# Hope this helps!', sh: '# Hope this helps!', gd: '# Hope this helps!' };

/** Each `§name` becomes a finding. Gives the names of those that are left. */
async function left(rules, sources) {
  const files = Object.entries(sources).map(([file, rows]) => {
    const remark = REMARKS[file.split('.').at(-1)] ?? '// Hope this helps!';
    return [file, rows.map((row) => row.replace(/§\w+/, remark))];
  });
  const folder = repository({ '.qaignore': rules, ...Object.fromEntries(files) });
  const { findings } = await audit(folder, ['--categories=documentation', '--severity=info']);
  return findings
    .map(({ path, line }) => /§(\w+)/.exec(sources[path][line - 1])[1])
    .sort()
    .join(' ');
}

const def = (name, ...body) => [
  `def ${name}(self=None):`,
  `    §${name}`,
  ...body.map((row) => `    ${row}`),
  '    return 1',
];
const indented = (rows) => rows.map((row) => `    ${row}`);

const PYTHON = {
  'shop/__init__.py': ['from .text import tidy as neat'],
  'shop/export.py': [
    'from shop import neat, maths',
    'from shop.store import Store',
    ...def('old_export', 'neat()', 'map(maths.total, [])', 'Store().flush()', 'step()'),
    ...def('step', 'old_export()'),
    ...def('main', 'old_export()', 'maths.shared()'),
  ],
  'shop/text.py': [...def('tidy', 'deep()'), ...def('deep')],
  'shop/maths.py': [...def('total', 'shared()'), ...def('shared', 'below()'), ...def('below')],
  'shop/store.py': [
    'class Store:',
    ...indented([...def('flush', 'self.write()'), ...def('write'), ...def('load')]),
  ],
  'other.py': [...def('tidy').with(1, '    §namesake'), 'tidy()'],
};
const EVERYTHING = 'below deep flush load main namesake old_export shared step tidy total write';
const allBut = (names) =>
  EVERYTHING.split(' ')
    .filter((name) => !names.split(' ').includes(name))
    .join(' ');

test.each([
  ['fn: nothing', ''],
  ['fn: old_export', 'old_export tidy deep total flush write'],
  ['fn: shop.export.old_*', 'old_export tidy deep total flush write'],
  ['fn: text.tidy', 'tidy deep'],
  ['fn: tidy()', 'tidy deep namesake'],
  ['fn: Store.flush', 'flush write'],
  ['fn: Store', 'flush write load'],
  ['fn: store.*', 'flush write load'],
  ['fn: shop/maths.py:shared', 'shared below'],
  ['!fn: text.tidy\nfn: old_export', 'old_export total flush write'],
  ['fn: old_export\n!fn: text.tidy', 'old_export tidy deep total flush write'],
  ['!fn: shared\npath: maths.py', 'total'],
  ['!path: text.py\nfn: old_export', 'old_export total flush write'],
])('%j drops "%s": callees, but no caller, shared callee or namesake', async (rules, dropped) => {
  expect(await left(rules, PYTHON)).toBe(allBut(dropped));
});

const fn = (head, name, ...body) => [`${head} {`, `  §${name}`, ...body, '}'];

test.each([
  [
    'ES modules, through a re-export',
    {
      'a.ts': [
        "import { neat, shared } from './lib/index.js';",
        "import first from './lib/first';",
        ...fn('export const old = () =>', 'old', 'neat(); shared(); first();'),
        ...fn('function live()', 'live', 'shared();'),
      ],
      'lib/index.ts': ["export { tidy as neat } from './text';", "export * from './shared';"],
      'lib/text.ts': fn('export function tidy()', 'tidy'),
      'lib/first.ts': fn('export default function start()', 'start'),
      'lib/shared.ts': fn('export function shared()', 'shared'),
    },
  ],
  [
    'CommonJS',
    {
      'a.js': [
        "const lib = require('./lib');",
        "const { shared } = require('./lib');",
        ...fn('function old()', 'old', 'new lib.Box().open(); [].map(lib.tidy); shared();'),
        ...fn('function live()', 'live', 'lib.shared();'),
      ],
      'lib.js': [
        ...fn('function tidy()', 'tidy'),
        ...fn('function shared()', 'shared'),
        'class Box {',
        ...fn('constructor()', 'made'),
        ...fn('open()', 'open'),
        '}',
        'module.exports = { tidy, shared, Box };',
      ],
    },
  ],
  [
    'Go',
    {
      'a.go': [
        'package main',
        'import "x/text"',
        ...fn('func old()', 'old', 'text.Tidy(); near(); shared()'),
        ...fn('func live()', 'live', 'shared()'),
      ],
      'b.go': ['package main', ...fn('func near()', 'near'), ...fn('func shared()', 'shared')],
      'text/t.go': ['package text', ...fn('func Tidy()', 'tidy')],
    },
  ],
  [
    'Rust',
    {
      'src/lib.rs': [
        'use crate::text::shared;',
        ...fn('fn old()', 'old', 'text::tidy(); println!("{}", near()); shared();'),
        ...fn('fn near()', 'near'),
        ...fn('fn live()', 'live', 'shared();'),
      ],
      'src/text.rs': [...fn('pub fn tidy()', 'tidy'), ...fn('pub fn shared()', 'shared')],
    },
  ],
  [
    'C#',
    {
      'A.cs': [
        'class A {',
        ...fn('void old()', 'old', 'Text.Tidy(); Near(); Text.Shared();'),
        ...fn('void Near()', 'near'),
        ...fn('void Live()', 'live', 'Text.Shared();'),
        '}',
      ],
      'B.cs': [
        'class Text {',
        ...fn('public static void Tidy()', 'tidy'),
        ...fn('public static void Shared()', 'shared'),
        '}',
      ],
    },
  ],
  [
    'shell',
    {
      'a.sh': [
        '. ./lib.sh',
        ...fn('old()', 'old', 'tidy; shared'),
        ...fn('live()', 'live', 'trap shared EXIT'),
      ],
      'lib.sh': [...fn('tidy()', 'tidy', ':'), ...fn('shared()', 'shared', ':')],
    },
  ],
  [
    'GDScript',
    Object.fromEntries(
      Object.entries({
        'a.gd': [
          ...def('old', 'TextTools.tidy()', 'shared()'),
          ...def('live', 'shared()'),
          ...def('shared'),
        ],
        'text_tools.gd': def('tidy'),
      }).map(([file, rows]) => [
        file,
        rows.map((row) => row.replace(/^def (\w+).*/, 'func $1():')),
      ]),
    ),
  ],
])('the call graph crosses files in %s', async (_name, files) => {
  expect(await left('fn: old', files)).toBe('live shared');
});

test('a method that live code may call, a route and an offered name stay checked', async () => {
  const files = {
    'a.py': [
      '__all__ = ["offered"]',
      'class Box:',
      ...indented([...def('save'), ...def('close')]),
      ...def('old', 'box = Box()', 'box.save()', 'box.close()', 'offered()', 'page()'),
      ...def('offered'),
      '@app.get("/")',
      ...def('page'),
      ...def('live', 'self.thing.save()'),
    ],
  };
  expect(await left('fn: old', files)).toBe('live offered page save');
});

const CLICK = {
  'pyproject.toml': ['[project.scripts]', 'shop = "cli:main"'],
  'cli.py': [
    'from db import database',
    '@click.group()',
    ...def('main'),
    '@main.command()',
    ...def('list_all'),
    'main.add_command(database, name="db")',
  ],
  'db.py': [
    '@click.group()',
    ...def('database'),
    '@database.command("migrate")',
    ...def('run', 'helper()'),
    '@database.command()',
    ...def('seed'),
    ...def('helper'),
  ],
};

test.each([
  ['db migrate', 'database list_all main seed'],
  ['shop db migrate', 'database list_all main seed'],
  ['db', 'list_all main'],
  ['db *', 'database list_all main'],
  ['* seed', 'database helper list_all main run'],
  ['list-all', 'database helper main run seed'],
  ['migrate', 'database helper list_all main run seed'],
  ['other db', 'database helper list_all main run seed'],
  ['list', 'database helper list_all main run seed'],
])('cmd: %s leaves "%s" of a click program', async (tokens, kept) => {
  expect(await left(`cmd: ${tokens}`, CLICK)).toBe(kept);
});

test.each([
  [
    'typer',
    {
      'cli.py': ['import db', 'app = typer.Typer()', 'app.add_typer(db.app, name="db")'],
      'db.py': [
        'app = typer.Typer()',
        '@app.command()',
        ...def('migrate'),
        '@app.command()',
        ...def('seed'),
      ],
    },
  ],
  [
    'argparse',
    {
      'cli.py': [
        ...def('up'),
        ...def('seed'),
        'def main():',
        ...indented([
          'parser = argparse.ArgumentParser()',
          'sub = parser.add_subparsers().add_parser("db").add_subparsers()',
          'p = sub.add_parser("migrate", help="Apply")',
          'p.set_defaults(func=up)',
          'p = sub.add_parser("seed")',
          'p.set_defaults(func=seed)',
        ]),
      ],
    },
  ],
  [
    'commander',
    {
      'cli.js': [
        "import { up } from './up.js';",
        "const db = program.command('db').description('Data');",
        "db.command('migrate <to>').option('-f').action(up);",
        ...fn("db.command('seed').action(() =>", 'seed'),
        ');',
      ],
      'up.js': fn('export function up()', 'up'),
    },
  ],
  [
    'yargs',
    {
      'cli.js': [
        ...fn("yargs().command('db migrate [to]', 'Apply', {}, () =>", 'up'),
        ...fn(").command('db seed', 'Fill', {}, () =>", 'seed'),
        ').parse();',
      ],
    },
  ],
])('cmd: finds its handler in a %s program', async (_name, files) => {
  expect(await left('cmd: db migrate', files)).toBe('seed');
});
