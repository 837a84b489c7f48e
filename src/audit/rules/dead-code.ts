import type { Rule } from '../rule.js';

export const deadCode: Rule[] = [];
