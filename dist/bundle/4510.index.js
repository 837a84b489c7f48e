export const id = 4510;
export const ids = [4510,5266,1680,3905];
export const modules = {

/***/ 87446:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// NAMESPACE OBJECT: ./src/action/commands.ts
var commands_namespaceObject = {};
__webpack_require__.r(commands_namespaceObject);
__webpack_require__.d(commands_namespaceObject, {
  audit: () => (audit),
  check: () => (check),
  merge: () => (merge),
  plan: () => (plan),
  work: () => (work)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 7 modules
var core = __webpack_require__(33838);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(85015);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/change/base/snapshot.ts
var base_snapshot = __webpack_require__(25266);
// EXTERNAL MODULE: ./src/gate/run.ts + 2 modules
var gate_run = __webpack_require__(31680);
// EXTERNAL MODULE: ./src/model/output-names.ts
var output_names = __webpack_require__(13217);
// EXTERNAL MODULE: ./src/report/colors.ts
var colors = __webpack_require__(87688);
// EXTERNAL MODULE: ./src/report/progress.ts
var progress = __webpack_require__(18991);
// EXTERNAL MODULE: ./src/system/cancellation.ts
var cancellation = __webpack_require__(18478);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/model/baseline.ts
var baseline = __webpack_require__(60782);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
;// CONCATENATED MODULE: ./src/action/cache-store.ts




const ENTRY_NAME = 'qc-entry.json';
/** Texts in the Actions cache. The client reports most failures itself and then answers as for a miss. */
const cacheStore = {
    isAvailable: () => Boolean(process.env.ACTIONS_RESULTS_URL ?? process.env.ACTIONS_CACHE_URL),
    /** The newest entry whose key starts with one of the prefixes, tried in order. */
    restore: (...prefixes) => inStagingFolder(async (file) => (await restore([ENTRY_NAME], prefixes)) ? (0,files/* readText */.yR)(file) : null),
    save: (key, content) => inStagingFolder((file) => {
        external_node_fs_default().writeFileSync(file, content);
        return save([ENTRY_NAME], key);
    }),
    restorePaths: (paths, ...prefixes) => inStagingFolder(() => restore(paths, prefixes)),
    savePaths: (paths, key) => inStagingFolder(() => save(paths, key)),
};
async function restore(paths, [first = '', ...others]) {
    return Boolean(await (await Promise.all(/* import() */[__webpack_require__.e(4427), __webpack_require__.e(2830), __webpack_require__.e(9312)]).then(__webpack_require__.bind(__webpack_require__, 79312))).restoreCache(paths, first, others));
}
async function save(paths, key) {
    return (await (await Promise.all(/* import() */[__webpack_require__.e(4427), __webpack_require__.e(2830), __webpack_require__.e(9312)]).then(__webpack_require__.bind(__webpack_require__, 79312))).saveCache(paths, key)) !== -1;
}
// An entry is found again only under the same path text, and is unpacked into the workspace.
// A bare name in a borrowed workspace works on every runner and keeps entries out of the tree.
async function inStagingFolder(work) {
    const { env } = process;
    const staging = external_node_fs_default().realpathSync(external_node_fs_default().mkdtempSync(external_node_path_default().join(env.RUNNER_TEMP || external_node_os_default().tmpdir(), 'qc-cache-')));
    const [cwd, workspace] = [process.cwd(), env.GITHUB_WORKSPACE];
    process.chdir(staging);
    env.GITHUB_WORKSPACE = staging;
    try {
        return await work(external_node_path_default().join(staging, ENTRY_NAME));
    }
    finally {
        process.chdir(cwd);
        env.GITHUB_WORKSPACE = workspace ?? cwd;
        (0,files/* removeTree */.dM)(staging);
    }
}

;// CONCATENATED MODULE: ./src/action/baseline-cache.ts




const prefix = (identity) => `qc-baseline-${identity}-`;
/** Trouble with the cache costs the deltas and nothing else. */
async function restoreBaseline(identity, notify) {
    try {
        const text = await cacheStore.restore(prefix(identity));
        return text === null ? null : (0,baseline/* parseBaseline */.nk)(text);
    }
    catch (error) {
        notify(`The cached baseline could not be used: ${(0,errors/* messageOf */.bD)(error)}`);
        return null;
    }
}
async function saveBaseline(identity, result) {
    // Deltas from a run with missing numbers would mislead.
    if (!result.complete || result.config.mode.includes('changed-only'))
        return;
    const { schema, timestamp, commit, verdict, phases, history } = result;
    const projects = result.projects.map(({ path: folder, checks }) => ({
        path: folder,
        checks: checks.map(({ duration }) => ({ duration })),
    }));
    // Entries cannot be replaced, so each run saves under a key of its own.
    const key = `${prefix(identity)}${commit}-${Date.now()}`;
    const content = JSON.stringify({ schema, timestamp, commit, verdict, phases, history, projects });
    await saveSnapshot({ key, content });
}
async function saveSnapshot({ key, content }) {
    try {
        if (!(await cacheStore.save(key, content)))
            throw new Error('the cache did not take it');
    }
    catch (error) {
        (0,core/* info */.pq)(`This result was not saved for later runs: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}

// EXTERNAL MODULE: ./src/report/digest.ts
var digest = __webpack_require__(67252);
;// CONCATENATED MODULE: ./src/action/outputs.ts


/** Without a run, the numbers are empty and the verdict is FAIL. `own` beats both. */
function setOutputs(own, run) {
    const { phases, findings = [], base, fixed, audit, issues, backlog } = run?.result ?? {};
    const { failed, errors } = phases?.tests ?? {};
    const issuesWith = (wanted) => issues?.filter(({ action }) => action === wanted).length;
    const outputs = {
        shards: null,
        'shard-count': null,
        workstreams: null,
        'pull-requests': null,
        verdict: run?.result.verdict ?? 'FAIL',
        passed: run?.passed ?? false,
        'overall-verdict': run?.result.overall_verdict ?? 'FAIL',
        complete: run?.result.complete ?? false,
        digest: run && (0,digest/* renderDigest */.L)(run).trim(),
        ...pathOutputs(null),
        'tests-total': phases?.tests.total,
        'tests-failed': typeof failed === 'number' ? failed + (errors ?? 0) : null,
        coverage: phases?.tests.coverage,
        'diff-coverage': phases?.tests.diff_coverage,
        'lint-errors': phases?.lint.errors,
        'lint-warnings': phases?.lint.warnings,
        'type-errors': phases?.types.errors,
        'audit-findings': audit && findings.filter(({ phase }) => phase === 'audit').length,
        'issues-filed': issuesWith('create'),
        'issues-closed': issuesWith('close'),
        'master-issue': backlog?.master?.number,
        'new-findings': base && findings.filter(({ change }) => change === 'new').length,
        'fixed-findings': base && fixed?.length,
        ...own,
    };
    for (const [name, value] of Object.entries(outputs))
        (0,core/* setOutput */.uH)(name, String(value ?? ''));
}
const pathOutputs = (paths) => ({
    'report-path': paths?.report,
    'result-path': paths?.result,
    'sarif-path': paths?.sarif,
});
function setWorkOutputs({ result, passed, paths }, headline) {
    const workstreams = result.workstreams.map((workstream) => {
        const { issue, branch, status, rounds, pull_request, duration } = workstream;
        return { issue, branch, status, rounds, pull_request, duration };
    });
    setOutputs({
        digest: headline,
        verdict: passed ? 'PASS' : 'FAIL',
        'overall-verdict': '',
        passed,
        complete: !result.error,
        ...pathOutputs(paths),
        workstreams: JSON.stringify(workstreams),
        'pull-requests': JSON.stringify(workstreams.flatMap(({ pull_request: pull }) => pull ?? [])),
    });
}

// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/github/server.ts
var server = __webpack_require__(49340);
// EXTERNAL MODULE: ./src/report/markdown.ts + 2 modules
var markdown = __webpack_require__(20431);
;// CONCATENATED MODULE: ./src/action/present.ts









// GitHub drops a summary over 1 MiB whole, and refuses a comment over 65,536 characters.
const SUMMARY_BYTES = 1_000_000;
const COMMENT_BYTES = 60_000;
const repositoryUrl = () => `${(0,server/* serverUrl */.Vd)()}/${process.env.GITHUB_REPOSITORY}`;
function linksToCommit({ result }) {
    const isLinkable = process.env.GITHUB_REPOSITORY && result.commit;
    return isLinkable
        ? { linkTo: (file) => `${repositoryUrl()}/blob/${result.commit}/${(0,report_escape/* encodePath */.O0)(file)}` }
        : {};
}
function writeSummary(markdown) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    try {
        if (file)
            external_node_fs_default().appendFileSync(file, markdown);
    }
    catch (error) {
        core/* warning */.$e(`The job summary could not be written: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function summaryOf(run) {
    return (0,markdown/* renderMarkdown */.G)(run, {
        ...linksToCommit(run),
        maxBytes: SUMMARY_BYTES,
        rest: 'the file at the `result-path` output has them all',
    });
}
/** A comment that cannot be posted is a notice: forks get a read-only token. */
async function postComment(run, { label, ...ids }, token) {
    const pullRequest = (0,json/* dig */.rO)((0,github_event/* eventPayload */.Z3)(process.env), 'pull_request', 'number');
    if (typeof pullRequest !== 'number')
        return;
    const [owner = '', repo = ''] = process.env.GITHUB_REPOSITORY?.split('/') ?? [];
    const rest = `see the [job summary](${repositoryUrl()}/actions/runs/${process.env.GITHUB_RUN_ID})`;
    try {
        const { createClient } = await Promise.all(/* import() */[__webpack_require__.e(4239), __webpack_require__.e(6584)]).then(__webpack_require__.bind(__webpack_require__, 96584));
        const { upsertComment } = await Promise.all(/* import() */[__webpack_require__.e(4239), __webpack_require__.e(7318)]).then(__webpack_require__.bind(__webpack_require__, 47318));
        const report = (0,markdown/* renderMarkdown */.G)(run, { ...linksToCommit(run), maxBytes: COMMENT_BYTES, rest });
        const body = label ? `${(0,report_escape/* codeBlock */.DV)((0,words/* shorten */.ml)(label, 300))}\n\n${report}` : report;
        const remote = { client: createClient(token), repository: { owner, repo } };
        await upsertComment(remote, pullRequest, { ...ids, body });
    }
    catch (error) {
        const { isLocked } = await Promise.all(/* import() */[__webpack_require__.e(4239), __webpack_require__.e(8881)]).then(__webpack_require__.bind(__webpack_require__, 28881));
        const cause = isLocked(error)
            ? 'The conversation is locked'
            : 'It takes "pull-requests: write", which a fork\'s token never has';
        core/* notice */.lm(`No comment was posted (${(0,errors/* messageOf */.bD)(error)}). ${cause}; the job summary has the report.`);
    }
}

// EXTERNAL MODULE: ./src/system/tool-cache.ts
var tool_cache = __webpack_require__(69560);
;// CONCATENATED MODULE: ./src/action/tool-carrier.ts






const WEEK_MILLISECONDS = 7 * 24 * 3600 * 1000;
/** Carries the tool cache from one fresh runner to the next. Trouble with that costs time and nothing else. */
class ToolCarrier {
    constructor(identity) {
        this.identity = identity;
        this.cache = new tool_cache/* ToolCache */.Hy();
        this.tools = this.cache.part('tools');
        this.work = [this.cache.part('state'), this.cache.part('results')];
        /** An archive holds paths from the staging folder, and programs for one kind of machine. */
        this.machine = (0,tool_cache/* digest */.br)(process.platform, process.arch, process.env.ImageOS, external_node_path_default().relative(process.env.RUNNER_TEMP ?? '.', this.cache.folder));
        this.workKey = `qc-work-${this.machine}-`;
        /** Null when the runner keeps its own cache between jobs. */
        this.restored = null;
        this.resultsBefore = '';
        this.resultNames = () => (0,tool_cache/* namesIn */.wX)(this.cache.part('results')).join();
    }
    /** A new key each week lets unpinned dependencies move on. */
    get toolsKey() {
        return `qc-tools-${this.machine}-${Math.floor(Date.now() / WEEK_MILLISECONDS)}-`;
    }
    async restore() {
        if ([this.tools, ...this.work].some((folder) => external_node_fs_default().existsSync(folder)))
            return;
        const restore = (paths, key) => this.attempt('restored', () => cacheStore.restorePaths(paths, key + this.identity, key));
        // Half an archive must not pass for installed tools.
        if (!(await restore([this.tools], this.toolsKey)))
            for (const id of this.cache.installed)
                this.cache.remove(id);
        await restore(this.work, this.workKey);
        this.restored = this.cache.installed;
        this.resultsBefore = this.resultNames();
    }
    async save(usedTools) {
        const { restored } = this;
        if (!restored)
            return;
        if (usedTools.some((id) => !restored.includes(id) && this.cache.installed.includes(id))) {
            await this.attempt('saved', () => {
                for (const id of restored.filter((each) => !usedTools.includes(each)))
                    this.cache.remove(id);
                const key = `${this.toolsKey}${this.identity}-${(0,tool_cache/* digest */.br)(this.cache.installed)}`;
                return cacheStore.savePaths([this.tools], key);
            });
        }
        if (this.resultNames() !== this.resultsBefore)
            await this.attempt('saved', () => cacheStore.savePaths(this.work, `${this.workKey}${this.identity}-${Date.now()}`));
    }
    async attempt(verb, work) {
        try {
            return await work();
        }
        catch (error) {
            (0,core/* info */.pq)(`The tool cache was not ${verb}: ${(0,errors/* messageOf */.bD)(error)}`);
            return false;
        }
    }
}

;// CONCATENATED MODULE: ./src/action/commands.ts

















/** In characters of up to three bytes; GitHub drops a summary over 1 MiB. */
const LONGEST_SUMMARY = 330_000;
const newHost = () => ({
    progress: (0,progress/* lineProgress */.Q)(process.stdout, colors/* plain */.p),
    signal: (0,cancellation/* cancellationSignal */.w)(),
});
async function check(job) {
    const baseline = await job.baseline();
    const carrier = job.usesCache ? new ToolCarrier(job.identity.id) : null;
    await carrier?.restore();
    const host = { ...newHost(), baseline, store: job.usesCache ? cacheStore : undefined };
    const run = await (0,gate_run.runGate)(job.options, host);
    job.present(run);
    if (host.signal.aborted)
        return;
    await job.publish(run);
    if (run.snapshot && job.mayBecomeBase) {
        if (run.result.part)
            (0,files/* writeAtomically */.vK)(external_node_path_default().join(run.outputFolder, output_names/* SNAPSHOT_FILE */.QX), run.snapshot.content);
        // A shard's projects change from run to run, so the merge saves the whole instead.
        if (job.inputs.summary || !run.result.part)
            await saveSnapshot(run.snapshot);
    }
    await carrier?.save(run.usedTools);
}
async function audit(job) {
    const { runAudit } = await Promise.all(/* import() */[__webpack_require__.e(1711), __webpack_require__.e(6974), __webpack_require__.e(7599), __webpack_require__.e(8764)]).then(__webpack_require__.bind(__webpack_require__, 8764));
    const host = newHost();
    const run = await runAudit({ ...job.options, ...job.inputs.audit }, host);
    job.present(run);
    if (!job.inputs.comment || host.signal.aborted)
        return;
    const { id, formerId, label } = job.identity;
    const identity = { id: `audit-${id}`, formerId: `audit-${formerId}`, label };
    await postComment(run, identity, job.inputs.token);
}
async function plan(job) {
    const { describePlan } = await __webpack_require__.e(/* import() */ 329).then(__webpack_require__.bind(__webpack_require__, 40329));
    const { renderPlan } = await __webpack_require__.e(/* import() */ 1307).then(__webpack_require__.bind(__webpack_require__, 51307));
    const view = await describePlan(job.options, { ...newHost(), baseline: await job.baseline() });
    core/* info */.pq((0,report_escape/* inertInLogs */.nC)(renderPlan(view, colors/* plain */.p)));
    const shards = { shards: JSON.stringify(view.shards), 'shard-count': view.shards.length };
    setOutputs({ ...shards, verdict: '', 'overall-verdict': '' });
}
async function merge(job) {
    const { results } = job.inputs;
    if (results.length === 0)
        throw new errors/* UsageError */.eb('The command merge needs the input results: the folders to join, one on each line.');
    const { mergeResults } = await __webpack_require__.e(/* import() */ 689).then(__webpack_require__.bind(__webpack_require__, 30689));
    const { outputDir, failOn } = job.options;
    const run = await mergeResults({ folders: results, outputDir, failOn }, await job.baseline());
    job.present(run);
    await job.publish(run);
    const snapshot = job.mayBecomeBase &&
        run.result.complete &&
        (0,base_snapshot.joinSnapshots)(run.folders.map((folder) => (0,files/* readText */.yR)(external_node_path_default().join(folder, output_names/* SNAPSHOT_FILE */.QX))));
    if (snapshot)
        await saveSnapshot(snapshot);
}
async function work({ options, inputs }) {
    const { runWork } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(4239), __webpack_require__.e(5429), __webpack_require__.e(1711), __webpack_require__.e(6974), __webpack_require__.e(7599), __webpack_require__.e(9186), __webpack_require__.e(8812)]).then(__webpack_require__.bind(__webpack_require__, 88812));
    const { renderWork, renderWorkReport, workHeadline } = await __webpack_require__.e(/* import() */ 7505).then(__webpack_require__.bind(__webpack_require__, 87505));
    const { categories, severity, dryRun } = inputs.audit;
    const given = { ...options, categories, severity, dryRun, ...inputs.work };
    const run = await runWork(given, newHost());
    const headline = workHeadline(run.result);
    setWorkOutputs(run, headline);
    core/* info */.pq((0,report_escape/* inertInLogs */.nC)(renderWork(run.result, colors/* plain */.p)));
    if (inputs.summary)
        writeSummary((0,words/* shorten */.ml)(renderWorkReport(run.result), LONGEST_SUMMARY));
    if (!run.passed)
        core/* setFailed */.C1((0,report_escape/* inertInLogs */.nC)(headline));
}

// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/runtimes.ts
var runtimes = __webpack_require__(17248);
;// CONCATENATED MODULE: ./src/action/identity.ts






/** A job's place in its matrix, such as `os=linux, python=3.13`. Shards share one place. */
function placeInMatrix(text = 'null', isOnSomeProjects) {
    let matrix;
    try {
        matrix = JSON.parse(text);
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`The input matrix is no JSON (${(0,errors/* messageOf */.bD)(error)}). Leave it out, and use key to name the job.`);
    }
    const isShard = (value) => isOnSomeProjects && Array.isArray((0,json/* dig */.rO)(value, 'projects'));
    const axes = Object.entries(matrix ?? {})
        .filter(([name]) => !(isShard(matrix) && (name === 'id' || name === 'projects')))
        .filter(([, value]) => !isShard(value))
        .map(([name, value]) => `${name}=${typeof value === 'string' ? value : JSON.stringify(value)}`);
    return axes.sort().join(', ') || undefined;
}
/** Without the patch level, which moves with every runner image. */
async function runtimeSeries() {
    const [python, python3, node] = await Promise.all(['python', 'python3', 'node'].map((name) => (0,runtimes/* answerTo */.o)(`${name} --version`)));
    return [python?.match(/\d+\.\d+/), python3?.match(/\d+\.\d+/), node?.match(/\d+/)];
}
async function identify(options, workspace) {
    const { folder, project, phases, quick, config, key, matrix } = options;
    const inWorkspace = (file) => file && (0,paths/* toPosix */.d7)(external_node_path_default().relative(workspace, file));
    const formerId = (0,tool_cache/* digest */.br)(process.platform, inWorkspace(folder), project?.join('\n'), phases, quick ?? false, inWorkspace(config));
    const label = [key, matrix].filter(Boolean).join(', ');
    // A key holds a plan and a merge together, though only some of their jobs set up a runtime.
    return { id: (0,tool_cache/* digest */.br)(formerId, process.arch, label || (await runtimeSeries())), formerId, label };
}

// EXTERNAL MODULE: ./src/config/choices.ts
var choices = __webpack_require__(24402);
// EXTERNAL MODULE: ./src/config/values.ts
var values = __webpack_require__(73750);
// EXTERNAL MODULE: ./src/model/audit.ts
var model_audit = __webpack_require__(81078);
// EXTERNAL MODULE: ./src/model/choices.ts
var model_choices = __webpack_require__(19545);
;// CONCATENATED MODULE: ./src/action/inputs.ts










const COMMANDS = ['check', 'plan', 'merge', 'audit', 'work'];
const inputs_text = (name) => (0,core/* getInput */.V4)(name) || undefined;
/** Undefined when the input is empty, so that the config decides. */
function read(name, parse, remedy) {
    const given = inputs_text(name);
    const value = given === undefined ? undefined : parse(given);
    if (given === undefined || value !== undefined)
        return value;
    throw new errors/* UsageError */.eb(`The input ${name} is "${given}". Write ${remedy}.`);
}
const flag = (name) => read(name, values/* booleanOf */.SF, 'true or false');
const count = (name) => read(name, (given) => (/^\d+$/.test(given) ? Number(given) : undefined), 'a whole number');
function choice(name, values) {
    const parse = (given) => values.find((value) => value === given.toLowerCase());
    return read(name, parse, `one of: ${values.join(', ')}`);
}
/** One on each line, or a JSON array, as a matrix hands them on. */
function list(name) {
    const value = inputs_text(name);
    if (!value || !/^\[\s*"/.test(value))
        return value?.split(/\s*\n\s*/);
    try {
        return (0,json/* asStrings */.P7)(JSON.parse(value));
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`The input ${name} is no JSON array (${(0,errors/* messageOf */.bD)(error)}). Write one folder on each line.`);
    }
}
function auditInputs(command) {
    return {
        categories: read('categories', choices/* parseCategories */.In),
        severity: choice('severity', model_audit/* LEVELS */.A_),
        failOn: command === 'audit' ? choice('fail-on', model_audit/* AUDIT_FAIL_ON */.nO) : undefined,
        fileIssues: flag('file-issues'),
        dryRun: flag('dry-run'),
        maxIssues: count('max-issues'),
    };
}
function workInputs(workspace) {
    const file = inputs_text('workstreams');
    return {
        file: file && external_node_path_default().resolve(workspace, file),
        task: inputs_text('task'),
        fromAudit: flag('from-audit'),
        untilClean: flag('until-clean'),
        review: flag('review'),
        maxWorkstreams: count('max-workstreams'),
        single: flag('single'),
        recipe: inputs_text('recipe'),
        set: list('set'),
        branchPrefix: inputs_text('branch-prefix'),
        push: flag('push'),
        cleanup: flag('cleanup'),
    };
}
function readInputs(workspace) {
    const inWorkspace = (name) => read(name, (given) => external_node_path_default().resolve(workspace, given));
    const folder = inWorkspace('working-directory') ?? workspace;
    const command = choice('command', COMMANDS) ?? 'check';
    return {
        command,
        audit: auditInputs(command),
        work: workInputs(workspace),
        /** The folders to merge. */
        results: list('results')?.map((each) => external_node_path_default().resolve(workspace, each)) ?? [],
        summary: flag('summary') ?? true,
        token: (0,core/* getInput */.V4)('token'),
        comment: flag('comment') ?? false,
        options: {
            folder,
            quick: flag('quick'),
            changedOnly: flag('changed-only'),
            failFast: flag('fail-fast'),
            fix: flag('fix'),
            phases: read('phases', choices/* parsePhases */.e6),
            base: inputs_text('base'),
            gate: choice('gate', model_choices/* GATES */.JH),
            config: read('config', (given) => configPath(given, folder, workspace)),
            project: list('project'),
            shards: read('shards', choices/* parseShards */.X9),
            outputDir: inWorkspace('output-dir'),
            failOn: command === 'audit' ? undefined : choice('fail-on', model_choices/* FAIL_ON */.d$),
            install: choice('install', model_choices/* INSTALL */.gF),
            cache: flag('cache'),
            agent: inputs_text('agent'),
            key: inputs_text('key')?.replace(/\s+/g, ' '),
            matrix: placeInMatrix(inputs_text('matrix'), inputs_text('project') !== undefined),
        },
    };
}
/** From the working directory, as a `run` step would read it; else from the workspace. */
function configPath(given, folder, workspace) {
    const candidates = [folder, workspace].map((start) => external_node_path_default().resolve(start, given));
    return candidates.find((file) => external_node_fs_default().existsSync(file)) ?? external_node_path_default().resolve(folder, given);
}

// EXTERNAL MODULE: ./src/gate/write-reports.ts + 1 modules
var write_reports = __webpack_require__(4907);
// EXTERNAL MODULE: ./src/report/figures.ts
var figures = __webpack_require__(53831);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(87496);
;// CONCATENATED MODULE: ./src/action/annotations.ts




/** GitHub shows ten errors and ten warnings per step, and cuts messages at 4,096 characters. */
const SLOTS = 10;
const LONGEST_MESSAGE = 4000;
/** `reserved` error slots stay free for the step's own failure message. */
function annotate(result, reserved) {
    const problems = (0,figures/* problemsOf */.GW)(result);
    const ofSeverity = (wanted) => problems
        .filter(({ severity }) => severity === wanted)
        .map(({ phase, rule, path, line, column, message, recommendation }) => ({
        title: `${figures/* PHASE_TITLES */.Kb[phase]}: ${rule}`,
        file: path ?? undefined,
        startLine: line ?? undefined,
        startColumn: column ?? undefined,
        message: recommendation ? `${message}\n${recommendation}` : message,
    }));
    const broken = (0,figures/* brokenChecks */.hc)(result).map(({ phase, reason, remedy }) => ({
        title: `${figures/* PHASE_TITLES */.Kb[phase]}: no result`,
        message: `${reason}\n${remedy}`,
    }));
    let cut = 0;
    const emit = (send, annotations, slots) => {
        for (const { message, ...properties } of annotations.slice(0, slots))
            send((0,report_escape/* inertInLogs */.nC)((0,words/* shorten */.ml)(message, LONGEST_MESSAGE)), properties);
        cut += Math.max(annotations.length - slots, 0);
    };
    emit(core/* error */.z3, [...broken, ...ofSeverity('error')], SLOTS - reserved);
    emit(core/* warning */.$e, ofSeverity('warning'), SLOTS);
    if (cut > 0)
        core/* notice */.lm(`${cut} more findings did not fit in annotations; the job summary and the report list them.`);
}

;// CONCATENATED MODULE: ./src/action/job.ts
















/** What the Action's commands share: the inputs, the cached baseline, and the way a verdict is told. */
class Job {
    constructor(inputs, identity) {
        this.inputs = inputs;
        this.identity = identity;
        this.notices = [];
        this.notify = (message) => void this.notices.push(message);
        const { options, token } = inputs;
        this.usesCache = options.cache !== false && cacheStore.isAvailable();
        this.options = {
            ...options,
            outputDir: options.outputDir ??
                external_node_fs_default().mkdtempSync(external_node_path_default().join(process.env.RUNNER_TEMP || external_node_os_default().tmpdir(), 'qc-')),
            event: (0,github_event/* baseSourceOf */.Om)(process.env),
            credentials: { token, serverUrl: (0,server/* serverUrl */.Vd)() },
        };
    }
    baseline() {
        return this.usesCache && this.inputs.summary
            ? restoreBaseline(this.identity.id, this.notify)
            : Promise.resolve(null);
    }
    /** A pull request's test merge is never anyone's base. */
    get mayBecomeBase() {
        return this.usesCache && this.options.event?.kind !== 'pull-request';
    }
    present(run) {
        const { result, passed } = run;
        result.notices.push(...this.notices);
        setOutputs(pathOutputs((0,write_reports/* writeReports */.L)(run, linksToCommit(run))), run);
        core/* info */.pq(`\n${(0,report_escape/* inertInLogs */.nC)((0,terminal/* renderTerminal */.b)(run, colors/* plain */.p))}`);
        if (this.inputs.summary) {
            writeSummary(summaryOf(run));
            annotate(result, passed ? 0 : 1);
        }
        const reasons = (0,figures/* reasonLines */.c9)(result).slice(0, 5);
        if (!passed)
            core/* setFailed */.C1((0,report_escape/* inertInLogs */.nC)(`QC ${result.verdict}: ${reasons.join('; ')}`));
    }
    async publish(run) {
        if (this.inputs.comment)
            await postComment(run, this.identity, this.inputs.token);
        if (this.usesCache && this.inputs.summary)
            await saveBaseline(this.identity.id, run.result);
    }
}

;// CONCATENATED MODULE: ./src/action/main.ts











async function main() {
    try {
        const workspace = process.env.GITHUB_WORKSPACE ?? process.cwd();
        const inputs = readInputs(workspace);
        (0,github_event/* refuseForksWithSecrets */.VV)(process.env);
        await commands_namespaceObject[inputs.command](new Job(inputs, await identify(inputs.options, workspace)));
    }
    catch (error) {
        const message = (0,errors/* whyNotStarted */.hb)(error);
        setOutputs({ digest: `QC FAIL (could not run): ${(0,words/* firstLine */.TM)(message)}` });
        writeSummary(`## ❌ FAIL (could not run)\n\n${(0,report_escape/* codeBlock */.DV)(message)}\n`);
        const [, file, line] = /^([^\n:]+\.ya?ml):(\d+): /.exec(message) ?? [];
        core/* error */.z3((0,report_escape/* inertInLogs */.nC)(message), {
            title: 'qc could not run',
            file,
            startLine: line ? Number(line) : undefined,
        });
        process.exitCode = errors/* COULD_NOT_START */.be;
    }
}


/***/ }),

/***/ 25266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   entryOf: () => (/* binding */ entryOf),
/* harmony export */   joinSnapshots: () => (/* binding */ joinSnapshots),
/* harmony export */   restoreSnapshot: () => (/* binding */ restoreSnapshot),
/* harmony export */   snapshotOfResult: () => (/* binding */ snapshotOfResult),
/* harmony export */   snapshotToSave: () => (/* binding */ snapshotToSave)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(26921);
/* harmony import */ var _model_counts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24325);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55093);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25950);
/* harmony import */ var _model_stored_observation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50785);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30267);
/* harmony import */ var _system_build_id_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83463);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/* harmony import */ var _system_runtimes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17248);
/* harmony import */ var _system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69560);











