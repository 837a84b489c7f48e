export const id = 4469;
export const ids = [4469];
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

/***/ 92640:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ withCargo),
/* harmony export */   o: () => (/* binding */ rustComponent)
/* harmony export */ });
/* harmony import */ var _cargo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31371);
/* harmony import */ var _index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2672);


/** The source of cargo's own commands. */
const withCargo = {
    ecosystem: _index_js__WEBPACK_IMPORTED_MODULE_1__/* .rust */ .T,
    needsInstall: true,
    locate: _cargo_js__WEBPACK_IMPORTED_MODULE_0__.locateCargo,
};
/** The source of a subcommand that a component of rustup adds. */
const rustComponent = (subcommand, component) => ({
    ...withCargo,
    locate: (project, toolbox) => (0,_cargo_js__WEBPACK_IMPORTED_MODULE_0__.locateComponent)(subcommand, component, project, toolbox),
});


/***/ }),

/***/ 79794:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ cargoTranscript),
/* harmony export */   k: () => (/* binding */ compilerFindings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26921);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
// Reads what cargo prints with --message-format=json.



const span = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    file_name: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    line_start: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    column_start: zod__WEBPACK_IMPORTED_MODULE_2__/* .number */ .aig(),
    is_primary: zod__WEBPACK_IMPORTED_MODULE_2__/* .boolean */ .zMY(),
    get expansion() {
        return zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ span }).nullish();
    },
});
const messageSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    message: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
        level: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        message: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
        code: zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({ code: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP() }).nullable(),
        spans: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(span),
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
        while (place?.expansion && node_path__WEBPACK_IMPORTED_MODULE_0___default().isAbsolute(place.file_name))
            place = place.expansion.span;
        if (!/^(error|warning)/.test(level) ||
            (!place && /^aborting due|warnings? emitted/.test(message)))
            continue;
        const found = {
            rule: code?.code ?? 'rustc',
            severity: level === 'warning' ? 'warning' : 'error',
            path: place ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, place.file_name) : null,
            line: place?.line_start,
            column: place?.column_start,
            message,
        };
        findings.set(JSON.stringify(found), found);
    }
    return [...findings.values()];
}
const PROGRESS = /^\s+(Compiling|Checking|Finished|Running|Doc-tests|Blocking|Locking) /;
const PASSED = /^(test .* \.\.\. (ok|ignored.*)|test result: ok\..*|running \d+ tests?)$/;
/** What cargo prints without --message-format=json, less its progress and what passed. */
function cargoTranscript({ stdout, stderr }) {
    const rows = stdout.split('\n').filter((row) => !PASSED.test(row));
    const seen = new Set();
    const readable = rows.flatMap((row) => {
        const event = row.startsWith('{"reason":') ? (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .parseJsonLine */ .wz)(row) : undefined;
        if (event === undefined)
            return row;
        const rendered = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .dig */ .rO)(event, 'message', 'rendered')) ?? '';
        // The compiler repeats an error for each target.
        const isNewError = /^error/.test(rendered) && !seen.has(rendered);
        seen.add(rendered);
        return isNewError ? rendered.trimEnd() : [];
    });
    const complaints = stderr.split('\n').filter((row) => !PROGRESS.test(row));
    return { stdout: readable.join('\n'), stderr: complaints.join('\n') };
}


/***/ }),

/***/ 83582:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ testFunctions),
/* harmony export */   X: () => (/* binding */ readCargoTest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(26921);
/* harmony import */ var _formats_test_run_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22630);
/* harmony import */ var _kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67391);
/* harmony import */ var _messages_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79794);
// Reads what `cargo test` prints.





const STATUSES = {
    ok: 'passed',
    FAILED: 'failed',
    ignored: 'skipped',
};
function readCargoTest(output, workspace, declared) {
    const [error] = (0,_messages_js__WEBPACK_IMPORTED_MODULE_3__/* .compilerFindings */ .k)(output, workspace).filter(({ severity }) => severity === 'error');
    if (error) {
        const { findings } = (0,_formats_test_run_js__WEBPACK_IMPORTED_MODULE_1__/* .testOutcome */ .BD)([(0,_formats_test_run_js__WEBPACK_IMPORTED_MODULE_1__/* .brokenFile */ .Wd)(error)]);
        const stopped = 'ran no test, since the code does not compile';
        return { parsed: { findings, stopped }, listings: [], programs: [] };
    }
    const listings = output.stdout
        .split(/^running (?=\d+ tests?$)/m)
        .slice(1)
        .map((text) => {
        const records = recordsOf(text, workspace, declared);
        const hasDied = !/^test result: /m.test(text);
        const isCut = hasDied && !/ \.\.\. (ok|FAILED|ignored.*)\n$/.test(ownPart(text));
        const unfinished = isCut ? records.pop() : undefined;
        return { announced: parseInt(text), records, hasDied, unfinished };
    });
    const programs = programsOf(output);
    const excused = programs.some(({ hasFailed }) => hasFailed);
    const parsed = { ...(0,_formats_test_run_js__WEBPACK_IMPORTED_MODULE_1__/* .testOutcome */ .BD)(listings.flatMap(({ records }) => records)), excused };
    return { parsed, listings, programs };
}
/** The next program's listing opens with a line break. */
const ownPart = (text) => text.replace(/\n\n+$/, '\n');
const artifactSchema = zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({
    package_id: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(),
    target: zod__WEBPACK_IMPORTED_MODULE_4__/* .object */ .Ikc({ kind: zod__WEBPACK_IMPORTED_MODULE_4__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP()), name: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP(), src_path: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP() }),
    executable: zod__WEBPACK_IMPORTED_MODULE_4__/* .string */ .YjP().nullable(),
});
function programsOf({ stdout, stderr }) {
    const sections = stderr.split(/^ +(?:Running|Doc-tests) /m).slice(1);
    return stdout
        .split('\n')
        .filter((row) => row.startsWith('{"reason":"compiler-artifact"') && row.includes('"executable":"'))
        .flatMap((row) => {
        const { package_id: id, target, executable } = artifactSchema.parse(JSON.parse(row));
        // Only the file of a test program has a hash in its name.
        const file = /[^\\/]+-[\da-f]{16}(\.\w+)?$/.exec(executable ?? '')?.[0];
        const section = file && sections.find((text) => text.split('\n', 1)[0]?.includes(file));
        if (!section)
            return [];
        const kind = target.kind.find((each) => /^(bin|test|example|bench)$/.test(each));
        return {
            name: target.name,
            source: target.src_path,
            // Before 1.77, an id is the name and more words.
            flags: [`--package=${id.split(' ')[0]}`, kind ? `--${kind}=${target.name}` : '--lib'],
            hasFailed: /^error: test failed/m.test(section),
            ending: /process didn't exit successfully: `.*` \((.*)\)$/m.exec(section)?.[1],
            complaint: section
                .replace(/^.*\n/, '')
                .replace(/^error: test failed[\s\S]*/m, '')
                .trim(),
        };
    });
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
                path: node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, docFile),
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
            path: place?.path ?? (panicFile ? node_path__WEBPACK_IMPORTED_MODULE_0___default().resolve(workspace, panicFile) : null),
            line: place?.line,
            status,
            message,
            trace,
        };
    });
}
/** The stable test harness names no files, so tests are looked up by the function under their attribute. */
function testFunctions(project) {
    const declared = new Map();
    for (const file of project.sources.filter((name) => name.endsWith('.rs'))) {
        let isMarked = false;
        for (const [index, row] of ((0,_kit_project_files_js__WEBPACK_IMPORTED_MODULE_2__/* .readOwn */ .jU)(project, file) ?? '').split('\n').entries()) {
            isMarked ||= /#\[[\w:]*(test|quickcheck)/.test(row);
            const name = /\bfn (?:r#)?(\w+)/.exec(row)?.[1];
            if (name && isMarked)
                declared.set(name, [
                    ...(declared.get(name) ?? []),
                    { path: node_path__WEBPACK_IMPORTED_MODULE_0___default().join(project.folder, file), line: index + 1 },
                ]);
            isMarked &&= !name;
        }
    }
    return declared;
}


/***/ }),

