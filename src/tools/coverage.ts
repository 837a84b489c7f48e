import { pypiModule } from '../ecosystems/python/from-pypi.js';
import { settingsText } from '../ecosystems/python/project.js';
import { onPypi } from '../ecosystems/python/toolchain.js';
import type { Project } from '../kit/check.js';
import { defineTool } from '../kit/tool.js';

export const COVERAGE = onPypi('coverage', '7.18.0', {
  olderPins: { '3.9': '7.10.7', '3.10': '7.16.2' },
});

export const coverage = defineTool({
  name: 'coverage',
  phase: 'tests',
  about: 'Measures Python tests. Its settings say which files count.',
  versions: { oldest: '5.5', newest: '7.18.0' },
  from: pypiModule(COVERAGE),
  reads: /\.pyi?$/,
  config: ['.coveragerc', 'pyproject.toml#tool.coverage', '{setup.cfg,tox.ini}#coverage'],
  silencers: /#\s*(pragma:? no (?:cover|branch))/gi,
});

/** Whether the project's settings say which code to measure. */
export function namesItsSources(project: Project): boolean {
  const sections = [
    '.coveragerc#{run,coverage:run}',
    'pyproject.toml#tool.coverage',
    '{setup.cfg,tox.ini}#coverage:run',
  ];
  const text = settingsText(project, sections).replace(
    /^\[tool\.coverage\.(?!run\])[\s\S]*?(?=^\[|(?![\s\S]))/gm,
    '',
  );
  return /^(run\.)?(source|source_pkgs|source_dirs|include)\s*=/m.test(text);
}
