import { withCoverageTool } from '../../support/toolchains.js';
import { expectNoResult } from '../../support/qc.js';
import {
  fallsShortAt,
  isFullyCovered,
  TESTED_CRATE,
  wantsFullCoverage,
} from '../sample-projects.js';

export default {
  tool: 'cargo-llvm-cov',
  runsWithin: 'cargo',
  env: withCoverageTool,
  files: { ...TESTED_CRATE, ...wantsFullCoverage('rust') },
  clean: { verify: isFullyCovered },
  faulty: {
    files: { 'src/lib.rs': [...TESTED_CRATE['src/lib.rs'], 'pub fn one() -> i32 {', '    1', '}'] },
    verify: fallsShortAt(50),
  },
  crashing: {
    env: () => ({ LLVM_COV: 'missing', LLVM_PROFDATA: 'missing' }),
    verify(result) {
      expectNoResult(result, 'tests', /could not be measured/);
      expect(result.notices).toEqual([
        expect.stringMatching(/cargo-llvm-cov measured no coverage/),
      ]);
    },
  },
};
