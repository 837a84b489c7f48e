import { sumOf } from '../../model/groups.js';
import {
  TEST_STATUSES,
  type Evidence,
  type Observation,
  type TestCase,
} from '../../model/outcome.js';
import type { Tally } from '../../model/part.js';

export function toTally({ cases, coverage, findings, ...rest }: Evidence, tool: string): Tally {
  const count = (status: TestCase['status']) =>
    cases?.filter((test) => test.status === status).length ?? 0;
  const sum = (key: 'covered' | 'total') => sumOf(coverage ?? [], (file) => file[key]);
  return {
    ...rest,
    tool,
    findings: findings.map(({ fingerprint = '', count: times }) => [fingerprint, times ?? null]),
    cases: cases && {
      passed: count('passed'),
      failed: count('failed'),
      error: count('error'),
      skipped: count('skipped'),
    },
    coverage: coverage && { covered: sum('covered'), total: sum('total') },
  };
}

/** Evidence that the verdict judges as it would the original. */
export function fromTally(
  { cases, coverage, findings, ...rest }: Tally,
  lookUp: (fingerprint: string) => Observation,
): Evidence {
  return {
    ...rest,
    findings: findings.map(([fingerprint, count]) => ({
      ...lookUp(fingerprint),
      count: count ?? undefined,
    })),
    cases:
      cases &&
      TEST_STATUSES.flatMap((status) =>
        Array<TestCase>(cases[status]).fill({ name: '', path: null, status }),
      ),
    coverage: coverage && [{ ...coverage, path: '', ran: [], missed: [] }],
  };
}
