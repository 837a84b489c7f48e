export const id = 2734;
export const ids = [2734];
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

/***/ 41680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ parseJunitSuites),
/* harmony export */   k: () => (/* binding */ parseJunit)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90081);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7121);



const PROBLEMS = ['failure', 'error'];
// Surefire's and nextest's notes of earlier attempts: the test passed in the end, or never did.
const FLAKES = ['flakyFailure', 'flakyError'];
const ATTEMPTS = [...PROBLEMS, ...FLAKES, 'rerunFailure', 'rerunError'];
const STATUS_WORDS = [
    [/^fail(ed|ure)?$/i, 'failed'],
    [/^(error(ed)?|aborted|broken|crashed|time(d[ _-]?)?out)$/i, 'error'],
    [/^(skip(ped)?|disabled|not[ _-]?run|ignored|pending|suppressed|untested|todo)$/i, 'skipped'],
];
// CTest fails for these, but lists them as skipped.
const CTEST_NOT_STARTED = /^(Unable to find executable|Required Files Missing|Fixture dependency failed)$/;
/** Every case as listed, by the suite element that holds it. */
function parseJunitSuites(xml) {
    return suitesOf((0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .rootOf */ .I5)(xml, 'JUnit XML', 'testsuites', 'testsuite'), [], null);
}
function parseJunit(xml) {
    return parseJunitSuites(xml).flat();
}
const named = ({ children }, names) => children.filter(({ name }) => names.includes(name));
const countBelow = ({ children }, names) => children.reduce((sum, each) => sum + Number(names.includes(each.name)) + countBelow(each, names), 0);
function suitesOf(suite, outer, outerFile) {
    const { name, file: ownFile, filepath } = suite.attributes;
    const file = [ownFile, filepath].find(Boolean) ?? outerFile;
    const names = suite.name === 'testsuite' && name ? [...outer, name] : outer;
    const inner = suite.children
        .filter((child) => child.children.length > 0 || child.name === 'testsuite')
        .filter((child) => child.name !== 'testcase' && !PROBLEMS.includes(child.name))
        .flatMap((child) => suitesOf(child, names, file));
    requireListed(suite);
    const cases = named(suite, ['testcase']).map((element) => caseOf(element, names, file));
    const ofSuite = named(suite, PROBLEMS).map((problem) => ({
        ...caseOf({ ...suite, children: [problem] }, names, file),
        status: 'error',
        fileBroken: true,
    }));
    return [[...withoutReruns(cases, suite), ...ofSuite], ...inner].filter((each) => each.length > 0);
}
/** Producers count in many ways, so only a count that no listed case can account for is refused. */
function requireListed(suite) {
    const count = (key) => Number(suite.attributes[key]) || 0;
    const refuse = (claim, listed) => {
        const where = suite.attributes.name ? `the suite "${suite.attributes.name}"` : 'a suite';
        throw new Error(`its JUnit report counts ${claim} in ${where} but lists ${listed || 'none'}`);
    };
    // gotestsum counts each line of stderr as an error of the whole report.
    const errors = suite.name === 'testsuite' ? count('errors') : 0;
    // Some count a failure as an error too.
    const failures = Math.max(count('failures'), errors);
    if (failures > 0) {
        const listed = countBelow(suite, ATTEMPTS) + failedByWord(suite);
        if (listed < failures)
            refuse((0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(failures, 'failure'), listed);
    }
    const ran = count('tests') - count('skipped') - count('skips') - count('disabled');
    if (ran > 0 && countBelow(suite, ['testcase', ...PROBLEMS]) === 0)
        refuse((0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(ran, 'test'), 0);
}
function failedByWord(element) {
    if (element.name !== 'testcase')
        return element.children.reduce((sum, child) => sum + failedByWord(child), 0);
    const status = statusByWord(element);
    return Number(countBelow(element, PROBLEMS) === 0 && (status === 'failed' || status === 'error'));
}
/** pytest-rerunfailures lists each failed attempt as an empty case, which would pass for a pass. */
function withoutReruns(cases, { attributes }) {
    const byName = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(cases, ({ name }) => name);
    if (attributes.name !== 'pytest' && Number(attributes.tests) !== byName.size)
        return cases;
    return cases.filter((test) => test.status !== 'passed' || byName.get(test.name)?.at(-1) === test);
}
function statusByWord({ attributes: { status = '', result = '' } }) {
    return STATUS_WORDS.find(([word]) => word.test(status) || word.test(result))?.[1];
}
function statusOf(test) {
    const [skip] = named(test, ['skipped']);
    // node --test and Catch2 list the failure of a test that is allowed to fail.
    if (skip?.attributes.type === 'todo' || skip?.attributes.message?.includes('!mayfail'))
        return 'skipped';
    if (CTEST_NOT_STARTED.test(skip?.attributes.message ?? ''))
        return 'error';
    if (named(test, ['failure']).length > 0)
        return 'failed';
    if (named(test, ['error']).length > 0)
        return 'error';
    return skip ? 'skipped' : (statusByWord(test) ?? 'passed');
}
function describe(problem) {
    const trace = [problem, ...named(problem, ['stackTrace'])].map(({ text }) => text).join('');
    const { message, type } = problem.attributes;
    return { message: message ?? (trace.trim() ? undefined : type), trace };
}
function caseOf(test, suites, file) {
    const { name, classname, file: ownFile, line = '' } = test.attributes;
    const status = statusOf(test);
    const problems = [...named(test, ['failure']), ...named(test, ['error'])].map(describe);
    const [flake] = status === 'passed' ? named(test, FLAKES).map(describe) : [];
    return {
        name: [classname, name].filter(Boolean).join('.'),
        title: name,
        suite: suites.join(' > ') || undefined,
        path: [ownFile].find(Boolean) ?? file,
        origins: [classname, ...suites.toReversed(), name].filter((each) => each !== undefined),
        line: /^\d+$/.test(line) ? Number(line) : null,
        status,
        ...(flake
            ? { ...flake, flaky: true }
            : (problems[0] ?? named(test, ['skipped']).map(describe)[0])),
        faults: problems.length,
        further: problems.slice(1),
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

/***/ 52734:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pythonProfile: () => (/* binding */ pythonProfile),
  strayPython: () => (/* binding */ strayPython)
});

// EXTERNAL MODULE: ./src/system/tool-cache.ts
var tool_cache = __webpack_require__(69560);
// EXTERNAL MODULE: ./src/languages/versions.ts
var versions = __webpack_require__(33009);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/formats/json.ts
var formats_json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/languages/pins.ts
var pins = __webpack_require__(17287);
// EXTERNAL MODULE: ./src/languages/python/environment.ts + 2 modules
var python_environment = __webpack_require__(80293);
// EXTERNAL MODULE: ./src/languages/python/project.ts
var python_project = __webpack_require__(14931);
// EXTERNAL MODULE: ./src/languages/python/provide.ts
var provide = __webpack_require__(8147);
;// CONCATENATED MODULE: ./src/languages/python/coverage.ts










/** Null when coverage cannot be had; the tests still run. */
async function provideCoverage(project, python, toolbox) {
    const isRecent = (0,system_text/* isAtLeast */.du)(python.tools.pytest ?? null, '7') && (0,system_text/* isAtLeast */.du)(python.tools.pluggy ?? null, '1.2');
    const version = isRecent ? null : `==${pins/* OLD_PYTEST_COV_PIN */.JN}`;
    const onlyWith = [`coverage${(0,provide/* pinFor */.lH)('coverage', python)}`, 'tomli; python_version < "3.11"'];
    try {
        return await (0,provide/* provideLibrary */.Pd)({ name: 'pytest-cov', python, version, onlyWith }, toolbox);
    }
    catch (error) {
        if (!(error instanceof errors/* CheckError */.tl))
            throw error;
        toolbox.notify(`Coverage of ${project.id} was not measured: ${error.message}. Add pytest-cov to the project.`);
        return null;
    }
}
/** Of these files, those that the project's coverage settings leave out, as coverage.py reads them. */
async function leftOutByCoveragePy(project, files, toolbox) {
    const { python, env } = await (0,python_environment/* prepareEnvironment */.zD)(project, toolbox);
    const library = python.tools.coverage
        ? undefined
        : await provideCoverage(project, python, toolbox);
    if (library === null)
        return [];
    const options = [(0,python_project/* pytestSettings */.hf)(project), project.commands.tests?.run ?? []].flat().join(' ');
    const valuesOf = (flags) => [
        ...options.matchAll(new RegExp(`--(?:${flags})(?:=| +|["'], *["'])([^-\\s"'][^\\s"']*)`, 'g')),
    ].flatMap(([, value = '']) => value.split(','));
    const question = {
        files,
        config: valuesOf('cov-config|rcfile').at(-1) ?? null,
        sources: valuesOf('cov|source'),
    };
    const { stdout } = await toolbox.probe().succeed('Reading the coverage settings', {
        argv: [python.executable, (0,paths/* helperPath */.ce)('coverage_scope.py')],
        cwd: project.folder,
        env: { ...env, PYTHONPATH: (0,environment/* joinSearchPath */.Gl)(env.PYTHONPATH, library) },
        input: JSON.stringify(question),
    }, 'Run "coverage debug config" and mend what it reports.');
    return (0,formats_json/* parseJson */.qF)(schemas/* object */.Ikc({ leftOut: schemas/* array */.YOg(schemas/* string */.YjP()) }), stdout, 'answer').leftOut;
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/outcome.ts
var model_outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/languages/adapter.ts
var adapter = __webpack_require__(17832);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/python/requirements.ts
var requirements = __webpack_require__(83804);
;// CONCATENATED MODULE: ./src/languages/python/import-failures.ts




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
    const byCause = new Map();
    for (const [module, result] of results) {
        if (result.outcome === 'imported')
            continue;
        const found = observe(module, result, optional);
        const key = JSON.stringify([
            found.path,
            found.line,
            found.severity,
            result.type,
            result.message,
        ]);
        const earlier = byCause.get(key);
        // The module at fault gives the plainest message.
        const kept = earlier && earlier.message.length <= found.message.length ? earlier : found;
        byCause.set(key, {
            ...kept,
            count: (earlier?.count ?? 0) + 1,
            affects: [...(earlier?.affects ?? []), module.file],
        });
    }
    return [...byCause.values()].map((found) => (found.count ?? 1) > 1
        ? { ...found, message: `${found.message} (affects ${(0,words/* plural */.LS)(found.count ?? 1, 'module')})` }
        : found);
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
        return { ...place, rule: model_outcome/* RULES */.y0.notChecked, severity, message: `Not imported: ${unjudged}` };
    }
    const isElsewhere = !result.file?.replaceAll('\\', '/').endsWith(`/${module.file}`) && result.file;
    const cause = [isElsewhere && `Importing ${module.file}`, result.type, result.message]
        .filter(Boolean)
        .join(': ');
    const reason = excuse(module, result, optional);
    return reason
        ? {
            ...place,
            rule: 'optional-import',
            severity: 'warning',
            message: `${cause} (optional: ${reason})`,
        }
        : { ...place, rule: 'critical-import', severity: 'error', message: cause };
}

// EXTERNAL MODULE: ./src/languages/python/layout.ts
var layout = __webpack_require__(80194);
;// CONCATENATED MODULE: ./src/languages/python/import-names.ts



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

// EXTERNAL MODULE: ./src/languages/python/manifest.ts
var manifest = __webpack_require__(88809);
;// CONCATENATED MODULE: ./src/languages/python/imports.ts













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
        const results = (0,formats_json/* parseJson */.qF)(schemas/* array */.YOg(importResultSchema).length(modules.length), stdout, 'output');
        const findings = importFindings(results.map((result, index) => [modules[index], result]), optional);
        const untried = findings.filter(({ rule, severity }) => rule === model_outcome/* RULES */.y0.notChecked && severity === 'note');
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
            const { python, env } = await (0,python_environment/* prepareEnvironment */.zD)(project, context.toolbox);
            context.recordVersion(python.version);
            const request = {
                scratch: context.scratch,
                shared: {
                    root: project.scope.root,
                    seconds: context.config.timeouts.import_module,
                    django: python.tools.django ? (0,python_project/* djangoSettings */.Z1)(project) : null,
                },
                modules: modules.map((module) => waysToImport(project, module)),
            };
            const finished = await context.runner.run('The import check', {
                argv: [python.executable, (0,paths/* helperPath */.ce)('import_all.py')],
                cwd: project.folder,
                env: { ...env, MPLBACKEND: 'Agg', QT_QPA_PLATFORM: 'offscreen' },
                input: JSON.stringify(request),
            });
            return (0,adapter/* interpret */.U4)({ tool: 'The import check', ran: (0,adapter/* exitCodes */.hS)(0), parse }, finished, context.scratch);
        },
    };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
