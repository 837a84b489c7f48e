export const id = 6306;
export const ids = [6306];
export const modules = {

/***/ 46306:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ignoreOfBase: () => (/* binding */ ignoreOfBase)
/* harmony export */ });
/* harmony import */ var _guard_finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60751);
/* harmony import */ var _config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70360);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82005);




const edit = (line, message) => (0,_guard_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .policyFinding */ .U9)(_config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__/* .IGNORE_FILE */ .S, line, message);
function editsOf(before, after) {
    const onlyIn = (some, others) => some.filter(({ written }) => !others.some((other) => other.written === written));
    const edits = [
        ...onlyIn(after, before).map(({ line, written }) => edit(line, `"${written}" is added; this applies once merged`)),
        ...onlyIn(before, after).map(({ written }) => edit(null, `"${written}" is removed; this applies once merged`)),
    ];
    const isReordered = edits.length === 0 && after.some(({ written }, at) => written !== before[at]?.written);
    return isReordered
        ? [edit(null, 'The order of the rules changes; this applies once merged')]
        : edits;
}
/** The base's `.qaignore`, and what the change does to it. */
async function ignoreOfBase(root, commit, head) {
    const bytes = (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .readAtCommit */ .zX)(root, commit, [_config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__/* .IGNORE_FILE */ .S])).get(_config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__/* .IGNORE_FILE */ .S);
    // A file that git does not keep is the caller's choice, not part of the change.
    if (!bytes && (head.length === 0 || (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .isIgnoredByGit */ .o5)(root, [_config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__/* .IGNORE_FILE */ .S]))))
        return { ignore: { rules: head, commit }, edits: [] };
    try {
        const rules = bytes ? (0,_config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__/* .parseIgnoreFile */ .a)(bytes) : [];
        return { ignore: { rules, commit }, edits: editsOf(rules, head) };
    }
    catch (error) {
        if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb))
            throw error;
        const message = `It replaces one that is not valid (${error.message}), and applies at once`;
        return { ignore: { rules: head, commit }, edits: [edit(null, message)] };
    }
}


/***/ })

};
