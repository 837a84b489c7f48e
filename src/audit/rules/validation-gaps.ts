import type { Rule } from '../rule.js';

export const validationGaps: Rule[] = [];
