export const id = 8092;
export const ids = [8092];
export const modules = {

/***/ 58092:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/commander/esm.mjs
var esm = __webpack_require__(48179);
// EXTERNAL MODULE: ./src/config/choices.ts
var choices = __webpack_require__(24402);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/version.ts
var version = __webpack_require__(52621);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/system/glob.ts
var glob = __webpack_require__(14359);
// EXTERNAL MODULE: ./src/model/audit.ts
var audit = __webpack_require__(81078);
// EXTERNAL MODULE: ./src/model/choices.ts
var model_choices = __webpack_require__(19545);
;// CONCATENATED MODULE: ./src/cli/flags.ts





const FORMATS = ['text', 'json', 'markdown'];
const absolute = (file) => external_node_path_default().resolve(file);
function parseCount(text) {
    if (!/^[1-9]\d*$/.test(text))
        throw new esm/* InvalidArgumentError */.Di('Give a whole number, 1 or more.');
    return Number(text);
}
const oneOf = (flag, help, values) => new esm/* Option */.c$(flag, help).choices(values);
const failOnOption = () => oneOf('--fail-on <verdict>', 'when to exit with 1 (default: fail)', model_choices/* FAIL_ON */.d$);
function withFormat(command) {
    return command.addOption(oneOf('--format <format>', 'what to print on stdout', FORMATS).default('text'));
}
const configOption = () => new esm/* Option */.c$('--config <file>', 'a config file in place of .qc-config.yaml').argParser(absolute);
const outputOption = () => new esm/* Option */.c$('--output-dir <dir>', 'where reports and logs go (default: the audited folder)').argParser(absolute);
const installOption = () => oneOf('--install <when>', 'install dependencies and tools (default: auto)', model_choices/* INSTALL */.gF);
const collect = (value, earlier = []) => [...earlier, value];
const agentOption = (purpose) => new esm/* Option */.c$('--agent <command>', `claude, codex, copilot or a command, ${purpose}`);
const repoOption = () => new esm/* Option */.c$('--repo <owner/name>', "the repository on GitHub (default: the workflow's, else origin)");
function withAuditFlags(command) {
    return withFormat(command)
        .argument('[dir]', 'the folder to audit', '.')
        .option('--categories <a,b>', 'only these categories', choices/* parseCategories */.In)
        .addOption(oneOf('--severity <level>', 'the lowest level to report (default: medium)', audit/* LEVELS */.A_))
        .option('--base <ref>', 'report only what is new since this commit or branch')
        .addOption(oneOf('--fail-on <level>', 'when to exit with 1 (default: never)', audit/* AUDIT_FAIL_ON */.nO))
        .option('--file-issues', 'keep one issue for each rule and file on GitHub, and a master issue')
        .option('--dry-run', 'show those issues, and write nothing')
        .option('--max-issues <n>', 'the most new issues in this run (default: 20)', parseCount)
        .addOption(repoOption())
        .addOption(agentOption('to review what rules cannot see'))
        .addOption(configOption())
        .addOption(outputOption())
        .option('--jobs <n>', 'threads at a time (default: one per core, up to 4)', parseCount);
}
function withWorkFlags(command) {
    return withFormat(command)
        .argument('[file]', 'a JSON file of workstreams, or a list such as "- #12 (fix/name): text"')
        .option('--from-audit', "fix the audit's findings, linked to their open issues")
        .option('--until-clean', 'audit and fix again until nothing more can be fixed')
        .option('--review', 'have the agent review the code in each audit')
        .option('--categories <a,b>', 'only findings of these categories', choices/* parseCategories */.In)
        .addOption(oneOf('--severity <level>', 'the lowest level to fix (default: medium; info with no agent)', audit/* LEVELS */.A_))
        .option('--max-workstreams <n>', 'the most for one audit (default: 20)', parseCount)
        .option('--task <text>', 'a task; a list, or a sentence with "then", is split')
        .option('--single', 'never split the work')
        .addOption(agentOption('to do what the safe fixers cannot'))
        .option('--recipe <name|file>', 'the steps to follow')
        .option('--set <key=value>', 'a value for the recipe; can be repeated', collect)
        .option('--branch-prefix <prefix>', 'what branch names start with (default: fix)')
        .option('--push', 'push each achieved branch, and open its pull request')
        .addOption(repoOption())
        .option('--cleanup', 'remove the clones whose pull request was merged')
        .option('--dry-run', 'show the workstreams or the clean-up, and change nothing')
        .option('--min-free <mb>', 'disk space to leave free (default: 200)', parseCount)
        .option('--dir <dir>', 'the folder to work on (default: here)', absolute)
        .addOption(configOption())
        .option('--output-dir <dir>', 'where REPORT.md goes (default: beside the clones)', absolute)
        .addOption(installOption());
}
/** The flags that decide what a run does; `plan` takes them too. */
function withGateFlags(command) {
    const negation = (flag) => new esm/* Option */.c$(`--no-${flag}`).hideHelp();
    return withFormat(command)
        .argument('[dir]', 'the folder to check', '.')
        .option('--quick', 'only tests, lint, types and files')
        .addOption(negation('quick'))
        .option('--changed-only', 'only what the change can affect')
        .addOption(negation('changed-only'))
        .option('--fail-fast', 'stop at the first failing phase')
        .addOption(negation('fail-fast'))
        .option('--fix', 'apply safe fixes and the formatter, then check')
        .option('--phases <a,b>', 'only these phases, by name or number', choices/* parsePhases */.e6)
        .option('--base <ref>', 'the commit or branch that the change started from')
        .addOption(oneOf('--gate <gate>', 'judge the change or the whole tree', model_choices/* GATES */.JH))
        .option('--baseline <file>', 'an earlier result to compare with', absolute)
        .addOption(configOption())
        .option('--project <path>', 'only the project in this folder; can be repeated', collect)
        .addOption(outputOption())
        .addOption(failOnOption())
        .addOption(installOption())
        .option('--jobs <n>', 'processes at a time (default: one per core)', parseCount)
        .addOption(agentOption('to write smoke tests for skipped probes'))
        .option('--key <text>', 'what sets this run apart; other keys share no results with it')
        .option('--no-cache', 'reuse nothing that an earlier run worked out');
}

// EXTERNAL MODULE: ./src/cli/print.ts
var print = __webpack_require__(79381);
;// CONCATENATED MODULE: ./src/cli/main.ts









function addGateCommands(program) {
    withGateFlags(program.command('check', { isDefault: true }))
        .description('run the gate (also what a bare "qc" does)')
        .action(async (folder, { format, ...flags }) => {
        const { check } = await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(5123), __webpack_require__.e(1654)]).then(__webpack_require__.bind(__webpack_require__, 31654));
        process.exitCode = await check({ ...flags, folder: external_node_path_default().resolve(folder) }, format);
    });
    withGateFlags(program.command('plan'))
        .description('show projects, environments, commands and shards, with reasons; runs nothing')
        .option('--shards <n>', 'the most shards to spread the projects over (default: 256)', choices/* parseShards */.X9)
        .action(async (folder, { format, ...flags }) => {
        const { describePlan } = await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(6921), __webpack_require__.e(7216), __webpack_require__.e(4265), __webpack_require__.e(4526), __webpack_require__.e(4969), __webpack_require__.e(3839), __webpack_require__.e(595), __webpack_require__.e(7681)]).then(__webpack_require__.bind(__webpack_require__, 40329));
        const { renderPlan } = await __webpack_require__.e(/* import() */ 3688).then(__webpack_require__.bind(__webpack_require__, 51307));
        const plan = await describePlan({ ...flags, folder: external_node_path_default().resolve(folder) });
        (0,print/* print */.y)(format, plan, (paint) => renderPlan(plan, paint));
    });
}
function addMergeCommand(program) {
    withFormat(program.command('merge'))
        .description('join the results of runs with --project into one verdict')
        .argument('<dir...>', 'their output folders')
        .option('--output-dir <dir>', 'where the joined reports go (default: here)', absolute)
        .option('--baseline <file>', 'an earlier result to show deltas from', absolute)
        .addOption(failOnOption())
        .action(async (given, { format, outputDir = process.cwd(), ...flags }) => {
        const { mergeResults } = await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(6921), __webpack_require__.e(7216), __webpack_require__.e(4265), __webpack_require__.e(4526), __webpack_require__.e(4969), __webpack_require__.e(595), __webpack_require__.e(707), __webpack_require__.e(689), __webpack_require__.e(3618)]).then(__webpack_require__.bind(__webpack_require__, 30689));
        const { present } = await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(5123), __webpack_require__.e(5001)]).then(__webpack_require__.bind(__webpack_require__, 35001));
        const run = await mergeResults({ ...flags, folders: given.map(absolute), outputDir });
        process.exitCode = present(run, format);
    });
}
function addAuditCommands(program) {
    withAuditFlags(program.command('audit'))
        .description('find what linters let through; installs nothing and runs none of the code')
        .action(async (folder, { format, ...flags }) => {
        const { audit } = await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(5123), __webpack_require__.e(1654)]).then(__webpack_require__.bind(__webpack_require__, 31654));
        process.exitCode = await audit({ ...flags, folder: external_node_path_default().resolve(folder) }, format);
    });
    withFormat(program.command('rules'))
        .description("list the audit's rules")
        .action(async ({ format }) => {
        const { describeRules, listRules } = await Promise.all(/* import() */[__webpack_require__.e(1711), __webpack_require__.e(6974), __webpack_require__.e(1094)]).then(__webpack_require__.bind(__webpack_require__, 96293));
        (0,print/* print */.y)(format, { rules: listRules() }, describeRules);
    });
}
function addWorkCommand(program) {
    withWorkFlags(program.command('work'))
        .description('turn findings or tasks into branches and pull requests that pass the gate')
        .action(async (file, { format, dir, ...flags }) => {
        const { work } = await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(5123), __webpack_require__.e(1654)]).then(__webpack_require__.bind(__webpack_require__, 31654));
        const places = { file: file && absolute(file), folder: dir ?? process.cwd() };
        process.exitCode = await work({ ...flags, ...places }, format);
    });
}
function addSetUpCommands(program) {
    withFormat(program.command('init'))
        .description('write a workflow and a starter config')
        .argument('[dir]', 'the folder to check', '.')
        .option('--force', 'replace existing files, keeping a backup')
        .action(async (folder, { format, force }) => {
        const { describeInit, init } = await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(6921), __webpack_require__.e(298), __webpack_require__.e(6157)]).then(__webpack_require__.bind(__webpack_require__, 76157));
        const files = await init(external_node_path_default().resolve(folder), force ?? false);
        (0,print/* print */.y)(format, { files }, () => describeInit(files));
    });
    withFormat(program.command('schema'))
        .description('print the JSON Schema of the config or the result')
        .addArgument(new esm/* Argument */.ef('[subject]').choices(['config', 'result']).default('config'))
        .action(async (subject) => {
        const { jsonSchemaOf } = await Promise.all(/* import() */[__webpack_require__.e(6921), __webpack_require__.e(4752)]).then(__webpack_require__.bind(__webpack_require__, 84752));
        process.stdout.write((0,report_escape/* toJson */.aB)(jsonSchemaOf(subject)));
    });
}
function createProgram() {
    const program = new esm/* Command */.uB('qc')
        .description("One verdict from your project's own tests, linters and type checkers")
        .version(version/* VERSION */.x)
        .showHelpAfterError('Run "qc --help" for the commands and "qc check --help" for the flags.')
        .exitOverride();
    addGateCommands(program);
    addMergeCommand(program);
    addAuditCommands(program);
    addWorkCommand(program);
    addSetUpCommands(program);
    return program;
}
async function main() {
    (0,glob/* muteToolkitDebug */.Z)();
    // `qc | head` closes the pipe early; the exit code still tells the verdict.
    process.stdout.on('error', (error) => {
        if (error.code !== 'EPIPE')
            throw error;
    });
    try {
        await createProgram().parseAsync();
    }
    catch (error) {
        if (error instanceof esm/* CommanderError */.b7 && error.exitCode === 0)
            return;
        if (!(error instanceof esm/* CommanderError */.b7))
            (0,print/* tell */.q)([(0,errors/* whyNotStarted */.hb)(error)]);
        if (/--format[= ]json\b/.test(process.argv.join(' ')))
            process.stdout.write((0,report_escape/* toJson */.aB)({ error: (0,errors/* messageOf */.bD)(error) }));
        process.exitCode = errors/* COULD_NOT_START */.be;
    }
}


