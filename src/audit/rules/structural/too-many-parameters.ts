import type { FunctionInfo } from '../../../syntax/functions.js';
import type { SourceFile } from '../../../syntax/source-file.js';
import type { Node } from '../../../syntax/tree.js';
import { classOf, hasBase, labelOf, marksOf, parametersOf } from '../../reading/declarations.js';
import type { FileRule } from '../../rule.js';

const MOST = 5;
const DICTATING_MARK =
  /\b(override|overload|extern|no_mangle|too_many_arguments|receiver|listens_for|fixture|hookimpl|option|argument|command|callback|route|get|post|put|patch|delete|Http[A-Z]\w+|LoggerMessage|inject|tool)\b/;
const INJECTED =
  /\b(Depends|Query|Form|Header|Body|File|Option|Argument|Security)\(|^(@\w|\[From|\$\w|(private|protected|public|readonly) )/;
const SERVICE = /\bI[A-Z][a-z]|(Service|Repository|Factory|Manager|Client|Logger|Context|Provider)\b/;
const WAIVER = /PLR091[37]|R091[37]|too-many-(positional-)?arguments|max-params/;

const isSplat = ({ text }: Node) => text.startsWith('*');

function isDictated(file: SourceFile, info: FunctionInfo, parameters: Node[]): boolean {
  const { node, name, body } = info;
  if (DICTATING_MARK.test(marksOf(node))) return true;
  if (file.language === 'rust') return hasBase(classOf(info));
  if (file.language === 'gdscript') return name.startsWith('_on_');
  if (name !== '__init__' && body?.text.includes(`super().${name}(`)) return true;
  const isConstructor = node.type === 'constructor_declaration' || name === 'constructor';
  const injected = parameters.filter(
    ({ text }) => INJECTED.test(text) || (isConstructor && SERVICE.test(text)),
  );
  return parameters.length - injected.length <= MOST;
}

/** Keyword-only parameters cannot be passed in the wrong order. */
function positionalCount(info: FunctionInfo, parameters: Node[]): number {
  const star = info.parameters.find(isSplat)?.start ?? Infinity;
  return parameters.filter(({ start }) => start < star).length;
}

export const tooManyParameters: FileRule = {
  id: 'too-many-parameters',
  level: 'medium',
  languages: ['python', 'javascript', 'go', 'rust', 'csharp', 'gdscript'],
  description: `A function with more than ${MOST} parameters, not counting \`self\`, \`*args\` and \`**kwargs\`; \`low\` if the excess is keyword-only. Overrides, callbacks, route and command handlers, and injected dependencies are left alone.`,
  recommendation: 'Pass the values that belong together as one object, or split the function.',
  *check(file) {
    for (const info of file.functions) {
      if (!info.name || !info.body || info.parameters.length === 0) continue;
      // Go lists several names in one declaration.
      if (info.parameters.length <= MOST && file.language !== 'go') continue;
      const parameters = parametersOf(info).filter((each) => !isSplat(each));
      if (parameters.length <= MOST || isDictated(file, info, parameters)) continue;
      const at = info.node.child('name') ?? info.node;
      if (file.tree.commentsOn(at.line - 1, at.line).some(({ text }) => WAIVER.test(text))) continue;
      yield {
        at,
        level: positionalCount(info, parameters) > MOST ? 'medium' : 'low',
        message: `${labelOf(info)} takes ${parameters.length} parameters; the limit is ${MOST}`,
      };
    }
  },
};
