export default {
  tool: 'eslint',
  manifest: { type: 'module', tools: ['eslint'] },
  files: {
    'eslint.config.js': "export default [{ rules: { 'prefer-const': 'error' } }];\n",
    'a.js': 'export const total = 1;\n',
  },
  clean: {},
  faulty: {
    files: { 'a.js': ['let total = 1;', 'export { total };'] },
    finds: ['a.js:1 prefer-const'],
    fixed: { 'a.js': 'const total = 1;\nexport { total };\n' },
  },
  crashing: {
    files: { 'eslint.config.js': 'throw new Error("broken config");' },
    reason: /eslint broke with exit code 2/,
  },
  silenced: {
    files: {
      'a.js': ['// eslint-disable-next-line prefer-const', 'let total = 1;', 'export { total };'],
    },
    finds: ['a.js:1 suppression-added'],
  },
};
