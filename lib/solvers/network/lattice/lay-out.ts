import { seededRandom } from '../../../geometry/random';
import { boxAround } from '../../../geometry/segment';
import type { Work } from '../../trace/effort';
import type { Component, Forest } from './forest';
import { Joiner } from './joiner';
import { endsOfLink, totalCost, type Link } from './link';

/** A change must save this share of what it replaces, which rounding never does. */
const LEAST_SAVING = 1e-9;
/** Of the links that end on one group of existing roads, each is paired with this many of the nearest. */
const NEAREST_PAIRED = 3;
/** Each takes out the links within `rings` of one. A lure is a temporary terminal at a random node, which perturbs the new ones. */
const REBUILD_ROUNDS = [
  { rings: 1, hasLure: false },
  { rings: 1, hasLure: true },
  { rings: 2, hasLure: true },
  { rings: 2, hasLure: true },
];

/**
 * Joins the forest's terminals as cheaply as it can, around the links that it has already.
 * It leaves out, and takes from `terminals`, those that cannot be joined to the greatest number.
 * Its last and least fruitful stage goes on only while the whole effort is within `effortLimit`.
 */
export function* layOut(forest: Forest, effortLimit: number): Work {
  const layout = new Layout(forest);
  yield* layout.connect();
  yield* layout.improve();
  yield* layout.rebuild(effortLimit);
}

class Layout {
  private readonly joiner: Joiner;
  private readonly random = seededRandom(1);
  /** Changes that have been tried on links which have not changed since. */
  private readonly tried = new Set<string>();

  constructor(private readonly forest: Forest) {
    this.joiner = new Joiner(forest);
  }

  *connect(): Work {
    const { forest } = this;
    yield* this.joinParts();
    // Two kept links that a lost branch leaves alone may meet in a turn that is barred.
    for (forest.tidy(); forest.cost === Infinity; forest.tidy()) {
      forest.remove(forest.links.filter(({ cost }) => cost === Infinity));
      forest.tidy();
      if (forest.cost < Infinity) yield* this.joinParts();
    }
  }

  /** Local search, until no link can be exchanged and no junction made or moved for less. */
  *improve(): Work {
    do yield* this.improveQuickly();
    while ((yield* this.exchangeLinks(true)) > 0);
  }

  /** Builds afresh round each link in turn, which changes more at once than local search can. */
  *rebuild(effortLimit: number): Work {
    const { forest } = this;
    const first = forest.links;
    for (const { rings, hasLure } of REBUILD_ROUNDS) {
      for (const link of forest.links) {
        if (forest.graph.effort.spent > effortLimit) break;
        if (forest.links.includes(link)) yield* this.layAgain(this.linksRound(link, rings), hasLure);
      }
    }
    if (forest.links !== first) yield* this.improve();
  }

  private linksRound(link: Link, rings: number): Link[] {
    if (rings === 0) return [link];
    const meetings = this.forest.meetings();
    const ends = this.linksRound(link, rings - 1).flatMap(endsOfLink);
    return [...new Set(ends.flatMap((node) => meetings.get(this.forest.placeOf(node)) ?? []))];
  }

  private *layAgain(around: readonly Link[], hasLure: boolean): Work {
    const { forest } = this;
    const { links: before, terminals } = forest;
    if (around.length < 2 || around.some(({ isKept }) => isKept)) return;
    const target = forest.cost - LEAST_SAVING * totalCost(around);
    forest.remove(around);
    const lure = hasLure ? this.nodeAmong(around) : undefined;
    if (lure !== undefined && forest.maySplitAt(lure)) {
      forest.terminals = [...terminals, lure];
      forest.splitAt(lure);
    }
    const isJoined = yield* this.joinAnew(totalCost(around));
    forest.terminals = terminals;
    forest.tidy();
    if (isJoined && forest.cost < Infinity) yield* this.improveQuickly();
    if (!isJoined || !(forest.cost < target)) forest.links = before;
  }

  private nodeAmong(links: readonly Link[]): number {
    const { lattice } = this.forest.graph.moves;
    const ends = links.flatMap(endsOfLink).map((node) => lattice.pointOf(node));
    const { west, south, east, north } = boxAround(ends, 0);
    return lattice.nearestNode({
      x: west + (east - west) * this.random(),
      y: south + (north - south) * this.random(),
    });
  }

  private *joinAnew(ceiling: number): Work<boolean> {
    const { forest, joiner } = this;
    forest.tidy();
    for (let parts = forest.parts(); parts.length > 1; parts = forest.parts()) {
      // Not from the smallest part, which would mostly give the same links again.
      const [part] = parts.splice(-2, 1);
      const links = yield* joiner.quickly(part, parts, ceiling);
      if (!links || totalCost(links) === Infinity || !forest.addWhileRoom(links)) return false;
    }
    return true;
  }

