// The versions that test/tools/versions runs beside the newest in package.json and requirements.txt.

/** Each is installed as the registry stood on its day, so what it depends on does not move. */
export const NODE_SETS = {
  oldest: {
    before: '2023-12-01',
    packages: {
      '@biomejs/biome': '1.4.0',
      '@vitest/coverage-v8': '0.34.0',
      c8: '7.12.0',
      eslint: '8.0.0',
      jest: '27.0.0',
      mocha: '8.4.0',
      npm: '8.19.4',
      nyc: '15.1.0',
      oxlint: '0.0.18',
      prettier: '2.8.0',
      pyright: '1.1.338',
      typescript: '4.7.4',
      vitest: '0.34.0',
      vue: '3.3.9',
      'vue-tsc': '1.8.22',
    },
  },
  // It takes `--flag=false` for true.
  'vitest-1': {
    before: '2024-02-01',
    packages: { '@vitest/coverage-v8': '1.2.2', vitest: '1.2.2' },
  },
  // Its vite loads no reporter from outside the project.
  'vitest-3': {
    before: '2026-12-24',
    packages: { '@vitest/coverage-v8': '3.2.7', vite: '6.4.6', vitest: '3.2.7' },
  },
  // The newest vue-tsc cannot use this compiler, so package.json has the one before.
  newest: {
    before: '2026-12-24',
    packages: { mocha: '12.0.3', nyc: '18.0.0', typescript: '7.1.2' },
  },
};

export const NODES = { oldest: '18.19.0', newest: '26.15.1' };

/** For qc to provide to a project that names one as its `packageManager`. */
export const PACKAGE_MANAGERS = [
  ['pnpm', '7.33.7'],
  ['pnpm', '12.30.1'],
  ['yarn', '1.22.19'],
  ['@yarnpkg/cli-dist', '3.6.4'],
  ['bun', '1.0.14'],
];

/** qc's pins are tried on each. */
export const PYTHONS = ['3.9', '3.10', '3.15'];
export const TOO_OLD_PYTHON = '3.8';

/** Virtual environments on the oldest Python. */
export const PYTHON_SETS = {
  oldest: [
    'black==22.12.0',
    'coverage==5.5',
    'gdtoolkit==4.2.0',
    'mypy==1.0.0',
    'pytest==6.2.5',
    'pytest-cov==2.12.1',
    'ruff==0.1.0',
    'setuptools==80.9.0',
    'uv==0.4.4',
  ],
  poetry: ['poetry==1.7.1'],
  pdm: ['pdm==2.10.4'],
};

/** For qc to provide to a project that asks for them. */
export const OLD_WHEELS = [
  ['ruff==0.0.200', 'gdtoolkit==3.5.0', 'setuptools==80.9.0', 'six==1.17.0', 'pytest==6.2.5'],
  ['ruff==0.0.270'],
  ['ruff==0.4.0', 'uv==0.4.0'],
  ['--no-deps', 'pytest-cov==5.0.0'],
];
