export const id = 850;
export const ids = [850];
export const modules = {

/***/ 4850:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rustProfile: () => (/* binding */ rustProfile)
});

// EXTERNAL MODULE: ./src/languages/adapter.ts
var adapter = __webpack_require__(7832);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var schemas = __webpack_require__(2311);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(6290);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(2372);
;// CONCATENATED MODULE: ./src/languages/rust/cargo.ts






/** The workspace that the project is in, whose folder cargo's paths start from. */
function workspaceOf(project) {
    const manifest = (0,project_files/* findUp */.dJ)(project, ['Cargo.toml'], (text) => /^\[workspace[.\]]/m.test(text));
    const isMember = manifest !== null &&
        external_node_path_default().posix.dirname(manifest) !== project.path &&
        project.path === project.scope.folder;
    return isMember
        ? { folder: (0,project_files/* absolute */.ys)(project, external_node_path_default().posix.dirname(manifest)), scope: [] }
        : { folder: project.folder, scope: ['--workspace'] };
}
/** Finds cargo and fetches the dependencies, leaving neither a target folder nor a new lockfile in the tree. */
function locateCargo(project, toolbox) {
    return toolbox.once(`cargo ${project.folder}`, async () => {
        const cargo = await (0,adapter/* programOnPath */.Bc)('cargo', project, toolbox);
        if (!cargo)
            throw (0,adapter/* missingTool */.z3)('cargo', 'Install the Rust toolchain that the project asks for, in a step before qc.');
        const { folder } = workspaceOf(project);
        const [lockfile, target] = [external_node_path_default().join(folder, 'Cargo.lock'), external_node_path_default().join(folder, 'target')];
        const isLocked = project.scope.has(external_node_path_default().relative(project.scope.root, lockfile).replaceAll('\\', '/'));
        if (!external_node_fs_default().existsSync(lockfile))
            toolbox.atEnd(() => external_node_fs_default().rmSync(lockfile, { force: true }));
        // The base gets a folder of its own: cargo would take the head's builds for the base's.
        const own = external_node_fs_default().existsSync(target) ? target : toolbox.cache.stateFolder(folder, 'cargo');
        const env = {
            CARGO_TARGET_DIR: project.atHead === undefined
                ? (toolbox.env.CARGO_TARGET_DIR ?? own)
                : toolbox.throwawayCache.stateFolder(folder),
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
        throw (0,adapter/* missingTool */.z3)(component, `Run "rustup component add ${component}" before qc.`);
    return { ...cargo, argv: [...cargo.argv, name], version: (0,system_text/* versionIn */.It)(stdout) };
}
/** Benchmarks are left out, since many need a nightly compiler. */
function targetFlags(project) {
    const hasLibrary = project.sources.some((file) => /(^|\/)src\/lib\.rs$/.test(file));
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

;// CONCATENATED MODULE: ./src/languages/rust/check.ts


function cargoCheck(project) {
    return (0,adapter/* toCheck */.K4)({
        tool: 'cargo',
        phase: 'types',
        reason: 'every crate must compile',
        cwd: project.folder,
        locate: ({ toolbox }) => locateCargo(project, toolbox),
        args: () => ['check', '--message-format=json', ...targetFlags(project)],
        ran: (0,adapter/* exitCodes */.hS)(0, 101),
        // clippy reports the compiler's warnings.
        parse: (output) => ({
            findings: compilerFindings(output, workspaceOf(project).folder).filter(({ severity }) => severity === 'error'),
        }),
    });
}

;// CONCATENATED MODULE: ./src/languages/rust/clippy.ts


function clippy(project) {
    const base = {
        tool: 'clippy',
        cwd: project.folder,
        locate: ({ toolbox }) => locateComponent('clippy', project, toolbox),
        ran: (0,adapter/* exitCodes */.hS)(0, 101),
    };
    return {
        ...(0,adapter/* toCheck */.K4)({
            ...base,
            phase: 'lint',
            reason: 'with the lint levels that the crates set',
            args: () => ['--message-format=json', ...targetFlags(project)],
            parse: (output) => parseClippy(output, workspaceOf(project).folder),
        }),
        async fix(context, ignoredRules) {
            // cargo cannot be told to leave a file alone.
            if (project.scope.excluded.some((file) => file.endsWith('.rs'))) {
                context.toolbox.notify(`clippy's fixes were not applied in ${project.id}, since they could change excluded files.`);
                return;
            }
            const allowed = ignoredRules.flatMap((rule) => ['--allow', rule]);
            const args = () => [
                '--fix',
                '--allow-dirty',
                '--allow-staged',
                '--allow-no-vcs',
                ...targetFlags(project),
                '--',
                ...allowed,
            ];
            await (0,adapter/* runFixer */.Us)({ ...base, args }, context);
        },
    };
}
function parseClippy(output, workspace) {
    const all = compilerFindings(output, workspace);
    const findings = all.filter(({ rule, severity }) => severity !== 'error' || !/^(E\d+|rustc)$/.test(rule));
    return {
        findings,
        stopped: findings.length < all.length ? 'could not analyse code that does not compile' : undefined,
    };
}

// EXTERNAL MODULE: ./src/languages/source-text.ts
var source_text = __webpack_require__(8588);
;// CONCATENATED MODULE: ./src/languages/rust/rustfmt.ts






function rustfmt(project) {
    const config = (0,project_files/* findUp */.dJ)(project, ['rustfmt.toml', '.rustfmt.toml']);
    const scope = workspaceOf(project).scope.length > 0 ? ['--all'] : [];
    const base = {
        tool: 'rustfmt',
        cwd: project.folder,
        locate: ({ toolbox }) => locateComponent('fmt', project, toolbox),
        ran: (0,adapter/* exitCodes */.hS)(0, 1),
    };
    return {
        ...(0,adapter/* toCheck */.K4)({
            ...base,
            phase: 'lint',
            reason: config
                ? `configured in ${config}`
                : 'no rustfmt config, so unformatted files are warnings',
            // --verbose names each file, which proves that it looked.
            args: () => [...scope, '--', '--check', '--verbose', '--color=never'],
            parse: (output) => parseRustfmt(output, config ? 'error' : 'warning'),
        }),
        async fix(context) {
            // rustfmt follows `mod` into excluded files, so they are put back.
            const excluded = project.scope.excluded
                .filter((file) => file.endsWith('.rs'))
                .map((file) => (0,project_files/* absolute */.ys)(project, file));
            const kept = new Map(excluded.map((file) => [file, external_node_fs_default().readFileSync(file)]));
            try {
                await (0,adapter/* runFixer */.Us)({ ...base, args: () => scope }, context);
            }
            finally {
                for (const [file, content] of kept)
                    if (!content.equals(external_node_fs_default().readFileSync(file)))
                        external_node_fs_default().writeFileSync(file, content);
            }
        },
    };
}
function parseRustfmt({ stdout, stderr }, severity) {
    const files = new Set([...stdout.matchAll(/^Diff in (.+?)(?: at line |:)\d+:$/gm)].map(([, file = '']) => external_node_path_default().normalize(file)));
    const findings = [...files].map((file) => (0,source_text/* unformatted */.e1)(file, 'rustfmt', severity));
    if (/^error/im.test(stderr))
        return { findings, stopped: 'could not read every file' };
    if (!/^Formatting /m.test(stdout))
        throw new Error('it checked no file');
    return { findings };
}

// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(2630);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(5093);
;// CONCATENATED MODULE: ./src/languages/rust/test.ts






function cargoTest(project) {
    const { folder, scope } = workspaceOf(project);
    return (0,adapter/* toCheck */.K4)({
        tool: 'cargo',
        phase: 'tests',
        reason: 'unit, integration and doc tests',
        cwd: project.folder,
        locate: ({ toolbox }) => locateCargo(project, toolbox),
        args: () => ['test', '--message-format=json', '--no-fail-fast', ...scope],
        env: () => ({ INSTA_UPDATE: 'no' }),
        ran: (0,adapter/* exitCodes */.hS)(0, 101),
        parse: (output) => parseCargoTest(output, folder, testFunctions(project)),
    });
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
    const [error] = compilerFindings(output, workspace).filter(({ severity }) => severity === 'error');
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

;// CONCATENATED MODULE: ./src/languages/rust/profile.ts




function rustProfile(project, mayInstall) {
    const hasCode = project.sources.some((file) => file.endsWith('.rs'));
    return {
        environment: {
            summary: `cargo on PATH; ${mayInstall ? 'it downloads missing crates' : 'nothing is downloaded'}`,
            tried: [],
            install: [],
        },
        activate: () => Promise.resolve({}),
        checks: hasCode ? [cargoTest, cargoCheck, clippy, rustfmt].map((check) => check(project)) : [],
        skips: {
            tests: 'no Rust files',
            imports: 'the compiler resolves imports',
            lint: 'no Rust files',
            types: 'no Rust files',
        },
    };
}


/***/ })

};
