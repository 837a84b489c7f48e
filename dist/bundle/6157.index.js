export const id = 6157;
export const ids = [6157];
export const modules = {

/***/ 76157:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  describeInit: () => (/* binding */ describeInit),
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/engine/start.ts
var start = __webpack_require__(35798);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(70298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
// EXTERNAL MODULE: ./src/model/output-names.ts
var output_names = __webpack_require__(13217);
;// CONCATENATED MODULE: ./src/cli/init-ignore.ts



const REPORTS = [...output_names/* REPORT_NAMES */.Ky, `${output_names/* LOG_FOLDER */.KZ}/`];
/** Adds qc's reports to a .gitignore, but for those that it already rules on, either way. */
function ignoreReports(file) {
    const stat = external_node_fs_default().lstatSync(file, { throwIfNoEntry: false });
    // Git does not follow a link here, and it could lead out of the repository.
    if (stat && !stat.isFile())
        return 'kept';
    const text = stat ? external_node_fs_default().readFileSync(file, 'utf8') : '';
    const rules = ignore_default()({ ignorecase: false }).add(text);
    const missing = REPORTS.filter((name) => {
        const { ignored, unignored } = rules.test(name);
        return !ignored && !unignored;
    });
    if (missing.length === 0)
        return 'kept';
    const gap = text === '' ? [] : text.endsWith('\n') ? [''] : ['', ''];
    external_node_fs_default().appendFileSync(file, [...gap, "# qc's reports", ...missing, ''].join(text.includes('\r\n') ? '\r\n' : '\n'));
    return stat ? 'extended' : 'created';
}

;// CONCATENATED MODULE: ./src/cli/init-templates.ts
const ACTION = 'org/qc-action';
function workflowTemplate(folder, defaultBranch) {
    const inputs = folder === '.' ? '' : `        with:\n          working-directory: ${JSON.stringify(folder)}\n`;
    return `name: QC

on:
  pull_request:
  merge_group:
  push:
    branches: [${/^[\w./-]+$/.test(defaultBranch) ? defaultBranch : JSON.stringify(defaultBranch)}]

permissions:
  contents: read

jobs:
  qc:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ${ACTION}@v1
${inputs}`;
}
const CONFIG_TEMPLATE = `# yaml-language-server: $schema=https://raw.githubusercontent.com/${ACTION}/v1/docs/config.schema.json
# Every key is optional, and the values below are the defaults. "qc plan" shows what will run.

thresholds:
  test_failure_rate: 0.05
  lint_errors_max: 0
  lint_warnings_max: 50
  type_errors_max: 0

exclude:
  dirs: []
  files: []

# languages:
#   python:
#     min_coverage: 80
#     ignore_rules: [T201]
#   typescript:
#     strict_mode: true

# phases:
#   docs: false

# commands:
#   tests:
#     run: make test
#     junit: reports/junit.xml
`;

;// CONCATENATED MODULE: ./src/cli/init.ts










const IGNORE_FILE = '.gitignore';
function writing(file, work) {
    try {
        return work();
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`${file} could not be written (${(0,errors/* messageOf */.bD)(error)}). Check the folder's permissions.`);
    }
}
async function init(given, force) {
    const { root, folder, isGit } = await (0,start/* locateCheckout */.F)(given);
    const exists = (file) => external_node_fs_default().lstatSync(external_node_path_default().join(root, file), { throwIfNoEntry: false }) !== undefined;
    const configs = load/* CONFIG_NAMES */.W.map((name) => external_node_path_default().posix.join(folder, name));
    const write = (file, content) => {
        const target = external_node_path_default().join(root, file);
        if (exists(file) && !force)
            return { path: file, action: 'kept' };
        if (!(0,paths/* staysInside */.No)(root, external_node_path_default().dirname(target))) {
            throw new errors/* UsageError */.eb(`${external_node_path_default().posix.dirname(file)} leads out of the repository. Replace the link with a folder.`);
        }
        const backup = exists(file) ? (0,files/* freeBackupName */._l)(target) : undefined;
        writing(file, () => {
            if (backup)
                external_node_fs_default().cpSync(target, backup, { verbatimSymlinks: true });
            (0,files/* writeAtomically */.vK)(target, content);
        });
        if (!backup)
            return { path: file, action: 'created' };
        const kept = external_node_path_default().posix.join(external_node_path_default().posix.dirname(file), external_node_path_default().basename(backup));
        return { path: file, action: 'replaced', backup: kept };
    };
    const extend = () => ignoreReports(external_node_path_default().join(root, IGNORE_FILE));
    const branch = (isGit && (await (0,git/* defaultBranch */.OR)(root))) || 'main';
    return [
        write('.github/workflows/qc.yml', workflowTemplate(folder, branch)),
        write(configs.find(exists) ?? external_node_path_default().posix.join(folder, load/* CONFIG_NAMES */.W[0]), CONFIG_TEMPLATE),
        { path: IGNORE_FILE, action: writing(IGNORE_FILE, extend) },
    ];
}
function describeFile({ path: file, action, backup }) {
    if (action === 'created')
        return `Created ${file}`;
    if (action === 'extended')
        return `Added qc's reports to ${file}`;
    if (action === 'replaced')
        return `Replaced ${file}; the old one is ${backup}`;
    if (file === IGNORE_FILE)
        return `Kept ${file} as it is`;
    return `Kept ${file}, which exists; --force replaces it and keeps a backup`;
}
function describeInit(files) {
    const lines = files.map(describeFile);
    return `${lines.join('\n')}\nNext: run "qc" to see the verdict, then commit these files.\n`;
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
/* harmony import */ var _qaignore_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70360);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90131);






