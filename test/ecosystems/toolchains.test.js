import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import which from 'which';
import { GO as GO_TOOLCHAIN } from '../../src/ecosystems/go/toolchain.js';
import { CARGO } from '../../src/ecosystems/rust/toolchain.js';
import { serve } from '../support/loopback.js';
import { git, newFolder, read, repository, write } from '../support/project.js';
import { check, expectNoResult, places } from '../support/qc.js';
import { GO_VERSIONS } from '../tools/toolchains.js';
import { binOf, GO, onPath, RUST, withScript } from '../support/toolchains.js';

const MODULE = {
  'go.mod': 'module example.invalid/calc\n\ngo 1.21\n',
  'calc.go': 'package calc\n\nfunc One() int { return 1 }\n',
  'calc_test.go': 'package calc\n\nimport "testing"\n\nfunc TestOne(t *testing.T) { One() }\n',
};
const CRATE = {
  'Cargo.toml': '[package]\nname = "calc"\nversion = "0.1.0"\nedition = "2021"\n',
  'src/lib.rs': 'pub fn one() -> u8 {\n    1\n}\n',
};
const versionOf = ({ projects }, phase) =>
  projects[0].checks.find((each) => each.phase === phase).version;

test('the oldest Go finds each kind of fault, and fixes', async () => {
  const folder = repository({
    ...MODULE,
    'show.go': 'package  calc\n\nimport "fmt"\n\nfunc Show() { fmt.Printf("%d", "a") }\n',
    'bad_test.go': 'package calc\n\nimport "testing"\n\nfunc TestBad(t *testing.T) { t.Fail() }\n',
  });
  const result = await check(folder, ['--fix'], GO.oldest());
  expect(result).toMatchObject({
    complete: true,
    notices: [],
    phases: { tests: { passed: 1, coverage: 50 }, lint: { fixed: 1 } },
  });
  expect([versionOf(result, 'tests'), places(result)]).toEqual([
    GO_TOOLCHAIN.versions.oldest,
    ['bad_test.go:5 test-failed', 'show.go:5 printf'],
  ]);
  write(folder, { 'calc.go': MODULE['calc.go'].replace('1', '"1"') });
  expect(places(await check(folder, ['--phases=tests,types'], GO.oldest()))).toEqual([
    'calc.go:3 test-file-does-not-load',
    'calc.go:3 compile',
  ]);
});

test('the oldest Rust finds each kind of fault, and fixes', async () => {
  const folder = repository({
    ...CRATE,
    'src/lib.rs': [
      '/// ```',
      '/// assert_eq!(calc::one(), 1);',
      '/// ```',
      'pub fn  one() -> u8 {',
      '    return 1;',
      '}',
      '#[test]',
      'fn bad() {',
      '    assert_eq!(one(), 2);',
      '}',
    ],
  });
  const env = RUST.oldest();
  const result = await check(folder, [], env);
  expect(result).toMatchObject({ complete: true, notices: [], phases: { tests: { passed: 1 } } });
  expect([versionOf(result, 'tests'), versionOf(result, 'lint'), places(result)]).toEqual([
    CARGO.versions.oldest,
    '0.1.74',
    [
      'src/lib.rs:9 test-failed',
      'src/lib.rs:null unformatted',
      'src/lib.rs:5 clippy::needless_return',
    ],
  ]);
  expect((await check(folder, ['--fix', '--phases=lint'], env)).phases.lint.fixed).toBe(2);
  write(folder, { 'src/lib.rs': CRATE['src/lib.rs'].replace('1', '"1"') });
  expect(places(await check(folder, ['--phases=types'], env))).toEqual(['src/lib.rs:2 E0308']);
});

test.each([
  [
    'go',
    MODULE,
    '[ "$1" = env ] && echo go1.19.13 && echo /go && exit',
    /go 1.19.13 is older than 1.21.0/,
  ],
  [
    'cargo',
    CRATE,
    '[ "$1" = --version ] && echo cargo 1.65.0 && exit',
    /cargo 1.65.0 is older than 1.74.1/,
  ],
])('a %s that is too old and breaks is named', async (name, files, answer, message) => {
  const env = onPath(withScript(name, answer, 'echo errors parsing go.mod >&2', 'exit 2'));
  expectNoResult(await check(repository(files), ['--phases=types'], env), 'types', message);
});

test('coverage works after go has switched to the toolchain that go.mod asks for', async () => {
  const wanted = GO_VERSIONS.withoutCovdata;
  const folder = repository({
    ...MODULE,
    'go.mod': MODULE['go.mod'].replace('1.21', wanted),
    'untested/two.go': 'package untested\n\nfunc Two() int { return 2 }\n',
  });
  const switched = withScript(`go${wanted}`, `exec "${binOf('go', wanted)}/go" "$@"`);
  const env = {
    ...GO.oldest(),
    ...onPath(binOf('go', GO_VERSIONS.oldest), switched),
    GOTOOLCHAIN: 'path',
  };
  const result = await check(folder, ['--phases=tests'], env);
  expect([result.verdict, versionOf(result, 'tests'), result.phases.tests.coverage]).toEqual([
    'PASS',
    wanted,
    50,
  ]);
});

