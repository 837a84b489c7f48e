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

/***/ 29639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LE: () => (/* binding */ TreeCopier),
/* harmony export */   l6: () => (/* binding */ NestedTooDeeply),
/* harmony export */   qw: () => (/* binding */ DEEPEST_NESTING)
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70499);

/** Byte offsets. A subtree's children lie just before it. */
const SUBTREE = {
    slot: 8,
    padding: 4,
    size: 16,
    children: 36,
    symbol: 40,
    flags: 44,
    production: 66,
};
const INLINE = { symbol: 1, padding: 6, size: 7 };
const LANGUAGE = { longestRule: 36, fieldSlices: 64, fieldEntries: 68, aliases: 84 };
/** An inline subtree has its other flags one bit further up. */
const FLAG = { inline: 1, visible: 1, extra: 4 };
const ERROR_SYMBOL = 0xffff;
const DEEPEST_NESTING = 1000;
class NestedTooDeeply extends Error {
}
class TreeCopier {
    constructor(language, memory) {
        this.language = language;
        this.memory = memory;
        this.tree = new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .Tree */ .P('');
        this.productions = [];
        /** In bytes of UTF-16. */
        this.offset = 0;
        this.depth = 0;
        this.errors = { type: 'ERROR', isComment: false, nodes: [] };
        [this.bytes, this.halves, this.words] = this.views();
        const byType = new Map([['ERROR', this.errors]]);
        this.kinds = Array.from(language.types, (type, symbol) => {
            if (!language.nodeTypeIsNamed(symbol))
                return undefined;
            const isComment = /^((line|block|html)_)?comment$/.test(type);
            return byType.get(type) ?? byType.set(type, { type, isComment, nodes: [] }).get(type);
        });
        this.distinctKinds = [...byType.values()];
    }
    copy({ rootNode }, text) {
        // Growing the memory detaches the views.
        if (this.bytes.length === 0)
            [this.bytes, this.halves, this.words] = this.views();
        const tree = (this.tree = new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .Tree */ .P(text));
        const holder = tree.root;
        [this.offset, this.depth] = [0, 0];
        try {
            this.visit(rootNode.id, 0, '', holder);
        }
        finally {
            for (const kind of this.distinctKinds) {
                if (kind.nodes.length === 0)
                    continue;
                tree.index.set(kind.type, kind.nodes);
                kind.nodes = [];
            }
        }
        if (this.offset !== rootNode.endIndex * 2)
            throw new Error("the parser's memory is not laid out as this release of qc expects");
        tree.root = holder.children[0] ?? holder;
        if (rootNode.hasError)
            tree.firstErrorLine = firstError(rootNode).startPosition.row + 1;
        return tree;
    }
    views() {
        const { buffer } = this.memory;
        return [new Uint8Array(buffer), new Uint16Array(buffer), new Uint32Array(buffer)];
    }
    /** Moves `offset` past the subtree. */
    visit(slot, alias, field, parent) {
        const { bytes, halves, words } = this;
        const pointer = words[slot >>> 2];
        if (pointer & FLAG.inline) {
            const start = this.offset + bytes[slot + INLINE.padding];
            this.offset = start + bytes[slot + INLINE.size];
            if (alias !== 0 || (pointer >>> 1) & FLAG.visible)
                this.add(alias || bytes[slot + INLINE.symbol], field, parent, start, this.offset);
            return;
        }
        const start = this.offset + words[(pointer + SUBTREE.padding) >>> 2];
        const end = start + words[(pointer + SUBTREE.size) >>> 2];
        if (alias !== 0 || words[(pointer + SUBTREE.flags) >>> 2] & FLAG.visible) {
            const symbol = alias || halves[(pointer + SUBTREE.symbol) >>> 1];
            const owner = this.add(symbol, field, parent, start, end);
            if (owner)
                this.visitChildren(pointer, '', owner);
        }
        else
            this.visitChildren(pointer, field, parent);
        this.offset = end;
    }
    /** The children of a hidden node inherit its field. */
    visitChildren(pointer, inherited, owner) {
        const { halves, words } = this;
        const count = words[(pointer + SUBTREE.children) >>> 2];
        if (count === 0)
            return;
        // Hidden nodes count too, and are about as many.
        if (++this.depth > 2 * DEEPEST_NESTING)
            throw new NestedTooDeeply();
        const { aliases, fields } = this.production(halves[(pointer + SUBTREE.production) >>> 1]);
        let position = 0;
        for (let at = pointer - count * SUBTREE.slot; at < pointer; at += SUBTREE.slot) {
            const child = words[at >>> 2];
            const flags = child & FLAG.inline ? child >>> 1 : words[(child + SUBTREE.flags) >>> 2];
            if (flags & FLAG.extra)
                this.visit(at, 0, '', owner);
            else if (position >= aliases.length)
                this.visit(at, 0, inherited, owner);
            else
                this.visit(at, aliases[position], fields[position++] || inherited, owner);
        }
        this.depth--;
    }
    /** Gives the node that takes the subtree's children; none for a comment. */
    add(symbol, field, parent, start, end) {
        const { tree } = this;
        const kind = symbol === ERROR_SYMBOL ? this.errors : this.kinds[symbol];
        if (!kind) {
            if (field === 'operator' || field === 'operators' || field === 'op')
                parent.operator ||= tree.text.slice(start >>> 1, end >>> 1);
            return parent;
        }
        const node = new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .Node */ .b(kind.type, field, this.depth === 0 ? tree : parent, start >>> 1, end >>> 1);
        if (kind.isComment)
            return void tree.comments.push(node);
        if (parent.children.length === 0)
            parent.children = [node];
        else
            parent.children.push(node);
        kind.nodes.push(node);
        return node;
    }
    /** The alias and the field of each child, by its position among those that are no extras. */
    production(id) {
        return (this.productions[id] ??= this.readProduction(id));
    }
    readProduction(id) {
        const { bytes, halves, words, language } = this;
        const address = language[0];
        const table = (offset) => words[(address + offset) >>> 2];
        const length = id === 0 ? 0 : halves[(address + LANGUAGE.longestRule) >>> 1];
        const firstAlias = (table(LANGUAGE.aliases) >>> 1) + id * length;
        const fields = Array(length).fill('');
        const [first = 0, count = 0] = halves.subarray((table(LANGUAGE.fieldSlices) >>> 1) + id * 2);
        for (let entry = first; entry < first + count; entry++) {
            const at = table(LANGUAGE.fieldEntries) + entry * 4;
            const [position = 0, isInherited] = bytes.subarray(at + 2);
            if (!isInherited)
                fields[position] ||= language.fields[halves[at >>> 1]] ?? '';
        }
        return { aliases: [...halves.subarray(firstAlias, firstAlias + length)], fields };
    }
}
function firstError(start) {
    const inner = start.isError ? undefined : start.children.find((child) => child.hasError);
    return inner ? firstError(inner) : start;
}


