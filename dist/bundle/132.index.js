export const id = 132;
export const ids = [132];
export const modules = {

/***/ 1386:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(3838);
// EXTERNAL MODULE: ./src/engine/gate.ts + 8 modules
var gate = __webpack_require__(5727);
// EXTERNAL MODULE: ./src/engine/write-reports.ts + 1 modules
var write_reports = __webpack_require__(8536);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(5015);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(6768);
// EXTERNAL MODULE: ./src/report/colors.ts
var colors = __webpack_require__(7688);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
// EXTERNAL MODULE: ./src/report/progress.ts
var progress = __webpack_require__(8991);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(7496);
// EXTERNAL MODULE: ./src/system/cancellation.ts
var cancellation = __webpack_require__(8478);
// EXTERNAL MODULE: ./src/report/figures.ts
var figures = __webpack_require__(3831);
;// CONCATENATED MODULE: ./src/action/annotations.ts




/** GitHub shows ten errors and ten warnings per step, and cuts messages at 4,096 characters. */
const SLOTS = 10;
const LONGEST_MESSAGE = 4000;
/** `reserved` error slots stay free for the step's own failure message. */
function annotate(result, reserved) {
    const problems = (0,figures/* problemsOf */.GW)(result);
    const ofSeverity = (wanted) => problems
        .filter(({ severity }) => severity === wanted)
        .map(({ phase, rule, path, line, column, message }) => ({
        title: `${figures/* PHASE_TITLES */.Kb[phase]}: ${rule}`,
        file: path ?? undefined,
        startLine: line ?? undefined,
        startColumn: column ?? undefined,
        message,
    }));
    const broken = (0,figures/* brokenChecks */.hc)(result).map(({ phase, reason, remedy }) => ({
        title: `${figures/* PHASE_TITLES */.Kb[phase]}: no result`,
        message: `${reason}\n${remedy}`,
    }));
    let cut = 0;
    const emit = (send, annotations, slots) => {
        for (const { message, ...properties } of annotations.slice(0, slots))
            send((0,report_escape/* inertInLogs */.nC)((0,words/* shorten */.ml)(message, LONGEST_MESSAGE)), properties);
        cut += Math.max(annotations.length - slots, 0);
    };
    emit(core/* error */.z3, [...broken, ...ofSeverity('error')], SLOTS - reserved);
    emit(core/* warning */.$e, ofSeverity('warning'), SLOTS);
    if (cut > 0)
        core/* notice */.lm(`${cut} more findings did not fit in annotations; the job summary and the report list them.`);
}

// EXTERNAL MODULE: ./src/model/baseline.ts
var baseline = __webpack_require__(782);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(9145);
// EXTERNAL MODULE: ./src/system/tool-cache.ts
var tool_cache = __webpack_require__(9560);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(1650);
;// CONCATENATED MODULE: ./src/action/cache-store.ts




const ENTRY_NAME = 'qc-entry.json';
/** Texts in the Actions cache. The client reports most failures itself and then answers as for a miss. */
const cacheStore = {
    isAvailable: () => Boolean(process.env.ACTIONS_RESULTS_URL ?? process.env.ACTIONS_CACHE_URL),
    /** The newest entry whose key starts with one of the prefixes, tried in order. */
    restore: (...[first = '', ...others]) => inStagingFolder(async (file) => {
        const { restoreCache } = await Promise.all(/* import() */[__webpack_require__.e(427), __webpack_require__.e(312)]).then(__webpack_require__.bind(__webpack_require__, 9312));
        return (await restoreCache([ENTRY_NAME], first, others)) ? (0,files/* readText */.yR)(file) : null;
    }),
    save: (key, content) => inStagingFolder(async (file) => {
        const { saveCache } = await Promise.all(/* import() */[__webpack_require__.e(427), __webpack_require__.e(312)]).then(__webpack_require__.bind(__webpack_require__, 9312));
        external_node_fs_default().writeFileSync(file, content);
        return (await saveCache([ENTRY_NAME], key)) !== -1;
    }),
};
// An entry is found again only under the same path text, and is unpacked into the workspace.
// A bare name in a borrowed workspace works on every runner and keeps entries out of the tree.
async function inStagingFolder(work) {
    const { env } = process;
    const staging = external_node_fs_default().realpathSync(external_node_fs_default().mkdtempSync(external_node_path_default().join(env.RUNNER_TEMP || external_node_os_default().tmpdir(), 'qc-cache-')));
    const [cwd, workspace] = [process.cwd(), env.GITHUB_WORKSPACE];
    process.chdir(staging);
    env.GITHUB_WORKSPACE = staging;
    try {
        return await work(external_node_path_default().join(staging, ENTRY_NAME));
    }
    finally {
        process.chdir(cwd);
        env.GITHUB_WORKSPACE = workspace ?? cwd;
        (0,files/* removeTree */.dM)(staging);
    }
}

;// CONCATENATED MODULE: ./src/action/baseline-cache.ts






/** Names what a job checks, so that jobs on other folders or phases keep their own baseline and comment. */
function jobIdentity({ folder, project, phases, quick, config }, workspace) {
    const inWorkspace = (file) => file && (0,paths/* toPosix */.d7)(external_node_path_default().relative(workspace, file));
    return (0,tool_cache/* digest */.br)(process.platform, inWorkspace(folder), project, phases, quick ?? false, inWorkspace(config));
}
const prefix = (identity) => `qc-baseline-${identity}-`;
/** Trouble with the cache costs the deltas and nothing else. */
async function restoreBaseline(identity, notify) {
    try {
        const text = await cacheStore.restore(prefix(identity));
        return text === null ? null : (0,baseline/* parseBaseline */.nk)(text);
    }
    catch (error) {
        notify(`The cached baseline could not be used: ${(0,errors/* messageOf */.bD)(error)}`);
        return null;
    }
}
async function saveBaseline(identity, result, notify) {
    // Deltas from a run with missing numbers would mislead.
    if (!result.complete || result.config.mode.includes('changed-only'))
        return;
    const { schema, timestamp, commit, verdict, phases, history } = result;
    // Entries cannot be replaced, so each run saves under a key of its own.
    const key = `${prefix(identity)}${commit}-${Date.now()}`;
    await saveSnapshot({ key, content: JSON.stringify({ schema, timestamp, commit, verdict, phases, history }) }, notify);
}
async function saveSnapshot({ key, content }, notify) {
    try {
        if (!(await cacheStore.save(key, content)))
            throw new Error('the cache did not take it');
    }
    catch (error) {
        notify(`This result was not saved for later runs: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}

// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(3750);
// EXTERNAL MODULE: ./src/engine/options.ts
var options = __webpack_require__(9052);
// EXTERNAL MODULE: ./src/model/choices.ts
var choices = __webpack_require__(9545);
;// CONCATENATED MODULE: ./src/action/inputs.ts







const inputs_text = (name) => (0,core/* getInput */.V4)(name) || undefined;
/** Undefined when the input is empty, so that the config decides. */
function flag(name) {
    const value = (0,values/* readBoolean */.Vf)(inputs_text(name));
    if (value === undefined || typeof value === 'boolean')
        return value;
    throw new errors/* UsageError */.eb(`The input ${name} is "${inputs_text(name)}". Write true or false.`);
}
function choice(name, values) {
    const value = inputs_text(name)?.toLowerCase();
    if (value === undefined || values.includes(value))
        return value;
    throw new errors/* UsageError */.eb(`The input ${name} is "${inputs_text(name)}". Write one of: ${values.join(', ')}.`);
}
function readInputs(workspace) {
    choice('command', ['check']);
    const inWorkspace = (name) => inputs_text(name) ? external_node_path_default().resolve(workspace, (0,core/* getInput */.V4)(name)) : undefined;
    const folder = inWorkspace('working-directory') ?? workspace;
    const [phases, config] = [inputs_text('phases'), inputs_text('config')];
    return {
        token: (0,core/* getInput */.V4)('token'),
        comment: flag('comment') ?? false,
        options: {
            folder,
            quick: flag('quick'),
            changedOnly: flag('changed-only'),
            failFast: flag('fail-fast'),
            fix: flag('fix'),
            phases: phases === undefined ? undefined : (0,options/* parsePhases */.e6)(phases),
            base: inputs_text('base'),
            gate: choice('gate', choices/* GATES */.JH),
            config: config && configPath(config, folder, workspace),
            project: inputs_text('project'),
            outputDir: inWorkspace('output-dir'),
            failOn: choice('fail-on', choices/* FAIL_ON */.d$),
            install: choice('install', choices/* INSTALL */.gF),
            cache: flag('cache'),
        },
    };
}
/** From the working directory, as a `run` step would read it; else from the workspace. */
function configPath(given, folder, workspace) {
    const candidates = [folder, workspace].map((start) => external_node_path_default().resolve(start, given));
    return candidates.find((file) => external_node_fs_default().existsSync(file)) ?? external_node_path_default().resolve(folder, given);
}

// EXTERNAL MODULE: ./src/report/digest.ts
var report_digest = __webpack_require__(7252);
;// CONCATENATED MODULE: ./src/action/outputs.ts


/** Without a run, the outputs say FAIL and the numbers are empty. */
function setOutputs(run, paths, digest = run ? (0,report_digest/* renderDigest */.L)(run).trim() : '') {
    const phases = run?.result.phases;
    const outputs = {
        verdict: run?.result.verdict ?? 'FAIL',
        passed: run?.passed ?? false,
        'overall-verdict': run?.result.overall_verdict ?? 'FAIL',
        complete: run?.result.complete ?? false,
        digest,
        'report-path': paths?.report,
        'result-path': paths?.result,
        'sarif-path': paths?.sarif,
        'tests-total': phases?.tests.total,
        'tests-failed': phases?.tests.failed === null || !phases
            ? null
            : phases.tests.failed + (phases.tests.errors ?? 0),
        coverage: phases?.tests.coverage,
        'diff-coverage': phases?.tests.diff_coverage,
        'lint-errors': phases?.lint.errors,
        'lint-warnings': phases?.lint.warnings,
        'type-errors': phases?.types.errors,
        'new-findings': run?.result.base
            ? run.result.findings.filter(({ change }) => change === 'new').length
            : null,
        'fixed-findings': run?.result.base ? run.result.fixed.length : null,
    };
    for (const [name, value] of Object.entries(outputs))
        (0,core/* setOutput */.uH)(name, String(value ?? ''));
}

// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/report/markdown.ts + 1 modules
var markdown = __webpack_require__(3579);
;// CONCATENATED MODULE: ./src/action/present.ts






// GitHub drops a summary over 1 MiB whole, and refuses a comment over 65,536 characters.
const SUMMARY_BYTES = 1_000_000;
const COMMENT_BYTES = 60_000;
const repositoryUrl = () => `${process.env.GITHUB_SERVER_URL ?? 'https://github.com'}/${process.env.GITHUB_REPOSITORY}`;
function linksToCommit({ result }) {
    const isLinkable = process.env.GITHUB_REPOSITORY && result.commit;
    return isLinkable
        ? { linkTo: (file) => `${repositoryUrl()}/blob/${result.commit}/${(0,markdown/* encodePath */.O)(file)}` }
        : {};
}
function writeSummary(markdown) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    try {
        if (file)
            external_node_fs_default().appendFileSync(file, markdown);
    }
    catch (error) {
        core/* warning */.$e(`The job summary could not be written: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function summaryOf(run) {
    return (0,markdown/* renderMarkdown */.G)(run, {
        ...linksToCommit(run),
        maxBytes: SUMMARY_BYTES,
        rest: 'the file at the `result-path` output has them all',
    });
}
/** A comment that cannot be posted is a notice: forks get a read-only token. */
async function postComment(run, identity, token) {
    const pullRequest = (0,json/* dig */.rO)((0,github_event/* eventPayload */.Z3)(process.env), 'pull_request', 'number');
    if (typeof pullRequest !== 'number')
        return;
    const [owner = '', repo = ''] = process.env.GITHUB_REPOSITORY?.split('/') ?? [];
    const rest = `see the [job summary](${repositoryUrl()}/actions/runs/${process.env.GITHUB_RUN_ID})`;
    try {
        const [{ createClient }, { upsertComment }] = await Promise.all([
            Promise.all(/* import() */[__webpack_require__.e(413), __webpack_require__.e(584)]).then(__webpack_require__.bind(__webpack_require__, 6584)),
            __webpack_require__.e(/* import() */ 318).then(__webpack_require__.bind(__webpack_require__, 7318)),
        ]);
        const body = (0,markdown/* renderMarkdown */.G)(run, { ...linksToCommit(run), maxBytes: COMMENT_BYTES, rest });
        await upsertComment(createClient(token), { owner, repo, pullRequest, id: identity, body });
    }
    catch (error) {
        core/* notice */.lm(`No comment was posted (${(0,errors/* messageOf */.bD)(error)}). It takes "pull-requests: write", which a fork's token never has; the job summary has the report.`);
    }
}

;// CONCATENATED MODULE: ./src/action/main.ts




















const COULD_NOT_START = 2;
async function main_gate() {
    const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
    const { options, token, comment } = readInputs(workspace);
    (0,github_event/* refuseForksWithSecrets */.VV)(process.env);
    const outputDir = options.outputDir ?? external_node_fs_default().mkdtempSync(external_node_path_default().join(process.env.RUNNER_TEMP || external_node_os_default().tmpdir(), 'qc-'));
    const identity = jobIdentity(options, workspace);
    const usesCache = options.cache !== false && cacheStore.isAvailable();
    const notices = [];
    const cached = usesCache
        ? await restoreBaseline(identity, (message) => notices.push(message))
        : null;
    const signal = (0,cancellation/* cancellationSignal */.w)();
    const event = (0,github_event/* baseSourceOf */.Om)(process.env);
    const credentials = { token, serverUrl: process.env.GITHUB_SERVER_URL ?? 'https://github.com' };
    const run = await (0,gate/* runGate */.R)({ ...options, outputDir, event, credentials }, {
        progress: (0,progress/* lineProgress */.Q)(process.stdout, colors/* plain */.p),
        signal,
        baseline: cached,
        store: usesCache ? cacheStore : undefined,
    });
    run.result.notices.push(...notices);
    setOutputs(run, (0,write_reports/* writeReports */.L)(run, linksToCommit(run)));
    writeSummary(summaryOf(run));
    core/* info */.pq(`\n${(0,report_escape/* inertInLogs */.nC)((0,terminal/* renderTerminal */.b)(run, colors/* plain */.p))}`);
    annotate(run.result, run.passed ? 0 : 1);
    if (!run.passed) {
        const { verdict, reasons } = run.result;
        core/* setFailed */.C1((0,report_escape/* inertInLogs */.nC)(`QC ${verdict}: ${reasons
            .slice(0, 5)
            .map(({ message }) => message)
            .join('; ')}`));
    }
    if (signal.aborted)
        return;
    if (comment)
        await postComment(run, identity, token);
    if (usesCache)
        await saveBaseline(identity, run.result, (message) => core/* info */.pq(message));
    // A pull request's test merge is never anyone's base.
    if (run.snapshot && event?.kind !== 'pull-request')
        await saveSnapshot(run.snapshot, (message) => core/* info */.pq(message));
}
async function main() {
    try {
        await main_gate();
    }
    catch (error) {
        const message = error instanceof errors/* UsageError */.eb
            ? error.message
            : `qc broke; please report this.\n${error.stack}`;
        setOutputs(null, null, `QC FAIL (could not run): ${(0,words/* firstLine */.TM)(message)}`);
        writeSummary(`## ❌ FAIL (could not run)\n\n${(0,report_escape/* codeBlock */.DV)(message)}\n`);
        const [, file, line] = /^([^\n:]+\.ya?ml):(\d+): /.exec(message) ?? [];
        core/* error */.z3((0,report_escape/* inertInLogs */.nC)(message), {
            title: 'qc could not run',
            file,
            startLine: line ? Number(line) : undefined,
        });
        process.exitCode = COULD_NOT_START;
    }
}


/***/ }),

/***/ 9052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VV: () => (/* binding */ modeOf),
/* harmony export */   e6: () => (/* binding */ parsePhases),
/* harmony export */   tq: () => (/* binding */ withOptions)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7206);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5950);


