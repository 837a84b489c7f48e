export const id = 5978;
export const ids = [5978,5266];
export const modules = {

/***/ 97275:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ movedHere)
/* harmony export */ });
/* harmony import */ var _model_sameness_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76364);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(69145);


const SHORTEST_MOVED_LINE = 4;
/**
 * For a run on some of the projects: the files of the other projects' base that code has moved here
 * from, and whether a finding there is one that may have come along.
 */
function movedHere({ projects, allProjects }, diff) {
    const foldersOf = (some) => new Set(some.map(({ project }) => project.path));
    const [chosen, all] = [foldersOf(projects), foldersOf(allProjects)];
    const isHere = (file) => file !== null && chosen.has((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .nearestOf */ .qw)(all, file) ?? '');
    const added = new Set(diff.files
        .filter(({ path }) => isHere(path))
        .flatMap(({ hunks }) => hunks.flatMap((hunk) => hunk.added.map(_model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P))));
    const hasArrived = (text) => (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P)(text).length >= SHORTEST_MOVED_LINE && added.has((0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P)(text));
    const files = new Set(diff.files.flatMap(({ oldPath, path, hunks }) => oldPath &&
        !isHere(oldPath) &&
        (isHere(path) || hunks.some(({ removed }) => removed.some(hasArrived)))
        ? oldPath
        : []));
    return {
        files: [...files],
        mayHaveMoved: ({ path, line }) => path !== null &&
            files.has(path) &&
            (isHere(diff.headPath(path)) || diff.headLine(path, line ?? 1) === null),
    };
}


/***/ }),

/***/ 34421:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gz: () => (/* binding */ Doubts),
/* harmony export */   Nl: () => (/* binding */ wholeKey),
/* harmony export */   cl: () => (/* binding */ SOMETHING_MISSING),
/* harmony export */   rI: () => (/* binding */ causeKey)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _diff_diff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41363);
/* harmony import */ var _model_sameness_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76364);
/* harmony import */ var _shared_database_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(27969);
/* harmony import */ var _matching_test_cases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93208);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55093);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(59337);







/** Failures that come of a tree lacking something, and so say nothing about its code. */
const SOMETHING_MISSING = /ModuleNotFoundError|No module named|FileNotFoundError|No such file|cannot import name|Cannot find (module|package|implementation)|ENOENT|Failed to (resolve|load)|could not be resolved|no required module|couldn't read|file not found/i;
const RUNS_THE_CODE = ['tests', 'smoke', 'ui', 'imports'];
const SET_UP = 'so that each side has its own: make that set-up a first step of the test script or of the entry under "commands". In the Action, a result that a push to the base branch has cached settles it too';
function explain(lack) {
    switch (lack.kind) {
        case 'submodule':
            return `the base's commit of the submodule ${lack.path} could not be had. Fetch it in the submodule before qc runs`;
        case 'large file':
            return `the base's version of ${lack.path} is not in the local Git LFS store. Run "git lfs fetch" for the base before qc`;
        default:
            return `git ignores ${lack.path}, and the change to ${lack.source} may have altered it, so the base ran without it. ${lack.kind === 'built' ? 'Build' : 'Generate'} it within the check, ${SET_UP}`;
    }
}
/** All that it says, in any order of lines. */
const wholeKey = ({ message }) => message.split('\n').map(_model_sameness_js__WEBPACK_IMPORTED_MODULE_2__/* .messageKey */ .p).sort().join('\n');
const isNamedIn = (message, { path: lacking }) => (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_6__/* .anyOf */ .EB)([(0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_6__/* .stemOf */ .Vc)(lacking.replace(/\/$/, ''))]).test(message);
/** Why a copy of the base may fail for a reason that is the change's own. Each answer is a sentence, or nothing. */
class Doubts {
    constructor(scope, diff, env) {
        this.diff = diff;
        this.lacks = [];
        this.withHeadsPackages = new Set();
        this.database = new _shared_database_js__WEBPACK_IMPORTED_MODULE_3__/* .SharedDatabase */ .f(scope, diff, env);
    }
    noteHeadsPackages(project) {
        this.withHeadsPackages.add(project.id);
    }
    /** For a finding that the base has too. */
    ofMatch(found, before, phase, project) {
        if (phase === 'files' || phase === 'docs')
            return undefined;
        if (this.withHeadsPackages.has(project.id))
            return `the change alters the dependencies of ${project.id}, and with "install: never" the base ran with the new ones. Set install to auto`;
        const migration = RUNS_THE_CODE.includes(phase) && this.database.alteredBy(found);
        if (migration)
            return `the base reaches the same database, which the change to ${migration} may have altered. Create and migrate a database within the check, ${SET_UP}`;
        const lack = this.lackBehind(found, before);
        return lack ? explain(lack) : this.ofInstalledClient(found);
    }
    /** For what the base has no counterpart of, given the base's own findings and its error. */
    ofBase(complaints) {
        const missing = complaints.filter((message) => SOMETHING_MISSING.test(message));
        const lack = this.lacks.find((each) => missing.some((message) => isNamedIn(message, each))) ??
            this.lacks.find(({ kind }) => kind !== 'built' && missing.length > 0);
        return lack && explain(lack);
    }
    /** Whether a finding of the base is only there because of what its copy lacks. */
    comesOfLack({ message }) {
        return SOMETHING_MISSING.test(message) && this.lacks.some((lack) => isNamedIn(message, lack));
    }
    lackBehind(found, before) {
        const isMissing = SOMETHING_MISSING.test(before.message);
        const named = this.lacks.find((lack) => isNamedIn(before.message, lack));
        if (isMissing && named)
            return named;
        if (!(0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_5__/* .isOpaque */ .qp)(found) && !(0,_matching_test_cases_js__WEBPACK_IMPORTED_MODULE_4__/* .isTestFailure */ .Zy)(found) && found.rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_5__/* .RULES */ .y0.testFileBroken)
            return undefined;
        const differs = (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_5__/* .isOpaque */ .qp)(found)
            ? wholeKey(found) !== wholeKey(before)
            : causeKey(found) !== causeKey(before);
        // Code that the copy lacks may be missed under any name.
        const mayBeMissed = (lack) => isMissing && !('isCode' in lack && !lack.isCode);
        return this.lacks.find((lack) => lack.kind === 'built'
            ? differs && (isMissing || lack === named)
            : differs || mayBeMissed(lack) || (lack.kind === 'large file' && (0,_matching_test_cases_js__WEBPACK_IMPORTED_MODULE_4__/* .isTestFailure */ .Zy)(found)));
    }
    /** Prisma generates its client into node_modules, which the base borrows. */
    ofInstalledClient({ message }) {
        const schema = this.diff.files.find((change) => {
            if (node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.extname(change.path ?? '') !== '.prisma')
                return false;
            const rows = (0,_diff_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .changedRows */ .CH)(change);
            const names = rows.flatMap((row) => /^\s*(?:model\s+|enum\s+)?(\w+)/.exec(row)?.[1] ?? []);
            return (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_6__/* .anyOf */ .EB)(names, 'i').test(message);
        });
        return (schema &&
            `the base borrows the client that was generated from the changed ${schema.path}. Set its "output" to a folder of the project and generate it within the check, ${SET_UP}`);
    }
}
/** What a test failed with, without its name. */
const causeKey = ({ message, test }) => (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_2__/* .messageKey */ .p)(test !== undefined && message.startsWith(test) ? message.slice(test.length + 2) : message);


/***/ }),

/***/ 33846:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ MovedProjects)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scope_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(97920);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _diff_diff_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41363);




/** The projects that a change has moved to another folder, told by their manifests. */
class MovedProjects {
    constructor(diff) {
        this.diff = diff;
        this.moves = diff.files
            .flatMap(({ oldPath, path: file }) => oldPath && file && (0,_scope_names_js__WEBPACK_IMPORTED_MODULE_1__/* .isManifest */ .Yh)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(oldPath))
            ? { from: node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(oldPath), to: node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file) }
            : [])
            .filter(({ from, to }) => from !== to)
            .sort((a, b) => b.to.length - a.to.length);
    }
    /** Where the projects in a folder of the base are now. */
    destinationsOf(folder) {
        return this.moves.filter(({ from }) => from === folder).map(({ to }) => to);
    }
    /** Where a place of the head, tracked or not, would have been before. */
    before(place) {
        const move = this.moves.find(({ to }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnder */ .Jo)(to, place.replace(/\/$/, '')));
        return move
            ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(move.from, place.slice(move.to === '.' ? 0 : move.to.length + 1))
            : place;
    }
    /** The change less the files that only went along with their project. */
    remainder() {
        return new _diff_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .Diff */ .oO(this.diff.files.filter(({ oldPath, path: file, hunks, isUnread }) => !file ||
            oldPath === file ||
            this.before(file) !== oldPath ||
            hunks.length > 0 ||
            isUnread));
    }
}


/***/ }),

/***/ 27969:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ isMigration),
/* harmony export */   f: () => (/* binding */ SharedDatabase)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42492);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30267);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(59337);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/* harmony import */ var _diff_diff_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(41363);






const MIGRATION_PLACE = /migrat|(^|\/)(alembic|liquibase|flyway|changelogs?|seeds?)\/|(^|\/)(schema|structure|seeds?)\.(sql|prisma|rb|hcl)$/i;
const SCHEMA_EDIT = /\b(alter|create|drop)\s+(table|view|type|(unique\s+)?index|trigger)\b|\brename\s+(column|to)\b|\b(rename|drop|alter|add)_?(column|table)\b/i;
const SCHEMA_MISMATCH = /no such (column|table)|has no column|unknown column|invalid (column|object) name|(column|relation|table)\b.*(does not|doesn't) exist|Undefined(Column|Table)/i;
const DATABASE_VARIABLE = /(^|_)(DB|DATABASE|DSN|SQL\w*|POSTGRES\w*|MYSQL|MARIADB|MONGO\w*|REDIS)(_|$)|^PG(HOST|DATABASE|SERVICE)$/;
const OUTSIDE_DATABASE = /\b(postgres(ql)?|mysql|mariadb|mongodb|mssql|sqlserver|rediss?)(\+\w+)?:\/\/|sqlite:\/{4}|["'](\/|\.\.\/|~|[A-Z]:\\)[^"'\n]*\.(db|sqlite3?)["']|\b(psycopg2?|asyncpg|pymysql|pymongo|mysql2|mongoose|pgx)\b|["']pg["']|django\.db\.backends\.(?!sqlite)/;
const USES_DATABASE = /sqlite|sqlalchemy|psycopg|asyncpg|mysql|postgres|["']pg["']|prisma|knex|sequelize|typeorm|drizzle|mongo|redis|database|sqlx|diesel|gorm|django\.(db|test)|\bdb\b|\bselect\b.*\bfrom\b/i;
const SETTINGS = /\.(ya?ml|toml|ini|cfg|json)$|(^|\/)\.env[^/]*$/;
const firstChangedRows = ({ hunks }) => hunks.flatMap(({ added, removed }) => [...added.slice(0, 2000), ...removed.slice(0, 2000)]);
function isMigration(change) {
    const file = (0,_diff_diff_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(change);
    if ((0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isProse */ .y6)(file))
        return false;
    const isScript = (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(file) !== null || file.endsWith('.sql');
    return ((MIGRATION_PLACE.test(file) && !((0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(file) && (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(file))) ||
        (isScript && !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isTest */ .Nu)(file) && firstChangedRows(change).some((row) => SCHEMA_EDIT.test(row))));
}
/** Tells whether a failure on both sides may come of the change having altered a database that both reach. */
class SharedDatabase {
    constructor(scope, diff, env) {
        this.scope = scope;
        this.diff = diff;
        this.env = env;
        this.links = new _scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .CodeLinks */ .FG(scope);
    }
    /** The changed file that may be to blame. */
    alteredBy({ path: file, message }) {
        const [migration] = (this.migrations ??= this.diff.files.filter(isMigration).map(_diff_diff_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb));
        const complaint = message.split('\n').find((row) => SCHEMA_MISMATCH.test(row));
        if (complaint) {
            const subject = complaint.slice(complaint.search(SCHEMA_MISMATCH));
            const names = subject.match(/\w+/g)?.filter((word) => !ERROR_WORD.test(word)) ?? [];
            const named = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .anyOf */ .EB)(names, 'i');
            const change = this.diff.files.find((each) => !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_1__/* .isProse */ .y6)((0,_diff_diff_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(each)) && firstChangedRows(each).some((row) => named.test(row)));
            if (change)
                return migration ?? (0,_diff_diff_js__WEBPACK_IMPORTED_MODULE_5__/* .nameOf */ .Vb)(change);
        }
        return migration && this.hasOutsideDatabase() && this.mayUseIt(file) ? migration : undefined;
    }
    hasOutsideDatabase() {
        const { scope, env } = this;
        if (this.isOutside !== undefined)
            return this.isOutside;
        const texts = (wanted, sign) => scope.all.some((file) => wanted(file) && sign.test((0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(scope, file)));
        const isSetting = (file) => SETTINGS.test(file) || /(Makefile|\.sh)$/.test(file);
        // Django's tests build a database of their own from each side's migrations, unless told to keep it.
        const buildsItsOwn = texts((file) => file.endsWith('manage.py'), /django/i) &&
            !texts(isSetting, /--(keepdb|reuse-db)/) &&
            !texts((file) => file.endsWith('conftest.py'), /def django_db_setup/);
        const isNamedByVariable = Object.entries(env).some(([name, value]) => (DATABASE_VARIABLE.test(name) && value !== '' && !value.includes(':memory:')) ||
            OUTSIDE_DATABASE.test(`"${value}"`));
        return (this.isOutside =
            !buildsItsOwn &&
                (isNamedByVariable ||
                    texts((file) => (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(file) ?? SETTINGS.test(file), OUTSIDE_DATABASE)));
    }
    mayUseIt(test) {
        if (test === null)
            return true;
        const folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(test);
        const implied = this.scope.all.filter((file) => /\.(go|rs)$/.test(test)
            ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file) === folder
            : /(^|\/)(conftest\.py|[^/]*setup[^/]*\.[cm]?[jt]s)$/i.test(file) &&
                (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), test));
        return [...this.links.from([test, ...implied])].some((file) => USES_DATABASE.test((0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_3__/* .textOf */ .b6)(this.scope, file)));
    }
}
const ERROR_WORD = /^(no|such|column|table|has|named|unknown|invalid|object|name|relation|does|doesn|t|not|exist|in|of|field|list|\d+)$/i;


/***/ }),

/***/ 12113:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ BaseSide)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78174);
/* harmony import */ var _engine_execute_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(249);
/* harmony import */ var _engine_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(97820);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(96768);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);
/* harmony import */ var _copy_base_copy_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(25205);
/* harmony import */ var _donors_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(97275);
/* harmony import */ var _doubts_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(34421);
/* harmony import */ var _history_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(74988);
/* harmony import */ var _moved_projects_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(33846);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(25266);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(25245);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_copy_base_copy_js__WEBPACK_IMPORTED_MODULE_7__]);
_copy_base_copy_js__WEBPACK_IMPORTED_MODULE_7__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];















