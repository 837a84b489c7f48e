import type { Rule } from '../rule.js';
import { discardedStderr, ignoredExitStatus } from './shell-anti-patterns/hidden-failures.js';
import { errexitDisabled, missingStrictMode } from './shell-anti-patterns/options.js';

export const shellAntiPatterns: Rule[] = [
  ignoredExitStatus,
  discardedStderr,
  errexitDisabled,
  missingStrictMode,
];
