import type { Rule } from '../rule.js';

export const resultDropping: Rule[] = [];
