import type { Rule } from '../rule.js';

export const docGaps: Rule[] = [];
