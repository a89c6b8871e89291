import { CostModel, costModelOf } from '../../../cost';
import {
  crestKFor,
  hasFurtherRules,
  tightestClothoid,
  tunnelGradeLimit,
  type DesignInput,
} from '../../../road';
import type { DescentScale } from '../descent/descend';
import { haulLinks } from './haul-price';

/** The design input as one stage of the refinement reads it. docs/internals/design.md has the objective. */
export interface StageParameters extends DescentScale {
  input: DesignInput;
  costs: CostModel;
  /** Between samples, m. */
  spacing: number;
  /** In each length over which the mean grade is taken, the samples that hold a moving plan to it. */
  marks: number;
  /** Times the usual price of a curve, in the fit of a plan. The higher, the fewer curves. */
  curveFactor: number;
  /** The standard's limits, tightened so that later stages have room. Slopes are rise over run. */
  limits: {
    radius: number;
    slope: number;
    tunnelSlope: number;
    /** Over a long stretch. Infinity where that is no lower than `slope`. */
    meanSlope: number;
    /** Change of slope in a metre. */
    crest: number;
    sag: number;
    /** Metres of margin, in depth and from zones. */
    spare: number;
    /** A further margin for a cutting or an embankment, as the ground between two samples may be further off. */
    unseen: number;
    /** Metres that a line keeps from where a rate is higher. */
    aside: number;
    /** Metres of depth over which a jump in price is spread, so that it has a gradient. */
    ramp: number;
  };
  /** The weights of the exact penalties. */
  penalties: {
    /** For a metre of rise beyond the grade limit. */
    height: number;
    /** For a radian turned beyond the least radius. */
    turn: number;
    /** For a change of slope of 1 beyond the crest or sag limit. */
    bend: number;
    /** For a metre of road that lies a metre inside a clearance. */
    aside: number;
    /** For a metre of road that lies a metre beyond a limit on depth. */
    depth: number;
  };
}

export interface Strictness {
  /** Scales the margins: 1 for a stage that others follow, and near 0 for the last. */
  margin: number;
  /** Scales the penalties. */
  stiffness: number;
}

/** The margins at a strictness of 1. They cover what fitting curves and parabolas to a sampled line changes. */
const MARGIN = {
  /** Shares of the limits. */
  radius: 0.02,
  grade: 0.004,
  verticalCurve: 0.04,
  /** Metres. */
  spare: 0.3,
  ramp: 1.5,
  /** Metres of depth for each metre between samples. */
  unseen: 0.01,
  /** Metres aside, likewise. */
  aside: 0.4,
};
/** Metres that are left with no margin, so that rounding breaks no rule and a ramp keeps a finite slope. */
const LEAST_SPARE = 0.05;
const LEAST_RAMP = 0.3;

// A penalty is exact only if it outweighs what breaking the rule saves, which is about the road that keeping it takes.
/** Times the price of that road, for the rules on grade, radius and vertical curves. */
const GEOMETRY_WEIGHT = 24;
/** In metres of road. */
const ASIDE_WEIGHT = 30;
const DEPTH_WEIGHT = 5;
/** Metres of depth beyond a limit at which the penalty alone is as dear as a structure. */
const DEPTH_OF_STRUCTURE = 4;

/** The further rules leave many more limits nearly met. From a narrow gap, each iteration is stopped short by one. */
const FIRST_GAP = { basic: 300, further: 30_000 };

const MARKS = 12;

export function stageOf(
  input: DesignInput,
  meanPrice: number,
  { margin, stiffness }: Strictness,
  curveFactor = 1,
): StageParameters {
  const { standard } = input;
  const { minRadius, maxGrade, maxMeanGrade = Infinity, sightDistance = 0, sagK } = standard;
  const crestK = Math.max(standard.crestK, crestKFor(sightDistance));
  const costs = costModelOf(input);
  const spacing = spacingFor(input);
  const gradeShare = 1 - MARGIN.grade * margin;
  const unit = stiffness * meanPrice;
  const bendLimit = (k: number): number => (1 - MARGIN.verticalCurve * margin) / (100 * Math.max(0.01, k));
  const structure = Math.max(costs.typical('tunnel'), costs.typical('bridge'));
  return {
    input,
    costs,
    meanPrice,
    firstGap: hasFurtherRules(standard) ? FIRST_GAP.further : FIRST_GAP.basic,
    linksOn: costs.haul && haulLinks,
    spacing,
    marks: MARKS,
    curveFactor,
    limits: {
      // Clothoids take room from the arc, so a tenth of their length is added.
      radius: minRadius * (1 + MARGIN.radius * margin) + (margin * tightestClothoid(standard)) / 10,
      slope: (gradeShare * maxGrade) / 100,
      tunnelSlope: (gradeShare * tunnelGradeLimit(standard)) / 100,
      meanSlope: maxMeanGrade < maxGrade ? (gradeShare * maxMeanGrade) / 100 : Infinity,
      crest: bendLimit(crestK),
      sag: bendLimit(sagK),
      spare: LEAST_SPARE + MARGIN.spare * margin,
      unseen: MARGIN.unseen * margin * spacing,
      aside: MARGIN.aside * margin * spacing,
      ramp: LEAST_RAMP + MARGIN.ramp * margin,
    },
    // A metre of rise takes 100 / maxGrade metres of road, a radian takes minRadius, and a unit of slope takes 100 K.
    // The floors keep a weight finite under a very low limit, and above nothing under a very loose one.
    penalties: {
      height: (GEOMETRY_WEIGHT * unit * 100) / Math.max(0.5, maxGrade),
      turn: GEOMETRY_WEIGHT * unit * (minRadius + 10),
      bend: GEOMETRY_WEIGHT * unit * (100 * Math.max(crestK, sagK) + 100),
      aside: ASIDE_WEIGHT * unit,
      depth: DEPTH_WEIGHT * unit + (stiffness * structure) / DEPTH_OF_STRUCTURE,
    },
  };
}

export function stiffened(stage: StageParameters, factor: number): StageParameters {
  const { height, turn, bend, aside, depth } = stage.penalties;
  const penalties = {
    height: factor * height,
    turn: factor * turn,
    bend: factor * bend,
    aside: factor * aside,
    depth: factor * depth,
  };
  return restaged(stage, { penalties });
}

/** Field by field, so that every stage has one hidden class. A spread would give each its own, and slow the hot loops. */
export function restaged(
  stage: StageParameters,
  {
    spacing = stage.spacing,
    marks = stage.marks,
    penalties = stage.penalties,
  }: Partial<Pick<StageParameters, 'spacing' | 'marks' | 'penalties'>>,
): StageParameters {
  const { input, costs, meanPrice, firstGap, linksOn, curveFactor, limits } = stage;
  return { input, costs, meanPrice, firstGap, linksOn, spacing, marks, curveFactor, limits, penalties };
}

/**
 * From 2 to 40 m. A chord c strays c² / 8R from an arc, so √(6R) keeps that to 0.75 m on the tightest. Two cells of
 * the terrain, or 10 m, still follow the ground's shape.
 */
export function spacingFor({ standard: { minRadius }, land }: DesignInput): number {
  return Math.max(
    2,
    Math.min(minRadius / 2, Math.sqrt(6 * minRadius), Math.max(10, 2 * land.field.spacing), 40),
  );
}
