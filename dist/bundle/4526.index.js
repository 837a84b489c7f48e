export const id = 4526;
export const ids = [4526];
export const modules = {

/***/ 43069:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ closure),
/* harmony export */   n: () => (/* binding */ firstFrom)
/* harmony export */ });
/** In a sorted list, the first index from which the test holds; its length if it never does. */
function firstFrom(items, holds) {
    let [low, high] = [0, items.length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (holds(items[middle]))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}
/** The starts, and all that `next` leads to from them. */
function closure(starts, next) {
    const reached = new Set(starts);
    for (const item of reached)
        for (const other of next(item))
            reached.add(other);
    return reached;
}


/***/ }),

/***/ 42492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C4: () => (/* binding */ isOwnSmokeTest),
/* harmony export */   JA: () => (/* binding */ isSetAside),
/* harmony export */   L8: () => (/* binding */ classify),
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   y6: () => (/* binding */ isProse)
/* harmony export */ });
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30267);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97920);


const KINDS = [
    ['fixture', 'fixture'],
    ['vendored', 'vendored'],
    ['generated', 'built', 'minified', 'generated'],
    ['test', 'testFile', 'testFolder'],
];
class ByName {
    constructor(file) {
        this.file = file;
        this.known = {};
    }
    get language() {
        return (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(this.file);
    }
    get kind() {
        const named = KINDS.find(([, ...traits]) => this.is(...traits))?.[0];
        return named ?? (this.language ? 'source' : this.is('prose') ? 'prose' : 'unknown');
    }
    is(...traits) {
        return traits.some((trait) => (this.known[trait] ??= _names_js__WEBPACK_IMPORTED_MODULE_1__/* .NAMES */ .Xk[trait].some((name) => name.test(this.file))));
    }
}
let last;
/** Takes a file, or a folder with a slash at its end. Callers often ask about one many times in a row. */
const classify = (file) => (last?.file === file ? last : (last = { file, found: new ByName(file) })).found;
const isTest = (file) => classify(file).is('testFile', 'testFolder');
const isProse = (file) => classify(file).kind === 'prose';
/** Not written here, or broken on purpose: linters and probes of our own choosing leave it alone. */
const isSetAside = (file) => file.is('fixture', 'vendored', 'built', 'minified');
const isOwnSmokeTest = (file) => file.startsWith('.qc/smoke/');


/***/ }),

