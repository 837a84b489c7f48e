export const id = 250;
export const ids = [250];
export const modules = {

/***/ 200:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ copiedLibrariesIn)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90081);

const LICENSED_LIBRARY = /^((?:.*\/)?libs?\/[^/]+\/)licen[sc]e\b[^/]*$/i;
const MANIFEST = /^(.*\/)(package\.json|project\.json|pyproject\.toml|setup\.py|Cargo\.toml|go\.mod|[^/]*\.csproj)$/;
/** What `pip install --target` leaves beside each package. */
const INSTALL_RECORD = /^(.+\/)[^/]+\.dist-info\/RECORD$/;
/** Packages that many others depend on. Several side by side were not written here. */
const COMMON_PACKAGE = /^(.+\/)(?:(?:six|typing_extensions)|(?:requests|urllib3|certifi|idna|chardet|bs4|dateutil|pytz|yaml|jinja2)\/__init__)\.py$/;
const ENOUGH_PACKAGES = 3;
/** Tells the files of other people's libraries by what lies beside them in the tree. */
function copiedLibrariesIn(files) {
    const foldersWith = (mark) => files.flatMap((file) => mark.exec(file)?.[1] ?? []);
    const withManifest = new Set(foldersWith(MANIFEST));
    const withPackages = [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(foldersWith(COMMON_PACKAGE), (folder) => folder)].flatMap(([folder, { length }]) => (length >= ENOUGH_PACKAGES ? folder : []));
    const marked = [
        ...foldersWith(LICENSED_LIBRARY),
        ...foldersWith(INSTALL_RECORD),
        ...withPackages,
    ];
    const folders = [...new Set(marked)].filter((folder) => !withManifest.has(folder));
    return (file) => folders.some((folder) => file.startsWith(folder));
}


/***/ }),

/***/ 90250:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  functionMatchers: () => (/* binding */ functionMatchers)
});

// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/model/search.ts
var search = __webpack_require__(43069);
// EXTERNAL MODULE: ./src/system/scrub.ts
var scrub = __webpack_require__(72998);
;// CONCATENATED MODULE: ./src/scope/ignore/command-pattern.ts

const LAUNCHER = '(?:(?:python3?|node|npx)(?: -m)? )?';
/** Matches a command line that starts with the tokens, with or without the program's own name. */
function commandPattern(typed) {
    const tokens = typed
        .replace(/\s+/g, ' ')
        .replace(new RegExp(`^${LAUNCHER}`), '')
        .split(' ')
        .map((token) => (token === '*' ? '[^ -][^ ]*' : (0,scrub/* escapeRegExp */.Nt)(token)));
    // The program's name may be left out only before a real word, or `*` would stand for either.
    const program = typed.startsWith('*') && tokens.length === 1 ? '[^ ]+ ' : '(?:[^ ]+ )?';
    return `^${LAUNCHER}(?!python3? )${program}${tokens.join(' ')}(?: |$)`;
}

// EXTERNAL MODULE: ./src/model/memoize.ts
var memoize = __webpack_require__(24293);
// EXTERNAL MODULE: ./src/scope/copied-libraries.ts
var copied_libraries = __webpack_require__(200);
// EXTERNAL MODULE: ./src/scope/skips.ts
var skips = __webpack_require__(59440);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/syntax/languages.ts
var syntax_languages = __webpack_require__(51212);
// EXTERNAL MODULE: ./src/syntax/source-file.ts
var source_file = __webpack_require__(47573);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/syntax/modules.ts
var modules = __webpack_require__(10298);
;// CONCATENATED MODULE: ./src/scope/ignore/graph/links.ts
// Which functions a name stands for, across files.




const NONE = { sure: [], maybe: [] };
const SELF = ['self', 'this', 'cls', 'Self'];
const LONGEST_CHAIN = 10;
const isConstructor = ({ name, owner }) => owner !== '' &&
    ['__init__', '__post_init__', 'constructor', 'new', '_init', owner].includes(name);
const plain = (name) => name.toLowerCase().replace(/[-_]/g, '');
const hasImports = ({ language }) => language === 'python' || language === 'javascript';
const sureIfOne = (units) => new Set(units.map(({ outline, owner }) => `${outline.path} ${owner}`)).size === 1
    ? { sure: units, maybe: [] }
    : { sure: [], maybe: units };
