import type { Check, Project } from '../../kit/check.js';
import { docComments, type Undocumented } from '../../kit/doc-comments.js';
import { lineOf, nameOf, type SyntaxNode } from '../../syntax/tree-sitter.js';

const TYPES = /^(struct|enum|union|trait)_item$/;

/** Rust allows blank lines between an item and what describes it. */
function preamble(node: SyntaxNode): string[] {
  const above = node.previousNamedSibling;
  return above && /comment$|^attribute_item$/.test(above.type)
    ? [above.text, ...preamble(above)]
    : [];
}

function undocumented(holder: SyntaxNode | null, isInPublicTrait = false): Undocumented[] {
  return (holder?.namedChildren ?? []).flatMap((item): Undocumented[] => {
    if (!item.type.endsWith('_item') || item.type.includes('attribute')) return [];
    const above = preamble(item);
    if (above.some((text) => /^#\[(cfg\(test\)|doc\(hidden\))/.test(text))) return [];
    const body = item.childForFieldName('body');
    if (item.type === 'mod_item' || item.type === 'impl_item') return undocumented(body);
    const isPublic = isInPublicTrait || item.firstNamedChild?.text === 'pub';
    const kind = TYPES.test(item.type)
      ? 'classes'
      : item.type.startsWith('function') && 'functions';
    if (!isPublic || !kind) return [];
    const isDocumented = above.some((text) => /^(\/\/\/(?!\/)|\/\*\*|#\[doc\s*=)/.test(text));
    return [
      ...(isDocumented ? [] : [{ kind, name: nameOf(item), line: lineOf(item) } as const]),
      ...(item.type === 'trait_item' ? undocumented(body, true) : []),
    ];
  });
}

export const rustDocs = (project: Project, required: readonly string[]): Check | null =>
  docComments(project, required, {
    grammar: 'rust',
    ending: '.rs',
    undocumented: (root) => undocumented(root),
  });
