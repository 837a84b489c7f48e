export const id = 7960;
export const ids = [7960];
export const modules = {

/***/ 45595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KZ: () => (/* binding */ LOG_FOLDER),
/* harmony export */   L1: () => (/* binding */ prepareOutputFolder),
/* harmony export */   Ns: () => (/* binding */ readGivenBaseline),
/* harmony export */   QX: () => (/* binding */ SNAPSHOT_FILE),
/* harmony export */   SY: () => (/* binding */ readLastResult),
/* harmony export */   XU: () => (/* binding */ AUDIT_RESULT_FILE),
/* harmony export */   Y7: () => (/* binding */ OUTPUT_FILES),
/* harmony export */   qO: () => (/* binding */ ourOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_baseline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60782);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);






const OUTPUT_FILES = {
    report: 'qc-report.md',
    result: '.qc-baseline.json',
    digest: 'qc-summary.txt',
    sarif: 'qc.sarif',
};
/** The result of an audit, which must not replace the gate's baseline. */
const AUDIT_RESULT_FILE = 'qc-audit.json';
/** What a shard leaves for the merge to save as a base. */
const SNAPSHOT_FILE = 'qc-snapshot.json';
const LOG_FOLDER = 'qc-logs';
const OUR_NAMES = new Set([
    ...Object.values(OUTPUT_FILES),
    AUDIT_RESULT_FILE,
    SNAPSHOT_FILE,
]);
/** Reports in any folder are ours, since an earlier run may have audited a subfolder. */
function ourOutput(root, outputFolder) {
    const logs = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativeInside */ .JA)(root, node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(outputFolder), LOG_FOLDER));
    return (file) => {
        if (!file.includes('qc'))
            return false;
        const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(file).replace(/\.(bak(\.\d+)?|\w{12}\.tmp)$/, '');
        return OUR_NAMES.has(name) || (logs !== null && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(logs, file));
    };
}
/** Fails before the checks run, not after. */
function prepareOutputFolder(folder) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(folder, { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(folder, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).W_OK);
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`The output folder cannot be written (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}). Choose another with output-dir.`);
    }
}
/** Only a whole result can stand for the base; Code QC's baselines have no findings. */
async function readGivenBaseline(file) {
    const { resultSchema } = await __webpack_require__.e(/* import() */ 1953).then(__webpack_require__.bind(__webpack_require__, 1953));
    try {
        const text = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(file);
        if (text === null)
            throw new Error('there is no such file');
        const baseline = (0,_model_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBaseline */ .nk)(text);
        return { baseline, result: resultSchema.safeParse(JSON.parse(text)).data ?? null };
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`The baseline ${file} cannot be read: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. Pass the ${OUTPUT_FILES.result} of an earlier run.`);
    }
}
/** The last result in a folder. One that cannot be read is kept aside if this run would replace it. */
function readLastResult(folder, willReplace, notify) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, OUTPUT_FILES.result);
    const text = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .staysInside */ .No)(folder, file) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(file) : null;
    try {
        return text === null ? null : (0,_model_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBaseline */ .nk)(text);
    }
    catch (error) {
        const backup = willReplace ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .freeBackupName */ ._l)(file) : null;
        if (backup)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(file, backup);
        const kept = backup ? ` It is kept as ${node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(backup)}.` : '';
        notify(`No deltas: ${OUTPUT_FILES.result} cannot be read (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}).${kept}`);
        return null;
    }
}


/***/ }),

/***/ 60782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ extendHistory),
/* harmony export */   Ut: () => (/* binding */ historySchema),
/* harmony export */   gw: () => (/* binding */ RESULT_FORMAT),
/* harmony export */   nk: () => (/* binding */ parseBaseline),
/* harmony export */   v0: () => (/* binding */ baselineNumber)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12311);

const RESULT_FORMAT = 1;
const historySchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    commit: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    timestamp: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    tests: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nonnegative().nullable(),
    coverage: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().min(0).max(100).nullable(),
    findings: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nonnegative().nullable(),
}));
/** What deltas need of an earlier result. Code QC's files, which have no `schema`, fit it too. */
const baselineSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    schema: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().optional(),
    timestamp: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    commit: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    verdict: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    history: historySchema.optional(),
    /** Only for balancing shards, so another shape is no reason to refuse the file. */
    projects: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), checks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ duration: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() })) }))
        .optional()
        .catch(undefined),
    phases: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J()).nullable()),
});
function parseBaseline(text) {
    const parsed = baselineSchema.safeParse(JSON.parse(text), { jitless: true });
    if (!parsed.success) {
        const [issue] = parsed.error.issues;
        throw new Error(`it is not a qc result (${issue?.path.join('.')}: ${issue?.message})`);
    }
    if ((parsed.data.schema ?? 0) > RESULT_FORMAT) {
        throw new Error(`a newer qc wrote it (schema ${parsed.data.schema})`);
    }
    return parsed.data;
}
function baselineNumber(baseline, phase, key) {
    const value = baseline?.phases[phase]?.[key];
    return typeof value === 'number' ? value : null;
}
const KEPT_RUNS = 20;
/** One point per commit. A run on part of the tree would bend the trend, and adds none. */
function extendHistory(baseline, result) {
    const { commit, timestamp, phases, findings, complete, config } = result;
    const earlier = baseline?.history ?? [];
    if (!complete || /changed-only|fail-fast/.test(config.mode))
        return earlier;
    const problems = findings.filter(({ severity, phase }) => severity !== 'note' && phase !== 'guard' && phase !== 'audit').length;
    const point = {
        commit,
        timestamp,
        tests: phases.tests.total,
        coverage: phases.tests.coverage,
        findings: problems,
    };
    return [...earlier.filter((run) => commit === null || run.commit !== commit), point].slice(-KEPT_RUNS);
}


