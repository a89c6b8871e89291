import { crossingDesignsOf } from '../../../road';
import type { Objective } from '../descent/descend';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/accumulator';
import { addBetweenSamples } from './between-samples';
import { BorderPrice } from './border-price';
import { CrossingPrice } from './crossing-price';
import { addDrainage } from './drainage';
import { addPlanRules, addProfileRules, addSlopeLimits } from './geometry-rules';
import { addGradeWeights } from './grade-weights';
import { addFreeCompensation, freeLimits } from './hairpin-grade';
import { halvesAlong, type Halves } from './halves';
import { HaulPrice } from './haul-price';
import { addCorridors, demandsOn } from './leg-rules';
import { addMeanGrade, meanGradeMarks, spansBetween } from './mean-grade';
import { addEncounters, addVias, encountersOf, viaSamples } from './passing';
import { addRatesBeside } from './place-rates';
import { depthChangesAlong, SamplePrice, type Settled } from './sample-price';
import { addSightLines, type FixedSightLine } from './sight';
import { restaged, type StageParameters } from './stage';
import { addSteering } from './steering';
import { FEATURE_REACH, surroundingsOf } from './surroundings';

/** For lines near `near` that are free in plan and in profile. */
export function freeLineObjective(stage: StageParameters, near: LineGeometry): Objective {
  const { radii, slopes, compensated } = freeLimits(stage, near);
  const addRest = planObjective(stage, near, slopes);
  return (geometry, sum, bounds) => {
    addPlanRules(stage, geometry, sum, radii);
    addSteering(stage, geometry, sum);
    addFreeCompensation(stage, geometry, sum, compensated);
    addRest(geometry, sum, bounds);
  };
}

/** For lines near `near` whose plan keeps its own rules. */
export function planObjective(
  stage: StageParameters,
  near: LineGeometry,
  slopeLimits: Float64Array,
): Objective {
  const vias = viaSamples(stage.input, near);
  const encounters = encountersOf(stage, near);
  const isNearFeature = featuresNear(stage, near);
  const halves = halvesAlong(stage, near);
  const addWorks = worksObjective(stage, near);
  const borders = new BorderPrice(stage, near, halves);
  const marks = meanGradeMarks(stage, near);
  const spans = spansBetween(stage, near, marks);
  const demands = demandsOn(stage, near);
  const depthChanges = depthChangesAlong(stage, near);
  return (geometry, sum) => {
    const pricer = new SamplePrice(stage, geometry, sum, halves, demands, depthChanges);
    addLengths(stage, geometry, sum, freePrices(stage, geometry, pricer, isNearFeature));
    addCorridors(stage, geometry, sum, demands);
    addGradeWeights(stage, geometry, sum);
    addWorks(geometry, sum, pricer);
    borders.add(geometry, sum, pricer.widths);
    addSlopeLimits(stage, geometry, sum, slopeLimits, stage.spacing);
    addProfileRules(stage, geometry, sum);
    addMeanGrade(stage, geometry, sum, spans, marks);
    addDrainage(stage, geometry, sum, pricer.underground, stage.input.standard.minGrade);
    addBetweenSamples(stage, geometry, sum, pricer.onGround);
    addRatesBeside(stage, geometry, sum, pricer.onGround);
    addVias(stage, geometry, sum, vias);
    addEncounters(stage, geometry, sum, encounters);
  };
}

/** What a fixed plan, with its kinds and sections, settles for the profile. */
export interface FixedPlan {
  settled: readonly Settled[];
  halves: readonly Halves[];
  /** For each segment. Infinity where the grade limit itself holds. */
  slopeLimits: readonly number[];
  sightLines: readonly FixedSightLine[];
}

/** For lines on a fixed plan, whose profile keeps its own rules. */
export function profileObjective(
  stage: StageParameters,
  near: LineGeometry,
  { settled, halves, slopeLimits, sightLines }: FixedPlan,
): Objective {
  const encounters = encountersOf(restaged(stage, { spacing: near.length[0] }), near);
  const spans = spansBetween(stage, near, [...near.s.keys()]);
  const addWorks = worksObjective(stage, near);
  return (geometry, sum) => {
    const pricer = new SamplePrice(stage, geometry, sum, halves, []);
    addGradeWeights(stage, geometry, sum);
    settled.forEach((sample, index) => {
      const price = baseOf(stage) + pricer.ofSettled(index, sample);
      sum.price += price * geometry.shareOf(index);
    });
    addWorks(geometry, sum, pricer);
    addSlopeLimits(stage, geometry, sum, slopeLimits, near.length[0]);
    addMeanGrade(stage, geometry, sum, spans, []);
    addDrainage(stage, geometry, sum, pricer.underground);
    addSightLines(stage, geometry, sum, sightLines);
    addEncounters(stage, geometry, sum, encounters);
  };
}

/** The haul and the crossings, of a line whose samples have been priced. */
function worksObjective(
  stage: StageParameters,
  near: LineGeometry,
): (geometry: LineGeometry, sum: Accumulator, pricer: SamplePrice) => void {
  const haul = stage.costs.haul && new HaulPrice(stage.costs.haul, near);
  const designs = crossingDesignsOf(stage.input);
  return (geometry, sum, pricer) => {
    haul?.add(geometry, sum, pricer.surpluses, pricer.wasted);
    if (!designs) return;
    const crossings = new CrossingPrice(stage, designs, geometry, sum);
    for (let segment = 0; segment < geometry.length.length; segment++) crossings.add(segment, pricer);
  };
}

/** What a metre costs at each sample. */
export function freePrices(
  stage: StageParameters,
  geometry: LineGeometry,
  pricer: SamplePrice,
  isNearFeature?: Uint8Array,
): Float64Array {
  const base = baseOf(stage);
  return geometry.s.map((_, sample) => base + pricer.ofFree(sample, isNearFeature?.[sample] !== 0));
}

function addLengths(
  { meanPrice }: StageParameters,
  { length }: LineGeometry,
  sum: Accumulator,
  prices: Float64Array,
): void {
  for (let segment = 0; segment < length.length; segment++) {
    const price = (prices[segment] + prices[segment + 1]) / 2;
    sum.at(segment).price += price * length[segment];
    sum.model?.linear().segment(segment, price, 0, 0);
    // A segment grows with the square of the angle that it turns through, as one end moves aside.
    sum.model?.square(Math.max(price, meanPrice) * length[segment]).segment(segment, 0, 1, 0);
  }
}

/** Where nothing has a price, length still has a little, so that the road is the shortest. */
function baseOf({ costs, meanPrice }: StageParameters): number {
  return Math.max(costs.base, 0.01 * meanPrice);
}

/** Marks, by runs of samples, those that a step could bring near a zone, a shore or a hole. */
function featuresNear({ input, spacing }: StageParameters, { line }: LineGeometry): Uint8Array {
  const run = 8;
  const reach = input.standard.width / 2 + FEATURE_REACH + 100 + run * spacing;
  const marks = new Uint8Array(line.count);
  for (let first = 0; first < line.count; first += run) {
    const middle = line.at(Math.min(line.count - 1, first + run / 2));
    if (surroundingsOf(input.land).gapsAt(middle, reach).length > 0) marks.fill(1, first, first + run);
  }
  return marks;
}
