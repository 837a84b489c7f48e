export const id = 4900;
export const ids = [4900];
export const modules = {

/***/ 17832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ programOnPath),
/* harmony export */   K4: () => (/* binding */ toCheck),
/* harmony export */   U4: () => (/* binding */ interpret),
/* harmony export */   Us: () => (/* binding */ runFixer),
/* harmony export */   hS: () => (/* binding */ exitCodes),
/* harmony export */   hw: () => (/* binding */ runAdapter),
/* harmony export */   z3: () => (/* binding */ missingTool)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96768);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22155);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87848);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63439);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(36290);










const exitCodes = (...codes) => (code) => codes.includes(code);
const RUN_BY_HAND = 'Run the command by hand and mend what it reports.';
function toCheck(adapter) {
    const { tool, phase, reason, files, installed } = adapter;
    const args = adapter.args({
        tool: { argv: [tool], version: null, coverage: true },
        scratch: '<tmp>',
        state: '<cache>',
    });
    const preview = (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_3__/* .displayCommand */ .kc)([tool, ...args]) + (files ? ` <${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_9__/* .plural */ .LS)(files.length, 'file')}>` : '');
    return {
        tool,
        phase,
        reason,
        preview: [preview],
        run: (context) => runAdapter(adapter, context),
        ...(installed &&
            files?.length !== 0 && {
            identify: async (context) => ({
                version: (await adapter.locate(context)).version,
                installed: await installed(context.toolbox),
            }),
        }),
    };
}
async function runAdapter(adapter, context) {
    if (adapter.files?.length === 0)
        return { findings: [], skipped: 'none of its files changed' };
    const { scratch, state, selection } = context;
    const located = await adapter.locate(context);
    const tool = selection ? { ...located, coverage: false } : located;
    context.recordVersion(tool.version);
    const setup = { tool, scratch, state, selection };
    const outcomes = [];
    for (const files of adapter.files ? (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_3__/* .batches */ .Xy)(adapter.files.map(_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .asArgument */ .qx)) : [[]]) {
        const finished = await context.runner.run(adapter.tool, {
            argv: [...tool.argv, ...adapter.args(setup), ...files],
            cwd: adapter.cwd,
            env: { ...tool.env, ...adapter.env?.(setup) },
        });
        const outcome = interpret(adapter, finished, scratch);
        if (tool.coverage && !outcome.skipped && !outcome.coverage) {
            context.toolbox.notify(`${adapter.tool} wrote no coverage report for ${adapter.cwd}; its log may say why.`);
        }
        outcomes.push(outcome);
    }
    return (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeOutcomes */ .ko)(outcomes);
}
/** Runs a tool for its effect on the files. */
async function runFixer(adapter, context) {
    const parse = () => ({ findings: [], excused: true });
    await runAdapter({ ...adapter, phase: 'lint', reason: '', parse }, { ...context, recordVersion: () => { } });
}
/** The one place that decides whether a tool's run counts as a result. */
function interpret({ tool, ...adapter }, finished, scratch) {
    const { code } = finished;
    if (!adapter.ran(code))
        throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .breakdown */ .I3)(`${tool} broke with exit code ${code}`, finished, RUN_BY_HAND);
    let parsed;
    try {
        let readsReport = adapter.hasOwnReports ?? false;
        const report = (name) => {
            readsReport = true;
            return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, name))?.trim() || null;
        };
        parsed = adapter.parse({ ...finished, report });
        if (finished.truncated && !readsReport)
            throw new Error('its output was cut');
    }
    catch (error) {
        const cause = finished.truncated
            ? `it printed more than ${_system_process_js__WEBPACK_IMPORTED_MODULE_6__/* .OUTPUT_LIMIT_BYTES */ ._ / 2 ** 20} MB`
            : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_9__/* .firstLine */ .TM)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
        throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .breakdown */ .I3)(`${tool} gave no usable result: ${cause}`, finished, RUN_BY_HAND);
    }
    const { excused, stopped, excerpt, ...outcome } = parsed;
    const unexplained = code !== 0 && !excused && outcome.findings.length === 0;
    if (stopped === undefined && !unexplained)
        return outcome;
    const what = stopped ?? `exited with code ${code} but reported no failure`;
    const { details } = (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .breakdown */ .I3)(what, finished, RUN_BY_HAND);
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(`${tool} ${what}`, {
        ...details,
        output: excerpt ?? details.output,
        findings: outcome.findings,
    });
}
function missingTool(name, remedy) {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(`${name} is needed but is not installed`, { remedy });
}
/** Null when it is absent, or is a version manager's shim with nothing behind it. */
async function programOnPath(name, project, toolbox, env = toolbox.env) {
    const program = (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(name, env);
    if (!program)
        return null;
    const { code, stdout } = await toolbox
        .probe()
        .run(name, { argv: [program, '--version'], cwd: project.folder, env });
    return code === 0 ? { argv: [program], version: (0,_system_text_js__WEBPACK_IMPORTED_MODULE_8__/* .versionIn */ .It)(stdout) } : null;
}


/***/ }),

