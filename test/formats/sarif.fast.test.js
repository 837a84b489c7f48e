import { parseSarif } from '../../src/formats/sarif.js';

const log = (run, rest) =>
  JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: {} }, ...run }], ...rest });
const read = (result, run) =>
  parseSarif(log({ results: [{ ruleId: 'R', message: { text: 'bad' }, ...result }], ...run }));
const at = (artifactLocation) => [{ physicalLocation: { artifactLocation } }];
const ERROR = { id: 'R', defaultConfiguration: { level: 'error' } };

test.each([
  [{ suppressions: [] }, 'warning'],
  [{ suppressions: null, level: null, locations: null }, 'warning'],
  [{ suppressions: [{ kind: 'inSource' }] }, undefined],
  [{ suppressions: [{ status: 'accepted' }] }, undefined],
  [{ suppressions: [{ status: 'rejected' }] }, 'warning'],
  [{ suppressions: [{ status: 'underReview' }] }, 'warning'],
  [{ suppressions: [{ status: 'accepted' }, { status: 'rejected' }] }, 'warning'],
  [{ baselineState: 'absent' }, undefined],
  [{ baselineState: 'unchanged' }, 'warning'],
  [{ kind: 'pass' }, undefined],
  [{ kind: 'notApplicable' }, undefined],
  [{ kind: 'review' }, 'note'],
  [{ kind: 'FAIL', level: 'ERROR' }, 'error'],
])('a result with %j is %s', (result, severity) => {
  expect(read(result)[0]?.severity).toBe(severity);
});

test.each([
  ['its id', {}, { tool: { driver: { rules: [ERROR] } } }],
  ['the start of its id', { ruleId: 'R/md5' }, { tool: { driver: { rules: [ERROR] } } }],
  [
    'its index',
    { ruleId: null, ruleIndex: 1 },
    { tool: { driver: { rules: [{ id: 'Q' }, ERROR] } } },
  ],
  [
    'its index in an extension',
    { ruleId: null, rule: { index: 0, toolComponent: { index: 0 } } },
    { tool: { driver: { rules: [{ id: 'Q' }] }, extensions: [{ rules: [ERROR] }] } },
  ],
  [
    "the invocation's override",
    {},
    {
      tool: { driver: { rules: [{ id: 'R' }] } },
      invocations: [
        {
          ruleConfigurationOverrides: [
            { descriptor: { index: 0 }, configuration: { level: 'error' } },
          ],
        },
      ],
    },
  ],
])("a rule's level is found by %s", (_, result, run) => {
  expect(read(result, run)).toMatchObject([
    { rule: expect.stringMatching(/^R/), severity: 'error' },
  ]);
});

test.each([
  [{ id: 'own', arguments: ['x', '{0}'] }, '{0} hides x in {a}'],
  [{ id: 'shared', arguments: ['x'] }, 'x is unused'],
  [{ text: 'Drop {0}', arguments: ['x'] }, 'Drop x'],
  [{ text: 'Use {{ a }} for {0}' }, 'Use {{ a }} for {0}'],
  [{ markdown: '*bad*' }, '*bad*'],
  [{ id: 'unknown', arguments: ['x'] }, 'unknown x'],
])('the message %j reads "%s"', (message, text) => {
  const driver = {
    rules: [{ id: 'R', messageStrings: { own: { text: '{1} hides {0} in {{a}}' } } }],
    globalMessageStrings: { shared: { text: '{0} is unused' } },
  };
  expect(read({ message }, { tool: { driver } })[0].message).toBe(text);
});

test.each([
  [{ locations: at({ uri: 'file:///src/a%20b.c' }) }, { path: '/src/a b.c' }],
  [{ locations: at({ uri: 'file:///C:/src/a.c' }) }, { path: 'C:/src/a.c' }],
  [{ locations: at({ index: 0 }) }, { path: 'listed.c' }],
  [{ analysisTarget: { uri: 'a.c' } }, { path: 'a.c' }],
  [{ locations: at({ uri: 'a.c', uriBaseId: 'SRC' }) }, { path: 'a.c', base: '/work/src/' }],
  [{ locations: at({ uri: 'a.c', uriBaseId: 'LOOP' }) }, { path: 'a.c', base: 'x/' }],
  [{ locations: at({ uri: 'a.c', uriBaseId: '%SRCROOT%' }) }, { path: 'a.c', base: undefined }],
])('%j is at %j', (result, place) => {
  const originalUriBaseIds = {
    ROOT: { uri: 'file:///work/' },
    SRC: { uri: 'src/', uriBaseId: 'ROOT' },
    LOOP: { uri: 'x/', uriBaseId: 'LOOP' },
  };
  const artifacts = [{ location: { uri: 'listed.c' } }];
  expect(read(result, { originalUriBaseIds, artifacts })).toMatchObject([place]);
});

const noting = (notification) => ({
  results: [],
  invocations: [{ executionSuccessful: true, toolExecutionNotifications: [notification] }],
});

test('a file that the tool could not analyse is an error there', () => {
  const notification = { message: { text: 'No parse' }, locations: at({ uri: 'a.c' }) };
  expect(parseSarif(log(noting({ ...notification, level: 'error' })))).toMatchObject([
    { rule: 'file-not-analysed', severity: 'error', path: 'a.c', message: 'No parse' },
  ]);
  expect(parseSarif(log(noting({ ...notification, level: 'warning' })))).toEqual([]);
});

test.each([
  [log(noting({ level: 'error', message: { text: 'No memory' } })), /did not finish: No memory/],
  [log({ results: null }), /nothing was analysed/],
  [log({}, { runs: [] }), /holds no run/],
  [log({ results: [] }, { version: '1.0.0' }), /SARIF 1.0.0, and qc reads 2.1.0/],
  [log({ results: [], externalPropertyFileReferences: { results: [{}] } }), /other files/],
  [log({ results: [{ kind: 'failed', message: {} }] }), /runs.0.results.0.kind/],
  [log({ results: [] }).slice(0, -3), /broken or cut short/],
  ['[{"filePath": "a.js"}]', /JSON but not SARIF/],
])('log %# is refused', (text, cause) => {
  expect(() => parseSarif(text)).toThrow(cause);
});