const CONFIG_NAMES = ['.qc-config.yaml', '.qc-config.yml'];
const LARGEST_CONFIG_BYTES = 1024 * 1024;
/** The given file, else the nearest one from the audited folder up to the repository root. */
async function loadConfig(root, folder, given) {
    const file = given ?? findConfig(root, folder);
    const ignoreFile = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, _qaignore_js__WEBPACK_IMPORTED_MODULE_4__/* .IGNORE_FILE */ .S);
    const rules = node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(ignoreFile)
        ? (0,_qaignore_js__WEBPACK_IMPORTED_MODULE_4__/* .parseIgnoreFile */ .a)(readSettings(ignoreFile, _qaignore_js__WEBPACK_IMPORTED_MODULE_4__/* .IGNORE_FILE */ .S, root))
        : [];
    const ignore = { rules, commit: null };
    if (!file)
        return { config: _schema_js__WEBPACK_IMPORTED_MODULE_5__/* .configSchema */ .Qn.parse({}, { jitless: true }), source: null, folder, ignore };
    const source = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeInside */ .JA)(root, file) ?? node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file)) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${source}: no such config file. Check the path, or leave it out to use the defaults.`);
    }
    const bytes = readSettings(file, source, given ? null : root);
    const config = (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7380)]).then(__webpack_require__.bind(__webpack_require__, 57380))).parseConfig(bytes, source);
    return { config, source, givenFile: given, folder: given ? folder : node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), ignore };
}
function readSettings(file, source, within) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file);
    if (!stat.isFile())
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${source} is not a file. Replace it with one.`);
    if (within && !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInside */ .No)(within, file)) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${source} is a link that leaves the repository. Replace it with the file itself.`);
    }
    if (stat.size > LARGEST_CONFIG_BYTES) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${source} is larger than 1 MB. Check that it is the right file.`);
    }
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file);
}
function findConfig(root, folder) {
    const found = CONFIG_NAMES.map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)).filter((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file));
    if (found.length > 1) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Both ${CONFIG_NAMES.join(' and ')} exist. Merge them and keep one.`);
    }
    return found[0] ?? (folder === root ? undefined : findConfig(root, node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder)));
}


/***/ }),

/***/ 70360:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ IGNORE_FILE),
/* harmony export */   a: () => (/* binding */ parseIgnoreFile)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36290);



const IGNORE_FILE = '.qaignore';
const KINDS = ['path', 'fn', 'cmd', 'text'];
const EXAMPLES = { path: 'legacy/', fn: 'old_export', cmd: 'db migrate', text: 'DO NOT CHECK' };
const refuse = (line, problem) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${IGNORE_FILE}:${line}: ${problem}`);
/** Only a term may hold ` #` or quotes of its own. */
function valueOf(kind, typed) {
    if (kind === 'text')
        return typed;
    return typed.replace(/(^|\s+)#(\s.*)?$/, '').replace(/^["'“‘](.*)["'”’]$/, '$1');
}
function parseRule(row, line) {
    const keeps = row.startsWith('!');
    const body = row.replace(/^!\s*/, '');
    const sign = keeps ? '!' : '';
    const number = /^#(\d+)(\s+#.*)?$/.exec(body)?.[1];
    if (number)
        return { line, written: `${sign}#${number}`, keeps, kind: 'pull', value: number };
    if (row === '' || row.startsWith('#'))
        return null;
    const [, prefix, typed = ''] = /^(\w+)\s*:\s*(.*)$/s.exec(body) ?? [];
    const kind = KINDS.find((each) => each === prefix?.toLowerCase());
    if (!kind) {
        const problem = prefix ? `unknown prefix "${prefix}:"` : `"${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(row, 60)}" has no prefix`;
        throw refuse(line, `${problem}. Start a rule with path:, fn:, cmd: or text:, or write #123 for a pull request.`);
    }
    const value = valueOf(kind, typed);
    if (value === '' || (kind === 'text' && value === '/i'))
        throw refuse(line, `"${kind}:" names nothing. Write, say, "${kind}: ${EXAMPLES[kind]}".`);
    if (kind !== 'text' && value.startsWith('!'))
        throw refuse(line, `the ! goes first. Write "!${kind}: ${value.slice(1)}".`);
    if (kind === 'fn' && !/^[^\s*,]*\*?$/.test(value))
        throw refuse(line, `"${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(value, 60)}" is no function's name. Write one name a line; only its end may be *.`);
    return { line, written: `${sign}${kind}: ${value}`, keeps, kind, value };
}
function parseIgnoreFile(bytes) {
    const unreadable = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lineInUnknownEncoding */ .d3)(bytes);
    if (unreadable)
        throw refuse(unreadable, 'its encoding is not known. Save the file as UTF-8.');
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes)
        .replace(/[\u200b\ufeff]/g, '')
        .replaceAll('\u00a0', ' ')
        .split('\n')
        .flatMap((row, index) => parseRule(row.trim(), index + 1) ?? []);
}


