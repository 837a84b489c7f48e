export const id = 4537;
export const ids = [4537];
export const modules = {

/***/ 58992:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ asList),
/* harmony export */   He: () => (/* binding */ requireText),
/* harmony export */   P7: () => (/* binding */ asStrings),
/* harmony export */   eA: () => (/* binding */ checkShape),
/* harmony export */   fO: () => (/* binding */ asTable),
/* harmony export */   oJ: () => (/* binding */ asString),
/* harmony export */   qF: () => (/* binding */ parseJson),
/* harmony export */   rO: () => (/* binding */ dig),
/* harmony export */   wz: () => (/* binding */ parseJsonLine)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);

function requireText(text, what) {
    if (!text?.trim())
        throw new Error(`its ${what} is missing or empty`);
    return text;
}
/** A tool's JSON, checked against the shape we rely on. Lines of chatter before it are skipped. */
function parseJson(schema, text, what) {
    const whole = requireText(text, what);
    const start = /^(\{|\[\s*[{\]])/m.exec(whole)?.index;
    if (start === undefined)
        throw new Error(`its ${what} holds no JSON`);
    let value;
    try {
        value = JSON.parse(whole.slice(start));
    }
    catch (cause) {
        throw new Error(`its ${what} is broken or cut short (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(cause)})`, { cause });
    }
    return checkShape(schema, value, what);
}
function checkShape(schema, value, what) {
    const parsed = schema.safeParse(value);
    if (parsed.success)
        return parsed.data;
    const [issue] = parsed.error.issues;
    throw new Error(`its ${what} has an unknown shape (${issue?.path.join('.')}: ${issue?.message})`);
}
/** For manifests, where a part of the wrong type counts as absent. */
function dig(value, ...keys) {
    return keys.reduce((part, key) => asTable(part)[key], value);
}
function asTable(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value)
        ? value
        : {};
}
function asList(value) {
    return Array.isArray(value) ? value : [];
}
function asString(value) {
    return typeof value === 'string' ? value : null;
}
function asStrings(value) {
    return asList(value).filter((item) => typeof item === 'string');
}
/** One object of a stream that mixes them with text; undefined for a line of text. */
function parseJsonLine(row) {
    try {
        return row.startsWith('{') ? JSON.parse(row) : undefined;
    }
    catch (error) {
        if (error.name === 'SyntaxError')
            return undefined;
        throw error;
    }
}


/***/ }),

/***/ 85110:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ nameOfTool),
/* harmony export */   h: () => (/* binding */ programsOf)
/* harmony export */ });
const programsOf = ({ name, programs }) => programs ?? [name];
const nameOfTool = ({ name, reportedAs }) => reportedAs ?? name;


/***/ }),

/***/ 87206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ NothingToCheck),
/* harmony export */   LK: () => (/* binding */ briefMessageOf),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   be: () => (/* binding */ COULD_NOT_START),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   hb: () => (/* binding */ whyNotStarted),
/* harmony export */   tl: () => (/* binding */ CheckError),
/* harmony export */   up: () => (/* binding */ hasCode)
/* harmony export */ });
/** The run cannot start: wrong usage, config or folder. The message names the remedy. */
class UsageError extends Error {
}
class NothingToCheck extends UsageError {
}
/** A check gave no result. Its phase becomes `error`; the rest of the run goes on. */
class CheckError extends Error {
    constructor(message, details) {
        super(message);
        this.details = details;
    }
}
function messageOf(error) {
    return typeof error === 'object' && error && 'message' in error
        ? String(error.message)
        : String(error);
}
/** A system error without the call and the path that follow its first comma. */
const briefMessageOf = (error) => messageOf(error).split(',')[0] ?? '';
/** The exit code of both fronts when there is no verdict. */
const COULD_NOT_START = 2;
function whyNotStarted(error) {
    return error instanceof UsageError
        ? error.message
        : `qc broke; please report this.\n${error.stack}`;
}
function hasCode(error, ...codes) {
    return codes.includes(error?.code ?? '');
}


