export default {
  tool: 'pyright',
  files: { 'pyrightconfig.json': {}, 'app.py': 'COUNT: int = 1\n' },
  clean: {},
  faulty: { files: { 'app.py': 'COUNT: int = "one"\n' }, finds: ['app.py:1 reportAssignmentType'] },
  crashing: {
    files: { 'pyrightconfig.json': '{ "include": [' },
    reason: /pyright broke with exit code 3/,
  },
  silenced: {
    files: { 'app.py': 'COUNT: int = "one"  # pyright: ignore\n' },
    finds: ['app.py:1 suppression-added'],
  },
};
