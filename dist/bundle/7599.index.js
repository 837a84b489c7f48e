export const id = 7599;
export const ids = [7599];
export const modules = {

/***/ 46184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UA: () => (/* binding */ auditFile),
  iu: () => (/* binding */ countsFor),
  Kw: () => (/* binding */ toFound)
});

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/syntax/copy-tree.ts
var copy_tree = __webpack_require__(29639);
// EXTERNAL MODULE: ./src/syntax/languages.ts
var languages = __webpack_require__(51212);
// EXTERNAL MODULE: ./src/syntax/source-file.ts
var source_file = __webpack_require__(47573);
// EXTERNAL MODULE: ./src/syntax/runtime.ts
var runtime = __webpack_require__(49111);
// EXTERNAL MODULE: ./src/scope/roles.ts
var roles = __webpack_require__(48997);
// EXTERNAL MODULE: ./src/scope/skips.ts
var skips = __webpack_require__(59440);
;// CONCATENATED MODULE: ./src/audit/suppressions.ts
const DIRECTIVE = /(?<=(?:#|\/\/|\/\*|<!--|;).*)\bqc-ignore:[ \t]*([\w-]+(?:[ \t]*,[ \t]*[\w-]+)*)(.*)/g;
function suppressionsIn({ tree, text, language }) {
    if (!text.includes('qc-ignore'))
        return [];
    const hasTree = language !== 'markdown' && language !== 'data';
    const pieces = hasTree ? tree.comments : [{ start: 0, text }];
    return pieces.flatMap((piece) => [...piece.text.matchAll(DIRECTIVE)].map(({ 1: names = '', 2: rest = '', index }) => {
        const line = tree.lineAt(piece.start + index);
        const isAlone = /^\s*(#|\/\/|\{?\/\*|<!--|;)/.test(tree.lineText(line));
        return {
            line: isAlone ? line + 1 : line,
            names: names.split(/\s*,\s*/),
            hasReason: /^\s*(--|[–—])\s*[\p{L}\d]/u.test(rest),
        };
    }));
}

;// CONCATENATED MODULE: ./src/audit/audit-file.ts








const countsFor = ({ where = 'product' }, role) => where === 'everywhere' || where === role;
function toFound(rule, path, { at, message, level }) {
    const { line, column = null } = at;
    return { rule: rule.id, level: level ?? rule.level, path, line, column, message };
}
async function applyRules(file, rules, limits) {
    const role = (0,roles/* roleOfPath */.Xi)(file.path);
    const found = [];
    const facts = {};
    for (const rule of rules) {
        if (!rule.languages.includes(file.language))
            continue;
        try {
            if ('collect' in rule) {
                const collected = rule.collect(file);
                const isEmpty = Array.isArray(collected) && collected.length === 0;
                if (collected !== undefined && !isEmpty)
                    facts[rule.id] = collected;
            }
            else if (countsFor(rule, role) || file.language === 'rust') {
                const answer = rule.check(file, limits);
                const hits = 'then' in answer ? await answer : answer;
                const counted = [...hits].filter((hit) => countsFor(rule, (0,roles/* roleAt */.Ci)(file, hit.at.line)));
                for (const hit of counted)
                    found.push(toFound(rule, file.path, hit));
            }
        }
        catch (cause) {
            throw new Error(`the rule ${rule.id} broke (${(0,errors/* messageOf */.bD)(cause)})`, { cause });
        }
    }
    return { found, facts };
}
/** Parses a file once, and runs the rules on it. Null when it is of no kind that rules read. */
async function auditFile(path, text, rules, limits) {
    const kind = (0,languages/* kindOf */.I)(path, text);
    if (!kind)
        return null;
    const skipped = (reason) => ({ state: 'skipped', path, reason });
    const reason = (0,skips/* skipByName */.wN)(path) ?? (0,skips/* skipByText */.y6)(text, kind.language);
    if (reason)
        return skipped(reason);
    try {
        const file = await source_file/* SourceFile */.s.parse(path, text, kind);
        const { lineCount: lines, firstErrorLine } = file.tree;
        const { found, facts } = await applyRules(file, rules, limits);
        const suppressions = suppressionsIn(file);
        return { state: 'audited', path, lines, firstErrorLine, found, facts, suppressions };
    }
    catch (error) {
        if (error instanceof copy_tree/* NestedTooDeeply */.l6 || (0,errors/* messageOf */.bD)(error).includes('call stack size'))
            return skipped(`nested more than ${copy_tree/* DEEPEST_NESTING */.qw} deep`);
        if (error instanceof runtime/* ParseTooSlow */.N1)
            return skipped(error.message);
        return { state: 'unread', path, reason: `${(0,errors/* messageOf */.bD)(error)}; please report this` };
    }
}


/***/ }),

/***/ 86466:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ conclude)
/* harmony export */ });
/* harmony import */ var _syntax_modules_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(10298);
/* harmony import */ var _audit_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46184);
/* harmony import */ var _scope_roles_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48997);



