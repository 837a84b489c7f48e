export const id = 6390;
export const ids = [6390];
export const modules = {

/***/ 6390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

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
// EXTERNAL MODULE: ./src/compare/history.ts
var compare_history = __webpack_require__(78475);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/scrub.ts
var system_scrub = __webpack_require__(72998);
// EXTERNAL MODULE: ./src/engine/options.ts
var engine_options = __webpack_require__(39052);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(45595);
// EXTERNAL MODULE: ./src/engine/prepare.ts
var prepare = __webpack_require__(90493);
// EXTERNAL MODULE: ./src/engine/session.ts + 1 modules
var engine_session = __webpack_require__(37739);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
;// CONCATENATED MODULE: ./src/engine/shards/balance.ts




/** Longest first, each to the emptiest shard. More shards than keep up with the longest would only cost. */
function balance(bundles, most) {
    const sorted = bundles.toSorted((a, b) => b.seconds - a.seconds);
    const total = sorted.reduce((sum, { seconds }) => sum + seconds, 0);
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
function planShards(plan, diff, baseline, most = engine_options/* MOST_SHARDS */.Y) {
    const past = (0,groups/* groupBy */.$)(baseline?.projects ?? [], ({ path }) => path);
    const measured = (folder) => past
        .get(folder)
        ?.flatMap(({ checks }) => checks)
        .reduce((sum, { duration }) => sum + duration, 0);
    const byFolder = (0,groups/* groupBy */.$)(plan.projects, ({ project }) => project.path);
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
        seconds: projects.reduce((sum, folder) => sum + estimate(folder), 0),
    }));
    // Merging needs every planned project, so a chosen few are not split further.
    return balance(bundles, plan.options.project ? 1 : most).map(({ projects, seconds }, index) => ({
        id: index + 1,
        projects: projects.sort(),
        seconds: known.length > 0 ? (0,words/* round */.LI)(seconds, 1) : null,
    }));
}

// EXTERNAL MODULE: ./src/engine/start.ts
var engine_start = __webpack_require__(35798);
;// CONCATENATED MODULE: ./src/engine/describe-plan.ts













/** Only with a host is a base fetched that the checkout lacks. */
async function describePlan(options, host) {
    const start = await (0,engine_start/* locateStart */.n)(options);
    const { root } = start.checkout;
    const scratch = external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_os_default().tmpdir(), 'qc-'));
    const notices = [];
    const notify = (message) => void notices.push(message);
    const session = host && new engine_session/* Session */.N(root, (0,engine_options/* withOptions */.tq)(start.head.config, options), options, host);
    const history = new compare_history/* History */.B(root, session?.fetcher() ?? null, options.credentials);
    const { plan, footing, diff } = await (0,prepare/* prepare */.i)(start, options, {
        history,
        given: null,
        scratch: () => scratch,
        notify,
    }).finally(async () => {
        (0,files/* removeTree */.dM)(scratch);
        await session?.close();
    });
    const earlier = () => [options.outputDir ?? options.folder, options.folder]
        .map((folder) => (0,output_files/* readLastResult */.SY)(folder, false, notify))
        .find(Boolean) ?? null;
    const baseline = options.baseline
        ? (await (0,output_files/* readGivenBaseline */.Ns)(options.baseline)).baseline
        : (host?.baseline ?? earlier());
    const scrub = (0,system_scrub/* createScrub */.EN)({ [plan.scope.root]: '.', [external_node_path_default().resolve((0,paths/* helperPath */.ce)('.'))]: '<qc>' }, []);
    return {
        schema: 1,
        folder: plan.scope.folder,
        config: plan.loaded.source,
        mode: (0,engine_options/* modeOf */.VV)(plan),
        gate: footing.gate,
        base: footing.commit,
        notices,
        projects: plan.projects.map(({ project, environment, checks, skips }) => ({
            path: project.path,
            language: project.language,
            reasons: project.reasons,
            files: project.files.length,
            environment,
            checks: checks.map(({ phase, tool, reason, preview }) => ({
                phase,
                tool,
                reason,
                commands: preview.map(scrub),
            })),
            skipped: skips,
        })),
        shards: planShards(plan, diff, baseline, options.shards),
        passed_over: plan.passedOver.map(({ path: place, reason }) => ({ path: place, reason })),
    };
}


/***/ })

};
