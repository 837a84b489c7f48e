import type { Rule } from '../rule.js';

export const retryAntiPatterns: Rule[] = [];