// EXTERNAL MODULE: ./src/system/scrub.ts
var scrub = __webpack_require__(72998);
;// CONCATENATED MODULE: ./src/languages/python/mypy.ts









const CONFIG_NAMES = ['mypy.ini', '.mypy.ini', 'pyproject.toml', 'setup.cfg'];
const MAIN_SECTION = /^\[(?:tool\.)?mypy\]([\s\S]*?)(?=^\[|(?![\s\S]))/m;
const BLOCKED = 2;
function mypyConfig(project) {
    return (0,project_files/* findUp */.dJ)(project, CONFIG_NAMES, (text) => /^\[+(tool\.)?mypy[.\]]/m.test(text));
}
function mypy(project) {
    const config = mypyConfig(project);
    const isOwn = config !== null && external_node_path_default().posix.dirname(config) === project.path;
    const section = MAIN_SECTION.exec((config && project.scope.read(config)) ?? '')?.[1] ?? '';
    const namesTargets = isOwn && /^(files|packages|modules)\s*=/m.test(section);
    // A script under a folder such as my-tool/ has no module name, and would clash with its namesakes.
    const nameable = project.layout.targets.filter((target) => /^(\w+\/)*[^/]+$/.test(target));
    const targets = namesTargets ? [] : nameable.length > 0 ? nameable : project.layout.targets;
    if (!namesTargets && targets.length === 0)
        return null;
    const hasNamespaces = targets.some((target) => target.endsWith('.py') && !/^(src\/)?[^/]+$/.test(target));
    const [sources, targeted] = [new Set(project.sources), new Set(targets)];
    const fixtures = project.files.filter((file) => file.endsWith('.py') && !sources.has(file));
    const leftOut = namesTargets
        ? project.outside
        : [...project.outside, ...fixtures].filter((other) => (0,paths/* upFrom */.c9)(other)
            .slice(1)
            .some((folder) => targeted.has(folder)));
    const settings = [
        ...(config
            ? ['--config-file', external_node_path_default().relative(project.folder, (0,project_files/* absolute */.ys)(project, config))]
            : ['--config-file=', '--ignore-missing-imports']),
        ...(hasNamespaces ? ['--explicit-package-bases'] : []),
    ];
    const checked = [
        // It crashes on a name that is not UTF-8, whose stray bytes Python holds as these code points.
        ...(project.scope.misnamed.length > 0 ? ['--exclude=[\\udc80-\\udcff]'] : []),
        ...leftOut.map((other) => `--exclude=^${(0,scrub/* escapeRegExp */.Nt)(other)}(/|$)`),
        ...targets.map(paths/* asArgument */.qx),
    ];
    return (0,adapter/* toCheck */.K4)({
        tool: 'mypy',
        phase: 'types',
        reason: config
            ? `configured in ${config}`
            : 'no type checker is configured, so libraries without types are let be',
        cwd: project.folder,
        async locate({ toolbox }) {
            const environment = await (0,python_environment/* prepareEnvironment */.zD)(project, toolbox);
            // mypy keeps quiet about code on PYTHONPATH, which it takes for a library.
            const env = { ...environment.env, PYTHONPATH: environment.libraryPath };
            const tool = await (0,provide/* moduleTool */.$K)('mypy', project, { ...environment, env }, toolbox);
            const isOutside = tool.argv[0] !== environment.python.executable;
            return {
                ...tool,
                argv: [
                    ...tool.argv,
                    ...(isOutside ? ['--python-executable', environment.python.executable] : []),
                ],
            };
        },
        args: ({ state, scratch }) => [
            ...settings,
            // The text form ends in a count that proves the run; the JSON form prints nothing when clean.
            ...[
                '--no-pretty',
                '--no-color-output',
                '--show-column-numbers',
                '--show-error-codes',
                '--error-summary',
            ],
            `--cache-dir=${state}`,
            ...inArgumentFile(checked, scratch),
        ],
        byHand: () => [...settings, ...checked],
        env: () => ({ ...(hasNamespaces && project.layout.hasSrc && { MYPYPATH: 'src' }) }),
        installed: (toolbox) => (0,python_environment/* installedPackages */.At)(project, toolbox),
        keepsCache: true,
        ran: (0,adapter/* exitCodes */.hS)(0, 1, BLOCKED),
        parse: parseMypy,
    });
}
/** mypy must see all files at once, and reads more than a command line holds from a file. */
function inArgumentFile(args, scratch) {
    if ((0,command_line/* batches */.Xy)(args).length <= 1)
        return args;
    const file = external_node_path_default().join(scratch, 'arguments.txt');
    // A plan's preview has no scratch folder.
    if (external_node_path_default().isAbsolute(scratch))
        external_node_fs_default().writeFileSync(file, args.join('\n'));
    return [`@${file}`];
}
const DIAGNOSTIC = /^(.+?)(?::(\d+))?(?::(\d+))?(?::\d+:\d+)?: (error|warning): (.*?)(?: {2}\[([\w-]+)\])?$/;
function parseMypy({ code, stdout, stderr }) {
    const findings = `${stdout}\n${stderr}`.split('\n').flatMap((row) => {
        const [, file, line, column, severity, message = '', rule = 'mypy'] = DIAGNOSTIC.exec(row) ?? [];
        if (!file || file === 'mypy' || row.includes(': note: '))
            return [];
        return [
            {
                rule,
                severity: severity === 'error' ? 'error' : 'warning',
                path: file,
                line: Number(line) || null,
                column: Number(column) || null,
                message,
            },
        ];
    });
    if (code === BLOCKED)
        return { findings, stopped: 'stopped before it had checked the code' };
    const summary = /^(?:Found (\d+) errors? in|Success: no issues found in [1-9])/m.exec(stdout);
    if (!summary)
        throw new Error('it did not say how many files it checked');
    const read = findings.filter(({ severity }) => severity === 'error').length;
    if (read !== Number(summary[1] ?? 0))
        throw new Error(`it counts ${summary[1] ?? 0} errors, but ${read} could be read`);
    return { findings };
}

// EXTERNAL MODULE: ./src/scope/classify.ts
var classify = __webpack_require__(42492);
// EXTERNAL MODULE: ./src/languages/probes.ts
var languages_probes = __webpack_require__(95732);
;// CONCATENATED MODULE: ./src/languages/python/entry-points.ts


const REFERENCE = /^\s*([\w.]+)\s*:\s*([\w.]+)/;
function entryPoints(project) {
    const table = (...keys) => Object.entries((0,formats_json/* asTable */.fO)((0,formats_json/* dig */.rO)(project.manifest.pyproject, ...keys))).map(([name, value]) => [name, (0,formats_json/* asString */.oJ)(value) ?? (0,formats_json/* asString */.oJ)((0,formats_json/* dig */.rO)(value, 'reference')) ?? '']);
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
    return entries.filter((entry) => entries.find(({ module, attribute }) => module === entry.module && attribute === entry.attribute) === entry);
}

;// CONCATENATED MODULE: ./src/languages/python/probes.ts















const answerSchema = schemas/* array */.YOg(languages_probes/* probeSchema */.ul.extend({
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
        }).then((probes) => (0,languages_probes/* probeOutcome */.tB)(probes, phase)),
        tryTests(context, file) {
            const { dir: base, name } = external_node_path_default().parse(file);
            const targets = {
                modules: [],
                entries: [],
                own: [[{ base, file, name }]],
                trusts_own: false,
            };
            return runProbes(project, phase, context, targets);
        },
    };
}
async function runProbes(project, phase, { config, toolbox, runner, scratch, recordVersion }, targets) {
    const { python, env } = await (0,python_environment/* prepareEnvironment */.zD)(project, toolbox);
    recordVersion(python.version);
    const request = {
        phase,
        scratch,
        root: project.scope.root,
        folder: project.folder,
        seconds: config.timeouts.probe,
        load_seconds: config.timeouts.import_module,
        budget_seconds: (0,languages_probes/* probeBudgetSeconds */.ZG)(config, phase),
        ignored_commands: project.scope.ignore?.commands ?? [],
        django: python.tools.django ? (0,python_project/* djangoSettings */.Z1)(project) : null,
        public_files: project.scope.files
            .filter((file) => /\.env|secrets\.toml$/.test(file))
            .map((file) => (0,project_files/* absolute */.ys)(project, file)),
        ...targets,
    };
    const finished = await runner.run('The probes', {
        argv: [python.executable, (0,paths/* helperPath */.ce)('probe_all.py')],
        cwd: project.folder,
        env: { ...(0,environment/* withoutSettings */._j)(toolbox.env), ...env, ...HEADLESS },
        isSealed: true,
        input: JSON.stringify(request),
    });
    let probes = [];
    const parse = (output) => (0,languages_probes/* probeOutcome */.tB)((probes = parseProbes(output, phase, (0,manifest/* optionalDistributions */.MH)(project.manifest))), phase);
    (0,adapter/* interpret */.U4)({ tool: 'The probes', ran: (0,adapter/* exitCodes */.hS)(0), parse }, finished, scratch);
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
    return (0,formats_json/* parseJson */.qF)(answerSchema, stdout, 'output').map((probe) => {
        const lack = probe.status === 'failed' && !probe.isOwnTest && whyOptional(probe, optional);
        if (!lack)
            return probe;
        // A window that was never opened must not look as if it had rendered.
        const status = phase === 'ui' && lack.includes('system library') ? 'lost' : 'skipped';
        return { ...probe, status, message: `${lack.replace(/^for/, 'is for')} (${probe.message})` };
    });
}

