import path from 'node:path';
import type { Ecosystem } from '../../kit/ecosystem.js';
import { findConfig } from '../../kit/tool-config.js';
import type { Scope } from '../../scope/scope.js';
import { isUnder } from '../../system/paths.js';
import { CARGO } from './toolchain.js';

function isCargoMember(scope: Scope, root: string, folder: string): boolean {
  const workspaceOf = (at: string) =>
    /^\[workspace\][\s\S]*?(?=^\[|(?![\s\S]))/m.exec(
      scope.read(path.posix.join(at, 'Cargo.toml')) ?? '',
    )?.[0];
  const workspace = workspaceOf(root);
  const excluded =
    /^exclude\s*=\s*\[([^\]]*)/m.exec(workspace ?? '')?.[1]?.match(/[^"',\s]+/g) ?? [];
  return (
    workspace !== undefined &&
    !workspaceOf(folder) &&
    !excluded.some((other) => isUnder(path.posix.join(root, other), folder))
  );
}

export const rust: Ecosystem = {
  name: 'rust',
  languages: ['rust'],
  manifests: /^Cargo\.toml$/,
  governing: /^Cargo\.lock$/,
  settings: ['Cargo.toml#{lints,workspace.lints}'],
  silencers: /^\s*(#!?\[(?:allow|expect)\([^)]*\)?)/g,
  toolchain: [CARGO],
  stopsAtManifests: true,
  whyCovered: ({ scope, path: folder, outer }) =>
    outer.some((root) => isCargoMember(scope, root, folder))
      ? 'checked with its Cargo workspace'
      : undefined,
  mustCompile: () => true,
  async open(project, { config }) {
    const [{ rustDocs }, { locateCargo }] = await Promise.all([
      import('./docs.js'),
      import('./cargo.js'),
    ]);
    const downloads =
      config.install === 'auto' ? 'it downloads missing crates' : 'nothing is downloaded';
    return {
      project,
      environment: { summary: `cargo on PATH; ${downloads}`, tried: [], install: [] },
      install: {
        kind: 'install',
        id: `install rust ${project.path}`,
        origin: findConfig(project, ['Cargo.toml']),
        run: async (toolbox) => [
          { ...CARGO, version: (await locateCargo(project, toolbox)).version },
        ],
      },
      ownChecks: () => [rustDocs(project, config.docs.require)],
      skips: {
        tests: 'no Rust files',
        imports: 'the compiler resolves imports',
        lint: 'no Rust files',
        types: 'no Rust files',
      },
    };
  },
};
