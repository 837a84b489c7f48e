export const id = 4752;
export const ids = [4752,9637];
export const modules = {

/***/ 84752:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jsonSchemaOf: () => (/* binding */ jsonSchemaOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98439);
/* harmony import */ var _model_result_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29637);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90131);



const NEEDED_KEYS = ['run', 'path'];
/** Editors check the file as typed, so the schema admits the spellings that the loader reads. */
function asTyped(node) {
    const { description, default: fallback, required, ...strict } = node;
    const spellings = [strict];
    if (strict.properties) {
        strict.properties = Object.fromEntries(Object.entries(strict.properties).map(([key, value]) => [key, asTyped(value)]));
        const needed = required?.filter((key) => NEEDED_KEYS.includes(key)) ?? [];
        if (needed.length > 0)
            Object.assign(strict, { required: needed });
        const shorthand = needed[0] && strict.properties[needed[0]];
        spellings.push(shorthand || { type: 'null' });
    }
    else if (strict.items) {
        strict.items = asTyped(strict.items);
        spellings.push(strict.items, { type: 'null' });
    }
    else if (strict.type === 'boolean') {
        spellings.push({ enum: ['yes', 'no', 'on', 'off', 'true', 'false'] });
    }
    else if (strict.type === 'number' || strict.type === 'integer') {
        spellings.push({ type: 'string', pattern: '^[0-9.]+ ?(%|s|m|min|h)?$' });
    }
    else if (strict.type === 'string' && !strict.enum) {
        spellings.push({ type: 'number' });
    }
    return {
        description,
        default: fallback,
        ...(spellings.length > 1 ? { anyOf: spellings } : strict),
    };
}
function jsonSchemaOf(subject) {
    if (subject === 'result') {
        return {
            title: 'qc result',
            ...zod__WEBPACK_IMPORTED_MODULE_2__/* .toJSONSchema */ .bl(_model_result_js__WEBPACK_IMPORTED_MODULE_0__.resultSchema, { target: 'draft-7', io: 'input', reused: 'ref' }),
        };
    }
    const { $schema, ...root } = zod__WEBPACK_IMPORTED_MODULE_2__/* .toJSONSchema */ .bl(_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .configSchema */ .Qn, { target: 'draft-7' });
    return { $schema, title: '.qc-config.yaml', ...asTyped(root) };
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

/***/ 60782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ut: () => (/* binding */ historySchema),
/* harmony export */   gw: () => (/* binding */ RESULT_FORMAT),
/* harmony export */   nk: () => (/* binding */ parseBaseline),
/* harmony export */   v0: () => (/* binding */ baselineNumber)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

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
    config: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ key: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() }).optional().catch(undefined),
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


/***/ }),

/***/ 30684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ partSchema),
/* harmony export */   E: () => (/* binding */ claimKey)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26921);
/* harmony import */ var _choices_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19545);
/* harmony import */ var _phase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25950);



const ratio = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ covered: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), total: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() });
/** One check's evidence, with its tests and coverage added up. */
const tally = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    project: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    phase: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG),
    tool: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    seconds: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    findings: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().nullable()])),
    cases: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ passed: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), failed: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), error: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), skipped: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr() })
        .optional(),
    coverage: ratio.optional(),
    changedLines: ratio.optional(),
    declarations: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ typed: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), total: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() }).optional(),
    baseCoverage: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    modules: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    uncommitted: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    fixed: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    partial: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    skipped: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    caveat: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    doubts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    error: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
const partSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** Equal for runs that can be merged. */
    setting: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    planned: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), language: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })),
    phases: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG)),
    failOn: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .FAIL_ON */ .d$),
    minCoverage: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()])),
    tallies: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(tally),
    /** Findings of other projects' bases that have moved here, and so are not fixed. */
    claimed: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** About the run as a whole. */
    warnings: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).default([]),
});
const claimKey = (found) => JSON.stringify([found.phase, found.rule, found.path, found.line || null]);


/***/ }),

/***/ 29637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  resultSchema: () => (/* binding */ resultSchema)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/model/audit.ts
var audit = __webpack_require__(81078);
;// CONCATENATED MODULE: ./src/model/audit-summary.ts


