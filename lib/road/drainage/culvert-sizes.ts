import { dischargeIntensity, headwaterOf, type Barrel, type Headwater } from './headwater';
import type { Flood } from './runoff';

export interface CulvertSize extends Barrel {
  barrels: number;
}

/** Metres: the usual precast sizes. */
const DIAMETERS = [0.45, 0.6, 0.75, 0.9, 1.05, 1.2, 1.5, 1.8, 2.1, 2.4];
const BOX_SIDES = [1.2, 1.8, 2.4, 3, 3.6, 4.2];
const TALLEST_BOX = 3;
const BARRELS = [1, 2, 3];
/** The greatest headwater, over the barrel's rise. */
export const MOST_HEADWATER = 1.2;
/** No inlet keeps to that above this discharge intensity. */
const MOST_INTENSITY = 4.1;

/** m³/s. Three of the largest boxes pass little more, so a larger flood is a river's. */
export const MOST_CULVERT_FLOW = 100;

const BARREL_SIZES: Barrel[] = [
  ...DIAMETERS.map((rise): Barrel => ({ shape: 'pipe', span: rise, rise })),
  ...BOX_SIDES.filter((rise) => rise <= TALLEST_BOX).flatMap((rise) =>
    BOX_SIDES.filter((span) => span >= rise).map((span): Barrel => ({ shape: 'box', span, rise })),
  ),
];

export const CULVERT_SIZES: readonly CulvertSize[] = BARRELS.flatMap((barrels) =>
  BARREL_SIZES.map((barrel) => ({ ...barrel, barrels })),
);

/** Undefined where the culvert is too small for the flood. */
export function headwaterIn(size: CulvertSize, flood: Flood, length: number): Headwater | undefined {
  const flow = flood.flow / size.barrels;
  if (dischargeIntensity(size, flow) > MOST_INTENSITY) return undefined;
  const headwater = headwaterOf(size, { ...flood, flow }, length);
  return headwater.depth <= MOST_HEADWATER * size.rise ? headwater : undefined;
}
