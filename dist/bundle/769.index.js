export const id = 769;
export const ids = [769];
export const modules = {

/***/ 5769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describePlan: () => (/* binding */ describePlan)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9145);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2998);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9052);
/* harmony import */ var _plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5492);





async function describePlan(options) {
    const plan = await (0,_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .makePlan */ .C)(options);
    const scrub = (0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_2__/* .createScrub */ .E)({ [plan.scope.root]: '.', [node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .helperPath */ .ce)('.'))]: '<qc>' }, []);
    return {
        schema: 1,
        folder: plan.scope.folder,
        config: plan.configSource,
        mode: (0,_options_js__WEBPACK_IMPORTED_MODULE_3__/* .modeOf */ .VV)(plan.config, options),
        projects: plan.projects.map(({ project, environment, checks, skips }) => ({
            path: project.path,
            language: project.language,
            reasons: project.reasons,
            files: project.files.length,
            environment,
            checks: checks.map(({ phase, tool, reason, preview }) => ({
                phase,
                tool,
                reason,
                commands: preview.map(scrub),
            })),
            skipped: skips,
        })),
        passed_over: plan.passedOver,
    };
}


/***/ })

};
