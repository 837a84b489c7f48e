export const id = 418;
export const ids = [418];
export const modules = {

/***/ 6418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _engine_gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4347);
/* harmony import */ var _github_event_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5015);
/* harmony import */ var _report_colors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7688);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4031);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3579);
/* harmony import */ var _report_progress_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8991);
/* harmony import */ var _system_cancellation_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8478);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9145);
/* harmony import */ var _present_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5001);










async function check(options, format) {
    (0,_github_event_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseForksWithSecrets */ .VV)(process.env);
    const { stderr, env } = process;
    const isLive = stderr.isTTY && env.TERM !== 'dumb';
    const progress = (isLive ? _report_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .liveProgress */ .Y : _report_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .lineProgress */ .Q)(stderr, (0,_report_colors_js__WEBPACK_IMPORTED_MODULE_3__/* .paintFor */ .e)(stderr, env));
    const run = await (0,_engine_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .runGate */ .R)(options, { progress, signal: (0,_system_cancellation_js__WEBPACK_IMPORTED_MODULE_8__/* .cancellationSignal */ .w)() });
    // Links work where the report is read: in an editor, beside the code.
    const folder = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(run.outputFolder);
    const isInTree = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .relativeInside */ .JA)(run.root, folder) !== null;
    const linkTo = isInTree
        ? (file) => (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .encodePath */ .O)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .toPosix */ .d7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(folder, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(run.root, file))))
        : undefined;
    const code = (0,_present_js__WEBPACK_IMPORTED_MODULE_7__/* .present */ .E)(run, format, { linkTo });
    if (!run.result.complete)
        stderr.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_9__/* .inertInLogs */ .nC)(`Logs: ${(0,_present_js__WEBPACK_IMPORTED_MODULE_7__/* .shown */ .S)(run.logFolder)}\n`));
    return code;
}


/***/ }),

/***/ 5001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ present),
/* harmony export */   S: () => (/* binding */ shown)
/* harmony export */ });
/* harmony import */ var _engine_write_reports_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8536);
/* harmony import */ var _report_colors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7688);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4031);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3579);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7496);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9145);






const shown = (file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(process.cwd(), file) ?? file;
/** Writes the reports, prints the result, and gives the exit code. */
function present(run, format, markdown = {}) {
    const { stdout, stderr, env } = process;
    const { report } = (0,_engine_write_reports_js__WEBPACK_IMPORTED_MODULE_0__/* .writeReports */ .L)(run, markdown);
    if (format === 'json')
        stdout.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .toJson */ .aB)(run.result));
    else if (format === 'markdown')
        stdout.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .inertInLogs */ .nC)((0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .renderMarkdown */ .G)(run)));
    else
        stdout.write(`\n${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .inertInLogs */ .nC)((0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .renderTerminal */ .b)(run, (0,_report_colors_js__WEBPACK_IMPORTED_MODULE_1__/* .paintFor */ .e)(stdout, env)))}`);
    stderr.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .inertInLogs */ .nC)(`\nReport: ${shown(report)}\n`));
    return run.passed ? 0 : 1;
}


/***/ }),

/***/ 3971:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   Tn: () => (/* binding */ snapshotOfResult),
/* harmony export */   V6: () => (/* binding */ snapshotToSave),
/* harmony export */   n5: () => (/* binding */ restoreSnapshot),
/* harmony export */   oc: () => (/* binding */ joinSnapshots),
/* harmony export */   yB: () => (/* binding */ observationSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2311);
/* harmony import */ var _model_counts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4325);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5093);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5950);
/* harmony import */ var _system_build_id_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3463);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9145);
/* harmony import */ var _system_tool_cache_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9560);








