export const id = 5266;
export const ids = [5266];
export const modules = {

/***/ 25266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   entryOf: () => (/* binding */ entryOf),
/* harmony export */   joinSnapshots: () => (/* binding */ joinSnapshots),
/* harmony export */   restoreSnapshot: () => (/* binding */ restoreSnapshot),
/* harmony export */   snapshotOfResult: () => (/* binding */ snapshotOfResult),
/* harmony export */   snapshotToSave: () => (/* binding */ snapshotToSave)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(26921);
/* harmony import */ var _model_counts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24325);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55093);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25950);
/* harmony import */ var _model_stored_observation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50785);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30267);
/* harmony import */ var _system_build_id_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83463);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/* harmony import */ var _system_runtimes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17248);
/* harmony import */ var _system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69560);











const entrySchema = zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    language: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    phase: zod__WEBPACK_IMPORTED_MODULE_10__/* ["enum"] */ .k5n(_model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG),
    tool: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    version: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().nullable(),
    runtime: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
    findings: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(_model_stored_observation_js__WEBPACK_IMPORTED_MODULE_4__/* .observationSchema */ .y),
    cases: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
        name: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
        title: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
        suite: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
        path: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().nullable(),
        status: zod__WEBPACK_IMPORTED_MODULE_10__/* ["enum"] */ .k5n(_model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .TEST_STATUSES */ .eC),
        faults: zod__WEBPACK_IMPORTED_MODULE_10__/* .number */ .aig().optional(),
    }))
        .optional(),
    coverage: zod__WEBPACK_IMPORTED_MODULE_10__/* .number */ .aig().nullable(),
    skipped: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
    error: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
    /** The end of what a broken tool printed. */
    output: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
});
const snapshotSchema = zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
    commit: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    setting: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    /** The folders of its projects, when it is of only some. */
    projects: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP()).optional(),
    phases: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_10__/* ["enum"] */ .k5n(_model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG)),
    entries: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(entrySchema),
});
/** Which check an entry is of, and what it ran with. */
const identityOf = ({ path, language }, { phase, tool, version, runtime }) => ({ path, language, phase, tool, version, runtime });
function entryOf({ project, record, unsifted, evidence: sifted }) {
    const evidence = unsifted ?? sifted;
    return {
        ...identityOf(project, record),
        findings: evidence.findings.filter(({ rule }) => rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.flakyTest),
        cases: evidence.cases,
        coverage: (0,_model_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .coverageOf */ ._5)([evidence]),
        skipped: evidence.skipped,
        error: evidence.error,
        output: record.output,
    };
}
/** Everything but the commit and each check's tool and runtime that decides what the checks find. */
async function settingOf({ scope, config }, { key, matrix }) {
    const machine = await (0,_system_runtimes_js__WEBPACK_IMPORTED_MODULE_8__/* .describeMachine */ .F)(scope.files.map(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__/* .languageOf */ .eX));
    const { exclude, languages, commands, projects, docs } = config;
    const settings = { exclude, languages, commands, projects, docs, ignore: scope.ignore?.identity };
    return (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)((0,_system_build_id_js__WEBPACK_IMPORTED_MODULE_6__/* .buildId */ .u)(), machine, key, matrix, scope.folder, settings);
}
const keyPrefix = ({ setting, commit, projects }) => `qc-result-${projects ? (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)(setting, projects) : setting}-${commit}-`;
const asText = (snapshot) => ({
    key: `${keyPrefix(snapshot)}${(0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)(snapshot.phases)}-${Date.now()}`,
    content: JSON.stringify(snapshot),
});
const chosenProjects = (plan) => plan.isPart ? plan.projects.map(({ project }) => project.path) : undefined;
async function snapshotToSave(plan, identity, runs) {
    return asText(snapshotSchema.parse({
        commit: plan.commit,
        setting: await settingOf(plan, identity),
        projects: chosenProjects(plan),
        phases: plan.phases,
        entries: runs.map(entryOf),
    }));
}
/** The snapshots of all shards as that of one run. Null when a shard made none, or ran on another kind of machine. */
function joinSnapshots(texts) {
    const parts = texts.flatMap((text) => (text ? snapshotSchema.parse(JSON.parse(text)) : []));
    return parts[0] &&
        parts.length === texts.length &&
        new Set(parts.map(({ setting }) => setting)).size === 1
        ? asText({ ...parts[0], projects: undefined, entries: parts.flatMap(({ entries }) => entries) })
        : null;
}
/** Null for a miss and for anything that is not the base's own result; the base is then computed. */
async function restoreSnapshot(store, plan, identity, commit, notify) {
    const [setting, chosen] = [await settingOf(plan, identity), chosenProjects(plan)];
    // A result of the whole tree serves a run on some projects too.
    const prefixes = [undefined, ...(chosen ? [chosen] : [])].map((projects) => keyPrefix({ setting, commit, projects }));
    try {
        const text = await store.restore(...prefixes.map((prefix) => prefix + (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)(plan.phases)), ...prefixes);
        if (text === null)
            return null;
        const parsed = snapshotSchema.safeParse(JSON.parse(text));
        if (!parsed.success)
            throw new Error('it is damaged');
        if (!prefixes.includes(keyPrefix(parsed.data)))
            throw new Error('it is of another commit or setting');
        return { ...parsed.data, source: 'cache' };
    }
    catch (error) {
        notify(`The cached result of the base was not used: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
        return null;
    }
}
/** A result file names the tests that failed, but not how often, nor those that passed. */
function snapshotOfResult({ projects, findings, phases, config }) {
    const entries = projects.flatMap((project) => project.checks.map((check) => ({
        ...identityOf(project, check),
        findings: [],
        coverage: check.phase === 'tests' ? project.phases.tests.coverage : null,
        skipped: check.status === 'skip' ? check.reason : undefined,
        error: check.status === 'error' ? check.reason : undefined,
    })));
    for (const finding of findings) {
        const sameTool = entries.filter(({ phase, tool }) => phase === finding.phase && tool === finding.tool);
        const entry = sameTool.findLast(({ path }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isUnder */ .Jo)(path, finding.path ?? '')) ?? sameTool[0];
        entry?.findings.push(finding);
        if (entry && finding.test && finding.severity === 'error')
            (entry.cases ??= []).push({
                name: finding.test,
                path: finding.path,
                status: 'failed',
                faults: Infinity,
            });
    }
    const isWhole = (phase) => !config.mode.includes('changed-only') && phases[phase].status !== 'skip';
    return { source: 'file', phases: _model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG.filter(isWhole), entries };
}


/***/ }),

/***/ 50785:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ observationSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

const observationSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    rule: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['error', 'warning', 'note']),
    path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    line: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    column: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    message: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    test: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    affects: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).optional(),
    fingerprint: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});


/***/ }),

/***/ 17248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ describeMachine),
/* harmony export */   o: () => (/* binding */ answerTo)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24293);
/* harmony import */ var _command_line_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22155);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69364);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87848);
// What the jobs of a matrix may differ in, as far as the machine shows it.






const SECONDS = 20;
const JVM = ['java -version'];
const DOTNET = ['dotnet --version'];
const BEAM = ['elixir --version'];
/** How to ask for the version of what runs a language's code. */
const QUESTIONS = {
    python: ['python --version', 'python3 --version'],
    javascript: ['node --version', 'bun --version', 'deno --version'],
    go: ['go version'],
    rust: ['rustc --version'],
    gdscript: ['godot --version'],
    shell: ['bash --version'],
    c: ['cc --version'],
    'c++': ['c++ --version'],
    'c#': DOTNET,
    'f#': DOTNET,
    java: JVM,
    kotlin: JVM,
    scala: JVM,
    groovy: JVM,
    clojure: JVM,
    elixir: BEAM,
    erlang: BEAM,
    swift: ['swift --version'],
    ruby: ['ruby --version'],
    php: ['php --version'],
    perl: ['perl --version'],
    lua: ['lua -v'],
    dart: ['dart --version'],
    haskell: ['ghc --version'],
    julia: ['julia --version'],
    r: ['R --version'],
    zig: ['zig version'],
};
/** Variables that choose a toolchain, or change what tests see. */
const STEERING = /^(ImageOS|TZ|LANG|LC_ALL|CC|CXX|C(XX)?FLAGS|UV_(PYTHON|RESOLUTION)|(PYENV|NODENV|ASDF_\w+|MISE_\w+)_VERSION|CONDA_DEFAULT_ENV|TOXENV|PYTEST_ADDOPTS|PYTHON(WARNINGS|OPTIMIZE|UTF8|_GIL)|DJANGO_SETTINGS_MODULE|NODE_(ENV|OPTIONS)|GO(OS|ARCH|FLAGS|TOOLCHAIN|EXPERIMENT|DEBUG)|CGO_ENABLED|RUSTUP_TOOLCHAIN|RUSTFLAGS|CARGO_BUILD_TARGET)$/;
/** Asked outside the repository, whose own choice of toolchain is part of its commit. */
async function ask(question) {
    const argv = question.split(' ');
    const env = { ...(0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .auditedEnvironment */ .C1)(process.env), RUSTUP_AUTO_INSTALL: '0' };
    if (!(0,_command_line_js__WEBPACK_IMPORTED_MODULE_1__/* .findProgram */ .Kp)(argv[0] ?? '', env))
        return null;
    const { stdout, stderr } = await (0,_process_js__WEBPACK_IMPORTED_MODULE_4__/* .runProcess */ .R)({ argv, cwd: node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir(), env }, { seconds: SECONDS, signal: new AbortController().signal, log: null });
    return `${stdout}${stderr}`.trim();
}
/** What a program on PATH says of its version; null when there is none. */
const answerTo = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .B)(ask);
/** Equal on machines that would run code of these languages alike. */
async function describeMachine(languages) {
    const questions = [...new Set(languages)].flatMap((name) => QUESTIONS[name ?? ''] ?? []).sort();
    const system = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)('/etc/os-release')?.match(/^(ID|VERSION_ID)=.*/gm);
    return [
        process.platform,
        process.arch,
        system ?? node_os__WEBPACK_IMPORTED_MODULE_0___default().release(),
        Object.entries(process.env)
            .filter(([name]) => STEERING.test(name))
            .sort(),
        await Promise.all(questions.map(answerTo)),
    ];
}


/***/ })

};
