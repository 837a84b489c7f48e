export const id = 86;
export const ids = [86];
export const modules = {

/***/ 4050:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ renamer),
/* harmony export */   p: () => (/* binding */ messageKey)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6768);

const withoutEnding = (file) => file.replace(/(\/(__init__|index))?\.\w+$/, '');
const WORD = /[A-Za-z_$][\w$]*/g;
/** A message without what a harmless change alters: positions, sizes, quotes and relative paths. */
function messageKey(message) {
    return (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .firstLine */ .TM)(message)
        .replace(/ \(affects \d+ modules\)$/, '')
        .replace(/^Importing \S+: /, '')
        .replace(/(\.\.?\/)+/g, '')
        .replace(/\b0x[0-9a-f]+|(?<![\w$])\d+/gi, '#')
        .replace(/["'`]/g, '"');
}
/** Rewrites a message of the base with the names that its files, modules and symbols have now. */
function renamer(diff) {
    const paths = new Map();
    for (const { oldPath, path } of diff.files) {
        if (!oldPath || !path || oldPath === path)
            continue;
        const [from, to] = [withoutEnding(oldPath).split('/'), withoutEnding(path).split('/')];
        // A message may name a module from any folder on its way, by slashes or dots.
        for (let skipped = 0; skipped < Math.min(from.length, to.length) &&
            (skipped === 0 || from[skipped - 1] === to[skipped - 1]); skipped++) {
            for (const joint of ['/', '.'])
                paths.set(from.slice(skipped).join(joint), to.slice(skipped).join(joint));
        }
        if (!paths.has(from.at(-1) ?? ''))
            paths.set(from.at(-1) ?? '', to.at(-1) ?? '');
    }
    const symbols = renamedSymbols(diff);
    const renamePath = (name) => {
        for (const { index } of [...`${name}.`.matchAll(/[./]/g)].reverse()) {
            const renamed = paths.get(name.slice(0, index));
            if (renamed !== undefined)
                return renamed + name.slice(index);
        }
        return name;
    };
    return (message) => message
        .replace(/[\w@$-]+([./][\w@$-]+)*/g, renamePath)
        .replace(WORD, (word) => symbols.get(word) ?? word);
}
/** A word replaced by another on one line may be a new mistake; on several, it is a rename. */
function renamedSymbols(diff) {
    const [once, renamed] = [new Set(), new Map()];
    for (const { removed, added } of diff.files.flatMap(({ hunks }) => hunks)) {
        for (const [index, before] of removed.length === added.length ? removed.entries() : []) {
            const after = added[index] ?? '';
            if (before.replace(WORD, 'w') !== after.replace(WORD, 'w'))
                continue;
            const words = after.match(WORD) ?? [];
            const pairs = new Set(before
                .match(WORD)
                ?.flatMap((word, at) => (word === words[at] ? [] : `${word} ${words[at]}`)));
            for (const pair of pairs) {
                const [from = '', to = ''] = pair.split(' ');
                if (once.has(pair))
                    renamed.set(from, to);
                once.add(pair);
            }
        }
    }
    return renamed;
}


/***/ }),

/***/ 3971:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ms: () => (/* binding */ entryOf),
/* harmony export */   Tn: () => (/* binding */ snapshotOfResult),
/* harmony export */   V6: () => (/* binding */ snapshotToSave),
/* harmony export */   n5: () => (/* binding */ restoreSnapshot)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2311);
/* harmony import */ var _model_counts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4325);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5093);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5950);
/* harmony import */ var _model_version_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2621);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9145);
/* harmony import */ var _system_tool_cache_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9560);








const entrySchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    language: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    phase: zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(_model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG),
    tool: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    version: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().nullable(),
    findings: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
        rule: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
        severity: zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(['error', 'warning', 'note']),
        path: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().nullable(),
        line: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().nullish(),
        column: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().nullish(),
        message: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
        test: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
        affects: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP()).optional(),
        fingerprint: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    })),
    cases: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
        name: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
        title: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
        path: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().nullable(),
        status: zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(['passed', 'failed', 'error', 'skipped']),
    }))
        .optional(),
    coverage: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig().nullable(),
    skipped: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
    error: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP().optional(),
});
const snapshotSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    commit: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    setting: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    phases: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_6__/* ["enum"] */ .k5n(_model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG)),
    entries: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(entrySchema),
});
function entryOf({ project, record: { phase, tool, version }, evidence }) {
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
function settingOf({ scope, config }, project) {
    const { exclude, languages, commands, projects, docs } = config;
    return (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .digest */ .br)(_model_version_js__WEBPACK_IMPORTED_MODULE_7__/* .VERSION */ .x, process.platform, process.arch, scope.folder, project, {
        exclude,
        languages,
        commands,
        projects,
        docs,
    });
}
const keyPrefix = (setting, commit) => `qc-result-${setting}-${commit}-`;
function snapshotToSave(plan, project, runs) {
    const setting = settingOf(plan, project);
    const snapshot = snapshotSchema.parse({
        commit: plan.commit,
        setting,
        phases: plan.phases,
        entries: runs.map(entryOf),
    });
    return {
        key: `${keyPrefix(setting, snapshot.commit)}${(0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .digest */ .br)(plan.phases)}-${Date.now()}`,
        content: JSON.stringify(snapshot),
    };
}
/** Null for a miss and for anything that is not the base's own result; the base is then computed. */
async function restoreSnapshot(store, plan, project, commit, notify) {
    const setting = settingOf(plan, project);
    const prefix = keyPrefix(setting, commit);
    try {
        const text = await store.restore(prefix + (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_5__/* .digest */ .br)(plan.phases), prefix);
        if (text === null)
            return null;
        const parsed = snapshotSchema.safeParse(JSON.parse(text));
        if (!parsed.success)
            throw new Error('it is damaged');
        if (parsed.data.commit !== commit || parsed.data.setting !== setting)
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
        const entry = sameTool.findLast(({ path }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(path, finding.path ?? '')) ?? sameTool[0];
        entry?.findings.push(finding);
        if (entry && finding.test && finding.severity === 'error')
            (entry.cases ??= []).push({ name: finding.test, path: finding.path, status: 'failed' });
    }
    const isWhole = (phase) => !config.mode.includes('changed-only') && phases[phase].status !== 'skip';
    return { source: 'file', phases: _model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG.filter(isWhole), entries };
}


/***/ }),

/***/ 249:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ execute)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6768);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3439);
/* harmony import */ var _attribution_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4831);





/** Runs one check. Whatever goes wrong becomes part of its record. */
async function execute(task, plan, session) {
    const { project, check, activity, selection } = task;
    const { phase, tool } = check;
    const { scrub, progress } = session;
    const where = plan.projects.length > 1 ? ` in ${project.id}` : '';
    const label = `${activity ?? phase}: ${tool}${where}`;
    const { timeouts } = plan.config;
    const limit = { seconds: timeouts[phase] ?? timeouts.default, key: `timeouts.${phase}` };
    const runner = new _system_runner_js__WEBPACK_IMPORTED_MODULE_2__/* .Runner */ .by(session.machine, limit, () => progress.start(label));
    let version = null;
    const context = {
        config: plan.config,
        toolbox: session.toolbox,
        runner,
        scratch: session.newFolder(),
        state: phase === 'types' ? stateFolder(task, session) : '',
        selection,
        recordVersion: (found) => (version ??= found),
    };
    let failure;
    let attributed;
    try {
        attributed = (0,_attribution_js__WEBPACK_IMPORTED_MODULE_3__/* .attribute */ .lt)(await check.run(context), check, project, plan, scrub);
    }
    catch (error) {
        failure = error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl ? error : unexpected(error, tool);
        attributed = (0,_attribution_js__WEBPACK_IMPORTED_MODULE_3__/* .attribute */ .lt)({ findings: failure.details.findings ?? [] }, check, project, plan, scrub);
    }
    const { outcome, dropped } = attributed;
    const error = failure && scrub(failure.message);
    const { command, remedy, output } = failure?.details ?? {};
    const record = {
        phase,
        tool,
        version,
        status: error ? 'error' : outcome.skipped ? 'skip' : 'ran',
        duration: (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .round */ .LI)(runner.seconds),
        commands: [...new Set([...runner.commands, ...(command ? [command] : [])])].map(scrub),
        logs: runner.logs,
        reason: error ?? outcome.skipped,
        remedy: remedy && scrub(remedy),
        output: output && scrub(output),
    };
    const problems = outcome.findings.filter(({ severity }) => severity !== 'note').length;
    if (error && session.machine.signal.aborted)
        progress.finish(label, 'skipped', 'stopped');
    else if (error)
        progress.finish(label, 'broke', (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .firstLine */ .TM)(error));
    else if (outcome.skipped)
        progress.finish(label, 'skipped', outcome.skipped);
    else
        progress.finish(label, problems > 0 ? 'problems' : 'done', summarize(phase, outcome, problems, runner.seconds));
    // A failed install names its own place, and reads the same for every member of a workspace.
    const namesPlace = error?.includes(` of ${project.id}`) || error?.includes('dependencies of ');
    const located = error && where && !namesPlace ? `${project.id}: ${error}` : error;
    return {
        task,
        project,
        record,
        dropped,
        evidence: { ...outcome, phase, project: project.id, seconds: runner.seconds, error: located },
    };
}
function stateFolder({ project, check: { tool } }, session) {
    if (project.atHead === undefined)
        return session.stateFolder(project.folder, tool);
    const folder = session.newFolder();
    // mypy checks its cache by content, so the head's saves the base most of the work.
    if (project.atHead && tool === 'mypy')
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(session.stateFolder(project.atHead.folder, tool), folder, { recursive: true });
    return folder;
}
function unexpected(error, tool) {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(`The ${tool} check broke: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`, {
        remedy: 'If the cause is not in your project, report it to qc-action with this output.',
        output: error.stack,
    });
}
function summarize(phase, { cases }, problems, seconds) {
    const parts = [
        cases && (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(cases.length, phase === 'tests' ? 'test' : 'probe'),
        problems > 0 && (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(problems, 'finding'),
        seconds > 0 && `${seconds.toFixed(1)} s`,
    ];
    return parts.filter(Boolean).join(', ');
}


/***/ }),

