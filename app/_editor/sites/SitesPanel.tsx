import type { ReactNode } from 'react';
import { ScenarioFields } from '../editing';
import { ExistingRoads } from '../networks/ExistingRoads';
import { NetworkPanel } from '../networks/NetworkPanel';
import { BuildingList } from '../people/BuildingList';
import { SiteList } from './SiteList';

export function SitesPanel(): ReactNode {
  return (
    <ScenarioFields>
      <NetworkPanel />
      <SiteList />
      <ExistingRoads />
      <BuildingList />
    </ScenarioFields>
  );
}
