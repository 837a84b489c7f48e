export const id = 6174;
export const ids = [6174];
export const modules = {

/***/ 22630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ testOutcome),
/* harmony export */   hG: () => (/* binding */ lineInTrace),
/* harmony export */   s4: () => (/* binding */ asFlaky)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72998);



function testOutcome(records) {
    return {
        cases: records.map(({ name, title, suite, path, status, faults = 0 }) => ({
            name,
            title,
            ...(suite && { suite }),
            path,
            status,
            ...(faults > 1 && { faults }),
        })),
        findings: records.flatMap((record) => {
            if (record.flaky)
                return asFlaky(failure(record));
            return record.status === 'failed' || record.status === 'error' ? failure(record) : [];
        }),
        ...(records.length === 0 && { skipped: 'no tests found' }),
    };
}
function asFlaky(found) {
    const message = `Passed on a second try: ${found.message}`;
    return { ...found, rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.flakyTest, severity: 'warning', message };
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
        const spellings = [parts, parts.map(encodeURI)].map((each) => each.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt).join('[\\\\/]'));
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
/* harmony export */   DG: () => (/* binding */ descendants),
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   NO: () => (/* binding */ parseXml)
/* harmony export */ });
/* harmony import */ var saxes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59800);

// eslint-disable-next-line no-control-regex -- runners copy colour codes into XML, which forbids them
const FORBIDDEN_CHARACTERS = /\x1b\[[\d;]*m|[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;
const CHARACTER_REFERENCE = /&#(x[\da-fA-F]+|\d+);/g;
const DEEPEST = 200;
/** Escaping a forbidden character does not make it valid, though many writers think so. */
function withoutForbidden(text) {
    return text
        .replace(CHARACTER_REFERENCE, (reference, digits) => {
        const code = Number(`0${digits}`);
        const isControl = code < 0x20 && ![0x9, 0xa, 0xd].includes(code);
        const isForbidden = isControl || (code >= 0xd800 && code <= 0xdfff) || code === 0xfffe || code === 0xffff;
        return isForbidden ? String.fromCharCode(code) : reference;
    })
        .replace(FORBIDDEN_CHARACTERS, '')
        .replace(/\p{Surrogate}/gu, '');
}
/** Throws on broken or cut-off XML. Entities that a document declares are never expanded. */
function parseXml(text) {
    const document = { name: '', attributes: {}, children: [], text: '' };
    const open = [document];
    const current = () => open.at(-1) ?? document;
    const parser = new saxes__WEBPACK_IMPORTED_MODULE_0__/* .SaxesParser */ .wT();
    parser.on('opentag', ({ name, attributes }) => {
        if (open.length > DEEPEST)
            throw new Error(`its XML is nested more than ${DEEPEST} deep`);
        const element = { name, attributes, children: [], text: '' };
        current().children.push(element);
        open.push(element);
    });
    parser.on('closetag', () => open.pop());
    parser.on('text', (part) => (current().text += part));
    parser.on('cdata', (part) => (current().text += part));
    parser.on('error', ({ message }) => {
        throw new Error(`its XML is broken or cut short (${message.replace(/\.$/, '')})`);
    });
    parser.write(withoutForbidden(text).trim()).close();
    return document;
}
function descendants(element, name) {
    return element.children.flatMap((child) => child.name === name ? child : descendants(child, name));
}
/** Formats that are mistaken for the ones we read, by their root element. */
const OTHER_FORMATS = new Map([
    ['testsuites', 'JUnit XML'],
    ['testsuite', 'JUnit XML'],
    ['coverage', 'a coverage report'],
    ['report', 'JaCoCo XML'],
    ['CoverageSession', 'OpenCover XML'],
    ['TestRun', 'TRX'],
    ['test-run', 'NUnit XML'],
    ['test-results', 'NUnit XML'],
    ['assemblies', 'xUnit.net XML'],
    ['testng-results', 'TestNG XML'],
    ['checkstyle', 'Checkstyle XML'],
]);
/** The root element, which must have one of the names that `format` gives it. */
function rootOf(text, format, ...names) {
    if (!text.trimStart().startsWith('<'))
        throw new Error(`its report is not ${format}, nor any XML`);
    const [root] = parseXml(text).children;
    if (root && names.includes(root.name))
        return root;
    const other = OTHER_FORMATS.get(root?.name ?? '') ?? `a document of <${root?.name}>`;
    throw new Error(`its report is not ${format} but ${other}`);
}


/***/ }),

/***/ 7867:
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

