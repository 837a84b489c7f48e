// Pairs Python's names and tests with their Rust twins.
import path from 'node:path';
import { table } from '../../report/layout.js';

export interface Named {
  /** As the matrix shows it. */
  label: string;
  owner: string;
  name: string;
}

/** What a module offers. */
export interface Item {
  file: string;
  /** The class, type or trait, for a method. */
  owner: string;
  name: string;
}

export function labelled(item: Item, joint: '.' | '::'): Item & Named {
  const module = path.posix.parse(item.file.replace('/__init__.py', '')).name;
  return { ...item, label: [module, item.owner, item.name].filter(Boolean).join(joint) };
}

export interface Pair<Left> {
  python: Left;
  rust: string | null;
}

/** `parse_url`, `parseUrl` and `ParseUrl` are one name; a keyword may be escaped or padded. */
const plain = (name: string) => name.replace(/^r#/, '').replaceAll('_', '').toLowerCase();

/** Each Rust item stands for one Python name only. */
export function pairUp<Left extends Named>(python: Left[], rust: Named[]): Pair<Left>[] {
  const free = [...rust];
  return python.map((wanted) => {
    const index = free.findIndex(
      ({ owner, name }) =>
        plain(owner) === plain(wanted.owner) && plain(name) === plain(wanted.name),
    );
    const twin = index === -1 ? undefined : free.splice(index, 1)[0];
    return { python: wanted, rust: twin?.label ?? null };
  });
}

export const withoutParameters = (test: string) => test.replace(/\[[^]*/, '');

/** Named without its path and the prefix that only Python needs. */
export function asTest(label: string, title = label): Named {
  const name = withoutParameters(title).split(/::|\./).at(-1) ?? '';
  return { label, owner: '', name: name.replace(/^test_?/, '') };
}

export const missingIn = (pairs: Pair<Named>[]) =>
  pairs.flatMap(({ python, rust }) => (rust ? [] : python.label));

const code = (label: string) => `\`${label.replace(/[`|\s]/g, '_')}\``;

export function renderMatrix(names: Pair<Named>[], tests: Pair<Named>[]): string {
  const all = [...names, ...tests];
  const share = (pairs: Pair<Named>[]) =>
    `${pairs.length - missingIn(pairs).length} of ${pairs.length}`;
  const percent = Math.floor((100 * (all.length - missingIn(all).length)) / all.length);
  const rows = (kind: string, pairs: Pair<Named>[]) =>
    pairs.map(({ python, rust }) => [kind, code(python.label), rust ? code(rust) : '**missing**']);
  return [
    `Parity: ${percent}%. ${share(names)} public names have a Rust item, and ${share(tests)} tests a passing twin.`,
    '',
    table(['Kind', 'Python', 'Rust'], [...rows('name', names), ...rows('test', tests)]),
  ].join('\n');
}
