export const id = 3339;
export const ids = [3339,8764,5924];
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


/***/ }),

/***/ 8166:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ orderFindings),
/* harmony export */   Sq: () => (/* binding */ renumberFingerprints),
/* harmony export */   h_: () => (/* binding */ addFingerprints),
/* harmony export */   hz: () => (/* binding */ byPlace)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25950);
/* harmony import */ var _model_sameness_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76364);
/* harmony import */ var _system_tool_cache_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69560);




const SEVERITY_ORDER = ['error', 'warning', 'note'];
const position = (value) => value && Number.isInteger(value) && value > 0 ? value : null;
/** Makes fingerprints of identities, by numbering those that are equal. */
function numbering() {
    const occurrences = new Map();
    return (identity) => {
        occurrences.set(identity, (occurrences.get(identity) ?? 0) + 1);
        return `${identity}:${occurrences.get(identity)}`;
    };
}
/** Gives a fingerprint to each finding that has none. */
function addFingerprints(batches, scope) {
    const all = batches.flatMap(({ phase, findings }) => findings.filter((found) => !found.fingerprint).map((found) => ({ phase, found })));
    const numbered = numbering();
    let source = { path: '', lines: [] };
    for (const { phase, found } of all.sort((a, b) => byPlace(a.found, b.found))) {
        const { rule, path, line, message } = found;
        if (path && line && source.path !== path)
            source = { path, lines: (scope.has(path) && scope.read(path)?.split('\n')) || [] };
        // A module's docstring is missing, and a file unformatted, whatever stands on that line.
        const isOnLine = line && !(line === 1 && rule === _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.missingDocstring) && rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.unformatted;
        const code = (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_2__/* .essence */ .P)((isOnLine && source.lines[line - 1]) || '');
        found.fingerprint = numbered((0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(phase, rule, path, (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_2__/* .messageKey */ .p)(message), code));
    }
}
/** Equal findings of different runs have the same number, until they are counted together. */
function renumberFingerprints(batches) {
    const numbered = numbering();
    for (const found of batches.flatMap(({ findings }) => findings).sort(byPlace))
        found.fingerprint = numbered(found.fingerprint?.split(':')[0] ?? '');
}
/** All findings: new ones first, then the worst. */
function orderFindings(batches) {
    const findings = batches.flatMap(({ phase, tool, findings: own }) => own.map((found) => ({
        phase,
        tool,
        rule: found.rule,
        severity: found.severity,
        path: found.path,
        line: position(found.line),
        column: position(found.column),
        message: found.message,
        test: found.test,
        fingerprint: found.fingerprint ?? '',
        change: found.change ?? null,
    })));
    const rank = ({ severity, phase, change }) => (severity === 'note' ? 200 : change === 'existing' ? 100 : 0) +
        SEVERITY_ORDER.indexOf(severity) * 10 +
        [..._model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .PHASES */ .ZG, 'guard'].indexOf(phase);
    return findings.sort((a, b) => rank(a) - rank(b) || byPlace(a, b));
}
function byPlace(a, b) {
    return (compareText(a.path ?? '', b.path ?? '') ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0));
}
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}


/***/ }),

/***/ 24325:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F6: () => (/* binding */ diffCoverageOf),
/* harmony export */   Gt: () => (/* binding */ countFindings),
/* harmony export */   Js: () => (/* binding */ COUNTS),
/* harmony export */   _5: () => (/* binding */ coverageOf)
/* harmony export */ });
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90081);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);



