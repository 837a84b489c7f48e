export const id = 1625;
export const ids = [1625,6390];
export const modules = {

/***/ 6390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  describePlan: () => (/* binding */ describePlan)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/compare/history.ts
var compare_history = __webpack_require__(78475);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/scrub.ts
var system_scrub = __webpack_require__(72998);
// EXTERNAL MODULE: ./src/engine/options.ts
var engine_options = __webpack_require__(39052);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(45595);
// EXTERNAL MODULE: ./src/engine/prepare.ts + 2 modules
var prepare = __webpack_require__(34655);
// EXTERNAL MODULE: ./src/engine/session.ts + 3 modules
var engine_session = __webpack_require__(48721);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
;// CONCATENATED MODULE: ./src/engine/shards/balance.ts




/** Longest first, each to the emptiest shard. More shards than keep up with the longest would only cost. */
function balance(bundles, most) {
    const sorted = bundles.toSorted((a, b) => b.seconds - a.seconds);
    const total = sorted.reduce((sum, { seconds }) => sum + seconds, 0);
    const useful = Math.ceil(total / (sorted[0]?.seconds || 1) - 0.25);
    const count = Math.min(most, sorted.length, Math.max(useful, 1));
    const shards = Array.from({ length: count }, () => ({ projects: [], seconds: 0 }));
    for (const { projects, seconds } of sorted) {
        const emptiest = shards.reduce((best, shard) => (shard.seconds < best.seconds ? shard : best));
        emptiest.projects.push(...projects);
        emptiest.seconds += seconds;
    }
    return shards;
}
/** Projects between which files were moved stay together, so that a moved test is known for the same test. */
function bundlesOf(folders, diff) {
    const bundleOf = new Map(folders.map((folder) => [folder, [folder]]));
    const around = (file) => (0,paths/* upFrom */.c9)(file)
        .map((folder) => bundleOf.get(folder))
        .find(Boolean);
    for (const { oldPath, path } of diff?.files ?? []) {
        const [from, to] = oldPath && path ? [around(oldPath), around(path)] : [];
        if (!from || !to || from === to)
            continue;
        to.push(...from);
        for (const folder of from)
            bundleOf.set(folder, to);
    }
    return [...new Set(bundleOf.values())];
}
function planShards(plan, diff, baseline, most = engine_options/* MOST_SHARDS */.Y) {
    const past = (0,groups/* groupBy */.$)(baseline?.projects ?? [], ({ path }) => path);
    const measured = (folder) => past
        .get(folder)
        ?.flatMap(({ checks }) => checks)
        .reduce((sum, { duration }) => sum + duration, 0);
    const byFolder = (0,groups/* groupBy */.$)(plan.projects, ({ project }) => project.path);
    const known = [...byFolder.keys()]
        .flatMap((folder) => measured(folder) || [])
        .sort((a, b) => a - b);
    const usual = known[Math.floor(known.length / 2)] ?? 1;
    const startsTools = (folder) => byFolder
        .get(folder)
        ?.some(({ checks }) => checks.some(({ phase }) => phase !== 'files' && phase !== 'docs'));
    const estimate = (folder) => measured(folder) || (startsTools(folder) ? usual : usual / 1000);
    const bundles = bundlesOf([...byFolder.keys()], diff).map((projects) => ({
        projects,
        seconds: projects.reduce((sum, folder) => sum + estimate(folder), 0),
    }));
    // Merging needs every planned project, so a chosen few are not split further.
    return balance(bundles, plan.options.project ? 1 : most).map(({ projects, seconds }, index) => ({
        id: index + 1,
        projects: projects.sort(),
        seconds: known.length > 0 ? (0,words/* round */.LI)(seconds, 1) : null,
    }));
}

;// CONCATENATED MODULE: ./src/engine/describe-plan.ts












/** Only with a host is a base fetched that the checkout lacks. */
async function describePlan(options, host) {
    const start = await (0,prepare/* locateStart */.n7)(options);
    const { root } = start.checkout;
    const scratch = external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_os_default().tmpdir(), 'qc-'));
    const notices = [];
    const notify = (message) => void notices.push(message);
    const session = host && new engine_session/* Session */.N(root, (0,engine_options/* withOptions */.tq)(start.head.config, options), options, host);
    const history = new compare_history/* History */.B(root, session?.fetcher() ?? null, options.credentials);
    const { plan, footing, diff } = await (0,prepare/* prepare */.iA)(start, options, {
        history,
        given: null,
        scratch: () => scratch,
        notify,
    }).finally(async () => {
        (0,files/* removeTree */.dM)(scratch);
        await session?.close();
    });
    const earlier = () => [options.outputDir ?? options.folder, options.folder]
        .map((folder) => (0,output_files/* readLastResult */.SY)(folder, false, notify))
        .find(Boolean) ?? null;
    const baseline = options.baseline
        ? (await (0,output_files/* readGivenBaseline */.Ns)(options.baseline)).baseline
        : (host?.baseline ?? earlier());
    const scrub = (0,system_scrub/* createScrub */.E)({ [plan.scope.root]: '.', [external_node_path_default().resolve((0,paths/* helperPath */.ce)('.'))]: '<qc>' }, []);
    return {
        schema: 1,
        folder: plan.scope.folder,
        config: plan.loaded.source,
        mode: (0,engine_options/* modeOf */.VV)(plan),
        gate: footing.gate,
        base: footing.commit,
        notices,
        projects: plan.projects.map(({ project, environment, checks, skips }) => ({
            path: project.path,
            language: project.language,
            reasons: project.reasons,
            files: project.files.length,
            environment,
            checks: checks.map(({ phase, tool, reason, preview }) => ({
                phase,
                tool,
                reason,
                commands: preview.map(scrub),
            })),
            skipped: skips,
        })),
        shards: planShards(plan, diff, baseline, options.shards),
        passed_over: plan.passedOver,
    };
}


