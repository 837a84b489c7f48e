export const id = 9186;
export const ids = [9186,6584,7318,8881];
export const modules = {

/***/ 68509:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ Tracker),
/* harmony export */   L: () => (/* binding */ editsFor)
/* harmony export */ });
/* harmony import */ var _github_comment_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(47318);
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65039);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(80474);



const NEEDS_VERIFICATION = 'needs-verification';
const LONGEST_ON_GITHUB = 65_536;
/** Null when the issue already says this. Titles and other labels are people's to change. */
function editsFor(issue, wanted, isRenamed) {
    const body = (0,_record_js__WEBPACK_IMPORTED_MODULE_2__/* .withOurPart */ .At)(issue.body, wanted.body);
    const levelOf = (text) => /\*\*Severity:\*\* (\w+)/.exec(text)?.[1];
    const severities = (labels, isOne) => labels.filter((label) => label.startsWith('severity:') === isOne);
    if (body === issue.body || body.length > LONGEST_ON_GITHUB)
        return null;
    return {
        body,
        ...(isRenamed && { title: wanted.title }),
        ...(levelOf(issue.body) !== levelOf(wanted.body) && {
            labels: [...severities(issue.labels, false), ...severities(wanted.labels, true)],
        }),
    };
}
class Tracker {
    constructor(remote, commit, notify) {
        this.remote = remote;
        this.commit = commit;
        this.notify = notify;
    }
    get atCommit() {
        return this.commit ? ` at ${this.commit}` : '';
    }
    create(content) {
        return (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .createIssue */ .Ko)(this.remote, content);
    }
    edit({ number }, edits) {
        return (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .editIssue */ ._e)(this.remote, number, edits);
    }
    async reopen({ number }, edits) {
        const text = `The audit finds this${this.atCommit}. To dismiss it for good, close it as not planned.`;
        await this.comment(number, `reopened-${this.commit}`, text);
        await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .editIssue */ ._e)(this.remote, number, { ...edits, ..._github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .REOPENED */ .T9 });
    }
    async close({ number }, isGone, match) {
        const sentences = [
            isGone && `The audit no longer finds this${this.atCommit}.`,
            match && `The merged #${match.pull} matches it with a score of ${match.score}.`,
        ];
        if (match)
            await this.tellPull(number, match, 'which is now closed');
        await this.comment(number, `closed-${this.commit}`, sentences.filter(Boolean).join(' '));
        await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .editIssue */ ._e)(this.remote, number, _github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .COMPLETED */ .eJ);
    }
    /** Once for each pull request, so a label that a person took off stays off. False when it was done before. */
    async askForVerification({ number, isLocked, labels }, match, stillFires) {
        const key = `verify-${match.pull}`;
        if (await (0,_github_comment_js__WEBPACK_IMPORTED_MODULE_0__/* .hasComment */ .QR)(this.remote, number, key))
            return false;
        // A locked issue cannot hold the comment that says it was done.
        if (isLocked && labels.includes(NEEDS_VERIFICATION))
            return false;
        if (isLocked && (await (0,_github_comment_js__WEBPACK_IMPORTED_MODULE_0__/* .hasComment */ .QR)(this.remote, match.pull, `matches-${number}`)))
            return false;
        await (0,_github_issues_js__WEBPACK_IMPORTED_MODULE_1__/* .addLabel */ .Y_)(this.remote, number, NEEDS_VERIFICATION);
        await this.tellPull(number, match, 'which stays open until someone verifies the fix');
        const doubt = stillFires ? 'but the audit still finds it' : 'but that is no proof';
        const text = `The merged #${match.pull} matches this with a score of ${match.score}, ${doubt}. Please check whether it is fixed.`;
        await this.comment(number, key, text);
        return true;
    }
    tellPull(issue, { pull, score }, outcome) {
        const text = `This matches the audit issue #${issue} with a score of ${score}, ${outcome}.`;
        return this.comment(pull, `matches-${issue}`, text);
    }
    async comment(number, key, text) {
        if (!(await (0,_github_comment_js__WEBPACK_IMPORTED_MODULE_0__/* .commentOnce */ .ZD)(this.remote, number, key, text)))
            this.notify(`#${number} is locked, so it got no comment.`);
    }
}


/***/ }),

/***/ 64846:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ LONGEST_BODY),
/* harmony export */   t: () => (/* binding */ writeIssue)
/* harmony export */ });
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65039);
/* harmony import */ var _model_audit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81078);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96768);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(14031);
/* harmony import */ var _report_layout_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(91894);
/* harmony import */ var _system_redact_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(87872);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80474);







