export const id = 193;
export const ids = [193,6692];
export const modules = {

/***/ 58992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ asList),
/* harmony export */   He: () => (/* binding */ requireText),
/* harmony export */   P7: () => (/* binding */ asStrings),
/* harmony export */   eA: () => (/* binding */ checkShape),
/* harmony export */   fO: () => (/* binding */ asTable),
/* harmony export */   oJ: () => (/* binding */ asString),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   rO: () => (/* binding */ dig),
/* harmony export */   wz: () => (/* binding */ parseJsonLine)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);

function requireText(text, what) {
    if (!text?.trim())
        throw new Error(`its ${what} is missing or empty`);
    return text;
}
/** A tool's JSON, checked against the shape we rely on. Lines of chatter before it are skipped. */
function parseJson(schema, text, what) {
    const whole = requireText(text, what);
    const start = /^(\{|\[\s*[{\]])/m.exec(whole)?.index;
    if (start === undefined)
        throw new Error(`its ${what} holds no JSON`);
    let value;
    try {
        value = JSON.parse(whole.slice(start));
    }
    catch (cause) {
        throw new Error(`its ${what} is broken or cut short (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause)})`, { cause });
    }
    return checkShape(schema, value, what);
}
function checkShape(schema, value, what) {
    const parsed = schema.safeParse(value);
    if (parsed.success)
        return parsed.data;
    const [issue] = parsed.error.issues;
    throw new Error(`its ${what} has an unknown shape (${issue?.path.join('.')}: ${issue?.message})`);
}
/** For manifests, where a part of the wrong type counts as absent. */
function dig(value, ...keys) {
    return keys.reduce((part, key) => asTable(part)[key], value);
}
function asTable(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value)
        ? value
        : {};
}
function asList(value) {
    return Array.isArray(value) ? value : [];
}
function asString(value) {
    return typeof value === 'string' ? value : null;
}
function asStrings(value) {
    return asList(value).filter((item) => typeof item === 'string');
}
/** One object of a stream that mixes them with text; undefined for a line of text. */
function parseJsonLine(row) {
    try {
        return row.startsWith('{') ? JSON.parse(row) : undefined;
    }
    catch (error) {
        if (error.name === 'SyntaxError')
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 7867:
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

/***/ 66725:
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

/***/ 3082:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ wrapperOf),
/* harmony export */   x: () => (/* binding */ underCoverage)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _pins_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(17287);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(46669);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(25057);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23084);
/* harmony import */ var _test_runner_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(48153);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5139);








const REPLACED = /^--(check-coverage|100|silent)$/;
const REPLACED_WITH_VALUE = /^(-r|-o|--reporter|--reports?-dir|--temp-dir(ectory)?)$/;
const wrapperOf = (project, step) => step.wrapper?.program ?? ((0,_project_js__WEBPACK_IMPORTED_MODULE_4__.dependsOn)(project, 'nyc') && !(0,_project_js__WEBPACK_IMPORTED_MODULE_4__.dependsOn)(project, 'c8') ? 'nyc' : 'c8');
/** Runs a tool that cannot measure coverage under the project's nyc or c8, or else under ours. */
async function underCoverage(tool, project, step, { toolbox, scratch, selection }) {
    if (selection)
        return tool;
    const program = wrapperOf(project, step);
    let wrapper = await (0,_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .ownTool */ .Rq)(project, { packageName: program, bin: program }, toolbox);
    const isNyc = program === 'nyc' && wrapper !== null;
    try {
        wrapper ??= await (0,_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .provideNodeTool */ .uO)('c8', { c8: _pins_js__WEBPACK_IMPORTED_MODULE_2__/* .NODE_PINS */ .IY.c8 }, toolbox);
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl))
            throw error;
        toolbox.notify(`Coverage of ${project.id} was not measured: ${error.message}. Add c8 to its devDependencies.`);
        return tool;
    }
    const argv = [
        ...wrapper.argv,
        ...(0,_scripts_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutFlags */ .Kx)(step.wrapper?.args ?? [], REPLACED, REPLACED_WITH_VALUE),
        ...[
            '--reporter=lcovonly',
            '--check-coverage=false',
            `--report-dir=${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, _test_runner_js__WEBPACK_IMPORTED_MODULE_6__/* .LCOV_FOLDER */ .sI)}`,
        ],
        `--${isNyc ? 'temp-dir' : 'temp-directory'}=${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, 'raw-coverage')}`,
        ...tool.argv,
    ];
    return {
        ...tool,
        companions: { ...tool.companions, [isNyc ? 'nyc' : 'c8']: wrapper.version },
        argv,
        plain: tool,
    };
}


/***/ }),

/***/ 46669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RJ: () => (/* binding */ planEnvironment),
/* harmony export */   Rq: () => (/* binding */ ownTool),
/* harmony export */   _B: () => (/* binding */ ensureDependencies),
/* harmony export */   mO: () => (/* binding */ resolvingLauncher),
/* harmony export */   rh: () => (/* binding */ locateTool)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(96768);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22155);
/* harmony import */ var _system_linked_modules_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20680);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63439);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(36290);
/* harmony import */ var _adapter_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(17832);
/* harmony import */ var _borrowed_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(7867);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(52372);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(33009);
/* harmony import */ var _package_manager_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(67890);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(25057);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(5139);

















// HUSKY=0 keeps a `prepare` script from rewiring the user's git hooks.
const INSTALL_ENV = {
    CI: 'true',
    HUSKY: '0',
    SKIP_INSTALL_SIMPLE_GIT_HOOKS: '1',
    NODE_ENV: 'development',
};
function planEnvironment(project, mayInstall) {
    const { name, reason, lockfiles, install } = (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_12__/* .choosePackageManager */ .D)(project);
    const { missing } = project;
    const state = missing.length === 0 ? 'no dependency is missing' : `missing: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_15__/* .listSome */ .XT)(missing)}`;
    return {
        summary: `${name} (${reason}); ${state}`,
        tried: lockfiles,
        install: mayInstall && missing.length > 0 ? [(0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_4__/* .displayCommand */ .kc)([name, ...install])] : [],
    };
}
/** Makes sure that the project's dependencies are installed; one install serves a workspace. */
async function ensureDependencies(project, toolbox) {
    const { broken } = project.manifest;
    if (broken)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckError */ .tl(`package.json of ${project.id} cannot be read (${broken})`, {
            remedy: 'Mend its syntax.',
        });
    if (await borrowsFromHead(project, toolbox))
        return;
    const { missing } = project;
    if (missing.length === 0)
        return;
    if (!toolbox.mayInstall) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckError */ .tl(`The dependencies of ${project.id} are not installed: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_15__/* .listSome */ .XT)(missing)}`, {
            remedy: 'Install them before qc, or set install to auto.',
        });
    }
    await toolbox.once(`node install ${(0,_project_files_js__WEBPACK_IMPORTED_MODULE_10__/* .absolute */ .ys)(project, project.workspace.path)}`, async () => {
        const { name, install, hasLockfile } = (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_12__/* .choosePackageManager */ .D)(project);
        const manager = await (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_12__/* .locateManager */ .U)(project, toolbox);
        const cwd = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_10__/* .absolute */ .ys)(project, project.workspace.path);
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
            if (finished.code === 0 ||
                `${finished.stdout}${finished.stderr}`.includes("husky - can't create hook"))
                return;
            throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .breakdown */ .I3)(`${what} failed with exit code ${finished.code}`, finished, 'Mend what the installer reports, or install the dependencies in a step before qc.');
        };
        const version = manager.version ?? (await (0,_adapter_js__WEBPACK_IMPORTED_MODULE_9__/* .programOnPath */ .Bc)(name, project, toolbox))?.version;
        await (0,_versions_js__WEBPACK_IMPORTED_MODULE_11__/* .namingOldVersions */ .l3)({ [name]: version }, toolbox, () => toolbox.install(`${project.workspace.path} with ${name}`, work));
    });
}
/** A copy of the base links to the head's packages, unless the change touched the dependencies. */
async function borrowsFromHead(project, toolbox) {
    if (!project.atHead?.language.endsWith('script'))
        return false;
    const head = (0,_project_js__WEBPACK_IMPORTED_MODULE_13__.readNodeProject)(project.atHead);
    await ensureDependencies(head, toolbox);
    return toolbox.once(`node borrow ${(0,_project_files_js__WEBPACK_IMPORTED_MODULE_10__/* .absolute */ .ys)(project, project.workspace.path)}`, () => {
        const dependencies = (each) => {
            const lock = (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_12__/* .choosePackageManager */ .D)(each).lockfiles.find(({ found }) => found);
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
        const canBorrow = (isSame || !toolbox.mayInstall) && !(0,_tools_js__WEBPACK_IMPORTED_MODULE_14__/* .usesPlugAndPlay */ .Uz)(head, head.workspace.path);
        if (canBorrow)
            (0,_borrowed_js__WEBPACK_IMPORTED_MODULE_16__/* .noteIfAltered */ .r)(project, dependencies(project), dependencies(head));
        const manifests = project.scope.files.filter((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isUnder */ .Jo)(project.workspace.path, file) && file.endsWith('package.json'));
        const folders = new Set([
            ...(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .upFrom */ .c9)(project.path),
            ...manifests
                .map((file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(file))
                .filter((folder) => (0,_project_js__WEBPACK_IMPORTED_MODULE_13__.workspaceRootOf)(project.scope, folder) === project.workspace.path),
        ]);
        for (const folder of canBorrow ? folders : []) {
            // The change may have moved the project.
            const atHead = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isUnder */ .Jo)(project.path, folder)
                ? node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(head.path, node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.relative(project.path, folder))
                : folder;
            const from = node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_project_files_js__WEBPACK_IMPORTED_MODULE_10__/* .absolute */ .ys)(head, atHead), 'node_modules');
            const to = node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_project_files_js__WEBPACK_IMPORTED_MODULE_10__/* .absolute */ .ys)(project, folder), 'node_modules');
            if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(from) && !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(to))
                (0,_system_linked_modules_js__WEBPACK_IMPORTED_MODULE_5__/* .linkModules */ .u)(from, to, head.scope.root, project.scope.root);
        }
        return Promise.resolve(canBorrow);
    });
}
/** The project's own copy of a tool, if it has one. */
async function ownTool(project, { packageName, bin }, toolbox) {
    await ensureDependencies(project, toolbox);
    if (!(0,_tools_js__WEBPACK_IMPORTED_MODULE_14__/* .usesPlugAndPlay */ .Uz)(project, project.workspace.path)) {
        const tool = (0,_tools_js__WEBPACK_IMPORTED_MODULE_14__/* .findPackageTool */ .KW)(project, packageName, bin, toolbox);
        return tool && { ...tool, env: { PATH: (0,_tools_js__WEBPACK_IMPORTED_MODULE_14__/* .scriptPath */ .VA)(project, toolbox) } };
    }
    if (!(0,_project_js__WEBPACK_IMPORTED_MODULE_13__.dependsOn)(project, packageName))
        return null;
    const yarn = await (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_12__/* .locateManager */ .U)(project, toolbox);
    const argv = [
        ...yarn.argv,
        'run',
        '--binaries-only',
        ...(packageName in project.manifest.dependencies ? [] : ['--top-level']),
        bin,
    ];
    const { stdout } = await toolbox
        .probe()
        .run(bin, { argv: [...argv, '--version'], cwd: project.folder, env: yarn.env });
    return { argv, env: yarn.env, version: (0,_system_text_js__WEBPACK_IMPORTED_MODULE_8__/* .versionIn */ .It)(stdout) };
}
async function locateTool(project, wanted, toolbox) {
    const { packageName, bin, pin } = wanted;
    const own = await ownTool(project, wanted, toolbox);
    if (own)
        return own;
    if (pin && toolbox.mayInstall)
        return (0,_tools_js__WEBPACK_IMPORTED_MODULE_14__/* .provideNodeTool */ .uO)(bin, { [packageName]: pin }, toolbox);
    const onPath = await (0,_adapter_js__WEBPACK_IMPORTED_MODULE_9__/* .programOnPath */ .Bc)(bin, project, toolbox);
    if (onPath)
        return onPath;
    throw (0,_adapter_js__WEBPACK_IMPORTED_MODULE_9__/* .missingTool */ .z3)(packageName, `Add ${packageName} to the project's devDependencies${pin ? ', or set install to auto' : ''}.`);
}
/** What to put before a command so that it finds the dependencies, which under Plug'n'Play only Yarn can. */
async function resolvingLauncher(project, toolbox) {
    await ensureDependencies(project, toolbox);
    return (0,_tools_js__WEBPACK_IMPORTED_MODULE_14__/* .usesPlugAndPlay */ .Uz)(project, project.workspace.path)
        ? [...(await (0,_package_manager_js__WEBPACK_IMPORTED_MODULE_12__/* .locateManager */ .U)(project, toolbox)).argv, 'exec']
        : [];
}


/***/ }),

/***/ 1156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ jest),
/* harmony export */   k: () => (/* binding */ parseJest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(26921);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
/* harmony import */ var _formats_test_run_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22630);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55093);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72998);
/* harmony import */ var _adapter_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17832);
/* harmony import */ var _replay_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8708);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(70613);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(46669);
/* harmony import */ var _related_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(37463);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(23084);
/* harmony import */ var _test_runner_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(48153);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(5139);














const REPLACED = /^(--watch(All)?|--ci|--json|--(no-)?coverage|--collect-?[cC]overage|--bail|-b|-u|--updateSnapshot|--passWithNoTests|-o|--onlyChanged|--colors?)$/;
const REPLACED_WITH_VALUE = /^--(outputFile|reporters|coverage(Directory|Reporters|Threshold))$/;
const jest = (project, step) => ({
    ...(0,_test_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .testAdapterBase */ .J)('jest', project, step),
    async locate({ toolbox }) {
        const tool = await (0,_environment_js__WEBPACK_IMPORTED_MODULE_8__/* .locateTool */ .rh)(project, { packageName: step.program, bin: step.program }, toolbox);
        // react-scripts has version numbers of its own.
        const jestItself = step.program === 'jest' ? tool : (0,_tools_js__WEBPACK_IMPORTED_MODULE_12__/* .findPackageTool */ .KW)(project, 'jest', 'jest', toolbox);
        return (0,_test_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .withNodeFlags */ .gt)({ ...tool, version: jestItself?.version ?? null }, step);
    },
    args: ({ scratch, selection }) => [
        ...(0,_scripts_js__WEBPACK_IMPORTED_MODULE_10__/* .withoutFlags */ .Kx)(step.args, REPLACED, REPLACED_WITH_VALUE),
        ...[
            '--ci',
            '--json',
            `--outputFile=${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, 'results.json')}`,
            '--reporters=default',
        ],
        ...['--testLocationInResults', '--passWithNoTests', '--bail=0', '--watchAll=false'],
        ...(selection || step.args.some((word) => /^--(no-coverage|coverage=false)$/.test(word))
            ? ['--coverage=false']
            : [
                '--coverage',
                '--coverageReporters=lcovonly',
                '--coverageThreshold={}',
                `--coverageDirectory=${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, _test_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .LCOV_FOLDER */ .sI)}`,
            ]),
        ...(0,_selection_js__WEBPACK_IMPORTED_MODULE_7__/* .titlePattern */ .PH)(selection),
        ...(0,_selection_js__WEBPACK_IMPORTED_MODULE_7__/* .selectedFiles */ .TQ)(selection).map((file) => `/${(0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeRegExp */ .Nt)(file)}$`),
        ...(selection
            ? []
            : ((0,_related_js__WEBPACK_IMPORTED_MODULE_9__/* .relatedFiles */ .Z)(project, step)?.toSpliced(0, 0, '--findRelatedTests') ?? [])),
    ],
    byHand: (failed) => [
        ...(0,_scripts_js__WEBPACK_IMPORTED_MODULE_10__/* .withoutFlags */ .Kx)(step.args, REPLACED, REPLACED_WITH_VALUE),
        '--ci',
        ...(0,_replay_js__WEBPACK_IMPORTED_MODULE_6__/* .titleFlag */ .Rv)('--testNamePattern', failed),
        ...failed.files.map((file) => (/^[\w./-]+$/.test(file) ? file : (0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeRegExp */ .Nt)(file))),
    ],
    // jest's own reporter is kept.
    transcript: (output) => output,
    ran: (0,_adapter_js__WEBPACK_IMPORTED_MODULE_5__/* .exitCodes */ .hS)(0, 1),
    parse: (output) => (0,_test_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .asPartial */ .mN)(parseJest(output), (0,_related_js__WEBPACK_IMPORTED_MODULE_9__/* .relatedFiles */ .Z)(project, step)),
});
const reportSchema = zod__WEBPACK_IMPORTED_MODULE_13__/* .object */ .Ikc({
    wasInterrupted: zod__WEBPACK_IMPORTED_MODULE_13__/* .boolean */ .zMY().optional(),
    testResults: zod__WEBPACK_IMPORTED_MODULE_13__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_13__/* .object */ .Ikc({
        name: zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP(),
        status: zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP(),
        message: zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP().nullish(),
        assertionResults: zod__WEBPACK_IMPORTED_MODULE_13__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_13__/* .object */ .Ikc({
            fullName: zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP(),
            // Old versions pass on whatever a test was named with.
            title: zod__WEBPACK_IMPORTED_MODULE_13__/* .unknown */ .L5J().transform(String),
            status: zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP(),
            failureMessages: zod__WEBPACK_IMPORTED_MODULE_13__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP().nullable()).nullish(),
            location: zod__WEBPACK_IMPORTED_MODULE_13__/* .object */ .Ikc({ line: zod__WEBPACK_IMPORTED_MODULE_13__/* .number */ .aig() }).nullish(),
        })),
    })),
});
/** Reads the JSON report that jest defines and vitest copies. Its `success` is not to be trusted. */
function parseJest(output) {
    const report = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(reportSchema, output.report('results.json'), 'JSON report');
    const records = report.testResults.flatMap(({ name: file, status, message, assertionResults }) => {
        const tests = assertionResults.map((test) => ({
            name: test.fullName.trim(),
            title: test.title,
            path: file,
            line: test.location?.line,
            status: test.status === 'passed' || test.status === 'failed' ? test.status : 'skipped',
            trace: test.failureMessages?.join('\n'),
            faults: test.status === 'failed' ? test.failureMessages?.length : undefined,
        }));
        if (status !== 'failed' || tests.some((test) => test.status === 'failed'))
            return tests;
        // The file failed though none of its tests did: it did not load, or a hook threw.
        const trace = message || 'the file failed outside of any test';
        const cause = trace
            .replace(/^.*Test suite failed to run/s, '')
            .trim()
            .split(/\n\s*\n/)[0];
        const fileBroken = !tests.some((test) => test.status === 'passed');
        return [
            ...tests,
            {
                name: _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .WHOLE_FILE */ .JZ,
                path: file,
                status: 'error',
                fileBroken,
                trace,
                message: syntaxErrorIn(trace) ?? cause,
            },
        ];
    });
    const outcome = (0,_test_runner_js__WEBPACK_IMPORTED_MODULE_11__/* .withLcov */ .FG)((0,_formats_test_run_js__WEBPACK_IMPORTED_MODULE_2__/* .testOutcome */ .BD)(records), output);
    return report.wasInterrupted
        ? { ...outcome, stopped: 'was interrupted before all tests had run' }
        : outcome;
}
/** jest puts a page of advice before the error itself. */
function syntaxErrorIn(trace) {
    return /^\s*(SyntaxError: .*)/m.exec(trace)?.[1];
}


