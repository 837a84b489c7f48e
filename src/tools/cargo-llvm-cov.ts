import path from 'node:path';
import { parse as parseShell } from 'shell-quote';
import { workspaceOf } from '../ecosystems/rust/cargo.js';
import { withCargo } from '../ecosystems/rust/from-toolchain.js';
import { parseLcov } from '../formats/coverage.js';
import type { CheckContext, Project } from '../kit/check.js';
import type { Program } from '../kit/program.js';
import { defineTool } from '../kit/tool.js';
import type { FileCoverage } from '../model/outcome.js';
import { firstLine } from '../model/words.js';
import { findProgram } from '../system/command-line.js';
import type { Variables } from '../system/environment.js';
import { readText } from '../system/files.js';
import type { Finished } from '../system/runner.js';

export const cargoLlvmCov = defineTool({
  name: 'cargo-llvm-cov',
  phase: 'tests',
  about: 'Measures Rust tests, where it is installed.',
  from: withCargo,
});

export interface Measurement {
  /** What makes cargo build and run with counters. */
  env: Variables;
  report(): Promise<FileCoverage[] | undefined>;
}

/**
 * Null without cargo-llvm-cov. Its own way of running tests leaves out doc tests, so it only sets
 * up the plain `cargo test` and reports on that.
 */
export async function startMeasuring(
  project: Project,
  cargo: Program,
  { toolbox, runner, scratch }: CheckContext,
): Promise<Measurement | null> {
  const isInstalled =
    findProgram('cargo-llvm-cov', toolbox.env) ??
    findProgram('cargo-llvm-cov', { PATH: path.dirname(cargo.argv[0] ?? '') });
  if (!isInstalled) return null;
  const env: Variables = {
    ...cargo.env,
    // Builds with counters would push out the plain ones.
    CARGO_TARGET_DIR: path.join(cargo.env?.CARGO_TARGET_DIR ?? scratch, 'qc-coverage'),
    CARGO_LLVM_COV_SETUP: 'no',
  };
  const start = (...args: string[]) =>
    runner.run('cargo-llvm-cov', {
      argv: [...cargo.argv, 'llvm-cov', ...args],
      cwd: project.folder,
      env,
    });
  const outputOf = ({ code, stdout, stderr }: Finished) => {
    if (code === 0) return stdout;
    toolbox.notify(
      `cargo-llvm-cov measured no coverage in ${project.id}: ${firstLine(/^error.*/m.exec(stderr)?.[0] ?? stderr)}`,
    );
    return null;
  };
  const settings = outputOf(await start('show-env'));
  if (settings === null) return null;
  for (const [, name = '', value = ''] of settings.matchAll(/^(\w+)=(.*)$/gm))
    env[name] = value.startsWith("'")
      ? parseShell(value)
          .filter((word) => typeof word === 'string')
          .join('')
      : value;
  if (outputOf(await start('clean', '--workspace')) === null) return null;
  return {
    env,
    async report() {
      const file = path.join(scratch, 'lcov.info');
      const report = ['report', '--lcov', '--output-path', file];
      // Older versions report on the whole workspace, and refuse the flag that newer ones need for that.
      const scoped = await start(...report, ...workspaceOf(project).scope);
      const finished = scoped.stderr.includes('invalid option') ? await start(...report) : scoped;
      const lcov = outputOf(finished) !== null && readText(file);
      return lcov ? withOwnTotals(lcov) : undefined;
    },
  };
}

/** LLVM counts a line once for each function on it, so its totals differ from a count of its lines. */
function withOwnTotals(lcov: string): FileCoverage[] {
  return lcov
    .split(/(?<=^end_of_record)$/m)
    .filter((record) => record.trim())
    .flatMap((record) =>
      parseLcov(record).map((file) => ({
        ...file,
        total: Number(/^LF:(\d+)/m.exec(record)?.[1] ?? file.total),
        covered: Number(/^LH:(\d+)/m.exec(record)?.[1] ?? file.covered),
      })),
    );
}
