import { grown } from './grow';

/** Integers that wait, unsorted, until a limit passes their key. */
export class WaitingList {
  size = 0;
  private keys = new Float64Array(256);
  private items = new Int32Array(256);

  add(key: number, item: number): void {
    if (this.size === this.keys.length) {
      this.keys = grown(this.keys, 2 * this.size);
      this.items = grown(this.items, 2 * this.size);
    }
    this.keys[this.size] = key;
    this.items[this.size++] = item;
  }

  leastKey(): number {
    let least = Infinity;
    for (let i = 0; i < this.size; i++) if (this.keys[i] < least) least = this.keys[i];
    return least;
  }

  /** Removes and returns the items whose keys are no more than `limit`. */
  release(limit: number): Int32Array {
    const { keys, items, size } = this;
    const released = new Int32Array(size);
    let kept = 0;
    for (let i = 0; i < size; i++) {
      if (keys[i] <= limit) {
        released[i - kept] = items[i];
      } else {
        keys[kept] = keys[i];
        items[kept++] = items[i];
      }
    }
    this.size = kept;
    return released.subarray(0, size - kept);
  }
}
