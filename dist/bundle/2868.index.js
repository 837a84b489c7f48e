export const id = 2868;
export const ids = [2868];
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


/***/ })

};
