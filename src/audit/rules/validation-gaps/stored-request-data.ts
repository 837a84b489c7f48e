// Request data that goes into a record or a filter as it came.
import { Trace } from '../../reading/origins.js';
import type { Call, Hit, Node, SourceFile } from '../../rule.js';
import { handlerText, hit, isBody, isUnvetted, VALIDATES } from './request-uses.js';

const STORES = [
  'create',
  'update',
  'insert',
  'insertOne',
  'insert_one',
  'updateOne',
  'update_one',
  'findByIdAndUpdate',
  'findOneAndUpdate',
  'assign',
  'save',
  'insertMany',
  'findOne',
  'find_one',
];

const WRAPPING =
  /^(object|array|dictionary|pair|keyword_argument|spread_element|dictionary_splat)$/;

/** An argument, what it spreads, or the values in an object of options. */
function valuesIn(node: Node, depthLeft = 4): Node[] {
  if (depthLeft === 0 || !WRAPPING.test(node.type)) return [node];
  return node.children
    .filter(({ field }) => !/^(key|name)$/.test(field))
    .flatMap((child) => valuesIn(child, depthLeft - 1));
}

export function* stored(file: SourceFile): Iterable<Hit> {
  const models = file.calls.filter(
    ({ name, node }) =>
      /^[A-Z][a-z]/.test(name) &&
      !/(Form|Error|Response|Params|In|Create|Request|Date|Number|String|Boolean|Id)$/.test(name) &&
      /^(call|new_expression)$/.test(node.type),
  );
  const statements = file
    .callsNamed('query', 'execute', 'run')
    .filter(({ args }) => /^["'`]\s*(insert|update)\s/i.test(args[0]?.text ?? ''));
  for (const call of [...file.callsNamed(...STORES), ...models, ...statements]) {
    if (/hash|hmac|cipher|settings$/i.test(call.receiver?.text ?? '')) continue;
    const values = call.args.flatMap((arg) => valuesIn(arg));
    const isPythonModel = file.language === 'python' && models.includes(call);
    const body = values.find(
      (value) =>
        isBody(file, value) && (!isPythonModel || value.parent?.type === 'dictionary_splat'),
    );
    const field = values.find((value) => isBodyField(file, call, value));
    const value = body ?? field;
    if (!value || VALIDATES.test(handlerText(file, call.node))) continue;
    // A service or a method of the project's own may well check what it is given.
    const isDelegated =
      /service|manager/i.test(call.receiver?.text ?? '') || (isPythonModel && call.receiver);
    if (!isUnvetted(file, call.node, value, Boolean(body))) continue;
    const mayBeChecked = isDelegated || (!body && /\bif\b/.test(handlerText(file, call.node)));
    const use = `is handed ${body ? 'whole ' : ''}to \`${call.name}\``;
    yield hit(call.node, value, use, mayBeChecked ? 'low' : 'medium');
  }
}

function isBodyField(file: SourceFile, { name, node }: Call, value: Node): boolean {
  if (file.language === 'python') {
    const holder = /^\w+\.get\(/.test(value.text) ? value.children[0]?.children[0] : undefined;
    return (
      value.parent?.type === 'keyword_argument' && holder !== undefined && isBody(file, holder)
    );
  }
  // Only a document store takes operators from a filter's values.
  if (name === 'findOne' && /\bwhere\b/.test(node.text)) return false;
  if (name === 'assign' || !/identifier|^member/.test(value.type)) return false;
  return new Trace(file, value).steps.some(({ text }) => /^(req|request)\.body\b/.test(text));
}

/** `setattr(user, key, value)` for each key of the body. */
export function* assignedByName(file: SourceFile): Iterable<Hit> {
  for (const { node, args } of file.callsNamed('setattr'))
    if (args[1] && isUnvetted(file, node, args[1]) && !VALIDATES.test(handlerText(file, node)))
      yield hit(node, args[1], 'chooses the attribute for `setattr`', 'medium');
}
