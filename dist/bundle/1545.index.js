export const id = 1545;
export const ids = [1545];
export const modules = {

/***/ 8536:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  L: () => (/* binding */ writeReports)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/report/digest.ts
var digest = __webpack_require__(67252);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/report/markdown.ts + 1 modules
var report_markdown = __webpack_require__(33579);
;// CONCATENATED MODULE: ./src/report/sarif.ts

/** GitHub refuses a run with more. */
const MOST_RESULTS = 25_000;
function renderSarif({ findings, complete, reasons }) {
    const placed = findings.filter((finding) => finding.path !== null && finding.severity !== 'note');
    const kept = placed.slice(0, MOST_RESULTS);
    const ruleId = ({ phase, rule }) => `${phase}/${rule}`;
    const cut = placed.length - kept.length;
    const notifications = [
        ...(complete
            ? []
            : reasons
                .filter(({ level }) => level === 'fail')
                .map(({ message }) => ({ level: 'error', message: { text: message } }))),
        ...(cut > 0
            ? [{ level: 'warning', message: { text: `${cut} more findings are in .qc-baseline.json` } }]
            : []),
    ];
    return {
        $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
        version: '2.1.0',
        runs: [
            {
                tool: {
                    driver: {
                        name: 'qc-action',
                        rules: [...new Set(kept.map(ruleId))].map((id) => ({ id })),
                    },
                },
                invocations: [{ executionSuccessful: complete, toolExecutionNotifications: notifications }],
                results: kept.map((finding) => ({
                    ruleId: ruleId(finding),
                    level: finding.severity,
                    ...(finding.change && { baselineState: finding.change === 'new' ? 'new' : 'unchanged' }),
                    // Brackets make links and braces make placeholders in SARIF's plain text.
                    message: {
                        text: (finding.message || finding.rule)
                            .replace(/[[\]]/g, '\\$&')
                            .replace(/\{(\d+)\}/g, '{{$1}}'),
                    },
                    locations: [
                        {
                            physicalLocation: {
                                artifactLocation: { uri: (0,report_markdown/* encodePath */.O)(finding.path), uriBaseId: '%SRCROOT%' },
                                region: {
                                    startLine: finding.line ?? 1,
                                    ...(finding.column && { startColumn: finding.column }),
                                },
                            },
                        },
                    ],
                    partialFingerprints: { primaryLocationLineHash: finding.fingerprint },
                })),
            },
        ],
    };
}

// EXTERNAL MODULE: ./src/system/files.ts
var files = __webpack_require__(31650);
// EXTERNAL MODULE: ./src/engine/output-files.ts
var output_files = __webpack_require__(45595);
;// CONCATENATED MODULE: ./src/engine/write-reports.ts








function writeReports(run, markdown) {
    const write = (kind, content) => {
        const file = external_node_path_default().join(run.outputFolder, output_files/* OUTPUT_FILES */.Y7[kind]);
        try {
            (0,files/* writeAtomically */.vK)(file, content);
        }
        catch (error) {
            throw new errors/* UsageError */.eb(`The verdict is ${run.result.verdict}, but ${output_files/* OUTPUT_FILES */.Y7[kind]} could not be written (${(0,errors/* messageOf */.bD)(error)}). Make room, or choose another output-dir.`);
        }
        return file;
    };
    return {
        result: write('result', (0,report_escape/* toJson */.aB)(run.result)),
        report: write('report', (0,report_markdown/* renderMarkdown */.G)(run, markdown)),
        digest: write('digest', (0,digest/* renderDigest */.L)(run)),
        sarif: write('sarif', (0,report_escape/* toJson */.aB)(renderSarif(run.result))),
    };
}


/***/ }),

/***/ 67252:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ renderDigest)
/* harmony export */ });
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25950);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14031);
/* harmony import */ var _figures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53831);




