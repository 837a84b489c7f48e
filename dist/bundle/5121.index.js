export const id = 5121;
export const ids = [5121];
export const modules = {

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

/***/ 50463:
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



/** Each death costs one more run, and a change that causes this many fails anyway. */
const MOST_DEATHS = 20;
/** The runs of one test check that goes on after a test has ended its process. */
class Rounds {
    constructor(start, context) {
        this.start = start;
        this.context = context;
        this.replays = [];
        this.outcomes = [];
    }
    /** `read` gives a usual result under `parsed`, and whatever else the caller needs. */
    async run(changes, read) {
        const scratch = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.context.scratch, `round-${this.outcomes.length + 1}`);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(scratch);
        let value;
        const parse = (output) => (value = read(output)).parsed;
        const replays = [];
        try {
            this.outcomes.push(await this.start({ ...changes, read: parse }, { ...this.context, scratch, replays }));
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

/***/ 62520:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   goBuild: () => (/* binding */ goBuild),
/* harmony export */   parseGoBuild: () => (/* binding */ parseGoBuild)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _ecosystems_go_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93200);
/* harmony import */ var _ecosystems_go_toolchain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33159);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32812);




const NOWHERE = process.platform === 'win32' ? 'NUL' : (node_os__WEBPACK_IMPORTED_MODULE_0___default().devNull);
const goBuild = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_3__/* .defineTool */ .uO)({
    name: 'go build',
    reportedAs: 'go',
    phase: 'types',
    about: 'In every Go module.',
    from: _ecosystems_go_index_js__WEBPACK_IMPORTED_MODULE_1__/* .withGo */ .f,
    reads: /\.go$/,
    plan: () => ({
        reason: 'every package must compile',
        files: null,
        // -e lists every error, not the first ten.
        args: () => [
            'build',
            _ecosystems_go_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .PROOF_OF_WORK */ .rR.flag,
            '-gcflags=-e',
            '-buildvcs=false',
            '-o',
            NOWHERE,
            './...',
        ],
        byHand: () => ['build', '-o', '/dev/null', './...'],
        env: _ecosystems_go_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .PROOF_OF_WORK */ .rR.env,
        ran: [0, 1],
        read: parseGoBuild,
    }),
});
function parseGoBuild(output) {
    _ecosystems_go_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .PROOF_OF_WORK */ .rR.require(output);
    return { findings: (0,_ecosystems_go_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .compilerErrors */ .ZP)(output.stderr, 'compile') };
}


/***/ }),

/***/ 84749:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  goTest: () => (/* binding */ goTest)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/ecosystems/go/index.ts
var go = __webpack_require__(93200);
// EXTERNAL MODULE: ./src/kit/project-files.ts
var project_files = __webpack_require__(67391);
// EXTERNAL MODULE: ./src/ecosystems/go/toolchain.ts
var toolchain = __webpack_require__(33159);
;// CONCATENATED MODULE: ./src/ecosystems/go/layout.ts



