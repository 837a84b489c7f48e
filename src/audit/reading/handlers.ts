// Finds the code that runs when something failed, in one shape for all languages.
import { byLanguage, perFile, type Node, type SourceFile } from '../rule.js';
import { statementsOf } from './code.js';

export interface Handler {
  /** The clause, arm or `if`; for `.catch()`, the method's name. */
  at: Node;
  /** What it guards and itself: the `try` statement, the `match`, the promise chain. */
  whole: Node;
  /** The code that may fail. */
  guarded: Node;
  /** A block, or the expression that stands for one. */
  body: Node;
  /** The variable that holds the error; else empty. */
  binding: string;
  /** The exception types it names, if any. */
  types: string;
  /** It takes any failure, whatever its kind. */
  isBroad: boolean;
}

const handlerOf = (parts: Omit<Handler, 'types' | 'isBroad'>, types = ''): Handler => ({
  ...parts,
  types,
  isBroad: /^$|\b(Base)?Exception\b/.test(types),
});

function exceptClause(at: Node): Handler | [] {
  const [whole, body, value] = [at.parent, at.children.at(-1), at.child('value')];
  const guarded = whole?.child('body');
  if (!whole || !guarded || body?.type !== 'block') return [];
  const types = value?.type === 'as_pattern' ? value.children[0] : value;
  const binding = value?.child('alias')?.text ?? '';
  return handlerOf({ at, whole, guarded, body, binding }, types?.text);
}

function catchClause(at: Node): Handler | [] {
  const [whole, body, guarded] = [at.parent, at.child('body'), at.parent?.child('body')];
  const isFiltered = at.children.some(({ type }) => type === 'catch_filter_clause');
  if (!whole || !guarded || !body || isFiltered) return [];
  const declaration = at.children.find(({ type }) => type === 'catch_declaration');
  const binding = (at.child('parameter') ?? declaration?.child('name'))?.text ?? '';
  return handlerOf({ at, whole, guarded, body, binding }, declaration?.child('type')?.text);
}

function promiseCatches(file: SourceFile): Handler[] {
  if (!file.text.includes('.catch(')) return [];
  return file.callsNamed('catch').flatMap(({ node, target, receiver, args: [callback] }) => {
    if (!receiver || !callback) return [];
    const isKnown = /^(console\.\w+|(_\.)?noop)$/.test(callback.text);
    const body = isKnown ? callback : callback.child('body');
    const parameter = callback.child('parameter') ?? callback.child('parameters')?.children[0];
    const binding = (parameter?.child('pattern') ?? parameter)?.text ?? '';
    const at = target.children.at(-1) ?? node;
    return body ? handlerOf({ at, whole: node, guarded: receiver, body, binding }) : [];
  });
}

/** `if err != nil`, with the statement that set `err`. */
function errorTests(file: SourceFile, pattern: RegExp): Handler[] {
  return file.nodes('if_statement').flatMap((at) => {
    const [condition, start] = [at.child('condition'), at.child('initializer')];
    const body = at.child('consequence') ?? at.child('body');
    if (!condition || !body) return [];
    const isRecovery = (start ?? condition).text.includes('recover()');
    const name = (isRecovery ? /^(\S+) != nil$/ : pattern).exec(condition.text)?.[1];
    if (name === undefined) return [];
    const guarded = start ?? (name.endsWith(')') ? condition : at.previous);
    if (!guarded?.text.includes(name)) return [];
    return handlerOf({ at, whole: at, guarded, body, binding: name.endsWith(')') ? '' : name });
  });
}

function errArms(file: SourceFile): Handler[] {
  return file.nodes('match_arm', 'let_condition').flatMap((at) => {
    const name = /^Err\((_|[a-z_]\w*)\)$/.exec(at.child('pattern')?.text ?? '')?.[1];
    if (!name) return [];
    const isArm = at.type === 'match_arm';
    const whole = isArm ? at.closest('match_expression') : at.parent;
    const guarded = (isArm ? whole : at)?.child('value');
    const body = isArm ? at.child('value') : whole?.child('consequence');
    if (!whole || !guarded || !body) return [];
    return handlerOf({ at: isArm ? at : whole, whole, guarded, body, binding: name });
  });
}

const catchClauses = (file: SourceFile) => file.nodes('catch_clause').flatMap(catchClause);

export const handlersOf = perFile(
  byLanguage({
    python: (file) => file.nodes('except_clause').flatMap(exceptClause),
    javascript: (file) => [...catchClauses(file), ...promiseCatches(file)],
    csharp: catchClauses,
    go: (file) => errorTests(file, /^(err\w*|\w+Err) != nil$/),
    gdscript: (file) => errorTests(file, /^(\w*err\w*|result|status|.*\)) != OK$/s),
    rust: errArms,
  }).check,
);

export const isBlock = ({ type }: Node) => /^(statement_block|block|body|do_group)$/.test(type);

/** The steps of a block, or of the one expression that stands for a block. */
export const stepsOf = (body: Node): readonly Node[] =>
  isBlock(body) ? statementsOf(body) : [body];

export const isPromiseCatch = ({ whole }: Handler) => whole.type === 'call_expression';

/** The statements after this one in its block. */
export function stepsAfter(node: Node): Node[] {
  const statement = node.parent?.type === 'expression_statement' ? node.parent : node;
  const steps: Node[] = [];
  for (let next = statement.next; next; next = next.next) steps.push(next);
  return steps;
}
