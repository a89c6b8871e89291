import { costModelOf } from '../../../cost';
import { eachNearPair } from '../../../geometry/near-pairs';
import type { Point } from '../../../geometry/point';
import { nearestShare } from '../../../geometry/segment';
import { CROSSING_HEADROOM, DEFAULT_TOLERANCE, SHORTEST_STRUCTURE, type DesignInput } from '../../../road';
import { heightAt } from '../../../terrain/height-field';
import type { Line, LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import type { StageParameters } from './stage';

/** A sample that lies near another stretch of the same road. */
export interface Encounter {
  sample: number;
  other: number;
  /** Whether the two keep apart in height, and not in plan. */
  isOverpass: boolean;
  /** Of the bridge, at the one sample where the road passes over itself with neither stretch in a structure. */
  price: number;
}

/** Metres past their clearance within which the model holds two stretches apart. */
const ENCOUNTER_REACH = 10;

/** Of the shortest bridge that takes a road over itself. */
export function overpassPrice(input: DesignInput): number {
  const costs = costModelOf(input);
  return (
    (SHORTEST_STRUCTURE + input.standard.width / 2) * costs.bridge.atDepth(-CROSSING_HEADROOM) +
    costs.ends.bridge
  );
}

/** For each via point, in order, the sample at which the line passes it. */
export function viaSamples({ waypoints }: DesignInput, { line, length }: LineGeometry): number[] {
  let from = 0;
  return waypoints.slice(1, -1).map(({ x, y, tolerance = DEFAULT_TOLERANCE }) => {
    let nearest = Infinity;
    for (let sample = from; sample < line.count; sample++) {
      const gap = Math.hypot(line.x[sample] - x, line.y[sample] - y);
      if (gap < nearest) [nearest, from] = [gap, sample];
      // A later pass may come nearer still, but would put the points after this one out of order.
      else if (nearest < tolerance + 2 * length[0]) break;
    }
    return from;
  });
}

export function addVias(
  { input, penalties, spacing }: StageParameters,
  { line }: LineGeometry,
  sum: Accumulator,
  samples: readonly number[],
): void {
  samples.forEach((sample, index) => {
    const via = input.waypoints[index + 1];
    const allowed = Math.max(0, (via.tolerance ?? DEFAULT_TOLERANCE) - 1);
    const { segment, share, offset, leftX, leftY } = footOf(line, via, sample, 6);
    sum
      .at(sample)
      .range(offset, -allowed, allowed, penalties.aside * spacing)
      ?.sample(segment, -leftX * (1 - share), -leftY * (1 - share), 0)
      .sample(segment + 1, -leftX * share, -leftY * share, 0);
  });
}

export function encountersOf({ input, spacing }: StageParameters, { line, s }: LineGeometry): Encounter[] {
  const { width, maxCut, maxFill } = input.standard;
  const { x, y, z, count } = line;
  const reach = width + spacing + ENCOUNTER_REACH + 25;
  const others = new Int32Array(count).fill(-1);
  const rooms = new Float64Array(count).fill(ENCOUNTER_REACH + spacing / 2);
  const meet = (sample: number, other: number, room: number): void => {
    if (room >= rooms[sample]) return;
    others[sample] = other;
    rooms[sample] = room;
  };
  eachNearPair(x, y, s, reach, Math.max(4 * width, 3.5 * spacing), (first, second, gap) => {
    if (s[second] - s[first] <= 1.3 * gap) return;
    const room = gap - width - Math.abs(z[second] - z[first]) / 2;
    meet(first, second, room);
    meet(second, first, room);
  });

  const depthAt = (sample: number): number => heightAt(input.land.field, x[sample], y[sample]) - z[sample];
  const isCrossing = crossingsAmong(line, others);
  const encounters: Encounter[] = [];
  others.forEach((other, sample) => {
    if (other < 0) return;
    const apart = Math.min(Math.abs(z[other] - z[sample]), Math.abs(depthAt(other) - depthAt(sample)));
    const isOverpass = isCrossing[sample] === 1 || apart > CROSSING_HEADROOM;
    const isNearest = rooms[sample] < Math.min(0, rooms[sample - 1]) && rooms[sample] <= rooms[sample + 1];
    const isBridged =
      isOverpass &&
      isNearest &&
      z[sample] > z[other] &&
      depthAt(other) < maxCut &&
      -depthAt(sample) < maxFill;
    encounters.push({ sample, other, isOverpass, price: isBridged ? overpassPrice(input) : 0 });
  });
  return encounters;
}

/**
 * Marks the runs of samples that begin on one side of the stretch that they meet and end on the other. No move aside
 * can part those, so they must keep apart in height.
 */
function crossingsAmong(line: Line, others: Int32Array): Uint8Array {
  const marks = new Uint8Array(line.count);
  const sideOf = (sample: number): number =>
    Math.sign(footOf(line, line.at(sample), others[sample], 1).offset);
  const goesOn = (sample: number): boolean =>
    others[sample + 1] >= 0 && Math.abs(others[sample + 1] - others[sample]) <= 3;
  for (let first = 0, last: number; first < line.count; first = last + 1) {
    for (last = first; others[first] >= 0 && goesOn(last);) last++;
    const isInner =
      Math.min(first, others[first], others[last]) > 0 &&
      Math.max(last, others[first], others[last]) < line.count - 1;
    if (last > first && isInner && sideOf(first) !== sideOf(last)) marks.fill(1, first, last + 1);
  }
  return marks;
}

/** Each sample takes the other stretch as fixed, which keeps the model's matrix narrow. An end cannot move, so the other stretch must. */
export function addEncounters(
  stage: StageParameters,
  { line }: LineGeometry,
  sum: Accumulator,
  encounters: readonly Encounter[],
): void {
  const { input, limits, penalties, spacing } = stage;
  const isEnd = (sample: number): boolean => sample === 0 || sample === line.count - 1;
  for (const { sample, other, isOverpass, price } of encounters) {
    const { segment, share, offset, leftX, leftY } = footOf(line, line.at(sample), other, 1);
    const rise = line.z[sample] - line.z[segment] - share * (line.z[segment + 1] - line.z[segment]);
    const weight = (penalties.aside * spacing) / 2;
    sum.at(sample).price += price;
    if (isOverpass) {
      // Of two that are level, the later goes over.
      const up = Math.sign(rise) || Math.sign(sample - other);
      sum.limit(CROSSING_HEADROOM + 1.5 - Math.abs(rise), weight, 5)?.sample(sample, 0, 0, -up);
      continue;
    }
    const needed = input.standard.width + Math.abs(rise) / 2 + 0.4 + 2 * limits.spare;
    const side = Math.sign(offset);
    const model = sum.limit(needed - Math.abs(offset), weight, ENCOUNTER_REACH);
    const addAt = (at: number, part: number): unknown =>
      model?.sample(at, -part * side * leftX, -part * side * leftY, (part * Math.sign(rise)) / 2);
    if (isEnd(sample))
      for (const [at, part] of [
        [segment, share - 1],
        [segment + 1, -share],
      ])
        addAt(at, part);
    else addAt(sample, 1);
  }
}

interface Foot {
  segment: number;
  share: number;
  /** Of the point, positive to the left of the line, and the unit vector in which that grows. */
  offset: number;
  leftX: number;
  leftY: number;
}

/** The place nearest to a point, on the segments within `reach` of a sample. */
function footOf(line: Line, point: Point, sample: number, reach: number): Foot {
  let foot: Foot = { segment: 0, share: 0, offset: Infinity, leftX: 0, leftY: 0 };
  const end = Math.min(line.count - 1, sample + reach);
  for (let segment = Math.max(0, sample - reach); segment < end; segment++) {
    const from = line.at(segment);
    const to = line.at(segment + 1);
    const share = nearestShare(from, to, point.x, point.y);
    const offsetX = point.x - from.x - (to.x - from.x) * share;
    const offsetY = point.y - from.y - (to.y - from.y) * share;
    const gap = Math.hypot(offsetX, offsetY);
    if (gap >= Math.abs(foot.offset)) continue;
    const offset = (to.x - from.x) * offsetY - (to.y - from.y) * offsetX < 0 ? -gap : gap;
    const [leftX, leftY, scale] =
      gap > 1e-6
        ? [offsetX, offsetY, offset]
        : [from.y - to.y, to.x - from.x, Math.hypot(to.x - from.x, to.y - from.y)];
    foot = { segment, share, offset, leftX: leftX / scale, leftY: leftY / scale };
  }
  return foot;
}
