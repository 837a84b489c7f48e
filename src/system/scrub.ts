import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

const TOKEN_SHAPES = /\b(gh[pousr]_\w{30,}|github_pat_\w{30,}|npm_\w{36}|AKIA[0-9A-Z]{16})\b/g;
const URL_PASSWORD = /(?<=:\/\/[^\s/:@]{1,200}:)[^\s/@]+(?=@)/g;
const MACHINE_PATH =
  /(?<![\w.>~/-])(?:file:\/\/)?(?:\/(?:usr|opt|home|root|tmp|var|private|nix|Users|Library)|[A-Z]:)(?:[\\/][^\s\\/:'"`()]+){2,}/g;
// eslint-disable-next-line no-control-regex -- they could redraw a terminal or forge a log line
const CONTROL_CHARACTERS = /[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]/g;

export type Scrub = (text: string) => string;

/** As it is, within a shell's single quotes, in a JSON string and in a URL. */
const spellingsOf = (secret: string) => [
  secret,
  secret.replaceAll("'", "'\\''"),
  JSON.stringify(secret).slice(1, -1),
  encodeURIComponent(secret),
];

/** Makes tool output fit to report: no secrets, colours or paths of this machine. */
export function createScrub(places: Record<string, string>, secrets: string[]): Scrub {
  const replacements = Object.entries(places)
    .filter(([folder]) => folder.length > 3)
    .sort(([a], [b]) => b.length - a.length)
    .flatMap(([folder, name]) =>
      [pathToFileURL(folder).href, folder, folder.replaceAll('\\', '/')].map((spelling) => ({
        pattern: new RegExp(`(?<![\\w.-])${escapeRegExp(spelling)}(?:([\\\\/])|(?![\\w-]))`, 'g'),
        name,
      })),
    );
  // The longest first, or one secret within another would leave the rest of that in view.
  const hidden = [...new Set(secrets.flatMap(spellingsOf))].sort((a, b) => b.length - a.length);
  return (raw) => {
    let text = stripVTControlCharacters(raw).replace(CONTROL_CHARACTERS, '');
    for (const secret of hidden) text = text.replaceAll(secret, '***');
    for (const { pattern, name } of replacements) {
      text = text.replace(pattern, (_, slash) => (!slash ? name : name === '.' ? '' : `${name}/`));
    }
    return text
      .replace(TOKEN_SHAPES, '***')
      .replace(URL_PASSWORD, '***')
      .replace(MACHINE_PATH, (file) => `…/${file.split(/[\\/]/).slice(-2).join('/')}`);
  };
}

export function escapeRegExp(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}

/** Matches a full path into this folder within a text. Its group is the part below the folder. */
export function pathsInto(folder: string): RegExp {
  return new RegExp(`${escapeRegExp(folder)}(?![\\w.-])([^\\s:;,"'?]*)`, 'g');
}
