import { completeStandard, PRESETS, type Alignment } from '../../lib/road';
import { fittedRoute } from '../../lib/scenario/existing-roads';
import { ratesFrom, USUAL_ADDITIONS } from '../../lib/scenario/records/price-book';
import { solveDesign } from '../../lib/solvers';
import type { HeightField } from '../../lib/terrain/height-field';
import { designOf, scenarioOn, type ExampleSource } from './example-source';

const ENDS = [
  { x: 2150, y: 3650 },
  { x: 5200, y: 3350 },
];

/** Metres. */
const OLD_WIDTH = 5.5;

/** Fewer than usual, which keeps the file small. */
const SOLVES = 6;

const design = { ...designOf('mountain'), priceBook: 'book' };
const book = {
  id: 'book',
  name: 'Mountain prices',
  date: '2026-12-01',
  ...USUAL_ADDITIONS,
  rates: ratesFrom(design.prices ?? {}),
};

export const pass: ExampleSource = async () => {
  const loaded = scenarioOn(
    {
      generator: 'simplex',
      form: 'ridge',
      seed: 7,
      size: 7000,
      samples: 449,
      relief: 1500,
      baseFrequency: 1.7,
      roughness: 0.43,
      threshold: 0.9,
      variation: 1.9,
    },
    {
      name: 'Pass or tunnel',
      traffic: 2500,
      priceBooks: [book],
      routes: [{ name: 'New road', waypoints: ENDS, design, study: SOLVES }],
    },
  );
  const { routes } = loaded.scenario;
  const [{ design: model }] = routes;
  if (!model) throw new Error('The example’s route is a design.');
  const narrow = { ...model, standard: { ...model.standard, width: OLD_WIDTH } };
  routes.push(fittedRoute('Today’s road', await oldRoadOn(loaded.terrain.field), narrow, true));
  return loaded;
};

/** A made-up landscape has no road to import, so this is one as carts needed it: gentle, tight, and close to the ground. */
async function oldRoadOn(field: HeightField): Promise<Alignment> {
  const [{ standard, prices }] = PRESETS;
  const result = await solveDesign({
    land: { field, zones: [] },
    waypoints: ENDS,
    standard: completeStandard({ ...standard, width: OLD_WIDTH, maxGrade: 6, maxHairpinGrade: undefined }),
    prices: { ...prices, turning: 40 },
    effort: 'standard',
    alternatives: 0,
  });
  if (result.status !== 'ok') throw new Error(result.reason);
  return result.road.alignment;
}
