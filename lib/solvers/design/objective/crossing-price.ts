import { between, distance } from '../../../geometry/point';
import { streamIndexOf, type StreamHit } from '../../../land';
import {
  SHORTEST_STRUCTURE,
  sineBetween,
  type CrossingDesigns,
  type CrossingOption,
  type StreamNeeds,
} from '../../../road';
import { GroundProbe } from '../../../terrain/ground-probe';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import type { LocalModel } from '../descent/local-model';
import type { StageParameters } from './stage';

/** For each sample, the shares of it that are on the ground and in a tunnel. */
type Shares = Record<'onGround' | 'underground', Float64Array>;

/** One way over a stream, at the height that the line has there. */
interface Choice {
  price: number;
  /** How its price changes as the road rises. */
  perHeight: number;
  /** The heights that it allows, and what a metre outside them weighs. */
  least: number;
  most: number;
  weight: number;
  /** That is the price of a drop inlet, and no penalty. */
  isDropped: boolean;
}

/** Times a metre of rise beyond the grade limit: what a metre too low at a crossing weighs. It takes two ramps to mend. */
const CROSSING_WEIGHT = 8;
/** A stream that runs along the road would send its crossing far away in one step. */
const LEAST_SINE = 0.3;
const NUDGE = 0.01;

/** What the streams cost a line, and the height that each asks of it. */
export class CrossingPrice {
  private readonly probe: GroundProbe;
  private readonly weight: number;

  constructor(
    private readonly stage: StageParameters,
    private readonly designs: CrossingDesigns,
    private readonly geometry: LineGeometry,
    private readonly sum: Accumulator,
  ) {
    this.probe = new GroundProbe(stage.input.land.field);
    this.weight = CROSSING_WEIGHT * stage.penalties.height;
  }

  /** Both samples of the segment must have been priced. */
  add(segment: number, shares: Shares): void {
    const { line } = this.geometry;
    for (const hit of streamIndexOf(this.designs.streams).crossedBy(line.at(segment), line.at(segment + 1)))
      this.addHit(segment, hit, shares);
  }

  private addHit(segment: number, hit: StreamHit, { onGround, underground }: Shares): void {
    const { geometry, designs, sum } = this;
    const { line, s, length, total } = geometry;
    const nearest = segment + Math.round(hit.share);
    if (underground[nearest] === 1) return;
    const [from, to] = [line.at(segment), line.at(segment + 1)];
    const { x, y } = between(from, to, hit.share);
    const z = from.z + hit.share * (to.z - from.z);
    const height = z - this.probe.read(x, y, z);
    const sine = Math.abs(sineBetween(from, to, ...streamIndexOf(designs.streams).pieceAt(hit.node)));
    const station = s[segment] + hit.share * length[segment];
    const needs = designs.needsAt(hit.node);
    const part = onGround[nearest] || 1;

    let choice = this.bridge(needs, onGround[nearest] > 0);
    const totalOf = ({ price, least, most, weight, isDropped }: Choice): number =>
      price + (isDropped ? 0 : weight * Math.max(0, least - height, height - most));
    for (const option of onGround[nearest] > 0 ? needs.options : []) {
      const other = this.onGround(needs, option, height, sine, Math.min(station, total - station));
      if (totalOf(other) < totalOf(choice)) choice = other;
    }
    const { price, perHeight, least, most, weight, isDropped } = choice;
    sum.at(nearest).price += part * price;
    this.addHeight(sum.model?.linear(), segment, hit, part * perHeight);
    const limited = isDropped
      ? sum.model?.range(height, least, most, part * weight)
      : sum.range(height, least, most, part * weight);
    this.addHeight(limited, segment, hit, 1);
  }

  /** It costs nothing more where the road is on a bridge already. */
  private bridge({ deck, width }: StreamNeeds, isExtra: boolean): Choice {
    const { costs, limits } = this.stage;
    const price = Math.max(SHORTEST_STRUCTURE, width) * costs.bridge.atDepth(-deck) + costs.ends.bridge;
    return {
      price: isExtra ? price : 0,
      perHeight: 0,
      least: deck + limits.spare,
      most: Infinity,
      weight: this.weight,
      isDropped: false,
    };
  }

  private onGround(
    needs: StreamNeeds,
    option: CrossingOption,
    height: number,
    sine: number,
    toEnd: number,
  ): Choice {
    const { designs } = this;
    const priceAt = (at: number): number => designs.priceOf(needs, option, at, sine);
    const isDropped =
      option.size !== undefined && (option.mayDrop || designs.isNearEnd(option, toEnd + this.stage.spacing));
    const margin = Math.min(this.stage.limits.spare, (option.most - option.least) / 3);
    const [above, below] = [Math.max(height, option.least), Math.min(height, option.least)];
    const perHeight = (priceAt(above + NUDGE) - priceAt(above)) / NUDGE;
    if (!isDropped)
      return {
        price: priceAt(above),
        perHeight,
        least: option.least + margin,
        most: option.most - margin,
        weight: this.weight,
        isDropped,
      };
    const weight = perHeight + (priceAt(below - NUDGE) - priceAt(below)) / NUDGE;
    return { price: priceAt(height), perHeight, least: option.least, most: Infinity, weight, isDropped };
  }

  /** The derivative of the road's height over the bed. As the line moves aside, the crossing slides along the stream. */
  private addHeight(
    model: LocalModel | undefined,
    segment: number,
    { node, share }: StreamHit,
    scale: number,
  ): void {
    if (!model) return;
    const [east, north, slope] = [
      this.geometry.east[segment],
      this.geometry.north[segment],
      this.geometry.slope[segment],
    ];
    const [up, down] = streamIndexOf(this.designs.streams).pieceAt(node);
    const [streamX, streamY] = [down.x - up.x, down.y - up.y].map((part) => part / distance(up, down));
    const sine = streamY * east - streamX * north;
    const bedSlope = this.probe.eastward * streamX + this.probe.northward * streamY;
    const perLeft =
      (slope * (streamX * east + streamY * north) - bedSlope) /
      (Math.max(LEAST_SINE, Math.abs(sine)) * (sine < 0 ? -1 : 1));
    const [perX, perY] = [-perLeft * north - slope * east, perLeft * east - slope * north];
    for (const [sample, part] of [
      [segment, 1 - share],
      [segment + 1, share],
    ])
      model.sample(sample, scale * part * perX, scale * part * perY, scale * part);
  }
}
