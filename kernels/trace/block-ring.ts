import { Bundle, SECTORS } from './bundle';
import { Fan } from './fan';
import { placeOf, SIDE_BITS } from './open-blocks';

const LANES = 4;
/** How many sectors a vector of bytes holds. */
const WINDOW = 16;
const SECTORS_PER_LANE = 4;

/** Up to four blocks side by side, which are tested together. It fills one cache line. */
@unmanaged
export class Quad {
  /** In cells, for each block. NaN where no span ends in it. */
  shortest: v128;
  longest: v128;
  /** Four bytes for each block: its sectors, counted from `firstSector`, or -1 where no grade bound holds. */
  sectors: v128;
  firstSector: i32;
  /** To the first block, from the node's own. */
  across: i32;
  up: i32;
  /** Where its bundles begin in the ring. */
  first: i32;
}
const QUAD_BYTES = 64;

/** The ends of a node's spans, grouped by the block of the lattice that they fall in. */
export class BlockRing {
  quadCount: i32 = 0;
  /** Row by row, over a box of blocks. */
  readonly bundles: StaticArray<Bundle | null>;
  private readonly quads: usize;

  /** For the nodes that stand at (column, row) within their block. */
  constructor(
    fan: Fan,
    column: i32,
    row: i32,
    /** Spans of this many cells or more have grade bounds. */
    private readonly boundedFrom: f64,
  ) {
    const reachAcross = (fan.reachAcross >> SIDE_BITS) + 1;
    const reachUp = (fan.reachUp >> SIDE_BITS) + 1;
    // Wider, so that no quad runs on into the next row.
    const width = 2 * reachAcross + LANES;
    const bundles = new StaticArray<Bundle | null>(width * (2 * reachUp + 1));
    this.bundles = bundles;
    this.quads = (heap.alloc((bundles.length / LANES + 2) * QUAD_BYTES) + QUAD_BYTES - 1) & ~(QUAD_BYTES - 1);
    for (let i = 0; i < fan.size; i++) {
      const x = column + fan.dx[i];
      const y = row + fan.dy[i];
      const at = ((y >> SIDE_BITS) + reachUp) * width + (x >> SIDE_BITS) + reachAcross;
      let bundle = bundles[at];
      if (bundle === null) bundles[at] = bundle = new Bundle();
      bundle.include(fan.dx[i], fan.dy[i], fan.sectors[i]);
      bundle.places |= u64(1) << placeOf(x, y);
    }
    for (let at = 0; at < bundles.length; at += bundles[at] === null ? 1 : LANES) {
      if (bundles[at] !== null) this.addQuad((at % width) - reachAcross, at / width - reachUp, at);
    }
  }

  @inline quad(index: i32): Quad {
    return changetype<Quad>(this.quads + usize(index) * QUAD_BYTES);
  }

  private addQuad(across: i32, up: i32, first: i32): void {
    const quad = this.quad(this.quadCount++);
    quad.across = across;
    quad.up = up;
    quad.first = first;
    quad.shortest = quad.longest = f32x4.splat(NaN);
    quad.sectors = i32x4.splat(-1);
    let sectors: u64 = 0;
    for (let lane = 0; lane < LANES; lane++) {
      const bundle = this.bundles[first + lane];
      if (bundle !== null) sectors |= bundle.sectors;
    }
    quad.firstSector = i32(ctz(sectors & ~rotl(sectors, 1))) & (SECTORS - 1);
    for (let lane = 0; lane < LANES; lane++) {
      const bundle = this.bundles[first + lane];
      if (bundle === null) continue;
      const isLane = i32x4.eq(i32x4(0, 1, 2, 3), i32x4.splat(lane));
      quad.shortest = v128.bitselect(f32x4.splat(f32(bundle.shortest)), quad.shortest, isLane);
      quad.longest = v128.bitselect(f32x4.splat(f32(bundle.longest)), quad.longest, isLane);
      quad.sectors = v128.bitselect(
        i32x4.splat(this.sectorBytes(bundle, quad.firstSector)),
        quad.sectors,
        isLane,
      );
    }
  }

  private sectorBytes(bundle: Bundle, firstSector: i32): i32 {
    let sectors = rotr(bundle.sectors, u64(firstSector));
    if (
      bundle.shortest < this.boundedFrom ||
      popcnt(sectors) > u64(SECTORS_PER_LANE) ||
      sectors >> WINDOW !== 0
    )
      return -1;
    let bytes = 0;
    for (let byte = 0; byte < SECTORS_PER_LANE; byte++) {
      bytes = (bytes << 8) | i32(ctz(sectors));
      // The last is repeated.
      if (popcnt(sectors) > 1) sectors &= sectors - 1;
    }
    return bytes;
  }
}
