export const id = 707;
export const ids = [707];
export const modules = {

/***/ 44831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   af: () => (/* binding */ FILE_LEVEL),
/* harmony export */   k0: () => (/* binding */ languageSettings),
/* harmony export */   lt: () => (/* binding */ attribute)
/* harmony export */ });
/* unused harmony export matchesRule */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78174);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24293);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96768);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);







const LONGEST_MESSAGE = 3000;
/** The phases that changed-only limits to the changed files. */
const FILE_LEVEL = ['lint', 'files', 'docs'];
/** A project answers to the section of each language of its ecosystem, and first to its own. */
function languageSettings({ languages }, project) {
    const names = new Set([project.language, ...((0,_ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .ecosystemOf */ .Mg)(project)?.languages ?? [])]);
    const sections = [...names].map((name) => languages[name]);
    return {
        minCoverage: sections.map((each) => each.min_coverage).find((minimum) => minimum !== undefined),
        ignoredRules: sections.flatMap((each) => each.ignore_rules),
    };
}
/** Codes of letters and digits match by prefix, as in the linters' own configs: E5 is E501, but E is not ERA001. */
function matchesRule(pattern, rule) {
    return (pattern.toLowerCase() === rule.toLowerCase() ||
        (rule.startsWith('lint/') && rule.endsWith(`/${pattern}`)) ||
        (/^[A-Z]+\d*$/.test(pattern) && new RegExp(`^${pattern}\\d+$`).test(rule)));
}
/** Puts a check's paths in repository terms, and drops what is not this project's to report. */
function attribute(raw, check, project, plan, scrub) {
    const { scope } = plan;
    const place = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .B)((file) => {
        if (file === null || file.includes('\0'))
            return null;
        const named = file.startsWith('file:') ? (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(file) : file;
        const absolute = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(project.folder, named);
        return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(scope.root, absolute) ?? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(scope.root, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(absolute));
    });
    const isUsersCommand = project.commands[check.phase] !== undefined;
    const nestedWithOwnCheck = plan.allProjects
        .filter(({ checks }) => checks.some(({ phase }) => phase === check.phase))
        .map((other) => other.project.path)
        .filter((folder) => folder !== project.path && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(project.path, folder));
    const ownFiles = new Set(project.files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file)));
    const isAnothers = (file) => {
        // A type error in another project's file may show only under this project's settings.
        if (file === null || isUsersCommand || check.phase === 'types' || ownFiles.has(file))
            return false;
        if (check.phase === 'lint' && !scope.has(file))
            return true;
        return check.phase !== 'imports' && nestedWithOwnCheck.some((folder) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(folder, file));
    };
    const isOutOfFocus = (file) => file !== null &&
        FILE_LEVEL.includes(check.phase) &&
        !check.seesAcrossFiles &&
        project.focus?.files.has(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(project.path, file)) === false;
    const isKept = (file) => !isAnothers(file) && !(file && scope.excludes(file));
    const { ignoredRules } = languageSettings(plan.config, project);
    const droppedBy = ({ rule, path: file }) => {
        const canIgnore = ['lint', 'types'].includes(check.phase) &&
            rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES */ .y0.commandFailed &&
            rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES */ .y0.strictMode;
        const pattern = canIgnore && ignoredRules.find((each) => matchesRule(each, rule));
        // An excluded module that breaks an import still breaks the module that needs it.
        return ((file && check.phase !== 'imports' && scope.excludes(file)) ||
            (pattern ? `ignore_rules: ${pattern}` : null));
    };
    const findings = [];
    const dropped = (raw.ignored ?? []).map((entry) => ({ entry, rule: 'probe' }));
    for (const { rule, severity, line, column, count, test, affects, ...rest } of raw.findings) {
        const file = place(rest.path);
        const message = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .shorten */ .ml)(scrub(rest.path && !file ? `${rest.path}: ${rest.message}` : rest.message).trim(), LONGEST_MESSAGE);
        const found = {
            rule: scrub(rule),
            severity,
            path: file,
            line: file ? line : null,
            column: file ? column : null,
            count,
            test: test && scrub(test),
            affects: affects?.flatMap((module) => place(module) ?? []),
            message,
        };
        if (isAnothers(file) || isOutOfFocus(file))
            continue;
        const entry = droppedBy(found);
        if (entry)
            dropped.push({ entry, rule });
        else
            findings.push(found);
    }
    const cases = raw.cases
        ?.map((test) => ({ ...test, name: scrub(test.name), path: place(test.path) }))
        .filter((test) => isKept(test.path));
    const coverage = raw.coverage?.flatMap((entry) => {
        const file = place(entry.path);
        return file !== null && isKept(file) ? { ...entry, path: file } : [];
    });
    const isEmptied = cases?.length === 0 && findings.length === 0;
    const skipped = raw.skipped ?? (isEmptied ? 'its tests are excluded or belong to nested projects' : undefined);
    const caveat = raw.caveat && scrub(raw.caveat);
    return { outcome: { ...raw, findings, cases, coverage, skipped, caveat }, dropped };
}


/***/ }),

/***/ 249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ execute)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _kit_versions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(15963);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96768);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(63439);
/* harmony import */ var _attribution_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(44831);
/* harmony import */ var _needs_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21731);







