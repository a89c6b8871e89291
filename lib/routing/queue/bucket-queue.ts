import { grown } from './grow';
import { MinHeap } from './min-heap';

const BUCKETS = 1 << 14;
const NONE = 0;

/**
 * A priority queue of integers for keys that rise steadily, as they do in a search (Dial's buckets).
 *
 * It never sorts a bucket, so an item may leave up to one bucket's width early, and a search must expand
 * again whatever it later improves. What is pushed into the bucket in hand does leave in order, which keeps
 * that to once more at most. With a width of Infinity it is a plain heap.
 */
export class BucketQueue {
  /** Pushed into the bucket in hand. */
  private readonly latecomers = new MinHeap();
  /** Keys past the last bucket. */
  private readonly distant = new MinHeap();
  private readonly bucketsPerUnit: number;
  /** The key at which the first bucket begins. */
  private origin = 0;
  private bucket = 0;
  private bucketFloor = 0;
  private filed = 0;

  // Each bucket is a linked list of entries, and so are the entries that are free.
  private readonly heads = new Int32Array(BUCKETS);
  private items = new Int32Array(1024);
  private links = new Int32Array(1024);
  private free = NONE;
  private used = 1;

  constructor(private readonly bucketWidth: number) {
    this.bucketsPerUnit = 1 / bucketWidth;
  }

  push(key: number, item: number): void {
    const position = (key - this.origin) * this.bucketsPerUnit;
    if (position < this.bucket + 1) this.latecomers.push(key, item);
    else if (position < BUCKETS) this.file(position | 0, item);
    else this.distant.push(key, item);
  }

  /** Where the bucket in hand begins, so that no key is less. Infinity when the queue is empty. */
  floor(): number {
    if (this.heads[this.bucket] === NONE && this.latecomers.size === 0 && !this.advance()) return Infinity;
    return this.bucketFloor;
  }

  /** Only after `floor` has given a finite key. */
  pop(): number {
    const entry = this.heads[this.bucket];
    if (entry === NONE) return this.latecomers.pop();
    this.heads[this.bucket] = this.links[entry];
    this.links[entry] = this.free;
    this.free = entry;
    this.filed--;
    return this.items[entry];
  }

  private file(bucket: number, item: number): void {
    let entry = this.free;
    if (entry === NONE) entry = this.newEntry();
    else this.free = this.links[entry];
    this.items[entry] = item;
    this.links[entry] = this.heads[bucket];
    this.heads[bucket] = entry;
    this.filed++;
  }

  private newEntry(): number {
    if (this.used === this.items.length) {
      this.items = grown(this.items, 2 * this.used);
      this.links = grown(this.links, 2 * this.used);
    }
    return this.used++;
  }

  private advance(): boolean {
    if (this.filed === 0) return this.restart();
    while (this.heads[this.bucket] === NONE) this.bucket++;
    this.bucketFloor = this.origin + this.bucket * this.bucketWidth;
    return true;
  }

  /** An empty queue starts again from zero, so that it can serve another sweep. */
  private restart(): boolean {
    const { distant } = this;
    this.bucket = 0;
    this.origin = this.bucketFloor = distant.size > 0 ? distant.leastKey : 0;
    while (distant.size > 0 && (distant.leastKey - this.origin) * this.bucketsPerUnit < BUCKETS) {
      this.push(distant.leastKey, distant.pop());
    }
    return this.latecomers.size > 0;
  }
}
