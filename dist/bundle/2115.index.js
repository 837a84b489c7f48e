export const id = 2115;
export const ids = [2115,9209];
export const modules = {

/***/ 22115:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAudit: () => (/* binding */ runAudit)
});

// EXTERNAL MODULE: ./src/compare/history.ts
var compare_history = __webpack_require__(78475);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(90131);
;// CONCATENATED MODULE: ./src/config/variables.ts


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
        const parsed = schema/* auditSchema */.d5.shape[key].safeParse(text);
        if (!parsed.success)
            throw new errors/* UsageError */.eb(`${name} is "${text}". Give ${parsed.error.issues[0]?.message}.`);
        return [[key, parsed.data]];
    });
    return { ...audit, ...Object.fromEntries(given) };
}

// EXTERNAL MODULE: ./src/model/audit-verdict.ts
var audit_verdict = __webpack_require__(55390);
// EXTERNAL MODULE: ./src/model/baseline.ts
var baseline = __webpack_require__(60782);
// EXTERNAL MODULE: ./src/model/counts.ts
var counts = __webpack_require__(24325);
// EXTERNAL MODULE: ./src/model/phase.ts
var phase = __webpack_require__(25950);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/engine/change/resolve.ts + 1 modules
var resolve = __webpack_require__(67661);
// EXTERNAL MODULE: ./src/engine/ignore/account.ts
var account = __webpack_require__(17330);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(45595);
// EXTERNAL MODULE: ./src/engine/prepare.ts
var prepare = __webpack_require__(90493);
// EXTERNAL MODULE: ./src/engine/scope-of.ts
var scope_of = __webpack_require__(45962);
// EXTERNAL MODULE: ./src/engine/session.ts + 3 modules
var engine_session = __webpack_require__(48721);
// EXTERNAL MODULE: ./src/engine/start.ts
var engine_start = __webpack_require__(35798);
// EXTERNAL MODULE: ./src/engine/audit/examine.ts + 1 modules
var examine = __webpack_require__(25864);
// EXTERNAL MODULE: ./src/engine/audit/settings.ts
var settings = __webpack_require__(59209);
;// CONCATENATED MODULE: ./src/engine/audit/run.ts


















