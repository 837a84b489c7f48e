import fs from 'node:fs';
import path from 'node:path';
import { governs } from '../../declared/tool-configs.js';
import { classify, isProse, isTest } from '../../scope/classify.js';
import { anyOf, CodeLinks, startOf, stemOf, textOf } from '../../scope/mentions.js';
import type { Scope } from '../../scope/scope.js';
import { languageOf } from '../../syntax/endings.js';
import { tryGit } from '../../system/git.js';
import { upFrom } from '../../system/paths.js';
import { isMigration } from '../base/shared-database.js';
import { changedRows, nameOf, type Diff } from '../diff/diff.js';
import { writersOf, type Writer } from './writers.js';

const SCHEMA =
  /\.(proto|graphqls?|gql|prisma|thrift|fbs|capnp|avsc|xsd|wsdl|ui|qrc|po|y|l|pegjs|peggy|g4|j2|jinja2?|tmpl)$|(^|[/._-])(schemas?|openapi|swagger|asyncapi)[/._-]/i;
const DATABASE = /\.(db|sqlite3?|duckdb)$/;
/** A person keeps these by hand. */
const PERSONAL =
  /(^|\/)(\.env[^/]*|\.(idea|vscode)\/|\.DS_Store|[^/]*(local|secret)(?!e|iz)[^/]*)$/i;
const COMMON_WORD =
  /^(true|false|null|none|type|import|from|const|export|class|string|str|int|def|return|the|and|for|not|this)$/;
const SAMPLED = { files: 200, bytes: 256 * 1024, words: 500 };

/** What can be read of an ignored file or folder. */
interface Sample {
  entry: string;
  files: string[];
  text: string;
}

function sampleOf(root: string, entry: string): Sample {
  const [pending, files] = [[entry.replace(/\/$/, '')], [] as string[]];
  for (const file of pending) {
    const absolute = path.join(root, file);
    if (files.length >= SAMPLED.files || pending.length > 50 * SAMPLED.files) break;
    if (!fs.lstatSync(absolute, { throwIfNoEntry: false })?.isDirectory()) files.push(file);
    else if (!/(node_modules|__pycache__|\.git)$/.test(file))
      for (const name of fs.readdirSync(absolute)) pending.push(`${file}/${name}`);
  }
  const each = Math.min(SAMPLED.bytes, Math.ceil((8 * SAMPLED.bytes) / files.length));
  const text = files.map((file) => startOf(path.join(root, file), each)).join('\n');
  return { entry, files, text };
}

const wordsIn = (text: string) =>
  new Set(
    text
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z]{2,}|\d{2,}/g)
      ?.filter((word) => !COMMON_WORD.test(word)),
  );

const namesIn = (text: string) => new Set(text.match(/\w{3,}/g));

const looksGenerated = ({ entry, files, text }: Sample) =>
  !PERSONAL.test(entry) &&
  (files.some(languageOf) ||
    /gen|build|compiled/i.test(entry) ||
    /generated|do not edit/i.test(text));

/** Tells which ignored files a change may have regenerated, and so must not be lent to its base. */
export class Regeneration {
  private readonly links: CodeLinks;

  constructor(
    private readonly scope: Scope,
    private readonly diff: Diff,
    /** A checkout of the base with tracked files only. */
    private readonly base: string,
  ) {
    this.links = new CodeLinks(scope);
  }

  /** For each entry in doubt, a changed file that it may come from. */
  async sourcesOf(entries: string[], known: Map<string, string>): Promise<Map<string, string>> {
    const found = new Map(known);
    if (this.diff.files.length === 0) return found;
    const samples = entries.map((entry) => sampleOf(this.scope.root, entry));
    const writers = writersOf(this.scope, samples);
    for (const sample of samples) {
      const source =
        found.get(sample.entry) ??
        this.bySigns(sample, writers.get(sample.entry) ?? []) ??
        (await this.byNewNames(sample));
      if (source) found.set(sample.entry, source);
    }
    // One generated file may feed the next.
    for (const [entry, source] of found) {
      const name = anyOf([path.posix.basename(entry)]);
      for (const other of samples.filter((each) => !found.has(each.entry)))
        if (writers.get(other.entry)?.some(({ text }) => name.test(text)))
          found.set(other.entry, source);
    }
    return found;
  }

