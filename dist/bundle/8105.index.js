export const id = 8105;
export const ids = [8105];
export const modules = {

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

/***/ 98105:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  originOfCommand: () => (/* binding */ originOfCommand),
  userCommand: () => (/* binding */ userCommand)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/kit/exit-code.ts
var exit_code = __webpack_require__(66662);
// EXTERNAL MODULE: ./src/kit/interpret.ts
var interpret = __webpack_require__(25049);
// EXTERNAL MODULE: ./src/kit/replay.ts
var kit_replay = __webpack_require__(4469);
// EXTERNAL MODULE: ./src/model/outcome.ts
var model_outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
// EXTERNAL MODULE: ./src/system/glob.ts
var glob = __webpack_require__(14359);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/declared/commands/beyond-report.ts
var beyond_report = __webpack_require__(70433);
// EXTERNAL MODULE: ./src/formats/coverage.ts
var coverage = __webpack_require__(19540);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/model/groups.ts
var model_groups = __webpack_require__(90081);
;// CONCATENATED MODULE: ./src/formats/junit-runners.ts


const JEST_LOAD_FAILURE = 'Test suite failed to run.';
const SCRIPT = /^\S+\.[cm]?[jt]sx?$/;
/** JUnit has no word for a file that does not load, so each runner makes up a test for it. */
const LOAD_FAILURES = {
    jest: ({ name }) => name.startsWith(JEST_LOAD_FAILURE),
    vitest: ({ name, title = '' }) => SCRIPT.test(title) && name === `${title}.${title}`,
    node: ({ title = '', message }) => SCRIPT.test(title) && message === 'test failed',
    mocha: ({ name }) => /"before (all|each)" hook/.test(name),
    pytest: ({ message }) => message === 'collection failure',
    unittest: ({ name }) => name.startsWith('unittest.loader._FailedTest.'),
    junit: ({ title }) => !title || title === 'initializationError' || title === 'classMethod',
    go: ({ title, trace }) => /\[(build|setup) failed\]/.test(title === 'TestMain' ? `${trace}` : `${title}`),
};
/** One such case stands for any number of tests that did not run, so no failure rate excuses it. */
function markLoadFailures(cases) {
    // jest-junit lists such a file twice.
    const isEcho = (test, at) => test.name.startsWith(JEST_LOAD_FAILURE) && test.name === cases[at - 1]?.name;
    return cases.filter((test, at) => !isEcho(test, at)).map(markLoadFailure);
}
function markLoadFailure(test) {
    const isBroken = (0,model_outcome/* hasFailed */.WN)(test) && (test.fileBroken ?? Object.values(LOAD_FAILURES).some((is) => is(test)));
    if (!isBroken)
        return test;
    const exception = [...(test.trace ?? '').matchAll(/^E {3}(\S.*)$/gm)].at(-1)?.[1];
    const isVague = !test.message || /^(Failed|test failed)$/.test(test.message);
    const cause = exception ?? (isVague ? test.trace : test.message) ?? '';
    const subject = SCRIPT.test(test.title ?? '') ? test.title : test.name || 'A test with no name';
    return { ...test, fileBroken: true, message: `${subject}: ${cause.trim() || 'failed'}` };
}
/**
 * For a runner that exited with 0: a test that one suite lists first as failed and last as passed
 * was retried. Any other failure shows that the exit code vouches for nothing, and then all stand,
 * as they may be different tests of one name.
 */
function foldRetries(suites) {
    const groups = suites.flatMap((suite) => [
        ...(0,model_groups/* groupBy */.$z)(suite, ({ name, path, line }) => JSON.stringify([name, path, line])).values(),
    ]);
    const wasRetried = ([first, ...later]) => first !== undefined && (0,model_outcome/* hasFailed */.WN)(first) && later.at(-1)?.status === 'passed';
    if (groups.some((group) => group.some(model_outcome/* hasFailed */.WN) && !wasRetried(group)))
        return suites.flat();
    return groups.flatMap((group) => wasRetried(group)
        ? group.slice(0, 1).map((first) => ({ ...first, status: 'passed', flaky: true }))
        : group);
}

// EXTERNAL MODULE: ./src/formats/junit.ts
var junit = __webpack_require__(41680);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var classic_schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/api.js
var api = __webpack_require__(43759);
;// CONCATENATED MODULE: ./node_modules/zod/v4/classic/coerce.js


function string(params) {
    return api/* _coercedString */.K_(classic_schemas/* ZodString */.NDH, params);
}
function number(params) {
    return core._coercedNumber(schemas.ZodNumber, params);
}
function coerce_boolean(params) {
    return core._coercedBoolean(schemas.ZodBoolean, params);
}
function bigint(params) {
    return core._coercedBigint(schemas.ZodBigInt, params);
}
function date(params) {
    return core._coercedDate(schemas.ZodDate, params);
}

;// CONCATENATED MODULE: ./src/formats/sarif-schema.ts

/** The parts of SARIF 2.1.0 that we read. Some writers put null for what they leave out, or shout. */
const list = (item) => classic_schemas/* array */.YOg(item).nullish();
const word = (...words) => classic_schemas/* string */.YjP().toLowerCase().pipe(classic_schemas/* enum */.k5n(words)).nullish();
const sarif_schema_text = classic_schemas/* string */.YjP().nullish();
const sarif_schema_number = classic_schemas/* number */.aig().nullish();
const level = word('error', 'warning', 'note', 'none');
const configuration = classic_schemas/* object */.Ikc({ level }).nullish();
const messageStrings = classic_schemas/* record */.g1P(classic_schemas/* string */.YjP(), classic_schemas/* object */.Ikc({ text: sarif_schema_text })).nullish();
const message = classic_schemas/* object */.Ikc({
    text: sarif_schema_text,
    markdown: sarif_schema_text,
    id: sarif_schema_text,
    arguments: list(string()),
});
const artifactLocation = classic_schemas/* object */.Ikc({ uri: sarif_schema_text, uriBaseId: sarif_schema_text, index: sarif_schema_number });
const locations = list(classic_schemas/* object */.Ikc({
    physicalLocation: classic_schemas/* object */.Ikc({
        artifactLocation: artifactLocation.nullish(),
        region: classic_schemas/* object */.Ikc({ startLine: sarif_schema_number, startColumn: sarif_schema_number }).nullish(),
    })
        .nullish(),
}));
const rule = classic_schemas/* object */.Ikc({
    id: sarif_schema_text,
    guid: sarif_schema_text,
    defaultConfiguration: configuration,
    messageStrings,
    shortDescription: classic_schemas/* object */.Ikc({ text: sarif_schema_text }).nullish(),
});
const component = classic_schemas/* object */.Ikc({
    name: sarif_schema_text,
    guid: sarif_schema_text,
    rules: list(rule),
    globalMessageStrings: messageStrings,
});
const reference = classic_schemas/* object */.Ikc({
    id: sarif_schema_text,
    index: sarif_schema_number,
    guid: sarif_schema_text,
    toolComponent: classic_schemas/* object */.Ikc({ name: sarif_schema_text, index: sarif_schema_number, guid: sarif_schema_text }).nullish(),
});
const notification = classic_schemas/* object */.Ikc({ level, message: message.nullish(), locations });
const invocation = classic_schemas/* object */.Ikc({
    executionSuccessful: classic_schemas/* boolean */.zMY().nullish(),
    toolExecutionNotifications: list(notification),
    toolConfigurationNotifications: list(notification),
    ruleConfigurationOverrides: list(classic_schemas/* object */.Ikc({ descriptor: reference, configuration })),
});
const result = classic_schemas/* object */.Ikc({
    ruleId: sarif_schema_text,
    ruleIndex: sarif_schema_number,
    rule: reference.nullish(),
    kind: word('fail', 'pass', 'open', 'review', 'informational', 'notapplicable'),
    level,
    message: message.default({}),
    locations,
    analysisTarget: artifactLocation.nullish(),
    suppressions: list(classic_schemas/* object */.Ikc({ status: word('accepted', 'underreview', 'rejected') })),
    baselineState: classic_schemas/* string */.YjP().toLowerCase().nullish(),
    provenance: classic_schemas/* object */.Ikc({ invocationIndex: sarif_schema_number }).nullish(),
});
const run = classic_schemas/* object */.Ikc({
    tool: classic_schemas/* object */.Ikc({ driver: component, extensions: list(component) }).default({ driver: {} }),
    invocations: list(invocation),
    originalUriBaseIds: classic_schemas/* record */.g1P(classic_schemas/* string */.YjP(), artifactLocation).nullish(),
    artifacts: list(classic_schemas/* object */.Ikc({ location: artifactLocation.nullish() })),
    externalPropertyFileReferences: classic_schemas/* object */.Ikc({ results: list(classic_schemas/* unknown */.L5J()) }).nullish(),
    results: list(result),
});
const sarifSchema = classic_schemas/* object */.Ikc({ runs: list(run) });

;// CONCATENATED MODULE: ./src/formats/sarif.ts





const WHAT = 'SARIF report';
function parseSarif(text) {
    const log = (0,json/* parseJson */.qF)(classic_schemas/* unknown */.L5J(), text?.trimStart() ?? null, WHAT);
    const { version, runs: stated } = (0,json/* asTable */.fO)(log);
    if (stated === undefined)
        throw new Error('its report is JSON but not SARIF');
    if (typeof version === 'string' && /^(0|1|2\.0)\./.test(version))
        throw new Error(`its report is SARIF ${(0,words/* shorten */.ml)(version, 30)}, and qc reads 2.1.0`);
    const { runs } = (0,json/* checkShape */.eA)(sarifSchema, log, WHAT);
    if (!runs?.length)
        throw new Error('its SARIF report holds no run');
    return runs.flatMap((run) => {
        const errors = toolErrors(run);
        const overrides = overridesOf(run);
        const results = resultsOf(run).filter(stands);
        return [...errors, ...results.map((result) => findingOf(result, run, overrides))];
    });
}
/** An error in one file is a finding, so that an old one can be excused. Any other voids the run. */
function toolErrors(run) {
    return (run.invocations ?? []).flatMap((invocation) => {
        const errors = [
            ...(invocation.toolExecutionNotifications ?? []),
            ...(invocation.toolConfigurationNotifications ?? []),
        ]
            .filter(({ level }) => level === 'error')
            .map(({ message, locations }) => ({
            rule: 'file-not-analysed',
            severity: 'error',
            ...placeOf({ locations }, run),
            message: (message && textOf(message)) ?? 'The tool reported an error',
        }));
        const fatal = errors.find(({ path }) => path === null);
        if (invocation.executionSuccessful !== false && !fatal)
            return errors;
        const cause = (fatal ?? errors[0])?.message;
        const detail = cause ? `: ${(0,words/* shorten */.ml)((0,words/* firstLine */.TM)(cause), 200)}` : '';
        throw new Error(`its SARIF report says that the tool did not finish${detail}`);
    });
}
function resultsOf({ results, externalPropertyFileReferences: external }) {
    if (external?.results?.length)
        throw new Error('its SARIF report keeps results in other files');
    if (!results)
        throw new Error('its SARIF report has no list of results, which means that nothing was analysed');
    return results;
}
function stands({ kind, baselineState, suppressions }) {
    const isSuppressed = suppressions?.length && suppressions.every(({ status }) => !status || status === 'accepted');
    return (['fail', 'open', 'review'].includes(kind ?? 'fail') &&
        baselineState !== 'absent' &&
        !isSuppressed);
}
/** The levels that each invocation gave to rules. */
function overridesOf(run) {
    return (run.invocations ?? []).map(({ ruleConfigurationOverrides: overrides }) => new Map(overrides?.map((each) => [lookUp(each.descriptor, run).rule, each.configuration?.level])));
}
/** A rule lives in the driver or in one of the extensions, and is named by index, guid or id. */
function lookUp({ id, index, guid, toolComponent: home }, { tool }) {
    const all = [tool.driver, ...(tool.extensions ?? [])];
    const stated = tool.extensions?.[home?.index ?? -1] ??
        all.find((each) => home?.guid ? each.guid === home.guid : home?.name && each.name === home.name);
    // An id may add parts of its own to its rule's: CA5350/md5.
    const ids = id ? [id, id.replace(/\/[^/]*$/, '')] : [];
    const indexed = (stated ?? tool.driver).rules?.[index ?? -1];
    if (indexed)
        return { rule: indexed, component: stated ?? tool.driver };
    for (const component of stated ? [stated] : all) {
        const rule = (guid ? component.rules?.find((each) => each.guid === guid) : undefined) ??
            ids.map((wanted) => component.rules?.find((each) => each.id === wanted)).find(Boolean);
        if (rule)
            return { rule, component };
    }
    return { rule: undefined, component: stated ?? tool.driver };
}
function findingOf(result, run, overrides) {
    const id = result.ruleId ?? result.rule?.id;
    const index = result.rule?.index ?? result.ruleIndex;
    const { rule, component } = lookUp({ ...result.rule, id, index }, run);
    const invocation = result.provenance?.invocationIndex ?? (overrides.length === 1 ? 0 : -1);
    const configured = (rule && overrides[invocation]?.get(rule)) ?? rule?.defaultConfiguration?.level;
    const level = result.level ?? ((result.kind ?? 'fail') === 'fail' ? configured : 'none') ?? 'warning';
    const { message } = result;
    const template = rule?.messageStrings?.[message.id ?? '']?.text ??
        component.globalMessageStrings?.[message.id ?? '']?.text;
    const fallback = [rule?.shortDescription?.text ?? message.id ?? id, ...(message.arguments ?? [])];
    return {
        rule: [id, rule?.id].find(Boolean) ?? 'unnamed',
        severity: level === 'none' ? 'note' : level,
        ...placeOf(result, run),
        message: textOf(message, template) ?? fallback.join(' '),
    };
}
function textOf({ text, markdown, arguments: values }, template) {
    const chosen = [text, template, markdown].find(Boolean);
    // Few tools double the braces of a message that has no placeholders.
    if (!chosen || (chosen !== template && !values?.length))
        return chosen;
    return chosen.replace(/\{\{|\}\}|\{(\d+)\}/g, (match, index) => index === undefined ? match.charAt(0) : (values?.[Number(index)] ?? match));
}
function placeOf({ locations, analysisTarget }, run) {
    const physical = locations?.find((each) => each.physicalLocation)?.physicalLocation;
    const stated = physical?.artifactLocation ?? analysisTarget;
    const artifact = stated?.uri ? stated : run.artifacts?.[stated?.index ?? -1]?.location;
    if (!artifact?.uri)
        return { path: null };
    return {
        path: pathOf(artifact.uri),
        base: baseOf(artifact, run),
        line: physical?.region?.startLine,
        column: physical?.region?.startColumn,
    };
}
/** A base may rest on another, and the last may be left for the reader to know. */
function baseOf({ uriBaseId }, { originalUriBaseIds: bases }) {
    const seen = new Set();
    let folder = '';
    for (let id = uriBaseId; id && !seen.has(id); id = bases?.[id]?.uriBaseId) {
        seen.add(id);
        const uri = bases?.[id]?.uri;
        if (uri)
            folder = pathOf(uri).replace(/\/?$/, '/') + folder;
    }
    return folder || undefined;
}
function pathOf(uri) {
    return (0,system_text/* decodePercent */.gr)(uri
        .replace(/^file:(\/\/(localhost)?(?=\/)|\/\/(?=[a-z]:|\.))?/i, '')
        .replace(/^\/(?=[a-z](:|%3a))/i, ''));
}

// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(22630);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/declared/commands/report-paths.ts




const DEPENDENCY = /(^|\/)(node_modules|(site|dist)-packages|gems|\.cargo|pkg\/mod)\/|^\/usr\/(local\/)?(include|lib)/;
const CLASS_FILE = /\.(py|java|kt|scala|groovy|cs|fs|vb|php|rb|swift|exs|clj|dart)$/;
const isAbsolute = (file) => /^([a-z]:)?\//i.test(file);
const withSlashes = (file) => file.replaceAll('\\', '/');
/** `a/b/c`, `b/c` and `c`. */
const tailsOf = (file) => file
    .split('/')
    .filter(Boolean)
    .map((_, at, parts) => parts.slice(at).join('/'));
const only = (items) => (items.length === 1 ? items[0] : undefined);
/** Finds the repository's files under the names that reports give them. Answers are absolute. */
class ReportPaths {
    constructor(project) {
        this.project = project;
        this.testFiles = new Map();
    }
    /** The files that exist under this path in the folders that the report names. */
    under(folders, reported) {
        const { folder: own } = this.project;
        const files = folders.map((folder) => external_node_path_default().resolve(own, withSlashes(folder), withSlashes(reported)));
        return [...new Set(files.filter((file) => external_node_fs_default().existsSync(file)))];
    }
    /** Where the report says; with no base, from the project's folder, the report's own or any above them. */
    exactly(reported, report, bases) {
        const { root } = this.project.scope;
        const above = (folder) => (0,paths/* upFrom */.c9)((0,paths/* relativeInside */.JA)(root, folder) ?? '.').map((each) => external_node_path_default().join(root, each));
        const places = bases.length > 0
            ? bases
            : ['.', ...above(external_node_path_default().dirname(report)), ...above(this.project.folder)];
        for (const place of new Set(places)) {
            const [file] = this.under([place], reported);
            if (file)
                return file;
        }
        return undefined;
    }
    /** For a path from a container, another machine, an import path or an unnamed source folder. */
    byEnding(reported, bases) {
        const file = external_node_path_default().posix.normalize(withSlashes(reported));
        if (DEPENDENCY.test(file) || file.startsWith('../'))
            return undefined;
        const whole = isAbsolute(file) || bases.length === 0
            ? [file]
            : bases.map((base) => external_node_path_default().posix.join(withSlashes(base), file));
        const { scope, path: own } = this.project;
        const [tail = '', shorter] = whole
            .flatMap(tailsOf)
            .sort((a, b) => b.length - a.length)
            .map((each) => [each, [external_node_path_default().posix.join(own, each), each].find((known) => scope.has(known))])
            .find(([, known]) => known) ?? [];
        const longer = tail.length >= file.length || isAbsolute(file) ? [] : this.endingIn(file);
        const found = longer.length > 0 ? this.pick(longer) : shorter;
        return found && this.absolute(found);
    }
    locate(reported, report, bases = []) {
        return (this.exactly(reported, report, bases) ??
            this.byEnding(reported, bases) ??
            this.asStated(reported));
    }
    /** A Windows path would pass for a relative one elsewhere. */
    asStated(reported) {
        const file = withSlashes(reported);
        return isAbsolute(file) && !external_node_path_default().isAbsolute(file) ? `/${file}` : reported;
    }
    /** The file that a class, module or suite is named after. */
    ofTest(origins, report) {
        for (const origin of origins) {
            const key = `${external_node_path_default().dirname(report)}\0${origin}`;
            if (!this.testFiles.has(key))
                this.testFiles.set(key, this.namedAfter(origin, report));
            const file = this.testFiles.get(key);
            if (file)
                return file;
        }
        return null;
    }
    /** From the repository root; null outside it. */
    inRepository(file) {
        const { root } = this.project.scope;
        const absolute = external_node_path_default().resolve(this.project.folder, file);
        return (0,paths/* relativeInside */.JA)(root, absolute) ?? (0,paths/* relativeInside */.JA)(root, (0,paths/* realPath */.Ye)(absolute));
    }
    namedAfter(origin, report) {
        const isFileName = this.named(external_node_path_default().posix.basename(withSlashes(origin))).length > 0;
        const file = isFileName && /\.\w+$/.test(origin)
            ? this.inRepository(this.locate(origin, report))
            : this.ofClass(origin);
        const { scope } = this.project;
        // The tests of an excluded file are dropped, which no guess may bring about.
        return file && scope.has(file) && !scope.excludes(file) ? this.absolute(file) : undefined;
    }
    /** `tests.test_cart.TestTotals` and `com.shop.CartTest$Nested`. */
    ofClass(name) {
        if (!/^[\p{L}\w$+.\\-]+$/u.test(name))
            return undefined;
        const parts = name.replace(/[$+].*/, '').split(/[.\\]/);
        for (let length = parts.length; length > 0; length--) {
            const stem = parts.slice(0, length).join('/');
            // A lone word may be a describe block that is named after the code under test.
            if (length === 1 && !/test|spec/i.test(stem))
                continue;
            const files = this.named(parts[length - 1] ?? '').filter((file) => CLASS_FILE.test(file) && `/${file.replace(CLASS_FILE, '')}`.endsWith(`/${stem}`));
            const fromHere = external_node_path_default().posix.join(this.project.path, stem);
            if (files.length > 0)
                return (only(files.filter((file) => file.replace(CLASS_FILE, '') === fromHere)) ??
                    this.pick(files));
        }
        return undefined;
    }
    /** The only one, or the only one in this project's folder. */
    pick(files) {
        return only(files) ?? only(files.filter((file) => file.startsWith(`${this.project.path}/`)));
    }
    endingIn(tail) {
        return this.named(external_node_path_default().posix.basename(tail)).filter((file) => file.endsWith(`/${tail}`));
    }
    /** By file name, and for classes by the name without its ending too. */
    named(name) {
        if (!this.byName) {
            const { all } = this.project.scope;
            this.byName = (0,model_groups/* groupBy */.$z)(all, (file) => external_node_path_default().posix.basename(file));
            const classes = all.filter((file) => CLASS_FILE.test(file));
            for (const [stem, files] of (0,model_groups/* groupBy */.$z)(classes, (file) => external_node_path_default().posix.parse(file).name))
                this.byName.set(stem, [...(this.byName.get(stem) ?? []), ...files]);
        }
        return this.byName.get(name) ?? [];
    }
    absolute(file) {
        return external_node_path_default().join(this.project.scope.root, file);
    }
}

;// CONCATENATED MODULE: ./src/declared/commands/user-reports.ts













function readEach(reports, read) {
    return reports.flatMap((report) => {
        try {
            return read((0,json/* requireText */.He)((0,files/* readText */.yR)(report.file), 'report'), report);
        }
        catch (cause) {
            throw new Error(`${report.name}: ${(0,words/* firstLine */.TM)((0,errors/* messageOf */.bD)(cause))}`, { cause });
        }
    });
}
/** Reads what one run of a user's command wrote. Each method throws on a report it cannot read whole. */
class UserReports {
    constructor(phase, project, notify) {
        this.phase = phase;
        this.project = project;
        this.notify = notify;
        this.paths = new ReportPaths(project);
    }
    /** `hasPassed` is the runner's own word on the run. */
    junit(reports, hasPassed) {
        const isTests = this.phase === 'tests';
        const suites = readEach(reports, (text, { file }) => (0,junit/* parseJunitSuites */.R)(text).map((suite) => suite.map((test) => {
            const guess = () => (isTests ? this.paths.ofTest(test.origins, file) : null);
            return { ...test, path: test.path ? this.paths.locate(test.path, file) : guess() };
        })));
        if (isTests)
            return (0,test_run/* testOutcome */.BD)(markLoadFailures(hasPassed ? foldRetries(suites) : suites.flat()));
        const cases = suites.flat().map((test) => ({ ...test, fileBroken: false }));
        if (this.phase !== 'lint' && this.phase !== 'types')
            return (0,test_run/* testOutcome */.BD)(cases);
        const each = cases.flatMap((test) => [
            test,
            ...test.further.map((more) => ({ ...test, ...more })),
        ]);
        return { ...(0,test_run/* testOutcome */.BD)(cases), findings: (0,test_run/* testOutcome */.BD)(each).findings };
    }
    sarif(reports) {
        const findings = readEach(reports, (text, { file }) => parseSarif(text).map(({ base, ...found }) => {
            if (found.path === null)
                return found;
            if (/^[a-z][\w+.-]+:\/\//i.test(found.path))
                return { ...found, path: null, message: `${found.path}: ${found.message}` };
            return { ...found, path: this.paths.locate(found.path, file, base ? [base] : []) };
        }));
        // The verdict of this phase counts tests, and would pass over any other rule.
        return findings.map((found) => this.phase === 'tests' && found.severity === 'error'
            ? { ...found, rule: model_outcome/* RULES */.y0.commandFailed, message: `${found.rule}: ${found.message}` }
            : found);
    }
    coverage(lcov, cobertura) {
        const files = (0,coverage/* mergeCoverage */.PV)([
            ...readEach(lcov, (text, report) => this.placed({ sources: [], files: (0,coverage/* parseLcov */.gD)(text) }, report)),
            ...readEach(cobertura, (text, report) => this.placed((0,coverage/* parseCobertura */.vt)(text), report)),
        ]);
        const names = (0,words/* listSome */.XT)([...lcov, ...cobertura].map(({ name }) => name));
        const inside = files.flatMap((file) => this.paths.inRepository(file.path) ?? []);
        const [first] = files;
        if (!first)
            this.notify(`${names} holds the coverage of no line. Check what the command measures.`);
        else if (inside.length === 0)
            throw new Error(`${names} covers only files outside the repository, such as ${first.path}`);
        else if (!inside.some((file) => this.project.scope.has(file)))
            this.notify(`${names} covers only files that the repository does not have, such as ${inside[0]}, so changed lines count as not run.`);
        return files;
    }
    placed({ sources, files }, report) {
        const named = [...(0,model_groups/* groupBy */.$z)(files, (file) => file.path)].map(([name, entries]) => {
            const exact = this.paths.exactly(name, report.file, sources);
            return { name, entries, exact, found: exact ?? this.paths.byEnding(name, sources) };
        });
        const claims = (0,model_groups/* groupBy */.$z)(named, ({ found }) => found);
        return named.flatMap(({ name, entries, exact, found }) => {
            const candidates = this.paths
                .under(sources, name)
                .flatMap((file) => this.paths.inRepository(file) ?? []);
            if (new Set(candidates).size > 1)
                return this.toldApart(entries, candidates.sort(), report);
            // Of two names that end alike, at most one is this file.
            const file = exact ?? (claims.get(found)?.length === 1 ? found : undefined);
            return entries.map((entry) => ({ ...entry, path: file ?? this.paths.asStated(name) }));
        });
    }
    /** With two source folders, coverage.py calls both `a/x.py` and `b/x.py` "x.py"; older ones keep only one. */
    toldApart(entries, files, report) {
        const { scope } = this.project;
        const texts = new Map(files.map((file) => [file, scope.read(file)?.split('\n') ?? []]));
        const isCode = (line = '') => /^\s*(?!#|\/\/)\S/.test(line);
        const fits = ({ ran, missed }, file = '') => [...ran, ...missed].every((line) => line === 0 || isCode(texts.get(file)?.[line - 1]));
        const isInOrder = entries.length === files.length && entries.every((entry, at) => fits(entry, files[at]));
        const remedy = 'Measure from one folder, or write lcov';
        const placed = entries.flatMap((entry, at) => {
            if (entry.total === 0)
                return [];
            const [file, another] = isInOrder ? [files[at]] : files.filter((each) => fits(entry, each));
            if (!file || another)
                throw new Error(`its Cobertura report does not say whether ${entry.path} is ${files.join(' or ')}. ${remedy}`);
            return { ...entry, path: file };
        });
        const lost = files.filter((file) => !placed.some((entry) => entry.path === file) &&
            texts.get(file)?.some((line) => isCode(line)));
        if (lost.length > 0 && entries.length < files.length)
            this.notify(`${report.name} has no coverage of ${(0,words/* listSome */.XT)(lost)}, since another source folder has a file of that name. ${remedy}.`);
        return placed.map((entry) => ({ ...entry, path: external_node_path_default().join(scope.root, entry.path) }));
    }
}

;// CONCATENATED MODULE: ./src/declared/commands/user-command.ts












const FORMATS = ['junit', 'sarif', 'lcov', 'cobertura'];
/** Left to itself, jest-junit names no file and leaves out those that do not load. */
const JEST_JUNIT = {
    JEST_JUNIT_ADD_FILE_ATTRIBUTE: 'true',
    JEST_JUNIT_REPORT_TEST_SUITE_ERRORS: 'true',
};
/** Ways to exit with 0 whatever the tests did. */
const MASKS_EXIT_CODE = /(\|\||[;\n])\s*(true|:|exit 0|echo)(?![\w-])|\s\|\s|\|tee\b|test\.?failure\.?ignore/i;
/** Each file that a report's pattern matches, with the time it last changed. */
async function matchingFiles(pattern, project, scratch) {
    const inScratch = pattern.startsWith('{tmp}/');
    const folder = inScratch ? scratch : project.folder;
    const files = await (0,glob/* findPaths */.E)(folder, pattern.replace('{tmp}/', ''));
    const safe = files.filter((file) => (0,paths/* staysInside */.No)(inScratch ? scratch : project.scope.root, file) && external_node_fs_default().existsSync(file));
    return new Map(safe.map((file) => [file, external_node_fs_default().statSync(file, { bigint: true }).ctimeNs]));
}
function outcomeOf(phase, command, { junit, sarif, lcov, cobertura }, reader, finished) {
    const { code, stdout, stderr } = finished;
    const hasPassed = code === 0 && !MASKS_EXIT_CODE.test([command.run].flat().join(' '));
    const parts = [{ findings: reader.sarif(sarif) }];
    if (junit.length > 0)
        parts.push(reader.junit(junit, hasPassed));
    if (lcov.length + cobertura.length > 0)
        parts.push({ findings: [], coverage: reader.coverage(lcov, cobertura) });
    if (junit.length + sarif.length === 0)
        parts.push((0,exit_code/* byExitCode */.L)(`commands.${phase}`, finished));
    if (code !== 0 && phase === 'tests' && junit.length > 0)
        parts.push((0,beyond_report/* beyondItsReport */.u)(command.run, finished));
    const outcome = (0,model_outcome/* mergeOutcomes */.ko)(parts);
    const { cases, findings } = outcome;
    const isSuiteFailure = ({ rule, test }) => rule === model_outcome/* RULES */.y0.testFileBroken || test?.includes('Test execution failure');
    const hasUnloaded = code !== 0 && /● Test suite failed to run/.test(stdout + stderr);
    if (cases && phase === 'tests' && hasUnloaded && !findings.some(isSuiteFailure))
        throw new Error("its JUnit report leaves out a test file that failed to run; set jest-junit's reportTestSuiteErrors");
    if (cases?.length === 0 && phase !== 'lint' && phase !== 'types')
        throw new Error('its JUnit report holds no test');
    // A test that passed in the end is not why the command failed.
    return code !== 0 && findings.every(({ rule }) => rule === model_outcome/* RULES */.y0.flakyTest)
        ? { ...outcome, stopped: `exited with code ${code} but reported no failure` }
        : outcome;
}
/** The line of the config that holds the command, or else the phase's key. */
function originOfCommand(phase, { run }, file, scope) {
    if (!file)
        return undefined;
    const rows = scope.read(file)?.split('\n') ?? [];
    const keys = rows.flatMap((row, at) => (new RegExp(`\\b${phase}["']?\\s*:`).test(row) ? at : []));
    const [start = ''] = [run].flat().flatMap((word) => word.trim().split('\n'));
    const written = rows.findIndex((row, at) => at >= (keys[0] ?? 0) && row.includes(start));
    return { file, line: (written === -1 ? (keys[0] ?? 0) : written) + 1 };
}
/** `environmentOf` says how to reach the project's dependencies. */
function userCommand(phase, command, project, environmentOf) {
    const name = `commands.${phase}`;
    const patterns = FORMATS.flatMap((format) => command[format] ? { format, pattern: command[format] } : []);
    const hasResults = Boolean(command.junit ?? command.sarif);
    return {
        phase,
        tool: name,
        seesAcrossFiles: true,
        reason: hasResults ? 'set in the config' : 'set in the config; its exit code decides',
        preview: [typeof command.run === 'string' ? command.run : (0,command_line/* displayCommand */.kc)(command.run)],
        async run({ runner, scratch, toolbox, replays }) {
            const defaults = Object.entries(command.junit ? JEST_JUNIT : {}).filter(([key]) => !(key in toolbox.env));
            const env = (await environmentOf?.(toolbox)) ?? {};
            const listReports = () => Promise.all(patterns.map(({ pattern }) => matchingFiles(pattern, project, scratch)));
            const before = await listReports();
            const fill = (text) => text.replaceAll('{tmp}', (0,paths/* toPosix */.d7)(scratch));
            const argv = typeof command.run === 'string' ? (0,command_line/* throughShell */.o5)(fill(command.run)) : command.run.map(fill);
            const replay = {
                tool: name,
                cwd: project.folder,
                env,
                argv: () => argv,
                temporaryFolder: (0,paths/* toPosix */.d7)(scratch),
            };
            replays?.push(replay);
            const finished = await runner.run(name, {
                argv,
                cwd: project.folder,
                env: { ...Object.fromEntries(defaults), ...env },
            });
            (0,exit_code/* requireStarted */.T)(name, finished);
            const after = await listReports();
            const nameOf = (file) => (0,paths/* staysInside */.No)(scratch, file)
                ? `{tmp}/${(0,paths/* toPosix */.d7)(external_node_path_default().relative(scratch, file))}`
                : (0,paths/* toPosix */.d7)(external_node_path_default().relative(project.folder, file));
            const parse = () => {
                const written = { junit: [], sarif: [], lcov: [], cobertura: [] };
                const stale = [];
                for (const [index, { format, pattern }] of patterns.entries()) {
                    for (const [file, time] of after[index] ?? []) {
                        // A report left by an earlier run proves nothing about this one.
                        if (before[index]?.get(file) === time)
                            stale.push(nameOf(file));
                        else
                            written[format].push({ file, name: nameOf(file) });
                    }
                    const isCoverage = format === 'lcov' || format === 'cobertura';
                    if (written[format].length === 0 && !(isCoverage && finished.code !== 0))
                        throw new Error(`it did not write ${pattern}`);
                }
                const reader = new UserReports(phase, project, (message) => toolbox.notify(message));
                const caveat = `${name} did not rewrite ${(0,words/* listSome */.XT)(stale)}, so the results there are left out. Turn off the task cache, or delete reports that are out of date.`;
                const outcome = outcomeOf(phase, command, written, reader, finished);
                if (stale.length > 0)
                    outcome.caveat = [outcome.caveat, caveat].filter(Boolean).join('; ');
                return (0,kit_replay/* settle */.G9)(replay, outcome, finished, scratch);
            };
            return (0,interpret/* interpret */.U)(name, { ran: command.exit_codes ?? 'any', read: parse, hasOwnReports: true }, finished, scratch);
        },
    };
}


/***/ }),

/***/ 19540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PV: () => (/* binding */ mergeCoverage),
/* harmony export */   gD: () => (/* binding */ parseLcov),
/* harmony export */   vt: () => (/* binding */ parseCobertura)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90081);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7121);



