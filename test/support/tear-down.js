import fs from 'node:fs';

export default function tearDown() {
  fs.rmSync(process.env.QC_TEST_FOLDER, { recursive: true, force: true, maxRetries: 5 });
}
