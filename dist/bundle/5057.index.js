export const id = 5057;
export const ids = [5057];
export const modules = {

/***/ 58992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ asList),
/* harmony export */   He: () => (/* binding */ requireText),
/* harmony export */   P7: () => (/* binding */ asStrings),
/* harmony export */   fO: () => (/* binding */ asTable),
/* harmony export */   oJ: () => (/* binding */ asString),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   rO: () => (/* binding */ dig)
/* harmony export */ });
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
    const parsed = schema.safeParse(JSON.parse(whole.slice(start)));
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


/***/ }),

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

/***/ 22155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Xy: () => (/* binding */ batches),
/* harmony export */   kc: () => (/* binding */ displayCommand),
/* harmony export */   o5: () => (/* binding */ throughShell)
/* harmony export */ });
/* harmony import */ var which__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11189);
/* harmony import */ var which__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(which__WEBPACK_IMPORTED_MODULE_0__);

// Windows allows 32,767 characters; Linux and macOS far more, shared with the environment.
const ARGUMENT_BUDGET = process.platform === 'win32' ? 24_000 : 100_000;
/** Splits file names into lists that each fit on one command line. */
function batches(files, budget = ARGUMENT_BUDGET) {
    const lists = [];
    let room = 0;
    for (const file of files) {
        const size = Buffer.byteLength(file) + 3;
        if (size > room) {
            lists.push([]);
            room = budget;
        }
        lists.at(-1)?.push(file);
        room -= size;
    }
    return lists;
}
/** For people to read and paste; never handed to a shell. */
function displayCommand(argv) {
    return argv
        .map((word) => /^[\w@%+=:,./\\<>-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)
        .join(' ');
}
/** For command lines that the user wrote as one string. */
function throughShell(line) {
    if (process.platform !== 'win32')
        return ['/bin/sh', '-c', line];
    const bash = which__WEBPACK_IMPORTED_MODULE_0___default().sync('bash', { nothrow: true });
    return bash ? [bash, '-c', line] : ['cmd', '/d', '/s', '/c', line];
}
function findProgram(name, env) {
    return which__WEBPACK_IMPORTED_MODULE_0___default().sync(name, { path: env.PATH ?? '', nothrow: true });
}


/***/ }),

/***/ 45333:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ endProcessGroup),
/* harmony export */   GT: () => (/* binding */ RUN_MARK),
/* harmony export */   jk: () => (/* binding */ endMarkedProcesses),
/* harmony export */   xN: () => (/* binding */ endProcessTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);



const [PARENT, START_TIME] = [2, 20];
/** Ends a running process and all it started, also children that left its process group. */
function endProcessTree(pid) {
    if (process.platform === 'win32') {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(pid), '/T', '/F'], { stdio: 'ignore' });
        return;
    }
    const parents = parentsByProcess();
    const tree = new Set([pid]);
    for (const member of tree) {
        for (const [child, parent] of parents)
            if (parent === member)
                tree.add(child);
    }
    endProcessGroup(pid);
    for (const member of tree)
        kill(member);
}
/** Ends what a finished process left behind in its group. */
function endProcessGroup(leader) {
    if (process.platform !== 'win32')
        kill(-leader);
}
/** In the environment of all that a run starts, and so of what those start. */
const RUN_MARK = 'QC_RUN_ID';
/** Ends daemons that left both their group and their parent. Only Linux can tell whose they are. */
function endMarkedProcesses(runId) {
    if (process.platform !== 'linux')
        return;
    const startOf = (pid) => Number(statFields(pid)?.[START_TIME]);
    const ownStart = startOf('self');
    for (const pid of linuxProcesses().filter((each) => startOf(each) >= ownStart))
        if (readProcFile(pid, 'environ')?.split('\0').includes(`${RUN_MARK}=${runId}`))
            kill(Number(pid));
}
function kill(pid) {
    try {
        process.kill(pid, 'SIGKILL');
    }
    catch (error) {
        // Gone already; macOS says EPERM for a group of zombies.
        if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ESRCH', 'EPERM'))
            throw error;
    }
}
function parentsByProcess() {
    if (process.platform === 'linux') {
        // Slim containers have no `ps`.
        return linuxProcesses().map((pid) => [Number(pid), Number(statFields(pid)?.[PARENT])]);
    }
    const listing = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).stdout ?? '';
    return [...listing.matchAll(/(\d+)\s+(\d+)/g)].map((row) => [Number(row[1]), Number(row[2])]);
}
const linuxProcesses = () => node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync('/proc').filter((name) => /^\d+$/.test(name));
/** From the end of the program's name, which may hold spaces. */
function statFields(pid) {
    const stat = readProcFile(pid, 'stat');
    return stat?.slice(stat.lastIndexOf(')')).split(' ');
}
function readProcFile(pid, name) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(`/proc/${pid}/${name}`, 'utf8');
    }
    catch (error) {
        if ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ENOENT', 'ESRCH', 'EACCES', 'EPERM'))
            return null;
        throw error;
    }
}


