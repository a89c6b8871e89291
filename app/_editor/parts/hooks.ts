import { useShallow } from 'zustand/shallow';
import type { Handle } from '@/lib/editor/tool-state';
import type { Land } from '@/lib/land';
import type { BuiltLine } from '@/lib/road';
import { townsOf } from '@/lib/scenario/land';
import { USUAL_SERVED_WITHIN } from '@/lib/scenario/records/people';
import type { Scenario } from '@/lib/scenario/scenario';
import { useLook, type Look, type PinDrag } from '../../_viewport';
import { useEditor, useEditorState } from '../context';

export function useHasPeople(): boolean {
  return useEditorState((state) => townsOf(state.scenario) !== undefined);
}

/** The same object for as long as no part of it changes. */
export function useLand(): Land {
  const editor = useEditor();
  return useEditorState(useShallow(() => editor.land));
}

/** The choice is remembered across scenarios, and not all of them have people. */
export function useShownOverlay(): Look['overlay'] {
  const overlay = useLook((look) => look.overlay);
  return useHasPeople() || overlay !== 'population' ? overlay : 'none';
}

export function servedWithinOf({ servedWithin }: Scenario): number {
  return servedWithin ?? USUAL_SERVED_WITHIN;
}

/** The chosen route as it stands in the landscape, where it does. */
export function useChosenLine(): BuiltLine | undefined {
  const { builtLines } = useEditor();
  return useEditorState(() => builtLines.chosen());
}

/** Hands the drag of a pin to the editor's tools. Undefined for someone who cannot edit. */
export function useDrag(handle: Handle): PinDrag | undefined {
  const { tools } = useEditor();
  if (!useEditorState((state) => state.canEdit)) return undefined;
  return {
    start: (point) => tools.startDrag(handle, point),
    move: (point) => tools.moveDrag(point),
    drop: () => tools.endDrag(),
    cancel: () => tools.cancelDrag(),
  };
}

export function isTyping({ target }: KeyboardEvent): boolean {
  const fields = 'input:not([type=checkbox]), select, textarea, dialog, [role=dialog]';
  return target instanceof Element && target.closest(fields) !== null;
}