function* outwards(unit) {
    for (let each = unit; each; each = each.parent)
        yield each;
}
class Links {
    constructor(outlines) {
        this.mentionedIn = (0,memoize/* memoize */.B)(({ units }) => new Set(units.flatMap(({ uses, owner }) => [owner, ...uses.map(({ name }) => name)])));
        const units = outlines.flatMap((outline) => outline.units);
        this.byPath = new Map(outlines.map((outline) => [outline.path, outline]));
        this.byName = (0,groups/* groupBy */.$z)(units, ({ name, outline }) => `${outline.language} ${name}`);
        this.constructors = (0,groups/* groupBy */.$z)(units.filter(isConstructor), ({ owner, outline }) => `${outline.path} ${owner}`);
        this.modules = new modules/* ModuleResolver */.t(this.byPath.keys());
    }
    targetsOf(use, from) {
        return use.on === undefined
            ? this.ofName(use.name, from)
            : this.ofMember(use.name, use.on, from);
    }
    /** Follows a dotted name through imports and re-exports. Null when it leads out of the repository. */
    homeOf(outline, dotted, depth = 0) {
        const binding = outline.imports
            .filter(({ local, offeredAs }) => `${dotted}.`.startsWith(`${offeredAs ?? local}.`))
            .sort((a, b) => b.local.length - a.local.length)[0];
        if (depth > LONGEST_CHAIN)
            return null;
        if (!binding)
            return this.ownOrStarred(outline, dotted, depth);
        const { module, imported, local, offeredAs } = binding;
        const file = this.modules.resolve(outline.path, module, imported);
        const target = file && this.byPath.get(file);
        if (!target)
            return null;
        const isModule = imported === '*' || file !== this.modules.resolve(outline.path, module);
        const rest = dotted.slice((offeredAs ?? local).length + 1);
        const inner = isModule || (imported === 'default' && rest)
            ? rest
            : [imported, rest].filter(Boolean).join('.');
        const name = inner === '' || inner === 'default' ? (target.defaultExport ?? '*') : inner;
        return this.homeOf(target, name, depth + 1);
    }
    ownOrStarred(outline, dotted, depth) {
        const defines = ({ outline: { units }, name }) => units.some((unit) => `${name}.`.startsWith(`${unit.owner || unit.name}.`));
        const own = { outline, name: dotted };
        const stars = outline.imports.filter(({ local, imported }) => !local && imported === '*');
        for (const { module } of stars.length === 0 || defines(own) ? [] : stars) {
            const target = this.byPath.get(this.modules.resolve(outline.path, module) ?? '');
            const home = target && this.homeOf(target, dotted, depth + 1);
            if (home && defines(home))
                return home;
        }
        return own;
    }
    named(name, { outline }) {
        return this.byName.get(`${outline.language} ${name}`) ?? [];
    }
    at({ outline, name: dotted }) {
        const [name = '', owner = ''] = dotted.split('.').reverse();
        const functions = this.named(name, { outline }).filter((unit) => unit.outline === outline && unit.owner === owner && !unit.parent?.parent);
        return [...functions, ...(this.constructors.get(`${outline.path} ${name}`) ?? [])];
    }
    /** An import that names no file may still be another package of the repository. */
    behindImport(head, name, from) {
        const binding = from.outline.imports.find(({ local }) => local.split('.')[0] === head);
        const parts = binding?.module.split(/[./]/) ?? [];
        const isNear = ({ outline }) => outline.path.split(/[./]/).some((part) => parts.includes(part));
        return {
            sure: [],
            maybe: this.named(name === head ? (binding?.imported ?? name) : name, from).filter(isNear),
        };
    }
    ofName(name, from) {
        const named = this.named(name, from);
        const { outline } = from;
        for (const scope of outwards(from)) {
            const inner = named.filter(({ parent, owner }) => parent === scope && (!owner || outline.language === 'csharp'));
            if (inner.length > 0)
                return { sure: inner, maybe: [] };
            if (scope.variables.has(name))
                return NONE;
        }
        if (outline.language === 'go') {
            const isBeside = (unit) => external_node_path_default().posix.dirname(unit.outline.path) === external_node_path_default().posix.dirname(outline.path);
            return { sure: named.filter((unit) => !unit.owner && isBeside(unit)), maybe: [] };
        }
        if (!hasImports(outline))
            return sureIfOne(named.filter(({ owner }) => !owner || outline.language === 'csharp'));
        const home = this.homeOf(outline, name);
        if (!home)
            return this.behindImport(name, name, from);
        const sure = this.at(home);
        // A script with no imports shares its names with the others on the page.
        const isOpen = home.outline !== outline ||
            (outline.language === 'javascript' && outline.imports.length === 0);
        return { sure, maybe: sure.length === 0 && isOpen ? this.named(home.name, from) : [] };
    }
    ofMember(name, receiver, from) {
        const named = this.named(name, from);
        const scopes = [...outwards(from)];
        if (SELF.includes(receiver)) {
            const owner = scopes.find((unit) => unit.owner)?.owner ?? '';
            const own = named.filter((unit) => unit.outline === from.outline && unit.owner === owner);
            // A subclass may answer instead.
            if (own.length > 0)
                return { sure: own, maybe: named.filter((unit) => unit.owner) };
        }
        const variable = scopes.find(({ variables }) => variables.has(receiver))?.variables;
        const on = variable?.get(receiver) ?? receiver;
        if (hasImports(from.outline)) {
            const home = this.homeOf(from.outline, `${on}.${name}`);
            if (!home)
                return this.behindImport(on.split('.')[0] ?? on, name, from);
            const sure = this.at(home);
            if (sure.length > 0)
                return { sure, maybe: [] };
        }
        else {
            const last = plain(on.split('.').at(-1) ?? on);
            const endOf = (file) => file
                .replace(/\.\w+$/, '')
                .split('/')
                .slice(-2);
            const isHeld = ({ owner, outline }) => (owner ? [owner] : endOf(outline.path)).some((part) => plain(part) === last);
            if (named.some(isHeld))
                return sureIfOne(named.filter(isHeld));
        }
        return this.ofUnknownReceiver(named, from);
    }
    /** Sure only of the one method of that name whose class the file speaks of. */
    ofUnknownReceiver(named, { outline }) {
        if (named.length === 0)
            return NONE;
        const mentioned = this.mentionedIn(outline);
        const { sure } = sureIfOne(named.filter(({ owner }) => owner && mentioned.has(owner)));
        return { sure, maybe: named };
    }
}

