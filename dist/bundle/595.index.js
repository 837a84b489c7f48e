export const id = 595;
export const ids = [595];
export const modules = {

/***/ 59731:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ syntaxError),
/* harmony export */   a: () => (/* binding */ weighed)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30267);


/**
 * A name lowers a fault of syntax to a note where it may well be meant: in a fixture, and in the data
 * and foreign-language helpers that come with other people's code.
 */
function weighed(project, found) {
    const named = project.classify(found.path ?? '');
    if (!found.path || project.sources.includes(found.path))
        return found;
    const counts = !named.is('fixture') &&
        (found.rule === _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.conflictMarker || (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(found.path) === project.family);
    if (counts)
        return found;
    const why = named.is('fixture') ? 'a fixture' : 'vendored or built';
    return {
        ...found,
        severity: 'note',
        message: `${found.message} (not counted: the file is ${why})`,
    };
}
const syntaxError = (file, { line, column, message }) => (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .errorAt */ .Os)({ path: file, line, column }, _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.syntaxError, message);


/***/ }),

/***/ 21731:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sk: () => (/* binding */ FailedNeed),
/* harmony export */   V1: () => (/* binding */ meetNeeds),
/* harmony export */   zh: () => (/* binding */ allNeeds)
/* harmony export */ });
/** The error of a task that another needed. It is the same for all that needed it, so it is told once. */
class FailedNeed extends Error {
    constructor(need, cause) {
        super(`${need.id} failed`);
        this.need = need;
        this.cause = cause;
    }
}
/** Runs what a task needs, each after its own needs. Gives the toolchains that they set up. */
async function meetNeeds({ needs = [] }, toolbox) {
    const used = [];
    for (const need of needs) {
        used.push(...(await meetNeeds(need, toolbox)));
        try {
            used.push(...(await need.run(toolbox)));
        }
        catch (error) {
            throw new FailedNeed(need, error);
        }
    }
    return used;
}
/** Everything that these tasks need, each once and after its own needs. */
function allNeeds(tasks) {
    const all = tasks.flatMap(({ needs = [] }) => [...allNeeds(needs), ...needs]);
    return [...new Map(all.map((need) => [need.id, need])).values()];
}


/***/ }),

/***/ 97820:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Vk: () => (/* binding */ isLeading),
  Cs: () => (/* binding */ makePlan),
  VV: () => (/* binding */ modeOf),
  f9: () => (/* binding */ narrowPlan)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/phase.ts
var model_phase = __webpack_require__(25950);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/kit/project-files.ts
var project_files = __webpack_require__(67391);
// EXTERNAL MODULE: ./src/kit/source-text.ts
var source_text = __webpack_require__(96547);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/scope/classify.ts
var classify = __webpack_require__(42492);
// EXTERNAL MODULE: ./src/syntax/endings.ts
var endings = __webpack_require__(30267);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
;// CONCATENATED MODULE: ./src/ecosystems/general/docs.ts












