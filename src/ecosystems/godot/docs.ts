import type { Check } from '../../kit/check.js';
import { docComments, linesAbove, type Undocumented } from '../../kit/doc-comments.js';
import { lineOf, nameOf, type SyntaxNode } from '../../syntax/tree-sitter.js';
import type { GodotProject } from './project.js';

const HEADER = /^(comment|annotation|tool_statement|extends_statement|class_name_statement)$/;

function undocumented(holder: SyntaxNode | null, rows: string[], mark: string): Undocumented[] {
  const members = holder?.namedChildren ?? [];
  const isDoc = ({ type, text }: SyntaxNode) => type === 'comment' && text.startsWith(mark);
  return members.flatMap((node): Undocumented[] => {
    const [name, line] = [nameOf(node), lineOf(node)];
    if (!name || name.startsWith('_')) return [];
    if (node.type === 'class_name_statement') {
      // A script's description stands at its top, apart from the first member's.
      const first = members.find(({ type }) => !HEADER.test(type));
      const end = first
        ? (linesAbove(first, /^(comment|annotation)$/)[0] ?? first).startIndex
        : Infinity;
      return members.some((each) => each.startIndex < end && isDoc(each))
        ? []
        : [{ kind: 'classes', name, line }];
    }
    const kind =
      node.type === 'class_definition'
        ? 'classes'
        : node.type === 'function_definition' && 'functions';
    if (!kind) return [];
    // The grammar may give a comment to the block before it, so the lines are read instead.
    const isDocumented = rows
      .slice(0, line - 1)
      .findLast((row) => !/^\s*@\w+(\(.*\))?\s*$/.test(row))
      ?.trim()
      .startsWith(mark);
    return [
      ...(isDocumented ? [] : [{ kind, name, line } as const]),
      ...(kind === 'classes' ? undocumented(node.childForFieldName('body'), rows, mark) : []),
    ];
  });
}

export function gdscriptDocs(project: GodotProject, required: readonly string[]): Check | null {
  // Godot 3 has no doc comments, so any comment serves.
  const mark = project.major === 3 ? '#' : '##';
  return docComments(project, required, {
    grammar: 'gdscript',
    ending: '.gd',
    undocumented: (root, text) => undocumented(root, text.split('\n'), mark),
  });
}
