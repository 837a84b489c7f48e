export const id = 7497;
export const ids = [7497,1739,6692,487,2868];
export const modules = {

/***/ 29601:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FS: () => (/* binding */ MEND_THE_INSTALL),
/* harmony export */   YT: () => (/* binding */ notInstalled),
/* harmony export */   n4: () => (/* binding */ unreadableManifest)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);


const MEND_THE_INSTALL = 'Mend what the installer reports, or install the dependencies in a step before qc.';
const unreadableManifest = (file, { id }, cause) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckError */ .tl(`${file} of ${id} cannot be read (${cause})`, { remedy: 'Mend its syntax.' });
const notInstalled = ({ id }, missing) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckError */ .tl(`The dependencies of ${id} are not installed: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(missing)}`, {
    remedy: 'Install them before qc, or set install to auto.',
});


/***/ }),

/***/ 90487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ensureDependencies: () => (/* binding */ ensureDependencies),
/* harmony export */   locateTool: () => (/* binding */ locateTool),
/* harmony export */   ownTool: () => (/* binding */ ownTool),
/* harmony export */   planEnvironment: () => (/* binding */ planEnvironment),
/* harmony export */   resolvingLauncher: () => (/* binding */ resolvingLauncher)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _kit_borrowed_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(5710);
/* harmony import */ var _kit_program_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85636);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67391);
/* harmony import */ var _kit_versions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15963);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(96768);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22155);
/* harmony import */ var _system_linked_modules_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(20680);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69145);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(63439);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(36290);
/* harmony import */ var _general_dependencies_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(29601);
/* harmony import */ var _package_json_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(70889);
/* harmony import */ var _package_manager_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(63780);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(91739);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(50865);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(33145);



















// HUSKY=0 keeps a `prepare` script from rewiring the user's git hooks.
const INSTALL_ENV = {
    CI: 'true',
    HUSKY: '0',
    SKIP_INSTALL_SIMPLE_GIT_HOOKS: '1',
    NODE_ENV: 'development',
};
function planEnvironment(project, mayInstall) {
    const { name, reason, lockfiles, install } = (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_13__/* .choosePackageManager */ .D)(project);
    const { missing } = project;
    const state = missing.length === 0 ? 'no dependency is missing' : `missing: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_17__/* .listSome */ .XT)(missing)}`;
    return {
        summary: `${name} (${reason}); ${state}`,
        tried: lockfiles,
        install: mayInstall && missing.length > 0 ? [(0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_6__/* .displayCommand */ .kc)([name, ...install])] : [],
    };
}
/** Makes sure that the project's dependencies are installed; one install serves a workspace. */
async function ensureDependencies(project, toolbox) {
    const { broken } = project.manifest;
    if (broken)
        throw (0,_general_dependencies_js__WEBPACK_IMPORTED_MODULE_11__/* .unreadableManifest */ .n4)('package.json', project, broken);
    if (await borrowsFromHead(project, toolbox))
        return;
    const { missing } = project;
    if (missing.length === 0)
        return;
    if (!toolbox.mayInstall)
        throw (0,_general_dependencies_js__WEBPACK_IMPORTED_MODULE_11__/* .notInstalled */ .YT)(project, missing);
    const cwd = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(project, project.workspace.path);
    await toolbox.once(`node install ${cwd}`, async () => {
        const { name, install, hasLockfile } = (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_13__/* .choosePackageManager */ .D)(project);
        const manager = await (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_13__/* .locateManager */ .U)(project, toolbox);
        // `npm ci` would first delete what the user has installed or linked.
        const addsToExisting = name === 'npm' && hasLockfile && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(cwd, 'node_modules'));
        const args = addsToExisting ? ['install', '--no-save', ...install.slice(1)] : install;
        const what = `Installing the dependencies of ${project.workspace.path} with ${name}`;
        const work = async (runner) => {
            const finished = await runner.run(what, {
                argv: [...manager.argv, ...args],
                cwd,
                env: { ...INSTALL_ENV, ...manager.env },
            });
            // With HUSKY=0, a `prepare` script that writes hooks fails, after all else is installed.
            const printed = finished.stdout + finished.stderr;
            if (finished.code === 0 || printed.includes("husky - can't create hook"))
                return;
            throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_9__/* .breakdown */ .I3)(`${what} failed with exit code ${finished.code}`, finished, _general_dependencies_js__WEBPACK_IMPORTED_MODULE_11__/* .MEND_THE_INSTALL */ .FS);
        };
        const version = manager.version ?? (await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_3__/* .programOnPath */ .B)(name, project, toolbox))?.version;
        await (0,_kit_versions_js__WEBPACK_IMPORTED_MODULE_5__/* .namingOldVersions */ .l)([{ ..._toolchain_js__WEBPACK_IMPORTED_MODULE_15__/* .MANAGERS */ .TN[name], version }], toolbox, () => toolbox.install(`${project.workspace.path} with ${name}`, work));
    });
}
/** A copy of the base links to the head's packages, unless the change touched the dependencies. */
async function borrowsFromHead(project, toolbox) {
    const { atHead: twin } = project;
    if (!twin || (twin.family !== 'javascript' && !(0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .hasOwn */ .$3)(twin, 'package.json')))
        return false;
    const head = (0,_project_js__WEBPACK_IMPORTED_MODULE_14__.readNodeProject)(twin);
    await ensureDependencies(head, toolbox);
    return toolbox.once(`node borrow ${(0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(project, project.workspace.path)}`, () => {
        const dependencies = (each) => {
            const lock = (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_13__/* .choosePackageManager */ .D)(each).lockfiles.find(({ found }) => found);
            // npm's lockfile repeats the project's own version, which is no dependency.
            const locked = lock &&
                each.scope
                    .read(lock.place)
                    ?.replace(/^(?: {2}| {4}"": \{\n(?: {6}"name".*\n)? {6})"version".*/gm, '');
            return [
                each.workspace.path === each.path || each.workspace.path,
                each.workspace.manifest.dependencies,
                locked ?? each.manifest.dependencies,
            ];
        };
        const isSame = (0,node_util__WEBPACK_IMPORTED_MODULE_2__.isDeepStrictEqual)(dependencies(project), dependencies(head));
        const canBorrow = (isSame || !toolbox.mayInstall) && !(0,_tools_js__WEBPACK_IMPORTED_MODULE_16__/* .usesPlugAndPlay */ .Uz)(head, head.workspace.path);
        if (canBorrow)
            (0,_kit_borrowed_js__WEBPACK_IMPORTED_MODULE_18__/* .noteIfAltered */ .r)(project, dependencies(project), dependencies(head));
        const manifests = project.scope.files.filter((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .isUnder */ .Jo)(project.workspace.path, file) && file.endsWith('package.json'));
        const folders = new Set([
            ...(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .upFrom */ .c9)(project.path),
            ...manifests
                .map((file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(file))
                .filter((folder) => (0,_project_js__WEBPACK_IMPORTED_MODULE_14__.workspaceRootOf)(project.scope, folder) === project.workspace.path),
        ]);
        for (const folder of canBorrow ? folders : []) {
            // The change may have moved the project.
            const atHead = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .isUnder */ .Jo)(project.path, folder)
                ? node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(head.path, node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.relative(project.path, folder))
                : folder;
            const from = node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(head, atHead), 'node_modules');
            const to = node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(project, folder), 'node_modules');
            if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(from) && !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(to))
                (0,_system_linked_modules_js__WEBPACK_IMPORTED_MODULE_7__/* .linkModules */ .u)(from, to, head.scope.root, project.scope.root);
        }
        return Promise.resolve(canBorrow);
    });
}
/** The project's own copy of a tool, if it has one. */
async function ownTool(project, { packageName, bin }, toolbox) {
    await ensureDependencies(project, toolbox);
    if (!(0,_tools_js__WEBPACK_IMPORTED_MODULE_16__/* .usesPlugAndPlay */ .Uz)(project, project.workspace.path)) {
        const tool = (0,_tools_js__WEBPACK_IMPORTED_MODULE_16__/* .findPackageTool */ .KW)(project, packageName, bin, toolbox);
        return tool && { ...tool, env: { PATH: (0,_tools_js__WEBPACK_IMPORTED_MODULE_16__/* .scriptPath */ .VA)(project, toolbox) } };
    }
    if (!(0,_package_json_js__WEBPACK_IMPORTED_MODULE_12__/* .dependsOn */ .fr)(project, packageName))
        return null;
    const yarn = await (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_13__/* .locateManager */ .U)(project, toolbox);
    const level = packageName in project.manifest.dependencies ? [] : ['--top-level'];
    const argv = [...yarn.argv, 'run', '--binaries-only', ...level, bin];
    const { stdout } = await toolbox
        .probe()
        .run(bin, { argv: [...argv, '--version'], cwd: project.folder, env: yarn.env });
    return { argv, env: yarn.env, version: (0,_system_text_js__WEBPACK_IMPORTED_MODULE_10__/* .versionIn */ .It)(stdout) };
}
async function locateTool(project, wanted, toolbox) {
    const { packageName, bin, pin } = wanted;
    const own = await ownTool(project, wanted, toolbox);
    if (own)
        return own;
    if (pin && toolbox.mayInstall)
        return (0,_tools_js__WEBPACK_IMPORTED_MODULE_16__/* .provideNodeTool */ .uO)(bin, { [packageName]: pin }, toolbox);
    const onPath = await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_3__/* .programOnPath */ .B)(bin, project, toolbox);
    if (onPath)
        return onPath;
    throw (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_3__/* .missingTool */ .z)(packageName, `Add ${packageName} to the project's devDependencies${pin ? ', or set install to auto' : ''}.`);
}
/** What to put before a command so that it finds the dependencies, which under Plug'n'Play only Yarn can. */
async function resolvingLauncher(project, toolbox) {
    await ensureDependencies(project, toolbox);
    return (0,_tools_js__WEBPACK_IMPORTED_MODULE_16__/* .usesPlugAndPlay */ .Uz)(project, project.workspace.path)
        ? [...(await (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_13__/* .locateManager */ .U)(project, toolbox)).argv, 'exec']
        : [];
}


/***/ }),

/***/ 28340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ installedPackages)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67391);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/* harmony import */ var _system_tool_cache_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69560);
/* harmony import */ var _package_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70889);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33145);








/** Where each package manager records what it installed. */
const RECORDS = ['.package-lock.json', '.pnpm/lock.yaml', '.yarn-state.yml', '.yarn-integrity'];
/** Stands for Node and the installed packages. Null when one is linked to a folder that qc does not watch. */
function installedPackages(project, toolbox) {
    const names = (0,_package_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dependencyNames */ .cp)(project);
    const folders = names.flatMap((name) => (0,_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .findPackage */ .CV)(project, name) ?? []).map(_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye);
    const isUnwatched = (folder) => !/[\\/]node_modules[\\/]/.test(folder) && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(project.scope.root, folder) === null;
    if (folders.some(isUnwatched))
        return null;
    const recordsOf = (each) => RECORDS.map((name) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .absolute */ .ys)(each, project.workspace.path), 'node_modules', name)));
    // A copy of the base that borrows the head's packages has only some of its records.
    const records = recordsOf(project).map((text, index) => text ?? (project.atHead ? recordsOf(project.atHead)[index] : null));
    return (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .digest */ .br)(
    // Asking Node for its version would cost a process; its size changes with every release.
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync((0,_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .nodeProgram */ .zy)(toolbox)).size, records, folders.map((folder) => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'package.json'))));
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


/***/ }),

/***/ 63780:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ choosePackageManager),
/* harmony export */   U: () => (/* binding */ locateManager)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
/* harmony import */ var _kit_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85636);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67391);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69364);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36290);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50865);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33145);








