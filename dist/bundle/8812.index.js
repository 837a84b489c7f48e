export const id = 8812;
export const ids = [8812,8764,7505,5924,7380];
export const modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 8764:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   runAudit: () => (/* binding */ runAudit)
/* harmony export */ });
/* harmony import */ var _change_base_ground_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65639);
/* harmony import */ var _config_variables_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79183);
/* harmony import */ var _model_audit_verdict_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55390);
/* harmony import */ var _model_baseline_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60782);
/* harmony import */ var _model_counts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(24325);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25950);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(96768);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82005);
/* harmony import */ var _scope_ignore_account_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(32844);
/* harmony import */ var _engine_options_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(39052);
/* harmony import */ var _engine_output_files_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(45595);
/* harmony import */ var _engine_scope_of_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(45962);
/* harmony import */ var _engine_session_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(37739);
/* harmony import */ var _engine_start_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(35798);
/* harmony import */ var _examine_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(17599);
/* harmony import */ var _settings_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(65924);
















function groundOf(start, { base, planning }, session) {
    const ref = start.head.config.audit.base;
    const source = base.source ?? (ref ? { kind: 'ref', ref } : undefined);
    // The gate's own settings do not undo a base that was named for the audit.
    const overrides = { gate: source?.kind === 'ref' ? 'new' : 'auto', ...base.overrides };
    const read = async (policy) => ({
        scope: await (0,_engine_scope_of_js__WEBPACK_IMPORTED_MODULE_10__/* .scopeOf */ .O)(start.checkout, policy, planning),
    });
    return (0,_change_base_ground_js__WEBPACK_IMPORTED_MODULE_0__/* .findGround */ .D)(start, { ...base, source, overrides, read }, session);
}
function withoutPhases(commit, { gate, policy, commit: base }) {
    const { thresholds } = policy.config;
    const skipped = { status: 'skip', reason: 'not part of an audit' };
    return {
        schema: _model_baseline_js__WEBPACK_IMPORTED_MODULE_3__/* .RESULT_FORMAT */ .gw,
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
        phases: (0,_model_phase_js__WEBPACK_IMPORTED_MODULE_5__/* .byPhase */ .bq)((phase) => ({ ...skipped, ..._model_counts_js__WEBPACK_IMPORTED_MODULE_4__/* .COUNTS */ .Js[phase]([]) })),
        projects: [],
        findings: [],
        fixed: [],
        ignored: [],
        history: [],
    };
}
function withFlags(config, given) {
    const audit = (0,_config_variables_js__WEBPACK_IMPORTED_MODULE_1__/* .withVariables */ .s)(config, process.env);
    return {
        ...audit,
        categories: given.categories ?? audit.categories,
        severity: given.severity ?? audit.severity,
        fail_on: given.failOn ?? audit.fail_on,
        max_issues: given.maxIssues ?? audit.max_issues,
    };
}
async function auditWith(session, start, request, given) {
    const { root, isGit } = start.checkout;
    const issues = given.fileIssues || given.dryRun ? await Promise.all(/* import() */[__webpack_require__.e(4239), __webpack_require__.e(4119), __webpack_require__.e(9186), __webpack_require__.e(9196)]).then(__webpack_require__.bind(__webpack_require__, 49196)) : null;
    const filing = await issues?.prepareFiling(root, { token: given.credentials?.token, repo: given.repo }, given.dryRun ?? false);
    const { footing, tree, diff } = await groundOf(start, request, session);
    const { scope } = tree;
    (0,_scope_ignore_account_js__WEBPACK_IMPORTED_MODULE_7__/* .noteIgnoreFile */ .VG)(scope, session.notify);
    const config = withFlags(footing.policy.config.audit, given);
    const agent = await session.agent(given.agent, config.parallel_limit);
    const settings = (0,_settings_js__WEBPACK_IMPORTED_MODULE_14__.auditSettings)(config);
    const examination = { scope, settings, footing, diff, jobs: given.jobs, session, agent };
    const [part, commit] = await Promise.all([
        (0,_examine_js__WEBPACK_IMPORTED_MODULE_13__.examine)(examination),
        isGit ? (0,_system_git_js__WEBPACK_IMPORTED_MODULE_6__/* .resolveCommit */ .WL)(root, 'HEAD') : null,
    ]);
    const empty = { ...withoutPhases(commit, footing), ignored: (0,_scope_ignore_account_js__WEBPACK_IMPORTED_MODULE_7__/* .describeRules */ .NH)(scope) };
    const result = { ...(0,_model_audit_verdict_js__WEBPACK_IMPORTED_MODULE_2__/* .withAudit */ .qU)(empty, part), audit: part.audit };
    if (!issues || !filing)
        return { scope, result };
    return { scope, result: await issues.fileIssues(result, filing, config, examination) };
}
async function runAudit(given, host) {
    const started = performance.now();
    const request = (0,_engine_options_js__WEBPACK_IMPORTED_MODULE_8__/* .resolveOptions */ .$)({ ...given, failOn: undefined });
    const { place, outputFolder, resources } = request;
    const start = await (0,_engine_start_js__WEBPACK_IMPORTED_MODULE_12__/* .locateStart */ .n)(place);
    (0,_engine_output_files_js__WEBPACK_IMPORTED_MODULE_9__/* .prepareOutputFolder */ .L)(outputFolder);
    const session = new _engine_session_js__WEBPACK_IMPORTED_MODULE_11__/* .Session */ .N(start.checkout.root, start.head.config, resources, host);
    const { scope, result } = await auditWith(session, start, request, given).finally(() => session.close());
    const duration = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_15__/* .round */ .LI)((performance.now() - started) / 1000);
    return {
        result: { ...result, duration, notices: [...session.notices] },
        baseline: null,
        passed: result.verdict !== 'FAIL',
        outputFolder,
        scope,
        logFolder: session.machine.logs.folder,
    };
}


/***/ }),

/***/ 65924:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   auditSettings: () => (/* binding */ auditSettings),
/* harmony export */   gateSettings: () => (/* binding */ gateSettings)
/* harmony export */ });
/* harmony import */ var _registry_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96974);
/* harmony import */ var _model_audit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81078);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);



function levelOf(failOn, severity) {
    if (failOn === 'never')
        return null;
    return failOn === 'fail' ? 'high' : failOn === 'warning' ? severity : failOn;
}
function auditSettings(audit) {
    const { categories, ignore_rules, module_loc_limit, ...given } = audit;
    const unknown = ignore_rules.find((name) => !_registry_js__WEBPACK_IMPORTED_MODULE_0__/* .ALL_RULES */ .U.some(({ id }) => id === name));
    if (unknown)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`audit.ignore_rules names "${unknown}", which is no rule. "qc rules" lists them.`);
    if (given.min_cycles > given.max_cycles)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`audit.min_cycles (${given.min_cycles}) is above audit.max_cycles (${given.max_cycles}). Change one.`);
    const failsFrom = levelOf(given.fail_on, given.severity);
    // What fails the run has to be seen.
    const severity = _model_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .LEVELS */ .A_.findLast((level) => level === failsFrom || level === given.severity) ?? given.severity;
    const rules = _registry_js__WEBPACK_IMPORTED_MODULE_0__/* .ALL_RULES */ .U.filter(({ id, category, level, highest = level }) => categories.includes(category) && (0,_model_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .reaches */ .O6)(highest, severity) && !ignore_rules.includes(id));
    return { categories, severity, failsFrom, rules, limits: { module_loc_limit }, review: given };
}
/** In the gate, `fail` means any reported finding, unless `fail_on` names a level. */
function gateSettings(audit) {
    const failing = audit.fail_on === 'never' ? 'warning' : audit.fail_on;
    return auditSettings({ ...audit, fail_on: audit.gate === 'fail' ? failing : 'never' });
}


/***/ }),

/***/ 88609:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ checkOut),
/* harmony export */   s: () => (/* binding */ specialEntries)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82005);



const SETTINGS = ['core.sparseCheckout=false', 'core.splitIndex=false', 'submodule.recurse=false'];
const asFlags = (settings) => settings.flatMap((setting) => ['-c', setting]);
/** Checks a commit out into `target`, as a repository of its own that shares the user's objects. */
async function checkOut(root, commit, target, settings = []) {
    const own = (name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, '.git', name);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(target, { recursive: true });
    const format = commit.length > 40 ? ['--object-format=sha256'] : [];
    await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(target, ['init', '--quiet', '--template=', ...format]);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(own('objects/info/alternates'), `${await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitPath */ .C8)(root, 'objects')}\n`);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(own('HEAD'), `${commit}\n`);
    // Builds take their version from tags.
    const tags = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(root, ['for-each-ref', '--format=%(objectname) %(refname)', 'refs/tags']);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(own('packed-refs'), tags.stdout);
    const shallow = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitPath */ .C8)(root, 'shallow');
    if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(shallow))
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(shallow, own('shallow'));
    // Run from the user's repository, which has the filters and can fetch what a partial clone lacks.
    const flags = [..._system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .IN_PIECES */ .ER, ...asFlags([...SETTINGS, ...settings]), `--work-tree=${target}`];
    await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .git */ .$Y)(root, [...flags, 'read-tree', '--reset', '-u', commit], {
        env: { GIT_INDEX_FILE: own('index') },
    });
}
/** What a checkout tracks besides plain files. */
async function specialEntries(root) {
    const entries = (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitNames */ .TT)(root, ['ls-files', '-z', '--stage'])).flatMap((entry) => {
        const [, mode, id = '', file = ''] = /^(1[26]0000) (\w+) \d\t(.*)/s.exec(entry) ?? [];
        return mode ? { mode, id, file } : [];
    });
    return {
        submodules: entries.filter(({ mode }) => mode === '160000'),
        links: entries.filter(({ mode }) => mode === '120000').map(({ file }) => file),
    };
}


/***/ }),

/***/ 18076:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gl: () => (/* binding */ keepInCopy),
/* harmony export */   Oj: () => (/* binding */ NATIVE_SOURCE),
/* harmony export */   Ts: () => (/* binding */ ignoredEntries),
/* harmony export */   dF: () => (/* binding */ builtFrom),
/* harmony export */   oH: () => (/* binding */ copyEntries),
/* harmony export */   ol: () => (/* binding */ isFrameworkTypes)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42492);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59337);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(82005);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72998);







const OF_NO_USE = /(^|\/)(coverage|htmlcov|\.nyc_output|\.cache|logs?|tmp)\/$|\.(log|tsbuildinfo)$|(^|\/)\.pnp\./;
/** Written by a framework, not built from the code that a change touches. */
const FRAMEWORK_TYPES = /(^|\/)(\.nuxt|\.svelte-kit)\/$|(^|\/)[\w-]*env\.d\.ts$/;
const NATIVE = /\.(so|pyd|node)$/;
const NATIVE_SOURCE = /\.(c|cc|cpp|h|hpp|pyx|pxd|rs)$/;
/** In no copy: it borrows them where they are. */
const INSTALLED = /(^|\/)(node_modules|\.?venv)(\/|$)/;
const LARGEST_SETTINGS_BYTES = 64 * 1024;
const LARGEST_COPY_BYTES = 100 * 2 ** 20;
const isFrameworkTypes = (entry) => FRAMEWORK_TYPES.test(entry);
/** What git ignores in a checkout and a copy of it may need. Folders end with a slash. */
async function ignoredEntries(root, isForeign) {
    const flags = ['--others', '--ignored', '--exclude-standard', '--directory'];
    const listed = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_4__/* .gitNames */ .TT)(root, ['ls-files', '-z', ...flags]);
    // Git also lists a folder for holding nothing but ignored ones.
    return listed
        .filter((entry, at) => !(entry.endsWith('/') && listed[at + 1]?.startsWith(entry)))
        .filter((entry) => isFrameworkTypes(entry) ||
        !(isForeign(entry.replace(/\/$/, '')) ||
            OF_NO_USE.test(entry) ||
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, entry, 'pyvenv.cfg'))));
}
/** Of the touched files, one that an ignored entry is a build of. */
function builtFrom(entry, touched, scope) {
    if (isFrameworkTypes(entry) || !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_2__/* .classify */ .L8)(entry).is('buildOutput'))
        return undefined;
    const packageOf = (file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .upFrom */ .c9)(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(file)).find((folder) => ['package.json', 'pyproject.toml', 'setup.py'].some((name) => scope.has(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(folder, name)))) ?? '.';
    const own = packageOf(entry);
    const inputs = touched.filter((file) => NATIVE.test(entry) ? NATIVE_SOURCE.test(file) : !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_2__/* .isProse */ .y6)(file));
    const manifestOf = (folder) => scope.read(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(folder, 'package.json')) ?? '';
    const manifest = manifestOf(own);
    // A bundle holds the code of the packages that it depends on.
    const isBundled = (folder) => {
        const name = /"name":\s*("[^"]+")/.exec(manifestOf(folder))?.[1];
        return name !== undefined && manifest.includes(`${name}:`);
    };
    const bundles = /\b(webpack|esbuild|rollup|rolldown|tsup|tsdown|vite|ncc|parcel)\b/.test(manifest);
    return inputs.find((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(own, file) || (bundles && isBundled(packageOf(file))));
}
/** Copies files and folders of one tree to the same place in another, leaving what is there. */
function copyEntries(entries, root, target, { mayLink, placeOf }) {
    for (const entry of entries) {
        const [from, to] = [node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, entry), node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(target, placeOf?.(entry) ?? entry)];
        const there = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(to, { throwIfNoEntry: false });
        const isTaken = there && !(there.isDirectory() && node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(to).length === 0);
        if (isTaken || !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(from) || !(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .staysInside */ .No)(target, to))
            continue;
        const links = [];
        const isWanted = (file, copy) => {
            if (/^(\.git|node_modules)$/.test(node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(file)))
                return false;
            const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file);
            if (stat.isSymbolicLink())
                links.push(copy);
            return !stat.isSocket() && !stat.isFIFO();
        };
        if (fitsIn(LARGEST_COPY_BYTES, from)) {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().cpSync(from, to, {
                recursive: true,
                verbatimSymlinks: true,
                filter: isWanted,
                mode: (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_FICLONE,
            });
            for (const link of links)
                keepInCopy(link, root, target);
            redirectSettings(to, root, target);
        }
        else if (mayLink) {
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(to, { recursive: true, force: true });
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(to), { recursive: true });
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(from, to, 'junction');
        }
    }
}
/** Local settings, such as a .env, may give a place in the user's tree by its full path. */
function redirectSettings(file, root, target) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file);
    if (!stat.isFile() || stat.size > LARGEST_SETTINGS_BYTES || !(0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .startOf */ .GH)(file).includes(root))
        return;
    const redirected = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .startOf */ .GH)(file).replace((0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_6__/* .pathsInto */ .h)(root), (whole, rest) => INSTALLED.test((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .toPosix */ .d7)(rest)) ? whole : target + rest);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(file);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, redirected, { mode: stat.mode });
}
/** A link that gives the user's tree by its full path would lead the copy back into it. */
function keepInCopy(link, root, target) {
    if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(link, { throwIfNoEntry: false })?.isSymbolicLink())
        return;
    const written = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(link);
    const inside = node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(written) ? (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .relativeInside */ .JA)(root, written) : null;
    if (inside === null || INSTALLED.test(inside))
        return;
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(link);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, inside), link);
}
function fitsIn(budget, start) {
    const pending = [start];
    for (const file of pending) {
        const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(file, { throwIfNoEntry: false });
        budget -= Math.max(stat?.size ?? 0, 4096);
        if (budget < 0)
            return false;
        if (stat?.isDirectory())
            for (const name of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(file))
                pending.push(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(file, name));
    }
    return true;
}


/***/ }),

/***/ 57380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseConfig: () => (/* binding */ parseConfig),
  parseYaml: () => (/* binding */ parseYaml)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/json-schema-processors.js
var json_schema_processors = __webpack_require__(98439);
;// CONCATENATED MODULE: ./src/config/problems.ts



/** Turns a validation issue into sentences that name the key and what to write. */
function explainIssue(issue, document, schema) {
    if (issue.code === 'unrecognized_keys') {
        return issue.keys.map((key) => ({
            offset: offsetOf(document, [...issue.path, key]),
            message: `unknown key "${dotted([...issue.path, key])}". ${suggestKey(schema, issue.path, key)}`,
        }));
    }
    const offset = offsetOf(document, issue.path);
    if (issue.code === 'custom' && issue.params?.isSentence)
        return [{ offset, message: issue.message }];
    const subject = issue.path.length > 0 ? `"${dotted(issue.path)}"` : 'the file';
    const found = issue.input === undefined ? 'is missing' : `is ${describe(issue.input)}`;
    return [{ offset, message: `${subject} ${found}. Write ${issue.message}.` }];
}
function describe(value) {
    if (Array.isArray(value))
        return 'a list';
    return typeof value === 'object' ? 'a section' : JSON.stringify(value).slice(0, 60);
}
function dotted(path) {
    return path
        .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
        .join('')
        .replace(/^\./, '');
}
function suggestKey(schema, parent, key) {
    const root = json_schema_processors/* toJSONSchema */.bl(schema);
    const section = parent.reduce((node, step) => (typeof step === 'number' ? node?.items : node?.properties?.[String(step)]), root);
    const siblings = Object.keys(section?.properties ?? {}).filter((name) => name !== '$schema');
    const elsewhere = keyPaths(root).filter((path) => path.split('.').at(-1) === key);
    if (elsewhere.length > 0) {
        const places = elsewhere.slice(0, 3).map((path) => `"${path}"`);
        const rest = elsewhere.length > places.length ? ', or the like' : '';
        return `Did you mean ${places.join(' or ')}${rest}? Check its place and indentation.`;
    }
    const written = key.toLowerCase();
    const isPartOf = (a, b) => a.length >= 3 && b.startsWith(a);
    const nearest = (0,mod/* closest */.kp)(written, siblings);
    // One slip in three letters, and a swap of two counts as two.
    const isTypo = siblings.length > 0 &&
        ((0,mod/* distance */.Io)(written, nearest) <= Math.max(1, Math.floor(written.length / 3)) ||
            letters(written) === letters(nearest));
    const guess = isTypo
        ? nearest
        : siblings.find((name) => isPartOf(written, name) || isPartOf(name, written));
    const question = guess ? `Did you mean "${dotted([...parent, guess])}"? ` : '';
    return `${question}Valid keys here: ${siblings.join(', ')}.`;
}
const letters = (word) => word.split('').sort().join('');
function keyPaths({ properties = {} }) {
    return Object.entries(properties).flatMap(([name, node]) => [
        name,
        ...keyPaths(node).map((path) => `${name}.${path}`),
    ]);
}
/** Where the deepest part of the path that is in the file starts. */
function offsetOf(document, path) {
    let node = document.contents;
    let offset = 0;
    for (const step of path) {
        let marker;
        if ((0,dist/* isMap */.jh)(node) && typeof step !== 'number') {
            const pair = node.items.find(({ key }) => (0,dist/* isScalar */.jn)(key) && String(key.value) === step);
            [marker, node] = [pair?.key, pair?.value];
        }
        else if ((0,dist/* isSeq */.oP)(node)) {
            marker = node = node.items[Number(step)];
        }
        if ((0,dist/* isNode */.Ll)(marker))
            offset = marker.range?.[0] ?? offset;
    }
    return offset;
}

// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(90131);
;// CONCATENATED MODULE: ./src/config/parse.ts






