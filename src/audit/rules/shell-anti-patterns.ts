import type { Rule } from '../rule.js';

export const shellAntiPatterns: Rule[] = [];
