export const id = 396;
export const ids = [396,390];
export const modules = {

/***/ 8240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ essence),
/* harmony export */   o: () => (/* binding */ Diff)
/* harmony export */ });
/** The difference between the base and the working tree. Paths are from the repository root. */
class Diff {
    files;
    byOldPath = new Map();
    byPath = new Map();
    constructor(files) {
        this.files = files;
        for (const file of files) {
            if (file.oldPath !== null)
                this.byOldPath.set(file.oldPath, file);
            if (file.path !== null)
                this.byPath.set(file.path, file);
        }
    }
    ofBaseFile = (oldPath) => this.byOldPath.get(oldPath);
    ofHeadFile = (path) => this.byPath.get(path);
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
        const removed = new Map();
        for (const text of this.files.flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.removed))) {
            removed.set(essence(text), (removed.get(essence(text)) ?? 0) + 1);
        }
        return this.files.flatMap(({ path, hunks }) => hunks.flatMap(({ newStart, added, removed: replaced }) => path === null || essence(added.join('')) === essence(replaced.join(''))
            ? []
            : added.flatMap((text, index) => {
                const left = removed.get(essence(text)) ?? 0;
                removed.set(essence(text), Math.max(left - 1, 0));
                return left > 0 ? [] : { path, line: newStart + index, text };
            })));
    }
}
/** Code without what formatters change: spacing, quotes, separators and parentheses. */
function essence(code) {
    return code.replace(/[\s'"`,;()\\]/g, '');
}


/***/ }),

/***/ 4831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   af: () => (/* binding */ FILE_LEVEL),
/* harmony export */   k0: () => (/* binding */ languageSettings),
/* harmony export */   lt: () => (/* binding */ attribute)
/* harmony export */ });
/* unused harmony export matchesRule */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6768);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9145);





