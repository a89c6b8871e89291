import type { ReactNode } from 'react';
import { onTerrain } from '@/lib/landscape/drape';
import { placeAt } from '@/lib/road';
import { useUnits } from '../../_ui/use-units';
import { Marker } from '../../_viewport/Marker';
import { useEditor, useEditorState } from '../context';
import { shownPoints } from './shown-line';

export function CursorMarker(): ReactNode {
  const units = useUnits();
  const { field } = useEditor().landscape;
  const points = useEditorState(shownPoints);
  const cursor = useEditorState((state) => state.cursor);
  if (!points || cursor === undefined) return null;
  const place = placeAt(points, cursor);
  const caption = units.station(place.s);
  return <Marker point={onTerrain(field, place)} label={`Cursor at ${caption}`} caption={caption} />;
}
