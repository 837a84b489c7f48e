import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import type { Check, CheckContext } from '../../kit/check.js';
import { missingDocstrings } from '../../kit/source-text.js';
import { messageOf } from '../../model/errors.js';
import { plural } from '../../model/words.js';
import { isPython } from '../../syntax/endings.js';
import { helperPath } from '../../system/paths.js';
import { breakdown } from '../../system/runner.js';
import { syntaxError, weighed } from '../general/set-aside.js';
import { parsingInterpreter } from './environment.js';
import { isToolScript } from './layout.js';
import type { PythonProject } from './project.js';

const answerSchema = z.array(
  z.object({
    file: z.string(),
    error: z
      .object({ line: z.number().nullable(), column: z.number().nullable(), message: z.string() })
      .nullable(),
    undocumented: z.array(
      z.object({
        kind: z.enum(['modules', 'classes', 'functions']),
        name: z.string(),
        line: z.number(),
      }),
    ),
  }),
);

const REMEDY = 'Check that the files can be read, or exclude them.';

/** One pass over the sources serves both the files and the docs phase. */
async function inspectSources(project: PythonProject, context: CheckContext) {
  const python = await parsingInterpreter(project, context.toolbox);
  context.recordVersion(python.version);
  return context.toolbox.once(`python sources ${project.folder}`, async () => {
    const files = project.files.filter(isPython);
    const command = {
      argv: [python.executable, helperPath('inspect_sources.py')],
      cwd: project.folder,
      input: JSON.stringify(files),
    };
    const finished = await context.runner.succeed('Compiling the Python files', command, REMEDY);
    try {
      return parseJson(answerSchema.length(files.length), finished.stdout, 'output');
    } catch (error) {
      throw breakdown(
        `Compiling the Python files gave no usable result: ${messageOf(error)}`,
        finished,
        REMEDY,
      );
    }
  });
}

export function pythonSyntax(project: PythonProject): Check | null {
  const count = project.files.filter(isPython).length;
  if (count === 0) return null;
  return {
    phase: 'files',
    tool: 'python',
    reason: 'Python files must compile',
    preview: [`compile <${plural(count, 'file')}>`],
    run: async (context) => ({
      findings: (await inspectSources(project, context)).flatMap(({ file, error }) =>
        error ? weighed(project, syntaxError(file, error)) : [],
      ),
    }),
  };
}

export function pythonDocstrings(project: PythonProject): Check | null {
  const wanted = project.layout.modules.filter(
    (module) => module.role !== 'test' && !isToolScript(module),
  );
  const files = new Set(wanted.map(({ file }) => file));
  if (files.size === 0) return null;
  return {
    phase: 'docs',
    tool: 'python',
    reason: 'what docs.require names needs a docstring',
    preview: [`read docstrings of <${plural(files.size, 'file')}>`],
    run: async (context) => ({
      findings: (await inspectSources(project, context))
        .filter(({ file }) => files.has(file))
        .flatMap(({ file, undocumented }) =>
          missingDocstrings(file, undocumented, context.config.docs.require),
        ),
    }),
  };
}
