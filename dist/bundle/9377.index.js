export const id = 9377;
export const ids = [9377];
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

/***/ 69377:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  goProfile: () => (/* binding */ goProfile)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/languages/adapter.ts
var adapter = __webpack_require__(17832);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
// EXTERNAL MODULE: ./src/system/runner.ts
var system_runner = __webpack_require__(63439);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
;// CONCATENATED MODULE: ./src/languages/go/toolchain.ts





const GET_GO = 'Put Go on PATH; in a workflow, add actions/setup-go before qc.';
/** Finds Go and fetches the module's dependencies, so that a failed download is not taken for bad code. */
function locateGo(project, toolbox) {
    return toolbox.once(`go ${project.folder}`, async () => {
        const go = (0,command_line/* findProgram */.Kp)('go', toolbox.env);
        if (!go)
            throw (0,adapter/* missingTool */.z3)('go', GET_GO);
        const env = { ...(!toolbox.mayInstall && { GOPROXY: 'off', GOTOOLCHAIN: 'local' }) };
        return toolbox.install(`${project.id} with go`, async (runner) => {
            const run = (...args) => ({ argv: [go, ...args], cwd: project.folder, env });
            const about = await runner.succeed('go', run('env', 'GOVERSION', 'GOROOT'), GET_GO);
            const [release = '', root] = about.stdout.trim().split('\n');
            if (!root)
                throw (0,system_runner/* breakdown */.I3)('go did not tell its version', about, GET_GO);
            const listed = await runner.run('go', run('list', '-deps', '-test', '-f', '{{/* only fetch */}}', './...'));
            if (listed.code !== 0 &&
                /missing go\.sum entry|GOPROXY=off|dial tcp|reading https?:|errors parsing go\.mod|updates to go\.mod needed|inconsistent vendoring/.test(listed.stderr)) {
                throw (0,system_runner/* breakdown */.I3)(`The dependencies of ${project.id} could not be had`, listed, 'Mend go.mod and go.sum, or download the modules in a step before qc.');
            }
            return {
                argv: [go],
                version: (0,system_text/* versionIn */.It)(release),
                env,
                gofmt: external_node_path_default().join(root, 'bin', 'gofmt'),
            };
        });
    });
}
/** The compiler's and gofmt's `file.go:line:column: message` lines. */
function compilerErrors(text, rule) {
    return [...text.matchAll(/^(?:vet: )?(\S.*?\.go):(\d+)(?::(\d+))?: (.*(?:\n\t.*)*)/gm)].map(([, file = '', line, column, message = '']) => ({
        rule,
        severity: 'error',
        path: file,
        line: Number(line),
        column: Number(column) || null,
        message,
    }));
}
/** go build and go vet print nothing when all is well. With -work they name their work folder. */
const PROOF_OF_WORK = {
    flag: '-work',
    env: ({ scratch }) => ({ GOTMPDIR: scratch }),
    require({ code, stderr }) {
        if (stderr.includes('matched no packages'))
            throw new Error('it found no package');
        if (code === 0 && !/^WORK=.*go-build/m.test(stderr))
            throw new Error('it showed no sign of work');
    },
};

;// CONCATENATED MODULE: ./src/languages/go/build.ts



function goBuild(project) {
    return (0,adapter/* toCheck */.K4)({
        tool: 'go',
        phase: 'types',
        reason: 'every package must compile',
        cwd: project.folder,
        locate: ({ toolbox }) => locateGo(project, toolbox),
        // -e lists every error, not the first ten.
        args: () => [
            'build',
            PROOF_OF_WORK.flag,
            '-gcflags=-e',
            '-buildvcs=false',
            '-o',
            process.platform === 'win32' ? 'NUL' : (external_node_os_default()).devNull,
            './...',
        ],
        env: PROOF_OF_WORK.env,
        ran: (0,adapter/* exitCodes */.hS)(0, 1),
        parse: parseGoBuild,
    });
}
function parseGoBuild(output) {
    PROOF_OF_WORK.require(output);
    return { findings: compilerErrors(output.stderr, 'compile') };
}

// EXTERNAL MODULE: ./src/syntax/tree-sitter.ts
var tree_sitter = __webpack_require__(2211);
// EXTERNAL MODULE: ./src/languages/doc-comments.ts
var doc_comments = __webpack_require__(86748);
;// CONCATENATED MODULE: ./src/languages/go/docs.ts


