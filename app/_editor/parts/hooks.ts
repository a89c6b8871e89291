import { useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Handle } from '@/lib/editor/tool-state';
import type { Land } from '@/lib/land';
import type { BuiltLine, Line, LineFigures } from '@/lib/road';
import { townsOf } from '@/lib/scenario/land';
import type { MethodSettings } from '@/lib/scenario/records/route';
import { useLook, type Look, type PinDrag } from '../../_viewport';
import { useEditor, useEditorState } from '../context';
import { allFiguresOf, servedWithinOf } from './figures';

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

/** Of one line, or of a network's branches together. Pass the same object for as long as it holds. */
export function useFigures(
  lines: Line | readonly Line[] | undefined,
  rules: MethodSettings,
): LineFigures | undefined {
  const land = useLand();
  const servedWithin = useEditorState((state) => servedWithinOf(state.scenario));
  return useMemo(
    () => lines && allFiguresOf(lines, rules, land, servedWithin),
    [lines, rules, land, servedWithin],
  );
}

/** The inspected route or branch as it stands in the landscape, where it does. */
export function useInspectedLine(): BuiltLine | undefined {
  const { builtLines } = useEditor();
  return useEditorState(() => builtLines.inspected());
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
