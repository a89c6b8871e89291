import { useState, type ReactNode } from 'react';
import controls from '../../_ui/controls.module.css';
import { useDraft } from '../../_ui/use-draft';
import { useEditor } from '../context';
import { addWrittenWaypoints } from '../tools/waypoint-actions';
import styles from './position-field.module.css';

/** Adds a waypoint for each line that is typed or pasted. */
export function PositionField(): ReactNode {
  const editor = useEditor();
  const [outcome, setOutcome] = useState('');
  const draft = useDraft('', (text) => setOutcome(addWrittenWaypoints(editor, text)));
  const lines = draft.value.split('\n').length;
  return (
    <div className={styles.position}>
      <textarea
        aria-label="Add by coordinates"
        aria-invalid={draft.fault !== null}
        placeholder="Paste coordinates, and press Enter"
        title={`Such as 42.51, 1.53 or 42°30'36"N 1°31'48"E, or an easting and a northing. One on each line.`}
        rows={Math.min(6, lines)}
        spellCheck={false}
        value={draft.value}
        onChange={({ target }) => {
          setOutcome('');
          draft.type(target.value);
        }}
        onKeyDown={(event) => event.shiftKey || draft.onKeyDown(event)}
      />
      {draft.fault && (
        <p className={controls.fault} role="alert">
          {draft.fault}
        </p>
      )}
      {outcome && (
        <p className={controls.help} role="status">
          {outcome}
        </p>
      )}
    </div>
  );
}
