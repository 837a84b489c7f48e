// The variables that select each supported end of Go and Rust.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import which from 'which';
import { newFolder } from './project.js';
import { CARGO_TOOLS } from '../tools/locations.js';
import { GO_VERSIONS, OLDEST_RUST, toolchain } from '../tools/toolchains.js';

export const onPath = (...folders) => ({
  PATH: [...folders, process.env.PATH].join(path.delimiter),
});

export function binOf(language, version) {
  const bin = path.join(toolchain(language, version), 'bin');
  if (!fs.existsSync(bin)) throw new Error(`${bin} is missing. Run test/tools/install.js.`);
  return bin;
}

export const GO = {
  oldest: () => ({ ...onPath(binOf('go', GO_VERSIONS.oldest)), GOROOT: '' }),
  newest: () => ({}),
};

export const RUST = {
  // Cargo looks for clippy and rustfmt in its home first.
  oldest: () => ({ ...onPath(binOf('rust', OLDEST_RUST)), CARGO_HOME: newFolder() }),
  newest: () => ({}),
};

/** A folder with one shell script in it. */
export function withScript(name, ...lines) {
  const folder = newFolder();
  fs.writeFileSync(path.join(folder, name), ['#!/bin/sh', ...lines, ''].join('\n'), {
    mode: 0o755,
  });
  return folder;
}

/** cargo-llvm-cov, with the system's LLVM tools where there are some that match rustc. */
export function withCoverageTool() {
  const major = /LLVM version: (\d+)/.exec(execFileSync('rustc', ['-vV'], { encoding: 'utf8' }))[1];
  const [cov, profdata] = ['cov', 'profdata'].map((name) =>
    which.sync(`llvm-${name}-${major}`, { nothrow: true }),
  );
  return {
    ...onPath(path.join(CARGO_TOOLS, 'bin')),
    ...(cov && { LLVM_COV: cov, LLVM_PROFDATA: profdata }),
  };
}