const LOCKFILES = {
    'pnpm-lock.yaml': 'pnpm',
    'yarn.lock': 'yarn',
    'bun.lock': 'bun',
    'bun.lockb': 'bun',
    'package-lock.json': 'npm',
    'npm-shrinkwrap.json': 'npm',
};
/** The pnpm that writes each older lockfile format. */
const PNPM_FOR_LOCKFILE = { '5': '7.33.7', '6': '8.15.9' };
const NPM_FLAGS = ['--include=dev', '--no-audit', '--no-fund'];
function choosePackageManager({ scope, workspace }) {
    const inRoot = (file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(workspace.path, file);
    const lockfiles = Object.entries(LOCKFILES).map(([file, owner]) => ({
        place: inRoot(file),
        owner,
        found: scope.has(inRoot(file)),
    }));
    const [, named, asked] = /^(npm|pnpm|yarn|bun)@([^+]+)/.exec((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(workspace.manifest.fields.packageManager) ?? '') ??
        [];
    const lock = lockfiles.find(({ found, owner }) => found && (!named || owner === named));
    const name = named ??
        lock?.owner ??
        (scope.has(inRoot('pnpm-workspace.yaml')) ? 'pnpm' : 'npm');
    const lockStart = (lock && name !== 'npm' && scope.read(lock.place)?.slice(0, 500)) || '';
    const version = asked ??
        {
            npm: '',
            bun: _toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .MANAGERS */ .TN.bun.package.pin,
            pnpm: PNPM_FOR_LOCKFILE[/lockfileVersion: '?(\d+)/.exec(lockStart)?.[1] ?? ''] ??
                _toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .MANAGERS */ .TN.pnpm.package.pin,
            yarn: lockStart.includes('__metadata:') ? _toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .BERRY */ .bI.package.pin : _toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .MANAGERS */ .TN.yarn.package.pin,
        }[name];
    const isBerry = name === 'yarn' && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(version, '2');
    const install = {
        npm: [...(lock ? ['ci'] : ['install', '--no-package-lock']), ...NPM_FLAGS],
        pnpm: ['install', lock ? '--frozen-lockfile' : '--no-lockfile'],
        bun: ['install', lock ? '--frozen-lockfile' : '--no-save'],
        yarn: ['install', isBerry ? '--immutable' : lock ? '--frozen-lockfile' : '--no-lockfile'],
    }[name];
    return {
        name,
        version,
        exact: asked !== undefined,
        reason: named ? 'packageManager in package.json' : (lock?.place ?? 'no lockfile'),
        lockfiles: lockfiles.map(({ place, found }) => ({ place, found })),
        install,
        hasLockfile: lock !== undefined,
    };
}
/** The manager on PATH if it fits the project, else one from the tool cache. */
function locateManager(project, toolbox) {
    return toolbox.once(`package manager ${(0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .absolute */ .ys)(project, project.workspace.path)}`, async () => {
        const { name, version, exact } = choosePackageManager(project);
        if (name === 'npm')
            return { argv: ['npm'], version: null };
        const onPath = await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_2__/* .programOnPath */ .B)(name, project, toolbox);
        const major = (text) => text?.split('.')[0];
        const isCurrentFormat = name === 'pnpm' && !exact && version === _toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .MANAGERS */ .TN.pnpm.package.pin;
        const fits = isCurrentFormat
            ? (0,_system_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(onPath?.version ?? null, '9')
            : major(onPath?.version ?? null) === major(version);
        if (onPath && (fits || !toolbox.mayInstall))
            return onPath;
        const packageName = name === 'yarn' && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(version, '2') ? _toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .BERRY */ .bI.package.name : name;
        const tool = await (0,_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .provideNodeTool */ .uO)(name, { [packageName]: version }, toolbox);
        // Package scripts call the manager by name.
        return {
            ...tool,
            env: { PATH: (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .joinSearchPath */ .Gl)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(tool.home, 'node_modules', '.bin'), toolbox.env.PATH) },
        };
    });
}


/***/ }),

/***/ 7497:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nodeProfile: () => (/* binding */ nodeProfile),
  straySmokeTests: () => (/* binding */ straySmokeTests)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/kit/check.ts
var check = __webpack_require__(50868);
// EXTERNAL MODULE: ./src/ecosystems/node/environment.ts
var environment = __webpack_require__(90487);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/kit/exit-code.ts
var exit_code = __webpack_require__(66662);
// EXTERNAL MODULE: ./src/kit/replay.ts
var kit_replay = __webpack_require__(4469);
// EXTERNAL MODULE: ./src/system/runner.ts
var system_runner = __webpack_require__(63439);
// EXTERNAL MODULE: ./src/system/linked-modules.ts
var linked_modules = __webpack_require__(20680);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/tree-copy.ts
var tree_copy = __webpack_require__(4835);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/ecosystems/node/package-files.ts





const NODE_CONDITIONS = ['node', 'import', 'require', 'module-sync', 'default'];
function exportedFiles({ fields }, defaultMain) {
    const name = (0,json/* asString */.oJ)(fields.name) ?? '.';
    const targets = (value, subpath) => {
        if (typeof value === 'string')
            return [{ name: name + subpath.slice(1), file: value }];
        if (Array.isArray(value))
            return targets(value[0], subpath);
        const table = Object.entries((0,json/* asTable */.fO)(value));
        // Beside "node", "default" is for other runtimes.
        const hasNode = table.some(([key]) => key === 'node');
        return table.flatMap(([key, inner]) => {
            if (key.startsWith('.'))
                return targets(inner, key);
            return (hasNode ? key === 'node' : NODE_CONDITIONS.includes(key))
                ? targets(inner, subpath)
                : [];
        });
    };
    const all = targets(fields.exports ?? fields.main ?? defaultMain, '.');
    const offered = (0,groups/* uniqueBy */.pD)(all, ({ file }) => file).filter((each) => !/\*|\/$/.test(each.name) && /(\.[cm]?js|(^|\/)[^.]*)$/.test(each.file));
    // The same name can lead to one file for import and another for require.
    return offered.map((each) => offered.find((other) => other.name === each.name) === each
        ? each
        : { ...each, name: each.file });
}
function programFiles({ fields }) {
    const name = external_node_path_default().posix.basename((0,json/* asString */.oJ)(fields.name) ?? 'bin');
    const bins = Object.entries(typeof fields.bin === 'string' ? { [name]: fields.bin } : (0,json/* asTable */.fO)(fields.bin));
    return (0,groups/* uniqueBy */.pD)(bins, ([, file]) => file).flatMap(([bin, file]) => typeof file === 'string' ? { name: bin, file } : []);
}
/** Absolute; null when it is missing or lies outside the package. */
function locateOffered(folder, file) {
    const found = ['', '.js', '/index.js']
        .map((ending) => external_node_path_default().join(folder, file + ending))
        .find(files/* isFile */.fo);
    return found && (0,paths/* staysInside */.No)(folder, found) ? found : null;
}
/** Whether a missing path is likely to come from a build, rather than to be a mistake. */
function isBuildOutput({ scripts }, sources, file) {
    const hasBuild = Object.keys(scripts).some((name) => /build|compile|bundle|^prep(are|ack|ublish)/.test(name));
    const folder = external_node_path_default().posix.dirname(external_node_path_default().posix.normalize(file));
    const hasScriptsBeside = folder !== '.' &&
        sources.some((source) => (0,paths/* isUnder */.Jo)(folder, source) && /\.[cm]?js$/.test(source));
    return hasBuild && !hasScriptsBeside;
}

// EXTERNAL MODULE: ./src/ecosystems/node/package-json.ts
var package_json = __webpack_require__(70889);
// EXTERNAL MODULE: ./src/ecosystems/node/package-manager.ts
var package_manager = __webpack_require__(63780);
// EXTERNAL MODULE: ./src/ecosystems/node/tools.ts
var tools = __webpack_require__(33145);
;// CONCATENATED MODULE: ./src/ecosystems/node/build-copy.ts










