export const id = 4114;
export const ids = [4114];
export const modules = {

/***/ 32208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ guardFinding)
/* harmony export */ });
function guardFinding(rule, path, line, message) {
    return { rule, severity: 'warning', path, line, message, change: 'new' };
}


/***/ }),

/***/ 78475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ History)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82005);


/** How much more history each try fetches; the last is all of it. */
const DEEPENINGS = [50, 500, 2 ** 31 - 1];
/** A checkout's commits, fetching from `origin` what a shallow one lacks. Without a runner it fetches nothing. */
class History {
    root;
    runner;
    credentials;
    /** What git said when a fetch last failed. */
    lastFailure = '';
    constructor(root, runner, credentials) {
        this.root = root;
        this.runner = runner;
        this.credentials = credentials;
    }
    /** `HEAD^1` fails at depth 1, but the commit object still names its parents. */
    async parentsOfHead() {
        const [header = ''] = (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .tryGit */ .Ii)(this.root, ['cat-file', '-p', 'HEAD'])).stdout.split('\n\n');
        return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
    }
    /** A commit by id, branch or tag. */
    async obtain(name) {
        return ((await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(this.root, name)) ??
            (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(this.root, `origin/${name}`)) ??
            this.fetchByName(name.replace(/^origin\//, '')));
    }
    /** A branch as the remote has it now, else as it was last fetched. */
    async remoteBranch(branch) {
        return ((await this.fetchByName(`refs/heads/${branch}`)) ??
            (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(this.root, `refs/remotes/origin/${branch}`));
    }
    async mergeBase(other) {
        const head = (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(this.root, 'HEAD')) ?? 'HEAD';
        const find = () => (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .gitLine */ .JG)(this.root, ['merge-base', head, other]);
        let found = await find();
        for (const depth of DEEPENINGS) {
            if (found || !(await this.isShallow()))
                break;
            // A commit made in the job is unknown to the remote, whose history then deepens from the other side.
            const fetched = (await this.fetch([`--depth=${depth}`], head, other)) ||
                (await this.fetch([`--deepen=${depth}`], other));
            if (!fetched)
                break;
            found = await find();
        }
        return found;
    }
    /** Makes `HEAD~3` resolvable in a shallow checkout. */
    async deepen() {
        const head = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(this.root, 'HEAD');
        if (head && (await this.isShallow()))
            await this.fetch([`--deepen=${DEEPENINGS[0]}`], head);
    }
    async fetchByName(name) {
        const isId = /^[0-9a-f]{40,64}$/.test(name);
        const patterns = name.startsWith('refs/')
            ? [name]
            : [`refs/heads/${name}`, `refs/tags/${name}`];
        const id = isId
            ? name
            : (await this.remote(['ls-remote', '--', 'origin', ...patterns]))?.split('\t')[0]?.trim();
        if (!id)
            return null;
        // --depth would make a full clone shallow.
        if (!(await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(this.root, id)))
            await this.fetch((await this.isShallow()) ? ['--depth=1'] : [], id);
        return (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(this.root, id);
    }
    async isShallow() {
        return (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .gitLine */ .JG)(this.root, ['rev-parse', '--is-shallow-repository'])) === 'true';
    }
    async fetch(flags, ...ids) {
        return ((await this.remote([
            'fetch',
            '--quiet',
            '--no-tags',
            '--no-recurse-submodules',
            ...flags,
            '--',
            'origin',
            ...ids,
        ])) !== null);
    }
    /** Tries the checkout's own credentials first: a second Authorization header would be refused. */
    async remote(args) {
        if (!this.runner)
            return null;
        for (const env of [{}, ...(this.credentials?.token ? [authorization(this.credentials)] : [])]) {
            try {
                const argv = ['git', ...(0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .gitSettings */ .Ug)(this.root), ...args];
                const { code, stdout, stderr } = await this.runner.run('git', {
                    argv,
                    cwd: this.root,
                    env: { GIT_TERMINAL_PROMPT: '0', ...env },
                });
                if (code === 0)
                    return stdout;
                this.lastFailure = stderr.trim().split('\n')[0] ?? '';
            }
            catch (error) {
                if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckError */ .tl))
                    throw error;
                this.lastFailure = error.message;
            }
        }
        return null;
    }
}
/** In variables, so that the token is on no command line and in no log. */
function authorization({ serverUrl, token }) {
    const key = `http.${serverUrl.replace(/\/$/, '')}/.extraheader`;
    return {
        GIT_CONFIG_COUNT: '2',
        GIT_CONFIG_KEY_0: key,
        GIT_CONFIG_VALUE_0: '',
        GIT_CONFIG_KEY_1: key,
        GIT_CONFIG_VALUE_1: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
    };
}


/***/ }),

/***/ 61036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ CONFIG_NAMES),
/* harmony export */   Z: () => (/* binding */ loadConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90131);





const CONFIG_NAMES = ['.qc-config.yaml', '.qc-config.yml'];
const LARGEST_CONFIG_BYTES = 1024 * 1024;
/** The given file, else the nearest one from the audited folder up to the repository root. */
async function loadConfig(root, folder, given) {
    const file = given ?? findConfig(root, folder);
    if (!file)
        return { config: _schema_js__WEBPACK_IMPORTED_MODULE_4__/* .configSchema */ .Q.parse({}, { jitless: true }), source: null, folder };
    const source = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeInside */ .JA)(root, file) ?? node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file);
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file, { throwIfNoEntry: false });
    if (!stat?.isFile()) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${source}: no such config file. Check the path, or leave it out to use the defaults.`);
    }
    if (!given && !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInside */ .No)(root, file)) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${source} is a link that leaves the repository. Replace it with the file itself.`);
    }
    if (stat.size > LARGEST_CONFIG_BYTES) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${source} is larger than 1 MB. Check that it is the right file.`);
    }
    const config = (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4999)]).then(__webpack_require__.bind(__webpack_require__, 57380))).parseConfig(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file), source);
    return { config, source, folder: given ? folder : node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file) };
}
function findConfig(root, folder) {
    const found = CONFIG_NAMES.map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)).filter((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file));
    if (found.length > 1) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Both ${CONFIG_NAMES.join(' and ')} exist. Merge them and keep one.`);
    }
    return found[0] ?? (folder === root ? undefined : findConfig(root, node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder)));
}


/***/ }),

/***/ 90131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ configSchema)
/* harmony export */ });
/* unused harmony export LANGUAGES */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12311);
/* harmony import */ var _model_choices_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19545);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25950);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73750);




const LANGUAGES = [
    'python',
    'javascript',
    'typescript',
    'gdscript',
    'rust',
    'go',
    'general',
];
const pathInside = _values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq.refine((value) => !/^([a-z]:|[\\/~])/i.test(value) && !value.split(/[\\/]/).includes('..'), 'a relative path that stays inside the folder');
/** YAML reads the program `true` as a boolean, and the 5 of `sleep 5` as a number. */
const word = zod__WEBPACK_IMPORTED_MODULE_2__/* .preprocess */ .vkY((value) => (value === true || typeof value === 'number' ? String(value) : value), zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP());
const commandLine = zod__WEBPACK_IMPORTED_MODULE_2__/* .union */ .KCZ([word.pipe(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().min(1)), zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(word).min(1)], 'a command: one line for the shell, or a list of arguments. To turn a phase off, use "phases"');
const command = zod__WEBPACK_IMPORTED_MODULE_2__/* .preprocess */ .vkY((value) => (typeof value !== 'object' || Array.isArray(value) ? { run: value } : value), (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)({
    run: commandLine.describe('A line for the shell, or a list of arguments. {tmp} is a scratch folder.'),
    junit: pathInside.optional().describe('JUnit XML that the command writes; globs work'),
    sarif: pathInside.optional().describe('SARIF that the command writes'),
    lcov: pathInside.optional().describe('lcov coverage that the command writes'),
    cobertura: pathInside.optional().describe('Cobertura XML coverage that the command writes'),
    exit_codes: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .wholeNumber */ .rD).optional().describe('Exit codes that mean the command ran'),
}));
const commands = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)((0,_model_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .byPhase */ .bq)(() => command.optional()))
    .prefault({})
    .describe('Your own command for a phase');
const languageKeys = {
    min_coverage: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .percentage */ .X1.optional().describe('The gate fails below this coverage'),
    ignore_rules: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOf */ .eZ)(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)
        .default([])
        .describe('Lint and type rules whose findings are dropped'),
};
const configSchema = (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)({
    $schema: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().optional().describe('For editors'),
    thresholds: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)({
        test_failure_rate: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .rate */ .TS.default(0.05).describe('Share of the tests that ran which may fail'),
        lint_errors_max: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .wholeNumber */ .rD.default(0).describe('More lint errors than this fail'),
        lint_warnings_max: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .wholeNumber */ .rD.default(50).describe('More lint warnings than this warn'),
        type_errors_max: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .wholeNumber */ .rD.default(0).describe('More type errors than this fail'),
        diff_coverage_min: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .percentage */ .X1.optional().describe('Share of changed lines that tests must run'),
    }).prefault({}),
    exclude: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)({
        dirs: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOf */ .eZ)(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq).default([]).describe('Folder names or globs, at any depth'),
        files: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOf */ .eZ)(_values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq).default([]).describe('File names or globs, at any depth'),
    }).prefault({}),
    changed_only: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt.default(false).describe('Check only what a change can affect'),
    fail_fast: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt.default(false).describe('Stop at the first failing phase'),
    quick_mode: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt.default(false).describe('Run only tests, lint, types and files'),
    gate: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(_model_choices_js__WEBPACK_IMPORTED_MODULE_3__/* .GATES */ .JH).default('auto').describe('Judge the change (new) or the whole tree (all)'),
    fail_on: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(_model_choices_js__WEBPACK_IMPORTED_MODULE_3__/* .FAIL_ON */ .d$).default('fail').describe('The verdict from which the run fails'),
    install: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(_model_choices_js__WEBPACK_IMPORTED_MODULE_3__/* .INSTALL */ .gF).default('auto').describe('Whether to install dependencies and tools'),
    phases: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)((0,_model_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .byPhase */ .bq)(() => _values_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt.default(true)))
        .prefault({})
        .describe('Set a phase to false to turn it off'),
    timeouts: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)({
        default: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .seconds */ .YA.default(600).describe('For each check with no limit of its own'),
        install: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .seconds */ .YA.default(900).describe('For installing one environment or tool'),
        import_module: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .seconds */ .YA.default(30).describe('For importing one Python module'),
        probe: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .seconds */ .YA.default(5).describe('For one call of a smoke or UI probe'),
        ...(0,_model_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .byPhase */ .bq)(() => _values_js__WEBPACK_IMPORTED_MODULE_1__/* .seconds */ .YA.optional()),
    }).prefault({}),
    languages: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)({
        python: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)(languageKeys).prefault({}),
        javascript: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)(languageKeys).prefault({}),
        typescript: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)({
            ...languageKeys,
            strict_mode: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .flag */ .Jt.default(false).describe('Require "strict" in tsconfig'),
        }).prefault({}),
        gdscript: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)({
            ...languageKeys,
            godot_version: _values_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq.optional().describe('Default: from project.godot'),
        }).prefault({}),
        rust: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)(languageKeys).prefault({}),
        go: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)(languageKeys).prefault({}),
        general: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)(languageKeys).prefault({}),
    }).prefault({}),
    commands,
    projects: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(zod__WEBPACK_IMPORTED_MODULE_2__/* .preprocess */ .vkY((value) => (typeof value === 'string' ? { path: value } : value), (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)({
        path: pathInside.describe('The folder, from the audited one'),
        language: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(LANGUAGES).optional().describe('Default: detected'),
        commands,
    })))
        .optional()
        .describe('The projects to check, in place of detection'),
    docs: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .section */ .uW)({
        require: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .namesOf */ .eZ)((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['modules', 'classes', 'functions']))
            .default(['modules'])
            .describe('What needs a docstring'),
    }).prefault({}),
    guard: (0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .choice */ .Yq)(['warn', 'fail'])
        .default('warn')
        .describe('What a change that weakens the checks gets'),
});


