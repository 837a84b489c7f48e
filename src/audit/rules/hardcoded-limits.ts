import type { Rule } from '../rule.js';

export const hardcodedLimits: Rule[] = [];
