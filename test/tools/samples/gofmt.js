import which from 'which';
import { onPath, withScript } from '../../support/toolchains.js';
import { GO_MODULE } from '../sample-projects.js';

/** It has no config to refuse, but dies of this variable, with the exit code of a syntax error. */
function badMemoryLimit() {
  const sparedGo = withScript('go', 'unset GOMEMLIMIT', `exec "${which.sync('go')}" "$@"`);
  return { ...onPath(sparedGo), GOMEMLIMIT: 'plenty' };
}

export default {
  tool: 'gofmt',
  files: GO_MODULE,
  clean: {},
  faulty: {
    files: { 'untidy.go': 'package  calc\n' },
    finds: ['untidy.go:null unformatted'],
    fixed: { 'untidy.go': 'package calc\n' },
  },
  crashing: { env: badMemoryLimit, reason: /gofmt gave no usable result/ },
};
