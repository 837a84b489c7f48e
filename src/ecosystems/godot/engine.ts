import path from 'node:path';
import type { CheckContext, Toolbox } from '../../kit/check.js';
import type { Program } from '../../kit/program.js';
import { findProgram } from '../../system/command-line.js';
import { isAtLeast, versionIn } from '../../system/text.js';
import { copyTree } from '../../system/tree-copy.js';
import type { GodotProject } from './project.js';

/** The first engine of the project's major version; builds that need no display come first. */
export function findEngine(project: GodotProject, toolbox: Toolbox): Promise<Program | null> {
  const { major } = project;
  return toolbox.once(`godot ${major}`, async () => {
    const names = ['-headless', '-server', ''].flatMap((kind) => [
      `godot${major}${kind}`,
      `godot${kind}`,
    ]);
    const named = [toolbox.env.GODOT_BIN, toolbox.env.GODOT, ...names, 'Godot'];
    for (const program of named.flatMap((name) => (name && findProgram(name, toolbox.env)) || [])) {
      // Godot 3 tells its version with exit code 255.
      const { stdout } = await toolbox
        .probe()
        .run('Godot', { argv: [program, '--version'], cwd: path.dirname(program) });
      const version = versionIn(stdout);
      if (version?.startsWith(`${major}.`)) return { argv: [program], version };
    }
    return null;
  });
}

/** The engine writes beside every asset that it imports, and the game its saves, so both get a copy. */
export async function openCopy(
  project: GodotProject,
  engine: Program,
  { scratch, runner }: CheckContext,
): Promise<Program & { folder: string }> {
  const [folder, home] = [path.join(scratch, 'game'), path.join(scratch, 'home')];
  copyTree(project.folder, folder);
  const homes = ['HOME', 'XDG_DATA_HOME', 'XDG_CONFIG_HOME', 'XDG_CACHE_HOME', 'APPDATA'];
  const env = Object.fromEntries(homes.map((name) => [name, home]));
  const argv = [...engine.argv, ...(project.major === 4 ? ['--headless'] : []), '--path', folder];
  const needsImport = project.major === 4 || project.files.some((file) => file.endsWith('.import'));
  const importing = isAtLeast(engine.version, '4.3') ? ['--import'] : ['--editor', '--quit'];
  // Its exit code says little; tests of a project that was not imported write no report.
  if (needsImport) await runner.run('Godot', { argv: [...argv, ...importing], cwd: folder, env });
  return { ...engine, argv, env, folder };
}

export interface ScriptError {
  message: string;
  file: string;
  line: number;
}

/** The errors that the engine prints, and after which it goes on as if nothing had happened. */
export function scriptErrors(printed: string): ScriptError[] {
  return [...printed.matchAll(/SCRIPT ERROR: (.*)\n\s*at: .*?res:\/\/(.+?\.gd):(\d+)/gi)].map(
    ([, message = '', file = '', line]) => ({ message, file, line: Number(line) }),
  );
}
