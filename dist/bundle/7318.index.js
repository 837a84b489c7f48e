export const id = 7318;
export const ids = [7318];
export const modules = {

/***/ 47318:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   upsertComment: () => (/* binding */ upsertComment)
/* harmony export */ });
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
        await client.rest.issues.createComment({ ...content, issue_number: pullRequest });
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


/***/ })

};