/** GitHub takes 65,536 characters, and people add their own. */
const LONGEST_BODY = 50_000;
const MOST_PLACES = 25;
const QUOTED_LINES = 3;
const LONGEST_QUOTED_LINE = 160;
async function quote({ path, line, evidence }, { lines, secretive }) {
    if (secretive.has(path))
        return '';
    const count = Math.min(evidence?.trim().split('\n').length ?? QUOTED_LINES, 4 * QUOTED_LINES);
    const quoted = lines(path).slice(line - 1, line - 1 + count);
    // Masked before it is cut, since half a secret may match nothing.
    const masked = (await (0,_system_redact_js__WEBPACK_IMPORTED_MODULE_2__/* .redactSecrets */ .f)(quoted.join('\n'))).split('\n');
    const rows = masked.map((row) => (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(row, LONGEST_QUOTED_LINE));
    const code = rows.join('\n').trimEnd();
    return code && (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .codeBlock */ .DV)(code);
}
async function place(finding, writing) {
    const { path, line, message } = finding;
    const name = (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .escapeMarkdown */ .FV)(`${path}:${line}`);
    const link = writing.url
        ? `[${name}](${writing.url}/blob/HEAD/${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .encodePath */ .O0)(path)}#L${line})`
        : name;
    const said = `${link}: ${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .escapeMarkdown */ .FV)(await (0,_system_redact_js__WEBPACK_IMPORTED_MODULE_2__/* .redactSecrets */ .f)(message))}`;
    return (0,_report_layout_js__WEBPACK_IMPORTED_MODULE_6__/* .present */ .Eb)([said, await quote(finding, writing)]).join('\n\n');
}
async function titleOf({ rule, path, findings: [{ message }] }) {
    const what = rule === _model_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .AGENT_RULE */ .dY ? (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .shorten */ .ml)(await (0,_system_redact_js__WEBPACK_IMPORTED_MODULE_2__/* .redactSecrets */ .f)(message), 100) : rule;
    return (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .plainTitle */ .D4)(`Audit: ${what} in ${path}`);
}
async function writeIssue(topic, writing) {
    const { id, findings, ...record } = topic;
    const places = await Promise.all(findings.slice(0, MOST_PLACES).map((each) => place(each, writing)));
    const recommendation = (0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .escapeMarkdown */ .FV)(await (0,_system_redact_js__WEBPACK_IMPORTED_MODULE_2__/* .redactSecrets */ .f)(findings[0].recommendation ?? ''));
    const source = record.rule === _model_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .AGENT_RULE */ .dY
        ? 'an agent, confirmed by its validators'
        : `the rule \`${record.rule}\``;
    const bodyWith = (shown) => (0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .markBody */ .SS)(id, record, [
        `**Severity:** ${record.level} · **Category:** \`${record.category}\` · Found by ${source}`,
        '### Evidence',
        ...shown,
        shown.length < findings.length &&
            `And ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .plural */ .LS)(findings.length - shown.length, 'more place')}; \`qc audit\` lists them all.`,
        '### Recommendation',
        recommendation,
        `**Files:** ${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .escapeMarkdown */ .FV)(record.path)}`,
        `**Keywords:** ${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_5__/* .escapeMarkdown */ .FV)(record.keywords.join(', '))}`,
        '<sub>qc closes this issue when the finding is gone. To dismiss it for good, close it as not planned.</sub>',
    ]);
    while (places.length > 1 && bodyWith(places).length > LONGEST_BODY)
        places.pop();
    const labels = [_github_issues_js__WEBPACK_IMPORTED_MODULE_0__/* .OUR_LABEL */ .eg, `severity:${record.level}`, `category:${record.category}`];
    return { title: await titleOf(topic), body: bodyWith(places), labels };
}


/***/ }),

/***/ 50565:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _$: () => (/* binding */ writeMaster),
/* harmony export */   d6: () => (/* binding */ areaOf),
/* harmony export */   lu: () => (/* binding */ byFixOrder)
/* harmony export */ });
/* harmony import */ var _github_issues_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65039);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90081);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(96768);
/* harmony import */ var _report_escape_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(14031);
/* harmony import */ var _report_layout_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(91894);
/* harmony import */ var _syntax_languages_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51212);
/* harmony import */ var _issue_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(64846);
/* harmony import */ var _record_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80474);
/* harmony import */ var _topics_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78447);









const PRIORITIES = ['P0: now', 'P1: next', 'P2: planned', 'P3: when convenient'];
const MOST_AREAS = 25;
const HOLDER_FOLDERS = /^(src|lib|apps?|packages|crates|services|internal|pkg|cmd)$/;
function areaOf(file) {
    const folders = file.split('/').slice(0, -1);
    return folders.slice(0, HOLDER_FOLDERS.test(folders[0] ?? '') ? 2 : 1).join('/') || '.';
}
function projectMap({ files, entries }) {
    const code = files.filter((file) => (0,_syntax_languages_js__WEBPACK_IMPORTED_MODULE_1__/* .kindByName */ .vt)(file)?.grammar);
    const issues = (0,_model_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(entries, ({ record }) => areaOf(record.path));
    const areas = [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(code, areaOf)].sort(([, a], [, b]) => b.length - a.length);
    const rows = areas.slice(0, MOST_AREAS).map(([area, own]) => {
        const endings = [...new Set(own.map((file) => file.slice(file.lastIndexOf('.'))))].sort();
        return [(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeMarkdown */ .FV)((0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .shorten */ .ml)(area, 100)), own.length, endings.join(' '), issues.get(area)?.length ?? 0];
    });
    return [
        (0,_report_layout_js__WEBPACK_IMPORTED_MODULE_8__/* .table */ .tp)(['Folder', 'Source files', 'Kinds', 'Open issues'], rows),
        areas.length > MOST_AREAS && `And ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(areas.length - MOST_AREAS, 'smaller folder')}.`,
    ];
}
const nameOf = ({ number, record }) => (number ? `#${number}` : `\`${record.rule}\``);
function entryLine(entry) {
    const { number, record, pulls } = entry;
    const fixes = pulls.map((pull) => `#${pull.number} (${pull.state})`);
    const what = `\`${record.rule}\` in ${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeMarkdown */ .FV)((0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .shorten */ .ml)(record.path, 200))}`;
    return `- ${number ? `#${number} ` : ''}${what}${fixes.length > 0 ? `; fix: ${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .listSome */ .XT)(fixes)}` : ''}`;
}
function plan(entries) {
    return [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(entries, ({ record }) => PRIORITIES[(0,_topics_js__WEBPACK_IMPORTED_MODULE_4__/* .priorityOf */ .a2)(record)] ?? '')].flatMap(([priority, same]) => [
        `### ${priority}`,
        ...[...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(same, ({ record }) => record.category)].map(([category, own]) => `**\`${category}\`**\n\n${own.map(entryLine).join('\n')}`),
    ]);
}
/** In one file, tests come first so that they guard the rest, then defects, and last what moves code about. */
const byFixOrder = (a, b) => stageOf(a) - stageOf(b) || (0,_topics_js__WEBPACK_IMPORTED_MODULE_4__/* .byPriority */ .mu)(a, b);
function stageOf(record) {
    if (record.category === 'test_gaps')
        return 0;
    if (record.category === 'structural')
        return 3;
    return (0,_topics_js__WEBPACK_IMPORTED_MODULE_4__/* .isUpkeep */ .HJ)(record) ? 2 : 1;
}
function dependencies(entries) {
    const chains = [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(entries, ({ record }) => record.path)]
        .filter(([, same]) => same.length > 1)
        .map(([file, same]) => {
        const order = same.toSorted((a, b) => byFixOrder(a.record, b.record));
        return `- ${(0,_report_escape_js__WEBPACK_IMPORTED_MODULE_6__/* .escapeMarkdown */ .FV)((0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .shorten */ .ml)(file, 200))}: ${order.map(nameOf).join(' → ')}`;
    });
    return chains.length === 0
        ? 'No fix depends on another.'
        : `These change the same file, so take them in this order. All others are independent.\n\n${chains.join('\n')}`;
}
/** It names no date or commit, so an audit that changes nothing does not edit it. */
function writeMaster(overview) {
    const { entries, deferred, hasAgent } = overview;
    const ordered = entries.toSorted((a, b) => (0,_topics_js__WEBPACK_IMPORTED_MODULE_4__/* .byPriority */ .mu)(a.record, b.record));
    const summary = (0,_report_layout_js__WEBPACK_IMPORTED_MODULE_8__/* .present */ .Eb)([
        `${(0,_model_words_js__WEBPACK_IMPORTED_MODULE_7__/* .plural */ .LS)(entries.length, 'audit issue')} open.`,
        deferred > 0 && `${deferred} more wait for later runs, which file the most urgent first.`,
        `The last audit ran ${hasAgent ? 'with' : 'without'} an agent.`,
    ]);
    const bodyWith = (shown) => (0,_record_js__WEBPACK_IMPORTED_MODULE_3__/* .markBody */ .SS)(_record_js__WEBPACK_IMPORTED_MODULE_3__/* .MASTER_ID */ .LX, null, [
        summary.join(' '),
        '## The project',
        ...projectMap(overview),
        '## The plan',
        ...(entries.length > 0 ? plan(shown) : ['Nothing is open.']),
        shown.length < entries.length &&
            `And ${entries.length - shown.length} more, under the label \`${_github_issues_js__WEBPACK_IMPORTED_MODULE_0__/* .OUR_LABEL */ .eg}\`.`,
        '## Order of fixes',
        dependencies(shown),
    ]);
    let most = ordered.length;
    while (most > 0 && bodyWith(ordered.slice(0, most)).length > _issue_text_js__WEBPACK_IMPORTED_MODULE_2__/* .LONGEST_BODY */ ._)
        most = Math.floor(most * 0.8);
    return { title: 'Audit: the plan', body: bodyWith(ordered.slice(0, most)), labels: [_github_issues_js__WEBPACK_IMPORTED_MODULE_0__/* .OUR_LABEL */ .eg] };
}


/***/ }),