/***/ }),

/***/ 67890:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ choosePackageManager),
/* harmony export */   U: () => (/* binding */ locateManager)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69364);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36290);
/* harmony import */ var _adapter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17832);
/* harmony import */ var _pins_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17287);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(52372);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5139);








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
            bun: _pins_js__WEBPACK_IMPORTED_MODULE_5__/* .NODE_PINS */ .IY.bun,
            pnpm: PNPM_FOR_LOCKFILE[/lockfileVersion: '?(\d+)/.exec(lockStart)?.[1] ?? ''] ?? _pins_js__WEBPACK_IMPORTED_MODULE_5__/* .NODE_PINS */ .IY.pnpm,
            yarn: lockStart.includes('__metadata:') ? _pins_js__WEBPACK_IMPORTED_MODULE_5__/* .NODE_PINS */ .IY['@yarnpkg/cli-dist'] : _pins_js__WEBPACK_IMPORTED_MODULE_5__/* .NODE_PINS */ .IY.yarn,
        }[name];
    const isBerry = name === 'yarn' && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtLeast */ .du)(version, '2');
    const frozen = {
        npm: ['ci'],
        pnpm: ['install', '--frozen-lockfile'],
        bun: ['install', '--frozen-lockfile'],
        yarn: ['install', isBerry ? '--immutable' : '--frozen-lockfile'],
    };
    const unlocked = {
        npm: ['install', '--no-package-lock'],
        pnpm: ['install', '--no-lockfile'],
        bun: ['install', '--no-save'],
        yarn: ['install', isBerry ? '--immutable' : '--no-lockfile'],
    };
    return {
        name,
        version,
        exact: asked !== undefined,
        reason: named ? 'packageManager in package.json' : (lock?.place ?? 'no lockfile'),
        lockfiles: lockfiles.map(({ place, found }) => ({ place, found })),
        install: [
            ...(lock ? frozen : unlocked)[name],
            ...(name === 'npm' ? ['--include=dev', '--no-audit', '--no-fund'] : []),
        ],
        hasLockfile: lock !== undefined,
    };
}
/** The manager on PATH if it fits the project, else one from the tool cache. */
function locateManager(project, toolbox) {
    return toolbox.once(`package manager ${(0,_project_files_js__WEBPACK_IMPORTED_MODULE_6__/* .absolute */ .ys)(project, project.workspace.path)}`, async () => {
        const { name, version, exact } = choosePackageManager(project);
        if (name === 'npm')
            return { argv: ['npm'], version: null };
        const onPath = await (0,_adapter_js__WEBPACK_IMPORTED_MODULE_4__/* .programOnPath */ .Bc)(name, project, toolbox);
        const major = (text) => text?.split('.')[0];
        const isCurrentFormat = name === 'pnpm' && !exact && version === _pins_js__WEBPACK_IMPORTED_MODULE_5__/* .NODE_PINS */ .IY.pnpm;
        const fits = isCurrentFormat
            ? (0,_system_text_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtLeast */ .du)(onPath?.version ?? null, '9')
            : major(onPath?.version ?? null) === major(version);
        if (onPath && (fits || !toolbox.mayInstall))
            return onPath;
        const packageName = name === 'yarn' && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_3__/* .isAtLeast */ .du)(version, '2') ? '@yarnpkg/cli-dist' : name;
        const tool = await (0,_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .provideNodeTool */ .uO)(name, { [packageName]: version }, toolbox);
        // Package scripts call the manager by name.
        return {
            ...tool,
            env: { PATH: (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .joinSearchPath */ .Gl)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(tool.home, 'node_modules', '.bin'), toolbox.env.PATH) },
        };
    });
}


/***/ }),

/***/ 40193:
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
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(99547);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/scope/endings.ts
var endings = __webpack_require__(49472);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/languages/adapter.ts
var adapter = __webpack_require__(17832);
// EXTERNAL MODULE: ./src/languages/focus.ts
var languages_focus = __webpack_require__(98895);
// EXTERNAL MODULE: ./src/languages/pins.ts
var pins = __webpack_require__(17287);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/replay.ts
var languages_replay = __webpack_require__(8708);
;// CONCATENATED MODULE: ./src/languages/node/biome-text.ts
const DIAGNOSTIC = /^(?:(\S.*?)(?::(\d+):(\d+))? )?([\w/]+)(?: {2}[A-Z]+ )* ━+\n\n {2}(\S) (.*(?:\n {4}\S.*)*)/gm;
const SEVERITIES = {
    '×': 'error',
    '✖': 'error',
    '!': 'warning',
    '⚠': 'warning',
};
/** Biome before 1.7 reports for people only. Gives that in the shape of its later JSON. */
function readBiomeText({ stdout, stderr }) {
    const text = `${stdout}\n${stderr}`;
    const checked = /^Checked (\d+) file/m.exec(text)?.[1];
    if (!checked)
        throw new Error('it did not say how many files it checked');
    const diagnostics = [...text.matchAll(DIAGNOSTIC)]
        .map(([, file, line, column, category, mark = '', message = '']) => ({
        category,
        severity: SEVERITIES[mark] ?? 'information',
        message: message.replace(/\n +/g, '\n'),
        location: { path: file, start: line ? { line: Number(line), column: Number(column) } : null },
    }))
        // These only say that there are others, for each file and for the run.
        .filter(({ category }) => category !== 'lint');
    return {
        summary: {
            changed: 0,
            unchanged: Number(checked),
            diagnosticsNotPrinted: Number(/^Diagnostics not shown: (\d+)/m.exec(text)?.[1] ?? 0),
        },
        diagnostics,
    };
}

// EXTERNAL MODULE: ./src/languages/node/environment.ts
var environment = __webpack_require__(46669);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/tool-cache.ts
var tool_cache = __webpack_require__(69560);
// EXTERNAL MODULE: ./src/languages/node/tools.ts
var tools = __webpack_require__(5139);
;// CONCATENATED MODULE: ./src/languages/node/installed.ts







/** Where each package manager records what it installed. */
const RECORDS = ['.package-lock.json', '.pnpm/lock.yaml', '.yarn-state.yml', '.yarn-integrity'];
/** Stands for Node and the installed packages. Null when one is linked to a folder that qc does not watch. */
function installedPackages(project, toolbox) {
    const names = Object.keys({
        ...project.workspace.manifest.dependencies,
        ...project.manifest.dependencies,
    });
    const folders = names.flatMap((name) => (0,tools/* findPackage */.CV)(project, name) ?? []).map(paths/* realPath */.Ye);
    if (folders.some((folder) => !/[\\/]node_modules[\\/]/.test(folder) &&
        (0,paths/* relativeInside */.JA)(project.scope.root, folder) === null))
        return null;
    const recordsOf = (each) => RECORDS.map((name) => (0,files/* readText */.yR)(external_node_path_default().join((0,project_files/* absolute */.ys)(each, project.workspace.path), 'node_modules', name)));
    // A copy of the base that borrows the head's packages has only some of its records.
    const records = recordsOf(project).map((text, index) => text ?? (project.atHead ? recordsOf(project.atHead)[index] : null));
    return (0,tool_cache/* digest */.br)(
    // Asking Node for its version would cost a process; its size changes with every release.
    external_node_fs_default().statSync((0,tools/* nodeProgram */.zy)(toolbox)).size, records, folders.map((folder) => (0,files/* readText */.yR)(external_node_path_default().join(folder, 'package.json'))));
}

// EXTERNAL MODULE: ./src/languages/node/project.ts
var node_project = __webpack_require__(25057);
// EXTERNAL MODULE: ./src/languages/node/scripts.ts
var node_scripts = __webpack_require__(23084);
;// CONCATENATED MODULE: ./src/languages/node/biome.ts
















function biome(project) {
    const config = (0,project_files/* findUp */.dJ)(project, ['biome.json', 'biome.jsonc']);
    const settings = (0,main.parse)((config && project.scope.read(config)) ?? '{}');
    const files = project.sources.filter(endings/* isScript */.Kh);
    if ((!config && !(0,node_project.dependsOn)(project, '@biomejs/biome')) ||
        (0,json/* dig */.rO)(settings, 'linter', 'enabled') === false ||
        files.length === 0)
        return null;
    const step = (0,node_scripts/* findStep */.MR)(project.manifest.scripts, node_scripts/* LINT_SCRIPTS */.dB, ['biome']);
    const failsOnWarnings = step?.args.includes('--error-on-warnings') ?? false;
    const targets = step?.args
        .slice(1)
        .filter((word) => !word.startsWith('-') &&
        project.files.some((file) => `./${file}`.startsWith(`./${word.replace(/^\.\//, '')}`))) ?? [];
    const pin = /schemas\/(\d+\.\d+\.\d+)\//.exec(String((0,json/* dig */.rO)(settings, '$schema')))?.[1] ??
        pins/* NODE_PINS */.IY['@biomejs/biome'];
    const base = {
        tool: 'biome',
        cwd: project.folder,
        locate: ({ toolbox }) => (0,environment/* locateTool */.rh)(project, { packageName: '@biomejs/biome', bin: 'biome', pin }, toolbox),
        ran: (0,adapter/* exitCodes */.hS)(0, 1),
    };
    return {
        ...(0,adapter/* toCheck */.K4)({
            ...base,
            phase: 'lint',
            installed: (toolbox) => installedPackages(project, toolbox),
            reason: config ? `configured in ${config}` : 'the project has Biome',
            args: ({ tool }) => [
                'lint',
                ...((0,system_text/* isAtLeast */.du)(tool.version, '1.7') ? ['--reporter=json'] : []),
                `--max-diagnostics=${(0,system_text/* isAtLeast */.du)(tool.version, '1.5') ? 65535 : 200}`,
                '--colors=off',
                ...(targets.length > 0 ? targets : ['.']),
            ],
            byHand: (failed) => [
                'lint',
                ...(failsOnWarnings ? ['--error-on-warnings'] : []),
                ...(0,languages_replay/* filesOr */.D$)(failed, targets.length > 0 ? targets : ['.']),
            ],
            parse: (output) => parseBiome(output, {
                failsOnWarnings,
                configFiles: config && targets.length === 0 && (0,project_files/* hasOwn */.$3)(project, external_node_path_default().posix.basename(config)) ? 1 : 0,
            }),
        }),
        async fix(context, ignoredRules) {
            const skipped = ignoredRules
                .filter((rule) => rule.startsWith('lint/'))
                .map((rule) => `--skip=${rule.slice('lint/'.length)}`);
            const { version } = await base.locate(context);
            const canSkip = (0,system_text/* isAtLeast */.du)(version, '1.8');
            if (canSkip || skipped.length === 0) {
                const write = canSkip ? '--write' : '--apply';
                await (0,adapter/* runFixer */.Us)({
                    ...base,
                    files: (0,languages_focus/* inFocus */.U)(project, files),
                    args: () => ['lint', write, '--no-errors-on-unmatched', ...skipped],
                }, context);
            }
            else {
                context.toolbox.notify(`biome ${version} cannot spare the rules in ignore_rules, so --fix only formatted ${project.id}. Upgrade biome to 1.8.0 or later.`);
            }
            await (0,adapter/* runFixer */.Us)({
                ...base,
                files: (0,languages_focus/* inFocus */.U)(project, files),
                args: () => ['format', '--write', '--no-errors-on-unmatched'],
            }, context);
        },
    };
}
// Biome calls this format experimental: up to 2.3 it gave byte spans, since then lines.
const diagnosticSchema = schemas/* object */.Ikc({
    category: schemas/* string */.YjP().nullish(),
    severity: schemas/* string */.YjP(),
    description: schemas/* string */.YjP().optional(),
    message: schemas/* unknown */.L5J(),
    location: schemas/* object */.Ikc({
        path: schemas/* union */.KCZ([schemas/* string */.YjP(), schemas/* object */.Ikc({ file: schemas/* string */.YjP() }).transform(({ file }) => file)])
            .nullish(),
        start: schemas/* object */.Ikc({ line: schemas/* number */.aig(), column: schemas/* number */.aig() }).nullish(),
        span: schemas/* array */.YOg(schemas/* number */.aig()).nullish(),
        sourceCode: schemas/* string */.YjP().nullish(),
    })
        .nullish(),
});
const reportSchema = schemas/* object */.Ikc({
    summary: schemas/* object */.Ikc({
        changed: schemas/* number */.aig(),
        unchanged: schemas/* number */.aig(),
        diagnosticsNotPrinted: schemas/* number */.aig().default(0),
    }),
    diagnostics: schemas/* array */.YOg(diagnosticSchema),
});
function parseBiome(output, { failsOnWarnings = false, configFiles = 0 } = {}) {
    const { summary, diagnostics } = /^Checked \d/m.test(output.stdout)
        ? readBiomeText(output)
        : (0,json/* parseJson */.qF)(reportSchema, output.stdout, 'output');
    // Biome lints its own config whatever that excludes.
    if (summary.changed + summary.unchanged <= configFiles)
        throw new Error('it checked no file');
    const findings = diagnostics.map(({ category, severity, description, message, location }) => {
        const before = Buffer.from(location?.sourceCode ?? '')
            .subarray(0, location?.span?.[0])
            .toString();
        const warning = failsOnWarnings ? 'error' : 'warning';
        return {
            rule: category ?? 'biome',
            severity: severity === 'error' || severity === 'fatal'
                ? 'error'
                : severity === 'warning'
                    ? warning
                    : 'note',
            path: location?.path || null,
            line: location?.start?.line ??
                (location?.span && location.sourceCode ? (0,system_text/* lineAt */.mh)(before, before.length) : null),
            column: location?.start?.column,
            message: description ?? String(message),
        };
    });
    return {
        findings,
        ...(summary.diagnosticsNotPrinted > 0 && { stopped: 'found more than it can list' }),
    };
}

