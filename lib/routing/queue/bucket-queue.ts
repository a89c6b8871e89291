import { grown } from './grow';
import { MinHeap } from './min-heap';

const BUCKETS = 1 << 14;
const NONE = 0;

/**
 * An exact priority queue of integers, quickest where keys rise steadily, as they do in a search.
 * Keys just ahead wait unsorted in buckets, and only the bucket in hand is kept in a heap.
 * The width of a bucket changes the speed and never the order.
 */
export class BucketQueue {
  private readonly current = new MinHeap();
  /** Keys past the last bucket. */
  private readonly distant = new MinHeap();
  private readonly bucketsPerUnit: number;
  /** The key at which the first bucket begins. */
  private origin = 0;
  private bucket = 0;
  private waiting = 0;

  // Each bucket is a linked list of entries, and so are the entries that are free.
  private readonly heads = new Int32Array(BUCKETS);
  private keys = new Float64Array(1024);
  private items = new Int32Array(1024);
  private links = new Int32Array(1024);
  private free = NONE;
  private used = 1;

  constructor(bucketWidth: number) {
    this.bucketsPerUnit = 1 / bucketWidth;
  }

  push(key: number, item: number): void {
    const position = (key - this.origin) * this.bucketsPerUnit;
    if (position < this.bucket + 1) this.current.push(key, item);
    else if (position < BUCKETS) this.file(position | 0, key, item);
    else this.distant.push(key, item);
  }

  /** Infinity when the queue is empty. */
  leastKey(): number {
    if (this.current.size === 0 && !this.advance()) return Infinity;
    return this.current.leastKey;
  }

  /** Only after `leastKey` has given a finite key. */
  pop(): number {
    return this.current.pop();
  }

  private file(bucket: number, key: number, item: number): void {
    let entry = this.free;
    if (entry === NONE) entry = this.newEntry();
    else this.free = this.links[entry];
    this.keys[entry] = key;
    this.items[entry] = item;
    this.links[entry] = this.heads[bucket];
    this.heads[bucket] = entry;
    this.waiting++;
  }

  private newEntry(): number {
    if (this.used === this.keys.length) {
      this.keys = grown(this.keys, 2 * this.used);
      this.items = grown(this.items, 2 * this.used);
      this.links = grown(this.links, 2 * this.used);
    }
    return this.used++;
  }

  private advance(): boolean {
    if (this.waiting === 0) return this.restartAtDistant();
    const { heads, links } = this;
    while (heads[this.bucket] === NONE) this.bucket++;
    for (let entry = heads[this.bucket]; entry !== NONE;) {
      const next = links[entry];
      this.current.push(this.keys[entry], this.items[entry]);
      links[entry] = this.free;
      this.free = entry;
      this.waiting--;
      entry = next;
    }
    heads[this.bucket] = NONE;
    return true;
  }

  private restartAtDistant(): boolean {
    const { distant } = this;
    if (distant.size === 0) return false;
    this.origin = distant.leastKey;
    this.bucket = 0;
    while (distant.size > 0 && (distant.leastKey - this.origin) * this.bucketsPerUnit < BUCKETS) {
      this.push(distant.leastKey, distant.pop());
    }
    return true;
  }
}
