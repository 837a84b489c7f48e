export const id = 9674;
export const ids = [9674];
export const modules = {

/***/ 48240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ essence),
/* harmony export */   o: () => (/* binding */ Diff)
/* harmony export */ });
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

/***/ 36215:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ MovedProjects)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scope_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97920);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48240);




/** The projects that a change has moved to another folder, told by their manifests. */
class MovedProjects {
    constructor(diff) {
        this.diff = diff;
        this.moves = diff.files
            .flatMap(({ oldPath, path: file }) => oldPath && file && (0,_scope_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isManifest */ .Yh)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(oldPath))
            ? { from: node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(oldPath), to: node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file) }
            : [])
            .filter(({ from, to }) => from !== to)
            .sort((a, b) => b.to.length - a.to.length);
    }
    /** Where the projects in a folder of the base are now. */
    destinationsOf(folder) {
        return this.moves.filter(({ from }) => from === folder).map(({ to }) => to);
    }
    /** Where a place of the head, tracked or not, would have been before. */
    before(place) {
        const move = this.moves.find(({ to }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnder */ .Jo)(to, place.replace(/\/$/, '')));
        return move
            ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(move.from, place.slice(move.to === '.' ? 0 : move.to.length + 1))
            : place;
    }
    /** The change less the files that only went along with their project. */
    remainder() {
        return new _diff_js__WEBPACK_IMPORTED_MODULE_3__/* .Diff */ .o(this.diff.files.filter(({ oldPath, path: file, hunks, isUnread }) => !file ||
            oldPath === file ||
            this.before(file) !== oldPath ||
            hunks.length > 0 ||
            isUnread));
    }
}


/***/ }),

/***/ 14501:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ familyOf),
/* harmony export */   t: () => (/* binding */ projectAtHead)
/* harmony export */ });
/* harmony import */ var _compare_moved_projects_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36215);

/** A Node project stays the same project when it turns from JavaScript to TypeScript. */
const familyOf = ({ language }) => language === 'typescript' ? 'javascript' : language;
/** The head's project for one of the base's, following a folder that was moved. */
function projectAtHead(base, head, diff) {
    const moved = new _compare_moved_projects_js__WEBPACK_IMPORTED_MODULE_0__/* .MovedProjects */ .W(diff).destinationsOf(base.path);
    const at = (folder) => head.find((project) => project.path === folder && familyOf(project) === familyOf(base));
    const outermost = base.language === 'general' ? head.find((project) => project.path === base.path) : undefined;
    return [base.path, ...moved].map(at).find(Boolean) ?? outermost ?? null;
}


/***/ }),

/***/ 17330:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ii: () => (/* binding */ countDrops),
/* harmony export */   NH: () => (/* binding */ describeRules),
/* harmony export */   VG: () => (/* binding */ noteIgnoreFile)
/* harmony export */ });
/* harmony import */ var _config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70360);
/* harmony import */ var _ignore_rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88829);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90081);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96768);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42492);





/** Names the config entry or `.qaignore` rule behind each drop, and counts them. */
function countDrops({ ignore }, entries) {
    const rules = new Map(ignore?.matchers.map(({ rule }) => [(0,_ignore_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .M)(rule), rule]));
    return [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(entries, (entry) => entry)].map(([entry, { length: count }]) => {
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
    const excluded = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(scope.excluded, scope.excludes);
    return ignore.matchers.map((matcher) => {
        const { rule, spans, takesFile } = matcher;
        const files = excluded.get((0,_ignore_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .M)(rule))?.length ?? 0;
        const namesFile = () => scope.all.some((file) => ignore.naming(file) === matcher);
        const matched = files > 0 || Boolean(spans?.size) || Boolean(takesFile && namesFile());
        return { rule: rule.written, line: rule.line, count: files, files, matched };
    });
}
function noteIgnoreFile(scope, notify) {
    scope.ignore?.notices.forEach(notify);
    const strays = scope.files.filter((file) => file.endsWith(`/${_config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__/* .IGNORE_FILE */ .S}`) && !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .classify */ .L8)(file).is('fixture'));
    if (strays.length > 0)
        notify(`Only the repository root's ${_config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__/* .IGNORE_FILE */ .S} is read. Move the rules of ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(strays)} there.`);
}


/***/ }),

/***/ 60060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Vk: () => (/* binding */ isLeading),
  Cs: () => (/* binding */ makePlan),
  f9: () => (/* binding */ narrowPlan)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/phase.ts
var model_phase = __webpack_require__(25950);
// EXTERNAL MODULE: ./src/scope/classify.ts
var scope_classify = __webpack_require__(42492);
// EXTERNAL MODULE: ./src/scope/endings.ts
var endings = __webpack_require__(49472);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/source-text.ts
var source_text = __webpack_require__(78588);
;// CONCATENATED MODULE: ./src/languages/general/docs.ts










