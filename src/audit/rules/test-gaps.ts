import type { Rule } from '../rule.js';
import { testWithoutAssertion } from './test-gaps/test-without-assertion.js';
import { untestedModule } from './test-gaps/untested-module.js';

export const testGaps: Rule[] = [testWithoutAssertion, untestedModule];
