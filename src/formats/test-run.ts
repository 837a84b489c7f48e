import {
  hasFailed,
  RULES,
  WHOLE_FILE,
  type Observation,
  type Outcome,
  type TestCase,
} from '../model/outcome.js';
import { shorten } from '../model/words.js';
import { escapeRegExp } from '../system/scrub.js';

/** One test as any runner reports it. */
export interface TestRecord extends TestCase {
  /** Where the test is declared. */
  line?: number | null;
  message?: string;
  /** A stack trace, searched for the line in the test's own file. */
  trace?: string;
  /** The record stands for a whole file that could not be loaded. */
  fileBroken?: boolean;
  /** It passed when its runner tried it again; the message is of the attempt that failed. */
  flaky?: boolean;
}

export function testOutcome(records: TestRecord[]): Outcome {
  return {
    cases: records.map(({ name, title, suite, path, status, faults = 0 }) => ({
      name,
      title,
      ...(suite && { suite }),
      path,
      status,
      ...(faults > 1 && { faults }),
    })),
    findings: records.flatMap((record) => {
      if (record.flaky) return asFlaky(failure(record));
      return hasFailed(record) ? failure(record) : [];
    }),
    ...(records.length === 0 && { skipped: 'no tests found' }),
  };
}

export function asFlaky(found: Observation): Observation {
  const message = `Passed on a second try: ${found.message}`;
  return { ...found, rule: RULES.flakyTest, severity: 'warning', message };
}

function failure(record: TestRecord): Observation {
  const { name, path, status, fileBroken, message = '', trace = '' } = record;
  const cause = shorten(withoutStack(message || trace), 1500);
  return {
    rule: fileBroken
      ? RULES.testFileBroken
      : status === 'error'
        ? RULES.testError
        : RULES.testFailed,
    severity: 'error',
    path,
    line: (path && lineInTrace(`${trace}\n${message}`, path)) || record.line || (path ? 1 : null),
    test: fileBroken ? undefined : name,
    message: fileBroken ? cause : `${name}: ${cause || 'failed'}`,
  };
}

function withoutStack(text: string): string {
  return text
    .replace(/^\s+at .*$/gm, '')
    .replace(/\n\s*\n/g, '\n')
    .trim();
}

/** The first line of `file` that a JavaScript or Python trace names. */
export function lineInTrace(trace: string, file: string): number | null {
  const tail = file.split(/[\\/]/).slice(-2);
  for (const parts of [tail, tail.slice(-1)]) {
    const spellings = [parts, parts.map(encodeURI)].map((each) =>
      each.map(escapeRegExp).join('[\\\\/]'),
    );
    // A bare name must not match a namesake in another folder.
    const before = parts === tail ? '[\\s\\\\/("]' : '[\\s("]';
    const place = new RegExp(
      `(?:^|${before})(?:${spellings.join('|')})(?::| ?\\(|", line )(\\d+)`,
      'm',
    );
    const line = place.exec(trace)?.[1];
    if (line) return Number(line);
  }
  return null;
}

/** The record of a test file that could not be loaded. */
export function brokenFile(cause: Pick<TestRecord, 'path' | 'line' | 'message'>): TestRecord {
  return { ...cause, name: WHOLE_FILE, status: 'error', fileBroken: true };
}