/***/ }),

/***/ 79381:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ tell),
/* harmony export */   y: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var _report_colors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87688);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14031);


/** What has no Markdown of its own goes into a code block. */
function print(format, data, text, markdown = () => `${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(text(_report_colors_js__WEBPACK_IMPORTED_MODULE_0__/* .plain */ .p).trimEnd())}\n`) {
    const { stdout, env } = process;
    if (format === 'json')
        stdout.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .toJson */ .aB)(data));
    else
        stdout.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inertInLogs */ .nC)(format === 'markdown' ? markdown() : text((0,_report_colors_js__WEBPACK_IMPORTED_MODULE_0__/* .paintFor */ .e)(stdout, env))));
}
function tell(lines) {
    process.stderr.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .inertInLogs */ .nC)(lines.map((line) => `${line}\n`).join('')));
}


/***/ }),

/***/ 24402:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   In: () => (/* binding */ parseCategories),
/* harmony export */   X9: () => (/* binding */ parseShards),
/* harmony export */   Y: () => (/* binding */ MOST_SHARDS),
/* harmony export */   e6: () => (/* binding */ parsePhases)
/* harmony export */ });
/* harmony import */ var _model_audit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81078);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25950);
// Reads the lists and counts that a flag or an input gives as text.



function parsePhases(list) {
    const valid = _model_phase_js__WEBPACK_IMPORTED_MODULE_2__/* .PHASES */ .ZG.map((phase) => `${phase} (${_model_phase_js__WEBPACK_IMPORTED_MODULE_2__/* .PHASE_NUMBERS */ .$5[phase]})`).join(', ');
    const words = list
        .toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean);
    if (words.length === 0)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`No phase is named. Choose from: ${valid}.`);
    return words.map((word) => {
        const phase = _model_phase_js__WEBPACK_IMPORTED_MODULE_2__/* .PHASES */ .ZG.find((name) => name === word || _model_phase_js__WEBPACK_IMPORTED_MODULE_2__/* .PHASE_NUMBERS */ .$5[name] === word);
        if (!phase)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`There is no phase "${word}". Choose from: ${valid}.`);
        return phase;
    });
}
function parseCategories(list) {
    const remedy = `Choose from: ${_model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .CATEGORIES */ .R6.join(', ')}.`;
    const words = list.split(/[\s,]+/).filter(Boolean);
    if (words.length === 0)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`No category is named. ${remedy}`);
    const chosen = words.map((word) => {
        const category = _model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .CATEGORIES */ .R6.find((name) => name === word.toLowerCase().replaceAll('-', '_'));
        if (!category)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`There is no category "${word}". ${remedy}`);
        return category;
    });
    return _model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .CATEGORIES */ .R6.filter((category) => chosen.includes(category));
}
/** GitHub's limit for a matrix. */
const MOST_SHARDS = 256;
function parseShards(text) {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_SHARDS)
        return Number(text);
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`shards is "${text}". Give a whole number from 1 to ${MOST_SHARDS}.`);
}


