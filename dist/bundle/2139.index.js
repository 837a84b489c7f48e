export const id = 2139;
export const ids = [2139];
export const modules = {

/***/ 46184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UA: () => (/* binding */ auditFile),
  iu: () => (/* binding */ countsFor),
  Kw: () => (/* binding */ toFound)
});

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/syntax/copy-tree.ts
var copy_tree = __webpack_require__(29639);
// EXTERNAL MODULE: ./src/syntax/languages.ts
var languages = __webpack_require__(51212);
// EXTERNAL MODULE: ./src/syntax/source-file.ts
var source_file = __webpack_require__(47573);
// EXTERNAL MODULE: ./src/syntax/runtime.ts
var runtime = __webpack_require__(49111);
// EXTERNAL MODULE: ./src/scope/roles.ts
var roles = __webpack_require__(48997);
// EXTERNAL MODULE: ./src/scope/skips.ts
var skips = __webpack_require__(59440);
;// CONCATENATED MODULE: ./src/audit/suppressions.ts
const DIRECTIVE = /(?<=(?:#|\/\/|\/\*|<!--|;).*)\bqc-ignore:[ \t]*([\w-]+(?:[ \t]*,[ \t]*[\w-]+)*)(.*)/g;
function suppressionsIn({ tree, text, language }) {
    if (!text.includes('qc-ignore'))
        return [];
    const hasTree = language !== 'markdown' && language !== 'data';
    const pieces = hasTree ? tree.comments : [{ start: 0, text }];
    return pieces.flatMap((piece) => [...piece.text.matchAll(DIRECTIVE)].map(({ 1: names = '', 2: rest = '', index }) => {
        const line = tree.lineAt(piece.start + index);
        const isAlone = /^\s*(#|\/\/|\{?\/\*|<!--|;)/.test(tree.lineText(line));
        return {
            line: isAlone ? line + 1 : line,
            names: names.split(/\s*,\s*/),
            hasReason: /^\s*(--|[–—])\s*[\p{L}\d]/u.test(rest),
        };
    }));
}

;// CONCATENATED MODULE: ./src/audit/audit-file.ts








const countsFor = ({ where = 'product' }, role) => where === 'everywhere' || where === role;
function toFound(rule, path, { at, message, level }) {
    const { line, column = null } = at;
    return { rule: rule.id, level: level ?? rule.level, path, line, column, message };
}
async function applyRules(file, rules, limits) {
    const role = (0,roles/* roleOfPath */.Xi)(file.path);
    const found = [];
    const facts = {};
    for (const rule of rules) {
        if (!rule.languages.includes(file.language))
            continue;
        try {
            if ('collect' in rule) {
                const collected = rule.collect(file);
                const isEmpty = Array.isArray(collected) && collected.length === 0;
                if (collected !== undefined && !isEmpty)
                    facts[rule.id] = collected;
            }
            else if (countsFor(rule, role) || file.language === 'rust') {
                const answer = rule.check(file, limits);
                const hits = 'then' in answer ? await answer : answer;
                const counted = [...hits].filter((hit) => countsFor(rule, (0,roles/* roleAt */.Ci)(file, hit.at.line)));
                for (const hit of counted)
                    found.push(toFound(rule, file.path, hit));
            }
        }
        catch (cause) {
            throw new Error(`the rule ${rule.id} broke (${(0,errors/* messageOf */.bD)(cause)})`, { cause });
        }
    }
    return { found, facts };
}
/** Parses a file once, and runs the rules on it. Null when it is of no kind that rules read. */
async function auditFile(path, text, rules, limits) {
    const kind = (0,languages/* kindOf */.I)(path, text);
    if (!kind)
        return null;
    const skipped = (reason) => ({ state: 'skipped', path, reason });
    const reason = (0,skips/* skipByName */.wN)(path) ?? (0,skips/* skipByText */.y6)(text, kind.language);
    if (reason)
        return skipped(reason);
    try {
        const file = await source_file/* SourceFile */.s.parse(path, text, kind);
        const { lineCount: lines, firstErrorLine } = file.tree;
        const { found, facts } = await applyRules(file, rules, limits);
        const suppressions = suppressionsIn(file);
        return { state: 'audited', path, lines, firstErrorLine, found, facts, suppressions };
    }
    catch (error) {
        if (error instanceof copy_tree/* NestedTooDeeply */.l6 || (0,errors/* messageOf */.bD)(error).includes('call stack size'))
            return skipped(`nested more than ${copy_tree/* DEEPEST_NESTING */.qw} deep`);
        if (error instanceof runtime/* ParseTooSlow */.N1)
            return skipped(error.message);
        return { state: 'unread', path, reason: `${(0,errors/* messageOf */.bD)(error)}; please report this` };
    }
}


/***/ }),

/***/ 99778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ workThrough)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _scope_skips_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59440);
/* harmony import */ var _syntax_languages_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51212);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36290);
/* harmony import */ var _audit_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(46184);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96974);