/***/ 8166:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F3: () => (/* binding */ collectFindings),
/* harmony export */   eQ: () => (/* binding */ firstOfItsKind),
/* harmony export */   h_: () => (/* binding */ addFingerprints)
/* harmony export */ });
/* harmony import */ var _compare_diff_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8240);
/* harmony import */ var _compare_message_key_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4050);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5093);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5950);
/* harmony import */ var _system_tool_cache_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9560);





const SEVERITY_ORDER = ['error', 'warning', 'note'];
/** Two tsconfigs, or two projects, can both see one type error. It counts once. */
function firstOfItsKind() {
    const seen = new Set();
    return (tool, { rule, path, line, column, message }) => {
        const key = JSON.stringify([rule, path, line, column, message]);
        return !['tsc', 'vue-tsc'].includes(tool) || (!seen.has(key) && Boolean(seen.add(key)));
    };
}
const position = (value) => value && Number.isInteger(value) && value > 0 ? value : null;
/** Gives a fingerprint to each finding that has none. */
function addFingerprints(batches, scope) {
    const all = batches.flatMap(({ phase, findings }) => findings.filter((found) => !found.fingerprint).map((found) => ({ phase, found })));
    const occurrences = new Map();
    let source = { path: '', lines: [] };
    for (const { phase, found } of all.sort((a, b) => byPlace(a.found, b.found))) {
        const { rule, path, line, message } = found;
        if (path && line && source.path !== path)
            source = { path, lines: (scope.has(path) && scope.read(path)?.split('\n')) || [] };
        // A module's docstring is missing whatever its first line is.
        const isOnLine = line && !(line === 1 && rule === _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.missingDocstring);
        const identity = (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(phase, rule, path, (0,_compare_message_key_js__WEBPACK_IMPORTED_MODULE_3__/* .messageKey */ .p)(message), (0,_compare_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .essence */ .P)((isOnLine && source.lines[line - 1]) || ''));
        const occurrence = (occurrences.get(identity) ?? 0) + 1;
        occurrences.set(identity, occurrence);
        found.fingerprint = `${identity}:${occurrence}`;
    }
}
/** All findings: new ones first, then the worst. */
function collectFindings(batches, scope) {
    addFingerprints(batches, scope);
    const findings = batches.flatMap(({ phase, tool, findings: found }) => found.map(({ rule, severity, path, line, column, message, test, fingerprint = '', change, }) => ({
        ...{
            phase,
            tool,
            rule,
            severity,
            path,
            line: position(line),
            column: position(column),
            message,
            test,
            fingerprint,
        },
        change: change ?? null,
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

/***/ 5727:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ runGate)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/compare/history.ts
var compare_history = __webpack_require__(8475);
// EXTERNAL MODULE: ./src/model/baseline.ts
var model_baseline = __webpack_require__(782);
// EXTERNAL MODULE: ./src/model/result.ts
var model_result = __webpack_require__(2960);
// EXTERNAL MODULE: ./src/model/counts.ts
var model_counts = __webpack_require__(4325);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(5093);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(6768);
;// CONCATENATED MODULE: ./src/model/phase-rules.ts



const when = (holds, level, message) => holds ? [{ level, message }] : [];
const any = (count, level, noun, rest = '') => when(Boolean(count), level, `${(0,words/* plural */.LS)(count ?? 0, noun)}${rest}`);
const above = (count, max, level, noun) => when((count ?? 0) > max, level, `${(0,words/* plural */.LS)(count ?? 0, noun)} (at most ${max} allowed)`);
const counted = (gate, noun) => (gate === 'new' ? `new ${noun}` : noun);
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
    const share = `${(0,words/* round */.LI)((100 * broken) / ran, 1)}%; at most ${(0,words/* round */.LI)(100 * allowed)}% allowed`;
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
    return coverage === null || minimum === null
        ? []
        : when(coverage < minimum, 'fail', `Coverage of the changed lines is ${floored(coverage)}% (at least ${minimum}% required)`);
};
const coverageMinimums = (evidence, { minCoverage, gate }) => [...minCoverage].flatMap(([project, minimum]) => {
    const own = evidence.filter((e) => e.project === project);
    if (own.length === 0 || own.some((e) => e.error))
        return [];
    const coverage = (0,model_counts/* coverageOf */._5)(own);
    if (coverage === null) {
        const why = own.find((e) => e.skipped)?.skipped ?? 'the test run gave no coverage report';
        return when(true, 'error', `min_coverage ${minimum} could not be measured in ${project}: ${why}`);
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
            ...above(errors, thresholds.lint_errors_max, 'fail', counted(gate, 'lint error')),
            ...above(warnings, thresholds.lint_warnings_max, 'warn', counted(gate, 'lint warning')),
            ...uncountedFailures(evidence, errors, thresholds.lint_errors_max),
        ];
    },
    types(evidence, { thresholds, gate }) {
        const { errors } = model_counts/* COUNTS */.Js.types(evidence);
        return [
            ...above(errors, thresholds.type_errors_max, 'fail', counted(gate, 'type error')),
            ...messagesOf(evidence, outcome/* RULES */.y0.strictMode, 'fail'),
            ...uncountedFailures(evidence, errors, thresholds.type_errors_max),
        ];
    },
    smoke: (evidence) => probeResults(evidence, 'smoke', 'warn'),
    ui: (evidence) => probeResults(evidence, 'UI', 'fail'),
    files(evidence) {
        const counts = model_counts/* COUNTS */.Js.files(evidence);
        const known = (counts.syntax_errors ?? 0) + (counts.conflict_markers ?? 0);
        const others = (0,model_counts/* countFindings */.Gt)(evidence, (found) => found.severity === 'error') - known;
        return [
            ...any(counts.syntax_errors, 'fail', 'file', ' with a syntax error'),
            ...any(counts.conflict_markers, 'fail', 'merge conflict', ' left unresolved'),
            ...any(others, 'fail', 'other file problem'),
            ...any((0,model_counts/* countFindings */.Gt)(evidence, ({ rule, severity }) => rule === outcome/* RULES */.y0.notChecked && severity === 'warning'), 'warn', 'file', ' could not be checked'),
        ];
    },
    docs(evidence, { gate }) {
        const missing = model_counts/* COUNTS */.Js.docs(evidence).missing_docstrings;
        const others = (0,model_counts/* countFindings */.Gt)(evidence, (found) => found.severity !== 'note') - (missing ?? 0);
        return [
            ...any(missing, 'warn', counted(gate, 'missing docstring')),
            ...any(others, 'warn', counted(gate, 'docs problem')),
        ];
    },
};
/** A command judged by its exit code hides any number of errors, so no maximum excuses it. */
function uncountedFailures(evidence, errors, max) {
    return (errors ?? 0) > max ? [] : messagesOf(evidence, outcome/* RULES */.y0.commandFailed, 'fail');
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
var phase = __webpack_require__(5950);
;// CONCATENATED MODULE: ./src/model/verdict.ts





function withoutOldDebt(evidence) {
    const fresh = evidence.findings.filter(({ change }) => change !== 'existing');
    // A module's second bad import counts for nothing beside its first, which may be old.
    return { ...evidence, findings: fresh.map((found) => ({ ...found, count: found.count || 1 })) };
}
/** A command or build that failed before and fails now may hide any number of new faults. */
function blindSpots(evidence) {
    return evidence
        .flatMap(({ findings }) => findings.filter(({ rule, change }) => (rule === outcome/* RULES */.y0.commandFailed || rule === outcome/* RULES */.y0.buildFailed) && change === 'existing'))
        .map(({ message }) => ({
        level: 'warn',
        message: `${(0,words/* firstLine */.TM)(message)}, as on the base; qc cannot tell whether this change made it worse`,
    }));
}
const GUARD_REASONS = {
    'policy-changed': "The change edits qc's config",
    'tool-config-changed': 'The change edits what the tools check',
    'suppression-added': 'The change adds comments that silence a check',
    'tests-removed': 'The change removes tests',
    'tests-skipped': 'The change skips tests that ran before',
};
function judgePhase(phase, evidence, policy) {
    const errors = new Set(evidence.flatMap(({ error }) => error ?? []));
    const objections = [
        ...[...errors].map((message) => ({ level: 'error', message })),
        ...PHASE_RULES[phase](policy.gate === 'new' ? evidence.map(withoutOldDebt) : evidence, policy),
        ...(policy.gate === 'new' ? blindSpots(evidence) : []),
    ];
    const worst = ['error', 'fail', 'warn'].find((level) => objections.some((objection) => objection.level === level));
    const caveats = evidence.flatMap(({ caveat }) => caveat ?? []);
    const status = worst ?? (evidence.every((e) => e.skipped) ? 'skip' : caveats.length > 0 ? 'warn' : 'pass');
    const explanations = status === 'skip'
        ? evidence.map((e) => e.skipped)
        : objections.filter(({ level }) => level === 'error').map(({ message }) => message);
    const reason = [...new Set(explanations)].join('; ') || (status === 'skip' ? 'nothing to check' : '');
    return {
        status,
        objections: [
            ...objections,
            ...caveats.map((message) => ({ level: 'warn', message })),
        ],
        summary: { status, ...(reason && { reason }), ...model_counts/* COUNTS */.Js[phase](evidence) },
    };
}
/** The whole verdict, from evidence and policy alone. */
function judge(evidence, policy, guard = []) {
    const judged = (0,phase/* byPhase */.bq)((phase) => judgePhase(phase, evidence.filter((e) => e.phase === phase), policy));
    const reasons = phase/* PHASES */.ZG.flatMap((phase) => judged[phase].objections.map(({ level, message }) => ({
        level: level === 'warn' ? 'warn' : 'fail',
        phase,
        message,
    })));
    for (const { rule, severity, message } of guard) {
        reasons.push({
            level: severity === 'error' ? 'fail' : 'warn',
            phase: 'guard',
            message: GUARD_REASONS[rule] ?? message,
        });
    }
    if (phase/* PHASES */.ZG.every((phase) => judged[phase].status === 'skip')) {
        reasons.push({
            level: 'warn',
            phase: null,
            message: 'Nothing was checked: every phase was skipped',
        });
    }
    // One failed install breaks several phases with the same words.
    const isFirst = (reason) => reasons.find(({ message }) => message === reason.message) === reason;
    const failures = reasons.filter((reason) => reason.level === 'fail' && isFirst(reason));
    const warnings = reasons.filter((reason) => reason.level === 'warn' && isFirst(reason));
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

// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(2005);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(9145);
// EXTERNAL MODULE: ./src/engine/attribution.ts
var attribution = __webpack_require__(4831);
// EXTERNAL MODULE: ./src/engine/change/counterparts.ts
var counterparts = __webpack_require__(4501);
// EXTERNAL MODULE: ./src/engine/findings.ts
var findings = __webpack_require__(8166);
// EXTERNAL MODULE: ./src/engine/execute.ts
var execute = __webpack_require__(249);
;// CONCATENATED MODULE: ./src/engine/schedule.ts




/** Slowest first, so that the long checks overlap the short ones. */
const START_ORDER = ['tests', 'types', 'lint', 'ui', 'smoke', 'imports', 'files', 'docs'];
const tasksOf = (plan) => plan.projects.flatMap(({ project, checks }) => checks.map((check) => ({ project, check })));
/** Runs the plan's checks side by side; the session's slots bound how many processes there are. */
async function runChecks(plan, session, policy, { fixes, review }) {
    const runTask = async (task) => {
        const before = fixes?.get(task.check);
        const run = before?.evidence.error ? before : await (0,execute/* execute */.g)(task, plan, session);
        if (before && !run.evidence.error)
            run.evidence.fixed = countFixed(before.evidence.findings, run.evidence.findings);
        return run;
    };
    const phases = START_ORDER.filter((phase) => plan.phases.includes(phase));
    const finished = new Map();
    let hasFailed = false;
    await Promise.all(phases.map(async (phase) => {
        const runs = await Promise.all(tasksOf(plan)
            .filter(({ check }) => check.phase === phase)
            .map(runTask));
        const isFirst = (0,findings/* firstOfItsKind */.eQ)();
        for (const { record, evidence } of runs)
            evidence.findings = evidence.findings.filter((found) => isFirst(record.tool, found));
        (0,findings/* addFingerprints */.h_)(runs.map(batchOf), plan.scope);
        const outcome = review && !session.machine.signal.aborted
            ? await review.refine(phase, runs)
            : { runs, extra: [] };
        if (hasFailed && runs.length > 0)
            return;
        finished.set(phase, outcome);
        const { status } = judgePhase(phase, [...outcome.runs.map((run) => run.evidence), ...outcome.extra], policy);
        if (plan.config.fail_fast &&
            !session.isCancelled &&
            (status === 'fail' || status === 'error')) {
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
/** Lints, then fixes, one tool at a time. Gives each tool's run from before its fix, or the fix that broke. */
async function applyFixes(plan, session) {
    const fixable = tasksOf(plan).filter(({ check }) => check.fix);
    if (fixable.length === 0)
        session.notify('Nothing was fixed: no linter that can fix is part of this run.');
    const befores = await Promise.all(fixable.map((task) => (0,execute/* execute */.g)({ ...task, activity: 'before fixing' }, plan, session)));
    const runs = new Map();
    for (const [index, { project, check }] of fixable.entries()) {
        const before = befores[index];
        const ignoredRules = [
            ...new Set(before.dropped
                .filter(({ entry }) => entry.startsWith('ignore_rules'))
                .map(({ rule }) => rule)),
        ];
        const fixer = {
            ...check,
            async run(context) {
                await check.fix?.(context, ignoredRules);
                return { findings: [] };
            },
        };
        const fixed = before.evidence.error
            ? before
            : await (0,execute/* execute */.g)({ project, check: fixer, activity: 'fix' }, plan, session);
        runs.set(check, fixed.evidence.error ? fixed : before);
    }
    return runs;
}
function countFixed(before, after) {
    const balance = new Map();
    for (const [findings, step] of [
        [before, 1],
        [after, -1],
    ]) {
        for (const { path, rule } of findings)
            balance.set(`${path} ${rule}`, (balance.get(`${path} ${rule}`) ?? 0) + step);
    }
    return [...balance.values()].reduce((total, gone) => total + Math.max(gone, 0), 0);
}

;// CONCATENATED MODULE: ./src/engine/assemble.ts







/** In place of a project's id, for evidence about the run as a whole. */
const WHOLE_RUN = '';
const hasTests = ({ checks }) => checks.some(({ phase }) => phase === 'tests');
function policyOf(plan, { gate }) {
    const isRelated = (a, b) => (0,paths/* isUnder */.Jo)(a.project.path, b.project.path) || (0,paths/* isUnder */.Jo)(b.project.path, a.project.path);
    // A workspace root is tested by its members, and a member may be tested from the root.
    const answersForCoverage = (each) => hasTests(each) ||
        !plan.allProjects.some((other) => hasTests(other) &&
            isRelated(each, other) &&
            (other.project.commands.tests || (0,counterparts/* familyOf */.A)(other.project) === (0,counterparts/* familyOf */.A)(each.project)));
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
function assemble(plan, schedule, fullPolicy, review) {
    const { runs, extra } = schedule;
    const policy = schedule.stopped.includes('tests')
        ? { ...fullPolicy, minCoverage: new Map() }
        : fullPolicy;
    const skip = (project, phase, skipped) => ({
        project,
        phase,
        skipped,
        findings: [],
        seconds: 0,
    });
    const parts = plan.projects.map(({ project, skips }) => {
        const own = runs.filter((run) => run.project === project);
        const evidence = [
            ...own.map((run) => run.evidence),
            ...extra.filter((each) => each.project === project.id),
            ...skips
                .filter(({ phase }) => !schedule.stopped.includes(phase))
                .map(({ phase, reason }) => skip(project.id, phase, reason)),
            ...schedule.stopped.map((phase) => skip(project.id, phase, 'stopped by fail-fast')),
        ];
        const checks = own.map(({ record }) => record);
        const result = {
            path: project.path,
            language: project.language,
            phases: judge(evidence, policy).phases,
            tools: Object.fromEntries(checks.flatMap(({ tool, version }) => (version ? [[tool, version]] : []))),
            checks,
        };
        return { evidence, result };
    });
    const ignored = new Map();
    for (const { entry } of runs.flatMap(({ dropped }) => dropped))
        ignored.set(entry, (ignored.get(entry) ?? 0) + 1);
    const unaffected = parts.length === 0
        ? phase/* PHASES */.ZG.map((phase) => skip('.', phase, 'the change affects no project'))
        : [];
    const evidence = [
        ...parts.flatMap((part) => part.evidence),
        ...extra.filter(({ project }) => project === WHOLE_RUN),
        ...unaffected,
    ];
    const guard = review?.guard() ?? [];
    const batches = [
        ...runs.map(batchOf),
        { phase: 'tests', tool: 'qc', findings: extra.flatMap(({ findings }) => findings) },
        { phase: 'guard', tool: 'qc', findings: guard },
    ];
    return {
        ...judge(evidence, policy, guard),
        overall_verdict: judge(evidence, { ...policy, gate: 'all' }).verdict,
        projects: parts.map(({ result }) => result),
        findings: (0,findings/* collectFindings */.F3)(batches, plan.scope),
        fixed: (review?.fixed() ?? []).map(({ phase, rule, path, line, message }) => ({
            phase,
            rule,
            path,
            line: line || null,
            message,
        })),
        ignored: [...ignored].map(([rule, count]) => ({ rule, line: null, count })),
    };
}

// EXTERNAL MODULE: ./src/engine/change/snapshot.ts
var snapshot = __webpack_require__(3971);
// EXTERNAL MODULE: ./src/engine/options.ts
var engine_options = __webpack_require__(9052);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(5595);
// EXTERNAL MODULE: ./src/engine/prepare.ts + 8 modules
var prepare = __webpack_require__(8928);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(9364);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(1650);
;// CONCATENATED MODULE: ./src/system/logs.ts



const LOG_NAME = /^\d{8}_\d{6}_\d{6}\.txt$/;
const KEPT_MILLISECONDS = 7 * 24 * 3600 * 1000;
/** One private file per process. Trouble with a log is reported once and stops nothing. */
class LogFolder {
    folder;
    notify;
    reported = false;
    constructor(folder, notify) {
        this.folder = folder;
        this.notify = notify;
    }
    open() {
        try {
            external_node_fs_default().mkdirSync(this.folder, { recursive: true, mode: 0o700 });
            const { name, descriptor } = this.createExclusively();
            return {
                name,
                write: (chunk) => this.attempt(() => external_node_fs_default().writeFileSync(descriptor, chunk)),
                close: () => this.attempt(() => external_node_fs_default().closeSync(descriptor)),
            };
        }
        catch (error) {
            this.report(error);
            return null;
        }
    }
    removeOld() {
        if (!external_node_fs_default().existsSync(this.folder))
            return;
        const oldestKept = logName((Date.now() - KEPT_MILLISECONDS) * 1000);
        this.attempt(() => {
            for (const name of external_node_fs_default().readdirSync(this.folder)) {
                if (LOG_NAME.test(name) && name < oldestKept) {
                    external_node_fs_default().rmSync(external_node_path_default().join(this.folder, name), { force: true });
                }
            }
        });
    }
    createExclusively() {
        for (let time = Math.floor((performance.timeOrigin + performance.now()) * 1000);; time++) {
            const name = logName(time);
            try {
                return { name, descriptor: external_node_fs_default().openSync(external_node_path_default().join(this.folder, name), 'wx', 0o600) };
            }
            catch (error) {
                if (!(0,errors/* hasCode */.up)(error, 'EEXIST'))
                    throw error;
            }
        }
    }
    attempt(action) {
        try {
            action();
        }
        catch (error) {
            this.report(error);
        }
    }
    report(error) {
        if (!this.reported)
            this.notify(`Tool logs could not be written: ${(0,errors/* messageOf */.bD)(error)}`);
        this.reported = true;
    }
}
function logName(microseconds) {
    const stamp = new Date(microseconds / 1000).toISOString().slice(0, 19).replace(/[-:]/g, '');
    return `${stamp.replace('T', '_')}_${String(microseconds % 1e6).padStart(6, '0')}.txt`;
}

// EXTERNAL MODULE: ./src/system/runner.ts
var system_runner = __webpack_require__(3439);
// EXTERNAL MODULE: ./src/system/scrub.ts
var scrub = __webpack_require__(2998);
// EXTERNAL MODULE: ./src/system/tool-cache.ts
var tool_cache = __webpack_require__(9560);
;// CONCATENATED MODULE: ./src/engine/session.ts














const PROBE_SECONDS = 120;
/** The resources of one run: process slots, logs, scratch space and the tool cache. */
class Session {
    config;
    options;
    host;
    notices = new Set();
    machine;
    toolbox;
    scrub;
    progress;
    /** Where a copy of the base goes. */
    baseRoot;
    scratch = (0,paths/* realPath */.Ye)(external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_os_default().tmpdir(), 'qc-')));
    cleanUps = [() => (0,files/* removeTree */.dM)(this.scratch)];
    controller = new AbortController();
    started = new Map();
    constructor(root, config, options, host) {
        this.config = config;
        this.options = options;
        this.host = host;
        const cache = new tool_cache/* ToolCache */.Hy((0,tool_cache/* defaultCacheFolder */.I5)(process.env));
        // The same last name, since some projects import themselves by their folder's.
        this.baseRoot = external_node_path_default().join(this.scratch, 'base', external_node_path_default().basename(root));
        const places = {
            [external_node_os_default().homedir()]: '~',
            [external_node_path_default().resolve((0,paths/* helperPath */.ce)('.'))]: '<qc>',
            [cache.folder]: '<cache>',
            [this.scratch]: '<tmp>',
            [this.baseRoot]: '.',
            [root]: '.',
        };
        this.scrub = (0,scrub/* createScrub */.E)(places, (0,environment/* secretValues */.VX)(process.env));
        this.progress = host.progress;
        const logs = new LogFolder(options.outputDir
            ? external_node_path_default().join(options.outputDir, output_files/* LOG_FOLDER */.KZ)
            : external_node_path_default().join(cache.folder, 'logs'), this.notify);
        if (!options.outputDir)
            logs.removeOld();
        (0,external_node_events_.setMaxListeners)(0, this.controller.signal);
        if (host.signal.aborted)
            this.stop();
        host.signal.addEventListener('abort', this.stop);
        this.machine = {
            env: (0,environment/* auditedEnvironment */.C1)(process.env),
            slots: pLimit(options.jobs ?? Math.max(2, external_node_os_default().availableParallelism())),
            logs,
            signal: this.controller.signal,
        };
        this.toolbox = {
            mayInstall: config.install === 'auto',
            cache,
            throwawayCache: new tool_cache/* ToolCache */.Hy(external_node_path_default().join(this.scratch, 'cache')),
            env: this.machine.env,
            notify: this.notify,
            atEnd: (cleanUp) => this.cleanUps.push(cleanUp),
            // Questions take no slot: they are short, and checks wait on their answers.
            probe: () => new system_runner/* Runner */.by({ ...this.machine, slots: pLimit(1) }, { seconds: PROBE_SECONDS, key: 'timeouts.default' }),
            install: (label, work) => this.install(`install ${label}`, config.timeouts.install, work),
            once: (key, work) => {
                if (!this.started.has(key))
                    this.started.set(key, work());
                return this.started.get(key);
            },
        };
    }
    notify = (message) => void this.notices.add(this.scrub(message));
    /** Ends what runs, and keeps anything more from starting. */
    stop = () => this.controller.abort();
    get isCancelled() {
        return this.host.signal.aborted;
    }
    fetcher() {
        return new system_runner/* Runner */.by(this.machine, {
            seconds: this.config.timeouts.install,
            key: 'timeouts.install',
        });
    }
    newFolder() {
        return external_node_fs_default().mkdtempSync(external_node_path_default().join(this.scratch, 'c'));
    }
    /** Where a tool keeps its cache between runs; a throwaway folder when that is unwanted or unwritable. */
    stateFolder(...key) {
        if (this.options.cache === false)
            return this.newFolder();
        const folder = this.toolbox.cache.stateFolder(...key);
        try {
            external_node_fs_default().mkdirSync(folder, { recursive: true });
            return folder;
        }
        catch (error) {
            this.notify(`The type checkers' caches are not kept (${(0,errors/* messageOf */.bD)(error).split(',')[0]}). Set QC_CACHE_DIR to a writable folder.`);
            return this.newFolder();
        }
    }
    async close() {
        this.stop();
        this.host.signal.removeEventListener('abort', this.stop);
        // An install that was cut short still has its folder to remove.
        await Promise.allSettled(this.started.values());
        for (const cleanUp of this.cleanUps) {
            try {
                cleanUp();
            }
            catch (error) {
                this.notify(`Temporary files could not be removed: ${(0,errors/* messageOf */.bD)(error)}`);
            }
        }
    }
    async install(label, seconds, work) {
        const runner = new system_runner/* Runner */.by(this.machine, { seconds, key: 'timeouts.install' }, () => this.progress.start(label));
        let state = 'broke';
        try {
            const value = await work(runner);
            state = 'done';
            return value;
        }
        finally {
            const isStopped = state === 'broke' && this.machine.signal.aborted;
            this.progress.finish(label, isStopped ? 'skipped' : state, isStopped ? 'stopped' : `${runner.seconds.toFixed(1)} s`);
        }
    }
}

;// CONCATENATED MODULE: ./src/engine/gate.ts














async function runGate(options, host) {
    const started = performance.now();
    const start = await (0,prepare/* locateStart */.n7)(options);
    const given = options.baseline ? (0,output_files/* readGivenBaseline */.Ns)(options.baseline) : null;
    const outputFolder = options.outputDir ?? options.folder;
    (0,output_files/* prepareOutputFolder */.L1)(outputFolder);
    const session = new Session(start.checkout.root, (0,engine_options/* withOptions */.tq)(start.head.config, options), options, host);
    const work = async () => {
        const history = new compare_history/* History */.B(start.checkout.root, session.fetcher(), options.credentials);
        const means = {
            history,
            given: given?.result ?? null,
            scratch: () => session.newFolder(),
            notify: session.notify,
        };
        const { plan, footing, diff } = await (0,prepare/* prepare */.iA)(start, options, means);
        noteLimits(plan, footing, session);
        const policy = policyOf(plan, footing);
        const fixes = options.fix ? await applyFixes(plan, session) : undefined;
        let review;
        if (footing.commit ?? footing.stored) {
            const current = fixes && footing.commit ? await (0,prepare/* diffFrom */.qx)(footing.commit, plan, session.newFolder()) : diff;
            review = await (await __webpack_require__.e(/* import() */ 889).then(__webpack_require__.bind(__webpack_require__, 6889))).startReview(footing, current, plan, policy, session);
        }
        const schedule = await runChecks(plan, session, policy, { fixes, review });
        if (footing.baseMissing &&
            policy.thresholds.diff_coverage_min &&
            plan.phases.includes('tests')) {
            const error = `diff_coverage_min could not be measured: ${footing.baseMissing}`;
            schedule.extra.push({ phase: 'tests', project: WHOLE_RUN, seconds: 0, findings: [], error });
        }
        return { plan, footing, policy, review, schedule };
    };
    const { plan, footing, policy, review, schedule } = await work().finally(() => session.close());
    if (!options.fix)
        await noteChangedFiles(plan, session);
    const last = (0,output_files/* readLastResult */.SY)(outputFolder, true, session.notify);
    const inTree = () => external_node_path_default().resolve(outputFolder) === external_node_path_default().resolve(options.folder)
        ? null
        : (0,output_files/* readLastResult */.SY)(options.folder, false, session.notify);
    const baseline = given?.baseline ?? host.baseline ?? last ?? inTree();
    const { verdict, overall_verdict, complete, reasons, ...details } = assemble(plan, schedule, policy, review);
    const result = {
        schema: model_result/* RESULT_FORMAT */.gw,
        timestamp: new Date().toISOString(),
        commit: plan.commit,
        verdict,
        overall_verdict,
        complete,
        duration: (0,words/* round */.LI)((performance.now() - started) / 1000),
        reasons,
        notices: [...session.notices],
        config: { mode: (0,engine_options/* modeOf */.VV)(plan), gate: footing.gate, thresholds: policy.thresholds },
        base: review?.base() ?? null,
        ...details,
        history: [],
    };
    result.history = (0,model_baseline/* extendHistory */.$6)(baseline, result);
    const isWhole = complete &&
        plan.commit &&
        !plan.isNarrowed &&
        !options.fix &&
        schedule.stopped.length === 0 &&
        !plan.changes.some(({ tracked }) => tracked);
    return {
        result,
        baseline,
        passed: passes(verdict, plan.config.fail_on) && !session.isCancelled,
        outputFolder,
        logFolder: session.machine.logs.folder,
        root: plan.scope.root,
        snapshot: host.store && isWhole ? (0,snapshot/* snapshotToSave */.V6)(plan, options.project, schedule.runs) : null,
    };
}
function noteLimits({ config }, { commit, baseMissing }, { notify }) {
    if (config.thresholds.diff_coverage_min && !commit && !baseMissing)
        notify('diff_coverage_min does not apply: there is no change to measure.');
}
/** qc changes no tracked file, but a project's own tests or install scripts can. */
async function noteChangedFiles({ scope, changes }, { notify }) {
    if (!scope.isGit)
        return;
    const before = new Set(changes.map((change) => change.path));
    const files = new Set(scope.files);
    const changed = (await (0,git/* uncommittedChanges */.DP)(scope.root)).filter((change) => change.tracked && files.has(change.path) && !before.has(change.path));
    if (changed.length > 0) {
        notify(`Tracked files changed while the project's tests or scripts ran: ${(0,words/* listSome */.XT)(changed.map((change) => change.path))}`);
    }
}


/***/ }),

/***/ 8536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ writeReports)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/report/digest.ts
var digest = __webpack_require__(7252);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
// EXTERNAL MODULE: ./src/report/markdown.ts + 1 modules
var report_markdown = __webpack_require__(3579);
;// CONCATENATED MODULE: ./src/report/sarif.ts

/** GitHub refuses a run with more. */
const MOST_RESULTS = 25_000;
function renderSarif({ findings, complete, reasons }) {
    const placed = findings.filter((finding) => finding.path !== null && finding.severity !== 'note');
    const kept = placed.slice(0, MOST_RESULTS);
    const ruleId = ({ phase, rule }) => `${phase}/${rule}`;
    const cut = placed.length - kept.length;
    const notifications = [
        ...(complete
            ? []
            : reasons
                .filter(({ level }) => level === 'fail')
                .map(({ message }) => ({ level: 'error', message: { text: message } }))),
        ...(cut > 0
            ? [{ level: 'warning', message: { text: `${cut} more findings are in .qc-baseline.json` } }]
            : []),
    ];
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: {
                    driver: {
                        name: 'qc-action',
                        rules: [...new Set(kept.map(ruleId))].map((id) => ({ id })),
                    },
                },
                invocations: [{ executionSuccessful: complete, toolExecutionNotifications: notifications }],
                results: kept.map((finding) => ({
                    ruleId: ruleId(finding),
                    level: finding.severity,
                    ...(finding.change && { baselineState: finding.change === 'new' ? 'new' : 'unchanged' }),
                    // Brackets make links and braces make placeholders in SARIF's plain text.
                    message: {
                        text: (finding.message || finding.rule)
                            .replace(/[[\]]/g, '\\$&')
                            .replace(/\{(\d+)\}/g, '{{$1}}'),
                    },
                    locations: [
                        {
                            physicalLocation: {
                                artifactLocation: { uri: (0,report_markdown/* encodePath */.O)(finding.path), uriBaseId: '%SRCROOT%' },
                                region: {
                                    startLine: finding.line ?? 1,
                                    ...(finding.column && { startColumn: finding.column }),
                                },
                            },
                        },
                    ],
                    partialFingerprints: { primaryLocationLineHash: finding.fingerprint },
                })),
            },
        ],
    };
}

// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(1650);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(5595);
;// CONCATENATED MODULE: ./src/engine/write-reports.ts








function writeReports(run, markdown) {
    const write = (kind, content) => {
        const file = external_node_path_default().join(run.outputFolder, output_files/* OUTPUT_FILES */.Y7[kind]);
        try {
            (0,files/* writeAtomically */.vK)(file, content);
        }
        catch (error) {
            throw new errors/* UsageError */.eb(`The verdict is ${run.result.verdict}, but ${output_files/* OUTPUT_FILES */.Y7[kind]} could not be written (${(0,errors/* messageOf */.bD)(error)}). Make room, or choose another output-dir.`);
        }
        return file;
    };
    return {
        result: write('result', (0,report_escape/* toJson */.aB)(run.result)),
        report: write('report', (0,report_markdown/* renderMarkdown */.G)(run, markdown)),
        digest: write('digest', (0,digest/* renderDigest */.L)(run)),
        sarif: write('sarif', (0,report_escape/* toJson */.aB)(renderSarif(run.result))),
    };
}


/***/ }),

/***/ 5015:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Om: () => (/* binding */ baseSourceOf),
/* harmony export */   VV: () => (/* binding */ refuseForksWithSecrets),
/* harmony export */   Z3: () => (/* binding */ eventPayload)
/* harmony export */ });
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1650);



