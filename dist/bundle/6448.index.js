export const id = 6448;
export const ids = [6448];
export const modules = {

/***/ 19540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ parseLcov),
/* harmony export */   v: () => (/* binding */ parseCobertura)
/* harmony export */ });
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7121);

/** Line number to whether it ran, by file. A file listed twice is merged. */
class LineHits {
    constructor() {
        this.files = new Map();
    }
    add(file, line, hits) {
        const lines = this.files.get(file) ?? new Map();
        this.files.set(file, lines.set(line, hits > 0 || lines.get(line) === true));
    }
    coverage() {
        return [...this.files].map(([path, lines]) => ({
            path,
            covered: [...lines.values()].filter(Boolean).length,
            total: lines.size,
            ran: [...lines.keys()].filter((line) => lines.get(line)),
            missed: [...lines.keys()].filter((line) => !lines.get(line)),
        }));
    }
}
function parseLcov(text) {
    if (!/^end_of_record\s*$/m.test(text))
        throw new Error('its coverage report is not lcov');
    const hits = new LineHits();
    let file = '';
    for (const row of text.split('\n')) {
        if (row.startsWith('SF:'))
            file = row.slice(3).trim();
        const [, line, count] = /^DA:(\d+),(-?[\d.e+]+)/.exec(row) ?? [];
        if (file && line)
            hits.add(file, Number(line), Number(count));
    }
    return hits.coverage();
}
function parseCobertura(xml) {
    const [root] = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseXml */ .N)(xml).children;
    if (root?.name !== 'coverage')
        throw new Error('its coverage report is not Cobertura XML');
    const hits = new LineHits();
    for (const unit of (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .D)(root, 'class')) {
        for (const { attributes } of (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .D)(unit, 'line')) {
            hits.add(unit.attributes.filename ?? '', Number(attributes.number), Number(attributes.hits));
        }
    }
    return hits.coverage();
}


/***/ }),

/***/ 22630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ testOutcome),
/* harmony export */   h: () => (/* binding */ lineInTrace)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72998);



function testOutcome(records) {
    return {
        cases: records.map(({ name, title, path, status }) => ({ name, title, path, status })),
        findings: records
            .filter(({ status }) => status === 'failed' || status === 'error')
            .map(failure),
        ...(records.length === 0 && { skipped: 'no tests found' }),
    };
}
function failure(record) {
    const { name, path, status, fileBroken, message = '', trace = '' } = record;
    const cause = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(withoutStack(message || trace), 1500);
    return {
        rule: fileBroken
            ? _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testFileBroken
            : status === 'error'
                ? _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testError
                : _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testFailed,
        severity: 'error',
        path,
        line: (path && lineInTrace(`${trace}\n${message}`, path)) || record.line || (path ? 1 : null),
        test: fileBroken ? undefined : name,
        message: fileBroken ? cause : `${name}: ${cause || 'failed'}`,
    };
}
function withoutStack(text) {
    return text
        .replace(/^\s+at .*$/gm, '')
        .replace(/\n\s*\n/g, '\n')
        .trim();
}
/** The first line of `file` that a JavaScript or Python trace names. */
function lineInTrace(trace, file) {
    const tail = file.split(/[\\/]/).slice(-2);
    for (const parts of [tail, tail.slice(-1)]) {
        const spellings = [parts, parts.map(encodeURI)].map((each) => each.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .N).join('[\\\\/]'));
        // A bare name must not match a namesake in another folder.
        const before = parts === tail ? '[\\s\\\\/("]' : '[\\s("]';
        const place = new RegExp(`(?:^|${before})(?:${spellings.join('|')})(?::| ?\\(|", line )(\\d+)`, 'm');
        const line = place.exec(trace)?.[1];
        if (line)
            return Number(line);
    }
    return null;
}


/***/ }),

/***/ 7121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ descendants),
/* harmony export */   N: () => (/* binding */ parseXml)
/* harmony export */ });
/* harmony import */ var saxes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59800);

