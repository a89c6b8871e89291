import { Plus, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { selectedWaypointId } from '@/lib/editor/waypoints';
import { waypointName } from '@/lib/land';
import { DEFAULT_TOLERANCE } from '@/lib/road';
import { changeWaypoint } from '@/lib/scenario/edits/waypoint-edits';
import { keysOf } from '@/lib/scenario/number-spec';
import { missingEnd, slotsOf, TIE_IN_NUMBERS, TOLERANCE } from '@/lib/scenario/records/waypoint';
import type { DesignRoute, Route } from '@/lib/scenario/scenario';
import { Disclosure, IconButton, NumberField, NumberFields, useUnits } from '../../../_ui';
import controls from '../../../_ui/controls.module.css';
import { useEditor, useEditorState } from '../../context';
import styles from '../../parts/panels.module.css';
import { PointRow } from '../../parts/PointRow';
import { PositionField } from '../../parts/PositionField';
import { Section } from '../../parts/Section';
import { LegFields } from './LegFields';
import { waypointLabel, waypointMark } from './WaypointPins';

const TIE_INS = keysOf(TIE_IN_NUMBERS);

export function WaypointList({ route }: { route: Route }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const selectedId = useEditorState(selectedWaypointId);
  const canEdit = useEditorState((state) => state.canEdit);
  const [isAdding, setAdding] = useState(false);
  const [{ first, count }, end] = [slotsOf(route.waypoints), missingEnd(route.waypoints)];
  const lacksEnds = end !== undefined;
  const newRow = canEdit && (lacksEnds || isAdding) && (
    <PointRow
      label={lacksEnds ? waypointLabel(end, count) : 'New via point'}
      mark={lacksEnds ? waypointMark(end, count) : '+'}
      onPoint={(typed) => {
        editor.waypoints.add(typed);
        setAdding(false);
      }}
    >
      {!lacksEnds && <IconButton icon={X} label="Add no via point" onClick={() => setAdding(false)} />}
    </PointRow>
  );

  return (
    <Section
      title="Waypoints"
      actions={
        canEdit &&
        !lacksEnds && <IconButton icon={Plus} label="Type a via point" onClick={() => setAdding(true)} />
      }
    >
      <ol className={styles.items}>
        {first > 0 && newRow}
        {route.waypoints.map(({ id, ...point }, index) => (
          <PointRow
            key={id}
            label={waypointLabel(first + index, count)}
            mark={waypointMark(first + index, count)}
            point={point}
            selected={id === selectedId}
            onPoint={(typed) => editor.waypoints.move(id, typed)}
          >
            {canEdit && (
              <IconButton
                icon={X}
                label={`Delete ${waypointName(first + index, count)}`}
                onClick={() => editor.waypoints.delete(id)}
              />
            )}
          </PointRow>
        ))}
        {first === 0 && newRow}
      </ol>
      {units.id !== 'metric' && <p className={controls.help}>Map coordinates stay in metres.</p>}
      {canEdit && (
        <PositionField
          key={route.id}
          label="Add by coordinates"
          onEnter={(text) => editor.waypoints.addWritten(text)}
        />
      )}
      {route.design && !lacksEnds && <WaypointRules route={route} />}
    </Section>
  );
}

/** What a design must do at its waypoints: tie in at the ends, and pass near the others. */
function WaypointRules({ route }: { route: DesignRoute }): ReactNode {
  const { id: routeId, waypoints } = route;
  const { doc } = useEditor();
  const count = waypoints.length;
  const vias = waypoints.slice(1, -1);
  return (
    <div>
      {[0, count - 1].map((index) => {
        const end = waypoints[index];
        const given = TIE_INS.filter((key) => end[key] !== undefined);
        return (
          <Disclosure key={end.id} title={`Tie-in at ${waypointName(index, count)}`} note={given.join(', ')}>
            <NumberFields
              specs={TIE_IN_NUMBERS}
              values={end}
              whenEmpty={{ heading: 'any', level: 'the ground', grade: 'any' }}
              onChange={(tieIn) => changeWaypoint(doc, routeId, end.id, tieIn)}
            />
          </Disclosure>
        );
      })}
      {vias.length > 0 && (
        <Disclosure title="Tolerance at via points">
          {vias.map(({ id, tolerance }, index) => {
            const change = (value?: number): void => changeWaypoint(doc, routeId, id, { tolerance: value });
            return (
              <NumberField
                key={id}
                spec={{ ...TOLERANCE, label: waypointLabel(index + 1, count) }}
                value={tolerance}
                onChange={change}
                empty={{ label: DEFAULT_TOLERANCE, onClear: change }}
              />
            );
          })}
        </Disclosure>
      )}
      {!route.existing && <LegFields route={route} />}
    </div>
  );
}
