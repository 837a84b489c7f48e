import type { Check, Project } from '../../kit/check.js';
import { docComments, linesAbove, type Undocumented } from '../../kit/doc-comments.js';
import { lineOf, nameOf, type SyntaxNode } from '../../syntax/tree-sitter.js';

const isExported = (name: string) => /^\p{Lu}/u.test(name);

/** A directive such as //go:noinline is no documentation. */
const hasComment = (node: SyntaxNode) =>
  linesAbove(node, /^comment$/).some(({ text }) => !/^\/\/\w+:\S/.test(text));

function undocumented(root: SyntaxNode): Undocumented[] {
  return root.namedChildren.flatMap((node) => {
    if (!node.type.endsWith('_declaration') || hasComment(node)) return [];
    const isType = node.type === 'type_declaration';
    const receiver = node
      .childForFieldName('receiver')
      ?.descendantsOfType('type_identifier')[0]?.text;
    return (isType ? node.namedChildren : [node])
      .filter(
        (item) =>
          isExported(nameOf(item)) && (!receiver || isExported(receiver)) && !hasComment(item),
      )
      .map((item): Undocumented => ({
        kind: isType ? 'classes' : 'functions',
        name: receiver ? `${receiver}.${nameOf(item)}` : nameOf(item),
        line: lineOf(item),
      }));
  });
}

export const goDocs = (project: Project, required: readonly string[]): Check | null =>
  docComments(project, required, { grammar: 'go', ending: '.go', undocumented });
