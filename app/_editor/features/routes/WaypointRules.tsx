import type { ReactNode } from 'react';
import { waypointName } from '@/lib/land';
import { DEFAULT_TOLERANCE } from '@/lib/road';
import { changeWaypoint } from '@/lib/scenario/edits/waypoint-edits';
import { keysOf } from '@/lib/scenario/number-spec';
import { TIE_IN_NUMBERS, TOLERANCE } from '@/lib/scenario/records/waypoint';
import type { DesignRoute } from '@/lib/scenario/scenario';
import { Disclosure } from '../../../_ui/Disclosure';
import { NumberField, OptionalNumberFields } from '../../../_ui/NumberField';
import { useEditor } from '../../context';
import { waypointLabel } from './WaypointPins';

const TIE_INS = keysOf(TIE_IN_NUMBERS);

/** What a design must do at its waypoints: tie in at the ends, and pass near the others. */
export function WaypointRules({ route: { id: routeId, waypoints } }: { route: DesignRoute }): ReactNode {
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
            <OptionalNumberFields
              specs={TIE_IN_NUMBERS}
              keys={TIE_INS}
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
    </div>
  );
}
