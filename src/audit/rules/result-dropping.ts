import type { Rule } from '../rule.js';
import { discardedError } from './result-dropping/discarded-error.js';
import { fireAndForget } from './result-dropping/fire-and-forget.js';
import { uncheckedGather } from './result-dropping/unchecked-gather.js';
import { uncheckedHttpStatus } from './result-dropping/unchecked-http-status.js';
import { uncheckedSubprocess } from './result-dropping/unchecked-subprocess.js';

export const resultDropping: Rule[] = [
  fireAndForget,
  uncheckedHttpStatus,
  uncheckedSubprocess,
  uncheckedGather,
  discardedError,
];