async function attempt(job, plan, session, context) {
    const [{ project, check }, { toolbox, scrub }] = [job, session];
    const work = async () => {
        // Those from identifying the tool serve only a result that is reused.
        context.replays = [];
        return (0,_attribution_js__WEBPACK_IMPORTED_MODULE_4__/* .attribute */ .lt)(await check.run(context), check, project, plan, scrub);
    };
    try {
        const attributed = await (0,_kit_versions_js__WEBPACK_IMPORTED_MODULE_1__/* .namingOldVersions */ .l)(await (0,_needs_js__WEBPACK_IMPORTED_MODULE_5__/* .meetNeeds */ .V1)(check, toolbox), toolbox, () => session.results?.obtain(job, plan, context, work) ?? work());
        const hasRun = !attributed.outcome.skipped && project.atHead === undefined;
        return { ...attributed, runtime: hasRun ? await check.runtime?.(toolbox) : undefined };
    }
    catch (thrown) {
        const [error, blockedBy] = thrown instanceof _needs_js__WEBPACK_IMPORTED_MODULE_5__/* .FailedNeed */ .Sk ? [thrown.cause, thrown.need.id] : [thrown];
        const failure = error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckError */ .tl ? error : unexpected(error, check.tool);
        const findings = failure.details.findings ?? [];
        return { ...(0,_attribution_js__WEBPACK_IMPORTED_MODULE_4__/* .attribute */ .lt)({ findings }, check, project, plan, scrub), failure, blockedBy };
    }
}
function recordOf({ phase, tool }, version, made, runner, scrub) {
    const { outcome, failure } = made;
    const { command, remedy, output } = failure?.details ?? {};
    return {
        phase,
        tool,
        version,
        runtime: made.runtime,
        status: failure ? 'error' : outcome.skipped ? 'skip' : 'ran',
        duration: (0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .round */ .LI)(runner.seconds),
        reused: made.isReused,
        blocked_by: made.blockedBy,
        commands: [...new Set([...runner.commands, ...(command ? [command] : [])])].map(scrub),
        logs: runner.logs,
        reason: failure ? scrub(failure.message) : outcome.skipped,
        remedy: remedy && scrub(remedy),
        output: output && scrub(output),
    };
}
/** Runs one check, after what it needs. Whatever goes wrong becomes part of its record. */
async function execute(task, plan, session) {
    const { project, check, activity, selection } = task;
    const { phase, tool } = check;
    const where = plan.projects.length > 1 ? ` in ${project.id}` : '';
    const label = `${activity ?? phase}: ${tool}${where}`;
    const { timeouts } = plan.config;
    const limit = { seconds: timeouts[phase] ?? timeouts.default, key: `timeouts.${phase}` };
    const machine = { ...session.machine, env: { ...session.machine.env, ...task.env } };
    const runner = new _system_runner_js__WEBPACK_IMPORTED_MODULE_3__/* .Runner */ .by(machine, limit, () => session.progress.start(label));
    let version = null;
    const context = {
        config: plan.config,
        toolbox: session.toolbox,
        runner,
        scratch: session.newFolder(),
        state: check.cache ? stateFolder(task, session) : '',
        selection,
        replays: [],
        recordVersion: (found) => (version ??= found),
    };
    const made = await attempt(task, plan, session, context);
    const record = recordOf(check, version, made, runner, session.scrub);
    showEnd(label, record, made.outcome, session);
    const error = made.failure && record.reason;
    // A failed install names its own place, and reads the same for every member of a workspace.
    const namesPlace = error?.includes(` of ${project.id}`) || error?.includes('dependencies of ');
    const located = error && where && !namesPlace ? `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .placeOf */ .$t)(project.id)}: ${error}` : error;
    const { replays = [], scratch } = context;
    return {
        task,
        project,
        record,
        dropped: made.dropped,
        trail: { task, replays, scratch, session, configFile: plan.loaded.givenFile },
        evidence: {
            ...made.outcome,
            phase,
            project: project.id,
            seconds: runner.seconds,
            error: located,
        },
    };
}
function showEnd(label, record, { cases, findings }, { progress, machine }) {
    const { phase, status, reason = '', duration, blocked_by: need } = record;
    if (status === 'error' && machine.signal.aborted)
        return progress.finish(label, 'skipped', 'stopped');
    if (status === 'error')
        return progress.finish(label, 'broke', need ? `not started, since "${need}" failed` : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .firstLine */ .TM)(reason));
    if (status === 'skip')
        return progress.finish(label, 'skipped', reason);
    const problems = findings.filter(({ severity }) => severity !== 'note').length;
    const parts = [
        cases && (0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(cases.length, phase === 'tests' ? 'test' : 'probe'),
        problems > 0 && (0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .plural */ .LS)(problems, 'finding'),
        duration > 0 && `${duration.toFixed(1)} s`,
        record.reused && 'reused',
    ];
    progress.finish(label, problems > 0 ? 'problems' : 'done', parts.filter(Boolean).join(', '));
}
function stateFolder({ project, check: { tool, cache } }, session) {
    if (project.atHead === undefined)
        return session.stateFolder(project.folder, tool);
    const folder = session.newFolder();
    // The head's cache saves the base most of the work.
    if (project.atHead && cache === 'by content') {
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(session.stateFolder(project.atHead.folder, tool), folder, { recursive: true });
        }
        catch {
            // The head's check may be rewriting it. Without the copy, the base only takes longer.
            return session.newFolder();
        }
    }
    return folder;
}
function unexpected(error, tool) {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckError */ .tl(`The ${tool} check broke: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`, {
        remedy: 'If the cause is not in your project, report it to qc-action with this output.',
        output: error.stack,
    });
}


/***/ }),

/***/ 8166:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ orderFindings),
/* harmony export */   Sq: () => (/* binding */ renumberFingerprints),
/* harmony export */   h_: () => (/* binding */ addFingerprints),
/* harmony export */   hz: () => (/* binding */ byPlace)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25950);
/* harmony import */ var _model_sameness_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76364);
/* harmony import */ var _system_tool_cache_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69560);




const SEVERITY_ORDER = ['error', 'warning', 'note'];
const position = (value) => value && Number.isInteger(value) && value > 0 ? value : null;
/** Makes fingerprints of identities, by numbering those that are equal. */
function numbering() {
    const occurrences = new Map();
    return (identity) => {
        occurrences.set(identity, (occurrences.get(identity) ?? 0) + 1);
        return `${identity}:${occurrences.get(identity)}`;
    };
}
/** Gives a fingerprint to each finding that has none. */
function addFingerprints(batches, scope) {
    const all = batches.flatMap(({ phase, findings }) => findings.filter((found) => !found.fingerprint).map((found) => ({ phase, found })));
    const numbered = numbering();
    let source = { path: '', lines: [] };
    for (const { phase, found } of all.sort((a, b) => byPlace(a.found, b.found))) {
        const { rule, path, line, message } = found;
        if (path && line && source.path !== path)
            source = { path, lines: (scope.has(path) && scope.read(path)?.split('\n')) || [] };
        // A module's docstring is missing, and a file unformatted, whatever stands on that line.
        const isOnLine = line && !(line === 1 && rule === _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.missingDocstring) && rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.unformatted;
        const code = (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_2__/* .essence */ .P)((isOnLine && source.lines[line - 1]) || '');
        found.fingerprint = numbered((0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(phase, rule, path, (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_2__/* .messageKey */ .p)(message), code));
    }
}
/** Equal findings of different runs have the same number, until they are counted together. */
function renumberFingerprints(batches) {
    const numbered = numbering();
    for (const found of batches.flatMap(({ findings }) => findings).sort(byPlace))
        found.fingerprint = numbered(found.fingerprint?.split(':')[0] ?? '');
}
/** All findings: new ones first, then the worst. */
function orderFindings(batches) {
    const findings = batches.flatMap(({ phase, tool, findings: own }) => own.map((found) => ({
        phase,
        tool,
        rule: found.rule,
        severity: found.severity,
        path: found.path,
        line: position(found.line),
        column: position(found.column),
        message: found.message,
        test: found.test,
        fingerprint: found.fingerprint ?? '',
        change: found.change ?? null,
    })));
    const rank = ({ severity, phase, change }) => (severity === 'note' ? 200 : change === 'existing' ? 100 : 0) +
        SEVERITY_ORDER.indexOf(severity) * 10 +
        [..._model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .PHASES */ .ZG, 'guard'].indexOf(phase);
    return findings.sort((a, b) => rank(a) - rank(b) || byPlace(a, b));
}
function byPlace(a, b) {
    return (compareText(a.path ?? '', b.path ?? '') ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0));
}
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}


/***/ }),

/***/ 85186:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ firstOfItsKind)
/* harmony export */ });
/* harmony import */ var _kit_tool_facts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85110);

/** Two configs, or two projects, can both see one type error. It counts once. */
function firstOfItsKind(tools) {
    const repeating = tools.filter((tool) => tool.repeatsFindings).map(_kit_tool_facts_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOfTool */ .Z);
    const seen = new Set();
    return (tool, { rule, path, line, column, message }) => {
        const key = JSON.stringify([rule, path, line, column, message]);
        return !repeating.includes(tool) || (!seen.has(key) && Boolean(seen.add(key)));
    };
}


/***/ }),

/***/ 99586:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Kb: () => (/* binding */ batchOf),
  JT: () => (/* binding */ runChecks),
  a4: () => (/* binding */ tasksOf)
});

// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/model/phase.ts
var phase = __webpack_require__(25950);
// EXTERNAL MODULE: ./src/model/verdict.ts + 1 modules
var verdict = __webpack_require__(76014);
// EXTERNAL MODULE: ./src/engine/execute.ts
var execute = __webpack_require__(249);
// EXTERNAL MODULE: ./src/engine/findings.ts
var findings = __webpack_require__(8166);
// EXTERNAL MODULE: ./src/engine/repeats.ts
var repeats = __webpack_require__(85186);
// EXTERNAL MODULE: ./src/scope/ignore/rules.ts
var ignore_rules = __webpack_require__(93236);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
;// CONCATENATED MODULE: ./src/engine/sift.ts


/** These stop code that is not ignored from being checked. */
const ALWAYS_SHOWN = [outcome/* RULES */.y0.testFileBroken, outcome/* RULES */.y0.buildFailed, outcome/* RULES */.y0.commandFailed];
const isAbout = ({ test, path, rule, message }, each) => test === undefined
    ? rule === outcome/* RULES */.y0.probeFailed && message.startsWith(`${each.name} failed: `)
    : test === each.name && path === each.path;
