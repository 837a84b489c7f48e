export const id = 7380;
export const ids = [7380];
export const modules = {

/***/ 21916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 57380:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  parseConfig: () => (/* binding */ parseConfig),
  parseYaml: () => (/* binding */ parseYaml)
});

// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(38815);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./node_modules/fastest-levenshtein/mod.js
var mod = __webpack_require__(21916);
// EXTERNAL MODULE: ./node_modules/zod/v4/core/json-schema-processors.js
var json_schema_processors = __webpack_require__(98439);
;// CONCATENATED MODULE: ./src/config/problems.ts



/** Turns a validation issue into sentences that name the key and what to write. */
function explainIssue(issue, document, schema) {
    if (issue.code === 'unrecognized_keys') {
        return issue.keys.map((key) => ({
            offset: offsetOf(document, [...issue.path, key]),
            message: `unknown key "${dotted([...issue.path, key])}". ${suggestKey(schema, issue.path, key)}`,
        }));
    }
    const offset = offsetOf(document, issue.path);
    if (issue.code === 'custom' && issue.params?.isSentence)
        return [{ offset, message: issue.message }];
    const subject = issue.path.length > 0 ? `"${dotted(issue.path)}"` : 'the file';
    const found = issue.input === undefined ? 'is missing' : `is ${describe(issue.input)}`;
    return [{ offset, message: `${subject} ${found}. Write ${issue.message}.` }];
}
function describe(value) {
    if (Array.isArray(value))
        return 'a list';
    return typeof value === 'object' ? 'a section' : JSON.stringify(value).slice(0, 60);
}
function dotted(path) {
    return path
        .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
        .join('')
        .replace(/^\./, '');
}
function suggestKey(schema, parent, key) {
    const root = json_schema_processors/* toJSONSchema */.bl(schema);
    const section = parent.reduce((node, step) => (typeof step === 'number' ? node?.items : node?.properties?.[String(step)]), root);
    const siblings = Object.keys(section?.properties ?? {}).filter((name) => name !== '$schema');
    const elsewhere = keyPaths(root).filter((path) => path.split('.').at(-1) === key);
    if (elsewhere.length > 0) {
        const places = elsewhere.slice(0, 3).map((path) => `"${path}"`);
        const rest = elsewhere.length > places.length ? ', or the like' : '';
        return `Did you mean ${places.join(' or ')}${rest}? Check its place and indentation.`;
    }
    const written = key.toLowerCase();
    const isPartOf = (a, b) => a.length >= 3 && b.startsWith(a);
    const nearest = (0,mod/* closest */.kp)(written, siblings);
    // One slip in three letters, and a swap of two counts as two.
    const isTypo = siblings.length > 0 &&
        ((0,mod/* distance */.Io)(written, nearest) <= Math.max(1, Math.floor(written.length / 3)) ||
            letters(written) === letters(nearest));
    const guess = isTypo
        ? nearest
        : siblings.find((name) => isPartOf(written, name) || isPartOf(name, written));
    const question = guess ? `Did you mean "${dotted([...parent, guess])}"? ` : '';
    return `${question}Valid keys here: ${siblings.join(', ')}.`;
}
const letters = (word) => word.split('').sort().join('');
function keyPaths({ properties = {} }) {
    return Object.entries(properties).flatMap(([name, node]) => [
        name,
        ...keyPaths(node).map((path) => `${name}.${path}`),
    ]);
}
/** Where the deepest part of the path that is in the file starts. */
function offsetOf(document, path) {
    let node = document.contents;
    let offset = 0;
    for (const step of path) {
        let marker;
        if ((0,dist/* isMap */.jh)(node) && typeof step !== 'number') {
            const pair = node.items.find(({ key }) => (0,dist/* isScalar */.jn)(key) && String(key.value) === step);
            [marker, node] = [pair?.key, pair?.value];
        }
        else if ((0,dist/* isSeq */.oP)(node)) {
            marker = node = node.items[Number(step)];
        }
        if ((0,dist/* isNode */.Ll)(marker))
            offset = marker.range?.[0] ?? offset;
    }
    return offset;
}

