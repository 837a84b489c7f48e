export const id = 1728;
export const ids = [1728];
export const modules = {

/***/ 11728:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rh: () => (/* binding */ worksByBeingThere),
/* harmony export */   aO: () => (/* binding */ configsNaming),
/* harmony export */   governs: () => (/* binding */ governs),
/* harmony export */   hJ: () => (/* binding */ settingPlaces),
/* harmony export */   vp: () => (/* binding */ isToolConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78174);
/* harmony import */ var _kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25023);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42492);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59337);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30267);
/* harmony import */ var _tools_all_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96188);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_tools_all_js__WEBPACK_IMPORTED_MODULE_6__]);
_tools_all_js__WEBPACK_IMPORTED_MODULE_6__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];
// Which files say how code is built or checked, going by the registries.







/** The files and sections that set what is checked. A tool of any project shares its `settings` with others, so those count only while it `isActive`. */
function settingPlaces(isActive = () => true) {
    const ofTools = _tools_all_js__WEBPACK_IMPORTED_MODULE_6__/* .TOOLS */ .I.filter(({ formats }) => formats !== 'for --fix').flatMap((tool) => [
        ...(tool.config ?? []),
        ...((!tool.anyProject || isActive(tool)) && tool.settings ? tool.settings : []),
    ]);
    return (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__/* .configPlaces */ .fu)([...ofTools, ..._ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .ECOSYSTEMS */ .SQ.flatMap(({ settings }) => settings ?? [])]);
}
const TOOL_CONFIG = (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__/* .pathsOf */ .wG)(settingPlaces());
const OUR_OWN = /^(\.qc-config\.ya?ml|\.qaignore)$/;
const isToolConfig = (file) => TOOL_CONFIG.test(file);
/** Whether a file says how the code around it is built or checked. */
function governs(file) {
    const name = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file);
    return (OUR_OWN.test(name) ||
        isToolConfig(file) ||
        _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .ECOSYSTEMS */ .SQ.some(({ manifests, governing }) => manifests.test(name) || governing?.test(name)));
}
const SWITCHES = (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__/* .pathsOf */ .wG)((0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__/* .configPlaces */ .fu)([
    ..._tools_all_js__WEBPACK_IMPORTED_MODULE_6__/* .TOOLS */ .I.flatMap((tool) => (tool.isOptIn || tool.anyProject ? (tool.config ?? []) : [])),
    ..._ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .ECOSYSTEMS */ .SQ.flatMap(({ settings }) => settings ?? []),
]));
/** Whether the file has an effect even when it is empty: it turns a tool on, or hides a folder. */
const worksByBeingThere = (file) => SWITCHES.test(file);
/** The tool configs that name one of these files, which they may extend or import. */
function configsNaming(files, scope) {
    const candidates = files.filter((file) => !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_3__/* .isProse */ .y6)(file) && !governs(file));
    const namesOf = (some) => some.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file));
    // Data names source files for other reasons, such as entry points. Code imports them without their ending.
    const inData = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .anyOf */ .EB)(namesOf(candidates.filter((file) => !(0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__/* .languageOf */ .eX)(file))));
    const inCode = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .anyOf */ .EB)([...namesOf(candidates), ...candidates.map(_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)]);
    return (candidates.length > 0 ? scope.all : [])
        .filter(isToolConfig)
        .filter((config) => (/\.(jsonc?|toml)$/.test(config) ? inData : inCode).test(scope.read(config) ?? ''));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 59337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   FG: () => (/* binding */ CodeLinks),
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90081);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24293);
/* harmony import */ var _model_search_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43069);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72998);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30267);








const LARGEST_BYTES = 2 ** 20;
const IMPORT_OR_PATH = /^[ \t]*(?:from|import|(?:pub )?(?:use|mod)|source)[ \t](?:[^\n(]*\([^)]{0,2000}\)|.*)|["'`][\w@./\\-]{1,200}["'`]/gm;
const DATA_PATH = /^["'`].*\.(json|ya?ml|toml|csv|txt|md|html|xml|sql|ini)["'`]$/;
/** The start of a file's text; empty for a binary file and for anything that is no plain file. */
function startOf(absolute, bytes = LARGEST_BYTES) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(absolute, { throwIfNoEntry: false });
    if (!stat?.isFile())
        return '';
    const read = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readStart */ .H6)(absolute, Math.min(stat.size, bytes));
    return read.includes(0) ? '' : read.toString();
}
const textOf = ({ root }, file) => startOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file));
/** Finds any of the names where it is not part of a longer word. */
const anyOf = (names, flags = '') => new RegExp(`(?<![\\w-])(?:${names.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeRegExp */ .Nt).join('|') || '(?!)'})(?![\\w-])`, flags);
/** The name by which other files ask for this one. */
function stemOf(file) {
    const { dir, base } = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.parse(file);
    const stem = base.replace(/(?<=.)\..*/, '');
    const standsForFolder = /^(index|__init__|mod|lib)$/.test(stem) || base.endsWith('.go');
    return standsForFolder && dir ? node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(dir) : stem;
}
/** Which code names which, read loosely: one link too many costs time, and one too few a verdict. */
class CodeLinks {
    constructor(scope) {
        this.scope = scope;
        this.stemsIn = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .B)((file) => {
            const found = textOf(this.scope, file).match(IMPORT_OR_PATH) ?? [];
            const asked = found.filter((text) => !DATA_PATH.test(text)).join(' ');
            return [...new Set(asked.match(/[\w-]+/g))].filter((word) => this.byStem.has(word));
        });
        this.byStem = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(scope.all.filter(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__/* .languageOf */ .eX), stemOf);
    }
    /** The files, and all code that they import or start, however indirectly. */
    from(files) {
        const filesOf = (stem) => this.byStem.get(stem) ?? [];
        const stems = (0,_model_search_js__WEBPACK_IMPORTED_MODULE_7__/* .closure */ .C)(files.flatMap(this.stemsIn), (stem) => filesOf(stem).flatMap(this.stemsIn));
        return new Set([...files, ...[...stems].flatMap(filesOf)]);
    }
}


/***/ }),

/***/ 96188:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ TOOLS)
/* harmony export */ });
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64988);

/** Importing this loads every tool, so only code that is itself loaded on demand does. */
const TOOLS = await (0,_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .allTools */ .X)();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ })

};