/***/ 19540:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   PV: () => (/* binding */ mergeCoverage),
/* harmony export */   gD: () => (/* binding */ parseLcov),
/* harmony export */   vt: () => (/* binding */ parseCobertura)
/* harmony export */ });
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90081);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);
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
/** Shards, and the modules of one build, each report on the same files. */
function mergeCoverage(files) {
    const hits = new LineHits();
    for (const { path, ran, missed } of files) {
        for (const line of ran)
            hits.add(path, line, 1);
        for (const line of missed)
            hits.add(path, line, 0);
    }
    return hits.coverage();
}
// Counters overflow into negative numbers and exponents, and istanbul's into NaN.
const COUNT = /^(-?\d+(\.\d+)?(e\+?\d+)?|NaN)$/i;
const isCounted = (line, count) => /^\d+$/.test(line) && COUNT.test(count);
function parseLcov(text) {
    if (!/^[ \t]*SF:/m.test(text))
        throw new Error(`its coverage report is not lcov${lookalike(text)}`);
    const hits = new LineHits();
    let file = null;
    const cutShort = () => new Error(`its lcov report is cut short in the record of ${file}`);
    for (const [index, untrimmed] of text.split('\n').entries()) {
        const row = untrimmed.trim();
        if (row === 'end_of_record')
            file = null;
        else if (row.startsWith('SF:')) {
            if (file !== null)
                throw cutShort();
            file = row.slice(3).trim();
        }
        else if (row.startsWith('DA:')) {
            const [line = '', count = ''] = row
                .slice(3)
                .split(',')
                .map((part) => part.trim());
            if (!file || !isCounted(line, count))
                throw new Error(`its lcov report is broken at line ${index + 1} (${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(row, 40)})`);
            hits.add(file, Number(line), Number(count));
        }
    }
    if (file !== null)
        throw cutShort();
    return hits.coverage();
}
function lookalike(text) {
    if (/^mode: \w+$/m.test(text))
        return ' but a Go cover profile';
    if (text.trimStart().startsWith('<'))
        return ' but XML';
    return /^\s*[{[]/.test(text) ? ' but JSON' : '';
}
function parseCobertura(xml) {
    const root = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .rootOf */ .I5)(xml, 'Cobertura XML', 'coverage');
    const parts = root.children.map(({ name }) => name);
    const classes = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(root, 'class').filter(({ attributes }) => 'filename' in attributes);
    if (parts.includes('project'))
        throw new Error('its report is not Cobertura XML but Clover XML');
    if (classes.length === 0 && !parts.includes('packages'))
        throw new Error('its report is not Cobertura XML: it has no <packages>');
    if ((0,_model_groups_js__WEBPACK_IMPORTED_MODULE_2__/* .sumOf */ .XN)(classes, (unit) => (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(unit, 'line').length) < (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(root, 'line').length)
        throw new Error('its Cobertura report has lines outside a class with a filename');
    const sources = (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(root, 'source').map(({ text }) => text.trim());
    return { sources: sources.filter(Boolean), files: classes.map(ofClass) };
}
function ofClass(unit) {
    const { filename = '' } = unit.attributes;
    const hits = new LineHits();
    for (const { attributes } of (0,_xml_js__WEBPACK_IMPORTED_MODULE_0__/* .descendants */ .DG)(unit, 'line')) {
        const { number = '', hits: count = '' } = attributes;
        if (!filename)
            throw new Error('its Cobertura report has a class with an empty filename');
        if (!isCounted(number, count))
            throw new Error(`its Cobertura report has a line of ${filename} with no number or no hits`);
        hits.add(filename, Number(number), Number(count));
    }
    return hits.coverage()[0] ?? { path: filename, covered: 0, total: 0, ran: [], missed: [] };
}


/***/ }),

/***/ 22630:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BD: () => (/* binding */ testOutcome),
/* harmony export */   Wd: () => (/* binding */ brokenFile),
/* harmony export */   hG: () => (/* binding */ lineInTrace),
/* harmony export */   s4: () => (/* binding */ asFlaky)
/* harmony export */ });
/* harmony import */ var _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(55093);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72998);



