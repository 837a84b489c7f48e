export const id = 3839;
export const ids = [3839];
export const modules = {

/***/ 65639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ diffFrom),
  D: () => (/* binding */ findGround)
});

// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/config/load.ts
var load = __webpack_require__(61036);
// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(90131);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/change/guard/finding.ts
var finding = __webpack_require__(60751);
;// CONCATENATED MODULE: ./src/change/base/commit.ts

function missing(why, history) {
    const complaint = (0,words/* firstLine */.TM)(history.lastComplaint);
    return { commit: null, expected: true, why: complaint ? `${why} (${complaint})` : why };
}
async function exactly(id, history) {
    const commit = await history.obtain(id);
    return commit ? { commit } : missing(`commit ${id.slice(0, 7)} could not be fetched`, history);
}
async function forkPoint(name, tip, history) {
    const commit = tip && (await history.mergeBase(tip));
    if (commit)
        return { commit };
    return missing(tip ? `HEAD has no merge base with ${name}` : `${name} could not be found or fetched`, history);
}
async function baseOfPullRequest(source, head, history) {
    // The payload's base can be stale; the test merge knows what it was merged into.
    const [first, second] = await history.parentsOfHead();
    const isTestMerge = second !== undefined &&
        head !== source.head &&
        (second === source.head || head === source.testMerge);
    if (first && isTestMerge)
        return exactly(first, history);
    const tip = (source.baseBranch && (await history.remoteBranch(source.baseBranch))) ||
        (source.baseCommit && (await history.obtain(source.baseCommit)));
    const found = await forkPoint(source.baseBranch ?? 'the base branch', tip || null, history);
    // On pull_request_target the checkout is the base branch, which would pass whatever the change.
    return found.commit === head && head !== source.head
        ? missing('the checkout does not hold the pull request', history)
        : found;
}
async function baseOfPush({ before, forced, branch, defaultBranch }, history) {
    const isNew = /^0*$/.test(before);
    const previous = isNew
        ? null
        : forced
            ? await forkPoint('the commit before the force push', await history.obtain(before), history)
            : await exactly(before, history);
    if (previous?.commit)
        return previous;
    if (branch !== null && defaultBranch && branch !== defaultBranch)
        return forkPoint(defaultBranch, await history.remoteBranch(defaultBranch), history);
    const why = branch === null ? 'a tag was pushed' : 'this is the first push';
    return previous ?? { commit: null, expected: false, why };
}
async function findBaseCommit(source, head, history) {
    switch (source.kind) {
        case 'ref':
            if (/^HEAD[~^]/.test(source.ref) && !(await history.obtain(source.ref)))
                await history.deepen();
            return forkPoint(source.ref, await history.obtain(source.ref), history);
        case 'merge-queue':
            return exactly(source.base, history);
        case 'pull-request':
            return baseOfPullRequest(source, head, history);
        case 'push':
            return baseOfPush(source, history);
    }
}

;// CONCATENATED MODULE: ./src/change/base/footing.ts










function withoutBase(head, absence, notify) {
    if (absence)
        notify(`There is no base to compare with: ${absence.why}. The whole tree was judged.`);
    return {
        gate: 'all',
        commit: null,
        stored: null,
        baseMissing: absence?.expected ? absence.why : null,
        policy: head,
        policyEdits: [],
    };
}
async function resolveFooting(request) {
    const { checkout, head, overrides, given, notify } = request;
    const asked = { ...head.config, ...overrides };
    const whole = withoutBase(head, null, notify);
    const needsDiff = asked.changed_only || asked.thresholds.diff_coverage_min !== undefined;
    if (overrides.gate === 'all' && !needsDiff)
        return whole;
    const search = await searchBase(request);
    const standsForBase = given && (!search || search.commit === given.commit);
    if (given && !standsForBase)
        notify('The given baseline is not of the base commit, so it only feeds the deltas.');
    const stored = standsForBase ? given : null;
    const storedCommit = !search && checkout.isGit && stored?.commit;
    const commit = storedCommit
        ? await (0,git/* resolveCommit */.WL)(checkout.root, storedCommit)
        : (search?.commit ?? null);
    if (!commit && !stored) {
        if (search?.commit === null)
            return withoutBase(head, search, notify);
        return asked.gate === 'new'
            ? withoutBase(head, { why: 'no base was named', expected: false }, notify)
            : whole;
    }
    const { policy, edits } = commit
        ? await policyOfBase(request, commit)
        : { policy: head, edits: [] };
    // The base decides this too, or a change could ask to be judged by its own config.
    if ((overrides.gate ?? policy.config.gate) === 'all')
        return { ...whole, commit };
    if (!commit)
        return { ...whole, gate: 'new', stored };
    const { ignoreOfBase } = await __webpack_require__.e(/* import() */ 6306).then(__webpack_require__.bind(__webpack_require__, 46306));
    const ignoreFile = await ignoreOfBase(checkout.root, commit, head.ignore.rules);
    return {
        gate: 'new',
        commit,
        stored,
        baseMissing: null,
        policy: { ...policy, ignore: ignoreFile.ignore },
        policyEdits: [...edits, ...ignoreFile.edits],
    };
}
async function searchBase({ checkout, source, history }) {
    if (!source)
        return null;
    const head = checkout.isGit ? await (0,git/* resolveCommit */.WL)(checkout.root, 'HEAD') : null;
    return head
        ? findBaseCommit(source, head, history)
        : { commit: null, expected: true, why: 'this folder has no git history' };
}
async function policyOfBase({ checkout: { root, folder }, head, notify }, commit) {
    const { mechanicsOf, policyEdits } = await Promise.all(/* import() */[__webpack_require__.e(3292), __webpack_require__.e(9547), __webpack_require__.e(4265), __webpack_require__.e(6630)]).then(__webpack_require__.bind(__webpack_require__, 76630));
    const given = head.givenFile && (0,paths/* relativeInside */.JA)(root, (0,paths/* realPath */.Ye)(head.givenFile));
    const usual = (0,paths/* upFrom */.c9)(folder).flatMap((at) => load/* CONFIG_NAMES */.W.map((name) => external_node_path_default().posix.join(at, name)));
    const named = given ? [given] : [];
    const [found] = await (0,git/* readAtCommit */.zX)(root, commit, head.givenFile ? named : usual);
    const isLocal = head.source !== null &&
        !found &&
        (given === null || (await (0,git/* isIgnoredByGit */.o5)(root, [head.source])));
    // A file that git does not keep is the caller's choice, not part of the change.
    if (isLocal || (given && !found && (await (0,git/* readAtCommit */.zX)(root, 'HEAD', [given])).size === 0))
        return { policy: head, edits: [] };
    const [source, bytes] = found ?? [null, null];
    const file = head.source ?? source ?? '';
    try {
        const config = bytes
            ? (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7380)]).then(__webpack_require__.bind(__webpack_require__, 57380))).parseConfig(bytes, source)
            : schema/* configSchema */.Qn.parse({});
        const policy = {
            ...head,
            config: { ...config, ...mechanicsOf(head.config) },
            source,
            folder: external_node_path_default().join(root, source && !given ? external_node_path_default().posix.dirname(source) : folder),
            isFromBase: true,
        };
        return {
            policy,
            edits: policyEdits(config, head.config, file, (0,files/* readText */.yR)(external_node_path_default().join(root, file)) ?? ''),
        };
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        notify(`The base's config is not valid (${(0,words/* firstLine */.TM)(error.message)}), so this change's own applies.`);
        const message = 'The config replaces one that is not valid, and applies at once';
        return { policy: head, edits: [(0,finding/* policyFinding */.U9)(file, null, message)] };
    }
}