/***/ }),

/***/ 90131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qn: () => (/* binding */ configSchema),
/* harmony export */   d5: () => (/* binding */ auditSchema)
/* harmony export */ });
/* unused harmony export LANGUAGES */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26921);
/* harmony import */ var _model_audit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81078);
/* harmony import */ var _model_choices_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19545);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25950);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73750);





const LANGUAGES = [
    'python',
    'javascript',
    'typescript',
    'gdscript',
    'rust',
    'go',
    'general',
];
const pathInside = _values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq.refine((value) => !/^([a-z]:|[\\/~])/i.test(value) && !value.split(/[\\/]/).includes('..'), 'a relative path that stays inside the folder');
/** YAML reads the program `true` as a boolean, and the 5 of `sleep 5` as a number. */
const word = zod__WEBPACK_IMPORTED_MODULE_3__/* .preprocess */ .vkY((value) => (value === true || typeof value === 'number' ? String(value) : value), zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP());
const commandLine = zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([word.pipe(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().min(1)), zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(word).min(1)], 'a command: one line for the shell, or a list of arguments. To turn a phase off, use "phases"');
const command = zod__WEBPACK_IMPORTED_MODULE_3__/* .preprocess */ .vkY((value) => (typeof value !== 'object' || Array.isArray(value) ? { run: value } : value), (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
    run: commandLine.describe('A line for the shell, or a list of arguments. {tmp} is a scratch folder.'),
    junit: pathInside.optional().describe('JUnit XML that the command writes; globs work'),
    sarif: pathInside.optional().describe('SARIF that the command writes'),
    lcov: pathInside.optional().describe('lcov coverage that the command writes'),
    cobertura: pathInside.optional().describe('Cobertura XML coverage that the command writes'),
    exit_codes: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD).optional().describe('Exit codes that mean the command ran'),
}));
const commands = (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)((0,_model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .byPhase */ .bq)(() => command.optional()))
    .prefault({})
    .describe('Your own command for a phase');
