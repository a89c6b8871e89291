import { toDegrees, wrapAngle } from '../geometry/angle';
import { distance } from '../geometry/point';
import { gapToSegment, nearestShare } from '../geometry/segment';
import { waypointName } from '../land';
import { gradeBetween } from './alignment/profile';
import { clashes } from './clearance';
import { conditionsAlong } from './conditions';
import { endsOf, toleranceOf, type DesignInput } from './design-input';
import type { Breach, Reach, Road, Rule } from './road';
import { gradeLimit, SHORTEST_STRUCTURE, tunnelGradeLimit } from './standard';
import { stretchOf } from './stations';

type Built = Pick<Road, 'elements' | 'stations' | 'structures'>;
type Check = (input: DesignInput, road: Built, found: BreachList) => void;

/** How near counts as on the mark: in metres, degrees and percent. */
const ON_POINT = 0.05;
const ON_HEADING = 0.1;
const ON_GRADE = 0.05;

/** The rules that limit one figure, and what is said where it is past that limit. */
const LIMITS = {
  minRadius: (radius, limit) => `The radius is ${radius} m, and the least allowed is ${limit} m.`,
  maxGrade: (grade, limit) => `The grade is ${grade} %, and the limit is ${limit} %.`,
  maxHairpinGrade: (grade, limit) =>
    `The grade in the hairpin is ${grade} %, and the limit there is ${limit} %.`,
  maxTunnelGrade: (grade, limit) =>
    `The grade in the tunnel is ${grade} %, and the limit there is ${limit} %.`,
  crestK: (k, limit) => `The crest curve has K = ${k}, and the least allowed is ${limit}.`,
  sagK: (k, limit) => `The sag curve has K = ${k}, and the least allowed is ${limit}.`,
  maxCut: (depth, limit) => `The cutting is ${depth} m deep, and the limit is ${limit} m.`,
  maxFill: (height, limit) => `The embankment is ${height} m high, and the limit is ${limit} m.`,
  minCover: (cover, limit) => `The tunnel has ${cover} m of cover, and needs ${limit} m.`,
  bridgeHeight: (depth) => `The bridge is ${depth} m below the ground.`,
} satisfies Partial<Record<Rule, (value: string, limit: number) => string>>;

const CHECKS: readonly Check[] = [
  checkElements,
  checkGrades,
  checkDepths,
  checkLand,
  checkClearance,
  checkEnds,
  checkVias,
];

/** Every rule that a finished road breaks, in order of station. It knows nothing of how the road was found. */
export function checkRoad(input: DesignInput, road: Built): Breach[] {
  const found = new BreachList();
  for (const check of CHECKS) check(input, road, found);
  return found.inOrder();
}

function checkElements({ standard }: DesignInput, { elements, structures }: Built, found: BreachList): void {
  for (const { s, length, startCurvature, endCurvature } of elements.plan) {
    const radius = 1 / Math.max(Math.abs(startCurvature), Math.abs(endCurvature));
    found.atLeast('minRadius', { from: s, to: s + length }, radius, standard.minRadius);
  }
  for (const { type, s, length, startGrade, endGrade } of elements.profile) {
    const stretch = { from: s, to: s + length };
    found.atMost('maxGrade', stretch, Math.max(Math.abs(startGrade), Math.abs(endGrade)), standard.maxGrade);
    if (type === 'grade') continue;
    const rule = type === 'crest' ? 'crestK' : 'sagK';
    const change = Math.abs(endGrade - startGrade);
    found.add(rule, stretch, standard[rule] * change - length, () =>
      LIMITS[rule](figure(length / change), standard[rule]),
    );
  }
  for (const { kind, from, to } of structures) {
    found.add(
      'shortestStructure',
      { from, to },
      SHORTEST_STRUCTURE - (to - from),
      () =>
        `The ${kind} is ${figure(to - from)} m long, and the shortest allowed is ${SHORTEST_STRUCTURE} m.`,
    );
  }
}

function checkGrades({ standard }: DesignInput, { stations }: Built, found: BreachList): void {
  stations.forEach((station, index) => {
    const limit = gradeLimit(standard, station.curvature);
    if (limit < standard.maxGrade)
      found.atMost('maxHairpinGrade', stretchOf(stations, index), Math.abs(station.grade), limit);
    const next = stations.at(index + 1);
    if (station.kind !== 'tunnel' || next?.kind !== 'tunnel') return;
    const grade = Math.abs(gradeBetween(station, next));
    found.atMost('maxTunnelGrade', { from: station.s, to: next.s }, grade, tunnelGradeLimit(standard));
  });
}

function checkDepths({ standard }: DesignInput, { stations }: Built, found: BreachList): void {
  stations.forEach(({ kind, ground, z }, index) => {
    const stretch = stretchOf(stations, index);
    const depth = ground - z;
    if (kind === 'tunnel') found.atLeast('minCover', stretch, depth, standard.minCover);
    if (kind === 'bridge') found.atMost('bridgeHeight', stretch, depth, 0);
    if (kind !== 'road') return;
    found.atMost('maxCut', stretch, depth, standard.maxCut);
    found.atMost('maxFill', stretch, -depth, standard.maxFill);
  });
}

