import { Fragment, type ReactNode } from 'react';
import { useEditorState } from '../context';
import { ScenarioFields } from '../editing';
import { activeRoute } from '@/lib/editor/state';
import { RouteList } from './RouteList';
import { RouteResult } from './RouteResult';
import { Rules, Search } from './Rules';
import { WaypointList } from './WaypointList';

export function RoutePanel(): ReactNode {
  const route = useEditorState(activeRoute);
  return (
    <ScenarioFields>
      <RouteList />
      {route && (
        <Fragment key={route.id}>
          <RouteResult route={route} />
          <Rules route={route} />
          <WaypointList route={route} />
          <Search route={route} />
        </Fragment>
      )}
    </ScenarioFields>
  );
}
