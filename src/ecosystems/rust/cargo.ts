import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import type { CheckContext, FixContext, Project, Toolbox } from '../../kit/check.js';
import type { FixCommand } from '../../kit/command.js';
import { soundBuildFolder } from '../../kit/own-cache.js';
import { missingTool, programOnPath, type Program } from '../../kit/program.js';
import { absolute, findUp, isInCopy } from '../../kit/project-files.js';
import { namingOldVersions } from '../../kit/versions.js';
import type { Variables } from '../../system/environment.js';
import { staysInside, toPosix } from '../../system/paths.js';
import { versionIn } from '../../system/text.js';
import { affectedCrates } from './affected.js';
import { addComponent, componentRemedy, inTurn, rustupSettings } from './rustup.js';
import { CARGO } from './toolchain.js';

/** The workspace that the project is in, whose folder cargo's paths start from. */
export function workspaceOf(project: Project): { folder: string; scope: string[] } {
  const manifest = findUp(project, ['Cargo.toml'], (text) => /^\[workspace[.\]]/m.test(text));
  const isMember =
    manifest !== null &&
    path.posix.dirname(manifest) !== project.path &&
    project.path === project.scope.folder;
  if (isMember) return { folder: absolute(project, path.posix.dirname(manifest)), scope: [] };
  const affected = affectedCrates(project)?.flatMap(({ name }) => ['--package', name]);
  return { folder: project.folder, scope: affected ?? ['--workspace'] };
}

/** Finds cargo and fetches the dependencies, leaving neither a target folder nor a new lockfile in the tree. */
export function locateCargo(project: Project, toolbox: Toolbox): Promise<Program> {
  return toolbox.once(`cargo ${project.folder}`, async () => {
    const cargo = await inTurn(toolbox, () =>
      programOnPath('cargo', project, toolbox, { ...toolbox.env, ...rustupSettings(toolbox) }),
    );
    if (!cargo)
      throw missingTool(
        'cargo',
        'Install the Rust toolchain that the project asks for, in a step before qc.',
      );
    const { folder, scope } = workspaceOf(project);
    const [lockfile, target] = [path.join(folder, 'Cargo.lock'), path.join(folder, 'target')];
    const isLocked = project.scope.has(toPosix(path.relative(project.scope.root, lockfile)));
    if (!fs.existsSync(lockfile)) toolbox.atEnd(() => fs.rmSync(lockfile, { force: true }));
    // The base gets a folder of its own: cargo would take the head's builds for the base's.
    const own = () => (fs.existsSync(target) ? target : soundBuildFolder(folder, toolbox));
    const offline: Variables = toolbox.mayInstall ? {} : { CARGO_NET_OFFLINE: 'true' };
    const env = {
      CARGO_TARGET_DIR: isInCopy(project)
        ? toolbox.throwawayCache.buildFolder(folder)
        : (toolbox.env.CARGO_TARGET_DIR ?? (await own())),
      CARGO_TERM_COLOR: 'never',
      // A quiet cargo has the tests print dots for their names.
      CARGO_TERM_QUIET: 'false',
      RUST_BACKTRACE: '0',
      ...offline,
    };
    const argv = [...cargo.argv, 'tree', '--depth=0', ...scope, ...(isLocked ? ['--locked'] : [])];
    const fetch = () =>
      toolbox.install(`${project.id} with cargo`, (runner) =>
        runner.succeed(
          `Fetching the dependencies of ${project.id}`,
          { argv, cwd: project.folder, env },
          'Mend what cargo reports, or run "cargo fetch" in a step before qc.',
        ),
      );
    await namingOldVersions([{ ...CARGO, version: cargo.version }], toolbox, fetch);
    return { ...cargo, env, plain: { argv: cargo.argv, env: offline } };
  });
}

/** `name` is the subcommand that rustup's `component` adds to cargo. */
export function locateComponent(
  name: string,
  component: string,
  project: Project,
  toolbox: Toolbox,
): Promise<Program> {
  return toolbox.once(`cargo ${name} ${project.folder}`, async () => {
    const cargo = await locateCargo(project, toolbox);
    const argv = [...cargo.argv, name];
    const ask = () =>
      toolbox.probe().run('cargo', { argv: [...argv, '--version'], cwd: project.folder });
    let answer = await ask();
    if (answer.code !== 0 && (await addComponent(component, answer, project, toolbox)))
      answer = await ask();
    if (answer.code !== 0) throw missingTool(component, componentRemedy(component));
    return {
      ...cargo,
      argv,
      version: versionIn(answer.stdout),
      plain: { argv, env: cargo.plain?.env },
    };
  });
}

/** cargo starts in the project, since rustup may choose the toolchain by that folder. */
export const manifestInCopy = (project: Project, { inCopy }: FixContext) =>
  `--manifest-path=${inCopy(path.join(project.folder, 'Cargo.toml'))}`;

const metadataSchema = z.object({
  packages: z.array(z.object({ name: z.string(), manifest_path: z.string() })),
});

/** Names the workspace's members that lie in the repository. */
export async function memberFlags(project: Project, { toolbox, runner }: CheckContext) {
  const { argv, env } = await locateCargo(project, toolbox);
  const { stdout } = await runner.succeed(
    'cargo metadata',
    { argv: [...argv, 'metadata', '--no-deps', '--format-version=1'], cwd: project.folder, env },
    'Mend what cargo reports.',
  );
  return parseJson(metadataSchema, stdout, 'output')
    .packages.filter(({ manifest_path }) => staysInside(project.scope.root, manifest_path))
    .map(({ name }) => `--package=${name}`);
}

/** Benchmarks are left out, since many need a nightly compiler. */
export function targetFlags(project: Project): string[] {
  const hasLibrary =
    affectedCrates(project)?.some(({ folder }) =>
      project.sources.includes(path.posix.join(folder, 'src/lib.rs')),
    ) ?? project.sources.some((file) => /(^|\/)src\/lib\.rs$/.test(file));
  return [
    ...workspaceOf(project).scope,
    ...(hasLibrary ? ['--lib'] : []),
    '--bins',
    '--tests',
    '--examples',
  ];
}

/** For a command that fixes what the compiler reports. Null, with a notice, when it must not run. */
export function compilerFix(
  tool: string,
  project: Project,
  ignoredRules: string[],
  context: FixContext,
): Partial<FixCommand> | null {
  // cargo cannot be told to leave a file alone.
  if (project.scope.excluded.some((file) => file.endsWith('.rs'))) {
    context.toolbox.notify(
      `${tool}'s fixes were not applied in ${project.id}, since they could change excluded files.`,
    );
    return null;
  }
  return {
    staysHome: true,
    args: () => [
      manifestInCopy(project, context),
      ...['--fix', '--allow-dirty', '--allow-staged', '--allow-no-vcs', ...targetFlags(project)],
      ...['--', ...ignoredRules.flatMap((rule) => ['--allow', rule])],
    ],
    // cargo would take the copy's builds for those of the user's tree.
    env: ({ program }) => ({
      CARGO_TARGET_DIR: path.join(program.env?.CARGO_TARGET_DIR ?? context.scratch, 'qc-fix'),
    }),
  };
}
