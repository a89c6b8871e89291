import { ahead } from '../../geometry/angle';
import { distance, type Point } from '../../geometry/point';
import type { Random } from '../../geometry/random';
import { uniform } from '../model/choose';
import type { Pattern, Proposal } from './constraints';
import type { Junction } from './street-graph';

// Planned patterns: each street aims for the next corner of a grid, or of rings and spokes.

type Corner = readonly [number, number];

interface Figure {
  placeOf(corner: Corner): Point;
  waysFrom(corner: Corner): { corner: Corner; kind: Proposal['kind'] }[];
}

const SNAP = 13;

export function gridPattern(centre: Point, axis: number, random: Random): Pattern {
  const [long, short] = [uniform(random, 84, 108), uniform(random, 56, 64)];
  const [phase, mainEvery] = [uniform(random, 0, 6), 4];
  // Blocks differ a little from row to row, and now and then two are one.
  const offset = (line: number, size: number): number =>
    size * line + ahead({ x: 0, y: 0 }, line * (2 + phase), 0.07 * size).y;
  const isLeftOut = (column: number, row: number): boolean =>
    Math.abs(column) > 1 && Math.abs(column * 7 + row * row * 3 + row + Math.floor(phase)) % 9 === 0;
  return patternOf({
    placeOf: ([column, row]) =>
      ahead(ahead(centre, axis, offset(column, long)), axis + Math.PI / 2, offset(row, short)),
    waysFrom: ([column, row]) =>
      [1, -1].flatMap((step) => {
        const isMain = column % mainEvery === 0;
        const along = { corner: [column + step, row] as const, kind: kindOf(row % (mainEvery + 1) === 0) };
        const across = { corner: [column, row + step] as const, kind: kindOf(isMain) };
        return !isMain && isLeftOut(column, Math.min(row, row + step)) ? [along] : [along, across];
      }),
  });
}

/** Corners are a ring and a place on it. Spokes and bends double in number as the rings widen. */
export function radialPattern(centre: Point, axis: number, random: Random): Pattern {
  const avenues = random() < 0.5 ? 6 : 5;
  const spacing = uniform(random, 58, 66);
  const radiusOf = (ring: number): number => (ring === 0 ? 0 : 12 + ring * spacing);
  const countOn = (ring: number, longestArc: number): number =>
    avenues * 2 ** Math.max(0, Math.ceil(Math.log2((2 * Math.PI * radiusOf(ring)) / avenues / longestArc)));
  const bendsOn = (ring: number): number => countOn(ring, 62);
  return patternOf({
    placeOf: ([ring, place]) => ahead(centre, axis + (2 * Math.PI * place) / bendsOn(ring), radiusOf(ring)),
    waysFrom([ring, place]) {
      if (ring === 0)
        return Array.from({ length: avenues }, (_, at) => ({
          corner: [1, (at * bendsOn(1)) / avenues],
          kind: 'main',
        }));
      const bends = bendsOn(ring);
      const isOn = (spokes: number): boolean => (place * spokes) % bends === 0;
      const round = [1, bends - 1].map((step) => ({
        corner: [ring, (place + step) % bends] as const,
        kind: kindOf(ring % 4 === 3),
      }));
      const spokes = [ring + 1, ring - 1]
        .filter((other) => isOn(countOn(Math.min(ring, other), 150)))
        .map((other) => ({
          corner: [other, other && (place * bendsOn(other)) / bends] as const,
          kind: kindOf(isOn(avenues)),
        }));
      return [...round, ...spokes];
    },
  });
}

function kindOf(isMain: boolean): Proposal['kind'] {
  return isMain ? 'main' : 'lane';
}

function patternOf({ placeOf, waysFrom }: Figure): Pattern {
  const reached = new Set<string>();
  function leave(from: Junction, corner: Corner): Proposal[] {
    if (reached.has(corner.join())) return [];
    reached.add(corner.join());
    return waysFrom(corner).map((way) => towards(from, way.corner, way.kind));
  }
  function towards(from: Junction, corner: Corner, kind: Proposal['kind']): Proposal {
    const to = placeOf(corner);
    return {
      from,
      to,
      kind,
      next(end, hasJoined) {
        if (distance(end, to) < 2 * SNAP) return leave(end, corner);
        // It crossed a road on the way, or else the ground cut it short.
        return hasJoined && distance(end, to) < distance(from, to) ? [towards(end, corner, kind)] : [];
      },
    };
  }
  return {
    start: (centre) => leave(centre, [0, 0]),
    snap: SNAP,
    detours: [
      { turn: 0, share: 1 },
      { turn: 0, share: 0.8 },
      { turn: 0.2, share: 1 },
      { turn: -0.2, share: 1 },
      { turn: 0, share: 0.5 },
    ],
  };
}
