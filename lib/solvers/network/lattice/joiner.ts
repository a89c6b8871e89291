import { boxAround } from '../../../geometry/segment';
import type { Work } from '../../trace/effort';
import { ExactSearch } from './exact-search';
import { Field, NOWHERE } from './field';
import type { Component, Forest } from './forest';
import { totalCost, type Link } from './link';

/** A new junction is sought this far round the links that it replaces, as a share of their extent. */
const WINDOW_MARGIN = 0.25;
const LEAST_WINDOW_CELLS = 8;

/** So many moves may be forbidden at once, to part two links that cross. Each may double the searches. */
const MOST_FORBIDDEN = 4;

/** Finds new links between the parts of a forest. Each search gives null if none costs less than its ceiling. */
export class Joiner {
  private readonly fields: Field[];
  private readonly exactSearch: ExactSearch;
  /** Without turn costs or limits, the quick search is exact. */
  private readonly hasTurns: boolean;
  /** Whether every road costs the same both ways. */
  private readonly isReversible: boolean;

  constructor(private readonly forest: Forest) {
    this.fields = [new Field(forest), new Field(forest), new Field(forest)];
    this.exactSearch = new ExactSearch(forest, this.fields[0]);
    const { directions, spans } = forest.graph.moves;
    this.hasTurns = directions.turnCosts.some((cost) => cost > 0);
    this.isReversible = spans.length === 0 || directions.isReversible;
  }

  /** A good road from a part to the nearest other. */
  *quickly(part: Component, others: readonly Component[], ceiling: number): Work<Link[] | null> {
    const [field] = this.fields;
    const isPromising = withinReach(this.forest, others, ceiling);
    yield* field.spread({ sources: part.nodes, ceiling, hasTurns: true, stopsOnArrival: true, isPromising });
    return field.arrivals.length > 0 ? field.linksTo(field.arrivals[0]) : null;
  }

  /** The cheapest road from a part to any of the others. The part should be the smaller. */
  *exactly(part: Component, others: readonly Component[], ceiling: number): Work<Link[] | null> {
    if (!this.hasTurns) return yield* this.quickly(part, others, ceiling);
    const elsewhere = others.flatMap(({ nodes }) => nodes);
    // There may be no road at all, which is soonest found out from inside the part.
    const isOutwards = ceiling === Infinity;
    if (isOutwards && !(yield* this.mayLeave(part))) return null;
    const first = yield* isOutwards
      ? this.exactSearch.run(part.nodes, elsewhere, ceiling)
      : this.exactSearch.run(elsewhere, part.nodes, ceiling, withinReach(this.forest, others, ceiling));
    if (this.isReversible) return first;

    const toBeat = first ? totalCost(first) : ceiling;
    const [from, to] = isOutwards ? [elsewhere, part.nodes] : [part.nodes, elsewhere];
    return (yield* this.exactSearch.run(from, to, toBeat)) ?? first;
  }

  /**
   * A road from a part to another, if any can be found. Its links on either side of an existing road may cross.
   * Then one of the two moves is forbidden, or failing that the other, and it searches again.
   */
  *atAnyCost(part: Component, others: readonly Component[]): Work<Link[] | null> {
    const { crossings } = this.forest;
    const links =
      (yield* this.quickly(part, others, Infinity)) ?? (yield* this.exactly(part, others, Infinity));
    const conflict = crossings.conflictAmong(links ?? []);
    if (conflict.length === 0) return links;
    if (crossings.forbidden.length === MOST_FORBIDDEN) return null;
    for (const move of conflict) {
      crossings.forbidden.push(move);
      const clear = yield* this.atAnyCost(part, others);
      crossings.forbidden.pop();
      if (clear) return clear;
    }
    return null;
  }

  /** Whether a road with free turns leads from a part to another. */
  private *mayLeave({ nodes }: Component): Work<boolean> {
    const [field] = this.fields;
    yield* field.spread({ sources: nodes, ceiling: Infinity, hasTurns: false, stopsOnArrival: true });
    return field.arrivals.length > 0;
  }

