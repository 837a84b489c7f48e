export const id = 2533;
export const ids = [2533,9952];
export const modules = {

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

/***/ 78571:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ pypiProgram),
/* harmony export */   j: () => (/* binding */ pypiModule)
/* harmony export */ });
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(812);

// Every run loads the tools of any project, so the rest of Python's code waits until one is used.
const locating = () => Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(5747), __webpack_require__.e(9952)]).then(__webpack_require__.bind(__webpack_require__, 99952));
const environment = () => Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(5747)]).then(__webpack_require__.bind(__webpack_require__, 55747));
/** A program that needs none of the project's dependencies, and so reports even when they do not install. */
function pypiProgram(program, from, wanted) {
    return {
        ecosystem: _index_js__WEBPACK_IMPORTED_MODULE_0__/* .python */ .H,
        packages: [from],
        locate: async (project, toolbox) => (await locating()).locateStandalone(program, from, project, toolbox, wanted),
        installed: () => Promise.resolve(''),
    };
}
/** A module that runs among the project's dependencies. The first package is the tool. */
function pypiModule(...packages) {
    return {
        ecosystem: _index_js__WEBPACK_IMPORTED_MODULE_0__/* .python */ .H,
        packages,
        needsInstall: true,
        async locate(project, toolbox) {
            const { environmentFor, locateModule } = await locating();
            return locateModule(packages[0], project, await environmentFor(project, toolbox), toolbox);
        },
        installed: async (project, toolbox) => project.language === 'python'
            ? (await environment()).installedPackages(project, toolbox)
            : '',
    };
}


/***/ }),

/***/ 99952:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   environmentFor: () => (/* binding */ environmentFor),
/* harmony export */   locateModule: () => (/* binding */ locateModule),
/* harmony export */   locateStandalone: () => (/* binding */ locateStandalone)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _kit_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85636);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67391);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(90081);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59337);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69364);
/* harmony import */ var _base_environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3355);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55747);
/* harmony import */ var _interpreter_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40850);
/* harmony import */ var _provide_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69897);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96242);











/** `wanted` is a requirement such as `==1.2`, in place of what the project's manifests ask for. */
function locateStandalone(program, from, project, toolbox, wanted) {
    const versionFor = (each) => wanted?.(each) ?? (0,_provide_js__WEBPACK_IMPORTED_MODULE_8__/* .wantedVersion */ .KZ)(each, from);
    const [head, version] = [(0,_base_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .twinAtHead */ .Qr)(project, true), versionFor(project)];
    if (head && versionFor(head) === version)
        return locateStandalone(program, from, head, toolbox, wanted);
    return toolbox.once(`${program} ${project.folder}`, async () => {
        const folders = (0,_environment_js__WEBPACK_IMPORTED_MODULE_6__.existingEnvironments)(project, toolbox.env).flatMap(({ python }) => python ? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(python) : []);
        const own = await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_1__/* .programOnPath */ .B)(program, project, toolbox, {
            ...toolbox.env,
            PATH: (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .joinSearchPath */ .Gl)(...folders) || '/nonexistent',
        });
        if (own)
            return own;
        const onPath = await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_1__/* .programOnPath */ .B)(program, project, toolbox);
        if (onPath && (!version || version === `==${onPath.version}` || !toolbox.mayInstall))
            return onPath;
        const python = await (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_7__/* .systemPython */ .cu)(project, toolbox);
        const library = await (0,_provide_js__WEBPACK_IMPORTED_MODULE_8__/* .provideLibrary */ .Pd)(from, { python, version }, toolbox);
        const file = (0,_provide_js__WEBPACK_IMPORTED_MODULE_8__/* .programIn */ .Wm)(library, program);
        // A program that is written in Python finds its modules by this.
        const needsModules = process.platform === 'win32' || (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .startOf */ .GH)(file, 2) === '#!';
        return {
            argv: [file],
            version: (0,_provide_js__WEBPACK_IMPORTED_MODULE_8__/* .libraryVersion */ .u4)(library, from.name),
            ...(needsModules && { env: { PYTHONPATH: library } }),
        };
    });
}
/** Lists of packages for the environments that tox and pre-commit make, each up to its end. */
const OTHER_LISTS = {
    'tox.ini': /^deps\s*=.*(\n[ \t].*)*/gm,
    '.pre-commit-config.yaml': /additional_dependencies:(\s*\[[^\]]*|.*(\n\s*(#.*|- (?!id:|repo:).*))*)/g,
};
/** The requirements with such a name, wherever the project lists them. The first of each name counts. */
function declaredPlugins(project, names) {
    const listed = Object.entries(OTHER_LISTS).flatMap(([name, list]) => {
        const file = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findUp */ .dJ)(project, [name]);
        const text = ((file && project.scope.read(file)?.match(list)) || [])
            .join('\n')
            .replace(/#.*/g, '');
        // A word before a colon is one of tox's conditions.
        return text.match(/(?<![\w./=-])[a-z][\w-]*(==[\w.]+)?(?![\w./-]*:)/gi) ?? [];
    });
    const all = [...project.manifest.sets.flatMap(({ requirements }) => requirements), ...listed];
    const plugins = all.filter((line) => names.test((0,_requirements_js__WEBPACK_IMPORTED_MODULE_9__/* .requirementName */ .xV)(line) ?? ''));
    return [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(plugins, _requirements_js__WEBPACK_IMPORTED_MODULE_9__/* .requirementName */ .xV).values()].flatMap(([first]) => first ?? []);
}
/** In a project of another language there is nothing to install, so the machine's Python serves. */
async function environmentFor(project, toolbox) {
    return project.language === 'python'
        ? (0,_environment_js__WEBPACK_IMPORTED_MODULE_6__.prepareEnvironment)(project, toolbox)
        : { python: await (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_7__/* .systemPython */ .cu)(project, toolbox), env: {} };
}
/** Runs as `python -m`: the project's own copy, else one in front of its environment. */
async function locateModule(from, project, { python, env }, toolbox) {
    const { name, plugins } = from;
    const argv = [python.executable, '-m', name];
    const own = python.versions[name];
    const alongside = plugins ? declaredPlugins(project, plugins) : [];
    const hasPlugins = alongside.every((line) => python.versions[(0,_requirements_js__WEBPACK_IMPORTED_MODULE_9__/* .requirementName */ .xV)(line) ?? '']);
    if (own && (hasPlugins || !toolbox.mayInstall))
        return { argv, version: own, env };
    const onPath = !toolbox.mayInstall && (await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_1__/* .programOnPath */ .B)(name, project, toolbox));
    if (onPath)
        return { ...onPath, env };
    const request = { python, version: (0,_provide_js__WEBPACK_IMPORTED_MODULE_8__/* .wantedVersion */ .KZ)(project, from), alongside };
    const library = await (0,_provide_js__WEBPACK_IMPORTED_MODULE_8__/* .provideLibrary */ .Pd)(from, request, toolbox);
    return {
        argv,
        version: (0,_provide_js__WEBPACK_IMPORTED_MODULE_8__/* .libraryVersion */ .u4)(library, name),
        env: { ...env, PYTHONPATH: (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .joinSearchPath */ .Gl)(library, env.PYTHONPATH) },
    };
}


/***/ }),

