import { useState, type ReactNode } from 'react';
import controls from '../../_ui/controls.module.css';
import { Fault, useDraft } from '../../_ui';
import styles from './panels.module.css';

interface PositionFieldProps {
  label: string;
  placeholder?: string;
  /** Takes what was typed or pasted, and returns what it made of that. */
  onEnter(text: string): string;
}

export function PositionField({
  label,
  placeholder = 'Paste coordinates, and press Enter',
  onEnter,
}: PositionFieldProps): ReactNode {
  const [outcome, setOutcome] = useState('');
  const draft = useDraft('', (text) => setOutcome(onEnter(text)));
  const lines = draft.value.split('\n').length;
  return (
    <div className={styles.position}>
      <textarea
        aria-label={label}
        aria-invalid={draft.fault !== null}
        placeholder={placeholder}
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
      <Fault className={controls.fault}>{draft.fault}</Fault>
      {outcome && (
        <p className={controls.help} role="status">
          {outcome}
        </p>
      )}
    </div>
  );
}
