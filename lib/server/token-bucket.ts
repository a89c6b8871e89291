const FORGET_MS = 60_000;

export interface Rate {
  burst: number;
  perSecond: number;
}

/** `burst` may be spent at once, and it fills again at `perSecond`. */
export class TokenBucket {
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

/** A token bucket for each key, such as a person or an address. Those that have filled again are forgotten. */
export class RateLimiter {
  private readonly buckets = new Map<string, TokenBucket>();
  private forgotAt = performance.now();

  constructor(readonly rate: Rate) {}

  bucketOf(key: string): TokenBucket {
    if (performance.now() - this.forgotAt >= FORGET_MS) {
      this.forgotAt = performance.now();
      for (const [other, bucket] of this.buckets) if (bucket.isFull) this.buckets.delete(other);
    }
    const bucket = this.buckets.get(key) ?? new TokenBucket(this.rate);
    this.buckets.set(key, bucket);
    return bucket;
  }
}