/***/ 41680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ parseJunitSuites),
/* harmony export */   k: () => (/* binding */ parseJunit)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90081);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96768);
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7121);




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
    return suitesOf((0,_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .rootOf */ .I5)(xml, 'JUnit XML', 'testsuites', 'testsuite'), [], null);
}
function parseJunit(xml) {
    return parseJunitSuites(xml).flat();
}
const named = ({ children }, names) => children.filter(({ name }) => names.includes(name));
const countBelow = ({ children }, names) => (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .sumOf */ .XN)(children, (each) => Number(names.includes(each.name)) + countBelow(each, names));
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
            refuse((0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(failures, 'failure'), listed);
    }
    const ran = count('tests') - count('skipped') - count('skips') - count('disabled');
    if (ran > 0 && countBelow(suite, ['testcase', ...PROBLEMS]) === 0)
        refuse((0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(ran, 'test'), 0);
}
function failedByWord(element) {
    if (element.name !== 'testcase')
        return (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .sumOf */ .XN)(element.children, failedByWord);
    const status = statusByWord(element) ?? 'passed';
    return Number(countBelow(element, PROBLEMS) === 0 && (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .hasFailed */ .WN)({ status }));
}
/** pytest-rerunfailures lists each failed attempt as an empty case, which would pass for a pass. */
function withoutReruns(cases, { attributes }) {
    const byName = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(cases, ({ name }) => name);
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

/***/ 4469:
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

/***/ 32812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m9: () => (/* binding */ fromHome),
/* harmony export */   uO: () => (/* binding */ defineTool),
/* harmony export */   xd: () => (/* binding */ locateFrom)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Lets the type of the project follow from the tool's source. */
const defineTool = (tool) => tool;
async function locateFrom({ name, from }, project, toolbox) {
    if (!from.locate)
        throw new Error(`qc has no way to find ${name}`);
    return from.locate(project, toolbox);
}
/** A file of the project as a tool that `startsAtHome` names it. */
const fromHome = ({ project, home }, file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(home, node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file));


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

/***/ 24293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ memoize)
/* harmony export */ });
/** Works out the value for each key once. The values live as long as the function does. */
function memoize(derive) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, derive(key));
        return known.get(key);
    };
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
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90081);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24293);
/* harmony import */ var _model_search_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43069);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72998);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30267);








const LARGEST_BYTES = 2 ** 20;
const IMPORT_OR_PATH = /^[ \t]*(?:from|import|(?:pub )?(?:use|mod)|source)[ \t](?:[^\n(]*\([^)]{0,2000}\)|.*)|["'`][\w@./\\-]{1,200}["'`]/gm;
const DATA_PATH = /^["'`].*\.(json|ya?ml|toml|csv|txt|md|html|xml|sql|ini)["'`]$/;
/** The start of a file's text; empty for a binary file and for anything that is no plain file. */
function startOf(absolute, bytes = LARGEST_BYTES) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(absolute, { throwIfNoEntry: false });
    if (!stat?.isFile())
        return '';
    const read = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readStart */ .H6)(absolute, Math.min(stat.size, bytes));
    return read.includes(0) ? '' : read.toString();
}
const textOf = ({ root }, file) => startOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file));
/** Finds any of the names where it is not part of a longer word. */
const anyOf = (names, flags = '') => new RegExp(`(?<![\\w-])(?:${names.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeRegExp */ .Nt).join('|') || '(?!)'})(?![\\w-])`, flags);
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
        this.stemsIn = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .B)((file) => {
            const found = textOf(this.scope, file).match(IMPORT_OR_PATH) ?? [];
            const asked = found.filter((text) => !DATA_PATH.test(text)).join(' ');
            return [...new Set(asked.match(/[\w-]+/g))].filter((word) => this.byStem.has(word));
        });
        this.byStem = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(scope.all.filter(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__/* .languageOf */ .eX), stemOf);
    }
    /** The files, and all code that they import or start, however indirectly. */
    from(files) {
        const filesOf = (stem) => this.byStem.get(stem) ?? [];
        const stems = (0,_model_search_js__WEBPACK_IMPORTED_MODULE_7__/* .closure */ .C)(files.flatMap(this.stemsIn), (stem) => filesOf(stem).flatMap(this.stemsIn));
        return new Set([...files, ...[...stems].flatMap(filesOf)]);
    }
}


/***/ }),

/***/ 26088:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   black: () => (/* binding */ black)
/* harmony export */ });
/* harmony import */ var _ecosystems_python_environment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55747);
/* harmony import */ var _ecosystems_python_from_pypi_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78571);
/* harmony import */ var _ecosystems_python_locate_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99952);
/* harmony import */ var _ecosystems_python_toolchain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70099);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32812);





const BLACK = (0,_ecosystems_python_toolchain_js__WEBPACK_IMPORTED_MODULE_3__/* .onPypi */ .U3)('black', '26.12.0', {
    hook: 'black(?:-pre-commit-mirror)?',
    olderPins: { '3.9': '25.11.0', '3.10': '26.10.1' },
});
const black = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_4__/* .defineTool */ .uO)({
    name: 'black',
    phase: 'lint',
    formats: 'for --fix',
    about: 'Only for `--fix`, where it is configured.',
    versions: { oldest: '22.12.0', newest: '26.12.0' },
    from: {
        ...(0,_ecosystems_python_from_pypi_js__WEBPACK_IMPORTED_MODULE_1__/* .pypiModule */ .j)(BLACK),
        // It has only to parse the code, so it does not wait for the dependencies.
        async locate(project, toolbox) {
            const python = await (0,_ecosystems_python_environment_js__WEBPACK_IMPORTED_MODULE_0__.parsingInterpreter)(project, toolbox);
            return (0,_ecosystems_python_locate_js__WEBPACK_IMPORTED_MODULE_2__.locateModule)(BLACK, project, { python, env: {} }, toolbox);
        },
    },
    reads: /\.pyi?$/,
    config: ['pyproject.toml#tool.black'],
    isOptIn: true,
    plan: () => ({
        args: () => ['--quiet'],
        // 123 is a syntax error, which the check after the fix reports.
        ran: [0, 123],
        fix: (fix) => fix({}),
    }),
});


/***/ }),

/***/ 67917:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   COVERAGE: () => (/* binding */ COVERAGE),
/* harmony export */   coverage: () => (/* binding */ coverage),
/* harmony export */   namesItsSources: () => (/* binding */ namesItsSources)
/* harmony export */ });
/* harmony import */ var _ecosystems_python_from_pypi_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78571);
/* harmony import */ var _ecosystems_python_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22525);
/* harmony import */ var _ecosystems_python_toolchain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70099);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32812);