function testOutcome(records) {
    return {
        cases: records.map(({ name, title, suite, path, status, faults = 0 }) => ({
            name,
            title,
            ...(suite && { suite }),
            path,
            status,
            ...(faults > 1 && { faults }),
        })),
        findings: records.flatMap((record) => {
            if (record.flaky)
                return asFlaky(failure(record));
            return (0,_model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .hasFailed */ .WN)(record) ? failure(record) : [];
        }),
        ...(records.length === 0 && { skipped: 'no tests found' }),
    };
}
function asFlaky(found) {
    const message = `Passed on a second try: ${found.message}`;
    return { ...found, rule: _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.flakyTest, severity: 'warning', message };
}
function failure(record) {
    const { name, path, status, fileBroken, message = '', trace = '' } = record;
    const cause = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(withoutStack(message || trace), 1500);
    return {
        rule: fileBroken
            ? _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testFileBroken
            : status === 'error'
                ? _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testError
                : _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .RULES */ .y0.testFailed,
        severity: 'error',
        path,
        line: (path && lineInTrace(`${trace}\n${message}`, path)) || record.line || (path ? 1 : null),
        test: fileBroken ? undefined : name,
        message: fileBroken ? cause : `${name}: ${cause || 'failed'}`,
    };
}
function withoutStack(text) {
    return text
        .replace(/^\s+at .*$/gm, '')
        .replace(/\n\s*\n/g, '\n')
        .trim();
}
/** The first line of `file` that a JavaScript or Python trace names. */
function lineInTrace(trace, file) {
    const tail = file.split(/[\\/]/).slice(-2);
    for (const parts of [tail, tail.slice(-1)]) {
        const spellings = [parts, parts.map(encodeURI)].map((each) => each.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_1__/* .escapeRegExp */ .Nt).join('[\\\\/]'));
        // A bare name must not match a namesake in another folder.
        const before = parts === tail ? '[\\s\\\\/("]' : '[\\s("]';
        const place = new RegExp(`(?:^|${before})(?:${spellings.join('|')})(?::| ?\\(|", line )(\\d+)`, 'm');
        const line = place.exec(trace)?.[1];
        if (line)
            return Number(line);
    }
    return null;
}
/** The record of a test file that could not be loaded. */
function brokenFile(cause) {
    return { ...cause, name: _model_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .WHOLE_FILE */ .JZ, status: 'error', fileBroken: true };
}


/***/ }),

/***/ 7121:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DG: () => (/* binding */ descendants),
/* harmony export */   I5: () => (/* binding */ rootOf),
/* harmony export */   NO: () => (/* binding */ parseXml)
/* harmony export */ });
/* harmony import */ var saxes__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59800);

// eslint-disable-next-line no-control-regex -- runners copy colour codes into XML, which forbids them
const FORBIDDEN_CHARACTERS = /\x1b\[[\d;]*m|[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g;
const CHARACTER_REFERENCE = /&#(x[\da-fA-F]+|\d+);/g;
const DEEPEST = 200;
/** Escaping a forbidden character does not make it valid, though many writers think so. */
function withoutForbidden(text) {
    return text
        .replace(CHARACTER_REFERENCE, (reference, digits) => {
        const code = Number(`0${digits}`);
        const isControl = code < 0x20 && ![0x9, 0xa, 0xd].includes(code);
        const isForbidden = isControl || (code >= 0xd800 && code <= 0xdfff) || code === 0xfffe || code === 0xffff;
        return isForbidden ? String.fromCharCode(code) : reference;
    })
        .replace(FORBIDDEN_CHARACTERS, '')
        .replace(/\p{Surrogate}/gu, '');
}
/** Throws on broken or cut-off XML. Entities that a document declares are never expanded. */
function parseXml(text) {
    const document = { name: '', attributes: {}, children: [], text: '' };
    const open = [document];
    const current = () => open.at(-1) ?? document;
    const parser = new saxes__WEBPACK_IMPORTED_MODULE_0__/* .SaxesParser */ .wT();
    parser.on('opentag', ({ name, attributes }) => {
        if (open.length > DEEPEST)
            throw new Error(`its XML is nested more than ${DEEPEST} deep`);
        const element = { name, attributes, children: [], text: '' };
        current().children.push(element);
        open.push(element);
    });
    parser.on('closetag', () => open.pop());
    parser.on('text', (part) => (current().text += part));
    parser.on('cdata', (part) => (current().text += part));
    parser.on('error', ({ message }) => {
        throw new Error(`its XML is broken or cut short (${message.replace(/\.$/, '')})`);
    });
    parser.write(withoutForbidden(text).trim()).close();
    return document;
}
function descendants(element, name) {
    return element.children.flatMap((child) => child.name === name ? child : descendants(child, name));
}
/** Formats that are mistaken for the ones we read, by their root element. */
const OTHER_FORMATS = new Map([
    ['testsuites', 'JUnit XML'],
    ['testsuite', 'JUnit XML'],
    ['coverage', 'a coverage report'],
    ['report', 'JaCoCo XML'],
    ['CoverageSession', 'OpenCover XML'],
    ['TestRun', 'TRX'],
    ['test-run', 'NUnit XML'],
    ['test-results', 'NUnit XML'],
    ['assemblies', 'xUnit.net XML'],
    ['testng-results', 'TestNG XML'],
    ['checkstyle', 'Checkstyle XML'],
]);
/** The root element, which must have one of the names that `format` gives it. */
function rootOf(text, format, ...names) {
    if (!text.trimStart().startsWith('<'))
        throw new Error(`its report is not ${format}, nor any XML`);
    const [root] = parseXml(text).children;
    if (root && names.includes(root.name))
        return root;
    const other = OTHER_FORMATS.get(root?.name ?? '') ?? `a document of <${root?.name}>`;
    throw new Error(`its report is not ${format} but ${other}`);
}


/***/ }),

/***/ 36861:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bj: () => (/* binding */ checkAsCommitted),
/* harmony export */   Nw: () => (/* binding */ restoreLineEndings),
/* harmony export */   cx: () => (/* binding */ convertedFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(82005);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69145);




