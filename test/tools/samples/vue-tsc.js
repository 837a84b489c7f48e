import { tsconfig } from '../sample-projects.js';

const CONFIG = tsconfig({ lib: ['esnext', 'dom'], module: 'esnext', moduleResolution: 'bundler' });
const component = (value) => [
  '<script setup lang="ts">',
  `const count: number = ${value};`,
  '</script>',
  '<template>{{ count }}</template>',
];

export default {
  tool: 'vue-tsc',
  manifest: { tools: ['typescript', 'vue', 'vue-tsc'] },
  files: {
    'tsconfig.json': CONFIG,
    'src/main.ts': "export { default } from './App.vue';",
    'src/App.vue': component('1'),
  },
  clean: {},
  faulty: { files: { 'src/App.vue': component("'one'") }, finds: ['src/App.vue:2 TS2322'] },
  crashing: {
    files: {
      'tsconfig.json': { ...CONFIG, vueCompilerOptions: { plugins: ['./plugin.cjs'] } },
      'plugin.cjs': 'process.exit(0);',
    },
    reason: /vue-tsc gave no usable result/,
  },
};
