export const id = 9674;
export const ids = [9674];
export const modules = {

/***/ 70360:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ IGNORE_FILE),
/* harmony export */   a: () => (/* binding */ parseIgnoreFile)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36290);



const IGNORE_FILE = '.qaignore';
const KINDS = ['path', 'fn', 'cmd', 'text'];
const EXAMPLES = { path: 'legacy/', fn: 'old_export', cmd: 'db migrate', text: 'DO NOT CHECK' };
const refuse = (line, problem) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${IGNORE_FILE}:${line}: ${problem}`);
/** Only a term may hold ` #` or quotes of its own. */
function valueOf(kind, typed) {
    if (kind === 'text')
        return typed;
    return typed.replace(/(^|\s+)#(\s.*)?$/, '').replace(/^["'“‘](.*)["'”’]$/, '$1');
}
function parseRule(row, line) {
    const keeps = row.startsWith('!');
    const body = row.replace(/^!\s*/, '');
    const sign = keeps ? '!' : '';
    const number = /^#(\d+)(\s+#.*)?$/.exec(body)?.[1];
    if (number)
        return { line, written: `${sign}#${number}`, keeps, kind: 'pull', value: number };
    if (row === '' || row.startsWith('#'))
        return null;
    const [, prefix, typed = ''] = /^(\w+)\s*:\s*(.*)$/s.exec(body) ?? [];
    const kind = KINDS.find((each) => each === prefix?.toLowerCase());
    if (!kind) {
        const problem = prefix ? `unknown prefix "${prefix}:"` : `"${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(row, 60)}" has no prefix`;
        throw refuse(line, `${problem}. Start a rule with path:, fn:, cmd: or text:, or write #123 for a pull request.`);
    }
    const value = valueOf(kind, typed);
    if (value === '' || (kind === 'text' && value === '/i'))
        throw refuse(line, `"${kind}:" names nothing. Write, say, "${kind}: ${EXAMPLES[kind]}".`);
    if (kind !== 'text' && value.startsWith('!'))
        throw refuse(line, `the ! goes first. Write "!${kind}: ${value.slice(1)}".`);
    if (kind === 'fn' && !/^[^\s*,]*\*?$/.test(value))
        throw refuse(line, `"${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(value, 60)}" is no function's name. Write one name a line; only its end may be *.`);
    return { line, written: `${sign}${kind}: ${value}`, keeps, kind, value };
}
function parseIgnoreFile(bytes) {
    const unreadable = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lineInUnknownEncoding */ .d3)(bytes);
    if (unreadable)
        throw refuse(unreadable, 'its encoding is not known. Save the file as UTF-8.');
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes)
        .replace(/[\u200b\ufeff]/g, '')
        .replaceAll('\u00a0', ' ')
        .split('\n')
        .flatMap((row, index) => parseRule(row.trim(), index + 1) ?? []);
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
/* harmony import */ var _scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86370);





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
    const strays = scope.files.filter((file) => file.endsWith(`/${_config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__/* .IGNORE_FILE */ .S}`) && !(0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isFixture */ .AQ)(file));
    if (strays.length > 0)
        notify(`Only the repository root's ${_config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__/* .IGNORE_FILE */ .S} is read. Move the rules of ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(strays)} there.`);
}


/***/ }),

/***/ 45595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J3: () => (/* binding */ SMOKE_FOLDER),
/* harmony export */   KZ: () => (/* binding */ LOG_FOLDER),
/* harmony export */   L1: () => (/* binding */ prepareOutputFolder),
/* harmony export */   Ns: () => (/* binding */ readGivenBaseline),
/* harmony export */   QX: () => (/* binding */ SNAPSHOT_FILE),
/* harmony export */   SY: () => (/* binding */ readLastResult),
/* harmony export */   XU: () => (/* binding */ AUDIT_RESULT_FILE),
/* harmony export */   Y7: () => (/* binding */ OUTPUT_FILES),
/* harmony export */   qO: () => (/* binding */ ourOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_baseline_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(60782);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);