const README = /^readme(\.(md|markdown|mdx|rst|txt|adoc|org))?$/i;
const NAMED_FILE = /\b(?:[Ss]ee|[Rr]ead|in|[Cc]heck) (?:the |our )?(CHANGELOG|CONTRIBUTING)\b(?! (?:of|for|in)\b)|(?<![\w/.-])(CHANGELOG|CONTRIBUTING)\.(?:md|rst|txt)\b/;
const CLAIMS_COMPLETION = /\bstatus\W{1,6}(?:\S+ )?(complete|completed|done|finished)\b|\b(implementation|project|work|migration|feature|documentation) (is |has been )?(now )?(complete|completed|finished)\b(?! when| once)|\bfully implemented\b|\b100% (complete|done)\b|\ball (tasks|features|items|work) (is |are )?(now )?(complete|completed|done|implemented)\b/i;
const IS_QUALIFIED = /\b(not|n't|once|when|until|after|if|before|yet)\b/i;
/** Logs of the past name files as they were, and issue templates link from a web page. */
const NOT_A_MANUAL = /(^|\/)(changelog|changes|history|news|release[-_ ]?notes)[^/]*(\/|$)|(issue|pull_request)_template|(^|\/)(\.changeset|templates?|_?includes)\//i;
/** Sphinx and mkdocstrings resolve `[x](pkg.func)` to the object of that name. */
const DOTTED_NAME = /^[A-Za-z_]\w*(\.[A-Za-z_]\w*)+$/;
const FILE_ENDING = /\.(mdx?|markdown|rst|txt|adoc|pdf|png|jpe?g|gif|svg|webp|ico|mp4|json[c5l]?|ya?ml|toml|ini|cfg|conf|xml|[ct]sv|css|sql|proto|lock|mod|zip|gz|example|sample|cff|bat)$/i;
/** Files that GitHub finds for the project: in its folder or above, and in .github/ or docs/ there. */
function nearbyFiles(project, pattern) {
    return (0,paths/* upFrom */.c9)(project.path)
        .flatMap((folder) => ['.', '.github', 'docs'].map((place) => external_node_path_default().posix.join(folder, place)))
        .flatMap((folder) => (0,files/* entriesIn */.s9)((0,project_files/* absolute */.ys)(project, folder))
        .filter(({ name }) => pattern.test(name))
        .map(({ name }) => external_node_path_default().posix.join(folder, name)));
}
function readmeFindings(project) {
    const [readme] = nearbyFiles(project, README);
    if (!readme)
        return [(0,outcome/* warningAt */.MK)(outcome/* NOWHERE */.JW, 'missing-readme', 'The project has no README')];
    return project.scope.read(readme)?.trim()
        ? []
        : [(0,outcome/* warningAt */.MK)({ path: (0,project_files/* absolute */.ys)(project, readme) }, 'empty-readme', 'The README is empty')];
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
        const exists = candidates.some((candidate) => external_node_fs_default().existsSync((0,project_files/* absolute */.ys)(project, candidate)));
        if (exists || candidates.length === 0)
            continue;
        if (project.scope.isGit && (await (0,git/* isIgnoredByGit */.o5)(project.scope.root, candidates)))
            continue;
        const message = `Links to ${target}, which does not exist`;
        findings.push((0,outcome/* warningAt */.MK)({ path: file, line }, 'broken-link', message));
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
            : (0,outcome/* warningAt */.MK)({ path: file, line }, 'missing-file', `Names ${name}, which does not exist`);
    });
}
function leftoverTodos(file, { prose }) {
    const claim = prose.find(({ text }) => CLAIMS_COMPLETION.test(text) && !IS_QUALIFIED.test(text));
    if (!claim)
        return [];
    const message = 'A TODO is left in a document that says the work is complete';
    return prose
        .filter(({ text }) => /^\W*(TODO|FIXME)\b|\b(TODO|FIXME)\s*[:(]/.test(text))
        .map(({ line }) => (0,outcome/* warningAt */.MK)({ path: file, line }, 'todo-in-finished-doc', message));
}
/** `needsReadme` is for the outermost project; nested ones are covered by its README. */
function documents(project, needsReadme) {
    const files = project.sources.filter((file) => (0,endings/* isMarkdown */.sl)(file) && !(0,classify/* isTest */.Nu)(file) && !NOT_A_MANUAL.test(file));
    if (files.length === 0 && !needsReadme)
        return null;
    return {
        phase: 'docs',
        tool: 'qc',
        reason: 'a README must exist, and so must the files that docs link to',
        preview: [`read <${(0,words/* plural */.LS)(files.length, 'Markdown file')}>`],
        async run({ runner }) {
            const { readMarkdown } = await Promise.all(/* import() */[__webpack_require__.e(5251), __webpack_require__.e(4669)]).then(__webpack_require__.bind(__webpack_require__, 84669));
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

;// CONCATENATED MODULE: ./src/ecosystems/general/conflict-markers.ts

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
        if (!marker)
            return;
        const mayBeQuote = marker.startsWith('>') && !inConflict && (0,endings/* isMarkdown */.sl)(file);
        if (mayBeQuote && !/^>{7} \S+( \(.*\))?$/.test(row))
            return;
        if (marker.startsWith('<') || !inConflict)
            lines.push(index + 1);
        inConflict = marker.startsWith('<');
    });
    return lines;
}

// EXTERNAL MODULE: ./src/ecosystems/general/set-aside.ts
var set_aside = __webpack_require__(59731);
;// CONCATENATED MODULE: ./src/ecosystems/general/files.ts







const BINARY = /\.(png|jpe?g|gif|webp|ico|pdf|zip|gz|tgz|xz|bz2|jar|woff2?|[ot]tf|mp[34]|wav|ogg|wasm|so|dll|exe|bin|sqlite3?|parquet|np[yz]|onnx|pkl)$/i;
async function inspectFile(project, file, lenient) {
    const text = (0,source_text/* readSource */.o$)(project, file);
    if (text === null)
        return [(0,source_text/* tooLarge */.g$)(file)];
    if (text.includes('\0') || text.startsWith('version https://git-lfs'))
        return [];
    const conflicts = conflictLines(file, text).map((line) => (0,outcome/* errorAt */.Os)({ path: file, line }, outcome/* RULES */.y0.conflictMarker, 'Unresolved merge conflict'));
    if (conflicts.length > 0)
        return conflicts;
    if (!/\.(jsonc?|ya?ml|toml)$/i.test(file))
        return [];
    const { dataProblem } = await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(3292), __webpack_require__.e(9547), __webpack_require__.e(3243), __webpack_require__.e(4106)]).then(__webpack_require__.bind(__webpack_require__, 94106));
    try {
        const problem = dataProblem(file, lenient?.(file, text) ?? text);
        return problem ? [(0,set_aside/* syntaxError */.I)(file, problem)] : [];
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
        return [(0,source_text/* notChecked */.lb)(file, `Not parsed: nested too deeply (${(0,errors/* messageOf */.bD)(error)})`)];
    }
}
function fileIntegrity(project, lenient) {
    const files = (0,project_files/* inFocus */.Um)(project, project.files).filter((file) => !BINARY.test(file));
    return {
        phase: 'files',
        tool: 'qc',
        reason: 'JSON, YAML and TOML must parse, and no file may hold a conflict',
        preview: [`read <${(0,words/* plural */.LS)(files.length, 'file')}>`],
        async run({ runner }) {
            const findings = await (0,project_files/* fromEach */.Ko)(files, runner, 'Reading the files', async (file) => (await inspectFile(project, file, lenient)).map((found) => (0,set_aside/* weighed */.a)(project, found)));
            if (!project.uncommitted)
                return { findings };
            if (project.uncommitted.length > 0) {
                const message = `${(0,words/* plural */.LS)(project.uncommitted.length, 'uncommitted change')}: ${(0,words/* listSome */.XT)(project.uncommitted)}`;
                findings.push((0,outcome/* noteAt */.Mp)(outcome/* NOWHERE */.JW, 'uncommitted', message));
            }
            return { findings, uncommitted: project.uncommitted.length };
        },
    };
}

