import type { Point } from '../../geometry/point';
import { atan2 } from '../../geometry/trig';
import type { HeightField } from '../../terrain/height-field';
import { depthAcross, shapeSide } from '../section/cross-section';
import { riseAlong } from '../section/side-slope';
import { halfOf, type Side } from '../section/sides';
import { ditchRuns, SLOPE_REACH, slopeHeight, type SectionTemplate } from '../template';
import type { BuiltLine } from './built-line';

/** One side of a built line at one of its points, in metres out from the formation's edge and above it. */
export interface SideFace {
  /** Down into any ditch, and then up the slope. */
  cuttingAt(out: number): number;
  /** Where a wall ends a cut slope, and an embankment. */
  cutWall: number;
  fillWall: number;
}

export function plainFace(template: SectionTemplate): SideFace {
  return {
    cuttingAt: withDitch(template, (out) => slopeHeight(template, 1, out)),
    cutWall: SLOPE_REACH,
    fillWall: SLOPE_REACH,
  };
}

/** Undefined where the template alone shapes it. `mitre` points to the left. */
export function shapedFace(
  field: HeightField,
  line: BuiltLine,
  index: number,
  mitre: Point,
  side: Side,
): SideFace | undefined {
  const point = line.points[index];
  const half = halfOf(line.width, point, side);
  if (!half.strata && half.wallAt === 0) return undefined;
  const depthAt = depthAcross(field, { ...point, heading: atan2(-mitre.x, mitre.y) }, side);
  const { slope = [], sign, reach } = shapeSide(depthAt, line, half);
  const cutSlope = half.strata?.layers[0].cutSlope ?? line.cutSlope;
  const top = sign > 0 ? reach : 0;
  const rise = (out: number): number =>
    riseAlong(slope, Math.min(out, top)) + Math.max(0, out - top) / cutSlope;
  const wall = half.wallAt > 0 ? half.wallAt - half.edge : SLOPE_REACH;
  return {
    cuttingAt: withDitch(line, rise),
    cutWall: sign > 0 ? wall : SLOPE_REACH,
    fillWall: sign < 0 ? wall : SLOPE_REACH,
  };
}

function withDitch(template: SectionTemplate, rise: (out: number) => number): (out: number) => number {
  const { ditchDepth } = template;
  if (!ditchDepth) return rise;
  const { toFoot } = ditchRuns(template);
  return (out) => Math.max(-slopeHeight(template, -1, out), rise(Math.max(0, out - toFoot)) - ditchDepth);
}
