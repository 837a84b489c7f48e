export const id = 2479;
export const ids = [2479];
export const modules = {

/***/ 11912:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fk: () => (/* binding */ fromToolkit),
/* harmony export */   O_: () => (/* binding */ readRewrites),
/* harmony export */   jU: () => (/* binding */ onEachFile),
/* harmony export */   ky: () => (/* binding */ isUnparsable),
/* harmony export */   uA: () => (/* binding */ toolkitLint)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(26921);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
/* harmony import */ var _kit_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85636);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67391);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22155);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69364);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);
/* harmony import */ var _python_environment_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(55747);
/* harmony import */ var _python_interpreter_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(40850);
/* harmony import */ var _python_project_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(22525);
/* harmony import */ var _python_provide_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(69897);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(39531);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(80456);














const runsSchema = zod__WEBPACK_IMPORTED_MODULE_13__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_13__/* .object */ .Ikc({
    file: zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP(),
    code: zod__WEBPACK_IMPORTED_MODULE_13__/* .number */ .aig(),
    output: zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP(),
    crash: zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP().nullable(),
}));
/** A Python that has the gdtoolkit for this engine: the user's, else one with ours in front. */
async function findToolkit(game, program, toolbox) {
    const [project, { name, package: wanted }] = [(0,_python_project_js__WEBPACK_IMPORTED_MODULE_9__/* .readPythonProject */ .Cq)(game), _toolchain_js__WEBPACK_IMPORTED_MODULE_12__/* .TOOLKITS */ .w[game.major]];
    const fits = (version) => version?.replace(/^\D*/, '').startsWith(`${game.major}.`);
    const system = await (0,_python_interpreter_js__WEBPACK_IMPORTED_MODULE_8__/* .systemPython */ .cu)(project, toolbox);
    const onPath = (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(program, toolbox.env);
    // pipx gives each program an environment of its own.
    const ofPipx = onPath && (0,_python_interpreter_js__WEBPACK_IMPORTED_MODULE_8__/* .pythonIn */ .AF)(node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(onPath), '../..'));
    const pythons = [...(0,_python_environment_js__WEBPACK_IMPORTED_MODULE_7__.existingPythons)(project, toolbox.env), ...(ofPipx ? [ofPipx] : [])];
    const installed = await Promise.all(pythons.map((python) => (0,_python_interpreter_js__WEBPACK_IMPORTED_MODULE_8__/* .inspect */ .Nn)(python, project, toolbox)));
    for (const found of [...installed, system]) {
        if (fits(found.versions.gdtoolkit))
            return { argv: [found.executable], version: found.versions.gdtoolkit ?? null };
    }
    if (!toolbox.mayInstall)
        throw (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_2__/* .missingTool */ .z)(name, `Run "pip install gdtoolkit==${game.major}.*" before qc, or set install to auto.`);
    const asked = (0,_python_provide_js__WEBPACK_IMPORTED_MODULE_10__/* .wantedVersion */ .KZ)(project, wanted);
    const library = await (0,_python_provide_js__WEBPACK_IMPORTED_MODULE_10__/* .provideLibrary */ .Pd)(wanted, { python: system, version: fits(asked) ? asked : null }, toolbox);
    return {
        argv: [system.executable],
        version: (0,_python_provide_js__WEBPACK_IMPORTED_MODULE_10__/* .libraryVersion */ .u4)(library, 'gdtoolkit'),
        env: { PYTHONPATH: (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .joinSearchPath */ .Gl)(library) },
    };
}
function locateToolkit(project, program, toolbox) {
    return toolbox.once(`gdtoolkit ${project.folder}`, async () => {
        const { argv, version, env } = await findToolkit(project, program, toolbox);
        const helper = [...argv, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .helperPath */ .ce)('run_gdtoolkit.py')];
        // The three programs would race to write their grammar cache, so it is made once, beforehand.
        const home = await toolbox.cache.obtain({
            name: 'gdtoolkit-grammar',
            key: [argv, version],
            build: (folder) => toolbox.install(`gdtoolkit ${version}'s grammar`, async (runner) => {
                await runner.succeed('gdtoolkit', { argv: [...helper, folder], cwd: folder, env }, 'Install gdtoolkit afresh.');
            }),
        });
        return {
            argv: [...helper, home],
            version,
            env,
            companions: [{ ..._toolchain_js__WEBPACK_IMPORTED_MODULE_12__/* .TOOLKITS */ .w[project.major], version }],
        };
    });
}
function fromToolkit(program) {
    return {
        ecosystem: _index_js__WEBPACK_IMPORTED_MODULE_11__/* .godot */ .m,
        packages: Object.values(_toolchain_js__WEBPACK_IMPORTED_MODULE_12__/* .TOOLKITS */ .w).map((toolkit) => toolkit.package),
        async locate(project, toolbox) {
            const toolkit = await locateToolkit(project, program, toolbox);
            return { ...toolkit, argv: [...toolkit.argv, program] };
        },
        installed: () => Promise.resolve(''),
    };
}
/** Our helper runs a program on each file in turn, and answers with what came of each. */
function onEachFile(files, read) {
    return {
        files,
        readsFileList: true,
        ran: [0],
        read: ({ stdout }) => read((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJson */ .qF)(runsSchema.length(files.length), stdout, 'output')),
    };
}
/**
 * A lint check whose findings are errors if the project has a config for it, else warnings. It gets
 * the scripts that the config does not exclude, since it would not exclude a file named to it.
 */
