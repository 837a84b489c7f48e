export const id = 8320;
export const ids = [8320];
export const modules = {

/***/ 22630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ testOutcome),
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
            return record.status === 'failed' || record.status === 'error' ? failure(record) : [];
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

/***/ 78320:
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
var languages_adapter = __webpack_require__(17832);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/system/runner.ts
var system_runner = __webpack_require__(63439);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/languages/versions.ts
var versions = __webpack_require__(33009);
;// CONCATENATED MODULE: ./src/languages/go/toolchain.ts







const GET_GO = 'Put Go on PATH; in a workflow, add actions/setup-go before qc.';
/** Finds Go and fetches the module's dependencies, so that a failed download is not taken for bad code. */
function locateGo(project, toolbox) {
    return toolbox.once(`go ${project.folder}`, async () => {
        const go = (0,command_line/* findProgram */.Kp)('go', toolbox.env);
        if (!go)
            throw (0,languages_adapter/* missingTool */.z3)('go', GET_GO);
        const env = { ...(!toolbox.mayInstall && { GOPROXY: 'off', GOTOOLCHAIN: 'local' }) };
        return toolbox.install(`${project.id} with go`, async (runner) => {
            const run = (...args) => ({ argv: [go, ...args], cwd: project.folder, env });
            const about = await runner.succeed('go', run('env', 'GOVERSION', 'GOROOT'), GET_GO);
            const [release = '', root] = about.stdout.trim().split('\n');
            if (!root)
                throw (0,system_runner/* breakdown */.I3)('go did not tell its version', about, GET_GO);
            const version = (0,system_text/* versionIn */.It)(release);
            const listed = await runner.run('go', run('list', '-deps', '-test', '-f', '{{/* only fetch */}}', './...'));
            if (listed.code !== 0 &&
                /missing go\.sum entry|GOPROXY=off|dial tcp|reading https?:|errors parsing go\.mod|updates to go\.mod needed|inconsistent vendoring/.test(listed.stderr)) {
                const error = (0,system_runner/* breakdown */.I3)(`The dependencies of ${project.id} could not be had`, listed, 'Mend go.mod and go.sum, or download the modules in a step before qc.');
                await (0,versions/* namingOldVersions */.l3)({ go: version }, toolbox, () => Promise.reject(error));
            }
            // After a switch of toolchain, go looks for its own tools through the go on PATH.
            const bin = external_node_path_default().join(root, 'bin');
            return {
                argv: [go],
                version,
                env: { ...env, PATH: (0,environment/* joinSearchPath */.Gl)(bin, toolbox.env.PATH) },
                plain: { argv: [go], env },
                gofmt: external_node_path_default().join(bin, 'gofmt'),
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
    return (0,languages_adapter/* toCheck */.K4)({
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
        byHand: () => ['build', '-o', '/dev/null', './...'],
        env: PROOF_OF_WORK.env,
        ran: (0,languages_adapter/* exitCodes */.hS)(0, 1),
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
            .filter((item) => isExported((0,tree_sitter.nameOf)(item)) && (!receiver || isExported(receiver)) && !hasComment(item))
            .map((item) => ({
            kind: isType ? 'classes' : 'functions',
            name: receiver ? `${receiver}.${(0,tree_sitter.nameOf)(item)}` : (0,tree_sitter.nameOf)(item),
            line: (0,tree_sitter.lineOf)(item),
        }));
    });
}
const goDocs = (project, required) => (0,doc_comments/* docComments */.Z)(project, required, { grammar: 'go', ending: '.go', undocumented });

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/languages/focus.ts
var languages_focus = __webpack_require__(98895);
// EXTERNAL MODULE: ./src/languages/line-endings.ts
var line_endings = __webpack_require__(89964);
// EXTERNAL MODULE: ./src/languages/replay.ts
var replay = __webpack_require__(8708);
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
            return { argv: [program], version, companions: { go: version } };
        },
        // 2 is a syntax error.
        ran: (0,languages_adapter/* exitCodes */.hS)(0, 2),
    };
    const adapter = {
        ...base,
        phase: 'lint',
        reason: "Go's own format",
        args: ({ scratch }) => ['-l', external_node_path_default().join(scratch, CANARY)],
        byHand: (failed) => ['-d', ...(0,replay/* filesOr */.D$)(failed, ['.'])],
        parse: parseGofmt,
    };
    const converted = async () => {
        const all = await (0,line_endings/* convertedFiles */.c)(project, '.go');
        return base.files.filter((file) => all.has(file));
    };
    return {
        ...(0,languages_adapter/* toCheck */.K4)(adapter),
        async run(context) {
            const outcome = await (0,languages_adapter/* runAdapter */.hw)(adapter, context);
            const files = outcome.findings.length > 0 ? await converted() : [];
            if (files.length === 0)
                return outcome;
            // gofmt takes CRLF for a fault, so these are checked as git would commit them.
            const cwd = external_node_path_default().join(context.scratch, 'lf');
            for (const file of files)
                copyWithEndings(external_node_path_default().join(project.folder, file), external_node_path_default().join(cwd, file), '\n');
            const again = await (0,languages_adapter/* runAdapter */.hw)({ ...adapter, cwd, files, byHand: undefined }, context);
            const checkedAgain = new Set(files.map(paths/* asArgument */.qx));
            const others = outcome.findings.filter((found) => !checkedAgain.has(found.path ?? ''));
            return { findings: [...others, ...again.findings] };
        },
        async fix(context) {
            await (0,languages_adapter/* runFixer */.Us)({ ...base, args: () => ['-w'] }, context);
            for (const file of await converted()) {
                const copy = context.inCopy(external_node_path_default().join(project.folder, file));
                copyWithEndings(copy, copy, '\r\n');
            }
        },
    };
}
function copyWithEndings(from, to, ending) {
    external_node_fs_default().mkdirSync(external_node_path_default().dirname(to), { recursive: true });
    external_node_fs_default().writeFileSync(to, external_node_fs_default().readFileSync(from, 'latin1').replace(/\r?\n/g, ending), 'latin1');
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

// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(22630);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/rounds.ts
var languages_rounds = __webpack_require__(1898);
// EXTERNAL MODULE: ./src/languages/selection.ts
var languages_selection = __webpack_require__(70613);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
;// CONCATENATED MODULE: ./src/languages/go/by-hand.ts


function goTestByHand({ files, tests }) {
    const names = [...new Set(tests.map(({ name }) => name.split('/')[0]))];
    // A package that does not build is named by its folder, or by a file of one that it imports.
    const packages = files.every((file) => file.endsWith('_test.go'))
        ? [...new Set(files.map((file) => `./${external_node_path_default().posix.dirname(file)}`.replace(/\/\.$/, '')))]
        : [];
    return [
        ...['test', '-vet=off'],
        ...(names.length > 0 ? [`-run=^(${names.join('|')})$`] : []),
        ...(packages.length > 0 ? packages : ['./...']),
    ];
}
/** What `go test` prints without -json, less the packages that passed. */
function goTranscript({ stdout, stderr }) {
    const events = stdout.split('\n').map((row) => {
        const event = (0,json/* parseJsonLine */.wz)(row);
        const field = (name) => (0,json/* asString */.oJ)((0,json/* dig */.rO)(event, name)) ?? '';
        const text = event === undefined ? `${row}\n` : field('Output');
        return { of: `${field('Package')} ${field('Test')}`, action: field('Action'), text };
    });
    const fine = new Set(events.filter(({ action }) => action === 'pass' || action === 'skip').map(({ of }) => of));
    const kept = events.filter(({ of, text }) => !fine.has(of) && !text.startsWith('=== '));
    return { stdout: kept.map(({ text }) => text).join(''), stderr };
}

// EXTERNAL MODULE: ./src/system/scrub.ts
var scrub = __webpack_require__(72998);
;// CONCATENATED MODULE: ./src/languages/go/resume.ts


/** Go takes the first alternative that fits, so a test must come before its subtests. */
const skipFlag = (names) => `-skip=${names
    .toSorted((a, b) => a.length - b.length)
    .map((name) => name
    .split('/')
    .map((part) => `^${(0,scrub/* escapeRegExp */.Nt)(part)}$`)
    .join('/'))
    .join('|')}`;
/** Go 1.21 does not apply -skip to examples. */
function withoutExamples(examples, culprits) {
    const kept = examples.filter((name) => !culprits.includes(name)).map((name) => `^${name}$`);
    return kept.length < examples.length ? [`-run=${['^Test', '^Fuzz', ...kept].join('|')}`] : [];
}
/** Each round runs the whole package but the culprits, so that tests keep their company. */
async function resumePackage(first, pack, examples, again) {
    const records = new Map();
    const culprits = [];
    /** They ran side by side when the process died. */
    let unsure = [];
    let isSerial = false;
    for (let run = first;;) {
        for (const record of run.records) {
            if (record.pack === pack && records.get(record.name)?.status !== 'failed')
                records.set(record.name, record);
        }
        const death = run.deaths.find((each) => each.pack === pack);
        const culprit = death?.suspects.at(-1);
        if (!death || !culprit || culprits.includes(culprit.name) || culprits.length === languages_rounds/* MOST_DEATHS */.u) {
            // If none of them dies in its turn, they did it together.
            for (const record of unsure)
                records.set(record.name, record);
            const isWhole = !death && !run.records.some((each) => each.pack === pack && each.fileBroken);
            return { records: [...records.values()], coverage: run.parsed.coverage ?? [], isWhole };
        }
        if (death.isCertain || isSerial) {
            records.set(culprit.name, culprit);
            culprits.push(culprit.name);
            if (unsure.some(({ name }) => `${culprit.name}/`.startsWith(`${name}/`)))
                unsure = [];
        }
        else
            [unsure, isSerial] = [death.suspects, true];
        run = await again([
            ...(culprits.length > 0 ? [skipFlag(culprits)] : []),
            ...withoutExamples(examples, culprits),
            ...(isSerial ? ['-parallel=1'] : []),
        ]);
    }
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
;// CONCATENATED MODULE: ./src/languages/go/death.ts
// Tells from a package's events whether its test process died, and of which test.
const isEnd = ({ Action, Test }) => Test !== '' && /^(pass|fail|skip)$/.test(Action);
/** Go fails a test that panics, then each test around it, and prints the panic last. */
function panickedTest(events) {
    const printer = events.findLast(({ Output }) => Output.startsWith('panic: '))?.Test;
    const ends = events.filter(isEnd);
    const last = ends.pop();
    if (last?.Action !== 'fail')
        return undefined;
    // An example's panic goes by no name.
    if (printer !== (last.Test.startsWith('Example') ? '' : last.Test))
        return undefined;
    let culprit = last.Test;
    for (const { Action, Test } of ends.reverse()) {
        if (Action !== 'fail' || !Test.startsWith(`${culprit}/`))
            break;
        culprit = Test;
    }
    return { suspects: [culprit], isCertain: true, printer };
}
function findDeath(events) {
    const [open, running] = [new Set(), new Set()];
    let hasSummary = false;
    for (const event of events) {
        const { Action, Test, Output } = event;
        if (Action === 'run')
            open.add(Test);
        if (isEnd(event))
            open.delete(Test);
        if (Action === 'run' || Action === 'cont')
            running.add(Test);
        if (Action === 'pause' || isEnd(event))
            running.delete(Test);
        hasSummary ||= !Test && /^(PASS|FAIL)\n$/.test(Output);
    }
    if (!events.some(({ Action }) => Action === 'run'))
        return undefined;
    // A test can print what looks like the summary, and a benchmark gets no end.
    if (hasSummary && [...open].every((name) => name.startsWith('Benchmark')))
        return undefined;
    const names = [...running];
    const suspects = names.filter((name) => !names.some((other) => other.startsWith(`${name}/`)));
    return panickedTest(events) ?? { suspects, isCertain: suspects.length === 1 };
}

;// CONCATENATED MODULE: ./src/languages/go/test-events.ts
// Reads what `go test -json` prints.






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
function eventsIn(stdout) {
    return stdout.split('\n').flatMap((row) => {
        if (row.startsWith('{'))
            return eventSchema.parse(JSON.parse(row));
        // Before Go 1.24, a package that does not build gets no event.
        const pack = /^FAIL\t(\S+) \[(build|setup) failed\]$/.exec(row)?.[1];
        return pack ? eventSchema.parse({ Action: 'fail', Package: pack, Output: row }) : [];
    });
}
function runsOf(events) {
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
    return runs;
}
function recordOf({ pack, name, printed, status = 'failed' }, { local, locate }) {
    return {
        ...{ pack, name, status, path: null, ...locate(local(pack), name) },
        trace: printed,
        faults: status === 'failed' ? printed.match(/^ +\S+\.go:\d+: /gm)?.length : undefined,
        message: printed
            .replace(/^\s*(=== |--- ).*\n|^goroutine [\s\S]*|^\trunning tests:[\s\S]*/gm, '')
            .replace(/^\s*\S+\.go:\d+: /gm, ''),
    };
}
function blame(pack, death, runs, layout) {
    const printedBy = (name) => runs.get(`${pack} ${name}`)?.printed ?? '';
    const suspects = death.suspects.map((name) => {
        const printed = [...new Set([name, death.printer ?? name])].map(printedBy).join('');
        const record = recordOf({ pack, name, printed }, layout);
        return { ...record, message: `${record.message.trimEnd()}\nIt ended the test process.` };
    });
    return { pack, isCertain: death.isCertain, suspects };
}
/** For a package that failed with no failed test. */
function brokenPackage({ pack, printed, failedBuild }, runs, stderr, { local }) {
    // Before Go 1.24, build errors are plain text on stderr.
    const own = stderr
        .split(/^# /m)
        .find((text) => /^\S+/.exec(text)?.[0].replace(/_test$/, '') === pack);
    const [error] = compilerErrors(failedBuild ? (runs.get(`build ${failedBuild}`)?.printed ?? '') : (own ?? stderr), 'compile');
    return {
        pack,
        name: outcome/* WHOLE_FILE */.JZ,
        status: 'error',
        fileBroken: true,
        path: error?.path ?? local(pack),
        line: error?.line,
        message: error?.message ?? printed,
    };
}
function readGoTest(output, layout) {
    if (output.truncated)
        throw new Error('its output was cut');
    const events = eventsIn(output.stdout);
    const runs = runsOf(events);
    const ended = [...runs.values()].filter(({ pack, status }) => pack && status);
    if (ended.every(({ name }) => name))
        throw new Error('it reported on no package');
    const deaths = [...(0,groups/* groupBy */.$)(events, (event) => event.Package)].flatMap(([pack, own]) => {
        const death = findDeath(own);
        return death ? blame(pack, death, runs, layout) : [];
    });
    const suspects = deaths.flatMap((death) => death.suspects);
    const tests = ended.filter(({ name }) => name).map((run) => recordOf(run, layout));
    const explained = new Set([...tests, ...suspects].filter(({ status }) => status === 'failed').map(({ pack }) => pack));
    const broken = ended
        .filter(({ pack, name, status }) => !name && status === 'failed' && !explained.has(pack))
        .map((run) => brokenPackage(run, runs, output.stderr, layout));
    const records = [...tests, ...broken];
    const profile = output.report('cover.out');
    // A process that dies writes no counts.
    const unmeasured = deaths.length > 0 ? [] : undefined;
    const coverage = profile && tests.length > 0 ? parseProfile(profile, layout.local) : unmeasured;
    return { records, deaths, parsed: { ...(0,test_run/* testOutcome */.BD)([...records, ...suspects]), coverage } };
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
    const adapter = (chosen) => ({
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
                ...(chosen ?? (packages.length > 0 ? packages : ['./...'])),
            ];
        },
        byHand: goTestByHand,
        transcript: goTranscript,
        ran: (0,languages_adapter/* exitCodes */.hS)(0, 1),
        parse: (output) => parseGoTest(output, readLayout(project, testFiles)),
    });
    return {
        ...(0,languages_adapter/* toCheck */.K4)(adapter()),
        run: (context) => runToTheEnd(adapter, readLayout(project, testFiles), context),
    };
}
const parseGoTest = (output, layout) => readGoTest(output, layout).parsed;
async function runToTheEnd(adapter, layout, context) {
    const rounds = new languages_rounds/* Rounds */.I(context);
    const run = (chosen) => rounds.run(adapter(chosen), (output) => readGoTest(output, layout));
    const first = await run();
    const records = first.records.filter(({ pack }) => first.deaths.every((of) => of.pack !== pack));
    const coverage = new Map(first.parsed.coverage?.map((file) => [file.path, file]));
    const lost = [];
    for (const { pack } of first.deaths) {
        const examples = layout.examplesIn(layout.local(pack));
        const resumed = await resumePackage(first, pack, examples, (flags) => run([...flags, pack]));
        records.push(...resumed.records);
        for (const file of resumed.coverage)
            coverage.set(file.path, file);
        if (!resumed.isWhole)
            lost.push(layout.local(pack));
    }
    const isMeasured = first.parsed.coverage !== undefined && !context.selection;
    return rounds.conclude({ ...(0,test_run/* testOutcome */.BD)(records), coverage: isMeasured ? [...coverage.values()] : undefined }, lost.length > 0
        ? `go lost the remaining tests of ${lost.join(', ')} when the test process died`
        : undefined);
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
        examplesIn: (folder) => [...declared.keys()].flatMap((key) => key.startsWith(`${folder} Example`) ? key.slice(folder.length + 1) : []),
    };
}

;// CONCATENATED MODULE: ./src/languages/go/vet.ts




function goVet(project) {
    const check = (0,languages_adapter/* toCheck */.K4)({
        tool: 'go',
        phase: 'lint',
        reason: "Go's own analysers",
        cwd: project.folder,
        locate: ({ toolbox }) => locateGo(project, toolbox),
        args: () => ['vet', PROOF_OF_WORK.flag, '-json', './...'],
        byHand: () => ['vet', './...'],
        env: PROOF_OF_WORK.env,
        ran: (0,languages_adapter/* exitCodes */.hS)(0, 1),
        parse: parseGoVet,
    });
    return { ...check, tool: 'go vet', seesAcrossFiles: true };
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

/***/ 89964:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ convertedFiles)
/* harmony export */ });
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82005);

