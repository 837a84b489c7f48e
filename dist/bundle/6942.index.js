export const id = 6942;
export const ids = [6942,974];
export const modules = {

/***/ 52546:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BH: () => (/* binding */ globsSchema),
/* harmony export */   Wz: () => (/* binding */ settingsScratch),
/* harmony export */   _G: () => (/* binding */ leftOutByGlobs),
/* harmony export */   bX: () => (/* binding */ isNegated),
/* harmony export */   kt: () => (/* binding */ matchesGlob),
/* harmony export */   qp: () => (/* binding */ patterns),
/* harmony export */   zs: () => (/* binding */ askSettings)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90100);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26921);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _test_runner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42343);
// What the tools share that are asked which files their coverage leaves out.






const patterns = zod__WEBPACK_IMPORTED_MODULE_5__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP().transform((one) => [one]), zod__WEBPACK_IMPORTED_MODULE_5__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_5__/* .string */ .YjP())])
    .nullish()
    .transform((list) => list ?? []);
const globsSchema = zod__WEBPACK_IMPORTED_MODULE_5__/* .object */ .Ikc({ include: patterns, exclude: patterns });
function settingsScratch(project, toolbox) {
    const scratch = toolbox.throwawayCache.buildFolder('coverage settings', project.folder);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(scratch, { recursive: true });
    return scratch;
}
/** A config may be a program, so the tool is asked for what it makes of it. */
async function askSettings(given, { argv, env }, toolbox) {
    const { stdout } = await toolbox
        .probe()
        .succeed('Reading the coverage settings', { argv, cwd: given.project.folder, env: { ...env, ...(0,_test_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .variablesOf */ .ht)((0,_test_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .stepOf */ .cg)(given)) } }, 'Run the tests by hand and mend what they report.');
    return stdout;
}
const isNegated = (glob) => /^!(?!\()/.test(glob);
const matchesGlob = (file, glob) => (0,minimatch__WEBPACK_IMPORTED_MODULE_2__/* .minimatch */ .xF)(file, glob.replace(/^\.\//, ''), { dot: true, nonegate: true });
/** As istanbul's test-exclude reads them: a folder stands for its files, and `!` turns a pattern around. */
function leftOutByGlobs(files, project, { root = project.folder, include, exclude }) {
    const plain = (list) => list.filter((glob) => !isNegated(glob));
    const negated = (list) => list.filter(isNegated).map((glob) => glob.slice(1));
    return files.filter((own) => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(project.folder, own);
        const hits = (list) => list.some((glob) => {
            const name = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .toPosix */ .d7)(node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(glob) ? file : node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(root, file));
            return matchesGlob(name, glob) || matchesGlob(name, `${glob.replace(/\/$/, '')}/**`);
        });
        if (plain(include).length > 0 && !hits(plain(include)))
            return true;
        return hits([...plain(exclude), ...negated(include)]) && !hits(negated(exclude));
    });
}


/***/ }),

/***/ 70540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W9: () => (/* binding */ npmProgram),
/* harmony export */   jX: () => (/* binding */ locatePackage),
/* harmony export */   nl: () => (/* binding */ ownPackage)
/* harmony export */ });
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88054);
/* harmony import */ var _installed_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28340);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50865);



const environment = () => Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(100), __webpack_require__.e(487)]).then(__webpack_require__.bind(__webpack_require__, 90487));
/** The project's own copy, else the `pin` in the tool cache, else the one on PATH. */
const locatePackage = async (project, wanted, toolbox) => (await environment()).locateTool(project, wanted, toolbox);
/** Null when the project has no copy of its own. */
const ownPackage = async (project, wanted, toolbox) => (await environment()).ownTool(project, wanted, toolbox);
/** With no `pin`, the project must have the package itself. */
function npmProgram(bin, packageName = bin, pin) {
    return {
        ecosystem: _index_js__WEBPACK_IMPORTED_MODULE_0__/* .node */ .r,
        packages: pin ? [(0,_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .onNpm */ .LH)(packageName, pin)] : [],
        needsInstall: true,
        locate: (project, toolbox) => locatePackage(project, { packageName, bin, pin }, toolbox),
        installed: (project, toolbox) => Promise.resolve((0,_installed_js__WEBPACK_IMPORTED_MODULE_1__/* .installedPackages */ .A)(project, toolbox)),
    };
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

/***/ 22061:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ relatedFiles)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42492);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59337);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30267);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72998);





const MOST_FILES = 200;
/** Ways to reach a file that a runner's import graph does not show. */
const UNTRACED = /["'](node:)?(fs|fs\/promises|child_process|worker_threads|cluster|vm|module)["']|["'](execa|cross-spawn|shelljs|zx|fs-extra|graceful-fs|glob|globby|fast-glob|tinyglobby|tinyexec|jiti|esbuild|rollup|webpack|vite)["']|\b__(dir|file)name\b|import\.meta\.(url|dirname|filename|resolve|glob)|process\.cwd|\bnew Worker\b|\b(import|require)\s*\(\s*(?!["'][^"']*["']\s*[,)])|require\.(resolve|context)|\bvi\.(importActual|importMock|mock|doMock)\b|FileSnapshot/;
const RELATIVE_IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?(?:\/[^"'?]*)?)["'?]/g;
const SETTING = /config|setup|(^|\/)__mocks__\/|(^|\/)\.\w+rc|(^|\/)package\.json$/i;
const SHARES_STATE = /isolate["']?\s*[:=]\s*false|--no-isolate|single(Thread|Fork)|\bincludeSource\b/;
const withoutEnding = (file) => file.replace(/(\/index)?\.\w+$/, '');
/**
 * Under changed-only, the files to find tests for: the changed ones, and all that may reach them by
 * other means than an import, or by a way that is `unseen` by this runner. Null when all must run.
 */
function relatedFiles(project, step, unseen) {
    const { focus, scope } = project;
    const picksFiles = step.args.some((word) => !word.startsWith('-') && word !== 'run');
    // Another step may build what the tests then load.
    const hasOtherSteps = project.packageScripts
        .steps('test')
        ?.some(({ program }) => program !== step.program);
    if (!focus?.narrowsTests || focus.files.size === 0 || picksFiles || hasOtherSteps)
        return null;
    const inRepository = (file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file);
    const changed = [...focus.files];
    const isTraceable = (file) => scope.has(inRepository(file)) &&
        ((0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isProse */ .y6)(file) ||
            ((0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .isScript */ .Kh)(file) &&
                project.sources.includes(file) &&
                !SETTING.test(file) &&
                !project.classify(file).is('tooling') &&
                !/\bwriteFile|createWriteStream/.test((0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(scope, inRepository(file)))));
    if (!changed.every(isTraceable))
        return null;
    const settings = project.files.filter((file) => SETTING.test(file)).map(inRepository);
    const setUp = [...settings.map((file) => (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(scope, file)), ...step.args];
    if (setUp.some((text) => SHARES_STATE.test(text)))
        return null;
    const loadedForAll = new _scope_mentions_js__WEBPACK_IMPORTED_MODULE_2__/* .CodeLinks */ .FG(scope).from(settings.filter(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .languageOf */ .eX));
    const manifest = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(scope, inRepository('package.json'));
    // As `<rootDir>/file`, in a runner's settings.
    const namedInManifest = (file) => manifest.includes(`>/${file}`);
    if (changed.some((file) => loadedForAll.has(inRepository(file)) || namedInManifest(file)))
        return null;
    const tracked = new Set(scope.all.flatMap((file) => [file, withoutEnding(file)]));
    const ownName = new RegExp(`(from|import|require)\\W+${(0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_4__/* .escapeRegExp */ .Nt)(String(project.manifest.fields.name))}["'/]`);
    const mayReachAnything = (file) => {
        const text = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(scope, inRepository(file));
        const isBuilt = ([, place = '']) => {
            const target = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), place);
            return !tracked.has(target.replace(/\/$/, '')) && !tracked.has(withoutEnding(target));
        };
        return (UNTRACED.test(text) ||
            ownName.test(text) ||
            unseen?.test(text) ||
            [...text.matchAll(RELATIVE_IMPORT)].some(isBuilt));
    };
    const opaque = project.files.filter((file) => (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .languageOf */ .eX)(file) === 'javascript' && !/\.config\.\w+$/.test(file) && mayReachAnything(file));
    const files = [...new Set([...changed, ...opaque])];
    return files.length <= MOST_FILES ? files.map((file) => `./${file}`) : null;
}


/***/ }),

/***/ 42343:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $D: () => (/* binding */ testFilesOf),
/* harmony export */   FG: () => (/* binding */ withLcov),
/* harmony export */   S9: () => (/* binding */ recordsSchema),
/* harmony export */   St: () => (/* binding */ whereInstalled),
/* harmony export */   cg: () => (/* binding */ stepOf),
/* harmony export */   ht: () => (/* binding */ variablesOf),
/* harmony export */   jb: () => (/* binding */ locateRunner),
/* harmony export */   mN: () => (/* binding */ asPartial),
/* harmony export */   sI: () => (/* binding */ LCOV_FOLDER)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26921);
/* harmony import */ var _formats_coverage_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19540);
/* harmony import */ var _kit_step_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28880);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42492);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30267);
/* harmony import */ var _from_npm_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70540);






const LCOV_FOLDER = 'coverage';
/** What the reporters in helpers/ write. */
const recordsSchema = zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    title: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
    path: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().nullable(),
    line: zod__WEBPACK_IMPORTED_MODULE_4__/* .number */ .aig().nullish(),
    status: zod__WEBPACK_IMPORTED_MODULE_4__/* ["enum"] */ .k5n(['passed', 'failed', 'error', 'skipped']),
    fileBroken: zod__WEBPACK_IMPORTED_MODULE_4__/* .boolean */ .zMY().optional(),
    message: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
    trace: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().optional(),
}));
function withLcov(outcome, { report }) {
    const lcov = report(`${LCOV_FOLDER}/lcov.info`);
    return lcov?.includes('SF:') && !outcome.skipped
        ? { ...outcome, coverage: (0,_formats_coverage_js__WEBPACK_IMPORTED_MODULE_0__/* .parseLcov */ .gD)(lcov) }
        : outcome;
}
function asPartial(outcome, related) {
    return related
        ? { ...outcome, partial: true, skipped: outcome.skipped && 'no test is related to the change' }
        : outcome;
}
/** The step of the test script that a runner is planned for. */
const stepOf = ({ declared }) => declared[0];
/** CI keeps the runners from watching and from writing snapshots. */
const variablesOf = (step) => ({ CI: 'true', ...step.env });
/** The program that a step starts, with the step's flags for Node. */
async function locateRunner(project, step, toolbox) {
    const found = await (0,_from_npm_js__WEBPACK_IMPORTED_MODULE_3__/* .locatePackage */ .jX)(project, { packageName: step.program, bin: step.program }, toolbox);
    return { ...found, argv: found.argv.toSpliced(1, 0, ...step.nodeFlags) };
}
const testFilesOf = ({ sources }) => sources.filter((file) => (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .isScript */ .Kh)(file) && (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(file));
/** Starts a runner plainly in a project that depends on it or configures it. */
const whereInstalled = (name) => (project) => {
    const { manifest, files, hasMembers } = project;
    const config = new RegExp(`^(${name}\\.config|\\.${name}rc)\\.`);
    const hasIt = name in manifest.dependencies ||
        name in manifest.fields ||
        files.some((file) => config.test(file));
    return hasIt && (!hasMembers || testFilesOf(project).length > 0)
        ? { step: (0,_kit_step_js__WEBPACK_IMPORTED_MODULE_5__/* .bareStep */ .fW)(name), reason: `the project has ${name}` }
        : null;
};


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

/***/ 19540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PV: () => (/* binding */ mergeCoverage),
/* harmony export */   gD: () => (/* binding */ parseLcov),
/* harmony export */   vt: () => (/* binding */ parseCobertura)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90081);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7121);



