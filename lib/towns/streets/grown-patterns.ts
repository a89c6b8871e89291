import { wrapAngle } from '../../geometry/angle';
import { clamp } from '../../geometry/clamp';
import { ahead, headingOf } from '../../geometry/angle';
import { distance, type Point } from '../../geometry/point';
import type { Random } from '../../geometry/random';
import { atan2 } from '../../geometry/trig';
import type { HeightField } from '../../terrain/height-field';
import { uniform } from '../model/choose';
import { hillsideAt } from '../model/town-ground';
import type { Pattern, Proposal } from './constraints';
import { otherEnd, type Junction } from './street-graph';

// Unplanned patterns: each street is a random walk in short steps, from which lanes branch.

interface Walk {
  /** Where the street began, and its heading there. */
  origin: Point;
  outset: number;
  heading: number;
  /** Radians that it turned in its last step. */
  bend: number;
  kind: Proposal['kind'];
  /** Metres until the next lane on the left, and on the right. */
  untilLane: readonly number[];
}

interface Steering {
  /** Radians to turn before the next step. */
  bendAt(at: Point, walk: Walk): number;
  /** Metres from one side lane to the next. */
  laneSpacing(at: Point, walk: Walk): number;
}

const STEP = 30;
const SIDES = [1, -1];

/** Main streets wind outwards from the market, and lanes wander between them. */
export function organicPattern(centre: Point, axis: number, random: Random): Pattern {
  return patternOf(axis, random, {
    bendAt(at, { heading, bend, kind }) {
      const wander = 0.55 * bend + uniform(random, -0.17, 0.17);
      const isOutbound = kind === 'main' && distance(centre, at) > STEP;
      return isOutbound ? 0.8 * wander + 0.15 * wrapAngle(headingOf(centre, at) - heading) : wander;
    },
    laneSpacing: (at) => uniform(random, 55, 100) + Math.min(30, distance(centre, at) / 15),
  });
}

/** Streets keep to the contours, and a few links climb from one to the next. */
export function leastSlopePattern(field: HeightField, axis: number, random: Random): Pattern {
  const isLink = ({ origin, outset }: Walk): boolean =>
    Math.abs(turnToContour(field, origin, outset).turn) > 1.15;
  return patternOf(axis, random, {
    bendAt(at, walk) {
      const { turn, slope } = turnToContour(field, ahead(at, walk.heading, STEP / 2), walk.heading);
      const toGoal = isLink(walk) ? turn - (Math.sign(turn) * Math.PI) / 2 : turn;
      const sharpest = at === walk.origin && slope > 0.1 ? 1.15 : 0.4;
      // On level ground the contours mean nothing.
      return clamp(toGoal, -sharpest, sharpest) * Math.min(1, slope / 0.05) + uniform(random, -0.04, 0.04);
    },
    laneSpacing: (_, walk) => (isLink(walk) ? uniform(random, 50, 65) : uniform(random, 110, 200)),
  });
}

/** The least turn from a heading onto the contour. */
export function turnToContour(
  field: HeightField,
  at: Point,
  heading: number,
): { turn: number; slope: number } {
  const { x, y } = hillsideAt(field, at);
  const slope = Math.sqrt(x * x + y * y);
  return slope > 0 ? { turn: wrapAngle(2 * (atan2(x, -y) - heading)) / 2, slope } : { turn: 0, slope: 0 };
}

function walkFrom(origin: Point, heading: number, kind: Proposal['kind']): Walk {
  return { origin, outset: heading, heading, bend: 0, kind, untilLane: [] };
}

function patternOf(axis: number, random: Random, steering: Steering): Pattern {
  function begin(from: Junction, heading: number, kind: Proposal['kind']): Proposal {
    const walk = walkFrom(from, heading, kind);
    const first = steering.laneSpacing(from, walk);
    return step(from, {
      ...walk,
      untilLane: [first, random() < 0.5 ? first : steering.laneSpacing(from, walk)],
    });
  }

  function step(from: Junction, walk: Walk): Proposal {
    const bend = steering.bendAt(from, walk);
    return {
      from,
      to: ahead(from, walk.heading + bend, STEP * uniform(random, 0.85, 1.15)),
      kind: walk.kind,
      next(end, hasJoined) {
        const onward = { ...walk, heading: headingOf(from, end), bend };
        if (hasJoined)
          return walk.kind === 'main' || random() < 0.5 ? [begin(end, onward.heading, walk.kind)] : [];
        const left = walk.untilLane.map((metres) => metres - distance(from, end));
        const lanes = SIDES.filter((_, side) => left[side] < STEP / 2).map((side) =>
          begin(
            end,
            sideways(onward.heading, side),
            walk.kind === 'main' && random() < 0.1 ? 'main' : 'lane',
          ),
        );
        const untilLane = left.map((metres) =>
          metres < STEP / 2 ? steering.laneSpacing(end, onward) : metres,
        );
        return [step(end, { ...onward, untilLane }), ...lanes];
      },
    };
  }

  function sideways(heading: number, side: number): number {
    return heading + (side * Math.PI) / 2 + uniform(random, -0.15, 0.15);
  }

  function lanesOff(roads: readonly Junction[], centre: Junction): Proposal[] {
    return SIDES.flatMap((side) => {
      const taken = [centre];
      return roads.flatMap((bend) => {
        const heading =
          headingOf(bend, otherEnd(bend.edges[0], bend)) + (bend.edges[0].a === bend ? 0 : Math.PI);
        const spacing = steering.laneSpacing(bend, walkFrom(bend, heading, 'main'));
        if (taken.some((other) => distance(other, bend) < 0.8 * spacing)) return [];
        taken.push(bend);
        return [begin(bend, sideways(heading, side), 'lane')];
      });
    });
  }

  return {
    start: (centre, roads) => [
      ...[0, 2, 1, 3].map((quarter) =>
        begin(centre, axis + (quarter * Math.PI) / 2 + uniform(random, -0.2, 0.2), 'main'),
      ),
      ...lanesOff(roads, centre),
    ],
    snap: 30,
    detours: [0, 0.25, -0.25, 0.5, -0.5, 0.75, -0.75, 1, -1]
      .map((turn) => ({ turn, share: 1 }))
      .concat({ turn: 0, share: 0.55 }),
  };
}
