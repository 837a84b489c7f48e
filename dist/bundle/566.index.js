export const id = 566;
export const ids = [566];
export const modules = {

/***/ 9867:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  We: () => (/* binding */ CONFIG_NAMES),
  Z9: () => (/* binding */ loadConfig),
  o4: () => (/* binding */ parseConfig)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(6768);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(9145);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(6290);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(1916);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/json-schema-processors.js
var json_schema_processors = __webpack_require__(8439);
// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(131);
;// CONCATENATED MODULE: ./src/config/problems.ts




/** Turns a validation issue into sentences that name the key and what to write. */
function explainIssue(issue, document) {
    if (issue.code === 'unrecognized_keys') {
        return issue.keys.map((key) => ({
            offset: offsetOf(document, [...issue.path, key]),
            message: `unknown key "${dotted([...issue.path, key])}". ${suggestKey(issue.path, key)}`,
        }));
    }
    const subject = issue.path.length > 0 ? `"${dotted(issue.path)}"` : 'the file';
    const found = issue.input === undefined ? 'is missing' : `is ${describe(issue.input)}`;
    return [
        {
            offset: offsetOf(document, issue.path),
            message: `${subject} ${found}. Write ${issue.message}.`,
        },
    ];
}
function describe(value) {
    if (Array.isArray(value))
        return 'a list';
    return typeof value === 'object' ? 'a section' : JSON.stringify(value).slice(0, 60);
}
function dotted(path) {
    return path
        .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
        .join('')
        .slice(1);
}
function suggestKey(parent, key) {
    const root = json_schema_processors/* toJSONSchema */.bl(schema/* configSchema */.Q);
    const section = parent.reduce((node, step) => (typeof step === 'number' ? node?.items : node?.properties?.[String(step)]), root);
    const siblings = Object.keys(section?.properties ?? {}).filter((name) => name !== '$schema');
    const elsewhere = keyPaths(root).filter((path) => path.split('.').at(-1) === key);
    if (elsewhere.length > 0)
        return `Did you mean "${elsewhere[0]}"? Check its place and indentation.`;
    const nearest = dotted([...parent, (0,mod/* closest */.kp)(key.toLowerCase(), siblings)]);
    return `Did you mean "${nearest}"? Valid keys here: ${siblings.join(', ')}.`;
}
function keyPaths({ properties = {} }) {
    return Object.entries(properties).flatMap(([name, node]) => [
        name,
        ...keyPaths(node).map((path) => `${name}.${path}`),
    ]);
}
/** Where the deepest part of the path that is in the file starts. */
function offsetOf(document, path) {
    let node = document.contents;
    let offset = 0;
    for (const step of path) {
        let marker;
        if ((0,dist/* isMap */.jh)(node) && typeof step !== 'number') {
            const pair = node.items.find(({ key }) => (0,dist/* isScalar */.jn)(key) && String(key.value) === step);
            [marker, node] = [pair?.key, pair?.value];
        }
        else if ((0,dist/* isSeq */.oP)(node)) {
            marker = node = node.items[Number(step)];
        }
        if ((0,dist/* isNode */.Ll)(marker))
            offset = marker.range?.[0] ?? offset;
    }
    return offset;
}

;// CONCATENATED MODULE: ./src/config/load.ts









const CONFIG_NAMES = ['.qc-config.yaml', '.qc-config.yml'];
const LARGEST_CONFIG_BYTES = 1024 * 1024;
const QUOTE_GLOBS = 'Put quotes around a value that starts with *, such as "*.min.js".';
/** The given file, else the nearest one from the audited folder up to the repository root. */
function loadConfig(root, folder, given) {
    const file = given ?? findConfig(root, folder);
    if (!file)
        return { config: schema/* configSchema */.Q.parse({}), source: null, folder };
    const source = (0,paths/* relativeInside */.JA)(root, file) ?? external_node_path_default().basename(file);
    const stat = external_node_fs_default().statSync(file, { throwIfNoEntry: false });
    if (!stat?.isFile()) {
        throw new errors/* UsageError */.eb(`${source}: no such config file. Check the path, or leave it out to use the defaults.`);
    }
    if (!given && !(0,paths/* staysInside */.No)(root, file)) {
        throw new errors/* UsageError */.eb(`${source} is a link that leaves the repository. Replace it with the file itself.`);
    }
    if (stat.size > LARGEST_CONFIG_BYTES) {
        throw new errors/* UsageError */.eb(`${source} is larger than 1 MB. Check that it is the right file.`);
    }
    const config = parseConfig(external_node_fs_default().readFileSync(file), source);
    return { config, source, folder: given ? folder : external_node_path_default().dirname(file) };
}
function findConfig(root, folder) {
    const found = CONFIG_NAMES.map((name) => external_node_path_default().join(folder, name)).filter((file) => external_node_fs_default().existsSync(file));
    if (found.length > 1) {
        throw new errors/* UsageError */.eb(`Both ${CONFIG_NAMES.join(' and ')} exist. Merge them and keep one.`);
    }
    return found[0] ?? (folder === root ? undefined : findConfig(root, external_node_path_default().dirname(folder)));
}
function parseConfig(bytes, source) {
    const garbled = (0,system_text/* lineInUnknownEncoding */.d3)(bytes);
    if (garbled)
        throw new errors/* UsageError */.eb(`${source}:${garbled}: the text is in a code page that cannot be told for sure. Save the file as UTF-8.`);
    const text = withoutPasteMarks((0,system_text/* decodeText */.g7)(bytes));
    const refuse = (problems) => new errors/* UsageError */.eb(problems
        .sort((a, b) => a.offset - b.offset)
        .map(({ offset, message }) => `${source}:${(0,system_text/* lineAt */.mh)(text, offset)}: ${message}`)
        .join('\n'));
    const document = (0,dist/* parseDocument */.Tp)(text, { merge: true, prettyErrors: false });
    const [syntaxProblem] = syntaxProblems(document);
    if (syntaxProblem)
        throw refuse([syntaxProblem]);
    let data;
    try {
        data = withoutEmptyValues(document.toJS({ maxAliasCount: 100 })) ?? {};
    }
    catch (error) {
        throw refuse([
            { offset: 0, message: `${(0,errors/* messageOf */.bD)(error)}. Write the values out without aliases.` },
        ]);
    }
    const parsed = schema/* configSchema */.Q.safeParse(data, { reportInput: true });
    if (parsed.success)
        return parsed.data;
    throw refuse(parsed.error.issues.flatMap((issue) => explainIssue(issue, document)));
}
/** Undoes what a web page or an editor adds: code fences, odd spaces, tabs. */
function withoutPasteMarks(text) {
    const indented = text
        .replace(/^```\w*[ \t]*$/gm, '')
        .replaceAll('\u00a0', ' ')
        .replace(/\u200b|\ufeff/g, '');
    // With tabs and spaces mixed, the nesting is a guess, so YAML's own error stands.
    return /^ +\S/m.test(indented)
        ? indented
        : indented.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
}
function syntaxProblems(document) {
    const problems = [...document.errors, ...document.warnings].map(({ code, pos, message }) => {
        const remedy = code === 'DUPLICATE_KEY'
            ? 'Merge the two entries into one.'
            : code === 'TAB_AS_INDENT'
                ? 'Indent with spaces.'
                : code === 'BAD_ALIAS'
                    ? QUOTE_GLOBS
                    : 'Check the indentation, quotes and brackets on this line and the one before.';
        return { offset: pos[0], message: `not valid YAML: ${(0,words/* firstLine */.TM)(message)}. ${remedy}` };
    });
    (0,dist/* visit */.YR)(document, {
        Node(_, node) {
            const offset = node.range?.[0] ?? 0;
            if ((0,dist/* isAlias */.Vj)(node) && !node.resolve(document)) {
                problems.push({ offset, message: `*${node.source} reads as a YAML alias. ${QUOTE_GLOBS}` });
            }
            else if ('type' in node && node.type === 'PLAIN' && /^[“”„‘’]/.test(String(node.source))) {
                problems.push({
                    offset,
                    message: `${node.source} has typographic quotes. Use " or ' instead.`,
                });
            }
        },
    });
    return problems.sort((a, b) => a.offset - b.offset);
}
/** A key with nothing after it, often a section with every line commented out, is not set. */
function withoutEmptyValues(value) {
    if (Array.isArray(value))
        return value.filter((item) => item !== null).map(withoutEmptyValues);
    if (typeof value !== 'object' || value === null)
        return value;
    const entries = Object.entries(value).filter(([, item]) => item !== null);
    return Object.fromEntries(entries.map(([key, item]) => [key, withoutEmptyValues(item)]));
}


