import type { Point, Point3 } from '../../geometry/point';
import type { DesignEffort } from '../design/problem';
import type { Road, RoutePoint, Standard } from '../../road';
import type { Prices } from '../../cost';
import type { Executor } from '../design/tasks';
import type { Land, Position } from '../../land';
import type { TraceSettings } from '../trace/settings';

/** Goes up whenever the same inputs may give another network. Stored results record it. */
export const NETWORK_SOLVER_VERSION = 3;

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
