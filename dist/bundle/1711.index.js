export const id = 1711;
export const ids = [1711,2211];
export const modules = {

/***/ 48997:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ci: () => (/* binding */ roleAt),
/* harmony export */   Xi: () => (/* binding */ roleOfPath),
/* harmony export */   z7: () => (/* binding */ inlineTests)
/* harmony export */ });
/* harmony import */ var _classify_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42492);
/* harmony import */ var _syntax_source_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(47573);


/** Scripts and tools are the product's: a deploy script that hides its failure matters. */
function roleOfPath(path) {
    const file = (0,_classify_js__WEBPACK_IMPORTED_MODULE_0__/* .classify */ .L8)(path);
    if (file.is('testFile', 'testFolder', 'testHelper'))
        return 'tests';
    return file.is('example') ? 'example' : 'product';
}
/** Rust keeps tests beside the code: the items under `#[test]` and `#[cfg(test)]`. */
const inlineTests = (0,_syntax_source_file_js__WEBPACK_IMPORTED_MODULE_1__/* .perFile */ .U)((file) => file.language !== 'rust'
    ? []
    : file.nodes('attribute_item').flatMap((attribute) => {
        if (!/^#\[(cfg\((all\()?|\w+::|rs)?test\b/.test(attribute.text))
            return [];
        let item = attribute.next;
        while (item?.type === 'attribute_item')
            item = item.next;
        return item ?? [];
    }));
function roleAt(file, line) {
    const isInline = inlineTests(file).some((item) => item.line <= line && line <= item.endLine);
    return isInline ? 'tests' : roleOfPath(file.path);
}


/***/ }),

/***/ 93650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Je: () => (/* binding */ Call),
/* harmony export */   LB: () => (/* binding */ callTaking),
/* harmony export */   Tz: () => (/* binding */ callsIn),
/* harmony export */   cc: () => (/* binding */ PLAIN_CALL_TYPES)
/* harmony export */ });
const CALL_TYPES = {
    python: ['call'],
    javascript: ['call_expression', 'new_expression'],
    shell: ['command'],
    go: ['call_expression'],
    rust: ['call_expression', 'macro_invocation'],
    csharp: ['invocation_expression', 'object_creation_expression'],
    gdscript: ['call', 'attribute_call'],
    markdown: [],
    data: [],
};
/** Of any language, the calls that are no `new`, macro or command. */
const PLAIN_CALL_TYPES = ['call', 'call_expression', 'invocation_expression'];
const TARGET_FIELDS = ['function', 'constructor', 'macro', 'type', 'name'];
const LAST_PART_FIELDS = ['attribute', 'property', 'field', 'name'];
/** A call, a `new`, a Rust macro or a shell command. */
class Call {
    constructor(node) {
        this.node = node;
        const written = node.children.find(({ field }) => TARGET_FIELDS.includes(field));
        const target = written ?? node.children[0] ?? node;
        this.target = (target.type === 'generic_function' && target.children[0]) || target;
        const part = this.target.children.at(-1);
        const last = part && LAST_PART_FIELDS.includes(part.field) ? part : this.target;
        this.name = ((last.type === 'generic_name' && last.children[0]) || last).text;
    }
    /** The target's text without white space, and with `.` for `?.`, `!.` and `::`. */
    get callee() {
        const { node, target } = this;
        // GDScript's grammar lists the parts of `a.b.c()` side by side.
        const { start } = (node.type === 'attribute_call' && node.parent) || target;
        const text = node.tree.text.slice(start, target.end);
        return /[\s?!:]/.test(text) ? text.replace(/\s+/g, '').replace(/[?!]\.|::/g, '.') : text;
    }
    /** What a method is called on: `a.b`. In GDScript, only its last part. */
    get receiver() {
        if (this.node.type === 'attribute_call')
            return this.node.previous;
        return this.target.children.length > 1 ? this.target.children[0] : undefined;
    }
    /** Keyword arguments too. C#'s come without their `argument` wrapper. */
    get args() {
        const { node } = this;
        if (node.type === 'command')
            return node.children.filter(({ field }) => field === 'argument');
        const list = node.child('arguments') ?? node.children.at(-1);
        if (!list || list === this.target)
            return [];
        if (!/^(argument|token_tree)/.test(list.type))
            return list.field === 'arguments' ? [list] : [];
        return list.children.map((each) => (each.type === 'argument' && each.children.at(-1)) || each);
    }
    /** The value of a Python keyword argument, or of a key in a JavaScript options object. */
    option(name) {
        for (const entry of this.args.flatMap((arg) => (arg.type === 'object' ? arg.children : arg))) {
            if (entry.type === 'shorthand_property_identifier' && entry.text === name)
                return entry;
            const isNamed = entry.type === 'keyword_argument' || entry.type === 'pair';
            if (isNamed && entry.children[0]?.text.replace(/['"]/g, '') === name)
                return entry.child('value');
        }
        return undefined;
    }
}
function callsIn(tree, language) {
    return tree.ofTypes(CALL_TYPES[language]).map((node) => new Call(node));
}
/** The call that has the node as an argument. */
function callTaking({ parent }) {
    const list = parent?.type === 'argument' ? parent.parent : parent;
    return list?.type.startsWith('argument') && list.parent ? new Call(list.parent) : undefined;
}


/***/ }),

/***/ 29639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LE: () => (/* binding */ TreeCopier),
/* harmony export */   l6: () => (/* binding */ NestedTooDeeply),
/* harmony export */   qw: () => (/* binding */ DEEPEST_NESTING)
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70499);

