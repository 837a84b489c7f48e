export const id = 9020;
export const ids = [9020,3971];
export const modules = {

/***/ 59842:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sr: () => (/* binding */ copyIgnored),
/* harmony export */   b$: () => (/* binding */ checkOut),
/* harmony export */   jp: () => (/* binding */ copyBase)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82005);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);




const BUILD_OUTPUT = /(^|\/)(dist|build|lib|out|esm|cjs|es|types|target)(-\w+)?\/$|\.(so|pyd|node|[cm]?js|d\.[cm]?ts|map)$/;
const OF_NO_USE = /(^|\/)(coverage|htmlcov|\.nyc_output|\.cache|logs?|tmp)\/$|\.(log|tsbuildinfo)$|(^|\/)\.pnp\./;
/** Written by a framework, not built from the code that a change touches. */
const FRAMEWORK_TYPES = /(^|\/)(\.nuxt|\.svelte-kit)\/$|(^|\/)[\w-]*env\.d\.ts$/;
const LONG_AGO = new Date('2001-01-01');
const LARGEST_COPY_BYTES = 100 * 2 ** 20;
async function copyBase(scope, commit, diff, target) {
    await checkOut(scope.root, commit, target);
    // Caches take a file of the same size and second for the same file, and the base borrows the head's.
    for (const { oldPath } of diff.files) {
        if (oldPath && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, oldPath)))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().lutimesSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, oldPath), LONG_AGO, LONG_AGO);
    }
    await copyIgnored(scope, target, { touched: diff.touched, mayLink: true });
}
/** Checks a commit out into `target`, as a repository of its own that shares the user's objects. */
async function checkOut(root, commit, target) {
    const inGit = async (name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitLine */ .JG)(root, ['rev-parse', '--git-path', name])) ?? '');
    const own = (name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, '.git', name);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(target, { recursive: true });
    await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(target, [
        'init',
        '--quiet',
        '--template=',
        ...(commit.length > 40 ? ['--object-format=sha256'] : []),
    ]);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(own('objects/info/alternates'), `${await inGit('objects')}\n`);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(own('HEAD'), `${commit}\n`);
    // Builds take their version from tags.
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(own('packed-refs'), (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(root, ['for-each-ref', '--format=%(objectname) %(refname)', 'refs/tags'])).stdout);
    const shallow = await inGit('shallow');
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(shallow))
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(shallow, own('shallow'));
    // Run from the user's repository, which has the filters and can fetch what a partial clone lacks.
    const settings = [
        'core.sparseCheckout=false',
        'core.splitIndex=false',
        'submodule.recurse=false',
    ].flatMap((setting) => ['-c', setting]);
    await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(root, [...settings, `--work-tree=${target}`, 'read-tree', '--reset', '-u', commit], {
        env: { GIT_INDEX_FILE: own('index') },
    });
}
/** Generated code, local settings and submodules are in no commit, but a copy needs them as the user's tree does. */
async function copyIgnored(scope, target, { touched, mayLink }) {
    const listed = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitNames */ .TT)(scope.root, [
        'ls-files',
        '-z',
        '--others',
        '--ignored',
        '--exclude-standard',
        '--directory',
    ]);
    const submodules = (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitNames */ .TT)(scope.root, ['ls-files', '-z', '--stage'])).flatMap((entry) => /^160000 .*?\t(.*)/s.exec(entry)?.[1] ?? []);
    const isBuiltFromChange = (entry) => {
        const project = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .upFrom */ .c9)(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(entry)).find((folder) => ['package.json', 'pyproject.toml', 'setup.py'].some((name) => scope.has(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(folder, name))));
        const isNative = /\.(so|pyd|node)$/.test(entry);
        return touched.some((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(project ?? '.', file) && (!isNative || /\.(c|cc|cpp|h|hpp|pyx|pxd|rs)$/.test(file)));
    };
    const isWanted = (entry) => FRAMEWORK_TYPES.test(entry) ||
        !(scope.isForeign(entry.replace(/\/$/, '')) ||
            OF_NO_USE.test(entry) ||
            (BUILD_OUTPUT.test(entry) && isBuiltFromChange(entry)));
    // Git also lists a folder for holding nothing but ignored ones.
    const innermost = listed.filter((entry, at) => !(entry.endsWith('/') && listed[at + 1]?.startsWith(entry)));
    for (const entry of [...innermost.filter(isWanted), ...submodules]) {
        const [from, to] = [scope.root, target].map((start) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(start, entry));
        const isTaken = !submodules.includes(entry) && node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(to, { throwIfNoEntry: false });
        if (isTaken ||
            !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(from) ||
            !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInside */ .No)(target, to) ||
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(from, 'pyvenv.cfg')))
            continue;
        const isPlain = (file) => !/^(\.git|node_modules)$/.test(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file)) && !isSpecial(node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file));
        if (fitsIn(LARGEST_COPY_BYTES, from)) {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(from, to, {
                recursive: true,
                verbatimSymlinks: true,
                filter: isPlain,
                mode: (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_FICLONE,
            });
        }
        else if (mayLink) {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(to, { recursive: true, force: true });
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(to), { recursive: true });
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(from, to, 'junction');
        }
    }
}
const isSpecial = (stat) => stat.isSocket() || stat.isFIFO();
function fitsIn(budget, start) {
    const pending = [start];
    for (const file of pending) {
        const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, { throwIfNoEntry: false });
        budget -= Math.max(stat?.size ?? 0, 4096);
        if (budget < 0)
            return false;
        if (stat?.isDirectory())
            for (const name of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(file))
                pending.push(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(file, name));
    }
    return true;
}


/***/ }),

/***/ 18154:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F$: () => (/* binding */ changedKeys),
/* harmony export */   sQ: () => (/* binding */ toolConfigChanges),
/* harmony export */   vp: () => (/* binding */ isToolConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3292);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58992);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96768);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48240);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32208);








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

/***/ 9020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  startReview: () => (/* binding */ startReview)
});

// EXTERNAL MODULE: ./src/compare/diff.ts
var compare_diff = __webpack_require__(48240);
// EXTERNAL MODULE: ./src/compare/guard/finding.ts
var finding = __webpack_require__(32208);
// EXTERNAL MODULE: ./src/ignore/rules.ts
var rules = __webpack_require__(88829);
;// CONCATENATED MODULE: ./src/engine/ignore/guard.ts


