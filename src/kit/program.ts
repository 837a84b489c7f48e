import { CheckError } from '../model/errors.js';
import { findProgram } from '../system/command-line.js';
import type { Variables } from '../system/environment.js';
import { versionIn } from '../system/text.js';
import type { Project, Toolbox } from './check.js';
import type { Used } from './versions.js';

/** A tool that has been found and can be started. */
export interface Program {
  argv: string[];
  version: string | null;
  /** What else its run rests on, such as a plugin. */
  companions?: Used[];
  env?: Variables;
  /** Whether it can measure coverage here. */
  coverage?: boolean;
  /** The same without what qc has put around it. */
  plain?: Pick<Program, 'argv' | 'env'>;
}

export function missingTool(name: string, remedy: string): CheckError {
  return new CheckError(`${name} is needed but is not installed`, { remedy });
}

/** Null when it is absent, or is a version manager's shim with nothing behind it. */
export async function programOnPath(
  name: string,
  project: Project,
  toolbox: Toolbox,
  env = toolbox.env,
): Promise<Program | null> {
  const program = findProgram(name, env);
  if (!program) return null;
  const { code, stdout } = await toolbox
    .probe()
    .run(name, { argv: [program, '--version'], cwd: project.folder, env });
  return code === 0 ? { argv: [program], version: versionIn(stdout) } : null;
}
