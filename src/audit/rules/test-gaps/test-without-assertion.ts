import { testCasesIn, type TestCase } from '../../../syntax/test-cases.js';
import { statementsAfterDocs } from '../../reading/code.js';
import type { FileRule, Node, SourceFile } from '../../rule.js';
import { commentsAbove, docstringOf, isTypeScript, wordsOf } from '../../rule.js';
import { canFail, isHollow } from './assertions.js';

const SMOKE_TEST =
  /\b(not|no|never|without|doesnt|dont|wont|(doesn|don|won|shouldn) t) (\w+ ){0,3}(rais|throw|crash|fail|error|exception|panic|hang|block|break|blow|deadlock|leak|warn)|\b(smoke|no assert|noops?|no ops?|compiles?|importable|imports?|type ?checks?|ts expect|is (ok|safe)|tolerates?|survives?|silently|gracefully|set ?up|tear ?down|clean ?up)\b|\b(would|will|or) (raise|throw|crash|panic|fail)/;
/** Here, to get through a real system, a validator or a once fatal input does prove something. */
const OUTER_TESTS = /integration|e2e|smoke|playwright|cypress|acceptance|functional/i;
const THROWS_BY_DESIGN =
  /(\b|_)(validate|check|ensure|exec|require|render|mount)\w*\(|\.parse(Async)?\(/i;
/** Beside tests of what is refused, a bare call shows what is accepted. */
const EXPECTS_THROW = /toThrow|\b(assertR|r)aises\w*\(|\b[tT]hrows\w*[(<]|\.rejects\b|\.throw\(/;
/** The compiler checks it. */
const TYPE_TEST = /^\s*(type \w|interface \w|(const|let) (_|[A-Z]|\w+!?:))/m;
const HARD_CASE =
  /\b(issues?|regression|bug|crash\w*|coverage|invalid|missing|empty|none|null|nil|ignor\w+|fail\w*|errors?|close|twice|allow\w*|accept\w*|race|idempoten\w+|(under|over)flow|successfully|pass(es|ing)|renders?|concurrent\w*|test director\w+)\b/;
const STORES_RESULT = /^(const |let |var )?(result|res|response|actual|output) :?= /;
const PRINTING = /^(print|console\.|fmt\.Print|t\.Log|Console\.)/;
const LONGEST_PLAIN_TEST = 3;
const LONGEST_TITLE = 70;

/** The parser lost part of its body; GDScript's may do so without an error. */
const isMisread = ({ info: { node, body } }: TestCase) => !body?.text || node.has('ERROR');

/** Its title and its comments, each as plain words. */
function remarksOf({ tree }: SourceFile, { title, at, info }: TestCase): string[] {
  const notes = [
    ...commentsAbove(at.field === 'name' ? info.node : at),
    ...tree.commentsOn(info.node.line, info.node.endLine),
    docstringOf(info.body),
  ];
  return [title, ...notes.map((note) => note?.text ?? '')].map((text) => wordsOf(text).join(' '));
}

/** It ends by storing, printing or comparing a value that nothing then looks at. */
function dropsResult(last: Node): boolean {
  const { type, text } = (last.type === 'expression_statement' && last.children[0]) || last;
  return (
    /^assignment$|declaration|^variable_statement|^comparison|^binary/.test(type) ||
    PRINTING.test(text)
  );
}

/** A helper of the file runs a whole scenario, however short the call. */
function callsOwnHelper(file: SourceFile, { text }: Node): boolean {
  const called = /^(?:await )?(\w+)\(/.exec(text)?.[1];
  return called !== undefined && file.functionsNamed(called).length > 0;
}

/** An assertion was forgotten, rather than left out of a test that only has to get through. */
function isOversight(file: SourceFile, { info: { body } }: TestCase, remarks: string[]): boolean {
  const isExpression = body && !/block$|^body$/.test(body.type);
  const statements = isExpression ? [body] : statementsAfterDocs(body);
  const last = statements.at(-1);
  if (!body || !last || last.type === 'pass_statement') return true;
  if (OUTER_TESTS.test(file.path) || (isTypeScript(file.path) && TYPE_TEST.test(body.text)))
    return false;
  if (isHollow(last.text) || STORES_RESULT.test(last.text)) return true;
  if (remarks.some((text) => HARD_CASE.test(text))) return false;
  if (dropsResult(last)) return true;
  return (
    !EXPECTS_THROW.test(file.text) &&
    statements.length <= LONGEST_PLAIN_TEST &&
    statements.every(({ line, endLine }) => line === endLine) &&
    !/^(with|try|for)/.test(last.type) &&
    !callsOwnHelper(file, last) &&
    !THROWS_BY_DESIGN.test(last.text)
  );
}

export const testWithoutAssertion: FileRule = {
  id: 'test-without-assertion',
  level: 'medium',
  languages: ['python', 'javascript', 'go', 'rust', 'csharp', 'gdscript'],
  where: 'tests',
  description:
    'A test with no assertion that can fail, of its own or in a helper that it calls; `assert True` and an `expect` without a matcher are none. Skipped tests, and those whose name or comment says that not failing is the point, are left alone. Where getting through may be the point (a long scenario, a hard input, a validator, a check of types), it is `low`.',
  recommendation:
    'Assert on the result or its effect. If the test only proves that nothing is thrown, say so in its name.',
  *check(file) {
    for (const test of testCasesIn(file)) {
      if (isMisread(test) || canFail(file, test.info)) continue;
      const remarks = remarksOf(file, test);
      if (remarks.some((text) => SMOKE_TEST.test(text))) continue;
      const title = test.title.replace(/\s+/g, ' ').slice(0, LONGEST_TITLE);
      yield {
        at: test.at,
        level: isOversight(file, test, remarks) ? 'medium' : 'low',
        message: `The test "${title}" asserts nothing`,
      };
    }
  },
};
