export const id = 4789;
export const ids = [4789];
export const modules = {

/***/ 84789:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compileExcludes: () => (/* binding */ compileExcludes)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90100);


/** Entries match at any depth; a leading slash ties one to `anchor`, the config's folder. */
function compileExcludes({ dirs, files }, anchor) {
    const compile = (key, typed, suffix) => {
        const glob = typed
            .replaceAll('\\', '/')
            .replace(/^\.\//, '')
            .replace(/\/+(\*\*?)?$/, '');
        const prefix = glob.startsWith('/') ? anchor : '**';
        const matcher = new minimatch__WEBPACK_IMPORTED_MODULE_1__/* .Minimatch */ .VR(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(prefix, glob) + suffix, {
            dot: true,
            nocomment: true,
            nonegate: true,
        });
        // Route folders such as [id] are names, though they read as globs.
        const literal = `/${glob}${suffix ? '/' : '\0'}`;
        return {
            rule: `exclude.${key}: ${typed}`,
            matches: (file) => matcher.match(file) || `/${file}\0`.includes(literal),
        };
    };
    const entries = [
        ...dirs.map((typed) => compile('dirs', typed, '/**')),
        ...files.map((typed) => compile('files', typed, /\/(\*\*?)?$/.test(typed) ? '/**' : '')),
    ];
    return (file) => entries.find(({ matches }) => matches(file))?.rule ?? null;
}


/***/ })

};