const COVERAGE = (0,_ecosystems_python_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .onPypi */ .U3)('coverage', '7.18.0', {
    olderPins: { '3.9': '7.10.7', '3.10': '7.16.2' },
});
const coverage = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_3__/* .defineTool */ .uO)({
    name: 'coverage',
    phase: 'tests',
    about: 'Measures Python tests. Its settings say which files count.',
    versions: { oldest: '5.5', newest: '7.18.0' },
    from: (0,_ecosystems_python_from_pypi_js__WEBPACK_IMPORTED_MODULE_0__/* .pypiModule */ .j)(COVERAGE),
    reads: /\.pyi?$/,
    config: ['.coveragerc', 'pyproject.toml#tool.coverage', '{setup.cfg,tox.ini}#coverage'],
    silencers: /#\s*(pragma:? no (?:cover|branch))/gi,
});
/** Whether the project's settings say which code to measure. */
function namesItsSources(project) {
    const sections = [
        '.coveragerc#{run,coverage:run}',
        'pyproject.toml#tool.coverage',
        '{setup.cfg,tox.ini}#coverage:run',
    ];
    const text = (0,_ecosystems_python_project_js__WEBPACK_IMPORTED_MODULE_1__/* .settingsText */ .JV)(project, sections).replace(/^\[tool\.coverage\.(?!run\])[\s\S]*?(?=^\[|(?![\s\S]))/gm, '');
    return /^(run\.)?(source|source_pkgs|source_dirs|include)\s*=/m.test(text);
}


/***/ }),

/***/ 32112:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   flake8: () => (/* binding */ flake8)
/* harmony export */ });
/* harmony import */ var _ecosystems_python_from_pypi_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78571);
/* harmony import */ var _ecosystems_python_toolchain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70099);
/* harmony import */ var _formats_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67480);
/* harmony import */ var _kit_replay_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4469);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32812);





const FINDING = /^(?<path>.+?):(?<line>\d+):(?<column>\d+): (?<rule>[A-Z]+\d+) (?<message>.*)$/gm;
const flake8 = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_4__/* .defineTool */ .uO)({
    name: 'flake8',
    phase: 'lint',
    about: 'Where it is configured, on the Python files of every project, with the plugins that the project declares.',
    versions: { oldest: '6.1.0', newest: '7.5.0' },
    from: (0,_ecosystems_python_from_pypi_js__WEBPACK_IMPORTED_MODULE_0__/* .pypiModule */ .j)((0,_ecosystems_python_toolchain_js__WEBPACK_IMPORTED_MODULE_1__/* .onPypi */ .U3)('flake8', '7.5.0', {
        hook: 'flake8',
        plugins: /^(flake8-|pep8-naming$)/,
        olderPins: { '3.9': '7.3.0', '3.10': '7.4.1' },
    })),
    anyProject: true,
    isOptIn: true,
    reads: /\.py$/,
    config: ['{setup.cfg,tox.ini,.flake8}#flake8'],
    silencers: /#\s*((?:flake8: ?)?noqa(?::\s*[A-Z]+\d+(?:[,\s]+[A-Z]+\d+)*)?)/gi,
    plan: ({ project, home }) => ({
        startsAtHome: true,
        // Its `exclude` passes over a folder that it is given, but not over a file within one.
        files: [
            ...new Set(project.files.flatMap((file) => /^[^/]+(?=\/)|^.*\.py$/.exec(file)?.[0] ?? [])),
        ],
        args: () => ['--format=default', '--color=never', '--count', '--benchmark'],
        byHand: (failed) => (0,_kit_replay_js__WEBPACK_IMPORTED_MODULE_3__/* .filesOr */ .D$)(failed, ['.']),
        ran: [0, 1],
        read({ stdout }) {
            const findings = (0,_formats_diagnostics_js__WEBPACK_IMPORTED_MODULE_2__/* .findingsIn */ ._0)(stdout, FINDING, { rule: 'flake8' });
            const [, counted] = [...stdout.matchAll(/^(\d+)$/gm)].at(-1) ?? [];
            if (home !== project.path && /^0 +total files/m.test(stdout))
                return { findings, skipped: 'its config excludes this project' };
            if (!/^[1-9]\d* +total files processed$/m.test(stdout))
                throw new Error('it checked no file');
            if (Number(counted) !== findings.length)
                throw new Error(`it counts ${counted} findings, but ${findings.length} could be read`);
            return { findings };
        },
    }),
});


/***/ }),

/***/ 94074:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mypy: () => (/* binding */ mypy),
/* harmony export */   parseMypy: () => (/* binding */ parseMypy)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _ecosystems_python_environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55747);
/* harmony import */ var _ecosystems_python_from_pypi_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(78571);
/* harmony import */ var _ecosystems_python_locate_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(99952);
/* harmony import */ var _ecosystems_python_toolchain_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70099);
/* harmony import */ var _formats_diagnostics_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(67480);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(67391);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(32812);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(22155);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(69145);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(72998);












