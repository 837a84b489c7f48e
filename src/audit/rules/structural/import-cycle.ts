import { linksOf, type Link } from '../../reading/import-links.js';
import type { CodebaseRule, Import, Node, SourceFile } from '../../rule.js';
import { isTypeDeclaration, isTypeScript, roleOfPath, someMention } from '../../rule.js';
import { cycleIn, tanglesOf } from './cycles.js';

const SHOWN_FILES = 6;

const isValueUse = (node: Node) =>
  /^(shorthand_property_)?identifier$/.test(node.type) &&
  !node.closest('import_statement', 'type_query', 'nested_type_identifier');

/** TypeScript drops an import whose names serve only as types. */
function isErased(file: SourceFile, { node, bindings }: Import): boolean {
  if (node.type !== 'import_statement' || bindings.length === 0) return false;
  return !bindings.some(({ local }) => someMention(file.tree.root, local, isValueUse, node));
}

/** A package defines its objects first, and then loads the modules that use them. */
function isPlacedLate(file: SourceFile, { node }: Import): boolean {
  if (file.tree.hasComment(/E402|cyclic|circular/i, node.line)) return true;
  if (!file.path.endsWith('__init__.py')) return false;
  const definition = file.tree.root.children.find(
    ({ type, text }) => type.endsWith('_definition') || /^[a-z]\w* = /i.test(text),
  );
  return definition !== undefined && definition.start < node.start;
}

/** `import app` from within `app` needs nothing of the package until later. */
const namesOwnPackage = ({ path }: SourceFile, { node, module }: Import) =>
  node.type === 'import_statement' && `/${path}`.includes(`/${module.replaceAll('.', '/')}/`);

function counts(file: SourceFile, statement: Import): boolean {
  if (statement.isDeferred) return false;
  if (file.language === 'python')
    return !isPlacedLate(file, statement) && !namesOwnPackage(file, statement);
  if (file.language === 'gdscript') return true;
  return (
    /^([.~$]|@\/)/.test(statement.module) && !(isTypeScript(file.path) && isErased(file, statement))
  );
}

/** `app.py` is not the package `app`, and `celery/celery.py` is not the library. */
function isNamesake(importer: string, module: string, target: string): boolean {
  if (!target.endsWith('.py')) return false;
  return (
    importer.startsWith(`${target.slice(0, -'.py'.length)}/`) ||
    target.endsWith(`/${module}/${module}.py`)
  );
}

export const importCycle: CodebaseRule<Link[]> = {
  id: 'import-cycle',
  level: 'medium',
  languages: ['python', 'javascript', 'gdscript'],
  description:
    'Modules that import one another while they load; cycles that share a module are one finding. Imports for types, inside functions, or placed late in an `__init__.py` do not count.',
  recommendation: 'Move what both sides need into a module that imports neither.',
  collect(file) {
    if (roleOfPath(file.path) !== 'product' || isTypeDeclaration(file.path)) return undefined;
    const loading = file.imports.filter((each) => counts(file, each));
    return linksOf(file, loading);
  },
  *conclude(facts, { modules }) {
    const targetOf = (path: string, { module, name }: Link) => {
      const target = modules.resolve(path, module, name) ?? '';
      return isNamesake(path, module, target) ? '' : target;
    };
    const graph = new Map(
      [...facts].map(([path, links]) => [
        path,
        links.map((link) => targetOf(path, link)).filter((to) => to !== path && facts.has(to)),
      ]),
    );
    for (const tangle of tanglesOf(graph)) {
      const cycle = cycleIn(graph, tangle);
      const [path = '', second] = cycle;
      const line = facts.get(path)?.find((link) => targetOf(path, link) === second)?.line ?? 1;
      const shown = cycle.length > SHOWN_FILES ? [...cycle.slice(0, SHOWN_FILES), '…'] : cycle;
      yield { path, at: { line }, message: `Import cycle: ${[...shown, path].join(' → ')}` };
    }
  },
};
