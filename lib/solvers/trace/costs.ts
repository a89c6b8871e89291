/** Every limit is compared with this much slack. */
export const SLACK = 1e-9;

const GRADE_STEPS = 1024;

interface Weights {
  maxGrade: number;
  lengthWeight: number;
  slopeWeight: number;
}

/** What a road, a tunnel or a bridge costs for its length and slope. */
export class MoveCosts {
  /** The steepest rise over run that is allowed. */
  readonly gradeLimit: number;
  /** The cost of a plan metre on the level, which is the least. */
  readonly leastRate: number;
  /** The cost of a plan metre at the foot of each small step of grade. */
  private readonly rates: Float64Array;
  private readonly stepsPerGrade: number;

  constructor(
    private readonly weights: Weights,
    private readonly slopeExponent: number,
  ) {
    this.gradeLimit = weights.maxGrade / 100 + SLACK;
    this.stepsPerGrade = GRADE_STEPS / this.gradeLimit;
    this.rates = Float64Array.from({ length: GRADE_STEPS + 1 }, (_, step) =>
      this.exact(1, step / this.stepsPerGrade),
    );
    this.leastRate = this.rates[0];
  }

  /** `rise` is not negative. */
  exact(run: number, rise: number): number {
    const length = Math.sqrt(run * run + rise * rise);
    const slope = Math.asin(rise / length);
    const steepness = this.slopeExponent === 2 ? slope * slope : slope ** this.slopeExponent;
    return length * (this.weights.lengthWeight + this.weights.slopeWeight * steepness);
  }

  /** Just under the cost of a plan metre, at a grade within the limit, with no arcsine or power. */
  rateAtLeast(grade: number): number {
    return this.rates[(grade * this.stepsPerGrade) | 0];
  }
}
