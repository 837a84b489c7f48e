export const id = 2828;
export const ids = [2828];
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

/***/ 89964:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ convertedFiles)
/* harmony export */ });
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82005);

/** Of a project's files, those whose CRLF is only the checkout's: git commits them with LF. */
async function convertedFiles(project, ending) {
    if (!project.scope.isGit)
        return new Set();
    const listing = ['ls-files', '-z', '--eol', '--cached', '--others', '--exclude-standard'];
    const [entries, autocrlf] = await Promise.all([
        (0,_system_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitNames */ .TT)(project.folder, [...listing, '--', `*${ending}`]),
        (0,_system_git_js__WEBPACK_IMPORTED_MODULE_0__/* .gitLine */ .JG)(project.folder, ['config', '--type=bool-or-str', 'core.autocrlf']),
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
var languages_adapter = __webpack_require__(17832);
// EXTERNAL MODULE: ./src/languages/rust/by-hand.ts
var by_hand = __webpack_require__(96163);
// EXTERNAL MODULE: ./src/languages/rust/cargo.ts + 1 modules
var cargo = __webpack_require__(96081);
;// CONCATENATED MODULE: ./src/languages/rust/check.ts



function cargoCheck(project) {
    return (0,languages_adapter/* toCheck */.K4)({
        tool: 'cargo',
        phase: 'types',
        reason: 'every crate must compile',
        cwd: project.folder,
        locate: ({ toolbox }) => (0,cargo/* locateCargo */.Pv)(project, toolbox),
        args: () => ['check', '--message-format=json', ...(0,cargo/* targetFlags */.nw)(project)],
        byHand: () => ['check', ...(0,cargo/* targetFlags */.nw)(project)],
        transcript: by_hand/* cargoTranscript */.N,
        ran: (0,languages_adapter/* exitCodes */.hS)(0, 101),
        // clippy reports the compiler's warnings.
        parse: (output) => ({
            findings: (0,cargo/* compilerFindings */.km)(output, (0,cargo/* workspaceOf */.B3)(project).folder).filter(({ severity }) => severity === 'error'),
        }),
    });
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
;// CONCATENATED MODULE: ./src/languages/rust/clippy.ts




function clippy(project) {
    const base = {
        tool: 'clippy',
        cwd: project.folder,
        locate: ({ toolbox }) => (0,cargo/* locateComponent */.eh)('clippy', project, toolbox),
        ran: (0,languages_adapter/* exitCodes */.hS)(0, 101),
    };
    return {
        seesAcrossFiles: true,
        ...(0,languages_adapter/* toCheck */.K4)({
            ...base,
            phase: 'lint',
            reason: 'with the lint levels that the crates set',
            args: () => ['--message-format=json', ...(0,cargo/* targetFlags */.nw)(project)],
            byHand: () => (0,cargo/* targetFlags */.nw)(project),
            transcript: by_hand/* cargoTranscript */.N,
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
                (0,cargo/* manifestInCopy */.eR)(project, context),
                '--fix',
                '--allow-dirty',
                '--allow-staged',
                '--allow-no-vcs',
                ...(0,cargo/* targetFlags */.nw)(project),
                '--',
                ...allowed,
            ];
            // cargo would take the copy's builds for those of the user's tree.
            const env = ({ tool }) => ({
                CARGO_TARGET_DIR: external_node_path_default().join(tool.env?.CARGO_TARGET_DIR ?? context.scratch, 'qc-fix'),
            });
            await (0,languages_adapter/* runFixer */.Us)({ ...base, staysHome: true, args, env }, context);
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
            ...(isDocumented ? [] : [{ kind, name: (0,tree_sitter.nameOf)(item), line: (0,tree_sitter.lineOf)(item) }]),
            ...(item.type === 'trait_item' ? undocumented(body, true) : []),
        ];
    });
}
const rustDocs = (project, required) => (0,doc_comments/* docComments */.Z)(project, required, {
    grammar: 'rust',
    ending: '.rs',
    undocumented: (root) => undocumented(root),
});

// EXTERNAL MODULE: ./src/languages/line-endings.ts
var line_endings = __webpack_require__(89964);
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
        ran: (0,languages_adapter/* exitCodes */.hS)(0, 1),
    };
    const adapter = (converted = new Set()) => ({
        ...base,
        phase: 'lint',
        reason: config
            ? `configured in ${config}`
            : 'no rustfmt config, so unformatted files are warnings',
        // --verbose names each file, which proves that it looked.
        args: () => [...scope, '--', '--check', '--verbose', '--color=never'],
        byHand: () => [...scope, '--', '--check'],
        parse: (output) => parseRustfmt(output, config ? 'error' : 'warning', converted),
    });
    return {
        ...(0,languages_adapter/* toCheck */.K4)(adapter()),
        async run(context) {
            // By default, rustfmt keeps the line endings that it finds.
            const isStrict = config !== null && project.scope.read(config)?.includes('newline_style');
            const files = isStrict ? [...(await (0,line_endings/* convertedFiles */.c)(project, '.rs'))] : [];
            const converted = new Set(files.map((file) => external_node_path_default().join(project.folder, file)));
            return (0,languages_adapter/* runAdapter */.hw)(adapter(converted), context);
        },
        async fix(context) {
            // --all would also format path dependencies outside the repository.
            const members = scope.length > 0 ? await (0,cargo/* memberFlags */.mR)(project, context) : [];
            await (0,languages_adapter/* runFixer */.Us)({ ...base, staysHome: true, args: () => [(0,cargo/* manifestInCopy */.eR)(project, context), ...members] }, context);
        },
    };
}
/** `converted` are the files whose line endings are only the checkout's. */
function parseRustfmt({ stdout, stderr }, severity, converted = new Set()) {
    const files = new Set([...stdout.matchAll(/^Diff in (.+?)(?: at line |:)\d+:$/gm)].map(([, file = '']) => external_node_path_default().normalize(file)));
    const withOtherEndings = [...stdout.matchAll(/^Incorrect newline style in (.+)$/gm)].map(([, file = '']) => external_node_path_default().normalize(file));
    for (const file of withOtherEndings)
        if (!converted.has(file))
            files.add(file);
    const findings = [...files].map((file) => (0,source_text/* unformatted */.e1)(file, 'rustfmt', severity));
    if (/^error/im.test(stderr))
        return { findings, stopped: 'could not read every file' };
    if (!/^Formatting .*\.rs$/m.test(stdout))
        throw new Error('it checked no file');
    return { findings, excused: withOtherEndings.length > 0 };
}

// EXTERNAL MODULE: ./src/languages/rust/test.ts + 3 modules
var test = __webpack_require__(4135);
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

/***/ 59337:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EB: () => (/* binding */ anyOf),
/* harmony export */   FG: () => (/* binding */ CodeLinks),
/* harmony export */   GH: () => (/* binding */ startOf),
/* harmony export */   Vc: () => (/* binding */ stemOf),
/* harmony export */   b6: () => (/* binding */ textOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90081);
/* harmony import */ var _system_scrub_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72998);
/* harmony import */ var _endings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49472);





