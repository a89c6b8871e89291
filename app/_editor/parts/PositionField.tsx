import { useState, type ReactNode } from 'react';
import type { Tab } from '@/lib/editor/panels';
import { TOOLS } from '@/lib/editor/tools';
import controls from '../../_ui/controls.module.css';
import { Fault, useDraft } from '../../_ui';
import { useEditor, useEditorState } from '../context';
import styles from './panels.module.css';

interface PositionFieldProps {
  label: string;
  placeholder?: string;
  /** Takes what was typed or pasted, and returns what it made of that. */
  onEnter(text: string): string;
  /** For Enter with nothing typed. */
  onDone?(): void;
}

export function PositionField({
  label,
  placeholder = 'Paste coordinates, and press Enter',
  onEnter,
  onDone,
}: PositionFieldProps): ReactNode {
  const [outcome, setOutcome] = useState('');
  const draft = useDraft('', (text) => setOutcome(onEnter(text)));
  const lines = draft.value.split('\n').length;
  return (
    <div className={styles.position}>
      <textarea
        aria-label={label}
        placeholder={placeholder}
        title={`Such as 42.51, 1.53 or 42°30'36"N 1°31'48"E, or an easting and a northing. One on each line.`}
        rows={Math.min(6, lines)}
        spellCheck={false}
        value={draft.value}
        onChange={({ target }) => {
          setOutcome('');
          draft.type(target.value);
        }}
        {...draft.inputProps}
        onKeyDown={(event) => {
          if (event.key !== 'Enter' || draft.value !== '') return draft.inputProps.onKeyDown(event);
          event.preventDefault();
          onDone?.();
        }}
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

/** Takes the corners of what is being drawn, while a tool of this tab draws. */
export function SketchField({ tab }: { tab: Tab }): ReactNode {
  const { tools } = useEditor();
  const tool = useEditorState((state) => TOOLS[state.tool]);
  if (!tool.sketch || tool.tab !== tab) return null;
  return (
    <PositionField
      label="Add corners by coordinates"
      placeholder="Or type or paste corners, and press Enter"
      onEnter={(text) => tools.addWritten(text)}
      onDone={() => tools.finishSketch()}
    />
  );
}
