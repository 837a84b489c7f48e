export const id = 439;
export const ids = [439];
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

/***/ 86748:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ docComments),
/* harmony export */   z: () => (/* binding */ linesAbove)
/* harmony export */ });
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96768);
/* harmony import */ var _scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86370);
/* harmony import */ var _syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2211);
/* harmony import */ var _focus_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(98895);
/* harmony import */ var _source_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(78588);





const GENERATED = /^\W*(Code generated .* DO NOT EDIT|@generated)/m;
/** The comments and attributes that stand directly above a node. */
function linesAbove(node, isPreamble) {
    const above = node.previousNamedSibling;
    const isTrailing = above?.previousNamedSibling?.endPosition.row === above?.startPosition.row &&
        above?.startPosition.column !== node.startPosition.column;
    const touches = above && above.endPosition.row >= node.startPosition.row - (above.text.endsWith('\n') ? 0 : 1);
    return touches && !isTrailing && isPreamble.test(above.type)
        ? [...linesAbove(above, isPreamble), above]
        : [];
}
function docComments(project, required, convention) {
    const files = project.sources.filter((file) => file.endsWith(convention.ending) && !(0,_scope_file_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .isTest */ .Nu)(file));
    if (required.every((kind) => kind === 'modules') || files.length === 0)
        return null;
    return {
        phase: 'docs',
        tool: convention.grammar,
        reason: 'what docs.require names needs a doc comment',
        preview: [`read the doc comments of <${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .plural */ .LS)(files.length, 'file')}>`],
        async run({ runner }) {
            const parse = await (0,_syntax_tree_sitter_js__WEBPACK_IMPORTED_MODULE_1__/* .parserFor */ .D9)(convention.grammar);
            const findings = [];
            for (const file of (0,_focus_js__WEBPACK_IMPORTED_MODULE_4__/* .inFocus */ .U)(project, files)) {
                const text = (0,_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readSource */ .o$)(project, file);
                if (text === null)
                    findings.push((0,_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .tooLarge */ .g$)(file));
                else if (!GENERATED.test(text.slice(0, 2000))) {
                    const missing = parse(text, (root) => convention.undocumented(root, text));
                    findings.push(...missing
                        .filter(({ kind }) => required.includes(kind))
                        .map((item) => (0,_source_text_js__WEBPACK_IMPORTED_MODULE_2__/* .missingDocstring */ .MY)(file, item)));
                }
                await runner.checkpoint('Reading the doc comments');
            }
            return { findings };
        },
    };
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

/***/ 29639:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LE: () => (/* binding */ TreeCopier),
/* harmony export */   l6: () => (/* binding */ NestedTooDeeply),
/* harmony export */   qw: () => (/* binding */ DEEPEST_NESTING)
/* harmony export */ });
/* harmony import */ var _tree_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(70499);

