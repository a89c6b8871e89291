import { Refusal } from './refusal';

export const MAX_WRITES_A_MINUTE = 1200;
const MINUTE_MS = 60_000;

/** Counts each person's writes on this instance, and forgets them all once a minute. */
export class WriteRate {
  private readonly counts = new Map<string, number>();
  private countedSince = -Infinity;

  allows(personId: string, now = performance.now()): boolean {
    if (now - this.countedSince >= MINUTE_MS) {
      this.counts.clear();
      this.countedSince = now;
    }
    const count = (this.counts.get(personId) ?? 0) + 1;
    this.counts.set(personId, count);
    return count <= MAX_WRITES_A_MINUTE;
  }
}

export function tooManyWrites(): Refusal {
  return new Refusal(
    429,
    `That is more than the limit of ${MAX_WRITES_A_MINUTE} writes a minute. Wait a minute, and try again.`,
  );
}