/** Line number to whether it ran, by file. A file listed twice is merged. */
class LineHits {
    constructor() {
        this.files = new Map();
    }
    add(file, line, hits) {
        const lines = this.files.get(file) ?? new Map();
        this.files.set(file, lines.set(line, hits > 0 || lines.get(line) === true));
    }
    coverage() {
        return [...this.files].map(([path, lines]) => ({
            path,
            covered: [...lines.values()].filter(Boolean).length,
            total: lines.size,
            ran: [...lines.keys()].filter((line) => lines.get(line)),
            missed: [...lines.keys()].filter((line) => !lines.get(line)),
        }));
    }
}
/** Shards, and the modules of one build, each report on the same files. */
function mergeCoverage(files) {
    const hits = new LineHits();
    for (const { path, ran, missed } of files) {
        for (const line of ran)
            hits.add(path, line, 1);
        for (const line of missed)
            hits.add(path, line, 0);
    }
    return hits.coverage();
}
// Counters overflow into negative numbers and exponents, and istanbul's into NaN.
const COUNT = /^(-?\d+(\.\d+)?(e\+?\d+)?|NaN)$/i;
const isCounted = (line, count) => /^\d+$/.test(line) && COUNT.test(count);
function parseLcov(text) {
    if (!/^[ \t]*SF:/m.test(text))
        throw new Error(`its coverage report is not lcov${lookalike(text)}`);
    const hits = new LineHits();
    let file = null;
    const cutShort = () => new Error(`its lcov report is cut short in the record of ${file}`);
    for (const [index, untrimmed] of text.split('\n').entries()) {
        const row = untrimmed.trim();
        if (row === 'end_of_record')
            file = null;
        else if (row.startsWith('SF:')) {
            if (file !== null)
                throw cutShort();
            file = row.slice(3).trim();
        }
        else if (row.startsWith('DA:')) {
            const [line = '', count = ''] = row
                .slice(3)
                .split(',')
                .map((part) => part.trim());
            if (!file || !isCounted(line, count))
                throw new Error(`its lcov report is broken at line ${index + 1} (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(row, 40)})`);
            hits.add(file, Number(line), Number(count));
        }
    }
    if (file !== null)
        throw cutShort();
    return hits.coverage();
}
function lookalike(text) {
    if (/^mode: \w+$/m.test(text))
        return ' but a Go cover profile';
    if (text.trimStart().startsWith('<'))
        return ' but XML';
    return /^\s*[{[]/.test(text) ? ' but JSON' : '';
}
function parseCobertura(xml) {
    const root = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .rootOf */ .I5)(xml, 'Cobertura XML', 'coverage');
    const parts = root.children.map(({ name }) => name);
    const classes = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(root, 'class').filter(({ attributes }) => 'filename' in attributes);
    if (parts.includes('project'))
        throw new Error('its report is not Cobertura XML but Clover XML');
    if (classes.length === 0 && !parts.includes('packages'))
        throw new Error('its report is not Cobertura XML: it has no <packages>');
    if ((0,_model_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .sumOf */ .XN)(classes, (unit) => (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(unit, 'line').length) < (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(root, 'line').length)
        throw new Error('its Cobertura report has lines outside a class with a filename');
    const sources = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(root, 'source').map(({ text }) => text.trim());
    return { sources: sources.filter(Boolean), files: classes.map(ofClass) };
}
function ofClass(unit) {
    const { filename = '' } = unit.attributes;
    const hits = new LineHits();
    for (const { attributes } of (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(unit, 'line')) {
        const { number = '', hits: count = '' } = attributes;
        if (!filename)
            throw new Error('its Cobertura report has a class with an empty filename');
        if (!isCounted(number, count))
            throw new Error(`its Cobertura report has a line of ${filename} with no number or no hits`);
        hits.add(filename, Number(number), Number(count));
    }
    return hits.coverage()[0] ?? { path: filename, covered: 0, total: 0, ran: [], missed: [] };
}


/***/ }),

/***/ 41680:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ parseJunitSuites),
/* harmony export */   k: () => (/* binding */ parseJunit)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90081);
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96768);
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7121);




