import type { Rule } from '../rule.js';

export const configDivergence: Rule[] = [];
