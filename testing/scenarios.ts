import { scenarioContentSchema } from '../lib/scenario/scenario';
import { NO_FRAME, type Terrain } from '../lib/terrain/terrain';

export const CONTENT = scenarioContentSchema.parse({
  name: 'Pass',
  waterLevel: -2,
  zones: [
    {
      name: 'River',
      rule: 'water',
      width: 4,
      geometry: {
        type: 'LineString',
        coordinates: [
          [0, 90],
          [30, 100],
        ],
      },
    },
  ],
  routes: [
    {
      name: 'Main',
      waypoints: [
        { x: 0, y: 0 },
        { x: 100, y: 0, tolerance: 5 },
      ],
      trace: { cellSize: 10, tunnels: { clearance: 7 } },
    },
  ],
});

export const PLAIN = {
  field: { columns: 11, rows: 11, spacing: 10, west: 0, south: 0, heights: new Float32Array(121) },
  frame: NO_FRAME,
};

/** A designed route over the same ground, with a via point. */
export const DESIGNED = scenarioContentSchema.parse({
  name: 'Plain',
  routes: [
    {
      name: 'Main',
      waypoints: [
        { x: 10, y: 10 },
        { x: 50, y: 20 },
        { x: 90, y: 10 },
      ],
      design: { standard: { designSpeed: 20 } },
    },
  ],
});

/** A line through the waypoints of `DESIGNED` that keeps every rule. */
export const BEND = {
  plan: [
    { x: 10, y: 10, radius: 0 },
    { x: 50, y: 20, radius: 40 },
    { x: 90, y: 10, radius: 0 },
  ],
  profile: [
    { s: 0, z: 0, length: 0 },
    { s: 82, z: 0, length: 0 },
  ],
};

/** 80 × 48 cells, so 2 × 1.2 km at the usual spacing. */
export function terrainOf(heightAt: (x: number, y: number) => number, spacing = 25): Terrain {
  const [columns, rows] = [81, 49];
  const heights = Float32Array.from({ length: columns * rows }, (_, at) =>
    heightAt(spacing * (at % columns), spacing * Math.floor(at / columns)),
  );
  return { field: { columns, rows, spacing, west: 0, south: 0, heights }, frame: NO_FRAME };
}
