export const id = 6630;
export const ids = [6630,1728];
export const modules = {

/***/ 41363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CH: () => (/* binding */ changedRows),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   oO: () => (/* binding */ Diff),
/* harmony export */   u4: () => (/* binding */ addedLines),
/* harmony export */   zT: () => (/* binding */ firstChangedLine)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90081);
/* harmony import */ var _model_sameness_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76364);


/** Its new path, or the old one of a deleted file. */
const nameOf = (change) => change.path ?? change.oldPath ?? '';
const changedRows = ({ hunks }) => hunks.flatMap(({ added, removed }) => [...added, ...removed]);
/** Where a finding about the change to a file is shown. */
const firstChangedLine = ({ path, hunks }) => path && hunks[0] ? Math.max(hunks[0].newStart, 1) : null;
function addedLines(path, hunks) {
    if (path === null)
        return [];
    return hunks.flatMap(({ newStart, added }) => added.map((text, index) => ({ path, line: newStart + index, text })));
}
/** The difference between the base and the working tree. Paths are from the repository root. */
class Diff {
    constructor(files) {
        this.files = files;
        this.byOldPath = new Map();
        this.byPath = new Map();
        this.ofBaseFile = (oldPath) => this.byOldPath.get(oldPath);
        this.ofHeadFile = (path) => this.byPath.get(path);
        for (const file of files) {
            if (file.oldPath !== null)
                this.byOldPath.set(file.oldPath, file);
            if (file.path !== null)
                this.byPath.set(file.path, file);
        }
    }
    /** Every path that changed, under its old and its new name. */
    get touched() {
        return [...new Set([...this.byOldPath.keys(), ...this.byPath.keys()])];
    }
    /** Null when the file was deleted. */
    headPath(oldPath) {
        const change = this.byOldPath.get(oldPath);
        return change ? change.path : oldPath;
    }
    /** Null when the file was added. */
    basePath(path) {
        const change = this.byPath.get(path);
        return change ? change.oldPath : path;
    }
    /** Where a line of the base is now; null when it was changed or removed. */
    headLine(oldPath, line) {
        let shift = 0;
        for (const { oldStart, removed, added } of this.byOldPath.get(oldPath)?.hunks ?? []) {
            if (removed.length === 0 ? line <= oldStart : line < oldStart)
                break;
            if (line < oldStart + removed.length)
                return null;
            shift += added.length - removed.length;
        }
        return line + shift;
    }
    /** Added lines that are not merely moved, re-indented or re-quoted copies of removed ones. */
    writtenLines() {
        const allRemoved = this.files.flatMap(({ hunks }) => hunks.flatMap(({ removed }) => removed));
        const twins = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(allRemoved, _model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P);
        const takesTwin = ({ text }) => twins.get((0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P)(text))?.pop() !== undefined;
        const isRewritten = ({ added, removed }) => (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P)(added.join('')) !== (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P)(removed.join(''));
        return this.files
            .flatMap(({ path, hunks }) => addedLines(path, hunks.filter(isRewritten)))
            .filter((line) => !takesTwin(line));
    }
}


/***/ }),

/***/ 76630:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mechanicsOf: () => (/* binding */ mechanicsOf),
/* harmony export */   policyEdits: () => (/* binding */ policyEdits)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60751);
/* harmony import */ var _tool_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81577);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_tool_config_js__WEBPACK_IMPORTED_MODULE_0__]);
_tool_config_js__WEBPACK_IMPORTED_MODULE_0__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];



/** Settings that say how to get a result, not what passes, so a change's own values apply at once. */
function mechanicsOf({ install, timeouts, $schema }) {
    return { install, timeouts, $schema };
}
function policyEdits(base, head, file, headText) {
    const show = (value) => value === undefined ? 'not set' : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(JSON.stringify(value), 100);
    const rows = headText.split('\n');
    return (0,_tool_config_js__WEBPACK_IMPORTED_MODULE_0__/* .changedKeys */ .F)({ ...base, ...mechanicsOf(head) }, head).map(({ key, before, after }) => {
        const line = rows.findIndex((row) => new RegExp(`\\b${key.split('.').at(-1)}"?:`).test(row)) + 1;
        const message = `${key} changes from ${show(before)} to ${show(after)}; this applies once merged`;
        return (0,_finding_js__WEBPACK_IMPORTED_MODULE_2__/* .policyFinding */ .U9)(file, line || null, message);
    });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 81577:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ changedKeys),
