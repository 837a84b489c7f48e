// Fixed numbers that bound how much of a collection is used.
import { isView, perFile, wordsOf, type Node, type SourceFile } from '../rule.js';
import { firstOfList, isExplained, numberValue } from './code.js';
import { holderOf, isStatement } from './results.js';

export interface Cut {
  node: Node;
  /** The name of what is cut. */
  subject: string;
  bound: Node;
}

const DEFINITIONS = [
  'assignment',
  'variable_declarator',
  'public_field_definition',
  'const_spec',
  'const_item',
  'const_statement',
];
const CAP_NAME = /^(.*_)?(MAX|LIMIT|CAP)(_|$)|^_?[mM]ax[A-Z_]|(Limit|_limit|^limit)$/;
const GIVES_REASON = /prevent|avoid|because|safe|guard|\b(API|allows?|accepts?)\b/i;
/** In characters: the last few statements. */
const LOOK_BACK = 600;

/** By name, the caps that the file sets once, to a number, and gives no reason for. */
const constantsOf = perFile((file) => {
  const values = new Map<string, number | undefined>();
  for (const node of file.nodes(...DEFINITIONS, 'assignment_expression')) {
    const name = lastName(node.child('name') ?? node.child('left'));
    if (!CAP_NAME.test(name)) continue;
    const number = numberValue(firstOfList(node.children.at(-1)));
    // A field in lower case is a default that a caller or a settings class can replace.
    const isField =
      /^_?[a-z]/.test(name) &&
      !file.functionAround(node) &&
      node.closest('class_definition', 'class_body');
    const owner = node.closest('class_definition')?.child('name')?.text ?? '';
    const isSettings = /Settings|Config/.test(owner);
    const isReasoned = file.tree.hasComment(GIVES_REASON, node.line - 1, node.line);
    values.set(name, values.has(name) || isField || isSettings || isReasoned ? undefined : number);
  }
  return values;
});

/** The value of a cap that is a constant of the file. */
export function constantValue(file: SourceFile, node: Node | undefined): number | undefined {
  if (!node || !/^((self|this|cls|Self)(\.|::))?\w+$/.test(node.text)) return undefined;
  const name = lastName(node);
  if (!CAP_NAME.test(name)) return undefined;
  const isParameter = file
    .functionAround(node)
    ?.parameters.some(({ text }) => text.split(/\W+/).includes(name));
  return isParameter ? undefined : constantsOf(file).get(name);
}

