export const id = 6692;
export const ids = [6692];
export const modules = {

/***/ 96692:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseScript: () => (/* binding */ parseScript),
/* harmony export */   visitNodes: () => (/* binding */ visitNodes)
/* harmony export */ });
/* harmony import */ var _babel_parser__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(5429);
/* harmony import */ var _endings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30267);


const PROPOSALS = [
    'decoratorAutoAccessors',
    'deferredImportEvaluation',
    'deprecatedImportAssert',
    'explicitResourceManagement',
    'exportDefaultFrom',
    'sourcePhaseImports',
];
/** Mistakes that the parser recovers from, though no engine would run the file. */
const FATAL_IN_JAVASCRIPT = /^(VarRedeclaration|DuplicateExport|DuplicateDefaultExport|IllegalBreakContinue)$/;
const FATAL = /^(MissingSemicolon|Unterminated\w+|UnexpectedToken|InvalidLhs|DeclarationMissingInitializer)$/;
function dialects(file) {
    const declarations = /\.d\.([^/]+\.)?[cm]?ts$/.test(file);
    const languages = !(0,_endings_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypeScript */ .CV)(file)
        ? [['jsx'], ['jsx', ['flow', { all: true }]]]
        : [[['typescript', { dts: declarations }], ...(file.endsWith('x') ? ['jsx'] : [])]];
    return languages.flatMap((language) => [
        [...language, 'decorators-legacy', ...PROPOSALS],
        [...language, 'decorators', ...PROPOSALS],
    ]);
}
/** Parses JavaScript or TypeScript. A file is broken only when no common dialect accepts it. */
function parseScript(file, text) {
    let furthest;
    for (const plugins of dialects(file)) {
        const attempt = parseAs(file, text, plugins);
        if ('program' in attempt)
            return { ok: true, tree: attempt };
        if (!furthest || attempt.loc.index > furthest.loc.index)
            furthest = attempt;
    }
    return {
        ok: false,
        line: furthest?.loc.line ?? null,
        column: furthest ? furthest.loc.column + 1 : null,
        message: furthest?.message.replace(/ \(\d+:\d+\)$/, '') ?? '',
    };
}
function parseAs(file, text, plugins) {
    try {
        const tree = (0,_babel_parser__WEBPACK_IMPORTED_MODULE_0__/* .parse */ .qg)(text, {
            sourceType: 'unambiguous',
            plugins,
            errorRecovery: true,
            allowAwaitOutsideFunction: true,
            allowReturnOutsideFunction: true,
            allowUndeclaredExports: true,
            createImportExpressions: true,
        });
        const fatal = tree.errors?.find(({ reasonCode }) => FATAL.test(reasonCode) || (!(0,_endings_js__WEBPACK_IMPORTED_MODULE_1__/* .isTypeScript */ .CV)(file) && FATAL_IN_JAVASCRIPT.test(reasonCode)));
        return fatal ?? tree;
    }
    catch (error) {
        if (typeof error === 'object' && error && 'loc' in error)
            return error;
        throw error;
    }
}
/** Visits every node with its ancestors, outermost first. */
function visitNodes(node, visit, ancestors = []) {
    visit(node, ancestors);
    ancestors.push(node);
    for (const value of Object.values(node)) {
        for (const child of Array.isArray(value) ? value : [value]) {
            if (typeof child === 'object' && child && 'type' in child)
                visitNodes(child, visit, ancestors);
        }
    }
    ancestors.pop();
}


/***/ })

};