// EXTERNAL MODULE: ./src/languages/node/tools.ts
var tools = __webpack_require__(5139);
;// CONCATENATED MODULE: ./src/languages/python/pyright.ts








function pyright(project) {
    const config = (0,project_files/* findUp */.dJ)(project, ['pyrightconfig.json', 'pyproject.toml'], (text, name) => name !== 'pyproject.toml' || /^\[tool\.pyright[.\]]/m.test(text));
    // With both configured, the pyright settings are often only there for an editor.
    if (!config || mypyConfig(project))
        return null;
    const isOwn = (0,project_files/* absolute */.ys)(project, `${config}/..`) === project.folder;
    const targets = isOwn ? [] : ['--project', (0,project_files/* absolute */.ys)(project, config), '.'];
    return (0,adapter/* toCheck */.K4)({
        tool: 'pyright',
        phase: 'types',
        reason: `configured in ${config}`,
        cwd: project.folder,
        async locate({ toolbox }) {
            const { python, env } = await (0,python_environment/* prepareEnvironment */.zD)(project, toolbox);
            const tool = await locatePyright(project, python.tools.pyright, toolbox);
            return {
                ...tool,
                argv: [...tool.argv, '--pythonpath', python.executable],
                env: { ...tool.env, ...env },
            };
        },
        args: () => ['--outputjson', ...targets],
        byHand: () => targets,
        installed: (toolbox) => (0,python_environment/* installedPackages */.At)(project, toolbox),
        ran: (0,adapter/* exitCodes */.hS)(0, 1),
        parse: parsePyright,
    });
}
/** PyPI's pyright is a wrapper that fetches the npm package of its own version. */
async function locatePyright(project, wrapped, toolbox) {
    const installed = (0,tools/* findPackageTool */.KW)(project, 'pyright', 'pyright', toolbox);
    if (installed)
        return installed;
    if (wrapped && !toolbox.mayInstall) {
        const { python } = await (0,python_environment/* prepareEnvironment */.zD)(project, toolbox);
        return { argv: [python.executable, '-m', 'pyright'], version: wrapped };
    }
    const version = wrapped?.split('.').slice(0, 3).join('.') ?? pins/* NODE_PINS */.IY.pyright;
    return ((!wrapped && (await (0,adapter/* programOnPath */.Bc)('pyright', project, toolbox))) ||
        (0,tools/* provideNodeTool */.uO)('pyright', { pyright: version }, toolbox));
}
const reportSchema = schemas/* object */.Ikc({
    generalDiagnostics: schemas/* array */.YOg(schemas/* object */.Ikc({
        file: schemas/* string */.YjP(),
        severity: schemas/* string */.YjP(),
        message: schemas/* string */.YjP(),
        rule: schemas/* string */.YjP().default('pyright'),
        range: schemas/* object */.Ikc({ start: schemas/* object */.Ikc({ line: schemas/* number */.aig(), character: schemas/* number */.aig() }) }).optional(),
    })),
    summary: schemas/* object */.Ikc({ filesAnalyzed: schemas/* number */.aig() }),
});
function parsePyright({ stdout }) {
    const { generalDiagnostics, summary } = (0,formats_json/* parseJson */.qF)(reportSchema, stdout, 'output');
    if (summary.filesAnalyzed === 0)
        throw new Error('it checked no file');
    return {
        findings: generalDiagnostics.map(({ file, severity, message, rule, range }) => ({
            rule,
            severity: severity === 'error' || severity === 'warning' ? severity : 'note',
            path: file,
            line: range && range.start.line + 1,
            column: range && range.start.character + 1,
            message: message.replaceAll('\u00a0', ' '),
        })),
    };
}

