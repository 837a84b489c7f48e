// Loaded before a probed program. Keeps it from reaching anything outside its temporary folder.
// A safety net for honest code, not a security boundary.
const childProcess = require('node:child_process');
const dgram = require('node:dgram');
const dns = require('node:dns');
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const net = require('node:net');
const os = require('node:os');
const path = require('node:path');
const { fileURLToPath } = require('node:url');
const { databasePorts } = require('./probe_words.json');

const { home, events, publicFiles, isTrusted } = JSON.parse(process.env.QC_PROBE);
const { existsSync, realpathSync, writeSync } = fs;
const descriptor = fs.openSync(events, 'a');
const emit = (event) => writeSync(descriptor, `${JSON.stringify(event)}\n`);
const describe = (error) => ({
  name: String(error?.name ?? 'Error'),
  code: String(error?.code ?? ''),
  message: String(error?.message ?? error),
  stack: String(error?.stack ?? ''),
});

function stop(why) {
  emit({ blocked: why });
  throw Object.assign(new Error(`blocked by qc: ${why}`), { code: 'EACCES' });
}

/** `look` may throw, or give other arguments. */
function intercept(owner, names, look) {
  for (const name of names.filter((each) => typeof owner[each] === 'function')) {
    const real = owner[name];
    owner[name] = function (...args) {
      return real.apply(this, look(args) ?? args);
    };
  }
}

function realPath(file) {
  const parent = path.dirname(file);
  if (existsSync(file)) return realpathSync(file);
  return parent === file ? file : path.join(realPath(parent), path.basename(file));
}

function protectedPath(file) {
  const name = file instanceof URL ? fileURLToPath(file) : Buffer.isBuffer(file) ? `${file}` : file;
  if (typeof name !== 'string' || name === os.devNull) return null;
  const real = realPath(path.resolve(name));
  return `${real}${path.sep}`.startsWith(home + path.sep) ? null : real;
}

function guardFiles() {
  const inEveryForm = (names, look) => {
    intercept(fs, [...names, ...names.map((name) => `${name}Sync`)], look);
    intercept(fs.promises, names, look);
  };
  // Local settings hold secrets, so they read as empty.
  inEveryForm(['readFile'], ([file, ...rest]) => {
    const real = /(^|[\\/])\.env(\.[\w.]+)?$/.test(String(file)) && protectedPath(file);
    return real && existsSync(real) && !publicFiles.includes(real) ? [os.devNull, ...rest] : null;
  });
  if (process.loadEnvFile) process.loadEnvFile = () => {};
  if (isTrusted) return;
  const refuse = (file) =>
    void (protectedPath(file) && stop('changes files outside its temporary folder'));
  const discard = ([file, ...rest]) => (protectedPath(file) ? [os.devNull, ...rest] : null);
  const { O_WRONLY, O_RDWR } = fs.constants;
  const writes = (flags) =>
    typeof flags === 'number' ? flags & (O_WRONLY | O_RDWR) : /^[wax]|^rs?\+/.test(flags);
  inEveryForm(['writeFile', 'appendFile'], discard);
  inEveryForm(['open'], (args) => (writes(args[1]) ? discard(args) : null));
  inEveryForm(['mkdir'], ([folder, ...rest]) =>
    protectedPath(folder) ? [fs.mkdtempSync(path.join(home, 'd')) + '/new', ...rest] : null,
  );
  inEveryForm(
    ['rm', 'rmdir', 'unlink', 'truncate', 'chmod', 'chown', 'utimes', 'mkdtemp'],
    ([file]) => refuse(file),
  );
  inEveryForm(['rename', 'link'], (args) => args.slice(0, 2).forEach(refuse));
  inEveryForm(['copyFile', 'cp', 'symlink'], (args) => refuse(args[1]));
}

function guardNetwork() {
  const isLoopback = (host) => /^(localhost|127\..*|::1|0\.0\.0\.0)$/.test(host ?? 'localhost');
  intercept(net.Socket.prototype, ['connect'], (args) => {
    const [first, second] = args.flat();
    const { port, host } =
      typeof first === 'object'
        ? first
        : { port: first, host: typeof second === 'string' ? second : undefined };
    if (isTrusted && isLoopback(host)) return;
    stop(databasePorts.includes(Number(port)) ? 'needs a database' : 'uses the network');
  });
  for (const owner of [
    dns,
    dns.promises,
    dns.Resolver.prototype,
    dns.promises.Resolver.prototype,
  ]) {
    const names = Object.getOwnPropertyNames(owner).filter((name) =>
      /^(lookup|resolve|reverse)/.test(name),
    );
    intercept(owner, names, ([host]) => void (isLoopback(host) || stop('uses the network')));
  }
  intercept(dgram.Socket.prototype, ['send', 'connect'], () => stop('uses the network'));
  if (isTrusted) return;
  intercept(net.Server.prototype, ['listen'], () => stop('opens a port'));
  intercept(dgram.Socket.prototype, ['bind'], () => stop('opens a port'));
}

function guardProcesses() {
  const refuse = () => stop('starts a program');
  intercept(childProcess, ['spawnSync', 'execSync', 'execFileSync'], refuse);
  intercept(childProcess.ChildProcess.prototype, ['spawn'], refuse);
  intercept(process, ['execve'], refuse);
  intercept(process, ['kill'], ([id]) => void (id === process.pid || stop('signals a process')));
  intercept(require('node:readline').Interface.prototype, ['question'], () =>
    stop('asks for input'),
  );
  intercept(require('node:readline/promises').Interface.prototype, ['question'], () =>
    stop('asks for input'),
  );
}

for (const name of ['HOME', 'USERPROFILE', 'APPDATA', 'LOCALAPPDATA', 'TMPDIR', 'TEMP', 'TMP'])
  process.env[name] = home;
guardFiles();
guardNetwork();
if (!isTrusted) guardProcesses();
syncBuiltinESMExports();
process.on('uncaughtExceptionMonitor', (error) => emit({ error: describe(error) }));
emit({ guarded: true });

module.exports = { emit, describe };