/***/ }),

/***/ 2211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ parserFor),
/* harmony export */   N1: () => (/* binding */ ParseTooSlow),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   cZ: () => (/* binding */ parseTree)
/* harmony export */ });
/* unused harmony export LONGEST_PARSE_SECONDS */
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _copy_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29639);




class ParseTooSlow extends Error {
}
const LONGEST_PARSE_SECONDS = 20;
/** The runtime copies all that it is handed, each time that the lexer steps back. */
const CHUNK_LENGTH = 512;
/** In pages of 64 KiB, as the runtime was built. */
const MEMORY_PAGES = { initial: 512, maximum: 32768 };
// The runtime breaks when it is bundled, so it is shipped as it is, beside the grammars.
const shipped = (name) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .builtPath */ .kZ)(`parsers/${name}`);
async function loadRuntime() {
    const url = (0,node_url__WEBPACK_IMPORTED_MODULE_0__.pathToFileURL)(shipped('web-tree-sitter.js')).href;
    const { Language, Parser } = (await import(/* webpackIgnore: true */ url));
    const wasmMemory = new WebAssembly.Memory(MEMORY_PAGES);
    await Parser.init({ wasmMemory });
    // A grammar's lexer is one huge function. Optimising it takes over a second, and the exit waits for that.
    (0,node_v8__WEBPACK_IMPORTED_MODULE_1__.setFlagsFromString)('--no-wasm-dynamic-tiering');
    (0,node_v8__WEBPACK_IMPORTED_MODULE_1__.setFlagsFromString)('--no-wasm-tier-up');
    return { Language, Parser, wasmMemory };
}
let runtime;
const loaded = new Map();
async function load(grammar) {
    const { Language, Parser, wasmMemory } = await (runtime ??= loadRuntime());
    const language = await Language.load(shipped(`${grammar}.wasm`));
    const parser = new Parser().setLanguage(language);
    const parse = (text, read) => {
        const deadline = performance.now() + LONGEST_PARSE_SECONDS * 1000;
        const tree = parser.parse((start) => chunkOf(text, start), null, {
            progressCallback: () => performance.now() > deadline,
        });
        if (!tree) {
            parser.reset();
            throw new ParseTooSlow(`parsing took more than ${LONGEST_PARSE_SECONDS} s`);
        }
        try {
            return read(tree.rootNode);
        }
        finally {
            tree.delete();
        }
    };
    return { parse, copier: new _copy_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .TreeCopier */ .LE(language, wasmMemory) };
}
/** Never ends between the halves of a surrogate pair. */
function chunkOf(text, start) {
    const end = start + CHUNK_LENGTH;
    return text.slice(start, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end + 1 : end);
}
function grammarOf(grammar) {
    const known = loaded.get(grammar) ?? load(grammar);
    loaded.set(grammar, known);
    return known;
}
async function parserFor(grammar) {
    return (await grammarOf(grammar)).parse;
}
async function parseTree(grammar, text) {
    const { parse, copier } = await grammarOf(grammar);
    return parse(text, (root) => copier.copy(root.tree, text));
}
const lineOf = (node) => node.startPosition.row + 1;
const nameOf = (node) => node.childForFieldName('name')?.text ?? '';


