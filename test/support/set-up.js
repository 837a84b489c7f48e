import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

/** One folder holds every sample project and the tool cache, so each run starts cold. */
export default function setUp() {
  process.env.QC_TEST_FOLDER = fs.realpathSync.native(
    fs.mkdtempSync(path.join(os.tmpdir(), 'qc-tests-')),
  );
  // With this in place, the Action takes the shared cache for the runner's own and does not carry it.
  fs.mkdirSync(path.join(process.env.QC_TEST_FOLDER, 'cache/tools'), { recursive: true });
}
