export const id = 1480;
export const ids = [1480,6584,7318,7441];
export const modules = {

/***/ 41763:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ redactSecrets)
/* harmony export */ });
/* harmony import */ var _secret_shapes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51745);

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
        const lead = before
            .replace(/[\s"'`]+$/, '')
            .split('\n')
            .at(-1) ?? '';
        return NAMED.test(lead);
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


/***/ }),

/***/ 71480:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  fileIssues: () => (/* binding */ fileIssues),
  prepareFiling: () => (/* binding */ prepareFiling)
});

// EXTERNAL MODULE: ./src/github/comment.ts
var comment = __webpack_require__(47318);
// EXTERNAL MODULE: ./src/github/create-once.ts
var create_once = __webpack_require__(94633);
;// CONCATENATED MODULE: ./src/github/issues.ts


const TEAM = ['OWNER', 'MEMBER', 'COLLABORATOR'];
function toIssue({ number, title, body, labels, state, state_reason: reason }) {
    const isDismissed = reason === 'not_planned' || reason === 'duplicate';
    return {
        number,
        title,
        body: body?.replaceAll('\r\n', '\n') ?? '',
        labels: labels.flatMap((label) => (typeof label === 'string' ? label : (label.name ?? []))),
        state: state === 'open' ? 'open' : isDismissed ? 'dismissed' : 'completed',
    };
}
/** Issues in any state whose body passes the test, oldest first. Anyone can paste a marker, so strangers' are left out. */
async function listOwnIssues({ client, repository }, isMarked) {
    const marked = await client.paginate(client.rest.issues.listForRepo, { ...repository, state: 'all', sort: 'created', direction: 'asc', per_page: 100 }, ({ data }) => data.filter(({ pull_request: pull, body }) => !pull && isMarked(body ?? '')));
    const isOfTeam = ({ user, author_association: association = 'NONE' }) => user?.type === 'Bot' || TEAM.includes(association);
    const login = marked.every(isOfTeam) ? null : await (0,comment.tokenOwner)(client);
    const own = marked.filter((issue) => isOfTeam(issue) || issue.user?.login === login);
    return [...new Map(own.map((issue) => [issue.number, toIssue(issue)])).values()];
}
/** The body's first line must be unique to it. */
function createIssue({ client, repository }, content) {
    const [marker = ''] = content.body.split('\n');
    return (0,create_once/* createOnce */.U)(async () => (await client.rest.issues.create({ ...repository, ...content, ...create_once/* NO_RETRY */.P })).data.number, async () => {
        const newest = { state: 'open', sort: 'created', direction: 'desc', per_page: 100 };
        const { data } = await client.rest.issues.listForRepo({ ...repository, ...newest });
        return data.find(({ body, title }) => title === content.title && body?.startsWith(marker))
            ?.number;
    });
}
async function editIssue({ client, repository }, number, { state, ...content }) {
    const states = {
        open: { state: 'open', state_reason: 'reopened' },
        completed: { state: 'closed', state_reason: 'completed' },
    };
    await client.rest.issues.update({
        ...repository,
        issue_number: number,
        ...content,
        ...(state && states[state]),
    });
}
async function addLabel({ client, repository }, number, label) {
    await client.rest.issues.addLabels({ ...repository, issue_number: number, labels: [label] });
}
const commentMarker = (key) => `<!-- qc-action:${key} -->`;
async function findComment({ client, repository }, number, key) {
    const comments = await client.paginate(client.rest.issues.listComments, {
        ...repository,
        issue_number: number,
        per_page: 100,
    });
    return comments.find(({ body }) => body?.startsWith(commentMarker(key)));
}
const hasComment = async (remote, number, key) => (await findComment(remote, number, key)) !== undefined;
/** Says a thing once, however often it is called with that key. Works on pull requests too. */
async function commentOnce(remote, number, key, text) {
    if (await hasComment(remote, number, key))
        return;
    const { client, repository } = remote;
    const body = `${commentMarker(key)}\n${text}`;
    await (0,create_once/* createOnce */.U)(() => client.rest.issues.createComment({ ...repository, issue_number: number, body, ...create_once/* NO_RETRY */.P }), () => findComment(remote, number, key));
}

// EXTERNAL MODULE: ./node_modules/zod/v4/classic/schemas.js + 7 modules
var schemas = __webpack_require__(12311);
// EXTERNAL MODULE: ./src/model/audit.ts
var model_audit = __webpack_require__(81078);
;// CONCATENATED MODULE: ./src/backlog/record.ts
// The hidden part of an issue's body, by which later runs know the issue. It is a stored format.


