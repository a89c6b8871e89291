import { grown } from './grow';

/** A binary heap of integers by key. */
export class MinHeap {
  size = 0;
  // Short at first: an array that first grows in optimised code makes the engine compile that code again.
  private keys = new Float64Array(4);
  private items = new Int32Array(4);

  /** Only while it is not empty. */
  get leastKey(): number {
    return this.keys[0];
  }

  push(key: number, item: number): void {
    if (this.size === this.keys.length) {
      this.keys = grown(this.keys, 2 * this.size);
      this.items = grown(this.items, 2 * this.size);
    }
    const { keys, items } = this;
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

  pop(): number {
    const { keys, items } = this;
    const least = items[0];
    const size = --this.size;
    const key = keys[size];
    let at = 0;
    for (let child = 1; child < size; child = 2 * at + 1) {
      // Adding the comparison spares a branch that cannot be predicted.
      child += Number(keys[child + 1] < keys[child]);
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
