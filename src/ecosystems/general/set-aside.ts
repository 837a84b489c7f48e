import type { Project } from '../../kit/check.js';
import { errorAt, RULES, type Observation } from '../../model/outcome.js';
import { languageOf } from '../../syntax/endings.js';

/**
 * A name lowers a fault of syntax to a note where it may well be meant: in a fixture, and in the data
 * and foreign-language helpers that come with other people's code.
 */
export function weighed(project: Project, found: Observation): Observation {
  const named = project.classify(found.path ?? '');
  if (!found.path || project.sources.includes(found.path)) return found;
  const counts =
    !named.is('fixture') &&
    (found.rule === RULES.conflictMarker || languageOf(found.path) === project.family);
  if (counts) return found;
  const why = named.is('fixture') ? 'a fixture' : 'vendored or built';
  return {
    ...found,
    severity: 'note',
    message: `${found.message} (not counted: the file is ${why})`,
  };
}

export const syntaxError = (
  file: string,
  { line, column, message }: Pick<Observation, 'line' | 'column' | 'message'>,
) => errorAt({ path: file, line, column }, RULES.syntaxError, message);
