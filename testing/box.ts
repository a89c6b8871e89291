import type { Zone } from '../lib/land';

export function box(rule: Zone['rule'], [west, east]: number[], [south, north]: number[]): Zone {
  const ring: [number, number][] = [
    [west, south],
    [east, south],
    [east, north],
    [west, north],
    [west, south],
  ];
  return { name: 'Box', rule, geometry: { type: 'Polygon', coordinates: [ring] } };
}
