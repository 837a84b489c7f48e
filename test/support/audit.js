import { newFolder } from './project.js';
import { qc } from './qc.js';

/** One finding, on line 4. */
export const SWALLOWS = [
  'def load(store):',
  '    try:',
  '        store.save_order()',
  '    except Exception:',
  '        pass',
];

/** Runs the audit with its reports outside the tree, and gives the result with the exit code. */
export async function audit(folder, args = [], env = {}) {
  const output = newFolder();
  const { code, stdout, stderr } = await qc(
    folder,
    ['audit', '--format=json', '--output-dir', output, ...args],
    env,
  );
  if (code === 2) throw new Error(`qc could not start: ${stderr}`);
  return { ...JSON.parse(stdout), code, output, stderr };
}
