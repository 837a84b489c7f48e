export const id = 6569;
export const ids = [6569];
export const modules = {

/***/ 56569:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  applyIgnoreFile: () => (/* binding */ applyIgnoreFile)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/config/qaignore.ts
var qaignore = __webpack_require__(70360);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/scope/scope.ts
var scope_scope = __webpack_require__(7160);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(70298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
;// CONCATENATED MODULE: ./src/scope/ignore/file-rules.ts


function pathMatcher(rule) {
    const glob = rule.value
        // A backslash is Windows' separator, unless it escapes what gitignore gives a meaning to.
        .replace(/\\(?![[\]?#! ])/g, '/')
        .replace(/^\.\//, '/')
        .replace(/^#/, '\\#');
    const patterns = ignore_default()({ ignorecase: false, allowRelativePaths: true }).add(glob);
    return { rule, takesFile: (file) => patterns.ignores(file) };
}
function textMatcher(rule) {
    const term = rule.value.replace(/\s*\/i$/, '');
    const fold = term === rule.value ? (text) => text : (text) => text.toLowerCase();
    const takesFile = (file, read) => {
        const text = file === qaignore/* IGNORE_FILE */.S ? null : read();
        return text !== null && fold(text).includes(fold(term)) && !text.includes('\0');
    };
    return { rule, takesFile };
}

// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
;// CONCATENATED MODULE: ./src/scope/ignore/pull-history.ts

const changedFiles = (root, ...commits) => (0,git/* gitChanges */.IF)(root, ['diff', '-z', '--name-status', '-M', '--no-ext-diff', ...commits, '--']);
/** Null when the history lacks it, or ends within it: there, one commit seems to have written everything. */
async function commitsOf(root, number, from) {
    const log = ['log', '--no-show-signature', '--format=%H %s'];
    const { stdout } = await (0,git/* tryGit */.Ii)(root, [...log, '-F', `--grep=#${number}`, from, '--']);
    const subject = new RegExp(`^\\w+ (Merge (pull request|PR) #${number}\\b|.*\\(#${number}\\)$)`);
    const merge = stdout
        .split('\n')
        .findLast((row) => subject.test(row))
        ?.split(' ')[0];
    if (!merge || !(await (0,git/* gitLine */.JG)(root, ['rev-parse', '--verify', '--quiet', `${merge}^`])))
        return null;
    const listed = await (0,git/* git */.$Y)(root, ['rev-list', '--parents', `${merge}^..${merge}`]);
    const rows = listed.stdout.trim().split('\n');
    if (!rows.every((row) => row.includes(' ')))
        return null;
    return { merge, all: new Set(rows.map((row) => row.split(' ')[0])) };
}
/** `from` is the base where there is one, so that a change cannot give its own commit that number. */
async function writtenInHistory(scope, number, from) {
    const { root } = scope;
    const commits = scope.isGit ? await commitsOf(root, number, from) : null;
    if (!commits)
        return null;
    const { merge, all } = commits;
    const renames = new Map((await changedFiles(root, merge)).map(({ oldPath, path }) => [oldPath, path]));
    const written = { added: new Set(), spans: new Map() };
    for (const { oldPath, path } of await changedFiles(root, `${merge}^`, merge)) {
        if (path === null)
            continue;
        const file = renames.get(path) ?? path;
        if (oldPath === null)
            written.added.add(path).add(file);
        if (oldPath === null || !scope.has(file))
            continue;
        const blame = ['blame', '--incremental', '--no-textconv', '--ignore-revs-file='];
        const { stdout } = await (0,git/* git */.$Y)(root, [...blame, '--', file]);
        const spans = [...stdout.matchAll(/^([0-9a-f]{40,}) \d+ (\d+) (\d+)$/gm)]
            .filter(([, commit]) => all.has(commit))
            .map(([, , line, count]) => ({
            first: Number(line),
            last: Number(line) + Number(count) - 1,
        }));
        if (spans.length > 0)
            written.spans.set(file, spans);
    }
    return written;
}

;// CONCATENATED MODULE: ./src/scope/ignore/compile.ts





async function askGitHub(number, { scope, token, notify }) {
    const [{ connect }, { writtenByApi }] = await Promise.all([
        Promise.all(/* import() */[__webpack_require__.e(4239), __webpack_require__.e(4119), __webpack_require__.e(7441)]).then(__webpack_require__.bind(__webpack_require__, 67441)),
        __webpack_require__.e(/* import() */ 5357).then(__webpack_require__.bind(__webpack_require__, 75357)),
    ]);
    return writtenByApi(await connect(scope.root, { token }, 'asking GitHub'), scope, number, notify);
}
async function pullMatcher(rule, from, means) {
    try {
        const { added, spans } = (await writtenInHistory(means.scope, rule.value, from)) ??
            (await askGitHub(rule.value, means));
        return { rule, spans, takesFile: (file) => added.has(file) };
    }
    catch (error) {
        means.notify(`Warning: ${rule.written} on line ${rule.line} of ${qaignore/* IGNORE_FILE */.S} could not be resolved, and drops nothing. The git history does not show it (${(0,words/* firstLine */.TM)((0,errors/* messageOf */.bD)(error)).replace(/\.$/, '')}). Check the number, and use fetch-depth: 0 or a token that can read pull requests.`);
        return { rule, isUnresolved: true };
    }
}
/** Finds what each rule names in the tree. */
async function compileRules({ rules, commit }, means) {
    const ofKind = (...kinds) => rules.filter(({ kind }) => kinds.includes(kind));
    const matchers = [...ofKind('path').map(pathMatcher), ...ofKind('text').map(textMatcher)];
    for (const rule of ofKind('pull'))
        matchers.push(await pullMatcher(rule, commit ?? 'HEAD', means));
    if (ofKind('fn', 'cmd').length > 0) {
        const { functionMatchers } = await Promise.all(/* import() */[__webpack_require__.e(1711), __webpack_require__.e(250)]).then(__webpack_require__.bind(__webpack_require__, 90250));
        matchers.push(...(await functionMatchers(ofKind('fn', 'cmd'), means.scope, means.notify)));
    }
    return matchers.sort((a, b) => a.rule.line - b.rule.line);
}

// EXTERNAL MODULE: ./src/scope/ignore/rules.ts
var rules = __webpack_require__(93236);
;// CONCATENATED MODULE: ./src/scope/ignore/apply.ts






async function applyIgnoreFile(whole, source, token, atHead, governs) {
    const notices = [];
    const notify = (message) => void notices.push(message);
    const matchers = atHead?.matchers ?? (await compileRules(source, { scope: whole, token, notify }));
    const ignore = new rules/* IgnoreRules */.w(matchers, (file) => (whole.has(file) ? whole.read(file) : null), notices);
    const isChecked = (file) => !governs(file) && !ignore.droppingFile(file);
    // Without its manifest or config, the code that is left would silently lose its checks.
    const isNeeded = (file) => governs(file) && whole.below(external_node_path_default().posix.dirname(file)).some(isChecked);
    const scope = (0,scope_scope/* narrowScope */.A)({ ...whole, ignore }, (file) => {
        const rule = ignore.droppingFile(file);
        return rule && !isNeeded(file) ? (0,rules/* entryOf */.M)(rule) : null;
    });
    if (scope.files.every((file) => file === qaignore/* IGNORE_FILE */.S))
        throw new errors/* NothingToCheck */.Fg(`No files to check: ${qaignore/* IGNORE_FILE */.S} drops all of them. Narrow its rules.`);
    return scope;
}


/***/ })

};
