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
  const record = (status) => (test, error) =>
    records.push({
      name: test.fullTitle(),
      title: test.title,
      path: test.file || (test.parent && test.parent.file) || null,
      status: test.type === 'hook' ? 'error' : status,
      message: error ? String(error.message || error) : undefined,
      trace: error ? String(error.stack || '') : undefined,
    });
  runner.on('pass', record('passed'));
  runner.on('pending', record('skipped'));
  runner.on('fail', record('failed'));
  runner.on('fail', (test, error) => console.error(`FAIL ${test.fullTitle()}\n${error.stack}`));
  runner.on('end', () => fs.writeFileSync(process.env.QC_MOCHA_REPORT, JSON.stringify(records)));
};