/** Of a project's files, those whose CRLF is only the checkout's: git commits them with LF. */
async function convertedFiles(project, ending) {
    if (!project.scope.isGit)
        return new Set();
    const listing = ['ls-files', '-z', '--eol', '--cached', '--others', '--exclude-standard'];
    const [entries, autocrlf] = await Promise.all([
        (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitNames */ .TT)(project.folder, [...listing, '--', `*${ending}`]),
        (0,_system_git_js__WEBPACK_IMPORTED_MODULE_2__/* .gitLine */ .JG)(project.folder, ['config', '--type=bool-or-str', 'core.autocrlf']),
    ]);
    return new Set(entries.flatMap((entry) => {
        const [, index, tree, attribute = '', file = ''] = /^i\/(\S*) +w\/(\S*) +attr\/([^\t]*)\t(.*)$/s.exec(entry) ?? [];
        const isText = attribute.trim()
            ? !attribute.startsWith('-')
            : autocrlf === 'true' || autocrlf === 'input';
        const hasCrlf = (state) => state === 'crlf' || state === 'mixed';
        return isText && hasCrlf(tree) && !hasCrlf(index) ? file : [];
    }));
}
async function convertedAmong(project, files) {
    const converted = await convertedFiles(project, '');
    return files.filter((file) => converted.has(file));
}
function copyWithEndings(from, to, ending) {
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(to), { recursive: true });
    node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(to, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readFileSync(from, 'latin1').replace(/\r?\n/g, ending), 'latin1');
}
/** For a formatter that wants LF and reads no config: checks such files again, as git would commit them. */
async function checkAsCommitted(project, checked, run, scratch) {
    const outcome = await run();
    const files = outcome.findings.length > 0 ? await convertedAmong(project, checked) : [];
    if (files.length === 0)
        return outcome;
    const cwd = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(scratch, 'lf');
    for (const file of files)
        copyWithEndings(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(project.folder, file), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(cwd, file), '\n');
    const again = await run({ cwd, files, byHand: undefined });
    const checkedAgain = new Set(files.map(_system_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .asArgument */ .qx));
    const others = outcome.findings.filter((found) => !checkedAgain.has(found.path ?? ''));
    return { findings: [...others, ...again.findings] };
}
/** Gives the checkout's CRLF back to the files that such a formatter has written. */
async function restoreLineEndings(project, fixed, { inCopy }) {
    for (const file of await convertedAmong(project, fixed)) {
        const copy = inCopy(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(project.folder, file));
        copyWithEndings(copy, copy, '\r\n');
    }
}


/***/ }),

/***/ 50463:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ Rounds),
/* harmony export */   u: () => (/* binding */ MOST_DEATHS)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);



/** Each death costs one more run, and a change that causes this many fails anyway. */
const MOST_DEATHS = 20;
/** The runs of one test check that goes on after a test has ended its process. */
class Rounds {
    constructor(start, context) {
        this.start = start;
        this.context = context;
        this.replays = [];
        this.outcomes = [];
    }
    /** `read` gives a usual result under `parsed`, and whatever else the caller needs. */
    async run(changes, read) {
        const scratch = node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.context.scratch, `round-${this.outcomes.length + 1}`);
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(scratch);
        let value;
        const parse = (output) => (value = read(output)).parsed;
        const replays = [];
        try {
            this.outcomes.push(await this.start({ ...changes, read: parse }, { ...this.context, scratch, replays }));
        }
        catch (error) {
            if (!(error instanceof _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckError */ .tl) || !this.outcomes[0])
                throw error;
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckError */ .tl(error.message, {
                ...error.details,
                findings: this.outcomes[0].findings,
            });
        }
        finally {
            if (this.replays.length === 0)
                this.context.replays?.push(...replays);
            this.replays.push(...replays);
        }
        return value;
    }
    /** `lost` says which tests never ran, if any. */
    conclude(outcome, lost) {
        const [first] = this.replays;
        const output = this.replays.findLast((replay) => replay.output)?.output;
        if (first)
            Object.assign(first, { outcome, output });
        if (lost === undefined)
            return outcome;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .CheckError */ .tl(lost, {
            remedy: 'Mend what ends the test process, or skip the tests that do.',
            output,
            findings: outcome.findings,
        });
    }
}


/***/ }),

/***/ 32812:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   m9: () => (/* binding */ fromHome),
/* harmony export */   uO: () => (/* binding */ defineTool),
/* harmony export */   xd: () => (/* binding */ locateFrom)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);

/** Lets the type of the project follow from the tool's source. */
const defineTool = (tool) => tool;
async function locateFrom({ name, from }, project, toolbox) {
    if (!from.locate)
        throw new Error(`qc has no way to find ${name}`);
    return from.locate(project, toolbox);
}
/** A file of the project as a tool that `startsAtHome` names it. */
const fromHome = ({ project, home }, file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.relative(home, node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(project.path, file));


/***/ }),

/***/ 82005:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   C8: () => (/* binding */ gitPath),
/* harmony export */   CS: () => (/* binding */ listFiles),
/* harmony export */   DP: () => (/* binding */ uncommittedChanges),
/* harmony export */   ER: () => (/* binding */ IN_PIECES),
/* harmony export */   Eq: () => (/* binding */ readAtCommitSync),
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   IF: () => (/* binding */ gitChanges),
/* harmony export */   Ii: () => (/* binding */ tryGit),
/* harmony export */   JG: () => (/* binding */ gitLine),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   QX: () => (/* binding */ isAncestor),
/* harmony export */   TT: () => (/* binding */ gitNames),
/* harmony export */   Ug: () => (/* binding */ gitSettings),
/* harmony export */   V8: () => (/* binding */ sizesAtCommit),
/* harmony export */   WL: () => (/* binding */ resolveCommit),
/* harmony export */   c7: () => (/* binding */ listUntracked),
/* harmony export */   g7: () => (/* binding */ treeOf),
/* harmony export */   i: () => (/* binding */ listNewFiles),
/* harmony export */   o5: () => (/* binding */ isIgnoredByGit),
/* harmony export */   zX: () => (/* binding */ readAtCommit)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _actions_exec__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41955);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(87206);
/* harmony import */ var _environment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69364);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69145);







/** Jobs in containers run as another user than the checkout's owner, which git refuses. */
function gitSettings(cwd) {
    const trusted = enclosingCheckout(cwd) ?? cwd;
    return ['-c', `safe.directory=${trusted}`, '-c', 'core.fsmonitor=', '--no-optional-locks'];
}
/**
 * Has git hash or write a large file piece by piece; it then compresses what it hashes, to no use.
 * Not for a diff, which would take that file for binary.
 */