/***/ 97920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RQ: () => (/* binding */ TOOL_FOLDERS),
/* harmony export */   Xk: () => (/* binding */ NAMES),
/* harmony export */   Yh: () => (/* binding */ isManifest)
/* harmony export */ });
/** Installed or cached by tools. Nothing inside is ever the project's. */
const TOOL_FOLDERS = [
    '.git',
    '.hg',
    'node_modules',
    'bower_components',
    '.yarn',
    '.pnpm-store',
    '.venv',
    'site-packages',
    '__pycache__',
    '__pypackages__',
    '.tox',
    '.nox',
    '.eggs',
    '*.egg-info',
    '.mypy_cache',
    '.ruff_cache',
    '.pytest_cache',
    '.next',
    '.nuxt',
    '.svelte-kit',
    '.turbo',
    '.godot',
];
/** Whether a file of this name, with no folder before it, makes its folder a project. */
const isManifest = (name) => /^(package\.json|pyproject\.toml|setup\.py|requirements\.txt|Cargo\.toml|go\.mod|project\.godot)$/.test(name);
const inFolder = (names) => new RegExp(`(^|/)(${names})/`, 'i');
const GODOT_TEST = /((^|\/)test[-_][^/]*|_test|Test)\.gd$/;
/** What a path's name suggests. Only `classify` reads this table. */
const NAMES = {
    /** Somebody else's code. */
    vendored: [inFolder('_?vendor(ed|s)?|third[_-]?party')],
    /** Built from ours. */
    built: [inFolder('dist|htmlcov'), /(^|\/)\.pnp\.[\w.]+$/],
    minified: [/\.min\.([cm]?js|css)$/],
    /** Written by a generator, and used as source. */
    generated: [
        /\.(g|g\.i|designer)\.cs$|_pb2(_grpc)?\.py$|_pb\.(js|(d\.)?ts)$|\.pb(\.gw)?\.(go|ts)$/i,
        /\.(gen|generated)\.\w+$|_generated(\.\w+)?\.go$/i,
        inFolder('_*generated_*|lcov-report|storybook-static'),
        /(^|\/)(package-lock\.json|pnpm-lock\.yaml|npm-shrinkwrap\.json)$|(^|\/)obj\/.*\.(cs|json|props|targets)$/i,
    ],
    /** Test input or a project template, which may be broken on purpose. */
    fixture: [
        inFolder('_*(test[_-]?)?fixtures?_*|test[_-]?data|__snapshots__|__testfixtures__'),
        {
            test: (file) => /(^|\/)(tests?|__tests__|specs?)\/(.*\/)?(data|cases|samples?|resources|assets|inputs?|golden)\//i.test(file) && !GODOT_TEST.test(file),
        },
        /\{\{.*\}\}/,
    ],
    /** Named as a runner's test file is. */
    testFile: [
        /(^|\/)(test_[^/]*|[^/]*_tests?|tests?|conftest)\.py$/,
        /[./-](test|spec)(-d)?\.[cm]?[jt]sx?$|^test\.[cm]?[jt]s$|\.(cy|e2e(-spec)?)\.[jt]sx?$/,
        /_test\.(go|exs|dart|c|cc|cpp|rb)$|_spec\.(rb|lua)$|\.bats$/,
        /Tests?\.(cs|fs|java|kt|scala|groovy|swift|php)$|(^|\/|_)tests?\.(rs|sh)$/,
        /(^|\/)test[-_][^/]*\.(sh|bash)$/,
        GODOT_TEST,
    ],
    testFolder: [
        inFolder('tests?|__tests__|__mocks__|specs?|e2e'),
        /(^|\/)[\w.]+\.(Unit|Integration|Functional)?Tests?(\.\w+)?\//,
    ],
    /** Serves tests, though a library may ship it too. */
    testHelper: [
        /(^|\/)([\w-]+[-_]tests?|tests?[-_]\w+|testing|mocks|test(utils?|helpers?)|cypress|playwright)\/|_mock\.go$/,
        /(^|\/)(tests?[-_.]?(utils?|helpers?|setup)|setup[-_]?tests?|(jest|vitest|cypress|playwright)[.-](setup|config))\.\w+$/i,
    ],
    /** Around the product, not in it. */
    support: [
        inFolder('examples?|samples?|demos?|playgrounds?|templates?|scripts?|tools|docs?|bench(es|marks?)?|fuzz|\\.[^/]+'),
    ],
    /** Shows or measures the product. Among an application's sources, docs/ is a feature. */
    example: [
        /(^|\/)[_.]?((\w+[-_])?examples?|samples?|demos?([-_]?data)?|([\w-]+-)?bench(es|marks?)?|fuzz|\.storybook)\/|\.(stories|bench)\.[jt]sx?$/i,
        /^((?!(src|app)\/)[^/]+\/)*_?(playgrounds?|docs?(_src)?|documentation)\//i,
    ],
    /** Maintainers run it on input of their own, and it is not deployed. */
    tooling: [
        /(^|\/)(scripts?|bin|extras?|tools?|build|release|hack|ci|playwright|\.[^/]+)\/|(^|\/)(setup\.py|gulpfile\.\w+)$|\.config\.[cm]?[jt]s$/,
    ],
    /** Tells a tool what to do, or declares types; no test is expected to run it. */
    setting: [
        /\.(d\.[cm]?ts|pyi)$|\.(config|stories)\.\w+$/,
        /(^|\/)(\.[^/]+|setup\.py|noxfile\.py|manage\.py|gulpfile\.js|Gruntfile\.js)$/,
    ],
    /** Libraries and helpers that were copied in, where no folder says so. */
    copied: [
        /(^|\/)(static|public|assets|wwwroot|Content|www|web|js)\/(.*\/)?(libs?\/.*|(\d+-)?(bootstrap|datatables|popper|swagger-ui|workbox)[.-][\w.-]+)\.js$|(^|\/)jquery[.-][\w.-]+\.js$|\.bundle\.js$|-\d+\.\d+\.\d+(\.\w+)?\.js$(?<!(migrat|upgrad).*)/i,
        /(^|\/)(gradlew|mvnw|config\.(guess|sub)|install-sh|(ltmain|dotnet-install|wait-for-it)\.sh|(versioneer|get-pip|ez_setup)\.py|(mockServiceWorker|wasm_exec)\.js)$/,
        /(^|\/)addons\/.*\.(gd|cs)$/,
    ],
    /** From a Godot project's folder: somebody else's plugin. */
    addon: [/^addons\//],
    /** Where a build leaves its work. Of use for ignored files only. */
    buildOutput: [
        /(^|\/)(dist|build|lib|out|esm|cjs|es|types|target)(-\w+)?\/$/,
        /\.(so|pyd|node|[cm]?js|d\.[cm]?ts|map)$/,
    ],
    /** Docs and pictures. */
    prose: [
        /\.(md|markdown|rst|adoc|png|svg|jpe?g|gif)$/i,
        /(^|\/)(LICEN[CS]E|COPYING)([-.][A-Z][A-Z\d.-]*)?(\.txt)?$/,
    ],
};


/***/ }),