/** Byte offsets. A subtree's children lie just before it. */
const SUBTREE = {
    slot: 8,
    padding: 4,
    size: 16,
    children: 36,
    symbol: 40,
    flags: 44,
    production: 66,
};
const INLINE = { symbol: 1, padding: 6, size: 7 };
const LANGUAGE = { longestRule: 36, fieldSlices: 64, fieldEntries: 68, aliases: 84 };
/** An inline subtree has its other flags one bit further up. */
const FLAG = { inline: 1, visible: 1, extra: 4 };
const ERROR_SYMBOL = 0xffff;
const DEEPEST_NESTING = 1000;
class NestedTooDeeply extends Error {
}
class TreeCopier {
    constructor(language, memory) {
        this.language = language;
        this.memory = memory;
        this.tree = new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .Tree */ .P('');
        this.productions = [];
        /** In bytes of UTF-16. */
        this.offset = 0;
        this.depth = 0;
        this.errors = { type: 'ERROR', isComment: false, nodes: [] };
        [this.bytes, this.halves, this.words] = this.views();
        const byType = new Map([['ERROR', this.errors]]);
        this.kinds = Array.from(language.types, (type, symbol) => {
            if (!language.nodeTypeIsNamed(symbol))
                return undefined;
            const isComment = /^((line|block|html)_)?comment$/.test(type);
            return byType.get(type) ?? byType.set(type, { type, isComment, nodes: [] }).get(type);
        });
        this.distinctKinds = [...byType.values()];
    }
    copy({ rootNode }, text) {
        // Growing the memory detaches the views.
        if (this.bytes.length === 0)
            [this.bytes, this.halves, this.words] = this.views();
        const tree = (this.tree = new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .Tree */ .P(text));
        const holder = tree.root;
        [this.offset, this.depth] = [0, 0];
        try {
            this.visit(rootNode.id, 0, '', holder);
        }
        finally {
            for (const kind of this.distinctKinds) {
                if (kind.nodes.length === 0)
                    continue;
                tree.index.set(kind.type, kind.nodes);
                kind.nodes = [];
            }
        }
        if (this.offset !== rootNode.endIndex * 2)
            throw new Error("the parser's memory is not laid out as this release of qc expects");
        tree.root = holder.children[0] ?? holder;
        if (rootNode.hasError)
            tree.firstErrorLine = firstError(rootNode).startPosition.row + 1;
        return tree;
    }
    views() {
        const { buffer } = this.memory;
        return [new Uint8Array(buffer), new Uint16Array(buffer), new Uint32Array(buffer)];
    }
    /** Moves `offset` past the subtree. */
    visit(slot, alias, field, parent) {
        const { bytes, halves, words } = this;
        const pointer = words[slot >>> 2];
        if (pointer & FLAG.inline) {
            const start = this.offset + bytes[slot + INLINE.padding];
            this.offset = start + bytes[slot + INLINE.size];
            if (alias !== 0 || (pointer >>> 1) & FLAG.visible)
                this.add(alias || bytes[slot + INLINE.symbol], field, parent, start, this.offset);
            return;
        }
        const start = this.offset + words[(pointer + SUBTREE.padding) >>> 2];
        const end = start + words[(pointer + SUBTREE.size) >>> 2];
        if (alias !== 0 || words[(pointer + SUBTREE.flags) >>> 2] & FLAG.visible) {
            const symbol = alias || halves[(pointer + SUBTREE.symbol) >>> 1];
            const owner = this.add(symbol, field, parent, start, end);
            if (owner)
                this.visitChildren(pointer, '', owner);
        }
        else
            this.visitChildren(pointer, field, parent);
        this.offset = end;
    }
    /** The children of a hidden node inherit its field. */
    visitChildren(pointer, inherited, owner) {
        const { halves, words } = this;
        const count = words[(pointer + SUBTREE.children) >>> 2];
        if (count === 0)
            return;
        // Hidden nodes count too, and are about as many.
        if (++this.depth > 2 * DEEPEST_NESTING)
            throw new NestedTooDeeply();
        const { aliases, fields } = this.production(halves[(pointer + SUBTREE.production) >>> 1]);
        let position = 0;
        for (let at = pointer - count * SUBTREE.slot; at < pointer; at += SUBTREE.slot) {
            const child = words[at >>> 2];
            const flags = child & FLAG.inline ? child >>> 1 : words[(child + SUBTREE.flags) >>> 2];
            if (flags & FLAG.extra)
                this.visit(at, 0, '', owner);
            else if (position >= aliases.length)
                this.visit(at, 0, inherited, owner);
            else
                this.visit(at, aliases[position], fields[position++] || inherited, owner);
        }
        this.depth--;
    }
    /** Gives the node that takes the subtree's children; none for a comment. */
    add(symbol, field, parent, start, end) {
        const { tree } = this;
        const kind = symbol === ERROR_SYMBOL ? this.errors : this.kinds[symbol];
        if (!kind) {
            if (field === 'operator' || field === 'operators' || field === 'op')
                parent.operator ||= tree.text.slice(start >>> 1, end >>> 1);
            return parent;
        }
        const node = new _tree_js__WEBPACK_IMPORTED_MODULE_0__/* .Node */ .b(kind.type, field, this.depth === 0 ? tree : parent, start >>> 1, end >>> 1);
        if (kind.isComment)
            return void tree.comments.push(node);
        if (parent.children.length === 0)
            parent.children = [node];
        else
            parent.children.push(node);
        kind.nodes.push(node);
        return node;
    }
    /** The alias and the field of each child, by its position among those that are no extras. */
    production(id) {
        return (this.productions[id] ??= this.readProduction(id));
    }
    readProduction(id) {
        const { bytes, halves, words, language } = this;
        const address = language[0];
        const table = (offset) => words[(address + offset) >>> 2];
        const length = id === 0 ? 0 : halves[(address + LANGUAGE.longestRule) >>> 1];
        const firstAlias = (table(LANGUAGE.aliases) >>> 1) + id * length;
        const fields = Array(length).fill('');
        const [first = 0, count = 0] = halves.subarray((table(LANGUAGE.fieldSlices) >>> 1) + id * 2);
        for (let entry = first; entry < first + count; entry++) {
            const at = table(LANGUAGE.fieldEntries) + entry * 4;
            const [position = 0, isInherited] = bytes.subarray(at + 2);
            if (!isInherited)
                fields[position] ||= language.fields[halves[at >>> 1]] ?? '';
        }
        return { aliases: [...halves.subarray(firstAlias, firstAlias + length)], fields };
    }
}
function firstError(start) {
    const inner = start.isError ? undefined : start.children.find((child) => child.hasError);
    return inner ? firstError(inner) : start;
}