/***/ 64900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  dependencyGraph: () => (/* binding */ dependencyGraph)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./node_modules/jsonc-parser/lib/umd/main.js
var main = __webpack_require__(99547);
// EXTERNAL MODULE: ./src/scope/file-kinds.ts
var file_kinds = __webpack_require__(86370);
// EXTERNAL MODULE: ./src/languages/source-text.ts
var source_text = __webpack_require__(78588);
;// CONCATENATED MODULE: ./src/languages/imported.ts






const IN_SCRIPTS = /\b(?:from|import|require|path=)\s*\(?\s*["']([^"'\n]+)["']/g;
const IN_PYTHON = /^[ \t]*(?:from[ \t]+(\w+)|import[ \t]+([\w., \t]+))/gm;
const IN_GO = /^\s*(?:import\s+)?(?:[\w.]+\s+)?"([^"\n]+)"/gm;
/** A package is asked for by any start of a path into it. */
const withStarts = (name) => (name.startsWith('/') ? [] : (0,paths/* upFrom */.c9)(name).slice(0, -1));
function importsIn(file, text, folder) {
    if ((0,file_kinds/* isPython */.r2)(file)) {
        const modules = [...text.matchAll(IN_PYTHON)].flatMap(([, from, list = '']) => from ?? list.split(','));
        return modules.map((module) => `import ${/\w+/.exec(module)?.[0]}`);
    }
    return [...text.matchAll(file.endsWith('.go') ? IN_GO : IN_SCRIPTS)].flatMap(([, name = '']) => name.startsWith('.')
        ? `./${external_node_path_default().posix.join(folder, external_node_path_default().posix.dirname(file), name)}`
        : withStarts(name));
}
/**
 * What a project's code imports, read loosely: one too many costs time, and one too few a verdict.
 * Python modules start with "import ", and places in the repository with "./".
 */
function importedNames(project) {
    const code = project.sources.filter((file) => (0,file_kinds/* isPython */.r2)(file) || (0,file_kinds/* isScript */.Kh)(file) || /\.(go|vue|svelte|astro)$/.test(file));
    return new Set(code.flatMap((file) => importsIn(file, (0,source_text/* readSource */.o$)(project, file) ?? '', project.path)));
}
/** The places that the imports lead to, directly or through a tsconfig's `paths`. */
function importedPaths({ scope, path: folder }, imported) {
    const aliased = (0,paths/* upFrom */.c9)(folder).flatMap((holder) => ['tsconfig.json', 'tsconfig.base.json', 'jsconfig.json'].flatMap((name) => {
        const options = (0,json/* dig */.rO)((0,main.parse)(scope.read(external_node_path_default().posix.join(holder, name)) ?? ''), 'compilerOptions');
        const start = external_node_path_default().posix.join(holder, (0,json/* asString */.oJ)((0,json/* dig */.rO)(options, 'baseUrl')) ?? '.');
        return Object.entries((0,json/* asTable */.fO)((0,json/* dig */.rO)(options, 'paths'))).flatMap(([alias, targets]) => {
            const [prefix = '', suffix] = alias.split('*');
            const matches = [...imported].filter((name) => suffix === undefined ? name === alias : name.startsWith(prefix));
            return matches.flatMap((name) => (0,json/* asStrings */.P7)(targets).map((target) => external_node_path_default().posix.join(start, target.replace('*', name.slice(prefix.length)))));
        });
    }));
    const relative = [...imported].filter((name) => name.startsWith('./'));
    return [...aliased, ...relative]
        .map((place) => external_node_path_default().posix.normalize(place).replace(/(?<=.)\/$/, ''))
        .filter((place) => !place.startsWith('/'));
}

