import { clamp } from '../geometry/clamp';
import type { SectionTemplate } from './template';

/** The rules that every design has. Lengths are metres, and grades are percent. */
interface BasicRules extends SectionTemplate {
  /** km/h. */
  designSpeed: number;
  minRadius: number;
  maxGrade: number;
  maxTunnelGrade: number;
  /** On curves of `hairpinRadius` or less. Off where absent. */
  maxHairpinGrade?: number;
  /** Twice `minRadius` where absent. */
  hairpinRadius?: number;
  /** Metres of vertical curve for each percent of grade change. */
  crestK: number;
  sagK: number;
  /** Whether clothoids join tangents to arcs. */
  spirals: boolean;
  /** Depths at the centreline. */
  maxCut: number;
  maxFill: number;
  minCover: number;
  /** m² that a tunnel at the template's width digs out. Where this is absent, only `tunnelWidth` gives it one. */
  tunnelArea?: number;
}

/** Each is off where it is absent. docs/reference/design-model.md defines them. */
interface FurtherRules {
  minCurveLength: number;
  minArcLength: number;
  minTangentSame: number;
  minTangentReverse: number;
  maxRadiusRatio: number;
  /** Seconds of travel. */
  clothoidTime: number;
  /** A clothoid's parameter A over its curve's radius. */
  minClothoidRatio: number;
  maxClothoidRatio: number;
  /** A curve this wide has no clothoids. */
  maxClothoidRadius: number;

  minVerticalCurve: number;
  minGrade: number;
  maxMeanGrade: number;
  meanGradeLength: number;
  /** From `hairpinRadius` to here, the grade limit rises evenly with the curvature. */
  fullGradeRadius: number;
  drainedTunnels: boolean;

  crown: number;
  maxSuperelevation: number;
  sideFriction: number;
  /** The share of the sideways force that the bank takes. AASHTO's Method 5 decides where this is absent. */
  bankShare: number;
  maxRelativeGradient: number;
  sightDistance: number;
  drivesOnLeft: boolean;

  /** Of the design vehicle. With several, the root of the sum of their squares. */
  wheelbase: number;
  turnoutSpacing: number;
  turnoutLength: number;
  turnoutWidth: number;
  /** Radii and clothoids are rounded in feet. */
  inFeet: boolean;
}

/** The rules that a road keeps at every station. */
export type Standard = BasicRules & Partial<FurtherRules>;

/** The limits that the design speed gives where a standard leaves them out. */
export type SpeedLimit = 'minRadius' | 'maxGrade' | 'crestK' | 'sagK';
export type WrittenStandard = Omit<Standard, SpeedLimit> & Partial<Pick<Standard, SpeedLimit>>;

/** Metres. */
export const SHORTEST_STRUCTURE = 20;
/** Metres between a road and another that it crosses. */
export const CROSSING_HEADROOM = 6;

/** Metres, where a standard limits the mean grade and does not say over what length. */
export const USUAL_MEAN_LENGTH = 1000;
/** Seconds of travel. */
export const USUAL_CLOTHOID_TIME = 2;
/** Seconds of straight after which a curve is no longer read together with the one before. */
const NEIGHBOUR_TIME = 3;
/** In least radii. A curve this wide needs no slowing, whatever comes before it. */
const SWEEPING = 3;
/** A grade must drain where more than this many metres of it are in structures, or in cuttings deeper than this. */
export const UNDRAINED = { length: 30, depth: 1 };

/** At 20, 30, … 120 km/h: AASHTO's side friction and relative gradient, and a usual grade limit. */
const SIDE_FRICTION = [0.35, 0.28, 0.23, 0.19, 0.17, 0.15, 0.14, 0.13, 0.12, 0.11, 0.09];
const RELATIVE_GRADIENT = [0.8, 0.75, 0.7, 0.65, 0.6, 0.55, 0.5, 0.47, 0.44, 0.41, 0.38];
const USUAL_GRADE = [14, 12, 10, 9, 8, 7, 6, 6, 5, 5, 4];
const SUPERELEVATION = 0.06;

/** The AASHTO metric formulas, rounded as their tables are. */
export function limitsAt(speed: number): Pick<Standard, SpeedLimit> {
  const radius = speed ** 2 / (127 * (SUPERELEVATION + atSpeed(SIDE_FRICTION, speed)));
  const stoppingDistance = stoppingDistanceAt(speed);
  return {
    minRadius: Math.max(15, Math.round(radius)),
    maxGrade: Math.round(10 * atSpeed(USUAL_GRADE, speed)) / 10,
    crestK: roundUpK(crestKFor(stoppingDistance)),
    sagK: roundUpK(stoppingDistance ** 2 / (120 + 3.5 * stoppingDistance)),
  };
}

/** Metres, at a speed in km/h. */
export function stoppingDistanceAt(speed: number): number {
  return 5 * Math.ceil((0.695 * speed + speed ** 2 / 87.2) / 5);
}

/** The K of a long crest over which a driver sees just this far. */
export function crestKFor(sightDistance: number): number {
  return sightDistance ** 2 / 658;
}

