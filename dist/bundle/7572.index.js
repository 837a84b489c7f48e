export const id = 7572;
export const ids = [7572];
export const modules = {

/***/ 57412:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ runGate)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/compare/history.ts
var compare_history = __webpack_require__(78475);
// EXTERNAL MODULE: ./src/model/audit-verdict.ts
var audit_verdict = __webpack_require__(55390);
// EXTERNAL MODULE: ./src/model/baseline.ts
var model_baseline = __webpack_require__(60782);
// EXTERNAL MODULE: ./src/model/verdict.ts + 1 modules
var model_verdict = __webpack_require__(76014);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/engine/assemble.ts + 2 modules
var assemble = __webpack_require__(78520);
// EXTERNAL MODULE: ./src/engine/options.ts
var engine_options = __webpack_require__(39052);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(45595);
// EXTERNAL MODULE: ./src/engine/plan.ts + 6 modules
var engine_plan = __webpack_require__(60060);
// EXTERNAL MODULE: ./src/engine/prepare.ts
var prepare = __webpack_require__(90493);
// EXTERNAL MODULE: ./src/engine/schedule.ts + 1 modules
var engine_schedule = __webpack_require__(20265);
// EXTERNAL MODULE: ./src/engine/session.ts + 1 modules
var engine_session = __webpack_require__(37739);
// EXTERNAL MODULE: ./src/engine/start.ts
var engine_start = __webpack_require__(35798);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/model/groups.ts
var model_groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/scope/mentions.ts
var mentions = __webpack_require__(59337);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/engine/change/counterparts.ts
var counterparts = __webpack_require__(14501);
;// CONCATENATED MODULE: ./src/engine/unchecked.ts








