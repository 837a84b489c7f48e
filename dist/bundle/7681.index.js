export const id = 7681;
export const ids = [7681,329];
export const modules = {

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

/***/ 40329:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  describePlan: () => (/* binding */ describePlan)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/engine/needs.ts
var needs = __webpack_require__(21731);
// EXTERNAL MODULE: ./src/engine/options.ts
var engine_options = __webpack_require__(39052);
// EXTERNAL MODULE: ./src/engine/plan.ts + 7 modules
var engine_plan = __webpack_require__(97820);
// EXTERNAL MODULE: ./src/engine/session.ts + 1 modules
var engine_session = __webpack_require__(37739);
// EXTERNAL MODULE: ./src/engine/start.ts
var engine_start = __webpack_require__(35798);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/scrub.ts
var system_scrub = __webpack_require__(72998);
// EXTERNAL MODULE: ./src/gate/baseline.ts
var gate_baseline = __webpack_require__(99448);
// EXTERNAL MODULE: ./src/gate/prepare.ts
var prepare = __webpack_require__(2828);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/config/choices.ts
var choices = __webpack_require__(24402);
;// CONCATENATED MODULE: ./src/gate/shards/balance.ts




/** Longest first, each to the emptiest shard. More shards than keep up with the longest would only cost. */
function balance(bundles, most) {
    const sorted = bundles.toSorted((a, b) => b.seconds - a.seconds);
    const total = (0,groups/* sumOf */.XN)(sorted, ({ seconds }) => seconds);
    const useful = Math.ceil(total / (sorted[0]?.seconds || 1) - 0.25);
    const count = Math.min(most, sorted.length, Math.max(useful, 1));
    const shards = Array.from({ length: count }, () => ({ projects: [], seconds: 0 }));
    for (const { projects, seconds } of sorted) {
        const emptiest = shards.reduce((best, shard) => (shard.seconds < best.seconds ? shard : best));
        emptiest.projects.push(...projects);
        emptiest.seconds += seconds;
    }
    return shards;
}
/** Projects between which files were moved stay together, so that a moved test is known for the same test. */
function bundlesOf(folders, diff) {
    const bundleOf = new Map(folders.map((folder) => [folder, [folder]]));
    const around = (file) => bundleOf.get((0,paths/* nearestOf */.qw)(bundleOf, file) ?? '');
    for (const { oldPath, path } of diff?.files ?? []) {
        const [from, to] = oldPath && path ? [around(oldPath), around(path)] : [];
        if (!from || !to || from === to)
            continue;
        to.push(...from);
        for (const folder of from)
            bundleOf.set(folder, to);
    }
    return [...new Set(bundleOf.values())];
}
function planShards(plan, diff, baseline, most = choices/* MOST_SHARDS */.Y) {
    const past = (0,groups/* groupBy */.$z)(baseline?.projects ?? [], ({ path }) => path);
    const measured = (folder) => (0,groups/* sumOf */.XN)(past.get(folder) ?? [], ({ checks }) => (0,groups/* sumOf */.XN)(checks, ({ duration }) => duration));
    const byFolder = (0,groups/* groupBy */.$z)(plan.projects, ({ project }) => project.path);
    const known = [...byFolder.keys()]
        .flatMap((folder) => measured(folder) || [])
        .sort((a, b) => a - b);
    const usual = known[Math.floor(known.length / 2)] ?? 1;
    const startsTools = (folder) => byFolder
        .get(folder)
        ?.some(({ checks }) => checks.some(({ phase }) => phase !== 'files' && phase !== 'docs'));
    const estimate = (folder) => measured(folder) || (startsTools(folder) ? usual : usual / 1000);
    const bundles = bundlesOf([...byFolder.keys()], diff).map((projects) => ({
        projects,
        seconds: (0,groups/* sumOf */.XN)(projects, estimate),
    }));
    // Merging needs every planned project, so a chosen few are not split further.
    return balance(bundles, plan.isPart ? 1 : most).map(({ projects, seconds }, index) => ({
        id: index + 1,
        projects: projects.sort(),
        seconds: known.length > 0 ? (0,words/* round */.LI)(seconds, 1) : null,
    }));
}

;// CONCATENATED MODULE: ./src/gate/describe-plan.ts














/** Only with a host is a base fetched that the checkout lacks. */
async function describePlan(options, host) {
    const request = (0,engine_options/* resolveOptions */.$)(options);
    const start = await (0,engine_start/* locateStart */.n)(request.place);
    const { root } = start.checkout;
    const scratch = external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_os_default().tmpdir(), 'qc-'));
    const notices = [];
    const notify = (message) => void notices.push(message);
    const session = host && new engine_session/* Session */.N(root, start.head.config, request.resources, host);
    const means = { fetcher: () => session?.fetcher() ?? null, newFolder: () => scratch, notify };
    const { plan, footing, diff } = await (0,prepare/* prepare */.i)(start, request, means).finally(async () => {
        (0,files/* removeTree */.dM)(scratch);
        await session?.close();
    });
    const given = options.baseline ? await (0,gate_baseline/* readGivenBaseline */.N)(options.baseline) : null;
    const folders = [request.outputFolder, request.place.folder];
    const baseline = (0,gate_baseline/* chooseBaseline */.h)({ given, cached: host?.baseline, folders }, notify);
    const scrub = (0,system_scrub/* createScrub */.EN)({ [plan.scope.root]: '.', [external_node_path_default().resolve((0,paths/* helperPath */.ce)('.'))]: '<qc>' }, []);
    return {
        schema: 1,
        folder: plan.scope.folder,
        config: plan.loaded.source,
        mode: (0,engine_plan/* modeOf */.VV)(plan, options.fix),
        gate: footing.gate,
        base: footing.commit,
        notices,
        projects: plan.projects.map((each) => describeProject(each, scrub)),
        tasks: describeTasks(plan.projects),
        shards: planShards(plan, diff, baseline, options.shards),
        passed_over: plan.passedOver.map(({ path: place, reason }) => ({ path: place, reason })),
    };
}
const idOf = ({ id }, { phase, tool }) => `${phase} ${tool} ${id}`;
function describeProject({ project, environment, checks, skips }, scrub) {
    return {
        path: project.path,
        language: project.language,
        reasons: project.reasons,
        files: project.files.length,
        environment,
        checks: checks.map((check) => ({
            id: idOf(project, check),
            phase: check.phase,
            tool: check.tool,
            reason: check.reason,
            commands: check.preview.map(scrub),
        })),
        skipped: skips,
    };
}
function describeTasks(projects) {
    const checks = projects.flatMap(({ project, checks: own }) => own.map((check) => ({ ...check, id: idOf(project, check), kind: 'check' })));
    return [...(0,needs/* allNeeds */.zh)(checks), ...checks].map(({ id, kind, needs = [], origin = null }) => ({
        id,
        kind,
        needs: needs.map((need) => need.id),
        origin,
    }));
}