// EXTERNAL MODULE: ./src/change/base/history.ts
var base_history = __webpack_require__(74988);
;// CONCATENATED MODULE: ./src/change/base/ground.ts




/** From a commit to the working tree. The reader is loaded only by a run that has a base. */
async function diffFrom(commit, scope, means) {
    const { readDiff } = await __webpack_require__.e(/* import() */ 6371).then(__webpack_require__.bind(__webpack_require__, 36371));
    return readDiff(scope.root, commit, (file) => !scope.isForeign(file), means.newFolder());
}
/** The base, the tree as its policy sees it, and the difference between them. */
async function findGround(start, search, means) {
    const { notify } = means;
    const history = new base_history/* History */.B(start.checkout.root, means.fetcher(), search.credentials);
    const footing = await resolveFooting({ ...start, ...search, history, notify });
    const tree = await search.read(footing.policy);
    if (!footing.commit || (footing.gate === 'all' && !search.alwaysDiffs))
        return { footing, tree, diff: null };
    try {
        return { footing, tree, diff: await diffFrom(footing.commit, tree.scope, means) };
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        // A partial clone can have the base's commit and no way to get its files.
        const absence = { why: (0,words/* firstLine */.TM)(error.message), expected: true };
        const whole = withoutBase(start.head, absence, notify);
        return { footing: whole, tree: await search.read(start.head), diff: null };
    }
}


/***/ }),

/***/ 74988:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ History)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31650);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82005);



/** How much more history each try fetches; the last is all of it. */
const DEEPENINGS = [50, 500, 2 ** 31 - 1];
/** A checkout's commits, fetching from `origin` what a shallow one lacks. Without a runner it fetches nothing. */
class History {
    constructor(root, runner, credentials) {
        this.root = root;
        this.runner = runner;
        this.credentials = credentials;
        /** What git said when a call to the remote last failed. */
        this.lastComplaint = '';
    }
    /** `HEAD^1` fails at depth 1, but the commit object still names its parents. */
    async parentsOfHead() {
        const { stdout } = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .tryGit */ .Ii)(this.root, ['cat-file', '-p', 'HEAD']);
        const [header = ''] = stdout.split('\n\n');
        return [...header.matchAll(/^parent (\w+)$/gm)].map(([, parent = '']) => parent);
    }
    /** A commit by id, branch or tag. */
    async obtain(name) {
        return ((await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(this.root, name)) ??
            (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(this.root, `origin/${name}`)) ??
            this.fetchByName(name.replace(/^origin\//, '')));
    }
    /** A branch as the remote has it now, else as it was last fetched. */
    async remoteBranch(branch) {
        return ((await this.fetchByName(`refs/heads/${branch}`)) ??
            (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(this.root, `refs/remotes/origin/${branch}`));
    }
    async mergeBase(other) {
        const head = (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(this.root, 'HEAD')) ?? 'HEAD';
        // With more than two commits, git answers for a merge of all but the first.
        const parents = [head, ...(await this.beingMerged())];
        const find = () => (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitLine */ .JG)(this.root, ['merge-base', other, ...parents]);
        let found = await find();
        for (const depth of DEEPENINGS) {
            if (found || !(await this.isShallow()))
                break;
            // A commit made in the job is unknown to the remote, whose history then deepens from the other side.
            const fetched = (await this.fetch([`--depth=${depth}`], head, other)) ||
                (await this.fetch([`--deepen=${depth}`], other));
            if (!fetched)
                break;
            found = await find();
        }
        return found;
    }
    /** What an unfinished merge has brought into the working tree. */
    async beingMerged() {
        const recorded = (0,_system_files_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitPath */ .C8)(this.root, 'MERGE_HEAD'))?.match(/^\w+$/gm) ?? [];
        // Git runs the pre-merge-commit hook before it writes that file, and names them in variables.
        const announced = Object.keys(process.env).flatMap((name) => /^GITHEAD_(\w+)$/.exec(name)?.[1] ?? []);
        const found = await Promise.all([...recorded, ...announced].map((id) => (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(this.root, id)));
        return found.filter((id) => id !== null);
    }
    /** Makes `HEAD~3` resolvable in a shallow checkout. */
    async deepen() {
        const head = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(this.root, 'HEAD');
        if (head && (await this.isShallow()))
            await this.fetch([`--deepen=${DEEPENINGS[0]}`], head);
    }
    async fetchByName(name) {
        const isId = /^[0-9a-f]{40,64}$/.test(name);
        const patterns = name.startsWith('refs/')
            ? [name]
            : [`refs/heads/${name}`, `refs/tags/${name}`];
        const id = isId
            ? name
            : (await this.remote(['ls-remote', '--', 'origin', ...patterns]))?.split('\t')[0]?.trim();
        if (!id)
            return null;
        // --depth would make a full clone shallow.
        if (!(await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(this.root, id)))
            await this.fetch((await this.isShallow()) ? ['--depth=1'] : [], id);
        return (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .resolveCommit */ .WL)(this.root, id);
    }
    async isShallow() {
        return (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitLine */ .JG)(this.root, ['rev-parse', '--is-shallow-repository'])) === 'true';
    }
    async fetch(flags, ...ids) {
        const args = ['fetch', '--quiet', '--no-tags', '--no-recurse-submodules', ...flags];
        return (await this.remote([...args, '--', 'origin', ...ids])) !== null;
    }
    /** A push is made in the token's name where it can be; a read tries the checkout's own credentials first. */
    async remote(args) {
        if (!this.runner)
            return null;
        const ways = [{}, ...(this.credentials?.token ? [authorization(this.credentials)] : [])];
        const complaints = [];
        for (const env of args[0] === 'push' ? ways.reverse() : ways) {
            try {
                const argv = ['git', ...(0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitSettings */ .Ug)(this.root), ...args];
                const { code, stdout, stderr } = await this.runner.run('git', {
                    argv,
                    cwd: this.root,
                    env: { GIT_TERMINAL_PROMPT: '0', ...env },
                });
                if (code === 0)
                    return stdout;
                complaints.push(stderr.trim());
            }
            catch (error) {
                if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .CheckError */ .tl))
                    throw error;
                complaints.push(error.message);
            }
        }
        // What the token was told says most.
        this.lastComplaint = complaints.at(args[0] === 'push' ? 0 : -1) ?? '';
        return null;
    }
}
/** In variables, so that the token is on no command line and in no log. The empty value drops the checkout's header. */
function authorization({ serverUrl, token }) {
    const key = `http.${serverUrl.replace(/\/$/, '')}/.extraheader`;
    return {
        GIT_CONFIG_COUNT: '2',
        GIT_CONFIG_KEY_0: key,
        GIT_CONFIG_VALUE_0: '',
        GIT_CONFIG_KEY_1: key,
        GIT_CONFIG_VALUE_1: `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`,
    };
}


