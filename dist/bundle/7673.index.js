export const id = 7673;
export const ids = [7673];
export const modules = {

/***/ 26591:
/***/ ((__unused_webpack_module, exports, __webpack_require__) => {



/* unused reexport */ __webpack_require__(5335);
exports.parse = __webpack_require__(42696);


/***/ }),

/***/ 42696:
/***/ ((module) => {



/**
 * @import {
 * 	ControlOperator,
 * 	Env,
 * 	GlobPattern,
 * 	ParseEntry,
 * } from './parse' */

// '<(' and '>(' are process substitution operators and
// can be parsed the same as control operator
var CONTROL = /** @type {const} */ ('(?:') + /** @type {const} */ ([
	'\\|\\|',
	'\\&(?:\\&|>>?)', // `&&`, `&>`, and `&>>`
	';;\\&?', // `;;` and `;;&`
	'[;|]\\&', // `;&` and `|&`
	'\\<\\(',
	'\\<\\<\\<',
	'\\<\\<-',
	'\\<\\<(?!\\()', // `<<(` stays `<` and `<(`, as zsh reads it; other shells reject it
	'>>',
	'>[&|(]', // `>&`, `>|`, and `>(`
	'<[&>]', // `<&` and `<>`
	'[&;()|<>]'
]).join(/** @type {const} */ ('|')) + /** @type {const} */ (')');
var controlRE = new RegExp('^' + CONTROL + '$');
var META = /** @type {const} */ ('|&;()<> \\t');
var SINGLE_QUOTE = /** @type {const} */ ('\'([^\']*?)\'');
// bash ANSI-C quoting, `$'...'`: a backslash escapes the next character, including `'`
var ANSI_C_BODY = '(?:\\\\[\\s\\S]|[^\\\\\'])*?';
var ANSI_C_QUOTE = '\\$\'' + ANSI_C_BODY + '\'';
var ansiCAt = new RegExp('\\$\'' + ANSI_C_BODY + '(?:(\')|\\\\?$)', 'g');
var ANSI_C_LETTERS = 'abeEfnrtv';
var ANSI_C_CHARS = '\x07\b\x1B\x1B\f\n\r\t\v';
var hash = /^#$/;

var SQ = /** @type {const} */ ("'");
var DQ = /** @type {const} */ ('"');
var DS = /** @type {const} */ ('$');

var TOKEN = '';
var mult = /** @type {const} */ (0x100000000); // Math.pow(16, 8);
for (var i = 0; i < 4; i++) {
	TOKEN += (mult * Math.random()).toString(16);
}
var startsWithToken = new RegExp('^' + TOKEN);

/**
 * @param {string} s
 * @param {RegExp} r
 */
function matchAll(s, r) {
	var origIndex = r.lastIndex;

	var matches = [];
	var matchObj;

	while ((matchObj = r.exec(s))) {
		matches[matches.length] = matchObj;
		if (r.lastIndex === matchObj.index) {
			r.lastIndex += 1;
		}
	}

	r.lastIndex = origIndex;

	return matches;
}

/**
 * @param {Env} env
 * @param {string} pre
 * @param {string} key
 */
function getVar(env, pre, key) {
	var r = typeof env === 'function' ? env(key) : env[key];
	if (typeof r === 'undefined' && key != '') {
		r = '';
	} else if (typeof r === 'undefined') {
		r = '$';
	}

	if (typeof r === 'object') {
		return pre + TOKEN + JSON.stringify(r) + TOKEN;
	}
	return pre + r;
}

var ansiCEscape = /\\([0-7]{1,3}|x[\dA-Fa-f]{1,2}|u[\dA-Fa-f]{1,4}|U[\dA-Fa-f]{1,8}|c(?:\\\\|[\s\S])|[abeEfnrtv\\'"?])/g;

/**
 * @param {string} m
 * @param {string} escape
 */
function expandAnsiCEscape(m, escape) {
	var kind = escape.charAt(0);
	if (kind === 'c') {
		var ctrl = escape.charAt(1);
		return ctrl === '?' ? '\x7F' : String.fromCharCode(ctrl.charCodeAt(0) & 0x1F);
	}
	if (kind === 'x' || kind === 'u' || kind === 'U') {
		var cp = parseInt(escape.slice(1), 16);
		if (cp > 0x10FFFF) {
			return m;
		}
		return String.fromCharCode.apply(null, cp > 0xFFFF ? [0xD7C0 + (cp >> 10), 0xDC00 + (cp & 0x3FF)] : [cp]);
	}
	if (kind >= '0' && kind <= '7') {
		return String.fromCharCode(parseInt(escape, 8) & 0xFF);
	}
	var letter = ANSI_C_LETTERS.indexOf(escape);
	return letter < 0 ? escape : ANSI_C_CHARS.charAt(letter);
}

/** @param {string} body */
function expandAnsiC(body) {
	return body.replace(ansiCEscape, expandAnsiCEscape).split('\0')[0]; // like bash, a NUL ends the string
}

/**
 * @param {string} s
 * @param {number} i
 */
function closesAnsiC(s, i) {
	ansiCAt.lastIndex = i;
	return !!(/** @type {RegExpExecArray} */ (ansiCAt.exec(s)))[1];
}

/**
 * @param {string} string
 * @param {Env} [env]
 * @param {{ escape?: string, splitUnquoted?: boolean | string }} [opts]
 * @returns {ParseEntry[]}
 */
function parseInternal(string, env, opts) {
	if (!opts) {
		opts = {};
	}
	var BS = opts.escape || '\\';
	var ifs = opts.splitUnquoted === true ? ' \t\n' : (typeof opts.splitUnquoted === 'string' ? opts.splitUnquoted : '');
	var BAREWORD = '(\\' + BS + '[\'"$\\' + BS + META + ']|\\$\\$|\\$(?!' + ANSI_C_QUOTE.slice(2) + ')|[^\\s\'"$' + META + '])+';
	var DOUBLE_QUOTE = '"(?:\\' + BS + '[\\s\\S]|[^"\\' + BS + '])*"';

	var chunker = new RegExp([
		'(' + CONTROL + ')', // control chars
		'(' + ANSI_C_QUOTE + '|' + BAREWORD + '|' + DOUBLE_QUOTE + '|' + SINGLE_QUOTE + ')+'
	].join('|'), 'g');

	var matches = matchAll(string, chunker);

	if (matches.length === 0) {
		return [];
	}
	if (!env) {
		env = {};
	}

	var commented = false;

	return matches.map(function (match) {
		var s = match[0];
		if (!s || commented) {
			return void undefined;
		}
		if (controlRE.test(s)) {
			return /** @type {ControlOperator} */ ({ op: s });
		}

		// Hand-written scanner/parser for Bash quoting rules:
		//
		// 1. inside single quotes, all characters are printed literally.
		// 2. inside double quotes, all characters are printed literally
		//    except variables prefixed by '$' and backslashes followed by
		//    either a double quote or another backslash.
		// 3. outside of any quotes, backslashes are treated as escape
		//    characters and not printed (unless they are themselves escaped)
		// 4. quote context can switch mid-token if there is no whitespace
		//     between the two quote contexts (e.g. all'one'"token" parses as
		//     "allonetoken")
		/** @type {string | boolean} */
		var quote = false;
		var esc = false;
		var out = '';
		/** @type {string[]} */
		var words = [];
		var sawQuote = false;
		/** @type {number | null} */
		var pendingNw = null;
		var isGlob = false;
		/** @type {number} */
		var i;

		function parseEnvVar() {
			i += 1;
			/** @type {number | RegExpMatchArray | null} */
			var varend;
			/** @type {string} */
			var varname;
			var char = s.charAt(i);

			if (char === '{') {
				i += 1;
				if (s.charAt(i) === '}') {
					throw new Error('Bad substitution: ' + s.slice(i - 2, i + 1));
				}
				// match braces by depth so a nested `${` keeps its inner `}` from ending the outer substitution
				var depth = 1;
				varend = i;
				while (depth > 0 && varend < s.length) {
					if (s.charAt(varend) === '{' && s.charAt(varend - 1) === '$') {
						depth += 1;
					} else if (s.charAt(varend) === '}') {
						depth -= 1;
					}
					varend += 1;
				}
				if (depth !== 0) {
					throw new Error('Bad substitution: ' + s.slice(i));
				}
				varend -= 1;
				varname = s.slice(i, varend);
				i = varend;
			} else if ((/[*@#?$!-]/).test(char)) {
				varname = char;
			} else {
				var slicedFromI = s.slice(i);
				varend = slicedFromI.match(/[^\w\d_]/);
				if (!varend) {
					varname = slicedFromI;
					i = s.length;
				} else {
					varname = slicedFromI.slice(0, varend.index);
					i += /** @type {number} */ (varend.index) - 1;
				}
			}
			return getVar(/** @type {NonNullable<typeof env>} */ (env), '', varname);
		}

		function flushRun() {
			if (pendingNw === null) {
				return;
			}
			if (pendingNw === 0) {
				if (out !== '') {
					words[words.length] = out;
					out = '';
				}
			} else {
				words[words.length] = out;
				out = '';
				for (var fe = 1; fe < pendingNw; fe += 1) {
					words[words.length] = '';
				}
			}
			pendingNw = null;
		}

		for (i = 0; i < s.length; i++) {
			var c = s.charAt(i);
			if (ifs && c !== DS) {
				flushRun();
			}
			isGlob = isGlob || (!quote && (c === '*' || c === '?'));
			if (esc) {
				out += c;
				esc = false;
			} else if (quote) {
				if (c === quote) {
					quote = false;
				} else if (quote == SQ) {
					out += c;
				} else { // Double quote
					if (c === BS) {
						i += 1;
						c = s.charAt(i);
						if (c === DQ || c === BS || c === DS) {
							out += c;
						} else {
							out += BS + c;
						}
					} else if (c === DS) {
						out += parseEnvVar();
					} else {
						out += c;
					}
				}
			} else if (c === DQ || c === SQ) {
				quote = c;
				sawQuote = true;
			} else if (controlRE.test(c)) {
				return /** @type {ControlOperator} */ ({ op: s });
			} else if (hash.test(c)) {
				commented = true;
				var commentObj = { comment: string.slice(match.index + i + 1) };
				if (out.length) {
					return /** @type {const} */ ([out, commentObj]);
				}
				return /** @type {const} */ ([commentObj]);
			} else if (c === BS) {
				esc = true;
			} else if (c === DS && s.charAt(i + 1) === SQ && closesAnsiC(s, i)) {
				flushRun();
				sawQuote = true;
				out += expandAnsiC(s.slice(i + 2, ansiCAt.lastIndex - 1));
				i = ansiCAt.lastIndex - 1;
			} else if (c === DS) {
				var value = parseEnvVar();
				if (!ifs) {
					out += value;
				} else {
					for (var vi = 0; vi < value.length; vi += 1) {
						var vc = value.charAt(vi);
						if (ifs.indexOf(vc) < 0) {
							flushRun();
							out += vc;
						} else if (pendingNw === null) {
							pendingNw = vc === ' ' || vc === '\t' || vc === '\n' ? 0 : 1;
						} else if (vc !== ' ' && vc !== '\t' && vc !== '\n') {
							pendingNw += 1;
						}
					}
				}
			} else {
				out += c;
			}
		}

		if (isGlob) {
			return /** @type {GlobPattern} */ ({ op: 'glob', pattern: out });
		}

		if (ifs) {
			if (pendingNw !== null && pendingNw > 0) {
				words[words.length] = out;
				out = '';
				for (var te = 1; te < pendingNw; te += 1) {
					words[words.length] = '';
				}
			}
			if (out !== '' || (sawQuote && words.length === 0)) {
				words[words.length] = out;
			}
			return words;
		}

		return out;
	}).reduce(function (prev, arg) { // finalize parsed arguments
		if (typeof arg === 'undefined') {
			return prev;
		}
		/** @type {ParseEntry[]} */ ([]).concat(arg).forEach(function (entry) {
			prev[prev.length] = entry;
		});
		return prev;
	}, /** @type {ParseEntry[]} */ ([]));
}

/** @type {typeof import('./parse')} */
module.exports = function parse(s, env, opts) {
	var mapped = parseInternal(s, env, opts);
	if (typeof env !== 'function') {
		return mapped;
	}
	return mapped.reduce(function (acc, s) {
		if (typeof s === 'object') {
			acc[acc.length] = s;
			return acc;
		}
		var xs = s.split(RegExp('(' + TOKEN + '.*?' + TOKEN + ')', 'g'));
		if (xs.length === 1) {
			acc[acc.length] = xs[0];
			return acc;
		}
		xs.filter(Boolean).forEach(function (x) {
			acc[acc.length] = startsWithToken.test(x)
				? JSON.parse(x.split(TOKEN)[1])
				: x;
		});
		return acc;
	}, /** @type {ParseEntry[]} */ ([]));
};


/***/ }),

/***/ 5335:
/***/ ((module) => {



/** @import { ControlOperator } from './parse' */

/** @type {ControlOperator['op'][]} */
var OPS = /** @type {const} */ ([
	'||',
	'&&',
	';;&',
	';;',
	';&',
	'|&',
	'<(',
	'>(',
	'<<<',
	'<<-',
	'<<',
	'>>',
	'>&',
	'>|',
	'&>>',
	'&>',
	'<&',
	'<>',
	'&',
	';',
	'(',
	')',
	'|',
	'<',
	'>'
]);
var LINE_TERMINATORS = /[\n\r\u2028\u2029]/;
var GLOB_SHELL_SPECIAL = /[\s#!"$&'():;<=>@\\^`|~]/g;

/** @type {typeof import('./quote')} */
module.exports = function quote(xs) {
	var sawComment = false;
	return xs.map(function (s) {
		if (sawComment && typeof s === 'string' && LINE_TERMINATORS.test(s)) {
			throw new TypeError('a token after a `comment` must not contain line terminators');
		}
		if (s === '') {
			return /** @type {const} */ ('\'\'');
		}
		if (s && typeof s === 'object') {
			if ('op' in s && s.op === 'glob') {
				if (typeof s.pattern !== 'string') {
					throw new TypeError('glob token requires a string `pattern`');
				}
				if (LINE_TERMINATORS.test(s.pattern)) {
					throw new TypeError('glob `pattern` must not contain line terminators');
				}
				if (s.pattern === '') {
					return /** @type {const} */ ('\'\'');
				}
				return s.pattern.replace(GLOB_SHELL_SPECIAL, '\\$&');
			}
			if ('op' in s && typeof s.op === 'string') {
				if (OPS.indexOf(s.op) < 0) {
					throw new TypeError('invalid `op` value: ' + JSON.stringify(s.op));
				}
				return s.op.replace(/[\s\S]/g, '\\$&');
			}
			if ('comment' in s && typeof s.comment === 'string') {
				if (LINE_TERMINATORS.test(s.comment)) {
					throw new TypeError('`comment` must not contain line terminators');
				}
				sawComment = true;
				return '#' + s.comment;
			}
			throw new TypeError('unrecognized object token shape');
		}
		if ((/'/).test(s) && (/!/).test(s)) {
			return "'" + s.replace(/'/g, "'\"'\"'") + "'";
		}
		if ((/["\s\\]/).test(s) && !(/'/).test(s)) {
			return "'" + s + "'";
		}
		if ((/["'\s]/).test(s)) {
			return '"' + s.replace(/(["\\$`])/g, '\\$1') + '"';
		}
		return String(s).replace(/([A-Za-z]:)?([#!"$&'()*,:;<=>?@[\\\]^`{|}~])/g, '$1\\$2');
	}).join(' ');
};


/***/ }),

/***/ 19540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   g: () => (/* binding */ parseLcov),
/* harmony export */   v: () => (/* binding */ parseCobertura)
/* harmony export */ });
/* harmony import */ var _xml_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7121);

/** Line number to whether it ran, by file. A file listed twice is merged. */
class LineHits {
    constructor() {
        this.files = new Map();
    }
    add(file, line, hits) {
        const lines = this.files.get(file) ?? new Map();
        this.files.set(file, lines.set(line, hits > 0 || lines.get(line) === true));
    }
    coverage() {
        return [...this.files].map(([path, lines]) => ({
            path,
            covered: [...lines.values()].filter(Boolean).length,
            total: lines.size,
            ran: [...lines.keys()].filter((line) => lines.get(line)),
            missed: [...lines.keys()].filter((line) => !lines.get(line)),
        }));
    }
}
function parseLcov(text) {
    if (!/^end_of_record\s*$/m.test(text))
        throw new Error('its coverage report is not lcov');
    const hits = new LineHits();
    let file = '';
    for (const row of text.split('\n')) {
        if (row.startsWith('SF:'))
            file = row.slice(3).trim();
        const [, line, count] = /^DA:(\d+),(-?[\d.e+]+)/.exec(row) ?? [];
        if (file && line)
            hits.add(file, Number(line), Number(count));
    }
    return hits.coverage();
}
function parseCobertura(xml) {
    const [root] = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .parseXml */ .N)(xml).children;
    if (root?.name !== 'coverage')
        throw new Error('its coverage report is not Cobertura XML');
    const hits = new LineHits();
    for (const unit of (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .D)(root, 'class')) {
        for (const { attributes } of (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .D)(unit, 'line')) {
            hits.add(unit.attributes.filename ?? '', Number(attributes.number), Number(attributes.hits));
        }
    }
    return hits.coverage();
}


/***/ }),

/***/ 7121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ descendants),
/* harmony export */   N: () => (/* binding */ parseXml)
/* harmony export */ });
/* harmony import */ var saxes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59800);

// eslint-disable-next-line no-control-regex -- runners copy colour codes into XML, which forbids them
const FORBIDDEN_CHARACTERS = /\x1b\[[\d;]*m|[\x00-\x08\x0b\x0c\x0e-\x1f]/g;
/** Throws on broken or cut-off XML. Entities that a document declares are never expanded. */
function parseXml(text) {
    const document = { name: '', attributes: {}, children: [], text: '' };
    const open = [document];
    const current = () => open.at(-1) ?? document;
    const parser = new saxes__WEBPACK_IMPORTED_MODULE_0__/* .SaxesParser */ .wT();
    parser.on('opentag', ({ name, attributes }) => {
        const element = { name, attributes, children: [], text: '' };
        current().children.push(element);
        open.push(element);
    });
    parser.on('closetag', () => open.pop());
    parser.on('text', (part) => (current().text += part));
    parser.on('cdata', (part) => (current().text += part));
    parser.write(text.replace(FORBIDDEN_CHARACTERS, '').trim()).close();
    return document;
}
function descendants(element, name) {
    return element.children.flatMap((child) => child.name === name ? child : descendants(child, name));
}


/***/ }),

/***/ 68968:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ affectedCrates)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86370);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(52372);




/** Under changed-only, the workspace's changed crates and those that need them. Null for all. */
function affectedCrates(project) {
    if (!project.focus?.narrowsTests)
        return null;
    const crates = project.sources
        .filter((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(file) === 'Cargo.toml')
        .flatMap((file) => {
        const text = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, file) ?? '';
        const name = /^\[package\][^[]*?^name\s*=\s*["']([^"']+)/m.exec(text)?.[1];
        return name
            ? { name, folder: node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.dirname(file), words: new Set(text.match(/[\w-]+/g)) }
            : [];
    })
        .sort((a, b) => b.folder.length - a.folder.length);
    const workspace = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readOwn */ .jU)(project, 'Cargo.toml') ?? '';
    // With a renamed dependency or an excluded folder, names no longer tell who needs whom.
    if (/\bpackage\s*=|^exclude\s*=/m.test(workspace))
        return null;
    const changed = [...project.focus.files].filter((file) => !(0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .isProse */ .y6)(file));
    const owners = changed.map((file) => crates.find(({ folder }) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .isUnder */ .Jo)(folder, file)));
    const affected = new Set(owners.filter((owner) => owner !== undefined));
    if (affected.size === 0 || owners.includes(undefined))
        return null;
    for (const { name } of affected)
        for (const other of crates)
            if (other.words.has(name))
                affected.add(other);
    return affected.size < crates.length ? [...affected] : null;
}


/***/ }),

/***/ 38294:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B3: () => (/* binding */ workspaceOf),
/* harmony export */   Pv: () => (/* binding */ locateCargo),
/* harmony export */   eh: () => (/* binding */ locateComponent),
/* harmony export */   km: () => (/* binding */ compilerFindings),
/* harmony export */   nw: () => (/* binding */ targetFlags)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12311);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36290);
/* harmony import */ var _adapter_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17832);
/* harmony import */ var _project_files_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(52372);
/* harmony import */ var _affected_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68968);







