export const id = 4265;
export const ids = [4265];
export const modules = {

/***/ 93200:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ withGo),
/* harmony export */   go: () => (/* binding */ go)
/* harmony export */ });
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67391);
/* harmony import */ var _kit_tool_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25023);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(33159);



const IMPORT = /^\s*(?:import\s+)?(?:[\w.]+\s+)?"([^"\n]+)"/gm;
const isGo = (file) => file.endsWith('.go');
const go = {
    name: 'go',
    languages: ['go'],
    manifests: /^go\.mod$/,
    governing: /^go\.(sum|work)$/,
    silencers: /\/\/ ?(nolint\S*|lint:(?:file-)?ignore \S+|(?:go:build|\+build) ignore)/g,
    toolchain: [_toolchain_js__WEBPACK_IMPORTED_MODULE_2__.GO],
    stopsAtManifests: true,
    // A file behind a build tag only pins the versions of tools.
    mustCompile: (text) => !/^\/\/ ?(go:|\+)build /m.test(text()),
    links: (project) => Promise.resolve({
        offers: project.language === 'go' ? [(0,_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .moduleOf */ .cD)(project) ?? null] : [],
        needs: (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesIn */ .XJ)(project, isGo, IMPORT).flatMap(({ groups: [name = ''] }) => (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .withStarts */ .WK)(name)),
    }),
    async open(project, { config }) {
        const { goDocs } = await __webpack_require__.e(/* import() */ 5773).then(__webpack_require__.bind(__webpack_require__, 25773));
        const downloads = config.install === 'auto' ? 'it downloads missing modules' : 'nothing is downloaded';
        return {
            project,
            environment: { summary: `go on PATH; ${downloads}`, tried: [], install: [] },
            install: {
                kind: 'install',
                id: `install go ${project.path}`,
                origin: (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_1__/* .findConfig */ .u0)(project, ['go.mod']),
                run: async (toolbox) => [{ ..._toolchain_js__WEBPACK_IMPORTED_MODULE_2__.GO, version: (await (0,_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .locateGo */ .jj)(project, toolbox)).version }],
            },
            ownChecks: () => [goDocs(project, config.docs.require)],
            skips: {
                tests: 'no tests found',
                imports: 'the compiler resolves imports',
                lint: 'no Go files',
                types: 'no Go files',
            },
        };
    },
};
/** The source of the tools that come with Go. */
const withGo = { ecosystem: go, needsInstall: true, locate: _toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .locateGo */ .jj };


/***/ }),

/***/ 33159:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GO: () => (/* binding */ GO),
/* harmony export */   ZP: () => (/* binding */ compilerErrors),
/* harmony export */   cD: () => (/* binding */ moduleOf),
/* harmony export */   jj: () => (/* binding */ locateGo),
/* harmony export */   rR: () => (/* binding */ PROOF_OF_WORK)
/* harmony export */ });
/* unused harmony export GET_GO */
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67480);
/* harmony import */ var _kit_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85636);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67391);
/* harmony import */ var _kit_versions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15963);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22155);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69364);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63439);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(36290);









const GO = { name: 'go', versions: { oldest: '1.21.0' } };
const GET_GO = 'Put Go on PATH; in a workflow, add actions/setup-go before qc.';
/** Finds Go and fetches the module's dependencies, so that a failed download is not taken for bad code. */
function locateGo(project, toolbox) {
    return toolbox.once(`go ${project.folder}`, async () => {
        const go = (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_5__/* .findProgram */ .Kp)('go', toolbox.env);
        if (!go)
            throw (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_2__/* .missingTool */ .z)('go', GET_GO);
        const env = { ...(!toolbox.mayInstall && { GOPROXY: 'off', GOTOOLCHAIN: 'local' }) };
        return toolbox.install(`${project.id} with go`, async (runner) => {
            const run = (...args) => ({ argv: [go, ...args], cwd: project.folder, env });
            const about = await runner.succeed('go', run('env', 'GOVERSION', 'GOROOT'), GET_GO);
            const [release = '', root] = about.stdout.trim().split('\n');
            if (!root)
                throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .breakdown */ .I3)('go did not tell its version', about, GET_GO);
            const version = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_8__/* .versionIn */ .It)(release);
            const listed = await runner.run('go', run('list', '-deps', '-test', '-f', '{{/* only fetch */}}', './...'));
            if (listed.code !== 0 &&
                /missing go\.sum entry|GOPROXY=off|dial tcp|reading https?:|errors parsing go\.mod|updates to go\.mod needed|inconsistent vendoring/.test(listed.stderr)) {
                const error = (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .breakdown */ .I3)(`The dependencies of ${project.id} could not be had`, listed, 'Mend go.mod and go.sum, or download the modules in a step before qc.');
                await (0,_kit_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .namingOldVersions */ .l)([{ ...GO, version }], toolbox, () => Promise.reject(error));
            }
            // After a switch of toolchain, go looks for its own tools through the go on PATH.
            const bin = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, 'bin');
            return {
                argv: [go],
                version,
                env: { ...env, PATH: (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_6__/* .joinSearchPath */ .Gl)(bin, toolbox.env.PATH) },
                plain: { argv: [go], env },
                bin,
            };
        });
    });
}
const ERROR = /^(?:vet: )?(?<path>\S.*?\.go):(?<line>\d+)(?::(?<column>\d+))?: (?<message>.*(?:\n\t.*)*)/gm;
/** The `file.go:line:column: message` lines that Go's tools print. */
const compilerErrors = (text, rule) => (0,_formats_diagnostics_js__WEBPACK_IMPORTED_MODULE_1__/* .findingsIn */ ._0)(text, ERROR, { rule });
const moduleOf = (project) => /^module\s+"?([^\s"]+)/m.exec((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, 'go.mod') ?? '')?.[1];
/** Go's commands print nothing when all is well. With -work they name their work folder. */
const PROOF_OF_WORK = {
    flag: '-work',
    env: ({ scratch }) => ({ GOTMPDIR: scratch }),
    require({ code, stderr }) {
        if (stderr.includes('matched no packages'))
            throw new Error('it found no package');
        if (code === 0 && !/^WORK=.*go-build/m.test(stderr))
            throw new Error('it showed no sign of work');
    },
};


