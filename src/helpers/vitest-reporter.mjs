// Records the errors outside of any test, which vitest's JSON report leaves out.
import fs from 'node:fs';

export default class UnhandledErrors {
  onTestRunEnd(_modules, errors = []) {
    const records = errors.map((error) => ({
      message: String(error?.message ?? error),
      file: error?.stacks?.[0]?.file ?? error?.VITEST_TEST_PATH ?? null,
      line: error?.stacks?.[0]?.line ?? null,
      trace: String(error?.stack ?? ''),
    }));
    fs.writeFileSync(process.env.QC_VITEST_ERRORS, JSON.stringify(records));
  }

  // The same event before vitest 3.
  onFinished(files, errors) {
    this.onTestRunEnd(files, errors);
  }
}
