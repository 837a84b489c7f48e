export const id = 119;
export const ids = [119];
export const modules = {

/***/ 80119:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  applyFixes: () => (/* binding */ applyFixes)
});

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/engine/execute.ts
var execute = __webpack_require__(249);
// EXTERNAL MODULE: ./src/engine/schedule.ts + 1 modules
var schedule = __webpack_require__(99586);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/linked-modules.ts
var linked_modules = __webpack_require__(20680);
// EXTERNAL MODULE: ./src/system/links.ts
var links = __webpack_require__(8196);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/tree-copy.ts
var tree_copy = __webpack_require__(4835);
;// CONCATENATED MODULE: ./src/engine/fix/plug-and-play.ts
// Yarn's Plug'n'Play map knows each package by its way from the project, which a copy changes.



const isPackageMap = (file) => /(^|[\\/])\.pnp\.(cjs|data\.json)$/.test(file);
/** Its number is how many folders up the rest begins. */
const VIRTUAL = /^(.*\/)(__virtual__\/[^/]+)\/(\d+)\/(.*)$/;
/** Writes the map `source` of the repository at `root` to `copy`, still leading to the same outside packages. */
function copyPackageMap(source, copy, root) {
    const wayTo = (start, way) => {
        const target = external_node_path_default().resolve(external_node_path_default().dirname(source), start, way);
        if ((0,paths/* relativeInside */.JA)(root, target) !== null)
            return way;
        return `${(0,paths/* toPosix */.d7)(external_node_path_default().relative(external_node_path_default().resolve(external_node_path_default().dirname(copy), start), target))}/`;
    };
    const relocated = (location) => {
        const [, start, name, ups, rest] = VIRTUAL.exec(location) ?? [];
        if (!start)
            return wayTo('.', location);
        const way = wayTo(start, `${'../'.repeat(Number(ups))}${rest}`);
        const down = way.replace(/^(\.\.\/)*/, '');
        return `${start}${name}/${(way.length - down.length) / '../'.length}/${down}`;
    };
    const map = external_node_fs_default().readFileSync(source, 'utf8').replace(/(?<="packageLocation": ")[^"]+/g, relocated);
    external_node_fs_default().writeFileSync(copy, map);
}

;// CONCATENATED MODULE: ./src/engine/fix/draft-tree.ts









/** A fixer that finds its own files may rewrite these although git ignores them. */
const CODE = /\.([cm]?[jt]sx?|vue|svelte|astro|rs)$/;
const TEXT = /\.(json[5c]?|ya?ml|toml|lock|mdx?|s?css|html|graphql)$/;
const CONFIG = /config|\.toml$|^\.|^package\.json$/;
const LARGEST_TEXT = 2 ** 20;
/** Changes with any write to the file. Null when it is gone, or is no longer a plain file. */
function stampOf(file) {
    const stat = external_node_fs_default().lstatSync(file, { bigint: true, throwIfNoEntry: false });
    return stat?.isFile() ? `${stat.ino} ${stat.size} ${stat.mtimeNs}` : null;
}
function standIn(source, destination) {
    // Left by a run that was killed while it wrote one.
    if (source.endsWith(files/* DRAFT_ENDING */.W5))
        external_node_fs_default().rmSync(source);
    // A link out of the repository, through which a fixer would write.
    else if (CODE.test(source) && external_node_fs_default().statSync(source).isFile())
        external_node_fs_default().copyFileSync(source, destination);
    else
        (0,links/* makeLink */.f)(source, destination);
}
/** Tools look above the repository for configs, packages and path dependencies. */
function linkSurroundings(inner, copy) {
    const [folder, mirror] = [external_node_path_default().dirname(inner), external_node_path_default().dirname(copy)];
    if (folder === inner)
        return;
    try {
        for (const entry of external_node_fs_default().readdirSync(folder, { withFileTypes: true })) {
            const source = external_node_path_default().join(folder, entry.name);
            // Windows may have to copy a file in place of linking to it.
            const isWanted = process.platform !== 'win32' || entry.isDirectory() || CONFIG.test(entry.name);
            if (source !== inner && isWanted)
                (0,links/* makeLink */.f)(source, external_node_path_default().join(mirror, entry.name));
        }
    }
    catch (error) {
        if (!(0,errors/* hasCode */.up)(error, 'EACCES', 'EPERM', 'EBUSY'))
            throw error;
    }
    linkSurroundings(folder, mirror);
}
/**
 * A copy of the repository for fixers to work in. They empty a file before they write it, so
 * one that is killed in the user's tree destroys work.
 */