/** Byte offsets. A subtree's children lie just before it. */
const SUBTREE = {
    slot: 8,
    padding: 4,
    size: 16,
    children: 36,
    symbol: 40,
    flags: 44,
    production: 66,
};
const INLINE = { symbol: 1, padding: 6, size: 7 };
const LANGUAGE = { longestRule: 36, fieldSlices: 64, fieldEntries: 68, aliases: 84 };
/** An inline subtree has its other flags one bit further up. */
const FLAG = { inline: 1, visible: 1, extra: 4 };
const ERROR_SYMBOL = 0xffff;
const DEEPEST_NESTING = 1000;
class NestedTooDeeply extends Error {
}
class TreeCopier {
    constructor(language, memory) {
        this.language = language;
        this.memory = memory;
        this.tree = new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .Tree */ .P('');
        this.productions = [];
        /** In bytes of UTF-16. */
        this.offset = 0;
        this.depth = 0;
        this.errors = { type: 'ERROR', isComment: false, nodes: [] };
        [this.bytes, this.halves, this.words] = this.views();
        const byType = new Map([['ERROR', this.errors]]);
        this.kinds = Array.from(language.types, (type, symbol) => {
            if (!language.nodeTypeIsNamed(symbol))
                return undefined;
            const isComment = /^((line|block|html)_)?comment$/.test(type);
            return byType.get(type) ?? byType.set(type, { type, isComment, nodes: [] }).get(type);
        });
        this.distinctKinds = [...byType.values()];
    }
    copy({ rootNode }, text) {
        // Growing the memory detaches the views.
        if (this.bytes.length === 0)
            [this.bytes, this.halves, this.words] = this.views();
        const tree = (this.tree = new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .Tree */ .P(text));
        const holder = tree.root;
        [this.offset, this.depth] = [0, 0];
        try {
            this.visit(rootNode.id, 0, '', holder);
        }
        finally {
            for (const kind of this.distinctKinds) {
                if (kind.nodes.length === 0)
                    continue;
                tree.index.set(kind.type, kind.nodes);
                kind.nodes = [];
            }
        }
        if (this.offset !== rootNode.endIndex * 2)
            throw new Error("the parser's memory is not laid out as this release of qc expects");
        tree.root = holder.children[0] ?? holder;
        if (rootNode.hasError)
            tree.firstErrorLine = firstError(rootNode).startPosition.row + 1;
        return tree;
    }
    views() {
        const { buffer } = this.memory;
        return [new Uint8Array(buffer), new Uint16Array(buffer), new Uint32Array(buffer)];
    }
    /** Moves `offset` past the subtree. */
    visit(slot, alias, field, parent) {
        const { bytes, halves, words } = this;
        const pointer = words[slot >>> 2];
        if (pointer & FLAG.inline) {
            const start = this.offset + bytes[slot + INLINE.padding];
            this.offset = start + bytes[slot + INLINE.size];
            if (alias === 0 && !((pointer >>> 1) & FLAG.visible))
                return;
            const symbol = alias || bytes[slot + INLINE.symbol];
            this.add(symbol, field, parent, start, this.offset);
            return;
        }
        const start = this.offset + words[(pointer + SUBTREE.padding) >>> 2];
        const end = start + words[(pointer + SUBTREE.size) >>> 2];
        if (alias !== 0 || words[(pointer + SUBTREE.flags) >>> 2] & FLAG.visible) {
            const symbol = alias || halves[(pointer + SUBTREE.symbol) >>> 1];
            const owner = this.add(symbol, field, parent, start, end);
            if (owner)
                this.visitChildren(pointer, '', owner);
        }
        else
            this.visitChildren(pointer, field, parent);
        this.offset = end;
    }
    /** The children of a hidden node inherit its field. */
    visitChildren(pointer, inherited, owner) {
        const { halves, words } = this;
        const count = words[(pointer + SUBTREE.children) >>> 2];
        if (count === 0)
            return;
        // Hidden nodes count too, and are about as many.
        if (++this.depth > 2 * DEEPEST_NESTING)
            throw new NestedTooDeeply();
        const id = halves[(pointer + SUBTREE.production) >>> 1];
        const { aliases, fields } = (this.productions[id] ??= this.readProduction(id));
        let position = 0;
        for (let at = pointer - count * SUBTREE.slot; at < pointer; at += SUBTREE.slot) {
            const child = words[at >>> 2];
            const flags = child & FLAG.inline ? child >>> 1 : words[(child + SUBTREE.flags) >>> 2];
            if (flags & FLAG.extra)
                this.visit(at, 0, '', owner);
            else if (position >= aliases.length)
                this.visit(at, 0, inherited, owner);
            else
                this.visit(at, aliases[position], fields[position++] || inherited, owner);
        }
        this.depth--;
    }
    /** Gives the node that takes the subtree's children; none for a comment. */
    add(symbol, field, parent, start, end) {
        const { tree } = this;
        const kind = symbol === ERROR_SYMBOL ? this.errors : this.kinds[symbol];
        if (!kind) {
            if (field === 'operator' || field === 'operators' || field === 'op')
                parent.operator ||= tree.text.slice(start >>> 1, end >>> 1);
            return parent;
        }
        const above = this.depth === 0 ? undefined : parent;
        const node = new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .Node */ .b(kind.type, field, tree, above, start >>> 1, end >>> 1);
        if (kind.isComment)
            return void tree.comments.push(node);
        if (parent.children.length === 0)
            parent.children = [node];
        else
            parent.children.push(node);
        kind.nodes.push(node);
        return node;
    }
    /** The alias and the field of each child, by its position among those that are no extras. */
    readProduction(id) {
        const { bytes, halves, words, language } = this;
        const address = language[0];
        const table = (offset) => words[(address + offset) >>> 2];
        const length = id === 0 ? 0 : halves[(address + LANGUAGE.longestRule) >>> 1];
        const firstAlias = (table(LANGUAGE.aliases) >>> 1) + id * length;
        const fields = Array(length).fill('');
        const [first = 0, count = 0] = halves.subarray((table(LANGUAGE.fieldSlices) >>> 1) + id * 2);
        for (let entry = first; entry < first + count; entry++) {
            const at = table(LANGUAGE.fieldEntries) + entry * 4;
            const [position = 0, isInherited] = bytes.subarray(at + 2);
            if (!isInherited)
                fields[position] ||= language.fields[halves[at >>> 1]] ?? '';
        }
        return { aliases: [...halves.subarray(firstAlias, firstAlias + length)], fields };
    }
}
function firstError(start) {
    const inner = start.isError ? undefined : start.children.find((child) => child.hasError);
    return inner ? firstError(inner) : start;
}