function toolkitLint(program, { project, config, sources }, read) {
    const text = (config && project.scope.read(config.file)) ?? '';
    const list = /^excluded_directories:(.*(?:\n[\s-].*)*)/m.exec(text)?.[1] ?? '';
    const excluded = new Set(list.replace(/#.*|!!set|:\s*null/g, '').split(/[\s,[\]{}"']+/));
    const foldersOf = (file) => file.split('/').slice(0, -1);
    const files = sources.filter((file) => !foldersOf(file).some((folder) => excluded.has(folder)));
    if (files.length === 0)
        return null;
    return {
        reason: config ? undefined : `no ${program}rc, so its findings are warnings`,
        args: () => [],
        ...onEachFile((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .inFocus */ .Um)(project, files), (runs) => read(runs, config ? 'error' : 'warning')),
    };
}
/** Whether a program stopped at the file's syntax, which the files phase reports. */
const isUnparsable = ({ file, output, crash }) => crash === null
    ? output.replace(/^\.\//, '').startsWith(`${file}:\n`)
    : /^(Dedent|UnicodeDecode)Error/.test(crash);
/** For a program that rewrites files. */
function readRewrites(runs) {
    // It may have emptied the file before it failed to write it.
    const cut = runs.find(({ crash }) => crash && /^(OS|UnicodeEncode)Error/.test(crash));
    return { findings: [], stopped: cut && `could not write ${cut.file} (${cut.crash})` };
}


/***/ }),

/***/ 66616:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k: () => (/* binding */ defineFramework)
});

// UNUSED EXPORTS: parseGodotTests

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(22630);
// EXTERNAL MODULE: ./src/kit/program.ts
var kit_program = __webpack_require__(85636);
// EXTERNAL MODULE: ./src/kit/project-files.ts
var project_files = __webpack_require__(67391);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/system/tree-copy.ts
var tree_copy = __webpack_require__(4835);
;// CONCATENATED MODULE: ./src/ecosystems/godot/engine.ts