/** The names that a test's function may have, without its parameters and subtests. */
const titlesOf = ({ name, title = name }) => [
    title,
    title.replace(/\[.*/s, '').split(/::|\./).at(-1) ?? '',
    name.split('/')[0] ?? '',
];
function ruleOfFinding(found, ignore) {
    const { path, line, rule, affects = [] } = found;
    const reachesOthers = ALWAYS_SHOWN.includes(rule) || affects.some((module) => module !== path);
    return path && !reachesOthers ? ignore.droppingLine(path, line) : undefined;
}
/**
 * Drops what `.qaignore` names within files. This comes after the comparison with the base,
 * so that old debt does not turn new when a change makes a function live.
 */
function sift(run, ignore) {
    const { evidence } = run;
    const rules = new Map(evidence.findings.map((found) => [found, ruleOfFinding(found, ignore)]));
    const dropped = [...run.dropped];
    const cases = evidence.cases?.filter((test) => {
        const failures = (0,outcome/* hasFailed */.WN)(test)
            ? evidence.findings.filter((found) => isAbout(found, test))
            : [];
        const byName = evidence.phase === 'tests' && test.path
            ? ignore.droppingTest(test.path, titlesOf(test))
            : undefined;
        const rule = byName ?? failures.map((found) => rules.get(found)).find(Boolean);
        if (!rule)
            return true;
        for (const found of failures)
            rules.delete(found);
        dropped.push({ entry: (0,ignore_rules/* entryOf */.M)(rule), rule: test.name });
        return false;
    });
    const findings = [];
    for (const [found, rule] of rules) {
        if (rule)
            dropped.push({ entry: (0,ignore_rules/* entryOf */.M)(rule), rule: found.rule });
        else
            findings.push(found);
    }
    const isEmptied = cases?.length === 0 && evidence.cases?.length !== 0 && findings.length === 0;
    const skipped = evidence.skipped ?? (isEmptied ? '.qaignore drops all that ran' : undefined);
    return {
        ...run,
        dropped,
        unsifted: evidence,
        evidence: { ...evidence, findings, cases, skipped },
    };
}

;// CONCATENATED MODULE: ./src/engine/schedule.ts







/** Slowest first, so that the long checks overlap the short ones. */
const START_ORDER = ['tests', 'types', 'lint', 'ui', 'smoke', 'imports', 'files', 'docs'];
const tasksOf = (plan) => plan.projects.flatMap(({ project, checks }) => checks.map((check) => ({ project, check })));
async function runPhase(phase, plan, session, { fixes, refine }) {
    const runTask = async (task) => {
        const before = fixes?.get(task.check);
        const run = before?.evidence.error ? before : await (0,execute/* execute */.g)(task, plan, session);
        if (before && !run.evidence.error)
            run.evidence.fixed = countFixed(before.evidence.findings, run.evidence.findings);
        return run;
    };
    const tasks = tasksOf(plan).filter(({ check }) => check.phase === phase);
    const runs = await Promise.all(tasks.map(runTask));
    const isFirst = (0,repeats/* firstOfItsKind */.e)(runs.flatMap(({ task }) => task.check.facts ?? []));
    for (const { record, evidence } of runs)
        evidence.findings = evidence.findings.filter((found) => isFirst(record.tool, found));
    (0,findings/* addFingerprints */.h_)(runs.map(batchOf), plan.scope);
    const outcome = refine && !session.machine.signal.aborted ? await refine(phase, runs) : { runs, extra: [] };
    const { ignore } = plan.scope;
    return ignore ? { ...outcome, runs: outcome.runs.map((run) => sift(run, ignore)) } : outcome;
}
/** Runs the plan's checks side by side; the session's slots bound how many processes there are. */
async function runChecks(plan, session, policy, additions) {
    const phases = START_ORDER.filter((phase) => plan.phases.includes(phase));
    const finished = new Map();
    let hasFailed = false;
    await Promise.all(phases.map(async (phase) => {
        const outcome = await runPhase(phase, plan, session, additions);
        if (hasFailed && outcome.runs.length > 0)
            return;
        finished.set(phase, outcome);
        const evidence = [...outcome.runs.map((run) => run.evidence), ...outcome.extra];
        const { status } = (0,verdict/* judgePhase */.$k)(phase, evidence, policy);
        const fails = status === 'fail' || status === 'error';
        if (fails && plan.config.fail_fast && !session.isCancelled) {
            hasFailed = true;
            session.stop();
        }
    }));
    const outcomes = phases.flatMap((phase) => finished.get(phase) ?? []);
    return {
        runs: outcomes.flatMap(({ runs }) => runs),
        extra: outcomes.flatMap(({ extra }) => extra),
        stopped: phase/* PHASES */.ZG.filter((phase) => phases.includes(phase) && !finished.has(phase)),
    };
}
const batchOf = ({ record: { phase, tool }, evidence: { findings } }) => ({
    phase,
    tool,
    findings,
});
function countFixed(before, after) {
    const kindOf = ({ path, rule }) => `${path} ${rule}`;
    const gone = (0,groups/* groupBy */.$z)(before, kindOf);
    for (const found of after)
        gone.get(kindOf(found))?.pop();
    return [...gone.values()].flat().length;
}


/***/ }),

/***/ 5727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Wx: () => (/* binding */ WHOLE_RUN),
  fT: () => (/* binding */ assemble),
  US: () => (/* binding */ policyOf)
});

// EXTERNAL MODULE: ./src/ecosystems/registry.ts
var registry = __webpack_require__(78174);
// EXTERNAL MODULE: ./src/engine/attribution.ts
var attribution = __webpack_require__(44831);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/outcome.ts
var model_outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
;// CONCATENATED MODULE: ./src/system/shell-line.ts