/** At most ten lines for chat: the verdict, why, and one for each phase that ran. */
function renderDigest(report) {
    const { result } = report;
    const { verdict, complete, commit, reasons, phases } = result;
    const more = reasons.length > 2 ? `; and ${reasons.length - 2} more` : '';
    const lines = [
        `QC ${verdict}${complete ? '' : ' (incomplete)'}${commit ? ` at ${commit.slice(0, 7)}` : ''}${result.base ? ` (whole tree: ${result.overall_verdict})` : ''}`,
        ...(reasons.length > 0
            ? [
                `Why: ${reasons
                    .slice(0, 2)
                    .map(({ message }) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(message, 160))
                    .join('; ')}${more}`,
            ]
            : []),
        ..._model_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG.filter((phase) => phases[phase].status !== 'skip').map((phase) => `${_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .PHASE_TITLES */ .Kb[phase]}: ${phases[phase].status} (${(0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .describePhase */ .$8)(phase, report)})`),
    ];
    // Chat programs turn @name and <!channel> into notifications.
    return `${lines.map((line) => (0,_escape_js__WEBPACK_IMPORTED_MODULE_3__/* .oneLine */ .TN)(line).replace(/[@<](?=\S)/g, '$&\u200b')).join('\n')}\n`;
}


/***/ }),

/***/ 53831:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $8: () => (/* binding */ describePhase),
/* harmony export */   FT: () => (/* binding */ describeBaseline),
/* harmony export */   GW: () => (/* binding */ problemsOf),
/* harmony export */   Kb: () => (/* binding */ PHASE_TITLES),
/* harmony export */   hD: () => (/* binding */ locationOf),
/* harmony export */   hc: () => (/* binding */ brokenChecks),
/* harmony export */   sk: () => (/* binding */ nextStep),
/* harmony export */   uQ: () => (/* binding */ describeChange)
/* harmony export */ });
/* unused harmony export withDelta */
/* harmony import */ var _model_baseline_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(60782);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96768);


