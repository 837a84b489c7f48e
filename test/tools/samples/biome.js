export default {
  tool: 'biome',
  manifest: { type: 'module', tools: ['@biomejs/biome'] },
  files: { 'biome.json': {}, 'a.js': 'export const total = 1;\n' },
  clean: { isReused: true },
  faulty: {
    files: { 'a.js': ['let total = 1;', 'export { total };'] },
    finds: ['a.js:1 lint/style/useConst'],
    fixed: { 'a.js': 'const total = 1;\nexport { total };\n' },
  },
  crashing: { files: { 'biome.json': { nonsense: true } }, reason: /biome gave no usable result/ },
  silenced: {
    files: {
      'a.js': [
        '// biome-ignore lint/style/useConst: it will change',
        'let total = 1;',
        'export { total };',
      ],
    },
    finds: ['a.js:1 suppression-added'],
  },
};
