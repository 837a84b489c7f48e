export const id = 5747;
export const ids = [5747];
export const modules = {

/***/ 29601:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FS: () => (/* binding */ MEND_THE_INSTALL),
/* harmony export */   YT: () => (/* binding */ notInstalled),
/* harmony export */   n4: () => (/* binding */ unreadableManifest)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);


const MEND_THE_INSTALL = 'Mend what the installer reports, or install the dependencies in a step before qc.';
const unreadableManifest = (file, { id }, cause) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckError */ .tl(`${file} of ${id} cannot be read (${cause})`, { remedy: 'Mend its syntax.' });
const notInstalled = ({ id }, missing) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckError */ .tl(`The dependencies of ${id} are not installed: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listSome */ .XT)(missing)}`, {
    remedy: 'Install them before qc, or set install to auto.',
});


/***/ }),

/***/ 3355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Lx: () => (/* binding */ offersWithheld),
/* harmony export */   Qr: () => (/* binding */ twinAtHead),
/* harmony export */   cP: () => (/* binding */ redirected),
/* harmony export */   hk: () => (/* binding */ dependenciesOf),
/* harmony export */   sZ: () => (/* binding */ redirectedToBase)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67391);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30267);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22525);







function dependenciesOf(project) {
    const lock = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findUp */ .dJ)(project, ['uv.lock', 'poetry.lock', 'pdm.lock', 'environment.yml']);
    // The project's own version is in uv's lockfile too, and is no dependency.
    const locked = lock &&
        project.scope
            .read(lock)
            ?.replace(/^version = .*\n(?=source = \{ (editable|virtual))|^content.hash = .*/gm, '');
    return [project.manifest.sets.filter(({ purpose }) => purpose !== 'other'), locked];
}
/** For a copy of the base: the same project at the head, if both have the same dependencies. */
function twinAtHead(project, evenIfChanged = false) {
    if (project.atHead?.language !== 'python')
        return null;
    const head = (0,_project_js__WEBPACK_IMPORTED_MODULE_6__/* .readPythonProject */ .Cq)(project.atHead);
    return evenIfChanged || (0,node_util__WEBPACK_IMPORTED_MODULE_2__.isDeepStrictEqual)(dependenciesOf(project), dependenciesOf(head))
        ? head
        : null;
}
/** Whether an editable install would still offer the base an untracked module that its copy was denied. */
function offersWithheld(folders, project, head) {
    return folders.some((folder) => {
        const place = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativeInside */ .JA)(head.scope.root, node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(head.folder, folder));
        const offers = (inner) => {
            const absolute = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(head.scope.root, inner);
            const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(absolute, { throwIfNoEntry: false });
            if (head.scope.has(inner) || head.scope.isForeign(inner))
                return false;
            const isInCopy = node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(project.scope.root, inner));
            if (!stat?.isDirectory())
                return (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__/* .isPython */ .r2)(inner) && !isInCopy;
            const names = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(absolute);
            if (!isInCopy)
                return head.scope.below(inner).length === 0 && names.some(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_4__/* .isPython */ .r2);
            // Only a namespace is looked for along the whole path.
            return ((inner === place || !names.includes('__init__.py')) &&
                names.some((name) => /^\w+(\.py)?$/.test(name) && offers(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(inner, name))));
        };
        return place !== null && offers(place);
    });
}
/** Search paths that lead into the head's tree, pointed at the same folders of the base. */
function redirectedToBase(folders, project, head) {
    const absolute = folders.filter(Boolean).map((folder) => node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(head.folder, folder));
    return [head.scope.root, head.scope.cloneOf].flatMap((root) => root ? redirected(absolute, root, project.scope.root) : []);
}
/** Those of the absolute folders that lie in one tree, at their place in another. */
function redirected(folders, from, to) {
    return folders.flatMap((folder) => {
        const inside = node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(folder) ? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativeInside */ .JA)(from, folder) : null;
        return inside === null ? [] : node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, inside);
    });
}


/***/ }),

/***/ 55747:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  existingEnvironments: () => (/* binding */ existingEnvironments),
  existingPythons: () => (/* binding */ existingPythons),
  installedPackages: () => (/* binding */ installedPackages),
  parsingInterpreter: () => (/* binding */ parsingInterpreter),
  planEnvironment: () => (/* binding */ planEnvironment),
  prepareEnvironment: () => (/* binding */ prepareEnvironment)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/kit/borrowed.ts
