export const id = 9196;
export const ids = [9196];
export const modules = {

/***/ 49196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fileIssues: () => (/* binding */ fileIssues),
  prepareFiling: () => (/* binding */ prepareFiling)
});

// EXTERNAL MODULE: ./src/backlog/carry-out.ts
var carry_out = __webpack_require__(68509);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/audit.ts
var model_audit = __webpack_require__(81078);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
;// CONCATENATED MODULE: ./src/backlog/decide.ts
// What to do to the tracker, from the findings and the issues alone.



const STATE_ORDER = ['open', 'dismissed', 'completed'];
const WHEN_REPORTED = { open: 'keep', completed: 'reopen', dismissed: 'dismissed' };
/** The issue of the same fault under another id: its file was renamed, or an agent quoted other lines. */
function predecessorOf(topic, orphans, situation) {
    return [...orphans].find(({ record }) => {
        if (record?.rule !== topic.rule)
            return false;
        const shared = record.marks.filter((mark) => topic.marks.includes(mark)).length;
        if (record.path === topic.path)
            return topic.rule === model_audit/* AGENT_RULE */.dY && shared > 0;
        const isAlike = record.marks.length === 0
            ? external_node_path_default().posix.basename(record.path) === external_node_path_default().posix.basename(topic.path)
            : shared * 2 >= record.marks.length;
        return isAlike && !situation.exists(record.path);
    });
}
function decide(situation) {
    const { topics, issues, matches } = situation;
    const ranked = issues.toSorted((a, b) => STATE_ORDER.indexOf(a.state) - STATE_ORDER.indexOf(b.state));
    const byId = (0,groups/* groupBy */.$z)(ranked, ({ id }) => id);
    const reported = new Set(topics.map(({ id }) => id));
    const orphans = new Set(ranked.filter(({ id }) => !reported.has(id)));
    const steps = [];
    let room = situation.mostNew;
    for (const topic of topics) {
        const issue = byId.get(topic.id)?.[0] ?? predecessorOf(topic, orphans, situation);
        if (issue) {
            orphans.delete(issue);
            const action = WHEN_REPORTED[issue.state];
            if (action !== 'reopen' || situation.mayFile(topic))
                steps.push({ action, topic, issue, match: matches.get(issue.number) });
        }
        else if (situation.mayFile(topic))
            steps.push({ action: room-- > 0 ? 'create' : 'defer', topic });
    }
    for (const issue of orphans) {
        if (issue.state !== 'open')
            continue;
        const standing = issue.record ? situation.standingOf(issue.record) : 'unseen';
        const match = matches.get(issue.number);
        const isGone = standing === 'gone';
        const isMended = standing === 'unprovable' && (match?.score ?? -1) >= situation.closeFrom;
        steps.push({ action: isGone || isMended ? 'close' : 'leave', issue, match, isGone });
    }
    return steps;
}

// EXTERNAL MODULE: ./src/backlog/tend.ts + 1 modules
var tend = __webpack_require__(44508);
// EXTERNAL MODULE: ./src/backlog/topics.ts
var topics = __webpack_require__(78447);
// EXTERNAL MODULE: ./src/github/client.ts
var client = __webpack_require__(96584);
// EXTERNAL MODULE: ./src/github/connect.ts
var connect = __webpack_require__(67441);
// EXTERNAL MODULE: ./src/github/failure.ts
var github_failure = __webpack_require__(28881);
// EXTERNAL MODULE: ./src/github/server.ts
var server = __webpack_require__(49340);
// EXTERNAL MODULE: ./src/model/memoize.ts
var memoize = __webpack_require__(24293);
// EXTERNAL MODULE: ./src/audit/run/examine.ts + 1 modules
var examine = __webpack_require__(17599);
// EXTERNAL MODULE: ./src/audit/run/settings.ts
var run_settings = __webpack_require__(65924);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(85015);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/audit/run/standing.ts






