import type { LoadedConfig } from '../config/load.js';
import { resolveScope, type Checkout, type Scope } from '../scope/scope.js';
import { relativeInside } from '../system/paths.js';
import type { Planning } from './options.js';
import { ourOutput } from './output-files.js';

/** The files that count under a policy. A copy of the base is given the `head`, whose rules it shares. */
export async function scopeOf(
  checkout: Checkout,
  loaded: LoadedConfig,
  { outputFolder, token }: Pick<Planning, 'outputFolder' | 'token'>,
  head?: Scope,
): Promise<Scope> {
  const { config, folder, ignore } = loaded;
  const { root } = checkout;
  const excludes =
    config.exclude.dirs.length + config.exclude.files.length > 0
      ? (await import('../scope/excludes.js')).compileExcludes(
          config.exclude,
          relativeInside(root, folder) ?? '.',
        )
      : () => null;
  const scope = await resolveScope(checkout, excludes, ourOutput(root, outputFolder));
  if (ignore.rules.length === 0) return scope;
  const { applyIgnoreFile } = await import('../scope/ignore/apply.js');
  const { governs } = await import('../declared/tool-configs.js');
  return applyIgnoreFile(scope, ignore, token, head?.ignore, governs);
}