var borrowed = __webpack_require__(5710);
// EXTERNAL MODULE: ./src/kit/project-files.ts
var project_files = __webpack_require__(67391);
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
// EXTERNAL MODULE: ./src/ecosystems/general/dependencies.ts
var dependencies = __webpack_require__(29601);
// EXTERNAL MODULE: ./src/ecosystems/python/base-environment.ts
var base_environment = __webpack_require__(3355);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/ecosystems/python/manifest.ts
var python_manifest = __webpack_require__(40147);
// EXTERNAL MODULE: ./src/ecosystems/python/requirements.ts
var requirements = __webpack_require__(96242);
;// CONCATENATED MODULE: ./src/ecosystems/python/installers.ts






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
    ];
    if (listsDependencies)
        all.push({
            args: argsFor(forTests, false),
            without: 'the project itself, which runs from its folder',
        });
    return (0,groups/* uniqueBy */.pD)(all, ({ args }) => args.join());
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
    const own = (installer, reason, argsFor, of = project) => ({
        name: installer,
        reason,
        attempts: attempts(of, argsFor),
    });
    const uvLock = (0,project_files/* findUp */.dJ)(project, ['uv.lock']);
    const uvFolder = external_node_path_default().posix.dirname(uvLock ?? '');
    const isMember = () => project.scope.read(uvLock ?? '')?.includes(`[[package]]\nname = "${name}"\n`);
    if (uvLock && (uvFolder === project.path || isMember())) {
        const isWorkspace = uvFolder !== project.path || Boolean((0,json/* dig */.rO)(pyproject, 'tool', 'uv', 'workspace'));
        const sync = (sets, withProject) => [
            'sync',
            '--frozen',
            ...(isWorkspace ? ['--all-packages'] : []),
            ...flags('--group', sets, 'group'),
            ...flags('--extra', sets, 'extra'),
            ...(withProject ? [] : ['--no-install-project']),
        ];
        const whole = isWorkspace ? wholeWorkspace(project, uvLock) : project;
        return own('uv', uvLock, sync, whole);
    }
    const poetryLock = (0,project_files/* hasOwn */.$3)(project, 'poetry.lock') ? 'poetry.lock' : null;
    if (poetryLock || ['dependencies', 'group'].some((key) => (0,json/* dig */.rO)(pyproject, 'tool', 'poetry', key)))
        return own('poetry', poetryLock ?? '[tool.poetry] in pyproject.toml', (sets, withProject) => [
            'install',
            '--no-interaction',
            ...flags('--with', sets, 'poetry-group', 'group'),
            ...flags('--extras', sets, 'extra'),
            ...(withProject ? [] : ['--no-root']),
        ]);
    if ((0,project_files/* hasOwn */.$3)(project, 'pdm.lock'))
        return own('pdm', 'pdm.lock', (sets, withProject) => [
            'sync',
            ...flags('--group', sets, 'group', 'extra'),
            ...(withProject ? [] : ['--no-self']),
        ]);
    const condaFile = ['environment.yml', 'environment.yaml'].find((file) => (0,project_files/* hasOwn */.$3)(project, file));
    if (condaFile && (0,python_manifest/* setsForTests */.qe)(project.manifest).length === 0 && !(0,project_files/* hasOwn */.$3)(project, 'setup.py'))
        return own('conda', condaFile, () => ['env', 'create', '--file', condaFile]);
    return own('pip', 'no lockfile', (sets, withProject) => pipArguments(project, sets, withProject));
}

