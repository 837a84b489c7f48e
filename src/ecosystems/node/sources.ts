import type { Check, CheckContext, Project } from '../../kit/check.js';
import { inFocus } from '../../kit/project-files.js';
import { missingDocstring, readSource } from '../../kit/source-text.js';
import { RULES, type Observation } from '../../model/outcome.js';
import { plural } from '../../model/words.js';
import { isTest } from '../../scope/classify.js';
import { isScript } from '../../syntax/endings.js';
import { parseScript } from '../../syntax/javascript.js';
import { weighed } from '../general/set-aside.js';
import { faultIn, scriptFacts, type Fault } from './script-facts.js';

const LARGEST_SET_ASIDE_BYTES = 2 ** 20;

/** Only their syntax is of interest, and a large bundle is not worth the time. */
async function setAsideFaults(project: Project, { runner }: CheckContext): Promise<Observation[]> {
  const sources = new Set(project.sources);
  const findings: Observation[] = [];
  for (const file of inFocus(project, project.files)) {
    if (!isScript(file) || sources.has(file)) continue;
    const text = readSource(project, file);
    if (text === null || text.length > LARGEST_SET_ASIDE_BYTES) {
      const message = 'Not parsed: vendored or built, and larger than 1 MB';
      findings.push({ rule: RULES.notChecked, severity: 'note', path: file, message });
    } else {
      const error = faultIn(parseScript(file, text), text);
      if (error) findings.push(weighed(project, asFinding(file, error)));
    }
    await runner.checkpoint('Parsing the scripts');
  }
  return findings;
}

const asFinding = (file: string, { line, column, message }: Fault): Observation => ({
  rule: RULES.syntaxError,
  severity: 'error',
  path: file,
  line,
  column,
  message,
});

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
          error ? asFinding(file, error) : [],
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
        .flatMap(({ file, undocumented }) =>
          undocumented
            .filter(({ kind }) => required.includes(kind))
            .map((item) => missingDocstring(file, item)),
        ),
    }),
  };
}