/** The first engine of the project's major version; builds that need no display come first. */
function findEngine(project, toolbox) {
    const { major } = project;
    return toolbox.once(`godot ${major}`, async () => {
        const names = ['-headless', '-server', ''].flatMap((kind) => [
            `godot${major}${kind}`,
            `godot${kind}`,
        ]);
        const named = [toolbox.env.GODOT_BIN, toolbox.env.GODOT, ...names, 'Godot'];
        for (const program of named.flatMap((name) => (name && (0,command_line/* findProgram */.Kp)(name, toolbox.env)) || [])) {
            // Godot 3 tells its version with exit code 255.
            const { stdout } = await toolbox
                .probe()
                .run('Godot', { argv: [program, '--version'], cwd: external_node_path_default().dirname(program) });
            const version = (0,system_text/* versionIn */.It)(stdout);
            if (version?.startsWith(`${major}.`))
                return { argv: [program], version };
        }
        return null;
    });
}
/** The engine writes beside every asset that it imports, and the game its saves, so both get a copy. */
async function openCopy(project, engine, { scratch, runner }) {
    const [folder, home] = [external_node_path_default().join(scratch, 'game'), external_node_path_default().join(scratch, 'home')];
    (0,tree_copy/* copyTree */.E)(project.folder, folder);
    const homes = ['HOME', 'XDG_DATA_HOME', 'XDG_CONFIG_HOME', 'XDG_CACHE_HOME', 'APPDATA'];
    const env = Object.fromEntries(homes.map((name) => [name, home]));
    const argv = [...engine.argv, ...(project.major === 4 ? ['--headless'] : []), '--path', folder];
    const needsImport = project.major === 4 || project.files.some((file) => file.endsWith('.import'));
    const importing = (0,system_text/* isAtLeast */.du)(engine.version, '4.3') ? ['--import'] : ['--editor', '--quit'];
    // Its exit code says little; tests of a project that was not imported write no report.
    if (needsImport)
        await runner.run('Godot', { argv: [...argv, ...importing], cwd: folder, env });
    return { ...engine, argv, env, folder };
}
/** The errors that the engine prints, and after which it goes on as if nothing had happened. */
function scriptErrors(printed) {
    return [...printed.matchAll(/SCRIPT ERROR: (.*)\n\s*at: .*?res:\/\/(.+?\.gd):(\d+)/gi)].map(([, message = '', file = '', line]) => ({ message, file, line: Number(line) }));
}

// EXTERNAL MODULE: ./src/ecosystems/godot/index.ts
var godot = __webpack_require__(39531);
// EXTERNAL MODULE: ./src/ecosystems/godot/toolchain.ts
var toolchain = __webpack_require__(80456);
;// CONCATENATED MODULE: ./src/ecosystems/godot/test-framework.ts