/* harmony export */   s: () => (/* binding */ toolConfigChanges)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3292);
/* harmony import */ var _declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11728);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58992);
/* harmony import */ var _kit_tool_config_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25023);
/* harmony import */ var _kit_tool_facts_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(85110);
/* harmony import */ var _model_sameness_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76364);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(59337);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(30267);
/* harmony import */ var _tools_all_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96188);
/* harmony import */ var _diff_diff_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(41363);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(60751);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_3__, _tools_all_js__WEBPACK_IMPORTED_MODULE_9__]);
([_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_3__, _tools_all_js__WEBPACK_IMPORTED_MODULE_9__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);













const CHECKING_SCRIPT = /^(pre|post)?(test|lint|type-?check)(:(?!watch|fix)[\w-]+)?$/;
const pick = (table, isWanted, prefix = '') => Object.fromEntries(Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)(table)).flatMap(([key, value]) => isWanted(key, value) ? [[prefix + key, value]] : []));
/** A script that checks by its name, or whose call of a tool qc follows. */
function isCheckingScript(name, line) {
    const words = String(line).split(/\s+/);
    const isFollowed = (tool) => tool.scripts?.test(name) || words.some((word) => tool.checkFlag?.test(word));
    return (CHECKING_SCRIPT.test(name) ||
        _tools_all_js__WEBPACK_IMPORTED_MODULE_9__/* .TOOLS */ .I.some((tool) => isFollowed(tool) && (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_7__/* .anyOf */ .EB)((0,_kit_tool_facts_js__WEBPACK_IMPORTED_MODULE_11__/* .programsOf */ .h)(tool)).test(String(line))));
}
/** The parts of a file that tell a linter, type checker or test runner what to check. */
function settingsIn(file, text, all) {
    const places = all.filter((place) => (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_5__/* .pathsOf */ .wG)([place]).test(file));
    const sections = places.flatMap(({ section }) => section ?? []);
    const isWhole = sections.length < places.length;
    if (/\.(toml|jsonc?)$/.test(file)) {
        const data = file.endsWith('.toml') ? readToml(text) : (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.parse)(text);
        if (isWhole)
            return pick(data, (key) => !key.startsWith('$'));
        return {
            ...Object.fromEntries(sections.map((section) => [section, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(data, ...section.split('.'))])),
            ...pick(file.endsWith('package.json') && (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(data, 'scripts'), isCheckingScript, 'scripts.'),
        };
    }
    const code = text.replace(/^\s*(#|;|\/\/).*$/gm, '');
    if (isWhole)
        return { '': (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_6__/* .essence */ .P)(code) || (0,_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_3__/* .worksByBeingThere */ .Rh)(file) || undefined };
    if ((0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_8__/* .isScript */ .Kh)(file)) {
        const objectAt = (key) => new RegExp(`^(\\s*)${key}: \\{[\\s\\S]*?^\\1\\}`, 'm').exec(code)?.[0];
        return Object.fromEntries(sections.map((key) => [key, (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_6__/* .essence */ .P)(objectAt(key) ?? '') || undefined]));
    }
    const parts = code
        .split(/^(?=\[)/m)
        .filter((part) => sections.some((section) => part.startsWith(`[${section}`)));
    return Object.fromEntries(parts.map((part) => [part.slice(0, part.indexOf(']') + 1), (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_6__/* .essence */ .P)(part)]));
}
/** The files phase reports a file that does not parse. */
function readToml(text) {
    try {
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qg)(text, { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        if (error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_2__/* .TomlError */ .zx)
            return {};
        throw error;
    }
}
/** The keys whose values differ, as deep as both sides are tables. */
function changedKeys(before, after, prefix = '') {
    const isTable = (value) => value !== undefined && (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)(value) === value;
    if (!isTable(before) || !isTable(after))
        return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(before, after) ? [] : [{ key: prefix, before, after }];
    const keys = new Set([...Object.keys((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)(before)), ...Object.keys((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)(after))]);
    const below = (key) => (prefix && key ? `${prefix}.${key}` : prefix + key);
    return [...keys].flatMap((key) => changedKeys((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(before, key), (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(after, key), below(key)));
}
function toolConfigChanges(diff, sources, isGuarded, isActive) {
    const places = (0,_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_3__/* .settingPlaces */ .hJ)(isActive);
    const names = (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_5__/* .pathsOf */ .wG)(places);
    const read = (name, side) => name && names.test(name) ? settingsIn(name, side(name).join('\n'), places) : {};
    return diff.files.flatMap((change) => {
        const { oldPath, path: newPath } = change;
        const file = (0,_diff_diff_js__WEBPACK_IMPORTED_MODULE_10__/* .nameOf */ .Vb)(change);
        if (!isGuarded(file) || !(names.test(file) || names.test(oldPath ?? '')))
            return [];
        const changes = changedKeys(read(oldPath, sources.base), read(newPath, sources.head));
        if (changes.length === 0)
            return [];
        const keys = changes.map(({ key }) => key).filter(Boolean);
        const what = newPath === null ? 'was deleted' : oldPath === null ? 'was added' : (0,_finding_js__WEBPACK_IMPORTED_MODULE_12__/* .changedIn */ .We)(keys);
        const message = `What the tools check is set here, and it ${what}`;
        return (0,_finding_js__WEBPACK_IMPORTED_MODULE_12__/* .configFinding */ ._q)(file, (0,_diff_diff_js__WEBPACK_IMPORTED_MODULE_10__/* .firstChangedLine */ .zT)(change), message);
    });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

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

/***/ 85110:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ nameOfTool),
/* harmony export */   h: () => (/* binding */ programsOf)
/* harmony export */ });
const programsOf = ({ name, programs }) => programs ?? [name];
const nameOfTool = ({ name, reportedAs }) => reportedAs ?? name;


/***/ }),

/***/ 76364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ essence),
/* harmony export */   p: () => (/* binding */ messageKey)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);
// What stays the same of code and messages under a harmless change.


/** Code without what formatters change: spacing, quotes, separators and parentheses. */
function essence(code) {
    return code.replace(/[\s'"`,;()\\]/g, '');
}
/** A message without what a harmless change alters: positions, sizes, random names, quotes and relative paths. */
function messageKey(message) {
    return (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .firstLine */ .TM)(message)
        .replace(/ \(affects \d+ modules\)$/, '')
        .replace(/^Importing \S+: /, '')
        .replace(/[\w@./-]{1,300}\/\.\.\/[\w@./-]+/g, (place) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.normalize(place))
        .replace(/(\.\.?\/)+/g, '')
        .replace(/\b[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}\b|\btmp\w{8}\b/gi, '#')
        .replace(/\b0x[0-9a-f]+|(?<![\w$])\d+/gi, '#')
        .replace(/["'`]/g, '"');
}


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