// eslint-disable-next-line no-control-regex -- runners copy colour codes into XML, which forbids them
const FORBIDDEN_CHARACTERS = /\x1b\[[\d;]*m|[\x00-\x08\x0b\x0c\x0e-\x1f]/g;
/** Throws on broken or cut-off XML. Entities that a document declares are never expanded. */
function parseXml(text) {
    const document = { name: '', attributes: {}, children: [], text: '' };
    const open = [document];
    const current = () => open.at(-1) ?? document;
    const parser = new saxes__WEBPACK_IMPORTED_MODULE_0__/* .SaxesParser */ .wT();
    parser.on('opentag', ({ name, attributes }) => {
        const element = { name, attributes, children: [], text: '' };
        current().children.push(element);
        open.push(element);
    });
    parser.on('closetag', () => open.pop());
    parser.on('text', (part) => (current().text += part));
    parser.on('cdata', (part) => (current().text += part));
    parser.write(text.replace(FORBIDDEN_CHARACTERS, '').trim()).close();
    return document;
}
function descendants(element, name) {
    return element.children.flatMap((child) => child.name === name ? child : descendants(child, name));
}


/***/ }),

/***/ 17832:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bc: () => (/* binding */ programOnPath),
/* harmony export */   K4: () => (/* binding */ toCheck),
/* harmony export */   U4: () => (/* binding */ interpret),
/* harmony export */   Us: () => (/* binding */ runFixer),
/* harmony export */   hS: () => (/* binding */ exitCodes),
/* harmony export */   hw: () => (/* binding */ runAdapter),
/* harmony export */   z3: () => (/* binding */ missingTool)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96768);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22155);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _system_process_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87848);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63439);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(36290);










const exitCodes = (...codes) => (code) => codes.includes(code);
const RUN_BY_HAND = 'Run the command by hand and mend what it reports.';
function toCheck(adapter) {
    const { tool, phase, reason, files, installed } = adapter;
    const args = adapter.args({
        tool: { argv: [tool], version: null, coverage: true },
        scratch: '<tmp>',
        state: '<cache>',
    });
    const preview = (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_3__/* .displayCommand */ .kc)([tool, ...args]) + (files ? ` <${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_9__/* .plural */ .LS)(files.length, 'file')}>` : '');
    return {
        tool,
        phase,
        reason,
        preview: [preview],
        run: (context) => runAdapter(adapter, context),
        ...(installed &&
            files?.length !== 0 && {
            identify: async (context) => ({
                version: (await adapter.locate(context)).version,
                installed: await installed(context.toolbox),
            }),
        }),
    };
}
async function runAdapter(adapter, context) {
    if (adapter.files?.length === 0)
        return { findings: [], skipped: 'none of its files changed' };
    const { scratch, state, selection } = context;
    const located = await adapter.locate(context);
    const tool = selection ? { ...located, coverage: false } : located;
    context.recordVersion(tool.version);
    const setup = { tool, scratch, state, selection };
    const outcomes = [];
    for (const files of adapter.files ? (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_3__/* .batches */ .Xy)(adapter.files.map(_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .asArgument */ .qx)) : [[]]) {
        const finished = await context.runner.run(adapter.tool, {
            argv: [...tool.argv, ...adapter.args(setup), ...files],
            cwd: adapter.cwd,
            env: { ...tool.env, ...adapter.env?.(setup) },
        });
        const outcome = interpret(adapter, finished, scratch);
        if (tool.coverage && !outcome.skipped && !outcome.coverage) {
            context.toolbox.notify(`${adapter.tool} wrote no coverage report for ${adapter.cwd}; its log may say why.`);
        }
        outcomes.push(outcome);
    }
    return (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .mergeOutcomes */ .ko)(outcomes);
}
/** Runs a tool for its effect on the files. */
async function runFixer(adapter, context) {
    const parse = () => ({ findings: [], excused: true });
    await runAdapter({ ...adapter, phase: 'lint', reason: '', parse }, { ...context, recordVersion: () => { } });
}
/** The one place that decides whether a tool's run counts as a result. */
function interpret({ tool, ...adapter }, finished, scratch) {
    const { code } = finished;
    if (!adapter.ran(code))
        throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .breakdown */ .I3)(`${tool} broke with exit code ${code}`, finished, RUN_BY_HAND);
    let parsed;
    try {
        let readsReport = adapter.hasOwnReports ?? false;
        const report = (name) => {
            readsReport = true;
            return (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, name))?.trim() || null;
        };
        parsed = adapter.parse({ ...finished, report });
        if (finished.truncated && !readsReport)
            throw new Error('its output was cut');
    }
    catch (error) {
        const cause = finished.truncated
            ? `it printed more than ${_system_process_js__WEBPACK_IMPORTED_MODULE_6__/* .OUTPUT_LIMIT_BYTES */ ._ / 2 ** 20} MB`
            : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_9__/* .firstLine */ .TM)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
        throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .breakdown */ .I3)(`${tool} gave no usable result: ${cause}`, finished, RUN_BY_HAND);
    }
    const { excused, stopped, excerpt, ...outcome } = parsed;
    const unexplained = code !== 0 && !excused && outcome.findings.length === 0;
    if (stopped === undefined && !unexplained)
        return outcome;
    const what = stopped ?? `exited with code ${code} but reported no failure`;
    const { details } = (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .breakdown */ .I3)(what, finished, RUN_BY_HAND);
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(`${tool} ${what}`, {
        ...details,
        output: excerpt ?? details.output,
        findings: outcome.findings,
    });
}
function missingTool(name, remedy) {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .CheckError */ .tl(`${name} is needed but is not installed`, { remedy });
}
/** Null when it is absent, or is a version manager's shim with nothing behind it. */
async function programOnPath(name, project, toolbox, env = toolbox.env) {
    const program = (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_3__/* .findProgram */ .Kp)(name, env);
    if (!program)
        return null;
    const { code, stdout } = await toolbox
        .probe()
        .run(name, { argv: [program, '--version'], cwd: project.folder, env });
    return code === 0 ? { argv: [program], version: (0,_system_text_js__WEBPACK_IMPORTED_MODULE_8__/* .versionIn */ .It)(stdout) } : null;
}


