import type { ReactNode } from 'react';
import { ScenarioFields } from '../editing';
import { BuildingList } from '../people/BuildingList';
import { SiteList } from './SiteList';

export function SitesPanel(): ReactNode {
  return (
    <ScenarioFields>
      <SiteList />
      <BuildingList />
    </ScenarioFields>
  );
}
