import { judgeChange, newPlaces } from '../../support/change.js';
import { failures, probeFiles, skips, twin, twins } from '../../support/probes.js';
import { repository } from '../../support/project.js';
import { FRAMEWORKS } from '../../tools/locations.js';

const FLASK = {
  'shop/__init__.py': [
    'from flask import Flask',
    'def create_app():',
    '    app = Flask(__name__)',
    '    from .views import pages',
    '    app.register_blueprint(pages, url_prefix="/shop")',
    '    app.register_error_handler(Exception, lambda error: ("Sorry", 500))',
    '    return app',
  ],
  'shop/views.py': [
    'from flask import Blueprint, render_template',
    'pages = Blueprint("pages", __name__)',
    '@pages.get("/")',
    'def index():',
    '    return render_template("index.html")',
    '@pages.get("/items/<int:number>")',
    'def item(number):',
    '    return {"id": number}',
    '@pages.post("/items")',
    'def add():',
    '    raise RuntimeError("only GET is tried")',
  ],
  'shop/templates/index.html': '<p>{{ 1 + 1 }}</p>',
};

const FASTAPI = {
  'main.py': [
    'from contextlib import asynccontextmanager',
    'from fastapi import APIRouter, FastAPI, Request',
    '@asynccontextmanager',
    'async def lifespan(app):',
    '    app.state.words = ["a"]',
    '    yield',
    'app = FastAPI(lifespan=lifespan)',
    'router = APIRouter(prefix="/v1")',
    '@router.get("/words")',
    'async def words(request: Request):',
    '    return request.app.state.words',
    '@router.get("/find/{number}")',
    'def find(number: int, text: str):',
    '    return text * number',
    'app.include_router(router)',
  ],
};

const SERVICE = {
  'users/__init__.py': '',
  'users/service.py': [
    'from dataclasses import dataclass',
    '@dataclass',
    'class Options:',
    '    limit: int',
    'class UserService:',
    '    def __init__(self, options: Options):',
    '        self.names = ["a"][: options.limit]',
    '    def list_names(self):',
    '        return sorted(self.names)',
  ],
};

const EXPORTS = {
  'src/calc/__init__.py': ['from .sums import add', '__all__ = ["add"]'],
  'src/calc/sums.py': ['def add(a: int, b: int) -> int:', '    return a + b'],
};

const entry = (reference) => [
  '[project]',
  'name = "tool"',
  'version = "1"',
  '[project.scripts]',
  `tool = "${reference}"`,
];
const CLICK = {
  'pyproject.toml': entry('tool.cli:main'),
  'tool/__init__.py': '',
  'tool/cli.py': [
    'import click',
    '@click.group()',
    '@click.pass_obj',
    'def cli(settings):',
    '    settings["name"] = "a"',
    '@cli.command()',
    '@click.pass_obj',
    'def status(settings):',
    '    click.echo(settings["name"])',
    'def main():',
    '    cli(obj={})',
  ],
};

const TYPER = {
  'main.py': [
    'import typer',
    'app = typer.Typer()',
    '@app.command()',
    'def greet(name: str):',
    '    typer.echo(f"Hello {name}")',
    '@app.command()',
    'def version():',
    '    print("1")',
  ],
};

const OWN = {
  'calc.py': ['def half(number):', '    return number / 2'],
  '.qc/smoke/checks.py': [
    'import subprocess, sys',
    'import calc',
    'def smoke_test_half():',
    '    assert calc.half(4) == 2',
    'async def smoke_test_program():',
    '    subprocess.run([sys.executable, "-c", "pass"], check=True)',
  ],
};