/** Of a project's files, those whose CRLF is only the checkout's: git commits them with LF. */
async function convertedFiles(project, ending) {
    if (!project.scope.isGit)
        return new Set();
    const listing = ['ls-files', '-z', '--eol', '--cached', '--others', '--exclude-standard'];
    const [entries, autocrlf] = await Promise.all([
        (0,_system_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitNames */ .TT)(project.folder, [...listing, '--', `*${ending}`]),
        (0,_system_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitLine */ .JG)(project.folder, ['config', '--type=bool-or-str', 'core.autocrlf']),
    ]);
    return new Set(entries.flatMap((entry) => {
        const [, index, tree, attribute = '', file = ''] = /^i\/(\S*) +w\/(\S*) +attr\/([^\t]*)\t(.*)$/s.exec(entry) ?? [];
        const isText = attribute.trim()
            ? !attribute.startsWith('-')
            : autocrlf === 'true' || autocrlf === 'input';
        const hasCrlf = (state) => state === 'crlf' || state === 'mixed';
        return isText && hasCrlf(tree) && !hasCrlf(index) ? file : [];
    }));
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

/***/ 1898:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Rounds),
/* harmony export */   u: () => (/* binding */ MOST_DEATHS)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _adapter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17832);




/** Each death costs one more run, and a change that causes this many fails anyway. */
const MOST_DEATHS = 20;
/** The runs of one test check that goes on after a test has ended its process. */
class Rounds {
    constructor(context) {
        this.context = context;
        this.replays = [];
        this.outcomes = [];
    }
    /** `read` gives a usual result under `parsed`, and whatever else the caller needs. */
    async run(adapter, read) {
        const scratch = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.context.scratch, `round-${this.outcomes.length + 1}`);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(scratch);
        let value;
        const parse = (output) => (value = read(output)).parsed;
        const replays = [];
        try {
            this.outcomes.push(await (0,_adapter_js__WEBPACK_IMPORTED_MODULE_3__/* .runAdapter */ .hw)({ ...adapter, parse }, { ...this.context, scratch, replays }));
        }
        catch (error) {
            if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckError */ .tl) || !this.outcomes[0])
                throw error;
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckError */ .tl(error.message, {
                ...error.details,
                findings: this.outcomes[0].findings,
            });
        }
        finally {
            if (this.replays.length === 0)
                this.context.replays?.push(...replays);
            this.replays.push(...replays);
        }
        return value;
    }
    /** `lost` says which tests never ran, if any. */
    conclude(outcome, lost) {
        const [first] = this.replays;
        const output = this.replays.findLast((replay) => replay.output)?.output;
        if (first)
            Object.assign(first, { outcome, output });
        if (lost === undefined)
            return outcome;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckError */ .tl(lost, {
            remedy: 'Mend what ends the test process, or skip the tests that do.',
            output,
            findings: outcome.findings,
        });
    }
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
