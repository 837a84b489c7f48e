export default {
  tool: 'mypy',
  files: { 'app.py': 'COUNT: int = 1\n' },
  clean: { isReused: true },
  faulty: { files: { 'app.py': 'COUNT: int = "one"\n' }, finds: ['app.py:1 assignment'] },
  crashing: {
    files: {
      'mypy.ini': ['[mypy]', 'plugins = plugin.py'],
      'plugin.py': ['import os', 'os._exit(0)'],
    },
    reason: /mypy gave no usable result/,
  },
  silenced: {
    files: { 'app.py': 'COUNT: int = "one"  # type: ignore\n' },
    finds: ['app.py:1 suppression-added'],
  },
};
