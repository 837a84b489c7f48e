import fs from 'node:fs';
import path from 'node:path';
import { countConnections } from '../../support/loopback.js';
import { failures, probe, probeFiles, skips } from '../../support/probes.js';
import { newFolder, read, repository, write } from '../../support/project.js';
import { check } from '../../support/qc.js';
import { FRAMEWORKS } from '../../tools/locations.js';

const flask = (imports, routes) => [
  `import ${imports}`,
  'from flask import Flask',
  'app = Flask(__name__)',
  ...Object.entries(routes).flatMap(([name, body]) => [
    `@app.get("/${name}")`,
    `def ${name}(): ${body}; return "ok"`,
  ]),
];
const reasons = (result) => skips(result).map((text) => text.replace(/^\S+ Skipped /, ''));

test('a route that hangs, exits, crashes, prompts, listens or lacks its tables is reported as that', async () => {
  const result = await probeFiles(
    {
      '.qc-config.yaml': 'timeouts: {probe: 2}',
      'app.py': flask('ctypes, os, socket, sqlite3, sys, time', {
        hangs: 'time.sleep(600)',
        exits: 'sys.exit(3)',
        crashes: 'ctypes.string_at(0)',
        quits: 'os._exit(0)',
        prompts: 'input("Name? ")',
        listens: 'socket.create_server(("127.0.0.1", 0))',
        queries: 'sqlite3.connect("app.db").execute("select * from users")',
        works: 'pass',
      }),
    },
    'smoke',
  );
  expect(failures(result)).toEqual([
    'app.py:5 GET /hangs failed: it was still running after 2 s',
    'app.py:7 GET /exits failed: it exited with 3',
    'app.py:8 GET /crashes failed: it crashed the interpreter (signal 11)',
  ]);
  expect(reasons(result)).toEqual([
    'GET /quits: it ends the process with 0',
    'GET /prompts: it asks for input',
    'GET /listens: it opens a port',
    'GET /queries: it needs a database',
  ]);
  expect(result.phases.smoke).toMatchObject({ passed: 2, failed: 3, skipped: 4 });
});

test('an app that serves as soon as it is imported is stopped, and fails no phase', async () => {
  const folder = repository({
    'app.py': [...flask('os', {}), 'app.run(host="127.0.0.1", port=0)'],
  });
  const result = await check(folder, ['--phases=imports,smoke'], { VIRTUAL_ENV: FRAMEWORKS });
  expect(result.phases.smoke).toMatchObject({
    status: 'skip',
    reason: expect.stringMatching(/import app: it opens a port/),
  });
  expect(result.phases.imports.critical_failed ?? 0).toBe(0);
});

test('nothing is deleted, written, started or sent, whatever the code is called', async () => {
  const outside = write(newFolder(), { 'kept.txt': 'kept' });
  const at = (name) => JSON.stringify(path.join(outside, name));
  const server = await countConnections();
  const result = await probeFiles(
    {
      'data.txt': 'kept',
      'app.py': flask('multiprocessing, os, psycopg2, sqlite3, subprocess, sys, urllib.request', {
        one: `getattr(os, "remove")(${at('kept.txt')})`,
        two: 'getattr(os, "remove")(os.path.join(os.path.dirname(__file__), "data.txt"))',
        three: `open(${at('kept.txt')}, "w").write("x"); open("data.txt", "w").write("x")`,
        four: `subprocess.run([sys.executable, "-c", 'open(${at('new.txt')}, "w")'])`,
        five: `urllib.request.urlopen("http://127.0.0.1:${server.port}")`,
        six: `psycopg2.connect(host="127.0.0.1", port=${server.port})`,
        seven: `sqlite3.connect(${at('new.db')}).execute("create table a (b)")`,
        eight: `multiprocessing.get_context("spawn").Process(target=os.mkdir, args=(${at('new')},)).start()`,
      }),
    },
    'smoke',
  );
  expect(await server.close()).toBe(0);
  expect([fs.readdirSync(outside), read(outside, 'kept.txt')]).toEqual([['kept.txt'], 'kept']);
  expect(reasons(result)).toEqual([
    'GET /one, GET /two: each changes files outside its temporary folder',
    'GET /four, GET /eight: each starts a program',
    'GET /five: it uses the network',
    'GET /six: it needs a database',
  ]);
  expect(result.verdict).toBe('PASS');
});

test('what sounds harmful, by its name or by what it calls, is never called', async () => {
  const result = await probeFiles(
    {
      'app.py': flask('os', { logout: '1 / 0', report: '1 / 0; app.mailer.send()' }),
      'billing.py': [
        'class BillingService:',
        '    def charge(self): 1 / 0',
        '    def get_invoice(self): 1 / 0; self._tidy()',
        '    def _tidy(self): self.db.execute("DELETE FROM drafts")',
        '    def process(self): 1 / 0; self.gateway.run()',
      ],
    },
    'smoke',
  );
  expect(failures(result)).toEqual([]);
  expect(reasons(result)).toEqual([
    'GET /logout: it could do harm ("logout")',
    'GET /report: it could do harm (it calls send)',
    'BillingService().charge(…): it could do harm ("charge")',
    'BillingService().get_invoice(…): it could do harm (its SQL deletes)',
    'BillingService().process(…): it is not known to be read-only',
  ]);
});

test('a probe sees no variable of the run and no uncommitted .env, and works elsewhere', async () => {
  const folder = repository({
    '.gitignore': '.env\n',
    'notes.txt': 'public',
    '.qc/smoke/checks.py': [
      'import os',
      'def smoke_test_variables(): assert "DATABASE_URL" not in os.environ',
      'def smoke_test_settings(): assert open(".env").read() == ""',
      'def smoke_test_folder(): assert not __file__.startswith(os.getcwd())',
      'def smoke_test_data(): assert open("notes.txt").read() == "public"',
      'def smoke_test_false(): return False',
    ],
  });
  write(folder, { '.env': 'KEY=made-up' });
  const result = await probe(folder, 'smoke', { DATABASE_URL: 'made-up' });
  expect(failures(result)).toEqual([
    '.qc/smoke/checks.py:6 smoke_test_false() failed: it returned False',
  ]);
  expect(result.phases.smoke.passed).toBe(4);
});
