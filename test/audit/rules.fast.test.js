import { generateKeyPairSync } from 'node:crypto';
import { auditFile } from '../../src/audit/audit-file.js';
import { conclude } from '../../src/audit/conclude.js';
import { ALL_RULES, RULE_BY_ID } from '../../src/audit/registry.js';
import { CATEGORIES, reaches } from '../../src/model/audit.js';
import { kindOf } from '../../src/syntax/languages.js';
import { readExamples } from './examples.js';

const EXAMPLES = readExamples();

test.each(EXAMPLES)('$rule: $kind example at $source', async (example) => {
  const { rule: id, kind, files, old, places } = example;
  const rule = RULE_BY_ID.get(id);
  const audited = [];
  for (const [file, text] of Object.entries(files)) {
    const result = await auditFile(file, text, [rule], { module_loc_limit: 300 });
    if (result) audited.push(result);
  }
  expect(
    audited.map(({ state, reason, firstErrorLine }) => [state, reason, firstErrorLine]),
  ).toEqual(Array(Math.max(audited.length, 1)).fill(['audited', undefined, null]));
  const found = await conclude(audited, [rule], {
    files: Object.keys(files),
    read: async (file) => files[file] ?? null,
    linesDaysAgo: async (_days, pattern) => old.filter((line) => new RegExp(pattern).test(line)),
  });
  expect(found.map(({ path, line }) => `${path}:${line}`).sort()).toEqual(places.toSorted());
  const highest = kind === 'low' ? 'low' : (rule.highest ?? rule.level);
  expect(found.filter(({ level }) => !reaches(highest, level))).toEqual([]);
  // The reference shows this one, so a plain `qc audit` must report it.
  const isShown = example === EXAMPLES.find((each) => each.rule === id && each.kind === 'bad');
  if (isShown && reaches(rule.level, 'medium'))
    expect(found.filter(({ level }) => reaches(level, 'medium'))).not.toEqual([]);
});

test('each rule has a bad example in each of its languages, and a good one', () => {
  const missing = ALL_RULES.flatMap(({ id, languages }) => {
    const own = EXAMPLES.filter(({ rule }) => rule === id);
    const shown = own
      .filter(({ places }) => places.length > 0)
      .flatMap(({ files }) => Object.entries(files).map((file) => kindOf(...file)?.language));
    const lacks = languages.filter((language) => !shown.includes(language));
    return [...lacks, ...(own.some(({ kind }) => kind === 'good') ? [] : ['good'])].map(
      (what) => `${id}: ${what}`,
    );
  });
  expect(missing).toEqual([]);
});

test('each category has rules, and no two rules share an id', () => {
  expect([...new Set(ALL_RULES.map(({ category }) => category))]).toEqual(CATEGORIES);
  expect(RULE_BY_ID.size).toBe(ALL_RULES.length);
});

test.each([
  ['under a key named example', 'tls:\n  example:\n    key: |\n', 'low'],
  ['after such a key', 'name:\n  example: shop\ntls:\n  key: |\n', 'critical'],
])('the level of a private key %s', async (_where, above, level) => {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const key = privateKey.export({ type: 'pkcs1', format: 'pem' }).replace(/^/gm, '      ');
  const rules = [RULE_BY_ID.get('hardcoded-secret')];
  const { found } = await auditFile('shop.yml', above + key, rules, {});
  expect(found.map((each) => each.level)).toEqual([level]);
});

test("beside a browser service's id, only its API key ranks low", async () => {
  const value = ['k8Jq2', 'vX9mT4wz7Lp'].join('');
  const text = `connect({ appId,\n  apiKey: '${value}',\n  appSecret: '${value}' });`;
  const { found } = await auditFile('app.js', text, [RULE_BY_ID.get('hardcoded-secret')], {});
  expect(found.map(({ level }) => level)).toEqual(['low', 'high']);
});