/***/ }),

/***/ 131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ configSchema)
/* harmony export */ });
/* unused harmony export LANGUAGES */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2311);
/* harmony import */ var _model_choices_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9545);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5950);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3750);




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

/***/ 3750:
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
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2311);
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

/***/ 5492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Ft: () => (/* binding */ locateCheckout),
  Cs: () => (/* binding */ makePlan),
  f9: () => (/* binding */ narrowPlan)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/formats/coverage.ts
var coverage = __webpack_require__(9540);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(8992);
// EXTERNAL MODULE: ./src/formats/junit.ts
var junit = __webpack_require__(1680);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var schemas = __webpack_require__(2311);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(6290);
;// CONCATENATED MODULE: ./src/formats/sarif.ts



const level = schemas/* enum */.k5n(['error', 'warning', 'note', 'none']).optional();
const sarif_location = schemas/* object */.Ikc({
    artifactLocation: schemas/* object */.Ikc({ uri: schemas/* string */.YjP().optional() }).optional(),
    region: schemas/* object */.Ikc({ startLine: schemas/* number */.aig().optional(), startColumn: schemas/* number */.aig().optional() })
        .optional(),
});
const rule = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), defaultConfiguration: schemas/* object */.Ikc({ level }).optional() });
const run = schemas/* object */.Ikc({
    tool: schemas/* object */.Ikc({ driver: schemas/* object */.Ikc({ rules: schemas/* array */.YOg(rule).optional() }) }),
    invocations: schemas/* array */.YOg(schemas/* object */.Ikc({ executionSuccessful: schemas/* boolean */.zMY().optional() })).optional(),
    results: schemas/* array */.YOg(schemas/* object */.Ikc({
        ruleId: schemas/* string */.YjP().nullish(),
        ruleIndex: schemas/* number */.aig().optional(),
        kind: schemas/* string */.YjP().optional(),
        level,
        message: schemas/* object */.Ikc({ text: schemas/* string */.YjP().optional() }),
        locations: schemas/* array */.YOg(schemas/* object */.Ikc({ physicalLocation: sarif_location.optional() })).optional(),
        suppressions: schemas/* array */.YOg(schemas/* unknown */.L5J()).optional(),
    })),
});
function parseSarif(text) {
    const { runs } = (0,json/* parseJson */.qF)(schemas/* object */.Ikc({ runs: schemas/* array */.YOg(run).min(1) }), text, 'SARIF report');
    return runs.flatMap(({ tool, invocations, results }) => {
        if (invocations?.some((invocation) => invocation.executionSuccessful === false)) {
            throw new Error('its SARIF report says that the tool did not finish');
        }
        const rules = tool.driver.rules ?? [];
        return results
            .filter(({ kind = 'fail', suppressions }) => kind === 'fail' && !suppressions?.length)
            .map((result) => {
            const described = rules[result.ruleIndex ?? -1] ?? rules.find(({ id }) => id === result.ruleId);
            const severity = result.level ?? described?.defaultConfiguration?.level ?? 'warning';
            const { artifactLocation, region } = result.locations?.[0]?.physicalLocation ?? {};
            return {
                rule: result.ruleId ?? described?.id ?? 'unnamed',
                severity: severity === 'none' ? 'note' : severity,
                path: artifactLocation?.uri ? pathOf(artifactLocation.uri) : null,
                line: region?.startLine,
                column: region?.startColumn,
                message: result.message.text ?? '',
            };
        });
    });
}
function pathOf(uri) {
    return uri.startsWith('file:') ? uri : (0,system_text/* decodePercent */.gr)(uri);
}

// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(2630);
// EXTERNAL MODULE: ./src/model/outcome.ts
var model_outcome = __webpack_require__(5093);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(2155);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(1650);
// EXTERNAL MODULE: ./src/system/glob.ts
var glob = __webpack_require__(4359);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(9145);
// EXTERNAL MODULE: ./src/languages/adapter.ts
var adapter = __webpack_require__(7832);
// EXTERNAL MODULE: ./src/languages/exit-code.ts
var exit_code = __webpack_require__(6725);
;// CONCATENATED MODULE: ./src/languages/general/user-command.ts














const READERS = {
    junit: (text) => (0,test_run/* testOutcome */.B)((0,junit/* parseJunit */.k)(text)),
    sarif: (text) => ({ findings: parseSarif(text) }),
    lcov: (text) => ({ findings: [], coverage: (0,coverage/* parseLcov */.g)(text) }),
    cobertura: (text) => ({ findings: [], coverage: (0,coverage/* parseCobertura */.v)(text) }),
};
/** Each file that a report's pattern matches, with the time it last changed. */
async function matchingFiles(pattern, project, scratch) {
    const inScratch = pattern.startsWith('{tmp}/');
    const folder = inScratch ? scratch : project.folder;
    const files = await (0,glob/* findPaths */.E)(folder, pattern.replace('{tmp}/', ''));
    const safe = files.filter((file) => (0,paths/* staysInside */.No)(inScratch ? scratch : project.scope.root, file) && external_node_fs_default().existsSync(file));
    return new Map(safe.map((file) => [file, external_node_fs_default().statSync(file, { bigint: true }).ctimeNs]));
}
/** `environmentOf` puts the project's dependencies in place and says how to reach them. */
function userCommand(phase, command, project, environmentOf) {
    const name = `commands.${phase}`;
    const reports = Object.keys(READERS).flatMap((format) => command[format] ? { format, pattern: command[format] } : []);
    const hasResults = Boolean(command.junit ?? command.sarif);
    return {
        phase,
        tool: name,
        reason: hasResults ? 'set in the config' : 'set in the config; its exit code decides',
        preview: [typeof command.run === 'string' ? command.run : (0,command_line/* displayCommand */.kc)(command.run)],
        async run({ runner, scratch, toolbox }) {
            const env = await environmentOf(toolbox);
            const listReports = () => Promise.all(reports.map(({ pattern }) => matchingFiles(pattern, project, scratch)));
            const before = await listReports();
            const fill = (text) => text.replaceAll('{tmp}', (0,paths/* toPosix */.d7)(scratch));
            const argv = typeof command.run === 'string' ? (0,command_line/* throughShell */.o5)(fill(command.run)) : command.run.map(fill);
            const finished = await runner.run(name, { argv, cwd: project.folder, env });
            (0,exit_code/* requireStarted */.T)(name, finished);
            const after = await listReports();
            const parse = () => {
                const outcomes = reports.flatMap(({ format, pattern }, index) => {
                    // A report left by an earlier run proves nothing about this one.
                    const written = [...(after[index] ?? [])].filter(([file, time]) => before[index]?.get(file) !== time);
                    const isCoverage = format === 'lcov' || format === 'cobertura';
                    if (written.length === 0 && !(isCoverage && finished.code !== 0))
                        throw new Error(`it did not write ${pattern}`);
                    return written.map(([file]) => READERS[format]((0,json/* requireText */.He)((0,system_files/* readText */.yR)(file), `report ${external_node_path_default().basename(file)}`)));
                });
                const outcome = (0,model_outcome/* mergeOutcomes */.ko)([
                    ...outcomes,
                    hasResults ? { findings: [] } : (0,exit_code/* byExitCode */.L)(name, finished),
                ]);
                if (outcome.cases?.length === 0 && phase !== 'lint' && phase !== 'types')
                    throw new Error('its JUnit report holds no test');
                return outcome;
            };
            return (0,adapter/* interpret */.U4)({ tool: name, ran: (code) => command.exit_codes?.includes(code) ?? true, parse }, finished, scratch);
        },
    };
}

