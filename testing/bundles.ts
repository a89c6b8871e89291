import { encode } from 'fast-png';
import { USUAL_TRAFFIC } from '../lib/appraisal';
import { contentHash, type Bundle } from '../lib/formats/bundle';
import { toStoredResult } from '../lib/formats/stored/result';
import { encodeTerrain } from '../lib/formats/stored/terrain';
import { finish } from '../lib/jobs/job';
import { solveTrace } from '../lib/solvers';
import { inputHash, landHash } from '../lib/scenario/input-hash';
import { landOf } from '../lib/scenario/land';
import { scenarioContentSchema } from '../lib/scenario/scenario';
import { traceProblem } from '../lib/scenario/problems';
import { USUAL_ADDITIONS } from '../lib/scenario/records/price-book';
import { rectangle, soilOnRock } from './ground';
import { CONTENT, DESIGNED, PLAIN } from './scenarios';

/** A PNG of one shade. */
export function greyPicture(shade: number) {
  return new Uint8Array(encode({ width: 4, height: 4, channels: 1, data: new Uint8Array(16).fill(shade) }));
}

export function photoOf(picture: Uint8Array) {
  return { name: 'Survey', pictureId: contentHash(picture), west: 0, south: 0, east: 60, north: 100 };
}

/** Something of everything that a .trasa file holds. Only its first route is solved. */
export function fullBundle(): Bundle {
  const [terrain, picture] = [encodeTerrain(PLAIN), greyPicture(90)];
  const content = scenarioContentSchema.parse({
    ...CONTENT,
    routes: [
      ...CONTENT.routes,
      {
        ...DESIGNED.routes[0],
        name: 'Côte "<b>"',
        departures: [
          {
            rule: 'maxGrade',
            x: 20,
            y: 10,
            length: 40,
            value: 13,
            limit: 12,
            reason: 'A short ramp.',
            by: 'Ann',
            date: '2026-05-03',
          },
        ],
      },
    ],
    standards: [
      {
        name: 'Estate road',
        source: 'The estate’s handbook.',
        standard: { designSpeed: 30, sightDistance: 40 },
      },
    ],
    references: [
      {
        name: 'Old road',
        existing: true,
        coordinates: [
          [0, 5],
          [100, 8],
        ],
      },
    ],
    buildings: [
      {
        name: 'Barns',
        footprints: [
          [
            [900, 900],
            [910, 900],
            [910, 908],
          ],
        ],
      },
    ],
    ...soilOnRock(2, 0.2),
    parcels: [{ name: 'Wood', price: 3, forest: true, geometry: rectangle([0, 50], [0, 50]) }],
    pits: [{ name: 'Tip', kind: 'spoil', x: 5, y: 5, capacity: 1000, price: 2 }],
    priceBooks: [
      {
        id: 'book',
        name: 'Ours',
        date: '2026-05-01',
        ...USUAL_ADDITIONS,
        rates: [{ id: 'cut', rate: 9, low: -5, high: 50, carbon: 2 }],
      },
    ],
    ...USUAL_TRAFFIC,
    traffic: 1200,
    trafficError: 20,
    client: 'The estate',
    preparedBy: 'Planning',
    checkedBy: 'Design',
    documentNumber: 'R-12',
    revision: 'B',
    recommendation: 'Build the upper line.\n\nIt is the cheaper.',
    rainfall: 40,
    runoff: 0.4,
    leastCatchment: 10,
    cover: 0.5,
    freeboard: 0.3,
    terrainError: 0.5,
    servedWithin: 800,
    waterHeadroom: 4,
    sites: [{ id: 'mast', name: 'Mast', kind: 'turbine', x: 10, y: 20, hubHeight: 80 }],
    networks: [{ name: 'Access', sites: ['mast'], restarts: 1, trace: { maxGrade: 9 } }],
    photo: photoOf(picture),
  });
  const [route] = content.routes;
  const result = finish(solveTrace(traceProblem(landOf(content, PLAIN.field), route)));
  const hash = inputHash(landHash({ ...content, terrainId: contentHash(terrain) }), route);
  return {
    content,
    terrain,
    picture,
    results: { [hash]: toStoredResult({ method: 'trace', ...result }, 1) },
  };
}
