import type { Footprint } from '../../land';
import type { TownPlan } from '../../towns/town-plan';

/** The towns and other buildings on a terrain. It is plain data, so it can go to a worker. */
export interface BuiltUp {
  plans: readonly TownPlan[];
  /** Imported buildings, of which nothing else is known. */
  outlines: readonly Footprint[];
}
