/** The folders of src/, lowest first. Each may import only itself and those before it. */
const LAYERS = [
  'model',
  'system',
  'formats',
  'config',
  'report',
  'github',
  'agent',
  'syntax',
  'scope',
  'kit',
  'ecosystems',
  'tools',
  'declared',
  'engine',
  'change',
  'backlog',
  'audit',
  'gate',
  'work',
  'action',
  'cli',
];

const ENTRY = '^src/index\\.ts$';

const within = (layers) => `^src/(${layers.join('|')})/`;

const outsideLayers = { path: '^src/', pathNot: [within(LAYERS), ENTRY] };

const inNoLayer = (from, to) => ({
  name: 'in-no-layer',
  comment: 'Move the file into a layer, or add its folder to LAYERS in .dependency-cruiser.js.',
  from,
  to,
});

const rules = [
  ...LAYERS.map((layer, index) => ({
    name: 'layer-order',
    comment: 'A folder may import only those before it in LAYERS. Move what both need down.',
    from: { path: within([layer]) },
    to: { path: '^src/', pathNot: within(LAYERS.slice(0, index + 1)) },
  })),
  inNoLayer(outsideLayers, {}),
  inNoLayer({ ...outsideLayers, orphan: true }, {}),
  inNoLayer({ path: ENTRY }, outsideLayers),
  {
    name: 'no-cycle',
    comment: 'Move what these files share into a file that imports neither.',
    from: {},
    to: { circular: true },
  },
  {
    name: 'no-single-language',
    comment: 'Ask the registry of ecosystems, so that a new language needs no edit here.',
    // A port is from Python to Rust by nature.
    from: { path: within(LAYERS.slice(LAYERS.indexOf('engine'))), pathNot: '^src/work/port/' },
    // The general checks are of no language, and every project has them.
    to: { path: '^src/ecosystems/[^/]+/', pathNot: '^src/ecosystems/general/' },
  },
  {
    name: 'unresolved',
    comment: 'The other rules cannot judge an import that leads nowhere.',
    from: {},
    to: { couldNotResolve: true, path: '^\\.' },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: {
    // The helpers are programs of their own, which run in the checked project's interpreter.
    exclude: { path: '^src/helpers/' },
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    skipAnalysisNotInRules: true,
  },
};