/***/ 80474:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ withOurPart),
/* harmony export */   LX: () => (/* binding */ MASTER_ID),
/* harmony export */   SS: () => (/* binding */ markBody),
/* harmony export */   ir: () => (/* binding */ toTracked),
/* harmony export */   rZ: () => (/* binding */ isMarked)
/* harmony export */ });
/* harmony import */ var zod__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(26921);
/* harmony import */ var _formats_json_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58992);
/* harmony import */ var _model_audit_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(81078);
/* harmony import */ var _report_layout_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(91894);
// The hidden part of an issue's body, by which later runs know the issue. It is a stored format.




const recordSchema = zod__WEBPACK_IMPORTED_MODULE_2__/* .object */ .Ikc({
    rule: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    category: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(_model_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .CATEGORIES */ .R6),
    level: zod__WEBPACK_IMPORTED_MODULE_2__/* ["enum"] */ .k5n(_model_audit_js__WEBPACK_IMPORTED_MODULE_1__/* .LEVELS */ .A_),
    path: zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP(),
    keywords: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
    /** Hashes of the lines at fault, which know them again in a renamed file. */
    marks: zod__WEBPACK_IMPORTED_MODULE_2__/* .array */ .YOg(zod__WEBPACK_IMPORTED_MODULE_2__/* .string */ .YjP()),
});
const MASTER_ID = 'master';
const START = /^<!-- qc-audit id=(\w+)(?: v1=([\w-]+))?[^\n]*-->$/m;
const END = '<!-- qc-audit end -->';
const isMarked = (body) => START.test(body.replaceAll('\r\n', '\n'));
function markBody(id, record, paragraphs) {
    const text = (0,_report_layout_js__WEBPACK_IMPORTED_MODULE_3__/* .present */ .Eb)(paragraphs).join('\n\n');
    const data = record ? ` v1=${Buffer.from(JSON.stringify(record)).toString('base64url')}` : '';
    // Quoted code must not pass for a marker.
    return `<!-- qc-audit id=${id}${data} -->\n${text.replaceAll('<!--', '<\u200b!--')}\n${END}`;
}
function toTracked(issue) {
    const [, id = '', data = ''] = START.exec(issue.body) ?? [];
    const record = recordSchema.safeParse((0,_formats_json_js__WEBPACK_IMPORTED_MODULE_0__/* .parseJsonLine */ .wz)(Buffer.from(data, 'base64url').toString()));
    return { ...issue, id, record: record.data ?? null };
}
/** Replaces our part of a body, and keeps what people wrote above and below it. */
function withOurPart(body, ours) {
    const start = body.search(START);
    const end = body.indexOf(END, start);
    return body.slice(0, start) + ours + (end === -1 ? '' : body.slice(end + END.length));
}


/***/ }),

/***/ 44508:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p4: () => (/* binding */ EMPTY_TRACKER),
  sP: () => (/* binding */ Tending),
  xM: () => (/* binding */ readIssues),
  T_: () => (/* binding */ readTracker)
});

// EXTERNAL MODULE: ./src/github/issues.ts
var issues = __webpack_require__(65039);
// EXTERNAL MODULE: ./src/github/pulls.ts
var github_pulls = __webpack_require__(74487);
// EXTERNAL MODULE: ./src/github/server.ts
var server = __webpack_require__(49340);
// EXTERNAL MODULE: ./src/backlog/carry-out.ts
var carry_out = __webpack_require__(68509);
// EXTERNAL MODULE: ./src/backlog/issue-text.ts
var issue_text = __webpack_require__(64846);
// EXTERNAL MODULE: ./src/backlog/master-text.ts
var master_text = __webpack_require__(50565);
// EXTERNAL MODULE: ./src/system/scrub.ts
var scrub = __webpack_require__(72998);
;// CONCATENATED MODULE: ./src/backlog/matches.ts