/** Line number to whether it ran, by file. A file listed twice is merged. */
class LineHits {
    constructor() {
        this.files = new Map();
    }
    add(file, line, hits) {
        const lines = this.files.get(file) ?? new Map();
        this.files.set(file, lines.set(line, hits > 0 || lines.get(line) === true));
    }
    coverage() {
        return [...this.files].map(([path, lines]) => ({
            path,
            covered: [...lines.values()].filter(Boolean).length,
            total: lines.size,
            ran: [...lines.keys()].filter((line) => lines.get(line)),
            missed: [...lines.keys()].filter((line) => !lines.get(line)),
        }));
    }
}
/** Shards, and the modules of one build, each report on the same files. */
function mergeCoverage(files) {
    const hits = new LineHits();
    for (const { path, ran, missed } of files) {
        for (const line of ran)
            hits.add(path, line, 1);
        for (const line of missed)
            hits.add(path, line, 0);
    }
    return hits.coverage();
}
// Counters overflow into negative numbers and exponents, and istanbul's into NaN.
const COUNT = /^(-?\d+(\.\d+)?(e\+?\d+)?|NaN)$/i;
const isCounted = (line, count) => /^\d+$/.test(line) && COUNT.test(count);
function parseLcov(text) {
    if (!/^[ \t]*SF:/m.test(text))
        throw new Error(`its coverage report is not lcov${lookalike(text)}`);
    const hits = new LineHits();
    let file = null;
    const cutShort = () => new Error(`its lcov report is cut short in the record of ${file}`);
    for (const [index, untrimmed] of text.split('\n').entries()) {
        const row = untrimmed.trim();
        if (row === 'end_of_record')
            file = null;
        else if (row.startsWith('SF:')) {
            if (file !== null)
                throw cutShort();
            file = row.slice(3).trim();
        }
        else if (row.startsWith('DA:')) {
            const [line = '', count = ''] = row
                .slice(3)
                .split(',')
                .map((part) => part.trim());
            if (!file || !isCounted(line, count))
                throw new Error(`its lcov report is broken at line ${index + 1} (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(row, 40)})`);
            hits.add(file, Number(line), Number(count));
        }
    }
    if (file !== null)
        throw cutShort();
    return hits.coverage();
}
function lookalike(text) {
    if (/^mode: \w+$/m.test(text))
        return ' but a Go cover profile';
    if (text.trimStart().startsWith('<'))
        return ' but XML';
    return /^\s*[{[]/.test(text) ? ' but JSON' : '';
}
function parseCobertura(xml) {
    const root = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .rootOf */ .I5)(xml, 'Cobertura XML', 'coverage');
    const parts = root.children.map(({ name }) => name);
    const classes = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(root, 'class').filter(({ attributes }) => 'filename' in attributes);
    if (parts.includes('project'))
        throw new Error('its report is not Cobertura XML but Clover XML');
    if (classes.length === 0 && !parts.includes('packages'))
        throw new Error('its report is not Cobertura XML: it has no <packages>');
    if ((0,_model_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .sumOf */ .XN)(classes, (unit) => (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(unit, 'line').length) < (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(root, 'line').length)
        throw new Error('its Cobertura report has lines outside a class with a filename');
    const sources = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(root, 'source').map(({ text }) => text.trim());
    return { sources: sources.filter(Boolean), files: classes.map(ofClass) };
}
function ofClass(unit) {
    const { filename = '' } = unit.attributes;
    const hits = new LineHits();
    for (const { attributes } of (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(unit, 'line')) {
        const { number = '', hits: count = '' } = attributes;
        if (!filename)
            throw new Error('its Cobertura report has a class with an empty filename');
        if (!isCounted(number, count))
            throw new Error(`its Cobertura report has a line of ${filename} with no number or no hits`);
        hits.add(filename, Number(number), Number(count));
    }
    return hits.coverage()[0] ?? { path: filename, covered: 0, total: 0, ran: [], missed: [] };
}


/***/ }),

/***/ 58835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ parseJestJson)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26921);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58992);
/* harmony import */ var _test_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22630);
// The JSON report that jest defines and other runners copy.



const reportSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    wasInterrupted: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY().optional(),
    testResults: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        status: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        message: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullish(),
        assertionResults: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
            fullName: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
            // Old versions pass on whatever a test was named with.
            title: zod__WEBPACK_IMPORTED_MODULE_2__/* .unknown */ .L5J().transform(String),
            status: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
            failureMessages: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP().nullable()).nullish(),
            location: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ line: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig() }).nullish(),
        })),
    })),
});
/** Its `success` is not to be trusted. */
function parseJestJson(json) {
    const report = (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(reportSchema, json, 'JSON report');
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
        const whole = (0,_test_run_js__WEBPACK_IMPORTED_MODULE_1__/* .brokenFile */ .Wd)({ path: file, message: syntaxErrorIn(trace) ?? cause });
        return [...tests, { ...whole, fileBroken, trace }];
    });
    const outcome = (0,_test_run_js__WEBPACK_IMPORTED_MODULE_1__/* .testOutcome */ .BD)(records);
    return report.wasInterrupted
        ? { ...outcome, stopped: 'was interrupted before all tests had run' }
        : outcome;
}
/** jest puts a page of advice before the error itself. */
function syntaxErrorIn(trace) {
    return /^\s*(SyntaxError: .*)/m.exec(trace)?.[1];
}


/***/ }),

/***/ 22630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ testOutcome),
/* harmony export */   Wd: () => (/* binding */ brokenFile),
/* harmony export */   hG: () => (/* binding */ lineInTrace),
/* harmony export */   s4: () => (/* binding */ asFlaky)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72998);



function testOutcome(records) {
    return {
        cases: records.map(({ name, title, suite, path, status, faults = 0 }) => ({
            name,
            title,
            ...(suite && { suite }),
            path,
            status,
            ...(faults > 1 && { faults }),
        })),
        findings: records.flatMap((record) => {
            if (record.flaky)
                return asFlaky(failure(record));
            return (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .hasFailed */ .WN)(record) ? failure(record) : [];
        }),
        ...(records.length === 0 && { skipped: 'no tests found' }),
    };
}
function asFlaky(found) {
    const message = `Passed on a second try: ${found.message}`;
    return { ...found, rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.flakyTest, severity: 'warning', message };
}
function failure(record) {
    const { name, path, status, fileBroken, message = '', trace = '' } = record;
    const cause = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(withoutStack(message || trace), 1500);
    return {
        rule: fileBroken
            ? _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testFileBroken
            : status === 'error'
                ? _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testError
                : _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testFailed,
        severity: 'error',
        path,
        line: (path && lineInTrace(`${trace}\n${message}`, path)) || record.line || (path ? 1 : null),
        test: fileBroken ? undefined : name,
        message: fileBroken ? cause : `${name}: ${cause || 'failed'}`,
    };
}
function withoutStack(text) {
    return text
        .replace(/^\s+at .*$/gm, '')
        .replace(/\n\s*\n/g, '\n')
        .trim();
}
/** The first line of `file` that a JavaScript or Python trace names. */
function lineInTrace(trace, file) {
    const tail = file.split(/[\\/]/).slice(-2);
    for (const parts of [tail, tail.slice(-1)]) {
        const spellings = [parts, parts.map(encodeURI)].map((each) => each.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt).join('[\\\\/]'));
        // A bare name must not match a namesake in another folder.
        const before = parts === tail ? '[\\s\\\\/("]' : '[\\s("]';
        const place = new RegExp(`(?:^|${before})(?:${spellings.join('|')})(?::| ?\\(|", line )(\\d+)`, 'm');
        const line = place.exec(trace)?.[1];
        if (line)
            return Number(line);
    }
    return null;
}
/** The record of a test file that could not be loaded. */
function brokenFile(cause) {
    return { ...cause, name: _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .WHOLE_FILE */ .JZ, status: 'error', fileBroken: true };
}


/***/ }),

/***/ 7121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ descendants),
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   NO: () => (/* binding */ parseXml)
/* harmony export */ });
/* harmony import */ var saxes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59800);

// eslint-disable-next-line no-control-regex -- runners copy colour codes into XML, which forbids them
const FORBIDDEN_CHARACTERS = /\x1b\[[\d;]*m|[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;
const CHARACTER_REFERENCE = /&#(x[\da-fA-F]+|\d+);/g;
const DEEPEST = 200;
/** Escaping a forbidden character does not make it valid, though many writers think so. */
function withoutForbidden(text) {
    return text
        .replace(CHARACTER_REFERENCE, (reference, digits) => {
        const code = Number(`0${digits}`);
        const isControl = code < 0x20 && ![0x9, 0xa, 0xd].includes(code);
        const isForbidden = isControl || (code >= 0xd800 && code <= 0xdfff) || code === 0xfffe || code === 0xffff;
        return isForbidden ? String.fromCharCode(code) : reference;
    })
        .replace(FORBIDDEN_CHARACTERS, '')
        .replace(/\p{Surrogate}/gu, '');
}
/** Throws on broken or cut-off XML. Entities that a document declares are never expanded. */
function parseXml(text) {
    const document = { name: '', attributes: {}, children: [], text: '' };
    const open = [document];
    const current = () => open.at(-1) ?? document;
    const parser = new saxes__WEBPACK_IMPORTED_MODULE_0__/* .SaxesParser */ .wT();
    parser.on('opentag', ({ name, attributes }) => {
        if (open.length > DEEPEST)
            throw new Error(`its XML is nested more than ${DEEPEST} deep`);
        const element = { name, attributes, children: [], text: '' };
        current().children.push(element);
        open.push(element);
    });
    parser.on('closetag', () => open.pop());
    parser.on('text', (part) => (current().text += part));
    parser.on('cdata', (part) => (current().text += part));
    parser.on('error', ({ message }) => {
        throw new Error(`its XML is broken or cut short (${message.replace(/\.$/, '')})`);
    });
    parser.write(withoutForbidden(text).trim()).close();
    return document;
}
function descendants(element, name) {
    return element.children.flatMap((child) => child.name === name ? child : descendants(child, name));
}
/** Formats that are mistaken for the ones we read, by their root element. */
const OTHER_FORMATS = new Map([
    ['testsuites', 'JUnit XML'],
    ['testsuite', 'JUnit XML'],
    ['coverage', 'a coverage report'],
    ['report', 'JaCoCo XML'],
    ['CoverageSession', 'OpenCover XML'],
    ['TestRun', 'TRX'],
    ['test-run', 'NUnit XML'],
    ['test-results', 'NUnit XML'],
    ['assemblies', 'xUnit.net XML'],
    ['testng-results', 'TestNG XML'],
    ['checkstyle', 'Checkstyle XML'],
]);
/** The root element, which must have one of the names that `format` gives it. */
function rootOf(text, format, ...names) {
    if (!text.trimStart().startsWith('<'))
        throw new Error(`its report is not ${format}, nor any XML`);
    const [root] = parseXml(text).children;
    if (root && names.includes(root.name))
        return root;
    const other = OTHER_FORMATS.get(root?.name ?? '') ?? `a document of <${root?.name}>`;
    throw new Error(`its report is not ${format} but ${other}`);
}


/***/ }),

/***/ 85238:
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
/** The flag by which JavaScript runners pick tests. They match it against the title with its suites. */
function titlePattern(selection) {
    const titles = selection?.titles?.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegExp */ .Nt);
    if (!titles || !fits(titles))
        return [];
    return [`--testNamePattern=${titles.length > 0 ? `(${titles.join('|')})$` : '(?!)'}`];
}


/***/ }),

/***/ 28880:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kx: () => (/* binding */ withoutFlags),
/* harmony export */   NW: () => (/* binding */ flagValues),
/* harmony export */   fW: () => (/* binding */ bareStep)
/* harmony export */ });
function bareStep(program, ...args) {
    return { program, args, globs: [], env: {}, nodeFlags: [] };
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
function flagValues(args, ...flags) {
    return args.flatMap((word, at) => {
        if (flags.includes(word))
            return args[at + 1] ?? [];
        return flags.includes(word.split('=')[0] ?? '') ? word.slice(word.indexOf('=') + 1) : [];
    });
}


/***/ }),

