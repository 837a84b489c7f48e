// The crate that a package is ported to, as cargo and its syntax trees show it.
import path from 'node:path';
import { readCargoTest } from '../../ecosystems/rust/test-output.js';
import { isUnder } from '../../system/paths.js';
import { breakdown, outputEnd, type Runner } from '../../system/runner.js';
import { asTest, labelled, type Named } from './parity.js';
import { declaredTests, publicItems } from './rust-items.js';
import type { Sources } from './sources.js';

export class Crate {
  constructor(
    private readonly sources: Sources,
    /** From the repository root. */
    readonly folder: string,
    private readonly runner: Runner,
    private readonly buildFolder: string,
  ) {}

  async items(): Promise<Named[]> {
    return (await this.files('src')).flatMap(publicItems).map((item) => labelled(item, '::'));
  }

  async declaredTests(): Promise<Named[]> {
    return (await this.files('.')).flatMap(declaredTests).map((name) => asTest(name));
  }

  /** Throws unless the tests compile and each test program runs to its end. */
  async runTests(): Promise<{ passing: Named[]; failing: string[]; output: string }> {
    const finished = await this.cargo('test', '--message-format=json', '--no-fail-fast');
    const { parsed } = readCargoTest({ ...finished, report: () => null }, this.cwd, new Map());
    const { cases = [], findings, stopped } = parsed;
    const output = findings.map(({ test, message }) => `${test ?? ''}: ${message}`).join('\n');
    if (stopped || (finished.code !== 0 && findings.length === 0))
      throw breakdown(
        `cargo test ${stopped ?? 'broke'}`,
        { ...finished, stdout: output },
        'Mend what it reports.',
      );
    const named = (wanted: string) =>
      cases.flatMap(({ name, status }) => (status === wanted ? name : []));
    const passing = named('passed').map((name) => asTest(name));
    return { passing, failing: named('failed'), output };
  }

  /** What rustfmt, and clippy with warnings denied, object to. */
  async complaints(): Promise<string[]> {
    const runs = [
      await this.cargo('fmt', '--check'),
      await this.cargo('clippy', '--all-targets', '--quiet', '--', '--deny', 'warnings'),
    ];
    return runs.flatMap((run) =>
      run.code === 0 ? [] : `${run.command} failed:\n${outputEnd(run)}`,
    );
  }

  private get cwd(): string {
    return path.join(this.sources.root, this.folder);
  }

  private cargo(...args: string[]) {
    const env = {
      CARGO_TARGET_DIR: this.buildFolder,
      CARGO_TERM_COLOR: 'never',
      RUST_BACKTRACE: '0',
    };
    return this.runner.run('cargo', { argv: ['cargo', ...args], cwd: this.cwd, env });
  }

  private async files(below: string) {
    const folder = path.posix.join(this.folder, below);
    return this.sources.parse(
      (await this.sources.list()).filter((file) => isUnder(folder, file) && file.endsWith('.rs')),
    );
  }
}
