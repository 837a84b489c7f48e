import type { LoadedConfig } from '../config/load.js';
import { resolveScope, type Checkout, type Scope } from '../scope/scope.js';
import { relativeInside } from '../system/paths.js';
import type { Options } from './options.js';
import { ourOutput } from './output-files.js';

/** The files that count under a policy. */
export async function scopeOf(
  checkout: Checkout,
  { config, folder }: LoadedConfig,
  options: Options,
): Promise<Scope> {
  const { root } = checkout;
  const excludes =
    config.exclude.dirs.length + config.exclude.files.length > 0
      ? (await import('../scope/excludes.js')).compileExcludes(
          config.exclude,
          relativeInside(root, folder) ?? '.',
        )
      : () => null;
  return resolveScope(checkout, excludes, ourOutput(root, options.outputDir ?? options.folder));
}
