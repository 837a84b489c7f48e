export const id = 5123;
export const ids = [5123];
export const modules = {

/***/ 4907:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ writeReports)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/output-names.ts
var output_names = __webpack_require__(13217);
// EXTERNAL MODULE: ./src/report/audit.ts
var audit = __webpack_require__(8809);
// EXTERNAL MODULE: ./src/report/digest.ts
var digest = __webpack_require__(67252);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/report/markdown.ts + 2 modules
var report_markdown = __webpack_require__(20431);
// EXTERNAL MODULE: ./src/report/figures.ts
var figures = __webpack_require__(53831);
;// CONCATENATED MODULE: ./src/report/sarif.ts



/** GitHub refuses a run with more. */
const MOST_RESULTS = 25_000;
const ruleId = ({ phase, rule }) => `${phase}/${rule}`;
function sarifRule([id, { category, recommendation }]) {
    return {
        id,
        ...(recommendation && { help: { text: recommendation }, properties: { tags: [category] } }),
    };
}
function sarifResult(finding) {
    return {
        ruleId: ruleId(finding),
        level: finding.severity,
        ...(finding.change && { baselineState: finding.change === 'new' ? 'new' : 'unchanged' }),
        // Brackets make links and braces make placeholders in SARIF's plain text.
        message: {
            text: (finding.message || finding.rule)
                .replace(/[[\]]/g, '\\$&')
                .replace(/\{(\d+)\}/g, '{{$1}}'),
        },
        locations: [
            {
                physicalLocation: {
                    artifactLocation: { uri: (0,report_escape/* encodePath */.O0)(finding.path), uriBaseId: '%SRCROOT%' },
                    region: {
                        startLine: finding.line ?? 1,
                        ...(finding.column && { startColumn: finding.column }),
                    },
                },
            },
        ],
        // upload-sarif works out primaryLocationLineHash itself, and warns of any other value there.
        partialFingerprints: { 'qcFingerprint/v1': finding.fingerprint },
    };
}
function renderSarif(result) {
    const { findings, complete, reasons } = result;
    const placed = findings.filter((finding) => finding.path !== null && (0,figures/* isReported */.Ob)(finding));
    const kept = placed.slice(0, MOST_RESULTS);
    const cut = placed.length - kept.length;
    const notifications = [
        ...reasons
            .filter(({ level }) => !complete && level === 'fail')
            .map(({ message }) => ({ level: 'error', message: { text: message } })),
        ...(cut > 0
            ? [{ level: 'warning', message: { text: `${cut} more findings are in the result file` } }]
            : []),
    ];
    const rules = [...new Map(kept.map((finding) => [ruleId(finding), finding]))].map(sarifRule);
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: { driver: { name: 'qc-action', rules } },
                // An upload replaces the earlier one of its tool and category.
                ...((0,audit/* isAuditOnly */.uN)(result) && { automationDetails: { id: 'audit/' } }),
                invocations: [{ executionSuccessful: complete, toolExecutionNotifications: notifications }],
                results: kept.map(sarifResult),
            },
        ],
    };
}

// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/gate/write-reports.ts









function writeReports(run, markdown) {
    const names = { ...output_names/* OUTPUT_FILES */.Y7, result: (0,audit/* resultFileOf */.X8)(run.result) };
    const write = (kind, content) => {
        const file = external_node_path_default().join(run.outputFolder, names[kind]);
        try {
            (0,files/* writeAtomically */.vK)(file, content);
        }
        catch (error) {
            throw new errors/* UsageError */.eb(`The verdict is ${run.result.verdict}, but ${names[kind]} could not be written (${(0,errors/* messageOf */.bD)(error)}). Make room, or choose another output-dir.`);
        }
        return file;
    };
    return {
        result: write('result', (0,report_escape/* toJson */.aB)(run.result)),
        report: write('report', (0,report_markdown/* renderMarkdown */.G)(run, markdown)),
        digest: write('digest', (0,digest/* renderDigest */.L)(run)),
        sarif: write('sarif', (0,report_escape/* toJson */.aB)(renderSarif(run.result))),
    };
}


/***/ }),

/***/ 55390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ auditPartOf),
/* harmony export */   ZT: () => (/* binding */ countLevels),
/* harmony export */   Zl: () => (/* binding */ describeLevels),
/* harmony export */   px: () => (/* binding */ judgeAudit),
/* harmony export */   qU: () => (/* binding */ withAudit)
/* harmony export */ });
/* harmony import */ var _audit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81078);
/* harmony import */ var _ignored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82939);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);



const isNew = ({ change }) => change === 'new';
function countLevels(findings) {
    const count = (level) => findings.filter((each) => each.level === level).length;
    return Object.fromEntries(_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .LEVELS */ .A_.map((level) => [level, count(level)]));
}
/** "2 high, 5 medium" */
function describeLevels(counts) {
    const present = _audit_js__WEBPACK_IMPORTED_MODULE_0__/* .LEVELS */ .A_.filter((level) => counts[level] > 0);
    return present.map((level) => `${counts[level]} ${level}`).join(', ');
}
/** `gaps` are why the audit is incomplete. With no `failsFrom`, findings only warn. */
function judgeAudit(findings, failsFrom, gaps, caveats) {
    const levelOf = ({ level }) => failsFrom && level && (0,_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .reaches */ .O6)(level, failsFrom) ? 'fail' : 'warn';
    const about = (judged, level) => {
        const some = judged.filter((each) => levelOf(each) === level);
        const noun = some.some(isNew) ? 'new audit finding' : 'audit finding';
        const message = `${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(some.length, noun)} (${describeLevels(countLevels(some))})`;
        return some.length > 0 ? [{ level, message }] : [];
    };
    const objections = (judged) => [
        ...gaps.map((message) => ({ level: 'fail', message })),
        ...about(judged, 'fail'),
        ...about(judged, 'warn'),
        ...caveats.map((message) => ({ level: 'warn', message })),
    ].map((reason) => ({ ...reason, phase: 'audit' }));
    const statusOf = ([worst]) => gaps.length > 0 ? 'error' : (worst?.level ?? 'pass');
    const reasons = objections(findings.filter(({ change }) => change !== 'existing'));
    return { reasons, status: statusOf(reasons), overall_status: statusOf(objections(findings)) };
}
function worseOf(verdict, status) {
    if (status === 'fail' || status === 'error')
        return 'FAIL';
    return status === 'warn' && verdict === 'PASS' ? 'PASS WITH WARNINGS' : verdict;
}
function withAudit(result, part) {
    if (!part)
        return result;
    const { status, overall_status } = part.audit;
    const reasons = [...result.reasons, ...part.reasons];
    const findings = [...result.findings, ...part.findings];
    return {
        ...result,
        verdict: worseOf(result.verdict, status),
        overall_verdict: worseOf(result.overall_verdict, overall_status),
        complete: result.complete && status !== 'error',
        reasons: reasons.sort((a, b) => Number(a.level === 'warn') - Number(b.level === 'warn')),
        findings: findings.sort((a, b) => Number(isNew(b)) - Number(isNew(a))),
        fixed: [...result.fixed, ...part.fixed],
        ignored: (0,_ignored_js__WEBPACK_IMPORTED_MODULE_2__/* .sumIgnored */ .s)([...result.ignored, ...part.ignored]),
        audit: part.audit,
    };
}
/** The audit within a shard's result, less what the merge sums over all shards anyway. */
function auditPartOf({ audit, findings, reasons }) {
    const isOwn = ({ phase }) => phase === 'audit';
    if (!audit)
        return null;
    return {
        audit,
        findings: findings.filter(isOwn),
        reasons: reasons.filter(isOwn),
        fixed: [],
        ignored: [],
    };
}


/***/ }),

