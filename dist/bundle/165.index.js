export const id = 165;
export const ids = [165];
export const modules = {

/***/ 45458:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cF: () => (/* binding */ matchFindings),
  nt: () => (/* binding */ matchWithoutDiff),
  DZ: () => (/* binding */ spreadFailures)
});

// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/compare/diff.ts
var compare_diff = __webpack_require__(48240);
// EXTERNAL MODULE: ./src/compare/message-key.ts
var message_key = __webpack_require__(4050);
;// CONCATENATED MODULE: ./src/compare/statement.ts
const REACH = 12;
const depthOf = (row) => {
    const code = row.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(#|\/\/) .*/g, '');
    return (code.match(/[([]/g)?.length ?? 0) - (code.match(/[)\]]/g)?.length ?? 0);
};
const opensBlock = (row) => /[{:]\s*$/.test(row);
/** A line together with the others that its brackets tie it to, so it reads the same however it is wrapped. */
function statementAt(lines, line) {
    let start = line - 1;
    for (let at = line - 2, depth = 0; at >= Math.max(line - REACH, 0) && !opensBlock(lines[at] ?? ''); at--) {
        depth += depthOf(lines[at] ?? '');
        if (depth > 0)
            [start, depth] = [at, 0];
    }
    const rows = [];
    let depth = 0;
    for (const row of lines.slice(start, line + REACH)) {
        rows.push(row);
        depth += depthOf(row);
        if (start + rows.length >= line && (depth <= 0 || opensBlock(row)))
            break;
    }
    return rows.join('');
}

;// CONCATENATED MODULE: ./src/compare/matching.ts




const perKind = (side, applies, ...parts) => applies ? side.kinds.map((kind) => [kind, ...parts]) : [];
/** From the surest sign of being the same finding to the weakest. Each pairs off what is left. */
const PASSES = [
    (side) => perKind(side, side.line ?? !side.found.line, side.file, side.line, side.found.column),
    (side) => perKind(side, side.line, side.file, side.line),
    // Moved or reformatted, within its file and then to another.
    ...[true, false].flatMap((isSameFile) => ['statement', 'code', 'ahead'].map((part) => (side) => perKind(side, side[part], isSameFile && side.file, side[part]))),
    // Its line was edited, and still has the same fault.
    (side) => side.hunks.flatMap((hunk) => perKind(side, true, side.file, hunk)),
    // About the file as a whole.
    (side) => perKind(side, (side.found.line ?? 1) === 1, side.file),
    // From a stored result of a tree with uncommitted edits, whose lines the diff does not describe.
    ({ found }) => (found.fingerprint ? [[found.fingerprint]] : []),
    // The same fault at an untouched place, worded anew because a type or name in it changed.
    ({ found, file, line }) => (line && found.column ? [[found.rule, file, line, found.column]] : []),
];
const AHEAD_LENGTH = 30;
/** Pairs findings one to one, so a second copy of an old finding is left over as new. */
function matchFindings(base, head, diff, sources) {
    const rename = (0,message_key/* renamer */.f)(diff);
    const describe = (found, isBase) => {
        const { path, line, column, rule, message } = found;
        const change = path === null ? undefined : (isBase ? diff.ofBaseFile : diff.ofHeadFile)(path);
        const lines = path && line && change ? (isBase ? sources.base(path) : sources.head(path)) : [];
        const [own = '', ...following] = lines.slice((line ?? 1) - 1, (line ?? 1) + 7);
        const hunks = (change?.hunks ?? []).flatMap(({ oldStart, newStart, removed, added }, index) => {
            const [start, length] = isBase ? [oldStart, removed.length] : [newStart, added.length];
            return line && line >= start - (length > 0 ? 1 : 0) && line <= start + Math.max(length, 1)
                ? index
                : [];
        });
        return {
            found,
            kinds: [
                ...new Set([message, isBase ? rename(message) : message].map((text) => `${rule} ${(0,message_key/* messageKey */.p)(text)}`)),
            ],
            file: isBase && path ? (diff.headPath(path) ?? `deleted ${path}`) : path,
            line: isBase && path && line ? diff.headLine(path, line) : (line ?? null),
            code: (0,compare_diff/* essence */.P)(own),
            statement: lines.length > 0 ? (0,compare_diff/* essence */.P)(statementAt(lines, line ?? 1)) : '',
            ahead: column
                ? (0,compare_diff/* essence */.P)(own.slice(column - 1) + following.join('')).slice(0, AHEAD_LENGTH)
                : '',
            hunks,
        };
    };
    // Nearly all findings stand unchanged in an untouched file, and need no description.
    const asItWas = ({ path, line, column, rule, message }) => path === null || diff.ofBaseFile(path) || diff.ofHeadFile(path)
        ? ''
        : `${line}:${column} ${rule} ${path}\0${message}`;
    const waiting = (0,groups/* groupBy */.$)(base, asItWas);
    const untouched = new Set(head.filter((found) => asItWas(found) && waiting.get(asItWas(found))?.shift()));
    const left = new Set([...waiting.values()].flat());
    const { existing, fixed } = pairOff(base.filter((found) => left.has(found)).map((found) => describe(found, true)), head.filter((found) => !untouched.has(found)).map((found) => describe(found, false)), PASSES);
    return { existing: new Set([...untouched, ...existing]), fixed };
}
/** Import failures that now break a module which the base could import. An old cause does not excuse that. */
function spreadFailures(base, head, diff) {
    const brokenBefore = new Set(base.flatMap(({ affects = [] }) => affects));
    const didWork = (file) => file !== null && !brokenBefore.has(file);
    return brokenBefore.size === 0
        ? []
        : head.filter(({ affects }) => affects?.some((file) => didWork(diff.basePath(file))));
}
/** For a stored result whose commit is not at hand: by fingerprint, then by file and message. */
function matchWithoutDiff(base, head) {
    const kind = ({ found }) => [found.rule, (0,message_key/* messageKey */.p)(found.message)];
    const passes = [
        ({ found }) => (found.fingerprint ? [[found.fingerprint]] : []),
        (side) => [[...kind(side), side.found.path]],
    ];
    return pairOff(base.map((found) => ({ found })), head.map((found) => ({ found })), passes);
}
function pairOff(base, head, passes) {
    const [gone, fresh] = [new Set(base), new Set(head)];
    const existing = new Set();
    for (const pass of passes) {
        const keysOf = (item) => pass(item).map((parts) => JSON.stringify(parts));
        const waiting = new Map();
        for (const item of [...gone].reverse()) {
            for (const key of keysOf(item))
                waiting
                    .set(key, waiting.get(key) ?? [])
                    .get(key)
                    ?.push(item);
        }
        for (const item of fresh) {
            for (const queue of keysOf(item).map((key) => waiting.get(key) ?? [])) {
                let twin = queue.pop();
                while (twin && !gone.has(twin))
                    twin = queue.pop();
                if (!twin)
                    continue;
                gone.delete(twin);
                fresh.delete(item);
                existing.add(item.found);
                break;
            }
        }
    }
    return { existing, fixed: [...gone].map(({ found }) => found) };
}


/***/ }),