/***/ }),

/***/ 4846:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   By: () => (/* binding */ docstringOf),
/* harmony export */   EK: () => (/* binding */ docstringsIn),
/* harmony export */   Kl: () => (/* binding */ classOf),
/* harmony export */   MI: () => (/* binding */ declarationOf),
/* harmony export */   Ok: () => (/* binding */ marksOf),
/* harmony export */   UY: () => (/* binding */ hasBase),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   c4: () => (/* binding */ returnsVoid),
/* harmony export */   eV: () => (/* binding */ decoratorsOf),
/* harmony export */   mC: () => (/* binding */ parametersOf),
/* harmony export */   oH: () => (/* binding */ commentsAbove)
/* harmony export */ });
/* harmony import */ var _functions_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49698);
/* harmony import */ var _name_uses_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20953);
// What stands around a function: its docs, decorators, modifiers and class.


const labelOf = ({ name, owner }) => !name ? 'An anonymous function' : owner && owner !== name ? `${owner}.${name}` : name;
const classOf = ({ node, owner }) => owner ? node.closest(..._functions_js__WEBPACK_IMPORTED_MODULE_0__/* .CLASS_TYPES */ .JW) : undefined;
/** Of a C# method or local function. */
const returnsVoid = ({ node }) => (node.child('returns') ?? node.child('type'))?.text === 'void';
/** The docstring of a Python module or block. */
function docstringOf(block) {
    const first = block?.children[0];
    const value = first?.type === 'expression_statement' ? first.children[0] : undefined;
    return value?.type === 'string' ? value : undefined;
}
const docstringsIn = (file) => file.language !== 'python'
    ? []
    : ['module', 'function_definition', 'class_definition']
        .flatMap((type) => file.nodes(type))
        .flatMap((node) => docstringOf(node.child('body') ?? node) ?? []);
/** A Python function's or class's decorators. */
const decoratorsOf = ({ parent }) => parent?.type === 'decorated_definition'
    ? parent.children.filter(({ type }) => type === 'decorator')
    : [];
const MARK_TYPES = /^(decorator|attribute_item|attribute_list|annotations?|(\w+_)?modifier)$/;
function marksBefore(node) {
    const marks = [];
    for (let at = node.previous; at && MARK_TYPES.test(at.type); at = at.previous)
        marks.unshift(at);
    return marks;
}
/** The decorators, attributes and modifiers of a declaration, one a line. */
function marksOf(node) {
    const inner = node.children.filter(({ type }) => MARK_TYPES.test(type));
    return [...marksBefore(node), ...inner].map(({ text }) => text).join('\n');
}
/** The class extends or implements something, which may dictate its methods. */
function hasBase(type) {
    return (type?.children ?? []).some(({ type, field, text }) => /^(class_heritage|base_list)$/.test(type) ||
        field === 'trait' ||
        (field === 'superclasses' && !/^\((object)?\)$/.test(text)));
}
const WRAPPER_TYPES = /^(variable_declarator|(lexical|variable)_declaration|export_statement|assignment_expression|pair|(public_)?field_definition)$/;
/** The whole of `export const name = () => {}`, given the function. */
function declarationOf(node) {
    return node.parent && WRAPPER_TYPES.test(node.parent.type) ? declarationOf(node.parent) : node;
}
/** The unbroken run of comments that ends on the line above a declaration and its decorators. */
function commentsAbove(node) {
    const { text, comments } = node.tree;
    const declaration = declarationOf(node);
    const run = [];
    let { start } = marksBefore(declaration)[0] ?? declaration;
    for (;;) {
        let [at, breaks] = [start - 1, 0];
        for (; /\s/.test(text.charAt(at)); at--)
            if (text[at] === '\n')
                breaks++;
        const comment = breaks < 2 ? (0,_name_uses_js__WEBPACK_IMPORTED_MODULE_1__/* .nodeHolding */ .K_)(comments, at) : undefined;
        if (!comment)
            return run.reverse();
        run.push(comment);
        start = comment.start;
    }
}
const RECEIVERS = /^(self|cls|this)\b/;
const NO_PARAMETERS = /separator$|^self_parameter$|^attribute_(item|list)$/;
/** One node for each parameter that a caller passes. */
function parametersOf({ parameters }) {
    return parameters.flatMap((each, index) => {
        // C# lists the type and name of a `params` array side by side.
        if (each.field === 'type' || NO_PARAMETERS.test(each.type))
            return [];
        if (index === 0 && each.type !== 'parameter' && RECEIVERS.test(each.text))
            return [];
        const names = each.children.filter(({ field }) => field === 'name');
        return names.length > 1 ? names : each;
    });
}


/***/ }),

