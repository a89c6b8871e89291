import { cornersOf, faceThrough, type Face, type Material } from './face';
import { materialOf, pointIn, viewsOf, type Rule, type Shape } from './shape';

export interface RoofStyle {
  /** Rise over run. A deep building gets less, so that its roof is no higher than `highest` metres. */
  pitch: number;
  highest?: number;
  /** Metres beyond the walls. */
  overhang: number;
  /** Whether its ends slope too. Otherwise they are gables. */
  isHipped?: boolean;
}

const HIGHEST = 5.5;
/** Metres. */
const THICKNESS = 0.2;

/** A pitched roof on top of a shape. Its ridge runs along the width, or if it is hipped along the longer side. */
export function roof(style: RoofStyle): Rule {
  const { overhang, isHipped } = style;
  return (shape, { faces, detail }) => {
    const { span, rise } = sectionOf(shape, style);
    // The covering lies on the walls with its whole thickness.
    const eaves = shape.height + THICKNESS - (overhang * rise) / (span / 2);
    const ridge = shape.height + THICKNESS + rise;
    const run = span / 2 + overhang;
    viewsOf(shape).forEach((view, side) => {
      if (!isHipped && side % 2 === 1) return faces.push(gableOf(view, rise));
      const inset = isHipped ? run : 0;
      const corners = [
        pointIn(view, -overhang, eaves, -overhang),
        pointIn(view, view.width + overhang, eaves, -overhang),
        pointIn(view, inset - overhang, ridge, span / 2),
      ];
      const slope = faceThrough(
        corners,
        materialOf(shape, 'roof'),
        (2 * inset) / (view.width + 2 * overhang),
      );
      faces.push(slope);
      detail?.faces.push(...edgesOf(slope, materialOf(shape, 'trim')));
    });
  };
}

/** In metres, from wall to wall and from the walls to the ridge. */
export function sectionOf(
  { width, depth }: Shape,
  { pitch, highest = HIGHEST, isHipped }: RoofStyle,
): Record<'span' | 'rise', number> {
  const span = isHipped ? Math.min(width, depth) : depth;
  return { span, rise: Math.min(highest, (pitch * span) / 2) };
}

function gableOf(view: Shape, rise: number): Face {
  const { width, height } = view;
  const corners = [
    pointIn(view, 0, height, 0),
    pointIn(view, width, height, 0),
    pointIn(view, width / 2, height + rise, 0),
  ];
  return faceThrough(corners, materialOf(view, 'wall'), 1);
}

/** The underside of a slope, and the boards along its eaves and verges. */
function edgesOf(slope: Face, material: Material): Face[] {
  const upper = cornersOf(slope);
  const lower = upper.map((corner) => ({ ...corner, z: corner.z - THICKNESS }));
  const openEdges = slope.taper > 0 ? [0] : [0, 1, 3];
  return [
    faceThrough([lower[1], lower[0], lower[2]], material, slope.taper),
    ...openEdges.map((edge) => faceThrough([lower[edge], lower[(edge + 1) % 4], upper[edge]], material)),
  ];
}
