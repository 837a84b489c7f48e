export const id = 306;
export const ids = [306,908];
export const modules = {

/***/ 5306:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   merge: () => (/* binding */ merge)
/* harmony export */ });
/* harmony import */ var _engine_shards_merge_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5908);
/* harmony import */ var _present_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5001);


function merge(options, format) {
    return (0,_present_js__WEBPACK_IMPORTED_MODULE_1__/* .present */ .E)((0,_engine_shards_merge_js__WEBPACK_IMPORTED_MODULE_0__.mergeResults)(options), format);
}


/***/ }),

/***/ 5001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ present),
/* harmony export */   S: () => (/* binding */ shown)
/* harmony export */ });
/* harmony import */ var _engine_write_reports_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8536);
/* harmony import */ var _report_colors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7688);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4031);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3579);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7496);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9145);






const shown = (file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(process.cwd(), file) ?? file;
/** Writes the reports, prints the result, and gives the exit code. */
function present(run, format, markdown = {}) {
    const { stdout, stderr, env } = process;
    const { report } = (0,_engine_write_reports_js__WEBPACK_IMPORTED_MODULE_0__/* .writeReports */ .L)(run, markdown);
    if (format === 'json')
        stdout.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .toJson */ .aB)(run.result));
    else if (format === 'markdown')
        stdout.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .inertInLogs */ .nC)((0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .renderMarkdown */ .G)(run)));
    else
        stdout.write(`\n${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .inertInLogs */ .nC)((0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_3__/* .renderTerminal */ .b)(run, (0,_report_colors_js__WEBPACK_IMPORTED_MODULE_1__/* .paintFor */ .e)(stdout, env)))}`);
    stderr.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .inertInLogs */ .nC)(`\nReport: ${shown(report)}\n`));
    return run.passed ? 0 : 1;
}


/***/ }),

/***/ 5908:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mergeResults: () => (/* binding */ mergeResults)
});

// EXTERNAL MODULE: ./src/model/baseline.ts
var model_baseline = __webpack_require__(782);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(81);
// EXTERNAL MODULE: ./src/model/part.ts
var part = __webpack_require__(684);
// EXTERNAL MODULE: ./src/model/verdict.ts + 1 modules
var model_verdict = __webpack_require__(6014);
// EXTERNAL MODULE: ./src/engine/assemble.ts
var assemble = __webpack_require__(7608);
// EXTERNAL MODULE: ./src/engine/findings.ts
var findings = __webpack_require__(8166);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(5595);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/result.ts
var model_result = __webpack_require__(2960);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(6768);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(1650);
;// CONCATENATED MODULE: ./src/engine/shards/read-parts.ts








const holdsResult = (folder) => external_node_fs_default().existsSync(external_node_path_default().join(folder, output_files/* OUTPUT_FILES */.Y7.result));
/** A folder that has no result stands for the folders in it, as downloaded artifacts lie. */
function resultFolders(given) {
    const inside = (folder) => !holdsResult(folder) && external_node_fs_default().statSync(folder, { throwIfNoEntry: false })?.isDirectory()
        ? external_node_fs_default().readdirSync(folder)
            .map((name) => external_node_path_default().join(folder, name))
            .filter(holdsResult)
        : [];
    return [
        ...new Set(given.flatMap((folder) => (inside(folder).length > 0 ? inside(folder) : folder))),
    ];
}
/** A result that is missing or damaged only leaves its projects unchecked. Results that do not belong together stop the merge. */
function readParts(folders, notify) {
    const parts = folders.flatMap((folder) => {
        const name = external_node_path_default().basename(folder);
        let result;
        try {
            const text = (0,files/* readText */.yR)(external_node_path_default().join(folder, output_files/* OUTPUT_FILES */.Y7.result));
            if (text === null)
                throw new Error(`there is no ${output_files/* OUTPUT_FILES */.Y7.result}`);
            result = model_result/* resultSchema */.FD.safeParse(JSON.parse(text)).data ?? failToRead();
        }
        catch (error) {
            notify(`The folder ${name} gave no result: ${(0,words/* firstLine */.TM)((0,errors/* messageOf */.bD)(error))}.`);
            return [];
        }
        if (!result.part)
            throw new errors/* UsageError */.eb(`The result in ${name} is of a whole run. Merge only runs that were made with --project.`);
        return [{ ...result, part: result.part, folder }];
    });
    const [first, ...others] = parts;
    if (!first)
        throw new errors/* UsageError */.eb(`No result can be read in ${(0,words/* listSome */.XT)(folders.map((folder) => external_node_path_default().basename(folder)))}. Name the output folders of "qc check --project".`);
    const named = (...some) => some.map(({ folder }) => external_node_path_default().basename(folder)).join(' and ');
    for (const other of others) {
        const difference = (other.commit !== first.commit && 'commits') ||
            (other.base?.commit !== first.base?.commit && 'bases') ||
            (other.part.setting !== first.part.setting && 'flags, configs or versions of qc');
        if (difference)
            throw new errors/* UsageError */.eb(`The results in ${named(first, other)} are of different ${difference}. Run every project the same way, then merge.`);
    }
    const runs = parts.flatMap((part) => [...new Set(part.projects.map((project) => project.path))].map((folder) => ({ folder, part })));
    const twice = [...(0,groups/* groupBy */.$)(runs, ({ folder }) => folder)].find(([, same]) => same.length > 1);
    if (twice)
        throw new errors/* UsageError */.eb(`The project ${twice[0]} has a result in both ${named(...twice[1].map(({ part }) => part))}. Leave one out.`);
    return [first, ...others];
}
function failToRead() {
    throw new Error('it is no result of this version of qc');
}

