import type { File, Node } from '@babel/types';
import type { CheckContext, Project } from '../../kit/check.js';
import { fromEach } from '../../kit/project-files.js';
import { readSource } from '../../kit/source-text.js';
import { isScript } from '../../syntax/endings.js';
import { parseScript, visitNodes, type Parsed } from '../../syntax/javascript.js';

export interface Import {
  specifier: string;
  line: number | null;
  kind: 'import' | 'require';
  /** Inside a try block, so the code expects that it may be missing. */
  guarded: boolean;
}

export type Fault = Extract<Parsed, { ok: false }>;

/** A file with template tags becomes code only once they are filled in. */
export const faultIn = (parsed: Parsed, text: string): Fault | null =>
  !parsed.ok && !/<%[=-]|\{%.*%\}|^---\n/.test(text) ? parsed : null;

/** What the imports, files and docs phases need of one file, from one parse. */
export interface ScriptFacts {
  file: string;
  tooLarge: boolean;
  error: Fault | null;
  imports: Import[];
  undocumented: { kind: 'classes' | 'functions'; name: string; line: number | null }[];
}

export function scriptFacts(
  project: Project,
  { toolbox, runner }: CheckContext,
): Promise<ScriptFacts[]> {
  return toolbox.once(`scripts ${project.folder} ${project.language}`, () =>
    fromEach(project.sources.filter(isScript), runner, 'Parsing the scripts', (file) => {
      const text = readSource(project, file);
      const parsed = text === null ? null : parseScript(file, text);
      return {
        file,
        tooLarge: text === null,
        error: parsed && faultIn(parsed, text ?? ''),
        imports: parsed?.ok ? relativeImports(parsed.tree) : [],
        undocumented: parsed?.ok ? undocumentedExports(parsed.tree) : [],
      };
    }),
  );
}

function importedBy(node: Node): Node | null | undefined {
  if (node.type === 'CallExpression') {
    return node.callee.type === 'Identifier' && node.callee.name === 'require'
      ? node.arguments[0]
      : null;
  }
  const isType =
    'importKind' in node && (node.importKind === 'type' || node.importKind === 'typeof');
  return 'source' in node && !isType ? node.source : null;
}

function relativeImports(tree: File): Import[] {
  const imports: Import[] = [];
  let hasOwnRequire = false;
  visitNodes(tree.program, (node, ancestors) => {
    hasOwnRequire ||= redefinesRequire(node);
    const source = importedBy(node);
    if (source?.type !== 'StringLiteral' || !/^\.\.?(\/|$)/.test(source.value)) return;
    imports.push({
      specifier: source.value,
      line: source.loc?.start.line ?? null,
      kind: node.type === 'CallExpression' ? 'require' : 'import',
      guarded: ancestors.some(({ type }) => type === 'TryStatement'),
    });
  });
  return imports.filter(({ kind }) => kind === 'import' || !hasOwnRequire);
}

/** As bundles and AMD modules do, and `createRequire` for another folder. */
function redefinesRequire(node: Node): boolean {
  const isRequire = (name: Node | null | undefined) =>
    name?.type === 'Identifier' && name.name === 'require';
  if ('params' in node)
    return (node.params as Node[]).some(isRequire) || ('id' in node && isRequire(node.id));
  if (node.type !== 'VariableDeclarator' || !isRequire(node.id)) return false;
  const [place] = node.init?.type === 'CallExpression' ? node.init.arguments : [];
  return !(place?.type === 'MemberExpression' && place.object.type === 'MetaProperty');
}

function undocumentedExports(tree: File): ScriptFacts['undocumented'] {
  const seen = new Set<string>();
  return tree.program.body.flatMap((statement) => {
    const isExport =
      statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration';
    const declared = isExport && statement.declaration && describe(statement.declaration);
    // Of a function's overloads, the first carries the comment.
    if (!declared || seen.has(declared.name) || declared.name.startsWith('_')) return [];
    seen.add(declared.name);
    const isDocumented = statement.leadingComments?.some(
      ({ type, value }) => type === 'CommentBlock' && value.startsWith('*'),
    );
    return isDocumented ? [] : { ...declared, line: statement.loc?.start.line ?? null };
  });
}

function describe(node: Node): { kind: 'classes' | 'functions'; name: string } | null {
  if (node.type === 'ClassDeclaration')
    return { kind: 'classes', name: node.id?.name ?? 'default' };
  if (node.type === 'FunctionDeclaration' || node.type === 'TSDeclareFunction')
    return { kind: 'functions', name: node.id?.name ?? 'default' };
  const [first] = node.type === 'VariableDeclaration' ? node.declarations : [];
  return first?.id.type === 'Identifier' && first.init?.type.endsWith('FunctionExpression')
    ? { kind: 'functions', name: first.id.name }
    : null;
}
