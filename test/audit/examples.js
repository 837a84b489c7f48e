// Reads the rules' examples. Under "## rule-id", each fence is one file:
//   bad app.py:3,7   the rule reports exactly these lines
//   low app.py:3     the same, and none of them ranks above low
//   good app.py      it reports nothing
//   and other.py     one more file of the example before it, with or without lines
//   old app.py       a file as it was a year ago
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const FOLDER = fileURLToPath(new URL('examples', import.meta.url));
const PIECE = /^## (\S+)$|^(`{3,})(bad|low|good|and|old) ([^\s:]+)(?::([\d,]+))?\n([\s\S]*?)^\2$/gm;

export function readExamples() {
  const examples = [];
  for (const name of fs.readdirSync(FOLDER).sort()) {
    const page = fs.readFileSync(path.join(FOLDER, name), 'utf8');
    let rule;
    for (const { 1: heading, 3: kind, 4: file, 5: lines, 6: text, index } of page.matchAll(PIECE)) {
      rule = heading ?? rule;
      if (heading) continue;
      const source = `${name}:${page.slice(0, index).split('\n').length}`;
      if (kind !== 'and' && kind !== 'old')
        examples.push({ rule, kind, source, files: {}, shown: {}, old: [], places: [] });
      const example = examples.at(-1);
      if (kind === 'old') example.old.push(...text.split('\n'));
      else [example.files[file], example.shown[file]] = [expand(text), text];
      example.places.push(...(lines?.split(',').map((line) => `${file}:${line}`) ?? []));
    }
  }
  return examples;
}

/** A line ending in "…×60" stands for that many. "…" in a word is dropped: it hides made-up secrets from scanners. */
const expand = (text) =>
  text
    .replace(/^(.*?) *…×(\d+)\n/gm, (_, row, count) => `${row}\n`.repeat(count))
    .replace(/(?<=\S)…(?=\S)/g, '');
