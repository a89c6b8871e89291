import { Ledger } from '../descent/ledger';
import type { Measures } from '../descent/line';
import { basePrice } from '../../../road';
import { turningPrice } from './geometry-rules';
import { freeLimits } from './hairpins';
import { encountersOf, enterEncounters } from './passing';
import { SamplePrice } from './sample-price';
import type { Setting } from './setting';

/** A free line's price and fines, from its start to each sample. */
export function runningCosts(setting: Setting, measures: Measures): Float64Array {
  const { input, fines, spacing } = setting;
  const { radii, slopes } = freeLimits(setting, measures);
  const encounters = new Map(encountersOf(setting, measures).map((each) => [each.sample, each]));
  const base = basePrice(input.standard, input.prices);
  const ledger = new Ledger();
  const pricer = new SamplePrice(setting, measures, ledger);
  return measures.s.map((_, sample) => {
    const share = measures.shareOf(sample);
    const curvature = Math.abs(measures.curvatureAt(sample));
    const price = pricer.ofFree(sample, true);
    ledger.price += (base + price + turningPrice(setting) * curvature) * share;
    ledger.limit(curvature - 1 / radii[sample], fines.turn * spacing, 0);
    if (sample > 0)
      ledger.limit(Math.abs(measures.slope[sample - 1]) - slopes[sample - 1], fines.height * spacing, 0);
    const encounter = encounters.get(sample);
    if (encounter) enterEncounters(setting, measures, ledger, [encounter]);
    return ledger.total;
  });
}
