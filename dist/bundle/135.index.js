export const id = 135;
export const ids = [135];
export const modules = {

/***/ 11896:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ governs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _tool_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(18154);


const GOVERNING = /^(package-lock\.json|npm-shrinkwrap\.json|pnpm-(lock|workspace)\.yaml|yarn\.lock|bun\.lockb?|(uv|poetry|pdm)\.lock|Cargo\.lock|project\.godot|go\.(mod|sum|work)|Pipfile(\.lock)?|setup\.py|requirements.*\.txt|\.qc-config\.ya?ml|\.qaignore|\.?babel(rc|\.config).*|\.npmrc|\.python-version|\.nvmrc)$/;
/** Whether a file says how the code around it is built or checked. */
const governs = (file) => GOVERNING.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file)) || (0,_tool_config_js__WEBPACK_IMPORTED_MODULE_1__/* .isToolConfig */ .vp)(file);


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
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96768);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);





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
        !check.seesAcrossFiles &&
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
    const dropped = (raw.ignored ?? []).map((entry) => ({ entry, rule: 'probe' }));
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

/***/ 90135:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   affectedProjects: () => (/* binding */ affectedProjects)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _compare_guard_governing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11896);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42492);
/* harmony import */ var _scope_readers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88748);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/* harmony import */ var _attribution_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(44831);
/* harmony import */ var _counterparts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14501);







/** What the change reaches grows with each dependent found. */
async function addDependents(projects, reached, dependents) {
    const graph = (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(100), __webpack_require__.e(3559), __webpack_require__.e(2519)]).then(__webpack_require__.bind(__webpack_require__, 64900))).dependencyGraph(projects);
    for (const changed of reached) {
        for (const project of projects.filter((other) => other !== changed)) {
            // An outer project's runner, compiler or command may cover the ones inside it.
            const encloses = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(project.path, changed.path) &&
                ((0,_counterparts_js__WEBPACK_IMPORTED_MODULE_6__/* .familyOf */ .A)(project) === (0,_counterparts_js__WEBPACK_IMPORTED_MODULE_6__/* .familyOf */ .A)(changed) || Object.keys(project.commands).length > 0);
            if (!encloses && !graph.get(project)?.has(changed))
                continue;
            dependents.add(project);
            reached.add(project);
        }
    }
}
function readerOf({ scope, path: folder, files, commands }) {
    const scripts = /"scripts":\s*\{[^}]*/.exec(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'package.json')) ?? '');
    return new _scope_readers_js__WEBPACK_IMPORTED_MODULE_3__/* .Reader */ .m(scope, folder, files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, file)), [...Object.values(commands).flatMap((command) => command?.run ?? []), ...(scripts ?? [])]);
}
/** The projects that a change can affect, each with the files to look at. */
async function affectedProjects(projects, diff, config) {
    const touched = diff.touched;
    const depth = (project) => (project.path === '.' ? 0 : project.path.length);
    const holders = (file) => {
        const around = projects.filter((project) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(project.path, file));
        return around.filter((project) => depth(project) === Math.max(...around.map(depth)));
    };
    const changedIn = (project) => {
        const owned = new Set(project.files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file)));
        return touched.filter((file) => owned.has(file) || holders(file).includes(project));
    };
    const own = new Map(projects.map((project) => [project, changedIn(project)]));
    const readers = new Map();
    const reads = (project, file) => {
        if (!readers.has(project))
            readers.set(project, readerOf(project));
        return readers.get(project)?.mayRead(file);
    };
    const changesCode = (project) => own.get(project)?.some((file) => !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_2__/* .isProse */ .y6)(file) || reads(project, file));
    // The data of a project around it is as likely to be found by a path that no code spells.
    const readsOthers = (project) => touched.some((file) => !own.get(project)?.includes(file) &&
        (((0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_2__/* .classify */ .L8)(file).kind === 'unknown' &&
            !(0,_compare_guard_governing_js__WEBPACK_IMPORTED_MODULE_1__/* .governs */ .V)(file) &&
            holders(file).some((holder) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(holder.path, project.path))) ||
            reads(project, file)));
    const isGoverned = (project) => touched.some((file) => (0,_compare_guard_governing_js__WEBPACK_IMPORTED_MODULE_1__/* .governs */ .V)(file) &&
        ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), project.path) || own.get(project)?.includes(file)));
    // Nothing says who reads a shared schema or data file that lies outside every project.
    const sharedFileChanged = touched.some((file) => !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_2__/* .isProse */ .y6)(file) && holders(file).every(({ language }) => language === 'general'));
    const whole = new Set(projects.filter(isGoverned));
    const dependents = new Set(sharedFileChanged ? projects : projects.filter(readsOthers));
    const reached = new Set([...whole, ...dependents, ...projects.filter(changesCode)]);
    await addDependents(projects, reached, dependents);
    const selected = projects.filter((project) => whole.has(project) || dependents.has(project) || own.get(project)?.length);
    return new Map(selected.map((project) => {
        const files = new Set(own.get(project)?.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(project.path, file)));
        // A coverage minimum can only be measured by all tests.
        const narrowsTests = !dependents.has(project) && !(0,_attribution_js__WEBPACK_IMPORTED_MODULE_5__/* .languageSettings */ .k0)(config, project).minCoverage;
        return [project, whole.has(project) ? undefined : { files, narrowsTests }];
    }));
}


/***/ }),