/** A change can take a file out of the checks without a new rule: by moving it, or by adding a term to it. */
function newlyIgnored(scope, diff, sources) {
    const { ignore } = scope;
    if (!ignore)
        return [];
    const atBase = new rules/* IgnoreRules */.w(ignore.matchers, (file) => sources.base(file).join('\n'), []);
    return diff.files.flatMap(({ oldPath, path }) => {
        const rule = path && oldPath && !atBase.droppingFile(oldPath) && ignore.droppingFile(path);
        if (!rule)
            return [];
        const message = `This file was checked, and now falls under "${rule.written}" of .qaignore`;
        return (0,finding/* guardFinding */.P)('suppression-added', path, null, message);
    });
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/compare/base-copy.ts
var base_copy = __webpack_require__(59842);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/engine/execute.ts
var execute = __webpack_require__(249);
// EXTERNAL MODULE: ./src/engine/plan.ts + 6 modules
var plan = __webpack_require__(60060);
// EXTERNAL MODULE: ./src/engine/change/counterparts.ts
var counterparts = __webpack_require__(14501);
;// CONCATENATED MODULE: ./src/engine/change/donors.ts


const SHORTEST_MOVED_LINE = 4;
/**
 * For a run on some of the projects: the files of the other projects' base that code has moved here
 * from, and whether a finding there is one that may have come along.
 */
function movedHere({ projects, allProjects }, diff) {
    const [chosen, all] = [projects, allProjects].map((some) => new Set(some.map(({ project }) => project.path)));
    const isHere = (file) => file !== null && Boolean(chosen?.has((all && (0,paths/* nearestOf */.qw)(all, file)) ?? ''));
    const added = new Set(diff.files
        .filter(({ path }) => isHere(path))
        .flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.added.map(compare_diff/* essence */.P))));
    const hasArrived = (text) => (0,compare_diff/* essence */.P)(text).length >= SHORTEST_MOVED_LINE && added.has((0,compare_diff/* essence */.P)(text));
    const files = new Set(diff.files.flatMap(({ oldPath, path, hunks }) => oldPath &&
        !isHere(oldPath) &&
        (isHere(path) || hunks.some(({ removed }) => removed.some(hasArrived)))
        ? oldPath
        : []));
    return {
        files: [...files],
        mayHaveMoved: ({ path, line }) => path !== null &&
            files.has(path) &&
            (isHere(diff.headPath(path)) || diff.headLine(path, line ?? 1) === null),
    };
}

// EXTERNAL MODULE: ./src/engine/change/snapshot.ts
var change_snapshot = __webpack_require__(13971);
;// CONCATENATED MODULE: ./src/engine/change/base-side.ts











/** The base's results: from a snapshot where that is good for a phase, else computed on a copy. */
class BaseSide {
    constructor(commit, snapshot, head, diff, session) {
        this.commit = commit;
        this.snapshot = snapshot;
        this.head = head;
        this.diff = diff;
        this.session = session;
        this.hasComputed = false;
        this.isSelected = ({ atHead }) => {
            const isGone = !atHead || atHead.files.length === 0;
            return (this.head.projects.some(({ project }) => project === atHead) ||
                (isGone && (0,plan/* isLeading */.Vk)(this.head)));
        };
    }
    /** Gives a reason in place of the checks when the base cannot be had. */
    async checksOf(phase, headRuns) {
        const all = await this.allChecksOf(phase, headRuns);
        if (typeof all === 'string')
            return all;
        const moved = this.head.options.project && phase !== 'tests' ? movedHere(this.head, this.diff) : null;
        const donors = all.filter((check) => !this.isSelected(check) && moved?.files.some((file) => (0,paths/* isUnder */.Jo)(check.path, file)));
        const asDonor = (check) => ({
            ...check,
            isDonor: true,
            result: async () => {
                const entry = await check.result();
                return { ...entry, findings: entry.findings.filter((found) => moved?.mayHaveMoved(found)) };
            },
        });
        return [...all.filter(this.isSelected), ...donors.map(asDonor)];
    }
    async allChecksOf(phase, headRuns) {
        const stored = this.snapshot?.entries
            .filter((entry) => entry.phase === phase)
            .map((entry) => ({
            ...entry,
            atHead: this.atHead(entry),
            result: () => Promise.resolve(entry),
        }));
        const hasOtherVersion = stored?.some(({ tool, version, atHead }) => headRuns.some(({ project, record }) => project.id === atHead?.id &&
            record.tool === tool &&
            record.version !== null &&
            record.version !== version));
        const isCovered = this.snapshot?.phases.includes(phase) &&
            (!hasOtherVersion || this.snapshot.source === 'file');
        if (stored && isCovered)
            return stored;
        if (this.commit === null)
            return 'the given baseline does not cover this phase';
        try {
            const plan = await (this.copy ??= this.planCopy(this.commit));
            this.hasComputed = true;
            return (plan?.allProjects ?? []).flatMap(({ project, checks }) => checks
                .filter((check) => check.phase === phase)
                .map((check) => this.runnable(plan, project, check)));
        }
        catch (error) {
            return `it could not be checked out (${(0,words/* firstLine */.TM)((0,errors/* messageOf */.bD)(error))})`;
        }
    }
    atHead(project) {
        return (0,counterparts/* projectAtHead */.t)(project, this.head.allProjects.map((each) => each.project), this.diff);
    }
    runnable(plan, project, check) {
        return {
            path: project.path,
            language: project.language,
            tool: check.tool,
            atHead: project.atHead ?? null,
            result: async (selection) => (0,change_snapshot.entryOf)(await (0,execute/* execute */.g)({ project, check, selection, activity: `${check.phase} on the base` }, plan, this.session)),
        };
    }
    /** Null when the base has nothing in the audited folder. */
    async planCopy(commit) {
        const { scope, loaded, options } = this.head;
        const root = this.session.baseRoot;
        await (0,base_copy/* copyBase */.jp)(scope, commit, this.diff, root);
        if (!external_node_fs_default().existsSync(external_node_path_default().join(root, scope.folder)))
            return null;
        const asBase = (project) => {
            const atHead = this.atHead(project);
            const before = (file) => this.diff.basePath(external_node_path_default().posix.join(atHead?.path ?? '', file));
            const files = [...(atHead?.focus?.files ?? [])]
                .flatMap((file) => before(file) ?? [])
                .map((file) => external_node_path_default().posix.relative(project.path, file));
            return {
                ...project,
                atHead,
                focus: atHead?.focus && { files: new Set(files), narrowsTests: false },
            };
        };
        try {
            const policy = {
                ...loaded,
                isFromBase: true,
                folder: external_node_path_default().join(root, (0,paths/* relativeInside */.JA)(scope.root, loaded.folder) ?? '.'),
            };
            return await (0,plan/* makePlan */.Cs)({ root, isGit: true, folder: scope.folder }, policy, { ...options, project: undefined }, { head: scope, adjust: asBase });
        }
        catch (error) {
            if (error instanceof errors/* NothingToCheck */.Fg)
                return null;
            throw error;
        }
    }
}

// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/scope/file-kinds.ts
var file_kinds = __webpack_require__(86370);
;// CONCATENATED MODULE: ./src/compare/diff-coverage.ts



