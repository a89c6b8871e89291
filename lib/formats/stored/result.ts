import { z } from 'zod';
import type { Solution } from '../../scenario/route-result';
import { fromStoredNetwork, storedNetworkSchema, toStoredNetwork } from './network';
import { damagedColumnOf, MOST_STATIONS, type StoredRoad } from './road';
import {
  fromStoredDesign,
  fromStoredTrace,
  storedDesignSchema,
  storedTraceSchema,
  toStoredDesign,
  toStoredTrace,
} from './route';

const VERSION = 1;

const envelope = { version: z.literal(VERSION), solverVersion: z.int32().min(1) };

const shapeSchema = z.discriminatedUnion('method', [
  z.object({ ...envelope, method: z.literal('design'), result: storedDesignSchema }),
  z.object({ ...envelope, method: z.literal('trace'), result: storedTraceSchema }),
  z.object({ ...envelope, method: z.literal('network'), result: storedNetworkSchema }),
]);

/** A route's or a network's result as JSON. */
export type StoredResult = z.infer<typeof shapeSchema>;

/** What passes can be unpacked. A result is shared and the first stays, so a damaged one would fail everyone. */
export const storedResultSchema = shapeSchema.superRefine((stored, context) => {
  if (context.issues.length > 0) return;
  const fault = (path: Path, message: string): void =>
    context.addIssue({ code: 'custom', path: ['result', ...path], message });
  const roads = roadsOf(stored);
  if (roads.reduce((sum, [, { stations }]) => sum + stations.count, 0) > MOST_STATIONS)
    return fault([], `has more than the limit of ${MOST_STATIONS} stations`);
  for (const [path, road] of roads) {
    const column = damagedColumnOf(road);
    if (column)
      return fault(
        [...path, 'stations', column],
        `is cut short or damaged: it must hold ${road.stations.count} values`,
      );
  }
});

type Path = (string | number)[];

function roadsOf({ method, result }: StoredResult): [Path, StoredRoad][] {
  if (method === 'trace') return [];
  if (method === 'network')
    return result.branches.flatMap((branch, index) =>
      'road' in branch ? [[['branches', index, 'road'], branch.road]] : [],
    );
  if (result.status === 'no-route') return result.drawn ? [[['drawn'], result.drawn]] : [];
  return [
    [['road'], result.road],
    ...result.alternatives.map((road, index): [Path, StoredRoad] => [['alternatives', index], road]),
  ];
}

export function toStoredResult(solved: Solution, solverVersion: number): StoredResult {
  if (solved.method === 'network') {
    const { method, ...result } = solved;
    return { version: VERSION, method, solverVersion, result: toStoredNetwork(result) };
  }
  if (solved.method === 'design') {
    const { method, ...result } = solved;
    return { version: VERSION, method, solverVersion, result: toStoredDesign(result) };
  }
  const { method, ...result } = solved;
  return { version: VERSION, method, solverVersion, result: toStoredTrace(result) };
}

export function fromStoredResult({ method, result }: StoredResult): Solution {
  if (method === 'network') return { method, ...fromStoredNetwork(result) };
  return method === 'design'
    ? { method, ...fromStoredDesign(result) }
    : { method, ...fromStoredTrace(result) };
}