/***/ }),

/***/ 60751:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P6: () => (/* binding */ guardFinding),
/* harmony export */   U9: () => (/* binding */ policyFinding),
/* harmony export */   We: () => (/* binding */ changedIn),
/* harmony export */   _q: () => (/* binding */ configFinding)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96768);

function guardFinding(rule, path, line, message) {
    return { rule, severity: 'warning', path, line, message, change: 'new' };
}
const policyFinding = (file, line, message) => guardFinding('policy-changed', file, line, message);
const configFinding = (file, line, message) => guardFinding('tool-config-changed', file, line, message);
/** "changed", with the parts of a file that did, where they have names. */
const changedIn = (parts) => parts.length > 0 ? `changed: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(parts, 5)}` : 'changed';


/***/ }),

/***/ 61036:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ CONFIG_NAMES),
/* harmony export */   Z: () => (/* binding */ loadConfig)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);
/* harmony import */ var _qaignore_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(70360);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90131);






const CONFIG_NAMES = ['.qc-config.yaml', '.qc-config.yml'];
const LARGEST_CONFIG_BYTES = 1024 * 1024;
/** The given file, else the nearest one from the audited folder up to the repository root. */
async function loadConfig(root, folder, given) {
    const file = given ?? findConfig(root, folder);
    const ignoreFile = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, _qaignore_js__WEBPACK_IMPORTED_MODULE_4__/* .IGNORE_FILE */ .S);
    const rules = node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(ignoreFile)
        ? (0,_qaignore_js__WEBPACK_IMPORTED_MODULE_4__/* .parseIgnoreFile */ .a)(readSettings(ignoreFile, _qaignore_js__WEBPACK_IMPORTED_MODULE_4__/* .IGNORE_FILE */ .S, root))
        : [];
    const ignore = { rules, commit: null };
    if (!file)
        return { config: _schema_js__WEBPACK_IMPORTED_MODULE_5__/* .configSchema */ .Qn.parse({}, { jitless: true }), source: null, folder, ignore };
    const source = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .relativeInside */ .JA)(root, file) ?? node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file);
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file)) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${source}: no such config file. Check the path, or leave it out to use the defaults.`);
    }
    const bytes = readSettings(file, source, given ? null : root);
    const config = (await Promise.all(/* import() */[__webpack_require__.e(8815), __webpack_require__.e(7380)]).then(__webpack_require__.bind(__webpack_require__, 57380))).parseConfig(bytes, source);
    return { config, source, givenFile: given, folder: given ? folder : node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(file), ignore };
}
function readSettings(file, source, within) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(file);
    if (!stat.isFile())
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${source} is not a file. Replace it with one.`);
    if (within && !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .staysInside */ .No)(within, file)) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${source} is a link that leaves the repository. Replace it with the file itself.`);
    }
    if (stat.size > LARGEST_CONFIG_BYTES) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${source} is larger than 1 MB. Check that it is the right file.`);
    }
    return node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(file);
}
function findConfig(root, folder) {
    const found = CONFIG_NAMES.map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, name)).filter((file) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(file));
    if (found.length > 1) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`Both ${CONFIG_NAMES.join(' and ')} exist. Merge them and keep one.`);
    }
    return found[0] ?? (folder === root ? undefined : findConfig(root, node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder)));
}


/***/ }),

/***/ 70360:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ IGNORE_FILE),
/* harmony export */   a: () => (/* binding */ parseIgnoreFile)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36290);



const IGNORE_FILE = '.qaignore';
const KINDS = ['path', 'fn', 'cmd', 'text'];
const EXAMPLES = { path: 'legacy/', fn: 'old_export', cmd: 'db migrate', text: 'DO NOT CHECK' };
const refuse = (line, problem) => new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${IGNORE_FILE}:${line}: ${problem}`);
/** Only a term may hold ` #` or quotes of its own. */
function valueOf(kind, typed) {
    if (kind === 'text')
        return typed;
    return typed.replace(/(^|\s+)#(\s.*)?$/, '').replace(/^["'“‘](.*)["'”’]$/, '$1');
}
function parseRule(row, line) {
    const keeps = row.startsWith('!');
    const body = row.replace(/^!\s*/, '');
    const sign = keeps ? '!' : '';
    const number = /^#(\d+)(\s+#.*)?$/.exec(body)?.[1];
    if (number)
        return { line, written: `${sign}#${number}`, keeps, kind: 'pull', value: number };
    if (row === '' || row.startsWith('#'))
        return null;
    const [, prefix, typed = ''] = /^(\w+)\s*:\s*(.*)$/s.exec(body) ?? [];
    const kind = KINDS.find((each) => each === prefix?.toLowerCase());
    if (!kind) {
        const problem = prefix ? `unknown prefix "${prefix}:"` : `"${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(row, 60)}" has no prefix`;
        throw refuse(line, `${problem}. Start a rule with path:, fn:, cmd: or text:, or write #123 for a pull request.`);
    }
    const value = valueOf(kind, typed);
    if (value === '' || (kind === 'text' && value === '/i'))
        throw refuse(line, `"${kind}:" names nothing. Write, say, "${kind}: ${EXAMPLES[kind]}".`);
    if (kind !== 'text' && value.startsWith('!'))
        throw refuse(line, `the ! goes first. Write "!${kind}: ${value.slice(1)}".`);
    if (kind === 'fn' && !/^[^\s*,]*\*?$/.test(value))
        throw refuse(line, `"${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(value, 60)}" is no function's name. Write one name a line; only its end may be *.`);
    return { line, written: `${sign}${kind}: ${value}`, keeps, kind, value };
}
function parseIgnoreFile(bytes) {
    const unreadable = (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .lineInUnknownEncoding */ .d3)(bytes);
    if (unreadable)
        throw refuse(unreadable, 'its encoding is not known. Save the file as UTF-8.');
    return (0,_system_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(bytes)
        .replace(/[\u200b\ufeff]/g, '')
        .replaceAll('\u00a0', ' ')
        .split('\n')
        .flatMap((row, index) => parseRule(row.trim(), index + 1) ?? []);
}


/***/ }),

