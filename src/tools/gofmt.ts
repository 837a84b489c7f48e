import fs from 'node:fs';
import path from 'node:path';
import { withGo } from '../ecosystems/go/index.js';
import { compilerErrors, locateGo } from '../ecosystems/go/toolchain.js';
import type { Parsed, ToolOutput } from '../kit/interpret.js';
import { filesOr } from '../kit/replay.js';
import { unformatted } from '../kit/source-text.js';
import { defineTool } from '../kit/tool.js';
import { RULES } from '../model/outcome.js';

/** gofmt prints nothing when all is well, so it also gets one file that it must name. */
const CANARY = 'qc-canary.go';

export const gofmt = defineTool({
  name: 'gofmt',
  phase: 'lint',
  formats: 'only',
  about: 'In every Go module. An unformatted file is a warning.',
  from: withGo,
  reads: /\.go$/,
  plan: ({ project }) => ({
    reason: "Go's own format",
    async locate({ toolbox, scratch }) {
      const { bin, version } = await locateGo(project, toolbox);
      fs.writeFileSync(path.join(scratch, CANARY), 'package  canary\n');
      return { argv: [path.join(bin, 'gofmt')], version };
    },
    args: ({ scratch }) => ['-l', path.join(scratch, CANARY)],
    byHand: (failed) => ['-d', ...filesOr(failed, ['.'])],
    // 2 is a syntax error.
    ran: [0, 2],
    read: parseGofmt,
    wantsLf: true,
    fix: (fix) => fix({ args: () => ['-w'] }),
  }),
});

export function parseGofmt({ stdout, stderr }: ToolOutput): Parsed {
  const files = stdout.split('\n').filter(Boolean);
  if (!files.some((file) => file.endsWith(CANARY))) throw new Error('it checked no file');
  const untidy = files
    .filter((file) => !file.endsWith(CANARY))
    .map((file) => unformatted(file, 'gofmt', 'warning'));
  return { findings: [...compilerErrors(stderr, RULES.syntaxError), ...untidy] };
}