const recordSchema = schemas/* object */.Ikc({
    rule: schemas/* string */.YjP(),
    category: schemas/* enum */.k5n(model_audit/* CATEGORIES */.R6),
    level: schemas/* enum */.k5n(model_audit/* LEVELS */.A_),
    path: schemas/* string */.YjP(),
    keywords: schemas/* array */.YOg(schemas/* string */.YjP()),
    /** Hashes of the lines at fault, which know them again in a renamed file. */
    marks: schemas/* array */.YOg(schemas/* string */.YjP()),
});
const MASTER_ID = 'master';
const START = /^<!-- qc-audit id=(\w+)(?: v1=([\w-]+))?[^\n]*-->$/m;
const END = '<!-- qc-audit end -->';
const isMarked = (body) => START.test(body.replaceAll('\r\n', '\n'));
function markBody(id, record, text) {
    const data = record ? ` v1=${Buffer.from(JSON.stringify(record)).toString('base64url')}` : '';
    // Quoted code must not pass for a marker.
    return `<!-- qc-audit id=${id}${data} -->\n${text.replaceAll('<!--', '<\u200b!--')}\n${END}`;
}
function readRecord(data) {
    try {
        return (recordSchema.safeParse(JSON.parse(Buffer.from(data, 'base64url').toString())).data ?? null);
    }
    catch (error) {
        if (error instanceof SyntaxError)
            return null;
        throw error;
    }
}
function toTracked(issue) {
    const [, id = '', data = ''] = START.exec(issue.body) ?? [];
    return { ...issue, id, record: readRecord(data) };
}
/** Replaces our part of a body, and keeps what people wrote above and below it. */
function withOurPart(body, ours) {
    const start = body.search(START);
    const end = body.indexOf(END, start);
    return body.slice(0, start) + ours + (end === -1 ? '' : body.slice(end + END.length));
}

;// CONCATENATED MODULE: ./src/backlog/carry-out.ts


const NEEDS_VERIFICATION = 'needs-verification';
const LONGEST_ON_GITHUB = 65_536;
/** Null when the issue already says this. Titles and other labels are people's to change. */
function editsFor(issue, wanted, isRenamed) {
    const body = withOurPart(issue.body, wanted.body);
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
    constructor(remote, commit) {
        this.remote = remote;
        this.commit = commit;
    }
    get atCommit() {
        return this.commit ? ` at ${this.commit}` : '';
    }
    create(content) {
        return createIssue(this.remote, content);
    }
    edit({ number }, edits) {
        return editIssue(this.remote, number, edits);
    }
    async reopen({ number }, edits) {
        const text = `The audit finds this${this.atCommit}. To dismiss it for good, close it as not planned.`;
        await commentOnce(this.remote, number, `reopened-${this.commit}`, text);
        await editIssue(this.remote, number, { ...edits, state: 'open' });
    }
    async close({ number }, isGone, match) {
        const sentences = [
            isGone && `The audit no longer finds this${this.atCommit}.`,
            match && `The merged #${match.pull} matches it with a score of ${match.score}.`,
        ];
        if (match)
            await this.tellPull(number, match, 'which is now closed');
        await commentOnce(this.remote, number, `closed-${this.commit}`, sentences.filter(Boolean).join(' '));
        await editIssue(this.remote, number, { state: 'completed' });
    }
    /** Once for each pull request, so a label that a person took off stays off. False when it was done before. */
    async askForVerification({ number }, match, stillFires) {
        const key = `verify-${match.pull}`;
        if (await hasComment(this.remote, number, key))
            return false;
        await addLabel(this.remote, number, NEEDS_VERIFICATION);
        await this.tellPull(number, match, 'which stays open until someone verifies the fix');
        const doubt = stillFires ? 'but the audit still finds it' : 'but that is no proof';
        const text = `The merged #${match.pull} matches this with a score of ${match.score}, ${doubt}. Please check whether it is fixed.`;
        await commentOnce(this.remote, number, key, text);
        return true;
    }
    tellPull(issue, { pull, score }, outcome) {
        const text = `This matches the audit issue #${issue} with a score of ${score}, ${outcome}.`;
        return commentOnce(this.remote, pull, `matches-${issue}`, text);
    }
}

// EXTERNAL MODULE: ./src/model/groups.ts
var groups = __webpack_require__(90081);
;// CONCATENATED MODULE: ./src/backlog/decide.ts
// What to do to the tracker, from the findings and the issues alone.


const STATE_ORDER = ['open', 'dismissed', 'completed'];
/** The issue of the same fault under another id: its file was renamed, or an agent quoted other lines. */
function predecessorOf(topic, orphans, situation) {
    const baseName = (file) => file.slice(file.lastIndexOf('/') + 1);
    return [...orphans].find(({ record }) => {
        if (record?.rule !== topic.rule)
            return false;
        const shared = record.marks.filter((mark) => topic.marks.includes(mark)).length;
        if (record.path === topic.path)
            return topic.rule === model_audit/* AGENT_RULE */.dY && shared > 0;
        const isAlike = record.marks.length === 0
            ? baseName(record.path) === baseName(topic.path)
            : shared * 2 >= record.marks.length;
        return isAlike && !situation.exists(record.path);
    });
}
function decide(situation) {
    const { topics, issues, matches } = situation;
    const ranked = issues.toSorted((a, b) => STATE_ORDER.indexOf(a.state) - STATE_ORDER.indexOf(b.state));
    const byId = (0,groups/* groupBy */.$)(ranked, ({ id }) => id);
    const reported = new Set(topics.map(({ id }) => id));
    const orphans = new Set(ranked.filter(({ id }) => !reported.has(id)));
    const steps = [];
    let room = situation.mostNew;
    for (const topic of topics) {
        const issue = byId.get(topic.id)?.[0] ?? predecessorOf(topic, orphans, situation);
        if (issue) {
            orphans.delete(issue);
            const action = { open: 'keep', completed: 'reopen', dismissed: 'dismissed' }[issue.state];
            if (action !== 'reopen' || situation.mayFile(topic))
                steps.push({ action, topic, issue, match: matches.get(issue.number) });
        }
        else if (situation.mayFile(topic))
            steps.push({ action: room-- > 0 ? 'create' : 'defer', topic });
    }
    for (const issue of orphans) {
        if (issue.state !== 'open')
            continue;
        const standing = issue.record ? situation.standingOf(issue.record) : 'unseen';
        const match = matches.get(issue.number);
        const isGone = standing === 'gone';
        const isMended = standing === 'unprovable' && (match?.score ?? -1) >= situation.closeFrom;
        steps.push({ action: isGone || isMended ? 'close' : 'leave', issue, match, isGone });
    }
    return steps;
}

