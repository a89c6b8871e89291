import { MapPinned } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { activeNetwork, activeNetworkResult } from '@/lib/editor/networks';
import { allSites } from '@/lib/editor/sites';
import type { NamedPlace } from '@/lib/landscape/labels/layout';
import { namesIn } from '@/lib/scenario/problems';
import { USUAL_TURBINE } from '@/lib/scenario/records/site';
import { LabelLayer, TurbineLayer } from '../../../_viewport';
import { useEditorState } from '../../context';
import type { Feature } from '../../parts/feature';
import { useInspectedLine } from '../../parts/hooks';
import { SiteList } from './SiteList';
import { isNamedOnPin, SitePins } from './SitePins';

export const SITES: Feature = {
  tab: { id: 'sites', label: 'Sites' },
  panels: { sites: SiteList },
  toolIcons: { site: MapPinned },
  Layers: () => (
    <>
      <Turbines />
      <Labels />
    </>
  ),
  Pins: SitePins,
};

function Turbines(): ReactNode {
  const sites = useEditorState(
    useShallow((state) => allSites(state).filter(({ kind }) => kind === 'turbine')),
  );
  const turbines = useMemo(
    () =>
      sites.map(
        ({ x, y, hubHeight = USUAL_TURBINE.hubHeight, rotorDiameter = USUAL_TURBINE.rotorDiameter }) => ({
          x,
          y,
          hubHeight,
          rotorDiameter,
        }),
      ),
    [sites],
  );
  return turbines.length > 0 && <TurbineLayer turbines={turbines} />;
}

/** The inspected road's stations, the chosen network's junctions, and the sites whose pins do not name them. */
function Labels(): ReactNode {
  const scenario = useEditorState((state) => state.scenario);
  const sites = useEditorState(
    useShallow((state) => allSites(state).filter((site) => !isNamedOnPin(state, site))),
  );
  const network = useEditorState(activeNetwork);
  const result = useEditorState(activeNetworkResult);
  const places = useMemo((): NamedPlace[] => {
    const names = network && result ? namesIn(scenario, network, result).nodes : [];
    const nodes = (result?.nodes ?? []).map((node, index) => ({ ...node, name: names[index] }));
    return [
      ...sites.map(({ name, x, y }) => ({ name, kind: 'site' as const, x, y })),
      ...nodes.flatMap(({ name, kind, x, y }) => (kind === 'junction' ? { name, kind, x, y } : [])),
    ];
  }, [scenario, sites, network, result]);
  return <LabelLayer road={useInspectedLine()} places={places} />;
}