/***/ 20974:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ splitTargets),
/* harmony export */   callOf: () => (/* binding */ callOf),
/* harmony export */   i: () => (/* binding */ targeting)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90100);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67391);





/** Whether a command that names these files, folders and patterns covers a file. With none, it covers all. */
function targeting(targets) {
    const covering = (some) => {
        const places = some.map((target) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.normalize(target).replace(/(?<=.)\/$/, ''));
        const named = new Set(places);
        const patterns = places
            .filter((place) => /[*?[{(]/.test(place))
            .map((place) => new minimatch__WEBPACK_IMPORTED_MODULE_2__/* .Minimatch */ .VR(place, { dot: true }));
        return (file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .upFrom */ .c9)(file).some((place) => named.has(place)) ||
            patterns.some((pattern) => pattern.match(file));
    };
    const wanted = targets.filter((target) => !target.startsWith('!'));
    const isWanted = covering(wanted.length > 0 ? wanted : ['.']);
    const isUnwanted = covering(targets.flatMap((target) => (target.startsWith('!') ? target.slice(1) : [])));
    return (file) => isWanted(file) && !isUnwanted(file);
}
/** Parts a command's words into its targets and its options. `valued` flags take the next word. */
function splitTargets(args, valued) {
    const isTarget = (word, at) => !word.startsWith('-') && !valued.test(args[at - 1] ?? '');
    return {
        targets: args.filter(isTarget),
        options: args.filter((word, at) => !isTarget(word, at)),
    };
}
/** A target as the program gets it. `sh` takes `**` for `*`, and leaves a pattern with no match as it is. */
function afterShell(target, { globs }, files) {
    if (!globs.includes(target))
        return [target];
    const pattern = new minimatch__WEBPACK_IMPORTED_MODULE_2__/* .Minimatch */ .VR(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.normalize(target), {
        noglobstar: true,
        nobrace: true,
        noext: true,
    });
    const found = new Set(files.flatMap((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .upFrom */ .c9)(file).filter((place) => pattern.match(place))));
    return found.size > 0 ? [...found] : [target];
}
/** What a step of a script, in the project or above it, does with the project's files. */
function callOf(step, project, valued) {
    const home = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(step.origin.file);
    const cwd = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(project, home);
    const inHome = (file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.relative(home, file);
    const all = project.scope.all.filter((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(home, file)).map(inHome);
    const { targets: written, options } = splitTargets(step.args, valued);
    const targets = written
        .flatMap((target) => afterShell(target, step, all))
        .map((target) => (node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(target) && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeInside */ .JA)(cwd, target)) || target);
    const isNamed = targeting(targets);
    const namesNothing = (target) => !/^(!|\.\.)/.test(target) &&
        !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, target)) &&
        !all.some(targeting([target]));
    return {
        cwd,
        options,
        env: step.env,
        files: project.files.filter((file) => isNamed(inHome(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(project.path, file)))),
        unmatched: project.files.includes('package.json') && home === project.path
            ? targets.filter(namesNothing)
            : [],
        origin: step.origin,
    };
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


/***/ }),

/***/ 47295:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   biome: () => (/* binding */ biome),
/* harmony export */   parseBiome: () => (/* binding */ parseBiome)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(26921);
/* harmony import */ var _ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70540);
/* harmony import */ var _ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70889);
/* harmony import */ var _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50865);
/* harmony import */ var _formats_diagnostics_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67480);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58992);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67391);
/* harmony import */ var _kit_replay_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4469);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32812);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(36290);












const PACKAGE = '@biomejs/biome';
const PIN = '2.6.11';
const biome = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_9__/* .defineTool */ .uO)({
    name: 'biome',
    phase: 'lint',
    formats: 'too',
    about: 'Where it is configured or the project has it, unless its linter is turned off.',
    versions: {
        oldest: '1.4.0',
        newest: PIN,
        note: '1.4 lists at most 200 findings; with more, the result is incomplete. Before 1.8 it cannot skip a rule, so with `ignore_rules`, `--fix` only formats.',
    },
    from: (0,_ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_2__/* .npmProgram */ .W9)('biome', PACKAGE, PIN),
    reads: _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_4__/* .SCRIPTS */ .dL,
    config: ['biome.{json,jsonc}'],
    scripts: _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_4__/* .LINT_SCRIPTS */ .dB,
    variables: /^BIOME/,
    silencers: (0,_ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_4__/* .inScriptComment */ .Wd)(/biome-ignore\S*(?: lint[\w/]*)?/),
    covers: () => true,
    plan({ project, config, declared: [step], sources }) {
        const settings = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.parse)((config && project.scope.read(config.file)) ?? '{}');
        if ((!config && !(0,_ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dependsOn */ .fr)(project, PACKAGE)) || (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(settings, 'linter', 'enabled') === false)
            return null;
        const failsOnWarnings = step?.args.includes('--error-on-warnings') ?? false;
        const isPlace = (word) => project.files.some((file) => file.startsWith(word.replace(/^\.\//, '')));
        const targets = step?.args.slice(1).filter((word) => !word.startsWith('-') && isPlace(word)) ?? [];
        const everything = targets.length > 0 ? targets : ['.'];
        const pin = /schemas\/(\d+\.\d+\.\d+)\//.exec(String((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(settings, '$schema')))?.[1] ?? PIN;
        const locate = ({ toolbox }) => (0,_ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_2__/* .locatePackage */ .jX)(project, { packageName: PACKAGE, bin: 'biome', pin }, toolbox);
        const configFiles = config && targets.length === 0 && (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_7__/* .hasOwn */ .$3)(project, node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(config.file)) ? 1 : 0;
        return {
            reason: config ? `configured in ${config.file}` : 'the project has Biome',
            locate,
            files: null,
            args: ({ program: { version } }) => [
                'lint',
                ...((0,_system_text_js__WEBPACK_IMPORTED_MODULE_10__/* .isAtLeast */ .du)(version, '1.7') ? ['--reporter=json'] : []),
                `--max-diagnostics=${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_10__/* .isAtLeast */ .du)(version, '1.5') ? 65535 : 200}`,
                ...['--colors=off', ...everything],
            ],
            byHand: (failed) => [
                'lint',
                ...(failsOnWarnings ? ['--error-on-warnings'] : []),
                ...(0,_kit_replay_js__WEBPACK_IMPORTED_MODULE_8__/* .filesOr */ .D$)(failed, everything),
            ],
            ran: [0, 1],
            read: (output) => parseBiome(output, { failsOnWarnings, configFiles }),
            async fix(fix, ignoredRules, context) {
                const { version } = await locate(context);
                const [files, args] = [(0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_7__/* .inFocus */ .Um)(project, sources), lintFixArgs(version, ignoredRules)];
                if (args)
                    await fix({ files, args: () => args });
                else
                    context.toolbox.notify(`biome ${version} cannot spare the rules in ignore_rules, so --fix only formatted ${project.id}. Upgrade biome to 1.8.0 or later.`);
                await fix({ files, args: () => ['format', '--write', '--no-errors-on-unmatched'] });
            },
        };
    },
});
/** Null where this version would fix an ignored rule's findings too. */
function lintFixArgs(version, ignoredRules) {
    const skipped = ignoredRules
        .filter((rule) => rule.startsWith('lint/'))
        .map((rule) => `--skip=${rule.slice('lint/'.length)}`);
    if ((0,_system_text_js__WEBPACK_IMPORTED_MODULE_10__/* .isAtLeast */ .du)(version, '1.8'))
        return ['lint', '--write', '--no-errors-on-unmatched', ...skipped];
    return skipped.length === 0 ? ['lint', '--apply', '--no-errors-on-unmatched'] : null;
}
// Biome calls this format experimental: up to 2.3 it gave byte spans, since then lines.
const diagnosticSchema = zod__WEBPACK_IMPORTED_MODULE_11__/* .object */ .Ikc({
    category: zod__WEBPACK_IMPORTED_MODULE_11__/* .string */ .YjP().nullish(),
    severity: zod__WEBPACK_IMPORTED_MODULE_11__/* .string */ .YjP(),
    description: zod__WEBPACK_IMPORTED_MODULE_11__/* .string */ .YjP().optional(),
    message: zod__WEBPACK_IMPORTED_MODULE_11__/* .unknown */ .L5J(),
    location: zod__WEBPACK_IMPORTED_MODULE_11__/* .object */ .Ikc({
        path: zod__WEBPACK_IMPORTED_MODULE_11__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_11__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_11__/* .object */ .Ikc({ file: zod__WEBPACK_IMPORTED_MODULE_11__/* .string */ .YjP() }).transform(({ file }) => file)])
            .nullish(),
        start: zod__WEBPACK_IMPORTED_MODULE_11__/* .object */ .Ikc({ line: zod__WEBPACK_IMPORTED_MODULE_11__/* .number */ .aig(), column: zod__WEBPACK_IMPORTED_MODULE_11__/* .number */ .aig() }).nullish(),
        span: zod__WEBPACK_IMPORTED_MODULE_11__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_11__/* .number */ .aig()).nullish(),
        sourceCode: zod__WEBPACK_IMPORTED_MODULE_11__/* .string */ .YjP().nullish(),
    })
        .nullish(),
});
const reportSchema = zod__WEBPACK_IMPORTED_MODULE_11__/* .object */ .Ikc({
    summary: zod__WEBPACK_IMPORTED_MODULE_11__/* .object */ .Ikc({
        changed: zod__WEBPACK_IMPORTED_MODULE_11__/* .number */ .aig(),
        unchanged: zod__WEBPACK_IMPORTED_MODULE_11__/* .number */ .aig(),
        diagnosticsNotPrinted: zod__WEBPACK_IMPORTED_MODULE_11__/* .number */ .aig().default(0),
    }),
    diagnostics: zod__WEBPACK_IMPORTED_MODULE_11__/* .array */ .YOg(diagnosticSchema),
});
function parseBiome(output, { failsOnWarnings = false, configFiles = 0 } = {}) {
    const { summary, diagnostics } = /^Checked \d/m.test(output.stdout)
        ? readBiomeText(output)
        : (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .parseJson */ .qF)(reportSchema, output.stdout, 'output');
    // Biome lints its own config whatever that excludes.
    if (summary.changed + summary.unchanged <= configFiles)
        throw new Error('it checked no file');
    const findings = diagnostics.map(({ category, severity, description, message, location }) => {
        const before = Buffer.from(location?.sourceCode ?? '')
            .subarray(0, location?.span?.[0])
            .toString();
        return {
            rule: category ?? 'biome',
            severity: failsOnWarnings && severity === 'warning' ? 'error' : (0,_formats_diagnostics_js__WEBPACK_IMPORTED_MODULE_5__/* .severityOf */ .xJ)(severity),
            path: location?.path || null,
            line: location?.start?.line ??
                (location?.span && location.sourceCode ? (0,_system_text_js__WEBPACK_IMPORTED_MODULE_10__/* .lineAt */ .mh)(before, before.length) : null),
            column: location?.start?.column,
            message: description ?? String(message),
        };
    });
    return {
        findings,
        ...(summary.diagnosticsNotPrinted > 0 && { stopped: 'found more than it can list' }),
    };
}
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


/***/ }),

/***/ 66524:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c8: () => (/* binding */ c8),
/* harmony export */   leftOutByWrapper: () => (/* binding */ leftOutByWrapper),
/* harmony export */   underCoverage: () => (/* binding */ underCoverage)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52546);
/* harmony import */ var _ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70540);
/* harmony import */ var _ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42343);
/* harmony import */ var _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50865);
/* harmony import */ var _ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(33145);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58992);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(67391);
/* harmony import */ var _kit_step_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(28880);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32812);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(87206);
/* harmony import */ var _nyc_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(63377);