/***/ }),

/***/ 55093:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ isProblem),
/* harmony export */   JW: () => (/* binding */ NOWHERE),
/* harmony export */   JZ: () => (/* binding */ WHOLE_FILE),
/* harmony export */   M1: () => (/* binding */ bareEvidence),
/* harmony export */   MK: () => (/* binding */ warningAt),
/* harmony export */   Mp: () => (/* binding */ noteAt),
/* harmony export */   Os: () => (/* binding */ errorAt),
/* harmony export */   WN: () => (/* binding */ hasFailed),
/* harmony export */   eC: () => (/* binding */ TEST_STATUSES),
/* harmony export */   ko: () => (/* binding */ mergeOutcomes),
/* harmony export */   qp: () => (/* binding */ isOpaque),
/* harmony export */   y0: () => (/* binding */ RULES)
/* harmony export */ });
const NOWHERE = { path: null };
const observing = (severity) => (place, rule, message) => ({
    ...place,
    rule,
    severity,
    message,
});
const errorAt = observing('error');
const warningAt = observing('warning');
const noteAt = observing('note');
const TEST_STATUSES = ['passed', 'failed', 'error', 'skipped'];
/** Evidence that comes of no check's run. */
function bareEvidence(project, phase, says) {
    return { project, phase, findings: [], seconds: 0, ...says };
}
/** Rules of ours that the verdict or the counts single out. */
const RULES = {
    testFailed: 'test-failed',
    testError: 'test-error',
    flakyTest: 'flaky-test',
    lostPhase: 'phase-no-longer-runs',
    testFileBroken: 'test-file-does-not-load',
    commandFailed: 'command-failed',
    buildFailed: 'build-failed',
    probeFailed: 'probe-failed',
    sceneBroken: 'scene-broken',
    strictMode: 'strict-mode',
    syntaxError: 'syntax-error',
    conflictMarker: 'conflict-marker',
    missingDocstring: 'missing-docstring',
    notChecked: 'not-checked',
    unformatted: 'unformatted',
};
/** A note has no bearing on the verdict. */
const isProblem = ({ severity }) => severity !== 'note';
const hasFailed = ({ status }) => status === 'failed' || status === 'error';
/** A failure of a whole command or build, which names no place. */
const isOpaque = ({ rule }) => rule === RULES.commandFailed || rule === RULES.buildFailed;
function mergeOutcomes(outcomes) {
    const joined = (parts) => parts.some(Boolean) ? parts.flatMap((part) => part ?? []) : undefined;
    const sum = (count) => {
        const counts = outcomes.flatMap((outcome) => count(outcome) ?? []);
        return counts.length > 0 ? counts.reduce((total, each) => total + each) : undefined;
    };
    const total = sum(({ declarations }) => declarations?.total);
    const typed = sum(({ declarations }) => declarations?.typed) ?? 0;
    // Naming every field makes a new one a type error here.
    const merged = {
        findings: outcomes.flatMap((outcome) => outcome.findings),
        cases: joined(outcomes.map((outcome) => outcome.cases)),
        coverage: joined(outcomes.map((outcome) => outcome.coverage)),
        ignored: joined(outcomes.map((outcome) => outcome.ignored)),
        modules: sum(({ modules }) => modules),
        uncommitted: sum(({ uncommitted }) => uncommitted),
        fixed: sum(({ fixed }) => fixed),
        declarations: total === undefined ? undefined : { typed, total },
        caveat: [...new Set(outcomes.flatMap(({ caveat }) => caveat ?? []))].join('; ') || undefined,
        partial: outcomes.some((outcome) => outcome.partial) || undefined,
        skipped: outcomes.every((outcome) => outcome.skipped) ? outcomes[0]?.skipped : undefined,
    };
    return merged;
}
/** The name of a case that stands for a file: one that did not load, or holds plain assertions. */
const WHOLE_FILE = '(the file)';