/***/ 90131:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qn: () => (/* binding */ configSchema),
/* harmony export */   d5: () => (/* binding */ auditSchema)
/* harmony export */ });
/* unused harmony export LANGUAGES */
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(26921);
/* harmony import */ var _model_audit_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(81078);
/* harmony import */ var _model_choices_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19545);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25950);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73750);





const LANGUAGES = [
    'python',
    'javascript',
    'typescript',
    'gdscript',
    'rust',
    'go',
    'general',
];
const pathInside = _values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq.refine((value) => !/^([a-z]:|[\\/~])/i.test(value) && !value.split(/[\\/]/).includes('..'), 'a relative path that stays inside the folder');
/** YAML reads the program `true` as a boolean, and the 5 of `sleep 5` as a number. */
const word = zod__WEBPACK_IMPORTED_MODULE_3__/* .preprocess */ .vkY((value) => (value === true || typeof value === 'number' ? String(value) : value), zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP());
const commandLine = zod__WEBPACK_IMPORTED_MODULE_3__/* .union */ .KCZ([word.pipe(zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().min(1)), zod__WEBPACK_IMPORTED_MODULE_3__/* .array */ .YOg(word).min(1)], 'a command: one line for the shell, or a list of arguments. To turn a phase off, use "phases"');
const command = zod__WEBPACK_IMPORTED_MODULE_3__/* .preprocess */ .vkY((value) => (typeof value !== 'object' || Array.isArray(value) ? { run: value } : value), (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
    run: commandLine.describe('A line for the shell, or a list of arguments. {tmp} is a scratch folder.'),
    junit: pathInside.optional().describe('JUnit XML that the command writes; globs work'),
    sarif: pathInside.optional().describe('SARIF that the command writes'),
    lcov: pathInside.optional().describe('lcov coverage that the command writes'),
    cobertura: pathInside.optional().describe('Cobertura XML coverage that the command writes'),
    exit_codes: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD).optional().describe('Exit codes that mean the command ran'),
}));
const commands = (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)((0,_model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .byPhase */ .bq)(() => command.optional()))
    .prefault({})
    .describe('Your own command for a phase');
const languageKeys = {
    min_coverage: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .percentage */ .X1.optional().describe('The gate fails below this coverage'),
    ignore_rules: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq)
        .default([])
        .describe('Lint and type rules whose findings are dropped'),
};
const between = (least, most) => _values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD.refine((value) => value >= least && value <= most, `a whole number from ${least} to ${most}`);
const auditSchema = (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
    gate: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(['off', 'warn', 'fail'])
        .default('off')
        .describe('What audit findings do to qc check'),
    categories: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)((0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .CATEGORIES */ .R6))
        .default([..._model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .CATEGORIES */ .R6])
        .describe('Default: all'),
    severity: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .LEVELS */ .A_).default('medium').describe('The lowest level that is reported'),
    fail_on: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_model_audit_js__WEBPACK_IMPORTED_MODULE_0__/* .AUDIT_FAIL_ON */ .nO).default('never').describe('The level from which the audit fails'),
    base: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq.optional().describe('qc audit reports only what is new since this commit or branch'),
    ignore_rules: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq).default([]).describe('Rules that do not run'),
    module_loc_limit: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD.default(300).describe('Lines of code that a module may have'),
    max_issues: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD.default(20).describe('The most new issues that one run files'),
    enable_validation: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.default(true).describe('Score open issues against merged pull requests'),
    pr_scan_days: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD.default(30).describe('How far back those go'),
    auto_close_threshold: between(1, 101).default(90).describe('The score that closes an issue'),
    tag_threshold: between(1, 101)
        .default(70)
        .describe('The score that labels it needs-verification'),
    validation_threshold: between(1, 3).default(2).describe("Votes that confirm an agent's finding"),
    min_cycles: between(1, 20).default(3).describe("The least cycles of an agent's review"),
    max_cycles: between(1, 20).default(6).describe('The most'),
    max_agent_calls: between(4, 10_000).default(100).describe('The budget of one review'),
    parallel_limit: between(1, 256).default(8).describe('Agents or workstreams at a time'),
});
const configSchema = (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
    $schema: zod__WEBPACK_IMPORTED_MODULE_3__/* .string */ .YjP().optional().describe('For editors'),
    thresholds: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
        test_failure_rate: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .rate */ .TS.default(0.05).describe('Share of the tests that ran which may fail'),
        lint_errors_max: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD.default(0).describe('More lint errors than this fail'),
        lint_warnings_max: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD.default(50).describe('More lint warnings than this warn'),
        type_errors_max: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .wholeNumber */ .rD.default(0).describe('More type errors than this fail'),
        diff_coverage_min: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .percentage */ .X1.optional().describe('Share of changed lines that tests must run'),
    }).prefault({}),
    exclude: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
        dirs: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq).default([]).describe('Folder names or globs, at any depth'),
        files: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)(_values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq).default([]).describe('File names or globs, at any depth'),
    }).prefault({}),
    changed_only: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.default(false).describe('Check only what a change can affect'),
    fail_fast: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.default(false).describe('Stop at the first failing phase'),
    quick_mode: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.default(false).describe('Run only tests, lint, types and files'),
    gate: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_model_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .GATES */ .JH).default('auto').describe('Judge the change (new) or the whole tree (all)'),
    fail_on: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_model_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .FAIL_ON */ .d$).default('fail').describe('The verdict from which the run fails'),
    install: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(_model_choices_js__WEBPACK_IMPORTED_MODULE_4__/* .INSTALL */ .gF).default('auto').describe('Whether to install dependencies and tools'),
    phases: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)((0,_model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .byPhase */ .bq)(() => _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.default(true)))
        .prefault({})
        .describe('Set a phase to false to turn it off'),
    timeouts: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
        default: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA.default(600).describe('For each check with no limit of its own'),
        install: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA.default(900).describe('For installing one environment or tool'),
        import_module: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA.default(30).describe('For importing one Python module'),
        agent: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA.default(900).describe('For one call of the agent'),
        probe: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA.default(5).describe('For one call of a smoke or UI probe'),
        ...(0,_model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .byPhase */ .bq)(() => _values_js__WEBPACK_IMPORTED_MODULE_2__/* .seconds */ .YA.optional()),
    }).prefault({}),
    languages: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
        python: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)(languageKeys).prefault({}),
        javascript: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)(languageKeys).prefault({}),
        typescript: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
            ...languageKeys,
            strict_mode: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .flag */ .Jt.default(false).describe('Require "strict" in tsconfig'),
        }).prefault({}),
        gdscript: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
            ...languageKeys,
            godot_version: _values_js__WEBPACK_IMPORTED_MODULE_2__/* .text */ .Qq.optional().describe('Default: from project.godot'),
        }).prefault({}),
        rust: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)(languageKeys).prefault({}),
        go: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)(languageKeys).prefault({}),
        general: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)(languageKeys).prefault({}),
    }).prefault({}),
    commands,
    projects: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(zod__WEBPACK_IMPORTED_MODULE_3__/* .preprocess */ .vkY((value) => (typeof value === 'string' ? { path: value } : value), (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
        path: pathInside.describe('The folder, from the audited one'),
        language: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(LANGUAGES).optional().describe('Default: detected'),
        commands,
    })))
        .optional()
        .describe('The projects to check, in place of detection'),
    docs: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .section */ .uW)({
        require: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .namesOf */ .eZ)((0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(['modules', 'classes', 'functions']))
            .default(['modules'])
            .describe('What needs a docstring'),
    }).prefault({}),
    guard: (0,_values_js__WEBPACK_IMPORTED_MODULE_2__/* .choice */ .Yq)(['warn', 'fail'])
        .default('warn')
        .describe('What a change that weakens the checks gets'),
    audit: auditSchema.prefault({}),
});


