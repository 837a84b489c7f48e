import fs from 'node:fs';
import path from 'node:path';
import {
  errorAt,
  RULES,
  warningAt,
  type Observation,
  type Place,
  type Severity,
} from '../model/outcome.js';
import { decodeText } from '../system/text.js';
import type { Project } from './check.js';

const LARGEST_SOURCE_MB = 10;

/** The text of an owned file; empty if it has since been deleted, null if it is too large to parse. */
export function readSource(project: Project, file: string): string | null {
  const absolute = path.join(project.folder, file);
  const stat = fs.lstatSync(absolute, { throwIfNoEntry: false });
  if (!stat?.isFile()) return '';
  return stat.size > LARGEST_SOURCE_MB * 2 ** 20 ? null : decodeText(fs.readFileSync(absolute));
}

/** Says why a file went unchecked. As a warning, it shows in the verdict. */
export function notChecked(
  file: string,
  message: string,
  severity: Severity = 'note',
): Observation {
  return { rule: RULES.notChecked, severity, path: file, message };
}

export const tooLarge = (file: string) =>
  notChecked(file, `Not read: larger than ${LARGEST_SOURCE_MB} MB`);

/** `required` has the kinds that must be documented. */
export function missingDocstrings(
  file: string,
  undocumented: { kind: string; name: string; line: number | null }[],
  required: readonly string[],
): Observation[] {
  return undocumented
    .filter(({ kind }) => required.includes(kind))
    .map(({ kind, name, line }) => {
      const subject =
        kind === 'modules' ? 'The module' : `${kind === 'classes' ? 'Class' : 'Function'} ${name}`;
      return warningAt({ path: file, line }, RULES.missingDocstring, `${subject} has no docstring`);
    });
}

export function unformatted(file: string, formatter: string, severity: Severity): Observation {
  return {
    rule: RULES.unformatted,
    severity,
    path: file,
    message: `The file is not as ${formatter} formats it`,
  };
}

/** `excuse` says why the product may do without what it imports. */
export function failedImport(place: Place, message: string, excuse: string | null): Observation {
  return excuse
    ? warningAt(place, 'optional-import', `${message} (optional: ${excuse})`)
    : errorAt(place, 'critical-import', message);
}
