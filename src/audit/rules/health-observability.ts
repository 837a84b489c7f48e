import type { Rule } from '../rule.js';

export const healthObservability: Rule[] = [];
