export const id = 2034;
export const ids = [2034,576];
export const modules = {

/***/ 52034:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   affectedProjects: () => (/* binding */ affectedProjects)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11728);
/* harmony import */ var _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78174);
/* harmony import */ var _engine_attribution_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44831);
/* harmony import */ var _engine_dependents_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40576);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(24293);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(42492);
/* harmony import */ var _scope_readers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(88748);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__, _engine_dependents_js__WEBPACK_IMPORTED_MODULE_4__]);
([_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__, _engine_dependents_js__WEBPACK_IMPORTED_MODULE_4__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);









/** What the change reaches grows with each dependent found. */
async function addDependents(projects, reached, dependents) {
    const graph = await (0,_engine_dependents_js__WEBPACK_IMPORTED_MODULE_4__.dependencyGraph)(projects);
    for (const changed of reached) {
        for (const project of projects.filter((other) => other !== changed)) {
            // An outer project's runner, compiler or command may cover the ones inside it.
            const encloses = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isUnder */ .Jo)(project.path, changed.path) &&
                ((0,_ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .familyOf */ .Ap)(project) === (0,_ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .familyOf */ .Ap)(changed) || Object.keys(project.commands).length > 0);
            if (!encloses && !graph.get(project)?.has(changed))
                continue;
            dependents.add(project);
            reached.add(project);
        }
    }
}
function readerOf({ scope, path: folder, files, commands }) {
    const scripts = /"scripts":\s*\{[^}]*/.exec(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'package.json')) ?? '');
    return new _scope_readers_js__WEBPACK_IMPORTED_MODULE_6__/* .Reader */ .m(scope, folder, files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, file)), [...Object.values(commands).flatMap((command) => command?.run ?? []), ...(scripts ?? [])]);
}
/** Whether a check of the project may read one of these files in another. */
const follows = ({ project, checks }, files) => files.some((file) => checks.some(({ facts }) => facts?.follows?.test(file)) &&
    !project.files.includes(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(project.path, file)));
/** The projects that a change can affect, each with the files to look at. */
async function affectedProjects(plans, diff, config) {
    const touched = diff.touched;
    const projects = plans.map(({ project }) => project);
    const depth = (project) => (project.path === '.' ? 0 : project.path.length);
    const holders = (file) => {
        const around = projects.filter((project) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isUnder */ .Jo)(project.path, file));
        return around.filter((project) => depth(project) === Math.max(...around.map(depth)));
    };
    const changedIn = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_8__/* .memoize */ .B)((project) => {
        const owned = new Set(project.files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file)));
        return touched.filter((file) => owned.has(file) || holders(file).includes(project));
    });
    const readerFor = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_8__/* .memoize */ .B)(readerOf);
    const changesCode = (project) => changedIn(project).some((file) => !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_5__/* .isProse */ .y6)(file) || readerFor(project).mayRead(file));
    // The data of a project around it is as likely to be found by a path that no code spells.
    const readsOthers = (project) => touched.some((file) => !changedIn(project).includes(file) &&
        (((0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_5__/* .classify */ .L8)(file).kind === 'unknown' &&
            !(0,_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__.governs)(file) &&
            holders(file).some((holder) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isUnder */ .Jo)(holder.path, project.path))) ||
            readerFor(project).mayRead(file)));
    const naming = projects[0] ? (0,_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__/* .configsNaming */ .aO)(touched, projects[0].scope) : [];
    const governing = [...touched.filter(_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__.governs), ...naming];
    const isGoverned = (project) => governing.some((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isUnder */ .Jo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), project.path) ||
        holders(file).includes(project) ||
        changedIn(project).includes(file));
    // Nothing says who reads a shared schema or data file that lies outside every project.
    const sharedFileChanged = touched.some((file) => !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_5__/* .isProse */ .y6)(file) && holders(file).every(({ language }) => language === 'general'));
    const whole = new Set(projects.filter(isGoverned));
    const dependents = new Set(sharedFileChanged ? projects : projects.filter(readsOthers));
    const reached = new Set([...whole, ...dependents, ...projects.filter(changesCode)]);
    await addDependents(projects, reached, dependents);
    // Their checks look into other projects, but what depends on them has not changed.
    for (const { project } of plans.filter((each) => follows(each, touched)))
        dependents.add(project);
    const selected = projects.filter((project) => whole.has(project) || dependents.has(project) || changedIn(project).length);
    return new Map(selected.map((project) => {
        const files = new Set(changedIn(project).map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(project.path, file)));
        // A coverage minimum can only be measured by all tests.
        const narrowsTests = !dependents.has(project) && !(0,_engine_attribution_js__WEBPACK_IMPORTED_MODULE_3__/* .languageSettings */ .k0)(config, project).minCoverage;
        return [project, whole.has(project) ? undefined : { files, narrowsTests }];
    }));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 11728:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rh: () => (/* binding */ worksByBeingThere),