/***/ }),

/***/ 73750:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jt: () => (/* binding */ flag),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   SF: () => (/* binding */ booleanOf),
/* harmony export */   TS: () => (/* binding */ rate),
/* harmony export */   X1: () => (/* binding */ percentage),
/* harmony export */   YA: () => (/* binding */ seconds),
/* harmony export */   Yq: () => (/* binding */ choice),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   rD: () => (/* binding */ wholeNumber),
/* harmony export */   uW: () => (/* binding */ section)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);
// Value types that read what people type: `yes`, `5%`, "50", one item in place of a list.

const WORDS = new Map([
    ...['true', 'yes', 'y', 'on', '1'].map((word) => [word, true]),
    ...['false', 'no', 'n', 'off', '0'].map((word) => [word, false]),
]);
const isScalar = (value) => typeof value === 'string' || typeof value === 'number';
const booleanOf = (word) => WORDS.get(word.trim().toLowerCase());
const readBoolean = (value) => isScalar(value) ? (booleanOf(String(value)) ?? value) : value;
function readNumber(value, hundredPercent) {
    if (typeof value !== 'string')
        return value;
    // "0,05" can only be a decimal comma; "1,000" could be either, so it is refused.
    const text = value.trim().replace(/^(\d+),(\d{1,2}\s*%?)$/, '$1.$2');
    const [, digits, percentSign] = /^(\d+\.?\d*|\.\d+)\s*(%?)$/.exec(text) ?? [];
    if (digits === undefined)
        return value;
    if (!percentSign)
        return Number(digits);
    return hundredPercent ? Number(`${digits}e${hundredPercent === 1 ? -2 : 0}`) : value;
}
function readSeconds(value) {
    const match = typeof value === 'string' && /^(\d+\.?\d*)\s*(s|m|min|h)$/.exec(value.trim());
    if (!match)
        return readNumber(value);
    return Number(match[1]) * (match[2] === 's' ? 1 : match[2] === 'h' ? 3600 : 60);
}
const flag = zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY(readBoolean, zod__WEBPACK_IMPORTED_MODULE_0__/* .boolean */ .zMY('true or false'));
const wholeNumber = zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => readNumber(value), zod__WEBPACK_IMPORTED_MODULE_0__/* .int */ .Whr('a whole number, 0 or more').min(0));
const rate = zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => readNumber(value, 1), zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig('a share from 0 to 1, such as 0.05, or a percentage such as 5%').min(0).max(1));
const percentage = zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => {
    // 0.8 as a minimum would silently accept nearly anything.
    const number = readNumber(value, 100);
    const looksLikeShare = typeof number === 'number' && number > 0 && number < 1;
    return looksLikeShare && !String(value).includes('%') ? String(value) : number;
}, zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig('a percentage from 0 to 100, such as 80 or 80%').min(0).max(100));
const seconds = zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY(readSeconds, zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig('a time above 0, in seconds or written as 90s or 10m').positive());
const text = zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => (isScalar(value) ? String(value).trim() : value), zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP('a piece of text').min(1));
function choice(options) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => value === false ? 'off' : isScalar(value) ? String(value).trim().toLowerCase() : value, zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(options, `one of ${options.join(', ')}`));
}
function listOf(item) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => (Array.isArray(value) ? value : [value]), zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(item));
}
/** A list of names, where `a, b` on one line is two. Commas inside a glob's braces stay. */
function namesOf(item) {
    return zod__WEBPACK_IMPORTED_MODULE_0__/* .preprocess */ .vkY((value) => typeof value === 'string' ? value.split(/,(?![^{]*\})/).filter((name) => name.trim()) : value, listOf(item));
}
const section = (shape) => zod__WEBPACK_IMPORTED_MODULE_0__/* .strictObject */ .rej(shape, 'a section of keys and values, each on an indented line of its own');


/***/ }),

/***/ 39052:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ resolveOptions)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_output_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(13217);



function resolveOptions(options) {
    const { folder, outputDir, credentials, cloneOf, install, cache = true } = options;
    const outputFolder = outputDir ?? folder;
    const overrides = onlySet({
        quick_mode: options.quick,
        changed_only: options.changedOnly,
        fail_fast: options.failFast,
        gate: options.gate,
        fail_on: options.failOn,
        install,
        guard: options.guard,
    });
    return {
        place: { folder, config: options.config, cloneOf },
        outputFolder,
        planning: {
            overrides,
            phases: options.phases,
            projects: options.project,
            outputFolder,
            token: credentials?.token,
        },
        base: {
            source: options.base ? { kind: 'ref', ref: options.base } : options.event,
            credentials,
            overrides,
        },
        resources: {
            logFolder: outputDir && node_path__WEBPACK_IMPORTED_MODULE_1___default().join(outputDir, _model_output_names_js__WEBPACK_IMPORTED_MODULE_2__/* .LOG_FOLDER */ .KZ),
            slots: options.jobs ?? Math.max(2, node_os__WEBPACK_IMPORTED_MODULE_0___default().availableParallelism()),
            install,
            keepsState: cache && !cloneOf,
        },
        identity: { key: options.key, matrix: options.matrix },
        reusesResults: cache,
    };
}
const onlySet = (settings) => Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));


/***/ }),

/***/ 45595:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ prepareOutputFolder),
/* harmony export */   q: () => (/* binding */ ourOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _model_output_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(13217);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);






