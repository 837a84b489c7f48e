import { nodeSet } from '../locations.js';

export default {
  tool: 'prettier',
  manifest: {
    tools: ['prettier'],
    scripts: { lint: 'prettier --check docs', format: 'prettier --write .' },
  },
  files: {
    '.prettierrc': '{}\n',
    'docs/a.md': '# A\n',
    'docs/b.css': 'a {\n  top: 0;\n}\n',
    'left/out.css': 'a{top:0}',
  },
  clean: { isReused: true },
  faulty: {
    files: { 'docs/a.md': '# A\n\n* one\n', 'docs/b.css': 'a {\n  top:0;\n}\n' },
    finds: ['docs/a.md:3 unformatted', 'docs/b.css:2 unformatted'],
    fixed: { 'docs/a.md': '# A\n\n- one\n', 'left/out.css': 'a{top:0}' },
  },
  crashing: {
    files: { '.prettierrc': '{ "plugins": ["gone"] }\n' },
    reason: /prettier could not check every file/,
  },
  silenced: {
    files: {
      'docs/a.md': '# A\n\n<!-- prettier-ignore -->\n* one\n',
      '.prettierignore': '*.css\n',
    },
    finds: ['.prettierignore:1 tool-config-changed', 'docs/a.md:3 suppression-added'],
  },
  oldest: { modules: nodeSet('oldest') },
};
