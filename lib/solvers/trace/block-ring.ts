import { Bundles } from './bundles';
import { SIDE_BITS } from './open-blocks';
import type { Fan } from './span-ends';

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