/***/ }),

/***/ 68968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ affectedCrates)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86370);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52372);




/** Under changed-only, the workspace's changed crates and those that need them. Null for all. */
function affectedCrates(project) {
    if (!project.focus?.narrowsTests)
        return null;
    const crates = project.sources
        .filter((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file) === 'Cargo.toml')
        .flatMap((file) => {
        const text = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, file) ?? '';
        const name = /^\[package\][^[]*?^name\s*=\s*["']([^"']+)/m.exec(text)?.[1];
        return name
            ? { name, folder: node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), words: new Set(text.match(/[\w-]+/g)) }
            : [];
    })
        .sort((a, b) => b.folder.length - a.folder.length);
    const workspace = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, 'Cargo.toml') ?? '';
    // With a renamed dependency or an excluded folder, names no longer tell who needs whom.
    if (/\bpackage\s*=|^exclude\s*=/m.test(workspace))
        return null;
    const changed = [...project.focus.files].filter((file) => !(0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isProse */ .y6)(file));
    const owners = changed.map((file) => crates.find(({ folder }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnder */ .Jo)(folder, file)));
    const affected = new Set(owners.filter((owner) => owner !== undefined));
    if (affected.size === 0 || owners.includes(undefined))
        return null;
    for (const { name } of affected)
        for (const other of crates)
            if (other.words.has(name))
                affected.add(other);
    return affected.size < crates.length ? [...affected] : null;
}


/***/ }),

/***/ 38294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ workspaceOf),
/* harmony export */   Pv: () => (/* binding */ locateCargo),
/* harmony export */   eh: () => (/* binding */ locateComponent),
/* harmony export */   km: () => (/* binding */ compilerFindings),
/* harmony export */   nw: () => (/* binding */ targetFlags)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12311);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36290);
/* harmony import */ var _adapter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17832);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52372);
/* harmony import */ var _affected_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68968);