const OUTPUT_FILES = {
    report: 'qc-report.md',
    result: '.qc-baseline.json',
    digest: 'qc-summary.txt',
    sarif: 'qc.sarif',
};
/** The result of an audit, which must not replace the gate's baseline. */
const AUDIT_RESULT_FILE = 'qc-audit.json';
/** What a shard leaves for the merge to save as a base. */
const SNAPSHOT_FILE = 'qc-snapshot.json';
const LOG_FOLDER = 'qc-logs';
/** Smoke tests that an agent wrote. */
const SMOKE_FOLDER = 'qc-smoke';
const OUR_NAMES = new Set([
    ...Object.values(OUTPUT_FILES),
    AUDIT_RESULT_FILE,
    SNAPSHOT_FILE,
    'qc-work.json',
]);
/** Reports in any folder are ours, since an earlier run may have audited a subfolder. */
function ourOutput(root, outputFolder) {
    const folders = [LOG_FOLDER, SMOKE_FOLDER].flatMap((name) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativeInside */ .JA)(root, node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(outputFolder), name)) ?? []);
    return (file) => {
        if (!file.includes('qc'))
            return false;
        const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(file).replace(/\.(bak(\.\d+)?|\w{12}\.tmp)$/, '');
        return OUR_NAMES.has(name) || folders.some((folder) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(folder, file));
    };
}
/** Fails before the checks run, not after. */
function prepareOutputFolder(folder) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(folder, { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(folder, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).W_OK);
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`The output folder cannot be written (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}). Choose another with output-dir.`);
    }
}
/** Only a whole result can stand for the base; Code QC's baselines have no findings. */
async function readGivenBaseline(file) {
    const { resultSchema } = await __webpack_require__.e(/* import() */ 9637).then(__webpack_require__.bind(__webpack_require__, 29637));
    try {
        const text = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(file);
        if (text === null)
            throw new Error('there is no such file');
        const baseline = (0,_model_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBaseline */ .nk)(text);
        return { baseline, result: resultSchema.safeParse(JSON.parse(text)).data ?? null };
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`The baseline ${file} cannot be read: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}. Pass the ${OUTPUT_FILES.result} of an earlier run.`);
    }
}
/** The last result in a folder. One that cannot be read is kept aside if this run would replace it. */
function readLastResult(folder, willReplace, notify) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, OUTPUT_FILES.result);
    const text = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .staysInside */ .No)(folder, file) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(file) : null;
    try {
        return text === null ? null : (0,_model_baseline_js__WEBPACK_IMPORTED_MODULE_2__/* .parseBaseline */ .nk)(text);
    }
    catch (error) {
        const backup = willReplace ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .freeBackupName */ ._l)(file) : null;
        if (backup)
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(file, backup);
        const kept = backup ? ` It is kept as ${node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(backup)}.` : '';
        notify(`No deltas: ${OUTPUT_FILES.result} cannot be read (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}).${kept}`);
        return null;
    }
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
        return (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(5429), __webpack_require__.e(100), __webpack_require__.e(1653), __webpack_require__.e(8124)]).then(__webpack_require__.bind(__webpack_require__, 8124))).nodeProfile(project, mayInstall);
    }
    if (project.language === 'rust')
        return (await Promise.all(/* import() */[__webpack_require__.e(9800), __webpack_require__.e(9866), __webpack_require__.e(7673)]).then(__webpack_require__.bind(__webpack_require__, 27673))).rustProfile(project, config);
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
        general.push((await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(5429), __webpack_require__.e(100), __webpack_require__.e(1653), __webpack_require__.e(8124)]).then(__webpack_require__.bind(__webpack_require__, 8124))).straySmokeTests(project));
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
function whyNoPythonProject({ path: folder, manifests }, outer, scope) {
    if (!filesBelow(scope, folder).some(file_kinds/* isPython */.r2))
        return 'no Python files beside it';
    const isPackage = manifests.some((name) => /^\[(project|build-system|tool\.poetry|metadata)\]|\bsetup\s*\(/m.test(scope.read(external_node_path_default().posix.join(folder, name)) ?? ''));
    const hasPythonAbove = outer.some((other) => other.language === 'python');
    const isSubpackage = scope.has(`${folder}/__init__.py`) ||
        !manifests.some((name) => /^(requirements\.txt|Pipfile)$/.test(name));
    return hasPythonAbove && !isPackage && isSubpackage
        ? 'part of the Python project above it'
        : null;
}
function whyNoProject(candidate, accepted, scope, isMember) {
    const { path: folder, language } = candidate;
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
    if (language === 'python')
        return whyNoPythonProject(candidate, outer, scope);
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

/***/ 60782:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $6: () => (/* binding */ extendHistory),
/* harmony export */   Ut: () => (/* binding */ historySchema),
/* harmony export */   gw: () => (/* binding */ RESULT_FORMAT),
/* harmony export */   nk: () => (/* binding */ parseBaseline),
/* harmony export */   v0: () => (/* binding */ baselineNumber)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12311);

const RESULT_FORMAT = 1;
const historySchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    commit: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    timestamp: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    tests: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nonnegative().nullable(),
    coverage: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().min(0).max(100).nullable(),
    findings: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nonnegative().nullable(),
}));
/** What deltas need of an earlier result. Code QC's files, which have no `schema`, fit it too. */
const baselineSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    schema: zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr().optional(),
    timestamp: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    commit: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    verdict: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullish(),
    history: historySchema.optional(),
    /** Only for balancing shards, so another shape is no reason to refuse the file. */
    projects: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), checks: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({ duration: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig() })) }))
        .optional()
        .catch(undefined),
    phases: zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_0__/* .unknown */ .L5J()).nullable()),
});
function parseBaseline(text) {
    const parsed = baselineSchema.safeParse(JSON.parse(text), { jitless: true });
    if (!parsed.success) {
        const [issue] = parsed.error.issues;
        throw new Error(`it is not a qc result (${issue?.path.join('.')}: ${issue?.message})`);
    }
    if ((parsed.data.schema ?? 0) > RESULT_FORMAT) {
        throw new Error(`a newer qc wrote it (schema ${parsed.data.schema})`);
    }
    return parsed.data;
}
function baselineNumber(baseline, phase, key) {
    const value = baseline?.phases[phase]?.[key];
    return typeof value === 'number' ? value : null;
}
const KEPT_RUNS = 20;
/** One point per commit. A run on part of the tree would bend the trend, and adds none. */
function extendHistory(baseline, result) {
    const { commit, timestamp, phases, findings, complete, config } = result;
    const earlier = baseline?.history ?? [];
    if (!complete || /changed-only|fail-fast/.test(config.mode))
        return earlier;
    const problems = findings.filter(({ severity, phase }) => severity !== 'note' && phase !== 'guard' && phase !== 'audit').length;
    const point = {
        commit,
        timestamp,
        tests: phases.tests.total,
        coverage: phases.tests.coverage,
        findings: problems,
    };
    return [...earlier.filter((run) => commit === null || run.commit !== commit), point].slice(-KEPT_RUNS);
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
    return {
        findings: outcomes.flatMap((outcome) => outcome.findings),
        cases: joined(outcomes.map((outcome) => outcome.cases)),
        coverage: joined(outcomes.map((outcome) => outcome.coverage)),
        caveat: outcomes.find((outcome) => outcome.caveat)?.caveat,
        partial: outcomes.some((outcome) => outcome.partial) || undefined,
        skipped: outcomes.every((outcome) => outcome.skipped) ? outcomes[0]?.skipped : undefined,
    };
}
/** The name of a case that stands for a file: one that did not load, or holds plain assertions. */
const WHOLE_FILE = '(the file)';