const MYPY = (0,_ecosystems_python_toolchain_js__WEBPACK_IMPORTED_MODULE_5__/* .onPypi */ .U3)('mypy', '2.5.0', {
    hook: 'mirrors-mypy',
    olderPins: { '3.9': '1.19.1' },
    mayBeAbsent: true,
});
const MAIN_SECTION = /^\[(?:tool\.)?mypy\]([\s\S]*?)(?=^\[|(?![\s\S]))/m;
const BLOCKED = 2;
// The text form ends in a count that proves the run; the JSON form prints nothing when clean.
const OUTPUT = [
    '--no-pretty',
    '--no-color-output',
    '--show-column-numbers',
    '--show-error-codes',
    '--error-summary',
];
const mypy = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_8__/* .defineTool */ .uO)({
    name: 'mypy',
    phase: 'types',
    about: 'Where it is configured, and in a Python project that configures no type checker.',
    versions: { oldest: '1.0.0', newest: '2.5.0' },
    from: { ...(0,_ecosystems_python_from_pypi_js__WEBPACK_IMPORTED_MODULE_3__/* .pypiModule */ .j)(MYPY), locate },
    config: ['{,.}mypy.ini#mypy', 'pyproject.toml#tool.mypy', 'setup.cfg#mypy'],
    settings: ['{,.}mypy.ini', 'tox.ini#mypy'],
    variables: /^MYPY/,
    silencers: /#\s*(type: ?(?:ignore|disable)(?:\[[^\]]*\])?|mypy: ?(?:ignore-errors|disable-error-code))/gi,
    plan({ project, config }) {
        const scope = scopeOfCheck(project, config);
        if (!scope)
            return null;
        const { checked, hasNamespaces } = scope;
        const settings = [
            ...(config
                ? ['--config-file', node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(project.folder, (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_7__/* .absolute */ .ys)(project, config.file))]
                : ['--config-file=', '--ignore-missing-imports']),
            ...(hasNamespaces ? ['--explicit-package-bases'] : []),
        ];
        return {
            standsIn: !config,
            reason: config
                ? undefined
                : 'no type checker is configured, so libraries without types are let be',
            args: ({ state, scratch }) => [
                ...settings,
                ...OUTPUT,
                `--cache-dir=${state}`,
                ...inArgumentFile(checked, scratch),
            ],
            byHand: () => [...settings, ...checked],
            env: () => ({ ...(hasNamespaces && project.layout.hasSrc && { MYPYPATH: 'src' }) }),
            cache: 'by content',
            ran: [0, 1, BLOCKED],
            read: parseMypy,
        };
    },
});
async function locate(project, toolbox) {
    const { python, env, libraryPath } = await (0,_ecosystems_python_environment_js__WEBPACK_IMPORTED_MODULE_2__.prepareEnvironment)(project, toolbox);
    // mypy keeps quiet about code on PYTHONPATH, which it takes for a library.
    const environment = { python, env: { ...env, PYTHONPATH: libraryPath } };
    const program = await (0,_ecosystems_python_locate_js__WEBPACK_IMPORTED_MODULE_4__.locateModule)(MYPY, project, environment, toolbox);
    const isOutside = program.argv[0] !== python.executable;
    return {
        ...program,
        argv: [...program.argv, ...(isOutside ? ['--python-executable', python.executable] : [])],
    };
}
/** The arguments that say what to check. Null when there is nothing. */
function scopeOfCheck(project, config) {
    const isOwn = config !== undefined && node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(config.file) === project.path;
    const section = MAIN_SECTION.exec((config && project.scope.read(config.file)) ?? '')?.[1] ?? '';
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
        : [...project.outside, ...fixtures].filter((other) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .upFrom */ .c9)(other)
            .slice(1)
            .some((folder) => targeted.has(folder)));
    const checked = [
        // It crashes on a name that is not UTF-8, whose stray bytes Python holds as these code points.
        ...(project.scope.misnamed.length > 0 ? ['--exclude=[\\udc80-\\udcff]'] : []),
        ...leftOut.map((other) => `--exclude=^${(0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_11__/* .escapeRegExp */ .Nt)(other)}(/|$)`),
        ...targets.map(_system_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .asArgument */ .qx),
    ];
    return { checked, hasNamespaces };
}
/** mypy must see all files at once, and reads more than a command line holds from a file. */
function inArgumentFile(args, scratch) {
    if ((0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_9__/* .batches */ .Xy)(args).length <= 1)
        return args;
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'arguments.txt');
    // A plan's preview has no scratch folder.
    if (node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(scratch))
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, args.join('\n'));
    return [`@${file}`];
}
const DIAGNOSTIC = /^(?!mypy:|.*: note: )(?<path>.+?)(?::(?<line>\d+))?(?::(?<column>\d+))?(?::\d+:\d+)?: (?<severity>error|warning): (?<message>.*?)(?: {2}\[(?<rule>[\w-]+)\])?$/gm;
function parseMypy({ code, stdout, stderr }) {
    const findings = (0,_formats_diagnostics_js__WEBPACK_IMPORTED_MODULE_6__/* .findingsIn */ ._0)(`${stdout}\n${stderr}`, DIAGNOSTIC, { rule: 'mypy' });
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


/***/ }),

/***/ 34384:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parsePyright: () => (/* binding */ parsePyright),
/* harmony export */   pyright: () => (/* binding */ pyright)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(26921);
/* harmony import */ var _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50865);
/* harmony import */ var _ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33145);
/* harmony import */ var _ecosystems_python_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55747);
/* harmony import */ var _ecosystems_python_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(812);
/* harmony import */ var _formats_diagnostics_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(67480);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58992);
/* harmony import */ var _kit_program_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(85636);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(67391);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(32812);











const PYRIGHT = (0,_ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_1__/* .onNpm */ .LH)('pyright', '1.1.414');
const pyright = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_9__/* .defineTool */ .uO)({
    name: 'pyright',
    phase: 'types',
    about: 'Where it is configured and no other type checker is.',
    versions: { oldest: '1.1.338', newest: '1.1.414' },
    from: {
        ecosystem: _ecosystems_python_index_js__WEBPACK_IMPORTED_MODULE_4__/* .python */ .H,
        packages: [PYRIGHT],
        needsInstall: true,
        locate,
        installed: _ecosystems_python_environment_js__WEBPACK_IMPORTED_MODULE_3__.installedPackages,
    },
    config: ['pyrightconfig.json', 'pyproject.toml#tool.pyright'],
    isOptIn: true,
    variables: /^(PYRIGHT|NODE_(OPTIONS|PATH)$)/,
    silencers: /#\s*((?:type|pyright): ?(?:ignore|disable)(?:\[[^\]]*\])?)/gi,
    plan({ project, config }) {
        const file = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_8__/* .absolute */ .ys)(project, config?.file ?? '');
        const targets = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file) === project.folder ? [] : ['--project', file, '.'];
        return {
            // Beside another checker's, its settings are often only there for an editor.
            standsIn: true,
            args: () => ['--outputjson', ...targets],
            byHand: () => targets,
            ran: [0, 1],
            read: parsePyright,
        };
    },
});
async function locate(project, toolbox) {
    const { python, env } = await (0,_ecosystems_python_environment_js__WEBPACK_IMPORTED_MODULE_3__.prepareEnvironment)(project, toolbox);
    // PyPI's pyright is a wrapper that fetches the npm package of its own version.
    const wrapped = python.versions.pyright;
    const version = wrapped?.split('.').slice(0, 3).join('.') ?? PYRIGHT.pin;
    const wrapper = wrapped &&
        !toolbox.mayInstall && { argv: [python.executable, '-m', 'pyright'], version: wrapped };
    const program = (0,_ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .findPackageTool */ .KW)(project, 'pyright', 'pyright', toolbox) ??
        (wrapper ||
            (!wrapped && (await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_7__/* .programOnPath */ .B)('pyright', project, toolbox))) ||
            (await (0,_ecosystems_node_tools_js__WEBPACK_IMPORTED_MODULE_2__/* .provideNodeTool */ .uO)('pyright', { pyright: version }, toolbox)));
    return {
        ...program,
        argv: [...program.argv, '--pythonpath', python.executable],
        env: { ...program.env, ...env },
    };
}
const reportSchema = zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
    generalDiagnostics: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
        file: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
        severity: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
        message: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
        rule: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().default('pyright'),
        range: zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ start: zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ line: zod__WEBPACK_IMPORTED_MODULE_10__/* .number */ .aig(), character: zod__WEBPACK_IMPORTED_MODULE_10__/* .number */ .aig() }) }).optional(),
    })),
    summary: zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({ filesAnalyzed: zod__WEBPACK_IMPORTED_MODULE_10__/* .number */ .aig() }),
});
function parsePyright({ stdout }) {
    const { generalDiagnostics, summary } = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .parseJson */ .qF)(reportSchema, stdout, 'output');
    if (summary.filesAnalyzed === 0)
        throw new Error('it checked no file');
    return {
        findings: generalDiagnostics.map(({ file, severity, message, rule, range }) => ({
            rule,
            severity: (0,_formats_diagnostics_js__WEBPACK_IMPORTED_MODULE_5__/* .severityOf */ .xJ)(severity),
            path: file,
            line: range && range.start.line + 1,
            column: range && range.start.character + 1,
            message: message.replaceAll('\u00a0', ' '),
        })),
    };
}