const SEARCH_PATH = /^(PATH|PYTHONPATH|NODE_PATH)$/;
const inDoubleQuotes = (text) => text.replace(/["$`\\]/g, '\\$&').replaceAll('!', `"'!'"`);
/** A command as one line for a POSIX shell that stands in its folder. */
function shellLine(invocation, shell) {
    const { argv, temporaryFolder } = invocation;
    const line = [...assignments(invocation, shell), ...commandWords(invocation, shell)].join(' ');
    return temporaryFolder && argv.some((word) => word.includes(temporaryFolder))
        ? `scratch=$(mktemp -d) && ${line}`
        : line;
}
/** The program and its arguments, quoted. */
function commandWords(invocation, shell) {
    const isInside = (file) => (0,paths/* relativeInside */.JA)(shell.root, file) !== null;
    const named = byEverydayName(invocation, shell, isInside);
    return named.map((word, index) => {
        const isOurPath = external_node_path_default().isAbsolute(word) && (isInside(word) || external_node_fs_default().existsSync(word));
        if (!isOurPath)
            return quoted(word, invocation, shell);
        if (isInside(word)) {
            const relative = (0,paths/* toPosix */.d7)(external_node_path_default().relative(invocation.cwd, word)) || '.';
            return (0,words/* quoteWord */.XW)(index === 0 && !relative.includes('/') ? `./${relative}` : relative);
        }
        if (shell.isPortable && isProgram(word))
            return (0,words/* quoteWord */.XW)(external_node_path_default().basename(word));
        const inHome = belowHome(word);
        return inHome ? `~/${(0,words/* quoteWord */.XW)(inHome)}` : (0,words/* quoteWord */.XW)((0,paths/* toPosix */.d7)(word));
    });
}
function isProgram(file) {
    return /(^|\/)(s?bin|Scripts)\//.test((0,paths/* toPosix */.d7)(file)) && external_node_fs_default().statSync(file).isFile();
}
function belowHome(file) {
    return external_node_os_default().homedir().length > 1 ? (0,paths/* relativeInside */.JA)(external_node_os_default().homedir(), file) : null;
}
/** `jest` for `node …/bin/jest.js`, and `python` for its whole path, where PATH leads to the same. */
function byEverydayName({ tool, argv, env }, shell, isInside) {
    const [program = '', script = '', ...rest] = argv;
    const onPath = (name) => (0,command_line/* findProgram */.Kp)(name, { ...shell.env, ...env });
    const name = external_node_path_default().basename(program).replace(/\.exe$/i, '');
    if (name === 'node' && external_node_path_default().isAbsolute(script) && /node_modules/.test(script)) {
        const found = onPath(tool);
        const isSame = found !== null && (0,paths/* realPath */.Ye)(found) === (0,paths/* realPath */.Ye)(script);
        if (isSame || (shell.isPortable && !isInside(script)))
            return [tool, ...rest];
    }
    return onPath(name) === program || program === '/bin/sh' ? [name, ...argv.slice(1)] : argv;
}
/** Secrets and the temporary folder are left to the shell to fill in. */
function quoted(word, { temporaryFolder }, shell) {
    const variables = [
        ...shell.secrets.map((name) => ({ name, text: shell.env[name] })),
        { name: 'scratch', text: temporaryFolder },
    ];
    const write = (part) => {
        const { name, text } = variables.find((each) => each.text && part.includes(each.text)) ?? {};
        return text ? part.split(text).map(write).join(`"$${name}"`) : part && (0,words/* quoteWord */.XW)(part);
    };
    return write(word) || "''";
}
function assignments(invocation, shell) {
    return Object.entries(invocation.env).flatMap(([name, value]) => {
        if (SEARCH_PATH.test(name))
            return searchPath(name, value, invocation, shell) ?? [];
        return `${name}=${quoted(value, invocation, shell)}`;
    });
}
/** The folders that were put in front of the shell's own. */
function searchPath(name, value, { cwd }, shell) {
    const own = shell.env[name] ?? '';
    const keepsOwn = own !== '' && value.includes(own);
    const added = (keepsOwn ? value.replace(own, '') : value)
        .split((external_node_path_default()).delimiter)
        .filter((folder) => folder && external_node_fs_default().existsSync(external_node_path_default().resolve(cwd, folder)))
        .filter((folder) => folder !== own.split((external_node_path_default()).delimiter, 1)[0])
        .flatMap((folder) => {
        if (!external_node_path_default().isAbsolute(folder))
            return inDoubleQuotes(folder);
        if ((0,paths/* relativeInside */.JA)(shell.root, folder) !== null)
            return `$PWD/${inDoubleQuotes((0,paths/* toPosix */.d7)(external_node_path_default().relative(cwd, folder)))}`;
        if (shell.isPortable)
            return [];
        const inHome = belowHome(folder);
        return inHome ? `$HOME/${inDoubleQuotes(inHome)}` : inDoubleQuotes(inShellForm(folder));
    });
    return added.length > 0
        ? `${name}="${[...new Set(added), ...(keepsOwn ? [`$${name}`] : [])].join(':')}"`
        : null;
}
/** In a list that colons separate, Git Bash writes `C:\x` as `/c/x`. */
const inShellForm = (folder) => (0,paths/* toPosix */.d7)(folder).replace(/^([A-Z]):/i, (_, drive) => `/${drive.toLowerCase()}`);

;// CONCATENATED MODULE: ./src/engine/failure.ts






const MOST_NARROWED = 20;
const MOST_NAMED = 50;
const LONGEST_LINE = 4000;
const EVERYTHING = { files: [], tests: [] };
// A terminal or the runner would act on them, so what is shown would differ from what ran.
const UNPRINTABLE = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]|##\[|^\s*::/mu;
const unique = (items) => [...new Set(items)];
/** Unset for a check that found nothing that the gate judges. */
function describeFailure(trail, { findings, error }) {
    const judged = findings.filter((found) => (0,model_outcome/* isProblem */.AN)(found) && found.change !== 'existing');
    if (judged.length === 0 && !error)
        return undefined;
    const { task, session } = trail;
    const wentWrong = ({ outcome }) => outcome?.findings.some(model_outcome/* isProblem */.AN) ?? true;
    const replays = trail.replays
        .slice(0, trail.replays.findLastIndex(wentWrong) + 1)
        .filter((replay) => replay.prepares === true || wentWrong(replay));
    const tests = judged.flatMap(({ test, path: file, severity }) => test && severity === 'error' ? (0,words/* shorten */.ml)(file ? `${file}: ${test}` : test, 300) : []);
    const output = session.scrub(replays.flatMap((replay) => replay.output ?? []).join('\n'));
    const narrowed = (replay) => (error ? EVERYTHING : failedIn(replay, judged, trail));
    const whole = byHand(replays, () => EVERYTHING, trail);
    const narrow = byHand(replays, narrowed, trail);
    // A test can fail only after others, so only the whole run is sure to repeat it.
    const isTests = task.check.phase === 'tests';
    const lines = isTests ? whole : (narrow ?? whole);
    const isNarrower = isTests && whole && narrow && narrow.rerun !== whole.rerun;
    return {
        folder: lines ? task.project.path : task.project.scope.folder,
        command: commandOf(replays, trail),
        ...(lines ?? { rerun: throughQc(trail) }),
        ...(isNarrower && { rerun_failed: narrow.rerun }),
        errors: judged.filter(({ severity }) => severity === 'error').length,
        warnings: judged.filter(({ severity }) => severity === 'warning').length,
        tests: tests.slice(0, MOST_NAMED),
        failed_tests: tests.length,
        ...(output && !error && { output: output.slice(-8000) }),
    };
}
/** From the audited folder. */
function throughQc({ task, configFile }) {
    const { root, folder } = task.project.scope;
    const given = configFile && (0,paths/* toPosix */.d7)(external_node_path_default().relative(external_node_path_default().join(root, folder), (0,paths/* realPath */.Ye)(configFile)));
    return `qc check --phases ${task.check.phase}${given ? ` --config=${(0,words/* quoteWord */.XW)(given)}` : ''}`;
}
function failedIn(replay, judged, { task, session }) {
    const { root } = task.project.scope;
    const local = (from, file) => file && (0,paths/* asArgument */.qx)((0,paths/* toPosix */.d7)(external_node_path_default().relative(replay.cwd, external_node_path_default().resolve(from, file))));
    const all = judged.map((found) => ({ test: found.test, file: local(root, found.path) }));
    if (task.check.phase !== 'tests')
        return { tests: [], files: unique(all.flatMap(({ file }) => file ?? [])).slice(0, 50) };
    // With several runners in one script, each takes only its own.
    const own = new Set(replay.outcome?.findings.map((found) => local(replay.cwd, found.path)));
    const failures = all.filter(({ file }) => own.has(file));
    const files = unique(failures.map(({ file }) => file));
    if (files.length > MOST_NARROWED)
        return EVERYTHING;
    const isJudged = (test) => failures.some(({ file, test: name }) => file === test.path && name === session.scrub(test.name));
    const canPickTests = failures.length <= MOST_NARROWED && failures.every(({ test }) => test);
    const tests = (canPickTests ? (replay.outcome?.cases ?? []) : [])
        .filter(model_outcome/* hasFailed */.WN)
        .map((test) => ({ ...test, path: local(replay.cwd, test.path) }))
        .filter(isJudged);
    return {
        files: files.includes(null) ? [] : files.filter((file) => file !== null),
        // A name with a secret or a path of this machine in it is not written out.
        tests: tests.every(({ name }) => session.scrub(name) === name) ? tests : [],
    };
}
/** Null when there is no line that would work when pasted. */
function byHand(replays, narrowed, trail) {
    const { scrub } = trail.session;
    const steps = replays.map((replay) => invocationOf(replay, narrowed(replay), trail));
    if (steps.length === 0 || steps.some((step) => needsQc(step, trail)))
        return null;
    const lineFor = (shell) => {
        const parts = steps.map((step) => inFolder(shellLine(step, shell), step, trail) + (step.prepares ? ' &&' : ';'));
        return unique(parts).join(' ').slice(0, -1);
    };
    const [rerun, portable] = [lineFor(shellOf(trail, false)), lineFor(shellOf(trail, true))];
    const hasSecret = scrub(rerun).split('***').length !== rerun.split('***').length;
    if (hasSecret || rerun.length > LONGEST_LINE || UNPRINTABLE.test(rerun))
        return null;
    return { rerun, ...(portable !== rerun && { rerun_elsewhere: portable }) };
}
function commandOf(replays, trail) {
    const commands = replays.map((replay) => {
        const step = invocationOf(replay, EVERYTHING, trail);
        return step.argv[1] === '-c' && replay.temporaryFolder
            ? step.argv[2]?.replaceAll(replay.temporaryFolder, '{tmp}')
            : commandWords({ ...step, temporaryFolder: undefined }, shellOf(trail, true)).join(' ');
    });
    return (0,words/* shorten */.ml)(trail.session.scrub(unique(commands).join('; ')), 1500) || undefined;
}
function shellOf({ task, session }, isPortable) {
    const { env } = session.machine;
    const values = (0,environment/* secretValues */.VX)(env);
    const secrets = Object.keys(env).filter((name) => /^\w+$/.test(name) && values.includes(env[name] ?? ''));
    return { root: task.project.scope.root, env, secrets, isPortable };
}
function inFolder(line, { cwd }, { task }) {
    const folder = (0,paths/* toPosix */.d7)(external_node_path_default().relative(task.project.folder, cwd));
    return folder ? `(cd ${(0,words/* quoteWord */.XW)((0,paths/* asArgument */.qx)(folder))} && ${line})` : line;
}
function needsQc({ argv, temporaryFolder }, trail) {
    return argv.some((word) => isOurs(temporaryFolder ? word.replaceAll(temporaryFolder, '') : word, trail));
}
/** Whether it names something that is gone after the run, or a helper that only qc can start. */
function isOurs(text, { scratch, task }) {
    const helpers = external_node_path_default().resolve((0,paths/* helperPath */.ce)('.'));
    const ofRun = external_node_path_default().dirname(scratch);
    const places = (0,paths/* relativeInside */.JA)(ofRun, task.project.folder) === null ? [ofRun, helpers] : [helpers];
    return places.some((place) => (0,paths/* toPosix */.d7)(text).includes((0,paths/* toPosix */.d7)(place)));
}
function invocationOf(replay, failed, trail) {
    const env = Object.entries(replay.env ?? {}).flatMap(([name, value]) => {
        const parts = value.split((external_node_path_default()).delimiter).filter((part) => !isOurs(part, trail));
        const kept = isOurs(value, trail) ? parts.join((external_node_path_default()).delimiter) : value;
        return name.startsWith('QC_') || (kept === '' && value !== '') ? [] : [[name, kept]];
    });
    return { ...replay, argv: replay.argv(failed), env: Object.fromEntries(env) };
}

// EXTERNAL MODULE: ./src/engine/findings.ts
var findings = __webpack_require__(8166);
// EXTERNAL MODULE: ./src/engine/plan.ts + 7 modules
var engine_plan = __webpack_require__(97820);
// EXTERNAL MODULE: ./src/engine/schedule.ts + 1 modules
var engine_schedule = __webpack_require__(99586);
// EXTERNAL MODULE: ./src/model/ignored.ts
var ignored = __webpack_require__(82939);
// EXTERNAL MODULE: ./src/model/phase.ts
var phase = __webpack_require__(25950);
// EXTERNAL MODULE: ./src/model/verdict.ts + 1 modules
var verdict = __webpack_require__(76014);
// EXTERNAL MODULE: ./src/scope/ignore/account.ts
var account = __webpack_require__(32844);
// EXTERNAL MODULE: ./src/system/build-id.ts
var build_id = __webpack_require__(83463);
// EXTERNAL MODULE: ./src/system/tool-cache.ts
var tool_cache = __webpack_require__(69560);
// EXTERNAL MODULE: ./src/gate/shards/tally.ts
var tally = __webpack_require__(23519);
;// CONCATENATED MODULE: ./src/gate/assemble.ts















/** In place of a project's id, for evidence about the run as a whole. */
const WHOLE_RUN = '';
const hasTests = ({ checks }) => checks.some(({ phase }) => phase === 'tests');
function policyOf(plan, { gate }) {
    const isRelated = (a, b) => (0,paths/* isUnder */.Jo)(a.project.path, b.project.path) || (0,paths/* isUnder */.Jo)(b.project.path, a.project.path);
    // A workspace root is tested by its members, and a member may be tested from the root.
    const answersForCoverage = (each) => hasTests(each) ||
        !plan.allProjects.some((other) => hasTests(other) &&
            isRelated(each, other) &&
            (other.project.commands.tests || (0,registry/* familyOf */.Ap)(other.project) === (0,registry/* familyOf */.Ap)(each.project)));
    const minimums = (plan.phases.includes('tests') ? plan.projects : [])
        .filter(answersForCoverage)
        .flatMap(({ project }) => {
        const { minCoverage } = (0,attribution/* languageSettings */.k0)(plan.config, project);
        return minCoverage ? [[project.id, minCoverage]] : [];
    });
    const { thresholds } = plan.config;
    return {
        thresholds: { ...thresholds, diff_coverage_min: thresholds.diff_coverage_min ?? null },
        minCoverage: new Map(minimums),
        gate,
    };
}
const skip = (project, phase, skipped) => (0,model_outcome/* bareEvidence */.M1)(project, phase, { skipped });
function judgeProject({ project, skips }, schedule, policy) {
    const { runs, extra, stopped } = schedule;
    const own = runs.filter((run) => run.project === project);
    const evidence = [
        ...own.map((run) => run.evidence),
        ...extra.filter((each) => each.project === project.id),
        ...skips
            .filter(({ phase }) => !stopped.includes(phase))
            .map(({ phase, reason }) => skip(project.id, phase, reason)),
        ...stopped.map((phase) => skip(project.id, phase, 'stopped by fail-fast')),
    ];
    const checks = own.map(({ record, trail, evidence: found }) => ({
        ...record,
        failure: trail && describeFailure(trail, found),
    }));
    const result = {
        path: project.path,
        language: project.language,
        phases: (0,verdict/* judge */.S4)(evidence, policy).phases,
        tools: Object.fromEntries(checks.flatMap(({ tool, version }) => (version ? [[tool, version]] : []))),
        checks,
    };
    return { evidence, result };
}
/** What the runs that are merged have in common. */
function commonPart({ scope, config, loaded, phases, planned }, key) {
    const ids = planned.map(({ project }) => project.id);
    const policy = { ...config, fail_on: null, install: null };
    return {
        setting: (0,tool_cache/* digest */.br)((0,build_id/* buildId */.u)(), key, scope.folder, phases, policy, ids, loaded.ignore.rules),
        planned: planned.map(({ project: { id, path, language } }) => ({ id, path, language })),
        phases,
        failOn: loaded.config.fail_on,
    };
}
function assemble(plan, schedule, fullPolicy, { unchecked, compared, key }) {
    const { runs, extra, stopped } = schedule;
    const policy = stopped.includes('tests') ? { ...fullPolicy, minCoverage: new Map() } : fullPolicy;
    const parts = plan.projects.map((each) => judgeProject(each, schedule, policy));
    const unaffected = parts.length === 0
        ? phase/* PHASES */.ZG.map((phase) => skip(WHOLE_RUN, phase, 'the change affects no project'))
        : [];
    const evidence = [
        ...parts.flatMap((part) => part.evidence),
        // Of the whole run, or of a project that is tested from one of these.
        ...extra.filter((each) => !plan.projects.some(({ project }) => project.id === each.project)),
        ...unaffected,
    ];
    const guard = compared?.guard ?? [];
    const batches = [
        ...runs.map(engine_schedule/* batchOf */.Kb),
        { phase: 'tests', tool: 'qc', findings: extra.flatMap(({ findings }) => findings) },
        { phase: 'guard', tool: 'qc', findings: guard },
    ];
    (0,findings/* addFingerprints */.h_)(batches, plan.scope);
    const drops = runs.flatMap(({ dropped }) => dropped.map(({ entry }) => entry));
    const tools = new Map(runs.map((run) => [run.evidence, run.record.tool]));
    return {
        ...(0,verdict/* judge */.S4)(evidence, policy, guard, unchecked.warnings),
        overall_verdict: (0,verdict/* judge */.S4)(evidence, { ...policy, gate: 'all' }, [], unchecked.warnings).verdict,
        unchecked: unchecked.groups.length > 0 ? unchecked.groups : undefined,
        projects: parts.map(({ result }) => result),
        findings: (0,findings/* orderFindings */.$t)(batches),
        fixed: (compared?.fixed ?? []).map(({ phase, rule, path, line, message }) => ({
            phase,
            rule,
            path,
            line: line || null,
            message,
        })),
        ignored: (0,ignored/* sumIgnored */.s)([
            ...((0,engine_plan/* isLeading */.Vk)(plan) ? (0,account/* describeRules */.NH)(plan.scope) : []),
            ...(0,account/* countDrops */.Ii)(plan.scope, drops),
        ]),
        part: plan.isPart
            ? {
                ...commonPart(plan, key),
                minCoverage: [...policy.minCoverage],
                tallies: evidence.map((each) => (0,tally/* toTally */.W)(each, tools.get(each) ?? 'qc')),
                claimed: compared?.claimed ?? [],
                warnings: unchecked.warnings,
            }
            : undefined,
    };
}


/***/ }),