/** The payload of the workflow's event; empty outside a workflow. */
function eventPayload(env) {
    try {
        return JSON.parse((env.GITHUB_EVENT_PATH && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(env.GITHUB_EVENT_PATH)) || '{}');
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`The event payload cannot be read (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}). Check GITHUB_EVENT_PATH.`);
    }
}
/** On pull_request_target the job holds secrets, and tests are code. */
function refuseForksWithSecrets(env) {
    if (env.GITHUB_EVENT_NAME !== 'pull_request_target')
        return;
    const payload = eventPayload(env);
    const [head, base] = ['head', 'base'].map((side) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(payload, 'pull_request', side, 'repo', 'full_name'));
    if (head !== undefined && head === (base ?? env.GITHUB_REPOSITORY))
        return;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb("qc does not run a fork's code on pull_request_target, where it could read your secrets. Trigger the workflow with pull_request instead.");
}
/** What the event says about the base; undefined for events that are no change, such as a schedule. */
function baseSourceOf(env) {
    const payload = eventPayload(env);
    const text = (...keys) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(payload, ...keys)) ?? undefined;
    const [head, base, before] = [
        text('pull_request', 'head', 'sha'),
        text('merge_group', 'base_sha'),
        text('before'),
    ];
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
    if (base)
        return { kind: 'merge-queue', base };
    if (env.GITHUB_EVENT_NAME !== 'push' || before === undefined)
        return undefined;
    const ref = text('ref') ?? env.GITHUB_REF ?? '';
    const branch = ref.startsWith('refs/tags/') ? null : ref.replace(/^refs\/heads\//, '');
    return {
        kind: 'push',
        before,
        branch,
        forced: (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_2__/* .dig */ .rO)(payload, 'forced') === true,
        defaultBranch: text('repository', 'default_branch'),
    };
}


