// What a line meets of the terrain's water, and does not deal with. These change no road, so they are in no result.
import { Polygon } from '../../geometry/polygon';
import { between, distance } from '../../geometry/point';
import type { Land } from '../../land';
import { perObject } from '../../per-object';
import { heightAt } from '../../terrain/height-field';
import type { Hydrology } from '../../terrain/water/hydrology';
import type { Lake } from '../../terrain/water/lakes';
import type { Line } from '../road';
import type { StreamCrossing } from './crossing';
import { streamsCrossed } from './crossings';
import { streamsOn } from './drained';

export interface WaterWarning {
  kind: 'lake' | 'streams';
  message: string;
  lake?: Lake;
}

/** Metres: between the places that are tested, and within which the ground is at a lake's level. */
const STEP = 5;
const LEVEL = 0.05;

const polygonOf = perObject(({ outline }: Lake) => new Polygon([outline.map(([x, y]) => ({ x, y }))]));

/** `leastCatchment` is in hectares. */
export function waterWarnings(
  land: Land,
  hydrology: Hydrology,
  lines: readonly Line[],
  leastCatchment: number,
): WaterWarning[] {
  const warnings = hydrology.lakes.flatMap((lake): WaterWarning[] => {
    const length = lines.reduce((sum, line) => sum + lengthOn(land, lake, line), 0);
    if (length === 0) return [];
    const message =
      `${Math.round(length)} m of road lies on what looks like a lake: ` +
      `${Math.round(lake.area)} ha of dead level ground at ${Math.round(lake.level)} m.`;
    return [{ kind: 'lake', message, lake }];
  });
  const bare = lines.flatMap((line) =>
    line.road ? unbuiltCrossings(land, hydrology, line, leastCatchment) : [],
  );
  if (bare.length === 0) return warnings;
  const largest = Math.round(Math.max(...bare.map(({ catchment }) => catchment)));
  const crossed =
    bare.length === 1
      ? `A stream of ${largest} ha is`
      : `${bare.length} streams, the largest of ${largest} ha, are`;
  return [
    ...warnings,
    {
      kind: 'streams',
      message: `${crossed} crossed with no culvert in the price, as there is no design rainfall.`,
    },
  ];
}

/** Where a line is on the ground at a stream, and was made with no design storm. */
export function unbuiltCrossings(
  land: Land,
  hydrology: Hydrology,
  { points, road }: Line,
  leastCatchment: number,
): StreamCrossing[] {
  if (road?.crossings) return [];
  return streamsCrossed(land.field, streamsOn(land, hydrology, leastCatchment), points)
    .filter(({ nearest }) => points[nearest].kind === 'road')
    .map(({ place }) => place);
}

/** An island is inside a lake's outline, and not at its level. */
function lengthOn({ field }: Land, lake: Lake, { points }: Line): number {
  const polygon = polygonOf(lake);
  const { west, south, east, north } = polygon.box;
  let length = 0;
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1], points[index]];
    if (to.kind !== 'road') continue;
    const steps = Math.ceil(distance(from, to) / STEP);
    for (let step = 0.5; step < steps; step++) {
      const { x, y } = between(from, to, step / steps);
      if (x < west || x > east || y < south || y > north || !polygon.encloses(x, y)) continue;
      if (Math.abs(heightAt(field, x, y) - lake.level) < LEVEL) length += (to.s - from.s) / steps;
    }
  }
  return length;
}
