import { isMeant, labelOf } from '../../reading/results.js';
import type { Call, FileRule, SourceFile } from '../../rule.js';

const BLOCKING = {
  python: {
    names:
      'sleep get post put patch delete head request urlopen run call check_call check_output system',
    callee:
      /^(time\.sleep|(requests|httpx)\.\w+|urllib\.request\.urlopen|subprocess\.\w+|os\.system)$/,
  },
  javascript: {
    names:
      'execSync execFileSync spawnSync pbkdf2Sync scryptSync hashSync compareSync readFileSync writeFileSync',
    callee: /^(child_process|crypto|bcrypt(js)?|fs)\.\w+$/,
  },
  rust: { names: 'sleep get', callee: /^((std\.)?thread\.sleep|reqwest\.blocking\.get)$/ },
  csharp: { names: 'Sleep', callee: /\bThread\.Sleep$/ },
};
type Language = keyof typeof BLOCKING;

/** In a script or at start-up, nothing else waits for the thread. */
const servesRequests = (file: SourceFile, { node }: Call) =>
  file.functionAround(node)?.parameters.some(({ text }) => /^(req|request|ctx)\b/.test(text));

function isInAsync(file: SourceFile, { node }: Call): boolean {
  const around = file.functionAround(node);
  const block = node.closest('async_block');
  return Boolean(around?.isAsync || (block && around?.node.contains(block)));
}

export const blockingInAsync: FileRule = {
  id: 'blocking-in-async',
  level: 'medium',
  languages: Object.keys(BLOCKING) as Language[],
  description:
    'A sleep, a synchronous HTTP request or a child process that blocks the thread inside an async function. In JavaScript, password hashing counts anywhere, but synchronous file access and child processes only in request handlers.',
  recommendation: 'Await the asynchronous form of the call, or move the call to a worker thread.',
  *check(file) {
    if (!file.text.includes('async')) return;
    const { names, callee } = BLOCKING[file.language as Language];
    for (const call of file.callsNamed(...names.split(' '))) {
      if (call.node.parent?.type.startsWith('await') || !isInAsync(file, call)) continue;
      const name = file.qualifiedName(call);
      if (!callee.test(name) || isMeant(call.node)) continue;
      const module = name.split('.')[0] ?? '';
      const isPython = file.language === 'python';
      if (isPython && !file.imports.some((each) => each.module.startsWith(module))) continue;
      const mayBeScript = /^(fs|child_process)$/.test(module) && !servesRequests(file, call);
      const owner = file.functionAround(call.node)?.name;
      if (mayBeScript || (file.language === 'javascript' && owner === 'main')) continue;
      yield {
        at: call.node,
        message: `${labelOf(call)} blocks the thread inside ${owner ? `async \`${owner}\`` : 'an async function'}`,
      };
    }
  },
};
