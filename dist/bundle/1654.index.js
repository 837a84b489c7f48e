export const id = 1654;
export const ids = [1654,5001];
export const modules = {

/***/ 31654:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   audit: () => (/* binding */ audit),
/* harmony export */   check: () => (/* binding */ check),
/* harmony export */   work: () => (/* binding */ work)
/* harmony export */ });
/* harmony import */ var _github_event_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85015);
/* harmony import */ var _present_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35001);
/* harmony import */ var _print_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79381);



async function check(options, format) {
    const { runGate } = await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(7216), __webpack_require__.e(4265), __webpack_require__.e(4526), __webpack_require__.e(4969), __webpack_require__.e(3839), __webpack_require__.e(595), __webpack_require__.e(707), __webpack_require__.e(1680)]).then(__webpack_require__.bind(__webpack_require__, 31680));
    (0,_github_event_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseForksWithSecrets */ .VV)(process.env);
    const run = await runGate(options, (0,_present_js__WEBPACK_IMPORTED_MODULE_1__/* .terminalHost */ .P0)());
    return (0,_present_js__WEBPACK_IMPORTED_MODULE_1__.present)(run, format, (0,_present_js__WEBPACK_IMPORTED_MODULE_1__/* .linksFrom */ .av)(run.outputFolder, run.root));
}
async function audit(options, format) {
    const { runAudit } = await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(7216), __webpack_require__.e(1711), __webpack_require__.e(6974), __webpack_require__.e(4526), __webpack_require__.e(3839), __webpack_require__.e(7599), __webpack_require__.e(3339)]).then(__webpack_require__.bind(__webpack_require__, 8764));
    if (options.agent)
        (0,_github_event_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseForksWithSecrets */ .VV)(process.env);
    const run = await runAudit(options, (0,_present_js__WEBPACK_IMPORTED_MODULE_1__/* .terminalHost */ .P0)());
    if (options.dryRun && !options.outputDir)
        return (0,_present_js__WEBPACK_IMPORTED_MODULE_1__/* .printResult */ .RS)(run, format);
    return (0,_present_js__WEBPACK_IMPORTED_MODULE_1__.present)(run, format, (0,_present_js__WEBPACK_IMPORTED_MODULE_1__/* .linksFrom */ .av)(run.outputFolder, run.scope.root));
}
async function work(options, format) {
    const { runWork } = await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(8815), __webpack_require__.e(4239), __webpack_require__.e(7216), __webpack_require__.e(4119), __webpack_require__.e(5429), __webpack_require__.e(1711), __webpack_require__.e(6974), __webpack_require__.e(4265), __webpack_require__.e(4526), __webpack_require__.e(4969), __webpack_require__.e(3839), __webpack_require__.e(595), __webpack_require__.e(7599), __webpack_require__.e(707), __webpack_require__.e(9186), __webpack_require__.e(8812), __webpack_require__.e(3905)]).then(__webpack_require__.bind(__webpack_require__, 88812));
    const { renderWork, renderWorkReport } = await __webpack_require__.e(/* import() */ 7505).then(__webpack_require__.bind(__webpack_require__, 87505));
    (0,_github_event_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseForksWithSecrets */ .VV)(process.env);
    const { result, passed, paths } = await runWork(options, (0,_present_js__WEBPACK_IMPORTED_MODULE_1__/* .terminalHost */ .P0)());
    const text = (paint) => `\n${renderWork(result, paint)}`;
    (0,_print_js__WEBPACK_IMPORTED_MODULE_2__/* .print */ .y)(format, result, text, () => renderWorkReport(result));
    if (format !== 'text')
        (0,_print_js__WEBPACK_IMPORTED_MODULE_2__/* .tell */ .q)(result.notices);
    if (paths)
        (0,_print_js__WEBPACK_IMPORTED_MODULE_2__/* .tell */ .q)([`\nReport: ${(0,_present_js__WEBPACK_IMPORTED_MODULE_1__/* .shown */ .SP)(paths.report)}`]);
    return passed ? 0 : 1;
}


/***/ }),

/***/ 35001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P0: () => (/* binding */ terminalHost),
/* harmony export */   RS: () => (/* binding */ printResult),
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   av: () => (/* binding */ linksFrom),
/* harmony export */   present: () => (/* binding */ present)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _gate_write_reports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4907);
/* harmony import */ var _report_colors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87688);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(14031);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20431);
/* harmony import */ var _report_progress_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18991);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87496);
/* harmony import */ var _system_cancellation_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(18478);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/* harmony import */ var _print_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(79381);