// EXTERNAL MODULE: ./src/syntax/javascript.ts
var javascript = __webpack_require__(96692);
// EXTERNAL MODULE: ./src/system/scrub.ts
var scrub = __webpack_require__(72998);
// EXTERNAL MODULE: ./node_modules/minimatch/dist/esm/index.min.js
var index_min = __webpack_require__(90100);
;// CONCATENATED MODULE: ./src/languages/node/prettier.ts





/** Only where the project has chosen Prettier: JavaScript has no formatter by default. */
async function formatWithPrettier(project, context) {
    if (!(0,node_project.dependsOn)(project, 'prettier'))
        return;
    await (0,adapter/* runFixer */.Us)({
        tool: 'prettier',
        cwd: project.folder,
        files: (0,languages_focus/* inFocus */.U)(project, project.sources).filter((file) => (0,endings/* isScript */.Kh)(file) || file.endsWith('.vue')),
        locate: ({ toolbox }) => (0,environment/* locateTool */.rh)(project, { packageName: 'prettier', bin: 'prettier' }, toolbox),
        args: () => ['--write'],
        // 2 is a syntax error, which the check after the fix reports.
        ran: (0,adapter/* exitCodes */.hS)(0, 2),
    }, context);
}

;// CONCATENATED MODULE: ./src/languages/node/eslint.ts
















