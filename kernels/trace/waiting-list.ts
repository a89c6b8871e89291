import { doubles, grown, integers } from '../shared/arrays';

/** Integers that wait, unsorted, until a limit passes their key. */
export class WaitingList {
  size: i32 = 0;
  /** What `release` took out. */
  released: StaticArray<i32> = integers(256);
  private keys: StaticArray<f64> = doubles(256);
  private items: StaticArray<i32> = integers(256);

  add(key: f64, item: i32): void {
    if (this.size === this.keys.length) {
      this.keys = grown(this.keys, 2 * this.size);
      this.items = grown(this.items, 2 * this.size);
    }
    this.keys[this.size] = key;
    this.items[this.size++] = item;
  }

  leastKey(): f64 {
    let least = Infinity;
    for (let i = 0; i < this.size; i++) if (this.keys[i] < least) least = this.keys[i];
    return least;
  }

  /** Takes out the items whose keys are no more than `limit`, and returns how many. */
  release(limit: f64): i32 {
    const keys = this.keys;
    const items = this.items;
    const size = this.size;
    if (this.released.length < size) this.released = integers(items.length);
    const released = this.released;
    let kept = 0;
    for (let i = 0; i < size; i++) {
      const key = keys[i];
      released[i - kept] = items[i];
      items[kept] = items[i];
      keys[kept] = key;
      kept += i32(key > limit);
    }
    this.size = kept;
    return size - kept;
  }
}
