import type { Position } from '../../lib/land';
import { designOf, scenarioOn, type ExampleSource } from './example-source';

// prettier-ignore
const OLD_GROWTH: Position[] = [[1150, 1500], [1380, 1330], [1640, 1300], [1800, 1420], [1760, 1650], [1690, 1880], [1700, 2150], [1600, 2380], [1330, 2420], [1120, 2200], [1060, 1850]];
// prettier-ignore
const PLANTATION: Position[] = [[2250, 1380], [2520, 1300], [2760, 1400], [2830, 1650], [2700, 1850], [2440, 1860], [2270, 1680]];

/** The landscape's woods depend on the coordinates, and here they cover the whole slope. */
const CORNER = { west: 1000, south: 0 };
const LAKE = { x: 3200, y: 1340 };
const LANDING = { x: 2000, y: 2250 };

export const forest: ExampleSource = () =>
  scenarioOn(
    {
      generator: 'simplex',
      seed: 4,
      size: 3000,
      samples: 385,
      relief: 500,
      baseFrequency: 0.9,
      roughness: 0.36,
      threshold: 1,
      variation: 1.5,
      waterLevel: 24,
    },
    {
      name: 'Forest road',
      zones: [
        {
          name: 'Old-growth reserve',
          rule: 'avoid',
          geometry: { type: 'Polygon', coordinates: [OLD_GROWTH] },
        },
        {
          name: 'Young plantation',
          rule: 'cost',
          price: 100,
          geometry: { type: 'Polygon', coordinates: [PLANTATION] },
        },
      ],
      parcels: [{ name: 'Forest', forest: true }],
      routes: [
        { name: 'Lake to landing', waypoints: [LAKE, LANDING], design: designOf('forest', { length: 150 }) },
      ],
    },
    CORNER,
  );