const PHASE_TITLES = {
    guard: 'Guard',
    tests: 'Tests',
    imports: 'Imports',
    lint: 'Lint',
    types: 'Types',
    smoke: 'Smoke',
    ui: 'UI',
    files: 'Files',
    docs: 'Docs',
};
const PROBES = [
    ['passed', 'passed'],
    ['failed', 'failed'],
    ['skipped', 'skipped', 'minor'],
];
const FIGURES = {
    tests: [
        ['total', 'total'],
        ['passed', 'passed'],
        ['failed', 'failed', 'minor'],
        ['errors', 'errors', 'minor'],
        ['skipped', 'skipped', 'minor'],
        ['flaky', 'flaky', 'minor'],
        ['coverage', 'coverage'],
        ['diff_coverage', 'diff coverage'],
    ],
    imports: [
        ['total', 'modules'],
        ['critical_failed', 'critical failures', 'minor'],
        ['optional_failed', 'optional failures', 'minor'],
    ],
    lint: [
        ['errors', 'errors'],
        ['warnings', 'warnings'],
        ['fixed', 'fixed'],
    ],
    types: [
        ['errors', 'errors'],
        ['warnings', 'warnings', 'minor'],
        ['typed_share', 'typed'],
    ],
    smoke: PROBES,
    ui: PROBES,
    files: [
        ['syntax_errors', 'syntax errors'],
        ['conflict_markers', 'conflicts', 'minor'],
        ['uncommitted', 'uncommitted', 'minor'],
    ],
    docs: [['missing_docstrings', 'missing docstrings']],
};
/** "140", or "134 → 140 (+6)" when the baseline has another value. */
function withDelta(now, before, unit = '') {
    const change = before === null ? 0 : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .round */ .LI)(now - before);
    if (change === 0 || before === null)
        return `${now}${unit}`;
    return `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .round */ .LI)(before)}${unit} → ${now}${unit} (${change > 0 ? '+' : ''}${change})`;
}
/** A phase's numbers in words, or why it has none. */
function describePhase(phase, { result, baseline }) {
    const summary = result.phases[phase];
    if (summary.status === 'skip')
        return summary.reason ?? '';
    const figures = FIGURES[phase].flatMap(([key, label, minor]) => {
        const now = summary[key];
        // Numbers of one change, or of part of the tree, have no earlier value.
        const before = ['fixed', 'diff_coverage', 'flaky'].includes(key) ||
            result.config.mode.includes('changed-only')
            ? null
            : (0,_model_baseline_js__WEBPACK_IMPORTED_MODULE_0__/* .baselineNumber */ .v0)(baseline, phase, key);
        if (typeof now !== 'number' || (minor && now === 0 && !before))
            return [];
        return `${label} ${withDelta(now, before, /coverage|share/.test(key) ? '%' : '')}`;
    });
    if (summary.status === 'error')
        figures.push(figures.length > 0 ? 'incomplete' : 'no result');
    const checks = result.projects
        .flatMap((project) => project.checks)
        .filter((check) => check.phase === phase);
    const reused = checks.filter((check) => check.reused).length;
    if (reused > 0)
        figures.push(reused === checks.length ? 'reused' : `${reused} of ${checks.length} checks reused`);
    const own = (findings) => findings.filter((finding) => finding.phase === phase);
    const compared = own(result.findings).filter(({ change }) => change !== null);
    const [fresh, fixed] = [
        compared.filter(({ change }) => change === 'new').length,
        own(result.fixed).length,
    ];
    const ofChange = [compared.length > 0 && `${fresh} new`, fixed > 0 && `${fixed} fixed`]
        .filter(Boolean)
        .join(', ');
    return (figures.join(', ') || 'judged by exit code') + (ofChange && `; ${ofChange}`);
}
function locationOf({ path, line }) {
    return path === null ? '' : line === null ? path : `${path}:${line}`;
}
function brokenChecks({ projects }) {
    const broken = projects.flatMap(({ path, checks }) => checks.filter(({ status }) => status === 'error').map((check) => ({ ...check, project: path })));
    // One failed install breaks several checks in the same way.
    return broken.filter((check, index) => broken.findIndex((other) => other.reason === check.reason && other.output === check.output) === index);
}
/** The findings that the gate judged, those that bear most on the verdict first. */
function problemsOf({ findings, phases }) {
    const weight = ({ phase, severity }) => (severity === 'error' ? 0 : 10) +
        (phase === 'guard'
            ? 0
            : ['fail', 'error', 'warn', 'pass', 'skip'].indexOf(phases[phase].status));
    return findings
        .filter(({ severity, change }) => severity !== 'note' && change !== 'existing')
        .sort((a, b) => weight(a) - weight(b));
}
/** What the change did, and what was there before it. */
function describeChange({ base, findings, fixed, overall_verdict }) {
    if (!base)
        return null;
    const count = (wanted) => findings.filter(({ change }) => change === wanted).length;
    const counts = `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .plural */ .LS)(count('new'), 'new finding')}, ${fixed.length} fixed, ${count('existing')} already there`;
    return `Against ${base.commit.slice(0, 7).replace(/\W/g, '') || 'the given baseline'}: ${counts}. The whole tree: ${overall_verdict}.`;
}
function nextStep(result) {
    const [broken] = brokenChecks(result);
    if (broken?.remedy)
        return `${broken.reason}. ${broken.remedy}`;
    const [reason] = result.reasons;
    if (!reason?.phase)
        return null;
    if (reason.phase === 'guard')
        return 'Undo what weakens the checks, or have a reviewer confirm that it is meant.';
    const against = result.base?.commit ? ` --base ${result.base.commit.slice(0, 7)}` : '';
    const again = `check with "qc check --phases ${reason.phase}${against}"`;
    const first = problemsOf(result).find(({ phase }) => phase === reason.phase);
    if (/^\w+ .*could not be measured/.test(reason.message))
        return 'Make the coverage measurable, or remove the minimum from the config.';
    if (reason.message.startsWith('Coverage'))
        return `Add tests, then ${again}.`;
    if (!first)
        return `Mend it, then ${again}.`;
    const start = `Start with ${locationOf(first) || `"${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_1__/* .firstLine */ .TM)(first.message)}"`}`;
    const canFix = reason.phase === 'lint' && !result.config.mode.includes('fix') && !result.base;
    return canFix
        ? `Run "qc check --fix" for what the linter can mend. ${start}.`
        : `${start}, then ${again}.`;
}
function describeBaseline(baseline) {
    if (!baseline)
        return null;
    const from = [baseline.commit?.slice(0, 7), baseline.timestamp?.slice(0, 10), baseline.verdict]
        .filter(Boolean)
        .join(', ');
    return `Deltas are against the last baseline${from && ` (${from.replace(/[^\w ,.:-]/g, '')})`}.`;
}


/***/ }),

/***/ 33579:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ encodePath),
  G: () => (/* binding */ renderMarkdown)
});