function sumMeasured(values) {
    const measured = values.filter((value) => value !== undefined);
    return measured.length > 0 ? (0,_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .sumOf */ .XN)(measured, Number) : null;
}
function countFindings(evidence, test) {
    const found = evidence.flatMap(({ findings }) => findings.filter(test));
    return (0,_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .sumOf */ .XN)(found, ({ count }) => count ?? 1);
}
/** Null unless some check looked: a tool that crashed has not found zero problems. */
function measured(evidence, test) {
    const looked = evidence.some((e) => !e.skipped && (!e.error || e.findings.length > 0));
    return looked ? countFindings(evidence, test) : null;
}
const withSeverity = (evidence, severity) => measured(evidence, (found) => found.severity === severity);
const withRule = (evidence, rule) => measured(evidence, (found) => found.rule === rule && (0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .isProblem */ .AN)(found));
const cases = (evidence, ...statuses) => sumMeasured(evidence.map((e) => e.cases?.filter((c) => statuses.includes(c.status)).length));
/** Unrounded, so that 79.999 does not meet a minimum of 80. */
function percentOf(key, parts) {
    const total = (0,_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .sumOf */ .XN)(parts, (part) => part.total);
    return total > 0 ? (100 * (0,_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .sumOf */ .XN)(parts, (part) => part[key])) / total : null;
}
function coverageOf(evidence) {
    const files = evidence.flatMap(({ coverage, partial }) => (partial ? [] : (coverage ?? [])));
    return percentOf('covered', files);
}
function diffCoverageOf(evidence) {
    const changed = evidence.flatMap(({ changedLines }) => changedLines ?? []);
    return percentOf('covered', changed);
}
const rounded = (value) => (value === null ? null : (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .round */ .LI)(value));
const probeCounts = (evidence) => ({
    total: cases(evidence, 'passed', 'failed', 'error'),
    passed: cases(evidence, 'passed'),
    failed: cases(evidence, 'failed', 'error'),
    skipped: cases(evidence, 'skipped'),
});
function typedShare(evidence) {
    const all = evidence.flatMap(({ declarations }) => declarations ?? []);
    return rounded(percentOf('typed', all));
}
const COUNTS = {
    tests(evidence) {
        const seconds = sumMeasured(evidence.filter((e) => !e.skipped).map((e) => e.seconds));
        return {
            total: cases(evidence, ..._outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .TEST_STATUSES */ .eC),
            passed: cases(evidence, 'passed'),
            failed: cases(evidence, 'failed'),
            errors: cases(evidence, 'error'),
            skipped: cases(evidence, 'skipped'),
            flaky: evidence.some((e) => e.findings.some((f) => f.change ?? f.rule === _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.flakyTest))
                ? withRule(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.flakyTest)
                : null,
            duration: rounded(seconds),
            coverage: rounded(coverageOf(evidence)),
            diff_coverage: rounded(diffCoverageOf(evidence)),
        };
    },
    imports: (evidence) => ({
        total: sumMeasured(evidence.map(({ modules }) => modules)),
        failed: measured(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .isProblem */ .AN),
        optional_failed: withSeverity(evidence, 'warning'),
        critical_failed: withSeverity(evidence, 'error'),
    }),
    lint: (evidence) => ({
        errors: withSeverity(evidence, 'error'),
        warnings: withSeverity(evidence, 'warning'),
        fixed: sumMeasured(evidence.map(({ fixed }) => fixed)),
    }),
    types: (evidence) => ({
        errors: measured(evidence, (f) => f.severity === 'error' && f.rule !== _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.strictMode),
        warnings: withSeverity(evidence, 'warning'),
        typed_share: typedShare(evidence),
    }),
    smoke: probeCounts,
    ui: probeCounts,
    files: (evidence) => ({
        syntax_errors: withRule(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.syntaxError),
        conflict_markers: withRule(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.conflictMarker),
        uncommitted: sumMeasured(evidence.map(({ uncommitted }) => uncommitted)),
    }),
    docs: (evidence) => ({ missing_docstrings: withRule(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.missingDocstring) }),
};


/***/ }),

/***/ 24293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ memoize)
/* harmony export */ });
/** Works out the value for each key once. The values live as long as the function does. */
function memoize(derive) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, derive(key));
        return known.get(key);
    };
}


/***/ }),

/***/ 76364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ essence),
/* harmony export */   p: () => (/* binding */ messageKey)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);
// What stays the same of code and messages under a harmless change.


/** Code without what formatters change: spacing, quotes, separators and parentheses. */
function essence(code) {
    return code.replace(/[\s'"`,;()\\]/g, '');
}
/** A message without what a harmless change alters: positions, sizes, random names, quotes and relative paths. */
function messageKey(message) {
    return (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .firstLine */ .TM)(message)
        .replace(/ \(affects \d+ modules\)$/, '')
        .replace(/^Importing \S+: /, '')
        .replace(/[\w@./-]{1,300}\/\.\.\/[\w@./-]+/g, (place) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.normalize(place))
        .replace(/(\.\.?\/)+/g, '')
        .replace(/\b[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}\b|\btmp\w{8}\b/gi, '#')
        .replace(/\b0x[0-9a-f]+|(?<![\w$])\d+/gi, '#')
        .replace(/["'`]/g, '"');
}


/***/ }),

/***/ 82005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   C8: () => (/* binding */ gitPath),
/* harmony export */   CS: () => (/* binding */ listFiles),
/* harmony export */   DP: () => (/* binding */ uncommittedChanges),
/* harmony export */   ER: () => (/* binding */ IN_PIECES),
/* harmony export */   Eq: () => (/* binding */ readAtCommitSync),
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   IF: () => (/* binding */ gitChanges),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   JG: () => (/* binding */ gitLine),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   TT: () => (/* binding */ gitNames),
/* harmony export */   Ug: () => (/* binding */ gitSettings),
/* harmony export */   V8: () => (/* binding */ sizesAtCommit),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   c7: () => (/* binding */ listUntracked),
/* harmony export */   g7: () => (/* binding */ treeOf),
/* harmony export */   i: () => (/* binding */ listNewFiles),
/* harmony export */   o5: () => (/* binding */ isIgnoredByGit),
/* harmony export */   zX: () => (/* binding */ readAtCommit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41955);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69364);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);







