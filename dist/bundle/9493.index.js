export const id = 9493;
export const ids = [9493];
export const modules = {

/***/ 58992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ asList),
/* harmony export */   He: () => (/* binding */ requireText),
/* harmony export */   P7: () => (/* binding */ asStrings),
/* harmony export */   fO: () => (/* binding */ asTable),
/* harmony export */   oJ: () => (/* binding */ asString),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   rO: () => (/* binding */ dig)
/* harmony export */ });
function requireText(text, what) {
    if (!text?.trim())
        throw new Error(`its ${what} is missing or empty`);
    return text;
}
/** A tool's JSON, checked against the shape we rely on. Lines of chatter before it are skipped. */
function parseJson(schema, text, what) {
    const whole = requireText(text, what);
    const start = /^(\{|\[\s*[{\]])/m.exec(whole)?.index;
    if (start === undefined)
        throw new Error(`its ${what} holds no JSON`);
    const parsed = schema.safeParse(JSON.parse(whole.slice(start)));
    if (parsed.success)
        return parsed.data;
    const [issue] = parsed.error.issues;
    throw new Error(`its ${what} has an unknown shape (${issue?.path.join('.')}: ${issue?.message})`);
}
/** For manifests, where a part of the wrong type counts as absent. */
function dig(value, ...keys) {
    return keys.reduce((part, key) => asTable(part)[key], value);
}
function asTable(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value)
        ? value
        : {};
}
function asList(value) {
    return Array.isArray(value) ? value : [];
}
function asString(value) {
    return typeof value === 'string' ? value : null;
}
function asStrings(value) {
    return asList(value).filter((item) => typeof item === 'string');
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

/***/ 17287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GU: () => (/* binding */ PYTHON_PINS),
/* harmony export */   IY: () => (/* binding */ NODE_PINS),
/* harmony export */   WJ: () => (/* binding */ GDTOOLKIT_3),
/* harmony export */   ZN: () => (/* binding */ ESLINTRC_PIN),
/* harmony export */   _0: () => (/* binding */ PDM_BOUNDS),
/* harmony export */   gB: () => (/* binding */ COVERAGE_39_PIN),
/* harmony export */   vY: () => (/* binding */ COVERAGE_PIN),
/* harmony export */   xu: () => (/* binding */ PYTHON_39_PINS)
/* harmony export */ });
/** The versions that qc provides to a project that has none of its own. */
const PYTHON_PINS = {
    ruff: '0.17.8',
    mypy: '2.5.0',
    pytest: '9.2.0',
    'pytest-cov': '7.1.0',
    'pytest-django': '4.14.0',
    black: '26.12.0',
    gdtoolkit: '4.5.0',
    uv: '0.13.15',
    poetry: '2.5.3',
    pdm: '2.29.4',
};
/** The last releases that run on Python 3.9. */
const PYTHON_39_PINS = {
    mypy: '1.19.1',
    pytest: '8.4.2',
    'pytest-django': '4.11.1',
    black: '25.11.0',
    poetry: '2.2.1',
    pdm: '2.26.9',
};
const NODE_PINS = {
    eslint: '10.17.0',
    '@eslint/js': '10.0.1',
    'typescript-eslint': '8.76.0',
    typescript: '6.0.3',
    globals: '17.15.0',
    '@biomejs/biome': '2.6.11',
    oxlint: '1.98.0',
    c8: '10.1.3',
    pyright: '1.1.414',
    pnpm: '10.34.10',
    yarn: '1.22.22',
    '@yarnpkg/cli-dist': '4.18.1',
    bun: '1.5.0',
};
/** The last ESLint that reads .eslintrc files by default. */
const ESLINTRC_PIN = '8.57.1';
/** What pytest-cov measures with. */
const COVERAGE_PIN = '7.18.0';
const COVERAGE_39_PIN = '7.10.7';
/** PDM sets no upper bound on this library, and breaks with its next major version. */
const PDM_BOUNDS = ['hishel<2'];
/** For Godot 3. It imports pkg_resources without saying so, which later setuptools lack. */
const GDTOOLKIT_3 = { version: '3.6.0', alongside: ['setuptools==80.9.0'] };


/***/ }),

/***/ 55693:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qr: () => (/* binding */ twinAtHead),
/* harmony export */   cP: () => (/* binding */ redirected),
/* harmony export */   sZ: () => (/* binding */ redirectedToBase)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52372);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(14931);





/** For a copy of the base: the same project at the head, if both have the same dependencies. */
function twinAtHead(project, evenIfChanged = false) {
    if (project.atHead?.language !== 'python')
        return null;
    const head = (0,_project_js__WEBPACK_IMPORTED_MODULE_4__/* .readPythonProject */ .Cq)(project.atHead);
    const dependencies = (each) => {
        const lock = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findUp */ .dJ)(each, ['uv.lock', 'poetry.lock', 'pdm.lock', 'environment.yml']);
        // The project's own version is in uv's lockfile too, and is no dependency.
        const locked = lock &&
            each.scope.read(lock)?.replace(/^version = .*\n(?=source = \{ (editable|virtual))/gm, '');
        return [each.manifest.sets.filter(({ purpose }) => purpose !== 'other'), locked];
    };
    return evenIfChanged || (0,node_util__WEBPACK_IMPORTED_MODULE_1__.isDeepStrictEqual)(dependencies(project), dependencies(head))
        ? head
        : null;
}
/** Search paths that lead into the head's tree, pointed at the same folders of the base. */
function redirectedToBase(folders, project, head) {
    const absolute = folders.filter(Boolean).map((folder) => node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(head.folder, folder));
    return [head.scope.root, head.scope.cloneOf].flatMap((root) => root ? redirected(absolute, root, project.scope.root) : []);
}
/** Those of the absolute folders that lie in one tree, at their place in another. */
function redirected(folders, from, to) {
    return folders.flatMap((folder) => {
        const inside = node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(folder) ? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativeInside */ .JA)(from, folder) : null;
        return inside === null ? [] : node_path__WEBPACK_IMPORTED_MODULE_0___default().join(to, inside);
    });
}


/***/ }),

/***/ 80293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  qn: () => (/* binding */ existingEnvironments),
  At: () => (/* binding */ installedPackages),
  Lk: () => (/* binding */ parsingInterpreter),
  RJ: () => (/* binding */ planEnvironment),
  zD: () => (/* binding */ prepareEnvironment)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/python/base-environment.ts
var base_environment = __webpack_require__(55693);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/languages/python/manifest.ts
var python_manifest = __webpack_require__(88809);
// EXTERNAL MODULE: ./src/languages/python/requirements.ts
var requirements = __webpack_require__(83804);
;// CONCATENATED MODULE: ./src/languages/python/installers.ts





