import pLimit from 'p-limit';
import type { Project, Toolbox } from '../../kit/check.js';
import { findProgram } from '../../system/command-line.js';
import type { Variables } from '../../system/environment.js';
import type { Finished } from '../../system/runner.js';

/** rustup has no lock, and two installs at once damage a toolchain. */
export async function inTurn<T>(toolbox: Toolbox, work: () => Promise<T>): Promise<T> {
  const turn = await toolbox.once('rustup', () => Promise.resolve(pLimit(1)));
  return turn(work);
}

/** Asking cargo for its version makes rustup fetch the toolchain that the project names. */
export const rustupSettings = ({ mayInstall }: Toolbox): Variables =>
  mayInstall ? {} : { RUSTUP_AUTO_INSTALL: '0' };

export const componentRemedy = (component: string) =>
  `Run "rustup component add ${component}" before qc, or list it under "components" in rust-toolchain.toml.`;

/** Hosted runners give a toolchain from rust-toolchain.toml only the components that it lists. */
export async function addComponent(
  component: string,
  refusal: Finished,
  project: Project,
  toolbox: Toolbox,
): Promise<boolean> {
  const rustup = findProgram('rustup', toolbox.env);
  // A cargo from elsewhere would not find what rustup adds.
  if (!rustup || !toolbox.mayInstall || !refusal.stderr.includes('is not installed for'))
    return false;
  await inTurn(toolbox, () =>
    toolbox.install(`${component} with rustup`, (runner) =>
      runner.succeed(
        `Installing ${component}`,
        { argv: [rustup, 'component', 'add', component], cwd: project.folder },
        componentRemedy(component),
      ),
    ),
  );
  return true;
}