// EXTERNAL MODULE: ./src/languages/node/project.ts
var node_project = __webpack_require__(25057);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/python/layout.ts
var layout = __webpack_require__(80194);
// EXTERNAL MODULE: ./src/languages/python/manifest.ts
var python_manifest = __webpack_require__(88809);
// EXTERNAL MODULE: ./src/languages/python/requirements.ts
var python_requirements = __webpack_require__(83804);
;// CONCATENATED MODULE: ./src/languages/dependents.ts










const PATH_HOLDERS = /^(package\.json|tsconfig[\w.-]*\.json|pyproject\.toml|requirements[\w.-]*\.txt|Cargo\.toml|go\.mod|\.?mypy\.ini|pyrightconfig\.json)$/;
function namesOf(project) {
    if (project.language === 'python') {
        const manifest = (0,python_manifest/* readManifest */.WI)(project);
        const { targets } = (0,layout/* readLayout */.T)(project, manifest);
        const asImport = (name) => `import ${name}`;
        return {
            offers: [manifest.name, ...targets.map((target) => asImport(external_node_path_default().posix.parse(target).name))],
            shares: targets
                .flatMap((target) => /^(?:src\/|(?!src\/))(\w+)\//.exec(target)?.[1] ?? [])
                .map(asImport),
            needs: manifest.sets.flatMap(({ requirements }) => requirements.map(python_requirements/* requirementName */.xV)),
        };
    }
    if (project.language === 'go')
        return {
            offers: [/^module\s+"?([^\s"]+)/m.exec((0,project_files/* readOwn */.jU)(project, 'go.mod') ?? '')?.[1] ?? null],
            needs: [],
        };
    const { fields, dependencies } = (0,node_project.readPackageJson)(project.scope, project.path);
    const needs = Object.keys({
        ...dependencies,
        ...(0,json/* asTable */.fO)(fields.peerDependencies),
        ...(0,json/* asTable */.fO)(fields.optionalDependencies),
    });
    return { offers: [(0,json/* asString */.oJ)(fields.name)], needs };
}
function pathsInManifests(project) {
    return project.files
        .filter((file) => PATH_HOLDERS.test(file))
        .flatMap((file) => (0,project_files/* readOwn */.jU)(project, file)?.match(/(\.\.\/)+[\w@./-]+/g) ?? [])
        .map((relative) => external_node_path_default().posix.join(project.path, relative).replace(/\/$/, ''));
}
/** For each project, the others that its manifests or its imports name. */
function dependencyGraph(projects) {
    if (projects.length < 2)
        return new Map(projects.map((project) => [project, new Set()]));
    const names = new Map(projects.map((project) => [project, namesOf(project)]));
    const offers = [...names].flatMap(([project, { offers: own, shares = [] }]) => [...new Set([...own, ...shares])].flatMap((name) => (name ? { name, project } : [])));
    const [byName, byFolder] = [
        (0,groups/* groupBy */.$)(offers, ({ name }) => name),
        (0,groups/* groupBy */.$)(projects, (project) => project.path),
    ];
    const holders = (place) => place.startsWith('..') ? [] : (byFolder.get((0,paths/* nearestOf */.qw)(byFolder, place) ?? '') ?? []);
    return new Map(projects.map((project) => {
        const { offers: own = [], needs = [] } = names.get(project) ?? {};
        const imported = importedNames(project);
        const byOwnName = [...needs, ...imported].flatMap((name) => name && !own.includes(name) ? (byName.get(name) ?? []) : []);
        const needed = [
            ...byOwnName.map((offer) => offer.project),
            // A manifest that points at a shared config does not depend on the code beside that.
            ...pathsInManifests(project)
                .flatMap(holders)
                .filter((other) => !(0,paths/* isUnder */.Jo)(other.path, project.path)),
            ...importedPaths(project, imported).flatMap(holders),
        ];
        return [project, new Set(needed.filter((other) => other.path !== project.path))];
    }));
}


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
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/* harmony import */ var _tools_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5139);