/***/ 17287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GU: () => (/* binding */ PYTHON_PINS),
/* harmony export */   IY: () => (/* binding */ NODE_PINS),
/* harmony export */   JN: () => (/* binding */ OLD_PYTEST_COV_PIN),
/* harmony export */   WJ: () => (/* binding */ GDTOOLKIT_3),
/* harmony export */   ZN: () => (/* binding */ ESLINTRC_PIN),
/* harmony export */   _0: () => (/* binding */ PDM_BOUNDS),
/* harmony export */   fL: () => (/* binding */ OLDER_PYTHON_PINS)
/* harmony export */ });
/** The versions that qc provides to a project that has none of its own. */
const PYTHON_PINS = {
    ruff: '0.17.8',
    mypy: '2.5.0',
    pytest: '9.2.0',
    'pytest-cov': '7.1.0',
    coverage: '7.18.0',
    'pytest-django': '4.14.0',
    black: '26.12.0',
    gdtoolkit: '4.5.0',
    uv: '0.13.15',
    poetry: '2.5.3',
    pdm: '2.29.4',
};
/** The last releases that run on each older Python, where the pins above do not. */
const OLDER_PYTHON_PINS = {
    '3.9': {
        mypy: '1.19.1',
        pytest: '8.4.2',
        coverage: '7.10.7',
        'pytest-django': '4.11.1',
        black: '25.11.0',
        poetry: '2.2.1',
        pdm: '2.26.9',
    },
    '3.10': { coverage: '7.16.2', black: '26.10.1' },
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
/** The last pytest-cov that runs under pytest 6, or with a pluggy before 1.2. */
const OLD_PYTEST_COV_PIN = '5.0.0';
/** PDM sets no upper bound on this library, and breaks with its next major version. */
const PDM_BOUNDS = ['hishel<2'];
/** For Godot 3. It imports pkg_resources without saying so, which later setuptools lack. */
const GDTOOLKIT_3 = { version: '3.6.0', alongside: ['setuptools==80.9.0'] };


/***/ }),

/***/ 55693:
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
/* harmony import */ var _scope_endings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49472);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(52372);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14931);







function dependenciesOf(project) {
    const lock = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_5__/* .findUp */ .dJ)(project, ['uv.lock', 'poetry.lock', 'pdm.lock', 'environment.yml']);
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
        const place = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(head.scope.root, node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(head.folder, folder));
        const offers = (inner) => {
            const absolute = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(head.scope.root, inner);
            const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(absolute, { throwIfNoEntry: false });
            if (head.scope.has(inner) || head.scope.isForeign(inner))
                return false;
            const isInCopy = node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(project.scope.root, inner));
            if (!stat?.isDirectory())
                return (0,_scope_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .isPython */ .r2)(inner) && !isInCopy;
            const names = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(absolute);
            if (!isInCopy)
                return head.scope.below(inner).length === 0 && names.some(_scope_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .isPython */ .r2);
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
        const inside = node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(folder) ? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(from, folder) : null;
        return inside === null ? [] : node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, inside);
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
// EXTERNAL MODULE: ./src/languages/borrowed.ts
var borrowed = __webpack_require__(7867);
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
// EXTERNAL MODULE: ./src/languages/versions.ts
var versions = __webpack_require__(33009);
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
                const venv = external_node_path_default().join(target, 'venv');
                const own = Object.hasOwn(versions/* OLDEST */._j, installer.name)
                    ? await (0,adapter/* programOnPath */.Bc)(installer.name, project, toolbox)
                    : null;
                notice = await (0,versions/* namingOldVersions */.l3)({ [installer.name]: own?.version, Python: base.version }, toolbox, () => toolbox.install(`${project.id} with ${installer.name}`, (runner) => install({ project, installer, base, toolbox, runner, venv })));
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
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(26921);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22155);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63439);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(36290);
/* harmony import */ var _versions_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(33009);
/* harmony import */ var _manifest_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(88809);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(83804);













