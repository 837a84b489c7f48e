import { CRATE, DYING_BUILD_SCRIPT } from '../sample-projects.js';

export default {
  tool: 'cargo check',
  files: CRATE,
  clean: {},
  faulty: {
    files: { 'src/lib.rs': CRATE['src/lib.rs'].with(1, '    "sum"') },
    finds: ['src/lib.rs:2 E0308'],
  },
  crashing: {
    files: DYING_BUILD_SCRIPT,
    reason: /cargo exited with code 101 but reported no failure/,
  },
};
