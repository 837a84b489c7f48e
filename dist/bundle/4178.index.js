export const id = 4178;
export const ids = [4178];
export const modules = {

/***/ 59731:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ syntaxError),
/* harmony export */   a: () => (/* binding */ weighed)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30267);


/**
 * A name lowers a fault of syntax to a note where it may well be meant: in a fixture, and in the data
 * and foreign-language helpers that come with other people's code.
 */
function weighed(project, found) {
    const named = project.classify(found.path ?? '');
    if (!found.path || project.sources.includes(found.path))
        return found;
    const counts = !named.is('fixture') &&
        (found.rule === _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.conflictMarker || (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(found.path) === project.family);
    if (counts)
        return found;
    const why = named.is('fixture') ? 'a fixture' : 'vendored or built';
    return {
        ...found,
        severity: 'note',
        message: `${found.message} (not counted: the file is ${why})`,
    };
}
const syntaxError = (file, { line, column, message }) => (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .errorAt */ .Os)({ path: file, line, column }, _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.syntaxError, message);


/***/ }),

/***/ 94178:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pythonProfile: () => (/* binding */ pythonProfile),
  strayPython: () => (/* binding */ strayPython)
});

// EXTERNAL MODULE: ./src/kit/check.ts
var check = __webpack_require__(50868);
// EXTERNAL MODULE: ./src/kit/tool-config.ts
var tool_config = __webpack_require__(25023);
// EXTERNAL MODULE: ./src/system/tool-cache.ts
var tool_cache = __webpack_require__(69560);
// EXTERNAL MODULE: ./src/ecosystems/python/environment.ts + 2 modules
var environment = __webpack_require__(55747);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/kit/interpret.ts
var interpret = __webpack_require__(25049);
// EXTERNAL MODULE: ./src/kit/project-files.ts
var project_files = __webpack_require__(67391);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/kit/source-text.ts
var source_text = __webpack_require__(96547);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/ecosystems/python/requirements.ts
var requirements = __webpack_require__(96242);
;// CONCATENATED MODULE: ./src/ecosystems/python/import-failures.ts