const FLAT_CONFIGS = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'].map((ending) => `eslint.config.${ending}`);
const LEGACY_CONFIGS = [
    ...['.js', '.cjs', '.yaml', '.yml', '.json', ''].map((ending) => `.eslintrc${ending}`),
    'package.json',
];
/** Rules that use types or follow imports. */
const ACROSS_FILES = /projectService|\bproject["']?\s*:|TypeChecked|plugin-import|["']import(-x)?\//;
const REPLACED = /^--(fix|fix-dry-run|cache|quiet|(no-)?color)$/;
const REPLACED_WITH_VALUE = /^(-f|-o|--format|--output-file|--cache-(location|strategy)|--max-warnings)$/;
const TAKES_VALUE = /^(-c|--config|--ext|--ignore-path|--ignore-pattern|--rule|--rulesdir|--parser|--plugin|--env|--global|--flag|--concurrency|--resolve-plugins-relative-to)$/;
const eslintReport = (scratch) => [
    '--format=json',
    `--output-file=${external_node_path_default().join(scratch, 'eslint.json')}`,
];
const rulesOff = (rules) => rules
    .filter((rule) => rule !== 'syntax-error')
    .map((rule) => `--rule=${JSON.stringify({ [rule]: 'off' })}`);
/** ESLint with the project's own config, and the arguments of its lint script. */
function eslint(project) {
    const step = (0,node_scripts/* findStep */.MR)(project.manifest.scripts, node_scripts/* LINT_SCRIPTS */.dB, ['eslint']);
    const flat = (0,project_files/* findUp */.dJ)(project, FLAT_CONFIGS);
    const config = flat ??
        (0,project_files/* findUp */.dJ)(project, LEGACY_CONFIGS, (text, name) => name !== 'package.json' || text.includes('"eslintConfig"'));
    if (!config && !step?.args.some((word) => /^(-c|--config)\b/.test(word)))
        return null;
    if (!step && !project.files.some((file) => (0,endings/* isScript */.Kh)(file) || /\.(vue|svelte|astro)$/.test(file)))
        return null;
    const written = (0,node_scripts/* withoutFlags */.Kx)(step?.args ?? [], REPLACED, REPLACED_WITH_VALUE);
    const isTarget = (word, index) => !word.startsWith('-') && !TAKES_VALUE.test(written[index - 1] ?? '');
    const targets = written.filter(isTarget);
    const everything = targets.length > 0 ? targets : ['.'];
    const options = written.filter((word, index) => !isTarget(word, index));
    const maxWarnings = /--max-warnings[= ](\d+)/.exec(step?.args.join(' ') ?? '')?.[1];
    const isLegacy = config !== null && !flat;
    // Under an .eslintrc, a file that is named gets linted even if its ending is not among the project's.
    const isTargeted = (file) => targets.length === 0 ||
        targets.some((target) => (0,paths/* isUnder */.Jo)(external_node_path_default().posix.normalize(target).replace(/\/$/, ''), file) || (0,index_min/* minimatch */.xF)(file, target));
    const seesAcrossFiles = ACROSS_FILES.test(project.scope.read(flat ?? '.') ?? '');
    const changed = project.focus && !isLegacy && !seesAcrossFiles
        ? (0,languages_focus/* inFocus */.U)(project, project.files).filter(isTargeted)
        : undefined;
    const base = {
        tool: 'eslint',
        cwd: project.folder,
        locate: ({ toolbox }) => (0,environment/* locateTool */.rh)(project, { packageName: 'eslint', bin: 'eslint', pin: isLegacy ? pins/* ESLINTRC_PIN */.ZN : pins/* NODE_PINS */.IY.eslint }, toolbox),
        args: ({ scratch, tool }) => [
            ...eslintReport(scratch),
            ...options,
            ...project.outside.map((other) => `--ignore-pattern=${isLegacy || !(0,system_text/* isAtLeast */.du)(tool.version, '9') ? '/' : ''}${other.replace(/[[\]*?!]/g, '\\$&')}`),
            ...(project.outside.length > 0 && (0,system_text/* isAtLeast */.du)(tool.version, '6.8')
                ? ['--no-error-on-unmatched-pattern']
                : []),
            ...(changed ? [] : everything),
        ],
        files: changed,
        env: ({ tool }) => ({
            ...(isLegacy && (0,system_text/* isAtLeast */.du)(tool.version, '9') && { ESLINT_USE_FLAT_CONFIG: 'false' }),
            ...step?.env,
        }),
        ran: (0,adapter/* exitCodes */.hS)(0, 1),
    };
    return {
        seesAcrossFiles,
        ...(0,adapter/* toCheck */.K4)({
            ...base,
            phase: 'lint',
            byHand: (failed) => [
                ...options,
                ...(maxWarnings ? [`--max-warnings=${maxWarnings}`] : []),
                // A limit on warnings counts those of all files.
                ...(Number(maxWarnings) > 0 ? everything : (0,languages_replay/* filesOr */.D$)(failed, everything)),
            ],
            installed: (toolbox) => installedPackages(project, toolbox),
            reason: [config && `configured in ${config}`, step && `arguments from scripts.${step.script}`]
                .filter(Boolean)
                .join(', '),
            parse: (output) => parseEslint(output, {
                maxWarnings: Number(maxWarnings ?? Infinity),
                mayBeEmpty: project.outside.length > 0,
            }),
        }),
        async fix(context, ignoredRules) {
            await (0,adapter/* runFixer */.Us)({ ...base, args: (setup) => ['--fix', ...rulesOff(ignoredRules), ...base.args(setup)] }, context);
            await formatWithPrettier(project, context);
        },
    };
}
const eslint_reportSchema = schemas/* array */.YOg(schemas/* object */.Ikc({
    filePath: schemas/* string */.YjP(),
    source: schemas/* string */.YjP().optional(),
    messages: schemas/* array */.YOg(schemas/* object */.Ikc({
        ruleId: schemas/* string */.YjP().nullish(),
        fatal: schemas/* boolean */.zMY().optional(),
        severity: schemas/* number */.aig(),
        message: schemas/* string */.YjP(),
        line: schemas/* number */.aig().nullish(),
        column: schemas/* number */.aig().nullish(),
    })),
}));
function readEslintReport({ report }) {
    const files = (0,json/* parseJson */.qF)(eslint_reportSchema, report('eslint.json'), 'JSON report');
    const findings = files.flatMap(({ filePath, source = '', messages }) => messages
        .filter(({ ruleId, message }) => ruleId || !message.startsWith('File ignored'))
        .map(({ ruleId, fatal, severity, message, line, column }) => ({
        rule: ruleId ?? (fatal ? 'syntax-error' : 'unused-directive'),
        severity: severity === 2 ? 'error' : 'warning',
        path: filePath,
        line,
        column,
        message,
        source,
    })));
    return { linted: files.length, findings };
}
function parseEslint(output, { maxWarnings = Infinity, mayBeEmpty = false } = {}) {
    const { linted, findings } = readEslintReport(output);
    if (linted === 0 && mayBeEmpty)
        return {
            findings: [],
            skipped: 'ESLint has no file to check outside of the nested projects and excludes',
        };
    if (linted === 0)
        throw new Error('it checked no file');
    const failsOnWarnings = findings.filter(({ severity }) => severity === 'warning').length > maxWarnings;
    return {
        findings: findings.map((found) => (failsOnWarnings ? { ...found, severity: 'error' } : found)),
    };
}

;// CONCATENATED MODULE: ./src/languages/node/eslint-defaults.ts











/** Recommended rules whose findings throw or cannot do what the author meant. */
const SURE_BUGS = new Set([
    'constructor-super',
    'no-const-assign',
    'no-dupe-args',
    'no-import-assign',
    'no-invalid-regexp',
    'no-new-native-nonconstructor',
    'no-obj-calls',
    'no-this-before-super',
    'no-unsafe-negation',
    'use-isnan',
]);
/** ESLint's recommended rules, for a project that has no linter configured. */
function eslintDefaults(project) {
    const files = (0,languages_focus/* inFocus */.U)(project, project.sources).filter(endings/* isScript */.Kh);
    if (!project.sources.some(endings/* isScript */.Kh))
        return null;
    const hasTypeScript = project.sources.some(endings/* isTypeScript */.CV);
    const names = [
        'eslint',
        '@eslint/js',
        'globals',
        ...(hasTypeScript ? ['typescript-eslint', 'typescript'] : []),
    ];
    const base = {
        tool: 'eslint',
        cwd: project.folder,
        files,
        async locate({ toolbox }) {
            const tool = await (0,tools/* provideNodeTool */.uO)('eslint', Object.fromEntries(names.map((name) => [name, pins/* NODE_PINS */.IY[name]])), toolbox);
            return {
                ...tool,
                // It loads none of the project's code, whose Node may be too old for it.
                argv: tool.argv.with(0, process.execPath),
                env: { QC_ESLINT_HOME: tool.home, QC_ESLINT_TYPESCRIPT: hasTypeScript ? '1' : '' },
            };
        },
        args: ({ scratch }) => [
            ...eslintReport(scratch),
            `--config=${(0,paths/* helperPath */.ce)('eslint-defaults.mjs')}`,
        ],
        ran: (0,adapter/* exitCodes */.hS)(0, 1),
    };
    const isProductCode = (file) => {
        const own = (0,paths/* relativeInside */.JA)(project.folder, file) ?? file;
        return (0,node_project.runsUnbundled)(project) && !project.classify(own).is('testFile', 'testFolder', 'support');
    };
    return {
        ...(0,adapter/* toCheck */.K4)({
            ...base,
            phase: 'lint',
            installed: () => undefined,
            reason: 'no lint config, so the recommended rules apply, with only sure bugs as errors',
            parse: (output) => parseDefaultEslint(output, isProductCode),
        }),
        async fix(context, ignoredRules) {
            await (0,adapter/* runFixer */.Us)({ ...base, args: (setup) => [...base.args(setup), '--fix', ...rulesOff(ignoredRules)] }, context);
            await formatWithPrettier(project, context);
        },
    };
}
function parseDefaultEslint(output, isProductCode) {
    const { linted, findings } = readEslintReport(output);
    if (linted === 0)
        throw new Error('it checked no file');
    const graded = findings
        // The project's comments may name rules of a linter that it runs some other way.
        .filter(({ message }) => !/^Definition for rule .* was not found|eslint-env .* no longer/.test(message))
        .map((found) => {
        if (found.rule === 'syntax-error' && (0,javascript.parseScript)(found.path, found.source).ok) {
            return {
                ...found,
                rule: 'not-checked',
                severity: 'note',
                message: `Not linted: this dialect needs an ESLint config (${found.message})`,
            };
        }
        const isSure = found.rule === 'syntax-error' ||
            SURE_BUGS.has(found.rule) ||
            (isSurelyUndefined(found) && isProductCode(found.path));
        return { ...found, severity: isSure ? 'error' : 'warning' };
    });
    return { findings: graded, excused: findings.length > 0 };
}
/** In a module, and with no sign that the name is a global from elsewhere. */
function isSurelyUndefined({ rule, message, source }) {
    const name = /^'(.+)' is not defined/.exec(message)?.[1];
    if (rule !== 'no-undef' || !name || /^[$_]/.test(name))
        return false;
    const spelled = (0,scrub/* escapeRegExp */.Nt)(name);
    const isProvided = new RegExp(`typeof ${spelled}\\b|(global(This)?|window)\\.${spelled}\\b|\\b${spelled}\\s*=[^=]|for \\(${spelled}\\b|eslint-env`);
    return /^\s*(import|export)\b|\brequire\(|\bexports\b/m.test(source) && !isProvided.test(source);
}

// EXTERNAL MODULE: ./src/system/runner.ts
var system_runner = __webpack_require__(63439);
// EXTERNAL MODULE: ./src/languages/exit-code.ts
var exit_code = __webpack_require__(66725);
// EXTERNAL MODULE: ./src/system/linked-modules.ts
var linked_modules = __webpack_require__(20680);
// EXTERNAL MODULE: ./src/system/tree-copy.ts
var tree_copy = __webpack_require__(4835);
;// CONCATENATED MODULE: ./src/languages/node/package-files.ts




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
    const offered = all.filter((each) => !/\*|\/$/.test(each.name) &&
        /(\.[cm]?js|(^|\/)[^.]*)$/.test(each.file) &&
        all.find(({ file }) => file === each.file) === each);
    // The same name can lead to one file for import and another for require.
    return offered.map((each) => offered.find((other) => other.name === each.name) === each
        ? each
        : { ...each, name: each.file });
}
function programFiles({ fields }) {
    const name = external_node_path_default().posix.basename((0,json/* asString */.oJ)(fields.name) ?? 'bin');
    const bins = Object.entries(typeof fields.bin === 'string' ? { [name]: fields.bin } : (0,json/* asTable */.fO)(fields.bin));
    return bins.flatMap(([bin, file], index) => typeof file === 'string' && bins.findIndex(([, other]) => other === file) === index
        ? { name: bin, file }
        : []);
}
/** Absolute; null when it is missing or lies outside the package. */
function locateOffered(folder, file) {
    const found = ['', '.js', '/index.js']
        .map((ending) => external_node_path_default().join(folder, file + ending))
        .find((candidate) => external_node_fs_default().statSync(candidate, { throwIfNoEntry: false })?.isFile());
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

// EXTERNAL MODULE: ./src/languages/node/package-manager.ts
var package_manager = __webpack_require__(67890);
;// CONCATENATED MODULE: ./src/languages/node/build-copy.ts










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
    await (0,environment/* ensureDependencies */._B)(project, toolbox);
    const { root } = project.scope;
    const provide = (0,node_project.dependsOn)(project, 'next') ? linked_modules/* cloneModules */.L : linked_modules/* linkModules */.u;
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
    return Object.keys((0,node_project.readPackageJson)(scope, folder).dependencies).flatMap((name) => {
        const installed = (0,tools/* findPackage */.CV)({ ...project, path: folder }, name);
        const member = installed && (0,paths/* relativeInside */.JA)(scope.root, (0,paths/* realPath */.Ye)(installed));
        if (!member || member.includes('node_modules') || seen.has(member))
            return [];
        seen.add(member);
        const manifest = (0,node_project.readPackageJson)(scope, member);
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
        CI: (0,node_project.dependsOn)(project, 'react-scripts') ? 'false' : 'true',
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
;// CONCATENATED MODULE: ./src/languages/node/build-errors.ts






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

;// CONCATENATED MODULE: ./src/languages/node/front-end.ts












const LIBRARIES = ['react', 'preact', 'vue', 'svelte', 'solid-js'];
const FRAMEWORKS = ['next', 'nuxt', '@sveltejs/kit', 'react-scripts', '@vue/cli-service'];
const BUNDLERS = /^(vite|webpack|parcel|rollup|esbuild|rsbuild|rspack|astro|remix|react-router|gatsby|craco|node)$/;
const NO_CONNECTION = /ENOTFOUND|EAI_AGAIN|ETIMEDOUT|Failed to fetch .* from Google Fonts/;
/** A package that only develops against React, as a library of hooks does, is no front end. */
function frameworkOf({ manifest, sources, classify }) {
    const { dependencies, fields, scripts } = manifest;
    const isBundled = (0,node_scripts/* scriptSteps */.Dj)(scripts, 'build')?.some(({ program }) => BUNDLERS.test(program));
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
    const usesPlainVite = !scripts.build && (0,node_project.dependsOn)(project, 'vite') && project.files.includes('index.html');
    // The members are projects of their own.
    const onlyHandsOn = project.hasMembers && (0,node_scripts/* scriptSteps */.Dj)(scripts, 'build')?.some(node_scripts/* runsInWorkspaces */.C$);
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
                (await (0,environment/* locateTool */.rh)(project, { packageName: 'vite', bin: 'vite' }, context.toolbox));
            const build = await buildInCopy(project, context, vite ? [...vite.argv, 'build'] : undefined);
            const { finished } = build;
            (0,exit_code/* requireStarted */.T)(shown, finished);
            if (finished.code !== 0 && NO_CONNECTION.test(finished.stdout + finished.stderr))
                throw (0,system_runner/* breakdown */.I3)(`${shown} could not download what it needs`, finished, 'Let the build reach the network, or keep those files in the repository.');
            if (finished.code === 0 && !hasNewFile(build.root, build.startedAt))
                throw (0,system_runner/* breakdown */.I3)(`${shown} wrote no file`, finished, 'Make the build script build the front end, or set commands.ui.');
            const findings = finished.code === 0 ? [] : [buildFailure(shown, build, project.scope)];
            const argv = vite ? [...vite.argv, 'build'] : shown.split(' ');
            const replay = (0,languages_replay/* plainReplay */.Az)('vite', { argv, cwd: project.folder });
            context.replays?.push(replay);
            (0,languages_replay/* settle */.G9)(replay, { findings }, finished, context.scratch);
            return {
                findings,
                cases: [{ name: shown, path: null, status: findings.length > 0 ? 'failed' : 'passed' }],
            };
        },
    };
}

// EXTERNAL MODULE: ./src/scope/classify.ts
var classify = __webpack_require__(42492);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/languages/node/script-facts.ts
var script_facts = __webpack_require__(22827);
;// CONCATENATED MODULE: ./src/languages/node/imports.ts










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
const isFile = (file) => external_node_fs_default().existsSync(file) && external_node_fs_default().statSync(file).isFile();
/** As `require` and bundlers do it, trying endings and index files. */
function resolvesLoosely(target) {
    const stems = [target, target.replace(/\.[cm]?jsx?$/, ''), external_node_path_default().join(target, 'index')];
    return (isFile(target) ||
        isFile(external_node_path_default().join(target, 'package.json')) ||
        stems.some((stem) => ENDINGS.some((ending) => isFile(stem + ending))));
}
async function judgeImport(project, file, { specifier, line, kind, guarded }) {
    const target = external_node_path_default().resolve(project.folder, external_node_path_default().dirname(file), specifier.replace(/[?#].*/, ''));
    const inRepository = (0,paths/* relativeInside */.JA)(project.scope.root, target);
    const isNativeModule = file.endsWith('.mjs') || project.manifest.fields.type === 'module';
    const needsExactPath = kind === 'import' && isNativeModule && (0,node_project.runsUnbundled)(project);
    if (guarded || inRepository === null || isFile(target))
        return null;
    const isNearMiss = resolvesLoosely(target);
    if (isNearMiss && !needsExactPath)
        return null;
    const place = { path: file, line };
    const isBuilt = BUILD_OUTPUT.test(inRepository) ||
        (project.scope.isGit &&
            (await (0,git/* isIgnoredByGit */.o5)(project.scope.root, [
                inRepository,
                `${inRepository}.js`,
                `${inRepository}/`,
            ])));
    if (!isNearMiss && isBuilt) {
        return {
            ...place,
            rule: outcome/* RULES */.y0.notChecked,
            severity: 'note',
            message: `Not resolved: "${specifier}" exists only after a build`,
        };
    }
    const message = isNearMiss
        ? `"${specifier}" does not resolve: Node's import needs the full file name`
        : `"${specifier}" does not resolve to a file`;
    const isOptional = project.classify(file).is('testFile', 'testFolder', 'support') ||
        (0,classify/* classify */.L8)(`${external_node_path_default().posix.relative(project.scope.folder, project.path)}/`).is('testFolder', 'support');
    return isOptional
        ? { ...place, rule: 'optional-import', severity: 'warning', message }
        : { ...place, rule: 'critical-import', severity: 'error', message };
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

;// CONCATENATED MODULE: ./src/languages/node/oxlint-text.ts

const oxlint_text_DIAGNOSTIC = /^ {2}([x×!⚠☞>]) (.*(?:\n {2}[|│] .*)*)((?:\n(?! {2}[x×!⚠☞>] ).*)*)/gm;
const PLACE = /(?:,-|╭─)\[(.+?)(?::(\d+):(\d+))?\]$/m;
/** The first row of source that a label points at. */
const LABELLED = /^ *(\d+) [|│] (?:,->|╭─▶|.*\n +[:·] )/m;
/** oxlint's JSON before 1.0 has no lines and no count of files. Gives its text in the later shape. */
function readOxlintText(coloured) {
    const text = (0,external_node_util_.stripVTControlCharacters)(coloured);
    const files = /^Finished in .* on (\d+) files?/m.exec(text)?.[1];
    const counts = /^Found (\d+) warnings? and (\d+) errors?/m.exec(text);
    if (!files || !counts)
        throw new Error('it did not say what it checked and found');
    const diagnostics = [...text.matchAll(oxlint_text_DIAGNOSTIC)].map(([, mark = '', said = '', frame = '']) => {
        const [, code = 'syntax-error', message = ''] = /^(?:([\w-]+\([\w/-]+\)): )?(.*)/.exec(said.replace(/\n {2}[|│]/g, '')) ?? [];
        const [, filename, line, column] = PLACE.exec(frame) ?? [];
        // The earliest versions give the place where the excerpt starts.
        const labelled = LABELLED.exec(frame)?.[1] ?? line;
        return {
            code,
            severity: 'x×'.includes(mark) ? 'error' : '!⚠'.includes(mark) ? 'warning' : 'advice',
            message,
            filename,
            labels: labelled
                ? [{ span: { line: Number(labelled), column: labelled === line ? Number(column) : 1 } }]
                : [],
        };
    });
    const counted = Number(counts[1]) + Number(counts[2]);
    if (diagnostics.length < counted)
        throw new Error(`it counts ${counted} findings, but ${diagnostics.length} could be read`);
    return { number_of_files: Number(files), diagnostics };
}

;// CONCATENATED MODULE: ./src/languages/node/oxlint.ts













const oxlint_REPLACED = /^--(fix(-\w+)?|quiet|silent)$/;
function oxlint(project) {
    const config = (0,project_files/* findUp */.dJ)(project, ['.oxlintrc.json', '.oxlintrc.jsonc', 'oxlint.config.ts']);
    if ((!config && !(0,node_project.dependsOn)(project, 'oxlint')) || !project.sources.some(endings/* isScript */.Kh))
        return null;
    const step = (0,node_scripts/* findStep */.MR)(project.manifest.scripts, node_scripts/* LINT_SCRIPTS */.dB, ['oxlint']);
    const args = [
        ...(0,node_scripts/* withoutFlags */.Kx)(step?.args ?? [], oxlint_REPLACED, /^(-f|--format)$/),
        ...project.outside.map((other) => `--ignore-pattern=/${other}`),
    ];
    const base = {
        tool: 'oxlint',
        cwd: project.folder,
        locate: ({ toolbox }) => (0,environment/* locateTool */.rh)(project, { packageName: 'oxlint', bin: 'oxlint', pin: pins/* NODE_PINS */.IY.oxlint }, toolbox),
        ran: (0,adapter/* exitCodes */.hS)(0, 1),
    };
    return {
        ...(0,adapter/* toCheck */.K4)({
            ...base,
            phase: 'lint',
            installed: (toolbox) => installedPackages(project, toolbox),
            reason: config ? `configured in ${config}` : 'the project has oxlint',
            args: ({ tool }) => [...((0,system_text/* isAtLeast */.du)(tool.version, '1') ? ['--format=json'] : []), ...args],
            byHand: () => args,
            parse: parseOxlint,
        }),
        async fix(context, ignoredRules) {
            await (0,adapter/* runFixer */.Us)({
                ...base,
                args: () => ['--fix', ...args, ...ignoredRules.map((rule) => `--allow=${rule}`)],
            }, context);
            await formatWithPrettier(project, context);
        },
    };
}
const oxlint_reportSchema = schemas/* object */.Ikc({
    number_of_files: schemas/* number */.aig(),
    diagnostics: schemas/* array */.YOg(schemas/* object */.Ikc({
        code: schemas/* string */.YjP().default('syntax-error'),
        severity: schemas/* string */.YjP(),
        message: schemas/* string */.YjP(),
        filename: schemas/* string */.YjP().optional(),
        labels: schemas/* array */.YOg(schemas/* object */.Ikc({ span: schemas/* object */.Ikc({ line: schemas/* number */.aig(), column: schemas/* number */.aig() }) }))
            .default([]),
    })),
});
function parseOxlint({ code: exitCode, stdout }) {
    const { diagnostics, number_of_files } = /^Finished in /m.test(stdout)
        ? readOxlintText(stdout)
        : (0,json/* parseJson */.qF)(oxlint_reportSchema, stdout, 'output');
    if (number_of_files === 0)
        throw new Error('it checked no file');
    // Failing with warnings alone means that the project denies them.
    const deniesWarnings = exitCode !== 0 && !diagnostics.some(({ severity }) => severity === 'error');
    return {
        findings: diagnostics.map(({ code, severity, message, filename, labels }) => ({
            // "eslint(no-debugger)" is written "no-debugger" in configs, "react(jsx-key)" "react/jsx-key".
            rule: code
                .replace(/^eslint\((.*)\)$/, '$1')
                .replace(/^(?:eslint-plugin-)?(.*)\((.*)\)$/, '$1/$2'),
            severity: severity === 'error' || deniesWarnings
                ? 'error'
                : severity === 'warning'
                    ? 'warning'
                    : 'note',
            path: filename || null,
            ...labels[0]?.span,
            message,
        })),
    };
}

;// CONCATENATED MODULE: ./src/helpers/probe_words.json
const probe_words_namespaceObject = /*#__PURE__*/JSON.parse('{"_$":["buy","cancel","charge","checkout","delete","deploy","destroy","drop","erase","kill","logout","notify","pay","popen","publish","purchase","purge","reboot","refund","remove","reset","restart","rm","rmdir","rmtree","sell","send","sendall","sendmail","shutdown","spend","terminate","transfer","truncate","uninstall","unlink","unsubscribe","upload","wipe","withdraw"],"q9":"support|deprecat|removed|subclass|implement|instantia|overrid|abstract|directly|instead|browser|assert|raise|throw|abort|unreachable|panic|(^|\\\\s)(fail|die|error|never)\\\\w*\\\\(","HF":"api[_ ]?key|secret|credential|password|access.token|environment variable|env var|not (been )?(set|configured)\\\\b|must be (set|configured)|ImproperlyConfigured|validation errors? for \\\\w*(Settings|Config)"}');
// EXTERNAL MODULE: ./src/ignore/rules.ts
var rules = __webpack_require__(88829);
// EXTERNAL MODULE: ./src/languages/probes.ts
var languages_probes = __webpack_require__(95732);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/system/environment.ts
var system_environment = __webpack_require__(69364);
;// CONCATENATED MODULE: ./src/languages/node/probe-process.ts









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

;// CONCATENATED MODULE: ./src/languages/node/probe-errors.ts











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
        return (0,node_project.runsUnbundled)(subject.project) || external_node_path_default().extname(name) ? null : 'needs a bundler';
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
        return isWrongName || (0,node_project.runsUnbundled)(subject.project) ? null : 'needs a bundler';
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
        ...placeOf(error, origin, subject),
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
        ...placeOf({ message: '' }, origin, subject),
    };
}
function placeOf({ message }, origin, { project, root }) {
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

;// CONCATENATED MODULE: ./src/languages/node/probe-subject.ts








/** A package is built for its probes only when its programs need that: tests rarely start those. */
async function subjectOf(project, context) {
    await (0,environment/* ensureDependencies */._B)(project, context.toolbox);
    const { manifest, sources } = project;
    const needsBuild = ({ file }) => {
        const launcher = project.files.includes(external_node_path_default().posix.normalize(file))
            ? (0,project_files/* readOwn */.jU)(project, file)
            : null;
        const loaded = /["'](\.\.?\/(?:\.\.\/)*(?:dist|build|lib|out)\b[^"']*)["']/.exec(launcher ?? '')?.[1];
        const wanted = loaded ? external_node_path_default().posix.join(external_node_path_default().posix.dirname(file), loaded) : file;
        return !locateOffered(project.folder, wanted) && isBuildOutput(manifest, sources, wanted);
    };
    if (!manifest.scripts.build || !programFiles(manifest).some(needsBuild))
        return { project, root: project.scope.root };
    const { root, finished } = await buildInCopy(project, context);
    if (finished.code === 0)
        return { project, root };
    context.toolbox.notify(`The build script of ${project.id} failed, so its programs were not probed; its log says why.`);
    return { project, root: project.scope.root };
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

;// CONCATENATED MODULE: ./src/languages/node/programs.ts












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
/** Starts a program with --help. The smoke and UI phases share the run. */
function showHelp(subject, program, command, context) {
    const call = [program.name, ...command, '--help'].join(' ');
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
        if (launcher
            ? !/\bnode\b/.test(launcher) || /--(import|loader)/.test(launcher)
            : !/\.[cm]?js$/.test(file))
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
                const place = {
                    call: [program.name, ...command, '--help'].join(' '),
                    ...placeOfOffered(subject, program),
                };
                const harm = !hasParser(project) &&
                    command.flatMap((word) => word.split(/\W/)).find((word) => probe_words_namespaceObject._$.includes(word));
                if (harm)
                    probes.push({ ...place, status: 'skipped', message: `could do harm ("${harm}")` });
                else if (context.runner.seconds > (0,languages_probes/* probeBudgetSeconds */.ZG)(context.config, 'ui'))
                    probes.push({ ...place, status: 'lost', message: languages_probes/* OUT_OF_TIME */.JL });
                else {
                    const { printed = '', ...probe } = await showHelp(subject, program, command, context);
                    probes.push(probe);
                    const names = printed === above || command.length >= DEEPEST_SUBCOMMAND
                        ? []
                        : subcommandsIn(printed, command);
                    pending.push(...names.map((name) => ({ program, command: [...command, name], above: printed })));
                }
            }
            return (0,languages_probes/* probeOutcome */.tB)(probes, 'ui');
        },
    };
}

// EXTERNAL MODULE: ./src/system/links.ts
var links = __webpack_require__(8196);
;// CONCATENATED MODULE: ./src/languages/node/probe-file.ts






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

;// CONCATENATED MODULE: ./src/languages/node/smoke.ts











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
                if (context.runner.seconds <= (0,languages_probes/* probeBudgetSeconds */.ZG)(context.config, 'smoke'))
                    probes.push(...(await probeFile(subject, offered, context)));
                else
                    probes.push({
                        ...placeOfOffered(subject, offered),
                        call: '',
                        status: 'lost',
                        message: languages_probes/* OUT_OF_TIME */.JL,
                    });
            }
            for (const program of programs)
                probes.push(await showHelp(subject, program, [], context));
            return (0,languages_probes/* probeOutcome */.tB)(probes, 'smoke');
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

// EXTERNAL MODULE: ./src/languages/node/tests.ts + 2 modules
var tests = __webpack_require__(22765);
// EXTERNAL MODULE: ./node_modules/get-tsconfig/dist/index.mjs + 1 modules
var dist = __webpack_require__(79387);
;// CONCATENATED MODULE: ./src/languages/node/mirror.ts


const COMPILER_INPUT = /\.([cm]?[jt]sx?|jsonc?|vue|svelte|astro)$/;
/**
 * Copies what the compiler reads, so that `tsc --build` can write its outputs without touching the
 * tree. Installed packages are linked; links to the workspace's own packages lead to their copies.
 */
function mirrorTree(root, target) {
    (0,tree_copy/* copyTree */.E)(root, target, {
        wants: (name) => COMPILER_INPUT.test(name),
        packages: (from, to) => (0,linked_modules/* linkModules */.u)(from, to, root, target),
    });
}

// EXTERNAL MODULE: ./src/languages/node/tsconfigs.ts
var tsconfigs = __webpack_require__(16996);
;// CONCATENATED MODULE: ./src/languages/node/tsc.ts













const STRICT_FLAGS = [
    'noImplicitAny',
    'noImplicitThis',
    'strictNullChecks',
    'strictFunctionTypes',
    'strictBindCallApply',
];
/** Plain tsc cannot read components, and would call every import of one an error. */
function needsComponentChecker({ sources, manifest }) {
    const runsTsc = Object.values(manifest.scripts).some((script) => /(?<![\w-])tsc\b/.test(script ?? ''));
    return (!runsTsc &&
        sources.some((file) => /^(src\/|app\/|[^/]+$)/.test(file) && /\.(vue|svelte|astro)$/.test(file)));
}
function tsc(project) {
    const { configs, reason } = (0,tsconfigs/* findTsconfigs */.Y)(project);
    const hasOwnCode = project.sources.some((file) => (0,endings/* isTypeScript */.CV)(file) || file.endsWith('.vue'));
    if (configs.length === 0 ||
        (!hasOwnCode && (project.hasMembers || !(0,node_project.dependsOn)(project, 'typescript'))))
        return null;
    const tool = (0,node_project.dependsOn)(project, 'vue-tsc') ? 'vue-tsc' : 'tsc';
    if (tool === 'tsc' && needsComponentChecker(project))
        return null;
    const adapterFor = ({ file, needsBuild }, cwd = project.folder) => ({
        tool,
        phase: 'types',
        reason,
        cwd,
        locate: ({ toolbox }) => (0,environment/* locateTool */.rh)(project, { packageName: tool === 'tsc' ? 'typescript' : tool, bin: tool }, toolbox),
        args: ({ tool: { version }, state }) => [
            ...(needsBuild ? ['--build', file, '--force'] : ['--project', file, '--noEmit']),
            // A clean run prints nothing; the list of files proves that it looked.
            ...['--pretty', 'false', '--listFiles'],
            ...(!needsBuild && (tool !== 'tsc' || (0,system_text/* isAtLeast */.du)(version, '4'))
                ? [
                    '--incremental',
                    '--emitDeclarationOnly',
                    'false',
                    '--tsBuildInfoFile',
                    external_node_path_default().join(state, `${(0,tool_cache/* digest */.br)(file)}.tsbuildinfo`),
                ]
                : []),
        ],
        byHand: () => (needsBuild ? ['--build', file] : ['--project', file, '--noEmit']),
        byHandIn: project.folder,
        installed: (toolbox) => installedPackages(project, toolbox),
        keepsCache: !needsBuild,
        ran: (0,adapter/* exitCodes */.hS)(0, 1, 2),
        parse: parseTsc,
    });
    return {
        phase: 'types',
        tool,
        reason: configs.some(({ needsBuild }) => needsBuild)
            ? `${reason}; references are built in a copy`
            : reason,
        preview: configs.flatMap((config) => (0,adapter/* toCheck */.K4)(adapterFor(config)).preview),
        async identify(context) {
            // Each config adds its own line to run by hand; they share one identity.
            const all = configs.map(async (config) => (0,adapter/* toCheck */.K4)(adapterFor(config)).identify?.(context));
            return (await Promise.all(all))[0] ?? { version: null, installed: null };
        },
        async run(context) {
            const compiler = await (0,environment/* ownTool */.Rq)(project, { packageName: 'typescript', bin: 'tsc' }, context.toolbox);
            const mirror = external_node_path_default().join(context.scratch, 'mirror');
            if (configs.some(({ needsBuild }) => needsBuild))
                mirrorTree(project.scope.root, mirror);
            const outcomes = [];
            for (const config of configs) {
                const outcome = await (0,adapter/* runAdapter */.hw)(adapterFor(config, config.needsBuild ? external_node_path_default().join(mirror, project.path) : undefined), context);
                outcomes.push({
                    findings: outcome.findings.map((found) => outOfMirror(found, mirror, project)),
                });
            }
            return (0,outcome/* mergeOutcomes */.ko)([
                ...outcomes,
                { findings: strictnessFindings(project, configs, compiler?.version ?? null, context) },
            ]);
        },
    };
}
function outOfMirror(found, mirror, project) {
    const inside = found.path && (0,paths/* relativeInside */.JA)(mirror, external_node_path_default().resolve(project.folder, found.path));
    return {
        ...found,
        path: inside ? external_node_path_default().join(project.scope.root, inside) : found.path,
        message: found.message.replaceAll(mirror, project.scope.root),
    };
}
function strictnessFindings(project, configs, version, { config }) {
    if (!config.languages.typescript.strict_mode)
        return [];
    return configs.flatMap(({ file }) => {
        const options = (0,dist/* parseTsconfig */.Xe)(external_node_path_default().join(project.folder, file)).compilerOptions ?? {};
        // Since TypeScript 6, strict is on unless it is turned off.
        const isStrict = options.strict ?? (version !== null && (0,system_text/* isAtLeast */.du)(version, '6'));
        const off = isStrict ? STRICT_FLAGS.find((flag) => options[flag] === false) : 'strict';
        const message = `strict_mode is required, but ${external_node_path_default().posix.join(project.path, file)} does not have "${off}" on`;
        return off ? [{ rule: outcome/* RULES */.y0.strictMode, severity: 'error', path: file, message }] : [];
    });
}
const tsc_DIAGNOSTIC = /^(?:(\S.*)\((\d+),(\d+)\): )?(error|warning) (TS\d+): (.*(?:\n {2}.*)*)/gm;
/** Errors in the options or the list of inputs, after which no code is checked. */
const SETUP_ERROR = /^TS(5\d{3}|6046|6053|6202|18002|18003|2688)$/;
function parseTsc({ stdout }) {
    const findings = [...stdout.matchAll(tsc_DIAGNOSTIC)].map(([, file, line, column, severity, rule = '', message = '']) => ({
        rule,
        severity: severity === 'error' ? 'error' : 'warning',
        path: file ?? null,
        line: Number(line) || null,
        column: Number(column) || null,
        message,
    }));
    const isSetupError = ({ rule, path: file }) => SETUP_ERROR.test(rule) && (file === null || file.endsWith('.json'));
    // With its settings lost, what it says about the code is not true.
    const setupErrors = findings.filter(isSetupError);
    if (setupErrors.length > 0) {
        const excerpt = setupErrors.map(({ rule, message }) => `${rule}: ${message}`).join('\n');
        return {
            findings: setupErrors,
            excerpt,
            stopped: 'could not check the code with this tsconfig',
        };
    }
    const listed = stdout
        .split('\n')
        .some((row) => /^(\/|[A-Za-z]:)/.test(row) && !row.includes('/node_modules/'));
    if (findings.length === 0 && !listed)
        throw new Error('it checked no file');
    return { findings };
}

;// CONCATENATED MODULE: ./src/languages/node/profile.ts














const LINTERS = [eslint, biome, oxlint];
function linters(project) {
    const configured = LINTERS.map((linter) => linter(project));
    return configured.some(Boolean) ? configured : [eslintDefaults(project)];
}
function whyNoTypes(project) {
    if (project.language !== 'typescript')
        return 'no TypeScript';
    return needsComponentChecker(project)
        ? 'tsc cannot read its components; add vue-tsc or set commands.types'
        : 'no tsconfig.json with files of its own';
}
function nodeProfile(detected, mayInstall) {
    const project = (0,node_project.readNodeProject)(detected);
    return {
        environment: (0,environment/* planEnvironment */.RJ)(project, mayInstall),
        async activate(toolbox) {
            await (0,environment/* ensureDependencies */._B)(project, toolbox);
            return { PATH: (0,tools/* scriptPath */.VA)(project, toolbox) };
        },
        runtime: (toolbox) => Promise.resolve(installedPackages(project, toolbox) ?? undefined),
        leftOutOfCoverage: async (files, toolbox) => (await __webpack_require__.e(/* import() */ 5661).then(__webpack_require__.bind(__webpack_require__, 75661))).leftOutByRunners(project, files, toolbox),
        checks: [
            (0,tests/* nodeTests */.Wf)(project),
            tsc(project),
            ...linters(project),
            nodeImports(project),
            nodeSmoke(project),
            frontEndBuild(project),
            programHelp(project),
        ].filter((check) => check !== null),
        skips: {
            tests: 'no test script or test runner found',
            imports: 'no untyped JavaScript; the types phase resolves TypeScript imports',
            lint: 'no JavaScript or TypeScript files',
            types: whyNoTypes(project),
        },
    };
}
/** In a project of another language, only the user's own smoke tests run. */
const straySmokeTests = (project) => nodeSmoke((0,node_project.readNodeProject)(project));


/***/ }),

