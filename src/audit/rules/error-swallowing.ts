import { handlerFaults } from '../reading/handler-faults.js';
import type { Rule } from '../rule.js';

export const errorSwallowing: Rule[] = [
  {
    id: 'empty-catch',
    level: 'medium',
    languages: ['javascript', 'csharp', 'go', 'rust', 'gdscript'],
    description:
      'A `catch`, `.catch()`, error test or `Err` arm that does nothing. Optional imports, clean-up, best-effort work, narrow exception types and handlers with a comment are left alone.',
    recommendation: 'Handle the error or pass it on. If ignoring it is right, say why in a comment.',
    check: handlerFaults('empty-catch'),
  },
  {
    id: 'log-only-catch',
    level: 'medium',
    languages: ['python', 'javascript', 'csharp', 'go', 'rust', 'gdscript'],
    description:
      'A broad handler that logs the error and goes on. It is medium where a function then returns normally though its work failed, and low elsewhere. Clean-up, best-effort work and explained handlers are left alone.',
    recommendation: 'Re-raise after logging, or return a result that tells the caller of the failure.',
    check: handlerFaults('log-only-catch'),
  },
  {
    id: 'error-to-null',
    level: 'medium',
    languages: ['python', 'javascript', 'csharp', 'go', 'rust', 'gdscript'],
    description:
      'A handler that turns any failure into null or false, so that "broken" looks like "not there". It is low where the error is logged, or the guarded code only converts a value. Functions whose name asks a question or promises an attempt (`isValid`, `tryParse`) are left alone.',
    recommendation: 'Return null only for the error that means "absent", and let the others through.',
    check: handlerFaults('error-to-null'),
  },
];
