export const id = 3618;
export const ids = [3618];
export const modules = {

/***/ 70360:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ IGNORE_FILE),
/* harmony export */   a: () => (/* binding */ parseIgnoreFile)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36290);



const IGNORE_FILE = '.qaignore';
const KINDS = ['path', 'fn', 'cmd', 'text'];
const EXAMPLES = { path: 'legacy/', fn: 'old_export', cmd: 'db migrate', text: 'DO NOT CHECK' };
const refuse = (line, problem) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${IGNORE_FILE}:${line}: ${problem}`);
/** Only a term may hold ` #` or quotes of its own. */
function valueOf(kind, typed) {
    if (kind === 'text')
        return typed;
    return typed.replace(/(^|\s+)#(\s.*)?$/, '').replace(/^["'“‘](.*)["'”’]$/, '$1');
}
function parseRule(row, line) {
    const keeps = row.startsWith('!');
    const body = row.replace(/^!\s*/, '');
    const sign = keeps ? '!' : '';
    const number = /^#(\d+)(\s+#.*)?$/.exec(body)?.[1];
    if (number)
        return { line, written: `${sign}#${number}`, keeps, kind: 'pull', value: number };
    if (row === '' || row.startsWith('#'))
        return null;
    const [, prefix, typed = ''] = /^(\w+)\s*:\s*(.*)$/s.exec(body) ?? [];
    const kind = KINDS.find((each) => each === prefix?.toLowerCase());
    if (!kind) {
        const problem = prefix ? `unknown prefix "${prefix}:"` : `"${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(row, 60)}" has no prefix`;
        throw refuse(line, `${problem}. Start a rule with path:, fn:, cmd: or text:, or write #123 for a pull request.`);
    }
    const value = valueOf(kind, typed);
    if (value === '' || (kind === 'text' && value === '/i'))
        throw refuse(line, `"${kind}:" names nothing. Write, say, "${kind}: ${EXAMPLES[kind]}".`);
    if (kind !== 'text' && value.startsWith('!'))
        throw refuse(line, `the ! goes first. Write "!${kind}: ${value.slice(1)}".`);
    if (kind === 'fn' && !/^[^\s*,]*\*?$/.test(value))
        throw refuse(line, `"${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(value, 60)}" is no function's name. Write one name a line; only its end may be *.`);
    return { line, written: `${sign}${kind}: ${value}`, keeps, kind, value };
}
function parseIgnoreFile(bytes) {
    const unreadable = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lineInUnknownEncoding */ .d3)(bytes);
    if (unreadable)
        throw refuse(unreadable, 'its encoding is not known. Save the file as UTF-8.');
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes)
        .replace(/[\u200b\ufeff]/g, '')
        .replaceAll('\u00a0', ' ')
        .split('\n')
        .flatMap((row, index) => parseRule(row.trim(), index + 1) ?? []);
}


/***/ }),

/***/ 45595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ prepareOutputFolder),
/* harmony export */   q: () => (/* binding */ ourOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _model_output_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13217);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);