// EXTERNAL MODULE: ./src/ecosystems/registry.ts
var registry = __webpack_require__(78174);
// EXTERNAL MODULE: ./src/model/memoize.ts
var memoize = __webpack_require__(24293);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/kit/tool-check.ts + 1 modules
var tool_check = __webpack_require__(8900);
// EXTERNAL MODULE: ./src/tools/registry.ts
var tools_registry = __webpack_require__(64988);
;// CONCATENATED MODULE: ./src/engine/choose-tools.ts



const mainJob = ({ formats, phase }) => (formats && formats !== 'too' ? 'format' : phase);
/** Whether `other` leaves no work for a tool that only stands in. */
const takesPlaceOf = ({ tool }, { tool: other }) => !other.anyProject &&
    other.from.ecosystem === tool.from.ecosystem &&
    (mainJob(other) === mainJob(tool) || (mainJob(tool) === 'format' && other.formats === 'too'));
async function planTool(tool, detected, all, open) {
    const isOwn = tool.from.ecosystem === (0,registry/* ecosystemOf */.Mg)(detected);
    const declared = detected.packageScripts.starting(tool);
    const isAskedFor = () => declared.length > 0 || (0,tool_check/* givenFor */.Z_)(tool, detected, declared).config;
    if ((!isOwn || tool.isOptIn) && !isAskedFor())
        return undefined;
    const { ecosystem } = tool.from;
    const given = (0,tool_check/* givenFor */.Z_)(tool, (await open(ecosystem, detected)).project, declared);
    const usage = tool.reads && given.sources.length === 0 ? null : await tool.plan?.(given);
    if (!usage)
        return tool.whyNot?.(given);
    // Whoever configures a tool for a whole repository has its version and its plugins.
    const atHome = all.find((other) => other.path === given.home && (0,registry/* ecosystemOf */.Mg)(other) === ecosystem);
    const { project: host, install } = await open(ecosystem, (tool.anyProject && atHome) || detected);
    return {
        tool,
        given,
        usage,
        host,
        install: (0,registry/* ecosystemOf */.Mg)(host) === ecosystem ? install : undefined,
    };
}
/** A formatter with no check of its own works after the last fixer, and answers through that one. */
function withFormatters(checks, formatters) {
    const last = checks.findLast(({ fix, facts }) => fix && !facts?.anyProject);
    const fixers = [last?.fix, ...formatters.map(tool_check/* fixerOf */.KJ)];
    const fix = async (context, ignoredRules) => {
        for (const fixer of fixers)
            await fixer?.(context, ignoredRules);
    };
    return checks.map((check) => (check === last ? { ...check, fix } : check));
}
/** The checks of the registry's tools for a project, and what the tools say of the phases that they skip. */
async function chooseTools(project, all, phases, open) {
    const skips = {};
    const planned = [];
    for (const tool of (await (0,tools_registry/* toolsOf */.F)(project.family)).filter((each) => each.plan && !each.isStartedBy && phases.includes(each.phase))) {
        const answer = await planTool(tool, project, all, open);
        if (typeof answer === 'string')
            skips[tool.phase] = answer;
        else if (answer)
            planned.push(answer);
    }
    const chosen = planned.filter((each, at) => !each.usage.standsIn ||
        !planned.some((other, place) => (!other.usage.standsIn || place < at) && takesPlaceOf(each, other)));
    const isCheck = ({ usage }) => usage.read !== undefined || usage.run !== undefined;
    const formatters = chosen.filter((each) => !isCheck(each));
    return { checks: withFormatters(chosen.filter(isCheck).map(tool_check/* checkOf */.EG), formatters), skips };
}
/** Of these files, those that a tool of the project's language is told not to measure. */
async function leftOutByTools(project, files, toolbox) {
    const meters = (await (0,tools_registry/* toolsOf */.F)(project.family)).filter((tool) => !tool.isStartedBy);
    const answers = meters.map(async (tool) => tool.leftOut?.(files, (0,tool_check/* givenFor */.Z_)(tool, project, []), toolbox));
    return (await Promise.all(answers)).flatMap((answer) => answer ?? []);
}

