import { onPypi } from '../python/toolchain.js';

export const ENGINES = {
  3: { name: 'Godot 3', versions: { oldest: '3.2.3' } },
  4: { name: 'Godot 4', versions: { oldest: '4.2.0' } },
};

const hook = 'godot-gdscript-toolkit';

/** The package with the language's parser, linter and formatter. Its major version is the engine's. */
export const TOOLKITS = {
  3: {
    name: 'gdtoolkit 3',
    versions: { oldest: '3.5.0' },
    // It imports pkg_resources without saying so, which later setuptools lack.
    package: onPypi('gdtoolkit', '3.6.0', { hook, alongside: ['setuptools==80.9.0'] }),
  },
  4: {
    name: 'gdtoolkit 4',
    versions: { oldest: '4.2.0' },
    package: onPypi('gdtoolkit', '4.5.0', { hook }),
  },
};