const LONGEST_MESSAGE = 3000;
/** The phases that changed-only limits to the changed files. */
const FILE_LEVEL = ['lint', 'files', 'docs'];
/** A Node project answers to both the `typescript` and the `javascript` section. */
function languageSettings({ languages }, { language }) {
    const sibling = { typescript: languages.javascript, javascript: languages.typescript }[language];
    return {
        minCoverage: languages[language].min_coverage ?? sibling?.min_coverage,
        ignoredRules: [...languages[language].ignore_rules, ...(sibling?.ignore_rules ?? [])],
    };
}
/** Ruff's codes match by prefix as in its own config: E5 is E501, but E is not ERA001. */
function matchesRule(pattern, rule) {
    if (pattern.toLowerCase() === rule.toLowerCase() ||
        (rule.startsWith('lint/') && rule.endsWith(`/${pattern}`)))
        return true;
    return /^[A-Z]+\d*$/.test(pattern) && new RegExp(`^${pattern}\\d+$`).test(rule);
}
/** Puts a check's paths in repository terms, and drops what is not this project's to report. */
function attribute(raw, check, project, plan, scrub) {
    const { scope } = plan;
    const places = new Map();
    const place = (file) => {
        if (file === null || file.includes('\0'))
            return null;
        if (!places.has(file)) {
            const absolute = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(project.folder, file.startsWith('file:') ? (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(file) : file);
            places.set(file, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeInside */ .JA)(scope.root, absolute) ?? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeInside */ .JA)(scope.root, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .realPath */ .Ye)(absolute)));
        }
        return places.get(file) ?? null;
    };
    const isUsersCommand = project.commands[check.phase] !== undefined;
    const nestedWithOwnCheck = plan.allProjects
        .filter((other) => other.project.path !== project.path && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(project.path, other.project.path))
        .filter((other) => other.checks.some(({ phase }) => phase === check.phase))
        .map((other) => other.project.path);
    const ownFiles = new Set(project.files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file)));
    const isAnothers = (file) => {
        // A type error in another project's file may show only under this project's settings.
        if (file === null || isUsersCommand || check.phase === 'types' || ownFiles.has(file))
            return false;
        if (check.phase === 'lint' && !scope.has(file))
            return true;
        return check.phase !== 'imports' && nestedWithOwnCheck.some((folder) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(folder, file));
    };
    const isOutOfFocus = (file) => file !== null &&
        FILE_LEVEL.includes(check.phase) &&
        project.focus?.files.has(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(project.path, file)) === false;
    const isKept = (file) => !isAnothers(file) && !(file && scope.excludes(file));
    const { ignoredRules } = languageSettings(plan.config, project);
    const droppedBy = ({ rule, path: file }) => {
        const canIgnore = ['lint', 'types'].includes(check.phase) &&
            rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.commandFailed &&
            rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.strictMode;
        const pattern = canIgnore && ignoredRules.find((each) => matchesRule(each, rule));
        // An excluded module that breaks an import still breaks the module that needs it.
        return ((file && check.phase !== 'imports' && scope.excludes(file)) ||
            (pattern ? `ignore_rules: ${pattern}` : null));
    };
    const findings = [];
    const dropped = [];
    for (const { rule, severity, line, column, count, test, affects, ...rest } of raw.findings) {
        const file = place(rest.path);
        const message = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(scrub(rest.path && !file ? `${rest.path}: ${rest.message}` : rest.message).trim(), LONGEST_MESSAGE);
        const found = {
            rule: scrub(rule),
            severity,
            path: file,
            line: file ? line : null,
            column: file ? column : null,
            count,
            test: test && scrub(test),
            affects: affects?.flatMap((module) => place(module) ?? []),
            message,
        };
        if (isAnothers(file) || isOutOfFocus(file))
            continue;
        const entry = droppedBy(found);
        if (entry)
            dropped.push({ entry, rule });
        else
            findings.push(found);
    }
    const cases = raw.cases
        ?.map((test) => ({ ...test, name: scrub(test.name), path: place(test.path) }))
        .filter((test) => isKept(test.path));
    const coverage = raw.coverage?.flatMap((entry) => {
        const file = place(entry.path);
        return file !== null && isKept(file) ? { ...entry, path: file } : [];
    });
    const isEmptied = cases?.length === 0 && findings.length === 0;
    const skipped = raw.skipped ?? (isEmptied ? 'its tests are excluded or belong to nested projects' : undefined);
    const caveat = raw.caveat && scrub(raw.caveat);
    return { outcome: { ...raw, findings, cases, coverage, skipped, caveat }, dropped };
}


/***/ }),

/***/ 4501:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ familyOf),
/* harmony export */   t: () => (/* binding */ projectAtHead)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const MANIFESTS = [
    'package.json',
    'pyproject.toml',
    'setup.py',
    'requirements.txt',
    'Cargo.toml',
    'go.mod',
    'project.godot',
];
/** A Node project stays the same project when it turns from JavaScript to TypeScript. */
const familyOf = ({ language }) => language === 'typescript' ? 'javascript' : language;
/** The head's project for one of the base's, following a folder that was moved. */
function projectAtHead(base, head, diff) {
    const moved = MANIFESTS.map((name) => diff.ofBaseFile(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(base.path, name))?.path).flatMap((file) => (file ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file) : []));
    const at = (folder) => head.find((project) => project.path === folder && familyOf(project) === familyOf(base));
    const outermost = base.language === 'general' ? head.find((project) => project.path === base.path) : undefined;
    return [base.path, ...moved].map(at).find(Boolean) ?? outermost ?? null;
}


/***/ }),

/***/ 6390:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  describePlan: () => (/* binding */ describePlan)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/compare/history.ts
var compare_history = __webpack_require__(8475);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(1650);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(9145);
// EXTERNAL MODULE: ./src/system/scrub.ts
var system_scrub = __webpack_require__(2998);
// EXTERNAL MODULE: ./src/engine/options.ts
var engine_options = __webpack_require__(9052);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(5595);
// EXTERNAL MODULE: ./src/engine/prepare.ts + 8 modules
var prepare = __webpack_require__(8928);
// EXTERNAL MODULE: ./src/engine/session.ts + 3 modules
var engine_session = __webpack_require__(8721);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(81);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(6768);
;// CONCATENATED MODULE: ./src/engine/shards/balance.ts




