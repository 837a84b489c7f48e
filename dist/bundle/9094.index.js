export const id = 9094;
export const ids = [9094];
export const modules = {

/***/ 29094:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   markChanges: () => (/* binding */ markChanges)
/* harmony export */ });
/* harmony import */ var _change_matching_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44457);
/* harmony import */ var _change_matching_sources_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22428);
/* harmony import */ var _model_audit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81078);
/* harmony import */ var _examination_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(60804);
/* harmony import */ var _sides_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(41481);





async function match(now, head, examination) {
    const { scope, settings, footing, diff, session } = examination;
    const { commit, stored } = footing;
    if (commit && diff) {
        const before = (0,_examination_js__WEBPACK_IMPORTED_MODULE_3__/* .observe */ .l)(await (0,_sides_js__WEBPACK_IMPORTED_MODULE_4__/* .baseSide */ .dX)({ commit, diff, scope }, head, settings), session);
        return (0,_change_matching_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .matchFindings */ .cF)(before, now, diff, await (0,_change_matching_sources_js__WEBPACK_IMPORTED_MODULE_1__/* .sourcesOf */ .u)(scope, commit, diff));
    }
    if (!stored?.audit)
        return null;
    const before = stored.findings.filter(({ phase }) => phase === 'audit');
    const unmarked = before.map((found) => ({ ...found, change: undefined }));
    return (0,_change_matching_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .matchWithoutDiff */ .nt)(unmarked, now);
}
/** Marks each finding as new or existing, and gives those of the base that are gone. */
async function markChanges(now, head, examination) {
    const { session, diff } = examination;
    const byRules = now.filter(({ rule }) => rule !== _model_audit_js__WEBPACK_IMPORTED_MODULE_2__/* .AGENT_RULE */ .dY);
    const matching = await match(byRules, head, examination);
    if (!matching) {
        session.notify("The given baseline holds no audit, so all of the audit's findings count.");
        return [];
    }
    const written = new Set(diff?.writtenLines().map(({ path, line }) => `${path}:${line}`));
    // No agent reviewed the base, so its finding is new where the change wrote the quoted code.
    const quotesChange = ({ evidence, path, line }) => evidence?.split('\n').some((_, index) => written.has(`${path}:${line + index}`));
    for (const found of now) {
        const isNew = found.rule === _model_audit_js__WEBPACK_IMPORTED_MODULE_2__/* .AGENT_RULE */ .dY ? quotesChange(found) : !matching.existing.has(found);
        found.change = isNew ? 'new' : 'existing';
    }
    return matching.fixed;
}


/***/ })

};
