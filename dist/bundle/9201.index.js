export const id = 9201;
export const ids = [9201];
export const modules = {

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

/***/ 89201:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   pythonLinks: () => (/* binding */ pythonLinks)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67391);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30267);
/* harmony import */ var _project_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22525);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96242);





const IMPORT = /^[ \t]*(?:from[ \t]+(\w+)|import[ \t]+([\w., \t]+))/gm;
/** Keeps the name of a module apart from that of a distribution. */
const asImport = (name) => `import ${name}`;
function pythonLinks(project) {
    const imported = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesIn */ .XJ)(project, _syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .isPython */ .r2, IMPORT)
        .flatMap(({ groups: [from, list = ''] }) => from ?? list.split(','))
        .map((module) => asImport(/\w+/.exec(module)?.[0]));
    if (project.language !== 'python')
        return { needs: imported };
    const { manifest, layout } = (0,_project_js__WEBPACK_IMPORTED_MODULE_3__/* .readPythonProject */ .Cq)(project);
    return {
        offers: [
            manifest.name,
            ...layout.targets.map((target) => asImport(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.parse(target).name)),
        ],
        shares: layout.targets
            .flatMap((target) => /^(?:src\/|(?!src\/))(\w+)\//.exec(target)?.[1] ?? [])
            .map(asImport),
        needs: [
            ...manifest.sets.flatMap(({ requirements }) => requirements.map(_requirements_js__WEBPACK_IMPORTED_MODULE_4__/* .requirementName */ .xV)),
            ...imported,
        ],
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


/***/ })

};
