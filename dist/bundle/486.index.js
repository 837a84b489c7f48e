export const id = 486;
export const ids = [486];
export const modules = {

/***/ 2208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ guardFinding)
/* harmony export */ });
function guardFinding(rule, path, line, message) {
    return { rule, severity: 'warning', path, line, message, change: 'new' };
}


/***/ }),

/***/ 8154:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F$: () => (/* binding */ changedKeys),
/* harmony export */   sQ: () => (/* binding */ toolConfigChanges),
/* harmony export */   vp: () => (/* binding */ isToolConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3292);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8992);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6768);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8240);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2208);








const OWN_FILE = /^(\.?ruff\.toml|\.?mypy\.ini|pyrightconfig\.json|\.coveragerc|\.?pytest\.(ini|toml)|eslint\.config\.\w+|\.eslintrc(\.\w+)?|\.eslintignore|biome\.jsonc?|\.oxlintrc\.jsonc?|tsconfig[\w.-]*\.json|(jest|vitest|nyc)\.(config|workspace)\.\w+|\.(mocha|nyc|c8)rc(\.\w+)?|\.?(clippy|rustfmt)\.toml|\.?gd(lint|format)rc|\.gutconfig\.json|\.gdignore)$/;
const SHARED_FILE = /^(pyproject\.toml|Cargo\.toml|setup\.cfg|tox\.ini|package\.json|vite\.config\.\w+)$/;
const isToolConfig = (file) => [OWN_FILE, SHARED_FILE].some((names) => names.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file)));
const pick = (table, keys, prefix = '') => Object.fromEntries(Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)(table)).flatMap(([key, value]) => keys.test(key) ? [[prefix + key, value]] : []));
/** The parts of a file that tell a linter, type checker or test runner what to check. */
function settingsIn(file, text) {
    const name = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file);
    if (name === '.gdignore')
        return { '': true };
    if (name === 'package.json') {
        const manifest = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_2__.parse)(text);
        return {
            ...pick(manifest, /^(jest|mocha|c8|nyc|eslintConfig|eslintIgnore)$/),
            ...pick((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(manifest, 'scripts'), /^(pre|post)?(test|lint|type-?check)(:(?!watch|fix)[\w-]+)?$/, 'scripts.'),
        };
    }
    if (name.endsWith('.toml')) {
        const settings = readToml(text);
        if (name === 'Cargo.toml')
            return { lints: settings.lints, 'workspace.lints': (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(settings, 'workspace', 'lints') };
        return name === 'pyproject.toml'
            ? pick(settings.tool, /^(ruff|mypy|pyright|coverage|pytest)$/, 'tool.')
            : settings;
    }
    if (/\.jsonc?$/.test(name))
        return pick((0,jsonc_parser__WEBPACK_IMPORTED_MODULE_2__.parse)(text), /^[^$]/);
    const code = text.replace(/^\s*(#|;|\/\/).*$/gm, '');
    if (name.startsWith('vite.'))
        return { test: (0,_diff_js__WEBPACK_IMPORTED_MODULE_5__/* .essence */ .P)(/^(\s*)test: \{[\s\S]*?^\1\}/m.exec(code)?.[0] ?? '') || undefined };
    if (!SHARED_FILE.test(name))
        return { '': (0,_diff_js__WEBPACK_IMPORTED_MODULE_5__/* .essence */ .P)(code) || undefined };
    const sections = code
        .split(/^(?=\[)/m)
        .filter((section) => /^\[(tool:)?(mypy|pytest|coverage)/.test(section));
    return Object.fromEntries(sections.map((section) => [section.slice(0, section.indexOf(']') + 1), (0,_diff_js__WEBPACK_IMPORTED_MODULE_5__/* .essence */ .P)(section)]));
}
/** The files phase reports a file that does not parse. */
function readToml(text) {
    try {
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_3__/* .parse */ .qg)(text, { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        if (error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_3__/* .TomlError */ .zx)
            return {};
        throw error;
    }
}
/** The keys whose values differ, as deep as both sides are tables. */
function changedKeys(before, after, prefix = '') {
    const isTable = (value) => value !== undefined && (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)(value) === value;
    if (!isTable(before) || !isTable(after))
        return (0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)(before, after) ? [] : [{ key: prefix, before, after }];
    const keys = new Set([...Object.keys((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)(before)), ...Object.keys((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)(after))]);
    return [...keys].flatMap((key) => changedKeys((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(before, key), (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(after, key), prefix && key ? `${prefix}.${key}` : prefix + key));
}
function toolConfigChanges(diff, sources, isGuarded) {
    return diff.files.flatMap(({ oldPath, path: newPath, hunks }) => {
        const file = newPath ?? oldPath ?? '';
        if (!isGuarded(file) || !(isToolConfig(file) || isToolConfig(oldPath ?? '')))
            return [];
        const read = (name, side) => name && isToolConfig(name) ? settingsIn(name, side(name).join('\n')) : {};
        const changes = changedKeys(read(oldPath, (name) => sources.base(name)), read(newPath, (name) => sources.head(name)));
        if (changes.length === 0)
            return [];
        const keys = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .listSome */ .XT)(changes.map(({ key }) => key).filter(Boolean), 5);
        const what = newPath === null
            ? 'was deleted'
            : oldPath === null
                ? 'was added'
                : `changed${keys && `: ${keys}`}`;
        return (0,_finding_js__WEBPACK_IMPORTED_MODULE_7__/* .guardFinding */ .P)('tool-config-changed', file, newPath && hunks[0] ? Math.max(hunks[0].newStart, 1) : null, `What the tools check is set here, and it ${what}`);
    });
}


/***/ }),

/***/ 8475:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ History)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7206);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2005);


/** How much more history each try fetches; the last is all of it. */
const DEEPENINGS = [50, 500, 2 ** 31 - 1];
/** A checkout's commits, fetching from `origin` what a shallow one lacks. Without a runner it fetches nothing. */
class History {
    root;
    runner;
    credentials;
    /** What git said when a fetch last failed. */
    lastFailure = '';
    constructor(root, runner, credentials) {
        this.root = root;
        this.runner = runner;
        this.credentials = credentials;
    }
    /** `HEAD^1` fails at depth 1, but the commit object still names its parents. */
    async parentsOfHead() {
        const [header = ''] = (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .tryGit */ .Ii)(this.root, ['cat-file', '-p', 'HEAD'])).stdout.split('\n\n');
        return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
    }
    /** A commit by id, branch or tag. */
    async obtain(name) {
        return ((await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(this.root, name)) ??
            (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(this.root, `origin/${name}`)) ??
            this.fetchByName(name.replace(/^origin\//, '')));
    }
    /** A branch as the remote has it now, else as it was last fetched. */
    async remoteBranch(branch) {
        return ((await this.fetchByName(`refs/heads/${branch}`)) ??
            (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(this.root, `refs/remotes/origin/${branch}`));
    }
    async mergeBase(other) {
        const head = (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(this.root, 'HEAD')) ?? 'HEAD';
        const find = () => (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .gitLine */ .JG)(this.root, ['merge-base', head, other]);
        let found = await find();
        for (const depth of DEEPENINGS) {
            if (found || !(await this.isShallow()))
                break;
            // A commit made in the job is unknown to the remote, whose history then deepens from the other side.
            const fetched = (await this.fetch([`--depth=${depth}`], head, other)) ||
                (await this.fetch([`--deepen=${depth}`], other));
            if (!fetched)
                break;
            found = await find();
        }
        return found;
    }
    /** Makes `HEAD~3` resolvable in a shallow checkout. */
    async deepen() {
        const head = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(this.root, 'HEAD');
        if (head && (await this.isShallow()))
            await this.fetch([`--deepen=${DEEPENINGS[0]}`], head);
    }
    async fetchByName(name) {
        const isId = /^[0-9a-f]{40,64}$/.test(name);
        const patterns = name.startsWith('refs/')
            ? [name]
            : [`refs/heads/${name}`, `refs/tags/${name}`];
        const id = isId
            ? name
            : (await this.remote(['ls-remote', '--', 'origin', ...patterns]))?.split('\t')[0]?.trim();
        if (!id)
            return null;
        // --depth would make a full clone shallow.
        if (!(await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(this.root, id)))
            await this.fetch((await this.isShallow()) ? ['--depth=1'] : [], id);
        return (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveCommit */ .WL)(this.root, id);
    }
    async isShallow() {
        return (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .gitLine */ .JG)(this.root, ['rev-parse', '--is-shallow-repository'])) === 'true';
    }
    async fetch(flags, ...ids) {
        return ((await this.remote([
            'fetch',
            '--quiet',
            '--no-tags',
            '--no-recurse-submodules',
            ...flags,
            '--',
            'origin',
            ...ids,
        ])) !== null);
    }
    /** Tries the checkout's own credentials first: a second Authorization header would be refused. */
    async remote(args) {
        if (!this.runner)
            return null;
        for (const env of [{}, ...(this.credentials?.token ? [authorization(this.credentials)] : [])]) {
            try {
                const argv = ['git', ...(0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .gitSettings */ .Ug)(this.root), ...args];
                const { code, stdout, stderr } = await this.runner.run('git', {
                    argv,
                    cwd: this.root,
                    env: { GIT_TERMINAL_PROMPT: '0', ...env },
                });
                if (code === 0)
                    return stdout;
                this.lastFailure = stderr.trim().split('\n')[0] ?? '';
            }
            catch (error) {
                if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckError */ .tl))
                    throw error;
                this.lastFailure = error.message;
            }
        }
        return null;
    }
}
/** In variables, so that the token is on no command line and in no log. */
function authorization({ serverUrl, token }) {
    const key = `http.${serverUrl.replace(/\/$/, '')}/.extraheader`;
    return {
        GIT_CONFIG_COUNT: '2',
        GIT_CONFIG_KEY_0: key,
        GIT_CONFIG_VALUE_0: '',
        GIT_CONFIG_KEY_1: key,
        GIT_CONFIG_VALUE_1: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
    };
}


/***/ }),