/***/ 60782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ut: () => (/* binding */ historySchema),
/* harmony export */   gw: () => (/* binding */ RESULT_FORMAT),
/* harmony export */   nk: () => (/* binding */ parseBaseline),
/* harmony export */   v0: () => (/* binding */ baselineNumber)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

const RESULT_FORMAT = 1;
const historySchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    commit: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    timestamp: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    tests: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nonnegative().nullable(),
    coverage: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().min(0).max(100).nullable(),
    findings: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nonnegative().nullable(),
}));
/** What deltas need of an earlier result. Code QC's files, which have no `schema`, fit it too. */
const baselineSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    schema: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().optional(),
    timestamp: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    commit: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    verdict: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    config: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ key: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() }).optional().catch(undefined),
    history: historySchema.optional(),
    /** Only for balancing shards, so another shape is no reason to refuse the file. */
    projects: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), checks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ duration: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() })) }))
        .optional()
        .catch(undefined),
    phases: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J()).nullable()),
});
function parseBaseline(text) {
    const parsed = baselineSchema.safeParse(JSON.parse(text), { jitless: true });
    if (!parsed.success) {
        const [issue] = parsed.error.issues;
        throw new Error(`it is not a qc result (${issue?.path.join('.')}: ${issue?.message})`);
    }
    if ((parsed.data.schema ?? 0) > RESULT_FORMAT) {
        throw new Error(`a newer qc wrote it (schema ${parsed.data.schema})`);
    }
    return parsed.data;
}
function baselineNumber(baseline, phase, key) {
    const value = baseline?.phases[phase]?.[key];
    return typeof value === 'number' ? value : null;
}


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

/***/ 82939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ sumIgnored)
/* harmony export */ });
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90081);

/** One entry for each rule, those of `.qaignore` first and in its order. */
function sumIgnored(entries) {
    const sums = [...(0,_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(entries, ({ line, rule }) => `${line} ${rule}`).values()].map((same) => {
        const { rule, line } = same[0];
        const ofFile = line !== null && {
            files: (0,_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .sumOf */ .XN)(same, ({ files = 0 }) => files),
            matched: same.some(({ matched }) => matched),
        };
        return { rule, line, count: (0,_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .sumOf */ .XN)(same, ({ count }) => count), ...ofFile };
    });
    return sums.sort((a, b) => (a.line ?? Infinity) - (b.line ?? Infinity) || 0);
}


/***/ }),

/***/ 55093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ isProblem),
/* harmony export */   JW: () => (/* binding */ NOWHERE),
/* harmony export */   JZ: () => (/* binding */ WHOLE_FILE),
/* harmony export */   M1: () => (/* binding */ bareEvidence),
/* harmony export */   MK: () => (/* binding */ warningAt),
/* harmony export */   Mp: () => (/* binding */ noteAt),
/* harmony export */   Os: () => (/* binding */ errorAt),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   eC: () => (/* binding */ TEST_STATUSES),
/* harmony export */   ko: () => (/* binding */ mergeOutcomes),
/* harmony export */   qp: () => (/* binding */ isOpaque),
/* harmony export */   y0: () => (/* binding */ RULES)
/* harmony export */ });
const NOWHERE = { path: null };
const observing = (severity) => (place, rule, message) => ({
    ...place,
    rule,
    severity,
    message,
});
const errorAt = observing('error');
const warningAt = observing('warning');
const noteAt = observing('note');
const TEST_STATUSES = ['passed', 'failed', 'error', 'skipped'];
/** Evidence that comes of no check's run. */
function bareEvidence(project, phase, says) {
    return { project, phase, findings: [], seconds: 0, ...says };
}
/** Rules of ours that the verdict or the counts single out. */
const RULES = {
    testFailed: 'test-failed',
    testError: 'test-error',
    flakyTest: 'flaky-test',
    lostPhase: 'phase-no-longer-runs',
    testFileBroken: 'test-file-does-not-load',
    commandFailed: 'command-failed',
    buildFailed: 'build-failed',
    probeFailed: 'probe-failed',
    sceneBroken: 'scene-broken',
    strictMode: 'strict-mode',
    syntaxError: 'syntax-error',
    conflictMarker: 'conflict-marker',
    missingDocstring: 'missing-docstring',
    notChecked: 'not-checked',
    unformatted: 'unformatted',
};
/** A note has no bearing on the verdict. */
const isProblem = ({ severity }) => severity !== 'note';
const hasFailed = ({ status }) => status === 'failed' || status === 'error';
/** A failure of a whole command or build, which names no place. */
const isOpaque = ({ rule }) => rule === RULES.commandFailed || rule === RULES.buildFailed;
function mergeOutcomes(outcomes) {
    const joined = (parts) => parts.some(Boolean) ? parts.flatMap((part) => part ?? []) : undefined;
    const sum = (count) => {
        const counts = outcomes.flatMap((outcome) => count(outcome) ?? []);
        return counts.length > 0 ? counts.reduce((total, each) => total + each) : undefined;
    };
    const total = sum(({ declarations }) => declarations?.total);
    const typed = sum(({ declarations }) => declarations?.typed) ?? 0;
    // Naming every field makes a new one a type error here.
    const merged = {
        findings: outcomes.flatMap((outcome) => outcome.findings),
        cases: joined(outcomes.map((outcome) => outcome.cases)),
        coverage: joined(outcomes.map((outcome) => outcome.coverage)),
        ignored: joined(outcomes.map((outcome) => outcome.ignored)),
        modules: sum(({ modules }) => modules),
        uncommitted: sum(({ uncommitted }) => uncommitted),
        fixed: sum(({ fixed }) => fixed),
        declarations: total === undefined ? undefined : { typed, total },
        caveat: [...new Set(outcomes.flatMap(({ caveat }) => caveat ?? []))].join('; ') || undefined,
        partial: outcomes.some((outcome) => outcome.partial) || undefined,
        skipped: outcomes.every((outcome) => outcome.skipped) ? outcomes[0]?.skipped : undefined,
    };
    return merged;
}
/** The name of a case that stands for a file: one that did not load, or holds plain assertions. */
const WHOLE_FILE = '(the file)';


/***/ }),

/***/ 13217:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J3: () => (/* binding */ SMOKE_FOLDER),
/* harmony export */   KZ: () => (/* binding */ LOG_FOLDER),
/* harmony export */   Ky: () => (/* binding */ REPORT_NAMES),
/* harmony export */   QX: () => (/* binding */ SNAPSHOT_FILE),
/* harmony export */   XU: () => (/* binding */ AUDIT_RESULT_FILE),
/* harmony export */   Y7: () => (/* binding */ OUTPUT_FILES),
/* harmony export */   j_: () => (/* binding */ WORK_RESULT_FILE)
/* harmony export */ });
const OUTPUT_FILES = {
    report: 'qc-report.md',
    result: '.qc-baseline.json',
    digest: 'qc-summary.txt',
    sarif: 'qc.sarif',
};
/** The result of an audit, which must not replace the gate's baseline. */
const AUDIT_RESULT_FILE = 'qc-audit.json';
const WORK_RESULT_FILE = 'qc-work.json';
/** The files that a run may leave in the tree. */
const REPORT_NAMES = [...Object.values(OUTPUT_FILES), AUDIT_RESULT_FILE, WORK_RESULT_FILE];
/** What a shard leaves for the merge to save as a base. */
const SNAPSHOT_FILE = 'qc-snapshot.json';
const LOG_FOLDER = 'qc-logs';
/** Smoke tests that an agent wrote. */
const SMOKE_FOLDER = 'qc-smoke';


/***/ }),

/***/ 8809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N1: () => (/* binding */ describeAudit),
/* harmony export */   P7: () => (/* binding */ describeAgent),
/* harmony export */   X8: () => (/* binding */ resultFileOf),
/* harmony export */   nh: () => (/* binding */ auditGaps),
/* harmony export */   uN: () => (/* binding */ isAuditOnly),
/* harmony export */   wr: () => (/* binding */ categoryRows)
/* harmony export */ });
/* harmony import */ var _model_audit_verdict_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55390);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90081);
/* harmony import */ var _model_output_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(13217);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);




