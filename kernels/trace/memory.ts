import { reset } from '../shared/memory';

/** Where the searches' memory begins. The graph lies below it. */
let graphEnd: usize = 0;
/** Memory from here on has never been written. */
let untouched: usize = 0;

/** An array of zeros whose pages cost nothing until they are written. */
export function blank<T>(length: i32): StaticArray<T> {
  const bytes = usize(length) * sizeof<T>();
  const address = __new(bytes, idof<StaticArray<T>>());
  if (address < untouched) memory.fill(address, 0, min(bytes, untouched - address));
  return changetype<StaticArray<T>>(address);
}

export function filled<T>(length: i32, value: T): StaticArray<T> {
  return blank<T>(length).fill(value);
}

export function addressOf<T>(array: StaticArray<T>, index: i32): usize {
  return changetype<usize>(array) + usize(index) * sizeof<T>();
}

export function finishGraph(): void {
  graphEnd = heap.alloc(0);
}

/** Frees everything, and returns the most bytes that have ever been in use. */
export function forgetAll(): f64 {
  untouched = max(untouched, heap.alloc(0));
  reset();
  return f64(untouched);
}

/** The allocator can only start again from nothing, so the graph's memory is then taken again as it stands. */
export function forgetSearches(): void {
  forgetAll();
  const first = heap.alloc(0);
  heap.realloc(first, graphEnd - first);
}
