import path from 'node:path';
import { groupBy } from '../../model/groups.js';
import { closure } from '../../model/search.js';
import { anyOf, textOf } from '../../scope/mentions.js';
import type { Scope } from '../../scope/scope.js';
import { languageOf } from '../../syntax/endings.js';

/** A tracked file that may write an ignored one. */
export interface Writer {
  file: string;
  /** All of a program; of a list of tasks, those that concern the file. */
  text: string;
  isProgram: boolean;
}

const WRITES =
  /write_?(text|bytes|file)|\.write(lines)?\(|createWriteStream|outputFile|\bdump\(|\bopen\([^)]*["'][wax]b?\+?["']|os\.Create|fs::write|\.to_(csv|json|parquet)\(|copy(file|File|tree)|\bcpSync|sqlite3?\.connect|\bDatabase(Sync)?\(|create_engine|go:generate|\bout(file|dir)\b/i;
const TASK_LINES = /(^|\/)(package\.json|pyproject\.toml|tox\.ini|setup\.cfg|\.github\/.*\.ya?ml)$/;
const TASK_BLOCKS = /(^|\/)((GNU)?makefile|justfile|taskfile\.ya?ml|[^/]*\.mk)$/i;
const GENERATOR_SETTINGS =
  /(^|\/)(buf\.gen[^/]*|[^/]*codegen[^/]*|sqlc|openapitools|gqlgen)\.(json|ya?ml)$|\.prisma$/;
const IMPORT = /^\s*(from|import)\s.*$|\b(require|import)\s*\([^)]*\)|\bfrom\s*["'][^"']*["']/gm;
const ONLY_REMOVES = /\b(rm|rimraf|exclude|ignore|omit)\b[^&;\n]*/g;
const NO_NAME = /^(__init__\.py|index\.\w+|\.gitignore|\.gitkeep)$/;

/** Each block of a Makefile, with the definitions of the variables that it uses. */
function withVariables(blocks: string[]): string[] {
  const definitions = groupBy(
    blocks,
    (block) => /^(?:export )?(\w+)\s*[:?+]*=/.exec(block)?.[1] ?? '',
  );
  const usedBy = (block: string) =>
    (block.match(/(?<=\$[({]|\{\{\s*)\w+/g) ?? []).flatMap((name) => definitions.get(name) ?? []);
  return blocks.map((block) => [...closure([block], usedBy)].join('\n'));
}

function partsOf(file: string, text: string): string[] | null {
  if (TASK_LINES.test(file)) return text.split('\n');
  if (TASK_BLOCKS.test(file)) return withVariables(text.split(/\n(?=\S)/));
  return GENERATOR_SETTINGS.test(file) ? [text] : null;
}

/** For each ignored entry, the tracked programs and tasks that name it other than to import it. */
export function writersOf(
  scope: Scope,
  samples: { entry: string; files: string[] }[],
): Map<string, Writer[]> {
  const writers = new Map(samples.map(({ entry }) => [entry, [] as Writer[]]));
  if (samples.length === 0) return writers;
  const patterns = samples.map(({ entry, files }) => {
    const names = [entry, ...files.slice(0, 20)].map((file) => path.posix.basename(file));
    return { entry, name: anyOf(names.filter((name, at) => at === 0 || !NO_NAME.test(name))) };
  });
  const tasks: Writer[] = [];
  for (const file of scope.all) {
    if (!languageOf(file) && !partsOf(file, '')) continue;
    const text = textOf(scope, file);
    const parts = partsOf(file, text);
    tasks.push(...(parts ?? []).map((part) => ({ file, text: part, isProgram: false })));
    if (parts || !(languageOf(file) === 'shell' || WRITES.test(text))) continue;
    const code = text.replace(IMPORT, '').replace(/^\s*(#|\/\/(?!go:)|\*).*$/gm, '');
    for (const { entry, name } of patterns)
      if (name.test(code)) writers.get(entry)?.push({ file, text, isProgram: true });
  }
  for (const { entry, name } of patterns) {
    const own = writers.get(entry) ?? [];
    // A task that starts the program may hand it its input.
    const starts = anyOf(own.map(({ file }) => path.posix.basename(file)));
    const writes = (text: string) => name.test(text.replace(ONLY_REMOVES, ''));
    own.push(...tasks.filter(({ text }) => starts.test(text) || writes(text)));
  }
  return writers;
}