/***/ 30267:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CV: () => (/* binding */ isTypeScript),
/* harmony export */   Kh: () => (/* binding */ isScript),
/* harmony export */   TC: () => (/* binding */ readerOf),
/* harmony export */   eX: () => (/* binding */ languageOf),
/* harmony export */   eh: () => (/* binding */ isJavaScript),
/* harmony export */   r2: () => (/* binding */ isPython),
/* harmony export */   sl: () => (/* binding */ isMarkdown)
/* harmony export */ });
/** The endings of program code, by language. `javascript` includes TypeScript and components. */
const CODE_ENDINGS = {
    python: 'py pyi pyw ipynb',
    javascript: 'js jsx mjs cjs ts tsx mts cts vue svelte astro',
    go: 'go',
    rust: 'rs',
    gdscript: 'gd',
    shell: 'sh bash zsh bats',
    powershell: 'ps1 psm1',
    c: 'c h',
    'c++': 'cc cpp cxx hh hpp cu',
    'c#': 'cs',
    'f#': 'fs fsx',
    'objective-c': 'm mm',
    cython: 'pyx pxd',
    java: 'java',
    kotlin: 'kt',
    scala: 'scala',
    groovy: 'groovy',
    clojure: 'clj cljs cljc',
    swift: 'swift',
    ruby: 'rb',
    php: 'php',
    perl: 'pl pm',
    lua: 'lua',
    dart: 'dart',
    elixir: 'ex exs',
    erlang: 'erl',
    haskell: 'hs',
    ocaml: 'ml mli',
    julia: 'jl',
    r: 'r R',
    zig: 'zig',
    nim: 'nim',
    fortran: 'f90 f95 F90',
    solidity: 'sol',
    terraform: 'tf',
};
const BY_ENDING = new Map(Object.entries(CODE_ENDINGS).flatMap(([language, endings]) => endings.split(' ').map((ending) => [ending, language])));
const languageOf = (file) => BY_ENDING.get(file.slice(file.lastIndexOf('.') + 1 || file.length)) ?? null;
/** The language whose tools read the file, which need not be code: a scene is GDScript's. */
const readerOf = (file) => /\.(tscn|tres|import|uid)$/.test(file) ? 'gdscript' : languageOf(file);
const isPython = (file) => file.endsWith('.py');
const isJavaScript = (file) => /\.([cm]?js|jsx)$/.test(file);
const isTypeScript = (file) => /\.([cm]?ts|tsx)$/.test(file);
const isScript = (file) => isJavaScript(file) || isTypeScript(file);
const isMarkdown = (file) => /\.(md|markdown)$/i.test(file);