/***/ }),

/***/ 86370:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AQ: () => (/* binding */ isFixture),
/* harmony export */   C4: () => (/* binding */ isOwnSmokeTest),
/* harmony export */   CV: () => (/* binding */ isTypeScript),
/* harmony export */   Ee: () => (/* binding */ isVendored),
/* harmony export */   Kh: () => (/* binding */ isScript),
/* harmony export */   Ko: () => (/* binding */ isSupport),
/* harmony export */   Nu: () => (/* binding */ isTest),
/* harmony export */   RQ: () => (/* binding */ TOOL_FOLDERS),
/* harmony export */   bz: () => (/* binding */ isAddon),
/* harmony export */   eh: () => (/* binding */ isJavaScript),
/* harmony export */   r2: () => (/* binding */ isPython),
/* harmony export */   sl: () => (/* binding */ isMarkdown),
/* harmony export */   y6: () => (/* binding */ isProse)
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
const inFolder = (names) => new RegExp(`(^|/)(${names})/`, 'i');
const VENDORED = inFolder('_?vendor(ed|s)?|third[_-]?party|dist|htmlcov');
const GENERATED = /\.min\.(js|css|mjs)$|(^|\/)\.pnp\.[\w.]+$/;
const FIXTURE = inFolder('_*(test[_-]?)?fixtures?_*|test[_-]?data|__snapshots__|__testfixtures__');
const TEMPLATE = /\{\{.*\}\}/;
const TEST_FOLDER = inFolder('tests?|__tests__|__mocks__|specs?|e2e');
const TEST_DATA = /(^|\/)(tests?|__tests__|specs?)\/(.*\/)?(data|cases|samples?|resources|assets|inputs?|golden)\//i;
const TEST_FILE = /(^|\/)(test_[^/]*|[^/]*_tests?|tests?|conftest)\.py$|[./-](test|spec)(-d)?\.[cm]?[jt]sx?$|^test\.[cm]?[jt]s$|_test\.go$/;
const GODOT_TEST = /((^|\/)test[-_][^/]*|_test|Test)\.gd$/;
const SUPPORT_FOLDER = inFolder('examples?|samples?|demos?|playgrounds?|templates?|scripts?|tools|docs?|bench(es|marks?)?|fuzz|\\.[^/]+');
/** Somebody else's code, or built from ours. */
const isVendored = (file) => VENDORED.test(file) || GENERATED.test(file);
/** From a Godot project's folder: somebody else's plugin. */
const isAddon = (file) => file.startsWith('addons/');
/** Test input or a project template, which may be broken on purpose. */
const isFixture = (file) => FIXTURE.test(file) || (TEST_DATA.test(file) && !GODOT_TEST.test(file)) || TEMPLATE.test(file);
const isTest = (file) => TEST_FILE.test(file) || GODOT_TEST.test(file) || TEST_FOLDER.test(file);
/** Examples, scripts, tools and docs: around the product, not in it. */
const isSupport = (file) => SUPPORT_FOLDER.test(file);
const isOwnSmokeTest = (file) => file.startsWith('.qc/smoke/');
const isPython = (file) => file.endsWith('.py');
const isJavaScript = (file) => /\.([cm]?js|jsx)$/.test(file);
const isTypeScript = (file) => /\.([cm]?ts|tsx)$/.test(file);
const isScript = (file) => isJavaScript(file) || isTypeScript(file);
const isMarkdown = (file) => /\.(md|markdown)$/i.test(file);
/** Docs, pictures and repository housekeeping, which no linter, compiler or test is expected to read. */
const isProse = (file) => /\.(md|rst|adoc|png|svg|jpe?g|gif)$|(^|\/)(LICEN[CS]E|\.git\w+)[^/]*$|^\.github\/.*\.ya?ml$/i.test(file);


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
/* harmony import */ var _file_kinds_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(86370);








