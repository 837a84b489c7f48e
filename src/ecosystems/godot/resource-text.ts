/** Godot's text format, as in scenes, resources and project.godot. */
export interface Section {
  tag: string;
  line: number;
  /** Values are as written, quotes and all. */
  attributes: Record<string, string | undefined>;
  properties: Property[];
}

export interface Property {
  key: string;
  value: string;
  line: number;
}

export interface ResourceText {
  /** As far as the text could be read. */
  sections: Section[];
  problem: { line: number; message: string } | null;
}

const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };
const ATTRIBUTE = /([\w/]+)\s*=\s*(&?"(?:[^"\\]|\\.)*"|\w+\([^)]*\)|\[[^\]]*\]|[^\s\]]+)/g;

export function unquote(value = ''): string {
  const escapes: Record<string, string | undefined> = { n: '\n', t: '\t' };
  const inner = /^[&^]?"([\s\S]*)"$/.exec(value)?.[1];
  return inner?.replace(/\\(.)/g, (_, mark: string) => escapes[mark] ?? mark) ?? value;
}

/** Where the statement that starts at `start` ends: at the first line break outside quotes and brackets. */
function scanStatement(
  text: string,
  start: number,
): { end: number; breaks: number } | { fault: string; breaks: number } {
  const open: { mark: string; breaks: number }[] = [];
  let breaks = 0;
  let at = start;
  for (; at < text.length; at++) {
    const mark = text.charAt(at);
    const inner = open.at(-1);
    if (mark === '\n') {
      if (!inner) break;
      breaks++;
    } else if (inner?.mark === '"') {
      if (mark === '"') open.pop();
      else if (mark === '\\' && text[at + 1] !== '\n') at++;
    } else if (mark === ';') at = (text.indexOf('\n', at) + 1 || text.length + 1) - 2;
    else if (mark === '"' || CLOSERS[mark]) open.push({ mark, breaks });
    else if (')]}'.includes(mark) && CLOSERS[open.pop()?.mark ?? ''] !== mark)
      return { fault: `${mark} closes nothing`, breaks };
  }
  // An open quote pairs with the next one, so the statement's start is the surest place.
  return open[0] ? { fault: `${open[0].mark} is never closed`, breaks: 0 } : { end: at, breaks };
}

export function parseResourceText(text: string): ResourceText {
  const sections: Section[] = [{ tag: '', line: 1, attributes: {}, properties: [] }];
  const fail = (line: number, message: string) => ({
    sections: sections.slice(1),
    problem: { line, message },
  });
  const skipped = /[ \t]*([;#].*)?(\n|$)/y;
  for (let at = 0, line = 1; at < text.length; line++) {
    skipped.lastIndex = at;
    if (skipped.test(text)) {
      at = skipped.lastIndex;
      continue;
    }
    const scanned = scanStatement(text, at);
    if ('fault' in scanned) return fail(line + scanned.breaks, scanned.fault);
    const statement = text.slice(at, scanned.end).trim();
    if (statement.startsWith('[')) {
      const attributes = Object.fromEntries(
        [...statement.matchAll(ATTRIBUTE)].map(([, key = '', value]) => [key, value]),
      );
      sections.push({
        tag: /^\[\s*([^\s\]]*)/.exec(statement)?.[1] ?? '',
        line,
        attributes,
        properties: [],
      });
    } else {
      const [whole = '', key] = /^("(?:[^"\\]|\\.)*"|[^=\n]+?)\s*=\s*(?=\S)/.exec(statement) ?? [];
      if (!key) return fail(line, 'this is neither a [heading] nor a name = value');
      sections
        .at(-1)
        ?.properties.push({ key: unquote(key), value: statement.slice(whole.length), line });
    }
    at = scanned.end + 1;
    line += scanned.breaks;
  }
  return { sections: sections.slice(1), problem: null };
}

export const propertyOf = (section: Section | undefined, wanted: string) =>
  section?.properties.find(({ key }) => key === wanted);
