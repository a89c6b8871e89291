import {
  crownOf,
  curveWidening,
  desirableBank,
  halfOf,
  type Half,
  type Sides,
  type Standard,
} from '../../../road';
import type { LineGeometry } from '../descent/line';

/** The two halves of a sample's formation. */
export interface Halves {
  left: Half;
  right: Half;
}

export function halvesOf({ width }: Standard, sides: Sides): Halves {
  return { left: halfOf(width, sides, -1), right: halfOf(width, sides, 1) };
}

/** About the crossfall and widening that each sample will get, from its curvature alone. */
export function halvesAlong(standard: Standard, geometry: LineGeometry): Halves[] {
  const crown = -crownOf(standard);
  const straight = halvesOf(standard, { leftCrossfall: crown, rightCrossfall: crown });
  const isEven = !standard.maxSuperelevation && standard.wheelbase === undefined;
  return Array.from(geometry.s, (_, sample) => {
    if (isEven) return straight;
    const curvature = geometry.curvatureAt(sample);
    const radius = Math.max(standard.minRadius, 1 / Math.abs(curvature));
    const [bank, widening] = [desirableBank(standard, radius), curveWidening(standard, radius)];
    if (bank === 0 && widening === 0) return straight;
    const [inner, outer] = bank === 0 ? [crown, crown] : [-bank, bank];
    return halvesOf(
      standard,
      curvature > 0
        ? { leftCrossfall: inner, rightCrossfall: outer, leftWidening: widening }
        : { leftCrossfall: outer, rightCrossfall: inner, rightWidening: widening },
    );
  });
}
