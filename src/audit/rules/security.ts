import type { Rule } from '../rule.js';

export const security: Rule[] = [];