// EXTERNAL MODULE: ./src/ecosystems/python/interpreter.ts
var interpreter = __webpack_require__(40850);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/kit/program.ts
var program = __webpack_require__(85636);
// EXTERNAL MODULE: ./src/kit/versions.ts
var versions = __webpack_require__(15963);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/runner.ts
var system_runner = __webpack_require__(63439);
// EXTERNAL MODULE: ./src/ecosystems/python/provide.ts
var provide = __webpack_require__(69897);
// EXTERNAL MODULE: ./src/ecosystems/python/toolchain.ts
var toolchain = __webpack_require__(70099);
;// CONCATENATED MODULE: ./src/ecosystems/python/managed-environment.ts

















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
                const venv = external_node_path_default().join(target, 'venv');
                const known = Object.values(toolchain/* INSTALLERS */.UP).find(({ name }) => name === installer.name);
                const own = known && (await (0,program/* programOnPath */.B)(known.name, project, toolbox));
                notice = await (0,versions/* namingOldVersions */.l)([
                    ...(known ? [{ ...known, version: own?.version }] : []),
                    { ...toolchain/* PYTHON */.ZB, version: base.version },
                ], toolbox, () => toolbox.install(`${project.id} with ${installer.name}`, (runner) => install({ project, installer, base, toolbox, runner, venv })));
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
    const nearby = ['', 'src/'].flatMap((prefix) => (0,files/* entriesIn */.s9)(external_node_path_default().join(folder, prefix)).map((entry) => prefix + entry.name + (entry.isDirectory() ? '/' : '')));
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
            first ??= (0,system_runner/* breakdown */.I3)(`Installing the dependencies of ${project.id} with ${installer.name} failed`, finished, dependencies/* MEND_THE_INSTALL */.FS);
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
            throw (0,program/* missingTool */.z)('conda', `Activate the environment of ${installer.reason} before qc, or put conda on PATH.`);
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

;// CONCATENATED MODULE: ./src/ecosystems/python/environment.ts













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
const existingPythons = (project, env) => existingEnvironments(project, env).flatMap(({ python }) => python ?? []);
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
    const isTiedToHead = python.hasImportHook ||
        python.hasCompiledProject ||
        (head && (0,base_environment/* offersWithheld */.Lx)(python.importFolders, project, head));
    if (head && !isTiedToHead && ((0,base_environment/* twinAtHead */.Qr)(project) || !toolbox.mayInstall)) {
        (0,borrowed/* noteIfAltered */.r)(project, (0,base_environment/* dependenciesOf */.hk)(project), (0,base_environment/* dependenciesOf */.hk)(head));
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
    if (broken)
        throw (0,dependencies/* unreadableManifest */.n4)('pyproject.toml', project, broken);
    const installer = chooseInstaller(project);
    const candidates = existingEnvironments(project, toolbox.env);
    candidates.push(await poetryEnvironment(project, installer, toolbox));
    let lacking;
    for (const { place, python } of candidates) {
        const found = python && (await (0,interpreter/* inspect */.Nn)(python, project, toolbox));
        if (!found || isTiedToOrigin(project, found))
            continue;
        if (found.fits && found.unmet.length === 0)
            return found;
        lacking ??= found;
        const why = found.fits ? `lacks ${(0,words/* listSome */.XT)(found.unmet)}` : `has Python ${found.version}`;
        toolbox.notify(`${project.id}: ${place} ${why}, so it was not used.`);
    }
    const system = await (0,interpreter/* systemPython */.cu)(project, toolbox);
    const isSetUp = system.hasProject || !toolbox.mayInstall || (!installable && installer.name === 'pip');
    if (system.fits && system.unmet.length === 0 && isSetUp && !isTiedToOrigin(project, system))
        return system;
    if (!toolbox.mayInstall)
        throw (0,dependencies/* notInstalled */.YT)(project, (0,interpreter/* requireFit */.vY)(lacking ?? system, project).unmet);
    const base = lacking?.fits ? lacking : system;
    return (0,interpreter/* inspect */.Nn)(await managedEnvironment(project, installer, base, toolbox), project, toolbox);
}
/** Poetry keeps its environments in a folder of its own, which only it can name. */
async function poetryEnvironment(project, installer, toolbox) {
    const poetry = installer.name === 'poetry' && (0,command_line/* findProgram */.Kp)('poetry', toolbox.env);
    const place = "Poetry's environment";
    if (!poetry)
        return { place, python: null };
    const argv = [poetry, 'env', 'info', '--path'];
    const { code, stdout } = await toolbox.probe().run('poetry', { argv, cwd: project.folder });
    return { place, python: code === 0 ? (0,interpreter/* pythonIn */.AF)(stdout.trim()) : null };
}
/** A Python that can parse the project's code, without waiting for its dependencies if one is at hand. */
async function parsingInterpreter(project, toolbox) {
    const head = (0,base_environment/* twinAtHead */.Qr)(project, true);
    if (head)
        return parsingInterpreter(head, toolbox);
    for (const python of existingPythons(project, toolbox.env)) {
        const found = await (0,interpreter/* inspect */.Nn)(python, project, toolbox);
        if (found.fits)
            return found;
    }
    const system = await (0,interpreter/* systemPython */.cu)(project, toolbox);
    return system.fits ? system : (await prepareEnvironment(project, toolbox)).python;
}