const TOOL_FOLDER = new RegExp(`(^|/)(${_file_kinds_js__WEBPACK_IMPORTED_MODULE_7__/* .TOOL_FOLDERS */ .RQ.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeRegExp */ .N).join('|').replace('\\*', '[^/]*')})(/|$)`);
async function resolveScope(checkout, excludes, isOurOutput) {
    const { root, folder } = checkout;
    const listed = checkout.isGit
        ? await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(root, _file_kinds_js__WEBPACK_IMPORTED_MODULE_7__/* .TOOL_FOLDERS */ .RQ)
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
/* harmony export */   o5: () => (/* binding */ throughShell)
/* harmony export */ });
/* harmony import */ var which__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11189);
/* harmony import */ var which__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(which__WEBPACK_IMPORTED_MODULE_0__);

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
/** For command lines that the user wrote as one string. */
function throughShell(line) {
    if (process.platform !== 'win32')
        return ['/bin/sh', '-c', line];
    const bash = which__WEBPACK_IMPORTED_MODULE_0___default().sync('bash', { nothrow: true });
    return bash ? [bash, '-c', line] : ['cmd', '/d', '/s', '/c', line];
}
function findProgram(name, env) {
    return which__WEBPACK_IMPORTED_MODULE_0___default().sync(name, { path: env.PATH ?? '', nothrow: true });
}


/***/ }),

