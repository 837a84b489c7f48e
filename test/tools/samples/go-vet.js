import { GO_MODULE } from '../sample-projects.js';

export default {
  tool: 'go vet',
  files: GO_MODULE,
  clean: {},
  faulty: {
    files: {
      'show.go': ['package calc', '', 'import "fmt"', '', 'func Show() { fmt.Printf("%d", "a") }'],
    },
    finds: ['show.go:5 printf'],
  },
  // Its analysers are started through a program that fails.
  crashing: { env: () => ({ GOFLAGS: '-toolexec=false' }), reason: /could not analyse/ },
};
