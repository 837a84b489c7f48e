import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** One folder holds every sample project and the tool cache, so each run starts cold. */
export default function setUp() {
  process.env.QC_TEST_FOLDER = fs.realpathSync.native(
    fs.mkdtempSync(path.join(os.tmpdir(), 'qc-tests-')),
  );
}