const isExported = (name) => /^\p{Lu}/u.test(name);
/** A directive such as //go:noinline is no documentation. */
const hasComment = (node) => (0,doc_comments/* linesAbove */.z)(node, /^comment$/).some(({ text }) => !/^\/\/\w+:\S/.test(text));
function undocumented(root) {
    return root.namedChildren.flatMap((node) => {
        if (!node.type.endsWith('_declaration') || hasComment(node))
            return [];
        const isType = node.type === 'type_declaration';
        const receiver = node
            .childForFieldName('receiver')
            ?.descendantsOfType('type_identifier')[0]?.text;
        return (isType ? node.namedChildren : [node])
            .filter((item) => isExported((0,tree_sitter/* nameOf */.Vb)(item)) && (!receiver || isExported(receiver)) && !hasComment(item))
            .map((item) => ({
            kind: isType ? 'classes' : 'functions',
            name: receiver ? `${receiver}.${(0,tree_sitter/* nameOf */.Vb)(item)}` : (0,tree_sitter/* nameOf */.Vb)(item),
            line: (0,tree_sitter/* lineOf */.cA)(item),
        }));
    });
}
const goDocs = (project, required) => (0,doc_comments/* docComments */.Z)(project, required, { grammar: 'go', ending: '.go', undocumented });

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/languages/focus.ts
var languages_focus = __webpack_require__(98895);
// EXTERNAL MODULE: ./src/languages/source-text.ts
var source_text = __webpack_require__(78588);
;// CONCATENATED MODULE: ./src/languages/go/gofmt.ts