/* harmony export */   aO: () => (/* binding */ configsNaming),
/* harmony export */   governs: () => (/* binding */ governs),
/* harmony export */   hJ: () => (/* binding */ settingPlaces),
/* harmony export */   vp: () => (/* binding */ isToolConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78174);
/* harmony import */ var _kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25023);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42492);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59337);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30267);
/* harmony import */ var _tools_all_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96188);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_tools_all_js__WEBPACK_IMPORTED_MODULE_6__]);
_tools_all_js__WEBPACK_IMPORTED_MODULE_6__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];
// Which files say how code is built or checked, going by the registries.







/** The files and sections that set what is checked. A tool of any project shares its `settings` with others, so those count only while it `isActive`. */
function settingPlaces(isActive = () => true) {
    const ofTools = _tools_all_js__WEBPACK_IMPORTED_MODULE_6__/* .TOOLS */ .I.filter(({ formats }) => formats !== 'for --fix').flatMap((tool) => [
        ...(tool.config ?? []),
        ...((!tool.anyProject || isActive(tool)) && tool.settings ? tool.settings : []),
    ]);
    return (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__/* .configPlaces */ .fu)([...ofTools, ..._ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .ECOSYSTEMS */ .SQ.flatMap(({ settings }) => settings ?? [])]);
}
const TOOL_CONFIG = (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__/* .pathsOf */ .wG)(settingPlaces());
const OUR_OWN = /^(\.qc-config\.ya?ml|\.qaignore)$/;
const isToolConfig = (file) => TOOL_CONFIG.test(file);
/** Whether a file says how the code around it is built or checked. */
function governs(file) {
    const name = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file);
    return (OUR_OWN.test(name) ||
        isToolConfig(file) ||
        _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .ECOSYSTEMS */ .SQ.some(({ manifests, governing }) => manifests.test(name) || governing?.test(name)));
}
const SWITCHES = (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__/* .pathsOf */ .wG)((0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__/* .configPlaces */ .fu)([
    ..._tools_all_js__WEBPACK_IMPORTED_MODULE_6__/* .TOOLS */ .I.flatMap((tool) => (tool.isOptIn || tool.anyProject ? (tool.config ?? []) : [])),
    ..._ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .ECOSYSTEMS */ .SQ.flatMap(({ settings }) => settings ?? []),
]));
/** Whether the file has an effect even when it is empty: it turns a tool on, or hides a folder. */
const worksByBeingThere = (file) => SWITCHES.test(file);
/** The tool configs that name one of these files, which they may extend or import. */
function configsNaming(files, scope) {
    const candidates = files.filter((file) => !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_3__/* .isProse */ .y6)(file) && !governs(file));
    const namesOf = (some) => some.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file));
    // Data names source files for other reasons, such as entry points. Code imports them without their ending.
    const inData = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .anyOf */ .EB)(namesOf(candidates.filter((file) => !(0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__/* .languageOf */ .eX)(file))));
    const inCode = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .anyOf */ .EB)([...namesOf(candidates), ...candidates.map(_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)]);
    return (candidates.length > 0 ? scope.all : [])
        .filter(isToolConfig)
        .filter((config) => (/\.(jsonc?|toml)$/.test(config) ? inData : inCode).test(scope.read(config) ?? ''));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 44831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   af: () => (/* binding */ FILE_LEVEL),
/* harmony export */   k0: () => (/* binding */ languageSettings),
/* harmony export */   lt: () => (/* binding */ attribute)
/* harmony export */ });
/* unused harmony export matchesRule */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78174);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24293);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96768);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);







