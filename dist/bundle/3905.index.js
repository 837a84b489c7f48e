export const id = 3905;
export const ids = [3905,1680];
export const modules = {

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

/***/ 31680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runGate: () => (/* binding */ runGate)
});

// EXTERNAL MODULE: ./src/change/base/ground.ts + 2 modules
var ground = __webpack_require__(65639);
// EXTERNAL MODULE: ./src/engine/options.ts
var engine_options = __webpack_require__(39052);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(45595);
// EXTERNAL MODULE: ./src/engine/plan.ts + 7 modules
var engine_plan = __webpack_require__(97820);
// EXTERNAL MODULE: ./src/engine/schedule.ts + 1 modules
var engine_schedule = __webpack_require__(99586);
// EXTERNAL MODULE: ./src/engine/session.ts + 1 modules
var engine_session = __webpack_require__(37739);
// EXTERNAL MODULE: ./src/engine/start.ts
var engine_start = __webpack_require__(35798);
// EXTERNAL MODULE: ./src/model/audit-verdict.ts
var audit_verdict = __webpack_require__(55390);
// EXTERNAL MODULE: ./src/model/baseline.ts
var baseline = __webpack_require__(60782);
// EXTERNAL MODULE: ./src/model/history.ts
var model_history = __webpack_require__(38585);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/model/verdict.ts + 1 modules
var verdict = __webpack_require__(76014);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/gate/assemble.ts + 2 modules
var assemble = __webpack_require__(5727);
// EXTERNAL MODULE: ./src/gate/baseline.ts
var gate_baseline = __webpack_require__(99448);
// EXTERNAL MODULE: ./src/gate/prepare.ts
var prepare = __webpack_require__(2828);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
;// CONCATENATED MODULE: ./src/gate/tracked-edits.ts
// qc changes no tracked file, but a project's own tests, tools and install scripts can.






const LARGEST_HASHED = 2 ** 20;
function stateOf(file) {
    try {
        const stat = external_node_fs_default().lstatSync(file);
        if (!stat.isFile())
            return stat.isSymbolicLink() ? external_node_fs_default().readlinkSync(file) : 'folder';
        return stat.size > LARGEST_HASHED
            ? `${stat.size} ${stat.mtimeMs}`
            : (0,external_node_crypto_.createHash)('sha256').update(external_node_fs_default().readFileSync(file)).digest('hex');
    }
    catch (error) {
        if ((0,errors/* hasCode */.up)(error, 'ENOENT', 'ENOTDIR', 'ELOOP', 'EACCES'))
            return 'out of reach';
        throw error;
    }
}
async function trackedEdits(scope, known) {
    const changes = known ?? (scope.isGit ? await (0,git/* uncommittedChanges */.DP)(scope.root) : []);
    return new Map(changes
        .filter((change) => change.tracked && !scope.isForeign(change.path))
        .map((change) => [change.path, stateOf(external_node_path_default().join(scope.root, change.path))]));
}
async function noteChangedFiles(scope, before, notify) {
    const after = await trackedEdits(scope);
    const changed = [...new Set([...before.keys(), ...after.keys()])]
        .filter((file) => before.get(file) !== after.get(file))
        .sort();
    if (changed.length > 0) {
        notify(`Tracked files changed while the project's tests or scripts ran: ${(0,words/* listSome */.XT)(changed)}. Look at "git diff" before you commit.`);
    }
}

// EXTERNAL MODULE: ./src/ecosystems/registry.ts
var registry = __webpack_require__(78174);
// EXTERNAL MODULE: ./src/model/groups.ts
var model_groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/scope/mentions.ts
var mentions = __webpack_require__(59337);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/gate/unchecked.ts








