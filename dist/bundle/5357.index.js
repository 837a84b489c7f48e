export const id = 5357;
export const ids = [5357];
export const modules = {

/***/ 75357:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   writtenByApi: () => (/* binding */ writtenByApi)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(90081);

/** Each added line is where most of its hunk is found around it, and nowhere if it stands alone. */
function locateAdded(patch, text) {
    const rows = text.split('\n').map((row, index) => ({ row, line: index + 1 }));
    const places = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(rows, ({ row }) => row.trim());
    return patch.split(/^(?=@@ )/m).flatMap((hunk) => {
        const [header = '', ...body] = hunk.split('\n');
        const start = Number(/\+(\d+)/.exec(header)?.[1]);
        const kept = body
            .filter((row) => /^[ +]/.test(row))
            .map((row, index) => ({
            row: row.slice(1).trim(),
            isAdded: row.startsWith('+'),
            line: start + index,
        }))
            .filter(({ row }) => row !== '');
        const shiftsOf = ({ row, line }) => places.get(row)?.map((now) => now.line - line) ?? [];
        const votes = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$z)(kept.flatMap(shiftsOf), (shift) => shift);
        const support = (shift) => votes.get(shift)?.length ?? 0;
        return kept.flatMap((each) => {
            const [shift] = each.isAdded
                ? shiftsOf(each).sort((a, b) => support(b) - support(a) || Math.abs(a) - Math.abs(b))
                : [];
            return shift !== undefined && support(shift) >= Math.min(2, kept.length)
                ? each.line + shift
                : [];
        });
    });
}
async function writtenByApi({ client, repository }, scope, number, notify) {
    const files = await client.paginate(client.rest.pulls.listFiles, {
        ...repository,
        pull_number: Number(number),
        per_page: 100,
    });
    const written = { added: new Set(), spans: new Map() };
    for (const { filename: file, status, patch, additions } of files) {
        if (status === 'added')
            written.added.add(file);
        if (status === 'added' || !scope.has(file))
            continue;
        if (!patch && additions > 0)
            notify(`GitHub gives no patch of ${file} in #${number}, so its lines stay checked. Use fetch-depth: 0.`);
        const lines = locateAdded(patch ?? '', scope.read(file) ?? '');
        const spans = lines.map((line) => ({ first: line, last: line }));
        if (spans.length > 0)
            written.spans.set(file, spans);
    }
    return written;
}


/***/ })

};