/***/ 49698:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JW: () => (/* binding */ CLASS_TYPES),
/* harmony export */   v2: () => (/* binding */ FUNCTION_TYPES),
/* harmony export */   vn: () => (/* binding */ functionsIn)
/* harmony export */ });
const FUNCTION_TYPES = {
    python: ['function_definition', 'lambda'],
    javascript: [
        'function_declaration',
        'function_expression',
        'arrow_function',
        'method_definition',
        'generator_function',
        'generator_function_declaration',
    ],
    shell: ['function_definition'],
    go: ['function_declaration', 'method_declaration', 'func_literal'],
    rust: ['function_item', 'closure_expression'],
    csharp: [
        'method_declaration',
        'constructor_declaration',
        'local_function_statement',
        'lambda_expression',
        'anonymous_method_expression',
        'accessor_declaration',
    ],
    gdscript: ['function_definition', 'constructor_definition', 'lambda'],
    markdown: [],
    data: [],
};
const CLASS_TYPES = [
    'class_definition',
    'class_declaration',
    'abstract_class_declaration',
    'class',
    'struct_declaration',
    'record_declaration',
    'interface_declaration',
    'impl_item',
    'trait_item',
];
/** By the type of the node that holds a nameless function, the field with its name. */
const NAMING_FIELDS = {
    variable_declarator: 'name',
    pair: 'key',
    field_definition: 'property',
    public_field_definition: 'name',
    assignment_expression: 'left',
    assignment: 'left',
};
function assignedName({ parent }) {
    const target = parent?.child(NAMING_FIELDS[parent.type] ?? '-');
    const last = target?.child('property') ?? target?.child('attribute') ?? target;
    return last?.type.endsWith('identifier') ? last.text : '';
}
function ownerOf(node, stops) {
    const holder = node.child('receiver') ?? node.closest(...stops);
    if (!holder || (holder.field !== 'receiver' && !CLASS_TYPES.includes(holder.type)))
        return '';
    const named = holder.child('name') ?? (holder.child('type') ?? holder).find('type_identifier')[0];
    return holder.type === 'class' && !holder.child('name')
        ? assignedName(holder)
        : (named?.text ?? '');
}
function functionsIn(tree, language) {
    const stops = [...CLASS_TYPES, ...FUNCTION_TYPES[language]];
    return tree.ofTypes(FUNCTION_TYPES[language]).map((node) => {
        const name = node.child('name');
        const list = node.child('parameters') ?? node.child('parameter');
        const body = node.child('body');
        const head = tree.text.slice(node.start, (name ?? list ?? body ?? node).start);
        const isInitializer = node.type === 'constructor_definition';
        return {
            node,
            name: name?.text ?? (isInitializer ? '_init' : assignedName(node)),
            at: name ?? node,
            owner: ownerOf(node, stops),
            parameters: !list ? [] : /^identifier|^implicit/.test(list.type) ? [list] : list.children,
            body,
            isAsync: /\basync\b/.test(head),
        };
    });
}


/***/ }),

/***/ 19513:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ importsIn)
/* harmony export */ });
const unquoted = (node) => node.text.slice(1, -1);
function pythonImports(file) {
    return file.nodes('import_statement', 'import_from_statement').flatMap((node) => {
        const condition = node.closest('if_statement')?.child('condition')?.text ?? '';
        const isDeferred = /TYPE_CHECKING|__name__|^False$/.test(condition) || Boolean(file.functionAround(node));
        const bindings = node.children
            .filter(({ field, type }) => field === 'name' || type === 'wildcard_import')
            .map((each) => {
            const imported = (each.child('name') ?? each).text;
            const local = imported === '*' ? '' : (each.child('alias')?.text ?? imported);
            return { node: each, local, imported };
        });
        const from = node.child('module_name')?.text;
        if (from !== undefined)
            return [{ node, module: from, isDeferred, bindings }];
        return bindings.map((each) => ({
            node,
            module: each.imported,
            isDeferred,
            bindings: [{ ...each, imported: '*' }],
        }));
    });
}
function moduleBindings(statement) {
    const isExport = statement.type === 'export_statement';
    const parts = statement.children.flatMap((child) => child.type === 'import_clause' ? child.children : child.field === 'source' ? [] : child);
    if (isExport && parts.length === 0)
        return [{ node: statement, local: '', imported: '*' }];
    return parts.flatMap((node) => {
        if (node.type === 'identifier')
            return [{ node, local: node.text, imported: 'default' }];
        if (/^namespace_|^import_require/.test(node.type))
            return [{ node, local: isExport ? '' : (node.children[0]?.text ?? ''), imported: '*' }];
        return node.children
            .filter(({ type }) => type.endsWith('_specifier'))
            .map((each) => ({
            node: each,
            local: isExport ? '' : (each.children.at(-1)?.text ?? ''),
            imported: each.child('name')?.text ?? '',
        }));
    });
}
/** What `const x = require(...)`, `await import(...)` or `preload(...)` binds. */
function assignedBindings(call) {
    let value = call.parent?.type === 'await_expression' ? call.parent : call;
    const member = value.field === 'object' ? value.parent?.child('property')?.text : undefined;
    if (member && value.parent)
        value = value.parent;
    const target = value.field === 'value' ? value.parent?.child('name') : undefined;
    if (!target)
        return [];
    if (target.type !== 'object_pattern')
        return [{ node: target, local: target.text, imported: member ?? '*' }];
    return target.children.map((node) => ({
        node,
        local: (node.child('value') ?? node.child('left') ?? node).text,
        imported: (node.children[0] ?? node).text,
    }));
}
function loadingCalls(file, eager, lazy) {
    return file.callsNamed(eager, lazy).flatMap(({ node, name, receiver, args: [source] }) => source?.type === 'string' && !receiver
        ? {
            node,
            module: unquoted(source),
            bindings: assignedBindings(node),
            isDeferred: name === lazy || Boolean(file.functionAround(node)),
        }
        : []);
}
function scriptImports(file) {
    const declared = file.nodes('import_statement', 'export_statement').flatMap((node) => {
        const source = node.child('source') ?? node.children[0]?.child('source');
        if (!source)
            return [];
        const bindings = moduleBindings(node);
        const isDeferred = /^\w+\s+type\b(?!\s+from\b)/.test(node.text) ||
            (bindings.length > 0 && bindings.every((each) => /^type\s/.test(each.node.text)));
        return { node, module: unquoted(source), bindings, isDeferred };
    });
    return [...declared, ...loadingCalls(file, 'require', 'import')];
}
function goImports(file) {
    return file.nodes('import_spec').map((node) => {
        const module = unquoted(node.child('path') ?? node);
        const local = node.child('name')?.text ?? module.replace(/\/v\d+$/, '').replace(/.*\//, '');
        return { node, module, bindings: [{ node, local, imported: '*' }], isDeferred: false };
    });
}
const READERS = {
    python: pythonImports,
    javascript: scriptImports,
    go: goImports,
    gdscript: (file) => loadingCalls(file, 'preload', 'load'),
};
/** Empty for shell, Rust and C#. */
const importsIn = (file) => READERS[file.language]?.(file) ?? [];


/***/ }),