/***/ }),

/***/ 22155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Xy: () => (/* binding */ batches),
/* harmony export */   kc: () => (/* binding */ displayCommand),
/* harmony export */   o5: () => (/* binding */ throughShell)
/* harmony export */ });
/* harmony import */ var which__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11189);
/* harmony import */ var which__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(which__WEBPACK_IMPORTED_MODULE_0__);

// Windows allows 32,767 characters; Linux and macOS far more, shared with the environment.
const ARGUMENT_BUDGET = process.platform === 'win32' ? 24_000 : 100_000;
/** Splits file names into lists that each fit on one command line. */
function batches(files, budget = ARGUMENT_BUDGET) {
    const lists = [];
    let room = 0;
    for (const file of files) {
        const size = Buffer.byteLength(file) + 3;
        if (size > room) {
            lists.push([]);
            room = budget;
        }
        lists.at(-1)?.push(file);
        room -= size;
    }
    return lists;
}
/** For people to read and paste; never handed to a shell. */
function displayCommand(argv) {
    return argv
        .map((word) => /^[\w@%+=:,./\\<>-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)
        .join(' ');
}
/** For command lines that the user wrote as one string. */
function throughShell(line) {
    if (process.platform !== 'win32')
        return ['/bin/sh', '-c', line];
    const bash = which__WEBPACK_IMPORTED_MODULE_0___default().sync('bash', { nothrow: true });
    return bash ? [bash, '-c', line] : ['cmd', '/d', '/s', '/c', line];
}
function findProgram(name, env) {
    return which__WEBPACK_IMPORTED_MODULE_0___default().sync(name, { path: env.PATH ?? '', nothrow: true });
}


/***/ }),

/***/ 45333:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ endProcessGroup),
/* harmony export */   GT: () => (/* binding */ RUN_MARK),
/* harmony export */   jk: () => (/* binding */ endMarkedProcesses),
/* harmony export */   xN: () => (/* binding */ endProcessTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);



