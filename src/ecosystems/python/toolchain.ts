import type { Package } from '../../kit/tool-facts.js';

export interface PythonPackage extends Package {
  /** The last releases that run on each older Python, where the pin does not. */
  olderPins?: Record<string, string | undefined>;
  /** A pattern for the name of the repository of its pre-commit hook, whose `rev` is a version. */
  hook?: string;
  /** What must be installed with it. */
  alongside?: string[];
  /** The names of its plugins. Those that the project declares are installed with it. */
  plugins?: RegExp;
}

export const onPypi = (
  name: string,
  pin: string,
  more?: Partial<PythonPackage>,
): PythonPackage => ({
  registry: 'PyPI',
  name,
  pin,
  ...more,
});

export const PYTHON = { name: 'Python', versions: { oldest: '3.9' } };

const installer = (name: string, oldest: string, pin: string, more?: Partial<PythonPackage>) => ({
  name,
  versions: { oldest },
  package: onPypi(name, pin, more),
});

export const INSTALLERS = {
  // An older uv would fill the project's .venv, whichever environment it is told to.
  uv: installer('uv', '0.4.4', '0.13.15'),
  poetry: installer('poetry', '1.7.1', '2.5.3', { olderPins: { '3.9': '2.2.1' } }),
  // PDM sets no upper bound on hishel, and breaks with its next major version.
  pdm: installer('pdm', '2.10.4', '2.29.4', {
    olderPins: { '3.9': '2.26.9' },
    alongside: ['hishel<2'],
  }),
};
