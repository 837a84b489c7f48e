import type { SourceFile } from '../../../syntax/source-file.js';
import { wordsOf } from '../../reading/code.js';
import { commentsAbove, docstringOf } from '../../reading/declarations.js';
import type { FileRule } from '../../rule.js';
import { canFail } from './assertions.js';
import { testCasesIn, type TestCase } from './test-cases.js';

const SMOKE_TEST =
  /\b(not|no|never|without|doesnt|dont|wont|(doesn|don|won|shouldn) t) (\w+ ){0,3}(rais|throw|crash|fail|error|exception|panic|hang|block|break|blow|deadlock|leak|warn)|\b(smoke|noop|no op|compiles?|importable|imports?|type ?checks?|ts expect|is (ok|safe)|tolerates?|survives?|silently|gracefully|set ?up|tear ?down|clean ?up)\b|\b(would|will|or) (raise|throw|crash|panic|fail)/;
/** Here, to get through a real system, a validator or a once fatal input does prove something. */
const OUTER_TESTS = /integration|e2e|smoke|playwright|cypress|acceptance|functional/i;
const THROWS_BY_DESIGN = /(\b|_)(validate|check|ensure|exec|require)\w*\(|\/issues\/\d|[rR]egression/;
const LONGEST_TITLE = 70;

/** Its name or a comment says that getting through is the check. */
function isSmokeTest({ tree }: SourceFile, { title, at, info }: TestCase): boolean {
  const notes = [
    ...commentsAbove(at.field === 'name' ? info.node : at),
    ...tree.commentsOn(info.node.line, info.node.endLine),
    docstringOf(info.body),
  ];
  const texts = [title, ...notes.map((note) => note?.text ?? '')];
  return texts.some((text) => SMOKE_TEST.test(wordsOf(text).join(' ')));
}

export const testWithoutAssertion: FileRule = {
  id: 'test-without-assertion',
  level: 'medium',
  languages: ['python', 'javascript', 'go', 'rust', 'csharp', 'gdscript'],
  where: 'tests',
  description:
    'A test with no assertion, of its own or in a helper that it calls. Skipped tests, and those whose name or comment says that not failing is the point, are left alone; integration and regression tests, and calls of a validator, are `low`.',
  recommendation:
    'Assert on the result or its effect. If the test only proves that nothing is thrown, say so in its name.',
  *check(file) {
    for (const test of testCasesIn(file)) {
      if (canFail(file, test.info) || isSmokeTest(file, test)) continue;
      const title = test.title.replace(/\s+/g, ' ').slice(0, LONGEST_TITLE);
      const isDoubtful = OUTER_TESTS.test(file.path) || THROWS_BY_DESIGN.test(test.info.body?.text ?? '');
      yield { at: test.at, level: isDoubtful ? 'low' : 'medium', message: `The test "${title}" asserts nothing` };
    }
  },
};