const IN_PIECES = ['-c', 'core.bigFileThreshold=1m', '-c', 'pack.compression=0'];
async function tryGit(cwd, args, { env, input } = {}) {
    const [output, errors] = [[], []];
    try {
        const exitCode = await (0,_actions_exec__WEBPACK_IMPORTED_MODULE_3__/* .exec */ .m)('git', [...gitSettings(cwd), ...args], {
            cwd,
            silent: true,
            ignoreReturnCode: true,
            input: input === undefined ? undefined : Buffer.from(input),
            env: { ...(0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .auditedEnvironment */ .C1)(process.env), LC_ALL: 'C', ...env },
            listeners: { stdout: (chunk) => output.push(chunk), stderr: (chunk) => errors.push(chunk) },
        });
        const bytes = Buffer.concat(output);
        return { exitCode, bytes, stdout: bytes.toString(), stderr: Buffer.concat(errors).toString() };
    }
    catch (error) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`git could not be started: ${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}\nInstall git, or put it on PATH.`);
    }
}
/** Throws when git fails. */
async function git(cwd, args, options) {
    const answer = await tryGit(cwd, args, options);
    if (answer.exitCode === 0)
        return answer;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`git failed: ${answer.stderr.trim()}\nMend the checkout, or clone it again.`);
}
async function gitNames(cwd, args, options) {
    return (await git(cwd, args, options)).stdout.split('\0').filter(Boolean);
}
/** Runs a diff with `--name-status -z`. An added file has no old path, and a deleted one no path. */
async function gitChanges(cwd, args, options) {
    const fields = await gitNames(cwd, args, options);
    const files = [];
    for (let at = 0; at < fields.length;) {
        const [status = '', first = ''] = [fields[at++], fields[at++]];
        const second = /^[RC]/.test(status) ? (fields[at++] ?? '') : first;
        files.push({
            oldPath: /^[AC]/.test(status) ? null : first,
            path: status === 'D' ? null : second,
        });
    }
    return files;
}
/** The one line that git answers with; null when it has no answer. */
async function gitLine(cwd, args) {
    const { exitCode, stdout } = await tryGit(cwd, args);
    return (exitCode === 0 && stdout.trim().split('\n')[0]) || null;
}
/** Where git keeps a file of its own, such as the index. A worktree has it elsewhere. */
async function gitPath(root, name) {
    return node_path__WEBPACK_IMPORTED_MODULE_2___default().resolve(root, (await gitLine(root, ['rev-parse', '--git-path', name])) ?? '');
}
/** The full id of a commit that the checkout has. */
function resolveCommit(root, name) {
    const flags = ['--verify', '--quiet', '--end-of-options'];
    return gitLine(root, ['rev-parse', ...flags, `${name}^{commit}`]);
}
const treeOf = (root, commit) => gitLine(root, ['rev-parse', `${commit}^{tree}`]);
/** A commit is its own ancestor. */
async function isAncestor(root, older, newer) {
    return (await tryGit(root, ['merge-base', '--is-ancestor', older, newer])).exitCode === 0;
}
/** Asks about files of a commit in one call. Its protocol has one name per line. */
async function catFiles(root, commit, files, flag) {
    const names = files.filter((file) => !/[\n\r]/.test(file));
    if (names.length === 0)
        return { names, bytes: Buffer.alloc(0) };
    const input = names.map((file) => `${commit}:${file}\n`).join('');
    return { names, bytes: (await git(root, ['cat-file', flag], { input })).bytes };
}
/** The text of files at a commit; those it does not have are left out. */
async function readAtCommit(root, commit, files) {
    const { names, bytes } = await catFiles(root, commit, files, '--batch');
    const contents = new Map();
    let at = 0;
    for (const file of names) {
        const headerEnd = bytes.indexOf('\n', at);
        const [, type, size] = /^[0-9a-f]+ (\w+) (\d+)$/.exec(bytes.toString('utf8', at, headerEnd)) ?? [];
        at = headerEnd + 1;
        if (type === 'blob')
            contents.set(file, bytes.subarray(at, at + Number(size)));
        if (type)
            at += Number(size) + 1;
    }
    return contents;
}
/** The bytes of each of the files that the commit has. */
async function sizesAtCommit(root, commit, files) {
    const flag = '--batch-check=%(objecttype) %(objectsize)';
    const { names, bytes } = await catFiles(root, commit, files, flag);
    const sizes = String(bytes)
        .split('\n')
        .map((row) => /^blob (\d+)$/.exec(row)?.[1]);
    return new Map(names.flatMap((file, at) => (sizes[at] ? [[file, Number(sizes[at])]] : [])));
}
/** For one file that turns out to be needed where nothing can be awaited. */
function readAtCommitSync(root, commit, file) {
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.execFileSync)('git', [...gitSettings(root), 'cat-file', 'blob', `${commit}:${file}`], {
        cwd: root,
        env: (0,_environment_js__WEBPACK_IMPORTED_MODULE_5__/* .auditedEnvironment */ .C1)(process.env),
        maxBuffer: Infinity,
        stdio: 'pipe',
    });
}
function enclosingCheckout(folder) {
    if (node_fs__WEBPACK_IMPORTED_MODULE_1___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder, '.git')))
        return folder;
    const parent = node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder);
    return parent === folder ? null : enclosingCheckout(parent);
}
/** The checkout's top folder; null outside one, and in a folder that the checkout ignores. */
async function repositoryRoot(folder) {
    const root = enclosingCheckout((0,_paths_js__WEBPACK_IMPORTED_MODULE_6__/* .realPath */ .Ye)(folder));
    if (root === null || root === folder)
        return root;
    return (await isIgnoredByGit(root, [folder])) ? null : root;
}
/** Untracked files that are not ignored. */
function listNewFiles(root, skippedFolders, ...flags) {
    const excludes = skippedFolders.map((name) => `--exclude=${name}/`);
    const untracked = ['--others', '--exclude-standard', ...excludes];
    return gitNames(root, ['ls-files', '-z', ...flags, ...untracked]);
}
/** The tracked files too. */
async function listFiles(root, skippedFolders) {
    return [...new Set(await listNewFiles(root, skippedFolders, '--cached'))];
}
/** What git does not track below `folder`, ignored or not; a wholly untracked folder once. */
function listUntracked(folder) {
    return gitNames(folder, ['ls-files', '-z', '--others', '--directory']);
}
async function uncommittedChanges(root) {
    const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=normal'];
    return (await gitNames(root, [...IN_PIECES, 'status', ...flags])).map((entry) => ({
        path: entry.slice(3).replace(/\/$/, ''),
        tracked: !entry.startsWith('??'),
    }));
}
async function isIgnoredByGit(root, files) {
    return (await tryGit(root, ['check-ignore', '--', ...files])).exitCode === 0;
}
/** The remote's default branch, else a local one with a usual name, else the current one. */
async function defaultBranch(root) {
    const answer = (...args) => gitLine(root, args);
    const remote = await answer('symbolic-ref', '--quiet', '--short', 'refs/remotes/origin/HEAD');
    const usual = ['refs/heads/main', 'refs/heads/master'];
    return (remote?.replace(/^origin\//, '') ||
        (await answer('for-each-ref', '--format=%(refname:short)', ...usual)) ||
        answer('branch', '--show-current'));
}


/***/ }),