function readTestLayout(project, testFiles) {
    const module = (0,toolchain/* moduleOf */.cD)(project) ?? '';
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
/** The packages that hold these files, as a command names them; with no file, all. */
function packagesOf(files) {
    const folders = files.map((file) => `./${external_node_path_default().posix.dirname(file)}`.replace(/\/\.$/, ''));
    return files.length > 0 ? [...new Set(folders)] : ['./...'];
}

// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(22630);
// EXTERNAL MODULE: ./src/kit/rounds.ts
var kit_rounds = __webpack_require__(50463);
// EXTERNAL MODULE: ./src/system/scrub.ts
var scrub = __webpack_require__(72998);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
;// CONCATENATED MODULE: ./src/ecosystems/go/death.ts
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

;// CONCATENATED MODULE: ./src/ecosystems/go/test-events.ts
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
    const [error] = (0,toolchain/* compilerErrors */.ZP)(failedBuild ? (runs.get(`build ${failedBuild}`)?.printed ?? '') : (own ?? stderr), 'compile');
    const message = error?.message ?? printed;
    return { pack, ...(0,test_run/* brokenFile */.Wd)({ path: error?.path ?? local(pack), line: error?.line, message }) };
}
function readGoTest(output, layout) {
    if (output.truncated)
        throw new Error('its output was cut');
    const events = eventsIn(output.stdout);
    const runs = runsOf(events);
    const ended = [...runs.values()].filter(({ pack, status }) => pack && status);
    if (ended.every(({ name }) => name))
        throw new Error('it reported on no package');
    const deaths = [...(0,groups/* groupBy */.$z)(events, (event) => event.Package)].flatMap(([pack, own]) => {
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
    const blocks = [...profile.matchAll(/^(.+):(\d+)\.\d+,(\d+)\.\d+ (\d+) (\d+)$/gm)];
    return [...(0,groups/* groupBy */.$z)(blocks, ([, file = '']) => file)].map(([file, own]) => {
        const entry = { path: local(file), covered: 0, total: 0, ran: [], missed: [] };
        for (const block of own) {
            const [first = 0, last = 0, statements = 0, hits = 0] = block.slice(2).map(Number);
            entry.total += statements;
            entry.covered += hits > 0 ? statements : 0;
            for (let line = first; statements > 0 && line <= last; line++)
                (hits > 0 ? entry.ran : entry.missed).push(line);
        }
        return entry;
    });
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

;// CONCATENATED MODULE: ./src/ecosystems/go/resume.ts
// Runs the rest of a package's tests after one has panicked, exited or hit Go's time limit.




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
        if (!death || !culprit || culprits.includes(culprit.name) || culprits.length === kit_rounds/* MOST_DEATHS */.u) {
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
/** `argsFor` gives the command with other arguments in place of the packages. */
async function runToTheEnd(start, argsFor, layout, context) {
    const rounds = new kit_rounds/* Rounds */.I(start, context);
    const run = (chosen) => rounds.run({ args: argsFor(chosen) }, (output) => readGoTest(output, layout));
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

// EXTERNAL MODULE: ./src/kit/selection.ts
var kit_selection = __webpack_require__(85238);
// EXTERNAL MODULE: ./src/kit/tool.ts
var tool = __webpack_require__(32812);
;// CONCATENATED MODULE: ./src/tools/go-test.ts








const goTest = (0,tool/* defineTool */.uO)({
    name: 'go test',
    reportedAs: 'go',
    phase: 'tests',
    about: 'In a Go module that has test files.',
    from: go/* withGo */.f,
    reads: /_test\.go$/,
    plan({ project, sources }) {
        const argsFor = (chosen) => ({ program, scratch, selection }) => [
            // The lint phase runs vet; here it would stop a package's tests.
            ...['test', '-json', '-vet=off'],
            ...(program.coverage ? [`-coverprofile=${external_node_path_default().join(scratch, 'cover.out')}`] : []),
            ...(chosen ??
                packagesOf((0,kit_selection/* selectedFiles */.TQ)(selection).filter((file) => project.files.includes(file)))),
        ];
        return {
            reason: 'the module has test files',
            locate: async ({ toolbox }) => ({ ...(await (0,toolchain/* locateGo */.jj)(project, toolbox)), coverage: true }),
            files: null,
            args: argsFor(),
            byHand,
            transcript: goTranscript,
            ran: [0, 1],
            run: (run, context) => runToTheEnd(run, argsFor, readTestLayout(project, sources), context),
        };
    },
});
function byHand({ files, tests }) {
    const names = [...new Set(tests.map(({ name }) => name.split('/')[0]))];
    const filter = names.length > 0 ? [`-run=^(${names.join('|')})$`] : [];
    // A package that does not build is named by its folder, or by a file of one that it imports.
    const areTests = files.every((file) => file.endsWith('_test.go'));
    return ['test', '-vet=off', ...filter, ...packagesOf(areTests ? files : [])];
}


/***/ }),

/***/ 51740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  goVet: () => (/* binding */ goVet),
  parseGoVet: () => (/* binding */ parseGoVet)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
;// CONCATENATED MODULE: ./src/ecosystems/go/analysis.ts
// Reads what programs built on Go's analysis framework print with -json.


const diagnostics = schemas/* array */.YOg(schemas/* object */.Ikc({ posn: schemas/* string */.YjP(), message: schemas/* string */.YjP() }));
const packageSchema = schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* union */.KCZ([diagnostics, schemas/* object */.Ikc({ error: schemas/* string */.YjP() })])));
/** `hasBroken` is set when an analyser could not do its work. */
function readAnalysis(printed) {
    const results = (printed.match(/^\{(\}|$[\s\S]*?^\})/gm) ?? [])
        .flatMap((text) => Object.values((0,json/* parseJson */.qF)(packageSchema, text, 'output')))
        .flatMap((analysers) => Object.entries(analysers));
    // A package is analysed with and without its tests.
    const findings = new Map();
    for (const [rule, result] of results) {
        for (const { posn, message } of Array.isArray(result) ? result : []) {
            const [, path = posn, line, column] = /^(.*):(\d+):(\d+)$/.exec(posn) ?? [];
            const place = { path, line: Number(line) || null, column: Number(column) || null };
            if (!findings.has(posn + message))
                findings.set(posn + message, { rule, severity: 'error', message, ...place });
        }
    }
    return {
        findings: [...findings.values()],
        hasBroken: results.some(([, result]) => !Array.isArray(result)),
    };
}

