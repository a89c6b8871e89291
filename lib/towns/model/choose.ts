import type { Random } from '../../geometry/random';

/** Picks by weight, with a `roll` from 0 to 1. Where no option has any weight, the first. */
export function weightedChoice<Option extends string>(
  odds: Partial<Record<Option, number>>,
  roll: number,
): Option {
  const entries = Object.entries(odds) as [Option, number][];
  let rest = roll * entries.reduce((sum, [, weight]) => sum + weight, 0);
  return (entries.find(([, weight]) => (rest -= weight) < 0) ?? entries[0])[0];
}

export function uniform(random: Random, least: number, most: number): number {
  return least + (most - least) * random();
}

export function oneOf<Item>(random: Random, items: readonly Item[]): Item {
  return items[Math.floor(random() * items.length)];
}

export function freshSeed(random: Random): number {
  return Math.floor(random() * 1e6);
}

/** The item that measures least, where one measures less than `bound`. */
export function minBy<Item>(
  items: readonly Item[],
  measure: (item: Item) => number,
  bound: number,
): Item | undefined {
  let [best, lowest]: [Item | undefined, number] = [undefined, bound];
  for (const item of items) {
    const value = measure(item);
    if (value < lowest) [best, lowest] = [item, value];
  }
  return best;
}
