import type { Credentials } from '../../model/base.js';
import { CheckError } from '../../model/errors.js';
import { readText } from '../../system/files.js';
import { gitLine, gitPath, gitSettings, resolveCommit, tryGit } from '../../system/git.js';
import type { Runner } from '../../system/runner.js';

/** How much more history each try fetches; the last is all of it. */
const DEEPENINGS = [50, 500, 2 ** 31 - 1];

/** A checkout's commits, fetching from `origin` what a shallow one lacks. Without a runner it fetches nothing. */
export class History {
  /** What git said when a call to the remote last failed. */
  lastComplaint = '';

  constructor(
    private readonly root: string,
    private readonly runner: Runner | null,
    private readonly credentials?: Credentials,
  ) {}

  /** `HEAD^1` fails at depth 1, but the commit object still names its parents. */
  async parentsOfHead(): Promise<string[]> {
    const { stdout } = await tryGit(this.root, ['cat-file', '-p', 'HEAD']);
    const [header = ''] = stdout.split('\n\n');
    return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
  }

  /** A commit by id, branch or tag. */
  async obtain(name: string): Promise<string | null> {
    return (
      (await resolveCommit(this.root, name)) ??
      (await resolveCommit(this.root, `origin/${name}`)) ??
      this.fetchByName(name.replace(/^origin\//, ''))
    );
  }

  /** A branch as the remote has it now, else as it was last fetched. */
  async remoteBranch(branch: string): Promise<string | null> {
    return (
      (await this.fetchByName(`refs/heads/${branch}`)) ??
      resolveCommit(this.root, `refs/remotes/origin/${branch}`)
    );
  }

  async mergeBase(other: string): Promise<string | null> {
    const head = (await resolveCommit(this.root, 'HEAD')) ?? 'HEAD';
    // With more than two commits, git answers for a merge of all but the first.
    const parents = [head, ...(await this.beingMerged())];
    const find = () => gitLine(this.root, ['merge-base', other, ...parents]);
    let found = await find();
    for (const depth of DEEPENINGS) {
      if (found || !(await this.isShallow())) break;
      // A commit made in the job is unknown to the remote, whose history then deepens from the other side.
      const fetched =
        (await this.fetch([`--depth=${depth}`], head, other)) ||
        (await this.fetch([`--deepen=${depth}`], other));
      if (!fetched) break;
      found = await find();
    }
    return found;
  }

  /** What an unfinished merge has brought into the working tree. */
  private async beingMerged(): Promise<string[]> {
    const recorded = readText(await gitPath(this.root, 'MERGE_HEAD'))?.match(/^\w+$/gm) ?? [];
    // Git runs the pre-merge-commit hook before it writes that file, and names them in variables.
    const announced = Object.keys(process.env).flatMap(
      (name) => /^GITHEAD_(\w+)$/.exec(name)?.[1] ?? [],
    );
    const found = await Promise.all(
      [...recorded, ...announced].map((id) => resolveCommit(this.root, id)),
    );
    return found.filter((id) => id !== null);
  }

  /** Makes `HEAD~3` resolvable in a shallow checkout. */
  async deepen(): Promise<void> {
    const head = await resolveCommit(this.root, 'HEAD');
    if (head && (await this.isShallow())) await this.fetch([`--deepen=${DEEPENINGS[0]}`], head);
  }

  private async fetchByName(name: string): Promise<string | null> {
    const isId = /^[0-9a-f]{40,64}$/.test(name);
    const patterns = name.startsWith('refs/')
      ? [name]
      : [`refs/heads/${name}`, `refs/tags/${name}`];
    const id = isId
      ? name
      : (await this.remote(['ls-remote', '--', 'origin', ...patterns]))?.split('\t')[0]?.trim();
    if (!id) return null;
    // --depth would make a full clone shallow.
    if (!(await resolveCommit(this.root, id)))
      await this.fetch((await this.isShallow()) ? ['--depth=1'] : [], id);
    return resolveCommit(this.root, id);
  }

  private async isShallow(): Promise<boolean> {
    return (await gitLine(this.root, ['rev-parse', '--is-shallow-repository'])) === 'true';
  }

  private async fetch(flags: string[], ...ids: string[]): Promise<boolean> {
    const args = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...flags];
    return (await this.remote([...args, '--', 'origin', ...ids])) !== null;
  }

  /** A push is made in the token's name where it can be; a read tries the checkout's own credentials first. */
  async remote(args: string[]): Promise<string | null> {
    if (!this.runner) return null;
    const ways = [{}, ...(this.credentials?.token ? [authorization(this.credentials)] : [])];
    const complaints: string[] = [];
    for (const env of args[0] === 'push' ? ways.reverse() : ways) {
      try {
        const argv = ['git', ...gitSettings(this.root), ...args];
        const { code, stdout, stderr } = await this.runner.run('git', {
          argv,
          cwd: this.root,
          env: { GIT_TERMINAL_PROMPT: '0', ...env },
        });
        if (code === 0) return stdout;
        complaints.push(stderr.trim());
      } catch (error) {
        if (!(error instanceof CheckError)) throw error;
        complaints.push(error.message);
      }
    }
    // What the token was told says most.
    this.lastComplaint = complaints.at(args[0] === 'push' ? 0 : -1) ?? '';
    return null;
  }
}

/** In variables, so that the token is on no command line and in no log. The empty value drops the checkout's header. */
function authorization({ serverUrl, token }: Credentials): Record<string, string> {
  const key = `http.${serverUrl.replace(/\/$/, '')}/.extraheader`;
  return {
    GIT_CONFIG_COUNT: '2',
    GIT_CONFIG_KEY_0: key,
    GIT_CONFIG_VALUE_0: '',
    GIT_CONFIG_KEY_1: key,
    GIT_CONFIG_VALUE_1: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
  };
}