/** A test framework is an addon of the project, which the engine runs. */
function defineFramework(framework) {
    return {
        ...framework,
        phase: 'tests',
        about: 'In a Godot project whose scripts extend its test class.',
        from: { ecosystem: godot/* godot */.m },
        reads: /\.gd$/,
        plan: (given) => godotTests(framework, given),
    };
}
function godotTests(framework, { project, sources }) {
    const read = (file) => (0,project_files/* readOwn */.jU)(project, file) ?? '';
    const testFiles = sources.filter((file) => framework.baseClass.test(read(file)));
    if (testFiles.length === 0)
        return null;
    const holders = [...new Set(testFiles.map((file) => external_node_path_default().posix.dirname(file)))];
    const folders = holders
        .filter((folder) => !holders.some((other) => other !== folder && (0,paths/* isUnder */.Jo)(other, folder)))
        .map((folder) => `res://${folder === '.' ? '' : folder}`);
    const names = testFiles.map((file) => external_node_path_default().posix.basename(file));
    const config = framework.config?.map(read).join('') ?? '';
    const args = (scratch) => [
        '-s',
        `res://${framework.runner}`,
        ...framework.args({ folders, names, config, scratch }),
    ];
    return {
        reason: `with Godot ${project.major} on PATH, in a copy of the project`,
        preview: [(0,command_line/* displayCommand */.kc)(['godot', ...args('<tmp>')])],
        files: null,
        args: ({ scratch }) => args(scratch),
        ran: framework.ran,
        read: (output) => parseGodotTests(output, framework, testFiles, read),
        async run(run, context) {
            const engine = await findEngine(project, context.toolbox);
            if (!engine) {
                const skipped = `no Godot ${project.major} is on PATH`;
                const caveat = `The ${framework.name} tests of ${project.id} did not run: ${skipped}`;
                return { findings: [], skipped, caveat };
            }
            if (!external_node_fs_default().existsSync(external_node_path_default().join(project.folder, framework.runner)))
                throw (0,kit_program/* missingTool */.z)(framework.name, `Put ${framework.runner} in place before qc.`);
            const copy = await openCopy(project, engine, context);
            // Results give the engine's version.
            context.recordVersion(engine.version);
            const program = {
                ...copy,
                version: addonVersion(project, framework),
                companions: [{ ...toolchain/* ENGINES */.u[project.major], version: engine.version }],
            };
            return run({ cwd: copy.folder, locate: () => Promise.resolve(program) });
        },
    };
}
function addonVersion(project, { runner }) {
    const plugin = external_node_path_default().join(project.folder, ...runner.split('/', 2), 'plugin.cfg');
    return /^version\s*=\s*"(.+)"/m.exec((0,files/* readText */.yR)(plugin) ?? '')?.[1] ?? null;
}
/** The first and last line of a test function; `name` may start with its inner class. */
function extentOf(text, name) {
    const rows = text.split('\n');
    const [title = '', inner] = name.replace(/:.*/, '').split('.').reverse();
    const from = inner ? rows.findIndex((row) => row.match(/^class (\w+)/)?.[1] === inner) : 0;
    const first = rows.findIndex((row, index) => index >= from && /^\s*func\s+([^\s(]+)/.exec(row)?.[1] === title);
    const next = rows.findIndex((row, index) => index > first && /^\s*(func|class) \w/.test(row));
    return first === -1 ? null : [first + 1, next === -1 ? rows.length : next];
}
/** The frameworks pass over a script that does not parse, and pass a test that crashes half-way. */
function parseGodotTests(output, framework, testFiles, read) {
    const errors = scriptErrors((0,external_node_util_.stripVTControlCharacters)(`${output.stderr}\n${output.stdout}`));
    const records = framework.records(output).map((record) => {
        const [first, last] = extentOf(read(record.path ?? ''), record.name) ?? [];
        const crash = errors.find(({ file, line }) => file === record.path && line >= (first ?? Infinity) && line <= (last ?? 0));
        return crash && record.status !== 'failed'
            ? { ...record, status: 'error', line: crash.line, message: crash.message }
            : { ...record, line: record.line ?? first };
    });
    const unloaded = testFiles.flatMap((file) => {
        const error = errors.find((each) => each.file === file && /(Parse|Compile) Error/.test(each.message));
        return error && !records.some((record) => record.path === file)
            ? [(0,test_run/* brokenFile */.Wd)({ path: file, line: error.line, message: error.message })]
            : [];
    });
    if (records.length + unloaded.length === 0)
        throw new Error('it ran no test');
    return {
        ...(0,test_run/* testOutcome */.BD)([...records, ...unloaded]),
        excused: output.code === framework.harmlessCode,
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

/***/ 40395:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gdformat: () => (/* binding */ gdformat),
/* harmony export */   parseGdformat: () => (/* binding */ parseGdformat)
/* harmony export */ });
/* harmony import */ var _ecosystems_godot_gdtoolkit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11912);
/* harmony import */ var _kit_source_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96547);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32812);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96768);




const gdformat = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_2__/* .defineTool */ .uO)({
    name: 'gdformat',
    phase: 'lint',
    formats: 'only',
    about: 'In every Godot project. With no config, an unformatted file is a warning.',
    from: (0,_ecosystems_godot_gdtoolkit_js__WEBPACK_IMPORTED_MODULE_0__/* .fromToolkit */ .Fk)('gdformat'),
    reads: /\.gd$/,
    config: ['{,.}gdformatrc'],
    plan(given) {
        const usage = (0,_ecosystems_godot_gdtoolkit_js__WEBPACK_IMPORTED_MODULE_0__/* .toolkitLint */ .uA)('gdformat', given, parseGdformat);
        if (!usage)
            return null;
        return {
            ...usage,
            args: () => ['--check'],
            async fix(fix, ignoredRules) {
                // The check that follows reports what it could not format.
                if (!ignoredRules.includes('unformatted'))
                    await fix({ args: () => [], ...(0,_ecosystems_godot_gdtoolkit_js__WEBPACK_IMPORTED_MODULE_0__/* .onEachFile */ .jU)(usage.files, _ecosystems_godot_gdtoolkit_js__WEBPACK_IMPORTED_MODULE_0__/* .readRewrites */ .O_) });
            },
        };
    },
});
function parseGdformat(runs, severity) {
    const findings = runs.flatMap((run) => {
        const { file, code, output, crash } = run;
        if (output.startsWith('would reformat'))
            return [(0,_kit_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .unformatted */ .e1)(file, 'gdformat', severity)];
        if (code === 0 && output.includes('would be left unchanged'))
            return [];
        if ((0,_ecosystems_godot_gdtoolkit_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnparsable */ .ky)(run))
            return [];
        // It refuses to format some valid code, which is no fault of the code's.
        if (!output.includes('Failed to format'))
            throw new Error(`${file}: ${crash ?? ((0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .firstLine */ .TM)(output) || 'it printed nothing')}`);
        return [(0,_kit_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .notChecked */ .lb)(file, 'gdformat cannot format this file safely', 'warning')];
    });
    return { findings };
}


