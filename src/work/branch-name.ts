import { UsageError } from '../model/errors.js';
import type { Notify } from '../model/progress.js';
import { resolveCommit, tryGit } from '../system/git.js';

const LONGEST_SLUG = 50;

export function slugOf(task: string): string {
  return task
    .normalize()
    .toLowerCase()
    .replace(/\s/g, '-')
    .replace(/[^a-z0-9-]/g, '')
    .replace(/-+/g, '-')
    .replace(/^-/, '')
    .slice(0, LONGEST_SLUG)
    .replace(/-$/, '');
}

/** The full name, since `--branch` would expand `@{-1}`. */
export async function isBranchName(root: string, name: string): Promise<boolean> {
  if (/^(-|refs\/|HEAD$|@$)|\0/.test(name)) return false;
  return (await tryGit(root, ['check-ref-format', `refs/heads/${name}`])).exitCode === 0;
}

/** Gives the branches of one run their names, no two alike. */
export class BranchNames {
  private readonly taken = new Set<string>();

  private constructor(
    private readonly root: string,
    private readonly prefix: string,
    private readonly notify: Notify,
  ) {}

  static async create(root: string, prefix: string, notify: Notify): Promise<BranchNames> {
    if (!(await isBranchName(root, `${prefix}/x`)))
      throw new UsageError(
        `${JSON.stringify(prefix)} cannot start a branch's name. Give --branch-prefix a word such as "fix".`,
      );
    return new BranchNames(root, prefix, notify);
  }

  async reserve(name: string): Promise<void> {
    if (!(await isBranchName(this.root, name)))
      throw new UsageError(
        `${JSON.stringify(name)} is no valid name for a branch. Correct it, or leave it out.`,
      );
    if (this.taken.has(name))
      throw new UsageError(`Two workstreams name the branch ${name}. Give each its own.`);
    this.taken.add(name);
  }

  /** The name, unless the run has given it out already. Work without an issue has the number 0. */
  plain(issue: number | null, task: string): string {
    return `${this.prefix}/issue-${issue ?? 0}-${slugOf(task)}`;
  }

  async make(issue: number | null, task: string): Promise<string> {
    const name = slugOf(task) ? this.numbered(this.plain(issue, task)) : await this.unnamed();
    await this.reserve(name);
    return name;
  }

  private numbered(stem: string): string {
    let name = stem;
    for (let count = 2; this.taken.has(name); count++) name = `${stem}-${count}`;
    return name;
  }

  private async unnamed(): Promise<string> {
    for (let time = Math.floor(Date.now() / 1000); ; time++) {
      const name = `${this.prefix}/task-unnamed-${time}`;
      if (this.taken.has(name) || (await resolveCommit(this.root, `refs/heads/${name}`))) continue;
      this.notify(
        `Warning: a task has no letter or digit that a branch's name can hold, so its branch is ${name}.`,
      );
      return name;
    }
  }
}