const BUSY_MILLISECONDS = 100;
const SHEBANG_BYTES = 200;
async function auditOnDisk(file, { root, copied, limits }, rules) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file);
    let text;
    try {
        const kind = (0,_syntax_languages_js__WEBPACK_IMPORTED_MODULE_5__/* .kindByName */ .vt)(file) ?? (0,_syntax_languages_js__WEBPACK_IMPORTED_MODULE_5__/* .kindOf */ .I)(file, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .readStart */ .H6)(absolute, SHEBANG_BYTES).toString('latin1'));
        if (!rules.some(({ languages }) => kind && languages.includes(kind.language)))
            return null;
        const reason = (0,_scope_skips_js__WEBPACK_IMPORTED_MODULE_4__/* .skipByName */ .wN)(file) ??
            (copied.has(file) ? _scope_skips_js__WEBPACK_IMPORTED_MODULE_4__/* .VENDORED */ .ou : null) ??
            (node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(absolute).size > _scope_skips_js__WEBPACK_IMPORTED_MODULE_4__/* .LARGEST_FILE_BYTES */ .mN && _scope_skips_js__WEBPACK_IMPORTED_MODULE_4__/* .TOO_LARGE */ .PH);
        if (reason)
            return { state: 'skipped', path: file, reason };
        text = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_7__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(absolute));
    }
    catch (error) {
        return { state: 'unread', path: file, reason: (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .briefMessageOf */ .LK)(error) };
    }
    return (0,_audit_file_js__WEBPACK_IMPORTED_MODULE_8__/* .auditFile */ .UA)(file, text, rules, limits);
}
/** Audits files until none is left, handing the results over in batches. */
async function workThrough(job, deliver) {
    const rules = _registry_js__WEBPACK_IMPORTED_MODULE_9__/* .ALL_RULES */ .U.filter(({ id }) => job.ruleIds.includes(id));
    let [batch, busySince] = [[], performance.now()];
    for (let file; (file = job.files[Atomics.add(job.next, 0, 1)]) !== undefined;) {
        const result = await auditOnDisk(file, job, rules);
        if (result)
            batch.push(result);
        if (performance.now() - busySince < BUSY_MILLISECONDS)
            continue;
        deliver(batch);
        // Lets signals, timers and other threads' results in.
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setImmediate)();
        [batch, busySince] = [[], performance.now()];
    }
    deliver(batch);
}


/***/ }),

/***/ 27065:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   main: () => (/* binding */ main)
/* harmony export */ });
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(75919);
/* harmony import */ var node_worker_threads__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _work_through_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99778);


function main() {
    return (0,_work_through_js__WEBPACK_IMPORTED_MODULE_1__/* .workThrough */ .H)(node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.workerData, (batch) => node_worker_threads__WEBPACK_IMPORTED_MODULE_0__.parentPort?.postMessage(batch));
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

/***/ 90081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   XN: () => (/* binding */ sumOf),
/* harmony export */   pD: () => (/* binding */ uniqueBy)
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
function sumOf(items, valueOf) {
    return items.reduce((sum, item) => sum + valueOf(item), 0);
}
/** The first item with each key. */
function uniqueBy(items, keyOf) {
    return [...groupBy(items, keyOf).values()].map(([first]) => first);
}


/***/ }),

/***/ 24293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ memoize)
/* harmony export */ });
/** Works out the value for each key once. The values live as long as the function does. */
function memoize(derive) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, derive(key));
        return known.get(key);
    };
}


/***/ }),

/***/ 43069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ closure),
/* harmony export */   n: () => (/* binding */ firstFrom)
/* harmony export */ });
/** In a sorted list, the first index from which the test holds; its length if it never does. */
function firstFrom(items, holds) {
    let [low, high] = [0, items.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (holds(items[middle]))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}
/** The starts, and all that `next` leads to from them. */
function closure(starts, next) {
    const reached = new Set(starts);
    for (const item of reached)
        for (const other of next(item))
            reached.add(other);
    return reached;
}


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

/***/ 42492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C4: () => (/* binding */ isOwnSmokeTest),
/* harmony export */   JA: () => (/* binding */ isSetAside),
/* harmony export */   L8: () => (/* binding */ classify),
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   y6: () => (/* binding */ isProse)
/* harmony export */ });
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30267);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97920);


