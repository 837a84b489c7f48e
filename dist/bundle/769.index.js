export const id = 769;
export const ids = [769];
export const modules = {

/***/ 5769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   describePlan: () => (/* binding */ describePlan)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _compare_history_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8475);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1650);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(9145);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2998);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9052);
/* harmony import */ var _prepare_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8928);









async function describePlan(options) {
    const start = await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_8__/* .locateStart */ .n7)(options);
    const scratch = node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdtempSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_os__WEBPACK_IMPORTED_MODULE_1___default().tmpdir(), 'qc-'));
    const notices = [];
    const means = {
        history: new _compare_history_js__WEBPACK_IMPORTED_MODULE_3__/* .History */ .B(start.checkout.root, null),
        given: null,
        scratch: () => scratch,
        notify: (message) => notices.push(message),
    };
    const { plan, footing } = await (0,_prepare_js__WEBPACK_IMPORTED_MODULE_8__/* .prepare */ .iA)(start, options, means).finally(() => (0,_system_files_js__WEBPACK_IMPORTED_MODULE_4__/* .removeTree */ .dM)(scratch));
    const scrub = (0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_6__/* .createScrub */ .E)({ [plan.scope.root]: '.', [node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_5__/* .helperPath */ .ce)('.'))]: '<qc>' }, []);
    return {
        schema: 1,
        folder: plan.scope.folder,
        config: plan.loaded.source,
        mode: (0,_options_js__WEBPACK_IMPORTED_MODULE_7__/* .modeOf */ .VV)(plan),
        gate: footing.gate,
        base: footing.commit,
        notices,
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
