// What the installers of the test tools share.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import spawn from 'cross-spawn';
import { INSTALLED, ROOT } from './locations.js';

export const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');

export const run = (...command) => runWith(process.env, ...command);

export function runWith(env, cwd, program, ...args) {
  const { status, error } = spawn.sync(program, args, { cwd, env, stdio: 'inherit' });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed`, { cause: error });
}

/** What a program prints; null when it is missing or fails. */
export function ask(program, ...args) {
  const { status, stdout } = spawn.sync(program, args, { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : null;
}

/** Installs unless these inputs already were, in this place: virtual environments cannot be moved. */
export function step(name, inputs, install) {
  fs.mkdirSync(INSTALLED, { recursive: true });
  const stamp = path.join(INSTALLED, `${name}.stamp`);
  const checkout = path.resolve(fs.realpathSync(INSTALLED), '../../..');
  const hash = createHash('sha256')
    .update(JSON.stringify([checkout, inputs]))
    .digest('hex');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === hash) return;
  console.log(`Installing test tools: ${name}`);
  fs.rmSync(stamp, { force: true });
  install();
  fs.writeFileSync(stamp, hash);
}

export function npmInstall(name, dependencies, ...flags) {
  const folder = path.join(INSTALLED, name);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, 'package.json'), JSON.stringify({ dependencies }));
  run(folder, 'npm', 'install', '--no-bin-links', '--ignore-scripts', '--loglevel=error', ...flags);
}

/** The npm package that holds Node for this machine. */
export function nodeBuild(version) {
  const system = { win32: 'win', darwin: process.arch === 'arm64' ? 'bin-darwin' : 'darwin' }[
    process.platform
  ];
  return `npm:node-${system ?? process.platform}-${process.arch}@${version}`;
}
