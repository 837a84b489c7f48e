export const id = 6596;
export const ids = [6596];
export const modules = {

/***/ 41363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CH: () => (/* binding */ changedRows),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   oO: () => (/* binding */ Diff),
/* harmony export */   u4: () => (/* binding */ addedLines),
/* harmony export */   zT: () => (/* binding */ firstChangedLine)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90081);
/* harmony import */ var _model_sameness_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76364);


/** Its new path, or the old one of a deleted file. */
const nameOf = (change) => change.path ?? change.oldPath ?? '';
const changedRows = ({ hunks }) => hunks.flatMap(({ added, removed }) => [...added, ...removed]);
/** Where a finding about the change to a file is shown. */
const firstChangedLine = ({ path, hunks }) => path && hunks[0] ? Math.max(hunks[0].newStart, 1) : null;
function addedLines(path, hunks) {
    if (path === null)
        return [];
    return hunks.flatMap(({ newStart, added }) => added.map((text, index) => ({ path, line: newStart + index, text })));
}
/** The difference between the base and the working tree. Paths are from the repository root. */
class Diff {
    constructor(files) {
        this.files = files;
        this.byOldPath = new Map();
        this.byPath = new Map();
        this.ofBaseFile = (oldPath) => this.byOldPath.get(oldPath);
        this.ofHeadFile = (path) => this.byPath.get(path);
        for (const file of files) {
            if (file.oldPath !== null)
                this.byOldPath.set(file.oldPath, file);
            if (file.path !== null)
                this.byPath.set(file.path, file);
        }
    }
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
        const allRemoved = this.files.flatMap(({ hunks }) => hunks.flatMap(({ removed }) => removed));
        const twins = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(allRemoved, _model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P);
        const takesTwin = ({ text }) => twins.get((0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P)(text))?.pop() !== undefined;
        const isRewritten = ({ added, removed }) => (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P)(added.join('')) !== (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P)(removed.join(''));
        return this.files
            .flatMap(({ path, hunks }) => addedLines(path, hunks.filter(isRewritten)))
            .filter((line) => !takesTwin(line));
    }
}


/***/ }),

/***/ 53292:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ hunksBetween),
  O: () => (/* binding */ withLooseRenames)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

// EXTERNAL MODULE: ./src/change/diff/diff.ts
var diff = __webpack_require__(41363);
;// CONCATENATED MODULE: ./src/change/diff/loose-renames.ts



const MOST_COMPARISONS = 250_000;
/** Share of words in common; a file that kept its name needs fewer. */
const ALIKE = { sameName: 0.3, otherName: 0.6 };
/** Git compares whole lines, so it misses a rename when the file is short or was reformatted too. */
function withLooseRenames(files) {
    const describe = (file) => ({
        file,
        ...external_node_path_default().posix.parse((0,diff/* nameOf */.Vb)(file)),
        words: new Set((0,diff/* changedRows */.CH)(file).join('\n').match(/\w+/g)),
    });
    const deleted = files.filter((file) => file.path === null).map(describe);
    const added = deleted.length > 0 ? files.filter((file) => file.oldPath === null).map(describe) : [];
    const needsSameName = deleted.length * added.length > MOST_COMPARISONS;
    const candidates = deleted.flatMap((from) => added.flatMap((to) => {
        const isSameName = from.base === to.base || (from.name === to.name && from.dir === to.dir);
        if (!isSameName && (needsSameName || from.ext !== to.ext))
            return [];
        const shared = [...from.words].filter((word) => to.words.has(word)).length;
        const margin = (2 * shared) / (from.words.size + to.words.size || 1) -
            (isSameName ? ALIKE.sameName : ALIKE.otherName);
        return margin >= 0 ? { from: from.file, to: to.file, margin } : [];
    }));
    const taken = new Set();
    const renames = [];
    for (const { from, to } of candidates.sort((a, b) => b.margin - a.margin)) {
        if (taken.has(from) || taken.has(to))
            continue;
        taken.add(from).add(to);
        renames.push({
            oldPath: from.oldPath,
            path: to.path,
            hunks: hunksBetween((0,diff/* changedRows */.CH)(from), (0,diff/* changedRows */.CH)(to)),
        });
    }
    return [...files.filter((file) => !taken.has(file)), ...renames];
}
function hunksBetween(before, after) {
    const parts = diffArrays(before, after, { maxEditLength: 2000 });
    if (!parts)
        return [{ oldStart: 1, newStart: 1, removed: before, added: after }];
    const hunks = [];
    let [oldLine, newLine] = [0, 0];
    let open = null;
    for (const { added, removed, value } of parts) {
        if (added || removed) {
            if (!open)
                hunks.push((open = { oldStart: oldLine, newStart: newLine, removed: [], added: [] }));
            Object.assign(open, added ? { newStart: newLine + 1, added: value } : { oldStart: oldLine + 1, removed: value });
        }
        else {
            open = null;
        }
        oldLine += added ? 0 : value.length;
        newLine += removed ? 0 : value.length;
    }
    return hunks;
}