const OUR_NAMES = new Set([..._model_output_names_js__WEBPACK_IMPORTED_MODULE_3__/* .REPORT_NAMES */ .Ky, _model_output_names_js__WEBPACK_IMPORTED_MODULE_3__/* .SNAPSHOT_FILE */ .QX]);
/** Reports in any folder are ours, since an earlier run may have audited a subfolder. */
function ourOutput(root, outputFolder) {
    const folders = [_model_output_names_js__WEBPACK_IMPORTED_MODULE_3__/* .LOG_FOLDER */ .KZ, _model_output_names_js__WEBPACK_IMPORTED_MODULE_3__/* .SMOKE_FOLDER */ .J3].flatMap((name) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativeInside */ .JA)(root, node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(outputFolder), name)) ?? []);
    return (file) => {
        if (!file.includes('qc'))
            return false;
        if (file.endsWith(_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .DRAFT_ENDING */ .W5))
            return true;
        const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(file).replace(/\.(bak(\.\d+)?|\w{12}\.tmp)$/, '');
        return OUR_NAMES.has(name) || folders.some((folder) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(folder, file));
    };
}
/** Fails before the checks run, not after. */
function prepareOutputFolder(folder) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(folder, { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(folder, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).W_OK);
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The output folder cannot be written (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}). Choose another with output-dir.`);
    }
}


/***/ }),

/***/ 45962:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ scopeOf)
/* harmony export */ });
/* harmony import */ var _scope_scope_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7160);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);
/* harmony import */ var _output_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45595);



/** The files that count under a policy. A copy of the base is given the `head`, whose rules it shares. */
async function scopeOf(checkout, loaded, { outputFolder, token }, head) {
    const { config, folder, ignore } = loaded;
    const { root } = checkout;
    const excludes = config.exclude.dirs.length + config.exclude.files.length > 0
        ? (await Promise.all(/* import() */[__webpack_require__.e(100), __webpack_require__.e(4789)]).then(__webpack_require__.bind(__webpack_require__, 84789))).compileExcludes(config.exclude, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeInside */ .JA)(root, folder) ?? '.')
        : () => null;
    const scope = await (0,_scope_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveScope */ .H)(checkout, excludes, (0,_output_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ourOutput */ .q)(root, outputFolder));
    if (ignore.rules.length === 0)
        return scope;
    const { applyIgnoreFile } = await Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(6569)]).then(__webpack_require__.bind(__webpack_require__, 56569));
    const { governs } = await Promise.all(/* import() */[__webpack_require__.e(4265), __webpack_require__.e(1728)]).then(__webpack_require__.bind(__webpack_require__, 11728));
    return applyIgnoreFile(scope, ignore, token, head?.ignore, governs);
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

/***/ 55390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C2: () => (/* binding */ auditPartOf),
/* harmony export */   ZT: () => (/* binding */ countLevels),
/* harmony export */   Zl: () => (/* binding */ describeLevels),
/* harmony export */   px: () => (/* binding */ judgeAudit),
/* harmony export */   qU: () => (/* binding */ withAudit)
/* harmony export */ });
/* harmony import */ var _audit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81078);
/* harmony import */ var _ignored_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82939);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);



const isNew = ({ change }) => change === 'new';
function countLevels(findings) {
    const count = (level) => findings.filter((each) => each.level === level).length;
    return Object.fromEntries(_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .LEVELS */ .A_.map((level) => [level, count(level)]));
}
/** "2 high, 5 medium" */
function describeLevels(counts) {
    const present = _audit_js__WEBPACK_IMPORTED_MODULE_0__/* .LEVELS */ .A_.filter((level) => counts[level] > 0);
    return present.map((level) => `${counts[level]} ${level}`).join(', ');
}
/** `gaps` are why the audit is incomplete. With no `failsFrom`, findings only warn. */
function judgeAudit(findings, failsFrom, gaps, caveats) {
    const levelOf = ({ level }) => failsFrom && level && (0,_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .reaches */ .O6)(level, failsFrom) ? 'fail' : 'warn';
    const about = (judged, level) => {
        const some = judged.filter((each) => levelOf(each) === level);
        const noun = some.some(isNew) ? 'new audit finding' : 'audit finding';
        const message = `${(0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(some.length, noun)} (${describeLevels(countLevels(some))})`;
        return some.length > 0 ? [{ level, message }] : [];
    };
    const objections = (judged) => [
        ...gaps.map((message) => ({ level: 'fail', message })),
        ...about(judged, 'fail'),
        ...about(judged, 'warn'),
        ...caveats.map((message) => ({ level: 'warn', message })),
    ].map((reason) => ({ ...reason, phase: 'audit' }));
    const statusOf = ([worst]) => gaps.length > 0 ? 'error' : (worst?.level ?? 'pass');
    const reasons = objections(findings.filter(({ change }) => change !== 'existing'));
    return { reasons, status: statusOf(reasons), overall_status: statusOf(objections(findings)) };
}
function worseOf(verdict, status) {
    if (status === 'fail' || status === 'error')
        return 'FAIL';
    return status === 'warn' && verdict === 'PASS' ? 'PASS WITH WARNINGS' : verdict;
}
function withAudit(result, part) {
    if (!part)
        return result;
    const { status, overall_status } = part.audit;
    const reasons = [...result.reasons, ...part.reasons];
    const findings = [...result.findings, ...part.findings];
    return {
        ...result,
        verdict: worseOf(result.verdict, status),
        overall_verdict: worseOf(result.overall_verdict, overall_status),
        complete: result.complete && status !== 'error',
        reasons: reasons.sort((a, b) => Number(a.level === 'warn') - Number(b.level === 'warn')),
        findings: findings.sort((a, b) => Number(isNew(b)) - Number(isNew(a))),
        fixed: [...result.fixed, ...part.fixed],
        ignored: (0,_ignored_js__WEBPACK_IMPORTED_MODULE_2__/* .sumIgnored */ .s)([...result.ignored, ...part.ignored]),
        audit: part.audit,
    };
}
/** The audit within a shard's result, less what the merge sums over all shards anyway. */
function auditPartOf({ audit, findings, reasons }) {
    const isOwn = ({ phase }) => phase === 'audit';
    if (!audit)
        return null;
    return {
        audit,
        findings: findings.filter(isOwn),
        reasons: reasons.filter(isOwn),
        fixed: [],
        ignored: [],
    };
}


/***/ }),

/***/ 60782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ut: () => (/* binding */ historySchema),
/* harmony export */   gw: () => (/* binding */ RESULT_FORMAT),
/* harmony export */   nk: () => (/* binding */ parseBaseline),
/* harmony export */   v0: () => (/* binding */ baselineNumber)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

const RESULT_FORMAT = 1;
const historySchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    commit: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    timestamp: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    tests: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nonnegative().nullable(),
    coverage: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().min(0).max(100).nullable(),
    findings: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nonnegative().nullable(),
}));
/** What deltas need of an earlier result. Code QC's files, which have no `schema`, fit it too. */
const baselineSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    schema: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().optional(),
    timestamp: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    commit: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    verdict: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    config: zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ key: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional() }).optional().catch(undefined),
    history: historySchema.optional(),
    /** Only for balancing shards, so another shape is no reason to refuse the file. */
    projects: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), checks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ duration: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() })) }))
        .optional()
        .catch(undefined),
    phases: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J()).nullable()),
});
function parseBaseline(text) {
    const parsed = baselineSchema.safeParse(JSON.parse(text), { jitless: true });
    if (!parsed.success) {
        const [issue] = parsed.error.issues;
        throw new Error(`it is not a qc result (${issue?.path.join('.')}: ${issue?.message})`);
    }
    if ((parsed.data.schema ?? 0) > RESULT_FORMAT) {
        throw new Error(`a newer qc wrote it (schema ${parsed.data.schema})`);
    }
    return parsed.data;
}
function baselineNumber(baseline, phase, key) {
    const value = baseline?.phases[phase]?.[key];
    return typeof value === 'number' ? value : null;
}


/***/ }),

/***/ 90081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   XN: () => (/* binding */ sumOf),
/* harmony export */   pD: () => (/* binding */ uniqueBy)
/* harmony export */ });
/** Map.groupBy, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function sumOf(items, valueOf) {
    return items.reduce((sum, item) => sum + valueOf(item), 0);
}
/** The first item with each key. */
function uniqueBy(items, keyOf) {
    return [...groupBy(items, keyOf).values()].map(([first]) => first);
}


/***/ }),

/***/ 82939:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ sumIgnored)
/* harmony export */ });
/* harmony import */ var _groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90081);

/** One entry for each rule, those of `.qaignore` first and in its order. */
function sumIgnored(entries) {
    const sums = [...(0,_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(entries, ({ line, rule }) => `${line} ${rule}`).values()].map((same) => {
        const { rule, line } = same[0];
        const ofFile = line !== null && {
            files: (0,_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .sumOf */ .XN)(same, ({ files = 0 }) => files),
            matched: same.some(({ matched }) => matched),
        };
        return { rule, line, count: (0,_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .sumOf */ .XN)(same, ({ count }) => count), ...ofFile };
    });
    return sums.sort((a, b) => (a.line ?? Infinity) - (b.line ?? Infinity) || 0);
}


/***/ }),

/***/ 55093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ isProblem),
/* harmony export */   JW: () => (/* binding */ NOWHERE),
/* harmony export */   JZ: () => (/* binding */ WHOLE_FILE),
/* harmony export */   M1: () => (/* binding */ bareEvidence),
/* harmony export */   MK: () => (/* binding */ warningAt),
/* harmony export */   Mp: () => (/* binding */ noteAt),
/* harmony export */   Os: () => (/* binding */ errorAt),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   eC: () => (/* binding */ TEST_STATUSES),
/* harmony export */   ko: () => (/* binding */ mergeOutcomes),
/* harmony export */   qp: () => (/* binding */ isOpaque),
/* harmony export */   y0: () => (/* binding */ RULES)
/* harmony export */ });
const NOWHERE = { path: null };
const observing = (severity) => (place, rule, message) => ({
    ...place,
    rule,
    severity,
    message,
});
const errorAt = observing('error');
const warningAt = observing('warning');
const noteAt = observing('note');
const TEST_STATUSES = ['passed', 'failed', 'error', 'skipped'];
/** Evidence that comes of no check's run. */
function bareEvidence(project, phase, says) {
    return { project, phase, findings: [], seconds: 0, ...says };
}
/** Rules of ours that the verdict or the counts single out. */
const RULES = {
    testFailed: 'test-failed',
    testError: 'test-error',
    flakyTest: 'flaky-test',
    lostPhase: 'phase-no-longer-runs',
    testFileBroken: 'test-file-does-not-load',
    commandFailed: 'command-failed',
    buildFailed: 'build-failed',
    probeFailed: 'probe-failed',
    sceneBroken: 'scene-broken',
    strictMode: 'strict-mode',
    syntaxError: 'syntax-error',
    conflictMarker: 'conflict-marker',
    missingDocstring: 'missing-docstring',
    notChecked: 'not-checked',
    unformatted: 'unformatted',
};
/** A note has no bearing on the verdict. */
const isProblem = ({ severity }) => severity !== 'note';
const hasFailed = ({ status }) => status === 'failed' || status === 'error';
/** A failure of a whole command or build, which names no place. */
const isOpaque = ({ rule }) => rule === RULES.commandFailed || rule === RULES.buildFailed;
function mergeOutcomes(outcomes) {
    const joined = (parts) => parts.some(Boolean) ? parts.flatMap((part) => part ?? []) : undefined;
    const sum = (count) => {
        const counts = outcomes.flatMap((outcome) => count(outcome) ?? []);
        return counts.length > 0 ? counts.reduce((total, each) => total + each) : undefined;
    };
    const total = sum(({ declarations }) => declarations?.total);
    const typed = sum(({ declarations }) => declarations?.typed) ?? 0;
    // Naming every field makes a new one a type error here.
    const merged = {
        findings: outcomes.flatMap((outcome) => outcome.findings),
        cases: joined(outcomes.map((outcome) => outcome.cases)),
        coverage: joined(outcomes.map((outcome) => outcome.coverage)),
        ignored: joined(outcomes.map((outcome) => outcome.ignored)),
        modules: sum(({ modules }) => modules),
        uncommitted: sum(({ uncommitted }) => uncommitted),
        fixed: sum(({ fixed }) => fixed),
        declarations: total === undefined ? undefined : { typed, total },
        caveat: [...new Set(outcomes.flatMap(({ caveat }) => caveat ?? []))].join('; ') || undefined,
        partial: outcomes.some((outcome) => outcome.partial) || undefined,
        skipped: outcomes.every((outcome) => outcome.skipped) ? outcomes[0]?.skipped : undefined,
    };
    return merged;
}
/** The name of a case that stands for a file: one that did not load, or holds plain assertions. */
const WHOLE_FILE = '(the file)';


/***/ }),

/***/ 13217:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J3: () => (/* binding */ SMOKE_FOLDER),
/* harmony export */   KZ: () => (/* binding */ LOG_FOLDER),
/* harmony export */   Ky: () => (/* binding */ REPORT_NAMES),
/* harmony export */   QX: () => (/* binding */ SNAPSHOT_FILE),
/* harmony export */   XU: () => (/* binding */ AUDIT_RESULT_FILE),
/* harmony export */   Y7: () => (/* binding */ OUTPUT_FILES),
/* harmony export */   j_: () => (/* binding */ WORK_RESULT_FILE)
/* harmony export */ });
const OUTPUT_FILES = {
    report: 'qc-report.md',
    result: '.qc-baseline.json',
    digest: 'qc-summary.txt',
    sarif: 'qc.sarif',
};
/** The result of an audit, which must not replace the gate's baseline. */
const AUDIT_RESULT_FILE = 'qc-audit.json';
const WORK_RESULT_FILE = 'qc-work.json';
/** The files that a run may leave in the tree. */
const REPORT_NAMES = [...Object.values(OUTPUT_FILES), AUDIT_RESULT_FILE, WORK_RESULT_FILE];
/** What a shard leaves for the merge to save as a base. */
const SNAPSHOT_FILE = 'qc-snapshot.json';
const LOG_FOLDER = 'qc-logs';
/** Smoke tests that an agent wrote. */
const SMOKE_FOLDER = 'qc-smoke';


/***/ }),

/***/ 32844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ii: () => (/* binding */ countDrops),
/* harmony export */   NH: () => (/* binding */ describeRules),
/* harmony export */   VG: () => (/* binding */ noteIgnoreFile)
/* harmony export */ });
/* harmony import */ var _config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70360);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93236);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90081);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96768);
/* harmony import */ var _classify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42492);





/** Names the config entry or `.qaignore` rule behind each drop, and counts them. */
function countDrops({ ignore }, entries) {
    const rules = new Map(ignore?.matchers.map(({ rule }) => [(0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .M)(rule), rule]));
    return [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(entries, (entry) => entry)].map(([entry, { length: count }]) => {
        const rule = rules.get(entry);
        return rule
            ? { rule: rule.written, line: rule.line, count, matched: true }
            : { rule: entry, line: null, count };
    });
}
/** Every rule of `.qaignore`, with the files that it drops. */
function describeRules(scope) {
    const { ignore } = scope;
    if (!ignore)
        return [];
    const excluded = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(scope.excluded, scope.excludes);
    return ignore.matchers.map((matcher) => {
        const { rule, spans, takesFile } = matcher;
        const files = excluded.get((0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .M)(rule))?.length ?? 0;
        const namesFile = () => scope.all.some((file) => ignore.naming(file) === matcher);
        const matched = files > 0 || Boolean(spans?.size) || Boolean(takesFile && namesFile());
        return { rule: rule.written, line: rule.line, count: files, files, matched };
    });
}
function noteIgnoreFile(scope, notify) {
    scope.ignore?.notices.forEach(notify);
    const strays = scope.files.filter((file) => file.endsWith(`/${_config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__/* .IGNORE_FILE */ .S}`) && !(0,_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .classify */ .L8)(file).is('fixture'));
    if (strays.length > 0)
        notify(`Only the repository root's ${_config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__/* .IGNORE_FILE */ .S} is read. Move the rules of ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(strays)} there.`);
}


