// Hands a recipe's values to a shell as variables, so that no value becomes its source.
import { CheckError } from '../../model/errors.js';
import { parseTree } from '../../syntax/tree-sitter.js';
import type { Node } from '../../syntax/tree.js';
import type { Variables } from '../../system/environment.js';
import { lookUp, PLACEHOLDER, type Values } from './values.js';

function pathTo(node: Node, offset: number): Node[] {
  const inner = node.children.find(({ start, end }) => start <= offset && offset < end);
  return inner ? [...pathTo(inner, offset), node] : [node];
}

function referenceAt(root: Node, offset: number, variable: string): string {
  const around = pathTo(root, offset).find(({ type }) =>
    /^(raw_string|string|heredoc_body|command_substitution|arithmetic_expansion)$/.test(type),
  );
  const isLiteralDocument =
    around?.type === 'heredoc_body' &&
    /['"\\]/.test(around.parent?.find('heredoc_start')[0]?.text ?? '');
  if (isLiteralDocument || around?.type === 'arithmetic_expansion')
    throw new CheckError('A value stands in arithmetic or in a quoted here-document', {
      remedy: 'No variable is safe or works there. Move the value out of it.',
    });
  if (around?.type === 'raw_string') return `'"\${${variable}}"'`;
  return around && around.type !== 'command_substitution' ? `\${${variable}}` : `"\${${variable}}"`;
}

export async function shellCommand(
  template: string,
  values: Values,
): Promise<{ line: string; env: Variables }> {
  const blanked = template.replace(PLACEHOLDER, (match) => 'x'.repeat(match.length));
  const { root } = await parseTree('bash', blanked);
  const env: Variables = {};
  const line = template.replace(PLACEHOLDER, (_, name: string, offset: number) => {
    const variable = `QC_VALUE_${name.replaceAll('.', '__')}`;
    env[variable] = lookUp(values, name).replaceAll('\0', '');
    return referenceAt(root, offset, variable);
  });
  return { line, env };
}
