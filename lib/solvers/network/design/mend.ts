import { DisjointSets } from '../disjoint-sets';
import type { Builder } from './builder';
import type { Pair, Places } from './places';

/** How many other roads are tried from a part that its planned road failed to join. */
const TRIES_PER_PART = 3;

/**
 * Joins what the plan left apart, by the shortest pairs that have not been tried. Then it takes away the
 * roads that serve no purpose. Returns the places of the sites that are joined to the greatest number.
 */
export async function mend(
  builder: Builder,
  places: Places,
  joined: readonly Pair[],
  maxGrade: number,
): Promise<number[]> {
  const isSite = (place: number): boolean => places.nodes[place].kind === 'site';
  const sitesIn = (part: readonly number[]): number[] => part.filter(isSite);
  const roughLength = (pair: Pair): number =>
    Math.max(
      places.gap(pair),
      Math.abs(places.nodes[pair.from].z - places.nodes[pair.to].z) / (maxGrade / 100),
    );
  const tries = new Map<string, number>();

  for (;;) {
    const parts = partsOf(places, [...joined, ...builder.built])
      .filter((part) => part.some(isSite))
      .sort((a, b) => sitesIn(b).length - sitesIn(a).length);
    const isShutOut = (part: number[]): boolean =>
      builder.blocked.some(({ from, to }) =>
        [part, parts[0]].every((side) => side.includes(from) !== side.includes(to)),
      );
    const hasTriesLeft = (part: number[]): boolean =>
      part === parts[0] || ((tries.get(part.join()) ?? 0) < TRIES_PER_PART && !isShutOut(part));
    const part = parts.slice(1).findLast(hasTriesLeft);
    if (!part) {
      const [largest = []] = parts;
      builder.built = builder.built.filter(({ from }) => largest.includes(from));
      dropDeadEnds(builder, places, joined);
      return sitesIn(largest);
    }
    tries.set(part.join(), (tries.get(part.join()) ?? 0) + 1);
    const elsewhere = parts.filter((other) => other !== part && hasTriesLeft(other)).flat();
    const pairs = part.flatMap((from) => elsewhere.map((to) => ({ from, to })));
    const open = pairs
      .filter((pair) => !builder.hasTried(pair))
      .sort((a, b) => roughLength(a) - roughLength(b));
    await builder.build(open.slice(0, 1));
  }
}

/** A road is a dead end if no site lies beyond it. */
function dropDeadEnds(builder: Builder, places: Places, joined: readonly Pair[]): void {
  for (const built of builder.built) {
    const others = builder.built.filter((other) => other !== built);
    const sides = partsOf(places, [...joined, ...others]).filter(
      (part) => part.includes(built.from) || part.includes(built.to),
    );
    const withSites = sides.filter((side) => side.some((place) => places.nodes[place].kind === 'site'));
    if (withSites.length < 2) builder.built = others;
  }
}

function partsOf({ nodes }: Places, pairs: readonly Pair[]): number[][] {
  const sets = new DisjointSets();
  for (const { from, to } of pairs) sets.merge(from, to);
  const parts = new Map<number, number[]>();
  nodes.forEach((_, place) => parts.set(sets.find(place), [...(parts.get(sets.find(place)) ?? []), place]));
  return [...parts.values()];
}
