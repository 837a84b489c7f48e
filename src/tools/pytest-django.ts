import { pypiModule } from '../ecosystems/python/from-pypi.js';
import type { Interpreter } from '../ecosystems/python/interpreter.js';
import { djangoSettings, type PythonProject } from '../ecosystems/python/project.js';
import { provideLibrary } from '../ecosystems/python/provide.js';
import { onPypi } from '../ecosystems/python/toolchain.js';
import type { Toolbox } from '../kit/check.js';
import { defineTool } from '../kit/tool.js';

const PYTEST_DJANGO = onPypi('pytest-django', '4.14.0', { olderPins: { '3.9': '4.11.1' } });

export const pytestDjango = defineTool({
  name: 'pytest-django',
  phase: 'tests',
  about: "With pytest, in a Django project. It sets up the tests' database.",
  from: pypiModule(PYTEST_DJANGO),
});

/** A folder with the plugin, for a Django project that has none. */
export async function provideDjangoPlugin(
  project: PythonProject,
  python: Interpreter,
  toolbox: Toolbox,
): Promise<string | undefined> {
  const isNeeded =
    python.versions.django && !python.versions['pytest-django'] && djangoSettings(project);
  return isNeeded ? provideLibrary(PYTEST_DJANGO, { python, onlyWith: [] }, toolbox) : undefined;
}
