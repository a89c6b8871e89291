import { Copy, MapPinPlus, Plus } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { activeRoute } from '@/lib/editor/shown-line';
import { currentOutcome } from '@/lib/editor/state';
import { isExisting } from '@/lib/scenario/records/route';
import type { RouteResult } from '@/lib/scenario/route-result';
import type { Route } from '@/lib/scenario/scenario';
import { IconButton, useUnits, type Units } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { useCorridorBands } from '../../parts/appraisal';
import { IfEditing } from '../../parts/editing';
import type { Feature } from '../../parts/feature';
import { OpenRecord, RecordRow } from '../../parts/lists';
import styles from '../../parts/panels.module.css';
import { Section } from '../../parts/Section';
import { RuleFields, SearchFields } from '../rules/Rules';
import { OptionFields } from './OptionFields';
import { RouteLines } from './RouteLines';
import { ResultSection } from './RouteResult';
import { WaypointList } from './WaypointList';
import { WaypointPins } from './WaypointPins';

export const ROUTES: Feature = {
  tab: { id: 'route', label: 'Routes' },
  panels: { route: RoutePanel },
  toolIcons: { waypoint: MapPinPlus },
  Layers: RouteLines,
  Pins: WaypointPins,
  useScenery() {
    const tints = useCorridorBands();
    // It takes the place of the geology's colours while it is on.
    return tints ? { tints } : {};
  },
};

function RoutePanel(): ReactNode {
  const route = useEditorState(activeRoute);
  return (
    <>
      <RouteList />
      {route && (
        <Fragment key={route.id}>
          <ResultSection route={route} />
          <Section title={route.design ? 'Standard and prices' : 'Rules'}>
            <RuleFields route={route} />
          </Section>
          <WaypointList route={route} />
          {route.design && <OptionFields route={route} />}
          <Section title="Search">
            <SearchFields route={route} />
          </Section>
        </Fragment>
      )}
    </>
  );
}

function RouteList(): ReactNode {
  const editor = useEditor();
  const routes = useEditorState((state) => state.scenario.routes);
  const active = useEditorState(activeRoute);
  const duplicate = active && (
    <IconButton icon={Copy} label="Duplicate the route" onClick={() => editor.routes.duplicate(active)} />
  );

  return (
    <Section
      title="Routes"
      actions={
        <IfEditing>
          <IconButton icon={Plus} label="Add a route" onClick={() => editor.routes.add()} />
        </IfEditing>
      }
    >
      {routes.length === 0 && (
        <p className="muted">
          There is no route.<IfEditing> Click the terrain to start one.</IfEditing>
        </p>
      )}
      <ul className={styles.items}>
        {routes.map((route) => (
          <li key={route.id}>
            {route === active ? (
              <OpenRecord list="routes" record={route} noun="route" actions={duplicate} />
            ) : (
              <OtherRoute route={route} />
            )}
          </li>
        ))}
      </ul>
    </Section>
  );
}

function OtherRoute({ route }: { route: Route }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const result = useEditorState((state) => currentOutcome(state.runs[route.id])?.result);
  const note = result && `${isExisting(route) ? 'today, ' : ''}${summaryOf(result, units)}`;
  return <RecordRow name={route.name} note={note} onClick={() => editor.routes.choose(route.id)} />;
}

function summaryOf(result: RouteResult, units: Units): string {
  if (result.status === 'ok')
    return units.length(result.method === 'design' ? result.road.length : result.length);
  return result.method === 'design' && result.drawn ? 'breaks a rule' : 'no route';
}