function withOptions(config, options) {
    return {
        ...config,
        quick_mode: options.quick ?? config.quick_mode,
        changed_only: options.changedOnly ?? config.changed_only,
        fail_fast: options.failFast ?? config.fail_fast,
        gate: options.gate ?? config.gate,
        fail_on: options.failOn ?? config.fail_on,
        install: options.install ?? config.install,
    };
}
function parsePhases(list) {
    const valid = _model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .PHASES */ .ZG.map((phase) => `${phase} (${_model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .PHASE_NUMBERS */ .$5[phase]})`).join(', ');
    const words = list
        .toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean);
    if (words.length === 0)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`No phase is named. Choose from: ${valid}.`);
    return words.map((word) => {
        const phase = _model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .PHASES */ .ZG.find((name) => name === word || _model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .PHASE_NUMBERS */ .$5[name] === word);
        if (!phase)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`There is no phase "${word}". Choose from: ${valid}.`);
        return phase;
    });
}
function modeOf({ config, options, isNarrowed, }) {
    const modes = {
        quick: config.quick_mode && !options.phases,
        'changed-only': isNarrowed,
        'fail-fast': config.fail_fast,
        fix: options.fix,
    };
    return (Object.entries(modes)
        .flatMap(([name, isOn]) => (isOn ? name : []))
        .join('+') || 'full');
}


