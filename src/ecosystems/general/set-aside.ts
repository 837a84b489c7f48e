import { RULES, type Observation } from '../../model/outcome.js';
import { isSetAside } from '../../scope/classify.js';
import { languageOf } from '../../syntax/endings.js';
import type { Project } from '../../kit/check.js';

/**
 * A name lowers a fault of syntax to a note where it may well be meant: in a fixture, and in the data
 * and foreign-language helpers that come with other people's code.
 */
export function weighed(project: Project, found: Observation): Observation {
  const named = project.classify(found.path ?? '');
  const isAddon = project.language === 'gdscript' && named.is('addon');
  if (!found.path || !(isSetAside(named) || isAddon)) return found;
  const ownLanguage = project.language === 'typescript' ? 'javascript' : project.language;
  const counts =
    !named.is('fixture') &&
    (found.rule === RULES.conflictMarker || languageOf(found.path) === ownLanguage);
  if (counts) return found;
  const why = named.is('fixture') ? 'a fixture' : 'vendored or built';
  return {
    ...found,
    severity: 'note',
    message: `${found.message} (not counted: the file is ${why})`,
  };
}