/***/ }),

/***/ 87848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runProcess),
/* harmony export */   _: () => (/* binding */ OUTPUT_LIMIT_BYTES)
/* harmony export */ });
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80546);
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(cross_spawn__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _process_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45333);



const OUTPUT_LIMIT_BYTES = 64 * 1024 * 1024;
/** How long a daemon that outlives its parent may keep the pipes open. */
const DRAIN_MILLISECONDS = 2000;
class Capture {
    chunks = [];
    size = 0;
    truncated = false;
    add(chunk) {
        this.chunks.push(chunk);
        this.size += chunk.length;
        while (this.size > OUTPUT_LIMIT_BYTES) {
            this.size -= this.chunks.shift()?.length ?? 0;
            this.truncated = true;
        }
    }
    text() {
        return Buffer.concat(this.chunks.splice(0)).toString('utf8').replaceAll('\r\n', '\n');
    }
}
/** Runs one of the project's tools. Never rejects: how it ended is part of the result. */
function runProcess(command, { seconds, signal, log }) {
    const stdout = new Capture();
    const stderr = new Capture();
    const result = (ending) => ({
        ending,
        stdout: stdout.text(),
        stderr: stderr.text(),
        truncated: stdout.truncated,
    });
    if (signal.aborted)
        return Promise.resolve(result({ kind: 'cancelled' }));
    return new Promise((resolve) => {
        const [program = '', ...args] = command.argv;
        const child = cross_spawn__WEBPACK_IMPORTED_MODULE_0___default()(program, args, {
            cwd: command.cwd,
            env: command.env,
            stdio: [command.input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
            // Its own process group, so that the whole tree can be ended.
            detached: process.platform !== 'win32',
            windowsHide: true,
        });
        let ending;
        const stop = (kind) => {
            if (ending)
                return;
            ending = { kind };
            if (child.pid)
                (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .endProcessTree */ .xN)(child.pid);
        };
        const cancel = () => stop('cancelled');
        let timer = setTimeout(() => stop('timed-out'), Math.min(seconds * 1000, 2 ** 31 - 1));
        const finish = () => {
            clearTimeout(timer);
            signal.removeEventListener('abort', cancel);
            child.stdout?.destroy();
            child.stderr?.destroy();
            if (ending)
                resolve(result(ending));
        };
        signal.addEventListener('abort', cancel);
        for (const [stream, capture] of [
            [child.stdout, stdout],
            [child.stderr, stderr],
        ]) {
            stream?.on('data', (chunk) => {
                capture.add(chunk);
                log?.write(chunk);
            });
        }
        child.stdin?.on('error', (error) => log?.write(`\n(input not read: ${error.message})\n`));
        child.stdin?.end(command.input);
        child.on('error', (error) => {
            ending = { kind: 'not-started', cause: error.message };
            finish();
        });
        child.on('exit', (code, killedBy) => {
            ending ??=
                code === null ? { kind: 'killed', signal: String(killedBy) } : { kind: 'exited', code };
            if (child.pid)
                (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .endProcessGroup */ .Ai)(child.pid);
            clearTimeout(timer);
            // The extra turn lets output that is already in the pipes be read first.
            timer = setTimeout(() => setImmediate(finish), DRAIN_MILLISECONDS);
        });
        child.on('close', finish);
    }).catch((error) => result({ kind: 'not-started', cause: (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error) }));
}


/***/ }),

