import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { selectedCorner, selectedShape } from '@/lib/editor/zones';
import { cornersOf } from '@/lib/scenario/records/zone';
import { Disclosure, IconButton } from '../../../_ui';
import { useEditor, useEditorState } from '../../context';
import { IfEditing } from '../../parts/editing';
import styles from '../../parts/panels.module.css';
import { PointRow } from '../../parts/PointRow';
import { MOST_CORNER_PINS } from './ZonePins';

/** Those of the selected zone or area, to read and to type. */
export function CornerList(): ReactNode {
  const { zones } = useEditor();
  const zone = useEditorState(selectedShape);
  const selected = useEditorState(selectedCorner);
  if (!zone) return null;
  const rings = cornersOf(zone);
  if (rings.flat().length > MOST_CORNER_PINS)
    return <p className="muted">With more than {MOST_CORNER_PINS} corners, it cannot be reshaped here.</p>;
  return (
    <Disclosure title="Corners" note={String(rings.flat().length)} isWide>
      {rings.map((corners, ring) => (
        <ol key={ring} className={styles.items} aria-label={ring === 0 ? 'Outline' : `Hole ${ring}`}>
          {corners.map(([x, y], index) => (
            <PointRow
              key={index}
              label={`Corner ${index + 1}`}
              mark={String(index + 1)}
              point={{ x, y }}
              selected={selected?.ring === ring && selected.index === index}
              onPoint={(typed) => zones.placeCorner({ kind: 'corner', ring, index }, typed)}
            >
              <IfEditing>
                <IconButton
                  icon={X}
                  label={`Delete corner ${index + 1}`}
                  onClick={() => zones.deleteCorner(zone, { ring, index })}
                />
              </IfEditing>
            </PointRow>
          ))}
        </ol>
      ))}
    </Disclosure>
  );
}
