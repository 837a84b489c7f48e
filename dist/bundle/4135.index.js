export const id = 4135;
export const ids = [4135];
export const modules = {

/***/ 1898:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Rounds),
/* harmony export */   u: () => (/* binding */ MOST_DEATHS)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _adapter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17832);




/** Each death costs one more run, and a change that causes this many fails anyway. */
const MOST_DEATHS = 20;
/** The runs of one test check that goes on after a test has ended its process. */
class Rounds {
    constructor(context) {
        this.context = context;
        this.replays = [];
        this.outcomes = [];
    }
    /** `read` gives a usual result under `parsed`, and whatever else the caller needs. */
    async run(adapter, read) {
        const scratch = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.context.scratch, `round-${this.outcomes.length + 1}`);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(scratch);
        let value;
        const parse = (output) => (value = read(output)).parsed;
        const replays = [];
        try {
            this.outcomes.push(await (0,_adapter_js__WEBPACK_IMPORTED_MODULE_3__/* .runAdapter */ .hw)({ ...adapter, parse }, { ...this.context, scratch, replays }));
        }
        catch (error) {
            if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckError */ .tl) || !this.outcomes[0])
                throw error;
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckError */ .tl(error.message, {
                ...error.details,
                findings: this.outcomes[0].findings,
            });
        }
        finally {
            if (this.replays.length === 0)
                this.context.replays?.push(...replays);
            this.replays.push(...replays);
        }
        return value;
    }
    /** `lost` says which tests never ran, if any. */
    conclude(outcome, lost) {
        const [first] = this.replays;
        const output = this.replays.findLast((replay) => replay.output)?.output;
        if (first)
            Object.assign(first, { outcome, output });
        if (lost === undefined)
            return outcome;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckError */ .tl(lost, {
            remedy: 'Mend what ends the test process, or skip the tests that do.',
            output,
            findings: outcome.findings,
        });
    }
}


/***/ }),

/***/ 68968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ affectedCrates)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42492);
/* harmony import */ var _scope_readers_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88748);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52372);





/** Under changed-only, the workspace's changed crates and those that need them. Null for all. */
function affectedCrates(project) {
    if (!project.focus?.narrowsTests)
        return null;
    const crates = project.sources
        .filter((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file) === 'Cargo.toml')
        .flatMap((file) => {
        const text = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readOwn */ .jU)(project, file) ?? '';
        const name = /^\[package\][^[]*?^name\s*=\s*["']([^"']+)/m.exec(text)?.[1];
        return name
            ? { name, folder: node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), words: new Set(text.match(/[\w-]+/g)) }
            : [];
    })
        .sort((a, b) => b.folder.length - a.folder.length);
    const workspace = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readOwn */ .jU)(project, 'Cargo.toml') ?? '';
    // With a renamed dependency or an excluded folder, names no longer tell who needs whom.
    if (/\bpackage\s*=|^exclude\s*=/m.test(workspace))
        return null;
    const changed = [...project.focus.files].filter((file) => !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isProse */ .y6)(file));
    const inRepository = (file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file);
    const owners = changed.map((file) => crates.find(({ folder }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(folder, file)));
    const affected = new Set(owners.filter((owner) => owner !== undefined));
    if (affected.size === 0 || owners.includes(undefined))
        return null;
    // A crate may include or read another's files.
    for (const crate of crates) {
        const files = project.files.filter((file) => file.endsWith('.rs') && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(crate.folder, file));
        const reader = new _scope_readers_js__WEBPACK_IMPORTED_MODULE_2__/* .Reader */ .m(project.scope, inRepository(crate.folder), files.map(inRepository));
        if ([...project.focus.files].some((file) => reader.mayRead(inRepository(file))))
            affected.add(crate);
    }
    for (const { name } of affected)
        for (const other of crates)
            if (other.words.has(name))
                affected.add(other);
    return affected.size < crates.length ? [...affected] : null;
}


/***/ }),

/***/ 96163:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ testFilter),
/* harmony export */   N: () => (/* binding */ cargoTranscript)
/* harmony export */ });
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58992);

