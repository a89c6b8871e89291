import type { Judge } from '../descent/descend';
import type { Ledger } from '../descent/ledger';
import type { Measures } from '../descent/line';
import { basePrice } from '../../../road';
import { enterPlanRules, enterProfileRules, enterSlopeLimits } from './geometry-rules';
import { freeLimits } from './hairpins';
import { enterHiddenRidges } from './hidden-ridge';
import { encountersOf, enterEncounters, enterVias, viaSamples } from './passing';
import { SamplePrice, type Settled } from './sample-price';
import type { Setting } from './setting';
import { FEATURE_REACH } from './spot';
import { surroundingsOf } from './surroundings';

/** For lines near `near` that are free in plan and in profile. */
export function judgeFreeLine(setting: Setting, near: Measures): Judge {
  const { radii, slopes } = freeLimits(setting, near);
  const judgeRest = judgePlanned(setting, near, slopes);
  return (measures, ledger) => {
    enterPlanRules(setting, measures, ledger, radii);
    judgeRest(measures, ledger);
  };
}

/** For lines near `near` whose plan keeps its own rules. */
export function judgePlanned(setting: Setting, near: Measures, slopeLimits: Float64Array): Judge {
  const vias = viaSamples(setting.input, near);
  const encounters = encountersOf(setting, near);
  const isNearFeature = featuresNear(setting, near);
  return (measures, ledger) => {
    enterLengths(setting, measures, ledger, freePrices(setting, measures, ledger, isNearFeature));
    enterSlopeLimits(setting, measures, ledger, slopeLimits, setting.spacing);
    enterProfileRules(setting, measures, ledger);
    enterHiddenRidges(setting, measures, ledger);
    enterVias(setting, measures, ledger, vias);
    enterEncounters(setting, measures, ledger, encounters);
  };
}

/** For lines on a fixed plan with settled kinds, whose profile keeps its own rules but for `slopeLimits`. */
export function judgeSettled(
  setting: Setting,
  near: Measures,
  settled: readonly Settled[],
  slopeLimits: readonly number[],
): Judge {
  const encounters = encountersOf({ ...setting, spacing: near.length[0] }, near);
  return (measures, ledger) => {
    const pricer = new SamplePrice(setting, measures, ledger);
    settled.forEach((sample, index) => {
      ledger.price += (baseOf(setting) + pricer.ofSettled(index, sample)) * measures.shareOf(index);
    });
    enterSlopeLimits(setting, measures, ledger, slopeLimits, near.length[0]);
    enterEncounters(setting, measures, ledger, encounters);
  };
}

/** What a metre costs at each sample. */
export function freePrices(
  setting: Setting,
  measures: Measures,
  ledger: Ledger,
  isNearFeature?: Uint8Array,
): Float64Array {
  const pricer = new SamplePrice(setting, measures, ledger);
  const base = baseOf(setting);
  return measures.s.map((_, sample) => base + pricer.ofFree(sample, isNearFeature?.[sample] !== 0));
}

function enterLengths({ metre }: Setting, { length }: Measures, ledger: Ledger, prices: Float64Array): void {
  for (let segment = 0; segment < length.length; segment++) {
    const price = (prices[segment] + prices[segment + 1]) / 2;
    ledger.price += price * length[segment];
    ledger.model?.linear().segment(segment, price, 0, 0);
    // A segment grows with the square of the angle that it turns through, as one end moves aside.
    ledger.model?.square(Math.max(price, metre) * length[segment]).segment(segment, 0, 1, 0);
  }
}

/** Where nothing has a price, length still has a little, so that the road is the shortest. */
function baseOf({ input, metre }: Setting): number {
  return Math.max(basePrice(input.standard, input.prices), 0.01 * metre);
}

/** Marks, by runs of samples, those that a step could bring near a zone, a shore or a hole. */
function featuresNear({ input, spacing }: Setting, { line }: Measures): Uint8Array {
  const run = 8;
  const reach = input.standard.width / 2 + FEATURE_REACH + 100 + run * spacing;
  const marks = new Uint8Array(line.count);
  for (let first = 0; first < line.count; first += run) {
    const middle = line.at(Math.min(line.count - 1, first + run / 2));
    if (surroundingsOf(input.land).gapsAt(middle, reach).length > 0) marks.fill(1, first, first + run);
  }
  return marks;
}