const PROBLEMS = ['failure', 'error'];
// Surefire's and nextest's notes of earlier attempts: the test passed in the end, or never did.
const FLAKES = ['flakyFailure', 'flakyError'];
const ATTEMPTS = [...PROBLEMS, ...FLAKES, 'rerunFailure', 'rerunError'];
const STATUS_WORDS = [
    [/^fail(ed|ure)?$/i, 'failed'],
    [/^(error(ed)?|aborted|broken|crashed|time(d[ _-]?)?out)$/i, 'error'],
    [/^(skip(ped)?|disabled|not[ _-]?run|ignored|pending|suppressed|untested|todo)$/i, 'skipped'],
];
// CTest fails for these, but lists them as skipped.
const CTEST_NOT_STARTED = /^(Unable to find executable|Required Files Missing|Fixture dependency failed)$/;
/** Every case as listed, by the suite element that holds it. */
function parseJunitSuites(xml) {
    return suitesOf((0,_xml_js__WEBPACK_IMPORTED_MODULE_1__/* .rootOf */ .I5)(xml, 'JUnit XML', 'testsuites', 'testsuite'), [], null);
}
function parseJunit(xml) {
    return parseJunitSuites(xml).flat();
}
const named = ({ children }, names) => children.filter(({ name }) => names.includes(name));
const countBelow = ({ children }, names) => (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .sumOf */ .XN)(children, (each) => Number(names.includes(each.name)) + countBelow(each, names));
function suitesOf(suite, outer, outerFile) {
    const { name, file: ownFile, filepath } = suite.attributes;
    const file = [ownFile, filepath].find(Boolean) ?? outerFile;
    const names = suite.name === 'testsuite' && name ? [...outer, name] : outer;
    const inner = suite.children
        .filter((child) => child.children.length > 0 || child.name === 'testsuite')
        .filter((child) => child.name !== 'testcase' && !PROBLEMS.includes(child.name))
        .flatMap((child) => suitesOf(child, names, file));
    requireListed(suite);
    const cases = named(suite, ['testcase']).map((element) => caseOf(element, names, file));
    const ofSuite = named(suite, PROBLEMS).map((problem) => ({
        ...caseOf({ ...suite, children: [problem] }, names, file),
        status: 'error',
        fileBroken: true,
    }));
    return [[...withoutReruns(cases, suite), ...ofSuite], ...inner].filter((each) => each.length > 0);
}
/** Producers count in many ways, so only a count that no listed case can account for is refused. */
function requireListed(suite) {
    const count = (key) => Number(suite.attributes[key]) || 0;
    const refuse = (claim, listed) => {
        const where = suite.attributes.name ? `the suite "${suite.attributes.name}"` : 'a suite';
        throw new Error(`its JUnit report counts ${claim} in ${where} but lists ${listed || 'none'}`);
    };
    // gotestsum counts each line of stderr as an error of the whole report.
    const errors = suite.name === 'testsuite' ? count('errors') : 0;
    // Some count a failure as an error too.
    const failures = Math.max(count('failures'), errors);
    if (failures > 0) {
        const listed = countBelow(suite, ATTEMPTS) + failedByWord(suite);
        if (listed < failures)
            refuse((0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(failures, 'failure'), listed);
    }
    const ran = count('tests') - count('skipped') - count('skips') - count('disabled');
    if (ran > 0 && countBelow(suite, ['testcase', ...PROBLEMS]) === 0)
        refuse((0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(ran, 'test'), 0);
}
function failedByWord(element) {
    if (element.name !== 'testcase')
        return (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .sumOf */ .XN)(element.children, failedByWord);
    const status = statusByWord(element) ?? 'passed';
    return Number(countBelow(element, PROBLEMS) === 0 && (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .hasFailed */ .WN)({ status }));
}
/** pytest-rerunfailures lists each failed attempt as an empty case, which would pass for a pass. */
function withoutReruns(cases, { attributes }) {
    const byName = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$z)(cases, ({ name }) => name);
    if (attributes.name !== 'pytest' && Number(attributes.tests) !== byName.size)
        return cases;
    return cases.filter((test) => test.status !== 'passed' || byName.get(test.name)?.at(-1) === test);
}
function statusByWord({ attributes: { status = '', result = '' } }) {
    return STATUS_WORDS.find(([word]) => word.test(status) || word.test(result))?.[1];
}
function statusOf(test) {
    const [skip] = named(test, ['skipped']);
    // node --test and Catch2 list the failure of a test that is allowed to fail.
    if (skip?.attributes.type === 'todo' || skip?.attributes.message?.includes('!mayfail'))
        return 'skipped';
    if (CTEST_NOT_STARTED.test(skip?.attributes.message ?? ''))
        return 'error';
    if (named(test, ['failure']).length > 0)
        return 'failed';
    if (named(test, ['error']).length > 0)
        return 'error';
    return skip ? 'skipped' : (statusByWord(test) ?? 'passed');
}
function describe(problem) {
    const trace = [problem, ...named(problem, ['stackTrace'])].map(({ text }) => text).join('');
    const { message, type } = problem.attributes;
    return { message: message ?? (trace.trim() ? undefined : type), trace };
}
function caseOf(test, suites, file) {
    const { name, classname, file: ownFile, line = '' } = test.attributes;
    const status = statusOf(test);
    const problems = [...named(test, ['failure']), ...named(test, ['error'])].map(describe);
    const [flake] = status === 'passed' ? named(test, FLAKES).map(describe) : [];
    return {
        name: [classname, name].filter(Boolean).join('.'),
        title: name,
        suite: suites.join(' > ') || undefined,
        path: [ownFile].find(Boolean) ?? file,
        origins: [classname, ...suites.toReversed(), name].filter((each) => each !== undefined),
        line: /^\d+$/.test(line) ? Number(line) : null,
        status,
        ...(flake
            ? { ...flake, flaky: true }
            : (problems[0] ?? named(test, ['skipped']).map(describe)[0])),
        faults: problems.length,
        further: problems.slice(1),
    };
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

/***/ 7121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ descendants),
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   NO: () => (/* binding */ parseXml)
/* harmony export */ });
/* harmony import */ var saxes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59800);