const WEIGHTS = { files: 40, keywords: 30, reference: 20, category: 10 };
const textOf = ({ title, body }) => `${title}\n${body}`;
/** `#12` is not `#123`, nor another repository's `a/b#12`. `name` is OWNER/NAME. */
function refersTo(pull, issue, name) {
    const own = (0,scrub/* escapeRegExp */.Nt)(name);
    return new RegExp(`((?<![\\w/&-])(${own})?#|/${own}/issues/)${issue}(?![\\w])`, 'i').test(textOf(pull));
}
function says(pull, words) {
    const pattern = words.split('_').map(scrub/* escapeRegExp */.Nt).join('[_ -]');
    return new RegExp(`(?<![a-z\\d])${pattern}(?![a-z\\d])`, 'i').test(textOf(pull));
}
/** How likely it is, from 0 to 100, that the pull request was meant to mend the issue. */
function score(issue, pull, changedFiles, name) {
    const { path, keywords, category } = issue.record;
    const named = keywords.filter((word) => says(pull, word)).length;
    return (WEIGHTS.files * Number(changedFiles.includes(path)) +
        (WEIGHTS.keywords * named) / Math.max(keywords.length, 1) +
        WEIGHTS.reference * Number(refersTo(pull, issue.number, name)) +
        WEIGHTS.category * Number(says(pull, category)));
}
/** By issue number, its best merged pull request from `floor` up. */
async function bestMatches(remote, issues, pulls, floor) {
    const name = (0,server/* fullName */.fq)(remote.repository);
    const scored = issues.flatMap(({ number, record, state }) => record && state === 'open' ? { number, record } : []);
    const best = new Map();
    for (const pull of pulls) {
        // Files cost a request, so they are read only where they could lift a score to the floor.
        const hopeful = scored.filter((issue) => score(issue, pull, [issue.record.path], name) >= floor);
        const files = hopeful.length > 0 ? await (0,github_pulls/* filesOfPull */.Qc)(remote, pull.number) : [];
        for (const issue of hopeful) {
            const points = Math.floor(score(issue, pull, files, name));
            if (points >= floor && points > (best.get(issue.number)?.score ?? -1))
                best.set(issue.number, { pull: pull.number, score: points });
        }
    }
    return best;
}

// EXTERNAL MODULE: ./src/backlog/record.ts
var record = __webpack_require__(80474);
;// CONCATENATED MODULE: ./src/backlog/tend.ts








const EMPTY_TRACKER = {
    issues: [],
    master: undefined,
    matches: new Map(),
    pullsFor: () => [],
};
async function readIssues(remote) {
    const all = (await (0,issues/* listOwnIssues */.Jz)(remote, record/* isMarked */.rZ)).map(record/* toTracked */.ir);
    const masters = all.filter(({ id }) => id === record/* MASTER_ID */.LX);
    return {
        issues: all.filter(({ id }) => id !== record/* MASTER_ID */.LX),
        master: masters.find(({ state }) => state === 'open') ?? masters[0],
    };
}
/** With no `scan`, merged pull requests are not looked at. */
async function readTracker(remote, scan) {
    const { issues, master } = await readIssues(remote);
    const hasOpen = issues.some(({ state }) => state === 'open');
    const merged = hasOpen && scan ? await (0,github_pulls/* mergedPulls */.$A)(remote, scan.days) : [];
    const pulls = hasOpen ? [...(await (0,github_pulls/* openPulls */.Dw)(remote)), ...merged] : [];
    return {
        issues,
        master,
        matches: await bestMatches(remote, issues, merged, scan?.floor ?? 0),
        pullsFor: (issue) => pulls.filter((pull) => refersTo(pull, issue, (0,server/* fullName */.fq)(remote.repository))),
    };
}
/** Brings the tracker in line with the steps. Without a tracker it only says what it would do. */
class Tending {
    constructor(tracker, state, writing) {
        this.tracker = tracker;
        this.state = state;
        this.writing = writing;
        /** So far; it stays true when a write fails. */
        this.outcomes = [];
        this.master = null;
        this.entries = [];
    }
    /** Closing comes last, so that any failure before it closes nothing. */
    async run(steps, overview, signal) {
        for (const step of steps.filter(({ action }) => action !== 'close')) {
            signal.throwIfAborted();
            await this.take(step);
        }
        await this.updateMaster((0,master_text/* writeMaster */._$)({ ...overview, entries: this.entries }));
        for (const step of steps) {
            signal.throwIfAborted();
            if (step.action !== 'close')
                continue;
            await this.tracker?.close(step.issue, step.isGone, step.match);
            this.note(step.issue, 'close', step.match);
        }
    }
    async take(step) {
        if (step.action === 'create') {
            const content = await (0,issue_text/* writeIssue */.t)(step.topic, this.writing);
            const number = (await this.tracker?.create(content)) ?? null;
            this.note({ ...content, id: step.topic.id, number }, 'create');
            this.entries.push({ number, record: step.topic, pulls: [] });
        }
        else if (step.action === 'dismissed')
            this.note(step.issue, 'dismissed');
        else if ('issue' in step)
            await this.keepOpen(step);
    }
    async keepOpen(step) {
        const { issue, match, action } = step;
        const topic = 'topic' in step ? step.topic : null;
        const isRenamed = topic?.path !== issue.record?.path;
        const edits = topic && (0,carry_out/* editsFor */.L)(issue, await (0,issue_text/* writeIssue */.t)(topic, this.writing), isRenamed);
        const refreshed = await this.refresh(issue, edits, action === 'reopen');
        const isFlagged = match && ((await this.tracker?.askForVerification(issue, match, topic !== null)) ?? true);
        const done = isFlagged && action !== 'reopen' ? 'verify' : refreshed;
        this.note({ ...issue, ...edits, id: topic?.id ?? issue.id }, done, match);
        const record = topic ?? issue.record;
        if (record)
            this.entries.push({ number: issue.number, record, pulls: this.state.pullsFor(issue.number) });
    }
    async updateMaster(content) {
        const { master } = this.state;
        if (master?.state === 'dismissed' || (master?.state !== 'open' && this.entries.length === 0))
            return;
        const number = master?.number ?? (await this.tracker?.create(content)) ?? null;
        const action = master
            ? await this.refresh(master, (0,carry_out/* editsFor */.L)(master, content, false), master.state === 'completed')
            : 'create';
        this.master = { id: record/* MASTER_ID */.LX, number, action, ...content };
    }
    async refresh(issue, edits, reopens) {
        if (reopens)
            await this.tracker?.reopen(issue, edits);
        else if (edits)
            await this.tracker?.edit(issue, edits);
        return reopens ? 'reopen' : edits ? 'update' : 'unchanged';
    }
    note({ id, number, title, body, labels }, action, match) {
        const matched = match && { pull_request: match.pull, score: match.score };
        this.outcomes.push({ id, number, action, title, body, labels, ...matched });
    }
}