const PIN = '10.1.3';
const REPLACED = /^--(check-coverage|100|silent)$/;
const REPLACED_WITH_VALUE = /^(-r|-o|--reporter|--reports?-dir|--temp-dir(ectory)?)$/;
const c8 = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_9__/* .defineTool */ .uO)({
    name: 'c8',
    phase: 'tests',
    about: 'Measures a runner that cannot, unless the project has chosen nyc.',
    versions: { oldest: '7.12.0', newest: '12.0.0' },
    from: (0,_ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_3__/* .npmProgram */ .W9)('c8', 'c8', PIN),
    reads: _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_5__/* .SCRIPTS_AND_COMPONENTS */ .gi,
    settings: ['.c8rc', '.c8rc.*', 'package.json#c8'],
    silencers: (0,_ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_5__/* .inScriptComment */ .Wd)(/c8 ignore/),
    wrapsRunner: true,
});
/** Runs a program that cannot measure coverage under the project's nyc or c8, or else under ours. */
async function underCoverage(program, project, step, { toolbox, scratch, selection }) {
    if (selection)
        return program;
    const older = await (0,_nyc_js__WEBPACK_IMPORTED_MODULE_11__.chosenNyc)(project, step, toolbox);
    let wrapper = older ?? (await (0,_ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_3__/* .ownPackage */ .nl)(project, { packageName: 'c8', bin: 'c8' }, toolbox));
    try {
        wrapper ??= await (0,_ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_6__/* .provideNodeTool */ .uO)('c8', { c8: PIN }, toolbox);
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_10__/* .CheckError */ .tl))
            throw error;
        toolbox.notify(`Coverage of ${project.id} was not measured: ${error.message}. Add c8 to its devDependencies.`);
        return program;
    }
    const argv = [
        ...wrapper.argv,
        ...(0,_kit_step_js__WEBPACK_IMPORTED_MODULE_12__/* .withoutFlags */ .Kx)(step.wrapper?.args ?? [], REPLACED, REPLACED_WITH_VALUE),
        ...['--reporter=lcovonly', '--check-coverage=false'],
        `--report-dir=${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, _ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .LCOV_FOLDER */ .sI)}`,
        `--${older ? 'temp-dir' : 'temp-directory'}=${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, 'raw-coverage')}`,
        ...program.argv,
    ];
    const companions = [
        ...(program.companions ?? []),
        { ...(older ? _nyc_js__WEBPACK_IMPORTED_MODULE_11__.nyc : c8), version: wrapper.version },
    ];
    return { ...program, companions, argv, plain: program };
}
async function leftOutByWrapper(files, given, toolbox) {
    const [{ project }, step] = [given, (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .stepOf */ .cg)(given)];
    const older = await (0,_nyc_js__WEBPACK_IMPORTED_MODULE_11__.chosenNyc)(project, step, toolbox);
    return (0,_ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .leftOutByGlobs */ ._G)(files, project, older ? await (0,_nyc_js__WEBPACK_IMPORTED_MODULE_11__.nycSettings)(older, given, toolbox) : c8Settings(project, step));
}
function c8Settings(project, step) {
    const args = step.wrapper?.args ?? [];
    const [named] = (0,_kit_step_js__WEBPACK_IMPORTED_MODULE_12__/* .flagValues */ .NW)(args, '--config', '-c');
    const file = named
        ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, named)
        : (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_8__/* .findUp */ .dJ)(project, ['.c8rc', '.c8rc.json', '.nycrc', '.nycrc.json']);
    const sources = [
        { include: (0,_kit_step_js__WEBPACK_IMPORTED_MODULE_12__/* .flagValues */ .NW)(args, '--include', '-n'), exclude: (0,_kit_step_js__WEBPACK_IMPORTED_MODULE_12__/* .flagValues */ .NW)(args, '--exclude', '-x') },
        (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.parse)((file && project.scope.read(file)) ?? '{}'),
        (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_7__/* .dig */ .rO)(project.manifest.fields, 'c8'),
    ].map((source) => _ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .globsSchema */ .BH.parse(source ?? {}));
    const first = (key) => sources.find((source) => source[key].length > 0)?.[key] ?? [];
    return { include: first('include'), exclude: first('exclude') };
}


/***/ }),

/***/ 449:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eslintDefaults: () => (/* binding */ eslintDefaults)
/* harmony export */ });
/* harmony import */ var _ecosystems_node_index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88054);
/* harmony import */ var _ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70889);
/* harmony import */ var _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50865);
/* harmony import */ var _ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33145);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32812);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55093);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30267);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72998);
/* harmony import */ var _eslint_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(62958);










const FOR_JAVASCRIPT = [
    ...(_eslint_js__WEBPACK_IMPORTED_MODULE_9__.eslint.from.packages ?? []),
    (0,_ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .onNpm */ .LH)('@eslint/js', '10.0.1'),
    (0,_ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .onNpm */ .LH)('globals', '17.15.0'),
];
const FOR_TYPESCRIPT = [
    ...FOR_JAVASCRIPT,
    (0,_ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .onNpm */ .LH)('typescript-eslint', '8.76.0'),
    (0,_ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .onNpm */ .LH)('typescript', '6.0.3'),
];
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
const eslintDefaults = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_4__/* .defineTool */ .uO)({
    name: 'eslint (default rules)',
    reportedAs: 'eslint',
    phase: 'lint',
    about: 'In a Node project that configures no linter. Only sure bugs are errors.',
    from: { ecosystem: _ecosystems_node_index_js__WEBPACK_IMPORTED_MODULE_0__/* .node */ .r, packages: FOR_TYPESCRIPT, locate, installed: () => Promise.resolve('') },
    reads: _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPTS */ .dL,
    variables: _eslint_js__WEBPACK_IMPORTED_MODULE_9__.eslint.variables,
    plan({ project }) {
        const args = ({ scratch }) => [
            ...(0,_eslint_js__WEBPACK_IMPORTED_MODULE_9__.eslintReport)(scratch),
            `--config=${(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .helperPath */ .ce)('eslint-defaults.mjs')}`,
        ];
        const isProductCode = (file) => {
            const own = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativeInside */ .JA)(project.folder, file) ?? file;
            return ((0,_ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_1__/* .runsUnbundled */ .wl)(project) && !project.classify(own).is('testFile', 'testFolder', 'support'));
        };
        return {
            standsIn: true,
            reason: 'no lint config, so the recommended rules apply, with only sure bugs as errors',
            args,
            ran: [0, 1],
            async run(run) {
                const { parseScript } = await Promise.all(/* import() */[__webpack_require__.e(5429), __webpack_require__.e(6692)]).then(__webpack_require__.bind(__webpack_require__, 96692));
                const parses = (file, text) => parseScript(file, text).ok;
                return run({ read: (output) => parseDefaultEslint(output, isProductCode, parses) });
            },
            fix: (fix, ignoredRules) => fix({ args: (setup) => [...args(setup), '--fix', ...(0,_eslint_js__WEBPACK_IMPORTED_MODULE_9__.rulesOff)(ignoredRules)] }),
        };
    },
});
async function locate({ sources }, toolbox) {
    const hasTypeScript = sources.some(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_6__/* .isTypeScript */ .CV);
    const pins = (hasTypeScript ? FOR_TYPESCRIPT : FOR_JAVASCRIPT).map(({ name, pin }) => [name, pin]);
    const { argv, version, home } = await (0,_ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_3__/* .provideNodeTool */ .uO)('eslint', Object.fromEntries(pins), toolbox);
    return {
        // It loads none of the project's code, whose Node may be too old for it.
        argv: argv.with(0, process.execPath),
        version,
        env: { QC_ESLINT_HOME: home, QC_ESLINT_TYPESCRIPT: hasTypeScript ? '1' : '' },
    };
}
function parseDefaultEslint(output, isProductCode, parses) {
    const { linted, findings } = (0,_eslint_js__WEBPACK_IMPORTED_MODULE_9__.readEslintReport)(output);
    if (linted === 0)
        throw new Error('it checked no file');
    const graded = findings
        // The project's comments may name rules of a linter that it runs some other way.
        .filter(({ message }) => !/^Definition for rule .* was not found|eslint-env .* no longer/.test(message))
        .map((found) => {
        if (found.rule === 'syntax-error' && parses(found.path, found.source)) {
            const why = `Not linted: this dialect needs an ESLint config (${found.message})`;
            return (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_5__/* .noteAt */ .Mp)(found, _model_outcome_js__WEBPACK_IMPORTED_MODULE_5__/* .RULES */ .y0.notChecked, why);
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
    const spelled = (0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_8__/* .escapeRegExp */ .Nt)(name);
    const isProvided = new RegExp(`typeof ${spelled}\\b|(global(This)?|window)\\.${spelled}\\b|\\b${spelled}\\s*=[^=]|for \\(${spelled}\\b|eslint-env`);
    return /^\s*(import|export)\b|\brequire\(|\bexports\b/m.test(source) && !isProvided.test(source);
}


/***/ }),

/***/ 62958:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   eslint: () => (/* binding */ eslint),
/* harmony export */   eslintReport: () => (/* binding */ eslintReport),
/* harmony export */   parseEslint: () => (/* binding */ parseEslint),
/* harmony export */   readEslintReport: () => (/* binding */ readEslintReport),
/* harmony export */   rulesOff: () => (/* binding */ rulesOff)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(26921);
/* harmony import */ var _ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70540);
/* harmony import */ var _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50865);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58992);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67391);
/* harmony import */ var _kit_replay_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4469);
/* harmony import */ var _kit_step_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(28880);
/* harmony import */ var _kit_targets_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20974);
/* harmony import */ var _kit_tool_check_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8900);
/* harmony import */ var _kit_tool_config_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(25023);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32812);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(36290);













