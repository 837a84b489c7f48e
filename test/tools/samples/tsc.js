import { tsconfig } from '../sample-projects.js';

export default {
  tool: 'tsc',
  manifest: { tools: ['typescript'] },
  files: { 'tsconfig.json': tsconfig(), 'src/a.ts': 'export const count: number = 1;\n' },
  clean: {},
  faulty: {
    files: { 'src/a.ts': "export const count: number = 'one';\n" },
    finds: ['src/a.ts:1 TS2322'],
  },
  crashing: {
    files: { 'tsconfig.json': tsconfig({ nonsense: true }) },
    reason: /could not check the code/,
  },
  silenced: {
    files: { 'src/a.ts': ['// @ts-ignore', "export const count: number = 'one';"] },
    finds: ['src/a.ts:1 suppression-added'],
  },
};