/***/ 24634:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cargoCheck: () => (/* binding */ cargoCheck)
/* harmony export */ });
/* harmony import */ var _ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31371);
/* harmony import */ var _ecosystems_rust_from_toolchain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92640);
/* harmony import */ var _ecosystems_rust_messages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79794);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32812);




const cargoCheck = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_3__/* .defineTool */ .uO)({
    name: 'cargo check',
    reportedAs: 'cargo',
    phase: 'types',
    about: 'In every Rust project.',
    from: _ecosystems_rust_from_toolchain_js__WEBPACK_IMPORTED_MODULE_1__/* .withCargo */ .B,
    reads: /\.rs$/,
    plan: ({ project }) => ({
        reason: 'every crate must compile',
        files: null,
        args: () => ['check', '--message-format=json', ...(0,_ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_0__.targetFlags)(project)],
        byHand: () => ['check', ...(0,_ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_0__.targetFlags)(project)],
        transcript: _ecosystems_rust_messages_js__WEBPACK_IMPORTED_MODULE_2__/* .cargoTranscript */ .N,
        ran: [0, 101],
        read(output) {
            const all = (0,_ecosystems_rust_messages_js__WEBPACK_IMPORTED_MODULE_2__/* .compilerFindings */ .k)(output, (0,_ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_0__.workspaceOf)(project).folder);
            // The lint phase reports the compiler's warnings.
            return { findings: all.filter(({ severity }) => severity === 'error') };
        },
    }),
});


/***/ }),

/***/ 25596:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cargoLlvmCov: () => (/* binding */ cargoLlvmCov),
/* harmony export */   startMeasuring: () => (/* binding */ startMeasuring)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var shell_quote__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26591);
/* harmony import */ var _ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31371);
/* harmony import */ var _ecosystems_rust_from_toolchain_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(92640);
/* harmony import */ var _formats_coverage_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19540);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32812);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(96768);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(22155);
/* harmony import */ var _system_files_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(31650);









const cargoLlvmCov = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_5__/* .defineTool */ .uO)({
    name: 'cargo-llvm-cov',
    phase: 'tests',
    about: 'Measures Rust tests, where it is installed.',
    from: _ecosystems_rust_from_toolchain_js__WEBPACK_IMPORTED_MODULE_3__/* .withCargo */ .B,
});
/**
 * Null without cargo-llvm-cov. Its own way of running tests leaves out doc tests, so it only sets
 * up the plain `cargo test` and reports on that.
 */
async function startMeasuring(project, cargo, { toolbox, runner, scratch }) {
    const isInstalled = (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_6__/* .findProgram */ .Kp)('cargo-llvm-cov', toolbox.env) ??
        (0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_6__/* .findProgram */ .Kp)('cargo-llvm-cov', { PATH: node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(cargo.argv[0] ?? '') });
    if (!isInstalled)
        return null;
    const env = {
        ...cargo.env,
        // Builds with counters would push out the plain ones.
        CARGO_TARGET_DIR: node_path__WEBPACK_IMPORTED_MODULE_0___default().join(cargo.env?.CARGO_TARGET_DIR ?? scratch, 'qc-coverage'),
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
        toolbox.notify(`cargo-llvm-cov measured no coverage in ${project.id}: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_8__/* .firstLine */ .TM)(/^error.*/m.exec(stderr)?.[0] ?? stderr)}`);
        return null;
    };
    const settings = outputOf(await start('show-env'));
    if (settings === null)
        return null;
    for (const [, name = '', value = ''] of settings.matchAll(/^(\w+)=(.*)$/gm))
        env[name] = value.startsWith("'")
            ? (0,shell_quote__WEBPACK_IMPORTED_MODULE_1__.parse)(value)
                .filter((word) => typeof word === 'string')
                .join('')
            : value;
    if (outputOf(await start('clean', '--workspace')) === null)
        return null;
    return {
        env,
        async report() {
            const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scratch, 'lcov.info');
            const report = ['report', '--lcov', '--output-path', file];
            // Older versions report on the whole workspace, and refuse the flag that newer ones need for that.
            const scoped = await start(...report, ...(0,_ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_2__.workspaceOf)(project).scope);
            const finished = scoped.stderr.includes('invalid option') ? await start(...report) : scoped;
            const lcov = outputOf(finished) !== null && (0,_system_files_js__WEBPACK_IMPORTED_MODULE_7__/* .readText */ .yR)(file);
            return lcov ? withOwnTotals(lcov) : undefined;
        },
    };
}
/** LLVM counts a line once for each function on it, so its totals differ from a count of its lines. */
function withOwnTotals(lcov) {
    return lcov
        .split(/(?<=^end_of_record)$/m)
        .filter((record) => record.trim())
        .flatMap((record) => (0,_formats_coverage_js__WEBPACK_IMPORTED_MODULE_4__/* .parseLcov */ .gD)(record).map((file) => ({
        ...file,
        total: Number(/^LF:(\d+)/m.exec(record)?.[1] ?? file.total),
        covered: Number(/^LH:(\d+)/m.exec(record)?.[1] ?? file.covered),
    })));
}


/***/ }),

/***/ 96962:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  cargoTest: () => (/* binding */ cargoTest)
});

