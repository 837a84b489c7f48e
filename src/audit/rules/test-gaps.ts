import type { Rule } from '../rule.js';

export const testGaps: Rule[] = [];