const languageKeys = {
    min_coverage: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .percentage */ .X1.optional().describe('The gate fails below this coverage'),
    ignore_rules: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)
        .default([])
        .describe('Lint and type rules whose findings are dropped'),
};
const between = (least, most) => _values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD.refine((value) => value >= least && value <= most, `a whole number from ${least} to ${most}`);
const auditSchema = (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
    gate: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(['off', 'warn', 'fail'])
        .default('off')
        .describe('What audit findings do to qc check'),
    categories: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)((0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .CATEGORIES */ .R6))
        .default([..._model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .CATEGORIES */ .R6])
        .describe('Default: all'),
    severity: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .LEVELS */ .A_).default('medium').describe('The lowest level that is reported'),
    fail_on: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .AUDIT_FAIL_ON */ .nO).default('never').describe('The level from which the audit fails'),
    base: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq.optional().describe('qc audit reports only what is new since this commit or branch'),
    ignore_rules: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq).default([]).describe('Rules that do not run'),
    module_loc_limit: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD.default(300).describe('Lines of code that a module may have'),
    max_issues: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD.default(20).describe('The most new issues that one run files'),
    enable_validation: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.default(true).describe('Score open issues against merged pull requests'),
    pr_scan_days: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD.default(30).describe('How far back those go'),
    auto_close_threshold: between(1, 101).default(90).describe('The score that closes an issue'),
    tag_threshold: between(1, 101)
        .default(70)
        .describe('The score that labels it needs-verification'),
    validation_threshold: between(1, 3).default(2).describe("Votes that confirm an agent's finding"),
    min_cycles: between(1, 20).default(3).describe("The least cycles of an agent's review"),
    max_cycles: between(1, 20).default(6).describe('The most'),
    max_agent_calls: between(4, 10_000).default(100).describe('The budget of one review'),
    parallel_limit: between(1, 256).default(8).describe('Agents or workstreams at a time'),
});
const configSchema = (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
    $schema: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional().describe('For editors'),
    thresholds: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
        test_failure_rate: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .rate */ .TS.default(0.05).describe('Share of the tests that ran which may fail'),
        lint_errors_max: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD.default(0).describe('More lint errors than this fail'),
        lint_warnings_max: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD.default(50).describe('More lint warnings than this warn'),
        type_errors_max: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD.default(0).describe('More type errors than this fail'),
        diff_coverage_min: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .percentage */ .X1.optional().describe('Share of changed lines that tests must run'),
    }).prefault({}),
    exclude: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
        dirs: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq).default([]).describe('Folder names or globs, at any depth'),
        files: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq).default([]).describe('File names or globs, at any depth'),
    }).prefault({}),
    changed_only: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.default(false).describe('Check only what a change can affect'),
    fail_fast: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.default(false).describe('Stop at the first failing phase'),
    quick_mode: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.default(false).describe('Run only tests, lint, types and files'),
    gate: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_model_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .GATES */ .JH).default('auto').describe('Judge the change (new) or the whole tree (all)'),
    fail_on: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_model_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .FAIL_ON */ .d$).default('fail').describe('The verdict from which the run fails'),
    install: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_model_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .INSTALL */ .gF).default('auto').describe('Whether to install dependencies and tools'),
    phases: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)((0,_model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .byPhase */ .bq)(() => _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.default(true)))
        .prefault({})
        .describe('Set a phase to false to turn it off'),
    timeouts: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
        default: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA.default(600).describe('For each check with no limit of its own'),
        install: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA.default(900).describe('For installing one environment or tool'),
        import_module: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA.default(30).describe('For importing one Python module'),
        agent: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA.default(900).describe('For one call of the agent'),
        probe: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA.default(5).describe('For one call of a smoke or UI probe'),
        ...(0,_model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .byPhase */ .bq)(() => _values_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA.optional()),
    }).prefault({}),
    languages: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
        python: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)(languageKeys).prefault({}),
        javascript: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)(languageKeys).prefault({}),
        typescript: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
            ...languageKeys,
            strict_mode: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.default(false).describe('Require "strict" in tsconfig'),
        }).prefault({}),
        gdscript: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
            ...languageKeys,
            godot_version: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq.optional().describe('Default: from project.godot'),
        }).prefault({}),
        rust: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)(languageKeys).prefault({}),
        go: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)(languageKeys).prefault({}),
        general: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)(languageKeys).prefault({}),
    }).prefault({}),
    commands,
    projects: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(zod__WEBPACK_IMPORTED_MODULE_3__/* .preprocess */ .vkY((value) => (typeof value === 'string' ? { path: value } : value), (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
        path: pathInside.describe('The folder, from the audited one'),
        language: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(LANGUAGES).optional().describe('Default: detected'),
        commands,
    })))
        .optional()
        .describe('The projects to check, in place of detection'),
    docs: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
        require: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)((0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(['modules', 'classes', 'functions']))
            .default(['modules'])
            .describe('What needs a docstring'),
    }).prefault({}),
    guard: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(['warn', 'fail'])
        .default('warn')
        .describe('What a change that weakens the checks gets'),
    audit: auditSchema.prefault({}),
});