// EXTERNAL MODULE: ./src/engine/shards/tally.ts
var shards_tally = __webpack_require__(8404);
;// CONCATENATED MODULE: ./src/engine/shards/merge.ts










const unique = (items, keyOf = (item) => item) => [...(0,groups/* groupBy */.$)(items, (item) => JSON.stringify(keyOf(item))).values()].map(([first]) => first);
function evidenceOf({ findings, part, folder }) {
    const byFingerprint = new Map(findings.map((found) => [found.fingerprint, found]));
    const lookUp = (fingerprint) => {
        const found = byFingerprint.get(fingerprint);
        if (!found)
            throw new errors/* UsageError */.eb(`The result in ${folder} has lost a finding. Run its projects again.`);
        return { ...found, change: found.change ?? undefined };
    };
    return part.tallies.map((tally) => ({ ...(0,shards_tally/* fromTally */.l)(tally, lookUp), tool: tally.tool }));
}
/** Judges the runs' evidence as one run would have, so thresholds apply to the sums. */
function mergeResults(options, cached = null) {
    const notices = new Set();
    const notify = (message) => void notices.add(message);
    const folders = resultFolders(options.folders);
    const parts = readParts(folders, notify);
    (0,output_files/* prepareOutputFolder */.L1)(options.outputDir);
    const [{ part: { planned, phases, failOn }, schema, commit, config, base, },] = parts;
    const policy = {
        thresholds: config.thresholds,
        gate: config.gate,
        minCoverage: new Map(parts.flatMap(({ part }) => part.minCoverage)),
    };
    const results = new Map(parts.flatMap(({ projects }) => projects.map((project) => [`${project.path}\0${project.language}`, project])));
    const resultOf = ({ path, language }) => results.get(`${path}\0${language}`);
    const byProject = (0,groups/* groupBy */.$)(parts.flatMap(evidenceOf), ({ project }) => project);
    const ofProjects = planned.flatMap((project) => {
        const error = `The project ${project.id} was planned, but has no result`;
        const missing = resultOf(project)
            ? []
            : phases.map((phase) => ({
                phase,
                project: project.id,
                tool: 'qc',
                seconds: 0,
                findings: [],
                error,
            }));
        return [...(byProject.get(project.id) ?? []), ...missing];
    });
    const ofWholeRun = unique(byProject.get(assemble/* WHOLE_RUN */.Wx) ?? []).filter(({ skipped }) => !skipped || planned.length === 0);
    const evidence = [...ofProjects, ...ofWholeRun];
    const isFirst = (0,findings/* firstOfItsKind */.eQ)();
    for (const each of evidence)
        each.findings = each.findings.filter((found) => isFirst(each.tool, found));
    const guard = unique(parts.flatMap(({ findings }) => findings.filter(({ phase }) => phase === 'guard')), ({ rule, path, line, message }) => [rule, path, line, message]).map((found) => ({ ...found, change: found.change ?? undefined }));
    const batches = [...evidence, { phase: 'guard', tool: 'qc', findings: guard }];
    (0,findings/* renumberFingerprints */.Sq)(batches);
    const claimed = new Set(parts.flatMap(({ part }) => part.claimed));
    const ignored = (0,groups/* groupBy */.$)(parts.flatMap((each) => each.ignored), ({ rule }) => rule);
    const { verdict, ...judgement } = (0,model_verdict/* judge */.S4)(evidence, policy, guard);
    for (const notice of parts.flatMap((each) => each.notices))
        notify(notice);
    const baseline = options.baseline
        ? (0,output_files/* readGivenBaseline */.Ns)(options.baseline).baseline
        : (cached ??
            (folders.includes(options.outputDir)
                ? null
                : (0,output_files/* readLastResult */.SY)(options.outputDir, true, notify)));
    const result = {
        schema,
        timestamp: new Date().toISOString(),
        commit,
        verdict,
        overall_verdict: (0,model_verdict/* judge */.S4)(evidence, { ...policy, gate: 'all' }).verdict,
        ...judgement,
        duration: Math.max(...parts.map(({ duration }) => duration)),
        notices: [...notices],
        config,
        base: parts.find((each) => each.base?.source === 'computed')?.base ?? base,
        projects: planned.map((project) => ({
            ...(resultOf(project) ?? {
                path: project.path,
                language: project.language,
                tools: {},
                checks: [],
            }),
            phases: (0,model_verdict/* judge */.S4)(ofProjects.filter((each) => each.project === project.id), policy).phases,
        })),
        findings: (0,findings/* orderFindings */.$t)(batches),
        fixed: parts.flatMap(({ fixed }) => fixed).filter((found) => !claimed.has((0,part/* claimKey */.E)(found))),
        ignored: [...ignored].map(([rule, same]) => ({
            rule,
            line: null,
            count: same.reduce((sum, { count }) => sum + count, 0),
        })),
        history: [],
    };
    result.history = (0,model_baseline/* extendHistory */.$6)(baseline, result);
    return {
        result,
        baseline,
        passed: (0,model_verdict/* passes */.WE)(verdict, options.failOn ?? failOn),
        outputFolder: options.outputDir,
        folders: parts.map(({ folder }) => folder),
    };
}


/***/ })

};
