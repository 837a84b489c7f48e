import fs from 'node:fs';
import path from 'node:path';
import type { Project } from '../../kit/check.js';
import { groupBy } from '../../model/groups.js';
import { realPath, relativeInside, upFrom } from '../../system/paths.js';

const DEPENDENCY =
  /(^|\/)(node_modules|(site|dist)-packages|gems|\.cargo|pkg\/mod)\/|^\/usr\/(local\/)?(include|lib)/;
const CLASS_FILE = /\.(py|java|kt|scala|groovy|cs|fs|vb|php|rb|swift|exs|clj|dart)$/;

const isAbsolute = (file: string) => /^([a-z]:)?\//i.test(file);
const withSlashes = (file: string) => file.replaceAll('\\', '/');
/** `a/b/c`, `b/c` and `c`. */
const tailsOf = (file: string) =>
  file
    .split('/')
    .filter(Boolean)
    .map((_, at, parts) => parts.slice(at).join('/'));
const only = <T>(items: T[]) => (items.length === 1 ? items[0] : undefined);

/** Finds the repository's files under the names that reports give them. Answers are absolute. */
export class ReportPaths {
  private byName: Map<string, string[]> | undefined;
  private readonly testFiles = new Map<string, string | undefined>();

  constructor(private readonly project: Project) {}

  /** The files that exist under this path in the folders that the report names. */
  under(folders: string[], reported: string): string[] {
    const { folder: own } = this.project;
    const files = folders.map((folder) =>
      path.resolve(own, withSlashes(folder), withSlashes(reported)),
    );
    return [...new Set(files.filter((file) => fs.existsSync(file)))];
  }

  /** Where the report says; with no base, from the project's folder, the report's own or any above them. */
  exactly(reported: string, report: string, bases: string[]): string | undefined {
    const { root } = this.project.scope;
    const above = (folder: string) =>
      upFrom(relativeInside(root, folder) ?? '.').map((each) => path.join(root, each));
    const places =
      bases.length > 0
        ? bases
        : ['.', ...above(path.dirname(report)), ...above(this.project.folder)];
    for (const place of new Set(places)) {
      const [file] = this.under([place], reported);
      if (file) return file;
    }
    return undefined;
  }

  /** For a path from a container, another machine, an import path or an unnamed source folder. */
  byEnding(reported: string, bases: string[]): string | undefined {
    const file = path.posix.normalize(withSlashes(reported));
    if (DEPENDENCY.test(file) || file.startsWith('../')) return undefined;
    const whole =
      isAbsolute(file) || bases.length === 0
        ? [file]
        : bases.map((base) => path.posix.join(withSlashes(base), file));
    const { scope, path: own } = this.project;
    const [tail = '', shorter] =
      whole
        .flatMap(tailsOf)
        .sort((a, b) => b.length - a.length)
        .map((each) => [each, [path.posix.join(own, each), each].find((known) => scope.has(known))])
        .find(([, known]) => known) ?? [];
    const longer = tail.length >= file.length || isAbsolute(file) ? [] : this.endingIn(file);
    const found = longer.length > 0 ? this.pick(longer) : shorter;
    return found && this.absolute(found);
  }

  locate(reported: string, report: string, bases: string[] = []): string {
    return (
      this.exactly(reported, report, bases) ??
      this.byEnding(reported, bases) ??
      this.asStated(reported)
    );
  }

  /** A Windows path would pass for a relative one elsewhere. */
  asStated(reported: string): string {
    const file = withSlashes(reported);
    return isAbsolute(file) && !path.isAbsolute(file) ? `/${file}` : reported;
  }

  /** The file that a class, module or suite is named after. */
  ofTest(origins: string[], report: string): string | null {
    for (const origin of origins) {
      const key = `${path.dirname(report)}\0${origin}`;
      if (!this.testFiles.has(key)) this.testFiles.set(key, this.namedAfter(origin, report));
      const file = this.testFiles.get(key);
      if (file) return file;
    }
    return null;
  }

  /** From the repository root; null outside it. */
  inRepository(file: string): string | null {
    const { root } = this.project.scope;
    const absolute = path.resolve(this.project.folder, file);
    return relativeInside(root, absolute) ?? relativeInside(root, realPath(absolute));
  }

  private namedAfter(origin: string, report: string): string | undefined {
    const isFileName = this.named(path.posix.basename(withSlashes(origin))).length > 0;
    const file =
      isFileName && /\.\w+$/.test(origin)
        ? this.inRepository(this.locate(origin, report))
        : this.ofClass(origin);
    const { scope } = this.project;
    // The tests of an excluded file are dropped, which no guess may bring about.
    return file && scope.has(file) && !scope.excludes(file) ? this.absolute(file) : undefined;
  }

  /** `tests.test_cart.TestTotals` and `com.shop.CartTest$Nested`. */
  private ofClass(name: string): string | undefined {
    if (!/^[\p{L}\w$+.\\-]+$/u.test(name)) return undefined;
    const parts = name.replace(/[$+].*/, '').split(/[.\\]/);
    for (let length = parts.length; length > 0; length--) {
      const stem = parts.slice(0, length).join('/');
      // A lone word may be a describe block that is named after the code under test.
      if (length === 1 && !/test|spec/i.test(stem)) continue;
      const files = this.named(parts[length - 1] ?? '').filter(
        (file) => CLASS_FILE.test(file) && `/${file.replace(CLASS_FILE, '')}`.endsWith(`/${stem}`),
      );
      const fromHere = path.posix.join(this.project.path, stem);
      if (files.length > 0)
        return (
          only(files.filter((file) => file.replace(CLASS_FILE, '') === fromHere)) ??
          this.pick(files)
        );
    }
    return undefined;
  }

  /** The only one, or the only one in this project's folder. */
  private pick(files: string[]): string | undefined {
    return only(files) ?? only(files.filter((file) => file.startsWith(`${this.project.path}/`)));
  }

  private endingIn(tail: string): string[] {
    return this.named(path.posix.basename(tail)).filter((file) => file.endsWith(`/${tail}`));
  }

  /** By file name, and for classes by the name without its ending too. */
  private named(name: string): string[] {
    if (!this.byName) {
      const { all } = this.project.scope;
      this.byName = groupBy(all, (file) => path.posix.basename(file));
      const classes = all.filter((file) => CLASS_FILE.test(file));
      for (const [stem, files] of groupBy(classes, (file) => path.posix.parse(file).name))
        this.byName.set(stem, [...(this.byName.get(stem) ?? []), ...files]);
    }
    return this.byName.get(name) ?? [];
  }

  private absolute(file: string): string {
    return path.join(this.project.scope.root, file);
  }
}