const entrySchema = zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    language: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    phase: zod__WEBPACK_IMPORTED_MODULE_10__/* ["enum"] */ .k5n(_model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG),
    tool: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    version: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().nullable(),
    runtime: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
    findings: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(_model_stored_observation_js__WEBPACK_IMPORTED_MODULE_4__/* .observationSchema */ .y),
    cases: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
        name: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
        title: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
        suite: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
        path: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().nullable(),
        status: zod__WEBPACK_IMPORTED_MODULE_10__/* ["enum"] */ .k5n(_model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .TEST_STATUSES */ .eC),
        faults: zod__WEBPACK_IMPORTED_MODULE_10__/* .number */ .aig().optional(),
    }))
        .optional(),
    coverage: zod__WEBPACK_IMPORTED_MODULE_10__/* .number */ .aig().nullable(),
    skipped: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
    error: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
    /** The end of what a broken tool printed. */
    output: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
});
const snapshotSchema = zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
    commit: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    setting: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    /** The folders of its projects, when it is of only some. */
    projects: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP()).optional(),
    phases: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_10__/* ["enum"] */ .k5n(_model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG)),
    entries: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(entrySchema),
});
/** Which check an entry is of, and what it ran with. */
const identityOf = ({ path, language }, { phase, tool, version, runtime }) => ({ path, language, phase, tool, version, runtime });
function entryOf({ project, record, unsifted, evidence: sifted }) {
    const evidence = unsifted ?? sifted;
    return {
        ...identityOf(project, record),
        findings: evidence.findings.filter(({ rule }) => rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.flakyTest),
        cases: evidence.cases,
        coverage: (0,_model_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .coverageOf */ ._5)([evidence]),
        skipped: evidence.skipped,
        error: evidence.error,
        output: record.output,
    };
}
/** Everything but the commit and each check's tool and runtime that decides what the checks find. */
async function settingOf({ scope, config }, { key, matrix }) {
    const machine = await (0,_system_runtimes_js__WEBPACK_IMPORTED_MODULE_8__/* .describeMachine */ .F)(scope.files.map(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__/* .languageOf */ .eX));
    const { exclude, languages, commands, projects, docs } = config;
    const settings = { exclude, languages, commands, projects, docs, ignore: scope.ignore?.identity };
    return (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)((0,_system_build_id_js__WEBPACK_IMPORTED_MODULE_6__/* .buildId */ .u)(), machine, key, matrix, scope.folder, settings);
}
const keyPrefix = ({ setting, commit, projects }) => `qc-result-${projects ? (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)(setting, projects) : setting}-${commit}-`;
const asText = (snapshot) => ({
    key: `${keyPrefix(snapshot)}${(0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)(snapshot.phases)}-${Date.now()}`,
    content: JSON.stringify(snapshot),
});
const chosenProjects = (plan) => plan.isPart ? plan.projects.map(({ project }) => project.path) : undefined;
async function snapshotToSave(plan, identity, runs) {
    return asText(snapshotSchema.parse({
        commit: plan.commit,
        setting: await settingOf(plan, identity),
        projects: chosenProjects(plan),
        phases: plan.phases,
        entries: runs.map(entryOf),
    }));
}
/** The snapshots of all shards as that of one run. Null when a shard made none, or ran on another kind of machine. */
function joinSnapshots(texts) {
    const parts = texts.flatMap((text) => (text ? snapshotSchema.parse(JSON.parse(text)) : []));
    return parts[0] &&
        parts.length === texts.length &&
        new Set(parts.map(({ setting }) => setting)).size === 1
        ? asText({ ...parts[0], projects: undefined, entries: parts.flatMap(({ entries }) => entries) })
        : null;
}
/** Null for a miss and for anything that is not the base's own result; the base is then computed. */
async function restoreSnapshot(store, plan, identity, commit, notify) {
    const [setting, chosen] = [await settingOf(plan, identity), chosenProjects(plan)];
    // A result of the whole tree serves a run on some projects too.
    const prefixes = [undefined, ...(chosen ? [chosen] : [])].map((projects) => keyPrefix({ setting, commit, projects }));
    try {
        const text = await store.restore(...prefixes.map((prefix) => prefix + (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)(plan.phases)), ...prefixes);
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
/** A result file names the tests that failed, but not how often, nor those that passed. */
function snapshotOfResult({ projects, findings, phases, config }) {
    const entries = projects.flatMap((project) => project.checks.map((check) => ({
        ...identityOf(project, check),
        findings: [],
        coverage: check.phase === 'tests' ? project.phases.tests.coverage : null,
        skipped: check.status === 'skip' ? check.reason : undefined,
        error: check.status === 'error' ? check.reason : undefined,
    })));
    for (const finding of findings) {
        const sameTool = entries.filter(({ phase, tool }) => phase === finding.phase && tool === finding.tool);
        const entry = sameTool.findLast(({ path }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isUnder */ .Jo)(path, finding.path ?? '')) ?? sameTool[0];
        entry?.findings.push(finding);
        if (entry && finding.test && finding.severity === 'error')
            (entry.cases ??= []).push({
                name: finding.test,
                path: finding.path,
                status: 'failed',
                faults: Infinity,
            });
    }
    const isWhole = (phase) => !config.mode.includes('changed-only') && phases[phase].status !== 'skip';
    return { source: 'file', phases: _model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG.filter(isWhole), entries };
}


/***/ }),