/** The files' own findings, and those of the rules that look across files. */
async function conclude(audited, rules, tree) {
    const codebase = { ...tree, modules: new _syntax_modules_js__WEBPACK_IMPORTED_MODULE_0__/* .ModuleResolver */ .t(tree.files) };
    const across = await Promise.all(rules.map(async (rule) => {
        if (!('conclude' in rule))
            return [];
        const telling = audited.filter(({ facts }) => rule.id in facts);
        if (telling.length === 0)
            return [];
        const facts = new Map(telling.map((file) => [file.path, file.facts[rule.id]]));
        return [...(await rule.conclude(facts, codebase))]
            .filter(({ path }) => (0,_audit_file_js__WEBPACK_IMPORTED_MODULE_1__/* .countsFor */ .iu)(rule, (0,_scope_roles_js__WEBPACK_IMPORTED_MODULE_2__/* .roleOfPath */ .Xi)(path)))
            .map((hit) => (0,_audit_file_js__WEBPACK_IMPORTED_MODULE_1__/* .toFound */ .Kw)(rule, hit.path, hit));
    }));
    const all = [...audited.flatMap(({ found }) => found), ...across.flat()];
    const keyOf = ({ rule, line, column, path, message }) => `${rule} ${line}:${column} ${path} ${message}`;
    return [...new Map(all.map((each) => [keyOf(each), each])).values()];
}


/***/ }),

/***/ 60804:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ observe)
/* harmony export */ });
/* harmony import */ var _model_audit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81078);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);


const LONGEST_MESSAGE = 400;
function observe(found, { scrub }) {
    return found.map((each) => ({
        ...each,
        severity: _model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .SEVERITY_OF */ .Yk[each.level],
        message: (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(scrub(each.message), LONGEST_MESSAGE),
    }));
}


/***/ }),

/***/ 17599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  examine: () => (/* binding */ examine)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/audit/conclude.ts
var conclude = __webpack_require__(86466);
// EXTERNAL MODULE: ./src/scope/copied-libraries.ts
var copied_libraries = __webpack_require__(200);
// EXTERNAL MODULE: ./src/audit/registry.ts + 70 modules
var registry = __webpack_require__(96974);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(75919);
// EXTERNAL MODULE: ./src/syntax/languages.ts
var languages = __webpack_require__(51212);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/audit/work-through.ts
var work_through = __webpack_require__(99778);
;// CONCATENATED MODULE: ./src/audit/threads.ts






