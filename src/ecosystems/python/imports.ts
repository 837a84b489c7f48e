import path from 'node:path';
import * as z from 'zod';
import { parseJson } from '../../formats/json.js';
import type { Check } from '../../kit/check.js';
import { interpret, type Parsed, type ToolOutput } from '../../kit/interpret.js';
import { readOwn } from '../../kit/project-files.js';
import { RULES } from '../../model/outcome.js';
import { plural } from '../../model/words.js';
import { helperPath, isUnder } from '../../system/paths.js';
import { prepareEnvironment } from './environment.js';
import { importFindings, importResultSchema } from './import-failures.js';
import { isLoadable, waysToImport } from './import-names.js';
import type { PythonModule } from './layout.js';
import { optionalDistributions } from './manifest.js';
import { djangoSettings, type PythonProject } from './project.js';

/** Streamlit's scripts, and Qt's with no main guard, only work when started; the UI phase does that. */
function isScreenScript(project: PythonProject, { file }: PythonModule): boolean {
  const text = readOwn(project, file) ?? '';
  return (
    (/^import streamlit as st\b/m.test(text) &&
      /^(\w.*?)?\bst\.(?!cache|fragment|dialog)\w/m.test(
        text.replace(/^(def|class|async) .*/gm, ''),
      )) ||
    (/^(from|import) (PySide|PyQt|qtpy)/m.test(text) && /^\w.*\.exec_?\(/m.test(text))
  );
}

export function pythonImports(project: PythonProject): Check | null {
  // An example with a manifest of its own has dependencies of its own, which nobody installs.
  const standalone = project.files
    .filter((file) => /\/(pyproject\.toml|setup\.py)$/.test(file))
    .map((file) => path.posix.dirname(file));
  const isStandalone = ({ file, role }: PythonModule) =>
    role !== 'source' && standalone.some((folder) => isUnder(folder, file));
  const modules = project.layout.modules.filter(
    (module) =>
      isLoadable(project, module) &&
      !module.file.endsWith('__main__.py') &&
      !isStandalone(module) &&
      !isScreenScript(project, module),
  );
  if (modules.length === 0) return null;
  const optional = optionalDistributions(project.manifest);

  function parse({ stdout }: ToolOutput): Parsed {
    const results = parseJson(z.array(importResultSchema).length(modules.length), stdout, 'output');
    const findings = importFindings(
      results.map((result, index) => [modules[index] as PythonModule, result]),
      optional,
    );
    const untried = findings.filter(
      ({ rule, severity }) => rule === RULES.notChecked && severity === 'note',
    );
    const total = untried.reduce((rest, { count = 1 }) => rest - count, modules.length);
    return {
      findings,
      modules: total,
      ...(total === 0 && { skipped: 'no module can be imported without running it' }),
    };
  }

  return {
    phase: 'imports',
    tool: 'python',
    reason: 'each module is imported in a process of its own',
    preview: [`import <${plural(modules.length, 'module')}>`],
    async run(context) {
      const { python, env } = await prepareEnvironment(project, context.toolbox);
      context.recordVersion(python.version);
      const request = {
        scratch: context.scratch,
        shared: {
          root: project.scope.root,
          seconds: context.config.timeouts.import_module,
          django: python.versions.django ? djangoSettings(project) : null,
        },
        modules: modules.map((module) => waysToImport(project, module)),
      };
      const finished = await context.runner.run('The import check', {
        argv: [python.executable, helperPath('import_all.py')],
        cwd: project.folder,
        env: { ...env, MPLBACKEND: 'Agg', QT_QPA_PLATFORM: 'offscreen' },
        input: JSON.stringify(request),
      });
      return interpret('The import check', { ran: [0], read: parse }, finished, context.scratch);
    },
  };
}
