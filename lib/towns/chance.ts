import type { Random } from '../geometry/random';

/** The option that a roll from 0 to 1 falls on. Where none has any odds, the first. */
export function drawn<Option extends string>(odds: Partial<Record<Option, number>>, roll: number): Option {
  const entries = Object.entries(odds) as [Option, number][];
  let rest = roll * entries.reduce((sum, [, weight]) => sum + weight, 0);
  return (entries.find(([, weight]) => (rest -= weight) < 0) ?? entries[0])[0];
}

export function within(random: Random, least: number, most: number): number {
  return least + (most - least) * random();
}

export function oneOf<Item>(random: Random, items: readonly Item[]): Item {
  return items[Math.floor(random() * items.length)];
}

export function freshSeed(random: Random): number {
  return Math.floor(random() * 1e6);
}
