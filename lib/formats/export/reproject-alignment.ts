import { headingOf } from '../../geometry/angle';
import { poseAlong, type PlanElement } from '../../geometry/plan-element';
import { distance } from '../../geometry/point';
import type { ProfilePoint } from '../../road';
import type { Transformation } from '../../terrain/crs';

interface Alignment {
  plan: readonly PlanElement[];
  profile: readonly ProfilePoint[];
  /** The last station. */
  end: number;
}

/** Metres. A shorter chord is too short to take a direction from. */
const LEAST_CHORD = 1;

/**
 * An alignment in another conformal grid. Each element keeps its shape, and is turned and scaled so that both its
 * ends land where they should. Stations follow the new lengths.
 */
export function reprojected(
  { plan, profile, end }: Alignment,
  project: Transformation,
  isMirrored: boolean,
): Alignment {
  const side = isMirrored ? -1 : 1;
  let station = 0;
  const moved = plan.map((element): PlanElement => {
    const last = poseAlong(element, element.length);
    const far = distance(element, last) < LEAST_CHORD ? { x: element.x + LEAST_CHORD, y: element.y } : last;
    const [from, to] = [project(element), project(far)];
    const scale = distance(from, to) / distance(element, far);
    const s = station;
    station += element.length * scale;
    return {
      ...element,
      ...from,
      s,
      length: element.length * scale,
      heading: headingOf(from, to) + side * (element.heading - headingOf(element, far)),
      startCurvature: (side * element.startCurvature) / scale,
      endCurvature: (side * element.endCurvature) / scale,
    };
  });
  // The profile runs the same way as the plan, so one pass finds each point's element.
  let at = 0;
  const points = profile.map((point) => {
    while (at + 1 < plan.length && plan[at + 1].s <= point.s) at++;
    const scale = plan[at]?.length ? moved[at].length / plan[at].length : 1;
    return {
      ...point,
      s: (moved[at]?.s ?? 0) + (point.s - (plan[at]?.s ?? 0)) * scale,
      length: point.length * scale,
    };
  });
  return { plan: moved, profile: points, end: plan.length > 0 ? station : end };
}
