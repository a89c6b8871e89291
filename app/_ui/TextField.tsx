import { use, useId, type ComponentProps, type ReactNode } from 'react';
import styles from './controls.module.css';
import { ReadOnly, useDraft, type Draft } from './use-draft';

/** A box widens for a long figure, up to this many letters. */
const MOST_LETTERS_SHOWN = 14;

interface TextFieldProps {
  label: string;
  value: string;
  help: string;
  maxLength: number;
  onChange(text: string): void;
}

export function TextField({ value, onChange, ...field }: TextFieldProps): ReactNode {
  return <DraftField {...field} draft={useDraft(value, onChange)} />;
}

interface DraftFieldProps extends ComponentProps<'input'> {
  label: string;
  draft: Draft<string>;
  /** Under the field, unless the draft has a fault to show there. */
  help?: string;
  /** After the text, such as a unit. */
  suffix?: ReactNode;
}

/** A labelled box for what is being typed. */
export function DraftField({ label, draft, help, suffix, title, ...input }: DraftFieldProps): ReactNode {
  const id = useId();
  const remark = draft.fault ?? help;
  return (
    <div className={styles.field} title={title}>
      <label htmlFor={id}>{label}</label>
      <span className={styles.box}>
        <input
          {...input}
          id={id}
          autoComplete="off"
          readOnly={use(ReadOnly)}
          value={draft.value}
          style={{ minWidth: `${Math.min(draft.value.length, MOST_LETTERS_SHOWN)}ch` }}
          aria-describedby={remark && `${id}-remark`}
          onChange={(event) => draft.type(event.target.value)}
          onBlur={draft.leave}
          {...draft.inputProps}
        />
        {suffix}
      </span>
      {remark && (
        <p
          id={`${id}-remark`}
          className={draft.fault ? styles.fault : styles.help}
          role={draft.fault ? 'alert' : undefined}
        >
          {remark}
        </p>
      )}
    </div>
  );
}
