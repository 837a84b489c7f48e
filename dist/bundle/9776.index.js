export const id = 9776;
export const ids = [9776];
export const modules = {

/***/ 96293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeRules: () => (/* binding */ describeRules),
/* harmony export */   listRules: () => (/* binding */ listRules)
/* harmony export */ });
/* harmony import */ var _audit_registry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68833);

function listRules() {
    return _audit_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .ALL_RULES */ .U.map(({ id, category, level, highest = level, languages, where = 'product', description, recommendation, }) => ({
        id,
        category,
        level,
        highest,
        languages,
        where,
        description,
        recommendation,
    }));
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
