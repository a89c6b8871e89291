import { wholePart } from './numbers';

/** The host's height field, which shares its south-west corner with the lattice. */
export class Terrain {
  constructor(
    private readonly columns: i32,
    private readonly rows: i32,
    readonly spacing: f64,
    private readonly heights: StaticArray<f32>,
  ) {}

  /** For a place that is known to be on the terrain, and is given in samples. */
  @inline heightAt(u: f64, v: f64): f64 {
    const heights = this.heights;
    const columns = this.columns;
    const column = min(columns - 2, wholePart(u));
    const row = min(this.rows - 2, wholePart(v));
    const at = row * columns + column;
    const lower = mix(heights[at], heights[at + 1], u - column);
    return mix(lower, mix(heights[at + columns], heights[at + columns + 1], u - column), v - row);
  }
}

function mix(a: f64, b: f64, share: f64): f64 {
  return a + (b - a) * share;
}
