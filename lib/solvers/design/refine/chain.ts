/** A way from one segment's tangent to a later one's. */
export interface Link<Joint> {
  price: number;
  joint: Joint;
}

/** A search stops looking further ahead after so many links in a row that are far too dear. */
const PATIENCE = 6;

/**
 * Picks the segments whose tangents are kept, from the first to the last, by dynamic programming.
 * `link` must answer for every pair of neighbours.
 */
export function cheapestChain<Joint>(
  segments: number,
  tooDear: number,
  link: (from: number, to: number) => Link<Joint> | null,
): Joint[] {
  const best = new Array<{ cost: number; from: number; joint?: Joint }>(segments).fill({
    cost: Infinity,
    from: 0,
  });
  best[0] = { cost: 0, from: 0 };
  const last = segments - 1;
  for (let from = 0; from < last; from++) {
    // Far links are tried more thinly, so that a long plain takes no longer than a winding valley.
    for (let to = from + 1, misses = 0; misses < PATIENCE; to = Math.min(last, to + 1 + ((to - from) >> 4))) {
      const found = link(from, to);
      misses = found ? (found.price > tooDear ? misses + 1 : 0) : misses + 0.25;
      const cost = best[from].cost + (found?.price ?? Infinity);
      if (cost < best[to].cost) best[to] = { cost, from, joint: found?.joint };
      if (to === last) break;
    }
  }
  const joints: Joint[] = [];
  for (let to = last; to > 0; to = best[to].from) {
    const { joint } = best[to];
    if (joint !== undefined) joints.push(joint);
  }
  return joints.reverse();
}

/** Adds up the samples between two segments from at most 16 of them. */
export function sumBetween(from: number, to: number, valueAt: (sample: number) => number): number {
  const count = Math.min(16, to - from);
  const stride = (to - from) / count;
  let sum = 0;
  for (let index = 0.5; index < count; index++) sum += valueAt(from + 1 + Math.floor(index * stride));
  return sum * stride;
}