const flags = (flag, sets, ...kinds) => [...new Set(sets.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name))].flatMap((name) => [flag, name]);
function attempts(project, argsFor) {
    const { manifest } = project;
    const forTests = (0,python_manifest/* setsForTests */.qe)(manifest);
    // Dependencies that only a build can list must not be dropped along with it.
    const listsDependencies = !(0,project_files/* hasOwn */.$3)(project, 'setup.py') &&
        !JSON.stringify((0,json/* dig */.rO)(manifest.pyproject, 'project', 'dynamic') ?? '').includes('dependencies');
    const all = [
        { args: argsFor((0,python_manifest/* setsFor */.nO)(manifest, 'runtime', 'test', 'check', 'dev'), true) },
        { args: argsFor(forTests, true), without: 'its development tools' },
        ...(listsDependencies
            ? [
                {
                    args: argsFor(forTests, false),
                    without: 'the project itself, which runs from its folder',
                },
            ]
            : []),
    ];
    return all.filter(({ args }, index) => all.findIndex((other) => other.args.join() === args.join()) === index);
}
function pipArguments({ manifest }, sets, withProject) {
    const editable = withProject && manifest.installable;
    const extras = flags('', sets, 'extra').filter(Boolean);
    const listed = sets
        .filter(({ kind }) => kind !== 'file' && !(editable && kind === 'extra'))
        .flatMap(({ requirements }) => requirements)
        .filter((line) => !line.startsWith('-') && (editable || (0,requirements/* requirementName */.xV)(line) !== manifest.name));
    return [
        'install',
        ...(editable ? ['-e', extras.length > 0 ? `.[${extras.join(',')}]` : '.'] : []),
        ...flags('-r', sets, 'file'),
        ...new Set(listed),
    ];
}
/** A uv workspace as one project that needs what any member does, so that one install serves them all. */
function wholeWorkspace(member, lockfile) {
    const { scope } = member;
    const root = external_node_path_default().posix.dirname(lockfile);
    const at = (folder) => ({
        ...member,
        id: folder,
        path: folder,
        folder: (0,project_files/* absolute */.ys)(member, folder),
        files: [],
    });
    const listed = (scope.read(lockfile) ?? '').matchAll(/^source = \{ (?:editable|virtual) = "([^"]+)"/gm);
    const folders = new Set([
        root,
        ...[...listed].map(([, folder = '']) => external_node_path_default().posix.join(root, folder)),
    ]);
    const sets = [...folders].flatMap((folder) => (0,python_manifest/* readManifest */.WI)(at(folder)).sets);
    return { ...at(root), manifest: { ...(0,python_manifest/* readManifest */.WI)(at(root)), sets } };
}
function chooseInstaller(project) {
    const { pyproject, name } = project.manifest;
    const own = (installer, reason, tries) => ({
        name: installer,
        reason,
        folder: project.path,
        attempts: tries,
    });
    const uvLock = (0,project_files/* findUp */.dJ)(project, ['uv.lock']);
    const uvFolder = external_node_path_default().posix.dirname(uvLock ?? '');
    const isMember = () => project.scope.read(uvLock ?? '')?.includes(`[[package]]\nname = "${name}"\n`);
    if (uvLock && (uvFolder === project.path || isMember())) {
        const isWorkspace = uvFolder !== project.path || Boolean((0,json/* dig */.rO)(pyproject, 'tool', 'uv', 'workspace'));
        const tries = attempts(isWorkspace ? wholeWorkspace(project, uvLock) : project, (sets, withProject) => [
            'sync',
            '--frozen',
            ...(isWorkspace ? ['--all-packages'] : []),
            ...flags('--group', sets, 'group'),
            ...flags('--extra', sets, 'extra'),
            ...(withProject ? [] : ['--no-install-project']),
        ]);
        return { ...own('uv', uvLock, tries), folder: uvFolder };
    }
    if ((0,project_files/* hasOwn */.$3)(project, 'poetry.lock') ||
        (0,json/* dig */.rO)(pyproject, 'tool', 'poetry', 'dependencies') ||
        (0,json/* dig */.rO)(pyproject, 'tool', 'poetry', 'group')) {
        const reason = (0,project_files/* hasOwn */.$3)(project, 'poetry.lock')
            ? 'poetry.lock'
            : '[tool.poetry] in pyproject.toml';
        return own('poetry', reason, attempts(project, (sets, withProject) => [
            'install',
            '--no-interaction',
            ...flags('--with', sets, 'poetry-group', 'group'),
            ...flags('--extras', sets, 'extra'),
            ...(withProject ? [] : ['--no-root']),
        ]));
    }
    if ((0,project_files/* hasOwn */.$3)(project, 'pdm.lock')) {
        return own('pdm', 'pdm.lock', attempts(project, (sets, withProject) => [
            'sync',
            ...flags('--group', sets, 'group', 'extra'),
            ...(withProject ? [] : ['--no-self']),
        ]));
    }
    const condaFile = ['environment.yml', 'environment.yaml'].find((file) => (0,project_files/* hasOwn */.$3)(project, file));
    const declared = (0,python_manifest/* setsForTests */.qe)(project.manifest);
    if (condaFile && declared.length === 0 && !(0,project_files/* hasOwn */.$3)(project, 'setup.py')) {
        return own('conda', condaFile, [{ args: ['env', 'create', '--file', condaFile] }]);
    }
    return own('pip', 'no lockfile', attempts(project, (sets, withProject) => pipArguments(project, sets, withProject)));
}

// EXTERNAL MODULE: ./src/languages/python/interpreter.ts
var interpreter = __webpack_require__(7528);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/runner.ts
var system_runner = __webpack_require__(63439);
// EXTERNAL MODULE: ./src/languages/adapter.ts
var adapter = __webpack_require__(17832);
// EXTERNAL MODULE: ./src/languages/python/provide.ts
var provide = __webpack_require__(8147);
;// CONCATENATED MODULE: ./src/languages/python/managed-environment.ts