/** The workspace that the project is in, whose folder cargo's paths start from. */
function workspaceOf(project) {
    const manifest = (0,_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .findUp */ .dJ)(project, ['Cargo.toml'], (text) => /^\[workspace[.\]]/m.test(text));
    const isMember = manifest !== null &&
        node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(manifest) !== project.path &&
        project.path === project.scope.folder;
    return isMember
        ? { folder: (0,_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .absolute */ .ys)(project, node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.dirname(manifest)), scope: [] }
        : {
            folder: project.folder,
            scope: (0,_affected_js__WEBPACK_IMPORTED_MODULE_5__/* .affectedCrates */ .T)(project)?.flatMap(({ name }) => ['--package', name]) ?? [
                '--workspace',
            ],
        };
}
/** Finds cargo and fetches the dependencies, leaving neither a target folder nor a new lockfile in the tree. */
function locateCargo(project, toolbox) {
    return toolbox.once(`cargo ${project.folder}`, async () => {
        const cargo = await (0,_adapter_js__WEBPACK_IMPORTED_MODULE_3__/* .programOnPath */ .Bc)('cargo', project, toolbox);
        if (!cargo)
            throw (0,_adapter_js__WEBPACK_IMPORTED_MODULE_3__/* .missingTool */ .z3)('cargo', 'Install the Rust toolchain that the project asks for, in a step before qc.');
        const { folder } = workspaceOf(project);
        const [lockfile, target] = [node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'Cargo.lock'), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, 'target')];
        const isLocked = project.scope.has(node_path__WEBPACK_IMPORTED_MODULE_1___default().relative(project.scope.root, lockfile).replaceAll('\\', '/'));
        if (!node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(lockfile))
            toolbox.atEnd(() => node_fs__WEBPACK_IMPORTED_MODULE_0___default().rmSync(lockfile, { force: true }));
        // The base gets a folder of its own: cargo would take the head's builds for the base's.
        const own = node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(target) ? target : toolbox.cache.buildFolder(folder);
        const env = {
            CARGO_TARGET_DIR: (0,_project_files_js__WEBPACK_IMPORTED_MODULE_4__/* .isInCopy */ .V3)(project)
                ? toolbox.throwawayCache.buildFolder(folder)
                : (toolbox.env.CARGO_TARGET_DIR ?? own),
            CARGO_TERM_COLOR: 'never',
            RUST_BACKTRACE: '0',
            ...(!toolbox.mayInstall && { CARGO_NET_OFFLINE: 'true' }),
        };
        const argv = [
            ...cargo.argv,
            'tree',
            '--depth=0',
            ...workspaceOf(project).scope,
            ...(isLocked ? ['--locked'] : []),
        ];
        await toolbox.install(`${project.id} with cargo`, (runner) => runner.succeed(`Fetching the dependencies of ${project.id}`, { argv, cwd: project.folder, env }, 'Mend what cargo reports, or run "cargo fetch" in a step before qc.'));
        return { ...cargo, env };
    });
}
async function locateComponent(name, project, toolbox) {
    const cargo = await locateCargo(project, toolbox);
    const { code, stdout } = await toolbox
        .probe()
        .run('cargo', { argv: [...cargo.argv, name, '--version'], cwd: project.folder });
    const component = name === 'fmt' ? 'rustfmt' : name;
    if (code !== 0)
        throw (0,_adapter_js__WEBPACK_IMPORTED_MODULE_3__/* .missingTool */ .z3)(component, `Run "rustup component add ${component}" before qc.`);
    return { ...cargo, argv: [...cargo.argv, name], version: (0,_system_text_js__WEBPACK_IMPORTED_MODULE_2__/* .versionIn */ .It)(stdout) };
}
/** Benchmarks are left out, since many need a nightly compiler. */
function targetFlags(project) {
    const hasLibrary = (0,_affected_js__WEBPACK_IMPORTED_MODULE_5__/* .affectedCrates */ .T)(project)?.some(({ folder }) => project.sources.includes(node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.join(folder, 'src/lib.rs'))) ?? project.sources.some((file) => /(^|\/)src\/lib\.rs$/.test(file));
    return [
        ...workspaceOf(project).scope,
        ...(hasLibrary ? ['--lib'] : []),
        '--bins',
        '--tests',
        '--examples',
    ];
}
const span = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    file_name: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
    line_start: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    column_start: zod__WEBPACK_IMPORTED_MODULE_6__/* .number */ .aig(),
    is_primary: zod__WEBPACK_IMPORTED_MODULE_6__/* .boolean */ .zMY(),
    get expansion() {
        return zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ span }).nullish();
    },
});
const messageSchema = zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
    message: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({
        level: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
        message: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP(),
        code: zod__WEBPACK_IMPORTED_MODULE_6__/* .object */ .Ikc({ code: zod__WEBPACK_IMPORTED_MODULE_6__/* .string */ .YjP() }).nullable(),
        spans: zod__WEBPACK_IMPORTED_MODULE_6__/* .array */ .YOg(span),
    }),
});
/** The compiler's errors and warnings, each once though it is repeated for every target. */
function compilerFindings({ stdout }, workspace) {
    const rows = stdout.split('\n');
    if (!rows.some((row) => row.startsWith('{"reason":"build-finished"')))
        throw new Error('it did not finish its build');
    const findings = new Map();
    for (const row of rows.filter((each) => each.startsWith('{"reason":"compiler-message"'))) {
        const { level, message, code, spans } = messageSchema.parse(JSON.parse(row)).message;
        let place = spans.find(({ is_primary }) => is_primary);
        // Inside another crate's macro, the call is what the user can mend.
        while (place?.expansion && node_path__WEBPACK_IMPORTED_MODULE_1___default().isAbsolute(place.file_name))
            place = place.expansion.span;
        if (!/^(error|warning)/.test(level) ||
            (!place && /^aborting due|warnings? emitted/.test(message)))
            continue;
        const found = {
            rule: code?.code ?? 'rustc',
            severity: level === 'warning' ? 'warning' : 'error',
            path: place ? node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(workspace, place.file_name) : null,
            line: place?.line_start,
            column: place?.column_start,
            message,
        };
        findings.set(JSON.stringify(found), found);
    }
    return [...findings.values()];
}


