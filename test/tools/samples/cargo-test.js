import { DYING_BUILD_SCRIPT, passesOneTest, TESTED_CRATE } from '../sample-projects.js';

export default {
  tool: 'cargo test',
  files: TESTED_CRATE,
  clean: { verify: passesOneTest },
  faulty: {
    files: { 'src/lib.rs': TESTED_CRATE['src/lib.rs'].with(1, '    a - b') },
    finds: ['tests/sums.rs:3 test-failed'],
  },
  crashing: { files: DYING_BUILD_SCRIPT, reason: /^cargo / },
};
