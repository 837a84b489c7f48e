import path from 'node:path';
import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import type { Toolbox } from '../../kit/check.js';
import type { Parsed, ToolOutput } from '../../kit/interpret.js';
import { missingTool, type Program } from '../../kit/program.js';
import { inFocus } from '../../kit/project-files.js';
import type { Given, Source } from '../../kit/tool.js';
import type { Severity } from '../../model/outcome.js';
import { findProgram } from '../../system/command-line.js';
import { joinSearchPath } from '../../system/environment.js';
import { helperPath, realPath } from '../../system/paths.js';
import { existingPythons } from '../python/environment.js';
import { inspect, pythonIn, systemPython } from '../python/interpreter.js';
import { readPythonProject } from '../python/project.js';
import { libraryVersion, provideLibrary, wantedVersion } from '../python/provide.js';
import { godot } from './index.js';
import type { GodotProject } from './project.js';
import { TOOLKITS } from './toolchain.js';

const runsSchema = z.array(
  z.object({
    file: z.string(),
    code: z.number(),
    output: z.string(),
    crash: z.string().nullable(),
  }),
);

/** What a program made of one file. */
export type FileRun = z.infer<typeof runsSchema>[number];

/** A Python that has the gdtoolkit for this engine: the user's, else one with ours in front. */
async function findToolkit(
  game: GodotProject,
  program: string,
  toolbox: Toolbox,
): Promise<Program> {
  const [project, { name, package: wanted }] = [readPythonProject(game), TOOLKITS[game.major]];
  const fits = (version: string | null | undefined) =>
    version?.replace(/^\D*/, '').startsWith(`${game.major}.`);
  const system = await systemPython(project, toolbox);
  const onPath = findProgram(program, toolbox.env);
  // pipx gives each program an environment of its own.
  const ofPipx = onPath && pythonIn(path.resolve(realPath(onPath), '../..'));
  const pythons = [...existingPythons(project, toolbox.env), ...(ofPipx ? [ofPipx] : [])];
  const installed = await Promise.all(pythons.map((python) => inspect(python, project, toolbox)));
  for (const found of [...installed, system]) {
    if (fits(found.versions.gdtoolkit))
      return { argv: [found.executable], version: found.versions.gdtoolkit ?? null };
  }
  if (!toolbox.mayInstall)
    throw missingTool(
      name,
      `Run "pip install gdtoolkit==${game.major}.*" before qc, or set install to auto.`,
    );
  const asked = wantedVersion(project, wanted);
  const library = await provideLibrary(
    wanted,
    { python: system, version: fits(asked) ? asked : null },
    toolbox,
  );
  return {
    argv: [system.executable],
    version: libraryVersion(library, 'gdtoolkit'),
    env: { PYTHONPATH: joinSearchPath(library) },
  };
}

function locateToolkit(project: GodotProject, program: string, toolbox: Toolbox): Promise<Program> {
  return toolbox.once(`gdtoolkit ${project.folder}`, async () => {
    const { argv, version, env } = await findToolkit(project, program, toolbox);
    const helper = [...argv, helperPath('run_gdtoolkit.py')];
    // The three programs would race to write their grammar cache, so it is made once, beforehand.
    const home = await toolbox.cache.obtain({
      name: 'gdtoolkit-grammar',
      key: [argv, version],
      build: (folder) =>
        toolbox.install(`gdtoolkit ${version}'s grammar`, async (runner) => {
          await runner.succeed(
            'gdtoolkit',
            { argv: [...helper, folder], cwd: folder, env },
            'Install gdtoolkit afresh.',
          );
        }),
    });
    return {
      argv: [...helper, home],
      version,
      env,
      companions: [{ ...TOOLKITS[project.major], version }],
    };
  });
}

export function fromToolkit(program: string): Source<GodotProject> {
  return {
    ecosystem: godot,
    packages: Object.values(TOOLKITS).map((toolkit) => toolkit.package),
    async locate(project, toolbox) {
      const toolkit = await locateToolkit(project, program, toolbox);
      return { ...toolkit, argv: [...toolkit.argv, program] };
    },
    installed: () => Promise.resolve(''),
  };
}

/** Our helper runs a program on each file in turn, and answers with what came of each. */
export function onEachFile(files: string[], read: (runs: FileRun[]) => Parsed) {
  return {
    files,
    readsFileList: true,
    ran: [0],
    read: ({ stdout }: ToolOutput) =>
      read(parseJson(runsSchema.length(files.length), stdout, 'output')),
  };
}

/**
 * A lint check whose findings are errors if the project has a config for it, else warnings. It gets
 * the scripts that the config does not exclude, since it would not exclude a file named to it.
 */
export function toolkitLint(
  program: string,
  { project, config, sources }: Given<GodotProject>,
  read: (runs: FileRun[], severity: Severity) => Parsed,
) {
  const text = (config && project.scope.read(config.file)) ?? '';
  const list = /^excluded_directories:(.*(?:\n[\s-].*)*)/m.exec(text)?.[1] ?? '';
  const excluded = new Set(list.replace(/#.*|!!set|:\s*null/g, '').split(/[\s,[\]{}"']+/));
  const foldersOf = (file: string) => file.split('/').slice(0, -1);
  const files = sources.filter((file) => !foldersOf(file).some((folder) => excluded.has(folder)));
  if (files.length === 0) return null;
  return {
    reason: config ? undefined : `no ${program}rc, so its findings are warnings`,
    args: () => [],
    ...onEachFile(inFocus(project, files), (runs) => read(runs, config ? 'error' : 'warning')),
  };
}

/** Whether a program stopped at the file's syntax, which the files phase reports. */
export const isUnparsable = ({ file, output, crash }: FileRun) =>
  crash === null
    ? output.replace(/^\.\//, '').startsWith(`${file}:\n`)
    : /^(Dedent|UnicodeDecode)Error/.test(crash);

/** For a program that rewrites files. */
export function readRewrites(runs: FileRun[]): Parsed {
  // It may have emptied the file before it failed to write it.
  const cut = runs.find(({ crash }) => crash && /^(OS|UnicodeEncode)Error/.test(crash));
  return { findings: [], stopped: cut && `could not write ${cut.file} (${cut.crash})` };
}
