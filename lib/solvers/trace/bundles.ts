import { grown } from '../../queue/grow';
import { SIDE_BITS } from './open-blocks';
import type { Fan } from './span-ends';

/** Into how many equal parts the model divides a span that is `cells` long. */
export function partsOf(cells: number): number {
  return cells > 2 ? Math.ceil(cells) | 0 : 2;
}

/** A record holds least values only, so the greatest are stored negated. */
const enum Field {
  Shortest,
  Longest,
  ShortestPart,
  West,
  East,
  South,
  North,
  PerBundle = 8,
}

/**
 * Bounds, in cells, on groups of spans that leave one node side by side. A bundle's mouth is a box,
 * relative to the node, that holds the first inner point of each of its spans.
 */
export class Bundles {
  count = 0;
  private records = new Float64Array(16 * Field.PerBundle);

  add(): number {
    if (this.count * Field.PerBundle === this.records.length)
      this.records = grown(this.records, 2 * this.records.length);
    this.records.fill(Infinity, this.count * Field.PerBundle, (this.count + 1) * Field.PerBundle);
    return this.count++;
  }

  include(bundle: number, dx: number, dy: number): void {
    const { records } = this;
    const at = bundle * Field.PerBundle;
    const cells = Math.sqrt(dx * dx + dy * dy);
    const share = 1 / partsOf(cells);
    records[at + Field.Shortest] = Math.min(records[at + Field.Shortest], cells);
    records[at + Field.Longest] = Math.min(records[at + Field.Longest], -cells);
    records[at + Field.ShortestPart] = Math.min(records[at + Field.ShortestPart], cells * share);
    records[at + Field.West] = Math.min(records[at + Field.West], dx * share);
    records[at + Field.East] = Math.min(records[at + Field.East], -dx * share);
    records[at + Field.South] = Math.min(records[at + Field.South], dy * share);
    records[at + Field.North] = Math.min(records[at + Field.North], -dy * share);
  }

  shortest(bundle: number): number {
    return this.records[bundle * Field.PerBundle + Field.Shortest];
  }

  longest(bundle: number): number {
    return -this.records[bundle * Field.PerBundle + Field.Longest];
  }

  /** The least distance from the node to a first inner point. */
  shortestPart(bundle: number): number {
    return this.records[bundle * Field.PerBundle + Field.ShortestPart];
  }

  mouthWest(bundle: number): number {
    return this.records[bundle * Field.PerBundle + Field.West];
  }

  mouthEast(bundle: number): number {
    return -this.records[bundle * Field.PerBundle + Field.East];
  }

  mouthSouth(bundle: number): number {
    return this.records[bundle * Field.PerBundle + Field.South];
  }

  mouthNorth(bundle: number): number {
    return -this.records[bundle * Field.PerBundle + Field.North];
  }
}

/** The ends of a node's spans, grouped by the block of the lattice that they fall in. */
export interface BlockRing {
  /** In blocks, from the node's own. */
  across: Int32Array;
  up: Int32Array;
  /** Each bundle's shortest span again, where a scan can read it quickly. */
  shortest: Float64Array;
  /** One for each block. */
  bundles: Bundles;
}

/** For the nodes that stand at (column, row) within their block. */
export function blockRingOf({ dx, dy, boxes }: Fan, column: number, row: number): BlockRing {
  const reachAcross = (Math.max(0, ...boxes.map(({ east }) => east)) >> SIDE_BITS) + 1;
  const reachUp = (Math.max(0, ...boxes.map(({ north }) => north)) >> SIDE_BITS) + 1;
  const width = 2 * reachAcross + 1;
  const bundleAt = new Int32Array(width * (2 * reachUp + 1)).fill(-1);
  const bundles = new Bundles();
  const across: number[] = [];
  const up: number[] = [];
  for (let i = 0; i < dx.length; i++) {
    const x = (column + dx[i]) >> SIDE_BITS;
    const y = (row + dy[i]) >> SIDE_BITS;
    const block = (y + reachUp) * width + x + reachAcross;
    if (bundleAt[block] < 0) {
      bundleAt[block] = bundles.add();
      across.push(x);
      up.push(y);
    }
    bundles.include(bundleAt[block], dx[i], dy[i]);
  }
  const shortest = new Float64Array(across.map((_, bundle) => bundles.shortest(bundle)));
  return { across: new Int32Array(across), up: new Int32Array(up), shortest, bundles };
}