/***/ }),

/***/ 78447:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fg: () => (/* binding */ markOf),
/* harmony export */   HJ: () => (/* binding */ isUpkeep),
/* harmony export */   a2: () => (/* binding */ priorityOf),
/* harmony export */   eU: () => (/* binding */ topicsOf),
/* harmony export */   mu: () => (/* binding */ byPriority)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_sameness_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76364);
/* harmony import */ var _model_audit_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(81078);
/* harmony import */ var _model_groups_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90081);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96768);
/* harmony import */ var _system_tool_cache_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(69560);
// What one issue is about: a rule's findings in one file, or one finding of the agent.






const MOST_MARKS = 20;
const MOST_KEYWORDS = 6;
/** These tidy the code; the other categories mend what it does. */
const UPKEEP = [
    'structural',
    'dead_code',
    'doc_gaps',
    'documentation',
    'hardcoded_limits',
];
const isUpkeep = ({ category }) => UPKEEP.includes(category);
const isAuditFinding = (finding) => finding.phase === 'audit' && finding.path !== null && finding.line !== null;
const markOf = (line) => (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)((0,_model_sameness_js__WEBPACK_IMPORTED_MODULE_1__/* .essence */ .P)(line)).slice(0, 8);
/** From 0, the most urgent, to 3. Upkeep ranks one below a defect of its level, and never above a medium one. */
function priorityOf(record) {
    const rank = _model_audit_js__WEBPACK_IMPORTED_MODULE_2__/* .LEVELS */ .A_.indexOf(record.level);
    return Math.min(3, isUpkeep(record) ? Math.max(rank + 1, 2) : rank);
}
function byPriority(a, b) {
    return (priorityOf(a) - priorityOf(b) ||
        Number(isUpkeep(a)) - Number(isUpkeep(b)) ||
        _model_audit_js__WEBPACK_IMPORTED_MODULE_2__/* .CATEGORIES */ .R6.indexOf(a.category) - _model_audit_js__WEBPACK_IMPORTED_MODULE_2__/* .CATEGORIES */ .R6.indexOf(b.category) ||
        `${a.path} ${a.rule}`.localeCompare(`${b.path} ${b.rule}`, 'en'));
}
/** Words that a pull request which mends this is likely to use. */
function keywordsOf([{ rule, path: file, message }]) {
    const names = [...message.matchAll(/`([\w.]{3,40})/g)].map(([, name = '']) => name.toLowerCase());
    const stem = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.parse(file).name.toLowerCase();
    const words = [...(rule === _model_audit_js__WEBPACK_IMPORTED_MODULE_2__/* .AGENT_RULE */ .dY ? [] : (0,_model_words_js__WEBPACK_IMPORTED_MODULE_4__/* .wordsOf */ .Z9)(rule)), stem, ...names];
    return [...new Set(words.filter((word) => /^[\w.-]{3,40}$/.test(word)))].slice(0, MOST_KEYWORDS);
}
function evidenceMarks({ path: file, line, evidence }, lines) {
    const count = evidence?.trim().split('\n').length ?? 1;
    return lines(file)
        .slice(line - 1, line - 1 + count)
        .filter((row) => /\w/.test(row))
        .map(markOf);
}
function topicsOf(findings, lines) {
    const idOf = (finding) => (0,_system_tool_cache_js__WEBPACK_IMPORTED_MODULE_3__/* .digest */ .br)(finding.rule, finding.path, ...(finding.rule === _model_audit_js__WEBPACK_IMPORTED_MODULE_2__/* .AGENT_RULE */ .dY ? evidenceMarks(finding, lines) : []));
    const topics = [...(0,_model_groups_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$z)(findings.filter(isAuditFinding), idOf)].map(([id, group]) => {
        const own = group.toSorted((a, b) => a.line - b.line);
        const [{ rule, category, path: file }] = own;
        // A hash of a line with a short secret could be undone by guessing.
        const marks = rule === 'hardcoded-secret' ? [] : own.flatMap((each) => evidenceMarks(each, lines));
        return {
            id,
            rule,
            category,
            level: _model_audit_js__WEBPACK_IMPORTED_MODULE_2__/* .LEVELS */ .A_.find((level) => own.some((each) => each.level === level)) ?? 'info',
            path: file,
            keywords: keywordsOf(own),
            marks: [...new Set(marks)].slice(0, MOST_MARKS),
            findings: own,
        };
    });
    return topics.sort(byPriority);
}


/***/ }),

/***/ 96584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ statusOf),
/* harmony export */   createClient: () => (/* binding */ createClient)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(11758);
/* harmony import */ var _octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(49735);
/* harmony import */ var _octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86856);



const REQUEST_SECONDS = 60;
/** A longer wait costs a job more than a second run does. */
const LONGEST_WAIT_SECONDS = 300;
const MOST_WAITS = 3;
const NO_USE_REPEATING = [400, 401, 403, 404, 410, 422, 429, 451];
const shouldWait = (seconds, _request, _client, waits) => seconds <= LONGEST_WAIT_SECONDS && waits < MOST_WAITS;
/** The innermost plugin, so that it sees each attempt. */
function eachAttempt({ hook }) {
    hook.wrap('request', async (request, options) => {
        options.request.signal = AbortSignal.timeout(REQUEST_SECONDS * 1000);
        try {
            return await request(options);
        }
        catch (error) {
            const refusal = error;
            const headers = refusal.response?.headers ?? {};
            const asksToWait = refusal.status === 429 || 'retry-after' in headers;
            const isUsedUp = headers['x-ratelimit-remaining'] === '0';
            // The throttling plugin knows such a limit only by these words.
            if (asksToWait && !isUsedUp && !/secondary rate/i.test(refusal.message))
                refusal.message += ' (secondary rate limit)';
            throw error;
        }
    });
}
/** Only GitHub's own hosts ask for a pause between writes. */
function pacing(apiUrl = 'https://api.github.com') {
    const unpaced = { key: () => ({ schedule: () => Promise.resolve() }) };
    const isHosted = /(^|\.)(github|ghe)\.com$/.test(new URL(apiUrl).hostname);
    return isHosted ? {} : { write: unpaced, notifications: unpaced };
}
function createClient(token) {
    const throttle = {
        ...pacing(process.env.GITHUB_API_URL || undefined),
        onRateLimit: shouldWait,
        onSecondaryRateLimit: shouldWait,
    };
    const options = { throttle, retry: { doNotRetry: NO_USE_REPEATING } };
    return (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token, options, eachAttempt, _octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_1__/* .throttling */ .A, _octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_2__/* .retry */ .L);
}
const statusOf = (error) => error?.status;


/***/ }),

/***/ 47318:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   QR: () => (/* binding */ hasComment),
/* harmony export */   ZD: () => (/* binding */ commentOnce),
/* harmony export */   nh: () => (/* binding */ tokenOwner),
/* harmony export */   upsertComment: () => (/* binding */ upsertComment)
/* harmony export */ });
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(96584);
/* harmony import */ var _create_once_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94633);
/* harmony import */ var _failure_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28881);



const markerOf = (key) => `<!-- qc-action:${key} -->`;
/** In the order of the keys. `number` is an issue's or a pull request's. */
async function markedComments({ client, repository }, number, ...keys) {
    const query = { ...repository, issue_number: number, per_page: 100 };
    const comments = await client.paginate(client.rest.issues.listComments, query);
    return keys.flatMap((key) => comments.filter(({ body }) => body?.startsWith(markerOf(key))));
}
const createComment = ({ client, repository }, number, body) => client.rest.issues.createComment({ ...repository, issue_number: number, body, ..._create_once_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_RETRY */ .P });
/** Creates the comment, or updates the one from an earlier run. */
async function upsertComment(remote, number, comment) {
    const { client, repository } = remote;
    const marked = await markedComments(remote, number, comment.id, comment.formerId);
    // Anyone can paste the marker. A person's comment is ours only if the token is that person's.
    const login = marked.some(({ user }) => user?.type !== 'Bot') ? await tokenOwner(client) : null;
    const earlier = marked.find(({ user }) => (login ? user?.login === login : user?.type === 'Bot'));
    const body = `${markerOf(comment.id)}\n${comment.body}`;
    if (earlier)
        await client.rest.issues.updateComment({ ...repository, body, comment_id: earlier.id });
    else
        await createComment(remote, number, body);
}
const hasComment = async (remote, number, key) => (await markedComments(remote, number, key)).length > 0;
/** Says a thing once, however often it is called with that key. False where the conversation is locked. */
async function commentOnce(remote, number, key, text) {
    if (await hasComment(remote, number, key))
        return true;
    try {
        await (0,_create_once_js__WEBPACK_IMPORTED_MODULE_1__/* .createOnce */ .U)(() => createComment(remote, number, `${markerOf(key)}\n${text}`), async () => (await markedComments(remote, number, key))[0]);
        return true;
    }
    catch (error) {
        if ((0,_failure_js__WEBPACK_IMPORTED_MODULE_2__.isLocked)(error))
            return false;
        throw error;
    }
}
/** Null for the workflow's own token and an app's, which belong to no user. */
async function tokenOwner(client) {
    try {
        return (await client.rest.users.getAuthenticated()).data.login;
    }
    catch (error) {
        if ((0,_client_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c)(error) === 403)
            return null;
        throw error;
    }
}


/***/ }),

/***/ 67441:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connect: () => (/* binding */ connect),
/* harmony export */   findRepository: () => (/* binding */ findRepository),
/* harmony export */   findToken: () => (/* binding */ findToken)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82005);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96584);
/* harmony import */ var _server_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49340);




const findToken = (given) => given || process.env.GITHUB_TOKEN || process.env.GH_TOKEN || null;
async function nameOfOrigin(root) {
    const url = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .gitLine */ .JG)(root, ['config', '--get', 'remote.origin.url']);
    const [, host, name] = /^(?:\w+:\/\/)?(?:[^@/]+@)?([^:/]+)(?::\d+)?[:/](.+?)(?:\.git)?\/?$/.exec(url ?? '') ?? [];
    return host === new URL((0,_server_js__WEBPACK_IMPORTED_MODULE_3__/* .serverUrl */ .Vd)()).hostname ? name : undefined;
}
/** The given one, else the workflow's, else that of `origin`. */
async function findRepository(root, given) {
    const name = given || process.env.GITHUB_REPOSITORY || (await nameOfOrigin(root));
    if (!name)
        return null;
    const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(name) ?? [];
    if (!owner || !repo)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`"${name}" is no repository. Write it as OWNER/NAME.`);
    return { owner, repo };
}
async function connect(root, given, neededFor) {
    const [token, repository] = [findToken(given.token), await findRepository(root, given.repo)];
    if (token && repository)
        return { client: (0,_client_js__WEBPACK_IMPORTED_MODULE_2__.createClient)(token), repository };
    if (!neededFor)
        return null;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(token
        ? `${neededFor} needs the repository's name, and origin is not on GitHub. Give --repo OWNER/NAME.`
        : `${neededFor} needs a token. Set GITHUB_TOKEN or GH_TOKEN.`);
}


/***/ }),

