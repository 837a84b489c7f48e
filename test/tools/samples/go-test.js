import { GO_MODULE, passesOneTest } from '../sample-projects.js';

export default {
  tool: 'go test',
  files: {
    ...GO_MODULE,
    'calc_test.go': [
      'package calc',
      '',
      'import "testing"',
      '',
      'func TestAdd(t *testing.T) {',
      '\tif Add(1, 2) != 3 {',
      '\t\tt.Error("wrong sum")',
      '\t}',
      '}',
    ],
  },
  clean: { verify: passesOneTest },
  faulty: {
    files: { 'calc.go': GO_MODULE['calc.go'].with(3, '\treturn a - b') },
    finds: ['calc_test.go:7 test-failed'],
  },
  crashing: { env: () => ({ GOFLAGS: '-count=many' }), reason: /go broke with exit code 2/ },
};
