import type { Rule } from '../rule.js';

export const asyncAntiPatterns: Rule[] = [];