const KINDS = [
    ['fixture', 'fixture'],
    ['vendored', 'vendored'],
    ['generated', 'built', 'minified', 'generated'],
    ['test', 'testFile', 'testFolder'],
];
class ByName {
    constructor(file) {
        this.file = file;
        this.known = {};
    }
    get language() {
        return (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(this.file);
    }
    get kind() {
        const named = KINDS.find(([, ...traits]) => this.is(...traits))?.[0];
        return named ?? (this.language ? 'source' : this.is('prose') ? 'prose' : 'unknown');
    }
    is(...traits) {
        return traits.some((trait) => (this.known[trait] ??= _names_js__WEBPACK_IMPORTED_MODULE_1__/* .NAMES */ .Xk[trait].some((name) => name.test(this.file))));
    }
}
let last;
/** Takes a file, or a folder with a slash at its end. Callers often ask about one many times in a row. */
const classify = (file) => (last?.file === file ? last : (last = { file, found: new ByName(file) })).found;
const isTest = (file) => classify(file).is('testFile', 'testFolder');
const isProse = (file) => classify(file).kind === 'prose';
/** Not written here, or broken on purpose: linters and probes of our own choosing leave it alone. */
const isSetAside = (file) => file.is('fixture', 'vendored', 'built', 'minified');
const isOwnSmokeTest = (file) => file.startsWith('.qc/smoke/');


/***/ }),

