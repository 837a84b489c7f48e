import type { TestCase } from '../../model/outcome.js';
import type { Failed } from '../../kit/replay.js';

/** The arguments that pick the failed tests, or else their files. */
export function pytestTargets({ files, tests }: Failed): string[] {
  const ids = tests.map(nodeId);
  return ids.length > 0 && ids.every((id) => id !== null) ? [...new Set(ids)] : files;
}

/** Without its parameters, whose ids can differ from run to run. A doctest or a plugin's item has none. */
function nodeId({ path, name }: TestCase): string | null {
  const parts = name.replace(/\[.*/s, '').split('.');
  const isFunction = parts.every((part) => /^\w+$/.test(part)) && parts.at(-1)?.startsWith('test');
  return path?.endsWith('.py') && isFunction ? [path, ...parts].join('::') : null;
}