const QUOTE_GLOBS = 'Put quotes around a value that starts with *, such as "*.min.js".';
const USUAL_REMEDY = 'Check the indentation, quotes and brackets on this line and the one before.';
const REMEDIES = {
    DUPLICATE_KEY: 'Merge the two entries into one.',
    TAB_AS_INDENT: 'Indent with spaces.',
    BAD_ALIAS: QUOTE_GLOBS,
};
const parseConfig = (bytes, source) => parseYaml(schema/* configSchema */.Qn, bytes, source);
/** For any YAML file that people type. Errors name the line, the key and what to write. */
function parseYaml(schema, bytes, source) {
    const garbled = (0,system_text/* lineInUnknownEncoding */.d3)(bytes);
    if (garbled)
        throw new errors/* UsageError */.eb(`${source}:${garbled}: the text is in a code page that cannot be told for sure. Save the file as UTF-8.`);
    const text = withoutPasteMarks((0,system_text/* decodeText */.g7)(bytes));
    const refuse = (problems) => new errors/* UsageError */.eb(problems
        .sort((a, b) => a.offset - b.offset)
        .map(({ offset, message }) => `${source}:${(0,system_text/* lineAt */.mh)(text, offset)}: ${message}`)
        .join('\n'));
    const document = (0,dist/* parseDocument */.Tp)(text, { merge: true, prettyErrors: false });
    const [syntaxProblem] = syntaxProblems(document);
    if (syntaxProblem)
        throw refuse([syntaxProblem]);
    let data;
    try {
        data = withoutEmptyValues(document.toJS({ maxAliasCount: 100 })) ?? {};
    }
    catch (error) {
        throw refuse([
            { offset: 0, message: `${(0,errors/* messageOf */.bD)(error)}. Write the values out without aliases.` },
        ]);
    }
    const parsed = schema.safeParse(data, { reportInput: true, jitless: true });
    if (parsed.success)
        return parsed.data;
    throw refuse(parsed.error.issues.flatMap((issue) => explainIssue(issue, document, schema)));
}
/** Undoes what a web page or an editor adds: code fences, odd spaces, tabs. */
function withoutPasteMarks(text) {
    const indented = text
        .replace(/^```\w*[ \t]*$/gm, '')
        .replaceAll('\u00a0', ' ')
        .replace(/\u200b|\ufeff/g, '');
    // With tabs and spaces mixed, the nesting is a guess, so YAML's own error stands.
    return /^ +\S/m.test(indented)
        ? indented
        : indented.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
}
function syntaxProblems(document) {
    const problems = [...document.errors, ...document.warnings].map(({ code, pos, message }) => {
        const remedy = REMEDIES[code] ?? USUAL_REMEDY;
        return { offset: pos[0], message: `not valid YAML: ${(0,words/* firstLine */.TM)(message)}. ${remedy}` };
    });
    (0,dist/* visit */.YR)(document, {
        Node(_, node) {
            const offset = node.range?.[0] ?? 0;
            if ((0,dist/* isAlias */.Vj)(node) && !node.resolve(document)) {
                problems.push({ offset, message: `*${node.source} reads as a YAML alias. ${QUOTE_GLOBS}` });
            }
            else if ('type' in node && node.type === 'PLAIN' && /^[“”„‘’]/.test(String(node.source))) {
                problems.push({
                    offset,
                    message: `${node.source} has typographic quotes. Use " or ' instead.`,
                });
            }
        },
    });
    return problems.sort((a, b) => a.offset - b.offset);
}
/** A key with nothing after it, often a section with every line commented out, is not set. */
function withoutEmptyValues(value) {
    if (Array.isArray(value))
        return value.filter((item) => item !== null).map(withoutEmptyValues);
    if (typeof value !== 'object' || value === null)
        return value;
    const entries = Object.entries(value).filter(([, item]) => item !== null);
    return Object.fromEntries(entries.map(([key, item]) => [key, withoutEmptyValues(item)]));
}


/***/ }),

/***/ 79183:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ withVariables)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90131);


const VARIABLES = {
    AUDIT_PR_SCAN_DAYS: 'pr_scan_days',
    AUDIT_AUTO_CLOSE_THRESHOLD: 'auto_close_threshold',
    AUDIT_TAG_THRESHOLD: 'tag_threshold',
    AUDIT_ENABLE_VALIDATION: 'enable_validation',
    AUDIT_PARALLEL_LIMIT: 'parallel_limit',
};
/** Variables beat the config. */
function withVariables(audit, env) {
    const given = Object.entries(VARIABLES).flatMap(([name, key]) => {
        const text = env[name]?.trim();
        if (!text)
            return [];
        const parsed = _schema_js__WEBPACK_IMPORTED_MODULE_1__/* .auditSchema */ .d5.shape[key].safeParse(text);
        if (!parsed.success)
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${name} is "${text}". Give ${parsed.error.issues[0]?.message}.`);
        return [[key, parsed.data]];
    });
    return { ...audit, ...Object.fromEntries(given) };
}


/***/ }),

/***/ 79794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ cargoTranscript),
/* harmony export */   k: () => (/* binding */ compilerFindings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26921);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
// Reads what cargo prints with --message-format=json.



const span = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    file_name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    line_start: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    column_start: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    is_primary: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
    get expansion() {
        return zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ span }).nullish();
    },
});
const messageSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    message: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        level: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        message: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        code: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ code: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }).nullable(),
        spans: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(span),
    }),
});
/** The compiler's errors and warnings, each once though it is repeated for every target. */
function compilerFindings({ stdout }, workspace) {
    const rows = stdout.split('\n');
    if (!rows.some((row) => row.startsWith('{"reason":"build-finished"')))
        throw new Error('it did not finish its build');
    const findings = new Map();
    for (const row of rows.filter((each) => each.startsWith('{"reason":"compiler-message"'))) {
        const { level, message, code, spans } = messageSchema.parse(JSON.parse(row)).message;
        let place = spans.find(({ is_primary }) => is_primary);
        // Inside another crate's macro, the call is what the user can mend.
        while (place?.expansion && node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(place.file_name))
            place = place.expansion.span;
        if (!/^(error|warning)/.test(level) ||
            (!place && /^aborting due|warnings? emitted/.test(message)))
            continue;
        const found = {
            rule: code?.code ?? 'rustc',
            severity: level === 'warning' ? 'warning' : 'error',
            path: place ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, place.file_name) : null,
            line: place?.line_start,
            column: place?.column_start,
            message,
        };
        findings.set(JSON.stringify(found), found);
    }
    return [...findings.values()];
}
const PROGRESS = /^\s+(Compiling|Checking|Finished|Running|Doc-tests|Blocking|Locking) /;
const PASSED = /^(test .* \.\.\. (ok|ignored.*)|test result: ok\..*|running \d+ tests?)$/;
/** What cargo prints without --message-format=json, less its progress and what passed. */
function cargoTranscript({ stdout, stderr }) {
    const rows = stdout.split('\n').filter((row) => !PASSED.test(row));
    const seen = new Set();
    const readable = rows.flatMap((row) => {
        const event = row.startsWith('{"reason":') ? (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJsonLine */ .wz)(row) : undefined;
        if (event === undefined)
            return row;
        const rendered = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(event, 'message', 'rendered')) ?? '';
        // The compiler repeats an error for each target.
        const isNewError = /^error/.test(rendered) && !seen.has(rendered);
        seen.add(rendered);
        return isNewError ? rendered.trimEnd() : [];
    });
    const complaints = stderr.split('\n').filter((row) => !PROGRESS.test(row));
    return { stdout: readable.join('\n'), stderr: complaints.join('\n') };
}


/***/ }),

/***/ 83582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ testFunctions),
/* harmony export */   X: () => (/* binding */ readCargoTest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26921);
/* harmony import */ var _formats_test_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22630);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67391);
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79794);
// Reads what `cargo test` prints.





const STATUSES = {
    ok: 'passed',
    FAILED: 'failed',
    ignored: 'skipped',
};
function readCargoTest(output, workspace, declared) {
    const [error] = (0,_messages_js__WEBPACK_IMPORTED_MODULE_3__/* .compilerFindings */ .k)(output, workspace).filter(({ severity }) => severity === 'error');
    if (error) {
        const { findings } = (0,_formats_test_run_js__WEBPACK_IMPORTED_MODULE_1__/* .testOutcome */ .BD)([(0,_formats_test_run_js__WEBPACK_IMPORTED_MODULE_1__/* .brokenFile */ .Wd)(error)]);
        const stopped = 'ran no test, since the code does not compile';
        return { parsed: { findings, stopped }, listings: [], programs: [] };
    }
    const listings = output.stdout
        .split(/^running (?=\d+ tests?$)/m)
        .slice(1)
        .map((text) => {
        const records = recordsOf(text, workspace, declared);
        const hasDied = !/^test result: /m.test(text);
        const isCut = hasDied && !/ \.\.\. (ok|FAILED|ignored.*)\n$/.test(ownPart(text));
        const unfinished = isCut ? records.pop() : undefined;
        return { announced: parseInt(text), records, hasDied, unfinished };
    });
    const programs = programsOf(output);
    const excused = programs.some(({ hasFailed }) => hasFailed);
    const parsed = { ...(0,_formats_test_run_js__WEBPACK_IMPORTED_MODULE_1__/* .testOutcome */ .BD)(listings.flatMap(({ records }) => records)), excused };
    return { parsed, listings, programs };
}
/** The next program's listing opens with a line break. */
const ownPart = (text) => text.replace(/\n\n+$/, '\n');
const artifactSchema = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    package_id: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    target: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ kind: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()), name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), src_path: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() }),
    executable: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().nullable(),
});
function programsOf({ stdout, stderr }) {
    const sections = stderr.split(/^ +(?:Running|Doc-tests) /m).slice(1);
    return stdout
        .split('\n')
        .filter((row) => row.startsWith('{"reason":"compiler-artifact"') && row.includes('"executable":"'))
        .flatMap((row) => {
        const { package_id: id, target, executable } = artifactSchema.parse(JSON.parse(row));
        // Only the file of a test program has a hash in its name.
        const file = /[^\\/]+-[\da-f]{16}(\.\w+)?$/.exec(executable ?? '')?.[0];
        const section = file && sections.find((text) => text.split('\n', 1)[0]?.includes(file));
        if (!section)
            return [];
        const kind = target.kind.find((each) => /^(bin|test|example|bench)$/.test(each));
        return {
            name: target.name,
            source: target.src_path,
            // Before 1.77, an id is the name and more words.
            flags: [`--package=${id.split(' ')[0]}`, kind ? `--${kind}=${target.name}` : '--lib'],
            hasFailed: /^error: test failed/m.test(section),
            ending: /process didn't exit successfully: `.*` \((.*)\)$/m.exec(section)?.[1],
            complaint: section
                .replace(/^.*\n/, '')
                .replace(/^error: test failed[\s\S]*/m, '')
                .trim(),
        };
    });
}
function recordsOf(text, workspace, declared) {
    const [listing = ''] = text.split(/^failures:$/m);
    const details = new Map([...text.matchAll(/^---- (.+) stdout ----\n([\s\S]*?)(?=^---- |^failures:$)/gm)].map(([, name, printed = '']) => [name, printed]));
    const failed = new Set(text
        .split(/^failures:$/m)
        .slice(1)
        .at(-1)
        ?.match(/(?<=^ {4})\S.*/gm));
    const named = [
        ...listing.matchAll(/^test (.+?)(?: - (?:should panic|compile(?: fail)?))? \.\.\. (\w*)/gm),
    ];
    return named.map(([, written = '', word = '']) => {
        const trace = details.get(written) ?? '';
        // What a test's child process prints can stand in place of the word.
        const status = failed.has(written) ? 'failed' : (STATUSES[word] ?? 'passed');
        const message = trace.replace(/^[\s\S]*?panicked at .*\n|^note: run with .*/gm, '');
        const [, docFile, item, docLine] = /^(.+\.rs) - (.*?) ?\(line (\d+)\)$/.exec(written) ?? [];
        if (docFile)
            return {
                name: `doc test of ${item || 'the module'}`,
                path: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, docFile),
                line: Number(docLine),
                status,
                message,
            };
        const modules = written.split('::');
        const title = modules.pop() ?? written;
        const fit = ({ path: file }) => modules.filter((name) => file.split(/[\\/.]/).includes(name)).length;
        const [place] = (declared.get(title) ?? []).toSorted((a, b) => fit(b) - fit(a));
        const panicFile = /panicked at (.+?\.rs):\d+/.exec(trace)?.[1];
        return {
            name: written,
            title,
            path: place?.path ?? (panicFile ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, panicFile) : null),
            line: place?.line,
            status,
            message,
            trace,
        };
    });
}
/** The stable test harness names no files, so tests are looked up by the function under their attribute. */
function testFunctions(project) {
    const declared = new Map();
    for (const file of project.sources.filter((name) => name.endsWith('.rs'))) {
        let isMarked = false;
        for (const [index, row] of ((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, file) ?? '').split('\n').entries()) {
            isMarked ||= /#\[[\w:]*(test|quickcheck)/.test(row);
            const name = /\bfn (?:r#)?(\w+)/.exec(row)?.[1];
            if (name && isMarked)
                declared.set(name, [
                    ...(declared.get(name) ?? []),
                    { path: node_path__WEBPACK_IMPORTED_MODULE_0___default().join(project.folder, file), line: index + 1 },
                ]);
            isMarked &&= !name;
        }
    }
    return declared;
}


/***/ }),

/***/ 22630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ testOutcome),
/* harmony export */   Wd: () => (/* binding */ brokenFile),
/* harmony export */   hG: () => (/* binding */ lineInTrace),
/* harmony export */   s4: () => (/* binding */ asFlaky)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72998);



function testOutcome(records) {
    return {
        cases: records.map(({ name, title, suite, path, status, faults = 0 }) => ({
            name,
            title,
            ...(suite && { suite }),
            path,
            status,
            ...(faults > 1 && { faults }),
        })),
        findings: records.flatMap((record) => {
            if (record.flaky)
                return asFlaky(failure(record));
            return (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .hasFailed */ .WN)(record) ? failure(record) : [];
        }),
        ...(records.length === 0 && { skipped: 'no tests found' }),
    };
}
function asFlaky(found) {
    const message = `Passed on a second try: ${found.message}`;
    return { ...found, rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.flakyTest, severity: 'warning', message };
}
function failure(record) {
    const { name, path, status, fileBroken, message = '', trace = '' } = record;
    const cause = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(withoutStack(message || trace), 1500);
    return {
        rule: fileBroken
            ? _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testFileBroken
            : status === 'error'
                ? _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testError
                : _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testFailed,
        severity: 'error',
        path,
        line: (path && lineInTrace(`${trace}\n${message}`, path)) || record.line || (path ? 1 : null),
        test: fileBroken ? undefined : name,
        message: fileBroken ? cause : `${name}: ${cause || 'failed'}`,
    };
}
function withoutStack(text) {
    return text
        .replace(/^\s+at .*$/gm, '')
        .replace(/\n\s*\n/g, '\n')
        .trim();
}
/** The first line of `file` that a JavaScript or Python trace names. */
function lineInTrace(trace, file) {
    const tail = file.split(/[\\/]/).slice(-2);
    for (const parts of [tail, tail.slice(-1)]) {
        const spellings = [parts, parts.map(encodeURI)].map((each) => each.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt).join('[\\\\/]'));
        // A bare name must not match a namesake in another folder.
        const before = parts === tail ? '[\\s\\\\/("]' : '[\\s("]';
        const place = new RegExp(`(?:^|${before})(?:${spellings.join('|')})(?::| ?\\(|", line )(\\d+)`, 'm');
        const line = place.exec(trace)?.[1];
        if (line)
            return Number(line);
    }
    return null;
}
/** The record of a test file that could not be loaded. */
function brokenFile(cause) {
    return { ...cause, name: _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .WHOLE_FILE */ .JZ, status: 'error', fileBroken: true };
}


/***/ }),

/***/ 87505:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderWork: () => (/* binding */ renderWork),
/* harmony export */   renderWorkReport: () => (/* binding */ renderWorkReport),
/* harmony export */   workHeadline: () => (/* binding */ workHeadline)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90081);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96768);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14031);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(91894);




const MOST_LISTED = 200;
const COLORS = {
    achieved: 'green',
    partial: 'yellow',
    not_achieved: 'red',
    planned: 'dim',
};
const statusOf = ({ status }) => status.replace('_', ' ');
const titleOf = ({ task }) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)((0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)((0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .firstLine */ .TM)(task)), 80);
function describeCleanup({ removed, kept, freed_bytes: bytes }, isDryRun) {
    const [remove, free] = isDryRun ? ['Would remove', 'free'] : ['Removed', 'freed'];
    return `${remove} ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(removed.length, 'clone')} and ${free} ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .megabytes */ .ix)(bytes)}; ${kept.length} kept. The logs stay.`;
}
function workHeadline(result) {
    const { workstreams, remaining, cleanup, dry_run: isDryRun, agent, error } = result;
    if (cleanup)
        return describeCleanup(cleanup, isDryRun);
    const achieved = workstreams.filter(({ status }) => status === 'achieved').length;
    const count = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(workstreams.length, 'workstream');
    const tally = workstreams.length > 0 ? `${achieved} of ${count} achieved` : 'Nothing to work on';
    const done = isDryRun ? `${count} planned` : tally;
    const left = remaining.length > 0 ? `; ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(remaining.length, 'finding')} left` : '';
    return `${done} ${agent ? `with an agent (${agent})` : 'without an agent'}${left}.${error ? ` Stopped early: ${error}` : ''}`;
}
const cleanupRows = ({ cleanup }) => [
    ...(cleanup?.removed ?? []).map(({ branch, pull_request: pull, bytes }) => `${branch}: merged in #${pull}, ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .megabytes */ .ix)(bytes)}`),
    ...(cleanup?.kept ?? []).map(({ branch, reason }) => `${branch}: kept, since ${reason}`),
];
const describeCycle = ({ findings, fixed, not_fixed: open, listed }, index) => `Cycle ${index + 1}: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(findings, 'finding')}; ${fixed} fixed, ${open} not fixed, ${listed} listed`;
const cycleRows = ({ cycles, dry_run: isDryRun }) => isDryRun ? [] : cycles.map(describeCycle);
function terminalRows(workstream, paint) {
    const { status, branch, kind, pull_request: pull, failure, report, folder, after } = workstream;
    const notes = [
        pull && `pull request #${pull}`,
        status === 'planned' && after.length > 0 && `after ${after.join(', ')}`,
    ];
    const details = [
        failure && `${failure.step}: ${failure.message}`,
        failure?.output.split('\n').slice(0, 8).join('\n'),
        failure && folder && `Log and clone: ${folder}`,
        !branch && report,
    ];
    const state = paint(COLORS[status], statusOf(workstream).padEnd(12));
    return [
        [state, branch ?? `${kind}: ${titleOf(workstream)}`, ...notes].filter(Boolean).join('  '),
        ...(0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .present */ .Eb)(details).flatMap((detail) => detail.split('\n').map((line) => `    ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(line)}`)),
    ];
}
function renderWork(result, paint) {
    const left = [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(result.remaining, ({ reason }) => reason)].map(([reason, same]) => {
        const rules = [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(same, ({ rule }) => rule)].map(([rule, own]) => `${own.length} ${rule}`);
        return `Left, since ${reason}: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .listSome */ .XT)(rules, 6)}`;
    });
    const notes = result.notices.map((note) => (note.startsWith('Warning') ? note : `Note: ${note}`));
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)([
        [...result.workstreams.flatMap((each) => terminalRows(each, paint)), ...cleanupRows(result)],
        [...cycleRows(result), ...left, ...notes],
        workHeadline(result),
    ]);
}
function tableOf(workstreams) {
    const rows = workstreams.map((each, index) => {
        const { issue, branch, rounds, pull_request: pull, duration, findings } = each;
        const fixed = findings.targeted > 0 ? `${findings.fixed} of ${findings.targeted}` : '';
        return [
            index + 1,
            (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeMarkdown */ .FV)(titleOf(each)),
            issue ? `#${issue}` : '',
            statusOf(each),
            (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeMarkdown */ .FV)(branch ?? ''),
            fixed,
            rounds,
            pull ? `#${pull}` : '',
            `${duration.toFixed(1)} s`,
        ];
    });
    const heads = ['Task', 'Issue', 'Status', 'Branch', 'Fixed', 'Rounds', 'Pull request', 'Time'];
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .table */ .tp)(['', ...heads], rows);
}
function sectionOf(workstream, index) {
    const { failure, report, branch } = workstream;
    if (!failure && !report)
        return [];
    return [
        `## ${index + 1}. ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeMarkdown */ .FV)(titleOf(workstream))}`,
        failure && `Failed at **${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeMarkdown */ .FV)(failure.step)}**. ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeMarkdown */ .FV)(failure.message)}`,
        failure?.output && (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)((0,_model_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(failure.output, 10_000)),
        // An agent's answer may hold any markup; a port's matrix is ours.
        report && (branch ? report : (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .codeBlock */ .DV)(report)),
    ];
}
const leftoverRow = ({ level, path, line, rule, message }) => `- ${level} \`${rule}\` ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeMarkdown */ .FV)(`${path}:${line}: ${message}`)}`;
function leftoverList({ remaining }) {
    return [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(remaining, ({ reason }) => reason)].flatMap(([reason, same]) => {
        const rows = same.slice(0, MOST_LISTED).map(leftoverRow);
        const cut = same.length - rows.length;
        const rest = cut > 0 && `And ${cut} more, in the JSON result.`;
        return [`## Left, since ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeMarkdown */ .FV)(reason)}`, rows.join('\n'), rest];
    });
}
function renderWorkReport(result) {
    const { workstreams, notices, commit } = result;
    const notes = [...cleanupRows(result), ...cycleRows(result), ...notices].map((row) => `- ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeMarkdown */ .FV)(row)}`);
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .paragraphs */ .qN)([
        '# qc work',
        `${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeMarkdown */ .FV)(workHeadline(result))} Started from \`${commit.slice(0, 7)}\`.`,
        workstreams.length > 0 && tableOf(workstreams),
        notes,
        ...workstreams.flatMap(sectionOf),
        ...leftoverList(result),
    ]);
}


