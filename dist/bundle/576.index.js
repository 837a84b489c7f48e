export const id = 576;
export const ids = [576];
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

/***/ 40576:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dependencyGraph: () => (/* binding */ dependencyGraph)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11728);
/* harmony import */ var _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78174);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67391);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90081);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__]);
_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];






function pathsInManifests(project) {
    const isHolder = (file) => _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .ECOSYSTEMS */ .SQ.some(({ manifests }) => manifests.test(file)) || (0,_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__/* .isToolConfig */ .vp)(file);
    return project.files
        .filter((file) => !file.includes('/') && isHolder(file))
        .flatMap((file) => (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, file)?.match(/(\.\.\/)+[\w@./-]+/g) ?? [])
        .map((relative) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, relative).replace(/\/$/, ''));
}
async function linksOf(project) {
    const all = await Promise.all(_ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .ECOSYSTEMS */ .SQ.map(async (each) => (await each.links?.(project)) ?? {}));
    const joined = (key) => all.flatMap((links) => links[key] ?? []).filter((name) => name !== null);
    return {
        offers: joined('offers'),
        shares: joined('shares'),
        needs: joined('needs'),
        places: joined('places'),
    };
}
/** For each project, the others that its manifests, its tools' configs or its imports name. */
async function dependencyGraph(projects) {
    if (projects.length < 2)
        return new Map(projects.map((project) => [project, new Set()]));
    const linked = await Promise.all(projects.map(async (project) => ({ project, ...(await linksOf(project)) })));
    const offered = linked.flatMap(({ project, offers, shares }) => [...new Set([...offers, ...shares])].map((name) => ({ name, project })));
    const [byName, byFolder] = [
        (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(offered, ({ name }) => name),
        (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(projects, (project) => project.path),
    ];
    const holders = (place) => place.startsWith('..') ? [] : (byFolder.get((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .nearestOf */ .qw)(byFolder, place) ?? '') ?? []);
    return new Map(linked.map(({ project, offers, needs, places }) => {
        const byOwnName = [...new Set(needs)].flatMap((name) => offers.includes(name) ? [] : (byName.get(name) ?? []));
        const needed = [
            ...byOwnName.map((offer) => offer.project),
            // A manifest that points at a shared config does not depend on the code beside that.
            ...pathsInManifests(project)
                .flatMap(holders)
                .filter((other) => !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(other.path, project.path)),
            ...[...new Set(places)].flatMap(holders),
        ];
        return [project, new Set(needed.filter((other) => other.path !== project.path))];
    }));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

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
