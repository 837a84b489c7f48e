export const id = 1283;
export const ids = [1283];
export const modules = {

/***/ 31283:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nodeLinks: () => (/* binding */ nodeLinks)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58992);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67391);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30267);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _package_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70889);







const IMPORT = /\b(?:from|import|require|path=)\s*\(?\s*["']([^"'\n]+)["']/g;
/** The places that these imports lead to through a tsconfig's `paths`. */
function aliasedPlaces({ scope, path: folder }, imported) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .upFrom */ .c9)(folder).flatMap((holder) => ['tsconfig.json', 'tsconfig.base.json', 'jsconfig.json'].flatMap((name) => {
        const options = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)((0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.parse)(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(holder, name)) ?? ''), 'compilerOptions');
        const start = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(holder, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(options, 'baseUrl')) ?? '.');
        return Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(options, 'paths'))).flatMap(([alias, targets]) => {
            const [prefix = '', suffix] = alias.split('*');
            const matches = imported.filter((name) => suffix === undefined ? name === alias : name.startsWith(prefix));
            return matches.flatMap((name) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asStrings */ .P7)(targets).map((target) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(start, target.replace('*', name.slice(prefix.length)))));
        });
    }));
}
function nodeLinks(project) {
    const imports = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .matchesIn */ .XJ)(project, (file) => (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__/* .languageOf */ .eX)(file) === 'javascript', IMPORT).map(({ file, groups: [name = ''] }) => ({ file, name }));
    const named = [
        ...new Set(imports.flatMap(({ name }) => (name.startsWith('.') ? [] : (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .withStarts */ .WK)(name)))),
    ];
    const relative = imports
        .filter(({ name }) => name.startsWith('.'))
        .map(({ file, name }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), name));
    const places = [...aliasedPlaces(project, named), ...relative]
        .map((place) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.normalize(place).replace(/(?<=.)\/$/, ''))
        .filter((place) => !place.startsWith('/'));
    if (!project.files.includes('package.json'))
        return { needs: named, places };
    const { fields, dependencies } = (0,_package_json_js__WEBPACK_IMPORTED_MODULE_6__/* .readPackageJson */ .jJ)(project.scope, project.path);
    const declared = Object.keys({
        ...dependencies,
        ...(0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(fields.peerDependencies),
        ...(0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asTable */ .fO)(fields.optionalDependencies),
    });
    return { offers: [(0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)(fields.name)], needs: [...declared, ...named], places };
}


/***/ }),

/***/ 70889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cp: () => (/* binding */ dependencyNames),
/* harmony export */   fr: () => (/* binding */ dependsOn),
/* harmony export */   jJ: () => (/* binding */ readPackageJson),
/* harmony export */   wl: () => (/* binding */ runsUnbundled)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);



function stringsOf(table) {
    return Object.fromEntries(Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)(table)).map(([key, value]) => [key, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(value) ?? '']));
}
function readPackageJson(scope, folder) {
    let fields = {};
    let broken = null;
    try {
        fields = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)(JSON.parse(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'package.json')) ?? '{}'));
    }
    catch (error) {
        broken = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
    }
    const dependencies = { ...stringsOf(fields.dependencies), ...stringsOf(fields.devDependencies) };
    return { fields, broken, scripts: stringsOf(fields.scripts), dependencies };
}
function dependsOn(project, name) {
    return name in project.manifest.dependencies || name in project.workspace.manifest.dependencies;
}
/** Its own and its workspace's. */
const dependencyNames = (project) => Object.keys({ ...project.workspace.manifest.dependencies, ...project.manifest.dependencies });
const TRANSPILERS = /^(vite|vitest|webpack|rollup|rolldown|esbuild|parcel|next|nuxt|astro|svelte|vue|react|react-native|tsx|tsup|unbuild|typescript|browserify|babel-.*|@babel\/.*|@swc\/.*|@types\/bun)$/;
/** Whether Node runs the files as they are, so that its rules for imports and globals hold. */
function runsUnbundled(project) {
    return (!dependencyNames(project).some((name) => TRANSPILERS.test(name)) &&
        !project.sources.some((file) => file.endsWith('.html')));
}


/***/ })

};