/***/ }),

/***/ 96768:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   LI: () => (/* binding */ round),
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   TM: () => (/* binding */ firstLine),
/* harmony export */   XT: () => (/* binding */ listSome),
/* harmony export */   XW: () => (/* binding */ quoteWord),
/* harmony export */   Z9: () => (/* binding */ wordsOf),
/* harmony export */   ix: () => (/* binding */ megabytes),
/* harmony export */   ml: () => (/* binding */ shorten)
/* harmony export */ });
function plural(count, noun) {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
function round(value, digits = 2) {
    return Number(value.toFixed(digits));
}
function firstLine(text) {
    return text.trim().split('\n', 1)[0] ?? '';
}
function shorten(text, limit) {
    // Cutting between the halves of a surrogate pair would leave invalid text.
    return text.length <= limit
        ? text
        : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}
/** "a, b, c and 4 more" */
function listSome(items, limit = 3) {
    const rest = items.length - limit;
    return items.slice(0, limit).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}
/** One word for a POSIX shell. */
function quoteWord(word) {
    return /^(?!=)[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}
const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(bytes < 2 ** 20 ? 2 : 1)} MB`;
/** A project in a sentence, where a lone dot would not read as one. */
const placeOf = (project) => (project === '.' ? 'the root project' : project);
/** The words of a name in any case style, in lower case. */
function wordsOf(name) {
    return (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((word) => word.toLowerCase());
}


/***/ }),

/***/ 31650:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H6: () => (/* binding */ readStart),
/* harmony export */   W5: () => (/* binding */ DRAFT_ENDING),
/* harmony export */   _l: () => (/* binding */ freeBackupName),
/* harmony export */   dM: () => (/* binding */ removeTree),
/* harmony export */   fR: () => (/* binding */ replaceFile),
/* harmony export */   fo: () => (/* binding */ isFile),
/* harmony export */   s9: () => (/* binding */ entriesIn),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(36290);





/** The file's text, or null when there is no such file. */
function readText(file) {
    try {
        return (0,_text_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeText */ .g7)(node_fs__WEBPACK_IMPORTED_MODULE_1___default().readFileSync(file));
    }
    catch (error) {
        if ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'EISDIR', 'ELOOP'))
            return null;
        throw error;
    }
}
/** Readers see the old file or the new one. A link in its place is replaced, not followed. */
function writeAtomically(file, content) {
    const draft = `${file}.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}.tmp`;
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), { recursive: true });
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(draft, content, { flag: 'wx' });
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(draft, file);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(draft, { force: true });
    }
}
const DRAFT_ENDING = '.qc-draft';
/** Gives a user's file new content in one step, and keeps its mode and owner. */
function replaceFile(file, content) {
    const { mode, uid, gid } = node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file);
    const draft = node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(file), `.${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(6).toString('hex')}${DRAFT_ENDING}`);
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().writeFileSync(draft, content, { flag: 'wx', mode: 0o600 });
        try {
            node_fs__WEBPACK_IMPORTED_MODULE_1___default().chownSync(draft, uid, gid);
        }
        catch (error) {
            // Only root can give a file away.
            if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'EPERM', 'EINVAL', 'ENOTSUP'))
                throw error;
        }
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().chmodSync(draft, mode);
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().renameSync(draft, file);
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(draft, { force: true });
    }
}
function removeTree(target) {
    node_fs__WEBPACK_IMPORTED_MODULE_1___default().rmSync(target, { recursive: true, force: true, maxRetries: 3 });
}
/** The first of `name.bak`, `name.bak.2`, ... that is free. */
function freeBackupName(file) {
    for (let attempt = 1;; attempt++) {
        const name = attempt === 1 ? `${file}.bak` : `${file}.bak.${attempt}`;
        if (!node_fs__WEBPACK_IMPORTED_MODULE_1___default().lstatSync(name, { throwIfNoEntry: false }))
            return name;
    }
}
/** A file's first bytes. */
function readStart(file, bytes) {
    const [descriptor, start] = [node_fs__WEBPACK_IMPORTED_MODULE_1___default().openSync(file, 'r'), Buffer.allocUnsafe(bytes)];
    try {
        return start.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_1___default().readSync(descriptor, start));
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_1___default().closeSync(descriptor);
    }
}
const isFile = (file) => node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(file) && node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(file).isFile();
/** Empty when there is no such folder. */
function entriesIn(folder) {
    const isFolder = node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(folder) && node_fs__WEBPACK_IMPORTED_MODULE_1___default().statSync(folder).isDirectory();
    return isFolder ? node_fs__WEBPACK_IMPORTED_MODULE_1___default().readdirSync(folder, { withFileTypes: true }) : [];
}


/***/ }),

/***/ 69145:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JA: () => (/* binding */ relativeInside),
/* harmony export */   Jo: () => (/* binding */ isUnder),
/* harmony export */   No: () => (/* binding */ staysInside),
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   c9: () => (/* binding */ upFrom),
/* harmony export */   ce: () => (/* binding */ helperPath),
/* harmony export */   d7: () => (/* binding */ toPosix),
/* harmony export */   kZ: () => (/* binding */ builtPath),
/* harmony export */   qw: () => (/* binding */ nearestOf),
/* harmony export */   qx: () => (/* binding */ asArgument)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);




function toPosix(file) {
    return file.split((node_path__WEBPACK_IMPORTED_MODULE_1___default().sep)).join('/');
}
/** The path from `folder` with forward slashes, or null when it lies outside. */
function relativeInside(folder, file) {
    const relative = toPosix(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(folder, file));
    const outside = relative === '..' || relative.startsWith('../') || node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(relative);
    return outside ? null : relative || '.';
}
/** Follows symbolic links as far as the path exists. */
function realPath(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(file);
    }
    catch (error) {
        const parent = node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file);
        if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .hasCode */ .up)(error, 'ENOENT', 'ENOTDIR', 'ELOOP') || parent === file)
            throw error;
        return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(realPath(parent), node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file));
    }
}
function staysInside(folder, file) {
    return relativeInside(realPath(folder), realPath(file)) !== null;
}
/** For repository paths, where "." is the root. */
function isUnder(folder, file) {
    return folder === '.' || file === folder || file.startsWith(`${folder}/`);
}
/** A repository folder, then each folder above it, ending with ".". */
function upFrom(folder) {
    return folder === '.' ? ['.'] : [folder, ...upFrom(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(folder))];
}
/** The innermost of the folders that holds the file. */
function nearestOf(folders, file) {
    return upFrom(file).find((folder) => folders.has(folder));
}
/** Keeps a file name that starts with a dash from being read as a flag. */
function asArgument(file) {
    return /^[-@]/.test(file) ? `./${file}` : file;
}
/** A program of ours that runs in the project's interpreter. Sits one folder up in src/ and dist/. */
function helperPath(name) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)), '..', 'helpers', name);
}
/** A file that only the build makes, whether this code runs from src/ or from dist/. */
function builtPath(name) {
    return node_path__WEBPACK_IMPORTED_MODULE_1___default().join(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(import.meta.url)), '..', '..', 'dist', name);
}


/***/ }),

/***/ 36290:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   It: () => (/* binding */ versionIn),
/* harmony export */   d3: () => (/* binding */ lineInUnknownEncoding),
/* harmony export */   du: () => (/* binding */ isAtLeast),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   gr: () => (/* binding */ decodePercent),
/* harmony export */   mh: () => (/* binding */ lineAt),
/* harmony export */   w$: () => (/* binding */ lastLines)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const HIGH_BYTES = /[\x80-\xff]+/g;
/** Text as editors save it: UTF-8 or UTF-16 with or without a BOM, else a Western code page. */
function decodeText(bytes) {
    const text = decode(bytes).replace(/^\ufeff+/, '');
    return text.includes('\r') ? text.replace(/\r+\n|\r/g, '\n') : text;
}
function decode(bytes) {
    const wide = wideEncoding(bytes);
    if (wide)
        return new TextDecoder(wide).decode(bytes);
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString('utf8');
    // A file edited in two programs can hold both encodings, so each run of bytes decides for itself.
    return bytes.toString('latin1').replace(HIGH_BYTES, (run) => {
        const raw = Buffer.from(run, 'latin1');
        return (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(raw)
            ? raw.toString('utf8')
            : run.replace(/[\x91-\x94]/g, (quote) => '‘’“”'.charAt(quote.charCodeAt(0) - 0x91));
    });
}
/** The first line, comments aside, that is neither UTF-8 nor Western letters within a word. */
function lineInUnknownEncoding(bytes) {
    if (wideEncoding(bytes) || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return null;
    const text = bytes.toString('latin1').replace(/(^|[ \t])#.*/gm, '');
    for (const { 0: run, index } of text.matchAll(HIGH_BYTES)) {
        const isInWord = /^[\x91-\x94\xc0-\xff]{1,2}$/.test(run) &&
            /[a-z]/i.test(text.charAt(index - 1) + text.charAt(index + run.length));
        if (!isInWord && !/^\xa0+$/.test(run) && !(0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(Buffer.from(run, 'latin1')))
            return lineAt(text, index);
    }
    return null;
}
function wideEncoding([a, b, c, d]) {
    if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0))
        return 'utf-16le';
    if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d))
        return 'utf-16be';
    return null;
}
function lineAt(text, offset) {
    let line = 1;
    for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1))
        line++;
    return line;
}
function lastLines(text, count = 25) {
    // Half a word could be half a secret, which nothing would know to mask.
    const end = text.length > 6000 ? text.slice(-6000).replace(/^\S{1,5000}/, '…') : text;
    return end.trimEnd().split('\n').slice(-count).join('\n');
}
/** Whether a dotted version is at least the given one. An unknown version counts as recent. */
function isAtLeast(version, minimum) {
    return version === null || version.localeCompare(minimum, 'en', { numeric: true }) >= 0;
}
function versionIn(text) {
    return /\d+\.\d+(\.\d+)?/.exec(text)?.[0] ?? null;
}
/** Unlike decodeURI, it leaves a stray percent sign alone. */
function decodePercent(text) {
    return text.replace(/(%[0-9a-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll('%', ''), 'hex').toString());
}


/***/ }),

/***/ 96188:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ TOOLS)
/* harmony export */ });
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(64988);

/** Importing this loads every tool, so only code that is itself loaded on demand does. */
const TOOLS = await (0,_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .allTools */ .X)();

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 4822:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describeTools: () => (/* binding */ describeTools)
/* harmony export */ });
/* harmony import */ var _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78174);
/* harmony import */ var _kit_tool_facts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85110);
/* harmony import */ var _all_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96188);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_all_js__WEBPACK_IMPORTED_MODULE_1__]);
_all_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];



/** The registries as plain data, for the table in docs/tools.md and for the tests' installers. */
function describeTools() {
    return {
        tools: _all_js__WEBPACK_IMPORTED_MODULE_1__/* .TOOLS */ .I.map((tool) => ({
            name: tool.name,
            reportedAs: (0,_kit_tool_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .nameOfTool */ .Z)(tool),
            phase: tool.phase,
            language: tool.anyProject ? null : tool.from.ecosystem.name,
            about: tool.about,
            config: [...(tool.config ?? []), ...(tool.settings ?? [])],
            versions: tool.versions,
            packages: tool.from.packages ?? [],
        })),
        toolchains: _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .ECOSYSTEMS */ .SQ.flatMap(({ toolchain }) => toolchain),
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ })

};
