export const id = 444;
export const ids = [444];
export const modules = {

/***/ 8240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ essence),
/* harmony export */   o: () => (/* binding */ Diff)
/* harmony export */ });
/** The difference between the base and the working tree. Paths are from the repository root. */
class Diff {
    files;
    byOldPath = new Map();
    byPath = new Map();
    constructor(files) {
        this.files = files;
        for (const file of files) {
            if (file.oldPath !== null)
                this.byOldPath.set(file.oldPath, file);
            if (file.path !== null)
                this.byPath.set(file.path, file);
        }
    }
    ofBaseFile = (oldPath) => this.byOldPath.get(oldPath);
    ofHeadFile = (path) => this.byPath.get(path);
    /** Every path that changed, under its old and its new name. */
    get touched() {
        return [...new Set([...this.byOldPath.keys(), ...this.byPath.keys()])];
    }
    /** Null when the file was deleted. */
    headPath(oldPath) {
        const change = this.byOldPath.get(oldPath);
        return change ? change.path : oldPath;
    }
    /** Null when the file was added. */
    basePath(path) {
        const change = this.byPath.get(path);
        return change ? change.oldPath : path;
    }
    /** Where a line of the base is now; null when it was changed or removed. */
    headLine(oldPath, line) {
        let shift = 0;
        for (const { oldStart, removed, added } of this.byOldPath.get(oldPath)?.hunks ?? []) {
            if (removed.length === 0 ? line <= oldStart : line < oldStart)
                break;
            if (line < oldStart + removed.length)
                return null;
            shift += added.length - removed.length;
        }
        return line + shift;
    }
    /** Added lines that are not merely moved, re-indented or re-quoted copies of removed ones. */
    writtenLines() {
        const removed = new Map();
        for (const text of this.files.flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.removed))) {
            removed.set(essence(text), (removed.get(essence(text)) ?? 0) + 1);
        }
        return this.files.flatMap(({ path, hunks }) => hunks.flatMap(({ newStart, added, removed: replaced }) => path === null || essence(added.join('')) === essence(replaced.join(''))
            ? []
            : added.flatMap((text, index) => {
                const left = removed.get(essence(text)) ?? 0;
                removed.set(essence(text), Math.max(left - 1, 0));
                return left > 0 ? [] : { path, line: newStart + index, text };
            })));
    }
}
/** Code without what formatters change: spacing, quotes, separators and parentheses. */
function essence(code) {
    return code.replace(/[\s'"`,;()\\]/g, '');
}


/***/ }),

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

/***/ 7608:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   US: () => (/* binding */ policyOf),
/* harmony export */   Wx: () => (/* binding */ WHOLE_RUN),
/* harmony export */   fT: () => (/* binding */ assemble)
/* harmony export */ });
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5950);
/* harmony import */ var _model_verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6014);
/* harmony import */ var _system_build_id_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3463);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9145);
/* harmony import */ var _system_tool_cache_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9560);
/* harmony import */ var _attribution_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4831);
/* harmony import */ var _change_counterparts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4501);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8166);
/* harmony import */ var _schedule_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1533);
/* harmony import */ var _shards_tally_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8404);