/** Whether a stored check had another tool or runtime than the same check has now. */
function ranOtherwise(stored, headRuns) {
    return headRuns.some(({ project, record: { phase, tool, version, runtime } }) => project.id === stored.atHead?.id &&
        phase === stored.phase &&
        tool === stored.tool &&
        ((version !== null && version !== stored.version) ||
            Boolean(runtime && stored.runtime && runtime !== stored.runtime)));
}
/** The base's results: from a snapshot where that is good for a phase, else computed on a copy. */
class BaseSide {
    constructor(commit, snapshot, head, diff, session, request) {
        this.commit = commit;
        this.snapshot = snapshot;
        this.head = head;
        this.diff = diff;
        this.session = session;
        this.request = request;
        this.hasComputed = false;
        this.variables = {};
        this.isSelected = ({ atHead }) => {
            const isGone = !atHead || atHead.files.length === 0;
            return (this.head.projects.some(({ project }) => project === atHead) ||
                (isGone && (0,_engine_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .isLeading */ .Vk)(this.head)));
        };
        this.doubts = new _doubts_js__WEBPACK_IMPORTED_MODULE_9__/* .Doubts */ .Gz(head.scope, diff, session.machine.env);
    }
    /** Gives a reason in place of the checks when the base cannot be had. */
    async checksOf(phase, headRuns) {
        const all = await this.allChecksOf(phase, headRuns);
        if (typeof all === 'string')
            return all;
        const moved = this.head.isPart && phase !== 'tests' ? (0,_donors_js__WEBPACK_IMPORTED_MODULE_8__/* .movedHere */ .S)(this.head, this.diff) : null;
        const donors = all.filter((check) => !this.isSelected(check) && moved?.files.some((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .isUnder */ .Jo)(check.path, file)));
        const asDonor = (check) => ({
            ...check,
            isDonor: true,
            result: async () => {
                const entry = await check.result();
                return { ...entry, findings: entry.findings.filter((found) => moved?.mayHaveMoved(found)) };
            },
        });
        return [...all.filter(this.isSelected), ...donors.map(asDonor)];
    }
    async allChecksOf(phase, headRuns) {
        const stored = this.snapshot?.entries
            .filter((entry) => entry.phase === phase)
            .map((entry) => ({
            ...entry,
            atHead: this.atHead(entry),
            result: () => Promise.resolve(entry),
        }));
        if (stored && this.snapshot?.phases.includes(phase)) {
            const isAlike = !stored.some((entry) => ranOtherwise(entry, headRuns));
            if (!isAlike && this.snapshot.source === 'file')
                this.session.notify(`The given baseline's ${phase} ran with other versions of a tool, the runtime or packages. ${this.commit ? 'The base was checked again.' : 'What it lists as failing may not be old here.'}`);
            if (isAlike || this.commit === null)
                return stored;
        }
        if (this.commit === null)
            return 'the given baseline does not cover this phase';
        try {
            const plan = await (this.copy ??= this.planCopy(this.commit));
            this.hasComputed = true;
            if (!plan)
                return [];
            return plan.allProjects.flatMap(({ project, checks }) => checks
                .filter((check) => check.phase === phase)
                .map((check) => this.runnable(plan, project, check)));
        }
        catch (error) {
            return `it could not be checked out (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_14__/* .firstLine */ .TM)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error))})`;
        }
    }
    /** The head's project for one of the base's, following a folder that was moved. */
    atHead(base) {
        const head = this.head.allProjects.map(({ project }) => project);
        const moved = new _moved_projects_js__WEBPACK_IMPORTED_MODULE_11__/* .MovedProjects */ .W(this.diff).destinationsOf(base.path);
        const at = (folder) => head.find((project) => project.path === folder && (0,_ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .familyOf */ .Ap)(project) === (0,_ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .familyOf */ .Ap)(base));
        const outermost = base.language === 'general' ? head.find((project) => project.path === base.path) : undefined;
        return [base.path, ...moved].map(at).find(Boolean) ?? outermost ?? null;
    }
    runnable(plan, project, check) {
        return {
            path: project.path,
            language: project.language,
            tool: check.tool,
            atHead: project.atHead ?? null,
            doubts: this.doubts,
            result: async (selection) => {
                const activity = `${check.phase} on the base`;
                const task = { project, check, selection, env: this.variables, activity };
                return (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_12__.entryOf)(await (0,_engine_execute_js__WEBPACK_IMPORTED_MODULE_3__/* .execute */ .g)(task, plan, this.session));
            },
        };
    }
    /** Null when the base has nothing in the audited folder. */
    async planCopy(commit) {
        const { scope, loaded } = this.head;
        const { planning, base } = this.request;
        const root = this.session.baseRoot;
        // A submodule may live on any server, so the token is for the checkout's own origin alone.
        const tokenFor = (folder) => (folder === scope.root ? base.credentials : undefined);
        const historyOf = (folder) => new _history_js__WEBPACK_IMPORTED_MODULE_10__/* .History */ .B(folder, this.session.fetcher(), tokenFor(folder));
        this.doubts.lacks = await (0,_copy_base_copy_js__WEBPACK_IMPORTED_MODULE_7__/* .copyBase */ .j)(commit, root, { scope, diff: this.diff, historyOf });
        const withheld = this.doubts.lacks.map((lack) => lack.path);
        this.variables = (0,_variables_js__WEBPACK_IMPORTED_MODULE_13__/* .variablesForBase */ .Q)(this.session.machine.env, scope, root, withheld);
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, scope.folder)))
            return null;
        const asBase = (project) => {
            const atHead = this.atHead(project);
            const before = (file) => this.diff.basePath(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(atHead?.path ?? '', file));
            const files = [...(atHead?.focus?.files ?? [])]
                .flatMap((file) => before(file) ?? [])
                .map((file) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.relative(project.path, file));
            return {
                ...project,
                atHead,
                noteHeadsPackages: () => atHead && this.doubts.noteHeadsPackages(atHead),
                focus: atHead?.focus && { files: new Set(files), narrowsTests: false },
            };
        };
        const checkout = { root, isGit: true, folder: scope.folder };
        const folder = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .relativeInside */ .JA)(scope.root, loaded.folder) ?? '.');
        const policy = { ...loaded, isFromBase: true, folder };
        const ofAllProjects = { ...planning, projects: undefined };
        try {
            return await (0,_engine_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .makePlan */ .Cs)(checkout, policy, ofAllProjects, { head: scope, adjust: asBase });
        }
        catch (error) {
            if (error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .NothingToCheck */ .Fg)
                return null;
            throw error;
        }
    }
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 25266:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   entryOf: () => (/* binding */ entryOf),
/* harmony export */   joinSnapshots: () => (/* binding */ joinSnapshots),
/* harmony export */   restoreSnapshot: () => (/* binding */ restoreSnapshot),
/* harmony export */   snapshotOfResult: () => (/* binding */ snapshotOfResult),
/* harmony export */   snapshotToSave: () => (/* binding */ snapshotToSave)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(26921);
/* harmony import */ var _model_counts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(24325);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55093);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(25950);
/* harmony import */ var _model_stored_observation_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50785);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30267);
/* harmony import */ var _system_build_id_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83463);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/* harmony import */ var _system_runtimes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(17248);
/* harmony import */ var _system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69560);











