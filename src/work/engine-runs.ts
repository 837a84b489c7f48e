// The gate and the audit, run on a clone.
import fs from 'node:fs';
import path from 'node:path';
import { runAudit, type AuditOptions, type AuditRun } from '../audit/run/run.js';
import type { Options } from '../engine/options.js';
import type { Host } from '../engine/session.js';
import { runGate, type GateRun } from '../gate/run.js';
import { relativeInside } from '../system/paths.js';
import type { WorkContext } from './context.js';

export class EngineRuns {
  constructor(
    private readonly context: WorkContext,
    readonly root: string,
    /** Where the tools' logs go. */
    private readonly outputDir: string,
    private readonly host: Host,
  ) {}

  /** The clone's twin of the folder that the user named. */
  get folder(): string {
    return path.join(this.root, this.context.scope.folder);
  }

  async gate(options: Partial<Options>, seconds?: number): Promise<GateRun> {
    const { gateSlots, scope } = this.context;
    const all = { ...this.shared(), cloneOf: scope.root, ...options };
    const run = await gateSlots(() => runGate(all, this.hostFor(seconds)));
    const { verdict, reasons, notices } = run.result;
    const remarks = [...reasons.map(({ message }) => message), ...notices];
    const state = verdict === 'FAIL' ? 'problems' : 'done';
    this.host.progress.finish('gate', state, [verdict, ...remarks].join('; '));
    return run;
  }

  audit(options: Partial<AuditOptions>, seconds?: number): Promise<AuditRun> {
    const { gateSlots, severity } = this.context;
    return gateSlots(() =>
      runAudit({ ...this.shared(), severity, failOn: 'never', ...options }, this.hostFor(seconds)),
    );
  }

  private shared() {
    const { scope, request } = this.context;
    const { config } = request.forClones;
    const inside = config && relativeInside(scope.root, config);
    // A config's patterns start from its own folder.
    const isCloned = inside && fs.existsSync(path.join(this.root, inside));
    return {
      ...request.forClones,
      folder: this.folder,
      outputDir: this.outputDir,
      config: isCloned ? path.join(this.root, inside) : config,
    };
  }

  private hostFor(seconds?: number): Host {
    const { host } = this;
    return seconds
      ? { ...host, signal: AbortSignal.any([host.signal, AbortSignal.timeout(seconds * 1000)]) }
      : host;
  }
}