function checkLand(input: DesignInput, { stations }: Built, found: BreachList): void {
  conditionsAlong(input, stations).forEach(({ isKnown, avoided, crossed, lowestDeck }, index) => {
    const { kind, z, ground } = stations[index];
    const stretch = stretchOf(stations, index);
    if (!isKnown) found.add('knownGround', stretch, 1, () => 'The terrain has no height under the road.');
    if (kind === 'tunnel') return;
    if (avoided)
      found.add(
        'zone',
        stretch,
        1,
        () => `The ${kind} enters the zone "${avoided.name}", which is to be avoided.`,
      );
    if (kind === 'road' && crossed) {
      const what = crossed === 'water' ? 'water' : `the zone "${crossed.name}"`;
      found.add('zone', stretch, 1, () => `The road enters ${what} without a bridge.`);
    }
    if (kind === 'bridge' && lowestDeck > ground) {
      found.add(
        'headroom',
        stretch,
        lowestDeck - z,
        () => `The bridge is ${figure(lowestDeck - z)} m too low for what it crosses.`,
      );
    }
  });
}

function checkClearance({ standard }: DesignInput, { stations }: Built, found: BreachList): void {
  for (const [index, other] of clashes(stations, standard)) {
    found.add(
      'clearOfItself',
      stretchOf(stations, index),
      1,
      () => `The road comes too near its own stretch at ${Math.round(stations[other].s)} m.`,
    );
  }
}

function checkEnds(input: DesignInput, { stations }: Built, found: BreachList): void {
  endsOf(input).forEach((end, index) => {
    const station = stations[index === 0 ? 0 : stations.length - 1];
    const name = waypointName(index, 2);
    const stretch = { from: station.s, to: station.s };
    const away = distance(station, end);
    found.add('waypoint', stretch, away - ON_POINT, () => `The road ends ${figure(away)} m from ${name}.`);
    const rise = station.z - end.z;
    found.add(
      'waypoint',
      stretch,
      Math.abs(rise) - ON_POINT,
      () => `The road is ${figure(Math.abs(rise))} m too ${rise > 0 ? 'high' : 'low'} at ${name}.`,
    );
    if (end.heading !== undefined) {
      const off = Math.abs(toDegrees(wrapAngle(station.heading - end.heading)));
      found.add('tieIn', stretch, off - ON_HEADING, () => `The heading at ${name} is ${figure(off)}° off.`);
    }
    if (end.slope !== undefined) {
      const wanted = 100 * end.slope;
      found.add(
        'tieIn',
        stretch,
        Math.abs(station.grade - wanted) - ON_GRADE,
        () => `The grade at ${name} is ${figure(station.grade)} %, and should be ${figure(wanted)} %.`,
      );
    }
  });
}

function checkVias({ waypoints }: DesignInput, { stations }: Built, found: BreachList): void {
  let passed = 0;
  waypoints.slice(1, -1).forEach((via, index) => {
    const allowed = toleranceOf(via);
    let nearest = { gap: Infinity, index: passed };
    for (let at = passed; at < stations.length - 1 && nearest.gap > allowed; at++) {
      const gap = gapToSegment(stations[at], stations[at + 1], via);
      if (gap < nearest.gap) nearest = { gap, index: at };
    }
    if (nearest.gap <= allowed) passed = nearest.index;
    const [from, to] = [stations[nearest.index], stations[nearest.index + 1]];
    const s = from.s + (to.s - from.s) * nearestShare(from, to, via.x, via.y);
    found.add(
      'waypoint',
      { from: s, to: s },
      nearest.gap - allowed,
      () =>
        `The road passes ${figure(nearest.gap)} m from ${waypointName(index + 1, waypoints.length)}, and must come within ${allowed} m.`,
    );
  });
}

function figure(value: number): string {
  return String(Number(value.toFixed(2)));
}

/** In the rule's own unit. Less than this past a limit is rounding. */
const ROUNDING = 1e-3;

/** Gathers breaches, and makes one of those that follow on from each other. */
class BreachList {
  private readonly breaches: Breach[] = [];
  private readonly latest = new Map<Rule, { breach: Breach; excess: number }>();

  /** Records a breach if `excess`, how far past its limit the stretch is, is above zero. */
  add(rule: Rule, { from, to }: Reach, excess: number, describe: () => string): void {
    if (!(excess > ROUNDING)) return;
    const latest = this.latest.get(rule);
    if (latest && from >= latest.breach.from && from <= latest.breach.to + ROUNDING) {
      latest.breach.to = Math.max(latest.breach.to, to);
      if (excess <= latest.excess) return;
      latest.excess = excess;
      latest.breach.message = describe();
      return;
    }
    const breach = { rule, from, to, message: describe() };
    this.breaches.push(breach);
    this.latest.set(rule, { breach, excess });
  }

  atMost(rule: keyof typeof LIMITS, stretch: Reach, value: number, limit: number): void {
    this.add(rule, stretch, value - limit, () => LIMITS[rule](figure(value), limit));
  }

  atLeast(rule: keyof typeof LIMITS, stretch: Reach, value: number, limit: number): void {
    this.add(rule, stretch, limit - value, () => LIMITS[rule](figure(value), limit));
  }

  inOrder(): Breach[] {
    return this.breaches.toSorted((a, b) => a.from - b.from);
  }
}
