import fs from 'node:fs';
import path from 'node:path';
import { briefMessageOf, hasCode } from '../../model/errors.js';
import type { Scope } from '../../scope/scope.js';
import { DRAFT_ENDING, replaceFile } from '../../system/files.js';
import { linkModules } from '../../system/linked-modules.js';
import { makeLink } from '../../system/links.js';
import { relativeInside } from '../../system/paths.js';
import { copyTree } from '../../system/tree-copy.js';
import { copyPackageMap, isPackageMap } from './plug-and-play.js';

/** A fixer that finds its own files may rewrite these although git ignores them. */
const CODE = /\.([cm]?[jt]sx?|vue|svelte|astro|rs)$/;
const TEXT = /\.(json[5c]?|ya?ml|toml|lock|mdx?|s?css|html|graphql)$/;
const CONFIG = /config|\.toml$|^\.|^package\.json$/;
const LARGEST_TEXT = 2 ** 20;

/** Changes with any write to the file. Null when it is gone, or is no longer a plain file. */
function stampOf(file: string): string | null {
  const stat = fs.lstatSync(file, { bigint: true, throwIfNoEntry: false });
  return stat?.isFile() ? `${stat.ino} ${stat.size} ${stat.mtimeNs}` : null;
}

function standIn(source: string, destination: string): void {
  // Left by a run that was killed while it wrote one.
  if (source.endsWith(DRAFT_ENDING)) fs.rmSync(source);
  // A link out of the repository, through which a fixer would write.
  else if (CODE.test(source) && fs.statSync(source).isFile()) fs.copyFileSync(source, destination);
  else makeLink(source, destination);
}

/** Tools look above the repository for configs, packages and path dependencies. */
function linkSurroundings(inner: string, copy: string): void {
  const [folder, mirror] = [path.dirname(inner), path.dirname(copy)];
  if (folder === inner) return;
  try {
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      const source = path.join(folder, entry.name);
      // Windows may have to copy a file in place of linking to it.
      const isWanted =
        process.platform !== 'win32' || entry.isDirectory() || CONFIG.test(entry.name);
      if (source !== inner && isWanted) makeLink(source, path.join(mirror, entry.name));
    }
  } catch (error) {
    if (!hasCode(error, 'EACCES', 'EPERM', 'EBUSY')) throw error;
  }
  linkSurroundings(folder, mirror);
}

/**
 * A copy of the repository for fixers to work in. They empty a file before they write it, so
 * one that is killed in the user's tree destroys work.
 */
export class DraftTree {
  readonly root: string;
  /** The user's files as they were copied, and the copy's as the last fixer left them. */
  private readonly own = new Map<string, string | null>();
  private readonly copied = new Map<string, string | null>();
  private readonly fixed = new Map<string, Buffer>();

  constructor(
    private readonly scope: Scope,
    holder: string,
  ) {
    const { root } = scope;
    this.root = path.join(holder, path.relative(path.parse(root).root, root));
    for (const file of scope.files) this.own.set(file, stampOf(path.join(root, file)));
    copyTree(root, this.root, {
      wants: (name, source) =>
        !isPackageMap(name) &&
        (scope.has(relativeInside(root, source) ?? '') ||
          CODE.test(name) ||
          (TEXT.test(name) && fs.statSync(source).size <= LARGEST_TEXT)),
      others: (from, to) =>
        isPackageMap(from) ? copyPackageMap(from, to, root) : standIn(from, to),
      packages: (from, to) => linkModules(from, to, root, this.root),
    });
    // Ignore files count only in a checkout, and build scripts ask git for the version.
    if (scope.isGit) makeLink(path.join(root, '.git'), path.join(this.root, '.git'));
    linkSurroundings(root, this.root);
    for (const file of scope.files) this.copied.set(file, stampOf(path.join(this.root, file)));
  }

  /** A path in the repository becomes its twin; any other stays. */
  readonly twinOf = (file: string): string => {
    const inside = path.isAbsolute(file) ? relativeInside(this.scope.root, file) : null;
    return inside === null ? file : path.join(this.root, inside);
  };

  /** Takes what a fixer that ended well has written below a folder. */
  keep(folder: string): void {
    for (const [file, copy] of this.written(folder)) {
      this.fixed.set(file, fs.readFileSync(copy));
      this.copied.set(file, stampOf(copy));
    }
  }

  /** Undoes the work of a fixer that broke, which may have left half a file. */
  rollBack(): void {
    for (const [file, copy] of this.written('.')) {
      fs.writeFileSync(
        copy,
        this.fixed.get(file) ?? fs.readFileSync(path.join(this.scope.root, file)),
      );
      this.copied.set(file, stampOf(copy));
    }
  }

  /** Puts each fixed file in place, in one step. Gives those that it could not, with the cause. */
  adopt(): { file: string; cause: string }[] {
    return [...this.fixed].flatMap(([file, content]) => {
      const own = path.join(this.scope.root, file);
      try {
        if (stampOf(own) !== this.own.get(file)) return { file, cause: 'changed while qc ran' };
        if (!content.equals(fs.readFileSync(own))) replaceFile(own, content);
        return [];
      } catch (error) {
        return { file, cause: `could not be written (${briefMessageOf(error)})` };
      }
    });
  }

  private *written(folder: string): Generator<[string, string]> {
    for (const file of this.scope.below(folder)) {
      const copy = path.join(this.root, file);
      const stamp = isPackageMap(file) ? null : stampOf(copy);
      if (stamp !== null && stamp !== this.copied.get(file)) yield [file, copy];
    }
  }
}
