export const id = 5001;
export const ids = [5001];
export const modules = {

/***/ 35001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P0: () => (/* binding */ terminalHost),
/* harmony export */   RS: () => (/* binding */ printResult),
/* harmony export */   SP: () => (/* binding */ shown),
/* harmony export */   av: () => (/* binding */ linksFrom),
/* harmony export */   present: () => (/* binding */ present)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _gate_write_reports_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4907);
/* harmony import */ var _report_colors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87688);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(14031);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(20431);
/* harmony import */ var _report_progress_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18991);
/* harmony import */ var _report_terminal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(87496);
/* harmony import */ var _system_cancellation_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(18478);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/* harmony import */ var _print_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(79381);











const shown = (file) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativeInside */ .JA)(process.cwd(), file) ?? file;
function terminalHost() {
    const { stderr, env } = process;
    const isLive = stderr.isTTY && env.TERM !== 'dumb';
    const progress = (isLive ? _report_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .liveProgress */ .Y : _report_progress_js__WEBPACK_IMPORTED_MODULE_5__/* .lineProgress */ .Q)(stderr, (0,_report_colors_js__WEBPACK_IMPORTED_MODULE_3__/* .paintFor */ .e)(stderr, env));
    return { progress, signal: (0,_system_cancellation_js__WEBPACK_IMPORTED_MODULE_9__/* .cancellationSignal */ .w)() };
}
/** Links work where the report is read: in an editor, beside the code. */
function linksFrom(outputFolder, root) {
    const folder = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .realPath */ .Ye)(outputFolder);
    if ((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativeInside */ .JA)(root, folder) === null)
        return {};
    return { linkTo: (file) => (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_10__/* .encodePath */ .O0)((0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .toPosix */ .d7)(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(folder, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file)))) };
}
/** Prints the result, and gives the exit code. */
function printResult(run, format) {
    const { root = process.cwd() } = run;
    const wayTo = (folder) => {
        const target = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, folder);
        const isNear = [target, process.cwd()].every((each) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .relativeInside */ .JA)(root, each) !== null);
        return (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .toPosix */ .d7)(isNear ? node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(process.cwd(), target) || '.' : shown(target));
    };
    const text = (paint) => `\n${(0,_report_terminal_js__WEBPACK_IMPORTED_MODULE_6__/* .renderTerminal */ .b)(run, paint, wayTo)}`;
    (0,_print_js__WEBPACK_IMPORTED_MODULE_8__/* .print */ .y)(format, run.result, text, () => (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_4__/* .renderMarkdown */ .G)(run));
    return run.passed ? 0 : 1;
}
/** Writes the reports too. */
function present(run, format, markdown = {}) {
    const { report } = (0,_gate_write_reports_js__WEBPACK_IMPORTED_MODULE_2__/* .writeReports */ .L)(run, markdown);
    const code = printResult(run, format);
    (0,_print_js__WEBPACK_IMPORTED_MODULE_8__/* .tell */ .q)([`\nReport: ${shown(report)}`]);
    if (!run.result.complete && run.logFolder && node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(run.logFolder))
        (0,_print_js__WEBPACK_IMPORTED_MODULE_8__/* .tell */ .q)([`Logs: ${shown(run.logFolder)}`]);
    return code;
}


/***/ })

};