const PROGRESS = /^\s+(Compiling|Checking|Finished|Running|Doc-tests|Blocking|Locking) /;
const PASSED = /^(test .* \.\.\. (ok|ignored.*)|test result: ok\..*|running \d+ tests?)$/;
/** Cargo takes one filter in every version, and a doc test's name moves with its line. */
function testFilter({ tests: [test, ...more] }) {
    return test?.title && more.length === 0 ? [test.name] : [];
}
/** What cargo prints without --message-format=json, less its progress and what passed. */
function cargoTranscript({ stdout, stderr }) {
    const rows = stdout.split('\n').filter((row) => !PASSED.test(row));
    const seen = new Set();
    const readable = rows.flatMap((row) => {
        const event = row.startsWith('{"reason":') ? (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJsonLine */ .wz)(row) : undefined;
        if (event === undefined)
            return row;
        const rendered = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(event, 'message', 'rendered')) ?? '';
        // The compiler repeats an error for each target.
        const isNewError = /^error/.test(rendered) && !seen.has(rendered);
        seen.add(rendered);
        return isNewError ? rendered.trimEnd() : [];
    });
    const complaints = stderr.split('\n').filter((row) => !PROGRESS.test(row));
    return { stdout: readable.join('\n'), stderr: complaints.join('\n') };
}


/***/ }),

/***/ 96081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  km: () => (/* binding */ compilerFindings),
  Pv: () => (/* binding */ locateCargo),
  eh: () => (/* binding */ locateComponent),
  eR: () => (/* binding */ manifestInCopy),
  mR: () => (/* binding */ memberFlags),
  nw: () => (/* binding */ targetFlags),
  B3: () => (/* binding */ workspaceOf)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/languages/adapter.ts
var adapter = __webpack_require__(17832);
// EXTERNAL MODULE: ./src/languages/own-cache.ts
var own_cache = __webpack_require__(30908);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/versions.ts
var versions = __webpack_require__(33009);
// EXTERNAL MODULE: ./src/languages/rust/affected.ts
var affected = __webpack_require__(68968);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
;// CONCATENATED MODULE: ./src/languages/rust/rustup.ts


/** rustup has no lock, and two installs at once damage a toolchain. */
async function inTurn(toolbox, work) {
    const turn = await toolbox.once('rustup', () => Promise.resolve((0,p_limit/* default */.A)(1)));
    return turn(work);
}
/** Asking cargo for its version makes rustup fetch the toolchain that the project names. */
const rustupSettings = ({ mayInstall }) => mayInstall ? {} : { RUSTUP_AUTO_INSTALL: '0' };
const componentRemedy = (component) => `Run "rustup component add ${component}" before qc, or list it under "components" in rust-toolchain.toml.`;
/** Hosted runners give a toolchain from rust-toolchain.toml only the components that it lists. */
async function addComponent(component, refusal, project, toolbox) {
    const rustup = (0,command_line/* findProgram */.Kp)('rustup', toolbox.env);
    // A cargo from elsewhere would not find what rustup adds.
    if (!rustup || !toolbox.mayInstall || !refusal.stderr.includes('is not installed for'))
        return false;
    await inTurn(toolbox, () => toolbox.install(`${component} with rustup`, (runner) => runner.succeed(`Installing ${component}`, { argv: [rustup, 'component', 'add', component], cwd: project.folder }, componentRemedy(component))));
    return true;
}

;// CONCATENATED MODULE: ./src/languages/rust/cargo.ts