/** A thread takes about as long to start as auditing this many files does. */
const FILES_PER_THREAD = 60;
/** Each holds a parser and its grammars. */
const MOST_THREADS = 4;
/** Node 20's default. Later releases take four times as much for each thread, which saves under a tenth of the time. */
const THREAD_LIMITS = { maxYoungGenerationSizeMb: 48 };
/** Holds for the whole process, and for the threads that start afterwards. */
function tuneForRules() {
    // Rules are many small functions, each of them warm and none hot. Left alone, V8 spends more
    // time on optimising them, in every thread anew, than that saves.
    (0,external_node_v8_.setFlagsFromString)('--no-turbo-inlining');
    if (process.versions.node.startsWith('20.'))
        (0,external_node_v8_.setFlagsFromString)('--interrupt-budget=500000');
    // Dead trees would otherwise fill four times the live heap before they are collected.
    (0,external_node_v8_.setFlagsFromString)('--heap-growing-percent=50');
}
/** Audits the files, on several threads where there are many. An abort leaves the rest undone. */
async function auditInThreads(request, cores, signal) {
    const files = request.files.filter(languages/* mayHaveKind */.s2);
    const job = { ...request, files, next: new Int32Array(new SharedArrayBuffer(4)) };
    const stop = () => void Atomics.store(job.next, 0, files.length);
    signal.addEventListener('abort', stop);
    if (signal.aborted)
        stop();
    tuneForRules();
    const results = [];
    const deliver = (batch) => batch.forEach((result) => results.push(result));
    // A slice of a file's text would keep all of it alive.
    const deliverCopy = (batch) => deliver(structuredClone(batch));
    const parsed = files.filter((file) => (0,languages/* kindByName */.vt)(file)?.grammar).length;
    const threads = Math.min(cores, MOST_THREADS, Math.floor(parsed / FILES_PER_THREAD));
    const others = Array.from({ length: threads - 1 }, async () => {
        const worker = new external_node_worker_threads_.Worker((0,paths/* builtPath */.kZ)('worker.js'), {
            workerData: job,
            execArgv: [],
            resourceLimits: THREAD_LIMITS,
        });
        const [code] = (await (0,external_node_events_.once)(worker.on('message', deliver), 'exit'));
        if (code !== 0)
            throw new Error(`a thread ended with code ${code}`);
    });
    try {
        await Promise.all([...others, (0,work_through/* workThrough */.H)(job, deliverCopy)]);
    }
    finally {
        stop();
        signal.removeEventListener('abort', stop);
    }
    return results.sort((a, b) => (a.path < b.path ? -1 : 1));
}

// EXTERNAL MODULE: ./src/scope/ignore/rules.ts
var rules = __webpack_require__(93236);
// EXTERNAL MODULE: ./src/model/audit-verdict.ts
var audit_verdict = __webpack_require__(55390);
// EXTERNAL MODULE: ./src/model/audit.ts
var audit = __webpack_require__(81078);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/engine/findings.ts
var engine_findings = __webpack_require__(8166);
// EXTERNAL MODULE: ./src/scope/ignore/account.ts
var account = __webpack_require__(32844);
// EXTERNAL MODULE: ./src/audit/run/examination.ts
var run_examination = __webpack_require__(60804);
// EXTERNAL MODULE: ./src/audit/run/sides.ts
var sides = __webpack_require__(41481);
;// CONCATENATED MODULE: ./src/audit/run/examine.ts















