export const id = 4969;
export const ids = [4969];
export const modules = {

/***/ 25049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ interpret)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96768);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87848);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(63439);






const RUN_BY_HAND = 'Run the command by hand and mend what it reports.';
/** The one place that decides whether a tool's run counts as a result. */
function interpret(tool, reader, finished, scratch) {
    const { code } = finished;
    const broken = (message) => (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_4__/* .breakdown */ .I3)(message, { ...finished, ...reader.transcript?.(finished) }, RUN_BY_HAND);
    if (reader.ran !== 'any' && !reader.ran.includes(code))
        throw broken(`${tool} broke with exit code ${code}`);
    let parsed;
    try {
        let readsReport = reader.hasOwnReports ?? false;
        const report = (name) => {
            readsReport = true;
            return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, name))?.trim() || null;
        };
        parsed = reader.read({ ...finished, report });
        if (finished.truncated && !readsReport)
            throw new Error('its output was cut');
    }
    catch (error) {
        const cause = finished.truncated
            ? `it printed more than ${_system_process_js__WEBPACK_IMPORTED_MODULE_3__/* .OUTPUT_LIMIT_BYTES */ ._ / 2 ** 20} MB`
            : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_5__/* .firstLine */ .TM)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
        throw broken(`${tool} gave no usable result: ${cause}`);
    }
    const { excused, stopped, excerpt, ...outcome } = parsed;
    const unexplained = code !== 0 && !excused && outcome.findings.length === 0;
    if (stopped === undefined && !unexplained)
        return outcome;
    const what = stopped ?? `exited with code ${code} but reported no failure`;
    const { details } = broken(what);
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(`${tool} ${what}`, {
        ...details,
        output: excerpt ?? details.output,
        findings: outcome.findings,
    });
}


/***/ }),

/***/ 36861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ checkAsCommitted),
/* harmony export */   Nw: () => (/* binding */ restoreLineEndings),
/* harmony export */   cx: () => (/* binding */ convertedFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82005);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);




/** Of a project's files, those whose CRLF is only the checkout's: git commits them with LF. */
async function convertedFiles(project, ending) {
    if (!project.scope.isGit)
        return new Set();
    const listing = ['ls-files', '-z', '--eol', '--cached', '--others', '--exclude-standard'];
    const [entries, autocrlf] = await Promise.all([
        (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitNames */ .TT)(project.folder, [...listing, '--', `*${ending}`]),
        (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitLine */ .JG)(project.folder, ['config', '--type=bool-or-str', 'core.autocrlf']),
    ]);
    return new Set(entries.flatMap((entry) => {
        const [, index, tree, attribute = '', file = ''] = /^i\/(\S*) +w\/(\S*) +attr\/([^\t]*)\t(.*)$/s.exec(entry) ?? [];
        const isText = attribute.trim()
            ? !attribute.startsWith('-')
            : autocrlf === 'true' || autocrlf === 'input';
        const hasCrlf = (state) => state === 'crlf' || state === 'mixed';
        return isText && hasCrlf(tree) && !hasCrlf(index) ? file : [];
    }));
}
async function convertedAmong(project, files) {
    const converted = await convertedFiles(project, '');
    return files.filter((file) => converted.has(file));
}
function copyWithEndings(from, to, ending) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(to), { recursive: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(to, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(from, 'latin1').replace(/\r?\n/g, ending), 'latin1');
}
/** For a formatter that wants LF and reads no config: checks such files again, as git would commit them. */
async function checkAsCommitted(project, checked, run, scratch) {
    const outcome = await run();
    const files = outcome.findings.length > 0 ? await convertedAmong(project, checked) : [];
    if (files.length === 0)
        return outcome;
    const cwd = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'lf');
    for (const file of files)
        copyWithEndings(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(project.folder, file), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(cwd, file), '\n');
    const again = await run({ cwd, files, byHand: undefined });
    const checkedAgain = new Set(files.map(_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .asArgument */ .qx));
    const others = outcome.findings.filter((found) => !checkedAgain.has(found.path ?? ''));
    return { findings: [...others, ...again.findings] };
}
/** Gives the checkout's CRLF back to the files that such a formatter has written. */
async function restoreLineEndings(project, fixed, { inCopy }) {
    for (const file of await convertedAmong(project, fixed)) {
        const copy = inCopy(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(project.folder, file));
        copyWithEndings(copy, copy, '\r\n');
    }
}


