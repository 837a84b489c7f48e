import path from 'node:path';
import { minimatch } from 'minimatch';
import { isScalar, isSeq, parseDocument } from 'yaml';
import { asString, asStrings, asTable, dig } from '../../formats/json.js';
import { messageOf } from '../../model/errors.js';
import type { Scope } from '../../scope/scope.js';
import { upFrom } from '../../system/paths.js';
import type { Project } from '../../kit/check.js';
import { placedIn } from './script-variables.js';
import { findPackage, usesPlugAndPlay } from './tools.js';

export interface PackageJson {
  fields: Record<string, unknown>;
  /** Why it cannot be read. */
  broken: string | null;
  scripts: Record<string, string | undefined>;
  /** Dependencies and dev dependencies: name to range. */
  dependencies: Record<string, string | undefined>;
}

export interface NodeProject extends Project {
  manifest: PackageJson;
  /** Where dependencies are installed from: the workspace root, or the project itself. */
  workspace: { path: string; manifest: PackageJson };
  /** As found before any install starts, since a half-filled node_modules can look complete. */
  missing: string[];
  hasMembers: boolean;
}

function stringsOf(table: unknown): Record<string, string> {
  return Object.fromEntries(
    Object.entries(asTable(table)).map(([key, value]) => [key, asString(value) ?? '']),
  );
}

export function readPackageJson(scope: Scope, folder: string): PackageJson {
  let fields: Record<string, unknown> = {};
  let broken = null;
  try {
    fields = asTable(JSON.parse(scope.read(path.posix.join(folder, 'package.json')) ?? '{}'));
  } catch (error) {
    broken = messageOf(error);
  }
  const dependencies = { ...stringsOf(fields.dependencies), ...stringsOf(fields.devDependencies) };
  return { fields, broken, scripts: stringsOf(fields.scripts), dependencies };
}

function workspaceGlobs(scope: Scope, folder: string): string[] {
  const { workspaces } = readPackageJson(scope, folder).fields;
  // Only this key is turned into data, so aliases elsewhere cost nothing. The files phase reports a file that does not parse.
  const pnpm = parseDocument(scope.read(path.posix.join(folder, 'pnpm-workspace.yaml')) ?? '').get(
    'packages',
  );
  const listed = isSeq(pnpm) ? pnpm.items.filter(isScalar).map(({ value }) => value) : [];
  return [workspaces, dig(workspaces, 'packages'), listed].flatMap(asStrings);
}

/** The folder above that lists this one as a workspace member. */
export function workspaceRootOf(scope: Scope, member: string): string | undefined {
  return upFrom(member)
    .slice(1)
    .find((folder) => {
      const matches = (glob: string) =>
        minimatch(path.posix.relative(folder, member), glob.replace(/^!?(\.\/)?|\/$/g, ''));
      const globs = workspaceGlobs(scope, folder);
      return (
        globs.some((glob) => !glob.startsWith('!') && matches(glob)) &&
        !globs.some((glob) => glob.startsWith('!') && matches(glob))
      );
    });
}

export function readNodeProject(project: Project): NodeProject {
  const root = workspaceRootOf(project.scope, project.path) ?? project.path;
  const written = readPackageJson(project.scope, project.path);
  const manifest = { ...written, scripts: placedIn(written.scripts, project.folder) };
  const workspace = { path: root, manifest: readPackageJson(project.scope, root) };
  const optional = asTable(manifest.fields.optionalDependencies);
  const needed = Object.keys({ ...workspace.manifest.dependencies, ...manifest.dependencies });
  const missing = usesPlugAndPlay(project, root)
    ? []
    : needed.filter((name) => !(name in optional) && !findPackage(project, name));
  return {
    ...project,
    manifest,
    workspace,
    missing,
    hasMembers: workspaceGlobs(project.scope, project.path).length > 0,
  };
}

export function dependsOn(project: NodeProject, name: string): boolean {
  return name in project.manifest.dependencies || name in project.workspace.manifest.dependencies;
}

const TRANSPILERS =
  /^(vite|vitest|webpack|rollup|rolldown|esbuild|parcel|next|nuxt|astro|svelte|vue|react|react-native|tsx|tsup|unbuild|typescript|browserify|babel-.*|@babel\/.*|@swc\/.*|@types\/bun)$/;

/** Whether Node runs the files as they are, so that its rules for imports and globals hold. */
export function runsUnbundled(project: NodeProject): boolean {
  const names = Object.keys({
    ...project.manifest.dependencies,
    ...project.workspace.manifest.dependencies,
  });
  return (
    !names.some((name) => TRANSPILERS.test(name)) &&
    !project.sources.some((file) => file.endsWith('.html'))
  );
}