const entrySchema = zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
    path: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    language: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    phase: zod__WEBPACK_IMPORTED_MODULE_10__/* ["enum"] */ .k5n(_model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG),
    tool: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    version: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().nullable(),
    runtime: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
    findings: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(_model_stored_observation_js__WEBPACK_IMPORTED_MODULE_4__/* .observationSchema */ .y),
    cases: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
        name: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
        title: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
        suite: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
        path: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().nullable(),
        status: zod__WEBPACK_IMPORTED_MODULE_10__/* ["enum"] */ .k5n(_model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .TEST_STATUSES */ .eC),
        faults: zod__WEBPACK_IMPORTED_MODULE_10__/* .number */ .aig().optional(),
    }))
        .optional(),
    coverage: zod__WEBPACK_IMPORTED_MODULE_10__/* .number */ .aig().nullable(),
    skipped: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
    error: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
    /** The end of what a broken tool printed. */
    output: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP().optional(),
});
const snapshotSchema = zod__WEBPACK_IMPORTED_MODULE_10__/* .object */ .Ikc({
    commit: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    setting: zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP(),
    /** The folders of its projects, when it is of only some. */
    projects: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_10__/* .string */ .YjP()).optional(),
    phases: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_10__/* ["enum"] */ .k5n(_model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG)),
    entries: zod__WEBPACK_IMPORTED_MODULE_10__/* .array */ .YOg(entrySchema),
});
/** Which check an entry is of, and what it ran with. */
const identityOf = ({ path, language }, { phase, tool, version, runtime }) => ({ path, language, phase, tool, version, runtime });
function entryOf({ project, record, unsifted, evidence: sifted }) {
    const evidence = unsifted ?? sifted;
    return {
        ...identityOf(project, record),
        findings: evidence.findings.filter(({ rule }) => rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.flakyTest),
        cases: evidence.cases,
        coverage: (0,_model_counts_js__WEBPACK_IMPORTED_MODULE_0__/* .coverageOf */ ._5)([evidence]),
        skipped: evidence.skipped,
        error: evidence.error,
        output: record.output,
    };
}
/** Everything but the commit and each check's tool and runtime that decides what the checks find. */
async function settingOf({ scope, config }, { key, matrix }) {
    const machine = await (0,_system_runtimes_js__WEBPACK_IMPORTED_MODULE_8__/* .describeMachine */ .F)(scope.files.map(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__/* .languageOf */ .eX));
    const { exclude, languages, commands, projects, docs } = config;
    const settings = { exclude, languages, commands, projects, docs, ignore: scope.ignore?.identity };
    return (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)((0,_system_build_id_js__WEBPACK_IMPORTED_MODULE_6__/* .buildId */ .u)(), machine, key, matrix, scope.folder, settings);
}
const keyPrefix = ({ setting, commit, projects }) => `qc-result-${projects ? (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)(setting, projects) : setting}-${commit}-`;
const asText = (snapshot) => ({
    key: `${keyPrefix(snapshot)}${(0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)(snapshot.phases)}-${Date.now()}`,
    content: JSON.stringify(snapshot),
});
const chosenProjects = (plan) => plan.isPart ? plan.projects.map(({ project }) => project.path) : undefined;
async function snapshotToSave(plan, identity, runs) {
    return asText(snapshotSchema.parse({
        commit: plan.commit,
        setting: await settingOf(plan, identity),
        projects: chosenProjects(plan),
        phases: plan.phases,
        entries: runs.map(entryOf),
    }));
}
/** The snapshots of all shards as that of one run. Null when a shard made none, or ran on another kind of machine. */
function joinSnapshots(texts) {
    const parts = texts.flatMap((text) => (text ? snapshotSchema.parse(JSON.parse(text)) : []));
    return parts[0] &&
        parts.length === texts.length &&
        new Set(parts.map(({ setting }) => setting)).size === 1
        ? asText({ ...parts[0], projects: undefined, entries: parts.flatMap(({ entries }) => entries) })
        : null;
}
/** Null for a miss and for anything that is not the base's own result; the base is then computed. */
async function restoreSnapshot(store, plan, identity, commit, notify) {
    const [setting, chosen] = [await settingOf(plan, identity), chosenProjects(plan)];
    // A result of the whole tree serves a run on some projects too.
    const prefixes = [undefined, ...(chosen ? [chosen] : [])].map((projects) => keyPrefix({ setting, commit, projects }));
    try {
        const text = await store.restore(...prefixes.map((prefix) => prefix + (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_9__/* .digest */ .br)(plan.phases)), ...prefixes);
        if (text === null)
            return null;
        const parsed = snapshotSchema.safeParse(JSON.parse(text));
        if (!parsed.success)
            throw new Error('it is damaged');
        if (!prefixes.includes(keyPrefix(parsed.data)))
            throw new Error('it is of another commit or setting');
        return { ...parsed.data, source: 'cache' };
    }
    catch (error) {
        notify(`The cached result of the base was not used: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
        return null;
    }
}
/** A result file names the tests that failed, but not how often, nor those that passed. */
function snapshotOfResult({ projects, findings, phases, config }) {
    const entries = projects.flatMap((project) => project.checks.map((check) => ({
        ...identityOf(project, check),
        findings: [],
        coverage: check.phase === 'tests' ? project.phases.tests.coverage : null,
        skipped: check.status === 'skip' ? check.reason : undefined,
        error: check.status === 'error' ? check.reason : undefined,
    })));
    for (const finding of findings) {
        const sameTool = entries.filter(({ phase, tool }) => phase === finding.phase && tool === finding.tool);
        const entry = sameTool.findLast(({ path }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .isUnder */ .Jo)(path, finding.path ?? '')) ?? sameTool[0];
        entry?.findings.push(finding);
        if (entry && finding.test && finding.severity === 'error')
            (entry.cases ??= []).push({
                name: finding.test,
                path: finding.path,
                status: 'failed',
                faults: Infinity,
            });
    }
    const isWhole = (phase) => !config.mode.includes('changed-only') && phases[phase].status !== 'skip';
    return { source: 'file', phases: _model_phase_js__WEBPACK_IMPORTED_MODULE_3__/* .PHASES */ .ZG.filter(isWhole), entries };
}


/***/ }),

/***/ 25245:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ variablesForBase)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(72998);




const OF_THE_MACHINE = /^(HOME|USERPROFILE|TMPDIR|TEMP|TMP|QC_\w+|XDG_\w+)$/i;
/** The variables that lead into the head's files, pointed at the same places in the copy of the base. */
function variablesForBase(env, head, baseRoot, withheld) {
    const redirect = (whole, rest) => {
        const place = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.normalize(`./${(0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .toPosix */ .d7)(rest)}`).replace(/(?<=.)\/$/, '');
        // Installed packages are in no copy, and the base borrows them where they are.
        const isOwn = node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(baseRoot, place)) ||
            head.all.some((file) => `${file}/`.startsWith(`${place}/`)) ||
            withheld.some((entry) => `${place}/`.startsWith(entry.replace(/\/?$/, '/')));
        return isOwn && !head.isForeign(place) ? baseRoot + rest : whole;
    };
    return Object.fromEntries(Object.entries(env).flatMap(([name, value]) => {
        const redirected = OF_THE_MACHINE.test(name)
            ? value
            : value.replace((0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_3__/* .pathsInto */ .h)(head.root), redirect);
        return redirected === value ? [] : [[name, redirected]];
    }));
}


/***/ }),

/***/ 25205:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   j: () => (/* binding */ copyBase)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30267);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82005);
/* harmony import */ var _base_moved_projects_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(33846);
/* harmony import */ var _check_out_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(88609);
/* harmony import */ var _ignored_files_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(18076);
/* harmony import */ var _large_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(63801);
/* harmony import */ var _regenerated_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(55286);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_regenerated_js__WEBPACK_IMPORTED_MODULE_8__]);
_regenerated_js__WEBPACK_IMPORTED_MODULE_8__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];









const LONG_AGO = new Date('2001-01-01');
/** Makes a copy of the base that holds nothing which the change may have had a hand in. */
async function copyBase(commit, target, means) {
    const { scope, diff } = means;
    const lacks = await copyTracked('.', commit, target, means);
    // Caches take a file of the same size and second for the same file, and the base borrows the head's.
    for (const { oldPath } of diff.files) {
        if (oldPath && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, oldPath)))
            node_fs__WEBPACK_IMPORTED_MODULE_0___default().lutimesSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, oldPath), LONG_AGO, LONG_AGO);
    }
    const moved = new _base_moved_projects_js__WEBPACK_IMPORTED_MODULE_4__/* .MovedProjects */ .W(diff);
    const edits = moved.remainder();
    const entries = (await (0,_ignored_files_js__WEBPACK_IMPORTED_MODULE_6__/* .ignoredEntries */ .Ts)(scope.root, (file) => scope.isForeign(file))).filter((entry) => !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, moved.before(entry))));
    const built = new Map(entries.flatMap((entry) => {
        const source = isBuild(entry, scope) && (0,_ignored_files_js__WEBPACK_IMPORTED_MODULE_6__/* .builtFrom */ .dF)(entry, edits.touched, scope);
        return source ? [[entry, source]] : [];
    }));
    const doubted = await new _regenerated_js__WEBPACK_IMPORTED_MODULE_8__/* .Regeneration */ .k(scope, edits, target).sourcesOf(entries.filter((entry) => !built.has(entry) && !(0,_ignored_files_js__WEBPACK_IMPORTED_MODULE_6__/* .isFrameworkTypes */ .ol)(entry)), built);
    const lent = entries.filter((entry) => !doubted.has(entry));
    (0,_ignored_files_js__WEBPACK_IMPORTED_MODULE_6__/* .copyEntries */ .oH)(lent, scope.root, target, { mayLink: true, placeOf: (entry) => moved.before(entry) });
    for (const [entry, source] of doubted) {
        const isCode = entry.endsWith('/') || (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(entry) !== null;
        lacks.push({ kind: built.has(entry) ? 'built' : 'generated', path: entry, source, isCode });
    }
    return lacks;
}
/** A lone script with no TypeScript beside it is as likely generated from a schema. */
function isBuild(entry, scope) {
    const stem = /^(.*?)\.([cm]?js|d\.[cm]?ts)(\.map)?$/.exec(entry)?.[1];
    return !stem || ['ts', 'tsx', 'mts', 'cts'].some((ending) => scope.has(`${stem}.${ending}`));
}
/** A checkout or one of its submodules, with its own submodules at the commits that it names. */
async function copyTracked(folder, commit, top, means, folderAtHead = folder) {
    const { scope, diff, historyOf } = means;
    const [root, target] = [node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scope.root, folderAtHead), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(top, folder)];
    await (0,_check_out_js__WEBPACK_IMPORTED_MODULE_5__/* .checkOut */ .b)(root, commit, target, _large_files_js__WEBPACK_IMPORTED_MODULE_7__/* .WITHOUT_LFS */ .r);
    const lacks = (await (0,_large_files_js__WEBPACK_IMPORTED_MODULE_7__/* .fillLargeFiles */ .I)(root, commit, target, historyOf(root))).map((file) => ({
        kind: 'large file',
        path: node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(folder, file),
    }));
    const { submodules, links } = await (0,_check_out_js__WEBPACK_IMPORTED_MODULE_5__/* .specialEntries */ .s)(target);
    for (const link of links)
        (0,_ignored_files_js__WEBPACK_IMPORTED_MODULE_6__/* .keepInCopy */ .Gl)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, link), scope.root, top);
    for (const { file, id } of submodules) {
        const place = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(folder, file);
        const atHead = (folder === '.' && diff.headPath(file)) || node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(folderAtHead, file);
        const own = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scope.root, atHead);
        const isCheckedOut = node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(own, '.git'));
        // The user's checkout skipped it, and so does the copy.
        if (!isCheckedOut && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(own) && node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(own).length === 0)
            continue;
        if (!isCheckedOut || !(await historyOf(own).obtain(id))) {
            lacks.push({ kind: 'submodule', path: place });
            continue;
        }
        lacks.push(...(await copyTracked(place, id, top, means, atHead)));
        const ignored = await (0,_ignored_files_js__WEBPACK_IMPORTED_MODULE_6__/* .ignoredEntries */ .Ts)(own, (entry) => scope.isForeign(entry));
        const isSame = (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .resolveCommit */ .WL)(own, 'HEAD')) === id && !diff.touched.includes(place);
        if (isSame)
            (0,_ignored_files_js__WEBPACK_IMPORTED_MODULE_6__/* .copyEntries */ .oH)(ignored, own, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(top, place), { mayLink: true });
        else
            for (const entry of ignored)
                lacks.push({ kind: 'built', path: `${place}/${entry}`, source: place, isCode: true });
    }
    return lacks;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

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

/***/ 63801:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ fillLargeFiles),
/* harmony export */   r: () => (/* binding */ WITHOUT_LFS)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(59337);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(82005);




/** Git LFS would download every file, even those that the user's checkout skipped. */
const WITHOUT_LFS = [
    'filter.lfs.process=',
    'filter.lfs.smudge=',
    'filter.lfs.required=false',
];
const pointerIn = (file) => /^version https:\/\/git-lfs[^]*?^oid sha256:([0-9a-f]{64})$/m.exec((0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_2__/* .startOf */ .GH)(file, 1024))?.[1];
/** Gives the copy its version of each LFS file that the user's tree has in full. Returns those it could not. */
async function fillLargeFiles(root, commit, target, history) {
    const files = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitNames */ .TT)(target, ['ls-files', '-z', '--', ':(attr:filter=lfs)']);
    if (files.length === 0)
        return [];
    const common = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(root, (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitLine */ .JG)(root, ['rev-parse', '--git-common-dir'])) ?? '');
    const storage = (await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .gitLine */ .JG)(root, ['config', 'lfs.storage'])) ?? 'lfs';
    const differing = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_3__/* .tryGit */ .Ii)(root, ['diff', '--name-only', '--no-renames', '-z', commit, '--']);
    const changed = new Set(differing.exitCode === 0 ? differing.stdout.split('\0') : files);
    const inFull = (file) => {
        const atHead = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file);
        return node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(atHead, { throwIfNoEntry: false })?.isFile() && !pointerIn(atHead);
    };
    const isAnyInFull = files.some(inFull);
    const missing = [];
    for (const file of files) {
        const [atHead, copy] = [node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, file)];
        const id = pointerIn(copy);
        if (!id || (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(atHead) ? !inFull(file) : files.length > 1 && !isAnyInFull))
            continue;
        const stored = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(common, storage, 'objects', id.slice(0, 2), id.slice(2, 4), id);
        const source = changed.has(file) ? stored : atHead;
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(source) && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(atHead))
            await history.remote(['lfs', 'fetch', `--include=${file}`, '--exclude=', 'origin', commit]);
        if (node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(source))
            copyContent(source, copy);
        else
            missing.push(file);
    }
    return missing;
}
/** The stored object is read-only, and the copy keeps the mode that git gave it. */
function copyContent(source, copy) {
    const { mode } = node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(copy);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(source, copy, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_FICLONE);
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().chmodSync(copy, mode);
}


/***/ }),

/***/ 55286:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ Regeneration)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(11728);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42492);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59337);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30267);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(82005);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/* harmony import */ var _base_shared_database_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(27969);
/* harmony import */ var _diff_diff_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(41363);
/* harmony import */ var _writers_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(64408);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_2__]);
_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_2__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];











const SCHEMA = /\.(proto|graphqls?|gql|prisma|thrift|fbs|capnp|avsc|xsd|wsdl|ui|qrc|po|y|l|pegjs|peggy|g4|j2|jinja2?|tmpl)$|(^|[/._-])(schemas?|openapi|swagger|asyncapi)[/._-]/i;
const DATABASE = /\.(db|sqlite3?|duckdb)$/;
/** A person keeps these by hand. */
const PERSONAL = /(^|\/)(\.env[^/]*|\.(idea|vscode)\/|\.DS_Store|[^/]*(local|secret)(?!e|iz)[^/]*)$/i;
const COMMON_WORD = /^(true|false|null|none|type|import|from|const|export|class|string|str|int|def|return|the|and|for|not|this)$/;
const SAMPLED = { files: 200, bytes: 256 * 1024, words: 500 };
function sampleOf(root, entry) {
    const [pending, files] = [[entry.replace(/\/$/, '')], []];
    for (const file of pending) {
        const absolute = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file);
        if (files.length >= SAMPLED.files || pending.length > 50 * SAMPLED.files)
            break;
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(absolute, { throwIfNoEntry: false })?.isDirectory())
            files.push(file);
        else if (!/(node_modules|__pycache__|\.git)$/.test(file))
            for (const name of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(absolute))
                pending.push(`${file}/${name}`);
    }
    const each = Math.min(SAMPLED.bytes, Math.ceil((8 * SAMPLED.bytes) / files.length));
    const text = files.map((file) => (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file), each)).join('\n');
    return { entry, files, text };
}
const wordsIn = (text) => new Set(text
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .match(/[a-z]{2,}|\d{2,}/g)
    ?.filter((word) => !COMMON_WORD.test(word)));
const namesIn = (text) => new Set(text.match(/\w{3,}/g));
const looksGenerated = ({ entry, files, text }) => !PERSONAL.test(entry) &&
    (files.some(_syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__/* .languageOf */ .eX) ||
        /gen|build|compiled/i.test(entry) ||
        /generated|do not edit/i.test(text));
/** Tells which ignored files a change may have regenerated, and so must not be lent to its base. */
class Regeneration {
    constructor(scope, diff, 
    /** A checkout of the base with tracked files only. */
    base) {
        this.scope = scope;
        this.diff = diff;
        this.base = base;
        this.links = new _scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .CodeLinks */ .FG(scope);
    }
    /** For each entry in doubt, a changed file that it may come from. */
    async sourcesOf(entries, known) {
        const found = new Map(known);
        if (this.diff.files.length === 0)
            return found;
        const samples = entries.map((entry) => sampleOf(this.scope.root, entry));
        const writers = (0,_writers_js__WEBPACK_IMPORTED_MODULE_10__/* .writersOf */ .k)(this.scope, samples);
        for (const sample of samples) {
            const source = found.get(sample.entry) ??
                this.bySigns(sample, writers.get(sample.entry) ?? []) ??
                (await this.byNewNames(sample));
            if (source)
                found.set(sample.entry, source);
        }
        // One generated file may feed the next.
        for (const [entry, source] of found) {
            const name = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .anyOf */ .EB)([node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(entry)]);
            for (const other of samples.filter((each) => !found.has(each.entry)))
                if (writers.get(other.entry)?.some(({ text }) => name.test(text)))
                    found.set(other.entry, source);
        }
        return found;
    }
    bySigns(sample, writers) {
        const { touched, files } = this.diff;
        if (sample.files.some((file) => DATABASE.test(file))) {
            const migration = files.find(_base_shared_database_js__WEBPACK_IMPORTED_MODULE_8__/* .isMigration */ .b);
            if (migration)
                return (0,_diff_diff_js__WEBPACK_IMPORTED_MODULE_9__/* .nameOf */ .Vb)(migration);
        }
        const isGenerated = looksGenerated(sample);
        const stems = new Set(sample.files.map((file) => (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)(file).replace(/_(pb2?|gen).*/, '')));
        const isItsSource = (file) => !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_3__/* .isProse */ .y6)(file) &&
            !(0,_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_2__.governs)(file) &&
            (SCHEMA.test(file) ||
                (stems.has((0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)(file)) &&
                    !((0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__/* .languageOf */ .eX)(file) && ((0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_3__/* .isTest */ .Nu)(file) || writers.length > 0)) &&
                    !sample.files.some((own) => isSameLanguage(own, file))) ||
                sample.text.slice(0, 2000).includes(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(file)));
        const source = isGenerated && touched.find(isItsSource);
        if (source)
            return source;
        if (writers.length > 0)
            return this.readByWriters(sample, writers);
        return isGenerated ? this.byLikeness(sample) : undefined;
    }
    readByWriters({ entry }, writers) {
        const mentioned = (text) => this.scope.all.filter((file) => (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__/* .languageOf */ .eX)(file) && text.includes(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(file)));
        const programs = this.links.from(writers.flatMap(({ file, text, isProgram }) => (isProgram ? file : mentioned(text))));
        const text = [
            ...writers.map((writer) => writer.text),
            ...[...programs].slice(0, SAMPLED.files).map((file) => (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(this.scope, file)),
        ].join('\n');
        const names = new Set(text.match(/[\w-]+(\.[\w-]+)*/g));
        const folders = new Set(text.match(/(?<=["'`/ =])[\w-]+(?=["'`]|\/(?!\w)|\s*$)/gm));
        // A task may name a folder as a bare word.
        for (const { text: task } of writers.filter(({ isProgram }) => !isProgram))
            for (const word of task.split(/\s+/))
                folders.add(word);
        const output = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .upFrom */ .c9)(entry.replace(/\/$/, ''));
        const isRead = (file) => names.has(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(file)) ||
            (!(0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__/* .languageOf */ .eX)(file) && text.includes(`*${node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.extname(file) || '\0'}`)) ||
            (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .upFrom */ .c9)(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(file)).some((folder) => folders.has(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(folder)) &&
                !((0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__/* .languageOf */ .eX)(file) && output.includes(folder)));
        return this.diff.touched.find((file) => {
            const recipe = writers.find((writer) => writer.file === file && !writer.isProgram);
            if (!recipe)
                return programs.has(file) || isRead(file);
            const change = this.diff.ofHeadFile(file) ?? this.diff.ofBaseFile(file);
            return change && (0,_diff_diff_js__WEBPACK_IMPORTED_MODULE_9__/* .changedRows */ .CH)(change).some((row) => row.trim() && recipe.text.includes(row));
        });
    }
    /** With no writer in sight, any data that shares a word with it may be its source, and so may any generator. */
    byLikeness({ text }) {
        const words = wordsIn(text);
        return this.diff.touched.find((file) => {
            if ((0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_3__/* .isProse */ .y6)(file) || (0,_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_2__.governs)(file) || (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_3__/* .isTest */ .Nu)(file) || /(^|\/)\./.test(file))
                return false;
            if ((0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__/* .languageOf */ .eX)(file))
                return /gen|build|compile/i.test(file) || (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_3__/* .classify */ .L8)(file).is('tooling');
            const own = [this.scope.root, this.base].map((tree) => (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .startOf */ .GH)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(tree, file), SAMPLED.bytes));
            return [...wordsIn(own.join('\n'))].some((word) => words.has(word));
        });
    }
    /** A name that the change brought into the repository can only have got there through the change. */
    async byNewNames({ entry, text }) {
        if (PERSONAL.test(entry) || !text)
            return undefined;
        const [names, own] = [namesIn(text), (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .anyOf */ .EB)([(0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)(entry.replace(/\/$/, ''))])];
        for (const { path: file, hunks } of this.diff.files) {
            if (!file || (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_3__/* .isProse */ .y6)(file) || (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_3__/* .isTest */ .Nu)(file) || (0,_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_2__.governs)(file))
                continue;
            // Code that imports it takes its names from there.
            if ((0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__/* .languageOf */ .eX)(file) && own.test((0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .textOf */ .b6)(this.scope, file)))
                continue;
            const added = hunks.flatMap((hunk) => hunk.added.slice(0, SAMPLED.words));
            const shared = [...namesIn(added.join('\n').slice(0, SAMPLED.bytes))]
                .filter((name) => names.has(name) && !COMMON_WORD.test(name) && /[A-Z_].*[a-z]|_/.test(name))
                .slice(0, SAMPLED.words);
            if (shared.length === 0)
                continue;
            const flags = ['-I', '--fixed-strings', '--word-regexp', '--only-matching', '-h', '-f', '-'];
            const { stdout } = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_6__/* .tryGit */ .Ii)(this.base, ['grep', ...flags], { input: shared.join('\n') });
            const known = new Set(stdout.split('\n'));
            if (shared.some((name) => !known.has(name)))
                return file;
        }
        return undefined;
    }
}
/** A module is not generated from its namesake in the same language. */
const isSameLanguage = (a, b) => node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.extname(a) === node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.extname(b);

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 64408:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ writersOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90081);
/* harmony import */ var _model_search_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(43069);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59337);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30267);