const CHECKING_PHASES = ['tests', 'lint', 'types'];
function codeOf({ project, checks }, { allProjects, passedOver }, diff) {
    const hasCommand = allProjects.some(({ project: other }) => (0,paths/* isUnder */.Jo)(other.path, project.path) && CHECKING_PHASES.some((phase) => other.commands[phase]));
    // A project that only its name makes vendored is the team's own as far as they edit it.
    const sources = new Set(project.sources);
    const edited = project.files.filter((file) => {
        const place = external_node_path_default().posix.join(project.path, file);
        if (sources.has(file) || !diff?.ofHeadFile(place)?.oldPath)
            return false;
        return (project.classify(file).kind === 'vendored' &&
            passedOver.some(({ unchecked }) => unchecked !== undefined && (0,paths/* isUnder */.Jo)(unchecked, place)));
    });
    const code = [...sources, ...edited].flatMap((file) => {
        const named = project.classify(file);
        const { language, kind } = named;
        return language && kind !== 'generated' ? { file, language, isTest: named.is('testFile') } : [];
    });
    const linters = checks.filter(({ facts }) => facts?.anyProject && !facts.formats);
    const withTests = new Set(code.filter(({ isTest }) => isTest).map(({ language }) => language));
    return code.map(({ file, language }) => {
        const place = external_node_path_default().posix.join(project.path, file);
        const reason = passedOver.find(({ unchecked }) => unchecked !== undefined && (0,paths/* isUnder */.Jo)(project.path, unchecked) && (0,paths/* isUnder */.Jo)(unchecked, place))?.reason;
        const ecosystem = registry/* ECOSYSTEMS */.SQ.find(({ name }) => name === language);
        const isChecked = hasCommand ||
            (language === project.family
                ? sources.has(file) && !(reason && ecosystem?.stopsAtManifests)
                : linters.some((check) => check.reads?.(file)) ||
                    // The files phase compiles it wherever it is.
                    (ecosystem?.anywhere !== undefined && !reason && !withTests.has(language)));
        return { path: place, language, isChecked, reason };
    });
}
/** The code that no check compiles, lints or tests. */
function uncheckedCode(plan, diff) {
    const { scope } = plan;
    const applies = (0,engine_plan/* isLeading */.Vk)(plan) && CHECKING_PHASES.some((phase) => plan.phases.includes(phase));
    const code = applies ? plan.allProjects.flatMap((each) => codeOf(each, plan, diff)) : [];
    const unchecked = code.filter(({ isChecked }) => !isChecked);
    if (unchecked.length === 0)
        return { groups: [], notices: [], warnings: [] };
    const groups = [...(0,model_groups/* groupBy */.$z)(unchecked, ({ language, reason }) => `${language} ${reason}`).values()]
        .map((files) => {
        const [{ language, reason, path: first }] = files;
        return {
            language,
            path: (0,paths/* upFrom */.c9)(first).find((place) => files.every((file) => (0,paths/* isUnder */.Jo)(place, file.path))) ?? '.',
            files: files.length,
            lines: (0,model_groups/* sumOf */.XN)(files, (file) => (0,mentions/* textOf */.b6)(scope, file.path).match(/^.*\S/gm)?.length ?? 0),
            reason: reason ? `its project is ${reason}` : 'it is in no project that qc has tools for',
        };
    })
        .sort((a, b) => b.lines - a.lines);
    const describe = ({ language, path: place, files, lines }) => `${(0,words/* plural */.LS)(lines, 'line')} of ${language} in ${files === 1 ? place : `${(0,words/* plural */.LS)(files, 'file')}${place === '.' ? '' : ` under ${place}`}`}`;
    const bytes = (file) => external_node_fs_default().statSync(external_node_path_default().join(scope.root, file.path), { throwIfNoEntry: false })?.size ?? 0;
    const changedLines = (file) => (0,model_groups/* sumOf */.XN)(diff?.ofHeadFile(file.path)?.hunks ?? [], ({ added, removed }) => Math.max(added.length, removed.length));
    const isMost = (sizeOf) => 2 * (0,model_groups/* sumOf */.XN)(unchecked, sizeOf) > (0,model_groups/* sumOf */.XN)(code, sizeOf);
    const remedy = 'To check it, name your own command under "commands", or list its project under "projects"';
    const changed = unchecked.filter((file) => changedLines(file) > 0);
    return {
        groups,
        notices: groups.map((group) => `Not checked: ${describe(group)}; ${group.reason}.`),
        warnings: isMost(bytes)
            ? [`Most of the code was not checked: ${(0,words/* listSome */.XT)(groups.map(describe))}. ${remedy}`]
            : isMost(changedLines)
                ? [
                    `Most of the changed code was not checked: ${(0,words/* plural */.LS)((0,model_groups/* sumOf */.XN)(changed, changedLines), 'line')} in ${(0,words/* listSome */.XT)(changed.map((file) => file.path))}. ${remedy}`,
                ]
                : [],
    };
}

