export interface Rate {
  burst: number;
  perSecond: number;
}

/** A token bucket: `burst` may be spent at once, and it fills again at `perSecond`. */
export class Allowance {
  private left: number;
  private countedAt = performance.now();

  constructor(private readonly rate: Rate) {
    this.left = rate.burst;
  }

  get isFull(): boolean {
    this.refill();
    return this.left === this.rate.burst;
  }

  /** False, with nothing spent, where too little is left. */
  spend(amount = 1): boolean {
    this.refill();
    if (amount > this.left) return false;
    this.left -= amount;
    return true;
  }

  refund(amount: number): void {
    this.left = Math.min(this.rate.burst, this.left + amount);
  }

  /** Until so much may be spent. */
  secondsUntil(amount: number): number {
    this.refill();
    return Math.max(0, amount - this.left) / this.rate.perSecond;
  }

  private refill(): void {
    const now = performance.now();
    this.left = Math.min(this.rate.burst, this.left + ((now - this.countedAt) / 1000) * this.rate.perSecond);
    this.countedAt = now;
  }
}
