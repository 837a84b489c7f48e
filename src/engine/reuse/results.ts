import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import type { CheckContext, Toolbox } from '../../kit/check.js';
import { briefMessageOf } from '../../model/errors.js';
import { observationSchema } from '../../model/stored-observation.js';
import { buildId } from '../../system/build-id.js';
import { readText, writeAtomically } from '../../system/files.js';
import { digest } from '../../system/tool-cache.js';
import type { Attributed } from '../attribution.js';
import type { Job } from '../job.js';
import type { Plan } from '../plan.js';
import { readInputs, type Inputs } from './inputs.js';

const storedSchema = z.object({
  outcome: z.object({ findings: z.array(observationSchema), skipped: z.string().optional() }),
  dropped: z.array(z.object({ entry: z.string(), rule: z.string() })),
});

const KEPT_MILLISECONDS = 14 * 24 * 3600 * 1000;

/** Results of static checks, by a key of everything that can change them. */
export class ReusedResults {
  private readonly folder: string;
  private readonly inputs = new Map<string, Promise<Inputs>>();
  private readonly fresh = new Map<
    string,
    { text: string; plan: Plan; task: Job; inputs: string }
  >();

  /** Without `isKept`, a result serves only this run: the base, where it has the same inputs. */
  constructor(
    private readonly toolbox: Toolbox,
    private readonly isKept: boolean,
    private readonly runKey: string | undefined,
  ) {
    this.folder = toolbox.cache.part('results');
  }

  async obtain(
    task: Job,
    plan: Plan,
    context: CheckContext,
    work: () => Promise<Attributed>,
  ): Promise<Attributed & { isReused?: true }> {
    const { project, check } = task;
    const identity = await check.identify?.(context);
    if (!identity?.version || identity.installed === null) return work();
    const inputs = (await this.inputsOf(plan))(task);
    const { exclude, languages, projects } = plan.config;
    const key = digest(
      [buildId(), process.platform, check.phase, check.tool, check.preview, identity, inputs],
      [
        this.runKey,
        plan.scope.folder,
        project.path,
        project.language,
        project.outside,
        project.focus && [...project.focus.files],
      ],
      [
        exclude,
        plan.scope.ignore && [plan.scope.ignore.identity, plan.scope.excluded],
        languages,
        projects,
        plan.allProjects.map((each) => [
          each.project.path,
          each.checks.some(({ phase }) => phase === check.phase),
        ]),
      ],
    );
    const stored = this.read(key);
    if (stored) {
      context.recordVersion(identity.version);
      return { ...stored, isReused: true };
    }
    const attributed = await work();
    this.fresh.set(key, { text: JSON.stringify(attributed), plan, task, inputs });
    return attributed;
  }

  /** Keeps the new results whose files stayed as they were while the tools read them. */
  async save(): Promise<void> {
    if (!this.isKept || this.fresh.size === 0) return;
    this.inputs.clear();
    try {
      for (const [key, { text, plan, task, inputs }] of this.fresh)
        if ((await this.inputsOf(plan))(task) === inputs) writeAtomically(this.fileOf(key), text);
      for (const name of fs.existsSync(this.folder) ? fs.readdirSync(this.folder) : []) {
        const file = path.join(this.folder, name);
        const used = fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
        if (used < Date.now() - KEPT_MILLISECONDS) fs.rmSync(file, { force: true });
      }
    } catch (error) {
      this.toolbox.notify(
        `Results were not kept for reuse (${briefMessageOf(error)}). Set QC_CACHE_DIR to a writable folder.`,
      );
    }
  }

  private fileOf = (key: string) => path.join(this.folder, `${key}.json`);

  private inputsOf(plan: Plan): Promise<Inputs> {
    const inputs = this.inputs.get(plan.scope.root) ?? readInputs(plan);
    this.inputs.set(plan.scope.root, inputs);
    return inputs;
  }

  private read(key: string): Attributed | null {
    try {
      const own = this.fresh.get(key)?.text;
      const text = own ?? (this.isKept ? readText(this.fileOf(key)) : null);
      if (text === null) return null;
      const stored = storedSchema.parse(JSON.parse(text));
      if (!own) fs.utimesSync(this.fileOf(key), new Date(), new Date());
      return stored;
    } catch {
      this.toolbox.notify('A kept result could not be read, so its check ran again.');
      return null;
    }
  }
}