// EXTERNAL MODULE: ./src/scope/file-kinds.ts
var file_kinds = __webpack_require__(6370);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(6768);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(2005);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(2372);
// EXTERNAL MODULE: ./src/languages/source-text.ts
var source_text = __webpack_require__(8588);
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
            const { readMarkdown } = await Promise.all(/* import() */[__webpack_require__.e(251), __webpack_require__.e(555)]).then(__webpack_require__.bind(__webpack_require__, 6555));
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
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/languages/focus.ts
var languages_focus = __webpack_require__(8895);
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

// EXTERNAL MODULE: ./node_modules/js-yaml/dist/js-yaml.mjs
var js_yaml = __webpack_require__(3243);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(9547);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var yaml_dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./src/languages/general/data-syntax.ts







const TEMPLATE_TAG = /(?<!\$)\{\{[-\s.\w$#]|\{%|<%/;
const BARE_PLACEHOLDER = /[:[,=]\s*(\$\{?\w|@\w+@)/;
const STRICT_JSON = /^(package(-lock)?|composer)\.json$/;
const LENIENT_JSON = /(^|\/)([jt]sconfig[^/]*|[^/]*\.tsconfig|\.[^/]*rc|deno|biome|turbo|bun|renovate|devcontainer|\.devcontainer|wrangler|tslint|appsettings[^/]*|pyrightconfig)\.json$|(^|\/)\.(vscode|zed|devcontainer)\/|(^|\/)[^/]*tsconfig[^/]*\/|\.jsonc$/;
function dataProblem(file, text) {
    const check = {
        '.json': jsonProblem,
        '.jsonc': jsonProblem,
        '.yaml': yamlProblem,
        '.yml': yamlProblem,
        '.toml': tomlProblem,
    }[external_node_path_default().extname(file).toLowerCase()];
    const problem = check?.(text, file) ?? null;
    return problem && (STRICT_JSON.test(external_node_path_default().basename(file)) || !isTemplate(text, file))
        ? problem
        : null;
}
/** Godot's JSON may have trailing commas, and line breaks in strings. Lines keep their numbers. */
function asGodotReadsIt(file, text) {
    if (!file.endsWith('.json'))
        return text;
    return text.replace(/"(?:[^"\\]|\\.)*"|,(?=\s*[\]}])/g, (found) => found === ',' ? ' ' : `""${found.replace(/[^\n]/g, '')}`);
}
/** Tags inside quotes leave the file parseable, so they excuse nothing. */
function isTemplate(text, file) {
    const unquoted = text.replace(/"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/g, '""');
    const isYaml = /\.ya?ml$/i.test(file);
    return (TEMPLATE_TAG.test(unquoted) ||
        (isYaml
            ? /\{\{[^}\n]*"/.test(text.replace(/\$\{\{.*?\}\}/g, ''))
            : BARE_PLACEHOLDER.test(unquoted)));
}
function jsonErrors(text, comments, trailingCommas) {
    const errors = [];
    (0,main.parse)(text, errors, {
        disallowComments: !comments,
        allowTrailingComma: trailingCommas,
        allowEmptyContent: trailingCommas,
    });
    return errors;
}
function isJson(text) {
    try {
        JSON.parse(text);
        return true;
    }
    catch (error) {
        if (error instanceof SyntaxError || error.name === 'SyntaxError')
            return false;
        throw error;
    }
}
function jsonProblem(text, file) {
    if (isJson(text))
        return null;
    const isStrict = STRICT_JSON.test(external_node_path_default().basename(file));
    const rows = text.split('\n').filter((row) => row.trim());
    if (!isStrict && rows.length > 1 && rows.every(isJson))
        return null;
    const isCommented = /^\s*\/[/*]|\s\/\/ /m.test(text);
    const [error] = jsonErrors(text, !isStrict, !isStrict && (isCommented || LENIENT_JSON.test(file)));
    if (!error)
        return null;
    const words = (0,main.printParseErrorCode)(error.error)
        .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
        .toLowerCase();
    return { line: (0,system_text/* lineAt */.mh)(text, error.offset), message: `Invalid JSON: ${words}` };
}
// Parsers differ on how strictly they take indentation, so a file is broken only if both say so.
function yamlProblem(text) {
    const untagged = text.replace(/(?<=^|[\s[,])!!?[\w/][^\s,[\]{}]*/g, '');
    try {
        (0,js_yaml/* loadAll */.gh)(untagged, () => { }, { json: true });
        return null;
    }
    catch {
        const [error] = (0,yaml_dist/* parseAllDocuments */.hR)(text, {
            uniqueKeys: false,
            prettyErrors: false,
            logLevel: 'error',
        }).flatMap(({ errors }) => errors);
        return error
            ? { line: (0,system_text/* lineAt */.mh)(text, error.pos[0]), message: `Invalid YAML: ${(0,words/* firstLine */.TM)(error.message)}` }
            : null;
    }
}
function tomlProblem(text) {
    try {
        (0,dist/* parse */.qg)(text, { integersAsBigInt: 'asNeeded' });
        return null;
    }
    catch (error) {
        if (!(error instanceof dist/* TomlError */.zx))
            throw error;
        return { line: error.line, message: (0,words/* firstLine */.TM)(error.message).replace('TOML document', 'TOML') };
    }
}

;// CONCATENATED MODULE: ./src/languages/general/files.ts







const BINARY = /\.(png|jpe?g|gif|webp|ico|pdf|zip|gz|tgz|xz|bz2|jar|woff2?|[ot]tf|mp[34]|wav|ogg|wasm|so|dll|exe|bin|sqlite3?|parquet|np[yz]|onnx|pkl)$/i;
function inspectFile(project, file) {
    const text = (0,source_text/* readSource */.o$)(project, file);
    if (text === null)
        return [(0,source_text/* tooLarge */.g$)(file)];
    if (text.includes('\0') || text.startsWith('version https://git-lfs'))
        return [];
    const conflicts = conflictLines(file, text).map((line) => ({
        rule: model_outcome/* RULES */.y0.conflictMarker,
        severity: 'error',
        path: file,
        line,
        message: 'Unresolved merge conflict',
    }));
    if (conflicts.length > 0)
        return conflicts;
    try {
        const problem = dataProblem(file, project.language === 'gdscript' ? asGodotReadsIt(file, text) : text);
        return problem ? [{ ...problem, rule: model_outcome/* RULES */.y0.syntaxError, severity: 'error', path: file }] : [];
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
        return [
            {
                rule: model_outcome/* RULES */.y0.notChecked,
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
                findings.push(...inspectFile(project, file));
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

// EXTERNAL MODULE: ./src/languages/probes.ts
var probes = __webpack_require__(5732);
;// CONCATENATED MODULE: ./src/languages/profile.ts




/** Each language's code is loaded only when a project needs it. */
async function languageProfile(project, { config, env }) {
    const mayInstall = config.install === 'auto';
    if (project.language === 'python')
        return (await Promise.all(/* import() */[__webpack_require__.e(293), __webpack_require__.e(698)]).then(__webpack_require__.bind(__webpack_require__, 9698))).pythonProfile(project, env, mayInstall);
    if (project.language === 'javascript' || project.language === 'typescript') {
        return (await Promise.all(/* import() */[__webpack_require__.e(429), __webpack_require__.e(653), __webpack_require__.e(931)]).then(__webpack_require__.bind(__webpack_require__, 8312))).nodeProfile(project, mayInstall);
    }
    if (project.language === 'rust')
        return (await __webpack_require__.e(/* import() */ 689).then(__webpack_require__.bind(__webpack_require__, 9070))).rustProfile(project, config);
    if (project.language === 'go')
        return (await __webpack_require__.e(/* import() */ 377).then(__webpack_require__.bind(__webpack_require__, 9377))).goProfile(project, config);
    if (project.language === 'gdscript')
        return (await Promise.all(/* import() */[__webpack_require__.e(293), __webpack_require__.e(349)]).then(__webpack_require__.bind(__webpack_require__, 9730))).godotProfile(project, config);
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
        const { scriptDocs, scriptSyntax } = await Promise.all(/* import() */[__webpack_require__.e(429), __webpack_require__.e(934)]).then(__webpack_require__.bind(__webpack_require__, 8934));
        general.push(scriptSyntax(project), scriptDocs(project, setting.config.docs.require));
    }
    const isNode = project.language === 'javascript' || project.language === 'typescript';
    if (!isNode && project.files.some((file) => (0,file_kinds/* isOwnSmokeTest */.C4)(file) && (0,file_kinds/* isScript */.Kh)(file))) {
        general.push((await Promise.all(/* import() */[__webpack_require__.e(429), __webpack_require__.e(653), __webpack_require__.e(931)]).then(__webpack_require__.bind(__webpack_require__, 8312))).straySmokeTests(project));
    }
    if (project.language !== 'python' && project.sources.some(file_kinds/* isPython */.r2)) {
        general.push(...(await Promise.all(/* import() */[__webpack_require__.e(293), __webpack_require__.e(698)]).then(__webpack_require__.bind(__webpack_require__, 9698))).strayPython(project));
    }
    return {
        ...profile,
        checks: [...profile.checks, ...general.filter((check) => check !== null)],
        skips: {
            smoke: probes/* NOTHING_TO_PROBE */.b.smoke,
            ui: probes/* NOTHING_TO_PROBE */.b.ui,
            docs: 'no docs',
            ...profile.skips,
        },
    };
}

// EXTERNAL MODULE: ./src/model/phase.ts
var model_phase = __webpack_require__(5950);
// EXTERNAL MODULE: ./node_modules/minimatch/dist/esm/index.min.js
var index_min = __webpack_require__(100);
;// CONCATENATED MODULE: ./src/scope/excludes.ts


/** Entries match at any depth; a leading slash ties one to `anchor`, the config's folder. */
function compileExcludes({ dirs, files }, anchor) {
    const compile = (key, typed, suffix) => {
        const glob = typed
            .replaceAll('\\', '/')
            .replace(/^\.\//, '')
            .replace(/\/+(\*\*?)?$/, '');
        const prefix = glob.startsWith('/') ? anchor : '**';
        const matcher = new index_min/* Minimatch */.VR(external_node_path_default().posix.join(prefix, glob) + suffix, {
            dot: true,
            nocomment: true,
            nonegate: true,
        });
        // Route folders such as [id] are names, though they read as globs.
        const literal = `/${glob}${suffix ? '/' : '\0'}`;
        return {
            rule: `exclude.${key}: ${typed}`,
            matches: (file) => matcher.match(file) || `/${file}\0`.includes(literal),
        };
    };
    const entries = [
        ...dirs.map((typed) => compile('dirs', typed, '/**')),
        ...files.map((typed) => compile('files', typed, /\/(\*\*?)?$/.test(typed) ? '/**' : '')),
    ];
    return (file) => entries.find(({ matches }) => matches(file))?.rule ?? null;
}

// EXTERNAL MODULE: ./src/system/scrub.ts
var scrub = __webpack_require__(2998);
// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
;// CONCATENATED MODULE: ./src/scope/walk.ts





/** Lists a folder that is no checkout the way git would, honouring its .gitignore files. */
function walkFiles(root) {
    const files = [];
    const visit = (prefix, inherited) => {
        const own = (0,system_files/* readText */.yR)(external_node_path_default().join(root, prefix, '.gitignore'));
        const active = own ? [...inherited, { prefix, rules: ignore_default()().add(own) }] : inherited;
        for (const entry of external_node_fs_default().readdirSync(external_node_path_default().join(root, prefix), { withFileTypes: true })) {
            const name = prefix + entry.name + (entry.isDirectory() ? '/' : '');
            if (isIgnored(name, active))
                continue;
            if (entry.isDirectory())
                visit(name, active);
            else
                files.push(name);
        }
    };
    visit('', [{ prefix: '', rules: ignore_default()().add(file_kinds/* TOOL_FOLDERS */.RQ.map((name) => `${name}/`)) }]);
    return files;
}
function isIgnored(name, active) {
    return active.reduce((ignored, { prefix, rules }) => {
        const relative = name.slice(prefix.length);
        if (!ignore_default().isPathValid(relative))
            return ignored;
        const match = rules.test(relative);
        return match.ignored || (ignored && !match.unignored);
    }, false);
}

;// CONCATENATED MODULE: ./src/scope/scope.ts









const TOOL_FOLDER = new RegExp(`(^|/)(${file_kinds/* TOOL_FOLDERS */.RQ.map(scrub/* escapeRegExp */.N).join('|').replace('\\*', '[^/]*')})(/|$)`);
async function resolveScope(checkout, excludes, isOurOutput) {
    const { root, folder } = checkout;
    const listed = checkout.isGit ? await (0,git/* listFiles */.CS)(root, file_kinds/* TOOL_FOLDERS */.RQ) : walkFiles(root);
    const virtualEnvironments = listed
        .filter((file) => file.endsWith('/pyvenv.cfg'))
        .map((file) => external_node_path_default().posix.dirname(file));
    const isForeign = (file) => isOurOutput(file) ||
        TOOL_FOLDER.test(file) ||
        virtualEnvironments.some((environment) => (0,paths/* isUnder */.Jo)(environment, file));
    const known = new Set(listed.filter((file) => !isForeign(file)).sort());
    const files = [];
    const excluded = [];
    for (const file of known) {
        const stat = external_node_fs_default().lstatSync(external_node_path_default().join(root, file), { throwIfNoEntry: false });
        if (!stat)
            known.delete(file);
        // A link's target is checked under its own name, if it is in the repository at all.
        else if (stat.isFile() && (0,paths/* isUnder */.Jo)(folder, file))
            (excludes(file) ? excluded : files).push(file);
    }
    if (files.length === 0) {
        throw new errors/* NothingToCheck */.Fg(excluded.length > 0
            ? 'No files to check: the config excludes all of them. Narrow its "exclude" section.'
            : 'No files to check in this folder. Check the path; in a workflow, run actions/checkout first.');
    }
    const read = (file) => {
        const absolute = external_node_path_default().join(root, file);
        return (0,paths/* staysInside */.No)(root, absolute) ? (0,system_files/* readText */.yR)(absolute) : null;
    };
    return {
        ...checkout,
        files,
        excluded,
        excludes,
        isForeign,
        has: (file) => known.has(file),
        read,
    };
}

// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(9364);
// EXTERNAL MODULE: ./src/engine/options.ts
var engine_options = __webpack_require__(9052);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(5595);
// EXTERNAL MODULE: ./src/languages/node/project.ts
var project = __webpack_require__(5057);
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
    return scope.files.filter((file) => (0,paths/* isUnder */.Jo)(folder, file)).map((file) => file.slice(start));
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
function whyNoProject(candidate, accepted, scope) {
    const { path: folder, language, manifests } = candidate;
    const place = `${below(scope.folder, folder)}/`;
    const read = (name) => scope.read(external_node_path_default().posix.join(folder, name)) ?? '';
    if ((0,file_kinds/* isVendored */.Ee)(place))
        return 'vendored or built';
    if ((0,file_kinds/* isFixture */.AQ)(place))
        return 'a fixture or template';
    const isMember = language === 'javascript' && (0,project/* workspaceRootOf */.dP)(scope, folder) !== undefined;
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
function detectProjects(scope) {
    const projects = [];
    const passedOver = [];
    for (const { manifests, ...candidate } of candidates(scope)) {
        const reason = whyNoProject({ ...candidate, manifests }, projects, scope);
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
var groups = __webpack_require__(81);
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
function resolveProjects(loaded, scope, uncommitted) {
    const configured = configuredProjects(loaded, scope);
    const detection = configured.length > 0 ? { projects: configured, passedOver: [] } : detectProjects(scope);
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
            uncommitted: uncommitted?.filter((file) => ownerOf(`${file}/.`, byFolder) === project) ?? null,
            commands: { ...(project === outermostProject && shared), ...project.commands },
            scope,
        };
    });
    return { projects, passedOver: detection.passedOver };
}

;// CONCATENATED MODULE: ./src/engine/plan.ts














async function locateCheckout(given) {
    const stat = external_node_fs_default().statSync(given, { throwIfNoEntry: false });
    if (!stat?.isDirectory()) {
        throw new errors/* UsageError */.eb(`${given}: ${stat ? 'not a folder' : 'no such folder'}. Name the folder of the project to check.`);
    }
    const folder = (0,paths/* realPath */.Ye)(given);
    const root = await (0,git/* repositoryRoot */.Hn)(folder);
    return {
        root: root ?? folder,
        isGit: root !== null,
        folder: (0,paths/* relativeInside */.JA)(root ?? folder, folder) ?? '.',
    };
}
async function makePlan(checkout, loaded, options, adjust = (project) => project) {
    const { root, isGit } = checkout;
    const config = (0,engine_options/* withOptions */.tq)(loaded.config, options);
    const excludes = compileExcludes(config.exclude, (0,paths/* relativeInside */.JA)(root, loaded.folder) ?? '.');
    const [scope, commit, allChanges] = await Promise.all([
        resolveScope(checkout, excludes, (0,output_files/* ourOutput */.qO)(root, options.outputDir ?? options.folder)),
        isGit ? (0,git/* resolveCommit */.WL)(root, 'HEAD') : null,
        isGit ? (0,git/* uncommittedChanges */.DP)(root) : [],
    ]);
    const holdsOwnFile = (folder) => scope.files.some((file) => (0,paths/* isUnder */.Jo)(folder, file));
    const changes = allChanges.filter(({ path: file, tracked }) => (0,paths/* isUnder */.Jo)(scope.folder, file) && !scope.isForeign(file) && (tracked || holdsOwnFile(file)));
    const { projects, passedOver } = resolveProjects(loaded, scope, isGit ? changes.map((change) => change.path) : null);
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
    });
    const shared = folder === external_node_path_default().join(project.scope.root, project.scope.folder) ? config.commands : {};
    const plan = { project, environment: profile.environment, checks: [], skips: [] };
    for (const phase of model_phase/* PHASES */.ZG) {
        const command = project.commands[phase];
        const isReplaced = REPLACEABLE.includes(phase) && Boolean(command ?? shared[phase]);
        const checks = [
            ...(isReplaced ? [] : profile.checks.filter((check) => check.phase === phase)),
            ...(command
                ? [userCommand(phase, command, project, (toolbox) => profile.activate(toolbox))]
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

/***/ 9540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ parseLcov),
/* harmony export */   v: () => (/* binding */ parseCobertura)
/* harmony export */ });
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7121);

/** Line number to whether it ran, by file. A file listed twice is merged. */
class LineHits {
    files = new Map();
    add(file, line, hits) {
        const lines = this.files.get(file) ?? new Map();
        this.files.set(file, lines.set(line, hits > 0 || lines.get(line) === true));
    }
    coverage() {
        return [...this.files].map(([path, lines]) => ({
            path,
            covered: [...lines.values()].filter(Boolean).length,
            total: lines.size,
            ran: [...lines.keys()].filter((line) => lines.get(line)),
            missed: [...lines.keys()].filter((line) => !lines.get(line)),
        }));
    }
}
function parseLcov(text) {
    if (!/^end_of_record\s*$/m.test(text))
        throw new Error('its coverage report is not lcov');
    const hits = new LineHits();
    let file = '';
    for (const row of text.split('\n')) {
        if (row.startsWith('SF:'))
            file = row.slice(3).trim();
        const [, line, count] = /^DA:(\d+),(-?[\d.e+]+)/.exec(row) ?? [];
        if (file && line)
            hits.add(file, Number(line), Number(count));
    }
    return hits.coverage();
}
function parseCobertura(xml) {
    const [root] = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseXml */ .N)(xml).children;
    if (root?.name !== 'coverage')
        throw new Error('its coverage report is not Cobertura XML');
    const hits = new LineHits();
    for (const unit of (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .D)(root, 'class')) {
        for (const { attributes } of (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .D)(unit, 'line')) {
            hits.add(unit.attributes.filename ?? '', Number(attributes.number), Number(attributes.hits));
        }
    }
    return hits.coverage();
}


/***/ }),

/***/ 8992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ asList),
/* harmony export */   He: () => (/* binding */ requireText),
/* harmony export */   P7: () => (/* binding */ asStrings),
/* harmony export */   fO: () => (/* binding */ asTable),
/* harmony export */   oJ: () => (/* binding */ asString),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   rO: () => (/* binding */ dig)
/* harmony export */ });
function requireText(text, what) {
    if (!text?.trim())
        throw new Error(`its ${what} is missing or empty`);
    return text;
}
/** A tool's JSON, checked against the shape we rely on. Lines of chatter before it are skipped. */
function parseJson(schema, text, what) {
    const whole = requireText(text, what);
    const start = /^(\{|\[\s*[{\]])/m.exec(whole)?.index;
    if (start === undefined)
        throw new Error(`its ${what} holds no JSON`);
    const parsed = schema.safeParse(JSON.parse(whole.slice(start)));
    if (parsed.success)
        return parsed.data;
    const [issue] = parsed.error.issues;
    throw new Error(`its ${what} has an unknown shape (${issue?.path.join('.')}: ${issue?.message})`);
}
/** For manifests, where a part of the wrong type counts as absent. */
function dig(value, ...keys) {
    return keys.reduce((part, key) => asTable(part)[key], value);
}
function asTable(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value)
        ? value
        : {};
}
function asList(value) {
    return Array.isArray(value) ? value : [];
}
function asString(value) {
    return typeof value === 'string' ? value : null;
}
function asStrings(value) {
    return asList(value).filter((item) => typeof item === 'string');
}


/***/ }),

/***/ 1680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ parseJunit)
/* harmony export */ });
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7121);