const INSTALLER_LITTER = /(^|\/)([^/]+\.egg-info|\.eggs|poetry\.lock|\.pdm-python|\.pdm-build)\/?$|^build\/$/;
const MANIFESTS = [
    'pyproject.toml',
    'setup.py',
    'setup.cfg',
    'poetry.lock',
    'pdm.lock',
    'environment.yml',
    'environment.yaml',
];
/** Installs the project's dependencies into the tool cache; gives that environment's Python. */
async function managedEnvironment(member, installer, base, toolbox) {
    const uvLock = (0,project_files/* findUp */.dJ)(member, ['uv.lock']);
    const project = uvLock && installer.attempts[0]?.args.includes('--all-packages')
        ? wholeWorkspace(member, uvLock)
        : member;
    const receiptOf = (folder) => JSON.parse((0,files/* readText */.yR)(external_node_path_default().join(folder, 'receipt.json')) ?? 'null');
    const cache = (0,project_files/* isInCopy */.V3)(project) ? toolbox.throwawayCache : toolbox.cache;
    const folder = await cache.obtain({
        name: 'python-environment',
        key: [
            [project.folder, base.executable, base.version, installer, project.manifest.sets],
            [uvLock && project.scope.read(uvLock), ...MANIFESTS.map((file) => (0,project_files/* readOwn */.jU)(project, file))],
        ],
        stillValid: (built) => (0,interpreter/* pythonIn */.AF)(external_node_path_default().join(built, 'venv')) !== null &&
            Boolean(receiptOf(built)?.generated.every((file) => external_node_fs_default().existsSync(external_node_path_default().join(project.folder, file)))),
        async build(target) {
            const before = new Set(await untrackedIn(project));
            let notice;
            let created;
            try {
                notice = await toolbox.install(`${project.id} with ${installer.name}`, (runner) => install({ project, installer, base, toolbox, runner, venv: external_node_path_default().join(target, 'venv') }));
            }
            finally {
                created = (await untrackedIn(project)).filter((file) => !before.has(file));
                for (const file of created.filter((name) => INSTALLER_LITTER.test(name)))
                    (0,files/* removeTree */.dM)(external_node_path_default().join(project.folder, file));
            }
            const receipt = {
                generated: created.filter((file) => /\.(py|so|pyd)$/.test(file)),
                notice,
            };
            external_node_fs_default().writeFileSync(external_node_path_default().join(target, 'receipt.json'), JSON.stringify(receipt));
        },
    });
    const notice = receiptOf(folder)?.notice;
    if (notice)
        toolbox.notify(notice);
    return (0,interpreter/* pythonIn */.AF)(external_node_path_default().join(folder, 'venv')) ?? base.executable;
}
async function untrackedIn({ folder, scope }) {
    // Git names a wholly untracked folder once, so the places that installers write to are listed too.
    const nearby = ['', 'src/']
        .filter((prefix) => external_node_fs_default().statSync(external_node_path_default().join(folder, prefix), { throwIfNoEntry: false })?.isDirectory())
        .flatMap((prefix) => external_node_fs_default().readdirSync(external_node_path_default().join(folder, prefix), { withFileTypes: true })
        .map((entry) => prefix + entry.name + (entry.isDirectory() ? '/' : '')));
    return scope.isGit ? [...nearby, ...(await (0,git/* listUntracked */.c7)(folder))] : nearby;
}
/** Gives a notice when only a plainer attempt worked. */
async function install(job) {
    const { project, installer, runner } = job;
    const { program, trailing = [], env } = await startOf(job);
    let first;
    for (const { args, without } of installer.attempts) {
        const finished = installer.name === 'pip' && args.length === 1
            ? null
            : await runner.run(installer.name, {
                argv: [...program, ...args, ...trailing],
                cwd: project.folder,
                env,
            });
        if (finished && finished.code !== 0) {
            first ??= (0,system_runner/* breakdown */.I3)(`Installing the dependencies of ${project.id} with ${installer.name} failed`, finished, 'Mend what the installer reports, or install the dependencies in a step before qc.');
            continue;
        }
        const cause = /^.*error.*$/im.exec(first?.details.output ?? '')?.[0] ??
            (0,words/* firstLine */.TM)(first?.details.output ?? '');
        return first
            ? `${project.id} was installed without ${without}, since the full install failed: ${cause.trim()}`
            : null;
    }
    throw (first ??
        new errors/* CheckError */.tl(`${installer.name} has nothing to install`, {
            remedy: 'Declare the dependencies.',
        }));
}
async function startOf({ project, installer, base, toolbox, runner, venv, }) {
    if (installer.name === 'uv') {
        return {
            program: await (0,provide/* provideInstaller */.cu)('uv', project, toolbox),
            // uv finds or fetches a Python itself when the one at hand does not fit.
            trailing: base.fits ? ['--python', base.executable] : [],
            env: { UV_PROJECT_ENVIRONMENT: venv, VIRTUAL_ENV: venv },
        };
    }
    if (installer.name === 'conda') {
        const conda = (0,command_line/* findProgram */.Kp)('conda', toolbox.env) ?? (0,command_line/* findProgram */.Kp)('mamba', toolbox.env);
        if (!conda)
            throw (0,adapter/* missingTool */.z3)('conda', `Activate the environment of ${installer.reason} before qc, or put conda on PATH.`);
        return { program: [conda], trailing: ['--prefix', venv], env: { CONDA_ALWAYS_YES: 'true' } };
    }
    external_node_fs_default().mkdirSync(venv);
    const python = await (0,provide/* createVenv */.oZ)((0,interpreter/* requireFit */.vY)(base, project), venv, runner);
    if (installer.name === 'pip')
        return { program: [python, '-m', 'pip'], env: provide/* PIP_ENV */.SD };
    return {
        program: await (0,provide/* provideInstaller */.cu)(installer.name, project, toolbox),
        env: {
            VIRTUAL_ENV: venv,
            PATH: (0,environment/* joinSearchPath */.Gl)(external_node_path_default().dirname(python), toolbox.env.PATH),
            CONDA_PREFIX: '',
            PDM_PYTHON: python,
            PDM_CHECK_UPDATE: 'false',
            POETRY_KEYRING_ENABLED: 'false',
        },
    };
}

;// CONCATENATED MODULE: ./src/languages/python/environment.ts