/***/ }),

/***/ 44457:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cF: () => (/* binding */ matchFindings),
  nt: () => (/* binding */ matchWithoutDiff),
  DZ: () => (/* binding */ spreadFailures)
});

// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/model/sameness.ts
var sameness = __webpack_require__(76364);
// EXTERNAL MODULE: ./src/change/diff/loose-renames.ts + 2 modules
var loose_renames = __webpack_require__(53292);
;// CONCATENATED MODULE: ./src/change/matching/renamer.ts
const withoutEnding = (file) => file.replace(/(\/(__init__|index))?\.\w+$/, '');
const WORD = /[A-Za-z_$][\w$]*/g;
/** Rewrites a message of the base with the names that its files, modules and symbols have now. */
function renamer(diff) {
    const paths = new Map();
    for (const { oldPath, path: newPath } of diff.files) {
        if (!oldPath || !newPath || oldPath === newPath)
            continue;
        const [from, to] = [withoutEnding(oldPath).split('/'), withoutEnding(newPath).split('/')];
        // A message may name a module from any folder on its way, by slashes or dots.
        for (let skipped = 0; skipped < Math.min(from.length, to.length); skipped++) {
            for (const joint of ['/', '.'])
                paths.set(from.slice(skipped).join(joint), to.slice(skipped).join(joint));
            if (from[skipped] !== to[skipped])
                break;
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

;// CONCATENATED MODULE: ./src/change/matching/statement.ts
const REACH = 12;
const depthOf = (row) => {
    const code = row.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(#|\/\/) .*/g, '');
    return (code.match(/[([]/g)?.length ?? 0) - (code.match(/[)\]]/g)?.length ?? 0);
};
const opensBlock = (row) => /[{:]\s*$/.test(row);
/** A line together with the others that its brackets tie it to, so it reads the same however it is wrapped. */
function statementAt(lines, line) {
    let start = line - 1;
    for (let at = line - 2, depth = 0; at >= Math.max(line - REACH, 0); at--) {
        if (opensBlock(lines[at] ?? ''))
            break;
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

;// CONCATENATED MODULE: ./src/change/matching/findings.ts






const perKind = (side, applies, ...parts) => applies ? side.kinds.map((kind) => [kind, ...parts]) : [];
const byFingerprint = ({ found }) => found.fingerprint ? [[found.fingerprint]] : [];
/** From the surest sign of being the same finding to the weakest. Each pairs off what is left. */
const PASSES = [
    (side) => perKind(side, side.line ?? !side.found.line, side.file, side.line, side.found.column),
    (side) => perKind(side, side.line, side.file, side.line),
    // Moved or reformatted, within its file and then to another.
    ...[true, false].flatMap((isSameFile) => ['statement', 'code', 'ahead'].map((part) => (side) => perKind(side, side[part], isSameFile && side.file, side[part]))),
    // Its line was edited, and still has the same fault.
    (side) => side.hunks.flatMap((hunk) => perKind(side, true, side.file, hunk)),
    // About the file as a whole.
    (side) => perKind(side, (side.found.line ?? 1) === 1 || side.found.rule === outcome/* RULES */.y0.unformatted, side.file),
    // From a stored result of a tree with uncommitted edits, whose lines the diff does not describe.
    byFingerprint,
    // The same fault at an untouched place, worded anew because a type or name in it changed.
    ({ found, file, line }) => (line && found.column ? [[found.rule, file, line, found.column]] : []),
];
const AHEAD_LENGTH = 30;
/** Pairs findings one to one, so a second copy of an old finding is left over as new. */
function matchFindings(base, head, diff, sources) {
    const rename = renamer(diff);
    const describe = (found, isBase) => {
        const { path, line, column, rule, message } = found;
        const change = path === null ? undefined : (isBase ? diff.ofBaseFile : diff.ofHeadFile)(path);
        if (line && change?.isUnread && change.oldPath && change.path) {
            change.hunks = (0,loose_renames/* hunksBetween */.Y)(sources.base(change.oldPath), sources.head(change.path));
            change.isUnread = false;
        }
        // An unformatted file's line only shows where to look; the same code elsewhere is another fault.
        const isOnCode = line && rule !== outcome/* RULES */.y0.unformatted;
        const lines = path && isOnCode && change ? (isBase ? sources.base(path) : sources.head(path)) : [];
        const [own = '', ...following] = lines.slice((line ?? 1) - 1, (line ?? 1) + 7);
        const hunks = (change?.hunks ?? []).flatMap(({ oldStart, newStart, removed, added }, index) => {
            const [start, length] = isBase ? [oldStart, removed.length] : [newStart, added.length];
            return line && line >= start - (length > 0 ? 1 : 0) && line <= start + Math.max(length, 1)
                ? index
                : [];
        });
        const wordings = isBase ? [message, rename(message)] : [message];
        return {
            found,
            kinds: [...new Set(wordings.map((text) => `${rule} ${(0,sameness/* messageKey */.p)(text)}`))],
            file: isBase && path ? (diff.headPath(path) ?? `deleted ${path}`) : path,
            line: isBase && path && line ? diff.headLine(path, line) : (line ?? null),
            code: (0,sameness/* essence */.P)(own),
            statement: lines.length > 0 ? (0,sameness/* essence */.P)(statementAt(lines, line ?? 1)) : '',
            ahead: column
                ? (0,sameness/* essence */.P)(own.slice(column - 1) + following.join('')).slice(0, AHEAD_LENGTH)
                : '',
            hunks,
        };
    };
    // Nearly all findings stand unchanged in an untouched file, and need no description.
    const asItWas = ({ path, line, column, rule, message }) => path === null || diff.ofBaseFile(path) || diff.ofHeadFile(path)
        ? ''
        : `${line}:${column} ${rule} ${path}\0${message}`;
    const waiting = (0,groups/* groupBy */.$z)(base, asItWas);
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
    const plain = (findings) => findings.map((found) => ({ found }));
    return pairOff(plain(base), plain(head), [
        byFingerprint,
        ({ found }) => [[found.rule, (0,sameness/* messageKey */.p)(found.message), found.path]],
    ]);
}
function pairOff(base, head, passes) {
    const [gone, fresh] = [new Set(base), new Set(head)];
    const existing = new Set();
    for (const pass of passes) {
        const keysOf = (item) => pass(item).map((parts) => JSON.stringify(parts));
        const entries = [...gone]
            .reverse()
            .flatMap((item) => keysOf(item).map((key) => ({ key, item })));
        const waiting = (0,groups/* groupBy */.$z)(entries, ({ key }) => key);
        for (const item of fresh) {
            for (const queue of keysOf(item).map((key) => waiting.get(key) ?? [])) {
                let twin = queue.pop()?.item;
                while (twin && !gone.has(twin))
                    twin = queue.pop()?.item;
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

/***/ 22428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ sourcesOf)
/* harmony export */ });
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24293);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82005);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36290);



const BINARY = /\.(png|jpe?g|gif|pdf|zip|gz|woff2?|mp[34]|bin|lock)$/i;
async function sourcesOf(scope, commit, diff) {
    const changed = (isBulk) => diff.files.flatMap(({ oldPath, isUnread = false }) => oldPath && isUnread === isBulk && !BINARY.test(oldPath) ? oldPath : []);
    const blobs = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_0__/* .readAtCommit */ .zX)(scope.root, commit, changed(false));
    const bulk = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_0__/* .sizesAtCommit */ .V8)(scope.root, commit, changed(true));
    const lines = (read) => (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .B)((file) => read(file)?.split('\n') ?? []);
    const atBase = (file) => {
        const bytes = bulk.has(file) ? (0,_system_git_js__WEBPACK_IMPORTED_MODULE_0__/* .readAtCommitSync */ .Eq)(scope.root, commit, file) : blobs.get(file);
        return bytes && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes);
    };
    return {
        base: lines((file) => (diff.ofBaseFile(file) ? atBase(file) : scope.read(file))),
        head: lines((file) => scope.read(file)),
    };
}


/***/ })

};
