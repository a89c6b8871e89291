// The local constraints, which fit a proposal to the ground and to the streets that are there.
import { ahead, headingOf } from '../../geometry/angle';
import { between, distance, type Point } from '../../geometry/point';
import { cosineBetween, crossingShare, gapBetween, gapToSegment, nearestShare } from '../../geometry/segment';
import type { Land } from '../../land';
import { minBy } from '../model/choose';
import { canBuildStreet, STEEPEST, steepnessAt } from '../model/town-ground';
import { junctionAt, otherEnd, type Edge, type Junction, type StreetGraph } from './street-graph';

/** A piece of street that a pattern proposes. */
export interface Proposal {
  from: Junction;
  to: Point;
  kind: 'main' | 'lane';
  /** What follows once it is built as far as `end`. `hasJoined` says that it met another street there. */
  next(end: Junction, hasJoined: boolean): Proposal[];
}

/** The global goals of a town's streets. */
export interface Pattern {
  /** `roads` are the bends of the roads and streets that are there, from which others may branch. */
  start(centre: Junction, roads: readonly Junction[]): Proposal[];
  /** Metres within which a street reaches for another. */
  snap: number;
  /** What is tried on bad ground, in order: a turn in radians, and a share of the length. */
  detours: readonly { turn: number; share: number }[];
}

export const STREET_WIDTHS = { main: 8, lane: 5.5 };
const SHORTEST = 9;
/** The cosines of the sharpest angle at a junction, and of the widest between streets that run side by side. */
const ANGLES = {
  level: { sharpest: 0.67, parallel: 0.8 },
  // Here a street can only climb at a slant.
  hillside: { sharpest: 0.88, parallel: 0.93 },
};
/** Metres between the middles of streets that run side by side. Any closer, and no house fits between. */
const LEAST_SPACING = 38;
/** Metres between the middles of streets that do not meet. */
const CLEARANCE = 3.5;

/** Where a street ends: at a new junction, at one that is there, or on an edge which it splits. */
export interface Ending {
  junction: Junction;
  splits?: Edge;
}

/** The proposal as it is, or else turned or shortened as little as the ground demands. */
export function fit(
  graph: StreetGraph,
  land: Land,
  pattern: Pattern,
  proposal: Proposal,
): Ending | undefined {
  const { from, to, kind } = proposal;
  const width = STREET_WIDTHS[kind];
  const [heading, length] = [headingOf(from, to), distance(from, to)];
  const angles = steepnessAt(land.field, from) > STEEPEST.street ? ANGLES.hillside : ANGLES.level;
  for (const { turn, share } of pattern.detours) {
    const aim = ahead(from, heading + turn, length * share);
    const ending = endingOf(graph, from, aim, pattern.snap);
    if (distance(from, ending.junction) < SHORTEST) return undefined;
    if (!canBuildStreet(land, from, ending.junction, width)) continue;
    if (hasRoom(graph, from, ending, width, angles)) return ending;
    if (turn === 0) return undefined;
  }
  return undefined;
}

/** A street stops at the first one that it crosses, and reaches for a junction or a street that it nearly meets. */
function endingOf(graph: StreetGraph, from: Junction, aim: Point, snap: number): Ending {
  const edges = graph
    .near([from, aim], snap)
    .filter(({ a, b, kind }) => kind !== 'barrier' && a !== from && b !== from);
  const beyond = between(from, aim, 1 + snap / distance(from, aim));
  const crossed = minBy(edges, ({ a, b }) => crossingShare(from, beyond, a, b) ?? Infinity, Infinity);
  if (crossed) return endingOn(crossed, crossingShare(crossed.a, crossed.b, from, beyond) ?? 0, snap);
  const passed = minBy(edges, ({ a, b }) => gapToSegment(a, b, aim), 0.7 * snap);
  if (passed) return endingOn(passed, nearestShare(passed.a, passed.b, aim.x, aim.y), snap);
  return { junction: junctionAt(aim) };
}

function endingOn(edge: Edge, share: number, snap: number): Ending {
  const point = between(edge.a, edge.b, share);
  // A bend attracts from less far than a junction does.
  const pull = (end: Junction): number =>
    distance(end, point) / (end.edges.length === 2 ? 6 : Math.max(10, 0.7 * snap));
  const end = minBy([edge.a, edge.b], pull, 1);
  return end ? { junction: end } : { junction: junctionAt(point), splits: edge };
}

function hasRoom(
  graph: StreetGraph,
  from: Junction,
  { junction: to, splits }: Ending,
  width: number,
  { sharpest, parallel }: typeof ANGLES.level,
): boolean {
  const isSharp = (at: Junction, far: Junction): boolean =>
    at.edges.some((edge) => cosineBetween(at, far, at, otherEnd(edge, at)) > sharpest);
  if (isSharp(from, to) || isSharp(to, from)) return false;
  if (splits && Math.abs(cosineBetween(from, to, splits.a, splits.b)) > sharpest) return false;
  const middle = between(from, to, 0.5);
  return graph.near([from, to], LEAST_SPACING).every((edge) => {
    const { a, b } = edge;
    if (edge === splits || a === from || b === from || a === to || b === to) return true;
    const gap = gapBetween(from, to, a, b);
    if (edge.kind === 'barrier') return gap > (width + edge.width) / 2;
    const share = nearestShare(a, b, middle.x, middle.y);
    const isAlongside = share > 0 && share < 1 && Math.abs(cosineBetween(from, to, a, b)) > parallel;
    return gap > CLEARANCE && !(isAlongside && gapToSegment(a, b, middle) < LEAST_SPACING);
  });
}