class DraftTree {
    constructor(scope, holder) {
        this.scope = scope;
        /** The user's files as they were copied, and the copy's as the last fixer left them. */
        this.own = new Map();
        this.copied = new Map();
        this.fixed = new Map();
        /** A path in the repository becomes its twin; any other stays. */
        this.twinOf = (file) => {
            const inside = external_node_path_default().isAbsolute(file) ? (0,paths/* relativeInside */.JA)(this.scope.root, file) : null;
            return inside === null ? file : external_node_path_default().join(this.root, inside);
        };
        const { root } = scope;
        this.root = external_node_path_default().join(holder, external_node_path_default().relative(external_node_path_default().parse(root).root, root));
        for (const file of scope.files)
            this.own.set(file, stampOf(external_node_path_default().join(root, file)));
        (0,tree_copy/* copyTree */.E)(root, this.root, {
            wants: (name, source) => !isPackageMap(name) &&
                (scope.has((0,paths/* relativeInside */.JA)(root, source) ?? '') ||
                    CODE.test(name) ||
                    (TEXT.test(name) && external_node_fs_default().statSync(source).size <= LARGEST_TEXT)),
            others: (from, to) => isPackageMap(from) ? copyPackageMap(from, to, root) : standIn(from, to),
            packages: (from, to) => (0,linked_modules/* linkModules */.u)(from, to, root, this.root),
        });
        // Ignore files count only in a checkout, and build scripts ask git for the version.
        if (scope.isGit)
            (0,links/* makeLink */.f)(external_node_path_default().join(root, '.git'), external_node_path_default().join(this.root, '.git'));
        linkSurroundings(root, this.root);
        for (const file of scope.files)
            this.copied.set(file, stampOf(external_node_path_default().join(this.root, file)));
    }
    /** Takes what a fixer that ended well has written below a folder. */
    keep(folder) {
        for (const [file, copy] of this.written(folder)) {
            this.fixed.set(file, external_node_fs_default().readFileSync(copy));
            this.copied.set(file, stampOf(copy));
        }
    }
    /** Undoes the work of a fixer that broke, which may have left half a file. */
    rollBack() {
        for (const [file, copy] of this.written('.')) {
            external_node_fs_default().writeFileSync(copy, this.fixed.get(file) ?? external_node_fs_default().readFileSync(external_node_path_default().join(this.scope.root, file)));
            this.copied.set(file, stampOf(copy));
        }
    }
    /** Puts each fixed file in place, in one step. Gives those that it could not, with the cause. */
    adopt() {
        return [...this.fixed].flatMap(([file, content]) => {
            const own = external_node_path_default().join(this.scope.root, file);
            try {
                if (stampOf(own) !== this.own.get(file))
                    return { file, cause: 'changed while qc ran' };
                if (!content.equals(external_node_fs_default().readFileSync(own)))
                    (0,files/* replaceFile */.fR)(own, content);
                return [];
            }
            catch (error) {
                return { file, cause: `could not be written (${(0,errors/* briefMessageOf */.LK)(error)})` };
            }
        });
    }
    *written(folder) {
        for (const file of this.scope.below(folder)) {
            const copy = external_node_path_default().join(this.root, file);
            const stamp = isPackageMap(file) ? null : stampOf(copy);
            if (stamp !== null && stamp !== this.copied.get(file))
                yield [file, copy];
        }
    }
}

;// CONCATENATED MODULE: ./src/engine/fix/apply.ts






function makeDraft({ scope }, session) {
    try {
        return new DraftTree(scope, session.newFolder());
    }
    catch (error) {
        throw new errors/* CheckError */.tl(`The copy for the fixers could not be made: ${(0,errors/* messageOf */.bD)(error)}`, {
            remedy: 'Make room in the temporary folder, or set TMPDIR to another.',
        });
    }
}
const ignoredRulesOf = ({ dropped }) => [
    ...new Set(dropped.filter(({ entry }) => entry.startsWith('ignore_rules')).map(({ rule }) => rule)),
];
/** Lints, then fixes, one tool at a time. Gives each tool's run from before its fix, or the fix that broke. */
async function applyFixes(plan, session) {
    const fixable = (0,schedule/* tasksOf */.a4)(plan).filter(({ check }) => check.fix);
    if (fixable.length === 0)
        session.notify('Nothing was fixed: no linter that can fix is part of this run.');
    const befores = await Promise.all(fixable.map((task) => (0,execute/* execute */.g)({ ...task, activity: 'before fixing' }, plan, session)));
    let draft;
    let isSpoilt = false;
    const fix = async (before, context) => {
        const { project, check } = before.task;
        await context.runner.checkpoint(check.tool);
        draft ??= makeDraft(plan, session);
        if (isSpoilt)
            draft.rollBack();
        isSpoilt = true;
        await check.fix?.({ ...context, inCopy: draft.twinOf }, ignoredRulesOf(before));
        draft.keep(project.path);
        isSpoilt = false;
        return { findings: [] };
    };
    const runs = new Map();
    for (const before of befores) {
        const { project, check } = before.task;
        const fixer = { ...check, run: (context) => fix(before, context) };
        const fixed = before.evidence.error
            ? before
            : await (0,execute/* execute */.g)({ project, check: fixer, activity: 'fix' }, plan, session);
        runs.set(check, fixed.evidence.error ? fixed : before);
    }
    const left = session.isCancelled ? [] : (draft?.adopt() ?? []);
    for (const [cause, files] of (0,groups/* groupBy */.$z)(left, (each) => each.cause))
        session.notify(`Not fixed, since they ${cause}: ${(0,words/* listSome */.XT)(files.map(({ file }) => file))}`);
    return runs;
}