export function sideFrictionOf({
  sideFriction,
  designSpeed,
}: Pick<Standard, 'sideFriction' | 'designSpeed'>): number {
  return sideFriction ?? atSpeed(SIDE_FRICTION, designSpeed);
}

/** Percent. */
export function relativeGradientOf({
  maxRelativeGradient,
  designSpeed,
}: Pick<Standard, 'maxRelativeGradient' | 'designSpeed'>): number {
  return maxRelativeGradient ?? atSpeed(RELATIVE_GRADIENT, designSpeed);
}

/** Whether it has a rule about a line's elements. Only then are they fitted to those rules, and rounded. */
export function hasElementRules(standard: WrittenStandard): boolean {
  const keys = [
    'minCurveLength',
    'minArcLength',
    'minTangentSame',
    'minTangentReverse',
    'maxRadiusRatio',
    'clothoidTime',
    'minClothoidRatio',
    'maxClothoidRatio',
    'maxClothoidRadius',
    'minVerticalCurve',
    'fullGradeRadius',
    'maxSuperelevation',
  ] as const;
  return keys.some((key) => standard[key] !== undefined);
}

/** Whether the line is held to anything beyond the basic rules. */
export function hasFurtherRules(standard: WrittenStandard): boolean {
  const { sightDistance, maxMeanGrade, minGrade, drainedTunnels } = standard;
  return (
    hasElementRules(standard) || !!drainedTunnels || (sightDistance ?? maxMeanGrade ?? minGrade) !== undefined
  );
}

/** `maxRadiusRatio` binds two curves with less straight than this between them, if one is tighter than this. */
export function neighbourLimits({ designSpeed, minRadius }: Standard): { straight: number; radius: number } {
  return { straight: (NEIGHBOUR_TIME * designSpeed) / 3.6, radius: SWEEPING * minRadius };
}

export function completeStandard(written: WrittenStandard): Standard {
  const limits = limitsAt(written.designSpeed);
  return {
    ...written,
    minRadius: written.minRadius ?? limits.minRadius,
    maxGrade: written.maxGrade ?? limits.maxGrade,
    crestK: written.crestK ?? limits.crestK,
    sagK: written.sagK ?? limits.sagK,
  };
}

/** Without the further rules, which a line that is known only roughly cannot be held to. */
export function basicRulesOf<Rules extends WrittenStandard>(standard: Rules): Rules {
  const basic: readonly (keyof BasicRules)[] = [
    'designSpeed',
    'minRadius',
    'maxGrade',
    'maxTunnelGrade',
    'maxHairpinGrade',
    'hairpinRadius',
    'crestK',
    'sagK',
    'spirals',
    'maxCut',
    'maxFill',
    'minCover',
    'width',
    'cutSlope',
    'fillSlope',
  ];
  return Object.fromEntries(
    Object.entries(standard).filter(([key]) => basic.some((each) => each === key)),
  ) as Rules;
}

export function hairpinRadiusOf(standard: Standard): number {
  return standard.hairpinRadius ?? 2 * standard.minRadius;
}

/** Percent, in the open. */
export function gradeLimit(standard: Standard, curvature: number): number {
  const { maxGrade, maxHairpinGrade = maxGrade, fullGradeRadius = 0 } = standard;
  const hairpinRadius = hairpinRadiusOf(standard);
  if (Math.abs(curvature) * hairpinRadius >= 1 - 1e-9) return Math.min(maxGrade, maxHairpinGrade);
  if (fullGradeRadius <= hairpinRadius) return maxGrade;
  return maxGrade - gradeCompensation(standard) * Math.max(0, Math.abs(curvature) - 1 / fullGradeRadius);
}

/** Percent of grade that is lost for each unit of curvature between the two radii. 0 where the limit steps. */
export function gradeCompensation(standard: Standard): number {
  const { maxGrade, maxHairpinGrade = maxGrade, fullGradeRadius = 0 } = standard;
  const hairpinRadius = hairpinRadiusOf(standard);
  if (fullGradeRadius <= hairpinRadius) return 0;
  return Math.max(0, maxGrade - maxHairpinGrade) / (1 / hairpinRadius - 1 / fullGradeRadius);
}

/** Percent. */
export function tunnelGradeLimit(standard: Standard): number {
  return Math.min(standard.maxGrade, standard.maxTunnelGrade);
}

/** Of the clothoids at a point that gives no length of its own: two seconds of travel, or 0 with none. */
export function spiralLengthOf({ spirals, designSpeed }: Standard): number {
  return spirals ? (USUAL_CLOTHOID_TIME * designSpeed) / 3.6 : 0;
}

/** Reads a table that has a value for 20, 30, … km/h. */
export function atSpeed(table: readonly number[], speed: number): number {
  const position = clamp((speed - 20) / 10, 0, table.length - 1);
  const below = Math.min(table.length - 2, Math.floor(position));
  return table[below] + (table[below + 1] - table[below]) * (position - below);
}

function roundUpK(k: number): number {
  return Math.max(1, Math.ceil(Math.round(10 * k) / 10));
}
