import { PRESETS, type Preset } from '../road';
import type { Prices } from '../cost';
import type { DesignSettings } from './records/design-settings';

/** The preset from which the fewest values differ. It is not stored, so it can never contradict them. */
export function nearestPreset({ standard, prices }: Pick<DesignSettings, 'standard' | 'prices'>): {
  preset: Preset;
  isEdited: boolean;
} {
  // A preset says nothing of people.
  const rates: Prices = { ...prices, peopleWeight: undefined, demolition: undefined };
  const edits = PRESETS.map(
    (preset) => differences(standard, preset.standard) + differences(rates, preset.prices),
  );
  const fewest = Math.min(...edits);
  return { preset: PRESETS[edits.indexOf(fewest)], isEdited: fewest > 0 };
}

function differences<Values extends object>(a: Values, b: Values): number {
  return (Object.keys({ ...a, ...b }) as (keyof Values)[]).filter((key) => a[key] !== b[key]).length;
}
