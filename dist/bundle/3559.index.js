export const id = 3559;
export const ids = [3559];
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

/***/ 80194:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ readLayout),
/* harmony export */   g: () => (/* binding */ isToolScript)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42492);
/* harmony import */ var _scope_endings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49472);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83804);





/** Run by another tool in an environment of its own, or doing its work when loaded. */
const TOOL_SCRIPT = /(^|\/)(setup|noxfile|fabfile|dodo|hatch_build|pdm_build|versioneer|ez_setup)\.py$|^(tasks|manage|build)\.py$/;
const isToolScript = (module) => !module.topPackage && TOOL_SCRIPT.test(module.file);
function readLayout(project, manifest) {
    const files = project.sources.filter(_scope_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .isPython */ .r2);
    const all = new Set(files);
    const hasSrc = files.some((file) => file.startsWith('src/')) && !all.has('src/__init__.py');
    const placed = files.map((file) => ({
        file,
        topPackage: (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .upFrom */ .c9)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file)).findLast((folder) => folder !== '.' && all.has(`${folder}/__init__.py`)) ?? null,
    }));
    const shipsPackages = manifest.installable && placed.some(({ file, topPackage }) => topPackage && !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(file));
    const roleOf = ({ file, topPackage }) => {
        if (project.classify(file).is('testFile', 'testFolder') || (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isOwnSmokeTest */ .C4)(file))
            return 'test';
        if (file.startsWith('src/') || (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalName */ .tK)(file.split('/')[0] ?? '') === manifest.name)
            return 'source';
        // A package's own tools/ or scripts/ subpackage is part of the product.
        if (topPackage)
            return (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .classify */ .L8)(`${topPackage}/`).is('support') ? 'support' : 'source';
        return TOOL_SCRIPT.test(file) ||
            project.classify(file).is('support') ||
            (shipsPackages && file.includes('/'))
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
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96768);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52372);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83804);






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
        pyproject = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)((0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, 'pyproject.toml') ?? '', {
            integersAsBigInt: 'asNeeded',
        });
    }
    catch (error) {
        broken = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_5__/* .firstLine */ .TM)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error));
    }
    const setupCfg = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, 'setup.cfg') ?? '';
    const setupPy = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, 'setup.py') ?? '';
    const keyword = (name) => new RegExp(`\\b${name}\\s*=\\s*["']([^"']+)["']`).exec(setupPy)?.[1];
    const name = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'project', 'name') ?? (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'tool', 'poetry', 'name')) ??
        (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .iniValue */ .Ct)(setupCfg, 'metadata', 'name') ??
        keyword('name');
    const optsOut = [
        (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'tool', 'poetry', 'package-mode'),
        (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'tool', 'uv', 'package'),
    ].includes(false);
    return {
        pyproject,
        broken,
        name: name ? (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalName */ .tK)(name) : null,
        requiresPython: (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'project', 'requires-python')) ??
            poetryPython(pyproject) ??
            (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .iniValue */ .Ct)(setupCfg, 'options', 'python_requires') ??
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
    purpose: kind === 'project' ? 'runtime' : purposeOf((0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalName */ .tK)(name)),
    requirements,
});
function pyprojectSets(pyproject) {
    const groups = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'dependency-groups'));
    const expand = (group, seen) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)(seen.includes(group) ? [] : groups[group]).flatMap((item) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(item) ?? expand((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(item, 'include-group')) ?? '', [...seen, group]));
    const tables = (...keys) => Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, ...keys)));
    return [
        named('project', 'dependencies', (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'project', 'dependencies'))),
        ...tables('project', 'optional-dependencies').map(([name, list]) => named('extra', name, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(list))),
        ...Object.keys(groups).map((name) => named('group', name, expand(name, []))),
        ...tables('tool', 'pdm', 'dev-dependencies').map(([name, list]) => named('group', name, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(list))),
        ...tables('tool', 'uv').flatMap(([key, list]) => key === 'dev-dependencies' ? named('group', 'dev', (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(list)) : []),
    ];
}
function poetryPython(pyproject) {
    const minimum = /^(?:\^|~|>=)\s*(\d+\.\d+)/.exec((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'tool', 'poetry', 'dependencies', 'python')) ?? '');
    return minimum && `>=${minimum[1]}`;
}
/** Names only: Poetry's constraints are not pip's, and Poetry installs these itself. */
function poetrySets(pyproject) {
    const poetry = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'tool', 'poetry'));
    const always = (table) => Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)(table))
        .filter(([name, spec]) => name !== 'python' && !Array.isArray(spec))
        .filter(([, spec]) => !['optional', 'markers', 'python', 'platform'].some((key) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(spec, key)))
        .map(([name]) => name);
    return [
        named('project', 'dependencies', always(poetry.dependencies)),
        named('list', 'dev', always(poetry['dev-dependencies'])),
        ...Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)(poetry.extras)).map(([name, list]) => named('extra', name, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(list))),
        ...Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)(poetry.group)).map(([name, group]) => named('poetry-group', name, always((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(group, 'dependencies')))),
    ];
}
function setuptoolsSets(setupCfg, setupPy) {
    const list = '\\[((?:[^[\\]]|\\[[^\\]]*\\])*)\\]';
    const quoted = (text = '') => [...text.replace(/#.*/g, '').matchAll(/"([^"]+)"|'([^']+)'/g)].map((match) => match[1] ?? match[2] ?? '');
    const literalList = (key) => quoted(new RegExp(`\\b${key}\\s*=\\s*${list}`).exec(setupPy)?.[1]);
    const extras = /\bextras(?:_require)?\s*=\s*\{[^}]*\}/i.exec(setupPy)?.[0] ?? '';
    return [
        named('project', 'install_requires', [
            ...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementLines */ .p$)((0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .iniValue */ .Ct)(setupCfg, 'options', 'install_requires') ?? ''),
            ...literalList('install_requires'),
        ].filter(_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementName */ .xV)),
        named('list', 'test', literalList('tests_require').filter(_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementName */ .xV)),
        ...[...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .iniSection */ .wv)(setupCfg, 'options.extras_require')].map(([name, value]) => named('extra', name, (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementLines */ .p$)(value))),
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
            requirements: (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .readRequirements */ .F2)(file, (name) => (0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, name)),
        };
    });
}
/** Test dependencies that only tox, Hatch or Pipenv know of. */
function taskRunnerSets(project, pyproject) {
    const plain = (lines) => lines.filter((line) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementName */ .xV)(line) && !line.includes('{'));
    const tox = (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementLines */ .p$)((0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .iniValue */ .Ct)((0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, 'tox.ini') ?? '', 'testenv', 'deps') ?? '');
    const hatch = Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'tool', 'hatch', 'envs'))).map(([name, env]) => named('list', name, plain([
        ...(0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(env, 'dependencies')),
        ...(0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(env, 'extra-dependencies')),
    ])));
    return [named('list', 'test', plain(tox)), ...hatch, ...pipenvSets(project)];
}
function pipenvSets(project) {
    if (!(0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOwn */ .$3)(project, 'Pipfile'))
        return [];
    const pipfile = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, 'Pipfile') ?? '';
    const lock = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, 'Pipfile.lock') ?? '';
    const pinned = (section) => [...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .iniSection */ .wv)(pipfile.replace(/^"([^"]+)"/gm, '$1'), section).keys()].map((name) => {
        const entry = new RegExp(`"${(0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalName */ .tK)(name)}": \\{[^}]*"version": "(==[^"]+)"`);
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
        .find((line) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementName */ .xV)(line) === name);
}
function optionalDistributions(manifest) {
    return setsFor(manifest, 'other', 'dev', 'check', 'test').flatMap(({ requirements }) => requirements.flatMap((line) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementName */ .xV)(line) ?? []));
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