/***/ 69364:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ auditedEnvironment),
/* harmony export */   Gl: () => (/* binding */ joinSearchPath),
/* harmony export */   VX: () => (/* binding */ secretValues),
/* harmony export */   _j: () => (/* binding */ withoutSettings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

const PRIVATE_NAME = /^(INPUT_|ACTIONS_|STATE_)|^(GITHUB_(TOKEN|ENV|OUTPUT|PATH|STATE|STEP_SUMMARY)|GH_TOKEN)$/i;
// Set by what started qc (a git hook, a test runner); they would misdirect the tools below it.
const CALLER_STATE = /^(GIT_(DIR|WORK_TREE|INDEX_FILE|PREFIX)|NODE_TEST_CONTEXT|FORCE_COLOR)$/;
const SECRET_NAME = /TOKEN|SECRET|PASSWORD|PASSWD|API_?KEY|PRIVATE_KEY|ACCESS_KEY/i;
const SHORTEST_SECRET = 8;
function valuesOf(source, wanted) {
    return Object.entries(source).flatMap(([name, value = '']) => wanted(name) && value.length >= SHORTEST_SECRET ? [value] : []);
}
function secretValues(source) {
    return valuesOf(source, (name) => SECRET_NAME.test(name) && !/_(URL|FILE|PATH|DIR)$/i.test(name));
}
/** What audited code may see: no token of ours under any name, and no way to steer the runner. */
function auditedEnvironment(source) {
    const tokens = valuesOf(source, (name) => PRIVATE_NAME.test(name) && /TOKEN$/i.test(name));
    const kept = {};
    for (const [name, value] of Object.entries(source)) {
        if (value === undefined || PRIVATE_NAME.test(name) || CALLER_STATE.test(name))
            continue;
        if (tokens.some((token) => value.includes(token)))
            continue;
        kept[name.toUpperCase() === 'PATH' ? 'PATH' : name] = value;
    }
    return { ...kept, PYTHONDONTWRITEBYTECODE: '1' };
}
function joinSearchPath(...entries) {
    return entries.filter(Boolean).join((node_path__WEBPACK_IMPORTED_MODULE_0___default().delimiter));
}
const NEEDED_TO_RUN = /^(PATH|PATHEXT|HOME|USER|LOGNAME|USERNAME|USERPROFILE|(LOCAL)?APPDATA|SYSTEMROOT|WINDIR|COMSPEC|TEMP|TMP|TMPDIR|LANG|LC_\w+|TZ|(DY)?LD_LIBRARY_PATH|PYTHON\w*|VIRTUAL_ENV|CONDA_PREFIX|QT_PLUGIN_PATH|NODE_PATH|QC_RUN_ID|(VOLTA|ASDF|MISE|NVM|FNM|NODENV|PYENV)_\w*(HOME|DIR|ROOT|VERSION))$/i;
/** What a probe may see. A secret can have any name, so only known variables are kept. */
function withoutSettings(env) {
    return Object.fromEntries(Object.entries(env).filter(([name]) => NEEDED_TO_RUN.test(name)));
}


/***/ }),

/***/ 31650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _l: () => (/* binding */ freeBackupName),
/* harmony export */   dM: () => (/* binding */ removeTree),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36290);





/** The file's text, or null when there is no such file. */
function readText(file) {
    try {
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file));
    }
    catch (error) {
        if ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP'))
            return null;
        throw error;
    }
}
/** Readers see the old file or the new one. A link in its place is replaced, not followed. */
function writeAtomically(file, content) {
    const draft = `${file}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`;
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), { recursive: true });
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(draft, content, { flag: 'wx' });
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(draft, file);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(draft, { force: true });
    }
}
function removeTree(target) {
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(target, { recursive: true, force: true, maxRetries: 3 });
}
/** The first of `name.bak`, `name.bak.2`, ... that is free. */
function freeBackupName(file) {
    for (let attempt = 1;; attempt++) {
        const name = attempt === 1 ? `${file}.bak` : `${file}.bak.${attempt}`;
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(name, { throwIfNoEntry: false }))
            return name;
    }
}


/***/ }),

