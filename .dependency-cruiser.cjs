/** Plain algorithms, which run in a worker, on the command line and in tests. */
const PLAIN = [
  'kernels',
  'queue',
  'geometry',
  'terrain',
  'land',
  'cost',
  'road',
  'appraisal',
  'solvers',
  'towns',
  'landscape',
];
/** Each folder of lib imports only those before it. */
const LAYERS = [
  'jobs',
  ...PLAIN,
  'scenario',
  'gdal',
  'formats',
  'collab',
  'solve',
  'background',
  'editor',
  'server',
  'cli',
];
/** These list what they offer in an index.ts. Next's own pages run on the server, and must not take in its hooks. */
const INDEXED = [
  'lib/land',
  'lib/cost',
  'lib/road',
  'lib/appraisal',
  'lib/solvers',
  'lib/towns',
  'app/_viewport',
  'app/_ui',
];
const TESTS = '\\.test\\.ts$';

const inLib = (folders) => `^lib/(${folders.join('|')})/`;

/** Tests may import what they like. */
function forbid(name, from, to, { except = [], ...rest } = {}) {
  return {
    name,
    severity: 'error',
    from: { path: from, pathNot: [TESTS, ...except] },
    to: typeof to === 'string' ? { path: to } : to,
    ...rest,
  };
}

/** Each of these subfolders imports only those before it. */
function layered(parent, folders) {
  return folders
    .slice(0, -1)
    .map((folder, rank) =>
      forbid(
        `${parent}/${folder}-uses-no-later-layer`,
        `^${parent}/${folder}/`,
        `^${parent}/(${folders.slice(rank + 1).join('|')})/`,
      ),
    );
}

/** @type {import('dependency-cruiser').IConfiguration} */
module.exports = {
  forbidden: [
    { name: 'no-unresolved', severity: 'error', from: {}, to: { couldNotResolve: true } },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
    ...layered('lib', LAYERS),
    ...layered('lib/scenario', ['records', 'document', 'edits']),
    ...layered('lib/server', ['storage', 'access', 'scenarios', 'sync', 'studies']),
    ...layered('lib/solvers', ['trace', 'design', 'network']),
    ...layered('app/_editor', ['parts', 'features', 'shell']),
    ...layered('app', ['_workers', '_ui', '_viewport', '_home', '_editor']),
    ...INDEXED.map((folder) =>
      forbid(`${folder}-through-its-index`, '^(app/_|lib/|workers/)', `^${folder}/(?!index\\.ts|.*\\.css$)`, {
        except: [`^${folder}/`],
      }),
    ),
    forbid(
      'lib-stands-alone',
      '^lib/',
      '^(app|workers|bench|scripts|e2e|testing)/|node_modules/(react|three|@react-three)',
    ),
    forbid('algorithms-are-plain', inLib(PLAIN), {
      pathNot: [
        inLib(PLAIN),
        '^lib/(input-error|per-object|jobs/job)\\.ts',
        'node_modules/(flatbush|proj4|simplex-noise)/',
      ],
    }),
    forbid('the-check-reads-no-price', '^lib/road/(check/|sight/|(clearance|conditions)\\.ts)', '^lib/cost/'),
    forbid('the-shell-names-features-in-one-list', '^app/_editor/shell/', '^app/_editor/features/', {
      except: ['/features\\.tsx$'],
    }),
    forbid('viewport-parts-share-only-the-core', '^app/_viewport/([^/]+)/', {
      path: '^app/_viewport/[^/]+/',
      pathNot: '^app/_viewport/(core|$1)/',
    }),
    forbid(
      'home-has-no-viewport',
      '^app/_(home|ui|workers)/',
      '^app/_viewport/|node_modules/(three|@react-three)',
    ),
    forbid('browser-code-has-no-server', '^(app|workers)/', '^lib/(server|cli)/', { except: ['^app/api/'] }),
    forbid(
      'browser-code-has-no-node',
      '^(app|workers|lib)/',
      { dependencyTypes: ['core'] },
      {
        except: ['^lib/(server|cli)/', '^lib/jobs/node-thread', '\\.node\\.ts$'],
      },
    ),
    forbid(
      'handlers-use-services',
      '^app/api/',
      '^lib/(server/(storage|scenarios|sync)|scenario/(document|edits))/',
      {
        comment: 'Next.js would bundle a second Yjs and a second database client.',
      },
    ),
    forbid('only-edits-write-the-document', '^(app|workers|lib/editor)/', {
      path: 'node_modules/yjs/|^lib/scenario/document/(?!read-scenario|seed-document)',
      dependencyTypesNot: ['type-only'],
    }),
    forbid('workers-have-no-page', '^workers/', '^app/'),
    forbid('the-page-loads-no-job', '^app/', { path: '^workers/', dependencyTypesNot: ['type-only'] }),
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