/***/ }),

/***/ 90081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** Map.groupBy, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}


/***/ }),

/***/ 55093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JZ: () => (/* binding */ WHOLE_FILE),
/* harmony export */   ko: () => (/* binding */ mergeOutcomes),
/* harmony export */   y0: () => (/* binding */ RULES)
/* harmony export */ });
/** Rules of ours that the verdict or the counts single out. */
const RULES = {
    testFailed: 'test-failed',
    testError: 'test-error',
    flakyTest: 'flaky-test',
    lostPhase: 'phase-no-longer-runs',
    testFileBroken: 'test-file-does-not-load',
    commandFailed: 'command-failed',
    buildFailed: 'build-failed',
    sceneBroken: 'scene-broken',
    strictMode: 'strict-mode',
    syntaxError: 'syntax-error',
    conflictMarker: 'conflict-marker',
    missingDocstring: 'missing-docstring',
    notChecked: 'not-checked',
};
function mergeOutcomes(outcomes) {
    const joined = (parts) => parts.some(Boolean) ? parts.flatMap((part) => part ?? []) : undefined;
    return {
        findings: outcomes.flatMap((outcome) => outcome.findings),
        cases: joined(outcomes.map((outcome) => outcome.cases)),
        coverage: joined(outcomes.map((outcome) => outcome.coverage)),
        caveat: outcomes.find((outcome) => outcome.caveat)?.caveat,
        partial: outcomes.some((outcome) => outcome.partial) || undefined,
        skipped: outcomes.every((outcome) => outcome.skipped) ? outcomes[0]?.skipped : undefined,
    };
}
/** The name of a case that stands for a file: one that did not load, or holds plain assertions. */
const WHOLE_FILE = '(the file)';


/***/ }),

/***/ 96768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LI: () => (/* binding */ round),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   TM: () => (/* binding */ firstLine),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   ml: () => (/* binding */ shorten)
/* harmony export */ });
function plural(count, noun) {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
function round(value, digits = 2) {
    return Number(value.toFixed(digits));
}
function firstLine(text) {
    return text.trim().split('\n', 1)[0] ?? '';
}
function shorten(text, limit) {
    // Cutting between the halves of a surrogate pair would leave invalid text.
    return text.length <= limit
        ? text
        : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
/** "a, b, c and 4 more" */
function listSome(items, limit = 3) {
    const rest = items.length - limit;
    return items.slice(0, limit).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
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

/***/ 31650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _l: () => (/* binding */ freeBackupName),
/* harmony export */   dM: () => (/* binding */ removeTree),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36290);





/** The file's text, or null when there is no such file. */
function readText(file) {
    try {
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file));
    }
    catch (error) {
        if ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP'))
            return null;
        throw error;
    }
}
/** Readers see the old file or the new one. A link in its place is replaced, not followed. */
function writeAtomically(file, content) {
    const draft = `${file}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`;
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), { recursive: true });
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(draft, content, { flag: 'wx' });
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(draft, file);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(draft, { force: true });
    }
}
function removeTree(target) {
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(target, { recursive: true, force: true, maxRetries: 3 });
}
/** The first of `name.bak`, `name.bak.2`, ... that is free. */
function freeBackupName(file) {
    for (let attempt = 1;; attempt++) {
        const name = attempt === 1 ? `${file}.bak` : `${file}.bak.${attempt}`;
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(name, { throwIfNoEntry: false }))
            return name;
    }
}


/***/ }),

/***/ 69145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JA: () => (/* binding */ relativeInside),
/* harmony export */   Jo: () => (/* binding */ isUnder),
/* harmony export */   No: () => (/* binding */ staysInside),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   c9: () => (/* binding */ upFrom),
/* harmony export */   ce: () => (/* binding */ helperPath),
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   kZ: () => (/* binding */ builtPath),
/* harmony export */   qx: () => (/* binding */ asArgument)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);