// EXTERNAL MODULE: ./src/model/phase.ts
var phase = __webpack_require__(25950);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/report/figures.ts
var figures = __webpack_require__(53831);
;// CONCATENATED MODULE: ./src/report/trend.ts
const BARS = '▁▂▃▄▅▆▇█';
const SERIES = [
    ['tests', 'Tests', ''],
    ['coverage', 'Coverage', '%'],
    ['findings', 'Findings', ''],
];
/** Bars made of text, which show wherever the report is read. Empty until there are two runs. */
function renderTrend(history) {
    const rows = SERIES.flatMap(([key, title, unit]) => {
        const values = history.flatMap((run) => run[key] ?? []);
        if (values.length < 2)
            return [];
        const [low, high] = [Math.min(...values), Math.max(...values)];
        const bars = values.map((value) => BARS[high === low ? 3 : Math.round(((value - low) / (high - low)) * (BARS.length - 1))]);
        return `| ${title} | \`${bars.join('')}\` | ${values[0]}${unit} → ${values.at(-1)}${unit} |`;
    });
    return rows.length > 0
        ? [`| Trend | Last ${history.length} commits | |`, '| --- | --- | --- |', ...rows].join('\n')
        : '';
}

;// CONCATENATED MODULE: ./src/report/markdown.ts