/***/ }),

/***/ 55569:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lacksJsonReport: () => (/* binding */ lacksJsonReport),
/* harmony export */   planCoverage: () => (/* binding */ planCoverage),
/* harmony export */   provideCoverage: () => (/* binding */ provideCoverage),
/* harmony export */   pytestCov: () => (/* binding */ pytestCov)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(26921);
/* harmony import */ var _ecosystems_python_environment_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55747);
/* harmony import */ var _ecosystems_python_from_pypi_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78571);
/* harmony import */ var _ecosystems_python_project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22525);
/* harmony import */ var _ecosystems_python_provide_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69897);
/* harmony import */ var _ecosystems_python_toolchain_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70099);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(58992);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32812);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(87206);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69364);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(69145);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(36290);
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(67917);














const PYTEST_COV = (0,_ecosystems_python_toolchain_js__WEBPACK_IMPORTED_MODULE_5__/* .onPypi */ .U3)('pytest-cov', '7.1.0', { mayBeAbsent: true });
/** The last release that runs under pytest 6, or with a pluggy before 1.2. */
const OLD_PIN = '5.0.0';
const pytestCov = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_7__/* .defineTool */ .uO)({
    name: 'pytest-cov',
    phase: 'tests',
    about: "With pytest, unless the project's options turn it off.",
    versions: { oldest: '2.12.1', newest: '7.1.0' },
    from: (0,_ecosystems_python_from_pypi_js__WEBPACK_IMPORTED_MODULE_2__/* .pypiModule */ .j)(PYTEST_COV),
    leftOut,
});
/** Whether it is too old to write a JSON report, so that a plugin of ours does. */
const lacksJsonReport = ({ companions }) => !(0,_system_text_js__WEBPACK_IMPORTED_MODULE_11__/* .isAtLeast */ .du)(companions?.find(({ name }) => name === pytestCov.name)?.version ?? null, '4.1');
/** What pytest is to measure in a project whose own options are `settings`. */
function planCoverage(project, settings) {
    const isTurnedOn = /--cov\b(?!-)/.test(settings);
    const ownSources = isTurnedOn || (0,_coverage_js__WEBPACK_IMPORTED_MODULE_12__.namesItsSources)(project);
    const targets = new Set(project.layout.targets);
    const folders = new Set([...targets].map((target) => (target.endsWith('.py') ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(target) : target)));
    const measured = ownSources ? [] : [...(folders.has('.') ? ['.'] : folders)];
    const sources = measured.length > 0 ? measured.map((folder) => `--cov=${folder}`) : isTurnedOn ? [] : ['--cov'];
    return {
        isWanted: (ownSources || folders.size > 0) && !/--no-cov\b(?!-)|no:(pytest_)?cov\b/.test(settings),
        /** The project's options need the plugin, and its reports have to stay out of the tree. */
        isRequired: /--cov\b/.test(settings),
        // By place, not by list: a build may have generated a module that git ignores.
        counts: (file) => ownSources ||
            (project.classify(file).kind !== 'test' && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .upFrom */ .c9)(file).some((place) => targets.has(place))),
        args: ({ program, scratch }) => [
            ...sources,
            `--cov-report=${lacksJsonReport(program) ? '' : `json:${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, 'coverage.json')}`}`,
            ...(lacksJsonReport(program) ? ['-p', 'qc_coverage'] : []),
            '--cov-fail-under=0',
            // Reports that the project asks for would land in its tree.
            ...['html', 'xml', 'lcov', 'annotate', 'markdown']
                .filter((kind) => new RegExp(`--cov-report\\W+${kind}`).test(settings))
                .map((kind) => `--cov-report=${kind}:${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, kind)}`),
        ],
    };
}
/** Null when coverage cannot be had; the tests still run. */
async function provideCoverage(project, python, toolbox) {
    const isRecent = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_11__/* .isAtLeast */ .du)(python.versions.pytest ?? null, '7') &&
        (0,_system_text_js__WEBPACK_IMPORTED_MODULE_11__/* .isAtLeast */ .du)(python.versions.pluggy ?? null, '1.2');
    const version = isRecent ? null : `==${OLD_PIN}`;
    const onlyWith = [`coverage${(0,_ecosystems_python_provide_js__WEBPACK_IMPORTED_MODULE_4__/* .pinFor */ .lH)(_coverage_js__WEBPACK_IMPORTED_MODULE_12__.COVERAGE, python)}`, 'tomli; python_version < "3.11"'];
    try {
        return await (0,_ecosystems_python_provide_js__WEBPACK_IMPORTED_MODULE_4__/* .provideLibrary */ .Pd)(PYTEST_COV, { python, version, onlyWith }, toolbox);
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_8__/* .CheckError */ .tl))
            throw error;
        toolbox.notify(`Coverage of ${project.id} was not measured: ${error.message}. Add pytest-cov to the project.`);
        return null;
    }
}
/** Of these files, those that the project's coverage settings leave out, as coverage.py reads them. */
async function leftOut(files, { project }, toolbox) {
    const { python, env } = await (0,_ecosystems_python_environment_js__WEBPACK_IMPORTED_MODULE_1__.prepareEnvironment)(project, toolbox);
    const library = python.versions.coverage
        ? undefined
        : await provideCoverage(project, python, toolbox);
    if (library === null)
        return [];
    const options = [(0,_ecosystems_python_project_js__WEBPACK_IMPORTED_MODULE_3__/* .settingsText */ .JV)(project, _ecosystems_python_project_js__WEBPACK_IMPORTED_MODULE_3__/* .TEST_SETTINGS */ .Zn), project.commands.tests?.run ?? []]
        .flat()
        .join(' ');
    const valuesOf = (flags) => [
        ...options.matchAll(new RegExp(`--(?:${flags})(?:=| +|["'], *["'])([^-\\s"'][^\\s"']*)`, 'g')),
    ].flatMap(([, value = '']) => value.split(','));
    const question = {
        files,
        config: valuesOf('cov-config|rcfile').at(-1) ?? null,
        sources: valuesOf('cov|source'),
    };
    const { stdout } = await toolbox.probe().succeed('Reading the coverage settings', {
        argv: [python.executable, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_10__/* .helperPath */ .ce)('coverage_scope.py')],
        cwd: project.folder,
        env: { ...env, PYTHONPATH: (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_9__/* .joinSearchPath */ .Gl)(env.PYTHONPATH, library) },
        input: JSON.stringify(question),
    }, 'Run "coverage debug config" and mend what it reports.');
    return (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .parseJson */ .qF)(zod__WEBPACK_IMPORTED_MODULE_13__/* .object */ .Ikc({ leftOut: zod__WEBPACK_IMPORTED_MODULE_13__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP()) }), stdout, 'answer').leftOut;
}


