// The JSON report that jest defines and other runners copy.
import * as z from 'zod';
import type { Outcome } from '../model/outcome.js';
import { parseJson } from './json.js';
import { brokenFile, testOutcome, type TestRecord } from './test-run.js';

const reportSchema = z.object({
  wasInterrupted: z.boolean().optional(),
  testResults: z.array(
    z.object({
      name: z.string(),
      status: z.string(),
      message: z.string().nullish(),
      assertionResults: z.array(
        z.object({
          fullName: z.string(),
          // Old versions pass on whatever a test was named with.
          title: z.unknown().transform(String),
          status: z.string(),
          failureMessages: z.array(z.string().nullable()).nullish(),
          location: z.object({ line: z.number() }).nullish(),
        }),
      ),
    }),
  ),
});

/** Its `success` is not to be trusted. */
export function parseJestJson(json: string | null): Outcome & { stopped?: string } {
  const report = parseJson(reportSchema, json, 'JSON report');
  const records = report.testResults.flatMap(
    ({ name: file, status, message, assertionResults }) => {
      const tests = assertionResults.map((test): TestRecord => ({
        name: test.fullName.trim(),
        title: test.title,
        path: file,
        line: test.location?.line,
        status: test.status === 'passed' || test.status === 'failed' ? test.status : 'skipped',
        trace: test.failureMessages?.join('\n'),
        faults: test.status === 'failed' ? test.failureMessages?.length : undefined,
      }));
      if (status !== 'failed' || tests.some((test) => test.status === 'failed')) return tests;
      // The file failed though none of its tests did: it did not load, or a hook threw.
      const trace = message || 'the file failed outside of any test';
      const cause = trace
        .replace(/^.*Test suite failed to run/s, '')
        .trim()
        .split(/\n\s*\n/)[0];
      const fileBroken = !tests.some((test) => test.status === 'passed');
      const whole = brokenFile({ path: file, message: syntaxErrorIn(trace) ?? cause });
      return [...tests, { ...whole, fileBroken, trace }];
    },
  );
  const outcome = testOutcome(records);
  return report.wasInterrupted
    ? { ...outcome, stopped: 'was interrupted before all tests had run' }
    : outcome;
}

/** jest puts a page of advice before the error itself. */
function syntaxErrorIn(trace: string): string | undefined {
  return /^\s*(SyntaxError: .*)/m.exec(trace)?.[1];
}
