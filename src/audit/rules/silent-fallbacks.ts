import type { Rule } from '../rule.js';

export const silentFallbacks: Rule[] = [];
