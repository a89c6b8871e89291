import { finish } from '../lib/jobs/job';
import type { AreaGeometry, Land } from '../lib/land';
import { drained } from '../lib/road';
import type { ScenarioContent } from '../lib/scenario/scenario';
import { worksLandOf } from '../lib/scenario/works-land';
import { hydrologyOf } from '../lib/terrain/water/hydrology';

export const SOIL = { name: 'Soil', cut: 8, cutSlope: 1.5, usable: 0.8, compaction: 0.9 };
export const ROCK = { name: 'Rock', cut: 40, cutSlope: 0.25, usable: 1, compaction: 1.3, tunnel: 20_000 };

/** So many metres of soil on rock, everywhere. */
export function soilOnRock(thickness: number, topsoil?: number) {
  const layers = [{ material: 'Soil', thickness }, { material: 'Rock' }];
  return { materials: [SOIL, ROCK], geology: [{ name: 'Hill', layers, topsoil }] };
}

export function rectangle([west, east]: number[], [south, north]: number[]): AreaGeometry {
  return {
    type: 'Polygon',
    coordinates: [
      [
        [west, south],
        [east, south],
        [east, north],
        [west, north],
        [west, south],
      ],
    ],
  };
}

/** A valley along x = 500 that falls to the south at 4 %, with its bed at height 0 where y is 0. */
export function valley(x: number, y: number): number {
  return 0.12 * Math.abs(x - 500) + 0.04 * y;
}

export function withWorks(land: Land, works?: Partial<ScenarioContent>): Land {
  if (!works) return land;
  const whole = { ...land, ...worksLandOf(works) };
  return whole.drainage ? drained(whole, finish(hydrologyOf(land.field))) : whole;
}
