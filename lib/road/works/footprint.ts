import type { Point } from '../../geometry/point';
import { cos, sin } from '../../geometry/trig';
import { isNearAreaEdge, type Area } from '../../land';
import type { HeightField } from '../../terrain/height-field';
import type { Station } from '../road';
import { measureSection, type Section } from '../section/cross-section';
import { halfOf } from '../section/sides';
import type { SectionTemplate } from '../template';

/** What a station covers, in metres: from toe to toe, of which `left` lies left of the centreline. */
export type Extent = Pick<Section, 'width' | 'left'>;

/** Metres. A section near the edge of an area is shared out in strips no wider. */
const STRIP = 0.5;

/** A bridge covers its deck, and a tunnel nothing. */
export function extentOf(field: HeightField, template: SectionTemplate, station: Station): Extent {
  if (station.kind === 'road') return measureSection(field, template, station);
  if (station.kind === 'tunnel') return { width: 0, left: 0 };
  const left = halfOf(template.width, station, -1).paved;
  return { left, width: left + halfOf(template.width, station, 1).paved };
}

/** `out` metres to the right of the centreline. */
export function across({ x, y, heading }: Station, out: number): Point {
  return { x: x + out * sin(heading), y: y - out * cos(heading) };
}

/** Parts a section so that each strip lies in one of the areas, and gives the middle and the width of each. */
export function forEachArea(
  areas: readonly Area[],
  station: Station,
  { width, left }: Extent,
  visit: (point: Point, width: number) => void,
): void {
  if (areas.length === 0 || !isNearAreaEdge(areas, station, Math.max(left, width - left)))
    return visit(station, width);
  const strips = Math.ceil(width / STRIP);
  for (let strip = 0; strip < strips; strip++)
    visit(across(station, ((strip + 0.5) * width) / strips - left), width / strips);
}

/** The closed outline of each stretch that is in the open, anticlockwise. */
export function footprintOf(stations: readonly Station[], extents: readonly Extent[]): Point[][] {
  const runs: number[][] = [[]];
  stations.forEach(({ kind }, index) =>
    kind === 'tunnel' ? runs.push([]) : runs[runs.length - 1].push(index),
  );
  return runs
    .filter((run) => run.length > 1)
    .map((run) => {
      const right = edgeOf(stations, run, (index) => extents[index].width - extents[index].left);
      const left = edgeOf(stations, run, (index) => -extents[index].left);
      return [...right, ...left.reverse(), right[0]];
    });
}

/** Inside a tight bend a wide slope would pass the centre and tie a loop, so it stops short of that. */
function edgeOf(
  stations: readonly Station[],
  run: readonly number[],
  outAt: (index: number) => number,
): Point[] {
  return run.map((index) => {
    const [station, out] = [stations[index], outAt(index)];
    const towardCentre = -out * station.curvature;
    return across(station, towardCentre > 0.95 ? (0.95 * out) / towardCentre : out);
  });
}