/** The result of `qc audit`, in which no phase ran. */
const isAuditOnly = ({ config }) => config.mode === 'audit';
const resultFileOf = (result) => isAuditOnly(result) ? _model_output_names_js__WEBPACK_IMPORTED_MODULE_1__/* .AUDIT_RESULT_FILE */ .XU : _model_output_names_js__WEBPACK_IMPORTED_MODULE_1__/* .OUTPUT_FILES */ .Y7.result;
function describeAudit({ levels, files, severity }) {
    const found = (0,_model_audit_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .describeLevels */ .Zl)(levels) || `nothing at ${severity} or above`;
    return `${found} in ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(files.audited, 'file')} (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(files.lines, 'line')})`;
}
function describeAgent({ audit }) {
    if (!audit?.agent)
        return audit ? 'No agent took part in the audit.' : null;
    const { name, calls, budget, cycles, sections, proposed, confirmed, rejected } = audit.agent;
    const work = `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(sections, 'section')} in ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(cycles, 'cycle')} with ${calls} of ${budget} calls`;
    return `An agent (${name}) reviewed ${work}: ${proposed} proposed, ${confirmed} confirmed, ${rejected} rejected.`;
}
/** Each category that has findings, with their counts. */
function categoryRows({ audit, findings, base }) {
    const groups = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(findings, ({ category }) => category ?? '');
    return (audit?.categories ?? []).flatMap((category) => {
        const own = groups.get(category);
        const fresh = base ? `; ${own?.filter(({ change }) => change === 'new').length} new` : '';
        return own ? [[category, (0,_model_audit_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .describeLevels */ .Zl)((0,_model_audit_verdict_js__WEBPACK_IMPORTED_MODULE_0__/* .countLevels */ .ZT)(own)) + fresh]] : [];
    });
}
/** What the audit did not see, or saw only in part. */
function auditGaps({ audit }) {
    if (!audit)
        return [];
    const { skipped, partly_parsed: partly, other } = audit.files;
    const lines = [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(skipped, ({ reason }) => reason)].map(([reason, same]) => `Not audited, ${reason}: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(same.map(({ path }) => path))}`);
    if (partly.length > 0)
        lines.push(`Audited around syntax that the parser does not know: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listSome */ .XT)(partly.map(({ path, line }) => `${path}:${line}`))}`);
    if (other > 0)
        lines.push(`Not audited, of a kind that no chosen rule reads: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(other, 'file')}`);
    return lines;
}


/***/ }),

/***/ 11561:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ issueLines),
/* harmony export */   r: () => (/* binding */ describeBacklog)
/* harmony export */ });
const DONE = {
    create: 'filed',
    reopen: 'reopened',
    close: 'closed',
    verify: 'labelled needs-verification',
    update: 'updated',
    unchanged: 'unchanged',
    dismissed: 'dismissed earlier',
};
function describeBacklog({ issues = [], backlog }) {
    if (!backlog)
        return null;
    const counts = Object.entries(DONE).flatMap(([action, word]) => {
        const count = issues.filter((issue) => issue.action === action).length;
        return count > 0 ? `${count} ${word}` : [];
    });
    const deferred = backlog.deferred > 0
        ? `; ${backlog.deferred} left for later runs (at most ${backlog.max_issues} new in one)`
        : '';
    const master = backlog.master?.number ? ` The plan is issue ${backlog.master.number}.` : '';
    return `Issues${backlog.dry_run ? ', had this not been a dry run' : ''}: ${counts.join(', ') || 'none'}${deferred}.${master}`;
}
/** One line for each issue that changed. */
function issueLines({ issues = [] }) {
    return issues
        .filter(({ action }) => action !== 'unchanged' && action !== 'dismissed')
        .map(({ action, number, title }) => `${action}${number ? ` ${number}` : ''}: ${title}`);
}


/***/ }),

/***/ 67252:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ renderDigest)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96768);
/* harmony import */ var _audit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8809);
/* harmony import */ var _backlog_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11561);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14031);
/* harmony import */ var _figures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53831);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(91894);






const MOST_LINES = 10;
/** At most ten lines for chat: the verdict, why, and one for each phase that ran. */
function renderDigest(report) {
    const { result } = report;
    const { commit, reasons, base, overall_verdict } = result;
    const why = (0,_figures_js__WEBPACK_IMPORTED_MODULE_2__/* .reasonLines */ .c9)(result)
        .slice(0, 2)
        .map((reason) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(reason, 160));
    if (reasons.length > 2)
        why.push(`and ${reasons.length - 2} more`);
    const lines = (0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .present */ .Eb)([
        `QC ${(0,_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .isAuditOnly */ .uN)(result) ? 'audit ' : ''}${(0,_figures_js__WEBPACK_IMPORTED_MODULE_2__/* .describeVerdict */ .XZ)(result)}${commit ? ` at ${commit.slice(0, 7)}` : ''}${base ? ` (whole tree: ${overall_verdict})` : ''}`,
        why.length > 0 && `Why: ${why.join('; ')}`,
        ...(0,_figures_js__WEBPACK_IMPORTED_MODULE_2__/* .statusRows */ .O5)(report).map(({ title, status, figures }) => status !== 'skip' && `${title}: ${status} (${figures})`),
    ]);
    // With all eight phases and a reason, the audit shares the tenth line.
    lines.push(lines.splice(MOST_LINES - 1).join('; '), (0,_backlog_js__WEBPACK_IMPORTED_MODULE_1__/* .describeBacklog */ .r)(result) ?? '');
    // Chat programs turn @name and <!channel> into notifications.
    return `${(0,_layout_js__WEBPACK_IMPORTED_MODULE_4__/* .present */ .Eb)(lines)
        .map((line) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(line).replace(/[@<](?=\S)/g, '$&\u200b'))
        .join('\n')}\n`;
}


/***/ }),

/***/ 97999:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FC: () => (/* binding */ fromFolder),
/* harmony export */   LZ: () => (/* binding */ ONLY_FAILED),
/* harmony export */   Yu: () => (/* binding */ describeOldFailures),
/* harmony export */   zv: () => (/* binding */ failureViews)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);
/* harmony import */ var _figures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53831);


const ONLY_FAILED = 'Or only what failed, which may pass without the other tests:';
const MOST_TESTS = 10;
const MOST_OUTPUT_LINES = 30;
/** The checks behind the verdict: the broken ones, then those of each phase that fails. */
function failureViews(result) {
    const isBlocking = ({ status, phase, failure }) => status !== 'error' && result.phases[phase].status !== 'pass' && (failure?.errors ?? 0) > 0;
    const failed = (0,_figures_js__WEBPACK_IMPORTED_MODULE_0__/* .checksOf */ .tg)(result).filter(isBlocking);
    return [...(0,_figures_js__WEBPACK_IMPORTED_MODULE_0__/* .brokenChecks */ .hc)(result), ...failed].map(viewOf);
}
function viewOf(check) {
    const { phase, tool, status, reason, remedy, failure, project } = check;
    const isBroken = status === 'error';
    const { tests = [], failed_tests: count = 0, errors = 0 } = failure ?? {};
    const found = count > 0 ? `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(count, 'test')} failed` : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(errors, 'error');
    const isByExitCode = count === 0 && errors === 1 && failure?.output !== undefined;
    const what = isByExitCode ? `${tool} failed` : tool === 'qc' ? found : `${tool}, ${found}`;
    const shown = tests.slice(0, MOST_TESTS);
    const output = (isBroken ? check.output : failure?.output)?.match(/^.+$/gm) ?? [];
    return {
        isBroken,
        title: isBroken
            ? `${_figures_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASE_TITLES */ .Kb[phase]}: ${reason ?? ''} (in ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(project)})`
            : `${_figures_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASE_TITLES */ .Kb[phase]} in ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOf */ .$t)(project)}: ${what}`,
        // When a tool breaks, qc's own flags may be the cause.
        command: isBroken ? check.commands.at(-1) : failure?.command,
        tests: count > shown.length ? [...shown, `and ${count - shown.length} more`] : shown,
        output: output.slice(isBroken ? 0 : -MOST_OUTPUT_LINES).map((line) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(line, 300)),
        remedy,
        failure,
    };
}
/** The subshell leaves the person where they were, so that the line can be pasted twice. */
function fromFolder(folder, line) {
    if (folder === '.')
        return line;
    return `(cd ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .quoteWord */ .XW)(folder.startsWith('-') ? `./${folder}` : folder)} && ${line})`;
}
/** Why the tests can pass with failures among their figures. */
function describeOldFailures({ findings }) {
    const nameOf = ({ path, test }) => [path, test].filter(Boolean).join(': ');
    const old = findings
        .filter(({ phase, severity }) => phase === 'tests' && severity === 'error')
        .filter(({ change }) => change === 'existing')
        .map((found) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(nameOf(found) || found.tool, 160));
    return old.length > 0
        ? `Failing on the base too, so not held against this change: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(old, 5)}`
        : null;
}