const observationSchema = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    rule: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(['error', 'warning', 'note']),
    path: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().nullable(),
    line: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig().nullish(),
    column: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig().nullish(),
    message: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    test: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    affects: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()).optional(),
    fingerprint: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
});
const entrySchema = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    language: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    phase: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(_model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG),
    tool: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    version: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().nullable(),
    findings: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(observationSchema),
    cases: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
        name: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
        title: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
        path: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().nullable(),
        status: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(['passed', 'failed', 'error', 'skipped']),
    }))
        .optional(),
    coverage: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig().nullable(),
    skipped: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    error: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
});
const snapshotSchema = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    commit: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    setting: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    /** The folders of its projects, when it is of only some. */
    projects: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()).optional(),
    phases: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(_model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG)),
    entries: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(entrySchema),
});
function entryOf({ project, record: { phase, tool, version }, evidence }) {
    const { cases, skipped, error } = evidence;
    const findings = evidence.findings.filter(({ rule }) => rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.flakyTest);
    return {
        path: project.path,
        language: project.language,
        phase,
        tool,
        version,
        findings,
        cases,
        coverage: (0,_model_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .coverageOf */ ._5)([evidence]),
        skipped,
        error,
    };
}
/** Everything but the commit and the tools' versions that decides what the checks find. */
function settingOf({ scope, config }) {
    const { exclude, languages, commands, projects, docs } = config;
    return (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .br)((0,_system_build_id_js__WEBPACK_IMPORTED_MODULE_4__/* .buildId */ .u)(), process.platform, process.arch, scope.folder, {
        exclude,
        languages,
        commands,
        projects,
        docs,
    });
}
const keyPrefix = ({ setting, commit, projects, }) => `qc-result-${projects ? (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .br)(setting, projects) : setting}-${commit}-`;
const asText = (snapshot) => ({
    key: `${keyPrefix(snapshot)}${(0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .br)(snapshot.phases)}-${Date.now()}`,
    content: JSON.stringify(snapshot),
});
const chosenProjects = (plan) => plan.options.project && plan.projects.map(({ project }) => project.path);
function snapshotToSave(plan, runs) {
    return asText(snapshotSchema.parse({
        commit: plan.commit,
        setting: settingOf(plan),
        projects: chosenProjects(plan),
        phases: plan.phases,
        entries: runs.map(entryOf),
    }));
}
/** The snapshots of all shards as that of one run. Null when a shard made none. */
function joinSnapshots(texts) {
    const parts = texts.flatMap((text) => (text ? snapshotSchema.parse(JSON.parse(text)) : []));
    return parts[0] && parts.length === texts.length
        ? asText({ ...parts[0], projects: undefined, entries: parts.flatMap(({ entries }) => entries) })
        : null;
}
/** Null for a miss and for anything that is not the base's own result; the base is then computed. */
async function restoreSnapshot(store, plan, commit, notify) {
    const [setting, chosen] = [settingOf(plan), chosenProjects(plan)];
    // A result of the whole tree serves a run on some projects too.
    const prefixes = [undefined, ...(chosen ? [chosen] : [])].map((projects) => keyPrefix({ setting, commit, projects }));
    try {
        const text = await store.restore(...prefixes.map((prefix) => prefix + (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .br)(plan.phases)), ...prefixes);
        if (text === null)
            return null;
        const parsed = snapshotSchema.safeParse(JSON.parse(text));
        if (!parsed.success)
            throw new Error('it is damaged');
        if (!prefixes.includes(keyPrefix(parsed.data)))
            throw new Error('it is of another commit or setting');
        return { ...parsed.data, source: 'cache' };
    }
    catch (error) {
        notify(`The cached result of the base was not used: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
        return null;
    }
}
/** A result file names the tests that failed, but not those that passed. */
function snapshotOfResult({ projects, findings, phases, config }) {
    const checks = projects.flatMap((project) => project.checks.map((check) => ({ project, check })));
    const entries = checks.map(({ project: { path, language, phases: own }, check: { phase, tool, version, status, reason }, }) => ({
        ...{ path, language, phase, tool, version, findings: [] },
        coverage: phase === 'tests' ? own.tests.coverage : null,
        ...(status !== 'ran' && { [status === 'skip' ? 'skipped' : 'error']: reason }),
    }));
    for (const finding of findings) {
        const sameTool = entries.filter(({ phase, tool }) => phase === finding.phase && tool === finding.tool);
        const entry = sameTool.findLast(({ path }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(path, finding.path ?? '')) ?? sameTool[0];
        entry?.findings.push(finding);
        if (entry && finding.test && finding.severity === 'error')
            (entry.cases ??= []).push({ name: finding.test, path: finding.path, status: 'failed' });
    }
    const isWhole = (phase) => !config.mode.includes('changed-only') && phases[phase].status !== 'skip';
    return { source: 'file', phases: _model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG.filter(isWhole), entries };
}


/***/ }),

/***/ 4347:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runGate)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _compare_history_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8475);
/* harmony import */ var _model_baseline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(782);
/* harmony import */ var _model_result_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2960);
/* harmony import */ var _model_verdict_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6014);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(6768);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2005);
/* harmony import */ var _assemble_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7608);
/* harmony import */ var _change_snapshot_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(3971);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9052);
/* harmony import */ var _output_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5595);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8928);
/* harmony import */ var _schedule_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(1533);
/* harmony import */ var _session_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(8721);














async function runGate(options, host) {
    const started = performance.now();
    const start = await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_10__/* .locateStart */ .n7)(options);
    const given = options.baseline ? (0,_output_files_js__WEBPACK_IMPORTED_MODULE_9__/* .readGivenBaseline */ .Ns)(options.baseline) : null;
    const outputFolder = options.outputDir ?? options.folder;
    (0,_output_files_js__WEBPACK_IMPORTED_MODULE_9__/* .prepareOutputFolder */ .L1)(outputFolder);
    const session = new _session_js__WEBPACK_IMPORTED_MODULE_12__/* .Session */ .N(start.checkout.root, (0,_options_js__WEBPACK_IMPORTED_MODULE_8__/* .withOptions */ .tq)(start.head.config, options), options, host);
    const work = async () => {
        const history = new _compare_history_js__WEBPACK_IMPORTED_MODULE_1__/* .History */ .B(start.checkout.root, session.fetcher(), options.credentials);
        const means = {
            history,
            given: given?.result ?? null,
            scratch: () => session.newFolder(),
            notify: session.notify,
        };
        const { plan, footing, diff } = await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_10__/* .prepare */ .iA)(start, options, means);
        noteLimits(plan, footing, session);
        const policy = (0,_assemble_js__WEBPACK_IMPORTED_MODULE_6__/* .policyOf */ .US)(plan, footing);
        const fixes = options.fix ? await (0,_schedule_js__WEBPACK_IMPORTED_MODULE_11__/* .applyFixes */ .yZ)(plan, session) : undefined;
        const isKept = options.cache !== false;
        const canReuse = plan.projects.some(({ checks }) => checks.some((check) => check.identify));
        if (canReuse && (isKept || footing.commit))
            session.results = new (await __webpack_require__.e(/* import() */ 675).then(__webpack_require__.bind(__webpack_require__, 7675))).ReusedResults(session, isKept);
        let review;
        if (footing.commit ?? footing.stored) {
            const current = fixes && footing.commit ? await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_10__/* .diffFrom */ .qx)(footing.commit, plan, session.newFolder()) : diff;
            review = await (await __webpack_require__.e(/* import() */ 986).then(__webpack_require__.bind(__webpack_require__, 2986))).startReview(footing, current, plan, policy, session);
        }
        const schedule = await (0,_schedule_js__WEBPACK_IMPORTED_MODULE_11__/* .runChecks */ .JT)(plan, session, policy, { fixes, review });
        await session.results?.save();
        if (footing.baseMissing &&
            policy.thresholds.diff_coverage_min &&
            plan.phases.includes('tests')) {
            const error = `diff_coverage_min could not be measured: ${footing.baseMissing}`;
            schedule.extra.push({ phase: 'tests', project: _assemble_js__WEBPACK_IMPORTED_MODULE_6__/* .WHOLE_RUN */ .Wx, seconds: 0, findings: [], error });
        }
        return { plan, footing, policy, review, schedule };
    };
    const { plan, footing, policy, review, schedule } = await work().finally(() => session.close());
    if (!options.fix)
        await noteChangedFiles(plan, session);
    const last = (0,_output_files_js__WEBPACK_IMPORTED_MODULE_9__/* .readLastResult */ .SY)(outputFolder, true, session.notify);
    const inTree = () => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(outputFolder) === node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(options.folder)
        ? null
        : (0,_output_files_js__WEBPACK_IMPORTED_MODULE_9__/* .readLastResult */ .SY)(options.folder, false, session.notify);
    const baseline = given?.baseline ?? host.baseline ?? last ?? inTree();
    const { verdict, overall_verdict, complete, reasons, ...details } = (0,_assemble_js__WEBPACK_IMPORTED_MODULE_6__/* .assemble */ .fT)(plan, schedule, policy, review);
    const result = {
        schema: _model_result_js__WEBPACK_IMPORTED_MODULE_3__/* .RESULT_FORMAT */ .gw,
        timestamp: new Date().toISOString(),
        commit: plan.commit,
        verdict,
        overall_verdict,
        complete,
        duration: (0,_model_words_js__WEBPACK_IMPORTED_MODULE_13__/* .round */ .LI)((performance.now() - started) / 1000),
        reasons,
        notices: [...session.notices],
        config: { mode: (0,_options_js__WEBPACK_IMPORTED_MODULE_8__/* .modeOf */ .VV)(plan), gate: footing.gate, thresholds: policy.thresholds },
        base: review?.base() ?? null,
        ...details,
        history: [],
    };
    result.history = (0,_model_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .extendHistory */ .$6)(baseline, result);
    const isWhole = complete &&
        plan.commit &&
        !plan.isNarrowed &&
        !options.fix &&
        schedule.stopped.length === 0 &&
        !plan.changes.some(({ tracked }) => tracked);
    return {
        result,
        baseline,
        passed: (0,_model_verdict_js__WEBPACK_IMPORTED_MODULE_4__/* .passes */ .WE)(verdict, plan.config.fail_on) && !session.isCancelled,
        outputFolder,
        usedTools: session.toolbox.cache.used,
        logFolder: session.machine.logs.folder,
        root: plan.scope.root,
        snapshot: host.store && isWhole ? (0,_change_snapshot_js__WEBPACK_IMPORTED_MODULE_7__/* .snapshotToSave */ .V6)(plan, schedule.runs) : null,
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
        notify(`Tracked files changed while the project's tests or scripts ran: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_13__/* .listSome */ .XT)(changed.map((change) => change.path))}`);
    }
}


/***/ }),

