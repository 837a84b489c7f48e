import path from 'node:path';
import { findingsIn } from '../../formats/diagnostics.js';
import type { Project, Toolbox } from '../../kit/check.js';
import type { Setup } from '../../kit/command.js';
import type { ToolOutput } from '../../kit/interpret.js';
import { missingTool, type Program } from '../../kit/program.js';
import { readOwn } from '../../kit/project-files.js';
import { namingOldVersions } from '../../kit/versions.js';
import { findProgram } from '../../system/command-line.js';
import { joinSearchPath } from '../../system/environment.js';
import { breakdown } from '../../system/runner.js';
import { versionIn } from '../../system/text.js';

export const GO = { name: 'go', versions: { oldest: '1.21.0' } };

export const GET_GO = 'Put Go on PATH; in a workflow, add actions/setup-go before qc.';

/** Finds Go and fetches the module's dependencies, so that a failed download is not taken for bad code. */
export function locateGo(project: Project, toolbox: Toolbox): Promise<Program & { bin: string }> {
  return toolbox.once(`go ${project.folder}`, async () => {
    const go = findProgram('go', toolbox.env);
    if (!go) throw missingTool('go', GET_GO);
    const env = { ...(!toolbox.mayInstall && { GOPROXY: 'off', GOTOOLCHAIN: 'local' }) };
    return toolbox.install(`${project.id} with go`, async (runner) => {
      const run = (...args: string[]) => ({ argv: [go, ...args], cwd: project.folder, env });
      const about = await runner.succeed('go', run('env', 'GOVERSION', 'GOROOT'), GET_GO);
      const [release = '', root] = about.stdout.trim().split('\n');
      if (!root) throw breakdown('go did not tell its version', about, GET_GO);
      const version = versionIn(release);
      const listed = await runner.run(
        'go',
        run('list', '-deps', '-test', '-f', '{{/* only fetch */}}', './...'),
      );
      if (
        listed.code !== 0 &&
        /missing go\.sum entry|GOPROXY=off|dial tcp|reading https?:|errors parsing go\.mod|updates to go\.mod needed|inconsistent vendoring/.test(
          listed.stderr,
        )
      ) {
        const error = breakdown(
          `The dependencies of ${project.id} could not be had`,
          listed,
          'Mend go.mod and go.sum, or download the modules in a step before qc.',
        );
        await namingOldVersions([{ ...GO, version }], toolbox, () => Promise.reject(error));
      }
      // After a switch of toolchain, go looks for its own tools through the go on PATH.
      const bin = path.join(root, 'bin');
      return {
        argv: [go],
        version,
        env: { ...env, PATH: joinSearchPath(bin, toolbox.env.PATH) },
        plain: { argv: [go], env },
        bin,
      };
    });
  });
}

const ERROR =
  /^(?:vet: )?(?<path>\S.*?\.go):(?<line>\d+)(?::(?<column>\d+))?: (?<message>.*(?:\n\t.*)*)/gm;

/** The `file.go:line:column: message` lines that Go's tools print. */
export const compilerErrors = (text: string, rule: string) => findingsIn(text, ERROR, { rule });

export const moduleOf = (project: Project) =>
  /^module\s+"?([^\s"]+)/m.exec(readOwn(project, 'go.mod') ?? '')?.[1];

/** Go's commands print nothing when all is well. With -work they name their work folder. */
export const PROOF_OF_WORK = {
  flag: '-work',
  env: ({ scratch }: Setup) => ({ GOTMPDIR: scratch }),
  require({ code, stderr }: ToolOutput): void {
    if (stderr.includes('matched no packages')) throw new Error('it found no package');
    if (code === 0 && !/^WORK=.*go-build/m.test(stderr))
      throw new Error('it showed no sign of work');
  },
};
