import { preferenceOf, type Preference } from '../people/preference';
import { USUAL_DEMOLITION } from '../people/rules';
import type { Brief } from './problem';
import { basePrice, type Prices } from './standard';

/** A weight of 1 is as much as a metre costs whatever is built there. */
export function designPreference({ land, standard, prices }: Brief): Preference | undefined {
  return preferenceOf(land, prices, Math.max(1, basePrice(standard, prices)));
}

export function demolitionPrice({ demolition }: Prices): number {
  return demolition ?? USUAL_DEMOLITION.design;
}