/***/ }),

/***/ 40850:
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
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(26921);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58992);
/* harmony import */ var _kit_versions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(15963);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87206);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22155);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(63439);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(36290);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(40147);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(96242);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(70099);














const interpreterSchema = zod__WEBPACK_IMPORTED_MODULE_13__/* .object */ .Ikc({
    executable: zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP(),
    version: zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP(),
    abi: zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP(),
    scripts: zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP(),
    hasPip: zod__WEBPACK_IMPORTED_MODULE_13__/* .boolean */ .zMY(),
    /** Whether it meets the project's requires-python. */
    fits: zod__WEBPACK_IMPORTED_MODULE_13__/* .boolean */ .zMY(),
    unmet: zod__WEBPACK_IMPORTED_MODULE_13__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP()),
    /** Of each installed package, by its name in lower case with hyphens. */
    versions: zod__WEBPACK_IMPORTED_MODULE_13__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP()),
    importFolders: zod__WEBPACK_IMPORTED_MODULE_13__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP()),
    editableFolders: zod__WEBPACK_IMPORTED_MODULE_13__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP()),
    /** A digest of what is installed. */
    packages: zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP(),
    /** The name and version of each package that is not from a local folder. */
    releases: zod__WEBPACK_IMPORTED_MODULE_13__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_13__/* .string */ .YjP()),
    hasImportHook: zod__WEBPACK_IMPORTED_MODULE_13__/* .boolean */ .zMY(),
    hasProject: zod__WEBPACK_IMPORTED_MODULE_13__/* .boolean */ .zMY(),
    hasCompiledProject: zod__WEBPACK_IMPORTED_MODULE_13__/* .boolean */ .zMY(),
});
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
        const requirements = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_10__/* .setsForTests */ .qe)(project.manifest)
            .flatMap((set) => set.requirements)
            // qc provides its own tools where they are missing, so their absence is no reason to install.
            .filter((line) => ![name, null, ...project.mayLack].includes((0,_requirements_js__WEBPACK_IMPORTED_MODULE_11__/* .requirementName */ .xV)(line)));
        const question = { project: name, folder: project.folder, requiresPython, requirements };
        const argv = [python, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .helperPath */ .ce)('inspect_environment.py')];
        const input = JSON.stringify(question);
        const asked = toolbox.probe().succeed('Python', { argv, cwd, input }, GET_PYTHON);
        const finished = await asked.catch(async () => {
            // On a Python that is too old, the helper cannot even say which it is.
            const said = await toolbox.probe().run('Python', { argv: [python, '--version'], cwd });
            const version = said.code === 0 ? (0,_system_text_js__WEBPACK_IMPORTED_MODULE_9__/* .versionIn */ .It)(said.stdout + said.stderr) : null;
            return (0,_kit_versions_js__WEBPACK_IMPORTED_MODULE_4__/* .namingOldVersions */ .l)([{ ..._toolchain_js__WEBPACK_IMPORTED_MODULE_12__/* .PYTHON */ .ZB, version }], toolbox, () => asked);
        });
        try {
            return (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(interpreterSchema, finished.stdout, 'answer');
        }
        catch (error) {
            throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_8__/* .breakdown */ .I3)(`Python does not work: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error)}`, finished, GET_PYTHON);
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
            for (const python of NAMES.flatMap((name) => (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_6__/* .findProgram */ .Kp)(name, toolbox.env) ?? [])) {
                try {
                    const found = await inspect(python, project, toolbox, cwd);
                    if (!(0,_system_text_js__WEBPACK_IMPORTED_MODULE_9__/* .isAtLeast */ .du)(found.version, _toolchain_js__WEBPACK_IMPORTED_MODULE_12__/* .PYTHON */ .ZB.versions.oldest))
                        failures.push(`${python} is ${found.version}`);
                    else if (found.fits)
                        return found;
                    else
                        unfit ??= found;
                }
                catch (error) {
                    if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .CheckError */ .tl))
                        throw error;
                    failures.push(`${python}: ${error.message}`);
                }
            }
            if (unfit)
                return unfit;
        }
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .CheckError */ .tl('Python 3.9 or later is needed but is not on PATH', {
            remedy: GET_PYTHON,
            output: [...new Set(failures)].join('\n'),
        });
    });
}
function requireFit(interpreter, project) {
    if (interpreter.fits)
        return interpreter;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .CheckError */ .tl(`The project needs Python ${project.manifest.requiresPython}, but ${interpreter.version} was found`, { remedy: GET_PYTHON });
}


