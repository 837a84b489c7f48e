import { redactSecrets } from '../../src/system/redact.js';

// Made up, and joined so that scanners pass them by.
const TOKEN = ['gh', 'p_', 'u7Kd02LmQx91VbTz54', 'HnRw83YcPe66JsAf10'].join('');
const KEY_ID = ['AK', 'IA', 'QZZTWWNNHBBXKKRD'].join('');
const WORD = ['hun', 'ter'].join('');
const KEY_START = ['-----BEGIN RSA PRIV', 'ATE KEY-----'].join('');

test.each([
  ['a known token', `login("${TOKEN}")`, 'login("***")'],
  ['a shape that secretlint misses', `id ${KEY_ID} is used`, 'id *** is used'],
  ['a named string', `password = "${WORD} two"`, 'password = "***"'],
  ['a string on the next line', `secret =\n  '${WORD}';`, "secret =\n  '***';"],
  ['a default', `getenv("SECRET_KEY", "${WORD}")`, 'getenv("SECRET_KEY", "***")'],
  ['an unquoted value', `DB_PASS=${WORD}\nDEBUG=1`, 'DB_PASS=***\nDEBUG=1'],
  ['an unquoted value with a dot', `password: ${WORD}.two9!`, 'password: ***'],
  ['a flag', `login --password ${WORD} now`, 'login --password *** now'],
  ['a URL', `redis://:${WORD}@cache/0`, 'redis://:***@cache/0'],
  ['a header', `send Bearer ${WORD}${WORD}`, 'send Bearer ***'],
  ['a random word', `use(${TOKEN.slice(4)})`, 'use(***)'],
  ['a key that is cut off', `pem:\n${KEY_START}\nMIIE`, 'pem:\n***'],
  [
    'a line that switches secretlint off',
    `${TOKEN} // secretlint-disable-line`,
    '*** // secretlint-disable-line',
  ],
])('masks %s', async (_what, text, expected) => {
  expect(await redactSecrets(text)).toBe(expected);
});

test.each(['', 'except ValueError:\n    return "none"', 'token = read_token(path)'])(
  'leaves %j as it is',
  async (text) => {
    expect(await redactSecrets(text)).toBe(text);
  },
);
