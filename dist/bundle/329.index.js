export const id = 329;
export const ids = [329];
export const modules = {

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


/***/ })

};