/** Why this run's tree says nothing about what is merged; null when it does. */
async function whyNothingCloses({ root, isGit }, { complete, base }) {
    if (!complete)
        return 'the audit is incomplete';
    if (base)
        return 'only a change was judged';
    const { GITHUB_REF: ref } = process.env;
    const branch = ref?.replace(/^refs\/heads\//, '') ||
        (isGit && (await (0,git/* gitLine */.JG)(root, ['branch', '--show-current'])));
    const main = (0,json/* asString */.oJ)((0,json/* dig */.rO)((0,github_event/* eventPayload */.Z3)(process.env), 'repository', 'default_branch')) ??
        (isGit && (await (0,git/* defaultBranch */.OR)(root)));
    return branch && main && branch !== main ? `${branch} is not the default branch` : null;
}
/** Files whose committed text this run did not see: edited, or left out of a sparse checkout. */
async function filesNotAsCommitted({ root, isGit }) {
    if (!isGit)
        return new Set();
    const sparse = (await (0,git/* gitNames */.TT)(root, ['ls-files', '-z', '-t'])).filter((entry) => entry.startsWith('S '));
    const edited = (await (0,git/* uncommittedChanges */.DP)(root)).filter(({ tracked }) => tracked);
    return new Set([...sparse.map((entry) => entry.slice(2)), ...edited.map(({ path }) => path)]);
}
/** For issues that the audit did not report. `fires` answers for the rules that it did not run. */
async function standings(scope, audit, lines, fires) {
    const unseen = await filesNotAsCommitted(scope);
    for (const { path } of audit.files.skipped)
        unseen.add(path);
    const partlyParsed = new Set(audit.files.partly_parsed.map(({ path }) => path));
    return (record) => {
        const { path, rule, marks, category, level } = record;
        if (!(0,paths/* isUnder */.Jo)(scope.folder, path) || unseen.has(path) || audit.blind_rules.includes(rule))
            return 'unseen';
        const isCovered = audit.categories.includes(category) && (0,model_audit/* reaches */.O6)(level, audit.severity);
        if (!scope.has(path) || scope.excludes(path))
            return isCovered ? 'gone' : 'unprovable';
        const isStillWritten = () => lines(path).some((line) => marks.includes((0,topics/* markOf */.Fg)(line)));
        if (rule === model_audit/* AGENT_RULE */.dY)
            return isStillWritten() ? 'unprovable' : 'gone';
        if (!isCovered)
            return fires(record) ? 'fires' : 'unprovable';
        // The fault may lie in what the parser could not read.
        return partlyParsed.has(path) && isStillWritten() ? 'unprovable' : 'gone';
    };
}

;// CONCATENATED MODULE: ./src/audit/run/file-issues.ts













const PERMISSIONS = '"issues: write" and "pull-requests: write"';
/** Fails before the audit, not after. */
async function prepareFiling(root, given, isDryRun) {
    const repository = await (0,connect.findRepository)(root, given.repo);
    const remote = await (0,connect.connect)(root, given, isDryRun ? undefined : 'Filing issues');
    return { remote, repository, isDryRun };
}
/** A pull request closes no issue whose rule still fires, even one that this audit left out. */
async function ruleChecker(state, { audit }, settings, examination) {
    const isFull = audit.categories.length === model_audit/* CATEGORIES */.R6.length && audit.severity === 'info';
    const scores = [...state.matches.values()].map(({ score }) => score);
    if (isFull || !scores.some((score) => score >= settings.auto_close_threshold))
        return () => true;
    const all = (0,run_settings.auditSettings)({ ...settings, categories: [...model_audit/* CATEGORIES */.R6], severity: 'info' });
    const { findings } = await (0,examine.examine)({ ...examination, settings: all, agent: undefined });
    return ({ rule, path }) => findings.some((each) => each.rule === rule && each.path === path);
}
async function stepsFor(state, result, settings, examination, lines) {
    const { scope, session } = examination;
    const why = await whyNothingCloses(scope, result);
    if (why && state.issues.some((issue) => issue.state === 'open'))
        session.notify(`No issue was closed: ${why}.`);
    const fires = why ? null : await ruleChecker(state, result, settings, examination);
    return decide({
        ...state,
        topics: (0,topics/* topicsOf */.eU)(result.findings, lines),
        standingOf: fires ? await standings(scope, result.audit, lines, fires) : () => 'unseen',
        exists: (file) => scope.has(file),
        mayFile: ({ findings }) => findings.some(({ change }) => change !== 'existing'),
        closeFrom: settings.auto_close_threshold,
        mostNew: settings.max_issues,
    });
}
/** The result with what became of the issues. A failure on GitHub makes it incomplete, and loses none of it. */
async function fileIssues(result, filing, settings, examination) {
    const { remote, repository, isDryRun } = filing;
    const { scope, session } = examination;
    const lines = (0,memoize/* memoize */.B)((file) => scope.read(file)?.split('\n') ?? []);
    let [tending, steps, failure] = [null, [], null];
    session.progress.start('issues');
    try {
        const floor = Math.min(settings.tag_threshold, settings.auto_close_threshold);
        const scan = settings.enable_validation ? { days: settings.pr_scan_days, floor } : null;
        const state = remote ? await (0,tend/* readTracker */.T_)(remote, scan) : tend/* EMPTY_TRACKER */.p4;
        steps = await stepsFor(state, result, settings, examination, lines);
        const secretive = new Set(result.findings.flatMap(({ rule, path }) => (rule === 'hardcoded-secret' && path) || []));
        const tracker = remote && !isDryRun ? new carry_out/* Tracker */.J(remote, result.commit, session.notify) : null;
        const url = repository && (0,server/* webUrl */.qP)(repository);
        tending = new tend/* Tending */.sP(tracker, state, { lines, secretive, url });
        const deferred = steps.filter(({ action }) => action === 'defer').length;
        const hasAgent = Boolean(result.audit.agent);
        await tending.run(steps, { files: scope.files, deferred, hasAgent }, session.host.signal);
    }
    catch (error) {
        if ((0,client/* statusOf */.c)(error) === undefined && !session.isCancelled && !isTimeOut(error))
            throw error;
        failure = session.scrub(`The issues are not up to date: ${(0,github_failure/* explainFailure */.S)(error, PERMISSIONS)}`);
    }
    session.progress.finish('issues', failure ? 'broke' : 'done', '');
    const issues = tending?.outcomes ?? [];
    const count = (list, ...actions) => list.filter(({ action }) => actions.includes(action)).length;
    return {
        ...result,
        ...(failure && {
            verdict: 'FAIL',
            overall_verdict: 'FAIL',
            complete: false,
            audit: { ...result.audit, status: 'error', overall_status: 'error' },
            reasons: [{ level: 'fail', phase: null, message: failure }, ...result.reasons],
        }),
        issues,
        backlog: {
            repository: repository && `${repository.owner}/${repository.repo}`,
            dry_run: isDryRun,
            max_issues: settings.max_issues,
            deferred: count(steps, 'create', 'defer') - count(issues, 'create'),
            master: tending?.master ?? null,
        },
    };
}
const isTimeOut = (error) => error.name === 'TimeoutError';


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
