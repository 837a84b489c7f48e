export const id = 2960;
export const ids = [2960];
export const modules = {

/***/ 30684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ partSchema),
/* harmony export */   E: () => (/* binding */ claimKey)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12311);
/* harmony import */ var _choices_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19545);
/* harmony import */ var _phase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25950);



const ratio = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ covered: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), total: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() });
/** One check's evidence, with its tests and coverage added up. */
const tally = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    project: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    phase: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG),
    tool: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    seconds: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    findings: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().nullable()])),
    cases: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ passed: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), failed: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), error: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), skipped: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr() })
        .optional(),
    coverage: ratio.optional(),
    changedLines: ratio.optional(),
    declarations: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ typed: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), total: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() }).optional(),
    baseCoverage: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    modules: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    uncommitted: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    fixed: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    partial: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    skipped: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    caveat: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    error: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
const partSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** Equal for runs that can be merged. */
    setting: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    planned: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), language: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })),
    phases: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG)),
    failOn: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .FAIL_ON */ .d$),
    minCoverage: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()])),
    tallies: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(tally),
    /** Findings of other projects' bases that have moved here, and so are not fixed. */
    claimed: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
});
const claimKey = (found) => JSON.stringify([found.phase, found.rule, found.path, found.line || null]);


/***/ }),

/***/ 12960:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   resultSchema: () => (/* binding */ resultSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12311);
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60782);
/* harmony import */ var _part_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30684);
/* harmony import */ var _phase_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25950);




/** Null means "not measured", never zero. */
const count = zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().nonnegative().nullable();
const percent = zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().min(0).max(100).nullable();
/** For fields that results of earlier releases lack. */
const added = (value) => value.default(null);
const verdict = zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(['PASS', 'PASS WITH WARNINGS', 'FAIL']);
const status = zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(['pass', 'warn', 'fail', 'skip', 'error']);
const phase = (counts) => zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ status, reason: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(), ...counts });
const probes = phase({
    total: count.describe('The probes that ran'),
    passed: count,
    failed: count,
    skipped: added(count).describe('Not in total'),
});
const phases = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    tests: phase({
        total: count,
        passed: count,
        failed: count,
        errors: count,
        skipped: count,
        flaky: count.describe('Failed, then passed on the retry; they count as passed'),
        duration: count,
        coverage: percent,
        diff_coverage: percent,
    }),
    imports: phase({ total: count, failed: count, optional_failed: count, critical_failed: count }),
    lint: phase({ errors: count, warnings: count, fixed: count }),
    types: phase({
        errors: count,
        warnings: count,
        typed_share: added(percent).describe('Of the GDScript declarations'),
    }),
    smoke: probes,
    ui: probes,
    files: phase({ syntax_errors: count, conflict_markers: count, uncommitted: count }),
    docs: phase({ missing_docstrings: count }),
});
const findingPhase = zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n([..._phase_js__WEBPACK_IMPORTED_MODULE_2__/* .PHASES */ .ZG, 'guard']);
const finding = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    phase: findingPhase,
    tool: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    rule: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(['error', 'warning', 'note']),
    path: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullable().describe('From the repository root; null when no file is at fault'),
    line: zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr().positive().nullable().describe('From 1; null when the whole file is meant'),
    column: zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr().positive().nullable().describe('From 1'),
    message: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    test: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional().describe('The name of the test that failed'),
    fingerprint: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().describe('Stays the same when the line moves within its file'),
    change: zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(['new', 'existing'])
        .nullable()
        .describe('Null for notes, and where there is no base to compare with'),
});
const check = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    phase: zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(_phase_js__WEBPACK_IMPORTED_MODULE_2__/* .PHASES */ .ZG),
    tool: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    version: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullable(),
    status: zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(['ran', 'skip', 'error']),
    duration: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().describe('Seconds'),
    reused: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY()
        .optional()
        .describe('The tool did not run, since nothing that it reads had changed'),
    commands: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()),
    logs: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()).describe('File names in the log folder'),
    reason: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    remedy: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional(),
    output: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional().describe('The end of what a broken tool printed'),
});
const project = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    language: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    phases,
    tools: zod__WEBPACK_IMPORTED_MODULE_3__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()).describe('Tool name to version'),
    checks: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(check),
});
const thresholds = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    test_failure_rate: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(),
    lint_errors_max: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(),
    lint_warnings_max: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(),
    type_errors_max: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig(),
    diff_coverage_min: percent,
});
const reason = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    level: zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(['fail', 'warn']),
    phase: findingPhase.nullable(),
    message: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
});
const resultSchema = zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({
    schema: zod__WEBPACK_IMPORTED_MODULE_3__/* .literal */ .euz(_baseline_js__WEBPACK_IMPORTED_MODULE_0__/* .RESULT_FORMAT */ .gw),
    timestamp: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(),
    commit: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().nullable(),
    verdict,
    overall_verdict: verdict,
    complete: zod__WEBPACK_IMPORTED_MODULE_3__/* .boolean */ .zMY().describe('False when a check that should have run gave no result'),
    duration: zod__WEBPACK_IMPORTED_MODULE_3__/* .number */ .aig().describe('Seconds'),
    reasons: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(reason),
    notices: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP()).describe('Worth knowing, with no bearing on the verdict'),
    config: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ mode: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), gate: zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(['new', 'all']), thresholds }),
    base: zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ commit: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), source: zod__WEBPACK_IMPORTED_MODULE_3__/* ["enum"] */ .k5n(['cache', 'computed', 'file']) }).nullable(),
    phases,
    projects: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(project),
    findings: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(finding),
    fixed: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(finding.pick({ phase: true, rule: true, path: true, line: true, message: true }))
        .describe('Findings of the base that are gone, at their old place'),
    ignored: zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_3__/* .object */ .Ikc({ rule: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP(), line: zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr().nullable(), count: zod__WEBPACK_IMPORTED_MODULE_3__/* .int */ .Whr() })),
    history: _baseline_js__WEBPACK_IMPORTED_MODULE_0__/* .historySchema */ .Ut.describe('The last runs, oldest first'),
    part: _part_js__WEBPACK_IMPORTED_MODULE_1__/* .partSchema */ .D.optional().describe('After a run on some of the projects, for qc merge alone'),
});


/***/ })

};
