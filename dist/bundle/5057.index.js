export const id = 5057;
export const ids = [5057];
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
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(96768);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22155);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87848);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63439);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(36290);
/* harmony import */ var _own_cache_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(30908);
/* harmony import */ var _replay_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8708);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(33009);













const exitCodes = (...codes) => (code) => codes.includes(code);
const RUN_BY_HAND = 'Run the command by hand and mend what it reports.';
function toCheck(adapter) {
    const { tool, phase, reason, files, installed } = adapter;
    const args = adapter.args({
        tool: { argv: [tool], version: null, coverage: true },
        scratch: '<tmp>',
        state: '<cache>',
    });
    const preview = (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_3__/* .displayCommand */ .kc)([tool, ...args]) + (files ? ` <${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_12__/* .plural */ .LS)(files.length, 'file')}>` : '');
    return {
        tool,
        phase,
        reason,
        preview: [preview],
        run: (context) => runAdapter(adapter, context),
        ...(installed &&
            files?.length !== 0 && {
            async identify(context) {
                const located = await adapter.locate(context);
                offerReplay(adapter, { ...context, tool: located }, context);
                return { version: located.version, installed: await installed(context.toolbox) };
            },
        }),
    };
}
function offerReplay(adapter, setup, { replays }) {
    const { tool, byHand, byHandIn: cwd = adapter.cwd } = adapter;
    if (!byHand)
        return null;
    const { argv, env } = setup.tool.plain ?? setup.tool;
    const replay = {
        tool,
        cwd,
        env: { ...env, ...adapter.env?.({ ...setup, tool: { ...setup.tool, env } }) },
        argv: (failed) => [...argv, ...byHand(failed, setup.tool)],
    };
    replays?.push(replay);
    return replay;
}
async function runAdapter(adapter, context) {
    if (adapter.files?.length === 0)
        return { findings: [], skipped: 'none of its files changed' };
    const located = await adapter.locate(context);
    const tool = context.selection ? { ...located, coverage: false } : located;
    context.recordVersion(tool.version);
    return (0,_versions_js__WEBPACK_IMPORTED_MODULE_11__/* .namingOldVersions */ .l3)({ [adapter.tool]: tool.version, ...tool.companions }, context.toolbox, () => adapter.keepsCache
        ? (0,_own_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .despiteItsCache */ .t)(adapter.tool, context, (each) => runTool(adapter, tool, each))
        : runTool(adapter, tool, context));
}
async function runTool(adapter, tool, context) {
    const { scratch, state, selection } = context;
    const setup = { tool, scratch, state, selection };
    const outcomes = [];
    for (const files of adapter.files ? (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_3__/* .batches */ .Xy)(adapter.files.map(_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .asArgument */ .qx)) : [[]]) {
        const replay = offerReplay(adapter, setup, context);
        const finished = await context.runner.run(adapter.tool, {
            argv: [...tool.argv, ...adapter.args(setup), ...files],
            cwd: adapter.cwd,
            env: { ...tool.env, ...adapter.env?.(setup) },
            transcript: adapter.transcript,
        });
        const outcome = interpret(adapter, finished, scratch);
        if (tool.coverage && !outcome.skipped && !outcome.coverage) {
            context.toolbox.notify(`${adapter.tool} wrote no coverage report for ${adapter.cwd}; its log may say why.`);
        }
        if (replay)
            replay.outcome = outcome;
        if (replay && adapter.transcript && outcome.findings.length > 0)
            (0,_replay_js__WEBPACK_IMPORTED_MODULE_10__/* .settle */ .G9)(replay, outcome, adapter.transcript(finished, outcome), scratch);
        outcomes.push(outcome);
    }
    return (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeOutcomes */ .ko)(outcomes);
}
/** Some fixers give the same exit code for a file that they cut short as for a syntax error. */
const WRITE_FAILED = /No space left on device|ENOSPC|Disk quota exceeded|EDQUOT|not enough space/i;
/** Runs a tool for its effect on the files, in the copy unless it `staysHome` and is told where that is. */
async function runFixer(adapter, context) {
    // A script's "$PWD/src" must not lead back to the user's files.
    const redirect = (word) => {
        const [flag = ''] = /^--[\w-]+=/.exec(word) ?? [];
        return flag + context.inCopy(word.slice(flag.length));
    };
    await runAdapter({
        ...adapter,
        phase: 'lint',
        reason: '',
        byHand: undefined,
        ...(!adapter.staysHome && {
            cwd: context.inCopy(adapter.cwd),
            args: (setup) => adapter.args(setup).map((word) => (word.includes(setup.scratch) ? word : redirect(word))),
        }),
        parse: ({ code, stderr }) => ({
            findings: [],
            excused: true,
            stopped: code !== 0 && WRITE_FAILED.test(stderr) ? 'ran out of disk space' : undefined,
        }),
    }, { ...context, recordVersion: () => { } });
}
/** The one place that decides whether a tool's run counts as a result. */
function interpret({ tool, ...adapter }, finished, scratch) {
    const { code } = finished;
    const broken = (message) => (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .breakdown */ .I3)(message, { ...finished, ...adapter.transcript?.(finished) }, RUN_BY_HAND);
    if (!adapter.ran(code))
        throw broken(`${tool} broke with exit code ${code}`);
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
            : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_12__/* .firstLine */ .TM)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
        throw broken(`${tool} gave no usable result: ${cause}`);
    }
    const { excused, stopped, excerpt, ...outcome } = parsed;
    const unexplained = code !== 0 && !excused && outcome.findings.length === 0;
    if (stopped === undefined && !unexplained)
        return outcome;
    const what = stopped ?? `exited with code ${code} but reported no failure`;
    const { details } = broken(what);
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

