export const id = 4479;
export const ids = [4479];
export const modules = {

/***/ 35001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   linksFrom: () => (/* binding */ linksFrom),
/* harmony export */   present: () => (/* binding */ present),
/* harmony export */   printResult: () => (/* binding */ printResult),
/* harmony export */   shown: () => (/* binding */ shown),
/* harmony export */   terminalHost: () => (/* binding */ terminalHost)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _engine_write_reports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8536);
/* harmony import */ var _report_colors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87688);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(14031);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33579);
/* harmony import */ var _report_progress_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18991);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87496);
/* harmony import */ var _system_cancellation_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(18478);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);










const shown = (file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativeInside */ .JA)(process.cwd(), file) ?? file;
function terminalHost() {
    const { stderr, env } = process;
    const isLive = stderr.isTTY && env.TERM !== 'dumb';
    const progress = (isLive ? _report_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .liveProgress */ .Y : _report_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .lineProgress */ .Q)(stderr, (0,_report_colors_js__WEBPACK_IMPORTED_MODULE_3__/* .paintFor */ .e)(stderr, env));
    return { progress, signal: (0,_system_cancellation_js__WEBPACK_IMPORTED_MODULE_8__/* .cancellationSignal */ .w)() };
}
/** Links work where the report is read: in an editor, beside the code. */
function linksFrom(outputFolder, root) {
    const folder = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .realPath */ .Ye)(outputFolder);
    if ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativeInside */ .JA)(root, folder) === null)
        return {};
    return { linkTo: (file) => (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .encodePath */ .O)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .toPosix */ .d7)(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(folder, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file)))) };
}
/** Prints the result, and gives the exit code. */
function printResult(run, format) {
    const { stdout, env } = process;
    if (format === 'json')
        stdout.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .toJson */ .aB)(run.result));
    else if (format === 'markdown')
        stdout.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .inertInLogs */ .nC)((0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .renderMarkdown */ .G)(run)));
    else
        stdout.write(`\n${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .inertInLogs */ .nC)((0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .renderTerminal */ .b)(run, (0,_report_colors_js__WEBPACK_IMPORTED_MODULE_3__/* .paintFor */ .e)(stdout, env)))}`);
    return run.passed ? 0 : 1;
}
/** Writes the reports too. */
function present(run, format, markdown = {}) {
    const { report } = (0,_engine_write_reports_js__WEBPACK_IMPORTED_MODULE_2__/* .writeReports */ .L)(run, markdown);
    const code = printResult(run, format);
    const logs = !run.result.complete && run.logFolder && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(run.logFolder)
        ? `Logs: ${shown(run.logFolder)}\n`
        : '';
    process.stderr.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .inertInLogs */ .nC)(`\nReport: ${shown(report)}\n${logs}`));
    return code;
}


/***/ }),

/***/ 59605:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   work: () => (/* binding */ work)
/* harmony export */ });
/* harmony import */ var _github_event_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85015);
/* harmony import */ var _report_colors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87688);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14031);
/* harmony import */ var _report_work_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87505);
/* harmony import */ var _work_run_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88812);
/* harmony import */ var _present_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35001);






async function work(options, format) {
    (0,_github_event_js__WEBPACK_IMPORTED_MODULE_0__/* .refuseForksWithSecrets */ .VV)(process.env);
    const { result, passed, paths } = await (0,_work_run_js__WEBPACK_IMPORTED_MODULE_3__.runWork)(options, (0,_present_js__WEBPACK_IMPORTED_MODULE_4__.terminalHost)());
    const { stdout, stderr, env } = process;
    if (format === 'json')
        stdout.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .toJson */ .aB)(result));
    else
        stdout.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .inertInLogs */ .nC)(format === 'markdown'
            ? (0,_report_work_js__WEBPACK_IMPORTED_MODULE_2__.renderWorkReport)(result)
            : `\n${(0,_report_work_js__WEBPACK_IMPORTED_MODULE_2__.renderWork)(result, (0,_report_colors_js__WEBPACK_IMPORTED_MODULE_1__/* .paintFor */ .e)(stdout, env))}`));
    const warnings = format === 'text' ? [] : result.notices;
    stderr.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .inertInLogs */ .nC)([...warnings, ...(paths ? [`\nReport: ${(0,_present_js__WEBPACK_IMPORTED_MODULE_4__.shown)(paths.report)}`] : [])]
        .map((line) => `${line}\n`)
        .join('')));
    return passed ? 0 : 1;
}