/***/ }),

/***/ 70499:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Tree),
/* harmony export */   b: () => (/* binding */ Node)
/* harmony export */ });
const NONE = [];
/** A named node. Comments are no children; `Tree.comments` has them. */
class Node {
    constructor(type, 
    /** The field of its parent that it fills; else empty. */
    field, holder, 
    /** Offsets in the text; the end is exclusive. */
    start, end) {
        this.type = type;
        this.field = field;
        this.start = start;
        this.end = end;
        this.children = NONE;
        /** The token in its `operator` field, such as `||`; else empty. */
        this.operator = '';
        this.tree = holder instanceof Node ? holder.tree : holder;
        this.parent = holder instanceof Node ? holder : undefined;
    }
    get text() {
        return this.tree.text.slice(this.start, this.end);
    }
    /** From 1, as are `endLine` and `column`. */
    get line() {
        return this.tree.lineAt(this.start);
    }
    get endLine() {
        return this.tree.lineAt(Math.max(this.start, this.end - 1));
    }
    get column() {
        return this.start - this.tree.startOfLine(this.line) + 1;
    }
    get next() {
        return this.sibling(1);
    }
    get previous() {
        return this.sibling(-1);
    }
    child(field) {
        for (const child of this.children)
            if (child.field === field)
                return child;
        return undefined;
    }
    /** The nearest ancestor of one of these types. */
    closest(...types) {
        let node = this.parent;
        while (node && !types.includes(node.type))
            node = node.parent;
        return node;
    }
    /** Itself and its descendants, if of one of these types, in source order. No walk is needed. */
    find(...types) {
        const found = types.flatMap((type) => startingIn(this.tree.ofType(type), this).filter((node) => this.contains(node)));
        return types.length > 1 ? found.sort(bySourceOrder) : found;
    }
    contains(other) {
        if (other.start !== this.start || other.end !== this.end)
            return other.start >= this.start && other.end <= this.end;
        return other === this || (other.parent !== undefined && this.contains(other.parent));
    }
    sibling(step) {
        const all = this.parent?.children ?? NONE;
        const from = firstFrom(all.length, (index) => all[index].start >= this.start);
        return all[all.indexOf(this, from) + step];
    }
}
/** A syntax tree in plain objects, which outlives the parser's own. */
class Tree {
    constructor(text) {
        this.text = text;
        this.comments = [];
        this.index = new Map();
        /** Where the parser first lost its way. That is no proof of bad code. */
        this.firstErrorLine = null;
        this.root = new Node('', '', this, 0, text.length);
    }
    ofType(type) {
        return this.index.get(type) ?? NONE;
    }
    /** In source order. */
    ofTypes(types) {
        const lists = types.map((type) => this.ofType(type)).filter(({ length }) => length > 0);
        return lists.length > 1 ? NONE.concat(...lists).sort(bySourceOrder) : (lists[0] ?? NONE);
    }
    get lineCount() {
        return this.lineAt(this.text.length - 1);
    }
    lineAt(offset) {
        const starts = this.starts();
        return firstFrom(starts.length, (index) => starts[index] > offset);
    }
    startOfLine(line) {
        return this.starts()[line - 1] ?? this.text.length;
    }
    /** Without its line break. */
    lineText(line) {
        return this.text.slice(this.startOfLine(line), this.startOfLine(line + 1)).replace(/\n$/, '');
    }
    /** The comments that start on these lines, both included. */
    commentsOn(first, last = first) {
        const start = this.startOfLine(Math.max(first, 1));
        return startingIn(this.comments, { start, end: this.startOfLine(last + 1) });
    }
    starts() {
        if (this.lineStarts)
            return this.lineStarts;
        const starts = [0];
        for (let at = this.text.indexOf('\n'); at !== -1; at = this.text.indexOf('\n', at + 1))
            starts.push(at + 1);
        return (this.lineStarts = starts);
    }
}
const bySourceOrder = (a, b) => a.start - b.start || b.end - a.end;
/** The first index from which the test holds; `length` if it never does. */
function firstFrom(length, holds) {
    let [low, high] = [0, length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (holds(middle))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}
function startingIn(nodes, { start, end }) {
    const indexOf = (offset) => firstFrom(nodes.length, (index) => nodes[index].start >= offset);
    return nodes.slice(indexOf(start), indexOf(end));
}


/***/ })

};