const LONGEST_MESSAGE = 3000;
/** The phases that changed-only limits to the changed files. */
const FILE_LEVEL = ['lint', 'files', 'docs'];
/** A project answers to the section of each language of its ecosystem, and first to its own. */
function languageSettings({ languages }, project) {
    const names = new Set([project.language, ...((0,_ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .ecosystemOf */ .Mg)(project)?.languages ?? [])]);
    const sections = [...names].map((name) => languages[name]);
    return {
        minCoverage: sections.map((each) => each.min_coverage).find((minimum) => minimum !== undefined),
        ignoredRules: sections.flatMap((each) => each.ignore_rules),
    };
}
/** Codes of letters and digits match by prefix, as in the linters' own configs: E5 is E501, but E is not ERA001. */
function matchesRule(pattern, rule) {
    return (pattern.toLowerCase() === rule.toLowerCase() ||
        (rule.startsWith('lint/') && rule.endsWith(`/${pattern}`)) ||
        (/^[A-Z]+\d*$/.test(pattern) && new RegExp(`^${pattern}\\d+$`).test(rule)));
}
/** Puts a check's paths in repository terms, and drops what is not this project's to report. */
function attribute(raw, check, project, plan, scrub) {
    const { scope } = plan;
    const place = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .B)((file) => {
        if (file === null || file.includes('\0'))
            return null;
        const named = file.startsWith('file:') ? (0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(file) : file;
        const absolute = node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(project.folder, named);
        return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(scope.root, absolute) ?? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(scope.root, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(absolute));
    });
    const isUsersCommand = project.commands[check.phase] !== undefined;
    const nestedWithOwnCheck = plan.allProjects
        .filter(({ checks }) => checks.some(({ phase }) => phase === check.phase))
        .map((other) => other.project.path)
        .filter((folder) => folder !== project.path && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(project.path, folder));
    const ownFiles = new Set(project.files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file)));
    const isAnothers = (file) => {
        // A type error in another project's file may show only under this project's settings.
        if (file === null || isUsersCommand || check.phase === 'types' || ownFiles.has(file))
            return false;
        if (check.phase === 'lint' && !scope.has(file))
            return true;
        return check.phase !== 'imports' && nestedWithOwnCheck.some((folder) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(folder, file));
    };
    const isOutOfFocus = (file) => file !== null &&
        FILE_LEVEL.includes(check.phase) &&
        !check.seesAcrossFiles &&
        project.focus?.files.has(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(project.path, file)) === false;
    const isKept = (file) => !isAnothers(file) && !(file && scope.excludes(file));
    const { ignoredRules } = languageSettings(plan.config, project);
    const droppedBy = ({ rule, path: file }) => {
        const canIgnore = ['lint', 'types'].includes(check.phase) &&
            rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES */ .y0.commandFailed &&
            rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES */ .y0.strictMode;
        const pattern = canIgnore && ignoredRules.find((each) => matchesRule(each, rule));
        // An excluded module that breaks an import still breaks the module that needs it.
        return ((file && check.phase !== 'imports' && scope.excludes(file)) ||
            (pattern ? `ignore_rules: ${pattern}` : null));
    };
    const findings = [];
    const dropped = (raw.ignored ?? []).map((entry) => ({ entry, rule: 'probe' }));
    for (const { rule, severity, line, column, count, test, affects, ...rest } of raw.findings) {
        const file = place(rest.path);
        const message = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .shorten */ .ml)(scrub(rest.path && !file ? `${rest.path}: ${rest.message}` : rest.message).trim(), LONGEST_MESSAGE);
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

/***/ 40576:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dependencyGraph: () => (/* binding */ dependencyGraph)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11728);
/* harmony import */ var _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78174);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67391);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90081);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__]);
_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];






function pathsInManifests(project) {
    const isHolder = (file) => _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .ECOSYSTEMS */ .SQ.some(({ manifests }) => manifests.test(file)) || (0,_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__/* .isToolConfig */ .vp)(file);
    return project.files
        .filter((file) => !file.includes('/') && isHolder(file))
        .flatMap((file) => (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, file)?.match(/(\.\.\/)+[\w@./-]+/g) ?? [])
        .map((relative) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, relative).replace(/\/$/, ''));
}
async function linksOf(project) {
    const all = await Promise.all(_ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .ECOSYSTEMS */ .SQ.map(async (each) => (await each.links?.(project)) ?? {}));
    const joined = (key) => all.flatMap((links) => links[key] ?? []).filter((name) => name !== null);
    return {
        offers: joined('offers'),
        shares: joined('shares'),
        needs: joined('needs'),
        places: joined('places'),
    };
}
/** For each project, the others that its manifests, its tools' configs or its imports name. */
async function dependencyGraph(projects) {
    if (projects.length < 2)
        return new Map(projects.map((project) => [project, new Set()]));
    const linked = await Promise.all(projects.map(async (project) => ({ project, ...(await linksOf(project)) })));
    const offered = linked.flatMap(({ project, offers, shares }) => [...new Set([...offers, ...shares])].map((name) => ({ name, project })));
    const [byName, byFolder] = [
        (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(offered, ({ name }) => name),
        (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(projects, (project) => project.path),
    ];
    const holders = (place) => place.startsWith('..') ? [] : (byFolder.get((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .nearestOf */ .qw)(byFolder, place) ?? '') ?? []);
    return new Map(linked.map(({ project, offers, needs, places }) => {
        const byOwnName = [...new Set(needs)].flatMap((name) => offers.includes(name) ? [] : (byName.get(name) ?? []));
        const needed = [
            ...byOwnName.map((offer) => offer.project),
            // A manifest that points at a shared config does not depend on the code beside that.
            ...pathsInManifests(project)
                .flatMap(holders)
                .filter((other) => !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(other.path, project.path)),
            ...[...new Set(places)].flatMap(holders),
        ];
        return [project, new Set(needed.filter((other) => other.path !== project.path))];
    }));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 88748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ Reader)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _classify_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42492);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30267);
