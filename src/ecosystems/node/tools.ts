import fs from 'node:fs';
import path from 'node:path';
import { asString, dig } from '../../formats/json.js';
import type { Project, Toolbox } from '../../kit/check.js';
import { missingTool, type Program } from '../../kit/program.js';
import { absolute } from '../../kit/project-files.js';
import { findProgram } from '../../system/command-line.js';
import { joinSearchPath } from '../../system/environment.js';
import { readStart, readText } from '../../system/files.js';
import { upFrom } from '../../system/paths.js';

/** The user's Node, which in the Action is not the one that runs qc. */
export function nodeProgram(toolbox: Toolbox): string {
  return findProgram('node', toolbox.env) ?? process.execPath;
}

function modulesFolders(project: Project): string[] {
  return upFrom(project.path).map((folder) => path.join(absolute(project, folder), 'node_modules'));
}

export function findPackage(project: Project, name: string): string | undefined {
  return modulesFolders(project)
    .map((folder) => path.join(folder, name))
    .find((folder) => fs.existsSync(path.join(folder, 'package.json')));
}

/** PATH as package scripts see it. */
export function scriptPath(project: Project, toolbox: Toolbox): string {
  return joinSearchPath(
    ...modulesFolders(project).map((folder) => path.join(folder, '.bin')),
    toolbox.env.PATH,
  );
}

export function findPackageTool(
  project: Project,
  name: string,
  bin: string,
  toolbox: Toolbox,
): Program | null {
  const folder = findPackage(project, name);
  return folder ? toolIn(folder, bin, toolbox) : null;
}

/** Starts a package's script with Node directly, which needs no .bin shim and no shell. */
function toolIn(folder: string, bin: string, toolbox: Toolbox): Program | null {
  const manifest: unknown = JSON.parse(readText(path.join(folder, 'package.json')) ?? '{}');
  const entry = asString(dig(manifest, 'bin')) ?? asString(dig(manifest, 'bin', bin));
  if (!entry || !fs.existsSync(path.join(folder, entry))) return null;
  const file = path.join(folder, entry);
  return {
    argv: isNodeScript(file) ? [nodeProgram(toolbox), file] : [file],
    version: asString(dig(manifest, 'version')),
  };
}

function isNodeScript(file: string): boolean {
  return /\.[cm]?js$/.test(file) || /^#!.*\bnode\b/.test(readStart(file, 80).toString());
}

/** Installs packages into the tool cache. The first of them has the program `bin`. */
export async function provideNodeTool(
  bin: string,
  packages: Record<string, string>,
  toolbox: Toolbox,
): Promise<Program & { home: string }> {
  const [name = bin] = Object.keys(packages);
  const remedy = `Add ${name} to the project's devDependencies and install them`;
  if (!toolbox.mayInstall) throw missingTool(name, `${remedy}, or set install to auto.`);
  const home = await toolbox.cache.obtain({
    name: bin,
    key: [packages],
    build: (folder) =>
      toolbox.install(`${name}@${packages[name]}`, async (runner) => {
        const manifest = { private: true, dependencies: packages, allowScripts: { [name]: true } };
        fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify(manifest));
        const argv = [
          'npm',
          'install',
          '--prefix',
          folder,
          '--no-audit',
          '--no-fund',
          '--prefer-offline',
        ];
        await runner.succeed(
          `Installing ${name}`,
          { argv, cwd: folder },
          `Check that npm can reach your registry. Or: ${remedy}.`,
        );
      }),
  });
  const tool = toolIn(path.join(home, 'node_modules', name), bin, toolbox);
  if (!tool) throw missingTool(name, `Delete qc's tool cache and try again. Or: ${remedy}.`);
  return { ...tool, home };
}

/** Yarn's Plug'n'Play has no node_modules; only Yarn can start its tools. */
export function usesPlugAndPlay(project: Project, workspace: string): boolean {
  return fs.existsSync(path.join(absolute(project, workspace), '.pnp.cjs'));
}