/***/ }),

/***/ 58707:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ soundBuildFolder),
/* harmony export */   t: () => (/* binding */ despiteItsCache)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _system_inventory_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30313);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(15963);






/**
 * For a tool that keeps a cache between runs. Tools have no one way to say that theirs is damaged
 * or full, so one that breaks is tried once more with an empty cache in another place.
 */
async function despiteItsCache(tool, context, work) {
    try {
        return await work(context);
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckError */ .tl) || (0,_versions_js__WEBPACK_IMPORTED_MODULE_5__/* .wasCutShort */ .a)(error))
            throw error;
    }
    const state = node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(context.scratch, 'state-'));
    const result = await work({ ...context, state });
    let fate = 'emptied';
    try {
        for (const name of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(context.state))
            (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .removeTree */ .dM)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(context.state, name));
    }
    catch (error) {
        fate = `left as it is (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .briefMessageOf */ .LK)(error)})`;
    }
    context.toolbox.notify(`${tool} could not use its cache, which is damaged or has no room, so it ran without. The cache was ${fate}.`);
    return result;
}
/** A folder for a compiler's output. The compiler trusts it, so it is emptied if it was damaged. */
function soundBuildFolder(source, toolbox) {
    return toolbox.once(`build folder ${source}`, () => {
        const folder = toolbox.cache.buildFolder(source);
        const trouble = (error) => toolbox.notify(`The build could not be kept in the tool cache (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .briefMessageOf */ .LK)(error)}).`);
        try {
            if ((0,_system_inventory_js__WEBPACK_IMPORTED_MODULE_4__/* .isDamaged */ .sR)(folder)) {
                (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .removeTree */ .dM)(folder);
                toolbox.notify('A build in the tool cache was damaged, so it was made again.');
            }
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(folder, { recursive: true });
            (0,_system_inventory_js__WEBPACK_IMPORTED_MODULE_4__/* .dropInventory */ .OO)(folder);
        }
        catch (error) {
            trouble(error);
            return Promise.resolve(toolbox.throwawayCache.buildFolder(source));
        }
        toolbox.atEnd(() => {
            try {
                (0,_system_inventory_js__WEBPACK_IMPORTED_MODULE_4__/* .takeInventory */ .O1)(folder);
            }
            catch (error) {
                trouble(error);
            }
        });
        return Promise.resolve(folder);
    });
}


/***/ }),

/***/ 4469:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ withMessages),
/* harmony export */   Az: () => (/* binding */ plainReplay),
/* harmony export */   D$: () => (/* binding */ filesOr),
/* harmony export */   G9: () => (/* binding */ settle),
/* harmony export */   Rv: () => (/* binding */ titleFlag)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63439);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72998);



/** For a command that qc starts just as a person would. */
function plainReplay(tool, { argv, cwd, env }) {
    return { tool, cwd, env, argv: () => [...argv] };
}
/** Notes what a step found, and what it printed if that is a failure. */
function settle(replay, outcome, printed, scratch) {
    replay.outcome = outcome;
    if (outcome.findings.length > 0)
        replay.output = readableEnd(printed, scratch);
    return outcome;
}
/** For a runner whose own reporter qc replaces: what the tests printed, then what failed. */
function withMessages(printed, outcome) {
    const messages = (outcome?.findings ?? []).slice(-20).map(({ message }) => message);
    return { stdout: `${printed.stdout}\n${printed.stderr}`, stderr: messages.join('\n') };
}
/** The flag by which a JavaScript runner picks these tests, if there are any. */
function titleFlag(flag, { tests }) {
    const titles = [...new Set(tests.map(({ title }) => title))];
    if (titles.length === 0 || !titles.every((title) => title !== undefined))
        return [];
    const pattern = titles.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegExp */ .Nt).join('|');
    return [`${flag}=${titles.length > 1 ? `(${pattern})` : pattern}$`];
}
const filesOr = ({ files }, all) => [
    ...(files.length > 0 ? files : all),
];
/** The end of the output, less the lines that only say where a report for qc went. */
function readableEnd({ stdout, stderr }, scratch) {
    const readable = (text) => (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text.slice(-20_000))
        .split('\n')
        .filter((row) => row.trim() && !(row.includes(scratch) && /generated|written/i.test(row)))
        .join('\n');
    return (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .outputEnd */ .X3)({ stdout: readable(stdout), stderr: readable(stderr) });
}