const LARGEST_BYTES = 2 ** 20;
const IMPORT_OR_PATH = /^[ \t]*(?:from|import|(?:pub )?(?:use|mod)|source)[ \t](?:[^\n(]*\([^)]{0,2000}\)|.*)|["'`][\w@./\\-]{1,200}["'`]/gm;
const DATA_PATH = /^["'`].*\.(json|ya?ml|toml|csv|txt|md|html|xml|sql|ini)["'`]$/;
/** The start of a file's text; empty for a binary file and for anything that is no plain file. */
function startOf(absolute, bytes = LARGEST_BYTES) {
    const stat = node_fs__WEBPACK_IMPORTED_MODULE_0___default().lstatSync(absolute, { throwIfNoEntry: false });
    if (!stat?.isFile())
        return '';
    const buffer = Buffer.allocUnsafe(Math.min(stat.size, bytes));
    const handle = node_fs__WEBPACK_IMPORTED_MODULE_0___default().openSync(absolute, 'r');
    try {
        const read = buffer.subarray(0, node_fs__WEBPACK_IMPORTED_MODULE_0___default().readSync(handle, buffer));
        return read.includes(0) ? '' : read.toString();
    }
    finally {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().closeSync(handle);
    }
}
const textOf = ({ root }, file) => startOf(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, file));
/** Finds any of the names where it is not part of a longer word. */
const anyOf = (names, flags = '') => new RegExp(`(?<![\\w-])(?:${names.map(_system_scrub_js__WEBPACK_IMPORTED_MODULE_2__/* .escapeRegExp */ .Nt).join('|') || '(?!)'})(?![\\w-])`, flags);
/** The name by which other files ask for this one. */
function stemOf(file) {
    const { dir, base } = node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.parse(file);
    const stem = base.replace(/(?<=.)\..*/, '');
    const standsForFolder = /^(index|__init__|mod|lib)$/.test(stem) || base.endsWith('.go');
    return standsForFolder && dir ? node_path__WEBPACK_IMPORTED_MODULE_1___default().posix.basename(dir) : stem;
}
/** Which code names which, read loosely: one link too many costs time, and one too few a verdict. */
class CodeLinks {
    constructor(scope) {
        this.scope = scope;
        this.named = new Map();
        this.code = scope.all.filter(_endings_js__WEBPACK_IMPORTED_MODULE_3__/* .languageOf */ .eX);
        this.byStem = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(this.code, stemOf);
    }
    /** The files, and all code that they import or start, however indirectly. */
    from(files) {
        const reached = new Set(files);
        const followed = new Set();
        for (const file of reached)
            for (const stem of this.stemsIn(file)) {
                if (followed.has(stem))
                    continue;
                followed.add(stem);
                for (const other of this.byStem.get(stem) ?? [])
                    reached.add(other);
            }
        return reached;
    }
    stemsIn(file) {
        let stems = this.named.get(file);
        if (!stems) {
            const found = textOf(this.scope, file).match(IMPORT_OR_PATH) ?? [];
            const asked = found.filter((text) => !DATA_PATH.test(text)).join(' ');
            stems = [...new Set(asked.match(/[\w-]+/g))].filter((word) => this.byStem.has(word));
            this.named.set(file, stems);
        }
        return stems;
    }
}


/***/ }),

