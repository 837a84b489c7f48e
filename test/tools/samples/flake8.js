const config = (line) => ({ 'setup.cfg': ['[flake8]', 'exclude = old', line] });

export default {
  tool: 'flake8',
  files: { ...config('max-line-length = 20'), 'app/a.py': 'A = 1\n', 'app/old/b.py': 'B=1\n' },
  clean: { isReused: true },
  faulty: { files: { 'app/a.py': 'A = "far too long for it"\n' }, finds: ['app/a.py:1 E501'] },
  crashing: { files: config('max-line-length = long'), reason: /flake8 gave no usable result/ },
  silenced: {
    files: {
      'app/a.py': 'A = "far too long for it"  # noqa: E501\n',
      ...config('max-line-length = 21'),
    },
    finds: ['app/a.py:1 suppression-added', 'setup.cfg:3 tool-config-changed'],
  },
  oldest: {
    package: { registry: 'PyPI', name: 'flake8', pin: '6.1.0' },
    files: { 'requirements-lint.txt': 'flake8==6.1.0\n' },
  },
};
