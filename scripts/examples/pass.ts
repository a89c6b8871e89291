import { ratesFrom, USUAL_ADDITIONS } from '../../lib/scenario/records/price-book';
import { designOf, scenarioOn, type ExampleSource } from './example-source';

const START = { x: 2150, y: 3650 };
const GOAL = { x: 5200, y: 3350 };
const UNDER_THE_PEAK = { x: 3700, y: 3300, tolerance: 100 };

/** Both routes have these rules, so their prices compare. A tunnel pays only where drivers' time counts. */
const design = { ...designOf('mountain', { length: 5000, tunnel: 20_000 }), priceBook: 'book' };
const book = {
  id: 'book',
  name: 'Mountain prices',
  date: '2026-12-01',
  ...USUAL_ADDITIONS,
  rates: ratesFrom(design.prices ?? {}),
};

export const pass: ExampleSource = () =>
  scenarioOn(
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
      priceBooks: [book],
      routes: [
        { name: 'Over the pass', waypoints: [START, GOAL], design },
        { name: 'Through the mountain', waypoints: [START, UNDER_THE_PEAK, GOAL], design },
      ],
    },
  );
