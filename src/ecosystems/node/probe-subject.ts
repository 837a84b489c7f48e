import path from 'node:path';
import type { CheckContext } from '../../kit/check.js';
import type { Probe } from '../../kit/probes.js';
import { absolute, readOwn } from '../../kit/project-files.js';
import { relativeInside } from '../../system/paths.js';
import { lineAt } from '../../system/text.js';
import { buildInCopy } from './build-copy.js';
import { ensureDependencies } from './environment.js';
import { isBuildOutput, locateOffered, programFiles, type Offered } from './package-files.js';
import type { NodeProject } from './package-json.js';
import { folderOf, type Subject } from './probe-process.js';

/** A package is built for its probes only when its programs need that: tests rarely start those. */
export async function subjectOf(project: NodeProject, context: CheckContext): Promise<Subject> {
  await ensureDependencies(project, context.toolbox);
  const { manifest, sources } = project;
  const needsBuild = ({ file }: Offered) => {
    const launcher = project.files.includes(path.posix.normalize(file))
      ? readOwn(project, file)
      : null;
    const loaded = /["'](\.\.?\/(?:\.\.\/)*(?:dist|build|lib|out)\b[^"']*)["']/.exec(
      launcher ?? '',
    )?.[1];
    const wanted = loaded ? path.posix.join(path.posix.dirname(file), loaded) : file;
    return !locateOffered(project.folder, wanted) && isBuildOutput(manifest, sources, wanted);
  };
  const inPlace = { project, root: project.scope.root };
  if (!manifest.scripts.build || !programFiles(manifest).some(needsBuild)) return inPlace;
  const { root, finished } = await buildInCopy(project, context);
  if (finished.code === 0) return { project, root };
  context.toolbox.notify(
    `The build script of ${project.id} failed, so its programs were not probed; its log says why.`,
  );
  return inPlace;
}

/** Where a probe is reported: at the offered file, or for a built one at its line in package.json. */
export function placeOfOffered(subject: Subject, { file }: Offered): Pick<Probe, 'path' | 'line'> {
  const { project, root } = subject;
  const found = locateOffered(folderOf(subject), file);
  const inRepository = found && relativeInside(root, found);
  if (inRepository && project.scope.has(inRepository))
    return { path: absolute(project, inRepository) };
  const manifest = readOwn(project, 'package.json') ?? '';
  return { path: 'package.json', line: lineAt(manifest, manifest.indexOf(JSON.stringify(file))) };
}

export function missingFile(call: string, subject: Subject, offered: Offered): Probe {
  const { manifest, sources } = subject.project;
  const { exports, files, bin, private: isPrivate } = manifest.fields;
  // `npm init` writes this, and applications never look at it again.
  const isLeftover =
    offered.file === manifest.fields.main &&
    !exports &&
    (isPrivate || (offered.file === 'index.js' && !files) || bin);
  const wasBuilt = subject.root !== subject.project.scope.root;
  const why = isLeftover
    ? 'is a "main" that nothing uses'
    : !wasBuilt && isBuildOutput(manifest, sources, offered.file) && 'is not built';
  return {
    call,
    ...placeOfOffered(subject, offered),
    status: why ? 'skipped' : 'failed',
    message: why || `package.json names ${offered.file}, which does not exist`,
  };
}