const VERDICT_ICONS = {
    PASS: '✅',
    'PASS WITH WARNINGS': '⚠️',
    FAIL: '❌',
};
const STATUS_ICONS = {
    pass: '✅',
    warn: '⚠️',
    fail: '❌',
    error: '💥',
    skip: '➖',
};
const SEVERITY_ICONS = { error: '❌', warning: '⚠️', note: 'ℹ️' };
const SHOWN_FIRST = 10;
const MOST_PER_LIST = 500;
/** Shortens every list until the report fits. */
function renderMarkdown(report, options = {}) {
    for (let most = MOST_PER_LIST;; most = Math.floor(most / 2)) {
        const markdown = new Page(report, options, most).render();
        if (most === 0 || Buffer.byteLength(markdown) <= (options.maxBytes ?? Infinity))
            return markdown;
    }
}
const folded = (title, body) => `<details><summary>${title}</summary>\n\n${body}\n\n</details>`;
const table = (heads, rows) => [heads, heads.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
class Page {
    report;
    options;
    most;
    result;
    constructor(report, options, most) {
        this.report = report;
        this.options = options;
        this.most = most;
        this.result = report.result;
    }
    render() {
        const { verdict, complete, reasons, notices } = this.result;
        const next = (0,figures/* nextStep */.sk)(this.result);
        const problems = (0,figures/* problemsOf */.GW)(this.result);
        const first = problems.slice(0, Math.min(SHOWN_FIRST, this.most));
        const blocks = [
            `## ${VERDICT_ICONS[verdict]} ${verdict}${complete ? '' : ' (incomplete)'}`,
            this.list(reasons, ({ level, message }) => `- ${level === 'fail' ? '❌' : '⚠️'} ${(0,report_escape/* escapeMarkdown */.FV)(message)}`, SHOWN_FIRST),
            (0,figures/* describeChange */.uQ)(this.result),
            next && `**Next:** ${(0,report_escape/* escapeMarkdown */.FV)(next).replace(/"(qc check [\w -]+)"/g, '`$1`')}`,
            this.phaseTable(),
            this.list(notices, (notice) => `> ℹ️ ${(0,report_escape/* escapeMarkdown */.FV)(notice)}\n>`),
            this.list((0,figures/* brokenChecks */.hc)(this.result), (check) => this.brokenCheck(check), SHOWN_FIRST),
            first.length > 0 &&
                `### ${this.result.base ? 'New findings' : 'Findings'}${problems.length > first.length ? ` (first ${first.length} of ${problems.length})` : ''}`,
            first.map((finding) => this.findingLine(finding)).join('\n'),
            ...[...phase/* PHASES */.ZG, 'guard'].map((phase) => this.phaseDetails(phase, first)),
            this.fixedDetails(),
            renderTrend(this.result.history),
            this.projectDetails(),
            this.footer(),
        ];
        return `${blocks.filter(Boolean).join('\n\n')}\n`;
    }
    list(items, line, limit = Infinity) {
        const shown = items.slice(0, Math.min(limit, Math.max(this.most, 1)));
        const cut = items.length - shown.length;
        const rest = this.options.rest ?? '`.qc-baseline.json` has them all';
        return [
            ...shown.map(line),
            ...(cut > 0 ? [`\n${cut} more not shown here; ${rest}.`] : []),
        ].join('\n');
    }
    phaseTable() {
        const { phases } = this.result;
        const rows = phase/* PHASES */.ZG.map((phase) => [
            figures/* PHASE_TITLES */.Kb[phase],
            `${STATUS_ICONS[phases[phase].status]}\u00a0${phases[phase].status}`,
            (0,report_escape/* escapeMarkdown */.FV)((0,words/* shorten */.ml)((0,figures/* describePhase */.$8)(phase, this.report), 300)),
        ]);
        return table(['Phase', 'Status', 'Result'], rows);
    }
    brokenCheck({ phase, reason, remedy, commands, output, }) {
        const transcript = [...commands.slice(-1).map((command) => `$ ${command}`), output]
            .filter(Boolean)
            .join('\n');
        return [
            `### 💥 ${figures/* PHASE_TITLES */.Kb[phase]}: ${(0,report_escape/* escapeMarkdown */.FV)(reason ?? '')}`,
            (0,report_escape/* escapeMarkdown */.FV)(remedy ?? ''),
            transcript && (0,report_escape/* codeBlock */.DV)(transcript),
            '',
        ].join('\n\n');
    }
    findingLine(finding) {
        const { severity, path, line, rule, message, change } = finding;
        const target = path &&
            this.options.linkTo &&
            `${this.options.linkTo(path)}${line ? `${path.endsWith('.md') ? '?plain=1' : ''}#L${line}` : ''}`;
        const place = target ? `[${(0,report_escape/* escapeMarkdown */.FV)((0,figures/* locationOf */.hD)(finding))}](${target})` : (0,report_escape/* escapeMarkdown */.FV)((0,figures/* locationOf */.hD)(finding));
        return `- ${[SEVERITY_ICONS[severity], change === 'existing' && '(old)', place, `**${(0,report_escape/* escapeMarkdown */.FV)(rule)}**`, (0,report_escape/* escapeMarkdown */.FV)((0,words/* shorten */.ml)((0,words/* firstLine */.TM)(message), 240))].filter(Boolean).join(' ')}`;
    }
    phaseDetails(phase, shownFirst) {
        const findings = this.result.findings.filter((finding) => finding.phase === phase);
        const hasMore = ({ message }) => message.includes('\n') || message.length > 240;
        if (findings.every((finding) => shownFirst.includes(finding) && !hasMore(finding)))
            return '';
        const entry = (finding) => this.findingLine(finding) +
            (hasMore(finding) ? `\n${(0,report_escape/* codeBlock */.DV)(finding.message).replace(/^/gm, '  ')}` : '');
        return folded(`${figures/* PHASE_TITLES */.Kb[phase]}: ${(0,words/* plural */.LS)(findings.length, 'finding')}`, this.list(findings, entry));
    }
    fixedDetails() {
        const { fixed } = this.result;
        const entry = (finding) => `- ${(0,report_escape/* escapeMarkdown */.FV)((0,figures/* locationOf */.hD)(finding))} **${(0,report_escape/* escapeMarkdown */.FV)(finding.rule)}** ${(0,report_escape/* escapeMarkdown */.FV)((0,words/* shorten */.ml)((0,words/* firstLine */.TM)(finding.message), 240))}`;
        return fixed.length > 0
            ? folded(`Fixed by this change: ${(0,words/* plural */.LS)(fixed.length, 'finding')}`, this.list(fixed, entry))
            : '';
    }
    projectDetails() {
        const { projects, ignored } = this.result;
        const rows = this.list(projects, ({ path, language, phases, tools }) => {
            const troubled = phase/* PHASES */.ZG.filter((phase) => !['pass', 'skip'].includes(phases[phase].status));
            const state = troubled.map((phase) => `${STATUS_ICONS[phases[phase].status]} ${phase}`).join(' ') || '✅';
            const versions = Object.entries(tools)
                .map((entry) => entry.join(' '))
                .join(', ');
            return `| ${(0,report_escape/* escapeMarkdown */.FV)(path)} | ${language} | ${state} | ${(0,report_escape/* escapeMarkdown */.FV)(versions)} |`;
        });
        const dropped = this.list(ignored, ({ rule, count }) => `- ${(0,report_escape/* escapeMarkdown */.FV)(rule)} dropped ${(0,words/* plural */.LS)(count, 'finding')}`);
        return folded('Projects and tools', `${table(['Project', 'Language', 'Status', 'Tools'], [])}\n${rows}${dropped && `\n\n${dropped}`}`);
    }
    footer() {
        const { commit, config, duration } = this.result;
        const facts = [
            commit && `Commit ${commit.slice(0, 7)}`,
            `mode ${config.mode}`,
            `gate ${config.gate}`,
            `${duration} s`,
        ];
        return `<sub>${facts.filter(Boolean).join(' · ')}. ${(0,figures/* describeBaseline */.FT)(this.report.baseline) ?? 'No earlier baseline to compare with.'}</sub>`;
    }
}
function encodePath(path) {
    return path
        .split('/')
        .map((part) => encodeURIComponent(part).replace(/[()'*]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`))
        .join('/');
}


/***/ }),

/***/ 87496:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ renderTerminal)
/* harmony export */ });
/* harmony import */ var _model_phase_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25950);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(96768);
/* harmony import */ var _escape_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(14031);
/* harmony import */ var _figures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53831);




