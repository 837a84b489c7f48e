import type { Call } from './calls.js';
import type { FileLanguage } from './languages.js';
import type { Node } from './tree.js';

export interface Binding {
  node: Node;
  /** The name in this file; empty for a re-export or a star import. */
  local: string;
  /** The name in the other module; `*` for the module itself or all of it. */
  imported: string;
}

export interface Import {
  node: Node;
  /** As written: `..pkg.mod`, `./file.js`, `net/http`, `res://a.gd`. */
  module: string;
  bindings: Binding[];
  /** It does not run when the file loads: it is for types only, dynamic, or inside a function. */
  isDeferred: boolean;
}

/** What is needed of a `SourceFile`. */
interface Importer {
  language: FileLanguage;
  nodes(...types: string[]): readonly Node[];
  callsNamed(...names: string[]): Call[];
  functionAround(node: Node): unknown;
}

const unquoted = (node: Node) => node.text.slice(1, -1);

function pythonImports(file: Importer): Import[] {
  return file.nodes('import_statement', 'import_from_statement').flatMap((node): Import[] => {
    const condition = node.closest('if_statement')?.child('condition')?.text ?? '';
    const isDeferred =
      /TYPE_CHECKING|__name__|^False$/.test(condition) || Boolean(file.functionAround(node));
    const bindings = node.children
      .filter(({ field, type }) => field === 'name' || type === 'wildcard_import')
      .map((each): Binding => {
        const imported = (each.child('name') ?? each).text;
        const local = imported === '*' ? '' : (each.child('alias')?.text ?? imported);
        return { node: each, local, imported };
      });
    const from = node.child('module_name')?.text;
    if (from !== undefined) return [{ node, module: from, isDeferred, bindings }];
    return bindings.map((each) => ({
      node,
      module: each.imported,
      isDeferred,
      bindings: [{ ...each, imported: '*' }],
    }));
  });
}

function moduleBindings(statement: Node): Binding[] {
  const isExport = statement.type === 'export_statement';
  const parts = statement.children.flatMap((child) =>
    child.type === 'import_clause' ? child.children : child.field === 'source' ? [] : child,
  );
  if (isExport && parts.length === 0) return [{ node: statement, local: '', imported: '*' }];
  return parts.flatMap((node): Binding[] => {
    if (node.type === 'identifier') return [{ node, local: node.text, imported: 'default' }];
    if (/^namespace_|^import_require/.test(node.type))
      return [{ node, local: isExport ? '' : (node.children[0]?.text ?? ''), imported: '*' }];
    return node.children
      .filter(({ type }) => type.endsWith('_specifier'))
      .map((each) => ({
        node: each,
        local: isExport ? '' : (each.children.at(-1)?.text ?? ''),
        imported: each.child('name')?.text ?? '',
      }));
  });
}

/** What `const x = require(...)`, `await import(...)` or `preload(...)` binds. */
function assignedBindings(call: Node): Binding[] {
  let value = call.parent?.type === 'await_expression' ? call.parent : call;
  const member = value.field === 'object' ? value.parent?.child('property')?.text : undefined;
  if (member && value.parent) value = value.parent;
  const target = value.field === 'value' ? value.parent?.child('name') : undefined;
  if (!target) return [];
  if (target.type !== 'object_pattern')
    return [{ node: target, local: target.text, imported: member ?? '*' }];
  return target.children.map((node) => ({
    node,
    local: (node.child('value') ?? node.child('left') ?? node).text,
    imported: (node.children[0] ?? node).text,
  }));
}

function loadingCalls(file: Importer, eager: string, lazy: string): Import[] {
  return file.callsNamed(eager, lazy).flatMap(({ node, name, receiver, args: [source] }) =>
    source?.type === 'string' && !receiver
      ? {
          node,
          module: unquoted(source),
          bindings: assignedBindings(node),
          isDeferred: name === lazy || Boolean(file.functionAround(node)),
        }
      : [],
  );
}

function scriptImports(file: Importer): Import[] {
  const declared = file.nodes('import_statement', 'export_statement').flatMap((node) => {
    const source = node.child('source') ?? node.children[0]?.child('source');
    if (!source) return [];
    const bindings = moduleBindings(node);
    const isDeferred =
      /^\w+\s+type\b(?!\s+from\b)/.test(node.text) ||
      (bindings.length > 0 && bindings.every((each) => /^type\s/.test(each.node.text)));
    return { node, module: unquoted(source), bindings, isDeferred };
  });
  return [...declared, ...loadingCalls(file, 'require', 'import')];
}

function goImports(file: Importer): Import[] {
  return file.nodes('import_spec').map((node) => {
    const module = unquoted(node.child('path') ?? node);
    const local = node.child('name')?.text ?? module.replace(/\/v\d+$/, '').replace(/.*\//, '');
    return { node, module, bindings: [{ node, local, imported: '*' }], isDeferred: false };
  });
}

const READERS: Partial<Record<FileLanguage, (file: Importer) => Import[]>> = {
  python: pythonImports,
  javascript: scriptImports,
  go: goImports,
  gdscript: (file) => loadingCalls(file, 'preload', 'load'),
};

/** Empty for shell, Rust and C#. */
export const importsIn = (file: Importer): Import[] => READERS[file.language]?.(file) ?? [];
