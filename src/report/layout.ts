/** What is empty or switched off takes no room. */
export type Piece = string | false | 0 | null | undefined;

export const present = (pieces: Piece[]) =>
  pieces.filter((piece): piece is string => Boolean(piece));

/** With a blank line between them. A list is one paragraph of lines. */
export function paragraphs(blocks: (Piece | string[])[]): string {
  const texts = blocks.map((block) => (Array.isArray(block) ? block.join('\n') : block));
  return `${present(texts).join('\n\n')}\n`;
}

export const tableRow = (cells: (string | number)[]) => `| ${cells.join(' | ')} |`;

export function table(heads: string[], rows: (string | number)[][]): string {
  const head = `|${heads.map((title) => title && ` ${title}`).join(' |')} |`;
  return [head, ...[heads.map(() => '---'), ...rows].map(tableRow)].join('\n');
}