/***/ }),

/***/ 8900:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  EG: () => (/* binding */ checkOf),
  KJ: () => (/* binding */ fixerOf),
  Z_: () => (/* binding */ givenFor),
  C9: () => (/* binding */ whyItRuns)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/scope/mentions.ts
var mentions = __webpack_require__(59337);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/kit/interpret.ts
var interpret = __webpack_require__(25049);
// EXTERNAL MODULE: ./src/kit/own-cache.ts
var own_cache = __webpack_require__(58707);
// EXTERNAL MODULE: ./src/kit/replay.ts
var kit_replay = __webpack_require__(4469);
// EXTERNAL MODULE: ./src/kit/versions.ts
var versions = __webpack_require__(15963);
;// CONCATENATED MODULE: ./src/kit/command.ts







function offerReplay(command, setup, { replays }) {
    const { byHand, byHandIn: cwd = command.cwd } = command;
    if (!byHand)
        return null;
    const { argv, env } = setup.program.plain ?? setup.program;
    const replay = {
        tool: command.program,
        cwd,
        env: { ...env, ...command.env?.({ ...setup, program: { ...setup.program, env } }) },
        argv: (failed) => [...argv, ...byHand(failed)],
    };
    replays?.push(replay);
    return replay;
}
async function runCommand(tool, command, context) {
    if (command.files?.length === 0)
        return { findings: [], skipped: 'none of its files changed' };
    const located = await command.locate(context);
    const program = context.selection ? { ...located, coverage: false } : located;
    const { version, companions = [] } = program;
    context.recordVersion(version);
    const run = (each) => runBatches(command, program, each);
    return (0,versions/* namingOldVersions */.l)([{ ...tool, version }, ...companions], context.toolbox, () => command.cache ? (0,own_cache/* despiteItsCache */.t)(command.program, context, run) : run(context));
}
async function runBatches(command, program, context) {
    const { scratch, state, selection } = context;
    const { files, readsFileList, cwd, transcript } = command;
    const [name, setup] = [command.program, { program, scratch, state, selection }];
    const outcomes = [];
    for (const batch of files && !readsFileList ? (0,command_line/* batches */.Xy)(files.map(paths/* asArgument */.qx)) : [[]]) {
        const replay = offerReplay(command, setup, context);
        const finished = await context.runner.run(name, {
            argv: [...program.argv, ...command.args(setup), ...batch],
            cwd,
            env: { ...program.env, ...command.env?.(setup), ...command.reportEnv },
            input: readsFileList ? JSON.stringify(files) : undefined,
            transcript,
        });
        const outcome = (0,interpret/* interpret */.U)(name, command, finished, scratch);
        if (program.coverage && !outcome.skipped && !outcome.coverage)
            context.toolbox.notify(`${name} wrote no coverage report for ${cwd}; its log may say why.`);
        if (replay)
            replay.outcome = outcome;
        if (replay && transcript && outcome.findings.length > 0)
            (0,kit_replay/* settle */.G9)(replay, outcome, transcript(finished, outcome), scratch);
        outcomes.push(outcome);
    }
    return (0,outcome/* mergeOutcomes */.ko)(outcomes);
}
/** Some fixers give the same exit code for a file that they cut short as for a syntax error. */
const WRITE_FAILED = /No space left on device|ENOSPC|Disk quota exceeded|EDQUOT|not enough space/i;
/** What is left to mend is for the check after the fix to say. */
const readFixer = ({ code, stderr }) => ({
    findings: [],
    excused: true,
    stopped: code !== 0 && WRITE_FAILED.test(stderr) ? 'ran out of disk space' : undefined,
});
/** Runs a tool for its effect on the files. */
async function runFixer(tool, command, context) {
    // A script's "$PWD/src" must not lead back to the user's files.
    const redirect = (word) => {
        const [flag = ''] = /^--[\w-]+=/.exec(word) ?? [];
        return flag + context.inCopy(word.slice(flag.length));
    };
    const inCopy = {
        cwd: context.inCopy(command.cwd),
        args: (setup) => command.args(setup).map((word) => (word.includes(setup.scratch) ? word : redirect(word))),
    };
    await runCommand(tool, { ...command, ...(!command.staysHome && inCopy), byHand: undefined }, { ...context, recordVersion: () => { } });
}