/***/ 24402:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   In: () => (/* binding */ parseCategories),
/* harmony export */   X9: () => (/* binding */ parseShards),
/* harmony export */   Y: () => (/* binding */ MOST_SHARDS),
/* harmony export */   e6: () => (/* binding */ parsePhases)
/* harmony export */ });
/* harmony import */ var _model_audit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81078);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25950);
// Reads the lists and counts that a flag or an input gives as text.



function parsePhases(list) {
    const valid = _model_phase_js__WEBPACK_IMPORTED_MODULE_2__/* .PHASES */ .ZG.map((phase) => `${phase} (${_model_phase_js__WEBPACK_IMPORTED_MODULE_2__/* .PHASE_NUMBERS */ .$5[phase]})`).join(', ');
    const words = list
        .toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean);
    if (words.length === 0)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`No phase is named. Choose from: ${valid}.`);
    return words.map((word) => {
        const phase = _model_phase_js__WEBPACK_IMPORTED_MODULE_2__/* .PHASES */ .ZG.find((name) => name === word || _model_phase_js__WEBPACK_IMPORTED_MODULE_2__/* .PHASE_NUMBERS */ .$5[name] === word);
        if (!phase)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`There is no phase "${word}". Choose from: ${valid}.`);
        return phase;
    });
}
function parseCategories(list) {
    const remedy = `Choose from: ${_model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .CATEGORIES */ .R6.join(', ')}.`;
    const words = list.split(/[\s,]+/).filter(Boolean);
    if (words.length === 0)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`No category is named. ${remedy}`);
    const chosen = words.map((word) => {
        const category = _model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .CATEGORIES */ .R6.find((name) => name === word.toLowerCase().replaceAll('-', '_'));
        if (!category)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`There is no category "${word}". ${remedy}`);
        return category;
    });
    return _model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .CATEGORIES */ .R6.filter((category) => chosen.includes(category));
}
/** GitHub's limit for a matrix. */
const MOST_SHARDS = 256;
function parseShards(text) {
    if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_SHARDS)
        return Number(text);
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`shards is "${text}". Give a whole number from 1 to ${MOST_SHARDS}.`);
}