/** The workspace that the project is in, whose folder cargo's paths start from. */
function workspaceOf(project) {
    const manifest = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .findUp */ .dJ)(project, ['Cargo.toml'], (text) => /^\[workspace[.\]]/m.test(text));
    const isMember = manifest !== null &&
        node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(manifest) !== project.path &&
        project.path === project.scope.folder;
    return isMember
        ? { folder: (0,_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(project, node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(manifest)), scope: [] }
        : {
            folder: project.folder,
            scope: (0,_affected_js__WEBPACK_IMPORTED_MODULE_5__/* .affectedCrates */ .T)(project)?.flatMap(({ name }) => ['--package', name]) ?? [
                '--workspace',
            ],
        };
}
/** Finds cargo and fetches the dependencies, leaving neither a target folder nor a new lockfile in the tree. */
function locateCargo(project, toolbox) {
    return toolbox.once(`cargo ${project.folder}`, async () => {
        const cargo = await (0,_adapter_js__WEBPACK_IMPORTED_MODULE_3__/* .programOnPath */ .Bc)('cargo', project, toolbox);
        if (!cargo)
            throw (0,_adapter_js__WEBPACK_IMPORTED_MODULE_3__/* .missingTool */ .z3)('cargo', 'Install the Rust toolchain that the project asks for, in a step before qc.');
        const { folder } = workspaceOf(project);
        const [lockfile, target] = [node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'Cargo.lock'), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'target')];
        const isLocked = project.scope.has(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(project.scope.root, lockfile).replaceAll('\\', '/'));
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(lockfile))
            toolbox.atEnd(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(lockfile, { force: true }));
        // The base gets a folder of its own: cargo would take the head's builds for the base's.
        const own = node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(target) ? target : toolbox.cache.buildFolder(folder);
        const env = {
            CARGO_TARGET_DIR: (0,_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInCopy */ .V3)(project)
                ? toolbox.throwawayCache.buildFolder(folder)
                : (toolbox.env.CARGO_TARGET_DIR ?? own),
            CARGO_TERM_COLOR: 'never',
            RUST_BACKTRACE: '0',
            ...(!toolbox.mayInstall && { CARGO_NET_OFFLINE: 'true' }),
        };
        const argv = [
            ...cargo.argv,
            'tree',
            '--depth=0',
            ...workspaceOf(project).scope,
            ...(isLocked ? ['--locked'] : []),
        ];
        await toolbox.install(`${project.id} with cargo`, (runner) => runner.succeed(`Fetching the dependencies of ${project.id}`, { argv, cwd: project.folder, env }, 'Mend what cargo reports, or run "cargo fetch" in a step before qc.'));
        return { ...cargo, env };
    });
}
async function locateComponent(name, project, toolbox) {
    const cargo = await locateCargo(project, toolbox);
    const { code, stdout } = await toolbox
        .probe()
        .run('cargo', { argv: [...cargo.argv, name, '--version'], cwd: project.folder });
    const component = name === 'fmt' ? 'rustfmt' : name;
    if (code !== 0)
        throw (0,_adapter_js__WEBPACK_IMPORTED_MODULE_3__/* .missingTool */ .z3)(component, `Run "rustup component add ${component}" before qc.`);
    return { ...cargo, argv: [...cargo.argv, name], version: (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .versionIn */ .It)(stdout) };
}
/** Benchmarks are left out, since many need a nightly compiler. */
function targetFlags(project) {
    const hasLibrary = (0,_affected_js__WEBPACK_IMPORTED_MODULE_5__/* .affectedCrates */ .T)(project)?.some(({ folder }) => project.sources.includes(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(folder, 'src/lib.rs'))) ?? project.sources.some((file) => /(^|\/)src\/lib\.rs$/.test(file));
    return [
        ...workspaceOf(project).scope,
        ...(hasLibrary ? ['--lib'] : []),
        '--bins',
        '--tests',
        '--examples',
    ];
}
const span = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    file_name: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    line_start: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    column_start: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    is_primary: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY(),
    get expansion() {
        return zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ span }).nullish();
    },
});
const messageSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    message: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
        level: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
        message: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
        code: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ code: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP() }).nullable(),
        spans: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(span),
    }),
});
/** The compiler's errors and warnings, each once though it is repeated for every target. */
function compilerFindings({ stdout }, workspace) {
    const rows = stdout.split('\n');
    if (!rows.some((row) => row.startsWith('{"reason":"build-finished"')))
        throw new Error('it did not finish its build');
    const findings = new Map();
    for (const row of rows.filter((each) => each.startsWith('{"reason":"compiler-message"'))) {
        const { level, message, code, spans } = messageSchema.parse(JSON.parse(row)).message;
        let place = spans.find(({ is_primary }) => is_primary);
        // Inside another crate's macro, the call is what the user can mend.
        while (place?.expansion && node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(place.file_name))
            place = place.expansion.span;
        if (!/^(error|warning)/.test(level) ||
            (!place && /^aborting due|warnings? emitted/.test(message)))
            continue;
        const found = {
            rule: code?.code ?? 'rustc',
            severity: level === 'warning' ? 'warning' : 'error',
            path: place ? node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(workspace, place.file_name) : null,
            line: place?.line_start,
            column: place?.column_start,
            message,
        };
        findings.set(JSON.stringify(found), found);
    }
    return [...findings.values()];
}


/***/ }),

