import { useMemo } from 'react';
import type { BuiltUp } from '@/lib/landscape/buildings/built-up';
import { importedFootprintsOf } from '@/lib/scenario/inhabited';
import { townPlansOf } from '@/lib/scenario/town-plans';
import { useEditorState } from './context';

/** Undefined where there is nothing to draw, so that none of the code that draws it is loaded. */
export function useBuiltUp(): BuiltUp | undefined {
  const plans = useEditorState((state) => townPlansOf(state.scenario));
  const outlines = useEditorState((state) => importedFootprintsOf(state.scenario));
  return useMemo(
    () => (plans.length > 0 || outlines ? { plans, outlines: outlines ?? [] } : undefined),
    [plans, outlines],
  );
}