/** Environments that the user made, in the order they are tried. */
function existingEnvironments(project, env) {
    const inTree = [
        ...(0,paths/* upFrom */.c9)(project.path).map((folder) => external_node_path_default().posix.join(folder, '.venv')),
        external_node_path_default().posix.join(project.path, 'venv'),
    ];
    const { cloneOf } = project.scope;
    const isCondaBase = env.CONDA_DEFAULT_ENV === 'base';
    return [
        { place: 'the active virtualenv', folder: env.VIRTUAL_ENV },
        ...inTree.map((place) => ({
            place,
            folder: cloneOf ? external_node_path_default().join(cloneOf, place) : (0,project_files/* absolute */.ys)(project, place),
        })),
        { place: 'the active Conda environment', folder: isCondaBase ? undefined : env.CONDA_PREFIX },
    ].map(({ place, folder }) => ({ place, python: folder ? (0,interpreter/* pythonIn */.AF)(folder) : null }));
}
function planEnvironment(project, env, mayInstall) {
    const existing = existingEnvironments(project, env);
    const installer = chooseInstaller(project);
    const first = existing.find(({ python }) => python)?.place ?? 'Python on PATH';
    const args = installer.attempts[0]?.args ?? [];
    const installs = mayInstall && args.length > 1;
    return {
        summary: installs
            ? `${first} if it has the project's dependencies, else ${installer.name} installs them outside the tree (${installer.reason})`
            : `${first}; nothing is installed`,
        tried: existing.map(({ place, python }) => ({ place, found: python !== null })),
        install: installs ? [(0,command_line/* displayCommand */.kc)([installer.name, ...args])] : [],
    };
}
function prepareEnvironment(project, toolbox) {
    return toolbox.once(`python environment ${project.folder}`, async () => {
        const { python, redirects = [] } = project.atHead === undefined
            ? await headInterpreter(project, toolbox)
            : await baseInterpreter(project, toolbox);
        const libraryPath = (0,environment/* joinSearchPath */.Gl)(...redirects, toolbox.env.PYTHONPATH);
        // The tree's code must win over an installed copy, unless only that copy has the compiled parts.
        const src = project.layout.hasSrc && !python.hasCompiledProject
            ? external_node_path_default().join(project.folder, 'src')
            : undefined;
        const env = {
            PATH: (0,environment/* joinSearchPath */.Gl)(python.scripts, toolbox.env.PATH),
            PYTHONPATH: (0,environment/* joinSearchPath */.Gl)(src, libraryPath),
        };
        return { python, env, libraryPath };
    });
}
/** Stands for the interpreter and its packages. Null when code comes from a folder that qc does not watch. */
async function installedPackages(project, toolbox) {
    const { python } = await prepareEnvironment(project, toolbox);
    const searched = (0,environment/* joinSearchPath */.Gl)(toolbox.env.PYTHONPATH, toolbox.env.MYPYPATH)
        .split((external_node_path_default()).delimiter)
        .filter(Boolean);
    const isWatched = (folder) => [project, project.atHead].some((each) => each && (0,paths/* relativeInside */.JA)(each.scope.root, external_node_path_default().resolve(each.folder, folder)) !== null);
    return [...searched, ...python.editableFolders].every(isWatched)
        ? `${python.version} ${python.packages}`
        : null;
}
async function headInterpreter(project, toolbox) {
    const python = await chooseInterpreter(project, toolbox);
    const { cloneOf, root } = project.scope;
    const searched = toolbox.env.PYTHONPATH?.split((external_node_path_default()).delimiter) ?? [];
    return {
        python,
        redirects: cloneOf ? (0,base_environment/* redirected */.cP)([...searched, ...python.importFolders], cloneOf, root) : [],
    };
}
/** In a clone, it would go on importing the user's own tree. */
const isTiedToOrigin = ({ scope }, python) => scope.cloneOf !== undefined && (python.hasImportHook || python.hasCompiledProject);
/** The base borrows the head's environment when that can be kept from importing the head's code. */
async function baseInterpreter(project, toolbox) {
    const head = (0,base_environment/* twinAtHead */.Qr)(project, true);
    const python = head
        ? (await prepareEnvironment(head, toolbox)).python
        : await (0,interpreter/* systemPython */.cu)(project, toolbox);
    const isTiedToHead = python.hasImportHook || python.hasCompiledProject;
    if (head && !isTiedToHead && ((0,base_environment/* twinAtHead */.Qr)(project) || !toolbox.mayInstall)) {
        return { python, redirects: (0,base_environment/* redirectedToBase */.sZ)(python.importFolders, project, head) };
    }
    if (!toolbox.mayInstall) {
        throw new errors/* CheckError */.tl(`The base of ${project.id} needs an environment of its own`, {
            remedy: 'Set install to auto.',
        });
    }
    const own = await managedEnvironment(project, chooseInstaller(project), python, toolbox);
    return {
        python: await (0,interpreter/* inspect */.Nn)(own, project, toolbox),
        redirects: head
            ? (0,base_environment/* redirectedToBase */.sZ)(toolbox.env.PYTHONPATH?.split((external_node_path_default()).delimiter) ?? [], project, head)
            : [],
    };
}
async function chooseInterpreter(project, toolbox) {
    const { broken, installable } = project.manifest;
    if (broken) {
        throw new errors/* CheckError */.tl(`pyproject.toml of ${project.id} cannot be read (${broken})`, {
            remedy: 'Mend its syntax.',
        });
    }
    const installer = chooseInstaller(project);
    const candidates = existingEnvironments(project, toolbox.env);
    let lacking;
    for (const { place, python } of [
        ...candidates,
        await poetryEnvironment(project, installer, toolbox),
    ]) {
        const found = python ? await (0,interpreter/* inspect */.Nn)(python, project, toolbox) : null;
        if (found && isTiedToOrigin(project, found))
            continue;
        if (found?.fits && found.unmet.length === 0)
            return found;
        if (!found)
            continue;
        lacking ??= found;
        const why = found.fits ? `lacks ${(0,words/* listSome */.XT)(found.unmet)}` : `has Python ${found.version}`;
        toolbox.notify(`${project.id}: ${place} ${why}, so it was not used.`);
    }
    const system = await (0,interpreter/* systemPython */.cu)(project, toolbox);
    const isSetUp = system.hasProject || !toolbox.mayInstall || (!installable && installer.name === 'pip');
    if (system.fits && system.unmet.length === 0 && isSetUp && !isTiedToOrigin(project, system))
        return system;
    if (!toolbox.mayInstall) {
        const { unmet } = (0,interpreter/* requireFit */.vY)(lacking ?? system, project);
        throw new errors/* CheckError */.tl(`The dependencies of ${project.id} are not installed: ${(0,words/* listSome */.XT)(unmet)}`, {
            remedy: 'Install them before qc, or set install to auto.',
        });
    }
    const base = lacking?.fits ? lacking : system;
    return (0,interpreter/* inspect */.Nn)(await managedEnvironment(project, installer, base, toolbox), project, toolbox);
}
/** Poetry keeps its environments in a folder of its own, which only it can name. */
async function poetryEnvironment(project, installer, toolbox) {
    const poetry = installer.name === 'poetry' && (0,command_line/* findProgram */.Kp)('poetry', toolbox.env);
    const answer = poetry &&
        (await toolbox
            .probe()
            .run('poetry', { argv: [poetry, 'env', 'info', '--path'], cwd: project.folder }));
    return {
        place: "Poetry's environment",
        python: answer && answer.code === 0 ? (0,interpreter/* pythonIn */.AF)(answer.stdout.trim()) : null,
    };
}
/** A Python that can parse the project's code, without waiting for its dependencies if one is at hand. */
async function parsingInterpreter(project, toolbox) {
    const head = (0,base_environment/* twinAtHead */.Qr)(project, true);
    if (head)
        return parsingInterpreter(head, toolbox);
    for (const { python } of existingEnvironments(project, toolbox.env)) {
        const found = python ? await (0,interpreter/* inspect */.Nn)(python, project, toolbox) : null;
        if (found?.fits)
            return found;
    }
    const system = await (0,interpreter/* systemPython */.cu)(project, toolbox);
    return system.fits ? system : (await prepareEnvironment(project, toolbox)).python;
}


/***/ }),

