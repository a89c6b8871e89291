import { scenarioContentSchema } from '../lib/scenario/scenario';
import { NO_FRAME } from '../lib/terrain/terrain';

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
