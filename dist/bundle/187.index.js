export const id = 187;
export const ids = [187];
export const modules = {

/***/ 7287:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GU: () => (/* binding */ PYTHON_PINS),
/* harmony export */   IY: () => (/* binding */ NODE_PINS),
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


/***/ }),

/***/ 8809:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MH: () => (/* binding */ optionalDistributions),
/* harmony export */   UQ: () => (/* binding */ declaredRequirement),
/* harmony export */   WI: () => (/* binding */ readManifest),
/* harmony export */   nO: () => (/* binding */ setsFor),
/* harmony export */   qe: () => (/* binding */ setsForTests)
/* harmony export */ });
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3292);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6768);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2372);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3804);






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

/***/ 3187:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pythonProfile: () => (/* binding */ pythonProfile),
  strayPython: () => (/* binding */ strayPython)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(7206);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(6768);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(2155);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(9364);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(9145);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(2372);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./src/scope/file-kinds.ts
var file_kinds = __webpack_require__(6370);
// EXTERNAL MODULE: ./src/languages/python/requirements.ts
var python_requirements = __webpack_require__(3804);
;// CONCATENATED MODULE: ./src/languages/python/layout.ts




/** Run by another tool in an environment of its own, or doing its work when loaded. */
const TOOL_SCRIPT = /(^|\/)(setup|noxfile|fabfile|dodo|hatch_build|pdm_build|versioneer|ez_setup)\.py$|^(tasks|manage|build)\.py$/;
const isToolScript = (module) => !module.topPackage && TOOL_SCRIPT.test(module.file);
function readLayout(project, manifest) {
    const files = project.sources.filter(file_kinds/* isPython */.r2);
    const all = new Set(files);
    const hasSrc = files.some((file) => file.startsWith('src/')) && !all.has('src/__init__.py');
    const placed = files.map((file) => ({
        file,
        topPackage: (0,paths/* upFrom */.c9)(external_node_path_default().posix.dirname(file)).findLast((folder) => folder !== '.' && all.has(`${folder}/__init__.py`)) ?? null,
    }));
    const shipsPackages = manifest.installable && placed.some(({ file, topPackage }) => topPackage && !(0,file_kinds/* isTest */.Nu)(file));
    const roleOf = ({ file, topPackage }) => {
        if ((0,file_kinds/* isTest */.Nu)(file) || (0,file_kinds/* isOwnSmokeTest */.C4)(file))
            return 'test';
        if (file.startsWith('src/') || (0,python_requirements/* normalName */.tK)(file.split('/')[0] ?? '') === manifest.name)
            return 'source';
        // A package's own tools/ or scripts/ subpackage is part of the product.
        if (topPackage)
            return (0,file_kinds/* isSupport */.Ko)(`${topPackage}/`) ? 'support' : 'source';
        return TOOL_SCRIPT.test(file) || (0,file_kinds/* isSupport */.Ko)(file) || (shipsPackages && file.includes('/'))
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

// EXTERNAL MODULE: ./src/languages/python/manifest.ts
var python_manifest = __webpack_require__(8809);
;// CONCATENATED MODULE: ./src/languages/python/project.ts



function readPythonProject(project) {
    const manifest = (0,python_manifest/* readManifest */.WI)(project);
    return { ...project, manifest, layout: readLayout(project, manifest) };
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
    return SETTINGS_FILES.flatMap((file) => ((0,project_files/* readOwn */.jU)(project, file) ?? '').split(/^(?=\[)/m))
        .filter((section) => heading.test(section))
        .join('\n')
        .replace(/^\s*[#;].*$/gm, '');
}
const pytestSettings = (project) => settingsUnder(project, /^\[(tool[.:])?pytest[.\]]/);
const coverageSettings = (project) => settingsUnder(project, /^\[(tool\.coverage(\.run)?|coverage:run|run)\]/);
function djangoSettings(project) {
    const setting = /DJANGO_SETTINGS_MODULE["']?\s*[=,]\s*["']?([\w.]+)/;
    return ((setting.exec(pytestSettings(project)) ??
        setting.exec((0,project_files/* readOwn */.jU)(project, 'manage.py') ?? ''))?.[1] ?? null);
}

;// CONCATENATED MODULE: ./src/languages/python/base-environment.ts





/** For a copy of the base: the same project at the head, if both have the same dependencies. */
function twinAtHead(project, evenIfChanged = false) {
    if (project.atHead?.language !== 'python')
        return null;
    const head = readPythonProject(project.atHead);
    const dependencies = (each) => {
        const lock = (0,project_files/* findUp */.dJ)(each, ['uv.lock', 'poetry.lock', 'pdm.lock', 'environment.yml']);
        // The project's own version is in uv's lockfile too, and is no dependency.
        const locked = lock &&
            each.scope.read(lock)?.replace(/^version = .*\n(?=source = \{ (editable|virtual))/gm, '');
        return [each.manifest.sets.filter(({ purpose }) => purpose !== 'other'), locked];
    };
    return evenIfChanged || (0,external_node_util_.isDeepStrictEqual)(dependencies(project), dependencies(head))
        ? head
        : null;
}
/** Search paths that lead into the head's tree, pointed at the same folders of the base. */
function redirectedToBase(folders, project, head) {
    return folders.filter(Boolean).flatMap((folder) => {
        const inside = (0,paths/* relativeInside */.JA)(head.scope.root, external_node_path_default().resolve(head.folder, folder));
        return inside === null ? [] : external_node_path_default().join(project.scope.root, inside);
    });
}

// EXTERNAL MODULE: ./src/formats/json.ts
var formats_json = __webpack_require__(8992);
;// CONCATENATED MODULE: ./src/languages/python/installers.ts





const flags = (flag, sets, ...kinds) => [...new Set(sets.filter(({ kind }) => kinds.includes(kind)).map(({ name }) => name))].flatMap((name) => [flag, name]);
function attempts(project, argsFor) {
    const { manifest } = project;
    const forTests = (0,python_manifest/* setsForTests */.qe)(manifest);
    // Dependencies that only a build can list must not be dropped along with it.
    const listsDependencies = !(0,project_files/* hasOwn */.$3)(project, 'setup.py') &&
        !JSON.stringify((0,formats_json/* dig */.rO)(manifest.pyproject, 'project', 'dynamic') ?? '').includes('dependencies');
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
        .filter((line) => !line.startsWith('-') && (editable || (0,python_requirements/* requirementName */.xV)(line) !== manifest.name));
    return [
        'install',
        ...(editable ? ['-e', extras.length > 0 ? `.[${extras.join(',')}]` : '.'] : []),
        ...flags('-r', sets, 'file'),
        ...new Set(listed),
    ];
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
        return own('uv', uvLock, attempts(project, (sets, withProject) => [
            'sync',
            '--frozen',
            ...(uvFolder === project.path && !(0,formats_json/* dig */.rO)(pyproject, 'tool', 'uv', 'workspace')
                ? []
                : ['--all-packages']),
            ...flags('--group', sets, 'group'),
            ...flags('--extra', sets, 'extra'),
            ...(withProject ? [] : ['--no-install-project']),
        ]));
    }
    if ((0,project_files/* hasOwn */.$3)(project, 'poetry.lock') ||
        (0,formats_json/* dig */.rO)(pyproject, 'tool', 'poetry', 'dependencies') ||
        (0,formats_json/* dig */.rO)(pyproject, 'tool', 'poetry', 'group')) {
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

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var schemas = __webpack_require__(2311);
// EXTERNAL MODULE: ./src/system/runner.ts
var system_runner = __webpack_require__(3439);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(6290);
;// CONCATENATED MODULE: ./src/languages/python/interpreter.ts












const interpreterSchema = schemas/* object */.Ikc({
    executable: schemas/* string */.YjP(),
    version: schemas/* string */.YjP(),
    abi: schemas/* string */.YjP(),
    scripts: schemas/* string */.YjP(),
    hasPip: schemas/* boolean */.zMY(),
    /** Whether it meets the project's requires-python. */
    fits: schemas/* boolean */.zMY(),
    unmet: schemas/* array */.YOg(schemas/* string */.YjP()),
    tools: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* string */.YjP()),
    importFolders: schemas/* array */.YOg(schemas/* string */.YjP()),
    hasImportHook: schemas/* boolean */.zMY(),
    hasProject: schemas/* boolean */.zMY(),
    hasCompiledProject: schemas/* boolean */.zMY(),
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
];
const NAMES = [
    'python3',
    'python',
    ...[15, 14, 13, 12, 11, 10, 9].map((minor) => `python3.${minor}`),
];
const GET_PYTHON = 'Put a fitting Python on PATH; in a workflow, add actions/setup-python before qc.';
function pythonIn(environment) {
    const places = ['bin/python', 'Scripts/python.exe', 'python.exe'];
    return (places.map((place) => external_node_path_default().join(environment, place)).find((file) => external_node_fs_default().existsSync(file)) ?? null);
}
function inspect(python, project, toolbox, cwd = project.folder) {
    return toolbox.once(`inspect ${python} ${project.folder} ${cwd}`, async () => {
        const { name, requiresPython } = project.manifest;
        const requirements = (0,python_manifest/* setsForTests */.qe)(project.manifest)
            .flatMap((set) => set.requirements)
            // qc provides its own tools where they are missing, so their absence is no reason to install.
            .filter((line) => ![name, null, 'ruff', 'mypy', 'pytest-cov'].includes((0,python_requirements/* requirementName */.xV)(line)));
        const question = {
            project: name,
            folder: project.folder,
            requiresPython,
            requirements,
            tools: TOOLS,
        };
        const finished = await toolbox.probe().succeed('Python', {
            argv: [python, (0,paths/* helperPath */.ce)('inspect_environment.py')],
            cwd,
            input: JSON.stringify(question),
        }, GET_PYTHON);
        try {
            return (0,formats_json/* parseJson */.qF)(interpreterSchema, finished.stdout, 'answer');
        }
        catch (error) {
            throw (0,system_runner/* breakdown */.I3)(`Python does not work: ${(0,errors/* messageOf */.bD)(error)}`, finished, GET_PYTHON);
        }
    });
}
/** The first Python on PATH that the project accepts, else the first that works at all. */
function systemPython(project, toolbox) {
    return toolbox.once(`system python ${project.folder}`, async () => {
        let unfit;
        const failures = [];
        // pyenv's shims fail in a folder whose .python-version is not installed.
        for (const cwd of [project.folder, external_node_os_default().tmpdir()]) {
            for (const python of NAMES.flatMap((name) => (0,command_line/* findProgram */.Kp)(name, toolbox.env) ?? [])) {
                try {
                    const found = await inspect(python, project, toolbox, cwd);
                    if (!(0,system_text/* isAtLeast */.du)(found.version, '3.9'))
                        failures.push(`${python} is ${found.version}`);
                    else if (found.fits)
                        return found;
                    else
                        unfit ??= found;
                }
                catch (error) {
                    if (!(error instanceof errors/* CheckError */.tl))
                        throw error;
                    failures.push(`${python}: ${error.message}`);
                }
            }
            if (unfit)
                return unfit;
        }
        throw new errors/* CheckError */.tl('Python 3.9 or later is needed but is not on PATH', {
            remedy: GET_PYTHON,
            output: [...new Set(failures)].join('\n'),
        });
    });
}
function requireFit(interpreter, project) {
    if (interpreter.fits)
        return interpreter;
    throw new errors/* CheckError */.tl(`The project needs Python ${project.manifest.requiresPython}, but ${interpreter.version} was found`, { remedy: GET_PYTHON });
}

// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(1650);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(2005);
// EXTERNAL MODULE: ./src/languages/adapter.ts
var adapter = __webpack_require__(7832);
// EXTERNAL MODULE: ./src/languages/pins.ts
var pins = __webpack_require__(7287);
;// CONCATENATED MODULE: ./src/languages/python/provide.ts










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
    black: 'black(?:-pre-commit-mirror)?',
};
/** The version that the project asks for in its lockfile, requirements or pre-commit hooks. */
function wantedVersion(project, name) {
    const search = (files, pattern) => {
        const file = (0,project_files/* findUp */.dJ)(project, files);
        return new RegExp(pattern, 'm').exec((file && project.scope.read(file)) ?? '')?.[1];
    };
    const repository = PRE_COMMIT_REPOSITORIES[name];
    const exact = search(['uv.lock', 'poetry.lock', 'pdm.lock'], `^name = "${name}"\\nversion = "([^"]+)"`) ??
        (repository &&
            search(['.pre-commit-config.yaml'], `/${repository}(?:\\.git)?["']?\\s*(?:#.*\\s*)*rev:.*?[\\s"']v?(\\d+\\.\\d+(?:\\.\\d+)?)`));
    const declared = /[<>=~!]=?\s*\d[^;]*/
        .exec((0,python_manifest/* declaredRequirement */.UQ)(project.manifest, name) ?? '')?.[0]
        .replaceAll(' ', '');
    if (declared?.startsWith('=='))
        return declared;
    // A lower bound alone is met by our pin, which does not move under the user.
    return exact ? `==${exact}` : declared && /[<~]/.test(declared) ? declared : null;
}
function pinFor(name, python) {
    return `==${(!(0,system_text/* isAtLeast */.du)(python.version, '3.10') && pins/* PYTHON_39_PINS */.xu[name]) || pins/* PYTHON_PINS */.GU[name]}`;
}
async function createVenv(python, folder, runner, withPip = true) {
    await runner.succeed('Creating a virtual environment', {
        argv: [python.executable, '-m', 'venv', ...(withPip ? [] : ['--without-pip']), folder],
        cwd: folder,
    }, 'Install the venv module; on Debian and Ubuntu it is the package python3-venv.');
    return pythonIn(folder) ?? external_node_path_default().join(folder, 'bin/python');
}
function requireInstall(name, toolbox) {
    if (toolbox.mayInstall)
        return;
    throw (0,adapter/* missingTool */.z3)(name, `Install ${name} in the project's environment, or set install to auto.`);
}
/** A folder in the tool cache with the tool in it, for PYTHONPATH. No environment is changed. */
async function provideLibrary({ name, python, version, onlyWith }, toolbox) {
    requireInstall(name, toolbox);
    const packages = [name + (version ?? pinFor(name, python)), ...(onlyWith ?? [])];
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
        stillValid: (venv) => pythonIn(venv) !== null,
    });
    return pythonIn(folder) ?? python.executable;
}
/** The command that starts uv, Poetry or PDM: the one on PATH, else a pinned one. */
async function provideInstaller(name, project, toolbox) {
    const onPath = (0,command_line/* findProgram */.Kp)(name, toolbox.env);
    if (onPath)
        return [onPath];
    const python = await systemPython(project, toolbox);
    if (name === 'uv')
        return [programIn(await provideLibrary({ name, python }, toolbox), name)];
    const requirement = name + pinFor(name, python);
    const bounds = name === 'pdm' ? pins/* PDM_BOUNDS */._0 : [];
    const folder = await toolbox.cache.obtain({
        name,
        key: [requirement, bounds, python.executable],
        stillValid: (venv) => pythonIn(venv) !== null,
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
    return [pythonIn(folder) ?? python.executable, '-P', '-m', name].filter((word) => word !== '-P' || (0,system_text/* isAtLeast */.du)(python.version, '3.11'));
}
/** A native program that pip put in a `--target` folder. */
function programIn(library, name) {
    return external_node_path_default().join(library, 'bin', process.platform === 'win32' ? `${name}.exe` : name);
}
function libraryVersion(library, name) {
    const record = external_node_fs_default().readdirSync(library)
        .find((entry) => entry.startsWith(`${name}-`) && entry.endsWith('.dist-info'));
    return record?.slice(name.length + 1, -'.dist-info'.length) ?? null;
}
/** A tool that runs as `python -m`: the project's own, else one in front of its environment. */
async function moduleTool(name, project, { python, env }, toolbox) {
    const argv = [python.executable, '-m', name];
    const own = python.tools[name];
    if (own)
        return { argv, version: own, env };
    const onPath = !toolbox.mayInstall && (await (0,adapter/* programOnPath */.Bc)(name, project, toolbox));
    if (onPath)
        return { ...onPath, env };
    const library = await provideLibrary({ name, python, version: wantedVersion(project, name) }, toolbox);
    return {
        argv,
        version: libraryVersion(library, name),
        env: { ...env, PYTHONPATH: (0,environment/* joinSearchPath */.Gl)(library, env.PYTHONPATH) },
    };
}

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
async function managedEnvironment(project, installer, base, toolbox) {
    const uvLock = (0,project_files/* findUp */.dJ)(project, ['uv.lock']);
    const receiptOf = (folder) => JSON.parse((0,files/* readText */.yR)(external_node_path_default().join(folder, 'receipt.json')) ?? 'null');
    const cache = project.atHead === undefined ? toolbox.cache : toolbox.throwawayCache;
    const folder = await cache.obtain({
        name: 'python-environment',
        key: [
            [project.folder, base.executable, base.version, installer, project.manifest.sets],
            [uvLock && project.scope.read(uvLock), ...MANIFESTS.map((file) => (0,project_files/* readOwn */.jU)(project, file))],
        ],
        stillValid: (built) => pythonIn(external_node_path_default().join(built, 'venv')) !== null &&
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
    return pythonIn(external_node_path_default().join(folder, 'venv')) ?? base.executable;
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
            program: await provideInstaller('uv', project, toolbox),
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
    const python = await createVenv(requireFit(base, project), venv, runner);
    if (installer.name === 'pip')
        return { program: [python, '-m', 'pip'], env: PIP_ENV };
    return {
        program: await provideInstaller(installer.name, project, toolbox),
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
    const isCondaBase = env.CONDA_DEFAULT_ENV === 'base';
    return [
        { place: 'the active virtualenv', folder: env.VIRTUAL_ENV },
        ...inTree.map((place) => ({ place, folder: (0,project_files/* absolute */.ys)(project, place) })),
        { place: 'the active Conda environment', folder: isCondaBase ? undefined : env.CONDA_PREFIX },
    ].map(({ place, folder }) => ({ place, python: folder ? pythonIn(folder) : null }));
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
            ? { python: await chooseInterpreter(project, toolbox) }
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
/** The base borrows the head's environment when that can be kept from importing the head's code. */
async function baseInterpreter(project, toolbox) {
    const head = twinAtHead(project, true);
    const python = head
        ? (await prepareEnvironment(head, toolbox)).python
        : await systemPython(project, toolbox);
    const isTiedToHead = python.hasImportHook || python.hasCompiledProject;
    if (head && !isTiedToHead && (twinAtHead(project) || !toolbox.mayInstall)) {
        return { python, redirects: redirectedToBase(python.importFolders, project, head) };
    }
    if (!toolbox.mayInstall) {
        throw new errors/* CheckError */.tl(`The base of ${project.id} needs an environment of its own`, {
            remedy: 'Set install to auto.',
        });
    }
    const own = await managedEnvironment(project, chooseInstaller(project), python, toolbox);
    return {
        python: await inspect(own, project, toolbox),
        redirects: head
            ? redirectedToBase(toolbox.env.PYTHONPATH?.split((external_node_path_default()).delimiter) ?? [], project, head)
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
        const found = python ? await inspect(python, project, toolbox) : null;
        if (found?.fits && found.unmet.length === 0)
            return found;
        if (!found)
            continue;
        lacking ??= found;
        const why = found.fits ? `lacks ${(0,words/* listSome */.XT)(found.unmet)}` : `has Python ${found.version}`;
        toolbox.notify(`${project.id}: ${place} ${why}, so it was not used.`);
    }
    const system = await systemPython(project, toolbox);
    const isSetUp = system.hasProject || !toolbox.mayInstall || (!installable && installer.name === 'pip');
    if (system.fits && system.unmet.length === 0 && isSetUp)
        return system;
    if (!toolbox.mayInstall) {
        const { unmet } = requireFit(lacking ?? system, project);
        throw new errors/* CheckError */.tl(`The dependencies of ${project.id} are not installed: ${(0,words/* listSome */.XT)(unmet)}`, {
            remedy: 'Install them before qc, or set install to auto.',
        });
    }
    const base = lacking?.fits ? lacking : system;
    return inspect(await managedEnvironment(project, installer, base, toolbox), project, toolbox);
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
        python: answer && answer.code === 0 ? pythonIn(answer.stdout.trim()) : null,
    };
}
/** A Python that can parse the project's code, without waiting for its dependencies if one is at hand. */
async function parsingInterpreter(project, toolbox) {
    const head = twinAtHead(project, true);
    if (head)
        return parsingInterpreter(head, toolbox);
    for (const { python } of existingEnvironments(project, toolbox.env)) {
        const found = python ? await inspect(python, project, toolbox) : null;
        if (found?.fits)
            return found;
    }
    const system = await systemPython(project, toolbox);
    return system.fits ? system : (await prepareEnvironment(project, toolbox)).python;
}

// EXTERNAL MODULE: ./src/model/outcome.ts
var model_outcome = __webpack_require__(5093);
;// CONCATENATED MODULE: ./src/languages/python/import-failures.ts




const importResultSchema = schemas/* object */.Ikc({
    outcome: schemas/* enum */.k5n(['imported', 'blocked', 'failed']),
    type: schemas/* string */.YjP().default(''),
    message: schemas/* string */.YjP().default(''),
    /** Modules that were not found, down the chain of causes. */
    missing: schemas/* array */.YOg(schemas/* string */.YjP()).default([]),
    /** The project's last line before the error. */
    file: schemas/* string */.YjP().nullish(),
    line: schemas/* number */.aig().nullish(),
    source: schemas/* string */.YjP().default(''),
});
const HARDWARE = /^(cuml|cudf|cupy\w*|cugraph|cuda|cuvs|rmm|pycuda|pynvml|nvidia|triton|tensorrt\w*|flash_attn\w*|xformers|bitsandbytes|deepspeed|apex|vllm|mlx\w*|torch_xla|habana_frameworks|RPi|gpiozero|picamera2?|board|busio|smbus2?|spidev|machine|micropython)$/;
const HARDWARE_MESSAGE = /\b(CUDA|cuDNN|NVIDIA|ROCm|no GPU)\b|libcu/i;
const SYSTEM_MODULES = /^(_?tkinter|gi|dbus|apt(_pkg)?|rpm|selinux|systemd|_curses|readline|_?gdbm|_sqlite3|_lzma|_bz2|bpy|uno)$/;
const SYSTEM_MESSAGE = /cannot open shared object file|DLL load failed|Library not loaded|dlopen\(|(cannot|could not|unable to|failed to) (load|find) .*librar|library not found|no display name|connect to display/i;
const PLATFORM_MODULES = /^(_?winreg|_winapi|_overlapped|msvcrt|winsound|nt|win32\w*|pywintypes|pythoncom|comtypes|wmi|AppKit|Foundation|Cocoa|Quartz|objc|_scproxy|fcntl|termios|tty|pty|pwd|grp|resource|posix|syslog|js|pyodide\w*|java|android)$/;
const PLATFORM_MESSAGE = /\b(windll|WinDLL|WINFUNCTYPE|oledll|WinError)\b|only (runs|works|available|supported) on|(windows|win32|macos|linux)[ -]only/i;
const PLATFORM_CHECK = /sys\.platform|os\.name|platform\.system/;
/** Import names that differ from their distribution's beyond a `py` or `python-` affix. */
const DISTRIBUTIONS = {
    PIL: 'pillow',
    bs4: 'beautifulsoup4',
    cv2: 'opencv',
    sklearn: 'scikit-learn',
    skimage: 'scikit-image',
    attr: 'attrs',
    fitz: 'pymupdf',
    Crypto: 'pycryptodome',
    MySQLdb: 'mysqlclient',
    git: 'gitpython',
    rest_framework: 'djangorestframework',
    grpc: 'grpcio',
    bson: 'pymongo',
};
function isDeclared(module, distributions) {
    const name = (0,python_requirements/* normalName */.tK)(DISTRIBUTIONS[module] ?? module);
    return distributions.some((distribution) => [distribution, distribution.replace(/^py(thon)?-?/, '')].some((form) => form === name || form.startsWith(`${name}-`)));
}
/** Why a failure is no defect of the product, or null when it is one. */
function excuse(module, result, optional) {
    if (module.role === 'source')
        return whyOptional(result, optional);
    return module.role === 'test' ? 'a test module' : 'an example, script, tool or doc';
}
/** What this machine lacks that the code may rightly ask for. */
function whyOptional(result, optional) {
    const missing = result.missing.map((name) => name.split('.')[0] ?? '');
    const misses = (names) => missing.some((name) => names.test(name));
    if (misses(HARDWARE) || HARDWARE_MESSAGE.test(result.message))
        return 'needs special hardware';
    if (misses(SYSTEM_MODULES) || SYSTEM_MESSAGE.test(result.message))
        return 'needs a system library';
    if (misses(PLATFORM_MODULES) || PLATFORM_MESSAGE.test(result.message))
        return 'for another platform';
    if (PLATFORM_CHECK.test(result.source) && /^\s*(assert|raise)\b/m.test(result.source))
        return 'for another platform';
    return missing.some((name) => isDeclared(name, optional)) ? 'needs an optional dependency' : null;
}
/** Why importing says nothing about the module, or null when it does. */
function whyUnjudged(module, { outcome, type, message }) {
    if (outcome === 'blocked')
        return `it ${message} when imported`;
    if (type === 'Skipped' || type === 'SkipTest')
        return 'it skips itself here';
    if (type === 'AppRegistryNotReady' || /settings are not configured/.test(message))
        return 'it needs Django settings';
    const isScript = !module.topPackage &&
        (type === 'SystemExit' || type === 'EOFError' || /sys\.argv/.test(message));
    return isScript ? 'it is a script that wants arguments or input' : null;
}
/** One finding per cause, counting the modules that it breaks. */
function importFindings(results, optional) {
    const byCause = new Map();
    for (const [module, result] of results) {
        if (result.outcome === 'imported')
            continue;
        const found = observe(module, result, optional);
        const key = JSON.stringify([
            found.path,
            found.line,
            found.severity,
            result.type,
            result.message,
        ]);
        const earlier = byCause.get(key);
        // The module at fault gives the plainest message.
        const kept = earlier && earlier.message.length <= found.message.length ? earlier : found;
        byCause.set(key, {
            ...kept,
            count: (earlier?.count ?? 0) + 1,
            affects: [...(earlier?.affects ?? []), module.file],
        });
    }
    return [...byCause.values()].map((found) => (found.count ?? 1) > 1
        ? { ...found, message: `${found.message} (affects ${(0,words/* plural */.LS)(found.count ?? 1, 'module')})` }
        : found);
}
function observe(module, result, optional) {
    const place = { path: result.file ?? module.file, line: result.line };
    const unjudged = whyUnjudged(module, {
        ...result,
        message: result.type === 'IndexError' ? result.source : result.message,
    });
    if (unjudged) {
        // A package that could not be tried must not look as if it had passed.
        const severity = module.role === 'source' && module.topPackage && result.outcome === 'blocked'
            ? 'warning'
            : 'note';
        return { ...place, rule: model_outcome/* RULES */.y0.notChecked, severity, message: `Not imported: ${unjudged}` };
    }
    const isElsewhere = !result.file?.replaceAll('\\', '/').endsWith(`/${module.file}`) && result.file;
    const cause = [isElsewhere && `Importing ${module.file}`, result.type, result.message]
        .filter(Boolean)
        .join(': ');
    const reason = excuse(module, result, optional);
    return reason
        ? {
            ...place,
            rule: 'optional-import',
            severity: 'warning',
            message: `${cause} (optional: ${reason})`,
        }
        : { ...place, rule: 'critical-import', severity: 'error', message: cause };
}

;// CONCATENATED MODULE: ./src/languages/python/import-names.ts



/** Whether a module can be loaded on its own. */
function isLoadable(project, module) {
    const { dir, name } = external_node_path_default().posix.parse(module.file);
    const isAlembicEntry = name === 'env' && /\balembic\b/.test((0,project_files/* readOwn */.jU)(project, module.file) ?? '');
    return (!`${dir}/${name}`.includes('.') &&
        module.file !== '__init__.py' &&
        !isToolScript(module) &&
        !isAlembicEntry);
}
/** The names a module may go by, likeliest first, each with the folder it is imported from. */
function waysToImport(project, { file, role, topPackage }) {
    const beside = external_node_path_default().posix.dirname(topPackage ?? file);
    const inSrc = project.layout.hasSrc && file.startsWith('src/');
    const bases = [
        ...(inSrc ? ['src', beside] : [beside, '.']),
        ...((0,project_files/* hasOwn */.$3)(project, '__init__.py') ? ['..'] : []),
    ];
    const absolute = external_node_path_default().join(project.folder, file);
    return [...new Set(bases)]
        .map((base) => external_node_path_default().join(project.folder, base))
        .map((base) => ({
        base,
        file: absolute,
        name: external_node_path_default().relative(base, absolute)
            .replace(/([\\/]__init__)?\.py$/, '')
            .replace(/[\\/]/g, '.'),
        script: role === 'support' || (!topPackage && !inSrc),
    }));
}

;// CONCATENATED MODULE: ./src/languages/python/imports.ts













/** Streamlit's scripts, and Qt's with no main guard, only work when started; the UI phase does that. */
function isScreenScript(project, { file }) {
    const text = (0,project_files/* readOwn */.jU)(project, file) ?? '';
    return ((/^import streamlit as st\b/m.test(text) &&
        /^(\w.*?)?\bst\.(?!cache|fragment|dialog)\w/m.test(text.replace(/^(def|class|async) .*/gm, ''))) ||
        (/^(from|import) (PySide|PyQt|qtpy)/m.test(text) && /^\w.*\.exec_?\(/m.test(text)));
}
function pythonImports(project) {
    // An example with a manifest of its own has dependencies of its own, which nobody installs.
    const standalone = project.files
        .filter((file) => /\/(pyproject\.toml|setup\.py)$/.test(file))
        .map((file) => external_node_path_default().posix.dirname(file));
    const isStandalone = ({ file, role }) => role !== 'source' && standalone.some((folder) => (0,paths/* isUnder */.Jo)(folder, file));
    const modules = project.layout.modules.filter((module) => isLoadable(project, module) &&
        !module.file.endsWith('__main__.py') &&
        !isStandalone(module) &&
        !isScreenScript(project, module));
    if (modules.length === 0)
        return null;
    const optional = (0,python_manifest/* optionalDistributions */.MH)(project.manifest);
    function parse({ stdout }) {
        const results = (0,formats_json/* parseJson */.qF)(schemas/* array */.YOg(importResultSchema).length(modules.length), stdout, 'output');
        const findings = importFindings(results.map((result, index) => [modules[index], result]), optional);
        const untried = findings.filter(({ rule, severity }) => rule === model_outcome/* RULES */.y0.notChecked && severity === 'note');
        const total = untried.reduce((rest, { count = 1 }) => rest - count, modules.length);
        return {
            findings,
            modules: total,
            ...(total === 0 && { skipped: 'no module can be imported without running it' }),
        };
    }
    return {
        phase: 'imports',
        tool: 'python',
        reason: 'each module is imported in a process of its own',
        preview: [`import <${(0,words/* plural */.LS)(modules.length, 'module')}>`],
        async run(context) {
            const { python, env } = await prepareEnvironment(project, context.toolbox);
            context.recordVersion(python.version);
            const request = {
                scratch: context.scratch,
                shared: {
                    root: project.scope.root,
                    seconds: context.config.timeouts.import_module,
                    django: python.tools.django ? djangoSettings(project) : null,
                },
                modules: modules.map((module) => waysToImport(project, module)),
            };
            const finished = await context.runner.run('The import check', {
                argv: [python.executable, (0,paths/* helperPath */.ce)('import_all.py')],
                cwd: project.folder,
                env: { ...env, MPLBACKEND: 'Agg', QT_QPA_PLATFORM: 'offscreen' },
                input: JSON.stringify(request),
            });
            return (0,adapter/* interpret */.U4)({ tool: 'The import check', ran: (0,adapter/* exitCodes */.hS)(0), parse }, finished, context.scratch);
        },
    };
}

// EXTERNAL MODULE: ./src/system/scrub.ts
var scrub = __webpack_require__(2998);
;// CONCATENATED MODULE: ./src/languages/python/mypy.ts







const CONFIG_NAMES = ['mypy.ini', '.mypy.ini', 'pyproject.toml', 'setup.cfg'];
const MAIN_SECTION = /^\[(?:tool\.)?mypy\]([\s\S]*?)(?=^\[|(?![\s\S]))/m;
const BLOCKED = 2;
function mypyConfig(project) {
    return (0,project_files/* findUp */.dJ)(project, CONFIG_NAMES, (text) => /^\[+(tool\.)?mypy[.\]]/m.test(text));
}
function mypy(project) {
    const config = mypyConfig(project);
    const isOwn = config !== null && external_node_path_default().posix.dirname(config) === project.path;
    const section = MAIN_SECTION.exec((config && project.scope.read(config)) ?? '')?.[1] ?? '';
    const namesTargets = isOwn && /^(files|packages|modules)\s*=/m.test(section);
    // A script under a folder such as my-tool/ has no module name, and would clash with its namesakes.
    const nameable = project.layout.targets.filter((target) => /^(\w+\/)*[^/]+$/.test(target));
    const targets = namesTargets ? [] : nameable.length > 0 ? nameable : project.layout.targets;
    if (!namesTargets && targets.length === 0)
        return null;
    const hasNamespaces = targets.some((target) => target.endsWith('.py') && !/^(src\/)?[^/]+$/.test(target));
    const leftOut = [
        ...project.outside,
        ...project.files.filter((file) => file.endsWith('.py') && !project.sources.includes(file)),
    ]
        .filter((other) => namesTargets || targets.some((target) => other.startsWith(`${target}/`)))
        .filter((other) => !namesTargets || project.outside.includes(other));
    return (0,adapter/* toCheck */.K4)({
        tool: 'mypy',
        phase: 'types',
        reason: config
            ? `configured in ${config}`
            : 'no type checker is configured, so libraries without types are let be',
        cwd: project.folder,
        async locate({ toolbox }) {
            const environment = await prepareEnvironment(project, toolbox);
            // mypy keeps quiet about code on PYTHONPATH, which it takes for a library.
            const env = { ...environment.env, PYTHONPATH: environment.libraryPath };
            const tool = await moduleTool('mypy', project, { ...environment, env }, toolbox);
            const isOutside = tool.argv[0] !== environment.python.executable;
            return {
                ...tool,
                argv: [
                    ...tool.argv,
                    ...(isOutside ? ['--python-executable', environment.python.executable] : []),
                ],
            };
        },
        args: ({ state }) => [
            ...(config
                ? ['--config-file', external_node_path_default().relative(project.folder, (0,project_files/* absolute */.ys)(project, config))]
                : ['--config-file=', '--ignore-missing-imports']),
            // The text form ends in a count that proves the run; the JSON form prints nothing when clean.
            ...[
                '--no-pretty',
                '--no-color-output',
                '--show-column-numbers',
                '--show-error-codes',
                '--error-summary',
            ],
            `--cache-dir=${state}`,
            ...(hasNamespaces ? ['--explicit-package-bases'] : []),
            ...leftOut.map((other) => `--exclude=^${(0,scrub/* escapeRegExp */.N)(other)}(/|$)`),
            ...targets.map(paths/* asArgument */.qx),
        ],
        env: () => ({ ...(hasNamespaces && project.layout.hasSrc && { MYPYPATH: 'src' }) }),
        ran: (0,adapter/* exitCodes */.hS)(0, 1, BLOCKED),
        parse: parseMypy,
    });
}
const DIAGNOSTIC = /^(.+?)(?::(\d+))?(?::(\d+))?(?::\d+:\d+)?: (error|warning): (.*?)(?: {2}\[([\w-]+)\])?$/;
function parseMypy({ code, stdout, stderr }) {
    const findings = `${stdout}\n${stderr}`.split('\n').flatMap((row) => {
        const [, file, line, column, severity, message = '', rule = 'mypy'] = DIAGNOSTIC.exec(row) ?? [];
        if (!file || file === 'mypy' || row.includes(': note: '))
            return [];
        return [
            {
                rule,
                severity: severity === 'error' ? 'error' : 'warning',
                path: file,
                line: Number(line) || null,
                column: Number(column) || null,
                message,
            },
        ];
    });
    if (code === BLOCKED)
        return { findings, stopped: 'stopped before it had checked the code' };
    const summary = /^(?:Found (\d+) errors? in|Success: no issues found in [1-9])/m.exec(stdout);
    if (!summary)
        throw new Error('it did not say how many files it checked');
    const read = findings.filter(({ severity }) => severity === 'error').length;
    if (read !== Number(summary[1] ?? 0))
        throw new Error(`it counts ${summary[1] ?? 0} errors, but ${read} could be read`);
    return { findings };
}

// EXTERNAL MODULE: ./src/languages/probes.ts
var languages_probes = __webpack_require__(5732);
;// CONCATENATED MODULE: ./src/languages/python/entry-points.ts


const REFERENCE = /^\s*([\w.]+)\s*:\s*([\w.]+)/;
function entryPoints(project) {
    const table = (...keys) => Object.entries((0,formats_json/* asTable */.fO)((0,formats_json/* dig */.rO)(project.manifest.pyproject, ...keys))).map(([name, value]) => [name, (0,formats_json/* asString */.oJ)(value) ?? (0,formats_json/* asString */.oJ)((0,formats_json/* dig */.rO)(value, 'reference')) ?? '']);
    const inSetup = (file, group) => {
        const text = ((0,project_files/* readOwn */.jU)(project, file) ?? '').replace(/#.*/g, '');
        const list = new RegExp(`${group}\\W*?[\\s[("']+((?:[\\w.-]+\\s*=\\s*[\\w.]+:[\\w.]+[\\s,"']*)+)`).exec(text)?.[1];
        return [...(list ?? '').matchAll(/([\w.-]+)\s*=\s*([\w.:]+)/g)].map(([, name = '', reference = '']) => [name, reference]);
    };
    const declared = [
        {
            file: 'pyproject.toml',
            isConsole: true,
            pairs: [...table('project', 'scripts'), ...table('tool', 'poetry', 'scripts')],
        },
        { file: 'pyproject.toml', isConsole: false, pairs: table('project', 'gui-scripts') },
        ...['setup.cfg', 'setup.py'].flatMap((file) => [
            { file, isConsole: true, pairs: inSetup(file, 'console_scripts') },
            { file, isConsole: false, pairs: inSetup(file, 'gui_scripts') },
        ]),
    ];
    const entries = declared.flatMap(({ file, isConsole, pairs }) => pairs.flatMap(([name, reference]) => {
        const [written = '', module, attribute] = REFERENCE.exec(reference) ?? [];
        const rows = ((0,project_files/* readOwn */.jU)(project, file) ?? '').split('\n');
        const line = rows.findIndex((row) => row.includes(written.trim())) + 1 || null;
        return module && attribute ? { name, module, attribute, isConsole, file, line } : [];
    }));
    // A program with two names is one program.
    return entries.filter((entry) => entries.find(({ module, attribute }) => module === entry.module && attribute === entry.attribute) === entry);
}

;// CONCATENATED MODULE: ./src/languages/python/probes.ts















const answerSchema = schemas/* array */.YOg(languages_probes/* probeSchema */.ul.extend({
    missing: schemas/* array */.YOg(schemas/* string */.YjP()).default([]),
    source: schemas/* string */.YjP().default(''),
    isOwnTest: schemas/* boolean */.zMY().default(false),
}));
const PARSERS = 'argparse|click|cloup|typer|docopt|optparse|fire|cleo|cyclopts';
/** With none of these in the source, there is no need for an environment. */
const SIGNS = {
    smoke: new RegExp(`__all__|def main\\(|app|Flask|FastAPI|Starlette|Service|Manager|Handler|Client|${PARSERS}`),
    ui: new RegExp(`streamlit|gradio|PySide|PyQt|qtpy|${PARSERS}`),
};
const HEADLESS = {
    MPLBACKEND: 'Agg',
    QT_QPA_PLATFORM: 'offscreen',
    SDL_VIDEODRIVER: 'dummy',
    SDL_AUDIODRIVER: 'dummy',
    GRADIO_ANALYTICS_ENABLED: 'False',
    STREAMLIT_BROWSER_GATHER_USAGE_STATS: 'false',
    HF_HUB_OFFLINE: '1',
    PYTHONUTF8: '1',
    PAGER: 'cat',
};
const REASONS = {
    smoke: 'entry points, exports, services and routes are called, where that is harmless',
    ui: 'Streamlit, Gradio and Qt apps must render, and programs must show their help',
};
function pythonProbes(project, phase) {
    const { modules } = project.layout;
    const isProduct = project.language === 'python';
    const sources = modules.filter((module) => isProduct && module.role === 'source' && isLoadable(project, module));
    const own = modules.filter(({ file }) => phase === 'smoke' && (0,file_kinds/* isOwnSmokeTest */.C4)(file));
    const entries = isProduct ? entryPoints(project) : [];
    const hasSign = ({ file }) => SIGNS[phase].test((0,project_files/* readOwn */.jU)(project, file) ?? '');
    if (own.length + entries.length === 0 && !sources.some(hasSign))
        return null;
    return {
        phase,
        tool: 'python',
        reason: REASONS[phase],
        preview: [`probe <what ${own.length > 0 ? '.qc/smoke and ' : ''}the source exposes>`],
        async run({ config, toolbox, runner, scratch, recordVersion }) {
            const { python, env } = await prepareEnvironment(project, toolbox);
            recordVersion(python.version);
            const request = {
                phase,
                scratch,
                root: project.scope.root,
                folder: project.folder,
                seconds: config.timeouts.probe,
                load_seconds: config.timeouts.import_module,
                budget_seconds: (0,languages_probes/* probeBudgetSeconds */.ZG)(config, phase),
                django: python.tools.django ? djangoSettings(project) : null,
                public_files: project.scope.files
                    .filter((file) => /\.env|secrets\.toml$/.test(file))
                    .map((file) => (0,project_files/* absolute */.ys)(project, file)),
                modules: sources.map((module) => waysToImport(project, module)),
                own: own.map((module) => waysToImport(project, module).slice(0, 1)),
                entries: entries.map((entry) => asTarget(project, entry)),
            };
            const finished = await runner.run('The probes', {
                argv: [python.executable, (0,paths/* helperPath */.ce)('probe_all.py')],
                cwd: project.folder,
                env: { ...(0,environment/* withoutSettings */._j)(toolbox.env), ...env, ...HEADLESS },
                isSealed: true,
                input: JSON.stringify(request),
            });
            const parse = (output) => parseProbes(output, phase, (0,python_manifest/* optionalDistributions */.MH)(project.manifest));
            return (0,adapter/* interpret */.U4)({ tool: 'The probes', ran: (0,adapter/* exitCodes */.hS)(0), parse }, finished, scratch);
        },
    };
}
function asTarget(project, { module, attribute, isConsole, ...entry }) {
    const file = external_node_path_default().join(project.folder, entry.file);
    const base = external_node_path_default().join(project.folder, project.layout.hasSrc ? 'src' : '.');
    return {
        ...entry,
        file,
        module,
        attribute,
        reference: `${module}:${attribute}`,
        is_console: isConsole,
        ways: [{ base, file, name: module }],
    };
}
function parseProbes({ stdout }, phase, optional) {
    const probes = (0,formats_json/* parseJson */.qF)(answerSchema, stdout, 'output').map((probe) => {
        const lack = probe.status === 'failed' && !probe.isOwnTest && whyOptional(probe, optional);
        if (!lack)
            return probe;
        // A window that was never opened must not look as if it had rendered.
        const status = phase === 'ui' && lack.includes('system library') ? 'lost' : 'skipped';
        return { ...probe, status, message: `${lack.replace(/^for/, 'is for')} (${probe.message})` };
    });
    return (0,languages_probes/* probeOutcome */.tB)(probes, phase);
}

// EXTERNAL MODULE: ./src/languages/node/tools.ts
var tools = __webpack_require__(5139);
;// CONCATENATED MODULE: ./src/languages/python/pyright.ts








function pyright(project) {
    const config = (0,project_files/* findUp */.dJ)(project, ['pyrightconfig.json', 'pyproject.toml'], (text, name) => name !== 'pyproject.toml' || /^\[tool\.pyright[.\]]/m.test(text));
    // With both configured, the pyright settings are often only there for an editor.
    if (!config || mypyConfig(project))
        return null;
    const isOwn = (0,project_files/* absolute */.ys)(project, `${config}/..`) === project.folder;
    return (0,adapter/* toCheck */.K4)({
        tool: 'pyright',
        phase: 'types',
        reason: `configured in ${config}`,
        cwd: project.folder,
        async locate({ toolbox }) {
            const { python, env } = await prepareEnvironment(project, toolbox);
            const tool = await locatePyright(project, python.tools.pyright, toolbox);
            return {
                ...tool,
                argv: [...tool.argv, '--pythonpath', python.executable],
                env: { ...tool.env, ...env },
            };
        },
        args: () => ['--outputjson', ...(isOwn ? [] : ['--project', (0,project_files/* absolute */.ys)(project, config), '.'])],
        ran: (0,adapter/* exitCodes */.hS)(0, 1),
        parse: parsePyright,
    });
}
/** PyPI's pyright is a wrapper that fetches the npm package of its own version. */
async function locatePyright(project, wrapped, toolbox) {
    const installed = (0,tools/* findPackageTool */.KW)(project, 'pyright', 'pyright', toolbox);
    if (installed)
        return installed;
    if (wrapped && !toolbox.mayInstall) {
        const { python } = await prepareEnvironment(project, toolbox);
        return { argv: [python.executable, '-m', 'pyright'], version: wrapped };
    }
    const version = wrapped?.split('.').slice(0, 3).join('.') ?? pins/* NODE_PINS */.IY.pyright;
    return ((!wrapped && (await (0,adapter/* programOnPath */.Bc)('pyright', project, toolbox))) ||
        (0,tools/* provideNodeTool */.uO)('pyright', { pyright: version }, toolbox));
}
const reportSchema = schemas/* object */.Ikc({
    generalDiagnostics: schemas/* array */.YOg(schemas/* object */.Ikc({
        file: schemas/* string */.YjP(),
        severity: schemas/* string */.YjP(),
        message: schemas/* string */.YjP(),
        rule: schemas/* string */.YjP().default('pyright'),
        range: schemas/* object */.Ikc({ start: schemas/* object */.Ikc({ line: schemas/* number */.aig(), character: schemas/* number */.aig() }) }).optional(),
    })),
    summary: schemas/* object */.Ikc({ filesAnalyzed: schemas/* number */.aig() }),
});
function parsePyright({ stdout }) {
    const { generalDiagnostics, summary } = (0,formats_json/* parseJson */.qF)(reportSchema, stdout, 'output');
    if (summary.filesAnalyzed === 0)
        throw new Error('it checked no file');
    return {
        findings: generalDiagnostics.map(({ file, severity, message, rule, range }) => ({
            rule,
            severity: severity === 'error' || severity === 'warning' ? severity : 'note',
            path: file,
            line: range && range.start.line + 1,
            column: range && range.start.character + 1,
            message: message.replaceAll('\u00a0', ' '),
        })),
    };
}

// EXTERNAL MODULE: ./src/languages/focus.ts
var languages_focus = __webpack_require__(8895);
// EXTERNAL MODULE: ./src/languages/selection.ts
var languages_selection = __webpack_require__(613);
// EXTERNAL MODULE: ./src/formats/junit.ts
var junit = __webpack_require__(1680);
// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(2630);
;// CONCATENATED MODULE: ./src/languages/python/pytest-output.ts






const EXIT = { failures: 1, interrupted: 2, usage: 4, noTests: 5, tooManyWarnings: 6 };
const coverageSchema = schemas/* object */.Ikc({
    files: schemas/* record */.g1P(schemas/* string */.YjP(), schemas/* object */.Ikc({
        executed_lines: schemas/* array */.YOg(schemas/* number */.aig()),
        missing_lines: schemas/* array */.YOg(schemas/* number */.aig()),
        summary: schemas/* object */.Ikc({
            covered_lines: schemas/* number */.aig(),
            num_statements: schemas/* number */.aig(),
            covered_branches: schemas/* number */.aig().default(0),
            num_branches: schemas/* number */.aig().default(0),
        }),
    })),
});
function parseCoverage(json) {
    return Object.entries((0,formats_json/* parseJson */.qF)(coverageSchema, json, 'coverage report').files).map(([file, { summary, executed_lines, missing_lines }]) => ({
        path: (0,paths/* toPosix */.d7)(file),
        covered: summary.covered_lines + summary.covered_branches,
        total: summary.num_statements + summary.num_branches,
        ran: executed_lines,
        missed: missing_lines,
    }));
}
function parsePytest(output, isMeasured, files = []) {
    const { code, stdout, stderr } = output;
    if (code === EXIT.usage)
        return parseRefusal(stderr);
    const byModule = new Map(files.map((file) => [moduleName(file), file]));
    const outcome = (0,test_run/* testOutcome */.B)((0,junit/* parseJunit */.k)((0,formats_json/* requireText */.He)(output.report('junit.xml'), 'JUnit report')).map((record) => refine(record, byModule)));
    if (code === EXIT.interrupted || /^!+ _pytest\.outcomes\.Exit/m.test(stdout)) {
        return { ...outcome, stopped: 'was interrupted before all tests had run' };
    }
    if (outcome.skipped && code !== EXIT.noTests)
        throw new Error('it ran no test, though it found some');
    const coverage = output.report('coverage.json');
    if (coverage && !outcome.skipped)
        outcome.coverage = parseCoverage(coverage).filter(({ path: file }) => isMeasured(file));
    if (code === EXIT.tooManyWarnings) {
        const message = 'pytest failed the run: it raised more warnings than max_warnings allows';
        outcome.findings.push({ rule: model_outcome/* RULES */.y0.commandFailed, severity: 'error', path: null, message });
    }
    return { ...outcome, excused: code === EXIT.noTests };
}
const moduleName = (file) => file.replace(/\.py$/, '').replaceAll('/', '.');
function refine(record, byModule) {
    const fileBroken = record.message === 'collection failure';
    const defined = record.path && (0,paths/* toPosix */.d7)(record.path);
    // `file` is where the function is defined; an inherited test is collected from another module.
    const parts = record.name.split('.');
    const prefixes = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('.'));
    const module = prefixes.find((prefix) => byModule.has(prefix) || prefix === moduleName(defined ?? ''));
    const file = byModule.get(module ?? '') ?? defined;
    return {
        ...record,
        name: record.name.slice(module ? module.length + 1 : 0) || model_outcome/* WHOLE_FILE */.JZ,
        path: file,
        // pytest counts lines from 0 here.
        line: typeof record.line === 'number' && file === defined ? record.line + 1 : null,
        fileBroken,
        message: fileBroken ? exceptionIn(record.trace ?? '') : record.message,
    };
}
function exceptionIn(trace) {
    const marked = [...trace.matchAll(/^E {3}(\S.*)$/gm)].map((match) => match[1]);
    return marked.at(-1) ?? trace;
}
function parseRefusal(stderr) {
    const conftest = /while loading conftest '(.+)'/.exec(stderr)?.[1];
    if (!conftest)
        return { findings: [], stopped: 'refused its options or config' };
    const record = {
        name: conftest,
        path: conftest,
        status: 'error',
        fileBroken: true,
        trace: stderr,
        message: exceptionIn(stderr),
    };
    return {
        findings: (0,test_run/* testOutcome */.B)([record]).findings,
        stopped: 'ran no test, since a conftest.py does not load',
    };
}

;// CONCATENATED MODULE: ./src/languages/python/pytest.ts














const PYTEST_FILE = /(^|\/)(test_[^/]*|[^/]*_test)\.py$/;
const UNITTEST_FILE = /(^|\/)test[^/]*\.py$/;
function pytest(project) {
    const settings = pytestSettings(project);
    const files = project.layout.modules.map(({ file }) => file);
    const unittestOnly = files.filter((file) => UNITTEST_FILE.test(file) &&
        !PYTEST_FILE.test(file) &&
        /TestCase\b|^def test_/m.test(project.scope.read(external_node_path_default().posix.join(project.path, file)) ?? ''));
    const hasTests = files.some((file) => PYTEST_FILE.test(file)) || unittestOnly.length > 0;
    if (!hasTests && !settings)
        return null;
    const ownSources = /--cov\b(?!-)/.test(settings) ||
        /^(run\.)?(source|source_pkgs|source_dirs|include)\s*=/m.test(coverageSettings(project));
    // By place, not by list: a build may have generated a module that git ignores.
    const isProductCode = (file) => !(0,file_kinds/* isTest */.Nu)(file) && project.layout.targets.some((target) => (0,paths/* isUnder */.Jo)(target, file));
    const folders = new Set(project.layout.targets.map((target) => target.endsWith('.py') ? external_node_path_default().posix.dirname(target) : target));
    const measured = ownSources ? [] : [...(folders.has('.') ? ['.'] : folders)];
    const coverageArgs = (scratch) => [
        ...(measured.length > 0
            ? measured.map((folder) => `--cov=${folder}`)
            : /--cov\b(?!-)/.test(settings)
                ? []
                : ['--cov']),
        `--cov-report=json:${external_node_path_default().join(scratch, 'coverage.json')}`,
        '--cov-fail-under=0',
        // Reports that the project asks for would land in its tree.
        ...['html', 'xml', 'lcov', 'annotate', 'markdown']
            .filter((kind) => new RegExp(`--cov-report\\W+${kind}`).test(settings))
            .map((kind) => `--cov-report=${kind}:${external_node_path_default().join(scratch, kind)}`),
    ];
    const wantsCoverage = (ownSources || folders.size > 0) && !/--no-cov\b(?!-)|no:(pytest_)?cov\b/.test(settings);
    const django = djangoSettings(project);
    // pytest cannot tell which tests reach a module, so only changed tests narrow the run.
    const changedTests = (0,languages_focus/* traceableChanges */.p)(project, (file) => PYTEST_FILE.test(file) && files.includes(file));
    const related = changedTests
        ? { files: changedTests, titles: null, areKnownTests: true }
        : undefined;
    return (0,adapter/* toCheck */.K4)({
        tool: 'pytest',
        phase: 'tests',
        reason: hasTests ? 'the project has test files' : 'pytest is configured',
        cwd: project.folder,
        locate: ({ toolbox, selection }) => locatePytest(project, wantsCoverage && !selection, toolbox),
        args: ({ tool, scratch, selection = related }) => [
            `--junitxml=${external_node_path_default().join(scratch, 'junit.xml')}`,
            ...['-o', 'junit_family=xunit1', '-o', `cache_dir=${external_node_path_default().join(scratch, 'cache')}`],
            ...(unittestOnly.length > 0 && !/^python_files\s*=/m.test(settings)
                ? ['-o', 'python_files=test*.py *_test.py']
                : []),
            ...['--rootdir=.', '--continue-on-collection-errors', '--maxfail=0', '--color=no'],
            ...project.outside.map((other) => `--ignore=${other}`),
            ...(selection ? ['-p', 'qc_selection'] : []),
            // Where the project's own options turn coverage on, its reports still have to stay out of the tree.
            ...((tool.coverage && wantsCoverage) || /--cov\b/.test(settings)
                ? coverageArgs(scratch)
                : []),
        ],
        env: ({ tool, scratch, selection = related }) => ({
            ...(0,languages_selection/* selectionVariables */.iD)(selection, scratch),
            ...(selection && { PYTHONPATH: (0,environment/* joinSearchPath */.Gl)(tool.env?.PYTHONPATH, (0,paths/* helperPath */.ce)('.')) }),
            COVERAGE_FILE: external_node_path_default().join(scratch, 'coverage-data'),
            HYPOTHESIS_STORAGE_DIRECTORY: external_node_path_default().join(scratch, 'hypothesis'),
            ...(django && !process.env.DJANGO_SETTINGS_MODULE && { DJANGO_SETTINGS_MODULE: django }),
        }),
        ran: (0,adapter/* exitCodes */.hS)(0, ...Object.values(EXIT)),
        parse: (output) => ({
            ...parsePytest(output, (file) => ownSources || isProductCode(file), files),
            partial: related && true,
        }),
    });
}
async function locatePytest(project, wantsCoverage, toolbox) {
    const { python, env } = await prepareEnvironment(project, toolbox);
    const own = python.tools.pytest;
    const needsDjangoPlugin = python.tools.django && !python.tools['pytest-django'] && djangoSettings(project);
    const [library, coverage, djangoPlugin] = await Promise.all([
        own
            ? undefined
            : provideLibrary({ name: 'pytest', python, version: wantedVersion(project, 'pytest') }, toolbox),
        python.tools['pytest-cov'] || !(wantsCoverage || /--cov\b/.test(pytestSettings(project)))
            ? undefined
            : provideCoverage(project, python, toolbox),
        needsDjangoPlugin
            ? provideLibrary({ name: 'pytest-django', python, onlyWith: [] }, toolbox)
            : undefined,
    ]);
    return {
        argv: [python.executable, ...(library ? [(0,paths/* helperPath */.ce)('run_pytest.py')] : ['-m', 'pytest'])],
        version: own ?? libraryVersion(library ?? '', 'pytest'),
        coverage: wantsCoverage && coverage !== null,
        env: {
            ...env,
            PYTHONPATH: (0,environment/* joinSearchPath */.Gl)(env.PYTHONPATH, coverage ?? undefined, djangoPlugin),
            ...(library && { QC_PYTEST_PATH: library }),
        },
    };
}
/** Null when coverage cannot be had; the tests still run. */
async function provideCoverage(project, python, toolbox) {
    let cause = 'its pytest is older than pytest-cov needs';
    if ((0,system_text/* isAtLeast */.du)(python.tools.pytest ?? null, '7') &&
        (0,system_text/* isAtLeast */.du)(python.tools.pluggy ?? null, '1.2')) {
        const isOld = !(0,system_text/* isAtLeast */.du)(python.version, '3.10');
        const onlyWith = [
            `coverage==${isOld ? pins/* COVERAGE_39_PIN */.gB : pins/* COVERAGE_PIN */.vY}`,
            'tomli; python_version < "3.11"',
        ];
        try {
            return await provideLibrary({ name: 'pytest-cov', python, onlyWith }, toolbox);
        }
        catch (error) {
            if (!(error instanceof errors/* CheckError */.tl))
                throw error;
            cause = error.message;
        }
    }
    toolbox.notify(`Coverage of ${project.id} was not measured: ${cause}. Add pytest-cov to the project.`);
    return null;
}

;// CONCATENATED MODULE: ./src/languages/python/ruff.ts











const ruff_CONFIG_NAMES = ['.ruff.toml', 'ruff.toml', 'pyproject.toml'];
const DEFAULT_WARNINGS = ['E722', 'T201', 'B006', 'F401', 'F841', 'UP', 'I'];
const UNDEFINED_NAMES = ['F821', 'F822', 'F823'];
const CHECKED_NOTHING = 'checked no file: its config excludes them all';
const SYNTAX_ERROR = 'invalid-syntax';
const isConfig = (text, name) => name !== 'pyproject.toml' || /^\[tool\.ruff[.\]]/m.test(text);
function findConfig(project) {
    const nested = () => project.sources.find((file) => {
        const name = external_node_path_default().posix.basename(file);
        return ruff_CONFIG_NAMES.includes(name) && isConfig((0,project_files/* readOwn */.jU)(project, file) ?? '', name);
    });
    return (0,project_files/* findUp */.dJ)(project, ruff_CONFIG_NAMES, isConfig) ?? nested();
}
function ruff(project) {
    const config = findConfig(project);
    const files = (0,languages_focus/* inFocus */.U)(project, config ? project.files : project.sources).filter((file) => /\.pyi?$/.test(file));
    const findsFilesItself = config !== undefined && !project.focus;
    if (!project.files.some((file) => /\.pyi?$/.test(file)) || (files.length === 0 && !project.focus))
        return null;
    const oldest = /(?:>=|~=|==)\s*3\.(\d+)/.exec(project.manifest.requiresPython ?? '')?.[1];
    // Without --isolated, a config in the user's home folder would count.
    const settings = config
        ? []
        : ['--isolated', ...(oldest ? [`--target-version=py3${Math.max(Number(oldest), 7)}`] : [])];
    const shared = ['--no-cache', '--force-exclude', ...settings];
    const rules = config ? [] : [`--select=${[...DEFAULT_WARNINGS, ...UNDEFINED_NAMES].join(',')}`];
    const base = {
        tool: 'ruff',
        cwd: project.folder,
        locate: ({ toolbox }) => locateRuff(project, toolbox),
    };
    const lint = (0,adapter/* toCheck */.K4)({
        ...base,
        phase: 'lint',
        reason: config ? `configured in ${config}` : "no ruff config, so qc's default rules apply",
        args: () => [
            'check',
            '--output-format=json',
            '--no-fix',
            '--no-fix-only',
            ...shared,
            ...rules,
            ...(findsFilesItself ? ['.'] : []),
        ],
        files: findsFilesItself ? undefined : files,
        env: () => ({ RUFF_OUTPUT_FORMAT: 'json' }),
        ran: (0,adapter/* exitCodes */.hS)(0, 1),
        parse: (output) => parseRuff(output, config !== undefined, project.focus !== undefined),
    });
    const listing = {
        ...base,
        phase: 'lint',
        reason: '',
        args: () => ['check', '--show-files', ...shared, '.'],
        ran: (0,adapter/* exitCodes */.hS)(0),
        parse: ({ stdout }) => ({
            findings: [],
            stopped: /\.(pyi?|ipynb)$/m.test(stdout) ? undefined : CHECKED_NOTHING,
        }),
    };
    return {
        ...lint,
        async run(context) {
            const outcome = await lint.run(context);
            // ruff lints its own config too, so an empty list does not prove that it saw any Python.
            if (findsFilesItself && outcome.findings.length === 0)
                await (0,adapter/* runAdapter */.hw)(listing, context);
            return outcome;
        },
        async fix(context, ignoredRules) {
            const ignored = ignoredRules
                .filter((rule) => rule !== SYNTAX_ERROR)
                .map((rule) => `--ignore=${rule}`);
            const fixer = {
                ...base,
                files: (0,languages_focus/* inFocus */.U)(project, project.sources).filter((file) => /\.pyi?$/.test(file)),
            };
            const safeFixes = [
                'check',
                '--fix',
                '--no-unsafe-fixes',
                '--no-fix-only',
                ...shared,
                ...rules,
                ...ignored,
            ];
            await (0,adapter/* runFixer */.Us)({ ...fixer, args: () => safeFixes, ran: (0,adapter/* exitCodes */.hS)(0, 1) }, context);
            // The formatters exit 2 and 123 on a syntax error, which the check after the fix reports.
            if ((0,formats_json/* dig */.rO)(project.manifest.pyproject, 'tool', 'black')) {
                const locate = async ({ toolbox }) => moduleTool('black', project, { python: await parsingInterpreter(project, toolbox), env: {} }, toolbox);
                await (0,adapter/* runFixer */.Us)({ ...fixer, tool: 'black', locate, args: () => ['--quiet'], ran: (0,adapter/* exitCodes */.hS)(0, 123) }, context);
            }
            else {
                await (0,adapter/* runFixer */.Us)({ ...fixer, args: () => ['format', ...shared], ran: (0,adapter/* exitCodes */.hS)(0, 2) }, context);
            }
        },
    };
}
/** Needs none of the project's dependencies, so lint reports even when they do not install. */
function locateRuff(project, toolbox) {
    const head = twinAtHead(project, true);
    if (head && wantedVersion(head, 'ruff') === wantedVersion(project, 'ruff'))
        return locateRuff(head, toolbox);
    return toolbox.once(`ruff ${project.folder}`, async () => {
        const folders = existingEnvironments(project, toolbox.env).flatMap(({ python }) => python ? external_node_path_default().dirname(python) : []);
        const own = await (0,adapter/* programOnPath */.Bc)('ruff', project, toolbox, {
            ...toolbox.env,
            PATH: (0,environment/* joinSearchPath */.Gl)(...folders) || '/nonexistent',
        });
        if (own)
            return own;
        const required = /^required-version\s*=\s*["']([<>=~]*)([^"']+)/m.exec(project.scope.read(findConfig(project) ?? '.') ?? '');
        const version = required && !required[1]?.startsWith('>')
            ? `${required[1] || '=='}${required[2]}`
            : wantedVersion(project, 'ruff');
        const onPath = await (0,adapter/* programOnPath */.Bc)('ruff', project, toolbox);
        if (onPath && (!version || version === `==${onPath.version}` || !toolbox.mayInstall))
            return onPath;
        const library = await provideLibrary({ name: 'ruff', python: await systemPython(project, toolbox), version }, toolbox);
        return { argv: [programIn(library, 'ruff')], version: libraryVersion(library, 'ruff') };
    });
}
const ruff_reportSchema = schemas/* array */.YOg(schemas/* object */.Ikc({
    code: schemas/* string */.YjP().nullable(),
    message: schemas/* string */.YjP(),
    filename: schemas/* string */.YjP().nullable(),
    cell: schemas/* number */.aig().nullish(),
    location: schemas/* object */.Ikc({ row: schemas/* number */.aig(), column: schemas/* number */.aig() }).nullable(),
}));
function parseRuff({ stdout, stderr }, ownConfig, mayBeEmpty = false) {
    const findings = (0,formats_json/* parseJson */.qF)(ruff_reportSchema, stdout, 'output').map(({ code, message, filename, cell, location }) => {
        const rule = code === null || code === 'E999' ? SYNTAX_ERROR : code;
        const isError = ownConfig || rule === SYNTAX_ERROR || UNDEFINED_NAMES.includes(rule);
        return {
            rule,
            severity: isError ? 'error' : 'warning',
            path: filename,
            // In a notebook, the row counts from the cell, not the file.
            ...(cell
                ? { message: `cell ${cell}: ${message}` }
                : { message, line: location?.row, column: location?.column }),
        };
    });
    if (stderr.includes('No Python files found')) {
        return mayBeEmpty
            ? { findings, skipped: 'ruff excludes the changed files' }
            : { findings, stopped: CHECKED_NOTHING };
    }
    return { findings, stopped: /Failed to lint .*/.exec(stderr)?.[0].replace('Failed', 'failed') };
}

// EXTERNAL MODULE: ./src/languages/source-text.ts
var source_text = __webpack_require__(8588);
;// CONCATENATED MODULE: ./src/languages/python/sources.ts











const sources_answerSchema = schemas/* array */.YOg(schemas/* object */.Ikc({
    file: schemas/* string */.YjP(),
    error: schemas/* object */.Ikc({ line: schemas/* number */.aig().nullable(), column: schemas/* number */.aig().nullable(), message: schemas/* string */.YjP() })
        .nullable(),
    undocumented: schemas/* array */.YOg(schemas/* object */.Ikc({
        kind: schemas/* enum */.k5n(['modules', 'classes', 'functions']),
        name: schemas/* string */.YjP(),
        line: schemas/* number */.aig(),
    })),
}));
const REMEDY = 'Check that the files can be read, or exclude them.';
/** One pass over the sources serves both the files and the docs phase. */
async function inspectSources(project, context) {
    const python = await parsingInterpreter(project, context.toolbox);
    context.recordVersion(python.version);
    return context.toolbox.once(`python sources ${project.folder}`, async () => {
        const files = project.sources.filter(file_kinds/* isPython */.r2);
        const command = {
            argv: [python.executable, (0,paths/* helperPath */.ce)('inspect_sources.py')],
            cwd: project.folder,
            input: JSON.stringify(files),
        };
        const finished = await context.runner.succeed('Compiling the Python files', command, REMEDY);
        try {
            return (0,formats_json/* parseJson */.qF)(sources_answerSchema.length(files.length), finished.stdout, 'output');
        }
        catch (error) {
            throw (0,system_runner/* breakdown */.I3)(`Compiling the Python files gave no usable result: ${(0,errors/* messageOf */.bD)(error)}`, finished, REMEDY);
        }
    });
}
function pythonSyntax(project) {
    const count = project.layout.modules.length;
    if (count === 0)
        return null;
    return {
        phase: 'files',
        tool: 'python',
        reason: 'Python files must compile',
        preview: [`compile <${(0,words/* plural */.LS)(count, 'file')}>`],
        run: async (context) => ({
            findings: (await inspectSources(project, context)).flatMap(({ file, error }) => error ? [{ ...error, rule: model_outcome/* RULES */.y0.syntaxError, severity: 'error', path: file }] : []),
        }),
    };
}
function pythonDocstrings(project) {
    const wanted = project.layout.modules.filter((module) => module.role !== 'test' && !isToolScript(module));
    const files = new Set(wanted.map(({ file }) => file));
    if (files.size === 0)
        return null;
    return {
        phase: 'docs',
        tool: 'python',
        reason: 'what docs.require names needs a docstring',
        preview: [`read docstrings of <${(0,words/* plural */.LS)(files.size, 'file')}>`],
        run: async (context) => ({
            findings: (await inspectSources(project, context))
                .filter(({ file }) => files.has(file))
                .flatMap(({ file, undocumented }) => undocumented
                .filter(({ kind }) => context.config.docs.require.includes(kind))
                .map((item) => (0,source_text/* missingDocstring */.MY)(file, item))),
        }),
    };
}

;// CONCATENATED MODULE: ./src/languages/python/profile.ts









function pythonProfile(detected, env, mayInstall) {
    const project = readPythonProject(detected);
    return {
        environment: planEnvironment(project, env, mayInstall),
        activate: async (toolbox) => (await prepareEnvironment(project, toolbox)).env,
        checks: [
            pytest(project),
            pythonImports(project),
            pyright(project) ?? mypy(project),
            ruff(project),
            pythonProbes(project, 'smoke'),
            pythonProbes(project, 'ui'),
            pythonSyntax(project),
            pythonDocstrings(project),
        ].filter((check) => check !== null),
        skips: {
            tests: 'no tests found',
            imports: 'no Python module to import',
            lint: 'no Python files',
            types: 'no Python code outside tests and scripts',
        },
    };
}
/** Python files in a project of another language are only compiled, or run as smoke tests. */
function strayPython(detected) {
    const project = readPythonProject(detected);
    return [pythonSyntax(project), pythonProbes(project, 'smoke')];
}


/***/ }),

/***/ 3804:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ct: () => (/* binding */ iniValue),
/* harmony export */   F2: () => (/* binding */ readRequirements),
/* harmony export */   p$: () => (/* binding */ requirementLines),
/* harmony export */   tK: () => (/* binding */ normalName),
/* harmony export */   wv: () => (/* binding */ iniSection),
/* harmony export */   xV: () => (/* binding */ requirementName)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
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

/***/ 613:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ titlePattern),
/* harmony export */   TQ: () => (/* binding */ selectedFiles),
/* harmony export */   iD: () => (/* binding */ selectionVariables)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2998);



// Beyond this a command line overflows on Windows; running more tests is always safe.
const LONGEST_ARGUMENTS = 12_000;
const fits = (words) => words.join(' ').length <= LONGEST_ARGUMENTS;
/** For the helpers that select inside the runner. */
function selectionVariables(selection, scratch) {
    if (!selection)
        return {};
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'selection.json');
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, JSON.stringify(selection));
    return { QC_SELECTION: file };
}
function selectedFiles(selection) {
    return selection?.files && fits(selection.files) ? selection.files : [];
}
/** The flag by which jest and vitest pick tests. They match it against the title with its suites. */
function titlePattern(selection) {
    const titles = selection?.titles?.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegExp */ .N);
    if (!titles || !fits(titles))
        return [];
    return [`--testNamePattern=${titles.length > 0 ? `(${titles.join('|')})$` : '(?!)'}`];
}


/***/ })

};
