import { newFolder, write } from '../../support/project.js';
import { pythonSet } from '../locations.js';
import { GAME } from '../sample-projects.js';

/** It has no config to refuse, so a start-up hook of its Python ends it as it opens a script. */
const withDeadlyHook = () => ({
  // This one has gdtoolkit, so qc leaves PYTHONPATH as it is.
  VIRTUAL_ENV: pythonSet('oldest'),
  PYTHONPATH: write(newFolder(), {
    'sitecustomize.py': [
      'import os, sys',
      'sys.addaudithook(lambda event, args: event == "open" and args[0] == "main.gd" and os._exit(0))',
    ],
  }),
});

export default {
  tool: 'gdparse',
  files: GAME,
  clean: {},
  faulty: {
    files: { 'main.gd': ['extends Node', '', 'func ('] },
    finds: ['main.gd:3 syntax-error'],
  },
  crashing: { env: withDeadlyHook, reason: /gdparse gave no usable result/ },
};