/***/ }),

/***/ 22155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Xy: () => (/* binding */ batches),
/* harmony export */   kc: () => (/* binding */ displayCommand),
/* harmony export */   nu: () => (/* binding */ keepingWindowsPaths),
/* harmony export */   o5: () => (/* binding */ throughShell)
/* harmony export */ });
/* unused harmony export windowsBashes */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var which__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11189);
/* harmony import */ var which__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(which__WEBPACK_IMPORTED_MODULE_2__);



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
/** These two start WSL: another machine, with other paths and programs. */
const WSL_LAUNCHER = /[\\/](System32|Sysnative|SysWOW64|WindowsApps)[\\/]bash\.exe$/i;
/** Where a bash of Windows itself may be, best first. Git's installer puts only `git` on PATH. */
function windowsBashes(onPath) {
    const besideGit = onPath.git.flatMap((git) => ['../../bin/bash.exe', '../../../bin/bash.exe'].map((place) => node_path__WEBPACK_IMPORTED_MODULE_1___default().win32.join(git, place)));
    return [...onPath.bash.filter((bash) => !WSL_LAUNCHER.test(bash)), ...besideGit];
}
const QUOTED_OR_WORD = /'[^']*'|"(?:[^"\\]|\\.)*"|[^\s'"|&;<>()=]+/g;
const WINDOWS_PATH = /^(?:[A-Z]:|\\|[\p{L}\p{N}_.@~{}-]+)(?:\\[\p{L}\p{N}_.@~*+-]+)+\\?$/iu;
/** A POSIX shell drops a lone backslash, which on Windows is far more often part of a path. */
function keepingWindowsPaths(line, platform = process.platform) {
    if (platform !== 'win32')
        return line;
    return line.replace(QUOTED_OR_WORD, (word) => WINDOWS_PATH.test(word) ? word.replaceAll('\\', '\\\\') : word);
}
/** For command lines that the user wrote as one string. */
function throughShell(line) {
    if (process.platform !== 'win32')
        return ['/bin/sh', '-c', line];
    const all = (name) => which__WEBPACK_IMPORTED_MODULE_2___default().sync(name, { all: true, nothrow: true }) ?? [];
    const bash = windowsBashes({ bash: all('bash'), git: all('git') }).find((node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync));
    return bash ? [bash, '-c', keepingWindowsPaths(line)] : ['cmd', '/d', '/s', '/c', line];
}
function findProgram(name, env) {
    return which__WEBPACK_IMPORTED_MODULE_2___default().sync(name, { path: env.PATH ?? '', nothrow: true });
}


/***/ }),

