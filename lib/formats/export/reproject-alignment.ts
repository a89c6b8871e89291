import { headingOf } from '../../geometry/angle';
import { elementAt, poseAlong, type PlanElement } from '../../geometry/plan-element';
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
): Alignment & { stationOf(s: number): number } {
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
  const indexes = plan.map(({ s }, index) => ({ s, index }));
  const moveAt = (s: number): { s: number; scale: number } => {
    if (plan.length === 0) return { s, scale: 1 };
    const { index } = elementAt(indexes, s);
    const scale = plan[index].length ? moved[index].length / plan[index].length : 1;
    return { s: moved[index].s + (s - plan[index].s) * scale, scale };
  };
  const points = profile.map(({ s, z, length }) => ({ s: moveAt(s).s, z, length: length * moveAt(s).scale }));
  return {
    plan: moved,
    profile: points,
    end: plan.length > 0 ? station : end,
    stationOf: (s) => moveAt(s).s,
  };
}