const [PARENT, START_TIME] = [2, 20];
/** Ends a running process and all it started, also children that left its process group. */
function endProcessTree(pid) {
    if (process.platform === 'win32') {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(pid), '/T', '/F'], { stdio: 'ignore' });
        return;
    }
    const parents = parentsByProcess();
    const tree = new Set([pid]);
    for (const member of tree) {
        for (const [child, parent] of parents)
            if (parent === member)
                tree.add(child);
    }
    endProcessGroup(pid);
    for (const member of tree)
        kill(member);
}
/** Ends what a finished process left behind in its group. */
function endProcessGroup(leader) {
    if (process.platform !== 'win32')
        kill(-leader);
}
/** In the environment of all that a run starts, and so of what those start. */
const RUN_MARK = 'QC_RUN_ID';
/** Ends daemons that left both their group and their parent. Only Linux can tell whose they are. */
function endMarkedProcesses(runId) {
    if (process.platform !== 'linux')
        return;
    const startOf = (pid) => Number(statFields(pid)?.[START_TIME]);
    const ownStart = startOf('self');
    for (const pid of linuxProcesses().filter((each) => startOf(each) >= ownStart))
        if (readProcFile(pid, 'environ')?.split('\0').includes(`${RUN_MARK}=${runId}`))
            kill(Number(pid));
}
function kill(pid) {
    try {
        process.kill(pid, 'SIGKILL');
    }
    catch (error) {
        // Gone already; macOS says EPERM for a group of zombies.
        if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ESRCH', 'EPERM'))
            throw error;
    }
}
function parentsByProcess() {
    if (process.platform === 'linux') {
        // Slim containers have no `ps`.
        return linuxProcesses().map((pid) => [Number(pid), Number(statFields(pid)?.[PARENT])]);
    }
    const listing = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).stdout ?? '';
    return [...listing.matchAll(/(\d+)\s+(\d+)/g)].map((row) => [Number(row[1]), Number(row[2])]);
}
const linuxProcesses = () => node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync('/proc').filter((name) => /^\d+$/.test(name));
/** From the end of the program's name, which may hold spaces. */
function statFields(pid) {
    const stat = readProcFile(pid, 'stat');
    return stat?.slice(stat.lastIndexOf(')')).split(' ');
}
function readProcFile(pid, name) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(`/proc/${pid}/${name}`, 'utf8');
    }
    catch (error) {
        if ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ENOENT', 'ESRCH', 'EACCES', 'EPERM'))
            return null;
        throw error;
    }
}


/***/ }),

/***/ 87848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runProcess),
/* harmony export */   _: () => (/* binding */ OUTPUT_LIMIT_BYTES)
/* harmony export */ });
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80546);
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(cross_spawn__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _process_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45333);



