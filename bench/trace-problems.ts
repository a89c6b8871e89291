import { loadScenarioFile } from '../lib/cli/load-scenario';
import { seededRandom } from '../lib/geometry/random';
import type { Position, Zone } from '../lib/land';
import { DEFAULT_SPANS, DEFAULT_TRACE, type TraceProblem } from '../lib/solvers';
import { landOf } from '../lib/scenario/land';
import { traceProblem } from '../lib/scenario/problems';
import { generateSimplex } from '../lib/terrain/generators/simplex';
import { depthOf, widthOf, type HeightField } from '../lib/terrain/height-field';

const NOISE = { seed: 1, frequencyFactor: 2, roughness: 0.5, octaves: 6, threshold: 0.7, variation: 1.6 };

/** Across 12 km of hills, on 641,601 nodes with 24 moves. */
export function fineLatticeProblem(): TraceProblem {
  const field = generateSimplex({ ...NOISE, size: 12_000, samples: 1201, relief: 900, baseFrequency: 1.5 });
  return {
    land: { field, zones: [] },
    waypoints: [
      { x: 9350, y: 50 },
      { x: 4000, y: 12_000 },
    ],
    settings: { ...DEFAULT_TRACE, cellSize: 15, neighbourhood: 'farthest', maxGrade: 9 },
  };
}

/** Across 700 km² of mountains, with every end of an 8 to 10 km tunnel allowed. */
export function longTunnelProblem(): TraceProblem {
  const field = generateSimplex({ ...NOISE, size: 26_400, samples: 881, relief: 1900, baseFrequency: 1.8 });
  const tunnels = { ...DEFAULT_SPANS.tunnels, minLength: 8000, maxLength: 10_000, lengthWeight: 2 };
  return {
    land: { field, zones: [] },
    waypoints: [
      { x: 2000, y: 2000 },
      { x: 24_400, y: 24_400 },
    ],
    settings: { ...DEFAULT_TRACE, cellSize: 100, maxGrade: 6, tunnels },
  };
}

/** The first route of a scenario file. */
export async function scenarioProblem(path: string): Promise<TraceProblem> {
  const { scenario, terrain } = await loadScenarioFile(path);
  const route = scenario.routes.at(0);
  if (!route?.trace) throw new Error(`The first route of ${path} is not a trace.`);
  return traceProblem(landOf(scenario, terrain.field), route);
}

/** The same problem among 300 lakes, reserves, fields and streams of 40 vertices each. */
export function withManyZones(problem: TraceProblem): TraceProblem {
  const zones = [...problem.land.zones, ...scatteredZones(problem.land.field, 300)];
  return { ...problem, land: { ...problem.land, zones } };
}

function scatteredZones(field: HeightField, count: number): Zone[] {
  const random = seededRandom(2);
  const size = Math.min(widthOf(field), depthOf(field)) / 100;
  return Array.from({ length: count }, (_, index): Zone => {
    // They keep off the edges of the terrain, where they would shut a waypoint in.
    const x = field.west + (0.1 + 0.8 * random()) * widthOf(field);
    const y = field.south + (0.1 + 0.8 * random()) * depthOf(field);
    const bend = 2 * Math.PI * random();
    const ring = Array.from({ length: 40 }, (_, corner): Position => {
      const angle = bend + (2 * Math.PI * corner) / 40;
      const radius = size * (0.8 + 0.4 * random());
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    });
    const rule = (['water', 'avoid', 'cost'] as const)[index % 3];
    const zone = { name: `Zone ${index}`, rule, price: rule === 'cost' ? 2 : undefined };
    if (index % 4 !== 0) return { ...zone, geometry: { type: 'Polygon', coordinates: [[...ring, ring[0]]] } };
    const coordinates = ring.map(([east, north], corner): Position => [east + (corner * size) / 5, north]);
    return { ...zone, width: 8, geometry: { type: 'LineString', coordinates } };
  });
}
