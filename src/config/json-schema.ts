import * as z from 'zod';
import { resultSchema } from '../model/result.js';
import { configSchema } from './schema.js';

interface Node {
  required?: string[];
  properties?: Record<string, Node>;
  items?: Node;
  [keyword: string]: unknown;
}

const NEEDED_KEYS = ['run', 'path'];

/** Editors check the file as typed, so the schema admits the spellings that the loader reads. */
function asTyped(node: Node): Node {
  const { description, default: fallback, required, ...strict } = node;
  const spellings: Node[] = [strict];
  if (strict.properties) {
    strict.properties = Object.fromEntries(
      Object.entries(strict.properties).map(([key, value]) => [key, asTyped(value)]),
    );
    const needed = required?.filter((key) => NEEDED_KEYS.includes(key)) ?? [];
    if (needed.length > 0) Object.assign(strict, { required: needed });
    const shorthand = needed[0] && strict.properties[needed[0]];
    spellings.push(shorthand || { type: 'null' });
  } else if (strict.items) {
    strict.items = asTyped(strict.items);
    spellings.push(strict.items, { type: 'null' });
  } else if (strict.type === 'boolean') {
    spellings.push({ enum: ['yes', 'no', 'on', 'off', 'true', 'false'] });
  } else if (strict.type === 'number' || strict.type === 'integer') {
    spellings.push({ type: 'string', pattern: '^[0-9.]+ ?(%|s|m|min|h)?$' });
  } else if (strict.type === 'string' && !strict.enum) {
    spellings.push({ type: 'number' });
  }
  return {
    description,
    default: fallback,
    ...(spellings.length > 1 ? { anyOf: spellings } : strict),
  };
}

export function jsonSchemaOf(subject: 'config' | 'result'): object {
  if (subject === 'result') {
    return {
      title: 'qc result',
      ...z.toJSONSchema(resultSchema, { target: 'draft-7', io: 'input', reused: 'ref' }),
    };
  }
  const { $schema, ...root } = z.toJSONSchema(configSchema, { target: 'draft-7' });
  return { $schema, title: '.qc-config.yaml', ...asTyped(root as Node) };
}