/***/ 70370:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  A: () => (/* binding */ pLimit)
});

// UNUSED EXPORTS: limitFunction

;// CONCATENATED MODULE: ./node_modules/yocto-queue/index.js
/*
How it works:
`this.#head` is an instance of `Node` which keeps track of its current value and nests another instance of `Node` that keeps the value that comes after it. When a value is provided to `.enqueue()`, the code needs to iterate through `this.#head`, going deeper and deeper to find the last value. However, iterating through every single item is slow. This problem is solved by saving a reference to the last value as `this.#tail` so that it can reference it to add a new value.
*/

class Node {
	value;
	next;

	constructor(value) {
		this.value = value;
	}
}

class Queue {
	#head;
	#tail;
	#size;

	constructor() {
		this.clear();
	}

	enqueue(value) {
		const node = new Node(value);

		if (this.#head) {
			this.#tail.next = node;
			this.#tail = node;
		} else {
			this.#head = node;
			this.#tail = node;
		}

		this.#size++;
	}

	dequeue() {
		const current = this.#head;
		if (!current) {
			return;
		}

		this.#head = this.#head.next;
		this.#size--;

		// Clean up tail reference when queue becomes empty
		if (!this.#head) {
			this.#tail = undefined;
		}

		return current.value;
	}

	peek() {
		if (!this.#head) {
			return;
		}

		return this.#head.value;

		// TODO: Node.js 18.
		// return this.#head?.value;
	}

	clear() {
		this.#head = undefined;
		this.#tail = undefined;
		this.#size = 0;
	}

	get size() {
		return this.#size;
	}

