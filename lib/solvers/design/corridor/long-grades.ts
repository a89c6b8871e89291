import { USUAL_MEAN_LENGTH, type Standard } from '../../../road';
import { NO_LABEL, type Labels } from './states';

/** What the mean grade leaves of the rise and the fall, for the moves from one label. */
export class MeanGradeRoom {
  private readonly slope: number;
  private readonly length: number;
  /** From the ancestor where the stretch begins to the label. */
  private rise = 0;
  private run = 0;

  /** Undefined where the standard's grade limit already keeps the mean. */
  static of(standard: Standard, gradeShare: number): MeanGradeRoom | undefined {
    const { maxMeanGrade = Infinity, maxGrade } = standard;
    return maxMeanGrade < gradeShare * maxGrade
      ? new MeanGradeRoom(standard, (gradeShare * maxMeanGrade) / 100)
      : undefined;
  }

  private constructor({ meanGradeLength = USUAL_MEAN_LENGTH }: Standard, slope: number) {
    this.slope = slope;
    this.length = meanGradeLength;
  }

  /** `step` is about the length of a move. */
  lookBack({ along, level, parent, landmark }: Labels, label: number, step: number): void {
    const begin = along[label] + step - this.length;
    let from = label;
    while (landmark[from] !== NO_LABEL && along[landmark[from]] > begin) from = landmark[from];
    while (parent[from] !== NO_LABEL && along[from] > begin) from = parent[from];
    this.rise = level[label] - level[from];
    this.run = along[label] - along[from];
  }

  /** The steepest slope of a move that climbs, with a sign of 1, or falls, with −1. */
  steepest(length: number, sign: number): number {
    const allowed = this.slope * Math.max(this.length, this.run + length);
    // A move may always take most of the mean. That leaves the descent a little to mend, and no dead end.
    return Math.max(0.8 * this.slope, (allowed - sign * this.rise) / length);
  }
}