const FLAT_CONFIG = 'eslint.config.{js,mjs,cjs,ts,mts,cts}';
const PIN = '10.17.0';
/** The last ESLint that reads .eslintrc files by default. */
const LEGACY_PIN = '8.57.1';
/** Rules that use types or follow imports. */
const ACROSS_FILES = /projectService|\bproject["']?\s*:|TypeChecked|plugin-import|["']import(-x)?\//;
const REPLACED = /^--(fix|fix-dry-run|cache|quiet|(no-)?color)$/;
const REPLACED_WITH_VALUE = /^(-f|-o|--format|--output-file|--cache-(location|strategy)|--max-warnings)$/;
const TAKES_VALUE = /^(-c|--config|--ext|--ignore-path|--ignore-pattern|--rule|--rulesdir|--parser|--plugin|--env|--global|--flag|--concurrency|--resolve-plugins-relative-to)$/;
const eslintReport = (scratch) => [
    '--format=json',
    `--output-file=${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, 'eslint.json')}`,
];
const rulesOff = (rules) => rules
    .filter((rule) => rule !== 'syntax-error')
    .map((rule) => `--rule=${JSON.stringify({ [rule]: 'off' })}`);
const eslint = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_9__/* .defineTool */ .uO)({
    name: 'eslint',
    phase: 'lint',
    about: 'Where it is configured, with the arguments of the lint script.',
    versions: { oldest: '8.0.0', newest: PIN },
    from: (0,_ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_1__/* .npmProgram */ .W9)('eslint', 'eslint', PIN),
    config: [FLAT_CONFIG, '.eslintrc{.js,.cjs,.yaml,.yml,.json,}', 'package.json#eslintConfig'],
    settings: ['eslint.config.*', '.eslintrc.*', '.eslintignore', 'package.json#eslintIgnore'],
    scripts: _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .LINT_SCRIPTS */ .dB,
    variables: /^(ESLINT|TSESTREE)/,
    silencers: (0,_ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .inScriptComment */ .Wd)(/eslint-disable[\w-]*(?: +[@\w][\w@/-]*(?:, *[\w@/-]+)*)?|eslint +[\w@/-]+: *["']?(?:off|0)/),
    covers: () => true,
    plan({ project, config: nearest, declared: [step] }) {
        const flat = (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_8__/* .findConfig */ .u0)(project, [FLAT_CONFIG]);
        const config = flat ?? nearest;
        if (!config && !step?.args.some((word) => /^(-c|--config)\b/.test(word)))
            return null;
        if (!step && !project.files.some((file) => _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .SCRIPTS_AND_COMPONENTS */ .gi.test(file)))
            return null;
        const isLegacy = config !== undefined && !flat;
        const seesAcrossFiles = ACROSS_FILES.test((flat && project.scope.read(flat.file)) ?? '');
        // Under an .eslintrc, a file that is named gets linted even if its ending is not among the project's.
        const command = commandFor(project, step, isLegacy, !isLegacy && !seesAcrossFiles);
        return {
            ...command,
            reason: (0,_kit_tool_check_js__WEBPACK_IMPORTED_MODULE_7__/* .whyItRuns */ .C9)(config, step),
            origin: step?.origin ?? config,
            seesAcrossFiles,
            fix: (fix, ignoredRules) => fix({ args: (setup) => ['--fix', ...rulesOff(ignoredRules), ...command.args(setup)] }),
        };
    },
});
function commandFor(project, step, isLegacy, mayNarrow) {
    const written = (0,_kit_step_js__WEBPACK_IMPORTED_MODULE_11__/* .withoutFlags */ .Kx)(step?.args ?? [], REPLACED, REPLACED_WITH_VALUE);
    const { targets, options } = (0,_kit_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .splitTargets */ .$)(written, TAKES_VALUE);
    const everything = targets.length > 0 ? targets : ['.'];
    const maxWarnings = /--max-warnings[= ](\d+)/.exec(step?.args.join(' ') ?? '')?.[1];
    const changed = project.focus && mayNarrow ? (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .inFocus */ .Um)(project, project.files).filter((0,_kit_targets_js__WEBPACK_IMPORTED_MODULE_6__/* .targeting */ .i)(targets)) : null;
    const hasOutside = project.outside.length > 0;
    const pin = isLegacy ? LEGACY_PIN : PIN;
    return {
        locate: ({ toolbox }) => (0,_ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_1__/* .locatePackage */ .jX)(project, { packageName: 'eslint', bin: 'eslint', pin }, toolbox),
        args: ({ scratch, program: { version } }) => [
            ...eslintReport(scratch),
            ...options,
            ...project.outside.map((other) => `--ignore-pattern=${isLegacy || !(0,_system_text_js__WEBPACK_IMPORTED_MODULE_10__/* .isAtLeast */ .du)(version, '9') ? '/' : ''}${other.replace(/[[\]*?!]/g, '\\$&')}`),
            ...(hasOutside && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_10__/* .isAtLeast */ .du)(version, '6.8') ? ['--no-error-on-unmatched-pattern'] : []),
            ...(changed ? [] : everything),
        ],
        files: changed,
        env: ({ program }) => ({
            ...(isLegacy && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_10__/* .isAtLeast */ .du)(program.version, '9') && { ESLINT_USE_FLAT_CONFIG: 'false' }),
            ...step?.env,
        }),
        byHand: (failed) => [
            ...options,
            ...(maxWarnings ? [`--max-warnings=${maxWarnings}`] : []),
            // A limit on warnings counts those of all files.
            ...(Number(maxWarnings) > 0 ? everything : (0,_kit_replay_js__WEBPACK_IMPORTED_MODULE_5__/* .filesOr */ .D$)(failed, everything)),
        ],
        ran: [0, 1],
        read: (output) => parseEslint(output, { maxWarnings: Number(maxWarnings ?? Infinity), mayBeEmpty: hasOutside }),
    };
}
const reportSchema = zod__WEBPACK_IMPORTED_MODULE_12__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_12__/* .object */ .Ikc({
    filePath: zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP(),
    source: zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP().optional(),
    messages: zod__WEBPACK_IMPORTED_MODULE_12__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_12__/* .object */ .Ikc({
        ruleId: zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP().nullish(),
        fatal: zod__WEBPACK_IMPORTED_MODULE_12__/* .boolean */ .zMY().optional(),
        severity: zod__WEBPACK_IMPORTED_MODULE_12__/* .number */ .aig(),
        message: zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP(),
        line: zod__WEBPACK_IMPORTED_MODULE_12__/* .number */ .aig().nullish(),
        column: zod__WEBPACK_IMPORTED_MODULE_12__/* .number */ .aig().nullish(),
    })),
}));
function readEslintReport({ report }) {
    const files = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(reportSchema, report('eslint.json'), 'JSON report');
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


/***/ }),

/***/ 51213:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   jest: () => (/* binding */ jest),
/* harmony export */   parseJest: () => (/* binding */ parseJest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(26921);
/* harmony import */ var _ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(52546);
/* harmony import */ var _ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70540);
/* harmony import */ var _ecosystems_node_related_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22061);
/* harmony import */ var _ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42343);
/* harmony import */ var _ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33145);
/* harmony import */ var _formats_jest_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58835);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58992);
/* harmony import */ var _kit_replay_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(4469);
/* harmony import */ var _kit_selection_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85238);
/* harmony import */ var _kit_step_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(28880);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(32812);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(69145);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(72998);















const REPLACED = /^(--watch(All)?|--ci|--json|--(no-)?coverage|--collect-?[cC]overage|--bail|-b|-u|--updateSnapshot|--passWithNoTests|-o|--onlyChanged|--colors?)$/;
const REPLACED_WITH_VALUE = /^--(outputFile|reporters|coverage(Directory|Reporters|Threshold))$/;
const jest = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_10__/* .defineTool */ .uO)({
    name: 'jest',
    phase: 'tests',
    about: 'Where the test script starts it or `react-scripts test`, or else the project has it.',
    versions: { oldest: '27.0.0', newest: '30.5.2' },
    from: (0,_ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_2__/* .npmProgram */ .W9)('jest'),
    settings: ['jest.config.*', 'package.json#jest'],
    programs: ['jest', 'react-scripts'],
    isStartedBy: ({ program, args }) => program === 'jest' ? args[0] !== 'bench' : args[0] === 'test',
    detect: (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .whereInstalled */ .St)('jest'),
    leftOut,
    plan(given) {
        const [{ project }, step] = [given, (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .stepOf */ .cg)(given)];
        const kept = (0,_kit_step_js__WEBPACK_IMPORTED_MODULE_13__/* .withoutFlags */ .Kx)(step.args, REPLACED, REPLACED_WITH_VALUE);
        const related = (0,_ecosystems_node_related_js__WEBPACK_IMPORTED_MODULE_3__/* .relatedFiles */ .Z)(project, step);
        return {
            async locate({ toolbox }) {
                const program = await (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .locateRunner */ .jb)(project, step, toolbox);
                // react-scripts has version numbers of its own.
                const itself = step.program === 'jest' ? program : (0,_ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_5__/* .findPackageTool */ .KW)(project, 'jest', 'jest', toolbox);
                return { ...program, version: itself?.version ?? null };
            },
            args: ({ scratch, selection }) => [
                ...kept,
                ...['--ci', '--json', `--outputFile=${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, 'results.json')}`],
                ...['--reporters=default', '--testLocationInResults', '--passWithNoTests'],
                ...['--bail=0', '--watchAll=false'],
                ...(selection || step.args.some((word) => /^--(no-coverage|coverage=false)$/.test(word))
                    ? ['--coverage=false']
                    : coverageFlags(scratch)),
                ...(0,_kit_selection_js__WEBPACK_IMPORTED_MODULE_9__/* .titlePattern */ .PH)(selection),
                ...(0,_kit_selection_js__WEBPACK_IMPORTED_MODULE_9__/* .selectedFiles */ .TQ)(selection).map((file) => `/${(0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_12__/* .escapeRegExp */ .Nt)(file)}$`),
                ...(related && !selection ? ['--findRelatedTests', ...related] : []),
            ],
            env: () => (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .variablesOf */ .ht)(step),
            byHand: (failed) => [
                ...[...kept, '--ci', ...(0,_kit_replay_js__WEBPACK_IMPORTED_MODULE_8__/* .titleFlag */ .Rv)('--testNamePattern', failed)],
                ...failed.files.map((file) => (/^[\w./-]+$/.test(file) ? file : (0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_12__/* .escapeRegExp */ .Nt)(file))),
            ],
            // jest's own reporter is kept.
            transcript: (output) => output,
            ran: [0, 1],
            read: (output) => (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .asPartial */ .mN)(parseJest(output), related),
        };
    },
});
const coverageFlags = (scratch) => [
    ...['--coverage', '--coverageReporters=lcovonly', '--coverageThreshold={}'],
    `--coverageDirectory=${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, _ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .LCOV_FOLDER */ .sI)}`,
];
const parseJest = (output) => (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .withLcov */ .FG)((0,_formats_jest_json_js__WEBPACK_IMPORTED_MODULE_6__/* .parseJestJson */ .I)(output.report('results.json')), output);
const configSchema = zod__WEBPACK_IMPORTED_MODULE_14__/* .object */ .Ikc({
    globalConfig: zod__WEBPACK_IMPORTED_MODULE_14__/* .object */ .Ikc({ collectCoverageFrom: _ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .patterns */ .qp }),
    configs: zod__WEBPACK_IMPORTED_MODULE_14__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_14__/* .object */ .Ikc({
        rootDir: zod__WEBPACK_IMPORTED_MODULE_14__/* .string */ .YjP(),
        coveragePathIgnorePatterns: _ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .patterns */ .qp,
        setupFiles: _ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .patterns */ .qp,
        setupFilesAfterEnv: _ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .patterns */ .qp,
    })),
});
async function leftOut(files, given, toolbox) {
    const [{ project }, step] = [given, (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .stepOf */ .cg)(given)];
    const { argv, env } = await (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .locateRunner */ .jb)(project, step, toolbox);
    const shown = await (0,_ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .askSettings */ .zs)(given, { argv: [...argv, ...step.args, '--showConfig'], env }, toolbox);
    const { globalConfig, configs } = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_7__/* .parseJson */ .qF)(configSchema, shown, 'config');
    const globs = globalConfig.collectCoverageFrom;
    const isCollected = (file) => {
        // The last pattern that matches decides.
        const last = globs.findLast((glob) => (0,_ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesGlob */ .kt)(file, glob.replace(/^!(?!\()/, '')));
        return last ? !(0,_ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .isNegated */ .bX)(last) : globs.every(_ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_1__/* .isNegated */ .bX);
    };
    return files.filter((own) => {
        const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(project.folder, own);
        const owners = configs.filter(({ rootDir }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .relativeInside */ .JA)(rootDir, file) !== null);
        return (owners.length > 0 &&
            owners.every(({ rootDir, coveragePathIgnorePatterns, setupFiles, setupFilesAfterEnv }) => coveragePathIgnorePatterns.some((pattern) => new RegExp(pattern).test(file)) ||
                [...setupFiles, ...setupFilesAfterEnv].includes(file) ||
                !isCollected((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_11__/* .relativeInside */ .JA)(rootDir, file) ?? file)));
    });
}


/***/ }),

/***/ 68169:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mocha: () => (/* binding */ mocha),
/* harmony export */   parseMocha: () => (/* binding */ parseMocha)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70540);
/* harmony import */ var _ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42343);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58992);
/* harmony import */ var _formats_test_run_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22630);
/* harmony import */ var _kit_replay_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4469);
/* harmony import */ var _kit_selection_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85238);
/* harmony import */ var _kit_step_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(28880);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32812);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(42492);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69145);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(36290);
/* harmony import */ var _c8_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(66524);