/** In place of a project's id, for evidence about the run as a whole. */
const WHOLE_RUN = '';
const hasTests = ({ checks }) => checks.some(({ phase }) => phase === 'tests');
function policyOf(plan, { gate }) {
    const isRelated = (a, b) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(a.project.path, b.project.path) || (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(b.project.path, a.project.path);
    // A workspace root is tested by its members, and a member may be tested from the root.
    const answersForCoverage = (each) => hasTests(each) ||
        !plan.allProjects.some((other) => hasTests(other) &&
            isRelated(each, other) &&
            (other.project.commands.tests || (0,_change_counterparts_js__WEBPACK_IMPORTED_MODULE_6__/* .familyOf */ .A)(other.project) === (0,_change_counterparts_js__WEBPACK_IMPORTED_MODULE_6__/* .familyOf */ .A)(each.project)));
    const minimums = (plan.phases.includes('tests') ? plan.projects : [])
        .filter(answersForCoverage)
        .flatMap(({ project }) => {
        const { minCoverage } = (0,_attribution_js__WEBPACK_IMPORTED_MODULE_5__/* .languageSettings */ .k0)(plan.config, project);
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
            phases: (0,_model_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .judge */ .S4)(evidence, policy).phases,
            tools: Object.fromEntries(checks.flatMap(({ tool, version }) => (version ? [[tool, version]] : []))),
            checks,
        };
        return { evidence, result };
    });
    const ignored = new Map();
    for (const { entry } of runs.flatMap(({ dropped }) => dropped))
        ignored.set(entry, (ignored.get(entry) ?? 0) + 1);
    const unaffected = parts.length === 0
        ? _model_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG.map((phase) => skip(WHOLE_RUN, phase, 'the change affects no project'))
        : [];
    const evidence = [
        ...parts.flatMap((part) => part.evidence),
        // Of the whole run, or of a project that is tested from one of these.
        ...extra.filter((each) => !plan.projects.some(({ project }) => project.id === each.project)),
        ...unaffected,
    ];
    const guard = review?.guard() ?? [];
    const batches = [
        ...runs.map(_schedule_js__WEBPACK_IMPORTED_MODULE_8__/* .batchOf */ .Kb),
        { phase: 'tests', tool: 'qc', findings: extra.flatMap(({ findings }) => findings) },
        { phase: 'guard', tool: 'qc', findings: guard },
    ];
    (0,_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .addFingerprints */ .h_)(batches, plan.scope);
    const tools = new Map(runs.map((run) => [run.evidence, run.record.tool]));
    return {
        ...(0,_model_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .judge */ .S4)(evidence, policy, guard),
        overall_verdict: (0,_model_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .judge */ .S4)(evidence, { ...policy, gate: 'all' }).verdict,
        projects: parts.map(({ result }) => result),
        findings: (0,_findings_js__WEBPACK_IMPORTED_MODULE_7__/* .orderFindings */ .$t)(batches),
        fixed: (review?.fixed() ?? []).map(({ phase, rule, path, line, message }) => ({
            phase,
            rule,
            path,
            line: line || null,
            message,
        })),
        ignored: [...ignored].map(([rule, count]) => ({ rule, line: null, count })),
        part: plan.options.project && {
            setting: (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_4__/* .digest */ .br)((0,_system_build_id_js__WEBPACK_IMPORTED_MODULE_2__/* .buildId */ .u)(), plan.scope.folder, plan.phases, { ...plan.config, fail_on: null, install: null }, plan.planned.map(({ project }) => project.id)),
            planned: plan.planned.map(({ project: { id, path, language } }) => ({ id, path, language })),
            phases: plan.phases,
            failOn: plan.loaded.config.fail_on,
            minCoverage: [...policy.minCoverage],
            tallies: evidence.map((each) => (0,_shards_tally_js__WEBPACK_IMPORTED_MODULE_9__/* .toTally */ .W)(each, tools.get(each) ?? 'qc')),
            claimed: review?.claimed() ?? [],
        },
    };
}


/***/ }),

/***/ 4831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   af: () => (/* binding */ FILE_LEVEL),
/* harmony export */   k0: () => (/* binding */ languageSettings),
/* harmony export */   lt: () => (/* binding */ attribute)
/* harmony export */ });
/* unused harmony export matchesRule */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6768);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9145);





