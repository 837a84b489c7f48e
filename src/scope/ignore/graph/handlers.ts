// Joins the declared commands of all files into command lines, each with its handlers.
import { posix } from 'node:path';
import { groupBy } from '../../../model/groups.js';
import type { Scope } from '../../scope.js';
import { upFrom } from '../../../system/paths.js';
import type { CallGraph } from './call-graph.js';
import type { Outline, Unit } from './outline.js';

const DEEPEST_COMMAND = 8;
const SCRIPT_ENTRY = /^[\s"']*([\w.-]+)["']?\s*=\s*["']?[\w.]+:\w+/gm;

/** What the program in a file may be started as. */
function programNames(file: string, scope: Scope): string[] {
  const declared = upFrom(posix.dirname(file)).map((folder) => {
    const read = (name: string) =>
      (scope.has(posix.join(folder, name)) && scope.read(posix.join(folder, name))) || '';
    const python = ['pyproject.toml', 'setup.cfg', 'setup.py'].map(read).join('\n');
    const node = read('package.json');
    const bins =
      /"bin":\s*\{([^}]*)/.exec(node)?.[1]?.matchAll(/"([^"]+)":/g) ??
      node.matchAll(/"name":\s*"(?:@.+\/)?(.+?)"/g);
    return [...python.matchAll(SCRIPT_ENTRY), ...bins].map(([, name = '']) => name);
  });
  const { base, dir } = posix.parse(file);
  const own = [file, base, base.replace(/\.\w+$/, ''), posix.basename(dir || '.')];
  return [...(declared.find((names) => names.length > 0) ?? []), ...own];
}

export function commandHandlers(
  { outlines, links }: CallGraph,
  scope: Scope,
): { lines: string[]; handlers: Unit[] }[] {
  const idOf = (outline: Outline, key: string) => {
    const home = links.homeOf(outline, key) ?? { outline, name: key };
    // Another file knows a command by the variable that holds it.
    const held = home.outline.commands.findLast((each) => each.key === `=${home.name}`)?.parent;
    return `${home.outline.path}\0${held ?? home.name}`;
  };
  const facts = groupBy(
    outlines.flatMap((outline) => outline.commands.map((command) => ({ ...command, outline }))),
    ({ outline, key }) => idOf(outline, key),
  );
  const linesOf = (id: string, depth = 0): string[] => {
    const own = facts.get(id) ?? [];
    const word =
      own.findLast((fact) => fact.word && fact.parent)?.word ?? own.find((fact) => fact.word)?.word;
    const parents = own.flatMap(({ outline, parent }) => (parent ? idOf(outline, parent) : []));
    if (parents.length === 0 || depth > DEEPEST_COMMAND)
      return [...programNames(id.split('\0')[0] ?? '', scope), ...(word ? [word] : [])];
    return parents
      .flatMap((parent) => linesOf(parent, depth + 1))
      .map((line) => (word ? `${line} ${word}` : line));
  };
  return [...facts].flatMap(([id, own]) => {
    const handlers = own.flatMap(({ handler, outline: { units } }) => {
      if (!handler || !units[0]) return [];
      return 'uses' in handler ? handler : links.targetsOf(handler, units[0]).sure;
    });
    return handlers.length > 0 ? { lines: linesOf(id), handlers } : [];
  });
}
