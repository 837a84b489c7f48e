export const PHASES = [
  'tests',
  'imports',
  'lint',
  'types',
  'smoke',
  'ui',
  'files',
  'docs',
] as const;
export type Phase = (typeof PHASES)[number];

export const QUICK_PHASES: readonly Phase[] = ['tests', 'lint', 'types', 'files'];

export const PHASE_NUMBERS: Record<Phase, string> = {
  tests: '1',
  imports: '2',
  lint: '3',
  types: '3.5',
  smoke: '4',
  ui: '5',
  files: '6',
  docs: '7',
};

export function byPhase<T>(valueOf: (phase: Phase) => T): Record<Phase, T> {
  return Object.fromEntries(PHASES.map((phase) => [phase, valueOf(phase)])) as Record<Phase, T>;
}

export const NOTHING_TO_PROBE = {
  smoke: 'no entry point, export, service or route to probe',
  ui: 'no front end, screen or command line',
};
