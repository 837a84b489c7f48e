import { GO_MODULE } from '../sample-projects.js';

export default {
  tool: 'go build',
  files: GO_MODULE,
  clean: {},
  faulty: {
    files: { 'calc.go': GO_MODULE['calc.go'].with(3, '\treturn "sum"') },
    finds: ['calc.go:4 compile'],
  },
  // The compiler is started through a program that fails.
  crashing: {
    env: () => ({ GOFLAGS: '-toolexec=false' }),
    reason: /^go (gave no usable result|exited with code 1)/,
  },
};
