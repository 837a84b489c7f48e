export const id = 4106;
export const ids = [4106];
export const modules = {

/***/ 94106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dataProblem: () => (/* binding */ dataProblem)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var js_yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(33243);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3292);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(38815);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96768);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36290);







const TEMPLATE_TAG = /(?<!\$)\{\{[-\s.\w$#]|\{%|<%/;
const BARE_PLACEHOLDER = /[:[,=]\s*(\$\{?\w|@\w+@)/;
const STRICT_JSON = /^(package(-lock)?|composer)\.json$/;
const LENIENT_JSON = /(^|\/)([jt]sconfig[^/]*|[^/]*\.tsconfig|\.[^/]*rc|deno|biome|turbo|bun|renovate|devcontainer|\.devcontainer|wrangler|tslint|appsettings[^/]*|pyrightconfig)\.json$|(^|\/)\.(vscode|zed|devcontainer)\/|(^|\/)[^/]*tsconfig[^/]*\/|\.jsonc$/;
function dataProblem(file, text) {
    const check = {
        '.json': jsonProblem,
        '.jsonc': jsonProblem,
        '.yaml': yamlProblem,
        '.yml': yamlProblem,
        '.toml': tomlProblem,
    }[node_path__WEBPACK_IMPORTED_MODULE_0___default().extname(file).toLowerCase()];
    const problem = check?.(text, file) ?? null;
    return problem && (STRICT_JSON.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file)) || !isTemplate(text, file))
        ? problem
        : null;
}
/** Tags inside quotes leave the file parseable, so they excuse nothing. */
function isTemplate(text, file) {
    const unquoted = text.replace(/"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/g, '""');
    const isYaml = /\.ya?ml$/i.test(file);
    return (TEMPLATE_TAG.test(unquoted) ||
        (isYaml
            ? /\{\{[^}\n]*"/.test(text.replace(/\$\{\{.*?\}\}/g, ''))
            : BARE_PLACEHOLDER.test(unquoted)));
}
function isJson(text) {
    try {
        JSON.parse(text);
        return true;
    }
    catch (error) {
        if (error instanceof SyntaxError || error.name === 'SyntaxError')
            return false;
        throw error;
    }
}
function jsonProblem(text, file) {
    if (isJson(text))
        return null;
    const isStrict = STRICT_JSON.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().basename(file));
    const rows = text.split('\n').filter((row) => row.trim());
    if (!isStrict && rows.length > 1 && rows.every(isJson))
        return null;
    const isCommented = /^\s*\/[/*]|\s\/\/ /m.test(text);
    const isLenient = !isStrict && (isCommented || LENIENT_JSON.test(file));
    const errors = [];
    (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_2__.parse)(text, errors, {
        disallowComments: isStrict,
        allowTrailingComma: isLenient,
        allowEmptyContent: isLenient,
    });
    const [error] = errors;
    if (!error)
        return null;
    const words = (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_2__.printParseErrorCode)(error.error)
        .replace(/(?<=[a-z])(?=[A-Z])/g, ' ')
        .toLowerCase();
    return { line: (0,_system_text_js__WEBPACK_IMPORTED_MODULE_5__/* .lineAt */ .mh)(text, error.offset), message: `Invalid JSON: ${words}` };
}
// Parsers differ on how strictly they take indentation, so a file is broken only if both say so.
function yamlProblem(text) {
    const untagged = text.replace(/(?<=^|[\s[,])!!?[\w/][^\s,[\]{}]*/g, '');
    try {
        (0,js_yaml__WEBPACK_IMPORTED_MODULE_1__/* .loadAll */ .gh)(untagged, () => { }, { json: true });
        return null;
    }
    catch {
        const [error] = (0,yaml__WEBPACK_IMPORTED_MODULE_4__/* .parseAllDocuments */ .hR)(text, {
            uniqueKeys: false,
            prettyErrors: false,
            logLevel: 'error',
        }).flatMap(({ errors }) => errors);
        return error
            ? { line: (0,_system_text_js__WEBPACK_IMPORTED_MODULE_5__/* .lineAt */ .mh)(text, error.pos[0]), message: `Invalid YAML: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .firstLine */ .TM)(error.message)}` }
            : null;
    }
}
function tomlProblem(text) {
    try {
        (0,smol_toml__WEBPACK_IMPORTED_MODULE_3__/* .parse */ .qg)(text, { integersAsBigInt: 'asNeeded' });
        return null;
    }
    catch (error) {
        if (!(error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_3__/* .TomlError */ .zx))
            throw error;
        return { line: error.line, message: (0,_model_words_js__WEBPACK_IMPORTED_MODULE_6__/* .firstLine */ .TM)(error.message).replace('TOML document', 'TOML') };
    }
}


/***/ })

};