// EXTERNAL MODULE: ./src/kit/line-endings.ts
var line_endings = __webpack_require__(36861);
// EXTERNAL MODULE: ./src/kit/project-files.ts
var project_files = __webpack_require__(67391);
// EXTERNAL MODULE: ./src/kit/tool-config.ts
var tool_config = __webpack_require__(25023);
// EXTERNAL MODULE: ./src/kit/tool-facts.ts
var tool_facts = __webpack_require__(85110);
// EXTERNAL MODULE: ./src/kit/tool.ts
var kit_tool = __webpack_require__(32812);
;// CONCATENATED MODULE: ./src/kit/tool-check.ts
// Turns a tool's definition into a check of one project.











function readsFile({ reads, shebang }, project, file) {
    if (reads?.test(file))
        return true;
    const mayBeScript = shebang !== undefined && !external_node_path_default().posix.extname(file);
    return mayBeScript && shebang.test((0,words/* firstLine */.TM)((0,mentions/* startOf */.GH)(external_node_path_default().join(project.folder, file), 200)));
}
/** `declared` are the steps of the project's scripts that start the tool. */
function givenFor(tool, project, declared) {
    const above = (0,tool_config/* findConfig */.u0)(project, tool.config);
    const nested = !above && tool.hasNestedConfig ? (0,tool_config/* nestedConfigs */.Dt)(project, tool.config) : [];
    const isConfigured = (file) => nested.some((config) => (0,paths/* isUnder */.Jo)(external_node_path_default().posix.dirname(config.file), external_node_path_default().posix.join(project.path, file)));
    const config = above ?? nested[0];
    const asking = declared[0]?.origin ?? config;
    let sources;
    return {
        project,
        config,
        declared,
        home: (0,paths/* upFrom */.c9)(asking?.file ?? '').find((folder) => asking && (0,paths/* isUnder */.Jo)(folder, project.path)) ??
            project.path,
        // Most tools are ruled out before this is asked, and a project may have very many files.
        get sources() {
            return (sources ??= project.sources.filter((file) => readsFile(tool, project, file) &&
                (nested.length === 0 || !tool.isOptIn || isConfigured(file))));
        },
    };
}
/** A `run` of the tool's own must then bring a reader. */
function unread() {
    throw new Error('qc has no reader for its output');
}
function commandOf({ tool, given, usage, host = given.project }) {
    const { project, sources } = given;
    const files = tool.reads ? (usage.seesAcrossFiles ? sources : (0,project_files/* inFocus */.Um)(project, sources)) : null;
    const command = {
        program: (0,tool_facts/* nameOfTool */.Z)(tool),
        cwd: project.folder,
        locate: ({ toolbox }) => (0,kit_tool/* locateFrom */.xd)(tool, host, toolbox),
        files,
        ...usage,
        read: usage.read ?? unread,
    };
    if (!usage.startsAtHome)
        return command;
    const cwd = (0,project_files/* absolute */.ys)(project, given.home);
    const placed = (found) => ({
        ...found,
        path: found.path && external_node_path_default().resolve(cwd, found.path),
    });
    return {
        ...command,
        cwd,
        files: command.files?.map((file) => (0,kit_tool/* fromHome */.m9)(given, file)) ?? null,
        read(output) {
            const parsed = command.read(output);
            return { ...parsed, findings: parsed.findings.map(placed) };
        },
    };
}
function previewOf(command) {
    const name = command.program;
    const program = { argv: [name], version: null, coverage: true };
    const line = (0,command_line/* displayCommand */.kc)([
        name,
        ...command.args({ program, scratch: '<tmp>', state: '<cache>' }),
    ]);
    return command.files ? `${line} <${(0,words/* plural */.LS)(command.files.length, 'file')}>` : line;
}
function whyItRuns(config, step) {
    const reasons = [
        config && `configured in ${config.file}`,
        step && `arguments from scripts.${step.script}`,
    ];
    return reasons.filter(Boolean).join(', ');
}
function fixerOf(planned) {
    const { tool, given, usage } = planned;
    const command = { ...commandOf(planned), read: readFixer, transcript: undefined };
    return (usage.fix &&
        (async (context, ignoredRules) => {
            const fix = (changes) => runFixer(tool, { ...command, ...changes }, context);
            await usage.fix?.(fix, ignoredRules, context);
            if (usage.wantsLf)
                await (0,line_endings/* restoreLineEndings */.Nw)(given.project, command.files ?? [], context);
        }));
}
function checkOf(planned) {
    const { tool, given, usage, install, host = given.project } = planned;
    const [{ project }, { from }] = [given, tool];
    const command = commandOf(planned);
    const parts = (usage.parts ?? [{}]).map((part) => ({ ...command, ...part }));
    let checked;
    const hasWork = command.files?.length !== 0;
    const identify = async (context) => {
        const { toolbox } = context;
        const program = await command.locate(context);
        for (const part of parts)
            offerReplay(part, { ...context, program }, context);
        const { root } = (project.atHead ?? project).scope;
        return {
            version: program.version,
            installed: await from.installed?.(host, toolbox),
            surroundings: (0,tool_config/* surroundingsOf */.ZD)(tool, from.ecosystem, root, toolbox.env),
        };
    };
    return {
        phase: tool.phase,
        tool: (0,tool_facts/* nameOfTool */.Z)(tool),
        facts: tool,
        reads: (file) => (checked ??= new Set(given.sources)).has(file),
        reason: usage.reason ??
            (whyItRuns(given.config, given.declared[0]) || `the project has ${tool.name}`),
        origin: usage.origin ?? given.declared[0]?.origin ?? given.config,
        needs: install && from.needsInstall && hasWork ? [install] : [],
        preview: usage.preview ?? parts.map(previewOf),
        seesAcrossFiles: usage.seesAcrossFiles,
        cache: parts.find((part) => part.cache)?.cache,
        run(context) {
            const run = (changes, within = context) => runCommand(tool, { ...command, ...changes }, within);
            if (usage.wantsLf)
                return (0,line_endings/* checkAsCommitted */.Bj)(project, command.files ?? [], run, context.scratch);
            return usage.run && hasWork ? usage.run(run, context) : run();
        },
        identify: from.installed && hasWork && tool.phase !== 'tests' ? identify : undefined,
        fix: fixerOf(planned),
    };
}