const CODE = /\.(py|[cm]?[jt]sx?|vue|svelte|go|rs|gd|rb|php|java|kt|scala|cs|swift|c|cc|cpp|ex|dart|lua)$/;
const NOT_PRODUCT = /\.d\.[cm]?ts$|\.(config|stories)\.\w+$|(^|\/)(\.[^/]+|setup\.py|noxfile\.py|manage\.py|gulpfile\.js|Gruntfile\.js)$/;
/** Code that tests are expected to run; the path is from its project's folder. */
const isProductCode = (file) => CODE.test(file) &&
    !NOT_PRODUCT.test(file) &&
    !(0,file_kinds/* isTest */.Nu)(file) &&
    !(0,file_kinds/* isSupport */.Ko)(file.replace(/^src\/.*\//, ''));
/** How many changed executable lines ran. A file that no report knows was loaded by no test. */
async function coverageOfChange(files, reports) {
    const byPath = (0,groups/* groupBy */.$)(reports, ({ path }) => path);
    const result = { covered: 0, total: 0, findings: [] };
    for (const file of files) {
        const known = byPath.get(file.path);
        const ran = new Set(known?.flatMap((report) => report.ran));
        const executable = known
            ? new Set([...ran, ...known.flatMap((report) => report.missed)])
            : await executableLines(file.path, file.text());
        const changed = file.lines.filter((line) => executable.has(line));
        const missed = changed.filter((line) => !ran.has(line));
        result.total += changed.length;
        result.covered += changed.length - missed.length;
        if (missed.length === 0)
            continue;
        const message = `Changed lines that no test runs: ${(0,words/* listSome */.XT)(missed.map(String), 20)}${known ? '' : ' (no test loads this file)'}`;
        result.findings.push({
            rule: 'uncovered-change',
            severity: 'note',
            path: file.path,
            line: missed[0],
            message,
        });
    }
    return result;
}
async function executableLines(file, text) {
    const lines = new Set();
    if ((0,file_kinds/* isScript */.Kh)(file)) {
        const { parseScript, visitNodes } = await Promise.all(/* import() */[__webpack_require__.e(5429), __webpack_require__.e(6692)]).then(__webpack_require__.bind(__webpack_require__, 96692));
        const parsed = parseScript(file, text);
        if (parsed.ok) {
            visitNodes(parsed.tree.program, (node) => {
                const runs = /Statement$|^(Variable|ExportDefault)Declaration$/.test(node.type) &&
                    !/^(Block|Empty)/.test(node.type);
                if (runs && node.loc && !('declare' in node && node.declare))
                    lines.add(node.loc.start.line);
            });
            return lines;
        }
    }
    const code = text.replace(/"""[\s\S]*?"""|'''[\s\S]*?'''|^\s*\/\*[\s\S]*?\*\//gm, (comment) => comment.replace(/[^\n]/g, ''));
    code
        .split('\n')
        .forEach((row, index) => /^\s*(?!#|\/\/|--|end$)\S*\w/.test(row) && lines.add(index + 1));
    return lines;
}

;// CONCATENATED MODULE: ./src/engine/change/changed-lines.ts




/** Diff coverage, as one more piece of evidence for each project whose code changed. */
async function changedLineEvidence(plan, runs, diff) {
    const lines = diff
        .writtenLines()
        .filter((each) => !plan.scope.ignore?.droppingLine(each.path, each.line));
    const written = (0,groups/* groupBy */.$)(lines, (line) => line.path);
    const reports = runs.flatMap(({ evidence }) => evidence.coverage ?? []);
    const minimum = plan.config.thresholds.diff_coverage_min;
    const evidence = [];
    // A project with no tests of its own is answered for by the one around it that has some.
    const testerOf = (each) => [
        each,
        ...plan.planned
            .filter((other) => (0,paths/* isUnder */.Jo)(other.project.path, each.project.path))
            .sort((a, b) => b.project.path.length - a.project.path.length),
    ].find(({ checks }) => checks.some(({ phase }) => phase === 'tests')) ?? each;
    for (const { project } of plan.planned.filter((each) => plan.projects.includes(testerOf(each)))) {
        const files = project.sources
            .filter(isProductCode)
            .map((file) => external_node_path_default().posix.join(project.path, file))
            .flatMap((file) => written.has(file)
            ? {
                path: file,
                lines: written.get(file)?.map(({ line }) => line) ?? [],
                text: () => plan.scope.read(file) ?? '',
            }
            : []);
        const { covered, total, findings } = await coverageOfChange(files, reports);
        const covering = runs
            .filter((run) => (0,paths/* isUnder */.Jo)(run.project.path, project.path))
            .map((run) => run.evidence);
        const shared = { phase: 'tests', project: project.id, seconds: 0 };
        if (total === 0 || covering.some(({ error }) => error))
            continue;
        if (covering.some(({ coverage, partial, skipped }) => coverage ?? (partial && skipped))) {
            evidence.push({ ...shared, findings, changedLines: { covered, total } });
        }
        else if (minimum) {
            evidence.push({
                ...shared,
                findings: [],
                error: `diff_coverage_min ${minimum} could not be measured in ${project.id}: no test run gave a coverage report`,
            });
        }
    }
    return evidence;
}

// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
;// CONCATENATED MODULE: ./src/compare/test-cases.ts


const isTestFailure = ({ rule, test }) => test !== undefined && (rule === outcome/* RULES */.y0.testFailed || rule === outcome/* RULES */.y0.testError);
const hasFailed = ({ status }) => status === 'failed' || status === 'error';
const titleOf = ({ title, name }) => title ?? name;
const caseKey = (path, name) => `${path}\0${name}`;
/**
 * The base's test for each of the head's: the same name in the same or renamed file, else the same
 * title there, else the same title in another changed file.
 */
function pairCases(base, head, diff) {
    const pairs = new Map();
    const taken = new Set();
    const now = ({ path }, isBase) => isBase && path ? diff.headPath(path) : path;
    const isChanged = ({ path }, isBase) => path !== null && (isBase ? diff.ofBaseFile(path) : diff.ofHeadFile(path)) !== undefined;
    const passes = [
        (test, isBase) => caseKey(now(test, isBase), test.name),
        (test, isBase) => caseKey(now(test, isBase), titleOf(test)),
        (test, isBase) => isChanged(test, isBase) && test.name,
        (test, isBase) => isChanged(test, isBase) && titleOf(test),
    ];
    for (const keyOf of passes) {
        const waiting = (0,groups/* groupBy */.$)(base.filter((test) => !taken.has(test) && keyOf(test, true)), (test) => String(keyOf(test, true)));
        for (const test of head) {
            const key = !pairs.has(test) && keyOf(test, false);
            const twin = key && waiting.get(key)?.shift();
            if (!twin)
                continue;
            pairs.set(test, twin);
            taken.add(twin);
        }
    }
    return pairs;
}

;// CONCATENATED MODULE: ./src/compare/guard/tests.ts






/** pytest's `test_a[1]` and `test_a[2]` are one test, whose parameters may change freely. */
const functionOf = (test) => titleOf(test).replace(/^(\w+)\[.*\]$/s, '$1');
/** Tests that the base has and the head does not, or no longer runs; one finding per file. */
function weakenedTests(base, head, diff, sources) {
    const pairs = pairCases(base, head, diff);
    const paired = new Set(pairs.values());
    const fresh = (0,groups/* groupBy */.$)(head.filter((test) => !pairs.has(test)), (test) => test.path ?? '');
    const functionsNow = new Set(head.map((test) => `${test.path} ${functionOf(test)}`));
    const isGone = (test) => !paired.has(test) &&
        test.name !== outcome/* WHOLE_FILE */.JZ &&
        !functionsNow.has(`${test.path && diff.headPath(test.path)} ${functionOf(test)}`);
    const removed = [...(0,groups/* groupBy */.$)(base.filter(isGone), (test) => test.path ?? '')].flatMap(([oldPath, tests]) => {
        const file = diff.headPath(oldPath);
        const successors = fresh.get(file ?? '')?.length ?? 0;
        const titles = [...new Set(tests.map(functionOf))];
        const gone = titles.filter((title) => successors === 0 ||
            !looksRenamed(title, oldPath, successors >= tests.length, diff, sources));
        return gone.length === 0
            ? []
            : (0,finding/* guardFinding */.P)('tests-removed', (file ?? oldPath) || null, null, `${(0,words/* plural */.LS)(gone.length, 'test')} no longer ${gone.length === 1 ? 'runs' : 'run'}: ${(0,words/* listSome */.XT)(gone)}`);
    });
    return [...removed, ...skippedTests(pairs, sources)];
}
function skippedTests(pairs, sources) {
    const newlySkipped = [...pairs]
        .filter(([now, before]) => now.status === 'skipped' && before.status !== 'skipped')
        .map(([now]) => now);
    return [...(0,groups/* groupBy */.$)(newlySkipped, (test) => test.path ?? '')].map(([file, tests]) => {
        const titles = [...new Set(tests.map(functionOf))];
        const line = file
            ? sources.head(file).findIndex((row) => row.includes(titles[0] ?? '')) + 1
            : 0;
        return (0,finding/* guardFinding */.P)('tests-skipped', file || null, line || null, `${(0,words/* plural */.LS)(titles.length, 'test')} that ran before ${titles.length === 1 ? 'is' : 'are'} now skipped: ${(0,words/* listSome */.XT)(titles)}`);
    });
}
/** A test was renamed if most of its first lines are still in the file. A made-up title can only be counted. */
function looksRenamed(title, oldPath, isOutnumbered, diff, sources) {
    const lines = sources.base(oldPath);
    const start = lines.findIndex((row) => [` ${title}(`, `'${title}'`, `"${title}"`, `\`${title}\``].some((spelling) => row.includes(spelling)));
    if (start === -1)
        return isOutnumbered;
    const indent = (row = '') => row.search(/\S/);
    const after = lines.slice(start + 1).filter((row) => row.trim());
    const end = after.findIndex((row) => indent(row) <= indent(lines[start]));
    const body = after
        .slice(0, end === -1 ? undefined : end)
        .map(compare_diff/* essence */.P)
        .filter((row) => /\w/.test(row));
    const now = sources.head(diff.headPath(oldPath) ?? '').map(compare_diff/* essence */.P);
    const count = (rows, row) => rows.filter((other) => other === row).length;
    const before = lines.map(compare_diff/* essence */.P);
    if (body.length === 0)
        return now.some((row) => row.endsWith((0,compare_diff/* essence */.P)(lines[start]?.split(title)[1] ?? '')) && !before.includes(row));
    return body.filter((row) => count(now, row) >= count(before, row)).length * 2 >= body.length;
}

// EXTERNAL MODULE: ./src/compare/matching.ts + 1 modules
var matching = __webpack_require__(45458);
// EXTERNAL MODULE: ./src/model/counts.ts
var counts = __webpack_require__(24325);
// EXTERNAL MODULE: ./src/model/part.ts
var part = __webpack_require__(30684);
// EXTERNAL MODULE: ./src/engine/attribution.ts
var attribution = __webpack_require__(44831);
// EXTERNAL MODULE: ./src/engine/findings.ts
var findings = __webpack_require__(8166);
// EXTERNAL MODULE: ./src/compare/guard/tool-config.ts
var tool_config = __webpack_require__(18154);
// EXTERNAL MODULE: ./src/compare/message-key.ts
var message_key = __webpack_require__(4050);
;// CONCATENATED MODULE: ./src/engine/change/compare-tests.ts








/** Failures that come of the copy lacking something, and so say nothing about the base. */
const MISSING_ON_THE_COPY = /ModuleNotFoundError|FileNotFoundError|Cannot find (module|package)|ENOENT|Failed to (resolve|load)/;
const causeOf = ({ message, test = '' }) => message.slice(test.length + 2);
/** Which of the base's tests the change could have touched; all of them when it `isWide`. */
function exposureOf(base, run, diff) {
    const cases = run?.evidence.cases ?? [];
    const inProject = (file) => file !== null && (0,paths/* isUnder */.Jo)(base.path, file);
    const changed = diff.files.map(({ oldPath }) => oldPath).filter(inProject);
    const ranAtHead = new Set(cases.flatMap((test) => (test.path && diff.basePath(test.path)) ?? []));
    const changedTests = changed.filter((file) => ranAtHead.has(file) ||
        // Rust keeps tests beside the code.
        file.endsWith('.rs') ||
        ((0,file_kinds/* isTest */.Nu)(external_node_path_default().posix.relative(base.path, file)) &&
            /\.(py|[cm]?[jt]sx?|rb|go|gd|java|php)$/.test(file)));
    const settingChanged = diff.touched.some((file) => ((0,tool_config/* isToolConfig */.vp)(file) || /(^|\/)conftest\.py$/.test(file)) &&
        (inProject(file) || (0,paths/* isUnder */.Jo)(external_node_path_default().posix.dirname(file), base.path)));
    // Tests that run from built files cannot be told by the names of their sources.
    const runsBuiltFiles = cases.some((test) => test.path !== null && !run?.project.scope.has(test.path));
    const isWide = !run ||
        Boolean(run.evidence.skipped && !run.evidence.partial) ||
        (settingChanged && !run.evidence.partial) ||
        (runsBuiltFiles && changedTests.length > 0);
    return { inProject, ranAtHead, changedTests, isWide };
}
function withRerun(entry, again, files) {
    const merged = (first = [], second = []) => [
        ...first.filter((item) => !files.includes(item.path ?? '')),
        ...second.filter((item) => files.includes(item.path ?? '')),
    ];
    return {
        ...entry,
        error: entry.error ?? again.error,
        cases: merged(entry.cases, again.cases),
        findings: merged(entry.findings, again.findings),
    };
}
/** Runs no more of the base's tests than it takes to judge today's failures and to guard the changed test files. */
async function runBaseTests(base, run, diff, needsCoverage) {
    const { cases = [], findings = [] } = run?.evidence ?? {};
    const { inProject, ranAtHead, changedTests, isWide } = exposureOf(base, run, diff);
    const isExposed = (file) => isWide || (file !== null && changedTests.includes(file));
    const troubled = findings
        .map((found) => found.path && diff.basePath(found.path))
        .filter(inProject);
    const hasPlainFailure = findings.some(({ rule }) => rule === outcome/* RULES */.y0.commandFailed);
    const wanted = [...new Set([...changedTests, ...troubled])];
    const isCounted = !run || run.evidence.cases !== undefined || run.record.tool !== base.tool;
    if (!needsCoverage && !hasPlainFailure && !(isCounted && (isWide || wanted.length > 0)))
        return null;
    const select = (files, titles) => ({
        files: files?.map((file) => external_node_path_default().posix.relative(base.path, file)) ?? null,
        titles,
        areKnownTests: files?.every((file) => ranAtHead.has(file)) ?? false,
    });
    const toRun = cases.filter((test) => hasFailed(test) ||
        (test.status === 'skipped' && isExposed(test.path && diff.basePath(test.path))));
    const titles = [...new Set(toRun.map(titleOf))];
    const hasErrorOutsideTests = findings.some((found) => !isTestFailure(found) && found.path !== null) ||
        cases.some((test) => test.status === 'error');
    const selection = select(isWide || hasPlainFailure ? null : wanted, hasErrorOutsideTests ? null : titles);
    let entry = await base.result(needsCoverage ? undefined : selection);
    // A test may fail alone and pass among its neighbours, or be an old one under a new name.
    const doubtful = needsCoverage || !selection.titles || !run ? [] : doubtfulFiles(entry, run, diff);
    if (doubtful.length > 0)
        entry = withRerun(entry, await base.result(select(doubtful, null)), doubtful);
    return {
        entry,
        exposed: entry.error ? [] : (entry.cases ?? []).filter((test) => isExposed(test.path)),
    };
}
/** Each failure at the head, with the same test and its failure on the base. */
function failuresWithTwins(entries, { evidence: { cases = [], findings } }, diff) {
    const baseCases = entries.flatMap((entry) => entry.cases ?? []);
    const pairs = pairCases(baseCases, cases, diff);
    const byKey = (0,groups/* groupBy */.$)(cases.filter(hasFailed), (test) => caseKey(test.path, test.name));
    const baseFailures = (0,groups/* groupBy */.$)(entries.flatMap((entry) => entry.findings.filter(isTestFailure)), (found) => caseKey(found.path, found.test));
    const paired = new Set(pairs.values());
    return {
        failures: findings.filter(isTestFailure).map((found) => {
            const test = byKey.get(caseKey(found.path, found.test))?.shift();
            const twin = test && pairs.get(test);
            return {
                found,
                twin,
                before: twin && hasFailed(twin)
                    ? baseFailures.get(caseKey(twin.path, twin.name))?.[0]
                    : undefined,
            };
        }),
        vanished: baseCases.filter((test) => !paired.has(test)),
        baseFailures,
    };
}
function doubtfulFiles(entry, run, diff) {
    const { failures, vanished } = failuresWithTwins([entry], run, diff);
    const files = failures.flatMap(({ found, twin, before }) => {
        if (before)
            return (0,message_key/* messageKey */.p)(causeOf(before)) === (0,message_key/* messageKey */.p)(causeOf(found)) ? [] : (before.path ?? []);
        const file = found.path && diff.basePath(found.path);
        const wasLeftOut = twin?.status === 'skipped' && twin.name !== found.test;
        return wasLeftOut
            ? (twin.path ?? [])
            : !twin && file && vanished.some((test) => test.path === file)
                ? file
                : [];
    });
    return [...new Set(files)];
}
/** The failures that the base has too. */
function oldFailures(entries, run, diff) {
    const { failures, vanished, baseFailures } = failuresWithTwins(entries, run, diff);
    const unclaimed = vanished
        .filter(hasFailed)
        .flatMap((test) => baseFailures.get(caseKey(test.path, test.name)) ?? []);
    const isSameCause = (a, b) => (0,message_key/* messageKey */.p)(causeOf(a)) === (0,message_key/* messageKey */.p)(causeOf(b));
    const isOld = ({ found, twin, before }) => {
        if (before)
            return (isSameCause(before, found) ||
                !MISSING_ON_THE_COPY.test(before.message) ||
                MISSING_ON_THE_COPY.test(found.message));
        // Renamed: a failing test is gone from the same file, and failed in the same way.
        const at = twin
            ? -1
            : unclaimed.findIndex((gone) => gone.path && diff.headPath(gone.path) === found.path && isSameCause(gone, found));
        return at !== -1 && unclaimed.splice(at, 1).length > 0;
    };
    return new Set(failures.filter(isOld).map(({ found }) => found));
}
/** The base's failures whose tests pass now. */
function mendedFailures(entries, runs, diff) {
    const passed = runs
        .flatMap(({ evidence }) => evidence.cases ?? [])
        .filter(({ status }) => status === 'passed');
    const passing = new Set(passed.map((test) => caseKey(test.path, test.name)));
    return entries
        .flatMap(({ findings }) => findings.filter(isTestFailure))
        .filter(({ path: file, test }) => passing.has(caseKey(file && diff.headPath(file), test)));
}

;// CONCATENATED MODULE: ./src/engine/change/lost-phases.ts






const CODE_OF = {
    python: file_kinds/* isPython */.r2,
    gdscript: (file) => file.endsWith('.gd') && !(0,file_kinds/* isAddon */.bz)(file),
    rust: (file) => file.endsWith('.rs'),
    go: (file) => file.endsWith('.go'),
};
/** Whether the head still has code for a check of the base, with or without a manifest. */
function stillHasCode({ atHead, path: folder, language }, phase, { scope, allProjects }) {
    const isCode = language === 'typescript' && phase === 'types' ? file_kinds/* isTypeScript */.CV : (CODE_OF[language] ?? file_kinds/* isScript */.Kh);
    const place = atHead?.path ?? folder;
    const nested = allProjects
        .map(({ project }) => project.path)
        .filter((other) => other !== place && (0,paths/* isUnder */.Jo)(place, other));
    return scope.files
        .filter((file) => (0,paths/* isUnder */.Jo)(place, file) && !nested.some((other) => (0,paths/* isUnder */.Jo)(other, file)))
        .map((file) => external_node_path_default().posix.relative(place, file))
        .some((file) => isCode(file) && !(0,file_kinds/* isTest */.Nu)(file) && !(0,file_kinds/* isFixture */.AQ)(file) && !/\.config\.\w+$/.test(file));
}
function isStillPlanned({ atHead }, phase, plan) {
    return plan.allProjects.some(({ project, checks }) => project === atHead && checks.some((check) => check.phase === phase));
}
/** By the project itself, or by another of its language, as when tests move between a workspace and its members. */
function isStillTested(check, runs) {
    const place = check.atHead?.path ?? check.path;
    return runs.some(({ project, evidence }) => project === check.atHead
        ? !evidence.skipped || evidence.partial
        : (0,counterparts/* familyOf */.A)(project) === (0,counterparts/* familyOf */.A)(check) &&
            evidence.cases?.some((test) => (0,paths/* isUnder */.Jo)(place, test.path ?? '')));
}
/** These always fail, whatever `guard` is set to. */
function lostPhaseFindings(phase, lost, plan) {
    const tools = new Map(lost
        .filter((check) => stillHasCode(check, phase, plan))
        .map((check) => [check.path, check.tool]));
    return [...tools].map(([folder, tool]) => ({
        ...(0,finding/* guardFinding */.P)(outcome/* RULES */.y0.lostPhase, null, null, `The ${phase} phase ran on the base of ${folder}, with ${tool}, and no longer runs`),
        severity: 'error',
    }));
}

;// CONCATENATED MODULE: ./src/engine/change/retry.ts




/** Runs the new failures once more, and turns those that now pass into warnings. */
async function retryNewFailures(run, again) {
    const { findings, cases } = run.evidence;
    const suspects = findings.filter((found) => found.change !== 'existing' &&
        (isTestFailure(found) || (!cases && found.rule === outcome/* RULES */.y0.commandFailed)));
    if (suspects.length === 0 || run.evidence.error)
        return run;
    const keys = new Set(suspects.map((found) => caseKey(found.path, found.test)));
    const tests = (cases ?? []).filter((test) => keys.has(caseKey(test.path, test.name)));
    const { evidence } = await again(selectionOf(tests, run.project));
    const outcomes = (0,groups/* groupBy */.$)(evidence.cases ?? [], (test) => caseKey(test.path, test.name));
    const passedNow = (file, name) => !evidence.error &&
        (cases
            ? (outcomes.get(caseKey(file, name))?.every(({ status }) => status === 'passed') ?? false)
            : evidence.findings.length === 0);
    const asFlaky = (found) => ({
        ...found,
        rule: outcome/* RULES */.y0.flakyTest,
        severity: 'warning',
        message: `Passed on a second try: ${found.message}`,
    });
    return {
        ...run,
        evidence: {
            ...run.evidence,
            findings: findings.map((found) => suspects.includes(found) && passedNow(found.path, found.test) ? asFlaky(found) : found),
            cases: cases?.map((test) => tests.includes(test) && passedNow(test.path, test.name)
                ? { ...test, status: 'passed' }
                : test),
        },
    };
}
function selectionOf(tests, project) {
    const files = tests.map((test) => test.path && external_node_path_default().posix.relative(project.path, test.path));
    return {
        files: files.length === 0 || files.includes(null)
            ? null
            : [...new Set(files.filter((file) => file !== null))],
        titles: [...new Set(tests.map(titleOf))],
        areKnownTests: true,
    };
}

;// CONCATENATED MODULE: ./src/engine/change/comparison.ts














const isProblem = ({ severity }) => severity !== 'note';
/** Marks each finding of the head as new or existing, one phase at a time. */
class Comparison {
    constructor(parts) {
        this.parts = parts;
        this.guard = [];
        this.fixed = [];
        this.claimed = [];
    }
    async compare(phase, runs) {
        const checks = await this.parts.base.checksOf(phase, runs);
        if (typeof checks === 'string') {
            if (runs.length > 0)
                this.parts.session.notify(`The base has no result for ${phase}: ${checks}. All of that phase's findings count.`);
            return runs;
        }
        return phase === 'tests'
            ? this.compareTests(checks, runs)
            : this.compareFindings(phase, checks, runs);
    }
    async compareFindings(phase, checks, runs) {
        const { diff, plan } = this.parts;
        const hasProblems = (check) => runs.some(({ project, evidence }) => project === check.atHead && evidence.findings.some(isProblem));
        // Without findings at the head, the base can only show what was fixed.
        const mayShowFixes = (check) => phase !== 'smoke' &&
            phase !== 'ui' &&
            diff.touched.some((file) => (0,paths/* isUnder */.Jo)(check.path, file) && (phase === 'files' || phase === 'docs' || !(0,file_kinds/* isProse */.y6)(file)));
        const needed = checks.filter((check) => check.isDonor
            ? runs.some(({ evidence }) => evidence.findings.some(isProblem))
            : hasProblems(check) || mayShowFixes(check) || !this.parts.sources);
        const results = await Promise.all(needed.map(async (check) => ({ check, entry: await check.result() })));
        this.classify(phase, results, runs, () => true);
        if (phase === 'lint' || phase === 'types') {
            const lost = checks.filter((check) => !check.isDonor && !isStillPlanned(check, phase, plan));
            this.guard.push(...lostPhaseFindings(phase, lost, plan));
        }
        return runs;
    }
    async compareTests(checks, runs) {
        const { diff, plan, policy, session } = this.parts;
        const runOf = ({ atHead }) => runs.find(({ project }) => project === atHead);
        const results = (await Promise.all(checks.map(async (check) => {
            const run = runOf(check);
            if (run?.evidence.error || (!run && !stillHasCode(check, 'tests', plan)))
                return [];
            const isBelowMinimum = run !== undefined &&
                ((0,counts/* coverageOf */._5)([run.evidence]) ?? 100) < (policy.minCoverage.get(run.project.id) ?? 0);
            const tests = await runBaseTests(check, run, diff, isBelowMinimum);
            if (run && isBelowMinimum)
                run.evidence.baseCoverage = tests?.entry.coverage ?? undefined;
            return tests ? [{ check, ...tests }] : [];
        }))).flat();
        const entries = results.map(({ entry }) => entry);
        const old = new Set(runs.flatMap((run) => [...oldFailures(entries, run, diff)]));
        this.classify('tests', results, runs, (found) => !isTestFailure(found), old);
        this.fixed.push(...mendedFailures(entries, runs, diff).map((found) => ({
            ...found,
            phase: 'tests',
        })));
        this.guardTests(results, runs);
        return Promise.all(runs.map((run) => retryNewFailures(run, (selection) => (0,execute/* execute */.g)({ ...run.task, selection, activity: 'retry' }, plan, session))));
    }
    guardTests(results, runs) {
        const { diff, plan, sources, base } = this.parts;
        const lost = results.filter(({ check, entry }) => !entry.skipped && !entry.error && !isStillTested(check, runs));
        const lostChecks = lost.map(({ check }) => check);
        this.guard.push(...lostPhaseFindings('tests', lostChecks, plan));
        if (!sources || base.snapshot?.source === 'file')
            return;
        // A file that does not load has its own finding; its tests were not removed.
        const findings = runs.flatMap(({ evidence }) => evidence.findings);
        const broken = new Set(findings.filter(({ rule }) => rule === outcome/* RULES */.y0.testFileBroken).map(({ path }) => path));
        const exposed = results
            .flatMap((result) => (lost.includes(result) ? [] : result.exposed))
            .filter((test) => !broken.has(test.path && diff.headPath(test.path)));
        const cases = runs.flatMap(({ evidence }) => evidence.cases ?? []);
        this.guard.push(...weakenedTests(exposed, cases, diff, sources));
    }
    /** Where a check of the base gave no result, what it did not match is neither new nor old, and counts. */
    mark(phase, results, runs, isOld) {
        for (const { project, record, evidence } of runs) {
            const broken = results.find(({ check, entry }) => check.atHead === project &&
                entry.error &&
                (check.tool === record.tool || phase === 'tests'));
            const problems = evidence.findings.filter(isProblem);
            for (const found of problems)
                found.change = isOld(found) ? 'existing' : broken ? undefined : 'new';
            if (problems.some((found) => !found.change)) {
                this.parts.session.notify(`The base has no result for ${phase} in ${project.id} (${broken?.entry.error}), so what could not be matched there counts.`);
            }
        }
    }
    classify(phase, results, runs, isMatched, old = new Set()) {
        const { diff, sources } = this.parts;
        const wanted = (found) => isProblem(found) && isMatched(found);
        const isFirst = (0,findings/* firstOfItsKind */.eQ)();
        const before = results.flatMap(({ entry }) => entry.findings.filter((found) => wanted(found) && isFirst(entry.tool, found)));
        const now = runs.flatMap(({ evidence }) => evidence.findings.filter(wanted));
        const { existing, fixed } = sources
            ? (0,matching/* matchFindings */.cF)(before, now, diff, sources)
            : (0,matching/* matchWithoutDiff */.nt)(before, now);
        for (const found of (0,matching/* spreadFailures */.DZ)(before, now, diff))
            existing.delete(found);
        this.mark(phase, results, runs, (found) => existing.has(found) || old.has(found));
        const wasLookedAt = new Set(results.flatMap(({ check: { atHead, isDonor }, entry }) => {
            const hasBroken = runs.some(({ project, evidence }) => project === atHead && evidence.error);
            const isInFocus = ({ path: file }) => !atHead?.focus || !attribution/* FILE_LEVEL */.af.includes(phase) || file === null || diff.ofBaseFile(file);
            return hasBroken || isDonor ? [] : entry.findings.filter(isInFocus);
        }));
        const unmatched = new Set(fixed);
        for (const found of results.flatMap(({ check, entry }) => check.isDonor ? entry.findings : []))
            if (wanted(found) && !unmatched.has(found))
                this.claimed.push((0,part/* claimKey */.E)({ ...found, phase }));
        for (const found of fixed)
            if (wasLookedAt.has(found))
                this.fixed.push({ ...found, phase });
    }
}

;// CONCATENATED MODULE: ./src/compare/guard/suppressions.ts

const IN_PYTHON = /#\s*((?:(?:ruff|flake8): ?)?noqa(?::\s*[A-Z]+\d+(?:[,\s]+[A-Z]+\d+)*)?|(?:type|pyright|ruff): ?(?:ignore|disable)(?:\[[^\]]*\])?|mypy: ?(?:ignore-errors|disable-error-code)|pragma:? no (?:cover|branch))/gi;
const IN_SCRIPTS = /(?:\/\/|\/\*+|<!--)\s*((?:es|ox)lint-disable[\w-]*(?: +[@\w][\w@/-]*(?:, *[\w@/-]+)*)?|eslint +[\w@/-]+: *["']?(?:off|0)|@ts-(?:ignore|expect-error|nocheck)|biome-ignore\S*(?: lint[\w/]*)?|(?:istanbul|c8|v8) ignore|node:coverage (?:ignore|disable))/g;
const IN_RUST = /^\s*(#!?\[(?:(?:allow|expect)\([^)]*\)?|rustfmt::skip))/g;
const IN_GO = /\/\/ ?(nolint\S*|lint:(?:file-)?ignore \S+|(?:go:build|\+build) ignore)/g;
const IN_GDSCRIPT = /(gdlint: ?(?:ignore|disable) ?= ?[\w,-]+|warning-ignore(?:-all)?: ?\w+|@warning_ignore(?:_start)?\b)/g;
const OF_THE_AUDIT = /(?:#|\/\/|\/\*|<!--).*?\b(qc-ignore: ?[\w-]+(?:, ?[\w-]+)*)/g;
const PATTERNS = [
    [/\.go$/, IN_GO],
    [/\.gd$/, IN_GDSCRIPT],
    [/\.pyi?$/, IN_PYTHON],
    [/\.([cm]?[jt]sx?|vue|svelte|astro)$/, IN_SCRIPTS],
    [/\.rs$/, IN_RUST],
];
function directivesIn(file, text) {
    const own = PATTERNS.find(([names]) => names.test(file))?.[1];
    const patterns = [own ?? [], text.includes('qc-ignore') ? OF_THE_AUDIT : []].flat();
    if (patterns.length === 0)
        return [];
    const code = text.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`/g, (quoted, at) => /#|\/[/*]/.test(text.slice(0, at).replace(/"[^"]*"|'[^']*'/g, '')) ? quoted : '""');
    return patterns
        .flatMap((pattern) => [...code.matchAll(pattern)])
        .map(([, directive = '']) => directive.replace(/\s+/g, ' '));
}
/** Comments that silence a tool, less those that the change removed elsewhere: moving one adds none. */
function addedSuppressions(diff, isChecked) {
    const spelling = (directive) => directive.toLowerCase().replace(/\s/g, '');
    const removed = diff.files.flatMap(({ oldPath, hunks }) => hunks.flatMap((hunk) => hunk.removed.flatMap((text) => directivesIn(oldPath ?? '', text).map(spelling))));
    const written = new Set(diff.writtenLines().map(({ path, line }) => `${path}:${line}`));
    const added = diff.files
        .flatMap(({ path, hunks }) => hunks.flatMap(({ newStart, added: rows }) => rows.flatMap((text, index) => path && isChecked(path)
        ? directivesIn(path, text).map((directive) => ({
            path,
            line: newStart + index,
            directive,
        }))
        : [])))
        // Moved lines claim their removed twins first, so that the new one is the one reported.
        .sort((a, b) => Number(written.has(`${a.path}:${a.line}`)) - Number(written.has(`${b.path}:${b.line}`)));
    return added.flatMap(({ path, line, directive }) => {
        const twin = removed.indexOf(spelling(directive));
        if (twin !== -1)
            removed.splice(twin, 1);
        return twin === -1
            ? (0,finding/* guardFinding */.P)('suppression-added', path, line, `This now silences a check: ${directive}`)
            : [];
    });
}

;// CONCATENATED MODULE: ./src/engine/change/guard-diff.ts







/** What the diff alone shows of checks being weakened. */
async function guardDiff({ scope, projects }, diff, sources) {
    const checked = new Set(projects.flatMap(({ project }) => project.sources.map((file) => external_node_path_default().posix.join(project.path, file))));
    const isNew = (files, folder) => files.every((file) => diff.basePath(external_node_path_default().posix.join(folder, file)) === null);
    // A new project's config weakens nothing, and a deleted one's goes with it.
    const established = projects
        .map(({ project }) => project)
        .filter(({ files, path: folder }) => !isNew(files, folder));
    const isGuarded = (file) => {
        const folder = external_node_path_default().posix.dirname(file);
        const isLeftOut = scope.excludes(file) ||
            [file_kinds/* isFixture */.AQ, file_kinds/* isVendored */.Ee].some((is) => is(external_node_path_default().posix.relative(scope.folder, file)));
        const holdsOldFiles = () => scope.files.some((other) => (0,paths/* isUnder */.Jo)(folder, other) && diff.basePath(other) !== null);
        return (!isLeftOut &&
            established.some((project) => (0,paths/* isUnder */.Jo)(folder, project.path) || (0,paths/* isUnder */.Jo)(project.path, folder)) &&
            holdsOldFiles());
    };
    return [
        ...addedSuppressions(diff, (file) => checked.has(file)),
        ...(0,tool_config/* toolConfigChanges */.sQ)(diff, sources, isGuarded),
        ...(await hiddenByGitignore(diff, checked)),
    ];
}
/** ruff, Biome and oxlint pass over what .gitignore names, even when git tracks it. */
async function hiddenByGitignore(diff, checked) {
    const ignoreFile = diff.files.find(({ path: file, hunks }) => file?.endsWith('.gitignore') && hunks.some(({ added }) => added.length > 0));
    if (!ignoreFile?.path)
        return [];
    const rows = ignoreFile.hunks.flatMap(({ added }) => added.filter((row) => /^[^#!\s]/.test(row)));
    const patterns = (await __webpack_require__.e(/* import() */ 298).then(__webpack_require__.t.bind(__webpack_require__, 70298, 23)))
        .default({ ignorecase: false, allowRelativePaths: true })
        .add(rows);
    const folder = external_node_path_default().posix.dirname(ignoreFile.path);
    const hidden = [...checked].filter((file) => (0,paths/* isUnder */.Jo)(folder, file) &&
        /\.(py|[cm]?[jt]sx?)$/.test(file) &&
        patterns.ignores(external_node_path_default().posix.relative(folder, file)));
    const message = `Linters now pass over tracked files: ${(0,words/* listSome */.XT)(hidden)}`;
    return hidden.length > 0
        ? [(0,finding/* guardFinding */.P)('tool-config-changed', ignoreFile.path, null, message)]
        : [];
}

// EXTERNAL MODULE: ./src/engine/change/sources.ts
var change_sources = __webpack_require__(46425);
;// CONCATENATED MODULE: ./src/engine/change/review.ts








async function startReview(footing, knownDiff, plan, policy, session) {
    const { commit, stored, gate } = footing;
    const diff = knownDiff ?? new compare_diff/* Diff */.o([]);
    const extra = (phase, runs) => phase === 'tests' ? changedLineEvidence(plan, runs, diff) : [];
    if (gate === 'all') {
        return {
            refine: async (phase, runs) => ({ runs, extra: await extra(phase, runs) }),
            guard: () => [],
            fixed: () => [],
            claimed: () => [],
            base: () => null,
        };
    }
    const { store } = session.host;
    const snapshot = stored
        ? (0,change_snapshot.snapshotOfResult)(stored)
        : store && commit
            ? await (0,change_snapshot.restoreSnapshot)(store, plan, commit, session.notify)
            : null;
    const sources = commit ? await (0,change_sources/* sourcesOf */.u)(plan.scope, commit, diff) : null;
    const base = new BaseSide(commit, snapshot, plan, diff, session);
    const comparison = new Comparison({ plan, policy, session, base, diff, sources });
    const inDiff = [
        ...footing.policyEdits,
        ...(sources
            ? [...(await guardDiff(plan, diff, sources)), ...newlyIgnored(plan.scope, diff, sources)]
            : []),
    ];
    return {
        refine: async (phase, runs) => ({
            runs: await comparison.compare(phase, runs),
            extra: await extra(phase, runs),
        }),
        guard: () => [...inDiff, ...comparison.guard].map((found) => ({
            ...found,
            message: session.scrub(found.message),
            ...(plan.config.guard === 'fail' && { severity: 'error' }),
        })),
        fixed: () => comparison.fixed,
        claimed: () => comparison.claimed,
        base: () => ({
            commit: commit ?? stored?.commit ?? '',
            source: snapshot && (!base.hasComputed || stored) ? snapshot.source : 'computed',
        }),
    };
}


/***/ }),

/***/ 13971:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   entryOf: () => (/* binding */ entryOf),
/* harmony export */   joinSnapshots: () => (/* binding */ joinSnapshots),
/* harmony export */   observationSchema: () => (/* binding */ observationSchema),
/* harmony export */   restoreSnapshot: () => (/* binding */ restoreSnapshot),
/* harmony export */   snapshotOfResult: () => (/* binding */ snapshotOfResult),
/* harmony export */   snapshotToSave: () => (/* binding */ snapshotToSave)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(12311);
/* harmony import */ var _model_counts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24325);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55093);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25950);
/* harmony import */ var _system_build_id_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(83463);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _system_tool_cache_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69560);








const observationSchema = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    rule: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(['error', 'warning', 'note']),
    path: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().nullable(),
    line: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig().nullish(),
    column: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig().nullish(),
    message: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    test: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    affects: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()).optional(),
    fingerprint: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
});
const entrySchema = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    language: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    phase: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(_model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG),
    tool: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    version: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().nullable(),
    findings: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(observationSchema),
    cases: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
        name: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
        title: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
        path: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().nullable(),
        status: zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(['passed', 'failed', 'error', 'skipped']),
    }))
        .optional(),
    coverage: zod__WEBPACK_IMPORTED_MODULE_7__/* .number */ .aig().nullable(),
    skipped: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
    error: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP().optional(),
});
const snapshotSchema = zod__WEBPACK_IMPORTED_MODULE_7__/* .object */ .Ikc({
    commit: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    setting: zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP(),
    /** The folders of its projects, when it is of only some. */
    projects: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* .string */ .YjP()).optional(),
    phases: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_7__/* ["enum"] */ .k5n(_model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG)),
    entries: zod__WEBPACK_IMPORTED_MODULE_7__/* .array */ .YOg(entrySchema),
});
function entryOf({ project, record: { phase, tool, version }, ...run }) {
    const evidence = run.unsifted ?? run.evidence;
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
function settingOf({ scope, config }) {
    const { exclude, languages, commands, projects, docs } = config;
    return (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .br)((0,_system_build_id_js__WEBPACK_IMPORTED_MODULE_4__/* .buildId */ .u)(), process.platform, process.arch, scope.folder, {
        exclude,
        languages,
        commands,
        projects,
        docs,
        ignore: scope.ignore?.identity,
    });
}
const keyPrefix = ({ setting, commit, projects, }) => `qc-result-${projects ? (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .br)(setting, projects) : setting}-${commit}-`;
const asText = (snapshot) => ({
    key: `${keyPrefix(snapshot)}${(0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .br)(snapshot.phases)}-${Date.now()}`,
    content: JSON.stringify(snapshot),
});
const chosenProjects = (plan) => plan.options.project && plan.projects.map(({ project }) => project.path);
function snapshotToSave(plan, runs) {
    return asText(snapshotSchema.parse({
        commit: plan.commit,
        setting: settingOf(plan),
        projects: chosenProjects(plan),
        phases: plan.phases,
        entries: runs.map(entryOf),
    }));
}
/** The snapshots of all shards as that of one run. Null when a shard made none. */
function joinSnapshots(texts) {
    const parts = texts.flatMap((text) => (text ? snapshotSchema.parse(JSON.parse(text)) : []));
    return parts[0] && parts.length === texts.length
        ? asText({ ...parts[0], projects: undefined, entries: parts.flatMap(({ entries }) => entries) })
        : null;
}
/** Null for a miss and for anything that is not the base's own result; the base is then computed. */
async function restoreSnapshot(store, plan, commit, notify) {
    const [setting, chosen] = [settingOf(plan), chosenProjects(plan)];
    // A result of the whole tree serves a run on some projects too.
    const prefixes = [undefined, ...(chosen ? [chosen] : [])].map((projects) => keyPrefix({ setting, commit, projects }));
    try {
        const text = await store.restore(...prefixes.map((prefix) => prefix + (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_6__/* .digest */ .br)(plan.phases)), ...prefixes);
        if (text === null)
            return null;
        const parsed = snapshotSchema.safeParse(JSON.parse(text));
        if (!parsed.success)
            throw new Error('it is damaged');
        if (!prefixes.includes(keyPrefix(parsed.data)))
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
        const entry = sameTool.findLast(({ path }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(path, finding.path ?? '')) ?? sameTool[0];
        entry?.findings.push(finding);
        if (entry && finding.test && finding.severity === 'error')
            (entry.cases ??= []).push({ name: finding.test, path: finding.path, status: 'failed' });
    }
    const isWhole = (phase) => !config.mode.includes('changed-only') && phases[phase].status !== 'skip';
    return { source: 'file', phases: _model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG.filter(isWhole), entries };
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


/***/ }),

/***/ 30684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ partSchema),
/* harmony export */   E: () => (/* binding */ claimKey)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12311);
/* harmony import */ var _choices_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19545);
/* harmony import */ var _phase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25950);



const ratio = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ covered: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), total: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() });
/** One check's evidence, with its tests and coverage added up. */
const tally = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    project: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    phase: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG),
    tool: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    seconds: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    findings: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().nullable()])),
    cases: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ passed: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), failed: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), error: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), skipped: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr() })
        .optional(),
    coverage: ratio.optional(),
    changedLines: ratio.optional(),
    declarations: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ typed: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), total: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() }).optional(),
    baseCoverage: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    modules: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    uncommitted: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    fixed: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    partial: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    skipped: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    caveat: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    error: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
const partSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** Equal for runs that can be merged. */
    setting: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    planned: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), language: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })),
    phases: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG)),
    failOn: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .FAIL_ON */ .d$),
    minCoverage: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()])),
    tallies: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(tally),
    /** Findings of other projects' bases that have moved here, and so are not fixed. */
    claimed: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
});
const claimKey = (found) => JSON.stringify([found.phase, found.rule, found.path, found.line || null]);


/***/ })

};