;// CONCATENATED MODULE: ./src/engine/plan-project.ts








/** The user's command takes the place of these phases' tools; in the others it runs beside them. */
const REPLACEABLE = ['tests', 'imports', 'lint', 'types', 'smoke', 'ui'];
function generalProfile(project) {
    const skip = (phase) => [phase, `no project that qc has tools for; set commands.${phase}`];
    const skips = Object.fromEntries(['tests', 'imports', 'lint', 'types'].map(skip));
    return { project, environment: null, ownChecks: () => [], skips };
}
/** What qc would run with no command of the user's: tools, its own checks, and those that every project gets. */
async function builtIn(project, all, setting) {
    const openerOf = (0,memoize/* memoize */.B)((each) => (0,memoize/* memoize */.B)((some) => each.open(some, setting)));
    const open = (each, some) => openerOf(each)(some);
    const isOutermost = project === all.find((other) => other.path === project.scope.folder);
    const ecosystem = (0,registry/* ecosystemOf */.Mg)(project);
    const profile = ecosystem ? await open(ecosystem, project) : generalProfile(project);
    const tools = await chooseTools(project, all, setting.phases, open);
    const script = ecosystem?.hasScripts
        ? await (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(100), __webpack_require__.e(8399), __webpack_require__.e(6762)]).then(__webpack_require__.bind(__webpack_require__, 6762))).readTestScript(profile)
        : null;
    const anywhere = await Promise.all(registry/* ECOSYSTEMS */.SQ.map(async (each) => each.anywhere?.(project, setting)));
    const checks = [
        script?.check,
        ...tools.checks,
        ...profile.ownChecks(),
        fileIntegrity(project, ecosystem?.lenient),
        documents(project, isOutermost),
        ...anywhere.flat(),
    ];
    return {
        profile,
        checks: checks.filter((check) => check !== null && check !== undefined),
        skips: {
            ...model_phase/* NOTHING_TO_PROBE */.b,
            docs: 'no docs',
            ...profile.skips,
            ...tools.skips,
        },
        leftOut: script?.leftOut ?? leftOutByTools.bind(null, profile.project),
    };
}
async function commandCheck(phase, { project, install, activate }, { source }) {
    const command = project.commands[phase];
    if (!command)
        return [];
    const { originOfCommand, userCommand } = await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(8105)]).then(__webpack_require__.bind(__webpack_require__, 98105));
    return [
        {
            ...userCommand(phase, command, project, activate),
            needs: install && activate ? [install] : [],
            origin: originOfCommand(phase, command, source, project.scope),
        },
    ];
}
async function planProject(project, all, loaded, whyLeftOut) {
    const [{ config }, { scope }] = [loaded, project];
    const { profile, leftOut, ...own } = await builtIn(project, all, {
        config,
        env: (0,environment/* auditedEnvironment */.C1)(process.env),
        phases: model_phase/* PHASES */.ZG.filter((phase) => whyLeftOut(phase) === null),
    });
    const shared = loaded.folder === external_node_path_default().join(scope.root, scope.folder) ? config.commands : {};
    const plan = {
        project,
        environment: profile.environment,
        leftOutOfCoverage: leftOut,
        checks: [],
        skips: [],
    };
    for (const phase of model_phase/* PHASES */.ZG) {
        const isReplaced = REPLACEABLE.includes(phase) && Boolean(project.commands[phase] ?? shared[phase]);
        const checks = [
            ...(isReplaced ? [] : own.checks.filter((check) => check.phase === phase)),
            ...(await commandCheck(phase, profile, loaded)),
        ];
        const runtime = REPLACEABLE.includes(phase) && phase !== 'lint' ? profile.runtime : undefined;
        const absent = isReplaced
            ? `commands.${phase} covers it`
            : (own.skips[phase] ?? 'nothing to check');
        const reason = whyLeftOut(phase) ?? (checks.length === 0 ? absent : null);
        if (reason)
            plan.skips.push({ phase, reason });
        else
            plan.checks.push(...checks.map((check) => ({ ...check, runtime })));
    }
    return plan;
}