/***/ }),

/***/ 4325:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F6: () => (/* binding */ diffCoverageOf),
/* harmony export */   Gt: () => (/* binding */ countFindings),
/* harmony export */   Js: () => (/* binding */ COUNTS),
/* harmony export */   _5: () => (/* binding */ coverageOf)
/* harmony export */ });
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5093);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6768);


const sum = (values) => values.reduce((total, value) => total + value, 0);
function sumMeasured(values) {
    const measured = values.filter((value) => value !== undefined);
    return measured.length > 0 ? sum(measured) : null;
}
function countFindings(evidence, test) {
    return sum(evidence.flatMap(({ findings }) => findings.filter(test).map((f) => f.count ?? 1)));
}
/** Null unless some check looked: a tool that crashed has not found zero problems. */
function measured(evidence, test) {
    const looked = evidence.some((e) => !e.skipped && (!e.error || e.findings.length > 0));
    return looked ? countFindings(evidence, test) : null;
}
const withSeverity = (evidence, severity) => measured(evidence, (found) => found.severity === severity);
const withRule = (evidence, rule) => measured(evidence, (found) => found.rule === rule);
const cases = (evidence, ...statuses) => sumMeasured(evidence.map((e) => e.cases?.filter((c) => statuses.includes(c.status)).length));
/** Unrounded, so that 79.999 does not meet a minimum of 80. */
function coverageOf(evidence) {
    const files = evidence.flatMap(({ coverage, partial }) => (partial ? [] : (coverage ?? [])));
    const total = sum(files.map((file) => file.total));
    return total > 0 ? (100 * sum(files.map((file) => file.covered))) / total : null;
}
function diffCoverageOf(evidence) {
    const changed = evidence.flatMap(({ changedLines }) => changedLines ?? []);
    return changed.length > 0
        ? (100 * sum(changed.map(({ covered }) => covered))) / sum(changed.map(({ total }) => total))
        : null;
}
const rounded = (value) => (value === null ? null : (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .round */ .LI)(value));
const probeCounts = (evidence) => ({
    total: cases(evidence, 'passed', 'failed', 'error'),
    passed: cases(evidence, 'passed'),
    failed: cases(evidence, 'failed', 'error'),
    skipped: cases(evidence, 'skipped'),
});
function typedShare(evidence) {
    const all = evidence.flatMap(({ declarations }) => declarations ?? []);
    const total = sum(all.map((each) => each.total));
    return total > 0 ? (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .round */ .LI)((100 * sum(all.map(({ typed }) => typed))) / total) : null;
}
const COUNTS = {
    tests(evidence) {
        const seconds = sumMeasured(evidence.filter((e) => !e.skipped).map((e) => e.seconds));
        return {
            total: cases(evidence, 'passed', 'failed', 'error', 'skipped'),
            passed: cases(evidence, 'passed'),
            failed: cases(evidence, 'failed'),
            errors: cases(evidence, 'error'),
            skipped: cases(evidence, 'skipped'),
            flaky: evidence.some((e) => e.findings.some(({ change }) => change))
                ? withRule(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.flakyTest)
                : null,
            duration: rounded(seconds),
            coverage: rounded(coverageOf(evidence)),
            diff_coverage: rounded(diffCoverageOf(evidence)),
        };
    },
    imports: (evidence) => ({
        total: sumMeasured(evidence.map(({ modules }) => modules)),
        failed: measured(evidence, (found) => found.severity !== 'note'),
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

/***/ 7252:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ renderDigest)
/* harmony export */ });
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5950);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6768);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4031);
/* harmony import */ var _figures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3831);




