export const id = 6205;
export const ids = [6205,8870];
export const modules = {

/***/ 46184:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  UA: () => (/* binding */ auditFile),
  iu: () => (/* binding */ countsFor),
  Kw: () => (/* binding */ toFound)
});

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/syntax/copy-tree.ts
var copy_tree = __webpack_require__(29639);
// EXTERNAL MODULE: ./src/syntax/languages.ts
var languages = __webpack_require__(51212);
// EXTERNAL MODULE: ./src/syntax/source-file.ts + 1 modules
var source_file = __webpack_require__(50320);
// EXTERNAL MODULE: ./src/syntax/tree-sitter.ts
var tree_sitter = __webpack_require__(2211);
// EXTERNAL MODULE: ./src/audit/roles.ts
var roles = __webpack_require__(478);
// EXTERNAL MODULE: ./src/audit/skips.ts
var skips = __webpack_require__(86051);
;// CONCATENATED MODULE: ./src/audit/suppressions.ts
const DIRECTIVE = /(?<=(?:#|\/\/|\/\*|<!--|;).*)\bqc-ignore:[ \t]*([\w-]+(?:[ \t]*,[ \t]*[\w-]+)*)(.*)/g;
function suppressionsIn({ tree, text, language }) {
    if (!text.includes('qc-ignore'))
        return [];
    const hasTree = language !== 'markdown' && language !== 'data';
    const pieces = hasTree ? tree.comments : [{ start: 0, text }];
    return pieces.flatMap((piece) => [...piece.text.matchAll(DIRECTIVE)].map(({ 1: names = '', 2: rest = '', index }) => {
        const line = tree.lineAt(piece.start + index);
        const isAlone = /^\s*(#|\/\/|\{?\/\*|<!--|;)/.test(tree.lineText(line));
        return {
            line: isAlone ? line + 1 : line,
            names: names.split(/\s*,\s*/),
            hasReason: /^\s*(--|[–—])\s*[\p{L}\d]/u.test(rest),
        };
    }));
}

;// CONCATENATED MODULE: ./src/audit/audit-file.ts








const countsFor = ({ where = 'product' }, role) => where === 'everywhere' || where === role;
function toFound(rule, path, { at, message, level }) {
    const { line, column = null } = at;
    return { rule: rule.id, level: level ?? rule.level, path, line, column, message };
}
async function applyRules(file, rules, limits) {
    const role = (0,roles/* roleOfPath */.Xi)(file.path);
    const found = [];
    const facts = {};
    const keep = (rule, hits) => {
        for (const hit of hits)
            if (countsFor(rule, (0,roles/* roleAt */.Ci)(file, hit.at.line)))
                found.push(toFound(rule, file.path, hit));
    };
    for (const rule of rules) {
        if (!rule.languages.includes(file.language))
            continue;
        try {
            if ('collect' in rule) {
                const collected = rule.collect(file);
                if (collected !== undefined)
                    facts[rule.id] = collected;
            }
            else if (countsFor(rule, role) || file.language === 'rust') {
                const hits = rule.check(file, limits);
                keep(rule, 'then' in hits ? await hits : hits);
            }
        }
        catch (cause) {
            throw new Error(`the rule ${rule.id} broke (${(0,errors/* messageOf */.bD)(cause)})`, { cause });
        }
    }
    return { found, facts };
}
/** Parses a file once, and runs the rules on it. Null when it is of no kind that rules read. */
async function auditFile(path, text, rules, limits) {
    const kind = (0,languages/* kindOf */.I)(path, text);
    if (!kind)
        return null;
    const skipped = (reason) => ({ state: 'skipped', path, reason });
    const reason = (0,skips/* skipByName */.wN)(path) ?? (0,skips/* skipByText */.y6)(text, kind.language);
    if (reason)
        return skipped(reason);
    try {
        const file = await source_file/* SourceFile */.s.parse(path, text, kind);
        const { lineCount: lines, firstErrorLine } = file.tree;
        const seen = { ...(await applyRules(file, rules, limits)), suppressions: suppressionsIn(file) };
        // A slice of the text would keep all of it alive.
        return { state: 'audited', path, lines, firstErrorLine, ...structuredClone(seen) };
    }
    catch (error) {
        if (error instanceof copy_tree/* NestedTooDeeply */.l6 || (0,errors/* messageOf */.bD)(error).includes('call stack size'))
            return skipped(`nested more than ${copy_tree/* DEEPEST_NESTING */.qw} deep`);
        if (error instanceof tree_sitter/* ParseTooSlow */.N1)
            return skipped(error.message);
        return {
            state: 'unread',
            path,
            reason: `${(0,errors/* messageOf */.bD)(error)}; please report this`,
        };
    }
}


/***/ }),

/***/ 86051:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ TOO_LARGE),
/* harmony export */   mN: () => (/* binding */ LARGEST_FILE_BYTES),
/* harmony export */   wN: () => (/* binding */ skipByName),
/* harmony export */   y6: () => (/* binding */ skipByText)
/* harmony export */ });
/* harmony import */ var _scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86370);

