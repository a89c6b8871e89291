import { between, distance } from '../../../geometry/point';
import { areaEdgesNear, isNearAreaEdge, type Area } from '../../../land';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import type { Halves } from './halves';
import type { StageParameters } from './stage';

/** Metres: how far a step may take a sample, and how far from a border the price on each side is read. */
const STEP_REACH = 60;
const BESIDE = 0.1;

/**
 * The price of land near the border of a parcel or a forest. It passes from one side's to the other's over the
 * width of the footprint, so that a line feels the border and can leave the dearer side.
 */
export class BorderPrice {
  private readonly lists: (readonly Area[])[];
  private readonly samples: number[];

  constructor(
    private readonly stage: StageParameters,
    near: LineGeometry,
    private readonly halves: readonly Halves[],
  ) {
    const { parcels, forests } = stage.input.land;
    this.lists = [parcels, forests].flatMap((areas) => (areas ? [areas] : []));
    this.samples = [...near.s.keys()].filter((sample) =>
      this.lists.some((areas) => isNearAreaEdge(areas, near.line.at(sample), STEP_REACH)),
    );
  }

  /** `widths` are the footprint's at each sample, whose `halves` have been priced as if it had not moved. */
  add(geometry: LineGeometry, sum: Accumulator, widths: Float64Array): void {
    const { costs, spacing } = this.stage;
    for (const sample of this.samples) {
      const area = widths[sample] * geometry.shareOf(sample);
      if (area === 0) continue;
      const point = geometry.line.at(sample);
      const here = costs.footprintAt(point);
      sum.at(sample).price += area * (here - this.halves[sample].footprint);

      const ramp = widths[sample] + spacing / 2;
      const [border] = this.lists
        .flatMap((areas) => areaEdgesNear(areas, point, ramp))
        .map((edge) => ({ edge, gap: Math.max(1e-6, distance(edge, point)) }))
        .map((each) => ({
          ...each,
          beyond: costs.footprintAt(between(point, each.edge, 1 + BESIDE / each.gap)),
        }))
        .filter(({ beyond }) => beyond !== here)
        .sort((first, second) => first.gap - second.gap);
      if (!border) continue;
      const { edge, gap, beyond } = border;
      const share = 0.5 - gap / ramp;
      const step = area * (beyond - here);
      sum.price += step * Math.max(0, share);
      const [perX, perY] = [(edge.x - point.x) / gap / ramp, (edge.y - point.y) / gap / ramp];
      // Of the share that lies on the dearer side, which ends at nothing.
      if (step > 0) sum.model?.hinge(share, step).sample(sample, perX, perY, 0);
      else if (share > 0) sum.model?.hinge(1 - share, -step).sample(sample, -perX, -perY, 0);
    }
  }
}