/***/ }),

/***/ 73750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   TS: () => (/* binding */ rate),
/* harmony export */   Vf: () => (/* binding */ readBoolean),
/* harmony export */   X1: () => (/* binding */ percentage),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   rD: () => (/* binding */ wholeNumber),
/* harmony export */   uW: () => (/* binding */ section)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12311);
// Value types that read what people type: `yes`, `5%`, "50", one item in place of a list.

const WORDS = {
    true: true,
    yes: true,
    y: true,
    on: true,
    '1': true,
    false: false,
    no: false,
    n: false,
    off: false,
    '0': false,
};
const isScalar = (value) => typeof value === 'string' || typeof value === 'number';
function readBoolean(value) {
    return isScalar(value) ? (WORDS[String(value).trim().toLowerCase()] ?? value) : value;
}
function readNumber(value, hundredPercent) {
    if (typeof value !== 'string')
        return value;
    // "0,05" can only be a decimal comma; "1,000" could be either, so it is refused.
    const text = value.trim().replace(/^(\d+),(\d{1,2}\s*%?)$/, '$1.$2');
    const [, digits, percentSign] = /^(\d+\.?\d*|\.\d+)\s*(%?)$/.exec(text) ?? [];
    if (digits === undefined)
        return value;
    if (!percentSign)
        return Number(digits);
    return hundredPercent ? Number(`${digits}e${hundredPercent === 1 ? -2 : 0}`) : value;
}
function readSeconds(value) {
    const match = typeof value === 'string' && /^(\d+\.?\d*)\s*(s|m|min|h)$/.exec(value.trim());
    if (!match)
        return readNumber(value);
    return Number(match[1]) * (match[2] === 's' ? 1 : match[2] === 'h' ? 3600 : 60);
}
const flag = zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY(readBoolean, zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY('true or false'));
const wholeNumber = zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => readNumber(value), zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr('a whole number, 0 or more').min(0));
const rate = zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => readNumber(value, 1), zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig('a share from 0 to 1, such as 0.05, or a percentage such as 5%').min(0).max(1));
const percentage = zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => {
    // 0.8 as a minimum would silently accept nearly anything.
    const number = readNumber(value, 100);
    const looksLikeShare = typeof number === 'number' && number > 0 && number < 1;
    return looksLikeShare && !String(value).includes('%') ? String(value) : number;
}, zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig('a percentage from 0 to 100, such as 80 or 80%').min(0).max(100));
const seconds = zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY(readSeconds, zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig('a time above 0, in seconds or written as 90s or 10m').positive());
const text = zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => (isScalar(value) ? String(value).trim() : value), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP('a piece of text').min(1));
function choice(options) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => value === false ? 'off' : isScalar(value) ? String(value).trim().toLowerCase() : value, zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(options, `one of ${options.join(', ')}`));
}
function listOf(item) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => (Array.isArray(value) ? value : [value]), zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(item));
}
/** A list of names, where `a, b` on one line is two. Commas inside a glob's braces stay. */
function namesOf(item) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => typeof value === 'string' ? value.split(/,(?![^{]*\})/).filter((name) => name.trim()) : value, listOf(item));
}
const section = (shape) => zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej(shape, 'a section of keys and values, each on an indented line of its own');


/***/ }),

/***/ 83590:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ makePlan),
  f: () => (/* binding */ narrowPlan)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/phase.ts
var model_phase = __webpack_require__(25950);
// EXTERNAL MODULE: ./src/scope/file-kinds.ts
var file_kinds = __webpack_require__(86370);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/source-text.ts
var source_text = __webpack_require__(78588);
;// CONCATENATED MODULE: ./src/languages/general/docs.ts









