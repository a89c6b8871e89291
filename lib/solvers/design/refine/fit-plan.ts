import type { Pose } from '../../../geometry/plan-element';
import { distance, type Point } from '../../../geometry/point';
import { gapToSegment } from '../../../geometry/segment';
import { cos, sin, tan } from '../../../geometry/trig';
import { spiralLengthOf, type PlanPoint } from '../../../road';
import type { LineGeometry } from '../descent/line';
import { aimedEndsOf } from '../end-headings';
import type { StageParameters } from '../objective/stage';
import { curveRulesOf, WIDEST_TURN, type CurveRules } from './curve-rules';
import { cheapestChain, curvePrice, missPrices, sumBetween, type Crowding, type Link } from './fitting';

/** An arc between two tangents, and the straights that are left from their anchors to it. */
interface Arc {
  points: PlanPoint[];
  radius: number;
  before: number;
  after: number;
  /** Metres of each straight that the curve could give back, and still keep the rules. */
  spare?: number;
}

/** Metres aside within which two tangents are one. */
const IN_LINE = 0.02;
/** In metres of road, for each metre that a straight lacks: at first, and on top once it lacks a whole curve's room. */
const CROWDING = { first: 1.5, growth: 15 };
/** In prices of a curve: a link is far too dear beyond this. Where curves can crowd, worse misses may be the best. */
const CUTOFF = { free: 12, crowded: 40 };
/** The share of its spare length that a curve is taken to give up to a neighbour. */
const SHRINKING = 0.5;

/** The fewest tangents and arcs that stay near a free line, where nearness is judged by what a miss would cost. */
export function fitPlan(
  stage: StageParameters,
  geometry: LineGeometry,
  aside = missPrices(stage, geometry).aside,
): PlanPoint[] {
  const { input, limits, penalties } = stage;
  const { line, s, heading, east, north } = geometry;
  const perCurve = stage.curveFactor * curvePrice(stage);
  const spiral = spiralLengthOf(input.standard);
  const rules = curveRulesOf(input.standard);
  const anchors = Array.from(heading, (angle, segment): Pose => {
    // At the ends, a curve may use the whole segment.
    const share = segment === 0 ? 0 : segment === heading.length - 1 ? 1 : 0.5;
    const along = share * geometry.length[segment];
    return {
      x: line.x[segment] + along * east[segment],
      y: line.y[segment] + along * north[segment],
      heading: angle,
    };
  });
  const offset = (segment: number, { x, y }: Point): number =>
    (y - anchors[segment].y) * east[segment] - (x - anchors[segment].x) * north[segment];

  const link = (from: number, to: number): Link<PlanPoint[]> | null => {
    const turn = heading[to] - heading[from];
    if (
      Math.abs(offset(from, anchors[to])) + Math.abs(offset(to, anchors[from])) < IN_LINE &&
      Math.abs(turn) < 0.1
    ) {
      const price = sumBetween(from, to, (at) => aside[at] * offset(from, line.at(at)) ** 2);
      return { price, joint: [], room: { before: 0, after: distance(anchors[from], anchors[to]), hand: 0 } };
    }
    const arc =
      Math.abs(turn) > WIDEST_TURN && to > from + 1
        ? hairpinBetween(anchors, from, to)
        : arcBetween(anchors, from, to, limits.radius, spiral);
    const hand = turn < 0 ? -1 : 1;
    if (!arc) {
      const joint = [withClothoid({ ...line.at(to), radius: limits.radius })];
      const room = -(rules?.leastCurve ?? 0) / 2;
      return to === from + 1
        ? { price: 100 * perCurve, joint, room: { before: room, after: room, hand } }
        : null;
    }

    const { radius, before, after } = arc;
    const side = Math.sign(turn) * radius;
    const centreX = anchors[from].x + before * east[from] - side * north[from];
    const centreY = anchors[from].y + before * north[from] + side * east[from];
    const [first, last] = [(s[from] + s[from + 1]) / 2 + before, (s[to] + s[to + 1]) / 2 - after];
    const miss = sumBetween(from, to, (at) => {
      const onTangent = s[at] < first ? from : s[at] > last ? to : -1;
      const gap =
        onTangent >= 0
          ? offset(onTangent, line.at(at))
          : Math.sqrt((line.x[at] - centreX) ** 2 + (line.y[at] - centreY) ** 2) - radius;
      return aside[at] * gap * gap;
    });
    const tooTight = Math.max(0, 1 - radius / limits.radius) * Math.abs(turn);
    if (rules) {
      const joint = arc.points.map(withClothoid);
      const shift = SHRINKING * (arc.spare ?? 0) - (joint[0].clothoid ?? 0) / 2;
      const room = { before: before + shift, after: after + shift, hand };
      return { price: perCurve + miss + 0.1 * penalties.turn * tooTight, joint, room };
    }
    const tooShort =
      Math.max(0, spiral - radius * Math.abs(turn)) +
      Math.max(0, spiral / 2 - before) +
      Math.max(0, spiral / 2 - after);
    const faults = 0.1 * penalties.turn * tooTight + (spiral > 0 ? perCurve * (tooShort / spiral) ** 2 : 0);
    return { price: perCurve + miss + faults, joint: arc.points };
  };

  // In place, as every link has points of its own, and a spread is slow here.
  const withClothoid = (point: PlanPoint): PlanPoint =>
    rules && spiral > 0
      ? Object.assign(point, { clothoid: rules.clothoidOf(point.radius, point.radius < rules.plainRadius) })
      : point;

  const arcBetween = (
    poses: Pose[],
    from: number,
    to: number,
    leastRadius: number,
    easement: number,
  ): Arc | null => {
    const corner = cornerOf(poses[from], poses[to]);
    if (!corner) return null;
    const half = Math.abs(heading[to] - heading[from]) / 2;
    const room = Math.min(corner.before, corner.after);
    let external = Infinity;
    sumBetween(
      from,
      to,
      (at) => (external = Math.min(external, gapToSegment(line.at(at - 1), line.at(at + 1), corner))),
    );
    const wanted = Math.max(leastRadius, easement / (2 * half), external / (1 / cos(half) - 1));
    let tangent = Math.min(wanted * tan(half), Math.max(room - easement / 2, room / 2));
    let spare = 0;
    if (rules) {
      const shortest = rules.shortest(2 * half, leastRadius);
      const most = room - shortest.clothoid / 2 - rules.straightBetween(1, -1) / 2;
      spare = Math.max(0, Math.min(wanted * tan(half), most) - shortest.radius * tan(half));
      tangent = shortest.radius * tan(half) + spare;
    }
    const radius = tangent / tan(half);
    const points = [{ x: corner.x, y: corner.y, radius }];
    return { points, radius, before: corner.before - tangent, after: corner.after - tangent, spare };
  };

  const [start, goal] = aimedEndsOf(input);
  const crowding = rules && crowdingOf(stage, rules);
  const inner = cheapestChain(
    heading.length,
    (rules ? CUTOFF.crowded : CUTOFF.free) * perCurve,
    link,
    crowding,
  ).flat();
  // A tie-in needs a point to steer by, even on a line that is all but straight.
  if (!rules && inner.length < 2 && (start.heading ?? goal.heading) !== undefined) {
    const thirds = [1, 2].map((third) => line.at(Math.round((third * (line.count - 1)) / 3)));
    const isStraight = inner.length === 0 && Math.abs(heading[0] - heading[heading.length - 1]) < 1e-3;
    if (isStraight) inner.push(...thirds.map(({ x, y }) => ({ x, y, radius: 10 * limits.radius })));
  }
  return [{ x: start.x, y: start.y, radius: 0 }, ...inner, { x: goal.x, y: goal.y, radius: 0 }];
}

