import type { LocalModel } from './local-model';

/** Adds up a line's price and its fines for broken rules, and enters them in a model if it has one. */
export class Ledger {
  price = 0;
  fines = 0;

  constructor(readonly model?: LocalModel) {}

  get total(): number {
    return this.price + this.fines;
  }

  /** Fines an excess. Returns the model, for the derivative, unless the excess is more than `reach` from zero. */
  limit(excess: number, weight: number, reach: number): LocalModel | undefined {
    if (excess > 0) this.fines += weight * excess;
    return excess > -reach ? this.model?.hinge(excess, weight) : undefined;
  }

  range(value: number, low: number, high: number, weight: number, isPrice = false): LocalModel | undefined {
    const cost = weight * Math.max(0, value - high, low - value);
    if (isPrice) this.price += cost;
    else this.fines += cost;
    return this.model?.range(value, low, high, weight);
  }
}
