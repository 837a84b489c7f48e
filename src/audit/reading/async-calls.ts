import type { Call, FunctionInfo, SourceFile } from '../rule.js';
import { decoratorsOf, groupBy, perFile } from '../rule.js';

export interface AsyncCall {
  call: Call;
  callee: FunctionInfo;
}

const isMethod = ({ owner, node }: FunctionInfo) =>
  owner !== '' || node.type === 'method_definition' || node.parent?.type === 'pair';

/** A decorator may turn a coroutine into anything. */
const isWrapped = ({ node }: FunctionInfo) =>
  decoratorsOf(node).some(({ text }) => !/^@(static|class)method$/.test(text));

function isCallOf(file: SourceFile, call: Call, callee: FunctionInfo): boolean {
  const caller = file.functionAround(call.node);
  const receiver = call.receiver?.text;
  if (receiver === undefined) {
    if (file.language === 'csharp') return true;
    const isShadowed = caller?.parameters.some(({ text }) => text.startsWith(call.name));
    return !isMethod(callee) && !isShadowed && file.scopeOf(callee.node).contains(call.node);
  }
  if (!isMethod(callee)) return false;
  if (/^(self|Self|this|cls)$/.test(receiver))
    return callee.owner === '' || Boolean(classOf(callee)?.contains(call.node));
  return receiver === callee.owner || isInstance(file, call, callee.owner);
}

const classOf = ({ node }: FunctionInfo) => node.closest('class_body', 'block', 'declaration_list');

/** The receiver is a variable that the calling function fills with a new `owner`. */
function isInstance(file: SourceFile, { node, receiver }: Call, owner: string): boolean {
  const scope = file.scopeOf(node);
  return file
    .callsNamed(owner)
    .some(
      (made) => scope.contains(made.node) && made.node.parent?.children[0]?.text === receiver?.text,
    );
}

/** The calls that surely reach an async function of the same file. */
export const asyncCalls = perFile((file): AsyncCall[] => {
  if (!file.text.includes('async')) return [];
  const found: AsyncCall[] = [];
  for (const [name, namesakes] of groupBy(file.functions, (each) => each.name)) {
    if (name === '' || !namesakes.some(({ isAsync }) => isAsync)) continue;
    for (const call of file.callsNamed(name)) {
      if (call.node.parent?.type.startsWith('await') || call.node.type === 'macro_invocation')
        continue;
      const reached = namesakes.filter((each) => isCallOf(file, call, each));
      const [callee] = reached;
      if (callee && reached.every((each) => each.isAsync && !isWrapped(each)))
        found.push({ call, callee });
    }
  }
  return found;
});