/** The workspace that the project is in, whose folder cargo's paths start from. */
function workspaceOf(project) {
    const manifest = (0,project_files/* findUp */.dJ)(project, ['Cargo.toml'], (text) => /^\[workspace[.\]]/m.test(text));
    const isMember = manifest !== null &&
        external_node_path_default().posix.dirname(manifest) !== project.path &&
        project.path === project.scope.folder;
    return isMember
        ? { folder: (0,project_files/* absolute */.ys)(project, external_node_path_default().posix.dirname(manifest)), scope: [] }
        : {
            folder: project.folder,
            scope: (0,affected/* affectedCrates */.T)(project)?.flatMap(({ name }) => ['--package', name]) ?? [
                '--workspace',
            ],
        };
}
/** Finds cargo and fetches the dependencies, leaving neither a target folder nor a new lockfile in the tree. */
function locateCargo(project, toolbox) {
    return toolbox.once(`cargo ${project.folder}`, async () => {
        const cargo = await inTurn(toolbox, () => (0,adapter/* programOnPath */.Bc)('cargo', project, toolbox, { ...toolbox.env, ...rustupSettings(toolbox) }));
        if (!cargo)
            throw (0,adapter/* missingTool */.z3)('cargo', 'Install the Rust toolchain that the project asks for, in a step before qc.');
        const { folder } = workspaceOf(project);
        const [lockfile, target] = [external_node_path_default().join(folder, 'Cargo.lock'), external_node_path_default().join(folder, 'target')];
        const isLocked = project.scope.has(external_node_path_default().relative(project.scope.root, lockfile).replaceAll('\\', '/'));
        if (!external_node_fs_default().existsSync(lockfile))
            toolbox.atEnd(() => external_node_fs_default().rmSync(lockfile, { force: true }));
        // The base gets a folder of its own: cargo would take the head's builds for the base's.
        const own = () => (external_node_fs_default().existsSync(target) ? target : (0,own_cache/* soundBuildFolder */.G)(folder, toolbox));
        const env = {
            CARGO_TARGET_DIR: (0,project_files/* isInCopy */.V3)(project)
                ? toolbox.throwawayCache.buildFolder(folder)
                : (toolbox.env.CARGO_TARGET_DIR ?? (await own())),
            CARGO_TERM_COLOR: 'never',
            // A quiet cargo has the tests print dots for their names.
            CARGO_TERM_QUIET: 'false',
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
        const fetch = () => toolbox.install(`${project.id} with cargo`, (runner) => runner.succeed(`Fetching the dependencies of ${project.id}`, { argv, cwd: project.folder, env }, 'Mend what cargo reports, or run "cargo fetch" in a step before qc.'));
        await (0,versions/* namingOldVersions */.l3)({ cargo: cargo.version }, toolbox, fetch);
        return { ...cargo, env };
    });
}
function locateComponent(name, project, toolbox) {
    return toolbox.once(`cargo ${name} ${project.folder}`, async () => {
        const cargo = await locateCargo(project, toolbox);
        const argv = [...cargo.argv, name];
        const ask = () => toolbox.probe().run('cargo', { argv: [...argv, '--version'], cwd: project.folder });
        const component = name === 'fmt' ? 'rustfmt' : name;
        let answer = await ask();
        if (answer.code !== 0 && (await addComponent(component, answer, project, toolbox)))
            answer = await ask();
        if (answer.code !== 0)
            throw (0,adapter/* missingTool */.z3)(component, componentRemedy(component));
        return {
            ...cargo,
            argv,
            version: (0,system_text/* versionIn */.It)(answer.stdout),
            companions: { cargo: cargo.version },
        };
    });
}
/** cargo starts in the project, since rustup may choose the toolchain by that folder. */
const manifestInCopy = (project, { inCopy }) => `--manifest-path=${inCopy(external_node_path_default().join(project.folder, 'Cargo.toml'))}`;
const metadataSchema = schemas/* object */.Ikc({
    packages: schemas/* array */.YOg(schemas/* object */.Ikc({ name: schemas/* string */.YjP(), manifest_path: schemas/* string */.YjP() })),
});
/** Names the workspace's members that lie in the repository. */
async function memberFlags(project, { toolbox, runner }) {
    const { argv, env } = await locateCargo(project, toolbox);
    const { stdout } = await runner.succeed('cargo metadata', { argv: [...argv, 'metadata', '--no-deps', '--format-version=1'], cwd: project.folder, env }, 'Mend what cargo reports.');
    return (0,json/* parseJson */.qF)(metadataSchema, stdout, 'output')
        .packages.filter(({ manifest_path }) => (0,paths/* staysInside */.No)(project.scope.root, manifest_path))
        .map(({ name }) => `--package=${name}`);
}
/** Benchmarks are left out, since many need a nightly compiler. */
function targetFlags(project) {
    const hasLibrary = (0,affected/* affectedCrates */.T)(project)?.some(({ folder }) => project.sources.includes(external_node_path_default().posix.join(folder, 'src/lib.rs'))) ?? project.sources.some((file) => /(^|\/)src\/lib\.rs$/.test(file));
    return [
        ...workspaceOf(project).scope,
        ...(hasLibrary ? ['--lib'] : []),
        '--bins',
        '--tests',
        '--examples',
    ];
}
const span = schemas/* object */.Ikc({
    file_name: schemas/* string */.YjP(),
    line_start: schemas/* number */.aig(),
    column_start: schemas/* number */.aig(),
    is_primary: schemas/* boolean */.zMY(),
    get expansion() {
        return schemas/* object */.Ikc({ span }).nullish();
    },
});
const messageSchema = schemas/* object */.Ikc({
    message: schemas/* object */.Ikc({
        level: schemas/* string */.YjP(),
        message: schemas/* string */.YjP(),
        code: schemas/* object */.Ikc({ code: schemas/* string */.YjP() }).nullable(),
        spans: schemas/* array */.YOg(span),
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
        while (place?.expansion && external_node_path_default().isAbsolute(place.file_name))
            place = place.expansion.span;
        if (!/^(error|warning)/.test(level) ||
            (!place && /^aborting due|warnings? emitted/.test(message)))
            continue;
        const found = {
            rule: code?.code ?? 'rustc',
            severity: level === 'warning' ? 'warning' : 'error',
            path: place ? external_node_path_default().resolve(workspace, place.file_name) : null,
            line: place?.line_start,
            column: place?.column_start,
            message,
        };
        findings.set(JSON.stringify(found), found);
    }
    return [...findings.values()];
}


/***/ }),

/***/ 4135:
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
// EXTERNAL MODULE: ./src/languages/adapter.ts
var languages_adapter = __webpack_require__(17832);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/rounds.ts
var languages_rounds = __webpack_require__(1898);
// EXTERNAL MODULE: ./src/languages/rust/affected.ts
var affected = __webpack_require__(68968);
// EXTERNAL MODULE: ./src/languages/rust/by-hand.ts
var by_hand = __webpack_require__(96163);
// EXTERNAL MODULE: ./src/languages/rust/cargo.ts + 1 modules
var rust_cargo = __webpack_require__(96081);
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
        .flatMap((record) => (0,coverage/* parseLcov */.gD)(record).map((file) => ({
        ...file,
        total: Number(/^LF:(\d+)/m.exec(record)?.[1] ?? file.total),
        covered: Number(/^LH:(\d+)/m.exec(record)?.[1] ?? file.covered),
    })));
}

