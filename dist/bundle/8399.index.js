export const id = 8399;
export const ids = [8399];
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

/***/ 8399:
/***/ ((module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.a(module, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   originOfScript: () => (/* binding */ originOfScript),
/* harmony export */   scriptSteps: () => (/* binding */ scriptSteps),
/* harmony export */   scriptsOf: () => (/* binding */ scriptsOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var shell_quote__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(26591);
/* harmony import */ var _ecosystems_node_index_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88054);
/* harmony import */ var _ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(70889);
/* harmony import */ var _ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50865);
/* harmony import */ var _kit_tool_facts_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(85110);
/* harmony import */ var _system_command_line_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(22155);
/* harmony import */ var _system_environment_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(69364);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69145);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(72998);
/* harmony import */ var _system_text_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(36290);
/* harmony import */ var _tools_registry_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(64988);
/* harmony import */ var _script_variables_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(15395);













const NEEDS_SHELL = /^(cd|pushd|export|set|source|\.|if|for|while|case|exec|trap|unset)$/;
const DOES_NOTHING = /^(echo|exit|true|:)$/;
const DEEPEST_NESTING = 8;
const NODE_TOOLS = (await (0,_tools_registry_js__WEBPACK_IMPORTED_MODULE_10__/* .toolsOf */ .F)(_ecosystems_node_index_js__WEBPACK_IMPORTED_MODULE_2__/* .node */ .r.name)).filter(({ from }) => from.ecosystem === _ecosystems_node_index_js__WEBPACK_IMPORTED_MODULE_2__/* .node */ .r);
const RUNNERS = NODE_TOOLS.filter((tool) => tool.isStartedBy !== undefined);
/** A runner may have a second program, with an underscore, that starts no further process. */
const plainName = (word) => word.startsWith('_') && RUNNERS.some(({ name }) => `_${name}` === word) ? word.slice(1) : word;
const isWrappable = (word) => ['npm', 'pnpm', 'yarn', 'cross-env'].includes(word) ||
    word.includes('node_modules/.bin/') ||
    RUNNERS.some((runner) => (0,_kit_tool_facts_js__WEBPACK_IMPORTED_MODULE_12__/* .programsOf */ .h)(runner).includes(plainName(word)));
const RUNNER_ENTRY = new RegExp(`node_modules/(.*/)?_?(${RUNNERS.map(({ name }) => (0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_8__/* .escapeRegExp */ .Nt)(name)).join('|')})(\\.m?js)?$`);
/**
 * The steps of a script, with its pre and post scripts and those it calls.
 * Null when it takes a real shell: pipes, redirection, substitution or a change of folder.
 */
function scriptSteps(scripts, name, depth = 0, passed) {
    if (depth > DEEPEST_NESTING)
        return null;
    const steps = [];
    for (const part of [`pre${name}`, name, `post${name}`]) {
        const commands = splitCommands((Object.hasOwn(scripts, part) && scripts[part]) || '', passed?.env);
        if (!commands)
            return null;
        for (const [index, command] of commands.entries()) {
            const isLast = part === name && index === commands.length - 1;
            const words = [...command.words, ...(isLast && passed ? passed.args : [])];
            const step = toStep(words, {
                ...passed,
                globs: [...command.globs, ...(passed?.globs ?? [])],
            });
            const expanded = NEEDS_SHELL.test(step.program) ? null : expandCalls(scripts, step, depth);
            if (!expanded)
                return null;
            steps.push(...expanded);
        }
    }
    return steps.filter(({ program }) => program && !DOES_NOTHING.test(program));
}
/** Null where only the script's own shell knows a value. */
function withValues(script, passed = {}) {
    if (!script.includes('$'))
        return script;
    const env = { ...(0,_system_environment_js__WEBPACK_IMPORTED_MODULE_6__/* .auditedEnvironment */ .C1)(process.env), CI: 'true', ...passed };
    const names = [];
    const line = (0,_script_variables_js__WEBPACK_IMPORTED_MODULE_11__/* .expandVariables */ .i)(script, (name) => {
        names.push(name);
        return Object.hasOwn(env, name) ? env[name] : '';
    });
    const isSetLater = (name) => new RegExp(`(^|[;&])\\s*(\\w+=\\S*\\s+)*${name}=\\S*\\s*(;|&&)`).test(script);
    return names.some(isSetLater) ? null : line;
}
function splitCommands(script, passed) {
    if (/`|\$\(|\$\{?npm_|\$\{(?!\w+\})/.test(script))
        return null;
    // The gate judges failures itself, so a script's way of hiding them is dropped.
    const line = withValues(script.replace(/\|\|\s*(true|:|exit 0)\s*(?=$|&&|;)/g, ''), passed);
    if (line === null)
        return null;
    let current = { words: [], globs: [] };
    const commands = [current];
    for (const token of (0,shell_quote__WEBPACK_IMPORTED_MODULE_1__.parse)((0,_system_command_line_js__WEBPACK_IMPORTED_MODULE_5__/* .keepingWindowsPaths */ .nu)(line))) {
        if (typeof token === 'string')
            current.words.push(token);
        else if ('comment' in token)
            break;
        else if (token.op === 'glob') {
            current.words.push(token.pattern);
            if (!new RegExp(`["']\\S*${(0,_system_scrub_js__WEBPACK_IMPORTED_MODULE_8__/* .escapeRegExp */ .Nt)(token.pattern)}`).test(line))
                current.globs.push(token.pattern);
        }
        else if (token.op === '&&' || token.op === ';')
            commands.push((current = { words: [], globs: [] }));
        else
            return null;
    }
    return commands;
}
function toStep(words, inherited) {
    const [first = '', ...rest] = words;
    const again = (remaining, more = {}) => toStep(remaining, { ...inherited, ...more });
    const [, variable, value = ''] = /^([A-Za-z_]\w*)=(.*)$/s.exec(first) ?? [];
    if (variable)
        return again(rest, { env: { ...inherited.env, [variable]: value } });
    const program = first.includes('node_modules/')
        ? node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.parse(first).name.replace(/^_/, '')
        : plainName(first);
    if (['cross-env', 'env', 'npx', 'bunx'].includes(program) && !rest[0]?.startsWith('-'))
        return again(rest);
    if ((0,_ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_4__/* .isManager */ .k3)(program) && rest[0] === 'exec')
        return again(rest.slice(rest[1] === '--' ? 2 : 1));
    const wrapped = rest.findIndex(isWrappable);
    if (wrapped !== -1 && NODE_TOOLS.some((tool) => tool.wrapsRunner && tool.name === program)) {
        return again(rest.slice(wrapped), {
            wrapper: { program, args: rest.slice(0, wrapped).filter((word) => word !== '--') },
        });
    }
    const entry = rest.findIndex((word) => RUNNER_ENTRY.test(word));
    if (program === 'node' && entry !== -1)
        return again(rest.slice(entry), { nodeFlags: rest.slice(0, entry) });
    return { globs: [], env: {}, nodeFlags: [], ...inherited, program, args: rest };
}
function expandCalls(scripts, step, depth) {
    const call = (name, args) => scriptSteps(scripts, name, depth + 1, { ...step, args });
    const callAll = (names) => {
        const called = names.map((name) => call(name, []));
        return called.includes(null) ? null : called.flatMap((steps) => steps ?? []);
    };
    if (['run-s', 'run-p', 'npm-run-all'].includes(step.program)) {
        const patterns = step.args.filter((word) => !word.startsWith('-'));
        const matching = (pattern) => Object.keys(scripts).filter((name) => new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '[^:]*')}$`).test(name));
        return patterns.some((pattern) => matching(pattern).length === 0)
            ? null
            : callAll(patterns.flatMap(matching));
    }
    if (!(0,_ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_4__/* .isManager */ .k3)(step.program) || (0,_ecosystems_node_toolchain_js__WEBPACK_IMPORTED_MODULE_4__/* .runsInWorkspaces */ .C$)(step))
        return [step];
    const end = step.args.includes('--') ? step.args.indexOf('--') : step.args.length;
    const words = step.args.filter((word, at) => at > end || !['-s', '--silent', '--if-present', '--'].includes(word));
    const isRun = words[0] === 'run' || words[0] === 'run-script';
    const [name = '', ...args] = isRun ? words.slice(1) : words;
    // pnpm runs every script that a /pattern/ matches.
    const pattern = step.program === 'pnpm' && /^\/(.+)\/$/.exec(name)?.[1];
    // Only pnpm can say what is wrong with a pattern that is more than words.
    if (pattern)
        return /^\^?([\w:|-]|\.[*+]?)*\$?$/.test(pattern)
            ? callAll(Object.keys(scripts).filter((script) => new RegExp(pattern).test(script)))
            : null;
    const isBunTest = step.program === 'bun' && !isRun && name === 'test';
    if (Object.hasOwn(scripts, name) && !isBunTest)
        return call(name, args);
    const isTool = NODE_TOOLS.some((tool) => tool.name === name);
    return [isTool ? { ...step, program: name, args } : step];
}
const scriptsIn = (scope, folder) => (0,_script_variables_js__WEBPACK_IMPORTED_MODULE_11__/* .placedIn */ .T)((0,_ecosystems_node_package_json_js__WEBPACK_IMPORTED_MODULE_3__/* .readPackageJson */ .jJ)(scope, folder).scripts, node_path__WEBPACK_IMPORTED_MODULE_0___default().join(scope.root, folder));
/** Reads the scripts of the package in a folder of the repository, when they are first asked for. */
function scriptsOf(scope, folder) {
    let scripts;
    return {
        steps: (name) => scriptSteps((scripts ??= scriptsIn(scope, folder)), name),
        starting: (tool) => stepsStarting(tool, scope, folder),
    };
}
function originOfScript(scope, folder, script) {
    const file = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'package.json');
    const text = scope.read(file) ?? '';
    const start = Math.max(text.search(/"scripts"\s*:/), 0);
    return { file, line: (0,_system_text_js__WEBPACK_IMPORTED_MODULE_9__/* .lineAt */ .mh)(text, text.indexOf(`"${script}"`, start)) };
}
/** Those of each script in a folder that has any, shortest name first. */
function stepsByScript(tool, scope, folder, names) {
    const scripts = scriptsIn(scope, folder);
    return Object.keys(scripts)
        .filter((name) => names.test(name))
        .sort((a, b) => a.length - b.length)
        .map((script) => (scriptSteps(scripts, script) ?? [])
        .filter(({ program }) => (0,_kit_tool_facts_js__WEBPACK_IMPORTED_MODULE_12__/* .programsOf */ .h)(tool).includes(program))
        .map((step) => ({ ...step, script, origin: originOfScript(scope, folder, script) })))
        .filter((steps) => steps.length > 0);
}
function stepsStarting(tool, scope, own) {
    if (!tool.scripts)
        return [];
    if (!tool.anyProject)
        return stepsByScript(tool, scope, own, tool.scripts)[0] ?? [];
    // A package above may cover this folder too, and CI may call a script of any name.
    const all = (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_7__/* .upFrom */ .c9)(own).flatMap((folder) => stepsByScript(tool, scope, folder, /./).flat());
    const checking = all.filter(({ args }) => args.some((word) => tool.checkFlag?.test(word)));
    return checking.length > 0 ? checking : all.filter(({ script }) => tool.scripts?.test(script));
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 15395:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ placedIn),
/* harmony export */   i: () => (/* binding */ expandVariables)
/* harmony export */ });
// Expands the variables of a package script as its shell would.
const VARIABLE = String.raw `\$(?:(\w+)|\{(\w+)\})`;
const QUOTED_OR_VARIABLE = new RegExp(String.raw `\\.|'[^']*'|"(?:\\.|[^"\\])*"|${VARIABLE}`, 'gs');
const ESCAPED_OR_VARIABLE = new RegExp(String.raw `\\.|${VARIABLE}`, 'gs');
const IN_ASSIGNMENT = /(^|[\s;&])\w+=\S*$/;
const escaped = (word) => word.replace(/[\s"'`$\\;&|<>()#]/g, '\\$&');
/** Gives a line with the same meaning. A variable for which `valueOf` has nothing stays. */
function expandVariables(line, valueOf) {
    const inQuotes = (text, name, braced) => {
        const variable = name ?? braced;
        return (variable && valueOf(variable)?.replace(/["`$\\]/g, '\\$&')) ?? text;
    };
    return line.replace(QUOTED_OR_VARIABLE, (text, name, braced, at) => {
        if (text.startsWith('"'))
            return text.replace(ESCAPED_OR_VARIABLE, inQuotes);
        const variable = name ?? braced;
        const value = variable && valueOf(variable);
        if (value === undefined)
            return text;
        return IN_ASSIGNMENT.test(line.slice(0, at))
            ? escaped(value)
            : value.split(/\s+/).map(escaped).join(' ');
    });
}
/** The scripts as they read in their folder, which in a copy of the base is not where qc stands. */
function placedIn(scripts, folder) {
    const valueOf = (name) => (/^(PWD|INIT_CWD)$/.test(name) ? folder : undefined);
    return Object.fromEntries(Object.entries(scripts).map(([name, line = '']) => [name, expandVariables(line, valueOf)]));
}


/***/ }),

/***/ 70889:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   cp: () => (/* binding */ dependencyNames),
/* harmony export */   fr: () => (/* binding */ dependsOn),
/* harmony export */   jJ: () => (/* binding */ readPackageJson),
/* harmony export */   wl: () => (/* binding */ runsUnbundled)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(58992);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);



function stringsOf(table) {
    return Object.fromEntries(Object.entries((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)(table)).map(([key, value]) => [key, (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asString */ .oJ)(value) ?? '']));
}
function readPackageJson(scope, folder) {
    let fields = {};
    let broken = null;
    try {
        fields = (0,_formats_json_js__WEBPACK_IMPORTED_MODULE_1__/* .asTable */ .fO)(JSON.parse(scope.read(node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.join(folder, 'package.json')) ?? '{}'));
    }
    catch (error) {
        broken = (0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error);
    }
    const dependencies = { ...stringsOf(fields.dependencies), ...stringsOf(fields.devDependencies) };
    return { fields, broken, scripts: stringsOf(fields.scripts), dependencies };
}
function dependsOn(project, name) {
    return name in project.manifest.dependencies || name in project.workspace.manifest.dependencies;
}
/** Its own and its workspace's. */
const dependencyNames = (project) => Object.keys({ ...project.workspace.manifest.dependencies, ...project.manifest.dependencies });
const TRANSPILERS = /^(vite|vitest|webpack|rollup|rolldown|esbuild|parcel|next|nuxt|astro|svelte|vue|react|react-native|tsx|tsup|unbuild|typescript|browserify|babel-.*|@babel\/.*|@swc\/.*|@types\/bun)$/;
/** Whether Node runs the files as they are, so that its rules for imports and globals hold. */
function runsUnbundled(project) {
    return (!dependencyNames(project).some((name) => TRANSPILERS.test(name)) &&
        !project.sources.some((file) => file.endsWith('.html')));
}


/***/ })

};