/***/ 58992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ asList),
/* harmony export */   He: () => (/* binding */ requireText),
/* harmony export */   P7: () => (/* binding */ asStrings),
/* harmony export */   eA: () => (/* binding */ checkShape),
/* harmony export */   fO: () => (/* binding */ asTable),
/* harmony export */   oJ: () => (/* binding */ asString),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   rO: () => (/* binding */ dig),
/* harmony export */   wz: () => (/* binding */ parseJsonLine)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);

function requireText(text, what) {
    if (!text?.trim())
        throw new Error(`its ${what} is missing or empty`);
    return text;
}
/** A tool's JSON, checked against the shape we rely on. Lines of chatter before it are skipped. */
function parseJson(schema, text, what) {
    const whole = requireText(text, what);
    const start = /^(\{|\[\s*[{\]])/m.exec(whole)?.index;
    if (start === undefined)
        throw new Error(`its ${what} holds no JSON`);
    let value;
    try {
        value = JSON.parse(whole.slice(start));
    }
    catch (cause) {
        throw new Error(`its ${what} is broken or cut short (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause)})`, { cause });
    }
    return checkShape(schema, value, what);
}
function checkShape(schema, value, what) {
    const parsed = schema.safeParse(value);
    if (parsed.success)
        return parsed.data;
    const [issue] = parsed.error.issues;
    throw new Error(`its ${what} has an unknown shape (${issue?.path.join('.')}: ${issue?.message})`);
}
/** For manifests, where a part of the wrong type counts as absent. */
function dig(value, ...keys) {
    return keys.reduce((part, key) => asTable(part)[key], value);
}
function asTable(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value)
        ? value
        : {};
}
function asList(value) {
    return Array.isArray(value) ? value : [];
}
function asString(value) {
    return typeof value === 'string' ? value : null;
}
function asStrings(value) {
    return asList(value).filter((item) => typeof item === 'string');
}
/** One object of a stream that mixes them with text; undefined for a line of text. */
function parseJsonLine(row) {
    try {
        return row.startsWith('{') ? JSON.parse(row) : undefined;
    }
    catch (error) {
        if (error.name === 'SyntaxError')
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 59337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   FG: () => (/* binding */ CodeLinks),
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90081);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72998);
/* harmony import */ var _endings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49472);





const LARGEST_BYTES = 2 ** 20;
const IMPORT_OR_PATH = /^[ \t]*(?:from|import|(?:pub )?(?:use|mod)|source)[ \t](?:[^\n(]*\([^)]{0,2000}\)|.*)|["'`][\w@./\\-]{1,200}["'`]/gm;
const DATA_PATH = /^["'`].*\.(json|ya?ml|toml|csv|txt|md|html|xml|sql|ini)["'`]$/;
/** The start of a file's text; empty for a binary file and for anything that is no plain file. */
function startOf(absolute, bytes = LARGEST_BYTES) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(absolute, { throwIfNoEntry: false });
    if (!stat?.isFile())
        return '';
    const buffer = Buffer.allocUnsafe(Math.min(stat.size, bytes));
    const handle = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(absolute, 'r');
    try {
        const read = buffer.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(handle, buffer));
        return read.includes(0) ? '' : read.toString();
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(handle);
    }
}
const textOf = ({ root }, file) => startOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file));
/** Finds any of the names where it is not part of a longer word. */
const anyOf = (names, flags = '') => new RegExp(`(?<![\\w-])(?:${names.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegExp */ .Nt).join('|') || '(?!)'})(?![\\w-])`, flags);
/** The name by which other files ask for this one. */
function stemOf(file) {
    const { dir, base } = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.parse(file);
    const stem = base.replace(/(?<=.)\..*/, '');
    const standsForFolder = /^(index|__init__|mod|lib)$/.test(stem) || base.endsWith('.go');
    return standsForFolder && dir ? node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(dir) : stem;
}
/** Which code names which, read loosely: one link too many costs time, and one too few a verdict. */
class CodeLinks {
    constructor(scope) {
        this.scope = scope;
        this.named = new Map();
        this.code = scope.all.filter(_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .languageOf */ .eX);
        this.byStem = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(this.code, stemOf);
    }
    /** The files, and all code that they import or start, however indirectly. */
    from(files) {
        const reached = new Set(files);
        const followed = new Set();
        for (const file of reached)
            for (const stem of this.stemsIn(file)) {
                if (followed.has(stem))
                    continue;
                followed.add(stem);
                for (const other of this.byStem.get(stem) ?? [])
                    reached.add(other);
            }
        return reached;
    }
    stemsIn(file) {
        let stems = this.named.get(file);
        if (!stems) {
            const found = textOf(this.scope, file).match(IMPORT_OR_PATH) ?? [];
            const asked = found.filter((text) => !DATA_PATH.test(text)).join(' ');
            stems = [...new Set(asked.match(/[\w-]+/g))].filter((word) => this.byStem.has(word));
            this.named.set(file, stems);
        }
        return stems;
    }
}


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
/* harmony import */ var _endings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(49472);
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
            if (!(0,_endings_js__WEBPACK_IMPORTED_MODULE_4__/* .languageOf */ .eX)(file) && !TASKS.test(file) && !SETTINGS.test(file))
                continue;
            const text = (0,_mentions_js__WEBPACK_IMPORTED_MODULE_5__/* .textOf */ .b6)(scope, file);
            if (TASKS.test(file))
                this.learn(text);
            else if (!(0,_endings_js__WEBPACK_IMPORTED_MODULE_4__/* .languageOf */ .eX)(file))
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
        const isNamed = !(0,_endings_js__WEBPACK_IMPORTED_MODULE_4__/* .languageOf */ .eX)(file) && [base, name, ext, `*${ext}`].some((each) => pieces.has(each));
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


/***/ })

};
