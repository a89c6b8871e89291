import { grown } from './grow';
import { MinHeap } from './min-heap';

const enum Size {
  Buckets = 16_384,
  /** Integers that lie together in memory, so that a bucket is read with few cache misses. */
  Chunk = 32,
}

const enum Place {
  None = 0,
}

/**
 * A priority queue of integers for keys that rise steadily, as they do in a search (Dial's buckets).
 *
 * It never sorts a bucket, so an item may leave up to one bucket's width early, and a search must expand
 * again whatever it later improves. What is pushed into the current bucket does leave in order, which keeps
 * that to once more at most. With a width of Infinity it is a plain heap.
 */
export class BucketQueue {
  /** Pushed into the current bucket. */
  private readonly latecomers = new MinHeap();
  /** Keys past the last bucket. */
  private readonly distant = new MinHeap();
  private readonly bucketsPerUnit: number;
  /** The key at which the first bucket begins. */
  private origin = 0;
  private bucket = 0;
  private bucketFloor = 0;
  private filed = 0;

  /** For each bucket, the place of its last item. */
  private readonly tops = new Int32Array(Size.Buckets);
  /** A bucket is a stack of chunks, and so are the chunks that are free. A chunk begins with its link. */
  private chunks = new Int32Array(2 * Size.Chunk);
  private free: number = Place.None;
  private used: number = Size.Chunk;

  constructor(private readonly bucketWidth: number) {
    this.bucketsPerUnit = 1 / bucketWidth;
  }

  push(key: number, item: number): void {
    const position = (key - this.origin) * this.bucketsPerUnit;
    if (position < this.bucket + 1) this.latecomers.push(key, item);
    else if (position < Size.Buckets) this.file(position | 0, item);
    else this.distant.push(key, item);
  }

  /** Where the current bucket begins, so that no key is less. Infinity when the queue is empty. */
  floor(): number {
    if (this.tops[this.bucket] === Place.None && this.latecomers.size === 0 && !this.advance())
      return Infinity;
    return this.bucketFloor;
  }

  /** Only after `floor` has given a finite key. */
  pop(): number {
    const { tops, chunks, bucket } = this;
    const top = tops[bucket];
    if (top === Place.None) return this.latecomers.pop();
    if (top % Size.Chunk > 1) {
      tops[bucket] = top - 1;
    } else {
      tops[bucket] = chunks[top - 1];
      chunks[top - 1] = this.free;
      this.free = top - 1;
    }
    this.filed--;
    return chunks[top];
  }

  private file(bucket: number, item: number): void {
    const top = this.tops[bucket];
    const place =
      top === Place.None || top % Size.Chunk === Size.Chunk - 1 ? this.chunkAfter(top) + 1 : top + 1;
    this.chunks[place] = item;
    this.tops[bucket] = place;
    this.filed++;
  }

  private chunkAfter(link: number): number {
    let chunk = this.free;
    if (chunk === Place.None) {
      if (this.used === this.chunks.length) this.chunks = grown(this.chunks, 2 * this.used);
      chunk = this.used;
      this.used += Size.Chunk;
    } else {
      this.free = this.chunks[chunk];
    }
    this.chunks[chunk] = link;
    return chunk;
  }

  private advance(): boolean {
    if (this.filed === 0) return this.restart();
    while (this.tops[this.bucket] === Place.None) this.bucket++;
    this.bucketFloor = this.origin + this.bucket * this.bucketWidth;
    return true;
  }

  /** An empty queue starts again from zero, so that it can serve another sweep. */
  private restart(): boolean {
    const { distant } = this;
    this.bucket = 0;
    this.origin = this.bucketFloor = distant.size > 0 ? distant.leastKey : 0;
    while (distant.size > 0 && (distant.leastKey - this.origin) * this.bucketsPerUnit < Size.Buckets) {
      this.push(distant.leastKey, distant.pop());
    }
    return this.latecomers.size > 0;
  }
}
