// Expands the variables of a package script as its shell would.
const VARIABLE = String.raw`\$(?:(\w+)|\{(\w+)\})`;
const QUOTED_OR_VARIABLE = new RegExp(String.raw`\\.|'[^']*'|"(?:\\.|[^"\\])*"|${VARIABLE}`, 'gs');
const ESCAPED_OR_VARIABLE = new RegExp(String.raw`\\.|${VARIABLE}`, 'gs');
const IN_ASSIGNMENT = /(^|[\s;&])\w+=\S*$/;

type Lookup = (name: string) => string | undefined;

const escaped = (word: string) => word.replace(/[\s"'`$\\;&|<>()#]/g, '\\$&');

/** Gives a line with the same meaning. A variable for which `valueOf` has nothing stays. */
export function expandVariables(line: string, valueOf: Lookup): string {
  const inQuotes = (text: string, name?: string, braced?: string) => {
    const variable = name ?? braced;
    return (variable && valueOf(variable)?.replace(/["`$\\]/g, '\\$&')) ?? text;
  };
  return line.replace(
    QUOTED_OR_VARIABLE,
    (text, name: string | undefined, braced: string | undefined, at: number) => {
      if (text.startsWith('"')) return text.replace(ESCAPED_OR_VARIABLE, inQuotes);
      const variable = name ?? braced;
      const value = variable && valueOf(variable);
      if (value === undefined) return text;
      return IN_ASSIGNMENT.test(line.slice(0, at))
        ? escaped(value)
        : value.split(/\s+/).map(escaped).join(' ');
    },
  );
}

/** The scripts as they read in their folder, which in a copy of the base is not where qc stands. */
export function placedIn(scripts: Record<string, string | undefined>, folder: string) {
  const valueOf = (name: string) => (/^(PWD|INIT_CWD)$/.test(name) ? folder : undefined);
  return Object.fromEntries(
    Object.entries(scripts).map(([name, line = '']) => [name, expandVariables(line, valueOf)]),
  );
}
