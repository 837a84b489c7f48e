import fs from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import type { Observation } from '../../model/outcome.js';
import { staysInside } from '../../system/paths.js';
import { versionIn } from '../../system/text.js';
import { missingTool, programOnPath, type Tool, type ToolOutput } from '../../kit/adapter.js';
import type { CheckContext, FixContext, Project, Toolbox } from '../../kit/check.js';
import { soundBuildFolder } from '../../kit/own-cache.js';
import { absolute, findUp, isInCopy } from '../../kit/project-files.js';
import { namingOldVersions } from '../../kit/versions.js';
import { affectedCrates } from './affected.js';
import { addComponent, componentRemedy, inTurn, rustupSettings } from './rustup.js';

/** The workspace that the project is in, whose folder cargo's paths start from. */
export function workspaceOf(project: Project): { folder: string; scope: string[] } {
  const manifest = findUp(project, ['Cargo.toml'], (text) => /^\[workspace[.\]]/m.test(text));
  const isMember =
    manifest !== null &&
    path.posix.dirname(manifest) !== project.path &&
    project.path === project.scope.folder;
  return isMember
    ? { folder: absolute(project, path.posix.dirname(manifest)), scope: [] }
    : {
        folder: project.folder,
        scope: affectedCrates(project)?.flatMap(({ name }) => ['--package', name]) ?? [
          '--workspace',
        ],
      };
}

/** Finds cargo and fetches the dependencies, leaving neither a target folder nor a new lockfile in the tree. */
export function locateCargo(project: Project, toolbox: Toolbox): Promise<Tool> {
  return toolbox.once(`cargo ${project.folder}`, async () => {
    const cargo = await inTurn(toolbox, () =>
      programOnPath('cargo', project, toolbox, { ...toolbox.env, ...rustupSettings(toolbox) }),
    );
    if (!cargo)
      throw missingTool(
        'cargo',
        'Install the Rust toolchain that the project asks for, in a step before qc.',
      );
    const { folder } = workspaceOf(project);
    const [lockfile, target] = [path.join(folder, 'Cargo.lock'), path.join(folder, 'target')];
    const isLocked = project.scope.has(
      path.relative(project.scope.root, lockfile).replaceAll('\\', '/'),
    );
    if (!fs.existsSync(lockfile)) toolbox.atEnd(() => fs.rmSync(lockfile, { force: true }));
    // The base gets a folder of its own: cargo would take the head's builds for the base's.
    const own = () => (fs.existsSync(target) ? target : soundBuildFolder(folder, toolbox));
    const env = {
      CARGO_TARGET_DIR: isInCopy(project)
        ? toolbox.throwawayCache.buildFolder(folder)
        : (toolbox.env.CARGO_TARGET_DIR ?? (await own())),
      CARGO_TERM_COLOR: 'never',
      // A quiet cargo has the tests print dots for their names.
      CARGO_TERM_QUIET: 'false',
      RUST_BACKTRACE: '0',
      ...(!toolbox.mayInstall && { CARGO_NET_OFFLINE: 'true' }),
    };
    const argv = [
      ...cargo.argv,
      'tree',
      '--depth=0',
      ...workspaceOf(project).scope,
      ...(isLocked ? ['--locked'] : []),
    ];
    const fetch = () =>
      toolbox.install(`${project.id} with cargo`, (runner) =>
        runner.succeed(
          `Fetching the dependencies of ${project.id}`,
          { argv, cwd: project.folder, env },
          'Mend what cargo reports, or run "cargo fetch" in a step before qc.',
        ),
      );
    await namingOldVersions({ cargo: cargo.version }, toolbox, fetch);
    return { ...cargo, env };
  });
}

export function locateComponent(
  name: 'clippy' | 'fmt',
  project: Project,
  toolbox: Toolbox,
): Promise<Tool> {
  return toolbox.once(`cargo ${name} ${project.folder}`, async () => {
    const cargo = await locateCargo(project, toolbox);
    const argv = [...cargo.argv, name];
    const ask = () =>
      toolbox.probe().run('cargo', { argv: [...argv, '--version'], cwd: project.folder });
    const component = name === 'fmt' ? 'rustfmt' : name;
    let answer = await ask();
    if (answer.code !== 0 && (await addComponent(component, answer, project, toolbox)))
      answer = await ask();
    if (answer.code !== 0) throw missingTool(component, componentRemedy(component));
    return {
      ...cargo,
      argv,
      version: versionIn(answer.stdout),
      companions: { cargo: cargo.version },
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

interface Span {
  file_name: string;
  line_start: number;
  column_start: number;
  is_primary: boolean;
  expansion?: { span: Span } | null;
}

const span: z.ZodType<Span> = z.object({
  file_name: z.string(),
  line_start: z.number(),
  column_start: z.number(),
  is_primary: z.boolean(),
  get expansion() {
    return z.object({ span }).nullish();
  },
});

const messageSchema = z.object({
  message: z.object({
    level: z.string(),
    message: z.string(),
    code: z.object({ code: z.string() }).nullable(),
    spans: z.array(span),
  }),
});

/** The compiler's errors and warnings, each once though it is repeated for every target. */
export function compilerFindings({ stdout }: ToolOutput, workspace: string): Observation[] {
  const rows = stdout.split('\n');
  if (!rows.some((row) => row.startsWith('{"reason":"build-finished"')))
    throw new Error('it did not finish its build');
  const findings = new Map<string, Observation>();
  for (const row of rows.filter((each) => each.startsWith('{"reason":"compiler-message"'))) {
    const { level, message, code, spans } = messageSchema.parse(JSON.parse(row)).message;
    let place = spans.find(({ is_primary }) => is_primary);
    // Inside another crate's macro, the call is what the user can mend.
    while (place?.expansion && path.isAbsolute(place.file_name)) place = place.expansion.span;
    if (
      !/^(error|warning)/.test(level) ||
      (!place && /^aborting due|warnings? emitted/.test(message))
    )
      continue;
    const found: Observation = {
      rule: code?.code ?? 'rustc',
      severity: level === 'warning' ? 'warning' : 'error',
      path: place ? path.resolve(workspace, place.file_name) : null,
      line: place?.line_start,
      column: place?.column_start,
      message,
    };
    findings.set(JSON.stringify(found), found);
  }
  return [...findings.values()];
}