const LARGEST_FILE_BYTES = 2 * 2 ** 20;
const TOO_LARGE = 'larger than 2 MB';
const VENDORED = 'vendored or built';
const MINIFIED_LINE_LENGTH = 300;
const GENERATED_NAME = /\.(g|g\.i|designer|generated)\.cs$|_pb2(_grpc)?\.py$|\.pb(\.gw)?\.go$|\.(gen|generated)\.\w+$|(^|\/)(_*generated_*|obj)\/|(^|\/)(package-lock\.json|pnpm-lock\.yaml|npm-shrinkwrap\.json)$/i;
const GENERATED_HEADER = /^\s*(#|\/\/|\/?\*+|"""|<!--).{0,80}(@generated\b|<auto-?generated|\b(code|file) (is |was |has been )?(auto(matically)?[- ]?)?generated\b|\bauto(matically)?[- ]?generated (by|from|file|code)\b|\bgenerated by (django|the protocol)|\bgenerated\b.*\bdo not (edit|modify))/im;
/** Browser libraries that were copied in, where no folder says so. */
const COPIED_LIBRARY = /(^|\/)(static|public|assets|wwwroot|Content|www|web|js)\/(.*\/)?libs?\/.*\.js$|(^|\/)(jquery|bootstrap|datatables|popper)([.-][\w.-]+)\.js$|\.bundle\.js$|-\d+\.\d+\.\d+(\.\w+)?\.js$/i;
/** The banner that a build leaves on a released library: a version, and a licence or a home page. */
const RELEASE_BANNER = /^\s*\/\*(?=(?:(?!\*\/)[^]){0,600}?\bv?\d+\.\d+\.\d+\b)(?:!|(?:(?!\*\/)[^]){0,600}?(?:@preserve|https?:))/;
const GODOT_ADDON = /(^|\/)addons\/.*\.(gd|cs)$/;
/** Why a file is not audited, where its name tells. */
function skipByName(file) {
    if (/\.min\.[cm]?js$/.test(file))
        return 'minified';
    if ((0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isVendored */ .Ee)(file) || COPIED_LIBRARY.test(file) || GODOT_ADDON.test(file))
        return VENDORED;
    if ((0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isFixture */ .AQ)(file))
        return 'a fixture or template';
    return GENERATED_NAME.test(file) ? 'generated' : null;
}
function skipByText(text, language) {
    const head = text.slice(0, 1500);
    if (head.includes('\0'))
        return 'binary';
    if (language === 'data')
        return null;
    if (GENERATED_HEADER.test(head))
        return 'generated';
    if (language === 'javascript' && RELEASE_BANNER.test(head))
        return VENDORED;
    const mostLines = Math.floor(text.length / MINIFIED_LINE_LENGTH);
    const isMinified = language === 'javascript' && mostLines > 3 && text.split('\n', mostLines).length < mostLines;
    return isMinified ? 'minified' : null;
}


/***/ }),

/***/ 99778:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ workThrough)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _syntax_languages_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51212);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(36290);
/* harmony import */ var _audit_file_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(46184);
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5402);
/* harmony import */ var _skips_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(86051);









const BUSY_MILLISECONDS = 100;
const SHEBANG_BYTES = 200;
function readHead(file) {
    const [descriptor, head] = [node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(file, 'r'), Buffer.alloc(SHEBANG_BYTES)];
    try {
        return head.toString('latin1', 0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(descriptor, head));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(descriptor);
    }
}
async function auditOnDisk(file, { root, limits }, rules) {
    const absolute = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file);
    let text;
    try {
        const kind = (0,_syntax_languages_js__WEBPACK_IMPORTED_MODULE_4__/* .kindByName */ .vt)(file) ?? (0,_syntax_languages_js__WEBPACK_IMPORTED_MODULE_4__/* .kindOf */ .I)(file, readHead(absolute));
        if (!rules.some(({ languages }) => kind && languages.includes(kind.language)))
            return null;
        const reason = (0,_skips_js__WEBPACK_IMPORTED_MODULE_8__/* .skipByName */ .wN)(file) ?? (node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(absolute).size > _skips_js__WEBPACK_IMPORTED_MODULE_8__/* .LARGEST_FILE_BYTES */ .mN && _skips_js__WEBPACK_IMPORTED_MODULE_8__/* .TOO_LARGE */ .PH);
        if (reason)
            return { state: 'skipped', path: file, reason };
        text = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_5__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(absolute));
    }
    catch (error) {
        return { state: 'unread', path: file, reason: (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error).split(',')[0] ?? '' };
    }
    return (0,_audit_file_js__WEBPACK_IMPORTED_MODULE_6__/* .auditFile */ .UA)(file, text, rules, limits);
}
/** Audits files until none is left, handing the results over in batches. */
async function workThrough(job, deliver) {
    const rules = _registry_js__WEBPACK_IMPORTED_MODULE_7__/* .ALL_RULES */ .U.filter(({ id }) => job.ruleIds.includes(id));
    let [batch, busySince] = [[], performance.now()];
    for (let file; (file = job.files[Atomics.add(job.next, 0, 1)]) !== undefined;) {
        const result = await auditOnDisk(file, job, rules);
        if (result)
            batch.push(result);
        if (performance.now() - busySince < BUSY_MILLISECONDS)
            continue;
        deliver(batch);
        // Lets signals, timers and other threads' results in.
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setImmediate)();
        [batch, busySince] = [[], performance.now()];
    }
    deliver(batch);
}


/***/ }),

/***/ 46205:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   audit: () => (/* binding */ audit)
/* harmony export */ });
/* harmony import */ var _engine_audit_run_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8870);
/* harmony import */ var _present_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(35001);


async function audit(options, format) {
    const run = await (0,_engine_audit_run_js__WEBPACK_IMPORTED_MODULE_0__.runAudit)(options, (0,_present_js__WEBPACK_IMPORTED_MODULE_1__.terminalHost)());
    return (0,_present_js__WEBPACK_IMPORTED_MODULE_1__.present)(run, format, (0,_present_js__WEBPACK_IMPORTED_MODULE_1__.linksFrom)(run.outputFolder, run.scope.root));
}


/***/ }),

/***/ 35001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   linksFrom: () => (/* binding */ linksFrom),
/* harmony export */   present: () => (/* binding */ present),
/* harmony export */   shown: () => (/* binding */ shown),
/* harmony export */   terminalHost: () => (/* binding */ terminalHost)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _engine_write_reports_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8536);
/* harmony import */ var _report_colors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87688);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(14031);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(33579);
/* harmony import */ var _report_progress_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18991);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87496);
/* harmony import */ var _system_cancellation_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(18478);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);









