import { isInputError } from '../../../input-error';
import type { DesignProblem } from '../../design/problem';
import type { ClearancePoint, Road } from '../../../road';
import { solveDesign } from '../../design/solve';
import type { Executor } from '../../design/tasks';
import type { Zone } from '../../../land';
import { isClearOf, zonesAlong, type Neighbour } from './clearance';
import { isSamePair, type Pair, type Places } from './places';

/** In road widths: how far from its neighbours a road is kept on each further try. */
const CLEARANCES = [1.5, 2.5, 3.5];

export interface Built extends Pair {
  road: Road;
}

export type Rules = Omit<DesignProblem, 'waypoints'>;

/** Designs the roads between pairs of nodes, and keeps each clear of the others. */
export class Builder {
  built: Built[] = [];
  /** The pairs for which no road was found. */
  private readonly failed: Pair[] = [];
  /** Those of them with no way through at all, on the whole terrain. */
  readonly blocked: Pair[] = [];

  constructor(
    private readonly rules: Rules,
    private readonly places: Places,
    private readonly existing: readonly (readonly ClearancePoint[])[],
    private readonly execute: Executor,
    /** Hears how much of one design has been done since it last heard. */
    private readonly advance: (designs: number) => void,
  ) {}

  /** The designs run side by side, and are accepted in an order that does not depend on timing. */
  async build(pairs: readonly Pair[]): Promise<void> {
    const shortestFirst = pairs.toSorted((a, b) => this.places.gap(a) - this.places.gap(b));
    let tries = shortestFirst.map((pair) => ({ pair, avoided: new Set<readonly ClearancePoint[]>() }));
    for (const widths of [0, ...CLEARANCES]) {
      const roads = await Promise.all(
        tries.map(({ pair, avoided }) => {
          const neighbours = this.neighboursOf(pair).filter(({ stations }) => avoided.has(stations));
          return this.design(
            pair,
            neighbours.flatMap((other) => zonesAlong(other, widths, this.rules.standard)),
          );
        }),
      );
      tries = tries.filter(({ pair, avoided }, index) => {
        const road = roads[index];
        if (!road) {
          this.failed.push(pair);
          return false;
        }
        const inTheWay = this.inTheWayOf({ ...pair, road });
        if (inTheWay.length === 0) this.built.push({ ...pair, road });
        for (const { stations } of inTheWay) avoided.add(stations);
        return inTheWay.length > 0;
      });
    }
    this.failed.push(...tries.map(({ pair }) => pair));
  }

  hasTried(pair: Pair): boolean {
    return [...this.built, ...this.failed].some((other) => isSamePair(pair, other));
  }

  private inTheWayOf(built: Built): Neighbour[] {
    return this.neighboursOf(built).filter(
      (other) => !isClearOf(built.road.stations, other, this.rules.standard),
    );
  }

  private neighboursOf({ from, to }: Pair): Neighbour[] {
    const { nodes } = this.places;
    return [
      ...this.built.map((other) => ({
        stations: other.road.stations,
        junctions: [from, to]
          .filter((end) => end === other.from || end === other.to)
          .map((end) => nodes[end]),
      })),
      ...this.existing.map((stations) => ({ stations, junctions: [nodes[from], nodes[to]] })),
    ];
  }

  private async design({ from, to }: Pair, zones: Zone[]): Promise<Road | undefined> {
    const waypoints = [from, to].map((end) => this.places.nodes[end]).map(({ x, y }) => ({ x, y }));
    let done = 0;
    const report = ({ fraction }: { fraction: number }): void => {
      this.advance(fraction - done);
      done = fraction;
    };
    const execute: Executor = (task) => this.execute(zones.length > 0 ? { ...task, zones } : task);
    // A pair that no design may join, as it is too far apart, must not end the whole network.
    const result = await solveDesign({ ...this.rules, waypoints }, { execute, report }).catch(
      (error: unknown) => {
        if (!isInputError(error)) throw error;
      },
    );
    report({ fraction: 1 });
    if (!result) return undefined;
    if (result.status !== 'ok' && result.reached && zones.length === 0) this.blocked.push({ from, to });
    return result.status === 'ok' ? result.road : undefined;
  }
}