/***/ 30908:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ soundBuildFolder),
/* harmony export */   t: () => (/* binding */ despiteItsCache)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _system_inventory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30313);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(33009);






/**
 * For a tool that keeps a cache between runs. Tools have no one way to say that theirs is damaged
 * or full, so one that breaks is tried once more with an empty cache in another place.
 */
async function despiteItsCache(tool, context, work) {
    try {
        return await work(context);
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckError */ .tl) || (0,_versions_js__WEBPACK_IMPORTED_MODULE_5__/* .wasCutShort */ .aA)(error))
            throw error;
    }
    const state = node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(context.scratch, 'state-'));
    const result = await work({ ...context, state });
    let fate = 'emptied';
    try {
        for (const name of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(context.state))
            (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .removeTree */ .dM)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(context.state, name));
    }
    catch (error) {
        fate = `left as it is (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).split(',')[0]})`;
    }
    context.toolbox.notify(`${tool} could not use its cache, which is damaged or has no room, so it ran without. The cache was ${fate}.`);
    return result;
}
/** A folder for a compiler's output. The compiler trusts it, so it is emptied if it was damaged. */
function soundBuildFolder(source, toolbox) {
    return toolbox.once(`build folder ${source}`, () => {
        const folder = toolbox.cache.buildFolder(source);
        const trouble = (error) => toolbox.notify(`The build could not be kept in the tool cache (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error).split(',')[0]}).`);
        try {
            if ((0,_system_inventory_js__WEBPACK_IMPORTED_MODULE_4__/* .isDamaged */ .sR)(folder)) {
                (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .removeTree */ .dM)(folder);
                toolbox.notify('A build in the tool cache was damaged, so it was made again.');
            }
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(folder, { recursive: true });
            (0,_system_inventory_js__WEBPACK_IMPORTED_MODULE_4__/* .dropInventory */ .OO)(folder);
        }
        catch (error) {
            trouble(error);
            return Promise.resolve(toolbox.throwawayCache.buildFolder(source));
        }
        toolbox.atEnd(() => {
            try {
                (0,_system_inventory_js__WEBPACK_IMPORTED_MODULE_4__/* .takeInventory */ .O1)(folder);
            }
            catch (error) {
                trouble(error);
            }
        });
        return Promise.resolve(folder);
    });
}


/***/ }),

/***/ 8708:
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

/***/ 33009:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _j: () => (/* binding */ OLDEST),
/* harmony export */   aA: () => (/* binding */ wasCutShort),
/* harmony export */   l3: () => (/* binding */ namingOldVersions)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36290);


/** The oldest version of each tool that qc supports. docs/versions.md shows this table. */
const OLDEST = {
    Python: '3.9',
    pytest: '6.2.5',
    'pytest-cov': '2.12.1',
    coverage: '5.5',
    ruff: '0.1.0',
    mypy: '1.0.0',
    pyright: '1.1.338',
    black: '22.12.0',
    uv: '0.4.4',
    poetry: '1.7.1',
    pdm: '2.10.4',
    node: '18.19.0',
    npm: '8.19.4',
    pnpm: '7.33.7',
    yarn: '1.22.19',
    bun: '1.0.14',
    jest: '27.0.0',
    vitest: '0.34.0',
    mocha: '8.4.0',
    c8: '7.12.0',
    nyc: '15.1.0',
    eslint: '8.0.0',
    biome: '1.4.0',
    oxlint: '0.0.18',
    prettier: '2.8.0',
    tsc: '4.7.4',
    'vue-tsc': '1.8.22',
    'gdtoolkit 3': '3.5.0',
    'gdtoolkit 4': '4.2.0',
    'Godot 3': '3.2.3',
    'Godot 4': '4.2.0',
    GUT: '7.4.3',
    gdUnit4: '4.2.0',
    go: '1.21.0',
    cargo: '1.74.1',
};
/** Its time limit, or the user, ended the tool: no version is the cause of that. */
const wasCutShort = ({ message }) => / (was cancelled|timed out after \d+ s)$/.test(message);
function tooOld(versions) {
    return Object.entries(versions).flatMap(([name, version]) => {
        const oldest = OLDEST[name];
        if (!version || !oldest || (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtLeast */ .du)(version, oldest))
            return [];
        return {
            fact: `${name} ${version} is older than ${oldest}, the oldest that qc supports`,
            remedy: `Upgrade ${name} to ${oldest} or later.`,
        };
    });
}
/**
 * Does work that rests on these tools. One that is too old is still tried, since it often works:
 * then a notice names its version, and otherwise the error does.
 */
async function namingOldVersions(versions, toolbox, work) {
    const old = tooOld(versions);
    if (old.length === 0)
        return work();
    try {
        const result = await work();
        for (const { fact, remedy } of old)
            toolbox.notify(`${fact}. ${remedy}`);
        return result;
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckError */ .tl) || wasCutShort(error))
            throw error;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckError */ .tl([error.message, ...old.map(({ fact }) => fact)].join('; '), {
            ...error.details,
            remedy: [
                ...old.map(({ remedy }) => remedy),
                `If it still fails: ${error.details.remedy}`,
            ].join(' '),
        });
    }
}


/***/ })

};
