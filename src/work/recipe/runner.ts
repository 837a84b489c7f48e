import { CheckError, UsageError } from '../../model/errors.js';
import { plural } from '../../model/words.js';
import type { StepFailure } from '../../model/work.js';
import { parseCondition } from './condition.js';
import type { GateKind, Recipe, Step } from './schema.js';
import { fill, lookUp, type Values } from './values.js';

export interface StepResult {
  passed: boolean;
  /** What it printed, answered or found. */
  text: string;
  /** Of a failure, in one line. */
  message?: string;
}

export const failedStep = (message: string, text = '') => ({ passed: false, message, text });

/** What carries the steps out. A CheckError from these fails the step. */
export interface Hands {
  command(template: string, values: Values, seconds?: number): Promise<StepResult>;
  prompt(text: string, step: Step): Promise<StepResult>;
  gate(kind: GateKind, values: Values, seconds?: number): Promise<StepResult>;
  /** Shows that a step runs, and logs how it ended. */
  watch(name: string, work: () => Promise<StepResult>): Promise<StepResult>;
  skip(name: string): void;
}

export class StepFailed extends Error {
  constructor(readonly failure: StepFailure) {
    super(failure.message);
  }
}

export function asFailed(error: unknown): StepResult {
  // The gate in a clone cannot start when the change breaks its config, say.
  if (error instanceof UsageError) return failedStep(error.message);
  if (!(error instanceof CheckError)) throw error;
  return failedStep(`${error.message}. ${error.details.remedy}`, error.details.output);
}

export const failureOf = (step: string, { message = 'It failed.', text }: StepResult) =>
  new StepFailed({ step, message, output: text });

function boundOf(written: string, values: Values): number {
  const bound = fill(written, values).trim();
  if (/^[1-9]\d*$/.test(bound)) return Number(bound);
  throw new CheckError(`max_iterations is "${bound}"`, {
    remedy: 'Give a whole number, 1 or more.',
  });
}

/** Runs a recipe's steps in order. Nested recipes share its values. */
export class RecipeRun {
  /** The output of the last step that ran. */
  last = '';
  /** What the steps that may fail said since an iteration began. */
  private complaints: string[] = [];

  constructor(
    private readonly hands: Hands,
    private readonly values: Values,
  ) {}

  /** Throws StepFailed. */
  async run({ context, steps }: Recipe, outer = ''): Promise<void> {
    for (const [name, value] of Object.entries(context))
      if (!this.values.has(name)) this.values.set(name, value);
    for (const step of steps) {
      const name = outer + step.id;
      try {
        await this.take(step, name);
      } catch (error) {
        throw error instanceof StepFailed ? error : failureOf(name, asFailed(error));
      }
    }
  }

  private async take(step: Step, name: string): Promise<void> {
    if (step.condition !== undefined && !parseCondition(step.condition)(this.values))
      return this.hands.skip(name);
    if (step.for_each === undefined) return this.repeat(step, name);
    const lines = lookUp(this.values, step.for_each).split('\n');
    for (const item of lines.filter((line) => line.trim())) {
      this.values.set('item', item);
      await this.repeat(step, `${name}[${item}]`);
    }
  }

  private async repeat(step: Step, name: string): Promise<void> {
    const { until, max_iterations: most } = step;
    if (until === undefined || most === undefined) return this.once(step, name);
    const [isReached, bound] = [parseCondition(until), boundOf(most, this.values)];
    for (let iteration = 1; iteration <= bound; iteration++) {
      this.values.set('iteration', String(iteration));
      this.complaints = [];
      await this.once(step, name);
      if (isReached(this.values)) return;
    }
    const message = `"${until}" still does not hold after ${plural(bound, 'iteration')}.`;
    throw failureOf(name, failedStep(message, this.complaints.join('\n') || this.last));
  }

  private async once(step: Step, name: string): Promise<void> {
    const result = await this.perform(step, name);
    this.last = result.text.trim();
    if (!result.passed) this.complaints.push(`${name}: ${this.last || result.message}`);
    if (step.output)
      this.values.set(step.output, this.last).set(`${step.output}.passed`, String(result.passed));
    if (!result.passed && !step.may_fail) throw failureOf(name, result);
  }

  private async perform(step: Step, name: string): Promise<StepResult> {
    const { hands, values } = this;
    const { nested, gate, prompt, command = '', timeout } = step;
    if (nested) {
      try {
        const steps = nested.steps.map((each) => ({ ...each, timeout: each.timeout ?? timeout }));
        await this.run({ ...nested, steps }, `${name}/`);
        return { passed: true, text: this.last };
      } catch (error) {
        if (!(error instanceof StepFailed && step.may_fail)) throw error;
        return failedStep(error.message, error.failure.output);
      }
    }
    // A step that cannot even be put together is a mistake in the recipe, whatever `may_fail` says.
    const filled = fill(prompt ?? command, values);
    if (gate) return hands.watch(name, () => hands.gate(gate, values, timeout));
    if (prompt !== undefined) return hands.watch(name, () => hands.prompt(filled, step));
    return hands.watch(name, () => hands.command(command, values, timeout));
  }
}
