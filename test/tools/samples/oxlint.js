export default {
  tool: 'oxlint',
  manifest: { type: 'module', tools: ['oxlint'] },
  files: {
    '.oxlintrc.json': { rules: { 'prefer-const': 'error' } },
    'a.js': 'export const total = 1;\n',
  },
  clean: { isReused: true },
  faulty: {
    files: { 'a.js': ['let total = 1;', 'export { total };'] },
    finds: ['a.js:1 prefer-const'],
    fixed: { 'a.js': 'const total = 1;\nexport { total };\n' },
  },
  crashing: {
    files: { '.oxlintrc.json': { nonsense: true } },
    reason: /oxlint gave no usable result/,
  },
  silenced: {
    files: {
      'a.js': ['// oxlint-disable-next-line prefer-const', 'let total = 1;', 'export { total };'],
    },
    finds: ['a.js:1 suppression-added'],
  },
};