/***/ }),

/***/ 2211:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D9: () => (/* binding */ parserFor),
/* harmony export */   N1: () => (/* binding */ ParseTooSlow),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   cA: () => (/* binding */ lineOf),
/* harmony export */   cZ: () => (/* binding */ parseTree)
/* harmony export */ });
/* unused harmony export LONGEST_PARSE_SECONDS */
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(78877);
/* harmony import */ var node_v8__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_v8__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _system_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69145);
/* harmony import */ var _copy_tree_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(29639);




class ParseTooSlow extends Error {
}
const LONGEST_PARSE_SECONDS = 20;
/** The runtime copies all that it is handed, each time that the lexer steps back. */
const CHUNK_LENGTH = 512;
/** In pages of 64 KiB, as the runtime was built. */
const MEMORY_PAGES = { initial: 512, maximum: 32768 };
// The runtime breaks when it is bundled, so it is shipped as it is, beside the grammars.
const shipped = (name) => (0,_system_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .builtPath */ .kZ)(`parsers/${name}`);
async function loadRuntime() {
    const url = (0,node_url__WEBPACK_IMPORTED_MODULE_0__.pathToFileURL)(shipped('web-tree-sitter.js')).href;
    const { Language, Parser } = (await import(/* webpackIgnore: true */ url));
    const wasmMemory = new WebAssembly.Memory(MEMORY_PAGES);
    await Parser.init({ wasmMemory });
    // A grammar's lexer is one huge function. Optimising it takes over a second, and the exit waits for that.
    (0,node_v8__WEBPACK_IMPORTED_MODULE_1__.setFlagsFromString)('--no-wasm-dynamic-tiering');
    (0,node_v8__WEBPACK_IMPORTED_MODULE_1__.setFlagsFromString)('--no-wasm-tier-up');
    return { Language, Parser, wasmMemory };
}
let runtime;
const loaded = new Map();
async function load(grammar) {
    const { Language, Parser, wasmMemory } = await (runtime ??= loadRuntime());
    const language = await Language.load(shipped(`${grammar}.wasm`));
    const parser = new Parser().setLanguage(language);
    const parse = (text, read) => {
        const deadline = performance.now() + LONGEST_PARSE_SECONDS * 1000;
        const tree = parser.parse((start) => chunkOf(text, start), null, {
            progressCallback: () => performance.now() > deadline,
        });
        if (!tree) {
            parser.reset();
            throw new ParseTooSlow(`parsing took more than ${LONGEST_PARSE_SECONDS} s`);
        }
        try {
            return read(tree.rootNode);
        }
        finally {
            tree.delete();
        }
    };
    return { parse, copier: new _copy_tree_js__WEBPACK_IMPORTED_MODULE_3__/* .TreeCopier */ .LE(language, wasmMemory) };
}
/** Never ends between the halves of a surrogate pair. */
function chunkOf(text, start) {
    const end = start + CHUNK_LENGTH;
    return text.slice(start, (text.codePointAt(end - 1) ?? 0) > 0xffff ? end + 1 : end);
}
function grammarOf(grammar) {
    const known = loaded.get(grammar) ?? load(grammar);
    loaded.set(grammar, known);
    return known;
}
async function parserFor(grammar) {
    return (await grammarOf(grammar)).parse;
}
async function parseTree(grammar, text) {
    const { parse, copier } = await grammarOf(grammar);
    return parse(text, (root) => copier.copy(root.tree, text));
}
const lineOf = (node) => node.startPosition.row + 1;
const nameOf = (node) => node.childForFieldName('name')?.text ?? '';


