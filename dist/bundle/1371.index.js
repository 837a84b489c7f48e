export const id = 1371;
export const ids = [1371];
export const modules = {

/***/ 64634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ affectedCrates)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67391);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42492);
/* harmony import */ var _scope_readers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88748);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);





/** Under changed-only, the workspace's changed crates and those that need them. Null for all. */
function affectedCrates(project) {
    if (!project.focus?.narrowsTests)
        return null;
    const crates = project.sources
        .filter((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file) === 'Cargo.toml')
        .flatMap((file) => {
        const text = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readOwn */ .jU)(project, file) ?? '';
        const name = /^\[package\][^[]*?^name\s*=\s*["']([^"']+)/m.exec(text)?.[1];
        return name
            ? { name, folder: node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), words: new Set(text.match(/[\w-]+/g)) }
            : [];
    })
        .sort((a, b) => b.folder.length - a.folder.length);
    const workspace = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readOwn */ .jU)(project, 'Cargo.toml') ?? '';
    // With a renamed dependency or an excluded folder, names no longer tell who needs whom.
    if (/\bpackage\s*=|^exclude\s*=/m.test(workspace))
        return null;
    const changed = [...project.focus.files].filter((file) => !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_2__/* .isProse */ .y6)(file));
    const inRepository = (file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file);
    const owners = changed.map((file) => crates.find(({ folder }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(folder, file)));
    const affected = new Set(owners.filter((owner) => owner !== undefined));
    if (affected.size === 0 || owners.includes(undefined))
        return null;
    // A crate may include or read another's files.
    for (const crate of crates) {
        const files = project.files.filter((file) => file.endsWith('.rs') && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(crate.folder, file));
        const reader = new _scope_readers_js__WEBPACK_IMPORTED_MODULE_3__/* .Reader */ .m(project.scope, inRepository(crate.folder), files.map(inRepository));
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

/***/ 31371:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compilerFix: () => (/* binding */ compilerFix),
  locateCargo: () => (/* binding */ locateCargo),
  locateComponent: () => (/* binding */ locateComponent),
  manifestInCopy: () => (/* binding */ manifestInCopy),
  memberFlags: () => (/* binding */ memberFlags),
  targetFlags: () => (/* binding */ targetFlags),
  workspaceOf: () => (/* binding */ workspaceOf)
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
// EXTERNAL MODULE: ./src/kit/own-cache.ts
var own_cache = __webpack_require__(58707);
// EXTERNAL MODULE: ./src/kit/program.ts
var program = __webpack_require__(85636);
// EXTERNAL MODULE: ./src/kit/project-files.ts
var project_files = __webpack_require__(67391);
// EXTERNAL MODULE: ./src/kit/versions.ts
var versions = __webpack_require__(15963);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/ecosystems/rust/affected.ts
var rust_affected = __webpack_require__(64634);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
;// CONCATENATED MODULE: ./src/ecosystems/rust/rustup.ts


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

// EXTERNAL MODULE: ./src/ecosystems/rust/toolchain.ts
var toolchain = __webpack_require__(14887);
;// CONCATENATED MODULE: ./src/ecosystems/rust/cargo.ts













/** The workspace that the project is in, whose folder cargo's paths start from. */
function workspaceOf(project) {
    const manifest = (0,project_files/* findUp */.dJ)(project, ['Cargo.toml'], (text) => /^\[workspace[.\]]/m.test(text));
    const isMember = manifest !== null &&
        external_node_path_default().posix.dirname(manifest) !== project.path &&
        project.path === project.scope.folder;
    if (isMember)
        return { folder: (0,project_files/* absolute */.ys)(project, external_node_path_default().posix.dirname(manifest)), scope: [] };
    const affected = (0,rust_affected/* affectedCrates */.T)(project)?.flatMap(({ name }) => ['--package', name]);
    return { folder: project.folder, scope: affected ?? ['--workspace'] };
}
/** Finds cargo and fetches the dependencies, leaving neither a target folder nor a new lockfile in the tree. */
function locateCargo(project, toolbox) {
    return toolbox.once(`cargo ${project.folder}`, async () => {
        const cargo = await inTurn(toolbox, () => (0,program/* programOnPath */.B)('cargo', project, toolbox, { ...toolbox.env, ...rustupSettings(toolbox) }));
        if (!cargo)
            throw (0,program/* missingTool */.z)('cargo', 'Install the Rust toolchain that the project asks for, in a step before qc.');
        const { folder, scope } = workspaceOf(project);
        const [lockfile, target] = [external_node_path_default().join(folder, 'Cargo.lock'), external_node_path_default().join(folder, 'target')];
        const isLocked = project.scope.has((0,paths/* toPosix */.d7)(external_node_path_default().relative(project.scope.root, lockfile)));
        if (!external_node_fs_default().existsSync(lockfile))
            toolbox.atEnd(() => external_node_fs_default().rmSync(lockfile, { force: true }));
        // The base gets a folder of its own: cargo would take the head's builds for the base's.
        const own = () => (external_node_fs_default().existsSync(target) ? target : (0,own_cache/* soundBuildFolder */.G)(folder, toolbox));
        const offline = toolbox.mayInstall ? {} : { CARGO_NET_OFFLINE: 'true' };
        const env = {
            CARGO_TARGET_DIR: (0,project_files/* isInCopy */.V3)(project)
                ? toolbox.throwawayCache.buildFolder(folder)
                : (toolbox.env.CARGO_TARGET_DIR ?? (await own())),
            CARGO_TERM_COLOR: 'never',
            // A quiet cargo has the tests print dots for their names.
            CARGO_TERM_QUIET: 'false',
            RUST_BACKTRACE: '0',
            ...offline,
        };
        const argv = [...cargo.argv, 'tree', '--depth=0', ...scope, ...(isLocked ? ['--locked'] : [])];
        const fetch = () => toolbox.install(`${project.id} with cargo`, (runner) => runner.succeed(`Fetching the dependencies of ${project.id}`, { argv, cwd: project.folder, env }, 'Mend what cargo reports, or run "cargo fetch" in a step before qc.'));
        await (0,versions/* namingOldVersions */.l)([{ ...toolchain/* CARGO */.$, version: cargo.version }], toolbox, fetch);
        return { ...cargo, env, plain: { argv: cargo.argv, env: offline } };
    });
}
/** `name` is the subcommand that rustup's `component` adds to cargo. */
function locateComponent(name, component, project, toolbox) {
    return toolbox.once(`cargo ${name} ${project.folder}`, async () => {
        const cargo = await locateCargo(project, toolbox);
        const argv = [...cargo.argv, name];
        const ask = () => toolbox.probe().run('cargo', { argv: [...argv, '--version'], cwd: project.folder });
        let answer = await ask();
        if (answer.code !== 0 && (await addComponent(component, answer, project, toolbox)))
            answer = await ask();
        if (answer.code !== 0)
            throw (0,program/* missingTool */.z)(component, componentRemedy(component));
        return {
            ...cargo,
            argv,
            version: (0,system_text/* versionIn */.It)(answer.stdout),
            plain: { argv, env: cargo.plain?.env },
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
    const hasLibrary = (0,rust_affected/* affectedCrates */.T)(project)?.some(({ folder }) => project.sources.includes(external_node_path_default().posix.join(folder, 'src/lib.rs'))) ?? project.sources.some((file) => /(^|\/)src\/lib\.rs$/.test(file));
    return [
        ...workspaceOf(project).scope,
        ...(hasLibrary ? ['--lib'] : []),
        '--bins',
        '--tests',
        '--examples',
    ];
}
/** For a command that fixes what the compiler reports. Null, with a notice, when it must not run. */
function compilerFix(tool, project, ignoredRules, context) {
    // cargo cannot be told to leave a file alone.
    if (project.scope.excluded.some((file) => file.endsWith('.rs'))) {
        context.toolbox.notify(`${tool}'s fixes were not applied in ${project.id}, since they could change excluded files.`);
        return null;
    }
    return {
        staysHome: true,
        args: () => [
            manifestInCopy(project, context),
            ...['--fix', '--allow-dirty', '--allow-staged', '--allow-no-vcs', ...targetFlags(project)],
            ...['--', ...ignoredRules.flatMap((rule) => ['--allow', rule])],
        ],
        // cargo would take the copy's builds for those of the user's tree.
        env: ({ program }) => ({
            CARGO_TARGET_DIR: external_node_path_default().join(program.env?.CARGO_TARGET_DIR ?? context.scratch, 'qc-fix'),
        }),
    };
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

/***/ 90081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   XN: () => (/* binding */ sumOf),
/* harmony export */   pD: () => (/* binding */ uniqueBy)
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
function sumOf(items, valueOf) {
    return items.reduce((sum, item) => sum + valueOf(item), 0);
}
/** The first item with each key. */
function uniqueBy(items, keyOf) {
    return [...groupBy(items, keyOf).values()].map(([first]) => first);
}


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

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