// EXTERNAL MODULE: ./src/scope/own-folders.ts
var own_folders = __webpack_require__(95916);
;// CONCATENATED MODULE: ./src/ecosystems/detect.ts






const below = (folder, file) => external_node_path_default().posix.relative(folder, file);
/** Manifests by folder and language, outermost first. */
function manifestsIn(scope) {
    const found = new Map();
    for (const file of scope.files) {
        const { dir, base } = external_node_path_default().posix.parse(file);
        const ecosystem = registry/* ECOSYSTEMS */.SQ.find(({ manifests }) => manifests.test(base));
        if (!ecosystem)
            continue;
        const key = `${dir} ${ecosystem.name}`;
        const manifests = [...(found.get(key)?.manifests ?? []), base];
        found.set(key, { path: dir || '.', ecosystem, manifests });
    }
    const depth = (folder) => (folder === '.' ? 0 : folder.split('/').length);
    return [...found.values()].sort((a, b) => depth(a.path) - depth(b.path));
}
const languageAt = (scope, folder, ecosystem) => ecosystem.languageAt?.(scope, folder) ?? ecosystem.languages[0];
/** A project under tools/ or scripts/ is real if it has tests, or code that must compile. */
function isToolOfItsOwn({ path: folder, ecosystem }, place, scope) {
    if (!place.is('tooling') || place.is('testFolder', 'example'))
        return false;
    return (0,project_files/* filesBelow */.DR)(scope, folder).some((file) => {
        const found = (0,classify/* classify */.L8)(file);
        if (found.language !== ecosystem.name || (0,classify/* isSetAside */.JA)(found))
            return false;
        const text = () => scope.read(external_node_path_default().posix.join(folder, file)) ?? '';
        return found.is('testFile') || ecosystem.mustCompile?.(text);
    });
}
async function whyNoProject(found, accepted, scope) {
    const { path: folder, ecosystem, manifests } = found;
    const from = (outer) => (0,own_folders/* classifierFor */.b)(scope, outer)(`${below(outer, folder)}/`);
    const named = from(scope.folder);
    if (named.is('vendored', 'built'))
        return { reason: 'vendored or built', goesUnchecked: true };
    if (named.is('fixture'))
        return { reason: 'a fixture or template' };
    const around = accepted.filter((other) => other.path !== folder && (0,paths/* isUnder */.Jo)(other.path, folder));
    for (const other of around) {
        const foreign = (0,registry/* ecosystemOf */.Mg)(other)?.foreign;
        if (foreign?.place(from(other.path)))
            return { reason: foreign.reason };
    }
    const candidate = {
        scope,
        path: folder,
        manifests,
        isNested: around.length > 0,
        outer: around.filter((other) => (0,registry/* ecosystemOf */.Mg)(other) === ecosystem).map((other) => other.path),
        isMember: (await ecosystem.isMember?.(scope, folder)) ?? false,
    };
    const covered = ecosystem.whyCovered?.(candidate);
    if (covered)
        return { reason: covered };
    const isAside = ({ path: outer }) => from(outer).is('testFolder', 'support') && !isToolOfItsOwn(found, from(outer), scope);
    if (!candidate.isMember && around.some(isAside))
        return {
            reason: "among another project's tests, examples, docs or tools",
            goesUnchecked: true,
        };
    return ecosystem.whyNoProject?.(candidate);
}
/** The project of a language that needs no manifest, if the folder's loose files make one. */
function bareProject(scope, folder, nested) {
    const named = (0,own_folders/* classifierFor */.b)(scope, folder);
    const loose = (0,project_files/* filesBelow */.DR)(scope, folder).filter((file) => !nested.some((other) => (0,paths/* isUnder */.Jo)(other.path, external_node_path_default().posix.join(folder, file))) &&
        !(0,classify/* isSetAside */.JA)(named(file)) &&
        !named(file).is('support'));
    for (const ecosystem of registry/* ECOSYSTEMS */.SQ) {
        const reason = ecosystem.whyBare?.(loose);
        if (reason)
            return { path: folder, language: languageAt(scope, folder, ecosystem), reasons: [reason] };
    }
    return undefined;
}
async function detectProjects(scope) {
    const projects = [];
    const passedOver = [];
    for (const found of manifestsIn(scope)) {
        const { path: folder, ecosystem, manifests } = found;
        const refusal = await whyNoProject(found, projects, scope);
        if (refusal)
            passedOver.push({
                path: external_node_path_default().posix.join(folder, manifests[0] ?? ''),
                reason: refusal.reason,
                ...(refusal.goesUnchecked && { unchecked: folder }),
            });
        else
            projects.push({
                path: folder,
                language: languageAt(scope, folder, ecosystem),
                reasons: [`has ${manifests.join(', ')}`],
            });
    }
    const hasOutermost = projects.some((project) => project.path === scope.folder);
    const bare = hasOutermost ? undefined : bareProject(scope, scope.folder, projects);
    return { projects: bare ? [bare, ...projects] : projects, passedOver };
}
/** For a folder that the config names as a project. */
function detectAt(scope, folder) {
    const languages = manifestsIn(scope)
        .filter((found) => found.path === folder)
        .map(({ ecosystem }) => languageAt(scope, folder, ecosystem));
    return languages.length > 0 ? languages : [bareProject(scope, folder, [])?.language ?? 'general'];
}

// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
;// CONCATENATED MODULE: ./src/engine/projects.ts









const NO_SCRIPTS = { steps: () => [], starting: () => [] };
/** What the registry of tools adds to each project. Only the tools of these projects' languages are loaded. */
async function fromRegistry(scope, projects) {
    const tools = (await Promise.all([...new Set(projects.map(registry/* familyOf */.Ap))].map(tools_registry/* toolsOf */.F))).flat();
    const mayLack = tools
        .flatMap(({ from }) => from.packages ?? [])
        .flatMap((each) => (each.mayBeAbsent ? each.name : []));
    const reader = scope.all.some((file) => file.endsWith('package.json'))
        ? await __webpack_require__.e(/* import() */ 8399).then(__webpack_require__.bind(__webpack_require__, 8399))
        : null;
    return (folder) => ({
        mayLack,
        packageScripts: reader?.scriptsOf(scope, folder) ?? NO_SCRIPTS,
    });
}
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
    return around.find((project) => (0,registry/* familyOf */.Ap)(project) === (0,endings/* readerOf */.TC)(file)) ?? around[0];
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
    const registered = await fromRegistry(scope, declared);
    const byFolder = (0,groups/* groupBy */.$z)(declared, (project) => project.path);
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
            family: (0,registry/* familyOf */.Ap)(project),
            reasons: project.reasons,
            files,
            sources: files.filter((file) => !(0,registry/* isForeignTo */.E6)(project, classify(file))),
            classify,
            outside: outermost([...nested, ...excluded], inFolder, start),
            uncommitted: uncommitted?.filter((_, index) => uncommittedOwners?.[index] === project) ?? null,
            commands: { ...(project === outermostProject && shared), ...project.commands },
            scope,
            ...registered(project.path),
        };
    });
    return { projects, passedOver: detection.passedOver };
}

