import { CATEGORIES, type Category } from '../model/audit.js';
import type { Rule } from './rule.js';
import { asyncVoid } from './rules/async-anti-patterns/async-void.js';
import { blockingInAsync } from './rules/async-anti-patterns/blocking-in-async.js';
import { blockingOnAsync } from './rules/async-anti-patterns/blocking-on-async.js';
import { neverAwaited } from './rules/async-anti-patterns/never-awaited.js';
import { undisposedTimer } from './rules/async-anti-patterns/undisposed-timer.js';
import { configDivergence } from './rules/config-divergence.js';
import { staleTodo } from './rules/dead-code/stale-todo.js';
import { stubFunction } from './rules/dead-code/stub-function.js';
import { unreachableCode } from './rules/dead-code/unreachable-code.js';
import { unusedImport } from './rules/dead-code/unused-import.js';
import { staleParameterDoc } from './rules/doc-gaps/stale-parameter-doc.js';
import { undocumentedFunction } from './rules/doc-gaps/undocumented-function.js';
import { documentation } from './rules/documentation.js';
import { errorSwallowing } from './rules/error-swallowing.js';
import { hardcodedCap } from './rules/hardcoded-limits.js';
import { healthObservability } from './rules/health-observability.js';
import { reliability } from './rules/reliability.js';
import { discardedError } from './rules/result-dropping/discarded-error.js';
import { fireAndForget } from './rules/result-dropping/fire-and-forget.js';
import { uncheckedGather } from './rules/result-dropping/unchecked-gather.js';
import { uncheckedHttpStatus } from './rules/result-dropping/unchecked-http-status.js';
import { uncheckedSubprocess } from './rules/result-dropping/unchecked-subprocess.js';
import { retryAntiPatterns } from './rules/retry-anti-patterns.js';
import { hardcodedSecret } from './rules/security/hardcoded-secret.js';
import { queryInjection } from './rules/security/query-injection.js';
import { shellInjection } from './rules/security/shell-injection.js';
import { unexplainedUnsafe } from './rules/security/unexplained-unsafe.js';
import { discardedStderr, ignoredExitStatus } from './rules/shell-anti-patterns/hidden-failures.js';
import { errexitDisabled, missingStrictMode } from './rules/shell-anti-patterns/options.js';
import { silentFallbacks } from './rules/silent-fallbacks.js';
import { silentSlice } from './rules/silent-truncation.js';
import { deepNesting } from './rules/structural/deep-nesting.js';
import { importCycle } from './rules/structural/import-cycle.js';
import { longFunction, longModule } from './rules/structural/length.js';
import { tooManyParameters } from './rules/structural/too-many-parameters.js';
import { testWithoutAssertion } from './rules/test-gaps/test-without-assertion.js';
import { untestedModule } from './rules/test-gaps/untested-module.js';
import { unboundedListEndpoint } from './rules/validation-gaps/unbounded-list-endpoint.js';
import { unsafeDeserialization } from './rules/validation-gaps/unsafe-deserialization.js';
import { unvalidatedRequestData } from './rules/validation-gaps/unvalidated-request-data.js';

const BY_CATEGORY: Record<Category, Rule[]> = {
  security: [hardcodedSecret, queryInjection, shellInjection, unexplainedUnsafe],
  reliability,
  dead_code: [unusedImport, unreachableCode, stubFunction, staleTodo],
  silent_fallbacks: silentFallbacks,
  error_swallowing: errorSwallowing,
  result_dropping: [
    fireAndForget,
    uncheckedHttpStatus,
    uncheckedSubprocess,
    uncheckedGather,
    discardedError,
  ],
  shell_anti_patterns: [ignoredExitStatus, discardedStderr, errexitDisabled, missingStrictMode],
  silent_truncation: [silentSlice],
  async_anti_patterns: [asyncVoid, blockingInAsync, blockingOnAsync, neverAwaited, undisposedTimer],
  config_divergence: configDivergence,
  validation_gaps: [unvalidatedRequestData, unboundedListEndpoint, unsafeDeserialization],
  health_observability: healthObservability,
  retry_anti_patterns: retryAntiPatterns,
  structural: [longModule, longFunction, deepNesting, tooManyParameters, importCycle],
  hardcoded_limits: [hardcodedCap],
  test_gaps: [testWithoutAssertion, untestedModule],
  doc_gaps: [undocumentedFunction, staleParameterDoc],
  documentation,
};

export type ListedRule = Rule & { category: Category };

export const ALL_RULES: readonly ListedRule[] = CATEGORIES.flatMap((category) =>
  BY_CATEGORY[category].map((rule) => ({ ...rule, category })),
);

export const RULE_BY_ID = new Map(ALL_RULES.map((rule) => [rule.id, rule]));