const OUR_NAMES = new Set([..._model_output_names_js__WEBPACK_IMPORTED_MODULE_3__/* .REPORT_NAMES */ .Ky, _model_output_names_js__WEBPACK_IMPORTED_MODULE_3__/* .SNAPSHOT_FILE */ .QX]);
/** Reports in any folder are ours, since an earlier run may have audited a subfolder. */
function ourOutput(root, outputFolder) {
    const folders = [_model_output_names_js__WEBPACK_IMPORTED_MODULE_3__/* .LOG_FOLDER */ .KZ, _model_output_names_js__WEBPACK_IMPORTED_MODULE_3__/* .SMOKE_FOLDER */ .J3].flatMap((name) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativeInside */ .JA)(root, node_path__WEBPACK_IMPORTED_MODULE_1___default().join((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(outputFolder), name)) ?? []);
    return (file) => {
        if (!file.includes('qc'))
            return false;
        if (file.endsWith(_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .DRAFT_ENDING */ .W5))
            return true;
        const name = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(file).replace(/\.(bak(\.\d+)?|\w{12}\.tmp)$/, '');
        return OUR_NAMES.has(name) || folders.some((folder) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(folder, file));
    };
}
/** Fails before the checks run, not after. */
function prepareOutputFolder(folder) {
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(folder, { recursive: true });
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().accessSync(folder, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).W_OK);
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`The output folder cannot be written (${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}). Choose another with output-dir.`);
    }
}


/***/ }),

/***/ 45962:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ scopeOf)
/* harmony export */ });
/* harmony import */ var _scope_scope_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7160);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);
/* harmony import */ var _output_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45595);



/** The files that count under a policy. A copy of the base is given the `head`, whose rules it shares. */
async function scopeOf(checkout, loaded, { outputFolder, token }, head) {
    const { config, folder, ignore } = loaded;
    const { root } = checkout;
    const excludes = config.exclude.dirs.length + config.exclude.files.length > 0
        ? (await Promise.all(/* import() */[__webpack_require__.e(100), __webpack_require__.e(4789)]).then(__webpack_require__.bind(__webpack_require__, 84789))).compileExcludes(config.exclude, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativeInside */ .JA)(root, folder) ?? '.')
        : () => null;
    const scope = await (0,_scope_scope_js__WEBPACK_IMPORTED_MODULE_0__/* .resolveScope */ .H)(checkout, excludes, (0,_output_files_js__WEBPACK_IMPORTED_MODULE_2__/* .ourOutput */ .q)(root, outputFolder));
    if (ignore.rules.length === 0)
        return scope;
    const { applyIgnoreFile } = await Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(6569)]).then(__webpack_require__.bind(__webpack_require__, 56569));
    const { governs } = await Promise.all(/* import() */[__webpack_require__.e(4265), __webpack_require__.e(1728)]).then(__webpack_require__.bind(__webpack_require__, 11728));
    return applyIgnoreFile(scope, ignore, token, head?.ignore, governs);
}


/***/ }),

/***/ 37739:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  N: () => (/* binding */ Session)
});

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/system/logs.ts



const LOG_NAME = /^\d{8}_\d{6}_\d{6}\.txt$/;
const KEPT_MILLISECONDS = 7 * 24 * 3600 * 1000;
/** One private file per process. Trouble with a log is reported once and stops nothing. */
class LogFolder {
    constructor(folder, notify) {
        this.folder = folder;
        this.notify = notify;
        /** Whether any process was about to start. */
        this.isUsed = false;
        this.reported = false;
    }
    open() {
        this.isUsed = true;
        return this.attempt(() => {
            external_node_fs_default().mkdirSync(this.folder, { recursive: true, mode: 0o700 });
            const { name, descriptor } = this.createExclusively();
            return {
                name,
                write: (chunk) => this.attempt(() => external_node_fs_default().writeFileSync(descriptor, chunk)),
                close: () => this.attempt(() => external_node_fs_default().closeSync(descriptor)),
            };
        });
    }
    removeOld() {
        if (!external_node_fs_default().existsSync(this.folder))
            return;
        const oldestKept = logName((Date.now() - KEPT_MILLISECONDS) * 1000);
        this.attempt(() => {
            for (const name of external_node_fs_default().readdirSync(this.folder)) {
                if (LOG_NAME.test(name) && name < oldestKept) {
                    external_node_fs_default().rmSync(external_node_path_default().join(this.folder, name), { force: true });
                }
            }
        });
    }
    createExclusively() {
        for (let time = Math.floor((performance.timeOrigin + performance.now()) * 1000);; time++) {
            const name = logName(time);
            try {
                return { name, descriptor: external_node_fs_default().openSync(external_node_path_default().join(this.folder, name), 'wx', 0o600) };
            }
            catch (error) {
                if (!(0,errors/* hasCode */.up)(error, 'EEXIST'))
                    throw error;
            }
        }
    }
    attempt(action) {
        try {
            return action();
        }
        catch (error) {
            if (!this.reported)
                this.notify(`Tool logs could not be written: ${(0,errors/* messageOf */.bD)(error)}`);
            this.reported = true;
            return null;
        }
    }
}
function logName(microseconds) {
    const stamp = new Date(microseconds / 1000).toISOString().slice(0, 19).replace(/[-:]/g, '');
    return `${stamp.replace('T', '_')}_${String(microseconds % 1e6).padStart(6, '0')}.txt`;
}

// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/system/process-tree.ts
var process_tree = __webpack_require__(45333);
// EXTERNAL MODULE: ./src/system/run-mark.ts
var run_mark = __webpack_require__(73052);
// EXTERNAL MODULE: ./src/system/runner.ts
var runner = __webpack_require__(63439);
// EXTERNAL MODULE: ./src/system/scrub.ts
var scrub = __webpack_require__(72998);
// EXTERNAL MODULE: ./src/system/tool-cache.ts
var tool_cache = __webpack_require__(69560);
;// CONCATENATED MODULE: ./src/engine/session.ts















