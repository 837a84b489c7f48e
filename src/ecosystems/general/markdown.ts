import MarkdownIt from 'markdown-it';

export interface MarkdownDocument {
  links: { target: string; line: number }[];
  /** Running text by line, without code and without the text of links. */
  prose: { text: string; line: number }[];
}

const parser = new MarkdownIt({ html: true });
// Targets are wanted as written, not as URLs.
parser.normalizeLink = (target) => target;

export function readMarkdown(text: string): MarkdownDocument {
  const document: MarkdownDocument = { links: [], prose: [] };
  let line = 1;
  for (const block of parser.parse(text, {})) {
    if (block.map) line = block.map[0] + 1;
    let inLink = false;
    let current = { text: '', line };
    for (const token of block.children ?? []) {
      const target = token.attrGet('href') ?? token.attrGet('src');
      if (target) document.links.push({ target: String(target), line: current.line });
      if (token.type === 'link_open' || token.type === 'link_close')
        inLink = token.type === 'link_open';
      const isFileName = token.type === 'code_inline' && /^[A-Z]+\.\w+$/.test(token.content);
      if (!inLink && (token.type === 'text' || isFileName)) current.text += token.content;
      if (token.type.endsWith('break')) {
        document.prose.push(current);
        current = { text: '', line: current.line + 1 };
      }
    }
    if (current.text) document.prose.push(current);
  }
  return document;
}
