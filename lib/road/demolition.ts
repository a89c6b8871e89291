import { Polygon } from '../geometry/polygon';
import { cos, sin } from '../geometry/trig';
import { buildingIndexOf, type BuildingIndex, type OpenKind } from '../land';
import type { DesignInput } from './design-input';
import type { Section } from './section/cross-section';
import type { Station } from './road';
import { halfOf } from './section/sides';
import { stretchOf } from './stations';

/** The buildings that a station would take: from toe to toe as a road, and under its deck as a bridge. */
export type InTheWay = Record<OpenKind, number[]>;

/** Undefined where the land has no buildings. */
export function buildingsInTheWay(
  { land, standard }: DesignInput,
  stations: readonly Station[],
  sections: readonly Section[],
): InTheWay[] | undefined {
  if (!land.buildings) return undefined;
  const index = buildingIndexOf(land.buildings);
  return stations.map((station, at) => {
    const { from, to } = stretchOf(stations, at);
    const { width, left } = sections[at];
    const near = index.near(station, station, width + to - from);
    if (near.length === 0) return { road: near, bridge: near };
    const under = (toLeft: number, toRight: number): number[] => {
      const ground = groundUnder(station, [from - station.s, to - station.s], [toLeft, -toRight]);
      return near.filter((building) => overlaps(index, building, ground));
    };
    const deck = (side: -1 | 1): number => halfOf(standard.width, station, side).paved;
    return { road: under(left, width - left), bridge: under(deck(-1), deck(1)) };
  });
}

/** Each once, whichever stations take it. */
export function countTaken(stations: readonly Station[], inTheWay: readonly InTheWay[]): number {
  return new Set(stations.flatMap(({ kind }, at) => (kind === 'tunnel' ? [] : inTheWay[at][kind]))).size;
}

/** For each station, its share of the buildings that would go if all of the line were of one kind. */
export function sharesTaken(inTheWay: readonly InTheWay[], kind: OpenKind): number[] {
  const takers = new Map<number, number>();
  for (const building of inTheWay.flatMap((each) => each[kind]))
    takers.set(building, (takers.get(building) ?? 0) + 1);
  return inTheWay.map((each) =>
    each[kind].reduce((sum, building) => sum + 1 / (takers.get(building) ?? 1), 0),
  );
}

type Span = [number, number];

/** A rectangle, from metres ahead of the station and metres to its left. */
function groundUnder({ x, y, heading }: Station, [back, front]: Span, [left, right]: Span): Polygon {
  const [east, north] = [cos(heading), sin(heading)];
  const corners: Span[] = [
    [back, left],
    [front, left],
    [front, right],
    [back, right],
  ];
  return new Polygon([
    corners.map(([ahead, aside]) => ({
      x: x + ahead * east - aside * north,
      y: y + ahead * north + aside * east,
    })),
  ]);
}

function overlaps(index: BuildingIndex, building: number, ground: Polygon): boolean {
  const [{ x, y }] = index.buildings[building].corners;
  return (
    ground.encloses(x, y) ||
    ground.edges.some(({ start, end }) => index.polygonOf(building).touches(start, end))
  );
}
