export const id = 255;
export const ids = [255];
export const modules = {

/***/ 4255:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dependsOnProject: () => (/* binding */ dependsOnProject)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8992);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9145);
/* harmony import */ var _node_project_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5057);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2372);
/* harmony import */ var _python_manifest_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8809);
/* harmony import */ var _python_requirements_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3804);







const PATH_HOLDERS = /^(package\.json|tsconfig[\w.-]*\.json|pyproject\.toml|requirements[\w.-]*\.txt|Cargo\.toml|go\.mod)$/;
const known = new WeakMap();
function readLinks(project) {
    const paths = project.files
        .filter((file) => PATH_HOLDERS.test(file))
        .flatMap((file) => (0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, file)?.match(/(\.\.\/)+[\w@./-]+/g) ?? [])
        .map((relative) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, relative));
    if (project.language === 'python') {
        const { name, sets } = (0,_python_manifest_js__WEBPACK_IMPORTED_MODULE_4__/* .readManifest */ .WI)(project);
        return {
            name,
            paths,
            needs: new Set(sets.flatMap(({ requirements }) => requirements.map(_python_requirements_js__WEBPACK_IMPORTED_MODULE_5__/* .requirementName */ .xV))),
        };
    }
    const { fields, dependencies } = (0,_node_project_js__WEBPACK_IMPORTED_MODULE_2__/* .readPackageJson */ .jJ)(project.scope, project.path);
    const names = Object.keys({
        ...dependencies,
        ...(0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(fields.peerDependencies),
        ...(0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asTable */ .fO)(fields.optionalDependencies),
    });
    return { name: (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_6__/* .asString */ .oJ)(fields.name), paths, needs: new Set(names) };
}
function linksOf(project) {
    const links = known.get(project) ?? readLinks(project);
    known.set(project, links);
    return links;
}
/** Whether a project's manifests name another project of the repository, by name or by path. */
function dependsOnProject(project, other) {
    const [{ needs, paths }, { name }] = [linksOf(project), linksOf(other)];
    return ((name !== null && needs.has(name)) ||
        (other.path !== '.' && paths.some((place) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnder */ .Jo)(other.path, place.replace(/\/$/, '')))));
}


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


/***/ })

};