/***/ }),

/***/ 63950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   provideDjangoPlugin: () => (/* binding */ provideDjangoPlugin),
/* harmony export */   pytestDjango: () => (/* binding */ pytestDjango)
/* harmony export */ });
/* harmony import */ var _ecosystems_python_from_pypi_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78571);
/* harmony import */ var _ecosystems_python_project_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22525);
/* harmony import */ var _ecosystems_python_provide_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69897);
/* harmony import */ var _ecosystems_python_toolchain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70099);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32812);





const PYTEST_DJANGO = (0,_ecosystems_python_toolchain_js__WEBPACK_IMPORTED_MODULE_3__/* .onPypi */ .U3)('pytest-django', '4.14.0', { olderPins: { '3.9': '4.11.1' } });
const pytestDjango = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_4__/* .defineTool */ .uO)({
    name: 'pytest-django',
    phase: 'tests',
    about: "With pytest, in a Django project. It sets up the tests' database.",
    from: (0,_ecosystems_python_from_pypi_js__WEBPACK_IMPORTED_MODULE_0__/* .pypiModule */ .j)(PYTEST_DJANGO),
});
/** A folder with the plugin, for a Django project that has none. */
async function provideDjangoPlugin(project, python, toolbox) {
    const isNeeded = python.versions.django && !python.versions['pytest-django'] && (0,_ecosystems_python_project_js__WEBPACK_IMPORTED_MODULE_1__/* .djangoSettings */ .Z1)(project);
    return isNeeded ? (0,_ecosystems_python_provide_js__WEBPACK_IMPORTED_MODULE_2__/* .provideLibrary */ .Pd)(PYTEST_DJANGO, { python, onlyWith: [] }, toolbox) : undefined;
}


/***/ }),

/***/ 96162:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parsePytest: () => (/* binding */ parsePytest),
  pytest: () => (/* binding */ pytest)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/ecosystems/python/environment.ts + 2 modules
var environment = __webpack_require__(55747);
// EXTERNAL MODULE: ./src/ecosystems/python/from-pypi.ts
var from_pypi = __webpack_require__(78571);
// EXTERNAL MODULE: ./src/ecosystems/python/project.ts
var python_project = __webpack_require__(22525);
// EXTERNAL MODULE: ./src/ecosystems/python/provide.ts
var provide = __webpack_require__(69897);
// EXTERNAL MODULE: ./src/ecosystems/python/toolchain.ts
var toolchain = __webpack_require__(70099);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/formats/json.ts
var formats_json = __webpack_require__(58992);
;// CONCATENATED MODULE: ./src/formats/coverage-py.ts
// The JSON report of coverage.py.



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
function parseCoveragePy(json) {
    return Object.entries((0,formats_json/* parseJson */.qF)(coverageSchema, json, 'coverage report').files).map(([file, { summary, executed_lines, missing_lines }]) => ({
        path: (0,paths/* toPosix */.d7)(file),
        covered: summary.covered_lines + summary.covered_branches,
        total: summary.num_statements + summary.num_branches,
        ran: executed_lines,
        missed: missing_lines,
    }));
}

// EXTERNAL MODULE: ./src/formats/junit.ts
var junit = __webpack_require__(41680);
// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(22630);
// EXTERNAL MODULE: ./src/kit/project-files.ts
var project_files = __webpack_require__(67391);
// EXTERNAL MODULE: ./src/kit/selection.ts
var kit_selection = __webpack_require__(85238);
// EXTERNAL MODULE: ./src/kit/tool.ts
var tool = __webpack_require__(32812);
// EXTERNAL MODULE: ./src/model/outcome.ts
var model_outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/system/environment.ts
var system_environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/tools/coverage.ts
var coverage = __webpack_require__(67917);
// EXTERNAL MODULE: ./src/tools/pytest-cov.ts
var pytest_cov = __webpack_require__(55569);
// EXTERNAL MODULE: ./src/tools/pytest-django.ts
var pytest_django = __webpack_require__(63950);
;// CONCATENATED MODULE: ./src/tools/pytest.ts



















