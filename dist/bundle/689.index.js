export const id = 689;
export const ids = [689,9637];
export const modules = {

/***/ 30689:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   mergeResults: () => (/* binding */ mergeResults)
/* harmony export */ });
/* harmony import */ var _engine_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8166);
/* harmony import */ var _engine_output_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(45595);
/* harmony import */ var _engine_repeats_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(85186);
/* harmony import */ var _model_audit_verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55390);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(90081);
/* harmony import */ var _model_history_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38585);
/* harmony import */ var _model_ignored_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(82939);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55093);
/* harmony import */ var _model_part_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30684);
/* harmony import */ var _model_verdict_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(76014);
/* harmony import */ var _tools_all_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(96188);
/* harmony import */ var _assemble_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5727);
/* harmony import */ var _baseline_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(99448);
/* harmony import */ var _read_parts_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(20994);
/* harmony import */ var _tally_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(23519);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_tools_all_js__WEBPACK_IMPORTED_MODULE_8__]);
_tools_all_js__WEBPACK_IMPORTED_MODULE_8__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];
















const asObservation = (found) => ({
    ...found,
    change: found.change ?? undefined,
});
function evidenceOf({ findings, part, folder }) {
    const byFingerprint = new Map(findings.map((found) => [found.fingerprint, found]));
    const lookUp = (fingerprint) => {
        const found = byFingerprint.get(fingerprint);
        if (!found)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`The result in ${folder} has lost a finding. Run its projects again.`);
        return asObservation(found);
    };
    return part.tallies.map((tally) => ({ ...(0,_tally_js__WEBPACK_IMPORTED_MODULE_12__/* .fromTally */ .l)(tally, lookUp), tool: tally.tool }));
}
const projectKey = ({ path, language }) => `${path}\0${language}`;
/** A planned project with no result is an error in each of its phases. */
function joinEvidence(parts) {
    const { planned, phases } = parts[0].part;
    const present = new Set(parts.flatMap(({ projects }) => projects.map(projectKey)));
    const byProject = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_13__/* .groupBy */ .$z)(parts.flatMap(evidenceOf), ({ project }) => project);
    const ofProjects = planned.flatMap((project) => {
        const error = `The project ${project.id} was planned, but has no result`;
        const missing = present.has(projectKey(project))
            ? []
            : phases.map((phase) => ({ ...(0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_5__/* .bareEvidence */ .M1)(project.id, phase, { error }), tool: 'qc' }));
        return [...(byProject.get(project.id) ?? []), ...missing];
    });
    const ofWholeRun = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_13__/* .uniqueBy */ .pD)(byProject.get(_assemble_js__WEBPACK_IMPORTED_MODULE_9__/* .WHOLE_RUN */ .Wx) ?? [], (each) => JSON.stringify(each)).filter(({ skipped }) => !skipped || planned.length === 0);
    const evidence = [...ofProjects, ...ofWholeRun];
    const isFirst = (0,_engine_repeats_js__WEBPACK_IMPORTED_MODULE_14__/* .firstOfItsKind */ .e)(_tools_all_js__WEBPACK_IMPORTED_MODULE_8__/* .TOOLS */ .I);
    for (const each of evidence)
        each.findings = each.findings.filter((found) => isFirst(each.tool, found));
    return evidence;
}
/** Judges the runs' evidence as one run would have, so thresholds apply to the sums. */
function judgeParts(parts) {
    const { part, config } = parts[0];
    const policy = {
        thresholds: config.thresholds,
        gate: config.gate,
        minCoverage: new Map(parts.flatMap((each) => each.part.minCoverage)),
    };
    const evidence = joinEvidence(parts);
    const guard = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_13__/* .uniqueBy */ .pD)(parts.flatMap(({ findings }) => findings.filter(({ phase }) => phase === 'guard')), ({ rule, path, line, message }) => JSON.stringify([rule, path, line, message])).map(asObservation);
    const batches = [...evidence, { phase: 'guard', tool: 'qc', findings: guard }];
    (0,_engine_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .renumberFingerprints */ .Sq)(batches);
    const results = new Map(parts.flatMap(({ projects }) => projects.map((each) => [projectKey(each), each])));
    const byProject = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_13__/* .groupBy */ .$z)(evidence, ({ project }) => project);
    const claimed = new Set(parts.flatMap((each) => each.part.claimed));
    const warnings = parts.flatMap((each) => each.part.warnings);
    const judged = {
        ...(0,_model_verdict_js__WEBPACK_IMPORTED_MODULE_7__/* .judge */ .S4)(evidence, policy, guard, warnings),
        unchecked: parts.find((each) => each.unchecked)?.unchecked,
        overall_verdict: (0,_model_verdict_js__WEBPACK_IMPORTED_MODULE_7__/* .judge */ .S4)(evidence, { ...policy, gate: 'all' }, [], warnings).verdict,
        projects: part.planned.map(({ id, path, language }) => ({
            ...(results.get(projectKey({ path, language })) ?? { path, language, tools: {}, checks: [] }),
            phases: (0,_model_verdict_js__WEBPACK_IMPORTED_MODULE_7__/* .judge */ .S4)(byProject.get(id) ?? [], policy).phases,
        })),
        findings: (0,_engine_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .orderFindings */ .$t)(batches),
        fixed: parts.flatMap(({ fixed }) => fixed).filter((found) => !claimed.has((0,_model_part_js__WEBPACK_IMPORTED_MODULE_6__/* .claimKey */ .E)(found))),
        ignored: (0,_model_ignored_js__WEBPACK_IMPORTED_MODULE_15__/* .sumIgnored */ .s)(parts.flatMap((each) => each.ignored)),
    };
    return (0,_model_audit_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .withAudit */ .qU)(judged, parts.map(_model_audit_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .auditPartOf */ .C2).find(Boolean) ?? null);
}
async function mergeResults(options, cached = null) {
    const notices = new Set();
    const notify = (message) => void notices.add(message);
    const folders = (0,_read_parts_js__WEBPACK_IMPORTED_MODULE_11__/* .resultFolders */ .l)(options.folders);
    const parts = (0,_read_parts_js__WEBPACK_IMPORTED_MODULE_11__/* .readParts */ .f)(folders, notify);
    (0,_engine_output_files_js__WEBPACK_IMPORTED_MODULE_1__/* .prepareOutputFolder */ .L)(options.outputDir);
    const { part, schema, commit, config, base } = parts[0];
    for (const notice of parts.flatMap((each) => each.notices))
        notify(notice);
    const given = options.baseline ? await (0,_baseline_js__WEBPACK_IMPORTED_MODULE_10__/* .readGivenBaseline */ .N)(options.baseline) : null;
    // A shard's own result is no earlier one.
    const replacedIn = folders.includes(options.outputDir) ? undefined : options.outputDir;
    const baseline = (0,_baseline_js__WEBPACK_IMPORTED_MODULE_10__/* .chooseBaseline */ .h)({ given, cached, replacedIn }, notify);
    const result = {
        schema,
        timestamp: new Date().toISOString(),
        commit,
        ...judgeParts(parts),
        duration: Math.max(...parts.map(({ duration }) => duration)),
        notices: [...notices],
        config,
        base: parts.find((each) => each.base?.source === 'computed')?.base ?? base,
        history: [],
    };
    result.history = (0,_model_history_js__WEBPACK_IMPORTED_MODULE_4__/* .extendHistory */ .$)(baseline, result);
    return {
        result,
        baseline,
        passed: (0,_model_verdict_js__WEBPACK_IMPORTED_MODULE_7__/* .passes */ .WE)(result.verdict, options.failOn ?? part.failOn),
        outputFolder: options.outputDir,
        folders: parts.map(({ folder }) => folder),
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 20994:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ readParts),
/* harmony export */   l: () => (/* binding */ resultFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(90081);
/* harmony import */ var _model_output_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13217);
/* harmony import */ var _model_result_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(29637);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96768);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);








