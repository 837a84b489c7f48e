import fs from 'node:fs';
import path from 'node:path';
import { familyOf } from '../../ecosystems/registry.js';
import { execute, type CheckRun } from '../../engine/execute.js';
import type { Request } from '../../engine/options.js';
import { isLeading, makePlan, type Plan } from '../../engine/plan.js';
import type { Session } from '../../engine/session.js';
import type { Check, Project } from '../../kit/check.js';
import type { Selection } from '../../kit/selection.js';
import { messageOf, NothingToCheck } from '../../model/errors.js';
import type { Phase } from '../../model/phase.js';
import { firstLine } from '../../model/words.js';
import type { Variables } from '../../system/environment.js';
import { isUnder, relativeInside } from '../../system/paths.js';
import { copyBase } from '../copy/base-copy.js';
import type { Diff } from '../diff/diff.js';
import { movedHere } from './donors.js';
import { Doubts } from './doubts.js';
import { History } from './history.js';
import { MovedProjects } from './moved-projects.js';
import { entryOf, type Entry, type Snapshot } from './snapshot.js';
import { variablesForBase } from './variables.js';

type ProjectPlace = Pick<Entry, 'path' | 'language'>;

/** One check of the base, stored or ready to run. */
export interface BaseCheck extends ProjectPlace {
  tool: string;
  atHead: Project | null;
  /** Of a project that this run leaves out, from which code has moved here. */
  isDonor?: boolean;
  /** Set when it runs on a copy beside the head; a stored result was made with no head in sight. */
  doubts?: Doubts;
  /** A stored check has its whole result, whatever the selection. */
  result(selection?: Selection): Promise<Entry>;
}

/** Whether a stored check had another tool or runtime than the same check has now. */
function ranOtherwise(stored: Entry & { atHead: Project | null }, headRuns: CheckRun[]): boolean {
  return headRuns.some(
    ({ project, record: { phase, tool, version, runtime } }) =>
      project.id === stored.atHead?.id &&
      phase === stored.phase &&
      tool === stored.tool &&
      ((version !== null && version !== stored.version) ||
        Boolean(runtime && stored.runtime && runtime !== stored.runtime)),
  );
}

/** The base's results: from a snapshot where that is good for a phase, else computed on a copy. */
export class BaseSide {
  hasComputed = false;
  private copy: Promise<Plan | null> | undefined;
  private readonly doubts: Doubts;
  private variables: Variables = {};

  constructor(
    private readonly commit: string | null,
    readonly snapshot: Snapshot | null,
    private readonly head: Plan,
    private readonly diff: Diff,
    private readonly session: Session,
    private readonly request: Pick<Request, 'planning' | 'base'>,
  ) {
    this.doubts = new Doubts(head.scope, diff, session.machine.env);
  }

  /** Gives a reason in place of the checks when the base cannot be had. */
  async checksOf(phase: Phase, headRuns: CheckRun[]): Promise<BaseCheck[] | string> {
    const all = await this.allChecksOf(phase, headRuns);
    if (typeof all === 'string') return all;
    const moved = this.head.isPart && phase !== 'tests' ? movedHere(this.head, this.diff) : null;
    const donors = all.filter(
      (check) => !this.isSelected(check) && moved?.files.some((file) => isUnder(check.path, file)),
    );
    const asDonor = (check: BaseCheck): BaseCheck => ({
      ...check,
      isDonor: true,
      result: async () => {
        const entry = await check.result();
        return { ...entry, findings: entry.findings.filter((found) => moved?.mayHaveMoved(found)) };
      },
    });
    return [...all.filter(this.isSelected), ...donors.map(asDonor)];
  }