// EXTERNAL MODULE: ./src/ecosystems/rust/affected.ts
var affected = __webpack_require__(64634);
// EXTERNAL MODULE: ./src/ecosystems/rust/cargo.ts + 1 modules
var rust_cargo = __webpack_require__(31371);
// EXTERNAL MODULE: ./src/ecosystems/rust/from-toolchain.ts
var from_toolchain = __webpack_require__(92640);
// EXTERNAL MODULE: ./src/ecosystems/rust/messages.ts
var messages = __webpack_require__(79794);
// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(22630);
// EXTERNAL MODULE: ./src/kit/rounds.ts
var kit_rounds = __webpack_require__(50463);
// EXTERNAL MODULE: ./src/model/outcome.ts
var outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/ecosystems/rust/test-output.ts
var test_output = __webpack_require__(83582);
;// CONCATENATED MODULE: ./src/ecosystems/rust/resume.ts
// Runs the rest of a test program after a test has aborted, overflowed its stack or exited.





const isDocTest = ({ title }) => title === undefined;
const endOf = ({ complaint, ending }) => [complaint.slice(-1000), ending && `(${ending})`].filter(Boolean).join('\n');
/** For a failure that is no single test's, as of a program with `harness = false`. */
const asOneTest = (program) => ({
    name: `test program ${program.name}`,
    path: program.source,
    status: 'failed',
    message: endOf(program),
});
async function resumeProgram(program, alone, again) {
    const culprits = [];
    for (let run = alone;;) {
        const [listing] = run.listings;
        const records = [...culprits, ...(listing?.records ?? [])];
        if (!listing?.hasDied)
            return { records, isWhole: listing !== undefined };
        const { unfinished } = listing;
        if (!unfinished || culprits.length === kit_rounds/* MOST_DEATHS */.u)
            return { records, isWhole: false };
        culprits.push({
            ...unfinished,
            path: unfinished.path ?? program.source,
            status: 'failed',
            message: `${endOf(run.programs[0] ?? program)}\nIt ended the test process.`,
        });
        run = await again(program, culprits.map(({ name }) => name));
    }
}
/** A test that failed in either run has failed. */
function withEarlierFailures(records, { records: earlier }) {
    const failures = new Map(earlier.filter(outcome/* hasFailed */.WN).map((record) => [record.name, record]));
    return records.map((record) => (0,outcome/* hasFailed */.WN)(record) ? record : (failures.get(record.name) ?? record));
}
/** Every test of the run, and every failure that the listings do not show. */
async function resumePrograms({ listings, programs }, again) {
    const dead = listings.filter(({ hasDied }) => hasDied);
    const ended = listings.filter(({ hasDied }) => !hasDied);
    const records = ended.flatMap((listing) => listing.records);
    const failing = programs.filter((program) => program.hasFailed);
    const shown = ended.filter((listing) => listing.records.some((record) => (0,outcome/* hasFailed */.WN)(record) && !isDocTest(record)));
    if (dead.length === 0 && failing.length <= shown.length)
        return { records, isWhole: true };
    let isWhole = true;
    // A program that exits with 0 half way has not failed, for all that cargo knows.
    for (const program of [...failing, ...programs.filter((each) => !each.hasFailed)]) {
        if (!program.hasFailed && dead.length === 0)
            break;
        const alone = await again(program, []);
        const [listing] = alone.listings;
        const at = dead.findIndex(({ announced }) => announced === listing?.announced);
        const [first] = at !== -1 && (listing?.hasDied || program.ending) ? dead.splice(at, 1) : [];
        if (first) {
            const resumed = await resumeProgram(program, alone, again);
            records.push(...withEarlierFailures(resumed.records, first));
            isWhole &&= resumed.isWhole;
        }
        // It has no listing, dies only on several threads, or dies after its last test.
        if (program.hasFailed && (!listing || (program.ending && !listing.hasDied)))
            records.push(asOneTest(program));
    }
    return {
        records: [...records, ...dead.flatMap((listing) => listing.records)],
        isWhole: isWhole && dead.length === 0,
    };
}
const RUN_TESTS = ['test', '--message-format=json', '--no-fail-fast'];
/** A program with its own harness may refuse arguments, so the thread count goes by variable. */
const alone = ({ flags }, skipped) => ({
    args: () => [
        ...RUN_TESTS,
        ...flags,
        ...(skipped.length > 0
            ? ['--', '--exact', ...skipped.flatMap((name) => ['--skip', name])]
            : []),
    ],
    env: () => ({ RUST_TEST_THREADS: '1' }),
});
async function runAllPrograms(start, cargo, project, context) {
    const declared = (0,test_output/* testFunctions */.K)(project);
    const read = (output) => (0,test_output/* readCargoTest */.X)(output, (0,rust_cargo.workspaceOf)(project).folder, declared);
    const locate = () => Promise.resolve(cargo);
    const rounds = new kit_rounds/* Rounds */.I(start, context);
    const { records, isWhole } = await resumePrograms(await rounds.run({ locate }, read), (program, skipped) => rounds.run({ locate, ...alone(program, skipped) }, read));
    const lost = isWhole ? undefined : 'cargo lost a test program before all of its tests had run';
    return rounds.conclude((0,test_run/* testOutcome */.BD)(records), lost);
}

// EXTERNAL MODULE: ./src/kit/tool.ts
var tool = __webpack_require__(32812);
// EXTERNAL MODULE: ./src/tools/cargo-llvm-cov.ts
var cargo_llvm_cov = __webpack_require__(25596);
;// CONCATENATED MODULE: ./src/tools/cargo-test.ts







const cargoTest = (0,tool/* defineTool */.uO)({
    name: 'cargo test',
    reportedAs: 'cargo',
    phase: 'tests',
    about: 'In every Rust project: unit, integration and doc tests.',
    from: from_toolchain/* withCargo */.B,
    reads: /\.rs$/,
    plan({ project }) {
        const { scope } = (0,rust_cargo.workspaceOf)(project);
        return {
            reason: 'unit, integration and doc tests',
            files: null,
            args: () => [...RUN_TESTS, ...scope],
            reportEnv: { INSTA_UPDATE: 'no' },
            byHand: (failed) => ['test', '--no-fail-fast', ...scope, ...testFilter(failed)],
            transcript: messages/* cargoTranscript */.N,
            ran: [0, 101],
            async run(run, context) {
                const cargo = await (0,rust_cargo.locateCargo)(project, context.toolbox);
                const measurement = context.selection
                    ? null
                    : await (0,cargo_llvm_cov.startMeasuring)(project, cargo, context);
                const env = measurement?.env ?? cargo.env;
                const outcome = await runAllPrograms(run, { ...cargo, env }, project, context);
                const coverage = outcome.skipped ? undefined : await measurement?.report();
                return { ...outcome, coverage, partial: (0,affected/* affectedCrates */.T)(project) !== null || undefined };
            },
        };
    },
});
/** Cargo takes one filter in every version, and a doc test's name moves with its line. */
function testFilter({ tests: [test, ...more] }) {
    return test?.title && more.length === 0 ? [test.name] : [];
}