/***/ }),

/***/ 30156:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ readLayout),
/* harmony export */   g: () => (/* binding */ isToolScript)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42492);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30267);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96242);





/** Run by another tool in an environment of its own, or doing its work when loaded. */
const TOOL_SCRIPT = /(^|\/)(setup|noxfile|fabfile|dodo|hatch_build|pdm_build|versioneer|ez_setup)\.py$|^(tasks|manage|build)\.py$/;
const isToolScript = (module) => !module.topPackage && TOOL_SCRIPT.test(module.file);
function readLayout(project, manifest) {
    const files = project.sources.filter(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .isPython */ .r2);
    const all = new Set(files);
    const hasSrc = files.some((file) => file.startsWith('src/')) && !all.has('src/__init__.py');
    const placed = files.map((file) => ({
        file,
        topPackage: (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .upFrom */ .c9)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file)).findLast((folder) => folder !== '.' && all.has(`${folder}/__init__.py`)) ?? null,
    }));
    const shipsPackages = manifest.installable && placed.some(({ file, topPackage }) => topPackage && !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(file));
    const roleOf = ({ file, topPackage }) => {
        if (project.classify(file).is('testFile', 'testFolder') || (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isOwnSmokeTest */ .C4)(file))
            return 'test';
        if (file.startsWith('src/') || (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalName */ .tK)(file.split('/')[0] ?? '') === manifest.name)
            return 'source';
        // A package's own tools/ or scripts/ subpackage is part of the product.
        if (topPackage)
            return (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .classify */ .L8)(`${topPackage}/`).is('support') ? 'support' : 'source';
        return TOOL_SCRIPT.test(file) ||
            project.classify(file).is('support') ||
            (shipsPackages && file.includes('/'))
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

/***/ 40147:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ optionalDistributions),
/* harmony export */   UQ: () => (/* binding */ declaredRequirement),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   nO: () => (/* binding */ setsFor),
/* harmony export */   qe: () => (/* binding */ setsForTests)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67391);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(96768);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96242);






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
        pyproject = (0,smol_toml__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'pyproject.toml') ?? '', {
            integersAsBigInt: 'asNeeded',
        });
    }
    catch (error) {
        broken = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_5__/* .firstLine */ .TM)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error));
    }
    const setupCfg = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'setup.cfg') ?? '';
    const setupPy = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'setup.py') ?? '';
    const keyword = (name) => new RegExp(`\\b${name}\\s*=\\s*["']([^"']+)["']`).exec(setupPy)?.[1];
    const name = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'project', 'name') ?? (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'tool', 'poetry', 'name')) ??
        (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .iniValue */ .Ct)(setupCfg, 'metadata', 'name') ??
        keyword('name');
    const optsOut = [
        (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'tool', 'poetry', 'package-mode'),
        (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'tool', 'uv', 'package'),
    ].includes(false);
    return {
        pyproject,
        broken,
        name: name ? (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalName */ .tK)(name) : null,
        requiresPython: (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'project', 'requires-python')) ??
            poetryPython(pyproject) ??
            (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .iniValue */ .Ct)(setupCfg, 'options', 'python_requires') ??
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
    purpose: kind === 'project' ? 'runtime' : purposeOf((0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalName */ .tK)(name)),
    requirements,
});
/** A set for each entry of a table. */
const eachNamed = (kind, table, read = _formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7) => Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)(table)).map(([name, entry]) => named(kind, name, read(entry)));
function pyprojectSets(pyproject) {
    const groups = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'dependency-groups'));
    const expand = (group, seen) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asList */ .DD)(seen.includes(group) ? [] : groups[group]).flatMap((item) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(item) ?? expand((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(item, 'include-group')) ?? '', [...seen, group]));
    const forUv = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'tool', 'uv', 'dev-dependencies');
    return [
        named('project', 'dependencies', (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'project', 'dependencies'))),
        ...eachNamed('extra', (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'project', 'optional-dependencies')),
        ...Object.keys(groups).map((name) => named('group', name, expand(name, []))),
        ...eachNamed('group', (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'tool', 'pdm', 'dev-dependencies')),
        ...(forUv === undefined ? [] : [named('group', 'dev', (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)(forUv))]),
    ];
}
function poetryPython(pyproject) {
    const minimum = /^(?:\^|~|>=)\s*(\d+\.\d+)/.exec((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'tool', 'poetry', 'dependencies', 'python')) ?? '');
    return minimum && `>=${minimum[1]}`;
}
/** Names only: Poetry's constraints are not pip's, and Poetry installs these itself. */
function poetrySets(pyproject) {
    const poetry = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'tool', 'poetry'));
    const always = (table) => Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)(table))
        .filter(([name, spec]) => name !== 'python' && !Array.isArray(spec))
        .filter(([, spec]) => !['optional', 'markers', 'python', 'platform'].some((key) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(spec, key)))
        .map(([name]) => name);
    return [
        named('project', 'dependencies', always(poetry.dependencies)),
        named('list', 'dev', always(poetry['dev-dependencies'])),
        ...eachNamed('extra', poetry.extras),
        ...eachNamed('poetry-group', poetry.group, (group) => always((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(group, 'dependencies'))),
    ];
}
function setuptoolsSets(setupCfg, setupPy) {
    const list = '\\[((?:[^[\\]]|\\[[^\\]]*\\])*)\\]';
    const quoted = (text = '') => [...text.replace(/#.*/g, '').matchAll(/"([^"]+)"|'([^']+)'/g)].map((match) => match[1] ?? match[2] ?? '');
    const literalList = (key) => quoted(new RegExp(`\\b${key}\\s*=\\s*${list}`).exec(setupPy)?.[1]);
    const required = [
        ...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementLines */ .p$)((0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .iniValue */ .Ct)(setupCfg, 'options', 'install_requires') ?? ''),
        ...literalList('install_requires'),
    ];
    const extras = /\bextras(?:_require)?\s*=\s*\{[^}]*\}/i.exec(setupPy)?.[0] ?? '';
    return [
        named('project', 'install_requires', required.filter(_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementName */ .xV)),
        named('list', 'test', literalList('tests_require').filter(_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementName */ .xV)),
        ...[...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .iniSection */ .wv)(setupCfg, 'options.extras_require')].map(([name, value]) => named('extra', name, (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementLines */ .p$)(value))),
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
            requirements: (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .readRequirements */ .F2)(file, (name) => (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, name)),
        };
    });
}
/** Test dependencies that only tox, Hatch or Pipenv know of. */
function taskRunnerSets(project, pyproject) {
    const plain = (lines) => lines.filter((line) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementName */ .xV)(line) && !line.includes('{'));
    const tox = (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementLines */ .p$)((0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .iniValue */ .Ct)((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'tox.ini') ?? '', 'testenv', 'deps') ?? '');
    const hatch = eachNamed('list', (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(pyproject, 'tool', 'hatch', 'envs'), (env) => plain(['dependencies', 'extra-dependencies'].flatMap((key) => (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asStrings */ .P7)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(env, key)))));
    return [named('list', 'test', plain(tox)), ...hatch, ...pipenvSets(project)];
}
function pipenvSets(project) {
    if (!(0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .hasOwn */ .$3)(project, 'Pipfile'))
        return [];
    const pipfile = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'Pipfile') ?? '';
    const lock = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, 'Pipfile.lock') ?? '';
    const pinned = (section) => [...(0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .iniSection */ .wv)(pipfile.replace(/^"([^"]+)"/gm, '$1'), section).keys()].map((name) => {
        const entry = new RegExp(`"${(0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .normalName */ .tK)(name)}": \\{[^}]*"version": "(==[^"]+)"`);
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
        .find((line) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementName */ .xV)(line) === name);
}
function optionalDistributions(manifest) {
    return setsFor(manifest, 'other', 'dev', 'check', 'test').flatMap(({ requirements }) => requirements.flatMap((line) => (0,_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementName */ .xV)(line) ?? []));
}