const WRITES = /write_?(text|bytes|file)|\.write(lines)?\(|createWriteStream|outputFile|\bdump\(|\bopen\([^)]*["'][wax]b?\+?["']|os\.Create|fs::write|\.to_(csv|json|parquet)\(|copy(file|File|tree)|\bcpSync|sqlite3?\.connect|\bDatabase(Sync)?\(|create_engine|go:generate|\bout(file|dir)\b/i;
const TASK_LINES = /(^|\/)(package\.json|pyproject\.toml|tox\.ini|setup\.cfg|\.github\/.*\.ya?ml)$/;
const TASK_BLOCKS = /(^|\/)((GNU)?makefile|justfile|taskfile\.ya?ml|[^/]*\.mk)$/i;
const GENERATOR_SETTINGS = /(^|\/)(buf\.gen[^/]*|[^/]*codegen[^/]*|sqlc|openapitools|gqlgen)\.(json|ya?ml)$|\.prisma$/;
const IMPORT = /^\s*(from|import)\s.*$|\b(require|import)\s*\([^)]*\)|\bfrom\s*["'][^"']*["']/gm;
const ONLY_REMOVES = /\b(rm|rimraf|exclude|ignore|omit)\b[^&;\n]*/g;
const NO_NAME = /^(__init__\.py|index\.\w+|\.gitignore|\.gitkeep)$/;
/** Each block of a Makefile, with the definitions of the variables that it uses. */
function withVariables(blocks) {
    const definitions = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(blocks, (block) => /^(?:export )?(\w+)\s*[:?+]*=/.exec(block)?.[1] ?? '');
    const usedBy = (block) => (block.match(/(?<=\$[({]|\{\{\s*)\w+/g) ?? []).flatMap((name) => definitions.get(name) ?? []);
    return blocks.map((block) => [...(0,_model_search_js__WEBPACK_IMPORTED_MODULE_4__/* .closure */ .C)([block], usedBy)].join('\n'));
}
function partsOf(file, text) {
    if (TASK_LINES.test(file))
        return text.split('\n');
    if (TASK_BLOCKS.test(file))
        return withVariables(text.split(/\n(?=\S)/));
    return GENERATOR_SETTINGS.test(file) ? [text] : null;
}
/** For each ignored entry, the tracked programs and tasks that name it other than to import it. */
function writersOf(scope, samples) {
    const writers = new Map(samples.map(({ entry }) => [entry, []]));
    if (samples.length === 0)
        return writers;
    const patterns = samples.map(({ entry, files }) => {
        const names = [entry, ...files.slice(0, 20)].map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file));
        return { entry, name: (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(names.filter((name, at) => at === 0 || !NO_NAME.test(name))) };
    });
    const tasks = [];
    for (const file of scope.all) {
        if (!(0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(file) && !partsOf(file, ''))
            continue;
        const text = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(scope, file);
        const parts = partsOf(file, text);
        tasks.push(...(parts ?? []).map((part) => ({ file, text: part, isProgram: false })));
        if (parts || !((0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(file) === 'shell' || WRITES.test(text)))
            continue;
        const code = text.replace(IMPORT, '').replace(/^\s*(#|\/\/(?!go:)|\*).*$/gm, '');
        for (const { entry, name } of patterns)
            if (name.test(code))
                writers.get(entry)?.push({ file, text, isProgram: true });
    }
    for (const { entry, name } of patterns) {
        const own = writers.get(entry) ?? [];
        // A task that starts the program may hand it its input.
        const starts = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_1__/* .anyOf */ .EB)(own.map(({ file }) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file)));
        const writes = (text) => name.test(text.replace(ONLY_REMOVES, ''));
        own.push(...tasks.filter(({ text }) => starts.test(text) || writes(text)));
    }
    return writers;
}


/***/ }),

/***/ 73303:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ changedLineEvidence)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/syntax/endings.ts
var endings = __webpack_require__(30267);
// EXTERNAL MODULE: ./src/syntax/languages.ts
var languages = __webpack_require__(51212);
;// CONCATENATED MODULE: ./src/change/coverage/diff-coverage.ts





/** No coverage tool that qc reads is expected to measure these. */
const UNMEASURED = /\.(ipynb|astro|h|hh|hpp|sh|bash|zsh|ps1|psm1|tf|pyx|pxd)$/;
/** Code that tests are expected to run. */
const isProductCode = (path, file) => file.kind === 'source' && !file.is('setting', 'support') && !UNMEASURED.test(path);
/** How many changed executable lines ran. A file that no report knows was loaded by no test. */
async function coverageOfChange(files, reports) {
    const byPath = (0,groups/* groupBy */.$z)(reports, ({ path }) => path);
    const result = { covered: 0, total: 0, findings: [] };
    for (const file of files) {
        const known = byPath.get(file.path);
        const ran = new Set(known?.flatMap((report) => report.ran));
        const executable = known
            ? new Set([...ran, ...known.flatMap((report) => report.missed)])
            : await executableLines(file.path, file.text());
        const changed = await statementsOn(file, executable);
        const missed = changed.filter((line) => !ran.has(line));
        result.total += changed.length;
        result.covered += changed.length - missed.length;
        if (missed.length === 0)
            continue;
        const message = `Changed lines that no test runs: ${(0,words/* listSome */.XT)(missed.map(String), 20)}${known ? '' : ' (no test loads this file)'}`;
        result.findings.push((0,outcome/* noteAt */.Mp)({ path: file.path, line: missed[0] }, 'uncovered-change', message));
    }
    return result;
}
/** Where one statement ends and others begin. */
const HOLDS_STATEMENTS = /^(module|program|source_file|(statement_)?block|class_body|statement_list)$|_clause$/;
const IN_EXPRESSIONS = /^(for_in|if)_clause$/;
/** The executable lines that the changed ones belong to. Most tools know a statement by its first line alone. */
async function statementsOn(file, executable) {
    const grammar = (0,languages/* kindByName */.vt)(file.path)?.grammar;
    const direct = file.lines.filter((line) => executable.has(line));
    if (direct.length === file.lines.length || !grammar || (0,languages/* isComponent */.Wy)(file.path))
        return direct;
    const text = file.text();
    const rows = text.split('\n');
    const parse = await (await __webpack_require__.e(/* import() */ 2211).then(__webpack_require__.bind(__webpack_require__, 2211))).parserFor(grammar);
    const lines = parse(text, (root) => file.lines.flatMap((line) => {
        if (executable.has(line))
            return line;
        const column = rows[line - 1]?.search(/[^\s()[\]{},;]/) ?? -1;
        let node = column === -1 ? null : root.descendantForPosition({ row: line - 1, column });
        for (; node && node.type !== 'comment'; node = node.parent) {
            if (HOLDS_STATEMENTS.test(node.type) && !IN_EXPRESSIONS.test(node.type))
                break;
            if (executable.has(node.startPosition.row + 1))
                return node.startPosition.row + 1;
        }
        return [];
    }));
    return [...new Set(lines)].sort((a, b) => a - b);
}
async function executableLines(file, text) {
    const lines = new Set();
    if ((0,endings/* isScript */.Kh)(file)) {
        const { parseScript, visitNodes } = await Promise.all(/* import() */[__webpack_require__.e(5429), __webpack_require__.e(6692)]).then(__webpack_require__.bind(__webpack_require__, 96692));
        const parsed = parseScript(file, text);
        if (parsed.ok) {
            visitNodes(parsed.tree.program, (node) => {
                const runs = /Statement$|^(Variable|ExportDefault)Declaration$/.test(node.type) &&
                    !/^(Block|Empty)/.test(node.type);
                if (runs && node.loc && !('declare' in node && node.declare))
                    lines.add(node.loc.start.line);
            });
            return lines;
        }
    }
    const code = text.replace(/"""[\s\S]*?"""|'''[\s\S]*?'''|^\s*\/\*[\s\S]*?\*\//gm, (comment) => comment.replace(/[^\n]/g, ''));
    code
        .split('\n')
        .forEach((row, index) => /^\s*(?!#|\/\/|--|end$)\S*\w/.test(row) && lines.add(index + 1));
    return lines;
}

;// CONCATENATED MODULE: ./src/change/coverage/changed-lines.ts






/** A project with no tests of its own is answered for by the one around it that has some. */
const testerOf = (each, { planned }) => [
    each,
    ...planned
        .filter((other) => (0,paths/* isUnder */.Jo)(other.project.path, each.project.path))
        .sort((a, b) => b.project.path.length - a.project.path.length),
].find(({ checks }) => checks.some(({ phase }) => phase === 'tests')) ?? each;
function changedCode(project, written) {
    return project.sources
        .filter((file) => isProductCode(file, project.classify(file)))
        .map((file) => external_node_path_default().posix.join(project.path, file))
        .filter((file) => written.has(file))
        .map((file) => ({
        path: file,
        lines: written.get(file)?.map(({ line }) => line) ?? [],
        text: () => project.scope.read(file) ?? '',
    }));
}
/**
 * A note for each of these files, which no coverage report knows, that is missing from the reports
 * because the project's settings leave it out. Tests may well run such a file.
 */
async function unmeasuredFiles({ project, leftOutOfCoverage }, files, toolbox) {
    if (files.length === 0)
        return [];
    try {
        const own = files.map((file) => external_node_path_default().posix.relative(project.path, file));
        const message = "Not part of diff coverage: the project's coverage settings leave this file out";
        return (await leftOutOfCoverage(own, toolbox)).map((file) => (0,outcome/* noteAt */.Mp)({ path: external_node_path_default().posix.join(project.path, file) }, 'unmeasured-change', message));
    }
    catch (error) {
        toolbox.notify(`The coverage settings of ${project.id} could not be read (${(0,errors/* messageOf */.bD)(error)}), so changed files that they leave out count as uncovered.`);
        return [];
    }
}
/** Diff coverage, as one more piece of evidence for each project whose code changed. */
async function changedLineEvidence(plan, runs, diff, toolbox) {
    const lines = diff
        .writtenLines()
        .filter((each) => !plan.scope.ignore?.droppingLine(each.path, each.line));
    const written = (0,groups/* groupBy */.$z)(lines, (line) => line.path);
    const reports = runs.flatMap(({ evidence }) => evidence.coverage ?? []);
    const reported = new Set(reports.map((report) => report.path));
    const minimum = plan.config.thresholds.diff_coverage_min;
    const evidence = [];
    for (const planned of plan.planned) {
        const tester = testerOf(planned, plan);
        if (!plan.projects.includes(tester))
            continue;
        const { project } = planned;
        const files = changedCode(project, written);
        const covering = runs
            .filter((run) => (0,paths/* isUnder */.Jo)(run.project.path, project.path))
            .map((run) => run.evidence);
        const add = (says) => evidence.push((0,outcome/* bareEvidence */.M1)(project.id, 'tests', says));
        if (covering.some(({ error }) => error))
            continue;
        const isMeasured = covering.some(({ coverage, partial, skipped }) => coverage ?? (partial && skipped));
        const unknown = files.map((file) => file.path).filter((file) => !reported.has(file));
        const notes = isMeasured || minimum ? await unmeasuredFiles(tester, unknown, toolbox) : [];
        const leftOut = new Set(notes.map((note) => note.path));
        if (notes.length > 0)
            add({ findings: notes });
        const { covered, total, findings } = await coverageOfChange(files.filter((file) => !leftOut.has(file.path)), reports);
        if (total === 0)
            continue;
        const error = `diff_coverage_min ${minimum} could not be measured in ${project.id}: no test run gave a coverage report`;
        if (isMeasured)
            add({ findings, changedLines: { covered, total } });
        else if (minimum)
            add({ error });
    }
    return evidence;
}


/***/ }),

/***/ 34708:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ CommandParts),
/* harmony export */   v: () => (/* binding */ ALL_TARGETS)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var minimatch__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90100);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(58992);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42492);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30267);






const ALL_TARGETS = 'the settings for all targets';
const TASK_FILES = {
    make: ['GNUmakefile', 'makefile', 'Makefile'],
    just: ['justfile', 'Justfile', '.justfile'],
};
/** Runners whose file is taken whole. */
const RUNNER_FILES = {
    tox: ['tox.ini', 'tox.toml'],
    nox: ['noxfile.py'],
    task: ['Taskfile.yml', 'Taskfile.yaml'],
    rake: ['Rakefile'],
    invoke: ['tasks.py'],
    inv: ['tasks.py'],
};
const PYPROJECT_TASKS = /^\[tool\.(poe\.tasks|pdm\.scripts|taskipy\.tasks|hatch\.envs\.[\w-]+\.scripts|tox)\b/;
const PACKAGE_MANAGER = /^(npm|pnpm|yarn|bun|run-[sp]|npm-run-all)$/;
const MAKE_VARIABLE = /^(?:export\s+|override\s+)?([\w.-]+)\s*[:?+!]*=/;
/** These change how every recipe runs. */
const FOR_ALL_TARGETS = /^(\.(IGNORE|SHELLFLAGS|ONESHELL|DEFAULT_GOAL)|SHELL|MAKEFLAGS|(set|export)\s)/;
const withoutComments = (rows) => rows.map((row) => row.trimEnd()).filter((row) => !/^\s*(#|\/\/|$)/.test(row));
const wordsOf = (text) => text.match(/[^\s"'`,[\]()@]+/g) ?? [];
/** Follows a command line into the tasks and scripts that it starts, and those into theirs. */
class CommandParts {
    constructor(read, 
    /** Every file that either side has. */
    files) {
        this.read = read;
        this.files = files;
        this.parts = new Map();
    }
    follow(text, start) {
        let folder = start;
        for (const command of text.replace(/\$[({]MAKE[)}]/g, 'make').split(/&&|\|\||[;|\n]/)) {
            const words = wordsOf(command);
            if (words[0] === 'cd' && words[1])
                folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(start, words[1]);
            for (const [at, word] of words.entries())
                this.followWord(word, words.slice(at + 1), folder);
        }
    }
    followWord(word, rest, folder) {
        const inFolder = (name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, name);
        if (Object.hasOwn(TASK_FILES, word))
            return this.followTasks(word, rest, folder);
        if (PACKAGE_MANAGER.test(word))
            return this.followScripts(rest, folder);
        for (const name of (Object.hasOwn(RUNNER_FILES, word) && RUNNER_FILES[word]) || [])
            this.add(inFolder(name), '', this.read(inFolder(name)));
        if (/^(poe|pdm|hatch|task|tox)$/.test(word)) {
            const manifest = inFolder('pyproject.toml');
            const tables = this.read(manifest)
                .join('\n')
                .split(/^(?=\[)/m);
            const tasks = tables.filter((table) => PYPROJECT_TASKS.test(table));
            this.add(manifest, '', tasks.join('').split('\n'));
        }
        const file = inFolder(word);
        const language = (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__/* .languageOf */ .eX)(file);
        if (/^(\/|\.\.\/)/.test(file) || /^[-/]|[$=*]/.test(word))
            return;
        const isDriver = (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_4__/* .classify */ .L8)(file).is('tooling') || /(^|\/)(run|check|lint|ci)[^/]*$/.test(file);
        const mayRun = language === 'shell' || (language ? isDriver : /\/[\w-]+$/.test(word));
        const rows = mayRun ? this.read(file) : [];
        if (this.add(file, '', rows) && (language ?? 'shell') === 'shell')
            this.follow(withoutComments(rows).join('\n'), folder);
    }
    followScripts(words, start) {
        const place = words.findIndex((word) => /^(--prefix|--dir|--cwd|-C)$/.test(word));
        const folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(start, (place !== -1 && words[place + 1]) || '.');
        const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'package.json');
        const scripts = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)((0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.parse)(this.read(file).join('\n')), 'scripts');
        for (const name of words.flatMap((word) => [`pre${word}`, word, `post${word}`])) {
            const script = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_3__/* .dig */ .rO)(scripts, name));
            if (script && this.add(file, `scripts.${name}`, [script]))
                this.follow(script, folder);
        }
    }
    followTasks(program, words, start) {
        const valueOf = (flag) => words.find((_, at) => flag.test(words[at - 1] ?? ''));
        const [directory, named] = [valueOf(/^(-C|--directory)$/), valueOf(/^(-f|--(just)?file)$/)];
        const folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(start, directory ?? '.');
        const files = (named ? [named] : (TASK_FILES[program] ?? [])).map((name) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, name));
        const blocks = this.blocksOf(files, folder);
        const asked = words.filter((word) => !/^-|=/.test(word) && word !== directory && word !== named);
        const first = blocks.find(({ name, rows }) => /^\w/.test(name) && !MAKE_VARIABLE.test(rows[0] ?? ''));
        const phony = blocks.flatMap(({ name, rows }) => name === '.PHONY' ? wordsOf(rows.join(' ').replace(':', ' ')) : []);
        const wanted = new Set(asked.length > 0 ? asked : wordsOf(first?.name ?? ''));
        for (const name of wanted) {
            const own = blocks.filter((block) => wordsOf(block.name).includes(name));
            const rows = own.flatMap((block) => block.rows);
            if (!own[0] || !this.add(own[0].file, name, rows))
                continue;
            // Without this mark, a target that has a folder's name is always up to date.
            if (phony.includes(name))
                this.add(own[0].file, `.PHONY of ${name}`, [name]);
            else if (program === 'make' && this.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, name)).length === 0)
                this.add(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, name), 'a file of this name makes the target up to date', [
                    name,
                ]);
            const text = rows.join('\n');
            const needs = own.flatMap((block) => wordsOf(block.rows[0]?.replace(/^[^:=]*:+|#.*/g, '') ?? ''));
            const variables = text.match(/(?<=\$[({]|\{\{\s*)[\w.-]+/g) ?? [];
            for (const other of [...needs, ...variables])
                wanted.add(other);
            this.follow(text.replace(/^[^:=]*[:=]/, ''), folder);
        }
        const general = blocks.filter(({ rows }) => FOR_ALL_TARGETS.test(rows[0] ?? ''));
        const rows = general.flatMap((block) => block.rows);
        if (general[0])
            this.add(general[0].file, ALL_TARGETS, rows);
    }
    /** The rules and variables of task files, and of those that they include. */
    blocksOf(first, folder) {
        const files = [...first];
        const blocks = [];
        for (const file of files) {
            const text = withoutComments(this.read(file))
                .join('\n')
                .replace(/\\\n\s*/g, ' ');
            for (const block of text.split(/\n(?=\S)/).filter(Boolean)) {
                const included = /^-?(?:include|import)\s+(.*)/.exec(block)?.[1];
                for (const pattern of wordsOf(included ?? '').map((each) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, each)))
                    files.push(...minimatch__WEBPACK_IMPORTED_MODULE_2__/* .minimatch */ .xF.match([...this.files], pattern).filter((name) => !files.includes(name)));
                blocks.push({
                    file,
                    name: MAKE_VARIABLE.exec(block)?.[1] ?? /^@?([^:\n]*):/.exec(block)?.[1] ?? '',
                    rows: block.split('\n'),
                });
            }
        }
        return blocks;
    }
    /** False when it is known already, or not there. */
    add(file, name, all) {
        const [key, rows] = [`${file}\0${name}`, withoutComments(all)];
        if (rows.length === 0 || this.parts.has(key))
            return false;
        this.parts.set(key, { file, name, rows });
        return true;
    }
}


/***/ }),

/***/ 28106:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ commandChanges)
/* harmony export */ });
/* harmony import */ var _model_sameness_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76364);
/* harmony import */ var _diff_diff_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(41363);
/* harmony import */ var _command_parts_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(34708);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60751);




const ENDS_EARLY_OR_HIDES = /\bexit\b(?!\s*\(?\s*[1-9$])|\|\|\s*(true|:)|set \+e|^\s*(return|exec|if|trap|export|alias|cd|source)\b|^\s*\w+(=|\(\))|ignore_(errors|outcome)|\b(skip|deselect|ignore)\b/;
/** A script that only gains lines checks no less, unless they stop it, steer its tools or hide its failures. */
function isWeakened(before, after) {
    if (!before)
        return after?.name === _command_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL_TARGETS */ .v;
    const [old, now] = [new Set(before.rows.map(_model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P)), new Set(after?.rows.map(_model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P))];
    const added = after?.rows.filter((row) => !old.has((0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P)(row))) ?? [];
    return (before.rows.some((row) => !now.has((0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_0__/* .essence */ .P)(row))) ||
        added.some((row) => before.name !== '' || ENDS_EARLY_OR_HIDES.test(row)));
}
/** The tasks and scripts behind the checks' commands that the change has altered. */
function commandChanges(commands, diff, sources, files) {
    const findings = new Map();
    for (const { name, line, folder } of commands) {
        const partsBy = (read) => {
            const found = new _command_parts_js__WEBPACK_IMPORTED_MODULE_2__/* .CommandParts */ .Y(read, [...files, ...diff.touched]);
            found.follow(line, folder);
            return found.parts;
        };
        const before = partsBy((file) => diff.basePath(file) === file || diff.ofBaseFile(file) ? sources.base(file) : []);
        const after = partsBy(sources.head);
        const altered = [...new Set([...before.keys(), ...after.keys()])]
            .filter((key) => isWeakened(before.get(key), after.get(key)))
            .flatMap((key) => before.get(key) ?? after.get(key) ?? []);
        for (const { file } of altered) {
            const change = diff.ofBaseFile(file) ?? diff.ofHeadFile(file);
            if (!change || findings.has(file))
                continue;
            const tasks = altered.flatMap((part) => (part.file === file && part.name) || []);
            const what = change.path === file ? (0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .changedIn */ .We)(tasks) : 'is gone';
            const message = `What ${name} runs is set here, and it ${what}`;
            findings.set(file, (0,_finding_js__WEBPACK_IMPORTED_MODULE_3__/* .configFinding */ ._q)(file, (0,_diff_diff_js__WEBPACK_IMPORTED_MODULE_1__/* .firstChangedLine */ .zT)(change), message));
        }
    }
    return [...findings.values()];
}


/***/ }),

