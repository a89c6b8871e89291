import { memo, useMemo, type ReactNode } from 'react';
import type { Point } from '@/lib/geometry/point';
import type { ZoneGeometry } from '@/lib/land';
import { covers } from '@/lib/terrain/height-field';
import { ZoneLayer } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';

/** In each person's colour: the zone that they have selected, and the line that they drag or draw. */
export function PeerLines(): ReactNode {
  return useEditorState((state) => state.peers).map(({ clientId, person, selection, drag }) => (
    <Lines key={clientId} colour={person.colour} selectedId={selection?.id} line={drag?.line} />
  ));
}

interface LinesProps {
  colour: string;
  selectedId?: string;
  line?: readonly Point[];
}

// Memoised, so that a cursor's move does not have the scene drawn again.
const Lines = memo(function Lines({ colour, selectedId, line }: LinesProps): ReactNode {
  const { field } = useEditor().landscape;
  const outline = useEditorState(
    ({ scenario }) => scenario.zones.find(({ id }) => id === selectedId)?.geometry,
  );
  const shapes = useMemo((): ZoneGeometry[] => {
    const onLand = line?.filter(({ x, y }) => covers(field, x, y)) ?? [];
    const dragged: ZoneGeometry = { type: 'LineString', coordinates: onLand.map(({ x, y }) => [x, y]) };
    return [...(outline ? [outline] : []), ...(onLand.length > 1 ? [dragged] : [])];
  }, [outline, line, field]);
  return <ZoneLayer shapes={shapes} colour={colour} bold />;
});
