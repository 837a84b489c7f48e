export const id = 9952;
export const ids = [9952];
export const modules = {

/***/ 99952:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   environmentFor: () => (/* binding */ environmentFor),
/* harmony export */   locateModule: () => (/* binding */ locateModule),
/* harmony export */   locateStandalone: () => (/* binding */ locateStandalone)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _kit_program_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85636);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67391);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(90081);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59337);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69364);
/* harmony import */ var _base_environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3355);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55747);
/* harmony import */ var _interpreter_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40850);
/* harmony import */ var _provide_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(69897);
/* harmony import */ var _requirements_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96242);











/** `wanted` is a requirement such as `==1.2`, in place of what the project's manifests ask for. */
function locateStandalone(program, from, project, toolbox, wanted) {
    const versionFor = (each) => wanted?.(each) ?? (0,_provide_js__WEBPACK_IMPORTED_MODULE_8__/* .wantedVersion */ .KZ)(each, from);
    const [head, version] = [(0,_base_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .twinAtHead */ .Qr)(project, true), versionFor(project)];
    if (head && versionFor(head) === version)
        return locateStandalone(program, from, head, toolbox, wanted);
    return toolbox.once(`${program} ${project.folder}`, async () => {
        const folders = (0,_environment_js__WEBPACK_IMPORTED_MODULE_6__.existingEnvironments)(project, toolbox.env).flatMap(({ python }) => python ? node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(python) : []);
        const own = await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_1__/* .programOnPath */ .B)(program, project, toolbox, {
            ...toolbox.env,
            PATH: (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .joinSearchPath */ .Gl)(...folders) || '/nonexistent',
        });
        if (own)
            return own;
        const onPath = await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_1__/* .programOnPath */ .B)(program, project, toolbox);
        if (onPath && (!version || version === `==${onPath.version}` || !toolbox.mayInstall))
            return onPath;
        const python = await (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_7__/* .systemPython */ .cu)(project, toolbox);
        const library = await (0,_provide_js__WEBPACK_IMPORTED_MODULE_8__/* .provideLibrary */ .Pd)(from, { python, version }, toolbox);
        const file = (0,_provide_js__WEBPACK_IMPORTED_MODULE_8__/* .programIn */ .Wm)(library, program);
        // A program that is written in Python finds its modules by this.
        const needsModules = process.platform === 'win32' || (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .startOf */ .GH)(file, 2) === '#!';
        return {
            argv: [file],
            version: (0,_provide_js__WEBPACK_IMPORTED_MODULE_8__/* .libraryVersion */ .u4)(library, from.name),
            ...(needsModules && { env: { PYTHONPATH: library } }),
        };
    });
}
/** Lists of packages for the environments that tox and pre-commit make, each up to its end. */
const OTHER_LISTS = {
    'tox.ini': /^deps\s*=.*(\n[ \t].*)*/gm,
    '.pre-commit-config.yaml': /additional_dependencies:(\s*\[[^\]]*|.*(\n\s*(#.*|- (?!id:|repo:).*))*)/g,
};
/** The requirements with such a name, wherever the project lists them. The first of each name counts. */
function declaredPlugins(project, names) {
    const listed = Object.entries(OTHER_LISTS).flatMap(([name, list]) => {
        const file = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .findUp */ .dJ)(project, [name]);
        const text = ((file && project.scope.read(file)?.match(list)) || [])
            .join('\n')
            .replace(/#.*/g, '');
        // A word before a colon is one of tox's conditions.
        return text.match(/(?<![\w./=-])[a-z][\w-]*(==[\w.]+)?(?![\w./-]*:)/gi) ?? [];
    });
    const all = [...project.manifest.sets.flatMap(({ requirements }) => requirements), ...listed];
    const plugins = all.filter((line) => names.test((0,_requirements_js__WEBPACK_IMPORTED_MODULE_9__/* .requirementName */ .xV)(line) ?? ''));
    return [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_10__/* .groupBy */ .$z)(plugins, _requirements_js__WEBPACK_IMPORTED_MODULE_9__/* .requirementName */ .xV).values()].flatMap(([first]) => first ?? []);
}
/** In a project of another language there is nothing to install, so the machine's Python serves. */
async function environmentFor(project, toolbox) {
    return project.language === 'python'
        ? (0,_environment_js__WEBPACK_IMPORTED_MODULE_6__.prepareEnvironment)(project, toolbox)
        : { python: await (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_7__/* .systemPython */ .cu)(project, toolbox), env: {} };
}
/** Runs as `python -m`: the project's own copy, else one in front of its environment. */
async function locateModule(from, project, { python, env }, toolbox) {
    const { name, plugins } = from;
    const argv = [python.executable, '-m', name];
    const own = python.versions[name];
    const alongside = plugins ? declaredPlugins(project, plugins) : [];
    const hasPlugins = alongside.every((line) => python.versions[(0,_requirements_js__WEBPACK_IMPORTED_MODULE_9__/* .requirementName */ .xV)(line) ?? '']);
    if (own && (hasPlugins || !toolbox.mayInstall))
        return { argv, version: own, env };
    const onPath = !toolbox.mayInstall && (await (0,_kit_program_js__WEBPACK_IMPORTED_MODULE_1__/* .programOnPath */ .B)(name, project, toolbox));
    if (onPath)
        return { ...onPath, env };
    const request = { python, version: (0,_provide_js__WEBPACK_IMPORTED_MODULE_8__/* .wantedVersion */ .KZ)(project, from), alongside };
    const library = await (0,_provide_js__WEBPACK_IMPORTED_MODULE_8__/* .provideLibrary */ .Pd)(from, request, toolbox);
    return {
        argv,
        version: (0,_provide_js__WEBPACK_IMPORTED_MODULE_8__/* .libraryVersion */ .u4)(library, name),
        env: { ...env, PYTHONPATH: (0,_system_environment_js__WEBPACK_IMPORTED_MODULE_4__/* .joinSearchPath */ .Gl)(library, env.PYTHONPATH) },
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


/***/ })

};
