import type { Rule } from '../rule.js';

export const silentTruncation: Rule[] = [];
