import { judgeChange, newPlaces } from '../../support/change.js';
import { plant } from '../../support/probes.js';
import { git, leftovers, read, repository } from '../../support/project.js';
import { check, expectNoResult, places } from '../../support/qc.js';
import { GAME_3, GAME_4 } from './games.js';

async function run(files, ...flags) {
  const folder = repository(files);
  const result = await check(folder, flags);
  expect(leftovers(folder)).toEqual([]);
  return result;
}

test.each([
  [4, GAME_4, 60, 2],
  [3, GAME_3, 33.33, 1],
])(
  'a healthy Godot %i game passes, with the gdtoolkit of its engine',
  async (major, files, share, scenes) => {
    const result = await run(files);
    expect(places(result)).toEqual([]);
    expect(result).toMatchObject({
      verdict: 'PASS',
      phases: {
        imports: { status: 'pass' },
        lint: { warnings: 0 },
        types: { typed_share: share },
        ui: { passed: scenes },
        files: { syntax_errors: 0 },
      },
    });
    expect(result.projects[0].tools.gdlint).toMatch(new RegExp(`^${major}\\.`));
  },
);

test.each([
  ['a preload', 'FAIL', 'critical-import', 'main.gd', 'bullet.tscn', 'bulet.tscn'],
  ['a load in the wrong case', 'FAIL', 'critical-import', 'main.gd', 'icon.svg', 'Icon.svg'],
  [
    'a load from an absent addon',
    'PASS WITH WARNINGS',
    'optional-import',
    'main.gd',
    'icon.svg',
    'addons/other/a.gd',
  ],
  ['an autoload', 'FAIL', 'critical-import', 'project.godot', 'state.gd', 'sate.gd'],
  ["the main scene's UID", 'FAIL', 'critical-import', 'project.godot', 'uid://main', 'uid://gone'],
  [
    'a script',
    'FAIL',
    'critical-import scene-broken',
    'main.tscn',
    'res://main.gd',
    'res://mian.gd',
  ],
  [
    'an unknown UID with a stale path',
    'FAIL',
    'critical-import scene-broken',
    'main.tscn',
    'uid://bullet',
    'uid://gone',
  ],
  ['an open bracket', 'FAIL', 'scene-broken', 'main.tscn', 'Vector2(1, 2)', 'Vector2(1, 2'],
  [
    'an undeclared resource',
    'FAIL',
    'scene-broken',
    'main.tscn',
    'script = ExtResource("1_a")',
    'script = ExtResource("7")',
  ],
  [
    'a parent in an instanced scene',
    'PASS WITH WARNINGS',
    'node-parent',
    'main.tscn',
    'parent="Bullet/Tip"',
    'parent="Bullet/Top"',
  ],
  [
    'a handler',
    'PASS WITH WARNINGS',
    'signal-connection',
    'main.tscn',
    '_on_timer_timeout',
    '_on_timeout',
  ],
  [
    'an inherited handler',
    'PASS WITH WARNINGS',
    'signal-connection',
    'main.tscn',
    'explode',
    'implode',
  ],
  [
    "a signal's source",
    'PASS WITH WARNINGS',
    'signal-connection',
    'main.tscn',
    'from="Timer"',
    'from="Clock"',
  ],
])('%s is caught at its line', async (_name, verdict, rules, ...defect) => {
  const { files, place } = plant(GAME_4, ...defect);
  const result = await run(files, '--phases=imports,ui');
  expect([result.verdict, places(result)]).toEqual([
    verdict,
    rules.split(' ').map((rule) => `${place} ${rule}`),
  ]);
});

const body = (...rows) => ['func run():', ...rows];

test.each([
  [4, GAME_4],
  [3, GAME_3],
])('each syntax error in Godot %i has its line, and hides no other file', async (_major, game) => {
  const result = await run(
    {
      ...game,
      'a.gd': body('\tif true', '\t\tpass'),
      'b.gd': body('\tif true:', '\t\t\tpass', '\t\tpass'),
      'c.gd': body('\tpass', '\t\tpass'),
      'd.gd': body('\tvar BadName = 1', '\tprint( BadName )'),
    },
    '--phases=lint,files',
  );
  expect(places(result, 'files')).toEqual([
    'a.gd:2 syntax-error',
    'b.gd:4 syntax-error',
    'c.gd:3 syntax-error',
  ]);
  expect(places(result, 'lint')).toEqual([
    'd.gd:null unformatted',
    'd.gd:2 function-variable-name',
  ]);
  expect(result).toMatchObject({ complete: true, phases: { lint: { errors: 0, warnings: 2 } } });
});

test('valid code that gdparse cannot read warns, and does not fail', async () => {
  const result = await run({ ...GAME_4, 'a.gd': ['var ages = {"a" = 1}'] }, '--phases=files');
  expect([result.verdict, places(result)]).toEqual(['PASS WITH WARNINGS', ['a.gd:1 not-checked']]);
});