/***/ }),

/***/ 81078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   O6: () => (/* binding */ reaches),
/* harmony export */   R6: () => (/* binding */ CATEGORIES),
/* harmony export */   Yk: () => (/* binding */ SEVERITY_OF),
/* harmony export */   dY: () => (/* binding */ AGENT_RULE),
/* harmony export */   nO: () => (/* binding */ AUDIT_FAIL_ON)
/* harmony export */ });
const CATEGORIES = [
    'security',
    'reliability',
    'dead_code',
    'silent_fallbacks',
    'error_swallowing',
    'result_dropping',
    'shell_anti_patterns',
    'silent_truncation',
    'async_anti_patterns',
    'config_divergence',
    'validation_gaps',
    'health_observability',
    'retry_anti_patterns',
    'structural',
    'hardcoded_limits',
    'test_gaps',
    'doc_gaps',
    'documentation',
];
/** The worst first. */
const LEVELS = ['critical', 'high', 'medium', 'low', 'info'];
const reaches = (level, floor) => LEVELS.indexOf(level) <= LEVELS.indexOf(floor);
/** A level, or a word of the gate's: `fail` is `high`, and `warning` is any finding. */
const AUDIT_FAIL_ON = [...LEVELS, 'fail', 'warning', 'never'];
const SEVERITY_OF = {
    critical: 'error',
    high: 'error',
    medium: 'warning',
    low: 'note',
    info: 'note',
};
/** Stands for the rule in the findings of an agent. */
const AGENT_RULE = 'agent-review';