/***/ 23519:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ toTally),
/* harmony export */   l: () => (/* binding */ fromTally)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90081);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);


function toTally({ cases, coverage, findings, ...rest }, tool) {
    const count = (status) => cases?.filter((test) => test.status === status).length ?? 0;
    const sum = (key) => (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .sumOf */ .XN)(coverage ?? [], (file) => file[key]);
    return {
        ...rest,
        tool,
        findings: findings.map(({ fingerprint = '', count: times }) => [fingerprint, times ?? null]),
        cases: cases && {
            passed: count('passed'),
            failed: count('failed'),
            error: count('error'),
            skipped: count('skipped'),
        },
        coverage: coverage && { covered: sum('covered'), total: sum('total') },
    };
}
/** Evidence that the verdict judges as it would the original. */
function fromTally({ cases, coverage, findings, ...rest }, lookUp) {
    return {
        ...rest,
        findings: findings.map(([fingerprint, count]) => ({
            ...lookUp(fingerprint),
            count: count ?? undefined,
        })),
        cases: cases &&
            _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .TEST_STATUSES */ .eC.flatMap((status) => Array(cases[status]).fill({ name: '', path: null, status })),
        coverage: coverage && [{ ...coverage, path: '', ran: [], missed: [] }],
    };
}


/***/ }),