/***/ 97920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RQ: () => (/* binding */ TOOL_FOLDERS),
/* harmony export */   Xk: () => (/* binding */ NAMES),
/* harmony export */   Yh: () => (/* binding */ isManifest)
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
/** Whether a file of this name, with no folder before it, makes its folder a project. */
const isManifest = (name) => /^(package\.json|pyproject\.toml|setup\.py|requirements\.txt|Cargo\.toml|go\.mod|project\.godot)$/.test(name);
const inFolder = (names) => new RegExp(`(^|/)(${names})/`, 'i');
const GODOT_TEST = /((^|\/)test[-_][^/]*|_test|Test)\.gd$/;
/** What a path's name suggests. Only `classify` reads this table. */
const NAMES = {
    /** Somebody else's code. */
    vendored: [inFolder('_?vendor(ed|s)?|third[_-]?party')],
    /** Built from ours. */
    built: [inFolder('dist|htmlcov'), /(^|\/)\.pnp\.[\w.]+$/],
    minified: [/\.min\.([cm]?js|css)$/],
    /** Written by a generator, and used as source. */
    generated: [
        /\.(g|g\.i|designer)\.cs$|_pb2(_grpc)?\.py$|_pb\.(js|(d\.)?ts)$|\.pb(\.gw)?\.(go|ts)$/i,
        /\.(gen|generated)\.\w+$|_generated(\.\w+)?\.go$/i,
        inFolder('_*generated_*|lcov-report|storybook-static'),
        /(^|\/)(package-lock\.json|pnpm-lock\.yaml|npm-shrinkwrap\.json)$|(^|\/)obj\/.*\.(cs|json|props|targets)$/i,
    ],
    /** Test input or a project template, which may be broken on purpose. */
    fixture: [
        inFolder('_*(test[_-]?)?fixtures?_*|test[_-]?data|__snapshots__|__testfixtures__'),
        {
            test: (file) => /(^|\/)(tests?|__tests__|specs?)\/(.*\/)?(data|cases|samples?|resources|assets|inputs?|golden)\//i.test(file) && !GODOT_TEST.test(file),
        },
        /\{\{.*\}\}/,
    ],
    /** Named as a runner's test file is. */
    testFile: [
        /(^|\/)(test_[^/]*|[^/]*_tests?|tests?|conftest)\.py$/,
        /[./-](test|spec)(-d)?\.[cm]?[jt]sx?$|^test\.[cm]?[jt]s$|\.(cy|e2e(-spec)?)\.[jt]sx?$/,
        /_test\.(go|exs|dart|c|cc|cpp|rb)$|_spec\.(rb|lua)$|\.bats$/,
        /Tests?\.(cs|fs|java|kt|scala|groovy|swift|php)$|(^|\/|_)tests?\.(rs|sh)$/,
        /(^|\/)test[-_][^/]*\.(sh|bash)$/,
        GODOT_TEST,
    ],
    testFolder: [
        inFolder('tests?|__tests__|__mocks__|specs?|e2e'),
        /(^|\/)[\w.]+\.(Unit|Integration|Functional)?Tests?(\.\w+)?\//,
    ],
    /** Serves tests, though a library may ship it too. */
    testHelper: [
        /(^|\/)([\w-]+[-_]tests?|tests?[-_]\w+|testing|mocks|test(utils?|helpers?)|cypress|playwright)\/|_mock\.go$/,
        /(^|\/)(tests?[-_.]?(utils?|helpers?|setup)|setup[-_]?tests?|(jest|vitest|cypress|playwright)[.-](setup|config))\.\w+$/i,
    ],
    /** Around the product, not in it. */
    support: [
        inFolder('examples?|samples?|demos?|playgrounds?|templates?|scripts?|tools|docs?|bench(es|marks?)?|fuzz|\\.[^/]+'),
    ],
    /** Shows or measures the product. Among an application's sources, docs/ is a feature. */
    example: [
        /(^|\/)[_.]?((\w+[-_])?examples?|samples?|demos?([-_]?data)?|([\w-]+-)?bench(es|marks?)?|fuzz|\.storybook)\/|\.(stories|bench)\.[jt]sx?$/i,
        /^((?!(src|app)\/)[^/]+\/)*_?(playgrounds?|docs?(_src)?|documentation)\//i,
    ],
    /** Maintainers run it on input of their own, and it is not deployed. */
    tooling: [
        /(^|\/)(scripts?|bin|extras?|tools?|build|release|hack|ci|playwright|\.[^/]+)\/|(^|\/)(setup\.py|gulpfile\.\w+)$|\.config\.[cm]?[jt]s$/,
    ],
    /** Tells a tool what to do, or declares types; no test is expected to run it. */
    setting: [
        /\.(d\.[cm]?ts|pyi)$|\.(config|stories)\.\w+$/,
        /(^|\/)(\.[^/]+|setup\.py|noxfile\.py|manage\.py|gulpfile\.js|Gruntfile\.js)$/,
    ],
    /** Libraries and helpers that were copied in, where no folder says so. */
    copied: [
        /(^|\/)(static|public|assets|wwwroot|Content|www|web|js)\/(.*\/)?(libs?\/.*|(\d+-)?(bootstrap|datatables|popper|swagger-ui|workbox)[.-][\w.-]+)\.js$|(^|\/)jquery[.-][\w.-]+\.js$|\.bundle\.js$|-\d+\.\d+\.\d+(\.\w+)?\.js$(?<!(migrat|upgrad).*)/i,
        /(^|\/)(gradlew|mvnw|config\.(guess|sub)|install-sh|(ltmain|dotnet-install|wait-for-it)\.sh|(versioneer|get-pip|ez_setup)\.py|(mockServiceWorker|wasm_exec)\.js)$/,
        /(^|\/)addons\/.*\.(gd|cs)$/,
    ],
    /** From a Godot project's folder: somebody else's plugin. */
    addon: [/^addons\//],
    /** Where a build leaves its work. Of use for ignored files only. */
    buildOutput: [
        /(^|\/)(dist|build|lib|out|esm|cjs|es|types|target)(-\w+)?\/$/,
        /\.(so|pyd|node|[cm]?js|d\.[cm]?ts|map)$/,
    ],
    /** Docs and pictures. */
    prose: [
        /\.(md|markdown|rst|adoc|png|svg|jpe?g|gif)$/i,
        /(^|\/)(LICEN[CS]E|COPYING)([-.][A-Z][A-Z\d.-]*)?(\.txt)?$/,
    ],
};


/***/ }),

/***/ 59440:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ TOO_LARGE),
/* harmony export */   mN: () => (/* binding */ LARGEST_FILE_BYTES),
/* harmony export */   ou: () => (/* binding */ VENDORED),
/* harmony export */   wN: () => (/* binding */ skipByName),
/* harmony export */   y6: () => (/* binding */ skipByText)
/* harmony export */ });
/* harmony import */ var _classify_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42492);