function stringsOf(table) {
    return Object.fromEntries(Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(table)).map(([key, value]) => [key, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asString */ .oJ)(value) ?? '']));
}
function readPackageJson(scope, folder) {
    let fields = {};
    let broken = null;
    try {
        fields = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(JSON.parse(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'package.json')) ?? '{}'));
    }
    catch (error) {
        broken = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error);
    }
    const dependencies = { ...stringsOf(fields.dependencies), ...stringsOf(fields.devDependencies) };
    return { fields, broken, scripts: stringsOf(fields.scripts), dependencies };
}
function workspaceGlobs(scope, folder) {
    const { workspaces } = readPackageJson(scope, folder).fields;
    // Only this key is turned into data, so aliases elsewhere cost nothing. The files phase reports a file that does not parse.
    const pnpm = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .parseDocument */ .Tp)(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'pnpm-workspace.yaml')) ?? '').get('packages');
    const listed = (0,yaml__WEBPACK_IMPORTED_MODULE_2__/* .isSeq */ .oP)(pnpm) ? pnpm.items.filter(yaml__WEBPACK_IMPORTED_MODULE_2__/* .isScalar */ .jn).map(({ value }) => value) : [];
    return [workspaces, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .dig */ .rO)(workspaces, 'packages'), listed].flatMap(_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asStrings */ .P7);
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
    const manifest = readPackageJson(project.scope, project.path);
    const workspace = { path: root, manifest: readPackageJson(project.scope, root) };
    const optional = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(manifest.fields.optionalDependencies);
    const needed = Object.keys({ ...workspace.manifest.dependencies, ...manifest.dependencies });
    const missing = (0,_tools_js__WEBPACK_IMPORTED_MODULE_5__/* .usesPlugAndPlay */ .Uz)(project, root)
        ? []
        : needed.filter((name) => !(name in optional) && !(0,_tools_js__WEBPACK_IMPORTED_MODULE_5__/* .findPackage */ .CV)(project, name));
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
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(58992);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22155);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69364);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _adapter_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17832);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(52372);









/** The user's Node, which in the Action is not the one that runs qc. */
function nodeProgram(toolbox) {
    return (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)('node', toolbox.env) ?? process.execPath;
}
function modulesFolders(project) {
    return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .upFrom */ .c9)(project.path).map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_project_files_js__WEBPACK_IMPORTED_MODULE_7__/* .absolute */ .ys)(project, folder), 'node_modules'));
}
function findPackage(project, name) {
    return modulesFolders(project)
        .map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name))
        .find((folder) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'package.json')));
}
/** PATH as package scripts see it. */
function scriptPath(project, toolbox) {
    return (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .joinSearchPath */ .Gl)(...modulesFolders(project).map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, '.bin')), toolbox.env.PATH);
}
function findPackageTool(project, name, bin, toolbox) {
    const folder = findPackage(project, name);
    return folder ? toolIn(folder, bin, toolbox) : null;
}
/** Starts a package's script with Node directly, which needs no .bin shim and no shell. */
function toolIn(folder, bin, toolbox) {
    const manifest = JSON.parse((0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'package.json')) ?? '{}');
    const entry = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_8__/* .dig */ .rO)(manifest, 'bin')) ?? (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_8__/* .dig */ .rO)(manifest, 'bin', bin));
    if (!entry || !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, entry)))
        return null;
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, entry);
    return {
        argv: isNodeScript(file) ? [nodeProgram(toolbox), file] : [file],
        version: (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_8__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_8__/* .dig */ .rO)(manifest, 'version')),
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
        throw (0,_adapter_js__WEBPACK_IMPORTED_MODULE_6__/* .missingTool */ .z3)(name, `${remedy}, or set install to auto.`);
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
        throw (0,_adapter_js__WEBPACK_IMPORTED_MODULE_6__/* .missingTool */ .z3)(name, `Delete qc's tool cache and try again. Or: ${remedy}.`);
    return { ...tool, home };
}
/** Yarn's Plug'n'Play has no node_modules; only Yarn can start its tools. */
function usesPlugAndPlay(project, workspace) {
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_project_files_js__WEBPACK_IMPORTED_MODULE_7__/* .absolute */ .ys)(project, workspace), '.pnp.cjs'));
}


/***/ }),

/***/ 80194:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ readLayout),
/* harmony export */   g: () => (/* binding */ isToolScript)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86370);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83804);