const README = /^readme(\.(md|markdown|mdx|rst|txt|adoc|org))?$/i;
const NAMED_FILE = /\b(?:[Ss]ee|[Rr]ead|in|[Cc]heck) (?:the |our )?(CHANGELOG|CONTRIBUTING)\b(?! (?:of|for|in)\b)|(?<![\w/.-])(CHANGELOG|CONTRIBUTING)\.(?:md|rst|txt)\b/;
const CLAIMS_COMPLETION = /\bstatus\W{1,6}(?:\S+ )?(complete|completed|done|finished)\b|\b(implementation|project|work|migration|feature|documentation) (is |has been )?(now )?(complete|completed|finished)\b(?! when| once)|\bfully implemented\b|\b100% (complete|done)\b|\ball (tasks|features|items|work) (is |are )?(now )?(complete|completed|done|implemented)\b/i;
const IS_QUALIFIED = /\b(not|n't|once|when|until|after|if|before|yet)\b/i;
/** Logs of the past name files as they were, and issue templates link from a web page. */
const NOT_A_MANUAL = /(^|\/)(changelog|changes|history|news|release[-_ ]?notes)[^/]*(\/|$)|(issue|pull_request)_template|(^|\/)(\.changeset|templates?|_?includes)\//i;
/** Sphinx and mkdocstrings resolve `[x](pkg.func)` to the object of that name. */
const DOTTED_NAME = /^[A-Za-z_]\w*(\.[A-Za-z_]\w*)+$/;
const FILE_ENDING = /\.(mdx?|markdown|rst|txt|adoc|pdf|png|jpe?g|gif|svg|webp|ico|mp4|json[c5l]?|ya?ml|toml|ini|cfg|conf|xml|[ct]sv|css|sql|proto|lock|mod|zip|gz|example|sample|cff|bat)$/i;
const warning = (rule, file, line, message) => ({ rule, severity: 'warning', path: file, line, message });
function namesIn(project, folder) {
    const target = (0,project_files/* absolute */.ys)(project, folder);
    return external_node_fs_default().statSync(target, { throwIfNoEntry: false })?.isDirectory()
        ? external_node_fs_default().readdirSync(target)
        : [];
}
/** Files that GitHub finds for the project: in its folder or above, and in .github/ or docs/ there. */
function nearbyFiles(project, pattern) {
    return (0,paths/* upFrom */.c9)(project.path)
        .flatMap((folder) => ['.', '.github', 'docs'].map((place) => external_node_path_default().posix.join(folder, place)))
        .flatMap((folder) => namesIn(project, folder)
        .filter((name) => pattern.test(name))
        .map((name) => external_node_path_default().posix.join(folder, name)));
}
function readmeFindings(project) {
    const [readme] = nearbyFiles(project, README);
    if (!readme)
        return [warning('missing-readme', null, null, 'The project has no README')];
    return project.scope.read(readme)?.trim()
        ? []
        : [warning('empty-readme', (0,project_files/* absolute */.ys)(project, readme), null, 'The README is empty')];
}
/** The repository paths that a link may mean; none when it is no link to a file here. */
function linkCandidates(document, target) {
    const written = (0,system_text/* decodePercent */.gr)(target.replace(/[?#].*/, ''));
    // Links from a site's root, and pages with no ending or .html, depend on a site generator.
    const isFileLink = /\.(?!html?$|com$|org$|io$)\w{1,8}$|(^|\/)[A-Z_]{4,}$/.test(written) ||
        (!document.includes('/') && /^\.\/|\/$/.test(written));
    if (DOTTED_NAME.test(written) && !FILE_ENDING.test(written) && !(0,endings/* languageOf */.eX)(written))
        return [];
    if (!isFileLink || /^([a-z][\w+.-]*:|\/|www\.)|[{}<>$@*\0]/i.test(written))
        return [];
    const resolved = external_node_path_default().posix.join(external_node_path_default().posix.dirname(document), written);
    return resolved.startsWith('..') ? [] : [resolved, `${resolved.replace(/\/$/, '')}.md`];
}
async function brokenLinks(project, file, { links }) {
    const findings = [];
    for (const { target, line } of links) {
        const candidates = linkCandidates(external_node_path_default().posix.join(project.path, file), target);
        if (candidates.length === 0 ||
            candidates.some((candidate) => external_node_fs_default().existsSync((0,project_files/* absolute */.ys)(project, candidate))))
            continue;
        if (project.scope.isGit && (await (0,git/* isIgnoredByGit */.o5)(project.scope.root, candidates)))
            continue;
        findings.push(warning('broken-link', file, line, `Links to ${target}, which does not exist`));
    }
    return findings;
}
function missingNamedFiles(project, file, { prose }) {
    return prose.flatMap(({ text, line }) => {
        const name = NAMED_FILE.exec(text)?.slice(1).find(Boolean);
        if (!name || nearbyFiles(project, new RegExp(`^${name}`, 'i')).length > 0)
            return [];
        return project.scope.files.some((other) => other.toUpperCase().includes(`/${name}`))
            ? []
            : warning('missing-file', file, line, `Names ${name}, which does not exist`);
    });
}
function leftoverTodos(file, { prose }) {
    const claim = prose.find(({ text }) => CLAIMS_COMPLETION.test(text) && !IS_QUALIFIED.test(text));
    if (!claim)
        return [];
    return prose
        .filter(({ text }) => /^\W*(TODO|FIXME)\b|\b(TODO|FIXME)\s*[:(]/.test(text))
        .map(({ line }) => warning('todo-in-finished-doc', file, line, 'A TODO is left in a document that says the work is complete'));
}
/** `needsReadme` is for the outermost project; nested ones are covered by its README. */
function documents(project, needsReadme) {
    const files = project.sources.filter((file) => (0,endings/* isMarkdown */.sl)(file) && !(0,scope_classify/* isTest */.Nu)(file) && !NOT_A_MANUAL.test(file));
    if (files.length === 0 && !needsReadme)
        return null;
    return {
        phase: 'docs',
        tool: 'qc',
        reason: 'a README must exist, and so must the files that docs link to',
        preview: [`read <${(0,words/* plural */.LS)(files.length, 'Markdown file')}>`],
        async run({ runner }) {
            const { readMarkdown } = await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(6555)]).then(__webpack_require__.bind(__webpack_require__, 16555));
            const findings = needsReadme ? readmeFindings(project) : [];
            for (const file of files) {
                await runner.checkpoint('Reading the docs');
                const document = readMarkdown((0,source_text/* readSource */.o$)(project, file) ?? '');
                findings.push(...(await brokenLinks(project, file, document)), ...(README.test(file) ? missingNamedFiles(project, file, document) : []), ...leftoverTodos(file, document));
            }
            return { findings };
        },
    };
}

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/languages/focus.ts
var languages_focus = __webpack_require__(98895);
;// CONCATENATED MODULE: ./src/languages/general/conflict-markers.ts

/** The first line of each conflict. A row of `=` alone is a heading's underline, not a marker. */
function conflictLines(file, text) {
    if (!/^(<{7}|>{7})( |$)/m.test(text) || /\.(patch|diff|snap)$/.test(file))
        return [];
    const lines = [];
    let inConflict = false;
    let inCodeFence = false;
    text.split('\n').forEach((row, index) => {
        // Docs about git show markers in code blocks.
        if ((0,endings/* isMarkdown */.sl)(file) && !inConflict && /^\s*(```|~~~)/.test(row))
            inCodeFence = !inCodeFence;
        const marker = inCodeFence ? null : /^(<{7}|>{7}) (?![<>])\S/.exec(row)?.[1];
        if (!marker ||
            (marker.startsWith('>') &&
                !inConflict &&
                (0,endings/* isMarkdown */.sl)(file) &&
                !/^>{7} \S+( \(.*\))?$/.test(row)))
            return;
        if (marker.startsWith('<') || !inConflict)
            lines.push(index + 1);
        inConflict = marker.startsWith('<');
    });
    return lines;
}

// EXTERNAL MODULE: ./src/languages/general/set-aside.ts
var set_aside = __webpack_require__(43137);
;// CONCATENATED MODULE: ./src/languages/general/files.ts







const BINARY = /\.(png|jpe?g|gif|webp|ico|pdf|zip|gz|tgz|xz|bz2|jar|woff2?|[ot]tf|mp[34]|wav|ogg|wasm|so|dll|exe|bin|sqlite3?|parquet|np[yz]|onnx|pkl)$/i;
async function inspectFile(project, file) {
    const text = (0,source_text/* readSource */.o$)(project, file);
    if (text === null)
        return [(0,source_text/* tooLarge */.g$)(file)];
    if (text.includes('\0') || text.startsWith('version https://git-lfs'))
        return [];
    const conflicts = conflictLines(file, text).map((line) => ({
        rule: outcome/* RULES */.y0.conflictMarker,
        severity: 'error',
        path: file,
        line,
        message: 'Unresolved merge conflict',
    }));
    if (conflicts.length > 0)
        return conflicts;
    if (!/\.(jsonc?|ya?ml|toml)$/i.test(file))
        return [];
    const { asGodotReadsIt, dataProblem } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(3292), __webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(6320)]).then(__webpack_require__.bind(__webpack_require__, 36320));
    try {
        const problem = dataProblem(file, project.language === 'gdscript' ? asGodotReadsIt(file, text) : text);
        return problem ? [{ ...problem, rule: outcome/* RULES */.y0.syntaxError, severity: 'error', path: file }] : [];
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
        return [
            {
                rule: outcome/* RULES */.y0.notChecked,
                severity: 'note',
                path: file,
                message: `Not parsed: nested too deeply (${(0,errors/* messageOf */.bD)(error)})`,
            },
        ];
    }
}
function fileIntegrity(project) {
    const files = (0,languages_focus/* inFocus */.U)(project, project.files).filter((file) => !BINARY.test(file));
    return {
        phase: 'files',
        tool: 'qc',
        reason: 'JSON, YAML and TOML must parse, and no file may hold a conflict',
        preview: [`read <${(0,words/* plural */.LS)(files.length, 'file')}>`],
        async run({ runner }) {
            const findings = [];
            for (const file of files) {
                for (const found of await inspectFile(project, file))
                    findings.push((0,set_aside/* weighed */.a)(project, found));
                await runner.checkpoint('Reading the files');
            }
            if (!project.uncommitted)
                return { findings };
            if (project.uncommitted.length > 0) {
                const message = `${(0,words/* plural */.LS)(project.uncommitted.length, 'uncommitted change')}: ${(0,words/* listSome */.XT)(project.uncommitted)}`;
                findings.push({ rule: 'uncommitted', severity: 'note', path: null, message });
            }
            return { findings, uncommitted: project.uncommitted.length };
        },
    };
}

;// CONCATENATED MODULE: ./src/languages/profile.ts





/** Each language's code is loaded only when a project needs it. */
async function languageProfile(project, { config, env, phases }) {
    const mayInstall = config.install === 'auto';
    if (project.language === 'python')
        return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(3559), __webpack_require__.e(6174), __webpack_require__.e(2734)]).then(__webpack_require__.bind(__webpack_require__, 52734))).pythonProfile(project, env, mayInstall, phases);
    if (project.language === 'javascript' || project.language === 'typescript') {
        return (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(100), __webpack_require__.e(5429), __webpack_require__.e(1653), __webpack_require__.e(2688), __webpack_require__.e(193)]).then(__webpack_require__.bind(__webpack_require__, 40193))).nodeProfile(project, mayInstall);
    }
    if (project.language === 'rust')
        return (await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(2688), __webpack_require__.e(4135), __webpack_require__.e(2375), __webpack_require__.e(2828)]).then(__webpack_require__.bind(__webpack_require__, 27673))).rustProfile(project, config);
    if (project.language === 'go')
        return (await Promise.all(/* import() */[__webpack_require__.e(2375), __webpack_require__.e(8320)]).then(__webpack_require__.bind(__webpack_require__, 78320))).goProfile(project, config);
    if (project.language === 'gdscript')
        return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(298), __webpack_require__.e(3559), __webpack_require__.e(2375), __webpack_require__.e(6174), __webpack_require__.e(7349)]).then(__webpack_require__.bind(__webpack_require__, 37349))).godotProfile(project, config);
    return {
        environment: null,
        activate: () => Promise.resolve({}),
        checks: [],
        skips: Object.fromEntries(['tests', 'imports', 'lint', 'types'].map((phase) => [
            phase,
            `no project that qc has tools for; set commands.${phase}`,
        ])),
    };
}
/** The language's own checks, and those that every project gets. */
async function profileOf(project, setting) {
    const profile = await languageProfile(project, setting);
    const general = [fileIntegrity(project), documents(project, setting.isOutermost)];
    if (project.files.some(endings/* isScript */.Kh)) {
        const { scriptDocs, scriptSyntax } = await Promise.all(/* import() */[__webpack_require__.e(5429), __webpack_require__.e(8934)]).then(__webpack_require__.bind(__webpack_require__, 48934));
        general.push(scriptSyntax(project), scriptDocs(project, setting.config.docs.require));
    }
    const isNode = project.language === 'javascript' || project.language === 'typescript';
    if (!isNode && project.files.some((file) => (0,scope_classify/* isOwnSmokeTest */.C4)(file) && (0,endings/* isScript */.Kh)(file))) {
        general.push((await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(100), __webpack_require__.e(5429), __webpack_require__.e(1653), __webpack_require__.e(2688), __webpack_require__.e(193)]).then(__webpack_require__.bind(__webpack_require__, 40193))).straySmokeTests(project));
    }
    if (project.language !== 'python' && project.sources.some(endings/* isPython */.r2)) {
        general.push(...(await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(3559), __webpack_require__.e(6174), __webpack_require__.e(2734)]).then(__webpack_require__.bind(__webpack_require__, 52734))).strayPython(project));
    }
    return {
        ...profile,
        checks: [...profile.checks, ...general.filter((check) => check !== null)],
        skips: {
            smoke: model_phase/* NOTHING_TO_PROBE */.b.smoke,
            ui: model_phase/* NOTHING_TO_PROBE */.b.ui,
            docs: 'no docs',
            ...profile.skips,
        },
    };
}

// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/engine/options.ts
var engine_options = __webpack_require__(39052);
// EXTERNAL MODULE: ./src/scope/own-folders.ts
var own_folders = __webpack_require__(95916);
;// CONCATENATED MODULE: ./src/languages/detect.ts





const MANIFESTS = [
    [
        /^(pyproject\.toml|setup\.py|setup\.cfg|Pipfile|requirements[\w.-]*\.txt|environment\.ya?ml)$/,
        'python',
    ],
    [/^package\.json$/, 'javascript'],
    [/^Cargo\.toml$/, 'rust'],
    [/^go\.mod$/, 'go'],
    [/^project\.godot$/, 'gdscript'],
];
const ASIDE = "among another project's tests, examples, docs or tools";
const VENDORED = 'vendored or built';
const TEMPLATE = 'a template or playground inside another project';
const below = (folder, file) => external_node_path_default().posix.relative(folder, file);
function filesBelow(scope, folder) {
    const start = folder === '.' ? 0 : folder.length + 1;
    return scope.below(folder).map((file) => file.slice(start));
}
/** Manifests by folder and language, outermost first. */
function candidates(scope) {
    const found = new Map();
    for (const file of scope.files) {
        const { dir, base } = external_node_path_default().posix.parse(file);
        const language = MANIFESTS.find(([pattern]) => pattern.test(base))?.[1];
        if (!language)
            continue;
        const manifests = [...(found.get(`${dir} ${language}`)?.manifests ?? []), base];
        found.set(`${dir} ${language}`, {
            path: dir || '.',
            language,
            manifests,
            reasons: [`has ${manifests.join(', ')}`],
        });
    }
    const depth = (folder) => (folder === '.' ? 0 : folder.split('/').length);
    return [...found.values()].sort((a, b) => depth(a.path) - depth(b.path));
}
function isCargoMember(scope, root, folder) {
    const workspaceOf = (at) => /^\[workspace\][\s\S]*?(?=^\[|(?![\s\S]))/m.exec(scope.read(external_node_path_default().posix.join(at, 'Cargo.toml')) ?? '')?.[0];
    const workspace = workspaceOf(root);
    const excluded = /^exclude\s*=\s*\[([^\]]*)/m.exec(workspace ?? '')?.[1]?.match(/[^"',\s]+/g) ?? [];
    return (workspace !== undefined &&
        !workspaceOf(folder) &&
        !excluded.some((other) => (0,paths/* isUnder */.Jo)(external_node_path_default().posix.join(root, other), folder)));
}
function whyNoPythonProject({ path: folder, manifests }, outer, scope) {
    if (!filesBelow(scope, folder).some(endings/* isPython */.r2))
        return 'no Python files beside it';
    const isPackage = manifests.some((name) => /^\[(project|build-system|tool\.poetry|metadata)\]|\bsetup\s*\(/m.test(scope.read(external_node_path_default().posix.join(folder, name)) ?? ''));
    const hasPythonAbove = outer.some((other) => other.language === 'python');
    const isSubpackage = scope.has(`${folder}/__init__.py`) ||
        !manifests.some((name) => /^(requirements\.txt|Pipfile)$/.test(name));
    return hasPythonAbove && !isPackage && isSubpackage
        ? 'part of the Python project above it'
        : null;
}
/** A project under tools/ or scripts/ is real if it has tests, or code that must compile. */
function isToolOfItsOwn({ path: folder, language }, place, scope) {
    if (!place.is('tooling') || place.is('testFolder', 'example'))
        return false;
    return filesBelow(scope, folder).some((file) => {
        const found = (0,scope_classify/* classify */.L8)(file);
        if (found.language !== language || (0,scope_classify/* isSetAside */.JA)(found))
            return false;
        if (found.is('testFile') || language === 'rust')
            return true;
        // A file behind a build tag only pins the versions of tools.
        const text = () => scope.read(external_node_path_default().posix.join(folder, file)) ?? '';
        return language === 'go' && !/^\/\/ ?(go:|\+)build /m.test(text());
    });
}
function whyNoProject(candidate, accepted, scope, isMember) {
    const { path: folder, language } = candidate;
    const place = `${below(scope.folder, folder)}/`;
    const read = (name) => scope.read(external_node_path_default().posix.join(folder, name)) ?? '';
    const named = (0,own_folders/* classifierFor */.b)(scope, scope.folder)(place);
    if (named.is('vendored', 'built'))
        return VENDORED;
    if (named.is('fixture'))
        return 'a fixture or template';
    const outer = accepted.filter((other) => other.path !== folder && (0,paths/* isUnder */.Jo)(other.path, folder));
    const from = (other) => (0,own_folders/* classifierFor */.b)(scope, other.path)(`${below(other.path, folder)}/`);
    if (outer.some((other) => other.language === 'gdscript' && from(other).is('addon')))
        return 'a Godot addon';
    if (language === 'rust' &&
        outer.some((other) => other.language === 'rust' && isCargoMember(scope, other.path, folder))) {
        return 'checked with its Cargo workspace';
    }
    const isAside = (other) => from(other).is('testFolder', 'support') && !isToolOfItsOwn(candidate, from(other), scope);
    if (!isMember && outer.some(isAside))
        return ASIDE;
    const isTemplate = /(^|\/)(templates?|playground|src\/.*)\/$/.test(place);
    if (isTemplate &&
        !isMember &&
        language === 'javascript' &&
        outer.some(({ language: other }) => other.endsWith('script'))) {
        return TEMPLATE;
    }
    if (language === 'python')
        return whyNoPythonProject(candidate, outer, scope);
    const onlySetsType = language === 'javascript' &&
        !/"(name|scripts|workspaces|\w*[dD]ependencies)"/.test(read('package.json'));
    return onlySetsType && outer.length > 0 ? 'only sets the module type' : null;
}
function nodeLanguage(scope, folder) {
    const code = filesBelow(scope, folder).filter((file) => (0,endings/* isScript */.Kh)(file) && !(0,scope_classify/* isSetAside */.JA)((0,scope_classify/* classify */.L8)(file)) && !/\.(test-)?d\.[cm]?ts$/.test(file));
    const typed = code.filter(endings/* isTypeScript */.CV).length;
    const hasConfig = scope.has(external_node_path_default().posix.join(folder, 'tsconfig.json'));
    return (hasConfig && code.some((file) => (0,endings/* isTypeScript */.CV)(file) && !(0,scope_classify/* isTest */.Nu)(file))) ||
        typed * 2 > code.length
        ? 'typescript'
        : 'javascript';
}
/** Python needs no manifest: a folder that is mostly Python files is a project. */
function isBarePython(scope, folder, nested) {
    const named = (0,own_folders/* classifierFor */.b)(scope, folder);
    const loose = filesBelow(scope, folder).filter((file) => !nested.some((other) => (0,paths/* isUnder */.Jo)(other.path, external_node_path_default().posix.join(folder, file))) &&
        !(0,scope_classify/* isSetAside */.JA)(named(file)) &&
        !named(file).is('support'));
    const python = loose.filter(endings/* isPython */.r2).length;
    const isOtherCode = (file) => ![null, 'python', 'cython'].includes((0,scope_classify/* classify */.L8)(file).language) && !file.endsWith('.h');
    return python > 0 && python >= loose.filter(isOtherCode).length;
}
async function detectProjects(scope) {
    const projects = [];
    const passedOver = [];
    for (const { manifests, ...candidate } of candidates(scope)) {
        const isMember = candidate.language === 'javascript' &&
            (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(100), __webpack_require__.e(5057)]).then(__webpack_require__.bind(__webpack_require__, 25057))).workspaceRootOf(scope, candidate.path) !== undefined;
        const reason = whyNoProject({ ...candidate, manifests }, projects, scope, isMember);
        if (reason)
            passedOver.push({
                path: external_node_path_default().posix.join(candidate.path, manifests[0] ?? ''),
                reason,
                ...([ASIDE, TEMPLATE, VENDORED].includes(reason) && { unchecked: candidate.path }),
            });
        else
            projects.push({
                ...candidate,
                language: candidate.language === 'javascript'
                    ? nodeLanguage(scope, candidate.path)
                    : candidate.language,
            });
    }
    if (!projects.some((project) => project.path === scope.folder) &&
        isBarePython(scope, scope.folder, projects)) {
        projects.unshift({
            path: scope.folder,
            language: 'python',
            reasons: ['has Python files and no manifest'],
        });
    }
    return { projects, passedOver };
}
/** For a folder that the config names as a project. */
function detectAt(scope, folder) {
    const languages = candidates(scope)
        .filter((candidate) => candidate.path === folder)
        .map(({ language }) => (language === 'javascript' ? nodeLanguage(scope, folder) : language));
    return languages.length > 0
        ? languages
        : [isBarePython(scope, folder, []) ? 'python' : 'general'];
}

// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/engine/change/counterparts.ts
var counterparts = __webpack_require__(14501);
;// CONCATENATED MODULE: ./src/engine/projects.ts









function configuredProjects({ config, source, folder: configFolder, isFromBase }, scope) {
    return (config.projects ?? []).flatMap(({ path: written, language, commands }, index) => {
        const folder = (0,paths/* relativeInside */.JA)(scope.root, external_node_path_default().join(configFolder, written.replaceAll('\\', '/'))) ?? '';
        if (!(0,paths/* isUnder */.Jo)(scope.folder, folder))
            return [];
        if (!scope.files.some((file) => file !== folder && (0,paths/* isUnder */.Jo)(folder, file))) {
            if (isFromBase)
                return [];
            const line = scope
                .read(source ?? '.')
                ?.split('\n')
                .findIndex((row) => row.includes(written)) ?? -1;
            const place = line === -1 ? source : `${source}:${line + 1}`;
            throw new errors/* UsageError */.eb(`${place}: "projects[${index}].path" is "${written}", which is no folder with files to check. Correct the path or remove the entry.`);
        }
        const languages = language ? [language] : detectAt(scope, folder);
        return languages.map((each, at) => ({
            path: folder,
            language: each,
            reasons: [`listed in ${source}`],
            commands: at === 0 ? commands : {},
        }));
    });
}
/** The config's list wins, and the projects that it leaves out are named. */
function asListed(projects, detected, { source }) {
    const unlisted = detected.projects
        .filter((found) => !projects.some((listed) => listed.path === found.path))
        .map(({ path: folder }) => ({
        path: folder,
        reason: `not listed under "projects" in ${source}`,
        unchecked: folder,
    }));
    return { projects, passedOver: unlisted };
}
/** A file belongs to the nearest project of its language, else to the nearest project. */
function ownerOf(file, byFolder) {
    const around = (0,paths/* upFrom */.c9)(external_node_path_default().posix.dirname(file)).flatMap((folder) => byFolder.get(folder) ?? []);
    return around.find((project) => (0,counterparts/* familyOf */.A)(project) === (0,endings/* readerOf */.TC)(file)) ?? around[0];
}
/** The outermost folders or files below a project that hold nothing of its own. */
function outermost(others, own, start) {
    const occupied = new Set(own.flatMap((file) => (0,paths/* upFrom */.c9)(external_node_path_default().posix.dirname(file))));
    const tops = others.map((file) => (0,paths/* upFrom */.c9)(file.slice(start)).findLast((part) => part !== '.' && !occupied.has(part)));
    return [...new Set(tops)].filter((top) => top !== undefined);
}
async function resolveProjects(loaded, scope, uncommitted) {
    const configured = configuredProjects(loaded, scope);
    const detected = await detectProjects(scope);
    const detection = configured.length > 0 ? asListed(configured, detected, loaded) : detected;
    const declared = [...detection.projects];
    if (!declared.some((project) => project.path === scope.folder)) {
        declared.unshift({
            path: scope.folder,
            language: 'general',
            reasons: ['holds the files that belong to no project'],
        });
    }
    const byFolder = (0,groups/* groupBy */.$)(declared, (project) => project.path);
    const owned = new Map(declared.map((project) => [project, []]));
    for (const file of scope.files)
        owned.get(ownerOf(file, byFolder))?.push(file);
    const uncommittedOwners = uncommitted?.map((file) => ownerOf(`${file}/.`, byFolder));
    const outermostProject = byFolder.get(scope.folder)?.[0];
    const shared = loaded.folder === external_node_path_default().join(scope.root, scope.folder) ? loaded.config.commands : {};
    const projects = declared.map((project) => {
        const start = project.path === '.' ? 0 : project.path.length + 1;
        const files = (owned.get(project) ?? []).map((file) => file.slice(start));
        const isNested = (other) => other.path !== project.path && (0,paths/* isUnder */.Jo)(project.path, other.path);
        const nested = declared.filter(isNested).flatMap((other) => owned.get(other) ?? []);
        const inFolder = (byFolder.get(project.path) ?? [])
            .flatMap((other) => owned.get(other) ?? [])
            .map((file) => file.slice(start));
        const excluded = scope.excluded.filter((file) => (0,paths/* isUnder */.Jo)(project.path, file));
        const classify = (0,own_folders/* classifierFor */.b)(scope, project.path);
        return {
            id: (byFolder.get(project.path)?.length ?? 0) > 1
                ? `${project.path} (${project.language})`
                : project.path,
            path: project.path,
            folder: external_node_path_default().join(scope.root, project.path),
            language: project.language,
            reasons: project.reasons,
            files,
            sources: files.filter((file) => {
                const found = classify(file);
                return !(0,scope_classify/* isSetAside */.JA)(found) && !(project.language === 'gdscript' && found.is('addon'));
            }),
            classify,
            outside: outermost([...nested, ...excluded], inFolder, start),
            uncommitted: uncommitted?.filter((_, index) => uncommittedOwners?.[index] === project) ?? null,
            commands: { ...(project === outermostProject && shared), ...project.commands },
            scope,
        };
    });
    return { projects, passedOver: detection.passedOver };
}

// EXTERNAL MODULE: ./src/engine/scope-of.ts
var scope_of = __webpack_require__(45962);
;// CONCATENATED MODULE: ./src/engine/plan.ts










async function makePlan(checkout, loaded, options, asBase) {
    const { root, isGit } = checkout;
    const config = (0,engine_options/* withOptions */.tq)(loaded.config, options);
    const [scope, commit, allChanges] = await Promise.all([
        (0,scope_of/* scopeOf */.O)(checkout, loaded, options, asBase?.head),
        isGit ? (0,git/* resolveCommit */.WL)(root, 'HEAD') : null,
        isGit ? (0,git/* uncommittedChanges */.DP)(root) : [],
    ]);
    const holdsOwnFile = (folder) => scope.below(folder).length > 0;
    const changes = allChanges.filter(({ path: file, tracked }) => (0,paths/* isUnder */.Jo)(scope.folder, file) && !scope.isForeign(file) && (tracked || holdsOwnFile(file)));
    const { projects, passedOver } = await resolveProjects(loaded, scope, isGit ? changes.map((change) => change.path) : null);
    const allProjects = await planProjects(asBase ? projects.map(asBase.adjust) : projects, { ...loaded, config }, options);
    return {
        scope,
        config,
        loaded,
        options,
        isNarrowed: false,
        commit,
        changes,
        allChanges,
        phases: model_phase/* PHASES */.ZG.filter((phase) => whyLeftOut(phase, config, options) === null),
        projects: options.project
            ? selectProjects(allProjects, scope, options.project)
            : allProjects.filter(hasWork),
        planned: allProjects.filter(hasWork),
        allProjects,
        passedOver,
    };
}
/** Where the projects are spread over several runs, what concerns none of them falls to the run with the first. */
const isLeading = ({ options, projects, planned }) => !options.project || projects[0] === planned[0];
/** Keeps the affected projects, each with its focus. */
async function narrowPlan(plan, affected) {
    const focused = plan.allProjects.map(({ project }) => ({
        ...project,
        focus: affected.get(project),
    }));
    const allProjects = await planProjects(focused, { ...plan.loaded, config: plan.config }, plan.options);
    const narrow = (some) => {
        const kept = new Set(some.filter(({ project }) => affected.has(project)).map(({ project }) => project.id));
        return allProjects.filter(({ project }) => kept.has(project.id));
    };
    return {
        ...plan,
        isNarrowed: true,
        allProjects,
        planned: narrow(plan.planned),
        projects: narrow(plan.projects),
    };
}
function planProjects(projects, loaded, options) {
    return Promise.all(projects.map((project) => planProject(project, projects, loaded, options)));
}
function whyLeftOut(phase, config, { phases }) {
    if (phases)
        return phases.includes(phase) ? null : 'not among the chosen phases';
    if (!config.phases[phase])
        return 'turned off in the config';
    return config.quick_mode && !model_phase/* QUICK_PHASES */.JM.includes(phase) ? 'not part of quick mode' : null;
}
/** The user's command takes the place of these phases' tools; in the others it runs beside them. */
const REPLACEABLE = ['tests', 'imports', 'lint', 'types', 'smoke', 'ui'];
async function planProject(project, all, { config, folder }, options) {
    const isOutermost = project === all.find((other) => other.path === project.scope.folder);
    const profile = await profileOf(project, {
        config,
        env: (0,environment/* auditedEnvironment */.C1)(process.env),
        isOutermost,
        phases: model_phase/* PHASES */.ZG.filter((phase) => whyLeftOut(phase, config, options) === null),
    });
    const shared = folder === external_node_path_default().join(project.scope.root, project.scope.folder) ? config.commands : {};
    const plan = {
        project,
        environment: profile.environment,
        leftOutOfCoverage: profile.leftOutOfCoverage,
        checks: [],
        skips: [],
    };
    for (const phase of model_phase/* PHASES */.ZG) {
        const command = project.commands[phase];
        const isReplaced = REPLACEABLE.includes(phase) && Boolean(command ?? shared[phase]);
        const checks = [
            ...(isReplaced ? [] : profile.checks.filter((check) => check.phase === phase)),
            ...(command
                ? [
                    (await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(2688), __webpack_require__.e(6916)]).then(__webpack_require__.bind(__webpack_require__, 6916))).userCommand(phase, command, project, (toolbox) => profile.activate(toolbox)),
                ]
                : []),
        ];
        if (REPLACEABLE.includes(phase) && phase !== 'lint')
            for (const check of checks)
                check.runtime = profile.runtime;
        const absent = isReplaced
            ? `commands.${phase} covers it`
            : (profile.skips[phase] ?? 'nothing to check');
        const reason = whyLeftOut(phase, config, options) ?? (checks.length === 0 ? absent : null);
        if (reason)
            plan.skips.push({ phase, reason });
        else
            plan.checks.push(...checks);
    }
    return plan;
}
const hasWork = ({ project }) => project.files.length > 0 ||
    project.language !== 'general' ||
    Object.keys(project.commands).length > 0;
function selectProjects(all, scope, wanted) {
    const known = new Set(all.map(({ project }) => project.path));
    const chosen = wanted.map((name) => {
        const folder = [scope.folder, '.']
            .map((start) => (0,paths/* relativeInside */.JA)(scope.root, (0,paths/* realPath */.Ye)(external_node_path_default().resolve(scope.root, start, name))))
            .find((candidate) => candidate !== null && known.has(candidate));
        if (!folder)
            throw new errors/* UsageError */.eb(`There is no project at "${name}". The projects are: ${[...known].join(', ')}.`);
        return folder;
    });
    return all.filter(({ project }) => chosen.includes(project.path));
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
async function scopeOf(checkout, loaded, options, head) {
    const { config, folder, ignore } = loaded;
    const { root } = checkout;
    const excludes = config.exclude.dirs.length + config.exclude.files.length > 0
        ? (await Promise.all(/* import() */[__webpack_require__.e(100), __webpack_require__.e(4789)]).then(__webpack_require__.bind(__webpack_require__, 84789))).compileExcludes(config.exclude, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeInside */ .JA)(root, folder) ?? '.')
        : () => null;
    const scope = await (0,_scope_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveScope */ .H)(checkout, excludes, (0,_output_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ourOutput */ .qO)(root, options.outputDir ?? options.folder));
    if (ignore.rules.length === 0)
        return scope;
    const { applyIgnoreFile } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9547), __webpack_require__.e(298), __webpack_require__.e(1815)]).then(__webpack_require__.bind(__webpack_require__, 31815));
    return applyIgnoreFile(scope, ignore, options.credentials?.token, head?.ignore);
}


/***/ }),

/***/ 88829:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ entryOf),
/* harmony export */   w: () => (/* binding */ IgnoreRules)
/* harmony export */ });
/** What the checks count their drops under. */
const entryOf = ({ line }) => `.qaignore:${line}`;
/** The rules of `.qaignore` for one tree. The first that matches decides. */
class IgnoreRules {
    constructor(matchers, read, notices) {
        this.matchers = matchers;
        this.read = read;
        this.notices = notices;
        this.byFile = new Map();
    }
    /** The first rule that names the whole file, be it to keep or to drop. */
    naming(file) {
        if (!this.byFile.has(file)) {
            let text;
            const read = () => (text ??= this.read(file));
            this.byFile.set(file, this.matchers.find(({ takesFile }) => takesFile?.(file, read)));
        }
        return this.byFile.get(file);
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

/***/ 98895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ inFocus)
/* harmony export */ });
/** Of the files, those that file-level checks look at: all, or under changed-only the changed ones. */
function inFocus({ focus }, files) {
    return files.filter((file) => !focus || focus.files.has(file));
}


/***/ }),

/***/ 43137:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ weighed)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42492);
/* harmony import */ var _scope_endings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49472);



/**
 * A name lowers a fault of syntax to a note where it may well be meant: in a fixture, and in the data
 * and foreign-language helpers that come with other people's code.
 */
function weighed(project, found) {
    const named = project.classify(found.path ?? '');
    const isAddon = project.language === 'gdscript' && named.is('addon');
    if (!found.path || !((0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isSetAside */ .JA)(named) || isAddon))
        return found;
    const ownLanguage = project.language === 'typescript' ? 'javascript' : project.language;
    const counts = !named.is('fixture') &&
        (found.rule === _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.conflictMarker || (0,_scope_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(found.path) === ownLanguage);
    if (counts)
        return found;
    const why = named.is('fixture') ? 'a fixture' : 'vendored or built';
    return {
        ...found,
        severity: 'note',
        message: `${found.message} (not counted: the file is ${why})`,
    };
}


/***/ }),

/***/ 52372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $3: () => (/* binding */ hasOwn),
/* harmony export */   V3: () => (/* binding */ isInCopy),
/* harmony export */   dJ: () => (/* binding */ findUp),
/* harmony export */   jU: () => (/* binding */ readOwn),
/* harmony export */   ys: () => (/* binding */ absolute)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);


function readOwn(project, file) {
    return project.scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file));
}
function hasOwn(project, file) {
    return project.scope.has(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file));
}
/** The nearest accepted file, from the project up to the repository root; as a repository path. */
function findUp(project, names, accept = () => true) {
    for (const folder of (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .upFrom */ .c9)(project.path)) {
        for (const name of names) {
            const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, name);
            const text = project.scope.read(file);
            if (text !== null && accept(text, name))
                return file;
        }
    }
    return null;
}
function absolute(project, repositoryPath) {
    return node_path__WEBPACK_IMPORTED_MODULE_0___default().join(project.scope.root, repositoryPath);
}
/** In a copy of the base or a workstream's clone. No later run has that folder, so nothing is cached for it. */
const isInCopy = ({ atHead, scope }) => atHead !== undefined || scope.cloneOf !== undefined;


/***/ }),

/***/ 78588:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MY: () => (/* binding */ missingDocstring),
/* harmony export */   e1: () => (/* binding */ unformatted),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   o$: () => (/* binding */ readSource)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55093);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36290);




const LARGEST_SOURCE_MB = 10;
/** The text of an owned file; empty if it has since been deleted, null if it is too large to parse. */
function readSource(project, file) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(project.folder, file);
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(absolute, { throwIfNoEntry: false });
    if (!stat?.isFile())
        return '';
    return stat.size > LARGEST_SOURCE_MB * 2 ** 20 ? null : (0,_system_text_js__WEBPACK_IMPORTED_MODULE_3__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(absolute));
}
function tooLarge(file) {
    return {
        rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.notChecked,
        severity: 'note',
        path: file,
        message: `Not read: larger than ${LARGEST_SOURCE_MB} MB`,
    };
}
function missingDocstring(file, { kind, name, line }) {
    const subject = kind === 'modules' ? 'The module' : `${kind === 'classes' ? 'Class' : 'Function'} ${name}`;
    return {
        rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.missingDocstring,
        severity: 'warning',
        path: file,
        line,
        message: `${subject} has no docstring`,
    };
}
function unformatted(file, formatter, severity) {
    return {
        rule: 'unformatted',
        severity,
        path: file,
        message: `The file is not as ${formatter} formats it`,
    };
}


/***/ }),

/***/ 90081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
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


/***/ }),

/***/ 55093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JZ: () => (/* binding */ WHOLE_FILE),
/* harmony export */   ko: () => (/* binding */ mergeOutcomes),
/* harmony export */   y0: () => (/* binding */ RULES)
/* harmony export */ });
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
};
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

/***/ 42492:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C4: () => (/* binding */ isOwnSmokeTest),
/* harmony export */   JA: () => (/* binding */ isSetAside),
/* harmony export */   L8: () => (/* binding */ classify),
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   y6: () => (/* binding */ isProse)
/* harmony export */ });
/* harmony import */ var _endings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49472);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97920);


const KINDS = [
    ['fixture', 'fixture'],
    ['vendored', 'vendored'],
    ['generated', 'built', 'minified', 'generated'],
    ['test', 'testFile', 'testFolder'],
];
class ByName {
    constructor(file) {
        this.file = file;
        this.known = {};
    }
    get language() {
        return (0,_endings_js__WEBPACK_IMPORTED_MODULE_0__/* .languageOf */ .eX)(this.file);
    }
    get kind() {
        const named = KINDS.find(([, ...traits]) => this.is(...traits))?.[0];
        return named ?? (this.language ? 'source' : this.is('prose') ? 'prose' : 'unknown');
    }
    is(...traits) {
        return traits.some((trait) => (this.known[trait] ??= _names_js__WEBPACK_IMPORTED_MODULE_1__/* .NAMES */ .Xk[trait].some((name) => name.test(this.file))));
    }
}
let last;
/** Takes a file, or a folder with a slash at its end. Callers often ask about one many times in a row. */
const classify = (file) => (last?.file === file ? last : (last = { file, found: new ByName(file) })).found;
const isTest = (file) => classify(file).is('testFile', 'testFolder');
const isProse = (file) => classify(file).kind === 'prose';
/** Not written here, or broken on purpose: linters and probes of our own choosing leave it alone. */
const isSetAside = (file) => file.is('fixture', 'vendored', 'built', 'minified');
const isOwnSmokeTest = (file) => file.startsWith('.qc/smoke/');


/***/ }),

/***/ 49472:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CV: () => (/* binding */ isTypeScript),
/* harmony export */   Kh: () => (/* binding */ isScript),
/* harmony export */   TC: () => (/* binding */ readerOf),
/* harmony export */   eX: () => (/* binding */ languageOf),
/* harmony export */   eh: () => (/* binding */ isJavaScript),
/* harmony export */   r2: () => (/* binding */ isPython),
/* harmony export */   sl: () => (/* binding */ isMarkdown)
/* harmony export */ });
/** The endings of program code, by language. `javascript` includes TypeScript and components. */
const CODE_ENDINGS = {
    python: 'py pyi pyw ipynb',
    javascript: 'js jsx mjs cjs ts tsx mts cts vue svelte astro',
    go: 'go',
    rust: 'rs',
    gdscript: 'gd',
    shell: 'sh bash zsh bats',
    powershell: 'ps1 psm1',
    c: 'c h',
    'c++': 'cc cpp cxx hh hpp cu',
    'c#': 'cs',
    'f#': 'fs fsx',
    'objective-c': 'm mm',
    cython: 'pyx pxd',
    java: 'java',
    kotlin: 'kt',
    scala: 'scala',
    groovy: 'groovy',
    clojure: 'clj cljs cljc',
    swift: 'swift',
    ruby: 'rb',
    php: 'php',
    perl: 'pl pm',
    lua: 'lua',
    dart: 'dart',
    elixir: 'ex exs',
    erlang: 'erl',
    haskell: 'hs',
    ocaml: 'ml mli',
    julia: 'jl',
    r: 'r R',
    zig: 'zig',
    nim: 'nim',
    fortran: 'f90 f95 F90',
    solidity: 'sol',
    terraform: 'tf',
};
const BY_ENDING = new Map(Object.entries(CODE_ENDINGS).flatMap(([language, endings]) => endings.split(' ').map((ending) => [ending, language])));
const languageOf = (file) => BY_ENDING.get(file.slice(file.lastIndexOf('.') + 1 || file.length)) ?? null;
/** The language whose tools read the file, which need not be code: a scene is GDScript's. */
const readerOf = (file) => /\.(tscn|tres|import|uid)$/.test(file) ? 'gdscript' : languageOf(file);
const isPython = (file) => file.endsWith('.py');
const isJavaScript = (file) => /\.([cm]?js|jsx)$/.test(file);
const isTypeScript = (file) => /\.([cm]?ts|tsx)$/.test(file);
const isScript = (file) => isJavaScript(file) || isTypeScript(file);
const isMarkdown = (file) => /\.(md|markdown)$/i.test(file);


/***/ }),

/***/ 97920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RQ: () => (/* binding */ TOOL_FOLDERS),
/* harmony export */   Xk: () => (/* binding */ NAMES),
/* harmony export */   Yh: () => (/* binding */ isManifest)
/* harmony export */ });
/** Installed or cached by tools. Nothing inside is ever the project's. */
const TOOL_FOLDERS = [
    '.git',
    '.hg',
    'node_modules',
    'bower_components',
    '.yarn',
    '.pnpm-store',
    '.venv',
    'site-packages',
    '__pycache__',
    '__pypackages__',
    '.tox',
    '.nox',
    '.eggs',
    '*.egg-info',
    '.mypy_cache',
    '.ruff_cache',
    '.pytest_cache',
    '.next',
    '.nuxt',
    '.svelte-kit',
    '.turbo',
    '.godot',
];
/** Whether a file of this name, with no folder before it, makes its folder a project. */
const isManifest = (name) => /^(package\.json|pyproject\.toml|setup\.py|requirements\.txt|Cargo\.toml|go\.mod|project\.godot)$/.test(name);
const inFolder = (names) => new RegExp(`(^|/)(${names})/`, 'i');
const GODOT_TEST = /((^|\/)test[-_][^/]*|_test|Test)\.gd$/;
/** What a path's name suggests. Only `classify` reads this table. */
const NAMES = {
    /** Somebody else's code. */
    vendored: [inFolder('_?vendor(ed|s)?|third[_-]?party')],
    /** Built from ours. */
    built: [inFolder('dist|htmlcov'), /(^|\/)\.pnp\.[\w.]+$/],
    minified: [/\.min\.([cm]?js|css)$/],
    /** Written by a generator, and used as source. */
    generated: [
        /\.(g|g\.i|designer)\.cs$|_pb2(_grpc)?\.py$|_pb\.(js|(d\.)?ts)$|\.pb(\.gw)?\.(go|ts)$/i,
        /\.(gen|generated)\.\w+$|_generated(\.\w+)?\.go$/i,
        inFolder('_*generated_*|lcov-report|storybook-static'),
        /(^|\/)(package-lock\.json|pnpm-lock\.yaml|npm-shrinkwrap\.json)$|(^|\/)obj\/.*\.(cs|json|props|targets)$/i,
    ],
    /** Test input or a project template, which may be broken on purpose. */
    fixture: [
        inFolder('_*(test[_-]?)?fixtures?_*|test[_-]?data|__snapshots__|__testfixtures__'),
        {
            test: (file) => /(^|\/)(tests?|__tests__|specs?)\/(.*\/)?(data|cases|samples?|resources|assets|inputs?|golden)\//i.test(file) && !GODOT_TEST.test(file),
        },
        /\{\{.*\}\}/,
    ],
    /** Named as a runner's test file is. */
    testFile: [
        /(^|\/)(test_[^/]*|[^/]*_tests?|tests?|conftest)\.py$/,
        /[./-](test|spec)(-d)?\.[cm]?[jt]sx?$|^test\.[cm]?[jt]s$|\.(cy|e2e(-spec)?)\.[jt]sx?$/,
        /_test\.(go|exs|dart|c|cc|cpp|rb)$|_spec\.(rb|lua)$|\.bats$/,
        /Tests?\.(cs|fs|java|kt|scala|groovy|swift|php)$|(^|\/|_)tests?\.(rs|sh)$/,
        /(^|\/)test[-_][^/]*\.(sh|bash)$/,
        GODOT_TEST,
    ],
    testFolder: [
        inFolder('tests?|__tests__|__mocks__|specs?|e2e'),
        /(^|\/)[\w.]+\.(Unit|Integration|Functional)?Tests?(\.\w+)?\//,
    ],
    /** Serves tests, though a library may ship it too. */
    testHelper: [
        /(^|\/)([\w-]+[-_]tests?|tests?[-_]\w+|testing|mocks|test(utils?|helpers?)|cypress|playwright)\/|_mock\.go$/,
        /(^|\/)(tests?[-_.]?(utils?|helpers?|setup)|setup[-_]?tests?|(jest|vitest|cypress|playwright)[.-](setup|config))\.\w+$/i,
    ],
    /** Around the product, not in it. */
    support: [
        inFolder('examples?|samples?|demos?|playgrounds?|templates?|scripts?|tools|docs?|bench(es|marks?)?|fuzz|\\.[^/]+'),
    ],
    /** Shows or measures the product. Among an application's sources, docs/ is a feature. */
    example: [
        /(^|\/)[_.]?((\w+[-_])?examples?|samples?|demos?([-_]?data)?|([\w-]+-)?bench(es|marks?)?|fuzz|\.storybook)\/|\.(stories|bench)\.[jt]sx?$/i,
        /^((?!(src|app)\/)[^/]+\/)*_?(playgrounds?|docs?(_src)?|documentation)\//i,
    ],
    /** Maintainers run it on input of their own, and it is not deployed. */
    tooling: [
        /(^|\/)(scripts?|bin|extras?|tools?|build|release|hack|ci|playwright|\.[^/]+)\/|(^|\/)(setup\.py|gulpfile\.\w+)$|\.config\.[cm]?[jt]s$/,
    ],
    /** Tells a tool what to do, or declares types; no test is expected to run it. */
    setting: [
        /\.(d\.[cm]?ts|pyi)$|\.(config|stories)\.\w+$/,
        /(^|\/)(\.[^/]+|setup\.py|noxfile\.py|manage\.py|gulpfile\.js|Gruntfile\.js)$/,
    ],
    /** Libraries and helpers that were copied in, where no folder says so. */
    copied: [
        /(^|\/)(static|public|assets|wwwroot|Content|www|web|js)\/(.*\/)?(libs?\/.*|(\d+-)?(bootstrap|datatables|popper|swagger-ui|workbox)[.-][\w.-]+)\.js$|(^|\/)jquery[.-][\w.-]+\.js$|\.bundle\.js$|-\d+\.\d+\.\d+(\.\w+)?\.js$(?<!(migrat|upgrad).*)/i,
        /(^|\/)(gradlew|mvnw|config\.(guess|sub)|install-sh|(ltmain|dotnet-install|wait-for-it)\.sh|(versioneer|get-pip|ez_setup)\.py|(mockServiceWorker|wasm_exec)\.js)$/,
        /(^|\/)addons\/.*\.(gd|cs)$/,
    ],
    /** From a Godot project's folder: somebody else's plugin. */
    addon: [/^addons\//],
    /** Where a build leaves its work. Of use for ignored files only. */
    buildOutput: [
        /(^|\/)(dist|build|lib|out|esm|cjs|es|types|target)(-\w+)?\/$/,
        /\.(so|pyd|node|[cm]?js|d\.[cm]?ts|map)$/,
    ],
    /** Docs and pictures. */
    prose: [
        /\.(md|markdown|rst|adoc|png|svg|jpe?g|gif)$/i,
        /(^|\/)(LICEN[CS]E|COPYING)([-.][A-Z][A-Z\d.-]*)?(\.txt)?$/,
    ],
};


/***/ }),

/***/ 95916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ classifierFor)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _classify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42492);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(97920);



/** Names that an application may as well give to a part of itself. */
const AMBIGUOUS = /^(vendors?|dist|fixtures?|specs?|examples?|samples?|demos?|playgrounds?|templates?|scripts?|tools|docs?|bench(es|marks?)?|fuzz)$/i;
/** What comes along with other people's code, or with a build. */
const isForeignMark = (file) => /(^|\/)(modules|vendor(ed)?)\.txt$|\.min\.\w+$|\.(js|css)\.map$|\.dist-info\//i.test(file) ||
    /(^|\/)(licen[cs]e|copying|notice)(-[\w.-]+)?(\.(txt|md|rst))?$/i.test((0,_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .classify */ .L8)(file).language ? '' : file);
const HOLDS_PROJECTS = /(^|\/)(apps?|packages|services|libs|crates|modules|projects)$/;
const SERVED_AS_IS = /(^|\/)(static|public|assets|wwwroot|www)\//i;
const APPLICATION_PART = /^[^/]*(models|views|urls|apps|routes|router|controller|service)[^/]*$/i;
/** Whether the tree shows that a folder, given from `start`, is the product's whatever its name says. */
function isOwn(scope, start, folder) {
    const at = (name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(start, name);
    const [parent, name] = [node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(folder), node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(folder).toLowerCase()];
    const files = scope.below(at(folder)).map((file) => file.slice(at(folder).length + 1));
    if ((0,_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(`${parent}/`) || SERVED_AS_IS.test(`${parent}/`))
        return false;
    const isProject = files.some(_names_js__WEBPACK_IMPORTED_MODULE_2__/* .isManifest */ .Yh) && HOLDS_PROJECTS.test(parent);
    if (isProject && /^(vendor|fixture|spec)/.test(name))
        return true;
    if (files.some(isForeignMark))
        return false;
    const isInPackage = parent !== '.' && scope.has(at(`${parent}/__init__.py`));
    const isInSources = /(^|\/)(src|app|internal|pkg)\//.test(`${parent}/`);
    const code = files.filter((file) => (0,_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .classify */ .L8)(file).language);
    const isPython = code.length > 0 && code.every((file) => (0,_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .classify */ .L8)(file).language === 'python');
    const isApplication = code.some((file) => APPLICATION_PART.test(file));
    if (name === 'vendors')
        return parent !== '.' || isPython || isApplication;
    if (name === 'vendor')
        return isApplication || (isInSources && /(src|app)\/./.test(parent));
    if (name === 'dist')
        return isInPackage && isPython;
    // Beside an application's models, fixtures are the data that it starts with.
    if (name.startsWith('fixture'))
        return (isInPackage && isPython) || scope.has(at(`${parent}/models.py`));
    if (name.startsWith('spec'))
        return isInPackage && isPython && !code.some((file) => (0,_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .classify */ .L8)(file).is('testFile'));
    return isInPackage ? isPython && !/^(example|sample|demo|template)/.test(name) : isInSources;
}
/** `classify` for paths from `start`, with the names that the tree disproves left out of the guess. */
function classifierFor(scope, start) {
    const plain = new Map([['.', '']]);
    const plainName = (folder) => {
        let known = plain.get(folder);
        if (known === undefined) {
            const name = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(folder);
            const isMisleading = AMBIGUOUS.test(name) && isOwn(scope, start, folder);
            known = `${plainName(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(folder))}${isMisleading ? 'part' : name}/`;
            plain.set(folder, known);
        }
        return known;
    };
    return (file) => {
        const end = file.lastIndexOf('/');
        return (0,_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .classify */ .L8)(end < 1 ? file : plainName(file.slice(0, end)) + file.slice(end + 1));
    };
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
    const insideFolders = new Map();
    const liesInside = (file) => {
        const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(file);
        if (!insideFolders.has(parent))
            insideFolders.set(parent, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .staysInside */ .No)(root, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, parent)));
        return insideFolders.get(parent);
    };
    for (const file of known) {
        const stat = liesInside(file) ? statOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file)) : undefined;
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
    const placeOf = (name) => {
        let [low, high] = [0, names.length];
        while (low < high) {
            const middle = (low + high) >>> 1;
            if (names[middle] < name)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    };
    return names.slice(placeOf(first), placeOf(end));
}


/***/ }),

/***/ 22155:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Kp: () => (/* binding */ findProgram),
/* harmony export */   Xy: () => (/* binding */ batches),
/* harmony export */   kc: () => (/* binding */ displayCommand),
/* harmony export */   nu: () => (/* binding */ keepingWindowsPaths),
/* harmony export */   o5: () => (/* binding */ throughShell)
/* harmony export */ });
/* unused harmony export windowsBashes */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var which__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11189);
/* harmony import */ var which__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(which__WEBPACK_IMPORTED_MODULE_2__);



// Windows allows 32,767 characters; Linux and macOS far more, shared with the environment.
const ARGUMENT_BUDGET = process.platform === 'win32' ? 24_000 : 100_000;
/** Splits file names into lists that each fit on one command line. */
function batches(files, budget = ARGUMENT_BUDGET) {
    const lists = [];
    let room = 0;
    for (const file of files) {
        const size = Buffer.byteLength(file) + 3;
        if (size > room) {
            lists.push([]);
            room = budget;
        }
        lists.at(-1)?.push(file);
        room -= size;
    }
    return lists;
}
/** For people to read and paste; never handed to a shell. */
function displayCommand(argv) {
    return argv
        .map((word) => /^[\w@%+=:,./\\<>-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)
        .join(' ');
}
/** These two start WSL: another machine, with other paths and programs. */
const WSL_LAUNCHER = /[\\/](System32|Sysnative|SysWOW64|WindowsApps)[\\/]bash\.exe$/i;
/** Where a bash of Windows itself may be, best first. Git's installer puts only `git` on PATH. */
function windowsBashes(onPath) {
    const besideGit = onPath.git.flatMap((git) => ['../../bin/bash.exe', '../../../bin/bash.exe'].map((place) => node_path__WEBPACK_IMPORTED_MODULE_1___default().win32.join(git, place)));
    return [...onPath.bash.filter((bash) => !WSL_LAUNCHER.test(bash)), ...besideGit];
}
const QUOTED_OR_WORD = /'[^']*'|"(?:[^"\\]|\\.)*"|[^\s'"|&;<>()=]+/g;
const WINDOWS_PATH = /^(?:[A-Z]:|\\|[\p{L}\p{N}_.@~{}-]+)(?:\\[\p{L}\p{N}_.@~*+-]+)+\\?$/iu;
/** A POSIX shell drops a lone backslash, which on Windows is far more often part of a path. */
function keepingWindowsPaths(line, platform = process.platform) {
    if (platform !== 'win32')
        return line;
    return line.replace(QUOTED_OR_WORD, (word) => WINDOWS_PATH.test(word) ? word.replaceAll('\\', '\\\\') : word);
}
/** For command lines that the user wrote as one string. */
function throughShell(line) {
    if (process.platform !== 'win32')
        return ['/bin/sh', '-c', line];
    const all = (name) => which__WEBPACK_IMPORTED_MODULE_2___default().sync(name, { all: true, nothrow: true }) ?? [];
    const bash = windowsBashes({ bash: all('bash'), git: all('git') }).find((node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync));
    return bash ? [bash, '-c', keepingWindowsPaths(line)] : ['cmd', '/d', '/s', '/c', line];
}
function findProgram(name, env) {
    return which__WEBPACK_IMPORTED_MODULE_2___default().sync(name, { path: env.PATH ?? '', nothrow: true });
}


/***/ }),

/***/ 30313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O1: () => (/* binding */ takeInventory),
/* harmony export */   OO: () => (/* binding */ dropInventory),
/* harmony export */   sR: () => (/* binding */ isDamaged)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);


const INVENTORY = '.qc-inventory';
const END = 'end';
/** Records the size of every file in a folder, so that damage to it can be told later. */
function takeInventory(folder) {
    const rows = [];
    const visit = (inside) => {
        for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, inside), { withFileTypes: true })) {
            const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(inside, entry.name);
            // A name that is not UTF-8 cannot be looked up again.
            if (name.includes('\uFFFD'))
                continue;
            if (entry.isDirectory())
                visit(name);
            else if (entry.isFile())
                rows.push(`${node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)).size} ${name}`);
        }
    };
    visit('');
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, INVENTORY), [...rows, END].join('\0'));
}
/** For a folder that is about to change. */
function dropInventory(folder) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, INVENTORY), { force: true });
}
/** Whether a file of the inventory is gone or cut short. Null when none was taken. */
function isDamaged(folder) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, INVENTORY);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file))
        return null;
    const rows = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file, 'utf8').split('\0');
    if (rows.pop() !== END)
        return true;
    return rows.some((row) => {
        const name = row.slice(row.indexOf(' ') + 1);
        const size = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name), { throwIfNoEntry: false })?.size;
        // Python writes a missing bytecode file again, but chokes on half of one.
        return size === undefined ? !name.endsWith('.pyc') : size < parseInt(row, 10);
    });
}


/***/ }),

/***/ 45333:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ endProcessGroup),
/* harmony export */   jk: () => (/* binding */ endMarkedProcesses),
/* harmony export */   xN: () => (/* binding */ endProcessTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _run_mark_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73052);




const [PARENT, START_TIME] = [2, 20];
/** Ends a running process and all it started, also children that left its process group. */
function endProcessTree(pid) {
    if (process.platform === 'win32') {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('taskkill', ['/pid', String(pid), '/T', '/F'], { stdio: 'ignore' });
        return;
    }
    const parents = parentsByProcess();
    const tree = new Set([pid]);
    for (const member of tree) {
        for (const [child, parent] of parents)
            if (parent === member)
                tree.add(child);
    }
    endProcessGroup(pid);
    for (const member of tree)
        kill(member);
}
/** Ends what a finished process left behind in its group. */
function endProcessGroup(leader) {
    if (process.platform !== 'win32')
        kill(-leader);
}
/** A daemon may start another between our listing and its end. */
const MOST_SWEEPS = 10;
/** Ends daemons that left both their group and their parent. Only Linux can tell whose they are. */
function endMarkedProcesses(runId) {
    if (process.platform !== 'linux')
        return;
    const startOf = (pid) => Number(statFields(pid)?.[START_TIME]);
    const ownStart = startOf('self');
    const limit = new RegExp(`^Max file locks +${(0,_run_mark_js__WEBPACK_IMPORTED_MODULE_3__/* .lockLimitOf */ .Oo)(runId)} `, 'm');
    const isMarked = (pid) => limit.test(readProcFile(pid, 'limits') ?? '') ||
        readProcFile(pid, 'environ')?.split('\0').includes(`${_run_mark_js__WEBPACK_IMPORTED_MODULE_3__/* .RUN_MARK */ .GT}=${runId}`);
    const ended = new Set();
    for (let sweep = 0; sweep < MOST_SWEEPS; sweep++) {
        const found = linuxProcesses().filter((pid) => !ended.has(pid) && startOf(pid) >= ownStart && isMarked(pid));
        if (found.length === 0)
            return;
        for (const pid of found) {
            ended.add(pid);
            kill(Number(pid));
        }
    }
}
function kill(pid) {
    try {
        process.kill(pid, 'SIGKILL');
    }
    catch (error) {
        // Gone already; macOS says EPERM for a group of zombies.
        if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ESRCH', 'EPERM'))
            throw error;
    }
}
function parentsByProcess() {
    if (process.platform === 'linux') {
        // Slim containers have no `ps`.
        return linuxProcesses().map((pid) => [Number(pid), Number(statFields(pid)?.[PARENT])]);
    }
    const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' });
    // Without a listing, the process group is still ended.
    const listing = status === 0 ? stdout : '';
    return [...listing.matchAll(/(\d+)\s+(\d+)/g)].map((row) => [Number(row[1]), Number(row[2])]);
}
const linuxProcesses = () => node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync('/proc').filter((name) => /^\d+$/.test(name));
/** From the end of the program's name, which may hold spaces. */
function statFields(pid) {
    const stat = readProcFile(pid, 'stat');
    return stat?.slice(stat.lastIndexOf(')')).split(' ');
}
function readProcFile(pid, name) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(`/proc/${pid}/${name}`, 'utf8');
    }
    catch (error) {
        if ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ENOENT', 'ESRCH', 'EACCES', 'EPERM'))
            return null;
        throw error;
    }
}


/***/ }),

/***/ 87848:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ runProcess),
/* harmony export */   _: () => (/* binding */ OUTPUT_LIMIT_BYTES)
/* harmony export */ });
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80546);
/* harmony import */ var cross_spawn__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(cross_spawn__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _process_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45333);
/* harmony import */ var _run_mark_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(73052);




const OUTPUT_LIMIT_BYTES = 64 * 1024 * 1024;
/** How long a daemon that outlives its parent may keep the pipes open. */
const DRAIN_MILLISECONDS = 2000;
class Capture {
    constructor() {
        this.chunks = [];
        this.size = 0;
        this.truncated = false;
    }
    add(chunk) {
        this.chunks.push(chunk);
        this.size += chunk.length;
        while (this.size > OUTPUT_LIMIT_BYTES) {
            this.size -= this.chunks.shift()?.length ?? 0;
            this.truncated = true;
        }
    }
    text() {
        return Buffer.concat(this.chunks.splice(0)).toString('utf8').replaceAll('\r\n', '\n');
    }
}
/** Runs one of the project's tools. Never rejects: how it ended is part of the result. */
function runProcess(command, { seconds, signal, log }) {
    const stdout = new Capture();
    const stderr = new Capture();
    const result = (ending) => {
        const streams = { stdout: stdout.text(), stderr: stderr.text(), truncated: stdout.truncated };
        if (ending.kind !== 'exited' || !(0,_run_mark_js__WEBPACK_IMPORTED_MODULE_3__/* .failedToStart */ .td)(command.argv, ending.code, streams.stderr))
            return { ending, ...streams };
        const cause = `${command.argv[0]}: ${streams.stderr.trim().split(': ').at(-1)}`;
        return { ending: { kind: 'not-started', cause }, ...streams, stderr: '' };
    };
    if (signal.aborted)
        return Promise.resolve(result({ kind: 'cancelled' }));
    return new Promise((resolve) => {
        const [program = '', ...args] = (0,_run_mark_js__WEBPACK_IMPORTED_MODULE_3__/* .withLockLimit */ .rT)(command.argv, command.env);
        const child = cross_spawn__WEBPACK_IMPORTED_MODULE_0___default()(program, args, {
            cwd: command.cwd,
            env: command.env,
            stdio: [command.input === undefined ? 'ignore' : 'pipe', 'pipe', 'pipe'],
            // Its own process group, so that the whole tree can be ended.
            detached: process.platform !== 'win32',
            windowsHide: true,
        });
        let ending;
        const stop = (kind) => {
            if (ending)
                return;
            ending = { kind };
            if (child.pid)
                (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .endProcessTree */ .xN)(child.pid);
        };
        const cancel = () => stop('cancelled');
        let timer = setTimeout(() => stop('timed-out'), Math.min(seconds * 1000, 2 ** 31 - 1));
        const finish = () => {
            clearTimeout(timer);
            signal.removeEventListener('abort', cancel);
            child.stdout?.destroy();
            child.stderr?.destroy();
            if (ending)
                resolve(result(ending));
        };
        signal.addEventListener('abort', cancel);
        for (const [stream, capture] of [
            [child.stdout, stdout],
            [child.stderr, stderr],
        ]) {
            stream?.on('data', (chunk) => {
                capture.add(chunk);
                log?.write(chunk);
            });
        }
        child.stdin?.on('error', (error) => log?.write(`\n(input not read: ${error.message})\n`));
        child.stdin?.end(command.input);
        child.on('error', (error) => {
            ending = { kind: 'not-started', cause: error.message };
            finish();
        });
        child.on('exit', (code, killedBy) => {
            ending ??=
                code === null ? { kind: 'killed', signal: String(killedBy) } : { kind: 'exited', code };
            if (child.pid)
                (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .endProcessGroup */ .Ai)(child.pid);
            clearTimeout(timer);
            // The extra turn lets output that is already in the pipes be read first.
            timer = setTimeout(() => setImmediate(finish), DRAIN_MILLISECONDS);
        });
        child.on('close', finish);
    }).catch((error) => result({ kind: 'not-started', cause: (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error) }));
}


/***/ }),

/***/ 73052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GT: () => (/* binding */ RUN_MARK),
/* harmony export */   Oo: () => (/* binding */ lockLimitOf),
/* harmony export */   rT: () => (/* binding */ withLockLimit),
/* harmony export */   td: () => (/* binding */ failedToStart)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_2__);
// How Linux tells the processes of a run once they have left their group and their parent.



/** In the environment of all that a run starts, and so of most that those start. */
const RUN_MARK = 'QC_RUN_ID';
/**
 * A daemon can drop or overwrite its environment, so the mark is also the soft limit on file
 * locks: every child inherits it, and the kernel has not enforced it since 2.4.
 */
function lockLimitOf(runId) {
    return 2 ** 48 + (0,node_crypto__WEBPACK_IMPORTED_MODULE_1__.createHash)('sha256').update(runId).digest().readUIntBE(0, 6);
}
const settingOf = (runId) => [`--locks=${lockLimitOf(runId)}:`, '--'];
let prlimit;
/** Null where util-linux is missing, or a sandbox or a hard limit refuses the setting. */
function findPrlimit(runId) {
    const found = ['/usr/bin/prlimit', '/bin/prlimit'].find((file) => node_fs__WEBPACK_IMPORTED_MODULE_2___default().existsSync(file));
    const works = found && (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)(found, [...settingOf(runId), found, '-V'], { stdio: 'ignore' }).status === 0;
    return works ? found : null;
}
/** The same command with the mark. prlimit becomes the program, so the process id is the program's. */
function withLockLimit(argv, env = {}) {
    const runId = env[RUN_MARK];
    if (process.platform !== 'linux' || !runId)
        return argv;
    if (prlimit === undefined)
        prlimit = findPrlimit(runId);
    return prlimit ? [prlimit, ...settingOf(runId), ...argv] : argv;
}
/** Whether prlimit ran, but the program could not be started. */
function failedToStart(argv, code, stderr) {
    return ((code === 126 || code === 127) &&
        stderr.startsWith('prlimit: ') &&
        stderr.includes(argv[0] ?? ''));
}


/***/ }),

/***/ 63439:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I3: () => (/* binding */ breakdown),
/* harmony export */   X3: () => (/* binding */ outputEnd),
/* harmony export */   by: () => (/* binding */ Runner)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96768);
/* harmony import */ var _command_line_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22155);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87848);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36290);






/** Runs the processes of one check within one time limit, and remembers what ran. */
class Runner {
    constructor(machine, limit, onStart = () => { }) {
        this.machine = machine;
        this.limit = limit;
        this.onStart = onStart;
        this.commands = [];
        this.logs = [];
        /** Time with a process running; waiting for a free slot does not count. */
        this.seconds = 0;
    }
    /** Resolves for any exit code; throws a CheckError when the process did not get to give one. */
    run(name, command) {
        return this.attempt(name, command);
    }
    /** With `patience`, in seconds, a process that outlasts it or crashes is a result too. */
    attempt(name, command, patience = Infinity) {
        const { env, slots, logs, signal } = this.machine;
        return slots(async () => {
            const shown = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_5__/* .shorten */ .ml)((0,_command_line_js__WEBPACK_IMPORTED_MODULE_2__/* .displayCommand */ .kc)(command.argv), 1500);
            const log = signal.aborted ? null : logs.open();
            log?.write(`$ ${(0,_command_line_js__WEBPACK_IMPORTED_MODULE_2__/* .displayCommand */ .kc)(command.argv)}\n`);
            if (log)
                this.logs.push(log.name);
            this.commands.push(shown);
            if (!signal.aborted)
                this.onStart();
            const started = performance.now();
            const remaining = this.limit.seconds - this.seconds;
            const { ending, ...streams } = await (0,_process_js__WEBPACK_IMPORTED_MODULE_3__/* .runProcess */ .R)({ ...command, env: { ...(!command.isSealed && env), ...command.env } }, { seconds: Math.min(remaining, patience), signal, log });
            this.seconds += (performance.now() - started) / 1000;
            log?.close();
            if (ending.kind === 'exited')
                return { ...streams, code: ending.code, command: shown };
            const cutShort = (cut) => ({ ...streams, code: -1, command: shown, cut });
            if (ending.kind === 'timed-out' && patience < remaining)
                return cutShort(`was still running after ${patience} s`);
            if (ending.kind === 'killed' && patience < Infinity)
                return cutShort(`crashed (${ending.signal})`);
            const [what, remedy] = this.explain(ending);
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(`${name} ${what}`, {
                remedy,
                command: shown,
                output: outputEnd(command.transcript?.(streams) ?? streams),
            });
        });
    }
    /** For work in our own process: lets other checks go on, and throws once this one must stop. */
    async checkpoint(name) {
        this.busySince ??= performance.now();
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setImmediate)();
        const isLate = performance.now() - this.busySince > this.limit.seconds * 1000;
        if (!isLate && !this.machine.signal.aborted)
            return;
        const [what, remedy] = this.explain({ kind: isLate ? 'timed-out' : 'cancelled' });
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(`${name} ${what}`, { remedy });
    }
    /** For commands where anything but 0 is a breakdown. */
    async succeed(name, command, remedy) {
        const finished = await this.run(name, command);
        if (finished.code === 0)
            return finished;
        throw breakdown(`${name} failed with exit code ${finished.code}`, finished, remedy);
    }
    explain(ending) {
        switch (ending.kind) {
            case 'timed-out':
                return [
                    `timed out after ${this.limit.seconds} s`,
                    `Find what hangs, or raise ${this.limit.key} in .qc-config.yaml.`,
                ];
            case 'killed':
                return [
                    `crashed (${ending.signal})`,
                    'Run the command by hand; SIGKILL often means that memory ran out.',
                ];
            case 'cancelled':
                return ['was cancelled', 'Run qc again.'];
            case 'not-started':
                return [`could not be started (${ending.cause})`, 'Install it, or put it on PATH.'];
        }
    }
}
function outputEnd({ stdout, stderr }) {
    return [(0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .lastLines */ .w$)(stdout, 20), (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .lastLines */ .w$)(stderr, 20)].filter(Boolean).join('\n');
}
function breakdown(message, finished, remedy) {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(message, {
        remedy,
        command: finished.command,
        output: outputEnd(finished),
    });
}


/***/ }),

/***/ 72998:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EN: () => (/* binding */ createScrub),
/* harmony export */   Nt: () => (/* binding */ escapeRegExp),
/* harmony export */   h: () => (/* binding */ pathsInto)
/* harmony export */ });
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);


const TOKEN_SHAPES = /\b(gh[pousr]_\w{30,}|github_pat_\w{30,}|npm_\w{36}|AKIA[0-9A-Z]{16})\b/g;
const URL_PASSWORD = /(?<=:\/\/[^\s/:@]{1,200}:)[^\s/@]+(?=@)/g;
const MACHINE_PATH = /(?<![\w.>~/-])(?:file:\/\/)?(?:\/(?:usr|opt|home|root|tmp|var|private|nix|Users|Library)|[A-Z]:)(?:[\\/][^\s\\/:'"`()]+){2,}/g;
// eslint-disable-next-line no-control-regex -- they could redraw a terminal or forge a log line
const CONTROL_CHARACTERS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;
/** As it is, within a shell's single quotes, in a JSON string and in a URL. */
const spellingsOf = (secret) => [
    secret,
    secret.replaceAll("'", "'\\''"),
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(secret),
];
/** Makes tool output fit to report: no secrets, colours or paths of this machine. */
function createScrub(places, secrets) {
    const replacements = Object.entries(places)
        .filter(([folder]) => folder.length > 3)
        .sort(([a], [b]) => b.length - a.length)
        .flatMap(([folder, name]) => [(0,node_url__WEBPACK_IMPORTED_MODULE_0__.pathToFileURL)(folder).href, folder, folder.replaceAll('\\', '/')].map((spelling) => ({
        pattern: new RegExp(`(?<![\\w.-])${escapeRegExp(spelling)}(?:([\\\\/])|(?![\\w-]))`, 'g'),
        name,
    })));
    // The longest first, or one secret within another would leave the rest of that in view.
    const hidden = [...new Set(secrets.flatMap(spellingsOf))].sort((a, b) => b.length - a.length);
    return (raw) => {
        let text = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(raw).replace(CONTROL_CHARACTERS, '');
        for (const secret of hidden)
            text = text.replaceAll(secret, '***');
        for (const { pattern, name } of replacements) {
            text = text.replace(pattern, (_, slash) => (!slash ? name : name === '.' ? '' : `${name}/`));
        }
        return text
            .replace(TOKEN_SHAPES, '***')
            .replace(URL_PASSWORD, '***')
            .replace(MACHINE_PATH, (file) => `…/${file.split(/[\\/]/).slice(-2).join('/')}`);
    };
}
function escapeRegExp(text) {
    return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}
/** Matches a full path into this folder within a text. Its group is the part below the folder. */
function pathsInto(folder) {
    return new RegExp(`${escapeRegExp(folder)}(?![\\w.-])([^\\s:;,"'?]*)`, 'g');
}


/***/ }),

/***/ 69560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hy: () => (/* binding */ ToolCache),
/* harmony export */   I5: () => (/* binding */ defaultCacheFolder),
/* harmony export */   br: () => (/* binding */ digest)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);
/* harmony import */ var _inventory_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30313);







