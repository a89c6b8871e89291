import { doubles, grown, integers } from './arrays';

/** A binary heap of integers by key. */
export class MinHeap {
  size: i32 = 0;
  private keys: StaticArray<f64> = doubles(1024);
  private items: StaticArray<i32> = integers(1024);

  /** Only while it is not empty. */
  get leastKey(): f64 {
    return this.keys[0];
  }

  push(key: f64, item: i32): void {
    if (this.size === this.keys.length) {
      this.keys = grown(this.keys, 2 * this.size);
      this.items = grown(this.items, 2 * this.size);
    }
    const keys = this.keys;
    const items = this.items;
    let at = this.size++;
    while (at > 0) {
      const parent = (at - 1) >> 1;
      if (keys[parent] <= key) break;
      keys[at] = keys[parent];
      items[at] = items[parent];
      at = parent;
    }
    keys[at] = key;
    items[at] = item;
  }

  pop(): i32 {
    const keys = this.keys;
    const items = this.items;
    const least = items[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      // Adding the comparison spares a branch that cannot be predicted.
      child += i32(keys[child + 1] < keys[child]);
      if (keys[child] >= key) break;
      keys[at] = keys[child];
      items[at] = items[child];
      at = child;
    }
    keys[at] = key;
    items[at] = items[size];
    return least;
  }
}