const README = /^readme(\.(md|markdown|mdx|rst|txt|adoc|org))?$/i;
const NAMED_FILE = /\b(?:[Ss]ee|[Rr]ead|in|[Cc]heck) (?:the |our )?(CHANGELOG|CONTRIBUTING)\b(?! (?:of|for|in)\b)|(?<![\w/.-])(CHANGELOG|CONTRIBUTING)\.(?:md|rst|txt)\b/;
const CLAIMS_COMPLETION = /\bstatus\W{1,6}(?:\S+ )?(complete|completed|done|finished)\b|\b(implementation|project|work|migration|feature|documentation) (is |has been )?(now )?(complete|completed|finished)\b(?! when| once)|\bfully implemented\b|\b100% (complete|done)\b|\ball (tasks|features|items|work) (is |are )?(now )?(complete|completed|done|implemented)\b/i;
const IS_QUALIFIED = /\b(not|n't|once|when|until|after|if|before|yet)\b/i;
/** Logs of the past name files as they were, and issue templates link from a web page. */
const NOT_A_MANUAL = /(^|\/)(changelog|changes|history|news|release[-_ ]?notes)[^/]*(\/|$)|(issue|pull_request)_template|(^|\/)(\.changeset|templates?|_?includes)\//i;
const warning = (rule, file, line, message) => ({ rule, severity: 'warning', path: file, line, message });
function namesIn(project, folder) {
    const target = (0,project_files/* absolute */.ys)(project, folder);
    return external_node_fs_default().statSync(target, { throwIfNoEntry: false })?.isDirectory()
        ? external_node_fs_default().readdirSync(target)
        : [];
}
/** Files that GitHub finds for the project: in its folder or above, and in .github/ or docs/ there. */
function nearbyFiles(project, pattern) {
    return (0,paths/* upFrom */.c9)(project.path)
        .flatMap((folder) => ['.', '.github', 'docs'].map((place) => external_node_path_default().posix.join(folder, place)))
        .flatMap((folder) => namesIn(project, folder)
        .filter((name) => pattern.test(name))
        .map((name) => external_node_path_default().posix.join(folder, name)));
}
function readmeFindings(project) {
    const [readme] = nearbyFiles(project, README);
    if (!readme)
        return [warning('missing-readme', null, null, 'The project has no README')];
    return project.scope.read(readme)?.trim()
        ? []
        : [warning('empty-readme', (0,project_files/* absolute */.ys)(project, readme), null, 'The README is empty')];
}
/** The repository paths that a link may mean; none when it is no link to a file here. */
function linkCandidates(document, target) {
    const written = (0,system_text/* decodePercent */.gr)(target.replace(/[?#].*/, ''));
    // Links from a site's root, and pages with no ending or .html, depend on a site generator.
    const isFileLink = /\.(?!html?$|com$|org$|io$)\w{1,8}$|(^|\/)[A-Z_]{4,}$/.test(written) ||
        (!document.includes('/') && /^\.\/|\/$/.test(written));
    if (!isFileLink || /^([a-z][\w+.-]*:|\/|www\.)|[{}<>$@*\0]/i.test(written))
        return [];
    const resolved = external_node_path_default().posix.join(external_node_path_default().posix.dirname(document), written);
    return resolved.startsWith('..') ? [] : [resolved, `${resolved.replace(/\/$/, '')}.md`];
}
async function brokenLinks(project, file, { links }) {
    const findings = [];
    for (const { target, line } of links) {
        const candidates = linkCandidates(external_node_path_default().posix.join(project.path, file), target);
        if (candidates.length === 0 ||
            candidates.some((candidate) => external_node_fs_default().existsSync((0,project_files/* absolute */.ys)(project, candidate))))
            continue;
        if (project.scope.isGit && (await (0,git/* isIgnoredByGit */.o5)(project.scope.root, candidates)))
            continue;
        findings.push(warning('broken-link', file, line, `Links to ${target}, which does not exist`));
    }
    return findings;
}
function missingNamedFiles(project, file, { prose }) {
    return prose.flatMap(({ text, line }) => {
        const name = NAMED_FILE.exec(text)?.slice(1).find(Boolean);
        if (!name || nearbyFiles(project, new RegExp(`^${name}`, 'i')).length > 0)
            return [];
        return project.scope.files.some((other) => other.toUpperCase().includes(`/${name}`))
            ? []
            : warning('missing-file', file, line, `Names ${name}, which does not exist`);
    });
}
function leftoverTodos(file, { prose }) {
    const claim = prose.find(({ text }) => CLAIMS_COMPLETION.test(text) && !IS_QUALIFIED.test(text));
    if (!claim)
        return [];
    return prose
        .filter(({ text }) => /^\W*(TODO|FIXME)\b|\b(TODO|FIXME)\s*[:(]/.test(text))
        .map(({ line }) => warning('todo-in-finished-doc', file, line, 'A TODO is left in a document that says the work is complete'));
}
/** `needsReadme` is for the outermost project; nested ones are covered by its README. */
function documents(project, needsReadme) {
    const files = project.sources.filter((file) => (0,file_kinds/* isMarkdown */.sl)(file) && !(0,file_kinds/* isTest */.Nu)(file) && !NOT_A_MANUAL.test(file));
    if (files.length === 0 && !needsReadme)
        return null;
    return {
        phase: 'docs',
        tool: 'qc',
        reason: 'a README must exist, and so must the files that docs link to',
        preview: [`read <${(0,words/* plural */.LS)(files.length, 'Markdown file')}>`],
        async run({ runner }) {
            const { readMarkdown } = await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(6555)]).then(__webpack_require__.bind(__webpack_require__, 16555));
            const findings = needsReadme ? readmeFindings(project) : [];
            for (const file of files) {
                await runner.checkpoint('Reading the docs');
                const document = readMarkdown((0,source_text/* readSource */.o$)(project, file) ?? '');
                findings.push(...(await brokenLinks(project, file, document)), ...(README.test(file) ? missingNamedFiles(project, file, document) : []), ...leftoverTodos(file, document));
            }
            return { findings };
        },
    };
}

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/languages/focus.ts
var languages_focus = __webpack_require__(98895);
;// CONCATENATED MODULE: ./src/languages/general/conflict-markers.ts

/** The first line of each conflict. A row of `=` alone is a heading's underline, not a marker. */
function conflictLines(file, text) {
    if (!/^(<{7}|>{7})( |$)/m.test(text) || /\.(patch|diff|snap)$/.test(file))
        return [];
    const lines = [];
    let inConflict = false;
    let inCodeFence = false;
    text.split('\n').forEach((row, index) => {
        // Docs about git show markers in code blocks.
        if ((0,file_kinds/* isMarkdown */.sl)(file) && !inConflict && /^\s*(```|~~~)/.test(row))
            inCodeFence = !inCodeFence;
        const marker = inCodeFence ? null : /^(<{7}|>{7}) (?![<>])\S/.exec(row)?.[1];
        if (!marker ||
            (marker.startsWith('>') &&
                !inConflict &&
                (0,file_kinds/* isMarkdown */.sl)(file) &&
                !/^>{7} \S+( \(.*\))?$/.test(row)))
            return;
        if (marker.startsWith('<') || !inConflict)
            lines.push(index + 1);
        inConflict = marker.startsWith('<');
    });
    return lines;
}

;// CONCATENATED MODULE: ./src/languages/general/files.ts






const BINARY = /\.(png|jpe?g|gif|webp|ico|pdf|zip|gz|tgz|xz|bz2|jar|woff2?|[ot]tf|mp[34]|wav|ogg|wasm|so|dll|exe|bin|sqlite3?|parquet|np[yz]|onnx|pkl)$/i;
async function inspectFile(project, file) {
    const text = (0,source_text/* readSource */.o$)(project, file);
    if (text === null)
        return [(0,source_text/* tooLarge */.g$)(file)];
    if (text.includes('\0') || text.startsWith('version https://git-lfs'))
        return [];
    const conflicts = conflictLines(file, text).map((line) => ({
        rule: outcome/* RULES */.y0.conflictMarker,
        severity: 'error',
        path: file,
        line,
        message: 'Unresolved merge conflict',
    }));
    if (conflicts.length > 0)
        return conflicts;
    if (!/\.(jsonc?|ya?ml|toml)$/i.test(file))
        return [];
    const { asGodotReadsIt, dataProblem } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(3292), __webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(6320)]).then(__webpack_require__.bind(__webpack_require__, 36320));
    try {
        const problem = dataProblem(file, project.language === 'gdscript' ? asGodotReadsIt(file, text) : text);
        return problem ? [{ ...problem, rule: outcome/* RULES */.y0.syntaxError, severity: 'error', path: file }] : [];
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
        return [
            {
                rule: outcome/* RULES */.y0.notChecked,
                severity: 'note',
                path: file,
                message: `Not parsed: nested too deeply (${(0,errors/* messageOf */.bD)(error)})`,
            },
        ];
    }
}
function fileIntegrity(project) {
    const files = (0,languages_focus/* inFocus */.U)(project, project.sources).filter((file) => !BINARY.test(file));
    return {
        phase: 'files',
        tool: 'qc',
        reason: 'JSON, YAML and TOML must parse, and no file may hold a conflict',
        preview: [`read <${(0,words/* plural */.LS)(files.length, 'file')}>`],
        async run({ runner }) {
            const findings = [];
            for (const file of files) {
                for (const found of await inspectFile(project, file))
                    findings.push(found);
                await runner.checkpoint('Reading the files');
            }
            if (!project.uncommitted)
                return { findings };
            if (project.uncommitted.length > 0) {
                const message = `${(0,words/* plural */.LS)(project.uncommitted.length, 'uncommitted change')}: ${(0,words/* listSome */.XT)(project.uncommitted)}`;
                findings.push({ rule: 'uncommitted', severity: 'note', path: null, message });
            }
            return { findings, uncommitted: project.uncommitted.length };
        },
    };
}

;// CONCATENATED MODULE: ./src/languages/profile.ts




/** Each language's code is loaded only when a project needs it. */
async function languageProfile(project, { config, env, phases }) {
    const mayInstall = config.install === 'auto';
    if (project.language === 'python')
        return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(9493), __webpack_require__.e(9698)]).then(__webpack_require__.bind(__webpack_require__, 19698))).pythonProfile(project, env, mayInstall, phases);
    if (project.language === 'javascript' || project.language === 'typescript') {
        return (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(100), __webpack_require__.e(5429), __webpack_require__.e(1653), __webpack_require__.e(3464)]).then(__webpack_require__.bind(__webpack_require__, 83464))).nodeProfile(project, mayInstall);
    }
    if (project.language === 'rust')
        return (await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(9866), __webpack_require__.e(6689)]).then(__webpack_require__.bind(__webpack_require__, 36689))).rustProfile(project, config);
    if (project.language === 'go')
        return (await Promise.all(/* import() */[__webpack_require__.e(9866), __webpack_require__.e(9377)]).then(__webpack_require__.bind(__webpack_require__, 69377))).goProfile(project, config);
    if (project.language === 'gdscript')
        return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(298), __webpack_require__.e(9866), __webpack_require__.e(9493), __webpack_require__.e(7349)]).then(__webpack_require__.bind(__webpack_require__, 37349))).godotProfile(project, config);
    return {
        environment: null,
        activate: () => Promise.resolve({}),
        checks: [],
        skips: Object.fromEntries(['tests', 'imports', 'lint', 'types'].map((phase) => [
            phase,
            `no project that qc has tools for; set commands.${phase}`,
        ])),
    };
}
/** The language's own checks, and those that every project gets. */
async function profileOf(project, setting) {
    const profile = await languageProfile(project, setting);
    const general = [fileIntegrity(project), documents(project, setting.isOutermost)];
    if (project.sources.some(file_kinds/* isScript */.Kh)) {
        const { scriptDocs, scriptSyntax } = await Promise.all(/* import() */[__webpack_require__.e(5429), __webpack_require__.e(8934)]).then(__webpack_require__.bind(__webpack_require__, 48934));
        general.push(scriptSyntax(project), scriptDocs(project, setting.config.docs.require));
    }
    const isNode = project.language === 'javascript' || project.language === 'typescript';
    if (!isNode && project.files.some((file) => (0,file_kinds/* isOwnSmokeTest */.C4)(file) && (0,file_kinds/* isScript */.Kh)(file))) {
        general.push((await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(100), __webpack_require__.e(5429), __webpack_require__.e(1653), __webpack_require__.e(3464)]).then(__webpack_require__.bind(__webpack_require__, 83464))).straySmokeTests(project));
    }
    if (project.language !== 'python' && project.sources.some(file_kinds/* isPython */.r2)) {
        general.push(...(await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(9493), __webpack_require__.e(9698)]).then(__webpack_require__.bind(__webpack_require__, 19698))).strayPython(project));
    }
    return {
        ...profile,
        checks: [...profile.checks, ...general.filter((check) => check !== null)],
        skips: {
            smoke: model_phase/* NOTHING_TO_PROBE */.b.smoke,
            ui: model_phase/* NOTHING_TO_PROBE */.b.ui,
            docs: 'no docs',
            ...profile.skips,
        },
    };
}

// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/engine/options.ts
var engine_options = __webpack_require__(39052);
;// CONCATENATED MODULE: ./src/languages/detect.ts



const MANIFESTS = [
    [
        /^(pyproject\.toml|setup\.py|setup\.cfg|Pipfile|requirements[\w.-]*\.txt|environment\.ya?ml)$/,
        'python',
    ],
    [/^package\.json$/, 'javascript'],
    [/^Cargo\.toml$/, 'rust'],
    [/^go\.mod$/, 'go'],
    [/^project\.godot$/, 'gdscript'],
];
const OTHER_SOURCE = /\.(c|cc|cpp|cs|java|kt|swift|rb|php|scala|ex|lua|dart|go|rs|gd|[jt]sx?|sh|tf)$/;
const below = (folder, file) => external_node_path_default().posix.relative(folder, file);
function filesBelow(scope, folder) {
    const start = folder === '.' ? 0 : folder.length + 1;
    return scope.below(folder).map((file) => file.slice(start));
}
/** Manifests by folder and language, outermost first. */
function candidates(scope) {
    const found = new Map();
    for (const file of scope.files) {
        const { dir, base } = external_node_path_default().posix.parse(file);
        const language = MANIFESTS.find(([pattern]) => pattern.test(base))?.[1];
        if (!language)
            continue;
        const manifests = [...(found.get(`${dir} ${language}`)?.manifests ?? []), base];
        found.set(`${dir} ${language}`, {
            path: dir || '.',
            language,
            manifests,
            reasons: [`has ${manifests.join(', ')}`],
        });
    }
    const depth = (folder) => (folder === '.' ? 0 : folder.split('/').length);
    return [...found.values()].sort((a, b) => depth(a.path) - depth(b.path));
}
function isCargoMember(scope, root, folder) {
    const workspaceOf = (at) => /^\[workspace\][\s\S]*?(?=^\[|(?![\s\S]))/m.exec(scope.read(external_node_path_default().posix.join(at, 'Cargo.toml')) ?? '')?.[0];
    const workspace = workspaceOf(root);
    const excluded = /^exclude\s*=\s*\[([^\]]*)/m.exec(workspace ?? '')?.[1]?.match(/[^"',\s]+/g) ?? [];
    return (workspace !== undefined &&
        !workspaceOf(folder) &&
        !excluded.some((other) => (0,paths/* isUnder */.Jo)(external_node_path_default().posix.join(root, other), folder)));
}
function whyNoProject(candidate, accepted, scope, isMember) {
    const { path: folder, language, manifests } = candidate;
    const place = `${below(scope.folder, folder)}/`;
    const read = (name) => scope.read(external_node_path_default().posix.join(folder, name)) ?? '';
    if ((0,file_kinds/* isVendored */.Ee)(place))
        return 'vendored or built';
    if ((0,file_kinds/* isFixture */.AQ)(place))
        return 'a fixture or template';
    const outer = accepted.filter((other) => other.path !== folder && (0,paths/* isUnder */.Jo)(other.path, folder));
    if (outer.some((other) => other.language === 'gdscript' && (0,file_kinds/* isAddon */.bz)(`${below(other.path, folder)}/`)))
        return 'a Godot addon';
    if (!isMember &&
        outer.some((other) => [file_kinds/* isTest */.Nu, file_kinds/* isSupport */.Ko].some((is) => is(`${below(other.path, folder)}/`)))) {
        return "among another project's tests, examples, docs or tools";
    }
    if (language === 'rust' &&
        outer.some((other) => other.language === 'rust' && isCargoMember(scope, other.path, folder))) {
        return 'checked with its Cargo workspace';
    }
    const isTemplate = /(^|\/)(templates?|playground|src\/.*)\/$/.test(place);
    if (isTemplate &&
        !isMember &&
        language === 'javascript' &&
        outer.some(({ language: other }) => other.endsWith('script'))) {
        return 'a template or playground inside another project';
    }
    if (language === 'python') {
        if (!filesBelow(scope, folder).some(file_kinds/* isPython */.r2))
            return 'no Python files beside it';
        const isPackage = manifests.some((name) => /^\[(project|build-system|tool\.poetry|metadata)\]|\bsetup\s*\(/m.test(read(name)));
        const hasPythonAbove = outer.some((other) => other.language === 'python');
        const isSubpackage = scope.has(`${folder}/__init__.py`) ||
            !manifests.some((name) => /^(requirements\.txt|Pipfile)$/.test(name));
        if (hasPythonAbove && !isPackage && isSubpackage)
            return 'part of the Python project above it';
    }
    const onlySetsType = language === 'javascript' &&
        !/"(name|scripts|workspaces|\w*[dD]ependencies)"/.test(read('package.json'));
    return onlySetsType && outer.length > 0 ? 'only sets the module type' : null;
}
function nodeLanguage(scope, folder) {
    const code = filesBelow(scope, folder).filter((file) => (0,file_kinds/* isScript */.Kh)(file) &&
        !(0,file_kinds/* isFixture */.AQ)(file) &&
        !(0,file_kinds/* isVendored */.Ee)(file) &&
        !/\.(test-)?d\.[cm]?ts$/.test(file));
    const typed = code.filter(file_kinds/* isTypeScript */.CV).length;
    const hasConfig = scope.has(external_node_path_default().posix.join(folder, 'tsconfig.json'));
    return (hasConfig && code.some((file) => (0,file_kinds/* isTypeScript */.CV)(file) && !(0,file_kinds/* isTest */.Nu)(file))) ||
        typed * 2 > code.length
        ? 'typescript'
        : 'javascript';
}
/** Python needs no manifest: a folder that is mostly Python files is a project. */
function isBarePython(scope, folder, nested) {
    const loose = filesBelow(scope, folder).filter((file) => !nested.some((other) => (0,paths/* isUnder */.Jo)(other.path, external_node_path_default().posix.join(folder, file))) &&
        !(0,file_kinds/* isFixture */.AQ)(file) &&
        !(0,file_kinds/* isVendored */.Ee)(file) &&
        !(0,file_kinds/* isSupport */.Ko)(file));
    const python = loose.filter(file_kinds/* isPython */.r2).length;
    return python > 0 && python >= loose.filter((file) => OTHER_SOURCE.test(file)).length;
}
async function detectProjects(scope) {
    const projects = [];
    const passedOver = [];
    for (const { manifests, ...candidate } of candidates(scope)) {
        const isMember = candidate.language === 'javascript' &&
            (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(100), __webpack_require__.e(5057)]).then(__webpack_require__.bind(__webpack_require__, 25057))).workspaceRootOf(scope, candidate.path) !== undefined;
        const reason = whyNoProject({ ...candidate, manifests }, projects, scope, isMember);
        if (reason)
            passedOver.push({ path: external_node_path_default().posix.join(candidate.path, manifests[0] ?? ''), reason });
        else
            projects.push({
                ...candidate,
                language: candidate.language === 'javascript'
                    ? nodeLanguage(scope, candidate.path)
                    : candidate.language,
            });
    }
    if (!projects.some((project) => project.path === scope.folder) &&
        isBarePython(scope, scope.folder, projects)) {
        projects.unshift({
            path: scope.folder,
            language: 'python',
            reasons: ['has Python files and no manifest'],
        });
    }
    return { projects, passedOver };
}
/** For a folder that the config names as a project. */
function detectAt(scope, folder) {
    const languages = candidates(scope)
        .filter((candidate) => candidate.path === folder)
        .map(({ language }) => (language === 'javascript' ? nodeLanguage(scope, folder) : language));
    return languages.length > 0
        ? languages
        : [isBarePython(scope, folder, []) ? 'python' : 'general'];
}

// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
;// CONCATENATED MODULE: ./src/engine/projects.ts






function configuredProjects({ config, source, folder: configFolder, isFromBase }, scope) {
    return (config.projects ?? []).flatMap(({ path: written, language, commands }, index) => {
        const folder = (0,paths/* relativeInside */.JA)(scope.root, external_node_path_default().join(configFolder, written.replaceAll('\\', '/'))) ?? '';
        if (!(0,paths/* isUnder */.Jo)(scope.folder, folder))
            return [];
        if (!scope.files.some((file) => file !== folder && (0,paths/* isUnder */.Jo)(folder, file))) {
            if (isFromBase)
                return [];
            const line = scope
                .read(source ?? '.')
                ?.split('\n')
                .findIndex((row) => row.includes(written)) ?? -1;
            const place = line === -1 ? source : `${source}:${line + 1}`;
            throw new errors/* UsageError */.eb(`${place}: "projects[${index}].path" is "${written}", which is no folder with files to check. Correct the path or remove the entry.`);
        }
        const languages = language ? [language] : detectAt(scope, folder);
        return languages.map((each, at) => ({
            path: folder,
            language: each,
            reasons: [`listed in ${source}`],
            commands: at === 0 ? commands : {},
        }));
    });
}
function speaks(language, file) {
    if (language === 'rust' || language === 'go')
        return file.endsWith(language === 'go' ? '.go' : '.rs');
    if (language === 'gdscript')
        return /\.(gd|tscn|tres|import|uid)$/.test(file);
    if (language === 'python')
        return /\.(pyi?|ipynb)$/.test(file);
    return ((language === 'javascript' || language === 'typescript') &&
        ((0,file_kinds/* isScript */.Kh)(file) || /\.(vue|svelte|astro)$/.test(file)));
}
/** A file belongs to the nearest project of its language, else to the nearest project. */
function ownerOf(file, byFolder) {
    const around = (0,paths/* upFrom */.c9)(external_node_path_default().posix.dirname(file)).flatMap((folder) => byFolder.get(folder) ?? []);
    return around.find(({ language }) => speaks(language, file)) ?? around[0];
}
/** The outermost folders or files below a project that hold nothing of its own. */
function outermost(others, own, start) {
    const occupied = new Set(own.flatMap((file) => (0,paths/* upFrom */.c9)(external_node_path_default().posix.dirname(file))));
    const tops = others.map((file) => (0,paths/* upFrom */.c9)(file.slice(start)).findLast((part) => part !== '.' && !occupied.has(part)));
    return [...new Set(tops)].filter((top) => top !== undefined);
}
async function resolveProjects(loaded, scope, uncommitted) {
    const configured = configuredProjects(loaded, scope);
    const detection = configured.length > 0 ? { projects: configured, passedOver: [] } : await detectProjects(scope);
    const declared = [...detection.projects];
    if (!declared.some((project) => project.path === scope.folder)) {
        declared.unshift({
            path: scope.folder,
            language: 'general',
            reasons: ['holds the files that belong to no project'],
        });
    }
    const byFolder = (0,groups/* groupBy */.$)(declared, (project) => project.path);
    const owned = new Map(declared.map((project) => [project, []]));
    for (const file of scope.files)
        owned.get(ownerOf(file, byFolder))?.push(file);
    const uncommittedOwners = uncommitted?.map((file) => ownerOf(`${file}/.`, byFolder));
    const outermostProject = byFolder.get(scope.folder)?.[0];
    const shared = loaded.folder === external_node_path_default().join(scope.root, scope.folder) ? loaded.config.commands : {};
    const projects = declared.map((project) => {
        const start = project.path === '.' ? 0 : project.path.length + 1;
        const files = (owned.get(project) ?? []).map((file) => file.slice(start));
        const isNested = (other) => other.path !== project.path && (0,paths/* isUnder */.Jo)(project.path, other.path);
        const nested = declared.filter(isNested).flatMap((other) => owned.get(other) ?? []);
        const inFolder = (byFolder.get(project.path) ?? [])
            .flatMap((other) => owned.get(other) ?? [])
            .map((file) => file.slice(start));
        const excluded = scope.excluded.filter((file) => (0,paths/* isUnder */.Jo)(project.path, file));
        return {
            id: (byFolder.get(project.path)?.length ?? 0) > 1
                ? `${project.path} (${project.language})`
                : project.path,
            path: project.path,
            folder: external_node_path_default().join(scope.root, project.path),
            language: project.language,
            reasons: project.reasons,
            files,
            sources: files.filter((file) => !(0,file_kinds/* isFixture */.AQ)(file) &&
                !(0,file_kinds/* isVendored */.Ee)(file) &&
                !(project.language === 'gdscript' && (0,file_kinds/* isAddon */.bz)(file))),
            outside: outermost([...nested, ...excluded], inFolder, start),
            uncommitted: uncommitted?.filter((_, index) => uncommittedOwners?.[index] === project) ?? null,
            commands: { ...(project === outermostProject && shared), ...project.commands },
            scope,
        };
    });
    return { projects, passedOver: detection.passedOver };
}

// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/scrub.ts
var scrub = __webpack_require__(72998);
;// CONCATENATED MODULE: ./src/scope/scope.ts








const TOOL_FOLDER = new RegExp(`(^|/)(${file_kinds/* TOOL_FOLDERS */.RQ.map(scrub/* escapeRegExp */.N).join('|').replace('\\*', '[^/]*')})(/|$)`);
async function resolveScope(checkout, excludes, isOurOutput) {
    const { root, folder } = checkout;
    const listed = checkout.isGit
        ? await (0,git/* listFiles */.CS)(root, file_kinds/* TOOL_FOLDERS */.RQ)
        : (await Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(4767)]).then(__webpack_require__.bind(__webpack_require__, 4767))).walkFiles(root);
    const virtualEnvironments = listed
        .filter((file) => file.endsWith('/pyvenv.cfg'))
        .map((file) => external_node_path_default().posix.dirname(file));
    const isForeign = (file) => isOurOutput(file) ||
        TOOL_FOLDER.test(file) ||
        virtualEnvironments.some((environment) => (0,paths/* isUnder */.Jo)(environment, file));
    const known = new Set(listed.filter((file) => !isForeign(file)).sort());
    const files = [];
    const excluded = [];
    const regular = new Set();
    // Git may still list the files of a folder that a link has replaced.
    const insideFolders = new Map();
    const liesInside = (file) => {
        const parent = external_node_path_default().posix.dirname(file);
        if (!insideFolders.has(parent))
            insideFolders.set(parent, (0,paths/* staysInside */.No)(root, external_node_path_default().join(root, parent)));
        return insideFolders.get(parent);
    };
    for (const file of known) {
        const stat = liesInside(file) ? statOf(external_node_path_default().join(root, file)) : undefined;
        if (!stat)
            known.delete(file);
        // A link's target is checked under its own name, if it is in the repository at all.
        if (!stat?.isFile())
            continue;
        regular.add(file);
        if ((0,paths/* isUnder */.Jo)(folder, file))
            (excludes(file) ? excluded : files).push(file);
    }
    if (files.length === 0) {
        throw new errors/* NothingToCheck */.Fg(excluded.length > 0
            ? 'No files to check: the config excludes all of them. Narrow its "exclude" section.'
            : 'No files to check in this folder. Check the path; in a workflow, run actions/checkout first.');
    }
    const read = (file) => {
        const absolute = external_node_path_default().join(root, file);
        return regular.has(file) || (0,paths/* staysInside */.No)(root, absolute) ? (0,system_files/* readText */.yR)(absolute) : null;
    };
    return {
        ...checkout,
        files,
        excluded,
        excludes,
        isForeign,
        below: (start) => start === '.'
            ? files
            : [
                ...sortedBetween(files, start, `${start}\0`),
                ...sortedBetween(files, `${start}/`, `${start}0`),
            ],
        has: (file) => known.has(file),
        read,
    };
}
function statOf(file) {
    try {
        return external_node_fs_default().lstatSync(file, { throwIfNoEntry: false });
    }
    catch (error) {
        if ((0,errors/* hasCode */.up)(error, 'ELOOP', 'ENOTDIR'))
            return undefined;
        throw error;
    }
}
/** The part of a sorted list from `first` up to, but without, `end`. */
function sortedBetween(names, first, end) {
    const placeOf = (name) => {
        let [low, high] = [0, names.length];
        while (low < high) {
            const middle = (low + high) >>> 1;
            if (names[middle] < name)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    };
    return names.slice(placeOf(first), placeOf(end));
}

// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(45595);
;// CONCATENATED MODULE: ./src/engine/scope-of.ts



/** The files that count under a policy. */
async function scopeOf(checkout, { config, folder }, options) {
    const { root } = checkout;
    const excludes = config.exclude.dirs.length + config.exclude.files.length > 0
        ? (await Promise.all(/* import() */[__webpack_require__.e(100), __webpack_require__.e(4789)]).then(__webpack_require__.bind(__webpack_require__, 84789))).compileExcludes(config.exclude, (0,paths/* relativeInside */.JA)(root, folder) ?? '.')
        : () => null;
    return resolveScope(checkout, excludes, (0,output_files/* ourOutput */.qO)(root, options.outputDir ?? options.folder));
}

;// CONCATENATED MODULE: ./src/engine/plan.ts










async function makePlan(checkout, loaded, options, adjust = (project) => project) {
    const { root, isGit } = checkout;
    const config = (0,engine_options/* withOptions */.tq)(loaded.config, options);
    const [scope, commit, allChanges] = await Promise.all([
        scopeOf(checkout, loaded, options),
        isGit ? (0,git/* resolveCommit */.WL)(root, 'HEAD') : null,
        isGit ? (0,git/* uncommittedChanges */.DP)(root) : [],
    ]);
    const holdsOwnFile = (folder) => scope.below(folder).length > 0;
    const changes = allChanges.filter(({ path: file, tracked }) => (0,paths/* isUnder */.Jo)(scope.folder, file) && !scope.isForeign(file) && (tracked || holdsOwnFile(file)));
    const { projects, passedOver } = await resolveProjects(loaded, scope, isGit ? changes.map((change) => change.path) : null);
    const allProjects = await planProjects(projects.map(adjust), { ...loaded, config }, options);
    return {
        scope,
        config,
        loaded,
        options,
        isNarrowed: false,
        commit,
        changes,
        phases: model_phase/* PHASES */.ZG.filter((phase) => whyLeftOut(phase, config, options) === null),
        projects: options.project
            ? selectProjects(allProjects, scope, options.project)
            : allProjects.filter(hasWork),
        planned: allProjects.filter(hasWork),
        allProjects,
        passedOver,
    };
}
/** Keeps the affected projects, each with its focus. */
async function narrowPlan(plan, affected) {
    const focused = plan.allProjects.map(({ project }) => ({
        ...project,
        focus: affected.get(project),
    }));
    const allProjects = await planProjects(focused, { ...plan.loaded, config: plan.config }, plan.options);
    const narrow = (some) => {
        const kept = new Set(some.filter(({ project }) => affected.has(project)).map(({ project }) => project.id));
        return allProjects.filter(({ project }) => kept.has(project.id));
    };
    return {
        ...plan,
        isNarrowed: true,
        allProjects,
        planned: narrow(plan.planned),
        projects: narrow(plan.projects),
    };
}
function planProjects(projects, loaded, options) {
    return Promise.all(projects.map((project) => planProject(project, projects, loaded, options)));
}
function whyLeftOut(phase, config, { phases }) {
    if (phases)
        return phases.includes(phase) ? null : 'not among the chosen phases';
    if (!config.phases[phase])
        return 'turned off in the config';
    return config.quick_mode && !model_phase/* QUICK_PHASES */.JM.includes(phase) ? 'not part of quick mode' : null;
}
/** The user's command takes the place of these phases' tools; in the others it runs beside them. */
const REPLACEABLE = ['tests', 'imports', 'lint', 'types', 'smoke', 'ui'];
async function planProject(project, all, { config, folder }, options) {
    const isOutermost = project === all.find((other) => other.path === project.scope.folder);
    const profile = await profileOf(project, {
        config,
        env: (0,environment/* auditedEnvironment */.C1)(process.env),
        isOutermost,
        phases: model_phase/* PHASES */.ZG.filter((phase) => whyLeftOut(phase, config, options) === null),
    });
    const shared = folder === external_node_path_default().join(project.scope.root, project.scope.folder) ? config.commands : {};
    const plan = { project, environment: profile.environment, checks: [], skips: [] };
    for (const phase of model_phase/* PHASES */.ZG) {
        const command = project.commands[phase];
        const isReplaced = REPLACEABLE.includes(phase) && Boolean(command ?? shared[phase]);
        const checks = [
            ...(isReplaced ? [] : profile.checks.filter((check) => check.phase === phase)),
            ...(command
                ? [
                    (await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(778)]).then(__webpack_require__.bind(__webpack_require__, 40778))).userCommand(phase, command, project, (toolbox) => profile.activate(toolbox)),
                ]
                : []),
        ];
        const absent = isReplaced
            ? `commands.${phase} covers it`
            : (profile.skips[phase] ?? 'nothing to check');
        const reason = whyLeftOut(phase, config, options) ?? (checks.length === 0 ? absent : null);
        if (reason)
            plan.skips.push({ phase, reason });
        else
            plan.checks.push(...checks);
    }
    return plan;
}
const hasWork = ({ project }) => project.files.length > 0 ||
    project.language !== 'general' ||
    Object.keys(project.commands).length > 0;
function selectProjects(all, scope, wanted) {
    const known = new Set(all.map(({ project }) => project.path));
    const chosen = wanted.map((name) => {
        const folder = [scope.folder, '.']
            .map((start) => (0,paths/* relativeInside */.JA)(scope.root, (0,paths/* realPath */.Ye)(external_node_path_default().resolve(scope.root, start, name))))
            .find((candidate) => candidate !== null && known.has(candidate));
        if (!folder)
            throw new errors/* UsageError */.eb(`There is no project at "${name}". The projects are: ${[...known].join(', ')}.`);
        return folder;
    });
    return all.filter(({ project }) => chosen.includes(project.path));
}


/***/ }),

/***/ 34655:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ diffFrom),
  i: () => (/* binding */ prepare)
});

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/compare/base-commit.ts
async function findBaseCommit(source, head, history) {
    const missing = (why) => ({
        commit: null,
        expected: true,
        why: history.lastFailure ? `${why} (${history.lastFailure})` : why,
    });
    const exactly = async (id) => {
        const commit = await history.obtain(id);
        return commit ? { commit } : missing(`commit ${id.slice(0, 7)} could not be fetched`);
    };
    const forkPoint = async (name, tip) => {
        const commit = tip && (await history.mergeBase(tip));
        return commit
            ? { commit }
            : missing(tip ? `HEAD has no merge base with ${name}` : `${name} could not be found or fetched`);
    };
    switch (source.kind) {
        case 'ref': {
            if (/^HEAD[~^]/.test(source.ref) && !(await history.obtain(source.ref)))
                await history.deepen();
            return forkPoint(source.ref, await history.obtain(source.ref));
        }
        case 'merge-queue':
            return exactly(source.base);
        case 'pull-request': {
            // The payload's base can be stale; the test merge knows what it was merged into.
            const [first, second] = await history.parentsOfHead();
            const isTestMerge = second !== undefined &&
                head !== source.head &&
                (second === source.head || head === source.testMerge);
            if (first && isTestMerge)
                return exactly(first);
            const tip = (source.baseBranch && (await history.remoteBranch(source.baseBranch))) ||
                (source.baseCommit && (await history.obtain(source.baseCommit)));
            const found = await forkPoint(source.baseBranch ?? 'the base branch', tip || null);
            // On pull_request_target the checkout is the base branch, which would pass whatever the change.
            return found.commit === head && head !== source.head
                ? missing('the checkout does not hold the pull request')
                : found;
        }
        case 'push': {
            const { before, forced, branch, defaultBranch } = source;
            const isNew = /^0*$/.test(before);
            const previous = isNew
                ? null
                : forced
                    ? await forkPoint('the commit before the force push', await history.obtain(before))
                    : await exactly(before);
            if (previous?.commit)
                return previous;
            if (branch !== null && defaultBranch && branch !== defaultBranch)
                return forkPoint(defaultBranch, await history.remoteBranch(defaultBranch));
            return (previous ?? {
                commit: null,
                expected: false,
                why: branch === null ? 'a tag was pushed' : 'this is the first push',
            });
        }
    }
}

// EXTERNAL MODULE: ./src/compare/guard/finding.ts
var finding = __webpack_require__(32208);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(90131);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/engine/change/resolve.ts










function withoutBase(head, absence, notify) {
    if (absence)
        notify(`There is no base to compare with: ${absence.why}. The whole tree was judged.`);
    return {
        gate: 'all',
        commit: null,
        stored: null,
        baseMissing: absence?.expected ? absence.why : null,
        policy: head,
        policyEdits: [],
    };
}
async function resolveFooting(request) {
    const { head, options, given, notify } = request;
    const whole = withoutBase(head, null, notify);
    const needsDiff = (options.changedOnly ?? head.config.changed_only) ||
        head.config.thresholds.diff_coverage_min !== undefined;
    if (options.gate === 'all' && !needsDiff)
        return whole;
    const search = await searchBase(request);
    const standsForBase = given && (!search || search.commit === given.commit);
    if (given && !standsForBase)
        notify('The given baseline is not of the base commit, so it only feeds the deltas.');
    const stored = standsForBase ? given : null;
    const commit = search
        ? search.commit
        : stored?.commit && request.checkout.isGit
            ? await (0,git/* resolveCommit */.WL)(request.checkout.root, stored.commit)
            : null;
    if (!commit && !stored) {
        if (search?.commit === null)
            return withoutBase(head, search, notify);
        const isAskedFor = (options.gate ?? head.config.gate) === 'new';
        return isAskedFor
            ? withoutBase(head, { why: 'no base was named', expected: false }, notify)
            : whole;
    }
    const { policy, edits } = commit
        ? await policyOfBase(request, commit)
        : { policy: head, edits: [] };
    // The base decides this too, or a change could ask to be judged by its own config.
    if ((options.gate ?? policy.config.gate) === 'all')
        return { ...whole, commit };
    return { gate: 'new', commit, stored, baseMissing: null, policy, policyEdits: edits };
}
async function searchBase({ checkout, options, history }) {
    const source = options.base ? { kind: 'ref', ref: options.base } : options.event;
    if (!source)
        return null;
    const head = checkout.isGit ? await (0,git/* resolveCommit */.WL)(checkout.root, 'HEAD') : null;
    return head
        ? findBaseCommit(source, head, history)
        : { commit: null, expected: true, why: 'this folder has no git history' };
}
async function policyOfBase({ checkout: { root, folder }, head, options, notify }, commit) {
    const { mechanicsOf, policyEdits } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9547), __webpack_require__.e(3167)]).then(__webpack_require__.bind(__webpack_require__, 3167));
    const given = options.config && (0,paths/* relativeInside */.JA)(root, (0,paths/* realPath */.Ye)(options.config));
    const candidates = options.config
        ? given
            ? [given]
            : []
        : (0,paths/* upFrom */.c9)(folder).flatMap((at) => load/* CONFIG_NAMES */.W.map((name) => external_node_path_default().posix.join(at, name)));
    const [found] = await (0,git/* readAtCommit */.zX)(root, commit, candidates);
    const isLocal = head.source !== null &&
        !found &&
        (given === null || (await (0,git/* isIgnoredByGit */.o5)(root, [head.source])));
    // A file that git does not keep is the caller's choice, not part of the change.
    if (isLocal || (given && !found && (await (0,git/* readAtCommit */.zX)(root, 'HEAD', [given])).size === 0))
        return { policy: head, edits: [] };
    const [source, bytes] = found ?? [null, null];
    const file = head.source ?? source ?? '';
    try {
        const config = bytes
            ? (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7380)]).then(__webpack_require__.bind(__webpack_require__, 57380))).parseConfig(bytes, source)
            : schema/* configSchema */.Q.parse({});
        const policy = {
            config: { ...config, ...mechanicsOf(head.config) },
            source,
            folder: external_node_path_default().join(root, source && !given ? external_node_path_default().posix.dirname(source) : folder),
            isFromBase: true,
        };
        return {
            policy,
            edits: policyEdits(config, head.config, file, (0,files/* readText */.yR)(external_node_path_default().join(root, file)) ?? ''),
        };
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        notify(`The base's config is not valid (${(0,words/* firstLine */.TM)(error.message)}), so this change's own applies.`);
        return {
            policy: head,
            edits: [
                (0,finding/* guardFinding */.P)('policy-changed', file, null, 'The config replaces one that is not valid, and applies at once'),
            ],
        };
    }
}

// EXTERNAL MODULE: ./src/engine/plan.ts + 8 modules
var engine_plan = __webpack_require__(83590);
;// CONCATENATED MODULE: ./src/engine/prepare.ts




async function diffFrom(commit, { scope }, scratch) {
    const { readDiff } = await __webpack_require__.e(/* import() */ 8549).then(__webpack_require__.bind(__webpack_require__, 48549));
    return readDiff(scope.root, commit, (file) => !scope.isForeign(file), scratch);
}
/** Finds the base, plans by its policy, and under changed-only narrows the plan to the change. */
async function prepare(start, options, { scratch, ...means }) {
    let footing = await resolveFooting({ ...start, options, ...means });
    let plan = await (0,engine_plan/* makePlan */.C)(start.checkout, footing.policy, options);
    let diff = null;
    try {
        if (footing.commit)
            diff = await diffFrom(footing.commit, plan, scratch());
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        // A partial clone can have the base's commit and no way to get its files.
        footing = withoutBase(start.head, { why: (0,words/* firstLine */.TM)(error.message), expected: true }, means.notify);
        plan = await (0,engine_plan/* makePlan */.C)(start.checkout, start.head, options);
    }
    if (!plan.config.changed_only)
        return { plan, footing, diff };
    // With no base named, the change is what has not been committed.
    const hasOwnChange = !diff && !options.base && !options.event && plan.commit !== null && plan.changes.length > 0;
    const change = hasOwnChange ? await diffFrom('HEAD', plan, scratch()) : diff;
    if (!change) {
        means.notify('changed-only found no base and nothing uncommitted to go by, so everything was checked.');
        return { plan, footing, diff };
    }
    const { affectedProjects } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9547), __webpack_require__.e(135)]).then(__webpack_require__.bind(__webpack_require__, 90135));
    const affected = await affectedProjects(plan.allProjects.map(({ project }) => project), change, plan.config);
    return { plan: await (0,engine_plan/* narrowPlan */.f)(plan, affected), footing, diff };
}


/***/ }),

/***/ 48721:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Session)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/system/logs.ts



const LOG_NAME = /^\d{8}_\d{6}_\d{6}\.txt$/;
const KEPT_MILLISECONDS = 7 * 24 * 3600 * 1000;
/** One private file per process. Trouble with a log is reported once and stops nothing. */
class LogFolder {
    folder;
    notify;
    /** Whether any process was about to start. */
    isUsed = false;
    reported = false;
    constructor(folder, notify) {
        this.folder = folder;
        this.notify = notify;
    }
    open() {
        this.isUsed = true;
        try {
            external_node_fs_default().mkdirSync(this.folder, { recursive: true, mode: 0o700 });
            const { name, descriptor } = this.createExclusively();
            return {
                name,
                write: (chunk) => this.attempt(() => external_node_fs_default().writeFileSync(descriptor, chunk)),
                close: () => this.attempt(() => external_node_fs_default().closeSync(descriptor)),
            };
        }
        catch (error) {
            this.report(error);
            return null;
        }
    }
    removeOld() {
        if (!external_node_fs_default().existsSync(this.folder))
            return;
        const oldestKept = logName((Date.now() - KEPT_MILLISECONDS) * 1000);
        this.attempt(() => {
            for (const name of external_node_fs_default().readdirSync(this.folder)) {
                if (LOG_NAME.test(name) && name < oldestKept) {
                    external_node_fs_default().rmSync(external_node_path_default().join(this.folder, name), { force: true });
                }
            }
        });
    }
    createExclusively() {
        for (let time = Math.floor((performance.timeOrigin + performance.now()) * 1000);; time++) {
            const name = logName(time);
            try {
                return { name, descriptor: external_node_fs_default().openSync(external_node_path_default().join(this.folder, name), 'wx', 0o600) };
            }
            catch (error) {
                if (!(0,errors/* hasCode */.up)(error, 'EEXIST'))
                    throw error;
            }
        }
    }
    attempt(action) {
        try {
            action();
        }
        catch (error) {
            this.report(error);
        }
    }
    report(error) {
        if (!this.reported)
            this.notify(`Tool logs could not be written: ${(0,errors/* messageOf */.bD)(error)}`);
        this.reported = true;
    }
}
function logName(microseconds) {
    const stamp = new Date(microseconds / 1000).toISOString().slice(0, 19).replace(/[-:]/g, '');
    return `${stamp.replace('T', '_')}_${String(microseconds % 1e6).padStart(6, '0')}.txt`;
}

// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/process-tree.ts
var process_tree = __webpack_require__(45333);
// EXTERNAL MODULE: ./src/system/runner.ts
var system_runner = __webpack_require__(63439);
// EXTERNAL MODULE: ./src/system/scrub.ts
var scrub = __webpack_require__(72998);
// EXTERNAL MODULE: ./src/system/tool-cache.ts
var tool_cache = __webpack_require__(69560);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(45595);
;// CONCATENATED MODULE: ./src/engine/session.ts















const PROBE_SECONDS = 120;
/** The resources of one run: process slots, logs, scratch space and the tool cache. */
class Session {
    config;
    options;
    host;
    notices = new Set();
    machine;
    toolbox;
    scrub;
    progress;
    /** Unset when nothing may be reused. */
    results;
    /** Where a copy of the base goes. */
    baseRoot;
    scratch = (0,paths/* realPath */.Ye)(external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_os_default().tmpdir(), 'qc-')));
    cleanUps = [
        () => {
            if (this.machine.logs.isUsed)
                (0,process_tree/* endMarkedProcesses */.jk)(external_node_path_default().basename(this.scratch));
        },
        () => (0,files/* removeTree */.dM)(this.scratch),
    ];
    controller = new AbortController();
    started = new Map();
    constructor(root, config, options, host) {
        this.config = config;
        this.options = options;
        this.host = host;
        const cache = new tool_cache/* ToolCache */.Hy((0,tool_cache/* defaultCacheFolder */.I5)(process.env));
        // The same last name, since some projects import themselves by their folder's.
        this.baseRoot = external_node_path_default().join(this.scratch, 'base', external_node_path_default().basename(root));
        const places = {
            [external_node_os_default().homedir()]: '~',
            [external_node_path_default().resolve((0,paths/* helperPath */.ce)('.'))]: '<qc>',
            [cache.folder]: '<cache>',
            [this.scratch]: '<tmp>',
            [this.baseRoot]: '.',
            [root]: '.',
        };
        this.scrub = (0,scrub/* createScrub */.E)(places, (0,environment/* secretValues */.VX)(process.env));
        this.progress = host.progress;
        const logs = new LogFolder(options.outputDir
            ? external_node_path_default().join(options.outputDir, output_files/* LOG_FOLDER */.KZ)
            : external_node_path_default().join(cache.folder, 'logs'), this.notify);
        if (!options.outputDir)
            logs.removeOld();
        (0,external_node_events_.setMaxListeners)(0, this.controller.signal);
        if (host.signal.aborted)
            this.stop();
        host.signal.addEventListener('abort', this.stop);
        this.machine = {
            env: { ...(0,environment/* auditedEnvironment */.C1)(process.env), [process_tree/* RUN_MARK */.GT]: external_node_path_default().basename(this.scratch) },
            slots: pLimit(options.jobs ?? Math.max(2, external_node_os_default().availableParallelism())),
            logs,
            signal: this.controller.signal,
        };
        this.toolbox = {
            mayInstall: config.install === 'auto',
            cache,
            throwawayCache: new tool_cache/* ToolCache */.Hy(external_node_path_default().join(this.scratch, 'cache')),
            env: this.machine.env,
            notify: this.notify,
            atEnd: (cleanUp) => this.cleanUps.push(cleanUp),
            // Questions take no slot: they are short, and checks wait on their answers.
            probe: () => new system_runner/* Runner */.by({ ...this.machine, slots: pLimit(1) }, { seconds: PROBE_SECONDS, key: 'timeouts.default' }),
            install: (label, work) => this.install(`install ${label}`, config.timeouts.install, work),
            once: (key, work) => {
                if (!this.started.has(key))
                    this.started.set(key, work());
                return this.started.get(key);
            },
        };
    }
    notify = (message) => void this.notices.add(this.scrub(message));
    /** Ends what runs, and keeps anything more from starting. */
    stop = () => this.controller.abort();
    get isCancelled() {
        return this.host.signal.aborted;
    }
    fetcher() {
        return new system_runner/* Runner */.by(this.machine, {
            seconds: this.config.timeouts.install,
            key: 'timeouts.install',
        });
    }
    newFolder() {
        return external_node_fs_default().mkdtempSync(external_node_path_default().join(this.scratch, 'c'));
    }
    /** Where a tool keeps its cache between runs; a throwaway folder when that is unwanted or unwritable. */
    stateFolder(...key) {
        if (this.options.cache === false)
            return this.newFolder();
        const folder = this.toolbox.cache.stateFolder(...key);
        try {
            external_node_fs_default().mkdirSync(folder, { recursive: true });
            return folder;
        }
        catch (error) {
            this.notify(`The type checkers' caches are not kept (${(0,errors/* messageOf */.bD)(error).split(',')[0]}). Set QC_CACHE_DIR to a writable folder.`);
            return this.newFolder();
        }
    }
    async close() {
        this.stop();
        this.host.signal.removeEventListener('abort', this.stop);
        // An install that was cut short still has its folder to remove.
        await Promise.allSettled(this.started.values());
        for (const cleanUp of this.cleanUps) {
            try {
                cleanUp();
            }
            catch (error) {
                this.notify(`Temporary files could not be removed: ${(0,errors/* messageOf */.bD)(error)}`);
            }
        }
    }
    async install(label, seconds, work) {
        const runner = new system_runner/* Runner */.by(this.machine, { seconds, key: 'timeouts.install' }, () => this.progress.start(label));
        let state = 'broke';
        try {
            const value = await work(runner);
            state = 'done';
            return value;
        }
        finally {
            const isStopped = state === 'broke' && this.machine.signal.aborted;
            this.progress.finish(label, isStopped ? 'skipped' : state, isStopped ? 'stopped' : `${runner.seconds.toFixed(1)} s`);
        }
    }
}


/***/ }),

/***/ 35798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ locateCheckout),
/* harmony export */   n: () => (/* binding */ locateStart)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61036);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82005);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);






