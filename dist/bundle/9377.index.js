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

/***/ 22630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ testOutcome),
/* harmony export */   h: () => (/* binding */ lineInTrace)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72998);



function testOutcome(records) {
    return {
        cases: records.map(({ name, title, path, status }) => ({ name, title, path, status })),
        findings: records
            .filter(({ status }) => status === 'failed' || status === 'error')
            .map(failure),
        ...(records.length === 0 && { skipped: 'no tests found' }),
    };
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
        const spellings = [parts, parts.map(encodeURI)].map((each) => each.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .N).join('[\\\\/]'));
        // A bare name must not match a namesake in another folder.
        const before = parts === tail ? '[\\s\\\\/("]' : '[\\s("]';
        const place = new RegExp(`(?:^|${before})(?:${spellings.join('|')})(?::| ?\\(|", line )(\\d+)`, 'm');
        const line = place.exec(trace)?.[1];
        if (line)
            return Number(line);
    }
    return null;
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

/***/ 86748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ docComments),
/* harmony export */   z: () => (/* binding */ linesAbove)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96768);
/* harmony import */ var _scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86370);
/* harmony import */ var _syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2211);
/* harmony import */ var _focus_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98895);
/* harmony import */ var _source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78588);





const GENERATED = /^\W*(Code generated .* DO NOT EDIT|@generated)/m;
/** The comments and attributes that stand directly above a node. */
function linesAbove(node, isPreamble) {
    const above = node.previousNamedSibling;
    const isTrailing = above?.previousNamedSibling?.endPosition.row === above?.startPosition.row &&
        above?.startPosition.column !== node.startPosition.column;
    const touches = above && above.endPosition.row >= node.startPosition.row - (above.text.endsWith('\n') ? 0 : 1);
    return touches && !isTrailing && isPreamble.test(above.type)
        ? [...linesAbove(above, isPreamble), above]
        : [];
}
function docComments(project, required, convention) {
    const files = project.sources.filter((file) => file.endsWith(convention.ending) && !(0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isTest */ .Nu)(file));
    if (required.every((kind) => kind === 'modules') || files.length === 0)
        return null;
    return {
        phase: 'docs',
        tool: convention.grammar,
        reason: 'what docs.require names needs a doc comment',
        preview: [`read the doc comments of <${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(files.length, 'file')}>`],
        async run({ runner }) {
            const parse = await (0,_syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__/* .parserFor */ .D9)(convention.grammar);
            const findings = [];
            for (const file of (0,_focus_js__WEBPACK_IMPORTED_MODULE_4__/* .inFocus */ .U)(project, files)) {
                const text = (0,_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readSource */ .o$)(project, file);
                if (text === null)
                    findings.push((0,_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .tooLarge */ .g$)(file));
                else if (!GENERATED.test(text.slice(0, 2000))) {
                    const missing = parse(text, (root) => convention.undocumented(root, text));
                    findings.push(...missing
                        .filter(({ kind }) => required.includes(kind))
                        .map((item) => (0,_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .missingDocstring */ .MY)(file, item)));
                }
                await runner.checkpoint('Reading the doc comments');
            }
            return { findings };
        },
    };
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


/***/ }),

/***/ 2211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ parserFor),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   cA: () => (/* binding */ lineOf)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);


// The runtime breaks when it is bundled, so it is shipped as it is, beside the grammars.
const shipped = (name) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .helperPath */ .ce)(`../parsers/${name}`);
let runtime;
const parsers = new Map();
async function loadRuntime() {
    const url = (0,node_url__WEBPACK_IMPORTED_MODULE_0__.pathToFileURL)(shipped('web-tree-sitter.js')).href;
    const loaded = (await import(/* webpackIgnore: true */ url));
    await loaded.Parser.init();
    return loaded;
}
async function load(grammar) {
    const { Language, Parser } = await (runtime ??= loadRuntime());
    const parser = new Parser().setLanguage(await Language.load(shipped(`${grammar}.wasm`)));
    return (text, read) => {
        const tree = parser.parse(text);
        if (!tree)
            throw new Error(`the ${grammar} parser gave no tree`);
        try {
            return read(tree.rootNode);
        }
        finally {
            tree.delete();
        }
    };
}
function parserFor(grammar) {
    const parser = parsers.get(grammar) ?? load(grammar);
    parsers.set(grammar, parser);
    return parser;
}
const lineOf = (node) => node.startPosition.row + 1;
const nameOf = (node) => node.childForFieldName('name')?.text ?? '';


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