test.each([
  [
    'a Flask route',
    twin(
      FLASK,
      4,
      ['shop/views.py', '"id": number', '"id": numbr'],
      'GET /shop/items/1 failed: NameError',
    ),
  ],
  [
    'a Flask template',
    twin(
      FLASK,
      4,
      ['shop/views.py', 'index.html', 'idnex.html'],
      'GET /shop/ failed: TemplateNotFound',
    ),
  ],
  [
    'a Flask factory',
    twin(
      FLASK,
      4,
      ['shop/__init__.py', 'import pages', 'import page'],
      'create_app() failed: ImportError',
    ),
  ],
  [
    'a FastAPI route',
    twin(
      FASTAPI,
      5,
      ['main.py', 'text * number', 'text + number'],
      'GET /v1/find/1?text=test failed: TypeError',
    ),
  ],
  [
    "FastAPI's start",
    twin(FASTAPI, 5, ['main.py', '["a"]', '[1 / 0]'], 'start the app failed: ZeroDivisionError'),
  ],
  [
    'a service',
    twin(
      SERVICE,
      2,
      ['users/service.py', 'sorted(self.names)', 'sorted(self.nmaes)'],
      'UserService(<Options>).list_names() failed: AttributeError',
    ),
  ],
  [
    'an export',
    twin(EXPORTS, 2, ['src/calc/sums.py', 'a + b', 'a + c'], 'add(1, 1) failed: NameError'),
  ],
  [
    '__all__',
    twin(
      EXPORTS,
      2,
      ['src/calc/__init__.py', '"add"', '"add", "sub"'],
      'from calc import * failed: __all__ names sub',
    ),
  ],
  [
    'a click command',
    twin(
      CLICK,
      3,
      ['tool/cli.py', 'echo(settings["name"])', 'echo(settings["nmae"])'],
      'tool status failed: KeyError',
    ),
  ],
  [
    'an entry point',
    twin(
      CLICK,
      3,
      ['pyproject.toml', 'cli:main', 'cli:mian'],
      'import tool.cli:mian failed: AttributeError',
    ),
  ],
  [
    'a typer command',
    twin(TYPER, 4, ['main.py', '{name}', '{nmae}'], 'main:app greet test failed: NameError'),
  ],
  [
    'a plain main',
    twin(
      { 'run.py': ['def main():', '    print(len("a"))'] },
      2,
      ['run.py', 'len(', 'size('],
      'main() failed: NameError',
    ),
  ],
  [
    "the user's own test",
    twin(OWN, 2, ['calc.py', '/ 2', '/ 0'], 'smoke_test_half() failed: ZeroDivisionError'),
  ],
])('%s', twins('smoke'));

test('what a probe lacks is no defect: it is skipped with the reason, outside the total', async () => {
  const result = await probeFiles(
    {
      'clients.py': [
        'import os',
        'class KeyClient:',
        '    def __init__(self):',
        '        self.key = os.environ["SHOP_KEY"]',
        'class RawClient:',
        '    def __init__(self, connection): pass',
        'class LazyClient:',
        '    def __init__(self):',
        '        self.link = None',
        '    def get_name(self):',
        '        return self.link.name',
        '    def get_item(self, name: str):',
        '        return {"a": 1}[name]',
        '    def get_state(self):',
        '        if not self.link:',
        '            raise RuntimeError("connect first")',
        '    def get_frame(self):',
        '        import not_installed_anywhere',
        '    def get_file(self):',
        '        return open("missing.txt").read()',
      ],
    },
    'smoke',
  );
  expect(result).toMatchObject({
    verdict: 'PASS',
    phases: { smoke: { total: 1, passed: 1, skipped: 7 } },
  });
  expect(skips(result)).toEqual([
    'clients.py:4 Skipped KeyClient(): it needs the variable SHOP_KEY',
    'clients.py:5 Skipped RawClient(…): it needs real arguments',
    'clients.py:11 Skipped LazyClient().get_name(): it needs to be set up first (AttributeError)',
    "clients.py:13 Skipped LazyClient().get_item('test'): it refuses made-up input (KeyError)",
    'clients.py:16 Skipped LazyClient().get_state(): it needs to be set up first (RuntimeError)',
    'clients.py:18 Skipped LazyClient().get_frame(): it needs not_installed_anywhere',
    'clients.py:20 Skipped LazyClient().get_file(): it needs a file or device',
  ]);
});

test('a failure that only an earlier probe caused is none', async () => {
  const result = await probeFiles(
    {
      'state.py': [
        '__all__ = ["zero", "share"]',
        'parts = 1',
        'def zero():',
        '    global parts',
        '    parts = 0',
        'def share():',
        '    return 1 / parts',
      ],
    },
    'smoke',
  );
  expect(result.phases.smoke).toMatchObject({ status: 'pass', passed: 3 });
});

test('a change answers only for the routes that it broke', async () => {
  const withRoutes = (first, second) => ({
    'app.py': [
      'from flask import Flask',
      'app = Flask(__name__)',
      '@app.get("/a")',
      `def a(): return ${first}`,
      '@app.get("/b")',
      `def b(): return ${second}`,
    ],
  });
  const result = await judgeChange(
    repository(withRoutes('old', '"b"')),
    withRoutes('old', 'new'),
    ['--phases=smoke'],
    { VIRTUAL_ENV: FRAMEWORKS },
  );
  expect([failures(result).length, newPlaces(result)]).toEqual([2, ['app.py:6 probe-failed']]);
});

test('a function whose job is to raise is no defect, though another that always raises is', async () => {
  const rows = [
    '__all__ = ["assert_never", "get_name"]',
    'def assert_never():',
    '    raise ValueError("a")',
    'def get_name():',
    '    raise ValueError("b")',
  ];
  expect(failures(await probeFiles({ 'names.py': rows }, 'smoke'))).toEqual([
    'names.py:5 get_name() failed: ValueError: b',
  ]);
});

test('a module that does not import fails once, however much it exposes', async () => {
  const rows = ['missing', '__all__ = []', 'class UserService: pass', 'def create_app(): pass'];
  expect(failures(await probeFiles({ 'shop.py': rows }, 'smoke'))).toHaveLength(1);
});