const LARGEST_FILE_BYTES = 2 * 2 ** 20;
const TOO_LARGE = 'larger than 2 MB';
const VENDORED = 'vendored or built';
const MINIFIED_LINE_LENGTH = 300;
/** The comments and the docstring above the first line of code; the last may be cut off. */
const HEADER = /^(\s*((#|\/\/).*|\/\*[^]*?(\*\/|$)|"""[^]*?("""|$)|<!--[^]*?(-->|$)|['"]use strict['"];?))*/;
/** Below the header, such words describe what the code writes or reads. */
const SAYS_GENERATED = /@generated\b|<auto-?generated|\b(code|file) (is |was |has been )?(auto(matically)?[- ]?)?generated\b|\bauto(matically)?[- ]?generated (by|from|file|code)\b|\bgenerated by (django|the protocol|gnu autoconf)|\bgenerated\b[^]{0,200}\bdo not (edit|modify)/i;
const GENERATOR_MARK = /^\/\/ *(Code generated .* DO NOT EDIT|<auto-?generated|@generated)|^ +# ### commands auto generated by Alembic|^\/\*{3}\/ "[^"]+":$/m;
/** It follows the API's whole description, which may be long. */
const OPENAPI_MARK = 'Generated by OpenAPI Generator (https://openapi-generator.tech)\n';
/** The banner that a build leaves on a released library: a version, and a licence or a home page. */
const RELEASE_BANNER = /^\s*\/\*(?=(?:(?!\*\/)[^]){0,600}?\bv?\d+\.\d+\.\d+\b)(?:!|(?:(?!\*\/)[^]){0,600}?(?:@preserve|https?:))/;
/** Why a file is not audited, where its name tells. */
function skipByName(path) {
    const file = (0,_classify_js__WEBPACK_IMPORTED_MODULE_0__/* .classify */ .L8)(path);
    if (file.is('minified'))
        return 'minified';
    if (file.is('copied', 'vendored', 'built'))
        return VENDORED;
    if (file.is('fixture'))
        return 'a fixture or template';
    return file.is('generated') ? 'generated' : null;
}
function skipByText(text, language) {
    const head = text.slice(0, 1500);
    if (head.includes('\0'))
        return 'binary';
    if (language === 'data')
        return null;
    if (SAYS_GENERATED.test(HEADER.exec(head)?.[0] ?? '') || GENERATOR_MARK.test(head))
        return 'generated';
    if (language === 'python' && text.includes(OPENAPI_MARK))
        return 'generated';
    if (language === 'javascript' && (RELEASE_BANNER.test(head) || /^\/\*{6}\/ /m.test(head)))
        return VENDORED;
    const mostLines = Math.floor(text.length / MINIFIED_LINE_LENGTH);
    const isMinified = language === 'javascript' && mostLines > 3 && text.split('\n', mostLines).length < mostLines;
    return isMinified ? 'minified' : null;
}


/***/ }),

/***/ 30267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CV: () => (/* binding */ isTypeScript),
/* harmony export */   Kh: () => (/* binding */ isScript),
/* harmony export */   TC: () => (/* binding */ readerOf),
/* harmony export */   eX: () => (/* binding */ languageOf),
/* harmony export */   eh: () => (/* binding */ isJavaScript),
/* harmony export */   r2: () => (/* binding */ isPython),
/* harmony export */   sl: () => (/* binding */ isMarkdown)
/* harmony export */ });
/** The endings of program code, by language. `javascript` includes TypeScript and components. */
const CODE_ENDINGS = {
    python: 'py pyi pyw ipynb',
    javascript: 'js jsx mjs cjs ts tsx mts cts vue svelte astro',
    go: 'go',
    rust: 'rs',
    gdscript: 'gd',
    shell: 'sh bash zsh bats',
    powershell: 'ps1 psm1',
    c: 'c h',
    'c++': 'cc cpp cxx hh hpp cu',
    'c#': 'cs',
    'f#': 'fs fsx',
    'objective-c': 'm mm',
    cython: 'pyx pxd',
    java: 'java',
    kotlin: 'kt',
    scala: 'scala',
    groovy: 'groovy',
    clojure: 'clj cljs cljc',
    swift: 'swift',
    ruby: 'rb',
    php: 'php',
    perl: 'pl pm',
    lua: 'lua',
    dart: 'dart',
    elixir: 'ex exs',
    erlang: 'erl',
    haskell: 'hs',
    ocaml: 'ml mli',
    julia: 'jl',
    r: 'r R',
    zig: 'zig',
    nim: 'nim',
    fortran: 'f90 f95 F90',
    solidity: 'sol',
    terraform: 'tf',
};
const BY_ENDING = new Map(Object.entries(CODE_ENDINGS).flatMap(([language, endings]) => endings.split(' ').map((ending) => [ending, language])));
const languageOf = (file) => BY_ENDING.get(file.slice(file.lastIndexOf('.') + 1 || file.length)) ?? null;
/** The language whose tools read the file, which need not be code: a scene is GDScript's. */
const readerOf = (file) => /\.(tscn|tres|import|uid)$/.test(file) ? 'gdscript' : languageOf(file);
const isPython = (file) => file.endsWith('.py');
const isJavaScript = (file) => /\.([cm]?js|jsx)$/.test(file);
const isTypeScript = (file) => /\.([cm]?ts|tsx)$/.test(file);
const isScript = (file) => isJavaScript(file) || isTypeScript(file);
const isMarkdown = (file) => /\.(md|markdown)$/i.test(file);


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