/***/ }),

/***/ 20680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ cloneModules),
/* harmony export */   u: () => (/* binding */ linkModules)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8196);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);





const TOOL_CACHES = /^\.(cache|tmp|vite(-temp|st)?)$/;
/**
 * Makes `to` a node_modules with the packages of `from`. Links to the workspace's own packages,
 * which lead into `root`, lead into `copy` instead.
 */
function linkModules(from, to, root, copy) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(to, { recursive: true });
    for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(from, { withFileTypes: true })) {
        const [source, link] = [node_path__WEBPACK_IMPORTED_MODULE_1___default().join(from, entry.name), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, entry.name)];
        // Yarn runs no script without its record of the install.
        if (entry.name === '.yarn-state.yml')
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(source, link);
        if (entry.isFile() || TOOL_CACHES.test(entry.name))
            continue;
        if (entry.name.startsWith('@') && entry.isDirectory()) {
            linkModules(source, link, root, copy);
            continue;
        }
        const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(root, (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .realPath */ .Ye)(source));
        const isMember = inside !== null && !inside.split('/').includes('node_modules');
        (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(isMember ? node_path__WEBPACK_IMPORTED_MODULE_1___default().join(copy, inside) : source, link, source);
    }
}
/** As `linkModules`, but with hard links, for a bundler that refuses a link out of its root. */
function cloneModules(from, to, root, copy) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(to, { recursive: true });
    for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(from, { withFileTypes: true })) {
        if (!TOOL_CACHES.test(entry.name))
            cloneEntry(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(from, entry.name), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, entry.name), root, copy);
    }
}
function cloneEntry(source, clone, root, copy) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(source);
    if (stat.isDirectory())
        return cloneModules(source, clone, root, copy);
    if (!stat.isSymbolicLink()) {
        try {
            return node_fs__WEBPACK_IMPORTED_MODULE_0___default().linkSync(source, clone);
        }
        catch (error) {
            if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'EXDEV', 'EPERM', 'EMLINK'))
                throw error;
            return node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(source, clone);
        }
    }
    const written = node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(source);
    if (!node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(written))
        return (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(written, clone, source);
    const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(root, written);
    // A copy of the base has links to the head's packages.
    if (inside === null && node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(written, { throwIfNoEntry: false }))
        cloneEntry(written, clone, root, copy);
    else
        (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(inside === null ? written : node_path__WEBPACK_IMPORTED_MODULE_1___default().join(copy, inside), clone, source);
}


/***/ }),

/***/ 8196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeLink)
/* harmony export */ });
/* unused harmony export linkType */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);


/** On Windows anyone may make a junction, but it can lead only to a folder. */
function linkType(platform, isFile) {
    if (platform !== 'win32')
        return null;
    return isFile ? 'file' : 'junction';
}
/**
 * Makes `link` lead to `target`, a file or a folder. Where the target is in a copy that is still
 * being made, `original` is what it will be a copy of.
 */
function makeLink(target, link, original = target) {
    const { platform } = process;
    const isFile = platform === 'win32' && node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(original, { throwIfNoEntry: false })?.isFile();
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(target, link, linkType(platform, isFile === true));
    }
    catch (error) {
        // Windows lets only administrators and developer mode link to a file.
        if (!isFile || !(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCode */ .up)(error, 'EPERM'))
            throw error;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(original, link, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_EXCL);
    }
}


/***/ }),

/***/ 88812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runWork: () => (/* binding */ runWork)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/engine/options.ts
var engine_options = __webpack_require__(39052);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(45595);
// EXTERNAL MODULE: ./src/engine/session.ts + 1 modules
var engine_session = __webpack_require__(37739);
// EXTERNAL MODULE: ./src/engine/start.ts
var engine_start = __webpack_require__(35798);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/output-names.ts
var output_names = __webpack_require__(13217);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
;// CONCATENATED MODULE: ./src/model/work.ts
const isDone = ({ workstreams, error }) => !error && workstreams.every(({ status }) => status === 'achieved' || status === 'planned');

// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/report/work.ts
var work = __webpack_require__(87505);
// EXTERNAL MODULE: ./src/system/files.ts
var system_files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
;// CONCATENATED MODULE: ./src/work/branch-name.ts


const LONGEST_SLUG = 50;
function slugOf(task) {
    return task
        .normalize()
        .toLowerCase()
        .replace(/\s/g, '-')
        .replace(/[^a-z0-9-]/g, '')
        .replace(/-+/g, '-')
        .replace(/^-/, '')
        .slice(0, LONGEST_SLUG)
        .replace(/-$/, '');
}
/** The full name, since `--branch` would expand `@{-1}`. */
async function isBranchName(root, name) {
    if (/^(-|refs\/|HEAD$|@$)|\0/.test(name))
        return false;
    return (await (0,git/* tryGit */.Ii)(root, ['check-ref-format', `refs/heads/${name}`])).exitCode === 0;
}
/** Gives the branches of one run their names, no two alike. */
class BranchNames {
    constructor(root, prefix, notify) {
        this.root = root;
        this.prefix = prefix;
        this.notify = notify;
        this.taken = new Set();
    }
    static async create(root, prefix, notify) {
        if (!(await isBranchName(root, `${prefix}/x`)))
            throw new errors/* UsageError */.eb(`${JSON.stringify(prefix)} cannot start a branch's name. Give --branch-prefix a word such as "fix".`);
        return new BranchNames(root, prefix, notify);
    }
    async reserve(name) {
        if (!(await isBranchName(this.root, name)))
            throw new errors/* UsageError */.eb(`${JSON.stringify(name)} is no valid name for a branch. Correct it, or leave it out.`);
        if (this.taken.has(name))
            throw new errors/* UsageError */.eb(`Two workstreams name the branch ${name}. Give each its own.`);
        this.taken.add(name);
    }
    /** The name, unless the run has given it out already. Work without an issue has the number 0. */
    plain(issue, task) {
        return `${this.prefix}/issue-${issue ?? 0}-${slugOf(task)}`;
    }
    async make(issue, task) {
        const name = slugOf(task) ? this.numbered(this.plain(issue, task)) : await this.unnamed();
        await this.reserve(name);
        return name;
    }
    numbered(stem) {
        let name = stem;
        for (let count = 2; this.taken.has(name); count++)
            name = `${stem}-${count}`;
        return name;
    }
    async unnamed() {
        for (let time = Math.floor(Date.now() / 1000);; time++) {
            const name = `${this.prefix}/task-unnamed-${time}`;
            if (this.taken.has(name) || (await (0,git/* resolveCommit */.WL)(this.root, `refs/heads/${name}`)))
                continue;
            this.notify(`Warning: a task has no letter or digit that a branch's name can hold, so its branch is ${name}.`);
            return name;
        }
    }
}

// EXTERNAL MODULE: ./src/backlog/tend.ts + 1 modules
var tend = __webpack_require__(44508);
// EXTERNAL MODULE: ./src/github/connect.ts
var connect = __webpack_require__(67441);
// EXTERNAL MODULE: ./src/github/failure.ts
var failure = __webpack_require__(28881);
// EXTERNAL MODULE: ./src/model/groups.ts
var model_groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/backlog/master-text.ts
var master_text = __webpack_require__(50565);
// EXTERNAL MODULE: ./src/model/audit.ts
var audit = __webpack_require__(81078);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./src/report/layout.ts
var layout = __webpack_require__(91894);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/scope/classify.ts
var classify = __webpack_require__(42492);
// EXTERNAL MODULE: ./src/syntax/languages.ts
var languages = __webpack_require__(51212);
// EXTERNAL MODULE: ./src/syntax/source-file.ts
var source_file = __webpack_require__(47573);
;// CONCATENATED MODULE: ./src/work/same-code.ts


/** Null for a file that is no code. */
async function parseCode(file, text) {
    const kind = (0,languages/* kindOf */.I)(file, text);
    return kind?.grammar ? source_file/* SourceFile */.s.parse(file, text, kind) : null;
}
/** The text without its comments; null for a file that is no code. */
async function codeOf(file, text) {
    const tree = (await parseCode(file, text))?.tree;
    if (!tree)
        return null;
    const pieces = tree.comments.map(({ start }, index) => tree.text.slice(tree.comments[index - 1]?.end ?? 0, start));
    return pieces.join('') + tree.text.slice(tree.comments.at(-1)?.end ?? 0);
}
/** Whether two versions of a file differ in comments and spacing alone. */
async function hasSameCode(file, before, after) {
    // Where indentation is syntax, it counts.
    const spacing = /\.(py|gd)$/.test(file) ? /\s*\n|\s+$/g : /\s+/g;
    const [old, now] = [await codeOf(file, before), await codeOf(file, after)];
    return old !== null && old.replace(spacing, '') === now?.replace(spacing, '');
}

;// CONCATENATED MODULE: ./src/work/assertions.ts
// The guard sees tests that go or are skipped. This sees those that stay and check less.




