import { z } from 'zod';
import type { Branch, Network } from '../../solvers';
import { fromStoredRoad, storedRoadSchema, toStoredRoad } from './road';
import { routePointsSchema } from './route';

const place = z.int().min(0);
const figures = { cost: z.number(), length: z.number() };
const common = { from: place, to: place, basis: z.number(), ...figures };

export const storedNetworkSchema = z
  .object({
    ...figures,
    cellSize: z.number(),
    nodes: z.array(
      z.object({
        kind: z.enum(['site', 'junction', 'existing']),
        index: place.optional(),
        number: z.int().min(1).optional(),
        x: z.number(),
        y: z.number(),
        z: z.number(),
      }),
    ),
    // A design's points are its road's stations, and are not kept twice.
    branches: z.array(
      z.union([
        z.object({ ...common, road: storedRoadSchema }),
        z.object({ ...common, points: routePointsSchema }),
      ]),
    ),
    unreached: z.array(z.object({ site: place, reason: z.string() })),
  })
  .refine(({ nodes, branches }) => branches.every(({ from, to }) => Math.max(from, to) < nodes.length), {
    error: 'has a branch that ends at no node',
  });

type StoredNetwork = z.infer<typeof storedNetworkSchema>;

export function toStoredNetwork(network: Network): StoredNetwork {
  const branches = network.branches.map(({ road, points, ...branch }) =>
    road ? { ...branch, road: toStoredRoad(road) } : { ...branch, points },
  );
  return { ...network, branches };
}

export function fromStoredNetwork(stored: StoredNetwork): Network {
  const branches = stored.branches.map((branch): Branch => {
    if ('points' in branch) return branch;
    const road = fromStoredRoad(branch.road);
    return { ...branch, road, points: road.stations };
  });
  return { ...stored, branches };
}