const withReason = schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), reason: schemas/* string */.YjP() }));
const agent = schemas/* object */.Ikc({
    name: schemas/* string */.YjP().describe('The preset, or "custom"'),
    calls: schemas/* int */.Whr(),
    budget: schemas/* int */.Whr(),
    sections: schemas/* int */.Whr(),
    cycles: schemas/* int */.Whr(),
    proposed: schemas/* int */.Whr().describe('Findings that went to the validators'),
    confirmed: schemas/* int */.Whr(),
    rejected: schemas/* int */.Whr(),
    unfounded: schemas/* int */.Whr().describe('Dropped, since the file or the quoted code does not exist'),
});
const auditSummarySchema = schemas/* object */.Ikc({
    status: schemas/* enum */.k5n(['pass', 'warn', 'fail', 'error']),
    overall_status: schemas/* enum */.k5n(['pass', 'warn', 'fail', 'error']).describe('Old findings included'),
    severity: schemas/* enum */.k5n(audit/* LEVELS */.A_).describe('The lowest level that is reported'),
    categories: schemas/* array */.YOg(schemas/* enum */.k5n(audit/* CATEGORIES */.R6)),
    levels: schemas/* record */.g1P(schemas/* enum */.k5n(audit/* LEVELS */.A_), schemas/* int */.Whr()).describe('Findings in the whole tree'),
    agent: agent.nullable().describe('Null when no agent took part'),
    blind_rules: schemas/* array */.YOg(schemas/* string */.YjP()).describe('Rules that lacked the history that they need'),
    files: schemas/* object */.Ikc({
        audited: schemas/* int */.Whr(),
        lines: schemas/* int */.Whr(),
        other: schemas/* int */.Whr().describe('Of a kind that none of the chosen rules reads'),
        skipped: withReason,
        unread: withReason.describe('Each makes the audit incomplete'),
        partly_parsed: schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), line: schemas/* int */.Whr() }))
            .describe('Audited around what the parser could not read, which starts at this line'),
    }),
});

;// CONCATENATED MODULE: ./src/model/backlog.ts

const issueOutcomeSchema = schemas/* object */.Ikc({
    id: schemas/* string */.YjP().describe('The same in every audit'),
    number: schemas/* int */.Whr().nullable().describe('Null for one that a dry run would create'),
    action: schemas/* enum */.k5n(['create', 'update', 'unchanged', 'reopen', 'close', 'verify', 'dismissed']),
    title: schemas/* string */.YjP(),
    body: schemas/* string */.YjP(),
    labels: schemas/* array */.YOg(schemas/* string */.YjP()),
    pull_request: schemas/* int */.Whr().optional().describe('The merged pull request that matches it best'),
    score: schemas/* number */.aig().optional(),
});
const backlogSchema = schemas/* object */.Ikc({
    repository: schemas/* string */.YjP().nullable(),
    dry_run: schemas/* boolean */.zMY(),
    max_issues: schemas/* int */.Whr().describe('The most new issues in one run'),
    deferred: schemas/* int */.Whr().describe('Issues left for later runs, by the cap or by a failure'),
    master: issueOutcomeSchema.nullable(),
});

// EXTERNAL MODULE: ./src/model/baseline.ts
var baseline = __webpack_require__(60782);
// EXTERNAL MODULE: ./src/model/part.ts
var part = __webpack_require__(30684);
// EXTERNAL MODULE: ./src/model/phase.ts
var phase = __webpack_require__(25950);
;// CONCATENATED MODULE: ./src/model/result.ts







