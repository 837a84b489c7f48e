import { asString, asTable, dig } from '../../formats/json.js';
import { readOwn } from '../../kit/project-files.js';
import { uniqueBy } from '../../model/groups.js';
import type { PythonProject } from './project.js';

export interface EntryPoint {
  name: string;
  module: string;
  attribute: string;
  isConsole: boolean;
  /** Where it is declared. */
  file: string;
  line: number | null;
}

const REFERENCE = /^\s*([\w.]+)\s*:\s*([\w.]+)/;

export function entryPoints(project: PythonProject): EntryPoint[] {
  const table = (...keys: string[]) =>
    Object.entries(asTable(dig(project.manifest.pyproject, ...keys))).map(
      ([name, value]) =>
        [name, asString(value) ?? asString(dig(value, 'reference')) ?? ''] as const,
    );
  const inSetup = (file: string, group: string) => {
    const text = (readOwn(project, file) ?? '').replace(/#.*/g, '');
    const list = new RegExp(
      `${group}\\W*?[\\s[("']+((?:[\\w.-]+\\s*=\\s*[\\w.]+:[\\w.]+[\\s,"']*)+)`,
    ).exec(text)?.[1];
    return [...(list ?? '').matchAll(/([\w.-]+)\s*=\s*([\w.:]+)/g)].map(
      ([, name = '', reference = '']) => [name, reference] as const,
    );
  };
  const declared = [
    {
      file: 'pyproject.toml',
      isConsole: true,
      pairs: [...table('project', 'scripts'), ...table('tool', 'poetry', 'scripts')],
    },
    { file: 'pyproject.toml', isConsole: false, pairs: table('project', 'gui-scripts') },
    ...['setup.cfg', 'setup.py'].flatMap((file) => [
      { file, isConsole: true, pairs: inSetup(file, 'console_scripts') },
      { file, isConsole: false, pairs: inSetup(file, 'gui_scripts') },
    ]),
  ];
  const entries = declared.flatMap(({ file, isConsole, pairs }) =>
    pairs.flatMap(([name, reference]) => {
      const [written = '', module, attribute] = REFERENCE.exec(reference) ?? [];
      const rows = (readOwn(project, file) ?? '').split('\n');
      const line = rows.findIndex((row) => row.includes(written.trim())) + 1 || null;
      return module && attribute ? { name, module, attribute, isConsole, file, line } : [];
    }),
  );
  // A program with two names is one program.
  return uniqueBy(entries, ({ module, attribute }) => `${module}:${attribute}`);
}