/***/ 51212:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ kindOf),
/* harmony export */   Qx: () => (/* binding */ CODE_LANGUAGES),
/* harmony export */   Sf: () => (/* binding */ scriptsOf),
/* harmony export */   Wy: () => (/* binding */ isComponent),
/* harmony export */   XW: () => (/* binding */ isTypeDeclaration),
/* harmony export */   _m: () => (/* binding */ isCode),
/* harmony export */   eg: () => (/* binding */ isView),
/* harmony export */   m0: () => (/* binding */ mayBeScript),
/* harmony export */   s2: () => (/* binding */ mayHaveKind),
/* harmony export */   vt: () => (/* binding */ kindByName)
/* harmony export */ });
/** `javascript` includes TypeScript. */
const CODE_LANGUAGES = [
    'python',
    'javascript',
    'shell',
    'go',
    'rust',
    'csharp',
    'gdscript',
];
const ENDINGS = [
    ['py pyw', 'python', 'python'],
    ['js jsx mjs cjs', 'javascript', 'javascript'],
    ['ts mts cts vue svelte', 'javascript', 'typescript'],
    ['tsx', 'javascript', 'tsx'],
    ['sh bash', 'shell', 'bash'],
    ['go', 'go', 'go'],
    ['rs', 'rust', 'rust'],
    ['cs', 'csharp', 'c_sharp'],
    ['gd', 'gdscript', 'gdscript'],
    ['md markdown mdx', 'markdown'],
    ['env json yaml yml toml ini cfg conf config properties tf tfvars pem key npmrc pypirc', 'data'],
];
const BY_ENDING = new Map(ENDINGS.flatMap(([endings, language, grammar]) => endings.split(' ').map((ending) => [ending, { language, grammar }])));
const INTERPRETERS = [
    [/^#!.*\b(ba|da|k)?sh\b/, 'sh'],
    [/^#!.*\bpython/, 'py'],
    [/^#!.*\bnode\b/, 'js'],
];
function kindByName(file) {
    const name = file.slice(file.lastIndexOf('/') + 1);
    const ending = /^(\.env\.|Dockerfile|id_(rsa|ecdsa|ed25519)$)/.test(name)
        ? 'env'
        : /\.(\w+)$/.exec(name)?.[1];
    return BY_ENDING.get(ending?.toLowerCase() ?? '');
}
/** A file with no ending may be a script. */
const mayBeScript = (file) => !/\.[^/]*$/.test(file);
const mayHaveKind = (file) => Boolean(kindByName(file)) || mayBeScript(file);
/** Of the files that have a kind, those with a syntax tree. */
const isCode = (file) => Boolean(kindByName(file)?.grammar ?? !kindByName(file));
function kindOf(file, text) {
    const interpreter = mayBeScript(file) && INTERPRETERS.find(([line]) => line.test(text));
    return interpreter ? BY_ENDING.get(interpreter[1]) : kindByName(file);
}
const isComponent = (file) => /\.(vue|svelte)$/.test(file);
/** It describes a part of a page. */
const isView = (file) => /\.[jt]sx$/.test(file) || isComponent(file);
const isTypeDeclaration = (file) => /\.d\.[cm]?ts$/.test(file);
/** A Vue or Svelte file with all but its scripts blanked, so that positions stay. */
function scriptsOf(component) {
    const blank = (text) => text.replace(/[^\n]/g, ' ');
    let kept = '';
    for (const { 0: tag, index } of component.matchAll(/^<script\b(?:"[^"]*"|[^>"])*>/gm)) {
        const start = index + tag.length;
        const end = component.indexOf('</script>', start);
        if (end !== -1 && start >= kept.length)
            kept += blank(component.slice(kept.length, start)) + component.slice(start, end);
    }
    return kept;
}


/***/ }),

/***/ 20953:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DL: () => (/* binding */ someMention),
/* harmony export */   K_: () => (/* binding */ nodeHolding),
/* harmony export */   oB: () => (/* binding */ nodeAt)
/* harmony export */ });
/* harmony import */ var _model_search_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43069);
// Finds names by text search, which is far cheaper than visiting every identifier.

/** Of nodes in source order that do not overlap, the one that holds the offset. */
function nodeHolding(nodes, offset) {
    const found = nodes[(0,_model_search_js__WEBPACK_IMPORTED_MODULE_0__/* .firstFrom */ .n)(nodes, ({ end }) => end > offset)];
    return found && found.start <= offset ? found : undefined;
}
/** The innermost node, or the comment, at an offset within `scope`. */
function nodeAt(scope, offset) {
    let node = nodeHolding(scope.tree.comments, offset) ?? scope;
    for (let inner = node; inner; inner = nodeHolding(node.children, offset))
        node = inner;
    return node;
}
const WORD_CHARACTER = /\w/;
/** Whether the test holds for a node in which the word stands; that may be a string or a comment. */
function someMention(scope, word, test, except) {
    const { text, start } = scope;
    for (let at = text.indexOf(word); word && at !== -1; at = text.indexOf(word, at + word.length)) {
        if (except && except.start <= start + at && start + at < except.end)
            continue;
        const isPart = WORD_CHARACTER.test(text.charAt(at - 1)) ||
            WORD_CHARACTER.test(text.charAt(at + word.length));
        if (!isPart && test(nodeAt(scope, start + at)))
            return true;
    }
    return false;
}