/***/ }),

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

/***/ 85015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Om: () => (/* binding */ baseSourceOf),
/* harmony export */   VV: () => (/* binding */ refuseForksWithSecrets),
/* harmony export */   Z3: () => (/* binding */ eventPayload)
/* harmony export */ });
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);



/** The payload of the workflow's event; empty outside a workflow. */
function eventPayload(env) {
    try {
        return JSON.parse((env.GITHUB_EVENT_PATH && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(env.GITHUB_EVENT_PATH)) || '{}');
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The event payload cannot be read (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}). Check GITHUB_EVENT_PATH.`);
    }
}
/** On pull_request_target the job holds secrets, and tests are code. */
function refuseForksWithSecrets(env) {
    if (env.GITHUB_EVENT_NAME !== 'pull_request_target')
        return;
    const payload = eventPayload(env);
    const [head, base] = ['head', 'base'].map((side) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(payload, 'pull_request', side, 'repo', 'full_name'));
    if (head !== undefined && head === (base ?? env.GITHUB_REPOSITORY))
        return;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb("qc does not run a fork's code on pull_request_target, where it could read your secrets. Trigger the workflow with pull_request instead.");
}
/** What the event says about the base; undefined for events that are no change, such as a schedule. */
function baseSourceOf(env) {
    const payload = eventPayload(env);
    const text = (...keys) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(payload, ...keys)) ?? undefined;
    const head = text('pull_request', 'head', 'sha');
    if (head) {
        const testMerge = env.GITHUB_EVENT_NAME === 'pull_request' ? env.GITHUB_SHA : undefined;
        return {
            kind: 'pull-request',
            head,
            testMerge,
            baseBranch: text('pull_request', 'base', 'ref'),
            baseCommit: text('pull_request', 'base', 'sha'),
        };
    }
    const base = text('merge_group', 'base_sha');
    if (base)
        return { kind: 'merge-queue', base };
    const before = text('before');
    if (env.GITHUB_EVENT_NAME !== 'push' || before === undefined)
        return undefined;
    const ref = text('ref') ?? env.GITHUB_REF ?? '';
    const branch = ref.startsWith('refs/tags/') ? null : ref.replace(/^refs\/heads\//, '');
    const defaultBranch = text('repository', 'default_branch');
    return { kind: 'push', before, branch, forced: (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(payload, 'forced') === true, defaultBranch };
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


/***/ }),

/***/ 81078:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   O6: () => (/* binding */ reaches),
/* harmony export */   R6: () => (/* binding */ CATEGORIES),
/* harmony export */   Yk: () => (/* binding */ SEVERITY_OF),
/* harmony export */   dY: () => (/* binding */ AGENT_RULE),
/* harmony export */   nO: () => (/* binding */ AUDIT_FAIL_ON)
/* harmony export */ });
const CATEGORIES = [
    'security',
    'reliability',
    'dead_code',
    'silent_fallbacks',
    'error_swallowing',
    'result_dropping',
    'shell_anti_patterns',
    'silent_truncation',
    'async_anti_patterns',
    'config_divergence',
    'validation_gaps',
    'health_observability',
    'retry_anti_patterns',
    'structural',
    'hardcoded_limits',
    'test_gaps',
    'doc_gaps',
    'documentation',
];
/** The worst first. */
const LEVELS = ['critical', 'high', 'medium', 'low', 'info'];
const reaches = (level, floor) => LEVELS.indexOf(level) <= LEVELS.indexOf(floor);
/** A level, or a word of the gate's: `fail` is `high`, and `warning` is any finding. */
const AUDIT_FAIL_ON = [...LEVELS, 'fail', 'warning', 'never'];
const SEVERITY_OF = {
    critical: 'error',
    high: 'error',
    medium: 'warning',
    low: 'note',
    info: 'note',
};
/** Stands for the rule in the findings of an agent. */
const AGENT_RULE = 'agent-review';


/***/ }),

/***/ 19545:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JH: () => (/* binding */ GATES),
/* harmony export */   d$: () => (/* binding */ FAIL_ON),
/* harmony export */   gF: () => (/* binding */ INSTALL)
/* harmony export */ });
/** Values that flags, inputs and config keys share. */
const GATES = ['auto', 'new', 'all'];
const FAIL_ON = ['fail', 'warning', 'never'];
const INSTALL = ['auto', 'never'];


/***/ }),

/***/ 87206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ NothingToCheck),
/* harmony export */   LK: () => (/* binding */ briefMessageOf),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   be: () => (/* binding */ COULD_NOT_START),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   hb: () => (/* binding */ whyNotStarted),
/* harmony export */   tl: () => (/* binding */ CheckError),
/* harmony export */   up: () => (/* binding */ hasCode)
/* harmony export */ });
/** The run cannot start: wrong usage, config or folder. The message names the remedy. */
class UsageError extends Error {
}
class NothingToCheck extends UsageError {
}
/** A check gave no result. Its phase becomes `error`; the rest of the run goes on. */
class CheckError extends Error {
    constructor(message, details) {
        super(message);
        this.details = details;
    }
}
function messageOf(error) {
    return typeof error === 'object' && error && 'message' in error
        ? String(error.message)
        : String(error);
}
/** A system error without the call and the path that follow its first comma. */
const briefMessageOf = (error) => messageOf(error).split(',')[0] ?? '';
/** The exit code of both fronts when there is no verdict. */
const COULD_NOT_START = 2;
function whyNotStarted(error) {
    return error instanceof UsageError
        ? error.message
        : `qc broke; please report this.\n${error.stack}`;
}
function hasCode(error, ...codes) {
    return codes.includes(error?.code ?? '');
}


/***/ }),

/***/ 25950:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $5: () => (/* binding */ PHASE_NUMBERS),
/* harmony export */   JM: () => (/* binding */ QUICK_PHASES),
/* harmony export */   ZG: () => (/* binding */ PHASES),
/* harmony export */   b: () => (/* binding */ NOTHING_TO_PROBE),
/* harmony export */   bq: () => (/* binding */ byPhase)
/* harmony export */ });
const PHASES = [
    'tests',
    'imports',
    'lint',
    'types',
    'smoke',
    'ui',
    'files',
    'docs',
];
const QUICK_PHASES = ['tests', 'lint', 'types', 'files'];
const PHASE_NUMBERS = {
    tests: '1',
    imports: '2',
    lint: '3',
    types: '3.5',
    smoke: '4',
    ui: '5',
    files: '6',
    docs: '7',
};
function byPhase(valueOf) {
    return Object.fromEntries(PHASES.map((phase) => [phase, valueOf(phase)]));
}
const NOTHING_TO_PROBE = {
    smoke: 'no entry point, export, service or route to probe',
    ui: 'no front end, screen or command line',
};


/***/ }),

/***/ 50785:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ observationSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

const observationSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    rule: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['error', 'warning', 'note']),
    path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    line: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    column: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    message: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    test: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    affects: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).optional(),
    fingerprint: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});


/***/ }),

/***/ 52621:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ VERSION)
/* harmony export */ });
const VERSION = '1.0.0';


/***/ }),

/***/ 96768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   LI: () => (/* binding */ round),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   TM: () => (/* binding */ firstLine),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   XW: () => (/* binding */ quoteWord),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   ix: () => (/* binding */ megabytes),
/* harmony export */   ml: () => (/* binding */ shorten)
/* harmony export */ });
function plural(count, noun) {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
function round(value, digits = 2) {
    return Number(value.toFixed(digits));
}
function firstLine(text) {
    return text.trim().split('\n', 1)[0] ?? '';
}
function shorten(text, limit) {
    // Cutting between the halves of a surrogate pair would leave invalid text.
    return text.length <= limit
        ? text
        : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
/** "a, b, c and 4 more" */
function listSome(items, limit = 3) {
    const rest = items.length - limit;
    return items.slice(0, limit).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
/** One word for a POSIX shell. */
function quoteWord(word) {
    return /^(?!=)[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(bytes < 2 ** 20 ? 2 : 1)} MB`;
/** A project in a sentence, where a lone dot would not read as one. */
const placeOf = (project) => (project === '.' ? 'the root project' : project);
/** The words of a name in any case style, in lower case. */
function wordsOf(name) {
    return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}


/***/ }),