// eslint-disable-next-line no-control-regex -- runners copy colour codes into XML, which forbids them
const FORBIDDEN_CHARACTERS = /\x1b\[[\d;]*m|[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;
const CHARACTER_REFERENCE = /&#(x[\da-fA-F]+|\d+);/g;
const DEEPEST = 200;
/** Escaping a forbidden character does not make it valid, though many writers think so. */
function withoutForbidden(text) {
    return text
        .replace(CHARACTER_REFERENCE, (reference, digits) => {
        const code = Number(`0${digits}`);
        const isControl = code < 0x20 && ![0x9, 0xa, 0xd].includes(code);
        const isForbidden = isControl || (code >= 0xd800 && code <= 0xdfff) || code === 0xfffe || code === 0xffff;
        return isForbidden ? String.fromCharCode(code) : reference;
    })
        .replace(FORBIDDEN_CHARACTERS, '')
        .replace(/\p{Surrogate}/gu, '');
}
/** Throws on broken or cut-off XML. Entities that a document declares are never expanded. */
function parseXml(text) {
    const document = { name: '', attributes: {}, children: [], text: '' };
    const open = [document];
    const current = () => open.at(-1) ?? document;
    const parser = new saxes__WEBPACK_IMPORTED_MODULE_0__/* .SaxesParser */ .wT();
    parser.on('opentag', ({ name, attributes }) => {
        if (open.length > DEEPEST)
            throw new Error(`its XML is nested more than ${DEEPEST} deep`);
        const element = { name, attributes, children: [], text: '' };
        current().children.push(element);
        open.push(element);
    });
    parser.on('closetag', () => open.pop());
    parser.on('text', (part) => (current().text += part));
    parser.on('cdata', (part) => (current().text += part));
    parser.on('error', ({ message }) => {
        throw new Error(`its XML is broken or cut short (${message.replace(/\.$/, '')})`);
    });
    parser.write(withoutForbidden(text).trim()).close();
    return document;
}
function descendants(element, name) {
    return element.children.flatMap((child) => child.name === name ? child : descendants(child, name));
}
/** Formats that are mistaken for the ones we read, by their root element. */
const OTHER_FORMATS = new Map([
    ['testsuites', 'JUnit XML'],
    ['testsuite', 'JUnit XML'],
    ['coverage', 'a coverage report'],
    ['report', 'JaCoCo XML'],
    ['CoverageSession', 'OpenCover XML'],
    ['TestRun', 'TRX'],
    ['test-run', 'NUnit XML'],
    ['test-results', 'NUnit XML'],
    ['assemblies', 'xUnit.net XML'],
    ['testng-results', 'TestNG XML'],
    ['checkstyle', 'Checkstyle XML'],
]);
/** The root element, which must have one of the names that `format` gives it. */
function rootOf(text, format, ...names) {
    if (!text.trimStart().startsWith('<'))
        throw new Error(`its report is not ${format}, nor any XML`);
    const [root] = parseXml(text).children;
    if (root && names.includes(root.name))
        return root;
    const other = OTHER_FORMATS.get(root?.name ?? '') ?? `a document of <${root?.name}>`;
    throw new Error(`its report is not ${format} but ${other}`);
}


/***/ }),

