import type { ReactNode } from 'react';
import { onTerrain } from '@/lib/landscape/drape';
import { placeAt } from '@/lib/routing/design/report/along-line';
import { Marker } from '../../_viewport/Marker';
import { useEditor, useEditorState } from '../context';
import { formatStation } from './format';
import { shownPoints } from './shown-line';

export function CursorMarker(): ReactNode {
  const { field } = useEditor().landscape;
  const points = useEditorState(shownPoints);
  const cursor = useEditorState((state) => state.cursor);
  if (!points || cursor === undefined) return null;
  const place = placeAt(points, cursor);
  const caption = formatStation(place.s);
  return <Marker point={onTerrain(field, place)} label={`Cursor at ${caption}`} caption={caption} />;
}