/***/ 76448:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ cargoTest),
  I: () => (/* binding */ parseCargoTest)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(22630);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/languages/adapter.ts
var languages_adapter = __webpack_require__(17832);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/rust/affected.ts
var affected = __webpack_require__(68968);
// EXTERNAL MODULE: ./src/languages/rust/cargo.ts
var rust_cargo = __webpack_require__(38294);
// EXTERNAL MODULE: ./node_modules/shell-quote/index.js
var shell_quote = __webpack_require__(26591);
// EXTERNAL MODULE: ./src/formats/coverage.ts
var coverage = __webpack_require__(19540);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/languages/rust/coverage.ts







/**
 * Null without cargo-llvm-cov. Its own way of running tests leaves out doc tests, so it only sets
 * up the plain `cargo test` and reports on that.
 */
async function startMeasuring(project, cargo, { toolbox, runner, scratch }) {
    const isInstalled = (0,command_line/* findProgram */.Kp)('cargo-llvm-cov', toolbox.env) ??
        (0,command_line/* findProgram */.Kp)('cargo-llvm-cov', { PATH: external_node_path_default().dirname(cargo.argv[0] ?? '') });
    if (!isInstalled)
        return null;
    const env = {
        ...cargo.env,
        // Builds with counters would push out the plain ones.
        CARGO_TARGET_DIR: external_node_path_default().join(cargo.env?.CARGO_TARGET_DIR ?? scratch, 'qc-coverage'),
        CARGO_LLVM_COV_SETUP: 'no',
    };
    const start = (...args) => runner.run('cargo-llvm-cov', {
        argv: [...cargo.argv, 'llvm-cov', ...args],
        cwd: project.folder,
        env,
    });
    const outputOf = ({ code, stdout, stderr }) => {
        if (code === 0)
            return stdout;
        toolbox.notify(`cargo-llvm-cov measured no coverage in ${project.id}: ${(0,words/* firstLine */.TM)(/^error.*/m.exec(stderr)?.[0] ?? stderr)}`);
        return null;
    };
    const settings = outputOf(await start('show-env'));
    if (settings === null)
        return null;
    for (const [, name = '', value = ''] of settings.matchAll(/^(\w+)=(.*)$/gm))
        env[name] = value.startsWith("'")
            ? (0,shell_quote.parse)(value)
                .filter((word) => typeof word === 'string')
                .join('')
            : value;
    if (outputOf(await start('clean', '--workspace')) === null)
        return null;
    return {
        env,
        async report() {
            const file = external_node_path_default().join(scratch, 'lcov.info');
            const report = ['report', '--lcov', '--output-path', file];
            // Older versions report on the whole workspace, and refuse the flag that newer ones need for that.
            const scoped = await start(...report, ...(0,rust_cargo/* workspaceOf */.B3)(project).scope);
            const finished = scoped.stderr.includes('invalid option') ? await start(...report) : scoped;
            const lcov = outputOf(finished) !== null && (0,files/* readText */.yR)(file);
            return lcov ? withOwnTotals(lcov) : undefined;
        },
    };
}
/** LLVM counts a line once for each function on it, so its totals differ from a count of its lines. */
function withOwnTotals(lcov) {
    return lcov
        .split(/(?<=^end_of_record)$/m)
        .filter((record) => record.trim())
        .flatMap((record) => (0,coverage/* parseLcov */.g)(record).map((file) => ({
        ...file,
        total: Number(/^LF:(\d+)/m.exec(record)?.[1] ?? file.total),
        covered: Number(/^LH:(\d+)/m.exec(record)?.[1] ?? file.covered),
    })));
}

;// CONCATENATED MODULE: ./src/languages/rust/test.ts