/** Run by another tool in an environment of its own, or doing its work when loaded. */
const TOOL_SCRIPT = /(^|\/)(setup|noxfile|fabfile|dodo|hatch_build|pdm_build|versioneer|ez_setup)\.py$|^(tasks|manage|build)\.py$/;
const isToolScript = (module) => !module.topPackage && TOOL_SCRIPT.test(module.file);
function readLayout(project, manifest) {
    const files = project.sources.filter(_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isPython */ .r2);
    const all = new Set(files);
    const hasSrc = files.some((file) => file.startsWith('src/')) && !all.has('src/__init__.py');
    const placed = files.map((file) => ({
        file,
        topPackage: (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .upFrom */ .c9)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file)).findLast((folder) => folder !== '.' && all.has(`${folder}/__init__.py`)) ?? null,
    }));
    const shipsPackages = manifest.installable && placed.some(({ file, topPackage }) => topPackage && !(0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(file));
    const roleOf = ({ file, topPackage }) => {
        if ((0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(file) || (0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isOwnSmokeTest */ .C4)(file))
            return 'test';
        if (file.startsWith('src/') || (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .normalName */ .tK)(file.split('/')[0] ?? '') === manifest.name)
            return 'source';
        // A package's own tools/ or scripts/ subpackage is part of the product.
        if (topPackage)
            return (0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isSupport */ .Ko)(`${topPackage}/`) ? 'support' : 'source';
        return TOOL_SCRIPT.test(file) || (0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isSupport */ .Ko)(file) || (shipsPackages && file.includes('/'))
            ? 'support'
            : 'source';
    };
    let modules = placed.map((module) => ({ ...module, role: roleOf(module) }));
    if (!modules.some(({ role }) => role === 'source')) {
        // The only package there is may well be called `demo` or `sample`.
        const isProduct = ({ role, topPackage }) => role === 'support' && /^(demo|sample|example)$/.test(topPackage ?? '');
        modules = modules.map((module) => (isProduct(module) ? { ...module, role: 'source' } : module));
    }
    const sources = modules.filter(({ role }) => role === 'source');
    return {
        modules,
        hasSrc,
        targets: [...new Set(sources.map(({ file, topPackage }) => topPackage ?? file))],
    };
}


/***/ }),

/***/ 88809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ optionalDistributions),
/* harmony export */   UQ: () => (/* binding */ declaredRequirement),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   nO: () => (/* binding */ setsFor),
/* harmony export */   qe: () => (/* binding */ setsForTests)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96768);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52372);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83804);