/***/ 7528:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AF: () => (/* binding */ pythonIn),
/* harmony export */   Nn: () => (/* binding */ inspect),
/* harmony export */   cu: () => (/* binding */ systemPython),
/* harmony export */   vY: () => (/* binding */ requireFit)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(12311);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(58992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22155);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(63439);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(36290);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(88809);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(83804);












const interpreterSchema = zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
    executable: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    version: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    abi: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    scripts: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    hasPip: zod__WEBPACK_IMPORTED_MODULE_10__/* .boolean */ .zMY(),
    /** Whether it meets the project's requires-python. */
    fits: zod__WEBPACK_IMPORTED_MODULE_10__/* .boolean */ .zMY(),
    unmet: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP()),
    tools: zod__WEBPACK_IMPORTED_MODULE_10__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP()),
    importFolders: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP()),
    editableFolders: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP()),
    /** A digest of what is installed. */
    packages: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    hasImportHook: zod__WEBPACK_IMPORTED_MODULE_10__/* .boolean */ .zMY(),
    hasProject: zod__WEBPACK_IMPORTED_MODULE_10__/* .boolean */ .zMY(),
    hasCompiledProject: zod__WEBPACK_IMPORTED_MODULE_10__/* .boolean */ .zMY(),
});
const TOOLS = [
    'pytest',
    'pytest-cov',
    'pytest-django',
    'pluggy',
    'django',
    'mypy',
    'ruff',
    'black',
    'pyright',
    'gdtoolkit',
];
const NAMES = [
    'python3',
    'python',
    ...[15, 14, 13, 12, 11, 10, 9].map((minor) => `python3.${minor}`),
];
const GET_PYTHON = 'Put a fitting Python on PATH; in a workflow, add actions/setup-python before qc.';
function pythonIn(environment) {
    const places = ['bin/python', 'Scripts/python.exe', 'python.exe'];
    return (places.map((place) => node_path__WEBPACK_IMPORTED_MODULE_2___default().join(environment, place)).find((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file)) ?? null);
}
function inspect(python, project, toolbox, cwd = project.folder) {
    return toolbox.once(`inspect ${python} ${project.folder} ${cwd}`, async () => {
        const { name, requiresPython } = project.manifest;
        const requirements = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_8__/* .setsForTests */ .qe)(project.manifest)
            .flatMap((set) => set.requirements)
            // qc provides its own tools where they are missing, so their absence is no reason to install.
            .filter((line) => ![name, null, 'ruff', 'mypy', 'pytest-cov'].includes((0,_requirements_js__WEBPACK_IMPORTED_MODULE_9__/* .requirementName */ .xV)(line)));
        const question = {
            project: name,
            folder: project.folder,
            requiresPython,
            requirements,
            tools: TOOLS,
        };
        const finished = await toolbox.probe().succeed('Python', {
            argv: [python, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .helperPath */ .ce)('inspect_environment.py')],
            cwd,
            input: JSON.stringify(question),
        }, GET_PYTHON);
        try {
            return (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_11__/* .parseJson */ .qF)(interpreterSchema, finished.stdout, 'answer');
        }
        catch (error) {
            throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_6__/* .breakdown */ .I3)(`Python does not work: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`, finished, GET_PYTHON);
        }
    });
}
/** The first Python on PATH that the project accepts, else the first that works at all. */
function systemPython(project, toolbox) {
    return toolbox.once(`system python ${project.folder}`, async () => {
        let unfit;
        const failures = [];
        // pyenv's shims fail in a folder whose .python-version is not installed.
        for (const cwd of [project.folder, node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir()]) {
            for (const python of NAMES.flatMap((name) => (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(name, toolbox.env) ?? [])) {
                try {
                    const found = await inspect(python, project, toolbox, cwd);
                    if (!(0,_system_text_js__WEBPACK_IMPORTED_MODULE_7__/* .isAtLeast */ .du)(found.version, '3.9'))
                        failures.push(`${python} is ${found.version}`);
                    else if (found.fits)
                        return found;
                    else
                        unfit ??= found;
                }
                catch (error) {
                    if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckError */ .tl))
                        throw error;
                    failures.push(`${python}: ${error.message}`);
                }
            }
            if (unfit)
                return unfit;
        }
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckError */ .tl('Python 3.9 or later is needed but is not on PATH', {
            remedy: GET_PYTHON,
            output: [...new Set(failures)].join('\n'),
        });
    });
}
function requireFit(interpreter, project) {
    if (interpreter.fits)
        return interpreter;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .CheckError */ .tl(`The project needs Python ${project.manifest.requiresPython}, but ${interpreter.version} was found`, { remedy: GET_PYTHON });
}


/***/ }),

/***/ 80194:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ readLayout),
/* harmony export */   g: () => (/* binding */ isToolScript)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86370);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83804);




/** Run by another tool in an environment of its own, or doing its work when loaded. */
const TOOL_SCRIPT = /(^|\/)(setup|noxfile|fabfile|dodo|hatch_build|pdm_build|versioneer|ez_setup)\.py$|^(tasks|manage|build)\.py$/;
const isToolScript = (module) => !module.topPackage && TOOL_SCRIPT.test(module.file);
function readLayout(project, manifest) {
    const files = project.sources.filter(_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isPython */ .r2);
    const all = new Set(files);
    const hasSrc = files.some((file) => file.startsWith('src/')) && !all.has('src/__init__.py');
    const placed = files.map((file) => ({
        file,
        topPackage: (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .upFrom */ .c9)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file)).findLast((folder) => folder !== '.' && all.has(`${folder}/__init__.py`)) ?? null,
    }));
    const shipsPackages = manifest.installable && placed.some(({ file, topPackage }) => topPackage && !(0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(file));
    const roleOf = ({ file, topPackage }) => {
        if ((0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(file) || (0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isOwnSmokeTest */ .C4)(file))
            return 'test';
        if (file.startsWith('src/') || (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .normalName */ .tK)(file.split('/')[0] ?? '') === manifest.name)
            return 'source';
        // A package's own tools/ or scripts/ subpackage is part of the product.
        if (topPackage)
            return (0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isSupport */ .Ko)(`${topPackage}/`) ? 'support' : 'source';
        return TOOL_SCRIPT.test(file) || (0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isSupport */ .Ko)(file) || (shipsPackages && file.includes('/'))
            ? 'support'
            : 'source';
    };
    let modules = placed.map((module) => ({ ...module, role: roleOf(module) }));
    if (!modules.some(({ role }) => role === 'source')) {
        // The only package there is may well be called `demo` or `sample`.
        const isProduct = ({ role, topPackage }) => role === 'support' && /^(demo|sample|example)$/.test(topPackage ?? '');
        modules = modules.map((module) => (isProduct(module) ? { ...module, role: 'source' } : module));
    }
    const sources = modules.filter(({ role }) => role === 'source');
    return {
        modules,
        hasSrc,
        targets: [...new Set(sources.map(({ file, topPackage }) => topPackage ?? file))],
    };
}


/***/ }),