/***/ }),

/***/ 43125:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gdlint: () => (/* binding */ gdlint),
/* harmony export */   parseGdlint: () => (/* binding */ parseGdlint)
/* harmony export */ });
/* harmony import */ var _ecosystems_godot_gdtoolkit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11912);
/* harmony import */ var _formats_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67480);
/* harmony import */ var _kit_source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96547);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32812);




const gdlint = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_3__/* .defineTool */ .uO)({
    name: 'gdlint',
    phase: 'lint',
    about: 'In every Godot project. With no config, its findings are warnings.',
    from: (0,_ecosystems_godot_gdtoolkit_js__WEBPACK_IMPORTED_MODULE_0__/* .fromToolkit */ .Fk)('gdlint'),
    reads: /\.gd$/,
    config: ['{,.}gdlintrc'],
    silencers: /(gdlint: ?(?:ignore|disable) ?= ?[\w,-]+)/g,
    plan: (given) => (0,_ecosystems_godot_gdtoolkit_js__WEBPACK_IMPORTED_MODULE_0__/* .toolkitLint */ .uA)('gdlint', given, parseGdlint),
});
const PROBLEM = /\.gd:(?<line>\d+): Error: (?<message>.*) \((?<rule>[\w-]+)\)$/gm;
function parseGdlint(runs, severity) {
    const parsed = { findings: [] };
    for (const run of runs) {
        const { file, output, crash } = run;
        const found = (0,_formats_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .findingsIn */ ._0)(output, PROBLEM, { rule: 'gdlint', severity, path: file });
        const counted = /^(?:Success: no|Failure: (\d+)) problem/m.exec(output);
        if ((0,_ecosystems_godot_gdtoolkit_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnparsable */ .ky)(run))
            found.push((0,_kit_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .notChecked */ .lb)(file, 'Not linted: gdlint cannot parse it'));
        else if (!counted || Number(counted[1] ?? 0) !== found.length)
            Object.assign(parsed, { stopped: `gave no result for ${file}`, excerpt: crash ?? output });
        parsed.findings.push(...found);
    }
    return parsed;
}


/***/ }),

/***/ 91085:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gdparse: () => (/* binding */ gdparse),
/* harmony export */   syntaxFinding: () => (/* binding */ syntaxFinding)
/* harmony export */ });
/* harmony import */ var _ecosystems_godot_gdtoolkit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11912);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67391);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32812);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96768);