/***/ 87688:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ paintFor),
/* harmony export */   p: () => (/* binding */ plain)
/* harmony export */ });
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
const plain = (_, text) => text;
function paintFor(stream, env) {
    const isWanted = !env.NO_COLOR && stream.isTTY && env.TERM !== 'dumb';
    return isWanted ? (color, text) => `\x1b[${CODES[color]}m${text}\x1b[0m` : plain;
}


/***/ }),

/***/ 14031:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ plainTitle),
/* harmony export */   DV: () => (/* binding */ codeBlock),
/* harmony export */   FV: () => (/* binding */ escapeMarkdown),
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   aB: () => (/* binding */ toJson),
/* harmony export */   nC: () => (/* binding */ inertInLogs)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96768);

const INVISIBLE = '\u200b';
/** Text from the repository as inline Markdown that stays text: no markup, links or mentions. */
function escapeMarkdown(text) {
    return text
        .replace(/\s+/g, ' ')
        .trim()
        .replace(/[\\`*_[\]|~$]/g, '\\$&')
        .replace(/&/g, '&amp;')
        .replace(/</g, '&lt;')
        .replace(/>/g, '&gt;')
        .replace(/@(?=\w)|#(?=\d)|\bGH-(?=\d)|:(?=\/\/|[a-z+\\_-]+:)|\bwww(?=\.)/gi, `$&${INVISIBLE}`)
        .replace(/^([#+=-]|\d+(?=[.)]))/, `${INVISIBLE}$1`);
}
/** For the title of an issue or pull request, which takes no escapes: no mention, reference or markup. */
function plainTitle(text) {
    return (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(oneLine(text)
        .replace(/`/g, "'")
        .replace(/[@#<](?=\S)/g, `$&${INVISIBLE}`), 200);
}
/** A fence that the text cannot close. */
function codeBlock(text, language = 'text') {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
    const fence = '`'.repeat(longest + 1);
    return `${fence}${language}\n${text}\n${fence}`;
}
/** The runner obeys `::` at the start of a line and `##[` anywhere, on stdout and stderr alike. */
function inertInLogs(text) {
    return text
        .replace(/^([\s\u0085]*):(?=:)/gm, `$1:${INVISIBLE}`)
        .replaceAll('##[', `##${INVISIBLE}[`);
}
/** For one line of a terminal or a chat message. */
function oneLine(text) {
    return text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ');
}
/** JSON that means the same and is safe to print in a workflow's log. */
function toJson(value) {
    return `${JSON.stringify(value, null, 2).replaceAll('##[', '#\\u0023[')}\n`;
}
function encodePath(path) {
    const encode = (part) => encodeURIComponent(part).replace(/[()'*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`);
    return path.split('/').map(encode).join('/');
}


/***/ }),

/***/ 17248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ describeMachine),
/* harmony export */   o: () => (/* binding */ answerTo)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24293);
/* harmony import */ var _command_line_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22155);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69364);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87848);
// What the jobs of a matrix may differ in, as far as the machine shows it.