// EXTERNAL MODULE: ./src/ecosystems/go/index.ts
var go = __webpack_require__(93200);
// EXTERNAL MODULE: ./src/ecosystems/go/toolchain.ts
var toolchain = __webpack_require__(33159);
// EXTERNAL MODULE: ./src/kit/tool.ts
var tool = __webpack_require__(32812);
;// CONCATENATED MODULE: ./src/tools/go-vet.ts




const goVet = (0,tool/* defineTool */.uO)({
    name: 'go vet',
    phase: 'lint',
    about: 'In every Go module.',
    from: go/* withGo */.f,
    reads: /\.go$/,
    plan: () => ({
        reason: "Go's own analysers",
        program: 'go',
        seesAcrossFiles: true,
        files: null,
        args: () => ['vet', toolchain/* PROOF_OF_WORK */.rR.flag, '-json', './...'],
        byHand: () => ['vet', './...'],
        env: toolchain/* PROOF_OF_WORK */.rR.env,
        ran: [0, 1],
        read: parseGoVet,
    }),
});
/** With -json, findings exit with 0. They are on stderr before Go 1.26 and on stdout since. */
function parseGoVet(output) {
    toolchain/* PROOF_OF_WORK */.rR.require(output);
    const { findings, hasBroken } = readAnalysis(`${output.stdout}\n${output.stderr}`);
    const isWhole = output.code === 0 && !hasBroken;
    return {
        findings,
        stopped: isWhole ? undefined : 'vet could not analyse code that does not compile',
    };
}


/***/ }),

/***/ 1430:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   gofmt: () => (/* binding */ gofmt),
/* harmony export */   parseGofmt: () => (/* binding */ parseGofmt)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _ecosystems_go_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93200);
/* harmony import */ var _ecosystems_go_toolchain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33159);
/* harmony import */ var _kit_replay_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4469);
/* harmony import */ var _kit_source_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96547);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32812);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(55093);








/** gofmt prints nothing when all is well, so it also gets one file that it must name. */
const CANARY = 'qc-canary.go';
const gofmt = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_6__/* .defineTool */ .uO)({
    name: 'gofmt',
    phase: 'lint',
    formats: 'only',
    about: 'In every Go module. An unformatted file is a warning.',
    from: _ecosystems_go_index_js__WEBPACK_IMPORTED_MODULE_2__/* .withGo */ .f,
    reads: /\.go$/,
    plan: ({ project }) => ({
        reason: "Go's own format",
        async locate({ toolbox, scratch }) {
            const { bin, version } = await (0,_ecosystems_go_toolchain_js__WEBPACK_IMPORTED_MODULE_3__/* .locateGo */ .jj)(project, toolbox);
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, CANARY), 'package  canary\n');
            return { argv: [node_path__WEBPACK_IMPORTED_MODULE_1___default().join(bin, 'gofmt')], version };
        },
        args: ({ scratch }) => ['-l', node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, CANARY)],
        byHand: (failed) => ['-d', ...(0,_kit_replay_js__WEBPACK_IMPORTED_MODULE_4__/* .filesOr */ .D$)(failed, ['.'])],
        // 2 is a syntax error.
        ran: [0, 2],
        read: parseGofmt,
        wantsLf: true,
        fix: (fix) => fix({ args: () => ['-w'] }),
    }),
});
function parseGofmt({ stdout, stderr }) {
    const files = stdout.split('\n').filter(Boolean);
    if (!files.some((file) => file.endsWith(CANARY)))
        throw new Error('it checked no file');
    const untidy = files
        .filter((file) => !file.endsWith(CANARY))
        .map((file) => (0,_kit_source_text_js__WEBPACK_IMPORTED_MODULE_5__/* .unformatted */ .e1)(file, 'gofmt', 'warning'));
    return { findings: [...(0,_ecosystems_go_toolchain_js__WEBPACK_IMPORTED_MODULE_3__/* .compilerErrors */ .ZP)(stderr, _model_outcome_js__WEBPACK_IMPORTED_MODULE_7__/* .RULES */ .y0.syntaxError), ...untidy] };
}


/***/ })

};
