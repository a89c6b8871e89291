import { useMemo } from 'react';
import type { Estimate } from '@/lib/cost';
import { roadsOf, type Line } from '@/lib/road';
import { estimateFor } from '@/lib/scenario/book-prices';
import type { DesignSettings } from '@/lib/scenario/records/design-settings';
import { formatRoundPrice, isLeading } from '../../_ui';
import { useEditor, useEditorState } from '../context';

/** Pass the same lines for as long as they hold. */
export function useEstimate(lines: readonly Line[], design: DesignSettings): Estimate | undefined {
  const { field } = useEditor().landscape;
  const priceBooks = useEditorState((state) => state.scenario.priceBooks);
  const terrainError = useEditorState((state) => state.scenario.terrainError);
  return useMemo(
    () => estimateFor({ priceBooks, terrainError }, field, design, roadsOf(lines)),
    [priceBooks, terrainError, field, design, lines],
  );
}

export function rangeInWords({ range }: Estimate, currency: string): string {
  return `${formatRoundPrice(range.p10, isLeading(currency) ? currency : '')} to ${formatRoundPrice(range.p90, currency)}`;
}
