import { useMemo } from 'react';
import { populationMapOf, type Land, type PopulationMap } from '@/lib/land';
import { footprintsOf, townsOf } from '@/lib/scenario/inhabited';
import { USUAL_SERVED_WITHIN } from '@/lib/scenario/records/people';
import type { Scenario } from '@/lib/scenario/scenario';
import { useLook, type Look } from '../../_viewport/look';
import { useEditor, useEditorState } from '../context';

export function useHasPeople(): boolean {
  return useEditorState((state) => townsOf(state.scenario) !== undefined);
}

export function useHasBuildings(): boolean {
  return useEditorState((state) => footprintsOf(state.scenario) !== undefined);
}

/** The same object for as long as no part of it changes. */
export function useLand(): Land {
  const { field } = useEditor().landscape;
  const waterLevel = useEditorState((state) => state.scenario.waterLevel);
  const zones = useEditorState((state) => state.scenario.zones);
  const buildings = useEditorState((state) => footprintsOf(state.scenario));
  const towns = useEditorState((state) => townsOf(state.scenario));
  return useMemo(
    () => ({ field, waterLevel, zones, buildings, towns }),
    [field, waterLevel, zones, buildings, towns],
  );
}

/** Undefined unless it is the overlay that this browser has chosen. */
export function usePopulationOverlay(): PopulationMap | undefined {
  const land = useLand();
  return useLook((look) => look.overlay === 'population') ? populationMapOf(land) : undefined;
}

/** The choice is remembered across scenarios, and not all of them have people. */
export function useShownOverlay(): Look['overlay'] {
  const overlay = useLook((look) => look.overlay);
  return useHasPeople() || overlay !== 'population' ? overlay : 'none';
}

export function servedWithinOf({ servedWithin }: Scenario): number {
  return servedWithin ?? USUAL_SERVED_WITHIN;
}