/** At most ten lines for chat: the verdict, why, and one for each phase that ran. */
function renderDigest(report) {
    const { result } = report;
    const { verdict, complete, commit, reasons, phases } = result;
    const more = reasons.length > 2 ? `; and ${reasons.length - 2} more` : '';
    const lines = [
        `QC ${verdict}${complete ? '' : ' (incomplete)'}${commit ? ` at ${commit.slice(0, 7)}` : ''}${result.base ? ` (whole tree: ${result.overall_verdict})` : ''}`,
        ...(reasons.length > 0
            ? [
                `Why: ${reasons
                    .slice(0, 2)
                    .map(({ message }) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(message, 160))
                    .join('; ')}${more}`,
            ]
            : []),
        ..._model_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG.filter((phase) => phases[phase].status !== 'skip').map((phase) => `${_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .PHASE_TITLES */ .Kb[phase]}: ${phases[phase].status} (${(0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .describePhase */ .$8)(phase, report)})`),
    ];
    // Chat programs turn @name and <!channel> into notifications.
    return `${lines.map((line) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(line).replace(/[@<](?=\S)/g, '$&\u200b')).join('\n')}\n`;
}


/***/ }),

/***/ 3831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $8: () => (/* binding */ describePhase),
/* harmony export */   FT: () => (/* binding */ describeBaseline),
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   Kb: () => (/* binding */ PHASE_TITLES),
/* harmony export */   hD: () => (/* binding */ locationOf),
/* harmony export */   hc: () => (/* binding */ brokenChecks),
/* harmony export */   sk: () => (/* binding */ nextStep),
/* harmony export */   uQ: () => (/* binding */ describeChange)
/* harmony export */ });
/* unused harmony export withDelta */
/* harmony import */ var _model_baseline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(782);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6768);