const ASSERTION = /\b(assert\w*|Assert\.\w+|(?<!\.)expect(?=\()|raises|require\.\w+|t\.(Error|Fatal)\w*)\b(?![!\s(]*(true|True|1)\s*($|[),;]))/gm;
const IMPORT = /^\s*(import|from|use) .*/gm;
async function countAt(root, commit, files) {
    let count = 0;
    for (const [file, bytes] of await (0,git/* readAtCommit */.zX)(root, commit, files))
        count +=
            (await codeOf(file, (0,system_text/* decodeText */.g7)(bytes)))?.replace(IMPORT, '').match(ASSERTION)?.length ?? 0;
    return count;
}
/** How many fewer the changed test files hold; one that can never fail is not counted. */
async function lostAssertions(clone, commit) {
    const changed = await clone.changedFiles(commit);
    const files = changed.filter((file) => (0,classify/* isTest */.Nu)(file) || file.endsWith('.rs'));
    const before = await countAt(clone.root, clone.start, files);
    return before - (await countAt(clone.root, commit, files));
}

// EXTERNAL MODULE: ./src/backlog/topics.ts
var backlog_topics = __webpack_require__(78447);
;// CONCATENATED MODULE: ./src/work/assignment.ts


const countFindings = (targets) => (0,model_groups/* sumOf */.XN)(targets, ({ findings }) => Math.max(findings.length, 1));
/** Whether all the lines at fault are in the text. */
function isStillWritten({ marks }, text) {
    const written = new Set(text?.split('\n').map(backlog_topics/* markOf */.Fg));
    return marks.every((mark) => written.has(mark));
}

// EXTERNAL MODULE: ./src/audit/audit-file.ts + 1 modules
var audit_file = __webpack_require__(46184);
// EXTERNAL MODULE: ./src/audit/conclude.ts
var conclude = __webpack_require__(86466);
// EXTERNAL MODULE: ./src/audit/registry.ts + 70 modules
var registry = __webpack_require__(96974);
;// CONCATENATED MODULE: ./src/work/explained-away.ts





/** The new text, with blanks for the comments that the old one lacks. */
async function withoutAddedComments({ path, before, after }) {
    const commentsIn = async (text) => (await parseCode(path, text))?.tree.comments ?? [];
    const old = new Set((await commentsIn(before)).map(({ text }) => text));
    return (await commentsIn(after))
        .filter(({ text }) => !old.has(text))
        .reduce((all, { start, end, text }) => all.slice(0, start) + text.replace(/./g, ' ') + all.slice(end), after);
}
async function countIn(path, text, rule, severity) {
    // Comments count for no length, so the limit is of no account.
    const file = await (0,audit_file/* auditFile */.UA)(path, text, [rule], { module_loc_limit: Infinity });
    const found = await (0,conclude/* conclude */.E)(file?.state === 'audited' ? [file] : [], [rule], {
        files: [path],
        read: () => Promise.resolve(null),
        linesDaysAgo: () => Promise.resolve(null),
    });
    return found.filter(({ level }) => (0,audit/* reaches */.O6)(level, severity)).length;
}
/** Whether the rule would find more, were it not for the comments that the edit added. */
async function isExplainedAway(edit, ruleId, severity) {
    const [rule, bare] = [registry/* RULE_BY_ID */.B.get(ruleId), await withoutAddedComments(edit)];
    if (!rule || bare === edit.after)
        return false;
    const count = (text) => countIn(edit.path, text, rule, severity);
    return (await count(bare)) > (await count(edit.after));
}

// EXTERNAL MODULE: ./node_modules/@babel/parser/lib/index.js
var lib = __webpack_require__(5429);
;// CONCATENATED MODULE: ./src/work/recipe/values.ts

const PLACEHOLDER = /\{\{\s*([A-Za-z_][\w.]*)\s*\}\}/g;
function lookUp(values, name) {
    const value = values.get(name);
    if (value !== undefined)
        return value;
    throw new errors/* CheckError */.tl(`There is no value "${name}"`, {
        remedy: `Give it with --set ${name}=..., in the recipe's context, or as an earlier step's output.`,
    });
}
/** In one pass, so a value that holds `{{name}}` stays as it is. */
const fill = (template, values) => template.replace(PLACEHOLDER, (_, name) => lookUp(values, name));

;// CONCATENATED MODULE: ./src/work/recipe/condition.ts
// Conditions are parsed as JavaScript, and only names, literals, comparisons and logic are evaluated.



const WORDS = {
    and: '&&',
    or: '||',
    not: '!',
    True: 'true',
    False: 'false',
};
const QUOTED_OR_WORD = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|(?<![\w.])\w+/g;
const refuse = (problem) => new errors/* CheckError */.tl(`A condition cannot be evaluated: ${problem}`, {
    remedy: "Use names, 'text', numbers, == != < <= > >= in, and, or, not and brackets.",
});
const isTrue = (value) => !/^(|false|no|0)$/i.test(value.trim());
function numberOf(value) {
    if (value.trim() === '' || Number.isNaN(Number(value)))
        throw refuse(`"${value.slice(0, 40)}" is no number`);
    return Number(value);
}
const COMPARISONS = {
    '==': (left, right) => left === right,
    '!=': (left, right) => left !== right,
    in: (left, right) => right.includes(left),
    '<': (left, right) => numberOf(left) < numberOf(right),
    '<=': (left, right) => numberOf(left) <= numberOf(right),
    '>': (left, right) => numberOf(left) > numberOf(right),
    '>=': (left, right) => numberOf(left) >= numberOf(right),
};
function nameOf(node) {
    if (node.type === 'Identifier')
        return node.name;
    if (node.type === 'MemberExpression' && !node.computed)
        return `${nameOf(node.object)}.${nameOf(node.property)}`;
    throw refuse('it holds more than names, values and comparisons');
}
function compile(node) {
    if (node.type === 'StringLiteral')
        return (values) => fill(node.value, values);
    if (node.type === 'NumericLiteral' || node.type === 'BooleanLiteral')
        return () => String(node.value);
    if (node.type === 'UnaryExpression' && node.operator === '!') {
        const term = compile(node.argument);
        return (values) => String(!isTrue(term(values)));
    }
    if (node.type === 'LogicalExpression' && node.operator !== '??') {
        const terms = [node.left, node.right].map(compile);
        const join = node.operator === '&&' ? 'every' : 'some';
        return (values) => String(terms[join]((term) => isTrue(term(values))));
    }
    if (node.type === 'BinaryExpression') {
        const compare = COMPARISONS[node.operator.slice(0, 2)];
        if (!compare)
            throw refuse(`${node.operator} is not known`);
        // `not a == b` would bind as JavaScript has it, which is not how it reads.
        if (node.left.type === 'UnaryExpression' && !node.left.extra?.parenthesized)
            throw refuse('"not" needs brackets around the comparison');
        const [left, right] = [compile(node.left), compile(node.right)];
        return (values) => String(compare(left(values), right(values)));
    }
    const name = nameOf(node);
    return (values) => lookUp(values, name);
}
function parseCondition(written) {
    const source = written.replace(new RegExp(`${QUOTED_OR_WORD.source}|${PLACEHOLDER.source}`, 'g'), (match, name) => name ?? (Object.hasOwn(WORDS, match) ? (WORDS[match] ?? '') : match));
    let tree;
    try {
        tree = (0,lib/* parseExpression */.YK)(source);
    }
    catch (error) {
        throw refuse(`${JSON.stringify(written)} does not parse (${(0,errors/* messageOf */.bD)(error)})`);
    }
    const term = compile(tree);
    return (values) => isTrue(term(values));
}

;// CONCATENATED MODULE: ./src/work/recipe/runner.ts




const failedStep = (message, text = '') => ({ passed: false, message, text });
class StepFailed extends Error {
    constructor(failure) {
        super(failure.message);
        this.failure = failure;
    }
}
function asFailed(error) {
    // The gate in a clone cannot start when the change breaks its config, say.
    if (error instanceof errors/* UsageError */.eb)
        return failedStep(error.message);
    if (!(error instanceof errors/* CheckError */.tl))
        throw error;
    return failedStep(`${error.message}. ${error.details.remedy}`, error.details.output);
}
const failureOf = (step, { message = 'It failed.', text }) => new StepFailed({ step, message, output: text });
function boundOf(written, values) {
    const bound = fill(written, values).trim();
    if (/^[1-9]\d*$/.test(bound))
        return Number(bound);
    throw new errors/* CheckError */.tl(`max_iterations is "${bound}"`, {
        remedy: 'Give a whole number, 1 or more.',
    });
}
/** Runs a recipe's steps in order. Nested recipes share its values. */
class RecipeRun {
    constructor(hands, values) {
        this.hands = hands;
        this.values = values;
        /** The output of the last step that ran. */
        this.last = '';
        /** What the steps that may fail said since an iteration began. */
        this.complaints = [];
    }
    /** Throws StepFailed. */
    async run({ context, steps }, outer = '') {
        for (const [name, value] of Object.entries(context))
            if (!this.values.has(name))
                this.values.set(name, value);
        for (const step of steps) {
            const name = outer + step.id;
            try {
                await this.take(step, name);
            }
            catch (error) {
                throw error instanceof StepFailed ? error : failureOf(name, asFailed(error));
            }
        }
    }
    async take(step, name) {
        if (step.condition !== undefined && !parseCondition(step.condition)(this.values))
            return this.hands.skip(name);
        if (step.for_each === undefined)
            return this.repeat(step, name);
        const lines = lookUp(this.values, step.for_each).split('\n');
        for (const item of lines.filter((line) => line.trim())) {
            this.values.set('item', item);
            await this.repeat(step, `${name}[${item}]`);
        }
    }
    async repeat(step, name) {
        const { until, max_iterations: most } = step;
        if (until === undefined || most === undefined)
            return this.once(step, name);
        const [isReached, bound] = [parseCondition(until), boundOf(most, this.values)];
        for (let iteration = 1; iteration <= bound; iteration++) {
            this.values.set('iteration', String(iteration));
            this.complaints = [];
            await this.once(step, name);
            if (isReached(this.values))
                return;
        }
        const message = `"${until}" still does not hold after ${(0,words/* plural */.LS)(bound, 'iteration')}.`;
        throw failureOf(name, failedStep(message, this.complaints.join('\n') || this.last));
    }
    async once(step, name) {
        const result = await this.perform(step, name);
        this.last = result.text.trim();
        if (!result.passed)
            this.complaints.push(`${name}: ${this.last || result.message}`);
        if (step.output)
            this.values.set(step.output, this.last).set(`${step.output}.passed`, String(result.passed));
        if (!result.passed && !step.may_fail)
            throw failureOf(name, result);
    }
    async perform(step, name) {
        const { hands, values } = this;
        const { nested, gate, prompt, command = '', timeout } = step;
        if (nested) {
            try {
                const steps = nested.steps.map((each) => ({ ...each, timeout: each.timeout ?? timeout }));
                await this.run({ ...nested, steps }, `${name}/`);
                return { passed: true, text: this.last };
            }
            catch (error) {
                if (!(error instanceof StepFailed && step.may_fail))
                    throw error;
                return failedStep(error.message, error.failure.output);
            }
        }
        // A step that cannot even be put together is a mistake in the recipe, whatever `may_fail` says.
        const filled = fill(prompt ?? command, values);
        if (gate)
            return hands.watch(name, () => hands.gate(gate, values, timeout));
        if (prompt !== undefined)
            return hands.watch(name, () => hands.prompt(filled, step));
        return hands.watch(name, () => hands.command(command, values, timeout));
    }
}

;// CONCATENATED MODULE: ./src/work/judge.ts










const MOST_SHOWN = 40;
/** A comment is the fix for these; for the others it only silences the rule. */
const FIXED_BY_WORDS = /^(doc_gaps|documentation|stale-todo|unexplained-unsafe|hardcoded-secret)$/;
const refusal = (step, message, text = '') => ({
    ...failedStep(message, text),
    status: 'not_achieved',
    fixed: 0,
    step,
});
function listFindings(findings) {
    const rows = findings.slice(0, MOST_SHOWN).map(({ path, line, rule, message }) => {
        return `${path ?? '.'}${line ? `:${line}` : ''} ${rule}: ${message}`;
    });
    const rest = findings.length - rows.length;
    return (0,layout/* present */.Eb)([...rows, rest > 0 && `And ${rest} more.`]).join('\n');
}
const whyFailed = ({ reasons }) => reasons.flatMap(({ level, message }) => (level === 'fail' ? message : [])).join('; ');
function gateRefusal(result) {
    if (result.verdict !== 'FAIL')
        return null;
    const found = result.findings.filter(({ severity, change }) => severity === 'error' && change !== 'existing');
    const broken = result.projects
        .flatMap(({ checks }) => checks)
        .flatMap(({ status, remedy, output }) => (status === 'error' ? [remedy, output] : []));
    const isHollow = found.some(({ phase }) => phase === 'guard');
    const message = `${isHollow ? 'The change weakens the checks' : 'The gate failed'}: ${whyFailed(result)}.`;
    return refusal('gate', message, (0,layout/* present */.Eb)([listFindings(found), ...broken]).join('\n'));
}
class Judge {
    constructor(clone, runs, targets, 
    /** Earlier fixes may have taken some of its findings. */
    isStacked) {
        this.clone = clone;
        this.runs = runs;
        this.targets = targets;
        this.isStacked = isStacked;
        /** By tree, so that a recipe's own gate step is not run twice. */
        this.known = new Map();
    }
    async of(commit, seconds) {
        if (!commit)
            return refusal('change', 'Nothing was changed.');
        const tree = await (0,git/* treeOf */.g7)(this.clone.root, commit);
        const judgement = this.known.get(tree) ?? (await this.decide(commit, seconds));
        this.known.set(tree, judgement);
        return judgement;
    }
    async decide(commit, seconds) {
        const { clone, runs, targets } = this;
        const change = { base: clone.start, gate: 'new' };
        const { result } = await runs
            .gate({ ...change, guard: 'fail' }, seconds)
            .finally(() => clone.tidy(commit));
        const refused = gateRefusal(result);
        if (refused)
            return refused;
        const lost = await lostAssertions(clone, commit);
        if (lost > 0)
            return refusal('gate', `The change weakens the checks: the tests lose ${(0,words/* plural */.LS)(lost, 'assertion')}.`);
        if (targets.length === 0)
            return { status: 'achieved', passed: true, step: 'gate', fixed: 0, text: result.verdict };
        return this.byAudit(await runs.audit({ ...change, categories: [...audit/* CATEGORIES */.R6] }, seconds));
    }
    async byAudit(run) {
        const { result, scope } = run;
        if (!result.complete)
            return refusal('audit', `The audit is incomplete: ${whyFailed(result)}.`);
        const { targets } = this;
        const isTargeted = (found) => targets.some(({ rule, path }) => rule === found.rule && path === found.path);
        const quoted = targets.filter(({ rule }) => rule === audit/* AGENT_RULE */.dY);
        const stillWritten = quoted.filter((target) => isStillWritten(target, scope.read(target.path)));
        const left = result.findings.filter(isTargeted);
        const open = left.length + stillWritten.length;
        const total = countFindings(targets);
        const hidden = await this.hidden(run, left);
        if (hidden.length > 0)
            return refusal('audit', `The findings in ${(0,words/* listSome */.XT)(hidden)} are hidden from the audit, not fixed: change the code itself.`);
        const added = result.findings.filter((found) => found.change === 'new' &&
            (0,audit/* reaches */.O6)(found.level ?? 'info', 'medium') &&
            !isTargeted(found) &&
            targets.some(({ path }) => path === found.path));
        if (added.length > 0)
            return refusal('audit', 'The change trades findings for new ones.', listFindings(added));
        const gone = result.fixed.filter(isTargeted).length + quoted.length - stillWritten.length;
        if (open + gone < (this.isStacked ? 1 : total))
            return refusal('audit', 'The code at fault was moved, not fixed, or was gone before this change.');
        if (open === 0) {
            const text = `${(0,words/* plural */.LS)(total, 'finding')} gone`;
            return { status: 'achieved', passed: true, step: 'audit', fixed: total, text };
        }
        const unchanged = stillWritten.map(({ path }) => `${path}: the quoted code is unchanged`);
        const message = `The audit still finds ${open} of ${(0,words/* plural */.LS)(total, 'finding')}.`;
        const refused = refusal('audit', message, [listFindings(left), ...unchanged].join('\n').trim());
        return open < total ? { ...refused, status: 'partial', fixed: total - open } : refused;
    }
    /** Files that the audit no longer reads in full, or in which comments made findings go. */
    async hidden({ result: { audit }, scope }, left) {
        const files = [...new Set(this.targets.map(({ path }) => path))];
        const atStart = await (0,git/* readAtCommit */.zX)(this.clone.root, this.clone.start, files);
        const hidden = new Set(audit?.files.skipped.map(({ path }) => path).filter((file) => files.includes(file)));
        for (const target of this.targets) {
            const { path, rule, category } = target;
            if (FIXED_BY_WORDS.test(rule) || FIXED_BY_WORDS.test(category))
                continue;
            const own = left.filter((found) => found.path === path && found.rule === rule);
            const [old, after] = [atStart.get(path), scope.read(path)];
            if (!old || after === null || own.length >= countFindings([target]))
                continue;
            const before = (0,system_text/* decodeText */.g7)(old);
            if (before === after)
                continue;
            if ((await hasSameCode(path, before, after)) ||
                (await isExplainedAway({ path, before, after }, rule, audit?.severity ?? 'medium')))
                hidden.add(path);
        }
        return [...hidden];
    }
}

;// CONCATENATED MODULE: ./src/work/remove-imports.ts
// The safe fix for `unused-import`. A linter's own would also take the re-exports that the audit spares.


const listed = (parent) => parent.children.filter(({ type, field }) => type !== 'comment' && field !== 'module_name');
/** With its line and the comment on it, where it has the line to itself. */
function wholeLine({ tree: { text }, start, end }, separator) {
    const lineStart = text.lastIndexOf('\n', start - 1) + 1;
    const rest = new RegExp(`^[ \\t]*${separator}[ \\t]*((#|//).*)?(\\r?\\n|$)`).exec(text.slice(end));
    return rest && text.slice(lineStart, start).trim() === ''
        ? [lineStart, end + rest[0].length]
        : null;
}
function withoutItems(items, gone) {
    const lastKept = items.findLastIndex((item) => !gone.has(item));
    return items.flatMap((item, index) => {
        if (!gone.has(item))
            return [];
        const [previous, next] = [items[index - 1], items[index + 1]];
        const inLine = index < lastKept || !previous
            ? [item.start, next?.start ?? item.end]
            : [previous.end, item.end];
        // Only brackets allow the comma that the last line would leave behind.
        const isInBrackets = /[)}]$/.test(item.parent?.text ?? '');
        return [(isInBrackets && wholeLine(item, ',?')) || inLine];
    });
}
/** The widest node that holds nothing but what goes. */
function widen(gone) {
    const holders = /^(named_imports|import_clause|import_(from_)?statement|object_pattern|variable_declarator|(lexical|variable)_declaration)$/;
    for (const node of gone) {
        const { parent } = node;
        if (!parent || !holders.test(parent.type))
            continue;
        const items = listed(parent).filter(({ field }) => !/^(source|value|type)$/.test(field));
        if (items.every((item) => gone.has(item) || item.type === 'import_attribute'))
            gone.add(parent);
    }
}
function withoutStatements(statements, parent, isPython) {
    const leavesEmptyBlock = isPython && parent.type === 'block' && listed(parent).length === statements.length;
    return statements.map((node, index) => {
        if (leavesEmptyBlock && index === 0)
            return [node.start, node.end, 'pass'];
        const emptyStatement = isPython ? 'pass' : parent.type === 'program' ? '' : ';';
        return wholeLine(node, ';?') ?? [node.start, node.end, emptyStatement];
    });
}
function apply(text, edits) {
    let [done, edited] = [0, ''];
    for (const [start, end, replacement = ''] of edits.sort(([a], [b]) => a - b)) {
        edited += text.slice(done, Math.max(start, done)) + replacement;
        done = Math.max(done, end);
    }
    const result = edited + text.slice(done);
    return /^\s*\n/.test(text) ? result : result.replace(/^(\r?\n)+/, '');
}
/** The text without the imports that start at these places, given as `line:column`. */
async function removeImports(path, text, places) {
    const file = await parseCode(path, text);
    if (!file)
        return text;
    const gone = new Set(file.imports
        .flatMap(({ bindings }) => bindings.map(({ node }) => node))
        .filter(({ line, column }) => places.has(`${line}:${column}`)));
    widen(gone);
    const outermost = [...gone].filter(({ parent }) => parent && !gone.has(parent));
    const edits = [...(0,model_groups/* groupBy */.$z)(outermost, ({ parent }) => parent)].flatMap(([parent, nodes]) => nodes.some(({ type }) => /_(statement|declaration)$/.test(type))
        ? withoutStatements(nodes, parent, file.language === 'python')
        : withoutItems(listed(parent), gone));
    return apply(text, edits);
}

;// CONCATENATED MODULE: ./src/work/fixers.ts
// What a workstream does with no agent.







const FIXABLE_RULE = 'unused-import';
const ABOUT_LINT = /\b(lint\w*|(re)?format\w*|ruff|eslint|prettier|biome|clippy|rustfmt|gofmt|unused imports?|auto-?fix\w*|safe fix\w*)\b/i;
const BYTE_ORDER_MARK = '\ufeff';
const isForFixers = ({ task, targets, kind }) => targets.length > 0 || (ABOUT_LINT.test(task) && (kind === 'development' || kind === 'operation'));
async function removeUnusedImports({ due, clone }) {
    const findings = due.assignment.targets.flatMap((target) => target.findings);
    const untouched = [];
    for (const [file, own] of (0,model_groups/* groupBy */.$z)(findings, (found) => found.path)) {
        const absolute = external_node_path_default().join(clone.root, file);
        const bytes = external_node_fs_default().readFileSync(absolute);
        const text = bytes.toString();
        // Writing it back as UTF-8 would change every other character too.
        if (!Buffer.from(text).equals(bytes)) {
            untouched.push(`${file} is not in UTF-8, and was left as it is.`);
            continue;
        }
        const mark = text.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : '';
        const places = new Set(own.map(({ line, column }) => `${line}:${column}`));
        external_node_fs_default().writeFileSync(absolute, mark + (await removeImports(file, text.slice(mark.length), places)));
    }
    return { passed: true, text: [(0,words/* plural */.LS)(findings.length, 'import'), ...untouched].join('\n') };
}
/** The project's own linters and formatter, on the files changed so far or on all. */
async function runLintFixers({ due, clone, runs }) {
    const changedOnly = due.assignment.targets.length > 0;
    const scope = changedOnly ? { base: clone.start, changedOnly } : { changedOnly };
    const { result } = await runs.gate({ ...scope, fix: true, phases: ['lint'], gate: 'all' });
    return result.complete
        ? { passed: true, text: `${result.phases.lint.fixed ?? 0} fixed` }
        : failedStep(`The fixers broke: ${whyFailed(result)}.`);
}
/** Where removing imports leaves the files against the project's style, its own fixers mend that. */
async function runFixers(bench, round) {
    const isRemoval = bench.due.assignment.targets.length > 0 && round === 1;
    const name = isRemoval ? 'remove-imports' : 'fixers';
    const fixer = isRemoval ? removeUnusedImports : runLintFixers;
    const result = await bench.watch(name, () => fixer(bench));
    if (!result.passed)
        throw failureOf(name, result);
}

;// CONCATENATED MODULE: ./src/work/task.ts
const POLITENESS = /^((please|can you|could you|would you|first|then|next|finally|afterwards|after that)\b,?\s*)+/i;
const CHANGES = /(^|\b(and|then) )(fix|add|implement|remove|delete|refactor|rename|update|write|create|port|replace|make|change|mend|repair)\b/i;
const INVESTIGATES = /^(investigate|analy[sz]e|explain|research|understand|explore|review|find out|figure out|look into|diagnose|trace|compare|describe|summari[sz]e)\b/i;
const ASKS = /^(what|why|how|where|which|who|is|are|does|did|should)\b/i;
const OPERATES = /^(run|rerun|regenerate|rebuild|bump|upgrade|install|sync|reformat|format|clean ?up|prune)\b/i;
function task_classify(task) {
    const text = task.trim().replace(POLITENESS, '');
    if (ASKS.test(text) && !/[.?!]\s+(please )?(fix|add|change|remove)\b/i.test(text))
        return 'question';
    if (OPERATES.test(text))
        return 'operation';
    if (CHANGES.test(text))
        return 'development';
    if (INVESTIGATES.test(text))
        return 'investigation';
    return /^[^.]*\w\?$/.test(text) ? 'question' : 'development';
}
const assignmentOf = (task, issue = null) => ({
    issue,
    task,
    kind: task_classify(task),
    targets: [],
    needs: [],
    follows: [],
});
const ITEM = /^(?:[-*•]|\d+[.)])\s+/;
const WITH_ISSUE = /^#(\d+)\s*(?:\(([^)]*)\))?\s*:\s*(\S[^]*)$/;
const IN_SEQUENCE = /(?:[,;.]\s+(?:and\s+)?|\s+and\s+)(?=(?:then|after that|afterwards|finally)\b)/i;
const AFTER_ALL = /^finally\b/i;
const AFTER_LAST = /^(then|next|after that|afterwards|once that)\b/i;
const AFTER_ISSUE = /\b(?:after|depends on|needs) #(\d+)/gi;
/** The items of its list with their indented lines, and the text around them. */
function itemsOf(text) {
    const lines = text.replaceAll('\u00a0', ' ').split(/\r?\n/);
    const isItem = (line) => ITEM.test(line.trimStart()) || WITH_ISSUE.test(line.trimStart());
    const margin = lines.find(isItem)?.search(/\S/) ?? 0;
    const [items, around] = [[], []];
    for (const line of lines.filter((each) => each.trim())) {
        const isIndented = line.search(/\S/) > margin;
        if (isItem(line) && !isIndented)
            items.push(line.trim().replace(ITEM, ''));
        else if (isIndented && items.length > 0)
            items.push(`${items.pop()}\n${line.trim()}`);
        else
            around.push(line.trim());
    }
    return { items, around: around.join('\n') };
}
function fromItem(item, earlier, around) {
    const [, issue, branch, task = item] = WITH_ISSUE.exec(item) ?? [];
    const named = [...task.matchAll(AFTER_ISSUE)].map(([, number]) => Number(number));
    const inOrder = AFTER_ALL.test(task) ? earlier : AFTER_LAST.test(task) ? earlier.slice(-1) : [];
    return {
        ...assignmentOf(task, issue ? Number(issue) : null),
        branch: branch?.trim() || undefined,
        description: around || undefined,
        needs: earlier.filter((each) => inOrder.includes(each) || named.includes(each.issue ?? 0)),
    };
}
const hasItems = (text) => itemsOf(text).items.length > 0;
/** A list splits into its items, and a sentence at each "then". */
function splitTask(text, maySplit) {
    const { items, around } = itemsOf(text);
    const isList = items.length > 1 || WITH_ISSUE.test(items[0] ?? '') || (items.length === 1 && !around);
    const isConditional = /\b(if|when|unless)\b/i.test(text);
    const parts = isList ? items : isConditional ? [text.trim()] : text.trim().split(IN_SEQUENCE);
    if (!maySplit && parts.length > 1) {
        const changes = parts.some((part) => /^(development|operation)$/.test(task_classify(part)));
        return [{ ...assignmentOf(text.trim()), ...(changes && { kind: 'development' }) }];
    }
    const context = isList ? around : parts.length > 1 ? `This is a part of: ${text.trim()}` : '';
    const assignments = [];
    for (const part of parts)
        assignments.push(fromItem(part, assignments, context));
    return assignments;
}

;// CONCATENATED MODULE: ./src/work/assign-topics.ts
// Turns an audit's topics into assignments.





const leftovers = (targets, reason) => targets
    .flatMap(({ findings }) => findings)
    .map(({ rule, level, path, line, message }) => ({ rule, level, path, line, message, reason }));
function assign_topics_assign(targets, issue, where) {
    const rules = [...new Set(targets.map(({ rule }) => rule))];
    const only = rules[0] === audit/* AGENT_RULE */.dY ? 'a review finding' : rules[0];
    const what = rules.length > 1 ? "the audit's findings" : only;
    const isOnlyInIssue = targets.some(({ findings }) => findings.length === 0);
    return {
        ...assignmentOf(`Fix ${what}${where === '.' ? '' : ` in ${where}`}`, issue?.number),
        description: isOnlyInIssue ? issue?.body.replace(/<!--.*?-->/g, '').trim() : undefined,
        targets,
    };
}
/** Fixes of one file would conflict side by side, so each follows the one before. */
function inFixOrder(assignments) {
    const byFile = (0,model_groups/* groupBy */.$z)(assignments, ({ targets: [first] }) => first?.path);
    return [...byFile.values()].flatMap((same) => same
        .toSorted((a, b) => (0,master_text/* byFixOrder */.lu)(a.targets[0], b.targets[0]))
        .map((each, index, all) => Object.assign(each, { follows: all.slice(Math.max(index - 1, 0), index) })));
}
/** `topics` come most urgent first. */
function assignTopics(topics, terms) {
    const { issues, canFixAll, maySplit, mostWorkstreams: most } = terms;
    const issueOf = ({ id }, state) => issues.find((each) => each.id === id && each.state === state);
    const remaining = [];
    const taken = topics.filter((topic) => {
        const dismissed = !issueOf(topic, 'open') && issueOf(topic, 'dismissed');
        const isFixable = canFixAll || topic.rule === FIXABLE_RULE;
        const reason = dismissed
            ? `its issue, #${dismissed.number}, was closed as not planned`
            : (terms.whyNot(topic) ?? (!isFixable && 'no safe fixer covers it; it needs --agent'));
        if (reason)
            remaining.push(...leftovers([topic], reason));
        return !reason;
    });
    if (!maySplit)
        return { assignments: taken.length > 0 ? [assign_topics_assign(taken, undefined, '.')] : [], remaining };
    // A branch for each file would bury reviewers, so the fixers take a folder at a time.
    const isAlone = (topic) => canFixAll || issueOf(topic, 'open') !== undefined;
    const groups = (0,model_groups/* groupBy */.$z)(taken, (topic) => (isAlone(topic) ? topic : (0,master_text/* areaOf */.d6)(topic.path)));
    const all = [...groups].map(([key, own]) => typeof key === 'string'
        ? assign_topics_assign(own, undefined, key)
        : assign_topics_assign(own, issueOf(key, 'open'), key.path));
    const later = all.slice(most).flatMap(({ targets }) => targets);
    remaining.push(...leftovers(later, `over the limit of ${most} workstreams; raise --max-workstreams`));
    return { assignments: inFixOrder(all.slice(0, most)), remaining };
}