/***/ 165:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   markChanges: () => (/* binding */ markChanges)
/* harmony export */ });
/* harmony import */ var _compare_matching_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(45458);
/* harmony import */ var _model_audit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81078);
/* harmony import */ var _change_sources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46425);
/* harmony import */ var _examine_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75987);
/* harmony import */ var _sides_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48734);





async function match(now, head, examination) {
    const { scope, settings, footing, diff, session } = examination;
    const { commit, stored } = footing;
    if (commit && diff) {
        const before = (0,_examine_js__WEBPACK_IMPORTED_MODULE_3__.observe)(await (0,_sides_js__WEBPACK_IMPORTED_MODULE_4__/* .baseSide */ .dX)({ commit, diff, scope }, head, settings), session);
        return (0,_compare_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .matchFindings */ .cF)(before, now, diff, await (0,_change_sources_js__WEBPACK_IMPORTED_MODULE_2__/* .sourcesOf */ .u)(scope, commit, diff));
    }
    if (!stored?.audit)
        return null;
    const before = stored.findings.filter(({ phase }) => phase === 'audit');
    return (0,_compare_matching_js__WEBPACK_IMPORTED_MODULE_0__/* .matchWithoutDiff */ .nt)(before.map((found) => ({ ...found, change: undefined })), now);
}
/** Marks each finding as new or existing, and gives those of the base that are gone. */
async function markChanges(now, head, examination) {
    const matching = await match(now.filter(({ rule }) => rule !== _model_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .AGENT_RULE */ .dY), head, examination);
    if (!matching) {
        examination.session.notify("The given baseline holds no audit, so all of the audit's findings count.");
        return [];
    }
    const written = new Set(examination.diff?.writtenLines().map(({ path, line }) => `${path}:${line}`));
    // No agent reviewed the base, so its finding is new where the change wrote the quoted code.
    const isOld = (found) => found.rule === _model_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .AGENT_RULE */ .dY
        ? !found.evidence
            ?.split('\n')
            .some((_, index) => written.has(`${found.path}:${found.line + index}`))
        : matching.existing.has(found);
    for (const found of now)
        found.change = isOld(found) ? 'existing' : 'new';
    return matching.fixed;
}


/***/ }),

/***/ 46425:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ sourcesOf)
/* harmony export */ });
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82005);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36290);


const BINARY = /\.(png|jpe?g|gif|pdf|zip|gz|woff2?|mp[34]|bin|lock)$/i;
async function sourcesOf(scope, commit, diff) {
    const blobs = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_0__/* .readAtCommit */ .zX)(scope.root, commit, diff.files.flatMap(({ oldPath }) => (oldPath && !BINARY.test(oldPath) ? oldPath : [])));
    const lines = (read) => {
        const known = new Map();
        return (file) => known.get(file) ?? known.set(file, read(file)?.split('\n') ?? []).get(file) ?? [];
    };
    const atBase = (file) => blobs.get(file) && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(blobs.get(file));
    return {
        base: lines((file) => (diff.ofBaseFile(file) ? atBase(file) : scope.read(file))),
        head: lines((file) => scope.read(file)),
    };
}


/***/ })

};