  private async allChecksOf(phase: Phase, headRuns: CheckRun[]): Promise<BaseCheck[] | string> {
    const stored = this.snapshot?.entries
      .filter((entry) => entry.phase === phase)
      .map((entry) => ({
        ...entry,
        atHead: this.atHead(entry),
        result: () => Promise.resolve(entry),
      }));
    if (stored && this.snapshot?.phases.includes(phase)) {
      const isAlike = !stored.some((entry) => ranOtherwise(entry, headRuns));
      if (!isAlike && this.snapshot.source === 'file')
        this.session.notify(
          `The given baseline's ${phase} ran with other versions of a tool, the runtime or packages. ${this.commit ? 'The base was checked again.' : 'What it lists as failing may not be old here.'}`,
        );
      if (isAlike || this.commit === null) return stored;
    }
    if (this.commit === null) return 'the given baseline does not cover this phase';
    try {
      const plan = await (this.copy ??= this.planCopy(this.commit));
      this.hasComputed = true;
      if (!plan) return [];
      return plan.allProjects.flatMap(({ project, checks }) =>
        checks
          .filter((check) => check.phase === phase)
          .map((check) => this.runnable(plan, project, check)),
      );
    } catch (error) {
      return `it could not be checked out (${firstLine(messageOf(error))})`;
    }
  }

  /** The head's project for one of the base's, following a folder that was moved. */
  private atHead(base: ProjectPlace): Project | null {
    const head = this.head.allProjects.map(({ project }) => project);
    const moved = new MovedProjects(this.diff).destinationsOf(base.path);
    const at = (folder: string) =>
      head.find((project) => project.path === folder && familyOf(project) === familyOf(base));
    const outermost =
      base.language === 'general' ? head.find((project) => project.path === base.path) : undefined;
    return [base.path, ...moved].map(at).find(Boolean) ?? outermost ?? null;
  }

  private readonly isSelected = ({ atHead }: BaseCheck): boolean => {
    const isGone = !atHead || atHead.files.length === 0;
    return (
      this.head.projects.some(({ project }) => project === atHead) ||
      (isGone && isLeading(this.head))
    );
  };

  private runnable(plan: Plan, project: Project, check: Check): BaseCheck {
    return {
      path: project.path,
      language: project.language,
      tool: check.tool,
      atHead: project.atHead ?? null,
      doubts: this.doubts,
      result: async (selection) => {
        const activity = `${check.phase} on the base`;
        const task = { project, check, selection, env: this.variables, activity };
        return entryOf(await execute(task, plan, this.session));
      },
    };
  }

  /** Null when the base has nothing in the audited folder. */
  private async planCopy(commit: string): Promise<Plan | null> {
    const { scope, loaded } = this.head;
    const { planning, base } = this.request;
    const root = this.session.baseRoot;
    // A submodule may live on any server, so the token is for the checkout's own origin alone.
    const tokenFor = (folder: string) => (folder === scope.root ? base.credentials : undefined);
    const historyOf = (folder: string) =>
      new History(folder, this.session.fetcher(), tokenFor(folder));
    this.doubts.lacks = await copyBase(commit, root, { scope, diff: this.diff, historyOf });
    const withheld = this.doubts.lacks.map((lack) => lack.path);
    this.variables = variablesForBase(this.session.machine.env, scope, root, withheld);
    if (!fs.existsSync(path.join(root, scope.folder))) return null;
    const asBase = (project: Project): Project => {
      const atHead = this.atHead(project);
      const before = (file: string) =>
        this.diff.basePath(path.posix.join(atHead?.path ?? '', file));
      const files = [...(atHead?.focus?.files ?? [])]
        .flatMap((file) => before(file) ?? [])
        .map((file) => path.posix.relative(project.path, file));
      return {
        ...project,
        atHead,
        noteHeadsPackages: () => atHead && this.doubts.noteHeadsPackages(atHead),
        focus: atHead?.focus && { files: new Set(files), narrowsTests: false },
      };
    };
    const checkout = { root, isGit: true, folder: scope.folder };
    const folder = path.join(root, relativeInside(scope.root, loaded.folder) ?? '.');
    const policy = { ...loaded, isFromBase: true, folder };
    const ofAllProjects = { ...planning, projects: undefined };
    try {
      return await makePlan(checkout, policy, ofAllProjects, { head: scope, adjust: asBase });
    } catch (error) {
      if (error instanceof NothingToCheck) return null;
      throw error;
    }
  }
}
