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
