// Builds dist/, the published JSON Schemas, the rule reference and the table of tools. Usage: node scripts/bundle.js [folder]
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ruleReference } from './rule-reference.js';
import { toolTable } from './tool-table.js';

const GRAMMARS = [
  'python',
  'javascript',
  'typescript',
  'tsx',
  'bash',
  'go',
  'rust',
  'c_sharp',
  'gdscript',
];

const root = path.resolve(import.meta.dirname, '..');
const target = path.resolve(process.argv[2] ?? root);
const dist = path.join(target, 'dist');
const node = (args, options) => execFileSync(process.execPath, args, { cwd: root, ...options });

fs.rmSync(dist, { recursive: true, force: true });
const ncc = createRequire(import.meta.url).resolve('@vercel/ncc/dist/ncc/cli.js');
const flags = ['--no-cache', '--quiet', '--license', 'licenses.txt'];
node([ncc, 'build', 'src/index.ts', '--out', path.join(dist, 'bundle'), ...flags], {
  stdio: 'inherit',
});

// ncc takes some paths that code builds at run time for files to ship, and rewrites them.
const shipped = fs
  .readdirSync(path.join(dist, 'bundle'))
  .filter((name) => !/(index\.js|licenses\.txt|package\.json)$/.test(name));
if (shipped.length > 0)
  throw new Error(
    `ncc copied ${shipped.join(', ')} into the bundle. Find "__webpack_require__.ab" there, and build that path another way.`,
  );

fs.cpSync(path.join(root, 'src/helpers'), path.join(dist, 'helpers'), {
  recursive: true,
  filter: (file) => !path.basename(file).match(/^(__pycache__|\..*)$/),
});
fs.cpSync(path.join(root, 'src/recipes'), path.join(dist, 'recipes'), { recursive: true });
const parsers = path.join(dist, 'parsers');
const ship = (file, name) =>
  fs.cpSync(path.join(root, 'node_modules', file), path.join(parsers, name));
for (const name of ['web-tree-sitter.js', 'web-tree-sitter.wasm'])
  ship(`web-tree-sitter/${name}`, name);
for (const grammar of GRAMMARS)
  ship(`tree-sitter-wasm/out/${grammar}/tree-sitter-${grammar}.wasm`, `${grammar}.wasm`);
for (const name of ['web-tree-sitter', 'tree-sitter-wasm'])
  ship(`${name}/LICENSE`, `${name}.LICENSE.txt`);

// The Action holds a token, so it loads no code from a cache that audited code could write to.
const CLI_ENTRY = `#!/usr/bin/env node
import module from 'node:module';

module.enableCompileCache?.();
await (await import('./bundle/index.js')).runCli();
`;
const ACTION_ENTRY = `import { runAction } from './bundle/index.js';\n\nawait runAction();\n`;
const WORKER_ENTRY = `import { runAuditWorker } from './bundle/index.js';\n\nawait runAuditWorker();\n`;
fs.writeFileSync(path.join(dist, 'cli.js'), CLI_ENTRY, {
  mode: 0o755,
});
fs.writeFileSync(path.join(dist, 'action.js'), ACTION_ENTRY);
fs.writeFileSync(path.join(dist, 'worker.js'), WORKER_ENTRY);
fs.writeFileSync(path.join(dist, 'package.json'), '{ "type": "module" }\n');
// The reusable workflows name the Action as `$/dist`, since `$/` cannot name one at the root.
const manifest = fs.readFileSync(path.join(root, 'action.yml'), 'utf8');
fs.writeFileSync(path.join(dist, 'action.yml'), manifest.replace('main: dist/', 'main: '));

const hash = createHash('sha256');
for (const file of fs.readdirSync(dist, { recursive: true }).sort())
  if (fs.statSync(path.join(dist, file)).isFile())
    hash.update(fs.readFileSync(path.join(dist, file)));
fs.writeFileSync(path.join(dist, 'build-id.txt'), hash.digest('hex'));

fs.mkdirSync(path.join(target, 'docs'), { recursive: true });
for (const subject of ['config', 'result']) {
  const schema = node([path.join(dist, 'cli.js'), 'schema', subject]);
  fs.writeFileSync(path.join(target, 'docs', `${subject}.schema.json`), schema);
}
const { rules } = JSON.parse(node([path.join(dist, 'cli.js'), 'rules', '--format=json']));
fs.writeFileSync(path.join(target, 'docs', 'rules.md'), ruleReference(rules));
const { describeTools } = await import(pathToFileURL(path.join(dist, 'bundle/index.js')));
fs.writeFileSync(path.join(target, 'docs', 'tools.md'), toolTable((await describeTools()).tools));
