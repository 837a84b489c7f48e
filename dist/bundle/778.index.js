export const id = 778;
export const ids = [778];
export const modules = {

/***/ 19540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ parseLcov),
/* harmony export */   v: () => (/* binding */ parseCobertura)
/* harmony export */ });
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7121);

/** Line number to whether it ran, by file. A file listed twice is merged. */
class LineHits {
    constructor() {
        this.files = new Map();
    }
    add(file, line, hits) {
        const lines = this.files.get(file) ?? new Map();
        this.files.set(file, lines.set(line, hits > 0 || lines.get(line) === true));
    }
    coverage() {
        return [...this.files].map(([path, lines]) => ({
            path,
            covered: [...lines.values()].filter(Boolean).length,
            total: lines.size,
            ran: [...lines.keys()].filter((line) => lines.get(line)),
            missed: [...lines.keys()].filter((line) => !lines.get(line)),
        }));
    }
}
function parseLcov(text) {
    if (!/^end_of_record\s*$/m.test(text))
        throw new Error('its coverage report is not lcov');
    const hits = new LineHits();
    let file = '';
    for (const row of text.split('\n')) {
        if (row.startsWith('SF:'))
            file = row.slice(3).trim();
        const [, line, count] = /^DA:(\d+),(-?[\d.e+]+)/.exec(row) ?? [];
        if (file && line)
            hits.add(file, Number(line), Number(count));
    }
    return hits.coverage();
}
function parseCobertura(xml) {
    const [root] = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseXml */ .N)(xml).children;
    if (root?.name !== 'coverage')
        throw new Error('its coverage report is not Cobertura XML');
    const hits = new LineHits();
    for (const unit of (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .D)(root, 'class')) {
        for (const { attributes } of (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .D)(unit, 'line')) {
            hits.add(unit.attributes.filename ?? '', Number(attributes.number), Number(attributes.hits));
        }
    }
    return hits.coverage();
}


/***/ }),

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

/***/ 41680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ parseJunit)
/* harmony export */ });
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7121);

function parseJunit(xml) {
    const [root] = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseXml */ .N)(xml).children;
    if (root?.name !== 'testsuites' && root?.name !== 'testsuite')
        throw new Error('its report is not JUnit XML');
    return records(root, null);
}
function records(suite, inheritedFile) {
    const file = suite.attributes.file ?? inheritedFile;
    return suite.children.flatMap((child) => {
        if (child.name === 'testsuite')
            return records(child, file);
        if (child.name === 'testcase')
            return record(child, file);
        if (child.name !== 'error' && child.name !== 'failure')
            return [];
        return { ...record({ ...suite, children: [child] }, file), status: 'error' };
    });
}
function record({ attributes, children }, file) {
    const child = (name) => children.find((element) => element.name === name);
    const problem = child('failure') ?? child('error');
    const unrun = child('skipped') ? 'skipped' : 'passed';
    return {
        name: [attributes.classname, attributes.name].filter(Boolean).join('.'),
        title: attributes.name,
        path: attributes.file ?? file,
        line: /^\d+$/.test(attributes.line ?? '') ? Number(attributes.line) : null,
        status: problem ? (problem.name === 'failure' ? 'failed' : 'error') : unrun,
        message: problem?.attributes.message,
        trace: problem?.text,
    };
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

/***/ 7121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ descendants),
/* harmony export */   N: () => (/* binding */ parseXml)
/* harmony export */ });
/* harmony import */ var saxes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59800);

// eslint-disable-next-line no-control-regex -- runners copy colour codes into XML, which forbids them
const FORBIDDEN_CHARACTERS = /\x1b\[[\d;]*m|[\x00-\x08\x0b\x0c\x0e-\x1f]/g;
/** Throws on broken or cut-off XML. Entities that a document declares are never expanded. */
function parseXml(text) {
    const document = { name: '', attributes: {}, children: [], text: '' };
    const open = [document];
    const current = () => open.at(-1) ?? document;
    const parser = new saxes__WEBPACK_IMPORTED_MODULE_0__/* .SaxesParser */ .wT();
    parser.on('opentag', ({ name, attributes }) => {
        const element = { name, attributes, children: [], text: '' };
        current().children.push(element);
        open.push(element);
    });
    parser.on('closetag', () => open.pop());
    parser.on('text', (part) => (current().text += part));
    parser.on('cdata', (part) => (current().text += part));
    parser.write(text.replace(FORBIDDEN_CHARACTERS, '').trim()).close();
    return document;
}
function descendants(element, name) {
    return element.children.flatMap((child) => child.name === name ? child : descendants(child, name));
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

/***/ 66725:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ byExitCode),
/* harmony export */   T: () => (/* binding */ requireStarted)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63439);