;// CONCATENATED MODULE: ./src/github/pulls.ts
const DAY_MILLISECONDS = 86_400_000;
function toPull(listed) {
    const { number, title, body, head, html_url: url, state, merged_at: mergedAt } = listed;
    const ending = mergedAt ? 'merged' : 'closed';
    return {
        number,
        title,
        body: body ?? '',
        branch: head.ref,
        headCommit: head.sha,
        url,
        state: state === 'open' ? 'open' : ending,
    };
}
async function openPulls({ client, repository }) {
    return client.paginate(client.rest.pulls.list, { ...repository, state: 'open', per_page: 100 }, ({ data }) => data.map(toPull));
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
    return client.paginate(client.rest.pulls.listFiles, { ...repository, pull_number: number, per_page: 100 }, ({ data }) => data.flatMap(({ filename, previous_filename: before }) => before ? [filename, before] : filename));
}

// EXTERNAL MODULE: ./src/audit/reading/redact.ts
var redact = __webpack_require__(41763);
// EXTERNAL MODULE: ./src/model/words.ts
var words = __webpack_require__(96768);
// EXTERNAL MODULE: ./src/report/escape.ts
var report_escape = __webpack_require__(14031);
// EXTERNAL MODULE: ./src/report/markdown.ts + 1 modules
var markdown = __webpack_require__(33579);
;// CONCATENATED MODULE: ./src/backlog/issue-text.ts






const OUR_LABEL = 'qc-audit';
/** GitHub takes 65,536 characters, and people add their own. */
const LONGEST_BODY = 50_000;
const MOST_PLACES = 25;
const QUOTED_LINES = 3;
const LONGEST_QUOTED_LINE = 160;
const labelsOf = ({ level, category }) => [
    OUR_LABEL,
    `severity:${level}`,
    `category:${category}`,
];
async function quote({ path, line, evidence }, { lines, secretive }) {
    if (secretive.has(path))
        return '';
    const count = Math.min(evidence?.trim().split('\n').length ?? QUOTED_LINES, 4 * QUOTED_LINES);
    // Masked before it is cut, since half a secret may match nothing.
    const rows = (await (0,redact/* redactSecrets */.f)(lines(path)
        .slice(line - 1, line - 1 + count)
        .join('\n'))).split('\n');
    const code = rows
        .map((row) => (0,words/* shorten */.ml)(row, LONGEST_QUOTED_LINE))
        .join('\n')
        .trimEnd();
    return code && (0,report_escape/* codeBlock */.DV)(code);
}
async function place(finding, writing) {
    const { path, line, message } = finding;
    const name = (0,report_escape/* escapeMarkdown */.FV)(`${path}:${line}`);
    const link = writing.url
        ? `[${name}](${writing.url}/blob/HEAD/${(0,markdown/* encodePath */.O)(path)}#L${line})`
        : name;
    return [`${link}: ${(0,report_escape/* escapeMarkdown */.FV)(await (0,redact/* redactSecrets */.f)(message))}`, await quote(finding, writing)]
        .filter(Boolean)
        .join('\n\n');
}
async function titleOf({ rule, path, findings: [{ message }] }) {
    const what = rule === model_audit/* AGENT_RULE */.dY ? (0,words/* shorten */.ml)(await (0,redact/* redactSecrets */.f)(message), 100) : rule;
    return (0,report_escape/* plainTitle */.D4)(`Audit: ${what} in ${path}`);
}
async function writeIssue(topic, writing) {
    const { id, findings, ...record } = topic;
    const places = await Promise.all(findings.slice(0, MOST_PLACES).map((each) => place(each, writing)));
    const recommendation = (0,report_escape/* escapeMarkdown */.FV)(await (0,redact/* redactSecrets */.f)(findings[0].recommendation ?? ''));
    const source = record.rule === model_audit/* AGENT_RULE */.dY
        ? 'an agent, confirmed by its validators'
        : `the rule \`${record.rule}\``;
    const bodyWith = (shown) => markBody(id, record, [
        `**Severity:** ${record.level} · **Category:** \`${record.category}\` · Found by ${source}`,
        '### Evidence',
        ...shown,
        ...(shown.length < findings.length
            ? [
                `And ${(0,words/* plural */.LS)(findings.length - shown.length, 'more place')}; \`qc audit\` lists them all.`,
            ]
            : []),
        '### Recommendation',
        recommendation,
        `**Files:** ${(0,report_escape/* escapeMarkdown */.FV)(record.path)}`,
        `**Keywords:** ${(0,report_escape/* escapeMarkdown */.FV)(record.keywords.join(', '))}`,
        '<sub>qc closes this issue when the finding is gone. To dismiss it for good, close it as not planned.</sub>',
    ].join('\n\n'));
    while (places.length > 1 && bodyWith(places).length > LONGEST_BODY)
        places.pop();
    return { title: await titleOf(topic), body: bodyWith(places), labels: labelsOf(record) };
}