const shown = (file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .relativeInside */ .JA)(process.cwd(), file) ?? file;
function terminalHost() {
    const { stderr, env } = process;
    const isLive = stderr.isTTY && env.TERM !== 'dumb';
    const progress = (isLive ? _report_progress_js__WEBPACK_IMPORTED_MODULE_4__/* .liveProgress */ .Y : _report_progress_js__WEBPACK_IMPORTED_MODULE_4__/* .lineProgress */ .Q)(stderr, (0,_report_colors_js__WEBPACK_IMPORTED_MODULE_2__/* .paintFor */ .e)(stderr, env));
    return { progress, signal: (0,_system_cancellation_js__WEBPACK_IMPORTED_MODULE_7__/* .cancellationSignal */ .w)() };
}
/** Links work where the report is read: in an editor, beside the code. */
function linksFrom(outputFolder, root) {
    const folder = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(outputFolder);
    if ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .relativeInside */ .JA)(root, folder) === null)
        return {};
    return { linkTo: (file) => (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .encodePath */ .O)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .toPosix */ .d7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(folder, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, file)))) };
}
/** Writes the reports, prints the result, and gives the exit code. */
function present(run, format, markdown = {}) {
    const { stdout, stderr, env } = process;
    const { report } = (0,_engine_write_reports_js__WEBPACK_IMPORTED_MODULE_1__/* .writeReports */ .L)(run, markdown);
    if (format === 'json')
        stdout.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .toJson */ .aB)(run.result));
    else if (format === 'markdown')
        stdout.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .inertInLogs */ .nC)((0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_3__/* .renderMarkdown */ .G)(run)));
    else
        stdout.write(`\n${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .inertInLogs */ .nC)((0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_5__/* .renderTerminal */ .b)(run, (0,_report_colors_js__WEBPACK_IMPORTED_MODULE_2__/* .paintFor */ .e)(stdout, env)))}`);
    stderr.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_8__/* .inertInLogs */ .nC)(`\nReport: ${shown(report)}\n`));
    return run.passed ? 0 : 1;
}


/***/ }),

/***/ 48240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ essence),
/* harmony export */   o: () => (/* binding */ Diff)
/* harmony export */ });
/** The difference between the base and the working tree. Paths are from the repository root. */
class Diff {
    constructor(files) {
        this.files = files;
        this.byOldPath = new Map();
        this.byPath = new Map();
        this.ofBaseFile = (oldPath) => this.byOldPath.get(oldPath);
        this.ofHeadFile = (path) => this.byPath.get(path);
        for (const file of files) {
            if (file.oldPath !== null)
                this.byOldPath.set(file.oldPath, file);
            if (file.path !== null)
                this.byPath.set(file.path, file);
        }
    }
    /** Every path that changed, under its old and its new name. */
    get touched() {
        return [...new Set([...this.byOldPath.keys(), ...this.byPath.keys()])];
    }
    /** Null when the file was deleted. */
    headPath(oldPath) {
        const change = this.byOldPath.get(oldPath);
        return change ? change.path : oldPath;
    }
    /** Null when the file was added. */
    basePath(path) {
        const change = this.byPath.get(path);
        return change ? change.oldPath : path;
    }
    /** Where a line of the base is now; null when it was changed or removed. */
    headLine(oldPath, line) {
        let shift = 0;
        for (const { oldStart, removed, added } of this.byOldPath.get(oldPath)?.hunks ?? []) {
            if (removed.length === 0 ? line <= oldStart : line < oldStart)
                break;
            if (line < oldStart + removed.length)
                return null;
            shift += added.length - removed.length;
        }
        return line + shift;
    }
    /** Added lines that are not merely moved, re-indented or re-quoted copies of removed ones. */
    writtenLines() {
        const removed = new Map();
        for (const text of this.files.flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.removed))) {
            removed.set(essence(text), (removed.get(essence(text)) ?? 0) + 1);
        }
        return this.files.flatMap(({ path, hunks }) => hunks.flatMap(({ newStart, added, removed: replaced }) => path === null || essence(added.join('')) === essence(replaced.join(''))
            ? []
            : added.flatMap((text, index) => {
                const left = removed.get(essence(text)) ?? 0;
                removed.set(essence(text), Math.max(left - 1, 0));
                return left > 0 ? [] : { path, line: newStart + index, text };
            })));
    }
}
/** Code without what formatters change: spacing, quotes, separators and parentheses. */
function essence(code) {
    return code.replace(/[\s'"`,;()\\]/g, '');
}


/***/ }),

/***/ 4050:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ renamer),
/* harmony export */   p: () => (/* binding */ messageKey)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96768);

const withoutEnding = (file) => file.replace(/(\/(__init__|index))?\.\w+$/, '');
const WORD = /[A-Za-z_$][\w$]*/g;
/** A message without what a harmless change alters: positions, sizes, quotes and relative paths. */
function messageKey(message) {
    return (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .firstLine */ .TM)(message)
        .replace(/ \(affects \d+ modules\)$/, '')
        .replace(/^Importing \S+: /, '')
        .replace(/(\.\.?\/)+/g, '')
        .replace(/\b0x[0-9a-f]+|(?<![\w$])\d+/gi, '#')
        .replace(/["'`]/g, '"');
}
/** Rewrites a message of the base with the names that its files, modules and symbols have now. */
function renamer(diff) {
    const paths = new Map();
    for (const { oldPath, path } of diff.files) {
        if (!oldPath || !path || oldPath === path)
            continue;
        const [from, to] = [withoutEnding(oldPath).split('/'), withoutEnding(path).split('/')];
        // A message may name a module from any folder on its way, by slashes or dots.
        for (let skipped = 0; skipped < Math.min(from.length, to.length) &&
            (skipped === 0 || from[skipped - 1] === to[skipped - 1]); skipped++) {
            for (const joint of ['/', '.'])
                paths.set(from.slice(skipped).join(joint), to.slice(skipped).join(joint));
        }
        if (!paths.has(from.at(-1) ?? ''))
            paths.set(from.at(-1) ?? '', to.at(-1) ?? '');
    }
    const symbols = renamedSymbols(diff);
    const renamePath = (name) => {
        for (const { index } of [...`${name}.`.matchAll(/[./]/g)].reverse()) {
            const renamed = paths.get(name.slice(0, index));
            if (renamed !== undefined)
                return renamed + name.slice(index);
        }
        return name;
    };
    return (message) => message
        .replace(/[\w@$-]+([./][\w@$-]+)*/g, renamePath)
        .replace(WORD, (word) => symbols.get(word) ?? word);
}
/** A word replaced by another on one line may be a new mistake; on several, it is a rename. */
function renamedSymbols(diff) {
    const [once, renamed] = [new Set(), new Map()];
    for (const { removed, added } of diff.files.flatMap(({ hunks }) => hunks)) {
        for (const [index, before] of removed.length === added.length ? removed.entries() : []) {
            const after = added[index] ?? '';
            if (before.replace(WORD, 'w') !== after.replace(WORD, 'w'))
                continue;
            const words = after.match(WORD) ?? [];
            const pairs = new Set(before
                .match(WORD)
                ?.flatMap((word, at) => (word === words[at] ? [] : `${word} ${words[at]}`)));
            for (const pair of pairs) {
                const [from = '', to = ''] = pair.split(' ');
                if (once.has(pair))
                    renamed.set(from, to);
                once.add(pair);
            }
        }
    }
    return renamed;
}


/***/ }),