const CHECKING_PHASES = ['tests', 'lint', 'types'];
/** The files phase compiles these wherever they are. */
const ALWAYS_COMPILED = ['python', 'javascript'];
/** Their tools stop at the border of another module or crate. */
const WITHIN_ITS_MANIFEST = ['go', 'rust'];
function codeOf(project, { allProjects, passedOver }, diff) {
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
    const withTests = new Set(code.filter(({ isTest }) => isTest).map(({ language }) => language));
    return code.map(({ file, language }) => {
        const place = external_node_path_default().posix.join(project.path, file);
        const reason = passedOver.find(({ unchecked }) => unchecked !== undefined && (0,paths/* isUnder */.Jo)(project.path, unchecked) && (0,paths/* isUnder */.Jo)(unchecked, place))?.reason;
        const isChecked = hasCommand ||
            (language === (0,counterparts/* familyOf */.A)(project)
                ? sources.has(file) && !(reason && WITHIN_ITS_MANIFEST.includes(language))
                : ALWAYS_COMPILED.includes(language) && !reason && !withTests.has(language));
        return { path: place, language, isChecked, reason };
    });
}
const sum = (items, sizeOf) => items.reduce((total, item) => total + sizeOf(item), 0);
/** The code that no check compiles, lints or tests. */
function uncheckedCode(plan, diff) {
    const { scope } = plan;
    const applies = (0,engine_plan/* isLeading */.Vk)(plan) && CHECKING_PHASES.some((phase) => plan.phases.includes(phase));
    const code = applies
        ? plan.allProjects.flatMap(({ project }) => codeOf(project, plan, diff))
        : [];
    const unchecked = code.filter(({ isChecked }) => !isChecked);
    if (unchecked.length === 0)
        return { groups: [], notices: [], warnings: [] };
    const groups = [...(0,model_groups/* groupBy */.$)(unchecked, ({ language, reason }) => `${language} ${reason}`).values()]
        .map((files) => {
        const [{ language, reason, path: first }] = files;
        return {
            language,
            path: (0,paths/* upFrom */.c9)(first).find((place) => files.every((file) => (0,paths/* isUnder */.Jo)(place, file.path))) ?? '.',
            files: files.length,
            lines: sum(files, (file) => (0,mentions/* textOf */.b6)(scope, file.path).match(/^.*\S/gm)?.length ?? 0),
            reason: reason ? `its project is ${reason}` : 'it is in no project that qc has tools for',
        };
    })
        .sort((a, b) => b.lines - a.lines);
    const describe = ({ language, path: place, files, lines }) => `${(0,words/* plural */.LS)(lines, 'line')} of ${language} in ${files === 1 ? place : `${(0,words/* plural */.LS)(files, 'file')}${place === '.' ? '' : ` under ${place}`}`}`;
    const bytes = (file) => external_node_fs_default().statSync(external_node_path_default().join(scope.root, file.path), { throwIfNoEntry: false })?.size ?? 0;
    const changedLines = (file) => sum(diff?.ofHeadFile(file.path)?.hunks ?? [], ({ added, removed }) => Math.max(added.length, removed.length));
    const isMost = (sizeOf) => 2 * sum(unchecked, sizeOf) > sum(code, sizeOf);
    const remedy = 'To check it, name your own command under "commands", or list its project under "projects"';
    const changed = unchecked.filter((file) => changedLines(file) > 0);
    return {
        groups,
        notices: groups.map((group) => `Not checked: ${describe(group)}; ${group.reason}.`),
        warnings: isMost(bytes)
            ? [`Most of the code was not checked: ${(0,words/* listSome */.XT)(groups.map(describe))}. ${remedy}`]
            : isMost(changedLines)
                ? [
                    `Most of the changed code was not checked: ${(0,words/* plural */.LS)(sum(changed, changedLines), 'line')} in ${(0,words/* listSome */.XT)(changed.map((file) => file.path))}. ${remedy}`,
                ]
                : [],
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
;// CONCATENATED MODULE: ./src/engine/tracked-edits.ts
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

;// CONCATENATED MODULE: ./src/engine/gate.ts
















const MANY_FILES = 2000;
async function checkTree(start, given, options, session) {
    const history = new compare_history/* History */.B(start.checkout.root, session.fetcher(), options.credentials);
    const means = { history, given, scratch: () => session.newFolder(), notify: session.notify };
    const { plan, footing, diff: before } = await (0,prepare/* prepare */.i)(start, options, means);
    // On a machine with much memory, V8 would let the heap grow to several times what is in use.
    if (plan.scope.files.length > MANY_FILES)
        (await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 78877, 23))).setFlagsFromString('--heap-growing-percent=30');
    noteLimits(plan, footing, session);
    const policy = (0,assemble/* policyOf */.US)(plan, footing);
    const isAudited = plan.config.audit.gate !== 'off' && (0,engine_plan/* isLeading */.Vk)(plan);
    const settings = isAudited
        ? (await Promise.all(/* import() */[__webpack_require__.e(1369), __webpack_require__.e(5485), __webpack_require__.e(9209)]).then(__webpack_require__.bind(__webpack_require__, 59209))).gateSettings(plan.config.audit)
        : null;
    const agent = options.agent === undefined
        ? null
        : await session.agent(options.agent, plan.config.audit.parallel_limit);
    const fixes = options.fix
        ? await (await __webpack_require__.e(/* import() */ 119).then(__webpack_require__.bind(__webpack_require__, 80119))).applyFixes(plan, session)
        : undefined;
    const edits = await trackedEdits(plan.scope, fixes ? undefined : plan.allChanges);
    const isKept = options.cache !== false;
    const canReuse = plan.projects.some(({ checks }) => checks.some((check) => check.identify));
    if (canReuse && (isKept || footing.commit))
        session.results = new (await __webpack_require__.e(/* import() */ 7675).then(__webpack_require__.bind(__webpack_require__, 47675))).ReusedResults(session, isKept);
    const diff = fixes && footing.commit ? await (0,prepare/* diffFrom */.q)(footing.commit, plan, session.newFolder()) : before;
    const review = (footing.commit ?? footing.stored)
        ? await (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9547), __webpack_require__.e(100), __webpack_require__.e(478), __webpack_require__.e(4287)]).then(__webpack_require__.bind(__webpack_require__, 94287))).startReview(footing, diff, plan, policy, session)
        : undefined;
    const schedule = await (0,engine_schedule/* runChecks */.JT)(plan, session, policy, { fixes, review });
    await session.results?.save();
    if (agent && !session.machine.signal.aborted) {
        const { agentSmokeTests } = await __webpack_require__.e(/* import() */ 5178).then(__webpack_require__.bind(__webpack_require__, 85178));
        const judged = { plan, diff: footing.gate === 'new' ? diff : null };
        schedule.runs.push(...(await agentSmokeTests(agent, schedule.runs, judged, session)));
    }
    schedule.extra.push(...unmeasuredCoverage(plan, footing, policy));
    const examination = { scope: plan.scope, footing, diff, jobs: options.jobs, session };
    const audit = settings && !session.machine.signal.aborted
        ? await (await Promise.all(/* import() */[__webpack_require__.e(1369), __webpack_require__.e(5485), __webpack_require__.e(5987)]).then(__webpack_require__.bind(__webpack_require__, 75987))).examine({ ...examination, settings })
        : null;
    const unchecked = uncheckedCode(plan, diff);
    for (const notice of unchecked.notices)
        session.notify(notice);
    return { plan, footing, policy, review, schedule, audit, unchecked, edits };
}
function unmeasuredCoverage(plan, { baseMissing }, { thresholds }) {
    if (!baseMissing || !thresholds.diff_coverage_min || !plan.phases.includes('tests'))
        return [];
    const error = `diff_coverage_min could not be measured: ${baseMissing}`;
    return [{ phase: 'tests', project: assemble/* WHOLE_RUN */.Wx, seconds: 0, findings: [], error }];
}
/** Only a whole result of its commit is worth keeping for the changes that follow. */
async function snapshotOf(plan, { runs, stopped }, { complete }) {
    const isWhole = complete &&
        plan.commit &&
        !plan.isNarrowed &&
        !plan.options.fix &&
        plan.options.agent === undefined &&
        stopped.length === 0 &&
        !plan.changes.some(({ tracked }) => tracked);
    return isWhole ? (await __webpack_require__.e(/* import() */ 3971).then(__webpack_require__.bind(__webpack_require__, 13971))).snapshotToSave(plan, runs) : null;
}
async function runGate(options, host) {
    const started = performance.now();
    const start = await (0,engine_start/* locateStart */.n)(options);
    const given = options.baseline ? await (0,output_files/* readGivenBaseline */.Ns)(options.baseline) : null;
    const outputFolder = options.outputDir ?? options.folder;
    (0,output_files/* prepareOutputFolder */.L1)(outputFolder);
    const session = new engine_session/* Session */.N(start.checkout.root, (0,engine_options/* withOptions */.tq)(start.head.config, options), options, host);
    const { plan, footing, policy, review, schedule, audit, unchecked, edits } = await checkTree(start, given && asBase(given.result, options, session), options, session).finally(() => session.close());
    const hasRunTools = schedule.runs.some(({ record }) => record.commands.length > 0);
    if (hasRunTools)
        await noteChangedFiles(plan.scope, edits, session.notify);
    const last = (0,output_files/* readLastResult */.SY)(outputFolder, true, session.notify);
    const inTree = () => external_node_path_default().resolve(outputFolder) === external_node_path_default().resolve(options.folder)
        ? null
        : (0,output_files/* readLastResult */.SY)(options.folder, false, session.notify);
    const ofOurKey = (found) => (found?.config?.key === options.key ? found : null);
    const baseline = given?.baseline ?? host.baseline ?? ofOurKey(last) ?? ofOurKey(inTree());
    const { verdict, overall_verdict, complete, reasons, ...details } = (0,audit_verdict/* withAudit */.qU)((0,assemble/* assemble */.fT)(plan, schedule, policy, unchecked, review), audit);
    const result = {
        schema: model_baseline/* RESULT_FORMAT */.gw,
        timestamp: new Date().toISOString(),
        commit: plan.commit,
        verdict,
        overall_verdict,
        complete,
        duration: (0,words/* round */.LI)((performance.now() - started) / 1000),
        reasons,
        notices: [...session.notices],
        config: {
            mode: (0,engine_options/* modeOf */.VV)(plan),
            gate: footing.gate,
            thresholds: policy.thresholds,
            key: options.key,
        },
        base: review?.base() ?? null,
        ...details,
        history: [],
    };
    result.history = (0,model_baseline/* extendHistory */.$6)(baseline, result);
    return {
        result,
        baseline,
        passed: (0,model_verdict/* passes */.WE)(verdict, plan.config.fail_on) && !session.isCancelled,
        outputFolder,
        usedTools: session.toolbox.cache.used,
        logFolder: session.machine.logs.folder,
        root: plan.scope.root,
        evidence: schedule.runs.map(({ evidence }) => evidence),
        snapshot: host.store ? await snapshotOf(plan, schedule, result) : null,
    };
}
function asBase(given, { key }, { notify }) {
    if (given && given.config.key === key)
        return given;
    const why = given ? 'was made with another key' : 'lists no findings';
    notify(`The given baseline ${why}, so it only feeds the deltas.`);
    return null;
}
function noteLimits({ config }, { commit, baseMissing }, { notify }) {
    if (config.thresholds.diff_coverage_min && !commit && !baseMissing)
        notify('diff_coverage_min does not apply: there is no change to measure.');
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
        forced: (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(payload, 'forced') === true,
        defaultBranch: text('repository', 'default_branch'),
    };
}


