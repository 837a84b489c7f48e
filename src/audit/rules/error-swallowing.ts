import { isExplained, placeOf } from '../reading/code.js';
import { handlerFaults } from '../reading/handler-faults.js';
import type { Hit, Rule, SourceFile } from '../rule.js';

/** Go's `recover()` with its result thrown away. */
function droppedPanics(file: SourceFile): Hit[] {
  if (file.language !== 'go') return [];
  return file.callsNamed('recover').flatMap(({ node }) => {
    const statement = node.closest('expression_statement', 'assignment_statement');
    const isDropped = /^(_ = )?recover\(\)$/.test(statement?.text ?? '');
    if (!isDropped || isExplained(node.closest('defer_statement') ?? node)) return [];
    return { at: node, message: `A panic${placeOf(file, node)} is ignored without a trace` };
  });
}

export const errorSwallowing: Rule[] = [
  {
    id: 'empty-catch',
    level: 'medium',
    languages: ['javascript', 'csharp', 'go', 'rust', 'gdscript'],
    description:
      'A `catch`, `.catch()`, error test, `recover()` or `Err` arm that does nothing. It is low where the guarded code is a side matter, in browser code, and in JavaScript where the handler leaves, names its error `_error`, or takes no error and guards only a part of its function. Optional imports, clean-up, best-effort work, narrow exception types and handlers with a comment are left alone.',
    recommendation:
      'Handle the error or pass it on. If ignoring it is right, say why in a comment.',
    check: (file) => [...handlerFaults('empty-catch')(file), ...droppedPanics(file)],
  },
  {
    id: 'log-only-catch',
    level: 'low',
    languages: ['python', 'javascript', 'csharp', 'go', 'rust', 'gdscript'],
    description:
      'A broad handler that logs the error and goes on. Clean-up, best-effort work, explained handlers and failures that the code then tests or returns as `false` are left alone.',
    recommendation:
      'Re-raise after logging, or return a result that tells the caller of the failure.',
    check: handlerFaults('log-only-catch'),
  },
  {
    id: 'error-to-null',
    level: 'medium',
    languages: ['python', 'javascript', 'csharp', 'go', 'rust', 'gdscript'],
    description:
      'A handler that turns any failure into null or false, so that "broken" looks like "not there". It is low where the error is logged, where the guarded code reads a file or is a side matter, and in browser code. Plain conversions of a value, and functions whose name asks a question or promises an attempt (`isValid`, `tryParse`), are left alone.',
    recommendation:
      'Return null only for the error that means "absent", and let the others through.',
    check: handlerFaults('error-to-null'),
  },
];