function toPosix(file) {
    return file.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)).join('/');
}
/** The path from `folder` with forward slashes, or null when it lies outside. */
function relativeInside(folder, file) {
    const relative = toPosix(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(folder, file));
    const outside = relative === '..' || relative.startsWith('../') || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative);
    return outside ? null : relative || '.';
}
/** Follows symbolic links as far as the path exists. */
function realPath(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(file);
    }
    catch (error) {
        const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
        if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'ELOOP') || parent === file)
            throw error;
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(realPath(parent), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file));
    }
}
function staysInside(folder, file) {
    return relativeInside(realPath(folder), realPath(file)) !== null;
}
/** For repository paths, where "." is the root. */
function isUnder(folder, file) {
    return folder === '.' || file === folder || file.startsWith(`${folder}/`);
}
/** A repository folder, then each folder above it, ending with ".". */
function upFrom(folder) {
    return folder === '.' ? ['.'] : [folder, ...upFrom(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(folder))];
}
/** Keeps a file name that starts with a dash from being read as a flag. */
function asArgument(file) {
    return /^[-@]/.test(file) ? `./${file}` : file;
}
/** A program of ours that runs in the project's interpreter. Sits one folder up in src/ and dist/. */
function helperPath(name) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)), '..', 'helpers', name);
}
/** A file that only the build makes, whether this code runs from src/ or from dist/. */
function builtPath(name) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)), '..', '..', 'dist', name);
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
    constructor() {
        this.chunks = [];
        this.size = 0;
        this.truncated = false;
    }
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
    constructor(machine, limit, onStart = () => { }) {
        this.machine = machine;
        this.limit = limit;
        this.onStart = onStart;
        this.commands = [];
        this.logs = [];
        /** Time with a process running; waiting for a free slot does not count. */
        this.seconds = 0;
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

/***/ 36290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   It: () => (/* binding */ versionIn),
/* harmony export */   d3: () => (/* binding */ lineInUnknownEncoding),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gr: () => (/* binding */ decodePercent),
/* harmony export */   mh: () => (/* binding */ lineAt),
/* harmony export */   w$: () => (/* binding */ lastLines)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const HIGH_BYTES = /[\x80-\xff]+/g;
/** Text as editors save it: UTF-8 or UTF-16 with or without a BOM, else a Western code page. */
function decodeText(bytes) {
    const text = decode(bytes);
    return text.replace(/^\ufeff+/, '').replace(/\r+\n|\r/g, '\n');
}
function decode(bytes) {
    const wide = wideEncoding(bytes);
    if (wide)
        return new TextDecoder(wide).decode(bytes);
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString('utf8');
    // A file edited in two programs can hold both encodings, so each run of bytes decides for itself.
    return bytes.toString('latin1').replace(HIGH_BYTES, (run) => {
        const raw = Buffer.from(run, 'latin1');
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(raw)
            ? raw.toString('utf8')
            : run.replace(/[\x91-\x94]/g, (quote) => '‘’“”'.charAt(quote.charCodeAt(0) - 0x91));
    });
}
/** The first line, comments aside, that is neither UTF-8 nor Western letters within a word. */
function lineInUnknownEncoding(bytes) {
    if (wideEncoding(bytes) || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return null;
    const text = bytes.toString('latin1').replace(/(^|[ \t])#.*/gm, '');
    for (const { 0: run, index } of text.matchAll(HIGH_BYTES)) {
        const isInWord = /^[\x91-\x94\xc0-\xff]{1,2}$/.test(run) &&
            /[a-z]/i.test(text.charAt(index - 1) + text.charAt(index + run.length));
        if (!isInWord && !/^\xa0+$/.test(run) && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(run, 'latin1')))
            return lineAt(text, index);
    }
    return null;
}
function wideEncoding([a, b, c, d]) {
    if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0))
        return 'utf-16le';
    if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d))
        return 'utf-16be';
    return null;
}
function lineAt(text, offset) {
    let line = 1;
    for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1))
        line++;
    return line;
}
function lastLines(text, count = 25) {
    return text.slice(-6000).trimEnd().split('\n').slice(-count).join('\n');
}
/** Whether a dotted version is at least the given one. An unknown version counts as recent. */
function isAtLeast(version, minimum) {
    return version === null || version.localeCompare(minimum, 'en', { numeric: true }) >= 0;
}
function versionIn(text) {
    return /\d+\.\d+(\.\d+)?/.exec(text)?.[0] ?? null;
}
/** Unlike decodeURI, it leaves a stray percent sign alone. */
function decodePercent(text) {
    return text.replace(/(%[0-9a-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll('%', ''), 'hex').toString());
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
    constructor(folder) {
        this.folder = folder;
        this.pending = new Map();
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
