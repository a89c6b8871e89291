import { costModelOf } from '../../../cost';
import { between, type Point } from '../../../geometry/point';
import { streamIndexOf } from '../../../land';
import { SHORTEST_STRUCTURE, sineBetween, type CrossingDesigns, type DesignInput } from '../../../road';
import { heightAt } from '../../../terrain/height-field';

/** A stream across a move. */
interface Hit {
  /** Of the way along the move. */
  share: number;
  bed: number;
  ways: { least: number; most: number; price: number; perHeight: number }[];
}

/** What the streams cost a lattice's moves. A lattice is too coarse to set a level, so it pays for changing that later. */
export class MoveStreams {
  private readonly hits: (Hit[] | undefined)[];
  /** For the square of each metre by which the road must be lifted or lowered: two ramps at half the grade limit. */
  private readonly rampPrice: number;

  constructor(
    private readonly input: DesignInput,
    private readonly designs: CrossingDesigns,
    moves: number,
  ) {
    const { width, maxGrade } = input.standard;
    const { fill, haul } = costModelOf(input);
    this.hits = new Array<Hit[] | undefined>(moves).fill(undefined);
    this.rampPrice = (200 / maxGrade) * width * Math.max(1, fill.atDepth(0) + (haul?.fetching ?? 0) / 2);
  }

  /** Returns whether it crosses any. */
  sample(move: number, from: Point, to: Point): boolean {
    const { designs, input } = this;
    const index = streamIndexOf(designs.streams);
    const crossed = index.crossedBy(from, to);
    if (crossed.length === 0) return false;
    const costs = costModelOf(input);
    this.hits[move] = crossed.map(({ node, share }) => {
      const needs = designs.needsAt(node);
      const sine = Math.abs(sineBetween(from, to, ...index.pieceAt(node)));
      const ways = needs.options.map((option) => {
        const [price, higher] = [0, 1].map((more) =>
          designs.priceOf(needs, option, option.least + more, sine),
        );
        return { least: option.least, most: option.most, price, perHeight: higher - price };
      });
      const bridge = Math.max(SHORTEST_STRUCTURE, needs.width) * costs.typical('bridge') + costs.ends.bridge;
      const { x, y } = between(from, to, share);
      return {
        share,
        bed: heightAt(input.land.field, x, y),
        ways: [...ways, { least: needs.deck, most: Infinity, price: bridge, perHeight: 0 }],
      };
    });
    return true;
  }

  /** Of the streams between two shares of a move, where the road is on the ground. */
  price(move: number, from: number, to: number, fromLevel: number, toLevel: number): number {
    const hits = this.hits[move];
    if (!hits) return 0;
    let sum = 0;
    for (const { share, bed, ways } of hits) {
      if (share < from || share >= to) continue;
      const height = fromLevel + share * (toLevel - fromLevel) - bed;
      let cheapest = Infinity;
      for (const { least, most, price, perHeight } of ways) {
        const off = Math.max(0, least - height, height - most);
        cheapest = Math.min(
          cheapest,
          price + perHeight * Math.max(0, height - least) + this.rampPrice * off * off,
        );
      }
      if (cheapest < Infinity) sum += cheapest;
    }
    return sum;
  }
}
