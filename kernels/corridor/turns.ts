/** As lib/solvers/design/corridor/turns.ts describes it. */
export class Turn {
  constructor(
    readonly direction: i32,
    readonly price: f64,
    readonly length: f64,
    readonly swing: f64,
    readonly gradeShare: f64,
  ) {}
}

/** A road's first move has no direction to turn from. */
export const ANY_DIRECTION: i32 = 16;