/***/ }),

/***/ 27673:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  rustProfile: () => (/* binding */ rustProfile)
});

// EXTERNAL MODULE: ./src/languages/adapter.ts
var adapter = __webpack_require__(17832);
// EXTERNAL MODULE: ./src/languages/rust/cargo.ts
var cargo = __webpack_require__(38294);
;// CONCATENATED MODULE: ./src/languages/rust/check.ts


function cargoCheck(project) {
    return (0,adapter/* toCheck */.K4)({
        tool: 'cargo',
        phase: 'types',
        reason: 'every crate must compile',
        cwd: project.folder,
        locate: ({ toolbox }) => (0,cargo/* locateCargo */.Pv)(project, toolbox),
        args: () => ['check', '--message-format=json', ...(0,cargo/* targetFlags */.nw)(project)],
        ran: (0,adapter/* exitCodes */.hS)(0, 101),
        // clippy reports the compiler's warnings.
        parse: (output) => ({
            findings: (0,cargo/* compilerFindings */.km)(output, (0,cargo/* workspaceOf */.B3)(project).folder).filter(({ severity }) => severity === 'error'),
        }),
    });
}

;// CONCATENATED MODULE: ./src/languages/rust/clippy.ts


function clippy(project) {
    const base = {
        tool: 'clippy',
        cwd: project.folder,
        locate: ({ toolbox }) => (0,cargo/* locateComponent */.eh)('clippy', project, toolbox),
        ran: (0,adapter/* exitCodes */.hS)(0, 101),
    };
    return {
        ...(0,adapter/* toCheck */.K4)({
            ...base,
            phase: 'lint',
            reason: 'with the lint levels that the crates set',
            args: () => ['--message-format=json', ...(0,cargo/* targetFlags */.nw)(project)],
            parse: (output) => parseClippy(output, (0,cargo/* workspaceOf */.B3)(project).folder),
        }),
        async fix(context, ignoredRules) {
            // cargo cannot be told to leave a file alone.
            if (project.scope.excluded.some((file) => file.endsWith('.rs'))) {
                context.toolbox.notify(`clippy's fixes were not applied in ${project.id}, since they could change excluded files.`);
                return;
            }
            const allowed = ignoredRules.flatMap((rule) => ['--allow', rule]);
            const args = () => [
                '--fix',
                '--allow-dirty',
                '--allow-staged',
                '--allow-no-vcs',
                ...(0,cargo/* targetFlags */.nw)(project),
                '--',
                ...allowed,
            ];
            await (0,adapter/* runFixer */.Us)({ ...base, args }, context);
        },
    };
}
function parseClippy(output, workspace) {
    const all = (0,cargo/* compilerFindings */.km)(output, workspace);
    const findings = all.filter(({ rule, severity }) => severity !== 'error' || !/^(E\d+|rustc)$/.test(rule));
    return {
        findings,
        stopped: findings.length < all.length ? 'could not analyse code that does not compile' : undefined,
    };
}

