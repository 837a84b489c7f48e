export default {
  tool: 'ruff',
  files: { 'ruff.toml': 'lint.select = ["F"]\n', 'app.py': 'A = 1\n' },
  clean: { isReused: true },
  faulty: {
    files: { 'app.py': 'import os\n\nA = 1\n' },
    finds: ['app.py:1 F401'],
    fixed: { 'app.py': 'A = 1\n' },
  },
  crashing: { files: { 'ruff.toml': 'unknown = 1\n' }, reason: /ruff broke with exit code 2/ },
  silenced: {
    files: {
      'app.py': 'import os  # noqa: F401\n\nA = 1\n',
      'ruff.toml': 'lint.select = ["F4"]\n',
    },
    finds: ['app.py:1 suppression-added', 'ruff.toml:1 tool-config-changed'],
  },
};