const PYTEST = (0,toolchain/* onPypi */.U3)('pytest', '9.2.0', { olderPins: { '3.9': '8.4.2' } });
const PYTEST_FILE = /(^|\/)(test_[^/]*|[^/]*_test)\.py$/;
const UNITTEST_FILE = /(^|\/)test[^/]*\.py$/;
const EXIT = { failures: 1, interrupted: 2, usage: 4, noTests: 5, tooManyWarnings: 6 };
const pytest = (0,tool/* defineTool */.uO)({
    name: 'pytest',
    phase: 'tests',
    about: 'In a Python project that has test files or configures it. It runs unittest tests too.',
    versions: { oldest: '6.2.5', newest: '9.2.0' },
    from: (0,from_pypi/* pypiModule */.j)(PYTEST),
    config: python_project/* TEST_SETTINGS */.Zn,
    settings: ['{,.}pytest.{ini,toml}'],
    plan({ project }) {
        const settings = (0,python_project/* settingsText */.JV)(project, python_project/* TEST_SETTINGS */.Zn);
        const files = project.layout.modules.map(({ file }) => file);
        const hasUnittestOnly = files.some((file) => UNITTEST_FILE.test(file) &&
            !PYTEST_FILE.test(file) &&
            /TestCase\b|^def test_/m.test((0,project_files/* readOwn */.jU)(project, file) ?? ''));
        const hasTests = hasUnittestOnly || files.some((file) => PYTEST_FILE.test(file));
        if (!hasTests && !settings)
            return null;
        const measuring = (0,pytest_cov.planCoverage)(project, settings);
        const collection = hasUnittestOnly && !/^python_files\s*=/m.test(settings)
            ? ['-o', 'python_files=test*.py *_test.py']
            : [];
        const ignored = project.outside.map((other) => `--ignore=${other}`);
        return {
            reason: hasTests ? 'the project has test files' : 'pytest is configured',
            locate: ({ toolbox, selection }) => locate(project, { ...measuring, isWanted: measuring.isWanted && !selection }, toolbox),
            args: (setup) => [
                `--junitxml=${external_node_path_default().join(setup.scratch, 'junit.xml')}`,
                ...['-o', 'junit_family=xunit1', '-o', `cache_dir=${external_node_path_default().join(setup.scratch, 'cache')}`],
                ...collection,
                ...['--rootdir=.', '--continue-on-collection-errors', '--maxfail=0', '--color=no'],
                ...ignored,
                ...ownPlugins(project, setup).flatMap((name) => ['-p', name]),
                ...((setup.program.coverage && measuring.isWanted) || measuring.isRequired
                    ? measuring.args(setup)
                    : []),
            ],
            env: (setup) => variablesOf(project, setup),
            byHand: (failed) => {
                const targets = targetsOf(failed);
                return [...collection, ...(targets.length > 0 ? targets : ignored)];
            },
            transcript: (output) => output,
            ran: [0, ...Object.values(EXIT)],
            read: (output) => parsePytest(output, measuring.counts, files),
        };
    },
});
const ownPlugins = ({ scope }, { selection }) => [
    ...(selection ? ['qc_selection'] : []),
    ...(scope.misnamed.length > 0 ? ['qc_names'] : []),
];
function variablesOf(project, setup) {
    const { program, scratch, selection } = setup;
    const django = (0,python_project/* djangoSettings */.Z1)(project);
    return {
        ...(0,kit_selection/* selectionVariables */.iD)(selection, scratch),
        ...((ownPlugins(project, setup).length > 0 || (0,pytest_cov.lacksJsonReport)(program)) && {
            PYTHONPATH: (0,system_environment/* joinSearchPath */.Gl)(program.env?.PYTHONPATH, (0,paths/* helperPath */.ce)('.')),
        }),
        ...((0,pytest_cov.lacksJsonReport)(program) && { QC_COVERAGE_JSON: external_node_path_default().join(scratch, 'coverage.json') }),
        COVERAGE_FILE: external_node_path_default().join(scratch, 'coverage-data'),
        HYPOTHESIS_STORAGE_DIRECTORY: external_node_path_default().join(scratch, 'hypothesis'),
        ...(django && !process.env.DJANGO_SETTINGS_MODULE && { DJANGO_SETTINGS_MODULE: django }),
    };
}
async function locate(project, measuring, toolbox) {
    const { python, env } = await (0,environment.prepareEnvironment)(project, toolbox);
    const { pytest: own, 'pytest-cov': ownPlugin } = python.versions;
    const [library, plugin, djangoPlugin] = await Promise.all([
        own
            ? undefined
            : (0,provide/* provideLibrary */.Pd)(PYTEST, { python, version: (0,provide/* wantedVersion */.KZ)(project, PYTEST) }, toolbox),
        ownPlugin || !(measuring.isWanted || measuring.isRequired)
            ? undefined
            : (0,pytest_cov.provideCoverage)(project, python, toolbox),
        (0,pytest_django.provideDjangoPlugin)(project, python, toolbox),
    ]);
    const searching = (...folders) => ({
        ...env,
        PYTHONPATH: (0,system_environment/* joinSearchPath */.Gl)(env.PYTHONPATH, ...folders.map((folder) => folder ?? undefined)),
    });
    return {
        argv: [python.executable, ...(library ? [(0,paths/* helperPath */.ce)('run_pytest.py')] : ['-m', 'pytest'])],
        version: own ?? (0,provide/* libraryVersion */.u4)(library ?? '', 'pytest'),
        companions: ownPlugin
            ? [pytest_cov.pytestCov, coverage.coverage].map((tool) => ({ ...tool, version: python.versions[tool.name] }))
            : [],
        coverage: measuring.isWanted && plugin !== null,
        plain: {
            argv: [python.executable, '-m', 'pytest'],
            env: searching(library, djangoPlugin, measuring.isRequired ? plugin : null),
        },
        env: { ...searching(plugin, djangoPlugin), ...(library && { QC_PYTEST_PATH: library }) },
    };
}
/** The arguments that pick the failed tests, or else their files. */
function targetsOf({ files, tests }) {
    const ids = tests.map(nodeId);
    return ids.length > 0 && ids.every((id) => id !== null) ? [...new Set(ids)] : files;
}
/** Without its parameters, whose ids can differ from run to run. A doctest or a plugin's item has none. */
function nodeId({ path, name }) {
    const parts = name.replace(/\[.*/s, '').split('.');
    const isFunction = parts.every((part) => /^\w+$/.test(part)) && parts.at(-1)?.startsWith('test');
    return path?.endsWith('.py') && isFunction ? [path, ...parts].join('::') : null;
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
    const measured = output.report('coverage.json');
    if (measured && !outcome.skipped)
        outcome.coverage = parseCoveragePy(measured).filter(({ path: file }) => isMeasured(file));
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


/***/ }),

/***/ 36864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ruffFormat: () => (/* binding */ ruffFormat)
/* harmony export */ });
/* harmony import */ var _kit_tool_config_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25023);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32812);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36290);
/* harmony import */ var _flake8_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32112);
/* harmony import */ var _ruff_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(74186);





const ruffFormat = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_1__/* .defineTool */ .uO)({
    name: 'ruff format',
    reportedAs: 'ruff',
    phase: 'lint',
    formats: 'for --fix',
    about: 'Only for `--fix`, in a Python project that configures no other formatter, nor flake8 alone.',
    from: _ruff_js__WEBPACK_IMPORTED_MODULE_4__.ruff.from,
    reads: _ruff_js__WEBPACK_IMPORTED_MODULE_4__.ruff.reads,
    config: _ruff_js__WEBPACK_IMPORTED_MODULE_4__.ruff.config,
    hasNestedConfig: true,
    plan(given) {
        // Its default style breaks the rules of a project that has chosen flake8.
        if (!given.config && (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_0__/* .findConfig */ .u0)(given.project, _flake8_js__WEBPACK_IMPORTED_MODULE_3__.flake8.config))
            return null;
        const { locate, files, shared, isolated } = (0,_ruff_js__WEBPACK_IMPORTED_MODULE_4__.ruffSettings)(given);
        return {
            standsIn: true,
            locate,
            files,
            args: ({ program }) => [
                'format',
                ...((0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .isAtLeast */ .du)(program.version, '0.1.2') ? shared() : ['--force-exclude', ...isolated]),
            ],
            // 2 is a syntax error, which the check after the fix reports.
            ran: [0, 2],
            fix: (fix) => fix({}),
        };
    },
});


/***/ }),

/***/ 74186:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseRuff: () => (/* binding */ parseRuff),
/* harmony export */   ruff: () => (/* binding */ ruff),
/* harmony export */   ruffSettings: () => (/* binding */ ruffSettings)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(26921);
/* harmony import */ var _ecosystems_python_from_pypi_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78571);
/* harmony import */ var _ecosystems_python_toolchain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70099);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58992);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67391);
/* harmony import */ var _kit_replay_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4469);
/* harmony import */ var _kit_tool_config_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25023);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32812);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36290);









