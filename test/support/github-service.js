import { serve } from './loopback.js';

/** A stand-in for the comment endpoints of GitHub's REST API. */
export async function startGitHub() {
  const state = { comments: [], isReadOnly: false };
  const refused = [403, { message: 'Resource not accessible by integration' }];
  const server = await serve(({ method, url, body }) => {
    if (url.pathname === '/user' || (method !== 'GET' && state.isReadOnly)) return refused;
    if (method === 'GET') {
      const [page, size] = [
        Number(url.searchParams.get('page') ?? 1),
        Number(url.searchParams.get('per_page') ?? 30),
      ];
      url.searchParams.set('page', page + 1);
      const next = page * size < state.comments.length ? { link: `<${url}>; rel="next"` } : {};
      return [200, state.comments.slice((page - 1) * size, page * size), next];
    }
    const text = JSON.parse(body).body;
    if (text.length > 65_536) return [422, { message: 'Body is too long' }];
    if (method === 'PATCH') {
      const comment = state.comments.find(({ id }) =>
        url.pathname.endsWith(`/issues/comments/${id}`),
      );
      return [200, Object.assign(comment, { body: text })];
    }
    state.comments.push({
      id: state.comments.length + 1,
      body: text,
      user: { login: 'github-actions[bot]', type: 'Bot' },
    });
    return [201, state.comments.at(-1)];
  });
  return Object.assign(state, { env: { GITHUB_API_URL: server.url }, close: server.close });
}
