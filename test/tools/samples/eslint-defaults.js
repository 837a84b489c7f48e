export default {
  tool: 'eslint (default rules)',
  manifest: { type: 'module' },
  files: { 'a.js': 'export const total = 1;\n' },
  clean: { isReused: true },
  faulty: {
    files: { 'a.js': ['export const total = 1;', 'total = 2;'] },
    finds: ['a.js:2 no-const-assign'],
  },
  // It reads no config of the project's, but it takes its own flags from a variable.
  crashing: {
    env: () => ({ ESLINT_FLAGS: 'no_such_flag' }),
    reason: /eslint broke with exit code 2/,
  },
  silenced: {
    files: { 'a.js': ['export const total = 1;', 'total = 2; // eslint-disable-line'] },
    finds: ['a.js:2 suppression-added'],
  },
};
