import fs from 'node:fs';
import path from 'node:path';
import { CheckError } from '../model/errors.js';
import type { Outcome } from '../model/outcome.js';
import type { CheckContext } from './check.js';
import type { ToolCommand } from './command.js';
import type { Parsed, ToolOutput } from './interpret.js';
import type { Replay } from './replay.js';
import type { Run } from './tool.js';

/** Each death costs one more run, and a change that causes this many fails anyway. */
export const MOST_DEATHS = 20;

/** The runs of one test check that goes on after a test has ended its process. */
export class Rounds {
  private readonly replays: Replay[] = [];
  private readonly outcomes: Outcome[] = [];

  constructor(
    private readonly start: Run,
    private readonly context: CheckContext,
  ) {}

  /** `read` gives a usual result under `parsed`, and whatever else the caller needs. */
  async run<T extends { parsed: Parsed }>(
    changes: Partial<ToolCommand>,
    read: (output: ToolOutput) => T,
  ): Promise<T> {
    const scratch = path.join(this.context.scratch, `round-${this.outcomes.length + 1}`);
    fs.mkdirSync(scratch);
    let value: T | undefined;
    const parse = (output: ToolOutput) => (value = read(output)).parsed;
    const replays: Replay[] = [];
    try {
      this.outcomes.push(
        await this.start({ ...changes, read: parse }, { ...this.context, scratch, replays }),
      );
    } catch (error) {
      if (!(error instanceof CheckError) || !this.outcomes[0]) throw error;
      throw new CheckError(error.message, {
        ...error.details,
        findings: this.outcomes[0].findings,
      });
    } finally {
      if (this.replays.length === 0) this.context.replays?.push(...replays);
      this.replays.push(...replays);
    }
    return value as T;
  }

  /** `lost` says which tests never ran, if any. */
  conclude(outcome: Outcome, lost?: string): Outcome {
    const [first] = this.replays;
    const output = this.replays.findLast((replay) => replay.output)?.output;
    if (first) Object.assign(first, { outcome, output });
    if (lost === undefined) return outcome;
    throw new CheckError(lost, {
      remedy: 'Mend what ends the test process, or skip the tests that do.',
      output,
      findings: outcome.findings,
    });
  }
}