/***/ 5015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Om: () => (/* binding */ baseSourceOf),
/* harmony export */   VV: () => (/* binding */ refuseForksWithSecrets),
/* harmony export */   Z3: () => (/* binding */ eventPayload)
/* harmony export */ });
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1650);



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


/***/ }),

/***/ 8991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ lineProgress),
/* harmony export */   Y: () => (/* binding */ liveProgress)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6768);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4031);


const MARKS = {
    done: ['✔', 'green'],
    problems: ['!', 'yellow'],
    broke: ['✖', 'red'],
    skipped: ['-', 'dim'],
};
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAME_MILLISECONDS = 100;
function finishedLine(label, state, detail, paint) {
    const [mark, color] = MARKS[state];
    return `${paint(color, mark)} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .inertInLogs */ .nC)((0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(label))}${detail && paint('dim', ` (${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .inertInLogs */ .nC)((0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(detail))})`)}\n`;
}
/** One line when something starts and one when it ends, for logs and pipes. */
function lineProgress(screen, paint) {
    const started = new Set();
    return {
        start(label) {
            if (!started.has(label))
                screen.write(`… ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .inertInLogs */ .nC)((0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(label))}\n`);
            started.add(label);
        },
        finish: (label, state, detail) => void screen.write(finishedLine(label, state, detail, paint)),
    };
}
/** Finished work scrolls up; below it, what is running is redrawn in place. */
function liveProgress(screen, paint) {
    const running = new Map();
    let drawn = 0;
    let timer;
    const draw = (above = '') => {
        const frame = SPINNER[Math.floor(Date.now() / FRAME_MILLISECONDS) % SPINNER.length];
        // A row that wraps or scrolls off could not be erased again.
        const rows = [...running]
            .slice(0, (screen.rows || 24) - 1)
            .map(([label, since]) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(`${frame} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(label)} ${Math.floor((Date.now() - since) / 1000)} s`, (screen.columns || 80) - 1));
        screen.write(`${drawn > 0 ? `\x1b[${drawn}F\x1b[J` : ''}${above}${rows.map((row) => `${row}\n`).join('')}`);
        drawn = rows.length;
        clearTimeout(timer);
        if (running.size > 0)
            timer = setTimeout(draw, FRAME_MILLISECONDS).unref();
    };
    return {
        start(label) {
            running.set(label, running.get(label) ?? Date.now());
            draw();
        },
        finish(label, state, detail) {
            running.delete(label);
            draw(finishedLine(label, state, detail, paint));
        },
    };
}


/***/ }),

/***/ 8478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ cancellationSignal)
/* harmony export */ });
/** Tools run in process groups of their own, so a Ctrl-C or a cancelled job reaches them only through us. */
function cancellationSignal() {
    const controller = new AbortController();
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
        process.once(signal, () => controller.abort());
    process.once('exit', () => controller.abort());
    return controller.signal;
}


/***/ })

};
