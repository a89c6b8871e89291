import type { Point3 } from '../../geometry/point';
import { dot, wayBetween } from '../../geometry/vector';
import { centreOf, depthOf, widthOf, type Grid, type HeightRange } from '../../terrain/height-field';
import { axesOf, standingBack, type Lens, type CameraPose, type Facing } from './pose';

/** Metres from which even a single point is looked at, so that its surroundings show. */
const NEAREST = 500;
/** The share of the picture that the points may fill. The rest is under the toolbar and the instruments. */
const FILL = 0.7;

/** Looks north over the whole terrain. */
export function frameTerrain(grid: Grid, range: HeightRange, lens: Lens, pitch: number): CameraPose {
  const [dip, run] = [-Math.sin(pitch), Math.cos(pitch)];
  const [halfDepth, relief] = [depthOf(grid) / 2, range.max - range.min];
  const halfHeight = halfDepth * dip + (relief / 2) * run;
  // The near edge is the one that must fit, or from straight above the highest ground.
  const distance =
    Math.max(halfDepth * run, (2 / 3) * relief * dip) +
    1.04 * Math.max(halfHeight / lens.halfHeight, widthOf(grid) / 2 / lens.halfWidth);
  return standingBack({ ...centreOf(grid), z: range.min + relief / 3 }, distance, { heading: 0, pitch });
}

/** Comes as near as shows all of `points`. */
export function framePoints(points: readonly Point3[], lens: Lens, facing: Facing): CameraPose {
  const [x, y, z] = (['x', 'y', 'z'] as const).map((axis) => {
    const sorted = Float64Array.from(points, (point) => point[axis]).sort();
    return (sorted[0] + sorted[sorted.length - 1]) / 2;
  });
  const { ahead, right, up } = axesOf(facing);
  const distance = points.reduce((least, point) => {
    const offset = wayBetween({ x, y, z }, point);
    const aside = Math.max(
      Math.abs(dot(offset, right)) / lens.halfWidth,
      Math.abs(dot(offset, up)) / lens.halfHeight,
    );
    return Math.max(least, aside / FILL - dot(offset, ahead));
  }, NEAREST);
  return standingBack({ x, y, z }, distance, facing);
}