/***/ 25057:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dependsOn: () => (/* binding */ dependsOn),
/* harmony export */   readNodeProject: () => (/* binding */ readNodeProject),
/* harmony export */   readPackageJson: () => (/* binding */ readPackageJson),
/* harmony export */   runsUnbundled: () => (/* binding */ runsUnbundled),
/* harmony export */   workspaceRootOf: () => (/* binding */ workspaceRootOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90100);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(38815);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _script_variables_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22525);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5139);








function stringsOf(table) {
    return Object.fromEntries(Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(table)).map(([key, value]) => [key, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)(value) ?? '']));
}
function readPackageJson(scope, folder) {
    let fields = {};
    let broken = null;
    try {
        fields = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(JSON.parse(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'package.json')) ?? '{}'));
    }
    catch (error) {
        broken = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error);
    }
    const dependencies = { ...stringsOf(fields.dependencies), ...stringsOf(fields.devDependencies) };
    return { fields, broken, scripts: stringsOf(fields.scripts), dependencies };
}
function workspaceGlobs(scope, folder) {
    const { workspaces } = readPackageJson(scope, folder).fields;
    // Only this key is turned into data, so aliases elsewhere cost nothing. The files phase reports a file that does not parse.
    const pnpm = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'pnpm-workspace.yaml')) ?? '').get('packages');
    const listed = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .isSeq */ .oP)(pnpm) ? pnpm.items.filter(yaml__WEBPACK_IMPORTED_MODULE_2__/* .isScalar */ .jn).map(({ value }) => value) : [];
    return [workspaces, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(workspaces, 'packages'), listed].flatMap(_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asStrings */ .P7);
}
/** The folder above that lists this one as a workspace member. */
function workspaceRootOf(scope, member) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .upFrom */ .c9)(member)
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
    const written = readPackageJson(project.scope, project.path);
    const manifest = { ...written, scripts: (0,_script_variables_js__WEBPACK_IMPORTED_MODULE_6__/* .placedIn */ .T)(written.scripts, project.folder) };
    const workspace = { path: root, manifest: readPackageJson(project.scope, root) };
    const optional = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asTable */ .fO)(manifest.fields.optionalDependencies);
    const needed = Object.keys({ ...workspace.manifest.dependencies, ...manifest.dependencies });
    const missing = (0,_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .usesPlugAndPlay */ .Uz)(project, root)
        ? []
        : needed.filter((name) => !(name in optional) && !(0,_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .findPackage */ .CV)(project, name));
    return {
        ...project,
        manifest,
        workspace,
        missing,
        hasMembers: workspaceGlobs(project.scope, project.path).length > 0,
    };
}
function dependsOn(project, name) {
    return name in project.manifest.dependencies || name in project.workspace.manifest.dependencies;
}
const TRANSPILERS = /^(vite|vitest|webpack|rollup|rolldown|esbuild|parcel|next|nuxt|astro|svelte|vue|react|react-native|tsx|tsup|unbuild|typescript|browserify|babel-.*|@babel\/.*|@swc\/.*|@types\/bun)$/;
/** Whether Node runs the files as they are, so that its rules for imports and globals hold. */
function runsUnbundled(project) {
    const names = Object.keys({
        ...project.manifest.dependencies,
        ...project.workspace.manifest.dependencies,
    });
    return (!names.some((name) => TRANSPILERS.test(name)) &&
        !project.sources.some((file) => file.endsWith('.html')));
}


/***/ }),

/***/ 37463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ relatedFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42492);
/* harmony import */ var _scope_endings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49472);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59337);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72998);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(23084);






const MOST_FILES = 200;
/** Ways to reach a file that a runner's import graph does not show. */
const UNTRACED = /["'](node:)?(fs|fs\/promises|child_process|worker_threads|cluster|vm|module)["']|["'](execa|cross-spawn|shelljs|zx|fs-extra|graceful-fs|glob|globby|fast-glob|tinyglobby|tinyexec|jiti|esbuild|rollup|webpack|vite)["']|\b__(dir|file)name\b|import\.meta\.(url|dirname|filename|resolve|glob)|process\.cwd|\bnew Worker\b|\b(import|require)\s*\(\s*(?!["'][^"']*["']\s*[,)])|require\.(resolve|context)|\bvi\.(importActual|importMock|mock|doMock)\b|FileSnapshot/;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?(?:\/[^"'?]*)?)["'?]/g;
const SETTING = /config|setup|(^|\/)__mocks__\/|(^|\/)\.\w+rc|(^|\/)package\.json$/i;
const SHARES_STATE = /isolate["']?\s*[:=]\s*false|--no-isolate|single(Thread|Fork)|\bincludeSource\b/;
const withoutEnding = (file) => file.replace(/(\/index)?\.\w+$/, '');
const known = new WeakMap();
/**
 * Under changed-only, the files to find tests for: the changed ones, and all that may reach them by
 * other means than an import. Null when all tests must run.
 */
function relatedFiles(project, step) {
    if (!known.has(step))
        known.set(step, findRelated(project, step));
    return known.get(step) ?? null;
}
function findRelated(project, step) {
    const { focus, scope } = project;
    const picksFiles = step.args.some((word) => !word.startsWith('-') && word !== 'run');
    // Another step may build what the tests then load.
    const hasOtherSteps = (0,_scripts_js__WEBPACK_IMPORTED_MODULE_5__/* .scriptSteps */ .Dj)(project.manifest.scripts, 'test')?.some(({ program }) => program !== step.program);
    if (!focus?.narrowsTests || focus.files.size === 0 || picksFiles || hasOtherSteps)
        return null;
    const inRepository = (file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file);
    const changed = [...focus.files];
    const isTraceable = (file) => scope.has(inRepository(file)) &&
        ((0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isProse */ .y6)(file) ||
            ((0,_scope_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .isScript */ .Kh)(file) &&
                project.sources.includes(file) &&
                !SETTING.test(file) &&
                !project.classify(file).is('tooling') &&
                !/\bwriteFile|createWriteStream/.test((0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(scope, inRepository(file)))));
    if (!changed.every(isTraceable))
        return null;
    const settings = project.files.filter((file) => SETTING.test(file)).map(inRepository);
    if ([...settings.map((file) => (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(scope, file)), ...step.args].some((text) => SHARES_STATE.test(text)))
        return null;
    const loadedForAll = new _scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .CodeLinks */ .FG(scope).from(settings.filter(_scope_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX));
    const manifest = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(scope, inRepository('package.json'));
    const namedInManifest = (file) => /"(jest|vitest)":\s*\{/.test(manifest) && manifest.includes(`>/${file}`);
    if (changed.some((file) => loadedForAll.has(inRepository(file)) || namedInManifest(file)))
        return null;
    const tracked = new Set(scope.all.flatMap((file) => [file, withoutEnding(file)]));
    const ownName = new RegExp(`(from|import|require)\\W+${(0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeRegExp */ .Nt)(String(project.manifest.fields.name))}["'/]`);
    const mayReachAnything = (file) => {
        const text = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(scope, inRepository(file));
        const isBuilt = ([, place = '']) => {
            const target = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), place);
            return !tracked.has(target.replace(/\/$/, '')) && !tracked.has(withoutEnding(target));
        };
        return (UNTRACED.test(text) ||
            ownName.test(text) ||
            (step.program === 'vitest' && /\brequire\s*\(/.test(text)) ||
            [...text.matchAll(RELATIVE_IMPORT)].some(isBuilt));
    };
    const opaque = project.files.filter((file) => (0,_scope_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(file) === 'javascript' && !/\.config\.\w+$/.test(file) && mayReachAnything(file));
    const files = [...new Set([...changed, ...opaque])];
    return files.length <= MOST_FILES ? files.map((file) => `./${file}`) : null;
}


/***/ }),

/***/ 22827:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ scriptFacts),
/* harmony export */   _: () => (/* binding */ faultIn)
/* harmony export */ });
/* harmony import */ var _scope_endings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49472);
/* harmony import */ var _syntax_javascript_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96692);
/* harmony import */ var _source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78588);



