import type { ReactNode } from 'react';
import { ScenarioFields } from '../editing';
import { SiteList } from './SiteList';

export function SitesPanel(): ReactNode {
  return (
    <ScenarioFields>
      <SiteList />
    </ScenarioFields>
  );
}
