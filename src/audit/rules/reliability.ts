import { handlerFaults } from '../reading/handler-faults.js';
import type { Rule } from '../rule.js';
import { asyncRoute } from './reliability/async-route.js';
import { noTimeout } from './reliability/no-timeout.js';
import { unhandledRejection } from './reliability/unhandled-rejection.js';

export const reliability: Rule[] = [
  noTimeout,
  {
    id: 'bare-except',
    level: 'medium',
    languages: ['python'],
    description:
      'An `except:` with no type, which also catches Ctrl-C and `SystemExit`. One that re-raises, exits or explains itself in a comment is left alone; `except: pass` is reported as `except-pass`.',
    recommendation: 'Name the exceptions you expect, or at least write `except Exception`.',
    check: handlerFaults('bare-except'),
  },
  unhandledRejection,
  asyncRoute,
];