/***/ }),

/***/ 39531:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ godot)
/* harmony export */ });
/* unused harmony export asGodotReadsIt */
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(80456);

/** Godot's JSON may have trailing commas, and line breaks in strings. Lines keep their numbers. */
function asGodotReadsIt(file, text) {
    if (!file.endsWith('.json'))
        return text;
    return text.replace(/"(?:[^"\\]|\\.)*"|,(?=\s*[\]}])/g, (found) => found === ',' ? ' ' : `""${found.replace(/[^\n]/g, '')}`);
}
const godot = {
    name: 'gdscript',
    languages: ['gdscript'],
    manifests: /^project\.godot$/,
    settings: ['.gdignore'],
    variables: /^PYTHON/,
    silencers: /(warning-ignore(?:-all)?: ?\w+|@warning_ignore(?:_start)?\b)/g,
    toolchain: [...Object.values(_toolchain_js__WEBPACK_IMPORTED_MODULE_0__/* .ENGINES */ .u), ...Object.values(_toolchain_js__WEBPACK_IMPORTED_MODULE_0__/* .TOOLKITS */ .w)],
    readsOnlyItsOwn: 'code',
    foreign: { place: (named) => named.is('addon'), reason: 'a Godot addon' },
    lenient: asGodotReadsIt,
    open: async (project, setting) => (await Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(3853)]).then(__webpack_require__.bind(__webpack_require__, 73853))).godotProfile(project, setting),
};


/***/ }),

/***/ 80456:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ ENGINES),
/* harmony export */   w: () => (/* binding */ TOOLKITS)
/* harmony export */ });
/* harmony import */ var _python_toolchain_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70099);

const ENGINES = {
    3: { name: 'Godot 3', versions: { oldest: '3.2.3' } },
    4: { name: 'Godot 4', versions: { oldest: '4.2.0' } },
};
const hook = 'godot-gdscript-toolkit';
/** The package with the language's parser, linter and formatter. Its major version is the engine's. */
const TOOLKITS = {
    3: {
        name: 'gdtoolkit 3',
        versions: { oldest: '3.5.0' },
        // It imports pkg_resources without saying so, which later setuptools lack.
        package: (0,_python_toolchain_js__WEBPACK_IMPORTED_MODULE_0__/* .onPypi */ .U3)('gdtoolkit', '3.6.0', { hook, alongside: ['setuptools==80.9.0'] }),
    },
    4: {
        name: 'gdtoolkit 4',
        versions: { oldest: '4.2.0' },
        package: (0,_python_toolchain_js__WEBPACK_IMPORTED_MODULE_0__/* .onPypi */ .U3)('gdtoolkit', '4.5.0', { hook }),
    },
};


/***/ }),

/***/ 88054:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ node)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67391);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42492);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30267);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50865);





function languageAt(scope, folder) {
    const code = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_1__/* .filesBelow */ .DR)(scope, folder).filter((file) => (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .isScript */ .Kh)(file) && !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_2__/* .isSetAside */ .JA)((0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_2__/* .classify */ .L8)(file)) && !/\.(test-)?d\.[cm]?ts$/.test(file));
    const typed = code.filter(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .isTypeScript */ .CV).length;
    const hasConfig = scope.has(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'tsconfig.json'));
    return (hasConfig && code.some((file) => (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .isTypeScript */ .CV)(file) && !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_2__/* .isTest */ .Nu)(file))) ||
        typed * 2 > code.length
        ? 'typescript'
        : 'javascript';
}
function whyNoProject({ scope, path: folder, outer, isMember, isNested, }) {
    const place = `${node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(scope.folder, folder)}/`;
    if (/(^|\/)(templates?|playground|src\/.*)\/$/.test(place) && !isMember && outer.length > 0)
        return { reason: 'a template or playground inside another project', goesUnchecked: true };
    const manifest = scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'package.json')) ?? '';
    return isNested && !/"(name|scripts|workspaces|\w*[dD]ependencies)"/.test(manifest)
        ? { reason: 'only sets the module type' }
        : undefined;
}
const node = {
    name: 'javascript',
    languages: ['javascript', 'typescript'],
    manifests: /^package\.json$/,
    governing: /^(package-lock\.json|npm-shrinkwrap\.json|pnpm-(lock|workspace)\.yaml|yarn\.lock|bun\.lockb?|\.?babel(rc|\.config).*|\.npmrc|\.nvmrc)$/,
    variables: /^(TS_|NODE_(ENV|OPTIONS|PATH)$)/,
    silencers: (0,_toolchain_js__WEBPACK_IMPORTED_MODULE_4__/* .inScriptComment */ .Wd)(/(?:istanbul|v8) ignore|node:coverage (?:ignore|disable)/),
    toolchain: [_toolchain_js__WEBPACK_IMPORTED_MODULE_4__/* .NODE */ .NW, ...Object.values(_toolchain_js__WEBPACK_IMPORTED_MODULE_4__/* .MANAGERS */ .TN), _toolchain_js__WEBPACK_IMPORTED_MODULE_4__/* .BERRY */ .bI],
    // Its linters can lint Markdown.
    readsOnlyItsOwn: 'code and prose',
    hasScripts: true,
    languageAt,
    isTyped: (file, language) => language !== 'typescript' || (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .isTypeScript */ .CV)(file),
    isMember: async (scope, folder) => (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(100), __webpack_require__.e(1739)]).then(__webpack_require__.bind(__webpack_require__, 91739))).workspaceRootOf(scope, folder) !== undefined,
    whyNoProject,
    links: async (project) => (await Promise.all(/* import() */[__webpack_require__.e(9547), __webpack_require__.e(1283)]).then(__webpack_require__.bind(__webpack_require__, 31283))).nodeLinks(project),
    open: async (project, setting) => (await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(8815), __webpack_require__.e(100), __webpack_require__.e(5429), __webpack_require__.e(7497)]).then(__webpack_require__.bind(__webpack_require__, 7497))).nodeProfile(project, setting),
    async anywhere(project, { config }) {
        if (!project.files.some(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .isScript */ .Kh))
            return [];
        const { scriptDocs, scriptSyntax } = await Promise.all(/* import() */[__webpack_require__.e(5429), __webpack_require__.e(9020)]).then(__webpack_require__.bind(__webpack_require__, 99020));
        const hasStrays = project.family !== 'javascript' &&
            project.files.some((file) => (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_2__/* .isOwnSmokeTest */ .C4)(file) && (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .isScript */ .Kh)(file));
        return [
            scriptSyntax(project),
            scriptDocs(project, config.docs.require),
            hasStrays ? (await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(8815), __webpack_require__.e(100), __webpack_require__.e(5429), __webpack_require__.e(7497)]).then(__webpack_require__.bind(__webpack_require__, 7497))).straySmokeTests(project) : null,
        ];
    },
};


