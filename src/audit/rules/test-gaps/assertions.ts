// Decides whether a function can fail a test. Where a helper cannot be seen, it is taken to.
import path from 'node:path';
import type { FunctionInfo, Node, SourceFile } from '../../rule.js';
import {
  Call,
  classOf,
  hasBase,
  nodeAt,
  perFile,
  PLAIN_CALL_TYPES,
  roleOfPath,
  someMention,
} from '../../rule.js';

const ASSERTING =
  /[aA]ssert|[eE]xpect(?!ed)|\b[sS]hould|\b[vV]erify|[sS]napshot|\b(raises?|warns|throws?|Throws\w*|fail\w*|reject|panic|unreachable|skip\w*|Skip\w*|pending|benchmark|deprecated_call|raise_for_status|check_(call|output|returncode)|check=True|\w*fnmatch_lines|(DidNot)?Receive(d\w*)?|MustHave\w+|Ensure\w+|(get|find)(All)?By[A-Z]\w+|[wW]ait_?[fF]or\w*|cy\.\w+|satisfies)\b/g;
const TAUTOLOGY =
  /^(assert (True|1 == 1)(,.*)?|(self\.assertTrue|assert(\.ok)?|Assert\.(Is)?True)\(true\)|expect\((true|1)\)\.to(Be|Equal)\((true|1)\)|expect\(true\)\.toBeTruthy\(\));?$/i;
/** An `expect` that no matcher follows. */
const BARE_EXPECT = /^expect\(([^(),]|\([^()]*\))*\);?$/;
const RUST_CHECK = /\.unwrap(_err)?\(|\?[;.)]|\b(?!(e?print(ln)?|vec|format|dbg|json)!)\w+![([{]/;
const HELPER_MODULE = /test|helper|support|fixture|harness|assert|chai|expect|^[~#]utils/i;
const FRAMEWORK =
  /^(node:test|vitest|bun:test|@jest\/|@testing-library\/|@vue\/test-utils|pytest$|unittest|(fastapi|starlette|django|click|typer)\.test)/;
const QUIET_MEMBERS =
  /^(Logf?|Parallel|Helper|Cleanup|TempDir|Setenv|Name|Context|log|end|diagnostic)$/;

/** The names that come from the test suite's own modules. */
const importedHelpers = perFile((file) => {
  const isOfSuite = (module: string) => {
    if (FRAMEWORK.test(module)) return false;
    if (HELPER_MODULE.test(module)) return true;
    if (file.language === 'python') return /^(\.(?!\.)|(utils?|common|base)$)/.test(module);
    const target = path.posix.join(path.posix.dirname(file.path), module);
    return module.startsWith('.') && roleOfPath(target) === 'tests';
  };
  const imports = file.imports.filter(({ module }) => isOfSuite(module));
  return new Set(imports.flatMap(({ bindings }) => bindings.map(({ local }) => local)));
});

/** An assertion that holds whatever the code does. */
export const isHollow = (statement: string) =>
  TAUTOLOGY.test(statement) || BARE_EXPECT.test(statement);

function hasAssertingWord({ node, body = node }: FunctionInfo): boolean {
  for (const { index } of body.text.matchAll(ASSERTING)) {
    const word = nodeAt(body, body.start + index);
    if (/comment|string/.test(word.type)) continue;
    const statement =
      word.type === 'assert_statement' ? word : word.closest('expression_statement');
    if (!isHollow(statement?.text ?? '')) return true;
  }
  return false;
}

/** The `t` of Go, AVA and tap, or a `done` that is handed an error, reports failure. */
function usesReporter({ parameters: [first], body }: FunctionInfo): boolean {
  const name = /^(t|done|cb|callback)\b|^\w+(?= \*?testing\.)/.exec(first?.text ?? '')?.[0];
  const reports = (use: Node) => {
    if (use.type !== 'identifier' || use.parent?.type === 'parameter_declaration') return false;
    if (use.field === 'function') return use.next?.text !== '()';
    // A subtest that is not written in place may check anything.
    if (use.next?.text === 'Run')
      return !use.parent?.next?.children.at(-1)?.text.startsWith(`func(${use.text} `);
    return !/^(object|operand)$/.test(use.field) || !QUIET_MEMBERS.test(use.next?.text ?? '');
  };
  return Boolean(name && body && someMention(body, name, reports));
}

function isUnseenHelper(file: SourceFile, caller: FunctionInfo, call: Call): boolean {
  const [head = ''] = /^\w*/.exec(call.callee) ?? [];
  if (importedHelpers(file).has(head) || /^(test_|until[A-Z])/.test(call.name)) return true;
  if (call.receiver) {
    const isOnItself = /^(self|this|base|super\(\))$/.test(call.receiver.text);
    return isOnItself || /^Test|Helper|Utils?$/.test(head) || /^Compare/.test(call.name);
  }
  if (file.language === 'csharp') return hasBase(classOf(caller));
  if (file.language === 'rust' && /^mod \w+;/m.test(file.text)) return true;
  if (/^(rust|gdscript)$/.test(file.language))
    return /(^|_)(test|check|run|compare)/.test(call.name);
  // A fixture that is called.
  return (
    file.language === 'python' &&
    caller.parameters.some(({ text }) => /^\w+/.exec(text)?.[0] === head)
  );
}

export function canFail(
  file: SourceFile,
  info: FunctionInfo,
  seen = new Set<FunctionInfo>(),
): boolean {
  if (!info.body || seen.has(info)) return false;
  seen.add(info);
  if (hasAssertingWord(info) || usesReporter(info)) return true;
  if (file.language === 'rust' && RUST_CHECK.test(info.body.text)) return true;
  const isChecking = (name: string) =>
    file.functionsNamed(name).some((helper) => canFail(file, helper, seen));
  return info.body.find(...PLAIN_CALL_TYPES).some((node) => {
    const call = new Call(node);
    if (call.args.some(({ type, text }) => type === 'identifier' && isChecking(text))) return true;
    return file.functionsNamed(call.name).length > 0
      ? isChecking(call.name)
      : isUnseenHelper(file, info, call);
  });
}
