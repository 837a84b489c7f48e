import type { Rule } from '../rule.js';

export const reliability: Rule[] = [];
