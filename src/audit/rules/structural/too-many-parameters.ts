import type { CodebaseRule, FunctionInfo, Hit, Node, SourceFile } from '../../rule.js';
import { classOf, groupBy, hasBase, labelOf, marksOf, parametersOf, roleAt } from '../../rule.js';

interface Signature {
  /** Its name and the number of its parameters. */
  shape: string;
  mayOverride: boolean;
  hit: Hit;
}

const MOST = 5;
const DICTATING_MARK =
  /\b(override|overload|extern|no_mangle|too_many_arguments|receiver|listens_for|fixture|hookimpl|option|argument|command|callback|route|get|post|put|patch|delete|Http[A-Z]\w+|LoggerMessage|inject|tool)\b/;
const INJECTED =
  /\b(Depends|Query|Form|Header|Body|File|Option|Argument|Security)\(|^(@\w|\[From|\$\w|(private|protected|public|readonly) )/;
const SERVICE =
  /\bI[A-Z][a-z]|(Service|Repository|Factory|Manager|Client|Logger|Context|Provider)\b/;
const WAIVER = /PLR091[37]|R091[37]|too-many-(positional-)?arguments|max-params/;

const isConstructor = ({ name, owner }: FunctionInfo) =>
  [owner, 'constructor', '__init__'].includes(name);
const isSplat = ({ text }: Node) => text.startsWith('*');

function isDictated(file: SourceFile, info: FunctionInfo, parameters: Node[]): boolean {
  const { node, name, body } = info;
  if (DICTATING_MARK.test(marksOf(node))) return true;
  if (file.language === 'rust') return hasBase(classOf(info));
  if (file.language === 'gdscript') return name.startsWith('_on_');
  if (!isConstructor(info) && body?.text.includes(`super().${name}(`)) return true;
  const injected = parameters.filter(
    ({ text }) => INJECTED.test(text) || (isConstructor(info) && SERVICE.test(text)),
  );
  return parameters.length - injected.length <= MOST;
}

/** Keyword-only parameters cannot be passed in the wrong order. */
function positionalCount(info: FunctionInfo, parameters: Node[]): number {
  const star = info.parameters.find(isSplat)?.start ?? Infinity;
  return parameters.filter(({ start }) => start < star).length;
}

function longSignature(file: SourceFile, info: FunctionInfo): Signature | undefined {
  const { name, body } = info;
  // Go lists several names in one declaration.
  if (!name || !body || (info.parameters.length <= MOST && file.language !== 'go'))
    return undefined;
  const parameters = parametersOf(info).filter((each) => !isSplat(each));
  if (parameters.length <= MOST || isDictated(file, info, parameters)) return undefined;
  const { line } = info.at;
  if (roleAt(file, line) !== 'product') return undefined;
  if (file.tree.hasComment(WAIVER, line - 1, line)) return undefined;
  return {
    shape: `${name} ${parameters.length}`,
    mayOverride: hasBase(classOf(info)) && !isConstructor(info),
    hit: {
      at: { line },
      level: positionalCount(info, parameters) > MOST ? 'medium' : 'low',
      message: `${labelOf(info)} takes ${parameters.length} parameters; the limit is ${MOST}`,
    },
  };
}

export const tooManyParameters: CodebaseRule<Signature[]> = {
  id: 'too-many-parameters',
  level: 'medium',
  languages: ['python', 'javascript', 'go', 'rust', 'csharp', 'gdscript'],
  description: `A function with more than ${MOST} parameters, not counting \`self\`, \`*args\` and \`**kwargs\`; \`low\` if the excess is keyword-only. Overrides, callbacks, route and command handlers, and injected dependencies are left alone.`,
  recommendation: 'Pass the values that belong together as one object, or split the function.',
  collect: (file) => file.functions.flatMap((info) => longSignature(file, info) ?? []),
  conclude(facts) {
    const all = [...facts].flatMap(([path, own]) => own.map((each) => ({ ...each, path })));
    // A subclass's method that has a twin elsewhere overrides it.
    return [...groupBy(all, ({ shape }) => shape).values()].flatMap((twins) =>
      twins
        .filter(({ mayOverride }) => !mayOverride || twins.length === 1)
        .map(({ hit, path }) => ({ ...hit, path })),
    );
  },
};