async function footingOf(start, given, session) {
    const base = given.base ?? (given.event ? undefined : start.head.config.audit.base);
    // The gate's own settings do not undo a base that was named for the audit.
    const options = {
        ...given,
        failOn: undefined,
        base,
        gate: given.gate ?? (base ? 'new' : 'auto'),
    };
    const history = new compare_history/* History */.B(start.checkout.root, session.fetcher(), options.credentials);
    return (0,resolve/* resolveFooting */.d)({ ...start, options, given: null, history, notify: session.notify });
}
/** A partial clone can have the base's commit and no way to get its files; then the whole tree is judged. */
async function groundOf(start, footing, given, session) {
    const scope = await (0,scope_of/* scopeOf */.O)(start.checkout, footing.policy, { ...given, failOn: undefined });
    if (!footing.commit || footing.gate === 'all')
        return { footing, scope, diff: null };
    try {
        return { footing, scope, diff: await (0,prepare/* diffFrom */.q)(footing.commit, { scope }, session.newFolder()) };
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        const absence = { why: (0,words/* firstLine */.TM)(error.message), expected: true };
        return groundOf(start, (0,resolve/* withoutBase */.k)(start.head, absence, session.notify), given, session);
    }
}
function withoutPhases(commit, { gate, policy, commit: base }) {
    const { thresholds } = policy.config;
    const skipped = { status: 'skip', reason: 'not part of an audit' };
    return {
        schema: baseline/* RESULT_FORMAT */.gw,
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
        phases: (0,phase/* byPhase */.bq)((phase) => ({ ...skipped, ...counts/* COUNTS */.Js[phase]([]) })),
        projects: [],
        findings: [],
        fixed: [],
        ignored: [],
        history: [],
    };
}
function withFlags(config, given) {
    const audit = withVariables(config, process.env);
    return {
        ...audit,
        categories: given.categories ?? audit.categories,
        severity: given.severity ?? audit.severity,
        fail_on: given.failOn ?? audit.fail_on,
        max_issues: given.maxIssues ?? audit.max_issues,
    };
}
async function auditWith(session, start, given) {
    const { root, isGit } = start.checkout;
    const issues = given.fileIssues || given.dryRun ? await Promise.all(/* import() */[__webpack_require__.e(4119), __webpack_require__.e(4239), __webpack_require__.e(1480)]).then(__webpack_require__.bind(__webpack_require__, 71480)) : null;
    const filing = await issues?.prepareFiling(root, { token: given.credentials?.token, repo: given.repo }, given.dryRun ?? false);
    const { footing, scope, diff } = await groundOf(start, await footingOf(start, given, session), given, session);
    (0,account/* noteIgnoreFile */.VG)(scope, session.notify);
    const config = withFlags(footing.policy.config.audit, given);
    const agent = given.agent === undefined ? undefined : await session.agent(given.agent, config.parallel_limit);
    const examination = {
        scope,
        settings: (0,settings.auditSettings)(config),
        footing,
        diff,
        jobs: given.jobs,
        session,
        agent,
    };
    const [part, commit] = await Promise.all([
        (0,examine.examine)(examination),
        isGit ? (0,git/* resolveCommit */.WL)(root, 'HEAD') : null,
    ]);
    const empty = { ...withoutPhases(commit, footing), ignored: (0,account/* describeRules */.NH)(scope) };
    const result = { ...(0,audit_verdict/* withAudit */.qU)(empty, part), audit: part.audit };
    return {
        scope,
        result: issues && filing ? await issues.fileIssues(result, filing, config, examination) : result,
    };
}
async function runAudit(given, host) {
    const started = performance.now();
    const options = { ...given, failOn: undefined };
    const start = await (0,engine_start/* locateStart */.n)(options);
    const outputFolder = options.outputDir ?? options.folder;
    (0,output_files/* prepareOutputFolder */.L1)(outputFolder);
    const session = new engine_session/* Session */.N(start.checkout.root, start.head.config, options, host);
    const { scope, result } = await auditWith(session, start, given).finally(() => session.close());
    const duration = (0,words/* round */.LI)((performance.now() - started) / 1000);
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

/***/ 59209:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   auditSettings: () => (/* binding */ auditSettings),
/* harmony export */   gateSettings: () => (/* binding */ gateSettings)
/* harmony export */ });
/* harmony import */ var _audit_registry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(66969);
/* harmony import */ var _model_audit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81078);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);



function levelOf(failOn, severity) {
    if (failOn === 'never')
        return null;
    return failOn === 'fail' ? 'high' : failOn === 'warning' ? severity : failOn;
}
function auditSettings({ categories, ignore_rules, module_loc_limit, ...given }) {
    const unknown = ignore_rules.find((name) => !_audit_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .ALL_RULES */ .U.some(({ id }) => id === name));
    if (unknown)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`audit.ignore_rules names "${unknown}", which is no rule. "qc rules" lists them.`);
    if (given.min_cycles > given.max_cycles)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`audit.min_cycles (${given.min_cycles}) is above audit.max_cycles (${given.max_cycles}). Change one.`);
    const failsFrom = levelOf(given.fail_on, given.severity);
    // What fails the run has to be seen.
    const severity = _model_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .LEVELS */ .A_.findLast((level) => level === failsFrom || level === given.severity) ?? given.severity;
    const rules = _audit_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .ALL_RULES */ .U.filter(({ id, category, level, highest = level }) => categories.includes(category) && (0,_model_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .reaches */ .O6)(highest, severity) && !ignore_rules.includes(id));
    return { categories, severity, failsFrom, rules, limits: { module_loc_limit }, review: given };
}
/** In the gate, `fail` means any reported finding, unless `fail_on` names a level. */
function gateSettings(audit) {
    const failing = audit.fail_on === 'never' ? 'warning' : audit.fail_on;
    return auditSettings({ ...audit, fail_on: audit.gate === 'fail' ? failing : 'never' });
}


/***/ })

};