/***/ }),

/***/ 50865:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C$: () => (/* binding */ runsInWorkspaces),
/* harmony export */   LH: () => (/* binding */ onNpm),
/* harmony export */   NW: () => (/* binding */ NODE),
/* harmony export */   TN: () => (/* binding */ MANAGERS),
/* harmony export */   Wd: () => (/* binding */ inScriptComment),
/* harmony export */   bI: () => (/* binding */ BERRY),
/* harmony export */   dB: () => (/* binding */ LINT_SCRIPTS),
/* harmony export */   dL: () => (/* binding */ SCRIPTS),
/* harmony export */   gi: () => (/* binding */ SCRIPTS_AND_COMPONENTS),
/* harmony export */   k3: () => (/* binding */ isManager)
/* harmony export */ });
const onNpm = (name, pin) => ({ registry: 'npm', name, pin });
const NODE = { name: 'node', versions: { oldest: '18.19.0' } };
const MANAGERS = {
    npm: { name: 'npm', versions: { oldest: '8.19.4' } },
    pnpm: { name: 'pnpm', versions: { oldest: '7.33.7' }, package: onNpm('pnpm', '10.34.10') },
    yarn: { name: 'yarn', versions: { oldest: '1.22.19' }, package: onNpm('yarn', '1.22.22') },
    bun: { name: 'bun', versions: { oldest: '1.0.14' }, package: onNpm('bun', '1.5.0') },
};
/** Yarn 2 and later. */
const BERRY = { name: 'yarn', package: onNpm('@yarnpkg/cli-dist', '4.18.1') };
const isManager = (program) => Object.hasOwn(MANAGERS, program);
/** Whether a step only hands the script on to the workspace's members. */
function runsInWorkspaces({ program, args }) {
    if (['turbo', 'lerna', 'nx'].includes(program))
        return true;
    return (isManager(program) &&
        args.some((word) => /^(-r|-F|-w|-ws|--recursive|--filter(=.*)?|--workspaces?(=.*)?|workspaces?)$/.test(word)));
}
/** The names of the scripts that lint a project. */
const LINT_SCRIPTS = /^((check|test):)?(es)?lint(:(js|ts|code|check|eslint|src))?$/;
const SCRIPTS = /\.([cm]?[jt]s|[jt]sx)$/;
const SCRIPTS_AND_COMPONENTS = /\.([cm]?[jt]sx?|vue|svelte|astro)$/;
/** A directive at the start of a comment, for a tool's `silencers`. */
const inScriptComment = ({ source }) => new RegExp(`(?://|/\\*+|<!--)\\s*(${source})`, 'g');


/***/ }),

/***/ 812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ python)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67391);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30267);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70099);