/***/ }),

/***/ 22525:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Cq: () => (/* binding */ readPythonProject),
/* harmony export */   JV: () => (/* binding */ settingsText),
/* harmony export */   Z1: () => (/* binding */ djangoSettings),
/* harmony export */   Zn: () => (/* binding */ TEST_SETTINGS)
/* harmony export */ });
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67391);
/* harmony import */ var _kit_tool_config_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25023);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30156);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(40147);




function readPythonProject(project) {
    const manifest = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_3__/* .readManifest */ .WI)(project);
    return { ...project, manifest, layout: (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .readLayout */ .T)(project, manifest) };
}
/** Where the settings of a Python project's tests may be. */
const TEST_SETTINGS = [
    '{,.}pytest.{toml,ini}#pytest',
    'pyproject.toml#tool.pytest',
    'tox.ini#pytest',
    'setup.cfg#tool:pytest',
];
/** The text of those of these sections that the project's own folder has, without comments. */
function settingsText(project, entries) {
    const sectionsOf = ({ file, section }) => ((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readOwn */ .jU)(project, file) ?? '')
        .split(/^(?=\[)/m)
        .filter((text) => text.startsWith(`[${section}]`) || text.startsWith(`[${section}.`));
    return (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_1__/* .configPlaces */ .fu)(entries)
        .flatMap(sectionsOf)
        .join('\n')
        .replace(/^\s*[#;].*$/gm, '');
}
function djangoSettings(project) {
    const setting = /DJANGO_SETTINGS_MODULE["']?\s*[=,]\s*["']?([\w.]+)/;
    const texts = [settingsText(project, TEST_SETTINGS), (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .readOwn */ .jU)(project, 'manage.py') ?? ''];
    return setting.exec(texts.join('\n'))?.[1] ?? null;
}


/***/ }),

/***/ 69897:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KZ: () => (/* binding */ wantedVersion),
/* harmony export */   Pd: () => (/* binding */ provideLibrary),
/* harmony export */   SD: () => (/* binding */ PIP_ENV),
/* harmony export */   Wm: () => (/* binding */ programIn),
/* harmony export */   cu: () => (/* binding */ provideInstaller),
/* harmony export */   lH: () => (/* binding */ pinFor),
/* harmony export */   oZ: () => (/* binding */ createVenv),
/* harmony export */   u4: () => (/* binding */ libraryVersion)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _kit_program_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85636);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67391);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(22155);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36290);
/* harmony import */ var _interpreter_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(40850);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40147);
/* harmony import */ var _toolchain_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(70099);









