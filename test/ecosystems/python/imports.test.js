import { leftovers, repository } from '../../support/project.js';
import { check, places } from '../../support/qc.js';

async function runImports(files) {
  const folder = repository({
    'shop/__init__.py': '',
    'shop/ok.py': 'from . import __name__\n',
    ...files,
  });
  const result = await check(folder, ['--phases=imports']);
  expect(leftovers(folder)).toEqual([]);
  return result;
}

test('a failure in a package is critical, reported once where it is raised', async () => {
  const result = await runImports({
    'shop/db.py': ['', 'import absent'],
    'shop/api.py': 'from . import db\n',
  });
  expect(result.phases.imports).toEqual({
    status: 'fail',
    total: 4,
    failed: 2,
    critical_failed: 2,
    optional_failed: 0,
  });
  expect(result.findings).toMatchObject([
    {
      path: 'shop/db.py',
      line: 2,
      message: "ModuleNotFoundError: No module named 'absent' (affects 2 modules)",
    },
  ]);
});

test('modules are imported in isolation, so a cycle that depends on order shows', async () => {
  const result = await runImports({
    'shop/a.py': ['VALUE = 1', 'from .b import OTHER'],
    'shop/b.py': ['from .a import VALUE', 'OTHER = 2'],
  });
  expect(result.phases.imports).toMatchObject({ critical_failed: 1 });
  expect(result.findings[0].message).toMatch(/^Importing shop\/b.py: ImportError/);
});

test('failures that are no defect of the product are optional', async () => {
  const optional = {
    'shop/gpu.py': 'import tensorrt\n',
    'shop/native.py': 'raise OSError("libGL.so.1: cannot open shared object file")\n',
    'shop/other_os.py': process.platform === 'win32' ? 'import fcntl\n' : 'import winreg\n',
    'shop/plot.py': [
      'try:',
      '    import PIL.Image',
      'except ImportError as error:',
      '    raise ImportError("install shop[plot]") from error',
    ],
    'shop/phone.py': ['import sys', 'assert sys.platform == "ios"'],
    'examples/demo.py': 'import absent\n',
    'tests/test_a.py': 'import absent\n',
  };
  const result = await runImports({
    ...optional,
    'examples/app/pyproject.toml': '[project]',
    'examples/app/app.py': 'import absent\n',
    'pyproject.toml': ['[project]', 'name = "shop"', 'optional-dependencies.plot = ["Pillow>=9"]'],
  });
  expect(result).toMatchObject({
    verdict: 'PASS WITH WARNINGS',
    phases: { imports: { optional_failed: 7, critical_failed: 0 } },
  });
});

test("a package's own tools folder is not optional", async () => {
  expect(places(await runImports({ 'shop/tools/__init__.py': 'import absent\n' }))).toEqual([
    'shop/tools/__init__.py:1 critical-import',
  ]);
});

test('a module that hangs, exits or kills the interpreter fails, and the rest are still imported', async () => {
  const result = await runImports({
    '.qc-config.yaml': 'timeouts: {import_module: 2}',
    'shop/crash.py': ['import os', 'os._exit(0)'],
    'shop/exits.py': 'raise SystemExit(0)\n',
    'shop/hang.py': ['import time', 'time.sleep(99)'],
  });
  expect(result.phases.imports).toMatchObject({ total: 5, critical_failed: 3 });
  expect(places(result)).toEqual([
    'shop/crash.py:null critical-import',
    'shop/exits.py:1 critical-import',
    'shop/hang.py:2 critical-import',
  ]);
});

test('__main__ and setup.py are never run, and scripts cannot do their work', async () => {
  const result = await runImports({
    'shop/__main__.py': 'raise OSError\n',
    'shop/log.py': [
      'import logging, os',
      'os.makedirs("logs", exist_ok=True)',
      'logging.FileHandler("logs/shop.log")',
    ],
    'setup.py': 'raise OSError\n',
    'scripts/clean.py': ['import shutil', 'shutil.rmtree("shop")'],
    'scripts/generate.py': ['import pathlib', 'pathlib.Path("README.md").write_text("")'],
    'scripts/release.py': ['import subprocess', 'subprocess.run(["git", "rm", "README.md"])'],
    'scripts/ask.py': 'input()\n',
    'scripts/convert.py': ['import sys', 'source = sys.argv[1]'],
  });
  expect(result.verdict).toBe('PASS');
  expect(result.findings.map(({ path, message }) => `${path}: ${message}`)).toEqual([
    'scripts/ask.py: Not imported: it is a script that wants arguments or input',
    'scripts/clean.py: Not imported: it changes files in the repository when imported',
    'scripts/convert.py: Not imported: it is a script that wants arguments or input',
    'scripts/release.py: Not imported: it starts a program when imported',
  ]);
});

test('src layouts, namespace packages, sibling scripts and namesakes of the standard library import', async () => {
  const result = await runImports({
    'src/space/types.py': 'VALUE = 1\n',
    'src/space/use.py': 'from .types import VALUE\n',
    'service/main.py': 'import helper\n',
    'service/helper.py': '',
    'service/routes.py': 'from .helper import __name__\n',
    'shop/json.py': 'import json\nassert json.loads\n',
  });
  expect(result.phases.imports).toMatchObject({ status: 'pass', total: 8 });
});