/***/ 82005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   CS: () => (/* binding */ listFiles),
/* harmony export */   DP: () => (/* binding */ uncommittedChanges),
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   JG: () => (/* binding */ gitLine),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   TT: () => (/* binding */ gitNames),
/* harmony export */   Ug: () => (/* binding */ gitSettings),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   c7: () => (/* binding */ listUntracked),
/* harmony export */   g7: () => (/* binding */ treeOf),
/* harmony export */   o5: () => (/* binding */ isIgnoredByGit),
/* harmony export */   zX: () => (/* binding */ readAtCommit)
/* harmony export */ });
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(41955);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69364);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);






/** Jobs in containers run as another user than the checkout's owner, which git refuses. */
function gitSettings(cwd) {
    return [
        '-c',
        `safe.directory=${enclosingCheckout(cwd) ?? cwd}`,
        '-c',
        'core.fsmonitor=',
        '--no-optional-locks',
    ];
}
async function tryGit(cwd, args, { env, input } = {}) {
    const [output, errors] = [[], []];
    try {
        const exitCode = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_0__/* .exec */ .m)('git', [...gitSettings(cwd), ...args], {
            cwd,
            silent: true,
            ignoreReturnCode: true,
            input: input === undefined ? undefined : Buffer.from(input),
            env: { ...(0,_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .auditedEnvironment */ .C1)(process.env), LC_ALL: 'C', ...env },
            listeners: { stdout: (chunk) => output.push(chunk), stderr: (chunk) => errors.push(chunk) },
        });
        const bytes = Buffer.concat(output);
        return { exitCode, bytes, stdout: bytes.toString(), stderr: Buffer.concat(errors).toString() };
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`git could not be started: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}\nInstall git, or put it on PATH.`);
    }
}
/** Throws when git fails. */
async function git(cwd, args, options) {
    const answer = await tryGit(cwd, args, options);
    if (answer.exitCode === 0)
        return answer;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`git failed: ${answer.stderr.trim()}\nMend the checkout, or clone it again.`);
}
async function gitNames(cwd, args, options) {
    return (await git(cwd, args, options)).stdout.split('\0').filter(Boolean);
}
/** The one line that git answers with; null when it has no answer. */
async function gitLine(cwd, args) {
    const { exitCode, stdout } = await tryGit(cwd, args);
    return (exitCode === 0 && stdout.trim().split('\n')[0]) || null;
}
/** The full id of a commit that the checkout has. */
function resolveCommit(root, name) {
    return gitLine(root, [
        'rev-parse',
        '--verify',
        '--quiet',
        '--end-of-options',
        `${name}^{commit}`,
    ]);
}
const treeOf = (root, commit) => gitLine(root, ['rev-parse', `${commit}^{tree}`]);
/** A commit is its own ancestor. */
async function isAncestor(root, older, newer) {
    return (await tryGit(root, ['merge-base', '--is-ancestor', older, newer])).exitCode === 0;
}
/** The text of files at a commit; those it does not have are left out. */
async function readAtCommit(root, commit, files) {
    const contents = new Map();
    // The batch protocol has one name per line.
    const names = files.filter((file) => !/[\n\r]/.test(file));
    if (names.length === 0)
        return contents;
    const { bytes } = await git(root, ['cat-file', '--batch'], {
        input: names.map((file) => `${commit}:${file}\n`).join(''),
    });
    let at = 0;
    for (const file of names) {
        const headerEnd = bytes.indexOf('\n', at);
        const [, type, size] = /^[0-9a-f]+ (\w+) (\d+)$/.exec(bytes.toString('utf8', at, headerEnd)) ?? [];
        at = headerEnd + 1;
        if (type === 'blob')
            contents.set(file, bytes.subarray(at, at + Number(size)));
        if (type)
            at += Number(size) + 1;
    }
    return contents;
}
function enclosingCheckout(folder) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, '.git')))
        return folder;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder);
    return parent === folder ? null : enclosingCheckout(parent);
}
/** The checkout's top folder; null outside one, and in a folder that the checkout ignores. */
async function repositoryRoot(folder) {
    const root = enclosingCheckout((0,_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(folder));
    if (root === null || root === folder)
        return root;
    return (await isIgnoredByGit(root, [folder])) ? null : root;
}
/** Tracked files, and untracked ones that are not ignored. */
async function listFiles(root, skippedFolders) {
    const excludes = skippedFolders.map((name) => `--exclude=${name}/`);
    const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', ...excludes];
    return [...new Set(await gitNames(root, args))];
}
/** What git does not track below `folder`, ignored or not; a wholly untracked folder once. */
function listUntracked(folder) {
    return gitNames(folder, ['ls-files', '-z', '--others', '--directory']);
}
async function uncommittedChanges(root) {
    const args = ['status', '--porcelain', '-z', '--no-renames', '--untracked-files=normal'];
    return (await gitNames(root, args)).map((entry) => ({
        path: entry.slice(3).replace(/\/$/, ''),
        tracked: !entry.startsWith('??'),
    }));
}
async function isIgnoredByGit(root, files) {
    return (await tryGit(root, ['check-ignore', '--', ...files])).exitCode === 0;
}
/** The remote's default branch, else a local one with a usual name, else the current one. */
async function defaultBranch(root) {
    const answer = (...args) => gitLine(root, args);
    const remote = await answer('symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD');
    return (remote?.replace(/^origin\//, '') ||
        (await answer('for-each-ref', '--format=%(refname:short)', 'refs/heads/main', 'refs/heads/master')) ||
        (await answer('branch', '--show-current')) ||
        null);
}


/***/ }),