/** Longest first, each to the emptiest shard. More shards than keep up with the longest would only cost. */
function balance(bundles, most) {
    const sorted = bundles.toSorted((a, b) => b.seconds - a.seconds);
    const total = sorted.reduce((sum, { seconds }) => sum + seconds, 0);
    const useful = Math.ceil(total / (sorted[0]?.seconds || 1) - 0.25);
    const count = Math.min(most, sorted.length, Math.max(useful, 1));
    const shards = Array.from({ length: count }, () => ({ projects: [], seconds: 0 }));
    for (const { projects, seconds } of sorted) {
        const emptiest = shards.reduce((best, shard) => (shard.seconds < best.seconds ? shard : best));
        emptiest.projects.push(...projects);
        emptiest.seconds += seconds;
    }
    return shards;
}
/** Projects between which files were moved stay together, so that a moved test is known for the same test. */
function bundlesOf(folders, diff) {
    const bundleOf = new Map(folders.map((folder) => [folder, [folder]]));
    const around = (file) => (0,paths/* upFrom */.c9)(file)
        .map((folder) => bundleOf.get(folder))
        .find(Boolean);
    for (const { oldPath, path } of diff?.files ?? []) {
        const [from, to] = oldPath && path ? [around(oldPath), around(path)] : [];
        if (!from || !to || from === to)
            continue;
        to.push(...from);
        for (const folder of from)
            bundleOf.set(folder, to);
    }
    return [...new Set(bundleOf.values())];
}
function planShards(plan, diff, baseline, most = engine_options/* MOST_SHARDS */.Y) {
    const past = (0,groups/* groupBy */.$)(baseline?.projects ?? [], ({ path }) => path);
    const measured = (folder) => past
        .get(folder)
        ?.flatMap(({ checks }) => checks)
        .reduce((sum, { duration }) => sum + duration, 0);
    const byFolder = (0,groups/* groupBy */.$)(plan.projects, ({ project }) => project.path);
    const known = [...byFolder.keys()]
        .flatMap((folder) => measured(folder) || [])
        .sort((a, b) => a - b);
    const usual = known[Math.floor(known.length / 2)] ?? 1;
    const startsTools = (folder) => byFolder
        .get(folder)
        ?.some(({ checks }) => checks.some(({ phase }) => phase !== 'files' && phase !== 'docs'));
    const estimate = (folder) => measured(folder) || (startsTools(folder) ? usual : usual / 1000);
    const bundles = bundlesOf([...byFolder.keys()], diff).map((projects) => ({
        projects,
        seconds: projects.reduce((sum, folder) => sum + estimate(folder), 0),
    }));
    // Merging needs every planned project, so a chosen few are not split further.
    return balance(bundles, plan.options.project ? 1 : most).map(({ projects, seconds }, index) => ({
        id: index + 1,
        projects: projects.sort(),
        seconds: known.length > 0 ? (0,words/* round */.LI)(seconds, 1) : null,
    }));
}

;// CONCATENATED MODULE: ./src/engine/describe-plan.ts












