import fs from 'node:fs';
import path from 'node:path';
import { isUnder, realPath, relativeInside, upFrom } from '../system/paths.js';
import { isProse } from './classify.js';
import { languageOf } from '../syntax/endings.js';
import { textOf } from './mentions.js';
import type { Scope } from './scope.js';

const TASKS =
  /(^|\/)((GNU)?makefile|justfile|tox\.ini|pytest\.ini|setup\.cfg|\.env[^/]*)$|\.(mk|sh|bash)$/i;
const SETTINGS = /\.(json|ya?ml|toml|ini|cfg|txt)$/;
const QUOTED = /"[^"\n]{1,300}"|'[^'\n]{1,300}'|`[^`]{1,300}`|^\/\/go:embed .*/gm;
const WALKS =
  /\b(r?glob|i?glob(Sync|by)?|walk(dir)?|listdir|scandir|iterdir|read_?dir(Sync)?|ls-files)\b/i;
const CLIMBS =
  /\.\.["'`/\\]|\.parents\[|\.parent\.parent|dirname\(.*dirname\(|show-toplevel|GITHUB_WORKSPACE/;

/** What the code in one folder may read, going by the names and paths that it spells. */
export class Reader {
  private readonly pieces = new Set<string>();
  private readonly linked: string[] = [];
  private walksOutside = false;

  /** The files are from the repository root; `commands` are what else runs in the folder. */
  constructor(
    scope: Scope,
    private readonly folder: string,
    files: readonly string[],
    commands: string[] = [],
  ) {
    for (const command of commands) this.learn(command);
    for (const file of files) {
      if (!languageOf(file) && !TASKS.test(file) && !SETTINGS.test(file)) continue;
      const text = textOf(scope, file);
      if (TASKS.test(file)) this.learn(text);
      else if (!languageOf(file)) this.learn(text.match(/(\.\.\/)+[\w@*./-]+/g)?.join(' ') ?? '');
      else {
        this.learn(text.match(QUOTED)?.join(' ') ?? '');
        this.walksOutside ||= WALKS.test(text) && CLIMBS.test(text);
      }
    }
    const regular = new Set([...scope.files, ...scope.excluded]);
    for (const file of scope.all.filter((each) => isUnder(folder, each) && !regular.has(each))) {
      const absolute = path.join(scope.root, file);
      const target = fs.lstatSync(absolute, { throwIfNoEntry: false })?.isSymbolicLink()
        ? relativeInside(scope.root, realPath(absolute))
        : null;
      if (target !== null) this.linked.push(target);
    }
  }

  mayRead(file: string): boolean {
    const { pieces, folder } = this;
    const { base, name, ext, dir } = path.posix.parse(file);
    if (this.linked.some((target) => isUnder(target, file))) return true;
    const isInside = isUnder(folder, file);
    if (this.walksOutside && !isInside) return true;
    // Every project has an index.js, so code is told by the way to it.
    const isNamed =
      !languageOf(file) && [base, name, ext, `*${ext}`].some((each) => pieces.has(each));
    if (isNamed || (isProse(file) && pieces.has(path.posix.basename(dir)) && isInside)) return true;
    const turn = upFrom(file).findLast((place) => !isUnder(place, folder));
    return (
      turn !== undefined &&
      pieces.has(path.posix.basename(turn)) &&
      !(isProse(file) && /^(readme|changelog|licen[cs]e)/i.test(base))
    );
  }

  private learn(text: string): void {
    for (const [piece] of text.matchAll(/\*?[\p{L}\d_@.-]+/gu)) this.pieces.add(piece);
  }
}