;// CONCATENATED MODULE: ./src/languages/rust/resume.ts

const hasFailed = ({ status }) => status === 'failed';
const isDocTest = ({ title }) => title === undefined;
const endOf = ({ complaint, ending }) => [complaint.slice(-1000), ending && `(${ending})`].filter(Boolean).join('\n');
/** For a failure that is no single test's, as of a program with `harness = false`. */
const asOneTest = (program) => ({
    name: `test program ${program.name}`,
    path: program.source,
    status: 'failed',
    message: endOf(program),
});
async function resumeProgram(program, alone, again) {
    const culprits = [];
    for (let run = alone;;) {
        const [listing] = run.listings;
        const records = [...culprits, ...(listing?.records ?? [])];
        if (!listing?.hasDied)
            return { records, isWhole: listing !== undefined };
        const { unfinished } = listing;
        if (!unfinished || culprits.length === languages_rounds/* MOST_DEATHS */.u)
            return { records, isWhole: false };
        culprits.push({
            ...unfinished,
            path: unfinished.path ?? program.source,
            status: 'failed',
            message: `${endOf(run.programs[0] ?? program)}\nIt ended the test process.`,
        });
        run = await again(program, culprits.map(({ name }) => name));
    }
}
/** A test that failed in either run has failed. */
function withEarlierFailures(records, { records: earlier }) {
    const failures = new Map(earlier.filter(hasFailed).map((record) => [record.name, record]));
    return records.map((record) => hasFailed(record) ? record : (failures.get(record.name) ?? record));
}
/** Every test of the run, and every failure that the listings do not show. */
async function resumePrograms({ listings, programs }, again) {
    const dead = listings.filter(({ hasDied }) => hasDied);
    const ended = listings.filter(({ hasDied }) => !hasDied);
    const records = ended.flatMap((listing) => listing.records);
    const failing = programs.filter((program) => program.hasFailed);
    const shown = ended.filter((listing) => listing.records.some((record) => hasFailed(record) && !isDocTest(record)));
    if (dead.length === 0 && failing.length <= shown.length)
        return { records, isWhole: true };
    let isWhole = true;
    // A program that exits with 0 half way has not failed, for all that cargo knows.
    for (const program of [...failing, ...programs.filter((each) => !each.hasFailed)]) {
        if (!program.hasFailed && dead.length === 0)
            break;
        const alone = await again(program, []);
        const [listing] = alone.listings;
        const at = dead.findIndex(({ announced }) => announced === listing?.announced);
        const [first] = at !== -1 && (listing?.hasDied || program.ending) ? dead.splice(at, 1) : [];
        if (first) {
            const resumed = await resumeProgram(program, alone, again);
            records.push(...withEarlierFailures(resumed.records, first));
            isWhole &&= resumed.isWhole;
        }
        // It has no listing, dies only on several threads, or dies after its last test.
        if (program.hasFailed && (!listing || (program.ending && !listing.hasDied)))
            records.push(asOneTest(program));
    }
    return {
        records: [...records, ...dead.flatMap((listing) => listing.records)],
        isWhole: isWhole && dead.length === 0,
    };
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
;// CONCATENATED MODULE: ./src/languages/rust/test-output.ts
// Reads what `cargo test` prints.





const STATUSES = {
    ok: 'passed',
    FAILED: 'failed',
    ignored: 'skipped',
};
function readCargoTest(output, workspace, declared) {
    const [error] = (0,rust_cargo/* compilerFindings */.km)(output, workspace).filter(({ severity }) => severity === 'error');
    if (error) {
        const { findings } = (0,test_run/* testOutcome */.BD)([
            { ...error, name: outcome/* WHOLE_FILE */.JZ, status: 'error', fileBroken: true },
        ]);
        const stopped = 'ran no test, since the code does not compile';
        return { parsed: { findings, stopped }, listings: [], programs: [] };
    }
    const listings = output.stdout
        .split(/^running (?=\d+ tests?$)/m)
        .slice(1)
        .map((text) => {
        const records = recordsOf(text, workspace, declared);
        const hasDied = !/^test result: /m.test(text);
        const isCut = hasDied && !/ \.\.\. (ok|FAILED|ignored.*)\n$/.test(ownPart(text));
        const unfinished = isCut ? records.pop() : undefined;
        return { announced: parseInt(text), records, hasDied, unfinished };
    });
    const programs = programsOf(output);
    const excused = programs.some(({ hasFailed }) => hasFailed);
    const parsed = { ...(0,test_run/* testOutcome */.BD)(listings.flatMap(({ records }) => records)), excused };
    return { parsed, listings, programs };
}
/** The next program's listing opens with a line break. */
const ownPart = (text) => text.replace(/\n\n+$/, '\n');
const artifactSchema = schemas/* object */.Ikc({
    package_id: schemas/* string */.YjP(),
    target: schemas/* object */.Ikc({ kind: schemas/* array */.YOg(schemas/* string */.YjP()), name: schemas/* string */.YjP(), src_path: schemas/* string */.YjP() }),
    executable: schemas/* string */.YjP().nullable(),
});
function programsOf({ stdout, stderr }) {
    const sections = stderr.split(/^ +(?:Running|Doc-tests) /m).slice(1);
    return stdout
        .split('\n')
        .filter((row) => row.startsWith('{"reason":"compiler-artifact"') && row.includes('"executable":"'))
        .flatMap((row) => {
        const { package_id: id, target, executable } = artifactSchema.parse(JSON.parse(row));
        // Only the file of a test program has a hash in its name.
        const file = /[^\\/]+-[\da-f]{16}(\.\w+)?$/.exec(executable ?? '')?.[0];
        const section = file && sections.find((text) => text.split('\n', 1)[0]?.includes(file));
        if (!section)
            return [];
        const kind = target.kind.find((each) => /^(bin|test|example|bench)$/.test(each));
        return {
            name: target.name,
            source: target.src_path,
            // Before 1.77, an id is the name and more words.
            flags: [`--package=${id.split(' ')[0]}`, kind ? `--${kind}=${target.name}` : '--lib'],
            hasFailed: /^error: test failed/m.test(section),
            ending: /process didn't exit successfully: `.*` \((.*)\)$/m.exec(section)?.[1],
            complaint: section
                .replace(/^.*\n/, '')
                .replace(/^error: test failed[\s\S]*/m, '')
                .trim(),
        };
    });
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

;// CONCATENATED MODULE: ./src/languages/rust/test.ts











const TEST_ENV = { INSTA_UPDATE: 'no' };
function cargoTest(project) {
    const { folder, scope } = (0,rust_cargo/* workspaceOf */.B3)(project);
    const adapter = {
        tool: 'cargo',
        phase: 'tests',
        reason: 'unit, integration and doc tests',
        cwd: project.folder,
        locate: ({ toolbox }) => (0,rust_cargo/* locateCargo */.Pv)(project, toolbox),
        args: () => ['test', '--message-format=json', '--no-fail-fast', ...scope],
        env: () => TEST_ENV,
        byHand: (failed) => ['test', '--no-fail-fast', ...scope, ...(0,by_hand/* testFilter */.F)(failed)],
        transcript: by_hand/* cargoTranscript */.N,
        ran: (0,languages_adapter/* exitCodes */.hS)(0, 101),
        parse: (output) => parseCargoTest(output, folder, testFunctions(project)),
    };
    return {
        ...(0,languages_adapter/* toCheck */.K4)(adapter),
        async run(context) {
            const cargo = await (0,rust_cargo/* locateCargo */.Pv)(project, context.toolbox);
            const measurement = context.selection ? null : await startMeasuring(project, cargo, context);
            const locate = () => Promise.resolve({ ...cargo, env: measurement?.env ?? cargo.env, plain: cargo });
            const declared = testFunctions(project);
            const read = (output) => readCargoTest(output, folder, declared);
            const rounds = new languages_rounds/* Rounds */.I(context);
            const { records, isWhole } = await resumePrograms(await rounds.run({ ...adapter, locate }, read), (program, skipped) => rounds.run({ ...adapter, locate, ...alone(program, skipped) }, read));
            const outcome = rounds.conclude((0,test_run/* testOutcome */.BD)(records), isWhole ? undefined : 'cargo lost a test program before all of its tests had run');
            const coverage = outcome.skipped ? undefined : await measurement?.report();
            return { ...outcome, coverage, partial: (0,affected/* affectedCrates */.T)(project) !== null || undefined };
        },
    };
}
/** A program with its own harness may refuse arguments, so the thread count goes by variable. */
const alone = ({ flags }, skipped) => ({
    args: () => [
        ...['test', '--message-format=json', '--no-fail-fast', ...flags],
        ...(skipped.length > 0
            ? ['--', '--exact', ...skipped.flatMap((name) => ['--skip', name])]
            : []),
    ],
    env: () => ({ ...TEST_ENV, RUST_TEST_THREADS: '1' }),
});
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
const parseCargoTest = (output, workspace, declared) => readCargoTest(output, workspace, declared).parsed;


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