function parseJunit(xml) {
    const [root] = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseXml */ .N)(xml).children;
    if (root?.name !== 'testsuites' && root?.name !== 'testsuite')
        throw new Error('its report is not JUnit XML');
    return records(root, null);
}
function records(suite, inheritedFile) {
    const file = suite.attributes.file ?? inheritedFile;
    return suite.children.flatMap((child) => {
        if (child.name === 'testsuite')
            return records(child, file);
        if (child.name === 'testcase')
            return record(child, file);
        if (child.name !== 'error' && child.name !== 'failure')
            return [];
        return { ...record({ ...suite, children: [child] }, file), status: 'error' };
    });
}
function record({ attributes, children }, file) {
    const child = (name) => children.find((element) => element.name === name);
    const problem = child('failure') ?? child('error');
    const unrun = child('skipped') ? 'skipped' : 'passed';
    return {
        name: [attributes.classname, attributes.name].filter(Boolean).join('.'),
        title: attributes.name,
        path: attributes.file ?? file,
        line: /^\d+$/.test(attributes.line ?? '') ? Number(attributes.line) : null,
        status: problem ? (problem.name === 'failure' ? 'failed' : 'error') : unrun,
        message: problem?.attributes.message,
        trace: problem?.text,
    };
}


/***/ }),

