import { doubles } from '../shared/arrays';
import { wholePart } from './numbers';

/** Every limit is compared with this much slack. */
export const SLACK: f64 = 1e-9;

const GRADE_STEPS = 1024;

/** What a road, a tunnel or a bridge costs for its length and slope. */
export class MoveCosts {
  /** The steepest rise over run that is allowed. */
  readonly gradeLimit: f64;
  readonly stepsPerGrade: f64;
  /** The cost of a plan metre at the foot of each small step of grade. */
  readonly rates: StaticArray<f64> = doubles(GRADE_STEPS + 1);

  constructor(
    maxGrade: f64,
    private readonly lengthWeight: f64,
    private readonly slopeWeight: f64,
    private readonly slopeExponent: f64,
  ) {
    this.gradeLimit = maxGrade / 100 + SLACK;
    this.stepsPerGrade = GRADE_STEPS / this.gradeLimit;
    for (let step = 0; step <= GRADE_STEPS; step++)
      this.rates[step] = this.exact(1, step / this.stepsPerGrade);
  }

  /** The cost of a plan metre on the level, which is the least. */
  get leastRate(): f64 {
    return this.rates[0];
  }

  /** `rise` is not negative. */
  exact(run: f64, rise: f64): f64 {
    const length = Math.sqrt(run * run + rise * rise);
    const slope = Math.asin(rise / length);
    const steepness = this.slopeExponent === 2 ? slope * slope : Math.pow(slope, this.slopeExponent);
    return length * (this.lengthWeight + this.slopeWeight * steepness);
  }

  /** Just under the cost of a plan metre, at a grade within the limit, with no arcsine or power. */
  @inline rateAtLeast(grade: f64): f64 {
    return this.rates[wholePart(grade * this.stepsPerGrade)];
  }
}