/***/ 8928:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qx: () => (/* binding */ diffFrom),
  n7: () => (/* binding */ locateStart),
  iA: () => (/* binding */ prepare)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(2005);
// EXTERNAL MODULE: ./src/compare/diff.ts
var compare_diff = __webpack_require__(8240);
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

;// CONCATENATED MODULE: ./src/compare/loose-renames.ts


const MOST_COMPARISONS = 250_000;
/** Share of words in common; a file that kept its name needs fewer. */
const ALIKE = { sameName: 0.3, otherName: 0.6 };
const linesOf = ({ hunks }) => hunks.flatMap(({ added, removed }) => [...added, ...removed]);
/** Git compares whole lines, so it misses a rename when the file is short or was reformatted too. */
function withLooseRenames(files) {
    const describe = (file) => ({
        file,
        ...external_node_path_default().posix.parse(file.path ?? file.oldPath ?? ''),
        words: new Set(linesOf(file).join('\n').match(/\w+/g)),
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
            hunks: hunksBetween(linesOf(from), linesOf(to)),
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

;// CONCATENATED MODULE: ./src/compare/read-diff.ts





// Fixed, so that nothing in the user's git config changes what is read.
const FLAGS = [
    '--find-renames',
    '-l20000',
    '--no-ext-diff',
    '--no-textconv',
    '--no-color',
    '--no-relative',
    '--ignore-submodules=dirty',
];
const PATCH_FLAGS = [
    '--unified=0',
    '--inter-hunk-context=0',
    '--src-prefix=a/',
    '--dst-prefix=b/',
    '--diff-algorithm=histogram',
];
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
    const untracked = (await (0,git/* gitNames */.TT)(root, [
        'ls-files',
        '-z',
        '--others',
        '--exclude-standard',
        '--exclude=node_modules/',
    ])).filter((file) => isOwn(file) && !file.endsWith('/'));
    const env = untracked.length > 0 ? await indexWith(root, untracked, scratch) : {};
    const diff = (...flags) => [
        '-c',
        'core.quotePath=false',
        'diff',
        ...FLAGS,
        ...flags,
        base,
        '--',
    ];
    const [names, patch] = await Promise.all([
        (0,git/* gitNames */.TT)(root, diff('--name-status', '-z'), { env }),
        (0,git/* git */.$Y)(root, diff(...PATCH_FLAGS), { env }),
    ]);
    const hunks = parsePatch(patch.stdout);
    const files = [];
    for (let at = 0; at < names.length;) {
        const [status = '', first = ''] = [names[at++], names[at++]];
        const second = /^[RC]/.test(status) ? (names[at++] ?? '') : first;
        const [oldPath, newPath] = [
            /^[AC]/.test(status) ? null : first,
            status === 'D' ? null : second,
        ];
        if (isOwn(second))
            files.push({ oldPath, path: newPath, hunks: hunks.get(second) ?? [] });
    }
    // `-diff` in .gitattributes hides a file's lines, though it may well be code.
    const hidden = files.filter((file) => file.path &&
        file.hunks.length === 0 &&
        /\.(py|[cm]?[jt]sx?|vue)$/.test(file.path) &&
        patch.stdout.includes(`b/${file.path} differ\n`));
    for (const file of hidden.slice(0, 200)) {
        const paths = [...new Set([file.oldPath, file.path])]
            .filter((name) => name !== null)
            .map((name) => `:(literal)${name}`);
        file.hunks =
            parsePatch((await (0,git/* git */.$Y)(root, [...diff(...PATCH_FLAGS, '--text'), ...paths], { env })).stdout).get(file.path ?? '') ?? [];
    }
    return new compare_diff/* Diff */.o(withLooseRenames(files));
}
/** A copy of the index that also lists these files; the user's own stays as it is. */
async function indexWith(root, files, scratch) {
    const env = { GIT_INDEX_FILE: external_node_path_default().join(scratch, 'index') };
    const index = external_node_path_default().resolve(root, (await (0,git/* gitLine */.JG)(root, ['rev-parse', '--git-path', 'index'])) ?? '');
    // Git trusts a file's recorded size and time only if the index is younger than they are.
    if (external_node_fs_default().existsSync(index))
        external_node_fs_default().cpSync(index, env.GIT_INDEX_FILE, { preserveTimestamps: true });
    const add = [
        '--literal-pathspecs',
        'add',
        '--intent-to-add',
        '--pathspec-from-file=-',
        '--pathspec-file-nul',
    ];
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

// EXTERNAL MODULE: ./src/config/load.ts + 1 modules
var load = __webpack_require__(9867);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(6768);
// EXTERNAL MODULE: ./src/compare/guard/tool-config.ts
var tool_config = __webpack_require__(8154);
// EXTERNAL MODULE: ./src/scope/file-kinds.ts
var file_kinds = __webpack_require__(6370);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(9145);
// EXTERNAL MODULE: ./src/engine/attribution.ts
var attribution = __webpack_require__(4831);
// EXTERNAL MODULE: ./src/engine/change/counterparts.ts
var counterparts = __webpack_require__(4501);
;// CONCATENATED MODULE: ./src/engine/change/affected.ts






const GOVERNING = /^(package-lock\.json|npm-shrinkwrap\.json|pnpm-(lock|workspace)\.yaml|yarn\.lock|bun\.lockb?|(uv|poetry|pdm)\.lock|Cargo\.lock|project\.godot|go\.(mod|sum|work)|Pipfile(\.lock)?|setup\.py|requirements.*\.txt|\.qc-config\.ya?ml|\.?babel(rc|\.config).*|\.npmrc|\.python-version|\.nvmrc)$/;
const governs = (file) => GOVERNING.test(external_node_path_default().posix.basename(file)) || (0,tool_config/* isToolConfig */.vp)(file);
/** The projects that a change can affect, each with the files to look at. */
async function affectedProjects(projects, diff, config) {
    const touched = diff.touched;
    const depth = (project) => (project.path === '.' ? 0 : project.path.length);
    const holders = (file) => {
        const around = projects.filter((project) => (0,paths/* isUnder */.Jo)(project.path, file));
        return around.filter((project) => depth(project) === Math.max(...around.map(depth)));
    };
    const changedIn = (project) => {
        const owned = new Set(project.files.map((file) => external_node_path_default().posix.join(project.path, file)));
        return touched.filter((file) => owned.has(file) || holders(file).includes(project));
    };
    const own = new Map(projects.map((project) => [project, changedIn(project)]));
    const changesCode = (files = []) => files.some((file) => !(0,file_kinds/* isProse */.y6)(file));
    const isGoverned = (project) => touched.some((file) => governs(file) &&
        ((0,paths/* isUnder */.Jo)(external_node_path_default().posix.dirname(file), project.path) || own.get(project)?.includes(file)));
    // Nothing says who reads a shared schema or data file that lies outside every project.
    const sharedFileChanged = touched.some((file) => !(0,file_kinds/* isProse */.y6)(file) &&
        !(0,file_kinds/* isSupport */.Ko)(file) &&
        holders(file).every(({ language }) => language === 'general'));
    const whole = new Set(projects.filter(isGoverned));
    const reached = new Set([
        ...whole,
        ...projects.filter((project) => changesCode(own.get(project))),
    ]);
    const dependents = new Set(sharedFileChanged ? projects : []);
    const graph = (await __webpack_require__.e(/* import() */ 900).then(__webpack_require__.bind(__webpack_require__, 4900))).dependencyGraph(projects);
    for (const changed of reached) {
        for (const project of projects.filter((other) => other !== changed)) {
            // An outer project's runner, compiler or command may cover the ones inside it.
            const encloses = (0,paths/* isUnder */.Jo)(project.path, changed.path) &&
                ((0,counterparts/* familyOf */.A)(project) === (0,counterparts/* familyOf */.A)(changed) || Object.keys(project.commands).length > 0);
            if (!encloses && !graph.get(project)?.has(changed))
                continue;
            dependents.add(project);
            reached.add(project);
        }
    }
    const selected = projects.filter((project) => whole.has(project) || dependents.has(project) || own.get(project)?.length);
    return new Map(selected.map((project) => {
        const files = new Set(own.get(project)?.map((file) => external_node_path_default().posix.relative(project.path, file)));
        // A coverage minimum can only be measured by all tests.
        const narrowsTests = !dependents.has(project) && !(0,attribution/* languageSettings */.k0)(config, project).minCoverage;
        return [project, whole.has(project) ? undefined : { files, narrowsTests }];
    }));
}

;// CONCATENATED MODULE: ./src/compare/base-commit.ts
async function findBaseCommit(source, head, history) {
    const missing = (why) => ({
        commit: null,
        expected: true,
        why: history.lastFailure ? `${why} (${history.lastFailure})` : why,
    });
    const exactly = async (id) => {
        const commit = await history.obtain(id);
        return commit ? { commit } : missing(`commit ${id.slice(0, 7)} could not be fetched`);
    };
    const forkPoint = async (name, tip) => {
        const commit = tip && (await history.mergeBase(tip));
        return commit
            ? { commit }
            : missing(tip ? `HEAD has no merge base with ${name}` : `${name} could not be found or fetched`);
    };
    switch (source.kind) {
        case 'ref': {
            if (/^HEAD[~^]/.test(source.ref) && !(await history.obtain(source.ref)))
                await history.deepen();
            return forkPoint(source.ref, await history.obtain(source.ref));
        }
        case 'merge-queue':
            return exactly(source.base);
        case 'pull-request': {
            // The payload's base can be stale; the test merge knows what it was merged into.
            const [first, second] = await history.parentsOfHead();
            const isTestMerge = second !== undefined &&
                head !== source.head &&
                (second === source.head || head === source.testMerge);
            if (first && isTestMerge)
                return exactly(first);
            const tip = (source.baseBranch && (await history.remoteBranch(source.baseBranch))) ||
                (source.baseCommit && (await history.obtain(source.baseCommit)));
            const found = await forkPoint(source.baseBranch ?? 'the base branch', tip || null);
            // On pull_request_target the checkout is the base branch, which would pass whatever the change.
            return found.commit === head && head !== source.head
                ? missing('the checkout does not hold the pull request')
                : found;
        }
        case 'push': {
            const { before, forced, branch, defaultBranch } = source;
            const isNew = /^0*$/.test(before);
            const previous = isNew
                ? null
                : forced
                    ? await forkPoint('the commit before the force push', await history.obtain(before))
                    : await exactly(before);
            if (previous?.commit)
                return previous;
            if (branch !== null && defaultBranch && branch !== defaultBranch)
                return forkPoint(defaultBranch, await history.remoteBranch(defaultBranch));
            return (previous ?? {
                commit: null,
                expected: false,
                why: branch === null ? 'a tag was pushed' : 'this is the first push',
            });
        }
    }
}

// EXTERNAL MODULE: ./src/compare/guard/finding.ts
var finding = __webpack_require__(2208);
;// CONCATENATED MODULE: ./src/compare/guard/policy.ts



/** Settings that say how to get a result, not what passes, so a change's own values apply at once. */
function mechanicsOf({ install, timeouts, $schema }) {
    return { install, timeouts, $schema };
}
function policyEdits(base, head, file, headText) {
    const show = (value) => value === undefined ? 'not set' : (0,words/* shorten */.ml)(JSON.stringify(value), 100);
    const rows = headText.split('\n');
    return (0,tool_config/* changedKeys */.F$)({ ...base, ...mechanicsOf(head) }, head).map(({ key, before, after }) => {
        const line = rows.findIndex((row) => new RegExp(`\\b${key.split('.').at(-1)}"?:`).test(row)) + 1;
        return (0,finding/* guardFinding */.P)('policy-changed', file, line || null, `${key} changes from ${show(before)} to ${show(after)}; this applies once merged`);
    });
}

// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(131);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(1650);
;// CONCATENATED MODULE: ./src/engine/change/resolve.ts











function withoutBase(head, absence, notify) {
    if (absence)
        notify(`There is no base to compare with: ${absence.why}. The whole tree was judged.`);
    return {
        gate: 'all',
        commit: null,
        stored: null,
        baseMissing: absence?.expected ? absence.why : null,
        policy: head,
        policyEdits: [],
    };
}
async function resolveFooting(request) {
    const { head, options, given, notify } = request;
    const whole = withoutBase(head, null, notify);
    const needsDiff = (options.changedOnly ?? head.config.changed_only) ||
        head.config.thresholds.diff_coverage_min !== undefined;
    if (options.gate === 'all' && !needsDiff)
        return whole;
    const search = await searchBase(request);
    const standsForBase = given && (!search || search.commit === given.commit);
    if (given && !standsForBase)
        notify('The given baseline is not of the base commit, so it only feeds the deltas.');
    const stored = standsForBase ? given : null;
    const commit = search
        ? search.commit
        : stored?.commit && request.checkout.isGit
            ? await (0,git/* resolveCommit */.WL)(request.checkout.root, stored.commit)
            : null;
    if (!commit && !stored) {
        if (search?.commit === null)
            return withoutBase(head, search, notify);
        const isAskedFor = (options.gate ?? head.config.gate) === 'new';
        return isAskedFor
            ? withoutBase(head, { why: 'no base was named', expected: false }, notify)
            : whole;
    }
    const { policy, edits } = commit
        ? await policyOfBase(request, commit)
        : { policy: head, edits: [] };
    // The base decides this too, or a change could ask to be judged by its own config.
    if ((options.gate ?? policy.config.gate) === 'all')
        return { ...whole, commit };
    return { gate: 'new', commit, stored, baseMissing: null, policy, policyEdits: edits };
}
async function searchBase({ checkout, options, history }) {
    const source = options.base ? { kind: 'ref', ref: options.base } : options.event;
    if (!source)
        return null;
    const head = checkout.isGit ? await (0,git/* resolveCommit */.WL)(checkout.root, 'HEAD') : null;
    return head
        ? findBaseCommit(source, head, history)
        : { commit: null, expected: true, why: 'this folder has no git history' };
}
async function policyOfBase({ checkout: { root, folder }, head, options, notify }, commit) {
    const given = options.config && (0,paths/* relativeInside */.JA)(root, (0,paths/* realPath */.Ye)(options.config));
    const candidates = options.config
        ? given
            ? [given]
            : []
        : (0,paths/* upFrom */.c9)(folder).flatMap((at) => load/* CONFIG_NAMES */.We.map((name) => external_node_path_default().posix.join(at, name)));
    const [found] = await (0,git/* readAtCommit */.zX)(root, commit, candidates);
    const isLocal = head.source !== null &&
        !found &&
        (given === null || (await (0,git/* isIgnoredByGit */.o5)(root, [head.source])));
    // A file that git does not keep is the caller's choice, not part of the change.
    if (isLocal || (given && !found && (await (0,git/* readAtCommit */.zX)(root, 'HEAD', [given])).size === 0))
        return { policy: head, edits: [] };
    const [source, bytes] = found ?? [null, null];
    const file = head.source ?? source ?? '';
    try {
        const config = bytes ? (0,load/* parseConfig */.o4)(bytes, source) : schema/* configSchema */.Q.parse({});
        const policy = {
            config: { ...config, ...mechanicsOf(head.config) },
            source,
            folder: external_node_path_default().join(root, source && !given ? external_node_path_default().posix.dirname(source) : folder),
            isFromBase: true,
        };
        return {
            policy,
            edits: policyEdits(config, head.config, file, (0,files/* readText */.yR)(external_node_path_default().join(root, file)) ?? ''),
        };
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        notify(`The base's config is not valid (${(0,words/* firstLine */.TM)(error.message)}), so this change's own applies.`);
        return {
            policy: head,
            edits: [
                (0,finding/* guardFinding */.P)('policy-changed', file, null, 'The config replaces one that is not valid, and applies at once'),
            ],
        };
    }
}

// EXTERNAL MODULE: ./src/engine/plan.ts + 12 modules
var engine_plan = __webpack_require__(5492);
;// CONCATENATED MODULE: ./src/engine/prepare.ts








async function locateStart(options) {
    const checkout = await (0,engine_plan/* locateCheckout */.Ft)(options.folder);
    return {
        checkout,
        head: (0,load/* loadConfig */.Z9)(checkout.root, external_node_path_default().join(checkout.root, checkout.folder), options.config),
    };
}
function diffFrom(commit, { scope }, scratch) {
    return readDiff(scope.root, commit, (file) => !scope.isForeign(file), scratch);
}
/** Finds the base, plans by its policy, and under changed-only narrows the plan to the change. */
async function prepare(start, options, { scratch, ...means }) {
    let footing = await resolveFooting({ ...start, options, ...means });
    let plan = await (0,engine_plan/* makePlan */.Cs)(start.checkout, footing.policy, options);
    let diff = null;
    try {
        if (footing.commit)
            diff = await diffFrom(footing.commit, plan, scratch());
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        // A partial clone can have the base's commit and no way to get its files.
        footing = withoutBase(start.head, { why: (0,words/* firstLine */.TM)(error.message), expected: true }, means.notify);
        plan = await (0,engine_plan/* makePlan */.Cs)(start.checkout, start.head, options);
    }
    if (!plan.config.changed_only)
        return { plan, footing, diff };
    // With no base named, the change is what has not been committed.
    const hasOwnChange = !diff && !options.base && !options.event && plan.commit !== null && plan.changes.length > 0;
    const change = hasOwnChange ? await diffFrom('HEAD', plan, scratch()) : diff;
    if (!change) {
        means.notify('changed-only found no base and nothing uncommitted to go by, so everything was checked.');
        return { plan, footing, diff };
    }
    const affected = await affectedProjects(plan.allProjects.map(({ project }) => project), change, plan.config);
    return { plan: await (0,engine_plan/* narrowPlan */.f9)(plan, affected), footing, diff };
}


/***/ }),

/***/ 8721:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Session)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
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

// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(9145);
// EXTERNAL MODULE: ./src/system/runner.ts
var system_runner = __webpack_require__(3439);
// EXTERNAL MODULE: ./src/system/scrub.ts
var scrub = __webpack_require__(2998);
// EXTERNAL MODULE: ./src/system/tool-cache.ts
var tool_cache = __webpack_require__(9560);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(5595);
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
    /** Unset when nothing may be reused. */
    results;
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


/***/ })

};