/***/ }),

/***/ 49111:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BR: () => (/* binding */ loadRuntime),
/* harmony export */   ED: () => (/* binding */ shipped),
/* harmony export */   N1: () => (/* binding */ ParseTooSlow)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
// Starts tree-sitter's WebAssembly, and feeds it text.




class ParseTooSlow extends Error {
}
const LONGEST_PARSE_SECONDS = 20;
/** In pages of 64 KiB, as the runtime was built. */
const MEMORY_PAGES = { initial: 512, maximum: 32768 };
/** In UTF-16 units; the runtime's buffer holds 5,120. */
const CHUNK_LENGTH = 4096;
/** The runtime reports its progress every few tokens, and reading the clock is slow. */
const REPORTS_PER_LOOK = 256;
// The runtime breaks when it is bundled, so it is shipped as it is, beside the grammars.
const shipped = (name) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .builtPath */ .kZ)(`parsers/${name}`);
/** Answers the parser's calls. The library's own answers copy the text one character at a time. */
class Feed {
    constructor(memory) {
        this.memory = memory;
        this.text = '';
        this.deadline = 0;
        this.reports = 0;
        this.imports = {
            tree_sitter_parse_callback: (to, start, ...[, , lengthAt]) => {
                // Growing the memory detaches the view.
                if (this.heap.length === 0)
                    this.heap = Buffer.from(this.memory.buffer);
                const chunk = chunkOf(this.text, start);
                this.heap.write(chunk, to, 'utf16le');
                this.heap.writeInt32LE(chunk.length, lengthAt);
            },
            tree_sitter_progress_callback: () => Number(++this.reports % REPORTS_PER_LOOK === 0 && performance.now() > this.deadline),
        };
        this.heap = Buffer.from(memory.buffer);
    }
    parse(parser, text) {
        this.text = text;
        this.deadline = performance.now() + LONGEST_PARSE_SECONDS * 1000;
        const tree = parser.parse(text);
        if (tree)
            return tree;
        parser.reset();
        throw new ParseTooSlow(`parsing took more than ${LONGEST_PARSE_SECONDS} s`);
    }
}
/** Never ends between the halves of a surrogate pair. */
function chunkOf(text, start) {
    const end = start + CHUNK_LENGTH;
    return text.slice(start, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end + 1 : end);
}
/**
 * V8 is to optimise the runtime, but not the grammars: a lexer is one huge function that takes over
 * a second, and the exit waits for that. The flags hold for all code that is compiled after them,
 * so the runtime is compiled at once. Other threads get the same code from V8's cache.
 */
function compileRuntime() {
    (0,node_v8__WEBPACK_IMPORTED_MODULE_2__.setFlagsFromString)('--no-wasm-lazy-compilation');
    const module = new WebAssembly.Module(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(shipped('web-tree-sitter.wasm')));
    (0,node_v8__WEBPACK_IMPORTED_MODULE_2__.setFlagsFromString)('--wasm-lazy-compilation --no-wasm-dynamic-tiering --no-wasm-tier-up');
    return module;
}
async function loadRuntime() {
    const url = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)(shipped('web-tree-sitter.js')).href;
    const { Language, Parser } = (await import(/* webpackIgnore: true */ url));
    const memory = new WebAssembly.Memory(MEMORY_PAGES);
    const feed = new Feed(memory);
    const module = compileRuntime();
    await Parser.init({
        wasmMemory: memory,
        instantiateWasm(imports, receive) {
            Object.assign(imports.env, feed.imports);
            receive(new WebAssembly.Instance(module, imports), module);
        },
    });
    return { Language, Parser, memory, feed };
}


/***/ }),

/***/ 47573:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ perFile),
/* harmony export */   s: () => (/* binding */ SourceFile)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90081);
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93650);
/* harmony import */ var _functions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49698);
/* harmony import */ var _imports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19513);
/* harmony import */ var _languages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51212);
/* harmony import */ var _tree_sitter_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2211);
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70499);







