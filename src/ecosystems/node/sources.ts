import type { Check, CheckContext, Project } from '../../kit/check.js';
import { fromEach, inFocus } from '../../kit/project-files.js';
import { missingDocstrings, notChecked, readSource } from '../../kit/source-text.js';
import type { Observation } from '../../model/outcome.js';
import { plural } from '../../model/words.js';
import { isTest } from '../../scope/classify.js';
import { isScript } from '../../syntax/endings.js';
import { parseScript } from '../../syntax/javascript.js';
import { syntaxError, weighed } from '../general/set-aside.js';
import { faultIn, scriptFacts } from './script-facts.js';

const LARGEST_SET_ASIDE_BYTES = 2 ** 20;

/** Only their syntax is of interest, and a large bundle is not worth the time. */
function setAsideFaults(project: Project, { runner }: CheckContext): Promise<Observation[]> {
  const sources = new Set(project.sources);
  const files = inFocus(project, project.files).filter(
    (file) => isScript(file) && !sources.has(file),
  );
  return fromEach(files, runner, 'Parsing the scripts', (file) => {
    const text = readSource(project, file);
    if (text === null || text.length > LARGEST_SET_ASIDE_BYTES)
      return notChecked(file, 'Not parsed: vendored or built, and larger than 1 MB');
    const error = faultIn(parseScript(file, text), text);
    return error ? weighed(project, syntaxError(file, error)) : [];
  });
}

export function scriptSyntax(project: Project): Check | null {
  const count = project.files.filter(isScript).length;
  if (count === 0) return null;
  return {
    phase: 'files',
    tool: 'javascript',
    reason: 'JavaScript and TypeScript files must parse',
    preview: [`parse <${plural(count, 'file')}>`],
    run: async (context) => ({
      findings: [
        ...(await scriptFacts(project, context)).flatMap(({ file, error }) =>
          error ? syntaxError(file, error) : [],
        ),
        ...(await setAsideFaults(project, context)),
      ],
    }),
  };
}

export function scriptDocs(project: Project, required: readonly string[]): Check | null {
  if (required.every((kind) => kind === 'modules') || !project.sources.some(isScript)) return null;
  return {
    phase: 'docs',
    tool: 'javascript',
    reason: 'what docs.require names needs a doc comment',
    preview: ['read the doc comments of exports'],
    run: async (context) => ({
      findings: (await scriptFacts(project, context))
        .filter(({ file }) => !isTest(file))
        .flatMap(({ file, undocumented }) => missingDocstrings(file, undocumented, required)),
    }),
  };
}