;// CONCATENATED MODULE: ./src/gate/run.ts


















const MANY_FILES = 2000;
async function allowReuse({ plan, footing }, request, session) {
    const canReuse = plan.projects.some(({ checks }) => checks.some((check) => check.identify));
    if (!canReuse || !(request.reusesResults || footing.commit))
        return;
    const { ReusedResults } = await __webpack_require__.e(/* import() */ 7675).then(__webpack_require__.bind(__webpack_require__, 47675));
    session.results = new ReusedResults(session.toolbox, request.reusesResults, request.identity.key);
}
async function reviewOf(prepared, policy, request, session) {
    if (!prepared.footing.commit && !prepared.footing.stored)
        return undefined;
    const { startReview } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(100), __webpack_require__.e(9547), __webpack_require__.e(6596), __webpack_require__.e(5978)]).then(__webpack_require__.bind(__webpack_require__, 35978));
    return startReview(prepared, policy, request, session);
}
async function checkTree(prepared, request, session) {
    const { plan, footing } = prepared;
    const { outputFolder, jobs } = request;
    // On a machine with much memory, V8 would let the heap grow to several times what is in use.
    if (plan.scope.files.length > MANY_FILES)
        (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 78877, 23))).setFlagsFromString('--heap-growing-percent=30');
    if (plan.config.thresholds.diff_coverage_min && !footing.commit && !footing.baseMissing)
        session.notify('diff_coverage_min does not apply: there is no change to measure.');
    const policy = (0,assemble/* policyOf */.US)(plan, footing);
    const isAudited = plan.config.audit.gate !== 'off' && (0,engine_plan/* isLeading */.Vk)(plan);
    const settings = isAudited && (await Promise.all(/* import() */[__webpack_require__.e(1711), __webpack_require__.e(6974), __webpack_require__.e(5924)]).then(__webpack_require__.bind(__webpack_require__, 65924))).gateSettings(plan.config.audit);
    const agent = await session.agent(request.agent, plan.config.audit.parallel_limit);
    const fixes = request.fix
        ? await (await __webpack_require__.e(/* import() */ 119).then(__webpack_require__.bind(__webpack_require__, 80119))).applyFixes(plan, session)
        : undefined;
    const edits = await trackedEdits(plan.scope, fixes ? undefined : plan.allChanges);
    await allowReuse(prepared, request, session);
    const diff = fixes && footing.commit ? await (0,ground/* diffFrom */.q)(footing.commit, plan.scope, session) : prepared.diff;
    const review = await reviewOf({ ...prepared, diff }, policy, request, session);
    const schedule = await (0,engine_schedule/* runChecks */.JT)(plan, session, policy, { fixes, refine: review?.refine });
    await session.results?.save();
    if (agent && !session.machine.signal.aborted) {
        const { agentSmokeTests } = await __webpack_require__.e(/* import() */ 2333).then(__webpack_require__.bind(__webpack_require__, 2333));
        const ground = { plan, diff: footing.gate === 'new' ? diff : null, outputFolder };
        schedule.runs.push(...(await agentSmokeTests(agent, schedule.runs, ground, session)));
    }
    schedule.extra.push(...unmeasuredCoverage(plan, footing));
    const examination = { scope: plan.scope, footing, diff, jobs, session };
    const audit = settings && !session.machine.signal.aborted
        ? await (await Promise.all(/* import() */[__webpack_require__.e(1711), __webpack_require__.e(6974), __webpack_require__.e(7599)]).then(__webpack_require__.bind(__webpack_require__, 17599))).examine({ ...examination, settings })
        : null;
    const unchecked = uncheckedCode(plan, diff);
    for (const notice of unchecked.notices)
        session.notify(notice);
    const compared = review?.conclude?.();
    const { key } = request.identity;
    const judged = (0,audit_verdict/* withAudit */.qU)((0,assemble/* assemble */.fT)(plan, schedule, policy, { unchecked, compared, key }), audit);
    const mode = (0,engine_plan/* modeOf */.VV)(plan, request.fix);
    const config = { mode, gate: footing.gate, thresholds: policy.thresholds, key };
    return { plan, schedule, edits, judged, config, base: compared?.base ?? null };
}
function unmeasuredCoverage({ config, phases }, { baseMissing }) {
    if (!baseMissing || !config.thresholds.diff_coverage_min || !phases.includes('tests'))
        return [];
    const error = `diff_coverage_min could not be measured: ${baseMissing}`;
    return [(0,outcome/* bareEvidence */.M1)(assemble/* WHOLE_RUN */.Wx, 'tests', { error })];
}
/** Only a whole result of its commit is worth keeping for the changes that follow. */
async function snapshotOf(plan, identity, { runs, stopped }) {
    const hasEdits = plan.changes.some(({ tracked }) => tracked);
    if (!plan.commit || plan.isNarrowed || stopped.length > 0 || hasEdits)
        return null;
    return (await __webpack_require__.e(/* import() */ 5266).then(__webpack_require__.bind(__webpack_require__, 25266))).snapshotToSave(plan, identity, runs);
}
function resultOf({ plan, judged, config, base }, notices, started) {
    const { verdict, overall_verdict, complete, reasons, ...details } = judged;
    return {
        schema: baseline/* RESULT_FORMAT */.gw,
        timestamp: new Date().toISOString(),
        commit: plan.commit,
        verdict,
        overall_verdict,
        complete,
        duration: (0,words/* round */.LI)((performance.now() - started) / 1000),
        reasons,
        notices,
        config,
        base,
        ...details,
        history: [],
    };
}
async function runGate(options, host) {
    const started = performance.now();
    const { fix, agent, jobs } = options;
    const request = { ...(0,engine_options/* resolveOptions */.$)(options), fix, agent, jobs };
    const { place, outputFolder, identity } = request;
    const start = await (0,engine_start/* locateStart */.n)(place);
    const given = options.baseline ? await (0,gate_baseline/* readGivenBaseline */.N)(options.baseline) : null;
    (0,output_files/* prepareOutputFolder */.L)(outputFolder);
    const session = new engine_session/* Session */.N(start.checkout.root, start.head.config, request.resources, host);
    const stored = given && asBase(given.result, identity, session);
    const checked = await (0,prepare/* prepare */.i)(start, request, session, stored)
        .then((prepared) => checkTree(prepared, request, session))
        .finally(() => session.close());
    const { plan, schedule, edits } = checked;
    const hasRunTools = schedule.runs.some(({ record }) => record.commands.length > 0);
    if (hasRunTools)
        await noteChangedFiles(plan.scope, edits, session.notify);
    const fits = (found) => found.config?.key === identity.key;
    const lying = { replacedIn: outputFolder, folders: [place.folder], fits };
    const baseline = (0,gate_baseline/* chooseBaseline */.h)({ given, cached: host.baseline, ...lying }, session.notify);
    const result = resultOf(checked, [...session.notices], started);
    result.history = (0,model_history/* extendHistory */.$)(baseline, result);
    const maySave = host.store && result.complete && !fix && agent === undefined;
    return {
        result,
        baseline,
        passed: (0,verdict/* passes */.WE)(result.verdict, plan.config.fail_on) && !session.isCancelled,
        outputFolder,
        usedTools: session.toolbox.cache.used,
        logFolder: session.machine.logs.folder,
        root: plan.scope.root,
        evidence: schedule.runs.map(({ evidence }) => evidence),
        snapshot: maySave ? await snapshotOf(plan, identity, schedule) : null,
    };
}
function asBase(given, { key }, { notify }) {
    if (given && given.config.key === key)
        return given;
    const why = given ? 'was made with another key' : 'lists no findings';
    notify(`The given baseline ${why}, so it only feeds the deltas.`);
    return null;
}


/***/ }),

/***/ 49340:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vd: () => (/* binding */ serverUrl),
/* harmony export */   fq: () => (/* binding */ fullName),
/* harmony export */   qP: () => (/* binding */ webUrl)
/* harmony export */ });
const serverUrl = () => (process.env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '');
const fullName = ({ owner, repo }) => `${owner}/${repo}`;
const webUrl = (repository) => `${serverUrl()}/${fullName(repository)}`;


/***/ })

};
