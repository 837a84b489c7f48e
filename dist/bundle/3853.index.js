export const id = 3853;
export const ids = [3853,2211,7806];
export const modules = {

/***/ 73853:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  godotProfile: () => (/* binding */ godotProfile)
});

// EXTERNAL MODULE: ./src/kit/doc-comments.ts
var doc_comments = __webpack_require__(90313);
// EXTERNAL MODULE: ./src/syntax/tree-sitter.ts
var tree_sitter = __webpack_require__(2211);
;// CONCATENATED MODULE: ./src/ecosystems/godot/docs.ts


const HEADER = /^(comment|annotation|tool_statement|extends_statement|class_name_statement)$/;
function undocumented(holder, rows, mark) {
    const members = holder?.namedChildren ?? [];
    const isDoc = ({ type, text }) => type === 'comment' && text.startsWith(mark);
    return members.flatMap((node) => {
        const [name, line] = [(0,tree_sitter.nameOf)(node), (0,tree_sitter.lineOf)(node)];
        if (!name || name.startsWith('_'))
            return [];
        if (node.type === 'class_name_statement') {
            // A script's description stands at its top, apart from the first member's.
            const first = members.find(({ type }) => !HEADER.test(type));
            const end = first
                ? ((0,doc_comments/* linesAbove */.z)(first, /^(comment|annotation)$/)[0] ?? first).startIndex
                : Infinity;
            return members.some((each) => each.startIndex < end && isDoc(each))
                ? []
                : [{ kind: 'classes', name, line }];
        }
        const kind = node.type === 'class_definition'
            ? 'classes'
            : node.type === 'function_definition' && 'functions';
        if (!kind)
            return [];
        // The grammar may give a comment to the block before it, so the lines are read instead.
        const isDocumented = rows
            .slice(0, line - 1)
            .findLast((row) => !/^\s*@\w+(\(.*\))?\s*$/.test(row))
            ?.trim()
            .startsWith(mark);
        return [
            ...(isDocumented ? [] : [{ kind, name, line }]),
            ...(kind === 'classes' ? undocumented(node.childForFieldName('body'), rows, mark) : []),
        ];
    });
}
function gdscriptDocs(project, required) {
    // Godot 3 has no doc comments, so any comment serves.
    const mark = project.major === 3 ? '#' : '##';
    return (0,doc_comments/* docComments */.Z)(project, required, {
        grammar: 'gdscript',
        ending: '.gd',
        undocumented: (root, text) => undocumented(root, text.split('\n'), mark),
    });
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/kit/project-files.ts
var project_files = __webpack_require__(67391);
// EXTERNAL MODULE: ./src/kit/source-text.ts
var source_text = __webpack_require__(96547);
// EXTERNAL MODULE: ./src/model/memoize.ts
var memoize = __webpack_require__(24293);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/ecosystems/godot/resource-text.ts
const CLOSERS = { '(': ')', '[': ']', '{': '}' };
const ATTRIBUTE = /([\w/]+)\s*=\s*(&?"(?:[^"\\]|\\.)*"|\w+\([^)]*\)|\[[^\]]*\]|[^\s\]]+)/g;
function unquote(value = '') {
    const escapes = { n: '\n', t: '\t' };
    const inner = /^[&^]?"([\s\S]*)"$/.exec(value)?.[1];
    return inner?.replace(/\\(.)/g, (_, mark) => escapes[mark] ?? mark) ?? value;
}
/** Where the statement that starts at `start` ends: at the first line break outside quotes and brackets. */
function scanStatement(text, start) {
    const open = [];
    let breaks = 0;
    let at = start;
    for (; at < text.length; at++) {
        const mark = text.charAt(at);
        const inner = open.at(-1);
        if (mark === '\n') {
            if (!inner)
                break;
            breaks++;
        }
        else if (inner?.mark === '"') {
            if (mark === '"')
                open.pop();
            else if (mark === '\\' && text[at + 1] !== '\n')
                at++;
        }
        else if (mark === ';')
            at = (text.indexOf('\n', at) + 1 || text.length + 1) - 2;
        else if (mark === '"' || CLOSERS[mark])
            open.push({ mark, breaks });
        else if (')]}'.includes(mark) && CLOSERS[open.pop()?.mark ?? ''] !== mark)
            return { fault: `${mark} closes nothing`, breaks };
    }
    // An open quote pairs with the next one, so the statement's start is the surest place.
    return open[0] ? { fault: `${open[0].mark} is never closed`, breaks: 0 } : { end: at, breaks };
}
function parseResourceText(text) {
    const sections = [{ tag: '', line: 1, attributes: {}, properties: [] }];
    const fail = (line, message) => ({
        sections: sections.slice(1),
        problem: { line, message },
    });
    const skipped = /[ \t]*([;#].*)?(\n|$)/y;
    for (let at = 0, line = 1; at < text.length; line++) {
        skipped.lastIndex = at;
        if (skipped.test(text)) {
            at = skipped.lastIndex;
            continue;
        }
        const scanned = scanStatement(text, at);
        if ('fault' in scanned)
            return fail(line + scanned.breaks, scanned.fault);
        const statement = text.slice(at, scanned.end).trim();
        if (statement.startsWith('[')) {
            const attributes = Object.fromEntries([...statement.matchAll(ATTRIBUTE)].map(([, key = '', value]) => [key, value]));
            sections.push({
                tag: /^\[\s*([^\s\]]*)/.exec(statement)?.[1] ?? '',
                line,
                attributes,
                properties: [],
            });
        }
        else {
            const [whole = '', key] = /^("(?:[^"\\]|\\.)*"|[^=\n]+?)\s*=\s*(?=\S)/.exec(statement) ?? [];
            if (!key)
                return fail(line, 'this is neither a [heading] nor a name = value');
            sections
                .at(-1)
                ?.properties.push({ key: unquote(key), value: statement.slice(whole.length), line });
        }
        at = scanned.end + 1;
        line += scanned.breaks;
    }
    return { sections: sections.slice(1), problem: null };
}
const propertyOf = (section, wanted) => section?.properties.find(({ key }) => key === wanted);

;// CONCATENATED MODULE: ./src/ecosystems/godot/project.ts






const isGdScript = (file) => file.endsWith('.gd');
const isTextResource = (file) => /\.(tscn|tres)$/.test(file);
function readGodotProject(project, config) {
    const asked = /\d/.exec(config.languages.gdscript.godot_version ?? '')?.[0];
    const format = /^config_version\s*=\s*(\d+)/m.exec((0,project_files/* readOwn */.jU)(project, 'project.godot') ?? '')?.[1];
    // The engine does not look into a folder that has this file.
    const hidden = project.files
        .filter((file) => file.endsWith('/.gdignore'))
        .map((file) => external_node_path_default().posix.dirname(file));
    const sources = project.sources.filter((file) => !hidden.some((folder) => (0,paths/* isUnder */.Jo)(folder, file)));
    return {
        ...project,
        sources,
        major: (asked ? Number(asked) <= 3 : Number(format ?? 5) <= 4) ? 3 : 4,
        scripts: sources.filter(isGdScript),
        resource: (0,memoize/* memoize */.B)((file) => {
            const text = (0,project_files/* hasOwn */.$3)(project, file) ? (0,source_text/* readSource */.o$)(project, file) : null;
            return text === null || text.startsWith('version https://git-lfs')
                ? null
                : parseResourceText(text);
        }),
    };
}

// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/scope/classify.ts
var classify = __webpack_require__(42492);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(70298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
;// CONCATENATED MODULE: ./src/ecosystems/godot/resources.ts







/** These hold their UID inside, mostly compressed. */
const BINARY_RESOURCE = /\.(res|scn|material|(multi)?mesh|meshlib|anim|theme|stylebox|shape|\w*tex|fontdata|lmbake|occ)$/;
const IN_A_BINARY = 'a binary resource may have its id';
const unresolved = (fault, excuse) => ({ file: null, fault, excuse });
function referenceTo(written, from) {
    return written.startsWith('uid://') ? { uid: written, from } : { path: written, from };
}
function externalReference({ attributes }, file) {
    const [written, uid] = [unquote(attributes.path), unquote(attributes.uid)];
    return { ...referenceTo(written || uid, external_node_path_default().posix.dirname(file)), ...(uid && { uid }) };
}
/** What the project holds, addons and excluded files too. Paths are from its folder. */
class Resources {
    constructor(project) {
        this.project = project;
        this.byUid = new Map();
        /** Written when the engine imports something else, as translations are. */
        this.generated = new Set();
        const excluded = project.scope.excluded.filter((file) => (0,paths/* isUnder */.Jo)(project.path, file));
        this.files = [
            ...project.files,
            ...excluded.map((file) => external_node_path_default().posix.relative(project.path, file)),
        ];
        this.known = new Set(this.files);
        for (const file of this.files) {
            const isSidecar = /\.(uid|import)$/.test(file);
            const text = isSidecar || isTextResource(file) ? ((0,project_files/* readOwn */.jU)(project, file) ?? '') : '';
            const uid = /uid:\/\/\w+/.exec(isSidecar ? text : text.slice(0, text.indexOf(']')))?.[0];
            const owner = isSidecar ? file.replace(/\.\w+$/, '') : file;
            if (uid && (this.known.has(owner) || !this.byUid.has(uid)))
                this.byUid.set(uid, owner);
            const made = /^(?:dest_)?files=.*/gm;
            for (const row of isSidecar ? (text.match(made) ?? []) : [])
                for (const [, name = ''] of row.matchAll(/"res:\/\/([^"]+)"/g))
                    this.generated.add(name);
        }
    }
    static of(project, toolbox) {
        return toolbox.once(`godot resources ${project.folder}`, () => Promise.resolve(new Resources(project)));
    }
    resolve({ path: written, uid, from }) {
        const byUid = uid && this.byUid.get(uid);
        if (byUid && this.exists(byUid))
            return { file: byUid };
        const bare = written?.replace(/::.*/, '');
        const file = bare === undefined
            ? byUid
            : external_node_path_default().posix.join(bare.startsWith('res://') ? '.' : from, bare.replace('res://', ''));
        if (!file) {
            const hasBinary = this.files.some((each) => BINARY_RESOURCE.test(each));
            return unresolved(`no file has the id ${uid}`, hasBinary ? IN_A_BINARY : null);
        }
        if (this.exists(file))
            return { file };
        const twin = this.files.find((each) => each.toLowerCase() === file.toLowerCase());
        return twin
            ? unresolved(`res://${file} is spelt res://${twin}, and exported games mind the case`, null)
            : unresolved(`res://${file} does not exist`, this.excuse(file, uid));
    }
    exists(file) {
        if (this.known.has(file) || this.generated.has(file) || /^\.(godot|import)\//.test(file))
            return true;
        const absolute = external_node_path_default().join(this.project.folder, file);
        // The listing has the true case, also where the file system does not mind it.
        return ((0,paths/* staysInside */.No)(this.project.scope.root, absolute) &&
            external_node_fs_default().existsSync(absolute) &&
            external_node_fs_default().readdirSync(external_node_path_default().dirname(absolute)).includes(external_node_path_default().basename(absolute)));
    }
    excuse(file, uid) {
        const { scope, path: folder } = this.project;
        const inRepository = external_node_path_default().posix.join(folder, file);
        if (inRepository.startsWith('..'))
            return null;
        const isIgnored = (0,paths/* upFrom */.c9)(external_node_path_default().posix.dirname(inRepository)).some((holder) => ignore_default()()
            .add(scope.read(external_node_path_default().posix.join(holder, '.gitignore')) ?? '')
            .ignores(external_node_path_default().posix.relative(holder, inRepository)));
        if (isIgnored)
            return 'git ignores it';
        const submodules = [...(scope.read('.gitmodules') ?? '').matchAll(/^\s*path\s*=\s*(.+)/gm)];
        if (submodules.some(([, submodule = '']) => (0,paths/* isUnder */.Jo)(submodule.trim(), inRepository)))
            return 'it lies in a submodule';
        const addon = /^addons\/[^/]+\//.exec(file)?.[0];
        if (addon && !this.files.some((each) => each.startsWith(addon)))
            return 'its addon is not in the repository';
        const kind = external_node_path_default().posix.extname(file);
        const hasMoved = uid &&
            !this.byUid.has(uid) &&
            this.files.some((each) => each.endsWith(kind) && BINARY_RESOURCE.test(each));
        return hasMoved ? IN_A_BINARY : null;
    }
}

// EXTERNAL MODULE: ./src/ecosystems/godot/script-facts.ts
var script_facts = __webpack_require__(57806);
;// CONCATENATED MODULE: ./src/ecosystems/godot/references.ts









/** In a game, scripts/ and tools/ hold the product itself. */
const isAside = (file) => (0,classify/* isTest */.Nu)(file) || (0,classify/* classify */.L8)(file).is('example') || /(^|\/)script_templates\//.test(file);
function inSettings(project) {
    return (project.resource('project.godot')?.sections ?? []).flatMap(({ tag, properties }) => properties.flatMap(({ key, value, line }) => {
        const how = tag === 'autoload'
            ? `The autoload ${key}`
            : /^run\/main_scene/.test(key) && 'The main scene';
        const written = unquote(value).replace(/^\*/, '');
        const excuse = key.includes('.') ? 'it is for some platforms only' : undefined;
        if (!how || !written)
            return [];
        return { how, reference: referenceTo(written, '.'), file: 'project.godot', line, excuse };
    }));
}
function inResource(project, file) {
    return (project.resource(file)?.sections ?? [])
        .filter(({ tag }) => tag === 'ext_resource')
        .map((section) => ({
        how: 'ext_resource',
        reference: externalReference(section, file),
        file,
        line: section.line,
    }));
}
function inScript({ file, loads, asksFirst }) {
    return loads.map(({ how, written, line }) => ({
        how,
        reference: referenceTo(written, external_node_path_default().posix.dirname(file)),
        file,
        line,
        excuse: asksFirst && how !== 'preload' && how !== 'extends'
            ? 'the script asks whether files exist'
            : undefined,
    }));
}
function references(project) {
    const resources = project.sources.filter(isTextResource);
    const count = resources.length + project.scripts.length + 1;
    return {
        phase: 'imports',
        tool: 'qc',
        reason: 'what scripts, scenes and project.godot refer to, by path or UID, must exist',
        preview: [`read <${(0,words/* plural */.LS)(count, 'file')}>`],
        async run(context) {
            const index = await Resources.of(project, context.toolbox);
            const uses = [
                ...inSettings(project),
                ...(await (0,script_facts.scriptFacts)(project, context)).flatMap(inScript),
                ...(await (0,project_files/* fromEach */.Ko)(resources, context.runner, 'Reading the scenes', (file) => inResource(project, file))),
            ];
            const findings = uses.flatMap(({ how, reference, file, line, ...use }) => {
                const resolved = index.resolve(reference);
                if (resolved.file !== null)
                    return [];
                const excuse = resolved.excuse ?? use.excuse ?? (isAside(file) ? 'a test, example or doc' : null);
                return (0,source_text/* failedImport */.hg)({ path: file, line }, `${how}: ${resolved.fault}`, excuse);
            });
            return { findings, modules: count };
        },
    };
}

// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
;// CONCATENATED MODULE: ./src/ecosystems/godot/scene-tree.ts






/** What cannot be told from text: a binary scene, a C# script, a missing file. */
const UNKNOWN = 'unknown';
const DEEPEST_NESTING = 32;
function resourceId(value = '') {
    const [, kind, id = ''] = /^(Ext|Sub)Resource\(\s*(.*?)\s*\)/.exec(value) ?? [];
    return kind ? { tag: `${kind.toLowerCase()}_resource`, id: unquote(id) } : null;
}
function nodePath({ attributes: { parent, name } }) {
    return parent === undefined ? '.' : external_node_path_default().posix.join(unquote(parent), unquote(name));
}
/** Finds nodes and their methods, through instanced scenes and base classes. */
class SceneTree {
    constructor(project, resources) {
        this.project = project;
        this.resources = resources;
        this.nodesOf = (0,memoize/* memoize */.B)(({ sections }) => new Map(sections.filter(({ tag }) => tag === 'node').map((node) => [nodePath(node), node])));
    }
    /** Null when the scene has no such node. */
    find(scene, wanted, depth = 0) {
        const parsed = scene.endsWith('.tscn') && depth < DEEPEST_NESTING ? this.project.resource(scene) : null;
        if (!parsed || parsed.problem || /^\.\.|%/.test(wanted))
            return UNKNOWN;
        const nodes = this.nodesOf(parsed);
        const own = nodes.get(wanted);
        const script = propertyOf(own, 'script');
        if (script)
            return { script: this.scriptAt(scene, script.value) };
        if (own?.attributes.type)
            return { script: null };
        for (let holder = wanted;; holder = external_node_path_default().posix.dirname(holder)) {
            const { instance, instance_placeholder: placeholder } = nodes.get(holder)?.attributes ?? {};
            if (instance ?? placeholder) {
                const file = this.fileAt(scene, instance);
                return file
                    ? this.find(file, external_node_path_default().posix.relative(holder, wanted) || '.', depth + 1)
                    : UNKNOWN;
            }
            if (holder === external_node_path_default().posix.dirname(holder))
                return own ? { script: null } : null;
        }
    }
    /** The engine's own classes are not looked into. */
    defines(script, method, depth = 0) {
        if (script === null)
            return false;
        if (script === UNKNOWN || depth > DEEPEST_NESTING)
            return UNKNOWN;
        const names = [...script.text.matchAll(/^(?:[\w@][^\n#]*? )??func\s+([^\s(]+)/gm)];
        if (names.some(([, name]) => name === method))
            return true;
        const [, written, inner, name = ''] = /^(?:[\w@][^\n#]*? )??extends\s*(?:["'](.+?)["'](\.)?|([\w.]+))/m.exec(script.text) ?? [];
        if (inner ?? name.includes('.'))
            return UNKNOWN;
        const base = written
            ? this.resources.resolve(referenceTo(written, script.folder)).file
            : this.fileOfClass(name);
        return base === undefined ? false : this.defines(this.scriptIn(base), method, depth + 1);
    }
    fileOfClass(name) {
        this.classes ??= new Map(this.resources.files.filter(isGdScript).flatMap((file) => {
            const declared = /^(?:[\w@][^\n#]*? )??class_name\s+(\w+)/m.exec((0,project_files/* readOwn */.jU)(this.project, file) ?? '')?.[1];
            return declared ? [[declared, file]] : [];
        }));
        return this.classes.get(name);
    }
    sectionAt(scene, value) {
        const wanted = resourceId(value);
        return this.project
            .resource(scene)
            ?.sections.find(({ tag, attributes }) => tag === wanted?.tag && unquote(attributes.id) === wanted.id);
    }
    fileAt(scene, value) {
        const section = this.sectionAt(scene, value);
        return section?.tag === 'ext_resource'
            ? this.resources.resolve(externalReference(section, scene)).file
            : null;
    }
    scriptAt(scene, value) {
        if (value === 'null')
            return null;
        const builtIn = propertyOf(this.sectionAt(scene, value), 'script/source');
        return builtIn
            ? { text: unquote(builtIn.value), folder: external_node_path_default().posix.dirname(scene) }
            : this.scriptIn(this.fileAt(scene, value));
    }
    scriptIn(file) {
        const text = file && isGdScript(file) ? (0,project_files/* readOwn */.jU)(this.project, file) : null;
        return file && text !== null ? { text, folder: external_node_path_default().posix.dirname(file) } : UNKNOWN;
    }
}

;// CONCATENATED MODULE: ./src/ecosystems/godot/scenes.ts








/** qc has no list of the engine's methods, so names like these are taken to be among them. */
const LIKE_A_BUILT_IN = /^(set|get|queue|add|remove|popup|emit|call|grab|release|force|reset|clear|play|stop|start|show|hide|free|update|restart|pause|resume|seek|advance|select|deselect|make|move|raise|request|cancel|accept|apply|notif\w+|propagate|print|look|rotate|translate|scale|toggle|append|insert|push|pop|scroll|sort|ensure|bake|cut|copy|paste|undo|redo|edit|unedit|erase|backspace|center|capture|invalidate|rpc|reparent)(_|$)/;
/** What keeps the engine from loading the file. */
function loadFaults(file, { sections, problem }, resources) {
    const broken = (line, message) => (0,outcome/* errorAt */.Os)({ path: file, line }, outcome/* RULES */.y0.sceneBroken, message);
    if (problem)
        return [broken(problem.line, `It does not parse: ${problem.message}`)];
    const heading = file.endsWith('.tscn') ? 'gd_scene' : 'gd_resource';
    if (sections[0]?.tag !== heading)
        return [broken(1, `It does not begin with [${heading}]`)];
    const nodes = sections.filter(({ tag }) => tag === 'node');
    if (heading === 'gd_scene' && nodes.length === 0)
        return [broken(1, 'It has no node')];
    const declared = new Set(sections.map(({ tag, attributes }) => `${tag} ${unquote(attributes.id)}`));
    const values = sections.flatMap(({ attributes, properties, line }) => [
        { value: attributes.instance ?? '', line },
        ...properties,
    ]);
    const undeclared = values.flatMap(({ value, line }) => (value.includes('Resource(')
        ? [...value.matchAll(/(?:Ext|Sub)Resource\([^)]*\)|"(?:[^"\\]|\\.){0,5000}"/gs)]
        : []).flatMap(([use]) => {
        const wanted = resourceId(use);
        return wanted && !declared.has(`${wanted.tag} ${wanted.id}`)
            ? broken(line, `${use} is not declared`)
            : [];
    }));
    const missing = sections
        .filter(({ tag, attributes }) => tag === 'ext_resource' && /^(\w*Script|PackedScene)$/.test(unquote(attributes.type)))
        .flatMap((section) => {
        const resolved = resources.resolve(externalReference(section, file));
        return resolved.file === null && !resolved.excuse ? broken(section.line, resolved.fault) : [];
    });
    const roots = nodes.slice(1).filter(({ attributes }) => attributes.parent === undefined);
    return [
        ...missing,
        ...undeclared,
        ...roots.map(({ line, attributes }) => broken(line, `The node ${attributes.name} has no parent`)),
    ];
}
/** The scene loads with these, and goes wrong later. */
function wiringFaults(file, { tag, attributes, line }, tree) {
    const faults = (rule, message) => [(0,outcome/* errorAt */.Os)({ path: file, line }, rule, message)];
    const lacks = (key) => attributes[key] !== undefined && tree.find(file, unquote(attributes[key])) === null;
    if (tag === 'node' && lacks('parent'))
        return faults('node-parent', `The parent ${attributes.parent} of ${attributes.name} does not exist`);
    if (tag !== 'connection')
        return [];
    const fault = (what) => faults('signal-connection', `The signal ${attributes.signal} is connected ${what}`);
    const end = ['from', 'to'].find(lacks);
    if (end)
        return fault(`${end} ${attributes[end]}, a node that does not exist`);
    const [target, method] = [tree.find(file, unquote(attributes.to)), unquote(attributes.method)];
    const isMissing = target && target !== UNKNOWN && tree.defines(target.script, method) === false;
    return isMissing && !LIKE_A_BUILT_IN.test(method)
        ? fault(`to ${method}(), which the node ${attributes.to} does not have`)
        : [];
}
function scenes(project) {
    const files = project.sources.filter(isTextResource);
    if (files.length === 0)
        return null;
    return {
        phase: 'ui',
        tool: 'qc',
        reason: 'scenes and resources must parse, with their scripts and signal handlers in place',
        preview: [`read <${(0,words/* plural */.LS)(files.length, 'file')}>`],
        async run({ toolbox, runner }) {
            const resources = await Resources.of(project, toolbox);
            const tree = new SceneTree(project, resources);
            const cases = [];
            const findings = await (0,project_files/* fromEach */.Ko)(files, runner, 'Reading the scenes', (file) => {
                const parsed = project.resource(file);
                const faults = parsed && [
                    ...loadFaults(file, parsed, resources),
                    ...parsed.sections.flatMap((section) => wiringFaults(file, section, tree)),
                ];
                const status = !faults ? 'skipped' : faults.length > 0 ? 'failed' : 'passed';
                cases.push({ name: file, path: file, status });
                return faults ?? [(0,source_text/* notChecked */.lb)(file, 'Not read: too large, or kept in Git LFS')];
            });
            return { findings, cases };
        },
    };
}

// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
;// CONCATENATED MODULE: ./src/ecosystems/godot/typing.ts




function observe({ file, typed, declarations, ignoredWarnings }) {
    const share = `${Math.floor((100 * typed) / declarations)}% typed: ${typed} of ${(0,words/* plural */.LS)(declarations, 'declaration')}`;
    return [
        ...(typed < declarations ? [(0,outcome/* noteAt */.Mp)({ path: file }, 'untyped-declarations', share)] : []),
        ...ignoredWarnings.map(({ text, line }) => (0,outcome/* warningAt */.MK)({ path: file, line }, 'warning-ignore', text)),
    ];
}
/** A measurement: only the engine can check GDScript's types. */
function typedShare(project) {
    if (project.scripts.length === 0)
        return null;
    return {
        phase: 'types',
        tool: 'gdscript',
        reason: 'the share of declarations with a type, and the warnings that are turned off',
        preview: [`read <${(0,words/* plural */.LS)(project.scripts.length, 'file')}>`],
        async run(context) {
            const facts = await (0,script_facts.scriptFacts)(project, context);
            const sum = (key) => (0,groups/* sumOf */.XN)(facts, (each) => each[key]);
            return {
                findings: facts.flatMap(observe),
                declarations: { typed: sum('typed'), total: sum('declarations') },
            };
        },
    };
}

;// CONCATENATED MODULE: ./src/ecosystems/godot/profile.ts





function godotProfile(detected, { config }) {
    const project = readGodotProject(detected, config);
    const provided = config.install === 'auto' ? ', else one from the tool cache' : '';
    return {
        project,
        environment: {
            summary: `Godot ${project.major}: an installed gdtoolkit ${project.major}${provided}`,
            tried: [],
            install: [],
        },
        ownChecks: () => [
            references(project),
            typedShare(project),
            scenes(project),
            gdscriptDocs(project, config.docs.require),
        ],
        skips: {
            tests: 'no GUT or gdUnit4 tests found',
            lint: 'no GDScript files',
            types: 'no GDScript files',
            ui: 'no scenes',
        },
    };
}


/***/ }),

/***/ 57806:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   scriptFacts: () => (/* binding */ scriptFacts)
/* harmony export */ });
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67391);
/* harmony import */ var _kit_source_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96547);
/* harmony import */ var _syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2211);



const LOADERS = /^(preload|load|change_scene(_to_file)?|load_threaded_request|load_interactive)$/;
function loadsIn(root) {
    return root.descendantsOfType(['call', 'attribute_call', 'extends_statement']).flatMap((node) => {
        const isExtends = node.type === 'extends_statement';
        const how = isExtends ? 'extends' : (node.firstNamedChild?.text ?? '');
        const target = (isExtends ? node : node.childForFieldName('arguments'))?.firstNamedChild;
        if (target?.type !== 'string' || !(isExtends || LOADERS.test(how)))
            return [];
        // Images and config files have a `load` of their own.
        const isOthersLoad = how === 'load' &&
            node.type === 'attribute_call' &&
            node.previousNamedSibling?.text !== 'ResourceLoader';
        const written = target.text.replace(/^r?["']+|["']+$/g, '');
        const isResource = /^(res|uid):\/\/./.test(written) ||
            (/^(preload|extends)$/.test(how) && /^[^:]+$/.test(written));
        return isResource && !isOthersLoad ? { how, written, line: (0,_syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__.lineOf)(target) } : [];
    });
}
/** For each variable, parameter and return value, whether it has a type. Constants always do. */
function typedness(root) {
    const variables = root.descendantsOfType([
        'variable_statement',
        'onready_variable_statement',
        'export_variable_statement',
    ]);
    const functions = root.descendantsOfType(['function_definition', 'constructor_definition']);
    return [
        ...variables.map((node) => node.childForFieldName('type') !== null),
        ...functions.flatMap((node) => [
            node.childForFieldName('return_type') !== null,
            ...(node.childForFieldName('parameters')?.namedChildren ?? [])
                .filter(({ type }) => type === 'identifier' || type.endsWith('parameter'))
                .map(({ type, text }) => type.startsWith('typed_') || (type === 'variadic_parameter' && text.includes(':'))),
        ]),
    ];
}
function ignoredWarnings(root) {
    return root
        .descendantsOfType(['annotation', 'comment'])
        .filter(({ text }) => /^@warning_ignore(_start)?\b|^#\s*warning-ignore(-all)?:/.test(text))
        .map((node) => ({ text: node.text.replace(/\s+/g, ' '), line: (0,_syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__.lineOf)(node) }));
}
function scriptFacts(project, { toolbox, runner }) {
    return toolbox.once(`gdscript ${project.folder}`, async () => {
        const parse = await (0,_syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_2__.parserFor)('gdscript');
        return (0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_0__/* .fromEach */ .Ko)(project.scripts, runner, 'Parsing the scripts', (file) => {
            const text = (0,_kit_source_text_js__WEBPACK_IMPORTED_MODULE_1__/* .readSource */ .o$)(project, file) ?? '';
            return parse(`${text}\n`, (root) => {
                const typed = typedness(root);
                return {
                    file,
                    parses: !root.hasError,
                    loads: loadsIn(root),
                    asksFirst: /\b(ResourceLoader\.exists|file_exists)\(/.test(text),
                    typed: typed.filter(Boolean).length,
                    declarations: typed.length,
                    ignoredWarnings: ignoredWarnings(root),
                };
            });
        });
    });
}


/***/ }),

/***/ 90313:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ docComments),
/* harmony export */   z: () => (/* binding */ linesAbove)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96768);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(42492);
/* harmony import */ var _syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2211);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67391);
/* harmony import */ var _source_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96547);





