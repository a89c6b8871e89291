import { TOUCH } from '../../geometry/segment';
import type { Strata } from '../../land';
import type { SectionTemplate, SlopeSign } from '../template';
import { Face } from './face';

/** Metres between the ground's samples across the road. */
export const SECTION_STEP = 0.5;

/** A place on a side slope: metres out from its foot, up or down from it, and short of the ground. */
export interface SlopePoint {
  out: number;
  rise: number;
  gap: number;
}

/**
 * A side slope from its foot to where it meets the ground, or to `reach`. `groundAt` gives the ground's height
 * above the foot in a cutting, and below it on an embankment.
 */
export function followSlope(
  groundAt: (out: number) => number,
  template: SectionTemplate,
  { sign, strata }: { sign: SlopeSign; strata?: Strata },
  reach: number,
): SlopePoint[] {
  const plain = [{ bottom: Infinity, cutSlope: sign > 0 ? template.cutSlope : template.fillSlope }];
  let ground = groundAt(0) || 0;
  const face = new Face().begin(
    sign > 0 ? (strata?.layers ?? plain) : plain,
    ground,
    sign > 0 ? template : undefined,
  );
  const points = [{ out: 0, rise: 0, gap: ground }];
  for (let from = 0; from < reach - 1e-6 && face.gap > 0; from += SECTION_STEP) {
    const next = groundAt(from + SECTION_STEP);
    if (Number.isNaN(next)) break;
    const step = Math.min(SECTION_STEP, reach - from);
    for (let left = step; left > 0 && !face.isDone;) {
      face.advance(left, (next - ground) / SECTION_STEP);
      left -= face.run;
      if (face.run > TOUCH) points.push({ out: from + step - left, rise: face.rise, gap: face.gap });
    }
    ground = next;
  }
  return points;
}

/** Past its last point, the slope goes on as it ended. */
export function riseAlong(points: readonly SlopePoint[], out: number): number {
  if (points.length < 2) return 0;
  let index = Math.min(points.length - 1, Math.max(1, Math.floor(out / SECTION_STEP)));
  while (index < points.length - 1 && points[index].out < out) index++;
  const [from, to] = [points[index - 1], points[index]];
  return from.rise + ((to.rise - from.rise) * (out - from.out)) / (to.out - from.out);
}

/** Those at which the slope changes. */
export function cornersAlong(points: readonly SlopePoint[]): SlopePoint[] {
  const climb = (index: number): number =>
    (points[index + 1].rise - points[index].rise) / (points[index + 1].out - points[index].out);
  return points.filter(
    (_, index) => index > 0 && index < points.length - 1 && Math.abs(climb(index) - climb(index - 1)) > 1e-3,
  );
}
