// What the tools share that are asked which files their coverage leaves out.
import fs from 'node:fs';
import path from 'node:path';
import { minimatch } from 'minimatch';
import * as z from 'zod';
import type { Project, Toolbox } from '../../kit/check.js';
import type { Program } from '../../kit/program.js';
import type { Given } from '../../kit/tool.js';
import { toPosix } from '../../system/paths.js';
import type { NodeProject } from './package-json.js';
import { stepOf, variablesOf } from './test-runner.js';

export const patterns = z
  .union([z.string().transform((one) => [one]), z.array(z.string())])
  .nullish()
  .transform((list) => list ?? []);
export const globsSchema = z.object({ include: patterns, exclude: patterns });

export function settingsScratch(project: Project, toolbox: Toolbox): string {
  const scratch = toolbox.throwawayCache.buildFolder('coverage settings', project.folder);
  fs.mkdirSync(scratch, { recursive: true });
  return scratch;
}

/** A config may be a program, so the tool is asked for what it makes of it. */
export async function askSettings(
  given: Given<NodeProject>,
  { argv, env }: Pick<Program, 'argv' | 'env'>,
  toolbox: Toolbox,
): Promise<string> {
  const { stdout } = await toolbox
    .probe()
    .succeed(
      'Reading the coverage settings',
      { argv, cwd: given.project.folder, env: { ...env, ...variablesOf(stepOf(given)) } },
      'Run the tests by hand and mend what they report.',
    );
  return stdout;
}

export const isNegated = (glob: string) => /^!(?!\()/.test(glob);

export const matchesGlob = (file: string, glob: string) =>
  minimatch(file, glob.replace(/^\.\//, ''), { dot: true, nonegate: true });

/** As istanbul's test-exclude reads them: a folder stands for its files, and `!` turns a pattern around. */
export function leftOutByGlobs(
  files: string[],
  project: Project,
  { root = project.folder, include, exclude }: z.infer<typeof globsSchema> & { root?: string },
): string[] {
  const plain = (list: string[]) => list.filter((glob) => !isNegated(glob));
  const negated = (list: string[]) => list.filter(isNegated).map((glob) => glob.slice(1));
  return files.filter((own) => {
    const file = path.join(project.folder, own);
    const hits = (list: string[]) =>
      list.some((glob) => {
        const name = toPosix(path.isAbsolute(glob) ? file : path.relative(root, file));
        return matchesGlob(name, glob) || matchesGlob(name, `${glob.replace(/\/$/, '')}/**`);
      });
    if (plain(include).length > 0 && !hits(plain(include))) return true;
    return hits([...plain(exclude), ...negated(include)]) && !hits(negated(exclude));
  });
}