/***/ 25864:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  s: () => (/* binding */ examine),
  l: () => (/* binding */ observe)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/audit/registry.ts + 80 modules
var registry = __webpack_require__(5402);
// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:worker_threads"
var external_node_worker_threads_ = __webpack_require__(75919);
// EXTERNAL MODULE: ./src/syntax/languages.ts
var languages = __webpack_require__(51212);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/audit/work-through.ts
var work_through = __webpack_require__(99778);
;// CONCATENATED MODULE: ./src/audit/threads.ts





/** A thread takes about as long to start as auditing this many files does. */
const FILES_PER_THREAD = 60;
/** Each holds a parser and its grammars. */
const MOST_THREADS = 4;
/** Audits the files, on several threads where there are many. An abort leaves the rest undone. */
async function auditInThreads(request, cores, signal) {
    const files = request.files.filter((file) => (0,languages/* kindByName */.vt)(file) ?? (0,languages/* mayBeScript */.m0)(file));
    const job = { ...request, files, next: new Int32Array(new SharedArrayBuffer(4)) };
    const stop = () => void Atomics.store(job.next, 0, files.length);
    signal.addEventListener('abort', stop);
    if (signal.aborted)
        stop();
    const results = [];
    const deliver = (batch) => batch.forEach((result) => results.push(result));
    const parsed = files.filter((file) => (0,languages/* kindByName */.vt)(file)?.grammar).length;
    const threads = Math.min(cores, MOST_THREADS, Math.floor(parsed / FILES_PER_THREAD));
    const others = Array.from({ length: threads - 1 }, async () => {
        const worker = new external_node_worker_threads_.Worker((0,paths/* builtPath */.kZ)('worker.js'), { workerData: job, execArgv: [] });
        const [code] = (await (0,external_node_events_.once)(worker.on('message', deliver), 'exit'));
        if (code !== 0)
            throw new Error(`a thread ended with code ${code}`);
    });
    try {
        await Promise.all([...others, (0,work_through/* workThrough */.H)(job, deliver)]);
    }
    finally {
        stop();
        signal.removeEventListener('abort', stop);
    }
    return results.sort((a, b) => (a.path < b.path ? -1 : 1));
}

// EXTERNAL MODULE: ./src/model/audit-verdict.ts
var audit_verdict = __webpack_require__(55390);
// EXTERNAL MODULE: ./src/model/audit.ts
var audit = __webpack_require__(81078);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/engine/findings.ts
var engine_findings = __webpack_require__(8166);
// EXTERNAL MODULE: ./src/engine/audit/sides.ts + 2 modules
var sides = __webpack_require__(51225);
;// CONCATENATED MODULE: ./src/engine/audit/examine.ts










const LONGEST_MESSAGE = 400;
function observe(found, { scrub }) {
    return found.map((each) => ({
        ...each,
        severity: audit/* SEVERITY_OF */.Yk[each.level],
        message: (0,words/* shorten */.ml)(scrub(each.message), LONGEST_MESSAGE),
    }));
}
/** Runs the rules on the tree, and marks what the base has too. It runs none of the audited code. */
async function examine(examination) {
    const { scope, settings, footing, session, jobs = external_node_os_default().availableParallelism() } = examination;
    const { signal } = session.host;
    session.progress.start('audit');
    const ruleIds = settings.rules.map(({ id }) => id);
    const job = { root: scope.root, files: scope.files, ruleIds, limits: settings.limits };
    const results = await auditInThreads(job, jobs, signal);
    const audited = (0,sides/* auditedAmong */.Fz)(results);
    const tree = {
        files: scope.files,
        read: (file) => Promise.resolve(scope.read(file)),
        linesDaysAgo: (0,sides/* pastLines */.ue)(scope, session.notify),
    };
    const head = await (0,sides/* sideOf */.Jh)(audited, settings, tree);
    noteIdleSuppressions(audited, session);
    const observed = observe(head.found, session);
    (0,engine_findings/* addFingerprints */.h_)([{ phase: 'audit', tool: 'qc', findings: observed }], scope);
    const gone = footing.gate === 'new' && !signal.aborted
        ? await (await __webpack_require__.e(/* import() */ 165).then(__webpack_require__.bind(__webpack_require__, 165))).markChanges(observed, { audited, tree }, examination)
        : [];
    const findings = observed.map(toFinding).sort(byWeight);
    const files = describeFiles(results, scope);
    const gaps = [
        ...(signal.aborted ? ['The audit was cancelled'] : []),
        ...[...(0,groups/* groupBy */.$)(files.unread, ({ reason }) => reason)].map(([reason, same]) => `The audit could not read ${(0,words/* listSome */.XT)(same.map(({ path }) => path))}: ${session.scrub(reason)}`),
    ];
    const { reasons, ...statuses } = (0,audit_verdict/* judgeAudit */.px)(findings, settings.failsFrom, gaps, caveatsOf(audited, settings));
    const state = gaps.length > 0 ? 'broke' : findings.length > 0 ? 'problems' : 'done';
    session.progress.finish('audit', state, `${(0,words/* plural */.LS)(audited.length, 'file')}, ${(0,words/* plural */.LS)(findings.length, 'finding')}`);
    const { severity, categories } = settings;
    return {
        audit: { ...statuses, severity, categories, levels: (0,audit_verdict/* countLevels */.ZT)(findings), files },
        reasons,
        findings,
        fixed: gone.map(({ rule, path, line = null, message }) => ({
            phase: 'audit',
            rule,
            path,
            line,
            message,
        })),
        ignored: [...(0,groups/* groupBy */.$)(head.silenced, ({ rule }) => `qc-ignore: ${rule}`)].map(([rule, same]) => ({
            rule,
            line: null,
            count: same.length,
        })),
    };
}
function toFinding({ rule, severity, level, path, line, column, message, ...rest }) {
    const { category, recommendation } = registry/* RULE_BY_ID */.B.get(rule) ?? {};
    const { fingerprint = '', change = null } = rest;
    const place = { path, line, column };
    return {
        phase: 'audit',
        tool: 'qc',
        rule,
        category,
        level,
        severity,
        ...place,
        message,
        recommendation,
        fingerprint,
        change,
    };
}
const weightOf = ({ change, level = 'info' }) => (change === 'existing' ? audit/* LEVELS */.A_.length : 0) + audit/* LEVELS */.A_.indexOf(level);
const byWeight = (a, b) => weightOf(a) - weightOf(b) || (0,engine_findings/* byPlace */.hz)(a, b);
function describeFiles(results, scope) {
    const audited = (0,sides/* auditedAmong */.Fz)(results);
    const having = (state) => results.flatMap((each) => each.state === state ? { path: each.path, reason: each.reason } : []);
    return {
        audited: audited.length,
        lines: audited.reduce((sum, { lines }) => sum + lines, 0),
        other: scope.files.length - results.length,
        skipped: having('skipped'),
        unread: having('unread'),
        partly_parsed: audited.flatMap(({ path, firstErrorLine: line }) => line ? { path, line } : []),
    };
}
function caveatsOf(audited, { rules, severity }) {
    if (rules.length === 0)
        return [`Nothing was audited: the chosen categories have no rule at ${severity} or above`];
    const hasCode = audited.some(({ path }) => (0,languages/* kindByName */.vt)(path)?.grammar ?? !(0,languages/* kindByName */.vt)(path));
    return hasCode
        ? []
        : ['No code was audited: there is none in a language that the chosen rules read'];
}
function noteIdleSuppressions(audited, { notify }) {
    const isKnown = (name) => registry/* RULE_BY_ID */.B.has(name) || audit/* CATEGORIES */.R6.some((each) => each === name);
    const idle = audited.flatMap(({ path, suppressions }) => suppressions
        .filter(({ hasReason, names }) => !hasReason || !names.every(isKnown))
        .map(({ line }) => `${path}:${line}`));
    if (idle.length > 0)
        notify(`The qc-ignore for ${(0,words/* listSome */.XT)(idle)} names no rule or gives no reason. Write "qc-ignore: RULE -- reason".`);
}