// EXTERNAL MODULE: ./src/config/parse.ts + 1 modules
var parse = __webpack_require__(57380);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/config/values.ts
var config_values = __webpack_require__(73750);
;// CONCATENATED MODULE: ./src/work/workstreams-file.ts







const issue = schemas/* preprocess */.vkY((value) => typeof value === 'string' && /^#?\d+$/.test(value.trim())
    ? Number(value.replace('#', ''))
    : value, schemas/* int */.Whr("an issue's number").min(0));
const entriesSchema = schemas/* array */.YOg(schemas/* strictObject */.rej({
    issue: issue.optional(),
    task: config_values/* text */.Qq,
    branch: config_values/* text */.Qq.optional(),
    description: schemas/* string */.YjP('a piece of text').optional(),
    recipe: config_values/* text */.Qq.optional(),
    after: (0,config_values/* listOf */.c3)(issue).default([]),
}, 'an object such as {"issue": 12, "task": "..."}'), 'a list such as [{"issue": 12, "task": "..."}]');
function readGiven(file, what) {
    try {
        return external_node_fs_default().readFileSync(file);
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`${what} cannot be read (${(0,errors/* messageOf */.bD)(error)}). Check its path.`);
    }
}
/** JSON, or the inline form. JSON is read as YAML, whose errors name the line. */
function readWorkstreams(file, shownAs) {
    const bytes = readGiven(file, 'The workstreams file');
    const content = (0,system_text/* decodeText */.g7)(bytes);
    const isReadable = !(0,system_text/* lineInUnknownEncoding */.d3)(bytes);
    if (!/^\s*[[{]/.test(content) && hasItems(content) && isReadable)
        return splitTask(content, true);
    // Editors allow comment lines in JSON.
    const json = isReadable ? Buffer.from(content.replace(/^[ \t]*\/\/.*/gm, '')) : bytes;
    const entries = content.trim() ? (0,parse.parseYaml)(entriesSchema, json, shownAs) : [];
    if (entries.length === 0)
        throw new errors/* UsageError */.eb(`${shownAs} lists no workstream. Add one.`);
    const assignments = [];
    for (const { issue: number, task, after, ...rest } of entries) {
        const unknown = after.find((wanted) => !assignments.some((each) => each.issue === wanted));
        if (unknown !== undefined)
            throw new errors/* UsageError */.eb(`${shownAs}: "after" names #${unknown}, which no earlier entry has. Put that entry first.`);
        const needs = assignments.filter((each) => after.includes(each.issue ?? -1));
        assignments.push({ ...assignmentOf(task, number || null), ...rest, needs });
    }
    return assignments;
}

;// CONCATENATED MODULE: ./src/work/recipe/schema.ts


const GATE_KINDS = [
    'check',
    'python-api',
    'python-coverage',
    'rust-tests-ported',
    'rust-module',
    'rust-audit',
    'parity',
];
const ACTIONS = ['command', 'prompt', 'recipe', 'gate'];
const scalar = schemas/* preprocess */.vkY((value) => (typeof value === 'number' || typeof value === 'boolean' ? String(value) : value), schemas/* string */.YjP('a piece of text; put quotes around one that starts with {{'));
const schema_name = schemas/* string */.YjP('a name').regex(/^[A-Za-z_]\w*$/, 'a name of letters, digits and _');
const schema_refuse = (context, message, path = []) => context.addIssue({ code: 'custom', params: { isSentence: true }, path, message });
const step = (0,config_values/* section */.uW)({
    id: config_values/* text */.Qq,
    command: scalar.optional(),
    prompt: scalar.optional(),
    recipe: config_values/* text */.Qq.optional(),
    gate: schemas/* preprocess */.vkY((value) => (value === true ? 'check' : value), schemas/* enum */.k5n(GATE_KINDS, `one of ${GATE_KINDS.join(', ')}`))
        .optional(),
    condition: scalar.optional(),
    output: schema_name.optional(),
    timeout: config_values/* seconds */.YA.optional(),
    may_fail: config_values/* flag */.Jt.default(false),
    read_only: config_values/* flag */.Jt.default(false),
    for_each: scalar.optional(),
    until: scalar.optional(),
    max_iterations: scalar.optional(),
}).superRefine((given, context) => {
    const subject = `the step "${given.id}"`;
    if (ACTIONS.filter((action) => given[action] !== undefined).length !== 1)
        schema_refuse(context, `${subject} needs exactly one of ${ACTIONS.join(', ')}.`);
    if ((given.until === undefined) !== (given.max_iterations === undefined))
        schema_refuse(context, `${subject} needs both until and max_iterations, or neither.`);
});
const recipeSchema = (0,config_values/* section */.uW)({
    name: config_values/* text */.Qq,
    description: config_values/* text */.Qq.optional(),
    context: schemas/* record */.g1P(schema_name, scalar, 'a section of names and their default values').default({}),
    requires: schemas/* array */.YOg(schema_name, 'a list of names').default([]),
    rounds: schemas/* preprocess */.vkY((value) => config_values/* wholeNumber */.rD.safeParse(value).data ?? value, schemas/* int */.Whr('1, 2 or 3').min(1).max(3))
        .default(3),
    report: config_values/* flag */.Jt.default(false),
    steps: schemas/* array */.YOg(step, 'a list of one step or more').min(1),
}).superRefine(({ steps }, context) => {
    const ids = steps.map(({ id }) => id);
    const again = ids.findIndex((id, index) => ids.indexOf(id) < index);
    if (again !== -1)
        schema_refuse(context, 'an earlier step has this id. Give each its own.', ['steps', again]);
});
/** With those of the recipes inside it. */
const allSteps = ({ steps }) => steps.flatMap((each) => [each, ...(each.nested ? allSteps(each.nested) : [])]);

;// CONCATENATED MODULE: ./src/work/recipe/load.ts








const DEEPEST = 3;
/** A file from `folder`, else a name: of a file there, of the repository's own, or of a bundled one. */
function locate(name, folder, root) {
    const bundled = (0,paths/* builtPath */.kZ)('recipes');
    const found = [
        external_node_path_default().resolve(folder, name),
        ...[folder, external_node_path_default().join(root, '.qc', 'recipes'), bundled].flatMap((place) => ['yaml', 'yml'].map((ending) => external_node_path_default().join(place, `${name}.${ending}`))),
    ].find((file) => external_node_fs_default().statSync(file, { throwIfNoEntry: false })?.isFile());
    if (found)
        return found;
    const names = external_node_fs_default().readdirSync(bundled)
        .flatMap((file) => /^(.*-workflow)\.yaml$/.exec(file)?.[1] ?? []);
    throw new errors/* UsageError */.eb(`There is no recipe "${name}". Name a file, one in .qc/recipes, or one of: ${names.join(', ')}.`);
}
function checkConditions({ id, condition, until }, source) {
    try {
        for (const written of [condition, until])
            if (written !== undefined)
                parseCondition(written);
    }
    catch (error) {
        if (!(error instanceof errors/* CheckError */.tl))
            throw error;
        throw new errors/* UsageError */.eb(`${source}, step "${id}": ${error.message}. ${error.details.remedy}`);
    }
}
/** Reads the nested recipes too, so that a mistake shows before any work starts. */
function loadRecipe(name, folder, root, outer = []) {
    const file = locate(name, folder, root);
    const source = external_node_path_default().basename(file);
    if (outer.length > DEEPEST)
        throw new errors/* UsageError */.eb(`Recipes nest more than ${DEEPEST} deep: ${[...outer, source].join(' → ')}. Flatten them.`);
    const recipe = (0,parse.parseYaml)(recipeSchema, readGiven(file, 'The recipe'), source);
    for (const step of recipe.steps) {
        checkConditions(step, source);
        if (step.recipe !== undefined)
            step.nested = loadRecipe(step.recipe, external_node_path_default().dirname(file), root, [...outer, source]);
    }
    return recipe;
}

;// CONCATENATED MODULE: ./src/work/plan.ts
// Gives each assignment its branch and recipe.




const RECIPES = {
    question: 'investigation-workflow',
    investigation: 'investigation-workflow',
    operation: 'verification-workflow',
    development: 'default-workflow',
};
function recipeFor({ request, scope }, assignment) {
    const named = assignment.recipe ?? request.recipe;
    if (named === undefined && request.agent === undefined)
        return null;
    const recipe = loadRecipe(named ?? RECIPES[assignment.kind], request.folder, scope.root);
    const lacking = recipe.requires.find((name) => !request.settings.get(name));
    if (lacking)
        throw new errors/* UsageError */.eb(`The recipe ${recipe.name} needs a value. Give --set ${lacking}=...`);
    const asking = allSteps(recipe).find(({ prompt }) => prompt !== undefined);
    if (asking && request.agent === undefined && !request.isDryRun)
        throw new errors/* UsageError */.eb(`The step "${asking.id}" of ${recipe.name} needs an agent. Give --agent.`);
    return recipe;
}
/** `order` holds the assignments of the whole run. */
async function planWork(context, assignments, names, order) {
    for (const { branch } of assignments)
        if (branch)
            await names.reserve(branch);
    const planned = [];
    for (const assignment of assignments) {
        const { branch, issue, task, kind, targets, needs, follows } = assignment;
        const recipe = recipeFor(context, assignment);
        const isReport = recipe?.report === true || kind === 'question' || kind === 'investigation';
        const name = branch ?? (await names.make(issue, task));
        const outcome = {
            issue,
            branch: isReport ? null : name,
            status: 'planned',
            rounds: 0,
            pull_request: null,
            duration: 0,
            task,
            kind,
            recipe: recipe?.name ?? null,
            after: [...needs, ...follows].map((each) => order.indexOf(each) + 1),
            commit: null,
            findings: { targeted: countFindings(targets), fixed: 0 },
            failure: null,
            report: null,
            folder: null,
        };
        planned.push({ assignment, name, recipe, isReport, outcome });
    }
    return planned;
}

// EXTERNAL MODULE: ./src/backlog/issue-text.ts
var issue_text = __webpack_require__(64846);
// EXTERNAL MODULE: ./src/github/pulls.ts
var pulls = __webpack_require__(74487);
// EXTERNAL MODULE: ./src/system/redact.ts
var redact = __webpack_require__(87872);
// EXTERNAL MODULE: ./src/change/copy/check-out.ts
var check_out = __webpack_require__(88609);
// EXTERNAL MODULE: ./src/change/copy/ignored-files.ts
var ignored_files = __webpack_require__(18076);
// EXTERNAL MODULE: ./src/system/linked-modules.ts
var linked_modules = __webpack_require__(20680);
;// CONCATENATED MODULE: ./src/work/clone.ts








/** Names the commit's tree, so a commit that a person amended no longer passes for ours. */
const OUR_TRAILER = 'Qc-Work-Tree';
/** What running the project leaves behind. It is no change. */
const LITTER = [
    'node_modules',
    '__pycache__/',
    '*.pyc',
    '.*_cache/',
    '.coverage',
    '*.egg-info/',
    '.venv',
    ...output_names/* REPORT_NAMES */.Ky,
];
const NODE_DEPENDENCIES = /(^|\/)(package(-lock)?\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/;
const OUR_IDENTITY = { 'user.name': 'qc-action', 'user.email': 'qc-action@noreply.invalid' };
/** A checkout that shares the user's objects. It has no remote, so nothing in it can push. */
class Clone {
    constructor(root, origin, 
    /** The commit that its work is judged against. */
    start) {
        this.root = root;
        this.origin = origin;
        this.start = start;
        this.borrowed = [];
    }
    static async create({ scope: origin, head, workspace }, folder) {
        const root = workspace.cloneIn(folder);
        await (0,check_out/* checkOut */.b)(origin.root, head, root);
        const own = (0,system_files/* readText */.yR)(await (0,git/* gitPath */.C8)(origin.root, 'info/exclude')) ?? '';
        (0,system_files/* writeAtomically */.vK)(external_node_path_default().join(root, '.git/info/exclude'), [own, ...LITTER, ''].join('\n'));
        for (const [key, fallback] of Object.entries(OUR_IDENTITY))
            await (0,git/* git */.$Y)(root, ['config', key, (await (0,git/* gitLine */.JG)(origin.root, ['config', key])) ?? fallback]);
        return new Clone(root, origin, head);
    }
    /** Brings in what no commit holds and the project needs to run: generated files and installed packages. */
    async furnish() {
        const { origin, root } = this;
        const touched = origin.all.filter((file) => !ignored_files/* NATIVE_SOURCE */.Oj.test(file));
        const ignored = await (0,ignored_files/* ignoredEntries */.Ts)(origin.root, (file) => origin.isForeign(file));
        const { submodules } = await (0,check_out/* specialEntries */.s)(origin.root);
        const lent = ignored.filter((entry) => !(0,ignored_files/* builtFrom */.dF)(entry, touched, origin));
        (0,ignored_files/* copyEntries */.oH)([...lent, ...submodules.map(({ file }) => file)], origin.root, root, {
            mayLink: false,
        });
        // An ignore rule that is not committed would otherwise let them into the fix.
        const strays = await (0,git/* listNewFiles */.i)(root, []);
        const patterns = strays.map((file) => `/${file.replace(/[\\*?[ ]/g, '\\$&')}\n`);
        external_node_fs_default().appendFileSync(external_node_path_default().join(root, '.git/info/exclude'), patterns.join(''));
        const manifests = origin.all.filter((file) => external_node_path_default().posix.basename(file) === 'package.json');
        for (const manifest of manifests) {
            const from = external_node_path_default().join(origin.root, manifest, '../node_modules');
            const to = external_node_path_default().join(root, manifest, '../node_modules');
            if (!external_node_fs_default().existsSync(from) || external_node_fs_default().existsSync(to) || !external_node_fs_default().existsSync(external_node_path_default().join(root, manifest)))
                continue;
            (0,linked_modules/* linkModules */.u)(from, to, origin.root, root);
            this.borrowed.push(to);
        }
    }
    /** Moves the start on to hold this commit too. False when the two conflict. */
    async buildOn(commit) {
        if (await (0,git/* isAncestor */.QX)(this.root, this.start, commit))
            this.start = commit;
        else if ((await (0,git/* tryGit */.Ii)(this.root, ['merge', '--no-commit', '--no-ff', commit])).exitCode === 0)
            this.start =
                (await this.write('Merge the fixes that this one builds on', commit)) ?? this.start;
        await this.tidy(this.start);
        return (0,git/* isAncestor */.QX)(this.root, commit, this.start);
    }
    /** All work so far as one commit on the start, whatever the agent committed. Null when nothing differs. */
    async commit(message) {
        await (0,git/* git */.$Y)(this.root, ['add', '--all']);
        const commit = await this.write(message);
        if (commit && (await this.changedFiles(commit)).some((file) => NODE_DEPENDENCIES.test(file)))
            this.borrowed.splice(0).forEach(system_files/* removeTree */.dM);
        return commit;
    }
    changedFiles(commit) {
        return (0,git/* gitNames */.TT)(this.root, ['diff', '-z', '--name-only', '--no-renames', this.start, commit]);
    }
    /** Undoes what the gate's tools did to the files. */
    async tidy(commit) {
        await (0,git/* git */.$Y)(this.root, ['reset', '--quiet', '--hard', commit]);
        await (0,git/* git */.$Y)(this.root, ['clean', '--quiet', '--force', '-d']);
    }
    async write(message, merged) {
        const tree = (await (0,git/* git */.$Y)(this.root, ['write-tree'])).stdout.trim();
        if (!merged && tree === (await (0,git/* treeOf */.g7)(this.root, this.start)))
            return null;
        const parents = [this.start, ...(merged ? [merged] : [])].flatMap((parent) => ['-p', parent]);
        const input = `${message.replaceAll('\0', '')}\n\n${OUR_TRAILER}: ${tree}\n`;
        const { stdout } = await (0,git/* git */.$Y)(this.root, ['commit-tree', ...parents, tree], { input });
        const commit = stdout.trim();
        await (0,git/* git */.$Y)(this.root, ['update-ref', '--no-deref', 'HEAD', commit]);
        return commit;
    }
}

;// CONCATENATED MODULE: ./src/work/branches.ts
// The fix's branch in the user's repository.



/** Nothing is lost by moving a branch from a commit that is ours, or that HEAD already holds. */
async function isReplaceable({ scope, head }, tip) {
    const shown = await (0,git/* git */.$Y)(scope.root, ['log', '-1', '--no-show-signature', '--format=%T%n%B', tip]);
    const [tree, ...message] = shown.stdout.split('\n');
    return message.includes(`${OUR_TRAILER}: ${tree}`) || (0,git/* isAncestor */.QX)(scope.root, tip, head);
}
/** Gives the branch's tip, or null if it is new. Throws if it is not ours to set. */
async function claimBranch(context, branch) {
    const { root } = context.scope;
    const ref = `refs/heads/${branch}`;
    const refuse = (why) => new errors/* CheckError */.tl(`The branch ${branch} ${why}`, {
        remedy: 'Give the workstream another branch, or rename that one.',
    });
    if (branch === context.baseBranch || branch === (await (0,git/* defaultBranch */.OR)(root)))
        throw refuse('is what fixes are merged into');
    const tip = await (0,git/* resolveCommit */.WL)(root, ref);
    if (!tip)
        return null;
    if (await (0,git/* gitLine */.JG)(root, ['for-each-ref', '--format=%(worktreepath)', ref]))
        throw refuse('is checked out');
    if (!(await isReplaceable(context, tip)))
        throw refuse("has a person's commits, which are never overwritten");
    return tip;
}
async function createBranch(context, branch, commit, clone) {
    const { root } = context.scope;
    const bare = ['--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--no-auto-gc'];
    const fetch = ['fetch', '--quiet', ...bare, '--', clone, 'HEAD'];
    await (0,git/* git */.$Y)(root, ['-c', 'protocol.file.allow=always', ...fetch]);
    const tip = await claimBranch(context, branch);
    const ref = `refs/heads/${branch}`;
    // With the old value, git refuses if someone has moved the branch since.
    await (0,git/* git */.$Y)(root, ['update-ref', '--create-reflog', '-m', 'qc work', ref, commit, tip ?? '']);
}

;// CONCATENATED MODULE: ./src/work/publish.ts
// Pushes an achieved branch, and sees that it has one pull request.












const PERMISSIONS = '"contents: write", "pull-requests: write" and "issues: read"';
function lookUpPull(remote, branch) {
    return (0,pulls/* pullOfBranch */.zE)(remote, branch).catch((error) => {
        throw new errors/* UsageError */.eb(`The pull requests cannot be read: ${(0,failure/* explainFailure */.S)(error, PERMISSIONS)}`);
    });
}
/** Throws for a fix that a person has turned down. */
async function openPullOf(remote, branch) {
    const pull = await lookUpPull(remote, branch);
    if (pull?.state === 'closed')
        throw new errors/* CheckError */.tl(`Its pull request, #${pull.number}, was closed without being merged`, {
            remedy: 'Reopen that, or give the work another branch.',
        });
    return pull?.state === 'open' ? pull.number : null;
}
async function push(context, branch, commit) {
    const { history, scope } = context;
    const ref = `refs/heads/${branch}`;
    const refuse = (message, remedy) => new errors/* CheckError */.tl(message, { remedy, output: history.lastComplaint });
    const listed = await history.remote(['ls-remote', '--', 'origin', ref]);
    if (listed === null)
        throw refuse('origin cannot be reached', 'Check the remote and its credentials, then run again.');
    const row = listed.split('\n').find((each) => each.endsWith(`\t${ref}`));
    const tip = row?.split('\t')[0] ?? '';
    if (tip && !((await history.obtain(tip)) && (await isReplaceable(context, tip))))
        throw new errors/* CheckError */.tl(`${branch} on origin has a person's commits, which are never overwritten`, { remedy: 'Merge or delete that branch, or give the work another.' });
    const contentOf = (id) => (0,git/* gitLine */.JG)(scope.root, ['log', '-1', '--no-show-signature', '--format=%T %P', id]);
    // The same fix again would only restart the checks.
    if (tip && (await contentOf(tip)) === (await contentOf(commit)))
        return;
    const flags = ['--quiet', '--no-follow-tags', `--force-with-lease=${ref}:${tip}`];
    if ((await history.remote(['push', ...flags, '--', 'origin', `${commit}:${ref}`])) === null)
        throw refuse('The push was rejected', /without .workflows?. (permission|scope)/.test(history.lastComplaint)
            ? "The fix changes a workflow file, which the job's token may never do. Give a token that may write workflows; the branch is kept here."
            : 'Mend what the remote says and run again; the branch is kept here.');
}
async function bodyOf(due, hasAgent) {
    const { assignment, outcome, earlier, master } = due;
    const { issue, task, targets } = assignment;
    const buildsOn = earlier.flatMap(({ pull_request: pull }) => (pull ? `#${pull}` : []));
    const findings = targets.flatMap((target) => target.findings);
    const quoted = await (0,redact/* redactSecrets */.f)((0,words/* shorten */.ml)([task, listFindings(findings)].join('\n\n').trim(), issue_text/* LONGEST_BODY */._ / 4));
    const links = [
        issue && `Closes #${issue}.`,
        master && `Part of #${master}.`,
        buildsOn.length > 0 && `Builds on ${buildsOn.join(', ')}: merge in that order.`,
    ];
    const gone = targets.length > 0
        ? `, and the audit no longer finds the ${(0,words/* plural */.LS)(countFindings(targets), 'finding')}`
        : '';
    return (0,layout/* present */.Eb)([
        (0,layout/* present */.Eb)(links).join(' '),
        (0,report_escape/* codeBlock */.DV)(quoted),
        `Made by qc ${hasAgent ? 'with' : 'without'} an agent. The gate passes with no check weakened${gone}.`,
        outcome.report && (0,words/* shorten */.ml)(outcome.report, issue_text/* LONGEST_BODY */._ / 2),
    ]).join('\n\n');
}
async function openPull(context, remote, due) {
    const { baseBranch, request, scrub } = context;
    const title = (0,report_escape/* plainTitle */.D4)(scrub(await (0,redact/* redactSecrets */.f)((0,words/* firstLine */.TM)(due.assignment.task))));
    const body = scrub(await bodyOf(due, request.agent !== undefined && due.recipe !== null));
    const content = { head: due.name, base: baseBranch ?? '', title, body };
    const open = await openPullOf(remote, due.name);
    try {
        return open ?? (await (0,pulls/* createPull */.G7)(remote, content));
    }
    catch (error) {
        throw new errors/* CheckError */.tl('The branch is pushed, but got no pull request', {
            remedy: (0,failure/* explainFailure */.S)(error, PERMISSIONS),
        });
    }
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
// EXTERNAL MODULE: ./src/system/tool-cache.ts
var tool_cache = __webpack_require__(69560);
;// CONCATENATED MODULE: ./src/work/log.ts


/** A workstream's `log.txt`. As a Progress, it takes down the checks of its gates. */
class WorkLog {
    constructor(folder, scrub) {
        this.folder = folder;
        this.scrub = scrub;
    }
    write(heading, detail = '') {
        const body = detail.trim() ? `${detail.trimEnd().replace(/^/gm, '    ')}\n` : '';
        const entry = `${new Date().toISOString()} ${heading}\n${body}`;
        external_node_fs_default().appendFileSync(external_node_path_default().join(this.folder, 'log.txt'), this.scrub(entry), { mode: 0o600 });
    }
    start() {
        // The line at its end says all.
    }
    finish(label, state, detail) {
        this.write(`  ${label}: ${state}${detail && ` (${detail})`}`);
    }
}

;// CONCATENATED MODULE: ./src/work/rounds.ts



function describeTargets({ targets }) {
    const rows = targets.flatMap(({ findings }) => findings.map(({ path, line, rule, message, recommendation }) => `- ${path}:${line} ${rule}: ${message}\n  ${recommendation ?? ''}`));
    return rows.length > 0 ? `These findings must go:\n${rows.join('\n')}` : '';
}
function valuesFor({ context, due }, round, last) {
    const { assignment, name, earlier } = due;
    const reports = earlier.map(({ report }) => report);
    const own = {
        task: assignment.task,
        description: (0,layout/* present */.Eb)([assignment.description, ...reports]).join('\n\n'),
        findings: describeTargets(assignment),
        issue: String(assignment.issue ?? ''),
        branch: name,
        round: String(round),
        feedback: last
            ? `The last round failed at "${last.step}". ${last.message}\n${last.output}`.trim()
            : '',
        failed_step: last?.step ?? '',
    };
    return new Map([...Object.entries(own), ...context.request.settings]);
}
/** Throws StepFailed. */
async function runRound(bench, round, last) {
    const { recipe, isReport } = bench.due;
    if (recipe) {
        const run = new RecipeRun(bench, valuesFor(bench, round, last));
        await run.run(recipe);
        if (isReport && !run.last)
            throw failureOf('report', failedStep('The report is empty.'));
        if (isReport)
            return { commit: null, fixed: 0, report: run.last };
    }
    else
        await runFixers(bench, round);
    const result = await bench.watch('judge', () => bench.verify());
    const { latest, port } = bench;
    if (!result.passed || !latest)
        throw failureOf(latest?.step ?? 'gate', result);
    return { commit: latest.commit, fixed: latest.fixed, report: port.matrix };
}
function givenUp({ latest, port }, rounds, failure) {
    const ending = { rounds, failure, commit: null, report: port.matrix };
    return latest?.status === 'partial'
        ? { ...ending, status: 'partial', fixed: latest.fixed }
        : { ...ending, status: 'not_achieved', fixed: 0 };
}
async function runRounds(bench) {
    const { recipe, assignment } = bench.due;
    // The fixers give the same result every time, so they have only as many rounds as steps.
    const most = recipe?.rounds ?? (assignment.targets.length > 0 ? 2 : 1);
    let failure = null;
    for (let round = 1;; round++) {
        bench.log.write(`Round ${round}`);
        bench.latest = null;
        try {
            const achieved = await runRound(bench, round, failure);
            return { ...achieved, status: 'achieved', rounds: round, failure: null };
        }
        catch (error) {
            if (!(error instanceof StepFailed))
                throw error;
            failure = error.failure;
        }
        const isHopeless = bench.context.host.signal.aborted || (!recipe && failure.step !== 'gate');
        if (round === most || isHopeless)
            return givenUp(bench, round, failure);
    }
}

// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
// EXTERNAL MODULE: ./src/system/runner.ts
var runner = __webpack_require__(63439);
;// CONCATENATED MODULE: ./src/work/context.ts
const DEPTH_VARIABLE = 'QC_WORK_DEPTH';

// EXTERNAL MODULE: ./src/audit/run/run.ts
var run = __webpack_require__(8764);
// EXTERNAL MODULE: ./src/gate/run.ts + 2 modules
var gate_run = __webpack_require__(31680);
;// CONCATENATED MODULE: ./src/work/engine-runs.ts
// The gate and the audit, run on a clone.





class EngineRuns {
    constructor(context, root, 
    /** Where the tools' logs go. */
    outputDir, host) {
        this.context = context;
        this.root = root;
        this.outputDir = outputDir;
        this.host = host;
    }
    /** The clone's twin of the folder that the user named. */
    get folder() {
        return external_node_path_default().join(this.root, this.context.scope.folder);
    }
    async gate(options, seconds) {
        const { gateSlots, scope } = this.context;
        const all = { ...this.shared(), cloneOf: scope.root, ...options };
        const run = await gateSlots(() => (0,gate_run.runGate)(all, this.hostFor(seconds)));
        const { verdict, reasons, notices } = run.result;
        const remarks = [...reasons.map(({ message }) => message), ...notices];
        const state = verdict === 'FAIL' ? 'problems' : 'done';
        this.host.progress.finish('gate', state, [verdict, ...remarks].join('; '));
        return run;
    }
    audit(options, seconds) {
        const { gateSlots, severity } = this.context;
        return gateSlots(() => (0,run.runAudit)({ ...this.shared(), severity, failOn: 'never', ...options }, this.hostFor(seconds)));
    }
    shared() {
        const { scope, request } = this.context;
        const { config } = request.forClones;
        const inside = config && (0,paths/* relativeInside */.JA)(scope.root, config);
        // A config's patterns start from its own folder.
        const isCloned = inside && external_node_fs_default().existsSync(external_node_path_default().join(this.root, inside));
        return {
            ...request.forClones,
            folder: this.folder,
            outputDir: this.outputDir,
            config: isCloned ? external_node_path_default().join(this.root, inside) : config,
        };
    }
    hostFor(seconds) {
        const { host } = this;
        return seconds
            ? { ...host, signal: AbortSignal.any([host.signal, AbortSignal.timeout(seconds * 1000)]) }
            : host;
    }
}

// EXTERNAL MODULE: ./src/syntax/endings.ts
var endings = __webpack_require__(30267);
// EXTERNAL MODULE: ./src/ecosystems/rust/test-output.ts
var test_output = __webpack_require__(83582);
;// CONCATENATED MODULE: ./src/work/port/parity.ts
// Pairs Python's names and tests with their Rust twins.


function labelled(item, joint) {
    const module = external_node_path_default().posix.parse(item.file.replace('/__init__.py', '')).name;
    return { ...item, label: [module, item.owner, item.name].filter(Boolean).join(joint) };
}
/** `parse_url`, `parseUrl` and `ParseUrl` are one name; a keyword may be escaped or padded. */
const plain = (name) => name.replace(/^r#/, '').replaceAll('_', '').toLowerCase();
/** Each Rust item stands for one Python name only. */
function pairUp(python, rust) {
    const free = [...rust];
    return python.map((wanted) => {
        const index = free.findIndex(({ owner, name }) => plain(owner) === plain(wanted.owner) && plain(name) === plain(wanted.name));
        const twin = index === -1 ? undefined : free.splice(index, 1)[0];
        return { python: wanted, rust: twin?.label ?? null };
    });
}
const withoutParameters = (test) => test.replace(/\[[^]*/, '');
/** Named without its path and the prefix that only Python needs. */
function asTest(label, title = label) {
    const name = withoutParameters(title).split(/::|\./).at(-1) ?? '';
    return { label, owner: '', name: name.replace(/^test_?/, '') };
}
const missingIn = (pairs) => pairs.flatMap(({ python, rust }) => (rust ? [] : python.label));
const code = (label) => `\`${label.replace(/[`|\s]/g, '_')}\``;
function renderMatrix(names, tests) {
    const all = [...names, ...tests];
    const share = (pairs) => `${pairs.length - missingIn(pairs).length} of ${pairs.length}`;
    const percent = Math.floor((100 * (all.length - missingIn(all).length)) / all.length);
    const rows = (kind, pairs) => pairs.map(({ python, rust }) => [kind, code(python.label), rust ? code(rust) : '**missing**']);
    return [
        `Parity: ${percent}%. ${share(names)} public names have a Rust item, and ${share(tests)} tests a passing twin.`,
        '',
        (0,layout/* table */.tp)(['Kind', 'Python', 'Rust'], [...rows('name', names), ...rows('test', tests)]),
    ].join('\n');
}

// EXTERNAL MODULE: ./src/scope/roles.ts
var roles = __webpack_require__(48997);
;// CONCATENATED MODULE: ./src/work/port/rust-items.ts

const ITEMS = [
    'function',
    'function_signature',
    'struct',
    'enum',
    'trait',
    'type',
    'const',
    'static',
].map((kind) => `${kind}_item`);
const STUB = /\b(todo|unimplemented)!/;
const ownerOf = (holder) => (holder?.child('name') ?? holder?.child('type'))?.text.replace(/<[^]*/, '').split('::').at(-1) ??
    '';
/** What other crates can use. A function that is still a stub is not there yet. */
function publicItems(file) {
    const isInTests = (node) => (0,roles/* inlineTests */.z7)(file).some((item) => item.contains(node));
    const isPublic = (node) => node?.children[0]?.text === 'pub';
    return file.nodes(...ITEMS).flatMap((node) => {
        const holder = node.closest('impl_item', 'trait_item');
        const isOffered = isPublic(node) ||
            holder?.child('trait') !== undefined ||
            (holder?.type === 'trait_item' && isPublic(holder));
        const isStub = node.type === 'function_item' && STUB.test(node.text);
        if (!isOffered || isStub || isInTests(node) || node.closest('function_item'))
            return [];
        return { file: file.path, owner: ownerOf(holder), name: node.child('name')?.text ?? '' };
    });
}
/** The names of the functions under a test attribute. */
const declaredTests = (file) => (0,roles/* inlineTests */.z7)(file).flatMap((node) => (node.type === 'function_item' && node.child('name')?.text) || []);

;// CONCATENATED MODULE: ./src/work/port/crate.ts
// The crate that a package is ported to, as cargo and its syntax trees show it.






class Crate {
    constructor(sources, 
    /** From the repository root. */
    folder, runner, buildFolder) {
        this.sources = sources;
        this.folder = folder;
        this.runner = runner;
        this.buildFolder = buildFolder;
    }
    async items() {
        return (await this.files('src')).flatMap(publicItems).map((item) => labelled(item, '::'));
    }
    async declaredTests() {
        return (await this.files('.')).flatMap(declaredTests).map((name) => asTest(name));
    }
    /** Throws unless the tests compile and each test program runs to its end. */
    async runTests() {
        const finished = await this.cargo('test', '--message-format=json', '--no-fail-fast');
        const { parsed } = (0,test_output/* readCargoTest */.X)({ ...finished, report: () => null }, this.cwd, new Map());
        const { cases = [], findings, stopped } = parsed;
        const output = findings.map(({ test, message }) => `${test ?? ''}: ${message}`).join('\n');
        if (stopped || (finished.code !== 0 && findings.length === 0))
            throw (0,runner/* breakdown */.I3)(`cargo test ${stopped ?? 'broke'}`, { ...finished, stdout: output }, 'Mend what it reports.');
        const named = (wanted) => cases.flatMap(({ name, status }) => (status === wanted ? name : []));
        const passing = named('passed').map((name) => asTest(name));
        return { passing, failing: named('failed'), output };
    }
    /** What rustfmt, and clippy with warnings denied, object to. */
    async complaints() {
        const runs = [
            await this.cargo('fmt', '--check'),
            await this.cargo('clippy', '--all-targets', '--quiet', '--', '--deny', 'warnings'),
        ];
        return runs.flatMap((run) => run.code === 0 ? [] : `${run.command} failed:\n${(0,runner/* outputEnd */.X3)(run)}`);
    }
    get cwd() {
        return external_node_path_default().join(this.sources.root, this.folder);
    }
    cargo(...args) {
        const env = {
            CARGO_TARGET_DIR: this.buildFolder,
            CARGO_TERM_COLOR: 'never',
            RUST_BACKTRACE: '0',
        };
        return this.runner.run('cargo', { argv: ['cargo', ...args], cwd: this.cwd, env });
    }
    async files(below) {
        const folder = external_node_path_default().posix.join(this.folder, below);
        return this.sources.parse((await this.sources.list()).filter((file) => (0,paths/* isUnder */.Jo)(folder, file) && file.endsWith('.rs')));
    }
}

// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/syntax/modules.ts
var syntax_modules = __webpack_require__(10298);
// EXTERNAL MODULE: ./src/audit/reading/import-links.ts
var import_links = __webpack_require__(92523);
;// CONCATENATED MODULE: ./src/work/port/python-api.ts
// What a Python package offers, read from its syntax trees.


const undecorated = (node) => node.child('definition') ?? node;
/** With what `if` and `try` blocks define. */
function statementsOf(block) {
    return block.children.flatMap((node) => /^(if_statement|try_statement|(else|elif|except|finally)_clause|block)$/.test(node.type)
        ? statementsOf(node)
        : undecorated(node));
}
function publicNames(file) {
    const statements = statementsOf(file.tree.root);
    const assigned = (node) => (node.type === 'expression_statement' ? node.children[0] : node)?.child('left')?.text;
    const exported = statements
        .find((node) => assigned(node) === '__all__')
        ?.find('string_content')
        .map(({ text }) => text);
    const names = statements.flatMap((node) => {
        const isDefinition = node.type.endsWith('_definition');
        const name = (isDefinition ? node.child('name')?.text : assigned(node)) ?? '';
        const isOffered = exported?.includes(name) ?? (isDefinition ? /^[^_]/ : /^[A-Z][A-Z\d_]+$/).test(name);
        if (!isOffered)
            return [];
        const body = node.type === 'class_definition' ? node.child('body') : undefined;
        const methods = (body ? statementsOf(body) : [])
            .flatMap((member) => (member.type === 'function_definition' && member.child('name')?.text) || [])
            .filter((method) => !method.startsWith('_'));
        return [{ owner: '', name }, ...methods.map((method) => ({ owner: name, name: method }))];
    });
    // Overloads and a property's setter repeat a name.
    const distinct = (0,model_groups/* uniqueBy */.pD)(names, ({ owner, name }) => `${owner}.${name}`);
    return distinct.map((each) => ({ ...each, file: file.path }));
}
function importedFiles(file, resolver) {
    return (0,import_links/* linksOf */.h)(file).flatMap(({ module, name }) => resolver.resolve(file.path, module, name) ?? []);
}
/** Each module after those that it imports; a cycle is cut where it is met. */
function leavesFirst(imports) {
    const [seen, ordered] = [new Set(), []];
    const visit = (file) => {
        if (seen.has(file) || !imports.has(file))
            return;
        seen.add(file);
        imports.get(file)?.forEach(visit);
        ordered.push(file);
    };
    [...imports.keys()].sort().forEach(visit);
    return ordered;
}

;// CONCATENATED MODULE: ./src/work/port/python-side.ts








class PythonSide {
    constructor(sources, 
    /** Leaves first. */
    modules, names, 
    /** Those that define something, and so need porting. */
    toPort) {
        this.sources = sources;
        this.modules = modules;
        this.names = names;
        this.toPort = toPort;
        /** Only grows, so that deleting a test does not lower the bar. */
        this.tests = new Map();
    }
    static async read(sources, folder) {
        const all = await sources.list();
        const files = await sources.parse(all.filter((file) => (0,paths/* isUnder */.Jo)(folder, file) && (0,endings/* isPython */.r2)(file) && !(0,classify/* isTest */.Nu)(file)));
        const resolver = new syntax_modules/* ModuleResolver */.t(all);
        const modules = leavesFirst(new Map(files.map((file) => [file.path, importedFiles(file, resolver)])));
        const names = files.flatMap(publicNames).map((item) => labelled(item, '.'));
        if (names.length === 0)
            throw new errors/* CheckError */.tl(`${folder} holds no public Python name`, {
                remedy: "Set python_package_path to the package's folder.",
            });
        const defining = files.filter((file) => file.nodes('function_definition', 'class_definition', 'assignment').length > 0);
        const toPort = modules.filter((module) => defining.some((file) => file.path === module));
        return new PythonSide(sources, modules, names, toPort);
    }
    /** From 0 to 100. A module that no test loads may be in no report, and then counts by its lines. */
    async coverageIn({ evidence }) {
        const measured = evidence.flatMap(({ coverage = [] }) => coverage);
        let [covered, total] = [0, 0];
        for (const file of await this.sources.parse(this.modules)) {
            const own = measured.find((each) => each.path === file.path);
            covered += own?.covered ?? 0;
            total += own?.total ?? file.text.split('\n').filter((line) => /^\s*[^\s#]/.test(line)).length;
        }
        return total === 0 ? 0 : (100 * covered) / total;
    }
    /** Takes the tests of the projects that ran its code, but for files that import only other code. */
    async noteTests({ evidence }) {
        const resolver = new syntax_modules/* ModuleResolver */.t(await this.sources.list());
        const cases = evidence
            .filter(({ coverage }) => coverage?.some((file) => this.modules.includes(file.path)))
            .flatMap((each) => each.cases ?? []);
        const paths = [...new Set(cases.flatMap((each) => each.path ?? []))].filter(endings/* isPython */.r2);
        for (const file of await this.sources.parse(paths)) {
            const imported = importedFiles(file, resolver).filter((each) => !(0,classify/* isTest */.Nu)(each));
            const needed = this.modules.findLast((module) => imported.includes(module));
            if (!needed && imported.length > 0)
                continue;
            const own = cases.filter((each) => each.path === file.path && each.name !== outcome/* WHOLE_FILE */.JZ);
            for (const { name } of own) {
                const test = asTest(`${file.path}::${withoutParameters(name)}`, name);
                this.tests.set(test.label, { ...test, module: needed ?? this.modules.at(-1) ?? '' });
            }
        }
    }
}

// EXTERNAL MODULE: ./src/scope/names.ts
var names = __webpack_require__(97920);
;// CONCATENATED MODULE: ./src/work/port/sources.ts





/** A clone's files as they are now. */
class Sources {
    constructor(root) {
        this.root = root;
    }
    list() {
        return (0,git/* listFiles */.CS)(this.root, names/* TOOL_FOLDERS */.RQ);
    }
    async parse(files) {
        const parsed = [];
        for (const file of files) {
            const text = (0,system_files/* readText */.yR)(external_node_path_default().join(this.root, file));
            const code = text !== null && (await parseCode(file, text));
            if (code)
                parsed.push(code);
        }
        return parsed;
    }
}

;// CONCATENATED MODULE: ./src/work/port/gates.ts
// The measurements of a port from Python to Rust. No word of the agent's counts here.













const DEGRADATION = [
    'security',
    'silent_fallbacks',
    'error_swallowing',
    'result_dropping',
    'silent_truncation',
    'test_gaps',
];
function verdictOn(found, success) {
    const problems = found.filter((problem) => problem !== false);
    const [first = ''] = problems;
    return problems.length === 0
        ? { passed: true, text: success }
        : failedStep((0,words/* shorten */.ml)((0,words/* firstLine */.TM)(first), 300), problems.join('\n'));
}
const lacking = (what, labels) => labels.length > 0 && `${what}: ${(0,words/* listSome */.XT)(labels, 200)}`;
class PortGates {
    constructor(runs, runner, buildFolder) {
        this.runs = runs;
        this.runner = runner;
        this.buildFolder = buildFolder;
        /** As last measured. */
        this.matrix = null;
        this.sources = new Sources(runs.root);
    }
    async run(kind, values, seconds) {
        const { sources, buildFolder } = this;
        // Read once, before any agent has had a chance to shrink it.
        this.python ??= await PythonSide.read(sources, this.pathOf(values, 'python_package_path'));
        const { python } = this;
        const target = this.pathOf(values, 'rust_target_path');
        const crate = new Crate(sources, target, this.runner(seconds), buildFolder);
        const tests = [...python.tests.values()];
        if (kind === 'python-api') {
            values.set('modules', python.toPort.join('\n'));
            return { passed: true, text: python.names.map(({ label }) => label).join('\n') };
        }
        if (kind === 'python-coverage')
            return this.coverage(python, values, seconds);
        if (tests.length === 0)
            throw new errors/* CheckError */.tl('No Python test is known', {
                remedy: 'Put a python-coverage gate before this step.',
            });
        if (kind === 'rust-tests-ported')
            return verdictOn([lacking('Tests with no Rust twin', missingIn(pairUp(tests, await crate.declaredTests())))], 'All tests are ported.');
        if (kind === 'rust-audit')
            return this.audit(crate, seconds);
        return this.measure(python, crate, kind === 'parity' ? null : lookUp(values, 'item'));
    }
    pathOf(values, name) {
        const { root, folder } = this.runs;
        const inside = (0,paths/* relativeInside */.JA)(root, external_node_path_default().resolve(folder, lookUp(values, name)));
        if (inside !== null)
            return inside;
        throw new errors/* CheckError */.tl(`${name} leads out of the repository`, {
            remedy: 'Give a relative path inside it.',
        });
    }
    async coverage(python, values, seconds) {
        const minimum = config_values/* percentage */.X1.safeParse(lookUp(values, 'min_coverage')).data;
        if (minimum === undefined)
            throw new errors/* CheckError */.tl('min_coverage is no percentage', { remedy: 'Give one such as 80.' });
        const run = await this.runs.gate({ phases: ['tests'], gate: 'all', changedOnly: false }, seconds);
        await python.noteTests(run);
        values.set('tests', [...python.tests.keys()].join('\n'));
        const coverage = await python.coverageIn(run);
        const failed = run.result.findings.filter(({ test, path: file }) => test && file && (0,endings/* isPython */.r2)(file));
        const figure = `The tests cover ${(0,words/* round */.LI)(coverage)}% of the package`;
        const problems = [
            !run.result.complete && `The tests gave no result: ${whyFailed(run.result)}.`,
            !(coverage >= minimum && python.tests.size > 0) &&
                `${figure}; the minimum coverage is ${minimum}%.`,
            failed.length > 0 && `Python tests fail.\n${listFindings(failed)}`,
        ];
        return verdictOn(problems, `${figure}.`);
    }
    async audit({ folder }, seconds) {
        const { result } = await this.runs.audit({ categories: [...DEGRADATION], severity: 'medium', gate: 'all' }, seconds);
        const found = result.findings.filter(({ path: file }) => file?.endsWith('.rs') && (0,paths/* isUnder */.Jo)(folder, file));
        const problems = [
            !result.complete && whyFailed(result),
            found.length > 0 && listFindings(found),
        ];
        return verdictOn(problems, 'No unexplained unsafe code and no silent degradation.');
    }
    /** Up to and including a module; or, with none, the whole port. */
    async measure(python, crate, module) {
        const isLast = module === null || module === python.toPort.at(-1);
        const done = isLast
            ? python.modules
            : python.modules.slice(0, python.modules.indexOf(module) + 1);
        const names = pairUp(python.names, await crate.items());
        this.matrix = null;
        const complaints = await crate.complaints();
        const { passing, failing, output } = await crate.runTests();
        const tests = pairUp([...python.tests.values()], passing);
        this.matrix = renderMatrix(names, tests);
        const dueNames = names.filter((pair) => done.includes(pair.python.file));
        const dueTests = tests.filter((pair) => done.includes(pair.python.module));
        const problems = [
            lacking('Public names with no Rust item', missingIn(dueNames)),
            lacking('Tests with no passing Rust twin', missingIn(dueTests)),
            lacking('Rust tests fail', isLast ? failing : []),
            ...complaints,
        ];
        if (problems.some(Boolean) && output)
            problems.push(output);
        return verdictOn(problems, (0,words/* firstLine */.TM)(this.matrix));
    }
}

// EXTERNAL MODULE: ./src/syntax/tree-sitter.ts
var tree_sitter = __webpack_require__(2211);
;// CONCATENATED MODULE: ./src/work/recipe/shell.ts
// Hands a recipe's values to a shell as variables, so that no value becomes its source.



function pathTo(node, offset) {
    const inner = node.children.find(({ start, end }) => start <= offset && offset < end);
    return inner ? [...pathTo(inner, offset), node] : [node];
}
function referenceAt(root, offset, variable) {
    const around = pathTo(root, offset).find(({ type }) => /^(raw_string|string|heredoc_body|command_substitution|arithmetic_expansion)$/.test(type));
    const isLiteralDocument = around?.type === 'heredoc_body' &&
        /['"\\]/.test(around.parent?.find('heredoc_start')[0]?.text ?? '');
    if (isLiteralDocument || around?.type === 'arithmetic_expansion')
        throw new errors/* CheckError */.tl('A value stands in arithmetic or in a quoted here-document', {
            remedy: 'No variable is safe or works there. Move the value out of it.',
        });
    if (around?.type === 'raw_string')
        return `'"\${${variable}}"'`;
    return around && around.type !== 'command_substitution' ? `\${${variable}}` : `"\${${variable}}"`;
}
async function shellCommand(template, values) {
    const blanked = template.replace(PLACEHOLDER, (match) => 'x'.repeat(match.length));
    const { root } = await (0,tree_sitter.parseTree)('bash', blanked);
    const env = {};
    const line = template.replace(PLACEHOLDER, (_, name, offset) => {
        const variable = `QC_VALUE_${name.replaceAll('.', '__')}`;
        env[variable] = lookUp(values, name).replaceAll('\0', '');
        return referenceAt(root, offset, variable);
    });
    return { line, env };
}

;// CONCATENATED MODULE: ./src/work/workbench.ts














class Workbench {
    constructor(context, due, clone, log) {
        this.context = context;
        this.due = due;
        this.clone = clone;
        this.log = log;
        /** The last that was judged. */
        this.latest = null;
        this.runner = (seconds = this.context.config.timeouts.default) => new runner/* Runner */.by(this.session.machine, { seconds, key: "the step's timeout, or timeouts.default" });
        const { folder } = log;
        const host = { progress: log, signal: context.host.signal };
        const { resources } = (0,engine_options/* resolveOptions */.$)({ folder: clone.root, outputDir: folder });
        this.session = new engine_session/* Session */.N(clone.root, context.config, resources, host);
        this.session.machine.env[DEPTH_VARIABLE] = String(context.depth + 1);
        this.runs = new EngineRuns(context, clone.root, folder, host);
        this.judge = new Judge(clone, this.runs, due.assignment.targets, clone.start !== context.head);
        this.port = new PortGates(this.runs, this.runner, this.session.newFolder());
    }
    async command(template, values, seconds) {
        const { line, env } = await shellCommand(template, values);
        const command = { argv: (0,command_line/* throughShell */.o5)(line), cwd: this.runs.folder, env };
        const finished = await this.runner(seconds).run('The command', command);
        return finished.code === 0
            ? { passed: true, text: finished.stdout }
            : failedStep(`The command exited with ${finished.code}.`, (0,runner/* outputEnd */.X3)(finished));
    }
    async prompt(prompt, { id, read_only: isReadOnly, timeout }) {
        this.agent ??= await this.session.agent(this.context.request.agent, 1);
        if (!this.agent)
            throw new errors/* CheckError */.tl('The step needs an agent', { remedy: 'Give --agent.' });
        // Only an operation, such as a bump or a rebuild, cannot be done by editing.
        const widest = this.due.assignment.kind === 'operation' ? 'run' : 'edit';
        const rights = isReadOnly ? 'read' : widest;
        const request = { task: id, prompt, cwd: this.runs.folder, rights, seconds: timeout };
        return { passed: true, text: await this.agent.tell(request) };
    }
    gate(kind, values, seconds) {
        return kind === 'check' ? this.verify(seconds) : this.port.run(kind, values, seconds);
    }
    async verify(seconds) {
        const commit = await this.commit();
        this.latest = { ...(await this.judge.of(commit, seconds)), commit };
        return this.latest;
    }
    async commit() {
        const task = this.context.scrub(await (0,redact/* redactSecrets */.f)(this.due.assignment.task));
        const subject = (0,words/* shorten */.ml)((0,words/* firstLine */.TM)(task), 72);
        const { issue } = this.due.assignment;
        const paragraphs = [subject, subject !== task && task, issue && `For #${issue}.`];
        return this.clone.commit((0,layout/* present */.Eb)(paragraphs).join('\n\n'));
    }
    async watch(name, work) {
        const { progress, signal } = this.context.host;
        if (signal.aborted)
            throw new errors/* CheckError */.tl('The run was cancelled', { remedy: 'Run qc again.' });
        const label = `${this.due.name}: ${name}`;
        progress.start(label);
        const result = await work().catch(asFailed);
        const message = this.context.scrub(result.message ?? '');
        progress.finish(label, result.passed ? 'done' : 'problems', (0,words/* shorten */.ml)(message, 120));
        this.log.write(`${name}: ${result.passed ? 'passed' : `failed. ${message}`}`, result.text);
        return result;
    }
    skip(name) {
        this.log.write(`${name}: skipped, since its condition does not hold`);
    }
    async close() {
        await this.session.close();
        this.session.notices.forEach(this.context.notify);
    }
}

;// CONCATENATED MODULE: ./src/work/workstream.ts
// One workstream from its clone to its pull request.













function describe(step, error) {
    return error instanceof errors/* CheckError */.tl || error instanceof errors/* UsageError */.eb
        ? failureOf(step, asFailed(error)).failure
        : { step, message: `It broke: ${(0,errors/* messageOf */.bD)(error)}`, output: error.stack ?? '' };
}
class WorkstreamRun {
    constructor(context, due) {
        this.context = context;
        this.due = due;
        this.step = 'start';
    }
    /** Never throws, so that one workstream stops no other. */
    async run() {
        const { scrub } = this.context;
        const { outcome } = this.due;
        const started = performance.now();
        try {
            await this.checkStart();
            if (!(await this.recall()))
                await this.work();
            if (outcome.commit)
                await this.publish(outcome.commit);
        }
        catch (error) {
            // A fix that passed but did not arrive is no success, and is not lost either.
            outcome.status = outcome.status === 'achieved' ? 'partial' : 'not_achieved';
            outcome.failure = describe(this.step, error);
        }
        if (outcome.failure) {
            const { step, message, output } = outcome.failure;
            outcome.failure = { step, message: scrub(message), output: scrub(output) };
        }
        outcome.report &&= scrub(outcome.report);
        outcome.duration = (0,words/* round */.LI)((performance.now() - started) / 1000);
    }
    get bases() {
        return this.due.earlier.flatMap(({ commit }) => commit ?? []);
    }
    get key() {
        const { assignment, recipe } = this.due;
        const { task, description, targets } = assignment;
        const { head, request } = this.context;
        const ids = targets.map(({ id }) => id);
        return (0,tool_cache/* digest */.br)(head, this.bases, task, description, ids, recipe, [...request.settings]);
    }
    async checkStart() {
        const { context, due } = this;
        if (context.host.signal.aborted)
            throw new errors/* CheckError */.tl('The run was cancelled', { remedy: 'Run qc again.' });
        if (!due.recipe && !isForFixers(due.assignment))
            throw new errors/* CheckError */.tl('No safe fixer can do this task', {
                remedy: 'Give --agent, or a recipe of commands.',
            });
        if (due.isReport)
            return;
        this.step = 'branch';
        await claimBranch(context, due.name);
        if (context.remote)
            await openPullOf(context.remote, due.name);
    }
    /** An earlier run may have achieved this very work, and been stopped before its pull request. */
    async recall() {
        const { workspace, scope, notify } = this.context;
        const { name, outcome } = this.due;
        const tip = await (0,git/* resolveCommit */.WL)(scope.root, `refs/heads/${name}`);
        const record = tip && workspace.records().find(({ key, commit }) => key === this.key && commit === tip);
        if (!record)
            return false;
        const { commit, rounds, report, folder } = record;
        Object.assign(outcome, { status: 'achieved', commit, rounds, report, folder });
        outcome.findings.fixed = outcome.findings.targeted;
        notify(`${name} was achieved by an earlier run. Delete the branch to have it done again.`);
        return true;
    }
    async prepare(folder) {
        const clone = await Clone.create(this.context, folder);
        for (const base of this.bases)
            if (!(await clone.buildOn(base)))
                throw new errors/* CheckError */.tl('The fixes that it builds on conflict with each other', {
                    remedy: 'Merge them, then run again.',
                });
        await clone.furnish();
        return clone;
    }
    async work() {
        const { context, due } = this;
        const { name, assignment, outcome } = due;
        this.step = 'clone';
        const folder = (outcome.folder = context.workspace.open(name));
        const save = (commit, { rounds, report }) => context.workspace.save(folder, { branch: name, key: this.key, commit, rounds, report });
        save(null, outcome);
        const log = new WorkLog(folder, context.scrub);
        log.write(`Started ${name} from ${context.head}`, assignment.task);
        const clone = await this.prepare(folder);
        this.step = 'recipe';
        const bench = new Workbench(context, due, clone, log);
        const { commit, fixed, ...attempt } = await runRounds(bench).finally(() => bench.close());
        Object.assign(outcome, attempt).findings.fixed = fixed;
        log.write(`Ended as ${attempt.status}`);
        if (!commit) {
            // An unchanged clone holds no work.
            if (!(await bench.commit()))
                (0,system_files/* removeTree */.dM)(clone.root);
            return;
        }
        this.step = 'branch';
        save(commit, outcome);
        await clone.tidy(commit);
        await createBranch(context, name, commit, clone.root);
        outcome.commit = commit;
    }
    async publish(commit) {
        const { context, due } = this;
        if (!context.remote)
            return;
        this.step = 'push';
        await context.remoteSlot(() => push(context, due.name, commit));
        this.step = 'pull-request';
        due.outcome.pull_request = await openPull(context, context.remote, due);
    }
}

;// CONCATENATED MODULE: ./src/work/queue.ts


const STATES = {
    achieved: 'done',
    partial: 'problems',
    not_achieved: 'broke',
    planned: 'skipped',
};
/** In order, as slots come free. One that waits for another holds no slot meanwhile. */
async function runQueue(context, queue, { earlier, master }) {
    const slots = (0,p_limit/* default */.A)(context.config.audit.parallel_limit);
    // `bases` are the achieved workstreams up to and including this one.
    const endings = new Map();
    const waitFor = (assignments) => Promise.all(assignments.flatMap((each) => endings.get(each) ?? []));
    const take = async (planned) => {
        const { assignment, name, outcome } = planned;
        const { needs, follows } = assignment;
        const [needed, followed] = await Promise.all([waitFor(needs), waitFor(follows)]);
        const bases = [...new Set([...needed, ...followed].flatMap((each) => each.bases))];
        const failed = needed.find((each) => !isVerified(each.outcome));
        if (failed) {
            const message = `It depends on ${failed.outcome.branch ?? 'a report'}, which was not achieved.`;
            outcome.status = 'not_achieved';
            outcome.failure = { step: 'start', message, output: '' };
        }
        else {
            const due = { ...planned, earlier: [...earlier, ...bases], master };
            await slots(() => new WorkstreamRun(context, due).run());
        }
        context.host.progress.finish(name, STATES[outcome.status], outcome.status.replace('_', ' '));
        return { outcome, bases: isVerified(outcome) ? [...bases, outcome] : bases };
    };
    for (const planned of queue)
        endings.set(planned.assignment, take(planned));
    await Promise.all(endings.values());
}
const isVerified = ({ status, commit }) => status === 'achieved' || commit !== null;

;// CONCATENATED MODULE: ./src/work/survey.ts
// Audits the committed code, with the fixes so far, in a clone that is thrown away.










async function auditIn(clone, folder, context, issues) {
    const { request, host, severity } = context;
    const runs = new EngineRuns(context, clone.root, folder, host);
    const { result, scope } = await runs.audit({ ...request.forSurvey, gate: 'all' });
    result.notices.forEach(context.notify);
    if (!result.complete)
        throw new errors/* UsageError */.eb(`The audit is incomplete: ${whyFailed(result)}. "qc audit" has the details.`);
    const lines = (file) => scope.read(file)?.split('\n') ?? [];
    const topics = (0,backlog_topics/* topicsOf */.eU)(result.findings, lines);
    // An agent's earlier findings are known only from their issues.
    const reviewed = issues.flatMap(({ id, state, record }) => {
        if (state !== 'open' || record?.rule !== audit/* AGENT_RULE */.dY || topics.some((topic) => topic.id === id))
            return [];
        const isChosen = (0,audit/* reaches */.O6)(record.level, severity) && result.audit?.categories.includes(record.category);
        const isWritten = record.marks.length > 0 && isStillWritten(record, scope.read(record.path));
        return isChosen && isWritten ? [{ ...record, id, findings: [] }] : [];
    });
    return [...topics, ...reviewed].sort(backlog_topics/* byPriority */.mu);
}
/** `merged` holds those of the fixes that go together. */
async function survey(context, fixes, issues) {
    const folder = external_node_fs_default().mkdtempSync(external_node_path_default().join(context.workspace.folder, 'audit-'));
    try {
        const clone = await Clone.create(context, folder);
        const merged = [];
        for (const fix of fixes)
            if (fix.commit && (await clone.buildOn(fix.commit)))
                merged.push(fix);
        return { topics: await auditIn(clone, folder, context, issues), merged };
    }
    finally {
        (0,system_files/* removeTree */.dM)(folder);
    }
}

;// CONCATENATED MODULE: ./src/work/campaign.ts
// The workstreams of one run, from whichever source.















const DEEPEST_SPLIT = 3;
class Campaign {
    constructor(context, names) {
        this.context = context;
        this.names = names;
        this.cycles = [];
        this.remaining = [];
        this.queued = [];
        this.issues = [];
        this.master = null;
        const { depth, request, notify } = context;
        if (depth >= DEEPEST_SPLIT)
            notify(`This run is nested ${depth} deep, so it splits nothing: the work is one workstream.`);
        this.maySplit = request.maySplit && depth < DEEPEST_SPLIT;
    }
    get workstreams() {
        return this.queued.map(({ outcome }) => outcome);
    }
    async run() {
        const { request, remote, config, host } = this.context;
        const stated = request.stated && this.read(request.stated);
        if (!stated || remote)
            await this.readTracker();
        if (stated)
            return void (await this.work(stated, []));
        const most = request.isRepeated ? config.audit.max_cycles : 1;
        let isGoingOn = true;
        while (isGoingOn && this.cycles.length < most && !host.signal.aborted)
            isGoingOn = await this.cycle();
        if (isGoingOn && most > 1 && !host.signal.aborted)
            this.context.notify(`The work stopped after ${most} cycles, with no audit of the last one's fixes. Run again once they are merged.`);
    }
    read({ file, task }) {
        const { request, scope } = this.context;
        if (file !== undefined)
            return readWorkstreams(file, external_node_path_default().basename(file));
        if (task !== undefined)
            return splitTask(task, this.maySplit);
        const { name, description } = loadRecipe(request.recipe ?? '', request.folder, scope.root);
        return [{ ...assignmentOf(description ?? name), kind: 'development' }];
    }
    async readTracker() {
        const { scope, request, remote, notify } = this.context;
        const reader = remote ?? (await (0,connect.connect)(scope.root, request.access));
        if (!reader)
            return;
        try {
            const { issues, master } = await (0,tend/* readIssues */.xM)(reader);
            [this.issues, this.master] = [issues, master?.state === 'open' ? master.number : null];
        }
        catch (error) {
            const message = `The audit's issues cannot be read: ${(0,failure/* explainFailure */.S)(error, '"issues: read"')}`;
            // Without them, a fix that a person has dismissed would get a pull request.
            if (remote)
                throw new errors/* UsageError */.eb(message);
            notify(`${message} No branch is linked to one.`);
        }
    }
    /** True if it fixed something, so that another audit may find more. */
    async cycle() {
        const { request, workspace, head, notify } = this.context;
        await workspace.requireRoom(head, 1, 0);
        const { topics, merged } = await survey(this.context, this.workstreams, this.issues);
        const whyNot = ({ id }) => {
            const tried = this.queued.findLast(({ assignment }) => assignment.targets.some((target) => target.id === id));
            if (!tried || merged.includes(tried.outcome))
                return undefined;
            return tried.outcome.commit
                ? `${tried.name} fixes it, but conflicts with another fix`
                : `${tried.name} did not fix it`;
        };
        const terms = { ...request, maySplit: this.maySplit, issues: this.issues, whyNot };
        const { assignments: found, remaining } = assignTopics(topics, terms);
        const assignments = await this.withoutDeclined(found, remaining);
        this.remaining = remaining;
        if (topics.length === 0)
            notify(`The audit finds nothing${merged.length > 0 ? ' once the fixes are merged' : ''}.`);
        const outcomes = await this.work(assignments, merged);
        const findings = countFindings(topics);
        const taken = (0,model_groups/* sumOf */.XN)(assignments, ({ targets }) => countFindings(targets));
        const fixed = (0,model_groups/* sumOf */.XN)(outcomes, ({ commit, findings: own }) => (commit ? own.fixed : 0));
        this.cycles.push({ findings, fixed, not_fixed: taken - fixed, listed: findings - taken });
        return fixed > 0;
    }
    /** A fix whose pull request a person closed must not fail every later run. */
    async withoutDeclined(assignments, remaining) {
        const { remote } = this.context;
        const wanted = [];
        for (const assignment of assignments) {
            const { issue, task, targets } = assignment;
            const pull = remote && (await lookUpPull(remote, this.names.plain(issue, task)));
            if (pull?.state === 'closed') {
                const reason = `its fix, #${pull.number}, was closed without being merged`;
                remaining.push(...leftovers(targets, reason));
            }
            else
                wanted.push(assignment);
        }
        for (const each of wanted)
            each.follows = each.follows.filter((other) => wanted.includes(other));
        return wanted;
    }
    async work(assignments, earlier) {
        const { context, master } = this;
        const { request, workspace, head, config } = context;
        const order = [...this.queued.map(({ assignment }) => assignment), ...assignments];
        const queue = await planWork(context, assignments, this.names, order);
        const isRun = !request.isDryRun && queue.length > 0;
        if (isRun)
            await workspace.requireRoom(head, queue.length, config.audit.parallel_limit);
        this.queued.push(...queue);
        if (isRun)
            await runQueue(context, queue, { earlier, master });
        return queue.map(({ outcome }) => outcome);
    }
}

;// CONCATENATED MODULE: ./src/work/cleanup.ts







/** Links are not followed: they lead to the user's packages. */
function bytesIn(folder) {
    return (0,model_groups/* sumOf */.XN)(external_node_fs_default().readdirSync(folder, { withFileTypes: true }), (entry) => {
        const file = external_node_path_default().join(folder, entry.name);
        return entry.isDirectory() ? bytesIn(file) : external_node_fs_default().lstatSync(file).size;
    });
}
/** The number of the pull request that merged all that the clone holds, else why there is none. */
async function mergedIn({ history, scope }, remote, { branch, commit }, clone) {
    if (!commit)
        return 'its work was not achieved';
    const isAtCommit = (await (0,git/* resolveCommit */.WL)(clone, 'HEAD')) === commit;
    if (!isAtCommit || (await (0,git/* uncommittedChanges */.DP)(clone)).length > 0)
        return 'the clone was changed since';
    if (!remote)
        return 'GitHub cannot be asked; set GITHUB_TOKEN, and --repo if origin is not there';
    const pull = await lookUpPull(remote, branch);
    if (pull?.state !== 'merged')
        return pull ? `#${pull.number} is ${pull.state}` : 'it has no pull request';
    if (pull.headCommit === commit)
        return pull.number;
    const merged = await history.obtain(pull.headCommit);
    const isHeld = merged !== null &&
        ((await (0,git/* treeOf */.g7)(scope.root, merged)) === (await (0,git/* treeOf */.g7)(clone, commit)) ||
            (await (0,git/* isAncestor */.QX)(clone, commit, merged)));
    return isHeld ? pull.number : `#${pull.number} merged other commits`;
}
/** Removes the clones of merged work, and keeps their logs. */
async function cleanUp(context) {
    const { workspace, scope, request } = context;
    const remote = await (0,connect.connect)(scope.root, request.access);
    const cleanup = { removed: [], kept: [], freed_bytes: 0 };
    const merged = [];
    for (const record of workspace.records()) {
        const clone = workspace.cloneIn(record.folder);
        if (!external_node_fs_default().existsSync(clone))
            continue;
        const answer = await mergedIn(context, remote, record, clone);
        if (typeof answer === 'string') {
            cleanup.kept.push({ branch: record.branch, reason: answer });
            continue;
        }
        const bytes = bytesIn(clone);
        cleanup.removed.push({ branch: record.branch, pull_request: answer, bytes });
        cleanup.freed_bytes += bytes;
        merged.push(external_node_path_default().dirname(clone));
    }
    if (!request.isDryRun)
        merged.forEach(system_files/* removeTree */.dM);
    return cleanup;
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(78474);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
var external_node_os_default = /*#__PURE__*/__webpack_require__.n(external_node_os_);
// EXTERNAL MODULE: ./src/change/base/history.ts
var base_history = __webpack_require__(74988);
// EXTERNAL MODULE: ./src/config/variables.ts
var variables = __webpack_require__(79183);
// EXTERNAL MODULE: ./src/engine/scope-of.ts
var scope_of = __webpack_require__(45962);
// EXTERNAL MODULE: ./src/github/server.ts
var server = __webpack_require__(49340);
;// CONCATENATED MODULE: ./src/work/workspace.ts
// The folder outside the repository that holds each workstream's clone, log and record.










const RECORD = 'workstream.json';
const MEGABYTE = 2 ** 20;
const BLOCK_BYTES = 4096;
/** A stored format: later releases must read it. */
const recordSchema = schemas/* object */.Ikc({
    format: schemas/* literal */.euz(1),
    branch: schemas/* string */.YjP(),
    /** Stands for the task and all that it started from. */
    key: schemas/* string */.YjP(),
    /** Set once the gate has passed it. */
    commit: schemas/* string */.YjP().nullable(),
    rounds: schemas/* int */.Whr(),
    report: schemas/* string */.YjP().nullable(),
});
class Workspace {
    constructor(root, spareMegabytes, notify) {
        this.root = root;
        this.spareMegabytes = spareMegabytes;
        this.notify = notify;
        const parent = process.env.QC_WORK_DIR || new tool_cache/* ToolCache */.Hy().part('work');
        const folder = external_node_path_default().join(external_node_path_default().resolve(parent), [external_node_path_default().basename(root), (0,tool_cache/* digest */.br)(root)].join('-'));
        try {
            external_node_fs_default().mkdirSync(folder, { recursive: true, mode: 0o700 });
        }
        catch (error) {
            throw new errors/* UsageError */.eb(`The work folder cannot be made (${(0,errors/* messageOf */.bD)(error)}). Set QC_WORK_DIR to a writable folder.`);
        }
        this.folder = (0,paths/* realPath */.Ye)(folder);
    }
    /** Each attempt gets a folder of its own, so a run that was killed is in no later one's way. */
    open(branch) {
        return external_node_fs_default().mkdtempSync(external_node_path_default().join(this.folder, `${branch.replace(/[^\w-]+/g, '-').slice(0, 80)}-`));
    }
    /** The same last name, since some projects import themselves by their folder's. */
    cloneIn(folder) {
        return external_node_path_default().join(folder, 'clone', external_node_path_default().basename(this.root));
    }
    save(folder, record) {
        (0,system_files/* writeAtomically */.vK)(external_node_path_default().join(folder, RECORD), JSON.stringify({ format: 1, ...record }, null, 2));
    }
    records() {
        const names = external_node_fs_default().readdirSync(this.folder).sort();
        return names.flatMap((name) => {
            const folder = external_node_path_default().join(this.folder, name);
            const text = (0,system_files/* readText */.yR)(external_node_path_default().join(folder, RECORD));
            try {
                return text === null ? [] : { ...recordSchema.parse(JSON.parse(text)), folder };
            }
            catch (error) {
                const why = (0,words/* firstLine */.TM)((0,errors/* messageOf */.bD)(error));
                this.notify(`${folder} is left as it is: its record cannot be read (${why}).`);
                return [];
            }
        });
    }
    /** Every clone is kept, and each that runs has a copy of its base beside it. */
    async requireRoom(commit, count, atOnce) {
        const entries = await (0,git/* gitNames */.TT)(this.root, ['ls-tree', '-r', '-l', '-z', commit]);
        const sizeOf = (entry) => Number(/ (\d+)\t/.exec(entry)?.[1] ?? 0);
        const each = (0,model_groups/* sumOf */.XN)(entries, (entry) => Math.ceil(sizeOf(entry) / BLOCK_BYTES) * BLOCK_BYTES);
        const needed = each * (count + Math.min(count, atOnce)) + this.spareMegabytes * MEGABYTE;
        const { bavail, bsize } = external_node_fs_default().statfsSync(this.folder);
        if (bavail * bsize >= needed)
            return;
        throw new errors/* UsageError */.eb(`Too little disk space: ${(0,words/* plural */.LS)(count, 'clone')} of ${(0,words/* megabytes */.ix)(each)} and the spare room take ${(0,words/* megabytes */.ix)(needed)}, ` +
            `and ${this.folder} has ${(0,words/* megabytes */.ix)(bavail * bsize)}. Run "qc work --cleanup", set QC_WORK_DIR to a larger disk, or lower --min-free.`);
    }
}

;// CONCATENATED MODULE: ./src/work/open-context.ts












function depthOf(written = '') {
    if (/^\d*$/.test(written.trim()))
        return Number(written);
    throw new errors/* UsageError */.eb(`${DEPTH_VARIABLE} is "${written}". Give a whole number, or unset it.`);
}
async function baseBranchOf(root) {
    const { GITHUB_HEAD_REF: proposed, GITHUB_REF: ref } = process.env;
    const ofEvent = proposed || /^refs\/heads\/(.+)/.exec(ref ?? '')?.[1];
    return ((await (0,git/* gitLine */.JG)(root, ['branch', '--show-current'])) ?? ofEvent ?? (await (0,git/* defaultBranch */.OR)(root)));
}
async function noteStart(context) {
    const { scope, head, baseBranch, remote, history, notify } = context;
    if ((await (0,git/* uncommittedChanges */.DP)(scope.root)).some(({ tracked }) => tracked))
        notify('The work starts from the last commit; your uncommitted changes are no part of it.');
    if (!remote)
        return;
    if (!baseBranch || !(await (0,git/* gitLine */.JG)(scope.root, ['remote', 'get-url', 'origin'])))
        throw new errors/* UsageError */.eb('--push needs a remote named origin, and a branch to merge into. Add the one, and check out the other.');
    const published = await history.remoteBranch(baseBranch);
    if (published && published !== head && (await (0,git/* isAncestor */.QX)(scope.root, published, head)))
        notify(`Warning: ${baseBranch} has commits that origin lacks, and the pull requests hold them too.`);
}
async function openContext(start, request, planning, session) {
    const { root, isGit } = start.checkout;
    const head = isGit ? await (0,git/* resolveCommit */.WL)(root, 'HEAD') : null;
    if (!head)
        throw new errors/* UsageError */.eb('qc work makes branches, so it needs a git repository with a commit. Run "git init" and commit.');
    const config = {
        ...start.head.config,
        audit: (0,variables/* withVariables */.s)(start.head.config.audit, process.env),
    };
    const token = (0,connect.findToken)(request.access.token);
    const credentials = token ? { token, serverUrl: (0,server/* serverUrl */.Vd)() } : undefined;
    const { host, notify, scrub } = session;
    (0,external_node_events_.setMaxListeners)(0, host.signal);
    const context = {
        request,
        config,
        scope: await (0,scope_of/* scopeOf */.O)(start.checkout, start.head, planning),
        head,
        baseBranch: await baseBranchOf(root),
        history: new base_history/* History */.B(root, session.fetcher(), credentials),
        remote: request.isPushed ? await (0,connect.connect)(root, request.access, '--push') : null,
        workspace: new Workspace(root, request.spareMegabytes, notify),
        severity: request.severity ?? config.audit.severity,
        depth: depthOf(process.env[DEPTH_VARIABLE]),
        host,
        gateSlots: (0,p_limit/* default */.A)(external_node_os_default().availableParallelism()),
        remoteSlot: (0,p_limit/* default */.A)(1),
        notify,
        scrub,
    };
    if (!request.isCleanup)
        await noteStart(context);
    return context;
}

;// CONCATENATED MODULE: ./src/work/options.ts

const MOST_WORKSTREAMS = 20;
const SPARE_MEGABYTES = 200;
/** The options with every default worked out that does not depend on the config. */
function resolveWork(options) {
    checkOptions(options);
    const { folder, file, task, recipe, agent, categories, config, install, credentials } = options;
    const { dryRun: isDryRun = false, untilClean = false } = options;
    // Whether more than the safe fixers is at hand.
    const canFixAll = agent !== undefined || recipe !== undefined;
    return {
        stated: options.fromAudit || untilClean ? null : { file, task },
        folder,
        recipe,
        agent,
        canFixAll,
        isDryRun,
        isCleanup: options.cleanup ?? false,
        isRepeated: untilClean && !isDryRun,
        isPushed: Boolean(options.push) && !isDryRun,
        maySplit: !options.single,
        severity: options.severity ?? (canFixAll ? undefined : 'info'),
        settings: parseSettings(options.set ?? []),
        branchPrefix: options.branchPrefix ?? 'fix',
        mostWorkstreams: options.maxWorkstreams ?? (canFixAll ? MOST_WORKSTREAMS : Infinity),
        spareMegabytes: options.minFree ?? SPARE_MEGABYTES,
        access: { token: credentials?.token, repo: options.repo },
        forSurvey: { categories, agent: options.review && !isDryRun ? agent : undefined },
        forClones: { config, install, credentials },
    };
}
function checkOptions(options) {
    const { file, task, fromAudit, untilClean, cleanup, recipe, review, agent } = options;
    const sources = [file, task, fromAudit || untilClean || undefined, cleanup || undefined];
    const given = sources.filter((source) => source !== undefined).length;
    if (given > 1 || (given === 0 && !recipe))
        throw new errors/* UsageError */.eb('Name one source of work: a file, --task, --from-audit or --recipe; or ask for --cleanup.');
    if (task?.trim() === '')
        throw new errors/* UsageError */.eb('The task is empty. Say what is to be done.');
    if (review && (agent === undefined || !(fromAudit || untilClean)))
        throw new errors/* UsageError */.eb('--review needs --agent and --from-audit.');
}
function parseSettings(pairs) {
    return new Map(pairs.map((pair) => {
        const [, key, value = ''] = /^\s*([A-Za-z_]\w*)\s*=([^]*)$/.exec(pair) ?? [];
        if (!key)
            throw new errors/* UsageError */.eb(`--set got "${pair}". Write key=value.`);
        return [key, value];
    }));
}

;// CONCATENATED MODULE: ./src/work/run.ts

















async function workOn(context) {
    const { request, scope, notify } = context;
    if (request.isCleanup)
        return { workstreams: [], remaining: [], cycles: [], cleanup: await cleanUp(context) };
    const names = await BranchNames.create(scope.root, request.branchPrefix, notify);
    const campaign = new Campaign(context, names);
    let error;
    try {
        await campaign.run();
    }
    catch (thrown) {
        // What earlier cycles achieved must still be reported.
        if (!(thrown instanceof errors/* UsageError */.eb) || campaign.workstreams.length === 0)
            throw thrown;
        error = context.scrub(thrown.message);
    }
    const { workstreams, remaining, cycles } = campaign;
    return { workstreams, remaining, cycles, error };
}
function writeResult(result, folder) {
    const paths = {
        report: external_node_path_default().join(folder, 'REPORT.md'),
        result: external_node_path_default().join(folder, output_names/* WORK_RESULT_FILE */.j_),
    };
    (0,system_files/* writeAtomically */.vK)(paths.report, (0,work.renderWorkReport)(result));
    (0,system_files/* writeAtomically */.vK)(paths.result, (0,report_escape/* toJson */.aB)(result));
    return paths;
}
async function runWork(options, host) {
    const started = performance.now();
    const request = resolveWork(options);
    const { place, planning, resources } = (0,engine_options/* resolveOptions */.$)(options);
    const start = await (0,engine_start/* locateStart */.n)(place);
    const isWritten = options.outputDir !== undefined || !(request.isDryRun || request.isCleanup);
    if (options.outputDir)
        (0,output_files/* prepareOutputFolder */.L)(options.outputDir);
    const session = new engine_session/* Session */.N(start.checkout.root, start.head.config, resources, host);
    try {
        const agent = await session.agent(request.agent, 1);
        const context = await openContext(start, request, planning, session);
        const parts = await workOn(context);
        const result = {
            schema: 1,
            timestamp: new Date().toISOString(),
            commit: context.head,
            dry_run: request.isDryRun,
            agent: agent?.name ?? null,
            duration: (0,words/* round */.LI)((performance.now() - started) / 1000),
            ...parts,
            notices: [...session.notices],
        };
        const paths = isWritten
            ? writeResult(result, options.outputDir ?? context.workspace.folder)
            : null;
        return { result, passed: isDone(result) && !host.signal.aborted, paths };
    }
    finally {
        await session.close();
    }
}


/***/ })

};
