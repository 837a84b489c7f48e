import type { LoadedConfig } from '../../config/load.js';
import type { BaseRequest } from '../../engine/options.js';
import type { Start } from '../../engine/start.js';
import { UsageError } from '../../model/errors.js';
import type { Notify } from '../../model/progress.js';
import type { Result } from '../../model/result.js';
import { firstLine } from '../../model/words.js';
import type { Scope } from '../../scope/scope.js';
import type { Runner } from '../../system/runner.js';
import type { Diff } from '../diff/diff.js';
import { resolveFooting, withoutBase, type Footing } from './footing.js';
import { History } from './history.js';

/** A session has these. Without a fetcher, only what the checkout holds can be a base. */
export interface Means {
  fetcher(): Runner | null;
  newFolder(): string;
  notify: Notify;
}

interface Search<Tree> extends BaseRequest {
  /** A result that may stand for the base. */
  given?: Result | null;
  /** Reads the working tree under the policy that applies. */
  read(policy: LoadedConfig): Promise<Tree>;
  /** Whether the diff is of use even where the whole tree is judged. */
  alwaysDiffs?: boolean;
}

/** From a commit to the working tree. The reader is loaded only by a run that has a base. */
export async function diffFrom(commit: string, scope: Scope, means: Means): Promise<Diff> {
  const { readDiff } = await import('../diff/read.js');
  return readDiff(scope.root, commit, (file) => !scope.isForeign(file), means.newFolder());
}

/** The base, the tree as its policy sees it, and the difference between them. */
export async function findGround<Tree extends { scope: Scope }>(
  start: Start,
  search: Search<Tree>,
  means: Means,
): Promise<{ footing: Footing; tree: Tree; diff: Diff | null }> {
  const { notify } = means;
  const history = new History(start.checkout.root, means.fetcher(), search.credentials);
  const footing = await resolveFooting({ ...start, ...search, history, notify });
  const tree = await search.read(footing.policy);
  if (!footing.commit || (footing.gate === 'all' && !search.alwaysDiffs))
    return { footing, tree, diff: null };
  try {
    return { footing, tree, diff: await diffFrom(footing.commit, tree.scope, means) };
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    // A partial clone can have the base's commit and no way to get its files.
    const absence = { why: firstLine(error.message), expected: true };
    const whole = withoutBase(start.head, absence, notify);
    return { footing: whole, tree: await search.read(start.head), diff: null };
  }
}
