import type { Rule } from '../rule.js';
import { asyncVoid } from './async-anti-patterns/async-void.js';
import { blockingInAsync } from './async-anti-patterns/blocking-in-async.js';
import { blockingOnAsync } from './async-anti-patterns/blocking-on-async.js';
import { neverAwaited } from './async-anti-patterns/never-awaited.js';
import { undisposedTimer } from './async-anti-patterns/undisposed-timer.js';

export const asyncAntiPatterns: Rule[] = [
  asyncVoid,
  blockingInAsync,
  blockingOnAsync,
  neverAwaited,
  undisposedTimer,
];