const OUTPUT_LIMIT_BYTES = 64 * 1024 * 1024;
/** How long a daemon that outlives its parent may keep the pipes open. */
const DRAIN_MILLISECONDS = 2000;
class Capture {
    chunks = [];
    size = 0;
    truncated = false;
    add(chunk) {
        this.chunks.push(chunk);
        this.size += chunk.length;
        while (this.size > OUTPUT_LIMIT_BYTES) {
            this.size -= this.chunks.shift()?.length ?? 0;
            this.truncated = true;
        }
    }
    text() {
        return Buffer.concat(this.chunks.splice(0)).toString('utf8').replaceAll('\r\n', '\n');
    }
}
/** Runs one of the project's tools. Never rejects: how it ended is part of the result. */
function runProcess(command, { seconds, signal, log }) {
    const stdout = new Capture();
    const stderr = new Capture();
    const result = (ending) => ({
        ending,
        stdout: stdout.text(),
        stderr: stderr.text(),
        truncated: stdout.truncated,
    });
    if (signal.aborted)
        return Promise.resolve(result({ kind: 'cancelled' }));
    return new Promise((resolve) => {
        const [program = '', ...args] = command.argv;
        const child = cross_spawn__WEBPACK_IMPORTED_MODULE_0___default()(program, args, {
            cwd: command.cwd,
            env: command.env,
            stdio: [command.input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
            // Its own process group, so that the whole tree can be ended.
            detached: process.platform !== 'win32',
            windowsHide: true,
        });
        let ending;
        const stop = (kind) => {
            if (ending)
                return;
            ending = { kind };
            if (child.pid)
                (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .endProcessTree */ .xN)(child.pid);
        };
        const cancel = () => stop('cancelled');
        let timer = setTimeout(() => stop('timed-out'), Math.min(seconds * 1000, 2 ** 31 - 1));
        const finish = () => {
            clearTimeout(timer);
            signal.removeEventListener('abort', cancel);
            child.stdout?.destroy();
            child.stderr?.destroy();
            if (ending)
                resolve(result(ending));
        };
        signal.addEventListener('abort', cancel);
        for (const [stream, capture] of [
            [child.stdout, stdout],
            [child.stderr, stderr],
        ]) {
            stream?.on('data', (chunk) => {
                capture.add(chunk);
                log?.write(chunk);
            });
        }
        child.stdin?.on('error', (error) => log?.write(`\n(input not read: ${error.message})\n`));
        child.stdin?.end(command.input);
        child.on('error', (error) => {
            ending = { kind: 'not-started', cause: error.message };
            finish();
        });
        child.on('exit', (code, killedBy) => {
            ending ??=
                code === null ? { kind: 'killed', signal: String(killedBy) } : { kind: 'exited', code };
            if (child.pid)
                (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .endProcessGroup */ .Ai)(child.pid);
            clearTimeout(timer);
            // The extra turn lets output that is already in the pipes be read first.
            timer = setTimeout(() => setImmediate(finish), DRAIN_MILLISECONDS);
        });
        child.on('close', finish);
    }).catch((error) => result({ kind: 'not-started', cause: (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error) }));
}


/***/ }),

/***/ 63439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I3: () => (/* binding */ breakdown),
/* harmony export */   X3: () => (/* binding */ outputEnd),
/* harmony export */   by: () => (/* binding */ Runner)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96768);
/* harmony import */ var _command_line_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22155);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87848);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36290);






/** Runs the processes of one check within one time limit, and remembers what ran. */
class Runner {
    machine;
    limit;
    onStart;
    commands = [];
    logs = [];
    /** Time with a process running; waiting for a free slot does not count. */
    seconds = 0;
    busySince;
    constructor(machine, limit, onStart = () => { }) {
        this.machine = machine;
        this.limit = limit;
        this.onStart = onStart;
    }
    /** Resolves for any exit code; throws a CheckError when the process did not get to give one. */
    run(name, command) {
        return this.attempt(name, command);
    }
    /** With `patience`, in seconds, a process that outlasts it or crashes is a result too. */
    attempt(name, command, patience = Infinity) {
        const { env, slots, logs, signal } = this.machine;
        return slots(async () => {
            const shown = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)((0,_command_line_js__WEBPACK_IMPORTED_MODULE_2__/* .displayCommand */ .kc)(command.argv), 1500);
            const log = signal.aborted ? null : logs.open();
            log?.write(`$ ${(0,_command_line_js__WEBPACK_IMPORTED_MODULE_2__/* .displayCommand */ .kc)(command.argv)}\n`);
            if (log)
                this.logs.push(log.name);
            this.commands.push(shown);
            if (!signal.aborted)
                this.onStart();
            const started = performance.now();
            const remaining = this.limit.seconds - this.seconds;
            const { ending, ...streams } = await (0,_process_js__WEBPACK_IMPORTED_MODULE_3__/* .runProcess */ .R)({ ...command, env: { ...(!command.isSealed && env), ...command.env } }, { seconds: Math.min(remaining, patience), signal, log });
            this.seconds += (performance.now() - started) / 1000;
            log?.close();
            if (ending.kind === 'exited')
                return { ...streams, code: ending.code, command: shown };
            const cutShort = (cut) => ({ ...streams, code: -1, command: shown, cut });
            if (ending.kind === 'timed-out' && patience < remaining)
                return cutShort(`was still running after ${patience} s`);
            if (ending.kind === 'killed' && patience < Infinity)
                return cutShort(`crashed (${ending.signal})`);
            const [what, remedy] = this.explain(ending);
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(`${name} ${what}`, {
                remedy,
                command: shown,
                output: outputEnd(streams),
            });
        });
    }
    /** For work in our own process: lets other checks go on, and throws once this one must stop. */
    async checkpoint(name) {
        this.busySince ??= performance.now();
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        const isLate = performance.now() - this.busySince > this.limit.seconds * 1000;
        if (!isLate && !this.machine.signal.aborted)
            return;
        const [what, remedy] = this.explain({ kind: isLate ? 'timed-out' : 'cancelled' });
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(`${name} ${what}`, { remedy });
    }
    /** For commands where anything but 0 is a breakdown. */
    async succeed(name, command, remedy) {
        const finished = await this.run(name, command);
        if (finished.code === 0)
            return finished;
        throw breakdown(`${name} failed with exit code ${finished.code}`, finished, remedy);
    }
    explain(ending) {
        switch (ending.kind) {
            case 'timed-out':
                return [
                    `timed out after ${this.limit.seconds} s`,
                    `Find what hangs, or raise ${this.limit.key} in .qc-config.yaml.`,
                ];
            case 'killed':
                return [
                    `crashed (${ending.signal})`,
                    'Run the command by hand; SIGKILL often means that memory ran out.',
                ];
            case 'cancelled':
                return ['was cancelled', 'Run qc again.'];
            case 'not-started':
                return [`could not be started (${ending.cause})`, 'Install it, or put it on PATH.'];
        }
    }
}
function outputEnd({ stdout, stderr }) {
    return [(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .lastLines */ .w$)(stdout, 20), (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .lastLines */ .w$)(stderr, 20)].filter(Boolean).join('\n');
}
function breakdown(message, finished, remedy) {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(message, {
        remedy,
        command: finished.command,
        output: outputEnd(finished),
    });
}