function cargoTest(project) {
    const { folder, scope } = (0,rust_cargo/* workspaceOf */.B3)(project);
    const adapter = {
        tool: 'cargo',
        phase: 'tests',
        reason: 'unit, integration and doc tests',
        cwd: project.folder,
        locate: ({ toolbox }) => (0,rust_cargo/* locateCargo */.Pv)(project, toolbox),
        args: () => ['test', '--message-format=json', '--no-fail-fast', ...scope],
        env: () => ({ INSTA_UPDATE: 'no' }),
        ran: (0,languages_adapter/* exitCodes */.hS)(0, 101),
        parse: (output) => parseCargoTest(output, folder, testFunctions(project)),
    };
    return {
        ...(0,languages_adapter/* toCheck */.K4)(adapter),
        async run(context) {
            const cargo = await (0,rust_cargo/* locateCargo */.Pv)(project, context.toolbox);
            const measurement = context.selection ? null : await startMeasuring(project, cargo, context);
            const locate = () => Promise.resolve({ ...cargo, env: measurement?.env ?? cargo.env });
            const outcome = await (0,languages_adapter/* runAdapter */.hw)({ ...adapter, locate }, context);
            const coverage = outcome.skipped ? undefined : await measurement?.report();
            return { ...outcome, coverage, partial: (0,affected/* affectedCrates */.T)(project) !== null || undefined };
        },
    };
}
/** The stable test harness names no files, so tests are looked up by the function under their attribute. */
function testFunctions(project) {
    const declared = new Map();
    for (const file of project.sources.filter((name) => name.endsWith('.rs'))) {
        let isMarked = false;
        for (const [index, row] of ((0,project_files/* readOwn */.jU)(project, file) ?? '').split('\n').entries()) {
            isMarked ||= /#\[[\w:]*(test|quickcheck)/.test(row);
            const name = /\bfn (?:r#)?(\w+)/.exec(row)?.[1];
            if (name && isMarked)
                declared.set(name, [
                    ...(declared.get(name) ?? []),
                    { path: external_node_path_default().join(project.folder, file), line: index + 1 },
                ]);
            isMarked &&= !name;
        }
    }
    return declared;
}
const STATUSES = {
    ok: 'passed',
    FAILED: 'failed',
    ignored: 'skipped',
};
function parseCargoTest(output, workspace, declared) {
    const [error] = (0,rust_cargo/* compilerFindings */.km)(output, workspace).filter(({ severity }) => severity === 'error');
    if (error) {
        const { findings } = (0,test_run/* testOutcome */.B)([
            { ...error, name: outcome/* WHOLE_FILE */.JZ, status: 'error', fileBroken: true },
        ]);
        return { findings, stopped: 'ran no test, since the code does not compile' };
    }
    const binaries = output.stdout.split(/^running \d+ tests?$/m).slice(1);
    const records = binaries.flatMap((text) => recordsOf(text, workspace, declared));
    const hasDied = binaries.some((text) => !/^test result: /m.test(text));
    return {
        ...(0,test_run/* testOutcome */.B)(records),
        stopped: hasDied ? 'lost a test program before all of its tests had run' : undefined,
    };
}
function recordsOf(text, workspace, declared) {
    const [listing = ''] = text.split(/^failures:$/m);
    const details = new Map([...text.matchAll(/^---- (.+) stdout ----\n([\s\S]*?)(?=^---- |^failures:$)/gm)].map(([, name, printed = '']) => [name, printed]));
    const failed = new Set(text
        .split(/^failures:$/m)
        .slice(1)
        .at(-1)
        ?.match(/(?<=^ {4})\S.*/gm));
    const named = [
        ...listing.matchAll(/^test (.+?)(?: - (?:should panic|compile(?: fail)?))? \.\.\. (\w*)/gm),
    ];
    return named.map(([, written = '', word = '']) => {
        const trace = details.get(written) ?? '';
        // What a test's child process prints can stand in place of the word.
        const status = failed.has(written) ? 'failed' : (STATUSES[word] ?? 'passed');
        const message = trace.replace(/^[\s\S]*?panicked at .*\n|^note: run with .*/gm, '');
        const [, docFile, item, docLine] = /^(.+\.rs) - (.*?) ?\(line (\d+)\)$/.exec(written) ?? [];
        if (docFile)
            return {
                name: `doc test of ${item || 'the module'}`,
                path: external_node_path_default().resolve(workspace, docFile),
                line: Number(docLine),
                status,
                message,
            };
        const modules = written.split('::');
        const title = modules.pop() ?? written;
        const fit = ({ path: file }) => modules.filter((name) => file.split(/[\\/.]/).includes(name)).length;
        const [place] = (declared.get(title) ?? []).toSorted((a, b) => fit(b) - fit(a));
        const panicFile = /panicked at (.+?\.rs):\d+/.exec(trace)?.[1];
        return {
            name: written,
            title,
            path: place?.path ?? (panicFile ? external_node_path_default().resolve(workspace, panicFile) : null),
            line: place?.line,
            status,
            message,
            trace,
        };
    });
}


/***/ })

};