/***/ }),

/***/ 9545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JH: () => (/* binding */ GATES),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   gF: () => (/* binding */ INSTALL)
/* harmony export */ });
/** Values that flags, inputs and config keys share. */
const GATES = ['auto', 'new', 'all'];
const FAIL_ON = ['fail', 'warning', 'never'];
const INSTALL = ['auto', 'never'];


/***/ }),

/***/ 7206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ NothingToCheck),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   tl: () => (/* binding */ CheckError),
/* harmony export */   up: () => (/* binding */ hasCode)
/* harmony export */ });
/** The run cannot start: wrong usage, config or folder. The message names the remedy. */
class UsageError extends Error {
}
class NothingToCheck extends UsageError {
}
/** A check gave no result. Its phase becomes `error`; the rest of the run goes on. */
class CheckError extends Error {
    details;
    constructor(message, details) {
        super(message);
        this.details = details;
    }
}
function messageOf(error) {
    return typeof error === 'object' && error && 'message' in error
        ? String(error.message)
        : String(error);
}
function hasCode(error, ...codes) {
    return codes.includes(error?.code ?? '');
}


/***/ }),

/***/ 5950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $5: () => (/* binding */ PHASE_NUMBERS),
/* harmony export */   JM: () => (/* binding */ QUICK_PHASES),
/* harmony export */   ZG: () => (/* binding */ PHASES),
/* harmony export */   bq: () => (/* binding */ byPhase)
/* harmony export */ });
const PHASES = [
    'tests',
    'imports',
    'lint',
    'types',
    'smoke',
    'ui',
    'files',
    'docs',
];
const QUICK_PHASES = ['tests', 'lint', 'types', 'files'];
const PHASE_NUMBERS = {
    tests: '1',
    imports: '2',
    lint: '3',
    types: '3.5',
    smoke: '4',
    ui: '5',
    files: '6',
    docs: '7',
};
function byPhase(valueOf) {
    return Object.fromEntries(PHASES.map((phase) => [phase, valueOf(phase)]));
}