/***/ }),

/***/ 93236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ entryOf),
/* harmony export */   w: () => (/* binding */ IgnoreRules)
/* harmony export */ });
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24293);

/** What the checks count their drops under. */
const entryOf = ({ line }) => `.qaignore:${line}`;
/** The rules of `.qaignore` for one tree. The first that matches decides. */
class IgnoreRules {
    constructor(matchers, read, notices) {
        this.matchers = matchers;
        this.read = read;
        this.notices = notices;
        /** The first rule that names the whole file, be it to keep or to drop. */
        this.naming = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .B)((file) => {
            let text;
            const read = () => (text ??= this.read(file));
            return this.matchers.find(({ takesFile }) => takesFile?.(file, read));
        });
    }
    /** None for a file of which an earlier rule keeps a part: that is checked, and its findings sifted. */
    droppingFile(file) {
        const rule = this.naming(file)?.rule;
        if (!rule || rule.keeps)
            return undefined;
        const keepsPart = (other) => other.rule.keeps && other.rule.line < rule.line && other.spans?.has(file);
        return this.matchers.some(keepsPart) ? undefined : rule;
    }
    droppingLine(file, line) {
        return this.dropping(file, ({ first, last }) => Boolean(line && first <= line && line <= last));
    }
    droppingTest(file, titles) {
        return this.dropping(file, ({ testTitle }) => Boolean(testTitle && titles.includes(testTitle)));
    }
    droppingCommand(words) {
        const rule = this.matchers.find(({ commandPattern }) => commandPattern && new RegExp(commandPattern).test(words.join(' ')))?.rule;
        return rule?.keeps ? undefined : rule;
    }
    /** For probes that run in another process. The entry is null for a rule that keeps. */
    get commands() {
        return this.matchers.flatMap(({ rule, commandPattern: pattern }) => pattern ? { pattern, entry: rule.keeps ? null : entryOf(rule) } : []);
    }
    /** For the keys of stored results. */
    get identity() {
        return this.matchers.map(({ rule, isUnresolved }) => [rule.line, rule.written, isUnresolved]);
    }
    dropping(file, holds) {
        const whole = this.naming(file);
        const rule = this.matchers.find((each) => each === whole || each.spans?.get(file)?.some(holds))?.rule;
        return rule?.keeps ? undefined : rule;
    }
}