  private *improveQuickly(): Work {
    while ((yield* this.exchangeLinks(false)) + (yield* this.moveJunctions()) > 0);
  }

  /** Always from the smallest part to its nearest neighbour, so that each search stays small. */
  private *joinParts(): Work {
    const { forest, joiner } = this;
    const shutIn = new Set<number>();
    for (;;) {
      const parts = forest.parts();
      const [part, ...others] = parts.filter(({ terminals }) => !terminals.every((node) => shutIn.has(node)));
      if (others.length === 0) return this.keepLargest(parts);
      const links = yield* joiner.atAnyCost(part, others);
      if (links && totalCost(links) < Infinity) for (const link of links) forest.add(link);
      else for (const node of part.terminals) shutIn.add(node);
    }
  }

  private keepLargest(parts: Component[]): void {
    const [largest] = parts.sort((a, b) => b.terminals.length - a.terminals.length || a.number - b.number);
    this.forest.terminals = largest?.terminals ?? [];
    this.forest.links = largest?.links ?? [];
  }

  /** Returns how many changes it made, as does `moveJunctions`. */
  private *exchangeLinks(isExact: boolean): Work<number> {
    let changes = 0;
    for (const link of this.forest.links) if (yield* this.replace([link], isExact)) changes++;
    return changes;
  }

  private *moveJunctions(): Work<number> {
    const { forest } = this;
    let changes = 0;
    for (const place of forest.meetings().keys()) {
      const links = forest.meetings().get(place) ?? [];
      const choices = forest.isJunction(place) && links.length === 3 ? [links] : this.pairsAt(place, links);
      for (const choice of choices) if (yield* this.replace(choice, false)) changes++;
    }
    return changes;
  }

  private pairsAt(place: number, links: readonly Link[]): Link[][] {
    const { forest } = this;
    const endOf = (link: Link): number =>
      endsOfLink(link).find((node) => forest.placeOf(node) === place) ?? place;
    const gap = (a: Link, b: Link): number => forest.graph.moves.lattice.distance(endOf(a), endOf(b));
    return links.flatMap((link, index) =>
      links
        .slice(index + 1)
        .sort((a, b) => gap(link, a) - gap(link, b))
        .slice(0, NEAREST_PAIRED)
        .map((other) => [link, other]),
    );
  }

  /** Takes links away and joins what they leave. Returns false, and puts them back, unless that is cheaper. */
  private *replace(links: readonly Link[], isExact: boolean): Work<boolean> {
    const { forest } = this;
    const before = forest.links;
    const key = keyOf(links, isExact);
    if (this.tried.has(key) || links.some((link) => link.isKept || !before.includes(link))) return false;
    this.tried.add(key);

    const target = forest.cost - LEAST_SAVING * totalCost(links);
    let isJoined = yield* this.rejoin(links, target, isExact);
    // A junction that loses a branch may become a turn that is barred.
    const barred = forest.links.filter(({ cost }) => cost === Infinity);
    if (isJoined && barred.length > 0) isJoined = yield* this.rejoin(barred, target, isExact);
    if (!isJoined || !(forest.cost < target)) {
      forest.links = before;
      return false;
    }
    this.tried.delete(key);
    // What an exact search has just found needs no second one.
    const made = forest.links.filter((link) => !before.includes(link));
    if (isExact && made.length === 1) this.tried.add(keyOf(made, true)).add(keyOf(made, false));
    return true;
  }

  private *rejoin(links: readonly Link[], target: number, isExact: boolean): Work<boolean> {
    const { forest, joiner } = this;
    forest.remove(links);
    const parts = forest.parts();
    const ceiling = target - forest.cost;
    let found: Link[] | null = parts.length === 1 ? [] : null;
    if (parts.length === 3) found = yield* joiner.star(parts, links, ceiling);
    if (parts.length === 2) {
      found = yield* isExact
        ? joiner.exactly(parts[0], [parts[1]], ceiling)
        : joiner.quickly(parts[0], [parts[1]], ceiling);
    }
    if (!found || !forest.addWhileRoom(found)) return false;
    forest.tidy();
    return true;
  }
}

/** The same in whichever order and direction the links come. */
function keyOf(links: readonly Link[], isExact: boolean): string {
  const names = links.map((link) => `${endsOfLink(link).sort().join('-')} ${link.cost.toPrecision(9)}`);
  return `${isExact} ${names.sort().join()}`;
}