/***/ }),

/***/ 53831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FT: () => (/* binding */ describeBaseline),
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   Kb: () => (/* binding */ PHASE_TITLES),
/* harmony export */   O5: () => (/* binding */ statusRows),
/* harmony export */   Ob: () => (/* binding */ isReported),
/* harmony export */   XZ: () => (/* binding */ describeVerdict),
/* harmony export */   c9: () => (/* binding */ reasonLines),
/* harmony export */   hD: () => (/* binding */ locationOf),
/* harmony export */   hc: () => (/* binding */ brokenChecks),
/* harmony export */   sk: () => (/* binding */ nextStep),
/* harmony export */   tg: () => (/* binding */ checksOf),
/* harmony export */   uQ: () => (/* binding */ describeChange)
/* harmony export */ });
/* unused harmony export withDelta */
/* harmony import */ var _model_baseline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60782);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90081);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(55093);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25950);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96768);
/* harmony import */ var _audit_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8809);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(91894);







const PHASE_TITLES = {
    guard: 'Guard',
    audit: 'Audit',
    tests: 'Tests',
    imports: 'Imports',
    lint: 'Lint',
    types: 'Types',
    smoke: 'Smoke',
    ui: 'UI',
    files: 'Files',
    docs: 'Docs',
};
const PROBES = [
    ['passed', 'passed'],
    ['failed', 'failed'],
    ['skipped', 'skipped', 'minor'],
];
const FIGURES = {
    tests: [
        ['total', 'total'],
        ['passed', 'passed'],
        ['failed', 'failed', 'minor'],
        ['errors', 'errors', 'minor'],
        ['skipped', 'skipped', 'minor'],
        ['flaky', 'flaky', 'minor'],
        ['coverage', 'coverage'],
        ['diff_coverage', 'diff coverage'],
    ],
    imports: [
        ['total', 'modules'],
        ['critical_failed', 'critical failures', 'minor'],
        ['optional_failed', 'optional failures', 'minor'],
    ],
    lint: [
        ['errors', 'errors'],
        ['warnings', 'warnings'],
        ['fixed', 'fixed'],
    ],
    types: [
        ['errors', 'errors'],
        ['warnings', 'warnings', 'minor'],
        ['typed_share', 'typed'],
    ],
    smoke: PROBES,
    ui: PROBES,
    files: [
        ['syntax_errors', 'syntax errors'],
        ['conflict_markers', 'conflicts', 'minor'],
        ['uncommitted', 'uncommitted', 'minor'],
    ],
    docs: [['missing_docstrings', 'missing docstrings']],
};
/** "140", or "134 → 140 (+6)" when the baseline has another value. */
function withDelta(now, before, unit = '') {
    const change = before === null ? 0 : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .round */ .LI)(now - before);
    if (change === 0 || before === null)
        return `${now}${unit}`;
    return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .round */ .LI)(before)}${unit} → ${now}${unit} (${change > 0 ? '+' : ''}${change})`;
}
/** A phase's numbers in words, or why it has none. */
function describePhase(phase, { result, baseline }) {
    const summary = result.phases[phase];
    if (summary.status === 'skip')
        return summary.reason ?? '';
    const figures = FIGURES[phase].flatMap(([key, label, minor]) => {
        const now = summary[key];
        // Numbers of one change, or of part of the tree, have no earlier value.
        const before = ['fixed', 'diff_coverage', 'flaky'].includes(key) ||
            result.config.mode.includes('changed-only')
            ? null
            : (0,_model_baseline_js__WEBPACK_IMPORTED_MODULE_0__/* .baselineNumber */ .v0)(baseline, phase, key);
        if (typeof now !== 'number' || (minor && now === 0 && !before))
            return [];
        return `${label} ${withDelta(now, before, /coverage|share/.test(key) ? '%' : '')}`;
    });
    if (summary.status === 'error')
        figures.push(figures.length > 0 ? 'incomplete' : 'no result');
    const own = (items) => items.filter((item) => item.phase === phase);
    const checks = own(checksOf(result));
    const failed = own(result.findings).filter(({ rule }) => rule === _model_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y0.commandFailed);
    if (failed.length > 0)
        figures.push((0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)([...new Set(failed.map(({ tool }) => `${tool} failed`))]));
    const reused = checks.filter((check) => check.reused).length;
    if (reused > 0)
        figures.push(reused === checks.length ? 'reused' : `${reused} of ${checks.length} checks reused`);
    const compared = own(result.findings).filter(({ change }) => change !== null);
    const fresh = compared.filter(({ change }) => change === 'new').length;
    const fixed = own(result.fixed).length;
    const ofChange = (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .present */ .Eb)([compared.length > 0 && `${fresh} new`, fixed > 0 && `${fixed} fixed`]);
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .present */ .Eb)([figures.join(', ') || 'judged by exit code', ofChange.join(', ')]).join('; ');
}
/** Each phase, and the audit; after `qc audit`, that alone. */
function statusRows(report) {
    const { phases, audit } = report.result;
    const rows = ((0,_audit_js__WEBPACK_IMPORTED_MODULE_3__/* .isAuditOnly */ .uN)(report.result) ? [] : _model_phase_js__WEBPACK_IMPORTED_MODULE_2__/* .PHASES */ .ZG).map((phase) => ({
        title: PHASE_TITLES[phase],
        status: phases[phase].status,
        figures: describePhase(phase, report),
    }));
    return audit
        ? [...rows, { title: 'Audit', status: audit.status, figures: (0,_audit_js__WEBPACK_IMPORTED_MODULE_3__/* .describeAudit */ .N1)(audit) }]
        : rows;
}
const describeVerdict = ({ verdict, complete }) => complete ? verdict : `${verdict} (incomplete)`;
function locationOf({ path, line }) {
    return path === null ? '' : line === null ? path : `${path}:${line}`;
}
const checksOf = ({ projects }) => projects.flatMap(({ path, checks }) => checks.map((check) => ({ ...check, project: path })));
function brokenChecks(result) {
    const broken = checksOf(result).filter(({ status }) => status === 'error');
    // One failed install breaks several checks in the same way.
    return (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(broken, ({ reason, output }) => JSON.stringify([reason, output]));
}
/** The findings that the gate judged, those that bear most on the verdict first. */
function problemsOf({ findings, phases, audit }) {
    const statusOf = ({ phase }) => {
        if (phase === 'guard')
            return 'fail';
        return phase === 'audit' ? (audit?.status ?? 'pass') : phases[phase].status;
    };
    const weight = (finding) => (finding.severity === 'error' ? 0 : 10) +
        ['fail', 'error', 'warn', 'pass', 'skip'].indexOf(statusOf(finding));
    return findings
        .filter((finding) => isReported(finding) && finding.change !== 'existing')
        .sort((a, b) => weight(a) - weight(b));
}
/** The audit has notes only when they were asked for. */
const isReported = (finding) => (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .isProblem */ .AN)(finding) || finding.phase === 'audit';
/** What the change did, and what was there before it. */
function describeChange({ base, findings, fixed, overall_verdict }) {
    if (!base)
        return null;
    const count = (wanted) => findings.filter(({ change }) => change === wanted).length;
    const counts = `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(count('new'), 'new finding')}, ${fixed.length} fixed, ${count('existing')} already there`;
    return `Against ${base.commit.slice(0, 7).replace(/\W/g, '') || 'the given baseline'}: ${counts}. The whole tree: ${overall_verdict}.`;
}
/** Under FAIL, a warning must not read as one of its causes. */
function reasonLines({ verdict, reasons }) {
    return reasons.map(({ level, message }) => verdict === 'FAIL' && level === 'warn' ? `Only a warning: ${message}` : message);
}
function nextStep(result) {
    const [broken] = brokenChecks(result);
    if (broken?.remedy)
        return `${broken.reason}. ${broken.remedy}`;
    const [reason] = result.reasons;
    if (!reason?.phase)
        return null;
    if (reason.phase === 'guard')
        return 'Undo what weakens the checks, or have a reviewer confirm that it is meant.';
    const against = result.base?.commit ? ` --base ${result.base.commit.slice(0, 7)}` : '';
    const command = reason.phase === 'audit' ? 'audit' : `check --phases ${reason.phase}`;
    const again = `check with "qc ${command}${against}"`;
    const first = problemsOf(result).find(({ phase }) => phase === reason.phase);
    if (/^\w+ .*could not be measured/.test(reason.message))
        return 'Make the coverage measurable, or remove the minimum from the config.';
    if (reason.message.startsWith('Coverage'))
        return `Add tests, then ${again}.`;
    if (!first)
        return `Mend it, then ${again}.`;
    if (first.rule === _model_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .RULES */ .y0.commandFailed && !first.path)
        return `Mend what ${first.tool} reports, then ${again}.`;
    const start = `Start with ${locationOf(first) || `"${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .firstLine */ .TM)(first.message)}"`}`;
    const canFix = reason.phase === 'lint' && !result.config.mode.includes('fix') && !result.base;
    return canFix
        ? `Run "qc check --fix" for what the linter can mend. ${start}.`
        : `${start}, then ${again}.`;
}
function describeBaseline(baseline) {
    if (!baseline)
        return null;
    const { commit, timestamp, verdict } = baseline;
    const from = (0,_layout_js__WEBPACK_IMPORTED_MODULE_5__/* .present */ .Eb)([commit?.slice(0, 7), timestamp?.slice(0, 10), verdict]).join(', ');
    return `Deltas are against the last baseline${from && ` (${from.replace(/[^\w ,.:-]/g, '')})`}.`;
}


/***/ }),

/***/ 79340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ describeDrops),
/* harmony export */   W: () => (/* binding */ ignoreNotes)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90081);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96768);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91894);



function describeDrops({ rule, line, count, files = 0, matched }) {
    if (line === null)
        return `${rule} dropped ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(count, 'finding')}`;
    const others = count - files;
    const drops = [
        files > 0 && (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(files, 'file'),
        others > 0 &&
            `${others} ${others === 1 ? 'finding, test or probe' : 'findings, tests or probes'}`,
    ].filter(Boolean);
    const effect = !matched
        ? 'matched nothing, or only what an earlier rule decides'
        : rule.startsWith('!')
            ? 'kept what it matched'
            : `dropped ${drops.join(' and ') || 'nothing'}`;
    return `.qaignore:${line} (${rule}) ${effect}`;
}
/** One line for all that `.qaignore` dropped, and one for each rule that is of no use. */
function ignoreNotes({ ignored }) {
    const rules = ignored.filter(({ line }) => line !== null);
    const files = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .sumOf */ .XN)(rules, (each) => each.files ?? 0);
    const others = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .sumOf */ .XN)(rules, ({ count }) => count) - files;
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)([
        files + others > 0 &&
            `.qaignore dropped ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(files, 'file')}, and ${others} of the findings, tests and probes.`,
        ...rules.filter(({ matched }) => !matched).map(describeDrops),
    ]);
}


/***/ }),

/***/ 91894:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eb: () => (/* binding */ present),
/* harmony export */   jD: () => (/* binding */ tableRow),
/* harmony export */   qN: () => (/* binding */ paragraphs),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
const present = (pieces) => pieces.filter((piece) => Boolean(piece));
/** With a blank line between them. A list is one paragraph of lines. */
function paragraphs(blocks) {
    const texts = blocks.map((block) => (Array.isArray(block) ? block.join('\n') : block));
    return `${present(texts).join('\n\n')}\n`;
}
const tableRow = (cells) => `| ${cells.join(' | ')} |`;
function table(heads, rows) {
    const head = `|${heads.map((title) => title && ` ${title}`).join(' |')} |`;
    return [head, ...[heads.map(() => '---'), ...rows].map(tableRow)].join('\n');
}


/***/ }),

/***/ 20431:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/model/phase.ts
var phase = __webpack_require__(25950);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/report/audit.ts
var report_audit = __webpack_require__(8809);
// EXTERNAL MODULE: ./src/report/backlog.ts
var backlog = __webpack_require__(11561);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/report/failures.ts
var failures = __webpack_require__(97999);
// EXTERNAL MODULE: ./src/report/figures.ts
var figures = __webpack_require__(53831);
// EXTERNAL MODULE: ./src/report/ignored.ts
var report_ignored = __webpack_require__(79340);
// EXTERNAL MODULE: ./src/report/layout.ts
var layout = __webpack_require__(91894);
;// CONCATENATED MODULE: ./src/report/markdown-failure.ts



function failureSection(view) {
    const { isBroken, title, command, tests, output, remedy, failure } = view;
    const transcript = (0,layout/* present */.Eb)([command && `$ ${command}`, ...output]).join('\n');
    const offer = (label, line) => line && `${label}\n\n${(0,report_escape/* codeBlock */.DV)((0,failures/* fromFolder */.FC)(failure?.folder ?? '.', line), 'sh')}`;
    return (0,layout/* paragraphs */.qN)([
        `### ${isBroken ? '💥' : '❌'} ${(0,report_escape/* escapeMarkdown */.FV)(title)}`,
        tests.map((test) => `- ${(0,report_escape/* escapeMarkdown */.FV)(test)}`),
        (0,report_escape/* escapeMarkdown */.FV)(remedy ?? ''),
        transcript && (0,report_escape/* codeBlock */.DV)(transcript),
        offer('Run it again, from the repository root:', failure?.rerun),
        offer(failures/* ONLY_FAILED */.LZ, failure?.rerun_failed),
        // A summary is mostly read far from the machine that ran.
        offer("On another machine, with the project's tools installed and active:", failure?.rerun_elsewhere),
    ]);
}