/***/ 88809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ optionalDistributions),
/* harmony export */   UQ: () => (/* binding */ declaredRequirement),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   nO: () => (/* binding */ setsFor),
/* harmony export */   qe: () => (/* binding */ setsForTests)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(58992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96768);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(52372);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(83804);






const REQUIREMENTS_FILE = /^((requirements|tests?)\/)?[\w.-]*requirements[\w.-]*\.txt$|^requirements\/[\w.-]+\.txt$/;
function purposeOf(name) {
    if (/^(tests?|testing|pytest|hatch-test)$/.test(name))
        return 'test';
    if (/^(lint(ing|ers?)?|typ(es?|ing)|type-?check(ing)?|mypy)$/.test(name))
        return 'check';
    return /^(dev(el|elop|elopment)?|default|local)$/.test(name) ? 'dev' : 'other';
}
function readManifest(project) {
    let pyproject = {};
    let broken = null;
    try {
        pyproject = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)((0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'pyproject.toml') ?? '', {
            integersAsBigInt: 'asNeeded',
        });
    }
    catch (error) {
        broken = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .firstLine */ .TM)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error));
    }
    const setupCfg = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'setup.cfg') ?? '';
    const setupPy = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'setup.py') ?? '';
    const keyword = (name) => new RegExp(`\\b${name}\\s*=\\s*["']([^"']+)["']`).exec(setupPy)?.[1];
    const name = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'project', 'name') ?? (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'tool', 'poetry', 'name')) ??
        (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .iniValue */ .Ct)(setupCfg, 'metadata', 'name') ??
        keyword('name');
    const optsOut = [
        (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'tool', 'poetry', 'package-mode'),
        (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'tool', 'uv', 'package'),
    ].includes(false);
    return {
        pyproject,
        broken,
        name: name ? (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .normalName */ .tK)(name) : null,
        requiresPython: (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'project', 'requires-python')) ??
            poetryPython(pyproject) ??
            (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .iniValue */ .Ct)(setupCfg, 'options', 'python_requires') ??
            keyword('python_requires') ??
            null,
        installable: !optsOut && ('build-system' in pyproject || /\bsetup\s*\(/.test(setupPy)),
        sets: [
            ...pyprojectSets(pyproject),
            ...poetrySets(pyproject),
            ...setuptoolsSets(setupCfg, setupPy),
            ...fileSets(project),
            ...taskRunnerSets(project, pyproject),
        ],
    };
}
const named = (kind, name, requirements) => ({
    kind,
    name,
    purpose: kind === 'project' ? 'runtime' : purposeOf((0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .normalName */ .tK)(name)),
    requirements,
});
function pyprojectSets(pyproject) {
    const groups = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'dependency-groups'));
    const expand = (group, seen) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asList */ .DD)(seen.includes(group) ? [] : groups[group]).flatMap((item) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)(item) ?? expand((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(item, 'include-group')) ?? '', [...seen, group]));
    const tables = (...keys) => Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, ...keys)));
    return [
        named('project', 'dependencies', (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'project', 'dependencies'))),
        ...tables('project', 'optional-dependencies').map(([name, list]) => named('extra', name, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(list))),
        ...Object.keys(groups).map((name) => named('group', name, expand(name, []))),
        ...tables('tool', 'pdm', 'dev-dependencies').map(([name, list]) => named('group', name, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(list))),
        ...tables('tool', 'uv').flatMap(([key, list]) => key === 'dev-dependencies' ? named('group', 'dev', (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(list)) : []),
    ];
}
function poetryPython(pyproject) {
    const minimum = /^(?:\^|~|>=)\s*(\d+\.\d+)/.exec((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'tool', 'poetry', 'dependencies', 'python')) ?? '');
    return minimum && `>=${minimum[1]}`;
}
/** Names only: Poetry's constraints are not pip's, and Poetry installs these itself. */
function poetrySets(pyproject) {
    const poetry = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'tool', 'poetry'));
    const always = (table) => Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(table))
        .filter(([name, spec]) => name !== 'python' && !Array.isArray(spec))
        .filter(([, spec]) => !['optional', 'markers', 'python', 'platform'].some((key) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(spec, key)))
        .map(([name]) => name);
    return [
        named('project', 'dependencies', always(poetry.dependencies)),
        named('list', 'dev', always(poetry['dev-dependencies'])),
        ...Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(poetry.extras)).map(([name, list]) => named('extra', name, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)(list))),
        ...Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)(poetry.group)).map(([name, group]) => named('poetry-group', name, always((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(group, 'dependencies')))),
    ];
}
function setuptoolsSets(setupCfg, setupPy) {
    const list = '\\[((?:[^[\\]]|\\[[^\\]]*\\])*)\\]';
    const quoted = (text = '') => [...text.replace(/#.*/g, '').matchAll(/"([^"]+)"|'([^']+)'/g)].map((match) => match[1] ?? match[2] ?? '');
    const literalList = (key) => quoted(new RegExp(`\\b${key}\\s*=\\s*${list}`).exec(setupPy)?.[1]);
    const extras = /\bextras(?:_require)?\s*=\s*\{[^}]*\}/i.exec(setupPy)?.[0] ?? '';
    return [
        named('project', 'install_requires', [
            ...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementLines */ .p$)((0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .iniValue */ .Ct)(setupCfg, 'options', 'install_requires') ?? ''),
            ...literalList('install_requires'),
        ].filter(_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementName */ .xV)),
        named('list', 'test', literalList('tests_require').filter(_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementName */ .xV)),
        ...[...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .iniSection */ .wv)(setupCfg, 'options.extras_require')].map(([name, value]) => named('extra', name, (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementLines */ .p$)(value))),
        ...[...extras.matchAll(new RegExp(`["']([\\w.-]+)["']\\s*:\\s*(?:${list})?`, 'g'))].map(([, name = '', items]) => named('extra', name, quoted(items))),
    ];
}
function fileSets(project) {
    return project.files
        .filter((file) => REQUIREMENTS_FILE.test(file))
        .map((file) => {
        const label = file.replace(/\.txt$|requirements/g, '').replace(/^[-_./]+|[-_./]+$/g, '');
        return {
            kind: 'file',
            name: file,
            purpose: /^(|base|common|main)$/.test(label) ? 'runtime' : purposeOf(label),
            requirements: (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .readRequirements */ .F2)(file, (name) => (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, name)),
        };
    });
}
/** Test dependencies that only tox, Hatch or Pipenv know of. */
function taskRunnerSets(project, pyproject) {
    const plain = (lines) => lines.filter((line) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementName */ .xV)(line) && !line.includes('{'));
    const tox = (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementLines */ .p$)((0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .iniValue */ .Ct)((0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'tox.ini') ?? '', 'testenv', 'deps') ?? '');
    const hatch = Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(pyproject, 'tool', 'hatch', 'envs'))).map(([name, env]) => named('list', name, plain([
        ...(0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(env, 'dependencies')),
        ...(0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .asStrings */ .P7)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_5__/* .dig */ .rO)(env, 'extra-dependencies')),
    ])));
    return [named('list', 'test', plain(tox)), ...hatch, ...pipenvSets(project)];
}
function pipenvSets(project) {
    if (!(0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .hasOwn */ .$3)(project, 'Pipfile'))
        return [];
    const pipfile = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'Pipfile') ?? '';
    const lock = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'Pipfile.lock') ?? '';
    const pinned = (section) => [...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .iniSection */ .wv)(pipfile.replace(/^"([^"]+)"/gm, '$1'), section).keys()].map((name) => {
        const entry = new RegExp(`"${(0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .normalName */ .tK)(name)}": \\{[^}]*"version": "(==[^"]+)"`);
        return name + (entry.exec(lock)?.[1] ?? '');
    });
    return [
        named('project', 'packages', pinned('packages')),
        named('list', 'dev', pinned('dev-packages')),
    ];
}
function setsFor({ sets }, ...purposes) {
    return sets.filter(({ purpose, kind, requirements }) => purposes.includes(purpose) &&
        (requirements.length > 0 || kind === 'extra' || kind === 'file'));
}
/** What running the tests takes: the test sets, or the development sets where there are none. */
function setsForTests(manifest) {
    return setsFor(manifest, 'runtime', setsFor(manifest, 'test').length > 0 ? 'test' : 'dev');
}
function declaredRequirement(manifest, name) {
    return manifest.sets
        .flatMap((set) => set.requirements)
        .find((line) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementName */ .xV)(line) === name);
}
function optionalDistributions(manifest) {
    return setsFor(manifest, 'other', 'dev', 'check', 'test').flatMap(({ requirements }) => requirements.flatMap((line) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_3__/* .requirementName */ .xV)(line) ?? []));
}


