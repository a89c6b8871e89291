import type { Prices } from '../../cost';
import type { Point, Point3 } from '../../geometry/point';
import { InputError } from '../../input-error';
import { zoneIndexOf, type Land, type Position } from '../../land';
import { MAX_ROAD_LENGTH, type Road, type RoutePoint, type Standard } from '../../road';
import { covers, heightAt } from '../../terrain/height-field';
import type { DesignEffort } from '../design/problem';
import type { Executor } from '../design/tasks';
import { SLACK } from '../trace/costs';
import type { TraceSettings } from '../trace/settings';

/** Goes up whenever the same inputs may give another network. Stored results record it. */
export const NETWORK_SOLVER_VERSION = 4;

export const MAX_NETWORK_SITES = 200;

export type NetworkMethod =
  | { trace: TraceSettings; design?: undefined }
  | { design: { standard: Standard; prices: Prices; effort: DesignEffort }; trace?: undefined };

export interface NetworkProblem {
  land: Land;
  sites: readonly Point[];
  /** Roads that are there already, on the ground. They cost nothing to use, and may be joined anywhere. */
  existing: readonly (readonly Position[])[];
  method: NetworkMethod;
}

/** Where branches end. All that meet at a node have its height. */
export interface NetworkNode extends Point3 {
  /** `existing` is a junction with a road that is there already. */
  kind: 'site' | 'junction' | 'existing';
  /** Its place in the problem's sites, or in its existing roads. */
  index?: number;
  /** A junction's, where it has followed an edit. Otherwise junctions count from 1 in their order. */
  number?: number;
}

export interface Branch {
  /** Places in the network's nodes. */
  from: number;
  to: number;
  cost: number;
  length: number;
  /** A trace's nodes, or a design's stations. */
  points: RoutePoint[];
  /** Of a design. It keeps every rule. */
  road?: Road;
  /** A hash of the method and of the zones beside it. While that holds, a later solve may keep the branch. */
  basis: number;
}

/** It holds no names, since those can change while it stays. */
export interface Network {
  nodes: NetworkNode[];
  branches: Branch[];
  cost: number;
  length: number;
  /** Of the lattice on which it was laid out, m. */
  cellSize: number;
  /** The sites that are not joined to the rest. A reason is a sentence about "it". */
  unreached: { site: number; reason: string }[];
}

export interface NetworkProgress {
  /** An estimate from 0 to 1 that never falls. */
  fraction: number;
}

export interface NetworkOptions {
  /** The network before an edit. Its branches stay wherever the edit does not touch them. */
  previous?: Network;
  /** Runs a design's tasks on other threads. Without it they run on this one, and give the same network. */
  execute?: Executor;
  report?(progress: NetworkProgress): void;
}

/** Throws an InputError that names the first thing which makes the problem meaningless. */
export function checkNetwork({ sites, existing }: NetworkProblem): void {
  if (sites.length > MAX_NETWORK_SITES) {
    throw new InputError(`A network may have ${MAX_NETWORK_SITES} sites, and this has ${sites.length}.`);
  }
  existing.forEach((road, index) => {
    const isSound = road.every(([x, y], at) => {
      const [lastX, lastY] = road[Math.max(0, at - 1)];
      return Math.hypot(x - lastX, y - lastY) <= MAX_ROAD_LENGTH;
    });
    if (isSound) return;
    throw new InputError(
      `Existing road ${index + 1} has a point that is not within ${MAX_ROAD_LENGTH / 1000} km of the one before.`,
    );
  });
}

/** A sentence that says why no road can stand at a point, `margin` metres to each side. Null where one can. */
export function siteFault(land: Land, point: Point, margin = 0, subject = 'It'): string | null {
  if (!covers(land.field, point.x, point.y)) return `${subject} is off the terrain.`;
  const ground = heightAt(land.field, point.x, point.y);
  if (Number.isNaN(ground)) return `${subject} is in a hole, where the terrain has no height.`;
  const zone = zoneIndexOf(land.zones)
    .within(point, point, margin)
    .find(({ rule }) => rule !== 'cost');
  if (zone) {
    const where = margin > 0 ? "in, or within half a road's width of," : 'in';
    return `${subject} lies ${where} the zone "${zone.name}", which ${zone.rule === 'water' ? 'is water' : 'is to be avoided'}.`;
  }
  if (ground < (land.waterLevel ?? -Infinity) - SLACK) {
    return `${subject} lies in water: its ground is below the water level of ${land.waterLevel} m.`;
  }
  return null;
}