let viewCount = 0;
/** Makes a view of a file that is worked out once, however many ask for it. */
function perFile(derive) {
    const slot = viewCount++;
    return (file) => (file.views[slot] ??= derive(file));
}
const functionsOf = perFile(({ tree, language }) => (0,_functions_js__WEBPACK_IMPORTED_MODULE_1__/* .functionsIn */ .vn)(tree, language));
const functionsByNode = perFile(({ functions }) => new Map(functions.map((each) => [each.node, each])));
const functionsByName = perFile(({ functions }) => (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(functions, ({ name }) => name));
const callsOf = perFile(({ tree, language }) => (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .callsIn */ .Tz)(tree, language));
const callsByName = perFile(({ calls }) => (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(calls, ({ name }) => name));
const importsOf = perFile(_imports_js__WEBPACK_IMPORTED_MODULE_2__/* .importsIn */ .K);
const importedNames = perFile(({ imports, language }) => new Map(imports.flatMap(({ module, bindings }) => bindings.map(({ local, imported }) => {
    const name = module.replace(/^node:/, '');
    const isWhole = imported === '*' || (language === 'javascript' && imported === 'default');
    return [local, isWhole ? name : `${name}.${imported}`];
}))));
/** A parsed file, with the views of it that all languages share. */
class SourceFile {
    constructor(
    /** From the repository root. */
    path, language, tree) {
        this.path = path;
        this.language = language;
        this.tree = tree;
        /** `perFile` keeps its results here, so that they go when the file does. */
        this.views = Array(viewCount);
    }
    static async parse(path, text, { language, grammar }) {
        const code = (0,_languages_js__WEBPACK_IMPORTED_MODULE_3__/* .isComponent */ .Wy)(path) ? (0,_languages_js__WEBPACK_IMPORTED_MODULE_3__/* .scriptsOf */ .Sf)(text) : text;
        const tree = grammar ? await (0,_tree_sitter_js__WEBPACK_IMPORTED_MODULE_4__.parseTree)(grammar, code) : new _tree_js__WEBPACK_IMPORTED_MODULE_6__/* .Tree */ .P(text);
        return new SourceFile(path, language, tree);
    }
    get text() {
        return this.tree.text;
    }
    /** In source order, as are the lists below. */
    nodes(...types) {
        return this.tree.ofTypes(types);
    }
    get functions() {
        return functionsOf(this);
    }
    get calls() {
        return callsOf(this);
    }
    get imports() {
        return importsOf(this);
    }
    /** By the last part of what is called. */
    callsNamed(...names) {
        const byName = callsByName(this);
        return names.flatMap((name) => byName.get(name) ?? []);
    }
    /** Those of `callsNamed` whose `qualifiedName` matches. */
    callsTo(qualified, ...names) {
        return this.callsNamed(...names).filter((call) => qualified.test(this.qualifiedName(call)));
    }
    functionsNamed(name) {
        return functionsByName(this).get(name) ?? [];
    }
    /** The callee by its module's own name: `subprocess.run` for an imported `run`, or for `sp.run`. */
    qualifiedName({ callee }) {
        const dot = callee.indexOf('.');
        const head = dot === -1 ? callee : callee.slice(0, dot);
        return (importedNames(this).get(head) ?? head) + callee.slice(head.length);
    }
    /** The innermost function that holds the node. */
    functionAround(node) {
        const functions = functionsByNode(this);
        for (let above = node.parent; above; above = above.parent) {
            const found = functions.get(above);
            if (found)
                return found;
        }
        return undefined;
    }
    /** The function around the node, else the whole file. */
    scopeOf(node) {
        return this.functionAround(node)?.node ?? this.tree.root;
    }
    /** Up to `reach` characters before the node, within its scope. */
    textBefore(node, reach = Infinity) {
        return this.text.slice(Math.max(this.scopeOf(node).start, node.start - reach), node.start);
    }
    textAfter(node, reach = Infinity) {
        return this.text.slice(node.end, Math.min(this.scopeOf(node).end, node.end + reach));
    }
}


/***/ }),

/***/ 28355:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ testCasesIn)
/* harmony export */ });
/* harmony import */ var _calls_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(93650);
/* harmony import */ var _declarations_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4846);
// Finds the tests that each language's usual frameworks would run.