const LONGEST_MESSAGE = 3000;
/** The phases that changed-only limits to the changed files. */
const FILE_LEVEL = ['lint', 'files', 'docs'];
/** A Node project answers to both the `typescript` and the `javascript` section. */
function languageSettings({ languages }, { language }) {
    const sibling = { typescript: languages.javascript, javascript: languages.typescript }[language];
    return {
        minCoverage: languages[language].min_coverage ?? sibling?.min_coverage,
        ignoredRules: [...languages[language].ignore_rules, ...(sibling?.ignore_rules ?? [])],
    };
}
/** Ruff's codes match by prefix as in its own config: E5 is E501, but E is not ERA001. */
function matchesRule(pattern, rule) {
    if (pattern.toLowerCase() === rule.toLowerCase() ||
        (rule.startsWith('lint/') && rule.endsWith(`/${pattern}`)))
        return true;
    return /^[A-Z]+\d*$/.test(pattern) && new RegExp(`^${pattern}\\d+$`).test(rule);
}
/** Puts a check's paths in repository terms, and drops what is not this project's to report. */
function attribute(raw, check, project, plan, scrub) {
    const { scope } = plan;
    const places = new Map();
    const place = (file) => {
        if (file === null || file.includes('\0'))
            return null;
        if (!places.has(file)) {
            const absolute = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(project.folder, file.startsWith('file:') ? (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(file) : file);
            places.set(file, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeInside */ .JA)(scope.root, absolute) ?? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeInside */ .JA)(scope.root, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(absolute)));
        }
        return places.get(file) ?? null;
    };
    const isUsersCommand = project.commands[check.phase] !== undefined;
    const nestedWithOwnCheck = plan.allProjects
        .filter((other) => other.project.path !== project.path && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(project.path, other.project.path))
        .filter((other) => other.checks.some(({ phase }) => phase === check.phase))
        .map((other) => other.project.path);
    const ownFiles = new Set(project.files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file)));
    const isAnothers = (file) => {
        // A type error in another project's file may show only under this project's settings.
        if (file === null || isUsersCommand || check.phase === 'types' || ownFiles.has(file))
            return false;
        if (check.phase === 'lint' && !scope.has(file))
            return true;
        return check.phase !== 'imports' && nestedWithOwnCheck.some((folder) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(folder, file));
    };
    const isOutOfFocus = (file) => file !== null &&
        FILE_LEVEL.includes(check.phase) &&
        project.focus?.files.has(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(project.path, file)) === false;
    const isKept = (file) => !isAnothers(file) && !(file && scope.excludes(file));
    const { ignoredRules } = languageSettings(plan.config, project);
    const droppedBy = ({ rule, path: file }) => {
        const canIgnore = ['lint', 'types'].includes(check.phase) &&
            rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.commandFailed &&
            rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.strictMode;
        const pattern = canIgnore && ignoredRules.find((each) => matchesRule(each, rule));
        // An excluded module that breaks an import still breaks the module that needs it.
        return ((file && check.phase !== 'imports' && scope.excludes(file)) ||
            (pattern ? `ignore_rules: ${pattern}` : null));
    };
    const findings = [];
    const dropped = [];
    for (const { rule, severity, line, column, count, test, affects, ...rest } of raw.findings) {
        const file = place(rest.path);
        const message = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(scrub(rest.path && !file ? `${rest.path}: ${rest.message}` : rest.message).trim(), LONGEST_MESSAGE);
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

/***/ 4501:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ familyOf),
/* harmony export */   t: () => (/* binding */ projectAtHead)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const MANIFESTS = [
    'package.json',
    'pyproject.toml',
    'setup.py',
    'requirements.txt',
    'Cargo.toml',
    'go.mod',
    'project.godot',
];
/** A Node project stays the same project when it turns from JavaScript to TypeScript. */
const familyOf = ({ language }) => language === 'typescript' ? 'javascript' : language;
/** The head's project for one of the base's, following a folder that was moved. */
function projectAtHead(base, head, diff) {
    const moved = MANIFESTS.map((name) => diff.ofBaseFile(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(base.path, name))?.path).flatMap((file) => (file ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file) : []));
    const at = (folder) => head.find((project) => project.path === folder && familyOf(project) === familyOf(base));
    const outermost = base.language === 'general' ? head.find((project) => project.path === base.path) : undefined;
    return [base.path, ...moved].map(at).find(Boolean) ?? outermost ?? null;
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
        const work = async () => (0,_attribution_js__WEBPACK_IMPORTED_MODULE_3__/* .attribute */ .lt)(await check.run(context), check, project, plan, scrub);
        attributed = await (session.results?.obtain(task, plan, context, work) ?? work());
    }
    catch (error) {
        failure = error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl ? error : unexpected(error, tool);
        attributed = (0,_attribution_js__WEBPACK_IMPORTED_MODULE_3__/* .attribute */ .lt)({ findings: failure.details.findings ?? [] }, check, project, plan, scrub);
    }
    const { outcome, dropped, isReused } = attributed;
    const error = failure && scrub(failure.message);
    const { command, remedy, output } = failure?.details ?? {};
    const record = {
        phase,
        tool,
        version,
        status: error ? 'error' : outcome.skipped ? 'skip' : 'ran',
        duration: (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .round */ .LI)(runner.seconds),
        reused: isReused,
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
        progress.finish(label, problems > 0 ? 'problems' : 'done', [summarize(phase, outcome, problems, runner.seconds), isReused && 'reused']
            .filter(Boolean)
            .join(', '));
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
/* harmony export */   $t: () => (/* binding */ orderFindings),
/* harmony export */   Sq: () => (/* binding */ renumberFingerprints),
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
/** Equal findings of different runs have the same number, until they are counted together. */
function renumberFingerprints(batches) {
    const occurrences = new Map();
    for (const found of batches.flatMap(({ findings }) => findings).sort(byPlace)) {
        const [identity = ''] = found.fingerprint?.split(':') ?? [];
        occurrences.set(identity, (occurrences.get(identity) ?? 0) + 1);
        found.fingerprint = `${identity}:${occurrences.get(identity)}`;
    }
}
/** All findings: new ones first, then the worst. */
function orderFindings(batches) {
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

/***/ 1533:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JT: () => (/* binding */ runChecks),
/* harmony export */   Kb: () => (/* binding */ batchOf),
/* harmony export */   yZ: () => (/* binding */ applyFixes)
/* harmony export */ });
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5950);
/* harmony import */ var _model_verdict_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6014);
/* harmony import */ var _execute_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(249);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8166);




