export const id = 5924;
export const ids = [5924];
export const modules = {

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


/***/ })

};