/** Null means "not measured", never zero. */
const count = schemas/* number */.aig().nonnegative().nullable();
const percent = schemas/* number */.aig().min(0).max(100).nullable();
/** For fields that results of earlier releases lack. */
const added = (value) => value.default(null);
const verdict = schemas/* enum */.k5n(['PASS', 'PASS WITH WARNINGS', 'FAIL']);
const result_status = schemas/* enum */.k5n(['pass', 'warn', 'fail', 'skip', 'error']);
const result_phase = (counts) => schemas/* object */.Ikc({ status: result_status, reason: schemas/* string */.YjP().optional(), ...counts });
const probes = result_phase({
    total: count.describe('The probes that ran'),
    passed: count,
    failed: count,
    skipped: added(count).describe('Not in total'),
});
const phases = schemas/* object */.Ikc({
    tests: result_phase({
        total: count,
        passed: count,
        failed: count,
        errors: count,
        skipped: count,
        flaky: count.describe('Failed, then passed on the retry; they count as passed'),
        duration: count,
        coverage: percent,
        diff_coverage: percent,
    }),
    imports: result_phase({ total: count, failed: count, optional_failed: count, critical_failed: count }),
    lint: result_phase({ errors: count, warnings: count, fixed: count }),
    types: result_phase({
        errors: count,
        warnings: count,
        typed_share: added(percent).describe('Of the GDScript declarations'),
    }),
    smoke: probes,
    ui: probes,
    files: result_phase({ syntax_errors: count, conflict_markers: count, uncommitted: count }),
    docs: result_phase({ missing_docstrings: count }),
});
const findingPhase = schemas/* enum */.k5n([...phase/* PHASES */.ZG, 'guard', 'audit']);
const finding = schemas/* object */.Ikc({
    phase: findingPhase,
    tool: schemas/* string */.YjP(),
    rule: schemas/* string */.YjP(),
    severity: schemas/* enum */.k5n(['error', 'warning', 'note']),
    path: schemas/* string */.YjP().nullable().describe('From the repository root; null when no file is at fault'),
    line: schemas/* int */.Whr().positive().nullable().describe('From 1; null when the whole file is meant'),
    column: schemas/* int */.Whr().positive().nullable().describe('From 1'),
    message: schemas/* string */.YjP(),
    test: schemas/* string */.YjP().optional().describe('The name of the test that failed'),
    category: schemas/* enum */.k5n(audit/* CATEGORIES */.R6).optional().describe('Of an audit finding, as are the next two'),
    level: schemas/* enum */.k5n(audit/* LEVELS */.A_).optional(),
    recommendation: schemas/* string */.YjP().optional(),
    evidence: schemas/* string */.YjP().optional().describe('The code that an agent quoted'),
    fingerprint: schemas/* string */.YjP().describe('Stays the same when the line moves within its file'),
    change: schemas/* enum */.k5n(['new', 'existing'])
        .nullable()
        .describe("Null for the phases' notes, and where there is no base to compare with"),
});
const failure = schemas/* object */.Ikc({
    folder: schemas/* string */.YjP().describe('Where the lines below are run, from the repository root'),
    command: schemas/* string */.YjP().optional().describe('What ran, without what qc adds to read its results'),
    rerun: schemas/* string */.YjP().describe('Repeats it, in a POSIX shell on the machine that ran'),
    rerun_failed: schemas/* string */.YjP().optional().describe('The same with only the tests that failed'),
    rerun_elsewhere: schemas/* string */.YjP().optional().describe("`rerun` without that machine's paths"),
    errors: schemas/* int */.Whr().describe('The findings that the gate judged, as are the warnings'),
    warnings: schemas/* int */.Whr(),
    failed_tests: schemas/* int */.Whr(),
    tests: schemas/* array */.YOg(schemas/* string */.YjP()).describe('The first 50 of them'),
    output: schemas/* string */.YjP().optional().describe('The end of what a test runner or a command printed'),
});
const check = schemas/* object */.Ikc({
    phase: schemas/* enum */.k5n(phase/* PHASES */.ZG),
    tool: schemas/* string */.YjP(),
    version: schemas/* string */.YjP().nullable(),
    runtime: schemas/* string */.YjP().optional().describe('Stands for the runtime and the installed packages'),
    status: schemas/* enum */.k5n(['ran', 'skip', 'error']),
    duration: schemas/* number */.aig().describe('Seconds'),
    reused: schemas/* boolean */.zMY()
        .optional()
        .describe('The tool did not run, since nothing that it reads had changed'),
    blocked_by: schemas/* string */.YjP()
        .optional()
        .describe('It did not start, since this task of the plan failed'),
    commands: schemas/* array */.YOg(schemas/* string */.YjP()),
    logs: schemas/* array */.YOg(schemas/* string */.YjP()).describe('File names in the log folder'),
    reason: schemas/* string */.YjP().optional(),
    remedy: schemas/* string */.YjP().optional(),
    output: schemas/* string */.YjP().optional().describe('The end of what a broken tool printed'),
    failure: failure.optional().describe('When it broke, or has findings that are not old'),
});
const project = schemas/* object */.Ikc({
    path: schemas/* string */.YjP(),
    language: schemas/* string */.YjP(),
    phases,
    tools: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()).describe('Tool name to version'),
    checks: schemas/* array */.YOg(check),
});
const thresholds = schemas/* object */.Ikc({
    test_failure_rate: schemas/* number */.aig(),
    lint_errors_max: schemas/* number */.aig(),
    lint_warnings_max: schemas/* number */.aig(),
    type_errors_max: schemas/* number */.aig(),
    diff_coverage_min: percent,
});
const reason = schemas/* object */.Ikc({
    level: schemas/* enum */.k5n(['fail', 'warn']),
    phase: findingPhase.nullable(),
    message: schemas/* string */.YjP(),
});
const ignored = schemas/* object */.Ikc({
    rule: schemas/* string */.YjP(),
    line: schemas/* int */.Whr().nullable().describe('In .qaignore; null for the config and for comments'),
    count: schemas/* int */.Whr().describe('The files, findings, tests and probes that it dropped'),
    files: schemas/* int */.Whr().optional().describe('How many of those are files'),
    matched: schemas/* boolean */.zMY().optional().describe('False for a rule that decides nothing in this tree'),
});
const unchecked = schemas/* object */.Ikc({
    language: schemas/* string */.YjP(),
    path: schemas/* string */.YjP().describe('The file, or the innermost folder that holds all of the files'),
    files: schemas/* int */.Whr(),
    lines: schemas/* int */.Whr().describe('Those that are not blank'),
    reason: schemas/* string */.YjP(),
});
const resultSchema = schemas/* object */.Ikc({
    schema: schemas/* literal */.euz(baseline/* RESULT_FORMAT */.gw),
    timestamp: schemas/* string */.YjP(),
    commit: schemas/* string */.YjP().nullable(),
    verdict,
    overall_verdict: verdict,
    complete: schemas/* boolean */.zMY().describe('False when a check that should have run gave no result'),
    duration: schemas/* number */.aig().describe('Seconds'),
    reasons: schemas/* array */.YOg(reason),
    notices: schemas/* array */.YOg(schemas/* string */.YjP()).describe('Worth knowing, with no bearing on the verdict'),
    config: schemas/* object */.Ikc({
        mode: schemas/* string */.YjP(),
        gate: schemas/* enum */.k5n(['new', 'all']),
        thresholds,
        key: schemas/* string */.YjP().optional(),
    }),
    base: schemas/* object */.Ikc({ commit: schemas/* string */.YjP(), source: schemas/* enum */.k5n(['cache', 'computed', 'file']) }).nullable(),
    phases,
    audit: auditSummarySchema.optional().describe('After qc audit, or with audit.gate'),
    issues: schemas/* array */.YOg(issueOutcomeSchema).optional().describe('After --file-issues'),
    backlog: backlogSchema.optional().describe('After --file-issues'),
    projects: schemas/* array */.YOg(project),
    findings: schemas/* array */.YOg(finding),
    fixed: schemas/* array */.YOg(finding.pick({ phase: true, rule: true, path: true, line: true, message: true }))
        .describe('Findings of the base that are gone, at their old place'),
    ignored: schemas/* array */.YOg(ignored),
    unchecked: schemas/* array */.YOg(unchecked)
        .optional()
        .describe('Code that no check compiled, linted or tested'),
    history: baseline/* historySchema */.Ut.describe('The last runs, oldest first'),
    part: part/* partSchema */.D.optional().describe('After a run on some of the projects, for qc merge alone'),
});


/***/ })

};
