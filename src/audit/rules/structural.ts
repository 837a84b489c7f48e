import type { Rule } from '../rule.js';

export const structural: Rule[] = [];