const PHASE_TITLES = {
    guard: 'Guard',
    tests: 'Tests',
    imports: 'Imports',
    lint: 'Lint',
    types: 'Types',
    smoke: 'Smoke',
    ui: 'UI',
    files: 'Files',
    docs: 'Docs',
};
const PROBES = [
    ['passed', 'passed'],
    ['failed', 'failed'],
    ['skipped', 'skipped', 'minor'],
];
const FIGURES = {
    tests: [
        ['total', 'total'],
        ['passed', 'passed'],
        ['failed', 'failed', 'minor'],
        ['errors', 'errors', 'minor'],
        ['skipped', 'skipped', 'minor'],
        ['flaky', 'flaky', 'minor'],
        ['coverage', 'coverage'],
        ['diff_coverage', 'diff coverage'],
    ],
    imports: [
        ['total', 'modules'],
        ['critical_failed', 'critical failures', 'minor'],
        ['optional_failed', 'optional failures', 'minor'],
    ],
    lint: [
        ['errors', 'errors'],
        ['warnings', 'warnings'],
        ['fixed', 'fixed'],
    ],
    types: [
        ['errors', 'errors'],
        ['warnings', 'warnings', 'minor'],
        ['typed_share', 'typed'],
    ],
    smoke: PROBES,
    ui: PROBES,
    files: [
        ['syntax_errors', 'syntax errors'],
        ['conflict_markers', 'conflicts', 'minor'],
        ['uncommitted', 'uncommitted', 'minor'],
    ],
    docs: [['missing_docstrings', 'missing docstrings']],
};
/** "140", or "134 → 140 (+6)" when the baseline has another value. */
function withDelta(now, before, unit = '') {
    const change = before === null ? 0 : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .round */ .LI)(now - before);
    if (change === 0 || before === null)
        return `${now}${unit}`;
    return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .round */ .LI)(before)}${unit} → ${now}${unit} (${change > 0 ? '+' : ''}${change})`;
}
/** A phase's numbers in words, or why it has none. */
function describePhase(phase, { result, baseline }) {
    const summary = result.phases[phase];
    if (summary.status === 'skip')
        return summary.reason ?? '';
    const figures = FIGURES[phase].flatMap(([key, label, minor]) => {
        const now = summary[key];
        // Numbers of one change, or of part of the tree, have no earlier value.
        const before = ['fixed', 'diff_coverage', 'flaky'].includes(key) ||
            result.config.mode.includes('changed-only')
            ? null
            : (0,_model_baseline_js__WEBPACK_IMPORTED_MODULE_0__/* .baselineNumber */ .v0)(baseline, phase, key);
        if (typeof now !== 'number' || (minor && now === 0 && !before))
            return [];
        return `${label} ${withDelta(now, before, /coverage|share/.test(key) ? '%' : '')}`;
    });
    if (summary.status === 'error')
        figures.push(figures.length > 0 ? 'incomplete' : 'no result');
    const own = (findings) => findings.filter((finding) => finding.phase === phase);
    const compared = own(result.findings).filter(({ change }) => change !== null);
    const [fresh, fixed] = [
        compared.filter(({ change }) => change === 'new').length,
        own(result.fixed).length,
    ];
    const ofChange = [compared.length > 0 && `${fresh} new`, fixed > 0 && `${fixed} fixed`]
        .filter(Boolean)
        .join(', ');
    return (figures.join(', ') || 'judged by exit code') + (ofChange && `; ${ofChange}`);
}
function locationOf({ path, line }) {
    return path === null ? '' : line === null ? path : `${path}:${line}`;
}
function brokenChecks({ projects }) {
    const broken = projects.flatMap(({ path, checks }) => checks.filter(({ status }) => status === 'error').map((check) => ({ ...check, project: path })));
    // One failed install breaks several checks in the same way.
    return broken.filter((check, index) => broken.findIndex((other) => other.reason === check.reason && other.output === check.output) === index);
}
/** The findings that the gate judged, those that bear most on the verdict first. */
function problemsOf({ findings, phases }) {
    const weight = ({ phase, severity }) => (severity === 'error' ? 0 : 10) +
        (phase === 'guard'
            ? 0
            : ['fail', 'error', 'warn', 'pass', 'skip'].indexOf(phases[phase].status));
    return findings
        .filter(({ severity, change }) => severity !== 'note' && change !== 'existing')
        .sort((a, b) => weight(a) - weight(b));
}
/** What the change did, and what was there before it. */
function describeChange({ base, findings, fixed, overall_verdict }) {
    if (!base)
        return null;
    const count = (wanted) => findings.filter(({ change }) => change === wanted).length;
    const counts = `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(count('new'), 'new finding')}, ${fixed.length} fixed, ${count('existing')} already there`;
    return `Against ${base.commit.slice(0, 7).replace(/\W/g, '') || 'the given baseline'}: ${counts}. The whole tree: ${overall_verdict}.`;
}
function nextStep(result) {
    const [broken] = brokenChecks(result);
    if (broken?.remedy)
        return `${broken.reason}. ${broken.remedy}`;
    const [reason] = result.reasons;
    if (!reason?.phase)
        return null;
    if (reason.phase === 'guard')
        return 'Undo what weakens the checks, or have a reviewer confirm that it is meant.';
    const against = result.base?.commit ? ` --base ${result.base.commit.slice(0, 7)}` : '';
    const again = `check with "qc check --phases ${reason.phase}${against}"`;
    const first = problemsOf(result).find(({ phase }) => phase === reason.phase);
    if (/^\w+ .*could not be measured/.test(reason.message))
        return 'Make the coverage measurable, or remove the minimum from the config.';
    if (reason.message.startsWith('Coverage'))
        return `Add tests, then ${again}.`;
    if (!first)
        return `Mend it, then ${again}.`;
    const start = `Start with ${locationOf(first) || `"${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .firstLine */ .TM)(first.message)}"`}`;
    const canFix = reason.phase === 'lint' && !result.config.mode.includes('fix') && !result.base;
    return canFix
        ? `Run "qc check --fix" for what the linter can mend. ${start}.`
        : `${start}, then ${again}.`;
}
function describeBaseline(baseline) {
    if (!baseline)
        return null;
    const from = [baseline.commit?.slice(0, 7), baseline.timestamp?.slice(0, 10), baseline.verdict]
        .filter(Boolean)
        .join(', ');
    return `Deltas are against the last baseline${from && ` (${from.replace(/[^\w ,.:-]/g, '')})`}.`;
}


/***/ }),

/***/ 3579:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ encodePath),
  G: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./src/model/phase.ts
var phase = __webpack_require__(5950);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(6768);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(4031);
// EXTERNAL MODULE: ./src/report/figures.ts
var figures = __webpack_require__(3831);
;// CONCATENATED MODULE: ./src/report/trend.ts
const BARS = '▁▂▃▄▅▆▇█';
const SERIES = [
    ['tests', 'Tests', ''],
    ['coverage', 'Coverage', '%'],
    ['findings', 'Findings', ''],
];
/** Bars made of text, which show wherever the report is read. Empty until there are two runs. */
function renderTrend(history) {
    const rows = SERIES.flatMap(([key, title, unit]) => {
        const values = history.flatMap((run) => run[key] ?? []);
        if (values.length < 2)
            return [];
        const [low, high] = [Math.min(...values), Math.max(...values)];
        const bars = values.map((value) => BARS[high === low ? 3 : Math.round(((value - low) / (high - low)) * (BARS.length - 1))]);
        return `| ${title} | \`${bars.join('')}\` | ${values[0]}${unit} → ${values.at(-1)}${unit} |`;
    });
    return rows.length > 0
        ? [`| Trend | Last ${history.length} commits | |`, '| --- | --- | --- |', ...rows].join('\n')
        : '';
}