/** gofmt prints nothing when all is well, so it also gets one file that it must name. */
const CANARY = 'qc-canary.go';
function gofmt(project) {
    const base = {
        tool: 'gofmt',
        cwd: project.folder,
        files: (0,languages_focus/* inFocus */.U)(project, project.sources).filter((file) => file.endsWith('.go')),
        async locate({ toolbox, scratch }) {
            const { gofmt: program, version } = await locateGo(project, toolbox);
            external_node_fs_default().writeFileSync(external_node_path_default().join(scratch, CANARY), 'package  canary\n');
            return { argv: [program], version };
        },
        // 2 is a syntax error.
        ran: (0,adapter/* exitCodes */.hS)(0, 2),
    };
    return {
        ...(0,adapter/* toCheck */.K4)({
            ...base,
            phase: 'lint',
            reason: "Go's own format",
            args: ({ scratch }) => ['-l', external_node_path_default().join(scratch, CANARY)],
            parse: parseGofmt,
        }),
        fix: (context) => (0,adapter/* runFixer */.Us)({ ...base, args: () => ['-w'] }, context),
    };
}
function parseGofmt({ stdout, stderr }) {
    const files = stdout.split('\n').filter(Boolean);
    if (!files.some((file) => file.endsWith(CANARY)))
        throw new Error('it checked no file');
    const untidy = files
        .filter((file) => !file.endsWith(CANARY))
        .map((file) => (0,source_text/* unformatted */.e1)(file, 'gofmt', 'warning'));
    return { findings: [...compilerErrors(stderr, outcome/* RULES */.y0.syntaxError), ...untidy] };
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var schemas = __webpack_require__(12311);
// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(22630);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/selection.ts
var languages_selection = __webpack_require__(70613);
;// CONCATENATED MODULE: ./src/languages/go/test.ts








function goTest(project) {
    const testFiles = project.sources.filter((file) => file.endsWith('_test.go'));
    if (testFiles.length === 0)
        return null;
    const packagesOf = (files) => [
        ...new Set(files
            .filter((file) => project.files.includes(file))
            .map((file) => `./${external_node_path_default().posix.dirname(file)}`)),
    ];
    return (0,adapter/* toCheck */.K4)({
        tool: 'go',
        phase: 'tests',
        reason: 'the module has test files',
        cwd: project.folder,
        locate: async ({ toolbox }) => ({ ...(await locateGo(project, toolbox)), coverage: true }),
        args({ tool, scratch, selection }) {
            const packages = packagesOf((0,languages_selection/* selectedFiles */.TQ)(selection));
            // The lint phase runs vet; here it would stop a package's tests.
            return [
                'test',
                '-json',
                '-vet=off',
                ...(tool.coverage ? [`-coverprofile=${external_node_path_default().join(scratch, 'cover.out')}`] : []),
                ...(packages.length > 0 ? packages : ['./...']),
            ];
        },
        ran: (0,adapter/* exitCodes */.hS)(0, 1),
        parse: (output) => parseGoTest(output, readLayout(project, testFiles)),
    });
}
function readLayout(project, testFiles) {
    const module = /^module\s+"?([^\s"]+)/m.exec((0,project_files/* readOwn */.jU)(project, 'go.mod') ?? '')?.[1] ?? '';
    const declared = new Map();
    for (const file of testFiles) {
        for (const [index, row] of ((0,project_files/* readOwn */.jU)(project, file) ?? '').split('\n').entries()) {
            const name = /^func ((?:Test|Example|Fuzz)[^\s(]*)\(/.exec(row)?.[1];
            if (name)
                declared.set(`${external_node_path_default().posix.dirname(file)} ${name}`, { path: file, line: index + 1 });
        }
    }
    return {
        local: (importPath) => external_node_path_default().posix.relative(module, importPath.split(' ')[0] ?? '') || '.',
        locate: (folder, name) => declared.get(`${folder} ${name.split('/')[0]}`),
    };
}
const eventSchema = schemas/* object */.Ikc({
    Action: schemas/* string */.YjP(),
    Package: schemas/* string */.YjP().default(''),
    Test: schemas/* string */.YjP().default(''),
    Output: schemas/* string */.YjP().default(''),
    ImportPath: schemas/* string */.YjP().optional(),
    FailedBuild: schemas/* string */.YjP().optional(),
});
const STATUSES = {
    pass: 'passed',
    fail: 'failed',
    skip: 'skipped',
};
function parseGoTest(output, { local, locate }) {
    if (output.truncated)
        throw new Error('its output was cut');
    const events = output.stdout
        .split('\n')
        .filter((row) => row.startsWith('{'))
        .map((row) => eventSchema.parse(JSON.parse(row)));
    const runs = new Map();
    for (const { Action, Package, Test, Output, ImportPath, FailedBuild } of events) {
        const key = ImportPath ? `build ${ImportPath}` : `${Package} ${Test}`;
        const run = runs.get(key) ?? { pack: Package, name: Test, printed: '' };
        runs.set(key, {
            ...run,
            printed: (run.printed + Output).slice(-20_000),
            status: STATUSES[Action] ?? run.status,
            failedBuild: FailedBuild,
        });
    }
    const all = [...runs.values()].filter(({ pack }) => pack);
    if (!all.some(({ name, status }) => !name && status))
        throw new Error('it reported on no package');
    // A test with no status was still running when its process died.
    const tests = all
        .filter(({ name }) => name)
        .map(({ pack, name, printed, status = 'failed' }) => ({
        ...{ pack, name, status, path: null, ...locate(local(pack), name) },
        trace: printed,
        message: printed
            .replace(/^\s*(=== |--- ).*\n|^goroutine [\s\S]*/gm, '')
            .replace(/^\s*\S+\.go:\d+: /gm, ''),
    }));
    const broken = all
        .filter(({ pack, name, status }) => !name &&
        status === 'failed' &&
        !tests.some((test) => test.pack === pack && test.status === 'failed'))
        .map(({ pack, printed, failedBuild }) => {
        // Before Go 1.24, build errors are plain text on stderr.
        const [error] = compilerErrors(failedBuild ? (runs.get(`build ${failedBuild}`)?.printed ?? '') : output.stderr, 'compile');
        return {
            name: outcome/* WHOLE_FILE */.JZ,
            status: 'error',
            fileBroken: true,
            path: error?.path ?? local(pack),
            line: error?.line,
            message: error?.message ?? printed,
        };
    });
    const profile = output.report('cover.out');
    const fatal = all.find(({ name, status, printed }) => name && (!status || (status === 'failed' && /^panic: /m.test(printed))));
    return {
        ...(0,test_run/* testOutcome */.B)([...tests, ...broken]),
        coverage: profile && tests.length > 0 ? parseProfile(profile, local) : undefined,
        stopped: fatal &&
            `lost the remaining tests of ${local(fatal.pack)} when ${fatal.name} ended the process`,
    };
}
/** Go counts statements, in blocks that span lines. */
function parseProfile(profile, local) {
    const files = new Map();
    for (const [, file = '', ...numbers] of profile.matchAll(/^(.+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+)$/gm)) {
        const [first = 0, last = 0, statements = 0, hits = 0] = numbers.map(Number);
        const entry = files.get(file) ?? {
            path: local(file),
            covered: 0,
            total: 0,
            ran: [],
            missed: [],
        };
        files.set(file, entry);
        entry.total += statements;
        entry.covered += hits > 0 ? statements : 0;
        for (let line = first; statements > 0 && line <= last; line++)
            (hits > 0 ? entry.ran : entry.missed).push(line);
    }
    return [...files.values()];
}

// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
;// CONCATENATED MODULE: ./src/languages/go/vet.ts




function goVet(project) {
    const check = (0,adapter/* toCheck */.K4)({
        tool: 'go',
        phase: 'lint',
        reason: "Go's own analysers",
        cwd: project.folder,
        locate: ({ toolbox }) => locateGo(project, toolbox),
        args: () => ['vet', PROOF_OF_WORK.flag, '-json', './...'],
        env: PROOF_OF_WORK.env,
        ran: (0,adapter/* exitCodes */.hS)(0, 1),
        parse: parseGoVet,
    });
    return { ...check, tool: 'go vet' };
}
const diagnostics = schemas/* array */.YOg(schemas/* object */.Ikc({ posn: schemas/* string */.YjP(), message: schemas/* string */.YjP() }));
const packageSchema = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([diagnostics, schemas/* object */.Ikc({ error: schemas/* string */.YjP() })])));
/** With -json, findings exit with 0. The objects are on stderr before Go 1.26 and on stdout since. */
function parseGoVet(output) {
    PROOF_OF_WORK.require(output);
    const { code, stdout, stderr } = output;
    const objects = `${stdout}\n${stderr}`.match(/^\{(\}|$[\s\S]*?^\})/gm) ?? [];
    const results = objects.flatMap((text) => Object.values((0,json/* parseJson */.qF)(packageSchema, text, 'output')).flatMap((analysers) => Object.entries(analysers)));
    const seen = new Set();
    const findings = results.flatMap(([rule, result]) => (Array.isArray(result) ? result : []).flatMap(({ posn, message }) => {
        // A package is analysed with and without its tests.
        if (seen.has(posn + message))
            return [];
        seen.add(posn + message);
        const [, file = posn, line, column] = /^(.*):(\d+):(\d+)$/.exec(posn) ?? [];
        return [
            {
                rule,
                severity: 'error',
                path: file,
                line: Number(line) || null,
                column: Number(column) || null,
                message,
            },
        ];
    }));
    const hasBroken = code !== 0 || results.some(([, result]) => !Array.isArray(result));
    return {
        findings,
        stopped: hasBroken ? 'vet could not analyse code that does not compile' : undefined,
    };
}

;// CONCATENATED MODULE: ./src/languages/go/profile.ts





function goProfile(project, { install, docs }) {
    const hasCode = project.sources.some((file) => file.endsWith('.go'));
    return {
        environment: {
            summary: `go on PATH; ${install === 'auto' ? 'it downloads missing modules' : 'nothing is downloaded'}`,
            tried: [],
            install: [],
        },
        activate: () => Promise.resolve({}),
        checks: hasCode
            ? [
                goTest(project),
                goBuild(project),
                goVet(project),
                gofmt(project),
                goDocs(project, docs.require),
            ].filter((check) => check !== null)
            : [],
        skips: {
            tests: 'no tests found',
            imports: 'the compiler resolves imports',
            lint: 'no Go files',
            types: 'no Go files',
        },
    };
}


/***/ }),

/***/ 70613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ titlePattern),
/* harmony export */   TQ: () => (/* binding */ selectedFiles),
/* harmony export */   iD: () => (/* binding */ selectionVariables)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72998);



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
    const titles = selection?.titles?.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegExp */ .N);
    if (!titles || !fits(titles))
        return [];
    return [`--testNamePattern=${titles.length > 0 ? `(${titles.join('|')})$` : '(?!)'}`];
}


/***/ })

};
