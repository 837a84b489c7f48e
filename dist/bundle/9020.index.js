export const id = 9020;
export const ids = [9020,6692];
export const modules = {

/***/ 59731:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ syntaxError),
/* harmony export */   a: () => (/* binding */ weighed)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(30267);


/**
 * A name lowers a fault of syntax to a note where it may well be meant: in a fixture, and in the data
 * and foreign-language helpers that come with other people's code.
 */
function weighed(project, found) {
    const named = project.classify(found.path ?? '');
    if (!found.path || project.sources.includes(found.path))
        return found;
    const counts = !named.is('fixture') &&
        (found.rule === _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.conflictMarker || (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_1__/* .languageOf */ .eX)(found.path) === project.family);
    if (counts)
        return found;
    const why = named.is('fixture') ? 'a fixture' : 'vendored or built';
    return {
        ...found,
        severity: 'note',
        message: `${found.message} (not counted: the file is ${why})`,
    };
}
const syntaxError = (file, { line, column, message }) => (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .errorAt */ .Os)({ path: file, line, column }, _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.syntaxError, message);


/***/ }),

/***/ 32889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ scriptFacts),
/* harmony export */   _: () => (/* binding */ faultIn)
/* harmony export */ });
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67391);
/* harmony import */ var _kit_source_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96547);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30267);
/* harmony import */ var _syntax_javascript_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96692);




/** A file with template tags becomes code only once they are filled in. */
const faultIn = (parsed, text) => !parsed.ok && !/<%[=-]|\{%.*%\}|^---\n/.test(text) ? parsed : null;
function scriptFacts(project, { toolbox, runner }) {
    return toolbox.once(`scripts ${project.folder} ${project.language}`, () => (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .fromEach */ .Ko)(project.sources.filter(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .isScript */ .Kh), runner, 'Parsing the scripts', (file) => {
        const text = (0,_kit_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readSource */ .o$)(project, file);
        const parsed = text === null ? null : (0,_syntax_javascript_js__WEBPACK_IMPORTED_MODULE_3__.parseScript)(file, text);
        return {
            file,
            tooLarge: text === null,
            error: parsed && faultIn(parsed, text ?? ''),
            imports: parsed?.ok ? relativeImports(parsed.tree) : [],
            undocumented: parsed?.ok ? undocumentedExports(parsed.tree) : [],
        };
    }));
}
function importedBy(node) {
    if (node.type === 'CallExpression') {
        return node.callee.type === 'Identifier' && node.callee.name === 'require'
            ? node.arguments[0]
            : null;
    }
    const isType = 'importKind' in node && (node.importKind === 'type' || node.importKind === 'typeof');
    return 'source' in node && !isType ? node.source : null;
}
function relativeImports(tree) {
    const imports = [];
    let hasOwnRequire = false;
    (0,_syntax_javascript_js__WEBPACK_IMPORTED_MODULE_3__.visitNodes)(tree.program, (node, ancestors) => {
        hasOwnRequire ||= redefinesRequire(node);
        const source = importedBy(node);
        if (source?.type !== 'StringLiteral' || !/^\.\.?(\/|$)/.test(source.value))
            return;
        imports.push({
            specifier: source.value,
            line: source.loc?.start.line ?? null,
            kind: node.type === 'CallExpression' ? 'require' : 'import',
            guarded: ancestors.some(({ type }) => type === 'TryStatement'),
        });
    });
    return imports.filter(({ kind }) => kind === 'import' || !hasOwnRequire);
}
/** As bundles and AMD modules do, and `createRequire` for another folder. */
function redefinesRequire(node) {
    const isRequire = (name) => name?.type === 'Identifier' && name.name === 'require';
    if ('params' in node)
        return node.params.some(isRequire) || ('id' in node && isRequire(node.id));
    if (node.type !== 'VariableDeclarator' || !isRequire(node.id))
        return false;
    const [place] = node.init?.type === 'CallExpression' ? node.init.arguments : [];
    return !(place?.type === 'MemberExpression' && place.object.type === 'MetaProperty');
}
function undocumentedExports(tree) {
    const seen = new Set();
    return tree.program.body.flatMap((statement) => {
        const isExport = statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
        const declared = isExport && statement.declaration && describe(statement.declaration);
        // Of a function's overloads, the first carries the comment.
        if (!declared || seen.has(declared.name) || declared.name.startsWith('_'))
            return [];
        seen.add(declared.name);
        const isDocumented = statement.leadingComments?.some(({ type, value }) => type === 'CommentBlock' && value.startsWith('*'));
        return isDocumented ? [] : { ...declared, line: statement.loc?.start.line ?? null };
    });
}
function describe(node) {
    if (node.type === 'ClassDeclaration')
        return { kind: 'classes', name: node.id?.name ?? 'default' };
    if (node.type === 'FunctionDeclaration' || node.type === 'TSDeclareFunction')
        return { kind: 'functions', name: node.id?.name ?? 'default' };
    const [first] = node.type === 'VariableDeclaration' ? node.declarations : [];
    return first?.id.type === 'Identifier' && first.init?.type.endsWith('FunctionExpression')
        ? { kind: 'functions', name: first.id.name }
        : null;
}


