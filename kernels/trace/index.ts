// What the host may call. lib/solvers/trace/kernel.ts declares the same, with an address for each object.
import { Arcs } from './arcs';
import { BucketQueue } from './bucket-queue';
import { Clearance } from './clearance';
import { CostsToGo } from './costs-to-go';
import { Directions } from './directions';
import { Fan } from './fan';
import { Graph } from './graph';
import { Heuristic, Order } from './heuristic';
import { Lattice } from './lattice';
import { Leg } from './leg';
import { MoveCosts } from './move-costs';
import { NodeSearch } from './node-search';
import { Roads } from './roads';
import { RouteSearch } from './route-search';
import { SideSearch } from './side-search';
import { Spans, Travel } from './spans';
import { State, States } from './states';
import { Summits } from './summits';
import { Terrain } from './terrain';

export { allocate } from '../shared/memory';
export { takeExpanded, takeSpent } from './effort';
export { finishGraph, forgetAll, forgetSearches } from './memory';

// The graph.

export function newLattice(
  columns: i32,
  rows: i32,
  stride: i32,
  origin: i32,
  size: i32,
  spacing: f64,
): Lattice {
  return new Lattice(columns, rows, stride, origin, size, spacing);
}

export function heightsOf(lattice: Lattice): StaticArray<f64> {
  return lattice.heights;
}

export function newCosts(maxGrade: f64, lengthWeight: f64, slopeWeight: f64, slopeExponent: f64): MoveCosts {
  return new MoveCosts(maxGrade, lengthWeight, slopeWeight, slopeExponent);
}

export function rateAtLeast(costs: MoveCosts, grade: f64): f64 {
  return costs.rateAtLeast(grade);
}

export function newRoads(
  lattice: Lattice,
  costs: MoveCosts,
  shifts: StaticArray<i32>,
  runs: StaticArray<f64>,
  directions: StaticArray<i32>,
): Roads {
  return new Roads(lattice, costs, shifts, runs, directions);
}

export function markRow(roads: Roads, row: i32): void {
  roads.markRow(row);
}

export function roadCost(roads: Roads, node: i32, move: i32): f64 {
  return roads.isGentle(node, move) ? roads.costOf(node, move) : Infinity;
}

export function newGraph(
  lattice: Lattice,
  directionCount: i32,
  turnCosts: StaticArray<f64>,
  roads: Roads,
  isClear: bool,
  usualMoveCost: f64,
): Graph {
  return new Graph(lattice, new Directions(directionCount, turnCosts), roads, isClear, usualMoveCost);
}

export function leastRate(graph: Graph): f64 {
  return graph.leastRate;
}

// Tunnels and bridges.

export function newTerrain(columns: i32, rows: i32, spacing: f64, heights: StaticArray<f32>): Terrain {
  return new Terrain(columns, rows, spacing, heights);
}

export function addSpans(
  graph: Graph,
  terrain: Terrain,
  costs: MoveCosts,
  side: f64,
  clearance: f64,
  minRun: f64,
  maxRun: f64,
  mostEnds: i32,
): Spans {
  const lattice = graph.lattice;
  const spans = new Spans(
    lattice,
    costs,
    new Clearance(terrain, lattice, side, clearance),
    minRun,
    maxRun,
    mostEnds,
  );
  graph.addSpans(spans);
  return spans;
}

export function addFan(
  spans: Spans,
  dx: StaticArray<i32>,
  dy: StaticArray<i32>,
  counts: StaticArray<i32>,
  isSample: bool,
): void {
  spans.addFan(new Fan(dx, dy, counts, isSample));
}

export function addRing(spans: Spans): bool {
  return spans.addRing();
}

export function addGradeBounds(spans: Spans, lattice: Lattice, highest: StaticArray<f32>, reach: f64): void {
  spans.addGradeBounds(new Summits(lattice, highest), reach);
}

export function listEnds(spans: Spans, node: i32, direction: i32, travel: Travel): i32 {
  spans.moveTo(node);
  return spans.listEnds(direction, travel);
}

export function listedEnd(spans: Spans, index: i32): i32 {
  return spans.ends[index];
}

export function spanCost(spans: Spans, from: i32, to: i32): f64 {
  return spans.costBetween(from, to);
}

// Searches for the cost to go.

export function newNodeSearch(graph: Graph, source: i32, target: i32, travel: Travel): CostsToGo {
  return new NodeSearch(graph, source, target, travel);
}

export function newArcs(graph: Graph): Arcs {
  return new Arcs(graph.roads, graph.directions);
}

export function newSideSearch(graph: Graph, arcs: Arcs, source: i32, target: i32): CostsToGo {
  return new SideSearch(graph, arcs, source, target);
}

export function advance(search: CostsToGo, slack: f64, most: i32): bool {
  return search.advance(slack, most);
}

export function frontier(search: CostsToGo): f64 {
  return search.frontier;
}

export function costFound(search: CostsToGo, node: i32): f64 {
  return search.costFound(node);
}

// The route search.

export function newRouteSearch(graph: Graph, order: Order, stateLimit: f64): RouteSearch {
  return new RouteSearch(graph, new Heuristic(order), new States(stateLimit));
}

export function addLeg(
  search: RouteSearch,
  graph: Graph,
  to: i32,
  costsToGo: CostsToGo | null,
  later: f64,
): void {
  search.legs.push(new Leg(graph, to, costsToGo, later));
}

export function setHorizon(search: RouteSearch, horizon: f64, spanHorizon: f64): void {
  search.heuristic.horizon = horizon;
  search.heuristic.spanHorizon = spanHorizon;
  search.release();
}

export function start(search: RouteSearch, node: i32): void {
  search.start(node);
}

export function sweep(search: RouteSearch): bool {
  return search.sweep();
}

export function isOutgrown(search: RouteSearch): bool {
  return search.states.isOutgrown;
}

export function leastWaiting(search: RouteSearch): f64 {
  return search.beyondHorizon.leastKey();
}

export function statesExpanded(search: RouteSearch): i32 {
  return search.expanded;
}

export function furthestLeg(search: RouteSearch): i32 {
  return search.furthestLeg;
}

export function hasStoodOn(search: RouteSearch, leg: i32, node: i32): bool {
  return search.legs[leg].exits[node] !== null;
}

export function arrival(search: RouteSearch): State | null {
  return search.arrival;
}

export function arrivalCost(search: RouteSearch): f64 {
  return search.arrivalCost;
}

export function nodeOf(search: RouteSearch, state: State): i32 {
  return search.nodeOf(state);
}

export function entryOf(state: State): i32 {
  return state.entry;
}

export function previousOf(state: State): State | null {
  return state.previous;
}

// The queue on its own, for its test.

export function newQueue(bucketWidth: f64): BucketQueue {
  return new BucketQueue(bucketWidth);
}

export function push(queue: BucketQueue, key: f64, item: i32): void {
  queue.push(key, item);
}

export function floor(queue: BucketQueue): f64 {
  return queue.floor();
}

export function pop(queue: BucketQueue): i32 {
  return queue.pop();
}