/** `items` for `a.items`, `a["items"]`, `a.get_items(b)` or `items.filter(c)`. */
function lastName(node: Node | undefined): string {
  if (!node) return '';
  const callee = node.child('function');
  if (!callee) return /(\w+)["'\])]*$/.exec(node.text.slice(-60))?.[1] ?? '';
  const name = lastName(callee);
  const [first] = node.child('arguments')?.children ?? [];
  if (/^(list|tuple|get)$/.test(name) && first) return lastName(first);
  const isStep = /^(filter|map|iter|into_iter|Where|Select|ToList|all|values)$/.test(name);
  if (isStep) return lastName(callee.children[0]);
  return /^(get|fetch|list|find|search|load|read|query)/i.test(name) ? name : '';
}

function slicesIn(file: SourceFile): Cut[] {
  return file.nodes('slice', 'slice_expression').flatMap((slice) => {
    const isGo = slice.type === 'slice_expression';
    const node = isGo ? slice : slice.parent;
    const bound = slice.children.at(-1);
    const isHead = isGo
      ? bound?.field === 'end' && (slice.child('start')?.text ?? '0') === '0'
      : /^0?\s*:[^:]+$/.test(slice.text) && node?.children.length === 2;
    if (!node || !bound || !isHead || node.field === 'left') return [];
    return { node, subject: lastName(node.children[0]), bound };
  });
}

function takesIn(file: SourceFile): Cut[] {
  return file
    .callsNamed('slice', 'islice', 'take', 'Take', 'truncate', 'splice')
    .flatMap(({ node, name, args, receiver }) => {
      if (name === 'splice' && !isStatement(node)) return [];
      const isSlice = name.endsWith('slice');
      const bound = args[isSlice ? 1 : 0];
      if (!bound || args.length !== (isSlice ? 2 : 1)) return [];
      if (name === 'slice' && args[0]?.text !== '0') return [];
      return { node, subject: lastName(name === 'islice' ? args[0] : receiver), bound };
    });
}

const NO_RECORDS =
  /^(args|parts|bytes|chars|digits|words|tokens|fields|columns|cols|segments|axes|dims|coords|values|lines|status|address|class|alias|contents|details|params|bits|initials|keys|logs|\w*(ss|us|is))$/;
const RANKED_OR_SHOWN =
  /^(top|best|first|last|latest|newest|recent|recents|recently|preview|previews|sample|samples|example|examples|head|summary|summarize|suggest|suggestions?|featured|popular|visible|shown|display|displayed|history|truncate|truncated|trim|limit|limited|sort|sorted|ranked|repr|batch|chunk)$/;

const isRecords = (name: string) => {
  const last = wordsOf(name).at(-1) ?? '';
  return /^(\w{2,}s|list|children|people|fetchall)$/.test(last) && !NO_RECORDS.test(last);
};

/** The name says little, but it is looped over, or was filled with a list. */
function isList(file: SourceFile, { node, subject }: Cut): boolean {
  if (!/^\w+$/.test(subject)) return false;
  if (node.field === 'right' && /^for_/.test(node.parent?.type ?? ''))
    return /^(data|result|response)$/.test(subject);
  const before = file.textBefore(node, LOOK_BACK);
  return new RegExp(
    `\\b${subject} = (\\[\\]|\\[.* for |.*(\\.filter|[._]all|fetchall|findMany|\\.query|\\.search)\\()`,
  ).test(before);
}

const ABOUT_THE_CAP =
  /limit|\b(first|only|max\w*|top|cap\w*|most|up to|avoid|enough|prevent|keep|sample|because)\b/i;

/** A comment on it, or just above, speaks of the cap. */
export const isCapExplained = (node: Node) =>
  isExplained(node) && node.tree.hasComment(ABOUT_THE_CAP, node.line - 2, node.endLine);

const SHOWING_TYPES = ['interpolation', 'template_substitution', 'jsx_expression'];

/** It is shown to a person, or taken from a ranking, so the rest is not wanted. */
function isSelection(file: SourceFile, { node, subject }: Cut): boolean {
  const around = file.functionAround(node);
  const names = [subject, holderOf(node)?.text, node.previous?.text, around?.name];
  const words = names.flatMap((name) => wordsOf(name?.slice(0, 80) ?? ''));
  return (
    isView(file.path) ||
    Boolean(node.closest(...SHOWING_TYPES, 'raise_statement', 'throw_statement')) ||
    words.some((word) => RANKED_OR_SHOWN.test(word)) ||
    /sort|order_?by|shuffle|most_common|rank/i.test(file.textBefore(node, LOOK_BACK) + node.text) ||
    /\b(print\w*|log\w*|console|join)[.(]/i.test(file.tree.lineText(node.line))
  );
}

/** Its name suggests a list, but it was set to a string. */
function isText(file: SourceFile, { node, subject }: Cut): boolean {
  const before = file.textBefore(node, LOOK_BACK);
  return new RegExp(`\\b${subject} =\\s*([^;]*\\s\\? [^;]*\\s: )?f?["'\`]`).test(before);
}

/** The places that keep only the start of a list of records. */
export const cutsIn = perFile((file): Cut[] =>
  [...slicesIn(file), ...takesIn(file)]
    .filter(
      ({ bound }) =>
        numberValue(bound) !== undefined || CAP_NAME.test(bound.text.split('.').pop() ?? ''),
    )
    .filter((cut) => (isRecords(cut.subject) || isList(file, cut)) && !isSelection(file, cut))
    .filter((cut) => !isText(file, cut)),
);
