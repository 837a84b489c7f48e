import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { ROOT } from '../../test/tools/locations.js';

export const CLI = path.join(ROOT, 'dist/cli.js');

/** Flags for Node, after which `peakOf` finds the process's peak memory, in MB, in its stderr. */
export const REPORT_PEAK = [
  '--import',
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))',
];
export const peakOf = (stderr) => Number(/peak (\d+)/.exec(stderr)[1]) / 1024;

/** Runs a command to its end. A command that fails would make any figure meaningless, so that throws. */
export function run(cwd, [program, ...args], { env, codes = [0] } = {}) {
  const started = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - started) / 1000;
  if (!codes.includes(status))
    throw new Error(
      `${program} ${args.join(' ')} exited with ${status}\n${stdout?.slice(-2000)}\n${stderr?.slice(-2000)}`,
      { cause: error },
    );
  return { seconds, stdout, stderr };
}

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

/** The median of each contender's values. They take turns, so that a slow spell hits them all. */
export function medians(rounds, contenders) {
  const values = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++)
    for (const [name, measure] of Object.entries(contenders)) values[name].push(measure());
  return Object.fromEntries(Object.entries(values).map(([name, all]) => [name, median(all)]));
}