async function runRules({ scope, settings, session, jobs }) {
    session.progress.start('audit');
    const ruleIds = settings.rules.map(({ id }) => id);
    const copied = new Set(scope.files.filter((0,copied_libraries/* copiedLibrariesIn */.P)(scope.all)));
    const job = { root: scope.root, files: scope.files, copied, ruleIds, limits: settings.limits };
    const results = await auditInThreads(job, jobs ?? external_node_os_default().availableParallelism(), session.host.signal);
    const audited = (0,sides/* auditedAmong */.Fz)(results);
    const blindRules = new Set();
    const tree = {
        files: scope.files,
        read: (file) => Promise.resolve(scope.read(file)),
        linesDaysAgo: (0,sides/* pastLines */.ue)(scope, (why) => {
            blindRules.add('stale-todo');
            session.notify(`The age of TODOs is not known: ${why}.`);
        }),
    };
    const found = await (0,conclude/* conclude */.E)(audited, settings.rules, tree);
    const files = describeFiles(results, scope);
    const ending = files.unread.length > 0 ? 'broke' : 'done';
    session.progress.finish('audit', ending, (0,words/* plural */.LS)(audited.length, 'file'));
    return { audited, tree, found, files, blindRules };
}
function gapsOf({ unread }, { isCancelled, scrub }) {
    const unreadable = [...(0,groups/* groupBy */.$z)(unread, ({ reason }) => reason)].map(([reason, same]) => `The audit could not read ${(0,words/* listSome */.XT)(same.map(({ path }) => path))}: ${scrub(reason)}`);
    return [...(isCancelled ? ['The audit was cancelled'] : []), ...unreadable];
}
/** Audits the tree, and marks what the base has too. It runs none of the audited code. */
async function examine(examination) {
    const { scope, settings, footing, session, agent } = examination;
    const { audited, tree, found, files, blindRules } = await runRules(examination);
    const review = agent &&
        (await (await __webpack_require__.e(/* import() */ 7484).then(__webpack_require__.bind(__webpack_require__, 57484))).reviewByAgent(agent, audited, found, examination));
    const head = (0,sides/* sift */.p$)([...found, ...(review?.found ?? [])], audited, settings);
    noteIdleSuppressions(audited, session);
    const observed = (0,run_examination/* observe */.l)(head.found, session);
    (0,engine_findings/* addFingerprints */.h_)([{ phase: 'audit', tool: 'qc', findings: observed }], scope);
    const isCompared = footing.gate === 'new' && !session.isCancelled;
    const gone = isCompared
        ? await (await Promise.all(/* import() */[__webpack_require__.e(6596), __webpack_require__.e(9094)]).then(__webpack_require__.bind(__webpack_require__, 29094))).markChanges(observed, { audited, tree }, examination)
        : [];
    const ruleOf = ({ path, line }) => scope.ignore?.droppingLine(path, line);
    const findings = observed
        .filter((each) => !ruleOf(each))
        .map(toFinding)
        .sort(byWeight);
    const gaps = [...gapsOf(files, session), ...(review?.errors ?? [])];
    const { severity, categories, failsFrom } = settings;
    const caveats = caveatsOf(audited, settings);
    const { reasons, ...statuses } = (0,audit_verdict/* judgeAudit */.px)(findings, failsFrom, gaps, caveats);
    const means = { agent: review?.summary ?? null, blind_rules: [...blindRules] };
    const drops = [
        ...observed.flatMap((each) => ruleOf(each) ?? []).map(rules/* entryOf */.M),
        ...head.silenced.map(({ rule }) => `qc-ignore: ${rule}`),
    ];
    return {
        audit: { ...statuses, severity, categories, levels: (0,audit_verdict/* countLevels */.ZT)(findings), ...means, files },
        reasons,
        findings,
        fixed: gone.map(({ rule, path, line = null, message }) => ({
            phase: 'audit',
            rule,
            path,
            line,
            message,
        })),
        ignored: (0,account/* countDrops */.Ii)(scope, drops),
    };
}
function toFinding(found) {
    const { rule, level, severity, path, line, column, message, evidence } = found;
    const { category, recommendation } = registry/* RULE_BY_ID */.B.get(rule) ?? found;
    const { fingerprint = '', change = null } = found;
    const place = { path, line, column };
    return {
        phase: 'audit',
        tool: rule === audit/* AGENT_RULE */.dY ? 'agent' : 'qc',
        rule,
        category,
        level,
        severity,
        ...place,
        message,
        recommendation,
        evidence,
        fingerprint,
        change,
    };
}
const weightOf = ({ change, level = 'info' }) => (change === 'existing' ? audit/* LEVELS */.A_.length : 0) + audit/* LEVELS */.A_.indexOf(level);
const byWeight = (a, b) => weightOf(a) - weightOf(b) || (0,engine_findings/* byPlace */.hz)(a, b);
function describeFiles(results, scope) {
    const audited = (0,sides/* auditedAmong */.Fz)(results);
    const having = (state) => results.flatMap((each) => each.state === state ? { path: each.path, reason: each.reason } : []);
    return {
        audited: audited.length,
        lines: (0,groups/* sumOf */.XN)(audited, ({ lines }) => lines),
        other: scope.files.length - results.length,
        skipped: having('skipped'),
        unread: having('unread'),
        partly_parsed: audited.flatMap(({ path, firstErrorLine: line }) => line ? { path, line } : []),
    };
}
function caveatsOf(audited, { rules, severity }) {
    if (rules.length === 0)
        return [`Nothing was audited: the chosen categories have no rule at ${severity} or above`];
    if (audited.some(({ path }) => (0,languages/* isCode */._m)(path)))
        return [];
    return ['No code was audited: there is none in a language that the chosen rules read'];
}
function noteIdleSuppressions(audited, { notify }) {
    const isKnown = (name) => registry/* RULE_BY_ID */.B.has(name) || name === audit/* AGENT_RULE */.dY || audit/* CATEGORIES */.R6.some((each) => each === name);
    const idle = audited.flatMap(({ path, suppressions }) => suppressions
        .filter(({ hasReason, names }) => !hasReason || !names.every(isKnown))
        .map(({ line }) => `${path}:${line}`));
    if (idle.length > 0)
        notify(`The qc-ignore for ${(0,words/* listSome */.XT)(idle)} names no rule or gives no reason. Write "qc-ignore: RULE -- reason".`);
}