/***/ }),

/***/ 59337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   FG: () => (/* binding */ CodeLinks),
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90081);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72998);
/* harmony import */ var _endings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49472);





const LARGEST_BYTES = 2 ** 20;
const IMPORT_OR_PATH = /^[ \t]*(?:from|import|(?:pub )?(?:use|mod)|source)[ \t](?:[^\n(]*\([^)]{0,2000}\)|.*)|["'`][\w@./\\-]{1,200}["'`]/gm;
const DATA_PATH = /^["'`].*\.(json|ya?ml|toml|csv|txt|md|html|xml|sql|ini)["'`]$/;
/** The start of a file's text; empty for a binary file and for anything that is no plain file. */
function startOf(absolute, bytes = LARGEST_BYTES) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(absolute, { throwIfNoEntry: false });
    if (!stat?.isFile())
        return '';
    const buffer = Buffer.allocUnsafe(Math.min(stat.size, bytes));
    const handle = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(absolute, 'r');
    try {
        const read = buffer.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(handle, buffer));
        return read.includes(0) ? '' : read.toString();
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(handle);
    }
}
const textOf = ({ root }, file) => startOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file));
/** Finds any of the names where it is not part of a longer word. */
const anyOf = (names, flags = '') => new RegExp(`(?<![\\w-])(?:${names.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegExp */ .Nt).join('|') || '(?!)'})(?![\\w-])`, flags);
/** The name by which other files ask for this one. */
function stemOf(file) {
    const { dir, base } = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.parse(file);
    const stem = base.replace(/(?<=.)\..*/, '');
    const standsForFolder = /^(index|__init__|mod|lib)$/.test(stem) || base.endsWith('.go');
    return standsForFolder && dir ? node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(dir) : stem;
}
/** Which code names which, read loosely: one link too many costs time, and one too few a verdict. */
class CodeLinks {
    constructor(scope) {
        this.scope = scope;
        this.named = new Map();
        this.code = scope.all.filter(_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .languageOf */ .eX);
        this.byStem = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(this.code, stemOf);
    }
    /** The files, and all code that they import or start, however indirectly. */
    from(files) {
        const reached = new Set(files);
        const followed = new Set();
        for (const file of reached)
            for (const stem of this.stemsIn(file)) {
                if (followed.has(stem))
                    continue;
                followed.add(stem);
                for (const other of this.byStem.get(stem) ?? [])
                    reached.add(other);
            }
        return reached;
    }
    stemsIn(file) {
        let stems = this.named.get(file);
        if (!stems) {
            const found = textOf(this.scope, file).match(IMPORT_OR_PATH) ?? [];
            const asked = found.filter((text) => !DATA_PATH.test(text)).join(' ');
            stems = [...new Set(asked.match(/[\w-]+/g))].filter((word) => this.byStem.has(word));
            this.named.set(file, stems);
        }
        return stems;
    }
}


/***/ })

};