/***/ 2630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ testOutcome),
/* harmony export */   h: () => (/* binding */ lineInTrace)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6768);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2998);



function testOutcome(records) {
    return {
        cases: records.map(({ name, title, path, status }) => ({ name, title, path, status })),
        findings: records
            .filter(({ status }) => status === 'failed' || status === 'error')
            .map(failure),
        ...(records.length === 0 && { skipped: 'no tests found' }),
    };
}
function failure(record) {
    const { name, path, status, fileBroken, message = '', trace = '' } = record;
    const cause = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(withoutStack(message || trace), 1500);
    return {
        rule: fileBroken
            ? _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testFileBroken
            : status === 'error'
                ? _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testError
                : _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testFailed,
        severity: 'error',
        path,
        line: (path && lineInTrace(`${trace}\n${message}`, path)) || record.line || (path ? 1 : null),
        test: fileBroken ? undefined : name,
        message: fileBroken ? cause : `${name}: ${cause || 'failed'}`,
    };
}
function withoutStack(text) {
    return text
        .replace(/^\s+at .*$/gm, '')
        .replace(/\n\s*\n/g, '\n')
        .trim();
}
/** The first line of `file` that a JavaScript or Python trace names. */
function lineInTrace(trace, file) {
    const tail = file.split(/[\\/]/).slice(-2);
    for (const parts of [tail, tail.slice(-1)]) {
        const spellings = [parts, parts.map(encodeURI)].map((each) => each.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .N).join('[\\\\/]'));
        // A bare name must not match a namesake in another folder.
        const before = parts === tail ? '[\\s\\\\/("]' : '[\\s("]';
        const place = new RegExp(`(?:^|${before})(?:${spellings.join('|')})(?::| ?\\(|", line )(\\d+)`, 'm');
        const line = place.exec(trace)?.[1];
        if (line)
            return Number(line);
    }
    return null;
}