const PROBE_SECONDS = 120;
/** The resources of one run: process slots, logs, scratch space and the tool cache. */
class Session {
    constructor(root, config, resources, host) {
        this.config = config;
        this.resources = resources;
        this.host = host;
        this.notices = new Set();
        this.scratch = (0,paths/* realPath */.Ye)(external_node_fs_default().mkdtempSync(external_node_path_default().join(external_node_os_default().tmpdir(), 'qc-')));
        this.cleanUps = [
            () => {
                if (this.machine.logs.isUsed)
                    (0,process_tree/* endMarkedProcesses */.jk)(external_node_path_default().basename(this.scratch));
            },
            () => (0,files/* removeTree */.dM)(this.scratch),
        ];
        this.controller = new AbortController();
        this.started = new Map();
        this.notify = (message) => void this.notices.add(this.scrub(message));
        /** Ends what runs, and keeps anything more from starting. */
        this.stop = () => this.controller.abort();
        const spare = new tool_cache/* ToolCache */.Hy(external_node_path_default().join(this.scratch, 'cache'));
        const cache = new tool_cache/* ToolCache */.Hy((0,tool_cache/* defaultCacheFolder */.I5)(process.env), { spare, notify: this.notify });
        // The same last name, since some projects import themselves by their folder's.
        this.baseRoot = external_node_path_default().join(this.scratch, 'base', external_node_path_default().basename(root));
        const places = {
            [external_node_os_default().homedir()]: '~',
            [external_node_path_default().resolve((0,paths/* helperPath */.ce)('.'))]: '<qc>',
            [cache.folder]: '<cache>',
            [this.scratch]: '<tmp>',
            [this.baseRoot]: '.',
            [root]: '.',
        };
        this.scrub = (0,scrub/* createScrub */.EN)(places, (0,environment/* secretValues */.VX)(process.env));
        for (const name of (0,environment/* withheldNames */.sy)(process.env))
            this.notify(`${name} holds qc's own token, so no install, test or agent gets it. Install dependencies in a step before qc, or put another token in ${name}.`);
        this.progress = host.progress;
        const logs = new LogFolder(resources.logFolder ?? cache.part('logs'), this.notify);
        if (!resources.logFolder)
            logs.removeOld();
        (0,external_node_events_.setMaxListeners)(0, this.controller.signal);
        if (host.signal.aborted)
            this.stop();
        host.signal.addEventListener('abort', this.stop);
        this.machine = {
            env: { ...(0,environment/* auditedEnvironment */.C1)(process.env), [run_mark/* RUN_MARK */.GT]: external_node_path_default().basename(this.scratch) },
            slots: (0,p_limit/* default */.A)(resources.slots),
            logs,
            signal: this.controller.signal,
        };
        this.toolbox = {
            mayInstall: (resources.install ?? config.install) === 'auto',
            cache,
            throwawayCache: spare,
            env: this.machine.env,
            notify: this.notify,
            atEnd: (cleanUp) => this.cleanUps.push(cleanUp),
            // Questions take no slot: they are short, and checks wait on their answers.
            probe: () => new runner/* Runner */.by({ ...this.machine, slots: (0,p_limit/* default */.A)(1) }, { seconds: PROBE_SECONDS, key: 'timeouts.default' }),
            install: (label, work) => this.install(`install ${label}`, work),
            once: (key, work) => {
                if (!this.started.has(key))
                    this.started.set(key, work());
                return this.started.get(key);
            },
        };
    }
    get isCancelled() {
        return this.host.signal.aborted;
    }
    /** For what downloads, which has the time limit of an install. */
    fetcher(onStart) {
        const limit = { seconds: this.config.timeouts.install, key: 'timeouts.install' };
        return new runner/* Runner */.by(this.machine, limit, onStart);
    }
    /** Agents mostly wait for a model, so they have slots of their own. */
    async agent(command, atOnce) {
        if (command === undefined)
            return undefined;
        const { Agent } = await __webpack_require__.e(/* import() */ 1186).then(__webpack_require__.bind(__webpack_require__, 61186));
        const machine = { ...this.machine, slots: (0,p_limit/* default */.A)(atOnce) };
        return new Agent(command, machine, this.config.timeouts.agent);
    }
    newFolder() {
        return external_node_fs_default().mkdtempSync(external_node_path_default().join(this.scratch, 'c'));
    }
    /** Where a tool keeps its cache between runs; a throwaway folder when that is unwanted or unwritable. */
    stateFolder(...key) {
        if (!this.resources.keepsState)
            return this.newFolder();
        const folder = this.toolbox.cache.stateFolder(...key);
        try {
            external_node_fs_default().mkdirSync(folder, { recursive: true });
            return folder;
        }
        catch (error) {
            this.notify(`The type checkers' caches are not kept (${(0,errors/* briefMessageOf */.LK)(error)}). Set QC_CACHE_DIR to a writable folder.`);
            return this.newFolder();
        }
    }
    async close() {
        this.stop();
        this.host.signal.removeEventListener('abort', this.stop);
        // An install that was cut short still has its folder to remove.
        await Promise.allSettled(this.started.values());
        for (const cleanUp of this.cleanUps) {
            try {
                cleanUp();
            }
            catch (error) {
                this.notify(`Temporary files could not be removed: ${(0,errors/* messageOf */.bD)(error)}`);
            }
        }
    }
    async install(label, work) {
        const runner = this.fetcher(() => this.progress.start(label));
        const timeTaken = () => `${runner.seconds.toFixed(1)} s`;
        try {
            const value = await work(runner);
            this.progress.finish(label, 'done', timeTaken());
            return value;
        }
        catch (error) {
            if (this.machine.signal.aborted)
                this.progress.finish(label, 'skipped', 'stopped');
            else
                this.progress.finish(label, 'broke', timeTaken());
            throw error;
        }
    }
}


/***/ }),

/***/ 35798:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ locateCheckout),
/* harmony export */   n: () => (/* binding */ locateStart)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_load_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61036);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87206);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82005);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);






async function locateCheckout(given) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(given, { throwIfNoEntry: false });
    if (!stat?.isDirectory()) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${given}: ${stat ? 'not a folder' : 'no such folder'}. Name the folder of the project to check.`);
    }
    const folder = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .realPath */ .Ye)(given);
    const root = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .repositoryRoot */ .Hn)(folder);
    return {
        root: root ?? folder,
        isGit: root !== null,
        folder: (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativeInside */ .JA)(root ?? folder, folder) ?? '.',
    };
}
async function locateStart({ folder, config, cloneOf }) {
    const checkout = { ...(await locateCheckout(folder)), cloneOf };
    return {
        checkout,
        head: await (0,_config_load_js__WEBPACK_IMPORTED_MODULE_2__/* .loadConfig */ .Z)(checkout.root, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(checkout.root, checkout.folder), config),
    };
}


/***/ }),

/***/ 32844:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ii: () => (/* binding */ countDrops),
/* harmony export */   NH: () => (/* binding */ describeRules),
/* harmony export */   VG: () => (/* binding */ noteIgnoreFile)
/* harmony export */ });
/* harmony import */ var _config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70360);
/* harmony import */ var _rules_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93236);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90081);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96768);
/* harmony import */ var _classify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42492);





/** Names the config entry or `.qaignore` rule behind each drop, and counts them. */
function countDrops({ ignore }, entries) {
    const rules = new Map(ignore?.matchers.map(({ rule }) => [(0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .M)(rule), rule]));
    return [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(entries, (entry) => entry)].map(([entry, { length: count }]) => {
        const rule = rules.get(entry);
        return rule
            ? { rule: rule.written, line: rule.line, count, matched: true }
            : { rule: entry, line: null, count };
    });
}
/** Every rule of `.qaignore`, with the files that it drops. */
function describeRules(scope) {
    const { ignore } = scope;
    if (!ignore)
        return [];
    const excluded = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(scope.excluded, scope.excludes);
    return ignore.matchers.map((matcher) => {
        const { rule, spans, takesFile } = matcher;
        const files = excluded.get((0,_rules_js__WEBPACK_IMPORTED_MODULE_2__/* .entryOf */ .M)(rule))?.length ?? 0;
        const namesFile = () => scope.all.some((file) => ignore.naming(file) === matcher);
        const matched = files > 0 || Boolean(spans?.size) || Boolean(takesFile && namesFile());
        return { rule: rule.written, line: rule.line, count: files, files, matched };
    });
}
function noteIgnoreFile(scope, notify) {
    scope.ignore?.notices.forEach(notify);
    const strays = scope.files.filter((file) => file.endsWith(`/${_config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__/* .IGNORE_FILE */ .S}`) && !(0,_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .classify */ .L8)(file).is('fixture'));
    if (strays.length > 0)
        notify(`Only the repository root's ${_config_qaignore_js__WEBPACK_IMPORTED_MODULE_0__/* .IGNORE_FILE */ .S} is read. Move the rules of ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(strays)} there.`);
}


