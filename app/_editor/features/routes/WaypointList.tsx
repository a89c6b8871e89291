import { Plus, X } from 'lucide-react';
import { use, useState, type ClipboardEvent, type ReactNode } from 'react';
import { isPosition, readPosition } from '@/lib/formats/coordinates';
import { toMillimetre, type Point } from '@/lib/geometry/point';
import { waypointName } from '@/lib/land';
import { DEFAULT_TOLERANCE } from '@/lib/road';
import { changeWaypoint, deleteWaypoint } from '@/lib/scenario/edits/waypoint-edits';
import { keysOf } from '@/lib/scenario/number-spec';
import { COORDINATE, TIE_IN_NUMBERS, TOLERANCE } from '@/lib/scenario/records/waypoint';
import type { DesignRoute, Route } from '@/lib/scenario/scenario';
import {
  Disclosure,
  Fault,
  IconButton,
  NumberField,
  NumberFields,
  parseTypedNumber,
  ReadOnly,
  showNotice,
  useDraft,
  useUnits,
} from '../../../_ui';
import controls from '../../../_ui/controls.module.css';
import { useEditor, useEditorState } from '../../context';
import styles from '../../parts/panels.module.css';
import { PositionField } from '../../parts/PositionField';
import { Section } from '../../parts/Section';
import { waypointLabel, waypointMark } from './WaypointPins';

const AXES = ['x', 'y'] as const;

const TIE_INS = keysOf(TIE_IN_NUMBERS);

export function WaypointList({ route }: { route: Route }): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const selectedId = useEditorState((state) => state.selection?.id);
  const canEdit = useEditorState((state) => state.canEdit);
  const [isAdding, setAdding] = useState(false);
  const count = route.waypoints.length;
  const lacksEnds = count < 2;

  return (
    <Section
      title="Waypoints"
      actions={
        canEdit &&
        !lacksEnds && <IconButton icon={Plus} label="Type a via point" onClick={() => setAdding(true)} />
      }
    >
      <ol className={styles.items}>
        {route.waypoints.map(({ id, ...point }, index) => (
          <PointRow
            key={id}
            label={waypointLabel(index, count)}
            mark={waypointMark(index, count)}
            point={point}
            selected={id === selectedId}
            onPoint={(typed) => editor.waypoints.move(id, typed)}
          >
            {canEdit && (
              <IconButton
                icon={X}
                label={`Delete ${waypointName(index, count)}`}
                onClick={() => deleteWaypoint(editor.doc, route.id, id)}
              />
            )}
          </PointRow>
        ))}
        {canEdit && (lacksEnds || isAdding) && (
          <PointRow
            label={lacksEnds ? waypointLabel(count, 2) : 'New via point'}
            mark={lacksEnds ? waypointMark(count, 2) : '+'}
            onPoint={(typed) => {
              editor.waypoints.add(typed);
              setAdding(false);
            }}
          >
            {!lacksEnds && <IconButton icon={X} label="Add no via point" onClick={() => setAdding(false)} />}
          </PointRow>
        )}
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

interface PointRowProps {
  label: string;
  mark: string;
  /** Absent for a waypoint that is not there yet. */
  point?: Point;
  selected?: boolean;
  onPoint(point: Point): void;
  children: ReactNode;
}

/** Takes x and y together: with only one of them changed, the point may lie in a hole. */
function PointRow({ label, mark, point, selected, onPoint, children }: PointRowProps): ReactNode {
  const shown = point && toMillimetre(point);
  const draft = useDraft({ x: String(shown?.x ?? ''), y: String(shown?.y ?? '') }, (typed) => {
    const [x, y] = AXES.map((axis) => parseTypedNumber(typed[axis], { ...COORDINATE, label: axis }));
    onPoint({ x, y });
  });
  const readOnly = use(ReadOnly);
  const isComplete = AXES.every((axis) => draft.value[axis].trim() !== '');
  const editor = useEditor();

  function pastePair(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text');
    if (readOnly || !isPosition(text)) return;
    event.preventDefault();
    editor.attempt(() => {
      const { point: pasted, reading } = readPosition(text, editor.landscape);
      onPoint(toMillimetre(pasted));
      draft.discard();
      showNotice('brief', `Read as ${reading}.`);
    });
  }

  return (
    <li
      className={styles.waypoint}
      data-selected={selected}
      onBlur={({ currentTarget, relatedTarget }) => {
        const movesToOtherAxis =
          relatedTarget instanceof HTMLInputElement && currentTarget.contains(relatedTarget);
        if (!movesToOtherAxis && (point || isComplete)) draft.commit();
      }}
    >
      <span className={styles.mark} data-new={!point} title={label}>
        {mark}
      </span>
      {AXES.map((axis) => (
        <label
          key={axis}
          className={controls.box}
          title={`${axis === 'x' ? 'Easting' : 'Northing'}. ${COORDINATE.help}`}
        >
          {axis}
          <input
            aria-label={`${label} ${axis}`}
            aria-invalid={draft.fault !== null}
            autoComplete="off"
            readOnly={readOnly}
            value={draft.value[axis]}
            onChange={({ target }) => draft.type({ ...draft.value, [axis]: target.value })}
            onKeyDown={draft.onKeyDown}
            onPaste={pastePair}
          />
        </label>
      ))}
      {children}
      <Fault className={controls.fault}>{draft.fault}</Fault>
    </li>
  );
}

/** What a design must do at its waypoints: tie in at the ends, and pass near the others. */
function WaypointRules({ route: { id: routeId, waypoints } }: { route: DesignRoute }): ReactNode {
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
    </div>
  );
}