/***/ }),

/***/ 41481:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fz: () => (/* binding */ auditedAmong),
/* harmony export */   dX: () => (/* binding */ baseSide),
/* harmony export */   p$: () => (/* binding */ sift),
/* harmony export */   ue: () => (/* binding */ pastLines)
/* harmony export */ });
/* harmony import */ var _audit_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(46184);
/* harmony import */ var _conclude_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86466);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96974);
/* harmony import */ var _scope_skips_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59440);
/* harmony import */ var _model_audit_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81078);
/* harmony import */ var _syntax_languages_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51212);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82005);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(36290);
// The findings of the working tree, and those of the base.









const auditedAmong = (results) => results.filter((result) => result?.state === 'audited');
/** Both sides ask the head's history, so that a change does not age what it leaves alone. */
function pastLines(scope, onBlind) {
    return async (days, pattern) => {
        const ask = (...args) => (scope.isGit ? (0,_system_git_js__WEBPACK_IMPORTED_MODULE_6__/* .gitLine */ .JG)(scope.root, args) : null);
        const before = `--before=${days}.days.ago`;
        const commit = await ask('rev-list', '-1', '--first-parent', before, 'HEAD');
        if (!commit) {
            if (!scope.isGit)
                onBlind('this is no git checkout');
            else if ((await ask('rev-parse', '--is-shallow-repository')) === 'true')
                onBlind('the checkout is too shallow; use fetch-depth: 0');
            return null;
        }
        const search = ['grep', '-hIE', '--no-color', '--no-line-number', '--no-column', '-e', pattern];
        const { exitCode, stdout, stderr } = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_6__/* .tryGit */ .Ii)(scope.root, [...search, commit]);
        if (exitCode <= 1)
            return stdout.split(/\r?\n/);
        onBlind(stderr.trim());
        return null;
    };
}
/** Keeps what reaches the severity, apart from what a comment silences. */
function sift(all, audited, { severity }) {
    const suppressions = new Map(audited.map((file) => [file.path, file.suppressions]));
    const isSilenced = ({ path, line, rule, category = _registry_js__WEBPACK_IMPORTED_MODULE_2__/* .RULE_BY_ID */ .B.get(rule)?.category }) => suppressions
        .get(path)
        ?.filter((each) => each.line === line && each.hasReason)
        .some(({ names }) => names.some((name) => name === rule || name === category));
    const side = { found: [], silenced: [] };
    for (const found of all)
        if ((0,_model_audit_js__WEBPACK_IMPORTED_MODULE_4__/* .reaches */ .O6)(found.level, severity))
            side[isSilenced(found) ? 'silenced' : 'found'].push(found);
    return side;
}
/** Parses only the files that the change touched; the others are as the head has them. */
async function baseSide({ commit, diff, scope }, head, settings) {
    const isUntouched = (file) => !diff.ofHeadFile(file);
    const touched = diff.files
        .flatMap(({ oldPath }) => oldPath ?? [])
        .filter((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isUnder */ .Jo)(scope.folder, file) && !scope.excludes(file));
    const parsable = touched.filter(_syntax_languages_js__WEBPACK_IMPORTED_MODULE_5__/* .mayHaveKind */ .s2);
    const sizes = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_6__/* .sizesAtCommit */ .V8)(scope.root, commit, parsable);
    const small = [...sizes].flatMap(([file, size]) => (size <= _scope_skips_js__WEBPACK_IMPORTED_MODULE_3__/* .LARGEST_FILE_BYTES */ .mN ? file : []));
    const blobs = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_6__/* .readAtCommit */ .zX)(scope.root, commit, small);
    const results = [];
    for (const [file, bytes] of blobs)
        results.push(await (0,_audit_file_js__WEBPACK_IMPORTED_MODULE_0__/* .auditFile */ .UA)(file, (0,_system_text_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeText */ .g7)(bytes), settings.rules, settings.limits));
    const read = async (file) => {
        if (isUntouched(file) && !diff.ofBaseFile(file))
            return head.tree.read(file);
        const bytes = blobs.get(file) ?? (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_6__/* .readAtCommit */ .zX)(scope.root, commit, [file])).get(file);
        return bytes ? (0,_system_text_js__WEBPACK_IMPORTED_MODULE_8__/* .decodeText */ .g7)(bytes) : null;
    };
    const audited = [
        ...head.audited.filter(({ path }) => isUntouched(path)),
        ...auditedAmong(results),
    ];
    const files = [...head.tree.files.filter(isUntouched), ...touched].sort();
    audited.sort((a, b) => (a.path < b.path ? -1 : 1));
    const found = await (0,_conclude_js__WEBPACK_IMPORTED_MODULE_1__/* .conclude */ .E)(audited, settings.rules, { ...head.tree, files, read });
    return sift(found, audited, settings).found;
}