/* harmony import */ var _mentions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59337);






const TASKS = /(^|\/)((GNU)?makefile|justfile|tox\.ini|pytest\.ini|setup\.cfg|\.env[^/]*)$|\.(mk|sh|bash)$/i;
const SETTINGS = /\.(json|ya?ml|toml|ini|cfg|txt)$/;
const QUOTED = /"[^"\n]{1,300}"|'[^'\n]{1,300}'|`[^`]{1,300}`|^\/\/go:embed .*/gm;
const WALKS = /\b(r?glob|i?glob(Sync|by)?|walk(dir)?|listdir|scandir|iterdir|read_?dir(Sync)?|ls-files)\b/i;
const CLIMBS = /\.\.["'`/\\]|\.parents\[|\.parent\.parent|dirname\(.*dirname\(|show-toplevel|GITHUB_WORKSPACE/;
/** What the code in one folder may read, going by the names and paths that it spells. */
class Reader {
    /** The files are from the repository root; `commands` are what else runs in the folder. */
    constructor(scope, folder, files, commands = []) {
        this.folder = folder;
        this.pieces = new Set();
        this.linked = [];
        this.walksOutside = false;
        for (const command of commands)
            this.learn(command);
        for (const file of files) {
            if (!(0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__/* .languageOf */ .eX)(file) && !TASKS.test(file) && !SETTINGS.test(file))
                continue;
            const text = (0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(scope, file);
            if (TASKS.test(file))
                this.learn(text);
            else if (!(0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__/* .languageOf */ .eX)(file))
                this.learn(text.match(/(\.\.\/)+[\w@*./-]+/g)?.join(' ') ?? '');
            else {
                this.learn(text.match(QUOTED)?.join(' ') ?? '');
                this.walksOutside ||= WALKS.test(text) && CLIMBS.test(text);
            }
        }
        const regular = new Set([...scope.files, ...scope.excluded]);
        for (const file of scope.all.filter((each) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnder */ .Jo)(folder, each) && !regular.has(each))) {
            const absolute = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scope.root, file);
            const target = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(absolute, { throwIfNoEntry: false })?.isSymbolicLink()
                ? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeInside */ .JA)(scope.root, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .realPath */ .Ye)(absolute))
                : null;
            if (target !== null)
                this.linked.push(target);
        }
    }
    mayRead(file) {
        const { pieces, folder } = this;
        const { base, name, ext, dir } = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.parse(file);
        if (this.linked.some((target) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnder */ .Jo)(target, file)))
            return true;
        const isInside = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnder */ .Jo)(folder, file);
        if (this.walksOutside && !isInside)
            return true;
        // Every project has an index.js, so code is told by the way to it.
        const isNamed = !(0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__/* .languageOf */ .eX)(file) && [base, name, ext, `*${ext}`].some((each) => pieces.has(each));
        if (isNamed || ((0,_classify_js__WEBPACK_IMPORTED_MODULE_3__/* .isProse */ .y6)(file) && pieces.has(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(dir)) && isInside))
            return true;
        const turn = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .upFrom */ .c9)(file).findLast((place) => !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnder */ .Jo)(place, folder));
        return (turn !== undefined &&
            pieces.has(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(turn)) &&
            !((0,_classify_js__WEBPACK_IMPORTED_MODULE_3__/* .isProse */ .y6)(file) && /^(readme|changelog|licen[cs]e)/i.test(base)));
    }
    learn(text) {
        for (const [piece] of text.matchAll(/\*?[\p{L}\d_@.-]+/gu))
            this.pieces.add(piece);
    }
}


/***/ }),

/***/ 96188:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ TOOLS)
/* harmony export */ });
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64988);

/** Importing this loads every tool, so only code that is itself loaded on demand does. */
const TOOLS = await (0,_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .allTools */ .X)();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ })

};