const holdsResult = (folder) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, _model_output_names_js__WEBPACK_IMPORTED_MODULE_3__/* .OUTPUT_FILES */ .Y7.result));
/** A folder that has no result stands for the folders in it, as downloaded artifacts lie. */
function resultFolders(given) {
    const folders = given.flatMap((folder) => {
        const entries = holdsResult(folder) ? [] : (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .entriesIn */ .s9)(folder);
        const inside = entries.map(({ name }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)).filter(holdsResult);
        return inside.length > 0 ? inside : folder;
    });
    return [...new Set(folders)];
}
function readResult(folder, notify) {
    try {
        const text = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, _model_output_names_js__WEBPACK_IMPORTED_MODULE_3__/* .OUTPUT_FILES */ .Y7.result));
        if (text === null)
            throw new Error(`there is no ${_model_output_names_js__WEBPACK_IMPORTED_MODULE_3__/* .OUTPUT_FILES */ .Y7.result}`);
        const { data } = _model_result_js__WEBPACK_IMPORTED_MODULE_4__.resultSchema.safeParse(JSON.parse(text));
        if (!data)
            throw new Error('it is no result of this version of qc');
        return data;
    }
    catch (error) {
        notify(`The folder ${node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(folder)} gave no result: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .firstLine */ .TM)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error))}.`);
        return null;
    }
}
/** A result that is missing or damaged only leaves its projects unchecked. Results that do not belong together stop the merge. */
function readParts(folders, notify) {
    const parts = folders.flatMap((folder) => {
        const result = readResult(folder, notify);
        if (!result)
            return [];
        if (!result.part)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The result in ${node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(folder)} is of a whole run. Merge only runs that were made with --project.`);
        return [{ ...result, part: result.part, folder }];
    });
    const [first, ...others] = parts;
    if (!first)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`No result can be read in ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .listSome */ .XT)(folders.map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(folder)))}. Name the output folders of "qc check --project".`);
    const named = (...some) => some.map(({ folder }) => node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(folder)).join(' and ');
    for (const other of others) {
        const difference = (other.commit !== first.commit && 'commits') ||
            (other.base?.commit !== first.base?.commit && 'bases') ||
            (other.part.setting !== first.part.setting && 'flags, configs or versions of qc');
        if (difference)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The results in ${named(first, other)} are of different ${difference}. Run every project the same way, then merge.`);
    }
    const runs = parts.flatMap((part) => [...new Set(part.projects.map((project) => project.path))].map((folder) => ({ folder, part })));
    const twice = [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$z)(runs, ({ folder }) => folder)].find(([, same]) => same.length > 1);
    if (twice)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The project ${twice[0]} has a result in both ${named(...twice[1].map(({ part }) => part))}. Leave one out.`);
    return [first, ...others];
}


/***/ }),

/***/ 30684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ partSchema),
/* harmony export */   E: () => (/* binding */ claimKey)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26921);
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
    doubts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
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
    /** About the run as a whole. */
    warnings: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).default([]),
});
const claimKey = (found) => JSON.stringify([found.phase, found.rule, found.path, found.line || null]);


/***/ }),

/***/ 29637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  resultSchema: () => (/* binding */ resultSchema)
});

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/model/audit.ts
var audit = __webpack_require__(81078);
;// CONCATENATED MODULE: ./src/model/audit-summary.ts


const withReason = schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), reason: schemas/* string */.YjP() }));
const agent = schemas/* object */.Ikc({
    name: schemas/* string */.YjP().describe('The preset, or "custom"'),
    calls: schemas/* int */.Whr(),
    budget: schemas/* int */.Whr(),
    sections: schemas/* int */.Whr(),
    cycles: schemas/* int */.Whr(),
    proposed: schemas/* int */.Whr().describe('Findings that went to the validators'),
    confirmed: schemas/* int */.Whr(),
    rejected: schemas/* int */.Whr(),
    unfounded: schemas/* int */.Whr().describe('Dropped, since the file or the quoted code does not exist'),
});
const auditSummarySchema = schemas/* object */.Ikc({
    status: schemas/* enum */.k5n(['pass', 'warn', 'fail', 'error']),
    overall_status: schemas/* enum */.k5n(['pass', 'warn', 'fail', 'error']).describe('Old findings included'),
    severity: schemas/* enum */.k5n(audit/* LEVELS */.A_).describe('The lowest level that is reported'),
    categories: schemas/* array */.YOg(schemas/* enum */.k5n(audit/* CATEGORIES */.R6)),
    levels: schemas/* record */.g1P(schemas/* enum */.k5n(audit/* LEVELS */.A_), schemas/* int */.Whr()).describe('Findings in the whole tree'),
    agent: agent.nullable().describe('Null when no agent took part'),
    blind_rules: schemas/* array */.YOg(schemas/* string */.YjP()).describe('Rules that lacked the history that they need'),
    files: schemas/* object */.Ikc({
        audited: schemas/* int */.Whr(),
        lines: schemas/* int */.Whr(),
        other: schemas/* int */.Whr().describe('Of a kind that none of the chosen rules reads'),
        skipped: withReason,
        unread: withReason.describe('Each makes the audit incomplete'),
        partly_parsed: schemas/* array */.YOg(schemas/* object */.Ikc({ path: schemas/* string */.YjP(), line: schemas/* int */.Whr() }))
            .describe('Audited around what the parser could not read, which starts at this line'),
    }),
});

;// CONCATENATED MODULE: ./src/model/backlog.ts

const issueOutcomeSchema = schemas/* object */.Ikc({
    id: schemas/* string */.YjP().describe('The same in every audit'),
    number: schemas/* int */.Whr().nullable().describe('Null for one that a dry run would create'),
    action: schemas/* enum */.k5n(['create', 'update', 'unchanged', 'reopen', 'close', 'verify', 'dismissed']),
    title: schemas/* string */.YjP(),
    body: schemas/* string */.YjP(),
    labels: schemas/* array */.YOg(schemas/* string */.YjP()),
    pull_request: schemas/* int */.Whr().optional().describe('The merged pull request that matches it best'),
    score: schemas/* number */.aig().optional(),
});
const backlogSchema = schemas/* object */.Ikc({
    repository: schemas/* string */.YjP().nullable(),
    dry_run: schemas/* boolean */.zMY(),
    max_issues: schemas/* int */.Whr().describe('The most new issues in one run'),
    deferred: schemas/* int */.Whr().describe('Issues left for later runs, by the cap or by a failure'),
    master: issueOutcomeSchema.nullable(),
});

// EXTERNAL MODULE: ./src/model/baseline.ts
var baseline = __webpack_require__(60782);
// EXTERNAL MODULE: ./src/model/part.ts
var part = __webpack_require__(30684);
// EXTERNAL MODULE: ./src/model/phase.ts
var phase = __webpack_require__(25950);
;// CONCATENATED MODULE: ./src/model/result.ts







/** Null means "not measured", never zero. */
const count = schemas/* number */.aig().nonnegative().nullable();
const percent = schemas/* number */.aig().min(0).max(100).nullable();
/** For fields that results of earlier releases lack. */
const added = (value) => value.default(null);
const verdict = schemas/* enum */.k5n(['PASS', 'PASS WITH WARNINGS', 'FAIL']);
const result_status = schemas/* enum */.k5n(['pass', 'warn', 'fail', 'skip', 'error']);
const result_phase = (counts) => schemas/* object */.Ikc({ status: result_status, reason: schemas/* string */.YjP().optional(), ...counts });
const probes = result_phase({
    total: count.describe('The probes that ran'),
    passed: count,
    failed: count,
    skipped: added(count).describe('Not in total'),
});
const phases = schemas/* object */.Ikc({
    tests: result_phase({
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
    imports: result_phase({ total: count, failed: count, optional_failed: count, critical_failed: count }),
    lint: result_phase({ errors: count, warnings: count, fixed: count }),
    types: result_phase({
        errors: count,
        warnings: count,
        typed_share: added(percent).describe('Of the GDScript declarations'),
    }),
    smoke: probes,
    ui: probes,
    files: result_phase({ syntax_errors: count, conflict_markers: count, uncommitted: count }),
    docs: result_phase({ missing_docstrings: count }),
});
const findingPhase = schemas/* enum */.k5n([...phase/* PHASES */.ZG, 'guard', 'audit']);
const finding = schemas/* object */.Ikc({
    phase: findingPhase,
    tool: schemas/* string */.YjP(),
    rule: schemas/* string */.YjP(),
    severity: schemas/* enum */.k5n(['error', 'warning', 'note']),
    path: schemas/* string */.YjP().nullable().describe('From the repository root; null when no file is at fault'),
    line: schemas/* int */.Whr().positive().nullable().describe('From 1; null when the whole file is meant'),
    column: schemas/* int */.Whr().positive().nullable().describe('From 1'),
    message: schemas/* string */.YjP(),
    test: schemas/* string */.YjP().optional().describe('The name of the test that failed'),
    category: schemas/* enum */.k5n(audit/* CATEGORIES */.R6).optional().describe('Of an audit finding, as are the next two'),
    level: schemas/* enum */.k5n(audit/* LEVELS */.A_).optional(),
    recommendation: schemas/* string */.YjP().optional(),
    evidence: schemas/* string */.YjP().optional().describe('The code that an agent quoted'),
    fingerprint: schemas/* string */.YjP().describe('Stays the same when the line moves within its file'),
    change: schemas/* enum */.k5n(['new', 'existing'])
        .nullable()
        .describe("Null for the phases' notes, and where there is no base to compare with"),
});
const failure = schemas/* object */.Ikc({
    folder: schemas/* string */.YjP().describe('Where the lines below are run, from the repository root'),
    command: schemas/* string */.YjP().optional().describe('What ran, without what qc adds to read its results'),
    rerun: schemas/* string */.YjP().describe('Repeats it, in a POSIX shell on the machine that ran'),
    rerun_failed: schemas/* string */.YjP().optional().describe('The same with only the tests that failed'),
    rerun_elsewhere: schemas/* string */.YjP().optional().describe("`rerun` without that machine's paths"),
    errors: schemas/* int */.Whr().describe('The findings that the gate judged, as are the warnings'),
    warnings: schemas/* int */.Whr(),
    failed_tests: schemas/* int */.Whr(),
    tests: schemas/* array */.YOg(schemas/* string */.YjP()).describe('The first 50 of them'),
    output: schemas/* string */.YjP().optional().describe('The end of what a test runner or a command printed'),
});
const check = schemas/* object */.Ikc({
    phase: schemas/* enum */.k5n(phase/* PHASES */.ZG),
    tool: schemas/* string */.YjP(),
    version: schemas/* string */.YjP().nullable(),
    runtime: schemas/* string */.YjP().optional().describe('Stands for the runtime and the installed packages'),
    status: schemas/* enum */.k5n(['ran', 'skip', 'error']),
    duration: schemas/* number */.aig().describe('Seconds'),
    reused: schemas/* boolean */.zMY()
        .optional()
        .describe('The tool did not run, since nothing that it reads had changed'),
    blocked_by: schemas/* string */.YjP()
        .optional()
        .describe('It did not start, since this task of the plan failed'),
    commands: schemas/* array */.YOg(schemas/* string */.YjP()),
    logs: schemas/* array */.YOg(schemas/* string */.YjP()).describe('File names in the log folder'),
    reason: schemas/* string */.YjP().optional(),
    remedy: schemas/* string */.YjP().optional(),
    output: schemas/* string */.YjP().optional().describe('The end of what a broken tool printed'),
    failure: failure.optional().describe('When it broke, or has findings that are not old'),
});
const project = schemas/* object */.Ikc({
    path: schemas/* string */.YjP(),
    language: schemas/* string */.YjP(),
    phases,
    tools: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()).describe('Tool name to version'),
    checks: schemas/* array */.YOg(check),
});
const thresholds = schemas/* object */.Ikc({
    test_failure_rate: schemas/* number */.aig(),
    lint_errors_max: schemas/* number */.aig(),
    lint_warnings_max: schemas/* number */.aig(),
    type_errors_max: schemas/* number */.aig(),
    diff_coverage_min: percent,
});
const reason = schemas/* object */.Ikc({
    level: schemas/* enum */.k5n(['fail', 'warn']),
    phase: findingPhase.nullable(),
    message: schemas/* string */.YjP(),
});
const ignored = schemas/* object */.Ikc({
    rule: schemas/* string */.YjP(),
    line: schemas/* int */.Whr().nullable().describe('In .qaignore; null for the config and for comments'),
    count: schemas/* int */.Whr().describe('The files, findings, tests and probes that it dropped'),
    files: schemas/* int */.Whr().optional().describe('How many of those are files'),
    matched: schemas/* boolean */.zMY().optional().describe('False for a rule that decides nothing in this tree'),
});
const unchecked = schemas/* object */.Ikc({
    language: schemas/* string */.YjP(),
    path: schemas/* string */.YjP().describe('The file, or the innermost folder that holds all of the files'),
    files: schemas/* int */.Whr(),
    lines: schemas/* int */.Whr().describe('Those that are not blank'),
    reason: schemas/* string */.YjP(),
});
const resultSchema = schemas/* object */.Ikc({
    schema: schemas/* literal */.euz(baseline/* RESULT_FORMAT */.gw),
    timestamp: schemas/* string */.YjP(),
    commit: schemas/* string */.YjP().nullable(),
    verdict,
    overall_verdict: verdict,
    complete: schemas/* boolean */.zMY().describe('False when a check that should have run gave no result'),
    duration: schemas/* number */.aig().describe('Seconds'),
    reasons: schemas/* array */.YOg(reason),
    notices: schemas/* array */.YOg(schemas/* string */.YjP()).describe('Worth knowing, with no bearing on the verdict'),
    config: schemas/* object */.Ikc({
        mode: schemas/* string */.YjP(),
        gate: schemas/* enum */.k5n(['new', 'all']),
        thresholds,
        key: schemas/* string */.YjP().optional(),
    }),
    base: schemas/* object */.Ikc({ commit: schemas/* string */.YjP(), source: schemas/* enum */.k5n(['cache', 'computed', 'file']) }).nullable(),
    phases,
    audit: auditSummarySchema.optional().describe('After qc audit, or with audit.gate'),
    issues: schemas/* array */.YOg(issueOutcomeSchema).optional().describe('After --file-issues'),
    backlog: backlogSchema.optional().describe('After --file-issues'),
    projects: schemas/* array */.YOg(project),
    findings: schemas/* array */.YOg(finding),
    fixed: schemas/* array */.YOg(finding.pick({ phase: true, rule: true, path: true, line: true, message: true }))
        .describe('Findings of the base that are gone, at their old place'),
    ignored: schemas/* array */.YOg(ignored),
    unchecked: schemas/* array */.YOg(unchecked)
        .optional()
        .describe('Code that no check compiled, linted or tested'),
    history: baseline/* historySchema */.Ut.describe('The last runs, oldest first'),
    part: part/* partSchema */.D.optional().describe('After a run on some of the projects, for qc merge alone'),
});


/***/ }),

/***/ 96188:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ TOOLS)
/* harmony export */ });
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64988);

/** Importing this loads every tool, so only code that is itself loaded on demand does. */
const TOOLS = await (0,_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .allTools */ .X)();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ })

};
