import fs from 'node:fs';
import path from 'node:path';
import { classify, isProse } from '../../scope/classify.js';
import { startOf } from '../../scope/mentions.js';
import type { Scope } from '../../scope/scope.js';
import { gitNames } from '../../system/git.js';
import { isUnder, relativeInside, staysInside, toPosix, upFrom } from '../../system/paths.js';
import { pathsInto } from '../../system/scrub.js';

const OF_NO_USE =
  /(^|\/)(coverage|htmlcov|\.nyc_output|\.cache|logs?|tmp)\/$|\.(log|tsbuildinfo)$|(^|\/)\.pnp\./;
/** Written by a framework, not built from the code that a change touches. */
const FRAMEWORK_TYPES = /(^|\/)(\.nuxt|\.svelte-kit)\/$|(^|\/)[\w-]*env\.d\.ts$/;
const NATIVE = /\.(so|pyd|node)$/;
export const NATIVE_SOURCE = /\.(c|cc|cpp|h|hpp|pyx|pxd|rs)$/;
/** In no copy: it borrows them where they are. */
const INSTALLED = /(^|\/)(node_modules|\.?venv)(\/|$)/;
const LARGEST_SETTINGS_BYTES = 64 * 1024;
const LARGEST_COPY_BYTES = 100 * 2 ** 20;

export const isFrameworkTypes = (entry: string) => FRAMEWORK_TYPES.test(entry);

/** What git ignores in a checkout and a copy of it may need. Folders end with a slash. */
export async function ignoredEntries(
  root: string,
  isForeign: (file: string) => boolean,
): Promise<string[]> {
  const flags = ['--others', '--ignored', '--exclude-standard', '--directory'];
  const listed = await gitNames(root, ['ls-files', '-z', ...flags]);
  // Git also lists a folder for holding nothing but ignored ones.
  return listed
    .filter((entry, at) => !(entry.endsWith('/') && listed[at + 1]?.startsWith(entry)))
    .filter(
      (entry) =>
        isFrameworkTypes(entry) ||
        !(
          isForeign(entry.replace(/\/$/, '')) ||
          OF_NO_USE.test(entry) ||
          fs.existsSync(path.join(root, entry, 'pyvenv.cfg'))
        ),
    );
}

/** Of the touched files, one that an ignored entry is a build of. */
export function builtFrom(entry: string, touched: readonly string[], scope: Scope) {
  if (isFrameworkTypes(entry) || !classify(entry).is('buildOutput')) return undefined;
  const packageOf = (file: string) =>
    upFrom(path.posix.dirname(file)).find((folder) =>
      ['package.json', 'pyproject.toml', 'setup.py'].some((name) =>
        scope.has(path.posix.join(folder, name)),
      ),
    ) ?? '.';
  const own = packageOf(entry);
  const inputs = touched.filter((file) =>
    NATIVE.test(entry) ? NATIVE_SOURCE.test(file) : !isProse(file),
  );
  const manifestOf = (folder: string) => scope.read(path.posix.join(folder, 'package.json')) ?? '';
  const manifest = manifestOf(own);
  // A bundle holds the code of the packages that it depends on.
  const isBundled = (folder: string) => {
    const name = /"name":\s*("[^"]+")/.exec(manifestOf(folder))?.[1];
    return name !== undefined && manifest.includes(`${name}:`);
  };
  const bundles = /\b(webpack|esbuild|rollup|rolldown|tsup|tsdown|vite|ncc|parcel)\b/.test(
    manifest,
  );
  return inputs.find((file) => isUnder(own, file) || (bundles && isBundled(packageOf(file))));
}

/** Copies files and folders of one tree to the same place in another, leaving what is there. */
export function copyEntries(
  entries: readonly string[],
  root: string,
  target: string,
  { mayLink, placeOf }: { mayLink: boolean; placeOf?: (entry: string) => string },
): void {
  for (const entry of entries) {
    const [from, to] = [path.resolve(root, entry), path.resolve(target, placeOf?.(entry) ?? entry)];
    const there = fs.lstatSync(to, { throwIfNoEntry: false });
    const isTaken = there && !(there.isDirectory() && fs.readdirSync(to).length === 0);
    if (isTaken || !fs.existsSync(from) || !staysInside(target, to)) continue;
    const links: string[] = [];
    const isWanted = (file: string, copy: string) => {
      if (/^(\.git|node_modules)$/.test(path.basename(file))) return false;
      const stat = fs.lstatSync(file);
      if (stat.isSymbolicLink()) links.push(copy);
      return !stat.isSocket() && !stat.isFIFO();
    };
    if (fitsIn(LARGEST_COPY_BYTES, from)) {
      fs.cpSync(from, to, {
        recursive: true,
        verbatimSymlinks: true,
        filter: isWanted,
        mode: fs.constants.COPYFILE_FICLONE,
      });
      for (const link of links) keepInCopy(link, root, target);
      redirectSettings(to, root, target);
    } else if (mayLink) {
      fs.rmSync(to, { recursive: true, force: true });
      fs.mkdirSync(path.dirname(to), { recursive: true });
      fs.symlinkSync(from, to, 'junction');
    }
  }
}

/** Local settings, such as a .env, may give a place in the user's tree by its full path. */
function redirectSettings(file: string, root: string, target: string): void {
  const stat = fs.lstatSync(file);
  if (!stat.isFile() || stat.size > LARGEST_SETTINGS_BYTES || !startOf(file).includes(root)) return;
  const redirected = startOf(file).replace(pathsInto(root), (whole, rest: string) =>
    INSTALLED.test(toPosix(rest)) ? whole : target + rest,
  );
  fs.rmSync(file);
  fs.writeFileSync(file, redirected, { mode: stat.mode });
}

/** A link that gives the user's tree by its full path would lead the copy back into it. */
export function keepInCopy(link: string, root: string, target: string): void {
  if (!fs.lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const written = fs.readlinkSync(link);
  const inside = path.isAbsolute(written) ? relativeInside(root, written) : null;
  if (inside === null || INSTALLED.test(inside)) return;
  fs.rmSync(link);
  fs.symlinkSync(path.join(target, inside), link);
}

function fitsIn(budget: number, start: string): boolean {
  const pending = [start];
  for (const file of pending) {
    const stat = fs.lstatSync(file, { throwIfNoEntry: false });
    budget -= Math.max(stat?.size ?? 0, 4096);
    if (budget < 0) return false;
    if (stat?.isDirectory())
      for (const name of fs.readdirSync(file)) pending.push(path.join(file, name));
  }
  return true;
}
