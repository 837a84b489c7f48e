import path from 'node:path';
import { asString, dig, parseJsonLine } from '../../formats/json.js';
import type { Failed, Streams } from '../../kit/replay.js';

export function goTestByHand({ files, tests }: Failed): string[] {
  const names = [...new Set(tests.map(({ name }) => name.split('/')[0]))];
  // A package that does not build is named by its folder, or by a file of one that it imports.
  const packages = files.every((file) => file.endsWith('_test.go'))
    ? [...new Set(files.map((file) => `./${path.posix.dirname(file)}`.replace(/\/\.$/, '')))]
    : [];
  return [
    ...['test', '-vet=off'],
    ...(names.length > 0 ? [`-run=^(${names.join('|')})$`] : []),
    ...(packages.length > 0 ? packages : ['./...']),
  ];
}

/** What `go test` prints without -json, less the packages that passed. */
export function goTranscript({ stdout, stderr }: Streams): Streams {
  const events = stdout.split('\n').map((row) => {
    const event = parseJsonLine(row);
    const field = (name: string) => asString(dig(event, name)) ?? '';
    const text = event === undefined ? `${row}\n` : field('Output');
    return { of: `${field('Package')} ${field('Test')}`, action: field('Action'), text };
  });
  const fine = new Set(
    events.filter(({ action }) => action === 'pass' || action === 'skip').map(({ of }) => of),
  );
  const kept = events.filter(({ of, text }) => !fine.has(of) && !text.startsWith('=== '));
  return { stdout: kept.map(({ text }) => text).join(''), stderr };
}
