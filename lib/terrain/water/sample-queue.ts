import { grown } from '../../queue/grow';

const HEIGHT = new Float32Array(1);
const BITS = new Int32Array(HEIGHT.buffer);

/** A binary heap of samples: the lowest first, and of equal ones the earliest. That floods level ground evenly. */
export class SampleQueue {
  private size = 0;
  private pushed = 0;
  /** Runs of three: the height's rank, the turn, and the sample. */
  private entries = new Int32Array(3 * 1024);

  push(height: number, sample: number): void {
    if (3 * this.size === this.entries.length) this.entries = grown(this.entries, 2 * this.entries.length);
    const { entries } = this;
    const rank = rankOf(height);
    let at = this.size++;
    // It is the latest, so it stays behind an equal.
    for (let parent = (at - 1) >> 1; at > 0 && entries[3 * parent] > rank; parent = (at - 1) >> 1) {
      this.move(parent, at);
      at = parent;
    }
    entries[3 * at] = rank;
    entries[3 * at + 1] = this.pushed++;
    entries[3 * at + 2] = sample;
  }

  pop(): number {
    const first = this.entries[2];
    const last = --this.size;
    let at = 0;
    for (let child = 1; child < last; child = 2 * at + 1) {
      if (this.isBefore(child + 1, child)) child++;
      if (!this.isBefore(child, last)) break;
      this.move(child, at);
      at = child;
    }
    this.move(last, at);
    return first;
  }

  private isBefore(one: number, other: number): boolean {
    const { entries } = this;
    const rank = entries[3 * one];
    const otherRank = entries[3 * other];
    return rank < otherRank || (rank === otherRank && entries[3 * one + 1] < entries[3 * other + 1]);
  }

  private move(from: number, to: number): void {
    const { entries } = this;
    entries[3 * to] = entries[3 * from];
    entries[3 * to + 1] = entries[3 * from + 1];
    entries[3 * to + 2] = entries[3 * from + 2];
  }
}

/** An integer that sorts as the height does. */
function rankOf(height: number): number {
  HEIGHT[0] = height;
  return BITS[0] < 0 ? -(BITS[0] & 0x7fffffff) : BITS[0];
}
