import { CATEGORIES, type Category } from '../model/audit.js';
import type { Rule } from './rule.js';
import { asyncAntiPatterns } from './rules/async-anti-patterns.js';
import { configDivergence } from './rules/config-divergence.js';
import { deadCode } from './rules/dead-code.js';
import { docGaps } from './rules/doc-gaps.js';
import { documentation } from './rules/documentation.js';
import { errorSwallowing } from './rules/error-swallowing.js';
import { hardcodedLimits } from './rules/hardcoded-limits.js';
import { healthObservability } from './rules/health-observability.js';
import { reliability } from './rules/reliability.js';
import { resultDropping } from './rules/result-dropping.js';
import { retryAntiPatterns } from './rules/retry-anti-patterns.js';
import { security } from './rules/security.js';
import { shellAntiPatterns } from './rules/shell-anti-patterns.js';
import { silentFallbacks } from './rules/silent-fallbacks.js';
import { silentTruncation } from './rules/silent-truncation.js';
import { structural } from './rules/structural.js';
import { testGaps } from './rules/test-gaps.js';
import { validationGaps } from './rules/validation-gaps.js';

const BY_CATEGORY: Record<Category, Rule[]> = {
  security,
  reliability,
  dead_code: deadCode,
  silent_fallbacks: silentFallbacks,
  error_swallowing: errorSwallowing,
  result_dropping: resultDropping,
  shell_anti_patterns: shellAntiPatterns,
  silent_truncation: silentTruncation,
  async_anti_patterns: asyncAntiPatterns,
  config_divergence: configDivergence,
  validation_gaps: validationGaps,
  health_observability: healthObservability,
  retry_anti_patterns: retryAntiPatterns,
  structural,
  hardcoded_limits: hardcodedLimits,
  test_gaps: testGaps,
  doc_gaps: docGaps,
  documentation,
};

export type ListedRule = Rule & { category: Category };

export const ALL_RULES: readonly ListedRule[] = CATEGORIES.flatMap((category) =>
  BY_CATEGORY[category].map((rule) => ({ ...rule, category })),
);

export const RULE_BY_ID = new Map(ALL_RULES.map((rule) => [rule.id, rule]));
