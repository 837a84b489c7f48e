export const id = 8764;
export const ids = [8764,5924];
export const modules = {

/***/ 8764:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runAudit: () => (/* binding */ runAudit)
/* harmony export */ });
/* harmony import */ var _change_base_ground_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65639);
/* harmony import */ var _config_variables_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79183);
/* harmony import */ var _model_audit_verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55390);
/* harmony import */ var _model_baseline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60782);
/* harmony import */ var _model_counts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24325);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25950);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(96768);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82005);
/* harmony import */ var _scope_ignore_account_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32844);
/* harmony import */ var _engine_options_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(39052);
/* harmony import */ var _engine_output_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(45595);
/* harmony import */ var _engine_scope_of_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(45962);
/* harmony import */ var _engine_session_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(37739);
/* harmony import */ var _engine_start_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(35798);
/* harmony import */ var _examine_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(17599);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(65924);
















function groundOf(start, { base, planning }, session) {
    const ref = start.head.config.audit.base;
    const source = base.source ?? (ref ? { kind: 'ref', ref } : undefined);
    // The gate's own settings do not undo a base that was named for the audit.
    const overrides = { gate: source?.kind === 'ref' ? 'new' : 'auto', ...base.overrides };
    const read = async (policy) => ({
        scope: await (0,_engine_scope_of_js__WEBPACK_IMPORTED_MODULE_10__/* .scopeOf */ .O)(start.checkout, policy, planning),
    });
    return (0,_change_base_ground_js__WEBPACK_IMPORTED_MODULE_0__/* .findGround */ .D)(start, { ...base, source, overrides, read }, session);
}
function withoutPhases(commit, { gate, policy, commit: base }) {
    const { thresholds } = policy.config;
    const skipped = { status: 'skip', reason: 'not part of an audit' };
    return {
        schema: _model_baseline_js__WEBPACK_IMPORTED_MODULE_3__/* .RESULT_FORMAT */ .gw,
        timestamp: new Date().toISOString(),
        commit,
        verdict: 'PASS',
        overall_verdict: 'PASS',
        complete: true,
        duration: 0,
        reasons: [],
        notices: [],
        config: { mode: 'audit', gate, thresholds: { ...thresholds, diff_coverage_min: null } },
        base: gate === 'new' && base ? { commit: base, source: 'computed' } : null,
        phases: (0,_model_phase_js__WEBPACK_IMPORTED_MODULE_5__/* .byPhase */ .bq)((phase) => ({ ...skipped, ..._model_counts_js__WEBPACK_IMPORTED_MODULE_4__/* .COUNTS */ .Js[phase]([]) })),
        projects: [],
        findings: [],
        fixed: [],
        ignored: [],
        history: [],
    };
}
function withFlags(config, given) {
    const audit = (0,_config_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .withVariables */ .s)(config, process.env);
    return {
        ...audit,
        categories: given.categories ?? audit.categories,
        severity: given.severity ?? audit.severity,
        fail_on: given.failOn ?? audit.fail_on,
        max_issues: given.maxIssues ?? audit.max_issues,
    };
}
async function auditWith(session, start, request, given) {
    const { root, isGit } = start.checkout;
    const issues = given.fileIssues || given.dryRun ? await Promise.all(/* import() */[__webpack_require__.e(4239), __webpack_require__.e(4119), __webpack_require__.e(9186), __webpack_require__.e(9196)]).then(__webpack_require__.bind(__webpack_require__, 49196)) : null;
    const filing = await issues?.prepareFiling(root, { token: given.credentials?.token, repo: given.repo }, given.dryRun ?? false);
    const { footing, tree, diff } = await groundOf(start, request, session);
    const { scope } = tree;
    (0,_scope_ignore_account_js__WEBPACK_IMPORTED_MODULE_7__/* .noteIgnoreFile */ .VG)(scope, session.notify);
    const config = withFlags(footing.policy.config.audit, given);
    const agent = await session.agent(given.agent, config.parallel_limit);
    const settings = (0,_settings_js__WEBPACK_IMPORTED_MODULE_14__.auditSettings)(config);
    const examination = { scope, settings, footing, diff, jobs: given.jobs, session, agent };
    const [part, commit] = await Promise.all([
        (0,_examine_js__WEBPACK_IMPORTED_MODULE_13__.examine)(examination),
        isGit ? (0,_system_git_js__WEBPACK_IMPORTED_MODULE_6__/* .resolveCommit */ .WL)(root, 'HEAD') : null,
    ]);
    const empty = { ...withoutPhases(commit, footing), ignored: (0,_scope_ignore_account_js__WEBPACK_IMPORTED_MODULE_7__/* .describeRules */ .NH)(scope) };
    const result = { ...(0,_model_audit_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .withAudit */ .qU)(empty, part), audit: part.audit };
    if (!issues || !filing)
        return { scope, result };
    return { scope, result: await issues.fileIssues(result, filing, config, examination) };
}
async function runAudit(given, host) {
    const started = performance.now();
    const request = (0,_engine_options_js__WEBPACK_IMPORTED_MODULE_8__/* .resolveOptions */ .$)({ ...given, failOn: undefined });
    const { place, outputFolder, resources } = request;
    const start = await (0,_engine_start_js__WEBPACK_IMPORTED_MODULE_12__/* .locateStart */ .n)(place);
    (0,_engine_output_files_js__WEBPACK_IMPORTED_MODULE_9__/* .prepareOutputFolder */ .L)(outputFolder);
    const session = new _engine_session_js__WEBPACK_IMPORTED_MODULE_11__/* .Session */ .N(start.checkout.root, start.head.config, resources, host);
    const { scope, result } = await auditWith(session, start, request, given).finally(() => session.close());
    const duration = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_15__/* .round */ .LI)((performance.now() - started) / 1000);
    return {
        result: { ...result, duration, notices: [...session.notices] },
        baseline: null,
        passed: result.verdict !== 'FAIL',
        outputFolder,
        scope,
        logFolder: session.machine.logs.folder,
    };
}


