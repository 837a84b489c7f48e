import { escapeRegExp } from '../../system/scrub.js';

const LAUNCHER = '(?:(?:python3?|node|npx)(?: -m)? )?';

/** Matches a command line that starts with the tokens, with or without the program's own name. */
export function commandPattern(typed: string): string {
  const tokens = typed
    .replace(/\s+/g, ' ')
    .replace(new RegExp(`^${LAUNCHER}`), '')
    .split(' ')
    .map((token) => (token === '*' ? '[^ -][^ ]*' : escapeRegExp(token)));
  // The program's name may be left out only before a real word, or `*` would stand for either.
  const program = typed.startsWith('*') && tokens.length === 1 ? '[^ ]+ ' : '(?:[^ ]+ )?';
  return `^${LAUNCHER}(?!python3? )${program}${tokens.join(' ')}(?: |$)`;
}