const interpreterSchema = zod__WEBPACK_IMPORTED_MODULE_12__/* .object */ .Ikc({
    executable: zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP(),
    version: zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP(),
    abi: zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP(),
    scripts: zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP(),
    hasPip: zod__WEBPACK_IMPORTED_MODULE_12__/* .boolean */ .zMY(),
    /** Whether it meets the project's requires-python. */
    fits: zod__WEBPACK_IMPORTED_MODULE_12__/* .boolean */ .zMY(),
    unmet: zod__WEBPACK_IMPORTED_MODULE_12__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP()),
    tools: zod__WEBPACK_IMPORTED_MODULE_12__/* .record */ .g1P(zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP()),
    importFolders: zod__WEBPACK_IMPORTED_MODULE_12__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP()),
    editableFolders: zod__WEBPACK_IMPORTED_MODULE_12__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP()),
    /** A digest of what is installed. */
    packages: zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP(),
    /** The name and version of each package that is not from a local folder. */
    releases: zod__WEBPACK_IMPORTED_MODULE_12__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_12__/* .string */ .YjP()),
    hasImportHook: zod__WEBPACK_IMPORTED_MODULE_12__/* .boolean */ .zMY(),
    hasProject: zod__WEBPACK_IMPORTED_MODULE_12__/* .boolean */ .zMY(),
    hasCompiledProject: zod__WEBPACK_IMPORTED_MODULE_12__/* .boolean */ .zMY(),
});
const TOOLS = [
    'pytest',
    'pytest-cov',
    'coverage',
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
        const requirements = (0,_manifest_js__WEBPACK_IMPORTED_MODULE_10__/* .setsForTests */ .qe)(project.manifest)
            .flatMap((set) => set.requirements)
            // qc provides its own tools where they are missing, so their absence is no reason to install.
            .filter((line) => ![name, null, 'ruff', 'mypy', 'pytest-cov'].includes((0,_requirements_js__WEBPACK_IMPORTED_MODULE_11__/* .requirementName */ .xV)(line)));
        const question = {
            project: name,
            folder: project.folder,
            requiresPython,
            requirements,
            tools: TOOLS,
        };
        const asked = toolbox.probe().succeed('Python', {
            argv: [python, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .helperPath */ .ce)('inspect_environment.py')],
            cwd,
            input: JSON.stringify(question),
        }, GET_PYTHON);
        const finished = await asked.catch(async () => {
            // On a Python that is too old, the helper cannot even say which it is.
            const said = await toolbox.probe().run('Python', { argv: [python, '--version'], cwd });
            const version = said.code === 0 ? (0,_system_text_js__WEBPACK_IMPORTED_MODULE_8__/* .versionIn */ .It)(said.stdout + said.stderr) : null;
            return (0,_versions_js__WEBPACK_IMPORTED_MODULE_9__/* .namingOldVersions */ .l3)({ Python: version }, toolbox, () => asked);
        });
        try {
            return (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .parseJson */ .qF)(interpreterSchema, finished.stdout, 'answer');
        }
        catch (error) {
            throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_7__/* .breakdown */ .I3)(`Python does not work: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`, finished, GET_PYTHON);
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
            for (const python of NAMES.flatMap((name) => (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_5__/* .findProgram */ .Kp)(name, toolbox.env) ?? [])) {
                try {
                    const found = await inspect(python, project, toolbox, cwd);
                    if (!(0,_system_text_js__WEBPACK_IMPORTED_MODULE_8__/* .isAtLeast */ .du)(found.version, '3.9'))
                        failures.push(`${python} is ${found.version}`);
                    else if (found.fits)
                        return found;
                    else
                        unfit ??= found;
                }
                catch (error) {
                    if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CheckError */ .tl))
                        throw error;
                    failures.push(`${python}: ${error.message}`);
                }
            }
            if (unfit)
                return unfit;
        }
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CheckError */ .tl('Python 3.9 or later is needed but is not on PATH', {
            remedy: GET_PYTHON,
            output: [...new Set(failures)].join('\n'),
        });
    });
}
function requireFit(interpreter, project) {
    if (interpreter.fits)
        return interpreter;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .CheckError */ .tl(`The project needs Python ${project.manifest.requiresPython}, but ${interpreter.version} was found`, { remedy: GET_PYTHON });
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
/* harmony export */   lH: () => (/* binding */ pinFor),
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
/** On a Python older than qc supports, pip is left to find a release that runs there. */
function pinFor(name, { version }) {
    if (!(0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtLeast */ .du)(version, '3.9'))
        return '';
    return `==${_pins_js__WEBPACK_IMPORTED_MODULE_6__/* .OLDER_PYTHON_PINS */ .fL[version.split('.', 2).join('.')]?.[name] ?? _pins_js__WEBPACK_IMPORTED_MODULE_6__/* .PYTHON_PINS */ .GU[name]}`;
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
    // An older uv would fill the project's .venv, whichever environment it is told to.
    const own = name === 'uv' ? await (0,_adapter_js__WEBPACK_IMPORTED_MODULE_5__/* .programOnPath */ .Bc)(name, project, toolbox) : null;
    if (onPath && (0,_system_text_js__WEBPACK_IMPORTED_MODULE_4__/* .isAtLeast */ .du)(own?.version ?? null, '0.4.4'))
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


/***/ })

};