const gdparse = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_2__/* .defineTool */ .uO)({
    name: 'gdparse',
    phase: 'files',
    about: 'In every Godot project.',
    from: (0,_ecosystems_godot_gdtoolkit_js__WEBPACK_IMPORTED_MODULE_0__/* .fromToolkit */ .Fk)('gdparse'),
    reads: /\.gd$/,
    plan: ({ project, sources }) => ({
        reason: 'GDScript files must parse',
        args: () => [],
        ran: [0],
        async run(run, context) {
            const { scriptFacts } = await __webpack_require__.e(/* import() */ 7806).then(__webpack_require__.bind(__webpack_require__, 57806));
            const facts = await scriptFacts(project, context);
            const accepted = new Set(facts.filter(({ parses }) => parses).map(({ file }) => file));
            const findingOf = (each) => syntaxFinding(each, accepted.has(each.file), (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readOwn */ .jU)(project, each.file) ?? '') ?? [];
            return run((0,_ecosystems_godot_gdtoolkit_js__WEBPACK_IMPORTED_MODULE_0__/* .onEachFile */ .jU)((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_1__/* .inFocus */ .Um)(project, sources), (runs) => ({ findings: runs.flatMap(findingOf) })));
        },
    }),
});
/** gdparse lags behind the engine, so a second grammar gets a say, except on indentation, where that is lax. */
function syntaxFinding(run, otherGrammarAccepts, text) {
    const { file, code, output, crash } = run;
    if (code === 0)
        return null;
    if (!(0,_ecosystems_godot_gdtoolkit_js__WEBPACK_IMPORTED_MODULE_0__/* .isUnparsable */ .ky)(run))
        throw new Error(`${file}: ${crash ?? ((0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .firstLine */ .TM)(output) || 'it printed nothing')}`);
    const rows = text.split('\n');
    const [, written, column] = /at line (\d+),? col(?:umn)? (\d+)/.exec(output) ?? [];
    const token = /Token\('?(\w+)'?, (['"])(.*?)\2\)/.exec(output);
    const isIndentation = /dent/i.test(crash ?? token?.[1] ?? '');
    const line = Math.min(Number(written), rows.length) || (crash ? unevenDedent(rows) : null);
    const row = rows[(line ?? 0) - 1] ?? '';
    const isKnownGap = (token?.[1] === 'EQUAL' && /["']\s*=[^=]/.test(row)) || (isIndentation && /^\s*#/.test(row));
    const unexpected = isIndentation
        ? 'indentation'
        : token?.[1] === '_NL'
            ? 'end of line'
            : token?.[3]
                ? `"${token[3]}"`
                : 'text';
    // gdparse puts a wrong indentation at the line break before it.
    const place = isIndentation && written
        ? {
            path: file,
            line: rows.findIndex((each, index) => index >= Number(written) && /^\s*[^\s#]/.test(each)) +
                1 || line,
        }
        : { path: file, line, column: Number(column) || null };
    if (isKnownGap || (otherGrammarAccepts && !isIndentation && token?.[1] !== '_NL')) {
        const doubt = `gdparse stops here (unexpected ${unexpected}), though the engine may accept it`;
        return (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .warningAt */ .MK)(place, _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES */ .y0.notChecked, doubt);
    }
    const message = crash?.startsWith('Unicode') ? 'It is not UTF-8' : `Unexpected ${unexpected}`;
    return (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .errorAt */ .Os)(place, _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES */ .y0.syntaxError, message);
}
/** gdparse crashes on a line that goes back to a depth no block has, and does not say which. */
function unevenDedent(rows) {
    const depths = [0];
    let openBrackets = 0;
    for (const [index, row] of rows.entries()) {
        const code = row.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|#.*/g, '""');
        const depth = row.replaceAll('\t', '    ').search(/\S/);
        if (openBrackets === 0 && /^\s*[^\s#]/.test(row)) {
            if (depth > (depths.at(-1) ?? 0))
                depths.push(depth);
            else if (depths.includes(depth))
                depths.length = depths.indexOf(depth) + 1;
            else
                return index + 1;
        }
        openBrackets += code.split(/[([{]/).length - code.split(/[)\]}]/).length;
    }
    return null;
}


/***/ }),

/***/ 94414:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gdUnit: () => (/* binding */ gdUnit)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _ecosystems_godot_test_framework_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66616);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58992);
/* harmony import */ var _formats_xml_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7121);




const FAILURES = 100;
const ORPHAN_NODES = 101;
const STATUSES = { failure: 'failed', error: 'error', skipped: 'skipped' };
const gdUnit = (0,_ecosystems_godot_test_framework_js__WEBPACK_IMPORTED_MODULE_1__/* .defineFramework */ .k)({
    name: 'gdUnit4',
    versions: { oldest: '4.2.0', note: 'Never run: it needs Godot 4.' },
    baseClass: /\bextends\s+GdUnitTestSuite\b/,
    runner: 'addons/gdUnit4/bin/GdUnitCmdTool.gd',
    args: ({ folders, scratch }) => [
        ...folders.flatMap((folder) => ['-a', folder]),
        '-c',
        '--ignoreHeadlessMode',
        '-rd',
        node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, 'reports'),
    ],
    ran: [0, FAILURES, ORPHAN_NODES],
    harmlessCode: ORPHAN_NODES,
    records: ({ report }) => (0,_formats_xml_js__WEBPACK_IMPORTED_MODULE_3__/* .descendants */ .DG)((0,_formats_xml_js__WEBPACK_IMPORTED_MODULE_3__/* .parseXml */ .NO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .requireText */ .He)(report('reports/report_1/results.xml'), 'report')), 'testsuite').flatMap((suite) => (0,_formats_xml_js__WEBPACK_IMPORTED_MODULE_3__/* .descendants */ .DG)(suite, 'testcase').map(({ attributes, children }) => {
        const problem = children.find(({ name }) => name in STATUSES);
        const [, file, line] = /res:\/\/(.+):(\d+)$/.exec(problem?.attributes.message ?? '') ?? [];
        return {
            name: attributes.name ?? '',
            path: file ?? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(suite.attributes.package ?? '', `${suite.attributes.name}.gd`),
            line: Number(line) || null,
            status: problem ? STATUSES[problem.name] : 'passed',
            message: problem?.text.trim(),
        };
    })),
});


/***/ }),