// EXTERNAL MODULE: ./src/engine/scope-of.ts
var scope_of = __webpack_require__(45962);
;// CONCATENATED MODULE: ./src/engine/plan.ts








async function makePlan(checkout, loaded, planning, asBase) {
    const { root, isGit } = checkout;
    const config = { ...loaded.config, ...planning.overrides };
    const leftOut = (phase) => whyLeftOut(phase, config, planning.phases);
    const [scope, commit, allChanges] = await Promise.all([
        (0,scope_of/* scopeOf */.O)(checkout, loaded, planning, asBase?.head),
        isGit ? (0,git/* resolveCommit */.WL)(root, 'HEAD') : null,
        isGit ? (0,git/* uncommittedChanges */.DP)(root) : [],
    ]);
    const holdsOwnFile = (folder) => scope.below(folder).length > 0;
    const changes = allChanges.filter(({ path: file, tracked }) => (0,paths/* isUnder */.Jo)(scope.folder, file) && !scope.isForeign(file) && (tracked || holdsOwnFile(file)));
    const { projects, passedOver } = await resolveProjects(loaded, scope, isGit ? changes.map((change) => change.path) : null);
    const adjusted = asBase ? projects.map(asBase.adjust) : projects;
    const allProjects = await planProjects(adjusted, { loaded, config, leftOut });
    const planned = allProjects.filter(hasWork);
    return {
        scope,
        config,
        loaded,
        leftOut,
        isQuick: config.quick_mode && !planning.phases,
        isPart: planning.projects !== undefined,
        isNarrowed: false,
        commit,
        changes,
        allChanges,
        phases: model_phase/* PHASES */.ZG.filter((phase) => leftOut(phase) === null),
        projects: planning.projects ? selectProjects(allProjects, scope, planning.projects) : planned,
        planned,
        allProjects,
        passedOver,
    };
}
/** Where the projects are spread over several runs, what concerns none of them falls to the run with the first. */
const isLeading = ({ isPart, projects, planned }) => !isPart || projects[0] === planned[0];
function modeOf({ isQuick, isNarrowed, config }, isFixing = false) {
    const modes = [
        isQuick && 'quick',
        isNarrowed && 'changed-only',
        config.fail_fast && 'fail-fast',
        isFixing && 'fix',
    ];
    return modes.filter(Boolean).join('+') || 'full';
}
/** Keeps the affected projects, each with its focus. */
async function narrowPlan(plan, affected) {
    const focused = plan.allProjects.map(({ project }) => ({
        ...project,
        focus: affected.get(project),
    }));
    const allProjects = await planProjects(focused, plan);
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
function planProjects(projects, { loaded, config, leftOut }) {
    const overridden = { ...loaded, config };
    return Promise.all(projects.map((each) => planProject(each, projects, overridden, leftOut)));
}
function whyLeftOut(phase, config, phases) {
    if (phases)
        return phases.includes(phase) ? null : 'not among the chosen phases';
    if (!config.phases[phase])
        return 'turned off in the config';
    return config.quick_mode && !model_phase/* QUICK_PHASES */.JM.includes(phase) ? 'not part of quick mode' : null;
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

/***/ 99448:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ readGivenBaseline),
/* harmony export */   h: () => (/* binding */ chooseBaseline)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_baseline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60782);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _model_output_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(13217);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);
// The earlier result that deltas start from.







