// What every language says of dependencies that it cannot provide.
import type { Project } from '../../kit/check.js';
import { CheckError } from '../../model/errors.js';
import { listSome } from '../../model/words.js';

export const MEND_THE_INSTALL =
  'Mend what the installer reports, or install the dependencies in a step before qc.';

export const unreadableManifest = (file: string, { id }: Project, cause: string) =>
  new CheckError(`${file} of ${id} cannot be read (${cause})`, { remedy: 'Mend its syntax.' });

export const notInstalled = ({ id }: Project, missing: string[]) =>
  new CheckError(`The dependencies of ${id} are not installed: ${listSome(missing)}`, {
    remedy: 'Install them before qc, or set install to auto.',
  });
