import path from 'node:path';
import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import type { Severity } from '../../model/result.js';
import { plural } from '../../model/words.js';
import { findProgram } from '../../system/command-line.js';
import { joinSearchPath } from '../../system/environment.js';
import { helperPath, realPath } from '../../system/paths.js';
import { exitCodes, interpret, missingTool, type Parsed, type Tool } from '../../kit/adapter.js';
import type { Check, CheckContext, FixContext, Toolbox } from '../../kit/check.js';
import { inFocus } from '../../kit/focus.js';
import { GDTOOLKIT_3 } from '../../kit/pins.js';
import { findUp } from '../../kit/project-files.js';
import { existingEnvironments } from '../python/environment.js';
import { inspect, pythonIn, systemPython } from '../python/interpreter.js';
import { readPythonProject } from '../python/project.js';
import { libraryVersion, provideLibrary, wantedVersion } from '../python/provide.js';
import { namingOldVersions } from '../../kit/versions.js';
import type { GodotProject } from './project.js';

export type Program = 'gdlint' | 'gdformat' | 'gdparse';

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
async function findToolkit(godot: GodotProject, toolbox: Toolbox): Promise<Tool> {
  const project = readPythonProject(godot);
  const fits = (version: string | null | undefined) =>
    version?.replace(/^\D*/, '').startsWith(`${godot.major}.`);
  const system = await systemPython(project, toolbox);
  const onPath = findProgram('gdlint', toolbox.env);
  const candidates = [
    ...existingEnvironments(project, toolbox.env).map(({ python }) => python),
    // pipx gives each program an environment of its own.
    onPath && pythonIn(path.resolve(realPath(onPath), '../..')),
  ];
  for (const found of [
    ...(await Promise.all(
      candidates.flatMap((python) => (python ? inspect(python, project, toolbox) : [])),
    )),
    system,
  ]) {
    if (fits(found.tools.gdtoolkit))
      return { argv: [found.executable], version: found.tools.gdtoolkit ?? null };
  }
  if (!toolbox.mayInstall)
    throw missingTool(
      `gdtoolkit ${godot.major}`,
      `Run "pip install gdtoolkit==${godot.major}.*" before qc, or set install to auto.`,
    );
  const wanted = wantedVersion(project, 'gdtoolkit');
  const fallback =
    godot.major === 3
      ? { version: `==${GDTOOLKIT_3.version}`, alongside: GDTOOLKIT_3.alongside }
      : {};
  const library = await provideLibrary(
    { name: 'gdtoolkit', python: system, ...fallback, ...(fits(wanted) && { version: wanted }) },
    toolbox,
  );
  return {
    argv: [system.executable],
    version: libraryVersion(library, 'gdtoolkit'),
    env: { PYTHONPATH: joinSearchPath(library) },
  };
}

function locateToolkit(project: GodotProject, toolbox: Toolbox): Promise<Tool> {
  return toolbox.once(`gdtoolkit ${project.folder}`, async () => {
    const { argv, version, env } = await findToolkit(project, toolbox);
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
    return { argv: [...helper, home], version, env };
  });
}

export async function runToolkit(
  project: GodotProject,
  [program, ...flags]: [Program, ...string[]],
  files: readonly string[],
  context: CheckContext | FixContext,
  parse: (runs: FileRun[]) => Parsed,
) {
  if (files.length === 0) return { findings: [], skipped: 'none of its files changed' };
  const { argv, version, env } = await locateToolkit(project, context.toolbox);
  context.recordVersion(version);
  return namingOldVersions(
    { [`gdtoolkit ${project.major}`]: version },
    context.toolbox,
    async () => {
      const finished = await context.runner.run(program, {
        argv: [...argv, program, ...flags],
        cwd: 'inCopy' in context ? context.inCopy(project.folder) : project.folder,
        env,
        input: JSON.stringify(files),
      });
      return interpret(
        {
          tool: program,
          ran: exitCodes(0),
          parse: ({ stdout }) =>
            parse(parseJson(runsSchema.length(files.length), stdout, 'output')),
        },
        finished,
        context.scratch,
      );
    },
  );
}

export const identifyToolkit =
  (project: GodotProject) =>
  async ({ toolbox }: CheckContext) => ({
    version: (await locateToolkit(project, toolbox)).version,
  });

export const preview = (command: string, files: readonly string[]) => [
  `${command} <${plural(files.length, 'file')}>`,
];

/** The program's config, and the scripts that it does not exclude. It would not exclude a file named to it. */
function configured(
  project: GodotProject,
  program: Program,
): { config: string | null; files: string[] } {
  const config = findUp(project, [`${program}rc`, `.${program}rc`]);
  const list =
    /^excluded_directories:(.*(?:\n[\s-].*)*)/m.exec(
      (config && project.scope.read(config)) ?? '',
    )?.[1] ?? '';
  const excluded = new Set(list.replace(/#.*|!!set|:\s*null/g, '').split(/[\s,[\]{}"']+/));
  return {
    config,
    files: project.scripts.filter(
      (file) =>
        !file
          .split('/')
          .slice(0, -1)
          .some((folder) => excluded.has(folder)),
    ),
  };
}

/** A lint check whose findings are errors if the project has a config for it, else warnings. */
export function toolkitLint(
  project: GodotProject,
  command: [Program, ...string[]],
  parse: (runs: FileRun[], severity: Severity) => Parsed,
): (Check & { files: string[] }) | null {
  const [program] = command;
  const { config, files: all } = configured(project, program);
  if (all.length === 0) return null;
  const files = inFocus(project, all);
  return {
    phase: 'lint',
    tool: program,
    files,
    reason: config ? `configured in ${config}` : `no ${program}rc, so its findings are warnings`,
    identify: identifyToolkit(project),
    preview: preview(command.join(' '), files),
    run: (context) =>
      runToolkit(project, command, files, context, (runs) =>
        parse(runs, config ? 'error' : 'warning'),
      ),
  };
}

/** Whether a program stopped at the file's syntax, which the files phase reports. */
export const isUnparsable = ({ file, output, crash }: FileRun) =>
  crash === null
    ? output.replace(/^\.\//, '').startsWith(`${file}:\n`)
    : /^(Dedent|UnicodeDecode)Error/.test(crash);