/***/ }),

/***/ 14931:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cq: () => (/* binding */ readPythonProject),
/* harmony export */   Z1: () => (/* binding */ djangoSettings),
/* harmony export */   hf: () => (/* binding */ pytestSettings),
/* harmony export */   ix: () => (/* binding */ coverageSettings)
/* harmony export */ });
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(52372);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(80194);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88809);



function readPythonProject(project) {
    const manifest = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_2__/* .readManifest */ .WI)(project);
    return { ...project, manifest, layout: (0,_layout_js__WEBPACK_IMPORTED_MODULE_1__/* .readLayout */ .T)(project, manifest) };
}
const SETTINGS_FILES = [
    'pytest.toml',
    '.pytest.toml',
    'pytest.ini',
    '.pytest.ini',
    'pyproject.toml',
    'tox.ini',
    'setup.cfg',
    '.coveragerc',
];
/** The sections with such a heading, from every file that may hold them. */
function settingsUnder(project, heading) {
    return SETTINGS_FILES.flatMap((file) => ((0,_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readOwn */ .jU)(project, file) ?? '').split(/^(?=\[)/m))
        .filter((section) => heading.test(section))
        .join('\n')
        .replace(/^\s*[#;].*$/gm, '');
}
const pytestSettings = (project) => settingsUnder(project, /^\[(tool[.:])?pytest[.\]]/);
const coverageSettings = (project) => settingsUnder(project, /^\[(tool\.coverage(\.run)?|coverage:run|run)\]/);
function djangoSettings(project) {
    const setting = /DJANGO_SETTINGS_MODULE["']?\s*[=,]\s*["']?([\w.]+)/;
    return ((setting.exec(pytestSettings(project)) ??
        setting.exec((0,_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readOwn */ .jU)(project, 'manage.py') ?? ''))?.[1] ?? null);
}


/***/ }),

/***/ 8147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $K: () => (/* binding */ moduleTool),
/* harmony export */   KZ: () => (/* binding */ wantedVersion),
/* harmony export */   Pd: () => (/* binding */ provideLibrary),
/* harmony export */   SD: () => (/* binding */ PIP_ENV),
/* harmony export */   Wm: () => (/* binding */ programIn),
/* harmony export */   cu: () => (/* binding */ provideInstaller),
/* harmony export */   oZ: () => (/* binding */ createVenv),
/* harmony export */   u4: () => (/* binding */ libraryVersion)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22155);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69364);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36290);
/* harmony import */ var _adapter_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(17832);
/* harmony import */ var _pins_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17287);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(52372);
/* harmony import */ var _interpreter_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(7528);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(88809);