/***/ 69145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JA: () => (/* binding */ relativeInside),
/* harmony export */   Jo: () => (/* binding */ isUnder),
/* harmony export */   No: () => (/* binding */ staysInside),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   c9: () => (/* binding */ upFrom),
/* harmony export */   ce: () => (/* binding */ helperPath),
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   kZ: () => (/* binding */ builtPath),
/* harmony export */   qw: () => (/* binding */ nearestOf),
/* harmony export */   qx: () => (/* binding */ asArgument)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);




function toPosix(file) {
    return file.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)).join('/');
}
/** The path from `folder` with forward slashes, or null when it lies outside. */
function relativeInside(folder, file) {
    const relative = toPosix(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(folder, file));
    const outside = relative === '..' || relative.startsWith('../') || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative);
    return outside ? null : relative || '.';
}
/** Follows symbolic links as far as the path exists. */
function realPath(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(file);
    }
    catch (error) {
        const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
        if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'ELOOP') || parent === file)
            throw error;
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(realPath(parent), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file));
    }
}
function staysInside(folder, file) {
    return relativeInside(realPath(folder), realPath(file)) !== null;
}
/** For repository paths, where "." is the root. */
function isUnder(folder, file) {
    return folder === '.' || file === folder || file.startsWith(`${folder}/`);
}
/** A repository folder, then each folder above it, ending with ".". */
function upFrom(folder) {
    return folder === '.' ? ['.'] : [folder, ...upFrom(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(folder))];
}
/** The innermost of the folders that holds the file. */
function nearestOf(folders, file) {
    return upFrom(file).find((folder) => folders.has(folder));
}
/** Keeps a file name that starts with a dash from being read as a flag. */
function asArgument(file) {
    return /^[-@]/.test(file) ? `./${file}` : file;
}
/** A program of ours that runs in the project's interpreter. Sits one folder up in src/ and dist/. */
function helperPath(name) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)), '..', 'helpers', name);
}
/** A file that only the build makes, whether this code runs from src/ or from dist/. */
function builtPath(name) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)), '..', '..', 'dist', name);
}


/***/ }),

