export const id = 974;
export const ids = [974];
export const modules = {

/***/ 20974:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ splitTargets),
/* harmony export */   callOf: () => (/* binding */ callOf),
/* harmony export */   i: () => (/* binding */ targeting)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90100);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(67391);





/** Whether a command that names these files, folders and patterns covers a file. With none, it covers all. */
function targeting(targets) {
    const covering = (some) => {
        const places = some.map((target) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.normalize(target).replace(/(?<=.)\/$/, ''));
        const named = new Set(places);
        const patterns = places
            .filter((place) => /[*?[{(]/.test(place))
            .map((place) => new minimatch__WEBPACK_IMPORTED_MODULE_2__/* .Minimatch */ .VR(place, { dot: true }));
        return (file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .upFrom */ .c9)(file).some((place) => named.has(place)) ||
            patterns.some((pattern) => pattern.match(file));
    };
    const wanted = targets.filter((target) => !target.startsWith('!'));
    const isWanted = covering(wanted.length > 0 ? wanted : ['.']);
    const isUnwanted = covering(targets.flatMap((target) => (target.startsWith('!') ? target.slice(1) : [])));
    return (file) => isWanted(file) && !isUnwanted(file);
}
/** Parts a command's words into its targets and its options. `valued` flags take the next word. */
function splitTargets(args, valued) {
    const isTarget = (word, at) => !word.startsWith('-') && !valued.test(args[at - 1] ?? '');
    return {
        targets: args.filter(isTarget),
        options: args.filter((word, at) => !isTarget(word, at)),
    };
}
/** A target as the program gets it. `sh` takes `**` for `*`, and leaves a pattern with no match as it is. */
function afterShell(target, { globs }, files) {
    if (!globs.includes(target))
        return [target];
    const pattern = new minimatch__WEBPACK_IMPORTED_MODULE_2__/* .Minimatch */ .VR(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.normalize(target), {
        noglobstar: true,
        nobrace: true,
        noext: true,
    });
    const found = new Set(files.flatMap((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .upFrom */ .c9)(file).filter((place) => pattern.match(place))));
    return found.size > 0 ? [...found] : [target];
}
/** What a step of a script, in the project or above it, does with the project's files. */
function callOf(step, project, valued) {
    const home = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(step.origin.file);
    const cwd = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(project, home);
    const inHome = (file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.relative(home, file);
    const all = project.scope.all.filter((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .isUnder */ .Jo)(home, file)).map(inHome);
    const { targets: written, options } = splitTargets(step.args, valued);
    const targets = written
        .flatMap((target) => afterShell(target, step, all))
        .map((target) => (node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(target) && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeInside */ .JA)(cwd, target)) || target);
    const isNamed = targeting(targets);
    const namesNothing = (target) => !/^(!|\.\.)/.test(target) &&
        !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, target)) &&
        !all.some(targeting([target]));
    return {
        cwd,
        options,
        env: step.env,
        files: project.files.filter((file) => isNamed(inHome(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(project.path, file)))),
        unmatched: project.files.includes('package.json') && home === project.path
            ? targets.filter(namesNothing)
            : [],
        origin: step.origin,
    };
}


/***/ })

};