/***/ }),

/***/ 7121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ descendants),
/* harmony export */   N: () => (/* binding */ parseXml)
/* harmony export */ });
/* harmony import */ var saxes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9800);

// eslint-disable-next-line no-control-regex -- runners copy colour codes into XML, which forbids them
const FORBIDDEN_CHARACTERS = /\x1b\[[\d;]*m|[\x00-\x08\x0b\x0c\x0e-\x1f]/g;
/** Throws on broken or cut-off XML. Entities that a document declares are never expanded. */
function parseXml(text) {
    const document = { name: '', attributes: {}, children: [], text: '' };
    const open = [document];
    const current = () => open.at(-1) ?? document;
    const parser = new saxes__WEBPACK_IMPORTED_MODULE_0__/* .SaxesParser */ .wT();
    parser.on('opentag', ({ name, attributes }) => {
        const element = { name, attributes, children: [], text: '' };
        current().children.push(element);
        open.push(element);
    });
    parser.on('closetag', () => open.pop());
    parser.on('text', (part) => (current().text += part));
    parser.on('cdata', (part) => (current().text += part));
    parser.write(text.replace(FORBIDDEN_CHARACTERS, '').trim()).close();
    return document;
}
function descendants(element, name) {
    return element.children.flatMap((child) => child.name === name ? child : descendants(child, name));
}


/***/ }),

/***/ 7832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ programOnPath),
/* harmony export */   K4: () => (/* binding */ toCheck),
/* harmony export */   U4: () => (/* binding */ interpret),
/* harmony export */   Us: () => (/* binding */ runFixer),
/* harmony export */   hS: () => (/* binding */ exitCodes),
/* harmony export */   hw: () => (/* binding */ runAdapter),
/* harmony export */   z3: () => (/* binding */ missingTool)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(6768);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2155);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9145);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7988);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3439);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6290);










const exitCodes = (...codes) => (code) => codes.includes(code);
const RUN_BY_HAND = 'Run the command by hand and mend what it reports.';
function toCheck(adapter) {
    const { tool, phase, reason, files, installed } = adapter;
    const args = adapter.args({
        tool: { argv: [tool], version: null, coverage: true },
        scratch: '<tmp>',
        state: '<cache>',
    });
    const preview = (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_3__/* .displayCommand */ .kc)([tool, ...args]) + (files ? ` <${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_9__/* .plural */ .LS)(files.length, 'file')}>` : '');
    return {
        tool,
        phase,
        reason,
        preview: [preview],
        run: (context) => runAdapter(adapter, context),
        ...(installed &&
            files?.length !== 0 && {
            identify: async (context) => ({
                version: (await adapter.locate(context)).version,
                installed: await installed(context.toolbox),
            }),
        }),
    };
}
async function runAdapter(adapter, context) {
    if (adapter.files?.length === 0)
        return { findings: [], skipped: 'none of its files changed' };
    const { scratch, state, selection } = context;
    const located = await adapter.locate(context);
    const tool = selection ? { ...located, coverage: false } : located;
    context.recordVersion(tool.version);
    const setup = { tool, scratch, state, selection };
    const outcomes = [];
    for (const files of adapter.files ? (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_3__/* .batches */ .Xy)(adapter.files.map(_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .asArgument */ .qx)) : [[]]) {
        const finished = await context.runner.run(adapter.tool, {
            argv: [...tool.argv, ...adapter.args(setup), ...files],
            cwd: adapter.cwd,
            env: { ...tool.env, ...adapter.env?.(setup) },
        });
        const outcome = interpret(adapter, finished, scratch);
        if (tool.coverage && !outcome.skipped && !outcome.coverage) {
            context.toolbox.notify(`${adapter.tool} wrote no coverage report for ${adapter.cwd}; its log may say why.`);
        }
        outcomes.push(outcome);
    }
    return (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeOutcomes */ .ko)(outcomes);
}
/** Runs a tool for its effect on the files. */
async function runFixer(adapter, context) {
    const parse = () => ({ findings: [], excused: true });
    await runAdapter({ ...adapter, phase: 'lint', reason: '', parse }, { ...context, recordVersion: () => { } });
}
/** The one place that decides whether a tool's run counts as a result. */
function interpret({ tool, ...adapter }, finished, scratch) {
    const { code } = finished;
    if (!adapter.ran(code))
        throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .breakdown */ .I3)(`${tool} broke with exit code ${code}`, finished, RUN_BY_HAND);
    let parsed;
    try {
        const report = (name) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, name))?.trim() || null;
        parsed = adapter.parse({ ...finished, report });
    }
    catch (error) {
        const cause = finished.truncated
            ? `it printed more than ${_system_process_js__WEBPACK_IMPORTED_MODULE_6__/* .OUTPUT_LIMIT_BYTES */ ._ / 2 ** 20} MB`
            : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_9__/* .firstLine */ .TM)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
        throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .breakdown */ .I3)(`${tool} gave no usable result: ${cause}`, finished, RUN_BY_HAND);
    }
    const { excused, stopped, excerpt, ...outcome } = parsed;
    const unexplained = code !== 0 && !excused && outcome.findings.length === 0;
    if (stopped === undefined && !unexplained)
        return outcome;
    const what = stopped ?? `exited with code ${code} but reported no failure`;
    const { details } = (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .breakdown */ .I3)(what, finished, RUN_BY_HAND);
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(`${tool} ${what}`, {
        ...details,
        output: excerpt ?? details.output,
        findings: outcome.findings,
    });
}
function missingTool(name, remedy) {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(`${name} is needed but is not installed`, { remedy });
}
/** Null when it is absent, or is a version manager's shim with nothing behind it. */
async function programOnPath(name, project, toolbox, env = toolbox.env) {
    const program = (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(name, env);
    if (!program)
        return null;
    const { code, stdout } = await toolbox
        .probe()
        .run(name, { argv: [program, '--version'], cwd: project.folder, env });
    return code === 0 ? { argv: [program], version: (0,_system_text_js__WEBPACK_IMPORTED_MODULE_8__/* .versionIn */ .It)(stdout) } : null;
}


/***/ }),

