import * as core from '@actions/core';
import { refuseForksWithSecrets } from '../github/event.js';
import { COULD_NOT_START, whyNotStarted } from '../model/errors.js';
import { firstLine } from '../model/words.js';
import { codeBlock, inertInLogs } from '../report/escape.js';
import * as commands from './commands.js';
import { identify } from './identity.js';
import { readInputs } from './inputs.js';
import { Job } from './job.js';
import { setOutputs } from './outputs.js';
import { writeSummary } from './present.js';

export async function main(): Promise<void> {
  try {
    const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
    const inputs = readInputs(workspace);
    refuseForksWithSecrets(process.env);
    await commands[inputs.command](new Job(inputs, await identify(inputs.options, workspace)));
  } catch (error) {
    const message = whyNotStarted(error);
    setOutputs({ digest: `QC FAIL (could not run): ${firstLine(message)}` });
    writeSummary(`## ❌ FAIL (could not run)\n\n${codeBlock(message)}\n`);
    const [, file, line] = /^([^\n:]+\.ya?ml):(\d+): /.exec(message) ?? [];
    core.error(inertInLogs(message), {
      title: 'qc could not run',
      file,
      startLine: line ? Number(line) : undefined,
    });
    process.exitCode = COULD_NOT_START;
  }
}