function whyNoProject({ scope, path: folder, manifests, outer }) {
    if (!(0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_1__/* .filesBelow */ .DR)(scope, folder).some(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .isPython */ .r2))
        return { reason: 'no Python files beside it' };
    const isPackage = manifests.some((name) => /^\[(project|build-system|tool\.poetry|metadata)\]|\bsetup\s*\(/m.test(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, name)) ?? ''));
    const isSubpackage = scope.has(`${folder}/__init__.py`) ||
        !manifests.some((name) => /^(requirements\.txt|Pipfile)$/.test(name));
    return outer.length > 0 && !isPackage && isSubpackage
        ? { reason: 'part of the Python project above it' }
        : undefined;
}
/** Python needs no manifest: a folder that is mostly Python files is a project. */
function whyBare(files) {
    const count = files.filter(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .isPython */ .r2).length;
    const isOtherCode = (file) => ![null, 'python', 'cython'].includes((0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(file)) && !file.endsWith('.h');
    return count > 0 && count >= files.filter(isOtherCode).length
        ? 'has Python files and no manifest'
        : undefined;
}
const python = {
    name: 'python',
    languages: ['python'],
    manifests: /^(pyproject\.toml|setup\.py|setup\.cfg|Pipfile|requirements[\w.-]*\.txt|environment\.ya?ml)$/,
    governing: /^((uv|poetry|pdm|Pipfile)\.lock|requirements.*\.txt|\.python-version)$/,
    variables: /^PYTHON/,
    toolchain: [_toolchain_js__WEBPACK_IMPORTED_MODULE_3__/* .PYTHON */ .ZB, ...Object.values(_toolchain_js__WEBPACK_IMPORTED_MODULE_3__/* .INSTALLERS */ .UP)],
    readsOnlyItsOwn: 'code',
    whyNoProject,
    whyBare,
    links: async (project) => project.sources.some(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .isPython */ .r2) || project.language === 'python'
        ? (await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9201)]).then(__webpack_require__.bind(__webpack_require__, 89201))).pythonLinks(project)
        : {},
    open: async (project, setting) => (await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(5747), __webpack_require__.e(4178)]).then(__webpack_require__.bind(__webpack_require__, 94178))).pythonProfile(project, setting),
    anywhere: async (project) => project.language !== 'python' && project.sources.some(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .isPython */ .r2)
        ? (await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(5747), __webpack_require__.e(4178)]).then(__webpack_require__.bind(__webpack_require__, 94178))).strayPython(project)
        : [],
};


/***/ }),

/***/ 70099:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U3: () => (/* binding */ onPypi),
/* harmony export */   UP: () => (/* binding */ INSTALLERS),
/* harmony export */   ZB: () => (/* binding */ PYTHON)
/* harmony export */ });
const onPypi = (name, pin, more) => ({
    registry: 'PyPI',
    name,
    pin,
    ...more,
});
const PYTHON = { name: 'Python', versions: { oldest: '3.9' } };
const installer = (name, oldest, pin, more) => ({
    name,
    versions: { oldest },
    package: onPypi(name, pin, more),
});
const INSTALLERS = {
    // An older uv would fill the project's .venv, whichever environment it is told to.
    uv: installer('uv', '0.4.4', '0.13.15'),
    poetry: installer('poetry', '1.7.1', '2.5.3', { olderPins: { '3.9': '2.2.1' } }),
    // PDM sets no upper bound on hishel, and breaks with its next major version.
    pdm: installer('pdm', '2.10.4', '2.29.4', {
        olderPins: { '3.9': '2.26.9' },
        alongside: ['hishel<2'],
    }),
};


/***/ }),

/***/ 78174:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ap: () => (/* binding */ familyOf),
/* harmony export */   E6: () => (/* binding */ isForeignTo),
/* harmony export */   Mg: () => (/* binding */ ecosystemOf),
/* harmony export */   SQ: () => (/* binding */ ECOSYSTEMS)
/* harmony export */ });
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42492);
/* harmony import */ var _go_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(93200);
/* harmony import */ var _godot_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(39531);
/* harmony import */ var _node_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88054);
/* harmony import */ var _python_index_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(812);
/* harmony import */ var _rust_index_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2672);






const ECOSYSTEMS = [_python_index_js__WEBPACK_IMPORTED_MODULE_4__/* .python */ .H, _node_index_js__WEBPACK_IMPORTED_MODULE_3__/* .node */ .r, _rust_index_js__WEBPACK_IMPORTED_MODULE_5__/* .rust */ .T, _go_index_js__WEBPACK_IMPORTED_MODULE_1__.go, _godot_index_js__WEBPACK_IMPORTED_MODULE_2__/* .godot */ .m];
/** Unset for a general project. */
const ecosystemOf = ({ language }) => ECOSYSTEMS.find(({ languages }) => languages.some((name) => name === language));
/** A Node project stays the same project when it turns from JavaScript to TypeScript. */
const familyOf = (project) => ecosystemOf(project)?.name ?? project.language;
/** Whether a project of this language takes the file for other people's code. */
const isForeignTo = (project, named) => (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_0__/* .isSetAside */ .JA)(named) || Boolean(ecosystemOf(project)?.foreign?.place(named));


/***/ }),

/***/ 2672:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ rust)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _kit_tool_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25023);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14887);




function isCargoMember(scope, root, folder) {
    const workspaceOf = (at) => /^\[workspace\][\s\S]*?(?=^\[|(?![\s\S]))/m.exec(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(at, 'Cargo.toml')) ?? '')?.[0];
    const workspace = workspaceOf(root);
    const excluded = /^exclude\s*=\s*\[([^\]]*)/m.exec(workspace ?? '')?.[1]?.match(/[^"',\s]+/g) ?? [];
    return (workspace !== undefined &&
        !workspaceOf(folder) &&
        !excluded.some((other) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnder */ .Jo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(root, other), folder)));
}
const rust = {
    name: 'rust',
    languages: ['rust'],
    manifests: /^Cargo\.toml$/,
    governing: /^Cargo\.lock$/,
    settings: ['Cargo.toml#{lints,workspace.lints}'],
    silencers: /^\s*(#!?\[(?:allow|expect)\([^)]*\)?)/g,
    toolchain: [_toolchain_js__WEBPACK_IMPORTED_MODULE_3__/* .CARGO */ .$],
    stopsAtManifests: true,
    whyCovered: ({ scope, path: folder, outer }) => outer.some((root) => isCargoMember(scope, root, folder))
        ? 'checked with its Cargo workspace'
        : undefined,
    mustCompile: () => true,
    async open(project, { config }) {
        const [{ rustDocs }, { locateCargo }] = await Promise.all([
            __webpack_require__.e(/* import() */ 989).then(__webpack_require__.bind(__webpack_require__, 10989)),
            __webpack_require__.e(/* import() */ 1371).then(__webpack_require__.bind(__webpack_require__, 31371)),
        ]);
        const downloads = config.install === 'auto' ? 'it downloads missing crates' : 'nothing is downloaded';
        return {
            project,
            environment: { summary: `cargo on PATH; ${downloads}`, tried: [], install: [] },
            install: {
                kind: 'install',
                id: `install rust ${project.path}`,
                origin: (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_1__/* .findConfig */ .u0)(project, ['Cargo.toml']),
                run: async (toolbox) => [
                    { ..._toolchain_js__WEBPACK_IMPORTED_MODULE_3__/* .CARGO */ .$, version: (await locateCargo(project, toolbox)).version },
                ],
            },
            ownChecks: () => [rustDocs(project, config.docs.require)],
            skips: {
                tests: 'no Rust files',
                imports: 'the compiler resolves imports',
                lint: 'no Rust files',
                types: 'no Rust files',
            },
        };
    },
};


/***/ }),

