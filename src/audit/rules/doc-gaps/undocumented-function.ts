import { statementsOf } from '../../reading/code.js';
import type { FileRule, FunctionInfo, Node, SourceFile } from '../../rule.js';
import {
  classify,
  classOf,
  commentsAbove,
  declarationOf,
  docstringOf,
  hasBase,
  labelOf,
  marksOf,
  parametersOf,
  perFile,
} from '../../rule.js';

const PRIVATE_PATH = /(^|\/)(internal\/|\w*migrations?\/|alembic\/|_(?!_init__))/i;
const CONVENTIONAL = /^(_|main$|Main$|constructor$|new$|String$|Error$|ServeHTTP$|Dispose$)/;
const DOCUMENTED_ELSEWHERE = /\b(override|overload|setter|deleter|private|protected)\b|#\[doc/;

/** The names in `export { a }`, `export default a` and `module.exports = { a }`. */
const listedExports = perFile(
  ({ tree }) =>
    new Set(
      tree.root.children
        .filter(({ text }) => /^(export \{|export default \w+;?$|module\.exports =)/.test(text))
        .flatMap(({ text }) => text.match(/[\w$]+/g) ?? []),
    ),
);

function isExported(file: SourceFile, info: FunctionInfo): boolean {
  const holder = classOf(info) ?? info.node;
  const declaration = declarationOf(holder);
  if (/^(export\b|(module\.)?exports\b)/.test(declaration.text)) return true;
  return declaration.parent === file.tree.root && listedExports(file).has(info.owner || info.name);
}

const isGlobalClass = (file: SourceFile) => file.nodes('class_name_statement').length > 0;

function isPublic(file: SourceFile, info: FunctionInfo): boolean {
  const { name, owner, node } = info;
  const holder = classOf(info);
  const isMarkedPublic = (each?: Node) => each !== undefined && /^public$/m.test(marksOf(each));
  switch (file.language) {
    case 'python':
      return node.type !== 'lambda' && !owner.startsWith('_') && !hasBase(holder);
    case 'javascript':
      return !name.startsWith('#') && isExported(file, info) && !hasBase(holder);
    case 'go':
      return /^[A-Z]/.test(name) && !/^[a-z]/.test(owner);
    case 'rust':
      return /^pub$/m.test(marksOf(node));
    case 'csharp':
      return name !== owner && !hasBase(holder) && isMarkedPublic(node) && isMarkedPublic(holder);
    default:
      return isGlobalClass(file);
  }
}

const isAccessor = (info: FunctionInfo) =>
  statementsOf(info.body).length <= 1 && parametersOf(info).length === 0;

function hasDocs({ node, body, name }: FunctionInfo): boolean {
  if (docstringOf(body) || commentsAbove(node).length > 0) return true;
  // Docs may stand a line apart, below an attribute, or on the first of several overloads.
  if (node.tree.lineText(node.line - 2).trim() === '*/') return true;
  const before = declarationOf(node).previous;
  if (before?.type === 'attribute_item')
    return node.tree.commentsOn(before.line, node.line).length > 0;
  return (
    before?.find('function_signature').some((each) => each.child('name')?.text === name) ?? false
  );
}

export const undocumentedFunction: FileRule = {
  id: 'undocumented-function',
  level: 'low',
  languages: ['python', 'javascript', 'go', 'rust', 'csharp', 'gdscript'],
  description:
    'A public or exported function with no docstring and no comment above it. Overrides, constructors, one-line accessors, scripts and internal modules are left alone.',
  recommendation: 'Say what it does and what a caller must know, or make it private.',
  *check(file) {
    if (PRIVATE_PATH.test(file.path) || classify(file.path).is('support')) return;
    for (const info of file.functions) {
      const { name, node } = info;
      if (!name || CONVENTIONAL.test(name) || file.functionAround(node)) continue;
      if (!isPublic(file, info) || isAccessor(info) || hasDocs(info)) continue;
      if (DOCUMENTED_ELSEWHERE.test(marksOf(node))) continue;
      yield { at: info.at, message: `${labelOf(info)} is public but has no docs` };
    }
  },
};