function digest(...parts) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16);
}
function defaultCacheFolder(env) {
    if (env.QC_CACHE_DIR)
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().resolve(env.QC_CACHE_DIR);
    const parent = env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME || env.LOCALAPPDATA;
    return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(parent || node_path__WEBPACK_IMPORTED_MODULE_3___default().join(node_os__WEBPACK_IMPORTED_MODULE_2___default().homedir(), '.cache'), 'qc-action');
}
class Unwritable extends _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CheckError */ .tl {
}
function isOutOfRoom(error) {
    const output = error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CheckError */ .tl ? (error.details.output ?? '') : '';
    return ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .hasCode */ .up)(error, 'ENOSPC', 'EDQUOT') ||
        /No space left on device|ENOSPC|quota exceeded/i.test(output));
}
/** Installed tools and environments, kept outside the repository between runs. */
class ToolCache {
    constructor(folder, recovery) {
        this.folder = folder;
        this.recovery = recovery;
        this.pending = new Map();
    }
    obtain(entry) {
        const id = `${entry.name}-${digest(process.platform, process.arch, entry.key)}`;
        const folder = this.pending.get(id) ??
            this.findOrBuild(id, entry).catch((error) => this.inSpare(entry, error));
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
        const existing = this.findIntact(id, pointer, entry.name);
        if (existing && entry.stillValid?.(existing) !== false)
            return existing;
        const folder = this.createFolder(id);
        try {
            await entry.build(folder);
            (0,_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .takeInventory */ .O1)(folder);
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeAtomically */ .vK)(pointer, node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(folder));
        }
        catch (error) {
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(folder);
            throw error;
        }
        return folder;
    }
    findIntact(id, pointer, name) {
        const notify = (fault) => this.recovery?.notify(`The tool cache's ${name} ${fault}, so it was installed again.`);
        try {
            const built = node_path__WEBPACK_IMPORTED_MODULE_3___default().basename((0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(pointer) ?? '');
            const folder = node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools', built);
            const damaged = built.startsWith(`${id}-`) ? (0,_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .isDamaged */ .sR)(folder) : null;
            if (!damaged)
                return damaged === null ? null : folder;
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(folder);
            notify('was damaged');
        }
        catch (error) {
            notify(`could not be used (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error).split(',')[0]})`);
        }
        return null;
    }
    inSpare(entry, error) {
        if (!this.recovery || !(error instanceof Unwritable || isOutOfRoom(error)))
            throw error;
        this.recovery.notify('The tool cache is full or cannot be written, so tools were installed for this run only. Free some space, or set QC_CACHE_DIR to a writable folder.');
        return this.recovery.spare.obtain(entry);
    }
    createFolder(id) {
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools'), { recursive: true });
            return node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, 'tools', `${id}-`));
        }
        catch (error) {
            throw new Unwritable(`The tool cache cannot be written (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)})`, {
                remedy: 'Set QC_CACHE_DIR to a folder that you can write to.',
            });
        }
    }
}


/***/ })

};