/***/ }),

/***/ 24210:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   clippy: () => (/* binding */ clippy),
/* harmony export */   parseClippy: () => (/* binding */ parseClippy)
/* harmony export */ });
/* harmony import */ var _ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31371);
/* harmony import */ var _ecosystems_rust_from_toolchain_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(92640);
/* harmony import */ var _ecosystems_rust_messages_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(79794);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32812);




const clippy = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_3__/* .defineTool */ .uO)({
    name: 'clippy',
    phase: 'lint',
    about: 'In every Rust project, with the lint levels that the crates set.',
    from: (0,_ecosystems_rust_from_toolchain_js__WEBPACK_IMPORTED_MODULE_1__/* .rustComponent */ .o)('clippy', 'clippy'),
    reads: /\.rs$/,
    config: ['{.,}clippy.toml'],
    plan: ({ project }) => ({
        reason: 'with the lint levels that the crates set',
        seesAcrossFiles: true,
        files: null,
        args: () => ['--message-format=json', ...(0,_ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_0__.targetFlags)(project)],
        byHand: () => (0,_ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_0__.targetFlags)(project),
        transcript: _ecosystems_rust_messages_js__WEBPACK_IMPORTED_MODULE_2__/* .cargoTranscript */ .N,
        ran: [0, 101],
        read: (output) => parseClippy(output, (0,_ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_0__.workspaceOf)(project).folder),
        async fix(fix, ignoredRules, context) {
            const command = (0,_ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_0__.compilerFix)('clippy', project, ignoredRules, context);
            if (command)
                await fix(command);
        },
    }),
});
function parseClippy(output, workspace) {
    const all = (0,_ecosystems_rust_messages_js__WEBPACK_IMPORTED_MODULE_2__/* .compilerFindings */ .k)(output, workspace);
    const findings = all.filter(({ rule, severity }) => severity !== 'error' || !/^(E\d+|rustc)$/.test(rule));
    return {
        findings,
        stopped: findings.length < all.length ? 'could not analyse code that does not compile' : undefined,
    };
}


/***/ }),

/***/ 72342:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseRustfmt: () => (/* binding */ parseRustfmt),
/* harmony export */   rustfmt: () => (/* binding */ rustfmt)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(31371);
/* harmony import */ var _ecosystems_rust_from_toolchain_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(92640);
/* harmony import */ var _kit_line_endings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36861);
/* harmony import */ var _kit_source_text_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96547);
/* harmony import */ var _kit_tool_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(32812);






const rustfmt = (0,_kit_tool_js__WEBPACK_IMPORTED_MODULE_5__/* .defineTool */ .uO)({
    name: 'rustfmt',
    phase: 'lint',
    formats: 'only',
    about: 'In every Rust project. With no config, an unformatted file is a warning.',
    from: (0,_ecosystems_rust_from_toolchain_js__WEBPACK_IMPORTED_MODULE_2__/* .rustComponent */ .o)('fmt', 'rustfmt'),
    reads: /\.rs$/,
    config: ['{,.}rustfmt.toml'],
    silencers: /^\s*(#!?\[rustfmt::skip)/g,
    plan({ project, config }) {
        const scope = (0,_ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_1__.workspaceOf)(project).scope.length > 0 ? ['--all'] : [];
        return {
            reason: config ? undefined : 'no rustfmt config, so unformatted files are warnings',
            files: null,
            // --verbose names each file, which proves that it looked.
            args: () => [...scope, '--', '--check', '--verbose', '--color=never'],
            byHand: () => [...scope, '--', '--check'],
            ran: [0, 1],
            async run(run) {
                // By default, rustfmt keeps the line endings that it finds.
                const isStrict = config && project.scope.read(config.file)?.includes('newline_style');
                const files = isStrict ? [...(await (0,_kit_line_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .convertedFiles */ .cx)(project, '.rs'))] : [];
                const converted = new Set(files.map((file) => node_path__WEBPACK_IMPORTED_MODULE_0___default().join(project.folder, file)));
                return run({
                    read: (output) => parseRustfmt(output, config ? 'error' : 'warning', converted),
                });
            },
            async fix(fix, _, context) {
                // --all would also format path dependencies outside the repository.
                const members = scope.length > 0 ? await (0,_ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_1__.memberFlags)(project, context) : [];
                await fix({ staysHome: true, args: () => [(0,_ecosystems_rust_cargo_js__WEBPACK_IMPORTED_MODULE_1__.manifestInCopy)(project, context), ...members] });
            },
        };
    },
});
/** `converted` are the files whose line endings are only the checkout's. */
function parseRustfmt({ stdout, stderr }, severity, converted = new Set()) {
    const files = new Set([...stdout.matchAll(/^Diff in (.+?)(?: at line |:)\d+:$/gm)].map(([, file = '']) => node_path__WEBPACK_IMPORTED_MODULE_0___default().normalize(file)));
    const withOtherEndings = [...stdout.matchAll(/^Incorrect newline style in (.+)$/gm)].map(([, file = '']) => node_path__WEBPACK_IMPORTED_MODULE_0___default().normalize(file));
    for (const file of withOtherEndings)
        if (!converted.has(file))
            files.add(file);
    const findings = [...files].map((file) => (0,_kit_source_text_js__WEBPACK_IMPORTED_MODULE_4__/* .unformatted */ .e1)(file, 'rustfmt', severity));
    if (/^error/im.test(stderr))
        return { findings, stopped: 'could not read every file' };
    if (!/^Formatting .*\.rs$/m.test(stdout))
        throw new Error('it checked no file');
    return { findings, excused: withOtherEndings.length > 0 };
}


/***/ })

};