/***/ }),

/***/ 14347:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runGate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _compare_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78475);
/* harmony import */ var _model_audit_verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55390);
/* harmony import */ var _model_baseline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60782);
/* harmony import */ var _model_verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76014);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(96768);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(82005);
/* harmony import */ var _assemble_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(27608);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(39052);
/* harmony import */ var _output_files_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(45595);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(60060);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(90493);
/* harmony import */ var _schedule_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(20265);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(37739);
/* harmony import */ var _start_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(35798);















const MANY_FILES = 2000;
async function checkTree(start, given, options, session) {
    const history = new _compare_history_js__WEBPACK_IMPORTED_MODULE_1__/* .History */ .B(start.checkout.root, session.fetcher(), options.credentials);
    const means = { history, given, scratch: () => session.newFolder(), notify: session.notify };
    const { plan, footing, diff: before } = await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_10__/* .prepare */ .i)(start, options, means);
    // On a machine with much memory, V8 would let the heap grow to several times what is in use.
    if (plan.scope.files.length > MANY_FILES)
        (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 78877, 23))).setFlagsFromString('--heap-growing-percent=30');
    noteLimits(plan, footing, session);
    const policy = (0,_assemble_js__WEBPACK_IMPORTED_MODULE_6__/* .policyOf */ .US)(plan, footing);
    const isAudited = plan.config.audit.gate !== 'off' && (0,_plan_js__WEBPACK_IMPORTED_MODULE_9__/* .isLeading */ .Vk)(plan);
    const settings = isAudited
        ? (await Promise.all(/* import() */[__webpack_require__.e(1369), __webpack_require__.e(8833), __webpack_require__.e(9209)]).then(__webpack_require__.bind(__webpack_require__, 59209))).gateSettings(plan.config.audit)
        : null;
    const agent = options.agent === undefined
        ? null
        : await session.agent(options.agent, plan.config.audit.parallel_limit);
    const fixes = options.fix ? await (0,_schedule_js__WEBPACK_IMPORTED_MODULE_11__/* .applyFixes */ .yZ)(plan, session) : undefined;
    const isKept = options.cache !== false;
    const canReuse = plan.projects.some(({ checks }) => checks.some((check) => check.identify));
    if (canReuse && (isKept || footing.commit))
        session.results = new (await __webpack_require__.e(/* import() */ 7675).then(__webpack_require__.bind(__webpack_require__, 47675))).ReusedResults(session, isKept);
    const diff = fixes && footing.commit ? await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_10__/* .diffFrom */ .q)(footing.commit, plan, session.newFolder()) : before;
    const review = (footing.commit ?? footing.stored)
        ? await (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9547), __webpack_require__.e(9020)]).then(__webpack_require__.bind(__webpack_require__, 9020))).startReview(footing, diff, plan, policy, session)
        : undefined;
    const schedule = await (0,_schedule_js__WEBPACK_IMPORTED_MODULE_11__/* .runChecks */ .JT)(plan, session, policy, { fixes, review });
    await session.results?.save();
    if (agent && !session.machine.signal.aborted) {
        const { agentSmokeTests } = await __webpack_require__.e(/* import() */ 5178).then(__webpack_require__.bind(__webpack_require__, 85178));
        const judged = { plan, diff: footing.gate === 'new' ? diff : null };
        schedule.runs.push(...(await agentSmokeTests(agent, schedule.runs, judged, session)));
    }
    schedule.extra.push(...unmeasuredCoverage(plan, footing, policy));
    const examination = { scope: plan.scope, footing, diff, jobs: options.jobs, session };
    const audit = settings && !session.machine.signal.aborted
        ? await (await Promise.all(/* import() */[__webpack_require__.e(1369), __webpack_require__.e(8833), __webpack_require__.e(5987)]).then(__webpack_require__.bind(__webpack_require__, 75987))).examine({ ...examination, settings })
        : null;
    return { plan, footing, policy, review, schedule, audit };
}
function unmeasuredCoverage(plan, { baseMissing }, { thresholds }) {
    if (!baseMissing || !thresholds.diff_coverage_min || !plan.phases.includes('tests'))
        return [];
    const error = `diff_coverage_min could not be measured: ${baseMissing}`;
    return [{ phase: 'tests', project: _assemble_js__WEBPACK_IMPORTED_MODULE_6__/* .WHOLE_RUN */ .Wx, seconds: 0, findings: [], error }];
}
/** Only a whole result of its commit is worth keeping for the changes that follow. */
async function snapshotOf(plan, { runs, stopped }, { complete }) {
    const isWhole = complete &&
        plan.commit &&
        !plan.isNarrowed &&
        !plan.options.fix &&
        plan.options.agent === undefined &&
        stopped.length === 0 &&
        !plan.changes.some(({ tracked }) => tracked);
    return isWhole ? (await __webpack_require__.e(/* import() */ 3971).then(__webpack_require__.bind(__webpack_require__, 13971))).snapshotToSave(plan, runs) : null;
}
async function runGate(options, host) {
    const started = performance.now();
    const start = await (0,_start_js__WEBPACK_IMPORTED_MODULE_13__/* .locateStart */ .n)(options);
    const given = options.baseline ? await (0,_output_files_js__WEBPACK_IMPORTED_MODULE_8__/* .readGivenBaseline */ .Ns)(options.baseline) : null;
    const outputFolder = options.outputDir ?? options.folder;
    (0,_output_files_js__WEBPACK_IMPORTED_MODULE_8__/* .prepareOutputFolder */ .L1)(outputFolder);
    const session = new _session_js__WEBPACK_IMPORTED_MODULE_12__/* .Session */ .N(start.checkout.root, (0,_options_js__WEBPACK_IMPORTED_MODULE_7__/* .withOptions */ .tq)(start.head.config, options), options, host);
    const { plan, footing, policy, review, schedule, audit } = await checkTree(start, given?.result ?? null, options, session).finally(() => session.close());
    const hasRunTools = schedule.runs.some(({ record }) => record.commands.length > 0);
    if (hasRunTools && !options.fix)
        await noteChangedFiles(plan, session);
    const last = (0,_output_files_js__WEBPACK_IMPORTED_MODULE_8__/* .readLastResult */ .SY)(outputFolder, true, session.notify);
    const inTree = () => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(outputFolder) === node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(options.folder)
        ? null
        : (0,_output_files_js__WEBPACK_IMPORTED_MODULE_8__/* .readLastResult */ .SY)(options.folder, false, session.notify);
    const baseline = given?.baseline ?? host.baseline ?? last ?? inTree();
    const { verdict, overall_verdict, complete, reasons, ...details } = (0,_model_audit_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .withAudit */ .qU)((0,_assemble_js__WEBPACK_IMPORTED_MODULE_6__/* .assemble */ .fT)(plan, schedule, policy, review), audit);
    const result = {
        schema: _model_baseline_js__WEBPACK_IMPORTED_MODULE_3__/* .RESULT_FORMAT */ .gw,
        timestamp: new Date().toISOString(),
        commit: plan.commit,
        verdict,
        overall_verdict,
        complete,
        duration: (0,_model_words_js__WEBPACK_IMPORTED_MODULE_14__/* .round */ .LI)((performance.now() - started) / 1000),
        reasons,
        notices: [...session.notices],
        config: { mode: (0,_options_js__WEBPACK_IMPORTED_MODULE_7__/* .modeOf */ .VV)(plan), gate: footing.gate, thresholds: policy.thresholds },
        base: review?.base() ?? null,
        ...details,
        history: [],
    };
    result.history = (0,_model_baseline_js__WEBPACK_IMPORTED_MODULE_3__/* .extendHistory */ .$6)(baseline, result);
    return {
        result,
        baseline,
        passed: (0,_model_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .passes */ .WE)(verdict, plan.config.fail_on) && !session.isCancelled,
        outputFolder,
        usedTools: session.toolbox.cache.used,
        logFolder: session.machine.logs.folder,
        root: plan.scope.root,
        evidence: schedule.runs.map(({ evidence }) => evidence),
        snapshot: host.store ? await snapshotOf(plan, schedule, result) : null,
    };
}
function noteLimits({ config }, { commit, baseMissing }, { notify }) {
    if (config.thresholds.diff_coverage_min && !commit && !baseMissing)
        notify('diff_coverage_min does not apply: there is no change to measure.');
}
/** qc changes no tracked file, but a project's own tests or install scripts can. */
async function noteChangedFiles({ scope, changes }, { notify }) {
    if (!scope.isGit)
        return;
    const before = new Set(changes.map((change) => change.path));
    const files = new Set(scope.files);
    const changed = (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_5__/* .uncommittedChanges */ .DP)(scope.root)).filter((change) => change.tracked && files.has(change.path) && !before.has(change.path));
    if (changed.length > 0) {
        notify(`Tracked files changed while the project's tests or scripts ran: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_14__/* .listSome */ .XT)(changed.map((change) => change.path))}`);
    }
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