// EXTERNAL MODULE: ./src/syntax/tree-sitter.ts
var tree_sitter = __webpack_require__(2211);
// EXTERNAL MODULE: ./src/languages/doc-comments.ts
var doc_comments = __webpack_require__(86748);
;// CONCATENATED MODULE: ./src/languages/rust/docs.ts


const TYPES = /^(struct|enum|union|trait)_item$/;
/** Rust allows blank lines between an item and what describes it. */
function preamble(node) {
    const above = node.previousNamedSibling;
    return above && /comment$|^attribute_item$/.test(above.type)
        ? [above.text, ...preamble(above)]
        : [];
}
function undocumented(holder, isInPublicTrait = false) {
    return (holder?.namedChildren ?? []).flatMap((item) => {
        if (!item.type.endsWith('_item') || item.type.includes('attribute'))
            return [];
        const above = preamble(item);
        if (above.some((text) => /^#\[(cfg\(test\)|doc\(hidden\))/.test(text)))
            return [];
        const body = item.childForFieldName('body');
        if (item.type === 'mod_item' || item.type === 'impl_item')
            return undocumented(body);
        const isPublic = isInPublicTrait || item.firstNamedChild?.text === 'pub';
        const kind = TYPES.test(item.type)
            ? 'classes'
            : item.type.startsWith('function') && 'functions';
        if (!isPublic || !kind)
            return [];
        const isDocumented = above.some((text) => /^(\/\/\/(?!\/)|\/\*\*|#\[doc\s*=)/.test(text));
        return [
            ...(isDocumented ? [] : [{ kind, name: (0,tree_sitter/* nameOf */.Vb)(item), line: (0,tree_sitter/* lineOf */.cA)(item) }]),
            ...(item.type === 'trait_item' ? undocumented(body, true) : []),
        ];
    });
}
const rustDocs = (project, required) => (0,doc_comments/* docComments */.Z)(project, required, {
    grammar: 'rust',
    ending: '.rs',
    undocumented: (root) => undocumented(root),
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/source-text.ts
var source_text = __webpack_require__(78588);
;// CONCATENATED MODULE: ./src/languages/rust/rustfmt.ts






function rustfmt(project) {
    const config = (0,project_files/* findUp */.dJ)(project, ['rustfmt.toml', '.rustfmt.toml']);
    const scope = (0,cargo/* workspaceOf */.B3)(project).scope.length > 0 ? ['--all'] : [];
    const base = {
        tool: 'rustfmt',
        cwd: project.folder,
        locate: ({ toolbox }) => (0,cargo/* locateComponent */.eh)('fmt', project, toolbox),
        ran: (0,adapter/* exitCodes */.hS)(0, 1),
    };
    return {
        ...(0,adapter/* toCheck */.K4)({
            ...base,
            phase: 'lint',
            reason: config
                ? `configured in ${config}`
                : 'no rustfmt config, so unformatted files are warnings',
            // --verbose names each file, which proves that it looked.
            args: () => [...scope, '--', '--check', '--verbose', '--color=never'],
            parse: (output) => parseRustfmt(output, config ? 'error' : 'warning'),
        }),
        async fix(context) {
            // rustfmt follows `mod` into excluded files, so they are put back.
            const excluded = project.scope.excluded
                .filter((file) => file.endsWith('.rs'))
                .map((file) => (0,project_files/* absolute */.ys)(project, file));
            const kept = new Map(excluded.map((file) => [file, external_node_fs_default().readFileSync(file)]));
            try {
                await (0,adapter/* runFixer */.Us)({ ...base, args: () => scope }, context);
            }
            finally {
                for (const [file, content] of kept)
                    if (!content.equals(external_node_fs_default().readFileSync(file)))
                        external_node_fs_default().writeFileSync(file, content);
            }
        },
    };
}
function parseRustfmt({ stdout, stderr }, severity) {
    const files = new Set([...stdout.matchAll(/^Diff in (.+?)(?: at line |:)\d+:$/gm)].map(([, file = '']) => external_node_path_default().normalize(file)));
    const findings = [...files].map((file) => (0,source_text/* unformatted */.e1)(file, 'rustfmt', severity));
    if (/^error/im.test(stderr))
        return { findings, stopped: 'could not read every file' };
    if (!/^Formatting .*\.rs$/m.test(stdout))
        throw new Error('it checked no file');
    return { findings };
}

// EXTERNAL MODULE: ./src/languages/rust/test.ts + 1 modules
var test = __webpack_require__(76448);
;// CONCATENATED MODULE: ./src/languages/rust/profile.ts





function rustProfile(project, { install, docs }) {
    const hasCode = project.sources.some((file) => file.endsWith('.rs'));
    return {
        environment: {
            summary: `cargo on PATH; ${install === 'auto' ? 'it downloads missing crates' : 'nothing is downloaded'}`,
            tried: [],
            install: [],
        },
        activate: () => Promise.resolve({}),
        checks: hasCode
            ? [
                (0,test/* cargoTest */.f)(project),
                cargoCheck(project),
                clippy(project),
                rustfmt(project),
                rustDocs(project, docs.require),
            ].filter((check) => check !== null)
            : [],
        skips: {
            tests: 'no Rust files',
            imports: 'the compiler resolves imports',
            lint: 'no Rust files',
            types: 'no Rust files',
        },
    };
}


/***/ }),

/***/ 76448:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ cargoTest),
  I: () => (/* binding */ parseCargoTest)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(22630);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/languages/adapter.ts
var languages_adapter = __webpack_require__(17832);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/rust/affected.ts
var affected = __webpack_require__(68968);
// EXTERNAL MODULE: ./src/languages/rust/cargo.ts
var rust_cargo = __webpack_require__(38294);
// EXTERNAL MODULE: ./node_modules/shell-quote/index.js
var shell_quote = __webpack_require__(26591);
// EXTERNAL MODULE: ./src/formats/coverage.ts
var coverage = __webpack_require__(19540);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
;// CONCATENATED MODULE: ./src/languages/rust/coverage.ts







/**
 * Null without cargo-llvm-cov. Its own way of running tests leaves out doc tests, so it only sets
 * up the plain `cargo test` and reports on that.
 */
async function startMeasuring(project, cargo, { toolbox, runner, scratch }) {
    const isInstalled = (0,command_line/* findProgram */.Kp)('cargo-llvm-cov', toolbox.env) ??
        (0,command_line/* findProgram */.Kp)('cargo-llvm-cov', { PATH: external_node_path_default().dirname(cargo.argv[0] ?? '') });
    if (!isInstalled)
        return null;
    const env = {
        ...cargo.env,
        // Builds with counters would push out the plain ones.
        CARGO_TARGET_DIR: external_node_path_default().join(cargo.env?.CARGO_TARGET_DIR ?? scratch, 'qc-coverage'),
        CARGO_LLVM_COV_SETUP: 'no',
    };
    const start = (...args) => runner.run('cargo-llvm-cov', {
        argv: [...cargo.argv, 'llvm-cov', ...args],
        cwd: project.folder,
        env,
    });
    const outputOf = ({ code, stdout, stderr }) => {
        if (code === 0)
            return stdout;
        toolbox.notify(`cargo-llvm-cov measured no coverage in ${project.id}: ${(0,words/* firstLine */.TM)(/^error.*/m.exec(stderr)?.[0] ?? stderr)}`);
        return null;
    };
    const settings = outputOf(await start('show-env'));
    if (settings === null)
        return null;
    for (const [, name = '', value = ''] of settings.matchAll(/^(\w+)=(.*)$/gm))
        env[name] = value.startsWith("'")
            ? (0,shell_quote.parse)(value)
                .filter((word) => typeof word === 'string')
                .join('')
            : value;
    if (outputOf(await start('clean', '--workspace')) === null)
        return null;
    return {
        env,
        async report() {
            const file = external_node_path_default().join(scratch, 'lcov.info');
            const report = ['report', '--lcov', '--output-path', file];
            // Older versions report on the whole workspace, and refuse the flag that newer ones need for that.
            const scoped = await start(...report, ...(0,rust_cargo/* workspaceOf */.B3)(project).scope);
            const finished = scoped.stderr.includes('invalid option') ? await start(...report) : scoped;
            const lcov = outputOf(finished) !== null && (0,files/* readText */.yR)(file);
            return lcov ? withOwnTotals(lcov) : undefined;
        },
    };
}
/** LLVM counts a line once for each function on it, so its totals differ from a count of its lines. */
function withOwnTotals(lcov) {
    return lcov
        .split(/(?<=^end_of_record)$/m)
        .filter((record) => record.trim())
        .flatMap((record) => (0,coverage/* parseLcov */.g)(record).map((file) => ({
        ...file,
        total: Number(/^LF:(\d+)/m.exec(record)?.[1] ?? file.total),
        covered: Number(/^LH:(\d+)/m.exec(record)?.[1] ?? file.covered),
    })));
}

;// CONCATENATED MODULE: ./src/languages/rust/test.ts








function cargoTest(project) {
    const { folder, scope } = (0,rust_cargo/* workspaceOf */.B3)(project);
    const adapter = {
        tool: 'cargo',
        phase: 'tests',
        reason: 'unit, integration and doc tests',
        cwd: project.folder,
        locate: ({ toolbox }) => (0,rust_cargo/* locateCargo */.Pv)(project, toolbox),
        args: () => ['test', '--message-format=json', '--no-fail-fast', ...scope],
        env: () => ({ INSTA_UPDATE: 'no' }),
        ran: (0,languages_adapter/* exitCodes */.hS)(0, 101),
        parse: (output) => parseCargoTest(output, folder, testFunctions(project)),
    };
    return {
        ...(0,languages_adapter/* toCheck */.K4)(adapter),
        async run(context) {
            const cargo = await (0,rust_cargo/* locateCargo */.Pv)(project, context.toolbox);
            const measurement = context.selection ? null : await startMeasuring(project, cargo, context);
            const locate = () => Promise.resolve({ ...cargo, env: measurement?.env ?? cargo.env });
            const outcome = await (0,languages_adapter/* runAdapter */.hw)({ ...adapter, locate }, context);
            const coverage = outcome.skipped ? undefined : await measurement?.report();
            return { ...outcome, coverage, partial: (0,affected/* affectedCrates */.T)(project) !== null || undefined };
        },
    };
}
/** The stable test harness names no files, so tests are looked up by the function under their attribute. */
function testFunctions(project) {
    const declared = new Map();
    for (const file of project.sources.filter((name) => name.endsWith('.rs'))) {
        let isMarked = false;
        for (const [index, row] of ((0,project_files/* readOwn */.jU)(project, file) ?? '').split('\n').entries()) {
            isMarked ||= /#\[[\w:]*(test|quickcheck)/.test(row);
            const name = /\bfn (?:r#)?(\w+)/.exec(row)?.[1];
            if (name && isMarked)
                declared.set(name, [
                    ...(declared.get(name) ?? []),
                    { path: external_node_path_default().join(project.folder, file), line: index + 1 },
                ]);
            isMarked &&= !name;
        }
    }
    return declared;
}
const STATUSES = {
    ok: 'passed',
    FAILED: 'failed',
    ignored: 'skipped',
};
function parseCargoTest(output, workspace, declared) {
    const [error] = (0,rust_cargo/* compilerFindings */.km)(output, workspace).filter(({ severity }) => severity === 'error');
    if (error) {
        const { findings } = (0,test_run/* testOutcome */.B)([
            { ...error, name: outcome/* WHOLE_FILE */.JZ, status: 'error', fileBroken: true },
        ]);
        return { findings, stopped: 'ran no test, since the code does not compile' };
    }
    const binaries = output.stdout.split(/^running \d+ tests?$/m).slice(1);
    const records = binaries.flatMap((text) => recordsOf(text, workspace, declared));
    const hasDied = binaries.some((text) => !/^test result: /m.test(text));
    return {
        ...(0,test_run/* testOutcome */.B)(records),
        stopped: hasDied ? 'lost a test program before all of its tests had run' : undefined,
    };
}
function recordsOf(text, workspace, declared) {
    const [listing = ''] = text.split(/^failures:$/m);
    const details = new Map([...text.matchAll(/^---- (.+) stdout ----\n([\s\S]*?)(?=^---- |^failures:$)/gm)].map(([, name, printed = '']) => [name, printed]));
    const failed = new Set(text
        .split(/^failures:$/m)
        .slice(1)
        .at(-1)
        ?.match(/(?<=^ {4})\S.*/gm));
    const named = [
        ...listing.matchAll(/^test (.+?)(?: - (?:should panic|compile(?: fail)?))? \.\.\. (\w*)/gm),
    ];
    return named.map(([, written = '', word = '']) => {
        const trace = details.get(written) ?? '';
        // What a test's child process prints can stand in place of the word.
        const status = failed.has(written) ? 'failed' : (STATUSES[word] ?? 'passed');
        const message = trace.replace(/^[\s\S]*?panicked at .*\n|^note: run with .*/gm, '');
        const [, docFile, item, docLine] = /^(.+\.rs) - (.*?) ?\(line (\d+)\)$/.exec(written) ?? [];
        if (docFile)
            return {
                name: `doc test of ${item || 'the module'}`,
                path: external_node_path_default().resolve(workspace, docFile),
                line: Number(docLine),
                status,
                message,
            };
        const modules = written.split('::');
        const title = modules.pop() ?? written;
        const fit = ({ path: file }) => modules.filter((name) => file.split(/[\\/.]/).includes(name)).length;
        const [place] = (declared.get(title) ?? []).toSorted((a, b) => fit(b) - fit(a));
        const panicFile = /panicked at (.+?\.rs):\d+/.exec(trace)?.[1];
        return {
            name: written,
            title,
            path: place?.path ?? (panicFile ? external_node_path_default().resolve(workspace, panicFile) : null),
            line: place?.line,
            status,
            message,
            trace,
        };
    });
}


/***/ })

};