/***/ }),

/***/ 2828:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ prepare)
/* harmony export */ });
/* harmony import */ var _change_base_ground_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65639);
/* harmony import */ var _engine_plan_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97820);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96768);
/* harmony import */ var _scope_ignore_account_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32844);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);





function noteMisnamed({ misnamed, folder, excludes }, notify) {
    const files = misnamed.filter((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(folder, file) && !excludes(file));
    if (files.length === 0)
        return;
    notify(`qc cannot check a file whose name is not UTF-8. Rename or exclude: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(files)}`);
}
/** Finds the base, plans by its policy, and under changed-only narrows the plan to the change. */
async function prepare(start, { planning, base }, means, given = null) {
    const read = (policy) => (0,_engine_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .makePlan */ .Cs)(start.checkout, policy, planning);
    const search = { ...base, given, read, alwaysDiffs: true };
    const { footing, tree: plan, diff } = await (0,_change_base_ground_js__WEBPACK_IMPORTED_MODULE_0__/* .findGround */ .D)(start, search, means);
    (0,_scope_ignore_account_js__WEBPACK_IMPORTED_MODULE_2__/* .noteIgnoreFile */ .VG)(plan.scope, means.notify);
    noteMisnamed(plan.scope, means.notify);
    if (!plan.config.changed_only)
        return { plan, footing, diff };
    // With no base named, the change is what has not been committed.
    const hasOwnChange = !diff && !base.source && plan.commit !== null && plan.changes.length > 0;
    const change = hasOwnChange ? await (0,_change_base_ground_js__WEBPACK_IMPORTED_MODULE_0__/* .diffFrom */ .q)('HEAD', plan.scope, means) : diff;
    if (!change) {
        means.notify('changed-only found no base and nothing uncommitted to go by, so everything was checked.');
        return { plan, footing, diff };
    }
    const { affectedProjects } = await __webpack_require__.e(/* import() */ 2034).then(__webpack_require__.bind(__webpack_require__, 52034));
    const affected = await affectedProjects(plan.allProjects, change, plan.config);
    return { plan: await (0,_engine_plan_js__WEBPACK_IMPORTED_MODULE_1__/* .narrowPlan */ .f9)(plan, affected), footing, diff };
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