const REQUIREMENTS_FILE = /^((requirements|tests?)\/)?[\w.-]*requirements[\w.-]*\.txt$|^requirements\/[\w.-]+\.txt$/;
function purposeOf(name) {
    if (/^(tests?|testing|pytest|hatch-test)$/.test(name))
        return 'test';
    if (/^(lint(ing|ers?)?|typ(es?|ing)|type-?check(ing)?|mypy)$/.test(name))
        return 'check';
    return /^(dev(el|elop|elopment)?|default|local)$/.test(name) ? 'dev' : 'other';
}
function readManifest(project) {
    let pyproject = {};
    let broken = null;
    try {
        pyproject = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)((0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'pyproject.toml') ?? '', {
            integersAsBigInt: 'asNeeded',
        });
    }
    catch (error) {
        broken = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .firstLine */ .TM)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    }
    const setupCfg = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'setup.cfg') ?? '';
    const setupPy = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'setup.py') ?? '';
    const keyword = (name) => new RegExp(`\\b${name}\\s*=\\s*["']([^"']+)["']`).exec(setupPy)?.[1];
    const name = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'project', 'name') ?? (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'tool', 'poetry', 'name')) ??
        (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .iniValue */ .Ct)(setupCfg, 'metadata', 'name') ??
        keyword('name');
    const optsOut = [
        (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'tool', 'poetry', 'package-mode'),
        (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'tool', 'uv', 'package'),
    ].includes(false);
    return {
        pyproject,
        broken,
        name: name ? (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .normalName */ .tK)(name) : null,
        requiresPython: (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'project', 'requires-python')) ??
            poetryPython(pyproject) ??
            (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .iniValue */ .Ct)(setupCfg, 'options', 'python_requires') ??
            keyword('python_requires') ??
            null,
        installable: !optsOut && ('build-system' in pyproject || /\bsetup\s*\(/.test(setupPy)),
        sets: [
            ...pyprojectSets(pyproject),
            ...poetrySets(pyproject),
            ...setuptoolsSets(setupCfg, setupPy),
            ...fileSets(project),
            ...taskRunnerSets(project, pyproject),
        ],
    };
}
const named = (kind, name, requirements) => ({
    kind,
    name,
    purpose: kind === 'project' ? 'runtime' : purposeOf((0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .normalName */ .tK)(name)),
    requirements,
});
function pyprojectSets(pyproject) {
    const groups = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'dependency-groups'));
    const expand = (group, seen) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asList */ .DD)(seen.includes(group) ? [] : groups[group]).flatMap((item) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)(item) ?? expand((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(item, 'include-group')) ?? '', [...seen, group]));
    const tables = (...keys) => Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, ...keys)));
    return [
        named('project', 'dependencies', (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'project', 'dependencies'))),
        ...tables('project', 'optional-dependencies').map(([name, list]) => named('extra', name, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(list))),
        ...Object.keys(groups).map((name) => named('group', name, expand(name, []))),
        ...tables('tool', 'pdm', 'dev-dependencies').map(([name, list]) => named('group', name, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(list))),
        ...tables('tool', 'uv').flatMap(([key, list]) => key === 'dev-dependencies' ? named('group', 'dev', (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(list)) : []),
    ];
}
function poetryPython(pyproject) {
    const minimum = /^(?:\^|~|>=)\s*(\d+\.\d+)/.exec((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'tool', 'poetry', 'dependencies', 'python')) ?? '');
    return minimum && `>=${minimum[1]}`;
}
/** Names only: Poetry's constraints are not pip's, and Poetry installs these itself. */
function poetrySets(pyproject) {
    const poetry = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'tool', 'poetry'));
    const always = (table) => Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(table))
        .filter(([name, spec]) => name !== 'python' && !Array.isArray(spec))
        .filter(([, spec]) => !['optional', 'markers', 'python', 'platform'].some((key) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(spec, key)))
        .map(([name]) => name);
    return [
        named('project', 'dependencies', always(poetry.dependencies)),
        named('list', 'dev', always(poetry['dev-dependencies'])),
        ...Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(poetry.extras)).map(([name, list]) => named('extra', name, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(list))),
        ...Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(poetry.group)).map(([name, group]) => named('poetry-group', name, always((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(group, 'dependencies')))),
    ];
}
function setuptoolsSets(setupCfg, setupPy) {
    const list = '\\[((?:[^[\\]]|\\[[^\\]]*\\])*)\\]';
    const quoted = (text = '') => [...text.replace(/#.*/g, '').matchAll(/"([^"]+)"|'([^']+)'/g)].map((match) => match[1] ?? match[2] ?? '');
    const literalList = (key) => quoted(new RegExp(`\\b${key}\\s*=\\s*${list}`).exec(setupPy)?.[1]);
    const extras = /\bextras(?:_require)?\s*=\s*\{[^}]*\}/i.exec(setupPy)?.[0] ?? '';
    return [
        named('project', 'install_requires', [
            ...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementLines */ .p$)((0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .iniValue */ .Ct)(setupCfg, 'options', 'install_requires') ?? ''),
            ...literalList('install_requires'),
        ].filter(_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementName */ .xV)),
        named('list', 'test', literalList('tests_require').filter(_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementName */ .xV)),
        ...[...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .iniSection */ .wv)(setupCfg, 'options.extras_require')].map(([name, value]) => named('extra', name, (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementLines */ .p$)(value))),
        ...[...extras.matchAll(new RegExp(`["']([\\w.-]+)["']\\s*:\\s*(?:${list})?`, 'g'))].map(([, name = '', items]) => named('extra', name, quoted(items))),
    ];
}
function fileSets(project) {
    return project.files
        .filter((file) => REQUIREMENTS_FILE.test(file))
        .map((file) => {
        const label = file.replace(/\.txt$|requirements/g, '').replace(/^[-_./]+|[-_./]+$/g, '');
        return {
            kind: 'file',
            name: file,
            purpose: /^(|base|common|main)$/.test(label) ? 'runtime' : purposeOf(label),
            requirements: (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .readRequirements */ .F2)(file, (name) => (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, name)),
        };
    });
}
/** Test dependencies that only tox, Hatch or Pipenv know of. */
function taskRunnerSets(project, pyproject) {
    const plain = (lines) => lines.filter((line) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementName */ .xV)(line) && !line.includes('{'));
    const tox = (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementLines */ .p$)((0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .iniValue */ .Ct)((0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'tox.ini') ?? '', 'testenv', 'deps') ?? '');
    const hatch = Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'tool', 'hatch', 'envs'))).map(([name, env]) => named('list', name, plain([
        ...(0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(env, 'dependencies')),
        ...(0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(env, 'extra-dependencies')),
    ])));
    return [named('list', 'test', plain(tox)), ...hatch, ...pipenvSets(project)];
}
function pipenvSets(project) {
    if (!(0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .hasOwn */ .$3)(project, 'Pipfile'))
        return [];
    const pipfile = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'Pipfile') ?? '';
    const lock = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'Pipfile.lock') ?? '';
    const pinned = (section) => [...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .iniSection */ .wv)(pipfile.replace(/^"([^"]+)"/gm, '$1'), section).keys()].map((name) => {
        const entry = new RegExp(`"${(0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .normalName */ .tK)(name)}": \\{[^}]*"version": "(==[^"]+)"`);
        return name + (entry.exec(lock)?.[1] ?? '');
    });
    return [
        named('project', 'packages', pinned('packages')),
        named('list', 'dev', pinned('dev-packages')),
    ];
}
function setsFor({ sets }, ...purposes) {
    return sets.filter(({ purpose, kind, requirements }) => purposes.includes(purpose) &&
        (requirements.length > 0 || kind === 'extra' || kind === 'file'));
}
/** What running the tests takes: the test sets, or the development sets where there are none. */
function setsForTests(manifest) {
    return setsFor(manifest, 'runtime', setsFor(manifest, 'test').length > 0 ? 'test' : 'dev');
}
function declaredRequirement(manifest, name) {
    return manifest.sets
        .flatMap((set) => set.requirements)
        .find((line) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementName */ .xV)(line) === name);
}
function optionalDistributions(manifest) {
    return setsFor(manifest, 'other', 'dev', 'check', 'test').flatMap(({ requirements }) => requirements.flatMap((line) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementName */ .xV)(line) ?? []));
}