/** A file with template tags becomes code only once they are filled in. */
const faultIn = (parsed, text) => !parsed.ok && !/<%[=-]|\{%.*%\}|^---\n/.test(text) ? parsed : null;
function scriptFacts(project, { toolbox, runner }) {
    return toolbox.once(`scripts ${project.folder} ${project.language}`, async () => {
        const facts = [];
        for (const file of project.sources.filter(_scope_endings_js__WEBPACK_IMPORTED_MODULE_0__/* .isScript */ .Kh)) {
            const text = (0,_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readSource */ .o$)(project, file);
            const parsed = text === null ? null : (0,_syntax_javascript_js__WEBPACK_IMPORTED_MODULE_1__.parseScript)(file, text);
            facts.push({
                file,
                tooLarge: text === null,
                error: parsed && faultIn(parsed, text ?? ''),
                imports: parsed?.ok ? relativeImports(parsed.tree) : [],
                undocumented: parsed?.ok ? undocumentedExports(parsed.tree) : [],
            });
            await runner.checkpoint('Parsing the scripts');
        }
        return facts;
    });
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
    (0,_syntax_javascript_js__WEBPACK_IMPORTED_MODULE_1__.visitNodes)(tree.program, (node, ancestors) => {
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

/***/ 22525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ placedIn),
/* harmony export */   i: () => (/* binding */ expandVariables)
/* harmony export */ });
// Expands the variables of a package script as its shell would.
const VARIABLE = String.raw `\$(?:(\w+)|\{(\w+)\})`;
const QUOTED_OR_VARIABLE = new RegExp(String.raw `\\.|'[^']*'|"(?:\\.|[^"\\])*"|${VARIABLE}`, 'gs');
const ESCAPED_OR_VARIABLE = new RegExp(String.raw `\\.|${VARIABLE}`, 'gs');
const IN_ASSIGNMENT = /(^|[\s;&])\w+=\S*$/;
const escaped = (word) => word.replace(/[\s"'`$\\;&|<>()#]/g, '\\$&');
/** Gives a line with the same meaning. A variable for which `valueOf` has nothing stays. */
function expandVariables(line, valueOf) {
    const inQuotes = (text, name, braced) => {
        const variable = name ?? braced;
        return (variable && valueOf(variable)?.replace(/["`$\\]/g, '\\$&')) ?? text;
    };
    return line.replace(QUOTED_OR_VARIABLE, (text, name, braced, at) => {
        if (text.startsWith('"'))
            return text.replace(ESCAPED_OR_VARIABLE, inQuotes);
        const variable = name ?? braced;
        const value = variable && valueOf(variable);
        if (value === undefined)
            return text;
        return IN_ASSIGNMENT.test(line.slice(0, at))
            ? escaped(value)
            : value.split(/\s+/).map(escaped).join(' ');
    });
}
/** The scripts as they read in their folder, which in a copy of the base is not where qc stands. */
function placedIn(scripts, folder) {
    const valueOf = (name) => (/^(PWD|INIT_CWD)$/.test(name) ? folder : undefined);
    return Object.fromEntries(Object.entries(scripts).map(([name, line = '']) => [name, expandVariables(line, valueOf)]));
}


/***/ }),

/***/ 23084:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bd: () => (/* binding */ allSteps),
/* harmony export */   C$: () => (/* binding */ runsInWorkspaces),
/* harmony export */   Dj: () => (/* binding */ scriptSteps),
/* harmony export */   Kx: () => (/* binding */ withoutFlags),
/* harmony export */   MR: () => (/* binding */ findStep),
/* harmony export */   dB: () => (/* binding */ LINT_SCRIPTS),
/* harmony export */   fW: () => (/* binding */ bareStep)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var shell_quote__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26591);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22155);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69364);
/* harmony import */ var _script_variables_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22525);





const MANAGERS = ['npm', 'pnpm', 'yarn', 'bun'];
const NEEDS_SHELL = /^(cd|pushd|export|set|source|\.|if|for|while|case|exec|trap|unset)$/;
const DOES_NOTHING = /^(echo|exit|true|:)$/;
const WRAPPED = /^(_?mocha|node|tsx|jest|vitest|npm|pnpm|yarn|cross-env)$/;
const DEEPEST_NESTING = 8;
/**
 * The steps of a script, with its pre and post scripts and those it calls.
 * Null when it takes a real shell: pipes, redirection, substitution or a change of folder.
 */