/***/ }),

/***/ 85110:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ nameOfTool),
/* harmony export */   h: () => (/* binding */ programsOf)
/* harmony export */ });
const programsOf = ({ name, programs }) => programs ?? [name];
const nameOfTool = ({ name, reportedAs }) => reportedAs ?? name;


/***/ }),

/***/ 32812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m9: () => (/* binding */ fromHome),
/* harmony export */   uO: () => (/* binding */ defineTool),
/* harmony export */   xd: () => (/* binding */ locateFrom)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Lets the type of the project follow from the tool's source. */
const defineTool = (tool) => tool;
async function locateFrom({ name, from }, project, toolbox) {
    if (!from.locate)
        throw new Error(`qc has no way to find ${name}`);
    return from.locate(project, toolbox);
}
/** A file of the project as a tool that `startsAtHome` names it. */
const fromHome = ({ project, home }, file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(home, node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file));


/***/ }),

/***/ 24293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ memoize)
/* harmony export */ });
/** Works out the value for each key once. The values live as long as the function does. */
function memoize(derive) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, derive(key));
        return known.get(key);
    };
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
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(90081);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24293);
/* harmony import */ var _model_search_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(43069);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31650);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72998);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30267);








const LARGEST_BYTES = 2 ** 20;
const IMPORT_OR_PATH = /^[ \t]*(?:from|import|(?:pub )?(?:use|mod)|source)[ \t](?:[^\n(]*\([^)]{0,2000}\)|.*)|["'`][\w@./\\-]{1,200}["'`]/gm;
const DATA_PATH = /^["'`].*\.(json|ya?ml|toml|csv|txt|md|html|xml|sql|ini)["'`]$/;
/** The start of a file's text; empty for a binary file and for anything that is no plain file. */
function startOf(absolute, bytes = LARGEST_BYTES) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(absolute, { throwIfNoEntry: false });
    if (!stat?.isFile())
        return '';
    const read = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readStart */ .H6)(absolute, Math.min(stat.size, bytes));
    return read.includes(0) ? '' : read.toString();
}
const textOf = ({ root }, file) => startOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file));
/** Finds any of the names where it is not part of a longer word. */
const anyOf = (names, flags = '') => new RegExp(`(?<![\\w-])(?:${names.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_3__/* .escapeRegExp */ .Nt).join('|') || '(?!)'})(?![\\w-])`, flags);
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
        this.stemsIn = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .B)((file) => {
            const found = textOf(this.scope, file).match(IMPORT_OR_PATH) ?? [];
            const asked = found.filter((text) => !DATA_PATH.test(text)).join(' ');
            return [...new Set(asked.match(/[\w-]+/g))].filter((word) => this.byStem.has(word));
        });
        this.byStem = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_6__/* .groupBy */ .$z)(scope.all.filter(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__/* .languageOf */ .eX), stemOf);
    }
    /** The files, and all code that they import or start, however indirectly. */
    from(files) {
        const filesOf = (stem) => this.byStem.get(stem) ?? [];
        const stems = (0,_model_search_js__WEBPACK_IMPORTED_MODULE_7__/* .closure */ .C)(files.flatMap(this.stemsIn), (stem) => filesOf(stem).flatMap(this.stemsIn));
        return new Set([...files, ...[...stems].flatMap(filesOf)]);
    }
}


