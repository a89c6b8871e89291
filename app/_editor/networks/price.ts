import type { MethodSettings } from '@/lib/scenario/records/route';
import { formatNumber, formatRoundPrice } from '../../_ui/format';

/** A trace's cost is in no currency. */
export function formatCost(cost: number, { design }: MethodSettings): string {
  return design ? formatRoundPrice(cost, design.currency) : formatNumber(cost);
}
