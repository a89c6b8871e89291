import { boxTree } from '../../../geometry/box-tree';
import { distance, lengthThrough, type Point } from '../../../geometry/point';
import { boxAround, boxOverlap, gapToSegment, type Box } from '../../../geometry/segment';
import { linesOfCorridor, overstepOf, type Corridor } from '../../../land';
import { toleranceOf, type DesignInput } from '../../../road';
import { boxOf, heightAt, type HeightField } from '../../../terrain/height-field';

/** The ground that one search may use. */
export interface Region {
  box: Box;
  holds(point: Point): boolean;
}

/** An ellipse round each leg, which holds every line up to `detour` times as long as the leg has to be. Or its corridor. */
export function aroundLegs({ land, waypoints, standard }: DesignInput, detour: number): Region {
  const heightOf = ({ x, y, level }: DesignInput['waypoints'][number]): number =>
    level ?? heightAt(land.field, x, y);
  const legs = waypoints.slice(1).map((to, index): Region => {
    const from = waypoints[index];
    const direct = distance(from, to);
    const toClimb = (100 * Math.abs(heightOf(to) - heightOf(from))) / standard.maxGrade;
    const longest = detour * Math.max(direct, (direct + toClimb) / 2) + 10 * standard.minRadius;
    if (from.leg?.corridor)
      return inCorridor(from.leg.corridor, Math.max(standard.minRadius, toleranceOf(from), toleranceOf(to)));
    const bulge = Math.sqrt(longest ** 2 - direct ** 2) / 2;
    return {
      box: boxAround([from, to], bulge),
      holds: (point) => distance(from, point) + distance(point, to) <= longest,
    };
  });
  const corners = legs.flatMap(({ box }) => [
    { x: box.west, y: box.south },
    { x: box.east, y: box.north },
  ]);
  return {
    box: boxOverlap(boxAround(corners, 0), boxOf(land.field)),
    holds: (point) => legs.some(({ holds }) => holds(point)),
  };
}

function inCorridor(corridor: Corridor, margin: number): Region {
  return {
    box: boxAround(linesOfCorridor(corridor).flat(), (corridor.width ?? 0) / 2 + margin),
    holds: (point) => overstepOf(corridor, point).distance <= margin,
  };
}

export function wholeTerrain(field: HeightField): Region {
  return { box: boxOf(field), holds: () => true };
}

export function aroundLine(field: HeightField, line: readonly Point[], reach: number): Region {
  // A band is far wider than a sketch's segments, so a few of its points will do.
  const stride = Math.max(1, Math.floor((reach / 3) * (line.length / lengthThrough(line))));
  const gapTo = gapToLines(
    [line.filter((_, index) => index % stride === 0 || index === line.length - 1)],
    reach,
  );
  return { box: boxOverlap(boxAround(line, reach), boxOf(field)), holds: (point) => gapTo(point) < reach };
}

/** Measures the distance to the nearest of some lines, up to `reach`. */
export function gapToLines(lines: readonly (readonly Point[])[], reach: number): (point: Point) => number {
  const segments = lines.flatMap((line) => line.slice(1).map((to, index) => [line[index], to]));
  if (segments.length === 0) return () => reach;
  const tree = boxTree(segments.map((segment) => boxAround(segment, reach)));
  return (point) => {
    let least = reach;
    for (const index of tree.search(point.x, point.y, point.x, point.y)) {
      least = Math.min(least, gapToSegment(segments[index][0], segments[index][1], point));
    }
    return least;
  };
}

/** Estimated from a grid of samples, m². */
export function areaOf({ box, holds }: Region): number {
  const side = 96;
  const width = box.east - box.west;
  const depth = box.north - box.south;
  let inside = 0;
  for (let row = 0.5; row < side; row++) {
    for (let column = 0.5; column < side; column++) {
      if (holds({ x: box.west + (width * column) / side, y: box.south + (depth * row) / side })) inside++;
    }
  }
  return (width * depth * Math.max(inside, side)) / side ** 2;
}
