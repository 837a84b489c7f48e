import path from 'node:path';
import { callTaking, type Codebase, type CodebaseRule, type FunctionInfo } from '../../rule.js';
import { openAwaits, reachesOutside } from './unhandled-rejection.js';

const ROUTE = /^\w*(app|router)\.(get|post|put|patch|delete|all|use)$/i;
const FORWARDS_ERRORS =
  /"express": *"\D*([5-9]|latest|next)|"(express-async-errors|express-promise-router|fastify)"/;

function isRoute({ isAsync, node }: FunctionInfo): boolean {
  if (!isAsync || !ROUTE.test(callTaking(node)?.callee ?? '')) return false;
  return /^_?res(ponse)?\b/.test(node.child('parameters')?.children[1]?.text ?? '');
}

async function forwardsErrors(codebase: Codebase, file: string): Promise<boolean> {
  const folder = path.posix.dirname(file);
  const manifest = (await codebase.read(path.posix.join(folder, 'package.json'))) ?? '';
  if (FORWARDS_ERRORS.test(manifest)) return true;
  return !manifest.includes('"express"') && folder !== '.' && forwardsErrors(codebase, folder);
}

export const asyncRoute: CodebaseRule<number[]> = {
  id: 'unguarded-async-route',
  level: 'medium',
  languages: ['javascript'],
  description:
    'An async Express handler that awaits a database, a file or the network outside `try`. Express 4 drops the promise, so the request hangs or the process ends. Wrapped handlers, and packages that use Express 5 or `express-async-errors`, are left alone.',
  recommendation: 'Catch the error and pass it to `next`, or move to Express 5.',
  collect(file) {
    if (!/['"]express['"]/.test(file.text)) return undefined;
    return file.functions
      .filter((each) => isRoute(each) && openAwaits(file, each).some(reachesOutside))
      .map(({ node }) => node.line);
  },
  async conclude(facts, codebase) {
    const message = 'A failure in this async route never reaches the error handler of Express 4';
    const hits = [];
    for (const [file, lines] of facts)
      if (!(await forwardsErrors(codebase, file)))
        hits.push(...lines.map((line) => ({ path: file, at: { line }, message })));
    return hits;
  },
};
