// A reporter for every mocha version. Before 9.1, its JSON reporter shares stdout with the tests.
// The project's require hooks load this file too, and old ones know neither `node:` nor `?.`.
const fs = require('fs');
const path = require('path');

function skipUnselected(suite, { files, titles }) {
  const chosen = files && files.map((file) => path.resolve(file));
  suite.eachTest((test) => {
    if ((chosen && !chosen.includes(test.file)) || (titles && !titles.includes(test.title)))
      test.pending = true;
  });
}

module.exports = function Reporter(runner) {
  if (process.env.QC_SELECTION) {
    skipUnselected(runner.suite, JSON.parse(fs.readFileSync(process.env.QC_SELECTION, 'utf8')));
  }
  const records = [];
  const reported = new Set();
  const record = (status) => (test, error) => {
    reported.add(test);
    records.push({
      name: test.fullTitle(),
      title: test.title,
      path: test.file || (test.parent && test.parent.file) || null,
      status,
      message: error ? String(error.message || error) : undefined,
      trace: error ? String(error.stack || '') : undefined,
    });
  };
  // After a hook fails, mocha drops the rest of its suite without a word.
  const recordHook = (hook, error) => {
    const before = records.length;
    hook.parent.eachTest(
      (test) => reported.has(test) || record(test.pending ? 'skipped' : 'error')(test, error),
    );
    if (!records.slice(before).some(({ status }) => status === 'error'))
      record('error')(hook, error);
  };
  runner.on('pass', record('passed'));
  runner.on('pending', record('skipped'));
  runner.on('fail', (test, error) =>
    (test.type === 'hook' ? recordHook : record('failed'))(test, error),
  );
  runner.on('fail', (test, error) => console.error(`FAIL ${test.fullTitle()}\n${error.stack}`));
  runner.on('end', () => fs.writeFileSync(process.env.QC_MOCHA_REPORT, JSON.stringify(records)));
};
