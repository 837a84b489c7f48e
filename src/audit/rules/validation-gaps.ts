import type { Rule } from '../rule.js';
import { unboundedListEndpoint } from './validation-gaps/unbounded-list-endpoint.js';
import { unsafeDeserialization } from './validation-gaps/unsafe-deserialization.js';
import { unvalidatedRequestData } from './validation-gaps/unvalidated-request-data.js';

export const validationGaps: Rule[] = [
  unvalidatedRequestData,
  unboundedListEndpoint,
  unsafeDeserialization,
];
