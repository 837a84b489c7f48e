// The commands that a file declares with click, typer, argparse, commander, cac, sade or yargs.
import type { Call } from '../../../syntax/calls.js';
import type { SourceFile } from '../../../syntax/source-file.js';
import type { Node } from '../../../syntax/tree.js';

/** One thing that the code says of a command. Those with the same key add up. */
export interface Declared {
  /** The variable or function that holds the command; else a number for its place in the file. */
  key: string;
  word?: string;
  /** The key of the command above it. */
  parent?: string;
  /** A function, or a name for one. */
  handler?: Node;
}

/** Of `'push <remote> [branch]'`, `push`. */
const wordIn = (node: Node | undefined) =>
  node?.type.endsWith('string') ? /^\W(\w[^<[|'"`]*)/.exec(node.text)?.[1]?.trim() : undefined;

const MAKERS = ['add_parser', 'command', 'Command'];

/** The command that an expression stands for. In a chain, that is the last one made. */
function keyOf(node: Node | undefined): string | undefined {
  if (!node || !/^(call|new_)/.test(node.type)) return node?.text;
  const target = node.children[0];
  const method = target?.children.at(-1) ?? target;
  // yargs takes the handler as an argument, and gives back the parser.
  const isMaker = MAKERS.includes(method?.text ?? '') && !takesHandler(node);
  return isMaker || !target?.children[0] ? String(node.end) : keyOf(target.children[0]);
}

const takesHandler = (call: Node) =>
  call.type === 'call_expression' && (call.children.at(-1)?.children.length ?? 0) > 2;

function decoratedCommands(file: SourceFile): Declared[] {
  return file.nodes('decorator').flatMap((decorator): Declared[] => {
    const [, parent, kind] =
      /^@(?:([\w.]+)\.)?(command|group|callback)\b/.exec(decorator.text) ?? [];
    const handler = decorator.parent?.child('definition');
    const key = handler?.child('name')?.text;
    if (!kind || !key) return [];
    if (kind === 'callback') return [{ key: parent ?? key, handler }];
    const call = file.callsNamed(kind).find(({ node }) => node.parent === decorator);
    const word =
      wordIn(call?.option('name') ?? call?.args[0]) ??
      key
        .toLowerCase()
        .replaceAll('_', '-')
        .replace(/-(command|cmd|group|grp)$/, '');
    return [{ key, word, handler, parent: parent === 'click' ? undefined : parent }];
  });
}

function declaredBy(call: Call): Declared[] {
  const { name, args, node } = call;
  const [own, parent] = [String(node.end), keyOf(call.receiver)];
  const word = wordIn(call.option('name') ?? call.option('command') ?? args.find(wordIn));
  switch (name) {
    case 'add_command':
    case 'add_typer':
    case 'addCommand':
      return [{ key: keyOf(args[0]) ?? own, word, parent }];
    case 'set_defaults':
      return args.map((each) => ({ key: parent ?? own, handler: each.child('value') }));
    case 'action':
      return [{ key: parent ?? own, handler: args[0] }];
    default: {
      if (node.parent?.type === 'decorator') return [];
      const handler = call.option('handler') ?? (takesHandler(node) ? args[3] : undefined);
      return [{ key: own, word, parent: /^[A-Z]/.test(name) ? undefined : parent, handler }];
    }
  }
}

const DECLARING_CALLS = [
  ...MAKERS,
  'Typer',
  'add_command',
  'add_typer',
  'addCommand',
  'set_defaults',
  'action',
];

export function commandsIn(file: SourceFile): Declared[] {
  if (file.language !== 'python' && file.language !== 'javascript') return [];
  const calls = file.callsNamed(...DECLARING_CALLS);
  const assignments = calls.length > 0 ? file.nodes('assignment', 'variable_declarator') : [];
  /** One variable often holds each parser in turn, so its last assignment before the call counts. */
  const follow = (key: string | undefined, before: number): string | undefined => {
    const last = assignments.findLast(
      ({ end, children }) => end <= before && children[0]?.text === key,
    );
    const value = last?.children.at(-1);
    return (value && /^(call|new_)/.test(value.type) && follow(keyOf(value), value.start)) || key;
  };
  const followed = (before: number) => (each: Declared) => ({
    ...each,
    key: follow(each.key, before) ?? each.key,
    parent: follow(each.parent, before),
  });
  const aliases = assignments.flatMap(({ children: [target], end }): Declared[] => {
    const parent = follow(target?.text, end);
    return target && parent && /^\d/.test(parent) ? [{ key: `=${target.text}`, parent }] : [];
  });
  return [
    ...decoratedCommands(file).map(followed(Infinity)),
    ...calls.flatMap((call) => declaredBy(call).map(followed(call.node.start))),
    ...aliases,
  ];
}