;// CONCATENATED MODULE: ./src/report/trend.ts

const BARS = '▁▂▃▄▅▆▇█';
const SERIES = [
    ['tests', 'Tests', ''],
    ['coverage', 'Coverage', '%'],
    ['findings', 'Findings', ''],
];
/** Bars made of text, which show wherever the report is read. Empty until there are two runs. */
function renderTrend(history) {
    const rows = SERIES.flatMap(([key, title, unit]) => {
        const values = history.flatMap((run) => run[key] ?? []);
        if (values.length < 2)
            return [];
        const [low, high] = [Math.min(...values), Math.max(...values)];
        const bars = values.map((value) => BARS[high === low ? 3 : Math.round(((value - low) / (high - low)) * (BARS.length - 1))]);
        return [[title, `\`${bars.join('')}\``, `${values[0]}${unit} → ${values.at(-1)}${unit}`]];
    });
    return rows.length > 0 ? (0,layout/* table */.tp)(['Trend', `Last ${history.length} commits`, ''], rows) : '';
}

;// CONCATENATED MODULE: ./src/report/markdown.ts












const VERDICT_ICONS = {
    PASS: '✅',
    'PASS WITH WARNINGS': '⚠️',
    FAIL: '❌',
};
const STATUS_ICONS = {
    pass: '✅',
    warn: '⚠️',
    fail: '❌',
    error: '💥',
    skip: '➖',
};
const SEVERITY_ICONS = { error: '❌', warning: '⚠️', note: 'ℹ️' };
const SHOWN_FIRST = 10;
const MOST_PER_LIST = 500;
/** Shortens every list until the report fits. */
function renderMarkdown(report, options = {}) {
    for (let most = MOST_PER_LIST;; most = Math.floor(most / 2)) {
        const markdown = new Page(report, options, most).render();
        if (most === 0 || Buffer.byteLength(markdown) <= (options.maxBytes ?? Infinity))
            return markdown;
    }
}
const folded = (title, body) => `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
const brief = (message) => (0,report_escape/* escapeMarkdown */.FV)((0,words/* shorten */.ml)((0,words/* firstLine */.TM)(message), 240));
class Page {
    constructor(report, options, most) {
        this.report = report;
        this.options = options;
        this.most = most;
        this.result = report.result;
    }
    render() {
        const { verdict, reasons, notices } = this.result;
        const next = (0,figures/* nextStep */.sk)(this.result);
        const problems = (0,figures/* problemsOf */.GW)(this.result);
        const first = problems.slice(0, Math.min(SHOWN_FIRST, this.most));
        return (0,layout/* paragraphs */.qN)([
            `## ${VERDICT_ICONS[verdict]} ${(0,report_audit/* isAuditOnly */.uN)(this.result) ? 'Audit: ' : ''}${(0,figures/* describeVerdict */.XZ)(this.result)}`,
            this.list(reasons, ({ level, message }) => `- ${level === 'fail' ? '❌' : '⚠️'} ${(0,report_escape/* escapeMarkdown */.FV)(message)}`, SHOWN_FIRST),
            (0,figures/* describeChange */.uQ)(this.result),
            (0,backlog/* describeBacklog */.r)(this.result),
            next && `**Next:** ${(0,report_escape/* escapeMarkdown */.FV)(next).replace(/"(qc (?:check|audit)[\w -]+)"/g, '`$1`')}`,
            (0,report_audit/* isAuditOnly */.uN)(this.result) ? this.categoryTable() : this.phaseTable(),
            (0,report_escape/* escapeMarkdown */.FV)((0,failures/* describeOldFailures */.Yu)(this.result) ?? ''),
            this.list([...(0,report_audit/* auditGaps */.nh)(this.result), ...notices], (notice) => `> ℹ️ ${(0,report_escape/* escapeMarkdown */.FV)(notice)}\n>`),
            this.list((0,failures/* failureViews */.zv)(this.result), failureSection, SHOWN_FIRST),
            first.length > 0 &&
                `### ${this.result.base ? 'New findings' : 'Findings'}${problems.length > first.length ? ` (first ${first.length} of ${problems.length})` : ''}`,
            first.map((finding) => this.findingLine(finding)).join('\n'),
            ...[...phase/* PHASES */.ZG, 'guard'].map((phase) => this.phaseDetails(phase, first)),
            ...this.auditDetails(),
            this.foldedList('Issues', (0,backlog/* issueLines */.F)(this.result), (line) => `- ${(0,report_escape/* escapeMarkdown */.FV)(line)}`),
            this.fixedDetails(),
            renderTrend(this.result.history),
            this.projectDetails(),
            (0,report_audit/* describeAgent */.P7)(this.result),
            this.ignoredDetails(),
            this.footer(),
        ]);
    }
    list(items, line, limit = Infinity) {
        const shown = items.slice(0, Math.min(limit, Math.max(this.most, 1)));
        const cut = items.length - shown.length;
        const rest = this.options.rest ?? `\`${(0,report_audit/* resultFileOf */.X8)(this.result)}\` has them all`;
        const more = cut > 0 && `\n${cut} more not shown here; ${rest}.`;
        return (0,layout/* present */.Eb)([...shown.map(line), more]).join('\n');
    }
    foldedList(title, items, line) {
        return items.length > 0 ? folded(title, this.list(items, line)) : '';
    }
    phaseTable() {
        const rows = (0,figures/* statusRows */.O5)(this.report).map(({ title, status, figures }) => [
            title,
            `${STATUS_ICONS[status]}\u00a0${status}`,
            (0,report_escape/* escapeMarkdown */.FV)((0,words/* shorten */.ml)(figures, 300)),
        ]);
        return (0,layout/* table */.tp)(['Phase', 'Status', 'Result'], rows);
    }
    categoryTable() {
        const { audit } = this.result;
        const rows = (0,report_audit/* categoryRows */.wr)(this.result).map((cells) => cells.map(report_escape/* escapeMarkdown */.FV));
        const found = audit && `Found ${(0,report_audit/* describeAudit */.N1)(audit)}.`;
        return (0,layout/* present */.Eb)([found, rows.length > 0 && (0,layout/* table */.tp)(['Category', 'Findings'], rows)]).join('\n\n');
    }
    /** By rule, so that each recommendation stands once. */
    auditDetails() {
        const findings = (0,figures/* problemsOf */.GW)(this.result).filter(({ phase }) => phase === 'audit');
        return [...(0,groups/* groupBy */.$z)(findings, ({ rule, recommendation }) => rule + recommendation).values()].map((same) => folded(`${(0,report_escape/* escapeMarkdown */.FV)(same[0]?.rule ?? '')}: ${(0,words/* plural */.LS)(same.length, 'finding')}`, `${(0,report_escape/* escapeMarkdown */.FV)(same[0]?.recommendation ?? '')}\n\n${this.list(same, (finding) => this.findingLine(finding))}`));
    }
    findingLine(finding) {
        const { severity, level, path, line, rule, message, change } = finding;
        const { linkTo } = this.options;
        const location = (0,report_escape/* escapeMarkdown */.FV)((0,figures/* locationOf */.hD)(finding));
        const anchor = line ? `${path?.endsWith('.md') ? '?plain=1' : ''}#L${line}` : '';
        const place = path && linkTo ? `[${location}](${linkTo(path)}${anchor})` : location;
        const marks = [SEVERITY_ICONS[severity], level, change === 'existing' && '(old)'];
        return `- ${(0,layout/* present */.Eb)([...marks, place, `**${(0,report_escape/* escapeMarkdown */.FV)(rule)}**`, brief(message)]).join(' ')}`;
    }
    phaseDetails(phase, shownFirst) {
        const findings = this.result.findings.filter((finding) => finding.phase === phase);
        const hasMore = ({ message }) => message.includes('\n') || message.length > 240;
        if (findings.every((finding) => shownFirst.includes(finding) && !hasMore(finding)))
            return '';
        const entry = (finding) => this.findingLine(finding) +
            (hasMore(finding) ? `\n${(0,report_escape/* codeBlock */.DV)(finding.message).replace(/^/gm, '  ')}` : '');
        const title = `${figures/* PHASE_TITLES */.Kb[phase]}: ${(0,words/* plural */.LS)(findings.length, 'finding')}`;
        return this.foldedList(title, findings, entry);
    }
    fixedDetails() {
        const { fixed } = this.result;
        const entry = (finding) => `- ${(0,report_escape/* escapeMarkdown */.FV)((0,figures/* locationOf */.hD)(finding))} **${(0,report_escape/* escapeMarkdown */.FV)(finding.rule)}** ${brief(finding.message)}`;
        const title = `Fixed by this change: ${(0,words/* plural */.LS)(fixed.length, 'finding')}`;
        return this.foldedList(title, fixed, entry);
    }
    projectDetails() {
        const { projects } = this.result;
        const rows = this.list(projects, ({ path, language, phases, tools }) => {
            const troubled = phase/* PHASES */.ZG.filter((phase) => !['pass', 'skip'].includes(phases[phase].status));
            const state = troubled.map((phase) => `${STATUS_ICONS[phases[phase].status]} ${phase}`).join(' ') || '✅';
            const versions = Object.entries(tools).map((entry) => entry.join(' '));
            return (0,layout/* tableRow */.jD)([(0,report_escape/* escapeMarkdown */.FV)(path), language, state, (0,report_escape/* escapeMarkdown */.FV)(versions.join(', '))]);
        });
        const head = (0,layout/* table */.tp)(['Project', 'Language', 'Status', 'Tools'], []);
        return folded('Projects and tools', `${head}\n${rows}`);
    }
    ignoredDetails() {
        const { ignored } = this.result;
        const idle = ignored.filter(({ matched }) => matched === false).length;
        const title = `Ignored by ${(0,words/* plural */.LS)(ignored.length, 'rule')}${idle > 0 ? `, of which ${idle} matched nothing` : ''}`;
        return this.foldedList(title, ignored, (entry) => `- ${(0,report_escape/* escapeMarkdown */.FV)((0,report_ignored/* describeDrops */.A)(entry))}`);
    }
    footer() {
        const { commit, config, duration } = this.result;
        const none = (0,report_audit/* isAuditOnly */.uN)(this.result) ? '' : 'No earlier baseline to compare with.';
        const deltas = (0,figures/* describeBaseline */.FT)(this.report.baseline) ?? none;
        const facts = `mode ${config.mode} · gate ${config.gate} · ${duration} s`;
        return `<sub>${commit ? `Commit ${commit.slice(0, 7)} · ` : ''}${facts}. ${deltas}</sub>`;
    }
}