/***/ }),

/***/ 73750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   SF: () => (/* binding */ booleanOf),
/* harmony export */   TS: () => (/* binding */ rate),
/* harmony export */   X1: () => (/* binding */ percentage),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   rD: () => (/* binding */ wholeNumber),
/* harmony export */   uW: () => (/* binding */ section)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);
// Value types that read what people type: `yes`, `5%`, "50", one item in place of a list.

const WORDS = new Map([
    ...['true', 'yes', 'y', 'on', '1'].map((word) => [word, true]),
    ...['false', 'no', 'n', 'off', '0'].map((word) => [word, false]),
]);
const isScalar = (value) => typeof value === 'string' || typeof value === 'number';
const booleanOf = (word) => WORDS.get(word.trim().toLowerCase());
const readBoolean = (value) => isScalar(value) ? (booleanOf(String(value)) ?? value) : value;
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
async function locateStart({ folder, config, cloneOf }) {
    const checkout = { ...(await locateCheckout(folder)), cloneOf };
    return {
        checkout,
        head: await (0,_config_load_js__WEBPACK_IMPORTED_MODULE_2__/* .loadConfig */ .Z)(checkout.root, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(checkout.root, checkout.folder), config),
    };
}


/***/ }),

/***/ 13217:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J3: () => (/* binding */ SMOKE_FOLDER),
/* harmony export */   KZ: () => (/* binding */ LOG_FOLDER),
/* harmony export */   Ky: () => (/* binding */ REPORT_NAMES),
/* harmony export */   QX: () => (/* binding */ SNAPSHOT_FILE),
/* harmony export */   XU: () => (/* binding */ AUDIT_RESULT_FILE),
/* harmony export */   Y7: () => (/* binding */ OUTPUT_FILES),
/* harmony export */   j_: () => (/* binding */ WORK_RESULT_FILE)
/* harmony export */ });
const OUTPUT_FILES = {
    report: 'qc-report.md',
    result: '.qc-baseline.json',
    digest: 'qc-summary.txt',
    sarif: 'qc.sarif',
};
/** The result of an audit, which must not replace the gate's baseline. */
const AUDIT_RESULT_FILE = 'qc-audit.json';
const WORK_RESULT_FILE = 'qc-work.json';
/** The files that a run may leave in the tree. */
const REPORT_NAMES = [...Object.values(OUTPUT_FILES), AUDIT_RESULT_FILE, WORK_RESULT_FILE];
/** What a shard leaves for the merge to save as a base. */
const SNAPSHOT_FILE = 'qc-snapshot.json';
const LOG_FOLDER = 'qc-logs';
/** Smoke tests that an agent wrote. */
const SMOKE_FOLDER = 'qc-smoke';