/** A straight that is too short must be made up by moving the curves, which costs more the further they go. */
function crowdingOf({ meanPrice }: StageParameters, rules: CurveRules): Crowding {
  const period = rules.leastCurve + rules.straightBetween(1, -1);
  return (straight, hand, next) => {
    const lacking = Math.max(0, rules.straightBetween(hand, next) - straight);
    return meanPrice * lacking * (CROWDING.first + (CROWDING.growth * lacking) / period);
  };
}

/** The arc that touches both tangents, and the one between them that has turned half way. */
function hairpinBetween(anchors: readonly Pose[], from: number, to: number): Arc | null {
  const turn = anchors[to].heading - anchors[from].heading;
  if (Math.abs(turn) > 2.4 * WIDEST_TURN) return null;
  const shareAt = (segment: number): number => (anchors[segment].heading - anchors[from].heading) / turn;
  let middle = from + 1;
  for (let segment = middle; segment < to; segment++) {
    if (Math.abs(shareAt(segment) - 0.5) < Math.abs(shareAt(middle) - 0.5)) middle = segment;
  }
  const first = cornerOf(anchors[from], anchors[middle]);
  const second = cornerOf(anchors[middle], anchors[to]);
  if (!first || !second || Math.abs(shareAt(middle) - 0.5) > 0.25) return null;
  const [tanIn, tanOut] = [shareAt(middle), 1 - shareAt(middle)].map((share) =>
    tan(Math.abs(share * turn) / 2),
  );
  const radius = distance(first, second) / (tanIn + tanOut);
  const [before, after] = [first.before - radius * tanIn, second.after - radius * tanOut];
  if (Math.min(before, after) < -0.05 * radius) return null;
  const points = [
    { x: first.x, y: first.y, radius, hairpin: true },
    { x: second.x, y: second.y, radius },
  ];
  return { points, radius, before, after };
}

/** Where two tangents meet, and how far that is from each anchor. Null unless it lies between them. */
function cornerOf(from: Pose, to: Pose): (Point & { before: number; after: number }) | null {
  const turn = to.heading - from.heading;
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const [cosine, sine] = [cos(from.heading), sin(from.heading)];
  const after = (dy * cosine - dx * sine) / sin(turn);
  const before = dx * cosine + dy * sine - after * cos(turn);
  if (!(before > 0 && after > 0 && Math.abs(turn) < 3)) return null;
  return { x: from.x + before * cosine, y: from.y + before * sine, before, after };
}
