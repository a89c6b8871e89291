import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { cursorOn } from '@/lib/editor/charts';
import type { PointSelection } from '@/lib/editor/locked-line';
import { drawnAlignment, selectedPoint } from '@/lib/editor/shown-line';
import { hairpinHolding, type Alignment } from '@/lib/road';
import { Button, IconButton } from '../../../_ui/Button';
import controls from '../../../_ui/controls.module.css';
import { useEditor, useEditorState } from '../../context';
import { IfEditing, ScenarioFields } from '../../parts/editing';
import styles from './dock.module.css';
import { PointFields } from './PointFields';

const PARTS = { plan: 'Plan', profile: 'Profile' } as const;
const PART_KEYS = ['plan', 'profile'] as const;

/** Chooses, types, adds and deletes the points of a locked line, with no need of a pointer. */
export function PointBar(): ReactNode {
  const editor = useEditor();
  const line = useEditorState(drawnAlignment);
  const point = useEditorState(selectedPoint);
  const canEdit = useEditorState((state) => state.canEdit);
  if (!line) return null;
  const length = line.profile[line.profile.length - 1].s;
  const key = point ? `${point.part} ${point.index}` : '';

  function choose(value: string): void {
    const [part, index] = value.split(' ');
    if (!part) return editor.select(undefined);
    editor.line.selectPoint(part as PointSelection['part'], Number(index));
    editor.charts.moveCursor(length, cursorOn(editor.state, length));
  }

  return (
    <div className={styles.pointBar} role="group" aria-label="Points of the line">
      <select
        className={controls.select}
        aria-label="Point"
        value={key}
        onChange={({ target }) => choose(target.value)}
      >
        <option value="">No point</option>
        {PART_KEYS.map((part) => (
          <optgroup key={part} label={PARTS[part]}>
            {line[part].slice(1, -1).map((_, before) => (
              <option key={before} value={`${part} ${before + 1}`}>
                {pointName(line, part, before + 1)}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
      {point ? (
        <>
          <ScenarioFields>
            <PointFields key={key} line={line} point={point} />
          </ScenarioFields>
          <IfEditing>
            <IconButton icon={Trash2} label="Delete the point" onClick={() => editor.line.deleteSelected()} />
          </IfEditing>
        </>
      ) : (
        <p>
          {canEdit
            ? 'Drag a square on the terrain or in the long section, or choose one to type its values.'
            : 'Choose a point to see its values.'}
        </p>
      )}
      <IfEditing>
        <div className={styles.actions}>
          {PART_KEYS.map((part) => (
            <Button
              key={part}
              look="quiet"
              icon={Plus}
              aria-label={`Add a ${part} point at the cursor`}
              title={`Add a ${part} point at the cursor`}
              onClick={() => editor.line.addPoint(part, cursorOn(editor.state, length))}
            >
              {PARTS[part]}
            </Button>
          ))}
        </div>
      </IfEditing>
    </div>
  );
}

function pointName({ plan }: Alignment, part: PointSelection['part'], index: number): string {
  const isHairpin = part === 'plan' && hairpinHolding(plan, index) !== undefined;
  return `${PARTS[part]} ${index}${isHairpin ? ', hairpin' : ''}`;
}
