import { CRATE } from '../sample-projects.js';

export default {
  tool: 'rustfmt',
  files: CRATE,
  clean: {},
  faulty: {
    files: { 'src/lib.rs': 'pub  struct Cart;\n' },
    finds: ['src/lib.rs:null unformatted'],
    fixed: { 'src/lib.rs': 'pub struct Cart;\n' },
  },
  crashing: { files: { 'rustfmt.toml': 'max_width = "wide"\n' }, reason: /^rustfmt / },
  silenced: {
    files: { 'src/lib.rs': ['#[rustfmt::skip]', 'pub  struct Cart;'] },
    finds: ['src/lib.rs:1 suppression-added'],
  },
};