  private bySigns(sample: Sample, writers: Writer[]): string | undefined {
    const { touched, files } = this.diff;
    if (sample.files.some((file) => DATABASE.test(file))) {
      const migration = files.find(isMigration);
      if (migration) return nameOf(migration);
    }
    const isGenerated = looksGenerated(sample);
    const stems = new Set(sample.files.map((file) => stemOf(file).replace(/_(pb2?|gen).*/, '')));
    const isItsSource = (file: string) =>
      !isProse(file) &&
      !governs(file) &&
      (SCHEMA.test(file) ||
        (stems.has(stemOf(file)) &&
          !(languageOf(file) && (isTest(file) || writers.length > 0)) &&
          !sample.files.some((own) => isSameLanguage(own, file))) ||
        sample.text.slice(0, 2000).includes(path.posix.basename(file)));
    const source = isGenerated && touched.find(isItsSource);
    if (source) return source;
    if (writers.length > 0) return this.readByWriters(sample, writers);
    return isGenerated ? this.byLikeness(sample) : undefined;
  }

  private readByWriters({ entry }: Sample, writers: Writer[]): string | undefined {
    const mentioned = (text: string) =>
      this.scope.all.filter((file) => languageOf(file) && text.includes(path.posix.basename(file)));
    const programs = this.links.from(
      writers.flatMap(({ file, text, isProgram }) => (isProgram ? file : mentioned(text))),
    );
    const text = [
      ...writers.map((writer) => writer.text),
      ...[...programs].slice(0, SAMPLED.files).map((file) => textOf(this.scope, file)),
    ].join('\n');
    const names = new Set(text.match(/[\w-]+(\.[\w-]+)*/g));
    const folders = new Set(text.match(/(?<=["'`/ =])[\w-]+(?=["'`]|\/(?!\w)|\s*$)/gm));
    // A task may name a folder as a bare word.
    for (const { text: task } of writers.filter(({ isProgram }) => !isProgram))
      for (const word of task.split(/\s+/)) folders.add(word);
    const output = upFrom(entry.replace(/\/$/, ''));
    const isRead = (file: string) =>
      names.has(path.posix.basename(file)) ||
      (!languageOf(file) && text.includes(`*${path.posix.extname(file) || '\0'}`)) ||
      upFrom(path.posix.dirname(file)).some(
        (folder) =>
          folders.has(path.posix.basename(folder)) &&
          !(languageOf(file) && output.includes(folder)),
      );
    return this.diff.touched.find((file) => {
      const recipe = writers.find((writer) => writer.file === file && !writer.isProgram);
      if (!recipe) return programs.has(file) || isRead(file);
      const change = this.diff.ofHeadFile(file) ?? this.diff.ofBaseFile(file);
      return change && changedRows(change).some((row) => row.trim() && recipe.text.includes(row));
    });
  }

  /** With no writer in sight, any data that shares a word with it may be its source, and so may any generator. */
  private byLikeness({ text }: Sample): string | undefined {
    const words = wordsIn(text);
    return this.diff.touched.find((file) => {
      if (isProse(file) || governs(file) || isTest(file) || /(^|\/)\./.test(file)) return false;
      if (languageOf(file)) return /gen|build|compile/i.test(file) || classify(file).is('tooling');
      const own = [this.scope.root, this.base].map((tree) =>
        startOf(path.join(tree, file), SAMPLED.bytes),
      );
      return [...wordsIn(own.join('\n'))].some((word) => words.has(word));
    });
  }

  /** A name that the change brought into the repository can only have got there through the change. */
  private async byNewNames({ entry, text }: Sample): Promise<string | undefined> {
    if (PERSONAL.test(entry) || !text) return undefined;
    const [names, own] = [namesIn(text), anyOf([stemOf(entry.replace(/\/$/, ''))])];
    for (const { path: file, hunks } of this.diff.files) {
      if (!file || isProse(file) || isTest(file) || governs(file)) continue;
      // Code that imports it takes its names from there.
      if (languageOf(file) && own.test(textOf(this.scope, file))) continue;
      const added = hunks.flatMap((hunk) => hunk.added.slice(0, SAMPLED.words));
      const shared = [...namesIn(added.join('\n').slice(0, SAMPLED.bytes))]
        .filter(
          (name) => names.has(name) && !COMMON_WORD.test(name) && /[A-Z_].*[a-z]|_/.test(name),
        )
        .slice(0, SAMPLED.words);
      if (shared.length === 0) continue;
      const flags = ['-I', '--fixed-strings', '--word-regexp', '--only-matching', '-h', '-f', '-'];
      const { stdout } = await tryGit(this.base, ['grep', ...flags], { input: shared.join('\n') });
      const known = new Set(stdout.split('\n'));
      if (shared.some((name) => !known.has(name))) return file;
    }
    return undefined;
  }
}

/** A module is not generated from its namesake in the same language. */
const isSameLanguage = (a: string, b: string) => path.posix.extname(a) === path.posix.extname(b);