/***/ 35407:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   r: () => (/* binding */ guardDiff)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25950);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(96768);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(42492);
/* harmony import */ var _scope_ignore_rules_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(93236);
/* harmony import */ var _scope_own_folders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(95916);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/* harmony import */ var _commands_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28106);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(60751);
/* harmony import */ var _suppressions_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(29832);
/* harmony import */ var _tool_config_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(81577);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_suppressions_js__WEBPACK_IMPORTED_MODULE_6__, _tool_config_js__WEBPACK_IMPORTED_MODULE_7__]);
([_suppressions_js__WEBPACK_IMPORTED_MODULE_6__, _tool_config_js__WEBPACK_IMPORTED_MODULE_7__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);











function commandsOf({ commands, path: folder, files }) {
    const own = _model_phase_js__WEBPACK_IMPORTED_MODULE_1__/* .PHASES */ .ZG.flatMap((phase) => {
        const run = commands[phase]?.run;
        return run ? { name: `commands.${phase}`, line: [run].flat().join(' '), folder } : [];
    });
    const hasScript = !commands.tests && files.includes('package.json');
    return hasScript ? [...own, { name: 'scripts.test', line: 'npm test', folder }] : own;
}
/** What the diff alone shows of checks being weakened. */
async function guardDiff({ scope, projects }, diff, sources) {
    const checked = new Set(projects.flatMap(({ project }) => project.sources.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file))));
    const isNew = (files, folder) => files.every((file) => diff.basePath(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, file)) === null);
    // A new project's config weakens nothing, and a deleted one's goes with it.
    const established = projects
        .map(({ project }) => project)
        .filter(({ files, path: folder }) => !isNew(files, folder));
    const classify = (0,_scope_own_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .classifierFor */ .b)(scope, scope.folder);
    const isGuarded = (file) => {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file);
        const isLeftOut = scope.excludes(file) || (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_2__/* .isSetAside */ .JA)(classify(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(scope.folder, file)));
        const holdsOldFiles = () => scope.files.some((other) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(folder, other) && diff.basePath(other) !== null);
        return (!isLeftOut &&
            established.some((project) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(folder, project.path) || (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(project.path, folder)) &&
            holdsOldFiles());
    };
    const isActive = (tool) => projects.some(({ checks }) => checks.some(({ facts }) => facts === tool));
    const inConfigs = (0,_tool_config_js__WEBPACK_IMPORTED_MODULE_7__/* .toolConfigChanges */ .s)(diff, sources, isGuarded, isActive);
    const inCommands = (0,_commands_js__WEBPACK_IMPORTED_MODULE_5__/* .commandChanges */ .f)(established.flatMap(commandsOf), diff, sources, scope.all);
    return [
        ...(0,_suppressions_js__WEBPACK_IMPORTED_MODULE_6__/* .addedSuppressions */ .d)(diff, (file) => checked.has(file), isActive),
        ...inConfigs,
        ...inCommands.filter((found) => !inConfigs.some((other) => other.path === found.path)),
        ...(await hiddenByGitignore(diff, checked)),
        ...newlyIgnored(scope, diff, sources),
    ];
}
/** Some linters pass over what .gitignore names, even when git tracks it. */
async function hiddenByGitignore(diff, checked) {
    const ignoreFile = diff.files.find(({ path: file, hunks }) => file?.endsWith('.gitignore') && hunks.some(({ added }) => added.length > 0));
    if (!ignoreFile?.path)
        return [];
    const rows = ignoreFile.hunks.flatMap(({ added }) => added.filter((row) => /^[^#!\s]/.test(row)));
    const patterns = (await __webpack_require__.e(/* import() */ 298).then(__webpack_require__.t.bind(__webpack_require__, 70298, 23)))
        .default({ ignorecase: false, allowRelativePaths: true })
        .add(rows);
    const folder = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(ignoreFile.path);
    const hidden = [...checked].filter((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(folder, file) &&
        /\.(py|[cm]?[jt]sx?)$/.test(file) &&
        patterns.ignores(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(folder, file)));
    const message = `Linters now pass over tracked files: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .listSome */ .XT)(hidden)}`;
    return hidden.length > 0 ? [(0,_finding_js__WEBPACK_IMPORTED_MODULE_9__/* .configFinding */ ._q)(ignoreFile.path, null, message)] : [];
}
/** A change can take a file out of the checks without a new rule: by moving it, or by adding a term to it. */
function newlyIgnored(scope, diff, sources) {
    const { ignore } = scope;
    if (!ignore)
        return [];
    const atBase = new _scope_ignore_rules_js__WEBPACK_IMPORTED_MODULE_10__/* .IgnoreRules */ .w(ignore.matchers, (file) => sources.base(file).join('\n'), []);
    return diff.files.flatMap(({ oldPath, path }) => {
        const rule = path && oldPath && !atBase.droppingFile(oldPath) && ignore.droppingFile(path);
        if (!rule)
            return [];
        const message = `This file was checked, and now falls under "${rule.written}" of .qaignore`;
        return (0,_finding_js__WEBPACK_IMPORTED_MODULE_9__/* .guardFinding */ .P6)('suppression-added', path, null, message);
    });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 34599:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R0: () => (/* binding */ isStillPlanned),
/* harmony export */   ee: () => (/* binding */ lostPhaseFindings),
/* harmony export */   oR: () => (/* binding */ isStillTested),
/* harmony export */   yp: () => (/* binding */ stillHasCode)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78174);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(55093);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42492);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60751);






/** Whether the head still has code for a check of the base, with or without a manifest. */
function stillHasCode({ atHead, path: folder, language }, phase, { scope, allProjects }) {
    const ecosystem = (0,_ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .ecosystemOf */ .Mg)({ language });
    const isCode = (file) => {
        const found = (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_3__/* .classify */ .L8)(file);
        return (found.language === ecosystem?.name &&
            !found.is('testFile', 'testFolder', 'fixture', 'addon', 'setting') &&
            (phase !== 'types' || ecosystem.isTyped?.(file, language) !== false));
    };
    const place = atHead?.path ?? folder;
    const nested = allProjects
        .map(({ project }) => project.path)
        .filter((other) => other !== place && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(place, other));
    return scope.files
        .filter((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(place, file) && !nested.some((other) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(other, file)))
        .map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(place, file))
        .some(isCode);
}
function isStillPlanned({ atHead }, phase, plan) {
    return plan.allProjects.some(({ project, checks }) => project === atHead && checks.some((check) => check.phase === phase));
}
/** By the project itself, or by another of its language, as when tests move between a workspace and its members. */
function isStillTested(check, runs) {
    const place = check.atHead?.path ?? check.path;
    return runs.some(({ project, evidence }) => project === check.atHead
        ? !evidence.skipped || evidence.partial
        : (0,_ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap)(project) === (0,_ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .familyOf */ .Ap)(check) &&
            evidence.cases?.some((test) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isUnder */ .Jo)(place, test.path ?? '')));
}
/** These always fail, whatever `guard` is set to. */
function lostPhaseFindings(phase, lost, plan) {
    const tools = new Map(lost
        .filter((check) => stillHasCode(check, phase, plan))
        .map((check) => [check.path, check.tool]));
    return [...tools].map(([folder, tool]) => {
        const message = `The ${phase} phase ran on the base of ${folder}, with ${tool}, and no longer runs`;
        return { ...(0,_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .guardFinding */ .P6)(_model_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .RULES */ .y0.lostPhase, null, null, message), severity: 'error' };
    });
}


/***/ }),

/***/ 29832:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ addedSuppressions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78174);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24293);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30267);
/* harmony import */ var _tools_all_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96188);
/* harmony import */ var _diff_diff_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41363);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60751);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_tools_all_js__WEBPACK_IMPORTED_MODULE_3__]);
_tools_all_js__WEBPACK_IMPORTED_MODULE_3__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];







const OF_THE_AUDIT = /(?:#|\/\/|\/\*|<!--).*?\b(qc-ignore: ?[\w-]+(?:, ?[\w-]+)*)/g;
/** A tool of any project counts only while it is active: until then, its comments silence nothing. */
function silencersOf(file, isActive) {
    const isOwn = (ecosystem) => ecosystem.name === (0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_2__/* .languageOf */ .eX)(file);
    const reads = (tool) => tool.anyProject
        ? isActive(tool) && (tool.reads?.test(file) || (tool.shebang && !node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.extname(file)))
        : isOwn(tool.from.ecosystem);
    // A notebook's code stands in JSON strings.
    const owners = file.endsWith('.ipynb')
        ? []
        : [..._tools_all_js__WEBPACK_IMPORTED_MODULE_3__/* .TOOLS */ .I.filter(reads), ..._ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .ECOSYSTEMS */ .SQ.filter(isOwn)];
    return owners.flatMap(({ silencers }) => silencers ?? []);
}
function directivesIn(text, silencers) {
    const patterns = text.includes('qc-ignore') ? [...silencers, OF_THE_AUDIT] : silencers;
    if (patterns.length === 0)
        return [];
    const code = text.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`/g, (quoted, at) => /#|\/[/*]/.test(text.slice(0, at).replace(/"[^"]*"|'[^']*'/g, '')) ? quoted : '""');
    const found = patterns.flatMap((pattern) => [...code.matchAll(pattern)]);
    // Two tools may heed the same comment.
    const distinct = new Map(found.map(({ 1: directive = '', index }) => [index + directive, directive]));
    return [...distinct.values()].map((directive) => directive.replace(/\s+/g, ' '));
}
/** Comments that silence a tool, less those that the change removed elsewhere: moving one adds none. */
function addedSuppressions(diff, isChecked, isActive) {
    const silencersIn = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .B)((file) => silencersOf(file, isActive));
    const directivesOf = (file, text) => directivesIn(text, silencersIn(file));
    const spelling = (directive) => directive.toLowerCase().replace(/\s/g, '');
    const removed = diff.files.flatMap(({ oldPath, hunks }) => hunks.flatMap((hunk) => hunk.removed.flatMap((text) => directivesOf(oldPath ?? '', text).map(spelling))));
    const written = new Set(diff.writtenLines().map(({ path, line }) => `${path}:${line}`));
    const isWritten = ({ path, line }) => written.has(`${path}:${line}`);
    const added = diff.files
        .filter(({ path }) => path && isChecked(path))
        .flatMap(({ path, hunks }) => (0,_diff_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .addedLines */ .u4)(path, hunks));
    // Moved lines claim their removed twins first, so that the new one is the one reported.
    const movedFirst = [...added.filter((each) => !isWritten(each)), ...added.filter(isWritten)];
    return movedFirst.flatMap(({ path, line, text }) => directivesOf(path, text).flatMap((directive) => {
        const twin = removed.indexOf(spelling(directive));
        if (twin === -1)
            return (0,_finding_js__WEBPACK_IMPORTED_MODULE_6__/* .guardFinding */ .P6)('suppression-added', path, line, `This now silences a check: ${directive}`);
        removed.splice(twin, 1);
        return [];
    }));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 74587:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ weakenedTests)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90081);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _model_sameness_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76364);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96768);
/* harmony import */ var _matching_test_cases_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(93208);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60751);






/** pytest's `test_a[1]` and `test_a[2]` are one test, whose parameters may change freely. */
const functionOf = (test) => (0,_matching_test_cases_js__WEBPACK_IMPORTED_MODULE_2__/* .titleOf */ .Gg)(test).replace(/^(\w+)\[.*\]$/s, '$1');
const byFile = (tests) => (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(tests, (test) => test.path ?? '');
/** Tests that the base has and the head does not, or no longer runs; one finding per file. */
function weakenedTests(base, head, diff, sources) {
    const pairs = (0,_matching_test_cases_js__WEBPACK_IMPORTED_MODULE_2__/* .pairCases */ .Q6)(base, head, diff);
    const paired = new Set(pairs.values());
    const fresh = byFile(head.filter((test) => !pairs.has(test)));
    const functionsNow = new Set(head.map((test) => `${test.path} ${functionOf(test)}`));
    const isGone = (test) => !paired.has(test) &&
        test.name !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .WHOLE_FILE */ .JZ &&
        !functionsNow.has(`${test.path && diff.headPath(test.path)} ${functionOf(test)}`);
    const removed = [...byFile(base.filter(isGone))].flatMap(([oldPath, tests]) => {
        const file = diff.headPath(oldPath);
        const successors = fresh.get(file ?? '')?.length ?? 0;
        const isRenamed = (title) => successors > 0 && looksRenamed(title, oldPath, successors >= tests.length, diff, sources);
        const gone = [...new Set(tests.map(functionOf))].filter((title) => !isRenamed(title));
        if (gone.length === 0)
            return [];
        const message = `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(gone.length, 'test')} no longer ${gone.length === 1 ? 'runs' : 'run'}: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(gone)}`;
        return (0,_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .guardFinding */ .P6)('tests-removed', (file ?? oldPath) || null, null, message);
    });
    return [...removed, ...skippedTests(pairs, sources)];
}
function skippedTests(pairs, sources) {
    const newlySkipped = [...pairs]
        .filter(([now, before]) => now.status === 'skipped' && before.status !== 'skipped')
        .map(([now]) => now);
    return [...byFile(newlySkipped)].map(([file, tests]) => {
        const titles = [...new Set(tests.map(functionOf))];
        const line = file && sources.head(file).findIndex((row) => row.includes(titles[0] ?? '')) + 1;
        const message = `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(titles.length, 'test')} that ran before ${titles.length === 1 ? 'is' : 'are'} now skipped: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listSome */ .XT)(titles)}`;
        return (0,_finding_js__WEBPACK_IMPORTED_MODULE_5__/* .guardFinding */ .P6)('tests-skipped', file || null, line || null, message);
    });
}
/** A test was renamed if most of its first lines are still in the file. A made-up title can only be counted. */
function looksRenamed(title, oldPath, isOutnumbered, diff, sources) {
    const lines = sources.base(oldPath);
    const spellings = [` ${title}(`, `'${title}'`, `"${title}"`, `\`${title}\``];
    const start = lines.findIndex((row) => spellings.some((spelling) => row.includes(spelling)));
    if (start === -1)
        return isOutnumbered;
    const indent = (row = '') => row.search(/\S/);
    const after = lines.slice(start + 1).filter((row) => row.trim());
    const end = after.findIndex((row) => indent(row) <= indent(lines[start]));
    const body = after
        .slice(0, end === -1 ? undefined : end)
        .map(_model_sameness_js__WEBPACK_IMPORTED_MODULE_1__/* .essence */ .P)
        .filter((row) => /\w/.test(row));
    const now = sources.head(diff.headPath(oldPath) ?? '').map(_model_sameness_js__WEBPACK_IMPORTED_MODULE_1__/* .essence */ .P);
    const count = (rows, row) => rows.filter((other) => other === row).length;
    const before = lines.map(_model_sameness_js__WEBPACK_IMPORTED_MODULE_1__/* .essence */ .P);
    if (body.length === 0)
        return now.some((row) => row.endsWith((0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_1__/* .essence */ .P)(lines[start]?.split(title)[1] ?? '')) && !before.includes(row));
    return body.filter((row) => count(now, row) >= count(before, row)).length * 2 >= body.length;
}


/***/ }),