const REPLACED = /^(--watch|-w|--bail|-b|--colors?|-c)$/;
const REPLACED_WITH_VALUE = /^(--reporter(-options?)?|-R|-O)$/;
const mocha = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_7__/* .defineTool */ .uO)({
    name: 'mocha',
    phase: 'tests',
    about: 'Where the test script starts it, or else the project has it.',
    versions: { oldest: '8.4.0', newest: '12.0.3' },
    from: (0,_ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_1__/* .npmProgram */ .W9)('mocha'),
    settings: ['.mocharc', '.mocharc.*', 'package.json#mocha'],
    isStartedBy: ({ args }) => args[0] !== 'bench',
    detect: (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .whereInstalled */ .St)('mocha'),
    leftOut: _c8_js__WEBPACK_IMPORTED_MODULE_11__.leftOutByWrapper,
    plan(given) {
        const [{ project }, step] = [given, (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .stepOf */ .cg)(given)];
        const kept = (0,_kit_step_js__WEBPACK_IMPORTED_MODULE_12__/* .withoutFlags */ .Kx)(step.args, REPLACED, REPLACED_WITH_VALUE);
        // mocha takes one filter only.
        const hasFilter = kept.some((word) => /^(-[gf]|--f?grep)\b/.test(word));
        return {
            locate: async (context) => (0,_c8_js__WEBPACK_IMPORTED_MODULE_11__.underCoverage)(await (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .locateRunner */ .jb)(project, step, context.toolbox), project, step, context),
            args: ({ program }) => [
                ...[...kept, '--reporter', (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .helperPath */ .ce)('mocha-reporter.cjs')],
                ...((0,_system_text_js__WEBPACK_IMPORTED_MODULE_10__/* .isAtLeast */ .du)(program.version, '6') ? ['--no-bail'] : []),
            ],
            env: ({ scratch, selection }) => ({
                ...(0,_kit_selection_js__WEBPACK_IMPORTED_MODULE_6__/* .selectionVariables */ .iD)(selection, scratch),
                ...(0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .variablesOf */ .ht)(step),
                QC_MOCHA_REPORT: node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, 'results.json'),
            }),
            byHand: (failed) => [...kept, ...(hasFilter ? [] : (0,_kit_replay_js__WEBPACK_IMPORTED_MODULE_5__/* .titleFlag */ .Rv)('--grep', failed))],
            transcript: _kit_replay_js__WEBPACK_IMPORTED_MODULE_5__/* .withMessages */ .$z,
            // It exits with its number of failures.
            ran: 'any',
            read: (output) => parseMocha(output, project.files.filter(_scope_classify_js__WEBPACK_IMPORTED_MODULE_8__/* .isTest */ .Nu)),
        };
    },
});
function parseMocha(output, testFiles) {
    const { stderr } = output;
    const report = output.report('results.json');
    if (report)
        return (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .withLcov */ .FG)((0,_formats_test_run_js__WEBPACK_IMPORTED_MODULE_4__/* .testOutcome */ .BD)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .recordsSchema */ .S9, report, 'report')), output);
    if (/No test files found/.test(stderr))
        return { ...(0,_formats_test_run_js__WEBPACK_IMPORTED_MODULE_4__/* .testOutcome */ .BD)([]), excused: true };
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
        findings: (0,_formats_test_run_js__WEBPACK_IMPORTED_MODULE_4__/* .testOutcome */ .BD)([record]).findings,
        stopped: 'ran no test, since a test file does not load',
    };
}


/***/ }),

/***/ 47892:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   nodeTest: () => (/* binding */ nodeTest),
/* harmony export */   parseNodeTest: () => (/* binding */ parseNodeTest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52546);
/* harmony import */ var _ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70540);
/* harmony import */ var _ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42343);
/* harmony import */ var _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50865);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58992);
/* harmony import */ var _formats_test_run_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(22630);
/* harmony import */ var _kit_program_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85636);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(67391);
/* harmony import */ var _kit_replay_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4469);
/* harmony import */ var _kit_selection_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(85238);
/* harmony import */ var _kit_step_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(28880);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(32812);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(42492);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(69145);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(36290);
/* harmony import */ var _c8_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(66524);



















const REPLACED = /^--(test|watch|experimental-test-coverage|test-update-snapshots)$/;
const REPLACED_WITH_VALUE = /^--test-(reporter(-destination)?|coverage-(lines|branches|functions))$/;
const TAKES_VALUE = /^(-r|-C|--(import|require|loader|experimental-loader|conditions|env-file|test-(concurrency|timeout|name-pattern|skip-pattern|shard)))$/;
const reporter = (name, destination) => [
    `--test-reporter=${name}`,
    `--test-reporter-destination=${destination}`,
];
const nodeTest = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_13__/* .defineTool */ .uO)({
    name: 'node --test',
    reportedAs: 'node',
    phase: 'tests',
    about: 'Where the test script starts it or `tsx --test`, or else test files import `node:test`.',
    from: (0,_ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_4__/* .npmProgram */ .W9)('tsx'),
    programs: ['node', 'tsx'],
    isStartedBy: ({ args }) => args.includes('--test'),
    detect(project) {
        const files = (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .testFilesOf */ .$D)(project).filter((file) => /["']node:test["']/.test((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_10__/* .readOwn */ .jU)(project, file) ?? ''));
        const step = (0,_kit_step_js__WEBPACK_IMPORTED_MODULE_18__/* .bareStep */ .fW)('node', '--test', ...files);
        return files.length > 0 ? { step, reason: 'test files import node:test' } : null;
    },
    leftOut,
    plan(given) {
        const [{ project }, step] = [given, (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .stepOf */ .cg)(given)];
        const kept = (0,_kit_step_js__WEBPACK_IMPORTED_MODULE_18__/* .withoutFlags */ .Kx)(step.args, REPLACED, REPLACED_WITH_VALUE);
        let isWrapped = false;
        return {
            async locate(context) {
                const program = await locate(project, step, context.toolbox);
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(context.scratch, _ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .LCOV_FOLDER */ .sI), { recursive: true });
                // Node has had an lcov reporter since 20.11.
                isWrapped = step.wrapper !== undefined || !(0,_system_text_js__WEBPACK_IMPORTED_MODULE_16__/* .isAtLeast */ .du)(program.version, '20.11');
                return isWrapped
                    ? (0,_c8_js__WEBPACK_IMPORTED_MODULE_17__.underCoverage)(program, project, step, context)
                    : { ...program, coverage: true };
            },
            // Node takes flags only before the first file.
            args: ({ program, scratch, selection }) => [
                '--test',
                ...reporter((0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_15__/* .helperPath */ .ce)('node-test-reporter.mjs')).href, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'results.json')),
                ...(program.coverage
                    ? [
                        '--experimental-test-coverage',
                        ...reporter('lcov', node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, _ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .LCOV_FOLDER */ .sI, 'lcov.info')),
                    ]
                    : []),
                ...withSelectedFiles(kept, selection),
            ],
            env: () => (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .variablesOf */ .ht)(step),
            byHand: ({ files }) => [
                '--test',
                ...withSelectedFiles(kept, { files, titles: null, areKnownTests: true }),
            ],
            transcript: _kit_replay_js__WEBPACK_IMPORTED_MODULE_11__/* .withMessages */ .$z,
            ran: [0, 1],
            // Node 20 counts the test files as covered code; later versions and the wrappers do not.
            read: (output) => isWrapped ? parseNodeTest(output) : withoutTestFiles(parseNodeTest(output)),
        };
    },
});
async function locate(project, step, toolbox) {
    const { resolvingLauncher } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(2868)]).then(__webpack_require__.bind(__webpack_require__, 90487));
    const launcher = await resolvingLauncher(project, toolbox);
    const { argv, version } = (await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_9__/* .programOnPath */ .B)('node', project, toolbox)) ?? {
        argv: [process.execPath],
        version: process.versions.node,
    };
    const starter = step.program === 'node'
        ? { argv: [...launcher, ...argv] }
        : await (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_13__/* .locateFrom */ .xd)(nodeTest, project, toolbox);
    return { ...starter, version, companions: [{ ..._ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_6__/* .NODE */ .NW, version }] };
}
async function leftOut(files, given, toolbox) {
    const { args, wrapper } = (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .stepOf */ .cg)(given);
    if (wrapper)
        return (0,_c8_js__WEBPACK_IMPORTED_MODULE_17__.leftOutByWrapper)(files, given, toolbox);
    return (0,_ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_3__/* .leftOutByGlobs */ ._G)(files, given.project, {
        include: (0,_kit_step_js__WEBPACK_IMPORTED_MODULE_18__/* .flagValues */ .NW)(args, '--test-coverage-include'),
        exclude: (0,_kit_step_js__WEBPACK_IMPORTED_MODULE_18__/* .flagValues */ .NW)(args, '--test-coverage-exclude'),
    });
}
/** Node runs any file it is given, so only files that it is known to run take the script's place. */
function withSelectedFiles(args, selection) {
    const files = selection?.areKnownTests ? (0,_kit_selection_js__WEBPACK_IMPORTED_MODULE_12__/* .selectedFiles */ .TQ)(selection) : [];
    const isFlag = (word, at) => word.startsWith('-') || TAKES_VALUE.test(args[at - 1] ?? '');
    return files.length > 0 ? [...args.filter(isFlag), ...files.map(_system_paths_js__WEBPACK_IMPORTED_MODULE_15__/* .asArgument */ .qx)] : args;
}
function parseNodeTest(output) {
    return (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .withLcov */ .FG)((0,_formats_test_run_js__WEBPACK_IMPORTED_MODULE_8__/* .testOutcome */ .BD)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_7__/* .parseJson */ .qF)(_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_5__/* .recordsSchema */ .S9, output.report('results.json'), 'report')), output);
}
function withoutTestFiles(outcome) {
    return {
        ...outcome,
        coverage: outcome.coverage?.filter(({ path }) => !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_14__/* .isTest */ .Nu)(path.replaceAll('\\', '/'))),
    };
}


/***/ }),

/***/ 63377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   chosenNyc: () => (/* binding */ chosenNyc),
/* harmony export */   nyc: () => (/* binding */ nyc),
/* harmony export */   nycSettings: () => (/* binding */ nycSettings)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(26921);
/* harmony import */ var _ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52546);
/* harmony import */ var _ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70540);
/* harmony import */ var _ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70889);
/* harmony import */ var _ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42343);
/* harmony import */ var _ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33145);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58992);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32812);








const nyc = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_6__/* .defineTool */ .uO)({
    name: 'nyc',
    phase: 'tests',
    about: 'Measures a runner that cannot, where the test script starts it or the project has it.',
    versions: { oldest: '15.1.0', newest: '18.0.0' },
    from: (0,_ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_1__/* .npmProgram */ .W9)('nyc'),
    settings: ['.nycrc', '.nycrc.*', 'nyc.config.*', 'package.json#nyc'],
    wrapsRunner: true,
});
/** Null unless the project has chosen it and has it. */
async function chosenNyc(project, { wrapper }, toolbox) {
    const isChosen = wrapper
        ? wrapper.program === 'nyc'
        : (0,_ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dependsOn */ .fr)(project, 'nyc') && !(0,_ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dependsOn */ .fr)(project, 'c8');
    return isChosen ? (0,_ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_1__/* .ownPackage */ .nl)(project, { packageName: 'nyc', bin: 'nyc' }, toolbox) : null;
}
async function nycSettings({ argv, env }, given, toolbox) {
    const args = [
        ...((0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_3__/* .stepOf */ .cg)(given).wrapper?.args ?? []),
        ...['--silent', '--all=false', '--check-coverage=false', '--cache=false'],
        `--temp-dir=${(0,_ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .settingsScratch */ .Wz)(given.project, toolbox)}`,
        ...[(0,_ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_4__/* .nodeProgram */ .zy)(toolbox), '--print', 'process.env.NYC_CONFIG'],
    ];
    const shown = await (0,_ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .askSettings */ .zs)(given, { argv: [...argv, ...args], env }, toolbox);
    const { cwd, ...globs } = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(_ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_0__/* .globsSchema */ .BH.extend({ cwd: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP() }), shown, 'config');
    return { root: cwd, ...globs };
}


/***/ }),

/***/ 1809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   oxlint: () => (/* binding */ oxlint),
/* harmony export */   parseOxlint: () => (/* binding */ parseOxlint)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(26921);
/* harmony import */ var _ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70540);
/* harmony import */ var _ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70889);
/* harmony import */ var _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50865);
/* harmony import */ var _formats_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67480);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58992);
/* harmony import */ var _kit_step_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28880);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32812);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36290);