/** Jobs in containers run as another user than the checkout's owner, which git refuses. */
function gitSettings(cwd) {
    const trusted = enclosingCheckout(cwd) ?? cwd;
    return ['-c', `safe.directory=${trusted}`, '-c', 'core.fsmonitor=', '--no-optional-locks'];
}
/**
 * Has git hash or write a large file piece by piece; it then compresses what it hashes, to no use.
 * Not for a diff, which would take that file for binary.
 */
const IN_PIECES = ['-c', 'core.bigFileThreshold=1m', '-c', 'pack.compression=0'];
async function tryGit(cwd, args, { env, input } = {}) {
    const [output, errors] = [[], []];
    try {
        const exitCode = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_3__/* .exec */ .m)('git', [...gitSettings(cwd), ...args], {
            cwd,
            silent: true,
            ignoreReturnCode: true,
            input: input === undefined ? undefined : Buffer.from(input),
            env: { ...(0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .auditedEnvironment */ .C1)(process.env), LC_ALL: 'C', ...env },
            listeners: { stdout: (chunk) => output.push(chunk), stderr: (chunk) => errors.push(chunk) },
        });
        const bytes = Buffer.concat(output);
        return { exitCode, bytes, stdout: bytes.toString(), stderr: Buffer.concat(errors).toString() };
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`git could not be started: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}\nInstall git, or put it on PATH.`);
    }
}
/** Throws when git fails. */
async function git(cwd, args, options) {
    const answer = await tryGit(cwd, args, options);
    if (answer.exitCode === 0)
        return answer;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`git failed: ${answer.stderr.trim()}\nMend the checkout, or clone it again.`);
}
async function gitNames(cwd, args, options) {
    return (await git(cwd, args, options)).stdout.split('\0').filter(Boolean);
}
/** Runs a diff with `--name-status -z`. An added file has no old path, and a deleted one no path. */
async function gitChanges(cwd, args, options) {
    const fields = await gitNames(cwd, args, options);
    const files = [];
    for (let at = 0; at < fields.length;) {
        const [status = '', first = ''] = [fields[at++], fields[at++]];
        const second = /^[RC]/.test(status) ? (fields[at++] ?? '') : first;
        files.push({
            oldPath: /^[AC]/.test(status) ? null : first,
            path: status === 'D' ? null : second,
        });
    }
    return files;
}
/** The one line that git answers with; null when it has no answer. */
async function gitLine(cwd, args) {
    const { exitCode, stdout } = await tryGit(cwd, args);
    return (exitCode === 0 && stdout.trim().split('\n')[0]) || null;
}
/** Where git keeps a file of its own, such as the index. A worktree has it elsewhere. */
async function gitPath(root, name) {
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(root, (await gitLine(root, ['rev-parse', '--git-path', name])) ?? '');
}
/** The full id of a commit that the checkout has. */
function resolveCommit(root, name) {
    const flags = ['--verify', '--quiet', '--end-of-options'];
    return gitLine(root, ['rev-parse', ...flags, `${name}^{commit}`]);
}
const treeOf = (root, commit) => gitLine(root, ['rev-parse', `${commit}^{tree}`]);
/** A commit is its own ancestor. */
async function isAncestor(root, older, newer) {
    return (await tryGit(root, ['merge-base', '--is-ancestor', older, newer])).exitCode === 0;
}
/** Asks about files of a commit in one call. Its protocol has one name per line. */
async function catFiles(root, commit, files, flag) {
    const names = files.filter((file) => !/[\n\r]/.test(file));
    if (names.length === 0)
        return { names, bytes: Buffer.alloc(0) };
    const input = names.map((file) => `${commit}:${file}\n`).join('');
    return { names, bytes: (await git(root, ['cat-file', flag], { input })).bytes };
}
/** The text of files at a commit; those it does not have are left out. */
async function readAtCommit(root, commit, files) {
    const { names, bytes } = await catFiles(root, commit, files, '--batch');
    const contents = new Map();
    let at = 0;
    for (const file of names) {
        const headerEnd = bytes.indexOf('\n', at);
        const [, type, size] = /^[0-9a-f]+ (\w+) (\d+)$/.exec(bytes.toString('utf8', at, headerEnd)) ?? [];
        at = headerEnd + 1;
        if (type === 'blob')
            contents.set(file, bytes.subarray(at, at + Number(size)));
        if (type)
            at += Number(size) + 1;
    }
    return contents;
}
/** The bytes of each of the files that the commit has. */
async function sizesAtCommit(root, commit, files) {
    const flag = '--batch-check=%(objecttype) %(objectsize)';
    const { names, bytes } = await catFiles(root, commit, files, flag);
    const sizes = String(bytes)
        .split('\n')
        .map((row) => /^blob (\d+)$/.exec(row)?.[1]);
    return new Map(names.flatMap((file, at) => (sizes[at] ? [[file, Number(sizes[at])]] : [])));
}
/** For one file that turns out to be needed where nothing can be awaited. */
function readAtCommitSync(root, commit, file) {
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('git', [...gitSettings(root), 'cat-file', 'blob', `${commit}:${file}`], {
        cwd: root,
        env: (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .auditedEnvironment */ .C1)(process.env),
        maxBuffer: Infinity,
        stdio: 'pipe',
    });
}
function enclosingCheckout(folder) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, '.git')))
        return folder;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder);
    return parent === folder ? null : enclosingCheckout(parent);
}
/** The checkout's top folder; null outside one, and in a folder that the checkout ignores. */
async function repositoryRoot(folder) {
    const root = enclosingCheckout((0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(folder));
    if (root === null || root === folder)
        return root;
    return (await isIgnoredByGit(root, [folder])) ? null : root;
}
/** Untracked files that are not ignored. */
function listNewFiles(root, skippedFolders, ...flags) {
    const excludes = skippedFolders.map((name) => `--exclude=${name}/`);
    const untracked = ['--others', '--exclude-standard', ...excludes];
    return gitNames(root, ['ls-files', '-z', ...flags, ...untracked]);
}
/** The tracked files too. */
async function listFiles(root, skippedFolders) {
    return [...new Set(await listNewFiles(root, skippedFolders, '--cached'))];
}
/** What git does not track below `folder`, ignored or not; a wholly untracked folder once. */
function listUntracked(folder) {
    return gitNames(folder, ['ls-files', '-z', '--others', '--directory']);
}
async function uncommittedChanges(root) {
    const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=normal'];
    return (await gitNames(root, [...IN_PIECES, 'status', ...flags])).map((entry) => ({
        path: entry.slice(3).replace(/\/$/, ''),
        tracked: !entry.startsWith('??'),
    }));
}
async function isIgnoredByGit(root, files) {
    return (await tryGit(root, ['check-ignore', '--', ...files])).exitCode === 0;
}
/** The remote's default branch, else a local one with a usual name, else the current one. */
async function defaultBranch(root) {
    const answer = (...args) => gitLine(root, args);
    const remote = await answer('symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD');
    const usual = ['refs/heads/main', 'refs/heads/master'];
    return (remote?.replace(/^origin\//, '') ||
        (await answer('for-each-ref', '--format=%(refname:short)', ...usual)) ||
        answer('branch', '--show-current'));
}


/***/ }),

