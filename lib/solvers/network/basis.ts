import type { Point } from '../../geometry/point';
import { zoneIndexOf } from '../../land';
import { NETWORK_SOLVER_VERSION, type Branch, type NetworkProblem } from './problem';

/** A zone within this many cells of a branch may be why it runs where it does. */
const NEAR_CELLS = 3;
/** Stored costs may be rounded. */
const COST_SLACK = 1e-4;

/** What a branch was chosen for, so that a later solve can tell whether an edit touches it. */
export class Basis {
  private readonly common: number;
  private readonly zoneHashes: Map<object, number>;

  constructor(
    private readonly problem: NetworkProblem,
    private readonly cellSize: number,
  ) {
    const { land, existing, method } = problem;
    const water = land.waterHeadroom === undefined ? land.waterLevel : [land.waterLevel, land.waterHeadroom];
    const works = [land.pits, land.drainage].filter((part) => part !== undefined);
    this.common = hashOf([NETWORK_SOLVER_VERSION, cellSize, water, existing, method, ...works]);
    this.zoneHashes = new Map(land.zones.map((zone) => [zone, hashOf({ ...zone, name: '' })]));
  }

  of(points: readonly Point[]): number {
    const zones = zoneIndexOf(this.problem.land.zones);
    const margin = NEAR_CELLS * this.cellSize;
    const near = new Set(
      points.slice(1).flatMap((point, index) => zones.within(points[index], point, margin)),
    );
    return [...near].reduce((sum, zone) => (sum + (this.zoneHashes.get(zone) ?? 0)) >>> 0, this.common);
  }

  /** `cost` is the branch's on the land as it is now, which shows a change of the ground or what stands on it. */
  holds(branch: Branch, cost: number): boolean {
    return (
      Math.abs(cost - branch.cost) <= COST_SLACK * branch.cost && branch.basis === this.of(branch.points)
    );
  }
}

/** FNV-1a of the value as JSON, with its keys in order. */
function hashOf(value: unknown): number {
  const text = JSON.stringify(value, (_, item: unknown) =>
    item && typeof item === 'object' && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item,
  );
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}