/***/ }),

/***/ 8870:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runAudit: () => (/* binding */ runAudit)
});

// EXTERNAL MODULE: ./src/compare/history.ts
var compare_history = __webpack_require__(78475);
// EXTERNAL MODULE: ./src/model/audit-verdict.ts
var audit_verdict = __webpack_require__(55390);
// EXTERNAL MODULE: ./src/model/baseline.ts
var baseline = __webpack_require__(60782);
// EXTERNAL MODULE: ./src/model/counts.ts
var counts = __webpack_require__(24325);
// EXTERNAL MODULE: ./src/model/phase.ts
var phase = __webpack_require__(25950);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/engine/change/resolve.ts + 1 modules
var resolve = __webpack_require__(67661);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(45595);
// EXTERNAL MODULE: ./src/engine/scope-of.ts + 1 modules
var scope_of = __webpack_require__(41730);
// EXTERNAL MODULE: ./src/engine/session.ts + 3 modules
var engine_session = __webpack_require__(48721);
// EXTERNAL MODULE: ./src/engine/start.ts
var engine_start = __webpack_require__(35798);
// EXTERNAL MODULE: ./src/engine/audit/examine.ts + 1 modules
var examine = __webpack_require__(25864);
// EXTERNAL MODULE: ./src/audit/registry.ts + 80 modules
var registry = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/model/audit.ts
var audit = __webpack_require__(81078);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
;// CONCATENATED MODULE: ./src/engine/audit/settings.ts



function levelOf(failOn, severity) {
    if (failOn === 'never')
        return null;
    return failOn === 'fail' ? 'high' : failOn === 'warning' ? severity : failOn;
}
function auditSettings({ categories, ignore_rules, module_loc_limit, ...given }) {
    const unknown = ignore_rules.find((name) => !registry/* ALL_RULES */.U.some(({ id }) => id === name));
    if (unknown)
        throw new errors/* UsageError */.eb(`audit.ignore_rules names "${unknown}", which is no rule. "qc rules" lists them.`);
    const failsFrom = levelOf(given.fail_on, given.severity);
    // What fails the run has to be seen.
    const severity = audit/* LEVELS */.A_.findLast((level) => level === failsFrom || level === given.severity) ?? given.severity;
    const rules = registry/* ALL_RULES */.U.filter(({ id, category, level, highest = level }) => categories.includes(category) && (0,audit/* reaches */.O6)(highest, severity) && !ignore_rules.includes(id));
    return { categories, severity, failsFrom, rules, limits: { module_loc_limit } };
}
/** In the gate, `fail` means any reported finding, unless `fail_on` names a level. */
function gateSettings(audit) {
    const failing = audit.fail_on === 'never' ? 'warning' : audit.fail_on;
    return auditSettings({ ...audit, fail_on: audit.gate === 'fail' ? failing : 'never' });
}

;// CONCATENATED MODULE: ./src/engine/audit/run.ts














