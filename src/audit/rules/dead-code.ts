import type { Rule } from '../rule.js';
import { staleTodo } from './dead-code/stale-todo.js';
import { stubFunction } from './dead-code/stub-function.js';
import { unreachableCode } from './dead-code/unreachable-code.js';
import { unusedImport } from './dead-code/unused-import.js';

export const deadCode: Rule[] = [unusedImport, unreachableCode, stubFunction, staleTodo];
