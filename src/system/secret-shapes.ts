// Secrets that their shape gives away, whatever they are called.
export interface Span {
  start: number;
  end: number;
}

export interface ShapedSecret extends Span {
  /** Such as "GitHub token". */
  kind: string;
}

/** What secretlint's preset misses. */
const OWN_SHAPES: [kind: string, shape: RegExp][] = [
  ['AWS access key', /\b(AKIA|ASIA)[A-Z2-7\d]{16}\b/g],
  ['Stripe key', /\b[sr]k_live_[A-Za-z\d]{16,}/g],
  [
    'API key',
    /\bsk-(?=[\w-]{0,40}\d[a-zA-Z]{1,9}\d)(proj-|ant-|or-)?[\w-]{0,12}[A-Za-z\d]{20}[\w-]*/g,
  ],
  ['Google API key', /\bAIza[\w-]{35}/g],
  ['Google OAuth secret', /\bGOCSPX-[\w-]{28}/g],
  ['PyPI token', /\bpypi-AgE[\w-]{50,}/g],
  ['Azure storage key', /AccountKey=(?!Eby8vdM0)[A-Za-z\d+/]{86}==/g],
  ['Discord webhook', /discord(app)?\.com\/api\/webhooks\/\d{17,20}\/[\w-]{60,}/g],
];
/** Kinds by the name of secretlint's rule. Its rules for URLs are left out: they report every sample. */
const LINTED_KINDS: Record<string, string> = {
  aws: 'AWS secret key',
  privatekey: 'private key',
  github: 'GitHub token',
  gitlab: 'GitLab token',
  slack: 'Slack token',
  npm: 'npm token',
};
const UNUSED_RULES = /basicauth|database-connection|filter-comments|gcp/;
const LINTED_HINT =
  /PRIVATE KEY|gh[pousr]_\w{36}|github_pat_|glpat-|gl(c|sa)_\w{8}|npm_[A-Za-z\d]{36}|_authToken=|x-oauth-basic|xox[abpor]-|xapp-|hooks\.slack|T3BlbkFJ|sk-ant-|gsk_|hf_[A-Za-z]{34}|lin_api_|ntn_\d|SG\.\w{16}|shp(pa|ca|at|ss)_|ops_ey|hv[sbr]\.\w{8}|vc[piark]_\w{20}|dapi[a-f\d]{32}|dckr_pat_|figd_|SECRET_?ACCESS_?KEY|ecret_?[aA]ccess_?[kK]ey/;
const ANY_SHAPE = new RegExp(
  [LINTED_HINT, ...OWN_SHAPES.map(([, shape]) => shape)].map(({ source }) => source).join('|'),
);

const SHORTEST_TOKEN = 20;
const LONGEST_PREFIX = 40;
const IN_TOKEN = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w+/-]/.test(String.fromCharCode(code))),
);

/** A quick test. Every token has a long unbroken run, so most characters need no look. */
export function mayHoldShapedSecret(text: string): boolean {
  const isInToken = (at: number) =>
    at >= 0 && at < text.length && IN_TOKEN[text.charCodeAt(at)] === 1;
  for (let at = 0; at < text.length; at += SHORTEST_TOKEN) {
    if (!isInToken(at)) continue;
    let start = at;
    while (isInToken(start - 1)) start--;
    while (isInToken(at)) at++;
    if (at - start < SHORTEST_TOKEN) continue;
    if (ANY_SHAPE.test(text.slice(Math.max(0, start - LONGEST_PREFIX), at + LONGEST_PREFIX)))
      return true;
  }
  return text.includes('PRIVATE KEY');
}

async function lint(text: string): Promise<ShapedSecret[]> {
  const [{ lintSource }, preset] = await Promise.all([
    import('@secretlint/core'),
    import('@secretlint/secretlint-rule-preset-recommend'),
  ]);
  const rules = preset.rules
    .map((rule) => ({ id: rule.meta.id, rule }))
    .filter(({ id }) => !UNUSED_RULES.test(id));
  const { messages } = await lintSource({
    source: { content: text, filePath: 'text', contentType: 'text' },
    options: { config: { rules }, noPhysicFilePath: true },
  });
  return messages.map(({ ruleId, range: [start, end] }) => {
    const name = ruleId.replace(/.*secretlint-rule-/, '');
    return { kind: LINTED_KINDS[name] ?? `${name} token`, start, end };
  });
}

export async function shapedSecretsIn(text: string): Promise<ShapedSecret[]> {
  const own = OWN_SHAPES.flatMap(([kind, shape]) =>
    [...text.matchAll(shape)].map(({ 0: found, index }) => ({
      kind,
      start: index,
      end: index + found.length,
    })),
  );
  return LINTED_HINT.test(text) ? [...(await lint(text)), ...own] : own;
}

/** The password, then the host. It starts at `://`, which is quick to find. */
export const URL_PASSWORD = /:\/\/[^\s:/@'"`]{0,100}:([^\s/'"`]{1,200})@([\w.-]*)/dg;