/***/ }),

/***/ 19545:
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

/***/ 87206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ NothingToCheck),
/* harmony export */   LK: () => (/* binding */ briefMessageOf),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   be: () => (/* binding */ COULD_NOT_START),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   hb: () => (/* binding */ whyNotStarted),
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
/** A system error without the call and the path that follow its first comma. */
const briefMessageOf = (error) => messageOf(error).split(',')[0] ?? '';
/** The exit code of both fronts when there is no verdict. */
const COULD_NOT_START = 2;
function whyNotStarted(error) {
    return error instanceof UsageError
        ? error.message
        : `qc broke; please report this.\n${error.stack}`;
}
function hasCode(error, ...codes) {
    return codes.includes(error?.code ?? '');
}


/***/ }),

/***/ 25950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $5: () => (/* binding */ PHASE_NUMBERS),
/* harmony export */   JM: () => (/* binding */ QUICK_PHASES),
/* harmony export */   ZG: () => (/* binding */ PHASES),
/* harmony export */   b: () => (/* binding */ NOTHING_TO_PROBE),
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
const NOTHING_TO_PROBE = {
    smoke: 'no entry point, export, service or route to probe',
    ui: 'no front end, screen or command line',
};


/***/ }),

/***/ 52621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '1.0.0';


/***/ }),

