import { distance } from '../../../geometry/point';
import { SHORTEST_ROAD } from '../../../road';
import type { Work } from '../../trace/effort';
import type { Forest } from '../lattice/forest';
import { layOut } from '../lattice/lay-out';
import { endsOfLink, linkThrough, type Link, type Step } from '../lattice/link';
import type { Built } from './builder';
import { isSamePair, type Pair, type Places } from './places';

/** In road widths. Nodes nearer than this are one spot, and need no road between them. */
const ONE_SPOT = 2;
/** In road widths. A junction nearer than this to another node is moved onto it. */
const SHORTEST_BRANCH = 8;
/** About a second, which is little beside the designs. */
const EFFORT_LIMIT = 6e7;

export interface Topology {
  /** To be joined by roads. */
  pairs: Pair[];
  /** Nodes that are joined without a new road: on one spot, or by existing roads. */
  joined: Pair[];
}

/**
 * Chooses which nodes to join, and adds the junctions to `places`, which holds the sites.
 * `forest` is on the proxy's lattice, and `kept` are the earlier roads that may stay.
 */
export function* chooseTopology(
  forest: Forest,
  places: Places,
  kept: readonly Built[],
  width: number,
): Work<Topology> {
  const { existing, graph } = forest;
  const { lattice } = graph.moves;
  const topology: Topology = { pairs: [], joined: [] };
  const placeAt = new Map<number, number>();
  const firstInGroup = new Map<number, number>();
  const standOnRoad = (place: number, node: number): number => {
    const group = existing.groupAt[node];
    if (!firstInGroup.has(group)) firstInGroup.set(group, place);
    topology.joined.push({ from: firstInGroup.get(group) ?? place, to: place });
    return place;
  };
  const oneSpot = Math.max(ONE_SPOT * width, SHORTEST_ROAD);
  const join = (pair: Pair): unknown =>
    (places.gap(pair) < oneSpot ? topology.joined : topology.pairs).push(pair);

  const terminals: number[] = [];
  for (const [place, known] of [...places.nodes.entries()]) {
    const node = lattice.nearestNode(known);
    const first = placeAt.get(node);
    if (known.kind === 'site') terminals.push(node);
    if (first !== undefined) {
      join({ from: first, to: place });
      continue;
    }
    placeAt.set(node, place);
    if (existing.groupAt[node] === 0 || known.kind === 'junction') continue;
    const foot = existing.footOf(node, known);
    const isOnRoad = distance(foot, known) < oneSpot;
    if (isOnRoad) standOnRoad(place, node);
    else join({ from: place, to: standOnRoad(places.findOrAdd(foot, 'existing', foot.road), node) });
  }

  forest.terminals = terminals;
  const keptEnds = new Set(
    kept.flatMap(({ from, to }) => [from, to]).map((end) => lattice.nearestNode(places.nodes[end])),
  );
  for (const built of kept) {
    const link = linkUnder(forest, built, keptEnds);
    if (link.steps.length > 1) forest.add(link);
  }
  for (const node of terminals) forest.splitAt(node);
  yield* layOut(forest, EFFORT_LIMIT);

  const placeOf = (node: number): number => {
    const known = placeAt.get(node);
    if (known !== undefined) return known;
    const foot = existing.groupAt[node] === 0 ? undefined : existing.footOf(node);
    const place = foot
      ? standOnRoad(places.add(foot, 'existing', foot.road), node)
      : places.add(lattice.pointOf(node), 'junction');
    placeAt.set(node, place);
    return place;
  };
  for (const [from, to] of forest.links.map((link) => endsOfLink(link).map(placeOf)))
    topology.pairs.push({ from, to });
  const pairs = withoutStubs(topology.pairs, places, kept, SHORTEST_BRANCH * width);
  topology.pairs = [];
  pairs.forEach(join);
  return topology;
}

/** A built road as a link, from node to node of the lattice beside it. It passes by the `ends` of others. */
function linkUnder({ graph: { moves } }: Forest, { road }: Built, ends: ReadonlySet<number>): Link {
  const path = road.stations
    .map((station) => moves.lattice.nearestNode(station))
    .filter((node, at, all) => at === 0 || at === all.length - 1 || !ends.has(node));
  const nodes = path.filter((node, at) => node !== path[at - 1]);
  const cost = road.cost / Math.max(1, nodes.length - 1);
  return linkThrough(
    moves,
    nodes.map((node): Step => ({ node, kind: 'road', cost })),
    true,
  );
}

/** Merges each new junction with a node that is too near for a road of its own. */
function withoutStubs(
  pairs: readonly Pair[],
  places: Places,
  kept: readonly Pair[],
  shortest: number,
): Pair[] {
  const isLoose = (place: number): boolean =>
    places.nodes[place].kind === 'junction' && !kept.some(({ from, to }) => from === place || to === place);
  const stub = pairs.find((pair) => places.gap(pair) < shortest && (isLoose(pair.from) || isLoose(pair.to)));
  if (!stub) return [...pairs];
  const [gone, stays] = isLoose(stub.from) ? [stub.from, stub.to] : [stub.to, stub.from];
  const moved = (place: number): number => (place === gone ? stays : place);
  const rest = pairs
    .filter((pair) => !isSamePair(pair, stub))
    .map(({ from, to }) => ({ from: moved(from), to: moved(to) }));
  return withoutStubs(rest, places, kept, shortest);
}
