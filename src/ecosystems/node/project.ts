import path from 'node:path';
import { minimatch } from 'minimatch';
import { isScalar, isSeq, parseDocument } from 'yaml';
import { asStrings, asTable, dig } from '../../formats/json.js';
import type { Project } from '../../kit/check.js';
import type { Scope } from '../../scope/scope.js';
import { upFrom } from '../../system/paths.js';
import { dependencyNames, readPackageJson, type NodeProject } from './package-json.js';
import { findPackage, usesPlugAndPlay } from './tools.js';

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
  const manifest = readPackageJson(project.scope, project.path);
  const workspace = { path: root, manifest: readPackageJson(project.scope, root) };
  const optional = asTable(manifest.fields.optionalDependencies);
  const needed = dependencyNames({ manifest, workspace });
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