/***/ 14887:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ CARGO)
/* harmony export */ });
const CARGO = { name: 'cargo', versions: { oldest: '1.74.1' } };


/***/ }),

/***/ 67480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KD: () => (/* binding */ findingsInJson),
/* harmony export */   _0: () => (/* binding */ findingsIn),
/* harmony export */   xJ: () => (/* binding */ severityOf)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26921);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58992);
// Findings from what tools commonly print, so that a tool needs no parser of its own.


/**
 * One finding for each match of a pattern with the named groups `path`, `line`, `column`,
 * `severity`, `rule` and `message`. Only `message` is required; what is missing comes from `usual`.
 */
function findingsIn(text, pattern, usual) {
    return [...text.matchAll(pattern)].map(({ groups = {} }) => ({
        rule: groups.rule ?? usual.rule,
        severity: groups.severity ? severityOf(groups.severity) : (usual.severity ?? 'error'),
        path: groups.path ?? usual.path ?? null,
        line: Number(groups.line) || null,
        column: Number(groups.column) || null,
        message: groups.message ?? '',
    }));
}
const entrySchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    line: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    column: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().nullish(),
    rule: zod__WEBPACK_IMPORTED_MODULE_1__/* .union */ .KCZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()]),
    message: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().default('error'),
});
/** One finding for each object in a JSON list. Throws when the list or a field is missing. */
function findingsInJson(text, { list, rulePrefix = '', ...names }) {
    const fields = {
        path: 'path',
        line: 'line',
        column: 'column',
        rule: 'rule',
        message: 'message',
        ...names,
    };
    const inOurTerms = (entry) => Object.fromEntries(Object.entries(fields).map(([ours, theirs]) => [ours, (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(entry, ...theirs.split('.'))]));
    const entries = zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .preprocess */ .vkY(inOurTerms, entrySchema));
    const schema = zod__WEBPACK_IMPORTED_MODULE_1__/* .preprocess */ .vkY((data) => (list ? (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .dig */ .rO)(data, list) : data), entries);
    return (0,_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJson */ .qF)(schema, text, 'output').map(({ rule, severity, ...found }) => ({
        ...found,
        rule: rulePrefix + rule,
        severity: severityOf(severity),
    }));
}
/** Any level below a warning is a note. */
function severityOf(level) {
    return /^(error|fatal)$/.test(level) ? 'error' : level === 'warning' ? 'warning' : 'note';
}


/***/ }),

/***/ 85636:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ programOnPath),
/* harmony export */   z: () => (/* binding */ missingTool)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22155);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36290);



function missingTool(name, remedy) {
    return new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckError */ .tl(`${name} is needed but is not installed`, { remedy });
}
/** Null when it is absent, or is a version manager's shim with nothing behind it. */
async function programOnPath(name, project, toolbox, env = toolbox.env) {
    const program = (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_1__/* .findProgram */ .Kp)(name, env);
    if (!program)
        return null;
    const { code, stdout } = await toolbox
        .probe()
        .run(name, { argv: [program, '--version'], cwd: project.folder, env });
    return code === 0 ? { argv: [program], version: (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .versionIn */ .It)(stdout) } : null;
}


/***/ }),

/***/ 67391:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $3: () => (/* binding */ hasOwn),
/* harmony export */   DR: () => (/* binding */ filesBelow),
/* harmony export */   Ko: () => (/* binding */ fromEach),
/* harmony export */   Um: () => (/* binding */ inFocus),
/* harmony export */   V3: () => (/* binding */ isInCopy),
/* harmony export */   WK: () => (/* binding */ withStarts),
/* harmony export */   XJ: () => (/* binding */ matchesIn),
/* harmony export */   dJ: () => (/* binding */ findUp),
/* harmony export */   jU: () => (/* binding */ readOwn),
/* harmony export */   ys: () => (/* binding */ absolute)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);
/* harmony import */ var _source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96547);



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
/** Of the files, those that file-level checks look at: all, or under changed-only the changed ones. */
function inFocus({ focus }, files) {
    return files.filter((file) => !focus || focus.files.has(file));
}
/** The files in a folder of the repository, from that folder. */
function filesBelow(scope, folder) {
    const start = folder === '.' ? 0 : folder.length + 1;
    return scope.below(folder).map((file) => file.slice(start));
}
/** The matches of a pattern in each of the project's sources that `isWanted`. */
function matchesIn(project, isWanted, pattern) {
    return project.sources.filter(isWanted).flatMap((file) => [...((0,_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readSource */ .o$)(project, file) ?? '').matchAll(pattern)].map(([, ...groups]) => ({
        file,
        groups,
    })));
}
/** A package is asked for by any start of a path into it. */
const withStarts = (name) => (name.startsWith('/') ? [] : (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .upFrom */ .c9)(name).slice(0, -1));
/** Works through files in our own process. Between two, other checks go on and the time limit holds. */
async function fromEach(files, runner, activity, work) {
    const results = [];
    for (const file of files) {
        results.push(await work(file));
        await runner.checkpoint(activity);
    }
    return results.flatMap((result) => result);
}