const shown = (file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativeInside */ .JA)(process.cwd(), file) ?? file;
function terminalHost() {
    const { stderr, env } = process;
    const isLive = stderr.isTTY && env.TERM !== 'dumb';
    const progress = (isLive ? _report_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .liveProgress */ .Y : _report_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .lineProgress */ .Q)(stderr, (0,_report_colors_js__WEBPACK_IMPORTED_MODULE_3__/* .paintFor */ .e)(stderr, env));
    return { progress, signal: (0,_system_cancellation_js__WEBPACK_IMPORTED_MODULE_9__/* .cancellationSignal */ .w)() };
}
/** Links work where the report is read: in an editor, beside the code. */
function linksFrom(outputFolder, root) {
    const folder = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .realPath */ .Ye)(outputFolder);
    if ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativeInside */ .JA)(root, folder) === null)
        return {};
    return { linkTo: (file) => (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_10__/* .encodePath */ .O0)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .toPosix */ .d7)(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(folder, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file)))) };
}
/** Prints the result, and gives the exit code. */
function printResult(run, format) {
    const { root = process.cwd() } = run;
    const wayTo = (folder) => {
        const target = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, folder);
        const isNear = [target, process.cwd()].every((each) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativeInside */ .JA)(root, each) !== null);
        return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .toPosix */ .d7)(isNear ? node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(process.cwd(), target) || '.' : shown(target));
    };
    const text = (paint) => `\n${(0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .renderTerminal */ .b)(run, paint, wayTo)}`;
    (0,_print_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .y)(format, run.result, text, () => (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .renderMarkdown */ .G)(run));
    return run.passed ? 0 : 1;
}
/** Writes the reports too. */
function present(run, format, markdown = {}) {
    const { report } = (0,_gate_write_reports_js__WEBPACK_IMPORTED_MODULE_2__/* .writeReports */ .L)(run, markdown);
    const code = printResult(run, format);
    (0,_print_js__WEBPACK_IMPORTED_MODULE_8__/* .tell */ .q)([`\nReport: ${shown(report)}`]);
    if (!run.result.complete && run.logFolder && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(run.logFolder))
        (0,_print_js__WEBPACK_IMPORTED_MODULE_8__/* .tell */ .q)([`Logs: ${shown(run.logFolder)}`]);
    return code;
}


/***/ }),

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

/***/ 85015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Om: () => (/* binding */ baseSourceOf),
/* harmony export */   VV: () => (/* binding */ refuseForksWithSecrets),
/* harmony export */   Z3: () => (/* binding */ eventPayload)
/* harmony export */ });
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);



/** The payload of the workflow's event; empty outside a workflow. */
function eventPayload(env) {
    try {
        return JSON.parse((env.GITHUB_EVENT_PATH && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(env.GITHUB_EVENT_PATH)) || '{}');
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The event payload cannot be read (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}). Check GITHUB_EVENT_PATH.`);
    }
}
/** On pull_request_target the job holds secrets, and tests are code. */
function refuseForksWithSecrets(env) {
    if (env.GITHUB_EVENT_NAME !== 'pull_request_target')
        return;
    const payload = eventPayload(env);
    const [head, base] = ['head', 'base'].map((side) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(payload, 'pull_request', side, 'repo', 'full_name'));
    if (head !== undefined && head === (base ?? env.GITHUB_REPOSITORY))
        return;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb("qc does not run a fork's code on pull_request_target, where it could read your secrets. Trigger the workflow with pull_request instead.");
}
/** What the event says about the base; undefined for events that are no change, such as a schedule. */
function baseSourceOf(env) {
    const payload = eventPayload(env);
    const text = (...keys) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(payload, ...keys)) ?? undefined;
    const head = text('pull_request', 'head', 'sha');
    if (head) {
        const testMerge = env.GITHUB_EVENT_NAME === 'pull_request' ? env.GITHUB_SHA : undefined;
        return {
            kind: 'pull-request',
            head,
            testMerge,
            baseBranch: text('pull_request', 'base', 'ref'),
            baseCommit: text('pull_request', 'base', 'sha'),
        };
    }
    const base = text('merge_group', 'base_sha');
    if (base)
        return { kind: 'merge-queue', base };
    const before = text('before');
    if (env.GITHUB_EVENT_NAME !== 'push' || before === undefined)
        return undefined;
    const ref = text('ref') ?? env.GITHUB_REF ?? '';
    const branch = ref.startsWith('refs/tags/') ? null : ref.replace(/^refs\/heads\//, '');
    const defaultBranch = text('repository', 'default_branch');
    return { kind: 'push', before, branch, forced: (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(payload, 'forced') === true, defaultBranch };
}


/***/ })

};
