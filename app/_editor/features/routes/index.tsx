import { MapPinPlus } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { activeRoute } from '@/lib/editor/shown-line';
import { useEditorState } from '../../context';
import type { Feature } from '../../parts/feature';
import { Section } from '../../parts/Section';
import { RuleFields, SearchFields } from '../rules/Rules';
import { RouteLines } from './RouteLines';
import { RouteList } from './RouteList';
import { RouteResult } from './RouteResult';
import { WaypointList } from './WaypointList';
import { WaypointPins } from './WaypointPins';

export const ROUTES: Feature = {
  tab: { id: 'route', label: 'Routes' },
  panels: { route: RoutePanel },
  toolIcons: { waypoint: MapPinPlus },
  Layers: RouteLines,
  Pins: WaypointPins,
};

function RoutePanel(): ReactNode {
  const route = useEditorState(activeRoute);
  return (
    <>
      <RouteList />
      {route && (
        <Fragment key={route.id}>
          <RouteResult route={route} />
          <Section title={route.design ? 'Standard' : 'Rules'}>
            <RuleFields route={route} />
          </Section>
          <WaypointList route={route} />
          <Section title="Search">
            <SearchFields route={route} />
          </Section>
        </Fragment>
      )}
    </>
  );
}
