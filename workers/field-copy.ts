import { transfer } from 'comlink';
import type { HeightField } from '../lib/terrain/height-field';

/** To be sent to or from a worker. Heights that are copied and handed over move once, and cloned ones twice. */
export function withFieldCopy<Holder extends { field: HeightField }>(holder: Holder): Holder {
  const heights = holder.field.heights.slice();
  return transfer({ ...holder, field: { ...holder.field, heights } }, [heights.buffer]);
}
