// The measurements of a port from Python to Rust. No word of the agent's counts here.
import path from 'node:path';
import { percentage } from '../../config/values.js';
import { CheckError } from '../../model/errors.js';
import { firstLine, listSome, round, shorten } from '../../model/words.js';
import { isPython } from '../../syntax/endings.js';
import { isUnder, relativeInside } from '../../system/paths.js';
import type { Runner } from '../../system/runner.js';
import type { EngineRuns } from '../engine-runs.js';
import { listFindings, whyFailed } from '../judge.js';
import { failedStep, type StepResult } from '../recipe/runner.js';
import type { GateKind } from '../recipe/schema.js';
import { lookUp, type Values } from '../recipe/values.js';
import { Crate } from './crate.js';
import { missingIn, pairUp, renderMatrix } from './parity.js';
import { PythonSide } from './python-side.js';
import { Sources } from './sources.js';

const DEGRADATION = [
  'security',
  'silent_fallbacks',
  'error_swallowing',
  'result_dropping',
  'silent_truncation',
  'test_gaps',
] as const;

function verdictOn(found: (string | false)[], success: string): StepResult {
  const problems = found.filter((problem) => problem !== false);
  const [first = ''] = problems;
  return problems.length === 0
    ? { passed: true, text: success }
    : failedStep(shorten(firstLine(first), 300), problems.join('\n'));
}

const lacking = (what: string, labels: string[]) =>
  labels.length > 0 && `${what}: ${listSome(labels, 200)}`;

export class PortGates {
  /** As last measured. */
  matrix: string | null = null;
  private python: PythonSide | undefined;
  private readonly sources: Sources;

  constructor(
    private readonly runs: EngineRuns,
    private readonly runner: (seconds?: number) => Runner,
    private readonly buildFolder: string,
  ) {
    this.sources = new Sources(runs.root);
  }

  async run(kind: Exclude<GateKind, 'check'>, values: Values, seconds?: number) {
    const { sources, buildFolder } = this;
    // Read once, before any agent has had a chance to shrink it.
    this.python ??= await PythonSide.read(sources, this.pathOf(values, 'python_package_path'));
    const { python } = this;
    const target = this.pathOf(values, 'rust_target_path');
    const crate = new Crate(sources, target, this.runner(seconds), buildFolder);
    const tests = [...python.tests.values()];
    if (kind === 'python-api') {
      values.set('modules', python.toPort.join('\n'));
      return { passed: true, text: python.names.map(({ label }) => label).join('\n') };
    }
    if (kind === 'python-coverage') return this.coverage(python, values, seconds);
    if (tests.length === 0)
      throw new CheckError('No Python test is known', {
        remedy: 'Put a python-coverage gate before this step.',
      });
    if (kind === 'rust-tests-ported')
      return verdictOn(
        [lacking('Tests with no Rust twin', missingIn(pairUp(tests, await crate.declaredTests())))],
        'All tests are ported.',
      );
    if (kind === 'rust-audit') return this.audit(crate, seconds);
    return this.measure(python, crate, kind === 'parity' ? null : lookUp(values, 'item'));
  }

  private pathOf(values: Values, name: string): string {
    const { root, folder } = this.runs;
    const inside = relativeInside(root, path.resolve(folder, lookUp(values, name)));
    if (inside !== null) return inside;
    throw new CheckError(`${name} leads out of the repository`, {
      remedy: 'Give a relative path inside it.',
    });
  }

  private async coverage(python: PythonSide, values: Values, seconds?: number) {
    const minimum = percentage.safeParse(lookUp(values, 'min_coverage')).data;
    if (minimum === undefined)
      throw new CheckError('min_coverage is no percentage', { remedy: 'Give one such as 80.' });
    const run = await this.runs.gate(
      { phases: ['tests'], gate: 'all', changedOnly: false },
      seconds,
    );
    await python.noteTests(run);
    values.set('tests', [...python.tests.keys()].join('\n'));
    const coverage = await python.coverageIn(run);
    const failed = run.result.findings.filter(
      ({ test, path: file }) => test && file && isPython(file),
    );
    const figure = `The tests cover ${round(coverage)}% of the package`;
    const problems = [
      !run.result.complete && `The tests gave no result: ${whyFailed(run.result)}.`,
      !(coverage >= minimum && python.tests.size > 0) &&
        `${figure}; the minimum coverage is ${minimum}%.`,
      failed.length > 0 && `Python tests fail.\n${listFindings(failed)}`,
    ];
    return verdictOn(problems, `${figure}.`);
  }

  private async audit({ folder }: Crate, seconds?: number): Promise<StepResult> {
    const { result } = await this.runs.audit(
      { categories: [...DEGRADATION], severity: 'medium', gate: 'all' },
      seconds,
    );
    const found = result.findings.filter(
      ({ path: file }) => file?.endsWith('.rs') && isUnder(folder, file),
    );
    const problems = [
      !result.complete && whyFailed(result),
      found.length > 0 && listFindings(found),
    ];
    return verdictOn(problems, 'No unexplained unsafe code and no silent degradation.');
  }

  /** Up to and including a module; or, with none, the whole port. */
  private async measure(python: PythonSide, crate: Crate, module: string | null) {
    const isLast = module === null || module === python.toPort.at(-1);
    const done = isLast
      ? python.modules
      : python.modules.slice(0, python.modules.indexOf(module) + 1);
    const names = pairUp(python.names, await crate.items());
    this.matrix = null;
    const complaints = await crate.complaints();
    const { passing, failing, output } = await crate.runTests();
    const tests = pairUp([...python.tests.values()], passing);
    this.matrix = renderMatrix(names, tests);
    const dueNames = names.filter((pair) => done.includes(pair.python.file));
    const dueTests = tests.filter((pair) => done.includes(pair.python.module));
    const problems = [
      lacking('Public names with no Rust item', missingIn(dueNames)),
      lacking('Tests with no passing Rust twin', missingIn(dueTests)),
      lacking('Rust tests fail', isLast ? failing : []),
      ...complaints,
    ];
    if (problems.some(Boolean) && output) problems.push(output);
    return verdictOn(problems, firstLine(this.matrix));
  }
}