const PIP_ENV = {
    PIP_DISABLE_PIP_VERSION_CHECK: '1',
    PIP_NO_INPUT: '1',
    PIP_REQUIRE_VIRTUALENV: '0',
    PIP_USER: '0',
};
const CHECK_INDEX = 'Check that pip can reach your package index, or install the tool in the project.';
/** The version that the project asks for in its lockfile, requirements or pre-commit hooks. */
function wantedVersion(project, { name, hook: repository }) {
    const search = (files, pattern) => {
        const file = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .findUp */ .dJ)(project, files);
        return new RegExp(pattern, 'm').exec((file && project.scope.read(file)) ?? '')?.[1];
    };
    const exact = search(['uv.lock', 'poetry.lock', 'pdm.lock'], `^name = "${name}"\\nversion = "([^"]+)"`) ??
        (repository &&
            search(['.pre-commit-config.yaml'], `/${repository}(?:\\.git)?["']?\\s*(?:#.*\\s*)*rev:.*?[\\s"']v?(\\d+(?:\\.\\d+)+)`));
    const declared = /[<>=~!]=?\s*\d[^;]*/
        .exec((0,_manifest_js__WEBPACK_IMPORTED_MODULE_7__/* .declaredRequirement */ .UQ)(project.manifest, name) ?? '')?.[0]
        .replaceAll(' ', '');
    if (declared?.startsWith('=='))
        return declared;
    // A lower bound alone is met by our pin, which does not move under the user.
    return exact ? `==${exact}` : declared && /[<~]/.test(declared) ? declared : null;
}
/** On a Python older than qc supports, pip is left to find a release that runs there. */
function pinFor({ pin, olderPins }, { version }) {
    if (!(0,_system_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(version, '3.9'))
        return '';
    return `==${olderPins?.[version.split('.', 2).join('.')] ?? pin}`;
}
async function createVenv(python, folder, runner, withPip = true) {
    await runner.succeed('Creating a virtual environment', {
        argv: [python.executable, '-m', 'venv', ...(withPip ? [] : ['--without-pip']), folder],
        cwd: folder,
    }, 'Install the venv module; on Debian and Ubuntu it is the package python3-venv.');
    return (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_6__/* .pythonIn */ .AF)(folder) ?? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'bin/python');
}
async function pipInstall(name, python, args, cwd, runner) {
    const argv = [python, '-m', 'pip', 'install', ...args];
    await runner.succeed(`Installing ${name}`, { argv, cwd, env: PIP_ENV }, CHECK_INDEX);
}
/** A folder in the tool cache with the tool in it, for PYTHONPATH. No environment is changed. */
async function provideLibrary(wanted, { python, version, onlyWith, alongside = wanted.alongside ?? [] }, toolbox) {
    const { name } = wanted;
    if (!toolbox.mayInstall)
        throw (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_2__/* .missingTool */ .z)(name, `Install ${name} in the project's environment, or set install to auto.`);
    const packages = [name + (version ?? pinFor(wanted, python)), ...(onlyWith ?? alongside)];
    return toolbox.cache.obtain({
        name,
        key: [packages, python.abi],
        build: (folder) => toolbox.install(packages[0] ?? name, async (runner) => {
            const pip = python.hasPip
                ? python.executable
                : await pythonWithPip(python, runner, toolbox);
            const options = ['--target', folder, '--no-warn-conflicts'];
            if (onlyWith)
                options.push('--no-deps');
            await pipInstall(name, pip, [...options, ...packages], folder, runner);
        }),
    });
}
async function pythonWithPip(python, runner, toolbox) {
    const folder = await toolbox.cache.obtain({
        name: 'pip',
        key: [python.abi, python.version],
        build: async (venv) => void (await createVenv(python, venv, runner)),
        stillValid: (venv) => (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_6__/* .pythonIn */ .AF)(venv) !== null,
    });
    return (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_6__/* .pythonIn */ .AF)(folder) ?? python.executable;
}
/** The command that starts uv, Poetry or PDM: the one on PATH, else a pinned one. */
async function provideInstaller(name, project, toolbox) {
    const onPath = (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_4__/* .findProgram */ .Kp)(name, toolbox.env);
    const { package: wanted, versions } = _toolchain_js__WEBPACK_IMPORTED_MODULE_8__/* .INSTALLERS */ .UP[name];
    const own = name === 'uv' ? await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_2__/* .programOnPath */ .B)(name, project, toolbox) : null;
    if (onPath && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(own?.version ?? null, versions.oldest))
        return [onPath];
    const python = await (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_6__/* .systemPython */ .cu)(project, toolbox);
    if (name === 'uv')
        return [programIn(await provideLibrary(wanted, { python }, toolbox), name)];
    const requirement = name + pinFor(wanted, python);
    const bounds = wanted.alongside ?? [];
    const folder = await toolbox.cache.obtain({
        name,
        key: [requirement, bounds, python.executable],
        stillValid: (venv) => (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_6__/* .pythonIn */ .AF)(venv) !== null,
        build: (venv) => toolbox.install(requirement, async (runner) => {
            const own = await createVenv(python, venv, runner);
            await pipInstall(name, own, [requirement, ...bounds], venv, runner);
        }),
    });
    return [(0,_interpreter_js__WEBPACK_IMPORTED_MODULE_6__/* .pythonIn */ .AF)(folder) ?? python.executable, '-P', '-m', name].filter((word) => word !== '-P' || (0,_system_text_js__WEBPACK_IMPORTED_MODULE_5__/* .isAtLeast */ .du)(python.version, '3.11'));
}
/** A native program that pip put in a `--target` folder. */
function programIn(library, name) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(library, 'bin', process.platform === 'win32' ? `${name}.exe` : name);
}
function libraryVersion(library, name) {
    const record = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(library)
        .find((entry) => entry.startsWith(`${name.replaceAll('-', '_')}-`) && entry.endsWith('.dist-info'));
    return record?.slice(name.length + 1, -'.dist-info'.length) ?? null;
}


/***/ }),

/***/ 96242:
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


/***/ }),

/***/ 5710:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ noteIfAltered)
/* harmony export */ });
const rowsOf = (dependencies) => JSON.stringify(dependencies, null, 1)
    .split(/\n|\\n/)
    .map((row) => row.replace(/[\s,]/g, ''));
/** For a base that borrows the head's packages. Those that the change only added are of no concern to it. */
function noteIfAltered(base, before, now) {
    const left = new Map();
    for (const row of rowsOf(now))
        left.set(row, (left.get(row) ?? 0) + 1);
    const isGone = (row) => {
        left.set(row, (left.get(row) ?? 0) - 1);
        return (left.get(row) ?? 0) < 0 && !/(\[\]|\{\})$/.test(row);
    };
    if (rowsOf(before).some(isGone))
        base.noteHeadsPackages?.();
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


/***/ })

};
