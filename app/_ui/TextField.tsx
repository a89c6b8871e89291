import { use, useId, type ReactNode } from 'react';
import styles from './controls.module.css';
import { ReadOnly } from './read-only';
import { useDraft } from './use-draft';

interface TextFieldProps {
  label: string;
  value: string;
  help: string;
  maxLength: number;
  onChange(text: string): void;
}

export function TextField({ label, value, help, maxLength, onChange }: TextFieldProps): ReactNode {
  const id = useId();
  const draft = useDraft(value, onChange);
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      <span className={styles.box}>
        <input
          id={id}
          autoComplete="off"
          maxLength={maxLength}
          readOnly={use(ReadOnly)}
          value={draft.value}
          aria-describedby={`${id}-help`}
          onChange={(event) => draft.type(event.target.value)}
          onBlur={draft.commit}
          onKeyDown={draft.onKeyDown}
        />
      </span>
      <p id={`${id}-help`} className={styles.help}>
        {help}
      </p>
    </div>
  );
}