describe('a checkout with CRLF', () => {
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  function checkedOut(files) {
    const folder = repository(files);
    git(folder, 'config', 'core.autocrlf', 'true');
    for (const file of Object.keys(files)) fs.rmSync(path.join(folder, file));
    git(folder, '-c', 'core.autocrlf=true', 'checkout', '--', '.');
    return folder;
  }

  test('is judged by gofmt as git commits it, and --fix keeps its endings', async () => {
    const [tidy, untidy] = ['package calc\n', 'package  calc\n'];
    const folder = checkedOut({ ...MODULE, 'untidy.go': untidy, 'committed.go': crlf(tidy) });
    write(folder, { 'new.go': crlf(tidy) });
    expect(places(await check(folder, ['--phases=lint']))).toEqual([
      'committed.go:null unformatted',
      'untidy.go:null unformatted',
    ]);
    expect(places(await check(folder, ['--fix', '--phases=lint']))).toEqual([]);
    expect(['calc.go', 'untidy.go', 'committed.go'].map((file) => read(folder, file))).toEqual([
      crlf(MODULE['calc.go']),
      crlf(tidy),
      tidy,
    ]);
  });

  test('is judged so by a rustfmt that asks for LF', async () => {
    const folder = checkedOut({
      ...CRATE,
      'rustfmt.toml': 'newline_style = "Unix"\n',
      'src/main.rs': crlf('fn main() {}\n'),
    });
    expect(read(folder, 'src/lib.rs')).toContain('\r\n');
    expect(places(await check(folder, ['--phases=lint']))).toEqual([
      'src/main.rs:null unformatted',
    ]);
  });
});

/** Serves the real rustup a release whose programs hand on to this machine's. */
async function releaseServer(version) {
  const ask = (...args) => execFileSync('rustc', args, { encoding: 'utf8' }).trim();
  const [host, sysroot] = [/^host: (.*)/m.exec(ask('-vV'))[1], ask('--print=sysroot')];
  const PROGRAMS = {
    rustc: ['rustc'],
    cargo: ['cargo'],
    clippy: ['cargo-clippy'],
    rustfmt: ['cargo-fmt', 'rustfmt'],
  };
  const files = new Map();
  const server = await serve(({ url }) => {
    const body = files.get(path.posix.basename(url.pathname));
    return body ? [200, body] : [404];
  });
  const hashOf = (bytes) => createHash('sha256').update(bytes).digest('hex');
  const packages = ['rust', ...Object.keys(PROGRAMS)].map((name) => {
    const programs = PROGRAMS[name] ?? [];
    const folder = write(newFolder(), {
      'pkg/rust-installer-version': '3\n',
      'pkg/components': [name],
      [`pkg/${name}/manifest.in`]: programs.map((program) => `file:bin/${program}`),
    });
    for (const program of programs) {
      const file = `pkg/${name}/bin/${program}`;
      write(folder, { [file]: ['#!/bin/sh', `exec "${sysroot}/bin/${program}" "$@"`] });
      fs.chmodSync(path.join(folder, file), 0o755);
    }
    const archive = execFileSync('tar', ['-cz', 'pkg'], { cwd: folder });
    files.set(`${name}.tar.gz`, archive);
    return `[pkg.${name}]\nversion = "${version}"\n[pkg.${name}.target.${host}]\navailable = true
      url = "${server.url}/${name}.tar.gz"\nhash = "${hashOf(archive)}"`;
  });
  const parts = Object.keys(PROGRAMS).map(
    (name) => `[[pkg.rust.target.${host}.extensions]]\npkg = "${name}"\ntarget = "${host}"`,
  );
  const profiles = '[profiles]\nminimal = ["rustc", "cargo"]';
  const manifest = Buffer.from(
    ['manifest-version = "2"', 'date = "2024-01-01"', ...packages, ...parts, profiles].join('\n'),
  );
  files.set(`channel-rust-${version}.toml`, manifest);
  files.set(`channel-rust-${version}.toml.sha256`, Buffer.from(hashOf(manifest)));
  return server;
}

test('rustup adds the components that rust-toolchain.toml leaves out, unless install is never', async () => {
  const server = await releaseServer('1.90.0');
  try {
    const folder = repository({
      ...CRATE,
      'rust-toolchain.toml': '[toolchain]\nchannel = "1.90.0"\nprofile = "minimal"\n',
    });
    const env = {
      ...onPath(path.dirname(which.sync('rustup'))),
      RUSTUP_HOME: newFolder(),
      RUSTUP_DIST_SERVER: server.url,
      RUSTUP_UPDATE_ROOT: server.url,
      RUSTUP_AUTO_INSTALL: '1',
      RUSTUP_TOOLCHAIN: undefined,
    };
    const run = (phase, install) =>
      check(write(folder, { '.qc-config.yaml': { install } }), [`--phases=${phase}`], env);
    expectNoResult(await run('types', 'never'), 'types', /cargo is needed/);
    expect((await run('types', 'auto')).verdict).toBe('PASS');
    const { remedy } = expectNoResult(await run('lint', 'never'), 'lint', /clippy is needed/);
    expect(remedy).toMatch(/rustup component add clippy/);
    expect(await run('lint', 'auto')).toMatchObject({ verdict: 'PASS', complete: true });
  } finally {
    await server.close();
  }
});
