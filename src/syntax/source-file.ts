import { groupBy } from '../model/groups.js';
import { callsIn, type Call } from './calls.js';
import { functionsIn, type FunctionInfo } from './functions.js';
import { importsIn, type Import } from './imports.js';
import { isComponent, scriptsOf, type FileLanguage, type Kind } from './languages.js';
import { parseTree } from './tree-sitter.js';
import { Tree, type Node } from './tree.js';

let viewCount = 0;

/** Makes a view of a file that is worked out once, however many ask for it. */
export function perFile<T extends NonNullable<unknown>>(
  derive: (file: SourceFile) => T,
): (file: SourceFile) => T {
  const slot = viewCount++;
  return (file) => (file.views[slot] ??= derive(file)) as T;
}

const functionsOf = perFile(({ tree, language }) => functionsIn(tree, language));
const functionsByNode = perFile(
  ({ functions }) => new Map(functions.map((each) => [each.node, each])),
);
const functionsByName = perFile(({ functions }) => groupBy(functions, ({ name }) => name));
const callsOf = perFile(({ tree, language }) => callsIn(tree, language));
const callsByName = perFile(({ calls }) => groupBy(calls, ({ name }) => name));
const importsOf = perFile(importsIn);
const importedNames = perFile(
  ({ imports, language }) =>
    new Map(
      imports.flatMap(({ module, bindings }) =>
        bindings.map(({ local, imported }): [string, string] => {
          const name = module.replace(/^node:/, '');
          const isWhole = imported === '*' || (language === 'javascript' && imported === 'default');
          return [local, isWhole ? name : `${name}.${imported}`];
        }),
      ),
    ),
);

/** A parsed file, with the views of it that all languages share. */
export class SourceFile {
  /** `perFile` keeps its results here, so that they go when the file does. */
  readonly views = Array<unknown>(viewCount);

  constructor(
    /** From the repository root. */
    readonly path: string,
    readonly language: FileLanguage,
    readonly tree: Tree,
  ) {}

  static async parse(path: string, text: string, { language, grammar }: Kind): Promise<SourceFile> {
    const code = isComponent(path) ? scriptsOf(text) : text;
    const tree = grammar ? await parseTree(grammar, code) : new Tree(text);
    return new SourceFile(path, language, tree);
  }

  get text(): string {
    return this.tree.text;
  }

  /** In source order, as are the lists below. */
  nodes(...types: readonly string[]): readonly Node[] {
    return this.tree.ofTypes(types);
  }

  get functions(): readonly FunctionInfo[] {
    return functionsOf(this);
  }

  get calls(): readonly Call[] {
    return callsOf(this);
  }

  get imports(): readonly Import[] {
    return importsOf(this);
  }

  /** By the last part of what is called. */
  callsNamed(...names: readonly string[]): Call[] {
    const byName = callsByName(this);
    return names.flatMap((name) => byName.get(name) ?? []);
  }

  /** Those of `callsNamed` whose `qualifiedName` matches. */
  callsTo(qualified: RegExp, ...names: readonly string[]): Call[] {
    return this.callsNamed(...names).filter((call) => qualified.test(this.qualifiedName(call)));
  }

  functionsNamed(name: string): readonly FunctionInfo[] {
    return functionsByName(this).get(name) ?? [];
  }

  /** The callee by its module's own name: `subprocess.run` for an imported `run`, or for `sp.run`. */
  qualifiedName({ callee }: Call): string {
    const dot = callee.indexOf('.');
    const head = dot === -1 ? callee : callee.slice(0, dot);
    return (importedNames(this).get(head) ?? head) + callee.slice(head.length);
  }

  /** The innermost function that holds the node. */
  functionAround(node: Node): FunctionInfo | undefined {
    const functions = functionsByNode(this);
    for (let above = node.parent; above; above = above.parent) {
      const found = functions.get(above);
      if (found) return found;
    }
    return undefined;
  }

  /** The function around the node, else the whole file. */
  scopeOf(node: Node): Node {
    return this.functionAround(node)?.node ?? this.tree.root;
  }

  /** Up to `reach` characters before the node, within its scope. */
  textBefore(node: Node, reach = Infinity): string {
    return this.text.slice(Math.max(this.scopeOf(node).start, node.start - reach), node.start);
  }

  textAfter(node: Node, reach = Infinity): string {
    return this.text.slice(node.end, Math.min(this.scopeOf(node).end, node.end + reach));
  }
}
