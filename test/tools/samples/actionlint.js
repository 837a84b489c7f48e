import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { GO_MODULES, goProgramsOf } from '../locations.js';

const OLDEST = '1.6.27';
const CONFIG = '.github/actionlint.yaml';
const workflow = (runner) => ({
  '.github/workflows/ci.yml': [
    'on: push',
    'jobs:',
    '  test:',
    `    runs-on: ${runner}`,
    '    steps:',
    '      - run: echo done',
  ],
});

export default {
  tool: 'actionlint',
  files: { [CONFIG]: ['self-hosted-runner:', '  labels: [ours]'], ...workflow('ours') },
  // qc builds it, from the modules that the tests' installer has fetched.
  env: () => ({
    GOPROXY: pathToFileURL(path.join(GO_MODULES, 'cache/download')).href,
    GOSUMDB: 'off',
  }),
  clean: { isReused: true },
  faulty: { files: workflow('theirs'), finds: ['.github/workflows/ci.yml:4 runner-label'] },
  crashing: {
    files: { [CONFIG]: 'self-hosted-runner: 1\n' },
    reason: /actionlint broke with exit code 3/,
  },
  silenced: {
    files: { [CONFIG]: ['self-hosted-runner:', '  labels: [theirs]'] },
    finds: [`${CONFIG}:2 tool-config-changed`],
  },
  oldest: {
    package: { registry: 'Go', name: 'github.com/rhysd/actionlint/cmd/actionlint', pin: OLDEST },
    env: () => ({ PATH: goProgramsOf(OLDEST) + path.delimiter + process.env.PATH }),
  },
};