/***/ }),

/***/ 70499:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ Tree),
/* harmony export */   b: () => (/* binding */ Node)
/* harmony export */ });
const NONE = [];
/** A named node. Comments are no children; `Tree.comments` has them. */
class Node {
    constructor(type, 
    /** The field of its parent that it fills; else empty. */
    field, holder, 
    /** Offsets in the text; the end is exclusive. */
    start, end) {
        this.type = type;
        this.field = field;
        this.start = start;
        this.end = end;
        this.children = NONE;
        /** The token in its `operator` field, such as `||`; else empty. */
        this.operator = '';
        this.tree = holder instanceof Node ? holder.tree : holder;
        this.parent = holder instanceof Node ? holder : undefined;
    }
    get text() {
        return this.tree.text.slice(this.start, this.end);
    }
    /** From 1, as are `endLine` and `column`. */
    get line() {
        return this.tree.lineAt(this.start);
    }
    get endLine() {
        return this.tree.lineAt(Math.max(this.start, this.end - 1));
    }
    get column() {
        return this.start - this.tree.startOfLine(this.line) + 1;
    }
    get next() {
        return this.sibling(1);
    }
    get previous() {
        return this.sibling(-1);
    }
    child(field) {
        for (const child of this.children)
            if (child.field === field)
                return child;
        return undefined;
    }
    /** The nearest ancestor of one of these types. */
    closest(...types) {
        let node = this.parent;
        while (node && !types.includes(node.type))
            node = node.parent;
        return node;
    }
    /** Itself and its descendants, if of one of these types, in source order. No walk is needed. */
    find(...types) {
        const found = types.flatMap((type) => startingIn(this.tree.ofType(type), this).filter((node) => this.contains(node)));
        return types.length > 1 ? found.sort(bySourceOrder) : found;
    }
    contains(other) {
        if (other.start !== this.start || other.end !== this.end)
            return other.start >= this.start && other.end <= this.end;
        return other === this || (other.parent !== undefined && this.contains(other.parent));
    }
    sibling(step) {
        const all = this.parent?.children ?? NONE;
        const from = firstFrom(all.length, (index) => all[index].start >= this.start);
        return all[all.indexOf(this, from) + step];
    }
}
/** A syntax tree in plain objects, which outlives the parser's own. */
class Tree {
    constructor(text) {
        this.text = text;
        this.comments = [];
        this.index = new Map();
        /** Where the parser first lost its way. That is no proof of bad code. */
        this.firstErrorLine = null;
        this.root = new Node('', '', this, 0, text.length);
    }
    ofType(type) {
        return this.index.get(type) ?? NONE;
    }
    /** In source order. */
    ofTypes(types) {
        const lists = types.map((type) => this.ofType(type)).filter(({ length }) => length > 0);
        return lists.length > 1 ? NONE.concat(...lists).sort(bySourceOrder) : (lists[0] ?? NONE);
    }
    get lineCount() {
        return this.lineAt(this.text.length - 1);
    }
    lineAt(offset) {
        const starts = this.starts();
        return firstFrom(starts.length, (index) => starts[index] > offset);
    }
    startOfLine(line) {
        return this.starts()[line - 1] ?? this.text.length;
    }
    /** Without its line break. */
    lineText(line) {
        return this.text.slice(this.startOfLine(line), this.startOfLine(line + 1)).replace(/\n$/, '');
    }
    /** The comments that start on these lines, both included. */
    commentsOn(first, last = first) {
        const start = this.startOfLine(Math.max(first, 1));
        return startingIn(this.comments, { start, end: this.startOfLine(last + 1) });
    }
    starts() {
        if (this.lineStarts)
            return this.lineStarts;
        const starts = [0];
        for (let at = this.text.indexOf('\n'); at !== -1; at = this.text.indexOf('\n', at + 1))
            starts.push(at + 1);
        return (this.lineStarts = starts);
    }
}
const bySourceOrder = (a, b) => a.start - b.start || b.end - a.end;
/** The first index from which the test holds; `length` if it never does. */
function firstFrom(length, holds) {
    let [low, high] = [0, length];
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (holds(middle))
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}
function startingIn(nodes, { start, end }) {
    const indexOf = (offset) => firstFrom(nodes.length, (index) => nodes[index].start >= offset);
    return nodes.slice(indexOf(start), indexOf(end));
}


/***/ })

};