const BUILD_ENV = {
    NO_COLOR: '1',
    NEXT_TELEMETRY_DISABLED: '1',
    NUXT_TELEMETRY_DISABLED: '1',
    ASTRO_TELEMETRY_DISABLED: '1',
    GIT_OPTIONAL_LOCKS: '0',
    // pnpm would take the linked packages for a broken install, and make a new one.
    npm_config_verify_deps_before_run: 'false',
    pnpm_config_verify_deps_before_run: 'false',
};
/** One copy of the repository serves all builds of a workspace. */
async function copyOf(project, { toolbox }) {
    await (0,environment.ensureDependencies)(project, toolbox);
    const { root } = project.scope;
    const provide = (0,package_json/* dependsOn */.fr)(project, 'next') ? linked_modules/* cloneModules */.L : linked_modules/* linkModules */.u;
    const holder = await toolbox.throwawayCache.obtain({
        name: 'build',
        key: [root, project.workspace.path, provide === linked_modules/* cloneModules */.L],
        build(folder) {
            const copy = external_node_path_default().join(folder, external_node_path_default().basename(root));
            (0,tree_copy/* copyTree */.E)(root, copy, { packages: (from, to) => provide(from, to, root, copy) });
            // Builds ask git for the version.
            const git = external_node_path_default().join(root, '.git');
            const stat = external_node_fs_default().statSync(git, { throwIfNoEntry: false });
            if (stat)
                external_node_fs_default().writeFileSync(external_node_path_default().join(copy, '.git'), stat.isFile() ? external_node_fs_default().readFileSync(git) : `gitdir: ${git}\n`);
            return Promise.resolve();
        },
    });
    return external_node_path_default().join(holder, external_node_path_default().basename(root));
}
/** The workspace's packages that a folder needs and that are not built, each after its own. */
function unbuiltMembers(project, folder, seen = new Set([folder])) {
    const { scope } = project;
    return Object.keys((0,package_json/* readPackageJson */.jJ)(scope, folder).dependencies).flatMap((name) => {
        const installed = (0,tools/* findPackage */.CV)({ ...project, path: folder }, name);
        const member = installed && (0,paths/* relativeInside */.JA)(scope.root, (0,paths/* realPath */.Ye)(installed));
        if (!member || member.includes('node_modules') || seen.has(member))
            return [];
        seen.add(member);
        const manifest = (0,package_json/* readPackageJson */.jJ)(scope, member);
        const isUnbuilt = manifest.scripts.build &&
            exportedFiles(manifest).some(({ file }) => !locateOffered(external_node_path_default().join(scope.root, member), file));
        return [...unbuiltMembers(project, member, seen), ...(isUnbuilt ? [member] : [])];
    });
}
/** Builds the project outside the tree: with its build script, or else with `argv`. */
async function buildInCopy(project, context, argv) {
    const { toolbox, runner } = context;
    const root = await copyOf(project, context);
    const manager = await (0,package_manager/* locateManager */.U)(project, toolbox);
    // With CI set, Create React App fails on lint warnings.
    const env = {
        ...BUILD_ENV,
        CI: (0,package_json/* dependsOn */.fr)(project, 'react-scripts') ? 'false' : 'true',
        ...manager.env,
    };
    const build = (folder, command = [...manager.argv, 'run', 'build']) => toolbox.once(`build ${external_node_path_default().join(root, folder)}`, async () => {
        const startedAt = external_node_fs_default().statSync(external_node_fs_default().mkdtempSync(external_node_path_default().join(context.scratch, 'start-'))).mtimeMs;
        const finished = await runner.run('The build', {
            argv: command,
            cwd: external_node_path_default().join(root, folder),
            env,
        });
        return { root, path: folder, finished, startedAt };
    });
    for (const member of unbuiltMembers(project, project.path)) {
        const built = await build(member);
        if (built.finished.code !== 0)
            return built;
    }
    return build(project.path, argv);
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
;// CONCATENATED MODULE: ./src/ecosystems/node/build-errors.ts






const SOURCE = /((?:[A-Z]:)?[\w@$+./\\[\]-]*[\w\]]\.(?:[cm]?[jt]sx?|vue|svelte|astro|s?css|less|html|mdx?))\b(?:\?\S*?)?(?:(?::| ?\(| )(\d+)[:,]\d+)?/g;
const STATES_A_FAULT = /error|fail|not found|cannot|could not|can't|unexpected|is not exported/i;
const SAYS_NOTHING = /^\W*(error during build|(\w+ )?build failed|failed to compile|build error occurred|error: \w+ build failed with|npm (error|err!)|elifecycle|at |warn)/i;
/** Bundlers have no common format, so this looks for the first of the project's files that an error names. */
function buildFailure(command, { root, path: folder, finished }, scope) {
    const printed = (0,external_node_util_.stripVTControlCharacters)(`${finished.stderr}\n${finished.stdout}`)
        .replaceAll(`file://${(0,paths/* toPosix */.d7)(root)}`, scope.root)
        .replaceAll(root, scope.root);
    const rows = printed
        .split('\n')
        .filter((row) => (row.trim() && !row.startsWith('> ')) || /^> \d/.test(row));
    const start = Math.max(rows.findIndex((row) => STATES_A_FAULT.test(row) && !/^\W*warn/i.test(row)), 0);
    const report = rows.slice(start, start + 40);
    const cause = report.find((row) => !SAYS_NOTHING.test(row) && /\w \w/.test(row)) ?? (0,system_text/* lastLines */.w$)(printed, 1);
    const named = [...report.join('\n').matchAll(SOURCE)].flatMap(([, written = '', line]) => {
        const file = (0,paths/* toPosix */.d7)(external_node_path_default().relative(scope.root, external_node_path_default().resolve(scope.root, folder, written)));
        return scope.has(file) ? { file, line: Number(line) || null } : [];
    });
    const place = named.find(({ line }) => line) ?? named[0];
    // An import that cannot be resolved comes with its text and no line.
    const specifier = /resolve(?: import)? ["'](.+?)["']/.exec(report.join('\n'))?.[1];
    const text = (place && scope.read(place.file)) ?? '';
    const at = specifier ? text.indexOf(specifier) : -1;
    return {
        rule: outcome/* RULES */.y0.buildFailed,
        severity: 'error',
        path: place ? external_node_path_default().join(scope.root, place.file) : null,
        line: place?.line ?? (at === -1 ? null : (0,system_text/* lineAt */.mh)(text, at)),
        message: `${command} failed: ${(0,words/* shorten */.ml)(cause.trim(), 300)}\n${report
            .filter((row) => !/^\s+at /.test(row))
            .slice(0, 25)
            .join('\n')}`,
    };
}

// EXTERNAL MODULE: ./src/ecosystems/node/toolchain.ts
var toolchain = __webpack_require__(50865);
;// CONCATENATED MODULE: ./src/ecosystems/node/front-end.ts












const LIBRARIES = ['react', 'preact', 'vue', 'svelte', 'solid-js'];
const FRAMEWORKS = ['next', 'nuxt', '@sveltejs/kit', 'react-scripts', '@vue/cli-service'];
const BUNDLERS = /^(vite|webpack|parcel|rollup|esbuild|rsbuild|rspack|astro|remix|react-router|gatsby|craco|node)$/;
const NO_CONNECTION = /ENOTFOUND|EAI_AGAIN|ETIMEDOUT|Failed to fetch .* from Google Fonts/;
/** A package that only develops against React, as a library of hooks does, is no front end. */
function frameworkOf(project) {
    const { manifest, sources, classify } = project;
    const { dependencies, fields } = manifest;
    const isBundled = project.packageScripts
        .steps('build')
        ?.some(({ program }) => BUNDLERS.test(program));
    const isPeer = (name) => name in (0,json/* asTable */.fO)(fields.peerDependencies);
    const hasScreens = sources.some((file) => /^([^/]+\/)?index\.html$|\.(vue|svelte)$/.test(file) &&
        !classify(file).is('testFolder', 'example'));
    return (FRAMEWORKS.find((name) => name in dependencies && !isPeer(name)) ??
        LIBRARIES.find((name) => name in dependencies && (hasScreens || (isBundled && name in (0,json/* asTable */.fO)(fields.dependencies)))));
}
function hasNewFile(folder, since) {
    return external_node_fs_default().readdirSync(folder, { withFileTypes: true }).some((entry) => {
        const file = external_node_path_default().join(folder, entry.name);
        if (entry.isDirectory())
            return entry.name !== 'node_modules' && hasNewFile(file, since);
        return entry.isFile() && external_node_fs_default().statSync(file).mtimeMs > since;
    });
}
function frontEndBuild(project) {
    const framework = frameworkOf(project);
    const { scripts } = project.manifest;
    const usesPlainVite = !scripts.build && (0,package_json/* dependsOn */.fr)(project, 'vite') && project.files.includes('index.html');
    // The members are projects of their own.
    const onlyHandsOn = project.hasMembers && project.packageScripts.steps('build')?.some(toolchain/* runsInWorkspaces */.C$);
    if (!framework || !(scripts.build || usesPlainVite) || onlyHandsOn)
        return null;
    const shown = usesPlainVite ? 'vite build' : `${(0,package_manager/* choosePackageManager */.D)(project).name} run build`;
    return {
        phase: 'ui',
        tool: 'build',
        reason: `the project uses ${framework}; it is built in a copy`,
        preview: [shown],
        async run(context) {
            const vite = usesPlainVite &&
                (await (0,environment.locateTool)(project, { packageName: 'vite', bin: 'vite' }, context.toolbox));
            const build = await buildInCopy(project, context, vite ? [...vite.argv, 'build'] : undefined);
            const { finished } = build;
            (0,exit_code/* requireStarted */.T)(shown, finished);
            if (finished.code !== 0 && NO_CONNECTION.test(finished.stdout + finished.stderr))
                throw (0,system_runner/* breakdown */.I3)(`${shown} could not download what it needs`, finished, 'Let the build reach the network, or keep those files in the repository.');
            if (finished.code === 0 && !hasNewFile(build.root, build.startedAt))
                throw (0,system_runner/* breakdown */.I3)(`${shown} wrote no file`, finished, 'Make the build script build the front end, or set commands.ui.');
            const findings = finished.code === 0 ? [] : [buildFailure(shown, build, project.scope)];
            const argv = vite ? [...vite.argv, 'build'] : shown.split(' ');
            const replay = (0,kit_replay/* plainReplay */.Az)('vite', { argv, cwd: project.folder });
            context.replays?.push(replay);
            (0,kit_replay/* settle */.G9)(replay, { findings }, finished, context.scratch);
            return {
                findings,
                cases: [{ name: shown, path: null, status: findings.length > 0 ? 'failed' : 'passed' }],
            };
        },
    };
}

// EXTERNAL MODULE: ./src/scope/classify.ts
var classify = __webpack_require__(42492);
// EXTERNAL MODULE: ./src/syntax/endings.ts
var endings = __webpack_require__(30267);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/ecosystems/node/script-facts.ts
var script_facts = __webpack_require__(32889);
;// CONCATENATED MODULE: ./src/ecosystems/node/imports.ts










const ENDINGS = [
    'js',
    'json',
    'node',
    'mjs',
    'cjs',
    'jsx',
    'ts',
    'tsx',
    'mts',
    'cts',
    'd.ts',
    'vue',
    'svelte',
    'coffee',
    'css',
    'scss',
    'less',
    'wasm',
].flatMap((ending) => ['', '.ios', '.android', '.native', '.web'].map((platform) => `${platform}.${ending}`));
const BUILD_OUTPUT = /(^|\/)(dist|build|out|node_modules)(\/|$)/;
/** As `require` and bundlers do it, trying endings and index files. */
function resolvesLoosely(target) {
    const stems = [target, target.replace(/\.[cm]?jsx?$/, ''), external_node_path_default().join(target, 'index')];
    return ((0,files/* isFile */.fo)(target) ||
        (0,files/* isFile */.fo)(external_node_path_default().join(target, 'package.json')) ||
        stems.some((stem) => ENDINGS.some((ending) => (0,files/* isFile */.fo)(stem + ending))));
}
async function judgeImport(project, file, { specifier, line, kind, guarded }) {
    const target = external_node_path_default().resolve(project.folder, external_node_path_default().dirname(file), specifier.replace(/[?#].*/, ''));
    const inRepository = (0,paths/* relativeInside */.JA)(project.scope.root, target);
    const isNativeModule = file.endsWith('.mjs') || project.manifest.fields.type === 'module';
    const needsExactPath = kind === 'import' && isNativeModule && (0,package_json/* runsUnbundled */.wl)(project);
    if (guarded || inRepository === null || (0,files/* isFile */.fo)(target))
        return null;
    const isNearMiss = resolvesLoosely(target);
    if (isNearMiss && !needsExactPath)
        return null;
    const place = { path: file, line };
    const forms = [inRepository, `${inRepository}.js`, `${inRepository}/`];
    const isBuilt = BUILD_OUTPUT.test(inRepository) ||
        (project.scope.isGit && (await (0,git/* isIgnoredByGit */.o5)(project.scope.root, forms)));
    if (!isNearMiss && isBuilt)
        return (0,outcome/* noteAt */.Mp)(place, outcome/* RULES */.y0.notChecked, `Not resolved: "${specifier}" exists only after a build`);
    const message = isNearMiss
        ? `"${specifier}" does not resolve: Node's import needs the full file name`
        : `"${specifier}" does not resolve to a file`;
    const folder = `${external_node_path_default().posix.relative(project.scope.folder, project.path)}/`;
    const isOptional = project.classify(file).is('testFile', 'testFolder', 'support') ||
        (0,classify/* classify */.L8)(folder).is('testFolder', 'support');
    return isOptional
        ? (0,outcome/* warningAt */.MK)(place, 'optional-import', message)
        : (0,outcome/* errorAt */.Os)(place, 'critical-import', message);
}
function nodeImports(project) {
    const count = project.sources.filter(endings/* isJavaScript */.eh).length;
    if (count === 0)
        return null;
    return {
        phase: 'imports',
        tool: 'javascript',
        reason: 'no compiler checks the imports of untyped JavaScript',
        preview: [`resolve the relative imports of <${(0,words/* plural */.LS)(count, 'file')}>`],
        async run(context) {
            const modules = (await (0,script_facts/* scriptFacts */.X)(project, context)).filter(({ file, error, tooLarge }) => (0,endings/* isJavaScript */.eh)(file) && !error && !tooLarge);
            const findings = [];
            for (const { file, imports } of modules) {
                let counted = false;
                for (const entry of imports) {
                    const found = await judgeImport(project, file, entry);
                    // The counts are of modules, however many of a module's imports fail.
                    if (found)
                        findings.push({ ...found, count: counted ? 0 : 1 });
                    counted ||= found !== null && found.severity !== 'note';
                }
            }
            return {
                findings,
                modules: modules.length,
                ...(modules.length === 0 && { skipped: 'no JavaScript file parses' }),
            };
        },
    };
}

// EXTERNAL MODULE: ./src/ecosystems/node/installed.ts
var installed = __webpack_require__(28340);
;// CONCATENATED MODULE: ./src/helpers/probe_words.json
const probe_words_namespaceObject = /*#__PURE__*/JSON.parse('{"_$":["buy","cancel","charge","checkout","delete","deploy","destroy","drop","erase","kill","logout","notify","pay","popen","publish","purchase","purge","reboot","refund","remove","reset","restart","rm","rmdir","rmtree","sell","send","sendall","sendmail","shutdown","spend","terminate","transfer","truncate","uninstall","unlink","unsubscribe","upload","wipe","withdraw"],"q9":"support|deprecat|removed|subclass|implement|instantia|overrid|abstract|directly|instead|browser|assert|raise|throw|abort|unreachable|panic|(^|\\\\s)(fail|die|error|never)\\\\w*\\\\(","HF":"api[_ ]?key|secret|credential|password|access.token|environment variable|env var|not (been )?(set|configured)\\\\b|must be (set|configured)|ImproperlyConfigured|validation errors? for \\\\w*(Settings|Config)"}');
// EXTERNAL MODULE: ./src/kit/probes.ts
var kit_probes = __webpack_require__(6757);
// EXTERNAL MODULE: ./src/kit/project-files.ts
var project_files = __webpack_require__(67391);
// EXTERNAL MODULE: ./src/scope/ignore/rules.ts
var rules = __webpack_require__(93236);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/system/environment.ts
var system_environment = __webpack_require__(69364);
;// CONCATENATED MODULE: ./src/ecosystems/node/probe-process.ts









const errorSchema = schemas/* object */.Ikc({
    name: schemas/* string */.YjP(),
    code: schemas/* string */.YjP(),
    message: schemas/* string */.YjP(),
    stack: schemas/* string */.YjP(),
});
const begunSchema = schemas/* object */.Ikc({
    /** Null for the import itself. */
    call: schemas/* string */.YjP().nullable(),
    kind: schemas/* enum */.k5n(['load', 'call', 'own']),
    /** Milliseconds since 1970. */
    at: schemas/* number */.aig().optional(),
    isGuess: schemas/* boolean */.zMY().optional(),
    /** The function has no branch, so what it throws it always throws. */
    isStraight: schemas/* boolean */.zMY().optional(),
});
const eventSchema = schemas/* object */.Ikc({
    guarded: schemas/* boolean */.zMY(),
    begin: begunSchema,
    blocked: schemas/* string */.YjP(),
    error: errorSchema,
    exit: schemas/* object */.Ikc({ code: schemas/* number */.aig(), stack: schemas/* string */.YjP() }),
    end: schemas/* boolean */.zMY(),
    skipped: schemas/* object */.Ikc({ call: schemas/* string */.YjP(), why: schemas/* string */.YjP() }),
    finished: schemas/* boolean */.zMY(),
})
    .partial();
const folderOf = ({ project, root }) => external_node_path_default().join(root, project.path);
/** Runs Node under the guard, in a temporary folder and with no settings. */
async function runGuarded(subject, { args, seconds, isTrusted = false }, { runner, toolbox, scratch }) {
    const { project, root } = subject;
    const home = external_node_fs_default().mkdtempSync(external_node_path_default().join(scratch, 'home-'));
    const events = `${home}.jsonl`;
    const publicFiles = project.scope.files
        .filter((file) => file.includes('.env'))
        .map((file) => external_node_path_default().join(root, file));
    const inWorkspace = (name) => external_node_path_default().join((0,project_files/* absolute */.ys)(project, project.workspace.path), name);
    const loaders = (0,tools/* usesPlugAndPlay */.Uz)(project, project.workspace.path)
        ? [
            ['--require', inWorkspace('.pnp.cjs')],
            ['--experimental-loader', inWorkspace('.pnp.loader.mjs')],
        ].filter(([, file = '']) => external_node_fs_default().existsSync(file))
        : [];
    const attempt = await runner.attempt('A probe', {
        argv: [
            (0,tools/* nodeProgram */.zy)(toolbox),
            '--enable-source-maps',
            ...loaders.flat(),
            '--require',
            (0,paths/* helperPath */.ce)('probe-guard.cjs'),
            ...args,
        ],
        cwd: home,
        env: {
            ...(0,system_environment/* withoutSettings */._j)(toolbox.env),
            CI: 'true',
            NO_COLOR: '1',
            QC_PROBE: JSON.stringify({ home, events, publicFiles, isTrusted }),
        },
        isSealed: true,
    }, seconds);
    const rows = ((0,files/* readText */.yR)(events) ?? '').split('\n').filter((row) => row.endsWith('}'));
    if (rows.length === 0)
        throw (0,system_runner/* breakdown */.I3)('Node could not start a probe', attempt, 'Put Node 18 or later on PATH.');
    return { ...attempt, events: rows.map((row) => eventSchema.parse(JSON.parse(row))) };
}

;// CONCATENATED MODULE: ./src/ecosystems/node/probe-errors.ts











const HOST_GLOBALS = /^(window|self|document|navigator|location|history|localStorage|sessionStorage|customElements|screen|Image|XMLHttpRequest|\w*Observer|\w*Element|\w*Event|Node\w*|File\w*|Worker|WebSocket|CSS\w*|DOM\w*|getComputedStyle|matchMedia|\w+AnimationFrame|alert|chrome|browser|jQuery|\$|define|Deno|Bun|describe|it|test|expect|jest|\w+Each|__[A-Z_]+__) is not defined/;
const HOST_MODULES = /^(vscode|electron|atom|obsidian|react-native|bun(:.*)?|cloudflare:.*|virtual:.*|meteor\/.*)$/;
const UNSET_VARIABLE = /process\.env\.(\w+)\b(?!\s*(\|\||\?\?|[=!]=))/;
/** The innermost line of the project's own that a stack names. */
function originOf(stack, { root }) {
    for (const [, written = '', line] of stack.matchAll(/(?:^|\(|at (?:async )?)((?:file:\/\/|\/|[A-Z]:\\)[^\n]*?):(\d+)(?::\d+)?\)?$/gm)) {
        const found = written.startsWith('file:') ? (0,external_node_url_.fileURLToPath)(written) : written;
        const file = (0,paths/* relativeInside */.JA)(root, found);
        if (file === null ||
            file.includes('node_modules/') ||
            external_node_path_default().dirname(found) === external_node_path_default().resolve((0,paths/* helperPath */.ce)('.')))
            continue;
        const text = (0,files/* readText */.yR)(found) ?? '';
        return { file, line: Number(line), text, rows: text.split('\n').slice(0, Number(line)) };
    }
    return null;
}
function whyMissing({ message }, subject, isCall) {
    const { manifest, sources } = subject.project;
    const name = /(?:module|package|import) '([^']+)'/i.exec(message)?.[1] ?? '';
    if (name.includes('node_modules'))
        return 'needs a package that is not built';
    if (/^[./]|^[A-Z]:/.test(name)) {
        const from = /Require stack:\n- (.*)/.exec(message)?.[1] ?? '';
        const file = (0,paths/* relativeInside */.JA)(folderOf(subject), external_node_path_default().resolve(external_node_path_default().dirname(from), name));
        if (file && isBuildOutput(manifest, sources, file))
            return 'is not built';
        return (0,package_json/* runsUnbundled */.wl)(subject.project) || external_node_path_default().extname(name) ? null : 'needs a bundler';
    }
    const packageName = /^(@[^/]+\/)?[^/]+/.exec(name)?.[0] ?? name;
    const isOptional = ['peerDependencies', 'optionalDependencies'].some((key) => packageName in (0,json/* asTable */.fO)(manifest.fields[key]));
    return isOptional || isCall || HOST_MODULES.test(name) ? `needs ${packageName}` : null;
}
/** Null when the error is evidence of a defect. */
function whySkipped(error, probe, origin, subject) {
    const { name, code, message } = error;
    const isDeliberate = /\bthrow\b|\bassert/.test(origin?.rows.slice(-1)[0] ?? '');
    const isCall = probe.kind === 'call';
    if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
        return probe.isGuess ? 'does not end with made-up input' : null;
    if (/MODULE_NOT_FOUND|UNSUPPORTED_DIR_IMPORT/.test(code))
        return whyMissing(error, subject, isCall);
    if (name === 'ReferenceError')
        return HOST_GLOBALS.test(message) ? 'needs a browser or another host' : null;
    if (/UNKNOWN_FILE_EXTENSION|UNSUPPORTED_ESM_URL|IMPORT_A\w+_MISSING/.test(code) ||
        (name === 'SyntaxError' && !isCall)) {
        const isWrongName = message.includes('does not provide an export');
        return isWrongName || (0,package_json/* runsUnbundled */.wl)(subject.project) ? null : 'needs a bundler';
    }
    if (/^E(NOENT|ACCES|PERM|ISDIR)$|DLOPEN/.test(code))
        return 'needs a file or device';
    if (new RegExp(probe_words_namespaceObject.HF, 'i').test(message) && (isDeliberate || name !== 'TypeError'))
        return 'needs settings or secrets';
    const variable = UNSET_VARIABLE.exec(origin?.rows.slice(-4).join('\n') ?? '')?.[1];
    if (variable)
        return `needs the variable ${variable}`;
    if (isDeliberate &&
        new RegExp(probe_words_namespaceObject.q9, 'i').test(`${message} ${isCall ? probe.call : ''}`))
        return `refuses to run here (${(0,words/* firstLine */.TM)(message)})`;
    if (!isCall || (isDeliberate && probe.isStraight))
        return null;
    if (probe.isGuess)
        return 'needs real arguments';
    const unset = [...(origin?.rows.at(-1) ?? '').matchAll(/this\.([\w$#]+)/g)].some(([, field]) => origin?.text.split(`this.${field} =`).length !== 1 && /of (undefined|null)/.test(message));
    const isSlip = origin !== null &&
        !isDeliberate &&
        /^(Type|Range)Error$/.test(name) &&
        !unset &&
        !/of null/.test(message);
    return isSlip ? null : `needs to be set up first (${name})`;
}
/** What an error means for the probe that it ended. */
function judgeError(error, probe, subject, seconds) {
    const origin = originOf(error.stack, subject);
    const why = probe.kind === 'own' ? null : whySkipped(error, probe, origin, subject);
    const cause = error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
        ? `it was still running after ${seconds} s`
        : `${error.name}: ${error.message.replace(/\nRequire stack:[\s\S]*/, '')}`;
    return {
        status: why ? 'skipped' : 'failed',
        message: (why ?? cause).replaceAll(subject.root, subject.project.scope.root),
        ...placeOf(error.message, origin, subject),
    };
}
/** What it means that a probe called process.exit. A call may, and so may a script that wants options or settings. */
function judgeExit({ code, stack }, probe, subject, printed) {
    const origin = originOf(stack, subject);
    const asksForMore = new RegExp(`usage|--help|${probe_words_namespaceObject.HF}`, 'i').test(printed) ||
        /process\.(argv|env|stdin)/.test(origin?.text ?? '');
    const isFault = probe.kind === 'own' || (probe.kind === 'load' && code !== 0 && code !== 2 && !asksForMore);
    return {
        status: isFault ? 'failed' : 'skipped',
        message: `${isFault ? 'it ' : ''}ends the process with ${code}`,
        ...placeOf('', origin, subject),
    };
}
function placeOf(message, origin, { project, root }) {
    // Node names no line for an ES import that it cannot find.
    const [, wanted = '', importer] = /'([^']+)' imported from (.*)/.exec(message) ?? [];
    const file = importer ? (0,paths/* relativeInside */.JA)(root, importer) : origin?.file;
    if (!file || !project.scope.has(file))
        return {};
    const rows = importer ? (project.scope.read(file)?.split('\n') ?? []) : [];
    const line = importer
        ? rows.findIndex((row) => row.includes(external_node_path_default().basename(wanted))) + 1
        : origin?.line;
    return { path: (0,project_files/* absolute */.ys)(project, file), line };
}

;// CONCATENATED MODULE: ./src/ecosystems/node/probe-subject.ts








/** A package is built for its probes only when its programs need that: tests rarely start those. */
async function subjectOf(project, context) {
    await (0,environment.ensureDependencies)(project, context.toolbox);
    const { manifest, sources } = project;
    const needsBuild = ({ file }) => {
        const launcher = project.files.includes(external_node_path_default().posix.normalize(file))
            ? (0,project_files/* readOwn */.jU)(project, file)
            : null;
        const loaded = /["'](\.\.?\/(?:\.\.\/)*(?:dist|build|lib|out)\b[^"']*)["']/.exec(launcher ?? '')?.[1];
        const wanted = loaded ? external_node_path_default().posix.join(external_node_path_default().posix.dirname(file), loaded) : file;
        return !locateOffered(project.folder, wanted) && isBuildOutput(manifest, sources, wanted);
    };
    const inPlace = { project, root: project.scope.root };
    if (!manifest.scripts.build || !programFiles(manifest).some(needsBuild))
        return inPlace;
    const { root, finished } = await buildInCopy(project, context);
    if (finished.code === 0)
        return { project, root };
    context.toolbox.notify(`The build script of ${project.id} failed, so its programs were not probed; its log says why.`);
    return inPlace;
}
/** Where a probe is reported: at the offered file, or for a built one at its line in package.json. */
function placeOfOffered(subject, { file }) {
    const { project, root } = subject;
    const found = locateOffered(folderOf(subject), file);
    const inRepository = found && (0,paths/* relativeInside */.JA)(root, found);
    if (inRepository && project.scope.has(inRepository))
        return { path: (0,project_files/* absolute */.ys)(project, inRepository) };
    const manifest = (0,project_files/* readOwn */.jU)(project, 'package.json') ?? '';
    return { path: 'package.json', line: (0,system_text/* lineAt */.mh)(manifest, manifest.indexOf(JSON.stringify(file))) };
}
function missingFile(call, subject, offered) {
    const { manifest, sources } = subject.project;
    const { exports, files, bin, private: isPrivate } = manifest.fields;
    // `npm init` writes this, and applications never look at it again.
    const isLeftover = offered.file === manifest.fields.main &&
        !exports &&
        (isPrivate || (offered.file === 'index.js' && !files) || bin);
    const wasBuilt = subject.root !== subject.project.scope.root;
    const why = isLeftover
        ? 'is a "main" that nothing uses'
        : !wasBuilt && isBuildOutput(manifest, sources, offered.file) && 'is not built';
    return {
        call,
        ...placeOfOffered(subject, offered),
        status: why ? 'skipped' : 'failed',
        message: why || `package.json names ${offered.file}, which does not exist`,
    };
}

;// CONCATENATED MODULE: ./src/ecosystems/node/programs.ts












/** These answer --help on a subcommand themselves, before its code runs. */
const PARSERS = /^(commander|yargs|cac|sade|citty|clipanion|cleye|@oclif\/core|@commander-js\/.*|@stricli\/core)$/;
const DEEPEST_SUBCOMMAND = 3;
const hasParser = ({ manifest }) => Object.keys(manifest.dependencies).some((name) => PARSERS.test(name));
function knowsHelp(project) {
    const mentionsHelp = (file) => /--help|\bhelp['"]?\s*[:,)]|\.help\b/.test((0,project_files/* readOwn */.jU)(project, file) ?? '');
    return (hasParser(project) ||
        'meow' in project.manifest.dependencies ||
        project.sources.some((file) => ((0,endings/* isScript */.Kh)(file) || file.startsWith('bin/')) && !(0,classify/* isTest */.Nu)(file) && mentionsHelp(file)));
}
/** The names under a help text's "Commands" heading. Some parsers repeat the words before them. */
function subcommandsIn(help, before) {
    const sections = help.matchAll(/^\s*(?:\w+ )?(?:(?:sub)?commands|topics):?[ \t]*\n+((?:[ \t]+\S.*\n?)+)/gim);
    const names = [...sections].flatMap(([, body = '']) => {
        const rows = body.trimEnd().split('\n');
        const depth = (row) => row.search(/\S/);
        const isAligned = new Set(rows.map((row) => /^\s*\S+/.exec(row)?.[0].length)).size === 1;
        const entries = rows.filter((row) => isAligned || depth(row) === Math.min(...rows.map(depth)));
        const usages = entries.map((row) => row
            .trim()
            .split(/\s{2,}/)[0]
            ?.replace(/^\$ /, '')
            .split(' ') ?? []);
        const hasProgram = usages.every((usage) => usage[0] === usages[0]?.[0]) &&
            usages.some((usage) => /^\w/.test(usage[1] ?? ''));
        return usages.map((usage) => {
            const rest = usage.slice(hasProgram && usage[0] !== before[0] ? 1 : 0);
            const repeats = before.every((word, index) => rest[index] === word);
            return /^[a-z][\w:-]*(?=$|[|,])/.exec(rest[repeats ? before.length : 0] ?? '')?.[0];
        });
    });
    return [...new Set(names)].filter((name) => name !== undefined && name !== 'help');
}
const helpCall = ({ name }, command) => [name, ...command, '--help'].join(' ');
/** Starts a program with --help. The smoke and UI phases share the run. */
function showHelp(subject, program, command, context) {
    const call = helpCall(program, command);
    return context.toolbox.once(`help ${subject.project.folder} ${call}`, async () => {
        const file = locateOffered(folderOf(subject), program.file);
        const base = { call, ...placeOfOffered(subject, program) };
        const rule = subject.project.scope.ignore?.droppingCommand([program.name, ...command]);
        if (rule)
            return { ...base, status: 'ignored', message: (0,rules/* entryOf */.M)(rule) };
        if (!file)
            return missingFile(call, subject, program);
        const skip = (message) => ({ ...base, status: 'skipped', message });
        const launcher = /^#!.*/.exec((0,files/* readText */.yR)(file) ?? '')?.[0];
        const isPlain = launcher
            ? /\bnode\b/.test(launcher) && !/--(import|loader)/.test(launcher)
            : /\.[cm]?js$/.test(file);
        if (!isPlain)
            return skip('is no plain Node script');
        if (!knowsHelp(subject.project))
            return skip('has no --help, so starting it would do its work');
        // Starting a program is mostly loading it.
        const seconds = context.config.timeouts.import_module;
        const { events, code, cut, stdout, stderr } = await runGuarded(subject, { args: [file, ...command, '--help'], seconds }, context);
        const printed = `${stdout}\n${stderr}`;
        if (!cut && code === 0 && printed.trim())
            return { ...base, status: 'passed', message: '', printed };
        const blocked = events.find((event) => event.blocked)?.blocked;
        if (blocked)
            return skip(blocked);
        const error = events.find((event) => event.error)?.error;
        if (error)
            return { ...base, ...judgeError(error, { call, kind: 'load' }, subject, seconds) };
        if (!cut && new RegExp(probe_words_namespaceObject.HF, 'i').test((0,system_text/* lastLines */.w$)(stderr, 3)))
            return skip('needs settings or secrets');
        const ending = code === 0 ? 'printed no help' : `exited with ${code}: ${(0,system_text/* lastLines */.w$)(printed, 5).trim()}`;
        return { ...base, status: 'failed', message: `it ${cut ?? ending}` };
    });
}
function programHelp(project) {
    const programs = programFiles(project.manifest);
    if (programs.length === 0)
        return null;
    return {
        phase: 'ui',
        tool: 'node',
        reason: 'each program and subcommand must show its help',
        preview: programs.map(({ name }) => `${name} [<subcommand>] --help`),
        async run(context) {
            const subject = await subjectOf(project, context);
            const probes = [];
            const pending = programs.map((program) => ({ program, command: [], above: '' }));
            for (const { program, command, above } of pending) {
                const place = { call: helpCall(program, command), ...placeOfOffered(subject, program) };
                const harm = !hasParser(project) &&
                    command.flatMap((word) => word.split(/\W/)).find((word) => probe_words_namespaceObject._$.includes(word));
                if (harm)
                    probes.push({ ...place, status: 'skipped', message: `could do harm ("${harm}")` });
                else if (context.runner.seconds > (0,kit_probes/* probeBudgetSeconds */.ZG)(context.config, 'ui'))
                    probes.push({ ...place, status: 'lost', message: kit_probes/* OUT_OF_TIME */.JL });
                else {
                    const { printed = '', ...probe } = await showHelp(subject, program, command, context);
                    probes.push(probe);
                    const names = printed === above || command.length >= DEEPEST_SUBCOMMAND
                        ? []
                        : subcommandsIn(printed, command);
                    pending.push(...names.map((name) => ({ program, command: [...command, name], above: printed })));
                }
            }
            return (0,kit_probes/* probeOutcome */.tB)(probes, 'ui');
        },
    };
}

// EXTERNAL MODULE: ./src/ecosystems/node/project.ts
var node_project = __webpack_require__(91739);
// EXTERNAL MODULE: ./src/system/links.ts
var links = __webpack_require__(8196);
;// CONCATENATED MODULE: ./src/ecosystems/node/probe-file.ts






const MOST_RESTARTS = 3;
function stepsIn(events) {
    const steps = [];
    for (const event of events) {
        const last = steps.at(-1);
        if (event.begin)
            steps.push({ begin: event.begin });
        else if (event.finished)
            break;
        else if (last)
            Object.assign(last, event, { ...last });
    }
    return steps;
}
function judgeStep({ begin, blocked, error, exit, end }, { cut, code, stdout, stderr }, subject, { seconds, isTrusted }) {
    const hasPassed = end && !error;
    if (blocked && !isTrusted && (begin.kind !== 'load' || !hasPassed))
        return { status: 'skipped', message: blocked };
    if (error)
        return judgeError(error, begin, subject, seconds);
    if (hasPassed)
        return { status: 'passed', message: '' };
    if (exit && !cut)
        return judgeExit(exit, begin, subject, stdout + stderr);
    if (begin.kind === 'call' && cut?.startsWith('was still running')) {
        const isCutEarly = Date.now() - (begin.at ?? 0) < seconds * 1000;
        if (isCutEarly)
            return { status: 'skipped', message: 'began as the time for its file ran out' };
        if (begin.isGuess)
            return { status: 'skipped', message: 'does not end with made-up input' };
    }
    return { status: 'failed', message: `it ${cut ?? `ends the process with ${code}`}` };
}
/** Imports a file and calls its exports. After a call that ends the process, another takes the rest. `writtenTests` is an agent's file in its place. */
async function probeFile(subject, offered, context, writtenTests) {
    const loading = `import '${offered.name}'`;
    const file = writtenTests ?? locateOffered(folderOf(subject), offered.file);
    if (!file)
        return [missingFile(loading, subject, offered)];
    const place = placeOfOffered(subject, offered);
    const { probe: seconds, import_module: loadSeconds } = context.config.timeouts;
    const isTrusted = (0,classify/* isOwnSmokeTest */.C4)(offered.file);
    const mode = isTrusted || writtenTests ? 'own' : 'exports';
    const fatal = [];
    for (;;) {
        const leftOut = fatal.map(({ call }) => call);
        const args = [(0,paths/* helperPath */.ce)('probe-exports.mjs'), file, String(seconds), mode, ...leftOut];
        const limit = { isTrusted, args, seconds: loadSeconds + 4 * seconds };
        const { events, ...ending } = await runGuarded(subject, limit, context);
        const steps = stepsIn(events);
        const probes = steps.map((step) => ({
            ...place,
            call: step.begin.call ?? loading,
            ...judgeStep(step, ending, subject, { seconds, isTrusted }),
        }));
        const isWhole = events.some(({ finished }) => finished) || (steps.length === 1 && !steps[0]?.end);
        const canGoOn = steps.length > 1 && fatal.length < MOST_RESTARTS && !ending.cut?.startsWith('was still');
        if (!isWhole && canGoOn) {
            fatal.push(...probes.slice(-1));
            continue;
        }
        const skipped = events.flatMap(({ skipped: skip }) => skip ? [{ ...place, call: skip.call, status: 'skipped', message: skip.why }] : []);
        const message = 'the exports after a call that ended the process';
        return [
            ...skipped,
            // Loading a file of smoke tests is not itself a test.
            ...probes.filter(({ call, status }) => mode !== 'own' || call !== loading || status !== 'passed'),
            ...fatal,
            ...(isWhole ? [] : [{ ...place, call: '', status: 'lost', message }]),
        ];
    }
}

;// CONCATENATED MODULE: ./src/ecosystems/node/smoke.ts











function nodeSmoke(project) {
    const isProduct = project.language.endsWith('script');
    const programs = isProduct ? programFiles(project.manifest) : [];
    const isProgram = ({ file }) => programs.some((program) => external_node_path_default().posix.normalize(program.file) === external_node_path_default().posix.normalize(file));
    const exported = isProduct
        ? exportedFiles(project.manifest, project.files.find((file) => file === 'index.js')).filter((each) => !isProgram(each))
        : [];
    const own = project.files
        .filter((file) => (0,classify/* isOwnSmokeTest */.C4)(file) && (0,endings/* isJavaScript */.eh)(file))
        .map((file) => ({ name: file, file }));
    if (own.length + exported.length + programs.length === 0)
        return null;
    return {
        phase: 'smoke',
        tool: 'node',
        reason: 'what package.json offers must load, and is called where that is harmless',
        preview: [
            ...new Set([...own, ...exported].map(({ name }) => `import ${name}`)),
            ...programs.map(({ name }) => `${name} --help`),
        ],
        async run(context) {
            const subject = await subjectOf(project, context);
            const probes = [];
            for (const offered of [...own, ...exported]) {
                const place = { call: '', ...placeOfOffered(subject, offered) };
                if (context.runner.seconds > (0,kit_probes/* probeBudgetSeconds */.ZG)(context.config, 'smoke'))
                    probes.push({ ...place, status: 'lost', message: kit_probes/* OUT_OF_TIME */.JL });
                else
                    probes.push(...(await probeFile(subject, offered, context)));
            }
            for (const program of programs)
                probes.push(await showHelp(subject, program, [], context));
            return (0,kit_probes/* probeOutcome */.tB)(probes, 'smoke');
        },
        ownTests: {
            ending: 'mjs',
            convention: 'Write an ES module that exports functions named smoke_test_*. It will lie in .qc/smoke/, so the project is at ../../.',
        },
        async tryTests(context, file) {
            const subject = await subjectOf(project, context);
            const name = external_node_path_default().basename(file);
            const placed = asIfInProject(file, folderOf(subject), context.scratch);
            return probeFile(subject, { name, file: name }, context, placed);
        },
    };
}
/** A copy in `.qc/smoke` of a folder of links, so that its imports work and the project stays as it is. */
function asIfInProject(file, project, scratch) {
    const mirror = external_node_fs_default().mkdtempSync(external_node_path_default().join(scratch, 'project-'));
    for (const name of external_node_fs_default().readdirSync(project))
        if (name !== '.qc')
            (0,links/* makeLink */.f)(external_node_path_default().join(project, name), external_node_path_default().join(mirror, name));
    const placed = external_node_path_default().join(mirror, '.qc', 'smoke', external_node_path_default().basename(file));
    external_node_fs_default().cpSync(file, placed);
    return placed;
}

;// CONCATENATED MODULE: ./src/ecosystems/node/profile.ts











function installOf(project) {
    const { path: root } = project.workspace;
    const lockfile = (0,package_manager/* choosePackageManager */.D)(project).lockfiles.find(({ found }) => found)?.place;
    const file = lockfile ?? external_node_path_default().posix.join(root, 'package.json');
    return {
        kind: 'install',
        id: `install node ${root}`,
        origin: project.scope.has(file) ? { file, line: 1 } : undefined,
        run: (toolbox) => (0,environment.ensureDependencies)(project, toolbox).then(() => []),
    };
}
function nodeProfile(detected, { config }) {
    const project = (0,node_project.readNodeProject)(detected);
    const install = installOf(project);
    return {
        project,
        environment: (0,environment.planEnvironment)(project, config.install === 'auto'),
        install,
        activate: (toolbox) => Promise.resolve({ PATH: (0,tools/* scriptPath */.VA)(project, toolbox) }),
        runtime: (toolbox) => Promise.resolve((0,installed/* installedPackages */.A)(project, toolbox) ?? undefined),
        ownChecks: () => [
            nodeImports(project),
            ...[nodeSmoke, frontEndBuild, programHelp].map((probe) => (0,check/* needing */.h)(install, probe(project))),
        ],
        skips: {
            tests: 'no test script or test runner found',
            imports: 'no untyped JavaScript; the types phase resolves TypeScript imports',
            lint: 'no JavaScript or TypeScript files',
            types: project.language === 'typescript'
                ? 'no tsconfig.json with files of its own'
                : 'no TypeScript',
        },
    };
}
/** In a project of another language, only the user's own smoke tests run. */
function straySmokeTests(detected) {
    const project = (0,node_project.readNodeProject)(detected);
    return (0,check/* needing */.h)(installOf(project), nodeSmoke(project));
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

/***/ 32889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ scriptFacts),
/* harmony export */   _: () => (/* binding */ faultIn)
/* harmony export */ });
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67391);
/* harmony import */ var _kit_source_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96547);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30267);
/* harmony import */ var _syntax_javascript_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96692);