/***/ 30313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O1: () => (/* binding */ takeInventory),
/* harmony export */   OO: () => (/* binding */ dropInventory),
/* harmony export */   sR: () => (/* binding */ isDamaged)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const INVENTORY = '.qc-inventory';
const END = 'end';
/** Records the size of every file in a folder, so that damage to it can be told later. */
function takeInventory(folder) {
    const rows = [];
    const visit = (inside) => {
        for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, inside), { withFileTypes: true })) {
            const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(inside, entry.name);
            // A name that is not UTF-8 cannot be looked up again.
            if (name.includes('\uFFFD'))
                continue;
            if (entry.isDirectory())
                visit(name);
            else if (entry.isFile())
                rows.push(`${node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)).size} ${name}`);
        }
    };
    visit('');
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, INVENTORY), [...rows, END].join('\0'));
}
/** For a folder that is about to change. */
function dropInventory(folder) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, INVENTORY), { force: true });
}
/** Whether a file of the inventory is gone or cut short. Null when none was taken. */
function isDamaged(folder) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, INVENTORY);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file))
        return null;
    const rows = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8').split('\0');
    if (rows.pop() !== END)
        return true;
    return rows.some((row) => {
        const name = row.slice(row.indexOf(' ') + 1);
        const size = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name), { throwIfNoEntry: false })?.size;
        // Python writes a missing bytecode file again, but chokes on half of one.
        return size === undefined ? !name.endsWith('.pyc') : size < parseInt(row, 10);
    });
}