/***/ 94633:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ NO_RETRY),
/* harmony export */   U: () => (/* binding */ createOnce)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(58500);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_timers_promises__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96584);


const ATTEMPTS = 3;
/** For a request that creates something: repeating it blindly could create two. */
const NO_RETRY = { request: { retries: 0 } };
/** A server error or a lost answer may come after the thing was made, so it is looked for before each new attempt. */
async function createOnce(create, find) {
    for (let attempt = 1;; attempt++) {
        try {
            return await create();
        }
        catch (error) {
            if (((0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c)(error) ?? 0) < 500)
                throw error;
            // Lists lag a little behind writes.
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(2000 * attempt);
            const made = await find();
            if (made !== undefined)
                return made;
            if (attempt === ATTEMPTS)
                throw error;
        }
    }
}


/***/ }),

/***/ 28881:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ explainFailure),
/* harmony export */   isLocked: () => (/* binding */ isLocked)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _model_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96768);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96584);



/** What GitHub said, and what to do about it. `permissions` are those that the work needs. */
function explainFailure(error, permissions) {
    const said = (0,_model_words_js__WEBPACK_IMPORTED_MODULE_2__/* .firstLine */ .TM)((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)).replace(/ - https:\/\/docs\.github\.com\S*/, '');
    const status = (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c)(error);
    return `${said}${status ? ` (${status})` : ''}. ${remedyFor(status, said, permissions)}`;
}
/** A locked conversation refuses a bot's comment whatever its permissions. */
const isLocked = (error) => (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c)(error) === 403 && /\blocked\b/i.test((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error));
function remedyFor(status, said, permissions) {
    if (/rate limit/i.test(said))
        return 'Run again when the limit has passed; the next run goes on from here.';
    if (/not permitted to create/i.test(said))
        return 'Turn on "Allow GitHub Actions to create and approve pull requests" in the repository\'s Actions settings, or use an app\'s token.';
    if (/\barchived\b/i.test(said))
        return 'Unarchive the repository, or stop this workflow.';
    if (status === 401)
        return 'Give a valid token.';
    if (status === 403)
        return `The token needs ${permissions}.`;
    if (status === 404)
        return "Check the repository's name, and that the token may see it.";
    if (status === 410)
        return "Turn on Issues in the repository's settings.";
    return 'Run again; the next run goes on from here.';
}


