export const CATEGORIES = [
  'security',
  'reliability',
  'dead_code',
  'silent_fallbacks',
  'error_swallowing',
  'result_dropping',
  'shell_anti_patterns',
  'silent_truncation',
  'async_anti_patterns',
  'config_divergence',
  'validation_gaps',
  'health_observability',
  'retry_anti_patterns',
  'structural',
  'hardcoded_limits',
  'test_gaps',
  'doc_gaps',
  'documentation',
] as const;
export type Category = (typeof CATEGORIES)[number];

/** The worst first. */
export const LEVELS = ['critical', 'high', 'medium', 'low', 'info'] as const;
export type Level = (typeof LEVELS)[number];

export const reaches = (level: Level, floor: Level) =>
  LEVELS.indexOf(level) <= LEVELS.indexOf(floor);

/** A level, or a word of the gate's: `fail` is `high`, and `warning` is any finding. */
export const AUDIT_FAIL_ON = [...LEVELS, 'fail', 'warning', 'never'] as const;
export type AuditFailOn = (typeof AUDIT_FAIL_ON)[number];

export const SEVERITY_OF = {
  critical: 'error',
  high: 'error',
  medium: 'warning',
  low: 'note',
  info: 'note',
} as const;

/** Stands for the rule in the findings of an agent. */
export const AGENT_RULE = 'agent-review';