/***/ }),

/***/ 99778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ workThrough)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _scope_skips_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59440);
/* harmony import */ var _syntax_languages_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51212);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(31650);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36290);
/* harmony import */ var _audit_file_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(46184);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96974);










const BUSY_MILLISECONDS = 100;
const SHEBANG_BYTES = 200;
async function auditOnDisk(file, { root, copied, limits }, rules) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file);
    let text;
    try {
        const kind = (0,_syntax_languages_js__WEBPACK_IMPORTED_MODULE_5__/* .kindByName */ .vt)(file) ?? (0,_syntax_languages_js__WEBPACK_IMPORTED_MODULE_5__/* .kindOf */ .I)(file, (0,_system_files_js__WEBPACK_IMPORTED_MODULE_6__/* .readStart */ .H6)(absolute, SHEBANG_BYTES).toString('latin1'));
        if (!rules.some(({ languages }) => kind && languages.includes(kind.language)))
            return null;
        const reason = (0,_scope_skips_js__WEBPACK_IMPORTED_MODULE_4__/* .skipByName */ .wN)(file) ??
            (copied.has(file) ? _scope_skips_js__WEBPACK_IMPORTED_MODULE_4__/* .VENDORED */ .ou : null) ??
            (node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(absolute).size > _scope_skips_js__WEBPACK_IMPORTED_MODULE_4__/* .LARGEST_FILE_BYTES */ .mN && _scope_skips_js__WEBPACK_IMPORTED_MODULE_4__/* .TOO_LARGE */ .PH);
        if (reason)
            return { state: 'skipped', path: file, reason };
        text = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_7__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(absolute));
    }
    catch (error) {
        return { state: 'unread', path: file, reason: (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .briefMessageOf */ .LK)(error) };
    }
    return (0,_audit_file_js__WEBPACK_IMPORTED_MODULE_8__/* .auditFile */ .UA)(file, text, rules, limits);
}
/** Audits files until none is left, handing the results over in batches. */
async function workThrough(job, deliver) {
    const rules = _registry_js__WEBPACK_IMPORTED_MODULE_9__/* .ALL_RULES */ .U.filter(({ id }) => job.ruleIds.includes(id));
    let [batch, busySince] = [[], performance.now()];
    for (let file; (file = job.files[Atomics.add(job.next, 0, 1)]) !== undefined;) {
        const result = await auditOnDisk(file, job, rules);
        if (result)
            batch.push(result);
        if (performance.now() - busySince < BUSY_MILLISECONDS)
            continue;
        deliver(batch);
        // Lets signals, timers and other threads' results in.
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setImmediate)();
        [batch, busySince] = [[], performance.now()];
    }
    deliver(batch);
}


/***/ }),

/***/ 200:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ copiedLibrariesIn)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90081);