function scriptSteps(scripts, name, depth = 0, passed) {
    if (depth > DEEPEST_NESTING)
        return null;
    const steps = [];
    for (const part of [`pre${name}`, name, `post${name}`]) {
        const commands = splitCommands((Object.hasOwn(scripts, part) && scripts[part]) || '', passed?.env);
        if (!commands)
            return null;
        for (const [index, command] of commands.entries()) {
            const isLast = part === name && index === commands.length - 1;
            const words = [...command.words, ...(isLast && passed ? passed.args : [])];
            const step = toStep(words, {
                ...passed,
                globs: [...command.globs, ...(passed?.globs ?? [])],
            });
            const expanded = NEEDS_SHELL.test(step.program) ? null : expandCalls(scripts, step, depth);
            if (!expanded)
                return null;
            steps.push(...expanded);
        }
    }
    return steps.filter(({ program }) => program && !DOES_NOTHING.test(program));
}
/** Null where only the script's own shell knows a value. */
function withValues(script, passed = {}) {
    if (!script.includes('$'))
        return script;
    const env = { ...(0,_system_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .auditedEnvironment */ .C1)(process.env), CI: 'true', ...passed };
    const names = [];
    const line = (0,_script_variables_js__WEBPACK_IMPORTED_MODULE_4__/* .expandVariables */ .i)(script, (name) => {
        names.push(name);
        return Object.hasOwn(env, name) ? env[name] : '';
    });
    const isSetLater = (name) => new RegExp(`(^|[;&])\\s*(\\w+=\\S*\\s+)*${name}=\\S*\\s*(;|&&)`).test(script);
    return names.some(isSetLater) ? null : line;
}
function splitCommands(script, passed) {
    if (/`|\$\(|\$\{?npm_|\$\{(?!\w+\})/.test(script))
        return null;
    // The gate judges failures itself, so a script's way of hiding them is dropped.
    const line = withValues(script.replace(/\|\|\s*(true|:|exit 0)\s*(?=$|&&|;)/g, ''), passed);
    if (line === null)
        return null;
    let current = { words: [], globs: [] };
    const commands = [current];
    for (const token of (0,shell_quote__WEBPACK_IMPORTED_MODULE_1__.parse)((0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_2__/* .keepingWindowsPaths */ .nu)(line))) {
        if (typeof token === 'string')
            current.words.push(token);
        else if ('comment' in token)
            break;
        else if (token.op === 'glob') {
            current.words.push(token.pattern);
            if (!new RegExp(`["']\\S*${token.pattern.replace(/\W/g, '\\$&')}`).test(line))
                current.globs.push(token.pattern);
        }
        else if (token.op === '&&' || token.op === ';')
            commands.push((current = { words: [], globs: [] }));
        else
            return null;
    }
    return commands;
}
function toStep(words, inherited) {
    const [first = '', ...rest] = words;
    const again = (remaining, more = {}) => toStep(remaining, { ...inherited, ...more });
    const [, variable, value = ''] = /^([A-Za-z_]\w*)=(.*)$/s.exec(first) ?? [];
    if (variable)
        return again(rest, { env: { ...inherited.env, [variable]: value } });
    const program = first.includes('node_modules/')
        ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.parse(first).name.replace(/^_/, '')
        : first.replace(/^_mocha$/, 'mocha');
    if (['cross-env', 'env', 'npx', 'bunx'].includes(program) && !rest[0]?.startsWith('-'))
        return again(rest);
    if (MANAGERS.includes(program) && rest[0] === 'exec')
        return again(rest.slice(rest[1] === '--' ? 2 : 1));
    const wrapped = rest.findIndex((word) => WRAPPED.test(word) || word.includes('node_modules/.bin/'));
    if ((program === 'c8' || program === 'nyc') && wrapped !== -1) {
        return again(rest.slice(wrapped), {
            wrapper: { program, args: rest.slice(0, wrapped).filter((word) => word !== '--') },
        });
    }
    const entry = rest.findIndex((word) => /node_modules\/(.*\/)?_?(jest|mocha|vitest)(\.m?js)?$/.test(word));
    if (program === 'node' && entry !== -1)
        return again(rest.slice(entry), { nodeFlags: rest.slice(0, entry) });
    return { globs: [], env: {}, nodeFlags: [], ...inherited, program, args: rest };
}
function expandCalls(scripts, step, depth) {
    const call = (name, args) => scriptSteps(scripts, name, depth + 1, { ...step, args });
    const callAll = (names) => {
        const called = names.map((name) => call(name, []));
        return called.includes(null) ? null : called.flatMap((steps) => steps ?? []);
    };
    if (['run-s', 'run-p', 'npm-run-all'].includes(step.program)) {
        const patterns = step.args.filter((word) => !word.startsWith('-'));
        const matching = (pattern) => Object.keys(scripts).filter((name) => new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '[^:]*')}$`).test(name));
        return patterns.some((pattern) => matching(pattern).length === 0)
            ? null
            : callAll(patterns.flatMap(matching));
    }
    if (!MANAGERS.includes(step.program) || runsInWorkspaces(step))
        return [step];
    const end = step.args.includes('--') ? step.args.indexOf('--') : step.args.length;
    const words = step.args.filter((word, at) => at > end || !['-s', '--silent', '--if-present', '--'].includes(word));
    const isRun = words[0] === 'run' || words[0] === 'run-script';
    const [name = '', ...args] = isRun ? words.slice(1) : words;
    // pnpm runs every script that a /pattern/ matches.
    const pattern = step.program === 'pnpm' && /^\/(.+)\/$/.exec(name)?.[1];
    // Only pnpm can say what is wrong with a pattern that is more than words.
    if (pattern)
        return /^\^?([\w:|-]|\.[*+]?)*\$?$/.test(pattern)
            ? callAll(Object.keys(scripts).filter((script) => new RegExp(pattern).test(script)))
            : null;
    const isBunTest = step.program === 'bun' && !isRun && name === 'test';
    if (Object.hasOwn(scripts, name) && !isBunTest)
        return call(name, args);
    const isTool = /^(jest|vitest|mocha|eslint|tsc|biome|oxlint)$/.test(name);
    return [isTool ? { ...step, program: name, args } : step];
}
/** Whether a step only hands the script on to the workspace's members. */
function runsInWorkspaces({ program, args }) {
    if (['turbo', 'lerna', 'nx'].includes(program))
        return true;
    return (MANAGERS.includes(program) &&
        args.some((word) => /^(-r|-F|-w|-ws|--recursive|--filter(=.*)?|--workspaces?(=.*)?|workspaces?)$/.test(word)));
}
/** Drops flags, given as patterns: `valued` ones take the next word unless written with `=`. */
function withoutFlags(args, switches, valued) {
    const kept = [];
    for (let index = 0; index < args.length; index++) {
        const word = args[index] ?? '';
        const [flag = ''] = word.split('=');
        if (valued?.test(flag))
            index += word.includes('=') ? 0 : 1;
        else if (switches.test(flag))
            index += /^(true|false|\d+)$/.test(args[index + 1] ?? '') ? 1 : 0;
        else
            kept.push(word);
    }
    return kept;
}
/** The first step that starts one of the programs, from the first of the scripts that has one. */
function findStep(scripts, names, programs) {
    return allSteps(scripts, names, programs)[0];
}
function allSteps(scripts, names, programs) {
    const candidates = Object.keys(scripts)
        .filter((name) => names.test(name))
        .sort((a, b) => a.length - b.length);
    for (const script of candidates) {
        const steps = scriptSteps(scripts, script)?.filter(({ program }) => programs.includes(program)) ?? [];
        if (steps.length > 0)
            return steps.map((step) => ({ ...step, script }));
    }
    return [];
}
function bareStep(program, ...args) {
    return { program, args, globs: [], env: {}, nodeFlags: [] };
}
const LINT_SCRIPTS = /^((check|test):)?(es)?lint(:(js|ts|code|check|eslint|src))?$/;


/***/ }),

/***/ 48153:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FG: () => (/* binding */ withLcov),
/* harmony export */   J: () => (/* binding */ testAdapterBase),
/* harmony export */   S9: () => (/* binding */ recordsSchema),
/* harmony export */   _5: () => (/* binding */ withoutTestFiles),
/* harmony export */   gt: () => (/* binding */ withNodeFlags),
/* harmony export */   mN: () => (/* binding */ asPartial),
/* harmony export */   sI: () => (/* binding */ LCOV_FOLDER)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26921);
/* harmony import */ var _formats_coverage_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19540);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42492);
/* harmony import */ var _replay_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8708);




const LCOV_FOLDER = 'coverage';
/** What our reporters for mocha and `node --test` write. */
const recordsSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    title: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    path: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullable(),
    line: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().nullish(),
    status: zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(['passed', 'failed', 'error', 'skipped']),
    fileBroken: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY().optional(),
    message: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    trace: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
}));
function testAdapterBase(tool, project, step) {
    return {
        tool,
        phase: 'tests',
        reason: '',
        cwd: project.folder,
        transcript: _replay_js__WEBPACK_IMPORTED_MODULE_2__/* .withMessages */ .$z,
        // CI keeps the runners from watching and from writing snapshots.
        env: () => ({ CI: 'true', ...step.env }),
    };
}
function withNodeFlags(tool, { nodeFlags }) {
    const [program = '', ...rest] = tool.argv;
    return { ...tool, argv: [program, ...nodeFlags, ...rest] };
}
function withLcov(outcome, { report }) {
    const lcov = report(`${LCOV_FOLDER}/lcov.info`);
    return lcov?.includes('SF:') && !outcome.skipped
        ? { ...outcome, coverage: (0,_formats_coverage_js__WEBPACK_IMPORTED_MODULE_0__/* .parseLcov */ .gD)(lcov) }
        : outcome;
}
function withoutTestFiles(outcome) {
    return {
        ...outcome,
        coverage: outcome.coverage?.filter(({ path }) => !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(path.replaceAll('\\', '/'))),
    };
}
function asPartial(outcome, related) {
    return related
        ? { ...outcome, partial: true, skipped: outcome.skipped && 'no test is related to the change' }
        : outcome;
}


/***/ }),

/***/ 22765:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Wf: () => (/* binding */ nodeTests),
  GV: () => (/* binding */ runnerSteps)
});

// UNUSED EXPORTS: expandGlobs

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/scope/classify.ts
var classify = __webpack_require__(42492);
// EXTERNAL MODULE: ./src/scope/endings.ts
var endings = __webpack_require__(49472);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/system/glob.ts
var glob = __webpack_require__(14359);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/languages/adapter.ts
var languages_adapter = __webpack_require__(17832);
// EXTERNAL MODULE: ./src/languages/exit-code.ts
var exit_code = __webpack_require__(66725);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/replay.ts
var languages_replay = __webpack_require__(8708);
// EXTERNAL MODULE: ./src/languages/node/environment.ts
var node_environment = __webpack_require__(46669);
// EXTERNAL MODULE: ./src/languages/node/jest.ts
var jest = __webpack_require__(1156);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(22630);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/languages/selection.ts
var languages_selection = __webpack_require__(70613);
// EXTERNAL MODULE: ./src/languages/node/coverage-wrapper.ts
var coverage_wrapper = __webpack_require__(3082);
// EXTERNAL MODULE: ./src/languages/node/scripts.ts
var scripts = __webpack_require__(23084);
// EXTERNAL MODULE: ./src/languages/node/test-runner.ts
var test_runner = __webpack_require__(48153);
;// CONCATENATED MODULE: ./src/languages/node/mocha.ts












const REPLACED = /^(--watch|-w|--bail|-b|--colors?|-c)$/;
const REPLACED_WITH_VALUE = /^(--reporter(-options?)?|-R|-O)$/;
const mocha = (project, step) => ({
    ...(0,test_runner/* testAdapterBase */.J)('mocha', project, step),
    async locate(context) {
        const tool = await (0,node_environment/* locateTool */.rh)(project, { packageName: 'mocha', bin: 'mocha' }, context.toolbox);
        return (0,coverage_wrapper/* underCoverage */.x)((0,test_runner/* withNodeFlags */.gt)(tool, step), project, step, context);
    },
    args: ({ tool }) => [
        ...(0,scripts/* withoutFlags */.Kx)(step.args, REPLACED, REPLACED_WITH_VALUE),
        ...['--reporter', (0,paths/* helperPath */.ce)('mocha-reporter.cjs')],
        ...((0,system_text/* isAtLeast */.du)(tool.version, '6') ? ['--no-bail'] : []),
    ],
    env: ({ scratch, selection }) => ({
        ...(0,languages_selection/* selectionVariables */.iD)(selection, scratch),
        CI: 'true',
        ...step.env,
        QC_MOCHA_REPORT: external_node_path_default().join(scratch, 'results.json'),
    }),
    byHand: (failed) => [
        ...(0,scripts/* withoutFlags */.Kx)(step.args, REPLACED, REPLACED_WITH_VALUE),
        // mocha takes one filter only.
        ...(step.args.some((word) => /^(-[gf]|--f?grep)\b/.test(word))
            ? []
            : (0,languages_replay/* titleFlag */.Rv)('--grep', failed)),
    ],
    // mocha exits with its number of failures.
    ran: () => true,
    parse: (output) => parseMocha(output, project.files.filter(classify/* isTest */.Nu)),
});
function parseMocha(output, testFiles) {
    const { stderr } = output;
    const report = output.report('results.json');
    if (report)
        return (0,test_runner/* withLcov */.FG)((0,test_run/* testOutcome */.BD)((0,json/* parseJson */.qF)(test_runner/* recordsSchema */.S9, report, 'report')), output);
    if (/No test files found/.test(stderr))
        return { ...(0,test_run/* testOutcome */.BD)([]), excused: true };
    const message = /\b\w*Error(?: \[\w+\])?: .*(?:\n(?!\s+at ).+)*/.exec(stderr)?.[0];
    const file = testFiles.find((name) => stderr.replaceAll('\\', '/').includes(`/${name}`));
    if (!message || !file)
        throw new Error('its report is missing');
    const record = {
        name: file,
        path: file,
        status: 'error',
        fileBroken: true,
        message,
        trace: stderr,
    };
    return {
        findings: (0,test_run/* testOutcome */.BD)([record]).findings,
        stopped: 'ran no test, since a test file does not load',
    };
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
;// CONCATENATED MODULE: ./src/languages/node/node-test.ts













const node_test_REPLACED = /^--(test|watch|experimental-test-coverage|test-update-snapshots)$/;
const node_test_REPLACED_WITH_VALUE = /^--test-(reporter(-destination)?|coverage-(lines|branches|functions))$/;
const TAKES_VALUE = /^(-r|-C|--(import|require|loader|experimental-loader|conditions|env-file|test-(concurrency|timeout|name-pattern|skip-pattern|shard)))$/;
const nodeTest = (project, step) => {
    const reporter = (name, destination) => [
        `--test-reporter=${name}`,
        `--test-reporter-destination=${destination}`,
    ];
    let isWrapped = false;
    return {
        ...(0,test_runner/* testAdapterBase */.J)('node', project, step),
        async locate(context) {
            const { toolbox, scratch } = context;
            const launcher = await (0,node_environment/* resolvingLauncher */.mO)(project, toolbox);
            const node = (await (0,languages_adapter/* programOnPath */.Bc)('node', project, toolbox)) ?? {
                argv: [process.execPath],
                version: process.versions.node,
            };
            const tool = step.program === 'node'
                ? { ...node, argv: [...launcher, ...node.argv] }
                : {
                    ...(await (0,node_environment/* locateTool */.rh)(project, { packageName: 'tsx', bin: 'tsx' }, toolbox)),
                    version: node.version,
                };
            external_node_fs_default().mkdirSync(external_node_path_default().join(scratch, test_runner/* LCOV_FOLDER */.sI), { recursive: true });
            // Node has had an lcov reporter since 20.11.
            isWrapped = step.wrapper !== undefined || !(0,system_text/* isAtLeast */.du)(node.version, '20.11');
            return isWrapped ? (0,coverage_wrapper/* underCoverage */.x)(tool, project, step, context) : { ...tool, coverage: true };
        },
        // Node takes flags only before the first file.
        args: ({ tool, scratch, selection }) => [
            '--test',
            ...reporter((0,external_node_url_.pathToFileURL)((0,paths/* helperPath */.ce)('node-test-reporter.mjs')).href, external_node_path_default().join(scratch, 'results.json')),
            ...(tool.coverage
                ? [
                    '--experimental-test-coverage',
                    ...reporter('lcov', external_node_path_default().join(scratch, test_runner/* LCOV_FOLDER */.sI, 'lcov.info')),
                ]
                : []),
            ...withSelectedFiles((0,scripts/* withoutFlags */.Kx)(step.args, node_test_REPLACED, node_test_REPLACED_WITH_VALUE), selection),
        ],
        byHand: ({ files }) => [
            '--test',
            ...withSelectedFiles((0,scripts/* withoutFlags */.Kx)(step.args, node_test_REPLACED, node_test_REPLACED_WITH_VALUE), {
                files,
                titles: null,
                areKnownTests: true,
            }),
        ],
        ran: (0,languages_adapter/* exitCodes */.hS)(0, 1),
        // Node 20 counts the test files as covered code; later versions and c8 do not.
        parse: (output) => isWrapped ? parseNodeTest(output) : (0,test_runner/* withoutTestFiles */._5)(parseNodeTest(output)),
    };
};
/** Node runs any file it is given, so only files that it is known to run take the script's place. */
function withSelectedFiles(args, selection) {
    const files = selection?.areKnownTests ? (0,languages_selection/* selectedFiles */.TQ)(selection) : [];
    const isFlag = (word, at) => word.startsWith('-') || TAKES_VALUE.test(args[at - 1] ?? '');
    return files.length > 0 ? [...args.filter(isFlag), ...files.map(paths/* asArgument */.qx)] : args;
}
function parseNodeTest(output) {
    return (0,test_runner/* withLcov */.FG)((0,test_run/* testOutcome */.BD)((0,json/* parseJson */.qF)(test_runner/* recordsSchema */.S9, output.report('results.json'), 'report')), output);
}

// EXTERNAL MODULE: ./src/languages/node/package-manager.ts
var package_manager = __webpack_require__(67890);
// EXTERNAL MODULE: ./src/languages/node/tools.ts
var tools = __webpack_require__(5139);
// EXTERNAL MODULE: ./src/languages/node/tsconfigs.ts
var tsconfigs = __webpack_require__(16996);
// EXTERNAL MODULE: ./src/languages/node/vitest.ts
var vitest = __webpack_require__(14299);
;// CONCATENATED MODULE: ./src/languages/node/tests.ts






















const RUNNERS = { jest: jest/* jest */.F, vitest: vitest/* vitest */.gb, mocha: mocha };
function runnerOf({ program, args }) {
    if (program === 'node' || program === 'tsx')
        return args.includes('--test') ? nodeTest : undefined;
    if (program === 'react-scripts')
        return args[0] === 'test' ? jest/* jest */.F : undefined;
    return Object.hasOwn(RUNNERS, program) && args[0] !== 'bench' ? RUNNERS[program] : undefined;
}
/** Steps that the lint and types phases run. A tsc before the tests may be building them. */
function belongsToAnotherPhase(project, step, later) {
    if (['eslint', 'biome', 'oxlint'].includes(step.program))
        return true;
    const isCompiler = ({ program }) => program === 'tsc' || program === 'vue-tsc';
    const onlyChecks = step.args.includes('--noEmit') || later.every(isCompiler);
    return isCompiler(step) && onlyChecks && (0,tsconfigs/* typesPhaseRuns */.d)(project, step);
}
function nodeTests(project) {
    const all = (0,scripts/* scriptSteps */.Dj)(project.manifest.scripts, 'test');
    const steps = all?.filter((step, index) => !belongsToAnotherPhase(project, step, all.slice(index + 1)));
    // The members are projects of their own and run their tests themselves.
    const own = steps?.filter((step) => !(project.hasMembers &&
        (0,scripts/* runsInWorkspaces */.C$)(step) &&
        step.args.some((word) => /\btest$/.test(word))));
    if (own?.some(runnerOf))
        return stepsCheck(project, own, 'from scripts.test');
    if (!own || own.length > 0)
        return wholeScriptCheck(project);
    const detected = own.length === steps?.length ? detectRunner(project) : null;
    return detected && stepsCheck(project, [detected.step], detected.reason);
}
/** The steps that start a runner whose results qc reads. */
function runnerSteps(project) {
    const written = (0,scripts/* scriptSteps */.Dj)(project.manifest.scripts, 'test')?.filter(runnerOf) ?? [];
    const detected = written.length > 0 ? null : detectRunner(project);
    return detected ? [detected.step] : written;
}
function detectRunner(project) {
    const hasConfig = (name) => name in project.manifest.fields ||
        project.files.some((file) => new RegExp(`^(${name}\\.config|\\.${name}rc)\\.`).test(file));
    const name = Object.keys(RUNNERS).find((runner) => runner in project.manifest.dependencies || hasConfig(runner));
    const testFiles = project.sources.filter((file) => (0,endings/* isScript */.Kh)(file) && (0,classify/* isTest */.Nu)(file));
    if (name && (testFiles.length > 0 || !project.hasMembers))
        return { step: (0,scripts/* bareStep */.fW)(name), reason: `the project has ${name}` };
    const importing = (module) => testFiles.filter((file) => new RegExp(`["']${module}["']`).test((0,project_files/* readOwn */.jU)(project, file) ?? ''));
    const nodeFiles = importing('node:test');
    if (nodeFiles.length > 0)
        return {
            step: (0,scripts/* bareStep */.fW)('node', '--test', ...nodeFiles),
            reason: 'test files import node:test',
        };
    return null;
}
function stepsCheck(project, steps, reason) {
    const planned = steps.map((step) => {
        const adapter = runnerOf(step)?.(project, step);
        return {
            tool: adapter?.tool,
            preview: adapter ? (0,languages_adapter/* toCheck */.K4)(adapter).preview : (0,command_line/* displayCommand */.kc)([step.program, ...step.args]),
        };
    });
    return {
        phase: 'tests',
        tool: planned.find(({ tool }) => tool)?.tool ?? 'scripts.test',
        reason,
        preview: planned.flatMap(({ preview }) => preview),
        async run(context) {
            // With several runners, a file handed to each would run under the wrong one too.
            const isShared = steps.filter(runnerOf).length > 1;
            const selection = context.selection && isShared ? { ...context.selection, files: null } : context.selection;
            const outcomes = [];
            for (const [index, written] of steps.entries()) {
                const step = await expandGlobs(project, written);
                const scratch = external_node_path_default().join(context.scratch, `step-${index + 1}`);
                external_node_fs_default().mkdirSync(scratch);
                const runner = runnerOf(step);
                const outcome = runner
                    ? await (0,languages_adapter/* runAdapter */.hw)(runner(project, step), { ...context, scratch, selection })
                    : await runPlainStep(project, step, context);
                // A build step that passed says nothing about whether there were tests.
                if (runner || outcome.findings.length > 0)
                    outcomes.push(outcome);
            }
            return (0,outcome/* mergeOutcomes */.ko)(outcomes);
        },
    };
}
/** As `sh` would: `**` is `*`, and a pattern with no match stays as it is. */
async function expandGlobs(project, step) {
    const args = [];
    for (const word of step.args) {
        const found = step.globs.includes(word)
            ? await (0,glob/* findPaths */.E)(project.folder, word.replace(/\*+/g, '*'))
            : [];
        const visible = found
            .map((file) => (0,paths/* toPosix */.d7)(external_node_path_default().relative(project.folder, file)))
            .filter((file) => !/(^|\/)\.[^./]/.test(file));
        args.push(...(visible.length > 0 ? visible : [word]));
    }
    return { ...step, args };
}
async function runPlainStep(project, step, { toolbox, runner, scratch, replays }) {
    const launcher = await (0,node_environment/* resolvingLauncher */.mO)(project, toolbox);
    const manager = await (0,package_manager/* locateManager */.U)(project, toolbox);
    const env = {
        CI: 'true',
        PATH: (0,environment/* joinSearchPath */.Gl)((0,tools/* scriptPath */.VA)(project, toolbox), manager.env?.PATH),
        ...step.env,
    };
    const argv = [step.program, ...step.args];
    const command = { argv: [...launcher, ...argv], cwd: project.folder, env };
    const replay = (0,languages_replay/* plainReplay */.Az)(step.program, command);
    replays?.push(replay);
    const finished = await runner.run(step.program, command);
    replay.prepares = finished.code === 0;
    const outcome = (0,exit_code/* byExitCode */.L)(`"${(0,command_line/* displayCommand */.kc)(argv)}" of scripts.test`, finished);
    return (0,languages_replay/* settle */.G9)(replay, outcome, finished, scratch);
}
function wholeScriptCheck(project) {
    const shown = `${(0,package_manager/* choosePackageManager */.D)(project).name} run test`;
    return {
        phase: 'tests',
        tool: 'scripts.test',
        reason: 'it starts no runner whose results qc reads, so its exit code decides',
        preview: [shown],
        async run({ toolbox, runner, scratch, replays }) {
            await (0,node_environment/* ensureDependencies */._B)(project, toolbox);
            const manager = await (0,package_manager/* locateManager */.U)(project, toolbox);
            const command = {
                argv: [...manager.argv, 'run', 'test'],
                cwd: project.folder,
                env: { CI: 'true', ...manager.env },
            };
            toolbox.notify(`The tests of ${project.id} were judged by exit code alone. For counts, name a JUnit report under commands.tests.`);
            const replay = (0,languages_replay/* plainReplay */.Az)((0,package_manager/* choosePackageManager */.D)(project).name, command);
            replays?.push(replay);
            const finished = await runner.run(shown, command);
            return (0,languages_replay/* settle */.G9)(replay, (0,exit_code/* byExitCode */.L)(shown, finished), finished, scratch);
        },
    };
}


/***/ }),

/***/ 5139:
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
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22155);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69364);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);
/* harmony import */ var _adapter_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17832);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(52372);









/** The user's Node, which in the Action is not the one that runs qc. */
function nodeProgram(toolbox) {
    return (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)('node', toolbox.env) ?? process.execPath;
}
function modulesFolders(project) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .upFrom */ .c9)(project.path).map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_project_files_js__WEBPACK_IMPORTED_MODULE_8__/* .absolute */ .ys)(project, folder), 'node_modules'));
}
function findPackage(project, name) {
    return modulesFolders(project)
        .map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name))
        .find((folder) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'package.json')));
}
/** PATH as package scripts see it. */
function scriptPath(project, toolbox) {
    return (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .joinSearchPath */ .Gl)(...modulesFolders(project).map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.bin')), toolbox.env.PATH);
}
function findPackageTool(project, name, bin, toolbox) {
    const folder = findPackage(project, name);
    return folder ? toolIn(folder, bin, toolbox) : null;
}
/** Starts a package's script with Node directly, which needs no .bin shim and no shell. */
function toolIn(folder, bin, toolbox) {
    const manifest = JSON.parse((0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'package.json')) ?? '{}');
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
    const start = Buffer.alloc(80);
    const descriptor = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r');
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, start);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    return /\.[cm]?js$/.test(file) || /^#!.*\bnode\b/.test(start.toString());
}
/** Installs packages into the tool cache. The first of them has the program `bin`. */
async function provideNodeTool(bin, packages, toolbox) {
    const [name = bin] = Object.keys(packages);
    const remedy = `Add ${name} to the project's devDependencies and install them`;
    if (!toolbox.mayInstall)
        throw (0,_adapter_js__WEBPACK_IMPORTED_MODULE_7__/* .missingTool */ .z3)(name, `${remedy}, or set install to auto.`);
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
        throw (0,_adapter_js__WEBPACK_IMPORTED_MODULE_7__/* .missingTool */ .z3)(name, `Delete qc's tool cache and try again. Or: ${remedy}.`);
    return { ...tool, home };
}
/** Yarn's Plug'n'Play has no node_modules; only Yarn can start its tools. */
function usesPlugAndPlay(project, workspace) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_project_files_js__WEBPACK_IMPORTED_MODULE_8__/* .absolute */ .ys)(project, workspace), '.pnp.cjs'));
}


/***/ }),

/***/ 16996:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ findTsconfigs),
/* harmony export */   d: () => (/* binding */ typesPhaseRuns)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58992);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52372);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(23084);