/***/ 24325:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F6: () => (/* binding */ diffCoverageOf),
/* harmony export */   Gt: () => (/* binding */ countFindings),
/* harmony export */   Js: () => (/* binding */ COUNTS),
/* harmony export */   _5: () => (/* binding */ coverageOf)
/* harmony export */ });
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90081);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);



function sumMeasured(values) {
    const measured = values.filter((value) => value !== undefined);
    return measured.length > 0 ? (0,_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .sumOf */ .XN)(measured, Number) : null;
}
function countFindings(evidence, test) {
    const found = evidence.flatMap(({ findings }) => findings.filter(test));
    return (0,_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .sumOf */ .XN)(found, ({ count }) => count ?? 1);
}
/** Null unless some check looked: a tool that crashed has not found zero problems. */
function measured(evidence, test) {
    const looked = evidence.some((e) => !e.skipped && (!e.error || e.findings.length > 0));
    return looked ? countFindings(evidence, test) : null;
}
const withSeverity = (evidence, severity) => measured(evidence, (found) => found.severity === severity);
const withRule = (evidence, rule) => measured(evidence, (found) => found.rule === rule && (0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .isProblem */ .AN)(found));
const cases = (evidence, ...statuses) => sumMeasured(evidence.map((e) => e.cases?.filter((c) => statuses.includes(c.status)).length));
/** Unrounded, so that 79.999 does not meet a minimum of 80. */
function percentOf(key, parts) {
    const total = (0,_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .sumOf */ .XN)(parts, (part) => part.total);
    return total > 0 ? (100 * (0,_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .sumOf */ .XN)(parts, (part) => part[key])) / total : null;
}
function coverageOf(evidence) {
    const files = evidence.flatMap(({ coverage, partial }) => (partial ? [] : (coverage ?? [])));
    return percentOf('covered', files);
}
function diffCoverageOf(evidence) {
    const changed = evidence.flatMap(({ changedLines }) => changedLines ?? []);
    return percentOf('covered', changed);
}
const rounded = (value) => (value === null ? null : (0,_words_js__WEBPACK_IMPORTED_MODULE_2__/* .round */ .LI)(value));
const probeCounts = (evidence) => ({
    total: cases(evidence, 'passed', 'failed', 'error'),
    passed: cases(evidence, 'passed'),
    failed: cases(evidence, 'failed', 'error'),
    skipped: cases(evidence, 'skipped'),
});
function typedShare(evidence) {
    const all = evidence.flatMap(({ declarations }) => declarations ?? []);
    return rounded(percentOf('typed', all));
}
const COUNTS = {
    tests(evidence) {
        const seconds = sumMeasured(evidence.filter((e) => !e.skipped).map((e) => e.seconds));
        return {
            total: cases(evidence, ..._outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .TEST_STATUSES */ .eC),
            passed: cases(evidence, 'passed'),
            failed: cases(evidence, 'failed'),
            errors: cases(evidence, 'error'),
            skipped: cases(evidence, 'skipped'),
            flaky: evidence.some((e) => e.findings.some((f) => f.change ?? f.rule === _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.flakyTest))
                ? withRule(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.flakyTest)
                : null,
            duration: rounded(seconds),
            coverage: rounded(coverageOf(evidence)),
            diff_coverage: rounded(diffCoverageOf(evidence)),
        };
    },
    imports: (evidence) => ({
        total: sumMeasured(evidence.map(({ modules }) => modules)),
        failed: measured(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .isProblem */ .AN),
        optional_failed: withSeverity(evidence, 'warning'),
        critical_failed: withSeverity(evidence, 'error'),
    }),
    lint: (evidence) => ({
        errors: withSeverity(evidence, 'error'),
        warnings: withSeverity(evidence, 'warning'),
        fixed: sumMeasured(evidence.map(({ fixed }) => fixed)),
    }),
    types: (evidence) => ({
        errors: measured(evidence, (f) => f.severity === 'error' && f.rule !== _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.strictMode),
        warnings: withSeverity(evidence, 'warning'),
        typed_share: typedShare(evidence),
    }),
    smoke: probeCounts,
    ui: probeCounts,
    files: (evidence) => ({
        syntax_errors: withRule(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.syntaxError),
        conflict_markers: withRule(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.conflictMarker),
        uncommitted: sumMeasured(evidence.map(({ uncommitted }) => uncommitted)),
    }),
    docs: (evidence) => ({ missing_docstrings: withRule(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.missingDocstring) }),
};


/***/ }),

/***/ 38585:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ extendHistory)
/* harmony export */ });
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);

