export const id = 3971;
export const ids = [3971];
export const modules = {

/***/ 13971:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   entryOf: () => (/* binding */ entryOf),
/* harmony export */   joinSnapshots: () => (/* binding */ joinSnapshots),
/* harmony export */   observationSchema: () => (/* binding */ observationSchema),
/* harmony export */   restoreSnapshot: () => (/* binding */ restoreSnapshot),
/* harmony export */   snapshotOfResult: () => (/* binding */ snapshotOfResult),
/* harmony export */   snapshotToSave: () => (/* binding */ snapshotToSave)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12311);
/* harmony import */ var _model_counts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24325);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55093);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25950);
/* harmony import */ var _system_build_id_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83463);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _system_tool_cache_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69560);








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
function entryOf({ project, record: { phase, tool, version }, ...run }) {
    const evidence = run.unsifted ?? run.evidence;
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
        ignore: scope.ignore?.identity,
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


/***/ })

};