// EXTERNAL MODULE: ./src/languages/selection.ts
var languages_selection = __webpack_require__(70613);
;// CONCATENATED MODULE: ./src/languages/python/pytest-by-hand.ts
/** The arguments that pick the failed tests, or else their files. */
function pytestTargets({ files, tests }) {
    const ids = tests.map(nodeId);
    return ids.length > 0 && ids.every((id) => id !== null) ? [...new Set(ids)] : files;
}
/** Without its parameters, whose ids can differ from run to run. A doctest or a plugin's item has none. */
function nodeId({ path, name }) {
    const parts = name.replace(/\[.*/s, '').split('.');
    const isFunction = parts.every((part) => /^\w+$/.test(part)) && parts.at(-1)?.startsWith('test');
    return path?.endsWith('.py') && isFunction ? [path, ...parts].join('::') : null;
}

// EXTERNAL MODULE: ./src/formats/junit.ts
var junit = __webpack_require__(41680);
// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(22630);
;// CONCATENATED MODULE: ./src/languages/python/pytest-output.ts






const EXIT = { failures: 1, interrupted: 2, usage: 4, noTests: 5, tooManyWarnings: 6 };
const coverageSchema = schemas/* object */.Ikc({
    files: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({
        executed_lines: schemas/* array */.YOg(schemas/* number */.aig()),
        missing_lines: schemas/* array */.YOg(schemas/* number */.aig()),
        summary: schemas/* object */.Ikc({
            covered_lines: schemas/* number */.aig(),
            num_statements: schemas/* number */.aig(),
            covered_branches: schemas/* number */.aig().default(0),
            num_branches: schemas/* number */.aig().default(0),
        }),
    })),
});
function parseCoverage(json) {
    return Object.entries((0,formats_json/* parseJson */.qF)(coverageSchema, json, 'coverage report').files).map(([file, { summary, executed_lines, missing_lines }]) => ({
        path: (0,paths/* toPosix */.d7)(file),
        covered: summary.covered_lines + summary.covered_branches,
        total: summary.num_statements + summary.num_branches,
        ran: executed_lines,
        missed: missing_lines,
    }));
}
function parsePytest(output, isMeasured, files = []) {
    const { code, stdout, stderr } = output;
    if (code === EXIT.usage)
        return parseRefusal(stderr);
    const byModule = new Map(files.map((file) => [moduleName(file), file]));
    const outcome = (0,test_run/* testOutcome */.BD)((0,junit/* parseJunit */.k)((0,formats_json/* requireText */.He)(output.report('junit.xml'), 'JUnit report')).map((record) => refine(record, byModule)));
    if (code === EXIT.interrupted || /^!+ _pytest\.outcomes\.Exit/m.test(stdout)) {
        return { ...outcome, stopped: 'was interrupted before all tests had run' };
    }
    if (outcome.skipped && code !== EXIT.noTests)
        throw new Error('it ran no test, though it found some');
    const coverage = output.report('coverage.json');
    if (coverage && !outcome.skipped)
        outcome.coverage = parseCoverage(coverage).filter(({ path: file }) => isMeasured(file));
    if (code === EXIT.tooManyWarnings) {
        const message = 'pytest failed the run: it raised more warnings than max_warnings allows';
        outcome.findings.push({ rule: model_outcome/* RULES */.y0.commandFailed, severity: 'error', path: null, message });
    }
    return { ...outcome, excused: code === EXIT.noTests };
}
const moduleName = (file) => file.replace(/\.py$/, '').replaceAll('/', '.');
function refine(record, byModule) {
    const fileBroken = record.message === 'collection failure';
    const defined = record.path && (0,paths/* toPosix */.d7)(record.path);
    // `file` is where the function is defined; an inherited test is collected from another module.
    const parts = record.name.split('.');
    const prefixes = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('.'));
    const module = prefixes.find((prefix) => byModule.has(prefix) || prefix === moduleName(defined ?? ''));
    const file = byModule.get(module ?? '') ?? defined;
    return {
        ...record,
        name: record.name.slice(module ? module.length + 1 : 0) || model_outcome/* WHOLE_FILE */.JZ,
        path: file,
        // pytest counts lines from 0 here.
        line: typeof record.line === 'number' && file === defined ? record.line + 1 : null,
        fileBroken,
        message: fileBroken ? exceptionIn(record.trace ?? '') : record.message,
    };
}
/** The last exception, from its name on: its text can run over several lines. */
function exceptionIn(trace) {
    const rows = trace
        .match(/(^E(?: {3}.*)?$\n?)+/gm)
        ?.at(-1)
        ?.replace(/^E {0,3}/gm, '')
        .trimEnd()
        .split('\n') ?? [];
    const start = rows.findIndex((row) => /^\S/.test(row));
    return start === -1 ? trace : rows.slice(start).join('\n');
}
function parseRefusal(stderr) {
    const conftest = /while loading conftest '(.+)'/.exec(stderr)?.[1];
    if (!conftest)
        return { findings: [], stopped: 'refused its options or config' };
    const record = {
        name: conftest,
        path: conftest,
        status: 'error',
        fileBroken: true,
        trace: stderr,
        message: exceptionIn(stderr),
    };
    return {
        findings: (0,test_run/* testOutcome */.BD)([record]).findings,
        stopped: 'ran no test, since a conftest.py does not load',
    };
}