async function footingOf(start, given, session) {
    const base = given.base ?? (given.event ? undefined : start.head.config.audit.base);
    // The gate's own settings do not undo a base that was named for the audit.
    const options = {
        ...given,
        failOn: undefined,
        base,
        gate: given.gate ?? (base ? 'new' : 'auto'),
    };
    const history = new compare_history/* History */.B(start.checkout.root, session.fetcher(), options.credentials);
    return (0,resolve/* resolveFooting */.d)({ ...start, options, given: null, history, notify: session.notify });
}
async function diffOf({ commit, gate }, scope, session) {
    if (!commit || gate === 'all')
        return null;
    const { readDiff } = await __webpack_require__.e(/* import() */ 930).then(__webpack_require__.bind(__webpack_require__, 48549));
    return readDiff(scope.root, commit, (file) => !scope.isForeign(file), session.newFolder());
}
function withoutPhases(commit, { gate, policy, commit: base }) {
    const { thresholds } = policy.config;
    const skipped = { status: 'skip', reason: 'not part of an audit' };
    return {
        schema: baseline/* RESULT_FORMAT */.gw,
        timestamp: new Date().toISOString(),
        commit,
        verdict: 'PASS',
        overall_verdict: 'PASS',
        complete: true,
        duration: 0,
        reasons: [],
        notices: [],
        config: { mode: 'audit', gate, thresholds: { ...thresholds, diff_coverage_min: null } },
        base: gate === 'new' && base ? { commit: base, source: 'computed' } : null,
        phases: (0,phase/* byPhase */.bq)((phase) => ({ ...skipped, ...counts/* COUNTS */.Js[phase]([]) })),
        projects: [],
        findings: [],
        fixed: [],
        ignored: [],
        history: [],
    };
}
async function runAudit(given, host) {
    const started = performance.now();
    const options = { ...given, failOn: undefined };
    const start = await (0,engine_start/* locateStart */.n)(options);
    const { root, isGit } = start.checkout;
    const outputFolder = options.outputDir ?? options.folder;
    (0,output_files/* prepareOutputFolder */.L1)(outputFolder);
    const session = new engine_session/* Session */.N(root, start.head.config, options, host);
    try {
        const footing = await footingOf(start, given, session);
        const { audit } = footing.policy.config;
        const { categories = audit.categories, severity = audit.severity, failOn = audit.fail_on, } = given;
        const settings = auditSettings({ ...audit, categories, severity, fail_on: failOn });
        const [scope, commit] = await Promise.all([
            (0,scope_of/* scopeOf */.O)(start.checkout, footing.policy, options),
            isGit ? (0,git/* resolveCommit */.WL)(root, 'HEAD') : null,
        ]);
        const diff = await diffOf(footing, scope, session);
        const part = await (0,examine/* examine */.s)({ scope, settings, footing, diff, jobs: options.jobs, session });
        const result = {
            ...(0,audit_verdict/* withAudit */.qU)(withoutPhases(commit, footing), part),
            duration: (0,words/* round */.LI)((performance.now() - started) / 1000),
            notices: [...session.notices],
        };
        return { result, baseline: null, passed: result.verdict !== 'FAIL', outputFolder, scope };
    }
    finally {
        await session.close();
    }
}


/***/ }),

/***/ 51225:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Fz: () => (/* binding */ auditedAmong),
  dX: () => (/* binding */ baseSide),
  ue: () => (/* binding */ pastLines),
  Jh: () => (/* binding */ sideOf)
});

// EXTERNAL MODULE: ./src/audit/audit-file.ts + 1 modules
var audit_file = __webpack_require__(46184);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/syntax/modules.ts


const { dirname, join } = (external_node_path_default()).posix;
const SCRIPT_ENDINGS = ['.ts', '.tsx', '.js', '.jsx', '.mjs', '.cjs', '.mts', '.cts', '.vue'];
/** Finds the repository's file behind an import, from file names alone. */
class ModuleResolver {
    constructor(files) {
        this.known = new Map();
        /** By the name of a top-level Python package, the folders that hold one. */
        this.packageRoots = new Map();
        this.rootsByFolder = new Map();
        this.files = new Set(files);
        for (const file of this.files) {
            const root = file.endsWith('/__init__.py') && dirname(dirname(file));
            if (!root || this.files.has(join(root, '__init__.py')))
                continue;
            const name = external_node_path_default().posix.basename(dirname(file));
            this.packageRoots.set(name, [...(this.packageRoots.get(name) ?? []), root]);
        }
    }
    /** None for a library. With `name`, a Python submodule of that name beats the module itself. */
    resolve(importer, module, name) {
        const folder = dirname(importer);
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
            ? [join(folder, '../'.repeat(dots - 1))]
            : [...this.pythonRoots(folder), ...(elsewhere.length === 1 ? elsewhere : [])];
        const inner = parts.join('/');
        const bases = roots.flatMap((root) => {
            const base = `${root}/${inner}`.replaceAll('//', '/').replace(/^\.\/|\/$/g, '');
            return name && name !== '*' ? [base ? `${base}/${name}` : name, base] : base;
        });
        return this.first(bases, ['.py', '/__init__.py']);
    }
    /** The folders that an absolute import in this one may start from. */
    pythonRoots(folder) {
        const roots = this.rootsByFolder.get(folder) ??
            (0,paths/* upFrom */.c9)(folder)
                .filter((above) => above === '.' || !this.files.has(`${above}/__init__.py`))
                .flatMap((above) => [above, `${above}/src`]);
        this.rootsByFolder.set(folder, roots);
        return roots;
    }
    script(folder, module) {
        const aliased = /^(?:[@~]|\$(?=lib\b))\/?(.*)/.exec(module.replace(/^@[^/].*/, ''))?.[1];
        const bases = module.startsWith('.')
            ? [join(folder, module).replace(/\/$/, '')]
            : aliased
                ? (0,paths/* upFrom */.c9)(folder).flatMap((above) => [join(above, 'src', aliased), join(above, aliased)])
                : [];
        // TypeScript names the file that it will become.
        const stems = bases.map((base) => base.replace(/\.[cm]?jsx?$/, ''));
        return (this.first(bases, ['']) ??
            this.first(stems, SCRIPT_ENDINGS) ??
            this.first(bases.map((base) => join(base, 'index')), SCRIPT_ENDINGS));
    }
    resource(folder, module) {
        const bases = module.startsWith('res://')
            ? (0,paths/* upFrom */.c9)(folder).map((above) => join(above, module.slice('res://'.length)))
            : [join(folder, module)];
        return this.first(bases, ['']);
    }
}

// EXTERNAL MODULE: ./src/audit/roles.ts
var roles = __webpack_require__(478);
;// CONCATENATED MODULE: ./src/audit/conclude.ts



/** The files' own findings, and those of the rules that look across files. */
async function conclude(audited, rules, tree) {
    const codebase = { ...tree, modules: new ModuleResolver(tree.files) };
    const across = await Promise.all(rules.map(async (rule) => {
        if (!('conclude' in rule))
            return [];
        const facts = new Map(audited
            .filter((file) => rule.id in file.facts)
            .map((file) => [file.path, file.facts[rule.id]]));
        return [...(facts.size > 0 ? await rule.conclude(facts, codebase) : [])]
            .filter(({ path }) => (0,audit_file/* countsFor */.iu)(rule, (0,roles/* roleOfPath */.Xi)(path)))
            .map((hit) => (0,audit_file/* toFound */.Kw)(rule, hit.path, hit));
    }));
    const all = [...audited.flatMap(({ found }) => found), ...across.flat()];
    const byPlace = new Map(all.map((each) => [
        `${each.rule} ${each.line}:${each.column} ${each.path} ${each.message}`,
        each,
    ]));
    return [...byPlace.values()];
}