/** Slowest first, so that the long checks overlap the short ones. */
const START_ORDER = ['tests', 'types', 'lint', 'ui', 'smoke', 'imports', 'files', 'docs'];
const tasksOf = (plan) => plan.projects.flatMap(({ project, checks }) => checks.map((check) => ({ project, check })));
/** Runs the plan's checks side by side; the session's slots bound how many processes there are. */
async function runChecks(plan, session, policy, { fixes, review }) {
    const runTask = async (task) => {
        const before = fixes?.get(task.check);
        const run = before?.evidence.error ? before : await (0,_execute_js__WEBPACK_IMPORTED_MODULE_2__/* .execute */ .g)(task, plan, session);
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
        const isFirst = (0,_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .firstOfItsKind */ .eQ)();
        for (const { record, evidence } of runs)
            evidence.findings = evidence.findings.filter((found) => isFirst(record.tool, found));
        (0,_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .addFingerprints */ .h_)(runs.map(batchOf), plan.scope);
        const outcome = review && !session.machine.signal.aborted
            ? await review.refine(phase, runs)
            : { runs, extra: [] };
        if (hasFailed && runs.length > 0)
            return;
        finished.set(phase, outcome);
        const { status } = (0,_model_verdict_js__WEBPACK_IMPORTED_MODULE_1__/* .judgePhase */ .$k)(phase, [...outcome.runs.map((run) => run.evidence), ...outcome.extra], policy);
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
        stopped: _model_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG.filter((phase) => phases.includes(phase) && !finished.has(phase)),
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
    const befores = await Promise.all(fixable.map((task) => (0,_execute_js__WEBPACK_IMPORTED_MODULE_2__/* .execute */ .g)({ ...task, activity: 'before fixing' }, plan, session)));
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
            : await (0,_execute_js__WEBPACK_IMPORTED_MODULE_2__/* .execute */ .g)({ project, check: fixer, activity: 'fix' }, plan, session);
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


/***/ }),

/***/ 8404:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ toTally),
/* harmony export */   l: () => (/* binding */ fromTally)
/* harmony export */ });
const STATUSES = ['passed', 'failed', 'error', 'skipped'];
function toTally({ cases, coverage, findings, ...rest }, tool) {
    const count = (status) => cases?.filter((test) => test.status === status).length ?? 0;
    const sum = (key) => coverage?.reduce((total, file) => total + file[key], 0) ?? 0;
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
            STATUSES.flatMap((status) => Array(cases[status]).fill({ name: '', path: null, status })),
        coverage: coverage && [{ ...coverage, path: '', ran: [], missed: [] }],
    };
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

/***/ 6014:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S4: () => (/* binding */ judge),
  $k: () => (/* binding */ judgePhase),
  WE: () => (/* binding */ passes)
});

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
    const checks = result.projects
        .flatMap((project) => project.checks)
        .filter((check) => check.phase === phase);
    const reused = checks.filter((check) => check.reused).length;
    if (reused > 0)
        figures.push(reused === checks.length ? 'reused' : `${reused} of ${checks.length} checks reused`);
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

/***/ 3463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ buildId)
/* harmony export */ });
/* harmony import */ var _model_version_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2621);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1650);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9145);



/** Tells builds of one version apart, so that nothing stored by another build's code is trusted. */
const buildId = () => `${_model_version_js__WEBPACK_IMPORTED_MODULE_2__/* .VERSION */ .x} ${(0,_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)((0,_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .helperPath */ .ce)('../build-id.txt'))}`;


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
    /** The ids of the entries that this run asked for. */
    get used() {
        return [...this.pending.keys()];
    }
    /** For a compiler's output, which is too large to carry between runners. */
    buildFolder(...key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'builds', digest(key));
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