/***/ }),

/***/ 83804:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ct: () => (/* binding */ iniValue),
/* harmony export */   F2: () => (/* binding */ readRequirements),
/* harmony export */   p$: () => (/* binding */ requirementLines),
/* harmony export */   tK: () => (/* binding */ normalName),
/* harmony export */   wv: () => (/* binding */ iniSection),
/* harmony export */   xV: () => (/* binding */ requirementName)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** The distribution that a requirement names, in its normal form; null for a URL or path. */
function requirementName(requirement) {
    const name = /^([A-Za-z0-9][\w.-]*)\s*($|[[<>=!~;@(])/.exec(requirement.trim())?.[1];
    return name ? normalName(name) : null;
}
function normalName(name) {
    return name.toLowerCase().replace(/[-_.]+/g, '-');
}
/** The named requirements of a requirements file and those it includes. */
function readRequirements(file, read, seen = new Set()) {
    if (seen.has(file))
        return [];
    seen.add(file);
    return requirementLines(read(file) ?? '').flatMap((line) => {
        const included = /^(?:-r|--requirement)[\s=]*(.+)/.exec(line)?.[1];
        if (included)
            return readRequirements(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), included), read, seen);
        return requirementName(line) ? line : [];
    });
}
function requirementLines(text) {
    return text
        .replaceAll('\\\n', ' ')
        .split('\n')
        .map((line) => line.replace(/(^|\s)#.*|\s--hash.*/, '').trim())
        .filter(Boolean);
}
/** One value of an INI file such as setup.cfg, with its continuation lines. */
function iniValue(text, section, key) {
    return iniSection(text, section).get(key) ?? null;
}
function iniSection(text, section) {
    const body = text.split(/^(?=\[)/m).find((part) => part.startsWith(`[${section}]`)) ?? '';
    const entries = body.matchAll(/^([\w.-]+)[ \t]*[=:](.*(?:\n(?:[ \t#].*)?$)*)/gm);
    return new Map([...entries].map(([, key = '', value = '']) => [key, value.trim()]));
}


/***/ })

};
