import { DisjointSets } from '../disjoint-sets';
import type { Crossings } from './crossings';
import type { ExistingRoads } from './existing-roads';
import type { Graph } from './graph';
import {
  endsOfLink,
  joinLinks,
  linkThrough,
  splitLink,
  startAt,
  totalCost,
  type Link,
  type Step,
} from './link';

/** Terminals that are joined to each other, with all that joins them. */
export interface Component {
  /** What `partAt` holds for its nodes. */
  number: number;
  terminals: number[];
  links: Link[];
  /** Every node from which a new link may leave it. */
  nodes: number[];
}

/** What `partAt` holds for a node on a link's loop, which a new link may neither join nor pass. */
export const ON_LOOP = -1;

/** The links laid so far between the terminals, which are the sites' nodes. Links meet only at their ends. */
export class Forest {
  /** For each node, the number of its part, ON_LOOP or 0. As of the last call of `parts`. */
  readonly partAt: Int32Array;
  private laid: readonly Link[] = [];
  private readonly marked: number[] = [];

  constructor(
    readonly graph: Graph,
    readonly existing: ExistingRoads,
    readonly crossings: Crossings,
    /** A node is here once for each site on it. */
    public terminals: readonly number[],
  ) {
    this.partAt = new Int32Array(graph.moves.lattice.size);
    for (const link of existing.links) crossings.lay(link);
  }

  get links(): readonly Link[] {
    return this.laid;
  }

  set links(links: readonly Link[]) {
    const [before, after] = [new Set(this.laid), new Set(links)];
    for (const link of before) if (!after.has(link)) this.crossings.lift(link);
    for (const link of after) if (!before.has(link)) this.crossings.lay(link);
    this.laid = links;
  }

  get cost(): number {
    return totalCost(this.laid);
  }

  /** Where a link's end is, for the purpose of joining: its node or, negated, its group of existing roads. */
  placeOf(node: number): number {
    return -this.existing.groupAt[node] || node;
  }

  remove(links: readonly Link[]): void {
    this.links = this.laid.filter((link) => !links.includes(link));
  }

  add(link: Link): void {
    for (const end of endsOfLink(link)) this.splitAt(end);
    this.links = [...this.laid, link];
  }

  /** Whether a link meets the others, and the existing roads, at its ends alone. */
  hasRoomFor(link: Link): boolean {
    const inner = new Set(link.steps.slice(1, -1).map(({ node }) => node));
    return (
      this.laid.every(({ steps }) => steps.every(({ node }) => !inner.has(node))) &&
      [...inner].every((node) => this.existing.groupAt[node] === 0) &&
      endsOfLink(link).every((node) => this.maySplitAt(node)) &&
      this.crossings.allowsLink(link)
    );
  }

  /** Adds links for as long as there is room for the next. Returns whether that was all of them. */
  addWhileRoom(links: readonly Link[]): boolean {
    for (const link of links) {
      if (!this.hasRoomFor(link)) return false;
      this.add(link);
    }
    return true;
  }

  maySplitAt(node: number): boolean {
    return this.laid.every((link) => !this.crossings.loopNodesOf(link).has(node));
  }

  splitAt(node: number): void {
    this.links = this.laid.flatMap((link) => {
      const at = link.steps.findIndex((step) => step.node === node);
      return at > 0 && at < link.steps.length - 1 ? splitLink(this.graph.moves, link, at) : link;
    });
  }

  /** The links that end at each place. */
  meetings(): Map<number, Link[]> {
    const meetings = new Map<number, Link[]>();
    for (const link of this.laid) {
      for (const place of endsOfLink(link).map((node) => this.placeOf(node))) {
        meetings.set(place, [...(meetings.get(place) ?? []), link]);
      }
    }
    return meetings;
  }

  /** Whether a place is nothing but a meeting of links. */
  isJunction(place: number): boolean {
    return place > 0 && !this.terminals.includes(place);
  }

  /** Takes away the links that lead nowhere, and makes one link of two that are alone at a junction. */
  tidy(): void {
    const needed = new Set(this.terminals.map((node) => this.placeOf(node)));
    for (;;) {
      const spare = [...this.meetings()].filter(([place]) => !needed.has(place));
      const deadEnds = spare.flatMap(([, links]) => (links.length === 1 ? links : []));
      const bend = spare.find(([place, links]) => place > 0 && links.length === 2);
      if (deadEnds.length > 0) {
        this.remove(deadEnds);
      } else if (bend) {
        const [node, [a, b]] = bend;
        this.remove([a, b]);
        if (a !== b) this.links = [...this.laid, joinLinks(this.graph.moves, a, b, node)];
      } else {
        return;
      }
    }
  }

  /** The parts, smallest first. It marks them in `partAt`, and takes away links that serve no terminal. */
  parts(): Component[] {
    const joined = new DisjointSets();
    for (const [from, to] of this.laid.map(endsOfLink)) joined.merge(this.placeOf(from), this.placeOf(to));
    const parts = new Map<number, Component>();
    for (const node of this.terminals) {
      const root = joined.find(this.placeOf(node));
      const part = parts.get(root) ?? { number: parts.size + 1, terminals: [], links: [], nodes: [] };
      part.terminals.push(node);
      parts.set(root, part);
    }
    this.links = this.laid.filter((link) => {
      const part = parts.get(joined.find(this.placeOf(link.steps[0].node)));
      part?.links.push(link);
      return part !== undefined;
    });

    for (const node of this.marked.splice(0)) this.partAt[node] = 0;
    for (const part of parts.values()) {
      for (const node of part.terminals) this.mark(part, node);
      for (const link of part.links) this.markLink(part, link);
    }
    return [...parts.values()].sort((a, b) => a.nodes.length - b.nodes.length);
  }

  private markLink(part: Component, link: Link): void {
    const loopNodes = this.crossings.loopNodesOf(link);
    for (const { node } of link.steps) {
      if (!loopNodes.has(node)) {
        this.mark(part, node);
      } else if (this.partAt[node] === 0) {
        this.partAt[node] = ON_LOOP;
        this.marked.push(node);
      }
    }
  }

  private mark(part: Component, node: number): void {
    if (this.partAt[node] !== 0) return;
    const group = this.existing.groupAt[node];
    for (const member of group === 0 ? [node] : this.existing.groups[group]) {
      this.partAt[member] = part.number;
      part.nodes.push(member);
      this.marked.push(member);
    }
  }
}

/** The way by which a search comes to a node that it starts from, or rides to along existing roads. */
export const NO_WAY = 0xffff;

/** The links along a search's trail. An existing road ends one link and begins the next. */
export function linksAlong(
  { graph, existing }: Forest,
  trail: readonly { node: number; way: number }[],
): Link[] {
  const pieces: Step[][] = [];
  trail.forEach(({ node, way }, index) => {
    if (way === NO_WAY) pieces.push([startAt(node)]);
    else pieces[pieces.length - 1].push(graph.step(trail[index - 1].node, node, graph.kindOf(way)));
    if (existing.groupAt[node] !== 0) pieces.push([startAt(node)]);
  });
  return pieces.filter((steps) => steps.length > 1).map((steps) => linkThrough(graph.moves, steps));
}