/***/ }),

/***/ 65039:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jz: () => (/* binding */ listOwnIssues),
/* harmony export */   Ko: () => (/* binding */ createIssue),
/* harmony export */   T9: () => (/* binding */ REOPENED),
/* harmony export */   Y_: () => (/* binding */ addLabel),
/* harmony export */   _e: () => (/* binding */ editIssue),
/* harmony export */   eJ: () => (/* binding */ COMPLETED),
/* harmony export */   eg: () => (/* binding */ OUR_LABEL)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(96584);
/* harmony import */ var _comment_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(47318);
/* harmony import */ var _create_once_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94633);




const OUR_LABEL = 'qc-audit';
const TEAM = ['OWNER', 'MEMBER', 'COLLABORATOR'];
function toIssue(listed) {
    const { number, title, body, labels, locked, state, state_reason: reason } = listed;
    const isDismissed = reason === 'not_planned' || reason === 'duplicate';
    return {
        number,
        title,
        body: body?.replaceAll('\r\n', '\n') ?? '',
        labels: labels.flatMap((label) => (typeof label === 'string' ? label : (label.name ?? []))),
        isLocked: locked,
        state: state === 'open' ? 'open' : isDismissed ? 'dismissed' : 'completed',
    };
}
/** False too where the token may not ask. */
async function mayWrite({ client, repository }, username) {
    try {
        const query = { ...repository, username };
        const { data } = await client.rest.repos.getCollaboratorPermissionLevel(query);
        return data.permission === 'admin' || data.permission === 'write';
    }
    catch (error) {
        const isRefused = (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c)(error) === 403 && !/rate limit/i.test((0,_model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error));
        if (isRefused || (0,_client_js__WEBPACK_IMPORTED_MODULE_1__/* .statusOf */ .c)(error) === 404)
            return false;
        throw error;
    }
}
/** Issues in any state whose body passes the test, oldest first. Anyone can paste a marker, so strangers' are left out. */
async function listOwnIssues(remote, isMarked) {
    const { client, repository } = remote;
    const marked = await client.paginate(client.rest.issues.listForRepo, { ...repository, state: 'all', sort: 'created', direction: 'asc', per_page: 100 }, ({ data }) => data.filter(({ pull_request: pull, body }) => !pull && isMarked(body ?? '')));
    // To a bot, a private member of the organization reads as a stranger. Strangers cannot set labels.
    const isOfTeam = (issue) => issue.user?.type === 'Bot' ||
        TEAM.includes(issue.author_association ?? 'NONE') ||
        toIssue(issue).labels.includes(OUR_LABEL);
    const doubted = new Set(marked.flatMap((issue) => (isOfTeam(issue) ? [] : (issue.user?.login ?? []))));
    const owner = doubted.size > 0 ? await (0,_comment_js__WEBPACK_IMPORTED_MODULE_2__/* .tokenOwner */ .nh)(client) : null;
    const trusted = new Set();
    for (const login of doubted)
        if (login === owner || (await mayWrite(remote, login)))
            trusted.add(login);
    const own = marked.filter((issue) => isOfTeam(issue) || trusted.has(issue.user?.login));
    return [...new Map(own.map((issue) => [issue.number, toIssue(issue)])).values()];
}
/** The body's first line must be unique to it. */
function createIssue({ client, repository }, content) {
    const [marker = ''] = content.body.split('\n');
    return (0,_create_once_js__WEBPACK_IMPORTED_MODULE_3__/* .createOnce */ .U)(async () => (await client.rest.issues.create({ ...repository, ...content, ..._create_once_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_RETRY */ .P })).data.number, async () => {
        const newest = { state: 'open', sort: 'created', direction: 'desc', per_page: 100 };
        const { data } = await client.rest.issues.listForRepo({ ...repository, ...newest });
        return data.find(({ body, title }) => title === content.title && body?.startsWith(marker))
            ?.number;
    });
}
const REOPENED = { state: 'open', state_reason: 'reopened' };
const COMPLETED = { state: 'closed', state_reason: 'completed' };
async function editIssue({ client, repository }, number, edits) {
    await client.rest.issues.update({ ...repository, issue_number: number, ...edits });
}
async function addLabel({ client, repository }, number, label) {
    await client.rest.issues.addLabels({ ...repository, issue_number: number, labels: [label] });
}


/***/ }),

/***/ 74487:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $A: () => (/* binding */ mergedPulls),
/* harmony export */   Dw: () => (/* binding */ openPulls),
/* harmony export */   G7: () => (/* binding */ createPull),
/* harmony export */   Qc: () => (/* binding */ filesOfPull),
/* harmony export */   zE: () => (/* binding */ pullOfBranch)
/* harmony export */ });
/* harmony import */ var _create_once_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94633);