const SCRIPT_TEST = /^(it|test|specify|Deno\.test)(\.(only|concurrent|serial))*(\.(each|for)[(`]|$)/;
/** The framework does not run it, or checks its outcome itself. */
const EXEMPTING_MARK = /fixture|skip\b|xfail|expectedFailure|raises|abstract|benchmark|should_panic|\bignore\b|Expected(Exception|Result)|\bSkip *=|image_compar/i;
const NOT_IN_THE_SUITE = /(^|\/)(scratch|cypress\/\w+\/[\w-]*examples|tests?\/(resources|samples|\w*demo\w*))\//;
function scriptTests(file) {
    if (/test-d\.|(^|[/.])(types?|typings|typescript)[/.]|[.-](setup|teardown)\./.test(file.path))
        return [];
    return file.functions.flatMap((info) => {
        const call = (0,_calls_js__WEBPACK_IMPORTED_MODULE_0__/* .callTaking */ .LB)(info.node);
        if (!call || !SCRIPT_TEST.test(call.node.child('function')?.text ?? ''))
            return [];
        const [title] = call.args;
        const suite = call.node.closest('call_expression')?.text ?? '';
        if (!title?.type.endsWith('string') || /^(xdescribe|[\w.]+\.skip)\(/.test(suite))
            return [];
        return { title: title.text.slice(1, -1), at: call.node, info };
    });
}
function isTestFunction(file, { name, node, owner }) {
    switch (file.language) {
        case 'python':
            return (name.startsWith('test') &&
                /(^|\/)(test[^/]*|[^/]*_tests?)\.py$/.test(file.path) &&
                (!owner || /Test|Case|Suite/.test(owner)) &&
                !file.functionAround(node) &&
                !/@[\w.]+\.(route|get|post|command|task)\b/.test((0,_declarations_js__WEBPACK_IMPORTED_MODULE_1__/* .marksOf */ .Ok)(node)));
        case 'go':
            return (/^Test(?!Main$)/.test(name) &&
                /^\(\w+ \*testing\.T\)$/.test(node.child('parameters')?.text ?? ''));
        case 'rust':
            return /^#\[(\w+::|rs)?test\b/m.test((0,_declarations_js__WEBPACK_IMPORTED_MODULE_1__/* .marksOf */ .Ok)(node));
        case 'csharp':
            return /[[ ](Fact|Theory|Test|TestCase|(Data)?TestMethod)[\](,]/.test((0,_declarations_js__WEBPACK_IMPORTED_MODULE_1__/* .marksOf */ .Ok)(node));
        default:
            return name.startsWith('test_') && (!owner || owner.includes('Test'));
    }
}
function testCasesIn(file) {
    if (NOT_IN_THE_SUITE.test(file.path))
        return [];
    if (file.language === 'javascript')
        return scriptTests(file);
    if (file.language === 'rust' && !file.text.includes('test'))
        return [];
    return file.functions
        .filter((info) => isTestFunction(file, info) && !EXEMPTING_MARK.test((0,_declarations_js__WEBPACK_IMPORTED_MODULE_1__/* .marksOf */ .Ok)(info.node)))
        .map((info) => ({ title: info.name, at: info.at, info }));
}


/***/ }),

/***/ 2211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   lineOf: () => (/* binding */ lineOf),
/* harmony export */   nameOf: () => (/* binding */ nameOf),
/* harmony export */   parseTree: () => (/* binding */ parseTree),
/* harmony export */   parserFor: () => (/* binding */ parserFor)
/* harmony export */ });
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24293);
/* harmony import */ var _copy_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29639);
/* harmony import */ var _runtime_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(49111);



let runtime;
const grammarOf = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .B)(async (grammar) => {
    const { Language, Parser, memory, feed } = await (runtime ??= (0,_runtime_js__WEBPACK_IMPORTED_MODULE_1__/* .loadRuntime */ .BR)());
    const language = await Language.load((0,_runtime_js__WEBPACK_IMPORTED_MODULE_1__/* .shipped */ .ED)(`${grammar}.wasm`));
    const parser = new Parser().setLanguage(language);
    const parse = (text, read) => {
        const tree = feed.parse(parser, text);
        try {
            return read(tree.rootNode);
        }
        finally {
            tree.delete();
        }
    };
    return { parse, copier: new _copy_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .TreeCopier */ .LE(language, memory) };
});
async function parserFor(grammar) {
    return (await grammarOf(grammar)).parse;
}
async function parseTree(grammar, text) {
    const { parse, copier } = await grammarOf(grammar);
    return parse(text, (root) => copier.copy(root.tree, text));
}
const lineOf = (node) => node.startPosition.row + 1;
const nameOf = (node) => node.childForFieldName('name')?.text ?? '';


/***/ }),

/***/ 70499:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Tree),
/* harmony export */   b: () => (/* binding */ Node)
/* harmony export */ });
/* harmony import */ var _model_search_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43069);

const NONE = [];
/** A named node. Comments are no children; `Tree.comments` has them. */
class Node {
    constructor(type, 
    /** The field of its parent that it fills; else empty. */
    field, tree, parent, 
    /** Offsets in the text; the end is exclusive. */
    start, end) {
        this.type = type;
        this.field = field;
        this.tree = tree;
        this.parent = parent;
        this.start = start;
        this.end = end;
        this.children = NONE;
        /** The token in its `operator` field, such as `||`; else empty. */
        this.operator = '';
    }
    get text() {
        return this.tree.text.slice(this.start, this.end);
    }
    /** From 1, as are `endLine` and `column`. */
    get line() {
        return this.tree.lineAt(this.start);
    }
    get endLine() {
        return this.tree.lineAt(Math.max(this.start, this.end - 1));
    }
    get column() {
        return this.start - this.tree.startOfLine(this.line) + 1;
    }
    get next() {
        return this.sibling(1);
    }
    get previous() {
        return this.sibling(-1);
    }
    child(field) {
        for (const child of this.children)
            if (child.field === field)
                return child;
        return undefined;
    }
    /** The nearest ancestor of one of these types. */
    closest(...types) {
        let node = this.parent;
        while (node && !types.includes(node.type))
            node = node.parent;
        return node;
    }
    /** Itself and its descendants, if of one of these types, in source order. No walk is needed. */
    find(...types) {
        const found = types.flatMap((type) => startingIn(this.tree.ofType(type), this).filter((node) => this.contains(node)));
        return types.length > 1 ? found.sort(bySourceOrder) : found;
    }
    /** Whether `find` would give anything. */
    has(...types) {
        return this.find(...types).length > 0;
    }
    contains(other) {
        if (other.start !== this.start || other.end !== this.end)
            return other.start >= this.start && other.end <= this.end;
        return other === this || (other.parent !== undefined && this.contains(other.parent));
    }
    sibling(step) {
        const all = this.parent?.children ?? NONE;
        const from = (0,_model_search_js__WEBPACK_IMPORTED_MODULE_0__/* .firstFrom */ .n)(all, ({ start }) => start >= this.start);
        return all[all.indexOf(this, from) + step];
    }
}
/** A syntax tree in plain objects, which outlives the parser's own. */
class Tree {
    constructor(text) {
        this.text = text;
        this.comments = [];
        this.index = new Map();
        /** Where the parser first lost its way. That is no proof of bad code. */
        this.firstErrorLine = null;
        this.root = new Node('', '', this, undefined, 0, text.length);
    }
    ofType(type) {
        return this.index.get(type) ?? NONE;
    }
    /** In source order. */
    ofTypes(types) {
        const lists = types.map((type) => this.ofType(type)).filter(({ length }) => length > 0);
        return lists.length > 1 ? NONE.concat(...lists).sort(bySourceOrder) : (lists[0] ?? NONE);
    }
    get lineCount() {
        return this.lineAt(this.text.length - 1);
    }
    lineAt(offset) {
        return (0,_model_search_js__WEBPACK_IMPORTED_MODULE_0__/* .firstFrom */ .n)(this.starts(), (start) => start > offset);
    }
    startOfLine(line) {
        return this.starts()[line - 1] ?? this.text.length;
    }
    /** Without its line break. */
    lineText(line) {
        return this.text.slice(this.startOfLine(line), this.startOfLine(line + 1)).replace(/\n$/, '');
    }
    /** The comments that start on these lines, both included. */
    commentsOn(first, last = first) {
        const start = this.startOfLine(Math.max(first, 1));
        return startingIn(this.comments, { start, end: this.startOfLine(last + 1) });
    }
    /** Whether one of the comments that start on these lines matches. */
    hasComment(pattern, first, last = first) {
        return this.commentsOn(first, last).some(({ text }) => pattern.test(text));
    }
    starts() {
        if (this.lineStarts)
            return this.lineStarts;
        const starts = [0];
        for (let at = this.text.indexOf('\n'); at !== -1; at = this.text.indexOf('\n', at + 1))
            starts.push(at + 1);
        return (this.lineStarts = starts);
    }
}
const bySourceOrder = (a, b) => a.start - b.start || b.end - a.end;
function startingIn(nodes, { start, end }) {
    const indexOf = (offset) => (0,_model_search_js__WEBPACK_IMPORTED_MODULE_0__/* .firstFrom */ .n)(nodes, (node) => node.start >= offset);
    return nodes.slice(indexOf(start), indexOf(end));
}


/***/ })

};
