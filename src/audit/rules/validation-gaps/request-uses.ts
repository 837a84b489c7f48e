// What the checks of request data share.
import { parameterOf, valueOf } from '../../reading/local-values.js';
import { nameOf, Trace } from '../../reading/origins.js';
import { isChecked } from '../../reading/value-checks.js';
import type { Hit, Level, Node, SourceFile } from '../../rule.js';

const WHOLE_BODY =
  /^(await )?(self\.|flask\.|ctx\.)?(req|request)\.(body|json|get_json|form|data|POST)(\.(to_)?dict)?(\([^()]*\))?$/;
export const READS_BODY = /\breq(uest)?\.(body|json|get_json|form|data|POST)\b|: [dD]ict\b/;
export const VALIDATES =
  /valid|schema|serializer|celebrate|\b(zod|joi|yup)\b|safeParse|\.parse\(|saniti[sz]|require_?fields/i;

export const hit = (at: Node, value: Node, use: string, level: Level): Hit => ({
  at,
  level,
  message: `Request data (${nameOf(value)}) ${use} without a check`,
});

export function isUnvetted(file: SourceFile, use: Node, value: Node, strictly = true): boolean {
  const trace = new Trace(file, value);
  return trace.origin === 'request' && !isChecked(file, use, trace, strictly);
}

/** With its decorators, or the route call that lists its middleware. */
export function handlerText(file: SourceFile, node: Node): string {
  const handler = file.functionAround(node)?.node;
  const isWrapped = /^(decorated_definition|arguments)$/.test(handler?.parent?.type ?? '');
  return (isWrapped ? handler?.parent : handler)?.text ?? '';
}

export function isBody(file: SourceFile, node: Node): boolean {
  const { text, type } = valueOf(file, node);
  if (WHOLE_BODY.test(text.replace(/^(json\.loads|JSON\.parse)\((.*)\)$/, '$2'))) return true;
  // FastAPI hands the body to a parameter of type `dict`.
  return (
    file.language === 'python' &&
    type === 'identifier' &&
    /^\w+: *[dD]ict\b/.test(parameterOf(file, node)?.text ?? '') &&
    new Trace(file, node).origin === 'request'
  );
}
