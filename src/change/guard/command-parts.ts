import path from 'node:path';
import { parse as parseJsonc } from 'jsonc-parser';
import { minimatch } from 'minimatch';
import { asString, dig } from '../../formats/json.js';
import { classify } from '../../scope/classify.js';
import { languageOf } from '../../syntax/endings.js';

/** Something in the repository that says what a command does. */
export interface Part {
  file: string;
  /** The task within the file; empty for a script, of which all counts. */
  name: string;
  rows: string[];
}

/** A file's lines; none when it is missing. */
type Read = (file: string) => readonly string[];

export const ALL_TARGETS = 'the settings for all targets';

const TASK_FILES: Record<string, string[] | undefined> = {
  make: ['GNUmakefile', 'makefile', 'Makefile'],
  just: ['justfile', 'Justfile', '.justfile'],
};
/** Runners whose file is taken whole. */
const RUNNER_FILES: Record<string, string[] | undefined> = {
  tox: ['tox.ini', 'tox.toml'],
  nox: ['noxfile.py'],
  task: ['Taskfile.yml', 'Taskfile.yaml'],
  rake: ['Rakefile'],
  invoke: ['tasks.py'],
  inv: ['tasks.py'],
};
const PYPROJECT_TASKS =
  /^\[tool\.(poe\.tasks|pdm\.scripts|taskipy\.tasks|hatch\.envs\.[\w-]+\.scripts|tox)\b/;
const PACKAGE_MANAGER = /^(npm|pnpm|yarn|bun|run-[sp]|npm-run-all)$/;
const MAKE_VARIABLE = /^(?:export\s+|override\s+)?([\w.-]+)\s*[:?+!]*=/;
/** These change how every recipe runs. */
const FOR_ALL_TARGETS =
  /^(\.(IGNORE|SHELLFLAGS|ONESHELL|DEFAULT_GOAL)|SHELL|MAKEFLAGS|(set|export)\s)/;

const withoutComments = (rows: readonly string[]) =>
  rows.map((row) => row.trimEnd()).filter((row) => !/^\s*(#|\/\/|$)/.test(row));

const wordsOf = (text: string): string[] => text.match(/[^\s"'`,[\]()@]+/g) ?? [];

/** Follows a command line into the tasks and scripts that it starts, and those into theirs. */
export class CommandParts {
  readonly parts = new Map<string, Part>();

  constructor(
    private readonly read: Read,
    /** Every file that either side has. */
    private readonly files: readonly string[],
  ) {}

  follow(text: string, start: string): void {
    let folder = start;
    for (const command of text.replace(/\$[({]MAKE[)}]/g, 'make').split(/&&|\|\||[;|\n]/)) {
      const words = wordsOf(command);
      if (words[0] === 'cd' && words[1]) folder = path.posix.join(start, words[1]);
      for (const [at, word] of words.entries()) this.followWord(word, words.slice(at + 1), folder);
    }
  }

  private followWord(word: string, rest: string[], folder: string): void {
    const inFolder = (name: string) => path.posix.join(folder, name);
    if (Object.hasOwn(TASK_FILES, word)) return this.followTasks(word, rest, folder);
    if (PACKAGE_MANAGER.test(word)) return this.followScripts(rest, folder);
    for (const name of (Object.hasOwn(RUNNER_FILES, word) && RUNNER_FILES[word]) || [])
      this.add(inFolder(name), '', this.read(inFolder(name)));
    if (/^(poe|pdm|hatch|task|tox)$/.test(word)) {
      const manifest = inFolder('pyproject.toml');
      const tables = this.read(manifest)
        .join('\n')
        .split(/^(?=\[)/m);
      const tasks = tables.filter((table) => PYPROJECT_TASKS.test(table));
      this.add(manifest, '', tasks.join('').split('\n'));
    }

    const file = inFolder(word);
    const language = languageOf(file);
    if (/^(\/|\.\.\/)/.test(file) || /^[-/]|[$=*]/.test(word)) return;
    const isDriver = classify(file).is('tooling') || /(^|\/)(run|check|lint|ci)[^/]*$/.test(file);
    const mayRun = language === 'shell' || (language ? isDriver : /\/[\w-]+$/.test(word));
    const rows = mayRun ? this.read(file) : [];
    if (this.add(file, '', rows) && (language ?? 'shell') === 'shell')
      this.follow(withoutComments(rows).join('\n'), folder);
  }

  private followScripts(words: string[], start: string): void {
    const place = words.findIndex((word) => /^(--prefix|--dir|--cwd|-C)$/.test(word));
    const folder = path.posix.join(start, (place !== -1 && words[place + 1]) || '.');
    const file = path.posix.join(folder, 'package.json');
    const scripts = dig(parseJsonc(this.read(file).join('\n')), 'scripts');
    for (const name of words.flatMap((word) => [`pre${word}`, word, `post${word}`])) {
      const script = asString(dig(scripts, name));
      if (script && this.add(file, `scripts.${name}`, [script])) this.follow(script, folder);
    }
  }

  private followTasks(program: string, words: string[], start: string): void {
    const valueOf = (flag: RegExp) => words.find((_, at) => flag.test(words[at - 1] ?? ''));
    const [directory, named] = [valueOf(/^(-C|--directory)$/), valueOf(/^(-f|--(just)?file)$/)];
    const folder = path.posix.join(start, directory ?? '.');
    const files = (named ? [named] : (TASK_FILES[program] ?? [])).map((name) =>
      path.posix.join(folder, name),
    );
    const blocks = this.blocksOf(files, folder);
    const asked = words.filter(
      (word) => !/^-|=/.test(word) && word !== directory && word !== named,
    );
    const first = blocks.find(
      ({ name, rows }) => /^\w/.test(name) && !MAKE_VARIABLE.test(rows[0] ?? ''),
    );
    const phony = blocks.flatMap(({ name, rows }) =>
      name === '.PHONY' ? wordsOf(rows.join(' ').replace(':', ' ')) : [],
    );
    const wanted = new Set(asked.length > 0 ? asked : wordsOf(first?.name ?? ''));
    for (const name of wanted) {
      const own = blocks.filter((block) => wordsOf(block.name).includes(name));
      const rows = own.flatMap((block) => block.rows);
      if (!own[0] || !this.add(own[0].file, name, rows)) continue;
      // Without this mark, a target that has a folder's name is always up to date.
      if (phony.includes(name)) this.add(own[0].file, `.PHONY of ${name}`, [name]);
      else if (program === 'make' && this.read(path.posix.join(folder, name)).length === 0)
        this.add(path.posix.join(folder, name), 'a file of this name makes the target up to date', [
          name,
        ]);
      const text = rows.join('\n');
      const needs = own.flatMap((block) =>
        wordsOf(block.rows[0]?.replace(/^[^:=]*:+|#.*/g, '') ?? ''),
      );
      const variables = text.match(/(?<=\$[({]|\{\{\s*)[\w.-]+/g) ?? [];
      for (const other of [...needs, ...variables]) wanted.add(other);
      this.follow(text.replace(/^[^:=]*[:=]/, ''), folder);
    }
    const general = blocks.filter(({ rows }) => FOR_ALL_TARGETS.test(rows[0] ?? ''));
    const rows = general.flatMap((block) => block.rows);
    if (general[0]) this.add(general[0].file, ALL_TARGETS, rows);
  }

  /** The rules and variables of task files, and of those that they include. */
  private blocksOf(first: string[], folder: string): Part[] {
    const files = [...first];
    const blocks: Part[] = [];
    for (const file of files) {
      const text = withoutComments(this.read(file))
        .join('\n')
        .replace(/\\\n\s*/g, ' ');
      for (const block of text.split(/\n(?=\S)/).filter(Boolean)) {
        const included = /^-?(?:include|import)\s+(.*)/.exec(block)?.[1];
        for (const pattern of wordsOf(included ?? '').map((each) => path.posix.join(folder, each)))
          files.push(
            ...minimatch.match([...this.files], pattern).filter((name) => !files.includes(name)),
          );
        blocks.push({
          file,
          name: MAKE_VARIABLE.exec(block)?.[1] ?? /^@?([^:\n]*):/.exec(block)?.[1] ?? '',
          rows: block.split('\n'),
        });
      }
    }
    return blocks;
  }

  /** False when it is known already, or not there. */
  private add(file: string, name: string, all: readonly string[]): boolean {
    const [key, rows] = [`${file}\0${name}`, withoutComments(all)];
    if (rows.length === 0 || this.parts.has(key)) return false;
    this.parts.set(key, { file, name, rows });
    return true;
  }
}