const GENERATED = /^\W*(Code generated .* DO NOT EDIT|@generated)/m;
/** The comments and attributes that stand directly above a node. */
function linesAbove(node, isPreamble) {
    const above = node.previousNamedSibling;
    const isTrailing = above?.previousNamedSibling?.endPosition.row === above?.startPosition.row &&
        above?.startPosition.column !== node.startPosition.column;
    const touches = above && above.endPosition.row >= node.startPosition.row - (above.text.endsWith('\n') ? 0 : 1);
    return touches && !isTrailing && isPreamble.test(above.type)
        ? [...linesAbove(above, isPreamble), above]
        : [];
}
function docComments(project, required, convention) {
    const files = project.sources.filter((file) => file.endsWith(convention.ending) && !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_0__/* .isTest */ .Nu)(file));
    if (required.every((kind) => kind === 'modules') || files.length === 0)
        return null;
    return {
        phase: 'docs',
        tool: convention.grammar,
        reason: 'what docs.require names needs a doc comment',
        preview: [`read the doc comments of <${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(files.length, 'file')}>`],
        async run({ runner }) {
            const parse = await (0,_syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__.parserFor)(convention.grammar);
            const inFile = (file) => {
                const text = (0,_source_text_js__WEBPACK_IMPORTED_MODULE_3__/* .readSource */ .o$)(project, file);
                if (text === null)
                    return [(0,_source_text_js__WEBPACK_IMPORTED_MODULE_3__/* .tooLarge */ .g$)(file)];
                if (GENERATED.test(text.slice(0, 2000)))
                    return [];
                const missing = parse(text, (root) => convention.undocumented(root, text));
                return (0,_source_text_js__WEBPACK_IMPORTED_MODULE_3__/* .missingDocstrings */ .ni)(file, missing, required);
            };
            const wanted = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .inFocus */ .Um)(project, files);
            return { findings: await (0,_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .fromEach */ .Ko)(wanted, runner, 'Reading the doc comments', inFile) };
        },
    };
}


/***/ }),

/***/ 90081:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   XN: () => (/* binding */ sumOf),
/* harmony export */   pD: () => (/* binding */ uniqueBy)
/* harmony export */ });
/** Map.groupBy, which Node 20 lacks. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = keyOf(item);
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return groups;
}
function sumOf(items, valueOf) {
    return items.reduce((sum, item) => sum + valueOf(item), 0);
}
/** The first item with each key. */
function uniqueBy(items, keyOf) {
    return [...groupBy(items, keyOf).values()].map(([first]) => first);
}


/***/ }),

/***/ 24293:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ memoize)
/* harmony export */ });
/** Works out the value for each key once. The values live as long as the function does. */
function memoize(derive) {
    const known = new Map();
    return (key) => {
        if (!known.has(key))
            known.set(key, derive(key));
        return known.get(key);
    };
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
