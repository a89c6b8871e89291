import { loadScenarioFile } from '../lib/cli/load-scenario';
import { between } from '../lib/geometry/point';
import { seededRandom } from '../lib/geometry/random';
import { finish } from '../lib/jobs/job';
import { streamIndexOf } from '../lib/land';
import { DEFAULT_SIMPLEX } from '../lib/scenario/records/generator';
import { generateSimplex } from '../lib/terrain/generators/simplex';
import { depthOf, widthOf, type HeightField } from '../lib/terrain/height-field';
import { hydrologyOf } from '../lib/terrain/water/hydrology';
import { HECTARE } from '../lib/terrain/water/stream-network';
import { grassWatershed } from './baselines/grass';
import { heading, inSeconds, row, timed, verdict } from './measure';

const LINES = 200;
/** Hectares. */
const LEAST_COMPARED = 100;

/** The time that streams and lakes take on a large terrain, or on given terrains, how catchments agree with GRASS. */
export async function benchWater(scenarioPaths: readonly string[]): Promise<void> {
  for (const path of scenarioPaths) compare(path, (await loadScenarioFile(path)).terrain.field);
  if (scenarioPaths.length > 0) return;
  const field = generateSimplex({ ...DEFAULT_SIMPLEX, seed: 1, size: 40_960, relief: 1500, samples: 4097 });
  const { seconds } = timed(() => finish(hydrologyOf(field)));
  const grass = grassWatershed(field);
  heading('Water: flow, streams and lakes over 4097² samples');
  row('Time', inSeconds(seconds));
  if (grass)
    row(
      'Over GRASS r.watershed',
      (seconds / grass.seconds).toFixed(2),
      verdict(seconds <= 1.5 * grass.seconds, 'at most 1.5'),
    );
}

/** Where random straight lines cross a stream. Two programs may put a stream a sample apart, so GRASS's nearest counts. */
function compare(name: string, field: HeightField): void {
  const grass = grassWatershed(field);
  if (!grass) throw new Error('This needs GRASS.');
  const { streams, samples } = finish(hydrologyOf(field));
  const random = seededRandom(1);
  const anywhere = (): { x: number; y: number } => ({
    x: field.west + random() * widthOf(field),
    y: field.south + random() * depthOf(field),
  });
  const nodes = Array.from({ length: LINES }, () => [anywhere(), anywhere()])
    .flatMap(([from, to]) =>
      Array.from({ length: 100 }, (_, piece) =>
        streamIndexOf(streams).crossedBy(
          between(from, to, piece / 100),
          between(from, to, (piece + 1) / 100),
        ),
      ),
    )
    .flatMap((hits) => hits.map(({ node }) => node))
    .filter((node) => streams.catchment[node] > LEAST_COMPARED);
  const agreeing = (steps: number[]): number =>
    nodes.filter((node) =>
      steps.some(
        (step) =>
          Math.abs(
            (streams.catchment[node] * HECTARE) / (grass.counts[samples[node] + step] * field.spacing ** 2) -
              1,
          ) <= 0.05,
      ),
    ).length / nodes.length;
  const around = [-1, 0, 1].flatMap((up) => [-1, 0, 1].map((across) => up * field.columns + across));
  heading(`Water: ${name}, ${nodes.length} crossings with over 1 km²`);
  row('Within 5 % of GRASS, at the same sample', `${(100 * agreeing([0])).toFixed(1)} %`);
  row(
    'Or at one beside it',
    `${(100 * agreeing(around)).toFixed(1)} %`,
    verdict(agreeing(around) >= 0.9, 'at least 90'),
  );
}