;// CONCATENATED MODULE: ./src/report/markdown.ts





const VERDICT_ICONS = {
    PASS: '✅',
    'PASS WITH WARNINGS': '⚠️',
    FAIL: '❌',
};
const STATUS_ICONS = {
    pass: '✅',
    warn: '⚠️',
    fail: '❌',
    error: '💥',
    skip: '➖',
};
const SEVERITY_ICONS = { error: '❌', warning: '⚠️', note: 'ℹ️' };
const SHOWN_FIRST = 10;
const MOST_PER_LIST = 500;
/** Shortens every list until the report fits. */
function renderMarkdown(report, options = {}) {
    for (let most = MOST_PER_LIST;; most = Math.floor(most / 2)) {
        const markdown = new Page(report, options, most).render();
        if (most === 0 || Buffer.byteLength(markdown) <= (options.maxBytes ?? Infinity))
            return markdown;
    }
}
const folded = (title, body) => `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
const table = (heads, rows) => [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
class Page {
    report;
    options;
    most;
    result;
    constructor(report, options, most) {
        this.report = report;
        this.options = options;
        this.most = most;
        this.result = report.result;
    }
    render() {
        const { verdict, complete, reasons, notices } = this.result;
        const next = (0,figures/* nextStep */.sk)(this.result);
        const problems = (0,figures/* problemsOf */.GW)(this.result);
        const first = problems.slice(0, Math.min(SHOWN_FIRST, this.most));
        const blocks = [
            `## ${VERDICT_ICONS[verdict]} ${verdict}${complete ? '' : ' (incomplete)'}`,
            this.list(reasons, ({ level, message }) => `- ${level === 'fail' ? '❌' : '⚠️'} ${(0,report_escape/* escapeMarkdown */.FV)(message)}`, SHOWN_FIRST),
            (0,figures/* describeChange */.uQ)(this.result),
            next && `**Next:** ${(0,report_escape/* escapeMarkdown */.FV)(next).replace(/"(qc check [\w -]+)"/g, '`$1`')}`,
            this.phaseTable(),
            this.list(notices, (notice) => `> ℹ️ ${(0,report_escape/* escapeMarkdown */.FV)(notice)}\n>`),
            this.list((0,figures/* brokenChecks */.hc)(this.result), (check) => this.brokenCheck(check), SHOWN_FIRST),
            first.length > 0 &&
                `### ${this.result.base ? 'New findings' : 'Findings'}${problems.length > first.length ? ` (first ${first.length} of ${problems.length})` : ''}`,
            first.map((finding) => this.findingLine(finding)).join('\n'),
            ...[...phase/* PHASES */.ZG, 'guard'].map((phase) => this.phaseDetails(phase, first)),
            this.fixedDetails(),
            renderTrend(this.result.history),
            this.projectDetails(),
            this.footer(),
        ];
        return `${blocks.filter(Boolean).join('\n\n')}\n`;
    }
    list(items, line, limit = Infinity) {
        const shown = items.slice(0, Math.min(limit, Math.max(this.most, 1)));
        const cut = items.length - shown.length;
        const rest = this.options.rest ?? '`.qc-baseline.json` has them all';
        return [
            ...shown.map(line),
            ...(cut > 0 ? [`\n${cut} more not shown here; ${rest}.`] : []),
        ].join('\n');
    }
    phaseTable() {
        const { phases } = this.result;
        const rows = phase/* PHASES */.ZG.map((phase) => [
            figures/* PHASE_TITLES */.Kb[phase],
            `${STATUS_ICONS[phases[phase].status]}\u00a0${phases[phase].status}`,
            (0,report_escape/* escapeMarkdown */.FV)((0,words/* shorten */.ml)((0,figures/* describePhase */.$8)(phase, this.report), 300)),
        ]);
        return table(['Phase', 'Status', 'Result'], rows);
    }
    brokenCheck({ phase, reason, remedy, commands, output, }) {
        const transcript = [...commands.slice(-1).map((command) => `$ ${command}`), output]
            .filter(Boolean)
            .join('\n');
        return [
            `### 💥 ${figures/* PHASE_TITLES */.Kb[phase]}: ${(0,report_escape/* escapeMarkdown */.FV)(reason ?? '')}`,
            (0,report_escape/* escapeMarkdown */.FV)(remedy ?? ''),
            transcript && (0,report_escape/* codeBlock */.DV)(transcript),
            '',
        ].join('\n\n');
    }
    findingLine(finding) {
        const { severity, path, line, rule, message, change } = finding;
        const target = path &&
            this.options.linkTo &&
            `${this.options.linkTo(path)}${line ? `${path.endsWith('.md') ? '?plain=1' : ''}#L${line}` : ''}`;
        const place = target ? `[${(0,report_escape/* escapeMarkdown */.FV)((0,figures/* locationOf */.hD)(finding))}](${target})` : (0,report_escape/* escapeMarkdown */.FV)((0,figures/* locationOf */.hD)(finding));
        return `- ${[SEVERITY_ICONS[severity], change === 'existing' && '(old)', place, `**${(0,report_escape/* escapeMarkdown */.FV)(rule)}**`, (0,report_escape/* escapeMarkdown */.FV)((0,words/* shorten */.ml)((0,words/* firstLine */.TM)(message), 240))].filter(Boolean).join(' ')}`;
    }
    phaseDetails(phase, shownFirst) {
        const findings = this.result.findings.filter((finding) => finding.phase === phase);
        const hasMore = ({ message }) => message.includes('\n') || message.length > 240;
        if (findings.every((finding) => shownFirst.includes(finding) && !hasMore(finding)))
            return '';
        const entry = (finding) => this.findingLine(finding) +
            (hasMore(finding) ? `\n${(0,report_escape/* codeBlock */.DV)(finding.message).replace(/^/gm, '  ')}` : '');
        return folded(`${figures/* PHASE_TITLES */.Kb[phase]}: ${(0,words/* plural */.LS)(findings.length, 'finding')}`, this.list(findings, entry));
    }
    fixedDetails() {
        const { fixed } = this.result;
        const entry = (finding) => `- ${(0,report_escape/* escapeMarkdown */.FV)((0,figures/* locationOf */.hD)(finding))} **${(0,report_escape/* escapeMarkdown */.FV)(finding.rule)}** ${(0,report_escape/* escapeMarkdown */.FV)((0,words/* shorten */.ml)((0,words/* firstLine */.TM)(finding.message), 240))}`;
        return fixed.length > 0
            ? folded(`Fixed by this change: ${(0,words/* plural */.LS)(fixed.length, 'finding')}`, this.list(fixed, entry))
            : '';
    }
    projectDetails() {
        const { projects, ignored } = this.result;
        const rows = this.list(projects, ({ path, language, phases, tools }) => {
            const troubled = phase/* PHASES */.ZG.filter((phase) => !['pass', 'skip'].includes(phases[phase].status));
            const state = troubled.map((phase) => `${STATUS_ICONS[phases[phase].status]} ${phase}`).join(' ') || '✅';
            const versions = Object.entries(tools)
                .map((entry) => entry.join(' '))
                .join(', ');
            return `| ${(0,report_escape/* escapeMarkdown */.FV)(path)} | ${language} | ${state} | ${(0,report_escape/* escapeMarkdown */.FV)(versions)} |`;
        });
        const dropped = this.list(ignored, ({ rule, count }) => `- ${(0,report_escape/* escapeMarkdown */.FV)(rule)} dropped ${(0,words/* plural */.LS)(count, 'finding')}`);
        return folded('Projects and tools', `${table(['Project', 'Language', 'Status', 'Tools'], [])}\n${rows}${dropped && `\n\n${dropped}`}`);
    }
    footer() {
        const { commit, config, duration } = this.result;
        const facts = [
            commit && `Commit ${commit.slice(0, 7)}`,
            `mode ${config.mode}`,
            `gate ${config.gate}`,
            `${duration} s`,
        ];
        return `<sub>${facts.filter(Boolean).join(' · ')}. ${(0,figures/* describeBaseline */.FT)(this.report.baseline) ?? 'No earlier baseline to compare with.'}</sub>`;
    }
}
function encodePath(path) {
    return path
        .split('/')
        .map((part) => encodeURIComponent(part).replace(/[()'*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`))
        .join('/');
}


/***/ }),

/***/ 8991:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ lineProgress),
/* harmony export */   Y: () => (/* binding */ liveProgress)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6768);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4031);