// What shells answer for a command that is missing or cannot run, and above that for a signal.
const NOT_RUNNABLE = [126, 127, 9009];
const FIRST_SIGNAL_CODE = 129;
const LAST_SIGNAL_CODE = 159;
function requireStarted(name, finished) {
    const { code } = finished;
    if (NOT_RUNNABLE.includes(code)) {
        throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .breakdown */ .I3)(`${name} could not be started (exit code ${code})`, finished, 'Install what it needs, or correct the command.');
    }
    if (code >= FIRST_SIGNAL_CODE && code <= LAST_SIGNAL_CODE) {
        throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .breakdown */ .I3)(`${name} crashed (exit code ${code})`, finished, 'Run the command by hand and mend what it reports.');
    }
}
/** Judges a command that has no report: any exit code but 0 is one finding. */
function byExitCode(name, finished) {
    requireStarted(name, finished);
    if (finished.code === 0)
        return { findings: [] };
    const message = `${name} failed with exit code ${finished.code}\n${(0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .outputEnd */ .X3)(finished)}`.trim();
    return { findings: [{ rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.commandFailed, severity: 'error', path: null, message }] };
}


/***/ }),

/***/ 40778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  userCommand: () => (/* binding */ userCommand)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/formats/coverage.ts
var coverage = __webpack_require__(19540);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/formats/junit.ts
var junit = __webpack_require__(41680);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var schemas = __webpack_require__(12311);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
;// CONCATENATED MODULE: ./src/formats/sarif.ts



const level = schemas/* enum */.k5n(['error', 'warning', 'note', 'none']).optional();
const sarif_location = schemas/* object */.Ikc({
    artifactLocation: schemas/* object */.Ikc({ uri: schemas/* string */.YjP().optional() }).optional(),
    region: schemas/* object */.Ikc({ startLine: schemas/* number */.aig().optional(), startColumn: schemas/* number */.aig().optional() })
        .optional(),
});
const rule = schemas/* object */.Ikc({ id: schemas/* string */.YjP(), defaultConfiguration: schemas/* object */.Ikc({ level }).optional() });
const run = schemas/* object */.Ikc({
    tool: schemas/* object */.Ikc({ driver: schemas/* object */.Ikc({ rules: schemas/* array */.YOg(rule).optional() }) }),
    invocations: schemas/* array */.YOg(schemas/* object */.Ikc({ executionSuccessful: schemas/* boolean */.zMY().optional() })).optional(),
    results: schemas/* array */.YOg(schemas/* object */.Ikc({
        ruleId: schemas/* string */.YjP().nullish(),
        ruleIndex: schemas/* number */.aig().optional(),
        kind: schemas/* string */.YjP().optional(),
        level,
        message: schemas/* object */.Ikc({ text: schemas/* string */.YjP().optional() }),
        locations: schemas/* array */.YOg(schemas/* object */.Ikc({ physicalLocation: sarif_location.optional() })).optional(),
        suppressions: schemas/* array */.YOg(schemas/* unknown */.L5J()).optional(),
    })),
});
function parseSarif(text) {
    const { runs } = (0,json/* parseJson */.qF)(schemas/* object */.Ikc({ runs: schemas/* array */.YOg(run).min(1) }), text, 'SARIF report');
    return runs.flatMap(({ tool, invocations, results }) => {
        if (invocations?.some((invocation) => invocation.executionSuccessful === false)) {
            throw new Error('its SARIF report says that the tool did not finish');
        }
        const rules = tool.driver.rules ?? [];
        return results
            .filter(({ kind = 'fail', suppressions }) => kind === 'fail' && !suppressions?.length)
            .map((result) => {
            const described = rules[result.ruleIndex ?? -1] ?? rules.find(({ id }) => id === result.ruleId);
            const severity = result.level ?? described?.defaultConfiguration?.level ?? 'warning';
            const { artifactLocation, region } = result.locations?.[0]?.physicalLocation ?? {};
            return {
                rule: result.ruleId ?? described?.id ?? 'unnamed',
                severity: severity === 'none' ? 'note' : severity,
                path: artifactLocation?.uri ? pathOf(artifactLocation.uri) : null,
                line: region?.startLine,
                column: region?.startColumn,
                message: result.message.text ?? '',
            };
        });
    });
}
function pathOf(uri) {
    return uri.startsWith('file:') ? uri : (0,system_text/* decodePercent */.gr)(uri);
}

// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(22630);
// EXTERNAL MODULE: ./src/model/outcome.ts
var model_outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/glob.ts
var glob = __webpack_require__(14359);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/languages/adapter.ts
var adapter = __webpack_require__(17832);
// EXTERNAL MODULE: ./src/languages/exit-code.ts
var exit_code = __webpack_require__(66725);
;// CONCATENATED MODULE: ./src/languages/general/user-command.ts














