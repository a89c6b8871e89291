import { clamp } from '../geometry/clamp';
import { distance, toDecimetre, type Point } from '../geometry/point';
import type { Random } from '../geometry/random';
import { InputError } from '../input-error';
import type { Land } from '../land';
import { findHub, HUB_GROUND, isBuildable, type Pull } from '../solvers';
import { depthOf, widthOf } from '../terrain/height-field';
import { coverAt, discAround, SURVEY_RADIUS, type Cover } from './character/survey';
import { minBy, uniform } from './model/choose';

const CANDIDATES_PER_SIDE = 40;
/** Metres between towns. */
const LEAST_APART = 500;
/** All the flat land round a town pulls on it this hard, and so do its nearest water, woods and ore. */
const PULLS = { fields: 4, water: 1.6, woods: 0.4, rock: 0.4 };

interface Neighbourhood {
  pulls: Pull[];
  appeal: number;
  centre: Point;
}

/** Up to `count` sites, the best first: each is the Weber point of what a promising neighbourhood offers. */
export function placeTowns(land: Land, count: number, others: readonly Point[], random: Random): Point[] {
  const { field } = land;
  const [width, depth] = [widthOf(field), depthOf(field)];
  const radius = Math.min(SURVEY_RADIUS, Math.min(width, depth) / 5);
  const shares = Array.from(
    { length: CANDIDATES_PER_SIDE },
    (_, index) => (index + 0.5) / CANDIDATES_PER_SIDE,
  );
  const jittered = (share: number): number => share + uniform(random, -0.5, 0.5) / CANDIDATES_PER_SIDE;
  let candidates = shares
    .flatMap((v) =>
      shares.map((u) => ({ x: field.west + width * jittered(u), y: field.south + depth * jittered(v) })),
    )
    .filter((centre) => isBuildable(land, centre))
    .map((centre) => neighbourhoodOf(land, centre, radius, uniform(random, 0.7, 1.3)));
  if (candidates.length === 0)
    throw new InputError(
      `A town needs dry, open ground no steeper than ${HUB_GROUND.steepest} %, and none was found.`,
    );

  const sites: Point[] = [];
  const spread = 0.8 * Math.sqrt((width * depth) / (count + others.length));
  const gapAt = (point: Point): number =>
    Math.min(...[...others, ...sites].map((site) => distance(site, point)));
  while (sites.length < count) {
    candidates = candidates.filter(({ centre }) => gapAt(centre) >= LEAST_APART);
    const best = minBy(
      candidates,
      ({ appeal, centre }) => -appeal * Math.min(1, gapAt(centre) / spread) ** 2,
      Infinity,
    );
    if (!best) break;
    const hub = findHub(land, best.pulls);
    sites.push(toDecimetre(gapAt(hub) >= LEAST_APART ? hub : best.centre));
  }
  return sites;
}

function neighbourhoodOf(land: Land, centre: Point, radius: number, jitter: number): Neighbourhood {
  const spots = discAround(centre, radius, 5).map((point) => ({ ...point, cover: coverAt(land, point) }));
  const spotsOf = (wanted: Cover): Point[] => spots.filter(({ cover }) => cover === wanted);
  const fields = [centre, ...spotsOf('fields')];
  const supplies = (['water', 'woods', 'rock'] as const).flatMap((cover) => {
    const nearest = minBy(spotsOf(cover), (spot) => distance(spot, centre), Infinity);
    return nearest ? [{ x: nearest.x, y: nearest.y, weight: PULLS[cover] }] : [];
  });
  const room =
    clamp(fields.length / spots.length / 0.6, 0, 1) * (1 - spotsOf('barred').length / spots.length) ** 3;
  return {
    centre,
    pulls: [...fields.map(({ x, y }) => ({ x, y, weight: PULLS.fields / fields.length })), ...supplies],
    appeal: jitter * room * supplies.reduce((sum, { weight }) => sum + weight, 1),
  };
}