/***/ }),

/***/ 69560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hy: () => (/* binding */ ToolCache),
/* harmony export */   I5: () => (/* binding */ defaultCacheFolder),
/* harmony export */   br: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);






function digest(...parts) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}
function defaultCacheFolder(env) {
    if (env.QC_CACHE_DIR)
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().resolve(env.QC_CACHE_DIR);
    const parent = env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || env.LOCALAPPDATA;
    return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(parent || node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_os__WEBPACK_IMPORTED_MODULE_2___default().homedir(), '.cache'), 'qc-action');
}
/** Installed tools and environments, kept outside the repository between runs. */
class ToolCache {
    folder;
    pending = new Map();
    constructor(folder) {
        this.folder = folder;
    }
    obtain(entry) {
        const id = `${entry.name}-${digest(process.platform, process.arch, entry.key)}`;
        const folder = this.pending.get(id) ?? this.findOrBuild(id, entry);
        this.pending.set(id, folder);
        return folder;
    }
    /** The ids of the entries that this run asked for. */
    get used() {
        return [...this.pending.keys()];
    }
    /** For a compiler's output, which is too large to carry between runners. */
    buildFolder(...key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'builds', digest(key));
    }
    /** A place for a tool's own incremental cache. */
    stateFolder(...key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'state', digest(key));
    }
    // Virtual environments cannot be moved, so each is built under a name of its own and then
    // published by a pointer file. Runs side by side need no lock, and a killed one leaves no half.
    async findOrBuild(id, entry) {
        const pointer = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools', `${id}.ready`);
        const built = (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(pointer);
        const existing = built && node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools', built);
        if (existing && node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(existing) && entry.stillValid?.(existing) !== false)
            return existing;
        const folder = this.createFolder(id);
        try {
            await entry.build(folder);
        }
        catch (error) {
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(folder);
            throw error;
        }
        (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeAtomically */ .vK)(pointer, node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(folder));
        return folder;
    }
    createFolder(id) {
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools'), { recursive: true });
            return node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools', `${id}-`));
        }
        catch (error) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CheckError */ .tl(`The tool cache cannot be written (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)})`, {
                remedy: 'Set QC_CACHE_DIR to a folder that you can write to.',
            });
        }
    }
}


/***/ })

};