	* [Symbol.iterator]() {
		let current = this.#head;

		while (current) {
			yield current.value;
			current = current.next;
		}
	}

	* drain() {
		while (this.#head) {
			yield this.dequeue();
		}
	}
}

;// CONCATENATED MODULE: ./node_modules/p-limit/index.js


function pLimit(concurrency) {
	let rejectOnClear = false;

	if (typeof concurrency === 'object') {
		({concurrency, rejectOnClear = false} = concurrency);
	}

	validateConcurrency(concurrency);

	if (typeof rejectOnClear !== 'boolean') {
		throw new TypeError('Expected `rejectOnClear` to be a boolean');
	}

	const queue = new Queue();
	let activeCount = 0;

	const resumeNext = () => {
		// Process the next queued function if we're under the concurrency limit
		if (activeCount < concurrency && queue.size > 0) {
			activeCount++;
			queue.dequeue().run();
		}
	};

	const next = () => {
		activeCount--;
		resumeNext();
	};

	const run = async (function_, resolve, arguments_) => {
		// Execute the function and capture the result promise
		const result = (async () => function_(...arguments_))();

		// Resolve immediately with the promise (don't wait for completion)
		resolve(result);

		// Wait for the function to complete (success or failure)
		// We catch errors here to prevent unhandled rejections,
		// but the original promise rejection is preserved for the caller
		try {
			await result;
		} catch {}

		// Decrement active count and process next queued function
		next();
	};

	const enqueue = (function_, resolve, reject, arguments_) => {
		const queueItem = {reject};

		// Queue the internal resolve function instead of the run function
		// to preserve the asynchronous execution context.
		new Promise(internalResolve => { // eslint-disable-line promise/param-names
			queueItem.run = internalResolve;
			queue.enqueue(queueItem);
		}).then(run.bind(undefined, function_, resolve, arguments_)); // eslint-disable-line promise/prefer-await-to-then

		// Start processing immediately if we haven't reached the concurrency limit
		if (activeCount < concurrency) {
			resumeNext();
		}
	};

	const generator = (function_, ...arguments_) => new Promise((resolve, reject) => {
		enqueue(function_, resolve, reject, arguments_);
	});

	Object.defineProperties(generator, {
		activeCount: {
			get: () => activeCount,
		},
		pendingCount: {
			get: () => queue.size,
		},
		clearQueue: {
			value() {
				if (!rejectOnClear) {
					queue.clear();
					return;
				}

				const abortError = AbortSignal.abort().reason;

				while (queue.size > 0) {
					queue.dequeue().reject(abortError);
				}
			},
		},
		concurrency: {
			get: () => concurrency,

			set(newConcurrency) {
				validateConcurrency(newConcurrency);
				concurrency = newConcurrency;

				queueMicrotask(() => {
					// eslint-disable-next-line no-unmodified-loop-condition
					while (activeCount < concurrency && queue.size > 0) {
						resumeNext();
					}
				});
			},
		},
		map: {
			async value(iterable, function_) {
				const promises = [];

				try {
					Array.from(iterable, (value, index) => {
						const promise = generator(function_, value, index);
						promises.push(promise);
						return promise;
					});
				} catch (error) {
					// The iterable threw, so `Promise.all` never observes the already scheduled promises. Observe them here to avoid unhandled rejections.
					for (const promise of promises) {
						promise.catch(() => {}); // eslint-disable-line promise/prefer-await-to-then
					}

					throw error;
				}

				return Promise.all(promises);
			},
		},
	});

	return generator;
}

function limitFunction(function_, options) {
	const limit = pLimit(options);

	const limitedFunction = (...arguments_) => limit(() => function_(...arguments_));
	Object.defineProperty(limitedFunction, 'clearQueue', {
		value: limit.clearQueue,
	});

	return limitedFunction;
}

function validateConcurrency(concurrency) {
	if (!((Number.isInteger(concurrency) || concurrency === Number.POSITIVE_INFINITY) && concurrency > 0)) {
		throw new TypeError('Expected `concurrency` to be a number from 1 and up');
	}
}


/***/ })

};