/***/ 66662:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ byExitCode),
/* harmony export */   T: () => (/* binding */ requireStarted)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _system_runner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(63439);


// What shells answer for a command that is missing or cannot run, and above that for a signal.
const NOT_RUNNABLE = [126, 127, 9009];
const FIRST_SIGNAL_CODE = 129;
const LAST_SIGNAL_CODE = 159;
function requireStarted(name, finished) {
    const { code } = finished;
    if (NOT_RUNNABLE.includes(code)) {
        throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .breakdown */ .I3)(`${name} could not be started (exit code ${code})`, finished, 'Install what it needs, or correct the command.');
    }
    if (code >= FIRST_SIGNAL_CODE && code <= LAST_SIGNAL_CODE) {
        throw (0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .breakdown */ .I3)(`${name} crashed (exit code ${code})`, finished, 'Run the command by hand and mend what it reports.');
    }
}
/** Judges a command that has no report: any exit code but 0 is one finding. */
function byExitCode(name, finished) {
    requireStarted(name, finished);
    if (finished.code === 0)
        return { findings: [] };
    const message = `${name} failed with exit code ${finished.code}\n${(0,_system_runner_js__WEBPACK_IMPORTED_MODULE_1__/* .outputEnd */ .X3)(finished)}`.trim();
    return { findings: [{ rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.commandFailed, severity: 'error', path: null, message }] };
}


/***/ }),

/***/ 14359:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ findPaths),
/* harmony export */   Z: () => (/* binding */ muteToolkitDebug)
/* harmony export */ });
/** Files and folders that match, as absolute paths. Links to folders are not entered. */
async function findPaths(folder, pattern) {
    const { create } = await Promise.all(/* import() */[__webpack_require__.e(1955), __webpack_require__.e(4119), __webpack_require__.e(4427), __webpack_require__.e(3838)]).then(__webpack_require__.bind(__webpack_require__, 54427));
    const literalFolder = folder.replace(/[[?*]/g, '[$&]');
    const globber = await create(`${literalFolder}/${pattern.replace(/^\.\//, '')}`, {
        followSymbolicLinks: false,
        implicitDescendants: false,
    });
    return (await globber.glob()).sort();
}
/** The Actions toolkit prints `::debug::` lines on stdout, where the command prints its result. */
function muteToolkitDebug() {
    const write = process.stdout.write.bind(process.stdout);
    process.stdout.write = (...args) => (typeof args[0] === 'string' && args[0].startsWith('::debug::')) || write(...args);
}


/***/ })

};
