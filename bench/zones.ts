import { basename } from 'node:path';
import { loadScenarioFile } from '../lib/cli/load-scenario';
import { seededRandom } from '../lib/geometry/random';
import { completeStandard, PRESETS } from '../lib/road';
import { DEFAULT_SPANS, DEFAULT_TRACE, solveDesign, solveTrace } from '../lib/solvers';
import { finish } from '../lib/jobs/job';
import type { Land, Position, Zone } from '../lib/land';
import { designProblem, traceProblem } from '../lib/scenario/problems';
import { landOf } from '../lib/scenario/land';
import { DEFAULT_SIMPLEX } from '../lib/scenario/records/generator';
import { generateSimplex } from '../lib/terrain/generators/simplex';
import { widthOf, type HeightField } from '../lib/terrain/height-field';
import { heading, inSeconds, row } from './measure';

const RUNS = 2;

interface Search {
  name: string;
  land: Land;
  solve(land: Land): { status: string } | Promise<{ status: string }>;
}

/** Each search with its zones and without them, on one thread, in processor time. */
export async function benchZones(scenarioPaths: readonly string[]): Promise<void> {
  const searches =
    scenarioPaths.length > 0 ? (await Promise.all(scenarioPaths.map(fromFile))).flat() : generated();
  heading('Zones: time with them, as a multiple of the time without');
  for (const { name, land, solve } of searches) {
    const least = [Infinity, Infinity];
    for (let run = 0; run < RUNS; run++) {
      // A new list each time, so that its index is built inside the measurement.
      for (const [index, zones] of [[], [...land.zones]].entries()) {
        const before = process.cpuUsage();
        const { status } = await solve({ ...land, zones });
        if (status !== 'ok') throw new Error(`${name} has no route with ${zones.length} zones.`);
        const { user, system } = process.cpuUsage(before);
        least[index] = Math.min(least[index], (user + system) / 1e6);
      }
    }
    const [without, among] = least;
    row(
      `${name}, ${land.zones.length} zones`,
      (among / without).toFixed(2),
      `${inSeconds(among)} against ${inSeconds(without)}`,
    );
  }
}

async function fromFile(path: string): Promise<Search[]> {
  const { scenario, terrain } = await loadScenarioFile(path);
  return scenario.routes.map((route) => ({
    name: `${basename(path)}: ${route.name}`,
    land: landOf(scenario, terrain.field),
    solve: (land) =>
      route.design ? solveDesign(designProblem(land, route)) : finish(solveTrace(traceProblem(land, route))),
  }));
}

function generated(): Search[] {
  const field = generateSimplex(DEFAULT_SIMPLEX);
  const land = { field, zones: mapOfZones(field) };
  const waypoints = [
    { x: 3500, y: 4700 },
    { x: 8500, y: 7300 },
  ];
  const [{ standard, prices }] = PRESETS.filter(({ id }) => id === 'local');
  const input = { waypoints, standard: completeStandard(standard), prices, alternatives: 0 };
  const settings = { ...DEFAULT_TRACE, ...DEFAULT_SPANS };
  return [
    { name: 'Trace', land, solve: (land) => finish(solveTrace({ land, waypoints, settings })) },
    { name: 'Design', land, solve: (land) => solveDesign({ ...input, land, effort: 'standard' }) },
  ];
}

/** As from a national map: 104 winding rivers of 65 vertices, and 172 woods and lakes of 46. */
function mapOfZones(field: HeightField): Zone[] {
  const random = seededRandom(3);
  const somewhere = (): Position => [
    field.west + random() * widthOf(field),
    field.south + random() * widthOf(field),
  ];
  const rivers = Array.from({ length: 104 }, (_, index): Zone => {
    let [[x, y], bearing] = [somewhere(), 2 * Math.PI * random()];
    const coordinates = Array.from({ length: 65 }, (): Position => {
      bearing += random() - 0.5;
      return [(x += 25 * Math.cos(bearing)), (y += 25 * Math.sin(bearing))];
    });
    return { name: `River ${index}`, rule: 'water', width: 6, geometry: { type: 'LineString', coordinates } };
  });
  const areas = Array.from({ length: 172 }, (_, index): Zone => {
    const [x, y] = somewhere();
    const isLake = index % 3 === 0;
    const size = (isLake ? 80 : 400) * (0.3 + random());
    const ring = Array.from({ length: 46 }, (_, corner): Position => {
      const [angle, radius] = [(2 * Math.PI * corner) / 46, size * (0.8 + 0.4 * random())];
      return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
    });
    const rule = isLake ? ({ rule: 'water' } as const) : ({ rule: 'cost', price: 20 } as const);
    return {
      name: `Area ${index}`,
      ...rule,
      geometry: { type: 'Polygon', coordinates: [[...ring, ring[0]]] },
    };
  });
  return [...rivers, ...areas];
}