/***/ 63439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I3: () => (/* binding */ breakdown),
/* harmony export */   X3: () => (/* binding */ outputEnd),
/* harmony export */   by: () => (/* binding */ Runner)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96768);
/* harmony import */ var _command_line_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22155);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87848);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36290);






/** Runs the processes of one check within one time limit, and remembers what ran. */
class Runner {
    machine;
    limit;
    onStart;
    commands = [];
    logs = [];
    /** Time with a process running; waiting for a free slot does not count. */
    seconds = 0;
    busySince;
    constructor(machine, limit, onStart = () => { }) {
        this.machine = machine;
        this.limit = limit;
        this.onStart = onStart;
    }
    /** Resolves for any exit code; throws a CheckError when the process did not get to give one. */
    run(name, command) {
        return this.attempt(name, command);
    }
    /** With `patience`, in seconds, a process that outlasts it or crashes is a result too. */
    attempt(name, command, patience = Infinity) {
        const { env, slots, logs, signal } = this.machine;
        return slots(async () => {
            const shown = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)((0,_command_line_js__WEBPACK_IMPORTED_MODULE_2__/* .displayCommand */ .kc)(command.argv), 1500);
            const log = signal.aborted ? null : logs.open();
            log?.write(`$ ${(0,_command_line_js__WEBPACK_IMPORTED_MODULE_2__/* .displayCommand */ .kc)(command.argv)}\n`);
            if (log)
                this.logs.push(log.name);
            this.commands.push(shown);
            if (!signal.aborted)
                this.onStart();
            const started = performance.now();
            const remaining = this.limit.seconds - this.seconds;
            const { ending, ...streams } = await (0,_process_js__WEBPACK_IMPORTED_MODULE_3__/* .runProcess */ .R)({ ...command, env: { ...(!command.isSealed && env), ...command.env } }, { seconds: Math.min(remaining, patience), signal, log });
            this.seconds += (performance.now() - started) / 1000;
            log?.close();
            if (ending.kind === 'exited')
                return { ...streams, code: ending.code, command: shown };
            const cutShort = (cut) => ({ ...streams, code: -1, command: shown, cut });
            if (ending.kind === 'timed-out' && patience < remaining)
                return cutShort(`was still running after ${patience} s`);
            if (ending.kind === 'killed' && patience < Infinity)
                return cutShort(`crashed (${ending.signal})`);
            const [what, remedy] = this.explain(ending);
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(`${name} ${what}`, {
                remedy,
                command: shown,
                output: outputEnd(streams),
            });
        });
    }
    /** For work in our own process: lets other checks go on, and throws once this one must stop. */
    async checkpoint(name) {
        this.busySince ??= performance.now();
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        const isLate = performance.now() - this.busySince > this.limit.seconds * 1000;
        if (!isLate && !this.machine.signal.aborted)
            return;
        const [what, remedy] = this.explain({ kind: isLate ? 'timed-out' : 'cancelled' });
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(`${name} ${what}`, { remedy });
    }
    /** For commands where anything but 0 is a breakdown. */
    async succeed(name, command, remedy) {
        const finished = await this.run(name, command);
        if (finished.code === 0)
            return finished;
        throw breakdown(`${name} failed with exit code ${finished.code}`, finished, remedy);
    }
    explain(ending) {
        switch (ending.kind) {
            case 'timed-out':
                return [
                    `timed out after ${this.limit.seconds} s`,
                    `Find what hangs, or raise ${this.limit.key} in .qc-config.yaml.`,
                ];
            case 'killed':
                return [
                    `crashed (${ending.signal})`,
                    'Run the command by hand; SIGKILL often means that memory ran out.',
                ];
            case 'cancelled':
                return ['was cancelled', 'Run qc again.'];
            case 'not-started':
                return [`could not be started (${ending.cause})`, 'Install it, or put it on PATH.'];
        }
    }
}
function outputEnd({ stdout, stderr }) {
    return [(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .lastLines */ .w$)(stdout, 20), (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .lastLines */ .w$)(stderr, 20)].filter(Boolean).join('\n');
}
function breakdown(message, finished, remedy) {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(message, {
        remedy,
        command: finished.command,
        output: outputEnd(finished),
    });
}


/***/ })

};