// EXTERNAL MODULE: ./src/syntax/languages.ts
var languages = __webpack_require__(51212);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/audit/reading/code.ts
var code = __webpack_require__(47071);
// EXTERNAL MODULE: ./src/compare/diff.ts
var diff = __webpack_require__(48240);
// EXTERNAL MODULE: ./src/system/tool-cache.ts
var tool_cache = __webpack_require__(69560);
;// CONCATENATED MODULE: ./src/backlog/topics.ts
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
const markOf = (line) => (0,tool_cache/* digest */.br)((0,diff/* essence */.P)(line)).slice(0, 8);
/** From 0, the most urgent, to 3. Upkeep ranks one below a defect of its level, and never above a medium one. */
function priorityOf(record) {
    const rank = model_audit/* LEVELS */.A_.indexOf(record.level);
    return Math.min(3, isUpkeep(record) ? Math.max(rank + 1, 2) : rank);
}
function byPriority(a, b) {
    return (priorityOf(a) - priorityOf(b) ||
        Number(isUpkeep(a)) - Number(isUpkeep(b)) ||
        model_audit/* CATEGORIES */.R6.indexOf(a.category) - model_audit/* CATEGORIES */.R6.indexOf(b.category) ||
        `${a.path} ${a.rule}`.localeCompare(`${b.path} ${b.rule}`, 'en'));
}
/** Words that a pull request which mends this is likely to use. */
function keywordsOf([{ rule, path: file, message }]) {
    const names = [...message.matchAll(/`([\w.]{3,40})/g)].map(([, name = '']) => name.toLowerCase());
    const stem = external_node_path_default().posix.parse(file).name.toLowerCase();
    const words = [...(rule === model_audit/* AGENT_RULE */.dY ? [] : (0,code/* wordsOf */.Z9)(rule)), stem, ...names];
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
    const idOf = (finding) => (0,tool_cache/* digest */.br)(finding.rule, finding.path, ...(finding.rule === model_audit/* AGENT_RULE */.dY ? evidenceMarks(finding, lines) : []));
    const topics = [...(0,groups/* groupBy */.$)(findings.filter(isAuditFinding), idOf)].map(([id, group]) => {
        const own = group.toSorted((a, b) => a.line - b.line);
        const [{ rule, category, path: file }] = own;
        // A hash of a line with a short secret could be undone by guessing.
        const marks = rule === 'hardcoded-secret' ? [] : own.flatMap((each) => evidenceMarks(each, lines));
        return {
            id,
            rule,
            category,
            level: model_audit/* LEVELS */.A_.find((level) => own.some((each) => each.level === level)) ?? 'info',
            path: file,
            keywords: keywordsOf(own),
            marks: [...new Set(marks)].slice(0, MOST_MARKS),
            findings: own,
        };
    });
    return topics.sort(byPriority);
}

;// CONCATENATED MODULE: ./src/backlog/master-text.ts







const PRIORITIES = ['P0: now', 'P1: next', 'P2: planned', 'P3: when convenient'];
const MOST_AREAS = 25;
const HOLDER_FOLDERS = /^(src|lib|apps?|packages|crates|services|internal|pkg|cmd)$/;
function areaOf(file) {
    const folders = file.split('/').slice(0, -1);
    return folders.slice(0, HOLDER_FOLDERS.test(folders[0] ?? '') ? 2 : 1).join('/') || '.';
}
function projectMap({ files, entries }) {
    const code = files.filter((file) => (0,languages/* kindByName */.vt)(file)?.grammar);
    const issues = (0,groups/* groupBy */.$)(entries, ({ record }) => areaOf(record.path));
    const areas = [...(0,groups/* groupBy */.$)(code, areaOf)].sort(([, a], [, b]) => b.length - a.length);
    const rows = areas.slice(0, MOST_AREAS).map(([area, own]) => {
        const endings = [...new Set(own.map((file) => file.slice(file.lastIndexOf('.'))))].sort();
        return `| ${(0,report_escape/* escapeMarkdown */.FV)((0,words/* shorten */.ml)(area, 100))} | ${own.length} | ${endings.join(' ')} | ${issues.get(area)?.length ?? 0} |`;
    });
    const rest = areas.length > MOST_AREAS
        ? [`\nAnd ${(0,words/* plural */.LS)(areas.length - MOST_AREAS, 'smaller folder')}.`]
        : [];
    return [
        '| Folder | Source files | Kinds | Open issues |',
        '| --- | --- | --- | --- |',
        ...rows,
        ...rest,
    ].join('\n');
}
const nameOf = ({ number, record }) => (number ? `#${number}` : `\`${record.rule}\``);
function entryLine(entry) {
    const { number, record, pulls } = entry;
    const fixes = pulls.map((pull) => `#${pull.number} (${pull.state})`);
    const what = `\`${record.rule}\` in ${(0,report_escape/* escapeMarkdown */.FV)((0,words/* shorten */.ml)(record.path, 200))}`;
    return `- ${number ? `#${number} ` : ''}${what}${fixes.length > 0 ? `; fix: ${(0,words/* listSome */.XT)(fixes)}` : ''}`;
}
function plan(entries) {
    return [...(0,groups/* groupBy */.$)(entries, ({ record }) => PRIORITIES[priorityOf(record)] ?? '')].flatMap(([priority, same]) => [
        `### ${priority}`,
        ...[...(0,groups/* groupBy */.$)(same, ({ record }) => record.category)].map(([category, own]) => `**\`${category}\`**\n\n${own.map(entryLine).join('\n')}`),
    ]);
}
/** In one file, tests come first so that they guard the rest, then defects, and last what moves code about. */
const byFixOrder = (a, b) => stageOf(a) - stageOf(b) || byPriority(a, b);
const stageOf = (record) => record.category === 'test_gaps'
    ? 0
    : record.category === 'structural'
        ? 3
        : isUpkeep(record)
            ? 2
            : 1;
function dependencies(entries) {
    const chains = [...(0,groups/* groupBy */.$)(entries, ({ record }) => record.path)]
        .filter(([, same]) => same.length > 1)
        .map(([file, same]) => {
        const order = same.toSorted((a, b) => byFixOrder(a.record, b.record));
        return `- ${(0,report_escape/* escapeMarkdown */.FV)((0,words/* shorten */.ml)(file, 200))}: ${order.map(nameOf).join(' → ')}`;
    });
    return chains.length === 0
        ? 'No fix depends on another.'
        : `These change the same file, so take them in this order. All others are independent.\n\n${chains.join('\n')}`;
}
/** It names no date or commit, so an audit that changes nothing does not edit it. */
function writeMaster(overview) {
    const { entries, deferred, hasAgent } = overview;
    const ordered = entries.toSorted((a, b) => byPriority(a.record, b.record));
    const bodyWith = (shown) => markBody(MASTER_ID, null, [
        `${(0,words/* plural */.LS)(entries.length, 'audit issue')} open.` +
            (deferred > 0
                ? ` ${deferred} more wait for later runs, which file the most urgent first.`
                : '') +
            ` The last audit ran ${hasAgent ? 'with' : 'without'} an agent.`,
        '## The project',
        projectMap(overview),
        '## The plan',
        ...(entries.length > 0 ? plan(shown) : ['Nothing is open.']),
        ...(shown.length < entries.length
            ? [`And ${entries.length - shown.length} more, under the label \`${OUR_LABEL}\`.`]
            : []),
        '## Order of fixes',
        dependencies(shown),
    ].join('\n\n'));
    let most = ordered.length;
    while (most > 0 && bodyWith(ordered.slice(0, most)).length > LONGEST_BODY)
        most = Math.floor(most * 0.8);
    return { title: 'Audit: the plan', body: bodyWith(ordered.slice(0, most)), labels: [OUR_LABEL] };
}

// EXTERNAL MODULE: ./src/system/scrub.ts
var scrub = __webpack_require__(72998);
;// CONCATENATED MODULE: ./src/backlog/score.ts

const WEIGHTS = { files: 40, keywords: 30, reference: 20, category: 10 };
const textOf = ({ title, body }) => `${title}\n${body}`;
/** `#12` is not `#123`, nor another repository's `a/b#12`. `name` is OWNER/NAME. */
function refersTo(pull, issue, name) {
    const own = (0,scrub/* escapeRegExp */.N)(name);
    return new RegExp(`((?<![\\w/&-])(${own})?#|/${own}/issues/)${issue}(?![\\w])`, 'i').test(textOf(pull));
}
function says(pull, words) {
    const pattern = words.split('_').map(scrub/* escapeRegExp */.N).join('[_ -]');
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

;// CONCATENATED MODULE: ./src/backlog/matches.ts


/** By issue number, its best merged pull request from `floor` up. */
async function bestMatches(remote, issues, pulls, floor) {
    const name = `${remote.repository.owner}/${remote.repository.repo}`;
    const scored = issues.flatMap(({ number, record, state }) => record && state === 'open' ? { number, record } : []);
    const best = new Map();
    for (const pull of pulls) {
        // Files cost a request, so they are read only where they could lift a score to the floor.
        const hopeful = scored.filter((issue) => score(issue, pull, [issue.record.path], name) >= floor);
        const files = hopeful.length > 0 ? await filesOfPull(remote, pull.number) : [];
        for (const issue of hopeful) {
            const points = Math.floor(score(issue, pull, files, name));
            if (points >= floor && points > (best.get(issue.number)?.score ?? -1))
                best.set(issue.number, { pull: pull.number, score: points });
        }
    }
    return best;
}

;// CONCATENATED MODULE: ./src/backlog/tend.ts








const EMPTY_TRACKER = {
    issues: [],
    master: undefined,
    matches: new Map(),
    pullsFor: () => [],
};
async function readIssues(remote) {
    const all = (await listOwnIssues(remote, isMarked)).map(toTracked);
    const masters = all.filter(({ id }) => id === MASTER_ID);
    return {
        issues: all.filter(({ id }) => id !== MASTER_ID),
        master: masters.find(({ state }) => state === 'open') ?? masters[0],
    };
}
/** With no `scan`, merged pull requests are not looked at. */
async function readTracker(remote, scan) {
    const { issues, master } = await readIssues(remote);
    const hasOpen = issues.some(({ state }) => state === 'open');
    const merged = hasOpen && scan ? await mergedPulls(remote, scan.days) : [];
    const pulls = hasOpen ? [...(await openPulls(remote)), ...merged] : [];
    const name = `${remote.repository.owner}/${remote.repository.repo}`;
    return {
        issues,
        master,
        matches: await bestMatches(remote, issues, merged, scan?.floor ?? 0),
        pullsFor: (issue) => pulls.filter((pull) => refersTo(pull, issue, name)),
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
        await this.updateMaster(writeMaster({ ...overview, entries: this.entries }));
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
            const content = await writeIssue(step.topic, this.writing);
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
        const edits = topic && editsFor(issue, await writeIssue(topic, this.writing), isRenamed);
        if (action === 'reopen')
            await this.tracker?.reopen(issue, edits);
        else if (edits)
            await this.tracker?.edit(issue, edits);
        const isFlagged = match && ((await this.tracker?.askForVerification(issue, match, topic !== null)) ?? true);
        const done = action === 'reopen' ? action : isFlagged ? 'verify' : edits ? 'update' : 'unchanged';
        this.note({ ...issue, ...edits, id: topic?.id ?? issue.id }, done, match);
        const record = topic ?? issue.record;
        if (record)
            this.entries.push({ number: issue.number, record, pulls: this.state.pullsFor(issue.number) });
    }
    async updateMaster(content) {
        const { master } = this.state;
        const outcome = (number, action) => ({
            id: MASTER_ID,
            number,
            action,
            ...content,
        });
        if (master?.state === 'dismissed' || (master?.state !== 'open' && this.entries.length === 0))
            return;
        if (!master) {
            this.master = outcome((await this.tracker?.create(content)) ?? null, 'create');
            return;
        }
        const edits = editsFor(master, content, false);
        if (master.state === 'completed')
            await this.tracker?.reopen(master, edits);
        else if (edits)
            await this.tracker?.edit(master, edits);
        this.master = outcome(master.number, master.state === 'completed' ? 'reopen' : edits ? 'update' : 'unchanged');
    }
    note({ id, number, title, body, labels }, action, match) {
        this.outcomes.push({
            id,
            number,
            action,
            title,
            body,
            labels,
            ...(match && { pull_request: match.pull, score: match.score }),
        });
    }
}

// EXTERNAL MODULE: ./src/github/client.ts
var client = __webpack_require__(96584);
// EXTERNAL MODULE: ./src/github/connect.ts
var connect = __webpack_require__(67441);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
;// CONCATENATED MODULE: ./src/github/failure.ts



/** What GitHub said, and what to do about it. `permissions` are those that the work needs. */
function explainFailure(error, permissions) {
    const said = (0,words/* firstLine */.TM)((0,errors/* messageOf */.bD)(error)).replace(/ - https:\/\/docs\.github\.com\S*/, '');
    const status = (0,client.statusOf)(error);
    return `${said}${status ? ` (${status})` : ''}. ${remedyFor(status, said, permissions)}`;
}
function remedyFor(status, said, permissions) {
    if (/rate limit/i.test(said))
        return 'Run again when the limit has passed; the next run goes on from here.';
    if (/not permitted to create/i.test(said))
        return 'Turn on "Allow GitHub Actions to create and approve pull requests" in the repository\'s Actions settings, or use an app\'s token.';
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

// EXTERNAL MODULE: ./src/engine/audit/examine.ts + 1 modules
var examine = __webpack_require__(25864);
// EXTERNAL MODULE: ./src/engine/audit/settings.ts
var audit_settings = __webpack_require__(59209);
// EXTERNAL MODULE: ./src/github/event.ts
var github_event = __webpack_require__(85015);
// EXTERNAL MODULE: ./src/formats/json.ts
var json = __webpack_require__(58992);
// EXTERNAL MODULE: ./src/system/git.ts
var git = __webpack_require__(82005);
// EXTERNAL MODULE: ./src/system/paths.ts
var paths = __webpack_require__(69145);
;// CONCATENATED MODULE: ./src/engine/audit/standing.ts






/** Why this run's tree says nothing about what is merged; null when it does. */
async function whyNothingCloses({ root, isGit }, { complete, base }) {
    if (!complete)
        return 'the audit is incomplete';
    if (base)
        return 'only a change was judged';
    const { GITHUB_REF: ref } = process.env;
    const branch = ref?.replace(/^refs\/heads\//, '') ||
        (isGit && (await (0,git/* gitLine */.JG)(root, ['branch', '--show-current'])));
    const main = (0,json/* asString */.oJ)((0,json/* dig */.rO)((0,github_event/* eventPayload */.Z3)(process.env), 'repository', 'default_branch')) ??
        (isGit && (await (0,git/* defaultBranch */.OR)(root)));
    return branch && main && branch !== main ? `${branch} is not the default branch` : null;
}
/** Files whose committed text this run did not see: edited, or left out of a sparse checkout. */
async function filesNotAsCommitted({ root, isGit }) {
    if (!isGit)
        return new Set();
    const sparse = (await (0,git/* gitNames */.TT)(root, ['ls-files', '-z', '-t'])).filter((entry) => entry.startsWith('S '));
    const edited = (await (0,git/* uncommittedChanges */.DP)(root)).filter(({ tracked }) => tracked);
    return new Set([...sparse.map((entry) => entry.slice(2)), ...edited.map(({ path }) => path)]);
}
/** For issues that the audit did not report. `fires` answers for the rules that it did not run. */
async function standings(scope, audit, lines, fires) {
    const unseen = await filesNotAsCommitted(scope);
    for (const { path } of audit.files.skipped)
        unseen.add(path);
    const partlyParsed = new Set(audit.files.partly_parsed.map(({ path }) => path));
    return (record) => {
        const { path, rule, marks, category, level } = record;
        if (!(0,paths/* isUnder */.Jo)(scope.folder, path) || unseen.has(path) || audit.blind_rules.includes(rule))
            return 'unseen';
        const isCovered = audit.categories.includes(category) && (0,model_audit/* reaches */.O6)(level, audit.severity);
        if (!scope.has(path) || scope.excludes(path))
            return isCovered ? 'gone' : 'unprovable';
        const isStillWritten = () => lines(path).some((line) => marks.includes(markOf(line)));
        if (rule === model_audit/* AGENT_RULE */.dY)
            return isStillWritten() ? 'unprovable' : 'gone';
        if (!isCovered)
            return fires(record) ? 'fires' : 'unprovable';
        // The fault may lie in what the parser could not read.
        return partlyParsed.has(path) && isStillWritten() ? 'unprovable' : 'gone';
    };
}

;// CONCATENATED MODULE: ./src/engine/audit/file-issues.ts











const PERMISSIONS = '"issues: write" and "pull-requests: write"';
/** Fails before the audit, not after. */
async function prepareFiling(root, given, isDryRun) {
    const repository = await (0,connect.findRepository)(root, given.repo);
    const isOffline = isDryRun && !(repository && (0,connect.findToken)(given.token));
    return {
        remote: isOffline ? null : await (0,connect.connect)(root, given, 'Filing issues'),
        repository,
        isDryRun,
    };
}
function linesOf({ scope }) {
    const known = new Map();
    return (file) => known.get(file) ?? known.set(file, scope.read(file)?.split('\n') ?? []).get(file) ?? [];
}
/** A pull request closes no issue whose rule still fires, even one that this audit left out. */
async function ruleChecker(state, { audit }, settings, examination) {
    const isFull = audit.categories.length === model_audit/* CATEGORIES */.R6.length && audit.severity === 'info';
    if (isFull ||
        ![...state.matches.values()].some(({ score }) => score >= settings.auto_close_threshold))
        return () => true;
    const all = (0,audit_settings.auditSettings)({ ...settings, categories: [...model_audit/* CATEGORIES */.R6], severity: 'info' });
    const { findings } = await (0,examine.examine)({ ...examination, settings: all, agent: undefined });
    return ({ rule, path }) => findings.some((each) => each.rule === rule && each.path === path);
}
async function stepsFor(state, result, settings, examination, lines) {
    const { scope, session } = examination;
    const why = await whyNothingCloses(scope, result);
    if (why && state.issues.some((issue) => issue.state === 'open'))
        session.notify(`No issue was closed: ${why}.`);
    const fires = why ? null : await ruleChecker(state, result, settings, examination);
    return decide({
        ...state,
        topics: topicsOf(result.findings, lines),
        standingOf: fires ? await standings(scope, result.audit, lines, fires) : () => 'unseen',
        exists: (file) => scope.has(file),
        mayFile: ({ findings }) => findings.some(({ change }) => change !== 'existing'),
        closeFrom: settings.auto_close_threshold,
        mostNew: settings.max_issues,
    });
}
/** The result with what became of the issues. A failure on GitHub makes it incomplete, and loses none of it. */
async function fileIssues(result, filing, settings, examination) {
    const { remote, repository, isDryRun } = filing;
    const { scope, session } = examination;
    const lines = linesOf(examination);
    let [tending, steps, failure] = [null, [], null];
    session.progress.start('issues');
    try {
        const floor = Math.min(settings.tag_threshold, settings.auto_close_threshold);
        const scan = settings.enable_validation ? { days: settings.pr_scan_days, floor } : null;
        const state = remote ? await readTracker(remote, scan) : EMPTY_TRACKER;
        steps = await stepsFor(state, result, settings, examination, lines);
        const secretive = new Set(result.findings.flatMap(({ rule, path }) => (rule === 'hardcoded-secret' && path) || []));
        const tracker = remote && !isDryRun ? new Tracker(remote, result.commit) : null;
        tending = new Tending(tracker, state, {
            lines,
            secretive,
            url: repository && (0,connect.webUrl)(repository),
        });
        const deferred = steps.filter(({ action }) => action === 'defer').length;
        await tending.run(steps, { files: scope.files, deferred, hasAgent: Boolean(result.audit.agent) }, session.host.signal);
    }
    catch (error) {
        if ((0,client.statusOf)(error) === undefined && !session.isCancelled && !isTimeOut(error))
            throw error;
        failure = session.scrub(`The issues are not up to date: ${explainFailure(error, PERMISSIONS)}`);
    }
    session.progress.finish('issues', failure ? 'broke' : 'done', '');
    const issues = tending?.outcomes ?? [];
    const count = (list, ...actions) => list.filter(({ action }) => actions.includes(action)).length;
    return {
        ...result,
        ...(failure && {
            verdict: 'FAIL',
            overall_verdict: 'FAIL',
            complete: false,
            audit: { ...result.audit, status: 'error', overall_status: 'error' },
            reasons: [{ level: 'fail', phase: null, message: failure }, ...result.reasons],
        }),
        issues,
        backlog: {
            repository: repository && `${repository.owner}/${repository.repo}`,
            dry_run: isDryRun,
            max_issues: settings.max_issues,
            deferred: count(steps, 'create', 'defer') - count(issues, 'create'),
            master: tending?.master ?? null,
        },
    };
}
const isTimeOut = (error) => error.name === 'TimeoutError';


/***/ }),

/***/ 96584:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createClient: () => (/* binding */ createClient),
/* harmony export */   statusOf: () => (/* binding */ statusOf)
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
            // The throttling plugin knows such a limit only by these words.
            if (asksToWait &&
                headers['x-ratelimit-remaining'] !== '0' &&
                !/secondary rate/i.test(refusal.message))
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
    return (0,_actions_github__WEBPACK_IMPORTED_MODULE_0__/* .getOctokit */ .Q)(token, { throttle, retry: { doNotRetry: NO_USE_REPEATING } }, eachAttempt, _octokit_plugin_throttling__WEBPACK_IMPORTED_MODULE_1__/* .throttling */ .A, _octokit_plugin_retry__WEBPACK_IMPORTED_MODULE_2__/* .retry */ .L);
}
const statusOf = (error) => error?.status;


/***/ }),

/***/ 47318:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tokenOwner: () => (/* binding */ tokenOwner),
/* harmony export */   upsertComment: () => (/* binding */ upsertComment)
/* harmony export */ });
/* harmony import */ var _create_once_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(94633);

