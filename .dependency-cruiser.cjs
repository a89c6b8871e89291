const LAYERS = ['geometry', 'jobs', 'terrain', 'land', 'cost', 'road', 'solvers', 'towns', 'landscape'];
const PURE = `^lib/(${LAYERS.join('|')})/`;
const TESTS = '\\.test\\.ts$';

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    { name: 'no-unresolved', severity: 'error', from: {}, to: { couldNotResolve: true } },
    {
      name: 'lib-stands-alone',
      comment: 'The app, the workers and the scripts use lib, never the reverse.',
      severity: 'error',
      from: { path: '^lib/', pathNot: TESTS },
      to: { path: '^(app|workers|bench|scripts|e2e|testing)/|node_modules/(react|three|@react-three)' },
    },
    {
      name: 'algorithms-are-plain',
      comment: 'The same code runs in a worker, on the command line and in tests.',
      severity: 'error',
      from: { path: PURE, pathNot: TESTS },
      to: {
        pathNot: [PURE, '^lib/(input-error|per-object)', 'node_modules/(flatbush|proj4|simplex-noise)/'],
      },
    },
    ...LAYERS.slice(0, -1).map((layer, rank) => ({
      name: `${layer}-uses-no-later-layer`,
      severity: 'error',
      from: { path: `^lib/${layer}/`, pathNot: TESTS },
      to: { path: `^lib/(${LAYERS.slice(rank + 1).join('|')})/` },
    })),
    {
      name: 'stated-surface',
      comment: 'These folders state what they offer in index.ts.',
      severity: 'error',
      from: { path: '^(lib/[^/]+|app|workers)/', pathNot: TESTS },
      to: { path: '^lib/(land|cost|road|solvers)/(?!index\\.ts)', pathNot: '^$1/' },
    },
    {
      name: 'parts-know-no-page',
      severity: 'error',
      from: { path: '^app/_(ui|viewport|workers)/' },
      to: { path: '^app/_(editor|home)/' },
    },
    {
      name: 'home-has-no-viewport',
      severity: 'error',
      from: { path: '^app/_(home|ui|workers)/' },
      to: { path: '^app/_(editor|viewport)/|node_modules/(three|@react-three)' },
    },
    {
      name: 'nothing-uses-the-command-line',
      severity: 'error',
      from: { path: '^(lib|app|workers)/', pathNot: '^lib/cli/' },
      to: { path: '^lib/cli/' },
    },
    {
      name: 'browser-code-has-no-server',
      severity: 'error',
      from: { path: '^(app|workers|lib/(scenario|formats|collab))/', pathNot: ['^app/api/', TESTS] },
      to: { path: '^lib/server/' },
    },
    {
      name: 'browser-code-has-no-node',
      severity: 'error',
      from: { path: '^(app|workers|lib/(scenario|formats|collab))/', pathNot: TESTS },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'handlers-use-services',
      comment: 'Next.js would bundle a second Yjs and a second database client.',
      severity: 'error',
      from: { path: '^app/api/' },
      to: { path: '^lib/(server/(storage|sync)|scenario/(document|edits))/' },
    },
    {
      name: 'components-call-edits',
      comment: 'Only lib/scenario knows how the document is laid out.',
      severity: 'error',
      from: { path: '^(app|workers)/' },
      to: {
        path: 'node_modules/yjs/|^lib/scenario/document/(collection|layout)',
        dependencyTypesNot: ['type-only'],
      },
    },
    {
      name: 'workers-have-no-page',
      severity: 'error',
      from: { path: '^workers/' },
      to: { path: '^app/' },
    },
  ],
  options: {
    doNotFollow: { path: 'node_modules|/generated/' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'require', 'node', 'default'],
    },
  },
};
