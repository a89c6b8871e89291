import type { Objective } from '../descent/descend';
import type { LineGeometry } from '../descent/line';
import type { Accumulator } from '../descent/local-model';
import { addPlanRules, addProfileRules, addSlopeLimits, freeLimits } from './geometry-rules';
import { addHiddenRidges } from './hidden-ridge';
import { addEncounters, addVias, encountersOf, viaSamples } from './passing';
import { SamplePrice, type Settled } from './sample-price';
import type { StageParameters } from './stage';
import { FEATURE_REACH, surroundingsOf } from './surroundings';

/** For lines near `near` that are free in plan and in profile. */
export function freeLineObjective(stage: StageParameters, near: LineGeometry): Objective {
  const { radii, slopes } = freeLimits(stage, near);
  const addRest = planObjective(stage, near, slopes);
  return (geometry, sum) => {
    addPlanRules(stage, geometry, sum, radii);
    addRest(geometry, sum);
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
  return (geometry, sum) => {
    addLengths(stage, geometry, sum, freePrices(stage, geometry, sum, isNearFeature));
    addSlopeLimits(stage, geometry, sum, slopeLimits, stage.spacing);
    addProfileRules(stage, geometry, sum);
    addHiddenRidges(stage, geometry, sum);
    addVias(stage, geometry, sum, vias);
    addEncounters(stage, geometry, sum, encounters);
  };
}

/** For lines on a fixed plan with settled kinds, whose profile keeps its own rules but for `slopeLimits`. */
export function profileObjective(
  stage: StageParameters,
  near: LineGeometry,
  settled: readonly Settled[],
  slopeLimits: readonly number[],
): Objective {
  const encounters = encountersOf({ ...stage, spacing: near.length[0] }, near);
  return (geometry, sum) => {
    const pricer = new SamplePrice(stage, geometry, sum);
    settled.forEach((sample, index) => {
      sum.price += (baseOf(stage) + pricer.ofSettled(index, sample)) * geometry.shareOf(index);
    });
    addSlopeLimits(stage, geometry, sum, slopeLimits, near.length[0]);
    addEncounters(stage, geometry, sum, encounters);
  };
}

/** What a metre costs at each sample. */
export function freePrices(
  stage: StageParameters,
  geometry: LineGeometry,
  sum: Accumulator,
  isNearFeature?: Uint8Array,
): Float64Array {
  const pricer = new SamplePrice(stage, geometry, sum);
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
    sum.price += price * length[segment];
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
