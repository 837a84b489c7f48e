export const id = 6974;
export const ids = [6974];
export const modules = {

/***/ 92523:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ linksOf)
/* harmony export */ });
function linksOf(file, imports = file.imports) {
    return imports.flatMap(({ module, bindings, node: { line } }) => file.language === 'python'
        ? bindings.map(({ imported }) => ({ module, name: imported, line }))
        : { module, line });
}


/***/ }),

/***/ 96974:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  U: () => (/* binding */ ALL_RULES),
  B: () => (/* binding */ RULE_BY_ID)
});

// EXTERNAL MODULE: ./src/model/audit.ts
var audit = __webpack_require__(81078);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/model/memoize.ts
var memoize = __webpack_require__(24293);
// EXTERNAL MODULE: ./src/model/words.ts
var model_words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/scope/classify.ts
var classify = __webpack_require__(42492);
// EXTERNAL MODULE: ./src/syntax/endings.ts
var endings = __webpack_require__(30267);
// EXTERNAL MODULE: ./src/scope/roles.ts
var roles = __webpack_require__(48997);
// EXTERNAL MODULE: ./src/syntax/calls.ts
var calls = __webpack_require__(93650);
// EXTERNAL MODULE: ./src/syntax/declarations.ts
var declarations = __webpack_require__(4846);
// EXTERNAL MODULE: ./src/syntax/functions.ts
var functions = __webpack_require__(49698);
// EXTERNAL MODULE: ./src/syntax/imports.ts
var imports = __webpack_require__(19513);
// EXTERNAL MODULE: ./src/syntax/languages.ts
var languages = __webpack_require__(51212);
// EXTERNAL MODULE: ./src/syntax/name-uses.ts
var name_uses = __webpack_require__(20953);
// EXTERNAL MODULE: ./src/syntax/source-file.ts
var source_file = __webpack_require__(47573);
// EXTERNAL MODULE: ./src/syntax/tree.ts
var tree = __webpack_require__(70499);
;// CONCATENATED MODULE: ./src/audit/rule.ts














/** The `languages` and the `check` of a rule that reads each language in its own way. */
function byLanguage(finders) {
    return {
        languages: Object.keys(finders),
        check: (file) => [...(finders[file.language]?.(file) ?? [])],
    };
}

;// CONCATENATED MODULE: ./src/audit/reading/code.ts
// Questions about code that rules of several categories ask.

const LOOP_TYPES = [
    'for_statement',
    'for_in_statement',
    'c_style_for_statement',
    'foreach_statement',
    'while_statement',
    'do_statement',
    'for_expression',
    'while_expression',
    'loop_expression',
];
const STRING_TYPES = /^(string|template_string|raw_string|(interpreted_|raw_|verbatim_)?string_literal)$/;
const HOLE_TYPES = /interpolation|substitution|expansion/;
/** A string's text between its quotes; undefined for anything else, or if something is put into it. */
function stringValue(node) {
    if (!node || !STRING_TYPES.test(node.type))
        return undefined;
    if (node.children.some(({ type }) => HOLE_TYPES.test(type)))
        return undefined;
    return /^[\w@]*#*("""|'''|["'`])([\s\S]*)\1#*$/.exec(node.text)?.[2];
}
function numberValue(node) {
    const isNumber = node && /^(integer|number|float|int_literal|integer_literal)$/.test(node.type);
    const value = isNumber ? Number(node.text.replaceAll('_', '')) : NaN;
    return Number.isNaN(value) ? undefined : value;
}
/** A block's statements; Go's grammar wraps them once more. */
function statementsOf(block) {
    const [first] = block?.children ?? [];
    return first?.type === 'statement_list' ? first.children : (block?.children ?? []);
}
const statementsAfterDocs = (body) => statementsOf(body).slice((0,declarations/* docstringOf */.By)(body) ? 1 : 0);
/** Of Go's `a, b`, the first. */
const firstOfList = (node) => node?.type === 'expression_list' ? node.children[0] : node;
/** The name of the nearest function that has one. */
function functionName(file, node) {
    let around = file.functionAround(node);
    while (around && !around.name)
        around = file.functionAround(around.node);
    return around?.name ?? '';
}
/** " in `name`", for a message. */
function placeOf(file, node) {
    const name = functionName(file, node);
    return name ? ` in \`${name}\`` : '';
}
const LOG_METHODS = /^(log|debug|trace|info|warn|warning|error|exception|critical|Log(Debug|Trace|Information|Warning|Error|Critical)?|Debug|Info|Warn|Warning|Error)(f|ln)?$/;
const PRINTERS = /^(e?print(ln|f|err|_exc|_exception|_debug)?|Print(f|ln)?|Fprint(f|ln)?|WriteLine|s?echo|push_(error|warning))$/;
/** It logs or prints. */
function isLogCall(call) {
    if (PRINTERS.test(call.name))
        return true;
    if (!LOG_METHODS.test(call.name))
        return false;
    return !call.receiver || /log|console|warnings|tracing|debug/i.test(call.receiver.text);
}
const NO_REASON = /^\W*(TODO|FIXME|XXX|HACK)\b|^\W*(noqa|nosec|pragma|type:|pylint|pyright|ruff:|eslint|@ts-|biome-|istanbul|c8 |nolint|shellcheck|qc-ignore|!\/)/i;
/** A comment in words: no TODO, and no directive for a tool unless it goes on to give a reason. */
function givesReason({ text }) {
    const isDirectiveWithReason = !text.includes('qc-ignore') && /\w (--?|#) \w+ \w+/.test(text);
    if (/eslint-disable.*no-empty\b/.test(text))
        return true;
    return /\p{L}{2}/u.test(text) && (!NO_REASON.test(text) || isDirectiveWithReason);
}
/** A comment gives a reason within the node's lines, or on a line of its own just above. */
function isExplained({ tree, line, endLine }) {
    const standsAlone = (comment) => tree.lineText(comment.line).trim() === comment.text.trim();
    return (tree.commentsOn(line, endLine).some(givesReason) ||
        tree.commentsOn(line - 1).some((comment) => standsAlone(comment) && givesReason(comment)));
}
/** A shell statement that ends in `&`. */
const isInBackground = ({ tree, end }) => /^ *&(?!&)/.test(tree.text.slice(end, end + 4));

;// CONCATENATED MODULE: ./src/audit/reading/results.ts


const TRANSPARENT = /^(await|(await|parenthesized|try|non_null|as)_expression)$/;
const MEMBER_ACCESS = /^(attribute|(member|member_access|selector|field)_expression)$/;
const UNWRAPPING = /^(unwrap|expect|context|with_context|map_err|ConfigureAwait)$/;
const BINDING = /^(assignment(_expression|_statement)?|variable_declarator|(let|short_var)_declaration|as_pattern)$/;
/** `b`, where the node is the `a` of `a.b`. */
function memberOn(node) {
    const { parent } = node;
    const isObject = parent && MEMBER_ACCESS.test(parent.type) && parent.children[0] === node;
    return isObject ? parent.children.at(-1)?.text : undefined;
}
/** The widest expression that only waits for the node's value, or unwraps it. */
function resultOf(node) {
    const { parent } = node;
    if (!parent)
        return node;
    if (TRANSPARENT.test(parent.type))
        return resultOf(parent);
    if (node.type === 'attribute_call' && !node.next)
        return resultOf(parent);
    const outer = parent.parent;
    // The grammar reads `await (value).json()` as a call of `await`.
    if (parent.type === 'arguments' && outer?.child('function')?.text === 'await')
        return resultOf(outer);
    const isUnwrapped = outer && calls/* PLAIN_CALL_TYPES */.cc.includes(outer.type) && UNWRAPPING.test(memberOn(node) ?? '');
    return isUnwrapped ? resultOf(outer) : node;
}
const isStatement = (node) => node.parent?.type === 'expression_statement';
/** The variable or pattern that the value is put in; in Go, the first of them. */
function holderOf(value) {
    const side = value.parent?.type === 'expression_list' ? value.parent : value;
    const binding = side.parent;
    if (!binding || !BINDING.test(binding.type))
        return undefined;
    if (binding.type === 'as_pattern')
        return binding.child('alias')?.children[0];
    const target = binding.children.find(({ field }) => /^(left|name|pattern)$/.test(field));
    if (target === side)
        return undefined;
    return firstOfList(target);
}
const namesIn = (0,source_file/* perFile */.U)(() => (0,memoize/* memoize */.B)((scope) => (0,groups/* groupBy */.$z)(scope.find('identifier', 'shorthand_property_identifier'), ({ text }) => text)));
/** Where a variable is named within a scope, other than to be assigned. */
function usesIn(file, scope, name) {
    const byName = namesIn(file)(scope);
    const isAssigned = ({ field, parent }) => parent?.type === 'as_pattern_target' ||
        (/^(left|name)$/.test(field) &&
            /^(assignment|variable_declarator|keyword)/.test(parent?.type ?? ''));
    return (byName.get(name) ?? []).filter((use) => use.field !== 'attribute' && !isAssigned(use));
}
/** The expressions that go on to use a value: none if it is dropped, itself unless a variable holds it. */
function usesOf(file, value) {
    if (isStatement(value))
        return [];
    const holder = holderOf(value);
    if (!holder || !/^(blank_)?identifier$/.test(holder.type))
        return [value];
    if (holder.text === '_')
        return [];
    const scope = file.scopeOf(value);
    const later = usesIn(file, scope, holder.text).filter(({ start }) => start >= value.end);
    const isLocal = value.parent?.type !== 'assignment_expression' &&
        !/^(export_statement|field_declaration)$/.test(value.parent?.parent?.parent?.type ?? '') &&
        !scope.has('global_statement', 'nonlocal_statement');
    return later.length > 0 || isLocal ? later : [value];
}
const CLEAN_UP = /clean|close|disconnect|shut_?down|tear_?down|dispose|stop|cancel|kill|terminate|destroy|drain|abort|exit|log_?out|deauth|^drop$|^__del__$/i;
const HANDLERS = ['finally_clause', 'except_clause', 'catch_clause', 'defer_statement'];
/** It runs while tidying up or handling another failure, where best effort is the custom. */
const isCleanUp = (file, node) => Boolean(node.closest(...HANDLERS)) || CLEAN_UP.test(functionName(file, node));
/** The handlers of the `try` whose body holds the node. */
function handlersOver(file, node) {
    const attempt = node.closest('try_statement');
    if (!attempt?.children[0]?.contains(node) || !file.scopeOf(node).contains(attempt))
        return [];
    return attempt.children.filter(({ type }) => /^(catch|except)_clause$/.test(type));
}
/** It has a handler for every failure. */
const catchesAll = (work) => work
    .find('except_clause', 'catch_clause')
    .some(({ text }) => /^\w+\s*([:{]|\(?(Base)?Exception\b)/.test(text));
/** Browser code, where an effect or an event handler has no way to wait. */
const isInterface = (0,source_file/* perFile */.U)(({ path, text }) => (0,languages/* isView */.eg)(path) || /\b(document|window)\.|\buse[A-Z]\w+\(|@Component\(/.test(text));
const ON_PURPOSE = /ignor|best.effort|forget|background|on purpose|intention|deliberate|\b(don'?t|do not|no need|not? (a?wait|block))|non-?(blocking|fatal|critical)|\b(may|might|can|could|if it|will|never|cannot) fail|optional|harmless|\b(ok|okay|fine|safe)\b|because|since|already/i;
/** A comment on it, or just above, says that it is meant. One that only names the step does not. */
function isMeant(node) {
    const says = (pattern) => node.tree.hasComment(pattern, node.line - 2, node.endLine);
    return (says(/eslint-disable.*no-(misused|floating)-promises/) ||
        (isExplained(node) && says(ON_PURPOSE)));
}
/** Nobody needs its result: it is clean-up, or a comment says so. */
const isExcused = (file, { node }) => isCleanUp(file, node) || isMeant(node);
/** The callee for a message: short, and without the arguments of a chain. */
const labelOf = ({ callee, name }) => `\`${/^[\w.$]{1,40}$/.test(callee) ? callee : name}()\``;

;// CONCATENATED MODULE: ./src/audit/rules/async-anti-patterns/async-void.ts



/** Unity and Godot call these by name. */
const ENGINE_CALLBACK = /^(Start|Awake|(Fixed|Late)?Update|On(Enable|Disable|Destroy)|_[A-Z]\w+)$/;
function mustBeVoid(file, { node, name, parameters }) {
    if (parameters.some(({ text }) => /EventArgs\b|\bsender$|^object\?? state$/.test(text)))
        return true;
    if (/^On\w+ed$/.test(name))
        return true;
    if (node.children.some(({ text }) => text === 'override' || text === 'partial'))
        return true;
    if (ENGINE_CALLBACK.test(name) && /\b(UnityEngine|Godot)\b/.test(file.text))
        return true;
    // Godot's way to write a sequence in time.
    if (node.text.includes('await ToSignal('))
        return true;
    const isPassedAsDelegate = new RegExp(`(\\+=|[(,:])\\s*(this\\.)?${name}\\s*[;,)]`);
    return isPassedAsDelegate.test(file.text);
}
function catchesEverything({ body }) {
    const waiting = statementsOf(body).filter((each) => each.has('await_expression'));
    const isGuarded = ({ type, text }) => type === 'try_statement' && /catch\s*(\{|\(Exception\b)/.test(text);
    return waiting.length > 0 && waiting.every(isGuarded);
}
const asyncVoid = {
    id: 'async-void',
    level: 'medium',
    languages: ['csharp'],
    description: 'An `async void` method: no caller can wait for it, and an exception in it ends the process. Event handlers, overrides, engine callbacks and methods that catch everything are left alone.',
    recommendation: 'Return `Task`, and await it.',
    check: (file) => file.functions
        .filter((each) => each.isAsync && (0,declarations/* returnsVoid */.c4)(each))
        .filter((each) => !mustBeVoid(file, each) && !catchesEverything(each) && !isMeant(each.at))
        .map(({ name, at }) => ({
        at,
        message: `\`${name}\` is async void, so no caller can wait for it or catch its exceptions`,
    })),
};

;// CONCATENATED MODULE: ./src/audit/rules/async-anti-patterns/blocking-in-async.ts

const BLOCKING = {
    python: {
        names: 'sleep get post put patch delete head request urlopen run call check_call check_output system',
        callee: /^(time\.sleep|(requests|httpx)\.\w+|urllib\.request\.urlopen|subprocess\.\w+|os\.system)$/,
    },
    javascript: {
        names: 'execSync execFileSync spawnSync pbkdf2Sync scryptSync hashSync compareSync readFileSync writeFileSync',
        callee: /^(child_process|crypto|bcrypt(js)?|fs)\.\w+$/,
    },
    rust: { names: 'sleep get', callee: /^((std\.)?thread\.sleep|reqwest\.blocking\.get)$/ },
    csharp: { names: 'Sleep', callee: /\bThread\.Sleep$/ },
};
/** In a script or at start-up, nothing else waits for the thread. */
const servesRequests = (file, { node }) => file.functionAround(node)?.parameters.some(({ text }) => /^(req|request|ctx)\b/.test(text));
function isInAsync(file, { node }) {
    const around = file.functionAround(node);
    const block = node.closest('async_block');
    return Boolean(around?.isAsync || (block && around?.node.contains(block)));
}
const blockingInAsync = {
    id: 'blocking-in-async',
    level: 'medium',
    languages: Object.keys(BLOCKING),
    description: 'A sleep, a synchronous HTTP request or a child process that blocks the thread inside an async function. In JavaScript, password hashing counts anywhere, but synchronous file access and child processes only in request handlers.',
    recommendation: 'Await the asynchronous form of the call, or move the call to a worker thread.',
    *check(file) {
        if (!file.text.includes('async'))
            return;
        const { names, callee } = BLOCKING[file.language];
        for (const call of file.callsNamed(...names.split(' '))) {
            if (call.node.parent?.type.startsWith('await') || !isInAsync(file, call))
                continue;
            const name = file.qualifiedName(call);
            if (!callee.test(name) || isMeant(call.node))
                continue;
            const module = name.split('.')[0] ?? '';
            const isPython = file.language === 'python';
            if (isPython && !file.imports.some((each) => each.module.startsWith(module)))
                continue;
            const mayBeScript = /^(fs|child_process)$/.test(module) && !servesRequests(file, call);
            const owner = file.functionAround(call.node)?.name;
            if (mayBeScript || (file.language === 'javascript' && owner === 'main'))
                continue;
            yield {
                at: call.node,
                message: `${labelOf(call)} blocks the thread inside ${owner ? `async \`${owner}\`` : 'an async function'}`,
            };
        }
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/async-anti-patterns/blocking-on-async.ts

const FINISHED = /\b(When(All|Any)|Wait(All|Any)|IsCompleted\w*|RanToCompletion|ContinueWith)\b/;
/** Start-up code and command-line tools have no other work for the thread. */
const NO_CONTEXT = /(^|\/)(Program|Startup)(\.\w+)?\.cs$|\b(Tools?|Cli|Console|Build)\b/i;
/** The member through which it blocks, if it does. */
function blockingMember(task) {
    const member = memberOn(task);
    const outer = task.parent?.parent;
    if (member === 'ConfigureAwait' && outer)
        return blockingMember(outer);
    if (member === 'GetAwaiter' && outer && memberOn(outer) === 'GetResult')
        return 'GetResult()';
    return member === 'Wait' ? 'Wait()' : member === 'Result' ? member : undefined;
}
/** The task itself, or the uses of its variable unless it may have finished by then. */
function pendingUses(file, task) {
    const holder = holderOf(task);
    if (!holder)
        return [task];
    const scope = file.scopeOf(task);
    const uses = usesIn(file, scope, holder.text);
    const isAwaited = uses.some(({ parent }) => parent?.type === 'await_expression');
    return isAwaited || FINISHED.test(scope.text) ? [] : uses;
}
function* inCSharp(file) {
    if (!/\.(Result\b|Wait\(|GetResult\()/.test(file.text))
        return;
    for (const call of file.calls) {
        const isTask = call.name.endsWith('Async') ||
            file.functionsNamed(call.name).some(({ isAsync }) => isAsync) ||
            call.receiver?.text === 'Task' ||
            memberOn(call.node) === 'GetAwaiter';
        const use = isTask && pendingUses(file, call.node).find(blockingMember);
        if (!use || call.name === 'ConfigureAwait' || isMeant(use))
            continue;
        const around = file.functionAround(use);
        if (!around || /^(Main|Dispose|Configure(Services)?)$/.test(around.name))
            continue;
        // These cannot be made async, so there is no plain remedy.
        const isBound = !/^(method|local_function)/.test(around.node.type) ||
            around.node.children.some(({ text }) => text === 'override') ||
            around.parameters.some(({ text }) => text.includes('EventArgs'));
        // These spellings are how people cross over on purpose.
        const isChosen = blockingMember(use) === 'GetResult()' || /\.Wait\(\w/.test(use.parent?.parent?.text ?? '');
        yield {
            at: use,
            message: `\`.${blockingMember(use)}\` blocks the thread until ${labelOf(call)} ends`,
            level: (isBound || isChosen || NO_CONTEXT.test(file.path)) && !around.isAsync ? 'low' : 'medium',
        };
    }
}
function* nestedLoops(file) {
    if (!file.text.includes('async ') || file.text.includes('nest_asyncio'))
        return;
    for (const call of file.callsNamed('run', 'run_until_complete', 'block_on')) {
        if (call.name === 'run' && file.qualifiedName(call) !== 'asyncio.run')
            continue;
        const around = file.functionAround(call.node);
        if (around?.isAsync && !isMeant(call.node))
            yield {
                at: call.node,
                message: `${labelOf(call)} starts an event loop inside async \`${around.name}\`, where one already runs`,
            };
    }
}
function* blockedFutures(file) {
    for (const call of file.callsNamed('submit', 'run_coroutine_threadsafe')) {
        if (!file.functionAround(call.node)?.isAsync || isMeant(call.node))
            continue;
        const uses = usesOf(file, call.node);
        if (uses[0] && uses.every((use) => memberOn(use) === 'result'))
            yield {
                at: uses[0],
                message: `\`.result()\` blocks the event loop until ${labelOf(call)} ends`,
            };
    }
}
const blockingOnAsync = {
    id: 'blocking-on-async',
    level: 'medium',
    languages: ['python', 'rust', 'csharp'],
    description: 'Waiting for async work by blocking: `.Result`, `.Wait()` or `.GetResult()` on a C# task, and `asyncio.run`, `run_until_complete`, `block_on` or the `.result()` of a submitted job inside an async function. `Main`, `Configure`, `Dispose` and finished tasks are left alone; outside async code, `.GetResult()`, a wait with a limit, start-up code, tools and members that cannot be async are `low`.',
    recommendation: 'Await the work, and make the callers async.',
    check: (file) => file.language === 'csharp' ? inCSharp(file) : [...nestedLoops(file), ...blockedFutures(file)],
};

;// CONCATENATED MODULE: ./src/audit/reading/async-calls.ts

const isMethod = ({ owner, node }) => owner !== '' || node.type === 'method_definition' || node.parent?.type === 'pair';
/** A decorator may turn a coroutine into anything. */
const isWrapped = ({ node }) => (0,declarations/* decoratorsOf */.eV)(node).some(({ text }) => !/^@(static|class)method$/.test(text));
function isCallOf(file, call, callee) {
    const caller = file.functionAround(call.node);
    const receiver = call.receiver?.text;
    if (receiver === undefined) {
        if (file.language === 'csharp')
            return true;
        const isShadowed = caller?.parameters.some(({ text }) => text.startsWith(call.name));
        return !isMethod(callee) && !isShadowed && file.scopeOf(callee.node).contains(call.node);
    }
    if (!isMethod(callee))
        return false;
    if (/^(self|Self|this|cls)$/.test(receiver))
        return callee.owner === '' || Boolean(classOf(callee)?.contains(call.node));
    return receiver === callee.owner || isInstance(file, call, callee.owner);
}
const classOf = ({ node }) => node.closest('class_body', 'block', 'declaration_list');
/** The receiver is a variable that the calling function fills with a new `owner`. */
function isInstance(file, { node, receiver }, owner) {
    const scope = file.scopeOf(node);
    return file
        .callsNamed(owner)
        .some((made) => scope.contains(made.node) && made.node.parent?.children[0]?.text === receiver?.text);
}
/** The calls that surely reach an async function of the same file. */
const asyncCalls = (0,source_file/* perFile */.U)((file) => {
    if (!file.text.includes('async'))
        return [];
    const found = [];
    for (const [name, namesakes] of (0,groups/* groupBy */.$z)(file.functions, (each) => each.name)) {
        if (name === '' || !namesakes.some(({ isAsync }) => isAsync))
            continue;
        for (const call of file.callsNamed(name)) {
            if (call.node.parent?.type.startsWith('await') || call.node.type === 'macro_invocation')
                continue;
            const reached = namesakes.filter((each) => isCallOf(file, call, each));
            const [callee] = reached;
            if (callee && reached.every((each) => each.isAsync && !isWrapped(each)))
                found.push({ call, callee });
        }
    }
    return found;
});

;// CONCATENATED MODULE: ./src/audit/rules/async-anti-patterns/never-awaited.ts


const OF_A_RUNTIME = /^(asyncio|anyio|trio|tokio\.time)\.\w+$/;
const OF_A_PROMISE = /^(then|catch|finally|close|send|throw|cr_\w+|__\w+__)$/;
/** It is tested or read as if it were the result. */
function isTakenForResult(use) {
    const { parent, field } = use;
    if (!parent)
        return false;
    if (parent.type === 'not_operator' || parent.operator === '!')
        return true;
    if (parent.type === 'parenthesized_expression')
        return isTakenForResult(parent);
    if (field === 'condition' || (parent.type === 'subscript' && field === 'value'))
        return true;
    return !OF_A_PROMISE.test(memberOn(use) ?? 'then');
}
function faultOf(file, { node }) {
    const uses = usesOf(file, node);
    // A promise runs whether or not it is awaited; `fire-and-forget` reports those.
    if (uses.length === 0)
        return file.language === 'javascript' ? undefined : 'so it never runs';
    const isAssigned = node.parent?.type === 'assignment_expression';
    if (file.language !== 'rust' && !isAssigned && uses.every(isTakenForResult))
        return 'but is used as if it were its result';
    return undefined;
}
function awaitables(file) {
    const own = asyncCalls(file)
        .filter(({ callee }) => !callee.node.has('yield', 'yield_expression'))
        .map(({ call }) => call);
    return [...own, ...file.callsTo(OF_A_RUNTIME, 'sleep', 'wait_for', 'to_thread')];
}
/** `forEach` drops the promises of its callback, as does a `map` whose result is not kept. */
function* droppedCallbacks(file) {
    for (const { node, name, args } of file.callsNamed('forEach', 'map', 'filter')) {
        const [callback] = args;
        if (!callback?.text.startsWith('async') || (name === 'map' && !isStatement(node)))
            continue;
        if (!callback.type.includes('function') || !callback.text.includes('await '))
            continue;
        if (isMeant(node))
            continue;
        const mayBeMeant = name !== 'filter' && (catchesAll(callback) || isInterface(file));
        yield {
            at: callback,
            message: `\`${name}()\` does not wait for its async callback`,
            level: mayBeMeant ? 'low' : 'medium',
        };
    }
}
const neverAwaited = {
    id: 'never-awaited',
    level: 'high',
    languages: ['python', 'javascript', 'rust'],
    description: "A coroutine or future that is made but never awaited, so it never runs, and a coroutine or promise that is tested or read as if it were its result. An async callback that `forEach` or `filter` does not wait for is `medium`. It knows the file's own async functions and a few of the runtime's, such as `asyncio.sleep`.",
    recommendation: 'Add `await`, or hand the coroutine to a task that is kept.',
    *check(file) {
        if (!file.text.includes('async'))
            return;
        if (file.language === 'javascript')
            yield* droppedCallbacks(file);
        for (const call of awaitables(file)) {
            const fault = faultOf(file, call);
            if (fault)
                yield { at: call.node, message: `${labelOf(call)} is not awaited, ${fault}` };
        }
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/async-anti-patterns/undisposed-timer.ts


/** Runs once, so its timer is meant to last as long as the process or page. */
const START_UP = /^[#_]?(main|init\w*|boot\w*|setup\w*|on(Registered|Ready|Load|Start)\w*|\w+(Started|Loaded))$/i;
const isConfinedTo = (file, { node }, members) => usesOf(file, node).every((use) => members.test(memberOn(use) ?? ''));
function isScriptLeak(file, call) {
    if (!/^((window|globalThis)\.)?setInterval$/.test(call.callee))
        return false;
    const around = file.functionAround(call.node);
    const receiver = around?.node.parent?.parent?.child('function')?.text ?? '';
    // A nameless function is mostly a ready handler or a module wrapper.
    if (!around?.name && !/Effect$|^onMount/.test(receiver))
        return false;
    if (isStatement(call.node))
        return true;
    if (/clear(Interval|Timeout)|\.unref\b/.test(file.text))
        return false;
    return (/^this\.#?\w+$/.test(holderOf(call.node)?.text ?? '') || usesOf(file, call.node).length === 0);
}
function isDotNetLeak(file, call) {
    const { node } = call;
    if (node.type !== 'object_creation_expression')
        return false;
    if (/\bGodot\b/.test(file.text))
        return false;
    if (/^\s*(await )?using\b|\bstatic\b/.test(file.tree.lineText(node.line)))
        return false;
    if (isStatement(node))
        return true;
    const name = holderOf(node)?.text.replace(/^this\./, '');
    if (!name || !/^\w+$/.test(name))
        return false;
    const isReleased = `\\b${name}[?!]?\\.(Dispose|Close|Stop)|(return|[(,=])\\s*${name}\\s*[;,)]|\\bstatic\\b.* ${name}\\b`;
    return !new RegExp(isReleased).test(file.text);
}
/** A ticker whose loop never ends lasts as long as the process. */
function isGoLeak(file, call) {
    if (call.callee !== 'time.NewTicker' || !isConfinedTo(file, call, /^(C|Reset)$/))
        return false;
    return file.functionAround(call.node)?.node.has('return_statement', 'break_statement') ?? false;
}
const LIFECYCLE = /^(ngOnInit|componentDidMount|mounted|created|connectedCallback|)$/;
/** Its owner is mostly started once: a singleton, or a function that takes nothing and keeps nothing. */
function isService(file, { node }) {
    const around = file.functionAround(node);
    if (/(Service|Repository)$/.test(around?.owner ?? ''))
        return true;
    if (!around || (around.parameters.length > 0 && !around.name.startsWith('start')))
        return false;
    if (file.language === 'csharp')
        return /\bstatic\b.* (Current|Instance)\b/.test(file.text);
    return !LIFECYCLE.test(around.name) && !holderOf(node)?.text.startsWith('this.');
}
const leaks = byLanguage({
    javascript: (file) => file.callsNamed('setInterval').filter((call) => isScriptLeak(file, call)),
    csharp: (file) => file.callsNamed('Timer', 'PeriodicTimer').filter((call) => isDotNetLeak(file, call)),
    go: (file) => file.callsNamed('NewTicker').filter((call) => isGoLeak(file, call)),
});
const undisposedTimer = {
    id: 'undisposed-timer',
    level: 'medium',
    languages: leaks.languages,
    description: 'A repeating timer that nothing clears, stops or disposes. Timers set at start-up, and those that are returned or passed on, are left alone. One that a service, a singleton, a `start` function or a function without parameters drops is `low`. So is a Go ticker, since Go 1.23 and later collect it.',
    recommendation: 'Keep the timer, and clear, stop or dispose it when its owner is done.',
    *check(file) {
        for (const call of leaks.check(file)) {
            const owner = file.functionAround(call.node)?.name;
            if (START_UP.test(owner ?? '') || isMeant(call.node))
                continue;
            yield {
                at: call.node,
                message: `The timer from \`${call.name}\`${owner ? ` in \`${owner}\`` : ''} is never released`,
                level: isService(file, call) || file.language === 'go' ? 'low' : 'medium',
            };
        }
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/config-divergence/deploy-files.ts
// The files that say which variables a deployment has. They are read as text, since many are templates.

const SAMPLE = /(^|\/)(\.env(\.[\w.-]+)?|[\w.-]+\.env|env\.(example|sample|template))$/;
const WORKFLOW = /^\.github\/workflows\/.*\.ya?ml$|^\.gitlab-ci\.yml$|^\.circleci\//;
const DEPLOYMENT = /(^|\/)((Docker|Container)file[^/]*|[^/]*\.dockerfile|(docker-)?compose[^/]*\.ya?ml|Procfile|(fly|wrangler|netlify|railway)\.toml|(app|render|serverless|values[^/]*)\.ya?ml|vercel\.json|[^/]*task-?def[^/]*\.json|[^/]*\.(tf|tfvars|service))$/i;
const MAYBE_MANIFEST = /(^|\/)(k8s|kube\w*|helm|charts?|deploy\w*|manifests?|infra\w*|overlays)\/.*\.ya?ml$|(deployment|configmap|statefulset|cronjob|secrets?|k8s)[^/]*\.ya?ml$/i;
const FOR_DEVELOPERS = /\b(dev(elopment|container)?|local|test|ci|override)\b/;
const SAYS_FOR_DEVELOPERS = /^#.*\b((for|local) development\b|development\W+(setup|only))/im;
const SETTING = /^[ \t]*(?:- |export |ENV |Environment=)?["']?([A-Z][A-Z\d_]+)["']?[ \t]*[=:][ \t]*(.*)|^ENV ([A-Z][A-Z\d_]+) +(.*)|\bname"?[ \t]*[:=][ \t]*["']?([A-Z][A-Z\d_]+)["']?,?\s*(?:"?value"?[ \t]*[:=][ \t]*(.*))?/gm;
const INLINE_SETTING = /(?<=^(?:ENV|\w+:) .{0,200})\b([A-Z][A-Z\d_]+)=("[^"\n]*"|'[^'\n]*'|\S*)/gm;
function kindOf(path) {
    if (WORKFLOW.test(path))
        return 'workflow';
    if (SAMPLE.test(path))
        return 'sample';
    if (!DEPLOYMENT.test(path) && !MAYBE_MANIFEST.test(path))
        return undefined;
    return FOR_DEVELOPERS.test(path) ? 'sample' : 'deployment';
}
function settingsIn(text) {
    const matches = [...text.matchAll(SETTING), ...text.matchAll(INLINE_SETTING)];
    return new Map(matches.map((match) => {
        const [name = '', value = ''] = match.slice(1).filter(Boolean);
        return [name, value.replace(/ +(#.*|\\)$/, '').replace(/^["']|["'],?$/g, '')];
    }));
}
async function readAll(codebase) {
    const found = [];
    for (const path of codebase.files) {
        const kind = kindOf(path);
        const text = kind && (0,roles/* roleOfPath */.Xi)(path) === 'product' ? await codebase.read(path) : null;
        if (!kind || text === null)
            continue;
        const mentions = new Set(text.match(/\b[A-Z][A-Z\d_]+\b/g));
        const isSample = SAYS_FOR_DEVELOPERS.test(text.slice(0, 200));
        found.push({ path, kind: isSample ? 'sample' : kind, mentions, sets: settingsIn(text) });
    }
    return found;
}
const readAlready = new WeakMap();
function deployFilesOf(codebase) {
    const files = readAlready.get(codebase) ?? readAll(codebase);
    readAlready.set(codebase, files);
    return files;
}

;// CONCATENATED MODULE: ./src/audit/reading/environment.ts

const GETTER_NAMES = ['getenv', 'get', 'Getenv', 'LookupEnv', 'var', 'GetEnvironmentVariable'];
const GETTER = /^(os\.(getenv|environ\.get|Getenv|LookupEnv)|(std\.)?env\.var|(System\.)?Environment\.GetEnvironmentVariable|Deno\.env\.get)$/;
/** By default through the runtime's own functions, each of which takes a name and maybe a default. */
const calledReads = (file, getter = GETTER, names = GETTER_NAMES) => file.callsTo(getter, ...names).map((call) => ({
    node: call.node,
    name: stringValue(call.args[0]),
    fallback: call.option('default') ?? call.args[1],
}));
/** `const { PORT = '80' } = process.env`. */
const destructuredReads = (file) => file
    .nodes('object_assignment_pattern')
    .filter(({ parent }) => parent?.parent?.child('value')?.text === 'process.env')
    .map((node) => ({ node, name: node.child('left')?.text, fallback: node.child('right') }));
/** The `b` of `read or b`, `read || b` and `read ?? b`. */
const alternativeTo = (read) => read.field === 'left' && /^(or|\|\||\?\?)$/.test(read.parent?.operator ?? '')
    ? read.next
    : undefined;

;// CONCATENATED MODULE: ./src/audit/rules/config-divergence/variable-reads.ts
// Where code reads environment variables, and what it does when one is unset.



const CASE_TYPES = ['case_clause', 'switch_case', 'switch_section', 'expression_case', 'match_arm'];
const TESTS_OR_SETS = /setdefault\(\s*["'](\w+)|["'](\w+)["'] (?:not )?in (?:os\.)?environ|environ\[["'](\w+)["']\] = /g;
const STOPS = /^(?:(?!\bif\b|\/\/|#)[^]|(?:\/\/|#).*\n){0,300}?\b(raise|throw|panic|exit|Exit|Fatal\w*)\b/;
/** `process.env.NAME` and `os.environ["NAME"]`. */
function lookedUpReads(file) {
    if (!file.text.includes('process.env') && !file.text.includes('environ'))
        return [];
    return ['subscript', 'subscript_expression', 'member_expression']
        .flatMap((type) => file.nodes(type))
        .flatMap((node) => {
        const [holder, key] = node.children;
        if (!/^(process\.env|(os\.)?environ)$/.test(holder?.text ?? ''))
            return [];
        return { node, name: stringValue(key) ?? (key?.field === 'property' ? key.text : undefined) };
    });
}
const sitesIn = (file) => [
    ...calledReads(file, /^get_?[eE]nv$/, ['getenv', 'getEnv', 'get_env']),
    ...calledReads(file),
    ...lookedUpReads(file),
    ...destructuredReads(file),
];
/** The `if` that tests for its absence: around the read, or right after it is assigned. */
function absenceBranch(node) {
    const statement = node.closest('expression_statement', 'lexical_declaration', 'short_var_declaration', 'local_declaration_statement', 'if_statement');
    if (node.parent?.operator === '||' || node.parent?.operator === 'or')
        return undefined;
    const isInside = statement?.type === 'if_statement';
    const guard = isInside ? statement : statement?.next;
    const subject = isInside ? node.text : /(\w+)\s*(?::[^=]*)?=/.exec(statement?.text ?? '')?.[1];
    const condition = guard?.type === 'if_statement' ? guard.child('condition')?.text : undefined;
    const rest = subject && condition?.replace(subject, '§').replace(/[\s()]/g, '');
    const testsAbsence = /^((!|not|string\.IsNullOr\w+)§|§(isNone|===?(""|null|undefined)))$/.test(rest ?? '');
    // Under another condition, it belongs to a feature that may be off.
    return testsAbsence && !guard?.closest('if_statement') ? guard?.child('consequence') : undefined;
}
function needOf({ node, fallback }) {
    const { parent } = node;
    if (node.field === 'left' && parent?.type.startsWith('assignment'))
        return { need: 'sets' };
    const method = parent?.type === 'field_expression' ? (parent.child('field')?.text ?? '') : '';
    const operand = alternativeTo(node);
    const branch = absenceBranch(node);
    const stops = branch && STOPS.test(branch.text);
    const substitute = method.startsWith('unwrap_or')
        ? parent?.next?.find('string_literal')[0]
        : branch && /^\{\s*\w+ = "/.test(branch.text)
            ? branch.find('interpreted_string_literal')[0]
            : undefined;
    const given = fallback ?? operand ?? substitute;
    const literal = stringValue(given) ?? numberValue(given)?.toString();
    if (literal !== undefined)
        return { need: stops ? 'optional' : 'defaulted', fallback: literal };
    const isConditional = node.closest('if_statement', 'try_statement', 'conditional_expression', 'ternary_expression', 'if_expression', ...CASE_TYPES);
    const insists = (node.type === 'subscript' && node.field !== 'left') ||
        parent?.type === 'non_null_expression' ||
        /^(unwrap|expect)$/.test(method) ||
        operand?.type === 'throw_expression';
    return { need: (insists && !isConditional) || stops ? 'required' : 'optional' };
}
function shellReads(file) {
    // `X=${X:-1}` reads the environment; any other assignment makes X the script's own.
    const assigned = new Set(file
        .nodes('variable_assignment')
        .filter(({ text }) => !/^(\w+)="?\$\{\1\b/.test(text))
        .map((node) => node.child('name')?.text));
    return file.nodes('expansion').flatMap(({ text, line }) => {
        const [, name, operator, fallback] = /^\$\{([A-Z][A-Z\d_]+):?([-=?])([^$]*)\}$/.exec(text) ?? [];
        if (!name || assigned.has(name) || (operator !== '?' && !fallback))
            return [];
        if (operator === '?')
            return [{ name, line, need: 'required' }];
        return [{ name, line, need: 'defaulted', fallback: fallback?.replace(/["']/g, '') }];
    });
}
const variableReadsIn = (0,source_file/* perFile */.U)((file) => {
    if (file.language === 'shell')
        return shellReads(file);
    if (!/env|Environment/.test(file.text))
        return [];
    const reads = sitesIn(file).flatMap((site) => {
        const { name, node } = site;
        if (!name || !/^[A-Z][A-Z\d_]+$/.test(name))
            return [];
        const isInCase = Boolean(node.closest(...CASE_TYPES));
        return { name, line: node.line, isInCase, ...needOf(site) };
    });
    const handled = file.language === 'python' ? [...file.text.matchAll(TESTS_OR_SETS)] : [];
    const isHandled = (name) => handled.some((match) => match.includes(name));
    return reads.map((read) => read.need !== 'sets' && isHandled(read.name) ? { ...read, need: 'optional' } : read);
});

;// CONCATENATED MODULE: ./src/audit/rules/config-divergence.ts



const LANGUAGES = ['python', 'javascript', 'shell', 'go', 'rust', 'csharp'];
/** Set by the system, a CI runner or a hosting platform. */
const AMBIENT = /^(HOME|PATH|USER\w*|PWD|SHELL|TERM|LANG|TE?MP\w*|HOSTNAME|PORT|CI|NODE_ENV|\w*APPDATA|SYSTEMROOT|WINDIR|PROGRAM\w+|OUT_DIR|TARGET|PROFILE|VIRTUAL_ENV|AWS_(REGION|LAMBDA\w+)|(GITHUB|RUNNER|INPUT|CI|CARGO|XDG|VERCEL|KUBERNETES|NPM|BASH)_\w+)$/;
/** A default for one of these is a silent fallback, whatever the deploy files say. */
const SECRET = /SECRET|PASSWORD|PASSWD|TOKEN|CREDENTIAL|(^|_)(KEY|PASS|SALT)$/;
const RESOURCE = /(^|_)(URL|URI|DSN|ENDPOINT|HOST|ADDR|BUCKET|QUEUE|TOPIC|BROKER|DATABASE|DB|DB_NAME)$/;
const FOR_DEVELOPMENT = /localhost|127\.0\.0\.1|^sqlite:|:memory:|\b(dev|development|(?<!usr\/)local|test|sandbox|staging|mock)\b/i;
const MODE = /(^|_)(ENV|ENVIRONMENT|MODE|STAGE|BACKEND|DRIVER|PROVIDER)$/;
function readsThat(...needs) {
    return (file) => {
        const reads = (0,roles/* roleOfPath */.Xi)(file.path) === 'product' ? variableReadsIn(file) : [];
        return reads.filter((read) => needs.includes(read.need) && !AMBIENT.test(read.name));
    };
}
const firstOfEach = (reads) => new Map(reads.toSorted((a, b) => b.line - a.line).map((read) => [read.name, read])).values();
const plainly = (value) => value.toLowerCase().replace('127.0.0.1', 'localhost');
function divergence(path, read, files) {
    const { name, line, fallback = '' } = read;
    const differing = files.filter(({ sets, kind }) => {
        // `${PORT:-80}` stands for its default.
        const value = sets
            .get(name)
            ?.replace(/\$\{\w+:?-([^{}]*)\}/g, (_, own) => own || fallback);
        return kind !== 'sample' && value !== undefined && plainly(value) !== plainly(fallback);
    });
    const setter = differing.find(({ kind }) => kind === 'deployment') ??
        differing.find((file) => /deploy|release/.test(file.path));
    if (!setter || fallback === '' || SECRET.test(name) || (0,classify/* classify */.L8)(path).is('tooling'))
        return [];
    const misleads = (name.endsWith('DEBUG') && /^(true|1)$/i.test(fallback)) ||
        (RESOURCE.test(name) && !/^(0\.0\.0\.0$|::$|https:)/.test(fallback)) ||
        ((RESOURCE.test(name) || MODE.test(name)) && FOR_DEVELOPMENT.test(fallback));
    const isListenAddress = /^(HOST|\w*(LISTEN|BIND)\w*)$/.test(name) || setter.sets.get(name) === '0.0.0.0';
    const isForBuild = setter.kind === 'workflow' && !setter.path.includes('deploy');
    const isSure = misleads && !read.isInCase && !isListenAddress && !isForBuild && !path.endsWith('.sh');
    const message = `\`${name}\` is set in ${setter.path}, but a deployment that lacks it silently gets another value`;
    return [{ path, at: { line }, level: isSure ? 'medium' : 'low', message }];
}
const deployedVariableDefault = {
    id: 'deployed-variable-default',
    level: 'medium',
    languages: LANGUAGES,
    description: 'An environment variable that a deploy file (Dockerfile, Compose, Kubernetes, Helm, Terraform, a deploy workflow) sets, and that the code reads with a different default. It ranks medium when the default names a service or a development setting, else low, as also in shell scripts. Empty defaults, and those that agree with the deploy file, are left alone.',
    recommendation: 'Require the variable and fail at start-up without it; put the value for development into a sample `.env` file.',
    collect: readsThat('defaulted'),
    async conclude(facts, codebase) {
        const files = await deployFilesOf(codebase);
        return [...facts].flatMap(([path, reads]) => [...firstOfEach(reads)].flatMap((read) => divergence(path, read, files)));
    },
};
const undeployedVariable = {
    id: 'undeployed-variable',
    level: 'low',
    languages: LANGUAGES,
    description: 'An environment variable that the code cannot run without, and that no deploy file, workflow or sample `.env` file mentions. Projects without deploy files, variables that the system or the code itself sets, and reads under a condition are left alone.',
    recommendation: 'Set the variable in the deploy files, or list it in the sample `.env` file if it is supplied by hand.',
    collect: readsThat('required', 'sets'),
    async conclude(facts, codebase) {
        const files = await deployFilesOf(codebase);
        const own = files.filter(({ kind, path }) => kind !== 'workflow' || path.includes('deploy'));
        if (own.length === 0)
            return [];
        const setByCode = new Set([...facts.values()].flat().flatMap(({ name, need }) => (need === 'sets' ? name : [])));
        return [...facts].flatMap(([path, reads]) => [...firstOfEach(reads)]
            .filter(({ name }) => !setByCode.has(name) && !files.some(({ mentions }) => mentions.has(name)))
            .map(({ name, line }) => ({
            path,
            at: { line },
            message: `\`${name}\` is required here, but no deploy file sets it`,
        })));
    },
};
const configDivergence = [deployedVariableDefault, undeployedVariable];

;// CONCATENATED MODULE: ./src/audit/reading/prose.ts
// The words that a file holds for people: comments, docstrings and Markdown text.

function outsideFences(markdown) {
    const passages = [];
    let [start, open] = [0, ''];
    for (const { 0: row, 1: fence = '', index } of markdown.matchAll(/^[ \t]*(`{3,}|~{3,}).*/gm)) {
        if (!open) {
            passages.push({ start, text: markdown.slice(start, index) });
            open = fence;
        }
        else if (fence.startsWith(open))
            [start, open] = [index + row.length, ''];
    }
    return open ? passages : [...passages, { start, text: markdown.slice(start) }];
}
const passagesOf = (0,source_file/* perFile */.U)((file) => file.language === 'markdown'
    ? outsideFences(file.text)
    : [...file.tree.comments, ...(0,declarations/* docstringsIn */.EK)(file)]);
const proseOf = (0,source_file/* perFile */.U)((file) => passagesOf(file)
    .map(({ text }) => text)
    .join('\n'));
const QUOTE_REACH = 200;
function isQuoted(before) {
    const row = before.slice(before.lastIndexOf('\n') + 1).replaceAll('"""', '');
    return /^\s*>|['‘]$/.test(row) || (row.match(/["`“”]/g)?.length ?? 0) % 2 === 1;
}
/** The first match of a global pattern on each line of prose, unless it is quoted. */
function phrasesIn(file, pattern) {
    // One search of all the prose rules out most files, and is far cheaper than one per comment.
    if (proseOf(file).search(pattern) === -1)
        return [];
    const byLine = new Map();
    for (const { start, text } of passagesOf(file)) {
        if (text.search(pattern) === -1)
            continue;
        for (const { 0: phrase, index } of text.matchAll(pattern)) {
            const line = file.tree.lineAt(start + index);
            if (!byLine.has(line) && !isQuoted(text.slice(Math.max(0, index - QUOTE_REACH), index)))
                byLine.set(line, { text: phrase.trim(), at: { line } });
        }
    }
    return [...byLine.values()];
}

;// CONCATENATED MODULE: ./src/audit/rules/dead-code/stub-function.ts


const REFUSAL = /^(raise|throw|panic|push_error|assert\(false|return\b.*(errors\.New|Errorf))/;
const NOT_IMPLEMENTED = /not ?(yet )?implemented|unimplemented|implement me|\btodo\b/i;
const UNFINISHED = /\b(implement\w*|yet|todo|later|soon|planned|future|pending)\b/i;
const EMPTY = /^(pass|\.\.\.|:|true)$/;
const CONSTANT_RETURN = /^return\s*(None|null|nil|undefined|true|false|0|\[\]|\{\}|""|''|nil, nil)?;?$/i;
const PROMISE = /\b(TODO|FIXME)\b|\bimplement (me|this|later)\b|\bnot (yet implemented|implemented yet)\b/i;
const PROMISES_BODY = /\b(TODO|FIXME)\W*(\(.{0,30}\))?\W*$|\b(implement|stub|placeholder|fill in|finish)/im;
const ABSTRACT_WORDS = /abstract|overrid|overload|subclass|derived|child class|inherit|virtual|interface|protocol|must (be )?implement|support|no-?op|do(es)? nothing|deprecat|hookspec|\boptional|\bcustom/i;
const ABSTRACT_NAME = /Base|Abstract|Interface|Mixin|Protocol|Null|Noop|Dummy|Fake|Mock|Stub|^I[A-Z]/;
const IDLE_NAME = /^_|no_?op|nop|nothing|dummy|null|ignore|^(on|pre|post|when)_|hook|callback|^(up|down)(grade|$)|^(for|back)wards?|reverse|^pytest_/i;
function soleStatement({ body }) {
    if (!body || body.start === body.end || body.children.length > 2)
        return undefined;
    if (!/block$|^body$|^compound_statement$|^arrow_expression_clause$/.test(body.type))
        return undefined;
    const statements = statementsAfterDocs(body);
    return statements.length > 1 ? undefined : (statements[0]?.text ?? 'pass');
}
function notesIn({ node, body }) {
    const docstring = (0,declarations/* docstringOf */.By)(body);
    return [...node.tree.commentsOn(node.line, node.endLine), ...(docstring ? [docstring] : [])];
}
/** Its name says so, or its message gives another reason than unfinished work. */
const isMeantToRefuse = ({ name }, statement) => /not_?implemented|unimplemented|placeholder/i.test(name) ||
    (/["'`](\S+ ){5}/.test(statement) && !UNFINISHED.test(statement));
/** Others call it by name, so it is no default callback or hook of a class. */
const isOffered = ({ language }, { node, parameters }) => language === 'python'
    ? node.parent?.type === 'module'
    : node.parent?.type === 'export_statement' && /^[a-z]/i.test(parameters[0]?.text ?? '');
function stubOf(file, info) {
    const statement = info.name ? soleStatement(info) : undefined;
    if (statement === undefined)
        return undefined;
    const refuses = /^(todo|unimplemented)!/.test(statement) ||
        (REFUSAL.test(statement) && NOT_IMPLEMENTED.test(statement));
    const isEmpty = EMPTY.test(statement);
    if (!refuses && !isEmpty && !CONSTANT_RETURN.test(statement))
        return undefined;
    const notes = notesIn(info);
    const marks = (0,declarations/* marksOf */.Ok)(info.node);
    const remarks = [...notes, ...(0,declarations/* commentsAbove */.oH)(info.node)].map(({ text }) => text);
    const said = [statement, ...remarks].join('\n');
    if (ABSTRACT_WORDS.test(`${marks.replace(/^override$/m, '')} ${said}`))
        return undefined;
    const fault = refuses ? 'only says that it is not implemented' : 'does nothing yet';
    const hit = { at: { line: info.node.line }, message: `${(0,declarations/* labelOf */.Wy)(info)} is a stub: it ${fault}` };
    const isPromised = PROMISE.test(said) || notes.some(({ text }) => /^\W*(stub|placeholder)\W*$/i.test(text));
    const isRemark = notes.filter(({ type }) => type.endsWith('comment')).length > 1;
    if (isPromised && (refuses || (isEmpty && !isRemark) || PROMISES_BODY.test(said)))
        return hit;
    if (refuses)
        return isMeantToRefuse(info, statement) ? undefined : ranked(file, info, hit);
    const isBare = isEmpty && isOffered(file, info);
    const isExplained = notes.some((note) => note.type === 'comment' ? givesReason(note) : note.endLine - note.line > 2);
    return isBare && !isExplained && !IDLE_NAME.test(info.name) ? hit : undefined;
}
/** A method that refuses may be abstract, or a part of an interface that is not needed. */
function ranked(file, info, hit) {
    const { owner, name, node } = info;
    if (ABSTRACT_NAME.test(owner) || name === 'ConvertBack')
        return undefined;
    if (/dispatch/.test((0,declarations/* marksOf */.Ok)(node)) || file.functionAround(node))
        return undefined;
    // It stands in for something that is missing on this platform.
    if (node.closest('except_clause', 'if_statement'))
        return undefined;
    // A class that refuses many calls imitates an interface of which it needs only a part.
    const refusals = (0,declarations/* classOf */.Kl)(info)?.text.match(/not ?implemented/gi)?.length ?? 0;
    const isDictated = (0,declarations/* hasBase */.UY)((0,declarations/* classOf */.Kl)(info)) || node.parent?.type === 'pair' || refusals > 2;
    if (isDictated || file.language === 'gdscript')
        return file.language === 'python' ? undefined : { ...hit, level: 'low', unlessExtended: owner };
    return { ...hit, unlessExtended: owner };
}
const stubsIn = (0,source_file/* perFile */.U)((file) => file.functions.flatMap((info) => {
    const hit = stubOf(file, info);
    return hit ? { hit, node: info.node } : [];
}));
const stubFunction = {
    id: 'stub-function',
    level: 'medium',
    languages: languages/* CODE_LANGUAGES */.Qx,
    description: 'A function that only says it is not implemented, holds nothing but a TODO, or is a bare `pass` at module level or an empty exported function with parameters. Abstract methods, hooks, documented no-ops and refusals that give a reason are left alone; a method that an interface asks for is `low`.',
    recommendation: 'Write the function or delete it. If subclasses are to supply it, mark it abstract.',
    collect(file) {
        const stubs = stubsIn(file)
            .filter(({ node }) => (0,roles/* roleAt */.Ci)(file, node.line) === 'product')
            .map(({ hit }) => hit);
        const bases = file
            .nodes('class_definition', 'class_heritage', 'base_list')
            .map((node) => (node.type === 'class_definition' ? node.child('superclasses') : node))
            .flatMap((node) => node?.text.match(/\w+/g) ?? []);
        return stubs.length + bases.length > 0 ? { stubs, bases } : undefined;
    },
    *conclude(facts) {
        const extended = new Set([...facts.values()].flatMap(({ bases }) => bases));
        for (const [path, { stubs }] of facts)
            for (const { unlessExtended = '', ...hit } of stubs)
                if (!extended.has(unlessExtended))
                    yield { ...hit, path };
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/dead-code/stale-todo.ts



const STALE_DAYS = 180;
const MARKERS = 'TODO|FIXME|XXX|HACK';
const HAS_MARKER = new RegExp(MARKERS);
const LEADING_MARKER = new RegExp(`(?<=(?:^|[#/*"])[ \\t@]{0,40})(?:${MARKERS})\\b(?![.-]\\w)`, 'gm');
const TRACKED = /https?:\/\/|#\d+|\b[A-Z]{2,}-\d+/;
/** These more often explain the code than ask for work. */
const REMARK = /XXX|HACK/;
const SHOWN_WORDS = 8;
const PLAIN_WORD = /^([\p{L}'`_-]{1,18}(\(\))?|v?\d{1,2}\.\d{1,2})[,.?]?$/u;
/** Its first words, up to one that is no plain word and so might be a secret. */
function gistOf({ row, marker }) {
    const rest = row.slice(row.indexOf(marker) + marker.length).replace(/^(\([^)]*\))?[\s:-]*/, '');
    const words = rest.split(/\s+/);
    const odd = words.findIndex((word) => !PLAIN_WORD.test(word));
    const shown = words.slice(0, Math.min(SHOWN_WORDS, odd === -1 ? words.length : odd));
    return shown.length > 0 ? `: ${shown.join(' ')}${shown.length < words.length ? ' …' : ''}` : '';
}
const staleTodo = {
    id: 'stale-todo',
    level: 'medium',
    languages: languages/* CODE_LANGUAGES */.Qx,
    description: `A TODO, FIXME, XXX or HACK comment that git shows unchanged for ${STALE_DAYS} days. An XXX, a HACK or one that links to an issue is \`low\`. A clone without that much history yields none.`,
    recommendation: 'Do it, move it to the issue tracker, or delete the comment.',
    collect(file) {
        if (!HAS_MARKER.test(file.text))
            return undefined;
        const isInStub = (line) => stubsIn(file).some(({ node }) => node.line <= line && line <= node.endLine);
        const rowAt = (line) => file.tree.lineText(line).trim();
        return phrasesIn(file, LEADING_MARKER)
            .filter(({ at: { line } }) => (0,roles/* roleAt */.Ci)(file, line) === 'product' && !isInStub(line))
            .map(({ at: { line }, text }) => ({ line, marker: text, row: rowAt(line) }));
    },
    async conclude(facts, codebase) {
        const oldRows = (await codebase.linesDaysAgo(STALE_DAYS, MARKERS)) ?? [];
        const old = (0,groups/* groupBy */.$z)(oldRows, (row) => row.trim());
        const todos = [...facts].flatMap(([path, own]) => own.map((todo) => ({ ...todo, path })));
        // Where a line has gained copies, nothing tells the old ones from the new.
        return [...(0,groups/* groupBy */.$z)(todos, ({ row }) => row)]
            .flatMap(([row, copies]) => (copies.length <= (old.get(row)?.length ?? 0) ? copies : []))
            .map((todo) => ({
            path: todo.path,
            at: { line: todo.line },
            level: TRACKED.test(todo.row) || REMARK.test(todo.marker) ? 'low' : 'medium',
            message: `${todo.marker} is over ${STALE_DAYS} days old${gistOf(todo)}`,
        }));
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/dead-code/unreachable-code.ts


const JUMP_TYPES = [
    ...['return', 'raise', 'throw', 'break', 'continue'].map((word) => `${word}_statement`),
    ...['return', 'break', 'continue'].map((word) => `${word}_expression`),
];
const BLOCK_TYPES = /^(module|program|block|body|statement_(block|list)|switch_(case|default|section))$/;
const SHELL_BLOCK_TYPES = /^(program|compound_statement|do_group|if_statement|else_clause|case_item)$/;
/** Hoisted, or no code at all. */
const INERT_TYPES = /^((generator_)?function_(declaration|signature)|local_function_statement|(type_alias|interface|use)_declaration|empty_statement|\w+_item|macro_definition|pass_statement)$/;
/** Reached by another way, or not understood. */
const ENTRY_TYPES = /^(labeled_statement|preproc_\w+|el(se|if)_clause|ERROR|\w*region\w*)$/;
/** A `yield` makes a generator; the others are there to satisfy a compiler or a style guide. */
const FORMALITY = /^(yield\b|break\b|return;?$|panic\(|unreachable!|assert False|raise AssertionError|var \w+;)/;
const WAIVER = /unreachable|no cover|noqa|SC2317|ts-(ignore|expect)/i;
const EXITS = {
    python: /sys\.exit/,
    javascript: /process\.exit/,
    go: /panic\(|os\.Exit/,
    rust: /panic!/,
};
const EXIT_CALL = /^(panic!?|(sys|process)\.exit|os\.Exit)$/;
const FILE_WAIVER = /^(#.*\n)*# *shellcheck disable=.*SC2317/;
const CAUSES = {
    if_statement: 'an if whose branches all leave',
    while_statement: 'a loop with no break',
};
const statementOf = (jump) => jump.parent?.type === 'expression_statement' ? jump.parent : jump;
function jumpsIn(file) {
    if (file.language === 'shell')
        return file
            .callsNamed('exit', 'return', 'break', 'continue')
            .map(({ node }) => node)
            .filter((node) => !isInBackground(node));
    const calls = EXITS[file.language]?.test(file.text)
        ? file.callsNamed('panic', 'exit', 'Exit').filter(({ callee }) => EXIT_CALL.test(callee))
        : [];
    return [...JUMP_TYPES.flatMap((type) => file.nodes(type)), ...calls.map(({ node }) => node)].map(statementOf);
}
const isEndless = (loop) => /^\(?true\)?$/i.test(loop.child('condition')?.text ?? '') && !/\b(break|goto)\b/.test(loop.text);
/** It ends in a jump whichever way it goes. */
function leaves(node, jumps) {
    if (!node || jumps.has(node))
        return node !== undefined;
    if (/^(block|body|statement_block|el(se|if)_clause)$/.test(node.type))
        return leaves(statementsOf(node).at(-1), jumps);
    if (node.type !== 'if_statement')
        return false;
    const last = node.children.at(-1);
    if (last?.field !== 'alternative' || last.type === 'elif_clause')
        return false;
    return node.children
        .filter(({ field }) => /^(consequence|body|alternative)$/.test(field))
        .every((branch) => leaves(branch, jumps));
}
function deadAfter(exit, blockTypes) {
    if (exit.parent?.children.at(-1) === exit || exit.field === 'condition')
        return undefined;
    if (!blockTypes.test(exit.parent?.type ?? ''))
        return undefined;
    // Rust's `#[cfg]` may compile the jump away.
    if (exit.previous?.type === 'attribute_item')
        return undefined;
    let dead = exit.next;
    while (dead && INERT_TYPES.test(dead.type))
        dead = dead.next;
    if (!dead || ENTRY_TYPES.test(dead.type) || FORMALITY.test(dead.text))
        return undefined;
    // Where tests replace the exit, this `return` is what stops the function. Go demands it.
    if (/^(sys|process|os)\./.test(exit.text) && dead.type === 'return_statement')
        return undefined;
    return exit.tree.hasComment(WAIVER, exit.endLine, dead.line) ? undefined : dead;
}
const unreachableCode = {
    id: 'unreachable-code',
    level: 'medium',
    languages: languages/* CODE_LANGUAGES */.Qx,
    description: 'A statement after a `return`, `raise`, `throw`, `break`, `continue`, `panic` or `exit`, an `if` whose branches all leave, or a `while True` with no `break`. Hoisted declarations, labels, a spare `break` and the `yield` that makes a generator are left alone.',
    recommendation: 'Delete the code, or move it above the statement that leaves.',
    *check(file) {
        if (file.language === 'shell' && FILE_WAIVER.test(file.text))
            return;
        const jumps = new Set(jumpsIn(file));
        const branching = file.nodes('if_statement').filter((node) => leaves(node, jumps));
        // Some compilers ask for a `return` even after such a loop.
        const endless = /^(python|javascript)$/.test(file.language)
            ? file.nodes('while_statement').filter(isEndless)
            : [];
        const blockTypes = file.language === 'shell' ? SHELL_BLOCK_TYPES : BLOCK_TYPES;
        const reported = new Set();
        for (const exit of [...jumps, ...branching, ...endless]) {
            const dead = deadAfter(exit, blockTypes);
            if (!dead || reported.has(dead.parent))
                continue;
            const holder = file.functionAround(exit);
            if (file.scopeOf(exit).has('ERROR'))
                continue;
            reported.add(dead.parent);
            const cause = CAUSES[exit.type] ?? /^[\w.]*/.exec(exit.text)?.[0];
            const place = holder?.name ? ` in ${holder.name}` : '';
            yield { at: dead, message: `Code after ${cause}${place} never runs` };
        }
    },
};

// EXTERNAL MODULE: ./src/audit/reading/import-links.ts
var import_links = __webpack_require__(92523);
;// CONCATENATED MODULE: ./src/audit/rules/dead-code/unused-import.ts



const GATHERING_FILE = /(^|\/)(__init__|conftest|\w*compat\w*)\.py$/;
const unused_import_FILE_WAIVER = /^# *(ruff|flake8): *noqa(?!:)|^# *(ruff|flake8|pylint|pyright):.*(F401|unused-?import)|^\/\* *eslint-disable(\s*\*\/|\s[^*]*no-unused)/im;
const LINE_WAIVER = /noqa(?!:)|\bF4(01)?\b|W0611|unused-?import|no-?unused|eslint-disable(-next)?-line\s*(\*\/)?$|side.effect|regist|re-?export/i;
const LOADED_FOR_EFFECT = /^(readline|rlcompleter|pysqlite3|\w+_patch)$|\.(signals|receivers|models|tasks|routes|views|handlers)$/;
const TYPING_CALLS = /\b(cast|TypeVar|NewType|TypedDict|NamedTuple|assert_type|ForwardRef)$/;
const JSX_FACTORIES = /^(React|h|jsx|Fragment|createElement)$/;
/** A string that Python or a type checker reads as a name. */
function isQuotedName(content) {
    if (content.closest('type', 'subscript'))
        return true;
    if (TYPING_CALLS.test(content.closest('call')?.child('function')?.text ?? ''))
        return true;
    return /^(__all__\b|\w+: *[\w.]*TypeAlias)/.test(content.closest('expression_statement')?.text ?? '');
}
function isPythonUse(node) {
    if (node.type === 'comment')
        return /^# *type:/.test(node.text);
    if (node.type === 'string_content')
        return isQuotedName(node);
    if (node.type !== 'identifier' || node.field === 'attribute')
        return false;
    if (node.field === 'name' && node.parent?.type === 'keyword_argument')
        return false;
    return !node.closest('import_statement', 'import_from_statement');
}
function isScriptUse(node) {
    if (node.type === 'comment')
        return /@(jsx|link|see)|@\w+\s*\{/.test(node.text);
    const isName = node.type.includes('identifier') && node.type !== 'property_identifier';
    return isName && !node.closest('import_statement');
}
function isPythonDeliberate({ node, module }, binding) {
    const alias = binding.node.child('alias')?.text;
    if (alias && alias === binding.node.child('name')?.text)
        return true;
    if (binding.imported === '*' && !alias && LOADED_FOR_EFFECT.test(module))
        return true;
    if (/^(signals|receivers|models|routes)$/.test(binding.imported) && !module.startsWith('django'))
        return true;
    const holder = node.closest('try_statement', 'with_statement', 'class_definition', 'function_definition');
    return holder !== undefined && holder.type !== 'function_definition';
}
function isScriptDeliberate(file, { node }, binding) {
    if (/^_\w/.test(binding.local) || node.closest('export_statement'))
        return true;
    if (binding.node.parent?.children.at(-1)?.type === 'rest_pattern')
        return true;
    return (JSX_FACTORIES.test(binding.local) &&
        file.nodes('jsx_element', 'jsx_self_closing_element').length > 0);
}
function isWaived({ tree, line }, binding) {
    const above = tree
        .commentsOn(line - 1)
        .filter((each) => each.text.includes('-next') || givesReason(each));
    const comments = [...above, ...tree.commentsOn(line), ...tree.commentsOn(binding.node.line)];
    return comments.some(({ text }) => LINE_WAIVER.test(text));
}
function isUnused(file, statement, binding) {
    // `import a.b` binds `a`.
    const [name = ''] = binding.local.split('.');
    if (!/^[\w$]+$/.test(name))
        return false;
    const isPython = file.language === 'python';
    const inner = statement.isDeferred ? file.functionAround(statement.node)?.node : undefined;
    const scope = inner && !inner.has('global_statement') ? inner : file.tree.root;
    if ((0,name_uses/* someMention */.DL)(scope, name, isPython ? isPythonUse : isScriptUse, binding.node))
        return false;
    const isDeliberate = isPython
        ? isPythonDeliberate(statement, binding)
        : isScriptDeliberate(file, statement, binding);
    return !isDeliberate && !isWaived(statement.node, binding);
}
function unusedIn(file) {
    if (GATHERING_FILE.test(file.path) || (0,languages/* isTypeDeclaration */.XW)(file.path))
        return [];
    if ((0,roles/* roleOfPath */.Xi)(file.path) === 'example')
        return [];
    // A use may hide in what the parser could not read.
    if (file.tree.firstErrorLine !== null)
        return [];
    const unused = file.imports.flatMap((statement) => statement.bindings.filter((binding) => isUnused(file, statement, binding)));
    if (unused.length === 0 || unused_import_FILE_WAIVER.test(file.text))
        return [];
    return unused.map(({ local, node: { line, column } }) => ({ name: local, at: { line, column } }));
}
/** As `path name`; a star import takes `path *`. */
function passedOn(facts, { modules }) {
    const names = new Set([...facts.values()].flatMap(({ unused }) => unused.map(({ name }) => name)));
    return new Set([...facts].flatMap(([path, { taken }]) => taken
        .filter(({ name = '' }) => name === '*' || names.has(name))
        .map(({ module, name }) => `${modules.resolve(path, module)} ${name}`)));
}
/** Templates spell `MyButton` as `my-button` too. */
function isInTemplate(component, name) {
    const template = component.replace(/^<script\b[\s\S]*?<\/script>/gm, '');
    return [name, (0,model_words/* wordsOf */.Z9)(name).join('-')].some((spelling) => template.includes(spelling));
}
const unusedImport = {
    id: 'unused-import',
    level: 'medium',
    languages: ['python', 'javascript'],
    where: 'everywhere',
    description: 'An imported name that nothing uses. Re-exports, `__init__.py`, optional imports, imports with a linter waiver, and names used in annotations, JSDoc or a template are left alone.',
    recommendation: 'Remove the import. If it is there for its side effect or for other modules, mark it with `# noqa: F401`, list it in `__all__`, or import the module without a name.',
    collect(file) {
        const named = file.imports.filter(({ node }) => node.type === 'import_from_statement');
        const facts = { unused: unusedIn(file), taken: (0,import_links/* linksOf */.h)(file, named) };
        return facts.unused.length + facts.taken.length > 0 ? facts : undefined;
    },
    async conclude(facts, codebase) {
        const passed = passedOn(facts, codebase);
        const hits = [];
        for (const [path, { unused }] of facts) {
            if (unused.length === 0 || passed.has(`${path} *`))
                continue;
            const component = (0,languages/* isComponent */.Wy)(path) ? await codebase.read(path) : null;
            for (const { name, at } of unused)
                if (!passed.has(`${path} ${name}`) && !(component && isInTemplate(component, name)))
                    hits.push({ path, at, message: `${name} is imported but never used` });
        }
        return hits;
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/doc-gaps/stale-parameter-doc.ts

/** Each has the parameter's name as its first group. */
const TAGS = {
    python: /^\s*[:@]param (?:[^:\n]* )?(?!\d)(\w+):/,
    javascript: /^[\s/*]*@(?:param|arg|argument) +(?:\{.*?\} +\[?|\[?)([\w$]+)(?=[\s\]=]|$)/,
    csharp: /<param name="(\w+)"/,
    gdscript: /^#+[ \t-]*(?:\[param |@param )(\w+)(?![\w.])/,
};
const HEADING = /^[\s/#]*(Args|Arguments|Parameters):?\s*$/;
const ENTRY = /^\s*(\w+) ?(?:\(.*\))? ?:(?!\/)|^\/\/\/ *[*-] +`(\w+)`/;
const NO_NAME = /^(None|Returns?|Raises|Yields|Notes?|Examples?|A|an|the|string|boolean|[A-Z][a-z]+)$/;
const HAS_DOCS = /param|@arg|Args|Arguments|Parameters/;
const PLAIN_DECORATORS = /^(@(staticmethod|classmethod|[\w.]*(abstractmethod|cache|retry|\w+_required|contextmanager|route|get|post|put|delete))\b.*\n?)*$/;
const rowsOf = ({ text, line }) => text
    .trimEnd()
    .split('\n')
    .map((row, index) => ({ text: row, line: line + index }));
const indentOf = ({ text }) => text.search(/\S/);
/** The entries under a heading in Google's, NumPy's or rustdoc's style. */
function sectionRows(rows) {
    const start = rows.findIndex(({ text }) => HEADING.test(text));
    const heading = rows[start];
    if (!heading)
        return [];
    const rest = rows.slice(start + 1).filter(({ text }) => text.trim());
    const isRule = (row) => /^\s*-{3,}$/.test(row?.text ?? '');
    const isUnderlined = isRule(rest[0]);
    const entries = rest.slice(isUnderlined ? 1 : 0);
    const end = entries.findIndex((row, index) => {
        if (row.text.startsWith('///'))
            return /^\/\/\/ *#/.test(row.text);
        return isUnderlined ? isRule(entries[index + 1]) : indentOf(row) <= indentOf(heading);
    });
    const depth = entries[0] && indentOf(entries[0]);
    return entries.slice(0, end === -1 ? undefined : end).filter((row) => indentOf(row) === depth);
}
function documentedIn(docs, language) {
    const rows = docs.flatMap(rowsOf);
    const named = (among, pattern) => among.flatMap(({ text, line }) => {
        const [, first, second] = pattern?.exec(text) ?? [];
        const name = first ?? second;
        return name && !NO_NAME.test(name) ? { text: name, line } : [];
    });
    const hasSections = language === 'python' || language === 'rust';
    return [...named(rows, TAGS[language]), ...(hasSections ? named(sectionRows(rows), ENTRY) : [])];
}
function docsOf({ language }, info) {
    if (language === 'python') {
        const ofClass = info.name === '__init__' ? (0,declarations/* classOf */.Kl)(info)?.child('body') : undefined;
        return [(0,declarations/* docstringOf */.By)(info.body), (0,declarations/* docstringOf */.By)(ofClass)].filter((each) => each !== undefined);
    }
    const comments = (0,declarations/* commentsAbove */.oH)(info.node);
    if (language !== 'javascript')
        return comments;
    return comments
        .slice(-1)
        .filter(({ text }) => !/@(callback|typedef|overload|event|name)\b/.test(text));
}
/** It takes parameters that its signature does not name. */
function isOpenEnded({ language }, { parameters, body, node }) {
    if (language === 'python')
        return (parameters.some(({ text }) => /^\*./.test(text)) || !PLAIN_DECORATORS.test((0,declarations/* marksOf */.Ok)(node)));
    if (language !== 'javascript')
        return false;
    return (parameters.some(({ text }) => /^([{[.]|_+\b)/.test(text)) ||
        /\barguments\b/.test(body?.text ?? ''));
}
const bare = (name) => name.replace(/^_+/, '');
const staleParameterDoc = {
    id: 'stale-parameter-doc',
    level: 'medium',
    languages: ['python', 'javascript', 'rust', 'csharp', 'gdscript'],
    description: 'Docs that describe a parameter which the function does not have, in Sphinx, Google, NumPy, JSDoc, rustdoc, XML or Godot style. Functions that take `**kwargs`, rest or destructured parameters are left alone.',
    recommendation: 'Rename or remove the entry, so that the docs match the signature.',
    *check(file) {
        // A template's docs list what its user may add.
        if (!HAS_DOCS.test(file.text) || /(^|\/)templates\//.test(file.path))
            return;
        for (const info of file.functions) {
            const docs = info.name ? docsOf(file, info) : [];
            if (!docs.some(({ text }) => HAS_DOCS.test(text)) || isOpenEnded(file, info))
                continue;
            const words = new Set(info.parameters.flatMap(({ text }) => text.match(/[\w$]+/g) ?? []).map(bare));
            const gone = documentedIn(docs, file.language).filter(({ text }) => !words.has(bare(text)));
            if (!gone[0])
                continue;
            const names = [...new Set(gone.map(({ text }) => text))].join(', ');
            yield {
                at: { line: gone[0].line },
                message: `The docs of ${(0,declarations/* labelOf */.Wy)(info)} describe ${names}, which it does not take`,
            };
        }
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/doc-gaps/undocumented-function.ts


const PRIVATE_PATH = /(^|\/)(internal\/|\w*migrations?\/|alembic\/|_(?!_init__))/i;
const CONVENTIONAL = /^(_|main$|Main$|constructor$|new$|String$|Error$|ServeHTTP$|Dispose$)/;
const DOCUMENTED_ELSEWHERE = /\b(override|overload|setter|deleter|private|protected)\b|#\[doc/;
/** The names in `export { a }`, `export default a` and `module.exports = { a }`. */
const listedExports = (0,source_file/* perFile */.U)(({ tree }) => new Set(tree.root.children
    .filter(({ text }) => /^(export \{|export default \w+;?$|module\.exports =)/.test(text))
    .flatMap(({ text }) => text.match(/[\w$]+/g) ?? [])));
function isExported(file, info) {
    const holder = (0,declarations/* classOf */.Kl)(info) ?? info.node;
    const declaration = (0,declarations/* declarationOf */.MI)(holder);
    if (/^(export\b|(module\.)?exports\b)/.test(declaration.text))
        return true;
    return declaration.parent === file.tree.root && listedExports(file).has(info.owner || info.name);
}
const isGlobalClass = (file) => file.nodes('class_name_statement').length > 0;
function isPublic(file, info) {
    const { name, owner, node } = info;
    const holder = (0,declarations/* classOf */.Kl)(info);
    const isMarkedPublic = (each) => each !== undefined && /^public$/m.test((0,declarations/* marksOf */.Ok)(each));
    switch (file.language) {
        case 'python':
            return node.type !== 'lambda' && !owner.startsWith('_') && !(0,declarations/* hasBase */.UY)(holder);
        case 'javascript':
            return !name.startsWith('#') && isExported(file, info) && !(0,declarations/* hasBase */.UY)(holder);
        case 'go':
            return /^[A-Z]/.test(name) && !/^[a-z]/.test(owner);
        case 'rust':
            return /^pub$/m.test((0,declarations/* marksOf */.Ok)(node));
        case 'csharp':
            return name !== owner && !(0,declarations/* hasBase */.UY)(holder) && isMarkedPublic(node) && isMarkedPublic(holder);
        default:
            return isGlobalClass(file);
    }
}
const isAccessor = (info) => statementsOf(info.body).length <= 1 && (0,declarations/* parametersOf */.mC)(info).length === 0;
function hasDocs({ node, body, name }) {
    if ((0,declarations/* docstringOf */.By)(body) || (0,declarations/* commentsAbove */.oH)(node).length > 0)
        return true;
    // Docs may stand a line apart, below an attribute, or on the first of several overloads.
    if (node.tree.lineText(node.line - 2).trim() === '*/')
        return true;
    const before = (0,declarations/* declarationOf */.MI)(node).previous;
    if (before?.type === 'attribute_item')
        return node.tree.commentsOn(before.line, node.line).length > 0;
    return (before?.find('function_signature').some((each) => each.child('name')?.text === name) ?? false);
}
const undocumentedFunction = {
    id: 'undocumented-function',
    level: 'low',
    languages: ['python', 'javascript', 'go', 'rust', 'csharp', 'gdscript'],
    description: 'A public or exported function with no docstring and no comment above it. Overrides, constructors, one-line accessors, scripts and internal modules are left alone.',
    recommendation: 'Say what it does and what a caller must know, or make it private.',
    *check(file) {
        if (PRIVATE_PATH.test(file.path) || (0,classify/* classify */.L8)(file.path).is('support'))
            return;
        for (const info of file.functions) {
            const { name, node } = info;
            if (!name || CONVENTIONAL.test(name) || file.functionAround(node))
                continue;
            if (!isPublic(file, info) || isAccessor(info) || hasDocs(info))
                continue;
            if (DOCUMENTED_ELSEWHERE.test((0,declarations/* marksOf */.Ok)(node)))
                continue;
            yield { at: info.at, message: `${(0,declarations/* labelOf */.Wy)(info)} is public but has no docs` };
        }
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/documentation.ts


const anyOf = (...phrases) => `\\b(?:${phrases.join('|')})\\b`;
const CHANGED = '(?:added|changed|updated|introduced|refactored|rewritten|moved|renamed|fixed|removed|migrated|switched|implemented)';
/** These have no meaning once the day or the change is past. */
const DATING = anyOf('as of (?:today|this (?:week|month|sprint))', `${CHANGED} (?:in|by|for|with) this (?:PR|pull request|sprint)`, `${CHANGED} (?:yesterday|(?:last|this) (?:week|month|sprint))`, `(?:we|I)(?:'ve| have)? recently ${CHANGED}`, `(?<!(?:that|which) )(?:was|were|has been|have been) recently ${CHANGED}`, '(?:in the|until|by) next sprint', '(?:at the time of|as of) (?:this )?writing', '(?:is|are|support|docs|documentation|more) coming soon', 'will soon be (?:added|supported|available|released|deprecated)', `recently ${CHANGED} (?:to (?:support|use|fix)|support)`, `(?:recently|newly) ${CHANGED}(?=:)`, '(?:updated|changed|refactored) to use the new');
const AGEING = anyOf('as of (?:right )?now', 'for the time being', 'at the moment(?! (?:of|when|that|the|it|a|we)\\b)', 'in the near future', 'currently,? (?:only|we|not (?:supported|implemented))', 'for now', 'now (?:supports|uses)', 'coming soon', 'currently(?=,)', 'the new (?:implementation|approach|architecture)', `recently ${CHANGED} (?:in|to|from|by)`);
const POINT_IN_TIME = new RegExp(`${DATING}|${AGEING}`, 'gi');
const IS_DATING = new RegExp(DATING, 'i');
const DATED_FILE = /change(s|[-_]?log|set)|history|release|news|blog|posts?\/|announc|roadmap|migrat|upgrad|template|(^|\/)(adrs?|rfcs?|decisions)\/|\d{4}-\d\d/i;
const pointInTimeWording = {
    id: 'point-in-time-wording',
    level: 'low',
    highest: 'medium',
    languages: [...languages/* CODE_LANGUAGES */.Qx, 'markdown'],
    where: 'everywhere',
    description: 'Comments and docs tied to an unnamed moment: "for now", "at the moment"; `medium` for "as of today", "is coming soon" or "added in this PR". Changelogs, posts, quotations, TODOs and lines that give a year or version are left alone.',
    recommendation: 'Describe what is true, and name the version or date where it matters. History belongs in commits.',
    *check(file) {
        if (DATED_FILE.test(file.path))
            return;
        for (const { text, at } of phrasesIn(file, POINT_IN_TIME)) {
            if (/\b(20\d\d|v?\d+\.\d+|TODO|FIXME)\b/.test(file.tree.lineText(at.line)))
                continue;
            const level = IS_DATING.test(text) ? 'medium' : 'low';
            yield { at, level, message: `"${text}" refers to a moment that the reader cannot know` };
        }
    },
};
const CHAT = new RegExp([
    anyOf('as an AI(?: language model| assistant| model|(?=, I))', 'my (?:knowledge|training) cut-?off', "(?:certainly|sure|of course|absolutely)[!,] (?:here(?:['’]s| is| are)|I['’]ll|below is)", "here(?:['’]s| is) (?:the|your|an?) (?:updated|revised|corrected|refactored|fixed|improved|complete(?= implementation)) (?:code|version|file|function|script|implementation)", 'I hope this helps', '(?:hope this helps|great question)(?=!)', 'as (?:you )?requested, (?:I|here)', "I(?:['’]ve| have) \\w+ [\\w ]{1,60} as (?:you )?requested", 'in a real (?:implementation|app|application), (?:you|this|we) would', "let me know if you(?:['’]d| would)? (?:like|want) me to", 'let me know if you need any(?:thing else| (?:further|more|other))', 'would you like me to', "you['’]re absolutely right", 'I apologi[sz]e for the (?:confusion|oversight|mistake)', "I(?:['’]ve| have) (?:updated|refactored|modified|fixed) (?:the|your) (?:code|function|file|script)", 'rest of (?:the |your )?(?:code|file|function|class|implementation) (?:remains|stays|is) (?:the same|unchanged)', 'oaicite'),
    '\\.\\.\\. ?\\(?(?:existing|rest of (?:the |your )?)\\s?code\\b',
].join('|'), 'gi');
const PROMPT_FILE = /prompt|transcript|conversation|template|(^|\/)skills\/|(^|\/)(AGENTS|CLAUDE|SKILL)\.md$/i;
const chatbotLeftover = {
    id: 'chatbot-leftover',
    level: 'medium',
    languages: [...languages/* CODE_LANGUAGES */.Qx, 'markdown'],
    where: 'everywhere',
    description: 'Words of a chat assistant pasted into a comment or a page, such as "Certainly! Here is" or "rest of the code remains the same". Strings, quotations, code blocks and prompt files are left alone.',
    recommendation: 'Delete the remark. If it stands in for code that was left out, restore that code.',
    *check(file) {
        if (PROMPT_FILE.test(file.path))
            return;
        for (const { text, at } of phrasesIn(file, CHAT))
            yield { at, message: `"${text}" reads as a chat assistant's reply` };
    },
};
const documentation = [pointInTimeWording, chatbotLeftover];

;// CONCATENATED MODULE: ./src/audit/reading/handlers.ts
// Finds the code that runs when something failed, in one shape for all languages.


const handlerOf = (parts, types = '') => ({
    ...parts,
    types,
    isBroad: /^$|\b(Base)?Exception\b/.test(types),
});
function exceptClause(at) {
    const [whole, body, value] = [at.parent, at.children.at(-1), at.child('value')];
    const guarded = whole?.child('body');
    if (!whole || !guarded || body?.type !== 'block')
        return [];
    const types = value?.type === 'as_pattern' ? value.children[0] : value;
    const binding = value?.child('alias')?.text ?? '';
    return handlerOf({ at, whole, guarded, body, binding }, types?.text);
}
function catchClause(at) {
    const [whole, body, guarded] = [at.parent, at.child('body'), at.parent?.child('body')];
    const isFiltered = at.children.some(({ type }) => type === 'catch_filter_clause');
    if (!whole || !guarded || !body || isFiltered)
        return [];
    const declaration = at.children.find(({ type }) => type === 'catch_declaration');
    const binding = (at.child('parameter') ?? declaration?.child('name'))?.text ?? '';
    return handlerOf({ at, whole, guarded, body, binding }, declaration?.child('type')?.text);
}
function promiseCatches(file) {
    if (!file.text.includes('.catch('))
        return [];
    return file.callsNamed('catch').flatMap(({ node, target, receiver, args: [callback] }) => {
        if (!receiver || !callback)
            return [];
        const isKnown = /^(console\.\w+|(_\.)?noop)$/.test(callback.text);
        const body = isKnown ? callback : callback.child('body');
        const parameter = callback.child('parameter') ?? callback.child('parameters')?.children[0];
        const binding = (parameter?.child('pattern') ?? parameter)?.text ?? '';
        const at = target.children.at(-1) ?? node;
        return body ? handlerOf({ at, whole: node, guarded: receiver, body, binding }) : [];
    });
}
/** `if err != nil`, with the statement that set `err`. */
function errorTests(file, pattern) {
    return file.nodes('if_statement').flatMap((at) => {
        const [condition, start] = [at.child('condition'), at.child('initializer')];
        const body = at.child('consequence') ?? at.child('body');
        if (!condition || !body)
            return [];
        const isRecovery = (start ?? condition).text.includes('recover()');
        const name = (isRecovery ? /^(\S+) != nil$/ : pattern).exec(condition.text)?.[1];
        if (name === undefined)
            return [];
        const guarded = start ?? (name.endsWith(')') ? condition : at.previous);
        if (!guarded?.text.includes(name))
            return [];
        return handlerOf({ at, whole: at, guarded, body, binding: name.endsWith(')') ? '' : name });
    });
}
function errArms(file) {
    return file.nodes('match_arm', 'let_condition').flatMap((at) => {
        const name = /^Err\((_|[a-z_]\w*)\)$/.exec(at.child('pattern')?.text ?? '')?.[1];
        if (!name)
            return [];
        const isArm = at.type === 'match_arm';
        const whole = isArm ? at.closest('match_expression') : at.parent;
        const guarded = (isArm ? whole : at)?.child('value');
        const body = isArm ? at.child('value') : whole?.child('consequence');
        if (!whole || !guarded || !body)
            return [];
        return handlerOf({ at: isArm ? at : whole, whole, guarded, body, binding: name });
    });
}
const catchClauses = (file) => file.nodes('catch_clause').flatMap(catchClause);
const handlersOf = (0,source_file/* perFile */.U)(byLanguage({
    python: (file) => file.nodes('except_clause').flatMap(exceptClause),
    javascript: (file) => [...catchClauses(file), ...promiseCatches(file)],
    csharp: catchClauses,
    go: (file) => errorTests(file, /^(err\w*|\w+Err) != nil$/),
    gdscript: (file) => errorTests(file, /^(\w*err\w*|result|status|.*\)) != OK$/s),
    rust: errArms,
}).check);
const isBlock = ({ type }) => /^(statement_block|block|body|do_group)$/.test(type);
/** The steps of a block, or of the one expression that stands for a block. */
const stepsOf = (body) => isBlock(body) ? statementsOf(body) : [body];
const isPromiseCatch = ({ whole }) => whole.type === 'call_expression';
/** The statements after this one in its block. */
function stepsAfter(node) {
    const statement = node.parent?.type === 'expression_statement' ? node.parent : node;
    const steps = [];
    for (let next = statement.next; next; next = next.next)
        steps.push(next);
    return steps;
}

;// CONCATENATED MODULE: ./src/audit/reading/reactions.ts
// What a handler does about the error.



const CALL_TYPES = [...calls/* PLAIN_CALL_TYPES */.cc, 'macro_invocation', 'attribute_call'];
const WRAPPERS = /^(expression_statement|await|await_expression|parenthesized_expression)$/;
const NO_OP = /^(pass|\.\.\.|;|\(\)|(_\.)?noop|void 0|_ = \w+|void \w+);?$/;
const NULL = /^(None|null|undefined|nil|[Ff]alse|default|Ok\((None|false)\))$/;
const CONSTANT = /^(-?[\d.]+[mfd]?|[Tt]rue|\[\s*\]|\{\s*\}|\(\)|""|''|``|(dict|list|set|tuple)\(\)|(pd\.)?DataFrame\(\)|new [\w<>, .]*\(\)|[sS]tring\.Empty|\w+\.Empty<.*>\(\)|\w+::(new|default)\(\)|vec!\[\]|[\w.[\]]+\{\}|[\w.:]*(default|DEFAULT|Default|fallback|FALLBACK)\w*(\(\)|\.copy\(\))?)$/;
const CONTAINERS = /^(dictionary|object|list|array|pair|tuple)$/;
const SAYS_FAILURE = /err|fail|invalid|unknown|unavailable|unable|broken|success|\bok\b|could ?n|status/i;
function unwrapped(node) {
    const [inner] = node.children;
    return inner && WRAPPERS.test(node.type) ? unwrapped(inner) : node;
}
const callsWithin = (node) => node.find(...CALL_TYPES).map((each) => new calls/* Call */.Je(each));
function callOf(step) {
    const node = unwrapped(step);
    const last = (node.type === 'attribute' && node.children.at(-1)) || node;
    return CALL_TYPES.includes(last.type) ? new calls/* Call */.Je(last) : undefined;
}
function isLogStep(step) {
    const call = callOf(step);
    if (!call)
        return /^console\.\w+$/.test(step.text);
    return isLogCall(call) && !/^(fmt\.Fp|http\.)/.test(call.callee);
}
const isPause = (step) => /sleep|^delay$/i.test(callOf(step)?.name ?? '');
function isConstant(node) {
    if (CONTAINERS.test(node.type))
        return node.children.every((child) => child.field === 'key' || isConstant(child));
    return NULL.test(node.text) || CONSTANT.test(node.text) || stringValue(node) !== undefined;
}
function kindOfValue(written) {
    const node = unwrapped(written);
    if (node.type === 'expression_list') {
        const kinds = node.children.map(kindOfValue);
        return kinds.find((kind) => kind === 'other') ?? kinds[0] ?? 'other';
    }
    if (NULL.test(node.text))
        return 'null';
    return isConstant(node) && !SAYS_FAILURE.test(node.text) ? 'default' : 'other';
}
/** The value that a last step hands on: returned, assigned, or the block's own. */
function reactions_valueOf(step, handler) {
    const node = unwrapped(step);
    if (node.type.startsWith('return_'))
        return node.children[0];
    if (!node.type.startsWith('assignment'))
        return node === step || !isBlock(handler.body) ? node : undefined;
    const target = node.child('left')?.text ?? '';
    const replacesResult = handler.guarded.text.includes(`${target} =`);
    return replacesResult && !/ok|success|valid|fail|available|support|^(is|has)/i.test(target)
        ? node.child('right')
        : undefined;
}
function reactionOf(handler) {
    const steps = stepsOf(handler.body).filter((step) => !NO_OP.test(step.text) && !isPause(step));
    const [step, ...more] = steps.filter((each) => !isLogStep(each));
    const logs = steps.length > more.length + (step ? 1 : 0);
    const exit = (/^(return|continue|break)\b/.exec(step?.text ?? '')?.[1] ?? '');
    const plain = { logs, exit, value: '' };
    if (!step || /^(return|continue|break);?$/.test(step.text))
        return { ...plain, kind: 'nothing' };
    const value = more.length === 0 ? reactions_valueOf(step, handler) : undefined;
    if (!value)
        return { ...plain, kind: 'other' };
    const isUnused = isPromiseCatch(handler) && isDiscarded(handler.whole);
    const kind = kindOfValue(value);
    const assigns = unwrapped(step).type.startsWith('assignment');
    if (isUnused && assigns)
        return { ...plain, kind: 'other' };
    if (isUnused && kind !== 'other')
        return { ...plain, kind: 'nothing' };
    return { ...plain, kind, value: unwrapped(value).text };
}
/** Nothing takes the expression's value. */
function isDiscarded({ parent }) {
    if (!parent)
        return false;
    const isPassedOn = WRAPPERS.test(parent.type) || parent.operator === 'void';
    return parent.type === 'expression_statement' || (isPassedOn && isDiscarded(parent));
}
const FAILS = /\b(raise|throw|panic|bail|reraise|abort|reject|exit|_exit|Exit|quit|die|[fF]atal\w*|fail)\b|\berr!|\bErr\(.*\)(?! *=)/;
/** It raises, rejects or ends the program somewhere. */
const failsLoudly = ({ text }) => FAILS.test(withoutStrings(text));
const withoutStrings = (text) => text.replace(/"[^"\n]*"|'[^'\n]*'/g, '""');
const mentions = (text, name) => name !== '' && name !== '_' && text.split(/[^\w$]+/).includes(name);

;// CONCATENATED MODULE: ./src/audit/reading/stakes.ts
// How much a failure of the guarded code matters.




const wordSet = (list) => new Set(list.split(/\s+/));
const hasWord = (name, list) => (0,model_words/* wordsOf */.Z9)(name).some((word) => list.has(word));
const startsWithWord = (name, list) => list.has((0,model_words/* wordsOf */.Z9)(name)[0] ?? '');
const STORES = wordSet(`save write upsert commit store persist upload charge pay refund transfer
  migrate backup enqueue deploy dump`);
/** These change a list or a dictionary as often as a database. */
const CHANGES = wordSet(`insert update create put post patch send publish execute exec delete sync
  submit add`);
const READS = wordSet('get find select load read request list search call');
const SERVICES = wordSet(`db database cursor cur conn connection session prisma knex repo repository
  collection objects api client http axios requests httpx service mail mailer smtp queue producer
  bucket gateway`);
const REMOTE = /^(fetch|query|download|urlopen|axios$|send_?e?mail)/i;
const LOOK_UP = /^find_?(one|many|unique|by_?(id|pk|email))/i;
const FILE_READ = /^(open|read_?(file|text|all|to_|csv|json|bytes))/i;
const CONVERSION = /^((safe_)?loads?|parse\w*|float|int|UUID|Decimal|URL|urlparse|decode\w*|strptime|toLocale\w+|toISOString|Atoi|l?stat\w*|access\w*|realpath\w*|getattr|json|text|mkdir\w*)$/i;
const PLUMBING = /^(then|finally|str|len|isinstance|hasattr|setattr|join|resolve|String|stringify|dumps|range|split|trim|strip|toString|ConfigureAwait|Write(String|Byte|Rune))$/;
/** The calls that do the guarded code's work. */
const workOf = ({ guarded }) => callsWithin(guarded).filter((call) => !PLUMBING.test(call.name) && !isLogCall(call));
const isOnService = ({ receiver }) => hasWord(receiver?.text.slice(0, 60) ?? '', SERVICES);
/** It changes something outside the program, so its failure loses data. */
const isWrite = (call) => startsWithWord(call.name, STORES)
    ? !/std(out|err)|^(w|ws|res|writer)$|clipboard/.test(call.receiver?.text ?? '')
    : startsWithWord(call.name, CHANGES) && isOnService(call);
const isRemote = (call) => REMOTE.test(call.name) ||
    (startsWithWord(call.name, READS) && isOnService(call)) ||
    LOOK_UP.test(call.name);
const isFileRead = ({ name }) => FILE_READ.test(name);
const isConversion = ({ name }) => CONVERSION.test(name);
const isGetter = ({ receiver, name }) => Boolean(receiver) && /^get/i.test(name);
/** A function of the project's own, called for its effect. */
const isAction = (call) => !call.receiver && isDiscarded(call.node) && !isConversion(call);
/** The code waits for it and takes no result, so its effect is all that matters. */
const isAwaitedEffect = ({ node }) => Boolean(node.parent?.type.startsWith('await')) && isDiscarded(node);
/** The guarded code is all that its function, or its script, sets out to do. */
function isWholeJob(file, handler) {
    const body = file.functionAround(handler.whole)?.body ?? file.tree.root;
    const steps = stepsOf(body);
    const index = steps.slice(0, 4).findIndex((step) => step.contains(handler.whole));
    const step = steps[index];
    const core = step && unwrapped(step.type === 'return_statement' ? (step.children[0] ?? step) : step);
    if (core !== handler.whole)
        return false;
    const rest = steps.slice(index + 1);
    return rest.every(({ text }) => /^(return|Ok\()/.test(text));
}
const BROWSER_PATH = /(^|\/)(ui|client|frontend|public|static|assets|components|hooks|views|www|wwwroot)\//;
const BROWSER_TEXT = /\b(window|document|localStorage|navigator)\.\w|from ['"](react|vue|svelte|@angular|mobx|pinia|zustand)/;
const isBrowserCode = (0,source_file/* perFile */.U)(({ language, path, text }) => language === 'javascript' &&
    ((0,languages/* isView */.eg)(path) || BROWSER_PATH.test(path) || BROWSER_TEXT.test(text)));

;// CONCATENATED MODULE: ./src/audit/reading/intent.ts
// Signs that ignoring a failure is deliberate.





const intent_CLEAN_UP = wordSet(`close closing cleanup clean dispose destroy teardown down shutdown stop kill
  terminate unlink rm rmtree rmdir disconnect release cancel abort rollback quit exit del end
  cancellation unsubscribe unregister clear finalize unobserve gc aclose drain`);
const BEST_EFFORT = wordSet(`try maybe safe safer safest safely optional probe detect guess sniff best silent
  silently quiet quietly ignore telemetry analytics span dismiss track metric metrics cache cached redis prefetch
  wrapper preload warm log debug clipboard focus play favicon thumbnail preview version repr emit signal signals ping print suppress resolve mkdir realpath`);
const QUESTIONS = wordSet(`is has can should check test verify authenticate validate valid exists supports
  available enabled ping alive contains matches`);
const NAMES_IGNORING = /ignor|best.effort|optional|fall ?back|not (critical|fatal)|non-?(critical|fatal)|\b(may|might|can) (fail|throw|raise|not)|silent|\btry\b|if (possible|available|any)|never|don't|do not/i;
/** A comment in the handler gives a reason, or one by the guarded code speaks of failing. */
function isExplainedHandler({ at, body, whole, guarded }) {
    const { tree } = at;
    const first = Math.min(whole.line, guarded.line);
    const isOneLiner = whole.endLine - first < 2;
    const above = tree.commentsOn(at.line - 1).filter(({ column }) => column <= at.column);
    return ([...above, ...tree.commentsOn(at.line, body.endLine)].some(givesReason) ||
        tree.hasComment(NAMES_IGNORING, first - (isOneLiner ? 1 : 3), first + 1));
}
/** It runs while another failure is being handled, or while things are torn down. */
function guardsCleanUp(file, handler) {
    const { whole } = handler;
    const work = workOf(handler);
    if (whole.closest('finally_clause', 'except_clause', 'catch_clause'))
        return true;
    if (hasWord(functionName(file, whole), intent_CLEAN_UP))
        return true;
    const next = isPromiseCatch(handler) ? whole.closest('expression_statement')?.next : undefined;
    if (next?.type === 'throw_statement')
        return true;
    const removes = (call) => hasWord(call.name, intent_CLEAN_UP) ||
        /^(os|File|FileSystem|Directory|fs)\.(remove|delete)/i.test(call.callee);
    return work.some(removes) && work.filter((call) => !removes(call)).length < 3;
}
const IMPORTER = /^(require|createRequire|import|import_module|__import__)$/;
const isOptionalImport = (handler) => handler.guarded.has('import_statement', 'import_from_statement') ||
    workOf(handler).some(({ name }) => IMPORTER.test(name));
/** The guarded code returns on success, and what follows tries another way or fails. */
function hasSecondChance(handler) {
    if (isPromiseCatch(handler))
        return false;
    const leaves = handler.guarded.has('return_statement');
    if (stepsOf(handler.body).some(({ text }) => text.startsWith('return')))
        return false;
    const rest = stepsAfter(handler.whole);
    return leaves && rest.some((step) => failsLoudly(step) || callsWithin(step).length > 0);
}
const SIDE_MATTER_PATH = /(^|[/_.-])(observability|otel|metrics|tracing|logging|logger|devtools)[/_.-]|analytics|telemetry|favicon/i;
const DOCUMENTS_IGNORING = /safely|suppress|ignor|best.effort|silent|never raise|on (any )?(error|failure)|if .* (fails|(isn't|is not|un) ?available)/i;
/** A request sent as the page closes, when nobody is left to tell. */
const isBeacon = (work) => work.some((call) => call.option('keepalive'));
/** It returns what a command prints, and a command says "none" by failing. */
const asksCommand = ({ guarded }, work) => guarded.has('return_statement') &&
    work.some(({ name, receiver }) => !receiver && /^exec(File)?(Sync|Async)?$/.test(name));
/** Optional imports, clean-up, probes, and work that its name calls best effort. */
function isDeliberate(file, handler) {
    const work = workOf(handler);
    const name = functionName(file, handler.whole);
    const isExtra = (call) => hasWord(call.callee.slice(-80), BEST_EFFORT);
    return (/^_*(ignored?|unused|expected)$/.test(handler.binding) ||
        // `pending.catch(() => {})` only keeps a promise that is awaited elsewhere from being reported.
        handler.guarded.type === 'identifier' ||
        SIDE_MATTER_PATH.test(file.path) ||
        DOCUMENTS_IGNORING.test((0,declarations/* docstringOf */.By)(file.functionAround(handler.whole)?.body)?.text ?? '') ||
        isOptionalImport(handler) ||
        guardsCleanUp(file, handler) ||
        hasWord(name, BEST_EFFORT) ||
        /Or(Null|None|Default)$|_or_(none|default)$/.test(name) ||
        (work.some(isExtra) && work.filter((call) => !isExtra(call)).length < 2) ||
        /\b(localStorage|sessionStorage|storage\.[gs]etItem|clipboard)\b/.test(handler.guarded.text) ||
        isBeacon(work) ||
        asksCommand(handler, work) ||
        hasSecondChance(handler));
}
/** The function answers yes or no, and failing is one way to say no. */
const isQuestion = (file, { whole }) => hasWord(functionName(file, whole), QUESTIONS);

;// CONCATENATED MODULE: ./src/audit/reading/retries.ts
// Finds retry loops, and what happens when their attempts run out.




const NAMES_ATTEMPTS = /retr(y|ies)|attempt|(?<![a-z])tries|[a-z]Tries/i;
const COUNTS = /\brange\(|\$\(seq |\.\.|; *\w+ *<|\bin( \d+)+|\brange (\d+|[nN]|max\w*) *$|\bin \d/;
const ENDLESS = /^(while *\(?(True|true|1)\)?|for|for *\( *; *; *\)|loop):?$/;
const PAUSES = /sleep|delay|setTimeout|create_timer|backoff/i;
const headerOf = (loop) => loop.tree.text.slice(loop.start, loop.child('body')?.start ?? loop.start).trim();
const retries_isEndless = (loop) => ENDLESS.test(headerOf(loop));
function loopAround(file, node) {
    const found = node.closest(...LOOP_TYPES, ...functions/* FUNCTION_TYPES */.v2[file.language]);
    return found && LOOP_TYPES.includes(found.type) ? found : undefined;
}
function exitsOf(file, loop) {
    const types = ['return_statement', 'return_expression', 'break_statement', 'break_expression'];
    const exits = file.language === 'shell'
        ? loop.find('command').filter(({ text }) => /^(break|return|exit)\b/.test(text))
        : loop.child('body')?.find(...types);
    return (exits ?? []).filter((exit) => loopAround(file, exit) === loop);
}
function isRetry(loop, handlers, successes) {
    const [header, body] = [headerOf(loop), loop.child('body')?.text ?? ''];
    if (successes.length === 0)
        return false;
    const walksList = /^for(each)?\b[^;]* (in|of) /.test(header) && !COUNTS.test(header);
    if (NAMES_ATTEMPTS.test(header.replace(/entries/gi, '')) && !walksList)
        return handlers.length > 0 || PAUSES.test(body);
    if (retries_isEndless(loop))
        return handlers.some(({ guarded }) => successes.includes(lastStepOf(guarded)));
    if (!COUNTS.test(header) || /len\(|\.(length|Length|Count|size)/.test(header))
        return false;
    if (handlers.length === 0)
        return /\bsleep\b/i.test(body);
    const counter = /^for\W*(?:(?:let|var|int) )?(\w+)/.exec(header)?.[1] ?? '';
    const inner = loop.child('body')?.find(...LOOP_TYPES) ?? [];
    if (inner.some((each) => mentions(headerOf(each), counter)))
        return false;
    return handlers.some(({ guarded }) => !mentions(guarded.text, counter));
}
const lastStepOf = (block) => stepsOf(block).at(-1) ?? block;
/** After a `break` on success, the code that follows looks at what the loop left behind. */
function checksOutcome(loop, after) {
    const assigned = [...loop.text.matchAll(/\b(\w+)(?: *[:+]?=(?!=)|\+\+|, \w+ =| in )/g)];
    return after.some(({ text }) => {
        const test = /^(if|assert|match|switch|return|\[|test)\b.*|^\[.*/.exec(text)?.[0] ?? '';
        const isPlainReturn = /^return (?!err)\w+;?$/.test(test);
        return !isPlainReturn && assigned.some(([, name = '']) => mentions(test, name));
    });
}
function givesNothing(step) {
    const node = unwrapped(step);
    if (/^(return|exit)( 0)?;?$|^Ok\(\(\)\)$|^pass$/.test(node.text))
        return true;
    const value = node.type.startsWith('return_') ? node.children[0] : node;
    return (value !== undefined && kindOfValue(value) !== 'other' && !/\bfalse\b|^[1-9-]/i.test(value.text));
}
function endingOf(loop, successes, after) {
    const breaks = successes.some(({ text }) => text.startsWith('break'));
    if (breaks && !loop.child('alternative')) {
        const isChecked = checksOutcome(loop, after) || after.slice(0, 1).some(failsLoudly);
        return isChecked ? 'handled' : 'silent';
    }
    const rest = after.filter((step) => !isLogStep(step) && !step.text.startsWith('echo '));
    const returnsError = /^return .*(Errorf|errors\.New)/.test(rest[0]?.text ?? '');
    if (returnsError || rest.slice(0, 1).some(failsLoudly))
        return 'raises';
    const returnsFlag = successes.some(({ text }) => /^return true\b/i.test(text));
    if (returnsFlag || !rest.every(givesNothing))
        return 'handled';
    return rest.length < after.length ? 'logged' : 'silent';
}
/** What follows the loop, out through the `with`, `if`, `switch` and `try` blocks that it ends. */
function stepsOnceDone(file, loop) {
    const otherwise = loop.child('alternative')?.child('body');
    if (otherwise)
        return [...stepsOf(otherwise)];
    const steps = stepsAfter(loop);
    const outer = loop.closest(...['with_statement', 'using_statement', 'if_statement', 'try_statement'], ...['switch_statement', 'expression_switch_statement'], ...functions/* FUNCTION_TYPES */.v2[file.language]);
    return steps.length === 0 && outer?.type.endsWith('_statement')
        ? stepsOnceDone(file, outer)
        : steps;
}
function readLoop(file, loop, handlers) {
    if (handlers.length === 0 && !PAUSES.test(loop.text))
        return undefined;
    const exits = exitsOf(file, loop);
    const successes = exits.filter((exit) => !handlers.some(({ body }) => body.contains(exit)) && !/^\w+ [1-9]/.test(exit.text));
    if (!isRetry(loop, handlers, successes))
        return undefined;
    const after = stepsOnceDone(file, loop);
    const unguarded = stepsOf(loop.child('body') ?? loop).filter((step) => !handlers.some(({ whole }) => step.contains(whole)));
    const countsDown = (step) => /^if\b.*(retr|attempt|tries|max)/i.test(step.text);
    const givesUpInside = handlers.some(({ body }) => failsLoudly(body)) ||
        successes.length < exits.length ||
        loop.find('catch_filter_clause').some(({ text }) => /[<>]/.test(text)) ||
        unguarded.some((step) => countsDown(step) || (file.language !== 'shell' && failsLoudly(step)));
    if (givesUpInside)
        return { loop, handlers, after, ending: 'handled' };
    const ending = retries_isEndless(loop) ? 'endless' : endingOf(loop, successes, after);
    return { loop, handlers, after, ending };
}
const retriesOf = (0,source_file/* perFile */.U)((file) => {
    const byLoop = (0,groups/* groupBy */.$z)(handlersOf(file), ({ whole }) => loopAround(file, whole));
    const pauses = /sleep|Sleep|Delay\(|setTimeout|create_timer/.test(file.text);
    const loops = pauses
        ? file.nodes(...LOOP_TYPES)
        : [...byLoop.keys()].flatMap((loop) => loop ?? []);
    return loops.flatMap((loop) => readLoop(file, loop, byLoop.get(loop) ?? []) ?? []);
});

;// CONCATENATED MODULE: ./src/audit/reading/services.ts




/** Its decorators or attributes, or the start of the call that it is handed to. */
function registrationOf({ node }) {
    const { parent, tree } = node;
    if (parent?.type === 'decorated_definition')
        return tree.text.slice(parent.start, node.start);
    const call = (0,calls/* callTaking */.LB)(node);
    if (call)
        return `${call.callee.slice(-60)}(${call.args[0]?.text.slice(0, 80)}`;
    const marks = [node.previous, ...node.children].filter((each) => each && /^(decorator|attribute_(list|item))$/.test(each.type));
    return marks.map((each) => each?.text).join('\n');
}
const HEALTH_PATH = /["'`/](_?health([-_]?check|z)?|ready|readyz|readiness|livez|liveness)(\/\w*)?["'`]/i;
const HEALTH_NAME = /^((get|handle|check) )?(\w+ )?(healthz?|healthcheck|readiness|liveness|readyz|livez)( (check|handler|endpoint|probe|status|view|route|async))*$|^is healthy$/;
const SAYS_WELL = /["'`](ok|healthy|up|ready|alive|pass)["'`]|\b(true|200|Ok|OK|StatusOK|Healthy)\b/i;
const SAYS_ILL = /unhealthy|degraded|\bdown\b|fail|\bfalse\b|not.?ready|["'`]error["'`](?! *:)/i;
const FAILURE_STATUS = /\b[45]\d\d\b|_5\d\d_|Status5|unavailable|InternalServer|INTERNAL_SERVER|Problem\(/i;
const speaksOfHealth = (0,source_file/* perFile */.U)(({ text }) => /ealth|eadiness|iveness|\/ready|livez/.test(text));
const isHealthRoute = (each) => HEALTH_PATH.test(registrationOf(each));
function healthCheckAround(file, node) {
    const around = file.functionAround(node);
    if (!around || isHealthRoute(around) || HEALTH_NAME.test((0,model_words/* wordsOf */.Z9)(around.name).join(' ')))
        return around;
    return around.name ? undefined : healthCheckAround(file, around.node);
}
/** Where a health check's handler misreports a failure; `none` if it does not. Undefined elsewhere. */
function healthLie(file, handler, reaction) {
    const check = speaksOfHealth(file) && healthCheckAround(file, handler.whole);
    if (!check)
        return undefined;
    // Where success ends in `return False`, the function asks whether something is wrong.
    const attempts = check.node.find('try_statement').flatMap((each) => each.child('body') ?? []);
    if (attempts.some((body) => /^return false\b/i.test(stepsOf(body).at(-1)?.text ?? '')))
        return undefined;
    const answer = stepsOf(handler.body).filter((step) => !isLogStep(step));
    const goesOn = reaction.kind === 'nothing' && reaction.exit !== 'return';
    const said = (goesOn ? stepsAfter(handler.whole) : answer).map(({ text }) => text).join('\n');
    if (FAILURE_STATUS.test(said) || failsLoudly(handler.body))
        return 'none';
    if (!SAYS_ILL.test(said)) {
        const answers = goesOn || /return|\bres\.|Write|=>/.test(said) || !isBlock(handler.body);
        return answers && SAYS_WELL.test(said) ? 'body' : goesOn ? undefined : 'none';
    }
    const setsStatus = FAILURE_STATUS.test(check.node.text) || /HealthCheckResult/.test(said);
    return isHealthRoute(check) && !setsStatus && /\breturn\b|\bres\./.test(said) ? 'status' : 'none';
}
const JOB_REGISTRATION = /@([\w.]+\.)?(task|shared_task|periodic_task|job|scheduled_job|actor|Cron|Process|Interval)\b|(^|\.)Worker\(|(cron|[qQ]ueue|agenda|channel|consumer)\w*\.(schedule|process|define|consume)\(/;
/** One job is taken and run, as opposed to a round of upkeep. */
const RUNS_JOB = /\b(job|task)\b(\.(run|execute|process)\w*\(|\()|\((job|task)\)|queue\.(get|pop|shift|take|dequeue)/i;
const WORKER_NAME = /work(er)?\b|consum|daemon|job|queue|task|poll|background|loop\b|forever/;
/** The handler is the last that sees the failure of a background job, or of a round that comes again. */
function jobEndedBy(file, { whole, guarded }) {
    const around = file.functionAround(whole);
    const loop = loopAround(file, whole);
    const isMainStep = (holder) => (whole.end - guarded.start) * 2 > holder.end - holder.start;
    const registration = around ? registrationOf(around) : '';
    if (around && JOB_REGISTRATION.test(registration))
        return isMainStep(around.node) && (registration.includes('.schedule(') ? 'round' : 'job');
    if (!loop)
        return false;
    const name = (0,model_words/* wordsOf */.Z9)(`${around?.owner ?? ''} ${around?.name ?? ''}`).join(' ');
    const isCatching = whole.type === 'try_statement';
    const isService = retries_isEndless(loop) || /^while\b.*(stop|running|Cancel|shutdown)/i.test(loop.text);
    const code = withoutStrings(loop.text);
    const takesJobs = /\b(jobs?|tasks?|queue)\b(?!\.(Delay|Run|When))/i.test(code);
    if (isService && isCatching) {
        if (!isMainStep(loop))
            return false;
        if (takesJobs && RUNS_JOB.test(loop.text))
            return 'job';
        return (takesJobs || WORKER_NAME.test(name)) && 'round';
    }
    const isPerJob = whole.closest('block', 'statement_block') === loop.child('body');
    return isPerJob && /worker|consum/.test(name) && (isService || takesJobs) && 'job';
}

;// CONCATENATED MODULE: ./src/audit/reading/handler-faults.ts
// Judges each error handler once, so that it gives one finding under the rule that fits best.








const lowUnless = (isSure) => (isSure ? undefined : 'low');
const handler_faults_short = (value) => (/^.{1,24}$/.test(value) ? `\`${value}\`` : 'a default');
function failureOf(file, handler) {
    const work = workOf(handler).filter(({ name }) => /^\w+$/.test(name));
    const call = work.findLast(isWrite) ?? work.find(isRemote) ?? work[0];
    return `A failure${call ? ` of \`${call.name}\`` : ''}${placeOf(file, handler.whole)}`;
}
/** An exception is caught, as opposed to an error value being tested. */
const isCatch = (handler) => handler.whole.type === 'try_statement' || isPromiseCatch(handler);
const OUTSIDE_FAILURE = /OSError|IOE|Request|HTTP|Http|Sql|Database/;
/** A damaged file fails here just as a missing one does. */
const readsData = (work) => work.some(isFileRead) &&
    work.some(({ name }) => /^((safe_)?loads?|parse|Deserialize)$/.test(name));
function hidesMainWork(file, handler) {
    // Where success returns and more code follows, that code is the fallback.
    if (!isCatch(handler))
        return !/\bOk\(.*=> return\b/.test(handler.whole.text);
    const work = workOf(handler);
    const isOwnCall = work.length === 1 && !work[0]?.receiver;
    const isJob = isWholeJob(file, handler) && !handler.whole.next;
    if (isPromiseCatch(handler))
        return isOwnCall && isDiscarded(handler.whole) && !isBrowserCode(file);
    if (isOwnCall && (isJob || work.some(isAction)))
        return true;
    if (isJob && !isBrowserCode(file) && work.some(isAwaitedEffect))
        return true;
    // JavaScript's `catch {}` is how people write "I know"; an unused `catch (error)` is an omission.
    if (file.language === 'javascript' && /^(_|$)/.test(handler.binding))
        return false;
    return isJob && !work.every(isGetter);
}
/** `catch (_error)`, and in a page `.catch(() => {})`, are how people write "I know". */
const shrugs = (file, handler) => file.language === 'javascript' &&
    (handler.binding.startsWith('_') ||
        (isPromiseCatch(handler) && !handler.binding && isBrowserCode(file)));
/** In JavaScript, an unused `catch (error)` on a server is an omission, as is a function that hides all it does. */
function isChoice(file, handler, exit) {
    if (file.language !== 'javascript')
        return false;
    if (exit !== '' || shrugs(file, handler) || isBrowserCode(file))
        return true;
    return !handler.binding && (!isWholeJob(file, handler) || handler.whole.next !== undefined);
}
function ignored(file, handler, { exit }) {
    const work = workOf(handler);
    const writes = work.some(isWrite);
    if (!handler.isBroad && !(writes && OUTSIDE_FAILURE.test(handler.types)))
        return undefined;
    if (!isCatch(handler) && exit !== '')
        return undefined;
    if (!writes && isQuestion(file, handler))
        return undefined;
    const dropsWork = exit === ''
        ? hidesMainWork(file, handler)
        : exit === 'continue' && work.length <= 2 && work.some(isAction);
    const isSure = writes || work.some(isRemote) || dropsWork || readsData(work);
    if (!isSure && exit !== '' && file.language === 'javascript')
        return undefined;
    if (!isSure && work.every(isConversion))
        return undefined;
    return {
        rule: file.language === 'python' ? 'except-pass' : 'empty-catch',
        message: `${failureOf(file, handler)} is ignored without a trace`,
        level: lowUnless(handler.isBroad && isSure && !isChoice(file, handler, exit)),
    };
}
/** Nothing above these could do more with an error than log it. */
const ENTRY_POINT = /^(main|Main|_?on[A-Z_].*|handle[A-Z].*|.*(notif|Notif).*|)$/;
const LOGS_AS_MINOR = /\b(debug|trace|info|warn|warning|Log(Debug|Trace|Information|Warning))!?\(/i;
/** What follows the handler looks at the failure, or passes it on as a flag. */
function isToldLater(handler) {
    const { whole, binding } = handler;
    if (isPromiseCatch(handler))
        return whole.closest('variable_declarator', 'statement_block')?.type === 'variable_declarator';
    const [next = '', ...rest] = stepsAfter(whole).map(({ text }) => text);
    if (/^return\b.*\bfalse;?$/i.test(next))
        return true;
    if (isCatch(handler))
        return false;
    const use = [next, ...rest].find((text) => mentions(text, binding));
    return use !== undefined && !use.includes(`${binding} =`) && !use.includes(`${binding} :=`);
}
function onlyLogged(file, handler, { exit }) {
    if (!handler.isBroad || isToldLater(handler))
        return undefined;
    const failure = failureOf(file, handler);
    const job = exit !== 'break' && jobEndedBy(file, handler);
    if (job)
        return {
            rule: 'unreported-job-failure',
            message: `${failure} is only logged, so the job counts as done`,
            level: lowUnless(job === 'job'),
        };
    const work = workOf(handler);
    const writes = work.some(isWrite);
    const hasCaller = !ENTRY_POINT.test(file.functionAround(handler.whole)?.name ?? '');
    if (!writes && (!hasCaller || !isCatch(handler)))
        return undefined;
    if (!isCatch(handler) && exit !== '')
        return undefined;
    const isLast = stepsAfter(handler.whole).every(({ text }) => text.startsWith('return'));
    const isMinor = LOGS_AS_MINOR.test(handler.body.text) || Boolean(loopAround(file, handler.whole));
    if (!writes && (isMinor || !isLast))
        return undefined;
    return {
        rule: 'log-only-catch',
        message: `${failure} is only logged, and the code goes on as if it had worked`,
    };
}
/** The guarded code gives the same answer for failures that it sees itself, or the answer is a word. */
const isAgreedAnswer = ({ guarded }, { value }) => guarded.text.includes(`return ${value}`) || /^["'`][^"'`]/.test(value);
/** A Go function that can return an error returns `nil` in its place. */
const claimsSuccess = (file, { whole }, { value }) => value.endsWith('nil') &&
    /\berror\)?$/.test(file.functionAround(whole)?.node.child('result')?.text ?? '');
function reachesOutside(file, handler, work) {
    const waits = file.language !== 'javascript' ||
        isPromiseCatch(handler) ||
        /await|Sync|query/.test(handler.guarded.text);
    return work.some(isWrite) || (waits && work.some(isRemote));
}
/** A command says "none" by failing. */
const runsCommand = ({ name }) => /^(exec(File)?Sync|spawnSync|check_output)$/.test(name);
function misleadsCaller(file, handler, reaction) {
    const work = workOf(handler);
    const [isOutside, isJob] = [reachesOutside(file, handler, work), isWholeJob(file, handler)];
    if (reaction.logs || shrugs(file, handler))
        return false;
    if (claimsSuccess(file, handler, reaction))
        return isOutside || work.some(({ receiver, args }) => !receiver && args.length > 0);
    if (isBrowserCode(file) || work.some(runsCommand))
        return work.some(isWrite);
    if (isAgreedAnswer(handler, reaction))
        return false;
    if (/^false/i.test(reaction.value))
        return work.some(isWrite) || (isJob && work.some(isAction));
    // Code that stores a stand-in and goes on has mostly planned for it.
    if (!isJob)
        return work.some(isWrite);
    if (isOutside)
        return true;
    if (work.some(isFileRead))
        return reaction.kind === 'default' && readsData(work);
    // A null from any other call mostly means "skip this one", or comes from a parser or a verifier.
    const isMainCall = work.length === 1 && !work[0]?.receiver;
    return reaction.kind === 'default' && file.language !== 'go' && isMainCall;
}
function replaced(file, handler, reaction) {
    const { kind, logs, value } = reaction;
    if (!handler.isBroad || isQuestion(file, handler))
        return undefined;
    if (/, *[45]\d\d$/.test(value))
        return undefined;
    const saysNo = /^false/i.test(value);
    if (isCatch(handler) ? logs && saysNo : logs || saysNo)
        return undefined;
    const work = workOf(handler);
    const isOutside = reachesOutside(file, handler, work);
    const onlyConverts = work.every((call) => isConversion(call) || call.name === 'get');
    if (onlyConverts && !isOutside)
        return undefined;
    if (logs && (kind === 'null' ? !isOutside : !isWholeJob(file, handler)))
        return undefined;
    const harm = logs ? 'which passes for a real result' : 'and its cause is lost';
    return {
        rule: kind === 'null' ? 'error-to-null' : 'default-on-error',
        message: `${failureOf(file, handler)} becomes ${handler_faults_short(value)}, ${harm}`,
        level: lowUnless(misleadsCaller(file, handler, reaction)),
    };
}
function swallowed(file, handler, reaction) {
    if (reaction.kind === 'other' || isDeliberate(file, handler))
        return undefined;
    if (reaction.kind !== 'nothing')
        return replaced(file, handler, reaction);
    return (reaction.logs ? onlyLogged : ignored)(file, handler, reaction);
}
function bareExcept(file, handler, reaction) {
    const { at, body } = handler;
    if (failsLoudly(body) || mentions(body.text, 'exc_info'))
        return undefined;
    if (/# noqa(?!:)|\bE722\b|disable=bare-except/.test(file.tree.lineText(at.line)))
        return undefined;
    if (reaction.kind === 'nothing' && !reaction.logs && reaction.exit === '')
        return {
            rule: 'except-pass',
            message: `\`except: pass\`${placeOf(file, at)} hides every error, even Ctrl-C`,
            level: lowUnless(!guardsCleanUp(file, handler) && !isOptionalImport(handler)),
        };
    return {
        rule: 'bare-except',
        message: `A bare \`except:\`${placeOf(file, at)} also catches Ctrl-C and \`SystemExit\``,
    };
}
function handler_faults_faultOf(file, handler) {
    const reaction = reactionOf(handler);
    const lie = healthLie(file, handler, reaction);
    if (lie === 'body' || lie === 'status') {
        const answer = lie === 'body' ? 'reports success' : 'answers with status 200';
        const message = `The health check${placeOf(file, handler.whole)} ${answer} after a failure`;
        const level = lie === 'body' ? 'high' : undefined;
        return isExplainedHandler(handler) ? undefined : { rule: 'false-health', message, level };
    }
    const isBare = file.language === 'python' && handler.types === '';
    if ((reaction.kind === 'other' && !isBare) || isExplainedHandler(handler))
        return undefined;
    const retry = retriesOf(file).find(({ handlers }) => handlers.includes(handler));
    if (isBare && retry?.ending !== 'silent')
        return bareExcept(file, handler, reaction);
    return retry || lie ? undefined : swallowed(file, handler, reaction);
}
const faultsOf = (0,source_file/* perFile */.U)((file) => handlersOf(file).flatMap((handler) => {
    const fault = handler_faults_faultOf(file, handler);
    return fault ? { ...fault, at: handler.at } : [];
}));
/** The `check` of a rule that reports one kind of faulty handler. */
const handlerFaults = (rule) => (file) => faultsOf(file).filter((fault) => fault.rule === rule);

;// CONCATENATED MODULE: ./src/audit/rules/error-swallowing.ts


/** Go's `recover()` with its result thrown away. */
function droppedPanics(file) {
    if (file.language !== 'go')
        return [];
    return file.callsNamed('recover').flatMap(({ node }) => {
        const statement = node.closest('expression_statement', 'assignment_statement');
        const isDropped = /^(_ = )?recover\(\)$/.test(statement?.text ?? '');
        if (!isDropped || isExplained(node.closest('defer_statement') ?? node))
            return [];
        return { at: node, message: `A panic${placeOf(file, node)} is ignored without a trace` };
    });
}
const errorSwallowing = [
    {
        id: 'empty-catch',
        level: 'medium',
        languages: ['javascript', 'csharp', 'go', 'rust', 'gdscript'],
        description: 'A `catch`, `.catch()`, error test, `recover()` or `Err` arm that does nothing. It is low where the guarded code is a side matter, in browser code, and in JavaScript where the handler leaves, names its error `_error`, or takes no error and guards only a part of its function. Optional imports, clean-up, best-effort work, narrow exception types and handlers with a comment are left alone.',
        recommendation: 'Handle the error or pass it on. If ignoring it is right, say why in a comment.',
        check: (file) => [...handlerFaults('empty-catch')(file), ...droppedPanics(file)],
    },
    {
        id: 'log-only-catch',
        level: 'low',
        languages: ['python', 'javascript', 'csharp', 'go', 'rust', 'gdscript'],
        description: 'A broad handler that logs the error and goes on. Clean-up, best-effort work, explained handlers and failures that the code then tests or returns as `false` are left alone.',
        recommendation: 'Re-raise after logging, or return a result that tells the caller of the failure.',
        check: handlerFaults('log-only-catch'),
    },
    {
        id: 'error-to-null',
        level: 'medium',
        languages: ['python', 'javascript', 'csharp', 'go', 'rust', 'gdscript'],
        description: 'A handler that turns any failure into null or false, so that "broken" looks like "not there". It is low where the error is logged, where the guarded code reads a file or is a side matter, and in browser code. Plain conversions of a value, and functions whose name asks a question or promises an attempt (`isValid`, `tryParse`), are left alone.',
        recommendation: 'Return null only for the error that means "absent", and let the others through.',
        check: handlerFaults('error-to-null'),
    },
];

;// CONCATENATED MODULE: ./src/audit/reading/caps.ts
// Fixed numbers that bound how much of a collection is used.



const DEFINITIONS = [
    'assignment',
    'variable_declarator',
    'public_field_definition',
    'const_spec',
    'const_item',
    'const_statement',
];
const CAP_NAME = /^(.*_)?(MAX|LIMIT|CAP)(_|$)|^_?[mM]ax[A-Z_]|(Limit|_limit|^limit)$/;
const GIVES_REASON = /prevent|avoid|because|safe|guard|\b(API|allows?|accepts?)\b/i;
/** In characters: the last few statements. */
const LOOK_BACK = 600;
/** By name, the caps that the file sets once, to a number, and gives no reason for. */
const constantsOf = (0,source_file/* perFile */.U)((file) => {
    const values = new Map();
    for (const node of file.nodes(...DEFINITIONS, 'assignment_expression')) {
        const name = lastName(node.child('name') ?? node.child('left'));
        if (!CAP_NAME.test(name))
            continue;
        const number = numberValue(firstOfList(node.children.at(-1)));
        // A field in lower case is a default that a caller or a settings class can replace.
        const isField = /^_?[a-z]/.test(name) &&
            !file.functionAround(node) &&
            node.closest('class_definition', 'class_body');
        const owner = node.closest('class_definition')?.child('name')?.text ?? '';
        const isSettings = /Settings|Config/.test(owner);
        const isReasoned = file.tree.hasComment(GIVES_REASON, node.line - 1, node.line);
        values.set(name, values.has(name) || isField || isSettings || isReasoned ? undefined : number);
    }
    return values;
});
/** The value of a cap that is a constant of the file. */
function constantValue(file, node) {
    if (!node || !/^((self|this|cls|Self)(\.|::))?\w+$/.test(node.text))
        return undefined;
    const name = lastName(node);
    if (!CAP_NAME.test(name))
        return undefined;
    const isParameter = file
        .functionAround(node)
        ?.parameters.some(({ text }) => text.split(/\W+/).includes(name));
    return isParameter ? undefined : constantsOf(file).get(name);
}
/** `items` for `a.items`, `a["items"]`, `a.get_items(b)` or `items.filter(c)`. */
function lastName(node) {
    if (!node)
        return '';
    const callee = node.child('function');
    if (!callee)
        return /(\w+)["'\])]*$/.exec(node.text.slice(-60))?.[1] ?? '';
    const name = lastName(callee);
    const [first] = node.child('arguments')?.children ?? [];
    if (/^(list|tuple|get)$/.test(name) && first)
        return lastName(first);
    const isStep = /^(filter|map|iter|into_iter|Where|Select|ToList|all|values)$/.test(name);
    if (isStep)
        return lastName(callee.children[0]);
    return /^(get|fetch|list|find|search|load|read|query)/i.test(name) ? name : '';
}
function slicesIn(file) {
    return file.nodes('slice', 'slice_expression').flatMap((slice) => {
        const isGo = slice.type === 'slice_expression';
        const node = isGo ? slice : slice.parent;
        const bound = slice.children.at(-1);
        const isHead = isGo
            ? bound?.field === 'end' && (slice.child('start')?.text ?? '0') === '0'
            : /^0?\s*:[^:]+$/.test(slice.text) && node?.children.length === 2;
        if (!node || !bound || !isHead || node.field === 'left')
            return [];
        return { node, subject: lastName(node.children[0]), bound };
    });
}
function takesIn(file) {
    return file
        .callsNamed('slice', 'islice', 'take', 'Take', 'truncate', 'splice')
        .flatMap(({ node, name, args, receiver }) => {
        if (name === 'splice' && !isStatement(node))
            return [];
        const isSlice = name.endsWith('slice');
        const bound = args[isSlice ? 1 : 0];
        if (!bound || args.length !== (isSlice ? 2 : 1))
            return [];
        if (name === 'slice' && args[0]?.text !== '0')
            return [];
        return { node, subject: lastName(name === 'islice' ? args[0] : receiver), bound };
    });
}
const NO_RECORDS = /^(args|parts|bytes|chars|digits|words|tokens|fields|columns|cols|segments|axes|dims|coords|values|lines|status|address|class|alias|contents|details|params|bits|initials|keys|logs|\w*(ss|us|is))$/;
const RANKED_OR_SHOWN = /^(top|best|first|last|latest|newest|recent|recents|recently|preview|previews|sample|samples|example|examples|head|summary|summarize|suggest|suggestions?|featured|popular|visible|shown|display|displayed|history|truncate|truncated|trim|limit|limited|sort|sorted|ranked|repr|batch|chunk)$/;
const isRecords = (name) => {
    const last = (0,model_words/* wordsOf */.Z9)(name).at(-1) ?? '';
    return /^(\w{2,}s|list|children|people|fetchall)$/.test(last) && !NO_RECORDS.test(last);
};
/** The name says little, but it is looped over, or was filled with a list. */
function isList(file, { node, subject }) {
    if (!/^\w+$/.test(subject))
        return false;
    if (node.field === 'right' && /^for_/.test(node.parent?.type ?? ''))
        return /^(data|result|response)$/.test(subject);
    const before = file.textBefore(node, LOOK_BACK);
    return new RegExp(`\\b${subject} = (\\[\\]|\\[.* for |.*(\\.filter|[._]all|fetchall|findMany|\\.query|\\.search)\\()`).test(before);
}
const ABOUT_THE_CAP = /limit|\b(first|only|max\w*|top|cap\w*|most|up to|avoid|enough|prevent|keep|sample|because)\b/i;
/** A comment on it, or just above, speaks of the cap. */
const isCapExplained = (node) => isExplained(node) && node.tree.hasComment(ABOUT_THE_CAP, node.line - 2, node.endLine);
const SHOWING_TYPES = ['interpolation', 'template_substitution', 'jsx_expression'];
/** It is shown to a person, or taken from a ranking, so the rest is not wanted. */
function isSelection(file, { node, subject }) {
    const around = file.functionAround(node);
    const names = [subject, holderOf(node)?.text, node.previous?.text, around?.name];
    const words = names.flatMap((name) => (0,model_words/* wordsOf */.Z9)(name?.slice(0, 80) ?? ''));
    return ((0,languages/* isView */.eg)(file.path) ||
        Boolean(node.closest(...SHOWING_TYPES, 'raise_statement', 'throw_statement')) ||
        words.some((word) => RANKED_OR_SHOWN.test(word)) ||
        /sort|order_?by|shuffle|most_common|rank/i.test(file.textBefore(node, LOOK_BACK) + node.text) ||
        /\b(print\w*|log\w*|console|join)[.(]/i.test(file.tree.lineText(node.line)));
}
/** Its name suggests a list, but it was set to a string. */
function isText(file, { node, subject }) {
    const before = file.textBefore(node, LOOK_BACK);
    return new RegExp(`\\b${subject} =\\s*([^;]*\\s\\? [^;]*\\s: )?f?["'\`]`).test(before);
}
/** The places that keep only the start of a list of records. */
const cutsIn = (0,source_file/* perFile */.U)((file) => [...slicesIn(file), ...takesIn(file)]
    .filter(({ bound }) => numberValue(bound) !== undefined || CAP_NAME.test(bound.text.split('.').pop() ?? ''))
    .filter((cut) => (isRecords(cut.subject) || isList(file, cut)) && !isSelection(file, cut))
    .filter((cut) => !isText(file, cut)));

;// CONCATENATED MODULE: ./src/audit/rules/hardcoded-limits.ts


const SMALLEST_CAP = 5;
const LARGE_CAP = 100;
const LIMIT_OPTIONS = ['limit', 'per_page', 'max_results', 'take'];
const hardcoded_limits_READS = /^(get|fetch|list|find|search|query|execute|select)/i;
const COUNTER = /^(i|n|idx|index|\w*(count|processed|seen|page)\w*|len\(.*\)|.*\.(length|Count|(len|size)\(\)))$/i;
/** Bounds on retries, recursion, time and text protect the program; they drop no work. */
const SAFEGUARD = /retr(y|ies)|attempt|tries|fail|error|depth|iter|redirect|time|wait|sleep|char|byte|width|len(gth)?$|size$/i;
function capOf(file, bound) {
    const value = numberValue(bound) ?? constantValue(file, bound);
    if (!bound || value === undefined || value < SMALLEST_CAP || SAFEGUARD.test(bound.text))
        return undefined;
    return numberValue(bound) === undefined ? `\`${bound.text}\` (${value})` : bound.text;
}
const fixedCap = (at, what, cap) => ({
    at,
    message: `${what} a fixed ${cap}, which cannot be configured`,
});
const hardcoded_limits_unwrapped = (node) => node?.type === 'parenthesized_expression' ? node.children[0] : node;
/** `if count >= 100: break` in a loop. */
function* cappedLoops(file) {
    for (const stop of file.nodes('break_statement', 'break_expression')) {
        const branch = stop.closest('if_statement', 'if_expression', ...LOOP_TYPES);
        const test = branch?.type.startsWith('if') ? hardcoded_limits_unwrapped(branch.child('condition')) : undefined;
        const [counter, bound] = test?.children ?? [];
        if (!branch || !counter || !bound || !COUNTER.test(counter.text))
            continue;
        if (SAFEGUARD.test(counter.text.replace(/\.length$/, '')))
            continue;
        if (!/^\s*(>=?|===?)\s*$/.test(file.text.slice(counter.end, bound.start)))
            continue;
        const cap = capOf(file, bound);
        const loop = branch.closest(...LOOP_TYPES);
        if (!cap || !loop || isCapExplained(branch) || statementsOf(loop.child('body')).length < 2)
            continue;
        const isOverItems = /^(for_in|foreach|for_expr)/.test(loop.type) ||
            loop.child('right') ||
            loop.children[0]?.type === 'range_clause';
        if (!isOverItems && !/page/i.test(counter.text))
            continue;
        yield fixedCap(branch, 'The loop stops at', cap);
    }
}
/** `for page in range(10)` or `while (page < MAX_PAGES)`. */
function* cappedPaging(file) {
    if (!file.text.includes('page') && !file.text.includes('PAGE'))
        return;
    for (const loop of file.nodes(...LOOP_TYPES)) {
        const body = loop.child('body');
        if (!body || !/\b(max_?)?pages?\b/i.test(file.text.slice(loop.start, body.start)))
            continue;
        const bound = loop.children
            .filter(({ start }) => start < body.start)
            .flatMap((part) => part.find('identifier', 'integer', 'number', 'int_literal', 'integer_literal'))
            .find((each) => !each.parent?.type.startsWith('slice') && capOf(file, each));
        const isCounted = /range\(|<|\.\./.test(file.text.slice(loop.start, body.start));
        const cap = isCounted && capOf(file, bound);
        if (cap && !isCapExplained(bound ?? loop))
            yield fixedCap(loop, 'Paging stops at', cap);
    }
}
/** `for i in range(min(len(rows), 100))` or `i < rows.length && i < 100`. */
function* cappedCounts(file) {
    for (const loop of file.nodes('for_statement', 'while_statement')) {
        const head = loop.child('condition') ?? loop.child('right');
        if (!head || !/(len\(|\.(length|Count)\b)/.test(head.text) || /page/i.test(head.text))
            continue;
        const bound = head
            .find('identifier', 'integer', 'number', 'integer_literal')
            .find((each) => capOf(file, each));
        const before = file.text.slice(head.start, bound?.start ?? head.start);
        const isCap = /\bmin\(([^,]+, )?$|(&&|\band) (i|\w*count|processed) <=? $/i.test(before);
        const cap = isCap && capOf(file, bound);
        if (bound && cap && !isCapExplained(bound))
            yield fixedCap(loop, 'The loop stops at', cap);
    }
}
/** A literal in a slice is for `silent-slice`. */
function* cappedSlices(file) {
    for (const { node, subject, bound } of cutsIn(file)) {
        const cap = numberValue(bound) === undefined && capOf(file, bound);
        if (cap && !isCapExplained(node))
            yield fixedCap(node, `\`${subject}\` is cut to`, cap);
    }
}
/** The query is one of a series, or takes the top of an order. */
const hasNextPage = (file, node) => Boolean(node.closest('while_statement', 'do_statement')) ||
    /offset|skip|next|order_?\s?by|sort|batch|\bpage\b|pagin|for await|async for/i.test((file.functionAround(node)?.node ?? node).text);
/** A query with a large limit and no way to the next page stands for "all of them". */
function* cappedQueries(file) {
    for (const { node, target, args, receiver } of file.callsNamed('limit', 'Limit')) {
        const cap = receiver && args.length === 1 && capOf(file, args[0]);
        if (cap && !hasNextPage(file, node) && !isCapExplained(node))
            yield {
                at: target.children.at(-1) ?? node,
                message: `The query returns at most a fixed ${cap}, with no way to the rest`,
            };
    }
}
/** `list_users(limit=1000)` or `SELECT ... LIMIT 1000`, where the number stands for "all". */
function* cappedRequests(file) {
    if (!/(limit|LIMIT|per_page|max_results|take)[ :=]+(\d{3}|MAX_)/.test(file.text))
        return;
    for (const call of file.calls.filter(({ name }) => hardcoded_limits_READS.test(name))) {
        const option = LIMIT_OPTIONS.map((name) => call.option(name)).find(Boolean);
        const inSql = /\bLIMIT (\d{3,})\b/.exec(call.args[0]?.text ?? '')?.[1];
        const isLarge = (numberValue(option) ?? constantValue(file, option) ?? 0) >= LARGE_CAP;
        const cap = inSql ?? (isLarge && capOf(file, option));
        if (cap && !hasNextPage(file, call.node) && !isCapExplained(call.node))
            yield {
                at: call.node,
                message: `\`${call.name}()\` asks for at most a fixed ${cap}, with no way to the rest`,
            };
    }
}
const hardcodedCap = {
    id: 'hardcoded-cap',
    level: 'low',
    languages: ['python', 'javascript', 'go', 'rust', 'csharp', 'gdscript'],
    description: 'A loop, a query or paging that stops at a fixed number, or a list cut to a constant such as `MAX_FILES`. Caps that come from a parameter or a setting, bounds on retries, depth or text length, and caps that a comment explains are left alone.',
    recommendation: 'Take the cap from a parameter or a setting, and report when it is reached.',
    check: (file) => [
        ...cappedLoops(file),
        ...cappedCounts(file),
        ...cappedPaging(file),
        ...cappedSlices(file),
        ...cappedQueries(file),
        ...cappedRequests(file),
    ],
};

;// CONCATENATED MODULE: ./src/audit/rules/health-observability.ts

const healthObservability = [
    {
        id: 'false-health',
        level: 'medium',
        highest: 'high',
        languages: ['python', 'javascript', 'csharp', 'go', 'rust'],
        description: 'A health or readiness check that catches a failure and still reports success (high), or a health route that names the failure in its body but answers with status 200.',
        recommendation: 'Answer with status 503 when a check fails: load balancers and orchestrators read only the status.',
        check: handlerFaults('false-health'),
    },
    {
        id: 'unreported-job-failure',
        level: 'medium',
        languages: ['python', 'javascript', 'csharp', 'go', 'rust'],
        description: 'A queue task, scheduled job or worker loop whose broad handler only logs, so the failed job counts as done. It is low for a periodic loop, which tries again in its next round. Handlers that also retry, count, report or mark the job are left alone.',
        recommendation: 'Re-raise so that the queue sees the failure, or record it where monitoring does: a job status, a metric or a dead-letter queue.',
        check: handlerFaults('unreported-job-failure'),
    },
];

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/audit/rules/reliability/unhandled-rejection.ts





/** The calls of a promise chain, last first, down to the one that starts it. */
function chainOf(call) {
    const { receiver, name } = call;
    const goesOn = /^(then|catch|finally)$/.test(name) && receiver?.type === 'call_expression';
    return goesOn ? [call, ...chainOf(new calls/* Call */.Je(receiver))] : [call];
}
const NEVER_REJECTS = /(^|\.)(resolve|allSettled|\$?nextTick|sleep|delay|tick|(wait|when|confirm|show|prompt)\w*|(is|on)?[rR]eady)$/;
/** A stored promise, a lazy import, or a plugin that an app installs to handle errors in one place. */
const HANDLED_ELSEWHERE = /(^|\.)then$|^import$|^this\.\$(?!axios)/;
const unhandled_rejection_reachesOutside = (call) => isOnService(call) || isWrite(call) || isRemote(call) || isFileRead(call);
/** In a page, most promises stand for dialogs, or come from wrappers that catch for themselves. */
function canFail(file, start) {
    if (/^((window\.)?fetch|(this\.\$)?axios(\.\$?\w+)?)$/.test(file.qualifiedName(start)))
        return true;
    if (isBrowserCode(file))
        return false;
    return !start.receiver || unhandled_rejection_reachesOutside(start) || start.callee === 'Promise.all';
}
/** The names of this file's functions that hold a `catch`. */
const catchingFunctions = (0,source_file/* perFile */.U)((file) => new Set(handlersOf(file).map(({ whole }) => file.functionAround(whole)?.name)));
const catchesItself = (file, { name }) => catchingFunctions(file).has(name);
function* openChains(file) {
    for (const last of file.callsNamed('then', 'finally')) {
        if (last.node.parent?.type !== 'expression_statement')
            continue;
        const chain = chainOf(last);
        const start = chain.at(-1) ?? last;
        const thens = chain.filter(({ name }) => name === 'then');
        const isHandled = chain.some(({ name }) => name === 'catch') || thens.some(({ args }) => args.length > 1);
        if (thens.length === 0 || isHandled || NEVER_REJECTS.test(start.callee))
            continue;
        if (HANDLED_ELSEWHERE.test(start.callee))
            continue;
        if (catchesItself(file, start) || isExplained(last.target.children.at(-1) ?? last.node))
            continue;
        yield {
            at: last.node,
            message: `The \`.then()\` chain${placeOf(file, last.node)} has no \`.catch()\``,
            level: canFail(file, start) ? undefined : 'low',
        };
    }
}
/** Who takes the function as a callback and drops its promise. */
function droppingCaller({ node }) {
    const { name = '', node: call } = (0,calls/* callTaking */.LB)(node) ?? {};
    // A `once` whose result is used runs the function and hands on its promise.
    if (name === 'once' && call && !isDiscarded(call))
        return undefined;
    return /^(Promise|forEach|setTimeout|setInterval|on|once|addEventListener)$/.test(name)
        ? name
        : undefined;
}
/** The calls that it awaits outside `try`. */
function openAwaits(file, { node }) {
    return node.find('await_expression').flatMap((wait) => {
        const [awaited] = wait.children;
        if (file.functionAround(wait)?.node !== node || awaited?.type !== 'call_expression')
            return [];
        const guard = wait.closest('try_statement');
        if (guard && node.contains(guard))
            return [];
        const call = new calls/* Call */.Je(awaited);
        const isSafe = call.name === 'catch' || NEVER_REJECTS.test(call.callee) || catchesItself(file, call);
        return isSafe ? [] : call;
    });
}
function* lostCallbacks(file) {
    for (const each of file.functions) {
        const caller = each.isAsync ? droppingCaller(each) : undefined;
        const awaited = caller ? openAwaits(file, each) : [];
        if (!caller || awaited.length === 0)
            continue;
        const isServerTimer = caller === 'setInterval' && !isBrowserCode(file);
        const isOnExit = /^.SIG[A-Z]+.$/.test(each.node.previous?.text ?? '');
        const endsProcess = !isBrowserCode(file) && !isOnExit && awaited.some(unhandled_rejection_reachesOutside);
        yield {
            at: each.node,
            message: `A failure of the async function given to \`${caller}\`${placeOf(file, each.node)} reaches no handler`,
            level: endsProcess || /^(Promise|forEach)$/.test(caller) || isServerTimer ? undefined : 'low',
        };
    }
}
const unhandledRejection = {
    id: 'unhandled-rejection',
    level: 'medium',
    languages: ['javascript'],
    description: 'A promise whose failure reaches nobody: a `.then()` chain with no `.catch()`, or an async function that awaits outside `try` and is given to `new Promise`, `forEach`, a timer or an event listener. Chains that are returned, awaited, stored or marked `void` are left alone; so are lazy imports and the methods of an app plugin (`this.$api`). In a page, listeners, timers and chains that do not start from `fetch` or `axios` are low.',
    recommendation: 'Await or return the promise, or end the chain with `.catch()`. Use `for…of` or `Promise.all` in place of an async `forEach`.',
    *check(file) {
        if (file.text.includes('.then('))
            yield* openChains(file);
        if (file.text.includes('async'))
            yield* lostCallbacks(file);
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/reliability/async-route.ts



const ROUTE = /^\w*(app|router)\.(get|post|put|patch|delete|all|use)$/i;
const FORWARDS_ERRORS = /"express": *"\D*([5-9]|latest|next)|"(express-async-errors|express-promise-router|fastify)"/;
function isRoute({ isAsync, node }) {
    if (!isAsync || !ROUTE.test((0,calls/* callTaking */.LB)(node)?.callee ?? ''))
        return false;
    return /^_?res(ponse)?\b/.test(node.child('parameters')?.children[1]?.text ?? '');
}
async function forwardsErrors(codebase, file) {
    const folder = external_node_path_default().posix.dirname(file);
    const manifest = (await codebase.read(external_node_path_default().posix.join(folder, 'package.json'))) ?? '';
    if (FORWARDS_ERRORS.test(manifest))
        return true;
    return !manifest.includes('"express"') && folder !== '.' && forwardsErrors(codebase, folder);
}
const asyncRoute = {
    id: 'unguarded-async-route',
    level: 'medium',
    languages: ['javascript'],
    description: 'An async Express handler that awaits a database, a file or the network outside `try`. Express 4 drops the promise, so the request hangs or the process ends. Wrapped handlers, and packages that use Express 5 or `express-async-errors`, are left alone.',
    recommendation: 'Catch the error and pass it to `next`, or move to Express 5.',
    collect(file) {
        if (!/['"]express['"]/.test(file.text))
            return undefined;
        return file.functions
            .filter((each) => isRoute(each) && openAwaits(file, each).some(unhandled_rejection_reachesOutside))
            .map(({ node }) => node.line);
    },
    async conclude(facts, codebase) {
        const message = 'A failure in this async route never reaches the error handler of Express 4';
        const hits = [];
        for (const [file, lines] of facts)
            if (!(await forwardsErrors(codebase, file)))
                hits.push(...lines.map((line) => ({ path: file, at: { line }, message })));
        return hits;
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/reliability/no-timeout.ts



const VERBS = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options', 'request'];
function hit(file, at, what, isSure = true) {
    const message = `\`${what}\`${placeOf(file, at)} has no timeout, so a stalled server blocks it`;
    return { at, message, level: isSure ? undefined : 'low' };
}
/** By function, the position of its `timeout` parameter. */
const PYTHON_POSITIONS = {
    'urllib.request.urlopen': 2,
    'urllib2.urlopen': 2,
    'socket.create_connection': 1,
    'http.client.HTTPConnection': 2,
    'http.client.HTTPSConnection': 9,
    'smtplib.SMTP': 3,
    'smtplib.SMTP_SSL': 9,
    'ftplib.FTP': 4,
};
const PYTHON_NAMES = Object.keys(PYTHON_POSITIONS).map((name) => name.replace(/.*\./, ''));
/** The variables that hold a plain `requests.Session`. */
function sessionsOf(file) {
    if (file.text.includes('.mount(') && /timeout.*adapter/i.test(file.text))
        return [];
    return file
        .callsTo(/^requests\.[sS]ession$/, 'Session', 'session')
        .flatMap(({ node: { parent } }) => (parent?.child('left') ?? parent?.child('alias'))?.text ?? []);
}
function* python(file) {
    if (!/requests|urllib|socket|http\.client|smtplib|ftplib|httpx/.test(file.text))
        return;
    if (file.text.includes('setdefaulttimeout'))
        return;
    const sessions = sessionsOf(file);
    const hasRequests = file.imports.some(({ module }) => module === 'requests');
    for (const call of file.callsNamed(...VERBS, ...PYTHON_NAMES, 'Client', 'AsyncClient')) {
        const name = file.qualifiedName(call);
        const isRequests = (hasRequests && /^requests\.\w+$/.test(name)) || sessions.includes(call.receiver?.text ?? '');
        const timeout = call.option('timeout');
        // httpx has a default timeout, so only turning it off counts.
        const isTurnedOff = name.startsWith('httpx.') && timeout !== undefined;
        const position = isRequests || isTurnedOff ? Infinity : PYTHON_POSITIONS[name];
        if (position === undefined || call.args.some(({ type }) => type.endsWith('splat')))
            continue;
        const given = call.args.filter(({ type }) => type !== 'keyword_argument').length;
        if (timeout ? timeout.type === 'none' : given <= position)
            yield hit(file, call.node, call.callee);
    }
}
const SCRIPT_CLIENT = /^((node-|globalThis\.|window\.)?fetch|axios(\.\w+)?|https?\.(get|request))$/;
/** Options that are passed in, or spread in, may hold a timeout. */
function mayHoldTimeout(options) {
    if (!options)
        return false;
    if (options.type !== 'object')
        return true;
    return options.children.some(({ type, text }) => type === 'spread_element' || /^(signal|timeout|cancelToken)/.test(text));
}
/** The variables that hold an axios instance with no timeout. */
const axiosInstances = (file) => file
    .callsNamed('create')
    .filter((call) => file.qualifiedName(call) === 'axios.create' && !mayHoldTimeout(call.args[0]))
    .flatMap(({ node }) => node.parent?.child('name')?.text ?? []);
function* javascript(file) {
    const { text } = file;
    if (!/fetch\(|axios|['":]https?['"]/.test(text))
        return;
    if (/defaults\.timeout|Promise\.race|\.setTimeout\(|setGlobalDispatcher/.test(text))
        return;
    // A browser ends a stalled request by itself, and its user can reload.
    const isServer = !isBrowserCode(file);
    const instances = axiosInstances(file);
    for (const call of file.callsNamed('fetch', 'axios', ...VERBS)) {
        const isInstance = instances.includes(call.receiver?.text ?? '');
        const name = isInstance ? `axios.${call.name}` : file.qualifiedName(call);
        const [first, second, third] = call.args;
        if (!first || !SCRIPT_CLIENT.test(name))
            continue;
        if (name === 'fetch' && file.functionsNamed(name).some(({ owner }) => !owner))
            continue;
        if (name.startsWith('http') && !/['":]https?['"]/.test(text))
            continue;
        const isConfigFirst = first.type === 'object' || /^(config|options|opts|req|request)$/i.test(first.text);
        const options = isConfigFirst ? first : /\.(post|put|patch)$/.test(name) ? third : second;
        if (!options?.type.includes('function') && mayHoldTimeout(options))
            continue;
        const isOwnOrigin = /^["'`]\.?\//.test(first.text) || (!isServer && first.text.startsWith('`${'));
        if ((isInstance && isServer) || !isOwnOrigin)
            yield hit(file, call.node, call.callee, isServer);
    }
}
function* go(file) {
    if (!file.text.includes('"net') || /DefaultClient\.Timeout = |Deadline\(/.test(file.text))
        return;
    const hasContext = /WithTimeout|WithContext/.test(file.text);
    const isSetLater = file.text.includes('.Timeout = ');
    for (const call of file.callsNamed('Get', 'Post', 'PostForm', 'Head', 'Do'))
        if (/^http\.(DefaultClient\.)?\w+$/.test(call.callee) && !(call.name === 'Do' && hasContext))
            yield hit(file, call.node, call.callee);
    for (const node of hasContext || isSetLater ? [] : file.nodes('composite_literal'))
        if (node.child('type')?.text === 'http.Client' && !/Timeout|Transport/.test(node.text))
            yield hit(file, node, 'http.Client');
}
function rust(file) {
    // The blocking client has a default timeout.
    if (!file.text.includes('reqwest') || /timeout|blocking/.test(file.text))
        return [];
    const isImported = /use reqwest::(\{[^}]*)?\bClient\b/.test(file.text);
    return file
        .callsNamed('get', 'new')
        .filter(({ callee }) => /^reqwest\.(get|Client\.new)$/.test(callee) || (isImported && callee === 'Client.new'))
        .map(({ node, target }) => hit(file, node, target.text));
}
function csharp(file) {
    if (!file.text.includes('InfiniteTimeSpan'))
        return [];
    if (/CancelAfter|CancellationTokenSource/.test(file.text))
        return [];
    return file
        .nodes('assignment_expression')
        .filter(({ text }) => /^([\w.]*[cC]lient\.)?Timeout = [\w.]*InfiniteTimeSpan$/.test(text))
        .map((node) => hit(file, node, 'HttpClient'));
}
const MAY_BOUND_CURL = /^(--(max-time|connect-timeout|speed-time|config|version|help)|-[a-zA-Z]*[mKV]\d*$)|^"?\$\{?\w*(opt|arg|flag|param|@)/i;
const isBoundedCurl = ({ args, node }) => args.length === 0 ||
    args.some(({ text }) => MAY_BOUND_CURL.test(text)) ||
    node.text.includes('[@]');
/** Low: a person or a CI job's own limit usually ends a script that hangs. */
const shell = (file) => file
    .callsNamed('curl')
    .filter((call) => !isBoundedCurl(call))
    .map(({ node }) => hit(file, node, 'curl', false));
function gdscript(file) {
    if (!file.text.includes('HTTPRequest.new') || file.text.includes('timeout'))
        return [];
    return file
        .callsNamed('new')
        .filter(({ callee }) => callee === 'HTTPRequest.new')
        .map(({ node }) => hit(file, node, 'HTTPRequest'));
}
const noTimeout = {
    id: 'no-timeout',
    level: 'medium',
    description: "A network call that can wait without limit: `requests`, `urlopen`, `fetch`, `axios`, Go's default client, `reqwest`, Godot's `HTTPRequest`, `httpx` or an `HttpClient` with its timeout turned off. Browser code and `curl` are low. Clients with a short default timeout, and calls whose options come from elsewhere, are left alone.",
    recommendation: 'Pass a timeout: `timeout=10`, `signal: AbortSignal.timeout(10_000)`, `Timeout:` on the client, or `--max-time`.',
    ...byLanguage({ python, javascript, go, rust, csharp, shell, gdscript }),
};

;// CONCATENATED MODULE: ./src/audit/rules/reliability.ts




const reliability = [
    noTimeout,
    {
        id: 'bare-except',
        level: 'medium',
        languages: ['python'],
        description: 'An `except:` with no type, which also catches Ctrl-C and `SystemExit`. One that re-raises, exits or explains itself in a comment is left alone; `except: pass` is reported as `except-pass`.',
        recommendation: 'Name the exceptions you expect, or at least write `except Exception`.',
        check: handlerFaults('bare-except'),
    },
    unhandledRejection,
    asyncRoute,
];

;// CONCATENATED MODULE: ./src/audit/rules/result-dropping/discarded-error.ts


const GO_COSTLY = /^((os|ioutil)\.(WriteFile|ReadFile|Rename|Create|Open|OpenFile|Mkdir|MkdirAll|Chdir)|(json|yaml|xml)\.Unmarshal|json\.NewDecoder\(.*\)\.Decode|(.*\.)?(db|DB|tx)\.(Exec|ExecContext|Query|QueryContext|Commit|Begin))$/;
const GO_DOUBTFUL = /^(strconv\.(Atoi|Parse(Int|Uint|Float))|(io|ioutil)\.ReadAll|(time|url)\.Parse\w*)$/;
const RUST_COSTLY = /(^|\.)fs\.(write|rename|copy|create_dir_all|set_permissions)$|(file|writer|^f)\.(write_all|sync_all)$|\.commit$/;
const GODOT_SAVES = /^(save(_(png|jpg|webp|exr))?|(copy|rename)_absolute)$/;
const GODOT_COSTLY = /^ResourceSaver\.save$|\.save_(png|jpg|webp|exr)$|^DirAccess\.(copy|rename)_absolute$/;
const WRITES = /^(save|write|store|persist|commit|insert|update|upload)/i;
/** The file's own functions of that name all return an error. */
function isFallible(file, { name, receiver }) {
    const namesakes = file.functionsNamed(name);
    return (namesakes.length > 0 &&
        namesakes.every(({ node, owner }) => {
            const type = (node.child('result') ?? node.child('return_type'))?.text ?? '';
            const self = /\w+/.exec(node.child('receiver')?.text ?? 'self')?.[0];
            return (/\berror\)?$|^[\w:]*Result\b/.test(type) && receiver?.text === (owner ? self : undefined));
        }));
}
/** The zero value that a failure leaves is tested at once. */
function isTestedNext({ node }) {
    const holder = holderOf(node);
    const test = node.parent?.parent?.next;
    const condition = test?.type === 'if_statement' ? test.child('condition') : test;
    return condition?.field === 'condition' && condition.text.includes(holder?.text ?? '_');
}
function* inGo(file) {
    for (const call of file.calls) {
        const { node } = call;
        const isBlank = node.parent?.children.length === 1 && holderOf(node)?.parent?.children.at(-1)?.text === '_';
        if (!isBlank && !isStatement(node))
            continue;
        if (/^(Close|close|Remove|Rollback)/.test(call.name))
            continue;
        // Blanks for every result are how Go says "on purpose"; beside a value that is kept, they are a short cut.
        const isWaived = /^_(, _)* = /.test(node.closest('assignment_statement')?.text ?? '');
        if (GO_COSTLY.test(call.callee))
            yield { call, isSure: !isWaived && !/DROP \w+ IF EXISTS/i.test(node.text) };
        else if (isBlank && GO_DOUBTFUL.test(call.callee) && !isTestedNext(call))
            yield { call, isSure: false };
        else if (isFallible(file, call))
            yield { call, isSure: !isWaived && WRITES.test(call.name) };
    }
}
function* inRust(file) {
    for (const call of file.calls) {
        const { node } = call;
        const value = node.parent?.type === 'await_expression' ? node.parent : node;
        const outer = value.parent;
        const isBlank = outer?.type === 'let_declaration' && !outer.child('pattern');
        const isSilenced = memberOn(value) === 'ok' && outer?.parent && isStatement(outer.parent);
        if (!isBlank && !isSilenced)
            continue;
        // A logger has nowhere to report its own failure.
        if (/log_?(file|writer)/.test(call.callee))
            continue;
        // Rust makes people spell out that they drop an error, so only lost data counts.
        if (RUST_COSTLY.test(call.callee))
            yield { call, isSure: /^(write|commit|sync)/.test(call.name) };
        else if (isFallible(file, call))
            yield { call, isSure: WRITES.test(call.name) };
    }
}
function* inGodot(file) {
    for (const call of file.calls.filter(({ name }) => GODOT_SAVES.test(name))) {
        if (!isStatement(resultOf(call.node)))
            continue;
        const isConfig = file
            .callsNamed('new')
            .some(({ callee, node }) => callee === 'ConfigFile.new' &&
            node.parent?.parent?.child('name')?.text === call.receiver?.text);
        if (!isConfig && !GODOT_COSTLY.test(call.callee))
            continue;
        const owner = file.functionAround(call.node)?.name ?? '';
        const isTool = /^(@tool|extends EditorScript)/m.test(file.text);
        // Pictures are often a by-product: a screenshot, a preview, a dump.
        const isWanted = !call.name.startsWith('save_') || /save|export|confirm/i.test(owner);
        if (!/debug|dump|thumb|cache/i.test(`${owner} ${call.node.text}`))
            yield { call, isSure: isWanted && !isTool };
    }
}
const discards = byLanguage({ go: inGo, rust: inRust, gdscript: inGodot });
const discardedError = {
    id: 'discarded-error',
    level: 'medium',
    languages: discards.languages,
    description: "An error value that is dropped or assigned to `_`, from a call that opens, decodes or saves data. Parsing, editor tools, a Go call with all its results blanked, and the file's other fallible functions are `low`. Closing, removing and other clean-up is left alone.",
    recommendation: 'Return or report the error, or say in a comment why it can be ignored.',
    check: (file) => discards
        .check(file)
        .filter(({ call }) => !isExcused(file, call))
        .map(({ call, isSure }) => ({
        at: call.node,
        message: `The error from ${labelOf(call)} is thrown away`,
        level: isSure ? 'medium' : 'low',
    })),
};

;// CONCATENATED MODULE: ./src/audit/rules/result-dropping/fire-and-forget.ts



const FILE_WRITES = ['writeFile', 'appendFile', 'rename', 'copyFile', 'mkdir'];
/** Such work is mostly started so that it runs beside its caller. */
const RUNS_BESIDE = /^_?(load|refresh|init|start|poll|watch)|Start$/;
const CANNOT_REJECT = /\.catch\(|^await (tick|\w*[dD]elay|sleep|[\w.$]*nextTick)\(|^await new Promise\(\(?\w+\)? =>/;
const HAS_EFFECT = /^_?(save|send|write|store|persist|insert|upload|delete|notify|publish|process|record|charge)/;
const DOES_IO = /\bthrow\b|\b(await|return) (this\.)?(fetch\(|(axios|db|fs|prisma|client|api|pool)\.)/;
const fire_and_forget_hit = (call, isSure = true) => ({
    at: call.node,
    message: `Nothing waits for ${labelOf(call)}, so its caller never learns of a failure`,
    level: isSure ? 'medium' : 'low',
});
/** It awaits or throws outside a `try`. */
function mayReject(file, callee) {
    const returned = callee.node.find('return_statement').filter(({ text }) => DOES_IO.test(text));
    return [...callee.node.find('await_expression', 'throw_statement'), ...returned]
        .filter((node) => file.functionAround(node) === callee && !CANNOT_REJECT.test(node.text))
        .some((node) => handlersOver(file, node).length === 0);
}
/** The work that it starts is in this file, and catches its own failures. */
function fire_and_forget_catchesItself(file, { args: [work] }) {
    const name = work?.text.split('(')[0]?.split('.').pop();
    const started = file.functions.find((each) => each.node === work || (name && each.name === name));
    return started !== undefined && catchesAll(started.node);
}
function* inPython(file) {
    const names = ['create_task', 'ensure_future', 'run_coroutine_threadsafe', 'run_in_executor'];
    for (const call of file.callsNamed(...names, 'gather', 'submit')) {
        const isPool = call.name === 'submit' && isExecutor(file, call.receiver?.text ?? '');
        const isTask = call.name !== 'submit' && /^asyncio\.|loop(\(\))?\.\w+$/.test(file.qualifiedName(call));
        if (!(isPool || isTask) || usesOf(file, call.node).length > 0)
            continue;
        // The event loop holds a task weakly, so even one that catches everything needs a reference.
        const isWeak = /^(create_task|ensure_future)$/.test(call.name);
        if (file.tree.lineText(call.node.line).includes('RUF006'))
            continue;
        if (isWeak || !(fire_and_forget_catchesItself(file, call) || isMeant(call.node)))
            yield fire_and_forget_hit(call);
    }
}
const isExecutor = (file, name) => /executor|pool$/i.test(name) ||
    file
        .callsNamed('ThreadPoolExecutor', 'ProcessPoolExecutor')
        .some(({ node }) => node.parent?.children.some(({ text }) => text === name));
function* ownPromises(file) {
    const dropped = asyncCalls(file).filter(({ call }) => isStatement(call.node));
    const byName = (0,groups/* groupBy */.$z)(dropped, ({ call }) => call.name);
    for (const { call, callee } of dropped) {
        if (CLEAN_UP.test(call.name) || !mayReject(file, callee) || isMeant(call.node))
            continue;
        const caller = file.functionAround(call.node);
        // A rejected entry point ends the process with its error.
        if (!caller && callee.parameters.length === 0)
            continue;
        const { text } = callee.node;
        const doesWork = HAS_EFFECT.test(callee.name) || DOES_IO.test(text);
        if (!doesWork && isInterface(file))
            continue;
        const isHabit = (byName.get(call.name)?.length ?? 0) > 2;
        const matters = !RUNS_BESIDE.test(callee.name) && (doesWork || (Boolean(caller?.isAsync) && !isHabit));
        const isBackground = caller === callee || /\bcatch\b/.test(text) || isInterface(file);
        yield fire_and_forget_hit(call, matters && !isBackground);
    }
}
function* inScript(file) {
    yield* ownPromises(file);
    for (const call of file.callsNamed('fetch', 'all', 'post', 'put', 'patch', ...FILE_WRITES)) {
        if (!isStatement(call.node) || isMeant(call.node) || call.option('keepalive'))
            continue;
        const name = file.qualifiedName(call);
        if (name === 'fetch' && (file.functionsNamed(name).length > 0 || call.args.length === 0))
            continue;
        if (/^(fetch$|Promise\.all$|axios\.|fs[./]promises\.)/.test(name))
            yield fire_and_forget_hit(call, !isInterface(file));
    }
}
function* fire_and_forget_inCSharp(file) {
    for (const call of file.callsNamed('Run', 'StartNew')) {
        if (!/^Task\.(Run|Factory\.StartNew)$/.test(call.callee))
            continue;
        if (usesOf(file, call.node).length > 0 || fire_and_forget_catchesItself(file, call))
            continue;
        const { node } = call;
        const isMeantToRunOn = /IsBackground|LongRunning|Task\.Delay|\.Invoke\(/.test(node.text);
        if (!isMeant(node) && !CLEAN_UP.test(node.text))
            yield fire_and_forget_hit(call, isStatement(node) && !isMeantToRunOn);
    }
    const local = new Map(asyncCalls(file).map(({ call, callee }) => [call, callee]));
    for (const call of file.calls) {
        const callee = local.get(call);
        if (!callee && !call.name.endsWith('Async'))
            continue;
        if (!isStatement(call.node) || isMeant(call.node))
            continue;
        if (callee) {
            const isOverloaded = callee.parameters.length < call.args.length;
            if (!isOverloaded && !(0,declarations/* returnsVoid */.c4)(callee) && mayReject(file, callee))
                yield fire_and_forget_hit(call);
        }
        else if (!/^(Cancel|RunWorker|Returns|Throws)Async$/.test(call.name)) {
            const couldAwait = Boolean(file.functionAround(call.node)?.isAsync) && !call.node.text.includes('=>');
            if (file.functionsNamed(call.name).length === 0)
                yield fire_and_forget_hit(call, couldAwait);
        }
    }
}
/** Detaching is idiomatic in Rust; it loses something only if the task ends in an error. */
function* fire_and_forget_inRust(file) {
    for (const call of file.callsNamed('spawn', 'spawn_blocking')) {
        if (!/^(std\.)?(tokio|task|thread)\./.test(call.callee))
            continue;
        if (!isStatement(call.node) || isMeant(call.node))
            continue;
        const [work] = call.args;
        const started = asyncCalls(file).find((each) => each.call.node === work)?.callee.node;
        const result = started?.child('return_type') ?? work?.children.at(-1)?.children.at(-1);
        if (/^(Ok\b|[\w:]*Result\b)/.test(result?.text ?? ''))
            yield fire_and_forget_hit(call);
    }
}
const fireAndForget = {
    id: 'fire-and-forget',
    level: 'medium',
    description: "A task, future or promise that is started and then dropped. Task groups, `void f()`, work that catches its own failures and calls that a comment declares deliberate are left alone. C#'s `_ =` is `low`. A dropped JavaScript call is `low` in user-interface code, where it only loads or starts something, or where it shows no sign of I/O.",
    recommendation: 'Await it, or keep the task and attach a handler that reports its failure.',
    ...byLanguage({ python: inPython, javascript: inScript, rust: fire_and_forget_inRust, csharp: fire_and_forget_inCSharp }),
};

;// CONCATENATED MODULE: ./src/audit/rules/result-dropping/unchecked-gather.ts

const INSPECTS = /isinstance|\btype\(|\.(result|exception)\(|\.(status|reason)\b|rejected|fulfilled|\bcase |\.(error|exception|warning)\(/;
/** The tasks are being ended, or they catch their own failures. */
const EXCUSED = /\.(cancel|abort|close|disconnect|dispose|destroy|stop|terminate)\w*\(|\bcatch\b/;
/** Callbacks are kept apart on purpose, and running work reports to whoever started it. */
const OF_OTHERS = /listener|callback|\bcbs?\b|hook|pending|flight/i;
function collectsFailures(file, call) {
    const name = file.qualifiedName(call);
    if (name === 'asyncio.gather')
        return call.option('return_exceptions')?.text === 'True';
    if (name === 'Promise.allSettled')
        return true;
    if (call.name === 'map')
        return /executor$/i.test(call.receiver?.text ?? '') && isStatement(call.node);
    return (/^(asyncio|concurrent\.futures)\.wait$/.test(name) &&
        !call.option('return_when') &&
        !call.option('timeout'));
}
/** Dropped, or only counted and looped over in a function that never tells failures apart. */
function isUninspected(file, { node, name }) {
    const result = resultOf(node);
    const uses = usesOf(file, result);
    const rest = file.textAfter(node);
    if (uses.length === 0)
        return name !== 'wait' || !INSPECTS.test(rest);
    if (name === 'wait' || !holderOf(result) || INSPECTS.test(rest))
        return false;
    return uses.every(({ field, parent }) => (field === 'right' && /^for_/.test(parent?.type ?? '')) ||
        /^len\(|^\w+\.length$|^\w+\.map\(.*\.value\b/.test((parent?.text.endsWith('.length') ? parent : parent?.parent)?.text ?? ''));
}
/** The work is a function of this file that catches its own failures. */
function unchecked_gather_catchesItself(file, { node }) {
    const feed = file.text.slice(file.tree.startOfLine(Math.max(1, node.line - 3)), node.end);
    const names = new Set(feed.match(/\w+(?=\()/g));
    return file.functions.some((each) => names.has(each.name) && !each.node.contains(node) && catchesAll(each.node));
}
const isOptional = (file, { node }) => file.language === 'javascript' ||
    OF_OTHERS.test(node.text) ||
    /warm|(^|_)pre(_|load|fetch)/i.test(file.functionAround(node)?.name ?? '');
const uncheckedGather = {
    id: 'unchecked-gather',
    level: 'medium',
    languages: ['python', 'javascript'],
    description: 'Outcomes of `gather(return_exceptions=True)`, `wait`, `executor.map` or `Promise.allSettled` that are dropped, or used with no test for failures. Clean-up and work that catches its own failures are left alone; callbacks and warm-up are `low`, and so is `Promise.allSettled`, which people mostly choose in order to go on.',
    recommendation: 'Go through the outcomes, and raise or report those that failed.',
    check: (file) => file
        .callsNamed(...(file.language === 'python' ? ['gather', 'wait', 'map'] : ['allSettled']))
        .filter((call) => collectsFailures(file, call) && isUninspected(file, call))
        .filter((call) => !isExcused(file, call) && !unchecked_gather_catchesItself(file, call))
        .filter(({ node }) => !EXCUSED.test(file.textBefore(node) + node.text))
        .map((call) => ({
        at: call.node,
        message: `The failures that ${labelOf(call)} collects are never looked at`,
        level: isOptional(file, call) ? 'low' : 'medium',
    })),
};

;// CONCATENATED MODULE: ./src/audit/rules/result-dropping/unchecked-http-status.ts

const unchecked_http_status_VERBS = ['get', 'post', 'put', 'patch', 'delete', 'request'];
const PYTHON_CLIENTS = ['Session', 'session', 'Client', 'AsyncClient', 'ClientSession'];
const CSHARP_VERBS = ['Get', 'Post', 'Put', 'Patch', 'Delete', 'Send', 'PostAsJson', 'PutAsJson'];
const BODY = /^(json|text|content|blob|arrayBuffer|bytes|body|read|iter_\w+|raw|Body|Content|Dispose)$/;
/** Many APIs repeat the outcome in the body. */
const VERDICT_IN_BODY = /(\.|[[(]["']|\b(if|const) \W{1,2})(errors?|errcode|success|ok|status|status_?code|code)\b(?![(:])|\b(error|success) \} =/i;
const LOCAL_ADDRESS = /^["'`](data|blob):|^\w*((data|blob|object)_?ur[il]|base64\w*|data)$/i;
/** In characters. */
const LOOK_AHEAD = 800;
/** An error page fails to parse, and the chain then answers with a default. */
const FALLS_BACK = /\.catch\([^]{0,200}?(\breturn\b|=> (\(\{|\[|null|false))/;
const CURL_CHECKS = /^(-[a-zA-Z]*[fwI]|--(fail|write-out|head$))/;
const DISCARDED_OR_VERIFIED = /^.*(\/dev\/null|\|\| true)|gzip -t|sha\d*sum|--verify/;
const OPTIONS_ELSEWHERE = /^"?\$\{?\w*(@|opt|arg|flag)/i;
function pythonRequests(file) {
    if (!file.imports.some(({ module }) => /^(requests|httpx|aiohttp)$/.test(module)))
        return [];
    if (/raise_for_status ?=|\b(event_)?hooks\b/.test(file.text))
        return [];
    const clients = file
        .callsTo(/^(requests|httpx|aiohttp)\./, ...PYTHON_CLIENTS)
        .map(({ node }) => holderOf(node)?.text ?? node.text);
    return file
        .callsNamed(...unchecked_http_status_VERBS)
        .filter((call) => clients.includes(call.receiver?.text ?? '') ||
        (call.node.parent?.type === 'as_pattern' && /session$/.test(call.receiver?.text ?? '')) ||
        /^(requests|httpx)\.\w+$/.test(file.qualifiedName(call)));
}
function requestsIn(file) {
    switch (file.language) {
        case 'python':
            return pythonRequests(file);
        case 'go':
            if (!file.text.includes('"net/http"'))
                return [];
            return file
                .callsNamed('Get', 'Post', 'PostForm', 'Do')
                .filter(({ callee }) => /^http\.\w+$|(^c|http|Default)C?lient\.\w+$/.test(callee));
        case 'rust':
            if (!file.text.includes('reqwest'))
                return [];
            return file
                .callsNamed('get', 'send')
                .filter(({ callee }) => /^reqwest\.(blocking\.)?get$|\.(get|post|put|patch|delete)\(.*\.send$/.test(callee) &&
                !callee.includes('error_for_status'));
        case 'csharp':
            if (!file.text.includes('HttpClient'))
                return [];
            return file
                .callsNamed(...CSHARP_VERBS.map((verb) => `${verb}Async`))
                .filter(({ receiver }) => /^_?client$|http(client)?$/i.test(receiver?.text ?? ''));
        default:
            if (file.functionsNamed('fetch').length > 0)
                return [];
            return file
                .callsTo(/^((window|globalThis)\.|(node|cross)-|undici\.)?fetch$/, 'fetch')
                .filter(({ args }) => args.length > 0);
    }
}
/** The uses of the response; undefined if the request is not waited for here. */
function responseUses(file, { node }) {
    if (memberOn(node) === 'then') {
        const handler = node.parent?.next?.children[0];
        const parameter = file.functions.find((each) => each.node === handler)?.parameters[0];
        const name = parameter?.child('pattern') ?? parameter;
        if (!handler || name?.type !== 'identifier')
            return undefined;
        return usesIn(file, handler, name.text).filter((use) => use !== name);
    }
    const result = resultOf(node);
    if (result === node && /^(javascript|csharp)$/.test(file.language))
        return undefined;
    return usesOf(file, result);
}
const unchecked_http_status_chainOf = (node) => memberOn(node) && node.parent?.parent ? unchecked_http_status_chainOf(node.parent.parent) : node;
/** A GET whose answer is not wanted mostly asks whether the server is up. */
const isPing = ({ name, args }) => /^get/i.test(name) || (name === 'fetch' && args.length === 1);
/** Nobody needs the answer, or an error page fails to parse and a handler takes over. */
function isBestEffort(file, call, uses) {
    if (call.option('keepalive') || /telemetry|analytics|beacon/i.test(file.path))
        return true;
    if (uses.length === 0)
        return isPing(call);
    return (file.textAfter(call.node, LOOK_AHEAD).includes('.json()') &&
        handlersOver(file, call.node).some(({ text }) => !/\b(throw|raise)\b/.test(text)));
}
function* inCode(file) {
    for (const call of requestsIn(file)) {
        const uses = responseUses(file, call);
        if (!uses?.every((use) => BODY.test(memberOn(use) ?? '')))
            continue;
        if (isExcused(file, call) || LOCAL_ADDRESS.test(call.args[0]?.text ?? ''))
            continue;
        const isJudgedByBody = VERDICT_IN_BODY.test(file.textAfter(call.node, LOOK_AHEAD)) ||
            FALLS_BACK.test(unchecked_http_status_chainOf(call.node).text);
        if (uses.length > 0 && isJudgedByBody)
            continue;
        yield {
            at: call.node,
            message: `The status of the response to ${labelOf(call)} is never checked, so an HTTP error passes for success`,
            level: isBestEffort(file, call, uses) ? 'low' : 'medium',
        };
    }
}
/** A download that is saved or piped on. One captured in a variable is mostly inspected next. */
function* inShell(file) {
    for (const { node, args } of file.callsNamed('curl')) {
        const words = args.map(({ text }) => text);
        if (words.some((word) => CURL_CHECKS.test(word) || OPTIONS_ELSEWHERE.test(word)))
            continue;
        const isSaved = words.some((word) => /^(-[a-zA-Z]*[oO]|--output|--remote-name)$/.test(word));
        const isRun = node.parent?.type === 'pipeline' &&
            /^(sudo .*)?((ba|z)?sh|tar)\b/.test(node.next?.text ?? '');
        const isRedirected = node.field === 'body' && /^>/.test(node.next?.text ?? '');
        if (!isSaved && !isRun && !isRedirected)
            continue;
        const rest = file.text.slice(node.start, node.end + 300).replaceAll('\\\n', '');
        if (!DISCARDED_OR_VERIFIED.test(rest))
            yield {
                at: node,
                message: '`curl` without `--fail` takes an HTTP error page for the download',
            };
    }
}
/** Godot hands `request_completed` the result, the status, the headers and the body. */
function* unchecked_http_status_inGodot(file) {
    if (!/request_completed/.test(file.text))
        return;
    for (const { node, name, parameters, body } of file.functions) {
        const [, status = '', , content = ''] = parameters.map(({ text }) => /\w+/.exec(text)?.[0]);
        if (!body || !/code|status/.test(status) || !content.includes('body'))
            continue;
        // Decoding an image fails by itself on an error page.
        if (body.text.includes('_from_buffer('))
            continue;
        if (usesIn(file, body, status).length === 0 && usesIn(file, body, content).length > 0)
            yield {
                at: node,
                message: `\`${name}\` reads the body of a response without checking \`${status}\``,
            };
    }
}
const uncheckedHttpStatus = {
    id: 'unchecked-http-status',
    level: 'medium',
    languages: ['python', 'javascript', 'shell', 'go', 'rust', 'csharp', 'gdscript'],
    description: 'An HTTP response that is dropped, or whose body is read, with no look at its status, from a client that does not raise on 4xx and 5xx; also a `curl` download without `--fail`. Responses that are returned or passed on, bodies that are checked for an error field, and promise chains that end in a default are left alone. Pings, telemetry and JSON that is parsed under a handler are `low`.',
    recommendation: 'Check the status before using the body: `raise_for_status()`, `response.ok`, `StatusCode`, `error_for_status()`, `EnsureSuccessStatusCode()` or `curl --fail`.',
    check(file) {
        if (file.language === 'shell')
            return inShell(file);
        return file.language === 'gdscript' ? unchecked_http_status_inGodot(file) : inCode(file);
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/result-dropping/unchecked-subprocess.ts



/** Commands whose failure changes nothing: terminal upkeep, viewers, formatters, and ending a process. */
const unchecked_subprocess_BEST_EFFORT = /["'`](cls|clear|pause|color|title|chcp|stty|tput|reset|open|xdg-open|start|explorer|say|notify-send|ping|rundll32|osascript|p?kill|killall|taskkill|pre-commit)\b|\b(black|ruff|isort|prettier|(go|rust)fmt)\b|\(["']{2}\)|editor|pager|\bman(\b|_)/i;
const RUNS_AND_WAITS = /^(subprocess\.(run|call)|os\.system)$/;
function isUnread(file, { node }) {
    const uses = usesOf(file, resultOf(node));
    return uses.every((use) => memberOn(use) === 'stdout');
}
/** A local process that is waited for, and whose status nothing asks for. */
function isOnlyWaitedFor(file, call) {
    if (!/^(subprocess|asyncio)\./.test(file.qualifiedName(call)))
        return false;
    const uses = usesOf(file, resultOf(call.node));
    const waits = uses.filter((use) => {
        const outer = use.parent?.parent;
        if (memberOn(use) === 'wait')
            return outer && isStatement(resultOf(outer));
        return memberOn(use) === 'communicate';
    });
    const isPlumbing = (use) => /^std(in|out)$/.test(memberOn(use) ?? '');
    return waits.length > 0 && uses.every((use) => waits.includes(use) || isPlumbing(use));
}
function unchecked_subprocess_python(file) {
    const started = file
        .callsNamed('Popen', 'create_subprocess_exec', 'create_subprocess_shell')
        .filter((call) => isOnlyWaitedFor(file, call));
    const run = file.callsTo(RUNS_AND_WAITS, 'run', 'call', 'system').filter((call) => {
        if (call.args.some(({ type }) => type === 'dictionary_splat'))
            return false;
        const check = call.option('check');
        return (!check || check.text === 'False') && isUnread(file, call);
    });
    return [...started, ...run];
}
/** The child is dropped, and no callback reads its error. */
function isUnwatched(file, call) {
    if (!isStatement(call.node) || call.option('detached'))
        return false;
    if (!file.qualifiedName(call).startsWith('child_process.'))
        return false;
    const last = call.args.at(-1);
    const callback = file.functions.find(({ node }) => node === last);
    if (!callback)
        return call.args.length === 1 || /^(array|object)$/.test(last?.type ?? '');
    const [error] = callback.parameters;
    return !error || usesIn(file, callback.node, /\w+/.exec(error.text)?.[0] ?? '').length < 2;
}
const unchecked_subprocess_javascript = (file) => [
    ...file.callsNamed('exec', 'execFile', 'spawn').filter((call) => isUnwatched(file, call)),
    ...file
        .callsNamed('spawnSync')
        .filter((call) => isUnread(file, call) || /^\{\s*stdout\s*\}$/.test(holderOf(call.node)?.text ?? '')),
];
function unchecked_subprocess_go(file) {
    if (!file.text.includes('"os/exec"'))
        return [];
    const commands = file
        .callsNamed('Command', 'CommandContext')
        .map(({ node }) => holderOf(node)?.text ?? node.text);
    return file.callsNamed('Run', 'Output', 'CombinedOutput').filter(({ node, receiver }) => {
        const error = holderOf(node)?.parent?.children.at(-1);
        return commands.includes(receiver?.text ?? '') && (isStatement(node) || error?.text === '_');
    });
}
const unchecked_subprocess_rust = (file) => file.callsNamed('status', 'output').filter((call) => {
    if (!/^[\w.]*Command\.new\(/.test(call.callee))
        return false;
    const result = resultOf(call.node);
    const isIgnored = result.parent?.type === 'let_declaration' && !holderOf(result);
    return isIgnored || isUnread(file, call);
});
const unchecked_subprocess_csharp = (file) => file
    .callsNamed('WaitForExit', 'WaitForExitAsync')
    .filter(({ node, args }) => numberValue(args[0]) === undefined &&
    !file.text.includes('ExitCode') &&
    !/\.Kill\(|GetProcess/.test(file.scopeOf(node).text));
const unchecked_subprocess_gdscript = (file) => file
    .callsNamed('execute')
    .filter(({ callee, node, args }) => callee === 'OS.execute' && isStatement(resultOf(node)) && args[2]?.text !== 'false');
/** The code goes on to use the output, to let its user read it, or to look for what the process should have made. */
function judgesByOutcome(file, { node, args }) {
    if (file.language === 'gdscript' && args[2]?.type === 'identifier')
        return true;
    if (/StandardOutput\.Read|BeginOutputReadLine/.test(file.scopeOf(node).text))
        return true;
    const after = file.textAfter(node, 250);
    return ((holderOf(node) !== undefined && node.text.includes('capture_output')) ||
        /exists|is_?file/i.test(after) ||
        /\bif \(!?stdout|\bgit\W+(config|rev-parse|describe)\b/.test(node.text) ||
        /\.stdout\b|= *[\w.]+\.communicate\(|^\s*\)?\s*\.communicate\(|\binput\(/.test(after));
}
const processes = byLanguage({ python: unchecked_subprocess_python, javascript: unchecked_subprocess_javascript, go: unchecked_subprocess_go, rust: unchecked_subprocess_rust, csharp: unchecked_subprocess_csharp, gdscript: unchecked_subprocess_gdscript });
const uncheckedSubprocess = {
    id: 'unchecked-subprocess',
    level: 'medium',
    languages: processes.languages,
    description: 'A child process whose exit status nothing reads. Clean-up, formatters, commands such as `clear` or `open`, and results that are returned or passed on are left alone. It is `low` with an explicit `check=False`, or where the code goes on to use the output.',
    recommendation: 'Pass `check=True`, or read the exit status and report a failure.',
    check: (file) => processes
        .check(file)
        .filter((call) => !unchecked_subprocess_BEST_EFFORT.test(call.node.text) && !isExcused(file, call))
        .filter(({ node }) => !/pager|editor/i.test(file.functionAround(node)?.name ?? ''))
        .map((call) => ({
        at: call.node,
        message: `The exit status of the process behind ${labelOf(call)} is never checked`,
        level: call.option('check') || judgesByOutcome(file, call) ? 'low' : 'medium',
    })),
};

;// CONCATENATED MODULE: ./src/audit/rules/shell-anti-patterns/commands.ts
// Tells the commands whose failure matters from probes and clean-up.

const oneOf = (words) => new RegExp(`^(${words.trim().replace(/\s+/g, '|')})$`);
const PREFIX = /^(sudo|"?\$\{?SUDO\}?"?|env|time|nice|exec|timeout|xargs|-.*|\w+=.*|\d+[smh]?)$/;
const HARMLESS = oneOf(`
  [ef]?grep rg pgrep which type command hash test diff cmp read let expr shift wait true false : cd popd
  rm rmdir unlink p?kill killall umount unset unalias trap ulimit shopt set export source \\. eval
  echo printf cat ls find stat du df head tail wc sort cut tr awk sed jq tee date id getent ps lsof
  tput stty clear sleep ping nc dig readlink realpath uname hostname open xdg-open mkdir chmod chown chgrp touch db_(input|go|get)`);
const HARMLESS_ARGUMENT = oneOf(`
  rm rmi remove uninstall delete del prune purge clean\\w* stop kill down disable unload unset drop\\w* logout
  logs? ps ls list status inspect show describe get info rev-parse diff config stash is-\\w+ port-forward -{0,2}version --help`);
const CHANGES_STATE = oneOf(`
  cp mv rsync scp tar unzip curl wget make cmake npm npx yarn pnpm pip3? uv poetry cargo go dotnet mvn gradlew?
  apt(-get)? apk yum dnf git docker(-compose)? kubectl helm terraform aws gcloud az ssh systemctl
  psql mysql pg_dump pg_restore mysqldump alembic python3? node pytest ruff mypy eslint
  .*(deploy|migrat|build|backup|install|publish|upload|import|test).* .*\\.sh`);
const OWN_STEP = /^(?!(is|has|get|check|log|print|show)_)[a-z]+_[a-z_]+$/;
/** The command whose status, or whose redirection, a statement has. */
function lastCommand(node) {
    if (!node || node.type === 'command')
        return node;
    if (node.type === 'redirected_statement')
        return lastCommand(node.child('body'));
    return /^(list|pipeline)$/.test(node.type) ? lastCommand(node.children.at(-1)) : undefined;
}
/** Its name, and whether it is known to change something; undefined for a probe or clean-up. */
function weigh(command) {
    const call = new calls/* Call */.Je(command);
    const words = [call.name, ...call.args.map(({ text }) => text)];
    const program = words.findIndex((word) => !PREFIX.test(word));
    const [path = '', ...args] = words.slice(Math.max(0, program));
    const name = path.replace(/["']/g, '').split('/').pop() ?? '';
    if (!/^[\w${}.-]+$/.test(name) || HARMLESS.test(name))
        return undefined;
    if (args.some((word) => HARMLESS_ARGUMENT.test(word)))
        return undefined;
    const owner = command.closest('function_definition')?.child('name')?.text ?? '';
    if (/clean|tear_?down|stop|exit|uninstall|remove|logout/i.test(`${owner} ${name}`))
        return undefined;
    // Creating fails when the thing is already there, which is what such scripts allow for.
    const mayExist = args.some((word) => /^(create\w*|add|enable|ensure\w*)$/.test(word));
    return {
        name: name.slice(0, 40),
        changesState: (CHANGES_STATE.test(name) || OWN_STEP.test(name)) && !mayExist,
    };
}

;// CONCATENATED MODULE: ./src/audit/rules/retry-anti-patterns.ts







const SPEAKS_OF_GIVING_UP = /give up|giving up|anyway|best.effort|regardless|ignore|optional/i;
const isMeantToRunOut = ({ loop, after: [next] }) => loop.tree.hasComment(SPEAKS_OF_GIVING_UP, loop.line - 2, next?.line ?? loop.endLine);
/** A script that waited in vain fails at this step. */
const exitsOnFailure = ({ text }) => /^if ! [^]*\bexit [1-9]/.test(text);
/** Other loops with a `try` walk through things, or only wait for something. */
function losesWork(file, { loop, handlers, ending, after }) {
    if (ending === 'logged' || isBrowserCode(file) || after.some(exitsOnFailure))
        return false;
    if (/\bif\b.*(-eq \d|(retr|attempt)\w* (==|>=))/i.test(loop.text))
        return false;
    if (file.language === 'shell')
        return loop.find('command').some((each) => weigh(each)?.changesState);
    return (/retr(y|ies)|attempt|tries/i.test(headerOf(loop)) ||
        (handlers.length > 0 && /\b\d\d?\b/.test(headerOf(loop).replace(/= *0/, ''))));
}
const silentRetry = {
    id: 'silent-retry-exhaustion',
    level: 'medium',
    languages: ['python', 'javascript', 'shell', 'csharp', 'go', 'rust', 'gdscript'],
    description: 'A retry loop after whose last failed attempt the code goes on, or returns nothing, as if it had worked. It is low where giving up is logged, where the loop only waits for something, and in browser code. Loops that raise, return a failure flag or check the outcome afterwards are left alone, as is clean-up.',
    recommendation: 'Raise the last error, or exit with a failure, once the attempts are used up.',
    check: (file) => retriesOf(file)
        .filter((retry) => /silent|logged/.test(retry.ending) && !isMeantToRunOut(retry))
        .filter(({ loop }) => !isCleanUp(file, loop))
        .map((retry) => ({
        at: retry.loop,
        message: `The retry loop${placeOf(file, retry.loop)} runs out of attempts without failing`,
        level: losesWork(file, retry) ? undefined : 'low',
    })),
};
/** Where the handler puts the error. */
function fateOfError({ body, binding }) {
    const uses = stepsOf(body).filter(({ text }) => mentions(text, binding) || /\.exception\(|exc_info|_exc\(/.test(text));
    if (uses.length === 0)
        return 'lost';
    return uses.every(isLogStep) ? 'logged' : 'kept';
}
const lostError = {
    id: 'retry-loses-error',
    level: 'medium',
    languages: ['python', 'javascript', 'csharp', 'go', 'rust'],
    description: 'A retry loop that ends in a new error which does not carry the last one. It is low where each attempt logs its error.',
    recommendation: 'Keep the last error and chain it: `raise … from last`, `{ cause }`, an inner exception or `%w`.',
    *check(file) {
        for (const { loop, handlers, ending, after } of retriesOf(file)) {
            const raised = after.find((step) => !isLogStep(step));
            if (ending !== 'raises' || !raised || handlers.length === 0 || isExplained(raised))
                continue;
            const evidence = handlers.map(({ binding }) => binding);
            for (const step of loop.find('assignment', 'assignment_expression'))
                evidence.push(step.child('left')?.text ?? '');
            const carriers = evidence.filter((name) => !/attempt|tries|delay/i.test(name));
            if (carriers.some((name) => mentions(raised.text, name)))
                continue;
            const fates = handlers.map(fateOfError);
            if (fates.includes('kept'))
                continue;
            yield {
                at: raised,
                message: `The retry loop${placeOf(file, loop)} fails without the error of its last attempt`,
                level: fates.includes('logged') ? 'low' : undefined,
            };
        }
    },
};
const busyRetry = {
    id: 'endless-retry',
    level: 'medium',
    languages: ['python', 'javascript', 'csharp'],
    description: 'An endless loop that retries after any failure, with no limit on attempts. It is low where the loop pauses between them. Loops that catch a narrow type, or ask for input again, are left alone.',
    recommendation: 'Limit the attempts, wait longer after each, and raise the last error.',
    check: (file) => retriesOf(file)
        .filter(({ ending, handlers }) => ending === 'endless' && handlers.some((each) => each.isBroad))
        .filter(({ loop }) => !/input\(|prompt|ReadLine/.test(loop.text) && !isExplained(loop))
        .map(({ loop }) => ({
        at: loop,
        message: `The loop${placeOf(file, loop)} retries for ever when the failure is permanent`,
        level: /sleep|delay|timeout|wait\(/i.test(loop.text) ? 'low' : undefined,
    })),
};
const retryAntiPatterns = [silentRetry, lostError, busyRetry];

// EXTERNAL MODULE: ./src/system/secret-shapes.ts
var secret_shapes = __webpack_require__(30032);
;// CONCATENATED MODULE: ./src/audit/rules/security/hardcoded-secret.ts



const NAME_END = /(?:pass(?:word|wd|phrase)?|pwd|secret|token|key)(?=["'\]]{0,2} {0,20}!?[:=]|" value=)/gi;
const ASSIGNED = /["'\]]{0,2} *(?:: *&?(?:'static )?(?:str|[sS]tring) *=|:=|[!=]==?|[:=]|value=) *(?:[b@]?(["'`])([^\s"'`]{6,200})\1(?! *[+%.])|([^\s"'`]{6,200}) *(?:#.*)?$)/my;
const SECRET_NAME = /(^| )(password|passwd|passphrase|pwd|secret|apikey|token|(db|smtp|mail|admin|user|root|ftp) pass|(api|secret|private|access|signing|encryption|master|auth|license|app|jwt|hmac|aes|client|consumer|service|subscription|stripe|sendgrid|openai) key)$/;
const NOT_SECRET_NAME = /\b(public|publishable|example|sample|dummy|fake|mock|test|demo|placeholder|invalid|wrong|cancel\w*|page|next|csrf|hash\w*|label|msg|err\w*|show|forgot|reset|change|confirm|existing|(web)?site|widget|not)\b/;
const PLACEHOLDER = /example|sample|dummy|fake|placeholder|change.?(me|this|it)|replace|your|redacted|xxxx|[-_]xxx|\*\*\*|\.\.\.|…|^my[-_](?!super)|[-_]here$|todo|(.)\2{5}/i;
const REFERENCE = /^[$%@<[({!&*#/~\\]|\$[{(]|\{\w*\}|\{\{|\\\d|%[s(]|:\/\/|^(ENC\[|arn:|0x[\da-f]{40}$)|\.(pem|key|json|txt|ya?ml|\w*html)$/i;
const LOCAL_HOST = /^(|localhost|127\.0\.0\.1|0\.0\.0\.0|host\.docker\.internal|(.*\.)?(example|domain|host|test)(\.\w+)?)$/;
const NOT_FOR_REAL = /(^|[/._-])(example|sample|template|dist|test|testing|e2e|ci|dev|development|local|localhost|locales?|i18n|lang|translations?|seeds?|contrib|postman|collection)([/._-]|$)/i;
/** In a header, a connection string or a command line; the first group that matches is the secret. */
const EMBEDDED = /(?:Bearer|uthorization["']?[:,] ?["']?Basic) ([\w.+/=-]{16,})["'`]|; ?(?:[pP]assword|P[wW][dD])=([^\s;"'`]{6,})[;"']|mysql(?:dump)? [^\n|;]{0,80}? -p'?([^\s"']{6,})|sshpass -p ?["']?([^\s"']{6,})/g;
/** Plain words that stand for a field or a state. */
const LABEL = /pass|pwd|secret|token|key|auth|login|field|string|text|hidden|mask|none|null|undefined|unknown|empty|default|required|optional|missing|prompt|(ed|ing|tion)$/;
/** Their API keys are sent to every visitor; their other secrets are not. */
const BROWSER_SERVICE = /appId|algolia|docsearch|indexName|authDomain|amplitude|mixpanel|posthog/i;
const SAYS_DEFAULT = /default passwords?\b|_default_secret/i;
/** Passwords here are those of throwaway containers. */
const CI_FOLDER = /^\.(github|devcontainer|circleci|ci)\//;
/** How often it turns between lower case, upper case and digits, which words seldom do. */
function looksRandom(value) {
    const turns = value.match(/[a-z](?=\d)|\d(?=[a-z])|[a-z](?=[A-Z][A-Z\d])|[A-Z](?=\d)|\d(?=[A-Z])/g) ?? [];
    return value.length >= 12 && /\d/.test(value) && turns.length >= Math.max(4, value.length / 8);
}
/** Undefined for what reads as a name, a label or a stand-in. */
function levelOfValue(value, name) {
    if (PLACEHOLDER.test(value) || REFERENCE.test(value) || /[^ -~]/.test(value))
        return undefined;
    if (looksRandom(value))
        return 'high';
    // The name under which the secret is stored.
    if (name.includes(' ') && (0,model_words/* wordsOf */.Z9)(value).join(' ').startsWith(name))
        return undefined;
    const isPassword = /pass|pwd|secret/.test(name);
    const isMixed = /[a-z]/i.test(value) && /\d\d|\d$|[a-z]\d[a-z]|\w[!@#$]/i.test(value);
    if (isMixed && !/[()[\]|,;]/.test(value) && (isPassword || value.length >= 12))
        return 'medium';
    if (/^(my[-_]?)?(super|top|very)[-_]?secret|^mysecret/i.test(value))
        return 'medium';
    return isPassword && /^(admin|postgres|qwerty|letmein|\d{6,})$/.test(value) ? 'low' : undefined;
}
/** The lines of comments and docstrings, but for a comment that follows code. */
const proseLines = (0,source_file/* perFile */.U)(({ tree }) => {
    const docstrings = tree
        .ofType('string')
        .filter(({ parent }) => parent?.type === 'expression_statement');
    const lines = new Set();
    for (const { line, endLine, column } of [...tree.comments, ...docstrings]) {
        const followsCode = /\S/.test(tree.lineText(line).slice(0, column - 1));
        for (let each = followsCode ? line + 1 : line; each <= endLine; each++)
            lines.add(each);
    }
    return lines;
});
/** In prose, or under a key such as `example`. */
function isIllustration(file, offset) {
    const before = file.text.slice(Math.max(0, offset - 200), offset);
    if (/\b(examples?|placeholder)["']? *[:=]|(^|\n)[ \t]*(#|\/\/).*$/i.test(before))
        return true;
    return proseLines(file).has(file.tree.lineAt(offset));
}
/** `password = "swordfish"` in code. After a colon, a plain word is more often a label. */
function isPlainPassword(value, name, assignment) {
    return (/(password|passwd|passphrase)$/.test(name) &&
        /^\W{0,2} *:?= *["']/.test(assignment) &&
        /^[a-z]+$/.test(value) &&
        !LABEL.test(value) &&
        !PLACEHOLDER.test(value));
}
function hardcoded_secret_isPublic(text, offset, name) {
    const near = text.slice(Math.max(0, offset - 200), offset + 200);
    return /^(api ?key|token)$/.test(name) ? BROWSER_SERVICE.test(near) : SAYS_DEFAULT.test(near);
}
function* namedSecrets(file) {
    const { text, language } = file;
    const allowsBare = language === 'shell' || (language === 'data' && !/\.(tf|json)$/.test(file.path));
    for (const { 0: ending, index } of text.matchAll(NAME_END)) {
        ASSIGNED.lastIndex = index + ending.length;
        const match = ASSIGNED.exec(text);
        const value = match?.[2] ?? (allowsBare ? match?.[3] : undefined);
        if (!value)
            continue;
        const name = (/[\w-]*$/.exec(text.slice(Math.max(0, index - 40), index))?.[0] ?? '') + ending;
        const words = (0,model_words/* wordsOf */.Z9)(name).join(' ');
        if (!SECRET_NAME.test(words) || NOT_SECRET_NAME.test(words))
            continue;
        const isPlain = language !== 'data' && isPlainPassword(value, words, match?.[0] ?? '');
        const level = isPlain ? 'medium' : levelOfValue(value, words);
        // In settings and scripts, words are mostly a default that the operator is to replace.
        const isDoubtful = (allowsBare && level !== 'high') || hardcoded_secret_isPublic(text, index, words);
        const message = `\`${name}\` has its secret written in the file`;
        yield { index, level: level && isDoubtful ? 'low' : level, message };
    }
}
function* urlSecrets({ text, language }) {
    const message = 'A URL holds a password that is written in the file';
    for (const { 1: password = '', 2: host = '', index } of text.matchAll(secret_shapes/* URL_PASSWORD */.mV)) {
        const level = levelOfValue(password.replace(/%[\dA-F]{2}/g, '_'), 'password');
        // In settings, such as a Compose file, the host is mostly a container beside it.
        const isLocal = LOCAL_HOST.test(host) || language === 'data';
        yield { index, level: isLocal && level === 'medium' ? 'low' : level, message };
    }
}
const embeddedSecrets = ({ text }) => [...text.matchAll(EMBEDDED)].map((match) => ({
    index: match.index,
    level: levelOfValue(match.slice(1).find(Boolean) ?? '', 'password'),
    message: 'A header, connection string or command holds a secret that is written in the file',
}));
function* signingKeys(file) {
    if (!file.text.includes('jwt.'))
        return;
    for (const { callee, args, node } of file.callsNamed('sign', 'verify', 'encode', 'decode'))
        if (callee.startsWith('jwt.') && stringValue(args[1]))
            yield { at: node, message: `The key for \`${callee}\` is written in the file` };
}
function guessedSecrets(file) {
    if (file.language === 'markdown' || (0,roles/* roleOfPath */.Xi)(file.path) !== 'product')
        return [];
    if (CI_FOLDER.test(file.path) || /openapi|swagger/i.test(file.path))
        return [];
    const written = [...embeddedSecrets(file), ...urlSecrets(file), ...namedSecrets(file)]
        .filter(({ level, index }) => level && !isIllustration(file, index))
        .map(({ index, ...hit }) => ({ ...hit, at: { line: file.tree.lineAt(index) } }));
    const found = [...signingKeys(file), ...written];
    const hits = [...new Map(found.map((hit) => [hit.at.line, hit])).values()].filter(({ at }) => (0,roles/* roleAt */.Ci)(file, at.line) === 'product');
    if (!NOT_FOR_REAL.test(file.path))
        return hits;
    return hits.filter(({ level }) => level === 'high').map((hit) => ({ ...hit, level: 'low' }));
}
/** In YAML or indented JSON, the line or one of its ancestors has the key `example`. */
function isApiExample({ language, tree }, line) {
    if (language !== 'data')
        return false;
    for (let indent = Infinity; line > 0 && indent > 0; line--) {
        const text = tree.lineText(line);
        const own = text.search(/\S/);
        if (own === -1 || own >= indent)
            continue;
        if (/^[\s-]*"?examples?"?:/.test(text))
            return true;
        indent = own;
    }
    return false;
}
async function withShapedSecrets(file, guessed) {
    const { text, tree, path } = file;
    // A scanner keeps a sample beside each of its patterns.
    const isScanner = /\b(gh\w_|xox\w-|sk_live_|AKIA|npm_)\[[\w-]+\]/.test(text);
    const byLine = new Map(guessed.map((hit) => [hit.at.line, hit]));
    for (const { kind, start, end } of await (0,secret_shapes/* shapedSecretsIn */.eW)(text)) {
        const line = tree.lineAt(start);
        const isKeyFile = kind === 'private key';
        const value = text.slice(start, end);
        if (!isKeyFile && (PLACEHOLDER.test(value) || /[$<{]/.test(value)))
            continue;
        // Tests make up tokens and keys, and a browser's Google key is public by design.
        const role = (0,roles/* roleAt */.Ci)(file, line);
        const isDoubtful = role === 'tests' ||
            isScanner ||
            kind === 'Google API key' ||
            (kind === 'Slack token' && (file.language === 'markdown' || isIllustration(file, start))) ||
            (isKeyFile && (role === 'example' || NOT_FOR_REAL.test(path) || isApiExample(file, line)));
        if (isKeyFile && role === 'tests')
            continue;
        const level = isDoubtful ? (byLine.get(line)?.level ?? 'low') : 'critical';
        byLine.set(line, { at: { line }, level, message: `A secret is written in the file: ${kind}` });
    }
    return [...byLine.values()];
}
const hardcodedSecret = {
    id: 'hardcoded-secret',
    level: 'high',
    highest: 'critical',
    languages: [...languages/* CODE_LANGUAGES */.Qx, 'markdown', 'data'],
    where: 'everywhere',
    description: 'A token or private key of a known shape (critical), a secret in a URL, header, connection string or JWT call, or a literal assigned to or compared with a name such as `password` or `api_key`. Placeholders, references to variables, labels, and sample values in comments and API descriptions are left alone. Passwords that do not look random in settings files and scripts, Slack tokens in prose, announced default passwords, and keys of services for browsers are `low`. In tests, examples and Markdown only known shapes count; in tests, tokens rank low and private keys are left alone.',
    recommendation: 'Revoke the secret, since it stays in the history, and read its successor from the environment or a secret store.',
    check(file) {
        const guessed = guessedSecrets(file);
        return (0,secret_shapes/* mayHoldShapedSecret */.Mx)(file.text) ? withShapedSecrets(file, guessed) : guessed;
    },
};

;// CONCATENATED MODULE: ./src/audit/reading/local-values.ts
// What a name holds, as far as one file tells.


const ASSIGNING_TYPES = [
    'assignment',
    'augmented_assignment',
    'assignment_expression',
    'augmented_assignment_expression',
    'assignment_statement',
    'variable_assignment',
    'variable_declarator',
    'variable_statement',
    'short_var_declaration',
    'let_declaration',
    'var_spec',
    'const_spec',
    'const_item',
    'const_statement',
    'named_expression',
];
const LOOPING_TYPES = ['for_statement', 'for_in_statement', 'for_in_clause', 'foreach_statement'];
const NAME_TYPES = ['identifier', 'name', 'variable_name', 'shorthand_property_identifier_pattern'];
/** Bounds the work in a file that assigns one name thousands of times. */
const MOST_ASSIGNMENTS = 200;
const isName = ({ type }) => NAME_TYPES.includes(type) || type === 'shorthand_property_identifier';
function assignmentsIn(node) {
    const target = firstOfList(node.child('left') ?? node.child('name') ?? node.child('pattern'));
    const value = firstOfList(node.child('right') ?? node.child('value') ?? node.children.at(-1));
    if (!target || !value || value === target || value.field === 'type')
        return [];
    if (isName(target) && !LOOPING_TYPES.includes(node.type))
        return [{ node, name: target.text, value, kind: node.operator === '+=' ? 'appends' : 'sets' }];
    if (!isName(target) && !target.type.includes('pattern'))
        return [];
    return target
        .find(...NAME_TYPES)
        .map(({ text }) => ({ node, name: text, value, kind: 'unpacks' }));
}
const assignmentsByName = (0,source_file/* perFile */.U)((file) => (0,groups/* groupBy */.$z)(file.nodes(...ASSIGNING_TYPES, ...LOOPING_TYPES).flatMap(assignmentsIn), ({ name }) => name));
/** The parameter that a name stands for, in the functions around it. */
function parameterOf(file, use, name = use.text) {
    const declares = (parameter) => parameter.find(...NAME_TYPES).some((each) => each.text === name && each.field !== 'value');
    for (let at = file.functionAround(use); at; at = file.functionAround(at.node)) {
        const found = at.parameters.find(declares);
        if (found)
            return found;
    }
    return undefined;
}
/** The assignments that a use of a name can see, in source order. */
function assignmentsTo(file, use) {
    const own = file.functionAround(use);
    const isParameter = Boolean(parameterOf(file, use));
    const all = assignmentsByName(file).get(use.text) ?? [];
    const seen = all.slice(0, MOST_ASSIGNMENTS).filter(({ node, value }) => {
        const scope = file.functionAround(node);
        if (scope === own)
            return value.end <= use.start || node.type === 'for_in_clause';
        return !isParameter && (!scope || scope.node.contains(use));
    });
    const local = seen.filter(({ node }) => file.functionAround(node) === own);
    return local.some(({ kind }) => kind !== 'appends') ? local : seen;
}
/** The last of `assignmentsTo` that replaces the value, if any does, and all that append after it. */
function assignmentsInForce(file, use) {
    const assigned = assignmentsTo(file, use);
    const lastSet = assigned.findLastIndex(({ kind }) => kind !== 'appends');
    return assigned.slice(Math.max(lastSet, 0));
}
/** What was last assigned to a name; any other node stands for itself. */
function local_values_valueOf(file, node) {
    const last = isName(node) ? assignmentsTo(file, node).at(-1) : undefined;
    return last?.kind === 'sets' ? last.value : node;
}

;// CONCATENATED MODULE: ./src/audit/reading/built-text.ts
// Text that code puts together: by interpolation, `+`, `%` or a format function.



const HOLE = '\u2400';
const TEXT_TYPES = [
    'string',
    'template_string',
    'string_literal',
    'raw_string_literal',
    'verbatim_string_literal',
    'interpreted_string_literal',
    'interpolated_string_expression',
];
const HOLE_TYPE = /^(interpolation|template_substitution|(simple_)?expansion|command_substitution)$/;
const JOINING_TYPE = /^(concatenated_string|concatenation|parenthesized_expression|reference_expression)$/;
const FORMATTER = /^(format|Format|Sprintf|printf)$/;
const PERCENT_SLOT = /%(?:\((\w+)\))?[-+#\d.]*([a-zA-Z%])/g;
const BRACE_SLOT = /(?<!\{)\{(\w*)(?:[!:][^{}\s]*)?\}/g;
const DEEPEST = 40;
function literalPieces(node) {
    const { text } = node.tree;
    const [quoted = '', quote = ''] = /^[\w@$]*#*("""|'''|["'`])/.exec(node.text) ?? [];
    const isHeredoc = node.type === 'heredoc_body';
    let from = node.start + (isHeredoc ? 0 : quoted.length);
    const pieces = [];
    for (const hole of node.children.filter(({ type }) => HOLE_TYPE.test(type))) {
        const inner = /^(interp|templ)/.test(hole.type)
            ? hole.children.find(({ type }) => type !== 'interpolation_brace')
            : hole;
        pieces.push(text.slice(from, hole.start), inner ?? hole);
        from = hole.end;
    }
    return [...pieces, text.slice(from, node.end - (isHeredoc ? 0 : quote.length))];
}
/** Fills the slots of a format string. One that takes only numbers becomes a number. */
function filled(format, slots, values, whole) {
    let position = 0;
    const named = (name) => values.find(({ children: [key] }) => key?.text.replace(/['"]/g, '') === name)?.child('value');
    return format.flatMap((piece) => {
        if (typeof piece !== 'string')
            return piece;
        const pieces = [];
        let from = 0;
        for (const { 0: slot, 1: name, 2: verb, index } of piece.matchAll(slots)) {
            if (verb === '%')
                continue;
            const value = name
                ? (values[Number(name)] ?? named(name) ?? captured(whole, name))
                : values[position++];
            pieces.push(piece.slice(from, index), /^[dift]$/.test(verb ?? '') ? '0' : (value ?? HOLE));
            from = index + slot.length;
        }
        return [...pieces, piece.slice(from)];
    });
}
/** Rust's `{name}` has no node of its own, so it gets one that spans the name in the string. */
function captured(macro, name) {
    const offset = macro.type === 'macro_invocation' ? macro.text.indexOf(`{${name}`) : -1;
    const start = macro.start + offset + 1;
    return offset === -1
        ? undefined
        : new tree/* Node */.b('identifier', '', macro.tree, macro, start, start + name.length);
}
function formatPieces(file, call, depth) {
    const { receiver, args, name, node } = call;
    const isMethod = name === 'format' && receiver && /^(python|gdscript)$/.test(file.language);
    const [format, ...values] = isMethod ? [receiver, ...args] : args;
    if (!format)
        return [node];
    const usesPercent = /^(go|javascript|shell)$/.test(file.language);
    const template = piecesOf(file, format, depth);
    if (template.every((piece) => typeof piece !== 'string'))
        return [node];
    return filled(template, usesPercent ? PERCENT_SLOT : BRACE_SLOT, values, node);
}
/** `" ".join([a, b])` and `[a, b].join(" ")`. */
function joinedPieces(file, { receiver, args, node }, depth) {
    const [list, separator] = file.language === 'python' ? [args[0], receiver] : [receiver, args[0]];
    const glue = stringValue(separator);
    const items = list && local_values_valueOf(file, list);
    if (glue === undefined || !items || !/^(list|array)$/.test(items.type))
        return [node];
    return items.children.flatMap((item) => [glue, ...piecesOf(file, item, depth)]).slice(1);
}
/** A variable gives the text last assigned to it, with what was appended since. */
function variablePieces(file, name, depth) {
    const parts = assignmentsInForce(file, name);
    if (parts[0]?.kind !== 'sets')
        return [name];
    // Each variable costs much depth, as its parts may all be variables in turn.
    const pieces = parts.flatMap(({ value }) => piecesOf(file, value, depth + DEEPEST / 3));
    return pieces.some((piece) => typeof piece === 'string') ? pieces : [name];
}
function piecesOf(file, node, depth = 0) {
    const { type, operator, children } = node;
    if (depth > DEEPEST)
        return [node];
    if (TEXT_TYPES.includes(type) || type === 'heredoc_body')
        return literalPieces(node);
    if (isName(node))
        return variablePieces(file, node, depth);
    if (JOINING_TYPE.test(type) || (operator === '+' && children.length === 2))
        return children.flatMap((child) => piecesOf(file, child, depth + 1));
    const [left, right] = children;
    if (operator === '%' && left && right) {
        const values = /^(tuple|array|dictionary)$/.test(right.type) ? right.children : [right];
        return filled(piecesOf(file, left, depth + 1), PERCENT_SLOT, values, node);
    }
    const call = /call|invocation|^command$/.test(type) ? new calls/* Call */.Je(node) : undefined;
    if (call?.name === 'join')
        return joinedPieces(file, call, depth + 1);
    return call && FORMATTER.test(call.name) ? formatPieces(file, call, depth + 1) : [node];
}
/** The whole expression that builds text from this part. */
function builderOf(part) {
    const { parent } = part;
    if (!parent)
        return part;
    const joins = JOINING_TYPE.test(parent.type) || parent.operator === '+';
    if (joins || (parent.operator === '%' && part.field === 'left'))
        return builderOf(parent);
    if (/^(list|array)$/.test(parent.type)) {
        const joining = parent.parent?.parent;
        return joining?.type.includes('call') && new calls/* Call */.Je(joining).name === 'join' ? joining : part;
    }
    if (parent.type === 'command')
        return part.previous?.text === 'printf' ? parent : part;
    const holder = parent.type === 'argument' ? parent.parent?.parent : parent.parent;
    const isFormatted = holder && /call|invocation/.test(holder.type) && FORMATTER.test(new calls/* Call */.Je(holder).name);
    return isFormatted && !part.previous ? builderOf(holder) : part;
}
function withHoles(pieces) {
    let text = '';
    const holes = [];
    for (const piece of pieces) {
        if (typeof piece !== 'string')
            holes.push({ value: piece, before: text });
        text +=
            typeof piece === 'string' ? piece.replace(/\\[nt]/g, ' ').replace(/\\(?=["'])/g, '') : HOLE;
    }
    return { text, holes };
}

;// CONCATENATED MODULE: ./src/audit/reading/origins.ts
// Where a value comes from, followed through the variables of one file.


/** From harmless to hostile. `caller` is a parameter, the command line or the keyboard. */
const ORIGINS = ['safe', 'unknown', 'caller', 'request'];
const worstOf = (origins) => ORIGINS.findLast((origin) => origins.includes(origin)) ?? 'safe';
const REQUEST_DATA = /^(await )?(self\.|flask\.|ctx\.|c\.|HttpContext\.)?((request|req)\??\.(args|form|values|json|get_json|get_data|data|body|GET|POST|query|params|query_params|path_params|cookies|headers|files|FILES)|Request\.(Query|Form|Body|Headers|Cookies|QueryString)|(r|req|request)\.(URL\.Query|FormValue|PostFormValue|PathValue|Header\.Get))\b|^(c|ctx)\.((Query|Param|PostForm|QueryParam|FormValue)\("|(query|params)\.)|^mux\.Vars\(|^reqBody\(/;
const USER_INPUT = /^(sys\.argv|process\.argv|os\.Args|input\(|\w+\.parse_args\(|os\.(listdir|walk)\(|glob\.glob\(|fs\.readdirSync\(|Console\.ReadLine\(|\$\{?[1-9])/;
const ROUTE_DECORATOR = /^@\w+\.(route|get|post|put|patch|delete)\(\s*["'](\/|["'])/;
const FILLED_BY_ROUTE = /^(?!(request|db|session)$)\w+(: *(str|[dD]ict\b.*?)( *= *(Query|Form|Body)\(.*| *= *["'].*)?)?$/;
const BOUND_PARAMETER = /^\[From(Query|Route|Form|Body|Header)|^@(Query|Param|Body)\(|^(Path|Query|Form)\(/;
const HARMLESS_TYPE = /\b(int\d*|uint\d*|long|float\d*|double|decimal|number|bool(ean)?|[iuf](8|16|32|64|size)|UUID|Uuid|Guid|date(time)?|DateTime|Literal)\b|^\w+\??: *['"]\w+['"] *\|/;
const CLEANER = /^(int|float|bool|len|round|abs|Number|parse(Int|Float)|Atoi|Itoa|Parse(Int|Uint)?|ToInt\d*|UUID|basename|Base|GetFileName|url_for|reverse|isoformat|strftime|toISOString|toFixed|hexdigest|uuid4|now|literal|dumps|stringify)$|quot|escap|saniti[sz]|secure|safe|valid|clean|slug|encodeURI|placeholder/i;
const PASSES_ON = /^(str|String|dict|list|join|Join|Combine|resolve|Path|format|Format|Sprintf|to_?string|ToString|as_str|l?strip|trim|Trim(Space)?|lower|upper|to(Lower|Upper)(Case)?|replace|split|[de][en]code|(urlsafe_)?b64decode|loads|read|get|Get|getlist|from|BytesIO|items)$/;
const CLEAN_NAME = /placeholder|quoted|escaped|saniti[sz]ed|^safe|_safe|^q?marks$|^(pid|index|count)$/i;
const origins_CONSTANT = /(^|\.)_*[A-Z][A-Z\d_]+$|^__\w+$|\.length$|^(sys\.executable|process\.(pid|execPath))$/;
const LITERAL_TYPE = /^(integer|number|float|true|false|none|null|word|raw_string)$|^(?!composite|func)\w+_literal$|^string_|_content$|^escape_|^interpolation_|^type_conversion|^format_spec/;
const MEMBER_TYPE = /^(attribute|subscript|(member|member_access|selector|field|subscript|index|element_access)_expression)$/;
const MOST_STEPS = 200;
/** Follows one value, and remembers the way. */
class Trace {
    constructor(file, value) {
        this.file = file;
        /** The variables that the value went through, and the reads of the request. */
        this.steps = [];
        this.stepsLeft = MOST_STEPS;
        this.origin = this.of(value);
    }
    of(node) {
        if (!node || this.stepsLeft-- < 0)
            return 'unknown';
        const { type, text, children } = node;
        if (LITERAL_TYPE.test(type))
            return 'safe';
        if (REQUEST_DATA.test(text) && (calls/* PLAIN_CALL_TYPES */.cc.includes(type) || MEMBER_TYPE.test(type))) {
            this.steps.push(node);
            return 'request';
        }
        if (USER_INPUT.test(text))
            return 'caller';
        if (isName(node))
            return this.ofName(node);
        if (calls/* PLAIN_CALL_TYPES */.cc.includes(type))
            return this.ofCall(new calls/* Call */.Je(node));
        if (MEMBER_TYPE.test(type))
            return origins_CONSTANT.test(text) ? 'safe' : this.ofMember(node);
        if (/^(conditional|ternary)_expression$/.test(type))
            return this.ofAll(children.toSpliced(this.file.language === 'python' ? 1 : 0, 1));
        if (/^(generator_expression|list_comprehension)$/.test(type))
            return this.of(children[0]);
        if (/^(pair|keyword_argument)$/.test(type))
            return this.of(node.child('value'));
        if (/^[-*/]$/.test(node.operator) && !/path|dir/i.test(text))
            return 'safe';
        return /function|lambda|command/.test(type) ? 'unknown' : this.ofAll(children);
    }
    ofAll(nodes) {
        return worstOf(nodes.map((each) => this.of(each)));
    }
    /** A field of the object itself has what its class assigns to it. */
    ofMember(node) {
        if (!/^(self|this)\.\w+$/.test(node.text))
            return this.of(node.children[0]);
        const assignment = node
            .closest('class_definition', 'class_declaration')
            ?.find('assignment', 'assignment_expression')
            .find((each) => each.child('left')?.text === node.text);
        // Other methods may change it, so a harmless first value proves nothing.
        return worstOf(['unknown', this.of(assignment?.child('right'))]);
    }
    ofCall({ name, receiver, args }) {
        if (CLEANER.test(name) && !/^un/i.test(name))
            return 'safe';
        if (/^(dayjs|moment)\(|\.as$/.test(receiver?.text ?? ''))
            return 'safe';
        if (/^(map|fill)$/.test(name) && /['"`](\?|\$)/.test(args[0]?.text ?? ''))
            return 'safe';
        if (!PASSES_ON.test(name))
            return 'unknown';
        // What a table holds under a key is not the key.
        if (/^get/i.test(name))
            return this.of(receiver);
        const isModule = !receiver || /^(os\.path|path|filepath|Path|fmt|strings?)$/.test(receiver.text);
        return this.ofAll(isModule ? args : [receiver, ...args]);
    }
    ofName(node) {
        if (CLEAN_NAME.test(node.text))
            return 'safe';
        if (/^(self|cls|this)$/.test(node.text))
            return 'unknown';
        this.steps.push(node);
        const assigned = assignmentsInForce(this.file, node);
        const values = assigned.map(({ value }) => this.of(value));
        const isSet = assigned.some(({ kind }) => kind !== 'appends');
        const origin = worstOf(isSet ? values : [...values, this.ofUnassigned(node)]);
        return origin === 'unknown' && origins_CONSTANT.test(node.text) ? 'safe' : origin;
    }
    isReadFromInput({ text }) {
        const reads = this.file.language === 'shell' ? this.file.callsNamed('read') : [];
        return reads.some(({ node, args }) => node.parent?.type !== 'while_statement' && args.at(-1)?.text === text);
    }
    ofUnassigned(node) {
        const parameter = parameterOf(this.file, node);
        if (!parameter)
            return this.isReadFromInput(node) ? 'caller' : 'unknown';
        if (HARMLESS_TYPE.test(parameter.text))
            return 'safe';
        const holder = parameter.parent?.parent;
        if (BOUND_PARAMETER.test(parameter.text))
            return 'request';
        const route = holder && (0,declarations/* decoratorsOf */.eV)(holder).find(({ text }) => ROUTE_DECORATOR.test(text))?.text;
        if (route && FILLED_BY_ROUTE.test(parameter.text))
            return route.includes(`<int:${node.text}>`) ? 'safe' : 'request';
        // A callback's parameter is an element of something that the code already holds.
        const method = holder?.parent?.type === 'arguments' ? holder.parent.previous : undefined;
        return method && /\.(map|forEach|from|flatMap|reduce)$/.test(method.text)
            ? worstOf(['unknown', this.of(method.children[0])])
            : 'caller';
    }
}
/** A value as a message names it. It quotes no literal, which might be a secret. */
function nameOf({ text }) {
    const name = /^(?:await |[&*]+|"?\$\{?)?(\w+(?:\??\.\w+){0,3})/.exec(text)?.[1];
    return name && !/^f["']/.test(text) ? `\`${/^"?\$/.test(text) ? '$' : ''}${name}\`` : 'a value';
}

;// CONCATENATED MODULE: ./src/audit/reading/value-checks.ts
// Whether code looks at a value before it relies on it.

const VALUE_TYPES = [
    ...calls/* PLAIN_CALL_TYPES */.cc,
    'identifier',
    'variable_name',
    'attribute',
    'subscript',
    'member_expression',
    'subscript_expression',
    'element_access_expression',
];
const GUARD_TYPES = [
    'if_statement',
    'if_expression',
    'assert_statement',
    'switch_statement',
    'conditional_expression',
    'ternary_expression',
];
const CHECKER = /valid|check|verify|assert|ensure|require|saniti[sz]|allow|safe|^parse(Async)?$|^is[A-Z_]/i;
const VETS = /\bin\b|includes|\bhas\(|contains|match|\btest\(|starts_?with|HasPrefix|=~|\bis_?[a-z]+\(|valid|safe|allow/i;
function checksIn(scope) {
    const conditions = scope
        .find(...GUARD_TYPES)
        .flatMap((guard) => guard.child('condition') ?? guard.children[0] ?? []);
    const validators = scope
        .find(...calls/* PLAIN_CALL_TYPES */.cc)
        .filter((node) => CHECKER.test(new calls/* Call */.Je(node).name));
    const valuesIn = (check) => check.find(...VALUE_TYPES).map(({ text }) => [text, check.start]);
    const firstOf = (checks) => new Map(checks.sort((a, b) => b.start - a.start).flatMap(valuesIn));
    return {
        any: firstOf([...conditions, ...validators]),
        ofContent: firstOf([...conditions.filter(({ text }) => VETS.test(text)), ...validators]),
    };
}
const checksByScope = (0,source_file/* perFile */.U)(() => (0,memoize/* memoize */.B)(checksIn));
/**
 * A condition or a validator looks at the value before this use.
 * `strictly`: at its content, not only at whether it is there.
 */
function isChecked(file, use, { steps }, strictly = true) {
    const checks = checksByScope(file)(file.scopeOf(use));
    const first = strictly ? checks.ofContent : checks.any;
    return steps.some(({ text }) => (first.get(text) ?? Infinity) < use.start);
}

;// CONCATENATED MODULE: ./src/audit/rules/security/query-injection.ts







/** Sticky: it is tried at the start of each string. */
const OPENING = /(?:[\w@$#]{0,3}["'`]{1,3})?(?:\s|\\n?)*(?:(?:select|insert|update|delete|replace|with|drop|alter|create|truncate|where|and|or|order|match|merge|query|mutation|subscription)\b|\{\{?\s*\w+\s*\()/iy;
const DIALECTS = [
    ['Cypher', /^\s*(MATCH|MERGE|CREATE)\s*(\w+\s*=\s*)?\(\w*[:) ]/],
    ['GraphQL', /^\s*((query|mutation|subscription)\s*\w*\s*(\([^)]*\)\s*)?\{|\{\{?\s*\w+\s*\(\w+:)/],
    [
        'SQL',
        /^\s*(SELECT\s[^]{1,2000}?\sFROM\s|WITH\s+\w+\s+AS\s*\(|(DROP|ALTER|CREATE|TRUNCATE) (TABLE|DATABASE|USER|ROLE)\s|ORDER BY\s)/,
    ],
    ['SQL', /^\s*(WHERE|AND|OR)\s+\(?[\w."]+\s*([=<>]|!=|I?LIKE\s|IN\s*\()/],
    [
        'SQL',
        /^\s*(select\s+(distinct )?[^\s,]+(,\s*[^\s,]+)*\s+from\s+\S+(\s+\w+)?\s+(where|join|order by|limit)\s|select \* from\s|(insert|replace)( or \w+)?\s+into\s+\S+\s*(\(|values|select|set)|update\s+\S+\s+set\s|delete\s+from\s+\S+\s+where\s)/i,
    ],
];
const VALUE_PLACE = /([=<>]|\b(I?LIKE|LIMIT|OFFSET|BETWEEN|IN\s*\())\s*["']?%?$|\w:\s*["']?$|\bVALUES\s*\(([^()]*,)?\s*["']?$/i;
const BINDS_ITS_VALUES = /^(FromSql|ExecuteSql|SqlQuery)(Interpolated)?(Async)?$/;
const QUERY_PART = /sql|quer|clause|where|cond|param|filter|column|cols|table|field|expr|select|values|bind/i;
/** Queries on these tables are about the program's own schema. */
const CATALOGUE = /information_schema|\bpg_\w|\bsystem(_schema)?\.|\bFROM (Win32_|Registry\w+Event)/i;
/** The text is a message, or goes to something that binds what is put into it. */
function isHarmlessUse({ parent, text, field }) {
    if (!parent || /^[tT]["']/.test(text))
        return true;
    if (field === 'arguments')
        return !/^(gql|graphql)$/.test(new calls/* Call */.Je(parent).name);
    const holder = parent.type === 'argument' ? parent.parent?.parent : parent.parent;
    if (!holder || !/call|invocation|new_|creation/.test(holder.type))
        return false;
    const call = new calls/* Call */.Je(holder);
    return (isLogCall(call) || /(Error|Exception)$/.test(call.name) || BINDS_ITS_VALUES.test(call.name));
}
function levelOf(file, { value, before }, dialect) {
    const trace = new Trace(file, value);
    if (trace.origin === 'safe' || isChecked(file, value, trace))
        return undefined;
    if (trace.origin === 'request')
        return 'critical';
    const isMigration = /migrat|alembic/i.test(file.path);
    const isValue = VALUE_PLACE.test(before.slice(-300));
    if (!isValue) {
        if (dialect !== 'SQL' || trace.origin !== 'caller' || isMigration)
            return undefined;
        return /\b(FROM|TABLE|INTO|UPDATE|BY)\s+$/i.test(before.slice(-20)) ? 'low' : undefined;
    }
    const isQuoted = /["']%?$/.test(before.slice(-2));
    if (!isQuoted && QUERY_PART.test(value.text))
        return undefined;
    // What needs no quotes, and is not the caller's own text, is mostly a number or a placeholder.
    const isTypedField = value.children.length > 0 && /^(csharp|go|rust)$/.test(file.language);
    const isNumber = !isQuoted && (isTypedField || (trace.origin === 'unknown' && file.language !== 'shell'));
    if (isNumber || isMigration || /sqlite_master|\bpragma_/.test(before))
        return 'low';
    if (CATALOGUE.test(before))
        return 'low';
    if (trace.origin === 'caller')
        return 'high';
    if (file.language === 'shell')
        return isQuoted ? 'low' : undefined;
    return /^(this|self)\.id$/.test(value.text) ? 'low' : 'medium';
}
function judge(file, built) {
    if (isHarmlessUse(built))
        return undefined;
    const { text, holes } = withHoles(piecesOf(file, built));
    const dialect = holes.length > 0 && DIALECTS.find(([, shape]) => shape.test(text))?.[0];
    if (!dialect)
        return undefined;
    const levels = holes.map((hole) => levelOf(file, hole, dialect));
    const level = audit/* LEVELS */.A_.find((each) => levels.includes(each));
    const hole = level && holes[levels.indexOf(level)];
    if (!hole)
        return undefined;
    const source = level === 'critical' ? ', which comes from the request,' : '';
    return {
        at: built,
        level,
        message: `The ${dialect} text has ${nameOf(hole.value)}${source} put into it, not bound as a parameter`,
    };
}
/** `QUERY % name` and `QUERY.format(name)`, where the variable holds one of these plain texts. */
function filledLater(file, plain) {
    if (plain.size === 0)
        return [];
    const firstArguments = file.callsNamed('Sprintf', 'Format').map(({ args }) => args[0]);
    const receivers = file.callsNamed('format').map(({ receiver }) => receiver);
    const operands = file
        .nodes('binary_operator', 'binary_expression')
        .map((node) => (/^[+%]$/.test(node.operator) ? node.children[0] : undefined));
    return [...firstArguments, ...receivers, ...operands].flatMap((name) => name?.type === 'identifier' && assignmentsTo(file, name).some(({ value }) => plain.has(value))
        ? builderOf(name)
        : []);
}
const queryInjection = {
    id: 'query-injection',
    level: 'high',
    highest: 'critical',
    languages: languages/* CODE_LANGUAGES */.Qx,
    description: 'A value put into the text of a SQL, GraphQL or Cypher query; critical when it comes from a request. Constants, numbers, escaped or checked values, placeholder lists and tagged templates are left alone. Names of tables and columns, unquoted values of unknown origin, migrations and look-ups in the schema rank low.',
    recommendation: 'Keep the query text fixed and pass values as bound parameters or GraphQL variables. Pick table and column names from a fixed list.',
    check(file) {
        const built = new Set();
        for (const type of [...TEXT_TYPES, 'heredoc_body'])
            for (const node of file.tree.ofType(type)) {
                OPENING.lastIndex = node.start;
                if (node.end - node.start > 9 && OPENING.test(file.text))
                    built.add(builderOf(node));
            }
        const plain = [...built].filter((node) => TEXT_TYPES.includes(node.type) &&
            /^(assign|variable_|expression_list)/.test(node.parent?.type ?? ''));
        const later = filledLater(file, new Set(plain.filter((node) => !judge(file, node))));
        const hits = [...new Set([...built, ...later])].flatMap((node) => judge(file, node) ?? []);
        return hits.filter((hit, index) => hit.at.line !== hits[index - 1]?.at.line);
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/security/shell-injection.ts




const LAUNCHERS = {
    python: [
        'system',
        'popen',
        'getoutput',
        'getstatusoutput',
        'create_subprocess_shell',
        'run',
        'call',
        'check_call',
        'check_output',
        'Popen',
        'exec_command',
    ],
    javascript: ['exec', 'execSync', 'spawn', 'spawnSync', 'execFile', 'execFileSync'],
    shell: ['eval', 'sh', 'bash', 'su'],
    go: ['Command', 'CommandContext'],
    rust: ['arg', 'args'],
    csharp: ['Start', 'ProcessStartInfo'],
    gdscript: ['execute', 'create_process'],
};
const ALWAYS_A_SHELL = /^(os\.(system|popen)|subprocess\.get(status)?output|asyncio\.create_subprocess_shell|(child_process|shelljs|require\(.(node:)?child_process.\))\.exec(Sync)?)$/;
const SHELL = /["'/](sh|bash|zsh|cmd|powershell|pwsh)(\.exe)?["']/i;
const COMMAND_FLAG = /^["']?(-l?c|\/c|-Command)["']?$/i;
const LIST_TYPE = /^(list|array|array_expression)$/;
/** A caller who hands over a command means it to run. */
const IS_COMMAND = /^\W*(\w+\.)*\w*(cmd|command|script|editor|pager|executable\w*)\W*$|^\$\{?[@*]/i;
const shell_injection_SETTING = /^(self\.|this\.)?_?(options|config|settings)\b/i;
/** The names that `promisify(exec)` is given. */
const promisedNames = (0,source_file/* perFile */.U)(({ text }) => text.includes('promisify(')
    ? [...text.matchAll(/\b(\w+) = [\w.:'"()]{0,30}promisify\([\w.:'"()]{0,40}exec\)/g)].flatMap(([, name]) => name ?? [])
    : []);
/** The arguments that a shell will read as commands. */
function commandsOf(file, call) {
    const { name, receiver, node } = call;
    const args = call.args.flatMap((arg) => (LIST_TYPE.test(arg.type) ? arg.children : arg));
    const afterFlag = args.filter((_, index) => COMMAND_FLAG.test(args[index - 1]?.text ?? ''));
    if (file.language === 'shell')
        return name === 'eval' ? args : afterFlag;
    const isPromised = !receiver && promisedNames(file).includes(name);
    if (isPromised || name === 'exec_command' || ALWAYS_A_SHELL.test(file.qualifiedName(call)))
        return call.args.slice(0, 1);
    if (/^true$/i.test(call.option('shell')?.text ?? ''))
        return file.language === 'python'
            ? call.args.slice(0, 1)
            : args.filter(({ type }) => type !== 'object');
    if (!SHELL.test(node.text))
        return [];
    if (file.language === 'csharp')
        return [...args.slice(1), ...initialized(node, 'Arguments')];
    return /\.arg\("(-c|\/C)"\)$/.test(receiver?.text ?? '') ? args : afterFlag;
}
const initialized = (creation, property) => creation
    .find('assignment_expression')
    .flatMap((each) => (each.child('left')?.text === property && each.child('right')) || []);
function shell_injection_judge(file, call, command) {
    const { text, holes } = withHoles(piecesOf(file, command));
    const open = holes
        .map(({ value }) => ({ value, trace: new Trace(file, value) }))
        .filter(({ value, trace }) => !isChecked(file, call.node, trace) &&
        (trace.origin === 'request' || !IS_COMMAND.test(value.text)));
    const origin = worstOf(open.map(({ trace }) => trace.origin));
    const value = open.find(({ trace }) => trace.origin === origin)?.value;
    const isInterpolated = /\w/.test(text);
    if (!value || origin === 'safe' || (!isInterpolated && origin !== 'request'))
        return undefined;
    const choosesProgram = value === holes[0]?.value && /^["']?$/.test(holes[0].before);
    if (origin === 'unknown' && (choosesProgram || file.language === 'shell'))
        return undefined;
    // A shell function gets its arguments from the script itself.
    const isInternal = file.language === 'shell' && file.functionAround(call.node);
    const caller = choosesProgram || isInternal || shell_injection_SETTING.test(value.text) || (0,classify/* classify */.L8)(file.path).is('tooling')
        ? 'low'
        : 'high';
    const level = { request: 'critical', caller, unknown: 'low' }[origin];
    const source = origin === 'request' ? ', which comes from the request,' : '';
    return {
        at: call.node,
        level,
        message: `The shell command of \`${call.name}\` has ${nameOf(value)}${source} put into it unescaped`,
    };
}
const shellInjection = {
    id: 'shell-injection',
    level: 'high',
    highest: 'critical',
    languages: languages/* CODE_LANGUAGES */.Qx,
    description: 'A value put into a command line that a shell reads: critical when it comes from a request, high from a parameter, the command line or a folder listing, else low, as also for settings and in build and release scripts. Argument lists, constants, numbers, quoted or checked values, and wrappers that are handed a whole command are left alone.',
    recommendation: 'Run the program with a list of arguments and no shell. Where a shell is needed, quote each value, or pass it as a positional argument or environment variable.',
    check: (file) => file.callsNamed(...(LAUNCHERS[file.language] ?? []), ...promisedNames(file)).flatMap((call) => commandsOf(file, call)
        .flatMap((command) => shell_injection_judge(file, call, command) ?? [])
        .slice(0, 1)),
};

;// CONCATENATED MODULE: ./src/audit/rules/security/unexplained-unsafe.ts
const ABOUT_SAFETY = /\b(un)?safe(ty|ly)?\b|\bsound(ness)?\b/i;
/** The line where the comments and attributes just above the node begin. */
function firstLineAbove({ tree, line }) {
    let first = line;
    while (first > 1 && /^\s*(\/\/|\/\*|\* |\*\/|#\[)/.test(tree.lineText(first - 1)))
        first--;
    return first;
}
function isJustified(file, node) {
    const statement = node.closest('let_declaration', 'expression_statement', 'match_arm') ?? node;
    // One comment may head several `unsafe impl` in a row.
    const twin = node.previous?.text.startsWith('unsafe impl') ? node.previous : undefined;
    const lastLine = (each) => each === node ? Math.min(node.line + 1, node.endLine) : each.line;
    return [node, statement, twin ?? node, file.functionAround(node)?.node ?? node].some((each) => file.tree.hasComment(ABOUT_SAFETY, firstLineAbove(each), lastLine(each)));
}
const unexplainedUnsafe = {
    id: 'unexplained-unsafe',
    level: 'medium',
    languages: ['rust'],
    description: 'An `unsafe` block or `unsafe impl` with no comment on why it is safe, either above it, at its start or on its function. A function is reported once. Blocks inside an `unsafe fn` are left alone, as its callers carry the duty.',
    recommendation: 'Add a `// SAFETY:` comment that names the invariants which make it sound, or use a safe API.',
    *check(file) {
        const impls = file
            .nodes('impl_item')
            .filter(({ start }) => file.text.startsWith('unsafe', start));
        const reported = new Set();
        for (const node of [...impls, ...file.nodes('unsafe_block')]) {
            const holder = node.closest('function_item');
            const modifiers = holder?.children.find(({ type }) => type === 'function_modifiers');
            if (modifiers?.text.includes('unsafe'))
                continue;
            if (reported.has(holder ?? node) || isJustified(file, node))
                continue;
            reported.add(holder ?? node);
            const name = (holder?.child('name') ?? node.child('type'))?.text;
            const what = node.type === 'impl_item' ? '`unsafe impl` for' : '`unsafe` block in';
            yield {
                at: node,
                message: `The ${what} ${name ? `\`${name}\`` : 'this item'} has no safety comment`,
            };
        }
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/shell-anti-patterns/hidden-failures.ts



/** These fail when there is nothing to do. */
const ROUTINE = /\bgit (commit|fetch|checkout|tag|branch|remote)\b|\bsystemctl (daemon-)?reload\b/;
function* report(statement, describe) {
    const command = lastCommand(statement);
    const weight = command && weigh(command);
    if (!command || !weight || isMeant(command))
        return;
    // What a substitution yields is mostly tested next.
    const isCaptured = command.closest('command_substitution');
    // Silenced twice over, these mean "if it is there".
    const line = command.tree.lineText(command.endLine);
    const isSilencedTwice = /\/dev\/null.*\|\|/.test(line);
    if (isSilencedTwice && !weight.changesState)
        return;
    const isIfPresent = (isSilencedTwice && !/\bpush\b/.test(command.text)) ||
        (/^(cp|mv)$/.test(weight.name) && command.text.includes('*') && line.includes('/dev/null'));
    // A loop polls, the last of several alternatives is optional, and a person may cancel a prompt.
    const isAttempt = (weight.name === 'curl' && command.closest('while_statement')) ||
        /\|\|.*\|\||\/dev\/tty/.test(line);
    const reportsItself = command.tree
        .ofType('function_definition')
        .some((each) => each.child('name')?.text === weight.name && /\b(echo|printf)\b/.test(each.text));
    // Beside a removal it is clean-up too, and a script's own functions mostly answer a question.
    const isRoutine = ROUTINE.test(command.text) ||
        /^\s*(sudo )?rm /.test(command.tree.lineText(Math.max(command.line - 1, 1))) ||
        !CHANGES_STATE.test(weight.name);
    const mayBeMeant = isRoutine || reportsItself || isCaptured || isIfPresent || isAttempt;
    const isSure = weight.changesState && !mayBeMeant;
    yield { at: command, message: describe(weight.name), level: isSure ? 'medium' : 'low' };
}
const ignoredExitStatus = {
    id: 'ignored-exit-status',
    level: 'medium',
    languages: ['shell'],
    description: '`|| true`, `|| :` or `|| exit 0` after a command that builds, installs, copies or deploys; after other commands it is `low`. Probes such as `grep`, clean-up such as `rm` or `kill`, and lines that a comment declares deliberate are left alone.',
    recommendation: 'Let the failure stop the script, or test for the one failure that is expected.',
    *check(file) {
        for (const { node } of file.callsNamed('true', ':', '/bin/true', 'exit')) {
            if (!/^(\S*true|:|exit 0)( |$)/.test(node.text))
                continue;
            const left = node.previous;
            if (node.parent?.type !== 'list' || !left)
                continue;
            if (file.text.slice(left.end, node.start).includes('||'))
                yield* report(left, (name) => `\`|| ${node.text}\` hides a failure of \`${name}\``);
        }
    },
};
/** The script acts on its status or returns it, or `ignored-exit-status` has it. */
function isTested(statement) {
    const { parent, field } = statement;
    if (!parent)
        return false;
    if (field === 'condition' || parent.type === 'negated_command')
        return true;
    if (parent.type === 'elif_clause' && !statement.previous)
        return true;
    if (parent.type === 'list' && statement.next)
        return true;
    if (!statement.next && parent.parent?.type === 'function_definition')
        return true;
    if (/\$\?/.test(statement.next?.text.slice(0, 80) ?? ''))
        return true;
    return (/^(list|pipeline|redirected_statement|subshell|compound_statement)$/.test(parent.type) &&
        isTested(parent));
}
const discardedStderr = {
    id: 'discarded-stderr',
    level: 'medium',
    languages: ['shell'],
    description: 'Error output sent to `/dev/null` by a command that builds, installs, copies or deploys; for other commands it is `low`. Commands whose status is tested or whose output is captured, probes and clean-up are left alone.',
    recommendation: "Keep the error output, or send it to a log. Use the command's quiet option against noise.",
    *check(file) {
        for (const statement of file.nodes('redirected_statement')) {
            const redirects = statement.children.filter(({ field }) => field === 'redirect');
            const written = redirects.map(({ text }) => text.replace(/[\s"]/g, '')).join(' ');
            if (!/[2&]>>?\/dev\/null|>\/dev\/null 2>&1|2>&-/.test(written))
                continue;
            if (isInBackground(statement) || isTested(statement))
                continue;
            if (statement.closest('command_substitution', 'process_substitution'))
                continue;
            yield* report(statement, (name) => `The error output of \`${name}\` is thrown away`);
        }
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/shell-anti-patterns/options.ts



const ERREXIT_ON = /\s-[a-zA-Z]*e|\s-\w*o errexit/;
const ERREXIT_OFF = /\s\+[a-zA-Z]*e|\s\+o errexit/;
/** A longer script was built around going on after a failure. */
const SHORT_SCRIPT = 80;
const READS_STATUS = /\$\{?(\?|PIPESTATUS)/;
const errexitDisabled = {
    id: 'errexit-disabled',
    level: 'medium',
    languages: ['shell'],
    description: '`set +e` after which no exit status is read. A stretch that reads `$?` or holds only probes and clean-up is left alone, as is one that a comment explains.',
    recommendation: 'Keep `set -e`, and handle the one command that may fail with `if` or `|| status=$?`.',
    *check(file) {
        const settings = file.callsNamed('set');
        for (const { node } of settings) {
            if (!ERREXIT_OFF.test(node.text) || isMeant(node))
                continue;
            const restore = settings.find((each) => each.node.start > node.start && ERREXIT_ON.test(each.node.text))?.node;
            if (restore && isExplained(node))
                continue;
            const end = restore?.start ?? (node.closest('function_definition', 'subshell') ?? file.tree.root).end;
            if (READS_STATUS.test(file.text.slice(node.end, end)))
                continue;
            const stretch = file.calls.filter(({ node: { start } }) => start > node.start && start < end);
            if (stretch.some((call) => isUnchecked(call) && weigh(call.node)))
                yield { at: node, message: '`set +e` lets commands fail, and nothing reads their status' };
        }
    },
};
/** It stands alone, so only `set -e` would notice its failure. */
function isUnchecked({ node, name }) {
    if (/^(exit|return|exec|break|continue)$/.test(name))
        return false;
    let statement = node;
    while (statement.parent && /^(redirected_statement|pipeline)$/.test(statement.parent.type))
        statement = statement.parent;
    if (statement.field === 'condition' || isInBackground(statement))
        return false;
    if (/^(list|negated_command|\w+_substitution)$/.test(statement.parent?.type ?? ''))
        return false;
    return !READS_STATUS.test(statement.next?.text.slice(0, 80) ?? '');
}
/** The steps that change something and have another step after them. */
const exposedSteps = (file) => file.calls
    .filter(({ name }) => name !== 'set')
    .slice(0, -1)
    .filter((call) => isUnchecked(call) && !call.node.text.includes('$(dirname'))
    .flatMap(({ node, name }) => {
    const weight = /^(cd|mkdir)$/.test(name) ? { name, changesState: true } : weigh(node);
    return weight?.changesState ? { node, name: weight.name } : [];
});
/** Every run takes this step, and it can well fail. A `curl` that saves nothing only notifies. */
const isMainStep = (file, { node, name }) => !node.closest('function_definition', 'if_statement', 'case_statement', 'while_statement') &&
    name !== 'mkdir' &&
    node.text !== 'cd /' &&
    (name !== 'curl' || /\s-\w*[oOf]\b/.test(node.text)) &&
    file.functionsNamed(name).length === 0;
/** Such as `pg_dump | gzip`, where a failure leaves a broken file behind. */
const pipesFromStep = (file) => file.calls.some((call) => call.node.parent?.type === 'pipeline' &&
    /^(gzip|xz|zstd|tar|tee|(ba)?sh)\b/.test(call.node.next?.text ?? '') &&
    isUnchecked(call) &&
    weigh(call.node)?.changesState);
/** A watcher outlives a failed round, and a lint script runs every tool. */
const isMeantToGoOn = ({ path, text, tree }) => tree.lineCount > SHORT_SCRIPT ||
    /\bwhile (true|:)/.test(text) ||
    /(lint|format)[^/]*$/.test(path);
const missingStrictMode = {
    id: 'missing-strict-mode',
    level: 'medium',
    languages: ['shell'],
    description: 'A script without `set -e` that carries on after an unchecked step. It is `low` where that step is conditional, or the script is over 80 lines long, handles failures by hand, loops for ever or runs linters, or lacks only `-u` or a `pipefail` that guards no such step. Files without a shebang, libraries of functions and one-command wrappers are left alone.',
    recommendation: 'Start the script with `set -euo pipefail`, or `set -eu` in POSIX sh.',
    *check(file) {
        const shebang = file.tree.lineText(1);
        if (!shebang.startsWith('#!') || /python|node/.test(shebang))
            return;
        const settings = [shebang, ...file.callsNamed('set').map(({ node }) => node.text)].join('\n');
        const at = { line: 1 };
        if (ERREXIT_ON.test(settings)) {
            const needsPipefail = shebang.includes('bash') && file.nodes('pipeline').length > 0;
            const missing = [
                ...(/\s-[a-zA-Z]*u|nounset/.test(settings) || !file.text.includes('$') ? [] : ['`set -u`']),
                ...(needsPipefail && !settings.includes('pipefail') ? ['`set -o pipefail`'] : []),
            ];
            const level = missing.includes('`set -o pipefail`') && pipesFromStep(file) ? 'medium' : 'low';
            if (missing.length > 0)
                yield { at, message: `The script has \`set -e\` but no ${missing.join(' or ')}`, level };
            return;
        }
        if (ERREXIT_OFF.test(settings) || /\btrap\b.*\bERR\b/.test(file.text))
            return;
        const runs = file.calls.some(({ node, name }) => !/^(source|\.)$/.test(name) && !file.functionAround(node));
        const steps = runs ? exposedSteps(file) : [];
        const main = steps.find((each) => isMainStep(file, each));
        const step = (main ?? steps[0])?.name;
        if (!step)
            return;
        const isByHand = READS_STATUS.test(file.text) ||
            /\|\| *(exit|die|fail|\{)/.test(file.text) ||
            file.callsNamed('source', '.').some(({ node }) => !node.text.includes('activate'));
        yield {
            at,
            message: `The script has no \`set -e\`, so it carries on when \`${step}\` fails`,
            level: !main || isByHand || isMeantToGoOn(file) ? 'low' : 'medium',
        };
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/silent-fallbacks/config-default.ts





const config_default_SECRET = /(^| )(secret|password|passwd|pass|token|salt|credentials|(api|secret|private|access|signing|encryption|jwt|app|auth|master|session|admin|service|license|stripe|openai|sendgrid) key|apikey)$/;
const BACKEND = /(^| )(database|db|postgres|postgresql|mysql|mongo|mongodb|redis|broker|amqp|rabbitmq) (url|uri|dsn)$|connection string$/;
/** An empty one does not turn a feature off: it signs with a key that anyone knows. */
const SIGNS = /(jwt|session|cookie|signing) (secret|key)$|^(\w+ )?encryption key$|^secret key$/;
const HOLDS_NO_RECORDS = /redis|broker|amqp|rabbitmq/;
/** Self-hosted programs are meant to run on one. */
const BUILT_IN_DATABASE = /^(file|sqlite[\w+]*):(?!.*\b(dev|test|local|memory)\b)/;
const DEVELOPMENT_SETTINGS = /(^|[/._-])(dev|development|local)\.\w+$/;
const NOT_A_CREDENTIAL = /^(max|min|use|is|has|enable|disable|require|allow|show|skip|no) |\b(test|testing|public|per)\b/;
const SCRIPT_READ = /^(?:process|import\.meta|Bun)\.env(?:\.|\[['"])(\w+)(?:['"]\])?$/;
/** A string, even as `"x".to_string()` or `|_| "x".into()`. */
function literalOf(node) {
    const isRust = node &&
        /^(closure|call)_expression$/.test(node.type) &&
        /^(\|_\w*\| *)?(String::from\(|")/.test(node.text);
    return stringValue(isRust ? node.find('string_literal')[0] : node);
}
/** `read.unwrap_or("x")`, or Go's `if value == "" { value = "x" }`. */
function fallbackAfter(read) {
    const { parent } = read;
    if (!parent)
        return undefined;
    if (/^unwrap_or(_else)?$/.test(parent.child('field')?.text ?? ''))
        return parent.parent?.child('arguments')?.children[0];
    if (parent.type !== 'expression_list')
        return undefined;
    const [variable, test] = [parent.previous?.text, parent.parent?.next];
    const body = test?.child('condition')?.text === `${variable} == ""` && test.child('consequence');
    const step = body ? stepsOf(body)[0] : undefined;
    return step?.child('left')?.text === variable ? step?.child('right')?.children[0] : undefined;
}
/** `process.env.NAME || 'x'`. */
function operandReads(file) {
    return file.nodes('binary_expression').flatMap(({ children: [node] }) => {
        const name = node && alternativeTo(node) && SCRIPT_READ.exec(node.text)?.[1];
        return name ? { node, name } : [];
    });
}
function config_default_shellReads(file) {
    return file.nodes('expansion').flatMap((at) => {
        const [, name, fallback] = /^\$\{([A-Z_]+):?[-=]["']?([^$`"']+)["']?\}$/.exec(at.text) ?? [];
        return name ? { at, name, fallback } : [];
    });
}
function defaultedReads(file) {
    if (file.language === 'shell')
        return config_default_shellReads(file);
    if (!/getenv|environ|\.env\b|env::var/i.test(file.text))
        return [];
    const isScript = file.language === 'javascript';
    const reads = isScript ? [...operandReads(file), ...destructuredReads(file)] : calledReads(file);
    return reads.map(({ node: at, name, fallback = alternativeTo(at) ?? fallbackAfter(at) }) => ({
        at,
        name,
        fallback: (isScript ? stringValue : literalOf)(fallback),
    }));
}
const SAYS_NO_KEY = /^(not?[-_ ]?(used|needed|required|key)|unused|empty|demo_key|n\/a|.*placeholder)$/i;
const SAYS_OPTIONAL = /optional|not (needed|required|used)|unused|ignored|dummy|any value/i;
/** Clients of a server that needs no key still insist on one, so they are given a stand-in. */
function isStandIn(file, { at, name = '', fallback = '' }) {
    if (!/API_?KEY|TOKEN/i.test(name))
        return false;
    if (SAYS_NO_KEY.test(fallback))
        return true;
    const nearby = [-3, -2, -1, 1, 2, 3].map((step) => file.tree.lineText(Math.max(at.line + step, 1)));
    const isArgument = at.closest('arguments', 'argument_list') !== undefined;
    return isArgument && /base_?url|api_base/i.test(nearby.join());
}
function signsWithNothing(file, { at }, words) {
    if (!SIGNS.test(words))
        return false;
    const holder = at.closest('assignment', 'variable_declarator');
    const variable = (holder?.child('left') ?? holder?.child('name'))?.text;
    const isTested = (test) => mentions(test.child('condition')?.text ?? '', variable ?? '');
    return variable !== undefined && !file.nodes('if_statement').some(isTested);
}
function config_default_levelOf(path, words, fallback) {
    if ((0,classify/* classify */.L8)(path).is('tooling') || DEVELOPMENT_SETTINGS.test(path))
        return 'low';
    if (config_default_SECRET.test(words))
        return 'high';
    return HOLDS_NO_RECORDS.test(words) || BUILT_IN_DATABASE.test(fallback) ? 'low' : 'medium';
}
const configDefault = {
    id: 'required-config-default',
    level: 'medium',
    highest: 'high',
    languages: ['python', 'javascript', 'shell', 'go', 'rust', 'csharp'],
    description: 'An environment variable for a secret (high), a database (medium) or a broker (low) that falls back to a fixed value, so a deployment that forgets it starts anyway. It is `low` in tooling and development settings, and for a database in a local file. Settings such as ports and log levels are left alone, and so are empty defaults, except for a signing key that is never tested.',
    recommendation: 'Fail at start-up when the variable is missing, and keep development values in an `.env` file.',
    *check(file) {
        for (const read of defaultedReads(file)) {
            const { at, name = '', fallback } = read;
            const words = (0,model_words/* wordsOf */.Z9)(name).join(' ');
            if (fallback === undefined || (fallback === '' && !signsWithNothing(file, read, words)))
                continue;
            if (/^(true|false|none|null|no|yes|off|\d\d?|\/.*)$/i.test(fallback))
                continue;
            if (NOT_A_CREDENTIAL.test(words) || !(config_default_SECRET.test(words) || BACKEND.test(words)))
                continue;
            const comments = file.tree.commentsOn(at.line - 1, at.line).filter(givesReason);
            if (isStandIn(file, read) || comments.some(({ text }) => SAYS_OPTIONAL.test(text)))
                continue;
            yield {
                at,
                message: `\`${name}\` falls back to a fixed value, which hides that it is not set`,
                level: config_default_levelOf(file.path, words, fallback),
            };
        }
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/silent-fallbacks.ts





/** `suppress(Exception)` shows intent, so it counts only where it loses data. */
function suppressedWrites(file) {
    if (!file.text.includes('suppress('))
        return [];
    return file.callsNamed('suppress').flatMap(({ node, args }) => {
        const block = node.closest('with_statement');
        if (!block || !args.some(({ text }) => /^(Base)?Exception$/.test(text)))
            return [];
        const write = callsWithin(block).find((call) => isWrite(call) && !call.name.startsWith('delete'));
        if (!write || isExplained(block) || block.closest('except_clause', 'finally_clause'))
            return [];
        const message = `A failure of \`${write.name}\`${placeOf(file, node)} is suppressed without a trace`;
        return { at: node, message };
    });
}
const silentFallbacks = [
    {
        id: 'except-pass',
        level: 'medium',
        languages: ['python'],
        description: 'A bare or broad `except` that does nothing, or `suppress(Exception)` around a write; low where the guarded code is a side matter. A comment with a reason clears it. With a named type, so do optional imports, clean-up, best-effort work and a second attempt by other means.',
        recommendation: 'Catch only the exception you expect, and log or re-raise the rest. If ignoring it is right, say why in a comment.',
        check: (file) => [...handlerFaults('except-pass')(file), ...suppressedWrites(file)],
    },
    {
        id: 'default-on-error',
        level: 'medium',
        languages: ['python', 'javascript', 'csharp', 'go', 'rust', 'gdscript'],
        description: 'A handler that answers any failure with a constant such as `[]`, `0` or `""`, which callers take for a real result. It is low where the guarded code is a side matter, where the error is logged, and in browser code. Narrow and explained handlers, and plain conversions of a value, are left alone.',
        recommendation: 'Let the error reach the caller, or catch only the case that the default stands for.',
        check: handlerFaults('default-on-error'),
    },
    configDefault,
];

;// CONCATENATED MODULE: ./src/audit/rules/silent-truncation.ts


/** Shorter slices take a value apart, or pick a few to show. */
const silent_truncation_SMALLEST_CAP = 5;
/** Other cuts mostly pick enough for a page, a feed or a prompt. */
const OUTCOME = /(results|rows|records|items|matches|findings|errors)$/i;
const silent_truncation_LARGE_CAP = 50;
/** In characters. */
const NEAR = 1500;
const NOTICE = /truncat(?!e\()|omitted|has_?more|remaining|showing|\bmore\b|\bfirst \W*\w|\btotal|too many|limit(ed|ing) to/i;
/** The function reports the cut, passes on the full count, or goes on to the rest. */
function isDisclosed(file, { node, subject, bound }) {
    const near = file.textBefore(node, NEAR) + node.text + file.textAfter(node, NEAR);
    const takesRest = near.includes(`[${bound.text}:`) || near.includes(`.slice(${bound.text}`);
    if (NOTICE.test(near) || takesRest)
        return true;
    const size = `(len\\([\\w.]*${subject}\\)|${subject}\\.(length|Count|Length|len|size)\\b)`;
    const says = /\b(log\w*|print\w*|warn\w*|console)\b/i;
    return new RegExp(size).test(near) && says.test(near);
}
const silentSlice = {
    id: 'silent-slice',
    level: 'medium',
    languages: ['python', 'javascript', 'go', 'rust', 'csharp', 'gdscript'],
    description: 'A list of results cut to a literal length of five or more, with no log, count or flag to say so. Text, the top of a ranking, previews and cuts that a comment explains are left alone. It is `low` unless 50 or more are kept of a list with a name such as `results` or `rows`.',
    recommendation: 'Process or page through all of it, or tell the caller how much was left out.',
    check: (file) => cutsIn(file)
        .filter(({ bound }) => (numberValue(bound) ?? 0) >= silent_truncation_SMALLEST_CAP)
        .filter((cut) => !isDisclosed(file, cut) && !isCapExplained(cut.node))
        .map(({ node, subject, bound }) => ({
        at: node,
        message: `Only the first ${bound.text} of \`${subject}\` are kept, and nothing says so`,
        level: OUTCOME.test(subject) && (numberValue(bound) ?? 0) >= silent_truncation_LARGE_CAP ? 'medium' : 'low',
    })),
};

;// CONCATENATED MODULE: ./src/audit/rules/structural/deep-nesting.ts


const deep_nesting_DEEPEST = 4;
const NESTING_TYPES = [
    ...LOOP_TYPES,
    ...['if_statement', 'if_expression', 'try_statement', 'with_statement'],
    ...['switch_statement', 'match_statement', 'match_expression', 'case_statement'],
    ...['expression_switch_statement', 'type_switch_statement', 'select_statement'],
];
function isElseIf({ type, field, parent }, { language }) {
    if (!type.startsWith('if_'))
        return false;
    return field === 'alternative' || (parent?.type === 'else_clause' && language !== 'shell');
}
/** By function, or by outermost statement outside one, the first of its deepest blocks. */
function deepestBlocks(file) {
    const functionTypes = functions/* FUNCTION_TYPES */.v2[file.language];
    const deepest = new Map();
    const open = [];
    for (const node of file.nodes(...NESTING_TYPES, ...functionTypes)) {
        while ((open.at(-1)?.end ?? Infinity) <= node.start)
            open.pop();
        if (functionTypes.includes(node.type))
            open.push({ end: node.end, depth: 0, unit: node });
        else if (!isElseIf(node, file)) {
            const { depth: outer = 0, unit = node } = open.at(-1) ?? {};
            const depth = outer + 1;
            open.push({ end: node.end, depth, unit });
            if (depth > (deepest.get(unit)?.depth ?? deep_nesting_DEEPEST))
                deepest.set(unit, { node, depth });
        }
    }
    return deepest;
}
const deepNesting = {
    id: 'deep-nesting',
    level: 'medium',
    languages: languages/* CODE_LANGUAGES */.Qx,
    description: `Conditions, loops, \`try\` and \`with\` blocks nested more than ${deep_nesting_DEEPEST} deep, once for each function. An \`else if\` adds no depth, and an inner function starts anew.`,
    recommendation: 'Return or continue early, or move the inner blocks into a function.',
    *check(file) {
        for (const [unit, { node, depth }] of deepestBlocks(file)) {
            // After a parse error, blocks may seem to hold their neighbours.
            if (unit.has('ERROR'))
                continue;
            const holder = file.functionAround(node);
            const label = holder ? (0,declarations/* labelOf */.Wy)(holder) : 'This code';
            yield { at: node, message: `${label} nests blocks ${depth} deep; the limit is ${deep_nesting_DEEPEST}` };
        }
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/structural/cycles.ts
/** Depth first, without recursion: a chain of imports may be longer than the call stack. */
function postOrder(graph, start, seen) {
    const order = [];
    const stack = seen.has(start) ? [] : [{ node: start, done: 0 }];
    seen.add(start);
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
        const node = graph.get(top.node)?.[top.done++];
        if (node === undefined) {
            order.push(top.node);
            stack.pop();
        }
        else if (!seen.has(node)) {
            seen.add(node);
            stack.push({ node, done: 0 });
        }
    }
    return order;
}
/** The groups of two or more nodes that all reach one another (Kosaraju's algorithm). */
function tanglesOf(graph) {
    const reversed = new Map([...graph.keys()].map((node) => [node, []]));
    for (const [node, targets] of graph)
        for (const target of targets)
            reversed.get(target)?.push(node);
    const [visited, grouped] = [new Set(), new Set()];
    return [...graph.keys()]
        .flatMap((node) => postOrder(graph, node, visited))
        .reverse()
        .map((node) => postOrder(reversed, node, grouped))
        .filter(({ length }) => length > 1);
}
/** A shortest way round from the tangle's first name, which it lists only at the start. */
function cycleIn(graph, tangle) {
    const members = new Set(tangle);
    const [start = ''] = tangle.toSorted();
    const ways = new Map([[start, [start]]]);
    for (const [node, way] of ways)
        for (const target of (graph.get(node) ?? []).toSorted()) {
            if (target === start)
                return way;
            if (members.has(target) && !ways.has(target))
                ways.set(target, [...way, target]);
        }
    return [start];
}

;// CONCATENATED MODULE: ./src/audit/rules/structural/import-cycle.ts



const SHOWN_FILES = 6;
const isValueUse = (node) => /^(shorthand_property_)?identifier$/.test(node.type) &&
    !node.closest('import_statement', 'type_query', 'nested_type_identifier');
/** TypeScript drops an import whose names serve only as types. */
function isErased(file, { node, bindings }) {
    if (node.type !== 'import_statement' || bindings.length === 0)
        return false;
    return !bindings.some(({ local }) => (0,name_uses/* someMention */.DL)(file.tree.root, local, isValueUse, node));
}
/** A package defines its objects first, and then loads the modules that use them. */
function isPlacedLate(file, { node }) {
    if (file.tree.hasComment(/E402|cyclic|circular/i, node.line))
        return true;
    if (!file.path.endsWith('__init__.py'))
        return false;
    const definition = file.tree.root.children.find(({ type, text }) => type.endsWith('_definition') || /^[a-z]\w* = /i.test(text));
    return definition !== undefined && definition.start < node.start;
}
/** `import app` from within `app` needs nothing of the package until later. */
const namesOwnPackage = ({ path }, { node, module }) => node.type === 'import_statement' && `/${path}`.includes(`/${module.replaceAll('.', '/')}/`);
function counts(file, statement) {
    if (statement.isDeferred)
        return false;
    if (file.language === 'python')
        return !isPlacedLate(file, statement) && !namesOwnPackage(file, statement);
    if (file.language === 'gdscript')
        return true;
    return (/^([.~$]|@\/)/.test(statement.module) && !((0,endings/* isTypeScript */.CV)(file.path) && isErased(file, statement)));
}
/** `app.py` is not the package `app`, and `celery/celery.py` is not the library. */
function isNamesake(importer, module, target) {
    if (!target.endsWith('.py'))
        return false;
    return (importer.startsWith(`${target.slice(0, -'.py'.length)}/`) ||
        target.endsWith(`/${module}/${module}.py`));
}
const importCycle = {
    id: 'import-cycle',
    level: 'medium',
    languages: ['python', 'javascript', 'gdscript'],
    description: 'Modules that import one another while they load; cycles that share a module are one finding. Imports for types, inside functions, or placed late in an `__init__.py` do not count.',
    recommendation: 'Move what both sides need into a module that imports neither.',
    collect(file) {
        if ((0,roles/* roleOfPath */.Xi)(file.path) !== 'product' || (0,languages/* isTypeDeclaration */.XW)(file.path))
            return undefined;
        const loading = file.imports.filter((each) => counts(file, each));
        return (0,import_links/* linksOf */.h)(file, loading);
    },
    *conclude(facts, { modules }) {
        const targetOf = (path, { module, name }) => {
            const target = modules.resolve(path, module, name) ?? '';
            return isNamesake(path, module, target) ? '' : target;
        };
        const graph = new Map([...facts].map(([path, links]) => [
            path,
            links.map((link) => targetOf(path, link)).filter((to) => to !== path && facts.has(to)),
        ]));
        for (const tangle of tanglesOf(graph)) {
            const cycle = cycleIn(graph, tangle);
            const [path = '', second] = cycle;
            const line = facts.get(path)?.find((link) => targetOf(path, link) === second)?.line ?? 1;
            const shown = cycle.length > SHOWN_FILES ? [...cycle.slice(0, SHOWN_FILES), '…'] : cycle;
            yield { path, at: { line }, message: `Import cycle: ${[...shown, path].join(' → ')}` };
        }
    },
};

;// CONCATENATED MODULE: ./src/audit/reading/line-kinds.ts
// Sorts a file's lines into logic, data and the rest, for the rules that measure length.

const LINE = { logic: 0, data: 1, uncounted: 2 };
const DATA_TYPES = [
    ...['list', 'dictionary', 'set', 'tuple', 'array', 'object', 'literal_value'],
    ...['array_expression', 'initializer_expression', 'collection_expression'],
    ...['string', 'concatenated_string', 'template_string', 'heredoc_body', 'string_literal'],
    ...['raw_string_literal', 'verbatim_string_literal', 'interpolated_string_expression'],
    ...['jsx_element', 'jsx_self_closing_element', 'enum_body', 'enum_member_declaration_list'],
];
/** Shorter nodes hardly span lines, and there are many. */
const SHORTEST_DATA = 80;
function markData(file, kinds) {
    // Outer nodes come first, so a function inside a literal is logic again.
    const spans = [...DATA_TYPES, ...functions/* FUNCTION_TYPES */.v2[file.language]]
        .flatMap((type) => file.tree.ofType(type).filter(({ start, end }) => end - start > SHORTEST_DATA))
        .sort((a, b) => a.start - b.start);
    for (const { type, line, endLine } of spans)
        kinds.fill(DATA_TYPES.includes(type) ? LINE.data : LINE.logic, line + 1, endLine + 1);
}
function markUncounted(file, kinds) {
    const { tree, text } = file;
    const isBlank = (start, end) => {
        for (let at = start; at < end; at++)
            if (text.charCodeAt(at) > 32)
                return false;
        return true;
    };
    for (let line = 1; line < kinds.length; line++)
        if (isBlank(tree.startOfLine(line), tree.startOfLine(line + 1)))
            kinds[line] = LINE.uncounted;
    const uncounted = [...tree.comments, ...(0,declarations/* docstringsIn */.EK)(file), ...(0,roles/* inlineTests */.z7)(file)];
    for (const { start, end, line, endLine } of uncounted) {
        const first = isBlank(tree.startOfLine(line), start) ? line : line + 1;
        const last = isBlank(end, tree.startOfLine(endLine + 1)) ? endLine : endLine - 1;
        kinds.fill(LINE.uncounted, first, last + 1);
    }
}
/** By line number. Blank lines, comments, docstrings and Rust's inline tests are uncounted. */
const lineKinds = (0,source_file/* perFile */.U)((file) => {
    const kinds = new Uint8Array(file.tree.lineCount + 1).fill(LINE.uncounted, 0, 1);
    markData(file, kinds);
    markUncounted(file, kinds);
    return kinds;
});

;// CONCATENATED MODULE: ./src/audit/rules/structural/length.ts


const FUNCTION_LINES = 50;
const HIGH_MODULE_LINES = 500;
const HIGH_MODULE_RATIO = 5 / 3;
const NO_LOGIC_FILE = /\.d\.[cm]?ts$|(^|\/)migrations?\//i;
/** The lines of code, if they are too many and it is logic that makes them so. */
function excessOf(kinds, limit) {
    let [logic, data] = [0, 0];
    for (const kind of kinds) {
        if (kind === LINE.logic)
            logic++;
        else if (kind === LINE.data)
            data++;
    }
    return logic + data > limit && (logic > limit || logic > 2 * data) ? logic + data : undefined;
}
const longModule = {
    id: 'long-module',
    level: 'medium',
    highest: 'high',
    languages: languages/* CODE_LANGUAGES */.Qx,
    description: 'A file with more lines of code than `module_loc_limit` (300); `high` over 500, or over 5/3 of a raised limit. Blank lines, comments, docstrings and inline tests do not count. Migrations, and files that are long only because much of them is data or markup, are left alone.',
    recommendation: 'Split the file by responsibility, so that each part has one job.',
    *check(file, { module_loc_limit: limit }) {
        if (file.tree.lineCount <= limit || NO_LOGIC_FILE.test(file.path))
            return;
        const lines = excessOf(lineKinds(file), limit);
        if (lines === undefined)
            return;
        yield {
            at: { line: 1 },
            level: lines > Math.max(HIGH_MODULE_LINES, limit * HIGH_MODULE_RATIO) ? 'high' : 'medium',
            message: `The file has ${lines} lines of code; the limit is ${limit}`,
        };
    },
};
const spansMany = ({ node }) => node.endLine - node.line >= FUNCTION_LINES;
/** Inner functions that are named, or long enough to be judged alone, weigh no more than data. */
function kindsWithin(file, { node }, apart) {
    const kinds = lineKinds(file).slice(node.line, node.endLine + 1);
    for (const inner of node.find(...functions/* FUNCTION_TYPES */.v2[file.language])) {
        if (inner === node || !apart.has(inner))
            continue;
        const last = inner.endLine - node.line;
        for (let at = inner.line - node.line; at <= last; at++)
            if (kinds[at] === LINE.logic)
                kinds[at] = LINE.data;
    }
    return kinds;
}
const longFunction = {
    id: 'long-function',
    level: 'medium',
    languages: languages/* CODE_LANGUAGES */.Qx,
    description: `A function with more than ${FUNCTION_LINES} lines of code, not counting blank lines, comments and docstrings. Migrations, and functions that are long only because much of them is data, markup or other functions, are left alone.`,
    recommendation: 'Move each step into a function whose name says what it does.',
    *check(file) {
        const long = file.functions.filter(spansMany);
        if (long.length === 0 || NO_LOGIC_FILE.test(file.path))
            return;
        const named = file.functions.filter(({ name }) => name);
        const apart = new Set([...long, ...named].map(({ node }) => node));
        for (const info of long) {
            const lines = excessOf(kindsWithin(file, info, apart), FUNCTION_LINES);
            if (lines === undefined)
                continue;
            yield {
                at: info.at,
                message: `${(0,declarations/* labelOf */.Wy)(info)} has ${lines} lines of code; the limit is ${FUNCTION_LINES}`,
            };
        }
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/structural/too-many-parameters.ts

const MOST = 5;
const DICTATING_MARK = /\b(override|overload|extern|no_mangle|too_many_arguments|receiver|listens_for|fixture|hookimpl|option|argument|command|callback|route|get|post|put|patch|delete|Http[A-Z]\w+|LoggerMessage|inject|tool)\b/;
const INJECTED = /\b(Depends|Query|Form|Header|Body|File|Option|Argument|Security)\(|^(@\w|\[From|\$\w|(private|protected|public|readonly) )/;
const SERVICE = /\bI[A-Z][a-z]|(Service|Repository|Factory|Manager|Client|Logger|Context|Provider)\b/;
const too_many_parameters_WAIVER = /PLR091[37]|R091[37]|too-many-(positional-)?arguments|max-params/;
const isConstructor = ({ name, owner }) => [owner, 'constructor', '__init__'].includes(name);
const isSplat = ({ text }) => text.startsWith('*');
function isDictated(file, info, parameters) {
    const { node, name, body } = info;
    if (DICTATING_MARK.test((0,declarations/* marksOf */.Ok)(node)))
        return true;
    if (file.language === 'rust')
        return (0,declarations/* hasBase */.UY)((0,declarations/* classOf */.Kl)(info));
    if (file.language === 'gdscript')
        return name.startsWith('_on_');
    if (!isConstructor(info) && body?.text.includes(`super().${name}(`))
        return true;
    const injected = parameters.filter(({ text }) => INJECTED.test(text) || (isConstructor(info) && SERVICE.test(text)));
    return parameters.length - injected.length <= MOST;
}
/** Keyword-only parameters cannot be passed in the wrong order. */
function positionalCount(info, parameters) {
    const star = info.parameters.find(isSplat)?.start ?? Infinity;
    return parameters.filter(({ start }) => start < star).length;
}
function longSignature(file, info) {
    const { name, body } = info;
    // Go lists several names in one declaration.
    if (!name || !body || (info.parameters.length <= MOST && file.language !== 'go'))
        return undefined;
    const parameters = (0,declarations/* parametersOf */.mC)(info).filter((each) => !isSplat(each));
    if (parameters.length <= MOST || isDictated(file, info, parameters))
        return undefined;
    const { line } = info.at;
    if ((0,roles/* roleAt */.Ci)(file, line) !== 'product')
        return undefined;
    if (file.tree.hasComment(too_many_parameters_WAIVER, line - 1, line))
        return undefined;
    return {
        shape: `${name} ${parameters.length}`,
        mayOverride: (0,declarations/* hasBase */.UY)((0,declarations/* classOf */.Kl)(info)) && !isConstructor(info),
        hit: {
            at: { line },
            level: positionalCount(info, parameters) > MOST ? 'medium' : 'low',
            message: `${(0,declarations/* labelOf */.Wy)(info)} takes ${parameters.length} parameters; the limit is ${MOST}`,
        },
    };
}
const tooManyParameters = {
    id: 'too-many-parameters',
    level: 'medium',
    languages: ['python', 'javascript', 'go', 'rust', 'csharp', 'gdscript'],
    description: `A function with more than ${MOST} parameters, not counting \`self\`, \`*args\` and \`**kwargs\`; \`low\` if the excess is keyword-only. Overrides, callbacks, route and command handlers, and injected dependencies are left alone.`,
    recommendation: 'Pass the values that belong together as one object, or split the function.',
    collect: (file) => file.functions.flatMap((info) => longSignature(file, info) ?? []),
    conclude(facts) {
        const all = [...facts].flatMap(([path, own]) => own.map((each) => ({ ...each, path })));
        // A subclass's method that has a twin elsewhere overrides it.
        return [...(0,groups/* groupBy */.$z)(all, ({ shape }) => shape).values()].flatMap((twins) => twins
            .filter(({ mayOverride }) => !mayOverride || twins.length === 1)
            .map(({ hit, path }) => ({ ...hit, path })));
    },
};

// EXTERNAL MODULE: ./src/syntax/test-cases.ts
var test_cases = __webpack_require__(28355);
;// CONCATENATED MODULE: ./src/audit/rules/test-gaps/assertions.ts
// Decides whether a function can fail a test. Where a helper cannot be seen, it is taken to.


const ASSERTING = /[aA]ssert|[eE]xpect(?!ed)|\b[sS]hould|\b[vV]erify|[sS]napshot|\b(raises?|warns|throws?|Throws\w*|fail\w*|reject|panic|unreachable|skip\w*|Skip\w*|pending|benchmark|deprecated_call|raise_for_status|check_(call|output|returncode)|check=True|\w*fnmatch_lines|(DidNot)?Receive(d\w*)?|MustHave\w+|Ensure\w+|(get|find)(All)?By[A-Z]\w+|[wW]ait_?[fF]or\w*|cy\.\w+|satisfies)\b/g;
const TAUTOLOGY = /^(assert (True|1 == 1)(,.*)?|(self\.assertTrue|assert(\.ok)?|Assert\.(Is)?True)\(true\)|expect\((true|1)\)\.to(Be|Equal)\((true|1)\)|expect\(true\)\.toBeTruthy\(\));?$/i;
/** An `expect` that no matcher follows. */
const BARE_EXPECT = /^expect\(([^(),]|\([^()]*\))*\);?$/;
const RUST_CHECK = /\.unwrap(_err)?\(|\?[;.)]|\b(?!(e?print(ln)?|vec|format|dbg|json)!)\w+![([{]/;
const HELPER_MODULE = /test|helper|support|fixture|harness|assert|chai|expect|^[~#]utils/i;
const FRAMEWORK = /^(node:test|vitest|bun:test|@jest\/|@testing-library\/|@vue\/test-utils|pytest$|unittest|(fastapi|starlette|django|click|typer)\.test)/;
const QUIET_MEMBERS = /^(Logf?|Parallel|Helper|Cleanup|TempDir|Setenv|Name|Context|log|end|diagnostic)$/;
/** The names that come from the test suite's own modules. */
const importedHelpers = (0,source_file/* perFile */.U)((file) => {
    const isOfSuite = (module) => {
        if (FRAMEWORK.test(module))
            return false;
        if (HELPER_MODULE.test(module))
            return true;
        if (file.language === 'python')
            return /^(\.(?!\.)|(utils?|common|base)$)/.test(module);
        const target = external_node_path_default().posix.join(external_node_path_default().posix.dirname(file.path), module);
        return module.startsWith('.') && (0,roles/* roleOfPath */.Xi)(target) === 'tests';
    };
    const imports = file.imports.filter(({ module }) => isOfSuite(module));
    return new Set(imports.flatMap(({ bindings }) => bindings.map(({ local }) => local)));
});
/** An assertion that holds whatever the code does. */
const isHollow = (statement) => TAUTOLOGY.test(statement) || BARE_EXPECT.test(statement);
function hasAssertingWord({ node, body = node }) {
    for (const { index } of body.text.matchAll(ASSERTING)) {
        const word = (0,name_uses/* nodeAt */.oB)(body, body.start + index);
        if (/comment|string/.test(word.type))
            continue;
        const statement = word.type === 'assert_statement' ? word : word.closest('expression_statement');
        if (!isHollow(statement?.text ?? ''))
            return true;
    }
    return false;
}
/** The `t` of Go, AVA and tap, or a `done` that is handed an error, reports failure. */
function usesReporter({ parameters: [first], body }) {
    const name = /^(t|done|cb|callback)\b|^\w+(?= \*?testing\.)/.exec(first?.text ?? '')?.[0];
    const reports = (use) => {
        if (use.type !== 'identifier' || use.parent?.type === 'parameter_declaration')
            return false;
        if (use.field === 'function')
            return use.next?.text !== '()';
        // A subtest that is not written in place may check anything.
        if (use.next?.text === 'Run')
            return !use.parent?.next?.children.at(-1)?.text.startsWith(`func(${use.text} `);
        return !/^(object|operand)$/.test(use.field) || !QUIET_MEMBERS.test(use.next?.text ?? '');
    };
    return Boolean(name && body && (0,name_uses/* someMention */.DL)(body, name, reports));
}
function isUnseenHelper(file, caller, call) {
    const [head = ''] = /^\w*/.exec(call.callee) ?? [];
    if (importedHelpers(file).has(head) || /^(test_|until[A-Z])/.test(call.name))
        return true;
    if (call.receiver) {
        const isOnItself = /^(self|this|base|super\(\))$/.test(call.receiver.text);
        return isOnItself || /^Test|Helper|Utils?$/.test(head) || /^Compare/.test(call.name);
    }
    if (file.language === 'csharp')
        return (0,declarations/* hasBase */.UY)((0,declarations/* classOf */.Kl)(caller));
    if (file.language === 'rust' && /^mod \w+;/m.test(file.text))
        return true;
    if (/^(rust|gdscript)$/.test(file.language))
        return /(^|_)(test|check|run|compare)/.test(call.name);
    // A fixture that is called.
    return (file.language === 'python' &&
        caller.parameters.some(({ text }) => /^\w+/.exec(text)?.[0] === head));
}
function assertions_canFail(file, info, seen = new Set()) {
    if (!info.body || seen.has(info))
        return false;
    seen.add(info);
    if (hasAssertingWord(info) || usesReporter(info))
        return true;
    if (file.language === 'rust' && RUST_CHECK.test(info.body.text))
        return true;
    const isChecking = (name) => file.functionsNamed(name).some((helper) => assertions_canFail(file, helper, seen));
    return info.body.find(...calls/* PLAIN_CALL_TYPES */.cc).some((node) => {
        const call = new calls/* Call */.Je(node);
        if (call.args.some(({ type, text }) => type === 'identifier' && isChecking(text)))
            return true;
        return file.functionsNamed(call.name).length > 0
            ? isChecking(call.name)
            : isUnseenHelper(file, info, call);
    });
}

;// CONCATENATED MODULE: ./src/audit/rules/test-gaps/test-without-assertion.ts




const SMOKE_TEST = /\b(not|no|never|without|doesnt|dont|wont|(doesn|don|won|shouldn) t) (\w+ ){0,3}(rais|throw|crash|fail|error|exception|panic|hang|block|break|blow|deadlock|leak|warn)|\b(smoke|no assert|noops?|no ops?|compiles?|importable|imports?|type ?checks?|ts expect|is (ok|safe)|tolerates?|survives?|silently|gracefully|set ?up|tear ?down|clean ?up)\b|\b(would|will|or) (raise|throw|crash|panic|fail)/;
/** Here, to get through a real system, a validator or a once fatal input does prove something. */
const OUTER_TESTS = /integration|e2e|smoke|playwright|cypress|acceptance|functional/i;
const THROWS_BY_DESIGN = /(\b|_)(validate|check|ensure|exec|require|render|mount)\w*\(|\.parse(Async)?\(/i;
/** Beside tests of what is refused, a bare call shows what is accepted. */
const EXPECTS_THROW = /toThrow|\b(assertR|r)aises\w*\(|\b[tT]hrows\w*[(<]|\.rejects\b|\.throw\(/;
/** The compiler checks it. */
const TYPE_TEST = /^\s*(type \w|interface \w|(const|let) (_|[A-Z]|\w+!?:))/m;
const HARD_CASE = /\b(issues?|regression|bug|crash\w*|coverage|invalid|missing|empty|none|null|nil|ignor\w+|fail\w*|errors?|close|twice|allow\w*|accept\w*|race|idempoten\w+|(under|over)flow|successfully|pass(es|ing)|renders?|concurrent\w*|test director\w+)\b/;
const STORES_RESULT = /^(const |let |var )?(result|res|response|actual|output) :?= /;
const PRINTING = /^(print|console\.|fmt\.Print|t\.Log|Console\.)/;
const LONGEST_PLAIN_TEST = 3;
const LONGEST_TITLE = 70;
/** The parser lost part of its body; GDScript's may do so without an error. */
const isMisread = ({ info: { node, body } }) => !body?.text || node.has('ERROR');
/** Its title and its comments, each as plain words. */
function remarksOf({ tree }, { title, at, info }) {
    const notes = [
        ...(0,declarations/* commentsAbove */.oH)(at.field === 'name' ? info.node : at),
        ...tree.commentsOn(info.node.line, info.node.endLine),
        (0,declarations/* docstringOf */.By)(info.body),
    ];
    return [title, ...notes.map((note) => note?.text ?? '')].map((text) => (0,model_words/* wordsOf */.Z9)(text).join(' '));
}
/** It ends by storing, printing or comparing a value that nothing then looks at. */
function dropsResult(last) {
    const { type, text } = (last.type === 'expression_statement' && last.children[0]) || last;
    return (/^assignment$|declaration|^variable_statement|^comparison|^binary/.test(type) ||
        PRINTING.test(text));
}
/** A helper of the file runs a whole scenario, however short the call. */
function callsOwnHelper(file, { text }) {
    const called = /^(?:await )?(\w+)\(/.exec(text)?.[1];
    return called !== undefined && file.functionsNamed(called).length > 0;
}
/** An assertion was forgotten, rather than left out of a test that only has to get through. */
function isOversight(file, { info: { body } }, remarks) {
    const isExpression = body && !/block$|^body$/.test(body.type);
    const statements = isExpression ? [body] : statementsAfterDocs(body);
    const last = statements.at(-1);
    if (!body || !last || last.type === 'pass_statement')
        return true;
    if (OUTER_TESTS.test(file.path) || ((0,endings/* isTypeScript */.CV)(file.path) && TYPE_TEST.test(body.text)))
        return false;
    if (isHollow(last.text) || STORES_RESULT.test(last.text))
        return true;
    if (remarks.some((text) => HARD_CASE.test(text)))
        return false;
    if (dropsResult(last))
        return true;
    return (!EXPECTS_THROW.test(file.text) &&
        statements.length <= LONGEST_PLAIN_TEST &&
        statements.every(({ line, endLine }) => line === endLine) &&
        !/^(with|try|for)/.test(last.type) &&
        !callsOwnHelper(file, last) &&
        !THROWS_BY_DESIGN.test(last.text));
}
const testWithoutAssertion = {
    id: 'test-without-assertion',
    level: 'medium',
    languages: ['python', 'javascript', 'go', 'rust', 'csharp', 'gdscript'],
    where: 'tests',
    description: 'A test with no assertion that can fail, of its own or in a helper that it calls; `assert True` and an `expect` without a matcher are none. Skipped tests, and those whose name or comment says that not failing is the point, are left alone. Where getting through may be the point (a long scenario, a hard input, a validator, a check of types), it is `low`.',
    recommendation: 'Assert on the result or its effect. If the test only proves that nothing is thrown, say so in its name.',
    *check(file) {
        for (const test of (0,test_cases/* testCasesIn */.f)(file)) {
            if (isMisread(test) || assertions_canFail(file, test.info))
                continue;
            const remarks = remarksOf(file, test);
            if (remarks.some((text) => SMOKE_TEST.test(text)))
                continue;
            const title = test.title.replace(/\s+/g, ' ').slice(0, LONGEST_TITLE);
            yield {
                at: test.at,
                level: isOversight(file, test, remarks) ? 'medium' : 'low',
                message: `The test "${title}" asserts nothing`,
            };
        }
    },
};

// EXTERNAL MODULE: external "node:path/posix"
var posix_ = __webpack_require__(53916);
// EXTERNAL MODULE: ./src/model/search.ts
var search = __webpack_require__(43069);
;// CONCATENATED MODULE: ./src/audit/rules/test-gaps/untested-module.ts




const RUN_BY_A_TOOL = /(^|\/)(\w*migrations?|alembic|bin)\/|(^|\/)(setup|manage|noxfile|__main__|[aw]sgi|main|build|Program|gulpfile|Gruntfile)\.\w+$|\.(config|conf|d)\.\w+$/i;
const BROWSER_DRIVER = /playwright|puppeteer|cypress|selenium|webdriver/;
const DECLARED_TYPE = /\b(?:class|class_name|struct|record|interface|enum|trait) +([A-Z]\w*)/g;
const OFFERS_NAMES = {
    rust: /\bpub\b/,
    javascript: /\bexports?\b|^\s*import /m,
    go: /^package (?!main\b)/m,
};
/** A browser reaches these by their address. */
const isServed = (file) => (0,languages/* isView */.eg)(file) || /(^|\/)(pages|routes)\/|\/route\.[jt]s$/.test(file);
/** Code that a test could call by name. */
function isCallable({ path: file, text, language, functions }) {
    if ((0,classify/* classify */.L8)(file).is('support') || RUN_BY_A_TOOL.test(file) || text.startsWith('#!/'))
        return false;
    if (OFFERS_NAMES[language]?.test(text) === false)
        return false;
    return functions.some(({ name, body }) => name && body?.children.length);
}
/** The name that a module and its test file share. */
const subjectOf = (file) => (0,posix_.basename)(file)
    .replace(/\..*/, '')
    .replace(/^test[-_]|[-_]tests?$|Tests?$/, '')
    .replace(/[-_]/g, '')
    .toLowerCase();
function namesOf({ language, text, path: file, imports }) {
    if (language === 'python' || language === 'javascript')
        return { declares: [], mentions: [] };
    if (language === 'go') {
        const own = (0,posix_.basename)((0,posix_.dirname)(file));
        return { declares: [own], mentions: [own, ...imports.map(({ module }) => (0,posix_.basename)(module))] };
    }
    const types = [...text.matchAll(DECLARED_TYPE)].map(([, name = '']) => name);
    const extensions = language === 'csharp' && /\(\s*this /.test(text)
        ? (text.match(/\b\w+(?=(<[\w, ]+>)?\(\s*this )/g) ?? [])
        : [];
    // A test that uses `IStore` is probably handed a `Store`.
    const interfaces = types.map((name) => `I${name}`);
    return {
        declares: [...types, ...interfaces, ...extensions, (0,posix_.basename)(file).replace(/\..*/, '')],
        mentions: [...new Set(text.match(/\b[A-Z]\w+|\b\w+(?=::|\.gd\b|\.tscn\b)/g))],
    };
}
function reachedFrom(starts, facts, { modules }) {
    const declared = [...facts].flatMap(([file, { declares }]) => declares.map((name) => ({ name, file })));
    const unreached = (0,groups/* groupBy */.$z)(declared, ({ name }) => name);
    return (0,search/* closure */.C)(starts, function* (file) {
        const { links = [], mentions = [] } = facts.get(file) ?? {};
        for (const { module, name } of links)
            yield modules.resolve(file, module, name) ?? file;
        if (file.endsWith('.py'))
            yield (0,posix_.join)((0,posix_.dirname)(file), '__init__.py');
        for (const name of mentions) {
            for (const each of unreached.get(name) ?? [])
                yield each.file;
            unreached.delete(name);
        }
    });
}
/** Of one language. */
function untested(facts, codebase) {
    const files = [...facts.keys()];
    const tests = files.filter((file) => facts.get(file)?.holdsTests);
    const subjects = new Set(tests.map(subjectOf));
    const drivesBrowser = tests.some((file) => BROWSER_DRIVER.test(file) ||
        facts.get(file)?.links.some(({ module }) => BROWSER_DRIVER.test(module)));
    const starts = files.filter((file) => subjects.has(subjectOf(file)) || (drivesBrowser && isServed(file)));
    const reached = reachedFrom(starts, facts, codebase);
    const modules = files.filter((file) => facts.get(file)?.holdsLogic);
    // Tests that import nothing run the product from outside, where their reach cannot be seen.
    if (tests.length > 0 && !modules.some((file) => reached.has(file)))
        return [];
    return modules.filter((file) => !reached.has(file));
}
const untestedModule = {
    id: 'untested-module',
    level: 'low',
    languages: ['python', 'javascript', 'go', 'rust', 'csharp', 'gdscript'],
    description: 'A module with functions that no test imports or names, directly or through other modules; where tests drive a browser, pages and routes count as reached. Scripts, entry points, configuration and migrations are left alone. It cannot see what is loaded by name or tested from outside the process.',
    recommendation: 'Add a test for the module, or delete it if nothing uses it.',
    collect(file) {
        const role = (0,roles/* roleOfPath */.Xi)(file.path);
        return {
            language: file.language,
            holdsTests: role === 'tests' || (0,roles/* inlineTests */.z7)(file).length > 0,
            holdsLogic: role === 'product' && isCallable(file),
            links: file.language === 'go' ? [] : (0,import_links/* linksOf */.h)(file),
            ...namesOf(file),
        };
    },
    *conclude(facts, codebase) {
        for (const entries of (0,groups/* groupBy */.$z)([...facts], ([, { language }]) => language).values())
            for (const file of untested(new Map(entries), codebase))
                yield { path: file, at: { line: 1 }, message: `No test reaches ${(0,posix_.basename)(file)}` };
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/validation-gaps/unbounded-list-endpoint.ts


const LOADERS = wordSet(`all fetchall find findMany findAll getMany query Find Query
  QueryContext ToList ToListAsync ToArrayAsync fetch_all load select`);
const BOUNDED = /limit|pagina|per_?page|page_?size|\bpage\b|\btake\b|\bTOP\b|\.slice\(|\[[\w +*]*:[\w +*]+\]/i;
const FILTERED = /where|filter|\bfind\(\s*\{\s*[^\s}]|group.?by|distinct|count\(/i;
const ROUTED = /^\s*(@\w+\.(route|get)\(\s*["'](?!.*methods=\[["']POST["']\])|@api_view|@Get\(|\[HttpGet|#\[get\()/m;
const TAKES_REQUEST = /^_?req(uest)?\b.*, res\b|^(self, )?request\b|http\.ResponseWriter|gin\.Context|echo\.Context/;
/** Tables of a few rows by their nature. */
const SMALL_TABLE = /categor|brand|types?\b|roles?\b|setting|config|countr|language|currenc|provider|periodic|schedule/i;
/** Only a name tells that a table grows with use. */
const GROWING_TABLE = /\b(user|customer|order|product|item|article|comment|message|event|log|activit|transaction|payment|invoice|record|entr|todo|note|ticket|book|photo|document|post)(s|y|ies)?\b/;
/** A handler with such a name works through the rows and does not list them. */
const ACTS = /^(update|delete|remove|create|add|set|batch|generate|sync|import|reset|send)( |$)/;
function isEndpoint({ node, name, parameters }) {
    if (ACTS.test((0,model_words/* wordsOf */.Z9)(name).join(' ')))
        return false;
    const { parent, previous } = node;
    // Django hands the request to many hooks that are no views.
    const mayBeHook = parameters[0]?.text === 'self' && parameters[1]?.text === 'request';
    if (mayBeHook && !/^(get|list)$/.test(name) && parent?.type !== 'decorated_definition')
        return false;
    const list = parameters.map(({ text }) => text).join(', ');
    if (/^(arguments|argument)$/.test(parent?.type ?? '')) {
        const route = parent?.closest('call_expression', 'invocation_expression')?.children[0]?.text ?? '';
        if (/\.(get|MapGet)$/.test(route))
            return true;
        if (/\.(post|put|patch|delete|use)$/.test(route))
            return false;
    }
    const mark = previous && /^(decorator|attribute_item)$/.test(previous.type) ? previous.text : '';
    const marks = parent?.type === 'decorated_definition' ? parent.text : `${mark}\n${node.text}`;
    return name === 'GET' || ROUTED.test(marks.slice(0, 400)) || TAKES_REQUEST.test(list);
}
/** The text that says what is loaded, if the call loads rows from a database. */
function queryOf(call, handler, language) {
    const { name, args, node } = call;
    const receiver = call.receiver?.text ?? '';
    const textIf = (loadsRows, whole = node) => (loadsRows ? whole.text : undefined);
    // The statement was built, and run, further up.
    if (name === 'fetchall' || (name === 'all' && /scalars|execute\(/.test(receiver)))
        return handler.text;
    if (/^(query|Query|QueryContext|fetch_all)$/.test(name) || (name === 'all' && args.length > 0))
        return textIf(/["'`]\s*select\s/i.test(node.text));
    if (name === 'all') {
        const statement = node.closest('expression_statement', 'return_statement');
        return textIf(/query|objects|select/.test(receiver), statement);
    }
    if (name === 'find') {
        const takesFilters = args.every(({ type }) => /^(object|dictionary)$/.test(type));
        return textIf(takesFilters && /^[A-Z][a-z]|\bdb\b|[cC]ollection|[rR]epo/.test(receiver));
    }
    if (name === 'select')
        return textIf(/^(knex|db)\(/.test(receiver), node.closest('await_expression'));
    if (name === 'load')
        return textIf(language === 'rust');
    if (name === 'Find')
        return textIf(/db/i.test(receiver) && args.length === 1);
    if (name.startsWith('To'))
        return textIf(/^_?\w*(context|db)\w*\s*\./i.test(receiver));
    return textIf(args.every(({ type }) => type === 'object'));
}
/** The rows go into a response of data, as against a page, a count or a job. */
function answersWithData(file, { text, parent }) {
    if (file.language !== 'python')
        return true;
    // With no decorator, taking a request does not make it a view.
    const isView = parent?.type === 'decorated_definition' || /Response\(|jsonify\(/.test(text);
    return isView && !/\b(render(_template)?|redirect|TemplateResponse)\(/.test(text);
}
const unboundedListEndpoint = {
    id: 'unbounded-list-endpoint',
    level: 'medium',
    languages: ['python', 'javascript', 'go', 'csharp', 'rust'],
    description: 'An HTTP handler that loads every row of a table, with no limit or paging anywhere in it. It ranks low unless the name is that of a table that grows, such as users or orders, and so do filtered queries and rendered pages; tables that are small by nature, such as roles or settings, and handlers that change the rows are left alone.',
    recommendation: 'Page the results: take a limit with a default and a maximum, and an offset or cursor.',
    *check(file) {
        const settled = new Set();
        for (const call of file.callsNamed(...LOADERS)) {
            const handler = call.receiver && file.functionAround(call.node);
            if (!handler || settled.has(handler))
                continue;
            const query = queryOf(call, handler.node, file.language);
            if (query === undefined)
                continue;
            settled.add(handler);
            if (!isEndpoint(handler) || BOUNDED.test(handler.node.text))
                continue;
            if (/\bid\s*=|\.(first|count|delete|get)\(/.test(query) && !query.includes('\n'))
                continue;
            const tables = query.replace(/\bselect\s[^]{1,500}?\sfrom\s/i, '');
            if (SMALL_TABLE.test(tables) || /\bin: |\bwhere: \{\s*id\b|\.in_\(|__in=/.test(query))
                continue;
            const isSure = GROWING_TABLE.test((0,model_words/* wordsOf */.Z9)(tables.replace(/order.?by[^]*/i, '')).join(' ')) &&
                !FILTERED.test(query) &&
                answersWithData(file, handler.node);
            const subject = handler.name ? `The endpoint \`${handler.name}\`` : 'The endpoint';
            yield {
                at: call.node,
                level: isSure ? 'medium' : 'low',
                message: `${subject} loads rows with \`${call.name}\` and no limit`,
            };
        }
    },
};

;// CONCATENATED MODULE: ./src/audit/rules/validation-gaps/unsafe-deserialization.ts





const UNPICKLES = /^((c?[pP]ickle|_pickle|dill|cloudpickle|marshal)\.loads?|jsonpickle\.decode|(node-serialize|serialize-to-js|funcster)\.(unserialize|deserialize|deepDeserialize))$/;
const FROM_NETWORK = /\.(recv|content|body)\b|urlopen|upload/;
function pickleLevel(file, { args: [data], node }) {
    if (!data || /\.dumps\(/.test(data.text))
        return undefined;
    if (/compare_digest|verify/.test(file.functionAround(node)?.node.text ?? ''))
        return undefined;
    if (FROM_NETWORK.test(local_values_valueOf(file, data).text))
        return 'high';
    // A file at a place that the code chose itself is mostly its own cache.
    const opening = data.closest('with_statement')?.find('call')[0] ?? local_values_valueOf(file, data);
    const place = opening.text.startsWith('open(') ? new calls/* Call */.Je(opening).args[0] : undefined;
    if (place && new Trace(file, place).origin !== 'caller')
        return 'low';
    // A file that also writes pickles most likely reads its own.
    return /(ickle|dill|marshal)(\.dumps?\(| import .*\bdump)/.test(file.text) ? 'low' : 'medium';
}
function yamlLevel(file, { name, args }) {
    if (name.startsWith('unsafe'))
        return 'high';
    const loader = args[1]?.text ?? '';
    if (/\bC?(Unsafe)?Loader$/.test(loader) && !/SafeLoader as/.test(file.text))
        return 'high';
    return loader === '' ? 'medium' : undefined;
}
/** `eval` in place of a parser. Evaluating the program's own code is another matter. */
function evalLevel(file, { name, args: [data, scope] }) {
    if (!data || scope)
        return undefined;
    if (name !== 'eval' && !/^["'`]return /.test(data.text))
        return undefined;
    const trace = new Trace(file, data);
    const { origin } = trace;
    if (origin === 'safe')
        return undefined;
    if (isChecked(file, data, trace) || (0,classify/* classify */.L8)(file.path).is('tooling'))
        return 'low';
    const isReceived = FROM_NETWORK.test(data.text) || trace.steps.some(({ text }) => /^resp|body/i.test(text));
    const isHandedIn = origin === 'caller' && file.functionAround(data)?.name !== '';
    return isHandedIn || isReceived ? 'medium' : 'low';
}
function unsafe_deserialization_levelOf(file, call) {
    const name = file.qualifiedName(call);
    const [data] = call.args;
    const isCode = /^(eval|Function|vm\.runIn\w+)$/.test(name) || (name === 'exec' && file.language === 'python');
    const isYaml = file.language === 'python' &&
        /^yaml\.(unsafe_)?load(_all)?$/.test(name) &&
        !file.text.includes('ruamel');
    const allowsPickle = call.option('allow_pickle')?.text === 'True' || call.option('weights_only')?.text === 'False';
    const ofPickle = UNPICKLES.test(name) ? pickleLevel(file, call) : undefined;
    const level = isYaml ? yamlLevel(file, call) : ofPickle;
    if ((isCode || level) && data && new Trace(file, data).origin === 'request')
        return 'critical';
    if (level && (0,classify/* classify */.L8)(file.path).is('tooling'))
        return 'low';
    return isCode ? evalLevel(file, call) : allowsPickle ? 'low' : level;
}
const CALLS = wordSet(`load loads load_all unsafe_load unsafe_load_all decode eval exec Function
  runInNewContext runInThisContext unserialize deserialize deepDeserialize`);
const mayRunCode = (what) => `\`${what}\` can run code that is hidden in the data it reads`;
const FORMATTERS = [
    'BinaryFormatter',
    'SoapFormatter',
    'NetDataContractSerializer',
    'LosFormatter',
];
function* dotnetHits(file) {
    if (file.text.includes('Deserialize('))
        for (const { node, name } of file.callsNamed(...FORMATTERS))
            yield { at: node, level: 'high', message: mayRunCode(name) };
    if (!file.text.includes('TypeNameHandling') || file.text.includes('SerializationBinder'))
        return;
    for (const node of file.nodes('member_access_expression'))
        if (/^TypeNameHandling\.(All|Auto|Objects|Arrays)$/.test(node.text))
            yield { at: node, message: `\`${node.text}\` lets the data choose which types are created` };
}
function godotHits(file) {
    const level = file.callsNamed('store_var').length > 0 ? 'low' : 'medium';
    return file
        .callsNamed('bytes_to_var_with_objects', 'get_var', 'bytes2var', 'base64_to_variant')
        .filter(({ name, args }) => name.endsWith('objects') || args.at(-1)?.text === 'true')
        .map(({ node, name }) => ({ at: node, level, message: mayRunCode(name) }));
}
const unsafeDeserialization = {
    id: 'unsafe-deserialization',
    level: 'medium',
    highest: 'critical',
    languages: ['python', 'javascript', 'csharp', 'gdscript'],
    description: "Reading data with something that can run code in it: pickle, `yaml.load` without a safe loader, `eval`, node-serialize, `BinaryFormatter`, `TypeNameHandling` or Godot's object decoding; critical when the data comes from a request. Signed data is left alone, and a module that reads what it wrote itself, or a file of its own choice, ranks low, as do build scripts.",
    recommendation: 'Use a format that holds only data, such as JSON or `yaml.safe_load`, and check its shape after parsing.',
    check(file) {
        if (file.language === 'csharp')
            return dotnetHits(file);
        if (file.language === 'gdscript')
            return godotHits(file);
        return file.callsNamed(...CALLS).flatMap((call) => {
            const level = unsafe_deserialization_levelOf(file, call);
            return level ? { at: call.node, level, message: mayRunCode(call.callee.slice(-40)) } : [];
        });
    },
};

// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/audit/rules/validation-gaps/request-uses.ts
// What the checks of request data share.



const WHOLE_BODY = /^(await )?(self\.|flask\.|ctx\.)?(req|request)\.(body|json|get_json|form|data|POST)(\.(to_)?dict)?(\([^()]*\))?$/;
const READS_BODY = /\breq(uest)?\.(body|json|get_json|form|data|POST)\b|: [dD]ict\b/;
const VALIDATES = /valid|schema|serializer|celebrate|\b(zod|joi|yup)\b|safeParse|\.parse\(|saniti[sz]|require_?fields/i;
const request_uses_hit = (at, value, use, level) => ({
    at,
    level,
    message: `Request data (${nameOf(value)}) ${use} without a check`,
});
function isUnvetted(file, use, value, strictly = true) {
    const trace = new Trace(file, value);
    return trace.origin === 'request' && !isChecked(file, use, trace, strictly);
}
/** With its decorators, or the route call that lists its middleware. */
function handlerText(file, node) {
    const handler = file.functionAround(node)?.node;
    const isWrapped = /^(decorated_definition|arguments)$/.test(handler?.parent?.type ?? '');
    return (isWrapped ? handler?.parent : handler)?.text ?? '';
}
function isBody(file, node) {
    const { text, type } = local_values_valueOf(file, node);
    if (WHOLE_BODY.test(text.replace(/^(json\.loads|JSON\.parse)\((.*)\)$/, '$2')))
        return true;
    // FastAPI hands the body to a parameter of type `dict`.
    return (file.language === 'python' &&
        type === 'identifier' &&
        /^\w+: *[dD]ict\b/.test(parameterOf(file, node)?.text ?? '') &&
        new Trace(file, node).origin === 'request');
}

;// CONCATENATED MODULE: ./src/audit/rules/validation-gaps/stored-request-data.ts
// Request data that goes into a record or a filter as it came.


const stored_request_data_STORES = [
    'create',
    'update',
    'insert',
    'insertOne',
    'insert_one',
    'updateOne',
    'update_one',
    'findByIdAndUpdate',
    'findOneAndUpdate',
    'assign',
    'save',
    'insertMany',
    'findOne',
    'find_one',
];
const WRAPPING = /^(object|array|dictionary|pair|keyword_argument|spread_element|dictionary_splat)$/;
/** An argument, what it spreads, or the values in an object of options. */
function valuesIn(node, depthLeft = 4) {
    if (depthLeft === 0 || !WRAPPING.test(node.type))
        return [node];
    return node.children
        .filter(({ field }) => !/^(key|name)$/.test(field))
        .flatMap((child) => valuesIn(child, depthLeft - 1));
}
function* stored(file) {
    const models = file.calls.filter(({ name, node }) => /^[A-Z][a-z]/.test(name) &&
        !/(Form|Error|Response|Params|In|Create|Request|Date|Number|String|Boolean|Id)$/.test(name) &&
        /^(call|new_expression)$/.test(node.type));
    const statements = file
        .callsNamed('query', 'execute', 'run')
        .filter(({ args }) => /^["'`]\s*(insert|update)\s/i.test(args[0]?.text ?? ''));
    for (const call of [...file.callsNamed(...stored_request_data_STORES), ...models, ...statements]) {
        if (/hash|hmac|cipher|settings$/i.test(call.receiver?.text ?? ''))
            continue;
        const values = call.args.flatMap((arg) => valuesIn(arg));
        const isPythonModel = file.language === 'python' && models.includes(call);
        const body = values.find((value) => isBody(file, value) && (!isPythonModel || value.parent?.type === 'dictionary_splat'));
        const field = values.find((value) => isBodyField(file, call, value));
        const value = body ?? field;
        if (!value || VALIDATES.test(handlerText(file, call.node)))
            continue;
        // A service or a method of the project's own may well check what it is given.
        const isDelegated = /service|manager/i.test(call.receiver?.text ?? '') || (isPythonModel && call.receiver);
        if (!isUnvetted(file, call.node, value, Boolean(body)))
            continue;
        const mayBeChecked = isDelegated || (!body && /\bif\b/.test(handlerText(file, call.node)));
        const use = `is handed ${body ? 'whole ' : ''}to \`${call.name}\``;
        yield request_uses_hit(call.node, value, use, mayBeChecked ? 'low' : 'medium');
    }
}
function isBodyField(file, { name, node }, value) {
    if (file.language === 'python') {
        const holder = /^\w+\.get\(/.test(value.text) ? value.children[0]?.children[0] : undefined;
        return (value.parent?.type === 'keyword_argument' && holder !== undefined && isBody(file, holder));
    }
    // Only a document store takes operators from a filter's values.
    if (name === 'findOne' && /\bwhere\b/.test(node.text))
        return false;
    if (name === 'assign' || !/identifier|^member/.test(value.type))
        return false;
    return new Trace(file, value).steps.some(({ text }) => /^(req|request)\.body\b/.test(text));
}
/** `setattr(user, key, value)` for each key of the body. */
function* assignedByName(file) {
    for (const { node, args } of file.callsNamed('setattr'))
        if (args[1] && isUnvetted(file, node, args[1]) && !VALIDATES.test(handlerText(file, node)))
            yield request_uses_hit(node, args[1], 'chooses the attribute for `setattr`', 'medium');
}

;// CONCATENATED MODULE: ./src/audit/rules/validation-gaps/unvalidated-request-data.ts








const SERVES_REQUESTS = /\breq(uest)?\.|Request|ctx\.|gin\.|@\w+\.(route|get|post|put|patch)\(|\[From|(Path|Query)</;
const OPENS_PATH = /^(open|(flask\.)?send_file|([\w.]+\.)?FileResponse|os\.(remove|unlink|Open|Create|ReadFile|WriteFile|Remove|RemoveAll)|shutil\.rmtree|fs(\/promises|\.promises)?\.\w+|res\.(sendFile|download)|http\.ServeFile|(System\.IO\.)?File\.\w+|PhysicalFile|([\w.]+\.)?(Named)?File\.open|(std|tokio)\.fs\.\w+)$/;
const PATH_CALLS = wordSet(`open save send_file FileResponse remove unlink rmtree readFile
  readFileSync writeFile writeFileSync createReadStream createWriteStream unlinkSync rm sendFile
  download Open Create ReadFile WriteFile Remove RemoveAll ServeFile ReadAllText ReadAllBytes
  ReadAllTextAsync ReadAllBytesAsync OpenRead WriteAllText Delete PhysicalFile read read_to_string
  remove_file`);
const REDIRECTS = ['redirect', 'Redirect', 'HttpResponseRedirect', 'RedirectResponse'];
const FETCHES = /^((requests|httpx|axios|https?|reqwest)\.(get|post|Get)|(urllib\.request\.)?urlopen|fetch)$/;
/** Python's routers let no slash into `{name}` or `<name>`. */
function isPathSegment(file, source) {
    const route = file.language === 'python' ? handlerText(file, source).split('def ')[0] : '';
    return [`{${source.text}}`, `<${source.text}>`].some((slot) => route?.includes(slot));
}
function* unvalidated_request_data_paths(file) {
    for (const call of file.callsNamed(...PATH_CALLS)) {
        const target = call.args[call.name === 'ServeFile' ? 2 : 0];
        const opens = call.name === 'save'
            ? file.text.includes('request.files')
            : OPENS_PATH.test(file.qualifiedName(call));
        if (!target || !opens || call.option('root'))
            continue;
        const trace = new Trace(file, target);
        const source = trace.steps.at(-1);
        if (source && !isPathSegment(file, source) && isUnvetted(file, call.node, target))
            yield request_uses_hit(call.node, source, `chooses the path for \`${call.name}\``, 'high');
    }
}
/** Only the start of an address says where it leads. */
function* addresses(file) {
    const redirects = file.callsNamed(...REDIRECTS);
    const fetches = file.callsTo(FETCHES, 'get', 'post', 'Get', 'urlopen', 'fetch');
    for (const call of [...redirects, ...fetches]) {
        const address = file.language === 'go' && call.name === 'Redirect' ? call.args.at(-2) : call.args[0];
        const [first] = address ? withHoles(piecesOf(file, address)).holes : [];
        if (!first || !/^(https?:\/\/)?$/.test(first.before))
            continue;
        if (!isUnvetted(file, call.node, first.value))
            continue;
        const level = isFromHeader(file, first.value) || fetches.includes(call) ? 'low' : 'medium';
        yield request_uses_hit(call.node, first.value, `chooses the address for \`${call.name}\``, level);
    }
}
function* pages(file) {
    const calls = file.callsNamed('send', 'render_template_string', 'HttpResponse', 'HTMLResponse');
    for (const { name, receiver, args, node } of calls) {
        if (!args[0] || (name === 'send' && !/^res\b/.test(receiver?.text ?? '')))
            continue;
        const { text, holes } = withHoles(piecesOf(file, args[0]));
        const open = /<\w/.test(text) && holes.find(({ value }) => isUnvetted(file, node, value));
        if (open)
            yield request_uses_hit(node, open.value, `goes into the HTML of \`${name}\``, 'high');
    }
}
/** Headers are often set by a proxy in front. */
const isFromHeader = (file, value) => new Trace(file, value).steps.some(({ text }) => /\.header/i.test(text));
/** `body["name"]` and `int(query)` answer a bad request with a crash. One for each handler. */
function* crashes(file) {
    const keyed = (READS_BODY.test(file.text) ? file.nodes('subscript') : []).flatMap((node) => {
        const [holder, key] = node.children;
        const isRead = node.field !== 'left' && key?.type === 'string';
        return isRead && holder && isBody(file, holder) && !/\.form\b/.test(local_values_valueOf(file, holder).text)
            ? { node, value: holder, use: 'is indexed' }
            : [];
    });
    const converted = file
        .callsNamed('int', 'float')
        .flatMap(({ node, name, args: [value] }) => value ? { node, value, use: `is converted by \`${name}\`` } : []);
    const reported = new Set();
    for (const { node, value, use } of [...keyed, ...converted]) {
        const handler = file.functionAround(node);
        if (reported.has(handler) || node.closest('try_statement'))
            continue;
        if (!isUnvetted(file, node, value, false))
            continue;
        reported.add(handler);
        if (!VALIDATES.test(handlerText(file, node)))
            yield request_uses_hit(node, value, use, 'medium');
    }
}
const SCHEMA_MIDDLEWARE = /\b(express-openapi(-validat(or|e))?|openapi-backend|swagger-express-mw|connexion|openapi-core)\b/;
async function validatesEveryRequest(codebase, file) {
    const manifests = (0,paths/* upFrom */.c9)(external_node_path_default().posix.dirname(file)).flatMap((folder) => ['package.json', 'pyproject.toml', 'requirements.txt'].map((name) => external_node_path_default().posix.join(folder, name)));
    const texts = await Promise.all(manifests.map((manifest) => codebase.read(manifest)));
    return texts.some((text) => SCHEMA_MIDDLEWARE.test(text ?? ''));
}
const asUses = (hits, isOfShape) => hits.map(({ at: { line, column }, ...rest }) => ({
    hit: { ...rest, at: { line, column } },
    isOfShape,
}));
const unvalidatedRequestData = {
    id: 'unvalidated-request-data',
    level: 'medium',
    highest: 'high',
    languages: ['python', 'javascript', 'go', 'csharp', 'rust'],
    description: 'Data from an HTTP request that chooses a file path or goes into HTML (high), chooses a redirect or, at `low`, an address to fetch, goes into a record or a filter as it came, or, in Python, is indexed or converted so that a bad request crashes the handler. Values that a condition, a schema or a sanitiser looks at first are left alone, and so is the shape of a body where middleware checks requests against an OpenAPI description.',
    recommendation: 'Parse the request with a schema and use only the parsed fields. Check paths and addresses against what is allowed, and answer 400 otherwise.',
    collect(file) {
        if (!SERVES_REQUESTS.test(file.text))
            return undefined;
        const ofContent = [...unvalidated_request_data_paths(file), ...addresses(file), ...pages(file)];
        const ofShape = [
            ...(READS_BODY.test(file.text) ? stored(file) : []),
            ...(file.language === 'python' ? [...assignedByName(file), ...crashes(file)] : []),
        ];
        return [...asUses(ofContent, false), ...asUses(ofShape, true)];
    },
    async conclude(facts, codebase) {
        const hits = [];
        for (const [file, uses] of facts) {
            const isValidated = await validatesEveryRequest(codebase, file);
            const open = uses.filter(({ isOfShape }) => !(isOfShape && isValidated));
            hits.push(...open.map((use) => ({ ...use.hit, path: file })));
        }
        return hits;
    },
};

;// CONCATENATED MODULE: ./src/audit/registry.ts









































const BY_CATEGORY = {
    security: [hardcodedSecret, queryInjection, shellInjection, unexplainedUnsafe],
    reliability: reliability,
    dead_code: [unusedImport, unreachableCode, stubFunction, staleTodo],
    silent_fallbacks: silentFallbacks,
    error_swallowing: errorSwallowing,
    result_dropping: [
        fireAndForget,
        uncheckedHttpStatus,
        uncheckedSubprocess,
        uncheckedGather,
        discardedError,
    ],
    shell_anti_patterns: [ignoredExitStatus, discardedStderr, errexitDisabled, missingStrictMode],
    silent_truncation: [silentSlice],
    async_anti_patterns: [asyncVoid, blockingInAsync, blockingOnAsync, neverAwaited, undisposedTimer],
    config_divergence: configDivergence,
    validation_gaps: [unvalidatedRequestData, unboundedListEndpoint, unsafeDeserialization],
    health_observability: healthObservability,
    retry_anti_patterns: retryAntiPatterns,
    structural: [longModule, longFunction, deepNesting, tooManyParameters, importCycle],
    hardcoded_limits: [hardcodedCap],
    test_gaps: [testWithoutAssertion, untestedModule],
    doc_gaps: [undocumentedFunction, staleParameterDoc],
    documentation: documentation,
};
const ALL_RULES = audit/* CATEGORIES */.R6.flatMap((category) => BY_CATEGORY[category].map((rule) => ({ ...rule, category })));
const RULE_BY_ID = new Map(ALL_RULES.map((rule) => [rule.id, rule]));


/***/ }),

/***/ 30032:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mx: () => (/* binding */ mayHoldShapedSecret),
/* harmony export */   eW: () => (/* binding */ shapedSecretsIn),
/* harmony export */   mV: () => (/* binding */ URL_PASSWORD)
/* harmony export */ });
/** What secretlint's preset misses. */
const OWN_SHAPES = [
    ['AWS access key', /\b(AKIA|ASIA)[A-Z2-7\d]{16}\b/g],
    ['Stripe key', /\b[sr]k_live_[A-Za-z\d]{16,}/g],
    [
        'API key',
        /\bsk-(?=[\w-]{0,40}\d[a-zA-Z]{1,9}\d)(proj-|ant-|or-)?[\w-]{0,12}[A-Za-z\d]{20}[\w-]*/g,
    ],
    ['Google API key', /\bAIza[\w-]{35}/g],
    ['Google OAuth secret', /\bGOCSPX-[\w-]{28}/g],
    ['PyPI token', /\bpypi-AgE[\w-]{50,}/g],
    ['Azure storage key', /AccountKey=(?!Eby8vdM0)[A-Za-z\d+/]{86}==/g],
    ['Discord webhook', /discord(app)?\.com\/api\/webhooks\/\d{17,20}\/[\w-]{60,}/g],
];
/** Kinds by the name of secretlint's rule. Its rules for URLs are left out: they report every sample. */
const LINTED_KINDS = {
    aws: 'AWS secret key',
    privatekey: 'private key',
    github: 'GitHub token',
    gitlab: 'GitLab token',
    slack: 'Slack token',
    npm: 'npm token',
};
const UNUSED_RULES = /basicauth|database-connection|filter-comments|gcp/;
const LINTED_HINT = /PRIVATE KEY|gh[pousr]_\w{36}|github_pat_|glpat-|gl(c|sa)_\w{8}|npm_[A-Za-z\d]{36}|_authToken=|x-oauth-basic|xox[abpor]-|xapp-|hooks\.slack|T3BlbkFJ|sk-ant-|gsk_|hf_[A-Za-z]{34}|lin_api_|ntn_\d|SG\.\w{16}|shp(pa|ca|at|ss)_|ops_ey|hv[sbr]\.\w{8}|vc[piark]_\w{20}|dapi[a-f\d]{32}|dckr_pat_|figd_|SECRET_?ACCESS_?KEY|ecret_?[aA]ccess_?[kK]ey/;
const ANY_SHAPE = new RegExp([LINTED_HINT, ...OWN_SHAPES.map(([, shape]) => shape)].map(({ source }) => source).join('|'));
const SHORTEST_TOKEN = 20;
const LONGEST_PREFIX = 40;
const IN_TOKEN = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w+/-]/.test(String.fromCharCode(code))));
/** A quick test. Every token has a long unbroken run, so most characters need no look. */
function mayHoldShapedSecret(text) {
    const isInToken = (at) => at >= 0 && at < text.length && IN_TOKEN[text.charCodeAt(at)] === 1;
    for (let at = 0; at < text.length; at += SHORTEST_TOKEN) {
        if (!isInToken(at))
            continue;
        let start = at;
        while (isInToken(start - 1))
            start--;
        while (isInToken(at))
            at++;
        if (at - start < SHORTEST_TOKEN)
            continue;
        if (ANY_SHAPE.test(text.slice(Math.max(0, start - LONGEST_PREFIX), at + LONGEST_PREFIX)))
            return true;
    }
    return text.includes('PRIVATE KEY');
}
async function lint(text) {
    const [{ lintSource }, preset] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(2830), __webpack_require__.e(198)]).then(__webpack_require__.bind(__webpack_require__, 198)),
        __webpack_require__.e(/* import() */ 1577).then(__webpack_require__.bind(__webpack_require__, 31577)),
    ]);
    const rules = preset.rules
        .map((rule) => ({ id: rule.meta.id, rule }))
        .filter(({ id }) => !UNUSED_RULES.test(id));
    const { messages } = await lintSource({
        source: { content: text, filePath: 'text', contentType: 'text' },
        options: { config: { rules }, noPhysicFilePath: true },
    });
    return messages.map(({ ruleId, range: [start, end] }) => {
        const name = ruleId.replace(/.*secretlint-rule-/, '');
        return { kind: LINTED_KINDS[name] ?? `${name} token`, start, end };
    });
}
async function shapedSecretsIn(text) {
    const own = OWN_SHAPES.flatMap(([kind, shape]) => [...text.matchAll(shape)].map(({ 0: found, index }) => ({
        kind,
        start: index,
        end: index + found.length,
    })));
    return LINTED_HINT.test(text) ? [...(await lint(text)), ...own] : own;
}
/** The password, then the host. It starts at `://`, which is quick to find. */
const URL_PASSWORD = /:\/\/[^\s:/@'"`]{0,100}:([^\s/'"`]{1,200})@([\w.-]*)/dg;


/***/ })

};
