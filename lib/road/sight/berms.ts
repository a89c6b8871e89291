import type { HeightField } from '../../terrain/height-field';
import type { Station } from '../road';
import { depthAcross, finishedRise, shapeSide, type DepthAcross } from '../section/cross-section';
import { halfOf, SIDES, wideningOf, type Half, type Side } from '../section/sides';
import type { Standard } from '../standard';
import { ditchRuns, slopeRun } from '../template';
import { SightLines, TUNNEL_VERGE, WAYS } from './sight-lines';

export interface Berms {
  leftBerm: number;
  rightBerm: number;
}

/** What a station needs if it is on the ground, and if it is in a tunnel. Beside a bridge, nothing is in the way. */
export interface BermsNeeded extends Record<'road' | 'tunnel', Berms> {
  /** For each side, metres from the centreline to the line of sight that passes furthest out. */
  furthest: Record<Side, number>;
}

/** Where a line of sight passes beyond the pavement, in metres from the centreline and above it. */
interface Passage {
  out: number;
  rise: number;
}

/** Metres: that a line of sight keeps from a slope or a wall, and by which a berm grows until it does. */
const CLEARANCE = 0.1;
const GROWTH = 0.25;
/** Metres by which a berm in a cutting may narrow in a metre, so that the face is no row of teeth. */
const TAPER = 0.25;

/** The narrowest berms that clear every line of sight. Undefined where the standard asks for no sight. */
export function bermsNeeded(
  field: HeightField,
  standard: Standard,
  stations: readonly Station[],
): BermsNeeded[] | undefined {
  if (standard.sightDistance === undefined) return undefined;
  const passages = passagesOf(standard, stations, standard.sightDistance);
  const [left, right] = SIDES.map((side) => {
    const halves = stations.map((station) => halfOf(standard.width, station, side));
    const depths = stations.map((station) => depthAcross(field, station, side));
    const road = passages[side].map((each, at) => bermOnGround(depths[at], standard, halves[at], each));
    taper(road, stations[1].s, (at, berm) => depths[at](halves[at].paved + berm) > halves[at].edgeRise);
    return { road, tunnel: passages[side].map((each, at) => bermInTunnel(halves[at], each)) };
  });
  return stations.map((_, at) => ({
    road: { leftBerm: left.road[at], rightBerm: right.road[at] },
    tunnel: { leftBerm: left.tunnel[at], rightBerm: right.tunnel[at] },
    furthest: { [-1]: passages[-1][at].at(0)?.out ?? 0, 1: passages[1][at].at(0)?.out ?? 0 },
  }));
}

/** For each side and station, the furthest out first. */
function passagesOf(
  standard: Standard,
  stations: readonly Station[],
  distance: number,
): Record<Side, Passage[][]> {
  const lines = new SightLines(stations, standard);
  const passages: Record<Side, Passage[][]> = { 1: stations.map(() => []), [-1]: stations.map(() => []) };
  const pass = (at: number, offset: number, rise: number): void => {
    const side = offset < 0 ? -1 : 1;
    const out = Math.abs(offset) + CLEARANCE;
    if (out > standard.width / 2 + wideningOf(stations[at], side)) passages[side][at].push({ out, rise });
  };
  for (const way of WAYS)
    for (let eye = 0; eye < stations.length; eye++)
      for (const object of lines.objectsAt(eye, way, distance)) lines.follow(eye, object, pass);
  for (const each of [...passages[-1], ...passages[1]]) each.sort((a, b) => b.out - a.out);
  return passages;
}

function bermInTunnel({ paved }: Half, passages: readonly Passage[]): number {
  return Math.max(0, (passages.at(0)?.out ?? 0) - paved - TUNNEL_VERGE);
}

function bermOnGround(
  depthAt: DepthAcross,
  standard: Standard,
  half: Half,
  passages: readonly Passage[],
): number {
  if (passages.length === 0) return 0;
  const { paved, edgeRise } = half;
  const { ditchDepth = 0 } = standard;
  // At the gentlest slope the first guess errs narrow, and the berm then grows.
  const cutSlope = Math.max(...(half.strata?.layers ?? [standard]).map((layer) => layer.cutSlope));
  let berm = 0;
  let shape = shapeSide(depthAt, standard, half);
  // A wider berm can bare a slope that a line which was clear must now pass, so all are tried until none is blocked.
  for (let isClear = false; !isClear;) {
    isClear = true;
    for (const { out, rise } of passages) {
      // No berm helps a line that is below it, and none need reach past the line.
      if (paved + berm >= out) continue;
      const isBlockedAt = (at: number): boolean => finishedRise(depthAt, standard, shape, at) > rise + 1e-6;
      if (rise <= edgeRise || !(isBlockedAt(out) || isBlockedAt(out - CLEARANCE))) continue;
      const pastSlope =
        out -
        paved -
        ditchRuns(standard).toFoot -
        slopeRun({ ...standard, cutSlope }, rise - edgeRise + ditchDepth);
      berm = pastSlope > berm + 1e-6 ? pastSlope : berm + GROWTH;
      shape = shapeSide(depthAt, standard, { ...half, edge: paved + berm });
      isClear = false;
    }
  }
  return berm;
}

/** Widens berms beside wider ones, as long as they stay in the cutting. */
function taper(berms: number[], spacing: number, isInCut: (at: number, berm: number) => boolean): void {
  for (const step of [1, -1]) {
    for (let at = step > 0 ? 1 : berms.length - 2; at >= 0 && at < berms.length; at += step) {
      const least = berms[at - step] - TAPER * spacing;
      if (least > berms[at] && isInCut(at, least)) berms[at] = least;
    }
  }
}
