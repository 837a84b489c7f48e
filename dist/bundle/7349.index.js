export const id = 7349;
export const ids = [7349];
export const modules = {

/***/ 37349:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  godotProfile: () => (/* binding */ godotProfile)
});

// EXTERNAL MODULE: ./src/syntax/tree-sitter.ts
var tree_sitter = __webpack_require__(2211);
// EXTERNAL MODULE: ./src/languages/doc-comments.ts
var doc_comments = __webpack_require__(86748);
;// CONCATENATED MODULE: ./src/languages/godot/docs.ts


const HEADER = /^(comment|annotation|tool_statement|extends_statement|class_name_statement)$/;
function undocumented(holder, rows, mark) {
    const members = holder?.namedChildren ?? [];
    const isDoc = ({ type, text }) => type === 'comment' && text.startsWith(mark);
    return members.flatMap((node) => {
        const [name, line] = [(0,tree_sitter.nameOf)(node), (0,tree_sitter.lineOf)(node)];
        if (!name || name.startsWith('_'))
            return [];
        if (node.type === 'class_name_statement') {
            // A script's description stands at its top, apart from the first member's.
            const first = members.find(({ type }) => !HEADER.test(type));
            const end = first
                ? ((0,doc_comments/* linesAbove */.z)(first, /^(comment|annotation)$/)[0] ?? first).startIndex
                : Infinity;
            return members.some((each) => each.startIndex < end && isDoc(each))
                ? []
                : [{ kind: 'classes', name, line }];
        }
        const kind = node.type === 'class_definition'
            ? 'classes'
            : node.type === 'function_definition' && 'functions';
        if (!kind)
            return [];
        // The grammar may give a comment to the block before it, so the lines are read instead.
        const isDocumented = rows
            .slice(0, line - 1)
            .findLast((row) => !/^\s*@\w+(\(.*\))?\s*$/.test(row))
            ?.trim()
            .startsWith(mark);
        return [
            ...(isDocumented ? [] : [{ kind, name, line }]),
            ...(kind === 'classes' ? undocumented(node.childForFieldName('body'), rows, mark) : []),
        ];
    });
}
function gdscriptDocs(project, required) {
    // Godot 3 has no doc comments, so any comment serves.
    const mark = project.major === 3 ? '#' : '##';
    return (0,doc_comments/* docComments */.Z)(project, required, {
        grammar: 'gdscript',
        ending: '.gd',
        undocumented: (root, text) => undocumented(root, text.split('\n'), mark),
    });
}

// EXTERNAL MODULE: ./src/model/outcome.ts
var model_outcome = __webpack_require__(55093);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/languages/source-text.ts
var source_text = __webpack_require__(78588);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 6 modules
var schemas = __webpack_require__(26921);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/system/command-line.ts
var command_line = __webpack_require__(22155);
// EXTERNAL MODULE: ./src/system/environment.ts
var environment = __webpack_require__(69364);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
// EXTERNAL MODULE: ./src/languages/adapter.ts
var adapter = __webpack_require__(17832);
// EXTERNAL MODULE: ./src/languages/focus.ts
var languages_focus = __webpack_require__(98895);
// EXTERNAL MODULE: ./src/languages/pins.ts
var pins = __webpack_require__(17287);
// EXTERNAL MODULE: ./src/languages/project-files.ts
var project_files = __webpack_require__(52372);
// EXTERNAL MODULE: ./src/languages/python/environment.ts + 2 modules
var python_environment = __webpack_require__(80293);
// EXTERNAL MODULE: ./src/languages/python/interpreter.ts
var interpreter = __webpack_require__(7528);
// EXTERNAL MODULE: ./src/languages/python/project.ts
var python_project = __webpack_require__(14931);
// EXTERNAL MODULE: ./src/languages/python/provide.ts
var provide = __webpack_require__(8147);
// EXTERNAL MODULE: ./src/languages/versions.ts
var versions = __webpack_require__(33009);
;// CONCATENATED MODULE: ./src/languages/godot/gdtoolkit.ts
