// EXTERNAL MODULE: ./src/audit/registry.ts + 80 modules
var registry = __webpack_require__(5402);
// EXTERNAL MODULE: ./src/audit/skips.ts
var skips = __webpack_require__(86051);
// EXTERNAL MODULE: ./src/model/audit.ts
var audit = __webpack_require__(81078);
// EXTERNAL MODULE: ./src/syntax/languages.ts
var languages = __webpack_require__(51212);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
;// CONCATENATED MODULE: ./src/engine/audit/sides.ts
// The findings of the working tree, and those of the base.









const auditedAmong = (results) => results.filter((result) => result?.state === 'audited');
/** Both sides ask the head's history, so that a change does not age what it leaves alone. */
function pastLines(scope, notify) {
    return async (days, pattern) => {
        const ask = (...args) => (scope.isGit ? (0,git/* gitLine */.JG)(scope.root, args) : null);
        const commit = await ask('rev-list', '-1', '--first-parent', `--before=${days}.days.ago`, 'HEAD');
        if (!commit) {
            if ((await ask('rev-parse', '--is-shallow-repository')) === 'true')
                notify('The checkout is too shallow to tell the age of TODOs. Check out with fetch-depth: 0.');
            return null;
        }
        const search = ['grep', '-hIE', '--no-color', '--no-line-number', '--no-column', '-e', pattern];
        const { exitCode, stdout, stderr } = await (0,git/* tryGit */.Ii)(scope.root, [...search, commit]);
        if (exitCode <= 1)
            return stdout.split(/\r?\n/);
        notify(`The age of TODOs could not be read from git: ${stderr.trim()}`);
        return null;
    };
}
async function sideOf(audited, settings, tree) {
    const suppressions = new Map(audited.map((file) => [file.path, file.suppressions]));
    const isSilenced = ({ path, line, rule }) => suppressions
        .get(path)
        ?.some((each) => each.line === line &&
        each.hasReason &&
        each.names.some((name) => name === rule || name === registry/* RULE_BY_ID */.B.get(rule)?.category));
    const side = { found: [], silenced: [] };
    for (const found of await conclude(audited, settings.rules, tree))
        if ((0,audit/* reaches */.O6)(found.level, settings.severity))
            side[isSilenced(found) ? 'silenced' : 'found'].push(found);
    return side;
}
/** Parses only the files that the change touched; the others are as the head has them. */
async function baseSide({ commit, diff, scope }, head, settings) {
    const isUntouched = (file) => !diff.ofHeadFile(file);
    const touched = diff.files
        .flatMap(({ oldPath }) => oldPath ?? [])
        .filter((file) => (0,paths/* isUnder */.Jo)(scope.folder, file) && !scope.excludes(file));
    const parsable = touched.filter((file) => (0,languages/* kindByName */.vt)(file) ?? (0,languages/* mayBeScript */.m0)(file));
    const blobs = await (0,git/* readAtCommit */.zX)(scope.root, commit, parsable);
    const results = [];
    for (const [file, bytes] of blobs)
        if (bytes.length <= skips/* LARGEST_FILE_BYTES */.mN)
            results.push(await (0,audit_file/* auditFile */.UA)(file, (0,system_text/* decodeText */.g7)(bytes), settings.rules, settings.limits));
    const read = async (file) => {
        if (isUntouched(file) && !diff.ofBaseFile(file))
            return head.tree.read(file);
        const bytes = blobs.get(file) ?? (await (0,git/* readAtCommit */.zX)(scope.root, commit, [file])).get(file);
        return bytes ? (0,system_text/* decodeText */.g7)(bytes) : null;
    };
    const audited = [
        ...head.audited.filter(({ path }) => isUntouched(path)),
        ...auditedAmong(results),
    ];
    const files = [...head.tree.files.filter(isUntouched), ...touched].sort();
    const { found } = await sideOf(audited.sort((a, b) => (a.path < b.path ? -1 : 1)), settings, { ...head.tree, files, read });
    return found;
}


/***/ }),

/***/ 8166:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ orderFindings),
/* harmony export */   Sq: () => (/* binding */ renumberFingerprints),
/* harmony export */   eQ: () => (/* binding */ firstOfItsKind),
/* harmony export */   h_: () => (/* binding */ addFingerprints),
/* harmony export */   hz: () => (/* binding */ byPlace)
/* harmony export */ });
/* harmony import */ var _compare_diff_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48240);
/* harmony import */ var _compare_message_key_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4050);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25950);
/* harmony import */ var _system_tool_cache_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69560);





