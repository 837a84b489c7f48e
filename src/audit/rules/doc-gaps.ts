import type { Rule } from '../rule.js';
import { staleParameterDoc } from './doc-gaps/stale-parameter-doc.js';
import { undocumentedFunction } from './doc-gaps/undocumented-function.js';

export const docGaps: Rule[] = [undocumentedFunction, staleParameterDoc];
