import type { Rule } from '../rule.js';
import { deepNesting } from './structural/deep-nesting.js';
import { importCycle } from './structural/import-cycle.js';
import { longFunction, longModule } from './structural/length.js';
import { tooManyParameters } from './structural/too-many-parameters.js';

export const structural: Rule[] = [
  longModule,
  longFunction,
  deepNesting,
  tooManyParameters,
  importCycle,
];
