export const id = 1094;
export const ids = [1094];
export const modules = {

/***/ 96293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeRules: () => (/* binding */ describeRules),
/* harmony export */   listRules: () => (/* binding */ listRules)
/* harmony export */ });
/* harmony import */ var _audit_registry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96974);

function listRules() {
    return _audit_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .ALL_RULES */ .U.map((rule) => {
        const { id, category, level, languages, description, recommendation } = rule;
        const { highest = level, where = 'product' } = rule;
        return { id, category, level, highest, languages, where, description, recommendation };
    });
}
function describeRules() {
    const width = Math.max(..._audit_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .ALL_RULES */ .U.map(({ id }) => id.length));
    return _audit_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .ALL_RULES */ .U.map(({ id, category, level, languages }, index) => {
        const heading = category === _audit_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .ALL_RULES */ .U[index - 1]?.category ? '' : `${category}\n`;
        return `${heading}  ${id.padEnd(width)}  ${level.padEnd(8)}  ${languages.join(', ')}\n`;
    }).join('');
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


/***/ })

};
