import { use, useId, type ReactNode } from 'react';
import { keysOf } from '@/lib/scenario/number-spec';
import styles from './controls.module.css';
import { ReadOnly } from './use-draft';

interface SelectFieldProps<Value extends string> {
  label: string;
  /** Each value's label. */
  options: Record<Value, string>;
  value: NoInfer<Value>;
  help?: string;
  onChange(value: Value): void;
}

export function SelectField<Value extends string>({
  label,
  options,
  value,
  help,
  onChange,
}: SelectFieldProps<Value>): ReactNode {
  const id = useId();
  return (
    <div className={styles.field}>
      <label htmlFor={id}>{label}</label>
      <select
        id={id}
        className={styles.select}
        disabled={use(ReadOnly)}
        value={value}
        onChange={(event) => onChange(event.target.value as Value)}
      >
        {keysOf(options).map((option) => (
          <option key={option} value={option}>
            {options[option]}
          </option>
        ))}
      </select>
      {help && <p className={styles.help}>{help}</p>}
    </div>
  );
}

interface CheckFieldProps {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}

export function CheckField({ label, checked, onChange }: CheckFieldProps): ReactNode {
  return (
    <label className={styles.check}>
      {label}
      <input
        type="checkbox"
        disabled={use(ReadOnly)}
        checked={checked}
        onChange={(event) => onChange(event.target.checked)}
      />
    </label>
  );
}
