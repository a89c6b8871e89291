import { TriangleAlert } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { CHART_KEYS } from '@/lib/editor/charts';
import { inspectedNetwork, inspectedPoints, inspectedRoad } from '@/lib/editor/inspected';
import { activeRoute, freshRoad, showsToday } from '@/lib/editor/shown-line';
import { onTerrain } from '@/lib/landscape/drape';
import { nearestTo, openFindings, traceSection } from '@/lib/road';
import { useUnits, withUnitsBound } from '../../../_ui';
import { Marker } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import type { Feature } from '../../parts/feature';
import { Dock } from './Dock';
import styles from './dock.module.css';
import { PlanPins } from './PlanPins';

/** The sheets about the inspected route or network, and the editing of a locked line. */
export const SHEETS: Feature = {
  Dock,
  Overlay: BrokenRules,
  Pins: () => (
    <>
      <CursorMarker />
      <PlanPins />
    </>
  ),
  shortcuts: { 'After Tab to a chart': CHART_KEYS },
};

function CursorMarker(): ReactNode {
  const units = useUnits();
  const { field } = useEditor().landscape;
  const points = useEditorState(inspectedPoints);
  const road = useEditorState(inspectedRoad);
  const cursor = useEditorState((state) => state.cursor);
  const read = useMemo(
    () => road?.stations ?? (points && traceSection(field, points).points),
    [field, road, points],
  );
  if (!read?.length || cursor === undefined) return null;
  // The very station that the sheets read.
  const place = nearestTo(read, cursor);
  const caption = units.station(place.s);
  return <Marker point={onTerrain(field, place)} label={`Cursor at ${caption}`} caption={caption} />;
}

/** Floats over the viewport, so that nothing shifts when a drag breaks a rule. */
function BrokenRules(): ReactNode {
  const units = useUnits();
  const editor = useEditor();
  const road = useEditorState((state) =>
    inspectedNetwork(state) || showsToday(state) ? undefined : freshRoad(state),
  );
  const departures = useEditorState((state) => activeRoute(state)?.departures);
  const breaches = road && openFindings(road, departures);
  if (!breaches?.length) return null;
  return (
    <details className={styles.broken} aria-label="Broken rules" open>
      <summary>
        <TriangleAlert size={15} />
        {breaches.length === 1 ? 'A rule is broken' : `Rules are broken in ${breaches.length} places`}
      </summary>
      <ul>
        {breaches.map((breach, index) => (
          <li key={index}>
            <button onClick={() => editor.charts.goTo(breach)}>
              <b>{units.station(breach.from)}</b>{' '}
              <span>{withUnitsBound(units.sentence(breach.message))}</span>
            </button>
          </li>
        ))}
      </ul>
    </details>
  );
}
