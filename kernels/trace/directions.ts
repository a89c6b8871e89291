/** The host's directions, numbered anticlockwise from east. */
export class Directions {
  constructor(
    readonly count: i32,
    /** At `from * count + to`. Infinity where the turn is barred. */
    readonly turnCosts: StaticArray<f64>,
  ) {}

  /** The direction at the start, from which every turn is free. */
  get none(): i32 {
    return this.count;
  }
}
