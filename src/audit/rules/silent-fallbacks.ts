import { handlerFaults } from '../reading/handler-faults.js';
import type { Rule } from '../rule.js';
import { configDefault } from './silent-fallbacks/config-default.js';

export const silentFallbacks: Rule[] = [
  {
    id: 'except-pass',
    level: 'medium',
    languages: ['python'],
    description:
      'A bare or broad `except` that does nothing; low where the guarded code is a side matter. A comment with a reason clears it. With a named type, so do optional imports, clean-up, best-effort work and a second attempt by other means.',
    recommendation:
      'Catch only the exception you expect, and log or re-raise the rest. If ignoring it is right, say why in a comment.',
    check: handlerFaults('except-pass'),
  },
  {
    id: 'default-on-error',
    level: 'medium',
    languages: ['python', 'javascript', 'csharp', 'go', 'rust', 'gdscript'],
    description:
      'A handler that answers any failure with a constant such as `[]`, `0` or `""`, which callers take for a real result. It is low where the error is logged, or the guarded code only converts a value. Narrow and explained handlers are left alone.',
    recommendation:
      'Let the error reach the caller, or catch only the case that the default stands for.',
    check: handlerFaults('default-on-error'),
  },
  configDefault,
];
