import fs from 'node:fs';
import path from 'node:path';
import type { Scope } from '../../scope/scope.js';
import type { Variables } from '../../system/environment.js';
import { toPosix } from '../../system/paths.js';
import { pathsInto } from '../../system/scrub.js';

const OF_THE_MACHINE = /^(HOME|USERPROFILE|TMPDIR|TEMP|TMP|QC_\w+|XDG_\w+)$/i;

/** The variables that lead into the head's files, pointed at the same places in the copy of the base. */
export function variablesForBase(
  env: Variables,
  head: Scope,
  baseRoot: string,
  withheld: string[],
): Variables {
  const redirect = (whole: string, rest: string) => {
    const place = path.posix.normalize(`./${toPosix(rest)}`).replace(/(?<=.)\/$/, '');
    // Installed packages are in no copy, and the base borrows them where they are.
    const isOwn =
      fs.existsSync(path.join(baseRoot, place)) ||
      head.all.some((file) => `${file}/`.startsWith(`${place}/`)) ||
      withheld.some((entry) => `${place}/`.startsWith(entry.replace(/\/?$/, '/')));
    return isOwn && !head.isForeign(place) ? baseRoot + rest : whole;
  };
  return Object.fromEntries(
    Object.entries(env).flatMap(([name, value]) => {
      const redirected = OF_THE_MACHINE.test(name)
        ? value
        : value.replace(pathsInto(head.root), redirect);
      return redirected === value ? [] : [[name, redirected]];
    }),
  );
}
