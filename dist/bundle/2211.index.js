export const id = 2211;
export const ids = [2211];
export const modules = {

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