/***/ 85015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Om: () => (/* binding */ baseSourceOf),
/* harmony export */   VV: () => (/* binding */ refuseForksWithSecrets),
/* harmony export */   Z3: () => (/* binding */ eventPayload)
/* harmony export */ });
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);



/** The payload of the workflow's event; empty outside a workflow. */
function eventPayload(env) {
    try {
        return JSON.parse((env.GITHUB_EVENT_PATH && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(env.GITHUB_EVENT_PATH)) || '{}');
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The event payload cannot be read (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}). Check GITHUB_EVENT_PATH.`);
    }
}
/** On pull_request_target the job holds secrets, and tests are code. */
function refuseForksWithSecrets(env) {
    if (env.GITHUB_EVENT_NAME !== 'pull_request_target')
        return;
    const payload = eventPayload(env);
    const [head, base] = ['head', 'base'].map((side) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(payload, 'pull_request', side, 'repo', 'full_name'));
    if (head !== undefined && head === (base ?? env.GITHUB_REPOSITORY))
        return;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb("qc does not run a fork's code on pull_request_target, where it could read your secrets. Trigger the workflow with pull_request instead.");
}
/** What the event says about the base; undefined for events that are no change, such as a schedule. */
function baseSourceOf(env) {
    const payload = eventPayload(env);
    const text = (...keys) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(payload, ...keys)) ?? undefined;
    const [head, base, before] = [
        text('pull_request', 'head', 'sha'),
        text('merge_group', 'base_sha'),
        text('before'),
    ];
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
    if (base)
        return { kind: 'merge-queue', base };
    if (env.GITHUB_EVENT_NAME !== 'push' || before === undefined)
        return undefined;
    const ref = text('ref') ?? env.GITHUB_REF ?? '';
    const branch = ref.startsWith('refs/tags/') ? null : ref.replace(/^refs\/heads\//, '');
    return {
        kind: 'push',
        before,
        branch,
        forced: (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(payload, 'forced') === true,
        defaultBranch: text('repository', 'default_branch'),
    };
}


/***/ })

};
