// Carries out steps in one clone.
import type { Agent, Request } from '../agent/port.js';
import { resolveOptions } from '../engine/options.js';
import { Session, type Host } from '../engine/session.js';
import { CheckError } from '../model/errors.js';
import { firstLine, shorten } from '../model/words.js';
import { present } from '../report/layout.js';
import { throughShell } from '../system/command-line.js';
import { redactSecrets } from '../system/redact.js';
import { outputEnd, Runner } from '../system/runner.js';
import type { Clone } from './clone.js';
import { DEPTH_VARIABLE, type WorkContext } from './context.js';
import { EngineRuns } from './engine-runs.js';
import { Judge, type Judgement } from './judge.js';
import type { WorkLog } from './log.js';
import type { Due } from './plan.js';
import { PortGates } from './port/gates.js';
import { asFailed, failedStep, type Hands, type StepResult } from './recipe/runner.js';
import type { GateKind, Step } from './recipe/schema.js';
import { shellCommand } from './recipe/shell.js';
import type { Values } from './recipe/values.js';

export class Workbench implements Hands {
  readonly runs: EngineRuns;
  readonly port: PortGates;
  /** The last that was judged. */
  latest: (Judgement & { commit: string | null }) | null = null;
  private readonly session: Session;
  private readonly judge: Judge;
  private agent: Agent | undefined;

  constructor(
    readonly context: WorkContext,
    readonly due: Due,
    readonly clone: Clone,
    readonly log: WorkLog,
  ) {
    const { folder } = log;
    const host: Host = { progress: log, signal: context.host.signal };
    const { resources } = resolveOptions({ folder: clone.root, outputDir: folder });
    this.session = new Session(clone.root, context.config, resources, host);
    this.session.machine.env[DEPTH_VARIABLE] = String(context.depth + 1);
    this.runs = new EngineRuns(context, clone.root, folder, host);
    this.judge = new Judge(clone, this.runs, due.assignment.targets, clone.start !== context.head);
    this.port = new PortGates(this.runs, this.runner, this.session.newFolder());
  }

  async command(template: string, values: Values, seconds?: number): Promise<StepResult> {
    const { line, env } = await shellCommand(template, values);
    const command = { argv: throughShell(line), cwd: this.runs.folder, env };
    const finished = await this.runner(seconds).run('The command', command);
    return finished.code === 0
      ? { passed: true, text: finished.stdout }
      : failedStep(`The command exited with ${finished.code}.`, outputEnd(finished));
  }

  async prompt(prompt: string, { id, read_only: isReadOnly, timeout }: Step): Promise<StepResult> {
    this.agent ??= await this.session.agent(this.context.request.agent, 1);
    if (!this.agent) throw new CheckError('The step needs an agent', { remedy: 'Give --agent.' });
    // Only an operation, such as a bump or a rebuild, cannot be done by editing.
    const widest = this.due.assignment.kind === 'operation' ? 'run' : 'edit';
    const rights = isReadOnly ? 'read' : widest;
    const request: Request = { task: id, prompt, cwd: this.runs.folder, rights, seconds: timeout };
    return { passed: true, text: await this.agent.tell(request) };
  }

  gate(kind: GateKind, values: Values, seconds?: number): Promise<StepResult> {
    return kind === 'check' ? this.verify(seconds) : this.port.run(kind, values, seconds);
  }

  async verify(seconds?: number): Promise<Judgement> {
    const commit = await this.commit();
    this.latest = { ...(await this.judge.of(commit, seconds)), commit };
    return this.latest;
  }

  async commit(): Promise<string | null> {
    const task = this.context.scrub(await redactSecrets(this.due.assignment.task));
    const subject = shorten(firstLine(task), 72);
    const { issue } = this.due.assignment;
    const paragraphs = [subject, subject !== task && task, issue && `For #${issue}.`];
    return this.clone.commit(present(paragraphs).join('\n\n'));
  }

  async watch(name: string, work: () => Promise<StepResult>): Promise<StepResult> {
    const { progress, signal } = this.context.host;
    if (signal.aborted) throw new CheckError('The run was cancelled', { remedy: 'Run qc again.' });
    const label = `${this.due.name}: ${name}`;
    progress.start(label);
    const result = await work().catch(asFailed);
    const message = this.context.scrub(result.message ?? '');
    progress.finish(label, result.passed ? 'done' : 'problems', shorten(message, 120));
    this.log.write(`${name}: ${result.passed ? 'passed' : `failed. ${message}`}`, result.text);
    return result;
  }

  skip(name: string): void {
    this.log.write(`${name}: skipped, since its condition does not hold`);
  }

  async close(): Promise<void> {
    await this.session.close();
    this.session.notices.forEach(this.context.notify);
  }

  private readonly runner = (seconds = this.context.config.timeouts.default): Runner =>
    new Runner(this.session.machine, { seconds, key: "the step's timeout, or timeouts.default" });
}
