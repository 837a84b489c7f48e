import { GAME } from '../sample-projects.js';

export default {
  tool: 'gdformat',
  files: GAME,
  clean: { isReused: true },
  faulty: {
    files: { 'main.gd': ['extends Node', '', 'var score=0'] },
    finds: ['main.gd:null unformatted'],
    fixed: { 'main.gd': 'extends Node\n\nvar score = 0\n' },
  },
  crashing: { files: { gdformatrc: 'line_length: [\n' }, reason: /gdformat gave no usable result/ },
};
