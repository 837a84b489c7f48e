import path from 'node:path';
import { asString } from '../../formats/json.js';
import type { Toolbox } from '../../kit/check.js';
import { programOnPath, type Program } from '../../kit/program.js';
import { absolute } from '../../kit/project-files.js';
import { joinSearchPath } from '../../system/environment.js';
import { isAtLeast } from '../../system/text.js';
import type { NodeProject } from './package-json.js';
import { BERRY, MANAGERS } from './toolchain.js';
import { provideNodeTool } from './tools.js';

const LOCKFILES = {
  'pnpm-lock.yaml': 'pnpm',
  'yarn.lock': 'yarn',
  'bun.lock': 'bun',
  'bun.lockb': 'bun',
  'package-lock.json': 'npm',
  'npm-shrinkwrap.json': 'npm',
} as const;

/** The pnpm that writes each older lockfile format. */
const PNPM_FOR_LOCKFILE: Record<string, string> = { '5': '7.33.7', '6': '8.15.9' };

const NPM_FLAGS = ['--include=dev', '--no-audit', '--no-fund'];

export interface PackageManager {
  name: (typeof LOCKFILES)[keyof typeof LOCKFILES];
  /** The version to provide; `exact` when package.json asks for it. */
  version: string;
  exact: boolean;
  reason: string;
  lockfiles: { place: string; found: boolean }[];
  /** Arguments that install without changing package.json or the lockfile. */
  install: string[];
  hasLockfile: boolean;
}

export function choosePackageManager({ scope, workspace }: NodeProject): PackageManager {
  const inRoot = (file: string) => path.posix.join(workspace.path, file);
  const lockfiles = Object.entries(LOCKFILES).map(([file, owner]) => ({
    place: inRoot(file),
    owner,
    found: scope.has(inRoot(file)),
  }));
  const [, named, asked] =
    /^(npm|pnpm|yarn|bun)@([^+]+)/.exec(asString(workspace.manifest.fields.packageManager) ?? '') ??
    [];
  const lock = lockfiles.find(({ found, owner }) => found && (!named || owner === named));
  const name =
    (named as PackageManager['name'] | undefined) ??
    lock?.owner ??
    (scope.has(inRoot('pnpm-workspace.yaml')) ? 'pnpm' : 'npm');
  const lockStart = (lock && name !== 'npm' && scope.read(lock.place)?.slice(0, 500)) || '';
  const version =
    asked ??
    {
      npm: '',
      bun: MANAGERS.bun.package.pin,
      pnpm:
        PNPM_FOR_LOCKFILE[/lockfileVersion: '?(\d+)/.exec(lockStart)?.[1] ?? ''] ??
        MANAGERS.pnpm.package.pin,
      yarn: lockStart.includes('__metadata:') ? BERRY.package.pin : MANAGERS.yarn.package.pin,
    }[name];
  const isBerry = name === 'yarn' && isAtLeast(version, '2');
  const install = {
    npm: [...(lock ? ['ci'] : ['install', '--no-package-lock']), ...NPM_FLAGS],
    pnpm: ['install', lock ? '--frozen-lockfile' : '--no-lockfile'],
    bun: ['install', lock ? '--frozen-lockfile' : '--no-save'],
    yarn: ['install', isBerry ? '--immutable' : lock ? '--frozen-lockfile' : '--no-lockfile'],
  }[name];
  return {
    name,
    version,
    exact: asked !== undefined,
    reason: named ? 'packageManager in package.json' : (lock?.place ?? 'no lockfile'),
    lockfiles: lockfiles.map(({ place, found }) => ({ place, found })),
    install,
    hasLockfile: lock !== undefined,
  };
}

/** The manager on PATH if it fits the project, else one from the tool cache. */
export function locateManager(project: NodeProject, toolbox: Toolbox): Promise<Program> {
  return toolbox.once(`package manager ${absolute(project, project.workspace.path)}`, async () => {
    const { name, version, exact } = choosePackageManager(project);
    if (name === 'npm') return { argv: ['npm'], version: null };
    const onPath = await programOnPath(name, project, toolbox);
    const major = (text: string | null) => text?.split('.')[0];
    const isCurrentFormat = name === 'pnpm' && !exact && version === MANAGERS.pnpm.package.pin;
    const fits = isCurrentFormat
      ? isAtLeast(onPath?.version ?? null, '9')
      : major(onPath?.version ?? null) === major(version);
    if (onPath && (fits || !toolbox.mayInstall)) return onPath;
    const packageName = name === 'yarn' && isAtLeast(version, '2') ? BERRY.package.name : name;
    const tool = await provideNodeTool(name, { [packageName]: version }, toolbox);
    // Package scripts call the manager by name.
    return {
      ...tool,
      env: { PATH: joinSearchPath(path.join(tool.home, 'node_modules', '.bin'), toolbox.env.PATH) },
    };
  });
}