const REPLACED = /^--(fix(-\w+)?|quiet|silent)$/;
const oxlint = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_6__/* .defineTool */ .uO)({
    name: 'oxlint',
    phase: 'lint',
    about: 'Where it is configured or the project has it, with the arguments of the lint script.',
    versions: { oldest: '0.0.18', newest: '1.98.0' },
    from: (0,_ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_1__/* .npmProgram */ .W9)('oxlint', 'oxlint', '1.98.0'),
    reads: _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_3__/* .SCRIPTS */ .dL,
    config: ['.oxlintrc.{json,jsonc}', 'oxlint.config.ts'],
    scripts: _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_3__/* .LINT_SCRIPTS */ .dB,
    variables: /^OXLINT/,
    silencers: (0,_ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_3__/* .inScriptComment */ .Wd)(/(?:es|ox)lint-disable[\w-]*(?: +[@\w][\w@/-]*(?:, *[\w@/-]+)*)?/),
    covers: () => true,
    plan({ project, config, declared: [step] }) {
        if (!config && !(0,_ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dependsOn */ .fr)(project, 'oxlint'))
            return null;
        const args = [
            ...(0,_kit_step_js__WEBPACK_IMPORTED_MODULE_8__/* .withoutFlags */ .Kx)(step?.args ?? [], REPLACED, /^(-f|--format)$/),
            ...project.outside.map((other) => `--ignore-pattern=/${other}`),
        ];
        return {
            files: null,
            args: ({ program }) => [
                ...((0,_system_text_js__WEBPACK_IMPORTED_MODULE_7__/* .isAtLeast */ .du)(program.version, '1') ? ['--format=json'] : []),
                ...args,
            ],
            byHand: () => args,
            ran: [0, 1],
            read: parseOxlint,
            fix: (fix, ignored) => fix({ args: () => ['--fix', ...args, ...ignored.map((rule) => `--allow=${rule}`)] }),
        };
    },
});
const reportSchema = zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({
    number_of_files: zod__WEBPACK_IMPORTED_MODULE_9__/* .number */ .aig(),
    diagnostics: zod__WEBPACK_IMPORTED_MODULE_9__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({
        code: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP().default('syntax-error'),
        severity: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP(),
        message: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP(),
        filename: zod__WEBPACK_IMPORTED_MODULE_9__/* .string */ .YjP().optional(),
        labels: zod__WEBPACK_IMPORTED_MODULE_9__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ span: zod__WEBPACK_IMPORTED_MODULE_9__/* .object */ .Ikc({ line: zod__WEBPACK_IMPORTED_MODULE_9__/* .number */ .aig(), column: zod__WEBPACK_IMPORTED_MODULE_9__/* .number */ .aig() }) }))
            .default([]),
    })),
});
function parseOxlint({ code: exitCode, stdout }) {
    const { diagnostics, number_of_files } = /^Finished in /m.test(stdout)
        ? readOxlintText(stdout)
        : (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .parseJson */ .qF)(reportSchema, stdout, 'output');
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
            severity: deniesWarnings ? 'error' : (0,_formats_diagnostics_js__WEBPACK_IMPORTED_MODULE_4__/* .severityOf */ .xJ)(severity),
            path: filename || null,
            ...labels[0]?.span,
            message,
        })),
    };
}
const DIAGNOSTIC = /^ {2}([x×!⚠☞>]) (.*(?:\n {2}[|│] .*)*)((?:\n(?! {2}[x×!⚠☞>] ).*)*)/gm;
const PLACE = /(?:,-|╭─)\[(.+?)(?::(\d+):(\d+))?\]$/m;
/** The first row of source that a label points at. */
const LABELLED = /^ *(\d+) [|│] (?:,->|╭─▶|.*\n +[:·] )/m;
/** oxlint's JSON before 1.0 has no lines and no count of files. Gives its text in the later shape. */
function readOxlintText(coloured) {
    const text = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(coloured);
    const files = /^Finished in .* on (\d+) files?/m.exec(text)?.[1];
    const counts = /^Found (\d+) warnings? and (\d+) errors?/m.exec(text);
    if (!files || !counts)
        throw new Error('it did not say what it checked and found');
    const diagnostics = [...text.matchAll(DIAGNOSTIC)].map(([, mark = '', said = '', frame = '']) => {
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


/***/ }),

/***/ 84219:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compilerUsage: () => (/* binding */ compilerUsage),
  parseTsc: () => (/* binding */ parseTsc),
  tsc: () => (/* binding */ tsc)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/ecosystems/node/from-npm.ts
var from_npm = __webpack_require__(70540);
// EXTERNAL MODULE: ./src/system/linked-modules.ts
var linked_modules = __webpack_require__(20680);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/tree-copy.ts
var tree_copy = __webpack_require__(4835);
;// CONCATENATED MODULE: ./src/ecosystems/node/mirror.ts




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
/** A finding of a compiler that ran in the copy, in terms of the user's tree. */
function outOfMirror(found, mirror, project) {
    const inside = found.path && (0,paths/* relativeInside */.JA)(mirror, external_node_path_default().resolve(project.folder, found.path));
    return {
        ...found,
        path: inside ? external_node_path_default().join(project.scope.root, inside) : found.path,
        message: found.message.replaceAll(mirror, project.scope.root),
    };
}

// EXTERNAL MODULE: ./src/ecosystems/node/package-json.ts
var package_json = __webpack_require__(70889);
// EXTERNAL MODULE: ./src/ecosystems/node/toolchain.ts
var toolchain = __webpack_require__(50865);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(99547);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/kit/project-files.ts
var project_files = __webpack_require__(67391);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
;// CONCATENATED MODULE: ./src/ecosystems/node/tsconfigs.ts






const configFile = (target) => external_node_path_default().posix.normalize(target.endsWith('.json') ? target : `${target}/tsconfig.json`);
/** Null when the step names source files in place of a config. */
function configOf({ args }) {
    if (args.some((word) => /\.[cm]?tsx?$/.test(word)))
        return null;
    return configFile(/(?:^| )(?:-p|--project|-b|--build)[ =]([^-\s]\S*)/.exec(args.join(' '))?.[1] ?? '.');
}
function startingConfigs({ project, declared }) {
    const named = declared.flatMap((step) => configOf(step) ?? []);
    if (named.length > 0)
        return { starts: named, script: declared[0]?.script };
    return { starts: (0,project_files/* hasOwn */.$3)(project, 'tsconfig.json') ? ['tsconfig.json'] : [] };
}
const startsFrom = (given, step) => startingConfigs(given).starts.includes(configOf(step) ?? '');
/** The configs that hold the project's code. `--noEmit` on one that only lists references checks nothing. */
function findTsconfigs(given) {
    const [{ project }, { starts, script }] = [given, startingConfigs(given)];
    const seen = new Set();
    const expand = (target) => {
        const file = configFile(target);
        if (seen.has(file))
            return [];
        seen.add(file);
        const settings = (0,main.parse)((0,project_files/* readOwn */.jU)(project, file) ?? '{}');
        const references = (0,json/* asList */.DD)((0,json/* dig */.rO)(settings, 'references')).map((entry) => external_node_path_default().posix.join(external_node_path_default().posix.dirname(file), (0,json/* asString */.oJ)((0,json/* dig */.rO)(entry, 'path')) ?? '.'));
        const lists = [(0,json/* dig */.rO)(settings, 'files'), (0,json/* dig */.rO)(settings, 'include')].filter((list) => list !== undefined);
        const isSolution = references.length > 0 && lists.length > 0 && lists.every((list) => (0,json/* asList */.DD)(list).length === 0);
        return isSolution ? references.flatMap(expand) : [{ file, needsBuild: references.length > 0 }];
    };
    const isOwn = ({ file }) => !project.outside.some((other) => file.startsWith(`${other}/`));
    return {
        configs: starts.flatMap(expand).filter(isOwn),
        reason: script ? `from scripts.${script}` : 'the project has a tsconfig.json',
    };
}
const STRICT_FLAGS = [
    'noImplicitAny',
    'noImplicitThis',
    'strictNullChecks',
    'strictFunctionTypes',
    'strictBindCallApply',
];
/** `version` is that of the project's TypeScript. */
async function strictnessFindings(project, configs, version) {
    const { parseTsconfig } = await __webpack_require__.e(/* import() */ 9387).then(__webpack_require__.bind(__webpack_require__, 79387));
    return configs.flatMap(({ file }) => {
        const options = parseTsconfig(external_node_path_default().join(project.folder, file)).compilerOptions ?? {};
        // Since TypeScript 6, strict is on unless it is turned off.
        const isStrict = options.strict ?? (version !== null && (0,system_text/* isAtLeast */.du)(version, '6'));
        const off = isStrict ? STRICT_FLAGS.find((flag) => options[flag] === false) : 'strict';
        const message = `strict_mode is required, but ${external_node_path_default().posix.join(project.path, file)} does not have "${off}" on`;
        return off ? [{ rule: outcome/* RULES */.y0.strictMode, severity: 'error', path: file, message }] : [];
    });
}

// EXTERNAL MODULE: ./src/formats/diagnostics.ts
var diagnostics = __webpack_require__(67480);
// EXTERNAL MODULE: ./src/kit/tool-config.ts
var tool_config = __webpack_require__(25023);
// EXTERNAL MODULE: ./src/kit/tool.ts
var tool = __webpack_require__(32812);
// EXTERNAL MODULE: ./src/syntax/endings.ts
var endings = __webpack_require__(30267);
// EXTERNAL MODULE: ./src/system/tool-cache.ts
var tool_cache = __webpack_require__(69560);
;// CONCATENATED MODULE: ./src/tools/tsc.ts












const COMPILERS = ['tsc', 'vue-tsc'];
const tsc = (0,tool/* defineTool */.uO)({
    name: 'tsc',
    phase: 'types',
    about: 'In a project with a tsconfig.json, on the configs that its type-check script names.',
    versions: { oldest: '4.7.4', newest: '7.1.2' },
    from: (0,from_npm/* npmProgram */.W9)('tsc', 'typescript'),
    settings: ['tsconfig*.json'],
    scripts: /^((check|test|lint):)?(type-?check|check-?types|types?|tsc)$/,
    programs: COMPILERS,
    silencers: (0,toolchain/* inScriptComment */.Wd)(/@ts-(?:ignore|expect-error|nocheck)/),
    repeatsFindings: true,
    // One that runs before the tests may be building them.
    covers: (step, later, given) => (step.args.includes('--noEmit') || later.every(({ program }) => COMPILERS.includes(program))) &&
        startsFrom(given, step),
    plan(given) {
        const usage = hasUnreadableComponents(given.project)
            ? null
            : compilerUsage(given, (version) => (0,system_text/* isAtLeast */.du)(version, '4'));
        return usage && { ...usage, standsIn: true };
    },
    whyNot: ({ project }) => project.language === 'typescript' && hasUnreadableComponents(project)
        ? 'tsc cannot read its components; add vue-tsc or set commands.types'
        : undefined,
});
/** Plain tsc cannot read components, and would call every import of one an error. */
function hasUnreadableComponents({ sources, manifest }) {
    const runsTsc = Object.values(manifest.scripts).some((script) => /(?<![\w-])tsc\b/.test(script ?? ''));
    return (!runsTsc &&
        sources.some((file) => /^(src\/|app\/|[^/]+$)/.test(file) && /\.(vue|svelte|astro)$/.test(file)));
}
/** One command for each tsconfig that holds the project's code. */
function compilerUsage(given, isIncremental) {
    const [{ project }, { configs, reason }] = [given, findTsconfigs(given)];
    const hasOwnCode = project.sources.some((file) => (0,endings/* isTypeScript */.CV)(file) || file.endsWith('.vue'));
    if (!hasOwnCode && (project.hasMembers || !(0,package_json/* dependsOn */.fr)(project, 'typescript')))
        return null;
    const parts = configs.map((config) => commandFor(config, isIncremental));
    const builds = configs.some(({ needsBuild }) => needsBuild);
    if (!parts[0])
        return null;
    return {
        ...parts[0],
        parts,
        reason: builds ? `${reason}; references are built in a copy` : reason,
        origin: given.declared[0]?.origin ?? (0,tool_config/* findConfig */.u0)(project, ['tsconfig.json']),
        byHandIn: project.folder,
        ran: [0, 1, 2],
        read: parseTsc,
        async run(run, { scratch, config, toolbox }) {
            const mirror = external_node_path_default().join(scratch, 'mirror');
            if (builds)
                mirrorTree(project.scope.root, mirror);
            const findings = [];
            for (const [index, { needsBuild }] of configs.entries()) {
                const cwd = needsBuild ? external_node_path_default().join(mirror, project.path) : project.folder;
                const outcome = await run({ ...parts[index], cwd });
                for (const found of outcome.findings)
                    findings.push(outOfMirror(found, mirror, project));
            }
            if (!config.languages.typescript.strict_mode)
                return { findings };
            const compiler = await (0,from_npm/* ownPackage */.nl)(project, { packageName: 'typescript', bin: 'tsc' }, toolbox);
            const lax = await strictnessFindings(project, configs, compiler?.version ?? null);
            return { findings: [...findings, ...lax] };
        },
    };
}
function commandFor({ file, needsBuild }, isIncremental) {
    const incremental = (state) => [
        ...['--incremental', '--emitDeclarationOnly', 'false'],
        ...['--tsBuildInfoFile', external_node_path_default().join(state, `${(0,tool_cache/* digest */.br)(file)}.tsbuildinfo`)],
    ];
    return {
        args: ({ program, state }) => [
            ...(needsBuild ? ['--build', file, '--force'] : ['--project', file, '--noEmit']),
            // A clean run prints nothing; the list of files proves that it looked.
            ...['--pretty', 'false', '--listFiles'],
            ...(!needsBuild && isIncremental(program.version) ? incremental(state) : []),
        ],
        byHand: () => (needsBuild ? ['--build', file] : ['--project', file, '--noEmit']),
        cache: needsBuild ? undefined : 'by place',
    };
}
const DIAGNOSTIC = /^(?:(?<path>\S.*)\((?<line>\d+),(?<column>\d+)\): )?(?<severity>error|warning) (?<rule>TS\d+): (?<message>.*(?:\n {2}.*)*)/gm;
/** Errors in the options or the list of inputs, after which no code is checked. */
const SETUP_ERROR = /^TS(5\d{3}|6046|6053|6202|18002|18003|2688)$/;
function parseTsc({ stdout }) {
    const findings = (0,diagnostics/* findingsIn */._0)(stdout, DIAGNOSTIC, { rule: 'tsc' });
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


/***/ }),