const TYPE_SCRIPTS = /^((check|test|lint):)?(type-?check|check-?types|types?|tsc)$/;
const configFile = (target) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.normalize(target.endsWith('.json') ? target : `${target}/tsconfig.json`);
/** Null when the step names source files in place of a config. */
function configOf({ args }) {
    if (args.some((word) => /\.[cm]?tsx?$/.test(word)))
        return null;
    return configFile(/(?:^| )(?:-p|--project|-b|--build)[ =]([^-\s]\S*)/.exec(args.join(' '))?.[1] ?? '.');
}
function startingConfigs(project) {
    const steps = (0,_scripts_js__WEBPACK_IMPORTED_MODULE_4__/* .allSteps */ .Bd)(project.manifest.scripts, TYPE_SCRIPTS, ['tsc', 'vue-tsc']);
    const named = steps.flatMap((step) => configOf(step) ?? []);
    if (named.length > 0)
        return { starts: named, script: steps[0]?.script };
    return { starts: (0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOwn */ .$3)(project, 'tsconfig.json') ? ['tsconfig.json'] : [] };
}
function typesPhaseRuns(project, step) {
    return startingConfigs(project).starts.includes(configOf(step) ?? '');
}
/** The configs that hold the project's code. `--noEmit` on one that only lists references checks nothing. */
function findTsconfigs(project) {
    const { starts, script } = startingConfigs(project);
    const seen = new Set();
    const expand = (target) => {
        const file = configFile(target);
        if (seen.has(file))
            return [];
        seen.add(file);
        const settings = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.parse)((0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, file) ?? '{}');
        const references = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asList */ .DD)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(settings, 'references')).map((entry) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(entry, 'path')) ?? '.'));
        const lists = [(0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(settings, 'files'), (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(settings, 'include')].filter((list) => list !== undefined);
        const isSolution = references.length > 0 && lists.length > 0 && lists.every((list) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asList */ .DD)(list).length === 0);
        return isSolution ? references.flatMap(expand) : [{ file, needsBuild: references.length > 0 }];
    };
    const isOwn = ({ file }) => !project.outside.some((other) => file.startsWith(`${other}/`));
    return {
        configs: starts.flatMap(expand).filter(isOwn),
        reason: script ? `from scripts.${script}` : 'the project has a tsconfig.json',
    };
}


/***/ }),

/***/ 14299:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PJ: () => (/* binding */ placeReporter),
/* harmony export */   ZY: () => (/* binding */ keptVitestArgs),
/* harmony export */   gb: () => (/* binding */ vitest)
/* harmony export */ });
/* unused harmony export parseVitest */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(26921);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58992);
/* harmony import */ var _formats_test_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22630);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(55093);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(36290);
/* harmony import */ var _adapter_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17832);
/* harmony import */ var _replay_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8708);
/* harmony import */ var _selection_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(70613);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(46669);
/* harmony import */ var _jest_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1156);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(25057);
/* harmony import */ var _related_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(37463);
/* harmony import */ var _scripts_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(23084);
/* harmony import */ var _test_runner_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(48153);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(5139);


















const REPLACED = /^(run|watch|dev|--run|--watch|-w|--ui|-u|--update|--coverage(\.enabled)?|--passWithNoTests|--changed)$/;
const REPLACED_WITH_VALUE = /^--(reporter|bail|outputFile(\..*)?|coverage\.(reporter|reportsDirectory))$/;
const PROVIDERS = ['@vitest/coverage-v8', '@vitest/coverage-istanbul'];
/** vite 6 reads no file from outside the project, but leaves one in any node_modules to Node. */
const reporterIn = (scratch) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'node_modules/qc/vitest-reporter.mjs');
function placeReporter(scratch) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(reporterIn(scratch)), { recursive: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(reporterIn(scratch), node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .helperPath */ .ce)('vitest-reporter.mjs')));
    return reporterIn(scratch);
}
const vitest = (project, step) => {
    const installedProviders = () => PROVIDERS.filter((name) => (0,_project_js__WEBPACK_IMPORTED_MODULE_12__.dependsOn)(project, name) || (0,_tools_js__WEBPACK_IMPORTED_MODULE_16__/* .findPackage */ .CV)(project, name));
    const related = (0,_related_js__WEBPACK_IMPORTED_MODULE_13__/* .relatedFiles */ .Z)(project, step);
    return {
        ...(0,_test_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .testAdapterBase */ .J)('vitest', project, step),
        async locate({ toolbox, scratch }) {
            placeReporter(scratch);
            const tool = await (0,_environment_js__WEBPACK_IMPORTED_MODULE_10__/* .locateTool */ .rh)(project, { packageName: 'vitest', bin: 'vitest' }, toolbox);
            const coverage = installedProviders().length > 0;
            if (!coverage)
                toolbox.notify(`Coverage of ${project.id} was not measured. Add ${PROVIDERS[0]} to its devDependencies.`);
            return { ...(0,_test_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .withNodeFlags */ .gt)(tool, step), coverage };
        },
        args: ({ tool, scratch, selection }) => [
            ...(related && !selection
                ? ['related', ...related, '--run']
                : ['run', ...(0,_selection_js__WEBPACK_IMPORTED_MODULE_9__/* .selectedFiles */ .TQ)(selection).map(_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .asArgument */ .qx)]),
            ...(0,_selection_js__WEBPACK_IMPORTED_MODULE_9__/* .titlePattern */ .PH)(selection),
            ...keptVitestArgs(step),
            `--reporter=${reporterIn(scratch)}`,
            ...['--reporter=json', `--outputFile.json=${node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'results.json')}`],
            ...['--passWithNoTests', '--bail=0'],
            // Before 1.3.1, `--flag=false` gives the word, which counts as true.
            tool.coverage ? '--coverage.enabled' : '--no-coverage.enabled',
            ...(tool.coverage
                ? [
                    ...(installedProviders()[0] === PROVIDERS[1] ? ['--coverage.provider=istanbul'] : []),
                    ...['--coverage.reporter=lcovonly', '--coverage.reportOnFailure'],
                    `--coverage.reportsDirectory=${node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, _test_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .LCOV_FOLDER */ .sI)}`,
                    // autoUpdate would rewrite the project's config file.
                    `--no-coverage.${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_6__/* .isAtLeast */ .du)(tool.version, '1') ? 'thresholds.autoUpdate' : 'thresholdAutoUpdate'}`,
                ]
                : []),
        ],
        env: ({ scratch }) => ({
            CI: 'true',
            ...step.env,
            QC_VITEST_ERRORS: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'errors.json'),
        }),
        byHand: (failed) => [
            ...['run', ...failed.files, ...(0,_replay_js__WEBPACK_IMPORTED_MODULE_8__/* .titleFlag */ .Rv)('--testNamePattern', failed)],
            ...keptVitestArgs(step),
        ],
        ran: (0,_adapter_js__WEBPACK_IMPORTED_MODULE_7__/* .exitCodes */ .hS)(0, 1),
        parse: (output) => (0,_test_runner_js__WEBPACK_IMPORTED_MODULE_15__/* .asPartial */ .mN)(parseVitest(output), related),
    };
};
/** The script's arguments, without those that qc decides. */
const keptVitestArgs = ({ args }) => (0,_scripts_js__WEBPACK_IMPORTED_MODULE_14__/* .withoutFlags */ .Kx)(args, REPLACED, REPLACED_WITH_VALUE);
const errorsSchema = zod__WEBPACK_IMPORTED_MODULE_17__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_17__/* .object */ .Ikc({
    message: zod__WEBPACK_IMPORTED_MODULE_17__/* .string */ .YjP(),
    file: zod__WEBPACK_IMPORTED_MODULE_17__/* .string */ .YjP().nullable(),
    line: zod__WEBPACK_IMPORTED_MODULE_17__/* .number */ .aig().nullable(),
    trace: zod__WEBPACK_IMPORTED_MODULE_17__/* .string */ .YjP(),
}));
function parseVitest(output) {
    const outcome = (0,_jest_js__WEBPACK_IMPORTED_MODULE_11__/* .parseJest */ .k)(output);
    // Old versions leave the exit code for these to the default reporter, which does not run.
    const errors = output.report('errors.json');
    const unhandled = output.code === 0 && !errors ? [] : (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(errorsSchema, errors, 'list of errors');
    for (const { message, file, line, trace } of unhandled) {
        outcome.findings.push({
            rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_4__/* .RULES */ .y0.commandFailed,
            severity: 'error',
            path: file,
            line: line ?? (file ? (0,_formats_test_run_js__WEBPACK_IMPORTED_MODULE_3__/* .lineInTrace */ .hG)(trace, file) : null),
            message: `vitest caught an error outside of any test: ${message}`,
        });
    }
    // The gate has its own minimum, so vitest's thresholds do not fail it.
    return {
        ...outcome,
        excused: /ERROR: (Coverage for|Uncovered) .* threshold/.test(output.stdout + output.stderr),
    };
}


/***/ }),

/***/ 17287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GU: () => (/* binding */ PYTHON_PINS),
/* harmony export */   IY: () => (/* binding */ NODE_PINS),
/* harmony export */   JN: () => (/* binding */ OLD_PYTEST_COV_PIN),
/* harmony export */   WJ: () => (/* binding */ GDTOOLKIT_3),
/* harmony export */   ZN: () => (/* binding */ ESLINTRC_PIN),
/* harmony export */   _0: () => (/* binding */ PDM_BOUNDS),
/* harmony export */   fL: () => (/* binding */ OLDER_PYTHON_PINS)
/* harmony export */ });
/** The versions that qc provides to a project that has none of its own. */
const PYTHON_PINS = {
    ruff: '0.17.8',
    mypy: '2.5.0',
    pytest: '9.2.0',
    'pytest-cov': '7.1.0',
    coverage: '7.18.0',
    'pytest-django': '4.14.0',
    black: '26.12.0',
    gdtoolkit: '4.5.0',
    uv: '0.13.15',
    poetry: '2.5.3',
    pdm: '2.29.4',
};
/** The last releases that run on each older Python, where the pins above do not. */
const OLDER_PYTHON_PINS = {
    '3.9': {
        mypy: '1.19.1',
        pytest: '8.4.2',
        coverage: '7.10.7',
        'pytest-django': '4.11.1',
        black: '25.11.0',
        poetry: '2.2.1',
        pdm: '2.26.9',
    },
    '3.10': { coverage: '7.16.2', black: '26.10.1' },
};
const NODE_PINS = {
    eslint: '10.17.0',
    '@eslint/js': '10.0.1',
    'typescript-eslint': '8.76.0',
    typescript: '6.0.3',
    globals: '17.15.0',
    '@biomejs/biome': '2.6.11',
    oxlint: '1.98.0',
    c8: '10.1.3',
    pyright: '1.1.414',
    pnpm: '10.34.10',
    yarn: '1.22.22',
    '@yarnpkg/cli-dist': '4.18.1',
    bun: '1.5.0',
};
/** The last ESLint that reads .eslintrc files by default. */
const ESLINTRC_PIN = '8.57.1';
/** The last pytest-cov that runs under pytest 6, or with a pluggy before 1.2. */
const OLD_PYTEST_COV_PIN = '5.0.0';
/** PDM sets no upper bound on this library, and breaks with its next major version. */
const PDM_BOUNDS = ['hishel<2'];
/** For Godot 3. It imports pkg_resources without saying so, which later setuptools lack. */
const GDTOOLKIT_3 = { version: '3.6.0', alongside: ['setuptools==80.9.0'] };


/***/ }),

/***/ 95732:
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
    const failures = having('failed').map(({ call, path, line, message }) => ({
        rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.probeFailed,
        severity: 'error',
        path,
        line,
        message: `${call} failed: ${message}`,
    }));
    const byReason = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)([...skipped, ...lost], ({ path, message }) => `${path} ${message}`);
    const notes = [...byReason.values()].map((group) => {
        const { path, line, message, status } = group[0];
        const calls = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(group.map(({ call }) => call), 5);
        return {
            rule: 'probe-skipped',
            severity: 'note',
            path,
            line,
            message: status === 'lost'
                ? `Not probed: ${message}`
                : `Skipped ${calls}: ${group.length > 1 ? 'each' : 'it'} ${message}`,
        };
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

/***/ 70613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ titlePattern),
/* harmony export */   QW: () => (/* binding */ ALL_TESTS),
/* harmony export */   TQ: () => (/* binding */ selectedFiles),
/* harmony export */   iD: () => (/* binding */ selectionVariables)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72998);



const ALL_TESTS = { files: null, titles: null, areKnownTests: false };
// Beyond this a command line overflows on Windows; running more tests is always safe.
const LONGEST_ARGUMENTS = 12_000;
const fits = (words) => words.join(' ').length <= LONGEST_ARGUMENTS;
/** For the helpers that select inside the runner. */
function selectionVariables(selection, scratch) {
    if (!selection)
        return {};
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'selection.json');
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, JSON.stringify(selection));
    return { QC_SELECTION: file };
}
function selectedFiles(selection) {
    return selection?.files && fits(selection.files) ? selection.files : [];
}
/** The flag by which jest and vitest pick tests. They match it against the title with its suites. */
function titlePattern(selection) {
    const titles = selection?.titles?.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegExp */ .Nt);
    if (!titles || !fits(titles))
        return [];
    return [`--testNamePattern=${titles.length > 0 ? `(${titles.join('|')})$` : '(?!)'}`];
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
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90081);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72998);
/* harmony import */ var _endings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49472);





const LARGEST_BYTES = 2 ** 20;
const IMPORT_OR_PATH = /^[ \t]*(?:from|import|(?:pub )?(?:use|mod)|source)[ \t](?:[^\n(]*\([^)]{0,2000}\)|.*)|["'`][\w@./\\-]{1,200}["'`]/gm;
const DATA_PATH = /^["'`].*\.(json|ya?ml|toml|csv|txt|md|html|xml|sql|ini)["'`]$/;
/** The start of a file's text; empty for a binary file and for anything that is no plain file. */
function startOf(absolute, bytes = LARGEST_BYTES) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(absolute, { throwIfNoEntry: false });
    if (!stat?.isFile())
        return '';
    const buffer = Buffer.allocUnsafe(Math.min(stat.size, bytes));
    const handle = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(absolute, 'r');
    try {
        const read = buffer.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(handle, buffer));
        return read.includes(0) ? '' : read.toString();
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(handle);
    }
}
const textOf = ({ root }, file) => startOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file));
/** Finds any of the names where it is not part of a longer word. */
const anyOf = (names, flags = '') => new RegExp(`(?<![\\w-])(?:${names.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegExp */ .Nt).join('|') || '(?!)'})(?![\\w-])`, flags);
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
        this.named = new Map();
        this.code = scope.all.filter(_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .languageOf */ .eX);
        this.byStem = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(this.code, stemOf);
    }
    /** The files, and all code that they import or start, however indirectly. */
    from(files) {
        const reached = new Set(files);
        const followed = new Set();
        for (const file of reached)
            for (const stem of this.stemsIn(file)) {
                if (followed.has(stem))
                    continue;
                followed.add(stem);
                for (const other of this.byStem.get(stem) ?? [])
                    reached.add(other);
            }
        return reached;
    }
    stemsIn(file) {
        let stems = this.named.get(file);
        if (!stems) {
            const found = textOf(this.scope, file).match(IMPORT_OR_PATH) ?? [];
            const asked = found.filter((text) => !DATA_PATH.test(text)).join(' ');
            stems = [...new Set(asked.match(/[\w-]+/g))].filter((word) => this.byStem.has(word));
            this.named.set(file, stems);
        }
        return stems;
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
/* harmony import */ var _scope_endings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49472);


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
    const languages = !(0,_scope_endings_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypeScript */ .CV)(file)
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
        const fatal = tree.errors?.find(({ reasonCode }) => FATAL.test(reasonCode) || (!(0,_scope_endings_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypeScript */ .CV)(file) && FATAL_IN_JAVASCRIPT.test(reasonCode)));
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

/***/ 14359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ findPaths),
/* harmony export */   Z: () => (/* binding */ muteToolkitDebug)
/* harmony export */ });
/** Files and folders that match, as absolute paths. Links to folders are not entered. */
async function findPaths(folder, pattern) {
    const { create } = await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(4119), __webpack_require__.e(4427), __webpack_require__.e(3838)]).then(__webpack_require__.bind(__webpack_require__, 54427));
    const literalFolder = folder.replace(/[[?*]/g, '[$&]');
    const globber = await create(`${literalFolder}/${pattern.replace(/^\.\//, '')}`, {
        followSymbolicLinks: false,
        implicitDescendants: false,
    });
    return (await globber.glob()).sort();
}
/** The Actions toolkit prints `::debug::` lines on stdout, where the command prints its result. */
function muteToolkitDebug() {
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (...args) => (typeof args[0] === 'string' && args[0].startsWith('::debug::')) || write(...args);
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
            const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(root, node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(source), node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(source)));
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
