export const id = 1739;
export const ids = [1739];
export const modules = {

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


/***/ }),

/***/ 91739:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readNodeProject: () => (/* binding */ readNodeProject),
/* harmony export */   workspaceRootOf: () => (/* binding */ workspaceRootOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90100);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58992);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/* harmony import */ var _package_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70889);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33145);







function workspaceGlobs(scope, folder) {
    const { workspaces } = (0,_package_json_js__WEBPACK_IMPORTED_MODULE_5__/* .readPackageJson */ .jJ)(scope, folder).fields;
    // Only this key is turned into data, so aliases elsewhere cost nothing. The files phase reports a file that does not parse.
    const pnpm = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'pnpm-workspace.yaml')) ?? '').get('packages');
    const listed = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .isSeq */ .oP)(pnpm) ? pnpm.items.filter(yaml__WEBPACK_IMPORTED_MODULE_2__/* .isScalar */ .jn).map(({ value }) => value) : [];
    return [workspaces, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(workspaces, 'packages'), listed].flatMap(_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asStrings */ .P7);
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
    const manifest = (0,_package_json_js__WEBPACK_IMPORTED_MODULE_5__/* .readPackageJson */ .jJ)(project.scope, project.path);
    const workspace = { path: root, manifest: (0,_package_json_js__WEBPACK_IMPORTED_MODULE_5__/* .readPackageJson */ .jJ)(project.scope, root) };
    const optional = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(manifest.fields.optionalDependencies);
    const needed = (0,_package_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dependencyNames */ .cp)({ manifest, workspace });
    const missing = (0,_tools_js__WEBPACK_IMPORTED_MODULE_6__/* .usesPlugAndPlay */ .Uz)(project, root)
        ? []
        : needed.filter((name) => !(name in optional) && !(0,_tools_js__WEBPACK_IMPORTED_MODULE_6__/* .findPackage */ .CV)(project, name));
    return {
        ...project,
        manifest,
        workspace,
        missing,
        hasMembers: workspaceGlobs(project.scope, project.path).length > 0,
    };
}


/***/ }),

/***/ 33145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CV: () => (/* binding */ findPackage),
/* harmony export */   KW: () => (/* binding */ findPackageTool),
/* harmony export */   Uz: () => (/* binding */ usesPlugAndPlay),
/* harmony export */   VA: () => (/* binding */ scriptPath),
/* harmony export */   uO: () => (/* binding */ provideNodeTool),
/* harmony export */   zy: () => (/* binding */ nodeProgram)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58992);
/* harmony import */ var _kit_program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85636);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67391);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22155);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69364);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69145);









/** The user's Node, which in the Action is not the one that runs qc. */
function nodeProgram(toolbox) {
    return (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_5__/* .findProgram */ .Kp)('node', toolbox.env) ?? process.execPath;
}
function modulesFolders(project) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .upFrom */ .c9)(project.path).map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(project, folder), 'node_modules'));
}
function findPackage(project, name) {
    return modulesFolders(project)
        .map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name))
        .find((folder) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'package.json')));
}
/** PATH as package scripts see it. */
function scriptPath(project, toolbox) {
    return (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_6__/* .joinSearchPath */ .Gl)(...modulesFolders(project).map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.bin')), toolbox.env.PATH);
}
function findPackageTool(project, name, bin, toolbox) {
    const folder = findPackage(project, name);
    return folder ? toolIn(folder, bin, toolbox) : null;
}
/** Starts a package's script with Node directly, which needs no .bin shim and no shell. */
function toolIn(folder, bin, toolbox) {
    const manifest = JSON.parse((0,_system_files_js__WEBPACK_IMPORTED_MODULE_7__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'package.json')) ?? '{}');
    const entry = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(manifest, 'bin')) ?? (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(manifest, 'bin', bin));
    if (!entry || !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, entry)))
        return null;
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, entry);
    return {
        argv: isNodeScript(file) ? [nodeProgram(toolbox), file] : [file],
        version: (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(manifest, 'version')),
    };
}
function isNodeScript(file) {
    return /\.[cm]?js$/.test(file) || /^#!.*\bnode\b/.test((0,_system_files_js__WEBPACK_IMPORTED_MODULE_7__/* .readStart */ .H6)(file, 80).toString());
}
/** Installs packages into the tool cache. The first of them has the program `bin`. */
async function provideNodeTool(bin, packages, toolbox) {
    const [name = bin] = Object.keys(packages);
    const remedy = `Add ${name} to the project's devDependencies and install them`;
    if (!toolbox.mayInstall)
        throw (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_3__/* .missingTool */ .z)(name, `${remedy}, or set install to auto.`);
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
        throw (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_3__/* .missingTool */ .z)(name, `Delete qc's tool cache and try again. Or: ${remedy}.`);
    return { ...tool, home };
}
/** Yarn's Plug'n'Play has no node_modules; only Yarn can start its tools. */
function usesPlugAndPlay(project, workspace) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(project, workspace), '.pnp.cjs'));
}


/***/ })

};
