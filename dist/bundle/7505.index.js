export const id = 7505;
export const ids = [7505];
export const modules = {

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


/***/ })

};