/***/ }),

/***/ 96547:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e1: () => (/* binding */ unformatted),
/* harmony export */   g$: () => (/* binding */ tooLarge),
/* harmony export */   hg: () => (/* binding */ failedImport),
/* harmony export */   lb: () => (/* binding */ notChecked),
/* harmony export */   ni: () => (/* binding */ missingDocstrings),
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
/** Says why a file went unchecked. As a warning, it shows in the verdict. */
function notChecked(file, message, severity = 'note') {
    return { rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.notChecked, severity, path: file, message };
}
const tooLarge = (file) => notChecked(file, `Not read: larger than ${LARGEST_SOURCE_MB} MB`);
/** `required` has the kinds that must be documented. */
function missingDocstrings(file, undocumented, required) {
    return undocumented
        .filter(({ kind }) => required.includes(kind))
        .map(({ kind, name, line }) => {
        const subject = kind === 'modules' ? 'The module' : `${kind === 'classes' ? 'Class' : 'Function'} ${name}`;
        return (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .warningAt */ .MK)({ path: file, line }, _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.missingDocstring, `${subject} has no docstring`);
    });
}
function unformatted(file, formatter, severity) {
    return {
        rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.unformatted,
        severity,
        path: file,
        message: `The file is not as ${formatter} formats it`,
    };
}
/** `excuse` says why the product may do without what it imports. */
function failedImport(place, message, excuse) {
    return excuse
        ? (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .warningAt */ .MK)(place, 'optional-import', `${message} (optional: ${excuse})`)
        : (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .errorAt */ .Os)(place, 'critical-import', message);
}


/***/ }),

/***/ 25023:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Dt: () => (/* binding */ nestedConfigs),
/* harmony export */   ZD: () => (/* binding */ surroundingsOf),
/* harmony export */   fu: () => (/* binding */ configPlaces),
/* harmony export */   u0: () => (/* binding */ findConfig),
/* harmony export */   wG: () => (/* binding */ pathsOf)
/* harmony export */ });
/* unused harmony export lineOfKey */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58992);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72998);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36290);
// Reads the `config` and `settings` entries of tools.








function configPlaces(entries = []) {
    return entries.flatMap((entry) => {
        const [, start, choices, end] = /^(.*?)\{(.*?)\}(.*)$/.exec(entry) ?? [];
        if (choices)
            return configPlaces(choices.split(',').map((each) => start + each + end));
        const [file = '', section] = entry.split('#');
        return { file, section };
    });
}
/** Matches the paths that are one of these places, in any folder. */
function pathsOf(places) {
    const names = places.map(({ file }) => file.split('*').map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeRegExp */ .Nt).join('[^/]*'));
    return new RegExp(`(^|/)(${names.join('|') || '(?!)'})$`);
}
/** The line of a key in a JSON file. Of several with its name, the outermost. */
function lineOfKey(text, key, from = 0) {
    const found = [
        ...text.slice(from).matchAll(new RegExp(`([ \\t]*)"${(0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeRegExp */ .Nt)(key)}"\\s*:`, 'g')),
    ];
    const [outermost] = found.sort((a, b) => (a[1] ?? '').length - (b[1] ?? '').length);
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_7__/* .lineAt */ .mh)(text, from + (outermost?.index ?? 0));
}
function lineOfSection(text, { file, section }) {
    if (!section)
        return 1;
    if (file.endsWith('.json'))
        return text.includes(`"${section}"`) && (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJsonLine */ .wz)(text), section) !== undefined
            ? lineOfKey(text, section)
            : null;
    const start = text.search(new RegExp(`^\\[+${(0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeRegExp */ .Nt)(section)}[.\\]]`, 'm'));
    return start === -1 ? null : (0,_system_text_js__WEBPACK_IMPORTED_MODULE_7__/* .lineAt */ .mh)(text, start);
}
function configIn(folder, places, { scope }) {
    for (const place of places) {
        const file = node_path__WEBPACK_IMPORTED_MODULE_2___default().posix.join(folder, place.file);
        const text = scope.read(file);
        const line = text === null ? null : lineOfSection(text, place);
        if (line)
            return { file, line };
    }
    return undefined;
}
/** The nearest of these configs, from the project up to the repository root. */
function findConfig(project, entries) {
    const places = configPlaces(entries);
    for (const folder of (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .upFrom */ .c9)(project.path)) {
        const found = configIn(folder, places, project);
        if (found)
            return found;
    }
    return undefined;
}
/** Those below the project's folder. */
function nestedConfigs(project, entries) {
    const places = configPlaces(entries);
    const names = pathsOf(places);
    return project.sources
        .filter((file) => names.test(file))
        .flatMap((file) => configIn(node_path__WEBPACK_IMPORTED_MODULE_2___default().posix.join(project.path, file, '..'), places, project) ?? []);
}
/** A tool's variables, and the configs that it would find outside the repository. */
function surroundingsOf(tool, { variables }, root, env) {
    const above = root
        .split((node_path__WEBPACK_IMPORTED_MODULE_2___default().sep))
        .slice(1)
        .map((_, depth) => node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(root, '../'.repeat(depth + 1)));
    const places = configPlaces([...(tool.config ?? []), ...(tool.settings ?? [])]);
    const userFolder = env.XDG_CONFIG_HOME ?? node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_os__WEBPACK_IMPORTED_MODULE_1___default().homedir(), '.config');
    const files = [
        ...[...above, node_os__WEBPACK_IMPORTED_MODULE_1___default().homedir()].flatMap((folder) => places.map(({ file }) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, file))),
        ...configPlaces(tool.userConfig).map(({ file }) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(userFolder, file)),
    ];
    const isRead = (name) => name === 'CI' || tool.variables?.test(name) || variables?.test(name);
    return [
        Object.entries(env)
            .filter(([name]) => isRead(name))
            .sort(),
        files.filter((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file)).map(_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .readText */ .yR),
    ];
}


