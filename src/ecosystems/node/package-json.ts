import path from 'node:path';
import { asString, asTable } from '../../formats/json.js';
import type { Project } from '../../kit/check.js';
import { messageOf } from '../../model/errors.js';
import type { Scope } from '../../scope/scope.js';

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

export function dependsOn(project: NodeProject, name: string): boolean {
  return name in project.manifest.dependencies || name in project.workspace.manifest.dependencies;
}

/** Its own and its workspace's. */
export const dependencyNames = (project: Pick<NodeProject, 'manifest' | 'workspace'>) =>
  Object.keys({ ...project.workspace.manifest.dependencies, ...project.manifest.dependencies });

const TRANSPILERS =
  /^(vite|vitest|webpack|rollup|rolldown|esbuild|parcel|next|nuxt|astro|svelte|vue|react|react-native|tsx|tsup|unbuild|typescript|browserify|babel-.*|@babel\/.*|@swc\/.*|@types\/bun)$/;

/** Whether Node runs the files as they are, so that its rules for imports and globals hold. */
export function runsUnbundled(project: NodeProject): boolean {
  return (
    !dependencyNames(project).some((name) => TRANSPILERS.test(name)) &&
    !project.sources.some((file) => file.endsWith('.html'))
  );
}