/***/ }),

/***/ 2621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '1.0.0';


/***/ }),

/***/ 7688:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ paintFor),
/* harmony export */   p: () => (/* binding */ plain)
/* harmony export */ });
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
const plain = (_, text) => text;
function paintFor(stream, env) {
    const isWanted = !env.NO_COLOR && stream.isTTY && env.TERM !== 'dumb';
    return isWanted ? (color, text) => `\x1b[${CODES[color]}m${text}\x1b[0m` : plain;
}


/***/ }),

/***/ 4031:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   FV: () => (/* binding */ escapeMarkdown),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   aB: () => (/* binding */ toJson),
/* harmony export */   nC: () => (/* binding */ inertInLogs)
/* harmony export */ });
const INVISIBLE = '\u200b';
/** Text from the repository as inline Markdown that stays text: no markup, links or mentions. */
function escapeMarkdown(text) {
    return text
        .replace(/\s+/g, ' ')
        .trim()
        .replace(/[\\`*_[\]|~$]/g, '\\$&')
        .replace(/&/g, '&amp;')
        .replace(/</g, '&lt;')
        .replace(/>/g, '&gt;')
        .replace(/@(?=\w)|#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[a-z+\\_-]+:)|\bwww(?=\.)/gi, `$&${INVISIBLE}`)
        .replace(/^([#+=-]|\d+(?=[.)]))/, `${INVISIBLE}$1`);
}
/** A fence that the text cannot close. */
function codeBlock(text) {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return `${fence}text\n${text}\n${fence}`;
}
/** The runner obeys `::` at the start of a line and `##[` anywhere, on stdout and stderr alike. */
function inertInLogs(text) {
    return text
        .replace(/^([\s\u0085]*):(?=:)/gm, `$1:${INVISIBLE}`)
        .replaceAll('##[', `##${INVISIBLE}[`);
}
/** For one line of a terminal or a chat message. */
function oneLine(text) {
    return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}
/** JSON that means the same and is safe to print in a workflow's log. */
function toJson(value) {
    return `${JSON.stringify(value, null, 2).replaceAll('##[', '#\\u0023[')}\n`;
}


/***/ }),

/***/ 4359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ findPaths),
/* harmony export */   Z: () => (/* binding */ muteToolkitDebug)
/* harmony export */ });
/** Files and folders that match, as absolute paths. Links to folders are not entered. */
async function findPaths(folder, pattern) {
    const { create } = await Promise.all(/* import() */[__webpack_require__.e(955), __webpack_require__.e(838), __webpack_require__.e(427)]).then(__webpack_require__.bind(__webpack_require__, 4427));
    const literalFolder = folder.replace(/[[?*]/g, '[$&]');
    const globber = await create(`${literalFolder}/${pattern.replace(/^\.\//, '')}`, {
        followSymbolicLinks: false,
        implicitDescendants: false,
    });
    return (await globber.glob()).sort();
}
/** The Actions toolkit prints `::debug::` lines on stdout, where the command prints its result. */
function muteToolkitDebug() {
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (...args) => (typeof args[0] === 'string' && args[0].startsWith('::debug::')) || write(...args);
}


/***/ })

};