const SECONDS = 20;
const JVM = ['java -version'];
const DOTNET = ['dotnet --version'];
const BEAM = ['elixir --version'];
/** How to ask for the version of what runs a language's code. */
const QUESTIONS = {
    python: ['python --version', 'python3 --version'],
    javascript: ['node --version', 'bun --version', 'deno --version'],
    go: ['go version'],
    rust: ['rustc --version'],
    gdscript: ['godot --version'],
    shell: ['bash --version'],
    c: ['cc --version'],
    'c++': ['c++ --version'],
    'c#': DOTNET,
    'f#': DOTNET,
    java: JVM,
    kotlin: JVM,
    scala: JVM,
    groovy: JVM,
    clojure: JVM,
    elixir: BEAM,
    erlang: BEAM,
    swift: ['swift --version'],
    ruby: ['ruby --version'],
    php: ['php --version'],
    perl: ['perl --version'],
    lua: ['lua -v'],
    dart: ['dart --version'],
    haskell: ['ghc --version'],
    julia: ['julia --version'],
    r: ['R --version'],
    zig: ['zig version'],
};
/** Variables that choose a toolchain, or change what tests see. */
const STEERING = /^(ImageOS|TZ|LANG|LC_ALL|CC|CXX|C(XX)?FLAGS|UV_(PYTHON|RESOLUTION)|(PYENV|NODENV|ASDF_\w+|MISE_\w+)_VERSION|CONDA_DEFAULT_ENV|TOXENV|PYTEST_ADDOPTS|PYTHON(WARNINGS|OPTIMIZE|UTF8|_GIL)|DJANGO_SETTINGS_MODULE|NODE_(ENV|OPTIONS)|GO(OS|ARCH|FLAGS|TOOLCHAIN|EXPERIMENT|DEBUG)|CGO_ENABLED|RUSTUP_TOOLCHAIN|RUSTFLAGS|CARGO_BUILD_TARGET)$/;
/** Asked outside the repository, whose own choice of toolchain is part of its commit. */
async function ask(question) {
    const argv = question.split(' ');
    const env = { ...(0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .auditedEnvironment */ .C1)(process.env), RUSTUP_AUTO_INSTALL: '0' };
    if (!(0,_command_line_js__WEBPACK_IMPORTED_MODULE_1__/* .findProgram */ .Kp)(argv[0] ?? '', env))
        return null;
    const { stdout, stderr } = await (0,_process_js__WEBPACK_IMPORTED_MODULE_4__/* .runProcess */ .R)({ argv, cwd: node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir(), env }, { seconds: SECONDS, signal: new AbortController().signal, log: null });
    return `${stdout}${stderr}`.trim();
}
/** What a program on PATH says of its version; null when there is none. */
const answerTo = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .B)(ask);
/** Equal on machines that would run code of these languages alike. */
async function describeMachine(languages) {
    const questions = [...new Set(languages)].flatMap((name) => QUESTIONS[name ?? ''] ?? []).sort();
    const system = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)('/etc/os-release')?.match(/^(ID|VERSION_ID)=.*/gm);
    return [
        process.platform,
        process.arch,
        system ?? node_os__WEBPACK_IMPORTED_MODULE_0___default().release(),
        Object.entries(process.env)
            .filter(([name]) => STEERING.test(name))
            .sort(),
        await Promise.all(questions.map(answerTo)),
    ];
}


/***/ })

};
