export const id = 6371;
export const ids = [6371];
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

/***/ 36371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  readDiff: () => (/* binding */ readDiff)
});

// UNUSED EXPORTS: parsePatch

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/syntax/endings.ts
var endings = __webpack_require__(30267);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/scope/classify.ts
var classify = __webpack_require__(42492);
// EXTERNAL MODULE: ./src/change/diff/diff.ts
var diff_diff = __webpack_require__(41363);
;// CONCATENATED MODULE: ./src/change/diff/bulk.ts





/** Of both sides of all changed files that are not code. In memory, lines take many times their size. */
const BUDGET_BYTES = 2 * 2 ** 20;
function isCode(file) {
    const found = (0,classify/* classify */.L8)(file);
    return found.language !== null && !found.is('minified') && !file.endsWith('.ipynb');
}
/** The files whose lines are not worth reading ahead: data, from the largest down to the budget. */
async function bulkData(root, base, files) {
    const data = files.filter((file) => !isCode((0,diff_diff/* nameOf */.Vb)(file)));
    const oldPaths = data.flatMap(({ oldPath }) => oldPath ?? []);
    const before = await (0,git/* sizesAtCommit */.V8)(root, base, oldPaths);
    const now = (file) => external_node_fs_default().lstatSync(external_node_path_default().join(root, file), { throwIfNoEntry: false })?.size ?? 0;
    let total = 0;
    return data
        .map((file) => ({
        file,
        size: (before.get(file.oldPath ?? '') ?? 0) + (file.path ? now(file.path) : 0),
    }))
        .sort((a, b) => a.size - b.size)
        .filter(({ size }) => (total += size) > BUDGET_BYTES)
        .map(({ file }) => file);
}

// EXTERNAL MODULE: ./src/change/diff/loose-renames.ts + 2 modules
var loose_renames = __webpack_require__(53292);
;// CONCATENATED MODULE: ./src/change/diff/read.ts








// Fixed, so that nothing in the user's git config changes what is read.
const FLAGS = [
    '--find-renames',
    '-l20000',
    '--no-ext-diff',
    '--no-textconv',
    '--no-color',
    '--no-relative',
    '--ignore-submodules=none',
    '--submodule=short',
];
const DIFF = ['-c', 'core.quotePath=false', 'diff', ...FLAGS];
const PATCH_FLAGS = [
    '--unified=0',
    '--inter-hunk-context=0',
    '--src-prefix=a/',
    '--dst-prefix=b/',
    '--diff-algorithm=histogram',
];
const FILES_PER_CALL = 100;
const ESCAPES = {
    a: '\x07',
    b: '\b',
    t: '\t',
    n: '\n',
    v: '\v',
    f: '\f',
    r: '\r',
};
/** From a commit to the working tree. `untracked` files count as added, so a plain `mv` is a rename too. */
async function readDiff(root, base, isOwn, scratch) {
    const untracked = (await (0,git/* listNewFiles */.i)(root, ['node_modules'])).filter((file) => isOwn(file) && !file.endsWith('/'));
    const env = untracked.length > 0 ? await indexWith(root, untracked, scratch) : {};
    const diff = (...flags) => [...DIFF, ...flags, base, '--'];
    const changes = await (0,git/* gitChanges */.IF)(root, diff('--name-status', '-z'), { env });
    const files = changes.map((change) => ({ ...change, hunks: [] }));
    const bulk = await bulkData(root, base, files);
    for (const file of bulk)
        file.isUnread = true;
    const read = async (wanted, pathspecs, ...flags) => {
        const { stdout } = await (0,git/* git */.$Y)(root, [...diff(...PATCH_FLAGS, ...flags), ...pathspecs], { env });
        const hunks = parsePatch(stdout);
        for (const file of wanted)
            file.hunks = hunks.get((0,diff_diff/* nameOf */.Vb)(file)) ?? [];
        // `-diff` in .gitattributes hides a file's lines, though it may well be code.
        return wanted.filter(({ path: file, hunks: own }) => file && own.length === 0 && (0,endings/* languageOf */.eX)(file) && stdout.includes(`b/${file} differ\n`));
    };
    const wanted = files.filter((file) => !file.isUnread && isOwn((0,diff_diff/* nameOf */.Vb)(file)));
    const excluded = pathspecsOf(bulk, 'exclude,literal');
    const hidden = [];
    if ((0,command_line/* batches */.Xy)(excluded).length <= 1)
        hidden.push(...(await read(wanted, excluded)));
    else
        for (let at = 0; at < wanted.length; at += FILES_PER_CALL) {
            const some = wanted.slice(at, at + FILES_PER_CALL);
            hidden.push(...(await read(some, pathspecsOf(some))));
        }
    for (const file of hidden.slice(0, 200))
        await read([file], pathspecsOf([file]), '--text');
    return new diff_diff/* Diff */.oO((0,loose_renames/* withLooseRenames */.O)(files.filter((file) => isOwn((0,diff_diff/* nameOf */.Vb)(file)))));
}
function pathspecsOf(files, magic = 'literal') {
    const names = files.flatMap((file) => [file.oldPath ?? [], file.path ?? []].flat());
    return [...new Set(names)].map((name) => `:(${magic})${name}`);
}
/** A copy of the index that also lists these files; the user's own stays as it is. */
async function indexWith(root, files, scratch) {
    const env = { GIT_INDEX_FILE: external_node_path_default().join(scratch, 'index') };
    const index = await (0,git/* gitPath */.C8)(root, 'index');
    // Git trusts a file's recorded size and time only if the index is younger than they are.
    if (external_node_fs_default().existsSync(index))
        external_node_fs_default().cpSync(index, env.GIT_INDEX_FILE, { preserveTimestamps: true });
    const fromInput = ['--pathspec-from-file=-', '--pathspec-file-nul'];
    const add = ['--literal-pathspecs', 'add', '--intent-to-add', ...fromInput];
    await (0,git/* git */.$Y)(root, add, { env, input: files.join('\0') });
    return env;
}
/** Hunks by the file's new path, or its old one if it was deleted. */
function parsePatch(patch) {
    const files = new Map();
    for (const section of `\n${patch}`.split('\ndiff --git ')) {
        const [header = '', ...parts] = section.split('\n@@ ');
        const name = [...header.matchAll(/^(?:---|\+\+\+) ("?[ab]\/.*?)\t?$/gm)].at(-1)?.[1];
        if (name)
            files.set(unquote(name).slice(2), parts.map(parseHunk));
    }
    return files;
}
function parseHunk(text) {
    const [range = '', ...rows] = text.split('\n');
    const [, oldStart, newStart] = /^-(\d+)\S* \+(\d+)/.exec(range) ?? [];
    const marked = (mark) => rows.filter((row) => row.startsWith(mark)).map((row) => row.slice(1));
    return {
        oldStart: Number(oldStart),
        newStart: Number(newStart),
        removed: marked('-'),
        added: marked('+'),
    };
}
function unquote(name) {
    if (!name.startsWith('"'))
        return name;
    return name
        .slice(1, -1)
        .replace(/\\([0-7]{3}|.)/g, (_, code) => code.length === 3 ? String.fromCharCode(parseInt(code, 8)) : (ESCAPES[code] ?? code));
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


/***/ })

};