const DAY_MILLISECONDS = 86_400_000;
function toPull({ number, title, body, head, state: listed, merged_at: mergedAt }) {
    const state = listed === 'open' ? 'open' : mergedAt ? 'merged' : 'closed';
    return { number, title, body: body ?? '', headCommit: head.sha, state };
}
async function openPulls({ client, repository }) {
    const query = { ...repository, state: 'open', per_page: 100 };
    return client.paginate(client.rest.pulls.list, query, ({ data }) => data.map(toPull));
}
/** Those merged into the default branch within that many days. */
async function mergedPulls({ client, repository }, days) {
    const isRecent = (time) => time !== null && Date.parse(time) >= Date.now() - days * DAY_MILLISECONDS;
    const query = { state: 'closed', sort: 'updated', direction: 'desc', per_page: 100 };
    return client.paginate(client.rest.pulls.list, { ...repository, ...query }, ({ data }, stop) => {
        // Merging is an update, so no later page holds a recent merge.
        if (data.some(({ updated_at: updated }) => updated && !isRecent(updated)))
            stop();
        const isIntoDefault = ({ base }) => base.ref === (base.repo?.default_branch ?? base.ref);
        return data.filter((pull) => isRecent(pull.merged_at) && isIntoDefault(pull)).map(toPull);
    });
}
/** A renamed file counts under both names. */
async function filesOfPull({ client, repository }, number) {
    const query = { ...repository, pull_number: number, per_page: 100 };
    return client.paginate(client.rest.pulls.listFiles, query, ({ data }) => data.flatMap(({ filename, previous_filename: old }) => (old ? [filename, old] : filename)));
}
/** The open one, else the newest. */
async function pullOfBranch({ client, repository }, branch) {
    const query = { state: 'all', head: `${repository.owner}:${branch}`, per_page: 100 };
    const { data } = await client.rest.pulls.list({ ...repository, ...query });
    const pulls = data.filter(({ head }) => head.ref === branch).map(toPull);
    const newestFirst = pulls.toSorted((a, b) => b.number - a.number);
    return pulls.find(({ state }) => state === 'open') ?? newestFirst[0];
}
async function createPull(remote, content) {
    const request = { ...remote.repository, ...content, ..._create_once_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_RETRY */ .P };
    return (0,_create_once_js__WEBPACK_IMPORTED_MODULE_0__/* .createOnce */ .U)(async () => (await remote.client.rest.pulls.create(request)).data.number, async () => {
        const pull = await pullOfBranch(remote, content.head);
        return pull?.state === 'open' ? pull.number : undefined;
    });
}


/***/ }),

/***/ 87872:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ redactSecrets)
/* harmony export */ });
/* harmony import */ var _secret_shapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(30032);

const SECRET_NAME = String.raw `(?:pass(?:w(?:or)?d|phrase|\b|_)|pwd|secret|token|key|credential|auth|salt|signature|cookie|dsn)[\w.-]{0,40}`;
/** The first group of each is masked. */
const SUSPECTS = [
    _secret_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .URL_PASSWORD */ .mV,
    // An excerpt may hold only one end of a key.
    /(-----BEGIN [A-Z ]{0,20}PRIVATE KEY[^]*?(?:-----END [A-Z ]{0,40}-----|$))/dg,
    /^[ \t"'>+]*([A-Za-z\d+/]+={0,2})\s*-----END /dgm,
    /\b(?:Bearer|Basic|Token) +([\w.~+/=-]{8,})/dg,
    // Unquoted, as in .env, YAML, a query string or a command line; `a(` and `a[` are code.
    new RegExp(String.raw `${SECRET_NAME}["']?[ \t]*[:=][ \t]*(?![\s"'\x60=>]|\w+[(["'])(\S+)`, 'dgi'),
    new RegExp(String.raw `(?:--|\b(?:ENV|ARG) )[\w-]{0,40}${SECRET_NAME} +(?!-)(\S+)`, 'dgi'),
    /\b(?:password|passphrase|secret|token|key) (?:is|was|of) +(?=\S*[\d!@#$%])(\S+)/dgi,
];
const NAMED = new RegExp(SECRET_NAME, 'i');
const QUOTED = /(["'`])((?:\\.|(?!\1)[^\\\n])+)(?:\1|$)/dgm;
const LONG_WORD = /[\w+/=-]{20,}/g;
const spanOf = (match, group) => {
    const [start, end] = match.indices?.[group] ?? [0, 0];
    return { start, end };
};
/** Every string that follows a secret's name on its line, or opens the next line. */
function quotedAfterName(text) {
    return [...text.matchAll(QUOTED)]
        .filter((match) => {
        const before = text.slice(Math.max(0, match.index - 200), match.index);
        const lines = before.replace(/[\s"'`]+$/, '').split('\n');
        return NAMED.test(lines.at(-1) ?? '');
    })
        .map((match) => spanOf(match, 2));
}
const looksRandom = (word) => (word.match(/\d[a-z]|[a-z]\d/gi) ?? []).length >= 3 ||
    (word.match(/[a-z][A-Z]/g) ?? []).length >= word.length / 5;
/** Replaces with *** whatever in a few lines is or may be a secret. In doubt it masks. */
async function redactSecrets(text) {
    // secretlint's ranges can end early, so a mask runs on to the end of the word.
    const shaped = (await (0,_secret_shapes_js__WEBPACK_IMPORTED_MODULE_0__/* .shapedSecretsIn */ .eW)(text)).map(({ start, end }) => ({
        start,
        end: end + (/^[\w+/=.-]*/.exec(text.slice(end))?.[0].length ?? 0),
    }));
    const spans = [
        ...shaped,
        ...quotedAfterName(text),
        ...SUSPECTS.flatMap((pattern) => [...text.matchAll(pattern)].map((match) => spanOf(match, 1))),
        ...[...text.matchAll(LONG_WORD)]
            .filter(([word]) => looksRandom(word))
            .map(({ 0: word, index }) => ({ start: index, end: index + word.length })),
    ];
    let [clean, done] = ['', -1];
    for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
        if (start > done)
            clean += `${text.slice(Math.max(done, 0), start)}***`;
        done = Math.max(done, end);
    }
    return clean + text.slice(Math.max(done, 0));
}


/***/ })

};