/***/ }),

/***/ 7160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ narrowScope),
/* harmony export */   H: () => (/* binding */ resolveScope)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(24293);
/* harmony import */ var _model_search_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43069);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82005);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72998);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97920);










const TOOL_FOLDER = new RegExp(`(^|/)(${_names_js__WEBPACK_IMPORTED_MODULE_7__/* .TOOL_FOLDERS */ .RQ.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeRegExp */ .Nt).join('|').replace('\\*', '[^/]*')})(/|$)`);
async function resolveScope(checkout, excludes, isOurOutput) {
    const { root, folder } = checkout;
    const listed = checkout.isGit
        ? await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(root, _names_js__WEBPACK_IMPORTED_MODULE_7__/* .TOOL_FOLDERS */ .RQ)
        : (await Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(4767)]).then(__webpack_require__.bind(__webpack_require__, 4767))).walkFiles(root);
    const virtualEnvironments = listed
        .filter((file) => file.endsWith('/pyvenv.cfg'))
        .map((file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(file));
    const isForeign = (file) => isOurOutput(file) ||
        TOOL_FOLDER.test(file) ||
        virtualEnvironments.some((environment) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(environment, file));
    const known = new Set(listed.filter((file) => !isForeign(file)).sort());
    const files = [];
    const excluded = [];
    const misnamed = [];
    const regular = new Set();
    // Git may still list the files of a folder that a link has replaced.
    const liesInside = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_8__/* .memoize */ .B)((parent) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .staysInside */ .No)(root, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, parent)));
    for (const file of known) {
        const stat = liesInside(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(file)) ? statOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file)) : undefined;
        if (!stat)
            known.delete(file);
        if (!stat && file.includes('\uFFFD'))
            misnamed.push(file);
        // A link's target is checked under its own name, if it is in the repository at all.
        if (!stat?.isFile())
            continue;
        regular.add(file);
        if ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(folder, file))
            (excludes(file) ? excluded : files).push(file);
    }
    if (files.length === 0) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .NothingToCheck */ .Fg(excluded.length > 0
            ? 'No files to check: the config excludes all of them. Narrow its "exclude" section.'
            : 'No files to check in this folder. Check the path; in a workflow, run actions/checkout first.');
    }
    const read = (file) => {
        const absolute = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file);
        return regular.has(file) || (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .staysInside */ .No)(root, absolute) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(absolute) : null;
    };
    return {
        ...checkout,
        all: [...known],
        files,
        excluded,
        excludes,
        misnamed,
        isForeign,
        below: finderIn(files),
        has: (file) => known.has(file),
        read,
    };
}
/** The scope less what `more` excludes. */
function narrowScope(scope, more) {
    const files = scope.files.filter((file) => !more(file));
    return {
        ...scope,
        files,
        excluded: [...scope.excluded, ...scope.files.filter(more)].sort(),
        excludes: (file) => scope.excludes(file) ?? more(file),
        below: finderIn(files),
    };
}
const finderIn = (files) => (start) => start === '.'
    ? files
    : [
        ...sortedBetween(files, start, `${start}\0`),
        ...sortedBetween(files, `${start}/`, `${start}0`),
    ];
function statOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, { throwIfNoEntry: false });
    }
    catch (error) {
        if ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ELOOP', 'ENOTDIR'))
            return undefined;
        throw error;
    }
}
/** The part of a sorted list from `first` up to, but without, `end`. */
function sortedBetween(names, first, end) {
    const placeOf = (name) => (0,_model_search_js__WEBPACK_IMPORTED_MODULE_9__/* .firstFrom */ .n)(names, (each) => each >= name);
    return names.slice(placeOf(first), placeOf(end));
}


/***/ }),

/***/ 31650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H6: () => (/* binding */ readStart),
/* harmony export */   W5: () => (/* binding */ DRAFT_ENDING),
/* harmony export */   _l: () => (/* binding */ freeBackupName),
/* harmony export */   dM: () => (/* binding */ removeTree),
/* harmony export */   fR: () => (/* binding */ replaceFile),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   s9: () => (/* binding */ entriesIn),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36290);





/** The file's text, or null when there is no such file. */
function readText(file) {
    try {
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file));
    }
    catch (error) {
        if ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP'))
            return null;
        throw error;
    }
}
/** Readers see the old file or the new one. A link in its place is replaced, not followed. */
function writeAtomically(file, content) {
    const draft = `${file}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`;
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), { recursive: true });
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(draft, content, { flag: 'wx' });
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(draft, file);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(draft, { force: true });
    }
}
const DRAFT_ENDING = '.qc-draft';
/** Gives a user's file new content in one step, and keeps its mode and owner. */
function replaceFile(file, content) {
    const { mode, uid, gid } = node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file);
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}${DRAFT_ENDING}`);
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(draft, content, { flag: 'wx', mode: 0o600 });
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().chownSync(draft, uid, gid);
        }
        catch (error) {
            // Only root can give a file away.
            if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'EPERM', 'EINVAL', 'ENOTSUP'))
                throw error;
        }
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(draft, mode);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(draft, file);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(draft, { force: true });
    }
}
function removeTree(target) {
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(target, { recursive: true, force: true, maxRetries: 3 });
}
/** The first of `name.bak`, `name.bak.2`, ... that is free. */
function freeBackupName(file) {
    for (let attempt = 1;; attempt++) {
        const name = attempt === 1 ? `${file}.bak` : `${file}.bak.${attempt}`;
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(name, { throwIfNoEntry: false }))
            return name;
    }
}
/** A file's first bytes. */
function readStart(file, bytes) {
    const [descriptor, start] = [node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(file, 'r'), Buffer.allocUnsafe(bytes)];
    try {
        return start.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(descriptor, start));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(descriptor);
    }
}
const isFile = (file) => node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(file) && node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file).isFile();
/** Empty when there is no such folder. */
function entriesIn(folder) {
    const isFolder = node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(folder) && node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(folder).isDirectory();
    return isFolder ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder, { withFileTypes: true }) : [];
}


/***/ }),

/***/ 69145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JA: () => (/* binding */ relativeInside),
/* harmony export */   Jo: () => (/* binding */ isUnder),
/* harmony export */   No: () => (/* binding */ staysInside),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   c9: () => (/* binding */ upFrom),
/* harmony export */   ce: () => (/* binding */ helperPath),
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   kZ: () => (/* binding */ builtPath),
/* harmony export */   qw: () => (/* binding */ nearestOf),
/* harmony export */   qx: () => (/* binding */ asArgument)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);




function toPosix(file) {
    return file.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)).join('/');
}
/** The path from `folder` with forward slashes, or null when it lies outside. */
function relativeInside(folder, file) {
    const relative = toPosix(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(folder, file));
    const outside = relative === '..' || relative.startsWith('../') || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative);
    return outside ? null : relative || '.';
}
/** Follows symbolic links as far as the path exists. */
function realPath(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(file);
    }
    catch (error) {
        const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
        if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'ELOOP') || parent === file)
            throw error;
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(realPath(parent), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file));
    }
}
function staysInside(folder, file) {
    return relativeInside(realPath(folder), realPath(file)) !== null;
}
/** For repository paths, where "." is the root. */
function isUnder(folder, file) {
    return folder === '.' || file === folder || file.startsWith(`${folder}/`);
}
/** A repository folder, then each folder above it, ending with ".". */
function upFrom(folder) {
    return folder === '.' ? ['.'] : [folder, ...upFrom(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(folder))];
}
/** The innermost of the folders that holds the file. */
function nearestOf(folders, file) {
    return upFrom(file).find((folder) => folders.has(folder));
}
/** Keeps a file name that starts with a dash from being read as a flag. */
function asArgument(file) {
    return /^[-@]/.test(file) ? `./${file}` : file;
}
/** A program of ours that runs in the project's interpreter. Sits one folder up in src/ and dist/. */
function helperPath(name) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)), '..', 'helpers', name);
}
/** A file that only the build makes, whether this code runs from src/ or from dist/. */
function builtPath(name) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)), '..', '..', 'dist', name);
}


/***/ }),

/***/ 36290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   It: () => (/* binding */ versionIn),
/* harmony export */   d3: () => (/* binding */ lineInUnknownEncoding),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gr: () => (/* binding */ decodePercent),
/* harmony export */   mh: () => (/* binding */ lineAt),
/* harmony export */   w$: () => (/* binding */ lastLines)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const HIGH_BYTES = /[\x80-\xff]+/g;
/** Text as editors save it: UTF-8 or UTF-16 with or without a BOM, else a Western code page. */
function decodeText(bytes) {
    const text = decode(bytes).replace(/^\ufeff+/, '');
    return text.includes('\r') ? text.replace(/\r+\n|\r/g, '\n') : text;
}
function decode(bytes) {
    const wide = wideEncoding(bytes);
    if (wide)
        return new TextDecoder(wide).decode(bytes);
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString('utf8');
    // A file edited in two programs can hold both encodings, so each run of bytes decides for itself.
    return bytes.toString('latin1').replace(HIGH_BYTES, (run) => {
        const raw = Buffer.from(run, 'latin1');
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(raw)
            ? raw.toString('utf8')
            : run.replace(/[\x91-\x94]/g, (quote) => '‘’“”'.charAt(quote.charCodeAt(0) - 0x91));
    });
}
/** The first line, comments aside, that is neither UTF-8 nor Western letters within a word. */
function lineInUnknownEncoding(bytes) {
    if (wideEncoding(bytes) || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return null;
    const text = bytes.toString('latin1').replace(/(^|[ \t])#.*/gm, '');
    for (const { 0: run, index } of text.matchAll(HIGH_BYTES)) {
        const isInWord = /^[\x91-\x94\xc0-\xff]{1,2}$/.test(run) &&
            /[a-z]/i.test(text.charAt(index - 1) + text.charAt(index + run.length));
        if (!isInWord && !/^\xa0+$/.test(run) && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(run, 'latin1')))
            return lineAt(text, index);
    }
    return null;
}
function wideEncoding([a, b, c, d]) {
    if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0))
        return 'utf-16le';
    if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d))
        return 'utf-16be';
    return null;
}
function lineAt(text, offset) {
    let line = 1;
    for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1))
        line++;
    return line;
}
function lastLines(text, count = 25) {
    // Half a word could be half a secret, which nothing would know to mask.
    const end = text.length > 6000 ? text.slice(-6000).replace(/^\S{1,5000}/, '…') : text;
    return end.trimEnd().split('\n').slice(-count).join('\n');
}
/** Whether a dotted version is at least the given one. An unknown version counts as recent. */
function isAtLeast(version, minimum) {
    return version === null || version.localeCompare(minimum, 'en', { numeric: true }) >= 0;
}
function versionIn(text) {
    return /\d+\.\d+(\.\d+)?/.exec(text)?.[0] ?? null;
}
/** Unlike decodeURI, it leaves a stray percent sign alone. */
function decodePercent(text) {
    return text.replace(/(%[0-9a-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll('%', ''), 'hex').toString());
}


/***/ })

};