/***/ }),

/***/ 69560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hy: () => (/* binding */ ToolCache),
/* harmony export */   I5: () => (/* binding */ defaultCacheFolder),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   wX: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);
/* harmony import */ var _inventory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30313);







function digest(...parts) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}
function defaultCacheFolder(env) {
    if (env.QC_CACHE_DIR)
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().resolve(env.QC_CACHE_DIR);
    const parent = env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || env.LOCALAPPDATA;
    return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(parent || node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_os__WEBPACK_IMPORTED_MODULE_2___default().homedir(), '.cache'), 'qc-action');
}
const POINTER = '.ready';
const namesIn = (folder) => (node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(folder) ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder) : []);
class Unwritable extends _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CheckError */ .tl {
}
function isOutOfRoom(error) {
    const output = error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CheckError */ .tl ? (error.details.output ?? '') : '';
    return ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .hasCode */ .up)(error, 'ENOSPC', 'EDQUOT') ||
        /No space left on device|ENOSPC|quota exceeded/i.test(output));
}
/** Installed tools and environments, kept outside the repository between runs. */
class ToolCache {
    constructor(folder = defaultCacheFolder(process.env), recovery) {
        this.folder = folder;
        this.recovery = recovery;
        this.pending = new Map();
        this.pointerOf = (id) => node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('tools'), id + POINTER);
    }
    obtain(entry) {
        const id = `${entry.name}-${digest(process.platform, process.arch, entry.key)}`;
        const folder = this.pending.get(id) ??
            this.findOrBuild(id, entry).catch((error) => this.inSpare(entry, error));
        this.pending.set(id, folder);
        return folder;
    }
    /** The ids of the entries that this run asked for. */
    get used() {
        return [...this.pending.keys()];
    }
    /** The ids of all entries that are ready. */
    get installed() {
        return namesIn(this.part('tools'))
            .filter((name) => name.endsWith(POINTER))
            .map((name) => name.slice(0, -POINTER.length));
    }
    part(name) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, name);
    }
    remove(id) {
        const built = this.builtFolder(id);
        (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(this.pointerOf(id));
        if (built)
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(built);
    }
    /** For a compiler's output, which is too large to carry between runners. */
    buildFolder(...key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('builds'), digest(key));
    }
    /** A place for a tool's own incremental cache. */
    stateFolder(...key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('state'), digest(key));
    }
    // Virtual environments cannot be moved, so each is built under a name of its own and then
    // published by a pointer file. Runs side by side need no lock, and a killed one leaves no half.
    async findOrBuild(id, entry) {
        const existing = this.findIntact(id, entry.name);
        if (existing && entry.stillValid?.(existing) !== false)
            return existing;
        const folder = this.createFolder(id);
        try {
            await entry.build(folder);
            (0,_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .takeInventory */ .O1)(folder);
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeAtomically */ .vK)(this.pointerOf(id), node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(folder));
        }
        catch (error) {
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(folder);
            throw error;
        }
        return folder;
    }
    builtFolder(id) {
        const name = node_path__WEBPACK_IMPORTED_MODULE_3___default().basename((0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(this.pointerOf(id)) ?? '');
        return name.startsWith(`${id}-`) ? node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('tools'), name) : null;
    }
    findIntact(id, name) {
        const notify = (fault) => this.recovery?.notify(`The tool cache's ${name} ${fault}, so it was installed again.`);
        try {
            const folder = this.builtFolder(id);
            const damaged = folder ? (0,_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .isDamaged */ .sR)(folder) : null;
            if (!folder || !damaged)
                return damaged === null ? null : folder;
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(folder);
            notify('was damaged');
        }
        catch (error) {
            notify(`could not be used (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .briefMessageOf */ .LK)(error)})`);
        }
        return null;
    }
    inSpare(entry, error) {
        if (!this.recovery || !(error instanceof Unwritable || isOutOfRoom(error)))
            throw error;
        this.recovery.notify('The tool cache is full or cannot be written, so tools were installed for this run only. Free some space, or set QC_CACHE_DIR to a writable folder.');
        return this.recovery.spare.obtain(entry);
    }
    createFolder(id) {
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(this.part('tools'), { recursive: true });
            return node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('tools'), `${id}-`));
        }
        catch (error) {
            throw new Unwritable(`The tool cache cannot be written (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)})`, {
                remedy: 'Set QC_CACHE_DIR to a folder that you can write to.',
            });
        }
    }
}


/***/ })

};
