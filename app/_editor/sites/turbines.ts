import { useMemo } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { padOf, type BuiltLine } from '@/lib/road';
import { USUAL_TURBINE } from '@/lib/scenario/records/site';
import type { ScenarioSite } from '@/lib/scenario/scenario';
import type { Turbine } from '../../_viewport/turbines/turbine-model';
import { useEditor, useEditorState } from '../context';
import { allSites } from './sites';

/** The ground is built again only under a line that is new. */
const pads = new WeakMap<ScenarioSite, BuiltLine | undefined>();

export function useTurbines(): { turbines: Turbine[]; pads: BuiltLine[] } {
  const { field } = useEditor().landscape;
  const sites = useEditorState(
    useShallow((state) => allSites(state).filter(({ kind }) => kind === 'turbine')),
  );
  return useMemo(() => {
    for (const site of sites)
      if (!pads.has(site)) pads.set(site, padOf(field, site, turbineOf(site).rotorDiameter));
    return { turbines: sites.map(turbineOf), pads: sites.flatMap((site) => pads.get(site) ?? []) };
  }, [field, sites]);
}

function turbineOf({ x, y, ...site }: ScenarioSite): Turbine {
  const { hubHeight = USUAL_TURBINE.hubHeight, rotorDiameter = USUAL_TURBINE.rotorDiameter } = site;
  return { x, y, hubHeight, rotorDiameter };
}
