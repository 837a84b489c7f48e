import type { Rule } from '../rule.js';
import { hardcodedSecret } from './security/hardcoded-secret.js';
import { queryInjection } from './security/query-injection.js';
import { shellInjection } from './security/shell-injection.js';
import { unexplainedUnsafe } from './security/unexplained-unsafe.js';

export const security: Rule[] = [
  hardcodedSecret,
  queryInjection,
  shellInjection,
  unexplainedUnsafe,
];