/***/ 81577:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ changedKeys),
/* harmony export */   s: () => (/* binding */ toolConfigChanges)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_util__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3292);
/* harmony import */ var _declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(11728);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(58992);
/* harmony import */ var _kit_tool_config_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(25023);
/* harmony import */ var _kit_tool_facts_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(85110);
/* harmony import */ var _model_sameness_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(76364);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(59337);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(30267);
/* harmony import */ var _tools_all_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(96188);
/* harmony import */ var _diff_diff_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(41363);
/* harmony import */ var _finding_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(60751);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_3__, _tools_all_js__WEBPACK_IMPORTED_MODULE_9__]);
([_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_3__, _tools_all_js__WEBPACK_IMPORTED_MODULE_9__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);













const CHECKING_SCRIPT = /^(pre|post)?(test|lint|type-?check)(:(?!watch|fix)[\w-]+)?$/;
const pick = (table, isWanted, prefix = '') => Object.fromEntries(Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)(table)).flatMap(([key, value]) => isWanted(key, value) ? [[prefix + key, value]] : []));
/** A script that checks by its name, or whose call of a tool qc follows. */
function isCheckingScript(name, line) {
    const words = String(line).split(/\s+/);
    const isFollowed = (tool) => tool.scripts?.test(name) || words.some((word) => tool.checkFlag?.test(word));
    return (CHECKING_SCRIPT.test(name) ||
        _tools_all_js__WEBPACK_IMPORTED_MODULE_9__/* .TOOLS */ .I.some((tool) => isFollowed(tool) && (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_7__/* .anyOf */ .EB)((0,_kit_tool_facts_js__WEBPACK_IMPORTED_MODULE_11__/* .programsOf */ .h)(tool)).test(String(line))));
}
/** The parts of a file that tell a linter, type checker or test runner what to check. */
function settingsIn(file, text, all) {
    const places = all.filter((place) => (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_5__/* .pathsOf */ .wG)([place]).test(file));
    const sections = places.flatMap(({ section }) => section ?? []);
    const isWhole = sections.length < places.length;
    if (/\.(toml|jsonc?)$/.test(file)) {
        const data = file.endsWith('.toml') ? readToml(text) : (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_1__.parse)(text);
        if (isWhole)
            return pick(data, (key) => !key.startsWith('$'));
        return {
            ...Object.fromEntries(sections.map((section) => [section, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(data, ...section.split('.'))])),
            ...pick(file.endsWith('package.json') && (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(data, 'scripts'), isCheckingScript, 'scripts.'),
        };
    }
    const code = text.replace(/^\s*(#|;|\/\/).*$/gm, '');
    if (isWhole)
        return { '': (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_6__/* .essence */ .P)(code) || (0,_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_3__/* .worksByBeingThere */ .Rh)(file) || undefined };
    if ((0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_8__/* .isScript */ .Kh)(file)) {
        const objectAt = (key) => new RegExp(`^(\\s*)${key}: \\{[\\s\\S]*?^\\1\\}`, 'm').exec(code)?.[0];
        return Object.fromEntries(sections.map((key) => [key, (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_6__/* .essence */ .P)(objectAt(key) ?? '') || undefined]));
    }
    const parts = code
        .split(/^(?=\[)/m)
        .filter((part) => sections.some((section) => part.startsWith(`[${section}`)));
    return Object.fromEntries(parts.map((part) => [part.slice(0, part.indexOf(']') + 1), (0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_6__/* .essence */ .P)(part)]));
}
/** The files phase reports a file that does not parse. */
function readToml(text) {
    try {
        return (0,smol_toml__WEBPACK_IMPORTED_MODULE_2__/* .parse */ .qg)(text, { integersAsBigInt: 'asNeeded' });
    }
    catch (error) {
        if (error instanceof smol_toml__WEBPACK_IMPORTED_MODULE_2__/* .TomlError */ .zx)
            return {};
        throw error;
    }
}
/** The keys whose values differ, as deep as both sides are tables. */
function changedKeys(before, after, prefix = '') {
    const isTable = (value) => value !== undefined && (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)(value) === value;
    if (!isTable(before) || !isTable(after))
        return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.isDeepStrictEqual)(before, after) ? [] : [{ key: prefix, before, after }];
    const keys = new Set([...Object.keys((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)(before)), ...Object.keys((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .asTable */ .fO)(after))]);
    const below = (key) => (prefix && key ? `${prefix}.${key}` : prefix + key);
    return [...keys].flatMap((key) => changedKeys((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(before, key), (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_4__/* .dig */ .rO)(after, key), below(key)));
}
function toolConfigChanges(diff, sources, isGuarded, isActive) {
    const places = (0,_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_3__/* .settingPlaces */ .hJ)(isActive);
    const names = (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_5__/* .pathsOf */ .wG)(places);
    const read = (name, side) => name && names.test(name) ? settingsIn(name, side(name).join('\n'), places) : {};
    return diff.files.flatMap((change) => {
        const { oldPath, path: newPath } = change;
        const file = (0,_diff_diff_js__WEBPACK_IMPORTED_MODULE_10__/* .nameOf */ .Vb)(change);
        if (!isGuarded(file) || !(names.test(file) || names.test(oldPath ?? '')))
            return [];
        const changes = changedKeys(read(oldPath, sources.base), read(newPath, sources.head));
        if (changes.length === 0)
            return [];
        const keys = changes.map(({ key }) => key).filter(Boolean);
        const what = newPath === null ? 'was deleted' : oldPath === null ? 'was added' : (0,_finding_js__WEBPACK_IMPORTED_MODULE_12__/* .changedIn */ .We)(keys);
        const message = `What the tools check is set here, and it ${what}`;
        return (0,_finding_js__WEBPACK_IMPORTED_MODULE_12__/* .configFinding */ ._q)(file, (0,_diff_diff_js__WEBPACK_IMPORTED_MODULE_10__/* .firstChangedLine */ .zT)(change), message);
    });
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 64665:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ Comparison)
/* harmony export */ });
/* harmony import */ var _engine_attribution_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44831);
/* harmony import */ var _engine_execute_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(249);
/* harmony import */ var _engine_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8166);
/* harmony import */ var _engine_repeats_js__WEBPACK_IMPORTED_MODULE_19__ = __webpack_require__(85186);
/* harmony import */ var _engine_schedule_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(99586);
/* harmony import */ var _kit_selection_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85238);
/* harmony import */ var _model_counts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24325);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(55093);
/* harmony import */ var _model_part_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30684);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(42492);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(69145);
/* harmony import */ var _tools_all_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(96188);
/* harmony import */ var _guard_lost_phases_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(34599);
/* harmony import */ var _guard_tests_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(74587);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(44457);
/* harmony import */ var _later_steps_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(24922);
/* harmony import */ var _marking_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(66637);
/* harmony import */ var _retry_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(37740);
/* harmony import */ var _test_cases_js__WEBPACK_IMPORTED_MODULE_17__ = __webpack_require__(93208);
/* harmony import */ var _tests_js__WEBPACK_IMPORTED_MODULE_18__ = __webpack_require__(98159);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_tools_all_js__WEBPACK_IMPORTED_MODULE_10__, _tests_js__WEBPACK_IMPORTED_MODULE_18__]);
([_tools_all_js__WEBPACK_IMPORTED_MODULE_10__, _tests_js__WEBPACK_IMPORTED_MODULE_18__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);




















/** Marks each finding of the head as new or existing, one phase at a time. */
class Comparison {
    constructor(parts) {
        this.parts = parts;
        this.guard = [];
        this.fixed = [];
        /** Findings of other projects' bases that have moved to this run's projects. */
        this.claimed = [];
    }
    async compare(phase, runs) {
        const checks = await this.parts.base.checksOf(phase, runs);
        if (typeof checks === 'string') {
            if (runs.length > 0)
                this.parts.session.notify(`The base has no result for ${phase}: ${checks}. All of that phase's findings count.`);
            return runs;
        }
        return phase === 'tests'
            ? this.compareTests(checks, await Promise.all(runs.map((run) => this.inFullCompany(run))))
            : this.compareFindings(phase, checks, runs);
    }
    async compareFindings(phase, checks, runs) {
        const { diff, plan } = this.parts;
        const hasProblems = (check) => runs.some(({ project, evidence }) => project === check.atHead && evidence.findings.some(_model_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .isProblem */ .AN));
        // Without findings at the head, the base can only show what was fixed.
        const mayShowFixes = (check) => phase !== 'smoke' &&
            phase !== 'ui' &&
            diff.touched.some((file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_9__/* .isUnder */ .Jo)(check.path, file) && (phase === 'files' || phase === 'docs' || !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_8__/* .isProse */ .y6)(file)));
        const needed = checks.filter((check) => check.isDonor
            ? runs.some(({ evidence }) => evidence.findings.some(_model_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .isProblem */ .AN))
            : hasProblems(check) || mayShowFixes(check) || !this.parts.sources);
        const results = await Promise.all(needed.map(async (check) => ({ check, entry: await check.result() })));
        this.classify(phase, results, runs, { old: new Map(), surelyNew: new Set() });
        if (phase === 'lint' || phase === 'types') {
            const lost = checks.filter((check) => !check.isDonor && !(0,_guard_lost_phases_js__WEBPACK_IMPORTED_MODULE_11__/* .isStillPlanned */ .R0)(check, phase, plan));
            this.guard.push(...(0,_guard_lost_phases_js__WEBPACK_IMPORTED_MODULE_11__/* .lostPhaseFindings */ .ee)(phase, lost, plan));
        }
        return runs;
    }
    /** A test that fails among the related ones may only miss the others, with which the base runs it. */
    async inFullCompany(run) {
        const { plan, session } = this.parts;
        const { partial, findings, error, coverage } = run.evidence;
        if (!partial || error || !findings.some(_model_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .isProblem */ .AN))
            return run;
        const whole = await (0,_engine_execute_js__WEBPACK_IMPORTED_MODULE_1__/* .execute */ .g)({ ...run.task, selection: _kit_selection_js__WEBPACK_IMPORTED_MODULE_4__/* .ALL_TESTS */ .QW }, plan, session);
        (0,_engine_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .addFingerprints */ .h_)([(0,_engine_schedule_js__WEBPACK_IMPORTED_MODULE_3__/* .batchOf */ .Kb)(whole)], plan.scope);
        return { ...whole, evidence: { ...whole.evidence, partial, coverage } };
    }
    async baseTests(checks, runs) {
        const { diff, plan, policy } = this.parts;
        const runOf = (check) => runs.find((run) => (0,_marking_js__WEBPACK_IMPORTED_MODULE_15__/* .answersTo */ .t)(check, run, checks, runs));
        const results = await Promise.all(checks.map(async (check) => {
            const run = runOf(check);
            if (run?.evidence.error || (!run && !(0,_guard_lost_phases_js__WEBPACK_IMPORTED_MODULE_11__/* .stillHasCode */ .yp)(check, 'tests', plan)))
                return [];
            const isBelowMinimum = run !== undefined &&
                ((0,_model_counts_js__WEBPACK_IMPORTED_MODULE_5__/* .coverageOf */ ._5)([run.evidence]) ?? 100) < (policy.minCoverage.get(run.project.id) ?? 0);
            const tests = await (0,_tests_js__WEBPACK_IMPORTED_MODULE_18__/* .runBaseTests */ .UZ)(check, run, diff, isBelowMinimum);
            if (run && isBelowMinimum)
                run.evidence.baseCoverage = tests?.entry.coverage ?? undefined;
            return tests ? [{ check, ...tests }] : [];
        }));
        return results.flat();
    }
    async compareTests(checks, runs) {
        const { diff, plan, session } = this.parts;
        const results = await this.baseTests(checks, runs);
        const entries = results.map(({ entry }) => entry);
        const paired = runs.map((run) => {
            const own = results.filter(({ check }) => (0,_marking_js__WEBPACK_IMPORTED_MODULE_15__/* .answersTo */ .t)(check, run, checks, runs));
            const ownEntries = own.map(({ entry }) => entry);
            return (0,_tests_js__WEBPACK_IMPORTED_MODULE_18__/* .pairFailures */ .oC)(ownEntries, entries, run, diff);
        });
        this.classify('tests', results, runs, {
            old: new Map(paired.flatMap(({ old }) => [...old])),
            surelyNew: new Set(paired.flatMap(({ surelyNew }) => [...surelyNew])),
        });
        for (const found of (0,_tests_js__WEBPACK_IMPORTED_MODULE_18__/* .mendedFailures */ .Xg)(entries, runs, diff))
            if (!checks[0]?.doubts?.comesOfLack(found))
                this.fixed.push({ ...found, phase: 'tests' });
        this.guardTests(results, runs);
        for (const run of runs) {
            const unseen = (0,_later_steps_js__WEBPACK_IMPORTED_MODULE_14__/* .unseenSteps */ .w)(run);
            if (unseen)
                run.evidence.caveat ??= session.scrub(unseen);
        }
        return Promise.all(runs.map((run) => (0,_retry_js__WEBPACK_IMPORTED_MODULE_16__/* .retryNewFailures */ .k)(run, (selection) => (0,_engine_execute_js__WEBPACK_IMPORTED_MODULE_1__/* .execute */ .g)({ ...run.task, selection, activity: 'retry' }, plan, session))));
    }
    guardTests(results, runs) {
        const { diff, plan, sources, base } = this.parts;
        const lost = results.filter(({ check, entry }) => !entry.skipped && !entry.error && !(0,_guard_lost_phases_js__WEBPACK_IMPORTED_MODULE_11__/* .isStillTested */ .oR)(check, runs));
        const lostChecks = lost.map(({ check }) => check);
        this.guard.push(...(0,_guard_lost_phases_js__WEBPACK_IMPORTED_MODULE_11__/* .lostPhaseFindings */ .ee)('tests', lostChecks, plan));
        if (!sources || base.snapshot?.source === 'file')
            return;
        // A file that does not load has its own finding; its tests were not removed.
        const findings = runs.flatMap(({ evidence }) => evidence.findings);
        const broken = new Set(findings.filter(({ rule }) => rule === _model_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .RULES */ .y0.testFileBroken).map(({ path }) => path));
        const exposed = results
            .flatMap((result) => (lost.includes(result) ? [] : result.exposed))
            .filter((test) => !broken.has(test.path && diff.headPath(test.path)));
        const cases = runs.flatMap(({ evidence }) => evidence.cases ?? []);
        this.guard.push(...(0,_guard_tests_js__WEBPACK_IMPORTED_MODULE_12__/* .weakenedTests */ .E)(exposed, cases, diff, sources));
    }
    /** The `pairing` holds the failed tests, and gains what is matched here. */
    classify(phase, results, runs, pairing) {
        const { diff, sources } = this.parts;
        const wanted = (found) => (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .isProblem */ .AN)(found) && !(phase === 'tests' && (0,_test_cases_js__WEBPACK_IMPORTED_MODULE_17__/* .isTestFailure */ .Zy)(found));
        const isFirst = (0,_engine_repeats_js__WEBPACK_IMPORTED_MODULE_19__/* .firstOfItsKind */ .e)(_tools_all_js__WEBPACK_IMPORTED_MODULE_10__/* .TOOLS */ .I);
        const before = results.flatMap(({ entry }) => entry.findings.filter((found) => wanted(found) && isFirst(entry.tool, found)));
        const now = runs.flatMap(({ evidence }) => evidence.findings.filter(wanted));
        const { existing, fixed } = sources
            ? (0,_findings_js__WEBPACK_IMPORTED_MODULE_13__/* .matchFindings */ .cF)(before, now, diff, sources)
            : (0,_findings_js__WEBPACK_IMPORTED_MODULE_13__/* .matchWithoutDiff */ .nt)(before, now);
        for (const found of (0,_findings_js__WEBPACK_IMPORTED_MODULE_13__/* .spreadFailures */ .DZ)(before, now, diff))
            existing.delete(found);
        for (const found of existing)
            pairing.old.set(found, found);
        const checks = results.map(({ check }) => check);
        for (const run of runs) {
            const own = results.filter(({ check }) => (0,_marking_js__WEBPACK_IMPORTED_MODULE_15__/* .answersTo */ .t)(check, run, checks, runs));
            const notice = (0,_marking_js__WEBPACK_IMPORTED_MODULE_15__/* .markFindings */ .s)(phase, run, own, pairing, checks[0]?.doubts);
            if (notice)
                this.parts.session.notify(notice);
        }
        const wasLookedAt = lookedAtAgain(phase, results, runs, diff);
        const unmatched = new Set(fixed);
        const donated = results.flatMap(({ check, entry }) => (check.isDonor ? entry.findings : []));
        for (const found of donated)
            if (wanted(found) && !unmatched.has(found))
                this.claimed.push((0,_model_part_js__WEBPACK_IMPORTED_MODULE_7__/* .claimKey */ .E)({ ...found, phase }));
        for (const found of fixed)
            if (wasLookedAt.has(found))
                this.fixed.push({ ...found, phase });
    }
}
/** The base's findings that the head would show too, if it still had them. */
function lookedAtAgain(phase, results, runs, diff) {
    return new Set(results.flatMap(({ check: { atHead, isDonor, doubts }, entry }) => {
        const hasBroken = runs.some(({ project, evidence }) => project === atHead && evidence.error);
        const isInFocus = ({ path: file }) => !atHead?.focus || !_engine_attribution_js__WEBPACK_IMPORTED_MODULE_0__/* .FILE_LEVEL */ .af.includes(phase) || file === null || diff.ofBaseFile(file);
        return hasBroken || isDonor
            ? []
            : entry.findings.filter((found) => isInFocus(found) && !doubts?.comesOfLack(found));
    }));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 24922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ unseenSteps)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _guard_command_parts_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(34708);
/* harmony import */ var _declared_commands_beyond_report_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70433);



const ONLY_STARTS_ANOTHER = /^[@-]?(\$[({]MAKE[)}]|make|just|(npm|pnpm|yarn|bun) (run|test)|(ba)?sh |\S+\.sh\b)/;
const CHECKS_NOTHING = /^[@-]?(echo|printf|rm|mv|cp|mkdir|cd|set|exit|true|fi|done|\}|[\w.-]+\s*[:?+]?=\S*$)/;
/** A command's report tells of its tests alone, and its exit code is spent on the old failure. */
function unseenSteps({ project, evidence }) {
    const { scope, commands, path: folder } = project;
    const failed = evidence.findings.filter(({ severity }) => severity === 'error');
    if (!commands.tests?.junit || failed.length === 0)
        return undefined;
    if (failed.some(({ change }) => change !== 'existing'))
        return undefined;
    const line = [commands.tests.run].flat().join(' ');
    const found = new _guard_command_parts_js__WEBPACK_IMPORTED_MODULE_1__/* .CommandParts */ .Y((file) => scope.read(file)?.split('\n') ?? [], scope.all);
    found.follow(line, folder);
    const rows = [...found.parts.values()].flatMap(({ file, name, rows: own }) => {
        if (/^package\.json$|\.(sh|bash)$/.test(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file)))
            return own;
        return name ? own.filter((row) => /^\s/.test(row)) : [];
    });
    const steps = [line, ...rows]
        .flatMap((row) => row.split(/&&|;|\n/))
        .map((step) => step.trim())
        .filter((step) => step && !ONLY_STARTS_ANOTHER.test(step) && !CHECKS_NOTHING.test(step));
    const first = steps.findIndex((step) => _declared_commands_beyond_report_js__WEBPACK_IMPORTED_MODULE_2__/* .RUNS_TESTS */ .x.test(step));
    const later = first === -1 ? undefined : steps[first + 1];
    return (later &&
        `commands.tests fails as on the base, so qc cannot tell whether its other steps, such as "${later}", ran and passed`);
}