  /** Roads from three parts to the best junction near some links. They may be in each other's way. */
  *star(parts: readonly Component[], near: readonly Link[], ceiling: number): Work<Link[] | null> {
    const isInWindow = this.windowRound(near);
    const isInReach = withinReach(this.forest, parts.slice(1), ceiling);
    const [a, b, c] = this.fields.map(({ costs }) => costs);
    const leastFromSecond = (node: number): number => Math.min(b[node], ceiling - a[node]);
    // No leg of a star comes to a node that costs more from two of the parts than the whole star does.
    const tests = [
      (node: number, cost: number): boolean => isInWindow(node) && isInReach(node, cost),
      (node: number, cost: number): boolean => cost + a[node] < ceiling,
      (node: number, cost: number): boolean => cost + Math.max(a[node], leastFromSecond(node)) < ceiling,
    ];
    for (const [index, field] of this.fields.entries()) {
      const sources = parts[index].nodes.filter((node) => tests[index](node, 0));
      yield* field.spread({ sources, ceiling, hasTurns: true, isPromising: tests[index] });
    }

    let [junction, least] = [NOWHERE, ceiling];
    for (const node of this.fields[2].reached) {
      const cost = a[node] + b[node] + c[node];
      if (cost < least) [junction, least] = [node, cost];
    }
    return junction === NOWHERE ? null : this.fields.flatMap((field) => field.linksTo(junction));
  }

  private windowRound(links: readonly Link[]): (node: number) => boolean {
    const { lattice } = this.forest.graph.moves;
    const cells = links.flatMap(({ steps }) =>
      steps.map(({ node }) => ({ x: lattice.columnOf(node), y: lattice.rowOf(node) })),
    );
    const tight = boxAround(cells, 0);
    const extent = Math.max(tight.east - tight.west, tight.north - tight.south);
    const { west, south, east, north } = boxAround(
      cells,
      Math.max(LEAST_WINDOW_CELLS, WINDOW_MARGIN * extent),
    );
    return (node) => {
      const column = lattice.columnOf(node);
      const row = lattice.rowOf(node);
      return column >= west && column <= east && row >= south && row <= north;
    };
  }
}

/** A block of nodes shares one distance. It is large enough that each of its nodes pays for this many targets. */
const TARGETS_PER_NODE = 32;
const LEAST_BLOCK_CELLS = 2;

/**
 * Whether a road that comes to a node at some cost might still join one of some parts for
 * less than the ceiling. The rest of its way costs no less than a straight line to them, or to an existing road.
 */
function withinReach(
  { graph, existing, partAt }: Forest,
  parts: readonly Component[],
  ceiling: number,
): (node: number, cost: number) => boolean {
  if (ceiling === Infinity) return () => true;
  const { lattice, leastRate } = graph.moves;
  const freeRoads = existing.groups.filter(([first]) => partAt[first] === 0);
  const targets = [...parts.map(({ nodes }) => nodes), ...freeRoads].flat();
  const columns = Int32Array.from(targets, (node) => lattice.columnOf(node));
  const rows = Int32Array.from(targets, (node) => lattice.rowOf(node));
  const side = Math.max(LEAST_BLOCK_CELLS, Math.ceil(Math.sqrt(targets.length / TARGETS_PER_NODE)));
  const toMiddle = (side - 1) / 2;
  const leastCosts = new Map<number, number>();

  function leastFromBlock(column: number, row: number): number {
    let least = Infinity;
    for (let index = 0; index < columns.length; index++) {
      const across = columns[index] - column - toMiddle;
      const up = rows[index] - row - toMiddle;
      least = Math.min(least, across * across + up * up);
    }
    return leastRate * lattice.spacing * Math.max(0, Math.sqrt(least) - Math.SQRT2 * toMiddle);
  }

  return (node, cost) => {
    const column = lattice.columnOf(node);
    const row = lattice.rowOf(node);
    const corner = node - (column % side) - (row % side) * lattice.stride;
    let least = leastCosts.get(corner);
    if (least === undefined) {
      least = leastFromBlock(lattice.columnOf(corner), lattice.rowOf(corner));
      leastCosts.set(corner, least);
    }
    return cost + least < ceiling;
  };
}
