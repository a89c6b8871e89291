import type { Point } from '../../../geometry/point';
import { strataAt, type Strata } from '../../../land';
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
import type { StageParameters } from './stage';

/** The two halves of a sample's formation. */
export interface Halves {
  left: Half;
  right: Half;
  /** The price of a m² of its footprint. */
  footprint: number;
}

export function halvesOf({ width }: Standard, sides: Sides): Halves {
  return { left: halfOf(width, sides, -1), right: halfOf(width, sides, 1), footprint: 0 };
}

/** The halves on the ground at a point. A step leaves that as it is. */
export function onGroundAt({ input, costs }: StageParameters, point: Point, halves: Halves): Halves {
  if (!costs.hasGround) return halves;
  const strata = strataAt(input.land, point);
  return {
    left: withStrata(halves.left, strata),
    right: withStrata(halves.right, strata),
    footprint: costs.footprintAt(point),
  };
}

export function halvesAlong(stage: StageParameters, geometry: LineGeometry): Halves[] {
  const formations = formationsAlong(stage.input.standard, geometry);
  return stage.costs.hasGround
    ? formations.map((halves, sample) => onGroundAt(stage, geometry.line.at(sample), halves))
    : formations;
}

/** About the crossfall and widening that each sample will get, from its curvature alone. */
function formationsAlong(standard: Standard, geometry: LineGeometry): Halves[] {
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

function withStrata({ fall, paved, edge, edgeRise, wallAt }: Half, strata: Strata | undefined): Half {
  return { fall, paved, edge, edgeRise, wallAt, strata };
}