/***/ 6725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ byExitCode),
/* harmony export */   T: () => (/* binding */ requireStarted)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5093);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3439);


// What shells answer for a command that is missing or cannot run, and above that for a signal.
const NOT_RUNNABLE = [126, 127, 9009];
const FIRST_SIGNAL_CODE = 129;
const LAST_SIGNAL_CODE = 159;
function requireStarted(name, finished) {
    const { code } = finished;
    if (NOT_RUNNABLE.includes(code)) {
        throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .breakdown */ .I3)(`${name} could not be started (exit code ${code})`, finished, 'Install what it needs, or correct the command.');
    }
    if (code >= FIRST_SIGNAL_CODE && code <= LAST_SIGNAL_CODE) {
        throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .breakdown */ .I3)(`${name} crashed (exit code ${code})`, finished, 'Run the command by hand and mend what it reports.');
    }
}
/** Judges a command that has no report: any exit code but 0 is one finding. */
function byExitCode(name, finished) {
    requireStarted(name, finished);
    if (finished.code === 0)
        return { findings: [] };
    const message = `${name} failed with exit code ${finished.code}\n${(0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .outputEnd */ .X3)(finished)}`.trim();
    return { findings: [{ rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.commandFailed, severity: 'error', path: null, message }] };
}


/***/ }),

/***/ 8895:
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

/***/ 5057:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ii: () => (/* binding */ readNodeProject),
/* harmony export */   dP: () => (/* binding */ workspaceRootOf),
/* harmony export */   fr: () => (/* binding */ dependsOn),
/* harmony export */   jJ: () => (/* binding */ readPackageJson),
/* harmony export */   wl: () => (/* binding */ runsUnbundled)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(100);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8815);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7206);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9145);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5139);







function stringsOf(table) {
    return Object.fromEntries(Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(table)).map(([key, value]) => [key, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asString */ .oJ)(value) ?? '']));
}
function readPackageJson(scope, folder) {
    let fields = {};
    let broken = null;
    try {
        fields = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(JSON.parse(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'package.json')) ?? '{}'));
    }
    catch (error) {
        broken = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
    }
    const dependencies = { ...stringsOf(fields.dependencies), ...stringsOf(fields.devDependencies) };
    return { fields, broken, scripts: stringsOf(fields.scripts), dependencies };
}
function workspaceGlobs(scope, folder) {
    const { workspaces } = readPackageJson(scope, folder).fields;
    // Silent, since the files phase reports a pnpm-workspace.yaml that does not parse.
    const pnpm = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qg)(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'pnpm-workspace.yaml')) ?? '', { logLevel: 'silent' });
    return [workspaces, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(workspaces, 'packages'), (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(pnpm, 'packages')].flatMap(_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asStrings */ .P7);
}
/** The folder above that lists this one as a workspace member. */
function workspaceRootOf(scope, member) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .upFrom */ .c9)(member)
        .slice(1)
        .find((folder) => {
        const matches = (glob) => (0,minimatch__WEBPACK_IMPORTED_MODULE_1__/* .minimatch */ .xF)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(folder, member), glob.replace(/^!?(\.\/)?|\/$/g, ''));
        const globs = workspaceGlobs(scope, folder);
        return (globs.some((glob) => !glob.startsWith('!') && matches(glob)) &&
            !globs.some((glob) => glob.startsWith('!') && matches(glob)));
    });
}
function readNodeProject(project) {
    const root = workspaceRootOf(project.scope, project.path) ?? project.path;
    const manifest = readPackageJson(project.scope, project.path);
    const workspace = { path: root, manifest: readPackageJson(project.scope, root) };
    const optional = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(manifest.fields.optionalDependencies);
    const needed = Object.keys({ ...workspace.manifest.dependencies, ...manifest.dependencies });
    const missing = (0,_tools_js__WEBPACK_IMPORTED_MODULE_5__/* .usesPlugAndPlay */ .Uz)(project, root)
        ? []
        : needed.filter((name) => !(name in optional) && !(0,_tools_js__WEBPACK_IMPORTED_MODULE_5__/* .findPackage */ .CV)(project, name));
    return {
        ...project,
        manifest,
        workspace,
        missing,
        hasMembers: workspaceGlobs(project.scope, project.path).length > 0,
    };
}
function dependsOn(project, name) {
    return name in project.manifest.dependencies || name in project.workspace.manifest.dependencies;
}
const TRANSPILERS = /^(vite|vitest|webpack|rollup|rolldown|esbuild|parcel|next|nuxt|astro|svelte|vue|react|react-native|tsx|tsup|unbuild|typescript|browserify|babel-.*|@babel\/.*|@swc\/.*|@types\/bun)$/;
/** Whether Node runs the files as they are, so that its rules for imports and globals hold. */
function runsUnbundled(project) {
    const names = Object.keys({
        ...project.manifest.dependencies,
        ...project.workspace.manifest.dependencies,
    });
    return (!names.some((name) => TRANSPILERS.test(name)) &&
        !project.sources.some((file) => file.endsWith('.html')));
}


/***/ }),

/***/ 5139:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CV: () => (/* binding */ findPackage),
/* harmony export */   KW: () => (/* binding */ findPackageTool),
/* harmony export */   Uz: () => (/* binding */ usesPlugAndPlay),
/* harmony export */   VA: () => (/* binding */ scriptPath),
/* harmony export */   uO: () => (/* binding */ provideNodeTool),
/* harmony export */   zy: () => (/* binding */ nodeProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8992);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2155);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9364);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9145);
/* harmony import */ var _adapter_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7832);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2372);









