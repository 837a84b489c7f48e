// A reporter for `node --test`. Its own JUnit reporter names no files on Node 20.
import path from 'node:path';

export default async function* report(events) {
  const records = [];
  const printed = new Map();
  for await (const { type, data } of events) {
    if (type === 'test:stderr') {
      const file = path.resolve(data.file);
      printed.set(file, ((printed.get(file) ?? '') + data.message).slice(-8000));
    }
    if (type !== 'test:pass' && type !== 'test:fail') continue;
    const error = data.details?.error;
    const isSuite = data.details?.type === 'suite';
    if (isSuite && (!error || error.failureType === 'subtestsFailed')) continue;
    const isWholeFile = data.nesting === 0 && path.resolve(data.name) === data.file;
    const cause = error?.cause ?? error;
    const output = isWholeFile ? (printed.get(data.file) ?? '') : '';
    const isUnrun = [data.skip, data.todo].some((mark) => mark !== undefined && mark !== false);
    const failure = isSuite || isWholeFile ? 'error' : 'failed';
    records.push({
      name: isWholeFile ? '(the file)' : data.name,
      path: data.file ?? null,
      line: data.line ?? null,
      status: isUnrun ? 'skipped' : error ? failure : 'passed',
      fileBroken: isWholeFile && Boolean(error),
      message: /^\w*Error\b.*/m.exec(output)?.[0] ?? String(cause?.message ?? cause ?? ''),
      trace: output || String(cause?.stack ?? ''),
    });
  }
  yield JSON.stringify(records);
}
