export const id = 1307;
export const ids = [1307];
export const modules = {

/***/ 51307:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderPlan: () => (/* binding */ renderPlan)
/* harmony export */ });
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25950);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(14031);
/* harmony import */ var _layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91894);




const INDENT = ' '.repeat(15);
const row = (label, text) => `  ${label.padEnd(12)} ${text}`;
function describeTask({ origin, needs }) {
    const from = origin ? `from ${origin.file}:${origin.line}` : "qc's default";
    return needs.length > 0 ? `${from}; needs ${needs.map((id) => `"${id}"`).join(', ')}` : from;
}
function projectLines(project, tasks, paint) {
    const { path, language, reasons, files, environment, checks, skipped } = project;
    const detail = (text) => INDENT + paint('dim', (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(text));
    const about = (id) => [tasks.get(id) ?? []].flat().map((task) => detail(describeTask(task)));
    const tried = environment?.tried.map(({ place, found }) => `${place} (${found ? 'found' : 'no'})`) ?? [];
    const needed = new Set(checks.flatMap(({ id }) => tasks.get(id)?.needs ?? []));
    return [
        `${paint('bold', (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(path))} is a ${language} project with ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(files, 'file')}: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(reasons.join('; '))}`,
        ...(environment ? [row('environment', (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(environment.summary))] : []),
        ...(tried.length > 0 ? [detail(`looked for: ${tried.join(', ')}`)] : []),
        ...(environment?.install ?? []).map((command) => detail(`$ ${command}`)),
        ...[...needed].flatMap((id) => [row('task', (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(id)), ...about(id)]),
        ..._model_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG.flatMap((phase) => [
            ...checks
                .filter((check) => check.phase === phase)
                .flatMap(({ id, tool, reason, commands }) => [
                row(phase, `${tool}: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(reason)}`),
                ...commands.map((command) => detail(`$ ${command}`)),
                ...about(id),
            ]),
            ...skipped
                .filter((skip) => skip.phase === phase)
                .map(({ reason }) => row(phase, paint('dim', `skipped: ${reason}`))),
        ]),
    ];
}
function renderPlan(plan, paint) {
    const tasks = new Map(plan.tasks.map((task) => [task.id, task]));
    const projects = plan.projects.map((project) => projectLines(project, tasks, paint));
    const passedOver = plan.passed_over.map(({ path, reason }) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(`Not a project: ${path} (${reason})`));
    const sections = [
        [
            `Mode ${plan.mode}, gate ${plan.gate}${plan.base ? ` against ${plan.base.slice(0, 7)}` : ''}, with ${plan.config ?? 'the default settings'}`,
            ...plan.notices.map(_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN),
        ],
        ...projects,
        plan.shards.length > 1
            ? plan.shards.map(({ id, projects: some, seconds }) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_1__/* .oneLine */ .TN)(`Shard ${id}: ${some.join(', ')}${seconds === null ? '' : ` (${seconds} s before)`}`))
            : [],
        passedOver,
    ];
    return (0,_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .paragraphs */ .qN)(sections);
}


/***/ })

};