/***/ }),

/***/ 18991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ lineProgress),
/* harmony export */   Y: () => (/* binding */ liveProgress)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(14031);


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
        const rowOf = ([label, since]) => `${frame} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(label)} ${Math.floor((Date.now() - since) / 1000)} s`;
        // A row that wraps or scrolls off could not be erased again.
        const [height, width] = [(screen.rows || 24) - 1, (screen.columns || 80) - 1];
        const rows = [...running].slice(0, height).map((each) => `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(rowOf(each), width)}\n`);
        screen.write(`${drawn > 0 ? `\x1b[${drawn}F\x1b[J` : ''}${above}${rows.join('')}`);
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

/***/ 87496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ renderTerminal)
/* harmony export */ });
/* harmony import */ var _model_output_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13217);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96768);
/* harmony import */ var _audit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8809);
/* harmony import */ var _backlog_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11561);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14031);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(97999);
/* harmony import */ var _figures_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(53831);
/* harmony import */ var _ignored_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(79340);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(91894);









const STATUS_COLORS = {
    pass: 'green',
    warn: 'yellow',
    fail: 'red',
    error: 'red',
    skip: 'dim',
};
const VERDICT_COLORS = {
    PASS: 'green',
    'PASS WITH WARNINGS': 'yellow',
    FAIL: 'red',
};
const MOST_FINDINGS = 20;
const MOST_FAILURES = 10;
const more = (count, paint) => count > 0 && paint('dim', `and ${count} more in ${_model_output_names_js__WEBPACK_IMPORTED_MODULE_0__/* .OUTPUT_FILES */ .Y7.report}`);
function findingLines(result, paint) {
    const problems = (0,_figures_js__WEBPACK_IMPORTED_MODULE_4__/* .problemsOf */ .GW)(result);
    const lines = problems.slice(0, MOST_FINDINGS).map((finding) => {
        const { severity, level, rule, message } = finding;
        const parts = [
            (0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)((0,_figures_js__WEBPACK_IMPORTED_MODULE_4__/* .locationOf */ .hD)(finding)),
            paint('dim', (0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(rule)),
            (0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .shorten */ .ml)((0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .firstLine */ .TM)(message), 200),
        ];
        const label = (level ?? severity).padEnd(result.audit ? 8 : 7);
        return `${paint(severity === 'error' ? 'red' : 'yellow', label)} ${parts.filter(Boolean).join('  ')}`;
    });
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .present */ .Eb)([...lines, more(problems.length - MOST_FINDINGS, paint)]);
}
function statusLines(report, paint) {
    const rows = (0,_figures_js__WEBPACK_IMPORTED_MODULE_4__/* .statusRows */ .O5)(report).map(({ title, status, figures }) => `${title.padEnd(8)} ${paint(STATUS_COLORS[status], status.padEnd(6))} ${status === 'skip' ? paint('dim', (0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(figures)) : (0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(figures)}`);
    const categories = (0,_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .isAuditOnly */ .uN)(report.result) ? (0,_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .categoryRows */ .wr)(report.result) : [];
    return [...rows, ...categories.map(([name, counts]) => `  ${name.padEnd(21)} ${counts}`)];
}
function failureLines(view, paint, wayTo) {
    const { title, command, tests, output, remedy, failure } = view;
    const offer = (label, line) => line && `  ${label}\n    ${(0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .fromFolder */ .FC)(wayTo(failure?.folder ?? '.'), line)}`;
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .present */ .Eb)([
        paint('red', (0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(title)),
        ...tests.map((test) => `  - ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(test)}`),
        command && paint('dim', `  $ ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .shorten */ .ml)((0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(command), 400)}`),
        ...output.map((line) => `  | ${line}`),
        remedy && `  ${remedy}`,
        offer('Run it again:', failure?.rerun),
        offer(_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .ONLY_FAILED */ .LZ, failure?.rerun_failed),
    ]);
}
/** Ends with the verdict, since the end is what stays on the screen. */
function renderTerminal({ result, baseline }, paint, wayTo = (folder) => folder) {
    const views = (0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .failureViews */ .zv)(result);
    const next = !views.some(({ isBroken }) => isBroken) && (0,_figures_js__WEBPACK_IMPORTED_MODULE_4__/* .nextStep */ .sk)(result);
    const notices = [...(0,_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .auditGaps */ .nh)(result), ...(0,_ignored_js__WEBPACK_IMPORTED_MODULE_8__/* .ignoreNotes */ .W)(result), ...result.notices];
    const notes = [
        ...notices.map((notice) => `Note: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(notice)}`),
        (0,_figures_js__WEBPACK_IMPORTED_MODULE_4__/* .describeBaseline */ .FT)(baseline),
        (0,_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .describeAgent */ .P7)(result),
    ];
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .paragraphs */ .qN)([
        findingLines(result, paint),
        ...views.slice(0, MOST_FAILURES).map((view) => failureLines(view, paint, wayTo)),
        more(views.length - MOST_FAILURES, paint),
        statusLines({ result, baseline }, paint),
        (0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)((0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .describeOldFailures */ .Yu)(result) ?? ''),
        (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .present */ .Eb)([...(0,_backlog_js__WEBPACK_IMPORTED_MODULE_2__/* .issueLines */ .F)(result).map(_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN), (0,_backlog_js__WEBPACK_IMPORTED_MODULE_2__/* .describeBacklog */ .r)(result)]),
        (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .present */ .Eb)(notes).map((note) => paint('dim', note)),
        (0,_layout_js__WEBPACK_IMPORTED_MODULE_7__/* .present */ .Eb)([
            paint('bold', paint(VERDICT_COLORS[result.verdict], (0,_figures_js__WEBPACK_IMPORTED_MODULE_4__/* .describeVerdict */ .XZ)(result))),
            ...(0,_figures_js__WEBPACK_IMPORTED_MODULE_4__/* .reasonLines */ .c9)(result).map((reason) => `- ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(reason)}`),
            (0,_figures_js__WEBPACK_IMPORTED_MODULE_4__/* .describeChange */ .uQ)(result),
            next && `Next: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .oneLine */ .TN)(next)}`,
        ]),
    ]);
}


