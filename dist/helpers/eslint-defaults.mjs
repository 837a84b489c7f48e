// The rules for a project with no lint config. QC_ESLINT_HOME is where qc installed ESLint.
import { createRequire } from 'node:module';
import path from 'node:path';

const require = createRequire(path.join(process.env.QC_ESLINT_HOME, 'package.json'));
const javascript = require('@eslint/js');
const globals = require('globals');
const GLOBAL_SETS = [
  'browser',
  'node',
  'worker',
  'serviceworker',
  'webextensions',
  'amd',
  'jest',
  'mocha',
  'jasmine',
  'vitest',
  'qunit',
];

// Loading the TypeScript compiler takes most of a small run's time.
const typescript = process.env.QC_ESLINT_TYPESCRIPT
  ? require('typescript-eslint').configs.recommended.map((config) => ({
      ...config,
      files: ['**/*.{ts,tsx,mts,cts}'],
    }))
  : [];

const languageOptions = (sourceType) => ({
  sourceType,
  parserOptions: { ecmaFeatures: { jsx: true } },
});

export default [
  {
    ...javascript.configs.recommended,
    files: ['**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}'],
    // Comments written for another linter are not the project's mistake.
    linterOptions: { reportUnusedDisableDirectives: 'off' },
    languageOptions: {
      globals: Object.assign(
        { Deno: false, Bun: false },
        ...GLOBAL_SETS.map((name) => globals[name]),
      ),
    },
  },
  // With every platform's globals declared, a variable called `name` or `event` would clash.
  { rules: { 'no-redeclare': ['error', { builtinGlobals: false }] } },
  { files: ['**/*.{js,jsx,mjs}'], languageOptions: languageOptions('module') },
  ...typescript,
];