/***/ }),

/***/ 15963:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ wasCutShort),
/* harmony export */   l: () => (/* binding */ namingOldVersions)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36290);


/** Its time limit, or the user, ended the tool: no version is the cause of that. */
const wasCutShort = ({ message }) => / (was cancelled|timed out after \d+ s)$/.test(message);
function tooOld(used) {
    return used.flatMap(({ name, version, versions }) => {
        const oldest = versions?.oldest;
        if (!version || !oldest || (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .isAtLeast */ .du)(version, oldest))
            return [];
        return {
            fact: `${name} ${version} is older than ${oldest}, the oldest that qc supports`,
            remedy: `Upgrade ${name} to ${oldest} or later.`,
        };
    });
}
/**
 * Does work that rests on these tools. One that is too old is still tried, since it often works:
 * then a notice names its version, and otherwise the error does.
 */
async function namingOldVersions(used, toolbox, work) {
    const old = tooOld(used);
    if (old.length === 0)
        return work();
    try {
        const result = await work();
        for (const { fact, remedy } of old)
            toolbox.notify(`${fact}. ${remedy}`);
        return result;
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckError */ .tl) || wasCutShort(error))
            throw error;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckError */ .tl([error.message, ...old.map(({ fact }) => fact)].join('; '), {
            ...error.details,
            remedy: [
                ...old.map(({ remedy }) => remedy),
                `If it still fails: ${error.details.remedy}`,
            ].join(' '),
        });
    }
}


/***/ }),

/***/ 64988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ toolsOf),
/* harmony export */   X: () => (/* binding */ allTools)
/* harmony export */ });
/**
 * Every tool, under the name of its ecosystem, so that a run loads only those of its own languages.
 * The comments make each language's tools one file of the bundle.
 * Within a phase this is the order of checks, of fixes and of those that stand in.
 */