function chooseBaseline({ given, cached, replacedIn, folders = [], fits = () => true }, notify) {
    // Read in any case, so that a damaged one is kept aside.
    const replaced = replacedIn ? readLastResult(replacedIn, true, notify) : null;
    const known = given?.baseline ?? cached ?? (replaced && fits(replaced) ? replaced : null);
    if (known)
        return known;
    for (const folder of new Set(folders)) {
        const found = folder === replacedIn ? null : readLastResult(folder, false, notify);
        if (found && fits(found))
            return found;
    }
    return null;
}
/** Only a whole result can stand for the base; Code QC's baselines have no findings. */
async function readGivenBaseline(file) {
    const { resultSchema } = await __webpack_require__.e(/* import() */ 9637).then(__webpack_require__.bind(__webpack_require__, 29637));
    try {
        const text = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(file);
        if (text === null)
            throw new Error('there is no such file');
        const baseline = (0,_model_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBaseline */ .nk)(text);
        const document = JSON.parse(text);
        if (baseline.schema === undefined && !('findings' in document))
            return { baseline, result: null };
        const { data, error } = resultSchema.safeParse(document);
        if (data)
            return { baseline, result: data };
        const [issue] = error.issues;
        throw new Error(`${issue?.path.join('.')} is wrong (${issue?.message})`);
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`The baseline ${file} cannot be read: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. Pass the ${_model_output_names_js__WEBPACK_IMPORTED_MODULE_4__/* .OUTPUT_FILES */ .Y7.result} of an earlier run.`);
    }
}
/** The last result in a folder. One that cannot be read is kept aside if this run would replace it. */
function readLastResult(folder, willReplace, notify) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, _model_output_names_js__WEBPACK_IMPORTED_MODULE_4__/* .OUTPUT_FILES */ .Y7.result);
    const text = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .staysInside */ .No)(folder, file) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(file) : null;
    try {
        return text === null ? null : (0,_model_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBaseline */ .nk)(text);
    }
    catch (error) {
        const backup = willReplace ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_5__/* .freeBackupName */ ._l)(file) : null;
        if (backup)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(file, backup);
        const kept = backup ? ` It is kept as ${node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(backup)}.` : '';
        notify(`No deltas: ${_model_output_names_js__WEBPACK_IMPORTED_MODULE_4__/* .OUTPUT_FILES */ .Y7.result} cannot be read (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}).${kept}`);
        return null;
    }
}


/***/ }),

/***/ 95916:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ classifierFor)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(24293);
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
    const plainName = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_3__/* .memoize */ .B)((folder) => {
        if (folder === '.')
            return '';
        const name = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(folder);
        const isMisleading = AMBIGUOUS.test(name) && isOwn(scope, start, folder);
        return `${plainName(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(folder))}${isMisleading ? 'part' : name}/`;
    });
    return (file) => {
        const end = file.lastIndexOf('/');
        return (0,_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .classify */ .L8)(end < 1 ? file : plainName(file.slice(0, end)) + file.slice(end + 1));
    };
}


/***/ })

};