const SEVERITY_ORDER = ['error', 'warning', 'note'];
/** Two tsconfigs, or two projects, can both see one type error. It counts once. */
function firstOfItsKind() {
    const seen = new Set();
    return (tool, { rule, path, line, column, message }) => {
        const key = JSON.stringify([rule, path, line, column, message]);
        return !['tsc', 'vue-tsc'].includes(tool) || (!seen.has(key) && Boolean(seen.add(key)));
    };
}
const position = (value) => value && Number.isInteger(value) && value > 0 ? value : null;
/** Gives a fingerprint to each finding that has none. */
function addFingerprints(batches, scope) {
    const all = batches.flatMap(({ phase, findings }) => findings.filter((found) => !found.fingerprint).map((found) => ({ phase, found })));
    const occurrences = new Map();
    let source = { path: '', lines: [] };
    for (const { phase, found } of all.sort((a, b) => byPlace(a.found, b.found))) {
        const { rule, path, line, message } = found;
        if (path && line && source.path !== path)
            source = { path, lines: (scope.has(path) && scope.read(path)?.split('\n')) || [] };
        // A module's docstring is missing whatever its first line is.
        const isOnLine = line && !(line === 1 && rule === _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.missingDocstring);
        const identity = (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_2__/* .digest */ .br)(phase, rule, path, (0,_compare_message_key_js__WEBPACK_IMPORTED_MODULE_3__/* .messageKey */ .p)(message), (0,_compare_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .essence */ .P)((isOnLine && source.lines[line - 1]) || ''));
        const occurrence = (occurrences.get(identity) ?? 0) + 1;
        occurrences.set(identity, occurrence);
        found.fingerprint = `${identity}:${occurrence}`;
    }
}
/** Equal findings of different runs have the same number, until they are counted together. */
function renumberFingerprints(batches) {
    const occurrences = new Map();
    for (const found of batches.flatMap(({ findings }) => findings).sort(byPlace)) {
        const [identity = ''] = found.fingerprint?.split(':') ?? [];
        occurrences.set(identity, (occurrences.get(identity) ?? 0) + 1);
        found.fingerprint = `${identity}:${occurrences.get(identity)}`;
    }
}
/** All findings: new ones first, then the worst. */
function orderFindings(batches) {
    const findings = batches.flatMap(({ phase, tool, findings: found }) => found.map(({ rule, severity, path, line, column, message, test, fingerprint = '', change, }) => ({
        ...{
            phase,
            tool,
            rule,
            severity,
            path,
            line: position(line),
            column: position(column),
            message,
            test,
            fingerprint,
        },
        change: change ?? null,
    })));
    const rank = ({ severity, phase, change }) => (severity === 'note' ? 200 : change === 'existing' ? 100 : 0) +
        SEVERITY_ORDER.indexOf(severity) * 10 +
        [..._model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .PHASES */ .ZG, 'guard'].indexOf(phase);
    return findings.sort((a, b) => rank(a) - rank(b) || byPlace(a, b));
}
function byPlace(a, b) {
    return (compareText(a.path ?? '', b.path ?? '') ||
        (a.line ?? 0) - (b.line ?? 0) ||
        (a.column ?? 0) - (b.column ?? 0));
}
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}


/***/ }),

/***/ 24325:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F6: () => (/* binding */ diffCoverageOf),
/* harmony export */   Gt: () => (/* binding */ countFindings),
/* harmony export */   Js: () => (/* binding */ COUNTS),
/* harmony export */   _5: () => (/* binding */ coverageOf)
/* harmony export */ });
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);


const sum = (values) => values.reduce((total, value) => total + value, 0);
function sumMeasured(values) {
    const measured = values.filter((value) => value !== undefined);
    return measured.length > 0 ? sum(measured) : null;
}
function countFindings(evidence, test) {
    return sum(evidence.flatMap(({ findings }) => findings.filter(test).map((f) => f.count ?? 1)));
}
/** Null unless some check looked: a tool that crashed has not found zero problems. */
function measured(evidence, test) {
    const looked = evidence.some((e) => !e.skipped && (!e.error || e.findings.length > 0));
    return looked ? countFindings(evidence, test) : null;
}
const withSeverity = (evidence, severity) => measured(evidence, (found) => found.severity === severity);
const withRule = (evidence, rule) => measured(evidence, (found) => found.rule === rule);
const cases = (evidence, ...statuses) => sumMeasured(evidence.map((e) => e.cases?.filter((c) => statuses.includes(c.status)).length));
/** Unrounded, so that 79.999 does not meet a minimum of 80. */
function coverageOf(evidence) {
    const files = evidence.flatMap(({ coverage, partial }) => (partial ? [] : (coverage ?? [])));
    const total = sum(files.map((file) => file.total));
    return total > 0 ? (100 * sum(files.map((file) => file.covered))) / total : null;
}
function diffCoverageOf(evidence) {
    const changed = evidence.flatMap(({ changedLines }) => changedLines ?? []);
    return changed.length > 0
        ? (100 * sum(changed.map(({ covered }) => covered))) / sum(changed.map(({ total }) => total))
        : null;
}
const rounded = (value) => (value === null ? null : (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .round */ .LI)(value));
const probeCounts = (evidence) => ({
    total: cases(evidence, 'passed', 'failed', 'error'),
    passed: cases(evidence, 'passed'),
    failed: cases(evidence, 'failed', 'error'),
    skipped: cases(evidence, 'skipped'),
});
function typedShare(evidence) {
    const all = evidence.flatMap(({ declarations }) => declarations ?? []);
    const total = sum(all.map((each) => each.total));
    return total > 0 ? (0,_words_js__WEBPACK_IMPORTED_MODULE_1__/* .round */ .LI)((100 * sum(all.map(({ typed }) => typed))) / total) : null;
}
const COUNTS = {
    tests(evidence) {
        const seconds = sumMeasured(evidence.filter((e) => !e.skipped).map((e) => e.seconds));
        return {
            total: cases(evidence, 'passed', 'failed', 'error', 'skipped'),
            passed: cases(evidence, 'passed'),
            failed: cases(evidence, 'failed'),
            errors: cases(evidence, 'error'),
            skipped: cases(evidence, 'skipped'),
            flaky: evidence.some((e) => e.findings.some(({ change }) => change))
                ? withRule(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.flakyTest)
                : null,
            duration: rounded(seconds),
            coverage: rounded(coverageOf(evidence)),
            diff_coverage: rounded(diffCoverageOf(evidence)),
        };
    },
    imports: (evidence) => ({
        total: sumMeasured(evidence.map(({ modules }) => modules)),
        failed: measured(evidence, (found) => found.severity !== 'note'),
        optional_failed: withSeverity(evidence, 'warning'),
        critical_failed: withSeverity(evidence, 'error'),
    }),
    lint: (evidence) => ({
        errors: withSeverity(evidence, 'error'),
        warnings: withSeverity(evidence, 'warning'),
        fixed: sumMeasured(evidence.map(({ fixed }) => fixed)),
    }),
    types: (evidence) => ({
        errors: measured(evidence, (f) => f.severity === 'error' && f.rule !== _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.strictMode),
        warnings: withSeverity(evidence, 'warning'),
        typed_share: typedShare(evidence),
    }),
    smoke: probeCounts,
    ui: probeCounts,
    files: (evidence) => ({
        syntax_errors: withRule(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.syntaxError),
        conflict_markers: withRule(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.conflictMarker),
        uncommitted: sumMeasured(evidence.map(({ uncommitted }) => uncommitted)),
    }),
    docs: (evidence) => ({ missing_docstrings: withRule(evidence, _outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.missingDocstring) }),
};


/***/ })

};