const LICENSED_LIBRARY = /^((?:.*\/)?libs?\/[^/]+\/)licen[sc]e\b[^/]*$/i;
const MANIFEST = /^(.*\/)(package\.json|project\.json|pyproject\.toml|setup\.py|Cargo\.toml|go\.mod|[^/]*\.csproj)$/;
/** What `pip install --target` leaves beside each package. */
const INSTALL_RECORD = /^(.+\/)[^/]+\.dist-info\/RECORD$/;
/** Packages that many others depend on. Several side by side were not written here. */
const COMMON_PACKAGE = /^(.+\/)(?:(?:six|typing_extensions)|(?:requests|urllib3|certifi|idna|chardet|bs4|dateutil|pytz|yaml|jinja2)\/__init__)\.py$/;
const ENOUGH_PACKAGES = 3;
/** Tells the files of other people's libraries by what lies beside them in the tree. */
function copiedLibrariesIn(files) {
    const foldersWith = (mark) => files.flatMap((file) => mark.exec(file)?.[1] ?? []);
    const withManifest = new Set(foldersWith(MANIFEST));
    const withPackages = [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(foldersWith(COMMON_PACKAGE), (folder) => folder)].flatMap(([folder, { length }]) => (length >= ENOUGH_PACKAGES ? folder : []));
    const marked = [
        ...foldersWith(LICENSED_LIBRARY),
        ...foldersWith(INSTALL_RECORD),
        ...withPackages,
    ];
    const folders = [...new Set(marked)].filter((folder) => !withManifest.has(folder));
    return (file) => folders.some((folder) => file.startsWith(folder));
}


/***/ }),

/***/ 59440:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ TOO_LARGE),
/* harmony export */   mN: () => (/* binding */ LARGEST_FILE_BYTES),
/* harmony export */   ou: () => (/* binding */ VENDORED),
/* harmony export */   wN: () => (/* binding */ skipByName),
/* harmony export */   y6: () => (/* binding */ skipByText)
/* harmony export */ });
/* harmony import */ var _classify_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42492);

const LARGEST_FILE_BYTES = 2 * 2 ** 20;
const TOO_LARGE = 'larger than 2 MB';
const VENDORED = 'vendored or built';
const MINIFIED_LINE_LENGTH = 300;
/** The comments and the docstring above the first line of code; the last may be cut off. */
const HEADER = /^(\s*((#|\/\/).*|\/\*[^]*?(\*\/|$)|"""[^]*?("""|$)|<!--[^]*?(-->|$)|['"]use strict['"];?))*/;
/** Below the header, such words describe what the code writes or reads. */
const SAYS_GENERATED = /@generated\b|<auto-?generated|\b(code|file) (is |was |has been )?(auto(matically)?[- ]?)?generated\b|\bauto(matically)?[- ]?generated (by|from|file|code)\b|\bgenerated by (django|the protocol|gnu autoconf)|\bgenerated\b[^]{0,200}\bdo not (edit|modify)/i;
const GENERATOR_MARK = /^\/\/ *(Code generated .* DO NOT EDIT|<auto-?generated|@generated)|^ +# ### commands auto generated by Alembic|^\/\*{3}\/ "[^"]+":$/m;
/** It follows the API's whole description, which may be long. */
const OPENAPI_MARK = 'Generated by OpenAPI Generator (https://openapi-generator.tech)\n';
/** The banner that a build leaves on a released library: a version, and a licence or a home page. */
const RELEASE_BANNER = /^\s*\/\*(?=(?:(?!\*\/)[^]){0,600}?\bv?\d+\.\d+\.\d+\b)(?:!|(?:(?!\*\/)[^]){0,600}?(?:@preserve|https?:))/;
/** Why a file is not audited, where its name tells. */
function skipByName(path) {
    const file = (0,_classify_js__WEBPACK_IMPORTED_MODULE_0__/* .classify */ .L8)(path);
    if (file.is('minified'))
        return 'minified';
    if (file.is('copied', 'vendored', 'built'))
        return VENDORED;
    if (file.is('fixture'))
        return 'a fixture or template';
    return file.is('generated') ? 'generated' : null;
}
function skipByText(text, language) {
    const head = text.slice(0, 1500);
    if (head.includes('\0'))
        return 'binary';
    if (language === 'data')
        return null;
    if (SAYS_GENERATED.test(HEADER.exec(head)?.[0] ?? '') || GENERATOR_MARK.test(head))
        return 'generated';
    if (language === 'python' && text.includes(OPENAPI_MARK))
        return 'generated';
    if (language === 'javascript' && (RELEASE_BANNER.test(head) || /^\/\*{6}\/ /m.test(head)))
        return VENDORED;
    const mostLines = Math.floor(text.length / MINIFIED_LINE_LENGTH);
    const isMinified = language === 'javascript' && mostLines > 3 && text.split('\n', mostLines).length < mostLines;
    return isMinified ? 'minified' : null;
}


/***/ }),

/***/ 10298:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ ModuleResolver)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24293);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);