const STATUS_COLORS = {
    pass: 'green',
    warn: 'yellow',
    fail: 'red',
    error: 'red',
    skip: 'dim',
};
const VERDICT_COLORS = {
    PASS: 'green',
    'PASS WITH WARNINGS': 'yellow',
    FAIL: 'red',
};
const MOST_FINDINGS = 20;
/** Ends with the verdict, since the end is what stays on the screen. */
function renderTerminal({ result, baseline }, paint) {
    const problems = (0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .problemsOf */ .GW)(result);
    const findings = problems.slice(0, MOST_FINDINGS).map((finding) => {
        const { severity, rule, message } = finding;
        const parts = [
            (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)((0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .locationOf */ .hD)(finding)),
            paint('dim', (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(rule)),
            (0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)((0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .firstLine */ .TM)(message), 200),
        ];
        return `${paint(severity === 'error' ? 'red' : 'yellow', severity.padEnd(7))} ${parts.filter(Boolean).join('  ')}`;
    });
    if (problems.length > MOST_FINDINGS)
        findings.push(paint('dim', `and ${problems.length - MOST_FINDINGS} more in qc-report.md`));
    const broken = (0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .brokenChecks */ .hc)(result).map(({ phase, reason, commands, output, remedy }) => [
        paint('red', `${_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .PHASE_TITLES */ .Kb[phase]}: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(reason ?? '')}`),
        ...commands.slice(-1).map((command) => paint('dim', `  $ ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)((0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(command), 400)}`)),
        ...(output ? output.split('\n').map((line) => `  | ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(line, 300)}`) : []),
        `  ${remedy}`,
    ]);
    const phases = _model_phase_js__WEBPACK_IMPORTED_MODULE_0__/* .PHASES */ .ZG.map((phase) => {
        const { status } = result.phases[phase];
        const figures = (0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)((0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .describePhase */ .$8)(phase, { result, baseline }));
        return `${_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .PHASE_TITLES */ .Kb[phase].padEnd(8)} ${paint(STATUS_COLORS[status], status.padEnd(6))} ${status === 'skip' ? paint('dim', figures) : figures}`;
    });
    const next = broken.length === 0 && (0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .nextStep */ .sk)(result);
    const verdict = [
        paint('bold', paint(VERDICT_COLORS[result.verdict], result.verdict + (result.complete ? '' : ' (incomplete)'))),
        ...result.reasons.map(({ message }) => `- ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(message)}`),
        ...[(0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .describeChange */ .uQ)(result) ?? []].flat(),
        ...(next ? [`Next: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(next)}`] : []),
    ];
    const notes = [
        ...result.notices.map((notice) => `Note: ${(0,_escape_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(notice)}`),
        (0,_figures_js__WEBPACK_IMPORTED_MODULE_1__/* .describeBaseline */ .FT)(baseline) ?? [],
    ].flat();
    const sections = [findings, ...broken, phases, notes.map((note) => paint('dim', note)), verdict];
    return `${sections
        .filter((lines) => lines.length > 0)
        .map((lines) => lines.join('\n'))
        .join('\n\n')}\n`;
}


/***/ })

};
