/** The item that measures least, where one measures less than `bound`. */
export function least<Item>(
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
