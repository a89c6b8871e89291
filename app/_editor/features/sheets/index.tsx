import type { ReactNode } from 'react';
import { CHART_KEYS } from '@/lib/editor/charts';
import { shownPoints } from '@/lib/editor/shown-line';
import { onTerrain } from '@/lib/landscape/drape';
import { placeAt } from '@/lib/road';
import { useUnits } from '../../../_ui/use-units';
import { Marker } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import type { Feature } from '../../parts/feature';
import { BrokenRules } from './BrokenRules';
import { Dock } from './Dock';
import { PlanPins } from './PlanPins';

/** The sheets about the chosen route, and the editing of its locked line. */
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
  const points = useEditorState(shownPoints);
  const cursor = useEditorState((state) => state.cursor);
  if (!points || cursor === undefined) return null;
  const place = placeAt(points, cursor);
  const caption = units.station(place.s);
  return <Marker point={onTerrain(field, place)} label={`Cursor at ${caption}`} caption={caption} />;
}