test('with a gdlintrc, its findings are errors and its excluded folders stay out', async () => {
  const result = await run(
    {
      ...GAME_4,
      gdlintrc: ['max-line-length: 40', 'excluded_directories: !!set', '  old: null'],
      'old/a.gd': ['var BadName'],
      'a.gd': [`var name_of_it = "${'a'.repeat(30)}"`],
    },
    '--phases=lint',
  );
  expect([result.verdict, places(result)]).toEqual(['FAIL', ['a.gd:1 max-line-length']]);
});

test('a gdlint that crashes, or is missing, is no pass', async () => {
  expectNoResult(
    await run({ ...GAME_4, gdlintrc: 'max-line-length: [' }, '--phases=lint'),
    'lint',
    /gdlint gave no result/,
  );
  expectNoResult(
    await run(GAME_4, '--phases=lint', '--install=never'),
    'lint',
    /gdtoolkit 4 is needed/,
  );
});

test('godot_version overrides project.godot', async () => {
  const files = {
    ...GAME_3,
    'project.godot': '',
    '.qc-config.yaml': 'languages: {gdscript: {godot_version: 3.5}}',
  };
  expect((await run(files, '--phases=files')).phases.files).toMatchObject({
    status: 'pass',
    syntax_errors: 0,
  });
});

test('the typed share of each file, ignored warnings, and missing ## docs are told', async () => {
  const result = await run(
    {
      ...GAME_4,
      '.qc-config.yaml': 'docs: {require: [classes, functions]}',
      'told.gd': [
        'class_name Told',
        'extends Node',
        '## A class.',
        '',
        '## Runs.',
        '@warning_ignore("unused_parameter")',
        'func run(speed: int) -> void:',
        '\tpass',
        '# Plain.',
        'func walk() -> void:',
        '\tpass',
      ],
    },
    '--phases=types,docs',
  );
  expect(places(result, 'docs')).toEqual([
    'missile.gd:1 missing-docstring',
    'missile.gd:5 missing-docstring',
    'told.gd:10 missing-docstring',
  ]);
  expect(result.findings.filter(({ phase }) => phase === 'types')).toMatchObject([
    { path: 'told.gd', line: 6, rule: 'warning-ignore' },
    { path: 'missile.gd', message: '33% typed: 1 of 3 declarations' },
  ]);
});

test("--fix formats the game's scripts, and no addon", async () => {
  const folder = repository({
    ...GAME_4,
    'a.gd': ['var speed=1'],
    'addons/theirs/a.gd': ['var speed=1'],
  });
  expect((await check(folder, ['--fix', '--phases=lint'])).phases.lint).toMatchObject({
    warnings: 0,
    fixed: 1,
  });
  expect([git(folder, 'diff', '--name-only'), read(folder, 'a.gd')]).toEqual([
    'a.gd',
    'var speed = 1\n',
  ]);
});

test('a change is judged by what it caused, in files that it did not touch too', async () => {
  const old = ['var BadName = preload("gone.tscn")'];
  const result = await judgeChange(repository({ ...GAME_4, 'old.gd': old }), {
    'old.gd': ['extends Node', '', ...old, 'var Worse  # gdlint:ignore = class-variable-name'],
    'state.gd': null,
    gdformatrc: 'line_length: 120',
  });
  expect(newPlaces(result)).toEqual([
    'project.godot:7 critical-import',
    'gdformatrc:1 tool-config-changed',
    'old.gd:4 suppression-added',
  ]);
});

test('one-line functions are handlers too, and a test under test/data is no fixture', async () => {
  const files = {
    ...GAME_4,
    'main.gd': ['extends Node', 'func _on_timer_timeout(): pass', 'func other(): pass'],
    'test/data/test-save.gd': ['func ('],
  };
  expect(places(await run(files, '--phases=ui,files'))).toEqual([
    'test/data/test-save.gd:1 syntax-error',
  ]);
});

test('a moved binary resource may still be found by its UID, so it only warns', async () => {
  const scene = [
    '[gd_scene format=3]',
    '[ext_resource type="Texture2D" uid="uid://hidden" path="res://lady.atlastex" id="1"]',
    '[node name="A" type="Node"]',
  ];
  const result = await run(
    { ...GAME_4, 'a.tscn': scene, 'ghost.atlastex': 'RSCC' },
    '--phases=imports',
  );
  expect(places(result)).toEqual(['a.tscn:2 optional-import']);
});

test('a gdlintrc in UTF-16, or an empty one, means what the clean one does', async () => {
  for (const gdlintrc of [Buffer.from('\ufeffmax-line-length: 90\r\n', 'utf16le'), '']) {
    const result = await run({ ...GAME_4, gdlintrc, 'a.gd': ['var BadName'] }, '--phases=lint');
    expect([result.verdict, places(result)]).toEqual(['FAIL', ['a.gd:1 class-variable-name']]);
  }
});