// EXTERNAL MODULE: ./src/scope/roles.ts
var roles = __webpack_require__(48997);
// EXTERNAL MODULE: ./src/syntax/test-cases.ts
var test_cases = __webpack_require__(28355);
;// CONCATENATED MODULE: ./src/scope/ignore/graph/declared-commands.ts
/** Of `'push <remote> [branch]'`, `push`. */
const wordIn = (node) => node?.type.endsWith('string') ? /^\W(\w[^<[|'"`]*)/.exec(node.text)?.[1]?.trim() : undefined;
const MAKERS = ['add_parser', 'command', 'Command'];
/** The command that an expression stands for. In a chain, that is the last one made. */
function keyOf(node) {
    if (!node || !/^(call|new_)/.test(node.type))
        return node?.text;
    const target = node.children[0];
    const method = target?.children.at(-1) ?? target;
    // yargs takes the handler as an argument, and gives back the parser.
    const isMaker = MAKERS.includes(method?.text ?? '') && !takesHandler(node);
    return isMaker || !target?.children[0] ? String(node.end) : keyOf(target.children[0]);
}
const takesHandler = (call) => call.type === 'call_expression' && (call.children.at(-1)?.children.length ?? 0) > 2;
function decoratedCommands(file) {
    return file.nodes('decorator').flatMap((decorator) => {
        const [, parent, kind] = /^@(?:([\w.]+)\.)?(command|group|callback)\b/.exec(decorator.text) ?? [];
        const handler = decorator.parent?.child('definition');
        const key = handler?.child('name')?.text;
        if (!kind || !key)
            return [];
        if (kind === 'callback')
            return [{ key: parent ?? key, handler }];
        const call = file.callsNamed(kind).find(({ node }) => node.parent === decorator);
        const word = wordIn(call?.option('name') ?? call?.args[0]) ??
            key
                .toLowerCase()
                .replaceAll('_', '-')
                .replace(/-(command|cmd|group|grp)$/, '');
        return [{ key, word, handler, parent: parent === 'click' ? undefined : parent }];
    });
}
function declaredBy(call) {
    const { name, args, node } = call;
    const [own, parent] = [String(node.end), keyOf(call.receiver)];
    const word = wordIn(call.option('name') ?? call.option('command') ?? args.find(wordIn));
    switch (name) {
        case 'add_command':
        case 'add_typer':
        case 'addCommand':
            return [{ key: keyOf(args[0]) ?? own, word, parent }];
        case 'set_defaults':
            return args.map((each) => ({ key: parent ?? own, handler: each.child('value') }));
        case 'action':
            return [{ key: parent ?? own, handler: args[0] }];
        default: {
            if (node.parent?.type === 'decorator')
                return [];
            const handler = call.option('handler') ?? (takesHandler(node) ? args[3] : undefined);
            return [{ key: own, word, parent: /^[A-Z]/.test(name) ? undefined : parent, handler }];
        }
    }
}
const DECLARING_CALLS = [
    ...MAKERS,
    'Typer',
    'add_command',
    'add_typer',
    'addCommand',
    'set_defaults',
    'action',
];
function commandsIn(file) {
    if (file.language !== 'python' && file.language !== 'javascript')
        return [];
    const calls = file.callsNamed(...DECLARING_CALLS);
    const assignments = calls.length > 0 ? file.nodes('assignment', 'variable_declarator') : [];
    /** One variable often holds each parser in turn, so its last assignment before the call counts. */
    const follow = (key, before) => {
        const last = assignments.findLast(({ end, children }) => end <= before && children[0]?.text === key);
        const value = last?.children.at(-1);
        return (value && /^(call|new_)/.test(value.type) && follow(keyOf(value), value.start)) || key;
    };
    const followed = (before) => (each) => ({
        ...each,
        key: follow(each.key, before) ?? each.key,
        parent: follow(each.parent, before),
    });
    const aliases = assignments.flatMap(({ children: [target], end }) => {
        const parent = follow(target?.text, end);
        return target && parent && /^\d/.test(parent) ? [{ key: `=${target.text}`, parent }] : [];
    });
    return [
        ...decoratedCommands(file).map(followed(Infinity)),
        ...calls.flatMap((call) => declaredBy(call).map(followed(call.node.start))),
        ...aliases,
    ];
}

;// CONCATENATED MODULE: ./src/scope/ignore/graph/uses.ts
const NAMES = [
    'identifier',
    'property_identifier',
    'private_property_identifier',
    'field_identifier',
    'type_identifier',
    'shorthand_property_identifier',
];
const MEMBERS = /^(attribute|(member|selector|field|member_access)_expression|scoped_identifier|qualified_type)$/;
const DECLARING_FIELDS = ['name', 'key', 'parameter', 'pattern', 'alias', 'label'];
const LISTS_OF_NAMES = [
    'import_statement',
    'import_from_statement',
    'use_declaration',
    'export_clause',
];
/** `module.exports = { a }` and `export default a` offer a function and do not use it. */
function isOffered({ parent }) {
    const holder = parent?.type === 'pair' ? parent.parent : parent;
    const statement = holder?.type === 'object' ? holder.parent : holder;
    if (statement?.type === 'export_statement')
        return true;
    const target = statement?.type === 'assignment_expression' && statement.child('left');
    return Boolean(target && /^(module\.)?exports\b/.test(target.text));
}
/** The class that an expression such as `Store()`, `new Store()`, `&Store{}` or `Store::new()` makes. */
function classMadeBy(value) {
    const start = value.tree.text.slice(value.start, Math.min(value.end, value.start + 120));
    return /^\(?(?:new |&)?((?:\w+\.)*[A-Z]\w*)(?:::new|\.new)?\s*[({<]/.exec(start)?.[1];
}
function receiverName(receiver) {
    const isPlain = receiver.end - receiver.start < 120 && /^[\w$.:?]+$/.test(receiver.text);
    if (isPlain)
        return receiver.text.replace(/::|\?\./g, '.');
    const isChained = receiver.children[0]?.children.some(({ type }) => /call|new_/.test(type));
    return (!isChained && classMadeBy(receiver)) || '?';
}
function useAt(node) {
    const { parent, field, text: name } = node;
    // GDScript's grammar wraps the last part of `a.b()` with its arguments.
    const part = parent?.type === 'attribute_call' && parent.children[0] === node ? parent : node;
    const receiver = part.parent && MEMBERS.test(part.parent.type) ? part.previous : undefined;
    if (receiver)
        return { name, on: receiverName(receiver) };
    const isCalledByName = /^(jsx_|generic_name|macro_inv|struct_expression)/.test(parent?.type ?? '');
    if (DECLARING_FIELDS.includes(field) && !isCalledByName)
        return null;
    return isOffered(node) ? null : { name };
}
function usesIn(file) {
    if (file.language === 'shell')
        return file
            .nodes('word')
            .filter(({ field }) => field !== 'name')
            .map((node) => [node, { name: node.text }]);
    const listed = new Set(file.nodes(...LISTS_OF_NAMES).flatMap((list) => list.find(...NAMES)));
    return file.nodes(...NAMES).flatMap((node) => {
        const use = listed.has(node) ? null : useAt(node);
        return use ? [[node, use]] : [];
    });
}

;// CONCATENATED MODULE: ./src/scope/ignore/graph/outline.ts
// What the call graph keeps of a file once its tree is gone.





const ASSIGNMENTS = [
    'assignment',
    'variable_declarator',
    'short_var_declaration',
    'let_declaration',
    'variable_statement',
];
const DEFAULT_EXPORT = /^(?:export default|module\.exports =)\s+(?:async |function\*? ?|class )*([\w$]+)/m;
const REGISTERING_MARK = /^@(?!(functools|abc|typing|contextlib)\.)\w+\.(?!setter|getter)/;
const decorated = (node) => node.parent?.type === 'decorated_definition' ? node.parent : node;
function parametersOf({ parameters }) {
    return new Map(parameters.map(({ text }) => {
        const [, name = '', type] = /^\W*(?:mut )?([\w$]+)\??[:\s]*[&*]?([A-Z]\w*$)?/.exec(text) ?? [];
        return [name, type];
    }));
}
function noteVariables(file, unitAround) {
    const bound = new Set(file.imports.flatMap(({ bindings }) => bindings.map(({ local }) => local)));
    for (const { children, parent } of file.nodes(...ASSIGNMENTS)) {
        const [target, value] = [children[0], children.at(-1)];
        if (!target || !value || !parent || /function|lambda|^class/.test(value.type))
            continue;
        const { variables } = unitAround(parent);
        const name = target.text;
        if (!bound.has(name))
            variables.set(name, variables.has(name) ? undefined : classMadeBy(value));
    }
}
function importsOf({ imports }) {
    return imports.flatMap(({ module, bindings }) => bindings.map(({ local, imported, node }) => ({
        module,
        local,
        imported,
        offeredAs: local || imported === '*' ? undefined : node.children.at(-1)?.text,
    })));
}
/** `written` is the whole file, with a component's template. */
function outlineOf(file, written) {
    const { path, language, text } = file;
    const [imports, defaultExport] = [importsOf(file), DEFAULT_EXPORT.exec(text)?.[1]];
    const outline = { path, language, units: [], imports, defaultExport, commands: [] };
    const add = (node, rest) => {
        const { line: first, endLine: last } = decorated(node);
        const isTestCode = (0,roles/* roleAt */.Ci)(file, first) === 'tests';
        const blank = { name: '', owner: '', isEntry: false, uses: [], variables: new Map() };
        outline.units.push({ outline, first, last, isTestCode, ...blank, ...rest });
        return outline.units.at(-1);
    };
    const top = add(file.tree.root, {});
    const units = new Map();
    const unitAround = (node) => units.get(node) ?? units.get(file.functionAround(node)?.node ?? node) ?? top;
    const declared = commandsIn(file);
    const titles = new Map((0,test_cases/* testCasesIn */.f)(file).map(({ info, title }) => [info, title]));
    const offered = /^__all__\s*=\s*[[(]([^\])]*)/m.exec(text)?.[1]?.split(/\W+/) ?? [];
    for (const info of file.functions) {
        const { node, name, owner } = info;
        const [parent, testTitle] = [unitAround(node), titles.get(info)];
        const isRegistered = decorated(node).children.some((each) => each.type === 'decorator' && REGISTERING_MARK.test(each.text));
        const isEntry = offered.includes(name) || isRegistered;
        const standsAlone = name || testTitle || declared.some(({ handler }) => handler === node);
        const own = { parent, name, owner, testTitle, isEntry };
        units.set(node, standsAlone ? add(node, { ...own, variables: parametersOf(info) }) : parent);
    }
    noteVariables(file, unitAround);
    for (const [node, use] of usesIn(file))
        unitAround(node).uses.push(use);
    if ((0,syntax_languages/* isComponent */.Wy)(path)) {
        const template = written.replace(/<script\b.*?<\/script>/gs, '');
        for (const name of new Set(template.match(/[\w$]+/g)))
            top.uses.push({ name });
    }
    outline.commands = declared.map(({ handler, ...command }) => ({
        ...command,
        handler: handler && (units.get(handler) ?? useAt(handler.children.at(-1) ?? handler) ?? undefined),
    }));
    return outline;
}

;// CONCATENATED MODULE: ./src/scope/ignore/graph/call-graph.ts








/** Who uses whom, in the whole repository: a caller outside the audited folder is live code too. */
class CallGraph {
    constructor(outlines) {
        this.outlines = outlines;
        this.calleesOf = (0,memoize/* memoize */.B)((unit) => {
            const uses = new Map(unit.uses.map((use) => [`${use.on} ${use.name}`, use]));
            const all = [...uses.values()].map((use) => this.links.targetsOf(use, unit));
            const inner = unit.parent ? unit.outline.units.filter(({ parent }) => parent === unit) : [];
            return {
                sure: [...new Set([...inner, ...all.flatMap(({ sure }) => sure)])],
                maybe: [...new Set(all.flatMap(({ maybe }) => maybe))],
            };
        });
        this.units = outlines.flatMap(({ units }) => units);
        this.links = new Links(outlines);
    }
    /** Only languages in which some file passes `isWanted` are parsed. */
    static async read(scope, isWanted, notify) {
        const isCopied = (0,copied_libraries/* copiedLibrariesIn */.P)(scope.all);
        const sources = scope.all.flatMap((file) => {
            if (isCopied(file))
                return [];
            const text = ((0,syntax_languages/* kindByName */.vt)(file)?.grammar ?? (0,syntax_languages/* mayBeScript */.m0)(file)) ? scope.read(file) : null;
            const kind = text !== null && text.length <= skips/* LARGEST_FILE_BYTES */.mN && (0,syntax_languages/* kindOf */.I)(file, text);
            if (!kind || !kind.grammar)
                return [];
            // Generated code may call the project's; a library or a bundle does not.
            const skip = (0,skips/* skipByName */.wN)(file) ?? (0,skips/* skipByText */.y6)(text, kind.language);
            return skip === skips/* VENDORED */.ou || skip === 'minified' ? [] : { file, text, kind };
        });
        const languages = new Set(sources.filter(({ file, text }) => isWanted(file, text)).map(({ kind }) => kind.language));
        const outlines = [];
        for (const { file, text, kind } of sources) {
            if (!languages.has(kind.language))
                continue;
            try {
                outlines.push(outlineOf(await source_file/* SourceFile */.s.parse(file, text, kind), text));
            }
            catch (error) {
                notify(`The calls in ${file} are not known to .qaignore: ${(0,errors/* messageOf */.bD)(error)}.`);
            }
        }
        return new CallGraph(outlines);
    }
}

// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/scope/ignore/graph/handlers.ts
// Joins the declared commands of all files into command lines, each with its handlers.



const DEEPEST_COMMAND = 8;
const SCRIPT_ENTRY = /^[\s"']*([\w.-]+)["']?\s*=\s*["']?[\w.]+:\w+/gm;
/** What the program in a file may be started as. */
function programNames(file, scope) {
    const declared = (0,paths/* upFrom */.c9)(external_node_path_.posix.dirname(file)).map((folder) => {
        const read = (name) => (scope.has(external_node_path_.posix.join(folder, name)) && scope.read(external_node_path_.posix.join(folder, name))) || '';
        const python = ['pyproject.toml', 'setup.cfg', 'setup.py'].map(read).join('\n');
        const node = read('package.json');
        const bins = /"bin":\s*\{([^}]*)/.exec(node)?.[1]?.matchAll(/"([^"]+)":/g) ??
            node.matchAll(/"name":\s*"(?:@.+\/)?(.+?)"/g);
        return [...python.matchAll(SCRIPT_ENTRY), ...bins].map(([, name = '']) => name);
    });
    const { base, dir } = external_node_path_.posix.parse(file);
    const own = [file, base, base.replace(/\.\w+$/, ''), external_node_path_.posix.basename(dir || '.')];
    return [...(declared.find((names) => names.length > 0) ?? []), ...own];
}
function commandHandlers({ outlines, links }, scope) {
    const idOf = (outline, key) => {
        const home = links.homeOf(outline, key) ?? { outline, name: key };
        // Another file knows a command by the variable that holds it.
        const held = home.outline.commands.findLast((each) => each.key === `=${home.name}`)?.parent;
        return `${home.outline.path}\0${held ?? home.name}`;
    };
    const facts = (0,groups/* groupBy */.$z)(outlines.flatMap((outline) => outline.commands.map((command) => ({ ...command, outline }))), ({ outline, key }) => idOf(outline, key));
    const linesOf = (id, depth = 0) => {
        const own = facts.get(id) ?? [];
        const word = own.findLast((fact) => fact.word && fact.parent)?.word ?? own.find((fact) => fact.word)?.word;
        const parents = own.flatMap(({ outline, parent }) => (parent ? idOf(outline, parent) : []));
        if (parents.length === 0 || depth > DEEPEST_COMMAND)
            return [...programNames(id.split('\0')[0] ?? '', scope), ...(word ? [word] : [])];
        return parents
            .flatMap((parent) => linesOf(parent, depth + 1))
            .map((line) => (word ? `${line} ${word}` : line));
    };
    return [...facts].flatMap(([id, own]) => {
        const handlers = own.flatMap(({ handler, outline: { units } }) => {
            if (!handler || !units[0])
                return [];
            return 'uses' in handler ? handler : links.targetsOf(handler, units[0]).sure;
        });
        return handlers.length > 0 ? { lines: linesOf(id), handlers } : [];
    });
}

;// CONCATENATED MODULE: ./src/scope/ignore/function-rules.ts







const DECLARES_COMMANDS = /\b(command|Command|add_parser)\b/;
const dotted = (name) => name
    .replace(/\(\)$/, '')
    .replace(/\.(py|[cm]?[jt]sx?|sh|go|rs|cs|gd)(?=[:#]|\.\w|$)/, '')
    .replace(/[:/\\#]+/g, '.');
/** With its module, and with its package alone, since that may offer it. */
function namesOf(unit) {
    const inner = [];
    for (let each = unit; each.parent; each = each.parent)
        inner.unshift(each.owner, each.name);
    const parts = unit.outline.path.replace(/\.\w+$/, '').split('/');
    return [parts, parts.slice(0, -1)].map((outer) => [...outer, ...inner].filter(Boolean).join('.'));
}
function functionsNamed(typed, { units }) {
    const start = (0,scrub/* escapeRegExp */.Nt)(dotted(typed).replace(/\*$/, ''));
    const end = /(^|\.)\*$/.test(dotted(typed)) ? '.+' : typed.endsWith('*') ? '[^.]*' : '';
    const pattern = new RegExp(`(^|\\.)${start}${end}$`);
    // A class stands for its methods.
    const matches = (name, { owner }) => pattern.test(name) || (owner !== '' && pattern.test(name.replace(/\.[^.]*$/, '')));
    return units.filter((unit) => unit.name && namesOf(unit).some((name) => matches(name, unit)));
}
/** What a function calls, less what calls it back: its callers stay checked. */
function calledBy(root, graph) {
    const reached = [...(0,search/* closure */.C)([root], (unit) => graph.calleesOf(unit).sure)];
    const calls = reached.flatMap((caller) => graph.calleesOf(caller).sure.map((callee) => ({ caller, callee })));
    const callersOf = (0,groups/* groupBy */.$z)(calls, ({ callee }) => callee);
    const callers = (0,search/* closure */.C)([root], (unit) => callersOf.get(unit)?.map(({ caller }) => caller) ?? []);
    return reached.filter((unit) => unit === root || !callers.has(unit));
}
/** Each function that some rule decides, with the first such rule. */
function decide(roots, graph) {
    const [reached, named] = [new Map(), new Map()];
    for (const [rule, units] of roots) {
        for (const unit of units)
            if (!named.has(unit))
                named.set(unit, rule);
        for (const unit of units.flatMap((root) => calledBy(root, graph)))
            if (!reached.has(unit))
                reached.set(unit, rule);
    }
    const isDroppedByName = (unit) => named.get(unit)?.keeps === false && !reached.get(unit)?.keeps;
    const isLive = (unit) => (reached.get(unit)?.keeps ?? !unit.isTestCode) || unit.isEntry;
    const live = (0,search/* closure */.C)(graph.units.filter((unit) => isLive(unit) && !isDroppedByName(unit)), (unit) => {
        const { sure, maybe } = graph.calleesOf(unit);
        return [...sure, ...maybe].filter((callee) => !isDroppedByName(callee) && !callee.isTestCode);
    });
    for (const [unit, rule] of reached)
        if (!rule.keeps && live.has(unit)) {
            const own = named.get(unit);
            if (own)
                reached.set(unit, own);
            else
                reached.delete(unit);
        }
    return reached;
}
/** The rule of the functions that a test exercises, if they are all dropped or all kept. */
function ruleOfTest(test, decided, graph) {
    const reached = (0,search/* closure */.C)([test], (unit) => (unit.isTestCode ? graph.calleesOf(unit).sure : []));
    const rules = [...reached]
        .filter((unit) => !unit.isTestCode && (decided.has(unit) || !isConstructor(unit)))
        .map((unit) => decided.get(unit));
    const [first] = rules.toSorted((a, b) => (a?.line ?? 0) - (b?.line ?? 0));
    return rules.every((rule) => rule?.keeps === first?.keeps) ? first : undefined;
}
async function functionMatchers(rules, scope, notify) {
    const isWanted = (file, text) => rules.some(({ kind, value }) => {
        const word = dotted(value).split(/[.*]/).findLast(Boolean) ?? '';
        return kind === 'cmd'
            ? DECLARES_COMMANDS.test(text)
            : text.includes(word) || file.includes(word);
    });
    const graph = await CallGraph.read(scope, isWanted, notify);
    const commands = rules.some(({ kind }) => kind === 'cmd') ? commandHandlers(graph, scope) : [];
    const rootsOf = ({ kind, value }) => {
        if (kind === 'fn')
            return functionsNamed(value, graph);
        const pattern = new RegExp(commandPattern(value));
        return commands.flatMap(({ lines, handlers }) => lines.some((line) => pattern.test(line)) ? handlers : []);
    };
    const decided = decide(new Map(rules.map((rule) => [rule, rootsOf(rule)])), graph);
    for (const test of graph.units.filter((unit) => unit.testTitle && !decided.has(unit))) {
        const rule = ruleOfTest(test, decided, graph);
        if (rule)
            decided.set(test, rule);
    }
    const byRule = (0,groups/* groupBy */.$z)([...decided.keys()], (unit) => decided.get(unit));
    return rules.map((rule) => {
        const byFile = (0,groups/* groupBy */.$z)(byRule.get(rule) ?? [], ({ outline }) => outline.path);
        const spans = [...byFile].map(([file, units]) => [file, units.map(({ first, last, testTitle }) => ({ first, last, testTitle }))]);
        return {
            rule,
            spans: new Map(spans),
            commandPattern: rule.kind === 'cmd' ? commandPattern(rule.value) : undefined,
        };
    });
}


/***/ }),

/***/ 59440:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ TOO_LARGE),
/* harmony export */   mN: () => (/* binding */ LARGEST_FILE_BYTES),
/* harmony export */   ou: () => (/* binding */ VENDORED),
/* harmony export */   wN: () => (/* binding */ skipByName),
/* harmony export */   y6: () => (/* binding */ skipByText)
/* harmony export */ });
/* harmony import */ var _classify_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42492);

const LARGEST_FILE_BYTES = 2 * 2 ** 20;
const TOO_LARGE = 'larger than 2 MB';
const VENDORED = 'vendored or built';
const MINIFIED_LINE_LENGTH = 300;
/** The comments and the docstring above the first line of code; the last may be cut off. */
const HEADER = /^(\s*((#|\/\/).*|\/\*[^]*?(\*\/|$)|"""[^]*?("""|$)|<!--[^]*?(-->|$)|['"]use strict['"];?))*/;
/** Below the header, such words describe what the code writes or reads. */
const SAYS_GENERATED = /@generated\b|<auto-?generated|\b(code|file) (is |was |has been )?(auto(matically)?[- ]?)?generated\b|\bauto(matically)?[- ]?generated (by|from|file|code)\b|\bgenerated by (django|the protocol|gnu autoconf)|\bgenerated\b[^]{0,200}\bdo not (edit|modify)/i;
const GENERATOR_MARK = /^\/\/ *(Code generated .* DO NOT EDIT|<auto-?generated|@generated)|^ +# ### commands auto generated by Alembic|^\/\*{3}\/ "[^"]+":$/m;
/** It follows the API's whole description, which may be long. */
const OPENAPI_MARK = 'Generated by OpenAPI Generator (https://openapi-generator.tech)\n';
/** The banner that a build leaves on a released library: a version, and a licence or a home page. */
const RELEASE_BANNER = /^\s*\/\*(?=(?:(?!\*\/)[^]){0,600}?\bv?\d+\.\d+\.\d+\b)(?:!|(?:(?!\*\/)[^]){0,600}?(?:@preserve|https?:))/;
/** Why a file is not audited, where its name tells. */
function skipByName(path) {
    const file = (0,_classify_js__WEBPACK_IMPORTED_MODULE_0__/* .classify */ .L8)(path);
    if (file.is('minified'))
        return 'minified';
    if (file.is('copied', 'vendored', 'built'))
        return VENDORED;
    if (file.is('fixture'))
        return 'a fixture or template';
    return file.is('generated') ? 'generated' : null;
}
function skipByText(text, language) {
    const head = text.slice(0, 1500);
    if (head.includes('\0'))
        return 'binary';
    if (language === 'data')
        return null;
    if (SAYS_GENERATED.test(HEADER.exec(head)?.[0] ?? '') || GENERATOR_MARK.test(head))
        return 'generated';
    if (language === 'python' && text.includes(OPENAPI_MARK))
        return 'generated';
    if (language === 'javascript' && (RELEASE_BANNER.test(head) || /^\/\*{6}\/ /m.test(head)))
        return VENDORED;
    const mostLines = Math.floor(text.length / MINIFIED_LINE_LENGTH);
    const isMinified = language === 'javascript' && mostLines > 3 && text.split('\n', mostLines).length < mostLines;
    return isMinified ? 'minified' : null;
}


/***/ }),

/***/ 10298:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   t: () => (/* binding */ ModuleResolver)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24293);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);



const SCRIPT_ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.vue'];
/** Where a script's import may lead, with no ending added yet. */
function scriptBases(folder, module) {
    if (module.startsWith('.'))
        return [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, module).replace(/\/$/, '')];
    const aliased = /^(?:[@~]|\$(?=lib\b))\/?(.*)/.exec(module.replace(/^@[^/].*/, ''))?.[1];
    if (!aliased)
        return [];
    const roots = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .upFrom */ .c9)(folder).flatMap((above) => [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(above, 'src'), above]);
    return roots.map((root) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(root, aliased));
}
/** Finds the repository's file behind an import, from file names alone. */
class ModuleResolver {
    constructor(files) {
        this.known = new Map();
        /** By the name of a top-level Python package, the folders that hold one. */
        this.packageRoots = new Map();
        /** The folders that an absolute import in this one may start from. */
        this.pythonRoots = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_2__/* .memoize */ .B)((folder) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .upFrom */ .c9)(folder)
            .filter((above) => above === '.' || !this.files.has(`${above}/__init__.py`))
            .flatMap((above) => [above, `${above}/src`]));
        this.files = new Set(files);
        for (const file of this.files) {
            const root = file.endsWith('/__init__.py') && node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file));
            if (!root || this.files.has(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(root, '__init__.py')))
                continue;
            const name = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.basename(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(file));
            this.packageRoots.set(name, [...(this.packageRoots.get(name) ?? []), root]);
        }
    }
    /** None for a library. With `name`, a Python submodule of that name beats the module itself. */
    resolve(importer, module, name) {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(importer);
        const isScript = /\.([cm]?[jt]sx?|vue|svelte)$/.test(importer);
        const key = `${folder}\0${isScript}\0${module}\0${isScript ? '' : name}`;
        if (!this.known.has(key)) {
            const found = importer.endsWith('.gd')
                ? this.resource(folder, module)
                : isScript
                    ? this.script(folder, module)
                    : this.python(folder, module, name);
            this.known.set(key, found);
        }
        return this.known.get(key);
    }
    first(bases, endings) {
        for (const base of bases)
            for (const ending of endings)
                if (this.files.has(base + ending))
                    return base + ending;
        return undefined;
    }
    python(folder, module, name) {
        const dots = /^\.*/.exec(module)?.[0].length ?? 0;
        const parts = module.slice(dots).split('.');
        const elsewhere = this.packageRoots.get(parts[0] ?? '') ?? [];
        const roots = dots > 0
            ? [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, '../'.repeat(dots - 1))]
            : [...this.pythonRoots(folder), ...(elsewhere.length === 1 ? elsewhere : [])];
        const inner = parts.join('/');
        const bases = roots.flatMap((root) => {
            const base = `${root}/${inner}`.replaceAll('//', '/').replace(/^\.\/|\/$/g, '');
            return name && name !== '*' ? [base ? `${base}/${name}` : name, base] : base;
        });
        return this.first(bases, ['.py', '/__init__.py']);
    }
    script(folder, module) {
        const bases = scriptBases(folder, module);
        // TypeScript names the file that it will become.
        const stems = bases.map((base) => base.replace(/\.[cm]?jsx?$/, ''));
        const indexes = bases.map((base) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(base, 'index'));
        return this.first(bases, ['']) ?? this.first([...stems, ...indexes], SCRIPT_ENDINGS);
    }
    resource(folder, module) {
        const bases = module.startsWith('res://')
            ? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .upFrom */ .c9)(folder).map((above) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(above, module.slice('res://'.length)))
            : [node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, module)];
        return this.first(bases, ['']);
    }
}


/***/ })

};