/** A file with template tags becomes code only once they are filled in. */
const faultIn = (parsed, text) => !parsed.ok && !/<%[=-]|\{%.*%\}|^---\n/.test(text) ? parsed : null;
function scriptFacts(project, { toolbox, runner }) {
    return toolbox.once(`scripts ${project.folder} ${project.language}`, () => (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .fromEach */ .Ko)(project.sources.filter(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .isScript */ .Kh), runner, 'Parsing the scripts', (file) => {
        const text = (0,_kit_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readSource */ .o$)(project, file);
        const parsed = text === null ? null : (0,_syntax_javascript_js__WEBPACK_IMPORTED_MODULE_3__.parseScript)(file, text);
        return {
            file,
            tooLarge: text === null,
            error: parsed && faultIn(parsed, text ?? ''),
            imports: parsed?.ok ? relativeImports(parsed.tree) : [],
            undocumented: parsed?.ok ? undocumentedExports(parsed.tree) : [],
        };
    }));
}
function importedBy(node) {
    if (node.type === 'CallExpression') {
        return node.callee.type === 'Identifier' && node.callee.name === 'require'
            ? node.arguments[0]
            : null;
    }
    const isType = 'importKind' in node && (node.importKind === 'type' || node.importKind === 'typeof');
    return 'source' in node && !isType ? node.source : null;
}
function relativeImports(tree) {
    const imports = [];
    let hasOwnRequire = false;
    (0,_syntax_javascript_js__WEBPACK_IMPORTED_MODULE_3__.visitNodes)(tree.program, (node, ancestors) => {
        hasOwnRequire ||= redefinesRequire(node);
        const source = importedBy(node);
        if (source?.type !== 'StringLiteral' || !/^\.\.?(\/|$)/.test(source.value))
            return;
        imports.push({
            specifier: source.value,
            line: source.loc?.start.line ?? null,
            kind: node.type === 'CallExpression' ? 'require' : 'import',
            guarded: ancestors.some(({ type }) => type === 'TryStatement'),
        });
    });
    return imports.filter(({ kind }) => kind === 'import' || !hasOwnRequire);
}
/** As bundles and AMD modules do, and `createRequire` for another folder. */
function redefinesRequire(node) {
    const isRequire = (name) => name?.type === 'Identifier' && name.name === 'require';
    if ('params' in node)
        return node.params.some(isRequire) || ('id' in node && isRequire(node.id));
    if (node.type !== 'VariableDeclarator' || !isRequire(node.id))
        return false;
    const [place] = node.init?.type === 'CallExpression' ? node.init.arguments : [];
    return !(place?.type === 'MemberExpression' && place.object.type === 'MetaProperty');
}
function undocumentedExports(tree) {
    const seen = new Set();
    return tree.program.body.flatMap((statement) => {
        const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
        const declared = isExport && statement.declaration && describe(statement.declaration);
        // Of a function's overloads, the first carries the comment.
        if (!declared || seen.has(declared.name) || declared.name.startsWith('_'))
            return [];
        seen.add(declared.name);
        const isDocumented = statement.leadingComments?.some(({ type, value }) => type === 'CommentBlock' && value.startsWith('*'));
        return isDocumented ? [] : { ...declared, line: statement.loc?.start.line ?? null };
    });
}
function describe(node) {
    if (node.type === 'ClassDeclaration')
        return { kind: 'classes', name: node.id?.name ?? 'default' };
    if (node.type === 'FunctionDeclaration' || node.type === 'TSDeclareFunction')
        return { kind: 'functions', name: node.id?.name ?? 'default' };
    const [first] = node.type === 'VariableDeclaration' ? node.declarations : [];
    return first?.id.type === 'Identifier' && first.init?.type.endsWith('FunctionExpression')
        ? { kind: 'functions', name: first.id.name }
        : null;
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


/***/ }),

