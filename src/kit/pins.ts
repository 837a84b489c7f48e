/** The versions that qc provides to a project that has none of its own. */
export const PYTHON_PINS = {
  ruff: '0.17.8',
  mypy: '2.5.0',
  pytest: '9.2.0',
  'pytest-cov': '7.1.0',
  coverage: '7.18.0',
  'pytest-django': '4.14.0',
  black: '26.12.0',
  gdtoolkit: '4.5.0',
  uv: '0.13.15',
  poetry: '2.5.3',
  pdm: '2.29.4',
};

/** The last releases that run on each older Python, where the pins above do not. */
export const OLDER_PYTHON_PINS: Record<string, Partial<typeof PYTHON_PINS>> = {
  '3.9': {
    mypy: '1.19.1',
    pytest: '8.4.2',
    coverage: '7.10.7',
    'pytest-django': '4.11.1',
    black: '25.11.0',
    poetry: '2.2.1',
    pdm: '2.26.9',
  },
  '3.10': { coverage: '7.16.2', black: '26.10.1' },
};

export const NODE_PINS = {
  eslint: '10.17.0',
  '@eslint/js': '10.0.1',
  'typescript-eslint': '8.76.0',
  typescript: '6.0.3',
  globals: '17.15.0',
  '@biomejs/biome': '2.6.11',
  oxlint: '1.98.0',
  c8: '10.1.3',
  pyright: '1.1.414',
  pnpm: '10.34.10',
  yarn: '1.22.22',
  '@yarnpkg/cli-dist': '4.18.1',
  bun: '1.5.0',
};

/** The last ESLint that reads .eslintrc files by default. */
export const ESLINTRC_PIN = '8.57.1';

/** The last pytest-cov that runs under pytest 6, or with a pluggy before 1.2. */
export const OLD_PYTEST_COV_PIN = '5.0.0';

/** PDM sets no upper bound on this library, and breaks with its next major version. */
export const PDM_BOUNDS = ['hishel<2'];

/** For Godot 3. It imports pkg_resources without saying so, which later setuptools lack. */
export const GDTOOLKIT_3 = { version: '3.6.0', alongside: ['setuptools==80.9.0'] };
