export const id = 493;
export const ids = [493];
export const modules = {

/***/ 60060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ makePlan),
  f: () => (/* binding */ narrowPlan)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/phase.ts
var model_phase = __webpack_require__(25950);
// EXTERNAL MODULE: ./src/scope/file-kinds.ts
var file_kinds = __webpack_require__(86370);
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
    const files = project.sources.filter((file) => (0,file_kinds/* isMarkdown */.sl)(file) && !(0,file_kinds/* isTest */.Nu)(file) && !NOT_A_MANUAL.test(file));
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
        if ((0,file_kinds/* isMarkdown */.sl)(file) && !inConflict && /^\s*(```|~~~)/.test(row))
            inCodeFence = !inCodeFence;
        const marker = inCodeFence ? null : /^(<{7}|>{7}) (?![<>])\S/.exec(row)?.[1];
        if (!marker ||
            (marker.startsWith('>') &&
                !inConflict &&
                (0,file_kinds/* isMarkdown */.sl)(file) &&
                !/^>{7} \S+( \(.*\))?$/.test(row)))
            return;
        if (marker.startsWith('<') || !inConflict)
            lines.push(index + 1);
        inConflict = marker.startsWith('<');
    });
    return lines;
}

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
    const files = (0,languages_focus/* inFocus */.U)(project, project.sources).filter((file) => !BINARY.test(file));
    return {
        phase: 'files',
        tool: 'qc',
        reason: 'JSON, YAML and TOML must parse, and no file may hold a conflict',
        preview: [`read <${(0,words/* plural */.LS)(files.length, 'file')}>`],
        async run({ runner }) {
            const findings = [];
            for (const file of files) {
                for (const found of await inspectFile(project, file))
                    findings.push(found);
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
        return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(9493), __webpack_require__.e(9698)]).then(__webpack_require__.bind(__webpack_require__, 19698))).pythonProfile(project, env, mayInstall, phases);
    if (project.language === 'javascript' || project.language === 'typescript') {
        return (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(100), __webpack_require__.e(5429), __webpack_require__.e(1653), __webpack_require__.e(3464)]).then(__webpack_require__.bind(__webpack_require__, 83464))).nodeProfile(project, mayInstall);
    }
    if (project.language === 'rust')
        return (await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(9866), __webpack_require__.e(6689)]).then(__webpack_require__.bind(__webpack_require__, 36689))).rustProfile(project, config);
    if (project.language === 'go')
        return (await Promise.all(/* import() */[__webpack_require__.e(9866), __webpack_require__.e(9377)]).then(__webpack_require__.bind(__webpack_require__, 69377))).goProfile(project, config);
    if (project.language === 'gdscript')
        return (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(298), __webpack_require__.e(9866), __webpack_require__.e(9493), __webpack_require__.e(7349)]).then(__webpack_require__.bind(__webpack_require__, 37349))).godotProfile(project, config);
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
    if (project.sources.some(file_kinds/* isScript */.Kh)) {
        const { scriptDocs, scriptSyntax } = await Promise.all(/* import() */[__webpack_require__.e(5429), __webpack_require__.e(8934)]).then(__webpack_require__.bind(__webpack_require__, 48934));
        general.push(scriptSyntax(project), scriptDocs(project, setting.config.docs.require));
    }
    const isNode = project.language === 'javascript' || project.language === 'typescript';
    if (!isNode && project.files.some((file) => (0,file_kinds/* isOwnSmokeTest */.C4)(file) && (0,file_kinds/* isScript */.Kh)(file))) {
        general.push((await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(100), __webpack_require__.e(5429), __webpack_require__.e(1653), __webpack_require__.e(3464)]).then(__webpack_require__.bind(__webpack_require__, 83464))).straySmokeTests(project));
    }
    if (project.language !== 'python' && project.sources.some(file_kinds/* isPython */.r2)) {
        general.push(...(await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(9493), __webpack_require__.e(9698)]).then(__webpack_require__.bind(__webpack_require__, 19698))).strayPython(project));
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
const OTHER_SOURCE = /\.(c|cc|cpp|cs|java|kt|swift|rb|php|scala|ex|lua|dart|go|rs|gd|[jt]sx?|sh|tf)$/;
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
function whyNoProject(candidate, accepted, scope, isMember) {
    const { path: folder, language, manifests } = candidate;
    const place = `${below(scope.folder, folder)}/`;
    const read = (name) => scope.read(external_node_path_default().posix.join(folder, name)) ?? '';
    if ((0,file_kinds/* isVendored */.Ee)(place))
        return 'vendored or built';
    if ((0,file_kinds/* isFixture */.AQ)(place))
        return 'a fixture or template';
    const outer = accepted.filter((other) => other.path !== folder && (0,paths/* isUnder */.Jo)(other.path, folder));
    if (outer.some((other) => other.language === 'gdscript' && (0,file_kinds/* isAddon */.bz)(`${below(other.path, folder)}/`)))
        return 'a Godot addon';
    if (!isMember &&
        outer.some((other) => [file_kinds/* isTest */.Nu, file_kinds/* isSupport */.Ko].some((is) => is(`${below(other.path, folder)}/`)))) {
        return "among another project's tests, examples, docs or tools";
    }
    if (language === 'rust' &&
        outer.some((other) => other.language === 'rust' && isCargoMember(scope, other.path, folder))) {
        return 'checked with its Cargo workspace';
    }
    const isTemplate = /(^|\/)(templates?|playground|src\/.*)\/$/.test(place);
    if (isTemplate &&
        !isMember &&
        language === 'javascript' &&
        outer.some(({ language: other }) => other.endsWith('script'))) {
        return 'a template or playground inside another project';
    }
    if (language === 'python') {
        if (!filesBelow(scope, folder).some(file_kinds/* isPython */.r2))
            return 'no Python files beside it';
        const isPackage = manifests.some((name) => /^\[(project|build-system|tool\.poetry|metadata)\]|\bsetup\s*\(/m.test(read(name)));
        const hasPythonAbove = outer.some((other) => other.language === 'python');
        const isSubpackage = scope.has(`${folder}/__init__.py`) ||
            !manifests.some((name) => /^(requirements\.txt|Pipfile)$/.test(name));
        if (hasPythonAbove && !isPackage && isSubpackage)
            return 'part of the Python project above it';
    }
    const onlySetsType = language === 'javascript' &&
        !/"(name|scripts|workspaces|\w*[dD]ependencies)"/.test(read('package.json'));
    return onlySetsType && outer.length > 0 ? 'only sets the module type' : null;
}
function nodeLanguage(scope, folder) {
    const code = filesBelow(scope, folder).filter((file) => (0,file_kinds/* isScript */.Kh)(file) &&
        !(0,file_kinds/* isFixture */.AQ)(file) &&
        !(0,file_kinds/* isVendored */.Ee)(file) &&
        !/\.(test-)?d\.[cm]?ts$/.test(file));
    const typed = code.filter(file_kinds/* isTypeScript */.CV).length;
    const hasConfig = scope.has(external_node_path_default().posix.join(folder, 'tsconfig.json'));
    return (hasConfig && code.some((file) => (0,file_kinds/* isTypeScript */.CV)(file) && !(0,file_kinds/* isTest */.Nu)(file))) ||
        typed * 2 > code.length
        ? 'typescript'
        : 'javascript';
}
/** Python needs no manifest: a folder that is mostly Python files is a project. */
function isBarePython(scope, folder, nested) {
    const loose = filesBelow(scope, folder).filter((file) => !nested.some((other) => (0,paths/* isUnder */.Jo)(other.path, external_node_path_default().posix.join(folder, file))) &&
        !(0,file_kinds/* isFixture */.AQ)(file) &&
        !(0,file_kinds/* isVendored */.Ee)(file) &&
        !(0,file_kinds/* isSupport */.Ko)(file));
    const python = loose.filter(file_kinds/* isPython */.r2).length;
    return python > 0 && python >= loose.filter((file) => OTHER_SOURCE.test(file)).length;
}
async function detectProjects(scope) {
    const projects = [];
    const passedOver = [];
    for (const { manifests, ...candidate } of candidates(scope)) {
        const isMember = candidate.language === 'javascript' &&
            (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(100), __webpack_require__.e(5057)]).then(__webpack_require__.bind(__webpack_require__, 25057))).workspaceRootOf(scope, candidate.path) !== undefined;
        const reason = whyNoProject({ ...candidate, manifests }, projects, scope, isMember);
        if (reason)
            passedOver.push({ path: external_node_path_default().posix.join(candidate.path, manifests[0] ?? ''), reason });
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
function speaks(language, file) {
    if (language === 'rust' || language === 'go')
        return file.endsWith(language === 'go' ? '.go' : '.rs');
    if (language === 'gdscript')
        return /\.(gd|tscn|tres|import|uid)$/.test(file);
    if (language === 'python')
        return /\.(pyi?|ipynb)$/.test(file);
    return ((language === 'javascript' || language === 'typescript') &&
        ((0,file_kinds/* isScript */.Kh)(file) || /\.(vue|svelte|astro)$/.test(file)));
}
/** A file belongs to the nearest project of its language, else to the nearest project. */
function ownerOf(file, byFolder) {
    const around = (0,paths/* upFrom */.c9)(external_node_path_default().posix.dirname(file)).flatMap((folder) => byFolder.get(folder) ?? []);
    return around.find(({ language }) => speaks(language, file)) ?? around[0];
}
/** The outermost folders or files below a project that hold nothing of its own. */
function outermost(others, own, start) {
    const occupied = new Set(own.flatMap((file) => (0,paths/* upFrom */.c9)(external_node_path_default().posix.dirname(file))));
    const tops = others.map((file) => (0,paths/* upFrom */.c9)(file.slice(start)).findLast((part) => part !== '.' && !occupied.has(part)));
    return [...new Set(tops)].filter((top) => top !== undefined);
}
async function resolveProjects(loaded, scope, uncommitted) {
    const configured = configuredProjects(loaded, scope);
    const detection = configured.length > 0 ? { projects: configured, passedOver: [] } : await detectProjects(scope);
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
        return {
            id: (byFolder.get(project.path)?.length ?? 0) > 1
                ? `${project.path} (${project.language})`
                : project.path,
            path: project.path,
            folder: external_node_path_default().join(scope.root, project.path),
            language: project.language,
            reasons: project.reasons,
            files,
            sources: files.filter((file) => !(0,file_kinds/* isFixture */.AQ)(file) &&
                !(0,file_kinds/* isVendored */.Ee)(file) &&
                !(project.language === 'gdscript' && (0,file_kinds/* isAddon */.bz)(file))),
            outside: outermost([...nested, ...excluded], inFolder, start),
            uncommitted: uncommitted?.filter((_, index) => uncommittedOwners?.[index] === project) ?? null,
            commands: { ...(project === outermostProject && shared), ...project.commands },
            scope,
        };
    });
    return { projects, passedOver: detection.passedOver };
}

// EXTERNAL MODULE: ./src/engine/scope-of.ts + 1 modules
var scope_of = __webpack_require__(41730);
;// CONCATENATED MODULE: ./src/engine/plan.ts










async function makePlan(checkout, loaded, options, adjust = (project) => project) {
    const { root, isGit } = checkout;
    const config = (0,engine_options/* withOptions */.tq)(loaded.config, options);
    const [scope, commit, allChanges] = await Promise.all([
        (0,scope_of/* scopeOf */.O)(checkout, loaded, options),
        isGit ? (0,git/* resolveCommit */.WL)(root, 'HEAD') : null,
        isGit ? (0,git/* uncommittedChanges */.DP)(root) : [],
    ]);
    const holdsOwnFile = (folder) => scope.below(folder).length > 0;
    const changes = allChanges.filter(({ path: file, tracked }) => (0,paths/* isUnder */.Jo)(scope.folder, file) && !scope.isForeign(file) && (tracked || holdsOwnFile(file)));
    const { projects, passedOver } = await resolveProjects(loaded, scope, isGit ? changes.map((change) => change.path) : null);
    const allProjects = await planProjects(projects.map(adjust), { ...loaded, config }, options);
    return {
        scope,
        config,
        loaded,
        options,
        isNarrowed: false,
        commit,
        changes,
        phases: model_phase/* PHASES */.ZG.filter((phase) => whyLeftOut(phase, config, options) === null),
        projects: options.project
            ? selectProjects(allProjects, scope, options.project)
            : allProjects.filter(hasWork),
        planned: allProjects.filter(hasWork),
        allProjects,
        passedOver,
    };
}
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
    const plan = { project, environment: profile.environment, checks: [], skips: [] };
    for (const phase of model_phase/* PHASES */.ZG) {
        const command = project.commands[phase];
        const isReplaced = REPLACEABLE.includes(phase) && Boolean(command ?? shared[phase]);
        const checks = [
            ...(isReplaced ? [] : profile.checks.filter((check) => check.phase === phase)),
            ...(command
                ? [
                    (await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(778)]).then(__webpack_require__.bind(__webpack_require__, 40778))).userCommand(phase, command, project, (toolbox) => profile.activate(toolbox)),
                ]
                : []),
        ];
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

/***/ 90493:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ prepare),
/* harmony export */   q: () => (/* binding */ diffFrom)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96768);
/* harmony import */ var _change_resolve_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67661);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60060);




async function diffFrom(commit, { scope }, scratch) {
    const { readDiff } = await __webpack_require__.e(/* import() */ 8549).then(__webpack_require__.bind(__webpack_require__, 48549));
    return readDiff(scope.root, commit, (file) => !scope.isForeign(file), scratch);
}
/** Finds the base, plans by its policy, and under changed-only narrows the plan to the change. */
async function prepare(start, options, { scratch, ...means }) {
    let footing = await (0,_change_resolve_js__WEBPACK_IMPORTED_MODULE_1__/* .resolveFooting */ .d)({ ...start, options, ...means });
    let plan = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .makePlan */ .C)(start.checkout, footing.policy, options);
    let diff = null;
    try {
        if (footing.commit)
            diff = await diffFrom(footing.commit, plan, scratch());
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb))
            throw error;
        // A partial clone can have the base's commit and no way to get its files.
        footing = (0,_change_resolve_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutBase */ .k)(start.head, { why: (0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .firstLine */ .TM)(error.message), expected: true }, means.notify);
        plan = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .makePlan */ .C)(start.checkout, start.head, options);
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
    const { affectedProjects } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9547), __webpack_require__.e(135)]).then(__webpack_require__.bind(__webpack_require__, 90135));
    const affected = await affectedProjects(plan.allProjects.map(({ project }) => project), change, plan.config);
    return { plan: await (0,_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .narrowPlan */ .f)(plan, affected), footing, diff };
}


/***/ }),

/***/ 98895:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ inFocus),
/* harmony export */   p: () => (/* binding */ traceableChanges)
/* harmony export */ });
/** Of the files, those that file-level checks look at: all, or under changed-only the changed ones. */
function inFocus({ focus }, files) {
    return files.filter((file) => !focus || focus.files.has(file));
}
/** The changed files, if they are all that changed and a runner can follow each to its tests. */
function traceableChanges({ focus }, canTrace) {
    const files = focus?.narrowsTests
        ? [...focus.files].filter((file) => !/\.(md|rst)$/i.test(file))
        : [];
    return files.length > 0 && files.length <= 100 && files.every(canTrace) ? files : null;
}


/***/ }),

/***/ 52372:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $3: () => (/* binding */ hasOwn),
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


/***/ })

};
