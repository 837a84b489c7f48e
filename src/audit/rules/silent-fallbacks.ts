import { isExplained, placeOf } from '../reading/code.js';
import { handlerFaults } from '../reading/handler-faults.js';
import { callsWithin } from '../reading/reactions.js';
import { isWrite } from '../reading/stakes.js';
import type { Hit, Rule, SourceFile } from '../rule.js';
import { configDefault } from './silent-fallbacks/config-default.js';

/** `suppress(Exception)` shows intent, so it counts only where it loses data. */
function suppressedWrites(file: SourceFile): Hit[] {
  if (!file.text.includes('suppress(')) return [];
  return file.callsNamed('suppress').flatMap(({ node, args }) => {
    const block = node.closest('with_statement');
    if (!block || !args.some(({ text }) => /^(Base)?Exception$/.test(text))) return [];
    const write = callsWithin(block).find(
      (call) => isWrite(call) && !call.name.startsWith('delete'),
    );
    if (!write || isExplained(block) || block.closest('except_clause', 'finally_clause')) return [];
    const message = `A failure of \`${write.name}\`${placeOf(file, node)} is suppressed without a trace`;
    return { at: node, message };
  });
}

export const silentFallbacks: Rule[] = [
  {
    id: 'except-pass',
    level: 'medium',
    languages: ['python'],
    description:
      'A bare or broad `except` that does nothing, or `suppress(Exception)` around a write; low where the guarded code is a side matter. A comment with a reason clears it. With a named type, so do optional imports, clean-up, best-effort work and a second attempt by other means.',
    recommendation:
      'Catch only the exception you expect, and log or re-raise the rest. If ignoring it is right, say why in a comment.',
    check: (file) => [...handlerFaults('except-pass')(file), ...suppressedWrites(file)],
  },
  {
    id: 'default-on-error',
    level: 'medium',
    languages: ['python', 'javascript', 'csharp', 'go', 'rust', 'gdscript'],
    description:
      'A handler that answers any failure with a constant such as `[]`, `0` or `""`, which callers take for a real result. It is low where the guarded code is a side matter, where the error is logged, and in browser code. Narrow and explained handlers, and plain conversions of a value, are left alone.',
    recommendation:
      'Let the error reach the caller, or catch only the case that the default stands for.',
    check: handlerFaults('default-on-error'),
  },
  configDefault,
];
