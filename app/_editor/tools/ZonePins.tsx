import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Point } from '@/lib/geometry/point';
import { cornersOf } from '@/lib/scenario/records/zone';
import type { ScenarioZone } from '@/lib/scenario/scenario';
import { Pin } from '../../_viewport/Pin';
import { useEditor, useEditorState } from '../context';
import { selectedZone, type CornerIndex } from '@/lib/editor/state';
import { cornerDrag, finishSketch, placeCorner } from './zone-actions';

/** Beyond this many corners, pins would bury the zone and slow the page. */
export const MOST_CORNER_PINS = 300;

/** The corners of the zone that is being drawn, or of the selected one. */
export function ZonePins(): ReactNode {
  const editor = useEditor();
  const sketch = useEditorState((state) => state.sketch);
  const zone = useEditorState((state) => (state.canEdit ? selectedZone(state) : undefined));
  if (sketch.length > 0) {
    // The second click of a double click lands on the pin that the first one made.
    return sketch.map(([x, y], index) => (
      <Pin
        key={index}
        point={{ x, y }}
        look="corner"
        label={editor.state.tool === 'road' ? 'Finish the road' : 'Finish the zone'}
        onClick={() => finishSketch(editor)}
      />
    ));
  }
  if (!zone || cornersOf(zone).flat().length > MOST_CORNER_PINS) return null;

  return cornersOf(zone).flatMap((corners, ring) =>
    corners.flatMap(([x, y], index) => {
      const pins = [
        <CornerPin
          key={`${ring} ${index}`}
          zone={zone}
          corner={{ ring, index }}
          point={{ x, y }}
          isNew={false}
        />,
      ];
      if (index === 0 && zone.geometry.type === 'LineString') return pins;
      const before = corners[(index + corners.length - 1) % corners.length];
      const middle = { x: (x + before[0]) / 2, y: (y + before[1]) / 2 };
      return [
        ...pins,
        <CornerPin
          key={`${ring} before ${index}`}
          zone={zone}
          corner={{ ring, index }}
          point={middle}
          isNew
        />,
      ];
    }),
  );
}

interface CornerPinProps {
  zone: ScenarioZone;
  corner: CornerIndex;
  point: Point;
  /** It stands on the edge that leads to `corner`, and inserts a corner there. */
  isNew: boolean;
}

function CornerPin({ zone, corner, point, isNew }: CornerPinProps): ReactNode {
  const editor = useEditor();
  const isThis = (other?: CornerIndex): boolean =>
    other?.ring === corner.ring && other.index === corner.index;
  const heldAt = useEditorState(({ draggedZone: held }) =>
    held?.isNew === isNew && isThis(held.corner) ? held.point : null,
  );
  const isDragging = useEditorState((state) => state.draggedZone !== null);
  const selected = useEditorState(
    ({ selection }) => !isNew && selection?.kind === 'zone' && isThis(selection.corner),
  );
  if (isNew && isDragging && !heldAt) return null;
  return (
    <Pin
      point={heldAt ?? point}
      look={isNew ? 'insert' : 'corner'}
      label={isNew ? `Insert a corner before corner ${corner.index + 1}` : `Corner ${corner.index + 1}`}
      selected={selected}
      onClick={() =>
        isNew
          ? placeCorner(editor, zone, corner, true, point)
          : editor.set({ selection: { kind: 'zone', id: zone.id, corner } })
      }
      drag={cornerDrag(editor, zone, corner, isNew)}
    >
      {isNew && <Plus size={12} strokeWidth={3} />}
    </Pin>
  );
}