/***/ }),

/***/ 69364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ auditedEnvironment),
/* harmony export */   Gl: () => (/* binding */ joinSearchPath),
/* harmony export */   VX: () => (/* binding */ secretValues),
/* harmony export */   _j: () => (/* binding */ withoutSettings),
/* harmony export */   sy: () => (/* binding */ withheldNames)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const PRIVATE_NAME = /^(INPUT_|ACTIONS_|STATE_)|^(GITHUB_(TOKEN|ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)|GH_TOKEN)$/i;
// Set by what started qc (a git hook, a test runner); they would misdirect the tools below it.
const CALLER_STATE = /^(GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX)|NODE_TEST_CONTEXT|FORCE_COLOR)$/;
const SECRET_NAME = /TOKEN|SECRET|PASSWORD|PASSWD|API_?KEY|PRIVATE_KEY|ACCESS_KEY/i;
const SHORTEST_SECRET = 8;
const isOurs = (name) => PRIVATE_NAME.test(name) || CALLER_STATE.test(name);
function valuesOf(source, wanted) {
    return Object.entries(source).flatMap(([name, value = '']) => wanted(name) && value.length >= SHORTEST_SECRET ? [value] : []);
}
function secretValues(source) {
    const values = valuesOf(source, (name) => SECRET_NAME.test(name) && !/_(URL|FILE|PATH|DIR)$/i.test(name));
    // Output is cut and indented by lines, so each line of a key is a secret too.
    const lines = values.flatMap((value) => value.split('\n').map((line) => line.trim()));
    return [...new Set([...values, ...lines.filter((line) => line.length >= SHORTEST_SECRET)])];
}
/** What audited code may see: no token of ours under any name, and no way to steer the runner. */
function auditedEnvironment(source) {
    const tokens = valuesOf(source, (name) => PRIVATE_NAME.test(name) && /TOKEN$/i.test(name));
    const kept = {};
    for (const [name, value] of Object.entries(source)) {
        if (value === undefined || isOurs(name))
            continue;
        if (tokens.some((token) => value.includes(token)))
            continue;
        kept[name.toUpperCase() === 'PATH' ? 'PATH' : name] = value;
    }
    return { ...kept, PYTHONDONTWRITEBYTECODE: '1' };
}
/** The user's own variables that audited code does not get, because they hold our token. */
function withheldNames(source) {
    const kept = auditedEnvironment(source);
    return Object.keys(source).filter((name) => !(name in kept) && !/^PATH$/i.test(name) && !isOurs(name));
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

/***/ 31650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H6: () => (/* binding */ readStart),
/* harmony export */   W5: () => (/* binding */ DRAFT_ENDING),
/* harmony export */   _l: () => (/* binding */ freeBackupName),
/* harmony export */   dM: () => (/* binding */ removeTree),
/* harmony export */   fR: () => (/* binding */ replaceFile),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   s9: () => (/* binding */ entriesIn),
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
const DRAFT_ENDING = '.qc-draft';
/** Gives a user's file new content in one step, and keeps its mode and owner. */
function replaceFile(file, content) {
    const { mode, uid, gid } = node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file);
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}${DRAFT_ENDING}`);
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(draft, content, { flag: 'wx', mode: 0o600 });
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().chownSync(draft, uid, gid);
        }
        catch (error) {
            // Only root can give a file away.
            if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'EPERM', 'EINVAL', 'ENOTSUP'))
                throw error;
        }
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(draft, mode);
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
/** A file's first bytes. */
function readStart(file, bytes) {
    const [descriptor, start] = [node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(file, 'r'), Buffer.allocUnsafe(bytes)];
    try {
        return start.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(descriptor, start));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(descriptor);
    }
}
const isFile = (file) => node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(file) && node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file).isFile();
/** Empty when there is no such folder. */
function entriesIn(folder) {
    const isFolder = node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(folder) && node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(folder).isDirectory();
    return isFolder ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder, { withFileTypes: true }) : [];
}


/***/ }),

/***/ 82005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   C8: () => (/* binding */ gitPath),
/* harmony export */   CS: () => (/* binding */ listFiles),
/* harmony export */   DP: () => (/* binding */ uncommittedChanges),
/* harmony export */   ER: () => (/* binding */ IN_PIECES),
/* harmony export */   Eq: () => (/* binding */ readAtCommitSync),
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   IF: () => (/* binding */ gitChanges),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   JG: () => (/* binding */ gitLine),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   TT: () => (/* binding */ gitNames),
/* harmony export */   Ug: () => (/* binding */ gitSettings),
/* harmony export */   V8: () => (/* binding */ sizesAtCommit),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   c7: () => (/* binding */ listUntracked),
/* harmony export */   g7: () => (/* binding */ treeOf),
/* harmony export */   i: () => (/* binding */ listNewFiles),
/* harmony export */   o5: () => (/* binding */ isIgnoredByGit),
/* harmony export */   zX: () => (/* binding */ readAtCommit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41955);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69364);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);







/** Jobs in containers run as another user than the checkout's owner, which git refuses. */
function gitSettings(cwd) {
    const trusted = enclosingCheckout(cwd) ?? cwd;
    return ['-c', `safe.directory=${trusted}`, '-c', 'core.fsmonitor=', '--no-optional-locks'];
}
/**
 * Has git hash or write a large file piece by piece; it then compresses what it hashes, to no use.
 * Not for a diff, which would take that file for binary.
 */
const IN_PIECES = ['-c', 'core.bigFileThreshold=1m', '-c', 'pack.compression=0'];
async function tryGit(cwd, args, { env, input } = {}) {
    const [output, errors] = [[], []];
    try {
        const exitCode = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_3__/* .exec */ .m)('git', [...gitSettings(cwd), ...args], {
            cwd,
            silent: true,
            ignoreReturnCode: true,
            input: input === undefined ? undefined : Buffer.from(input),
            env: { ...(0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .auditedEnvironment */ .C1)(process.env), LC_ALL: 'C', ...env },
            listeners: { stdout: (chunk) => output.push(chunk), stderr: (chunk) => errors.push(chunk) },
        });
        const bytes = Buffer.concat(output);
        return { exitCode, bytes, stdout: bytes.toString(), stderr: Buffer.concat(errors).toString() };
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`git could not be started: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}\nInstall git, or put it on PATH.`);
    }
}
/** Throws when git fails. */
async function git(cwd, args, options) {
    const answer = await tryGit(cwd, args, options);
    if (answer.exitCode === 0)
        return answer;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`git failed: ${answer.stderr.trim()}\nMend the checkout, or clone it again.`);
}
async function gitNames(cwd, args, options) {
    return (await git(cwd, args, options)).stdout.split('\0').filter(Boolean);
}
/** Runs a diff with `--name-status -z`. An added file has no old path, and a deleted one no path. */
async function gitChanges(cwd, args, options) {
    const fields = await gitNames(cwd, args, options);
    const files = [];
    for (let at = 0; at < fields.length;) {
        const [status = '', first = ''] = [fields[at++], fields[at++]];
        const second = /^[RC]/.test(status) ? (fields[at++] ?? '') : first;
        files.push({
            oldPath: /^[AC]/.test(status) ? null : first,
            path: status === 'D' ? null : second,
        });
    }
    return files;
}
/** The one line that git answers with; null when it has no answer. */
async function gitLine(cwd, args) {
    const { exitCode, stdout } = await tryGit(cwd, args);
    return (exitCode === 0 && stdout.trim().split('\n')[0]) || null;
}
/** Where git keeps a file of its own, such as the index. A worktree has it elsewhere. */
async function gitPath(root, name) {
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(root, (await gitLine(root, ['rev-parse', '--git-path', name])) ?? '');
}
/** The full id of a commit that the checkout has. */
function resolveCommit(root, name) {
    const flags = ['--verify', '--quiet', '--end-of-options'];
    return gitLine(root, ['rev-parse', ...flags, `${name}^{commit}`]);
}
const treeOf = (root, commit) => gitLine(root, ['rev-parse', `${commit}^{tree}`]);
/** A commit is its own ancestor. */
async function isAncestor(root, older, newer) {
    return (await tryGit(root, ['merge-base', '--is-ancestor', older, newer])).exitCode === 0;
}
/** Asks about files of a commit in one call. Its protocol has one name per line. */
async function catFiles(root, commit, files, flag) {
    const names = files.filter((file) => !/[\n\r]/.test(file));
    if (names.length === 0)
        return { names, bytes: Buffer.alloc(0) };
    const input = names.map((file) => `${commit}:${file}\n`).join('');
    return { names, bytes: (await git(root, ['cat-file', flag], { input })).bytes };
}
/** The text of files at a commit; those it does not have are left out. */
async function readAtCommit(root, commit, files) {
    const { names, bytes } = await catFiles(root, commit, files, '--batch');
    const contents = new Map();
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
/** The bytes of each of the files that the commit has. */
async function sizesAtCommit(root, commit, files) {
    const flag = '--batch-check=%(objecttype) %(objectsize)';
    const { names, bytes } = await catFiles(root, commit, files, flag);
    const sizes = String(bytes)
        .split('\n')
        .map((row) => /^blob (\d+)$/.exec(row)?.[1]);
    return new Map(names.flatMap((file, at) => (sizes[at] ? [[file, Number(sizes[at])]] : [])));
}
/** For one file that turns out to be needed where nothing can be awaited. */
function readAtCommitSync(root, commit, file) {
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('git', [...gitSettings(root), 'cat-file', 'blob', `${commit}:${file}`], {
        cwd: root,
        env: (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .auditedEnvironment */ .C1)(process.env),
        maxBuffer: Infinity,
        stdio: 'pipe',
    });
}
function enclosingCheckout(folder) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, '.git')))
        return folder;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder);
    return parent === folder ? null : enclosingCheckout(parent);
}
/** The checkout's top folder; null outside one, and in a folder that the checkout ignores. */
async function repositoryRoot(folder) {
    const root = enclosingCheckout((0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(folder));
    if (root === null || root === folder)
        return root;
    return (await isIgnoredByGit(root, [folder])) ? null : root;
}
/** Untracked files that are not ignored. */
function listNewFiles(root, skippedFolders, ...flags) {
    const excludes = skippedFolders.map((name) => `--exclude=${name}/`);
    const untracked = ['--others', '--exclude-standard', ...excludes];
    return gitNames(root, ['ls-files', '-z', ...flags, ...untracked]);
}
/** The tracked files too. */
async function listFiles(root, skippedFolders) {
    return [...new Set(await listNewFiles(root, skippedFolders, '--cached'))];
}
/** What git does not track below `folder`, ignored or not; a wholly untracked folder once. */
function listUntracked(folder) {
    return gitNames(folder, ['ls-files', '-z', '--others', '--directory']);
}
async function uncommittedChanges(root) {
    const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=normal'];
    return (await gitNames(root, [...IN_PIECES, 'status', ...flags])).map((entry) => ({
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
    const usual = ['refs/heads/main', 'refs/heads/master'];
    return (remote?.replace(/^origin\//, '') ||
        (await answer('for-each-ref', '--format=%(refname:short)', ...usual)) ||
        answer('branch', '--show-current'));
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
/* harmony export */   qw: () => (/* binding */ nearestOf),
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
/** The innermost of the folders that holds the file. */
function nearestOf(folders, file) {
    return upFrom(file).find((folder) => folders.has(folder));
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
    const text = decode(bytes).replace(/^\ufeff+/, '');
    return text.includes('\r') ? text.replace(/\r+\n|\r/g, '\n') : text;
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
    // Half a word could be half a secret, which nothing would know to mask.
    const end = text.length > 6000 ? text.slice(-6000).replace(/^\S{1,5000}/, '…') : text;
    return end.trimEnd().split('\n').slice(-count).join('\n');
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


/***/ })

};