/***/ }),

/***/ 99020:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   scriptDocs: () => (/* binding */ scriptDocs),
/* harmony export */   scriptSyntax: () => (/* binding */ scriptSyntax)
/* harmony export */ });
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67391);
/* harmony import */ var _kit_source_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96547);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(96768);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42492);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30267);
/* harmony import */ var _syntax_javascript_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96692);
/* harmony import */ var _general_set_aside_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(59731);
/* harmony import */ var _script_facts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(32889);








const LARGEST_SET_ASIDE_BYTES = 2 ** 20;
/** Only their syntax is of interest, and a large bundle is not worth the time. */
function setAsideFaults(project, { runner }) {
    const sources = new Set(project.sources);
    const files = (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .inFocus */ .Um)(project, project.files).filter((file) => (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .isScript */ .Kh)(file) && !sources.has(file));
    return (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .fromEach */ .Ko)(files, runner, 'Parsing the scripts', (file) => {
        const text = (0,_kit_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readSource */ .o$)(project, file);
        if (text === null || text.length > LARGEST_SET_ASIDE_BYTES)
            return (0,_kit_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .notChecked */ .lb)(file, 'Not parsed: vendored or built, and larger than 1 MB');
        const error = (0,_script_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .faultIn */ ._)((0,_syntax_javascript_js__WEBPACK_IMPORTED_MODULE_4__.parseScript)(file, text), text);
        return error ? (0,_general_set_aside_js__WEBPACK_IMPORTED_MODULE_5__/* .weighed */ .a)(project, (0,_general_set_aside_js__WEBPACK_IMPORTED_MODULE_5__/* .syntaxError */ .I)(file, error)) : [];
    });
}
function scriptSyntax(project) {
    const count = project.files.filter(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .isScript */ .Kh).length;
    if (count === 0)
        return null;
    return {
        phase: 'files',
        tool: 'javascript',
        reason: 'JavaScript and TypeScript files must parse',
        preview: [`parse <${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(count, 'file')}>`],
        run: async (context) => ({
            findings: [
                ...(await (0,_script_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .scriptFacts */ .X)(project, context)).flatMap(({ file, error }) => error ? (0,_general_set_aside_js__WEBPACK_IMPORTED_MODULE_5__/* .syntaxError */ .I)(file, error) : []),
                ...(await setAsideFaults(project, context)),
            ],
        }),
    };
}
function scriptDocs(project, required) {
    if (required.every((kind) => kind === 'modules') || !project.sources.some(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .isScript */ .Kh))
        return null;
    return {
        phase: 'docs',
        tool: 'javascript',
        reason: 'what docs.require names needs a doc comment',
        preview: ['read the doc comments of exports'],
        run: async (context) => ({
            findings: (await (0,_script_facts_js__WEBPACK_IMPORTED_MODULE_6__/* .scriptFacts */ .X)(project, context))
                .filter(({ file }) => !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_2__/* .isTest */ .Nu)(file))
                .flatMap(({ file, undocumented }) => (0,_kit_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .missingDocstrings */ .ni)(file, undocumented, required)),
        }),
    };
}


/***/ }),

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