/***/ }),

/***/ 93236:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ entryOf),
/* harmony export */   w: () => (/* binding */ IgnoreRules)
/* harmony export */ });
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24293);

/** What the checks count their drops under. */
const entryOf = ({ line }) => `.qaignore:${line}`;
/** The rules of `.qaignore` for one tree. The first that matches decides. */
class IgnoreRules {
    constructor(matchers, read, notices) {
        this.matchers = matchers;
        this.read = read;
        this.notices = notices;
        /** The first rule that names the whole file, be it to keep or to drop. */
        this.naming = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_0__/* .memoize */ .B)((file) => {
            let text;
            const read = () => (text ??= this.read(file));
            return this.matchers.find(({ takesFile }) => takesFile?.(file, read));
        });
    }
    /** None for a file of which an earlier rule keeps a part: that is checked, and its findings sifted. */
    droppingFile(file) {
        const rule = this.naming(file)?.rule;
        if (!rule || rule.keeps)
            return undefined;
        const keepsPart = (other) => other.rule.keeps && other.rule.line < rule.line && other.spans?.has(file);
        return this.matchers.some(keepsPart) ? undefined : rule;
    }
    droppingLine(file, line) {
        return this.dropping(file, ({ first, last }) => Boolean(line && first <= line && line <= last));
    }
    droppingTest(file, titles) {
        return this.dropping(file, ({ testTitle }) => Boolean(testTitle && titles.includes(testTitle)));
    }
    droppingCommand(words) {
        const rule = this.matchers.find(({ commandPattern }) => commandPattern && new RegExp(commandPattern).test(words.join(' ')))?.rule;
        return rule?.keeps ? undefined : rule;
    }
    /** For probes that run in another process. The entry is null for a rule that keeps. */
    get commands() {
        return this.matchers.flatMap(({ rule, commandPattern: pattern }) => pattern ? { pattern, entry: rule.keeps ? null : entryOf(rule) } : []);
    }
    /** For the keys of stored results. */
    get identity() {
        return this.matchers.map(({ rule, isUnresolved }) => [rule.line, rule.written, isUnresolved]);
    }
    dropping(file, holds) {
        const whole = this.naming(file);
        const rule = this.matchers.find((each) => each === whole || each.spans?.get(file)?.some(holds))?.rule;
        return rule?.keeps ? undefined : rule;
    }
}


/***/ }),

/***/ 7160:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ narrowScope),
/* harmony export */   H: () => (/* binding */ resolveScope)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(24293);
/* harmony import */ var _model_search_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(43069);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82005);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72998);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(97920);










const TOOL_FOLDER = new RegExp(`(^|/)(${_names_js__WEBPACK_IMPORTED_MODULE_7__/* .TOOL_FOLDERS */ .RQ.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeRegExp */ .Nt).join('|').replace('\\*', '[^/]*')})(/|$)`);
async function resolveScope(checkout, excludes, isOurOutput) {
    const { root, folder } = checkout;
    const listed = checkout.isGit
        ? await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .listFiles */ .CS)(root, _names_js__WEBPACK_IMPORTED_MODULE_7__/* .TOOL_FOLDERS */ .RQ)
        : (await Promise.all(/* import() */[__webpack_require__.e(298), __webpack_require__.e(4767)]).then(__webpack_require__.bind(__webpack_require__, 4767))).walkFiles(root);
    const virtualEnvironments = listed
        .filter((file) => file.endsWith('/pyvenv.cfg'))
        .map((file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(file));
    const isForeign = (file) => isOurOutput(file) ||
        TOOL_FOLDER.test(file) ||
        virtualEnvironments.some((environment) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(environment, file));
    const known = new Set(listed.filter((file) => !isForeign(file)).sort());
    const files = [];
    const excluded = [];
    const misnamed = [];
    const regular = new Set();
    // Git may still list the files of a folder that a link has replaced.
    const liesInside = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_8__/* .memoize */ .B)((parent) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .staysInside */ .No)(root, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, parent)));
    for (const file of known) {
        const stat = liesInside(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(file)) ? statOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file)) : undefined;
        if (!stat)
            known.delete(file);
        if (!stat && file.includes('\uFFFD'))
            misnamed.push(file);
        // A link's target is checked under its own name, if it is in the repository at all.
        if (!stat?.isFile())
            continue;
        regular.add(file);
        if ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(folder, file))
            (excludes(file) ? excluded : files).push(file);
    }
    if (files.length === 0) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .NothingToCheck */ .Fg(excluded.length > 0
            ? 'No files to check: the config excludes all of them. Narrow its "exclude" section.'
            : 'No files to check in this folder. Check the path; in a workflow, run actions/checkout first.');
    }
    const read = (file) => {
        const absolute = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file);
        return regular.has(file) || (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .staysInside */ .No)(root, absolute) ? (0,_system_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(absolute) : null;
    };
    return {
        ...checkout,
        all: [...known],
        files,
        excluded,
        excludes,
        misnamed,
        isForeign,
        below: finderIn(files),
        has: (file) => known.has(file),
        read,
    };
}
/** The scope less what `more` excludes. */
function narrowScope(scope, more) {
    const files = scope.files.filter((file) => !more(file));
    return {
        ...scope,
        files,
        excluded: [...scope.excluded, ...scope.files.filter(more)].sort(),
        excludes: (file) => scope.excludes(file) ?? more(file),
        below: finderIn(files),
    };
}
const finderIn = (files) => (start) => start === '.'
    ? files
    : [
        ...sortedBetween(files, start, `${start}\0`),
        ...sortedBetween(files, `${start}/`, `${start}0`),
    ];
function statOf(file) {
    try {
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, { throwIfNoEntry: false });
    }
    catch (error) {
        if ((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ELOOP', 'ENOTDIR'))
            return undefined;
        throw error;
    }
}
/** The part of a sorted list from `first` up to, but without, `end`. */
function sortedBetween(names, first, end) {
    const placeOf = (name) => (0,_model_search_js__WEBPACK_IMPORTED_MODULE_9__/* .firstFrom */ .n)(names, (each) => each >= name);
    return names.slice(placeOf(first), placeOf(end));
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