const READERS = {
    junit: (text) => (0,test_run/* testOutcome */.B)((0,junit/* parseJunit */.k)(text)),
    sarif: (text) => ({ findings: parseSarif(text) }),
    lcov: (text) => ({ findings: [], coverage: (0,coverage/* parseLcov */.g)(text) }),
    cobertura: (text) => ({ findings: [], coverage: (0,coverage/* parseCobertura */.v)(text) }),
};
/** Each file that a report's pattern matches, with the time it last changed. */
async function matchingFiles(pattern, project, scratch) {
    const inScratch = pattern.startsWith('{tmp}/');
    const folder = inScratch ? scratch : project.folder;
    const files = await (0,glob/* findPaths */.E)(folder, pattern.replace('{tmp}/', ''));
    const safe = files.filter((file) => (0,paths/* staysInside */.No)(inScratch ? scratch : project.scope.root, file) && external_node_fs_default().existsSync(file));
    return new Map(safe.map((file) => [file, external_node_fs_default().statSync(file, { bigint: true }).ctimeNs]));
}
/** `environmentOf` puts the project's dependencies in place and says how to reach them. */
function userCommand(phase, command, project, environmentOf) {
    const name = `commands.${phase}`;
    const reports = Object.keys(READERS).flatMap((format) => command[format] ? { format, pattern: command[format] } : []);
    const hasResults = Boolean(command.junit ?? command.sarif);
    return {
        phase,
        tool: name,
        reason: hasResults ? 'set in the config' : 'set in the config; its exit code decides',
        preview: [typeof command.run === 'string' ? command.run : (0,command_line/* displayCommand */.kc)(command.run)],
        async run({ runner, scratch, toolbox }) {
            const env = await environmentOf(toolbox);
            const listReports = () => Promise.all(reports.map(({ pattern }) => matchingFiles(pattern, project, scratch)));
            const before = await listReports();
            const fill = (text) => text.replaceAll('{tmp}', (0,paths/* toPosix */.d7)(scratch));
            const argv = typeof command.run === 'string' ? (0,command_line/* throughShell */.o5)(fill(command.run)) : command.run.map(fill);
            const finished = await runner.run(name, { argv, cwd: project.folder, env });
            (0,exit_code/* requireStarted */.T)(name, finished);
            const after = await listReports();
            const parse = () => {
                const outcomes = reports.flatMap(({ format, pattern }, index) => {
                    // A report left by an earlier run proves nothing about this one.
                    const written = [...(after[index] ?? [])].filter(([file, time]) => before[index]?.get(file) !== time);
                    const isCoverage = format === 'lcov' || format === 'cobertura';
                    if (written.length === 0 && !(isCoverage && finished.code !== 0))
                        throw new Error(`it did not write ${pattern}`);
                    return written.map(([file]) => READERS[format]((0,json/* requireText */.He)((0,files/* readText */.yR)(file), `report ${external_node_path_default().basename(file)}`)));
                });
                const outcome = (0,model_outcome/* mergeOutcomes */.ko)([
                    ...outcomes,
                    hasResults ? { findings: [] } : (0,exit_code/* byExitCode */.L)(name, finished),
                ]);
                if (outcome.cases?.length === 0 && phase !== 'lint' && phase !== 'types')
                    throw new Error('its JUnit report holds no test');
                return outcome;
            };
            return (0,adapter/* interpret */.U4)({
                tool: name,
                ran: (code) => command.exit_codes?.includes(code) ?? true,
                parse,
                hasOwnReports: true,
            }, finished, scratch);
        },
    };
}


/***/ }),

/***/ 14359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ findPaths),
/* harmony export */   Z: () => (/* binding */ muteToolkitDebug)
/* harmony export */ });
/** Files and folders that match, as absolute paths. Links to folders are not entered. */
async function findPaths(folder, pattern) {
    const { create } = await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(4119), __webpack_require__.e(4427), __webpack_require__.e(3838)]).then(__webpack_require__.bind(__webpack_require__, 54427));
    const literalFolder = folder.replace(/[[?*]/g, '[$&]');
    const globber = await create(`${literalFolder}/${pattern.replace(/^\.\//, '')}`, {
        followSymbolicLinks: false,
        implicitDescendants: false,
    });
    return (await globber.glob()).sort();
}
/** The Actions toolkit prints `::debug::` lines on stdout, where the command prints its result. */
function muteToolkitDebug() {
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (...args) => (typeof args[0] === 'string' && args[0].startsWith('::debug::')) || write(...args);
}


/***/ })

};
