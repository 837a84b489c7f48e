export const id = 8881;
export const ids = [8881,6584];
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
