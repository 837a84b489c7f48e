import { serve } from './loopback.js';

const TOKEN = 'runtime-token-for-tests';

/** A stand-in for the Actions cache service (v2), for the real @actions/cache client. */
export async function startCacheService() {
  const entries = [];
  const state = { entries, fault: null };
  const blobUrl = (entry) => `${server.url}/account/container/${entries.indexOf(entry)}`;
  const methods = {
    CreateCacheEntry({ key, version }) {
      if (state.fault === 'denied')
        return [200, { ok: false, message: 'cache write denied: read-only' }];
      if (entries.some((entry) => entry.key === key && entry.version === version)) {
        return [409, { code: 'already_exists', msg: 'cache entry exists' }];
      }
      entries.push({ key, version });
      return [200, { ok: true, signed_upload_url: blobUrl(entries.at(-1)) }];
    },
    FinalizeCacheEntryUpload({ key }) {
      const index = entries.findIndex((entry) => entry.key === key);
      entries[index].isFinal = true;
      return [200, { ok: true, entry_id: String(index + 1) }];
    },
    GetCacheEntryDownloadURL({ key, version, restore_keys: others = [] }) {
      const usable = entries.filter((entry) => entry.isFinal && entry.version === version);
      const found =
        usable.find((entry) => entry.key === key) ??
        [key, ...others]
          .map((prefix) => usable.findLast((entry) => entry.key.startsWith(prefix)))
          .find(Boolean);
      return [
        200,
        found
          ? { ok: true, matched_key: found.key, signed_download_url: blobUrl(found) }
          : { ok: false },
      ];
    },
  };
  const server = await serve(({ method, url, headers, body }) => {
    const name = url.pathname.split('/').at(-1);
    if (url.pathname.startsWith('/twirp/github.actions.results.api.v1.CacheService/')) {
      // 429 is the one outage that the client does not retry for half a minute.
      if (state.fault === 'down') return [429, { code: 'resource_exhausted', msg: 'try later' }];
      if (headers.authorization !== `Bearer ${TOKEN}`)
        return [401, { code: 'unauthenticated', msg: 'bad token' }];
      return methods[name](JSON.parse(body));
    }
    if (method !== 'PUT')
      return [
        200,
        state.fault === 'damaged' ? Buffer.from('not an archive') : entries[name].archive,
      ];
    entries[name].archive = body;
    return [201];
  });
  const env = {
    ACTIONS_CACHE_SERVICE_V2: 'true',
    ACTIONS_RESULTS_URL: server.url,
    ACTIONS_RUNTIME_TOKEN: TOKEN,
  };
  return Object.assign(state, { env, close: server.close });
}