/***/ 69364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ auditedEnvironment),
/* harmony export */   Gl: () => (/* binding */ joinSearchPath),
/* harmony export */   VX: () => (/* binding */ secretValues),
/* harmony export */   _j: () => (/* binding */ withoutSettings),
/* harmony export */   sy: () => (/* binding */ withheldNames)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const PRIVATE_NAME = /^(INPUT_|ACTIONS_|STATE_)|^(GITHUB_(TOKEN|ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)|GH_TOKEN)$/i;
// Set by what started qc (a git hook, a test runner); they would misdirect the tools below it.
const CALLER_STATE = /^(GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX)|NODE_TEST_CONTEXT|FORCE_COLOR)$/;
const SECRET_NAME = /TOKEN|SECRET|PASSWORD|PASSWD|API_?KEY|PRIVATE_KEY|ACCESS_KEY/i;
const SHORTEST_SECRET = 8;
const isOurs = (name) => PRIVATE_NAME.test(name) || CALLER_STATE.test(name);
function valuesOf(source, wanted) {
    return Object.entries(source).flatMap(([name, value = '']) => wanted(name) && value.length >= SHORTEST_SECRET ? [value] : []);
}
function secretValues(source) {
    const values = valuesOf(source, (name) => SECRET_NAME.test(name) && !/_(URL|FILE|PATH|DIR)$/i.test(name));
    // Output is cut and indented by lines, so each line of a key is a secret too.
    const lines = values.flatMap((value) => value.split('\n').map((line) => line.trim()));
    return [...new Set([...values, ...lines.filter((line) => line.length >= SHORTEST_SECRET)])];
}
/** What audited code may see: no token of ours under any name, and no way to steer the runner. */
function auditedEnvironment(source) {
    const tokens = valuesOf(source, (name) => PRIVATE_NAME.test(name) && /TOKEN$/i.test(name));
    const kept = {};
    for (const [name, value] of Object.entries(source)) {
        if (value === undefined || isOurs(name))
            continue;
        if (tokens.some((token) => value.includes(token)))
            continue;
        kept[name.toUpperCase() === 'PATH' ? 'PATH' : name] = value;
    }
    return { ...kept, PYTHONDONTWRITEBYTECODE: '1' };
}
/** The user's own variables that audited code does not get, because they hold our token. */
function withheldNames(source) {
    const kept = auditedEnvironment(source);
    return Object.keys(source).filter((name) => !(name in kept) && !/^PATH$/i.test(name) && !isOurs(name));
}
function joinSearchPath(...entries) {
    return entries.filter(Boolean).join((node_path__WEBPACK_IMPORTED_MODULE_0___default().delimiter));
}
const NEEDED_TO_RUN = /^(PATH|PATHEXT|HOME|USER|LOGNAME|USERNAME|USERPROFILE|(LOCAL)?APPDATA|SYSTEMROOT|WINDIR|COMSPEC|TEMP|TMP|TMPDIR|LANG|LC_\w+|TZ|(DY)?LD_LIBRARY_PATH|PYTHON\w*|VIRTUAL_ENV|CONDA_PREFIX|QT_PLUGIN_PATH|NODE_PATH|QC_RUN_ID|(VOLTA|ASDF|MISE|NVM|FNM|NODENV|PYENV)_\w*(HOME|DIR|ROOT|VERSION))$/i;
/** What a probe may see. A secret can have any name, so only known variables are kept. */
function withoutSettings(env) {
    return Object.fromEntries(Object.entries(env).filter(([name]) => NEEDED_TO_RUN.test(name)));
}


/***/ }),

/***/ 45333:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ endProcessGroup),
/* harmony export */   jk: () => (/* binding */ endMarkedProcesses),
/* harmony export */   xN: () => (/* binding */ endProcessTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _model_search_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43069);
/* harmony import */ var _run_mark_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73052);





