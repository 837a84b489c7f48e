// The ways of reading an environment variable that more than one rule looks for.
import type { Node, SourceFile } from '../rule.js';
import { stringValue } from './code.js';

export interface Read {
  node: Node;
  name: string | undefined;
  fallback?: Node;
}

const GETTER_NAMES = ['getenv', 'get', 'Getenv', 'LookupEnv', 'var', 'GetEnvironmentVariable'];
const GETTER =
  /^(os\.(getenv|environ\.get|Getenv|LookupEnv)|(std\.)?env\.var|(System\.)?Environment\.GetEnvironmentVariable|Deno\.env\.get)$/;

/** By default through the runtime's own functions, each of which takes a name and maybe a default. */
export const calledReads = (file: SourceFile, getter = GETTER, names = GETTER_NAMES): Read[] =>
  file.callsTo(getter, ...names).map((call) => ({
    node: call.node,
    name: stringValue(call.args[0]),
    fallback: call.option('default') ?? call.args[1],
  }));

/** `const { PORT = '80' } = process.env`. */
export const destructuredReads = (file: SourceFile): Read[] =>
  file
    .nodes('object_assignment_pattern')
    .filter(({ parent }) => parent?.parent?.child('value')?.text === 'process.env')
    .map((node) => ({ node, name: node.child('left')?.text, fallback: node.child('right') }));

/** The `b` of `read or b`, `read || b` and `read ?? b`. */
export const alternativeTo = (read: Node) =>
  read.field === 'left' && /^(or|\|\||\?\?)$/.test(read.parent?.operator ?? '')
    ? read.next
    : undefined;
