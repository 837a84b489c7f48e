import type { Rule } from '../rule.js';

export const documentation: Rule[] = [];