/** Creates the comment, or updates the one from an earlier run. */
async function upsertComment(client, { pullRequest, id, body, ...repository }) {
    const marker = `<!-- qc-action:${id} -->`;
    const comments = await client.paginate(client.rest.issues.listComments, {
        ...repository,
        issue_number: pullRequest,
        per_page: 100,
    });
    const marked = comments.filter((comment) => comment.body?.startsWith(marker));
    // Anyone can paste the marker. A person's comment is ours only if the token is that person's.
    const login = marked.some(({ user }) => user?.type !== 'Bot') ? await tokenOwner(client) : null;
    const earlier = marked.find(({ user }) => (login ? user?.login === login : user?.type === 'Bot'));
    const content = { ...repository, body: `${marker}\n${body}` };
    if (earlier)
        await client.rest.issues.updateComment({ ...content, comment_id: earlier.id });
    else
        await client.rest.issues.createComment({ ...content, ..._create_once_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_RETRY */ .P, issue_number: pullRequest });
}
/** Null for the workflow's own token and an app's, which belong to no user. */
async function tokenOwner(client) {
    try {
        return (await client.rest.users.getAuthenticated()).data.login;
    }
    catch (error) {
        if (error.status === 403)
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
/* harmony export */   findToken: () => (/* binding */ findToken),
/* harmony export */   serverUrl: () => (/* binding */ serverUrl),
/* harmony export */   webUrl: () => (/* binding */ webUrl)
/* harmony export */ });
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(87206);
/* harmony import */ var _system_git_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82005);
/* harmony import */ var _client_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(96584);



