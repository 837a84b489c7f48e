// Tells from a package's events whether its test process died, and of which test.
interface TestEvent {
  Action: string;
  Test: string;
  Output: string;
}

export interface Death {
  /** The tests that were running, the one that began last at the end. */
  suspects: string[];
  /** Whether the only suspect is known to be the cause. */
  isCertain: boolean;
  /** Under whose name the panic was printed. */
  printer?: string;
}

const isEnd = ({ Action, Test }: TestEvent) => Test !== '' && /^(pass|fail|skip)$/.test(Action);

/** Go fails a test that panics, then each test around it, and prints the panic last. */
function panickedTest(events: TestEvent[]): Death | undefined {
  const printer = events.findLast(({ Output }) => Output.startsWith('panic: '))?.Test;
  const ends = events.filter(isEnd);
  const last = ends.pop();
  if (last?.Action !== 'fail') return undefined;
  // An example's panic goes by no name.
  if (printer !== (last.Test.startsWith('Example') ? '' : last.Test)) return undefined;
  let culprit = last.Test;
  for (const { Action, Test } of ends.reverse()) {
    if (Action !== 'fail' || !Test.startsWith(`${culprit}/`)) break;
    culprit = Test;
  }
  return { suspects: [culprit], isCertain: true, printer };
}

export function findDeath(events: TestEvent[]): Death | undefined {
  const [open, running] = [new Set<string>(), new Set<string>()];
  let hasSummary = false;
  for (const event of events) {
    const { Action, Test, Output } = event;
    if (Action === 'run') open.add(Test);
    if (isEnd(event)) open.delete(Test);
    if (Action === 'run' || Action === 'cont') running.add(Test);
    if (Action === 'pause' || isEnd(event)) running.delete(Test);
    hasSummary ||= !Test && /^(PASS|FAIL)\n$/.test(Output);
  }
  if (!events.some(({ Action }) => Action === 'run')) return undefined;
  // A test can print what looks like the summary, and a benchmark gets no end.
  if (hasSummary && [...open].every((name) => name.startsWith('Benchmark'))) return undefined;
  const names = [...running];
  const suspects = names.filter((name) => !names.some((other) => other.startsWith(`${name}/`)));
  return panickedTest(events) ?? { suspects, isCertain: suspects.length === 1 };
}