const KEPT_RUNS = 20;
/** One point per commit. A run on part of the tree would bend the trend, and adds none. */
function extendHistory(baseline, result) {
    const { commit, timestamp, phases, findings, complete, config } = result;
    const earlier = baseline?.history ?? [];
    if (!complete || /changed-only|fail-fast/.test(config.mode))
        return earlier;
    const problems = findings.filter((found) => (0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .isProblem */ .AN)(found) && found.phase !== 'guard' && found.phase !== 'audit');
    const { total: tests, coverage } = phases.tests;
    const point = { commit, timestamp, tests, coverage, findings: problems.length };
    const ofOtherCommits = earlier.filter((run) => commit === null || run.commit !== commit);
    return [...ofOtherCommits, point].slice(-KEPT_RUNS);
}


/***/ }),

/***/ 76364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ essence),
/* harmony export */   p: () => (/* binding */ messageKey)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);
// What stays the same of code and messages under a harmless change.


/** Code without what formatters change: spacing, quotes, separators and parentheses. */
function essence(code) {
    return code.replace(/[\s'"`,;()\\]/g, '');
}
/** A message without what a harmless change alters: positions, sizes, random names, quotes and relative paths. */
function messageKey(message) {
    return (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .firstLine */ .TM)(message)
        .replace(/ \(affects \d+ modules\)$/, '')
        .replace(/^Importing \S+: /, '')
        .replace(/[\w@./-]{1,300}\/\.\.\/[\w@./-]+/g, (place) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.normalize(place))
        .replace(/(\.\.?\/)+/g, '')
        .replace(/\b[0-9a-f]{8}(-?[0-9a-f]{4}){3}-?[0-9a-f]{12}\b|\btmp\w{8}\b/gi, '#')
        .replace(/\b0x[0-9a-f]+|(?<![\w$])\d+/gi, '#')
        .replace(/["'`]/g, '"');
}


/***/ }),

/***/ 76014:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S4: () => (/* binding */ judge),
  $k: () => (/* binding */ judgePhase),
  WE: () => (/* binding */ passes)
});

// EXTERNAL MODULE: ./src/model/counts.ts
var model_counts = __webpack_require__(24325);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
;// CONCATENATED MODULE: ./src/model/phase-rules.ts



const when = (holds, level, message) => holds ? [{ level, message }] : [];
const any = (count, level, noun, rest = '') => when(Boolean(count), level, `${(0,words/* plural */.LS)(count ?? 0, noun)}${rest}`);
const above = (count, max, level, noun) => when((count ?? 0) > max, level, `${(0,words/* plural */.LS)(count ?? 0, noun)} (at most ${max} allowed)`);
const counted = (gate, noun) => (gate === 'new' ? `new ${noun}` : noun);
const isCommand = ({ rule }) => rule === outcome/* RULES */.y0.commandFailed;
const isUnchecked = ({ rule, severity }) => rule === outcome/* RULES */.y0.notChecked && severity === 'warning';
const ofRule = (evidence, rule) => (0,model_counts/* countFindings */.Gt)(evidence, (found) => found.rule === rule);
const messagesOf = (evidence, rule, level) => evidence
    .flatMap(({ findings }) => findings.filter((found) => found.rule === rule))
    .map(({ message }) => ({ level, message: message.split('\n', 1)[0] ?? '' }));
const testResults = (evidence, { thresholds, gate }) => {
    const { passed, failed, errors, skipped } = model_counts/* COUNTS */.Js.tests(evidence);
    const ran = (failed ?? 0) + (errors ?? 0) + (passed ?? 0);
    const failures = (change) => (0,model_counts/* countFindings */.Gt)(evidence, (found) => found.change === change &&
        (found.rule === outcome/* RULES */.y0.testFailed || found.rule === outcome/* RULES */.y0.testError));
    // A failure that could not be compared with the base is judged by the rate.
    const broken = gate === 'new' ? failures() : ran - (passed ?? 0);
    const allowed = thresholds.test_failure_rate;
    const share = `${(0,words/* round */.LI)((100 * broken) / ran, 1)}%; ${broken / ran > allowed ? 'more than' : 'within'} the ${(0,words/* round */.LI)(100 * allowed)}% allowed`;
    return [
        ...any(ofRule(evidence, outcome/* RULES */.y0.testFileBroken), 'fail', 'test file', ' could not be loaded'),
        ...any(gate === 'new' ? failures('new') : 0, 'fail', 'newly failing test'),
        ...when(broken > 0, broken / ran > allowed ? 'fail' : 'warn', `${broken} of ${(0,words/* plural */.LS)(ran, 'test')} failed (${share})`),
        ...any(ofRule(evidence, outcome/* RULES */.y0.flakyTest), 'warn', 'flaky test', ' passed only on a second try'),
        ...when(ran === 0 && Boolean(skipped), 'warn', `No test ran: all ${skipped} were skipped`),
        ...messagesOf(evidence, outcome/* RULES */.y0.commandFailed, 'fail'),
    ];
};
const floored = (percent) => Math.floor(percent * 100) / 100;
const diffCoverageMinimum = (evidence, { thresholds: { diff_coverage_min: minimum } }) => {
    const coverage = (0,model_counts/* diffCoverageOf */.F6)(evidence);
    if (coverage === null || minimum === null || coverage >= minimum)
        return [];
    const message = `Coverage of the changed lines is ${floored(coverage)}% (at least ${minimum}% required)`;
    return [{ level: 'fail', message }];
};
const coverageMinimums = (evidence, { minCoverage, gate }) => [...minCoverage].flatMap(([project, minimum]) => {
    const own = evidence.filter((e) => e.project === project);
    if (own.length === 0 || own.some((e) => e.error))
        return [];
    const coverage = (0,model_counts/* coverageOf */._5)(own);
    if (coverage === null) {
        const why = own.find((e) => e.skipped)?.skipped ?? 'the test run gave no coverage report';
        const message = `min_coverage ${minimum} could not be measured in ${project}: ${why}`;
        return [{ level: 'error', message }];
    }
    const before = gate === 'new' ? own.find((e) => e.baseCoverage !== undefined)?.baseCoverage : undefined;
    const isOldDebt = before !== undefined && (0,words/* round */.LI)(coverage) >= (0,words/* round */.LI)(before);
    const drop = before === undefined ? '' : `, down from ${floored(before)}%`;
    return when(coverage < minimum && !isOldDebt, 'fail', `Coverage of ${project} is ${floored(coverage)}%${drop} (at least ${minimum}% required)`);
});
/** Under gate `new`, the evidence comes without the findings that the base has too. */
const PHASE_RULES = {
    tests: (evidence, policy) => [
        ...testResults(evidence, policy),
        ...coverageMinimums(evidence, policy),
        ...diffCoverageMinimum(evidence, policy),
    ],
    imports(evidence) {
        const counts = model_counts/* COUNTS */.Js.imports(evidence);
        return [
            ...any(counts.critical_failed, 'fail', 'critical import', ' failed'),
            ...any(counts.optional_failed, 'warn', 'optional import', ' failed'),
        ];
    },
    lint(evidence, { thresholds, gate }) {
        const { errors, warnings } = model_counts/* COUNTS */.Js.lint(evidence);
        return [
            ...errorsAbove(evidence, errors, thresholds.lint_errors_max, counted(gate, 'lint error')),
            ...above(warnings, thresholds.lint_warnings_max, 'warn', counted(gate, 'lint warning')),
        ];
    },
    types(evidence, { thresholds, gate }) {
        const { errors } = model_counts/* COUNTS */.Js.types(evidence);
        return [
            ...errorsAbove(evidence, errors, thresholds.type_errors_max, counted(gate, 'type error')),
            ...messagesOf(evidence, outcome/* RULES */.y0.strictMode, 'fail'),
        ];
    },
    smoke: (evidence) => probeResults(evidence, 'smoke', 'warn'),
    ui: (evidence) => probeResults(evidence, 'UI', 'fail'),
    files(evidence, { gate }) {
        const counts = model_counts/* COUNTS */.Js.files(evidence);
        const known = (counts.syntax_errors ?? 0) + (counts.conflict_markers ?? 0);
        const others = (0,model_counts/* countFindings */.Gt)(evidence, (found) => found.severity === 'error' && !isCommand(found)) - known;
        return [
            ...any(counts.syntax_errors, 'fail', 'file', ' with a syntax error'),
            ...any(counts.conflict_markers, 'fail', 'merge conflict', ' left unresolved'),
            ...messagesOf(evidence, outcome/* RULES */.y0.commandFailed, 'fail'),
            ...any(others, 'fail', counted(gate, 'file problem')),
            ...any((0,model_counts/* countFindings */.Gt)(evidence, isUnchecked), 'warn', 'file', ' could not be checked'),
        ];
    },
    docs(evidence, { gate }) {
        const missing = model_counts/* COUNTS */.Js.docs(evidence).missing_docstrings;
        const others = (0,model_counts/* countFindings */.Gt)(evidence, (found) => (0,outcome/* isProblem */.AN)(found) && !isCommand(found)) - (missing ?? 0);
        return [
            ...any(missing, 'warn', counted(gate, 'missing docstring')),
            ...messagesOf(evidence, outcome/* RULES */.y0.commandFailed, 'warn'),
            ...any(others, 'warn', counted(gate, 'docs problem')),
        ];
    },
};
/** A command judged by its exit code hides any number of errors, so no maximum excuses it. */
function errorsAbove(evidence, errors, max, noun) {
    const commands = messagesOf(evidence, outcome/* RULES */.y0.commandFailed, 'fail');
    return [...commands, ...above((errors ?? 0) - commands.length, max, 'fail', noun)];
}
const BREAKS_THE_UI = [outcome/* RULES */.y0.buildFailed, outcome/* RULES */.y0.sceneBroken];
function probeResults(evidence, name, level) {
    const failed = (0,model_counts/* countFindings */.Gt)(evidence, ({ severity, rule }) => severity === 'error' && rule !== outcome/* RULES */.y0.commandFailed && !BREAKS_THE_UI.includes(rule));
    return [
        ...when(ofRule(evidence, outcome/* RULES */.y0.buildFailed) > 0, 'fail', 'The front end does not build'),
        ...any(ofRule(evidence, outcome/* RULES */.y0.sceneBroken), 'fail', 'fault', ' in scenes'),
        ...any(failed, 'warn', `${name} check`, ' failed'),
        ...messagesOf(evidence, outcome/* RULES */.y0.commandFailed, level),
    ];
}

