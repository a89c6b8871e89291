import type { DesignInput } from '../../road';

/**
 * The same input but for some fields. A spread would give each copy a hidden class of its own, and the hot loops that
 * read it would be compiled again for each.
 */
export function varied(
  input: DesignInput,
  changes: Partial<Pick<DesignInput, 'land' | 'waypoints' | 'prices'>> = {},
): DesignInput {
  const { land = input.land, waypoints = input.waypoints, prices = input.prices } = changes;
  return { land, waypoints, standard: input.standard, prices, weights: input.weights };
}