/***/ 75190:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseVitest: () => (/* binding */ parseVitest),
/* harmony export */   vitest: () => (/* binding */ vitest)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(26921);
/* harmony import */ var _ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52546);
/* harmony import */ var _ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70540);
/* harmony import */ var _ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70889);
/* harmony import */ var _ecosystems_node_related_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22061);
/* harmony import */ var _ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(42343);
/* harmony import */ var _ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(33145);
/* harmony import */ var _formats_jest_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58835);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(58992);
/* harmony import */ var _formats_test_run_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(22630);
/* harmony import */ var _kit_replay_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(4469);
/* harmony import */ var _kit_selection_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(85238);
/* harmony import */ var _kit_step_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(28880);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(32812);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(55093);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(69145);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(36290);




















const REPLACED = /^(run|watch|dev|--run|--watch|-w|--ui|-u|--update|--coverage(\.enabled)?|--passWithNoTests|--changed)$/;
const REPLACED_WITH_VALUE = /^--(reporter|bail|outputFile(\..*)?|coverage\.(reporter|reportsDirectory))$/;
const PROVIDERS = ['@vitest/coverage-v8', '@vitest/coverage-istanbul'];
/** vite 6 reads no file from outside the project, but leaves one in any node_modules to Node. */
const reporterIn = (scratch) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'node_modules/qc/vitest-reporter.mjs');
function placeReporter(scratch) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(reporterIn(scratch)), { recursive: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(reporterIn(scratch), node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_16__/* .helperPath */ .ce)('vitest-reporter.mjs')));
    return reporterIn(scratch);
}
/** The script's arguments, without those that qc decides. */
const kept = ({ args }) => (0,_kit_step_js__WEBPACK_IMPORTED_MODULE_18__/* .withoutFlags */ .Kx)(args, REPLACED, REPLACED_WITH_VALUE);
const providerOf = (project) => PROVIDERS.find((name) => (0,_ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dependsOn */ .fr)(project, name) || (0,_ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_7__/* .findPackage */ .CV)(project, name));
const vitest = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_13__/* .defineTool */ .uO)({
    name: 'vitest',
    phase: 'tests',
    about: 'Where the test script starts it, or else the project has it.',
    versions: { oldest: '0.34.0', newest: '5.1.2', note: 'Also tested: 1.2.2, and 3.2.7 on vite 6.' },
    from: (0,_ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_3__/* .npmProgram */ .W9)('vitest'),
    settings: ['vitest.{config,workspace}.*', 'vite.config.*#test'],
    isStartedBy: ({ args }) => args[0] !== 'bench',
    detect: (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_6__/* .whereInstalled */ .St)('vitest'),
    leftOut,
    plan(given) {
        const [{ project }, step] = [given, (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_6__/* .stepOf */ .cg)(given)];
        const related = (0,_ecosystems_node_related_js__WEBPACK_IMPORTED_MODULE_5__/* .relatedFiles */ .Z)(project, step, /\brequire\s*\(/);
        return {
            async locate({ toolbox, scratch }) {
                placeReporter(scratch);
                const program = await (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_6__/* .locateRunner */ .jb)(project, step, toolbox);
                const coverage = providerOf(project) !== undefined;
                if (!coverage)
                    toolbox.notify(`Coverage of ${project.id} was not measured. Add ${PROVIDERS[0]} to its devDependencies.`);
                return { ...program, coverage };
            },
            args: ({ program, scratch, selection }) => [
                ...(related && !selection
                    ? ['related', ...related, '--run']
                    : ['run', ...(0,_kit_selection_js__WEBPACK_IMPORTED_MODULE_12__/* .selectedFiles */ .TQ)(selection).map(_system_paths_js__WEBPACK_IMPORTED_MODULE_16__/* .asArgument */ .qx)]),
                ...(0,_kit_selection_js__WEBPACK_IMPORTED_MODULE_12__/* .titlePattern */ .PH)(selection),
                ...kept(step),
                `--reporter=${reporterIn(scratch)}`,
                ...['--reporter=json', `--outputFile.json=${node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'results.json')}`],
                ...['--passWithNoTests', '--bail=0'],
                // Before 1.3.1, `--flag=false` gives the word, which counts as true.
                ...(program.coverage
                    ? coverageFlags(project, program, scratch)
                    : ['--no-coverage.enabled']),
            ],
            env: ({ scratch }) => ({
                ...(0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_6__/* .variablesOf */ .ht)(step),
                QC_VITEST_ERRORS: node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'errors.json'),
            }),
            byHand: (failed) => [
                'run',
                ...failed.files,
                ...(0,_kit_replay_js__WEBPACK_IMPORTED_MODULE_11__/* .titleFlag */ .Rv)('--testNamePattern', failed),
                ...kept(step),
            ],
            transcript: _kit_replay_js__WEBPACK_IMPORTED_MODULE_11__/* .withMessages */ .$z,
            ran: [0, 1],
            read: (output) => (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_6__/* .asPartial */ .mN)(parseVitest(output), related),
        };
    },
});
const coverageFlags = (project, { version }, scratch) => [
    '--coverage.enabled',
    ...(providerOf(project) === PROVIDERS[1] ? ['--coverage.provider=istanbul'] : []),
    ...['--coverage.reporter=lcovonly', '--coverage.reportOnFailure'],
    `--coverage.reportsDirectory=${node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, _ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_6__/* .LCOV_FOLDER */ .sI)}`,
    // autoUpdate would rewrite the project's config file.
    `--no-coverage.${(0,_system_text_js__WEBPACK_IMPORTED_MODULE_17__/* .isAtLeast */ .du)(version, '1') ? 'thresholds.autoUpdate' : 'thresholdAutoUpdate'}`,
];
async function leftOut(files, given, toolbox) {
    const [{ project }, step] = [given, (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_6__/* .stepOf */ .cg)(given)];
    const scratch = (0,_ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .settingsScratch */ .Wz)(project, toolbox);
    const answer = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'settings.json');
    const { argv, env } = await (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_6__/* .locateRunner */ .jb)(project, step, toolbox);
    const args = [
        'run',
        ...kept(step),
        '--no-coverage.enabled',
        `--reporter=${placeReporter(scratch)}`,
    ];
    await (0,_ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .askSettings */ .zs)(given, { argv: [...argv, ...args], env: { ...env, QC_VITEST_SETTINGS: answer } }, toolbox);
    const schema = _ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .globsSchema */ .BH.extend({ root: zod__WEBPACK_IMPORTED_MODULE_19__/* .string */ .YjP() });
    return (0,_ecosystems_node_coverage_settings_js__WEBPACK_IMPORTED_MODULE_2__/* .leftOutByGlobs */ ._G)(files, project, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_9__/* .parseJson */ .qF)(schema, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_15__/* .readText */ .yR)(answer), 'config'));
}
const errorsSchema = zod__WEBPACK_IMPORTED_MODULE_19__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_19__/* .object */ .Ikc({
    message: zod__WEBPACK_IMPORTED_MODULE_19__/* .string */ .YjP(),
    file: zod__WEBPACK_IMPORTED_MODULE_19__/* .string */ .YjP().nullable(),
    line: zod__WEBPACK_IMPORTED_MODULE_19__/* .number */ .aig().nullable(),
    trace: zod__WEBPACK_IMPORTED_MODULE_19__/* .string */ .YjP(),
}));
function parseVitest(output) {
    const outcome = (0,_ecosystems_node_test_runner_js__WEBPACK_IMPORTED_MODULE_6__/* .withLcov */ .FG)((0,_formats_jest_json_js__WEBPACK_IMPORTED_MODULE_8__/* .parseJestJson */ .I)(output.report('results.json')), output);
    // Old versions leave the exit code for these to the default reporter, which does not run.
    const errors = output.report('errors.json');
    const unhandled = output.code === 0 && !errors ? [] : (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_9__/* .parseJson */ .qF)(errorsSchema, errors, 'list of errors');
    for (const { message, file, line, trace } of unhandled) {
        const place = { path: file, line: line ?? (file ? (0,_formats_test_run_js__WEBPACK_IMPORTED_MODULE_10__/* .lineInTrace */ .hG)(trace, file) : null) };
        const said = `vitest caught an error outside of any test: ${message}`;
        outcome.findings.push((0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_14__/* .errorAt */ .Os)(place, _model_outcome_js__WEBPACK_IMPORTED_MODULE_14__/* .RULES */ .y0.commandFailed, said));
    }
    // The gate has its own minimum, so vitest's thresholds do not fail it.
    return {
        ...outcome,
        excused: /ERROR: (Coverage for|Uncovered) .* threshold/.test(output.stdout + output.stderr),
    };
}


/***/ }),

/***/ 24164:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   vueTsc: () => (/* binding */ vueTsc)
/* harmony export */ });
/* harmony import */ var _ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70540);
/* harmony import */ var _ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70889);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32812);
/* harmony import */ var _tsc_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(84219);




const vueTsc = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_2__/* .defineTool */ .uO)({
    name: 'vue-tsc',
    phase: 'types',
    about: 'In place of tsc, where the project has it.',
    versions: { oldest: '1.8.22', newest: '3.4.3' },
    from: (0,_ecosystems_node_from_npm_js__WEBPACK_IMPORTED_MODULE_0__/* .npmProgram */ .W9)('vue-tsc'),
    settings: _tsc_js__WEBPACK_IMPORTED_MODULE_3__.tsc.settings,
    scripts: _tsc_js__WEBPACK_IMPORTED_MODULE_3__.tsc.scripts,
    programs: _tsc_js__WEBPACK_IMPORTED_MODULE_3__.tsc.programs,
    repeatsFindings: true,
    // Its version says nothing of the TypeScript within it, which is always recent enough.
    plan: (given) => ((0,_ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dependsOn */ .fr)(given.project, 'vue-tsc') ? (0,_tsc_js__WEBPACK_IMPORTED_MODULE_3__.compilerUsage)(given, () => true) : null),
});


/***/ })

};
