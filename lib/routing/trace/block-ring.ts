import { Bundle } from './bundle';
import { BLOCK_SIDE, SIDE_BITS } from './open-blocks';
import type { Fan } from './span-ends';

/** The ends of a node's spans, grouped by the block of the lattice that they fall in. */
export interface BlockRing {
  /** In blocks, from the node's own. */
  across: Int32Array;
  up: Int32Array;
  /** Each bundle's shortest span again, where a scan can read it quickly. */
  shortest: Float64Array;
  bundles: Bundle[];
}

/** For the nodes that stand at (column, row) within their block. */
export function blockRingOf({ dx, dy, cells }: Fan, column: number, row: number): BlockRing {
  const blocks: { across: number; up: number; bundle: Bundle }[] = [];
  const reach = Math.ceil(cells.reduce((a, b) => Math.max(a, b), 0) / BLOCK_SIDE) + 1;
  const rows = Array.from({ length: 2 * reach + 1 }, () => new Map<number, Bundle>());
  for (let i = 0; i < cells.length; i++) {
    const across = (column + dx[i]) >> SIDE_BITS;
    const bundles = rows[reach + ((row + dy[i]) >> SIDE_BITS)];
    let bundle = bundles.get(across);
    if (!bundle) bundles.set(across, (bundle = new Bundle()));
    bundle.include(dx[i], dy[i], cells[i]);
  }
  rows.forEach((bundles, index) => {
    for (const [across, bundle] of bundles) blocks.push({ across, up: index - reach, bundle });
  });
  blocks.sort((a, b) => a.up - b.up || a.across - b.across);
  return {
    across: new Int32Array(blocks.map(({ across }) => across)),
    up: new Int32Array(blocks.map(({ up }) => up)),
    shortest: new Float64Array(blocks.map(({ bundle }) => bundle.shortest)),
    bundles: blocks.map(({ bundle }) => bundle),
  };
}