const MARKS = {
    done: ['✔', 'green'],
    problems: ['!', 'yellow'],
    broke: ['✖', 'red'],
    skipped: ['-', 'dim'],
};
const SPINNER = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏';
const FRAME_MILLISECONDS = 100;
function finishedLine(label, state, detail, paint) {
    const [mark, color] = MARKS[state];
    return `${paint(color, mark)} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .inertInLogs */ .nC)((0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(label))}${detail && paint('dim', ` (${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .inertInLogs */ .nC)((0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(detail))})`)}\n`;
}
/** One line when something starts and one when it ends, for logs and pipes. */
function lineProgress(screen, paint) {
    const started = new Set();
    return {
        start(label) {
            if (!started.has(label))
                screen.write(`… ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .inertInLogs */ .nC)((0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(label))}\n`);
            started.add(label);
        },
        finish: (label, state, detail) => void screen.write(finishedLine(label, state, detail, paint)),
    };
}
/** Finished work scrolls up; below it, what is running is redrawn in place. */
function liveProgress(screen, paint) {
    const running = new Map();
    let drawn = 0;
    let timer;
    const draw = (above = '') => {
        const frame = SPINNER[Math.floor(Date.now() / FRAME_MILLISECONDS) % SPINNER.length];
        // A row that wraps or scrolls off could not be erased again.
        const rows = [...running]
            .slice(0, (screen.rows || 24) - 1)
            .map(([label, since]) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(`${frame} ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(label)} ${Math.floor((Date.now() - since) / 1000)} s`, (screen.columns || 80) - 1));
        screen.write(`${drawn > 0 ? `\x1b[${drawn}F\x1b[J` : ''}${above}${rows.map((row) => `${row}\n`).join('')}`);
        drawn = rows.length;
        clearTimeout(timer);
        if (running.size > 0)
            timer = setTimeout(draw, FRAME_MILLISECONDS).unref();
    };
    return {
        start(label) {
            running.set(label, running.get(label) ?? Date.now());
            draw();
        },
        finish(label, state, detail) {
            running.delete(label);
            draw(finishedLine(label, state, detail, paint));
        },
    };
}


/***/ }),

/***/ 7496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ renderTerminal)
/* harmony export */ });
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5950);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6768);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4031);
/* harmony import */ var _figures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3831);




const STATUS_COLORS = {
    pass: 'green',
    warn: 'yellow',
    fail: 'red',
    error: 'red',
    skip: 'dim',
};
const VERDICT_COLORS = {
    PASS: 'green',
    'PASS WITH WARNINGS': 'yellow',
    FAIL: 'red',
};
const MOST_FINDINGS = 20;
/** Ends with the verdict, since the end is what stays on the screen. */
function renderTerminal({ result, baseline }, paint) {
    const problems = (0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .problemsOf */ .GW)(result);
    const findings = problems.slice(0, MOST_FINDINGS).map((finding) => {
        const { severity, rule, message } = finding;
        const parts = [
            (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)((0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .locationOf */ .hD)(finding)),
            paint('dim', (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(rule)),
            (0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)((0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .firstLine */ .TM)(message), 200),
        ];
        return `${paint(severity === 'error' ? 'red' : 'yellow', severity.padEnd(7))} ${parts.filter(Boolean).join('  ')}`;
    });
    if (problems.length > MOST_FINDINGS)
        findings.push(paint('dim', `and ${problems.length - MOST_FINDINGS} more in qc-report.md`));
    const broken = (0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .brokenChecks */ .hc)(result).map(({ phase, reason, commands, output, remedy }) => [
        paint('red', `${_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .PHASE_TITLES */ .Kb[phase]}: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(reason ?? '')}`),
        ...commands.slice(-1).map((command) => paint('dim', `  $ ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)((0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(command), 400)}`)),
        ...(output ? output.split('\n').map((line) => `  | ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(line, 300)}`) : []),
        `  ${remedy}`,
    ]);
    const phases = _model_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG.map((phase) => {
        const { status } = result.phases[phase];
        const figures = (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)((0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .describePhase */ .$8)(phase, { result, baseline }));
        return `${_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .PHASE_TITLES */ .Kb[phase].padEnd(8)} ${paint(STATUS_COLORS[status], status.padEnd(6))} ${status === 'skip' ? paint('dim', figures) : figures}`;
    });
    const next = broken.length === 0 && (0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .nextStep */ .sk)(result);
    const verdict = [
        paint('bold', paint(VERDICT_COLORS[result.verdict], result.verdict + (result.complete ? '' : ' (incomplete)'))),
        ...result.reasons.map(({ message }) => `- ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(message)}`),
        ...[(0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChange */ .uQ)(result) ?? []].flat(),
        ...(next ? [`Next: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(next)}`] : []),
    ];
    const notes = [
        ...result.notices.map((notice) => `Note: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(notice)}`),
        (0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .describeBaseline */ .FT)(baseline) ?? [],
    ].flat();
    const sections = [findings, ...broken, phases, notes.map((note) => paint('dim', note)), verdict];
    return `${sections
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join('\n'))
        .join('\n\n')}\n`;
}


/***/ }),

/***/ 8478:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ cancellationSignal)
/* harmony export */ });
/** Tools run in process groups of their own, so a Ctrl-C or a cancelled job reaches them only through us. */
function cancellationSignal() {
    const controller = new AbortController();
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
        process.once(signal, () => controller.abort());
    process.once('exit', () => controller.abort());
    return controller.signal;
}


/***/ }),

/***/ 9560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hy: () => (/* binding */ ToolCache),
/* harmony export */   I5: () => (/* binding */ defaultCacheFolder),
/* harmony export */   br: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7206);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1650);






function digest(...parts) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}
function defaultCacheFolder(env) {
    if (env.QC_CACHE_DIR)
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().resolve(env.QC_CACHE_DIR);
    const parent = env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || env.LOCALAPPDATA;
    return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(parent || node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_os__WEBPACK_IMPORTED_MODULE_2___default().homedir(), '.cache'), 'qc-action');
}
/** Installed tools and environments, kept outside the repository between runs. */
class ToolCache {
    folder;
    pending = new Map();
    constructor(folder) {
        this.folder = folder;
    }
    obtain(entry) {
        const id = `${entry.name}-${digest(process.platform, process.arch, entry.key)}`;
        const folder = this.pending.get(id) ?? this.findOrBuild(id, entry);
        this.pending.set(id, folder);
        return folder;
    }
    /** A place for a tool's own incremental cache. */
    stateFolder(...key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'state', digest(key));
    }
    // Virtual environments cannot be moved, so each is built under a name of its own and then
    // published by a pointer file. Runs side by side need no lock, and a killed one leaves no half.
    async findOrBuild(id, entry) {
        const pointer = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools', `${id}.ready`);
        const built = (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(pointer);
        const existing = built && node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools', built);
        if (existing && node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(existing) && entry.stillValid?.(existing) !== false)
            return existing;
        const folder = this.createFolder(id);
        try {
            await entry.build(folder);
        }
        catch (error) {
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(folder);
            throw error;
        }
        (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeAtomically */ .vK)(pointer, node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(folder));
        return folder;
    }
    createFolder(id) {
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools'), { recursive: true });
            return node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools', `${id}-`));
        }
        catch (error) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CheckError */ .tl(`The tool cache cannot be written (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)})`, {
                remedy: 'Set QC_CACHE_DIR to a folder that you can write to.',
            });
        }
    }
}


/***/ })

};
