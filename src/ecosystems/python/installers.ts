import path from 'node:path';
import { dig } from '../../formats/json.js';
import { absolute, findUp, hasOwn } from '../../kit/project-files.js';
import { uniqueBy } from '../../model/groups.js';
import { readManifest, setsFor, setsForTests, type DependencySet } from './manifest.js';
import type { PythonProject } from './project.js';
import { requirementName } from './requirements.js';

export interface Attempt {
  args: string[];
  /** What the user loses when this attempt is the one that works. */
  without?: string;
}

/** The project's way of installing its dependencies. */
export interface Installer {
  name: 'uv' | 'poetry' | 'pdm' | 'conda' | 'pip';
  reason: string;
  /** From the fullest to the plainest; the first that works is kept. */
  attempts: Attempt[];
}

const flags = (flag: string, sets: DependencySet[], ...kinds: DependencySet['kind'][]) =>
  [...new Set(sets.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name))].flatMap(
    (name) => [flag, name],
  );

type Arguments = (sets: DependencySet[], withProject: boolean) => string[];

function attempts(project: PythonProject, argsFor: Arguments): Attempt[] {
  const { manifest } = project;
  const forTests = setsForTests(manifest);
  // Dependencies that only a build can list must not be dropped along with it.
  const listsDependencies =
    !hasOwn(project, 'setup.py') &&
    !JSON.stringify(dig(manifest.pyproject, 'project', 'dynamic') ?? '').includes('dependencies');
  const all: Attempt[] = [
    { args: argsFor(setsFor(manifest, 'runtime', 'test', 'check', 'dev'), true) },
    { args: argsFor(forTests, true), without: 'its development tools' },
  ];
  if (listsDependencies)
    all.push({
      args: argsFor(forTests, false),
      without: 'the project itself, which runs from its folder',
    });
  return uniqueBy(all, ({ args }) => args.join());
}

function pipArguments(
  { manifest }: PythonProject,
  sets: DependencySet[],
  withProject: boolean,
): string[] {
  const editable = withProject && manifest.installable;
  const extras = flags('', sets, 'extra').filter(Boolean);
  const listed = sets
    .filter(({ kind }) => kind !== 'file' && !(editable && kind === 'extra'))
    .flatMap(({ requirements }) => requirements)
    .filter(
      (line) => !line.startsWith('-') && (editable || requirementName(line) !== manifest.name),
    );
  return [
    'install',
    ...(editable ? ['-e', extras.length > 0 ? `.[${extras.join(',')}]` : '.'] : []),
    ...flags('-r', sets, 'file'),
    ...new Set(listed),
  ];
}

/** A uv workspace as one project that needs what any member does, so that one install serves them all. */
export function wholeWorkspace(member: PythonProject, lockfile: string): PythonProject {
  const { scope } = member;
  const root = path.posix.dirname(lockfile);
  const at = (folder: string) => ({
    ...member,
    id: folder,
    path: folder,
    folder: absolute(member, folder),
    files: [],
  });
  const listed = (scope.read(lockfile) ?? '').matchAll(
    /^source = \{ (?:editable|virtual) = "([^"]+)"/gm,
  );
  const folders = new Set([
    root,
    ...[...listed].map(([, folder = '']) => path.posix.join(root, folder)),
  ]);
  const sets = [...folders].flatMap((folder) => readManifest(at(folder)).sets);
  return { ...at(root), manifest: { ...readManifest(at(root)), sets } };
}

export function chooseInstaller(project: PythonProject): Installer {
  const { pyproject, name } = project.manifest;
  const own = (installer: Installer['name'], reason: string, argsFor: Arguments, of = project) => ({
    name: installer,
    reason,
    attempts: attempts(of, argsFor),
  });

  const uvLock = findUp(project, ['uv.lock']);
  const uvFolder = path.posix.dirname(uvLock ?? '');
  const isMember = () =>
    project.scope.read(uvLock ?? '')?.includes(`[[package]]\nname = "${name}"\n`);
  if (uvLock && (uvFolder === project.path || isMember())) {
    const isWorkspace =
      uvFolder !== project.path || Boolean(dig(pyproject, 'tool', 'uv', 'workspace'));
    const sync: Arguments = (sets, withProject) => [
      'sync',
      '--frozen',
      ...(isWorkspace ? ['--all-packages'] : []),
      ...flags('--group', sets, 'group'),
      ...flags('--extra', sets, 'extra'),
      ...(withProject ? [] : ['--no-install-project']),
    ];
    const whole = isWorkspace ? wholeWorkspace(project, uvLock) : project;
    return own('uv', uvLock, sync, whole);
  }
  const poetryLock = hasOwn(project, 'poetry.lock') ? 'poetry.lock' : null;
  if (poetryLock || ['dependencies', 'group'].some((key) => dig(pyproject, 'tool', 'poetry', key)))
    return own('poetry', poetryLock ?? '[tool.poetry] in pyproject.toml', (sets, withProject) => [
      'install',
      '--no-interaction',
      ...flags('--with', sets, 'poetry-group', 'group'),
      ...flags('--extras', sets, 'extra'),
      ...(withProject ? [] : ['--no-root']),
    ]);
  if (hasOwn(project, 'pdm.lock'))
    return own('pdm', 'pdm.lock', (sets, withProject) => [
      'sync',
      ...flags('--group', sets, 'group', 'extra'),
      ...(withProject ? [] : ['--no-self']),
    ]);
  const condaFile = ['environment.yml', 'environment.yaml'].find((file) => hasOwn(project, file));
  if (condaFile && setsForTests(project.manifest).length === 0 && !hasOwn(project, 'setup.py'))
    return own('conda', condaFile, () => ['env', 'create', '--file', condaFile]);
  return own('pip', 'no lockfile', (sets, withProject) => pipArguments(project, sets, withProject));
}