const [PARENT, START_TIME] = [2, 20];
/** Ends a running process and all it started, also children that left its process group. */
function endProcessTree(pid) {
    if (process.platform === 'win32') {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(pid), '/T', '/F'], { stdio: 'ignore' });
        return;
    }
    const parents = parentsByProcess();
    const tree = (0,_model_search_js__WEBPACK_IMPORTED_MODULE_4__/* .closure */ .C)([pid], (member) => parents.flatMap(([child, parent]) => (parent === member ? child : [])));
    endProcessGroup(pid);
    for (const member of tree)
        kill(member);
}
/** Ends what a finished process left behind in its group. */
function endProcessGroup(leader) {
    if (process.platform !== 'win32')
        kill(-leader);
}
/** A daemon may start another between our listing and its end. */
const MOST_SWEEPS = 10;
/** Ends daemons that left both their group and their parent. Only Linux can tell whose they are. */
function endMarkedProcesses(runId) {
    if (process.platform !== 'linux')
        return;
    const startOf = (pid) => Number(statFields(pid)?.[START_TIME]);
    const ownStart = startOf('self');
    const limit = new RegExp(`^Max file locks +${(0,_run_mark_js__WEBPACK_IMPORTED_MODULE_3__/* .lockLimitOf */ .Oo)(runId)} `, 'm');
    const isMarked = (pid) => limit.test(readProcFile(pid, 'limits') ?? '') ||
        readProcFile(pid, 'environ')?.split('\0').includes(`${_run_mark_js__WEBPACK_IMPORTED_MODULE_3__/* .RUN_MARK */ .GT}=${runId}`);
    const ended = new Set();
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
        const found = linuxProcesses().filter((pid) => !ended.has(pid) && startOf(pid) >= ownStart && isMarked(pid));
        if (found.length === 0)
            return;
        for (const pid of found) {
            ended.add(pid);
            kill(Number(pid));
        }
    }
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
    const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' });
    // Without a listing, the process group is still ended.
    const listing = status === 0 ? stdout : '';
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
/* harmony import */ var _run_mark_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73052);




