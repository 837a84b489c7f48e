export const id = 4669;
export const ids = [4669];
export const modules = {

/***/ 84669:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readMarkdown: () => (/* binding */ readMarkdown)
/* harmony export */ });
/* harmony import */ var markdown_it__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65251);

const parser = new markdown_it__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .A({ html: true });
// Targets are wanted as written, not as URLs.
parser.normalizeLink = (target) => target;
function readMarkdown(text) {
    const document = { links: [], prose: [] };
    let line = 1;
    for (const block of parser.parse(text, {})) {
        if (block.map)
            line = block.map[0] + 1;
        let inLink = false;
        let current = { text: '', line };
        for (const token of block.children ?? []) {
            const target = token.attrGet('href') ?? token.attrGet('src');
            if (target)
                document.links.push({ target: String(target), line: current.line });
            if (token.type === 'link_open' || token.type === 'link_close')
                inLink = token.type === 'link_open';
            const isFileName = token.type === 'code_inline' && /^[A-Z]+\.\w+$/.test(token.content);
            if (!inLink && (token.type === 'text' || isFileName))
                current.text += token.content;
            if (token.type.endsWith('break')) {
                document.prose.push(current);
                current = { text: '', line: current.line + 1 };
            }
        }
        if (current.text)
            document.prose.push(current);
    }
    return document;
}


/***/ })

};
