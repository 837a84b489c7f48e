export const id = 7318;
export const ids = [7318,6584,8881];
export const modules = {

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


/***/ })

};