/***/ 5710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ noteIfAltered)
/* harmony export */ });
const rowsOf = (dependencies) => JSON.stringify(dependencies, null, 1)
    .split(/\n|\\n/)
    .map((row) => row.replace(/[\s,]/g, ''));
/** For a base that borrows the head's packages. Those that the change only added are of no concern to it. */
function noteIfAltered(base, before, now) {
    const left = new Map();
    for (const row of rowsOf(now))
        left.set(row, (left.get(row) ?? 0) + 1);
    const isGone = (row) => {
        left.set(row, (left.get(row) ?? 0) - 1);
        return (left.get(row) ?? 0) < 0 && !/(\[\]|\{\})$/.test(row);
    };
    if (rowsOf(before).some(isGone))
        base.noteHeadsPackages?.();
}


/***/ }),

/***/ 50868:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ needing)
/* harmony export */ });
const needing = (need, check) => check && { ...check, needs: [need] };


/***/ }),

/***/ 66662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ byExitCode),
/* harmony export */   T: () => (/* binding */ requireStarted)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63439);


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

/***/ 6757:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JL: () => (/* binding */ OUT_OF_TIME),
/* harmony export */   ZG: () => (/* binding */ probeBudgetSeconds),
/* harmony export */   tB: () => (/* binding */ probeOutcome),
/* harmony export */   ul: () => (/* binding */ probeSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26921);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90081);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25950);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96768);





const probeSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    /** As the user would write it. */
    call: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    /** `lost` stands for the probes of a file that qc did not get to. */
    status: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(['passed', 'failed', 'skipped', 'lost', 'ignored']),
    path: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullable(),
    line: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig().nullish(),
    /** For a skipped probe, what follows the word "it". For an ignored one, its rule's entry. */
    message: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().default(''),
});
const OUT_OF_TIME = 'the time for this phase ran out';
/** After this no more probes start, so that a large project ends with a result and not a time-out. */
function probeBudgetSeconds({ timeouts }, phase) {
    return (timeouts[phase] ?? timeouts.default) / 2;
}
function probeOutcome(probes, phase) {
    const having = (wanted) => probes.filter(({ status }) => status === wanted);
    const [skipped, lost] = [having('skipped'), having('lost')];
    const failures = having('failed').map(({ call, path, line, message }) => (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .errorAt */ .Os)({ path, line }, _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.probeFailed, `${call} failed: ${message}`));
    const byReason = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)([...skipped, ...lost], ({ path, message }) => `${path} ${message}`);
    const notes = [...byReason.values()].map((group) => {
        const { path, line, message, status } = group[0];
        const calls = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(group.map(({ call }) => call), 5);
        const why = `Skipped ${calls}: ${group.length > 1 ? 'each' : 'it'} ${message}`;
        return (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .noteAt */ .Mp)({ path, line }, 'probe-skipped', status === 'lost' ? `Not probed: ${message}` : why);
    });
    const cases = probes.flatMap(({ call, path, status }) => status === 'lost' || status === 'ignored' ? [] : { name: call, path, status });
    const [first] = skipped;
    const ignored = having('ignored').map(({ message }) => message);
    const whyNone = first
        ? `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(skipped.length, 'probe')} skipped and none run, such as ${first.call}: it ${first.message}`
        : ignored.length > 0
            ? '.qaignore drops its probes'
            : _model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .NOTHING_TO_PROBE */ .b[phase];
    return {
        findings: [...failures, ...notes],
        ignored,
        cases: cases.length > 0 ? cases : undefined,
        skipped: cases.length === skipped.length ? whyNone : undefined,
        caveat: lost[0] && `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(lost.length, 'file')} could not be probed: ${lost[0].message}`,
    };
}


/***/ }),

/***/ 4469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ withMessages),
/* harmony export */   Az: () => (/* binding */ plainReplay),
/* harmony export */   D$: () => (/* binding */ filesOr),
/* harmony export */   G9: () => (/* binding */ settle),
/* harmony export */   Rv: () => (/* binding */ titleFlag)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63439);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72998);



/** For a command that qc starts just as a person would. */
function plainReplay(tool, { argv, cwd, env }) {
    return { tool, cwd, env, argv: () => [...argv] };
}
/** Notes what a step found, and what it printed if that is a failure. */
function settle(replay, outcome, printed, scratch) {
    replay.outcome = outcome;
    if (outcome.findings.length > 0)
        replay.output = readableEnd(printed, scratch);
    return outcome;
}
/** For a runner whose own reporter qc replaces: what the tests printed, then what failed. */
function withMessages(printed, outcome) {
    const messages = (outcome?.findings ?? []).slice(-20).map(({ message }) => message);
    return { stdout: `${printed.stdout}\n${printed.stderr}`, stderr: messages.join('\n') };
}
/** The flag by which a JavaScript runner picks these tests, if there are any. */
function titleFlag(flag, { tests }) {
    const titles = [...new Set(tests.map(({ title }) => title))];
    if (titles.length === 0 || !titles.every((title) => title !== undefined))
        return [];
    const pattern = titles.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegExp */ .Nt).join('|');
    return [`${flag}=${titles.length > 1 ? `(${pattern})` : pattern}$`];
}
const filesOr = ({ files }, all) => [
    ...(files.length > 0 ? files : all),
];
/** The end of the output, less the lines that only say where a report for qc went. */
function readableEnd({ stdout, stderr }, scratch) {
    const readable = (text) => (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text.slice(-20_000))
        .split('\n')
        .filter((row) => row.trim() && !(row.includes(scratch) && /generated|written/i.test(row)))
        .join('\n');
    return (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .outputEnd */ .X3)({ stdout: readable(stdout), stderr: readable(stderr) });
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

/***/ 25950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $5: () => (/* binding */ PHASE_NUMBERS),
/* harmony export */   JM: () => (/* binding */ QUICK_PHASES),
/* harmony export */   ZG: () => (/* binding */ PHASES),
/* harmony export */   b: () => (/* binding */ NOTHING_TO_PROBE),
/* harmony export */   bq: () => (/* binding */ byPhase)
/* harmony export */ });
const PHASES = [
    'tests',
    'imports',
    'lint',
    'types',
    'smoke',
    'ui',
    'files',
    'docs',
];
const QUICK_PHASES = ['tests', 'lint', 'types', 'files'];
const PHASE_NUMBERS = {
    tests: '1',
    imports: '2',
    lint: '3',
    types: '3.5',
    smoke: '4',
    ui: '5',
    files: '6',
    docs: '7',
};
function byPhase(valueOf) {
    return Object.fromEntries(PHASES.map((phase) => [phase, valueOf(phase)]));
}
const NOTHING_TO_PROBE = {
    smoke: 'no entry point, export, service or route to probe',
    ui: 'no front end, screen or command line',
};


