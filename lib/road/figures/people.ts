import { Capsule } from '../../geometry/capsule';
import type { Interval } from '../../geometry/segment';
import {
  buildingIndexOf,
  populationMapOf,
  TRACE_CLEARANCE,
  type Footprint,
  type Land,
  type PopulationMap,
} from '../../land';
import { widthOf } from '../../terrain/height-field';
import type { Line, RoutePoint } from '../road';
import type { LineFigures } from './line-figures';

export type PeopleFigures = Pick<LineFigures, 'served' | 'buildings'>;

/** Of one line, or of a network's branches together. */
export function peopleFigures(land: Land, servedWithin: number, lines: readonly Line[]): PeopleFigures {
  const map = populationMapOf(land);
  const points = lines.map((line) => line.points);
  return {
    served: map && peopleServed(map, points, servedWithin),
    buildings:
      land.buildings &&
      (lines.some(({ road }) => road)
        ? lines.reduce((sum, { road }) => sum + (road?.quantities.buildings ?? 0), 0)
        : takenByTrace(land.buildings, points)),
  };
}

/** The people within `reach` metres of any line, each once. A tunnel serves nobody but at its portals. */
export function peopleServed(map: PopulationMap, lines: readonly Line['points'][], reach: number): number {
  const { columns, rows, spacing, south } = map;
  const west = map.west - spacing / 2;
  const east = west + widthOf(map) + spacing;
  const capsules = lines
    .flatMap((points) => openStretches(points, spacing))
    .map(([from, to]) => new Capsule(from, to, reach));
  let served = 0;
  for (let row = 0; row < rows; row++) {
    const people = map.people.subarray(row * columns, (row + 1) * columns);
    if (!people.some((count) => count > 0)) continue;
    const y = south + row * spacing;
    const [left, right] = [
      { x: west, y },
      { x: east, y },
    ];
    const inReach = capsules
      .filter(({ box }) => box.south <= y && y <= box.north)
      .flatMap((capsule) => capsule.overlap(left, right) ?? []);
    served += sumOver(people, inReach);
  }
  return served;
}

/** Stations are much closer than the map's cells, so those between are skipped. */
function openStretches(points: readonly RoutePoint[], spacing: number): [RoutePoint, RoutePoint][] {
  const kept = points.filter(({ s, kind }, index) => {
    const next = points.at(index + 1);
    return index === 0 || next?.kind !== kind || Math.floor(s / spacing) !== Math.floor(next.s / spacing);
  });
  return kept.flatMap((point, index): [RoutePoint, RoutePoint][] => {
    if (point.kind !== 'tunnel') return [[kept[Math.max(0, index - 1)], point]];
    // A point has the kind of the stretch that leads to it, so a tunnel's last is its portal.
    return kept[index + 1]?.kind === 'tunnel' ? [] : [[point, point]];
  });
}

function sumOver(people: Float32Array, intervals: Interval[]): number {
  intervals.sort((a, b) => a.from - b.from);
  let sum = 0;
  let reached = 0;
  for (const interval of intervals) {
    const [from, to] = [Math.max(reached, interval.from * people.length), interval.to * people.length];
    if (to <= from) continue;
    for (let cell = Math.floor(from); cell < to; cell++)
      sum += people[cell] * (Math.min(to, cell + 1) - Math.max(from, cell));
    reached = to;
  }
  return sum;
}

/** How many buildings the lines of a trace take, each once. */
export function takenByTrace(footprints: readonly Footprint[], lines: readonly Line['points'][]): number {
  const index = buildingIndexOf(footprints);
  const taken = lines.flatMap((points) =>
    points
      .slice(1)
      .flatMap((point, before) =>
        point.kind === 'tunnel' ? [] : index.touching(points[before], point, TRACE_CLEARANCE),
      ),
  );
  return new Set(taken).size;
}