const serverUrl = () => (process.env.GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '');
const webUrl = ({ owner, repo }) => `${serverUrl()}/${owner}/${repo}`;
const findToken = (given) => given || process.env.GITHUB_TOKEN || process.env.GH_TOKEN || null;
async function nameOfOrigin(root) {
    const url = await (0,_system_git_js__WEBPACK_IMPORTED_MODULE_1__/* .gitLine */ .JG)(root, ['config', '--get', 'remote.origin.url']);
    const [, host, name] = /^(?:\w+:\/\/)?(?:[^@/]+@)?([^:/]+)(?::\d+)?[:/](.+?)(?:\.git)?\/?$/.exec(url ?? '') ?? [];
    return host === new URL(serverUrl()).hostname ? name : undefined;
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
/** `purpose` starts the message when something is missing. */
async function connect(root, given, purpose) {
    const [token, repository] = [findToken(given.token), await findRepository(root, given.repo)];
    if (!token)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${purpose} needs a token. Set GITHUB_TOKEN or GH_TOKEN.`);
    if (!repository)
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${purpose} needs the repository's name, and origin is not on GitHub. Give --repo OWNER/NAME.`);
    return { client: (0,_client_js__WEBPACK_IMPORTED_MODULE_2__.createClient)(token), repository };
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
            if (((0,_client_js__WEBPACK_IMPORTED_MODULE_1__.statusOf)(error) ?? 0) < 500)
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


/***/ })

};
