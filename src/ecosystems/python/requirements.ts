import path from 'node:path';

/** The distribution that a requirement names, in its normal form; null for a URL or path. */
export function requirementName(requirement: string): string | null {
  const name = /^([A-Za-z0-9][\w.-]*)\s*($|[[<>=!~;@(])/.exec(requirement.trim())?.[1];
  return name ? normalName(name) : null;
}

export function normalName(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, '-');
}

/** The named requirements of a requirements file and those it includes. */
export function readRequirements(
  file: string,
  read: (file: string) => string | null,
  seen = new Set<string>(),
): string[] {
  if (seen.has(file)) return [];
  seen.add(file);
  return requirementLines(read(file) ?? '').flatMap((line) => {
    const included = /^(?:-r|--requirement)[\s=]*(.+)/.exec(line)?.[1];
    if (included)
      return readRequirements(path.posix.join(path.posix.dirname(file), included), read, seen);
    return requirementName(line) ? line : [];
  });
}

export function requirementLines(text: string): string[] {
  return text
    .replaceAll('\\\n', ' ')
    .split('\n')
    .map((line) => line.replace(/(^|\s)#.*|\s--hash.*/, '').trim())
    .filter(Boolean);
}

/** One value of an INI file such as setup.cfg, with its continuation lines. */
export function iniValue(text: string, section: string, key: string): string | null {
  return iniSection(text, section).get(key) ?? null;
}

export function iniSection(text: string, section: string): Map<string, string> {
  const body = text.split(/^(?=\[)/m).find((part) => part.startsWith(`[${section}]`)) ?? '';
  const entries = body.matchAll(/^([\w.-]+)[ \t]*[=:](.*(?:\n(?:[ \t#].*)?$)*)/gm);
  return new Map([...entries].map(([, key = '', value = '']) => [key, value.trim()]));
}
