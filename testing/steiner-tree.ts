import type { Oracle } from './trace-oracle';

/**
 * The cost of the exact Steiner tree of some of an oracle's nodes, with free turns, by Dreyfus and Wagner's
 * recurrence. Its time grows as 3 to the power of the terminals. The nodes of each `free` list are joined for nothing.
 */
export function steinerCost(oracle: Oracle, terminals: readonly number[], free: number[][] = []): number {
  const apart = distances(oracle, free);
  const [root, ...others] = terminals;
  // For each set of the others and each node: the cheapest tree that joins them.
  const trees: number[][] = [apart.map(() => 0)];
  for (let set = 1; set < 2 ** others.length; set++) {
    if ((set & (set - 1)) === 0) {
      trees.push(apart[others[Math.log2(set)]]);
      continue;
    }
    const forked = apart.map((_, node) => {
      let least = Infinity;
      for (let half = (set - 1) & set; half > 0; half = (half - 1) & set) {
        least = Math.min(least, trees[half][node] + trees[set ^ half][node]);
      }
      return least;
    });
    trees.push(apart.map((row) => Math.min(...row.map((way, fork) => way + forked[fork]))));
  }
  return trees[trees.length - 1][root];
}

/** Floyd and Warshall's. */
function distances(oracle: Oracle, free: number[][]): number[][] {
  const size = oracle.columns * oracle.rows;
  const apart = Array.from({ length: size }, (_, from) => {
    const row = new Array<number>(size).fill(Infinity);
    for (const { to, cost } of oracle.movesFrom(from)) row[to] = Math.min(row[to], cost);
    for (const to of [from, ...free.filter((nodes) => nodes.includes(from)).flat()]) row[to] = 0;
    return row;
  });
  for (let via = 0; via < size; via++) {
    for (const row of apart) {
      for (let to = 0; to < size; to++) row[to] = Math.min(row[to], row[via] + apart[via][to]);
    }
  }
  return apart;
}
