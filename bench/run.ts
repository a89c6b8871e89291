// Usage: npm run bench [-- NAME [SCENARIO...]]      docs/benchmarks.md gives the method.
import { cpus, loadavg } from 'node:os';
import { benchDesign } from './design';
import { benchEdits } from './edits';
import { benchLandscape } from './landscape/landscape';
import { benchLength } from './length';
import { benchMend } from './mend';
import { benchNetwork } from './network';
import { benchPeople } from './people';
import { benchProfile } from './profile';
import { benchRefusal } from './refusal';
import { benchRules } from './rules';
import { benchSteady } from './steady';
import { benchStudy } from './study';
import { benchSync } from './sync';
import { benchTowns } from './towns';
import { benchTrace } from './trace';
import { benchWater } from './water';
import { benchWorks } from './works';
import { benchZones } from './zones';

const BENCHMARKS: Record<string, (scenarioPaths: string[]) => Promise<void>> = {
  trace: benchTrace,
  design: benchDesign,
  steady: benchSteady,
  mend: benchMend,
  profile: benchProfile,
  length: benchLength,
  refusal: benchRefusal,
  rules: benchRules,
  works: benchWorks,
  water: benchWater,
  study: benchStudy,
  network: benchNetwork,
  zones: benchZones,
  people: benchPeople,
  edits: benchEdits,
  sync: benchSync,
  landscape: benchLandscape,
  towns: benchTowns,
};

const [name, ...paths] = process.argv.slice(2);
if (name && !Object.hasOwn(BENCHMARKS, name)) {
  throw new Error(`There is no benchmark "${name}". There are ${Object.keys(BENCHMARKS).join(', ')}.`);
}
console.log(
  `Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, load ${loadavg()[0].toFixed(1)}`,
);
for (const benchmark of name ? [BENCHMARKS[name]] : Object.values(BENCHMARKS)) await benchmark(paths);