/***/ }),

/***/ 18478:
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


/***/ }),

/***/ 31650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H6: () => (/* binding */ readStart),
/* harmony export */   W5: () => (/* binding */ DRAFT_ENDING),
/* harmony export */   _l: () => (/* binding */ freeBackupName),
/* harmony export */   dM: () => (/* binding */ removeTree),
/* harmony export */   fR: () => (/* binding */ replaceFile),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   s9: () => (/* binding */ entriesIn),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36290);





/** The file's text, or null when there is no such file. */
function readText(file) {
    try {
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file));
    }
    catch (error) {
        if ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP'))
            return null;
        throw error;
    }
}
/** Readers see the old file or the new one. A link in its place is replaced, not followed. */
function writeAtomically(file, content) {
    const draft = `${file}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`;
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), { recursive: true });
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(draft, content, { flag: 'wx' });
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(draft, file);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(draft, { force: true });
    }
}
const DRAFT_ENDING = '.qc-draft';
/** Gives a user's file new content in one step, and keeps its mode and owner. */
function replaceFile(file, content) {
    const { mode, uid, gid } = node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file);
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}${DRAFT_ENDING}`);
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(draft, content, { flag: 'wx', mode: 0o600 });
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().chownSync(draft, uid, gid);
        }
        catch (error) {
            // Only root can give a file away.
            if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'EPERM', 'EINVAL', 'ENOTSUP'))
                throw error;
        }
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(draft, mode);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(draft, file);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(draft, { force: true });
    }
}
function removeTree(target) {
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(target, { recursive: true, force: true, maxRetries: 3 });
}
/** The first of `name.bak`, `name.bak.2`, ... that is free. */
function freeBackupName(file) {
    for (let attempt = 1;; attempt++) {
        const name = attempt === 1 ? `${file}.bak` : `${file}.bak.${attempt}`;
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(name, { throwIfNoEntry: false }))
            return name;
    }
}
/** A file's first bytes. */
function readStart(file, bytes) {
    const [descriptor, start] = [node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(file, 'r'), Buffer.allocUnsafe(bytes)];
    try {
        return start.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(descriptor, start));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(descriptor);
    }
}
const isFile = (file) => node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(file) && node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file).isFile();
/** Empty when there is no such folder. */
function entriesIn(folder) {
    const isFolder = node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(folder) && node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(folder).isDirectory();
    return isFolder ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder, { withFileTypes: true }) : [];
}


/***/ }),

/***/ 69145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JA: () => (/* binding */ relativeInside),
/* harmony export */   Jo: () => (/* binding */ isUnder),
/* harmony export */   No: () => (/* binding */ staysInside),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   c9: () => (/* binding */ upFrom),
/* harmony export */   ce: () => (/* binding */ helperPath),
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   kZ: () => (/* binding */ builtPath),
/* harmony export */   qw: () => (/* binding */ nearestOf),
/* harmony export */   qx: () => (/* binding */ asArgument)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);




function toPosix(file) {
    return file.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)).join('/');
}
/** The path from `folder` with forward slashes, or null when it lies outside. */
function relativeInside(folder, file) {
    const relative = toPosix(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(folder, file));
    const outside = relative === '..' || relative.startsWith('../') || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative);
    return outside ? null : relative || '.';
}
/** Follows symbolic links as far as the path exists. */
function realPath(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(file);
    }
    catch (error) {
        const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
        if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'ELOOP') || parent === file)
            throw error;
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(realPath(parent), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file));
    }
}
function staysInside(folder, file) {
    return relativeInside(realPath(folder), realPath(file)) !== null;
}
/** For repository paths, where "." is the root. */
function isUnder(folder, file) {
    return folder === '.' || file === folder || file.startsWith(`${folder}/`);
}
/** A repository folder, then each folder above it, ending with ".". */
function upFrom(folder) {
    return folder === '.' ? ['.'] : [folder, ...upFrom(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(folder))];
}
/** The innermost of the folders that holds the file. */
function nearestOf(folders, file) {
    return upFrom(file).find((folder) => folders.has(folder));
}
/** Keeps a file name that starts with a dash from being read as a flag. */
function asArgument(file) {
    return /^[-@]/.test(file) ? `./${file}` : file;
}
/** A program of ours that runs in the project's interpreter. Sits one folder up in src/ and dist/. */
function helperPath(name) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)), '..', 'helpers', name);
}
/** A file that only the build makes, whether this code runs from src/ or from dist/. */
function builtPath(name) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)), '..', '..', 'dist', name);
}


/***/ }),

/***/ 36290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   It: () => (/* binding */ versionIn),
/* harmony export */   d3: () => (/* binding */ lineInUnknownEncoding),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gr: () => (/* binding */ decodePercent),
/* harmony export */   mh: () => (/* binding */ lineAt),
/* harmony export */   w$: () => (/* binding */ lastLines)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const HIGH_BYTES = /[\x80-\xff]+/g;
/** Text as editors save it: UTF-8 or UTF-16 with or without a BOM, else a Western code page. */
function decodeText(bytes) {
    const text = decode(bytes).replace(/^\ufeff+/, '');
    return text.includes('\r') ? text.replace(/\r+\n|\r/g, '\n') : text;
}
function decode(bytes) {
    const wide = wideEncoding(bytes);
    if (wide)
        return new TextDecoder(wide).decode(bytes);
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString('utf8');
    // A file edited in two programs can hold both encodings, so each run of bytes decides for itself.
    return bytes.toString('latin1').replace(HIGH_BYTES, (run) => {
        const raw = Buffer.from(run, 'latin1');
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(raw)
            ? raw.toString('utf8')
            : run.replace(/[\x91-\x94]/g, (quote) => '‘’“”'.charAt(quote.charCodeAt(0) - 0x91));
    });
}
/** The first line, comments aside, that is neither UTF-8 nor Western letters within a word. */
function lineInUnknownEncoding(bytes) {
    if (wideEncoding(bytes) || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return null;
    const text = bytes.toString('latin1').replace(/(^|[ \t])#.*/gm, '');
    for (const { 0: run, index } of text.matchAll(HIGH_BYTES)) {
        const isInWord = /^[\x91-\x94\xc0-\xff]{1,2}$/.test(run) &&
            /[a-z]/i.test(text.charAt(index - 1) + text.charAt(index + run.length));
        if (!isInWord && !/^\xa0+$/.test(run) && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(run, 'latin1')))
            return lineAt(text, index);
    }
    return null;
}
function wideEncoding([a, b, c, d]) {
    if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0))
        return 'utf-16le';
    if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d))
        return 'utf-16be';
    return null;
}
function lineAt(text, offset) {
    let line = 1;
    for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1))
        line++;
    return line;
}
function lastLines(text, count = 25) {
    // Half a word could be half a secret, which nothing would know to mask.
    const end = text.length > 6000 ? text.slice(-6000).replace(/^\S{1,5000}/, '…') : text;
    return end.trimEnd().split('\n').slice(-count).join('\n');
}
/** Whether a dotted version is at least the given one. An unknown version counts as recent. */
function isAtLeast(version, minimum) {
    return version === null || version.localeCompare(minimum, 'en', { numeric: true }) >= 0;
}
function versionIn(text) {
    return /\d+\.\d+(\.\d+)?/.exec(text)?.[0] ?? null;
}
/** Unlike decodeURI, it leaves a stray percent sign alone. */
function decodePercent(text) {
    return text.replace(/(%[0-9a-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll('%', ''), 'hex').toString());
}


/***/ })

};
