import { Bundle } from './bundle';
import { Fan } from './fan';
import { placeOf, SIDE_BITS } from './open-blocks';

/** Up to four blocks side by side, which are tested together. */
export class Quad {
  /** In cells, for each block. NaN where no span ends in it. */
  shortest: v128 = f32x4.splat(NaN);
  longest: v128 = f32x4.splat(NaN);

  constructor(
    /** To the first, in blocks from the node's own. */
    readonly across: i32,
    readonly up: i32,
    /** Where its bundles begin in the ring. */
    readonly first: i32,
  ) {}
}

/** The ends of a node's spans, grouped by the block of the lattice that they fall in. */
export class BlockRing {
  readonly quads: Quad[] = [];
  /** Row by row, over a box of blocks. */
  readonly bundles: StaticArray<Bundle | null>;

  /** For the nodes that stand at (column, row) within their block. */
  constructor(fan: Fan, column: i32, row: i32) {
    let reachAcross = 0;
    let reachUp = 0;
    for (let direction = 0; direction < fan.blades.length; direction++) {
      reachAcross = max(reachAcross, (fan.blades[direction].east >> SIDE_BITS) + 1);
      reachUp = max(reachUp, (fan.blades[direction].north >> SIDE_BITS) + 1);
    }
    // Three more, so that no quad runs on into the next row.
    const width = 2 * reachAcross + 1 + 3;
    const bundles = new StaticArray<Bundle | null>(width * (2 * reachUp + 1));
    this.bundles = bundles;
    for (let i = 0; i < fan.size; i++) {
      const x = column + fan.dx[i];
      const y = row + fan.dy[i];
      const at = ((y >> SIDE_BITS) + reachUp) * width + (x >> SIDE_BITS) + reachAcross;
      let bundle = bundles[at];
      if (bundle === null) bundles[at] = bundle = new Bundle();
      bundle.include(fan.dx[i], fan.dy[i], fan.sectors[i]);
      bundle.places |= u64(1) << placeOf(x, y);
    }
    for (let at = 0; at < bundles.length; at += bundles[at] === null ? 1 : 4) {
      if (bundles[at] !== null) this.addQuad(new Quad((at % width) - reachAcross, at / width - reachUp, at));
    }
  }

  private addQuad(quad: Quad): void {
    for (let lane = 0; lane < 4; lane++) {
      const bundle = this.bundles[quad.first + lane];
      if (bundle === null) continue;
      const isLane = i32x4.eq(i32x4(0, 1, 2, 3), i32x4.splat(lane));
      quad.shortest = v128.bitselect(f32x4.splat(f32(bundle.shortest)), quad.shortest, isLane);
      quad.longest = v128.bitselect(f32x4.splat(f32(bundle.longest)), quad.longest, isLane);
    }
    this.quads.push(quad);
  }
}