/***/ }),

/***/ 93236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ entryOf),
/* harmony export */   w: () => (/* binding */ IgnoreRules)
/* harmony export */ });
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24293);

/** What the checks count their drops under. */
const entryOf = ({ line }) => `.qaignore:${line}`;
/** The rules of `.qaignore` for one tree. The first that matches decides. */
class IgnoreRules {
    constructor(matchers, read, notices) {
        this.matchers = matchers;
        this.read = read;
        this.notices = notices;
        /** The first rule that names the whole file, be it to keep or to drop. */
        this.naming = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .B)((file) => {
            let text;
            const read = () => (text ??= this.read(file));
            return this.matchers.find(({ takesFile }) => takesFile?.(file, read));
        });
    }
    /** None for a file of which an earlier rule keeps a part: that is checked, and its findings sifted. */
    droppingFile(file) {
        const rule = this.naming(file)?.rule;
        if (!rule || rule.keeps)
            return undefined;
        const keepsPart = (other) => other.rule.keeps && other.rule.line < rule.line && other.spans?.has(file);
        return this.matchers.some(keepsPart) ? undefined : rule;
    }
    droppingLine(file, line) {
        return this.dropping(file, ({ first, last }) => Boolean(line && first <= line && line <= last));
    }
    droppingTest(file, titles) {
        return this.dropping(file, ({ testTitle }) => Boolean(testTitle && titles.includes(testTitle)));
    }
    droppingCommand(words) {
        const rule = this.matchers.find(({ commandPattern }) => commandPattern && new RegExp(commandPattern).test(words.join(' ')))?.rule;
        return rule?.keeps ? undefined : rule;
    }
    /** For probes that run in another process. The entry is null for a rule that keeps. */
    get commands() {
        return this.matchers.flatMap(({ rule, commandPattern: pattern }) => pattern ? { pattern, entry: rule.keeps ? null : entryOf(rule) } : []);
    }
    /** For the keys of stored results. */
    get identity() {
        return this.matchers.map(({ rule, isUnresolved }) => [rule.line, rule.written, isUnresolved]);
    }
    dropping(file, holds) {
        const whole = this.naming(file);
        const rule = this.matchers.find((each) => each === whole || each.spans?.get(file)?.some(holds))?.rule;
        return rule?.keeps ? undefined : rule;
    }
}


/***/ }),

/***/ 96692:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseScript: () => (/* binding */ parseScript),
/* harmony export */   visitNodes: () => (/* binding */ visitNodes)
/* harmony export */ });
/* harmony import */ var _babel_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5429);
/* harmony import */ var _endings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30267);


const PROPOSALS = [
    'decoratorAutoAccessors',
    'deferredImportEvaluation',
    'deprecatedImportAssert',
    'explicitResourceManagement',
    'exportDefaultFrom',
    'sourcePhaseImports',
];
/** Mistakes that the parser recovers from, though no engine would run the file. */
const FATAL_IN_JAVASCRIPT = /^(VarRedeclaration|DuplicateExport|DuplicateDefaultExport|IllegalBreakContinue)$/;
const FATAL = /^(MissingSemicolon|Unterminated\w+|UnexpectedToken|InvalidLhs|DeclarationMissingInitializer)$/;
function dialects(file) {
    const declarations = /\.d\.([^/]+\.)?[cm]?ts$/.test(file);
    const languages = !(0,_endings_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypeScript */ .CV)(file)
        ? [['jsx'], ['jsx', ['flow', { all: true }]]]
        : [[['typescript', { dts: declarations }], ...(file.endsWith('x') ? ['jsx'] : [])]];
    return languages.flatMap((language) => [
        [...language, 'decorators-legacy', ...PROPOSALS],
        [...language, 'decorators', ...PROPOSALS],
    ]);
}
/** Parses JavaScript or TypeScript. A file is broken only when no common dialect accepts it. */
function parseScript(file, text) {
    let furthest;
    for (const plugins of dialects(file)) {
        const attempt = parseAs(file, text, plugins);
        if ('program' in attempt)
            return { ok: true, tree: attempt };
        if (!furthest || attempt.loc.index > furthest.loc.index)
            furthest = attempt;
    }
    return {
        ok: false,
        line: furthest?.loc.line ?? null,
        column: furthest ? furthest.loc.column + 1 : null,
        message: furthest?.message.replace(/ \(\d+:\d+\)$/, '') ?? '',
    };
}
function parseAs(file, text, plugins) {
    try {
        const tree = (0,_babel_parser__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, {
            sourceType: 'unambiguous',
            plugins,
            errorRecovery: true,
            allowAwaitOutsideFunction: true,
            allowReturnOutsideFunction: true,
            allowUndeclaredExports: true,
            createImportExpressions: true,
        });
        const fatal = tree.errors?.find(({ reasonCode }) => FATAL.test(reasonCode) || (!(0,_endings_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypeScript */ .CV)(file) && FATAL_IN_JAVASCRIPT.test(reasonCode)));
        return fatal ?? tree;
    }
    catch (error) {
        if (typeof error === 'object' && error && 'loc' in error)
            return error;
        throw error;
    }
}
/** Visits every node with its ancestors, outermost first. */
function visitNodes(node, visit, ancestors = []) {
    visit(node, ancestors);
    ancestors.push(node);
    for (const value of Object.values(node)) {
        for (const child of Array.isArray(value) ? value : [value]) {
            if (typeof child === 'object' && child && 'type' in child)
                visitNodes(child, visit, ancestors);
        }
    }
    ancestors.pop();
}


/***/ }),

/***/ 82005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   C8: () => (/* binding */ gitPath),
/* harmony export */   CS: () => (/* binding */ listFiles),
/* harmony export */   DP: () => (/* binding */ uncommittedChanges),
/* harmony export */   ER: () => (/* binding */ IN_PIECES),
/* harmony export */   Eq: () => (/* binding */ readAtCommitSync),
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   IF: () => (/* binding */ gitChanges),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   JG: () => (/* binding */ gitLine),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   TT: () => (/* binding */ gitNames),
/* harmony export */   Ug: () => (/* binding */ gitSettings),
/* harmony export */   V8: () => (/* binding */ sizesAtCommit),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   c7: () => (/* binding */ listUntracked),
/* harmony export */   g7: () => (/* binding */ treeOf),
/* harmony export */   i: () => (/* binding */ listNewFiles),
/* harmony export */   o5: () => (/* binding */ isIgnoredByGit),
/* harmony export */   zX: () => (/* binding */ readAtCommit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41955);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69364);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);







/** Jobs in containers run as another user than the checkout's owner, which git refuses. */
function gitSettings(cwd) {
    const trusted = enclosingCheckout(cwd) ?? cwd;
    return ['-c', `safe.directory=${trusted}`, '-c', 'core.fsmonitor=', '--no-optional-locks'];
}
/**
 * Has git hash or write a large file piece by piece; it then compresses what it hashes, to no use.
 * Not for a diff, which would take that file for binary.
 */
const IN_PIECES = ['-c', 'core.bigFileThreshold=1m', '-c', 'pack.compression=0'];
async function tryGit(cwd, args, { env, input } = {}) {
    const [output, errors] = [[], []];
    try {
        const exitCode = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_3__/* .exec */ .m)('git', [...gitSettings(cwd), ...args], {
            cwd,
            silent: true,
            ignoreReturnCode: true,
            input: input === undefined ? undefined : Buffer.from(input),
            env: { ...(0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .auditedEnvironment */ .C1)(process.env), LC_ALL: 'C', ...env },
            listeners: { stdout: (chunk) => output.push(chunk), stderr: (chunk) => errors.push(chunk) },
        });
        const bytes = Buffer.concat(output);
        return { exitCode, bytes, stdout: bytes.toString(), stderr: Buffer.concat(errors).toString() };
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`git could not be started: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}\nInstall git, or put it on PATH.`);
    }
}
/** Throws when git fails. */
async function git(cwd, args, options) {
    const answer = await tryGit(cwd, args, options);
    if (answer.exitCode === 0)
        return answer;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`git failed: ${answer.stderr.trim()}\nMend the checkout, or clone it again.`);
}
async function gitNames(cwd, args, options) {
    return (await git(cwd, args, options)).stdout.split('\0').filter(Boolean);
}
/** Runs a diff with `--name-status -z`. An added file has no old path, and a deleted one no path. */
async function gitChanges(cwd, args, options) {
    const fields = await gitNames(cwd, args, options);
    const files = [];
    for (let at = 0; at < fields.length;) {
        const [status = '', first = ''] = [fields[at++], fields[at++]];
        const second = /^[RC]/.test(status) ? (fields[at++] ?? '') : first;
        files.push({
            oldPath: /^[AC]/.test(status) ? null : first,
            path: status === 'D' ? null : second,
        });
    }
    return files;
}
/** The one line that git answers with; null when it has no answer. */
async function gitLine(cwd, args) {
    const { exitCode, stdout } = await tryGit(cwd, args);
    return (exitCode === 0 && stdout.trim().split('\n')[0]) || null;
}
/** Where git keeps a file of its own, such as the index. A worktree has it elsewhere. */
async function gitPath(root, name) {
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(root, (await gitLine(root, ['rev-parse', '--git-path', name])) ?? '');
}
/** The full id of a commit that the checkout has. */
function resolveCommit(root, name) {
    const flags = ['--verify', '--quiet', '--end-of-options'];
    return gitLine(root, ['rev-parse', ...flags, `${name}^{commit}`]);
}
const treeOf = (root, commit) => gitLine(root, ['rev-parse', `${commit}^{tree}`]);
/** A commit is its own ancestor. */
async function isAncestor(root, older, newer) {
    return (await tryGit(root, ['merge-base', '--is-ancestor', older, newer])).exitCode === 0;
}
/** Asks about files of a commit in one call. Its protocol has one name per line. */
async function catFiles(root, commit, files, flag) {
    const names = files.filter((file) => !/[\n\r]/.test(file));
    if (names.length === 0)
        return { names, bytes: Buffer.alloc(0) };
    const input = names.map((file) => `${commit}:${file}\n`).join('');
    return { names, bytes: (await git(root, ['cat-file', flag], { input })).bytes };
}
/** The text of files at a commit; those it does not have are left out. */
async function readAtCommit(root, commit, files) {
    const { names, bytes } = await catFiles(root, commit, files, '--batch');
    const contents = new Map();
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
/** The bytes of each of the files that the commit has. */
async function sizesAtCommit(root, commit, files) {
    const flag = '--batch-check=%(objecttype) %(objectsize)';
    const { names, bytes } = await catFiles(root, commit, files, flag);
    const sizes = String(bytes)
        .split('\n')
        .map((row) => /^blob (\d+)$/.exec(row)?.[1]);
    return new Map(names.flatMap((file, at) => (sizes[at] ? [[file, Number(sizes[at])]] : [])));
}
/** For one file that turns out to be needed where nothing can be awaited. */
function readAtCommitSync(root, commit, file) {
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('git', [...gitSettings(root), 'cat-file', 'blob', `${commit}:${file}`], {
        cwd: root,
        env: (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .auditedEnvironment */ .C1)(process.env),
        maxBuffer: Infinity,
        stdio: 'pipe',
    });
}
function enclosingCheckout(folder) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, '.git')))
        return folder;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder);
    return parent === folder ? null : enclosingCheckout(parent);
}
/** The checkout's top folder; null outside one, and in a folder that the checkout ignores. */
async function repositoryRoot(folder) {
    const root = enclosingCheckout((0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(folder));
    if (root === null || root === folder)
        return root;
    return (await isIgnoredByGit(root, [folder])) ? null : root;
}
/** Untracked files that are not ignored. */
function listNewFiles(root, skippedFolders, ...flags) {
    const excludes = skippedFolders.map((name) => `--exclude=${name}/`);
    const untracked = ['--others', '--exclude-standard', ...excludes];
    return gitNames(root, ['ls-files', '-z', ...flags, ...untracked]);
}
/** The tracked files too. */
async function listFiles(root, skippedFolders) {
    return [...new Set(await listNewFiles(root, skippedFolders, '--cached'))];
}
/** What git does not track below `folder`, ignored or not; a wholly untracked folder once. */
function listUntracked(folder) {
    return gitNames(folder, ['ls-files', '-z', '--others', '--directory']);
}
async function uncommittedChanges(root) {
    const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=normal'];
    return (await gitNames(root, [...IN_PIECES, 'status', ...flags])).map((entry) => ({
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
    const usual = ['refs/heads/main', 'refs/heads/master'];
    return (remote?.replace(/^origin\//, '') ||
        (await answer('for-each-ref', '--format=%(refname:short)', ...usual)) ||
        answer('branch', '--show-current'));
}


/***/ }),

/***/ 30313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O1: () => (/* binding */ takeInventory),
/* harmony export */   OO: () => (/* binding */ dropInventory),
/* harmony export */   sR: () => (/* binding */ isDamaged)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const INVENTORY = '.qc-inventory';
const END = 'end';
/** Records the size of every file in a folder, so that damage to it can be told later. */
function takeInventory(folder) {
    const rows = [];
    const visit = (inside) => {
        for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, inside), { withFileTypes: true })) {
            const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(inside, entry.name);
            // A name that is not UTF-8 cannot be looked up again.
            if (name.includes('\uFFFD'))
                continue;
            if (entry.isDirectory())
                visit(name);
            else if (entry.isFile())
                rows.push(`${node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)).size} ${name}`);
        }
    };
    visit('');
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, INVENTORY), [...rows, END].join('\0'));
}
/** For a folder that is about to change. */
function dropInventory(folder) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, INVENTORY), { force: true });
}
/** Whether a file of the inventory is gone or cut short. Null when none was taken. */
function isDamaged(folder) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, INVENTORY);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file))
        return null;
    const rows = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8').split('\0');
    if (rows.pop() !== END)
        return true;
    return rows.some((row) => {
        const name = row.slice(row.indexOf(' ') + 1);
        const size = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name), { throwIfNoEntry: false })?.size;
        // Python writes a missing bytecode file again, but chokes on half of one.
        return size === undefined ? !name.endsWith('.pyc') : size < parseInt(row, 10);
    });
}


