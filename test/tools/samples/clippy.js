import { CRATE } from '../sample-projects.js';

const NEEDLESS_RETURN = CRATE['src/lib.rs'].with(1, '    return a + b;');

export default {
  tool: 'clippy',
  files: CRATE,
  clean: {},
  faulty: {
    files: { 'src/lib.rs': NEEDLESS_RETURN },
    finds: ['src/lib.rs:2 clippy::needless_return'],
    fixed: { 'src/lib.rs': `${CRATE['src/lib.rs'].join('\n')}\n` },
  },
  crashing: { files: { 'clippy.toml': 'nonsense = true\n' }, reason: /^clippy could not analyse/ },
  silenced: {
    files: { 'src/lib.rs': ['#[allow(clippy::needless_return)]', ...NEEDLESS_RETURN] },
    finds: ['src/lib.rs:1 suppression-added'],
  },
};