const DEFAULT_WARNINGS = ['E722', 'T201', 'B006', 'F401', 'F841', 'UP', 'I'];
const UNDEFINED_NAMES = ['F821', 'F822', 'F823'];
const CHECKED_NOTHING = 'checked no file: its config excludes them all';
const SYNTAX_ERROR = 'invalid-syntax';
const CONFIG = ['.ruff.toml', 'ruff.toml', 'pyproject.toml#tool.ruff'];
const READS = /\.pyi?$/;
function requiredVersion(project) {
    const config = (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_5__/* .findConfig */ .u0)(project, CONFIG) ?? (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_5__/* .nestedConfigs */ .Dt)(project, CONFIG)[0];
    const text = config && project.scope.read(config.file);
    const [, sign, version] = /^required-version\s*=\s*["']([<>=~]*)([^"']+)/m.exec(text ?? '') ?? [];
    return version && !sign?.startsWith('>') ? `${sign || '=='}${version}` : undefined;
}
const ruff = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_6__/* .defineTool */ .uO)({
    name: 'ruff',
    phase: 'lint',
    about: "In every Python project. With no config, qc's default rules apply and most are warnings.",
    versions: {
        oldest: '0.1.0',
        newest: '0.17.8',
        note: 'With no config, a `requires-python` newer than ruff counts as the last Python that it knows.',
    },
    from: (0,_ecosystems_python_from_pypi_js__WEBPACK_IMPORTED_MODULE_0__/* .pypiProgram */ .X)('ruff', (0,_ecosystems_python_toolchain_js__WEBPACK_IMPORTED_MODULE_1__/* .onPypi */ .U3)('ruff', '0.17.8', { hook: 'ruff-pre-commit', mayBeAbsent: true }), requiredVersion),
    reads: READS,
    config: CONFIG,
    hasNestedConfig: true,
    userConfig: ['ruff/{.ruff,ruff,pyproject}.toml'],
    variables: /^RUFF/,
    silencers: /#\s*((?:(?:ruff|flake8): ?)?noqa(?::\s*[A-Z]+\d+(?:[,\s]+[A-Z]+\d+)*)?|ruff: ?(?:ignore|disable)(?:\[[^\]]*\])?)/gi,
    plan(given) {
        const { project, config } = given;
        const { locate, settings, shared, files: own } = ruffSettings(given);
        const files = config ? (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .inFocus */ .Um)(project, project.files).filter((file) => READS.test(file)) : own;
        if (files.length === 0 && !project.focus)
            return null;
        const findsFiles = config !== undefined && !project.focus;
        const rules = config ? [] : [`--select=${[...DEFAULT_WARNINGS, ...UNDEFINED_NAMES].join(',')}`];
        return {
            reason: config ? undefined : "no ruff config, so qc's default rules apply",
            locate,
            files: findsFiles ? null : files,
            args: ({ program }) => [
                'check',
                (0,_system_text_js__WEBPACK_IMPORTED_MODULE_7__/* .isAtLeast */ .du)(program.version, '0.0.291') ? '--output-format=json' : '--format=json',
                ...['--no-fix', '--no-fix-only', ...shared(), ...rules],
                ...(findsFiles ? ['.'] : []),
            ],
            reportEnv: { RUFF_OUTPUT_FORMAT: 'json' },
            byHand: (failed) => ['check', '--no-fix', ...settings(), ...rules, ...(0,_kit_replay_js__WEBPACK_IMPORTED_MODULE_4__/* .filesOr */ .D$)(failed, ['.'])],
            ran: [0, 1],
            read: (output) => parseRuff(output, config !== undefined, project.focus !== undefined),
            async run(run) {
                const outcome = await run();
                // ruff lints its own config too, so an empty list does not prove that it saw any Python.
                if (findsFiles && outcome.findings.length === 0)
                    await run(listing(shared()));
                return outcome;
            },
            fix(fix, ignoredRules) {
                const ignored = ignoredRules
                    .filter((rule) => rule !== SYNTAX_ERROR)
                    .map((rule) => `--ignore=${rule}`);
                const safe = ['check', '--fix', '--no-unsafe-fixes', '--no-fix-only'];
                return fix({ files: own, args: () => [...safe, ...shared(), ...rules, ...ignored] });
            },
        };
    },
});
const listing = (flags) => ({
    args: () => ['check', '--show-files', ...flags, '.'],
    byHand: undefined,
    ran: [0],
    read: ({ stdout }) => ({
        findings: [],
        stopped: /\.(pyi?|ipynb)$/m.test(stdout) ? undefined : CHECKED_NOTHING,
    }),
});
/** What its linter and its formatter share. The flags are final once `locate` has run. */
function ruffSettings({ project, config }) {
    const oldest = /(?:>=|~=|==)\s*3\.(\d+)/.exec(project.manifest.requiresPython ?? '')?.[1];
    let target = oldest && !config ? Math.max(Number(oldest), 7) : null;
    // Without --isolated, a config in the user's home folder would count.
    const isolated = config ? [] : ['--isolated'];
    const settings = () => [...isolated, ...(target ? [`--target-version=py3${target}`] : [])];
    return {
        files: (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .inFocus */ .Um)(project, project.sources).filter((file) => READS.test(file)),
        isolated,
        settings,
        shared: () => ['--no-cache', '--force-exclude', ...settings()],
        locate: async ({ toolbox }) => {
            const program = await (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_6__/* .locateFrom */ .xd)(ruff, project, toolbox);
            target &&= await knownTarget(target, program, project, toolbox);
            return program;
        },
    };
}
/** ruff refuses a Python that came out after it did, so the last one that it knows stands in. */
async function knownTarget(minor, { argv, version }, project, toolbox) {
    if (minor <= 12 && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_7__/* .isAtLeast */ .du)(version, '0.1'))
        return minor;
    const { stdout } = await toolbox.once(`ruff help ${argv[0]}`, () => toolbox.probe().run('ruff', { argv: [...argv, 'check', '--help'], cwd: project.folder }));
    const known = [...stdout.matchAll(/\bpy3(\d+)/g)].map(([, each]) => Number(each));
    return known.length > 0 ? Math.min(minor, Math.max(...known)) : null;
}
const reportSchema = zod__WEBPACK_IMPORTED_MODULE_8__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({
    code: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP().nullable(),
    message: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP(),
    filename: zod__WEBPACK_IMPORTED_MODULE_8__/* .string */ .YjP().nullable(),
    cell: zod__WEBPACK_IMPORTED_MODULE_8__/* .number */ .aig().nullish(),
    location: zod__WEBPACK_IMPORTED_MODULE_8__/* .object */ .Ikc({ row: zod__WEBPACK_IMPORTED_MODULE_8__/* .number */ .aig(), column: zod__WEBPACK_IMPORTED_MODULE_8__/* .number */ .aig() }).nullable(),
}));
function parseRuff({ stdout, stderr }, ownConfig, mayBeEmpty = false) {
    const findings = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .parseJson */ .qF)(reportSchema, stdout, 'output').map(({ code, message, filename, cell, location }) => {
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


/***/ })

};