/***/ }),

/***/ 66637:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ markFindings),
/* harmony export */   t: () => (/* binding */ answersTo)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90081);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);



/** Whether a check of the base is the one that a run of the head answers to. A project may have changed its runner. */
function answersTo(check, run, checks, runs) {
    if (check.atHead !== run.project)
        return false;
    const isTaken = runs.some(({ project, record }) => project === run.project && record.tool === check.tool) ||
        checks.some(({ atHead, tool }) => atHead === run.project && tool === run.record.tool);
    return check.tool === run.record.tool || (run.record.phase === 'tests' && !isTaken);
}
/**
 * Marks a run's findings as new or existing. Where the base gave no result, what it did not match is
 * neither, and counts. Returns a notice for that case.
 */
function markFindings(phase, { project, evidence }, own, pairing, doubts) {
    const broken = own.find(({ entry }) => entry.error)?.entry.error;
    const before = own.flatMap(({ entry }) => entry.findings.filter(_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .isProblem */ .AN));
    const unsound = doubts?.ofBase([
        ...before.map(({ message }) => message),
        ...own.flatMap(({ entry }) => (entry.error ? [entry.error, entry.output ?? ''] : [])),
    ]);
    const doubted = [];
    const problems = evidence.findings.filter(_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .isProblem */ .AN);
    for (const found of problems) {
        const match = pairing.old.get(found);
        const sameFailure = (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .isOpaque */ .qp)(found) && before.find(({ rule }) => rule === found.rule);
        const ifUnmatched = pairing.surelyNew.has(found) ? undefined : unsound;
        const doubt = match
            ? doubts?.ofMatch(found, sameFailure || match, phase, project)
            : ifUnmatched;
        if (doubt)
            doubted.push(doubt);
        const isUnknown = broken && (!doubts || doubts.lacks.length === 0);
        found.change = doubt ? 'new' : match ? 'existing' : isUnknown ? undefined : 'new';
    }
    const noun = phase === 'tests' ? 'failure' : 'finding';
    if (doubted.length > 0)
        evidence.doubts = [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(doubted, (why) => why)].map(([why, all]) => `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(all.length, noun)} cannot be shown to be old: ${why}`);
    return broken && problems.some(({ change }) => change !== 'existing')
        ? `The base has no result for ${phase} in ${project.id} (${broken}), so what could not be matched there counts.`
        : undefined;
}


/***/ }),

/***/ 37740:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ retryNewFailures)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_test_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22630);
/* harmony import */ var _kit_selection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85238);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90081);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55093);
/* harmony import */ var _test_cases_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(93208);






/** The first run may have gone on to make what was missing, so a second would prove nothing. */
const LEFT_BY_THE_FIRST_RUN = /FileNotFoundError|ENOENT|no such (file|table|column)|relation .* does not exist/i;
const countRan = ({ cases = [] }) => cases.filter(({ status }) => status !== 'skipped').length;
function passedIn(retry, hasCases) {
    const outcomes = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(retry.cases ?? [], (test) => (0,_test_cases_js__WEBPACK_IMPORTED_MODULE_4__/* .caseKey */ .u2)(test.path, test.name));
    return (file, name) => !retry.error &&
        (hasCases
            ? (outcomes.get((0,_test_cases_js__WEBPACK_IMPORTED_MODULE_4__/* .caseKey */ .u2)(file, name))?.every(({ status }) => status === 'passed') ?? false)
            : retry.findings.length === 0);
}
/**
 * Turns the new failures that pass in the company in which they failed into warnings. They first run
 * alone, which settles most real failures at little cost.
 */
async function retryNewFailures(run, again) {
    const { findings, cases } = run.evidence;
    const suspects = findings.filter((found) => found.change !== 'existing' &&
        !LEFT_BY_THE_FIRST_RUN.test(found.message) &&
        ((0,_test_cases_js__WEBPACK_IMPORTED_MODULE_4__/* .isTestFailure */ .Zy)(found) || (!cases && found.rule === _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES */ .y0.commandFailed)));
    if (suspects.length === 0 || run.evidence.error)
        return run;
    const keys = new Set(suspects.map((found) => (0,_test_cases_js__WEBPACK_IMPORTED_MODULE_4__/* .caseKey */ .u2)(found.path, found.test)));
    const tests = (cases ?? []).filter((test) => keys.has((0,_test_cases_js__WEBPACK_IMPORTED_MODULE_4__/* .caseKey */ .u2)(test.path, test.name)));
    const alone = (await again(selectionOf(tests, run.project))).evidence;
    const passedAlone = passedIn(alone, cases !== undefined);
    const needsCompany = countRan(alone) < countRan(run.evidence) &&
        suspects.some((found) => passedAlone(found.path, found.test));
    const inCompany = needsCompany ? (await again(_kit_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL_TESTS */ .QW)).evidence : alone;
    const passedNow = passedIn(inCompany, cases !== undefined);
    const revised = (found) => {
        if (passedNow(found.path, found.test))
            return (0,_formats_test_run_js__WEBPACK_IMPORTED_MODULE_1__/* .asFlaky */ .s4)(found);
        const note = 'It passes alone, so it depends on the order of the tests or on state they share.';
        return passedAlone(found.path, found.test) && !inCompany.error
            ? { ...found, message: `${found.message}\n${note}` }
            : found;
    };
    return {
        ...run,
        evidence: {
            ...run.evidence,
            findings: findings.map((found) => (suspects.includes(found) ? revised(found) : found)),
            cases: cases?.map((test) => tests.includes(test) && passedNow(test.path, test.name)
                ? { ...test, status: 'passed' }
                : test),
        },
    };
}
function selectionOf(tests, project) {
    const files = tests.map((test) => test.path && node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(project.path, test.path));
    const areAllKnown = files.length > 0 && files.every((file) => file !== null);
    return {
        files: areAllKnown ? [...new Set(files)] : null,
        titles: [...new Set(tests.map(_test_cases_js__WEBPACK_IMPORTED_MODULE_4__/* .titleOf */ .Gg))],
        areKnownTests: true,
    };
}


/***/ }),

/***/ 93208:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gg: () => (/* binding */ titleOf),
/* harmony export */   Q6: () => (/* binding */ pairCases),
/* harmony export */   Zy: () => (/* binding */ isTestFailure),
/* harmony export */   u2: () => (/* binding */ caseKey)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90081);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);


const isTestFailure = ({ rule, test }) => test !== undefined && (rule === _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testFailed || rule === _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testError);
const titleOf = ({ title, name }) => title ?? name;
const caseKey = (path, name) => `${path}\0${name}`;
/**
 * The base's test for each of the head's: the same name in the same or renamed file, else the same
 * title there, else the same title in another changed file.
 */
function pairCases(base, head, diff) {
    const pairs = new Map();
    const taken = new Set();
    const now = ({ path }, isBase) => isBase && path ? diff.headPath(path) : path;
    const isChanged = ({ path }, isBase) => path !== null && (isBase ? diff.ofBaseFile(path) : diff.ofHeadFile(path)) !== undefined;
    const passes = [
        (test, isBase) => caseKey(now(test, isBase), `${test.suite}\0${test.name}`),
        (test, isBase) => caseKey(now(test, isBase), test.name),
        // The file may be known on one side only.
        (test, isBase) => (!isBase || test.path === null) && test.name,
        (test, isBase) => (isBase || test.path === null) && test.name,
        (test, isBase) => caseKey(now(test, isBase), titleOf(test)),
        (test, isBase) => isChanged(test, isBase) && test.name,
        (test, isBase) => isChanged(test, isBase) && titleOf(test),
    ];
    for (const keyOf of passes) {
        const waiting = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(base.filter((test) => !taken.has(test) && keyOf(test, true)), (test) => String(keyOf(test, true)));
        for (const test of head) {
            const key = !pairs.has(test) && keyOf(test, false);
            const twin = key && waiting.get(key)?.shift();
            if (!twin)
                continue;
            pairs.set(test, twin);
            taken.add(twin);
        }
    }
    return pairs;
}


/***/ }),

/***/ 98159:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UZ: () => (/* binding */ runBaseTests),
/* harmony export */   Xg: () => (/* binding */ mendedFailures),
/* harmony export */   oC: () => (/* binding */ pairFailures)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(11728);
/* harmony import */ var _kit_selection_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85238);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(90081);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(55093);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(42492);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69145);
/* harmony import */ var _base_doubts_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(34421);
/* harmony import */ var _test_cases_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(93208);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__]);
_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];









const NUMBERED = /[[-][a-z_]+\d+[\]-]|#\d+$|\[\d+\]$/i;
const isTestCode = (file) => (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_4__/* .isTest */ .Nu)(file) && (0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_4__/* .classify */ .L8)(file).language !== null;
/** Which of the base's tests the change could have touched; all of them when it `isWide`. */
function exposureOf(base, run, diff) {
    const cases = run?.evidence.cases ?? [];
    const inProject = (file) => file !== null && (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(base.path, file);
    const changed = diff.files.map(({ oldPath }) => oldPath).filter(inProject);
    const ranAtHead = new Set(cases.flatMap((test) => (test.path && diff.basePath(test.path)) ?? []));
    const changedTests = changed.filter((file) => ranAtHead.has(file) ||
        // Rust keeps tests beside the code.
        file.endsWith('.rs') ||
        isTestCode(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(base.path, file)));
    const settingChanged = diff.touched.some((file) => ((0,_declared_tool_configs_js__WEBPACK_IMPORTED_MODULE_1__/* .isToolConfig */ .vp)(file) || /(^|\/)conftest\.py$/.test(file)) &&
        (inProject(file) || (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .isUnder */ .Jo)(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), base.path)));
    // Tests that run from built files cannot be told by the names of their sources.
    const runsBuiltFiles = cases.some((test) => test.path !== null && !run?.project.scope.has(test.path));
    const isWide = !run ||
        Boolean(run.evidence.skipped && !run.evidence.partial) ||
        (settingChanged && !run.evidence.partial) ||
        (runsBuiltFiles && changedTests.length > 0);
    return { ranAtHead, changedTests, isWide };
}
/**
 * A test may fail alone and pass in company, so only the base's whole suite can excuse a failure.
 * Without one, the base just lists the tests that the change could have removed or turned off.
 */
async function runBaseTests(base, run, diff, needsCoverage) {
    const { cases = [], findings = [] } = run?.evidence ?? {};
    const { ranAtHead, changedTests, isWide } = exposureOf(base, run, diff);
    const isExposed = (file) => isWide || (file !== null && changedTests.includes(file));
    const hasFailures = findings.some((found) => (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .isProblem */ .AN)(found) && found.rule !== _model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .RULES */ .y0.flakyTest);
    const isCounted = !run || run.evidence.cases !== undefined || run.record.tool !== base.tool;
    if (!needsCoverage && !hasFailures && !(isCounted && (isWide || changedTests.length > 0)))
        return null;
    const skippedNow = cases.filter((test) => test.status === 'skipped' && isExposed(test.path && diff.basePath(test.path)));
    const listing = {
        files: isWide ? null : changedTests.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(base.path, file)),
        titles: [...new Set(skippedNow.map(_test_cases_js__WEBPACK_IMPORTED_MODULE_7__/* .titleOf */ .Gg))],
        areKnownTests: !isWide && changedTests.every((file) => ranAtHead.has(file)),
    };
    const entry = await base.result(needsCoverage ? undefined : hasFailures ? _kit_selection_js__WEBPACK_IMPORTED_MODULE_2__/* .ALL_TESTS */ .QW : listing);
    return {
        entry,
        exposed: entry.error ? [] : (entry.cases ?? []).filter((test) => isExposed(test.path)),
    };
}
/** `own` are the base's results for this run's check; a test with a file may have come from the others. */
function pairFailures(own, all, { evidence: { cases = [], findings } }, diff) {
    const mayBeHere = (items) => [
        ...own.flatMap(items),
        ...all
            .filter((entry) => !own.includes(entry))
            .flatMap((entry) => items(entry).filter((item) => item.path !== null)),
    ];
    const baseCases = mayBeHere((entry) => entry.cases ?? []);
    const baseFailures = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(mayBeHere((entry) => entry.findings.filter(_test_cases_js__WEBPACK_IMPORTED_MODULE_7__/* .isTestFailure */ .Zy)), (found) => (0,_test_cases_js__WEBPACK_IMPORTED_MODULE_7__/* .caseKey */ .u2)(found.path, found.test));
    const failureOf = (test) => baseFailures.get((0,_test_cases_js__WEBPACK_IMPORTED_MODULE_7__/* .caseKey */ .u2)(test.path, test.name))?.[0];
    const pairs = (0,_test_cases_js__WEBPACK_IMPORTED_MODULE_7__/* .pairCases */ .Q6)(baseCases, cases, diff);
    const paired = new Set(pairs.values());
    const vanished = baseCases.filter((test) => !paired.has(test) && (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .hasFailed */ .WN)(test));
    const failing = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$z)(cases.filter(_model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .hasFailed */ .WN), (test) => (0,_test_cases_js__WEBPACK_IMPORTED_MODULE_7__/* .caseKey */ .u2)(test.path, test.name));
    const result = { old: new Map(), surelyNew: new Set() };
    for (const found of findings.filter(_test_cases_js__WEBPACK_IMPORTED_MODULE_7__/* .isTestFailure */ .Zy)) {
        const test = failing.get((0,_test_cases_js__WEBPACK_IMPORTED_MODULE_7__/* .caseKey */ .u2)(found.path, found.test))?.shift();
        const isSameCause = (before) => before && (0,_base_doubts_js__WEBPACK_IMPORTED_MODULE_6__/* .causeKey */ .rI)(before) === (0,_base_doubts_js__WEBPACK_IMPORTED_MODULE_6__/* .causeKey */ .rI)(found);
        const isInSameFile = ({ path: file }) => (file && diff.headPath(file)) === found.path;
        const twin = test && pairs.get(test);
        if (twin?.status === 'passed')
            result.surelyNew.add(found);
        // Renamed: a failing test is gone from the same file, and failed in the same way.
        const at = twin
            ? -1
            : vanished.findIndex((gone) => isInSameFile(gone) && isSameCause(failureOf(gone)));
        const earlier = twin ?? (at === -1 ? undefined : vanished.splice(at, 1)[0]);
        const before = earlier && (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_3__/* .hasFailed */ .WN)(earlier) ? failureOf(earlier) : undefined;
        if (!before || (test?.faults ?? 1) > (earlier?.faults ?? 1))
            continue;
        // Where cases are only numbered, an edit to their list may have given the number to another.
        const mayBeAnother = NUMBERED.test(found.test ?? '') && diff.ofHeadFile(found.path ?? '');
        if (mayBeAnother && (0,_base_doubts_js__WEBPACK_IMPORTED_MODULE_6__/* .wholeKey */ .Nl)(before) !== (0,_base_doubts_js__WEBPACK_IMPORTED_MODULE_6__/* .wholeKey */ .Nl)(found))
            continue;
        const isSameTest = earlier?.name === found.test && earlier && isInSameFile(earlier);
        const onlyLackedSomething = _base_doubts_js__WEBPACK_IMPORTED_MODULE_6__/* .SOMETHING_MISSING */ .cl.test(before.message) && !_base_doubts_js__WEBPACK_IMPORTED_MODULE_6__/* .SOMETHING_MISSING */ .cl.test(found.message);
        if (isSameCause(before) || (isSameTest && !onlyLackedSomething))
            result.old.set(found, before);
    }
    return result;
}
/** The base's failures whose tests pass now. */
function mendedFailures(entries, runs, diff) {
    const passed = runs
        .flatMap(({ evidence }) => evidence.cases ?? [])
        .filter(({ status }) => status === 'passed');
    const passing = new Set(passed.map((test) => (0,_test_cases_js__WEBPACK_IMPORTED_MODULE_7__/* .caseKey */ .u2)(test.path, test.name)));
    return entries
        .flatMap(({ findings }) => findings.filter(_test_cases_js__WEBPACK_IMPORTED_MODULE_7__/* .isTestFailure */ .Zy))
        .filter(({ path: file, test }) => passing.has((0,_test_cases_js__WEBPACK_IMPORTED_MODULE_7__/* .caseKey */ .u2)(file && diff.headPath(file), test)));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 35978:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   startReview: () => (/* binding */ startReview)
/* harmony export */ });
/* harmony import */ var _base_side_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12113);
/* harmony import */ var _base_snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(25266);
/* harmony import */ var _coverage_changed_lines_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73303);
/* harmony import */ var _diff_diff_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41363);
/* harmony import */ var _guard_guard_diff_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(35407);
/* harmony import */ var _matching_comparison_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(64665);
/* harmony import */ var _matching_sources_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22428);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_base_side_js__WEBPACK_IMPORTED_MODULE_0__, _guard_guard_diff_js__WEBPACK_IMPORTED_MODULE_4__, _matching_comparison_js__WEBPACK_IMPORTED_MODULE_5__]);
([_base_side_js__WEBPACK_IMPORTED_MODULE_0__, _guard_guard_diff_js__WEBPACK_IMPORTED_MODULE_4__, _matching_comparison_js__WEBPACK_IMPORTED_MODULE_5__] = __webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__);







