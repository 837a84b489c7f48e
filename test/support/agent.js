import fs from 'node:fs';
import path from 'node:path';
import { newFolder, read, write } from './project.js';

/**
 * A program in an agent's place. `answer` gets `{ task, prompt, fs }` in the agent's folder, and gives text or JSON.
 * It runs in another process, so it sees nothing of the test but `values`.
 */
export function scriptedAgent(answer, values = {}) {
  const folder = write(newFolder(), {
    'agent.cjs': `
      const fs = require('node:fs');
      const call = { task: process.env.QC_AGENT_TASK, prompt: fs.readFileSync(0, 'utf8') };
      const record = { ...call, cwd: process.cwd(), env: process.env, started: Date.now() };
      fs.writeFileSync(__dirname + '/call-' + process.hrtime.bigint(), JSON.stringify(record));
      Promise.resolve((${answer})({ ...call, fs, ...${JSON.stringify(values)} })).then((reply) =>
        process.stdout.write(typeof reply === 'string' ? reply : JSON.stringify(reply)));`,
  });
  return {
    command: `'${process.execPath}' '${path.join(folder, 'agent.cjs')}'`,
    calls: () =>
      fs
        .readdirSync(folder)
        .filter((name) => name.startsWith('call-'))
        .sort()
        .map((name) => JSON.parse(read(folder, name))),
  };
}
