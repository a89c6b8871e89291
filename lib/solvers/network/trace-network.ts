import type { Job } from '../../jobs/job';
import { rulesInWords, traceLimits } from '../no-route';
import { EffortCounter, type Work } from '../trace/effort';
import { pointsAlong } from '../trace/legs';
import { checkSettings } from '../trace/problem';
import { usualRate, withTieBreak, type TraceSettings } from '../trace/settings';
import { workToCover } from '../trace/sizing';
import { assemble } from './assemble';
import { Basis } from './basis';
import type { Forest } from './lattice/forest';
import type { Graph } from './lattice/graph';
import { bareForest, networkCellSize } from './lattice/ground';
import { layOut } from './lattice/lay-out';
import { endsOfLink, linkThrough, startAt, type Link, type Step } from './lattice/link';
import {
  checkNetwork,
  siteFault,
  type Branch,
  type Network,
  type NetworkNode,
  type NetworkProblem,
  type NetworkProgress,
} from './problem';

/** A usual network takes as much work as this many searches of the whole terrain. */
const USUAL_SEARCHES = 12;
/** About a third of a second. */
const EFFORT_LIMIT = 2e7;

/** The cheapest network that can be found on a trace's lattice. docs/internals/network.md gives the method. */
export function* traceNetwork(problem: NetworkProblem, previous?: Network): Job<NetworkProgress, Network> {
  const { land, sites, method } = problem;
  if (!method.trace) throw new Error('The network is not a trace.');
  checkNetwork(problem);
  checkSettings(land, method.trace);
  const standing = sites.filter((site) => !siteFault(land, site));
  const cellSize = networkCellSize(land, standing, method.trace, previous);
  const expected = USUAL_SEARCHES * workToCover(land.field, method.trace, cellSize);
  const effort = new EffortCounter();
  const work = solve(problem, method.trace, cellSize, effort, previous);
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    // How long the search will go on finding savings is not known, so the estimate slows down instead of ending.
    yield { fraction: effort.spent / (effort.spent + expected / 2) };
  }
}

function* solve(
  problem: NetworkProblem,
  settings: TraceSettings,
  cellSize: number,
  effort: EffortCounter,
  previous?: Network,
): Work<Network> {
  const { land, sites } = problem;
  const tied = withTieBreak(settings, usualRate(settings));
  const forest = yield* bareForest(problem, tied, cellSize, effort);
  // What breaks ties is no part of a branch's cost.
  const { graph: pricing } =
    tied === settings ? forest : yield* bareForest(problem, settings, cellSize, effort);
  const { lattice } = forest.graph.moves;
  const basis = new Basis(problem, cellSize);
  const reasons = new Map<number, string>();
  const siteNodes = sites.map((site) => lattice.nearestNode(site));
  sites.forEach((site, index) => {
    const fault =
      siteFault(land, site) ??
      siteFault(land, lattice.pointOf(siteNodes[index]), 0, 'The lattice node nearest to it');
    if (fault) reasons.set(index, fault);
  });
  forest.terminals = siteNodes.filter((_, site) => !reasons.has(site));
  if (previous) keepUntouched(forest, pricing, basis, previous);
  yield* layOut(forest, EFFORT_LIMIT);

  const shutOut = [...sites.keys()].filter(
    (site) => !reasons.has(site) && !forest.terminals.includes(siteNodes[site]),
  );
  if (shutOut.length > 0) {
    const rules = rulesInWords(land, traceLimits(land.field, settings.maxGrade, settings.maxTurn));
    for (const site of shutOut) reasons.set(site, `No route to it from the other sites keeps ${rules}.`);
  }
  if (tied !== settings) forest.links = forest.links.map(({ steps }) => linkOn(pricing, steps));
  return networkOf(forest, siteNodes, reasons, basis);
}

/** Lays the earlier branches whose ends still stand, and which are as they were. */
function keepUntouched(forest: Forest, pricing: Graph, basis: Basis, { nodes, branches }: Network): void {
  const { graph } = forest;
  const { lattice } = graph.moves;
  const stands = (node: NetworkNode): boolean =>
    node.kind !== 'site' || forest.terminals.includes(lattice.nearestNode(node));
  for (const branch of branches) {
    const path = branch.points.map((point) => ({ node: lattice.nearestNode(point), kind: point.kind }));
    const { cost } = linkOn(pricing, path);
    const isUntouched = stands(nodes[branch.from]) && stands(nodes[branch.to]) && basis.holds(branch, cost);
    if (!isUntouched || path.length < 2) continue;
    const link = { ...linkOn(graph, path), isKept: true };
    // A new site on a loop would split the branch into two that cross.
    const loopNodes = forest.crossings.loopNodesOf(link);
    if (!forest.terminals.some((node) => loopNodes.has(node))) forest.add(link);
  }
  for (const node of forest.terminals) forest.splitAt(node);
}

/** A path at the graph's prices. */
function linkOn(graph: Graph, path: readonly Omit<Step, 'cost'>[]): Link {
  const steps = path.map(({ node, kind }, at) =>
    at === 0 ? startAt(node) : graph.step(path[at - 1].node, node, kind),
  );
  return linkThrough(graph.moves, steps);
}

function networkOf(
  { graph, existing, links }: Forest,
  siteNodes: readonly number[],
  reasons: ReadonlyMap<number, string>,
  basis: Basis,
): Network {
  const { lattice } = graph.moves;
  const nodes: NetworkNode[] = [];
  const places = new Map<number, number>();
  const addNode = (node: number, kind: NetworkNode['kind'], index?: number): number => {
    const at = nodes.push({ ...lattice.pointOf(node), z: lattice.heights[node], kind, index }) - 1;
    if (!places.has(node)) places.set(node, at);
    return at;
  };
  const placeOf = (node: number): number =>
    places.get(node) ??
    (existing.groupAt[node] === 0
      ? addNode(node, 'junction')
      : addNode(node, 'existing', existing.footOf(node).road));

  siteNodes.forEach((node, site) => reasons.has(site) || addNode(node, 'site', site));
  const branches = links.map((link): Branch => {
    const [from, to] = endsOfLink(link).map(placeOf);
    const points = pointsAlong(lattice, { cost: link.cost, steps: [...link.steps] });
    return {
      from,
      to,
      cost: link.cost,
      length: points[points.length - 1].s,
      points,
      basis: basis.of(points),
    };
  });
  return assemble(nodes, branches, reasons, lattice.spacing);
}
