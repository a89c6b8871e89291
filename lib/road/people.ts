import { preferenceOf, USUAL_DEMOLITION, type Preference } from '../land';
import type { DesignInput } from './design-input';
import { basePrice } from './standard';
import type { Prices } from '../cost';

/** A weight of 1 is as much as a metre costs whatever is built there. */
export function designPreference({ land, standard, prices }: DesignInput): Preference | undefined {
  return preferenceOf(land, prices, Math.max(1, basePrice(standard, prices)));
}

export function demolitionPrice({ demolition }: Prices): number {
  return demolition ?? USUAL_DEMOLITION.design;
}
