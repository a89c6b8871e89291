import { grown, integers } from '../shared/arrays';
import { MinHeap } from '../shared/min-heap';
import { blank } from './memory';
import { wholePart } from './numbers';

const BUCKETS = 16_384;
/** Integers that lie together in memory, so that a bucket is read with few cache misses. */
const CHUNK = 32;
const NOWHERE = 0;

/**
 * A priority queue of integers for keys that rise steadily, as they do in a search (Dial's buckets).
 *
 * It never sorts a bucket, so an item may leave up to one bucket's width early, and a search must expand
 * again whatever it later improves. What is pushed into the current bucket does leave in order, which keeps
 * that to once more at most. With a width of Infinity it is a plain heap.
 */
export class BucketQueue {
  /** Pushed into the current bucket. */
  private readonly latecomers: MinHeap = new MinHeap();
  /** Keys past the last bucket. */
  private readonly distant: MinHeap = new MinHeap();
  private readonly bucketsPerUnit: f64;
  /** The key at which the first bucket begins. */
  private origin: f64 = 0;
  private bucket: i32 = 0;
  private bucketFloor: f64 = 0;
  private filed: i32 = 0;

  /** For each bucket, the place of its last item. */
  private readonly tops: StaticArray<i32> = blank<i32>(BUCKETS);
  /** A bucket is a stack of chunks, and so are the chunks that are free. A chunk begins with its link. */
  private chunks: StaticArray<i32> = integers(64 * CHUNK);
  private free: i32 = NOWHERE;
  private used: i32 = CHUNK;

  constructor(private readonly bucketWidth: f64) {
    this.bucketsPerUnit = 1 / bucketWidth;
  }

  /** Whether the next item to leave is one of those that leave in no order. */
  @inline get hasUnsorted(): bool {
    return this.tops[this.bucket] !== NOWHERE;
  }

  @inline push(key: f64, item: i32): void {
    const position = (key - this.origin) * this.bucketsPerUnit;
    if (position < f64(this.bucket + 1)) this.latecomers.push(key, item);
    else if (position < BUCKETS) this.file(wholePart(position), item);
    else this.distant.push(key, item);
  }

  /** Where the current bucket begins, so that no key is less. Infinity when the queue is empty. */
  @inline floor(): f64 {
    return this.hasUnsorted || this.latecomers.size > 0 || this.advance() ? this.bucketFloor : Infinity;
  }

  /** Only after `floor` has given a finite key. */
  @inline pop(): i32 {
    const tops = this.tops;
    const chunks = this.chunks;
    const top = tops[this.bucket];
    if (top === NOWHERE) return this.latecomers.pop();
    if ((top & (CHUNK - 1)) > 1) {
      tops[this.bucket] = top - 1;
    } else {
      tops[this.bucket] = chunks[top - 1];
      chunks[top - 1] = this.free;
      this.free = top - 1;
    }
    this.filed--;
    return chunks[top];
  }

  @inline private file(bucket: i32, item: i32): void {
    const top = this.tops[bucket];
    const hasRoom = top !== NOWHERE && (top & (CHUNK - 1)) !== CHUNK - 1;
    const place = (hasRoom ? top : this.chunkAfter(top)) + 1;
    this.chunks[place] = item;
    this.tops[bucket] = place;
    this.filed++;
  }

  private chunkAfter(link: i32): i32 {
    let chunk = this.free;
    if (chunk === NOWHERE) {
      if (this.used === this.chunks.length) this.chunks = grown(this.chunks, 2 * this.used);
      chunk = this.used;
      this.used += CHUNK;
    } else {
      this.free = this.chunks[chunk];
    }
    this.chunks[chunk] = link;
    return chunk;
  }

  private advance(): bool {
    if (this.filed === 0) return this.restart();
    while (!this.hasUnsorted) this.bucket++;
    this.bucketFloor = this.origin + this.bucket * this.bucketWidth;
    return true;
  }

  /** An empty queue starts again from zero, so that it can serve another sweep. */
  private restart(): bool {
    const distant = this.distant;
    this.bucket = 0;
    this.origin = distant.size > 0 ? distant.leastKey : 0;
    this.bucketFloor = this.origin;
    while (distant.size > 0 && (distant.leastKey - this.origin) * this.bucketsPerUnit < BUCKETS) {
      const key = distant.leastKey;
      this.push(key, distant.pop());
    }
    return this.latecomers.size > 0;
  }
}