// EXTERNAL MODULE: ./src/config/schema.ts
var schema = __webpack_require__(90131);
;// CONCATENATED MODULE: ./src/config/parse.ts






const QUOTE_GLOBS = 'Put quotes around a value that starts with *, such as "*.min.js".';
const USUAL_REMEDY = 'Check the indentation, quotes and brackets on this line and the one before.';
const REMEDIES = {
    DUPLICATE_KEY: 'Merge the two entries into one.',
    TAB_AS_INDENT: 'Indent with spaces.',
    BAD_ALIAS: QUOTE_GLOBS,
};
const parseConfig = (bytes, source) => parseYaml(schema/* configSchema */.Qn, bytes, source);
/** For any YAML file that people type. Errors name the line, the key and what to write. */
function parseYaml(schema, bytes, source) {
    const garbled = (0,system_text/* lineInUnknownEncoding */.d3)(bytes);
    if (garbled)
        throw new errors/* UsageError */.eb(`${source}:${garbled}: the text is in a code page that cannot be told for sure. Save the file as UTF-8.`);
    const text = withoutPasteMarks((0,system_text/* decodeText */.g7)(bytes));
    const refuse = (problems) => new errors/* UsageError */.eb(problems
        .sort((a, b) => a.offset - b.offset)
        .map(({ offset, message }) => `${source}:${(0,system_text/* lineAt */.mh)(text, offset)}: ${message}`)
        .join('\n'));
    const document = (0,dist/* parseDocument */.Tp)(text, { merge: true, prettyErrors: false });
    const [syntaxProblem] = syntaxProblems(document);
    if (syntaxProblem)
        throw refuse([syntaxProblem]);
    let data;
    try {
        data = withoutEmptyValues(document.toJS({ maxAliasCount: 100 })) ?? {};
    }
    catch (error) {
        throw refuse([
            { offset: 0, message: `${(0,errors/* messageOf */.bD)(error)}. Write the values out without aliases.` },
        ]);
    }
    const parsed = schema.safeParse(data, { reportInput: true, jitless: true });
    if (parsed.success)
        return parsed.data;
    throw refuse(parsed.error.issues.flatMap((issue) => explainIssue(issue, document, schema)));
}
/** Undoes what a web page or an editor adds: code fences, odd spaces, tabs. */
function withoutPasteMarks(text) {
    const indented = text
        .replace(/^```\w*[ \t]*$/gm, '')
        .replaceAll('\u00a0', ' ')
        .replace(/\u200b|\ufeff/g, '');
    // With tabs and spaces mixed, the nesting is a guess, so YAML's own error stands.
    return /^ +\S/m.test(indented)
        ? indented
        : indented.replace(/^\t+/gm, (tabs) => '  '.repeat(tabs.length));
}
function syntaxProblems(document) {
    const problems = [...document.errors, ...document.warnings].map(({ code, pos, message }) => {
        const remedy = REMEDIES[code] ?? USUAL_REMEDY;
        return { offset: pos[0], message: `not valid YAML: ${(0,words/* firstLine */.TM)(message)}. ${remedy}` };
    });
    (0,dist/* visit */.YR)(document, {
        Node(_, node) {
            const offset = node.range?.[0] ?? 0;
            if ((0,dist/* isAlias */.Vj)(node) && !node.resolve(document)) {
                problems.push({ offset, message: `*${node.source} reads as a YAML alias. ${QUOTE_GLOBS}` });
            }
            else if ('type' in node && node.type === 'PLAIN' && /^[“”„‘’]/.test(String(node.source))) {
                problems.push({
                    offset,
                    message: `${node.source} has typographic quotes. Use " or ' instead.`,
                });
            }
        },
    });
    return problems.sort((a, b) => a.offset - b.offset);
}
/** A key with nothing after it, often a section with every line commented out, is not set. */
function withoutEmptyValues(value) {
    if (Array.isArray(value))
        return value.filter((item) => item !== null).map(withoutEmptyValues);
    if (typeof value !== 'object' || value === null)
        return value;
    const entries = Object.entries(value).filter(([, item]) => item !== null);
    return Object.fromEntries(entries.map(([key, item]) => [key, withoutEmptyValues(item)]));
}


/***/ })

};
