/** Prices are 15-bit integers, eight to a SIMD vector, and their sums stop at this. */
export const MOST: i32 = 32767;
/** Each move is priced at so many cross-sections, the last of which is at its end. */
export const PARTS: i32 = 3;
/** A row of the table has so many depths to a level. */
export const PHASES: i32 = 4;

/** What a part of a move costs at each level, by where it lies in the band. */
export class Prices {
  /** Levels of depth from the middle of a row to either end. */
  private readonly reach: i32;

  constructor(
    /** Row by row and phase by phase, from the deepest level to the highest. A move costs the sum of its parts' entries, times its length over the step. */
    private readonly table: StaticArray<i16>,
    private readonly rowLength: i32,
    /** For each cell: how many levels the ground lies above the line, its two rows, and what the open air costs on top. */
    private readonly depths: StaticArray<f32>,
    private readonly openRows: StaticArray<i32>,
    private readonly tunnelRows: StaticArray<i32>,
    private readonly extras: StaticArray<i32>,
  ) {
    this.reach = rowLength / 2;
  }

  /** Adds the cell's price to each of `levels` sums, the lowest of which lies `lowest` levels above the line. */
  addTo(sums: usize, levels: i32, cell: i32, lowest: f32, mayTunnel: bool): void {
    const height = i32(nearest(f32(PHASES) * (lowest - this.depths[cell]))) + PHASES * this.reach;
    const first = min(max(height / PHASES, 0), this.rowLength - levels);
    const inRow = (height & (PHASES - 1)) * this.rowLength + first;
    const open = this.addressOf(this.openRows[cell], inRow);
    const tunnel = this.addressOf(mayTunnel ? this.tunnelRows[cell] : 0, inRow);
    const extra = i16x8.splat(i16(this.extras[cell]));
    for (let at: usize = 0; at < usize(2 * levels); at += 16) {
      const price = i16x8.min_s(i16x8.add_sat_s(v128.load(open + at), extra), v128.load(tunnel + at));
      v128.store(sums + at, i16x8.add_sat_s(v128.load(sums + at), price));
    }
  }

  private addressOf(row: i32, inRow: i32): usize {
    return changetype<usize>(this.table) + 2 * usize(row * PHASES * this.rowLength + inRow);
  }
}
