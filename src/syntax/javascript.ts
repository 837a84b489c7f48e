import { parse, type ParseError, type ParserPlugin } from '@babel/parser';
import type { File, Node } from '@babel/types';
import { isTypeScript } from './endings.js';

export type Parsed =
  | { ok: true; tree: File }
  | { ok: false; line: number | null; column: number | null; message: string };

const PROPOSALS: ParserPlugin[] = [
  'decoratorAutoAccessors',
  'deferredImportEvaluation',
  'deprecatedImportAssert',
  'explicitResourceManagement',
  'exportDefaultFrom',
  'sourcePhaseImports',
];

/** Mistakes that the parser recovers from, though no engine would run the file. */
const FATAL_IN_JAVASCRIPT =
  /^(VarRedeclaration|DuplicateExport|DuplicateDefaultExport|IllegalBreakContinue)$/;
const FATAL =
  /^(MissingSemicolon|Unterminated\w+|UnexpectedToken|InvalidLhs|DeclarationMissingInitializer)$/;

function dialects(file: string): ParserPlugin[][] {
  const declarations = /\.d\.([^/]+\.)?[cm]?ts$/.test(file);
  const languages: ParserPlugin[][] = !isTypeScript(file)
    ? [['jsx'], ['jsx', ['flow', { all: true }]]]
    : [[['typescript', { dts: declarations }], ...(file.endsWith('x') ? (['jsx'] as const) : [])]];
  return languages.flatMap((language) => [
    [...language, 'decorators-legacy', ...PROPOSALS],
    [...language, 'decorators', ...PROPOSALS],
  ]);
}

/** Parses JavaScript or TypeScript. A file is broken only when no common dialect accepts it. */
export function parseScript(file: string, text: string): Parsed {
  let furthest: ParseError | undefined;
  for (const plugins of dialects(file)) {
    const attempt = parseAs(file, text, plugins);
    if ('program' in attempt) return { ok: true, tree: attempt };
    if (!furthest || attempt.loc.index > furthest.loc.index) furthest = attempt;
  }
  return {
    ok: false,
    line: furthest?.loc.line ?? null,
    column: furthest ? furthest.loc.column + 1 : null,
    message: furthest?.message.replace(/ \(\d+:\d+\)$/, '') ?? '',
  };
}

function parseAs(file: string, text: string, plugins: ParserPlugin[]): File | ParseError {
  try {
    const tree = parse(text, {
      sourceType: 'unambiguous',
      plugins,
      errorRecovery: true,
      allowAwaitOutsideFunction: true,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
      createImportExpressions: true,
    });
    const fatal = tree.errors?.find(
      ({ reasonCode }) =>
        FATAL.test(reasonCode) || (!isTypeScript(file) && FATAL_IN_JAVASCRIPT.test(reasonCode)),
    );
    return fatal ?? tree;
  } catch (error) {
    if (typeof error === 'object' && error && 'loc' in error) return error as ParseError;
    throw error;
  }
}

/** Visits every node with its ancestors, outermost first. */
export function visitNodes(
  node: Node,
  visit: (node: Node, ancestors: Node[]) => void,
  ancestors: Node[] = [],
): void {
  visit(node, ancestors);
  ancestors.push(node);
  for (const value of Object.values(node) as unknown[]) {
    for (const child of Array.isArray(value) ? (value as unknown[]) : [value]) {
      if (typeof child === 'object' && child && 'type' in child)
        visitNodes(child as Node, visit, ancestors);
    }
  }
  ancestors.pop();
}
