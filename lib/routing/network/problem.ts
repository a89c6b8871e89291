import type { Point, Point3 } from '../../geometry/point';
import type { DesignEffort } from '../design/problem';
import type { Road } from '../design/road/road';
import type { Prices, Standard } from '../design/standard';
import type { Land, Position } from '../land';
import type { RoutePoint } from '../route-point';
import type { TraceSettings } from '../trace/settings';

/** Goes up whenever the same inputs may give another network. Stored results record it. */
export const NETWORK_SOLVER_VERSION = 1;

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
}

/** It holds no names, since those can change while it stays. */
export interface Network {
  nodes: NetworkNode[];
  branches: Branch[];
  cost: number;
  length: number;
  /** The sites that are not joined to the rest. A reason is a sentence about "it". */
  unreached: { site: number; reason: string }[];
}