/***/ }),

/***/ 65924:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   auditSettings: () => (/* binding */ auditSettings),
/* harmony export */   gateSettings: () => (/* binding */ gateSettings)
/* harmony export */ });
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96974);
/* harmony import */ var _model_audit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81078);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);



function levelOf(failOn, severity) {
    if (failOn === 'never')
        return null;
    return failOn === 'fail' ? 'high' : failOn === 'warning' ? severity : failOn;
}
function auditSettings(audit) {
    const { categories, ignore_rules, module_loc_limit, ...given } = audit;
    const unknown = ignore_rules.find((name) => !_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .ALL_RULES */ .U.some(({ id }) => id === name));
    if (unknown)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`audit.ignore_rules names "${unknown}", which is no rule. "qc rules" lists them.`);
    if (given.min_cycles > given.max_cycles)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`audit.min_cycles (${given.min_cycles}) is above audit.max_cycles (${given.max_cycles}). Change one.`);
    const failsFrom = levelOf(given.fail_on, given.severity);
    // What fails the run has to be seen.
    const severity = _model_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .LEVELS */ .A_.findLast((level) => level === failsFrom || level === given.severity) ?? given.severity;
    const rules = _registry_js__WEBPACK_IMPORTED_MODULE_0__/* .ALL_RULES */ .U.filter(({ id, category, level, highest = level }) => categories.includes(category) && (0,_model_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .reaches */ .O6)(highest, severity) && !ignore_rules.includes(id));
    return { categories, severity, failsFrom, rules, limits: { module_loc_limit }, review: given };
}
/** In the gate, `fail` means any reported finding, unless `fail_on` names a level. */
function gateSettings(audit) {
    const failing = audit.fail_on === 'never' ? 'warning' : audit.fail_on;
    return auditSettings({ ...audit, fail_on: audit.gate === 'fail' ? failing : 'never' });
}


/***/ }),

/***/ 79183:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ withVariables)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90131);


const VARIABLES = {
    AUDIT_PR_SCAN_DAYS: 'pr_scan_days',
    AUDIT_AUTO_CLOSE_THRESHOLD: 'auto_close_threshold',
    AUDIT_TAG_THRESHOLD: 'tag_threshold',
    AUDIT_ENABLE_VALIDATION: 'enable_validation',
    AUDIT_PARALLEL_LIMIT: 'parallel_limit',
};
/** Variables beat the config. */
function withVariables(audit, env) {
    const given = Object.entries(VARIABLES).flatMap(([name, key]) => {
        const text = env[name]?.trim();
        if (!text)
            return [];
        const parsed = _schema_js__WEBPACK_IMPORTED_MODULE_1__/* .auditSchema */ .d5.shape[key].safeParse(text);
        if (!parsed.success)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${name} is "${text}". Give ${parsed.error.issues[0]?.message}.`);
        return [[key, parsed.data]];
    });
    return { ...audit, ...Object.fromEntries(given) };
}


/***/ })

};