;// CONCATENATED MODULE: ./src/languages/python/pytest.ts












const PYTEST_FILE = /(^|\/)(test_[^/]*|[^/]*_test)\.py$/;
const UNITTEST_FILE = /(^|\/)test[^/]*\.py$/;
const lacksJsonReport = ({ companions }) => !(0,system_text/* isAtLeast */.du)(companions?.['pytest-cov'] ?? null, '4.1');
function pytest(project) {
    const settings = (0,python_project/* pytestSettings */.hf)(project);
    const files = project.layout.modules.map(({ file }) => file);
    const unittestOnly = files.filter((file) => UNITTEST_FILE.test(file) &&
        !PYTEST_FILE.test(file) &&
        /TestCase\b|^def test_/m.test(project.scope.read(external_node_path_default().posix.join(project.path, file)) ?? ''));
    const hasTests = files.some((file) => PYTEST_FILE.test(file)) || unittestOnly.length > 0;
    if (!hasTests && !settings)
        return null;
    const ownSources = /--cov\b(?!-)/.test(settings) ||
        /^(run\.)?(source|source_pkgs|source_dirs|include)\s*=/m.test((0,python_project/* coverageSettings */.ix)(project));
    const targets = new Set(project.layout.targets);
    // By place, not by list: a build may have generated a module that git ignores.
    const isProductCode = (file) => project.classify(file).kind !== 'test' && (0,paths/* upFrom */.c9)(file).some((place) => targets.has(place));
    const folders = new Set(project.layout.targets.map((target) => target.endsWith('.py') ? external_node_path_default().posix.dirname(target) : target));
    const measured = ownSources ? [] : [...(folders.has('.') ? ['.'] : folders)];
    const hasMisnamed = project.scope.misnamed.length > 0;
    const coverageArgs = (tool, scratch) => [
        ...(measured.length > 0
            ? measured.map((folder) => `--cov=${folder}`)
            : /--cov\b(?!-)/.test(settings)
                ? []
                : ['--cov']),
        `--cov-report=${lacksJsonReport(tool) ? '' : `json:${external_node_path_default().join(scratch, 'coverage.json')}`}`,
        ...(lacksJsonReport(tool) ? ['-p', 'qc_coverage'] : []),
        '--cov-fail-under=0',
        // Reports that the project asks for would land in its tree.
        ...['html', 'xml', 'lcov', 'annotate', 'markdown']
            .filter((kind) => new RegExp(`--cov-report\\W+${kind}`).test(settings))
            .map((kind) => `--cov-report=${kind}:${external_node_path_default().join(scratch, kind)}`),
    ];
    const wantsCoverage = (ownSources || folders.size > 0) && !/--no-cov\b(?!-)|no:(pytest_)?cov\b/.test(settings);
    const django = (0,python_project/* djangoSettings */.Z1)(project);
    const collection = unittestOnly.length > 0 && !/^python_files\s*=/m.test(settings)
        ? ['-o', 'python_files=test*.py *_test.py']
        : [];
    const ignored = project.outside.map((other) => `--ignore=${other}`);
    return (0,adapter/* toCheck */.K4)({
        tool: 'pytest',
        phase: 'tests',
        reason: hasTests ? 'the project has test files' : 'pytest is configured',
        cwd: project.folder,
        locate: ({ toolbox, selection }) => locatePytest(project, wantsCoverage && !selection, toolbox),
        args: ({ tool, scratch, selection }) => [
            `--junitxml=${external_node_path_default().join(scratch, 'junit.xml')}`,
            ...['-o', 'junit_family=xunit1', '-o', `cache_dir=${external_node_path_default().join(scratch, 'cache')}`],
            ...collection,
            ...['--rootdir=.', '--continue-on-collection-errors', '--maxfail=0', '--color=no'],
            ...ignored,
            ...(selection ? ['-p', 'qc_selection'] : []),
            ...(hasMisnamed ? ['-p', 'qc_names'] : []),
            // Where the project's own options turn coverage on, its reports still have to stay out of the tree.
            ...((tool.coverage && wantsCoverage) || /--cov\b/.test(settings)
                ? coverageArgs(tool, scratch)
                : []),
        ],
        env: ({ tool, scratch, selection }) => ({
            ...(0,languages_selection/* selectionVariables */.iD)(selection, scratch),
            ...((selection ?? (hasMisnamed || lacksJsonReport(tool))) && {
                PYTHONPATH: (0,environment/* joinSearchPath */.Gl)(tool.env?.PYTHONPATH, (0,paths/* helperPath */.ce)('.')),
            }),
            ...(lacksJsonReport(tool) && { QC_COVERAGE_JSON: external_node_path_default().join(scratch, 'coverage.json') }),
            COVERAGE_FILE: external_node_path_default().join(scratch, 'coverage-data'),
            HYPOTHESIS_STORAGE_DIRECTORY: external_node_path_default().join(scratch, 'hypothesis'),
            ...(django && !process.env.DJANGO_SETTINGS_MODULE && { DJANGO_SETTINGS_MODULE: django }),
        }),
        byHand: (failed) => {
            const targets = pytestTargets(failed);
            return targets.length > 0 ? [...collection, ...targets] : [...collection, ...ignored];
        },
        transcript: (output) => output,
        ran: (0,adapter/* exitCodes */.hS)(0, ...Object.values(EXIT)),
        parse: (output) => parsePytest(output, (file) => ownSources || isProductCode(file), files),
    });
}
async function locatePytest(project, wantsCoverage, toolbox) {
    const { python, env } = await (0,python_environment/* prepareEnvironment */.zD)(project, toolbox);
    const own = python.tools.pytest;
    const needsDjangoPlugin = python.tools.django && !python.tools['pytest-django'] && (0,python_project/* djangoSettings */.Z1)(project);
    const [library, coverage, djangoPlugin] = await Promise.all([
        own
            ? undefined
            : (0,provide/* provideLibrary */.Pd)({ name: 'pytest', python, version: (0,provide/* wantedVersion */.KZ)(project, 'pytest') }, toolbox),
        python.tools['pytest-cov'] || !(wantsCoverage || /--cov\b/.test((0,python_project/* pytestSettings */.hf)(project)))
            ? undefined
            : provideCoverage(project, python, toolbox),
        needsDjangoPlugin
            ? (0,provide/* provideLibrary */.Pd)({ name: 'pytest-django', python, onlyWith: [] }, toolbox)
            : undefined,
    ]);
    return {
        argv: [python.executable, ...(library ? [(0,paths/* helperPath */.ce)('run_pytest.py')] : ['-m', 'pytest'])],
        version: own ?? (0,provide/* libraryVersion */.u4)(library ?? '', 'pytest'),
        companions: python.tools['pytest-cov']
            ? { 'pytest-cov': python.tools['pytest-cov'], coverage: python.tools.coverage }
            : {},
        coverage: wantsCoverage && coverage !== null,
        plain: {
            argv: [python.executable, '-m', 'pytest'],
            env: {
                ...env,
                PYTHONPATH: (0,environment/* joinSearchPath */.Gl)(env.PYTHONPATH, library, djangoPlugin, /--cov\b/.test((0,python_project/* pytestSettings */.hf)(project)) ? (coverage ?? undefined) : undefined),
            },
        },
        env: {
            ...env,
            PYTHONPATH: (0,environment/* joinSearchPath */.Gl)(env.PYTHONPATH, coverage ?? undefined, djangoPlugin),
            ...(library && { QC_PYTEST_PATH: library }),
        },
    };
}