const SCRIPT_ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.vue'];
/** Where a script's import may lead, with no ending added yet. */
function scriptBases(folder, module) {
    if (module.startsWith('.'))
        return [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, module).replace(/\/$/, '')];
    const aliased = /^(?:[@~]|\$(?=lib\b))\/?(.*)/.exec(module.replace(/^@[^/].*/, ''))?.[1];
    if (!aliased)
        return [];
    const roots = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .upFrom */ .c9)(folder).flatMap((above) => [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(above, 'src'), above]);
    return roots.map((root) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(root, aliased));
}
/** Finds the repository's file behind an import, from file names alone. */
class ModuleResolver {
    constructor(files) {
        this.known = new Map();
        /** By the name of a top-level Python package, the folders that hold one. */
        this.packageRoots = new Map();
        /** The folders that an absolute import in this one may start from. */
        this.pythonRoots = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .B)((folder) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .upFrom */ .c9)(folder)
            .filter((above) => above === '.' || !this.files.has(`${above}/__init__.py`))
            .flatMap((above) => [above, `${above}/src`]));
        this.files = new Set(files);
        for (const file of this.files) {
            const root = file.endsWith('/__init__.py') && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file));
            if (!root || this.files.has(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(root, '__init__.py')))
                continue;
            const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file));
            this.packageRoots.set(name, [...(this.packageRoots.get(name) ?? []), root]);
        }
    }
    /** None for a library. With `name`, a Python submodule of that name beats the module itself. */
    resolve(importer, module, name) {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(importer);
        const isScript = /\.([cm]?[jt]sx?|vue|svelte)$/.test(importer);
        const key = `${folder}\0${isScript}\0${module}\0${isScript ? '' : name}`;
        if (!this.known.has(key)) {
            const found = importer.endsWith('.gd')
                ? this.resource(folder, module)
                : isScript
                    ? this.script(folder, module)
                    : this.python(folder, module, name);
            this.known.set(key, found);
        }
        return this.known.get(key);
    }
    first(bases, endings) {
        for (const base of bases)
            for (const ending of endings)
                if (this.files.has(base + ending))
                    return base + ending;
        return undefined;
    }
    python(folder, module, name) {
        const dots = /^\.*/.exec(module)?.[0].length ?? 0;
        const parts = module.slice(dots).split('.');
        const elsewhere = this.packageRoots.get(parts[0] ?? '') ?? [];
        const roots = dots > 0
            ? [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, '../'.repeat(dots - 1))]
            : [...this.pythonRoots(folder), ...(elsewhere.length === 1 ? elsewhere : [])];
        const inner = parts.join('/');
        const bases = roots.flatMap((root) => {
            const base = `${root}/${inner}`.replaceAll('//', '/').replace(/^\.\/|\/$/g, '');
            return name && name !== '*' ? [base ? `${base}/${name}` : name, base] : base;
        });
        return this.first(bases, ['.py', '/__init__.py']);
    }
    script(folder, module) {
        const bases = scriptBases(folder, module);
        // TypeScript names the file that it will become.
        const stems = bases.map((base) => base.replace(/\.[cm]?jsx?$/, ''));
        const indexes = bases.map((base) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(base, 'index'));
        return this.first(bases, ['']) ?? this.first([...stems, ...indexes], SCRIPT_ENDINGS);
    }
    resource(folder, module) {
        const bases = module.startsWith('res://')
            ? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .upFrom */ .c9)(folder).map((above) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(above, module.slice('res://'.length)))
            : [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, module)];
        return this.first(bases, ['']);
    }
}


/***/ })

};
