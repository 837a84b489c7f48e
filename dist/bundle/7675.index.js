export const id = 7675;
export const ids = [7675];
export const modules = {

/***/ 47675:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ReusedResults: () => (/* binding */ ReusedResults)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/stored-observation.ts
var stored_observation = __webpack_require__(50785);
// EXTERNAL MODULE: ./src/system/build-id.ts
var build_id = __webpack_require__(83463);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/tool-cache.ts
var tool_cache = __webpack_require__(69560);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./src/ecosystems/registry.ts
var registry = __webpack_require__(78174);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/scope/classify.ts
var classify = __webpack_require__(42492);
// EXTERNAL MODULE: ./src/syntax/endings.ts
var endings = __webpack_require__(30267);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/tree-copy.ts
var tree_copy = __webpack_require__(4835);
;// CONCATENATED MODULE: ./src/engine/reuse/contents.ts






/** Of what git ignores, only this is of interest to a linter or a type checker. */
const READ_BY_TOOLS = /\.(pyi?|typed|[cm]?[jt]sx?|vue|svelte|astro|jsonc?|toml|ini|cfg|ya?ml|gd|(ba)?sh)$|(rc|ignore)$/;
const FRAMEWORK_TYPES = /(^|\/)(\.nuxt|\.svelte-kit|\.next(\/types(\/|$)|$))/;
const REPORTS = /(^|\/)(coverage|htmlcov|\.nyc_output|\.cache|logs?)\//;
const MOST_UNTRACKED = 100_000;
/** Reports hold scripts and JSON that every test run rewrites, but a package may have such a name too. */
const isReadByTools = (file) => REPORTS.test(file) ? /\.(pyi?|[cm]?tsx?)$/.test(file) : READ_BY_TOOLS.test(file);
/** Each file that a static check could read, with a mark that changes whenever its content does. */
async function contentMarks(scope) {
    const { root } = scope;
    const marks = new Map();
    let budget = MOST_UNTRACKED;
    const visit = (file, isIgnored) => {
        if (scope.isForeign(file) && !FRAMEWORK_TYPES.test(file))
            return;
        const absolute = external_node_path_default().join(root, file);
        const stat = external_node_fs_default().lstatSync(absolute, { throwIfNoEntry: false });
        if (!stat)
            marks.delete(file);
        // What cannot be known must never look the same twice.
        else if (budget-- < 0)
            marks.set(file, (0,external_node_crypto_.randomUUID)());
        else if (stat.isSymbolicLink())
            marks.set(file, linkMark(root, absolute));
        else if (stat.isDirectory()) {
            for (const name of (0,tree_copy/* isToolFolder */.D)(absolute) ? [] : external_node_fs_default().readdirSync(absolute))
                visit(external_node_path_default().posix.join(file, name), isIgnored);
        }
        else if (stat.isFile() && (!isIgnored || isReadByTools(file)))
            marks.set(file, blobId(absolute, stat.size));
    };
    if (!scope.isGit) {
        visit('.', true);
        return marks;
    }
    const list = (...flags) => (0,git/* gitNames */.TT)(root, [...git/* IN_PIECES */.ER, 'ls-files', '-z', ...flags]);
    const [tracked, edited, ignored] = await Promise.all([
        list('--stage', '-v'),
        list('--modified', '--others', '--exclude-standard', '--exclude=node_modules/'),
        list('--others', '--ignored', '--exclude-standard', '--directory'),
    ]);
    for (const entry of tracked) {
        const tab = entry.indexOf('\t');
        const [tag, mode, id = ''] = entry.slice(0, tab).split(' ');
        // Any tag but H means that git was told not to look at the file. A submodule may have moved on.
        if (tag === 'H' && mode !== '120000' && mode !== '160000')
            marks.set(entry.slice(tab + 1), id);
        else
            edited.push(entry.slice(tab + 1));
    }
    for (const file of edited)
        visit(file.replace(/\/$/, ''), false);
    for (const file of ignored)
        visit(file.replace(/\/$/, ''), true);
    return marks;
}
/** As git names it, so that committing a file changes nothing. */
function blobId(file, size) {
    const hash = (0,external_node_crypto_.createHash)('sha1').update(`blob ${size}\0`);
    const piece = Buffer.allocUnsafe(Math.min(size + 1, 2 ** 20));
    const descriptor = external_node_fs_default().openSync(file, 'r');
    try {
        for (let read; (read = external_node_fs_default().readSync(descriptor, piece)) > 0;)
            hash.update(piece.subarray(0, read));
    }
    finally {
        external_node_fs_default().closeSync(descriptor);
    }
    return hash.digest('hex');
}
const LINK = 'link to ';
function linkMark(root, link) {
    if (!external_node_fs_default().existsSync(link))
        return 'a link to nothing';
    return (0,paths/* staysInside */.No)(root, link) ? LINK + (0,paths/* relativeInside */.JA)(root, (0,paths/* realPath */.Ye)(link)) : (0,external_node_crypto_.randomUUID)();
}

;// CONCATENATED MODULE: ./src/engine/reuse/inputs.ts







const NO_PROJECT = '';
async function readInputs({ scope, allProjects }) {
    const projects = allProjects.map(({ project }) => project);
    const folders = new Set(projects.map((project) => project.path));
    const holderOf = (file) => (0,paths/* nearestOf */.qw)(folders, file) ?? NO_PROJECT;
    const marks = [...(await contentMarks(scope))].sort(([a], [b]) => (a < b ? -1 : 1));
    const byHolder = (0,groups/* groupBy */.$z)(marks, ([file]) => holderOf(file));
    const graph = projects.length > 1 ? await (await __webpack_require__.e(/* import() */ 576).then(__webpack_require__.bind(__webpack_require__, 40576))).dependencyGraph(projects) : null;
    /** Those around it hold its configs, and those inside it may be within its tools' reach. */
    function reach(project) {
        const reached = new Set(projects.filter((other) => (0,paths/* isUnder */.Jo)(other.path, project.path) ||
            ((0,paths/* isUnder */.Jo)(project.path, other.path) && (0,registry/* familyOf */.Ap)(other) === (0,registry/* familyOf */.Ap)(project))));
        for (const each of reached) {
            const targets = (byHolder.get(each.path) ?? []).flatMap(([, mark]) => mark.startsWith(LINK) ? mark.slice(LINK.length) : []);
            const linked = projects.filter((other) => targets.some((target) => (0,paths/* isUnder */.Jo)(target, other.path) || holderOf(target) === other.path));
            for (const other of [...(graph?.get(each) ?? []), ...linked])
                reached.add(other);
        }
        return new Set([NO_PROJECT, ...[...reached].map((each) => each.path)]);
    }
    const known = new Map();
    return ({ project, check: { facts, seesAcrossFiles } }) => {
        // A tool of any project reads files of any language, and may follow them anywhere.
        const extent = !facts?.anyProject ? 'language' : seesAcrossFiles ? 'repository' : 'project';
        const key = extent === 'repository' ? extent : `${extent} ${project.id}`;
        if (!known.has(key)) {
            const hash = (0,external_node_crypto_.createHash)('sha256');
            for (const holder of [...(extent === 'repository' ? byHolder.keys() : reach(project))].sort())
                for (const [file, mark] of byHolder.get(holder) ?? [])
                    if (extent !== 'language' || mayBeRead(file, project, holder === project.path))
                        hash.update(`${file}\0${mark}\0`);
            known.set(key, hash.digest('hex'));
        }
        return known.get(key);
    };
}
/** By the tools of the project's own language. */
function mayBeRead(file, project, isOwn) {
    const [limit, reader] = [(0,registry/* ecosystemOf */.Mg)(project)?.readsOnlyItsOwn, (0,endings/* readerOf */.TC)(file)];
    if (!limit)
        return true;
    return reader
        ? reader === project.family
        : !(0,classify/* isProse */.y6)(file) || (isOwn && limit === 'code and prose');
}

;// CONCATENATED MODULE: ./src/engine/reuse/results.ts









const storedSchema = schemas/* object */.Ikc({
    outcome: schemas/* object */.Ikc({ findings: schemas/* array */.YOg(stored_observation/* observationSchema */.y), skipped: schemas/* string */.YjP().optional() }),
    dropped: schemas/* array */.YOg(schemas/* object */.Ikc({ entry: schemas/* string */.YjP(), rule: schemas/* string */.YjP() })),
});
const KEPT_MILLISECONDS = 14 * 24 * 3600 * 1000;
/** Results of static checks, by a key of everything that can change them. */
class ReusedResults {
    /** Without `isKept`, a result serves only this run: the base, where it has the same inputs. */
    constructor(toolbox, isKept, runKey) {
        this.toolbox = toolbox;
        this.isKept = isKept;
        this.runKey = runKey;
        this.inputs = new Map();
        this.fresh = new Map();
        this.fileOf = (key) => external_node_path_default().join(this.folder, `${key}.json`);
        this.folder = toolbox.cache.part('results');
    }
    async obtain(task, plan, context, work) {
        const { project, check } = task;
        const identity = await check.identify?.(context);
        if (!identity?.version || identity.installed === null)
            return work();
        const inputs = (await this.inputsOf(plan))(task);
        const { exclude, languages, projects } = plan.config;
        const key = (0,tool_cache/* digest */.br)([(0,build_id/* buildId */.u)(), process.platform, check.phase, check.tool, check.preview, identity, inputs], [
            this.runKey,
            plan.scope.folder,
            project.path,
            project.language,
            project.outside,
            project.focus && [...project.focus.files],
        ], [
            exclude,
            plan.scope.ignore && [plan.scope.ignore.identity, plan.scope.excluded],
            languages,
            projects,
            plan.allProjects.map((each) => [
                each.project.path,
                each.checks.some(({ phase }) => phase === check.phase),
            ]),
        ]);
        const stored = this.read(key);
        if (stored) {
            context.recordVersion(identity.version);
            return { ...stored, isReused: true };
        }
        const attributed = await work();
        this.fresh.set(key, { text: JSON.stringify(attributed), plan, task, inputs });
        return attributed;
    }
    /** Keeps the new results whose files stayed as they were while the tools read them. */
    async save() {
        if (!this.isKept || this.fresh.size === 0)
            return;
        this.inputs.clear();
        try {
            for (const [key, { text, plan, task, inputs }] of this.fresh)
                if ((await this.inputsOf(plan))(task) === inputs)
                    (0,files/* writeAtomically */.vK)(this.fileOf(key), text);
            for (const name of external_node_fs_default().existsSync(this.folder) ? external_node_fs_default().readdirSync(this.folder) : []) {
                const file = external_node_path_default().join(this.folder, name);
                const used = external_node_fs_default().statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
                if (used < Date.now() - KEPT_MILLISECONDS)
                    external_node_fs_default().rmSync(file, { force: true });
            }
        }
        catch (error) {
            this.toolbox.notify(`Results were not kept for reuse (${(0,errors/* briefMessageOf */.LK)(error)}). Set QC_CACHE_DIR to a writable folder.`);
        }
    }
    inputsOf(plan) {
        const inputs = this.inputs.get(plan.scope.root) ?? readInputs(plan);
        this.inputs.set(plan.scope.root, inputs);
        return inputs;
    }
    read(key) {
        try {
            const own = this.fresh.get(key)?.text;
            const text = own ?? (this.isKept ? (0,files/* readText */.yR)(this.fileOf(key)) : null);
            if (text === null)
                return null;
            const stored = storedSchema.parse(JSON.parse(text));
            if (!own)
                external_node_fs_default().utimesSync(this.fileOf(key), new Date(), new Date());
            return stored;
        }
        catch {
            this.toolbox.notify('A kept result could not be read, so its check ran again.');
            return null;
        }
    }
}


/***/ }),

/***/ 50785:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ observationSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

const observationSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    rule: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['error', 'warning', 'note']),
    path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    line: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    column: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    message: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    test: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    affects: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).optional(),
    fingerprint: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});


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