// EXTERNAL MODULE: ./src/languages/focus.ts
var languages_focus = __webpack_require__(98895);
// EXTERNAL MODULE: ./src/languages/replay.ts
var replay = __webpack_require__(8708);
// EXTERNAL MODULE: ./src/languages/python/base-environment.ts
var base_environment = __webpack_require__(55693);
// EXTERNAL MODULE: ./src/languages/python/interpreter.ts
var interpreter = __webpack_require__(7528);
;// CONCATENATED MODULE: ./src/languages/python/ruff.ts













const ruff_CONFIG_NAMES = ['.ruff.toml', 'ruff.toml', 'pyproject.toml'];
const DEFAULT_WARNINGS = ['E722', 'T201', 'B006', 'F401', 'F841', 'UP', 'I'];
const UNDEFINED_NAMES = ['F821', 'F822', 'F823'];
const CHECKED_NOTHING = 'checked no file: its config excludes them all';
const SYNTAX_ERROR = 'invalid-syntax';
const isConfig = (text, name) => name !== 'pyproject.toml' || /^\[tool\.ruff[.\]]/m.test(text);
function findConfig(project) {
    const nested = () => project.sources.find((file) => {
        const name = external_node_path_default().posix.basename(file);
        return ruff_CONFIG_NAMES.includes(name) && isConfig((0,project_files/* readOwn */.jU)(project, file) ?? '', name);
    });
    return (0,project_files/* findUp */.dJ)(project, ruff_CONFIG_NAMES, isConfig) ?? nested();
}
function ruff(project) {
    const config = findConfig(project);
    const files = (0,languages_focus/* inFocus */.U)(project, config ? project.files : project.sources).filter((file) => /\.pyi?$/.test(file));
    const findsFilesItself = config !== undefined && !project.focus;
    if (!project.files.some((file) => /\.pyi?$/.test(file)) || (files.length === 0 && !project.focus))
        return null;
    const oldest = /(?:>=|~=|==)\s*3\.(\d+)/.exec(project.manifest.requiresPython ?? '')?.[1];
    let target = oldest && !config ? Math.max(Number(oldest), 7) : null;
    // Without --isolated, a config in the user's home folder would count.
    const isolated = config ? [] : ['--isolated'];
    const settings = () => [...isolated, ...(target ? [`--target-version=py3${target}`] : [])];
    const shared = () => ['--no-cache', '--force-exclude', ...settings()];
    const rules = config ? [] : [`--select=${[...DEFAULT_WARNINGS, ...UNDEFINED_NAMES].join(',')}`];
    const base = {
        tool: 'ruff',
        cwd: project.folder,
        async locate({ toolbox }) {
            const tool = await locateRuff(project, toolbox);
            target &&= await knownTarget(target, tool, project, toolbox);
            return tool;
        },
    };
    const lint = (0,adapter/* toCheck */.K4)({
        ...base,
        phase: 'lint',
        reason: config ? `configured in ${config}` : "no ruff config, so qc's default rules apply",
        args: ({ tool }) => [
            'check',
            (0,system_text/* isAtLeast */.du)(tool.version, '0.0.291') ? '--output-format=json' : '--format=json',
            '--no-fix',
            '--no-fix-only',
            ...shared(),
            ...rules,
            ...(findsFilesItself ? ['.'] : []),
        ],
        byHand: (failed) => ['check', '--no-fix', ...settings(), ...rules, ...(0,replay/* filesOr */.D$)(failed, ['.'])],
        files: findsFilesItself ? undefined : files,
        env: () => ({ RUFF_OUTPUT_FORMAT: 'json' }),
        installed: () => undefined,
        ran: (0,adapter/* exitCodes */.hS)(0, 1),
        parse: (output) => parseRuff(output, config !== undefined, project.focus !== undefined),
    });
    const listing = {
        ...base,
        phase: 'lint',
        reason: '',
        args: () => ['check', '--show-files', ...shared(), '.'],
        ran: (0,adapter/* exitCodes */.hS)(0),
        parse: ({ stdout }) => ({
            findings: [],
            stopped: /\.(pyi?|ipynb)$/m.test(stdout) ? undefined : CHECKED_NOTHING,
        }),
    };
    return {
        ...lint,
        async run(context) {
            const outcome = await lint.run(context);
            // ruff lints its own config too, so an empty list does not prove that it saw any Python.
            if (findsFilesItself && outcome.findings.length === 0)
                await (0,adapter/* runAdapter */.hw)(listing, context);
            return outcome;
        },
        async fix(context, ignoredRules) {
            const ignored = ignoredRules
                .filter((rule) => rule !== SYNTAX_ERROR)
                .map((rule) => `--ignore=${rule}`);
            const fixer = {
                ...base,
                files: (0,languages_focus/* inFocus */.U)(project, project.sources).filter((file) => /\.pyi?$/.test(file)),
            };
            const safeFixes = () => [
                'check',
                '--fix',
                '--no-unsafe-fixes',
                '--no-fix-only',
                ...shared(),
                ...rules,
                ...ignored,
            ];
            await (0,adapter/* runFixer */.Us)({ ...fixer, args: safeFixes, ran: (0,adapter/* exitCodes */.hS)(0, 1) }, context);
            // The formatters exit 2 and 123 on a syntax error, which the check after the fix reports.
            if ((0,formats_json/* dig */.rO)(project.manifest.pyproject, 'tool', 'black')) {
                const locate = async ({ toolbox }) => (0,provide/* moduleTool */.$K)('black', project, { python: await (0,python_environment/* parsingInterpreter */.Lk)(project, toolbox), env: {} }, toolbox);
                await (0,adapter/* runFixer */.Us)({ ...fixer, tool: 'black', locate, args: () => ['--quiet'], ran: (0,adapter/* exitCodes */.hS)(0, 123) }, context);
            }
            else {
                const args = ({ tool }) => [
                    'format',
                    ...((0,system_text/* isAtLeast */.du)(tool.version, '0.1.2') ? shared() : ['--force-exclude', ...isolated]),
                ];
                await (0,adapter/* runFixer */.Us)({ ...fixer, args, ran: (0,adapter/* exitCodes */.hS)(0, 2) }, context);
            }
        },
    };
}
/** ruff refuses a Python that came out after it did, so the last one that it knows stands in. */
async function knownTarget(minor, { argv, version }, project, toolbox) {
    if (minor <= 12 && (0,system_text/* isAtLeast */.du)(version, '0.1'))
        return minor;
    const { stdout } = await toolbox.once(`ruff help ${argv[0]}`, () => toolbox.probe().run('ruff', { argv: [...argv, 'check', '--help'], cwd: project.folder }));
    const known = [...stdout.matchAll(/\bpy3(\d+)/g)].map(([, each]) => Number(each));
    return known.length > 0 ? Math.min(minor, Math.max(...known)) : null;
}
/** Needs none of the project's dependencies, so lint reports even when they do not install. */
function locateRuff(project, toolbox) {
    const head = (0,base_environment/* twinAtHead */.Qr)(project, true);
    if (head && (0,provide/* wantedVersion */.KZ)(head, 'ruff') === (0,provide/* wantedVersion */.KZ)(project, 'ruff'))
        return locateRuff(head, toolbox);
    return toolbox.once(`ruff ${project.folder}`, async () => {
        const folders = (0,python_environment/* existingEnvironments */.qn)(project, toolbox.env).flatMap(({ python }) => python ? external_node_path_default().dirname(python) : []);
        const own = await (0,adapter/* programOnPath */.Bc)('ruff', project, toolbox, {
            ...toolbox.env,
            PATH: (0,environment/* joinSearchPath */.Gl)(...folders) || '/nonexistent',
        });
        if (own)
            return own;
        const required = /^required-version\s*=\s*["']([<>=~]*)([^"']+)/m.exec(project.scope.read(findConfig(project) ?? '.') ?? '');
        const version = required && !required[1]?.startsWith('>')
            ? `${required[1] || '=='}${required[2]}`
            : (0,provide/* wantedVersion */.KZ)(project, 'ruff');
        const onPath = await (0,adapter/* programOnPath */.Bc)('ruff', project, toolbox);
        if (onPath && (!version || version === `==${onPath.version}` || !toolbox.mayInstall))
            return onPath;
        const library = await (0,provide/* provideLibrary */.Pd)({ name: 'ruff', python: await (0,interpreter/* systemPython */.cu)(project, toolbox), version }, toolbox);
        return { argv: [(0,provide/* programIn */.Wm)(library, 'ruff')], version: (0,provide/* libraryVersion */.u4)(library, 'ruff') };
    });
}
const ruff_reportSchema = schemas/* array */.YOg(schemas/* object */.Ikc({
    code: schemas/* string */.YjP().nullable(),
    message: schemas/* string */.YjP(),
    filename: schemas/* string */.YjP().nullable(),
    cell: schemas/* number */.aig().nullish(),
    location: schemas/* object */.Ikc({ row: schemas/* number */.aig(), column: schemas/* number */.aig() }).nullable(),
}));
function parseRuff({ stdout, stderr }, ownConfig, mayBeEmpty = false) {
    const findings = (0,formats_json/* parseJson */.qF)(ruff_reportSchema, stdout, 'output').map(({ code, message, filename, cell, location }) => {
        const rule = code === null || code === 'E999' ? SYNTAX_ERROR : code;
        const isError = ownConfig || rule === SYNTAX_ERROR || UNDEFINED_NAMES.includes(rule);
        return {
            rule,
            severity: isError ? 'error' : 'warning',
            path: filename,
            // In a notebook, the row counts from the cell, not the file.
            ...(cell
                ? { message: `cell ${cell}: ${message}` }
                : { message, line: location?.row, column: location?.column }),
        };
    });
    if (stderr.includes('No Python files found')) {
        return mayBeEmpty
            ? { findings, skipped: 'ruff excludes the changed files' }
            : { findings, stopped: CHECKED_NOTHING };
    }
    return { findings, stopped: /Failed to lint .*/.exec(stderr)?.[0].replace('Failed', 'failed') };
}

// EXTERNAL MODULE: ./src/scope/endings.ts
var endings = __webpack_require__(49472);
// EXTERNAL MODULE: ./src/system/runner.ts
var runner = __webpack_require__(63439);
// EXTERNAL MODULE: ./src/languages/general/set-aside.ts
var set_aside = __webpack_require__(43137);
// EXTERNAL MODULE: ./src/languages/source-text.ts
var source_text = __webpack_require__(78588);
;// CONCATENATED MODULE: ./src/languages/python/sources.ts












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
    const python = await (0,python_environment/* parsingInterpreter */.Lk)(project, context.toolbox);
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
            return (0,formats_json/* parseJson */.qF)(sources_answerSchema.length(files.length), finished.stdout, 'output');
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
            findings: (await inspectSources(project, context)).flatMap(({ file, error }) => error
                ? [
                    (0,set_aside/* weighed */.a)(project, {
                        ...error,
                        rule: model_outcome/* RULES */.y0.syntaxError,
                        severity: 'error',
                        path: file,
                    }),
                ]
                : []),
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
                .flatMap(({ file, undocumented }) => undocumented
                .filter(({ kind }) => context.config.docs.require.includes(kind))
                .map((item) => (0,source_text/* missingDocstring */.MY)(file, item))),
        }),
    };
}

