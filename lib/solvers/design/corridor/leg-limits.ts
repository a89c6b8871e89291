import { clamp } from '../../../geometry/clamp';
import { overstepOf, type Corridor } from '../../../land';
import { demandAt, isStructure, type DesignInput, type LegStructure } from '../../../road';
import type { Lattice } from './lattice';

/** Metres by which a node may lie outside a corridor. A lattice cannot follow a strip narrower than its cells. */
export function slackOf({ width }: Corridor, cell: number): number {
  return width === undefined ? 0 : clamp(1.2 * cell - width / 2, 0, cell);
}

/** What each leg's rules ask at each node of a lattice, worked out as a search first comes there. */
export class LegLimits {
  private readonly known: { structure?: LegStructure; isOutside: boolean }[][] = [];

  constructor(
    private readonly input: DesignInput,
    private readonly lattice: Lattice,
  ) {}

  isOutside(leg: number, node: number): boolean {
    return this.at(leg, node).isOutside;
  }

  /** A move must be a structure only if both its ends must, and may be none if either may not. */
  structureOn(leg: number, from: number, to: number): LegStructure | undefined {
    const [first, second] = [this.at(leg, from).structure, this.at(leg, to).structure];
    return isStructure(first ?? second) ? first && second : (first ?? second);
  }

  private at(leg: number, node: number): LegLimits['known'][number][number] {
    const { nodes, cell } = this.lattice;
    const ofLeg = (this.known[leg] ??= new Array(nodes.length));
    if (ofLeg[node]) return ofLeg[node];
    const { structure, corridor } = demandAt(this.input.waypoints, leg, nodes[node]);
    const isOutside = !!corridor && overstepOf(corridor, nodes[node]).distance > slackOf(corridor, cell);
    return (ofLeg[node] = { structure, isOutside });
  }
}
