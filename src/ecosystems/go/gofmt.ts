import fs from 'node:fs';
import path from 'node:path';
import { RULES } from '../../model/outcome.js';
import { asArgument } from '../../system/paths.js';
import {
  exitCodes,
  runAdapter,
  runFixer,
  toCheck,
  type Adapter,
  type Parsed,
  type ToolOutput,
} from '../../kit/adapter.js';
import type { Check, CheckContext, Project } from '../../kit/check.js';
import { inFocus } from '../../kit/focus.js';
import { convertedFiles } from '../../kit/line-endings.js';
import { filesOr } from '../../kit/replay.js';
import { unformatted } from '../../kit/source-text.js';
import { compilerErrors, locateGo } from './toolchain.js';

/** gofmt prints nothing when all is well, so it also gets one file that it must name. */
const CANARY = 'qc-canary.go';

export function gofmt(project: Project): Check {
  const base = {
    tool: 'gofmt',
    cwd: project.folder,
    files: inFocus(project, project.sources).filter((file) => file.endsWith('.go')),
    async locate({ toolbox, scratch }: CheckContext) {
      const { gofmt: program, version } = await locateGo(project, toolbox);
      fs.writeFileSync(path.join(scratch, CANARY), 'package  canary\n');
      return { argv: [program], version, companions: { go: version } };
    },
    // 2 is a syntax error.
    ran: exitCodes(0, 2),
  };
  const adapter: Adapter = {
    ...base,
    phase: 'lint',
    reason: "Go's own format",
    args: ({ scratch }) => ['-l', path.join(scratch, CANARY)],
    byHand: (failed) => ['-d', ...filesOr(failed, ['.'])],
    parse: parseGofmt,
  };
  const converted = async () => {
    const all = await convertedFiles(project, '.go');
    return base.files.filter((file) => all.has(file));
  };
  return {
    ...toCheck(adapter),
    async run(context) {
      const outcome = await runAdapter(adapter, context);
      const files = outcome.findings.length > 0 ? await converted() : [];
      if (files.length === 0) return outcome;
      // gofmt takes CRLF for a fault, so these are checked as git would commit them.
      const cwd = path.join(context.scratch, 'lf');
      for (const file of files)
        copyWithEndings(path.join(project.folder, file), path.join(cwd, file), '\n');
      const again = await runAdapter({ ...adapter, cwd, files, byHand: undefined }, context);
      const checkedAgain = new Set(files.map(asArgument));
      const others = outcome.findings.filter((found) => !checkedAgain.has(found.path ?? ''));
      return { findings: [...others, ...again.findings] };
    },
    async fix(context) {
      await runFixer({ ...base, args: () => ['-w'] }, context);
      for (const file of await converted()) {
        const copy = context.inCopy(path.join(project.folder, file));
        copyWithEndings(copy, copy, '\r\n');
      }
    },
  };
}

function copyWithEndings(from: string, to: string, ending: string): void {
  fs.mkdirSync(path.dirname(to), { recursive: true });
  fs.writeFileSync(to, fs.readFileSync(from, 'latin1').replace(/\r?\n/g, ending), 'latin1');
}

export function parseGofmt({ stdout, stderr }: ToolOutput): Parsed {
  const files = stdout.split('\n').filter(Boolean);
  if (!files.some((file) => file.endsWith(CANARY))) throw new Error('it checked no file');
  const untidy = files
    .filter((file) => !file.endsWith(CANARY))
    .map((file) => unformatted(file, 'gofmt', 'warning'));
  return { findings: [...compilerErrors(stderr, RULES.syntaxError), ...untidy] };
}