;// CONCATENATED MODULE: ./src/languages/python/profile.ts












function pythonProfile(detected, env, mayInstall, phases) {
    const project = (0,python_project/* readPythonProject */.Cq)(detected);
    const onPython = (check) => check && {
        ...check,
        async run(context) {
            const { python } = await (0,python_environment/* prepareEnvironment */.zD)(project, context.toolbox);
            return (0,versions/* namingOldVersions */.l3)({ Python: python.version }, context.toolbox, () => check.run(context));
        },
    };
    return {
        environment: (0,python_environment/* planEnvironment */.RJ)(project, env, mayInstall),
        activate: async (toolbox) => (await (0,python_environment/* prepareEnvironment */.zD)(project, toolbox)).env,
        runtime: async (toolbox) => {
            const { python } = await (0,python_environment/* prepareEnvironment */.zD)(project, toolbox);
            return `${python.version} ${(0,tool_cache/* digest */.br)(python.abi, python.releases)}`;
        },
        leftOutOfCoverage: (files, toolbox) => leftOutByCoveragePy(project, files, toolbox),
        checks: [
            onPython(pytest(project)),
            onPython(phases.includes('imports') ? pythonImports(project) : null),
            onPython(pyright(project) ?? mypy(project)),
            ruff(project),
            ...['smoke', 'ui'].map((phase) => phases.includes(phase) ? pythonProbes(project, phase) : null),
            pythonSyntax(project),
            pythonDocstrings(project),
        ].filter((check) => check !== null),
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
    return [pythonSyntax(project), pythonProbes(project, 'smoke')];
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


/***/ })

};