const REGISTRY = {
    python: async () => [
        (await Promise.all(/* import() | python */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(5747), __webpack_require__.e(2533)]).then(__webpack_require__.bind(__webpack_require__, 96162))).pytest,
        (await Promise.all(/* import() | python */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(5747), __webpack_require__.e(2533)]).then(__webpack_require__.bind(__webpack_require__, 55569))).pytestCov,
        (await Promise.all(/* import() | python */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(5747), __webpack_require__.e(2533)]).then(__webpack_require__.bind(__webpack_require__, 63950))).pytestDjango,
        (await Promise.all(/* import() | python */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(5747), __webpack_require__.e(2533)]).then(__webpack_require__.bind(__webpack_require__, 67917))).coverage,
        (await Promise.all(/* import() | python */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(5747), __webpack_require__.e(2533)]).then(__webpack_require__.bind(__webpack_require__, 34384))).pyright,
        (await Promise.all(/* import() | python */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(5747), __webpack_require__.e(2533)]).then(__webpack_require__.bind(__webpack_require__, 94074))).mypy,
        (await Promise.all(/* import() | python */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(5747), __webpack_require__.e(2533)]).then(__webpack_require__.bind(__webpack_require__, 74186))).ruff,
        (await Promise.all(/* import() | python */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(5747), __webpack_require__.e(2533)]).then(__webpack_require__.bind(__webpack_require__, 26088))).black,
        (await Promise.all(/* import() | python */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(5747), __webpack_require__.e(2533)]).then(__webpack_require__.bind(__webpack_require__, 36864))).ruffFormat,
    ],
    javascript: async () => [
        (await Promise.all(/* import() | javascript */[__webpack_require__.e(1955), __webpack_require__.e(100), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(4969), __webpack_require__.e(6942)]).then(__webpack_require__.bind(__webpack_require__, 51213))).jest,
        (await Promise.all(/* import() | javascript */[__webpack_require__.e(1955), __webpack_require__.e(100), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(4969), __webpack_require__.e(6942)]).then(__webpack_require__.bind(__webpack_require__, 75190))).vitest,
        (await Promise.all(/* import() | javascript */[__webpack_require__.e(1955), __webpack_require__.e(100), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(4969), __webpack_require__.e(6942)]).then(__webpack_require__.bind(__webpack_require__, 68169))).mocha,
        (await Promise.all(/* import() | javascript */[__webpack_require__.e(1955), __webpack_require__.e(100), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(4969), __webpack_require__.e(6942)]).then(__webpack_require__.bind(__webpack_require__, 47892))).nodeTest,
        (await Promise.all(/* import() | javascript */[__webpack_require__.e(1955), __webpack_require__.e(100), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(4969), __webpack_require__.e(6942)]).then(__webpack_require__.bind(__webpack_require__, 66524))).c8,
        (await Promise.all(/* import() | javascript */[__webpack_require__.e(1955), __webpack_require__.e(100), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(4969), __webpack_require__.e(6942)]).then(__webpack_require__.bind(__webpack_require__, 63377))).nyc,
        (await Promise.all(/* import() | javascript */[__webpack_require__.e(1955), __webpack_require__.e(100), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(4969), __webpack_require__.e(6942)]).then(__webpack_require__.bind(__webpack_require__, 24164))).vueTsc,
        (await Promise.all(/* import() | javascript */[__webpack_require__.e(1955), __webpack_require__.e(100), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(4969), __webpack_require__.e(6942)]).then(__webpack_require__.bind(__webpack_require__, 84219))).tsc,
        (await Promise.all(/* import() | javascript */[__webpack_require__.e(1955), __webpack_require__.e(100), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(4969), __webpack_require__.e(6942)]).then(__webpack_require__.bind(__webpack_require__, 62958))).eslint,
        (await Promise.all(/* import() | javascript */[__webpack_require__.e(1955), __webpack_require__.e(100), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(4969), __webpack_require__.e(6942)]).then(__webpack_require__.bind(__webpack_require__, 47295))).biome,
        (await Promise.all(/* import() | javascript */[__webpack_require__.e(1955), __webpack_require__.e(100), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(4969), __webpack_require__.e(6942)]).then(__webpack_require__.bind(__webpack_require__, 1809))).oxlint,
        (await Promise.all(/* import() | javascript */[__webpack_require__.e(1955), __webpack_require__.e(100), __webpack_require__.e(9547), __webpack_require__.e(9800), __webpack_require__.e(4969), __webpack_require__.e(6942)]).then(__webpack_require__.bind(__webpack_require__, 449))).eslintDefaults,
    ],
    go: async () => [
        (await __webpack_require__.e(/* import() | go */ 5121).then(__webpack_require__.bind(__webpack_require__, 84749))).goTest,
        (await __webpack_require__.e(/* import() | go */ 5121).then(__webpack_require__.bind(__webpack_require__, 62520))).goBuild,
        (await __webpack_require__.e(/* import() | go */ 5121).then(__webpack_require__.bind(__webpack_require__, 51740))).goVet,
        (await __webpack_require__.e(/* import() | go */ 5121).then(__webpack_require__.bind(__webpack_require__, 1430))).gofmt,
    ],
    rust: async () => [
        (await Promise.all(/* import() | rust */[__webpack_require__.e(1955), __webpack_require__.e(9800), __webpack_require__.e(1371), __webpack_require__.e(4469)]).then(__webpack_require__.bind(__webpack_require__, 96962))).cargoTest,
        (await Promise.all(/* import() | rust */[__webpack_require__.e(1955), __webpack_require__.e(9800), __webpack_require__.e(1371), __webpack_require__.e(4469)]).then(__webpack_require__.bind(__webpack_require__, 25596))).cargoLlvmCov,
        (await Promise.all(/* import() | rust */[__webpack_require__.e(1955), __webpack_require__.e(9800), __webpack_require__.e(1371), __webpack_require__.e(4469)]).then(__webpack_require__.bind(__webpack_require__, 24634))).cargoCheck,
        (await Promise.all(/* import() | rust */[__webpack_require__.e(1955), __webpack_require__.e(9800), __webpack_require__.e(1371), __webpack_require__.e(4469)]).then(__webpack_require__.bind(__webpack_require__, 24210))).clippy,
        (await Promise.all(/* import() | rust */[__webpack_require__.e(1955), __webpack_require__.e(9800), __webpack_require__.e(1371), __webpack_require__.e(4469)]).then(__webpack_require__.bind(__webpack_require__, 72342))).rustfmt,
    ],
    gdscript: async () => [
        (await Promise.all(/* import() | gdscript */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(5747), __webpack_require__.e(2479)]).then(__webpack_require__.bind(__webpack_require__, 90939))).gut,
        (await Promise.all(/* import() | gdscript */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(5747), __webpack_require__.e(2479)]).then(__webpack_require__.bind(__webpack_require__, 94414))).gdUnit,
        (await Promise.all(/* import() | gdscript */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(5747), __webpack_require__.e(2479)]).then(__webpack_require__.bind(__webpack_require__, 43125))).gdlint,
        (await Promise.all(/* import() | gdscript */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(5747), __webpack_require__.e(2479)]).then(__webpack_require__.bind(__webpack_require__, 40395))).gdformat,
        (await Promise.all(/* import() | gdscript */[__webpack_require__.e(1955), __webpack_require__.e(3292), __webpack_require__.e(9800), __webpack_require__.e(5747), __webpack_require__.e(2479)]).then(__webpack_require__.bind(__webpack_require__, 91085))).gdparse,
    ],
    anyProject: async () => [
        (await __webpack_require__.e(/* import() | anyProject */ 498).then(__webpack_require__.bind(__webpack_require__, 91457))).shellcheck,
        (await __webpack_require__.e(/* import() | anyProject */ 498).then(__webpack_require__.bind(__webpack_require__, 23302))).actionlint,
        (await __webpack_require__.e(/* import() | anyProject */ 498).then(__webpack_require__.bind(__webpack_require__, 32112))).flake8,
        (await __webpack_require__.e(/* import() | anyProject */ 498).then(__webpack_require__.bind(__webpack_require__, 99612))).prettier,
    ],
};
async function load(names) {
    const tools = [];
    for (const name of names)
        tools.push(...((await REGISTRY[name]?.()) ?? []));
    return tools;
}
/** Those that may run in a project of this ecosystem. */
const toolsOf = (ecosystem) => load([ecosystem, 'anyProject']);
const allTools = () => load(Object.keys(REGISTRY));


/***/ })

};
