import fs from 'node:fs';
import path from 'node:path';
import { briefMessageOf, CheckError } from '../model/errors.js';
import { removeTree } from '../system/files.js';
import { dropInventory, isDamaged, takeInventory } from '../system/inventory.js';
import type { CheckContext, Toolbox } from './check.js';
import { wasCutShort } from './versions.js';

/**
 * For a tool that keeps a cache between runs. Tools have no one way to say that theirs is damaged
 * or full, so one that breaks is tried once more with an empty cache in another place.
 */
export async function despiteItsCache<T>(
  tool: string,
  context: CheckContext,
  work: (context: CheckContext) => Promise<T>,
): Promise<T> {
  try {
    return await work(context);
  } catch (error) {
    if (!(error instanceof CheckError) || wasCutShort(error)) throw error;
  }
  const state = fs.mkdtempSync(path.join(context.scratch, 'state-'));
  const result = await work({ ...context, state });
  let fate = 'emptied';
  try {
    for (const name of fs.readdirSync(context.state)) removeTree(path.join(context.state, name));
  } catch (error) {
    fate = `left as it is (${briefMessageOf(error)})`;
  }
  context.toolbox.notify(
    `${tool} could not use its cache, which is damaged or has no room, so it ran without. The cache was ${fate}.`,
  );
  return result;
}

/** A folder for a compiler's output. The compiler trusts it, so it is emptied if it was damaged. */
export function soundBuildFolder(source: string, toolbox: Toolbox): Promise<string> {
  return toolbox.once(`build folder ${source}`, () => {
    const folder = toolbox.cache.buildFolder(source);
    const trouble = (error: unknown) =>
      toolbox.notify(`The build could not be kept in the tool cache (${briefMessageOf(error)}).`);
    try {
      if (isDamaged(folder)) {
        removeTree(folder);
        toolbox.notify('A build in the tool cache was damaged, so it was made again.');
      }
      fs.mkdirSync(folder, { recursive: true });
      dropInventory(folder);
    } catch (error) {
      trouble(error);
      return Promise.resolve(toolbox.throwawayCache.buildFolder(source));
    }
    toolbox.atEnd(() => {
      try {
        takeInventory(folder);
      } catch (error) {
        trouble(error);
      }
    });
    return Promise.resolve(folder);
  });
}
