// Finds the tests that each language's usual frameworks would run.
import { callTaking } from './calls.js';
import type { FunctionInfo } from './functions.js';
import type { SourceFile } from './source-file.js';
import type { Node } from './tree.js';
import { marksOf } from './declarations.js';

export interface TestCase {
  title: string;
  at: Node;
  info: FunctionInfo;
}

const SCRIPT_TEST =
  /^(it|test|specify|Deno\.test)(\.(only|concurrent|serial))*(\.(each|for)[(`]|$)/;
/** The framework does not run it, or checks its outcome itself. */
const EXEMPTING_MARK =
  /fixture|skip\b|xfail|expectedFailure|raises|abstract|benchmark|should_panic|\bignore\b|Expected(Exception|Result)|\bSkip *=|image_compar/i;

const NOT_IN_THE_SUITE =
  /(^|\/)(scratch|cypress\/\w+\/[\w-]*examples|tests?\/(resources|samples|\w*demo\w*))\//;

function scriptTests(file: SourceFile): TestCase[] {
  if (/test-d\.|(^|[/.])(types?|typings|typescript)[/.]|[.-](setup|teardown)\./.test(file.path))
    return [];
  return file.functions.flatMap((info) => {
    const call = callTaking(info.node);
    if (!call || !SCRIPT_TEST.test(call.node.child('function')?.text ?? '')) return [];
    const [title] = call.args;
    const suite = call.node.closest('call_expression')?.text ?? '';
    if (!title?.type.endsWith('string') || /^(xdescribe|[\w.]+\.skip)\(/.test(suite)) return [];
    return { title: title.text.slice(1, -1), at: call.node, info };
  });
}

function isTestFunction(file: SourceFile, { name, node, owner }: FunctionInfo): boolean {
  switch (file.language) {
    case 'python':
      return (
        name.startsWith('test') &&
        /(^|\/)(test[^/]*|[^/]*_tests?)\.py$/.test(file.path) &&
        (!owner || /Test|Case|Suite/.test(owner)) &&
        !file.functionAround(node) &&
        !/@[\w.]+\.(route|get|post|command|task)\b/.test(marksOf(node))
      );
    case 'go':
      return (
        /^Test(?!Main$)/.test(name) &&
        /^\(\w+ \*testing\.T\)$/.test(node.child('parameters')?.text ?? '')
      );
    case 'rust':
      return /^#\[(\w+::|rs)?test\b/m.test(marksOf(node));
    case 'csharp':
      return /[[ ](Fact|Theory|Test|TestCase|(Data)?TestMethod)[\](,]/.test(marksOf(node));
    default:
      return name.startsWith('test_') && (!owner || owner.includes('Test'));
  }
}

export function testCasesIn(file: SourceFile): TestCase[] {
  if (NOT_IN_THE_SUITE.test(file.path)) return [];
  if (file.language === 'javascript') return scriptTests(file);
  if (file.language === 'rust' && !file.text.includes('test')) return [];
  return file.functions
    .filter((info) => isTestFunction(file, info) && !EXEMPTING_MARK.test(marksOf(info.node)))
    .map((info) => ({ title: info.name, at: info.at, info }));
}