/***/ 45333:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ endProcessGroup),
/* harmony export */   GT: () => (/* binding */ RUN_MARK),
/* harmony export */   jk: () => (/* binding */ endMarkedProcesses),
/* harmony export */   xN: () => (/* binding */ endProcessTree)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);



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
/** In the environment of all that a run starts, and so of what those start. */
const RUN_MARK = 'QC_RUN_ID';
/** Ends daemons that left both their group and their parent. Only Linux can tell whose they are. */
function endMarkedProcesses(runId) {
    if (process.platform !== 'linux')
        return;
    const startOf = (pid) => Number(statFields(pid)?.[START_TIME]);
    const ownStart = startOf('self');
    for (const pid of linuxProcesses().filter((each) => startOf(each) >= ownStart))
        if (readProcFile(pid, 'environ')?.split('\0').includes(`${RUN_MARK}=${runId}`))
            kill(Number(pid));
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
    const result = (ending) => ({
        ending,
        stdout: stdout.text(),
        stderr: stderr.text(),
        truncated: stdout.truncated,
    });
    if (signal.aborted)
        return Promise.resolve(result({ kind: 'cancelled' }));
    return new Promise((resolve) => {
        const [program = '', ...args] = command.argv;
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
                output: outputEnd(streams),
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
/* harmony export */   E: () => (/* binding */ createScrub),
/* harmony export */   N: () => (/* binding */ escapeRegExp)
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
/** Makes tool output fit to report: no secrets, colours or paths of this machine. */
function createScrub(places, secrets) {
    const replacements = Object.entries(places)
        .filter(([folder]) => folder.length > 3)
        .sort(([a], [b]) => b.length - a.length)
        .flatMap(([folder, name]) => [(0,node_url__WEBPACK_IMPORTED_MODULE_0__.pathToFileURL)(folder).href, folder, folder.replaceAll('\\', '/')].map((spelling) => ({
        pattern: new RegExp(`(?<![\\w.-])${escapeRegExp(spelling)}(?:([\\\\/])|(?![\\w-]))`, 'g'),
        name,
    })));
    return (raw) => {
        let text = (0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(raw).replace(CONTROL_CHARACTERS, '');
        for (const secret of secrets)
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


/***/ }),

/***/ 36290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   It: () => (/* binding */ versionIn),
/* harmony export */   d3: () => (/* binding */ lineInUnknownEncoding),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gr: () => (/* binding */ decodePercent),
/* harmony export */   mh: () => (/* binding */ lineAt),
/* harmony export */   w$: () => (/* binding */ lastLines)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const HIGH_BYTES = /[\x80-\xff]+/g;
/** Text as editors save it: UTF-8 or UTF-16 with or without a BOM, else a Western code page. */
function decodeText(bytes) {
    const text = decode(bytes).replace(/^\ufeff+/, '');
    return text.includes('\r') ? text.replace(/\r+\n|\r/g, '\n') : text;
}
function decode(bytes) {
    const wide = wideEncoding(bytes);
    if (wide)
        return new TextDecoder(wide).decode(bytes);
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString('utf8');
    // A file edited in two programs can hold both encodings, so each run of bytes decides for itself.
    return bytes.toString('latin1').replace(HIGH_BYTES, (run) => {
        const raw = Buffer.from(run, 'latin1');
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(raw)
            ? raw.toString('utf8')
            : run.replace(/[\x91-\x94]/g, (quote) => '‘’“”'.charAt(quote.charCodeAt(0) - 0x91));
    });
}
/** The first line, comments aside, that is neither UTF-8 nor Western letters within a word. */
function lineInUnknownEncoding(bytes) {
    if (wideEncoding(bytes) || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return null;
    const text = bytes.toString('latin1').replace(/(^|[ \t])#.*/gm, '');
    for (const { 0: run, index } of text.matchAll(HIGH_BYTES)) {
        const isInWord = /^[\x91-\x94\xc0-\xff]{1,2}$/.test(run) &&
            /[a-z]/i.test(text.charAt(index - 1) + text.charAt(index + run.length));
        if (!isInWord && !/^\xa0+$/.test(run) && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(run, 'latin1')))
            return lineAt(text, index);
    }
    return null;
}
function wideEncoding([a, b, c, d]) {
    if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0))
        return 'utf-16le';
    if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d))
        return 'utf-16be';
    return null;
}
function lineAt(text, offset) {
    let line = 1;
    for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1))
        line++;
    return line;
}
function lastLines(text, count = 25) {
    return text.slice(-6000).trimEnd().split('\n').slice(-count).join('\n');
}
/** Whether a dotted version is at least the given one. An unknown version counts as recent. */
function isAtLeast(version, minimum) {
    return version === null || version.localeCompare(minimum, 'en', { numeric: true }) >= 0;
}
function versionIn(text) {
    return /\d+\.\d+(\.\d+)?/.exec(text)?.[0] ?? null;
}
/** Unlike decodeURI, it leaves a stray percent sign alone. */
function decodePercent(text) {
    return text.replace(/(%[0-9a-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll('%', ''), 'hex').toString());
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
    constructor(folder) {
        this.folder = folder;
        this.pending = new Map();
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