/***/ 90939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gut: () => (/* binding */ gut)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _ecosystems_godot_test_framework_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(66616);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58992);



const PREFIXES = ['test_', 'test-', 'Test'];
const REPORT = 'gut.xml';
const STATUSES = {
    pass: 'passed',
    fail: 'failed',
};
const gut = (0,_ecosystems_godot_test_framework_js__WEBPACK_IMPORTED_MODULE_1__/* .defineFramework */ .k)({
    name: 'GUT',
    versions: { oldest: '7.4.3', newest: '7.4.3', note: 'The tests use a stand-in for it.' },
    config: ['.gutconfig.json'],
    baseClass: /\bextends\s+(GutTest\b|["'].*gut\/test\.gd)/,
    runner: 'addons/gut/gut_cmdln.gd',
    args({ folders, names, config, scratch }) {
        const namesItsTests = /"(dirs|tests)"\s*:\s*\[\s*"/.test(config);
        const prefix = PREFIXES.find((start) => names.some((name) => name.startsWith(start)));
        return [
            ...(namesItsTests ? [] : [`-gdir=${folders.join(',')}`, '-ginclude_subdirs']),
            ...(prefix && !config.includes('"prefix"') ? [`-gprefix=${prefix}`] : []),
            ...['-gexit', '-gignore_pause'],
            `-gjunit_xml_file=${node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, REPORT)}`,
        ];
    },
    ran: [0, 1],
    // GUT escapes nothing, so its report is seldom XML that a parser would take.
    records({ report }) {
        const text = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .requireText */ .He)(report(REPORT), 'report');
        if (!text.endsWith('</testsuites>'))
            throw new Error('its report is cut short');
        const cases = text.matchAll(/<testcase name="(.*?)" .*?status="(.*?)" classname="(?:res:\/\/)?(.*?\.gd)\.?(.*?)".*>\n([\s\S]*?)<\/testcase>/g);
        return [...cases].map(([, title = '', status = '', file = '', inner, body = '']) => ({
            name: inner ? `${inner}.${title}` : title,
            title,
            path: file,
            line: Number(/at line (\d+)/.exec(body)?.[1]) || null,
            // Pending, skipped, or with no assertion.
            status: STATUSES[status] ?? 'skipped',
            message: body.replace(/^\s*<\w+ .*?>(<!\[CDATA\[)?|:?\s*at line -?\d+|(\]\]>)?<\/\w+>\s*$/g, ''),
        }));
    },
});


/***/ })

};
