import { useMemo, type ReactNode } from 'react';
import { stretchOn } from '@/lib/editor/legs';
import { activeDesign, freshRoad } from '@/lib/editor/shown-line';
import { edgesOfCorridor } from '@/lib/landscape/corridor-bands';
import { onTerrain } from '@/lib/landscape/drape';
import { pointsCovering } from '@/lib/road';
import { LEG_CORRIDOR_COLOUR, Strokes, ZoneLayer } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';

/** The chosen route's corridors, and the stretch that is in hand. */
export function LegLines(): ReactNode {
  const { field } = useEditor().landscape;
  const waypoints = useEditorState((state) => activeDesign(state)?.waypoints);
  const road = useEditorState(freshRoad);
  const stretch = useEditorState((state) => (state.tab === 'route' ? state.stretch : undefined));
  const zoom = useEditorState((state) => state.zoom);
  const corridors = useMemo(
    () =>
      (waypoints ?? [])
        .slice(0, -1)
        .flatMap(({ leg }) => (leg?.corridor && !leg.kept ? edgesOfCorridor(leg.corridor) : [])),
    [waypoints],
  );
  const lines = useMemo(
    () =>
      road && stretch
        ? [
            pointsCovering(road.stations, stretchOn({ stretch, zoom }, road)).map((each) =>
              onTerrain(field, each),
            ),
          ]
        : [],
    [field, road, stretch, zoom],
  );
  return (
    <>
      <ZoneLayer shapes={corridors} colour={LEG_CORRIDOR_COLOUR} />
      <Strokes lines={lines} colour={LEG_CORRIDOR_COLOUR} width={14} layer="breaches" throughGround />
    </>
  );
}
