import { Earcut } from 'three/src/extras/Earcut.js';
import { distance, type Point } from '../../lib/geometry/point';
import { seededRandom } from '../../lib/geometry/random';
import { moved } from '../../lib/geometry/vector';
import { finish } from '../../lib/jobs/job';
import { raiseDetail, raiseMassing, standingOn, type BuiltUp } from '../../lib/landscape/buildings/districts';
import { paintStreetMap } from '../../lib/landscape/buildings/street-map';
import { axesOf, standingBack, type Viewpoint } from '../../lib/landscape/camera/pose';
import { ShapedGround } from '../../lib/road';
import { LANDSCAPE_PRESETS } from '../../lib/scenario/records/generator';
import { generateTerrain } from '../../lib/terrain/generators/generate';
import { heightAt, type HeightField } from '../../lib/terrain/height-field';
import { NO_FRAME } from '../../lib/terrain/terrain';
import { placeTowns, planTown, surveyAround, TRAITS, type Street, type TownPlan } from '../../lib/towns';
import { heading, inSeconds, quickest, row } from '../measure';
import { benchFlight } from './flight';
import { openStage } from './stage';

const SAMPLES = 1025;
const BUILDINGS = 2000;
const FRAMES = 40;
/** Metres from the street at which the flight begins, and above it at which it ends. */
const FARTHEST = 2500;
const EYE_HEIGHT = 2.5;
const TOWN = { population: 9000, floors: 3, pattern: 'organic', timber: 45, stone: 40, modern: 15 };

/** The same flight into a street, without the town and then with it. */
export async function benchTown(): Promise<void> {
  const field = generateTerrain({ ...LANDSCAPE_PRESETS['Rolling hills'], samples: SAMPLES });
  const [site] = placeTowns({ field, zones: [] }, 1, [], seededRandom(3));
  const plan = planAt(field, site);
  const builtUp: BuiltUp = { plans: [plan], outlines: [] };
  heading(`Landscape: a town of ${plan.buildings.length} buildings`);
  benchRaising(field, builtUp);

  const stage = await openStage({ field, frame: NO_FRAME }, { lines: [], zones: [] });
  try {
    const { page } = stage;
    await page.evaluate(() =>
      globalThis.stage.look.setState({ quality: globalThis.stage.quality.getState().level }),
    );
    const flight = flightInto(field, nearestStreet(plan, site));
    await page.evaluate((pose) => globalThis.stage.state.setState({ pose }), flight[0]);
    await stage.settled();
    heading('  Without the town');
    const without = await benchFlight(page, flight);

    await page.evaluate((pose) => globalThis.stage.probes.frame(pose), flight[0]);
    await stage.settled();
    heading('  With the town');
    const shown = await page.evaluate((json) => {
      const drawn = globalThis.stage.probes.firstTown();
      globalThis.stage.state.setState({ builtUp: JSON.parse(json) as BuiltUp });
      return drawn;
    }, JSON.stringify(builtUp));
    row('From its plan to its pixels', inSeconds(shown / 1000));
    await stage.settled();
    row('  times as long as without', ((await benchFlight(page, flight)) / without).toFixed(2));
  } finally {
    await stage.close();
  }
}

function planAt(field: HeightField, site: Point): TownPlan {
  const land = { field, zones: [] };
  const character = TRAITS.derive(1, surveyAround(land, site), TOWN);
  const { plan } = finish(planTown(land, { roads: [], streets: [] }, { site, seed: 4, character }));
  const central = plan.buildings.toSorted((a, b) => distance(a, site) - distance(b, site));
  return { ...plan, buildings: central.slice(0, BUILDINGS) };
}

function benchRaising(field: HeightField, builtUp: BuiltUp): void {
  const ground = new ShapedGround(field, []);
  const [{ streets, buildings }] = builtUp.plans;
  const massing = quickest(3, () =>
    raiseMassing(ground, standingOn(ground, builtUp), (ring) => Earcut.triangulate(ring)),
  );
  const standing = standingOn(ground, builtUp);
  const detail = quickest(3, () => standing.map((members) => raiseDetail(members, { x: 0, y: 0 })));
  row('Raising the massing', inSeconds(massing.seconds));
  row(
    'Painting the streets',
    inSeconds(quickest(3, () => paintStreetMap(field, streets, buildings)).seconds),
  );
  row('Raising every facade', inSeconds(detail.seconds), 'only the nearest are ever raised');
}

function nearestStreet({ streets }: TownPlan, site: Point): Street {
  return streets.reduce((a, b) => (distance(b.from, site) < distance(a.from, site) ? b : a));
}

/** From above the whole town, in a half turn down to the start of a street. */
function flightInto(field: HeightField, { from, to }: Street): Viewpoint[] {
  const end = { ...from, z: heightAt(field, from.x, from.y) + EYE_HEIGHT };
  return Array.from({ length: FRAMES }, (_, frame) => {
    const aloft = 1 - frame / (FRAMES - 1);
    const pose = standingBack(end, FARTHEST * aloft ** 3, {
      heading: Math.atan2(to.x - from.x, to.y - from.y) - Math.PI * aloft,
      pitch: -0.8 * Math.sqrt(aloft),
    });
    return { eye: pose.eye, target: moved(pose.eye, axesOf(pose).ahead, 100) };
  });
}
