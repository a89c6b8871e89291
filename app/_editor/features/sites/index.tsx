import { MapPinned } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { allSites } from '@/lib/editor/sites';
import { USUAL_TURBINE } from '@/lib/scenario/records/site';
import { TurbineLayer } from '../../../_viewport';
import { useEditorState } from '../../context';
import type { Feature } from '../../parts/feature';
import { SiteList } from './SiteList';
import { SitePins } from './SitePins';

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

function Labels(): ReactNode {
  return null;
}
