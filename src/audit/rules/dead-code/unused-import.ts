import { givesReason } from '../../reading/code.js';
import { linksOf, type Link } from '../../reading/import-links.js';
import type { Binding, Codebase, CodebaseRule, Import, Node, SourceFile } from '../../rule.js';
import { isComponent, isTypeDeclaration, roleOfPath, someMention, wordsOf } from '../../rule.js';

interface Facts {
  unused: { name: string; at: { line: number; column: number } }[];
  /** What a Python file takes from others, who may only pass it on. */
  taken: Link[];
}

const GATHERING_FILE = /(^|\/)(__init__|conftest|\w*compat\w*)\.py$/;
const FILE_WAIVER =
  /^# *(ruff|flake8): *noqa(?!:)|^# *(ruff|flake8|pylint|pyright):.*(F401|unused-?import)|^\/\* *eslint-disable(\s*\*\/|\s[^*]*no-unused)/im;
const LINE_WAIVER =
  /noqa(?!:)|\bF4(01)?\b|W0611|unused-?import|no-?unused|eslint-disable(-next)?-line\s*(\*\/)?$|side.effect|regist|re-?export/i;
const LOADED_FOR_EFFECT =
  /^(readline|rlcompleter|pysqlite3|\w+_patch)$|\.(signals|receivers|models|tasks|routes|views|handlers)$/;
const TYPING_CALLS = /\b(cast|TypeVar|NewType|TypedDict|NamedTuple|assert_type|ForwardRef)$/;
const JSX_FACTORIES = /^(React|h|jsx|Fragment|createElement)$/;

/** A string that Python or a type checker reads as a name. */
function isQuotedName(content: Node): boolean {
  if (content.closest('type', 'subscript')) return true;
  if (TYPING_CALLS.test(content.closest('call')?.child('function')?.text ?? '')) return true;
  return /^(__all__\b|\w+: *[\w.]*TypeAlias)/.test(
    content.closest('expression_statement')?.text ?? '',
  );
}

function isPythonUse(node: Node): boolean {
  if (node.type === 'comment') return /^# *type:/.test(node.text);
  if (node.type === 'string_content') return isQuotedName(node);
  if (node.type !== 'identifier' || node.field === 'attribute') return false;
  if (node.field === 'name' && node.parent?.type === 'keyword_argument') return false;
  return !node.closest('import_statement', 'import_from_statement');
}

function isScriptUse(node: Node): boolean {
  if (node.type === 'comment') return /@(jsx|link|see)|@\w+\s*\{/.test(node.text);
  const isName = node.type.includes('identifier') && node.type !== 'property_identifier';
  return isName && !node.closest('import_statement');
}

function isPythonDeliberate({ node, module }: Import, binding: Binding): boolean {
  const alias = binding.node.child('alias')?.text;
  if (alias && alias === binding.node.child('name')?.text) return true;
  if (binding.imported === '*' && !alias && LOADED_FOR_EFFECT.test(module)) return true;
  if (/^(signals|receivers|models|routes)$/.test(binding.imported) && !module.startsWith('django'))
    return true;
  const holder = node.closest(
    'try_statement',
    'with_statement',
    'class_definition',
    'function_definition',
  );
  return holder !== undefined && holder.type !== 'function_definition';
}

function isScriptDeliberate(file: SourceFile, { node }: Import, binding: Binding): boolean {
  if (/^_\w/.test(binding.local) || node.closest('export_statement')) return true;
  if (binding.node.parent?.children.at(-1)?.type === 'rest_pattern') return true;
  return (
    JSX_FACTORIES.test(binding.local) &&
    file.nodes('jsx_element', 'jsx_self_closing_element').length > 0
  );
}

function isWaived({ tree, line }: Node, binding: Binding): boolean {
  const above = tree
    .commentsOn(line - 1)
    .filter((each) => each.text.includes('-next') || givesReason(each));
  const comments = [...above, ...tree.commentsOn(line), ...tree.commentsOn(binding.node.line)];
  return comments.some(({ text }) => LINE_WAIVER.test(text));
}

function isUnused(file: SourceFile, statement: Import, binding: Binding): boolean {
  // `import a.b` binds `a`.
  const [name = ''] = binding.local.split('.');
  if (!/^[\w$]+$/.test(name)) return false;
  const isPython = file.language === 'python';
  const inner = statement.isDeferred ? file.functionAround(statement.node)?.node : undefined;
  const scope = inner && !inner.has('global_statement') ? inner : file.tree.root;
  if (someMention(scope, name, isPython ? isPythonUse : isScriptUse, binding.node)) return false;
  const isDeliberate = isPython
    ? isPythonDeliberate(statement, binding)
    : isScriptDeliberate(file, statement, binding);
  return !isDeliberate && !isWaived(statement.node, binding);
}

function unusedIn(file: SourceFile): Facts['unused'] {
  if (GATHERING_FILE.test(file.path) || isTypeDeclaration(file.path)) return [];
  if (roleOfPath(file.path) === 'example') return [];
  // A use may hide in what the parser could not read.
  if (file.tree.firstErrorLine !== null) return [];
  const unused = file.imports.flatMap((statement) =>
    statement.bindings.filter((binding) => isUnused(file, statement, binding)),
  );
  if (unused.length === 0 || FILE_WAIVER.test(file.text)) return [];
  return unused.map(({ local, node: { line, column } }) => ({ name: local, at: { line, column } }));
}

/** As `path name`; a star import takes `path *`. */
function passedOn(facts: ReadonlyMap<string, Facts>, { modules }: Codebase): Set<string> {
  const names = new Set(
    [...facts.values()].flatMap(({ unused }) => unused.map(({ name }) => name)),
  );
  return new Set(
    [...facts].flatMap(([path, { taken }]) =>
      taken
        .filter(({ name = '' }) => name === '*' || names.has(name))
        .map(({ module, name }) => `${modules.resolve(path, module)} ${name}`),
    ),
  );
}

/** Templates spell `MyButton` as `my-button` too. */
function isInTemplate(component: string, name: string): boolean {
  const template = component.replace(/^<script\b[\s\S]*?<\/script>/gm, '');
  return [name, wordsOf(name).join('-')].some((spelling) => template.includes(spelling));
}

export const unusedImport: CodebaseRule<Facts> = {
  id: 'unused-import',
  level: 'medium',
  languages: ['python', 'javascript'],
  where: 'everywhere',
  description:
    'An imported name that nothing uses. Re-exports, `__init__.py`, optional imports, imports with a linter waiver, and names used in annotations, JSDoc or a template are left alone.',
  recommendation:
    'Remove the import. If it is there for its side effect or for other modules, mark it with `# noqa: F401`, list it in `__all__`, or import the module without a name.',
  collect(file) {
    const named = file.imports.filter(({ node }) => node.type === 'import_from_statement');
    const facts = { unused: unusedIn(file), taken: linksOf(file, named) };
    return facts.unused.length + facts.taken.length > 0 ? facts : undefined;
  },
  async conclude(facts, codebase) {
    const passed = passedOn(facts, codebase);
    const hits = [];
    for (const [path, { unused }] of facts) {
      if (unused.length === 0 || passed.has(`${path} *`)) continue;
      const component = isComponent(path) ? await codebase.read(path) : null;
      for (const { name, at } of unused)
        if (!passed.has(`${path} ${name}`) && !(component && isInTemplate(component, name)))
          hits.push({ path, at, message: `${name} is imported but never used` });
    }
    return hits;
  },
};