/***/ }),

/***/ 82005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   C8: () => (/* binding */ gitPath),
/* harmony export */   CS: () => (/* binding */ listFiles),
/* harmony export */   DP: () => (/* binding */ uncommittedChanges),
/* harmony export */   ER: () => (/* binding */ IN_PIECES),
/* harmony export */   Eq: () => (/* binding */ readAtCommitSync),
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   IF: () => (/* binding */ gitChanges),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   JG: () => (/* binding */ gitLine),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   TT: () => (/* binding */ gitNames),
/* harmony export */   Ug: () => (/* binding */ gitSettings),
/* harmony export */   V8: () => (/* binding */ sizesAtCommit),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   c7: () => (/* binding */ listUntracked),
/* harmony export */   g7: () => (/* binding */ treeOf),
/* harmony export */   i: () => (/* binding */ listNewFiles),
/* harmony export */   o5: () => (/* binding */ isIgnoredByGit),
/* harmony export */   zX: () => (/* binding */ readAtCommit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41955);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69364);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);







/** Jobs in containers run as another user than the checkout's owner, which git refuses. */
function gitSettings(cwd) {
    const trusted = enclosingCheckout(cwd) ?? cwd;
    return ['-c', `safe.directory=${trusted}`, '-c', 'core.fsmonitor=', '--no-optional-locks'];
}
/**
 * Has git hash or write a large file piece by piece; it then compresses what it hashes, to no use.
 * Not for a diff, which would take that file for binary.
 */