/***/ }),

/***/ 20680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ cloneModules),
/* harmony export */   u: () => (/* binding */ linkModules)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8196);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);





const TOOL_CACHES = /^\.(cache|tmp|vite(-temp|st)?)$/;
/**
 * Makes `to` a node_modules with the packages of `from`. Links to the workspace's own packages,
 * which lead into `root`, lead into `copy` instead.
 */
function linkModules(from, to, root, copy) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(to, { recursive: true });
    for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(from, { withFileTypes: true })) {
        const [source, link] = [node_path__WEBPACK_IMPORTED_MODULE_1___default().join(from, entry.name), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, entry.name)];
        // Yarn runs no script without its record of the install.
        if (entry.name === '.yarn-state.yml')
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(source, link);
        if (entry.isFile() || TOOL_CACHES.test(entry.name))
            continue;
        if (entry.name.startsWith('@') && entry.isDirectory()) {
            linkModules(source, link, root, copy);
            continue;
        }
        const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(root, (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(source));
        const isMember = inside !== null && !inside.split('/').includes('node_modules');
        (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(isMember ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(copy, inside) : source, link, source);
    }
}
/** As `linkModules`, but with hard links, for a bundler that refuses a link out of its root. */
function cloneModules(from, to, root, copy) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(to, { recursive: true });
    for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(from, { withFileTypes: true })) {
        if (!TOOL_CACHES.test(entry.name))
            cloneEntry(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(from, entry.name), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, entry.name), root, copy);
    }
}
function cloneEntry(source, clone, root, copy) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(source);
    if (stat.isDirectory())
        return cloneModules(source, clone, root, copy);
    if (!stat.isSymbolicLink()) {
        try {
            return node_fs__WEBPACK_IMPORTED_MODULE_0___default().linkSync(source, clone);
        }
        catch (error) {
            if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'EXDEV', 'EPERM', 'EMLINK'))
                throw error;
            return node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(source, clone);
        }
    }
    const written = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(source);
    if (!node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(written))
        return (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(written, clone, source);
    const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(root, written);
    // A copy of the base has links to the head's packages.
    if (inside === null && node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(written, { throwIfNoEntry: false }))
        cloneEntry(written, clone, root, copy);
    else
        (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(inside === null ? written : node_path__WEBPACK_IMPORTED_MODULE_1___default().join(copy, inside), clone, source);
}


/***/ }),

/***/ 8196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeLink)
/* harmony export */ });
/* unused harmony export linkType */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);


/** On Windows anyone may make a junction, but it can lead only to a folder. */
function linkType(platform, isFile) {
    if (platform !== 'win32')
        return null;
    return isFile ? 'file' : 'junction';
}
/**
 * Makes `link` lead to `target`, a file or a folder. Where the target is in a copy that is still
 * being made, `original` is what it will be a copy of.
 */
function makeLink(target, link, original = target) {
    const { platform } = process;
    const isFile = platform === 'win32' && node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(original, { throwIfNoEntry: false })?.isFile();
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(target, link, linkType(platform, isFile === true));
    }
    catch (error) {
        // Windows lets only administrators and developer mode link to a file.
        if (!isFile || !(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCode */ .up)(error, 'EPERM'))
            throw error;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(original, link, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_EXCL);
    }
}


/***/ }),

/***/ 4835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ isToolFolder),
/* harmony export */   E: () => (/* binding */ copyTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8196);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);





const NOT_COPIED = /^(\.git|\.tox|\.nox|__pycache__|\.(mypy|ruff|pytest)_cache|\.next|\.turbo)$/;
/** A virtual environment, or a cache such as cargo's target folder. */
const isToolFolder = (folder) => ['pyvenv.cfg', 'CACHEDIR.TAG'].some((mark) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, mark)));
/** Copies a folder, ignored files too, for a tool that writes beside its input. */
function copyTree(root, target, { wants = () => true, others, packages } = {}) {
    const copyEntry = (entry, source, destination) => {
        if (entry.name === 'node_modules')
            packages?.(source, destination);
        else if (NOT_COPIED.test(entry.name))
            return;
        else if (entry.isDirectory()) {
            if (!isToolFolder(source) && (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(source, target) === null)
                copy(source, destination);
        }
        else if (entry.isFile()) {
            if (wants(entry.name, source))
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(source, destination, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_FICLONE);
            else
                others?.(source, destination);
        }
        else if (entry.isSymbolicLink()) {
            const linked = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(source), node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(source));
            const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(root, linked);
            if (inside === null)
                others?.(source, destination);
            else
                (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, inside), destination, source);
        }
    };
    const copy = (from, to) => {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(to, { recursive: true });
        for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(from, { withFileTypes: true })) {
            try {
                copyEntry(entry, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(from, entry.name), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, entry.name));
            }
            catch (error) {
                // Tests that run meanwhile make and remove files. What we cannot read, no tool can.
                if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ENOENT', 'EACCES'))
                    throw error;
            }
        }
    };
    copy(root, target);
}


/***/ })

};