/** Only with a host is a base fetched that the checkout lacks. */
async function describePlan(options, host) {
    const start = await (0,prepare/* locateStart */.n7)(options);
    const { root } = start.checkout;
    const scratch = external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_os_default().tmpdir(), 'qc-'));
    const notices = [];
    const notify = (message) => void notices.push(message);
    const session = host && new engine_session/* Session */.N(root, (0,engine_options/* withOptions */.tq)(start.head.config, options), options, host);
    const history = new compare_history/* History */.B(root, session?.fetcher() ?? null, options.credentials);
    const { plan, footing, diff } = await (0,prepare/* prepare */.iA)(start, options, {
        history,
        given: null,
        scratch: () => scratch,
        notify,
    }).finally(async () => {
        (0,files/* removeTree */.dM)(scratch);
        await session?.close();
    });
    const earlier = () => [options.outputDir ?? options.folder, options.folder]
        .map((folder) => (0,output_files/* readLastResult */.SY)(folder, false, notify))
        .find(Boolean) ?? null;
    const baseline = options.baseline
        ? (0,output_files/* readGivenBaseline */.Ns)(options.baseline).baseline
        : (host?.baseline ?? earlier());
    const scrub = (0,system_scrub/* createScrub */.E)({ [plan.scope.root]: '.', [external_node_path_default().resolve((0,paths/* helperPath */.ce)('.'))]: '<qc>' }, []);
    return {
        schema: 1,
        folder: plan.scope.folder,
        config: plan.loaded.source,
        mode: (0,engine_options/* modeOf */.VV)(plan),
        gate: footing.gate,
        base: footing.commit,
        notices,
        projects: plan.projects.map(({ project, environment, checks, skips }) => ({
            path: project.path,
            language: project.language,
            reasons: project.reasons,
            files: project.files.length,
            environment,
            checks: checks.map(({ phase, tool, reason, preview }) => ({
                phase,
                tool,
                reason,
                commands: preview.map(scrub),
            })),
            skipped: skips,
        })),
        shards: planShards(plan, diff, baseline, options.shards),
        passed_over: plan.passedOver,
    };
}


/***/ }),

/***/ 9560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hy: () => (/* binding */ ToolCache),
/* harmony export */   I5: () => (/* binding */ defaultCacheFolder),
/* harmony export */   br: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7206);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1650);






function digest(...parts) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}
function defaultCacheFolder(env) {
    if (env.QC_CACHE_DIR)
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().resolve(env.QC_CACHE_DIR);
    const parent = env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || env.LOCALAPPDATA;
    return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(parent || node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_os__WEBPACK_IMPORTED_MODULE_2___default().homedir(), '.cache'), 'qc-action');
}
/** Installed tools and environments, kept outside the repository between runs. */
class ToolCache {
    folder;
    pending = new Map();
    constructor(folder) {
        this.folder = folder;
    }
    obtain(entry) {
        const id = `${entry.name}-${digest(process.platform, process.arch, entry.key)}`;
        const folder = this.pending.get(id) ?? this.findOrBuild(id, entry);
        this.pending.set(id, folder);
        return folder;
    }
    /** The ids of the entries that this run asked for. */
    get used() {
        return [...this.pending.keys()];
    }
    /** For a compiler's output, which is too large to carry between runners. */
    buildFolder(...key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'builds', digest(key));
    }
    /** A place for a tool's own incremental cache. */
    stateFolder(...key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'state', digest(key));
    }
    // Virtual environments cannot be moved, so each is built under a name of its own and then
    // published by a pointer file. Runs side by side need no lock, and a killed one leaves no half.
    async findOrBuild(id, entry) {
        const pointer = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools', `${id}.ready`);
        const built = (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(pointer);
        const existing = built && node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools', built);
        if (existing && node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(existing) && entry.stillValid?.(existing) !== false)
            return existing;
        const folder = this.createFolder(id);
        try {
            await entry.build(folder);
        }
        catch (error) {
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(folder);
            throw error;
        }
        (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeAtomically */ .vK)(pointer, node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(folder));
        return folder;
    }
    createFolder(id) {
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools'), { recursive: true });
            return node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools', `${id}-`));
        }
        catch (error) {
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CheckError */ .tl(`The tool cache cannot be written (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)})`, {
                remedy: 'Set QC_CACHE_DIR to a folder that you can write to.',
            });
        }
    }
}


/***/ })

};