async function startReview({ footing, diff: knownDiff, plan }, policy, request, session) {
    const { commit, stored, gate } = footing;
    const diff = knownDiff ?? new _diff_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .Diff */ .oO([]);
    const extra = (phase, runs) => phase === 'tests' ? (0,_coverage_changed_lines_js__WEBPACK_IMPORTED_MODULE_2__/* .changedLineEvidence */ .c)(plan, runs, diff, session.toolbox) : [];
    if (gate === 'all')
        return { refine: async (phase, runs) => ({ runs, extra: await extra(phase, runs) }) };
    const { store } = session.host;
    const snapshot = stored
        ? (0,_base_snapshot_js__WEBPACK_IMPORTED_MODULE_1__.snapshotOfResult)(stored)
        : store && commit
            ? await (0,_base_snapshot_js__WEBPACK_IMPORTED_MODULE_1__.restoreSnapshot)(store, plan, request.identity, commit, session.notify)
            : null;
    const sources = commit ? await (0,_matching_sources_js__WEBPACK_IMPORTED_MODULE_6__/* .sourcesOf */ .u)(plan.scope, commit, diff) : null;
    const base = new _base_side_js__WEBPACK_IMPORTED_MODULE_0__/* .BaseSide */ .V(commit, snapshot, plan, diff, session, request);
    const comparison = new _matching_comparison_js__WEBPACK_IMPORTED_MODULE_5__/* .Comparison */ .U({ plan, policy, session, base, diff, sources });
    const inDiff = [...footing.policyEdits, ...(sources ? await (0,_guard_guard_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .guardDiff */ .r)(plan, diff, sources) : [])];
    return {
        refine: async (phase, runs) => ({
            runs: await comparison.compare(phase, runs),
            extra: await extra(phase, runs),
        }),
        conclude: () => ({
            guard: [...inDiff, ...comparison.guard].map((found) => ({
                ...found,
                message: session.scrub(found.message),
                ...(plan.config.guard === 'fail' && { severity: 'error' }),
            })),
            fixed: comparison.fixed,
            claimed: comparison.claimed,
            base: {
                commit: commit ?? stored?.commit ?? '',
                source: snapshot && (!base.hasComputed || stored) ? snapshot.source : 'computed',
            },
        }),
    };
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

/***/ }),

/***/ 70433:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   u: () => (/* binding */ beyondItsReport),
/* harmony export */   x: () => (/* binding */ RUNS_TESTS)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90081);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63439);



const RUNS_TESTS = /test|jest|mocha|spec|junit|\bava\b|\btap\b/i;
const MISSED_FLOOR = /^.*(Required test coverage of .* not reached|Coverage failure: total|coverage threshold for .* not met|ERROR: Coverage for .* does not meet).*$/m;
const STOPPED_EARLY = /^!+ (stopping after \d+ failures?|Interrupted: \d+ errors? during collection)/m;
/** How programs that go on after a failed step name it. The first group tells the program and its depth. */
const FAILED_STEP = [
    /^(g?make(?:\[\d+\])?): \*\*\* \[(?:.*?:\d+: )?(.+)\] Error \d+$/gm,
    /^(ERROR): "(.+)" exited with \d+\.$/gm,
    /^( {2})([\w.-]+): FAIL code \d+/gm,
];
/** One failed step is the tests' own. Where there are more, each stands for itself. */
function failedSteps(printed) {
    const marks = FAILED_STEP.flatMap((pattern) => [...printed.matchAll(pattern)]);
    return [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(marks, ([, program = '']) => program).values()]
        .map((group) => [...new Set(group.map(([, , step = '']) => step))])
        .flatMap((steps) => (steps.length > 1 ? steps : []));
}
/** After `;` a step runs whatever came of the tests, and the shell gives the last one's exit code. */
function lastOwnStep(run) {
    if (typeof run !== 'string' || /\$\?|\bset -\w*e|\b(fi|done|esac)\b/.test(run))
        return [];
    const steps = run
        .replace(/\\\n|(?<=&&|\|)\s*\n/g, ' ')
        .match(/(?:'[^']*'|"(?:[^"\\]|\\.)*"|[^;\n])+/g)
        ?.map((step) => step.trim())
        .filter((step) => step && !step.startsWith('#'));
    const last = steps?.pop() ?? '';
    const isAfterTests = steps?.some((step) => RUNS_TESTS.test(step)) && !RUNS_TESTS.test(last);
    return isAfterTests && !/^(exit\b|[)}])/.test(last) ? [last] : [];
}
/** What a failed command printed and its JUnit report cannot say. An old failure must not hide it. */
function beyondItsReport(run, finished) {
    const printed = `${finished.stdout}\n${finished.stderr}`;
    const [floor, stop] = [MISSED_FLOOR.exec(printed)?.[0], STOPPED_EARLY.exec(printed)?.[1]];
    const messages = [
        ...(floor ? [`commands.tests missed its own coverage minimum\n${floor}`] : []),
        ...[...failedSteps(printed), ...lastOwnStep(run)].map((step) => `The step "${step}" of commands.tests failed\n${(0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .outputEnd */ .X3)(finished)}`),
    ];
    return {
        findings: messages.map((message) => (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .errorAt */ .Os)(_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .NOWHERE */ .JW, _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.commandFailed, message)),
        caveat: stop && `commands.tests did not run all of its tests (${stop}), so the rest went unchecked`,
    };
}


/***/ }),

/***/ 11728:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rh: () => (/* binding */ worksByBeingThere),
/* harmony export */   aO: () => (/* binding */ configsNaming),
/* harmony export */   governs: () => (/* binding */ governs),
/* harmony export */   hJ: () => (/* binding */ settingPlaces),
/* harmony export */   vp: () => (/* binding */ isToolConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78174);
/* harmony import */ var _kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(25023);
/* harmony import */ var _scope_classify_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42492);
/* harmony import */ var _scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(59337);
/* harmony import */ var _syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30267);
/* harmony import */ var _tools_all_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(96188);
var __webpack_async_dependencies__ = __webpack_handle_async_dependencies__([_tools_all_js__WEBPACK_IMPORTED_MODULE_6__]);
_tools_all_js__WEBPACK_IMPORTED_MODULE_6__ = (__webpack_async_dependencies__.then ? (await __webpack_async_dependencies__)() : __webpack_async_dependencies__)[0];
// Which files say how code is built or checked, going by the registries.







/** The files and sections that set what is checked. A tool of any project shares its `settings` with others, so those count only while it `isActive`. */
function settingPlaces(isActive = () => true) {
    const ofTools = _tools_all_js__WEBPACK_IMPORTED_MODULE_6__/* .TOOLS */ .I.filter(({ formats }) => formats !== 'for --fix').flatMap((tool) => [
        ...(tool.config ?? []),
        ...((!tool.anyProject || isActive(tool)) && tool.settings ? tool.settings : []),
    ]);
    return (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__/* .configPlaces */ .fu)([...ofTools, ..._ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .ECOSYSTEMS */ .SQ.flatMap(({ settings }) => settings ?? [])]);
}
const TOOL_CONFIG = (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__/* .pathsOf */ .wG)(settingPlaces());
const OUR_OWN = /^(\.qc-config\.ya?ml|\.qaignore)$/;
const isToolConfig = (file) => TOOL_CONFIG.test(file);
/** Whether a file says how the code around it is built or checked. */
function governs(file) {
    const name = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file);
    return (OUR_OWN.test(name) ||
        isToolConfig(file) ||
        _ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .ECOSYSTEMS */ .SQ.some(({ manifests, governing }) => manifests.test(name) || governing?.test(name)));
}
const SWITCHES = (0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__/* .pathsOf */ .wG)((0,_kit_tool_config_js__WEBPACK_IMPORTED_MODULE_2__/* .configPlaces */ .fu)([
    ..._tools_all_js__WEBPACK_IMPORTED_MODULE_6__/* .TOOLS */ .I.flatMap((tool) => (tool.isOptIn || tool.anyProject ? (tool.config ?? []) : [])),
    ..._ecosystems_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .ECOSYSTEMS */ .SQ.flatMap(({ settings }) => settings ?? []),
]));
/** Whether the file has an effect even when it is empty: it turns a tool on, or hides a folder. */
const worksByBeingThere = (file) => SWITCHES.test(file);
/** The tool configs that name one of these files, which they may extend or import. */
function configsNaming(files, scope) {
    const candidates = files.filter((file) => !(0,_scope_classify_js__WEBPACK_IMPORTED_MODULE_3__/* .isProse */ .y6)(file) && !governs(file));
    const namesOf = (some) => some.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file));
    // Data names source files for other reasons, such as entry points. Code imports them without their ending.
    const inData = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .anyOf */ .EB)(namesOf(candidates.filter((file) => !(0,_syntax_endings_js__WEBPACK_IMPORTED_MODULE_5__/* .languageOf */ .eX)(file))));
    const inCode = (0,_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .anyOf */ .EB)([...namesOf(candidates), ...candidates.map(_scope_mentions_js__WEBPACK_IMPORTED_MODULE_4__/* .stemOf */ .Vc)]);
    return (candidates.length > 0 ? scope.all : [])
        .filter(isToolConfig)
        .filter((config) => (/\.(jsonc?|toml)$/.test(config) ? inData : inCode).test(scope.read(config) ?? ''));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } });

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

/***/ 85238:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ titlePattern),
/* harmony export */   QW: () => (/* binding */ ALL_TESTS),
/* harmony export */   TQ: () => (/* binding */ selectedFiles),
/* harmony export */   iD: () => (/* binding */ selectionVariables)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72998);



const ALL_TESTS = { files: null, titles: null, areKnownTests: false };
// Beyond this a command line overflows on Windows; running more tests is always safe.
const LONGEST_ARGUMENTS = 12_000;
const fits = (words) => words.join(' ').length <= LONGEST_ARGUMENTS;
/** For the helpers that select inside the runner. */
function selectionVariables(selection, scratch) {
    if (!selection)
        return {};
    const file = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'selection.json');
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(file, JSON.stringify(selection));
    return { QC_SELECTION: file };
}
function selectedFiles(selection) {
    return selection?.files && fits(selection.files) ? selection.files : [];
}
/** The flag by which JavaScript runners pick tests. They match it against the title with its suites. */
function titlePattern(selection) {
    const titles = selection?.titles?.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegExp */ .Nt);
    if (!titles || !fits(titles))
        return [];
    return [`--testNamePattern=${titles.length > 0 ? `(${titles.join('|')})$` : '(?!)'}`];
}


/***/ }),

/***/ 30684:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ partSchema),
/* harmony export */   E: () => (/* binding */ claimKey)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26921);
/* harmony import */ var _choices_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19545);
/* harmony import */ var _phase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25950);



const ratio = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ covered: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), total: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() });
/** One check's evidence, with its tests and coverage added up. */
const tally = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    project: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    phase: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG),
    tool: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    seconds: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(),
    findings: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().nullable()])),
    cases: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ passed: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), failed: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), error: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr(), skipped: zod__WEBPACK_IMPORTED_MODULE_1__/* .int */ .Whr() })
        .optional(),
    coverage: ratio.optional(),
    changedLines: ratio.optional(),
    declarations: zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ typed: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig(), total: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig() }).optional(),
    baseCoverage: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    modules: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    uncommitted: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    fixed: zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig().optional(),
    partial: zod__WEBPACK_IMPORTED_MODULE_1__/* .boolean */ .zMY().optional(),
    skipped: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    caveat: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
    doubts: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).optional(),
    error: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP().optional(),
});
const partSchema = zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({
    /** Equal for runs that can be merged. */
    setting: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(),
    planned: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .object */ .Ikc({ id: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), path: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), language: zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP() })),
    phases: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG)),
    failOn: zod__WEBPACK_IMPORTED_MODULE_1__/* ["enum"] */ .k5n(_choices_js__WEBPACK_IMPORTED_MODULE_2__/* .FAIL_ON */ .d$),
    minCoverage: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .tuple */ .PVZ([zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP(), zod__WEBPACK_IMPORTED_MODULE_1__/* .number */ .aig()])),
    tallies: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(tally),
    /** Findings of other projects' bases that have moved here, and so are not fixed. */
    claimed: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()),
    /** About the run as a whole. */
    warnings: zod__WEBPACK_IMPORTED_MODULE_1__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_1__/* .string */ .YjP()).default([]),
});
const claimKey = (found) => JSON.stringify([found.phase, found.rule, found.path, found.line || null]);


/***/ }),

/***/ 50785:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ observationSchema)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(26921);

const observationSchema = zod__WEBPACK_IMPORTED_MODULE_0__/* .object */ .Ikc({
    rule: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    severity: zod__WEBPACK_IMPORTED_MODULE_0__/* ["enum"] */ .k5n(['error', 'warning', 'note']),
    path: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().nullable(),
    line: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    column: zod__WEBPACK_IMPORTED_MODULE_0__/* .number */ .aig().nullish(),
    message: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP(),
    test: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
    affects: zod__WEBPACK_IMPORTED_MODULE_0__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP()).optional(),
    fingerprint: zod__WEBPACK_IMPORTED_MODULE_0__/* .string */ .YjP().optional(),
});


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

/***/ 17248:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ describeMachine),
/* harmony export */   o: () => (/* binding */ answerTo)
/* harmony export */ });
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_memoize_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(24293);
/* harmony import */ var _command_line_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22155);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69364);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31650);
/* harmony import */ var _process_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87848);
// What the jobs of a matrix may differ in, as far as the machine shows it.






const SECONDS = 20;
const JVM = ['java -version'];
const DOTNET = ['dotnet --version'];
const BEAM = ['elixir --version'];
/** How to ask for the version of what runs a language's code. */
const QUESTIONS = {
    python: ['python --version', 'python3 --version'],
    javascript: ['node --version', 'bun --version', 'deno --version'],
    go: ['go version'],
    rust: ['rustc --version'],
    gdscript: ['godot --version'],
    shell: ['bash --version'],
    c: ['cc --version'],
    'c++': ['c++ --version'],
    'c#': DOTNET,
    'f#': DOTNET,
    java: JVM,
    kotlin: JVM,
    scala: JVM,
    groovy: JVM,
    clojure: JVM,
    elixir: BEAM,
    erlang: BEAM,
    swift: ['swift --version'],
    ruby: ['ruby --version'],
    php: ['php --version'],
    perl: ['perl --version'],
    lua: ['lua -v'],
    dart: ['dart --version'],
    haskell: ['ghc --version'],
    julia: ['julia --version'],
    r: ['R --version'],
    zig: ['zig version'],
};
/** Variables that choose a toolchain, or change what tests see. */
const STEERING = /^(ImageOS|TZ|LANG|LC_ALL|CC|CXX|C(XX)?FLAGS|UV_(PYTHON|RESOLUTION)|(PYENV|NODENV|ASDF_\w+|MISE_\w+)_VERSION|CONDA_DEFAULT_ENV|TOXENV|PYTEST_ADDOPTS|PYTHON(WARNINGS|OPTIMIZE|UTF8|_GIL)|DJANGO_SETTINGS_MODULE|NODE_(ENV|OPTIONS)|GO(OS|ARCH|FLAGS|TOOLCHAIN|EXPERIMENT|DEBUG)|CGO_ENABLED|RUSTUP_TOOLCHAIN|RUSTFLAGS|CARGO_BUILD_TARGET)$/;
/** Asked outside the repository, whose own choice of toolchain is part of its commit. */
async function ask(question) {
    const argv = question.split(' ');
    const env = { ...(0,_environment_js__WEBPACK_IMPORTED_MODULE_2__/* .auditedEnvironment */ .C1)(process.env), RUSTUP_AUTO_INSTALL: '0' };
    if (!(0,_command_line_js__WEBPACK_IMPORTED_MODULE_1__/* .findProgram */ .Kp)(argv[0] ?? '', env))
        return null;
    const { stdout, stderr } = await (0,_process_js__WEBPACK_IMPORTED_MODULE_4__/* .runProcess */ .R)({ argv, cwd: node_os__WEBPACK_IMPORTED_MODULE_0___default().tmpdir(), env }, { seconds: SECONDS, signal: new AbortController().signal, log: null });
    return `${stdout}${stderr}`.trim();
}
/** What a program on PATH says of its version; null when there is none. */
const answerTo = (0,_model_memoize_js__WEBPACK_IMPORTED_MODULE_5__/* .memoize */ .B)(ask);
/** Equal on machines that would run code of these languages alike. */
async function describeMachine(languages) {
    const questions = [...new Set(languages)].flatMap((name) => QUESTIONS[name ?? ''] ?? []).sort();
    const system = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)('/etc/os-release')?.match(/^(ID|VERSION_ID)=.*/gm);
    return [
        process.platform,
        process.arch,
        system ?? node_os__WEBPACK_IMPORTED_MODULE_0___default().release(),
        Object.entries(process.env)
            .filter(([name]) => STEERING.test(name))
            .sort(),
        await Promise.all(questions.map(answerTo)),
    ];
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

/***/ })

};