const PIP_ENV = {
    PIP_DISABLE_PIP_VERSION_CHECK: '1',
    PIP_NO_INPUT: '1',
    PIP_REQUIRE_VIRTUALENV: '0',
    PIP_USER: '0',
};
const CHECK_INDEX = 'Check that pip can reach your package index, or install the tool in the project.';
const PRE_COMMIT_REPOSITORIES = {
    ruff: 'ruff-pre-commit',
    mypy: 'mirrors-mypy',
    gdtoolkit: 'godot-gdscript-toolkit',
    black: 'black(?:-pre-commit-mirror)?',
};
/** The version that the project asks for in its lockfile, requirements or pre-commit hooks. */
function wantedVersion(project, name) {
    const search = (files, pattern) => {
        const file = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_7__/* .findUp */ .dJ)(project, files);
        return new RegExp(pattern, 'm').exec((file && project.scope.read(file)) ?? '')?.[1];
    };
    const repository = PRE_COMMIT_REPOSITORIES[name];
    const exact = search(['uv.lock', 'poetry.lock', 'pdm.lock'], `^name = "${name}"\\nversion = "([^"]+)"`) ??
        (repository &&
            search(['.pre-commit-config.yaml'], `/${repository}(?:\\.git)?["']?\\s*(?:#.*\\s*)*rev:.*?[\\s"']v?(\\d+\\.\\d+(?:\\.\\d+)?)`));
    const declared = /[<>=~!]=?\s*\d[^;]*/
        .exec((0,_manifest_js__WEBPACK_IMPORTED_MODULE_9__/* .declaredRequirement */ .UQ)(project.manifest, name) ?? '')?.[0]
        .replaceAll(' ', '');
    if (declared?.startsWith('=='))
        return declared;
    // A lower bound alone is met by our pin, which does not move under the user.
    return exact ? `==${exact}` : declared && /[<~]/.test(declared) ? declared : null;
}
function pinFor(name, python) {
    return `==${(!(0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtLeast */ .du)(python.version, '3.10') && _pins_js__WEBPACK_IMPORTED_MODULE_6__/* .PYTHON_39_PINS */ .xu[name]) || _pins_js__WEBPACK_IMPORTED_MODULE_6__/* .PYTHON_PINS */ .GU[name]}`;
}
async function createVenv(python, folder, runner, withPip = true) {
    await runner.succeed('Creating a virtual environment', {
        argv: [python.executable, '-m', 'venv', ...(withPip ? [] : ['--without-pip']), folder],
        cwd: folder,
    }, 'Install the venv module; on Debian and Ubuntu it is the package python3-venv.');
    return (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_8__/* .pythonIn */ .AF)(folder) ?? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'bin/python');
}
function requireInstall(name, toolbox) {
    if (toolbox.mayInstall)
        return;
    throw (0,_adapter_js__WEBPACK_IMPORTED_MODULE_5__/* .missingTool */ .z3)(name, `Install ${name} in the project's environment, or set install to auto.`);
}
/** A folder in the tool cache with the tool in it, for PYTHONPATH. No environment is changed. */
async function provideLibrary({ name, python, version, onlyWith, alongside = [] }, toolbox) {
    requireInstall(name, toolbox);
    const packages = [name + (version ?? pinFor(name, python)), ...(onlyWith ?? alongside)];
    return toolbox.cache.obtain({
        name,
        key: [packages, python.abi],
        build: (folder) => toolbox.install(packages[0] ?? name, async (runner) => {
            const pip = python.hasPip
                ? python.executable
                : await pythonWithPip(python, runner, toolbox);
            const options = [
                '--target',
                folder,
                '--no-warn-conflicts',
                ...(onlyWith ? ['--no-deps'] : []),
            ];
            const argv = [pip, '-m', 'pip', 'install', ...options, ...packages];
            await runner.succeed(`Installing ${name}`, { argv, cwd: folder, env: PIP_ENV }, CHECK_INDEX);
        }),
    });
}
async function pythonWithPip(python, runner, toolbox) {
    const folder = await toolbox.cache.obtain({
        name: 'pip',
        key: [python.abi, python.version],
        build: async (venv) => void (await createVenv(python, venv, runner)),
        stillValid: (venv) => (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_8__/* .pythonIn */ .AF)(venv) !== null,
    });
    return (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_8__/* .pythonIn */ .AF)(folder) ?? python.executable;
}
/** The command that starts uv, Poetry or PDM: the one on PATH, else a pinned one. */
async function provideInstaller(name, project, toolbox) {
    const onPath = (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_2__/* .findProgram */ .Kp)(name, toolbox.env);
    if (onPath)
        return [onPath];
    const python = await (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_8__/* .systemPython */ .cu)(project, toolbox);
    if (name === 'uv')
        return [programIn(await provideLibrary({ name, python }, toolbox), name)];
    const requirement = name + pinFor(name, python);
    const bounds = name === 'pdm' ? _pins_js__WEBPACK_IMPORTED_MODULE_6__/* .PDM_BOUNDS */ ._0 : [];
    const folder = await toolbox.cache.obtain({
        name,
        key: [requirement, bounds, python.executable],
        stillValid: (venv) => (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_8__/* .pythonIn */ .AF)(venv) !== null,
        build: (venv) => toolbox.install(requirement, async (runner) => {
            const argv = [
                await createVenv(python, venv, runner),
                '-m',
                'pip',
                'install',
                requirement,
                ...bounds,
            ];
            await runner.succeed(`Installing ${name}`, { argv, cwd: venv, env: PIP_ENV }, CHECK_INDEX);
        }),
    });
    return [(0,_interpreter_js__WEBPACK_IMPORTED_MODULE_8__/* .pythonIn */ .AF)(folder) ?? python.executable, '-P', '-m', name].filter((word) => word !== '-P' || (0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtLeast */ .du)(python.version, '3.11'));
}
/** A native program that pip put in a `--target` folder. */
function programIn(library, name) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(library, 'bin', process.platform === 'win32' ? `${name}.exe` : name);
}
function libraryVersion(library, name) {
    const record = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(library)
        .find((entry) => entry.startsWith(`${name}-`) && entry.endsWith('.dist-info'));
    return record?.slice(name.length + 1, -'.dist-info'.length) ?? null;
}
/** A tool that runs as `python -m`: the project's own, else one in front of its environment. */
async function moduleTool(name, project, { python, env }, toolbox) {
    const argv = [python.executable, '-m', name];
    const own = python.tools[name];
    if (own)
        return { argv, version: own, env };
    const onPath = !toolbox.mayInstall && (await (0,_adapter_js__WEBPACK_IMPORTED_MODULE_5__/* .programOnPath */ .Bc)(name, project, toolbox));
    if (onPath)
        return { ...onPath, env };
    const library = await provideLibrary({ name, python, version: wantedVersion(project, name) }, toolbox);
    return {
        argv,
        version: libraryVersion(library, name),
        env: { ...env, PYTHONPATH: (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_3__/* .joinSearchPath */ .Gl)(library, env.PYTHONPATH) },
    };
}


/***/ }),

/***/ 83804:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ct: () => (/* binding */ iniValue),
/* harmony export */   F2: () => (/* binding */ readRequirements),
/* harmony export */   p$: () => (/* binding */ requirementLines),
/* harmony export */   tK: () => (/* binding */ normalName),
/* harmony export */   wv: () => (/* binding */ iniSection),
/* harmony export */   xV: () => (/* binding */ requirementName)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** The distribution that a requirement names, in its normal form; null for a URL or path. */
function requirementName(requirement) {
    const name = /^([A-Za-z0-9][\w.-]*)\s*($|[[<>=!~;@(])/.exec(requirement.trim())?.[1];
    return name ? normalName(name) : null;
}
function normalName(name) {
    return name.toLowerCase().replace(/[-_.]+/g, '-');
}
/** The named requirements of a requirements file and those it includes. */
function readRequirements(file, read, seen = new Set()) {
    if (seen.has(file))
        return [];
    seen.add(file);
    return requirementLines(read(file) ?? '').flatMap((line) => {
        const included = /^(?:-r|--requirement)[\s=]*(.+)/.exec(line)?.[1];
        if (included)
            return readRequirements(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), included), read, seen);
        return requirementName(line) ? line : [];
    });
}
function requirementLines(text) {
    return text
        .replaceAll('\\\n', ' ')
        .split('\n')
        .map((line) => line.replace(/(^|\s)#.*|\s--hash.*/, '').trim())
        .filter(Boolean);
}
/** One value of an INI file such as setup.cfg, with its continuation lines. */
function iniValue(text, section, key) {
    return iniSection(text, section).get(key) ?? null;
}
function iniSection(text, section) {
    const body = text.split(/^(?=\[)/m).find((part) => part.startsWith(`[${section}]`)) ?? '';
    const entries = body.matchAll(/^([\w.-]+)[ \t]*[=:](.*(?:\n(?:[ \t#].*)?$)*)/gm);
    return new Map([...entries].map(([, key = '', value = '']) => [key, value.trim()]));
}


/***/ })

};