// EXTERNAL MODULE: ./src/model/phase.ts
var phase = __webpack_require__(25950);
;// CONCATENATED MODULE: ./src/model/verdict.ts






function withoutOldDebt(evidence) {
    const fresh = evidence.findings.filter(({ change }) => change !== 'existing');
    // A module's second bad import counts for nothing beside its first, which may be old.
    return { ...evidence, findings: fresh.map((found) => ({ ...found, count: found.count || 1 })) };
}
const objecting = (level, messages) => messages.map((message) => ({ level, message }));
/** A command or build that failed before and fails now may hide any number of new faults. */
function blindSpots(evidence) {
    const caution = 'as on the base; qc cannot tell whether this change made it worse';
    return evidence
        .flatMap(({ findings }) => findings)
        .filter((found) => (0,outcome/* isOpaque */.qp)(found) && found.change === 'existing')
        .map(({ message }) => `${(0,words/* firstLine */.TM)(message)}, ${caution}`);
}
const GUARD_REASONS = {
    'policy-changed': "The change edits qc's config",
    'tool-config-changed': 'The change edits what the tools check',
    'suppression-added': 'The change adds comments that silence a check',
    'tests-removed': 'The change removes tests',
    'tests-skipped': 'The change skips tests that ran before',
};
const NOTHING_CHECKED = 'Nothing was checked: every phase was skipped';
const byRuleAndMessage = (a, b) => `${a.rule} ${a.message}`.localeCompare(`${b.rule} ${b.message}`, 'en');
function judgePhase(phase, evidence, policy) {
    const errors = new Set(evidence.flatMap(({ error }) => error ?? []));
    const objections = [
        ...objecting('error', [...errors]),
        ...PHASE_RULES[phase](policy.gate === 'new' ? evidence.map(withoutOldDebt) : evidence, policy),
        ...(policy.gate === 'new' ? objecting('warn', blindSpots(evidence)) : []),
    ];
    const worst = ['error', 'fail', 'warn'].find((level) => objections.some((objection) => objection.level === level));
    const caveats = evidence.flatMap(({ caveat }) => caveat ?? []);
    const doubts = policy.gate === 'new' ? evidence.flatMap((each) => each.doubts ?? []) : [];
    const status = worst ?? (evidence.every((e) => e.skipped) ? 'skip' : caveats.length > 0 ? 'warn' : 'pass');
    const explanations = status === 'skip'
        ? evidence.map((e) => e.skipped)
        : objections.filter(({ level }) => level === 'error').map(({ message }) => message);
    const reason = [...new Set(explanations)].join('; ') || (status === 'skip' ? 'nothing to check' : '');
    return {
        status,
        objections: [
            ...objections,
            ...(worst === 'fail' || worst === 'warn' ? objecting(worst, doubts) : []),
            ...objecting('warn', caveats),
        ],
        summary: { status, ...(reason && { reason }), ...model_counts/* COUNTS */.Js[phase](evidence) },
    };
}
/** The whole verdict, from evidence and policy alone. */
function judge(evidence, policy, guard = [], ofWholeRun = []) {
    const evidenceOf = (0,groups/* groupBy */.$z)(evidence, ({ phase }) => phase);
    const judged = (0,phase/* byPhase */.bq)((phase) => judgePhase(phase, evidenceOf.get(phase) ?? [], policy));
    const reasons = phase/* PHASES */.ZG.flatMap((phase) => judged[phase].objections.map(({ level, message }) => ({
        level: level === 'warn' ? 'warn' : 'fail',
        phase,
        message,
    })));
    for (const { rule, severity, message } of guard.toSorted(byRuleAndMessage)) {
        const level = severity === 'error' ? 'fail' : 'warn';
        reasons.push({ level, phase: 'guard', message: GUARD_REASONS[rule] ?? message });
    }
    const isAllSkipped = phase/* PHASES */.ZG.every((phase) => judged[phase].status === 'skip');
    for (const message of isAllSkipped ? [...ofWholeRun, NOTHING_CHECKED] : ofWholeRun)
        reasons.push({ level: 'warn', phase: null, message });
    // One failed install breaks several phases with the same words.
    const distinct = (0,groups/* uniqueBy */.pD)(reasons, ({ message }) => message);
    const failures = distinct.filter(({ level }) => level === 'fail');
    const warnings = distinct.filter(({ level }) => level === 'warn');
    return {
        verdict: failures.length > 0 ? 'FAIL' : warnings.length > 0 ? 'PASS WITH WARNINGS' : 'PASS',
        complete: phase/* PHASES */.ZG.every((phase) => judged[phase].status !== 'error'),
        reasons: [...failures, ...warnings],
        phases: (0,phase/* byPhase */.bq)((phase) => judged[phase].summary),
    };
}
function passes(verdict, failOn) {
    return failOn === 'never' || verdict === 'PASS' || (failOn === 'fail' && verdict !== 'FAIL');
}


/***/ }),

/***/ 83463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ buildId)
/* harmony export */ });
/* harmony import */ var _model_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52621);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31650);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);



/** Tells builds of one version apart, so that nothing stored by another build's code is trusted. */
const buildId = () => `${_model_version_js__WEBPACK_IMPORTED_MODULE_2__/* .VERSION */ .x} ${(0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .helperPath */ .ce)('../build-id.txt'))}`;


/***/ })

};
