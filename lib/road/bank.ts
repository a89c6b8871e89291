// How much a curve is banked, and how long its clothoids are. Banks are percent.
import { clamp } from '../geometry/clamp';
import {
  atSpeed,
  hasElementRules,
  relativeGradientOf,
  sideFrictionOf,
  spiralLengthOf,
  USUAL_CLOTHOID_TIME,
  type Standard,
} from './standard';

/** AASHTO's mean running speed, at design speeds of 20, 30, … 130 km/h. */
const RUNNING_SPEED = [20, 30, 40, 47, 55, 63, 70, 77, 85, 91, 98, 102];
/** A curve that wants less than this share of the crown keeps the crown. */
const WORTH_BANKING = 0.75;
const ALL_BUT_LEVEL = 0.01;

/** The fall of each half on a straight. */
export function crownOf({ crown = 0, maxSuperelevation = Infinity }: Standard): number {
  return Math.min(crown, maxSuperelevation);
}

/** The least that holds a vehicle at the design speed. It is negative where friction does so even on an adverse fall. */
export function neededBank(standard: Standard, radius: number): number {
  const { designSpeed, maxSuperelevation = 0 } = standard;
  return Math.min(maxSuperelevation, 100 * (sideways(designSpeed, radius) - sideFrictionOf(standard)));
}

/** What a curve keeps where there is no room for more. 0 where it may keep the crown. */
export function leastBank(standard: Standard, radius: number): number {
  const needed = neededBank(standard, radius);
  return standard.maxSuperelevation && needed > -crownOf(standard) ? Math.max(ALL_BUT_LEVEL, needed) : 0;
}

/** What a curve gets where there is room for the runoff. 0 where it keeps the crown. */
export function desirableBank(standard: Standard, radius: number): number {
  const { designSpeed, maxSuperelevation, bankShare } = standard;
  if (!maxSuperelevation) return 0;
  const wanted =
    100 * (bankShare === undefined ? method5(standard, radius) : bankShare * sideways(designSpeed, radius));
  const [needed, crown] = [neededBank(standard, radius), crownOf(standard)];
  if (wanted < WORTH_BANKING * crown && needed <= -crown) return 0;
  return Math.min(maxSuperelevation, Math.max(wanted, needed, crown));
}

/** The most that a crossfall may change in a metre. */
export function runoffRate(standard: Standard): number {
  return relativeGradientOf(standard) / (standard.width / 2);
}

export function needsClothoids({ spirals, maxClothoidRadius = Infinity }: Standard, radius: number): boolean {
  return spirals && radius < maxClothoidRadius;
}

/** Of a curve that has clothoids, within their proportions. Where the standard times them, they also hold the runoff. */
export function clothoidLength(standard: Standard, radius: number): number {
  const { designSpeed, clothoidTime, minClothoidRatio = 0 } = standard;
  const wanted = Math.max(
    ((clothoidTime ?? USUAL_CLOTHOID_TIME) * designSpeed) / 3.6,
    clothoidTime === undefined ? 0 : desirableBank(standard, radius) / runoffRate(standard),
    radius * minClothoidRatio ** 2,
  );
  return Math.min(wanted, longestClothoid(standard, radius));
}

/** Undefined where the standard does not time its clothoids. */
export function shortestClothoid(standard: Standard, radius: number): number | undefined {
  const { clothoidTime, designSpeed } = standard;
  return clothoidTime && Math.min((clothoidTime * designSpeed) / 3.6, longestClothoid(standard, radius));
}

export function longestClothoid({ maxClothoidRatio = Infinity }: Standard, radius: number): number {
  return radius * maxClothoidRatio ** 2;
}

/** 0 where a curve of this radius has none. */
export function clothoidAt(standard: Standard, radius: number): number {
  return needsClothoids(standard, radius) ? clothoidLength(standard, radius) : 0;
}

/** The length of a clothoid into a curve of the least radius. */
export function tightestClothoid(standard: Standard): number {
  return hasElementRules(standard) ? clothoidAt(standard, standard.minRadius) : spiralLengthOf(standard);
}

/** As a share of gravity, at a speed in km/h. */
function sideways(speed: number, radius: number): number {
  return speed ** 2 / (127 * radius);
}

/**
 * The bank, as a slope, that AASHTO's Method 5 leaves once friction has taken its part. Friction follows an
 * asymmetric parabola in the curvature, with its corner where the full bank just holds the running speed.
 */
function method5(standard: Standard, radius: number): number {
  const { designSpeed, maxSuperelevation = 0 } = standard;
  const [bank, friction] = [maxSuperelevation / 100, sideFrictionOf(standard)];
  const force = sideways(designSpeed, radius);
  const most = bank + friction;
  const corner = Math.min(0.99 * most, bank / runningShare(designSpeed) ** 2);
  if (force >= most) return bank;

  const [before, after] = [(corner - bank) / corner, (friction - corner + bank) / (most - corner)];
  const ordinate = (corner * (most - corner) * (after - before)) / (2 * most);
  const byFriction =
    force <= corner
      ? before * force + ordinate * (force / corner) ** 2
      : corner - bank + after * (force - corner) + ordinate * ((most - force) / (most - corner)) ** 2;
  return force - byFriction;
}

/** The running speed over the design speed. */
function runningShare(designSpeed: number): number {
  return atSpeed(RUNNING_SPEED, designSpeed) / clamp(designSpeed, 20, 10 + 10 * RUNNING_SPEED.length);
}
