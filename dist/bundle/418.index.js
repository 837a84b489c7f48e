export const id = 418;
export const ids = [418];
export const modules = {

/***/ 6418:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   check: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _engine_gate_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5727);
/* harmony import */ var _engine_write_reports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8536);
/* harmony import */ var _github_event_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5015);
/* harmony import */ var _report_colors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7688);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(4031);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3579);
/* harmony import */ var _report_progress_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8991);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(7496);
/* harmony import */ var _system_cancellation_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8478);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9145);











async function check(options, format) {
    (0,_github_event_js__WEBPACK_IMPORTED_MODULE_3__/* .refuseForksWithSecrets */ .VV)(process.env);
    const { stdout, stderr, env } = process;
    const isLive = stderr.isTTY && env.TERM !== 'dumb';
    const progress = (isLive ? _report_progress_js__WEBPACK_IMPORTED_MODULE_6__/* .liveProgress */ .Y : _report_progress_js__WEBPACK_IMPORTED_MODULE_6__/* .lineProgress */ .Q)(stderr, (0,_report_colors_js__WEBPACK_IMPORTED_MODULE_4__/* .paintFor */ .e)(stderr, env));
    const run = await (0,_engine_gate_js__WEBPACK_IMPORTED_MODULE_1__/* .runGate */ .R)(options, { progress, signal: (0,_system_cancellation_js__WEBPACK_IMPORTED_MODULE_9__/* .cancellationSignal */ .w)() });
    // Links work where the report is read: in an editor, beside the code.
    const folder = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .realPath */ .Ye)(run.outputFolder);
    const isInTree = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .relativeInside */ .JA)(run.root, folder) !== null;
    const linkTo = isInTree
        ? (file) => (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .encodePath */ .O)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .toPosix */ .d7)(node_path__WEBPACK_IMPORTED_MODULE_0___default().relative(folder, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(run.root, file))))
        : undefined;
    const { report } = (0,_engine_write_reports_js__WEBPACK_IMPORTED_MODULE_2__/* .writeReports */ .L)(run, { linkTo });
    if (format === 'json')
        stdout.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_10__/* .toJson */ .aB)(run.result));
    else if (format === 'markdown')
        stdout.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_10__/* .inertInLogs */ .nC)((0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_5__/* .renderMarkdown */ .G)(run)));
    else
        stdout.write(`\n${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_10__/* .inertInLogs */ .nC)((0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_7__/* .renderTerminal */ .b)(run, (0,_report_colors_js__WEBPACK_IMPORTED_MODULE_4__/* .paintFor */ .e)(stdout, env)))}`);
    const shown = (file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_8__/* .relativeInside */ .JA)(process.cwd(), file) ?? file;
    stderr.write((0,_report_escape_js__WEBPACK_IMPORTED_MODULE_10__/* .inertInLogs */ .nC)(`\nReport: ${shown(report)}\n${run.result.complete ? '' : `Logs: ${shown(run.logFolder)}\n`}`));
    return run.passed ? 0 : 1;
}


/***/ })

};