const OUTPUT_LIMIT_BYTES = 64 * 1024 * 1024;
/** How long a daemon that outlives its parent may keep the pipes open. */
const DRAIN_MILLISECONDS = 2000;
class Capture {
    constructor() {
        this.chunks = [];
        this.size = 0;
        this.truncated = false;
    }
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
    const result = (ending) => {
        const streams = { stdout: stdout.text(), stderr: stderr.text(), truncated: stdout.truncated };
        if (ending.kind !== 'exited' || !(0,_run_mark_js__WEBPACK_IMPORTED_MODULE_3__/* .failedToStart */ .td)(command.argv, ending.code, streams.stderr))
            return { ending, ...streams };
        const cause = `${command.argv[0]}: ${streams.stderr.trim().split(': ').at(-1)}`;
        return { ending: { kind: 'not-started', cause }, ...streams, stderr: '' };
    };
    if (signal.aborted)
        return Promise.resolve(result({ kind: 'cancelled' }));
    return new Promise((resolve) => {
        const [program = '', ...args] = (0,_run_mark_js__WEBPACK_IMPORTED_MODULE_3__/* .withLockLimit */ .rT)(command.argv, command.env);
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
        const keepIn = (capture) => (chunk) => {
            capture.add(chunk);
            log?.write(chunk);
        };
        child.stdout?.on('data', keepIn(stdout));
        child.stderr?.on('data', keepIn(stderr));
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

/***/ 73052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GT: () => (/* binding */ RUN_MARK),
/* harmony export */   Oo: () => (/* binding */ lockLimitOf),
/* harmony export */   rT: () => (/* binding */ withLockLimit),
/* harmony export */   td: () => (/* binding */ failedToStart)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_2__);
// How Linux tells the processes of a run once they have left their group and their parent.



/** In the environment of all that a run starts, and so of most that those start. */
const RUN_MARK = 'QC_RUN_ID';
/**
 * A daemon can drop or overwrite its environment, so the mark is also the soft limit on file
 * locks: every child inherits it, and the kernel has not enforced it since 2.4.
 */
function lockLimitOf(runId) {
    return 2 ** 48 + (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createHash)('sha256').update(runId).digest().readUIntBE(0, 6);
}
const settingOf = (runId) => [`--locks=${lockLimitOf(runId)}:`, '--'];
let prlimit;
/** Null where util-linux is missing, or a sandbox or a hard limit refuses the setting. */
function findPrlimit(runId) {
    const found = ['/usr/bin/prlimit', '/bin/prlimit'].find((file) => node_fs__WEBPACK_IMPORTED_MODULE_2___default().existsSync(file));
    const works = found && (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(found, [...settingOf(runId), found, '-V'], { stdio: 'ignore' }).status === 0;
    return works ? found : null;
}
/** The same command with the mark. prlimit becomes the program, so the process id is the program's. */
function withLockLimit(argv, env = {}) {
    const runId = env[RUN_MARK];
    if (process.platform !== 'linux' || !runId)
        return argv;
    if (prlimit === undefined)
        prlimit = findPrlimit(runId);
    return prlimit ? [prlimit, ...settingOf(runId), ...argv] : argv;
}
/** Whether prlimit ran, but the program could not be started. */
function failedToStart(argv, code, stderr) {
    return ((code === 126 || code === 127) &&
        stderr.startsWith('prlimit: ') &&
        stderr.includes(argv[0] ?? ''));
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
    constructor(machine, limit, onStart = () => { }) {
        this.machine = machine;
        this.limit = limit;
        this.onStart = onStart;
        this.commands = [];
        this.logs = [];
        /** Time with a process running; waiting for a free slot does not count. */
        this.seconds = 0;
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
                output: outputEnd(command.transcript?.(streams) ?? streams),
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


/***/ }),

/***/ 72998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ createScrub),
/* harmony export */   Nt: () => (/* binding */ escapeRegExp),
/* harmony export */   h: () => (/* binding */ pathsInto)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);


const TOKEN_SHAPES = /\b(gh[pousr]_\w{30,}|github_pat_\w{30,}|npm_\w{36}|AKIA[0-9A-Z]{16})\b/g;
const URL_PASSWORD = /(?<=:\/\/[^\s/:@]{1,200}:)[^\s/@]+(?=@)/g;
const MACHINE_PATH = /(?<![\w.>~/-])(?:file:\/\/)?(?:\/(?:usr|opt|home|root|tmp|var|private|nix|Users|Library)|[A-Z]:)(?:[\\/][^\s\\/:'"`()]+){2,}/g;
// eslint-disable-next-line no-control-regex -- they could redraw a terminal or forge a log line
const CONTROL_CHARACTERS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
/** As it is, within a shell's single quotes, in a JSON string and in a URL. */
const spellingsOf = (secret) => [
    secret,
    secret.replaceAll("'", "'\\''"),
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(secret),
];
/** Makes tool output fit to report: no secrets, colours or paths of this machine. */
function createScrub(places, secrets) {
    const replacements = Object.entries(places)
        .filter(([folder]) => folder.length > 3)
        .sort(([a], [b]) => b.length - a.length)
        .flatMap(([folder, name]) => [(0,node_url__WEBPACK_IMPORTED_MODULE_0__.pathToFileURL)(folder).href, folder, folder.replaceAll('\\', '/')].map((spelling) => ({
        pattern: new RegExp(`(?<![\\w.-])${escapeRegExp(spelling)}(?:([\\\\/])|(?![\\w-]))`, 'g'),
        name,
    })));
    // The longest first, or one secret within another would leave the rest of that in view.
    const hidden = [...new Set(secrets.flatMap(spellingsOf))].sort((a, b) => b.length - a.length);
    return (raw) => {
        let text = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(raw).replace(CONTROL_CHARACTERS, '');
        for (const secret of hidden)
            text = text.replaceAll(secret, '***');
        for (const { pattern, name } of replacements) {
            text = text.replace(pattern, (_, slash) => (!slash ? name : name === '.' ? '' : `${name}/`));
        }
        return text
            .replace(TOKEN_SHAPES, '***')
            .replace(URL_PASSWORD, '***')
            .replace(MACHINE_PATH, (file) => `…/${file.split(/[\\/]/).slice(-2).join('/')}`);
    };
}
function escapeRegExp(text) {
    return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}
/** Matches a full path into this folder within a text. Its group is the part below the folder. */
function pathsInto(folder) {
    return new RegExp(`${escapeRegExp(folder)}(?![\\w.-])([^\\s:;,"'?]*)`, 'g');
}


/***/ })

};