/** The user's Node, which in the Action is not the one that runs qc. */
function nodeProgram(toolbox) {
    return (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)('node', toolbox.env) ?? process.execPath;
}
function modulesFolders(project) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .upFrom */ .c9)(project.path).map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_project_files_js__WEBPACK_IMPORTED_MODULE_7__/* .absolute */ .ys)(project, folder), 'node_modules'));
}
function findPackage(project, name) {
    return modulesFolders(project)
        .map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name))
        .find((folder) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'package.json')));
}
/** PATH as package scripts see it. */
function scriptPath(project, toolbox) {
    return (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .joinSearchPath */ .Gl)(...modulesFolders(project).map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.bin')), toolbox.env.PATH);
}
function findPackageTool(project, name, bin, toolbox) {
    const folder = findPackage(project, name);
    return folder ? toolIn(folder, bin, toolbox) : null;
}
/** Starts a package's script with Node directly, which needs no .bin shim and no shell. */
function toolIn(folder, bin, toolbox) {
    const manifest = JSON.parse((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'package.json')) ?? '{}');
    const entry = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_8__/* .dig */ .rO)(manifest, 'bin')) ?? (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_8__/* .dig */ .rO)(manifest, 'bin', bin));
    if (!entry || !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, entry)))
        return null;
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, entry);
    return {
        argv: isNodeScript(file) ? [nodeProgram(toolbox), file] : [file],
        version: (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_8__/* .dig */ .rO)(manifest, 'version')),
    };
}
function isNodeScript(file) {
    const start = Buffer.alloc(80);
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r');
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, start);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    return /\.[cm]?js$/.test(file) || /^#!.*\bnode\b/.test(start.toString());
}
/** Installs packages into the tool cache. The first of them has the program `bin`. */
async function provideNodeTool(bin, packages, toolbox) {
    const [name = bin] = Object.keys(packages);
    const remedy = `Add ${name} to the project's devDependencies and install them`;
    if (!toolbox.mayInstall)
        throw (0,_adapter_js__WEBPACK_IMPORTED_MODULE_6__/* .missingTool */ .z3)(name, `${remedy}, or set install to auto.`);
    const home = await toolbox.cache.obtain({
        name: bin,
        key: [packages],
        build: (folder) => toolbox.install(`${name}@${packages[name]}`, async (runner) => {
            const manifest = { private: true, dependencies: packages, allowScripts: { [name]: true } };
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'package.json'), JSON.stringify(manifest));
            const argv = [
                'npm',
                'install',
                '--prefix',
                folder,
                '--no-audit',
                '--no-fund',
                '--prefer-offline',
            ];
            await runner.succeed(`Installing ${name}`, { argv, cwd: folder }, `Check that npm can reach your registry. Or: ${remedy}.`);
        }),
    });
    const tool = toolIn(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(home, 'node_modules', name), bin, toolbox);
    if (!tool)
        throw (0,_adapter_js__WEBPACK_IMPORTED_MODULE_6__/* .missingTool */ .z3)(name, `Delete qc's tool cache and try again. Or: ${remedy}.`);
    return { ...tool, home };
}
/** Yarn's Plug'n'Play has no node_modules; only Yarn can start its tools. */
function usesPlugAndPlay(project, workspace) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_project_files_js__WEBPACK_IMPORTED_MODULE_7__/* .absolute */ .ys)(project, workspace), '.pnp.cjs'));
}


/***/ }),

/***/ 5732:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JL: () => (/* binding */ OUT_OF_TIME),
/* harmony export */   ZG: () => (/* binding */ probeBudgetSeconds),
/* harmony export */   b: () => (/* binding */ NOTHING_TO_PROBE),
/* harmony export */   tB: () => (/* binding */ probeOutcome),
/* harmony export */   ul: () => (/* binding */ probeSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2311);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6768);



const NOTHING_TO_PROBE = {
    smoke: 'no entry point, export, service or route to probe',
    ui: 'no front end, screen or command line',
};
const probeSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    /** As the user would write it. */
    call: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    /** `lost` stands for the probes of a file that qc did not get to. */
    status: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['passed', 'failed', 'skipped', 'lost']),
    path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    line: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    /** For a skipped probe, what follows the word "it". */
    message: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().default(''),
});
const OUT_OF_TIME = 'the time for this phase ran out';
/** After this no more probes start, so that a large project ends with a result and not a time-out. */
function probeBudgetSeconds({ timeouts }, phase) {
    return (timeouts[phase] ?? timeouts.default) / 2;
}
function probeOutcome(probes, phase) {
    const having = (wanted) => probes.filter(({ status }) => status === wanted);
    const [skipped, lost] = [having('skipped'), having('lost')];
    const failures = having('failed').map(({ call, path, line, message }) => ({
        rule: 'probe-failed',
        severity: 'error',
        path,
        line,
        message: `${call} failed: ${message}`,
    }));
    const byReason = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)([...skipped, ...lost], ({ path, message }) => `${path} ${message}`);
    const notes = [...byReason.values()].map((group) => {
        const { path, line, message, status } = group[0];
        const calls = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(group.map(({ call }) => call), 5);
        return {
            rule: 'probe-skipped',
            severity: 'note',
            path,
            line,
            message: status === 'lost'
                ? `Not probed: ${message}`
                : `Skipped ${calls}: ${group.length > 1 ? 'each' : 'it'} ${message}`,
        };
    });
    const cases = probes.flatMap(({ call, path, status }) => status === 'lost' ? [] : { name: call, path, status });
    const [first] = skipped;
    const whyNone = first
        ? `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(skipped.length, 'probe')} skipped and none run, such as ${first.call}: it ${first.message}`
        : NOTHING_TO_PROBE[phase];
    return {
        findings: [...failures, ...notes],
        cases: cases.length > 0 ? cases : undefined,
        skipped: cases.length === skipped.length ? whyNone : undefined,
        caveat: lost[0] && `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(lost.length, 'file')} could not be probed: ${lost[0].message}`,
    };
}


/***/ }),

/***/ 2372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $3: () => (/* binding */ hasOwn),
/* harmony export */   dJ: () => (/* binding */ findUp),
/* harmony export */   jU: () => (/* binding */ readOwn),
/* harmony export */   ys: () => (/* binding */ absolute)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9145);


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

/***/ 8588:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MY: () => (/* binding */ missingDocstring),
/* harmony export */   e1: () => (/* binding */ unformatted),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   o$: () => (/* binding */ readSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5093);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6290);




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

/***/ 6370:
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

/***/ 9364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ auditedEnvironment),
/* harmony export */   Gl: () => (/* binding */ joinSearchPath),
/* harmony export */   VX: () => (/* binding */ secretValues),
/* harmony export */   _j: () => (/* binding */ withoutSettings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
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
const NEEDED_TO_RUN = /^(PATH|PATHEXT|HOME|USER|LOGNAME|USERNAME|USERPROFILE|(LOCAL)?APPDATA|SYSTEMROOT|WINDIR|COMSPEC|TEMP|TMP|TMPDIR|LANG|LC_\w+|TZ|(DY)?LD_LIBRARY_PATH|PYTHON\w*|VIRTUAL_ENV|CONDA_PREFIX|QT_PLUGIN_PATH|NODE_PATH|(VOLTA|ASDF|MISE|NVM|FNM|NODENV|PYENV)_\w*(HOME|DIR|ROOT|VERSION))$/i;
/** What a probe may see. A secret can have any name, so only known variables are kept. */
function withoutSettings(env) {
    return Object.fromEntries(Object.entries(env).filter(([name]) => NEEDED_TO_RUN.test(name)));
}


/***/ }),

/***/ 2005:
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
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1955);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7206);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9364);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9145);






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

/***/ 2998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ createScrub),
/* harmony export */   N: () => (/* binding */ escapeRegExp)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7975);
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
