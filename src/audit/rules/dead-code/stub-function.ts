import { givesReason, statementsAfterDocs } from '../../reading/code.js';
import type { CodebaseRule, FunctionInfo, Hit, Node, SourceFile } from '../../rule.js';
import {
  classOf,
  CODE_LANGUAGES,
  commentsAbove,
  docstringOf,
  hasBase,
  labelOf,
  marksOf,
  perFile,
  roleAt,
} from '../../rule.js';

interface Stub extends Hit {
  /** The method is abstract if this class has a subclass. */
  unlessExtended?: string;
}

interface Facts {
  stubs: Stub[];
  bases: string[];
}

const REFUSAL = /^(raise|throw|panic|push_error|assert\(false|return\b.*(errors\.New|Errorf))/;
const NOT_IMPLEMENTED = /not ?(yet )?implemented|unimplemented|implement me|\btodo\b/i;
const UNFINISHED = /\b(implement\w*|yet|todo|later|soon|planned|future|pending)\b/i;
const EMPTY = /^(pass|\.\.\.|:|true)$/;
const CONSTANT_RETURN =
  /^return\s*(None|null|nil|undefined|true|false|0|\[\]|\{\}|""|''|nil, nil)?;?$/i;
const PROMISE =
  /\b(TODO|FIXME)\b|\bimplement (me|this|later)\b|\bnot (yet implemented|implemented yet)\b/i;
const PROMISES_BODY =
  /\b(TODO|FIXME)\W*(\(.{0,30}\))?\W*$|\b(implement|stub|placeholder|fill in|finish)/im;
const ABSTRACT_WORDS =
  /abstract|overrid|overload|subclass|derived|child class|inherit|virtual|interface|protocol|must (be )?implement|support|no-?op|do(es)? nothing|deprecat|hookspec|\boptional|\bcustom/i;
const ABSTRACT_NAME =
  /Base|Abstract|Interface|Mixin|Protocol|Null|Noop|Dummy|Fake|Mock|Stub|^I[A-Z]/;
const IDLE_NAME =
  /^_|no_?op|nop|nothing|dummy|null|ignore|^(on|pre|post|when)_|hook|callback|^(up|down)(grade|$)|^(for|back)wards?|reverse|^pytest_/i;

function soleStatement({ body }: FunctionInfo): string | undefined {
  if (!body || body.start === body.end || body.children.length > 2) return undefined;
  if (!/block$|^body$|^compound_statement$|^arrow_expression_clause$/.test(body.type))
    return undefined;
  const statements = statementsAfterDocs(body);
  return statements.length > 1 ? undefined : (statements[0]?.text ?? 'pass');
}

function notesIn({ node, body }: FunctionInfo): Node[] {
  const docstring = docstringOf(body);
  return [...node.tree.commentsOn(node.line, node.endLine), ...(docstring ? [docstring] : [])];
}

/** Its name says so, or its message gives another reason than unfinished work. */
const isMeantToRefuse = ({ name }: FunctionInfo, statement: string) =>
  /not_?implemented|unimplemented|placeholder/i.test(name) ||
  (/["'`](\S+ ){5}/.test(statement) && !UNFINISHED.test(statement));

/** Others call it by name, so it is no default callback or hook of a class. */
const isOffered = ({ language }: SourceFile, { node, parameters }: FunctionInfo) =>
  language === 'python'
    ? node.parent?.type === 'module'
    : node.parent?.type === 'export_statement' && /^[a-z]/i.test(parameters[0]?.text ?? '');

function stubOf(file: SourceFile, info: FunctionInfo): Stub | undefined {
  const statement = info.name ? soleStatement(info) : undefined;
  if (statement === undefined) return undefined;
  const refuses =
    /^(todo|unimplemented)!/.test(statement) ||
    (REFUSAL.test(statement) && NOT_IMPLEMENTED.test(statement));
  const isEmpty = EMPTY.test(statement);
  if (!refuses && !isEmpty && !CONSTANT_RETURN.test(statement)) return undefined;

  const notes = notesIn(info);
  const marks = marksOf(info.node);
  const remarks = [...notes, ...commentsAbove(info.node)].map(({ text }) => text);
  const said = [statement, ...remarks].join('\n');
  if (ABSTRACT_WORDS.test(`${marks.replace(/^override$/m, '')} ${said}`)) return undefined;
  const fault = refuses ? 'only says that it is not implemented' : 'does nothing yet';
  const hit = { at: { line: info.node.line }, message: `${labelOf(info)} is a stub: it ${fault}` };
  const isPromised =
    PROMISE.test(said) || notes.some(({ text }) => /^\W*(stub|placeholder)\W*$/i.test(text));
  const isRemark = notes.filter(({ type }) => type.endsWith('comment')).length > 1;
  if (isPromised && (refuses || (isEmpty && !isRemark) || PROMISES_BODY.test(said))) return hit;
  if (refuses) return isMeantToRefuse(info, statement) ? undefined : ranked(file, info, hit);

  const isBare = isEmpty && isOffered(file, info);
  const isExplained = notes.some((note) =>
    note.type === 'comment' ? givesReason(note) : note.endLine - note.line > 2,
  );
  return isBare && !isExplained && !IDLE_NAME.test(info.name) ? hit : undefined;
}

/** A method that refuses may be abstract, or a part of an interface that is not needed. */
function ranked(file: SourceFile, info: FunctionInfo, hit: Hit): Stub | undefined {
  const { owner, name, node } = info;
  if (ABSTRACT_NAME.test(owner) || name === 'ConvertBack') return undefined;
  if (/dispatch/.test(marksOf(node)) || file.functionAround(node)) return undefined;
  // It stands in for something that is missing on this platform.
  if (node.closest('except_clause', 'if_statement')) return undefined;
  // A class that refuses many calls imitates an interface of which it needs only a part.
  const refusals = classOf(info)?.text.match(/not ?implemented/gi)?.length ?? 0;
  const isDictated = hasBase(classOf(info)) || node.parent?.type === 'pair' || refusals > 2;
  if (isDictated || file.language === 'gdscript')
    return file.language === 'python' ? undefined : { ...hit, level: 'low', unlessExtended: owner };
  return { ...hit, unlessExtended: owner };
}

export const stubsIn = perFile((file) =>
  file.functions.flatMap((info) => {
    const hit = stubOf(file, info);
    return hit ? { hit, node: info.node } : [];
  }),
);

export const stubFunction: CodebaseRule<Facts> = {
  id: 'stub-function',
  level: 'medium',
  languages: CODE_LANGUAGES,
  description:
    'A function that only says it is not implemented, holds nothing but a TODO, or is a bare `pass` at module level or an empty exported function with parameters. Abstract methods, hooks, documented no-ops and refusals that give a reason are left alone; a method that an interface asks for is `low`.',
  recommendation:
    'Write the function or delete it. If subclasses are to supply it, mark it abstract.',
  collect(file) {
    const stubs = stubsIn(file)
      .filter(({ node }) => roleAt(file, node.line) === 'product')
      .map(({ hit }) => hit);
    const bases = file
      .nodes('class_definition', 'class_heritage', 'base_list')
      .map((node) => (node.type === 'class_definition' ? node.child('superclasses') : node))
      .flatMap((node) => node?.text.match(/\w+/g) ?? []);
    return stubs.length + bases.length > 0 ? { stubs, bases } : undefined;
  },
  *conclude(facts) {
    const extended = new Set([...facts.values()].flatMap(({ bases }) => bases));
    for (const [path, { stubs }] of facts)
      for (const { unlessExtended = '', ...hit } of stubs)
        if (!extended.has(unlessExtended)) yield { ...hit, path };
  },
};
