import { Plus } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { dragOf } from '@/lib/editor/tool-state';
import { selectedCorner, selectedShape, type CornerHandle, type CornerIndex } from '@/lib/editor/zones';
import { toDecimetre, type Point } from '@/lib/geometry/point';
import { cornersOf } from '@/lib/scenario/records/zone';
import { Pin } from '../../../_viewport';
import { useEditor, useEditorState } from '../../context';
import { useDrag } from '../../parts/hooks';

/** Beyond this many corners, pins would bury the zone and slow the page. */
export const MOST_CORNER_PINS = 300;

/** The corners of the selected zone or area, and a + on each edge that inserts one. */
export function ZonePins(): ReactNode {
  const zone = useEditorState((state) => (state.canEdit ? selectedShape(state) : undefined));
  if (!zone || cornersOf(zone).flat().length > MOST_CORNER_PINS) return null;
  return cornersOf(zone).flatMap((corners, ring) =>
    corners.map(([x, y], index) => {
      const corner = { kind: 'corner', ring, index } as const;
      const before = corners[(index + corners.length - 1) % corners.length];
      const middle = { x: (x + before[0]) / 2, y: (y + before[1]) / 2 };
      return (
        <Fragment key={`${ring} ${index}`}>
          <CornerPin zoneId={zone.id} handle={corner} point={{ x, y }} />
          {(index > 0 || zone.geometry.type === 'Polygon') && (
            <CornerPin zoneId={zone.id} handle={{ ...corner, isNew: true }} point={middle} />
          )}
        </Fragment>
      );
    }),
  );
}

function CornerPin({
  zoneId,
  handle,
  point,
}: {
  zoneId: string;
  handle: CornerHandle;
  point: Point;
}): ReactNode {
  const { zones } = useEditor();
  const { ring, index, isNew } = handle;
  const isThis = (other?: CornerIndex): boolean => other?.ring === ring && other.index === index;
  const heldAt = useEditorState((state) => {
    const held = dragOf(state, 'corner');
    return held?.isNew === isNew && isThis(held) ? held?.point : undefined;
  });
  const isDragging = useEditorState((state) => dragOf(state, 'corner') !== undefined);
  const selected = useEditorState((state) => !isNew && isThis(selectedCorner(state)));
  const drag = useDrag(handle);
  if (isNew && isDragging && !heldAt) return null;
  return (
    <Pin
      point={heldAt ?? point}
      look={isNew ? 'insert' : 'corner'}
      label={isNew ? `Insert a corner before corner ${index + 1}` : `Corner ${index + 1}`}
      selected={selected}
      onClick={() =>
        isNew ? zones.placeCorner(handle, toDecimetre(point)) : zones.select(zoneId, { ring, index })
      }
      drag={drag}
    >
      {isNew && <Plus size={12} strokeWidth={3} />}
    </Pin>
  );
}
