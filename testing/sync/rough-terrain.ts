import { encodeTerrain } from '../../lib/formats/stored/terrain';
import { seededRandom } from '../../lib/geometry/random';
import { PLAIN } from '../scenarios';

/** A stored terrain of about this size, whose heights are noise and hardly compress. */
export function roughTerrain(megabytes: number, seed = 1) {
  const random = seededRandom(seed);
  const side = Math.ceil(Math.sqrt((megabytes * 2 ** 20) / 3.3));
  const heights = Float32Array.from({ length: side * side }, () => 1000 * random());
  return encodeTerrain({ ...PLAIN, field: { ...PLAIN.field, columns: side, rows: side, heights } });
}