async function locateCheckout(given) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(given, { throwIfNoEntry: false });
    if (!stat?.isDirectory()) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${given}: ${stat ? 'not a folder' : 'no such folder'}. Name the folder of the project to check.`);
    }
    const folder = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(given);
    const root = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryRoot */ .Hn)(folder);
    return {
        root: root ?? folder,
        isGit: root !== null,
        folder: (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativeInside */ .JA)(root ?? folder, folder) ?? '.',
    };
}
async function locateStart(options) {
    const checkout = await locateCheckout(options.folder);
    return {
        checkout,
        head: await (0,_config_load_js__WEBPACK_IMPORTED_MODULE_2__/* .loadConfig */ .Z)(checkout.root, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(checkout.root, checkout.folder), options.config),
    };
}


/***/ }),

/***/ 98895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ inFocus),
/* harmony export */   p: () => (/* binding */ traceableChanges)
/* harmony export */ });
/** Of the files, those that file-level checks look at: all, or under changed-only the changed ones. */
function inFocus({ focus }, files) {
    return files.filter((file) => !focus || focus.files.has(file));
}
/** The changed files, if they are all that changed and a runner can follow each to its tests. */
function traceableChanges({ focus }, canTrace) {
    const files = focus?.narrowsTests
        ? [...focus.files].filter((file) => !/\.(md|rst)$/i.test(file))
        : [];
    return files.length > 0 && files.length <= 100 && files.every(canTrace) ? files : null;
}


/***/ }),

/***/ 52372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $3: () => (/* binding */ hasOwn),
/* harmony export */   dJ: () => (/* binding */ findUp),
/* harmony export */   jU: () => (/* binding */ readOwn),
/* harmony export */   ys: () => (/* binding */ absolute)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);


function readOwn(project, file) {
    return project.scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file));
}
function hasOwn(project, file) {
    return project.scope.has(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file));
}
/** The nearest accepted file, from the project up to the repository root; as a repository path. */
function findUp(project, names, accept = () => true) {
    for (const folder of (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .upFrom */ .c9)(project.path)) {
        for (const name of names) {
            const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, name);
            const text = project.scope.read(file);
            if (text !== null && accept(text, name))
                return file;
        }
    }
    return null;
}
function absolute(project, repositoryPath) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(project.scope.root, repositoryPath);
}


/***/ }),

/***/ 78588:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MY: () => (/* binding */ missingDocstring),
/* harmony export */   e1: () => (/* binding */ unformatted),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   o$: () => (/* binding */ readSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55093);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36290);




const LARGEST_SOURCE_MB = 10;
/** The text of an owned file; empty if it has since been deleted, null if it is too large to parse. */
function readSource(project, file) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(project.folder, file);
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(absolute, { throwIfNoEntry: false });
    if (!stat?.isFile())
        return '';
    return stat.size > LARGEST_SOURCE_MB * 2 ** 20 ? null : (0,_system_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(absolute));
}
function tooLarge(file) {
    return {
        rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.notChecked,
        severity: 'note',
        path: file,
        message: `Not read: larger than ${LARGEST_SOURCE_MB} MB`,
    };
}
function missingDocstring(file, { kind, name, line }) {
    const subject = kind === 'modules' ? 'The module' : `${kind === 'classes' ? 'Class' : 'Function'} ${name}`;
    return {
        rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.missingDocstring,
        severity: 'warning',
        path: file,
        line,
        message: `${subject} has no docstring`,
    };
}
function unformatted(file, formatter, severity) {
    return {
        rule: 'unformatted',
        severity,
        path: file,
        message: `The file is not as ${formatter} formats it`,
    };
}


/***/ }),

/***/ 86370:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ isFixture),
/* harmony export */   C4: () => (/* binding */ isOwnSmokeTest),
/* harmony export */   CV: () => (/* binding */ isTypeScript),
/* harmony export */   Ee: () => (/* binding */ isVendored),
/* harmony export */   Kh: () => (/* binding */ isScript),
/* harmony export */   Ko: () => (/* binding */ isSupport),
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   RQ: () => (/* binding */ TOOL_FOLDERS),
/* harmony export */   bz: () => (/* binding */ isAddon),
/* harmony export */   eh: () => (/* binding */ isJavaScript),
/* harmony export */   r2: () => (/* binding */ isPython),
/* harmony export */   sl: () => (/* binding */ isMarkdown),
/* harmony export */   y6: () => (/* binding */ isProse)
/* harmony export */ });
/** Installed or cached by tools. Nothing inside is ever the project's. */
const TOOL_FOLDERS = [
    '.git',
    '.hg',
    'node_modules',
    'bower_components',
    '.yarn',
    '.pnpm-store',
    '.venv',
    'site-packages',
    '__pycache__',
    '__pypackages__',
    '.tox',
    '.nox',
    '.eggs',
    '*.egg-info',
    '.mypy_cache',
    '.ruff_cache',
    '.pytest_cache',
    '.next',
    '.nuxt',
    '.svelte-kit',
    '.turbo',
    '.godot',
];
const inFolder = (names) => new RegExp(`(^|/)(${names})/`, 'i');
const VENDORED = inFolder('_?vendor(ed|s)?|third[_-]?party|dist|htmlcov');
const GENERATED = /\.min\.(js|css|mjs)$|(^|\/)\.pnp\.[\w.]+$/;
const FIXTURE = inFolder('_*(test[_-]?)?fixtures?_*|test[_-]?data|__snapshots__|__testfixtures__');
const TEMPLATE = /\{\{.*\}\}/;
const TEST_FOLDER = inFolder('tests?|__tests__|__mocks__|specs?|e2e');
const TEST_DATA = /(^|\/)(tests?|__tests__|specs?)\/(.*\/)?(data|cases|samples?|resources|assets|inputs?|golden)\//i;
const TEST_FILE = /(^|\/)(test_[^/]*|[^/]*_tests?|tests?|conftest)\.py$|[./-](test|spec)(-d)?\.[cm]?[jt]sx?$|^test\.[cm]?[jt]s$|_test\.go$/;
const GODOT_TEST = /((^|\/)test[-_][^/]*|_test|Test)\.gd$/;
const SUPPORT_FOLDER = inFolder('examples?|samples?|demos?|playgrounds?|templates?|scripts?|tools|docs?|bench(es|marks?)?|fuzz|\\.[^/]+');
/** Somebody else's code, or built from ours. */
const isVendored = (file) => VENDORED.test(file) || GENERATED.test(file);
/** From a Godot project's folder: somebody else's plugin. */
const isAddon = (file) => file.startsWith('addons/');
/** Test input or a project template, which may be broken on purpose. */
const isFixture = (file) => FIXTURE.test(file) || (TEST_DATA.test(file) && !GODOT_TEST.test(file)) || TEMPLATE.test(file);
const isTest = (file) => TEST_FILE.test(file) || GODOT_TEST.test(file) || TEST_FOLDER.test(file);
/** Examples, scripts, tools and docs: around the product, not in it. */
const isSupport = (file) => SUPPORT_FOLDER.test(file);
const isOwnSmokeTest = (file) => file.startsWith('.qc/smoke/');
const isPython = (file) => file.endsWith('.py');
const isJavaScript = (file) => /\.([cm]?js|jsx)$/.test(file);
const isTypeScript = (file) => /\.([cm]?ts|tsx)$/.test(file);
const isScript = (file) => isJavaScript(file) || isTypeScript(file);
const isMarkdown = (file) => /\.(md|markdown)$/i.test(file);
/** Docs, pictures and repository housekeeping, which no linter, compiler or test is expected to read. */
const isProse = (file) => /\.(md|rst|adoc|png|svg|jpe?g|gif)$|(^|\/)(LICEN[CS]E|\.git\w+)[^/]*$|^\.github\/.*\.ya?ml$/i.test(file);


/***/ }),

/***/ 69364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ auditedEnvironment),
/* harmony export */   Gl: () => (/* binding */ joinSearchPath),
/* harmony export */   VX: () => (/* binding */ secretValues),
/* harmony export */   _j: () => (/* binding */ withoutSettings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const PRIVATE_NAME = /^(INPUT_|ACTIONS_|STATE_)|^(GITHUB_(TOKEN|ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)|GH_TOKEN)$/i;
// Set by what started qc (a git hook, a test runner); they would misdirect the tools below it.
const CALLER_STATE = /^(GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX)|NODE_TEST_CONTEXT|FORCE_COLOR)$/;
const SECRET_NAME = /TOKEN|SECRET|PASSWORD|PASSWD|API_?KEY|PRIVATE_KEY|ACCESS_KEY/i;
const SHORTEST_SECRET = 8;
function valuesOf(source, wanted) {
    return Object.entries(source).flatMap(([name, value = '']) => wanted(name) && value.length >= SHORTEST_SECRET ? [value] : []);
}
function secretValues(source) {
    return valuesOf(source, (name) => SECRET_NAME.test(name) && !/_(URL|FILE|PATH|DIR)$/i.test(name));
}
/** What audited code may see: no token of ours under any name, and no way to steer the runner. */
function auditedEnvironment(source) {
    const tokens = valuesOf(source, (name) => PRIVATE_NAME.test(name) && /TOKEN$/i.test(name));
    const kept = {};
    for (const [name, value] of Object.entries(source)) {
        if (value === undefined || PRIVATE_NAME.test(name) || CALLER_STATE.test(name))
            continue;
        if (tokens.some((token) => value.includes(token)))
            continue;
        kept[name.toUpperCase() === 'PATH' ? 'PATH' : name] = value;
    }
    return { ...kept, PYTHONDONTWRITEBYTECODE: '1' };
}
function joinSearchPath(...entries) {
    return entries.filter(Boolean).join((node_path__WEBPACK_IMPORTED_MODULE_0___default().delimiter));
}
const NEEDED_TO_RUN = /^(PATH|PATHEXT|HOME|USER|LOGNAME|USERNAME|USERPROFILE|(LOCAL)?APPDATA|SYSTEMROOT|WINDIR|COMSPEC|TEMP|TMP|TMPDIR|LANG|LC_\w+|TZ|(DY)?LD_LIBRARY_PATH|PYTHON\w*|VIRTUAL_ENV|CONDA_PREFIX|QT_PLUGIN_PATH|NODE_PATH|QC_RUN_ID|(VOLTA|ASDF|MISE|NVM|FNM|NODENV|PYENV)_\w*(HOME|DIR|ROOT|VERSION))$/i;
/** What a probe may see. A secret can have any name, so only known variables are kept. */
function withoutSettings(env) {
    return Object.fromEntries(Object.entries(env).filter(([name]) => NEEDED_TO_RUN.test(name)));
}


/***/ }),

/***/ 82005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   CS: () => (/* binding */ listFiles),
/* harmony export */   DP: () => (/* binding */ uncommittedChanges),
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   JG: () => (/* binding */ gitLine),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   TT: () => (/* binding */ gitNames),
/* harmony export */   Ug: () => (/* binding */ gitSettings),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   c7: () => (/* binding */ listUntracked),
/* harmony export */   o5: () => (/* binding */ isIgnoredByGit),
/* harmony export */   zX: () => (/* binding */ readAtCommit)
/* harmony export */ });
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41955);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69364);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);






/** Jobs in containers run as another user than the checkout's owner, which git refuses. */
function gitSettings(cwd) {
    return [
        '-c',
        `safe.directory=${enclosingCheckout(cwd) ?? cwd}`,
        '-c',
        'core.fsmonitor=',
        '--no-optional-locks',
    ];
}
async function tryGit(cwd, args, { env, input } = {}) {
    const [output, errors] = [[], []];
    try {
        const exitCode = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_0__/* .exec */ .m)('git', [...gitSettings(cwd), ...args], {
            cwd,
            silent: true,
            ignoreReturnCode: true,
            input: input === undefined ? undefined : Buffer.from(input),
            env: { ...(0,_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .auditedEnvironment */ .C1)(process.env), LC_ALL: 'C', ...env },
            listeners: { stdout: (chunk) => output.push(chunk), stderr: (chunk) => errors.push(chunk) },
        });
        const bytes = Buffer.concat(output);
        return { exitCode, bytes, stdout: bytes.toString(), stderr: Buffer.concat(errors).toString() };
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`git could not be started: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}\nInstall git, or put it on PATH.`);
    }
}
/** Throws when git fails. */
async function git(cwd, args, options) {
    const answer = await tryGit(cwd, args, options);
    if (answer.exitCode === 0)
        return answer;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`git failed: ${answer.stderr.trim()}\nMend the checkout, or clone it again.`);
}
async function gitNames(cwd, args, options) {
    return (await git(cwd, args, options)).stdout.split('\0').filter(Boolean);
}
/** The one line that git answers with; null when it has no answer. */
async function gitLine(cwd, args) {
    const { exitCode, stdout } = await tryGit(cwd, args);
    return (exitCode === 0 && stdout.trim().split('\n')[0]) || null;
}
/** The full id of a commit that the checkout has. */
function resolveCommit(root, name) {
    return gitLine(root, [
        'rev-parse',
        '--verify',
        '--quiet',
        '--end-of-options',
        `${name}^{commit}`,
    ]);
}
/** The text of files at a commit; those it does not have are left out. */
async function readAtCommit(root, commit, files) {
    const contents = new Map();
    // The batch protocol has one name per line.
    const names = files.filter((file) => !/[\n\r]/.test(file));
    if (names.length === 0)
        return contents;
    const { bytes } = await git(root, ['cat-file', '--batch'], {
        input: names.map((file) => `${commit}:${file}\n`).join(''),
    });
    let at = 0;
    for (const file of names) {
        const headerEnd = bytes.indexOf('\n', at);
        const [, type, size] = /^[0-9a-f]+ (\w+) (\d+)$/.exec(bytes.toString('utf8', at, headerEnd)) ?? [];
        at = headerEnd + 1;
        if (type === 'blob')
            contents.set(file, bytes.subarray(at, at + Number(size)));
        if (type)
            at += Number(size) + 1;
    }
    return contents;
}
function enclosingCheckout(folder) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, '.git')))
        return folder;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder);
    return parent === folder ? null : enclosingCheckout(parent);
}
/** The checkout's top folder; null outside one, and in a folder that the checkout ignores. */
async function repositoryRoot(folder) {
    const root = enclosingCheckout((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(folder));
    if (root === null || root === folder)
        return root;
    return (await isIgnoredByGit(root, [folder])) ? null : root;
}
/** Tracked files, and untracked ones that are not ignored. */
async function listFiles(root, skippedFolders) {
    const excludes = skippedFolders.map((name) => `--exclude=${name}/`);
    const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', ...excludes];
    return [...new Set(await gitNames(root, args))];
}
/** What git does not track below `folder`, ignored or not; a wholly untracked folder once. */
function listUntracked(folder) {
    return gitNames(folder, ['ls-files', '-z', '--others', '--directory']);
}
async function uncommittedChanges(root) {
    const args = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=normal'];
    return (await gitNames(root, args)).map((entry) => ({
        path: entry.slice(3).replace(/\/$/, ''),
        tracked: !entry.startsWith('??'),
    }));
}
async function isIgnoredByGit(root, files) {
    return (await tryGit(root, ['check-ignore', '--', ...files])).exitCode === 0;
}
/** The remote's default branch, else a local one with a usual name, else the current one. */
async function defaultBranch(root) {
    const answer = (...args) => gitLine(root, args);
    const remote = await answer('symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD');
    return (remote?.replace(/^origin\//, '') ||
        (await answer('for-each-ref', '--format=%(refname:short)', 'refs/heads/main', 'refs/heads/master')) ||
        (await answer('branch', '--show-current')) ||
        null);
}


/***/ }),

/***/ 72998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ createScrub),
/* harmony export */   N: () => (/* binding */ escapeRegExp)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);


const TOKEN_SHAPES = /\b(gh[pousr]_\w{30,}|github_pat_\w{30,}|npm_\w{36}|AKIA[0-9A-Z]{16})\b/g;
const URL_PASSWORD = /(?<=:\/\/[^\s/:@]{1,200}:)[^\s/@]+(?=@)/g;
const MACHINE_PATH = /(?<![\w.>~/-])(?:file:\/\/)?(?:\/(?:usr|opt|home|root|tmp|var|private|nix|Users|Library)|[A-Z]:)(?:[\\/][^\s\\/:'"`()]+){2,}/g;
// eslint-disable-next-line no-control-regex -- they could redraw a terminal or forge a log line
const CONTROL_CHARACTERS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
/** Makes tool output fit to report: no secrets, colours or paths of this machine. */
function createScrub(places, secrets) {
    const replacements = Object.entries(places)
        .filter(([folder]) => folder.length > 3)
        .sort(([a], [b]) => b.length - a.length)
        .flatMap(([folder, name]) => [(0,node_url__WEBPACK_IMPORTED_MODULE_0__.pathToFileURL)(folder).href, folder, folder.replaceAll('\\', '/')].map((spelling) => ({
        pattern: new RegExp(`(?<![\\w.-])${escapeRegExp(spelling)}(?:([\\\\/])|(?![\\w-]))`, 'g'),
        name,
    })));
    return (raw) => {
        let text = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(raw).replace(CONTROL_CHARACTERS, '');
        for (const secret of secrets)
            text = text.replaceAll(secret, '***');
        for (const { pattern, name } of replacements) {
            text = text.replace(pattern, (_, slash) => (!slash ? name : name === '.' ? '' : `${name}/`));
        }
        return text
            .replace(TOKEN_SHAPES, '***')
            .replace(URL_PASSWORD, '***')
            .replace(MACHINE_PATH, (file) => `…/${file.split(/[\\/]/).slice(-2).join('/')}`);
    };
}
function escapeRegExp(text) {
    return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}


/***/ })

};
