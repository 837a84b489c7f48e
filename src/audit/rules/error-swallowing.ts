import type { Rule } from '../rule.js';

export const errorSwallowing: Rule[] = [];
