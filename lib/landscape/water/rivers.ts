import { segmentTree } from '../../geometry/box-tree';
import { between, distance, type Point } from '../../geometry/point';
import { Polygon } from '../../geometry/polygon';
import { nearestShare } from '../../geometry/segment';
import { beside, mitresOf } from '../../road';
import { heightAt, type HeightField } from '../../terrain/height-field';

/** A line straight across a river. */
export type Banks = [Point, Point];

/** Metres by which a zone's water lies over the ground. */
export const FILM = 0.25;
/** Metres over the lowest ground of its section that a river may rise. A usual headroom clears that. */
const FULLEST = 1;
const SOUNDINGS = [0, 0.25, 0.5, 0.75, 1];
/** Of the edges that are nearest to a point, so many are measured. */
const EDGES_TRIED = 4;

/** One level from bank to bank: water fills the section until it would spill over the lower. NaN in a hole. */
export function levelBetween(field: HeightField, [left, right]: Banks): number {
  const bed = SOUNDINGS.map((share) => between(left, right, share)).map(({ x, y }) => heightAt(field, x, y));
  return Math.min(bed[0] + FILM, bed[bed.length - 1] + FILM, Math.min(...bed) + FULLEST);
}

/** Of a river that is a line with a width, at most `spacing` apart. */
export function sectionsAlong(line: readonly Point[], width: number, spacing: number): Banks[] {
  if (line.length < 2) return [];
  const mitres = mitresOf(line);
  const corners = line.map((point, index) =>
    [-1, 1].map((side) => beside({ ...point, z: 0 }, mitres[index], (side * width) / 2)),
  );
  return corners.flatMap((to, index) => {
    const from = corners[index - 1] ?? to;
    const steps = Math.max(1, Math.ceil(distance(line[index - 1] ?? line[index], line[index]) / spacing));
    return Array.from({ length: steps }, (_, step): Banks => [
      between(from[0], to[0], (step + 1) / steps),
      between(from[1], to[1], (step + 1) / steps),
    ]);
  });
}

/** For a river that is an area: the section through a point, from its nearest bank to the one opposite. */
export function sectionFinder(rings: readonly (readonly Point[])[], widest: number): (point: Point) => Banks {
  const [outline] = rings;
  const [edges, area] = [segmentTree(outline), new Polygon(rings)];
  return (point) => {
    const [{ bank, start, end }] = edges
      .neighbors(point.x, point.y, EDGES_TRIED)
      .map((edge) => {
        const [start, end] = [outline[edge], outline[edge + 1]];
        return { start, end, bank: between(start, end, nearestShare(start, end, point.x, point.y) || 0) };
      })
      .sort((a, b) => distance(a.bank, point) - distance(b.bank, point));
    const scale = widest / (distance(start, end) || 1);
    const reaches = [-1, 1].map((side) => {
      const far = {
        x: bank.x + side * scale * (start.y - end.y),
        y: bank.y + side * scale * (end.x - start.x),
      };
      const inside = area.overlaps(bank, far).filter(({ from }) => from < 1e-3);
      return between(bank, far, Math.max(0, ...inside.map(({ to }) => to)));
    });
    return [bank, reaches.reduce((a, b) => (distance(b, bank) > distance(a, bank) ? b : a))];
  };
}
