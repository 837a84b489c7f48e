const shared = {
  roots: ['<rootDir>/test', '<rootDir>/src'],
  modulePathIgnorePatterns: ['<rootDir>/test/tools/(node_modules|\\.installed)'],
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': '$1' },
  transform: {
    '\\.ts$': [
      '@swc/jest',
      { jsc: { target: 'es2022', experimental: { keepImportAttributes: true } } },
    ],
  },
};

export default {
  projects: [
    {
      ...shared,
      displayName: 'fast',
      testMatch: ['<rootDir>/test/**/*.fast.test.js'],
      testEnvironment: '<rootDir>/test/support/without-tools.js',
    },
    {
      ...shared,
      displayName: 'slow',
      testMatch: ['<rootDir>/test/**/*.test.js'],
      testPathIgnorePatterns: ['/node_modules/', '\\.fast\\.test\\.js$'],
    },
  ],
  globalSetup: './test/support/set-up.js',
  globalTeardown: './test/support/tear-down.js',
  // Most tests start real tools, and wait for them more than they compute.
  testTimeout: 240_000,
  maxWorkers: 2,
};