/***/ }),

/***/ 20680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ cloneModules),
/* harmony export */   u: () => (/* binding */ linkModules)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8196);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);





const TOOL_CACHES = /^\.(cache|tmp|vite(-temp|st)?)$/;
/**
 * Makes `to` a node_modules with the packages of `from`. Links to the workspace's own packages,
 * which lead into `root`, lead into `copy` instead.
 */
function linkModules(from, to, root, copy) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(to, { recursive: true });
    for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(from, { withFileTypes: true })) {
        const [source, link] = [node_path__WEBPACK_IMPORTED_MODULE_1___default().join(from, entry.name), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, entry.name)];
        // Yarn runs no script without its record of the install.
        if (entry.name === '.yarn-state.yml')
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(source, link);
        if (entry.isFile() || TOOL_CACHES.test(entry.name))
            continue;
        if (entry.name.startsWith('@') && entry.isDirectory()) {
            linkModules(source, link, root, copy);
            continue;
        }
        const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(root, (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(source));
        const isMember = inside !== null && !inside.split('/').includes('node_modules');
        (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(isMember ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(copy, inside) : source, link, source);
    }
}
/** As `linkModules`, but with hard links, for a bundler that refuses a link out of its root. */
function cloneModules(from, to, root, copy) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(to, { recursive: true });
    for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(from, { withFileTypes: true })) {
        if (!TOOL_CACHES.test(entry.name))
            cloneEntry(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(from, entry.name), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, entry.name), root, copy);
    }
}
function cloneEntry(source, clone, root, copy) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(source);
    if (stat.isDirectory())
        return cloneModules(source, clone, root, copy);
    if (!stat.isSymbolicLink()) {
        try {
            return node_fs__WEBPACK_IMPORTED_MODULE_0___default().linkSync(source, clone);
        }
        catch (error) {
            if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'EXDEV', 'EPERM', 'EMLINK'))
                throw error;
            return node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(source, clone);
        }
    }
    const written = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(source);
    if (!node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(written))
        return (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(written, clone, source);
    const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(root, written);
    // A copy of the base has links to the head's packages.
    if (inside === null && node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(written, { throwIfNoEntry: false }))
        cloneEntry(written, clone, root, copy);
    else
        (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(inside === null ? written : node_path__WEBPACK_IMPORTED_MODULE_1___default().join(copy, inside), clone, source);
}


/***/ }),

/***/ 8196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeLink)
/* harmony export */ });
/* unused harmony export linkType */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);


/** On Windows anyone may make a junction, but it can lead only to a folder. */
function linkType(platform, isFile) {
    if (platform !== 'win32')
        return null;
    return isFile ? 'file' : 'junction';
}
/**
 * Makes `link` lead to `target`, a file or a folder. Where the target is in a copy that is still
 * being made, `original` is what it will be a copy of.
 */
function makeLink(target, link, original = target) {
    const { platform } = process;
    const isFile = platform === 'win32' && node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(original, { throwIfNoEntry: false })?.isFile();
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(target, link, linkType(platform, isFile === true));
    }
    catch (error) {
        // Windows lets only administrators and developer mode link to a file.
        if (!isFile || !(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCode */ .up)(error, 'EPERM'))
            throw error;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(original, link, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_EXCL);
    }
}


/***/ }),

/***/ 69560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hy: () => (/* binding */ ToolCache),
/* harmony export */   I5: () => (/* binding */ defaultCacheFolder),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);
/* harmony import */ var _inventory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30313);







function digest(...parts) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}
function defaultCacheFolder(env) {
    if (env.QC_CACHE_DIR)
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().resolve(env.QC_CACHE_DIR);
    const parent = env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || env.LOCALAPPDATA;
    return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(parent || node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_os__WEBPACK_IMPORTED_MODULE_2___default().homedir(), '.cache'), 'qc-action');
}
const POINTER = '.ready';
const namesIn = (folder) => (node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(folder) ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder) : []);
class Unwritable extends _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CheckError */ .tl {
}
function isOutOfRoom(error) {
    const output = error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CheckError */ .tl ? (error.details.output ?? '') : '';
    return ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .hasCode */ .up)(error, 'ENOSPC', 'EDQUOT') ||
        /No space left on device|ENOSPC|quota exceeded/i.test(output));
}
/** Installed tools and environments, kept outside the repository between runs. */
class ToolCache {
    constructor(folder = defaultCacheFolder(process.env), recovery) {
        this.folder = folder;
        this.recovery = recovery;
        this.pending = new Map();
        this.pointerOf = (id) => node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('tools'), id + POINTER);
    }
    obtain(entry) {
        const id = `${entry.name}-${digest(process.platform, process.arch, entry.key)}`;
        const folder = this.pending.get(id) ??
            this.findOrBuild(id, entry).catch((error) => this.inSpare(entry, error));
        this.pending.set(id, folder);
        return folder;
    }
    /** The ids of the entries that this run asked for. */
    get used() {
        return [...this.pending.keys()];
    }
    /** The ids of all entries that are ready. */
    get installed() {
        return namesIn(this.part('tools'))
            .filter((name) => name.endsWith(POINTER))
            .map((name) => name.slice(0, -POINTER.length));
    }
    part(name) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, name);
    }
    remove(id) {
        const built = this.builtFolder(id);
        (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(this.pointerOf(id));
        if (built)
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(built);
    }
    /** For a compiler's output, which is too large to carry between runners. */
    buildFolder(...key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('builds'), digest(key));
    }
    /** A place for a tool's own incremental cache. */
    stateFolder(...key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('state'), digest(key));
    }
    // Virtual environments cannot be moved, so each is built under a name of its own and then
    // published by a pointer file. Runs side by side need no lock, and a killed one leaves no half.
    async findOrBuild(id, entry) {
        const existing = this.findIntact(id, entry.name);
        if (existing && entry.stillValid?.(existing) !== false)
            return existing;
        const folder = this.createFolder(id);
        try {
            await entry.build(folder);
            (0,_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .takeInventory */ .O1)(folder);
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeAtomically */ .vK)(this.pointerOf(id), node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(folder));
        }
        catch (error) {
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(folder);
            throw error;
        }
        return folder;
    }
    builtFolder(id) {
        const name = node_path__WEBPACK_IMPORTED_MODULE_3___default().basename((0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(this.pointerOf(id)) ?? '');
        return name.startsWith(`${id}-`) ? node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('tools'), name) : null;
    }
    findIntact(id, name) {
        const notify = (fault) => this.recovery?.notify(`The tool cache's ${name} ${fault}, so it was installed again.`);
        try {
            const folder = this.builtFolder(id);
            const damaged = folder ? (0,_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .isDamaged */ .sR)(folder) : null;
            if (!folder || !damaged)
                return damaged === null ? null : folder;
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(folder);
            notify('was damaged');
        }
        catch (error) {
            notify(`could not be used (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .briefMessageOf */ .LK)(error)})`);
        }
        return null;
    }
    inSpare(entry, error) {
        if (!this.recovery || !(error instanceof Unwritable || isOutOfRoom(error)))
            throw error;
        this.recovery.notify('The tool cache is full or cannot be written, so tools were installed for this run only. Free some space, or set QC_CACHE_DIR to a writable folder.');
        return this.recovery.spare.obtain(entry);
    }
    createFolder(id) {
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(this.part('tools'), { recursive: true });
            return node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('tools'), `${id}-`));
        }
        catch (error) {
            throw new Unwritable(`The tool cache cannot be written (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)})`, {
                remedy: 'Set QC_CACHE_DIR to a folder that you can write to.',
            });
        }
    }
}


/***/ }),

/***/ 4835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ isToolFolder),
/* harmony export */   E: () => (/* binding */ copyTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8196);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);





const NOT_COPIED = /^(\.git|\.tox|\.nox|__pycache__|\.(mypy|ruff|pytest)_cache|\.next|\.turbo)$/;
/** A virtual environment, or a cache such as cargo's target folder. */
const isToolFolder = (folder) => ['pyvenv.cfg', 'CACHEDIR.TAG'].some((mark) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, mark)));
/** Copies a folder, ignored files too, for a tool that writes beside its input. */
function copyTree(root, target, { wants = () => true, others, packages } = {}) {
    const copyEntry = (entry, source, destination) => {
        if (entry.name === 'node_modules')
            packages?.(source, destination);
        else if (NOT_COPIED.test(entry.name))
            return;
        else if (entry.isDirectory()) {
            if (!isToolFolder(source) && (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(source, target) === null)
                copy(source, destination);
        }
        else if (entry.isFile()) {
            if (wants(entry.name, source))
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(source, destination, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_FICLONE);
            else
                others?.(source, destination);
        }
        else if (entry.isSymbolicLink()) {
            const linked = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(source), node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(source));
            const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(root, linked);
            if (inside === null)
                others?.(source, destination);
            else
                (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, inside), destination, source);
        }
    };
    const copy = (from, to) => {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(to, { recursive: true });
        for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(from, { withFileTypes: true })) {
            try {
                copyEntry(entry, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(from, entry.name), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, entry.name));
            }
            catch (error) {
                // Tests that run meanwhile make and remove files. What we cannot read, no tool can.
                if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ENOENT', 'EACCES'))
                    throw error;
            }
        }
    };
    copy(root, target);
}


/***/ })

};
