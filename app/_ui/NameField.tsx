import { use, type ReactNode } from 'react';
import { MAX_NAME_LENGTH, tidyName } from '@/lib/scenario/records/name';
import styles from './controls.module.css';
import { ReadOnly, useDraft } from './use-draft';

interface NameFieldProps {
  label: string;
  name: string;
  onRename(name: string): void;
}

/** A title that can be typed over. Emptying it leaves the name as it was. */
export function NameField({ label, name, onRename }: NameFieldProps): ReactNode {
  const draft = useDraft(name, (text) => onRename(tidyName(text) || name));
  return (
    <input
      className={styles.name}
      aria-label={label}
      maxLength={MAX_NAME_LENGTH}
      readOnly={use(ReadOnly)}
      value={draft.value}
      onChange={(event) => draft.type(event.target.value)}
      onBlur={draft.leave}
      {...draft.inputProps}
    />
  );
}
