import type { LocalModel } from './local-model';

/** Adds up a line's price and its penalties, and adds their terms to a local model if it has one. */
export class Accumulator {
  price = 0;
  penalties = 0;
  /** For each sample and then for the line as a whole, up to the last call of `at`. Kept only where `samples` is given. */
  readonly localPrices: Float64Array;
  readonly localPenalties: Float64Array;
  private sample = 0;
  private priceBefore = 0;
  private penaltiesBefore = 0;

  constructor(
    readonly model?: LocalModel,
    private readonly samples = 0,
  ) {
    this.localPrices = new Float64Array(samples + 1);
    this.localPenalties = new Float64Array(samples + 1);
  }

  /** What follows belongs to this sample, or to the line as a whole. That tells the descent where its model errs. */
  at(sample = this.samples): this {
    if (this.samples === 0) return this;
    this.localPrices[this.sample] += this.price - this.priceBefore;
    this.localPenalties[this.sample] += this.penalties - this.penaltiesBefore;
    this.priceBefore = this.price;
    this.penaltiesBefore = this.penalties;
    this.sample = sample;
    if (this.model) this.model.at = sample;
    return this;
  }

  get total(): number {
    return this.price + this.penalties;
  }

  /** Penalises an excess. Returns the model, for the derivative, unless the excess is more than `reach` from zero. */
  limit(excess: number, weight: number, reach: number): LocalModel | undefined {
    if (excess > 0) this.penalties += weight * excess;
    return excess > -reach ? this.model?.hinge(excess, weight) : undefined;
  }

  range(value: number, low: number, high: number, weight: number, isPrice = false): LocalModel | undefined {
    const cost = weight * Math.max(0, value - high, low - value);
    if (isPrice) this.price += cost;
    else this.penalties += cost;
    return this.model?.range(value, low, high, weight);
  }
}
