export const id = 2688;
export const ids = [2688];
export const modules = {

/***/ 19540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PV: () => (/* binding */ mergeCoverage),
/* harmony export */   gD: () => (/* binding */ parseLcov),
/* harmony export */   vt: () => (/* binding */ parseCobertura)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);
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
/** Shards, and the modules of one build, each report on the same files. */
function mergeCoverage(files) {
    const hits = new LineHits();
    for (const { path, ran, missed } of files) {
        for (const line of ran)
            hits.add(path, line, 1);
        for (const line of missed)
            hits.add(path, line, 0);
    }
    return hits.coverage();
}
// Counters overflow into negative numbers and exponents, and istanbul's into NaN.
const COUNT = /^(-?\d+(\.\d+)?(e\+?\d+)?|NaN)$/i;
const isCounted = (line, count) => /^\d+$/.test(line) && COUNT.test(count);
function parseLcov(text) {
    if (!/^[ \t]*SF:/m.test(text))
        throw new Error(`its coverage report is not lcov${lookalike(text)}`);
    const hits = new LineHits();
    let file = null;
    const cutShort = () => new Error(`its lcov report is cut short in the record of ${file}`);
    for (const [index, untrimmed] of text.split('\n').entries()) {
        const row = untrimmed.trim();
        if (row === 'end_of_record')
            file = null;
        else if (row.startsWith('SF:')) {
            if (file !== null)
                throw cutShort();
            file = row.slice(3).trim();
        }
        else if (row.startsWith('DA:')) {
            const [line = '', count = ''] = row
                .slice(3)
                .split(',')
                .map((part) => part.trim());
            if (!file || !isCounted(line, count))
                throw new Error(`its lcov report is broken at line ${index + 1} (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(row, 40)})`);
            hits.add(file, Number(line), Number(count));
        }
    }
    if (file !== null)
        throw cutShort();
    return hits.coverage();
}
function lookalike(text) {
    if (/^mode: \w+$/m.test(text))
        return ' but a Go cover profile';
    if (text.trimStart().startsWith('<'))
        return ' but XML';
    return /^\s*[{[]/.test(text) ? ' but JSON' : '';
}
function parseCobertura(xml) {
    const root = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .rootOf */ .I5)(xml, 'Cobertura XML', 'coverage');
    const parts = root.children.map(({ name }) => name);
    const classes = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(root, 'class').filter(({ attributes }) => 'filename' in attributes);
    if (parts.includes('project'))
        throw new Error('its report is not Cobertura XML but Clover XML');
    if (classes.length === 0 && !parts.includes('packages'))
        throw new Error('its report is not Cobertura XML: it has no <packages>');
    if (classes.reduce((sum, unit) => sum + (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(unit, 'line').length, 0) <
        (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(root, 'line').length)
        throw new Error('its Cobertura report has lines outside a class with a filename');
    const sources = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(root, 'source').map(({ text }) => text.trim());
    return { sources: sources.filter(Boolean), files: classes.map(ofClass) };
}
function ofClass(unit) {
    const { filename = '' } = unit.attributes;
    const hits = new LineHits();
    for (const { attributes } of (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(unit, 'line')) {
        const { number = '', hits: count = '' } = attributes;
        if (!filename)
            throw new Error('its Cobertura report has a class with an empty filename');
        if (!isCounted(number, count))
            throw new Error(`its Cobertura report has a line of ${filename} with no number or no hits`);
        hits.add(filename, Number(number), Number(count));
    }
    return hits.coverage()[0] ?? { path: filename, covered: 0, total: 0, ran: [], missed: [] };
}


/***/ }),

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