const runsSchema = schemas/* array */.YOg(schemas/* object */.Ikc({
    file: schemas/* string */.YjP(),
    code: schemas/* number */.aig(),
    output: schemas/* string */.YjP(),
    crash: schemas/* string */.YjP().nullable(),
}));
/** A Python that has the gdtoolkit for this engine: the user's, else one with ours in front. */
async function findToolkit(godot, toolbox) {
    const project = (0,python_project/* readPythonProject */.Cq)(godot);
    const fits = (version) => version?.replace(/^\D*/, '').startsWith(`${godot.major}.`);
    const system = await (0,interpreter/* systemPython */.cu)(project, toolbox);
    const onPath = (0,command_line/* findProgram */.Kp)('gdlint', toolbox.env);
    const candidates = [
        ...(0,python_environment/* existingEnvironments */.qn)(project, toolbox.env).map(({ python }) => python),
        // pipx gives each program an environment of its own.
        onPath && (0,interpreter/* pythonIn */.AF)(external_node_path_default().resolve((0,paths/* realPath */.Ye)(onPath), '../..')),
    ];
    for (const found of [
        ...(await Promise.all(candidates.flatMap((python) => (python ? (0,interpreter/* inspect */.Nn)(python, project, toolbox) : [])))),
        system,
    ]) {
        if (fits(found.tools.gdtoolkit))
            return { argv: [found.executable], version: found.tools.gdtoolkit ?? null };
    }
    if (!toolbox.mayInstall)
        throw (0,adapter/* missingTool */.z3)(`gdtoolkit ${godot.major}`, `Run "pip install gdtoolkit==${godot.major}.*" before qc, or set install to auto.`);
    const wanted = (0,provide/* wantedVersion */.KZ)(project, 'gdtoolkit');
    const fallback = godot.major === 3
        ? { version: `==${pins/* GDTOOLKIT_3 */.WJ.version}`, alongside: pins/* GDTOOLKIT_3 */.WJ.alongside }
        : {};
    const library = await (0,provide/* provideLibrary */.Pd)({ name: 'gdtoolkit', python: system, ...fallback, ...(fits(wanted) && { version: wanted }) }, toolbox);
    return {
        argv: [system.executable],
        version: (0,provide/* libraryVersion */.u4)(library, 'gdtoolkit'),
        env: { PYTHONPATH: (0,environment/* joinSearchPath */.Gl)(library) },
    };
}
function locateToolkit(project, toolbox) {
    return toolbox.once(`gdtoolkit ${project.folder}`, async () => {
        const { argv, version, env } = await findToolkit(project, toolbox);
        const helper = [...argv, (0,paths/* helperPath */.ce)('run_gdtoolkit.py')];
        // The three programs would race to write their grammar cache, so it is made once, beforehand.
        const home = await toolbox.cache.obtain({
            name: 'gdtoolkit-grammar',
            key: [argv, version],
            build: (folder) => toolbox.install(`gdtoolkit ${version}'s grammar`, async (runner) => {
                await runner.succeed('gdtoolkit', { argv: [...helper, folder], cwd: folder, env }, 'Install gdtoolkit afresh.');
            }),
        });
        return { argv: [...helper, home], version, env };
    });
}
async function runToolkit(project, [program, ...flags], files, context, parse) {
    if (files.length === 0)
        return { findings: [], skipped: 'none of its files changed' };
    const { argv, version, env } = await locateToolkit(project, context.toolbox);
    context.recordVersion(version);
    return (0,versions/* namingOldVersions */.l3)({ [`gdtoolkit ${project.major}`]: version }, context.toolbox, async () => {
        const finished = await context.runner.run(program, {
            argv: [...argv, program, ...flags],
            cwd: 'inCopy' in context ? context.inCopy(project.folder) : project.folder,
            env,
            input: JSON.stringify(files),
        });
        return (0,adapter/* interpret */.U4)({
            tool: program,
            ran: (0,adapter/* exitCodes */.hS)(0),
            parse: ({ stdout }) => parse((0,json/* parseJson */.qF)(runsSchema.length(files.length), stdout, 'output')),
        }, finished, context.scratch);
    });
}
const identifyToolkit = (project) => async ({ toolbox }) => ({
    version: (await locateToolkit(project, toolbox)).version,
});
const preview = (command, files) => [
    `${command} <${(0,words/* plural */.LS)(files.length, 'file')}>`,
];
/** The program's config, and the scripts that it does not exclude. It would not exclude a file named to it. */
function configured(project, program) {
    const config = (0,project_files/* findUp */.dJ)(project, [`${program}rc`, `.${program}rc`]);
    const list = /^excluded_directories:(.*(?:\n[\s-].*)*)/m.exec((config && project.scope.read(config)) ?? '')?.[1] ?? '';
    const excluded = new Set(list.replace(/#.*|!!set|:\s*null/g, '').split(/[\s,[\]{}"']+/));
    return {
        config,
        files: project.scripts.filter((file) => !file
            .split('/')
            .slice(0, -1)
            .some((folder) => excluded.has(folder))),
    };
}
/** A lint check whose findings are errors if the project has a config for it, else warnings. */
function toolkitLint(project, command, parse) {
    const [program] = command;
    const { config, files: all } = configured(project, program);
    if (all.length === 0)
        return null;
    const files = (0,languages_focus/* inFocus */.U)(project, all);
    return {
        phase: 'lint',
        tool: program,
        files,
        reason: config ? `configured in ${config}` : `no ${program}rc, so its findings are warnings`,
        identify: identifyToolkit(project),
        preview: preview(command.join(' '), files),
        run: (context) => runToolkit(project, command, files, context, (runs) => parse(runs, config ? 'error' : 'warning')),
    };
}
/** Whether a program stopped at the file's syntax, which the files phase reports. */
const isUnparsable = ({ file, output, crash }) => crash === null
    ? output.replace(/^\.\//, '').startsWith(`${file}:\n`)
    : /^(Dedent|UnicodeDecode)Error/.test(crash);

;// CONCATENATED MODULE: ./src/languages/godot/gdformat.ts




function gdformat(project) {
    const check = toolkitLint(project, ['gdformat', '--check'], parseGdformat);
    return (check && {
        ...check,
        async fix(context, ignoredRules) {
            // The check that follows reports what it could not format.
            if (!ignoredRules.includes('unformatted'))
                await runToolkit(project, ['gdformat'], check.files, context, parseFix);
        },
    });
}
function parseFix(runs) {
    // It may have emptied the file before it failed to write it.
    const cut = runs.find(({ crash }) => crash && /^(OS|UnicodeEncode)Error/.test(crash));
    return { findings: [], stopped: cut && `could not write ${cut.file} (${cut.crash})` };
}
function parseGdformat(runs, severity) {
    const findings = runs.flatMap((run) => {
        const { file, code, output, crash } = run;
        if (output.startsWith('would reformat'))
            return [(0,source_text/* unformatted */.e1)(file, 'gdformat', severity)];
        if (code === 0 && output.includes('would be left unchanged'))
            return [];
        if (isUnparsable(run))
            return [];
        // It refuses to format some valid code, which is no fault of the code's.
        if (!output.includes('Failed to format'))
            throw new Error(`${file}: ${crash ?? ((0,words/* firstLine */.TM)(output) || 'it printed nothing')}`);
        return [
            {
                rule: model_outcome/* RULES */.y0.notChecked,
                severity: 'warning',
                path: file,
                message: 'gdformat cannot format this file safely',
            },
        ];
    });
    return { findings };
}

;// CONCATENATED MODULE: ./src/languages/godot/gdlint.ts


const gdlint = (project) => toolkitLint(project, ['gdlint'], parseGdlint);
function parseGdlint(runs, severity) {
    const parsed = { findings: [] };
    for (const run of runs) {
        const { file, output, crash } = run;
        const found = [...output.matchAll(/\.gd:(\d+): Error: (.*) \(([\w-]+)\)$/gm)].map(([, line, message = '', rule = '']) => ({
            rule,
            severity,
            path: file,
            line: Number(line),
            message,
        }));
        const counted = /^(?:Success: no|Failure: (\d+)) problem/m.exec(output);
        if (isUnparsable(run))
            found.push({
                rule: model_outcome/* RULES */.y0.notChecked,
                severity: 'note',
                path: file,
                message: 'Not linted: gdlint cannot parse it',
            });
        else if (!counted || Number(counted[1] ?? 0) !== found.length)
            Object.assign(parsed, { stopped: `gave no result for ${file}`, excerpt: crash ?? output });
        parsed.findings.push(...found);
    }
    return parsed;
}

;// CONCATENATED MODULE: ./src/languages/godot/script-facts.ts


const LOADERS = /^(preload|load|change_scene(_to_file)?|load_threaded_request|load_interactive)$/;
function loadsIn(root) {
    return root.descendantsOfType(['call', 'attribute_call', 'extends_statement']).flatMap((node) => {
        const isExtends = node.type === 'extends_statement';
        const how = isExtends ? 'extends' : (node.firstNamedChild?.text ?? '');
        const target = (isExtends ? node : node.childForFieldName('arguments'))?.firstNamedChild;
        if (target?.type !== 'string' || !(isExtends || LOADERS.test(how)))
            return [];
        // Images and config files have a `load` of their own.
        const isOthersLoad = how === 'load' &&
            node.type === 'attribute_call' &&
            node.previousNamedSibling?.text !== 'ResourceLoader';
        const written = target.text.replace(/^r?["']+|["']+$/g, '');
        const isResource = /^(res|uid):\/\/./.test(written) ||
            (/^(preload|extends)$/.test(how) && /^[^:]+$/.test(written));
        return isResource && !isOthersLoad ? { how, written, line: (0,tree_sitter.lineOf)(target) } : [];
    });
}
/** For each variable, parameter and return value, whether it has a type. Constants always do. */
function typedness(root) {
    const variables = root.descendantsOfType([
        'variable_statement',
        'onready_variable_statement',
        'export_variable_statement',
    ]);
    const functions = root.descendantsOfType(['function_definition', 'constructor_definition']);
    return [
        ...variables.map((node) => node.childForFieldName('type') !== null),
        ...functions.flatMap((node) => [
            node.childForFieldName('return_type') !== null,
            ...(node.childForFieldName('parameters')?.namedChildren ?? [])
                .filter(({ type }) => type === 'identifier' || type.endsWith('parameter'))
                .map(({ type, text }) => type.startsWith('typed_') || (type === 'variadic_parameter' && text.includes(':'))),
        ]),
    ];
}
function ignoredWarnings(root) {
    return root
        .descendantsOfType(['annotation', 'comment'])
        .filter(({ text }) => /^@warning_ignore(_start)?\b|^#\s*warning-ignore(-all)?:/.test(text))
        .map((node) => ({ text: node.text.replace(/\s+/g, ' '), line: (0,tree_sitter.lineOf)(node) }));
}
function scriptFacts(project, { toolbox, runner }) {
    return toolbox.once(`gdscript ${project.folder}`, async () => {
        const parse = await (0,tree_sitter.parserFor)('gdscript');
        const facts = [];
        for (const file of project.scripts) {
            const text = (0,source_text/* readSource */.o$)(project, file) ?? '';
            facts.push(parse(`${text}\n`, (root) => {
                const typed = typedness(root);
                return {
                    file,
                    parses: !root.hasError,
                    loads: loadsIn(root),
                    asksFirst: /\b(ResourceLoader\.exists|file_exists)\(/.test(text),
                    typed: typed.filter(Boolean).length,
                    declarations: typed.length,
                    ignoredWarnings: ignoredWarnings(root),
                };
            }));
            await runner.checkpoint('Parsing the scripts');
        }
        return facts;
    });
}

;// CONCATENATED MODULE: ./src/languages/godot/gdparse.ts






function gdparse(project) {
    if (project.scripts.length === 0)
        return null;
    const files = (0,languages_focus/* inFocus */.U)(project, project.scripts);
    return {
        phase: 'files',
        tool: 'gdparse',
        reason: 'GDScript files must parse',
        identify: identifyToolkit(project),
        preview: preview('gdparse', files),
        async run(context) {
            const facts = await scriptFacts(project, context);
            const accepted = new Set(facts.filter(({ parses }) => parses).map(({ file }) => file));
            return runToolkit(project, ['gdparse'], files, context, (runs) => ({
                findings: runs.flatMap((run) => syntaxFinding(run, accepted.has(run.file), (0,project_files/* readOwn */.jU)(project, run.file) ?? '') ?? []),
            }));
        },
    };
}
/** gdparse lags behind the engine, so a second grammar gets a say, except on indentation, where that is lax. */
function syntaxFinding(run, otherGrammarAccepts, text) {
    const { file, code, output, crash } = run;
    if (code === 0)
        return null;
    if (!isUnparsable(run))
        throw new Error(`${file}: ${crash ?? ((0,words/* firstLine */.TM)(output) || 'it printed nothing')}`);
    const rows = text.split('\n');
    const [, written, column] = /at line (\d+),? col(?:umn)? (\d+)/.exec(output) ?? [];
    const token = /Token\('?(\w+)'?, (['"])(.*?)\2\)/.exec(output);
    const isIndentation = /dent/i.test(crash ?? token?.[1] ?? '');
    const line = Math.min(Number(written), rows.length) || (crash ? unevenDedent(rows) : null);
    const row = rows[(line ?? 0) - 1] ?? '';
    const isKnownGap = (token?.[1] === 'EQUAL' && /["']\s*=[^=]/.test(row)) || (isIndentation && /^\s*#/.test(row));
    const unexpected = isIndentation
        ? 'indentation'
        : token?.[1] === '_NL'
            ? 'end of line'
            : token?.[3]
                ? `"${token[3]}"`
                : 'text';
    // gdparse puts a wrong indentation at the line break before it.
    const place = isIndentation && written
        ? {
            path: file,
            line: rows.findIndex((each, index) => index >= Number(written) && /^\s*[^\s#]/.test(each)) +
                1 || line,
        }
        : { path: file, line, column: Number(column) || null };
    return isKnownGap || (otherGrammarAccepts && !isIndentation && token?.[1] !== '_NL')
        ? {
            ...place,
            rule: model_outcome/* RULES */.y0.notChecked,
            severity: 'warning',
            message: `gdparse stops here (unexpected ${unexpected}), though the engine may accept it`,
        }
        : {
            ...place,
            rule: model_outcome/* RULES */.y0.syntaxError,
            severity: 'error',
            message: crash?.startsWith('Unicode') ? 'It is not UTF-8' : `Unexpected ${unexpected}`,
        };
}
/** gdparse crashes on a line that goes back to a depth no block has, and does not say which. */
function unevenDedent(rows) {
    const depths = [0];
    let openBrackets = 0;
    for (const [index, row] of rows.entries()) {
        const code = row.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|#.*/g, '""');
        const depth = row.replaceAll('\t', '    ').search(/\S/);
        if (openBrackets === 0 && /^\s*[^\s#]/.test(row)) {
            if (depth > (depths.at(-1) ?? 0))
                depths.push(depth);
            else if (depths.includes(depth))
                depths.length = depths.indexOf(depth) + 1;
            else
                return index + 1;
        }
        openBrackets += code.split(/[([{]/).length - code.split(/[)\]}]/).length;
    }
    return null;
}

// EXTERNAL MODULE: ./src/formats/xml.ts
var xml = __webpack_require__(7121);
;// CONCATENATED MODULE: ./src/languages/godot/gdunit.ts




const FAILURES = 100;
const ORPHAN_NODES = 101;
const STATUSES = { failure: 'failed', error: 'error', skipped: 'skipped' };
const gdUnit = {
    name: 'gdUnit4',
    baseClass: /\bextends\s+GdUnitTestSuite\b/,
    runner: 'addons/gdUnit4/bin/GdUnitCmdTool.gd',
    args: (folders, scratch) => [
        ...folders.flatMap((folder) => ['-a', folder]),
        '-c',
        '--ignoreHeadlessMode',
        '-rd',
        external_node_path_default().join(scratch, 'reports'),
    ],
    ran: (0,adapter/* exitCodes */.hS)(0, FAILURES, ORPHAN_NODES),
    harmlessCode: ORPHAN_NODES,
    records: ({ report }) => (0,xml/* descendants */.DG)((0,xml/* parseXml */.NO)((0,json/* requireText */.He)(report('reports/report_1/results.xml'), 'report')), 'testsuite').flatMap((suite) => (0,xml/* descendants */.DG)(suite, 'testcase').map(({ attributes, children }) => {
        const problem = children.find(({ name }) => name in STATUSES);
        const [, file, line] = /res:\/\/(.+):(\d+)$/.exec(problem?.attributes.message ?? '') ?? [];
        return {
            name: attributes.name ?? '',
            path: file ?? external_node_path_default().posix.join(suite.attributes.package ?? '', `${suite.attributes.name}.gd`),
            line: Number(line) || null,
            status: problem ? STATUSES[problem.name] : 'passed',
            message: problem?.text.trim(),
        };
    })),
};

;// CONCATENATED MODULE: ./src/languages/godot/gut.ts




const REPORT = 'gut.xml';
const gut_STATUSES = {
    pass: 'passed',
    fail: 'failed',
};
const gut = {
    name: 'GUT',
    baseClass: /\bextends\s+(GutTest\b|["'].*gut\/test\.gd)/,
    runner: 'addons/gut/gut_cmdln.gd',
    args(folders, scratch, project) {
        const config = (0,project_files/* readOwn */.jU)(project, '.gutconfig.json') ?? '';
        const namesItsTests = /"(dirs|tests)"\s*:\s*\[\s*"/.test(config);
        const prefix = ['test_', 'test-', 'Test'].find((start) => project.scripts.some((file) => external_node_path_default().posix.basename(file).startsWith(start) &&
            gut.baseClass.test((0,project_files/* readOwn */.jU)(project, file) ?? '')));
        return [
            ...(namesItsTests ? [] : [`-gdir=${folders.join(',')}`, '-ginclude_subdirs']),
            ...(prefix && !config.includes('"prefix"') ? [`-gprefix=${prefix}`] : []),
            '-gexit',
            '-gignore_pause',
            `-gjunit_xml_file=${external_node_path_default().join(scratch, REPORT)}`,
        ];
    },
    ran: (0,adapter/* exitCodes */.hS)(0, 1),
    // GUT escapes nothing, so its report is seldom XML that a parser would take.
    records({ report }) {
        const text = (0,json/* requireText */.He)(report(REPORT), 'report');
        if (!text.endsWith('</testsuites>'))
            throw new Error('its report is cut short');
        const cases = text.matchAll(/<testcase name="(.*?)" .*?status="(.*?)" classname="(?:res:\/\/)?(.*?\.gd)\.?(.*?)".*>\n([\s\S]*?)<\/testcase>/g);
        return [...cases].map(([, title = '', status = '', file = '', inner, body = '']) => ({
            name: inner ? `${inner}.${title}` : title,
            title,
            path: file,
            line: Number(/at line (\d+)/.exec(body)?.[1]) || null,
            // Pending, skipped, or with no assertion.
            status: gut_STATUSES[status] ?? 'skipped',
            message: body.replace(/^\s*<\w+ .*?>(<!\[CDATA\[)?|:?\s*at line -?\d+|(\]\]>)?<\/\w+>\s*$/g, ''),
        }));
    },
};

;// CONCATENATED MODULE: ./src/languages/godot/resource-text.ts
const CLOSERS = { '(': ')', '[': ']', '{': '}' };
const ATTRIBUTE = /([\w/]+)\s*=\s*(&?"(?:[^"\\]|\\.)*"|\w+\([^)]*\)|\[[^\]]*\]|[^\s\]]+)/g;
function unquote(value = '') {
    const escapes = { n: '\n', t: '\t' };
    const inner = /^[&^]?"([\s\S]*)"$/.exec(value)?.[1];
    return inner?.replace(/\\(.)/g, (_, mark) => escapes[mark] ?? mark) ?? value;
}
/** Where the statement that starts at `start` ends: at the first line break outside quotes and brackets. */
function scanStatement(text, start) {
    const open = [];
    let breaks = 0;
    let at = start;
    for (; at < text.length; at++) {
        const mark = text.charAt(at);
        const inner = open.at(-1);
        if (mark === '\n') {
            if (!inner)
                break;
            breaks++;
        }
        else if (inner?.mark === '"') {
            if (mark === '"')
                open.pop();
            else if (mark === '\\' && text[at + 1] !== '\n')
                at++;
        }
        else if (mark === ';')
            at = (text.indexOf('\n', at) + 1 || text.length + 1) - 2;
        else if (mark === '"' || CLOSERS[mark])
            open.push({ mark, breaks });
        else if (')]}'.includes(mark) && CLOSERS[open.pop()?.mark ?? ''] !== mark)
            return { fault: `${mark} closes nothing`, breaks };
    }
    // An open quote pairs with the next one, so the statement's start is the surest place.
    return open[0] ? { fault: `${open[0].mark} is never closed`, breaks: 0 } : { end: at, breaks };
}
function parseResourceText(text) {
    const sections = [{ tag: '', line: 1, attributes: {}, properties: [] }];
    const fail = (line, message) => ({
        sections: sections.slice(1),
        problem: { line, message },
    });
    const skipped = /[ \t]*([;#].*)?(\n|$)/y;
    for (let at = 0, line = 1; at < text.length; line++) {
        skipped.lastIndex = at;
        if (skipped.test(text)) {
            at = skipped.lastIndex;
            continue;
        }
        const scanned = scanStatement(text, at);
        if ('fault' in scanned)
            return fail(line + scanned.breaks, scanned.fault);
        const statement = text.slice(at, scanned.end).trim();
        if (statement.startsWith('[')) {
            const attributes = Object.fromEntries([...statement.matchAll(ATTRIBUTE)].map(([, key = '', value]) => [key, value]));
            sections.push({
                tag: /^\[\s*([^\s\]]*)/.exec(statement)?.[1] ?? '',
                line,
                attributes,
                properties: [],
            });
        }
        else {
            const [whole = '', key] = /^("(?:[^"\\]|\\.)*"|[^=\n]+?)\s*=\s*(?=\S)/.exec(statement) ?? [];
            if (!key)
                return fail(line, 'this is neither a [heading] nor a name = value');
            sections
                .at(-1)
                ?.properties.push({ key: unquote(key), value: statement.slice(whole.length), line });
        }
        at = scanned.end + 1;
        line += scanned.breaks;
    }
    return { sections: sections.slice(1), problem: null };
}
const propertyOf = (section, wanted) => section?.properties.find(({ key }) => key === wanted);

;// CONCATENATED MODULE: ./src/languages/godot/project.ts





const isGdScript = (file) => file.endsWith('.gd');
const isTextResource = (file) => /\.(tscn|tres)$/.test(file);
function readGodotProject(project, config) {
    const asked = /\d/.exec(config.languages.gdscript.godot_version ?? '')?.[0];
    const format = /^config_version\s*=\s*(\d+)/m.exec((0,project_files/* readOwn */.jU)(project, 'project.godot') ?? '')?.[1];
    // The engine does not look into a folder that has this file.
    const hidden = project.files
        .filter((file) => file.endsWith('/.gdignore'))
        .map((file) => external_node_path_default().posix.dirname(file));
    const sources = project.sources.filter((file) => !hidden.some((folder) => (0,paths/* isUnder */.Jo)(folder, file)));
    const parsed = new Map();
    return {
        ...project,
        sources,
        major: (asked ? Number(asked) <= 3 : Number(format ?? 5) <= 4) ? 3 : 4,
        scripts: sources.filter(isGdScript),
        resource(file) {
            if (!parsed.has(file)) {
                const text = project.scope.has(external_node_path_default().posix.join(project.path, file))
                    ? (0,source_text/* readSource */.o$)(project, file)
                    : null;
                parsed.set(file, text === null || text.startsWith('version https://git-lfs')
                    ? null
                    : parseResourceText(text));
            }
            return parsed.get(file) ?? null;
        },
    };
}

// EXTERNAL MODULE: ./src/scope/classify.ts
var classify = __webpack_require__(42492);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
var external_node_fs_default = /*#__PURE__*/__webpack_require__.n(external_node_fs_);
// EXTERNAL MODULE: ./node_modules/ignore/index.js
var ignore = __webpack_require__(70298);
var ignore_default = /*#__PURE__*/__webpack_require__.n(ignore);
;// CONCATENATED MODULE: ./src/languages/godot/resources.ts







/** These hold their UID inside, mostly compressed. */
const BINARY_RESOURCE = /\.(res|scn|material|(multi)?mesh|meshlib|anim|theme|stylebox|shape|\w*tex|fontdata|lmbake|occ)$/;
const IN_A_BINARY = 'a binary resource may have its id';
function referenceTo(written, from) {
    return written.startsWith('uid://') ? { uid: written, from } : { path: written, from };
}
function externalReference({ attributes }, file) {
    const [written, uid] = [unquote(attributes.path), unquote(attributes.uid)];
    return { ...referenceTo(written || uid, external_node_path_default().posix.dirname(file)), ...(uid && { uid }) };
}
/** What the project holds, addons and excluded files too. Paths are from its folder. */
class Resources {
    constructor(project) {
        this.project = project;
        this.byUid = new Map();
        /** Written when the engine imports something else, as translations are. */
        this.generated = new Set();
        const excluded = project.scope.excluded.filter((file) => (0,paths/* isUnder */.Jo)(project.path, file));
        this.files = [
            ...project.files,
            ...excluded.map((file) => external_node_path_default().posix.relative(project.path, file)),
        ];
        this.known = new Set(this.files);
        for (const file of this.files) {
            const isSidecar = /\.(uid|import)$/.test(file);
            const text = isSidecar || isTextResource(file) ? ((0,project_files/* readOwn */.jU)(project, file) ?? '') : '';
            const uid = /uid:\/\/\w+/.exec(isSidecar ? text : text.slice(0, text.indexOf(']')))?.[0];
            const owner = isSidecar ? file.replace(/\.\w+$/, '') : file;
            if (uid && (this.known.has(owner) || !this.byUid.has(uid)))
                this.byUid.set(uid, owner);
            const made = /^(?:dest_)?files=.*/gm;
            for (const row of isSidecar ? (text.match(made) ?? []) : [])
                for (const [, name = ''] of row.matchAll(/"res:\/\/([^"]+)"/g))
                    this.generated.add(name);
        }
    }
    static of(project, toolbox) {
        return toolbox.once(`godot resources ${project.folder}`, () => Promise.resolve(new Resources(project)));
    }
    resolve({ path: written, uid, from }) {
        const byUid = uid && this.byUid.get(uid);
        if (byUid && this.exists(byUid))
            return { file: byUid };
        const bare = written?.replace(/::.*/, '');
        const file = bare === undefined
            ? byUid
            : external_node_path_default().posix.join(bare.startsWith('res://') ? '.' : from, bare.replace('res://', ''));
        if (!file) {
            const hasBinary = this.files.some((each) => BINARY_RESOURCE.test(each));
            return {
                file: null,
                fault: `no file has the id ${uid}`,
                excuse: hasBinary ? IN_A_BINARY : null,
            };
        }
        if (this.exists(file))
            return { file };
        const twin = this.files.find((each) => each.toLowerCase() === file.toLowerCase());
        return twin
            ? {
                file: null,
                fault: `res://${file} is spelt res://${twin}, and exported games mind the case`,
                excuse: null,
            }
            : { file: null, fault: `res://${file} does not exist`, excuse: this.excuse(file, uid) };
    }
    exists(file) {
        if (this.known.has(file) || this.generated.has(file) || /^\.(godot|import)\//.test(file))
            return true;
        const absolute = external_node_path_default().join(this.project.folder, file);
        // The listing has the true case, also where the file system does not mind it.
        return ((0,paths/* staysInside */.No)(this.project.scope.root, absolute) &&
            external_node_fs_default().existsSync(absolute) &&
            external_node_fs_default().readdirSync(external_node_path_default().dirname(absolute)).includes(external_node_path_default().basename(absolute)));
    }
    excuse(file, uid) {
        const { scope, path: folder } = this.project;
        const inRepository = external_node_path_default().posix.join(folder, file);
        if (inRepository.startsWith('..'))
            return null;
        const isIgnored = (0,paths/* upFrom */.c9)(external_node_path_default().posix.dirname(inRepository)).some((holder) => ignore_default()()
            .add(scope.read(external_node_path_default().posix.join(holder, '.gitignore')) ?? '')
            .ignores(external_node_path_default().posix.relative(holder, inRepository)));
        if (isIgnored)
            return 'git ignores it';
        const submodules = [...(scope.read('.gitmodules') ?? '').matchAll(/^\s*path\s*=\s*(.+)/gm)];
        if (submodules.some(([, submodule = '']) => (0,paths/* isUnder */.Jo)(submodule.trim(), inRepository)))
            return 'it lies in a submodule';
        const addon = /^addons\/[^/]+\//.exec(file)?.[0];
        if (addon && !this.files.some((each) => each.startsWith(addon)))
            return 'its addon is not in the repository';
        const kind = external_node_path_default().posix.extname(file);
        const hasMoved = uid &&
            !this.byUid.has(uid) &&
            this.files.some((each) => each.endsWith(kind) && BINARY_RESOURCE.test(each));
        return hasMoved ? IN_A_BINARY : null;
    }
}

;// CONCATENATED MODULE: ./src/languages/godot/references.ts







/** In a game, scripts/ and tools/ hold the product itself. */
const isAside = (file) => (0,classify/* isTest */.Nu)(file) || (0,classify/* classify */.L8)(file).is('example') || /(^|\/)script_templates\//.test(file);
function inSettings(project) {
    return (project.resource('project.godot')?.sections ?? []).flatMap(({ tag, properties }) => properties.flatMap(({ key, value, line }) => {
        const how = tag === 'autoload'
            ? `The autoload ${key}`
            : /^run\/main_scene/.test(key) && 'The main scene';
        const written = unquote(value).replace(/^\*/, '');
        return how && written
            ? {
                how,
                reference: referenceTo(written, '.'),
                file: 'project.godot',
                line,
                excuse: key.includes('.') ? 'it is for some platforms only' : undefined,
            }
            : [];
    }));
}
function inResource(project, file) {
    return (project.resource(file)?.sections ?? [])
        .filter(({ tag }) => tag === 'ext_resource')
        .map((section) => ({
        how: 'ext_resource',
        reference: externalReference(section, file),
        file,
        line: section.line,
    }));
}
function inScript({ file, loads, asksFirst }) {
    return loads.map(({ how, written, line }) => ({
        how,
        reference: referenceTo(written, external_node_path_default().posix.dirname(file)),
        file,
        line,
        excuse: asksFirst && how !== 'preload' && how !== 'extends'
            ? 'the script asks whether files exist'
            : undefined,
    }));
}
function references(project) {
    const resources = project.sources.filter(isTextResource);
    const count = resources.length + project.scripts.length + 1;
    return {
        phase: 'imports',
        tool: 'qc',
        reason: 'what scripts, scenes and project.godot refer to, by path or UID, must exist',
        preview: [`read <${(0,words/* plural */.LS)(count, 'file')}>`],
        async run(context) {
            const index = await Resources.of(project, context.toolbox);
            const uses = [
                ...inSettings(project),
                ...(await scriptFacts(project, context)).flatMap(inScript),
            ];
            for (const file of resources) {
                uses.push(...inResource(project, file));
                await context.runner.checkpoint('Reading the scenes');
            }
            const findings = uses.flatMap(({ how, reference, file, line, ...use }) => {
                const resolved = index.resolve(reference);
                if (resolved.file !== null)
                    return [];
                const excuse = resolved.excuse ?? use.excuse ?? (isAside(file) ? 'a test, example or doc' : null);
                const message = `${how}: ${resolved.fault}${excuse ? ` (optional: ${excuse})` : ''}`;
                return [
                    {
                        rule: excuse ? 'optional-import' : 'critical-import',
                        severity: excuse ? 'warning' : 'error',
                        path: file,
                        line,
                        message,
                    },
                ];
            });
            return { findings, modules: count };
        },
    };
}

;// CONCATENATED MODULE: ./src/languages/godot/scene-tree.ts





/** What cannot be told from text: a binary scene, a C# script, a missing file. */
const UNKNOWN = 'unknown';
const DEEPEST_NESTING = 32;
function resourceId(value = '') {
    const [, kind, id = ''] = /^(Ext|Sub)Resource\(\s*(.*?)\s*\)/.exec(value) ?? [];
    return kind ? { tag: `${kind.toLowerCase()}_resource`, id: unquote(id) } : null;
}
function nodePath({ attributes: { parent, name } }) {
    return parent === undefined ? '.' : external_node_path_default().posix.join(unquote(parent), unquote(name));
}
/** Finds nodes and their methods, through instanced scenes and base classes. */
class SceneTree {
    constructor(project, resources) {
        this.project = project;
        this.resources = resources;
        this.nodes = new Map();
    }
    /** Null when the scene has no such node. */
    find(scene, wanted, depth = 0) {
        const parsed = scene.endsWith('.tscn') && depth < DEEPEST_NESTING ? this.project.resource(scene) : null;
        if (!parsed || parsed.problem || /^\.\.|%/.test(wanted))
            return UNKNOWN;
        const nodes = this.nodes.get(scene) ??
            new Map(parsed.sections.filter(({ tag }) => tag === 'node').map((node) => [nodePath(node), node]));
        this.nodes.set(scene, nodes);
        const own = nodes.get(wanted);
        const script = propertyOf(own, 'script');
        if (script)
            return { script: this.scriptAt(scene, script.value) };
        if (own?.attributes.type)
            return { script: null };
        for (let holder = wanted;; holder = external_node_path_default().posix.dirname(holder)) {
            const { instance, instance_placeholder: placeholder } = nodes.get(holder)?.attributes ?? {};
            if (instance ?? placeholder) {
                const file = this.fileAt(scene, instance);
                return file
                    ? this.find(file, external_node_path_default().posix.relative(holder, wanted) || '.', depth + 1)
                    : UNKNOWN;
            }
            if (holder === external_node_path_default().posix.dirname(holder))
                return own ? { script: null } : null;
        }
    }
    /** The engine's own classes are not looked into. */
    defines(script, method, depth = 0) {
        if (script === null)
            return false;
        if (script === UNKNOWN || depth > DEEPEST_NESTING)
            return UNKNOWN;
        const names = [...script.text.matchAll(/^(?:[\w@][^\n#]*? )??func\s+([^\s(]+)/gm)];
        if (names.some(([, name]) => name === method))
            return true;
        const [, written, inner, name = ''] = /^(?:[\w@][^\n#]*? )??extends\s*(?:["'](.+?)["'](\.)?|([\w.]+))/m.exec(script.text) ?? [];
        if (inner ?? name.includes('.'))
            return UNKNOWN;
        const base = written
            ? this.resources.resolve(referenceTo(written, script.folder)).file
            : this.fileOfClass(name);
        return base === undefined ? false : this.defines(this.scriptIn(base), method, depth + 1);
    }
    fileOfClass(name) {
        this.classes ??= new Map(this.resources.files.filter(isGdScript).flatMap((file) => {
            const declared = /^(?:[\w@][^\n#]*? )??class_name\s+(\w+)/m.exec((0,project_files/* readOwn */.jU)(this.project, file) ?? '')?.[1];
            return declared ? [[declared, file]] : [];
        }));
        return this.classes.get(name);
    }
    sectionAt(scene, value) {
        const wanted = resourceId(value);
        return this.project
            .resource(scene)
            ?.sections.find(({ tag, attributes }) => tag === wanted?.tag && unquote(attributes.id) === wanted.id);
    }
    fileAt(scene, value) {
        const section = this.sectionAt(scene, value);
        return section?.tag === 'ext_resource'
            ? this.resources.resolve(externalReference(section, scene)).file
            : null;
    }
    scriptAt(scene, value) {
        if (value === 'null')
            return null;
        const builtIn = propertyOf(this.sectionAt(scene, value), 'script/source');
        return builtIn
            ? { text: unquote(builtIn.value), folder: external_node_path_default().posix.dirname(scene) }
            : this.scriptIn(this.fileAt(scene, value));
    }
    scriptIn(file) {
        const text = file && isGdScript(file) ? (0,project_files/* readOwn */.jU)(this.project, file) : null;
        return file && text !== null ? { text, folder: external_node_path_default().posix.dirname(file) } : UNKNOWN;
    }
}

;// CONCATENATED MODULE: ./src/languages/godot/scenes.ts






/** qc has no list of the engine's methods, so names like these are taken to be among them. */
const LIKE_A_BUILT_IN = /^(set|get|queue|add|remove|popup|emit|call|grab|release|force|reset|clear|play|stop|start|show|hide|free|update|restart|pause|resume|seek|advance|select|deselect|make|move|raise|request|cancel|accept|apply|notif\w+|propagate|print|look|rotate|translate|scale|toggle|append|insert|push|pop|scroll|sort|ensure|bake|cut|copy|paste|undo|redo|edit|unedit|erase|backspace|center|capture|invalidate|rpc|reparent)(_|$)/;
const broken = (line, message) => ({
    rule: model_outcome/* RULES */.y0.sceneBroken,
    line,
    message,
});
/** What keeps the engine from loading the file. */
function loadFaults(file, { sections, problem }, resources) {
    if (problem)
        return [broken(problem.line, `It does not parse: ${problem.message}`)];
    const heading = file.endsWith('.tscn') ? 'gd_scene' : 'gd_resource';
    if (sections[0]?.tag !== heading)
        return [broken(1, `It does not begin with [${heading}]`)];
    const nodes = sections.filter(({ tag }) => tag === 'node');
    if (heading === 'gd_scene' && nodes.length === 0)
        return [broken(1, 'It has no node')];
    const declared = new Set(sections.map(({ tag, attributes }) => `${tag} ${unquote(attributes.id)}`));
    const values = sections.flatMap(({ attributes, properties, line }) => [
        { value: attributes.instance ?? '', line },
        ...properties,
    ]);
    const undeclared = values.flatMap(({ value, line }) => (value.includes('Resource(')
        ? [...value.matchAll(/(?:Ext|Sub)Resource\([^)]*\)|"(?:[^"\\]|\\.){0,5000}"/gs)]
        : []).flatMap(([use]) => {
        const wanted = resourceId(use);
        return wanted && !declared.has(`${wanted.tag} ${wanted.id}`)
            ? broken(line, `${use} is not declared`)
            : [];
    }));
    const missing = sections
        .filter(({ tag, attributes }) => tag === 'ext_resource' && /^(\w*Script|PackedScene)$/.test(unquote(attributes.type)))
        .flatMap((section) => {
        const resolved = resources.resolve(externalReference(section, file));
        return resolved.file === null && !resolved.excuse ? broken(section.line, resolved.fault) : [];
    });
    const roots = nodes.slice(1).filter(({ attributes }) => attributes.parent === undefined);
    return [
        ...missing,
        ...undeclared,
        ...roots.map(({ line, attributes }) => broken(line, `The node ${attributes.name} has no parent`)),
    ];
}
/** The scene loads with these, and goes wrong later. */
function wiringFaults(file, { tag, attributes, line }, tree) {
    const lacks = (key) => attributes[key] !== undefined && tree.find(file, unquote(attributes[key])) === null;
    if (tag === 'node' && lacks('parent'))
        return [
            {
                rule: 'node-parent',
                line,
                message: `The parent ${attributes.parent} of ${attributes.name} does not exist`,
            },
        ];
    if (tag !== 'connection')
        return [];
    const fault = (what) => [
        {
            rule: 'signal-connection',
            line,
            message: `The signal ${attributes.signal} is connected ${what}`,
        },
    ];
    const end = ['from', 'to'].find(lacks);
    if (end)
        return fault(`${end} ${attributes[end]}, a node that does not exist`);
    const [target, method] = [tree.find(file, unquote(attributes.to)), unquote(attributes.method)];
    const isMissing = target && target !== UNKNOWN && tree.defines(target.script, method) === false;
    return isMissing && !LIKE_A_BUILT_IN.test(method)
        ? fault(`to ${method}(), which the node ${attributes.to} does not have`)
        : [];
}
function scenes(project) {
    const files = project.sources.filter(isTextResource);
    if (files.length === 0)
        return null;
    return {
        phase: 'ui',
        tool: 'qc',
        reason: 'scenes and resources must parse, with their scripts and signal handlers in place',
        preview: [`read <${(0,words/* plural */.LS)(files.length, 'file')}>`],
        async run({ toolbox, runner }) {
            const resources = await Resources.of(project, toolbox);
            const tree = new SceneTree(project, resources);
            const outcome = { findings: [], cases: [] };
            for (const file of files) {
                const parsed = project.resource(file);
                const faults = parsed
                    ? [
                        ...loadFaults(file, parsed, resources),
                        ...parsed.sections.flatMap((section) => wiringFaults(file, section, tree)),
                    ]
                    : [];
                outcome.cases.push({
                    name: file,
                    path: file,
                    status: !parsed ? 'skipped' : faults.length > 0 ? 'failed' : 'passed',
                });
                outcome.findings.push(...faults.map((fault) => ({ ...fault, severity: 'error', path: file })));
                if (!parsed)
                    outcome.findings.push({
                        rule: model_outcome/* RULES */.y0.notChecked,
                        severity: 'note',
                        path: file,
                        message: 'Not read: too large, or kept in Git LFS',
                    });
                await runner.checkpoint('Reading the scenes');
            }
            return outcome;
        },
    };
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/formats/test-run.ts
var test_run = __webpack_require__(22630);
// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/system/text.ts
var system_text = __webpack_require__(36290);
// EXTERNAL MODULE: ./src/system/tree-copy.ts
var tree_copy = __webpack_require__(4835);
;// CONCATENATED MODULE: ./src/languages/godot/engine.ts




/** The first engine of the project's major version; builds that need no display come first. */
function findEngine(project, toolbox) {
    const { major } = project;
    return toolbox.once(`godot ${major}`, async () => {
        const names = ['-headless', '-server', ''].flatMap((kind) => [
            `godot${major}${kind}`,
            `godot${kind}`,
        ]);
        const named = [toolbox.env.GODOT_BIN, toolbox.env.GODOT, ...names, 'Godot'];
        for (const program of named.flatMap((name) => (name && (0,command_line/* findProgram */.Kp)(name, toolbox.env)) || [])) {
            // Godot 3 tells its version with exit code 255.
            const { stdout } = await toolbox
                .probe()
                .run('Godot', { argv: [program, '--version'], cwd: external_node_path_default().dirname(program) });
            const version = (0,system_text/* versionIn */.It)(stdout);
            if (version?.startsWith(`${major}.`))
                return { argv: [program], version };
        }
        return null;
    });
}
/** The engine writes beside every asset that it imports, and the game its saves, so both get a copy. */
async function openCopy(project, engine, { scratch, runner }) {
    const [folder, home] = [external_node_path_default().join(scratch, 'game'), external_node_path_default().join(scratch, 'home')];
    (0,tree_copy/* copyTree */.E)(project.folder, folder);
    const env = Object.fromEntries(['HOME', 'XDG_DATA_HOME', 'XDG_CONFIG_HOME', 'XDG_CACHE_HOME', 'APPDATA'].map((name) => [
        name,
        home,
    ]));
    const argv = [...engine.argv, ...(project.major === 4 ? ['--headless'] : []), '--path', folder];
    const needsImport = project.major === 4 || project.files.some((file) => file.endsWith('.import'));
    // Its exit code says little; tests of a project that was not imported write no report.
    if (needsImport)
        await runner.run('Godot', {
            argv: [
                ...argv,
                ...((0,system_text/* isAtLeast */.du)(engine.version, '4.3') ? ['--import'] : ['--editor', '--quit']),
            ],
            cwd: folder,
            env,
        });
    return { ...engine, argv, env, folder };
}
/** The errors that the engine prints, and after which it goes on as if nothing had happened. */
function scriptErrors(printed) {
    return [...printed.matchAll(/SCRIPT ERROR: (.*)\n\s*at: .*?res:\/\/(.+?\.gd):(\d+)/gi)].map(([, message = '', file = '', line]) => ({ message, file, line: Number(line) }));
}

;// CONCATENATED MODULE: ./src/languages/godot/test-framework.ts











function godotTests(project, framework) {
    const read = (file) => (0,project_files/* readOwn */.jU)(project, file) ?? '';
    const testFiles = project.scripts.filter((file) => framework.baseClass.test(read(file)));
    if (testFiles.length === 0)
        return null;
    const holders = [...new Set(testFiles.map((file) => external_node_path_default().posix.dirname(file)))];
    const folders = holders
        .filter((folder) => !holders.some((other) => other !== folder && (0,paths/* isUnder */.Jo)(other, folder)))
        .map((folder) => `res://${folder === '.' ? '' : folder}`);
    const args = (scratch) => [
        '-s',
        `res://${framework.runner}`,
        ...framework.args(folders, scratch, project),
    ];
    return {
        phase: 'tests',
        tool: framework.name,
        reason: `with Godot ${project.major} on PATH, in a copy of the project`,
        preview: [(0,command_line/* displayCommand */.kc)(['godot', ...args('<tmp>')])],
        async run(context) {
            const engine = await findEngine(project, context.toolbox);
            if (!engine) {
                const skipped = `no Godot ${project.major} is on PATH`;
                return {
                    findings: [],
                    skipped,
                    caveat: `The ${framework.name} tests of ${project.id} did not run: ${skipped}`,
                };
            }
            if (!external_node_fs_default().existsSync(external_node_path_default().join(project.folder, framework.runner)))
                throw (0,adapter/* missingTool */.z3)(framework.name, `Put ${framework.runner} in place before qc.`);
            const copy = await openCopy(project, engine, context);
            return (0,adapter/* runAdapter */.hw)({
                tool: framework.name,
                phase: 'tests',
                reason: '',
                cwd: copy.folder,
                locate: () => Promise.resolve({ ...copy, companions: versionsOf(project, framework, copy) }),
                args: ({ scratch }) => args(scratch),
                ran: framework.ran,
                parse: (output) => parseGodotTests(output, framework, testFiles, read),
            }, context);
        },
    };
}
function versionsOf(project, { name, runner }, engine) {
    const addon = runner.split('/', 2).join('/');
    const plugin = (0,files/* readText */.yR)(external_node_path_default().join(project.folder, addon, 'plugin.cfg')) ?? '';
    return {
        [name]: /^version\s*=\s*"(.+)"/m.exec(plugin)?.[1],
        [`Godot ${project.major}`]: engine.version,
    };
}
/** The first and last line of a test function; `name` may start with its inner class. */
function extentOf(text, name) {
    const rows = text.split('\n');
    const [title = '', inner] = name.replace(/:.*/, '').split('.').reverse();
    const from = inner ? rows.findIndex((row) => row.match(/^class (\w+)/)?.[1] === inner) : 0;
    const first = rows.findIndex((row, index) => index >= from && /^\s*func\s+([^\s(]+)/.exec(row)?.[1] === title);
    const next = rows.findIndex((row, index) => index > first && /^\s*(func|class) \w/.test(row));
    return first === -1 ? null : [first + 1, next === -1 ? rows.length : next];
}
/** The frameworks pass over a script that does not parse, and pass a test that crashes half-way. */
function parseGodotTests(output, framework, testFiles, read) {
    const errors = scriptErrors((0,external_node_util_.stripVTControlCharacters)(`${output.stderr}\n${output.stdout}`));
    const records = framework.records(output).map((record) => {
        const [first, last] = extentOf(read(record.path ?? ''), record.name) ?? [];
        const crash = errors.find(({ file, line }) => file === record.path && line >= (first ?? Infinity) && line <= (last ?? 0));
        return crash && record.status !== 'failed'
            ? { ...record, status: 'error', line: crash.line, message: crash.message }
            : { ...record, line: record.line ?? first };
    });
    const unloaded = testFiles.flatMap((file) => {
        const error = errors.find((each) => each.file === file && /(Parse|Compile) Error/.test(each.message));
        return error && !records.some((record) => record.path === file)
            ? [
                {
                    name: model_outcome/* WHOLE_FILE */.JZ,
                    path: file,
                    line: error.line,
                    message: error.message,
                    status: 'error',
                    fileBroken: true,
                },
            ]
            : [];
    });
    if (records.length + unloaded.length === 0)
        throw new Error('it ran no test');
    return {
        ...(0,test_run/* testOutcome */.BD)([...records, ...unloaded]),
        excused: output.code === framework.harmlessCode,
    };
}

;// CONCATENATED MODULE: ./src/languages/godot/typing.ts


function observe({ file, typed, declarations, ignoredWarnings }) {
    const share = `${Math.floor((100 * typed) / declarations)}% typed: ${typed} of ${(0,words/* plural */.LS)(declarations, 'declaration')}`;
    return [
        ...(typed < declarations
            ? [{ rule: 'untyped-declarations', severity: 'note', path: file, message: share }]
            : []),
        ...ignoredWarnings.map(({ text, line }) => ({
            rule: 'warning-ignore',
            severity: 'warning',
            path: file,
            line,
            message: text,
        })),
    ];
}
/** A measurement: only the engine can check GDScript's types. */
function typedShare(project) {
    if (project.scripts.length === 0)
        return null;
    return {
        phase: 'types',
        tool: 'gdscript',
        reason: 'the share of declarations with a type, and the warnings that are turned off',
        preview: [`read <${(0,words/* plural */.LS)(project.scripts.length, 'file')}>`],
        async run(context) {
            const facts = await scriptFacts(project, context);
            const sum = (key) => facts.reduce((total, each) => total + each[key], 0);
            return {
                findings: facts.flatMap(observe),
                declarations: { typed: sum('typed'), total: sum('declarations') },
            };
        },
    };
}

;// CONCATENATED MODULE: ./src/languages/godot/profile.ts











function godotProfile(detected, config) {
    const project = readGodotProject(detected, config);
    const provided = config.install === 'auto' ? ', else one from the tool cache' : '';
    return {
        environment: {
            summary: `Godot ${project.major}: an installed gdtoolkit ${project.major}${provided}`,
            tried: [],
            install: [],
        },
        activate: () => Promise.resolve({}),
        checks: [
            ...[gut, gdUnit].map((framework) => godotTests(project, framework)),
            ...[references, gdlint, gdformat, typedShare, scenes, gdparse].map((check) => check(project)),
            gdscriptDocs(project, config.docs.require),
        ].filter((check) => check !== null),
        skips: {
            tests: 'no GUT or gdUnit4 tests found',
            lint: 'no GDScript files',
            types: 'no GDScript files',
            ui: 'no scenes',
        },
    };
}


/***/ }),

/***/ 8196:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ makeLink)
/* harmony export */ });
/* unused harmony export linkType */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87206);


/** On Windows anyone may make a junction, but it can lead only to a folder. */
function linkType(platform, isFile) {
    if (platform !== 'win32')
        return null;
    return isFile ? 'file' : 'junction';
}
/**
 * Makes `link` lead to `target`, a file or a folder. Where the target is in a copy that is still
 * being made, `original` is what it will be a copy of.
 */
function makeLink(target, link, original = target) {
    const { platform } = process;
    const isFile = platform === 'win32' && node_fs__WEBPACK_IMPORTED_MODULE_0___default().statSync(original, { throwIfNoEntry: false })?.isFile();
    try {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().symlinkSync(target, link, linkType(platform, isFile === true));
    }
    catch (error) {
        // Windows lets only administrators and developer mode link to a file.
        if (!isFile || !(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .hasCode */ .up)(error, 'EPERM'))
            throw error;
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(original, link, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_EXCL);
    }
}


/***/ }),

/***/ 4835:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ isToolFolder),
/* harmony export */   E: () => (/* binding */ copyTree)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87206);
/* harmony import */ var _links_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8196);
/* harmony import */ var _paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69145);





const NOT_COPIED = /^(\.git|\.tox|\.nox|__pycache__|\.(mypy|ruff|pytest)_cache|\.next|\.turbo)$/;
/** A virtual environment, or a cache such as cargo's target folder. */
const isToolFolder = (folder) => ['pyvenv.cfg', 'CACHEDIR.TAG'].some((mark) => node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(folder, mark)));
/** Copies a folder, ignored files too, for a tool that writes beside its input. */
function copyTree(root, target, { wants = () => true, others, packages } = {}) {
    const copyEntry = (entry, source, destination) => {
        if (entry.name === 'node_modules')
            packages?.(source, destination);
        else if (NOT_COPIED.test(entry.name))
            return;
        else if (entry.isDirectory()) {
            if (!isToolFolder(source) && (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(source, target) === null)
                copy(source, destination);
        }
        else if (entry.isFile()) {
            if (wants(entry.name, source))
                node_fs__WEBPACK_IMPORTED_MODULE_0___default().copyFileSync(source, destination, (node_fs__WEBPACK_IMPORTED_MODULE_0___default().constants).COPYFILE_FICLONE);
            else
                others?.(source, destination);
        }
        else if (entry.isSymbolicLink()) {
            const inside = (0,_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .relativeInside */ .JA)(root, node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(source), node_fs__WEBPACK_IMPORTED_MODULE_0___default().readlinkSync(source)));
            if (inside === null)
                others?.(source, destination);
            else
                (0,_links_js__WEBPACK_IMPORTED_MODULE_3__/* .makeLink */ .f)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(target, inside), destination, source);
        }
    };
    const copy = (from, to) => {
        node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(to, { recursive: true });
        for (const entry of node_fs__WEBPACK_IMPORTED_MODULE_0___default().readdirSync(from, { withFileTypes: true })) {
            try {
                copyEntry(entry, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(from, entry.name), node_path__WEBPACK_IMPORTED_MODULE_1___default().join(to, entry.name));
            }
            catch (error) {
                // Tests that run meanwhile make and remove files. What we cannot read, no tool can.
                if (!(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .hasCode */ .up)(error, 'ENOENT', 'EACCES'))
                    throw error;
            }
        }
    };
    copy(root, target);
}


/***/ })

};
