import { SaxesParser } from 'saxes';

export interface Element {
  name: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  text: string;
}

// eslint-disable-next-line no-control-regex -- runners copy colour codes into XML, which forbids them
const FORBIDDEN_CHARACTERS = /\x1b\[[\d;]*m|[\x00-\x08\x0b\x0c\x0e-\x1f]/g;

/** Throws on broken or cut-off XML. Entities that a document declares are never expanded. */
export function parseXml(text: string): Element {
  const document: Element = { name: '', attributes: {}, children: [], text: '' };
  const open = [document];
  const current = () => open.at(-1) ?? document;
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [], text: '' };
    current().children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', (part) => (current().text += part));
  parser.on('cdata', (part) => (current().text += part));
  parser.write(text.replace(FORBIDDEN_CHARACTERS, '').trim()).close();
  return document;
}

export function descendants(element: Element, name: string): Element[] {
  return element.children.flatMap((child) =>
    child.name === name ? child : descendants(child, name),
  );
}
