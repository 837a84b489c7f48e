export const id = 7441;
export const ids = [7441,6584];
export const modules = {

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

/***/ 67441:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   connect: () => (/* binding */ connect),
/* harmony export */   connectIfAble: () => (/* binding */ connectIfAble),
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
/** Null without a token or a repository. */
async function connectIfAble(root, given) {
    const [token, repository] = [findToken(given.token), await findRepository(root, given.repo)];
    return token && repository ? { client: (0,_client_js__WEBPACK_IMPORTED_MODULE_2__.createClient)(token), repository } : null;
}


/***/ })

};