/***/ 96768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   LI: () => (/* binding */ round),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   TM: () => (/* binding */ firstLine),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   XW: () => (/* binding */ quoteWord),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   ix: () => (/* binding */ megabytes),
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
/** One word for a POSIX shell. */
function quoteWord(word) {
    return /^(?!=)[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(bytes < 2 ** 20 ? 2 : 1)} MB`;
/** A project in a sentence, where a lone dot would not read as one. */
const placeOf = (project) => (project === '.' ? 'the root project' : project);
/** The words of a name in any case style, in lower case. */
function wordsOf(name) {
    return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}


/***/ }),

/***/ 87688:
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

/***/ 14031:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ plainTitle),
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   FV: () => (/* binding */ escapeMarkdown),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   aB: () => (/* binding */ toJson),
/* harmony export */   nC: () => (/* binding */ inertInLogs)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96768);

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
/** For the title of an issue or pull request, which takes no escapes: no mention, reference or markup. */
function plainTitle(text) {
    return (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(oneLine(text)
        .replace(/`/g, "'")
        .replace(/[@#<](?=\S)/g, `$&${INVISIBLE}`), 200);
}
/** A fence that the text cannot close. */
function codeBlock(text, language = 'text') {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return `${fence}${language}\n${text}\n${fence}`;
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
function encodePath(path) {
    const encode = (part) => encodeURIComponent(part).replace(/[()'*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
    return path.split('/').map(encode).join('/');
}


/***/ }),

/***/ 14359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ findPaths),
/* harmony export */   Z: () => (/* binding */ muteToolkitDebug)
/* harmony export */ });
/** Files and folders that match, as absolute paths. Links to folders are not entered. */
async function findPaths(folder, pattern) {
    const { create } = await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(4119), __webpack_require__.e(4427), __webpack_require__.e(3838)]).then(__webpack_require__.bind(__webpack_require__, 54427));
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