const IN_PIECES = ['-c', 'core.bigFileThreshold=1m', '-c', 'pack.compression=0'];
async function tryGit(cwd, args, { env, input } = {}) {
    const [output, errors] = [[], []];
    try {
        const exitCode = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_3__/* .exec */ .m)('git', [...gitSettings(cwd), ...args], {
            cwd,
            silent: true,
            ignoreReturnCode: true,
            input: input === undefined ? undefined : Buffer.from(input),
            env: { ...(0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .auditedEnvironment */ .C1)(process.env), LC_ALL: 'C', ...env },
            listeners: { stdout: (chunk) => output.push(chunk), stderr: (chunk) => errors.push(chunk) },
        });
        const bytes = Buffer.concat(output);
        return { exitCode, bytes, stdout: bytes.toString(), stderr: Buffer.concat(errors).toString() };
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`git could not be started: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}\nInstall git, or put it on PATH.`);
    }
}
/** Throws when git fails. */
async function git(cwd, args, options) {
    const answer = await tryGit(cwd, args, options);
    if (answer.exitCode === 0)
        return answer;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`git failed: ${answer.stderr.trim()}\nMend the checkout, or clone it again.`);
}
async function gitNames(cwd, args, options) {
    return (await git(cwd, args, options)).stdout.split('\0').filter(Boolean);
}
/** Runs a diff with `--name-status -z`. An added file has no old path, and a deleted one no path. */
async function gitChanges(cwd, args, options) {
    const fields = await gitNames(cwd, args, options);
    const files = [];
    for (let at = 0; at < fields.length;) {
        const [status = '', first = ''] = [fields[at++], fields[at++]];
        const second = /^[RC]/.test(status) ? (fields[at++] ?? '') : first;
        files.push({
            oldPath: /^[AC]/.test(status) ? null : first,
            path: status === 'D' ? null : second,
        });
    }
    return files;
}
/** The one line that git answers with; null when it has no answer. */
async function gitLine(cwd, args) {
    const { exitCode, stdout } = await tryGit(cwd, args);
    return (exitCode === 0 && stdout.trim().split('\n')[0]) || null;
}
/** Where git keeps a file of its own, such as the index. A worktree has it elsewhere. */
async function gitPath(root, name) {
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(root, (await gitLine(root, ['rev-parse', '--git-path', name])) ?? '');
}
/** The full id of a commit that the checkout has. */
function resolveCommit(root, name) {
    const flags = ['--verify', '--quiet', '--end-of-options'];
    return gitLine(root, ['rev-parse', ...flags, `${name}^{commit}`]);
}
const treeOf = (root, commit) => gitLine(root, ['rev-parse', `${commit}^{tree}`]);
/** A commit is its own ancestor. */
async function isAncestor(root, older, newer) {
    return (await tryGit(root, ['merge-base', '--is-ancestor', older, newer])).exitCode === 0;
}
/** Asks about files of a commit in one call. Its protocol has one name per line. */
async function catFiles(root, commit, files, flag) {
    const names = files.filter((file) => !/[\n\r]/.test(file));
    if (names.length === 0)
        return { names, bytes: Buffer.alloc(0) };
    const input = names.map((file) => `${commit}:${file}\n`).join('');
    return { names, bytes: (await git(root, ['cat-file', flag], { input })).bytes };
}
/** The text of files at a commit; those it does not have are left out. */
async function readAtCommit(root, commit, files) {
    const { names, bytes } = await catFiles(root, commit, files, '--batch');
    const contents = new Map();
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
/** The bytes of each of the files that the commit has. */
async function sizesAtCommit(root, commit, files) {
    const flag = '--batch-check=%(objecttype) %(objectsize)';
    const { names, bytes } = await catFiles(root, commit, files, flag);
    const sizes = String(bytes)
        .split('\n')
        .map((row) => /^blob (\d+)$/.exec(row)?.[1]);
    return new Map(names.flatMap((file, at) => (sizes[at] ? [[file, Number(sizes[at])]] : [])));
}
/** For one file that turns out to be needed where nothing can be awaited. */
function readAtCommitSync(root, commit, file) {
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('git', [...gitSettings(root), 'cat-file', 'blob', `${commit}:${file}`], {
        cwd: root,
        env: (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .auditedEnvironment */ .C1)(process.env),
        maxBuffer: Infinity,
        stdio: 'pipe',
    });
}
function enclosingCheckout(folder) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, '.git')))
        return folder;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder);
    return parent === folder ? null : enclosingCheckout(parent);
}
/** The checkout's top folder; null outside one, and in a folder that the checkout ignores. */
async function repositoryRoot(folder) {
    const root = enclosingCheckout((0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(folder));
    if (root === null || root === folder)
        return root;
    return (await isIgnoredByGit(root, [folder])) ? null : root;
}
/** Untracked files that are not ignored. */
function listNewFiles(root, skippedFolders, ...flags) {
    const excludes = skippedFolders.map((name) => `--exclude=${name}/`);
    const untracked = ['--others', '--exclude-standard', ...excludes];
    return gitNames(root, ['ls-files', '-z', ...flags, ...untracked]);
}
/** The tracked files too. */
async function listFiles(root, skippedFolders) {
    return [...new Set(await listNewFiles(root, skippedFolders, '--cached'))];
}
/** What git does not track below `folder`, ignored or not; a wholly untracked folder once. */
function listUntracked(folder) {
    return gitNames(folder, ['ls-files', '-z', '--others', '--directory']);
}
async function uncommittedChanges(root) {
    const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=normal'];
    return (await gitNames(root, [...IN_PIECES, 'status', ...flags])).map((entry) => ({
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
    const usual = ['refs/heads/main', 'refs/heads/master'];
    return (remote?.replace(/^origin\//, '') ||
        (await answer('for-each-ref', '--format=%(refname:short)', ...usual)) ||
        answer('branch', '--show-current'));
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

/***/ 69560:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hy: () => (/* binding */ ToolCache),
/* harmony export */   I5: () => (/* binding */ defaultCacheFolder),
/* harmony export */   br: () => (/* binding */ digest),
/* harmony export */   wX: () => (/* binding */ namesIn)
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
const POINTER = '.ready';
const namesIn = (folder) => (node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(folder) ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder) : []);
class Unwritable extends _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CheckError */ .tl {
}
function isOutOfRoom(error) {
    const output = error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CheckError */ .tl ? (error.details.output ?? '') : '';
    return ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .hasCode */ .up)(error, 'ENOSPC', 'EDQUOT') ||
        /No space left on device|ENOSPC|quota exceeded/i.test(output));
}
/** Installed tools and environments, kept outside the repository between runs. */
class ToolCache {
    constructor(folder = defaultCacheFolder(process.env), recovery) {
        this.folder = folder;
        this.recovery = recovery;
        this.pending = new Map();
        this.pointerOf = (id) => node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('tools'), id + POINTER);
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
    /** The ids of all entries that are ready. */
    get installed() {
        return namesIn(this.part('tools'))
            .filter((name) => name.endsWith(POINTER))
            .map((name) => name.slice(0, -POINTER.length));
    }
    part(name) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.folder, name);
    }
    remove(id) {
        const built = this.builtFolder(id);
        (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(this.pointerOf(id));
        if (built)
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(built);
    }
    /** For a compiler's output, which is too large to carry between runners. */
    buildFolder(...key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('builds'), digest(key));
    }
    /** A place for a tool's own incremental cache. */
    stateFolder(...key) {
        return node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('state'), digest(key));
    }
    // Virtual environments cannot be moved, so each is built under a name of its own and then
    // published by a pointer file. Runs side by side need no lock, and a killed one leaves no half.
    async findOrBuild(id, entry) {
        const existing = this.findIntact(id, entry.name);
        if (existing && entry.stillValid?.(existing) !== false)
            return existing;
        const folder = this.createFolder(id);
        try {
            await entry.build(folder);
            (0,_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .takeInventory */ .O1)(folder);
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .writeAtomically */ .vK)(this.pointerOf(id), node_path__WEBPACK_IMPORTED_MODULE_3___default().basename(folder));
        }
        catch (error) {
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(folder);
            throw error;
        }
        return folder;
    }
    builtFolder(id) {
        const name = node_path__WEBPACK_IMPORTED_MODULE_3___default().basename((0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .readText */ .yR)(this.pointerOf(id)) ?? '');
        return name.startsWith(`${id}-`) ? node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('tools'), name) : null;
    }
    findIntact(id, name) {
        const notify = (fault) => this.recovery?.notify(`The tool cache's ${name} ${fault}, so it was installed again.`);
        try {
            const folder = this.builtFolder(id);
            const damaged = folder ? (0,_inventory_js__WEBPACK_IMPORTED_MODULE_6__/* .isDamaged */ .sR)(folder) : null;
            if (!folder || !damaged)
                return damaged === null ? null : folder;
            (0,_files_js__WEBPACK_IMPORTED_MODULE_5__/* .removeTree */ .dM)(folder);
            notify('was damaged');
        }
        catch (error) {
            notify(`could not be used (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .briefMessageOf */ .LK)(error)})`);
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
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(this.part('tools'), { recursive: true });
            return node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_3___default().join(this.part('tools'), `${id}-`));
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
