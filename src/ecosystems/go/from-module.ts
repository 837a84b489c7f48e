import path from 'node:path';
import type { Project, Toolbox } from '../../kit/check.js';
import { missingTool, programOnPath, type Program } from '../../kit/program.js';
import type { Source } from '../../kit/tool.js';
import { findProgram } from '../../system/command-line.js';
import { go } from './index.js';

/** A program that is published as a Go package: the one on PATH, else one built into the tool cache. */
export function goProgram(name: string, pin: string): Source<Project> {
  const program = path.posix.basename(name);
  const remedy = `Put ${program} on PATH before qc`;
  async function build(toolbox: Toolbox): Promise<Program> {
    const compiler = findProgram('go', toolbox.env);
    if (!toolbox.mayInstall) throw missingTool(program, `${remedy}, or set install to auto.`);
    if (!compiler) throw missingTool(program, `${remedy}, or Go, with which qc builds it.`);
    const folder = await toolbox.cache.obtain({
      name: program,
      key: [name, pin],
      build: (target) =>
        toolbox.install(`${program}@${pin}`, async (runner) => {
          const command = {
            argv: [compiler, 'install', `${name}@v${pin}`],
            cwd: target,
            env: { GOBIN: target },
          };
          await runner.succeed(
            `Installing ${program}`,
            command,
            `Check that go can reach its proxy. Or: ${remedy}.`,
          );
        }),
    });
    return {
      argv: [findProgram(program, { PATH: folder }) ?? path.join(folder, program)],
      version: pin,
    };
  }
  return {
    ecosystem: go,
    packages: [{ registry: 'Go', name, pin }],
    locate: async (project, toolbox) =>
      (await programOnPath(program, project, toolbox)) ?? build(toolbox),
    installed: () => Promise.resolve(''),
  };
}