const importResultSchema = schemas/* object */.Ikc({
    outcome: schemas/* enum */.k5n(['imported', 'blocked', 'failed']),
    type: schemas/* string */.YjP().default(''),
    message: schemas/* string */.YjP().default(''),
    /** Modules that were not found, down the chain of causes. */
    missing: schemas/* array */.YOg(schemas/* string */.YjP()).default([]),
    /** The project's last line before the error. */
    file: schemas/* string */.YjP().nullish(),
    line: schemas/* number */.aig().nullish(),
    source: schemas/* string */.YjP().default(''),
});
const HARDWARE = /^(cuml|cudf|cupy\w*|cugraph|cuda|cuvs|rmm|pycuda|pynvml|nvidia|triton|tensorrt\w*|flash_attn\w*|xformers|bitsandbytes|deepspeed|apex|vllm|mlx\w*|torch_xla|habana_frameworks|RPi|gpiozero|picamera2?|board|busio|smbus2?|spidev|machine|micropython)$/;
const HARDWARE_MESSAGE = /\b(CUDA|cuDNN|NVIDIA|ROCm|no GPU)\b|libcu/i;
const SYSTEM_MODULES = /^(_?tkinter|gi|dbus|apt(_pkg)?|rpm|selinux|systemd|_curses|readline|_?gdbm|_sqlite3|_lzma|_bz2|bpy|uno)$/;
const SYSTEM_MESSAGE = /cannot open shared object file|DLL load failed|Library not loaded|dlopen\(|(cannot|could not|unable to|failed to) (load|find) .*librar|library not found|no display name|connect to display/i;
const PLATFORM_MODULES = /^(_?winreg|_winapi|_overlapped|msvcrt|winsound|nt|win32\w*|pywintypes|pythoncom|comtypes|wmi|AppKit|Foundation|Cocoa|Quartz|objc|_scproxy|fcntl|termios|tty|pty|pwd|grp|resource|posix|syslog|js|pyodide\w*|java|android)$/;
const PLATFORM_MESSAGE = /\b(windll|WinDLL|WINFUNCTYPE|oledll|WinError)\b|only (runs|works|available|supported) on|(windows|win32|macos|linux)[ -]only/i;
const PLATFORM_CHECK = /sys\.platform|os\.name|platform\.system/;
/** Import names that differ from their distribution's beyond a `py` or `python-` affix. */
const DISTRIBUTIONS = {
    PIL: 'pillow',
    bs4: 'beautifulsoup4',
    cv2: 'opencv',
    sklearn: 'scikit-learn',
    skimage: 'scikit-image',
    attr: 'attrs',
    fitz: 'pymupdf',
    Crypto: 'pycryptodome',
    MySQLdb: 'mysqlclient',
    git: 'gitpython',
    rest_framework: 'djangorestframework',
    grpc: 'grpcio',
    bson: 'pymongo',
};
function isDeclared(module, distributions) {
    const name = (0,requirements/* normalName */.tK)(DISTRIBUTIONS[module] ?? module);
    return distributions.some((distribution) => [distribution, distribution.replace(/^py(thon)?-?/, '')].some((form) => form === name || form.startsWith(`${name}-`)));
}
/** Why a failure is no defect of the product, or null when it is one. */
function excuse(module, result, optional) {
    if (module.role === 'source')
        return whyOptional(result, optional);
    return module.role === 'test' ? 'a test module' : 'an example, script, tool or doc';
}
/** What this machine lacks that the code may rightly ask for. */
function whyOptional(result, optional) {
    const missing = result.missing.map((name) => name.split('.')[0] ?? '');
    const misses = (names) => missing.some((name) => names.test(name));
    if (misses(HARDWARE) || HARDWARE_MESSAGE.test(result.message))
        return 'needs special hardware';
    if (misses(SYSTEM_MODULES) || SYSTEM_MESSAGE.test(result.message))
        return 'needs a system library';
    if (misses(PLATFORM_MODULES) || PLATFORM_MESSAGE.test(result.message))
        return 'for another platform';
    if (PLATFORM_CHECK.test(result.source) && /^\s*(assert|raise)\b/m.test(result.source))
        return 'for another platform';
    return missing.some((name) => isDeclared(name, optional)) ? 'needs an optional dependency' : null;
}
/** Why importing says nothing about the module, or null when it does. */
function whyUnjudged(module, { outcome, type, message }) {
    if (outcome === 'blocked')
        return `it ${message} when imported`;
    if (type === 'Skipped' || type === 'SkipTest')
        return 'it skips itself here';
    if (type === 'AppRegistryNotReady' || /settings are not configured/.test(message))
        return 'it needs Django settings';
    const isScript = !module.topPackage &&
        (type === 'SystemExit' || type === 'EOFError' || /sys\.argv/.test(message));
    return isScript ? 'it is a script that wants arguments or input' : null;
}
/** One finding per cause, counting the modules that it breaks. */
function importFindings(results, optional) {
    const failures = results
        .filter(([, { outcome }]) => outcome !== 'imported')
        .map(([module, result]) => ({ module, result, found: observe(module, result, optional) }));
    const byCause = (0,groups/* groupBy */.$z)(failures, ({ found, result }) => JSON.stringify([found.path, found.line, found.severity, result.type, result.message]));
    return [...byCause.values()].map((group) => {
        // The module at fault gives the plainest message.
        const { found } = group.reduce((kept, other) => other.found.message.length < kept.found.message.length ? other : kept);
        const affects = group.map(({ module }) => module.file);
        const reach = affects.length > 1 ? ` (affects ${(0,words/* plural */.LS)(affects.length, 'module')})` : '';
        return { ...found, message: found.message + reach, count: affects.length, affects };
    });
}
function observe(module, result, optional) {
    const place = { path: result.file ?? module.file, line: result.line };
    const unjudged = whyUnjudged(module, {
        ...result,
        message: result.type === 'IndexError' ? result.source : result.message,
    });
    if (unjudged) {
        // A package that could not be tried must not look as if it had passed.
        const severity = module.role === 'source' && module.topPackage && result.outcome === 'blocked'
            ? 'warning'
            : 'note';
        return { ...place, rule: outcome/* RULES */.y0.notChecked, severity, message: `Not imported: ${unjudged}` };
    }
    const isElsewhere = !result.file?.replaceAll('\\', '/').endsWith(`/${module.file}`) && result.file;
    const cause = [isElsewhere && `Importing ${module.file}`, result.type, result.message]
        .filter(Boolean)
        .join(': ');
    return (0,source_text/* failedImport */.hg)(place, cause, excuse(module, result, optional));
}

// EXTERNAL MODULE: ./src/ecosystems/python/layout.ts
var layout = __webpack_require__(30156);
;// CONCATENATED MODULE: ./src/ecosystems/python/import-names.ts



/** Whether a module can be loaded on its own. */
function isLoadable(project, module) {
    const { dir, name } = external_node_path_default().posix.parse(module.file);
    const isAlembicEntry = name === 'env' && /\balembic\b/.test((0,project_files/* readOwn */.jU)(project, module.file) ?? '');
    return (!`${dir}/${name}`.includes('.') &&
        module.file !== '__init__.py' &&
        !(0,layout/* isToolScript */.g)(module) &&
        !isAlembicEntry);
}
/** The names a module may go by, likeliest first, each with the folder it is imported from. */
function waysToImport(project, { file, role, topPackage }) {
    const beside = external_node_path_default().posix.dirname(topPackage ?? file);
    const inSrc = project.layout.hasSrc && file.startsWith('src/');
    const bases = [
        ...(inSrc ? ['src', beside] : [beside, '.']),
        ...((0,project_files/* hasOwn */.$3)(project, '__init__.py') ? ['..'] : []),
    ];
    const absolute = external_node_path_default().join(project.folder, file);
    return [...new Set(bases)]
        .map((base) => external_node_path_default().join(project.folder, base))
        .map((base) => ({
        base,
        file: absolute,
        name: external_node_path_default().relative(base, absolute)
            .replace(/([\\/]__init__)?\.py$/, '')
            .replace(/[\\/]/g, '.'),
        script: role === 'support' || (!topPackage && !inSrc),
    }));
}

// EXTERNAL MODULE: ./src/ecosystems/python/manifest.ts
var manifest = __webpack_require__(40147);
// EXTERNAL MODULE: ./src/ecosystems/python/project.ts
var python_project = __webpack_require__(22525);
;// CONCATENATED MODULE: ./src/ecosystems/python/imports.ts













/** Streamlit's scripts, and Qt's with no main guard, only work when started; the UI phase does that. */
function isScreenScript(project, { file }) {
    const text = (0,project_files/* readOwn */.jU)(project, file) ?? '';
    return ((/^import streamlit as st\b/m.test(text) &&
        /^(\w.*?)?\bst\.(?!cache|fragment|dialog)\w/m.test(text.replace(/^(def|class|async) .*/gm, ''))) ||
        (/^(from|import) (PySide|PyQt|qtpy)/m.test(text) && /^\w.*\.exec_?\(/m.test(text)));
}
function pythonImports(project) {
    // An example with a manifest of its own has dependencies of its own, which nobody installs.
    const standalone = project.files
        .filter((file) => /\/(pyproject\.toml|setup\.py)$/.test(file))
        .map((file) => external_node_path_default().posix.dirname(file));
    const isStandalone = ({ file, role }) => role !== 'source' && standalone.some((folder) => (0,paths/* isUnder */.Jo)(folder, file));
    const modules = project.layout.modules.filter((module) => isLoadable(project, module) &&
        !module.file.endsWith('__main__.py') &&
        !isStandalone(module) &&
        !isScreenScript(project, module));
    if (modules.length === 0)
        return null;
    const optional = (0,manifest/* optionalDistributions */.MH)(project.manifest);
    function parse({ stdout }) {
        const results = (0,json/* parseJson */.qF)(schemas/* array */.YOg(importResultSchema).length(modules.length), stdout, 'output');
        const findings = importFindings(results.map((result, index) => [modules[index], result]), optional);
        const untried = findings.filter(({ rule, severity }) => rule === outcome/* RULES */.y0.notChecked && severity === 'note');
        const total = untried.reduce((rest, { count = 1 }) => rest - count, modules.length);
        return {
            findings,
            modules: total,
            ...(total === 0 && { skipped: 'no module can be imported without running it' }),
        };
    }
    return {
        phase: 'imports',
        tool: 'python',
        reason: 'each module is imported in a process of its own',
        preview: [`import <${(0,words/* plural */.LS)(modules.length, 'module')}>`],
        async run(context) {
            const { python, env } = await (0,environment.prepareEnvironment)(project, context.toolbox);
            context.recordVersion(python.version);
            const request = {
                scratch: context.scratch,
                shared: {
                    root: project.scope.root,
                    seconds: context.config.timeouts.import_module,
                    django: python.versions.django ? (0,python_project/* djangoSettings */.Z1)(project) : null,
                },
                modules: modules.map((module) => waysToImport(project, module)),
            };
            const finished = await context.runner.run('The import check', {
                argv: [python.executable, (0,paths/* helperPath */.ce)('import_all.py')],
                cwd: project.folder,
                env: { ...env, MPLBACKEND: 'Agg', QT_QPA_PLATFORM: 'offscreen' },
                input: JSON.stringify(request),
            });
            return (0,interpret/* interpret */.U)('The import check', { ran: [0], read: parse }, finished, context.scratch);
        },
    };
}

// EXTERNAL MODULE: ./src/kit/probes.ts
var kit_probes = __webpack_require__(6757);
// EXTERNAL MODULE: ./src/scope/classify.ts
var classify = __webpack_require__(42492);
// EXTERNAL MODULE: ./src/system/environment.ts
var system_environment = __webpack_require__(69364);
;// CONCATENATED MODULE: ./src/ecosystems/python/entry-points.ts



const REFERENCE = /^\s*([\w.]+)\s*:\s*([\w.]+)/;
function entryPoints(project) {
    const table = (...keys) => Object.entries((0,json/* asTable */.fO)((0,json/* dig */.rO)(project.manifest.pyproject, ...keys))).map(([name, value]) => [name, (0,json/* asString */.oJ)(value) ?? (0,json/* asString */.oJ)((0,json/* dig */.rO)(value, 'reference')) ?? '']);
    const inSetup = (file, group) => {
        const text = ((0,project_files/* readOwn */.jU)(project, file) ?? '').replace(/#.*/g, '');
        const list = new RegExp(`${group}\\W*?[\\s[("']+((?:[\\w.-]+\\s*=\\s*[\\w.]+:[\\w.]+[\\s,"']*)+)`).exec(text)?.[1];
        return [...(list ?? '').matchAll(/([\w.-]+)\s*=\s*([\w.:]+)/g)].map(([, name = '', reference = '']) => [name, reference]);
    };
    const declared = [
        {
            file: 'pyproject.toml',
            isConsole: true,
            pairs: [...table('project', 'scripts'), ...table('tool', 'poetry', 'scripts')],
        },
        { file: 'pyproject.toml', isConsole: false, pairs: table('project', 'gui-scripts') },
        ...['setup.cfg', 'setup.py'].flatMap((file) => [
            { file, isConsole: true, pairs: inSetup(file, 'console_scripts') },
            { file, isConsole: false, pairs: inSetup(file, 'gui_scripts') },
        ]),
    ];
    const entries = declared.flatMap(({ file, isConsole, pairs }) => pairs.flatMap(([name, reference]) => {
        const [written = '', module, attribute] = REFERENCE.exec(reference) ?? [];
        const rows = ((0,project_files/* readOwn */.jU)(project, file) ?? '').split('\n');
        const line = rows.findIndex((row) => row.includes(written.trim())) + 1 || null;
        return module && attribute ? { name, module, attribute, isConsole, file, line } : [];
    }));
    // A program with two names is one program.
    return (0,groups/* uniqueBy */.pD)(entries, ({ module, attribute }) => `${module}:${attribute}`);
}

;// CONCATENATED MODULE: ./src/ecosystems/python/probes.ts















const answerSchema = schemas/* array */.YOg(kit_probes/* probeSchema */.ul.extend({
    missing: schemas/* array */.YOg(schemas/* string */.YjP()).default([]),
    source: schemas/* string */.YjP().default(''),
    isOwnTest: schemas/* boolean */.zMY().default(false),
}));
const PARSERS = 'argparse|click|cloup|typer|docopt|optparse|fire|cleo|cyclopts';
/** With none of these in the source, there is no need for an environment. */
const SIGNS = {
    smoke: new RegExp(`__all__|def main\\(|app|Flask|FastAPI|Starlette|Service|Manager|Handler|Client|${PARSERS}`),
    ui: new RegExp(`streamlit|gradio|PySide|PyQt|qtpy|${PARSERS}`),
};
const HEADLESS = {
    MPLBACKEND: 'Agg',
    QT_QPA_PLATFORM: 'offscreen',
    SDL_VIDEODRIVER: 'dummy',
    SDL_AUDIODRIVER: 'dummy',
    GRADIO_ANALYTICS_ENABLED: 'False',
    STREAMLIT_BROWSER_GATHER_USAGE_STATS: 'false',
    HF_HUB_OFFLINE: '1',
    PYTHONUTF8: '1',
    PAGER: 'cat',
};
const REASONS = {
    smoke: 'entry points, exports, services and routes are called, where that is harmless',
    ui: 'Streamlit, Gradio and Qt apps must render, and programs must show their help',
};
function pythonProbes(project, phase) {
    const { modules } = project.layout;
    const isProduct = project.language === 'python';
    const sources = modules.filter((module) => isProduct && module.role === 'source' && isLoadable(project, module));
    const own = modules.filter(({ file }) => phase === 'smoke' && (0,classify/* isOwnSmokeTest */.C4)(file));
    const entries = isProduct ? entryPoints(project) : [];
    const hasSign = ({ file }) => SIGNS[phase].test((0,project_files/* readOwn */.jU)(project, file) ?? '');
    if (own.length + entries.length === 0 && !sources.some(hasSign))
        return null;
    return {
        phase,
        tool: 'python',
        reason: REASONS[phase],
        preview: [`probe <what ${own.length > 0 ? '.qc/smoke and ' : ''}the source exposes>`],
        run: (context) => runProbes(project, phase, context, {
            modules: sources.map((module) => waysToImport(project, module)),
            own: own.map((module) => waysToImport(project, module).slice(0, 1)),
            entries: entries.map((entry) => asTarget(project, entry)),
            trusts_own: true,
        }).then((probes) => (0,kit_probes/* probeOutcome */.tB)(probes, phase)),
        ownTests: {
            ending: 'py',
            convention: 'Write a Python module with functions named smoke_test_*. Import the project as its own code does.',
        },
        tryTests(context, file) {
            const { dir: base, name } = external_node_path_default().parse(file);
            const own = [[{ base, file, name }]];
            return runProbes(project, phase, context, {
                modules: [],
                entries: [],
                own,
                trusts_own: false,
            });
        },
    };
}
async function runProbes(project, phase, { config, toolbox, runner, scratch, recordVersion }, targets) {
    const { python, env } = await (0,environment.prepareEnvironment)(project, toolbox);
    recordVersion(python.version);
    const request = {
        phase,
        scratch,
        root: project.scope.root,
        folder: project.folder,
        seconds: config.timeouts.probe,
        load_seconds: config.timeouts.import_module,
        budget_seconds: (0,kit_probes/* probeBudgetSeconds */.ZG)(config, phase),
        ignored_commands: project.scope.ignore?.commands ?? [],
        django: python.versions.django ? (0,python_project/* djangoSettings */.Z1)(project) : null,
        public_files: project.scope.files
            .filter((file) => /\.env|secrets\.toml$/.test(file))
            .map((file) => (0,project_files/* absolute */.ys)(project, file)),
        ...targets,
    };
    const finished = await runner.run('The probes', {
        argv: [python.executable, (0,paths/* helperPath */.ce)('probe_all.py')],
        cwd: project.folder,
        env: { ...(0,system_environment/* withoutSettings */._j)(toolbox.env), ...env, ...HEADLESS },
        isSealed: true,
        input: JSON.stringify(request),
    });
    let probes = [];
    const parse = (output) => (0,kit_probes/* probeOutcome */.tB)((probes = parseProbes(output, phase, (0,manifest/* optionalDistributions */.MH)(project.manifest))), phase);
    (0,interpret/* interpret */.U)('The probes', { ran: [0], read: parse }, finished, scratch);
    return probes;
}
function asTarget(project, { module, attribute, isConsole, ...entry }) {
    const file = external_node_path_default().join(project.folder, entry.file);
    const base = external_node_path_default().join(project.folder, project.layout.hasSrc ? 'src' : '.');
    return {
        ...entry,
        file,
        module,
        attribute,
        reference: `${module}:${attribute}`,
        is_console: isConsole,
        ways: [{ base, file, name: module }],
    };
}
function parseProbes({ stdout }, phase, optional) {
    return (0,json/* parseJson */.qF)(answerSchema, stdout, 'output').map((probe) => {
        const lack = probe.status === 'failed' && !probe.isOwnTest && whyOptional(probe, optional);
        if (!lack)
            return probe;
        // A window that was never opened must not look as if it had rendered.
        const status = phase === 'ui' && lack.includes('system library') ? 'lost' : 'skipped';
        return { ...probe, status, message: `${lack.replace(/^for/, 'is for')} (${probe.message})` };
    });
}

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/syntax/endings.ts
var endings = __webpack_require__(30267);
// EXTERNAL MODULE: ./src/system/runner.ts
var runner = __webpack_require__(63439);
// EXTERNAL MODULE: ./src/ecosystems/general/set-aside.ts
var set_aside = __webpack_require__(59731);
;// CONCATENATED MODULE: ./src/ecosystems/python/sources.ts











const sources_answerSchema = schemas/* array */.YOg(schemas/* object */.Ikc({
    file: schemas/* string */.YjP(),
    error: schemas/* object */.Ikc({ line: schemas/* number */.aig().nullable(), column: schemas/* number */.aig().nullable(), message: schemas/* string */.YjP() })
        .nullable(),
    undocumented: schemas/* array */.YOg(schemas/* object */.Ikc({
        kind: schemas/* enum */.k5n(['modules', 'classes', 'functions']),
        name: schemas/* string */.YjP(),
        line: schemas/* number */.aig(),
    })),
}));
const REMEDY = 'Check that the files can be read, or exclude them.';
/** One pass over the sources serves both the files and the docs phase. */
async function inspectSources(project, context) {
    const python = await (0,environment.parsingInterpreter)(project, context.toolbox);
    context.recordVersion(python.version);
    return context.toolbox.once(`python sources ${project.folder}`, async () => {
        const files = project.files.filter(endings/* isPython */.r2);
        const command = {
            argv: [python.executable, (0,paths/* helperPath */.ce)('inspect_sources.py')],
            cwd: project.folder,
            input: JSON.stringify(files),
        };
        const finished = await context.runner.succeed('Compiling the Python files', command, REMEDY);
        try {
            return (0,json/* parseJson */.qF)(sources_answerSchema.length(files.length), finished.stdout, 'output');
        }
        catch (error) {
            throw (0,runner/* breakdown */.I3)(`Compiling the Python files gave no usable result: ${(0,errors/* messageOf */.bD)(error)}`, finished, REMEDY);
        }
    });
}
function pythonSyntax(project) {
    const count = project.files.filter(endings/* isPython */.r2).length;
    if (count === 0)
        return null;
    return {
        phase: 'files',
        tool: 'python',
        reason: 'Python files must compile',
        preview: [`compile <${(0,words/* plural */.LS)(count, 'file')}>`],
        run: async (context) => ({
            findings: (await inspectSources(project, context)).flatMap(({ file, error }) => error ? (0,set_aside/* weighed */.a)(project, (0,set_aside/* syntaxError */.I)(file, error)) : []),
        }),
    };
}
function pythonDocstrings(project) {
    const wanted = project.layout.modules.filter((module) => module.role !== 'test' && !(0,layout/* isToolScript */.g)(module));
    const files = new Set(wanted.map(({ file }) => file));
    if (files.size === 0)
        return null;
    return {
        phase: 'docs',
        tool: 'python',
        reason: 'what docs.require names needs a docstring',
        preview: [`read docstrings of <${(0,words/* plural */.LS)(files.size, 'file')}>`],
        run: async (context) => ({
            findings: (await inspectSources(project, context))
                .filter(({ file }) => files.has(file))
                .flatMap(({ file, undocumented }) => (0,source_text/* missingDocstrings */.ni)(file, undocumented, context.config.docs.require)),
        }),
    };
}

// EXTERNAL MODULE: ./src/ecosystems/python/toolchain.ts
var toolchain = __webpack_require__(70099);
;// CONCATENATED MODULE: ./src/ecosystems/python/profile.ts









function installOf(project) {
    return {
        kind: 'install',
        id: `install python ${project.path}`,
        origin: (0,tool_config/* findConfig */.u0)(project, [
            '{uv,poetry,pdm}.lock',
            'pyproject.toml',
            'setup.{py,cfg}',
            'requirements.txt',
        ]),
        run: async (toolbox) => [
            { ...toolchain/* PYTHON */.ZB, version: (await (0,environment.prepareEnvironment)(project, toolbox)).python.version },
        ],
    };
}
function pythonProfile(detected, { config, env, phases }) {
    const project = (0,python_project/* readPythonProject */.Cq)(detected);
    const install = installOf(project);
    const running = (phase, plan) => (0,check/* needing */.h)(install, phases.includes(phase) ? plan() : null);
    return {
        project,
        environment: (0,environment.planEnvironment)(project, env, config.install === 'auto'),
        install,
        activate: async (toolbox) => (await (0,environment.prepareEnvironment)(project, toolbox)).env,
        runtime: async (toolbox) => {
            const { python } = await (0,environment.prepareEnvironment)(project, toolbox);
            return `${python.version} ${(0,tool_cache/* digest */.br)(python.abi, python.releases)}`;
        },
        ownChecks: () => [
            running('imports', () => pythonImports(project)),
            running('smoke', () => pythonProbes(project, 'smoke')),
            running('ui', () => pythonProbes(project, 'ui')),
            pythonSyntax(project),
            pythonDocstrings(project),
        ],
        skips: {
            tests: 'no tests found',
            imports: 'no Python module to import',
            lint: 'no Python files',
            types: 'no Python code outside tests and scripts',
        },
    };
}
/** Python files in a project of another language are only compiled, or run as smoke tests. */
function strayPython(detected) {
    const project = (0,python_project/* readPythonProject */.Cq)(detected);
    return [pythonSyntax(project), (0,check/* needing */.h)(installOf(project), pythonProbes(project, 'smoke'))];
}


/***/ }),

/***/ 50868:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ needing)
/* harmony export */ });
const needing = (need, check) => check && { ...check, needs: [need] };


/***/ }),

/***/ 25049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ interpret)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96768);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87848);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63439);






const RUN_BY_HAND = 'Run the command by hand and mend what it reports.';
/** The one place that decides whether a tool's run counts as a result. */
function interpret(tool, reader, finished, scratch) {
    const { code } = finished;
    const broken = (message) => (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .breakdown */ .I3)(message, { ...finished, ...reader.transcript?.(finished) }, RUN_BY_HAND);
    if (reader.ran !== 'any' && !reader.ran.includes(code))
        throw broken(`${tool} broke with exit code ${code}`);
    let parsed;
    try {
        let readsReport = reader.hasOwnReports ?? false;
        const report = (name) => {
            readsReport = true;
            return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, name))?.trim() || null;
        };
        parsed = reader.read({ ...finished, report });
        if (finished.truncated && !readsReport)
            throw new Error('its output was cut');
    }
    catch (error) {
        const cause = finished.truncated
            ? `it printed more than ${_system_process_js__WEBPACK_IMPORTED_MODULE_3__/* .OUTPUT_LIMIT_BYTES */ ._ / 2 ** 20} MB`
            : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_5__/* .firstLine */ .TM)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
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


/***/ })

};
