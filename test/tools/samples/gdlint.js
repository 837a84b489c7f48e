import { GAME } from '../sample-projects.js';

export default {
  tool: 'gdlint',
  files: GAME,
  clean: { isReused: true },
  faulty: {
    files: { 'main.gd': ['extends Node', '', 'var Score = 0'] },
    finds: ['main.gd:3 class-variable-name'],
  },
  crashing: { files: { gdlintrc: 'disable: [\n' }, reason: /gdlint gave no result for main.gd/ },
  silenced: {
    files: {
      'main.gd': ['extends Node', '', 'var Score = 0  # gdlint: ignore=class-variable-name'],
    },
    finds: ['main.gd:3 suppression-added'],
  },
};
